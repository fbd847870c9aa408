/** The elements that a query could mean, and how well each fits. */

import { normalise } from "../english/normalise.js";
import { bareLabel } from "../english/words.js";
import { liesIn } from "../scene/geometry.js";
import { isControl, isDropdown, isField, isPresent, isPressable, isToggle } from "../scene/kinds.js";
import { piecesOf } from "../scene/labels.js";
import { isShutOut } from "../scene/modal.js";
import { dataRowOf, rowKind } from "../scene/rows.js";
import { selectorKey, type UiNode } from "../scene/tree.js";
import type { TreeIndex } from "../scene/tree-index.js";
import { type PartialList, partialListsAt } from "../scene/undrawn.js";
import type { Query, Relation, Wording } from "../steps/query.js";
import { captionedValue } from "./captions.js";
import { COSTS, type Cost, least, MARGIN } from "./costs.js";
import { captionRelationOf, figureAfter } from "./figures.js";
import { isAction } from "./intent.js";
import { exactFit, inexactFit, toneCost } from "./name-fit.js";
import { nounAsName, toneNamedBy } from "./nouns.js";
import { closestTo, keepToCorner, stands } from "./relations.js";
import type { MatchRequest } from "./request.js";
import { asPlace, reread } from "./rereading.js";
import { roleCost } from "./role-fit.js";
import { matchesText, showsText } from "./text.js";
import { findColouredBoxes, findNamedThings } from "./things.js";
import { widenTitleBars } from "./titled.js";

interface Match {
  node: UiNode;
  cost: number;
}

const MIRRORED_ORDER: Record<string, Relation["kind"]> = { "above leftOf": "rightOf", "below rightOf": "leftOf" };

/** The best matches in reading order, with the ordinal applied. With `lenient`, every match. */
export function matchAll(request: MatchRequest): UiNode[] {
  const { query, index } = request;
  if (query.anyOf) {
    const nodes = new Set(
      inReadingDirection(query.anyOf, request).flatMap((option) => matchAll({ ...request, query: option })),
    );
    return [...nodes].sort((a, b) => index.placeOf(a) - index.placeOf(b));
  }
  const lenient = request.lenient && query.ordinal === undefined;
  const matches = dropNested(rank({ ...request, lenient }), request);
  const other = matches.length === 0 ? reread(query, request.isAnchor) : undefined;
  if (other) return matchAll({ ...request, query: other });
  const lowest = matches.reduce((best, { cost }) => Math.min(best, cost), Infinity);
  const best = matches.filter(({ cost }) => lenient || cost <= lowest + MARGIN).map(({ node }) => node);
  return pickByPlace(widenTitleBars(preferDrawn(best, request), request), request).map(
    (node) => captionedValue(node, request) ?? node,
  );
}

/** `"A" before "B"` is stored as "above it, or left of it". Where text runs from right to left, so does "before". */
function inReadingDirection(choices: readonly Query[], request: MatchRequest): readonly Query[] {
  const [stacked, beside] = choices.map(({ relations }) => relations?.find(({ kind }) => kind !== "inside"));
  const mirrored = MIRRORED_ORDER[`${stacked?.kind} ${beside?.kind}`];
  const [anchor] = beside && mirrored ? anchorsOf(beside, request) : [];
  if (!mirrored || !anchor || !request.index.closest(anchor, ({ rtl }) => rtl !== undefined)?.rtl) return choices;
  const mirror = (relation: Relation): Relation => (relation === beside ? { ...relation, kind: mirrored } : relation);
  return choices.map((choice) => ({ ...choice, relations: choice.relations?.map(mirror) }));
}

/** The elements that fit all of the query but its name and role, which the caller has judged in its own way. */
export function withinScope(nodes: readonly UiNode[], request: MatchRequest): UiNode[] {
  return nodes.filter(scopeTest(request));
}

/** Applies "next to" and the ordinal, which choose among elements that fit equally well. */
export function pickByPlace(nodes: UiNode[], request: MatchRequest): UiNode[] {
  const { ordinal } = request.query;
  const near = ordinal === undefined ? keepClosest(nodes, request, (kind) => kind === "near") : nodes;
  if (ordinal === undefined) return near;
  const node = near.at(ordinal > 0 ? ordinal - 1 : ordinal);
  return node && ordinal !== 0 && !countsFromUndrawnEnd(near, ordinal, request.index) ? [node] : [];
}

