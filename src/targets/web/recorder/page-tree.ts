import type { Frame } from "playwright-core";
import { describe } from "../../../locate/describe.js";
import type { Intent } from "../../../locate/intent.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Query } from "../../../steps/query.js";
import { tryWithin } from "../../../support/within.js";
import type { WireFrame } from "../snapshot/page-api.js";
import { refOf, snapshot } from "../snapshot/snapshot.js";
import { unpack } from "../snapshot/unpack.js";

/** An open dialog blocks every script, and so every look at the page. */
const TIMEOUT_MS = 1500;

/**
 * The whole page before an event. The event's own frame took its picture (`json`) before the page could react; the
 * other frames are read now, and fitted around it.
 */
export async function composeTree(frame: Frame, json: string): Promise<UiTree> {
  const wire = JSON.parse(json) as WireFrame;
  const own = unpack(wire, { x: 0, y: 0 });
  const viewport = { x: 0, y: 0, width: wire.width, height: wire.height };
  const alone: UiTree = { root: own.root, viewport, url: wire.url, title: wire.title };
  const isTop = frame.parentFrame() === null;
  if (isTop && own.frames.length === 0) return alone;

  const looking = Promise.all([snapshot(frame.page()), isTop ? undefined : frame.frameElement().then(refOf)]);
  const seen = await tryWithin(TIMEOUT_MS, looking);
  if (!seen) return alone;
  const [whole, hostRef] = seen;
  const host = hostRef === undefined ? undefined : findNode(whole.root, hostRef);
  const placed = host ? unpack(wire, host.box) : own;
  for (const inner of placed.frames) {
    inner.children = findNode(whole.root, inner.ref)?.children ?? [];
    if (inner.children.length > 0) delete inner.unread;
  }
  if (!host) return alone;
  host.children = [placed.root];
  return whole;
}

/** A query for the first of `refs` that is in the tree. */
export function describeFirst(refs: readonly string[], tree: UiTree, intent: Intent): Query | undefined {
  const node = refs.map((ref) => indexOf(tree).byRef(ref)).find(Boolean);
  return node && describe(node, tree, intent);
}

/** The index cannot be used, since it is cached and this tree is still changing. */
function findNode(node: UiNode, ref: string): UiNode | undefined {
  if (node.ref === ref) return node;
  for (const child of node.children) {
    const found = findNode(child, ref);
    if (found) return found;
  }
  return undefined;
}
