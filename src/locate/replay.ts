import { mainLabel } from "../scene/labels.js";
import { modalOver } from "../scene/modal.js";
import type { UiNode, UiTree } from "../scene/tree.js";
import { indexOf } from "../scene/tree-index.js";
import type { Query } from "../steps/query.js";
import { find } from "./find.js";
import { findObjection, likenessTo, statesOtherDeed, wordsShownBy } from "./fingerprint.js";
import { type Grounding, type Locator, renderLocator } from "./grounding.js";
import type { Intent } from "./intent.js";
import { locate } from "./locators.js";
import type { MatchRequest } from "./request.js";
import { quote, summarise } from "./summary.js";

export type Replayed =
  | { outcome: "primary" | "fallback"; node: UiNode; locator: string }
  | { outcome: "none"; message: string; blockedBy?: UiNode };

/** The first stored locator that finds one element which still fits the fingerprint and the sentence's scope. */
export function replay(grounding: Grounding, query: Query, tree: UiTree, intent: Intent): Replayed {
  const request: MatchRequest = { query, intent, index: indexOf(tree), lenient: false };
  let refusal: string | undefined;
  for (const [rank, locator] of grounding.locators.entries()) {
    const found = locate(locator, grounding.fingerprint, request);
    const misfits = found.map((node) => findMisfit(node, locator, grounding, request));
    const fitting = found.filter((_, at) => misfits[at] === undefined);
    const [node] = fitting;
    // Only the stored section may choose among several, never the lack of a reason against one.
    if (node && fitting.length === 1 && (found.length === 1 || grounding.fingerprint.in)) {
      return { outcome: rank === 0 ? "primary" : "fallback", node, locator: renderLocator(locator) };
    }
    if (found[0] && fitting.length === 0 && locator.by !== "position")
      refusal ??= `The ${summarise(found[0])} was not taken, because ${misfits[0]}.`;
  }
  const live = find(query, tree, intent);
  const blockedBy =
    live.outcome === "none"
      ? live.blockedBy
      : grounding.fingerprint.dialog
        ? undefined
        : modalOver(tree.root, request.index);
  const message =
    live.outcome === "one"
      ? (refusal ?? `No stored locator finds the ${summarise(live.node)}.`)
      : [live.message, refusal].filter(Boolean).join(" ");
  return { outcome: "none", message, ...(blockedBy && { blockedBy }) };
}

function findMisfit(node: UiNode, locator: Locator, grounding: Grounding, request: MatchRequest): string | undefined {
  const { fingerprint, locators } = grounding;
  const objection = findObjection(node, grounding, request);
  if (objection) return objection;
  const label = mainLabel(node, request.index);
  const bySentence = locator.by === "sentence";
  if (!fingerprint.name) {
    // With no name to compare, an identifier is believed only while the element says nothing against the sentence.
    const [said, shown] = [request.query.name?.text ?? "", wordsShownBy(node, request.index)];
    const isOther = !bySentence && (label || said) && shown && statesOtherDeed(said, shown);
    return isOther ? "it says something else" : undefined;
  }
  const likeness = likenessTo(node, fingerprint, request);
  // A place is too little to vouch for a new name; that is for the healer to weigh, and for the report to show.
  if (likeness === "same" || (likeness === "reworded" && locator.by !== "position")) return undefined;
  // Where the sentence did not go by the name, as with a selector, the name may change but not turn into another deed.
  const was = fingerprint.name;
  const turned =
    label !== undefined && label !== node.placeholder && (statesOtherDeed(was, label) || statesOtherDeed(label, was));
  if (bySentence && locators[0] === locator && !turned) return undefined;
  return `the target was called ${quote(fingerprint.name)}`;
}
