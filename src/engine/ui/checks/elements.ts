/** Checks of what is on the screen. They use no stored locator, so no heal can change their verdict. */

import { normalise } from "../../../english/normalise.js";
import type { ElementState } from "../../../english/qualities.js";
import { afterCaption } from "../../../locate/captions.js";
import { type Found, find, findAll, findPossible } from "../../../locate/find.js";
import { summarise, summariseQuery } from "../../../locate/summary.js";
import { matchesPart, matchesText, showsText, visibleText } from "../../../locate/text.js";
import { findColouredBoxes } from "../../../locate/things.js";
import { isField, isToggle } from "../../../scene/kinds.js";
import type { UiNode } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Query } from "../../../steps/query.js";
import { isDateInput, toInputValue } from "../dates.js";
import { findMeant, isPinned } from "../pronouns.js";
import { explainMiss } from "../resolve.js";
import { browserOf } from "../steps/navigate.js";
import { doubtCount, doubtDescription, doubtResults, explainUncertainAbsence, findLostAnchor } from "./doubts.js";
import { judgePopupWindow } from "./events.js";
import { type CheckContext, COMPARISONS, cannotTell, claimOf, type Finding, findingOf, type Judge } from "./finding.js";
import { besideField, nativeOptionsOf, partsHeldBy } from "./holders.js";
import {
  contentOf,
  excerpt,
  findReadable,
  listOf,
  nearestTexts,
  numberIn,
  numberShownBy,
  valuesOf,
} from "./reading.js";
import { STATES } from "./states.js";
import { keepToTone } from "./toned.js";

export const judgeText: Judge<"text"> = ({ text, match, target }, context) => {
  const { tree, negated } = context;
  const nearest = (node: UiNode) => (): string[] => nearestTexts(text.text, node, tree);
  if (match !== "equals" && normalise(text.text) === "") return cannotTell("The text to look for is empty.");
  if (target) {
    return judgeEach(target, findReadable(target, tree), context, (node) => {
      if (node.filled) return hiddenValue(node);
      const words = { subject: `The ${summariseQuery(target)}`, claim: claimOf(match, text), nearest: nearest(node) };
      if (node.choices) {
        const truth = valuesOf(node, tree).some((value) => matchesText(value, text, match));
        return findingOf(truth, context, { ...words, actual: () => contentOf(node) });
      }
      const parts = partsHeldBy(node, target, tree) ?? [node];
      const shows = (part: UiNode): boolean => {
        const figure = afterCaption(contentOf(part), target.name);
        return showsText(part, text, match) || (figure !== undefined && matchesText(figure, text, match));
      };
      // A column contains what one cell does, but it is only what every cell is.
      const truth = match === "contains" || negated ? parts.some(shows) : parts.length > 0 && parts.every(shows);
      const doubt =
        !truth && match === "contains" && parts[0] === node && explainUncertainAbsence(node, target, text, context);
      const actual = (): string => excerpt(parts.map(contentOf).join(", "));
      return doubt || findingOf(truth, context, { ...words, actual });
    });
  }
  const elements = (): UiNode[] => indexOf(tree).elements;
  const shownIn = (node: UiNode): boolean => node.visible && node.value === undefined && showsText(node, text, match);
  const truth = match === "contains" ? showsText(tree.root, text) : elements().some(shownIn);
  if (negated && !truth && elements().some((node) => node.unread && node.box.y < tree.viewport.height)) {
    return cannotTell(`"${text.text}" may be in a frame that could not be read.`);
  }
  const actual = (): string => excerpt(visibleText((truth && elements().findLast(shownIn)) || tree.root));
  return findingOf(truth, context, {
    subject: `"${text.text}"`,
    claim: "be visible",
    actual,
    nearest: nearest(tree.root),
  });
};

