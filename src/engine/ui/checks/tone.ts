/** Whether words that are on the screen are there as the error, the warning or the success that a check calls them. */

import type { Tone } from "../../../english/tones.js";
import { soundsNegative, toneOfWords } from "../../../english/tones.js";
import { findAll } from "../../../locate/find.js";
import { summarise } from "../../../locate/summary.js";
import { showsText } from "../../../locate/text.js";
import { isControl, isField } from "../../../scene/kinds.js";
import { isMessage, looksLikeToast } from "../../../scene/messages.js";
import { boxesAround, markOf, presentationOf } from "../../../scene/tone.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Condition } from "../../../steps/checks.js";
import type { Wording } from "../../../steps/query.js";
import type { CheckContext, Finding } from "./finding.js";

const NAMES: Record<Tone, string> = { error: "an error", warning: "a warning", success: "a success message" };

/** For a check that has found its text. Nothing if some element shows that in the check's tone. */
export function doubtTone(
  condition: Extract<Condition, { is: "text" | "visible" | "toast" }>,
  context: CheckContext,
): Finding | undefined {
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
  const looks = holders.map((holder) => findToneMismatch(holder, tone, text, context));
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

/** What the holder is, if it is not a message of that tone. An error and a warning pass for each other. */
function findToneMismatch(holder: UiNode, tone: Tone, text: Wording, context: CheckContext): string | undefined {
  const index = indexOf(context.tree);
  const boxes = boxesAround(holder, index);
  const marks = boxes.map(markOf);
  const isCaption = boxes.some((box) => isControl(box) || isLabel(box) || box.role === "columnheader");
  if (isCaption && !marks.some((mark, at) => mark && (at === 0 || !boxes.slice(0, at).some(isLabel)))) return "a label";
  const { marked, painted, isNeutral } = presentationOf(holder, index);
  const shown = marked ?? painted;
  if (shown) return (shown === "success") === (tone === "success") ? undefined : `shown as ${NAMES[shown]}`;

  const words = index.textOf(holder);
  const worded = toneOfWords(words);
  if (tone === "success") return soundsNegative(words) ? "worded as an error" : undefined;
  if (worded === "success") return "worded as a success";
  const isBoxed = boxes.some((box) => looksLikeToast(box, index) || (isNeutral && isMessage(box, index)));
  if (isBoxed && !worded && !soundsNegative(words)) return "shown as plain information";
  // An iOS screen has no colours or classes to go by.
  const isAnnounced = !context.scenario.driver.browsing || boxes.some(({ role }) => role.startsWith("alert"));
  const arrival = arrivalOf(holder, text, context);
  if (arrival === "alone") return undefined;
  const isInstruction = marks.includes("info") || (arrival === "with its form" && !worded);
  return (worded || soundsNegative(words) || isAnnounced) && !isInstruction
    ? undefined
    : "plain text that answers no step";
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
