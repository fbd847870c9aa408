import type { TreeIndex } from "../scene/tree-index.js";
import type { Query } from "../steps/query.js";
import type { Intent } from "./intent.js";

/** How far an element is from what is asked for. Costs add up; `undefined` rules it out. */
export type Cost = number | undefined;

export interface MatchRequest {
  query: Query;
  intent: Intent;
  index: TreeIndex;
  /** For a check of absence: whatever could be meant counts. */
  lenient: boolean;
  /** It only says where something else is. */
  isAnchor?: boolean;
}

/** People would call it that, though its markup does not. */
export const LOOSE = 1.2;
/** Plain text may have a handler that cannot be seen. */
export const PLAIN = 2.2;

export function least(costs: readonly Cost[]): Cost {
  return costs.reduce(
    (best, cost) => (cost !== undefined && (best === undefined || cost < best) ? cost : best),
    undefined,
  );
}
