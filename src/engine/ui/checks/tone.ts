/** Whether words that are on the screen are there as the error, the warning or the success that a check calls them. */

import type { Tone } from "../../../english/tones.js";
import { identifierWords } from "../../../english/words.js";
import { findAll } from "../../../locate/find.js";
import { summarise } from "../../../locate/summary.js";
import { showsText } from "../../../locate/text.js";
import { isControl, isField } from "../../../scene/kinds.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf, type TreeIndex } from "../../../scene/tree-index.js";
import type { Condition } from "../../../steps/checks.js";
import type { Wording } from "../../../steps/query.js";
import type { Tint } from "../driver.js";
import type { CheckContext, Finding } from "./finding.js";

/** What an id or a class says that a text is. */
const MARKS: readonly (readonly [Tone | "aside", RegExp])[] = [
  ["success", /\b(?:success|positive)\b/],
  ["error", /\b(?:error|err|danger|invalid|failure|failed|negative|critical|destructive)\b/],
  ["warning", /\b(?:warn|warning|caution)\b/],
  ["aside", /\b(?:hint|help|helper|helptext|muted|info|description)\b/],
];
const TINTS: Record<Tint, Tone> = { red: "error", amber: "warning", green: "success" };
const NAMES: Record<Tone, string> = { error: "an error", warning: "a warning", success: "a success message" };
const SOUNDS_FAILED =
  /(?<!\b(?:no|0|without) )\b(?:errors?|fail\w*|invalid|incorrect|wrong|unable|denied|forbidden|unauthori[sz]ed|declined|rejected|expired|locked|missing|sorry|oops|warning)\b/i;
/** A form's instructions have these words too. */
const SOUNDS_STRICT = /\b(?:required|already|too|cannot|not)\b|n't\b/i;
const SOUNDS_GOOD = /\b(?:success\w*|saved|thanks?|welcome|congratulations|created|updated|added|sent|completed?)\b/i;
/** How much more than the words themselves the box of a message may hold. */
const MOST_AROUND = 200;

/** For a check that has found its text. Nothing if some element shows that in the check's tone. */
export async function doubtTone(
  condition: Extract<Condition, { is: "text" | "visible" | "toast" }>,
  context: CheckContext,
): Promise<Finding | undefined> {
  const { tone } = condition;
  const target = condition.is === "toast" ? undefined : condition.target;
  const text = condition.is === "visible" ? target?.name : condition.text;
  if (!tone || !text) return undefined;
  const { tree } = context;
  const index = indexOf(tree);
  const found = target ? findAll(target, tree, condition.is === "text" ? "scope" : "read") : [];
  // What stands under a heading is not inside it.
  const areas = found.some((area) => showsText(area, text)) ? found : [tree.root];
  const holders = areas.flatMap((area) => holdersOf(text, area));
  const looks = await Promise.all(holders.map((holder) => objectTo(holder, tone, text, context)));
  const [holder, look] = [holders[0], looks[0]];
  if (!holder || looks.includes(undefined)) return undefined;
  return {
    holds: false,
    explain: () => ({
      message: `"${text.text}" should be shown as ${NAMES[tone]}, and it is ${look}.`,
      actual: summarise(index.closest(holder, isControl) ?? holder),
      hint: `If any text will do, write: Verify "${text.text}" is visible.`,
    }),
  };
}

/** The innermost elements that show all of the text. */
function holdersOf(text: Wording, node: UiNode): UiNode[] {
  if (!node.visible || (node.role === "text" && node.inline) || !showsText(node, text)) return [];
  const inner = node.children.flatMap((child) => holdersOf(text, child));
  return inner.length > 0 ? inner : [node];
}

