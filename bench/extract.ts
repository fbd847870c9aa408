/** Peak memory and time of `haiku extract` on large recordings: `npx tsx bench/extract.ts [dist/haiku.js]`. */
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { execa } from "execa";
import { Zip, ZipPassThrough } from "fflate";
import { createOutputFile } from "../src/recording/capture/output-file.js";

const MEGABYTE = 1024 * 1024;
const [SIZE, MEMORY_LIMIT] = [200 * MEGABYTE, 500 * MEGABYTE];
const EPOCH = 1_780_000_000_000;
const REPORT_PEAK = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

const haiku = resolve(process.argv[2] ?? "dist/haiku.js");
const folder = mkdtempSync(join(tmpdir(), "haiku-bench-"));
const recordings: Record<string, (path: string) => void> = {
  "cast, one command": (path) => writeCast(path, 1),
  "cast, 20,000 commands": (path) => writeCast(path, 20_000),
  "trace, 1,000 actions": writeTrace,
};
try {
  console.log("| Recording | Size | Peak memory | Time |\n|---|---|---|---|");
  for (const [name, write] of Object.entries(recordings)) {
    const path = join(folder, "recording");
    write(path);
    const args = ["--import", REPORT_PEAK, haiku, "extract", path, "-o", join(folder, "out")];
    const { stderr, durationMs } = await execa(process.execPath, args, { cwd: folder });
    const peak = Number(stderr.split("\n").at(-1)) * 1024;
    const [size, memory] = [statSync(path).size, peak].map((bytes) => `${Math.round(bytes / MEGABYTE)} MB`);
    console.log(`| ${name} | ${size} | ${memory} | ${(durationMs / 1000).toFixed(1)} s |`);
    if (!(peak < MEMORY_LIMIT)) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}

function writeCast(path: string, commands: number): void {
  const file = createOutputFile(path);
  const event = (data: string): string => `${JSON.stringify([1, "o", data])}\n`;
  const output = event("\x1b[32mok\x1b[0m compiled src/shop/basket.ts in 12 ms, with no warnings\r\n".repeat(25));
  file.write(`${JSON.stringify({ version: 2, width: 100, height: 30, timestamp: EPOCH / 1000 })}\n`);
  for (let index = 0; index < commands; index++) {
    file.write(event(`<<<SEKKO_CMD_START:${EPOCH + index}:make part${index}>>>\r\n`));
    for (let size = 0; size < SIZE / commands; size += output.length) file.write(output);
    file.write(event(`<<<SEKKO_CMD_END:${EPOCH + index}:0>>>\r\n`));
  }
  file.close();
}

/** A third each of DOM snapshots, pictures and response bodies, stored uncompressed. */
function writeTrace(path: string): void {
  const actions = 1000;
  const share = Math.ceil(SIZE / 3 / actions);
  const file = createOutputFile(path);
  const zip = new Zip((_error, bytes) => file.write(bytes));
  const add = (name: string, count: number, piece: (index: number) => object[] | Buffer): void => {
    const entry = new ZipPassThrough(name);
    zip.add(entry);
    for (let index = 0; index < count; index++) {
      const data = piece(index);
      const bytes = Array.isArray(data) ? Buffer.from(data.map((line) => `${JSON.stringify(line)}\n`).join("")) : data;
      entry.push(bytes, index === count - 1);
    }
  };
  const fill = <T>(item: T): T[] =>
    Array.from({ length: Math.ceil(share / (JSON.stringify(item).length + 1)) }, () => item);
  const html = ["UL", {}, ...fill(["LI", { class: "note" }, "Buy oats and rye"])];
  add("trace.trace", actions, (index) => {
    const [callId, time, params] = [`call@${index}`, index * 1000, { selector: `#note-${index}` }];
    return [
      { type: "before", callId, class: "Frame", method: "click", params, startTime: time, wallTime: EPOCH + time },
      { type: "frame-snapshot", snapshot: { callId, pageId: "page", html } },
      { type: "after", callId, endTime: time + 50 },
      { type: "screencast-frame", pageId: "page", sha1: `${index}.jpeg`, timestamp: time + 100 },
    ];
  });
  add("trace.network", actions, (index) => {
    const request = { method: "GET", url: `http://localhost:3000/notes/${index}` };
    const response = { status: 200, content: { mimeType: "application/json", _sha1: `${index}.json` } };
    return [{ snapshot: { startedDateTime: new Date(EPOCH + index * 1000 + 10).toJSON(), request, response } }];
  });
  const body = Buffer.from(JSON.stringify(fill({ id: 1, title: "Buy oats and rye", done: false })));
  for (let index = 0; index < actions; index++) {
    add(`resources/${index}.jpeg`, 1, () => randomBytes(share));
    add(`resources/${index}.json`, 1, () => body);
  }
  zip.end();
  file.close();
}
