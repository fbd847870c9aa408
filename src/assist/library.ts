/** `haiku model pull` and `haiku model list`. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { HaikuError } from "../support/errors.js";
import { CATALOGUE, DEFAULT_MODEL, formatSize } from "./catalogue.js";
import { download, hashOf } from "./download.js";
import { checkWeights } from "./engines/weights.js";
import { type Env, modelFolder, pulledPath } from "./source.js";

export interface PullRequest {
  /** A name in the catalogue, or the address of a GGUF file. */
  name?: string;
  sha256?: string;
  env: Env;
  signal: AbortSignal;
  log(message: string): void;
}

export interface ListedModel {
  name: string;
  state: "pulled" | "partial" | "available";
  bytes: number;
  path?: string;
  default?: true;
}

/** Gives the file's path. */
export async function pullModel(request: PullRequest): Promise<string> {
  const { signal, log } = request;
  const { url, sha256, path } = await findOrigin(request);
  if (existsSync(path) && (await hashOf(path)) === sha256) {
    log("It is already here, and its checksum is right.");
    return path;
  }
  log(`Downloading ${url}`);
  let told = -1;
  const onProgress = (bytes: number, total: number | undefined): void => {
    const mark = Math.floor(total ? (20 * bytes) / total : bytes / 1e8);
    if (mark > told) log(`  ${formatSize(bytes)}${total ? ` of ${formatSize(total)} (${mark * 5}%)` : ""}`);
    told = mark;
  };
  await download({ url, sha256, path, signal, onProgress });
  await checkWeights(path);
  return path;
}

export function listModels(env: Env): ListedModel[] {
  const folder = modelFolder(env);
  const models = new Map<string, ListedModel>();
  for (const [name, { bytes }] of CATALOGUE) models.set(name, { name, state: "available", bytes });
  for (const file of existsSync(folder) ? readdirSync(folder).sort() : []) {
    const [, name, part] = /^(.+)\.gguf(\.\w+\.part)?$/.exec(file) ?? [];
    const path = join(folder, file);
    const bytes = statSync(path, { throwIfNoEntry: false })?.size;
    if (!name || bytes === undefined || models.get(name)?.state === "pulled") continue;
    models.set(name, { name, state: part ? "partial" : "pulled", bytes, path });
  }
  return [...models.values()].map((model) => (model.name === DEFAULT_MODEL ? { ...model, default: true } : model));
}

export function renderModels(models: readonly ListedModel[]): string {
  const width = Math.max(...models.map(({ name }) => name.length));
  const line = ({ name, state, bytes, default: isDefault }: ListedModel): string =>
    `${name.padEnd(width)}  ${formatSize(bytes).padStart(7)}  ${state}${isDefault ? " (default)" : ""}`;
  return models.map(line).join("\n");
}

async function findOrigin({
  name = DEFAULT_MODEL,
  sha256,
  env,
  signal,
}: PullRequest): Promise<{ url: string; sha256: string; path: string }> {
  if (sha256 !== undefined && !/^[\da-f]{64}$/i.test(sha256)) {
    throw new HaikuError("usage", `--sha256 must be 64 hexadecimal digits, and is "${sha256}".`);
  }
  const listing = CATALOGUE.get(name);
  if (listing) {
    const host = (env.HF_ENDPOINT || "https://huggingface.co").replace(/\/$/, "");
    return {
      url: `${host}/${listing.path}`,
      sha256: sha256?.toLowerCase() ?? listing.sha256,
      path: pulledPath(name, env),
    };
  }
  if (!/^https?:\/\//.test(name) || !URL.canParse(name)) {
    throw new HaikuError("usage", `There is no model named "${name}".`, {
      hint: `Give one of ${[...CATALOGUE.keys()].join(", ")}, or the address of a GGUF file.`,
    });
  }
  const stated = sha256 ?? (await askChecksum(name, signal));
  if (!stated) throw new HaikuError("usage", `${name} states no checksum.`, { hint: "Give it with --sha256." });
  return {
    url: name,
    sha256: stated.toLowerCase(),
    path: pulledPath(basename(new URL(name).pathname) || "model", env),
  };
}

/** Hugging Face gives a large file's SHA-256 in the redirect to it. */
async function askChecksum(url: string, signal: AbortSignal): Promise<string | undefined> {
  const response = await fetch(url, { method: "HEAD", redirect: "manual", signal }).catch((cause: unknown) => {
    throw new HaikuError("model", `${url} cannot be reached.`, { cause });
  });
  if (response.status >= 400) throw new HaikuError("model", `${url} answered ${response.status}.`);
  return /[\da-f]{64}/i.exec(response.headers.get("x-linked-etag") ?? "")?.[0];
}