/** "The last row" of a list that draws only some of its rows is not the last that is drawn. */
function countsFromUndrawnEnd(nodes: readonly UiNode[], ordinal: number, index: TreeIndex): boolean {
  const end = ordinal > 0 ? nodes[0] : nodes.at(-1);
  if (!end) return false;
  const spans = ({ rows }: PartialList): boolean =>
    rows.filter((row) => nodes.some((node) => index.contains(row, node))).length > 1;
  return partialListsAt(end, index).some((list) => (ordinal > 0 ? list.before : list.after) && spans(list));
}

/** Breaks ties as a person would when one element is wanted. */
export function narrow(nodes: UiNode[], request: MatchRequest): UiNode[] {
  if (nodes.length < 2) return nodes;
  const { query, index } = request;
  const { containing } = query;
  let best = prefer(nodes, (node) => !isShutOut(node, index));
  // A dropdown's list goes by the same label as the dropdown.
  if (best.some(({ role }) => role === "combobox")) best = prefer(best, ({ role }) => role !== "listbox");
  if (containing) best = prefer(best, (node) => holdsExactly(node, containing, index));
  // The button that says "Close" is meant sooner than the cross beside it, which only a screen reader calls that.
  const [one, other] = best;
  const together =
    one && other && best.every((node) => isPressable(node) && dataRowOf(node, index) === dataRowOf(one, index));
  if (together && query.name) best = prefer(best, (node) => /\p{L}{2}/u.test(index.textOf(node)));
  best = keepClosest(best, request, (kind) => kind !== "inside");
  if (query.region && !query.relations) best = keepToCorner(best, query.region, index.tree.viewport);
  const [first] = best;
  return first && best.every((node) => isSameLink(node, first)) ? [first] : best;
}

/** The row that has a cell "Dune" is a better "row containing Dune" than that of "Dune Messiah". */
export function holdsExactly(node: UiNode, wording: Wording, index: TreeIndex): boolean {
  return piecesOf(node, index).some((piece) => matchesText(piece, wording, "equals"));
}

export function anchorsOf(relation: Relation, { index }: MatchRequest): readonly UiNode[] {
  return index.memo(findAnchors, relation);
}

function findAnchors(relation: Relation, index: TreeIndex): UiNode[] {
  const inner: MatchRequest = {
    index,
    query: asPlace(relation),
    intent: relation.kind === "inside" ? "scope" : "read",
    lenient: false,
    isAnchor: true,
  };
  let anchors = matchAll(inner);
  const { name, role } = relation.anchor;
  // "In Dune" and "next to Dune" may name a row by its text, or a word within a line.
  if (
    name &&
    !role &&
    relation.kind === "inside" &&
    anchors.every((node) => node.role !== "heading" && index.textOf(node).toLowerCase() === name.text.toLowerCase())
  ) {
    const rows = matchAll({ ...inner, query: { ...relation.anchor, role: "row" } });
    if (rows.length > 0) anchors = rows;
  }
  if (name && anchors.length === 0 && relation.kind !== "inside" && (!role || role === "text")) {
    const says = (text: string): boolean => [text, bareLabel(text)].some((form) => matchesText(form, name, "equals"));
    anchors = index.nodes.filter((run) => run.role === "text" && run.visible && says(run.name ?? ""));
  }
  return narrow(anchors, inner);
}

/** Every element that fits, with its cost. It is remembered, since grounding asks again what the step has just asked. */
export function rank(request: MatchRequest): Match[] {
  const rankings = request.index.memo(noRankings, request.query);
  const key = `${request.intent} ${request.lenient} ${request.isAnchor}`;
  const matches = rankings.get(key) ?? rankAfresh(request);
  rankings.set(key, matches);
  return matches;
}

function noRankings(): Map<string, Match[]> {
  return new Map();
}

