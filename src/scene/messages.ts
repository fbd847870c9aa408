/** What the app says to its user: alerts, toasts, and the errors of forms. `tone.ts` tells which of those it is. */
import { soundsNegative, toneOfLabel, toneOfWords } from "../english/tones.js";
import { wordSet } from "../english/words.js";
import { setOf } from "../support/lists.js";
import { toneOfColour } from "./colours.js";
import { gapBetween } from "./geometry.js";
import { isCell, isControl, isDialog, isField, isPresent, isStyledAs } from "./kinds.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

/**
 * How an element shows that it is a message. `announced`: by its role, or as a toast. `marked`: by a word such as
 * "alert" in its classes. `vague`: by a word that chats and adverts use too, or by its wording alone. `plain`: by its colour or its own label.
 */
export type MessageSign = "announced" | "marked" | "vague" | "plain";

export const TOAST_MARKS = wordSet("toast snackbar notification flash growl");
export const ALERT_MARKS = wordSet("alert error warning success notice");
const VAGUE_MARKS = wordSet("message banner feedback danger");
const LIVE_ROLES = setOf("alert alertdialog status");
/** These float too. */
const POPUP_ROLES = setOf("menu listbox tooltip navigation banner contentinfo toolbar tablist table progressbar");
const LONGEST_TOAST = 400;
const MOST_TOAST_CONTROLS = 3;
/** In pixels. */
const NARROWEST_CALLOUT = 200;
/** In pixels, from a field to the red text that is its error. */
const FIELD_ERROR_GAP = 40;
/** How many nodes before its error a field may stand. */
const FIELD_ERROR_REACH = 25;

/** Use through `index.memo`. */
export function messageSign(node: UiNode, index: TreeIndex): MessageSign | undefined {
  if (!node.visible || isControl(node) || node.tag === "label" || !hasText(node, index)) return undefined;
  if (LIVE_ROLES.has(node.role) || isFloatingToast(node, index) || isLiveNote(node, index)) return "announced";
  if (isStyledAs(node, ALERT_MARKS) || isStyledAs(node, TOAST_MARKS)) return isPage(node, index) ? undefined : "marked";
  if (isPlainMessage(node, index) || isCallout(node, index)) return "plain";
  return (isStyledAs(node, VAGUE_MARKS) && !isPage(node, index)) || isAnswerInWords(node, index) ? "vague" : undefined;
}

export function isMessage(node: UiNode, index: TreeIndex): boolean {
  return index.memo(messageSign, node) !== undefined;
}

/** It floats over the page, or its classes call it a toast. */
export function looksLikeToast(node: UiNode, index: TreeIndex): boolean {
  return isMessage(node, index) && (isStyledAs(node, TOAST_MARKS) || isFloatingToast(node, index));
}

/** People also call a flash at the top of the page a toast, but not the error under a field. */
export function mayBeToast(node: UiNode, index: TreeIndex): boolean {
  const sign = index.memo(messageSign, node);
  if (!sign || node.role === "alertdialog" || holdsPagePart(node, index)) return false;
  const isFlash = node.classes?.includes("alert") || index.parentOf(node)?.classes?.includes("messagelist");
  return sign === "announced" || isStyledAs(node, TOAST_MARKS) || isFlash === true;
}

/** A small box with a few words, fixed over the page, that is marked as a message or came up in answer to the user. */
function isFloatingToast(node: UiNode, index: TreeIndex): boolean {
  const isMarked = (): boolean =>
    LIVE_ROLES.has(node.role) || node.live === true || isStyledAs(node, ALERT_MARKS) || isStyledAs(node, VAGUE_MARKS);
  if (!(node.floats && node.fresh) && !isMarked()) return false;
  const layer = index.closest(node, ({ floats }) => floats === true);
  if (!layer || !index.textOf(layer, LONGEST_TOAST * 5) || !index.textOf(node, LONGEST_TOAST)) return false;
  const isPopup = (part: UiNode): boolean => isDialog(part) || POPUP_ROLES.has(part.role);
  if (index.closest(node, isPopup) || index.subtreeOf(layer).some((part) => part.visible && isField(part)))
    return false;
  if (isMarked()) return true;
  const parts = index.subtreeOf(node).filter(({ visible }) => visible);
  if (parts.some(isPopup) || parts.filter(isControl).length > MOST_TOAST_CONTROLS) return false;
  return node.box.height < index.tree.viewport.height / 2 && hasLooseText(node, index);
}

/** A live region that has just been given something to say. One that holds links or records only keeps them current. */
function isLiveNote(node: UiNode, index: TreeIndex): boolean {
  if (!node.live || !node.fresh || isCell(node) || node.role === "row" || node.role === "listitem") return false;
  return index.textOf(node, LONGEST_TOAST) !== "" && hasLooseText(node, index) && !holdsPagePart(node, index);
}

