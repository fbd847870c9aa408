/** Reasons why not finding something proves nothing. Each gives a finding that fails the check either way. */

import { find, findAll } from "../../../locate/find.js";
import { findLikely, fitsWell } from "../../../locate/likely.js";
import { summarise, summariseIn, summariseQuery } from "../../../locate/summary.js";
import { matchesText } from "../../../locate/text.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Query, Wording } from "../../../steps/query.js";
import { explainMiss } from "../resolve.js";
import { type CheckContext, cannotTell, type Finding } from "./finding.js";
import { isOnlyCaption } from "./holders.js";
import { findByPurpose } from "./purposes.js";
import { contentOf } from "./reading.js";

/** Nothing can be said to be missing from a row that is not there. */
export function findLostAnchor(target: Query, tree: UiTree): Finding | undefined {
  for (const { anchor } of (target.anyOf ?? [target]).flatMap(({ relations = [] }) => relations)) {
    const found = find(anchor, tree, "scope");
    if (found.outcome !== "none" || findAll(anchor, tree).length > 0) continue;
    return { holds: undefined, missing: true, explain: () => explainMiss(found, anchor) };
  }
  return undefined;
}

/** An element's own text may not be all that the sentence is about. */
export function explainUncertainAbsence(
  node: UiNode,
  target: Query,
  text: Wording,
  { tree, negated }: CheckContext,
): Finding | undefined {
  if (node.options?.some(({ label }) => matchesText(label, text))) {
    const hint = `Say which is meant: that it has the option "${text.text}", or that "${text.text}" is selected in it.`;
    return cannotTell(`The ${summarise(node)} offers "${text.text}", and shows "${contentOf(node)}".`, hint);
  }
  if (!negated) return undefined;
  if (!target.role && isOnlyCaption(node, target, tree)) {
    const hint = "Name the list, table or section that it stands for.";
    return cannotTell(`The ${summarise(node)} is only a caption, so nothing can be missing from it.`, hint);
  }
  const index = indexOf(tree);
  const field = index.subtreeOf(node).find((one) => one.visible && one.editable && matchesText(one.value ?? "", text));
  const isInRecord = field && index.closest(field, ({ role }) => role === "cell" || role === "listitem");
  return isInRecord ? cannotTell(`"${text.text}" is in the ${summarise(field)} there.`) : undefined;
}

/**
 * "The login error" and "the settings form" are the author's words, which the page need not use. While something that
 * they may mean is showing, they are believed only if they have fitted something in this scenario.
 */
export function doubtDescription(target: Query, { tree, scenario }: CheckContext): Finding | undefined {
  for (const choice of target.anyOf ?? [target]) {
    const wasMentioned = scenario.subjects.some(
      ({ query, ref }) => ref && JSON.stringify(query) === JSON.stringify(choice),
    );
    const other = wasMentioned ? undefined : (findLikely(choice, tree) ?? findByPurpose(choice, tree));
    if (!other || scenario.earlier.some((screen) => fitsWell(choice, screen))) continue;
    const example = `the "${choice.name?.text}" ${choice.noun ?? choice.role}`;
    return cannotTell(
      `The ${summariseIn(other, indexOf(tree))} is showing, and may be the ${summariseQuery(choice)}.`,
      `If another is meant, quote its title or its text as the page has it: ${example}.`,
    );
  }
  return undefined;
}

/** The rows of two tables do not add up to those of "the table". */
export function doubtCount({ relations = [] }: Query, nodes: readonly UiNode[], tree: UiTree): Finding | undefined {
  const index = indexOf(tree);
  for (const { kind, anchor } of relations) {
    const found = kind === "inside" && nodes.length > 1 ? find(anchor, tree, "scope") : undefined;
    if (found?.outcome !== "several") continue;
    const holders = found.nodes.filter((holder) => nodes.some((node) => index.contains(holder, node)));
    if (holders.length > 0 && !holders.some((holder) => nodes.every((node) => index.contains(holder, node)))) {
      return { holds: undefined, explain: () => explainMiss(found, anchor) };
    }
  }
  return undefined;
}

/** When the page says that it found nothing, the items of its other lists are not the results. */
export function doubtResults({ noun, name, relations }: Query, tree: UiTree): Finding | undefined {
  if (!noun?.endsWith("result") || name || relations) return undefined;
  const notice = findByPurpose({ role: "text", name: { text: "no results", quoted: false } }, tree);
  const hint = 'Name the list that holds them: there are 2 results in the "Matches" list.';
  return notice && cannotTell(`The page says "${contentOf(notice)}", so its items may not be results.`, hint);
}
