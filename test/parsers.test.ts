/** Files as people save them, and damaged ones. Specs, sentences and `.sim` files have such tests beside their own. */
import { truncateSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readCast } from "../src/commands/extract/terminal/read-cast.js";
import { convertFile } from "../src/commands/import/import.js";
import { loadProject } from "../src/spec/config.js";
import { loadSpec } from "../src/spec/load.js";
import { parseSpec } from "../src/spec/parse.js";
import { readDotenv } from "../src/spec/variables.js";
import { HaikuError } from "../src/support/errors.js";
import { anchorPoints, bootstrap, events, FLOWS, legacy, MODEL, suiteFor } from "./commands/import/samples.js";
import { createProject } from "./helpers/run-haiku.js";

const APP = "http://localhost:3000";
const RUNS = 80;
const CONFIG = `url: ${APP}\ntimeout: 10s\nviewport: { width: 800, height: 600 }\nspecs:\n  - "a b/é.web.haiku"\nvars: &v\n  A: 1\npages: *v\n`;
const DOTENV = `# Mine\nexport A=1\nB="two\nlines" # so\nC='é'\n`;
const CAST = [
  { version: 2, width: 40, height: 10, timestamp: 1_780_000_000, env: { SHELL: "/bin/zsh" } },
  [0.1, "o", "<<<SEKKO_CMD_START:1780000000100:ls>>>\r\nPassword: "],
  [0.2, "i", "secret\r"],
  [0.3, "r", "80x24"],
  [0.4, "o", "\x1b[1mé\r\n<<<SEKKO_CMD_END:1780000000400:0>>>\r\n"],
];
const IMPORTS = {
  "Flowcheck suite": { suite: suiteFor(APP) },
  "Rondar bootstrap": bootstrap(APP),
  "Rondar flows file": FLOWS,
  "Rondar feature model": MODEL,
  "Rondar legacy file": legacy(APP),
  "Rondar anchor file": anchorPoints(APP),
  "sekko events file": events(APP),
};

const marks = fc.constantFrom(
  ..."{}[]:,\"'\\#&*!|>-=\n\t“\u00a0\0",
  "{{",
  "${",
  "---",
  "<!--",
  "__proto__",
  "constructor",
);
const noise = fc.array(fc.oneof(marks, fc.string({ maxLength: 3 })), { maxLength: 4 }).map((parts) => parts.join(""));
const junk = fc.oneof(noise, fc.jsonValue({ maxDepth: 1 }), fc.constantFrom(undefined, [], {}, -1, 1e300, [null]));

/** `text` with a few stretches replaced by other text or by stray bytes. */
function damaged(text: string): fc.Arbitrary<Buffer> {
  const edit = fc.tuple(fc.nat(text.length), fc.nat(8), fc.oneof(noise, fc.uint8Array({ maxLength: 2 })));
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (bytes, [at, length, put]) =>
          Buffer.concat([bytes.subarray(0, at), Buffer.from(put), bytes.subarray(at + length)]),
        Buffer.from(text),
      ),
    );
}

/** `data` as JSON, with a few of its values replaced or left out. */
function misshapen(data: unknown): fc.Arbitrary<string> {
  let size = 0;
  JSON.stringify(data, (_, value) => ++size && value);
  return fc.array(fc.tuple(fc.integer({ min: 2, max: size }), junk), { minLength: 1, maxLength: 4 }).map((pairs) => {
    const edits = new Map(pairs);
    let at = 0;
    return JSON.stringify(data, (_, value) => (edits.has(++at) ? structuredClone(edits.get(at)) : value), 1);
  });
}

async function expectToEnd(
  name: string,
  contents: fc.Arbitrary<string | Buffer>,
  read: (path: string, cwd: string) => unknown,
) {
  const { dir, path, write } = createProject();
  const ends = fc.asyncProperty(contents, async (content) => {
    write({ [name]: content });
    try {
      await read(path(name), dir);
    } catch (error) {
      if (!(error instanceof HaikuError && error.position?.file.endsWith(name) && error.position.line > 0)) throw error;
    }
  });
  await fc.assert(ends, { seed: 11, numRuns: RUNS });
}

