/** Whether an element can be the one that a fingerprint was taken of. Replay and healing share these rules. */

import { compareLabels, isDecisive, type Likeness, meaningOf } from "../english/meaning.js";
import { identifierWords, undecorated, wordsOf } from "../english/words.js";
import { isControl, isDialog, isDropdown, isField, isPressable, isTextField, isToggle } from "../scene/kinds.js";
import { LABEL_COSTS, labelsOf, mainLabel } from "../scene/labels.js";
import { rowOf } from "../scene/rows.js";
import { placeName, sectionsOf } from "../scene/sections.js";
import type { UiNode } from "../scene/tree.js";
import type { TreeIndex } from "../scene/tree-index.js";
import type { Query, Relation, Wording } from "../steps/query.js";
import type { Fingerprint, Grounding, Locator } from "./grounding.js";
import { stablePath } from "./identifiers.js";
import { anchorsOf, holdsExactly } from "./match.js";
import type { MatchRequest } from "./request.js";
import { quote } from "./summary.js";

export type IdentifierKind = "testid" | "field" | "id" | "href";

const LIKENESSES: readonly Likeness[] = ["same", "reworded", "longer", "shorter", "different"];
const TELLING_TYPES = new Set(["password", "file"]);

/** A name as it is stored. The numbers in it are live data, unless the sentence gives them. */
export function storedName(label: string, query: Query): string {
  if (/\d/.test(query.name?.text ?? "")) return undecorated(label);
  return maskNumbers(undecorated(label));
}

export function storedPlace(node: UiNode, index: TreeIndex): string | undefined {
  const place = placeName(node, index);
  return place && (place.startsWith("(") ? place : maskNumbers(undecorated(place)));
}

export function storedType({ type }: UiNode): string | undefined {
  return type && TELLING_TYPES.has(type) ? type : undefined;
}

export function identifierOf(node: UiNode, kind: IdentifierKind): string | undefined {
  if (kind === "href") return stablePath(node.href);
  return kind === "testid" ? node.testId : kind === "field" ? node.fieldName : node.id;
}

/** The stored identifiers that the node still has. */
export function sharedIdentifiers(node: UiNode, locators: readonly Locator[]): IdentifierKind[] {
  return locators.flatMap((locator) => {
    if (locator.by === "sentence" || locator.by === "position" || locator.by === "name" || locator.by === "label")
      return [];
    return identifierOf(node, locator.by) === locator.value ? locator.by : [];
  });
}

/** A button may be rebuilt as a link, or a checkbox as a switch. Neither ever becomes a heading or plain text. */
export function isSameSort(node: UiNode, { role, type }: Fingerprint): boolean {
  // Released artifacts may call a dropdown a password field.
  if (storedType(node) !== type && role !== "combobox") return false;
  if (node.role === role) return true;
  const was = { role } as UiNode;
  if (isToggle(was)) return isToggle(node) && role.includes("radio") === node.role.includes("radio");
  if (isTextField(was)) return isTextField(node);
  if (isDropdown(was)) return isDropdown(node) || isTextField(node);
  if (isPressable(was))
    return isPressable(node) || (node.clickable === true && node.role !== "heading" && !isField(node));
  return !isField(was) && !isField(node) && node.role !== "heading";
}

/** How the node's name stands to the stored one; nothing if either has none. */
export function likenessTo(
  node: UiNode,
  fingerprint: Fingerprint,
  { query, index }: MatchRequest,
): Likeness | undefined {
  const labels = index
    .memo(labelsOf, node)
    .filter(({ cost }) => cost < LABEL_COSTS.secondary)
    .map(({ text }) => storedName(text, query));
  const names = [fingerprint.name, fingerprint.was].filter((name) => name !== undefined);
  if (labels.length === 0 || names.length === 0) return undefined;
  // A stale `aria-label` does not make up for what the button now says.
  const shown = isField(node) ? "" : storedName(index.textOf(node, 60), query);
  if (shown && shown !== labels[0] && names.every((name) => statesOtherDeed(name, shown))) return "different";
  const found = names.flatMap((name) => labels.map((label) => compareLabels(name, label)));
  return LIKENESSES.find((likeness) => found.includes(likeness));
}

/** `after` has a deciding word that `before` lacks. */
export function statesOtherDeed(before: string, after: string): boolean {
  const said = meaningOf(wordsOf(before));
  return (
    compareLabels(before, after) === "different" &&
    meaningOf(wordsOf(after)).some((word) => isDecisive(word) && !/^\d/.test(word) && !said.includes(word))
  );
}

/** Its label, or else what its icon is called. */
export function wordsShownBy(node: UiNode, index: TreeIndex): string {
  const icons = index
    .subtreeOf(node)
    .flatMap((inner) => [...(inner.classes ?? []), inner.testId ?? ""])
    .flatMap(identifierWords);
  return mainLabel(node, index) ?? icons.filter((word) => !/^(?:default|lock|block|show|only)$/.test(word)).join(" ");
}

