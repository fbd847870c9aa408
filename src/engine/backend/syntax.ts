/** Parses source files with tree-sitter. */
import { setFlagsFromString } from "node:v8";
import type * as TreeSitter from "@vscode/tree-sitter-wasm";
import { requireVendored, vendorPath } from "../../support/assets.js";
import { Refusal } from "./refusal.js";

export type SyntaxNode = TreeSitter.Node;
/** Gives the root of a tree, which lives as long as the process. */
export type Parse = (source: string) => SyntaxNode;

const FOLDER = "@vscode/tree-sitter-wasm";
const parsers = new Map<string, Promise<Parse>>();
let runtime: Promise<typeof TreeSitter> | undefined;

export function loadParser(grammar: string): Promise<Parse> {
  const parser = parsers.get(grammar) ?? createParser(grammar);
  parsers.set(grammar, parser);
  return parser;
}

/** The named children, or those of the given types. */
export function childrenOf(node: SyntaxNode | null | undefined, ...types: string[]): SyntaxNode[] {
  const children = (node?.namedChildren ?? []).filter((child) => child !== null);
  return children.filter(({ type }) => (types.length > 0 ? types.includes(type) : type !== "comment"));
}

export function fieldOf(node: SyntaxNode | null | undefined, name: string): SyntaxNode | undefined {
  return node?.childForFieldName(name) ?? undefined;
}

/** Empty if the field is absent. */
export function textOf(node: SyntaxNode | null | undefined, field: string): string {
  return fieldOf(node, field)?.text ?? "";
}

/** Whether a keyword or sign, such as `async`, is a direct child. */
export function hasToken(node: SyntaxNode, token: string): boolean {
  return node.children.some((child) => child?.type === token);
}

async function createParser(grammar: string): Promise<Parse> {
  runtime ??= loadRuntime();
  const { Language, Parser } = await runtime;
  const parser = new Parser();
  parser.setLanguage(await Language.load(vendorPath(`${FOLDER}/wasm/tree-sitter-${grammar}.wasm`)));
  return (source) => {
    const tree = parser.parse(source);
    if (!tree) throw new Error(`The ${grammar} parser gave no tree.`);
    return tree.rootNode;
  };
}

async function loadRuntime(): Promise<typeof TreeSitter> {
  // Optimising a grammar's huge lexer takes V8 seconds, and the process cannot exit until it is done.
  setFlagsFromString("--liftoff-only");
  const library = requireVendored<typeof TreeSitter>(`${FOLDER}/wasm/tree-sitter.js`);
  await library.Parser.init({ locateFile: () => vendorPath(`${FOLDER}/wasm/tree-sitter.wasm`) });
  return library;
}

/** The comments and attributes directly above a declaration, in order. */
export function notesAbove(node: SyntaxNode): SyntaxNode[] {
  const notes: SyntaxNode[] = [];
  let below = node;
  for (let note = node.previousNamedSibling; note; note = note.previousNamedSibling) {
    const isNote = note.type === "attribute_item" || note.type.endsWith("comment");
    if (!isNote || (note.type === "comment" && note.endPosition.row < below.startPosition.row - 1)) break;
    notes.unshift(note);
    below = note;
  }
  return notes;
}

/** The first line of a declaration's documentation. */
export function summaryAbove(node: SyntaxNode): string | undefined {
  const comment = notesAbove(node).find(({ type }) => type.endsWith("comment"));
  return comment?.text.replace(/^\/[/*]+\s*/, "").split("\n")[0];
}

/** A slip in backticks would break the whole file, and every other sentence with it. `wrap` makes a function of it. */
export function requireWholeCode(code: string, parse: Parse, wrap: (code: string) => string): void {
  const root = parse(wrap(code));
  const hasComment = root.descendantsOfType(["comment", "line_comment"]).some((node) => node?.text.startsWith("//"));
  if (root.hasError || hasComment || code.includes("\n") || childrenOf(root).length > 1) {
    throw new Refusal(
      `\`${code}\` is not one whole expression.`,
      "Check its brackets and quotes, and leave out comments.",
    );
  }
}
