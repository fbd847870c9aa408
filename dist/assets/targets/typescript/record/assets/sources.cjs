// Gives the project's modules their reporting code, whichever loader brings them in.
const { createHash, randomUUID } = require("node:crypto");
const { readFileSync, renameSync, writeFileSync } = require("node:fs");
const { record } = require("./journal.cjs");
const { ROOT, isProject } = require("./places.cjs");

const { HAIKU_RECORD_CACHE, HAIKU_RECORD_INSTRUMENTER } = process.env;
const RUNS_ONLY_AS_MAIN = /require\.main\b|import\.meta\.(?:main|url|filename)|module\.parent/;
const IMPORTS_OWN_FILES = /(?:from|import|require)[\s(]*["']\.\.?\//;
/** The functions that Vitest, Jest before 30, and tsx put around a module. */
const WRAPPERS = [
  /^((?:'use strict';)?async \([^)]*\)=>\{\{)([\s\S]*)(\n\}\})$/,
  /^(\(\{"Object.<anonymous>":function\([^)]*\)\{)([\s\S]*)(\n\}\}\);)$/,
  /^(__filename="[^\n]*";\(\(\)=>\{)([\s\S]*)(\n\}\)\(\)\s*(?:\/\/#.*\s*)?)$/,
];
let instrumenter;

/** The entry script is instrumented only if it has a main guard and imports no project file. */
function rewrite(source, path, entry) {
  if (typeof source !== "string" || !isProject(path) || source.includes("$haiku")) return source;
  const isEntry = path === entry;
  try {
    if (isEntry && !standsAlone(readFileSync(path, "utf8"))) return source;
    const [, before = "", code = source, after = ""] = WRAPPERS.map((each) => each.exec(source)).find(Boolean) ?? [];
    return before + rewriteOnce(code, { path, isEntry }) + after;
  } catch (error) {
    record({ e: "note", message: `${path.slice(ROOT.length)} was not observed: ${error.message}` });
    return source;
  }
}

function standsAlone(text) {
  return RUNS_ONLY_AS_MAIN.test(text) && !IMPORTS_OWN_FILES.test(text);
}

/** Test runners load one module in many processes, which share the work through a folder. */
function rewriteOnce(source, module) {
  const key = createHash("sha1").update(JSON.stringify(module)).update(source).digest("hex");
  const cached = `${HAIKU_RECORD_CACHE}/${key}`;
  try {
    return readFileSync(cached, "utf8");
  } catch {
    if (!instrumenter) {
      instrumenter = {};
      new Function("globalThis", readFileSync(HAIKU_RECORD_INSTRUMENTER, "utf8"))(instrumenter);
    }
    const text = instrumenter.instrument(source, module);
    const draft = `${cached}.${randomUUID()}`;
    writeFileSync(draft, text);
    renameSync(draft, cached);
    return text;
  }
}

/** For the result of an ES module's `load` hook. */
function rewriteLoaded(loaded, path, entry) {
  if (!loaded.source || !/^module/.test(loaded.format) || !isProject(path)) return loaded;
  const { source } = loaded;
  return {
    ...loaded,
    source: rewrite(typeof source === "string" ? source : new TextDecoder().decode(source), path, entry),
  };
}

function rewrittenCopyOf(path) {
  const copy = `${HAIKU_RECORD_CACHE}/copy-${randomUUID()}`;
  writeFileSync(copy, rewrite(readFileSync(path, "utf8"), path));
  return copy;
}

module.exports = { rewrite, rewriteLoaded, rewrittenCopyOf };
