/** GitHub's cache and artifact services, and the blob store behind them, as the @actions libraries speak to them. */
import { createHash } from "node:crypto";
import { strFromU8, unzipSync } from "fflate";
import { type Call, jsonOf, ok, type Reply } from "./http.js";

interface Stored {
  id: number;
  bytes: Buffer;
  blocks: Map<string, Buffer>;
  finished: boolean;
}

export type CacheEntry = Stored & { key: string; version: string };
export type Artifact = Stored & { name: string; run: string; job: string };

export class Storage {
  readonly caches: CacheEntry[] = [];
  readonly artifacts: Artifact[] = [];
  #nextId = 500;

  /** The text of each file in an artifact. */
  filesOf({ bytes }: Artifact): Record<string, string> {
    return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, data]) => [name, strFromU8(data)]));
  }

  cache(call: Call): Reply {
    const { key, version, restore_keys: prefixes = [] } = jsonOf(call);
    const same = this.caches.find((entry) => entry.key === key && entry.version === version);
    if (call.url.pathname.endsWith("/GetCacheEntryDownloadURL")) {
      const entry = this.#match([key, ...prefixes], version);
      return ok(
        entry ? { ok: true, signed_download_url: blobUrl(call, entry), matched_key: entry.key } : { ok: false },
      );
    }
    if (call.url.pathname.endsWith("/CreateCacheEntry")) {
      if (same) return { status: 409, json: { msg: "cache entry already exists" } };
      return ok({ ok: true, signed_upload_url: blobUrl(call, this.#add(this.caches, { key, version })) });
    }
    if (same) same.finished = true;
    return ok({ ok: same !== undefined, entry_id: String(same?.id) });
  }

  /** The older protocol, which GitHub Enterprise Server speaks. */
  legacyCache(call: Call): Reply {
    const { searchParams, pathname } = call.url;
    if (call.method === "GET") {
      const entry = this.#match((searchParams.get("keys") ?? "").split(","), searchParams.get("version"));
      return entry ? ok({ cacheKey: entry.key, archiveLocation: blobUrl(call, entry) }) : { status: 204 };
    }
    const entry = this.caches.find(({ id }) => pathname.endsWith(`/caches/${id}`));
    if (!entry) {
      const { key, version } = jsonOf(call);
      return ok({ cacheId: this.#add(this.caches, { key, version }).id });
    }
    if (call.method === "PATCH") entry.bytes = call.body;
    else entry.finished = true;
    return { status: 204 };
  }

  artifact(call: Call): Reply {
    const { name, workflow_run_backend_id: run, workflow_job_run_backend_id: job, id_filter: id } = jsonOf(call);
    const same = this.artifacts.find((artifact) => artifact.run === run && artifact.name === name);
    const method = call.url.pathname.split("/").at(-1);
    if (method === "CreateArtifact") {
      if (same) return { status: 409, json: { msg: "an artifact with this name already exists on the workflow run" } };
      return ok({ ok: true, signed_upload_url: blobUrl(call, this.#add(this.artifacts, { name, run, job })) });
    }
    if (method === "ListArtifacts") {
      const listed = this.ofRun(run).filter((artifact) => !id || artifact.id === Number(id));
      const describe = (artifact: Artifact) => ({
        workflow_run_backend_id: run,
        workflow_job_run_backend_id: artifact.job,
        database_id: String(artifact.id),
        name: artifact.name,
        size: String(artifact.bytes.length),
        digest: digestOf(artifact),
      });
      return ok({ artifacts: listed.map(describe) });
    }
    if (!same) return { status: 404, json: { msg: "artifact not found" } };
    if (method === "GetSignedArtifactURL") return ok({ signed_url: blobUrl(call, same) });
    same.finished = true;
    return ok({ ok: true, artifact_id: String(same.id) });
  }

  /** The REST API's view, through which one run reads another's artifacts. */
  restArtifact(call: Call): Reply {
    const [, kind, id] = /\/actions\/(runs|artifacts)\/(\d+)/.exec(call.url.pathname) ?? [];
    if (kind === "artifacts") return { status: 302, headers: { location: blobUrl(call, { id: Number(id) }) } };
    const artifacts = this.ofRun(`run-${id}`).map((a) => ({
      id: a.id,
      name: a.name,
      size_in_bytes: a.bytes.length,
      digest: digestOf(a),
    }));
    return ok({ total_count: artifacts.length, artifacts });
  }

  blob({ method, url, body }: Call): Reply {
    const stored = [...this.caches, ...this.artifacts].find(({ id }) => url.pathname.endsWith(`/${id}`));
    if (!stored) return { status: 404 };
    if (method !== "PUT") return { status: 200, bytes: stored.bytes, headers: { "content-type": "application/zip" } };
    const part = url.searchParams.get("comp");
    if (part === "block") stored.blocks.set(url.searchParams.get("blockid") ?? "", body);
    else if (part === "blocklist") {
      const order = [...body.toString().matchAll(/<Latest>(.*?)<\/Latest>/g)];
      stored.bytes = Buffer.concat(order.flatMap(([, block = ""]) => stored.blocks.get(block) ?? []));
    } else stored.bytes = body;
    return { status: 201 };
  }

  ofRun(run: string): Artifact[] {
    return this.artifacts.filter((artifact) => artifact.run === run && artifact.finished);
  }

  #match(keys: string[], version: string | null): CacheEntry | undefined {
    const newestFirst = this.caches.filter((entry) => entry.finished && entry.version === version).toReversed();
    return keys.map((key) => newestFirst.find((entry) => entry.key.startsWith(key))).find(Boolean);
  }

  #add<T extends object>(list: (Stored & T)[], fields: T): Stored {
    const stored = { id: this.#nextId++, bytes: Buffer.alloc(0), blocks: new Map(), finished: false, ...fields };
    list.push(stored);
    return stored;
  }
}

function blobUrl({ url }: Call, { id }: { id: number }): string {
  return `${url.origin}/account/container/${id}?sig=stand-in-signature`;
}

function digestOf({ bytes }: Stored): string {
  return `sha256:${createHash("sha256").update(bytes).digest("hex")}`;
}
