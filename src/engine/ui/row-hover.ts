/** Some rows have no controls at all until the pointer comes over them. */
import { find } from "../../locate/find.js";
import type { UiTree } from "../../scene/tree.js";
import type { Query } from "../../steps/query.js";
import type { ScenarioState } from "./scenario-state.js";

/** A row may be drawn anew under the pointer. */
const MOST_HOVERS = 3;

/** Moves the pointer over the place that the query names, unless it is among those `hovered`. Tells whether it did. */
export async function hoverOverPlace(
  { driver }: ScenarioState,
  query: Query,
  tree: UiTree,
  hovered: Set<string>,
): Promise<boolean> {
  const relations = driver.browsing ? (query.anyOf?.[0] ?? query).relations : undefined;
  const anchor = relations?.find(({ kind }) => kind === "inside" || kind === "near")?.anchor;
  const found = anchor && find(anchor, tree, "scope");
  if (found?.outcome !== "one" || hovered.has(found.node.ref) || hovered.size >= MOST_HOVERS) return false;
  const { outcome } = await driver.perform(found.node, { kind: "hover" });
  if (outcome === "done") hovered.add(found.node.ref);
  return outcome === "done";
}