/** A wide box in the colour of a tone, which has just come up or is worded to match. A badge is narrow. */
function isCallout(node: UiNode, index: TreeIndex): boolean {
  const tone = toneOfColour(node.fill, "fill");
  if (!tone || tone === "info" || node.role !== "generic" || node.box.width < NARROWEST_CALLOUT) return false;
  const text = index.textOf(node, LONGEST_TOAST);
  if (
    !text.includes(" ") ||
    index.closest(node, (outer) => isControl(outer) || isCell(outer) || outer.role === "listitem")
  )
    return false;
  if (index.subtreeOf(node).some(isField) || !hasLooseText(node, index)) return false;
  return node.fresh === true || toneOfWords(text) === tone || (tone !== "success" && soundsNegative(text));
}

function isPlainMessage(node: UiNode, index: TreeIndex): boolean {
  const text = ownSentenceOf(node, index);
  if (!text) return false;
  const ink = text.includes("*") ? undefined : toneOfColour(node.ink, "ink");
  const line = /[:!]/.test(text) ? index.lineOf(index.sourceOfText(node)) : "";
  const isLabelled = toneOfLabel(line) !== undefined && line.startsWith(text);
  if (!(isLabelled || ink === "error" || ink === "success") || isOtherText(node, index)) return false;
  if (isLabelled || (ink === "error" && followsField(node, index))) return true;
  // Red and green also mark a date, a price and the state of a build in a list.
  if (index.closest(node, isCell) || !(node.fresh || text.split(" ").length > 2)) return false;
  return ink === "error" ? soundsNegative(text) : toneOfWords(text) === "success";
}

/** Plain text that has just come up, and tells of a success or a failure. */
function isAnswerInWords(node: UiNode, index: TreeIndex): boolean {
  const text = node.fresh && !node.inline ? ownSentenceOf(node, index) : "";
  const isRecord = (outer: UiNode): boolean => isCell(outer) || outer.role === "listitem";
  return toneOfWords(text) !== undefined && !isOtherText(node, index) && !index.closest(node, isRecord);
}

function ownSentenceOf(node: UiNode, index: TreeIndex): string {
  const hasRun = node.children.some(({ role, name }) => role === "text" && name !== " ");
  const text = hasRun ? index.textOf(node, LONGEST_TOAST) : "";
  return /\p{L}{2}/u.test(text) ? text : "";
}

function isOtherText(node: UiNode, index: TreeIndex): boolean {
  const isOther = (outer: UiNode): boolean =>
    isControl(outer) || outer.role === "heading" || ["label", "pre", "code"].includes(outer.tag ?? "");
  return index.closest(node, isOther) !== undefined;
}

/** The field that a message stands with: the one that it shares the smallest box with, or else the one just before it. */
export function fieldOf(message: UiNode, index: TreeIndex): UiNode | undefined {
  const isEntry = (node: UiNode): boolean => isPresent(node) && isField(node);
  const holder = index.closest(message, (outer) => index.subtreeOf(outer).some(isEntry));
  if (!holder) return undefined;
  const fields = index.subtreeOf(holder).filter(isEntry);
  const place = index.placeOf(message);
  const [before, after] = [
    fields.findLast((one) => index.placeOf(one) < place),
    fields.find((one) => index.placeOf(one) > place),
  ];
  if (fields.length === 1 && holder.role !== "form") return fields[0];
  if (holder === message) return undefined;
  const gapTo = (field: UiNode | undefined): number => (field ? gapBetween(field.box, message.box) : Infinity);
  // Some forms put the error over its field.
  const isAbove = after?.invalid === true && before?.invalid !== true;
  const nearest = isAbove ? after : before;
  return gapTo(nearest) <= FIELD_ERROR_GAP ? nearest : undefined;
}

function followsField(node: UiNode, index: TreeIndex): boolean {
  const place = index.placeOf(node);
  const field = index.nodes.slice(Math.max(0, place - FIELD_ERROR_REACH), place).findLast(isField);
  if (!field || gapBetween(field.box, node.box) > FIELD_ERROR_GAP) return false;
  return field.invalid === true || (node.fresh === true && !index.closest(node, isCell));
}

function hasText(node: UiNode, index: TreeIndex): boolean {
  const [start, end] = index.spanOf(node);
  return end > start && (end - start > 2 || index.textOf(node) !== "");
}

function hasLooseText(node: UiNode, index: TreeIndex): boolean {
  return index
    .subtreeOf(node)
    .some((run) => run.role === "text" && run.visible && run.name !== " " && !index.closest(run, isControl));
}

function holdsPagePart(node: UiNode, index: TreeIndex): boolean {
  return index.subtreeOf(node).some(({ role }) => role === "form" || role === "main" || role === "table");
}

/** `has-messages` and `page-error` tell the state of a whole page. */
function isPage(node: UiNode, index: TreeIndex): boolean {
  const isFrame = ({ role, tag }: UiNode): boolean => role === "main" || role === "navigation" || tag === "body";
  return index.subtreeOf(node).some(isFrame);
}
