import { selectorKey } from "../../../scene/tree.js";
import type { Selector } from "../../../steps/query.js";
import { buildTree } from "./page/build.js";
import { watchFreshness } from "./page/freshness.js";
import type { ElementNode } from "./page/nodes.js";
import { pack } from "./page/pack.js";
import { DOCUMENT_ID, elementAt, refOf, serialOf } from "./page/refs.js";
import { select } from "./page/selectors.js";
import { watchValidity } from "./page/validity.js";
import type { TreeApi, WireFrame, WireReply } from "./page-api.js";

const api: TreeApi = {
  snapshot: (selectors) => JSON.stringify(readFrame(selectors)),
  glimpse: (element) => toWire(buildTree(element).root, {}),
  element: elementAt,
  ref: refOf,
};

if (!window.__haikuTree) {
  watchFreshness();
  watchValidity();
  Object.defineProperty(window, "__haikuTree", { value: api, configurable: true });
}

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
  return toWire(root, selected);
}

function toWire(root: ElementNode, selected: WireFrame["selected"]): WireFrame {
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
