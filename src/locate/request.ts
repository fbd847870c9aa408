import type { TreeIndex } from "../scene/tree-index.js";
import type { Query } from "../steps/query.js";
import type { Intent } from "./intent.js";

export interface MatchRequest {
  query: Query;
  intent: Intent;
  index: TreeIndex;
  /** For a check of absence: whatever could be meant counts. */
  lenient: boolean;
  /** It only says where something else is. */
  isAnchor?: boolean;
}
