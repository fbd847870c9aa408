/** A message that an author names by its purpose, such as "the welcome message", and a page words in its own way. */

import type { Tone } from "../../../english/tones.js";
import { withinScope } from "../../../locate/match.js";
import { isCell, isControl } from "../../../scene/kinds.js";
import { isMessage } from "../../../scene/messages.js";
import { hasTone } from "../../../scene/tone.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf, type TreeIndex } from "../../../scene/tree-index.js";
import type { Query } from "../../../steps/query.js";

interface Purpose {
  named: RegExp;
  /** Words that show the purpose wherever they stand. */
  says: RegExp;
  /** In a box that is marked as a message, this tone shows it too. */
  tone?: Tone;
}

const PURPOSES: readonly Purpose[] = [
  {
    named: /\b(?:welcome|greeting)\b/i,
    says: /^(?:hello|hi|hey|howdy|greetings|good (?:morning|afternoon|evening))\b|\b(?:signed|logged) in as\b/i,
  },
  {
    named: /\b(?:confirmation|success|thanks?)\b/i,
    says: /^thanks?\b(?! for visiting)|\bsuccessfully\b|\b(?:has|have) been (?:placed|confirmed|received|sent|saved)\b/i,
    tone: "success",
  },
  {
    named: /\b(?:error|failure|validation)\b/i,
    says: /^(?:invalid|incorrect|wrong|unable to|failed to|sorry|oops)\b|\bwent wrong\b/i,
    tone: "error",
  },
  {
    named: /\b(?:empty|no[- ](?:results?|data|items?|match(?:es)?))\b/i,
    says: /^(?:(?:sorry|oops)\W+)?(?:there (?:are|is) no\b|nothing (?:here|found|to)\b|no\b.* (?:yet|found|available|to (?:show|display))\b|(?:no|0) (?:results|matches|records|rows|data)\b)|\bis empty\b|\bhaven't .* yet\b/i,
  },
  { named: /\b(?:loading|busy)\b/i, says: /^(?:please wait|one moment|just a (?:moment|sec)|fetching)/i },
];
const LONGEST_MESSAGE = 200;

/** A visible text that serves the purpose that the description names. */
export function findByPurpose(target: Query, tree: UiTree): UiNode | undefined {
  const { name, role, noun = "" } = target;
  if (!name || name.quoted || role !== "text" || target.containing || target.selector) return undefined;
  const purposes = PURPOSES.filter(({ named }) => named.test(`${name.text} ${noun}`));
  if (purposes.length === 0) return undefined;
  const index = indexOf(tree);
  const runs = index.nodes.filter(
    (run) =>
      run.role === "text" && run.visible && run.name !== " " && purposes.some((purpose) => serves(run, purpose, index)),
  );
  const holders = runs.map((run) => (run.inline && index.parentOf(run)) || run);
  return withinScope(holders, { query: target, intent: "read", index, lenient: true })[0];
}

function serves(node: UiNode, { says, tone }: Purpose, index: TreeIndex): boolean {
  // A table's cell holds data, unless it is all of its row.
  const cell = index.closest(node, isCell);
  const isData = cell !== undefined && index.parentOf(cell)?.children.filter(isCell).length !== 1;
  const text = index.lineOf(node);
  if (text.length > LONGEST_MESSAGE || isData || index.closest(node, isControl)) return false;
  if (says.test(text)) return true;
  const message = index.closest(node, (outer) => isMessage(outer, index) || !index.textOf(outer, LONGEST_MESSAGE));
  return tone !== undefined && message !== undefined && hasTone(message, tone, index) === true;
}
