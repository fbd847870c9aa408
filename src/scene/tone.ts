/** The one place that decides whether a message is an error, a warning or a success. */
import { soundsNegative, type Tone, toneOfMarks, toneOfWords } from "../english/tones.js";
import { toneOfColour } from "./colours.js";
import { flatten } from "./flatten.js";
import { isControl } from "./kinds.js";
import { fieldOf, isMessage, looksLikeToast, type MessageSign, mayBeToast, messageSign } from "./messages.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

/** How a text is presented, whatever it says. */
export interface Presentation {
  /** By the classes, ids and data attributes of the boxes around it. */
  marked?: Tone;
  /** By the colour of its ink, its box or its icon. */
  painted?: Tone;
  /** It is marked or painted as a hint, or as plain information. */
  isNeutral: boolean;
}

/** A message as it is kept once it has left the screen. */
export interface Notice {
  kind: "toast" | "error";
  text: string;
}

/** How much more than the text itself the box of a message may hold. */
const MOST_AROUND = 200;
const PAGE_TAGS = ["body", "main", "form", "html"];

/** Whether the element is a message in this tone, or holds one. Nothing if the evidence is weak or disagrees. */
export function hasTone(node: UiNode, tone: Tone, index: TreeIndex): boolean | undefined {
  if (!isMessage(node, index)) return false;
  const answers = textHoldersIn(node, index).map((holder) => holderHasTone(holder, tone, index));
  if (answers.includes(true)) return true;
  return answers.includes(undefined) ? undefined : false;
}

/** The toasts and errors on the screen. */
export function noticesIn(index: TreeIndex): (Notice & { node: UiNode })[] {
  return index.elements.flatMap((node) => {
    if (!isMessage(node, index)) return [];
    const kinds: Notice["kind"][] = [];
    if (mayBeToast(node, index)) kinds.push("toast");
    const isWordedSo = (): boolean =>
      index.memo(messageSign, node) !== "vague" && toneOfWords(index.textOf(node)) === "error";
    if (hasTone(node, "error", index) ?? isWordedSo()) kinds.push("error");
    return kinds.map((kind) => ({ kind, node, text: flatten(node, "written").text.replace(/\s+/g, " ").trim() }));
  });
}

/** The errors that are shown for this field. */
export function errorsOf(field: UiNode, index: TreeIndex): UiNode[] {
  const isError = (node: UiNode): boolean => hasTone(node, "error", index) === true && !index.contains(node, field);
  return index.elements.filter(
    (node) => isError(node) && !looksLikeToast(node, index) && fieldOf(node, index) === field,
  );
}

export function presentationOf(holder: UiNode, index: TreeIndex): Presentation {
  const boxes = boxesAround(holder, index);
  const parts = boxes.flatMap((box) => [box, ...iconsOf(box, index)]);
  const marks = boxes.map(markOf);
  const paints = parts.flatMap(({ fill, ink, edge }) => [
    toneOfColour(fill, "fill"),
    toneOfColour(ink, "ink"),
    toneOfColour(edge, "ink"),
  ]);
  const isTone = (seen: Tone | "info" | undefined): seen is Tone => seen !== undefined && seen !== "info";
  const isNeutral = marks.includes("info") || paints.includes("info") || boxes.some(({ fill }) => fill !== undefined);
  return { marked: marks.find(isTone), painted: paints.find(isTone), isNeutral };
}

/** The holder, and the boxes around it that hold little else. Innermost first. */
export function boxesAround(holder: UiNode, index: TreeIndex): UiNode[] {
  const longest = index.textOf(holder).length + MOST_AROUND;
  const outer = index.ancestorsOf(holder);
  const holdsOtherMessage = (box: UiNode): boolean =>
    box.children.filter((child) => isMessage(child, index) && child.role !== "generic").length > 1;
  const stop = outer.findIndex(
    (box) => PAGE_TAGS.includes(box.tag ?? "") || !index.textOf(box, longest) || holdsOtherMessage(box),
  );
  return [holder, ...outer.slice(0, stop < 0 ? undefined : stop)];
}

/** Classes and data attributes change with the state, and so count for more than the id `error-or-success`. */
export function markOf({ classes = [], marks = [], id, testId }: UiNode): Tone | "info" | undefined {
  return toneOfMarks([...classes, ...marks]) ?? toneOfMarks([id, testId]);
}

/** Markup speaks first, then colour, then wording, and last the role. */
function holderHasTone(holder: UiNode, tone: Tone, index: TreeIndex): boolean | undefined {
  const boxes = boxesAround(holder, index).filter((box) => isMessage(box, index));
  const message = boxes.find((box) => index.memo(messageSign, box) === "announced") ?? boxes[0] ?? holder;
  const signs = new Set<MessageSign | undefined>(boxes.map((box) => index.memo(messageSign, box)));
  const text = index.lineOf(index.sourceOfText(holder));
  const worded = toneOfWords(text) ?? toneOfWords(index.textOf(message, text.length + MOST_AROUND));
  const { marked, painted, isNeutral } = presentationOf(holder, index);
  const isVague = !signs.has("announced") && !signs.has("marked") && !signs.has("plain");
  if (isVague && !marked) return message.fresh && (painted ?? worded) === tone ? undefined : false;

  const shown = marked ?? painted;
  if (shown === tone || (!shown && worded === tone)) return true;
  // A failure in an amber box is still an error. One in a green box is in doubt.
  if (shown && worded === tone) return shown === "warning" && tone === "error" ? true : undefined;
  if (worded) return false;
  if (shown) return tone === "error" && isBareAlert(message, index) ? undefined : false;
  const role = index.closest(holder, (box) => box.role === "alert" || box.role === "status")?.role;
  if (tone === "success") return role === "status" && !soundsNegative(text) ? undefined : false;
  if (tone === "warning") return false;
  // Libraries give every toast and every boxed note the role `alert`.
  if (role === "alert" && !isNeutral && !boxes.some((box) => looksLikeToast(box, index))) return true;
  return soundsNegative(text) && !isNeutral ? undefined : false;
}

/** The colour behind it may be that of a panel, and say nothing of the alert. */
function isBareAlert(message: UiNode, index: TreeIndex): boolean {
  const isStyled = (part: UiNode): boolean => (part.fill ?? part.ink ?? part.edge ?? markOf(part)) !== undefined;
  return message.role === "alert" && !looksLikeToast(message, index) && !index.subtreeOf(message).some(isStyled);
}

/** The elements that hold the message's own words, and not those of its buttons. */
function textHoldersIn(message: UiNode, index: TreeIndex): UiNode[] {
  const runs = index.subtreeOf(message).filter(({ role, visible, name }) => role === "text" && visible && name !== " ");
  const isCaption = (outer: UiNode): boolean => isControl(outer) || outer.tag === "label";
  const loose = runs.filter((run) => !index.closest(run, isCaption));
  const holders = (loose.length > 0 ? loose : runs).map((run) => (run.inline && index.parentOf(run)) || run);
  return [...new Set(holders)];
}

/** The small pictures that a box holds beside its text. */
function iconsOf(box: UiNode, index: TreeIndex): UiNode[] {
  const isWordless = (child: UiNode): boolean => child.visible && child.role !== "text" && !index.textOf(child);
  const wordless = box.children.filter(isWordless).flatMap((child) => index.subtreeOf(child));
  return wordless.filter((part) => part.role === "img" && !index.closest(part, isControl));
}