/** Why the node is known to be another element, whatever it is called. */
export function findObjection(node: UiNode, grounding: Grounding, request: MatchRequest): string | undefined {
  const { fingerprint } = grounding;
  if (!isSameSort(node, fingerprint)) return `it is not a ${fingerprint.type ?? fingerprint.role}`;
  // A confirmation that is slow to open must not send the click to the page's own "Delete" again.
  if (isInDialog(node, request.index) !== (fingerprint.dialog ?? false))
    return `it is ${fingerprint.dialog ? "not " : ""}in a dialog`;
  if (stoodBeside(node, fingerprint, request)) return "it was already there, beside the target";
  if (fingerprint.row === "exact" && !isInExactRow(node, request)) return "it is in another row";
  const place = storedPlace(node, request.index);
  return isElsewhere(node, place, grounding, request.index)
    ? `it is in another section${place ? `, ${quote(place)}` : ""}`
    : undefined;
}

export function isInDialog(node: UiNode, index: TreeIndex): boolean {
  return index.closest(node, isDialog) !== undefined;
}

/** How an element is listed in `beside`. */
export function neighbourKey(node: UiNode, { query, index }: MatchRequest): string | undefined {
  const label = mainLabel(node, index);
  return label && `${node.role} ${storedName(label, query)}`;
}

/** The controls before and after it in reading order. */
export function neighboursOf(node: UiNode, index: TreeIndex): UiNode[] {
  const controls = index.memo(visibleControls, index.tree.root);
  const at = controls.indexOf(node);
  return at < 0 ? [] : [controls[at - 1], controls[at + 1]].filter((other) => other !== undefined);
}

/** The query picks a row or a card by its words. */
export function namesRow(request: MatchRequest): boolean {
  const { containing, relations = [] } = request.query;
  return containing !== undefined || relations.some((relation) => rowWordsOf(relation, request));
}

/** The words for each row in the query are met by a whole cell or line. */
export function isInExactRow(node: UiNode, request: MatchRequest): boolean {
  const { query, index } = request;
  if (query.containing && !holdsExactly(node, query.containing, index)) return false;
  return (query.relations ?? []).every((relation) => {
    const containing = rowWordsOf(relation, request);
    return !containing || anchorsOf(relation, request).some((anchor) => holdsExactly(anchor, containing, index));
  });
}

function rowWordsOf(relation: Relation, request: MatchRequest): Wording | undefined {
  const { containing, name } = relation.anchor;
  const isInRow = (anchor: UiNode): boolean => !isField(anchor) && rowOf(anchor, request.index) !== undefined;
  return containing ?? (name && anchorsOf(relation, request).some(isInRow) ? { ...name, quoted: false } : undefined);
}

function stoodBeside(node: UiNode, fingerprint: Fingerprint, request: MatchRequest): boolean {
  const label = mainLabel(node, request.index);
  if (!label) return false;
  const name = storedName(label, request.query);
  const closeness = (other: string | undefined): number =>
    LIKENESSES.indexOf(other ? compareLabels(other, name) : "different");
  const own = closeness(fingerprint.name);
  return (fingerprint.beside ?? []).some((key) => {
    const [role = "", ...words] = key.split(" ");
    const theirs = closeness(words.join(" "));
    if (LIKENESSES[theirs] === "different" || !isSameSort(node, { role, type: storedType(node) })) return false;
    // The neighbour may have been renamed as well; the node is whichever of the two it is more like.
    return theirs < own || (theirs === own && (own > 0 || (node.role === role && role !== fingerprint.role)));
  });
}

function isElsewhere(
  node: UiNode,
  place: string | undefined,
  { fingerprint, locators }: Grounding,
  index: TreeIndex,
): boolean {
  if (place === fingerprint.in) return false;
  if (fingerprint.notIn?.includes(place ?? "(page)")) return true;
  if (!fingerprint.in || sharedIdentifiers(node, locators).length > 0) return false;
  // A section that is gone may only have been renamed. One that is still there, without the node, has lost it.
  const homes = sectionsOf(index).filter(({ title }) => maskNumbers(undecorated(title)) === fingerprint.in);
  const at = index.placeOf(node);
  if (homes.length > 0) return !homes.some(({ from, to }) => from <= at && at <= to);
  const named = index.elements.filter(
    (area) =>
      area.visible &&
      !isControl(area) &&
      area.role !== "heading" &&
      area.children.length > 0 &&
      area.name === fingerprint.in,
  );
  return named.length > 0 && !named.some((area) => index.contains(area, node));
}

function visibleControls(_root: UiNode, index: TreeIndex): UiNode[] {
  return index.elements.filter((node) => node.visible && isControl(node));
}

function maskNumbers(text: string): string {
  return text.replace(/\d+(?:[.,:/-]\d+)*/g, "#");
}
