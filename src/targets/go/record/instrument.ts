/** Gives the text that stands in for one Go file while a command is recorded. */
import { applyEdits, type Edit } from "../../../engine/backend/record/edits.js";
import { childrenOf, fieldOf, type SyntaxNode, textOf } from "../../../engine/backend/syntax.js";
import { isExported } from "../package-names.js";
import { namesIn, receiverWords } from "../read-declarations.js";
import type { Catalogue } from "./catalogue.js";
import { markBranches } from "./mark-branches.js";
import { nameAll, watchFunction } from "./watch-function.js";

export interface SourceFile {
  path: string;
  text: string;
  packagePath: string;
  /** The spec is in this package's folder, so it can use unexported names. */
  isNear: boolean;
  /** Every word of the package's tests. */
  testWords: ReadonlySet<string>;
  /** The text is what the cover tool made of the file. */
  isCovered?: boolean;
}

const REQUEST = /^(?:http\.ResponseWriter|\*http\.Request|net\.Conn|\*?(?:gin|echo)\.Context|\*?fiber\.Ctx)$/;
/** Such a function may not grow its stack, allocate or be watched by the race detector. */
const RESTRICTED = /^\/\/go:(?:nosplit|norace|nowritebarrier|systemstack|uintptr|nocheckptr)/m;

/** Undefined when the file needs no change. `runtime` is the import path of the package in `assets/`. */
export function instrument(
  file: SourceFile,
  root: SyntaxNode,
  catalogue: Catalogue,
  runtime: string,
): string | undefined {
  const clause = childrenOf(root, "package_clause")[0];
  if (!clause) return undefined;
  const edits: Edit[] = [];
  const isMain = childrenOf(clause)[0]?.text === "main";
  let opening: string[] = [];
  if (file.path.endsWith("_test.go")) {
    for (const node of childrenOf(root, "function_declaration")) watchTest(node, `${file.packagePath}::`, edits);
  } else {
    watchFunctions(file, root, isMain, edits, catalogue);
    // A program's types say that they are of "main", but under `go test` they give the package's path.
    for (const path of isMain ? ["main", file.packagePath] : [file.packagePath]) listTypes(file, root, path, catalogue);
    opening = [...(file.isCovered ? ["_haiku.Covering()"] : []), ...nameGlobals(file, root)];
  }
  if (edits.length === 0 && opening.length === 0) return undefined;
  edits.push({ at: clause.endIndex, text: `; import _haiku "${runtime}"` });
  return applyEdits(file.text, edits) + (opening.length > 0 ? `\nfunc init() { ${opening.join("; ")} }\n` : "");
}

function watchFunctions(
  file: SourceFile,
  root: SyntaxNode,
  isMain: boolean,
  edits: Edit[],
  catalogue: Catalogue,
): void {
  const isOutOfReach = isMain && !file.isNear;
  const isCalledFromOutside = (name: string): boolean =>
    isExported(name) || (file.isNear && (isMain || file.testWords.has(name)) && !["init", "_"].includes(name));
  for (const node of root.descendantsOfType(["function_declaration", "method_declaration", "func_literal"])) {
    const body = fieldOf(node, "body");
    if (!node || !body || RESTRICTED.test(commentsAbove(node))) continue;
    const name = textOf(node, "name");
    const types = childrenOf(fieldOf(node, "parameters")).map((one) => textOf(one, "type"));
    let isWatched = false;
    if (isMain && name === "main" && node.type === "function_declaration") {
      edits.push({ at: body.startIndex + 1, text: "defer _haiku.Flush();" });
    } else if (types.some((type) => REQUEST.test(type))) {
      edits.push({ at: body.startIndex + 1, text: "defer _haiku.Serve().Leave();" });
    } else if (name && !isOutOfReach && isCalledFromOutside(name)) {
      watchFunction(node, body, file.path, edits, catalogue);
      isWatched = true;
    }
    markBranches(body, edits, catalogue, isWatched);
  }
}

function watchTest(node: SyntaxNode, prefix: string, edits: Edit[]): void {
  const name = textOf(node, "name");
  const kind = /^(Test|Fuzz|Benchmark|Example)(?!\p{Ll})/u.exec(name)?.[1];
  const body = fieldOf(node, "body");
  const parameters = fieldOf(node, "parameters");
  if (!kind || !body) return;
  const open = (statement: string) => edits.push({ at: body.startIndex + 1, text: `defer _haiku.${statement};` });
  if (kind === "Benchmark" || body.text.includes("AllocsPerRun")) open("Mute().Leave()");
  else if (kind === "Example") open(`Example("${prefix}${name}").Leave()`);
  else if (/^\([^,]*\*(?:\w+\.)?[TF],?\s*\)$/.test(parameters?.text ?? "")) {
    open(`Test("${prefix}", ${nameAll(parameters, "_haikuTest", edits)[0]?.name})()`);
  }
}

function listTypes(file: SourceFile, root: SyntaxNode, packagePath: string, catalogue: Catalogue): void {
  for (const spec of childrenOf(root, "type_declaration").flatMap((node) => childrenOf(node, "type_spec"))) {
    const entry = catalogue.typeOf(packagePath, textOf(spec, "name"));
    Object.assign(entry, { file: file.path, near: file.isNear });
  }
  for (const method of childrenOf(root, "method_declaration")) {
    const name = textOf(method, "name");
    const [, subject, field] = /^\{\s*return (\w+)\.(\w+)\s*\}$/.exec(textOf(method, "body")) ?? [];
    const receiver = childrenOf(fieldOf(method, "receiver")).flatMap(namesIn)[0]?.text;
    if (!field || subject !== receiver || !isExported(name) || fieldOf(method, "parameters")?.text !== "()") continue;
    catalogue.typeOf(packagePath, receiverWords(method)[0] ?? "").getters[name] = field;
  }
}

/** Statements that tell the recorder which values have names: `Red`, `ErrSyntax`. */
function nameGlobals(file: SourceFile, root: SyntaxNode): string[] {
  const path = JSON.stringify(file.path);
  const visible = (spec: SyntaxNode): string[] =>
    namesIn(spec).flatMap(({ text }) => (isExported(text) || (file.isNear && /^err\p{Lu}/u.test(text)) ? text : []));
  const variables = childrenOf(root, "var_declaration")
    .flatMap((node) => [node, ...childrenOf(node, "var_spec_list")])
    .flatMap((node) => childrenOf(node, "var_spec").flatMap(visible));
  const constants = childrenOf(root, "const_declaration").flatMap((node) => {
    let isTyped = false;
    return childrenOf(node, "const_spec").flatMap((spec) => {
      // One with no type may be too large for any. One with no value repeats the one above it.
      if (fieldOf(spec, "value")) isTyped = fieldOf(spec, "type") !== undefined;
      return isTyped ? visible(spec) : [];
    });
  });
  return [
    ...constants.map((name) => `_haiku.Name(${path}, "${name}", ${name})`),
    ...variables.map((name) => `_haiku.NameVariable(${path}, "${name}", &${name})`),
  ];
}

function commentsAbove(node: SyntaxNode): string {
  const above = node.previousNamedSibling;
  return above?.type === "comment" ? `${commentsAbove(above)}\n${above.text}` : "";
}