export const judgeVisible: Judge<"visible"> = async (condition, context) => {
  const { tree, negated } = context;
  const window = await judgePopupWindow(condition.target, context);
  if (window) return window;
  const target = besideField(condition.target);
  const pinned = isPinned(target) && findMeant(target, tree, "read");
  const same = pinned && pinned.outcome === "one" && pinned.node.visible && !negated ? [pinned.node] : [];
  const offering = nativeOptionsOf(target, tree).map(({ dropdown }) => dropdown);
  const fitting = keepToTone(negated ? findPossible(target, tree) : findAll(target, tree), target, context);
  const [node] = [...same, ...fitting, ...offering];
  const lost = !node && (findLostAnchor(target, tree) ?? (negated && doubtDescription(target, context)));
  if (lost) return lost;
  const nearest = (): string[] => {
    const found = find(target, tree, "read");
    return found.outcome === "none"
      ? found.nearest.map((one) => summarise(one) + (one.visible ? "" : " (hidden)"))
      : [];
  };
  const words = { subject: `The ${summariseQuery(target)}`, claim: "be visible", nearest };
  return {
    ...findingOf(node !== undefined, context, { ...words, actual: () => (node ? summarise(node) : "none") }),
    node,
  };
};

export const judgeState: Judge<"state"> = ({ target, state }, context) =>
  judgeEach(target, findControl(target, context, state), context, (node) => {
    // "Large is selected", of a dropdown that has that option.
    const option = state === "selected" && node.options?.find(({ label }) => isNamed(label, target));
    const cells = state === "empty" && target.role === "column" ? partsHeldBy(node, target, context.tree) : undefined;
    if (cells?.length === 0)
      return cannotTell(`No cell is seen under the ${summarise(node)}.`, "Check that the table has no rows.");
    const isSo = (part: UiNode): boolean | undefined => STATES[state](part, indexOf(context.tree));
    const truth = option ? option.selected === true : (cells?.every(isSo) ?? isSo(node));
    if (truth === undefined) return cannotTell(`The ${summarise(node)} does not say whether it is ${state}.`);
    const actual = (): string =>
      state === "empty" ? excerpt((cells ?? [node]).map(contentOf).join(" ")) : `${truth ? "" : "not "}${state}`;
    const finding = findingOf(truth, context, { subject: `The ${summarise(node)}`, claim: `be ${state}`, actual });
    return state === "empty" ? { ...finding, byAbsence: !context.negated && !isField(node) } : finding;
  });

export const judgeValue: Judge<"value"> = ({ target, text, match }, context) =>
  judgeEach(target, findControl(target, context), context, async (node) => {
    if (node.filled) return hiddenValue(node);
    const date = isDateInput(node.type) ? await toInputValue(text.text, node.type) : undefined;
    // A column has the values of its cells, and not that of its own name.
    const cells = target.role === "column" ? partsHeldBy(node, target, context.tree) : undefined;
    const values = (cells ?? [node]).flatMap((part) => valuesOf(part, context.tree));
    const truth = values.some((value) => value === date || matchesText(value, text, match));
    const isListed = node.choices?.some((shown) => shown.split(", ").some((part) => matchesText(part, text, match)));
    if (!truth && isListed)
      return cannotTell(`The ${summarise(node)} shows "${contentOf(node)}", which may be several choices.`);
    const words = { subject: `The ${summarise(node)}`, claim: claimOf(match, text) };
    return findingOf(truth, context, {
      ...words,
      actual: () => excerpt(cells ? values.join(", ") : (values[0] ?? "")),
    });
  });

export const judgeAttribute: Judge<"attribute"> = ({ target, name, text, match }, context) =>
  judgeEach(target, findMeant(target, context.tree, "value"), context, async (node) => {
    const value = await browserOf(context.scenario).attribute(node, name);
    // "active" is not in class="not-active".
    const values =
      name === "class" && match !== "matches" ? [value ?? "", ...(value ?? "").split(/\s+/)] : [value ?? ""];
    const how = name === "class" && match === "contains" ? "equals" : match;
    const truth = value !== undefined && (!text || values.some((one) => matchesPart(one, text, how)));
    const subject = `The ${name} attribute of the ${summarise(node)}`;
    return findingOf(truth, context, {
      subject,
      claim: text ? claimOf(match, text) : "be set",
      actual: () => value ?? "not set",
    });
  });

