import type { UiNode, UiTree } from "../scene/tree.js";
import { indexOf } from "../scene/tree-index.js";
import type { Query, Selector } from "../steps/query.js";
import { distinguish } from "./describe.js";
import type { Intent } from "./intent.js";
import { matchAll, narrow } from "./match.js";
import { explainMiss, type Miss, whereabouts } from "./miss.js";
import { summariseIn, summariseQuery } from "./summary.js";

export type Found =
  | { outcome: "one"; node: UiNode }
  /** `wordings` single out the first few of `nodes`. */
  | { outcome: "several"; nodes: UiNode[]; message: string; wordings: Query[] }
  | ({ outcome: "none" } & Miss);

const MOST_LISTED = 5;

/** The one element that a query means. Its templates must have been filled. */
export function find(query: Query, tree: UiTree, intent: Intent): Found {
  const index = indexOf(tree);
  const request = { query, intent, index, lenient: false };
  // Of `"A" or "B"`, the first that is there is meant.
  const options = (query.anyOf ?? [query]).map((option) => ({ ...request, query: option }));
  const nodes = options.map((option) => narrow(matchAll(option), option)).find((found) => found.length > 0) ?? [];
  const [node] = nodes;
  if (!node) return { outcome: "none", ...explainMiss(request) };
  if (nodes.length === 1) return { outcome: "one", node };
  const listed = nodes.slice(0, MOST_LISTED);
  const list = listed.map((each) => `${summariseIn(each, index)}${whereabouts(each, index)}`).join("; ");
  const more = nodes.length > listed.length ? `; and ${nodes.length - listed.length} more` : "";
  return {
    outcome: "several",
    nodes,
    message: `The ${summariseQuery(query)} could be any of ${nodes.length} elements: ${list}${more}.`,
    // A step that is still waiting asks again and again, and never reads these.
    get wordings() {
      return listed.slice(0, 3).flatMap((each) => distinguish(query, each, request) ?? []);
    },
  };
}

/** The elements that fit best, in reading order: for counts, lists and checks of presence. */
export function findAll(query: Query, tree: UiTree, intent: Intent = "read"): UiNode[] {
  const request = { query, intent, index: indexOf(tree), lenient: false };
  // "3 todos" counts the items of the todo list, and not the list or a heading that says "todos".
  const isPlural = query.name && !query.name.quoted && /s$/i.test(query.name.text) && !query.role && !query.selector;
  const items = isPlural ? matchAll({ ...request, query: { ...query, role: "item" } }) : [];
  return items.length > 0 ? items : matchAll(request);
}

/** Everything that the author could mean. A check of absence passes only when there is none. */
export function findPossible(query: Query, tree: UiTree): UiNode[] {
  const index = indexOf(tree);
  const unread = index.elements.filter((node) => node.unread);
  const found = matchAll({ query, intent: "read", index, lenient: true });
  return found.length > 0 || query.relations ? found : unread.filter((frame) => frame.box.y < tree.viewport.height);
}

/** What the snapshot must be asked about before the query can be answered. */
export function selectorsOf(query: Query): Selector[] {
  const inner = [...(query.anyOf ?? []), ...(query.relations ?? []).map(({ anchor }) => anchor)];
  return [...(query.selector ? [query.selector] : []), ...inner.flatMap(selectorsOf)];
}