/** What the holder is, if it is not a message of that tone. Its markup speaks first, then its colour, then its words. */
async function objectTo(holder: UiNode, tone: Tone, text: Wording, context: CheckContext): Promise<string | undefined> {
  const index = indexOf(context.tree);
  const { browsing } = context.scenario.driver;
  const boxes = boxesAround(holder, index);
  const marks = boxes.map(markOf);
  const isCaption = boxes.some((box) => isControl(box) || box.tag === "label" || box.role === "columnheader");
  if (isCaption && !marks.some((mark, at) => mark && (at === 0 || !boxes.slice(0, at).some(isLabel)))) return "a label";
  const shown = await shownToneOf(boxes, context);
  if (shown) return (shown === "success") === (tone === "success") ? undefined : `shown as ${NAMES[shown]}`;

  const words = index.textOf(holder);
  const isBad = SOUNDS_FAILED.test(words) || SOUNDS_STRICT.test(words);
  if (tone === "success") return isBad && !SOUNDS_GOOD.test(words) ? "worded as an error" : undefined;
  if (wordedToneOf(words) === "success") return "worded as a success";
  // An iOS screen has no colours or classes to go by.
  const isAnnounced = !browsing || boxes.some(({ role }) => role === "alert" || role === "alertdialog");
  const arrival = arrivalOf(holder, text, context);
  const isInstruction = marks.includes("aside") || (arrival === "with its form" && !SOUNDS_FAILED.test(words));
  return arrival === "alone" || ((isBad || isAnnounced) && !isInstruction)
    ? undefined
    : "plain text that answers no step";
}

/** By the markup of the boxes around a text, innermost first, or else by their colour. */
export async function shownToneOf(boxes: readonly UiNode[], { scenario }: CheckContext): Promise<Tone | undefined> {
  const marked = boxes.map(markOf).find((mark) => mark !== undefined && mark !== "aside");
  if (marked) return marked;
  const tints = await Promise.all(boxes.map((box) => scenario.driver.browsing?.tint(box)));
  return tints.map((tint) => tint && TINTS[tint]).find(Boolean);
}

/** Nothing if the words could be either. */
export function wordedToneOf(words: string): Tone | undefined {
  if (!SOUNDS_GOOD.test(words)) return SOUNDS_FAILED.test(words) ? "error" : undefined;
  return SOUNDS_FAILED.test(words) || SOUNDS_STRICT.test(words) ? undefined : "success";
}

export function boxesAround(holder: UiNode, index: TreeIndex): UiNode[] {
  const longest = index.textOf(holder).length + MOST_AROUND;
  const outer = index.ancestorsOf(holder);
  const stop = outer.findIndex((box) => /^(?:body|main|form|html)$/.test(box.tag ?? "") || !index.textOf(box, longest));
  return [holder, ...outer.slice(0, stop < 0 ? undefined : stop)];
}

/** A class changes with the state, and so counts for more than the id `error-or-success`. */
export function markOf({ classes = [], id, testId }: UiNode): Tone | "aside" | undefined {
  const markIn = (names: readonly (string | undefined)[]) => {
    // A utility class such as `invalid:border-red` says what would be.
    const words = names.flatMap((name) => (name && !name.includes(":") ? identifierWords(name) : [])).join(" ");
    return MARKS.find(([, sign]) => sign.test(words))?.[0];
  };
  return markIn(classes) ?? markIn([id, testId]);
}

function isLabel({ tag }: UiNode): boolean {
  return tag === "label";
}

/** How it came up, if the same page was without it before a step. What comes with its fields is no answer to them. */
function arrivalOf(
  holder: UiNode,
  text: Wording,
  { tree, scenario }: CheckContext,
): "alone" | "with its form" | undefined {
  const pathOf = (url = ""): string => url.replace(/[?#].*/, "");
  const without = scenario.earlier.filter(
    ({ url, root }) => pathOf(url) === pathOf(tree.url) && !showsText(root, text),
  );
  if (without.length === 0) return undefined;
  const index = indexOf(tree);
  const fieldsIn = (box: UiNode): UiNode[] => index.subtreeOf(box).filter((node) => node.visible && isField(node));
  const [fields] = index
    .ancestorsOf(holder)
    .map(fieldsIn)
    .filter(({ length }) => length > 0);
  const hadFields = (screen: UiTree): boolean =>
    screen.root.ref !== tree.root.ref ||
    indexOf(screen).elements.some((old) => old.visible && fields?.some((field) => isSameField(field, old)));
  return !fields || without.some(hadFields) ? "alone" : "with its form";
}

/** A form may be drawn anew with its errors. */
function isSameField(field: UiNode, old: UiNode): boolean {
  return old.ref === field.ref || (isField(old) && !!field.name && old.name === field.name);
}