const importSpecs = (path: string, cwd: string) =>
  convertFile(path, { cwd, paths: [] }).map(([, { text }]) =>
    parseSpec({ path: "out.web.haiku", file: "out.web.haiku", target: "web", text }),
  );

test("any config gives settings or a positioned error", () =>
  expectToEnd("haiku.config.yaml", damaged(CONFIG), (_, cwd) => loadProject(cwd)));

test("any .env gives variables or a positioned error", () => expectToEnd(".env", damaged(DOTENV), readDotenv));

test("any cast gives commands or a positioned error", () => {
  const linesOf = (lines: unknown[]) => lines.map((line) => JSON.stringify(line)).join("\n");
  const casts = fc.oneof(
    damaged(linesOf(CAST)),
    misshapen(CAST).map((json) => linesOf(JSON.parse(json))),
  );
  return expectToEnd("recording.cast", casts, (path) => readCast(path, async () => {}));
});

test.each(Object.entries(IMPORTS))("any %s gives well-formed specs or a positioned error", (_, data) => {
  const files = fc.oneof(damaged(JSON.stringify(data, null, 1)), { weight: 4, arbitrary: misshapen(data) });
  return expectToEnd("in.json", files, importSpecs);
});

test.each<[string, (json: string) => string]>([
  ["decomposed accents", (json) => json.normalize("NFD")],
  ["curly quotes", (json) => json.replace(/"([^"]*)"/g, "“$1”")],
  ["no-break spaces", (json) => json.replace(/^ +/gm, "\u00a0")],
  ["a comment and a trailing comma", (json) => `// Mine\n${json.replace(/\s*[\]}]$/, ",$&")}`],
])("an imported file reads the same with %s, in a folder with spaces and accents", (_, retype) => {
  const [selector, value] = ["#name", "Zoë’s crème"];
  const flow = {
    name: "Crème 👩‍🎨",
    tags: ["régression"],
    dataset: [{ value }],
    steps: [{ fill: { selector, value: "{{data.value}}" } }],
  };
  const typed = { type: "input", timestamp: 1, tag: "input", inputType: "text", selector, value, url: APP };
  const read = (data: unknown, change: typeof retype) => {
    const { dir, path } = createProject({ "mes spécs/in.json": change(JSON.stringify(data, null, 1)) });
    return importSpecs(path("mes spécs/in.json"), dir)[0];
  };
  for (const data of [{ suite: { flows: [flow] } }, [typed]]) {
    expect(read(data, retype)).toEqual(read(data, String));
    expect(read(data, retype)?.text).toContain(value);
  }
  expect(read({ suite: { flows: [flow] } }, retype)?.scenarios).toMatchObject([{ name: flow.name, tags: flow.tags }]);
});

test("a keyword of the config may have capitals", () => {
  const { dir } = createProject({ "haiku.config.yaml": "cacheMode: Replay\nbrowser: Chrome\nstart: Make\n" });
  expect(loadProject(dir).config).toEqual({ cacheMode: "replay", browser: "chrome", start: "Make" });
});

test.each<[string, number, (path: string, cwd: string) => unknown]>([
  ["a.web.haiku", 5, loadSpec],
  ["haiku.config.yaml", 5, (_, cwd) => loadProject(cwd)],
  [".env", 5, readDotenv],
  ["in.json", 50, importSpecs],
])("%s is refused past %i MB", (name, megabytes, read) => {
  const { dir, path } = createProject({ [name]: "" });
  truncateSync(path(name), megabytes * 1024 * 1024 + 1);
  expect(() => read(path(name), dir)).toThrow(`larger than the limit of ${megabytes} MB`);
});

test("a config that nests or repeats itself without end is refused at a line", () => {
  const doubling = Array.from({ length: 40 }, (_, at) => `  v${at + 1}: &a${at + 1} [*a${at}, *a${at}]`);
  for (const text of [`vars: ${"[".repeat(20_000)}`, `vars:\n  v0: &a0 x\n${doubling.join("\n")}`, "specs: &a [*a]"]) {
    const { dir } = createProject({ "haiku.config.yaml": text });
    expect(() => loadProject(dir)).toThrow(expect.objectContaining({ code: "config", position: expect.anything() }));
  }
});