export const judgeCount: Judge<"count"> = ({ target, comparison, count }, context) => {
  const { tree } = context;
  const wanted = numberIn(count);
  if (wanted === undefined) return cannotTell(`"${count}" is not a number.`);
  const drawn = findAll(target, tree);
  const nodes = drawn.length > 0 ? drawn : nativeOptionsOf(target, tree).map(({ dropdown }) => dropdown);
  const lost = nodes.length === 0 ? findLostAnchor(target, tree) : doubtCount(target, nodes, tree);
  if (lost) return lost;
  const { words, test } = COMPARISONS[comparison];
  const finding = findingOf(test(nodes.length, wanted), context, {
    subject: `The number of "${summariseQuery(target)}" elements`,
    claim: `be ${words}${wanted}`,
    actual: () => `${nodes.length}`,
    nearest: () => nodes.slice(0, 5).map(summarise),
  });
  const doubt = finding.holds && (nodes.length === 0 ? doubtDescription(target, context) : doubtResults(target, tree));
  return doubt || { ...finding, byAbsence: context.negated || !comparison.startsWith("g") };
};

export const judgeNumber: Judge<"number"> = ({ target, comparison, number }, context) =>
  judgeEach(target, findReadable(target, context.tree), context, (node) => {
    const [actual, wanted] = [numberShownBy(node), numberIn(number)];
    if (wanted === undefined) return cannotTell(`"${number}" is not a number.`);
    if (actual === undefined) return cannotTell(`The ${summarise(node)} shows no number.`);
    const { words, test } = COMPARISONS[comparison];
    const subject = `The ${summariseQuery(target)}`;
    return findingOf(test(actual, wanted), context, {
      subject,
      claim: `be ${words}${wanted}`,
      actual: () => `${actual}`,
    });
  });

export const judgeList: Judge<"list"> = ({ target, name }, context) => {
  const { text, list = [text] } = context.scope.get(name);
  const items = listOf(target, context.tree);
  if (findAll(target, context.tree).length === 0) {
    return { ...cannotTell(`There is no ${summariseQuery(target)} on the screen.`), missing: true };
  }
  const truth = items.length === list.length && items.every((item, index) => item === list[index]);
  const words = { subject: `The ${summariseQuery(target)}`, claim: `be ${list.join(", ")}` };
  return { ...findingOf(truth, context, { ...words, actual: () => items.join(", ") }), byAbsence: true };
};

/** With several candidates there is a verdict only if they agree, or if the sentence says no more than "a heading". */
async function judgeEach(
  target: Query,
  found: Found,
  { negated, action, tree }: CheckContext,
  judge: (node: UiNode) => Finding | Promise<Finding>,
): Promise<Finding> {
  if (found.outcome === "none") return { holds: undefined, missing: true, explain: () => explainMiss(found, target) };
  const nodes = found.outcome === "one" ? [found.node] : found.nodes;
  const findings = await Promise.all(nodes.map(async (node) => ({ ...(await judge(node)), node })));
  const [first] = findings;
  if (first && findings.every(({ holds }) => holds === first.holds)) return first;
  const isAny =
    (!target.name || findColouredBoxes(target, indexOf(tree)).length > 0) &&
    !target.containing &&
    !target.relations &&
    !nodes.some(isField);
  const decisive =
    isAny && !nodes.some(({ role }) => role === "button") && findings.find(({ holds }) => holds === !negated);
  const miss = found as Exclude<Found, { outcome: "one" }>;
  return decisive || { holds: undefined, explain: () => explainMiss(miss, target, action.step) };
}

/** A field that an earlier step reached by a stored locator is still "the email field", though its label has changed. */
function findControl(target: Query, { tree, scenario }: CheckContext, state?: ElementState): Found {
  const index = indexOf(tree);
  const offering = index.elements.filter((node) => node.visible && node.options?.some((x) => isNamed(x.label, target)));
  const found = state === "empty" ? findReadable(target, tree) : findMeant(target, tree, "value");
  const isOwn = found.outcome === "one" && isToggle(found.node);
  if (state === "selected" && offering.length === 1 && offering[0] && !isOwn && !target.relations) {
    return { outcome: "one", node: offering[0] };
  }
  const ref = found.outcome === "none" && !target.relations && scenario.acted.get(JSON.stringify(target));
  const node = ref && scenario.driver.browsing ? index.byRef(ref) : undefined;
  return node?.visible && isField(node) ? { outcome: "one", node } : found;
}

function hiddenValue(node: UiNode): Finding {
  return cannotTell(`What the ${summarise(node)} holds cannot be seen.`, "Check that it is empty, or not empty.");
}

function isNamed(label: string, { name }: Query): boolean {
  return name !== undefined && matchesText(label, name, "equals");
}
