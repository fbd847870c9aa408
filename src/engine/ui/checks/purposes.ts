/** A message that an author names by its purpose, such as "the welcome message", and a page words in its own way. */

import { isWordedFor, type Purpose, purposesNamedBy } from "../../../english/purposes.js";
import { withinScope } from "../../../locate/match.js";
import { isCell, isControl } from "../../../scene/kinds.js";
import { isMessage } from "../../../scene/messages.js";
import { hasTone } from "../../../scene/tone.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf, type TreeIndex } from "../../../scene/tree-index.js";
import type { Query } from "../../../steps/query.js";

const LONGEST_MESSAGE = 200;

/** A visible text that serves the purpose that the description names. */
export function findByPurpose(target: Query, tree: UiTree): UiNode | undefined {
  const { name, role, noun = "" } = target;
  if (!name || name.quoted || role !== "text" || target.containing || target.selector) return undefined;
  const purposes = purposesNamedBy(`${name.text} ${noun}`);
  if (purposes.length === 0) return undefined;
  const index = indexOf(tree);
  const runs = index.nodes.filter(
    (run) =>
      run.role === "text" && run.visible && run.name !== " " && purposes.some((purpose) => serves(run, purpose, index)),
  );
  const holders = runs.map((run) => (run.inline && index.parentOf(run)) || run);
  return withinScope(holders, { query: target, intent: "read", index, lenient: true })[0];
}

function serves(node: UiNode, purpose: Purpose, index: TreeIndex): boolean {
  // A table's cell holds data, unless it is all of its row.
  const cell = index.closest(node, isCell);
  const isData = cell !== undefined && index.parentOf(cell)?.children.filter(isCell).length !== 1;
  const text = index.lineOf(node);
  if (text.length > LONGEST_MESSAGE || isData || index.closest(node, isControl)) return false;
  if (isWordedFor(purpose, text)) return true;
  const message = index.closest(node, (outer) => isMessage(outer, index) || !index.textOf(outer, LONGEST_MESSAGE));
  const { tone } = purpose;
  return tone !== undefined && message !== undefined && hasTone(message, tone, index) === true;
}