function rankAfresh(request: MatchRequest): Match[] {
  const { query, index } = request;
  const inScope = scopeTest(request);
  const named = findNamedThings(request) ?? findFigures(request);
  if (named) return named.filter(inScope).map((node) => ({ node, cost: 0 }));
  // On a large page the order of the tests matters: the one that rules out most, for least work, goes first.
  const scopeFirst = !query.containing && (query.selector || query.relations?.every(({ kind }) => kind === "inside"));
  const pool = index.elements.filter((node) => isOnOffer(node, request) && (!scopeFirst || inScope(node)));
  const roleFirst = query.role !== undefined || !["click", "hover", "pick", "scope"].includes(request.intent);
  const mayHold = query.containing && holderTest(query.containing, index);
  const fit = (nameCost: (node: UiNode) => Cost): Match[] => {
    const matches: Match[] = [];
    for (const node of pool) {
      if (mayHold && !mayHold(node)) continue;
      const first = roleFirst ? roleCost(node, request) : nameCost(node);
      if (first === undefined) continue;
      const second = roleFirst ? nameCost(node) : roleCost(node, request);
      if (second !== undefined && (scopeFirst || inScope(node))) matches.push({ node, cost: first + second });
    }
    return matches;
  };
  const tone = toneNamedBy(query);
  if (tone) return fit((node) => toneCost(node, tone, index));
  const name = query.name ?? nounAsName(query);
  if (!name) return fit(() => 0);
  // The word "sidebar" on the page is not a sidebar.
  const exact = query.name ? exactFit(name, request) : (): Cost => undefined;
  const matches = fit(exact);
  if (!request.lenient && matches.some(({ cost }) => cost < COSTS.respelt)) return matches;
  // "The first product" counts the cards or items that are products.
  const counted =
    query.ordinal && !query.role && !name.quoted ? rank({ ...request, query: { ...query, role: "item" } }) : [];
  if (counted.some(({ cost }) => cost < COSTS.part)) return counted;
  const inexact = inexactFit(name, request);
  const loose = fit((node) => least([exact(node), inexact(node)]));
  return loose.length > 0
    ? loose
    : findColouredBoxes(query, index)
        .filter(inScope)
        .map((node) => ({ node, cost: 0 }));
}

function findFigures(request: MatchRequest): UiNode[] | undefined {
  const relation = isAction(request.intent) ? undefined : captionRelationOf(request.query);
  const captions = relation ? anchorsOf(relation, request) : [];
  const figures = captions.flatMap((caption) => figureAfter(caption, request.index) ?? []).filter(scopeTest(request));
  return figures.length > 0 && figures.length === captions.length ? figures : undefined;
}

function isOnOffer(node: UiNode, { query, intent }: MatchRequest): boolean {
  if (node.visible) return node.tag !== "html" || query.selector !== undefined;
  if (!node.reachable) return false;
  // A styled checkbox is seen, though its input is not; a button that waits for the pointer is not.
  return intent === "read" ? isField(node) && query.role !== undefined : intent !== "scope";
}

function scopeTest(request: MatchRequest): (node: UiNode) => boolean {
  const { query, index, intent } = request;
  const { selector, containing, region } = query;
  const selected = selector && new Set(index.tree.selected?.[selectorKey(selector)]);
  const anchored = (query.relations ?? []).map((relation) => ({ relation, anchors: anchorsOf(relation, request) }));
  const area = anchored.find(({ relation }) => relation.kind === "inside")?.anchors[0]?.box ?? index.tree.viewport;
  const isSelected = (node: UiNode): boolean =>
    selected?.has(node.ref) === true ||
    ((selector?.kind === "id" || selector?.kind === "testid") &&
      (node.testId ?? node.id) === selector.value &&
      !index.tree.selected);
  return (node) =>
    (!selector || isSelected(node)) &&
    (query.pronoun !== "focused" || node.focused === true) &&
    (!region || liesIn(region, node.box, area)) &&
    anchored.every(({ relation, anchors }) => anchors.some((anchor) => stands(node, relation, anchor, index))) &&
    (!containing || holds(node, containing, index)) &&
    !(isAction(intent) && isShutOut(node, index));
}

/** A quick test that most elements fail. */
function holderTest(wording: Wording, index: TreeIndex): (node: UiNode) => boolean {
  const mentioning = index.mentioning(normalise(wording.text).toLowerCase());
  const filled = index.elements.filter(({ editable, value }) => editable && value && matchesText(value, wording));
  const aroundFilled = new Set(filled.flatMap((field) => index.ancestorsOf(field)));
  return (node) => mentioning.has(node) || isControl(node) || aroundFilled.has(node);
}

