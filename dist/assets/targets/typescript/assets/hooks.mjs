// Module hooks through which `import` reaches TypeScript.
import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compile, plannedText, resolveLoosely } from "./compile.cjs";

const pathOf = (url) => (url?.startsWith("file:") ? fileURLToPath(url) : undefined);

export function resolve(specifier, context, next) {
  const path = resolveLoosely(pathOf(specifier) ?? specifier, pathOf(context.parentURL));
  if (path && plannedText(path)) return { url: pathToFileURL(path).href, shortCircuit: true };
  return next(path ? pathToFileURL(path).href : specifier, context);
}

export function load(url, context, next) {
  const path = pathOf(url) ?? "";
  const asModule = (source) => ({ format: "module", source, shortCircuit: true });
  if (/\.(?:m?ts|tsx)$/.test(path)) return asModule(compile(path, "module"));
  if (path.endsWith(".cts")) return { format: "commonjs", shortCircuit: true };
  if (path.endsWith(".json") && !context.importAttributes?.type)
    return asModule(`export default ${readFileSync(path, "utf8")};`);
  return next(url, context);
}
