export interface SyntaxNode {
  type: string;
  name?: unknown;
}

/** Every node of a syntax tree, except those under the fields named in `skip`. */
export function nodesOf(tree: unknown, skip: readonly string[] = []): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    if ("type" in value) nodes.push(value as SyntaxNode);
    for (const [field, child] of Object.entries(value)) if (!skip.includes(field)) visit(child);
  };
  visit(tree);
  return nodes;
}
