/** Parses source files with tree-sitter. */
import { setFlagsFromString } from "node:v8";
import type * as TreeSitter from "@vscode/tree-sitter-wasm";
import { requireVendored, vendorPath } from "../../support/assets.js";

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
