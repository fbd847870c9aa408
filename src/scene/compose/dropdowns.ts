/** What a custom dropdown shows: its choices, or its placeholder. */
import { isPrompt } from "../../english/controls.js";
import { wordSet } from "../../english/words.js";
import { isCentredIn, shareLine } from "../geometry.js";
import { isField, isMarkedWith } from "../kinds.js";
import type { UiNode } from "../tree.js";
import { isShownRun, nodesUnder, runsUnder } from "./nodes.js";

const MULTIPLE_MARKS = wordSet("multiple multi multiselect");
const ICON_MARKS = wordSet("icon symbol");
const TAG_MARKS = wordSet("chip tag token pill badge choice selection");
const PLACEHOLDER_MARKS = wordSet("placeholder");
/** How many wrappers may lie between a dropdown's input and the box that is drawn for it. */
const DEEPEST_INPUT = 5;
/** In pixels: how much taller than its input that box may be, with a few lines of tags. */
const MOST_EXTRA_HEIGHT = 110;
/** What a dropdown holds that is not its value. */
const NOT_CHOICES = ["listbox", "menu", "img", "status", "alert", "log"];

/** `lineage` is the dropdown and its ancestors, nearest first. */
export function composeDropdown([dropdown, ...ancestors]: readonly UiNode[]): void {
  if (!dropdown || dropdown.options || !(dropdown.visible || dropdown.reachable)) return;
  const isInput = dropdown.tag === "input";
  const frame = isInput ? frameOf(dropdown, ancestors) : dropdown;
  if (!frame) return;
  const pieces = piecesIn(frame, dropdown, []);
  const prompts = pieces.filter(isPlaceholder);
  const texts = pieces.filter((piece) => !prompts.includes(piece)).map(({ text }) => text);
  const isMultiple = dropdown.multiple || [dropdown, frame].some((part) => isMarkedWith(part, MULTIPLE_MARKS));
  const choices = isMultiple && texts.length === 1 ? texts.join().split(", ") : texts;
  if (prompts[0]) dropdown.placeholder ||= prompts[0].text;
  if (choices.length > 0) dropdown.choices = choices;
  if (dropdown.role !== "combobox" && !isInput) return;
  dropdown.value ||=
    choices.join(", ") || nodesUnder(frame).find((part) => part !== dropdown && part.value)?.value || "";
  // A person takes the box for the field, however small or clear its input is.
  if (isInput && (pieces.length > 0 || !dropdown.visible)) Object.assign(dropdown, { visible: true, box: frame.box });
}

/** The nearest box around the input that draws text on or beside it, or else the nearest that is seen. */
function frameOf(input: UiNode, ancestors: readonly UiNode[]): UiNode | undefined {
  let frame: UiNode | undefined;
  for (const outer of ancestors.slice(0, DEEPEST_INPUT)) {
    if (outer.box.height > input.box.height + MOST_EXTRA_HEIGHT || outer.tag === "label" || outer.role === "row") break;
    const parts = nodesUnder(outer).filter((part) => part !== input && part.visible);
    if (parts.some((part) => part.tag === "label" || (isField(part) && part.role !== "listbox"))) break;
    if (!outer.visible || outer.box.width === 0 || outer.box.height === 0) continue;
    const pieces = piecesIn(outer, input, []);
    if (pieces.length === 0) {
      frame ??= outer;
      continue;
    }
    // A caption stands beside a field that draws its own box. A choice is over the input, or is a tag before it.
    const isChoice = ({ runs, holders, isRemovable }: Piece): boolean =>
      isRemovable ||
      holders.slice(1).some((holder) => isMarkedWith(holder, TAG_MARKS)) ||
      runs.some((run) => isCentredIn(run.box, input.box)) ||
      !input.visible ||
      (!input.boxed &&
        runs.some((run) => shareLine(run.box, input.box) || holders.some(({ fill }) => fill !== undefined)));
    return pieces.some(isChoice) ? outer : frame;
  }
  return frame;
}

/** One choice, or the placeholder. */
interface Piece {
  text: string;
  runs: UiNode[];
  /** The elements between the dropdown's box and the text. */
  holders: UiNode[];
  /** It ends or starts with the cross that takes a tag away. */
  isRemovable: boolean;
}

function piecesIn(node: UiNode, dropdown: UiNode, outer: UiNode[]): Piece[] {
  const isAside =
    NOT_CHOICES.includes(node.role) || node.tag === "legend" || (node.tag === "button" && node !== dropdown);
  if (!node.visible || isAside || isIconFont(node)) return [];
  const holders = [...outer, node];
  if (!node.children.some(isShownRun)) return node.children.flatMap((child) => piecesIn(child, dropdown, holders));
  const runs = runsUnder(node).filter(({ name = "" }) => !/^\s*[×✕✖▾▼▲⌄‹›]\s*$/.test(name));
  const written = runs
    .map(({ name }) => name)
    .join("")
    .replace(/\s+/g, " ")
    .trim();
  const text = written.replace(/^[×✕✖] ?| ?[×✕✖]$/, "");
  return text && text !== dropdown.label ? [{ text, runs, holders, isRemovable: text !== written }] : [];
}

/** Such a font draws a picture for a word like `arrow_drop_down`. */
function isIconFont(node: UiNode): boolean {
  return isMarkedWith(node, ICON_MARKS) && runsUnder(node).every(({ name = "" }) => /^[a-z_]+$/.test(name.trim()));
}

/** Some libraries call the box of the chosen value a placeholder too, and tell the two apart by colour. */
function isPlaceholder({ text, holders }: Piece): boolean {
  if (holders.some(({ marks }) => marks?.includes("placeholder"))) return true;
  const signs = [
    holders.some((holder) => isMarkedWith(holder, PLACEHOLDER_MARKS)),
    holders.at(-1)?.faint === true && !holders.some(({ disabled }) => disabled),
    isPrompt(text),
  ];
  return signs.filter(Boolean).length >= 2 || (isPrompt(text) && /(?:\.\.\.|…)$/.test(text));
}
