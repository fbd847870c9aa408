/** Reads the list of entries at the end of a zip file, without reading their content. */
import { fstatSync, readSync } from "node:fs";

export interface ZipEntry {
  name: string;
  isDeflated: boolean;
  checksum: number;
  packedSize: number;
  size: number;
  headerOffset: number;
}

const SIGNATURES = { header: "PK\x03\x04", entry: "PK\x01\x02", end: "PK\x05\x06", end64: "PK\x06\x06" };
const LOCATOR_64 = "PK\x06\x07";
const LENGTHS = { header: 30, entry: 46, end: 22, end64: 56, locator: 20, longestComment: 0xffff };
const METHODS = { stored: 0, deflated: 8 };
/** A 32-bit field with this value is given in the entry's Zip64 record instead. */
const OVERFLOW = 0xffffffff;

/** Where the list starts, and how many entries it has. */
export function findDirectory(file: number): { offset: number; count: number } {
  const { size } = fstatSync(file);
  const tailLength = Math.min(size, LENGTHS.locator + LENGTHS.end + LENGTHS.longestComment);
  const tail = readBytes(file, size - tailLength, tailLength);
  const end = tailLength < LENGTHS.end ? -1 : tail.lastIndexOf(SIGNATURES.end, tailLength - LENGTHS.end);
  if (end < 0) throw new Error("it is cut short, or is not a zip file");
  const locator = tail.subarray(Math.max(0, end - LENGTHS.locator), end);
  if (locator.indexOf(LOCATOR_64) !== 0)
    return { offset: tail.readUInt32LE(end + 16), count: tail.readUInt16LE(end + 10) };
  const end64 = readRecord(file, readUInt64(locator, 8), "end64");
  return { offset: readUInt64(end64, 48), count: readUInt64(end64, 32) };
}

export function* readEntries(file: number, directory: { offset: number; count: number }): Generator<ZipEntry> {
  let { offset } = directory;
  for (let index = 0; index < directory.count; index++) {
    const record = readRecord(file, offset, "entry");
    const [nameLength, extraLength] = [record.readUInt16LE(28), record.readUInt16LE(30)];
    const rest = readBytes(file, offset + LENGTHS.entry, nameLength + extraLength);
    offset += LENGTHS.entry + rest.length + record.readUInt16LE(32);
    yield parseEntry(record, rest.toString("utf8", 0, nameLength).replaceAll("\\", "/"), rest.subarray(nameLength));
  }
}

export function contentOffsetOf(file: number, { headerOffset }: ZipEntry): number {
  const header = readRecord(file, headerOffset, "header");
  return headerOffset + LENGTHS.header + header.readUInt16LE(26) + header.readUInt16LE(28);
}

export function readBytes(file: number, offset: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  if (readSync(file, bytes, 0, length, offset) < length) throw new Error("it is cut short");
  return bytes;
}

function parseEntry(record: Buffer, name: string, extra: Buffer): ZipEntry {
  if (/^(?:[a-z]:|\/)/i.test(name)) throw new Error(`absolute path: ${name}`);
  if (name.split("/").includes("..")) throw new Error(`invalid relative path: ${name}`);
  if (record.readUInt16LE(8) & 1) throw new Error(`${name} is encrypted`);
  const method = record.readUInt16LE(10);
  if (!Object.values(METHODS).includes(method)) throw new Error(`${name} is compressed by an unknown method`);
  let overflowed = 0;
  const readField = (at: number): number => {
    const value = record.readUInt32LE(at);
    return value === OVERFLOW ? readUInt64(findZip64Record(extra), 8 * overflowed++) : value;
  };
  // In the order of the Zip64 record.
  const [size, packedSize, headerOffset] = [readField(24), readField(20), readField(42)];
  return {
    name,
    isDeflated: method === METHODS.deflated,
    checksum: record.readUInt32LE(16),
    size,
    packedSize,
    headerOffset,
  };
}

function findZip64Record(extra: Buffer): Buffer {
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  return extra.subarray(at + 4);
}

function readRecord(file: number, offset: number, kind: keyof typeof SIGNATURES): Buffer {
  const record = readBytes(file, offset, LENGTHS[kind]);
  if (record.indexOf(SIGNATURES[kind]) !== 0) throw new Error(`there is no zip record at byte ${offset}`);
  return record;
}

function readUInt64(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}
