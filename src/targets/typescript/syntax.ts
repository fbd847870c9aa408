/**
 * Parses TypeScript and JavaScript with Babel. The recorder needs it anyway: it rewrites modules inside `require`,
 * where tree-sitter's WebAssembly cannot be awaited.
 */
import { type ParserPlugin, parse } from "@babel/parser";
import type { Comment, Node, Statement } from "@babel/types";

export type MaybeNode = Node | null | undefined;

/** The start of a top-level statement, in code that is indented as usual. */
const STATEMENT_START =
  /^(?=(?:export|import|async|function|class|const|let|var|enum|interface|type|module|exports)\b)/m;

export class SourceFile {
  readonly isTyped: boolean;
  readonly text: string;
  readonly statements: Statement[];

  constructor(path: string, text: string) {
    this.isTyped = /\.[cm]?tsx?$/.test(path);
    const whole = tryParse(text);
    this.text = whole ? text : salvage(text);
    this.statements = whole ?? tryParse(this.text) ?? [];
  }

  textOf(node: MaybeNode | Comment): string {
    return this.text.slice(node?.start ?? 0, node?.end ?? 0);
  }
}

/** An identifier, a quoted or numeric key, or a path such as `a.b.c`. Empty for any other node. */
export function nameOf(node: MaybeNode): string {
  const join = (owner: Node, member: Node): string =>
    nameOf(owner) && nameOf(member) && `${nameOf(owner)}.${nameOf(member)}`;
  if (node?.type === "Identifier") return node.name;
  if (node?.type === "ThisExpression") return "this";
  if (node?.type === "StringLiteral" || node?.type === "NumericLiteral") return String(node.value);
  if (node?.type === "TSQualifiedName") return join(node.left, node.right);
  return node?.type === "MemberExpression" && !node.computed ? join(node.object, node.property) : "";
}

export function keyOf({ key, computed }: { key: Node; computed?: boolean | null }): string {
  return computed ? `[${nameOf(key)}]` : nameOf(key);
}

/** Parents come before their children. `key` is the parent's field that holds the node. */
export function walk(node: Node, visit: (node: Node, parent: Node, key: string) => void): void {
  for (const [key, value] of Object.entries(node)) {
    for (const child of Array.isArray(value) ? value : [value]) {
      if (typeof child?.type !== "string") continue;
      visit(child, node, key);
      walk(child, visit);
    }
  }
}

/** A file's extension does not settle its dialect: `.js` may hold JSX or Flow's types. */
function tryParse(text: string): Statement[] | undefined {
  const dialects: ParserPlugin[][] = [["typescript"], ["typescript", "jsx"], ["flow", "jsx"]];
  for (const dialect of dialects) {
    const plugins: ParserPlugin[] = [...dialect, "decorators-legacy", "decoratorAutoAccessors"];
    try {
      return parse(text, { sourceType: "unambiguous", errorRecovery: true, plugins }).program.body;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return undefined;
}

/** Keeps the sound statements and the signatures of the others, so that the test runner reports the syntax error. */
function salvage(text: string): string {
  const mend = (statement: string): string => [statement, `${statement.split("\n", 1)[0]}\n}\n`].find(tryParse) ?? "";
  return text.split(STATEMENT_START).map(mend).join("");
}
