import { chmodSync, readdirSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { execa } from "execa";
import { expect, test } from "vitest";
import { UNCACHEABLE_MARK } from "../../src/support/code-cache.js";
import { createProject, repoRoot, toolsDir } from "../helpers/run-haiku.js";

const NODE_24 = join(toolsDir, "node24/bin/node");
const MAIN = "chunks/main.js";
const FOLDER = `tmp/haiku-code-cache-${process.getuid()}`;
const says = (word) => `exports.main = () => console.log("${word}");`;

/** The real launcher, beside a bundle of one line. */
function createBundle(code = says("one")) {
  const project = createProject({
    "main.js": `module.exports = require("./${MAIN}");`,
    [MAIN]: code,
    "as-node-20.js": 'delete require("node:module").enableCompileCache;',
    "tmp/.keep": "",
  });
  const launcher = project.path("haiku.js");
  buildSync({
    entryPoints: [join(repoRoot, "cli/launch.ts")],
    outfile: launcher,
    bundle: true,
    platform: "node",
    external: ["./main.js"],
    supported: { "dynamic-import": false },
  });
  const run = async (env = {}, node = process.execPath) => {
    const flags = node === NODE_24 ? [] : ["--require", project.path("as-node-20.js")];
    return (await execa(node, [...flags, launcher], { env: { TMPDIR: project.path("tmp"), ...env }, all: true })).all;
  };
  const entries = () => (project.exists(FOLDER) ? readdirSync(project.path(FOLDER)) : []);
  return { ...project, run, entries };
}

test("compiled code is kept, and is never used for a file that has changed", async () => {
  const { run, entries, write, path } = createBundle();
  expect(await run()).toBe("one");
  const entry = path(join(FOLDER, entries()[0]));
  const { ino } = statSync(entry);
  expect(await run()).toBe("one");
  expect(statSync(entry).ino).toBe(ino);

  utimesSync(entry, 0, 0);
  write({ [MAIN]: says("two") });
  expect(await run()).toBe("two");
  expect(entries().map((name) => path(join(FOLDER, name)))).toEqual([expect.not.stringContaining(entry)]);
});

test("a damaged entry is replaced", async () => {
  const { run, entries, write, read } = createBundle();
  await run();
  const entry = join(FOLDER, entries()[0]);
  write({ [entry]: "cut" });
  expect(await run()).toBe("one");
  expect(read(entry)).not.toBe("cut");
});

test("the cache is left alone when it is turned off, shared or out of reach", async () => {
  const { run, entries, write, path } = createBundle();
  expect(await run({ NODE_DISABLE_COMPILE_CACHE: "1" })).toBe("one");
  expect(await run({ TMPDIR: path("gone") })).toBe("one");
  write({ [`${FOLDER}/.keep`]: "" });
  chmodSync(path(FOLDER), 0o777);
  expect(await run()).toBe("one");
  expect(entries()).toEqual([".keep"]);
});

test("a chunk with a native import still works", async () => {
  const { run } = createBundle(
    `exports.main = async () => console.log((await import("node:path")).sep);${UNCACHEABLE_MARK}`,
  );
  expect([await run(), await run()]).toEqual(["/", "/"]);
});

test("a Node that has its own cache keeps it in the same private folder", async () => {
  const { run, entries, write, path } = createBundle();
  expect(await run({ NODE_DISABLE_COMPILE_CACHE: "1" }, NODE_24)).toBe("one");
  expect(entries()).toEqual([]);
  expect(await run({}, NODE_24)).toBe("one");
  expect(entries()).toEqual([expect.stringMatching(/^v24\./)]);
  expect(readdirSync(path(join(FOLDER, entries()[0])))).not.toEqual([]);
  write({ [MAIN]: says("two") });
  expect(await run({}, NODE_24)).toBe("two");
});