function holds(node: UiNode, wording: Wording, index: TreeIndex): boolean {
  if (matchesText(index.textOf(node), { ...wording, quoted: false }) && showsText(node, wording)) return true;
  if (isControl(node)) return [node.value, node.name].some((text) => text && matchesText(text, wording));
  // The rows of an editable table have their text in fields.
  const fields = index.memo(rowKind, node)
    ? index.subtreeOf(node).filter(({ visible, editable }) => visible && editable)
    : [];
  return fields.some(({ value = "" }) => matchesText(value, wording));
}

/** A link, its wrapper and the span inside it all have the same text, and are one thing. */
function dropNested(matches: Match[], { query, index, intent }: MatchRequest): Match[] {
  if (query.selector && !query.name && !query.containing) return matches;
  const described = query.name !== undefined || query.containing !== undefined;
  if (!described && (query.role === "row" || query.role === "item" || query.role === "list")) return matches;
  const dropped = new Set<Match>();
  const open: Match[] = [];
  for (const match of matches) {
    while (open.length > 0 && !index.contains((open.at(-1) as Match).node, match.node)) open.pop();
    for (const outer of open) {
      const keepsOuter = isControl(outer.node) && !isControl(match.node);
      const better = outer.cost < match.cost - MARGIN && !query.containing;
      dropped.add(
        keepsOuter ||
          better ||
          (!described && outer.cost <= match.cost && !isControl(match.node) && query.role !== "text")
          ? match
          : outer,
      );
    }
    open.push(match);
  }
  const kept = matches.filter((match) => !dropped.has(match));
  // A field and its own label are one thing too.
  const fields = kept.filter(({ node }) => isField(node) && (node.label || isToggle(node)));
  if (fields.length === 0) return kept;
  const isLabel = (node: UiNode): boolean =>
    !isControl(node) && index.closest(node, ({ tag }) => tag === "label") !== undefined;
  return kept.filter(({ node }) => !isLabel(node) || (intent !== "read" && !fields.some((field) => field.node.label)));
}

/** What shows only on hover gives way to what is on screen, unless it is the same button in another row. */
function preferDrawn(nodes: UiNode[], { intent, query }: MatchRequest): UiNode[] {
  // A hidden dropdown is chosen from and read, and the widget that is drawn for it is clicked and seen.
  const isHiddenSelect = (node: UiNode): boolean => !node.visible && node.options !== undefined;
  if (query.name && nodes.length === 2 && nodes.every(isDropdown) && nodes.filter(isHiddenSelect).length === 1) {
    return nodes.filter((node) => isHiddenSelect(node) === (intent === "select" || intent === "value"));
  }
  const looks = (node: UiNode): string => `${node.tag} ${node.classes}`;
  const drawn = new Set(nodes.filter(({ visible }) => visible).map(looks));
  return nodes.filter((node) => drawn.size === 0 || isField(node) || (isPresent(node) && drawn.has(looks(node))));
}

function keepClosest(nodes: UiNode[], request: MatchRequest, applies: (kind: Relation["kind"]) => boolean): UiNode[] {
  return (request.query.relations ?? [])
    .filter(({ kind }) => applies(kind))
    .reduce((rest, relation) => {
      if (rest.length < 2) return rest;
      const { index } = request;
      const kept = new Set(
        anchorsOf(relation, request).flatMap((anchor) =>
          closestTo(
            anchor,
            rest.filter((node) => stands(node, relation, anchor, index)),
            relation.kind,
            index,
          ),
        ),
      );
      return rest.filter((node) => kept.has(node));
    }, nodes);
}

function prefer(nodes: UiNode[], test: (node: UiNode) => boolean): UiNode[] {
  const preferred = nodes.filter(test);
  return preferred.length > 0 ? preferred : nodes;
}

/** An address such as `#` leaves it to a script where the link goes. */
export function isSameLink(a: UiNode, b: UiNode): boolean {
  return (
    a.role === b.role &&
    (a.role === "link" || a.role === "tab") &&
    a.href === b.href &&
    !/^(?:#!?|javascript:.*|)$/i.test(a.href ?? "")
  );
}
