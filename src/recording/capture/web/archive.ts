import { createReadStream, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import zlib from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { HaikuError, messageOf } from "../../../support/errors.js";
import { displayPath } from "../../../support/files.js";

/** The files of a trace. Nothing is ever unpacked to disk, so a name in it cannot choose where Haiku writes. */
export interface Archive {
  sizes: ReadonlyMap<string, number>;
  stream(name: string): AsyncIterable<Buffer>;
  close(): void;
}

const MEGABYTE = 1024 * 1024;
const MOST_ENTRIES = 200_000;
const LARGEST = 4096 * MEGABYTE;
/** Real traces shrink to no less than about a fiftieth. */
const SUSPECT = { size: 256 * MEGABYTE, ratio: 200 };

export async function openZip(path: string): Promise<Archive> {
  const shown = displayPath(path);
  const corrupt = (cause: unknown): HaikuError =>
    new HaikuError("input", `${shown} is corrupt or unsafe, and cannot be read as a zip archive: ${messageOf(cause)}`, {
      cause,
      hint: "Copy or record it again.",
    });
  const oversized = (reason: string): HaikuError => new HaikuError("input", `${shown} is too large: ${reason}.`);

  const entries = new Map<string, Entry>();
  const zip = await promisify<string, yauzl.Options, ZipFile>(yauzl.open)(path, {
    lazyEntries: true,
    autoClose: false,
  }).catch((cause) => Promise.reject(corrupt(cause)));
  try {
    if (zip.entryCount > MOST_ENTRIES) throw oversized(`it has more than ${MOST_ENTRIES} entries`);
    await new Promise((done, fail) => {
      zip.on("end", done).on("error", (cause) => fail(corrupt(cause)));
      zip.on("entry", (entry: Entry) => {
        entries.set(entry.fileName, entry);
        zip.readEntry();
      });
      zip.readEntry();
    });
    // The library holds each entry to the size that it declares.
    const total = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
    const unpacked = `it unpacks to ${Math.round(total / MEGABYTE)} MB`;
    if (total > LARGEST) throw oversized(`${unpacked}, and the limit is ${LARGEST / MEGABYTE} MB`);
    if (total > SUSPECT.size && total > statSync(path).size * SUSPECT.ratio) {
      throw oversized(`${unpacked}, over ${SUSPECT.ratio} times its size, as only a zip bomb does`);
    }
  } catch (error) {
    zip.close();
    throw error;
  }

  const openEntry = promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  return {
    sizes: new Map([...entries].map(([name, entry]) => [name, entry.uncompressedSize])),
    async *stream(name) {
      const entry = entries.get(name);
      if (!entry) return;
      try {
        let checksum = 0;
        for await (const chunk of (await openEntry(entry)) as AsyncIterable<Buffer>) {
          // Node has crc32 from 20.15.
          checksum = zlib.crc32?.(chunk, checksum) ?? entry.crc32;
          yield chunk;
        }
        if (checksum !== entry.crc32) throw new Error(`the checksum of ${name} is wrong`);
      } catch (cause) {
        throw corrupt(cause);
      }
    },
    close: () => zip.close(),
  };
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
