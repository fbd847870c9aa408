import { closeSync, createReadStream, openSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream";
import zlib from "node:zlib";
import { HaikuError, messageOf } from "../../../support/errors.js";
import { displayPath } from "../../../support/files.js";
import { contentOffsetOf, findDirectory, readBytes, readEntries, type ZipEntry } from "./zip-directory.js";

/** The files of a trace. Nothing is ever unpacked to disk, so a name in it cannot choose where Haiku writes. */
export interface Archive {
  sizes: ReadonlyMap<string, number>;
  stream(name: string): AsyncIterable<Buffer>;
  close(): void;
}

const MEGABYTE = 1024 * 1024;
const CHUNK = 64 * 1024;
const MOST_ENTRIES = 200_000;
const LARGEST = 4096 * MEGABYTE;
/** Real traces shrink to no less than about a fiftieth. */
const SUSPECT = { size: 256 * MEGABYTE, ratio: 200 };

export function openZip(path: string): Archive {
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    return readZip(file, path);
  } catch (cause) {
    if (file !== undefined) closeSync(file);
    throw cause instanceof HaikuError ? cause : corrupt(path, cause);
  }
}

function readZip(file: number, path: string): Archive {
  const oversized = (reason: string): HaikuError =>
    new HaikuError("input", `${displayPath(path)} is too large: ${reason}.`);
  const directory = findDirectory(file);
  if (directory.count > MOST_ENTRIES) throw oversized(`it has more than ${MOST_ENTRIES} entries`);
  const entries = new Map([...readEntries(file, directory)].map((entry) => [entry.name, entry]));
  // The declared sizes can be trusted here, since `unpack` stops at an entry that outgrows its own.
  const total = [...entries.values()].reduce((sum, { size }) => sum + size, 0);
  const unpacked = `it unpacks to ${Math.round(total / MEGABYTE)} MB`;
  if (total > LARGEST) throw oversized(`${unpacked}, and the limit is ${LARGEST / MEGABYTE} MB`);
  if (total > SUSPECT.size && total > statSync(path).size * SUSPECT.ratio) {
    throw oversized(`${unpacked}, over ${SUSPECT.ratio} times its size, as only a zip bomb does`);
  }
  return {
    sizes: new Map([...entries].map(([name, { size }]) => [name, size])),
    async *stream(name) {
      const entry = entries.get(name);
      try {
        if (entry) yield* unpack(file, entry);
      } catch (cause) {
        throw corrupt(path, cause);
      }
    },
    close: () => closeSync(file),
  };
}

async function* unpack(file: number, entry: ZipEntry): AsyncGenerator<Buffer> {
  const packed = readPacked(file, entry);
  // An error in the pipeline is thrown by the loop below.
  const chunks: Iterable<Buffer> | AsyncIterable<Buffer> = entry.isDeflated
    ? pipeline(packed, zlib.createInflateRaw(), () => {})
    : packed;
  let [size, checksum] = [0, 0];
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > entry.size) break;
    // Node has crc32 from 20.15.
    checksum = zlib.crc32?.(chunk, checksum) ?? entry.checksum;
    yield chunk;
  }
  if (size !== entry.size) throw new Error(`${entry.name} is not of the size that it declares`);
  if (checksum !== entry.checksum) throw new Error(`the checksum of ${entry.name} is wrong`);
}

function* readPacked(file: number, entry: ZipEntry): Generator<Buffer> {
  const start = contentOffsetOf(file, entry);
  for (let done = 0; done < entry.packedSize; done += CHUNK) {
    yield readBytes(file, start + done, Math.min(CHUNK, entry.packedSize - done));
  }
}

function corrupt(path: string, cause: unknown): HaikuError {
  const message = `${displayPath(path)} is corrupt or unsafe, and cannot be read as a zip archive: ${messageOf(cause)}`;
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
    close() {},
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
