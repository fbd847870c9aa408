import { createReadStream, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { TransformStream } from "node:stream/web";
import * as zip from "@zip.js/zip.js/lib/zip-core-custom.js";
import { HaikuError, messageOf } from "../../../support/errors.js";
import { displayPath } from "../../../support/files.js";

/** The files of a trace. Nothing is ever unpacked to disk, so a name in it cannot choose where Haiku writes. */
export interface Archive {
  sizes: ReadonlyMap<string, number>;
  stream(name: string): AsyncIterable<Buffer>;
}

const MEGABYTE = 1024 * 1024;
const MOST_ENTRIES = 200_000;
const LARGEST = 4096 * MEGABYTE;
/** Real traces shrink to no less than about a fiftieth. */
const SUSPECT = { size: 256 * MEGABYTE, ratio: 200 };
const REASONS: Record<string, string> = {
  [zip.ERR_EOCDR_NOT_FOUND]: "it is cut short, or is not a zip file",
  [zip.ERR_UNSAFE_FILENAME]: "an entry has an absolute or invalid relative path",
  [zip.ERR_INVALID_UNCOMPRESSED_SIZE]: "an entry is not of the size that it declares",
  [zip.ERR_INVALID_CRC32]: "the checksum of an entry is wrong",
};

/** Reads only the bytes that are asked for, so a trace of any size takes little memory. */
class FileReader extends zip.Reader<string> {
  constructor(readonly path: string) {
    super(path);
    this.size = statSync(path).size;
  }

  override async readUint8Array(start: number, length: number): Promise<Uint8Array> {
    return new Uint8Array(
      length > 0 ? await buffer(createReadStream(this.path, { start, end: start + length - 1 })) : [],
    );
  }
}

export async function openZip(path: string): Promise<Archive> {
  const oversized = (reason: string): HaikuError =>
    new HaikuError("input", `${displayPath(path)} is too large: ${reason}.`);
  const entries = new Map<string, zip.FileEntry>();
  let count = 0;
  try {
    const reader = new zip.ZipReader(new FileReader(path), { checkCrc32: true, checkLocalDirectory: false });
    for await (const entry of reader.getEntriesGenerator()) {
      if (++count > MOST_ENTRIES) break;
      if (!entry.directory) entries.set(entry.filename.replaceAll("\\", "/"), entry);
    }
  } catch (cause) {
    throw corrupt(path, cause);
  }
  if (count > MOST_ENTRIES) throw oversized(`it has more than ${MOST_ENTRIES} entries`);
  // The declared sizes can be trusted here, since the library stops at an entry that outgrows its own.
  const sizes = new Map([...entries].map(([name, entry]) => [name, entry.uncompressedSize]));
  const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  const unpacked = `it unpacks to ${Math.round(total / MEGABYTE)} MB`;
  if (total > LARGEST) throw oversized(`${unpacked}, and the limit is ${LARGEST / MEGABYTE} MB`);
  if (total > SUSPECT.size && total > statSync(path).size * SUSPECT.ratio) {
    throw oversized(`${unpacked}, over ${SUSPECT.ratio} times its size, as only a zip bomb does`);
  }
  return {
    sizes,
    async *stream(name) {
      const entry = entries.get(name);
      if (!entry) return;
      let fail = (_: unknown): void => {};
      const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
        start: (controller) => (fail = (error) => controller.error(error)),
      });
      // The library leaves the stream open when it refuses an entry at once, as it does an encrypted one.
      const unpacking = entry.getData(writable);
      unpacking.catch(fail);
      try {
        for await (const chunk of readable) yield Buffer.from(chunk);
        await unpacking;
      } catch (cause) {
        throw corrupt(path, cause);
      }
    },
  };
}

function corrupt(path: string, cause: unknown): HaikuError {
  const reason = REASONS[messageOf(cause)] ?? messageOf(cause);
  const message = `${displayPath(path)} is corrupt or unsafe, and cannot be read as a zip archive: ${reason}`;
  return new HaikuError("input", message, { cause, hint: "Copy or record it again." });
}

/** The folder in which Playwright gathers a trace. */
export function openFolder(folder: string): Archive {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = names
    .map((name) => [name, statSync(join(folder, name))] as const)
    .filter(([, stats]) => stats.isFile());
  return {
    sizes: new Map(files.map(([name, { size }]) => [name, size])),
    stream: (name) => createReadStream(join(folder, name)),
  };
}

/** The first `limit` bytes of an entry. */
export async function readStart(archive: Archive, name: string, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of archive.stream(name)) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > limit) break;
  }
  return Buffer.concat(chunks).subarray(0, limit);
}
