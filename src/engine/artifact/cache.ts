/** The compile cache: artifacts kept by the content of their specs. It is what the Action saves and restores. */
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Spec } from "../../spec/spec.js";
import { displayPath, writeAtomic } from "../../support/files.js";
import { findStaleness } from "./freshness.js";
import { FORMAT_VERSION, parseHeader, sha256 } from "./header.js";
import type { StoredArtifact } from "./stored.js";

export interface CacheEntry {
  path: string;
  /** The spec, relative to the project root. Absent when the entry is damaged. */
  spec?: string;
  bytes: number;
  modified: Date;
}

const ENTRY_NAME = /^[0-9a-f]{64}\.entry$/;

/** An entry is this line and then the artifact. The checksum shows damage that the artifact's own header cannot. */
const FIRST_LINE = /^haiku-cache-entry 1 ([0-9a-f]{64}) (.*)\n/;

export class CompileCache {
  constructor(
    readonly dir: string,
    private readonly projectRoot: string,
  ) {}

  /** The artifact kept for this spec as it is now. A damaged entry is a miss. */
  find(spec: Spec): StoredArtifact | undefined {
    const path = existsSync(this.dir) ? this.#pathFor(spec) : undefined;
    if (!path || !existsSync(path)) return undefined;
    const text = readEntry(path)?.artifact;
    const header = text === undefined ? undefined : parseHeader(text);
    if (text === undefined || !header || header.format > FORMAT_VERSION || findStaleness(spec, header))
      return undefined;
    return { text, header, modified: statSync(path).mtime };
  }

  async keep(spec: Spec, artifact: string): Promise<void> {
    const firstLine = `haiku-cache-entry 1 ${sha256(artifact)} ${encodeURI(displayPath(spec.path, this.projectRoot))}\n`;
    await writeAtomic(this.#pathFor(spec), firstLine + artifact);
  }

  list(): CacheEntry[] {
    return this.#paths().map((path) => {
      const { size, mtime } = statSync(path);
      return { path, spec: readEntry(path)?.spec, bytes: size, modified: mtime };
    });
  }

  /** Removes entries and nothing else, since `--cache-dir` can name any folder. Gives how many there were. */
  clear(): number {
    const paths = this.#paths();
    for (const path of paths) rmSync(path, { force: true });
    return paths.length;
  }

  #paths(): string[] {
    const names = existsSync(this.dir) ? readdirSync(this.dir).filter((name) => ENTRY_NAME.test(name)) : [];
    return names.sort().map((name) => join(this.dir, name));
  }

  /** The place is part of the key: the same words mean other imports, or another app, in another folder. */
  #pathFor(spec: Spec): string {
    const place = displayPath(spec.path, this.projectRoot).normalize("NFC");
    return join(this.dir, `${sha256(`${place}\0${spec.text}`)}.entry`);
  }
}

function readEntry(path: string): { spec: string; artifact: string } | undefined {
  try {
    const text = readFileSync(path, "utf8");
    const [firstLine = "", checksum, spec = ""] = FIRST_LINE.exec(text) ?? [];
    const artifact = text.slice(firstLine.length);
    return checksum === sha256(artifact) ? { spec: decodeURI(spec), artifact } : undefined;
  } catch {
    return undefined;
  }
}
