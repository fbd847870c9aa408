/** Gathers the sentences to compare, as one project of specs. */
import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { root } from "../timing.js";

/** `target` is the middle of a spec's name: `web`, `ios`, `py`, `ts`, `go` or `rs`. */
interface Sample {
  text: string;
  target: string;
}

const ABOUT_BACKEND = /backend|python|typescript|\bgo\b|rust/;
const CODE_SPAN = /`([^`\n]+)`/g;
const STRING_LITERAL = /"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'|`([^`\n]*)`/g;

/** Each sample is a spec of its own, so that one which cannot be parsed hides no other. */
export function writeCorpus(dir: string, releaseTree: string, extraPaths: readonly string[]): void {
  const samples = [
    ...find(root, "bench/{grammar,model}/*.jsonl").flatMap(readJsonLines),
    ...find(releaseTree, "{README.md,docs/**/*.md}").flatMap(readDocs),
    ...find(releaseTree, "test/{language,grammar}/**/*.ts").flatMap(readTestStrings),
    ...extraPaths.flatMap((path) => (isFolder(path) ? find(path, "**/*.jsonl") : [path])).flatMap(readExtraFile),
  ];
  const distinct = new Map(samples.map((sample) => [`${sample.target} ${sample.text}`, sample]));
  for (const [index, { text, target }] of [...distinct.values()].entries()) {
    const path = join(dir, "samples", String(Math.floor(index / 100)), `sample${index}.${target}.haiku`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${text}\n`);
  }
  // These are copied whole, since a spec is read together with its sources and the specs that it includes.
  for (const name of ["examples", "test/fixtures"])
    cpSync(join(releaseTree, name), join(dir, name), { recursive: true });
  for (const [index, path] of extraPaths.entries()) {
    if (path.endsWith(".jsonl")) continue;
    cpSync(path, join(dir, `extra${index}`, basename(path)), { recursive: true });
  }
}

/** The `haiku` code blocks of a page. `tag` is the word after `haiku`, if any. */
export function readSpecBlocks(page: string): { tag?: string; text: string }[] {
  const blocks = readFileSync(page, "utf8").matchAll(/^(`{3,4})haiku(?: (\w+))?\n(.*?)^\1$/gms);
  return [...blocks].map(([, , tag, text = ""]) => ({ tag, text }));
}

function readExtraFile(path: string): Sample[] {
  if (path.endsWith(".jsonl")) return readJsonLines(path);
  if (path.endsWith(".haiku")) return [];
  throw new Error(`${path} is not a .jsonl file, a .haiku file or a folder.`);
}

/** Each line is `{"text", "target"?}`. */
function readJsonLines(path: string): Sample[] {
  const lines = readFileSync(path, "utf8").split("\n");
  return lines
    .filter((line) => line.trim())
    .map((line) => {
      const { text, target = "web" } = JSON.parse(line) as Partial<Sample>;
      if (typeof text !== "string") throw new Error(`${path} has a line with no "text": ${line}`);
      return { text, target };
    });
}

function readDocs(page: string): Sample[] {
  const target = targetOf(basename(page));
  const blocks = readSpecBlocks(page).map(({ tag, text }) => ({ text, target: tag === "ios" ? tag : target }));
  const spans = [...readFileSync(page, "utf8").matchAll(CODE_SPAN)].map(([, text = ""]) => ({ text, target }));
  return [...blocks, ...spans.filter(isSentence)];
}

function readTestStrings(path: string): Sample[] {
  const target = targetOf(join(basename(dirname(path)), basename(path)));
  return [...readFileSync(path, "utf8").matchAll(STRING_LITERAL)]
    .map(([, double, single, template]) => (double ?? single ?? template ?? "").replace(/\\(["'\\])/g, "$1"))
    .map((text) => ({ text, target }))
    .filter(isSentence);
}

function isSentence({ text }: Sample): boolean {
  return /^\w.* /.test(text);
}

function targetOf(fileName: string): string {
  return ABOUT_BACKEND.test(fileName) ? "py" : "web";
}

function find(cwd: string, pattern: string): string[] {
  return globSync(pattern, { cwd, absolute: true, ignore: ["**/node_modules/**"] }).sort();
}

function isFolder(path: string): boolean {
  return statSync(path).isDirectory();
}
