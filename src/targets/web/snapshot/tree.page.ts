import { selectorKey } from "../../../scene/tree.js";
import type { Selector } from "../../../steps/query.js";
import { buildTree } from "./page/build.js";
import { pack } from "./page/pack.js";
import { DOCUMENT_ID, elementAt, serialOf } from "./page/refs.js";
import { select } from "./page/selectors.js";
import type { TreeApi, WireReply } from "./page-api.js";

const api: TreeApi = {
  snapshot: (selectors) => JSON.stringify(readFrame(selectors)),
  element: elementAt,
  ref: (element) => `${DOCUMENT_ID}.${serialOf(element)}`,
};

if (!window.__haikuTree) Object.defineProperty(window, "__haikuTree", { value: api, configurable: true });

function readFrame(selectors: readonly Selector[]): WireReply {
  const { root, scopes } = buildTree();
  const selected: Record<string, number[]> = {};
  for (const selector of selectors) {
    try {
      selected[selectorKey(selector)] = select(selector, scopes).map(serialOf);
    } catch {
      return { invalid: selector };
    }
  }
  const { title } = document;
  return {
    document: DOCUMENT_ID,
    tree: pack(root),
    width: innerWidth,
    height: innerHeight,
    url: location.href,
    title,
    selected,
  };
}
