/** Rewrites a module of the project so that its functions, constructors and branches report to `$haiku`. */

import { type ParserPlugin, parse } from "@babel/parser";
import type { Node, Program } from "@babel/types";
import { walk } from "../syntax.js";
import { Edits, startOfBody } from "./edits.js";
import { markPaths, REPORT } from "./mark-paths.js";

export interface Module {
  path: string;
  /** It is the script being run, whose top level is the caller. */
  isEntry: boolean;
}

interface Plan {
  /** What goes before and after each function's expression. */
  wrapped: Map<Node, [string, string]>;
  /** Calls within the module, which bypass the wrapper. */
  direct: Node[];
  head: string;
  tail: string;
}

export function instrument(source: string, { path, isEntry }: Module): string {
  const program = parseModule(source, path);
  const edits = new Edits();
  const start = startOfBody(program);
  const { wrapped, direct, head, tail } = planFunctions(program);
  edits.insert(start, `;var $haiku=globalThis.__haiku?.(${JSON.stringify(path)},${isEntry});${head}`);
  for (const [node, [before, after]] of wrapped) edits.surround(node, before, after);
  walk(program, (node) => {
    if (node.type === "ClassDeclaration" || node.type === "ClassExpression") watchConstructor(node, edits);
  });
  markPaths(program, edits);
  for (const callee of direct) edits.insert(callee.start ?? 0, "$haiku$");
  return `${edits.applyTo(source)}\n;${tail}$haiku?.loaded(${exportsOf(program, source)});\n`;
}

function parseModule(source: string, path: string): Program {
  const plugins: ParserPlugin[] = [
    "decorators-legacy",
    "deprecatedImportAssert",
    ...(/\.[cm]?tsx?$/.test(path) ? ["typescript" as const] : []),
    ...(/\.[cm]?ts$/.test(path) ? [] : ["jsx" as const]),
  ];
  return parse(source, {
    sourceType: "unambiguous",
    plugins,
    allowReturnOutsideFunction: true,
    allowAwaitOutsideFunction: source.includes("__vite_ssr_") || undefined,
    allowUndeclaredExports: true,
    attachComment: false,
    createParenthesizedExpressions: true,
  }).program;
}

/**
 * A top-level function that may be exported is replaced where it is bound, so that there is only one of it to compare.
 * The module's own calls bypass the wrapper, and cost nothing.
 */
function planFunctions(program: Program): Plan {
  const { bindings, mentioned, callees } = surveyNames(program);
  const wrapped = new Map<Node, [string, string]>();
  const direct: Node[] = [];
  let [head, tail] = ["", ""];
  const bypass = (name: string): string => {
    if (bindings.get(name) === 1) direct.push(...(callees.get(name) ?? []));
    return `$haiku$${name}`;
  };
  for (const statement of program.body) {
    const isExported = statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
    const declared = isExported ? statement.declaration : statement;
    const mayLeave = (name: string): boolean =>
      isExported || (mentioned.has(name) && !/^__(?!vite_ssr_export_default)/.test(name));
    if (declared?.type === "FunctionDeclaration" && declared.id) {
      const { name } = declared.id;
      if (!mayLeave(name) || bindings.get(name) === undefined) continue;
      const alias = bypass(name);
      head += `${alias}=${name};if($haiku)${name}=$haiku.wrap(${name});`;
      // In a cycle of imports, a function can be called before its module has begun.
      tail += `function ${alias}(){return ${name}.apply(this,arguments)}`;
    } else if (declared?.type === "VariableDeclaration") {
      for (const { id, init } of declared.declarations) {
        if (id.type !== "Identifier" || !init || !mayBeFunction(init) || !mayLeave(id.name)) continue;
        const alias = bypass(id.name);
        // The property gives an anonymous function the name that its variable would have.
        wrapped.set(init, [`$haiku$(${alias}={${id.name}:`, `}.${id.name})`]);
        tail += `var ${alias};`;
      }
    } else if (statement.type === "ExportDefaultDeclaration" && declared && isNamelessValue(declared)) {
      wrapped.set(declared, ["$haiku$default=$haiku$({default:", "}.default);"]);
    }
  }
  return {
    wrapped,
    direct,
    head,
    tail: `${tail}var $haiku$default;function $haiku$(f){return $haiku?$haiku.wrap(f):f}`,
  };
}

