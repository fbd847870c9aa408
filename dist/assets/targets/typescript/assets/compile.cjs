// Lets any Node from 20 on load TypeScript, with nothing installed in the project.
const { existsSync, readFileSync, statSync } = require("node:fs");
const { dirname, join, resolve } = require("node:path");
const { plan } = require("./plan.cjs");

const ENDINGS = [".ts", ".tsx", ".js", ".mjs", ".cjs", "/index.ts", "/index.js"];
const TYPE_EXPORT = /^export\s+(?:declare\s+)?(?:interface|type)\s+([\w$]+)/gm;
let stripper;

function plannedText(path) {
  return plan.files.find(({ runAs }) => runAs === path)?.text;
}

function compile(path, format) {
  const planned = plannedText(path);
  if (planned) return planned;
  if (!stripper) {
    stripper = {};
    new Function("globalThis", readFileSync(plan.stripper, "utf8"))(stripper);
  }
  const source = readFileSync(path, "utf8");
  const transforms = [
    "typescript",
    ...(path.endsWith("x") ? ["jsx"] : []),
    ...(format === "commonjs" ? ["imports"] : []),
  ];
  const { code } = stripper.transform(source, {
    transforms,
    filePath: path,
    disableESTransforms: true,
    jsxRuntime: "automatic",
    production: true,
  });
  return format === "commonjs" ? code : withCommonJsNames(code) + standInsForTypes(source, code);
}

/** `export { Options } from "./types"` is valid TypeScript, and needs something of that name to link to. */
function standInsForTypes(source, code) {
  const names = new Set([...source.matchAll(TYPE_EXPORT)].map(([, name]) => name));
  const typesOnly = [...names].filter((name) => !new RegExp(`(?:const|let|var|class|function) +${name}\\b`).test(code));
  return typesOnly.length > 0
    ? `\nlet __type; export { ${typesOnly.map((name) => `__type as ${name}`).join(", ")} };`
    : "";
}

/** TypeScript that is built as CommonJS may use both `import` and these. */
function withCommonJsNames(code) {
  const shims = {
    require: '(await import("node:module")).createRequire(import.meta.url)',
    __dirname: "import.meta.dirname",
    __filename: "import.meta.filename",
  };
  const isFree = (name) =>
    new RegExp(`\\b${name}\\b`).test(code) && !new RegExp(`(?:const|let|var|function) +${name}\\b`).test(code);
  const lines = Object.keys(shims)
    .filter(isFree)
    .map((name) => `const ${name} = ${shims[name]};`);
  return lines.join("") + code.replace(/^#!.*/, "");
}

/** Finds a file as TypeScript does: with no extension, as `.js` for `.ts`, or through `paths`. */
function resolveLoosely(specifier, importer) {
  if (plannedText(specifier)) return specifier;
  if (!importer || importer.includes("node_modules")) return undefined;
  const stems = specifier.startsWith(".") ? [resolve(dirname(importer), specifier)] : aliasesOf(specifier);
  const candidates = stems.flatMap((stem) => [
    stem.replace(/\.([cm]?)js$/, ".$1ts"),
    stem,
    ...ENDINGS.map((ending) => stem + ending),
  ]);
  return candidates.find((path) => existsSync(path) && statSync(path).isFile());
}

function aliasesOf(specifier) {
  return Object.entries(plan.aliases).flatMap(([pattern, targets]) => {
    const [prefix, suffix] = pattern.split("*");
    if (suffix === undefined ? specifier !== pattern : !specifier.startsWith(prefix) || !specifier.endsWith(suffix))
      return [];
    const middle = specifier.slice(prefix.length, specifier.length - (suffix?.length ?? 0));
    return targets.map((target) => join(target.replace("*", middle)));
  });
}

module.exports = { compile, plannedText, resolveLoosely };
