/** The element and its ancestors, across shadow roots and slots, as the page is drawn. */
export function lineageOf(element: Element): Element[] {
  const lineage: Element[] = [];
  for (let at: Element | undefined = element; at; at = parentOf(at)) lineage.push(at);
  return lineage;
}

function parentOf(node: Element): Element | undefined {
  return node.assignedSlot ?? node.parentElement ?? (node.getRootNode() as ShadowRoot).host;
}