function mayBeFunction(node: Node): boolean {
  if (node.type === "CallExpression") return node.callee.type !== "Identifier" || node.callee.name !== "require";
  return /^(?:(?:Arrow)?Function|Parenthesized|TSAs|TSSatisfies)Expression$/.test(node.type);
}

function isNamelessValue(node: Node): boolean {
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") return !node.id;
  return node.type.endsWith("Expression");
}

function surveyNames(program: Program) {
  const [bindings, mentioned, callees] = [new Map<string, number>(), new Set<string>(), new Map<string, Node[]>()];
  const patternParts = new Set<Node>();
  walk(program, (node, parent, key) => {
    if (parent.type === "ObjectPattern") patternParts.add(node);
    if (node.type !== "Identifier" || parent.type === "TSDeclareFunction") return;
    const { name } = node;
    const isBinding =
      /^(?:id|params?|parameter)$/.test(key) ||
      /^(?:ArrayPattern|RestElement)$/.test(parent.type) ||
      (key === "left" && /^Assignment|^For/.test(parent.type)) ||
      (key === "value" && patternParts.has(parent));
    if (isBinding) bindings.set(name, (bindings.get(name) ?? 0) + 1);
    else if (key !== "callee" || parent.type !== "CallExpression") mentioned.add(name);
    else callees.set(name, [...(callees.get(name) ?? []), node]);
  });
  return { bindings, mentioned, callees };
}

/** A class is not wrapped, since its name cannot be rebound inside its own body. */
function watchConstructor(node: Extract<Node, { type: "ClassDeclaration" | "ClassExpression" }>, edits: Edits): void {
  if ("declare" in node && node.declare) return;
  const opening = `;const $haiku$made=${REPORT}begin(new.target,arguments);try{`;
  const closing =
    "}catch($haiku$error){$haiku$made&&$haiku$made.fail($haiku$error);throw $haiku$error}" +
    "finally{$haiku$made&&$haiku$made.end(()=>this)}";
  const own = node.body.body.find((member) => member.type === "ClassMethod" && member.kind === "constructor");
  if (own?.type === "ClassMethod") {
    edits.insert(startOfBody(own.body), opening);
    const end = (own.body.end ?? 0) - 1;
    if (end === startOfBody(own.body)) edits.insert(end, closing);
    else edits.close(end, closing);
  } else {
    const inherited = node.superClass ? "super(...arguments)" : "";
    edits.insert((node.body.start ?? 0) + 1, `constructor(){${opening}${inherited}${closing}}`);
  }
}

/** The arguments of `loaded`: an object of exports, or else a CommonJS module. */
function exportsOf(program: Program, source: string): string {
  if (source.includes("__vite_ssr_export")) return "__vite_ssr_exports__";
  const pairs = program.body.flatMap((statement): string[] => {
    if (statement.type === "ExportDefaultDeclaration") {
      const { declaration } = statement;
      if (isNamelessValue(declaration)) return ["default:$haiku$default"];
      const local = "id" in declaration ? declaration.id : declaration;
      return local?.type === "Identifier" ? [`default:${ifValue(local.name)}`] : [];
    }
    if (statement.type !== "ExportNamedDeclaration" || statement.source || statement.exportKind === "type") return [];
    const { declaration, specifiers } = statement;
    const ids =
      declaration?.type === "VariableDeclaration" ? declaration.declarations : declaration ? [declaration] : [];
    return [
      ...ids.flatMap((each) =>
        "id" in each && each.id?.type === "Identifier" ? `${each.id.name}:${ifValue(each.id.name)}` : [],
      ),
      ...specifiers.flatMap((each) =>
        each.type === "ExportSpecifier" && each.exported.type === "Identifier" && !isImported(each.local.name, program)
          ? `${each.exported.name}:${ifValue(each.local.name)}`
          : [],
      ),
    ];
  });
  return pairs.length > 0 ? `{${pairs.join(",")}}` : 'void 0,typeof module<"u"?module:void 0';
}

/** In TypeScript, the name may be only a type's. */
function ifValue(name: string): string {
  return `typeof ${name}<"u"?${name}:void 0`;
}

function isImported(name: string, { body }: Program): boolean {
  return body.some(
    (each) => each.type === "ImportDeclaration" && each.specifiers.some(({ local }) => local.name === name),
  );
}
