/** Clicks, taps, hovering and dragging. */

import { MENU_ARROWS } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import { SORT_ORDERS } from "../../../english/qualities.js";
import type { Span } from "../../../english/tokens.js";
import type { Query } from "../../../steps/query.js";
import type { Step } from "../../../steps/steps.js";
import { MODIFIERS, readKey } from "../nouns/keys.js";
import { cutTimes, readDuration } from "../nouns/quantity.js";
import { readTarget } from "../nouns/target.js";
import { lowerWord, readEach, textOf } from "../syntax/span.js";
import { type ActionParser, firstOf, onTargets, readTargets, type Verb } from "./action.js";
import { readSwipe } from "./motion.js";

const MAX_REPEATS = 50;
const ON = words("again/directly/anywhere? on/at/upon/in/into/inside/onto | again | exactly");
const HOLDING = words(",? while? holding/pressing down? the? | with the?");
const HELD = words("key/keys | held/pressed down?");
const ONTO = words("and drop it? on/onto/to/into/in/over | to/onto/into/over/on");
const FOR = words("for");
const NOWHERE = words("outside/away/anywhere/somewhere/through/around/off/and/to/with/for");
const DEVICE_BUTTONS = meanings<"back" | "forward" | "reload">({
  back: "the? browser/browser's/device/system/hardware back button? | the? back button in/of/on the browser",
  forward: "the? browser/browser's forward button? | the? forward button in/of/on the browser",
  reload: "the? browser/browser's refresh/reload button?",
});

export const readClick: ActionParser = (object) => {
  const repeat = cutTimes(object);
  const span = ON.after(repeat?.rest ?? object) ?? repeat?.rest ?? object;
  const device = DEVICE_BUTTONS.whole(span);
  const steps = device ? [{ kind: device }] : (readHeldClick(span) ?? readPath(span)?.map((target) => click(target)));
  if (!steps || (repeat?.times ?? 1) > MAX_REPEATS) return undefined;
  return Array.from({ length: repeat?.times ?? 1 }, () => steps).flat();
};

/** `File > Save`, or else a list of targets. */
export function readPath(span: Span): Query[] | undefined {
  if (NOWHERE.has(lowerWord(span[0]))) return undefined;
  const parts = MENU_ARROWS.split(span);
  return parts.length > 1 ? readEach(parts, (part) => readTarget(part)) : readTargets(span);
}

export function click(target: Query, modifiers?: string[]): Step {
  return { kind: "click", target, ...(modifiers && { modifiers }) };
}

function readHeldClick(span: Span): Step[] | undefined {
  return HOLDING.find(span, (left, right) => {
    const keys = textOf(HELD.trim(right).filter((token) => token.word !== "and"));
    const modifiers = readKey(keys)?.split("+");
    if (!modifiers?.every((key) => MODIFIERS.has(key.toLowerCase()))) return undefined;
    return readTargets(left)?.map((target) => click(target, modifiers));
  });
}

function modifiedClick(keys: string, modifier: string): Verb {
  const phrases = keys.split("/").map((key) => `${key}-click/${key}+click on? | ${key} +? click on?`);
  const parse: ActionParser = (object) => readTargets(object)?.map((target) => click(target, [modifier]));
  return [phrases.join("|"), parse, 'Click "Dune" while holding Shift.'];
}

const readRightClick: ActionParser = (object) => {
  const isPath = MENU_ARROWS.occursIn(object);
  return readPath(object)?.map((target, index) =>
    isPath && index > 0 ? click(target) : { kind: "rightclick", target },
  );
};

/** How long a long press lasts is the driver's affair, up to a few seconds. */
const readTimedPress: ActionParser = (object) =>
  FOR.find(object, (left, right) =>
    (readDuration(right) ?? Infinity) <= 3000 ? onTargets("longpress")(left) : undefined,
  );

const readDrag: ActionParser = (object) =>
  ONTO.find(object, (left, right) => {
    const [target, to] = [readTarget(left), readTarget(right)];
    return target && to && [{ kind: "drag", target, to } satisfies Step];
  });

const readSubmit: ActionParser = (object) => {
  const form = object.length > 0 ? readTarget(object) : { role: "form" as const };
  if (form?.role !== "form") return undefined;
  const isSpecific = form.name || form.selector || form.ordinal || form.relations || form.containing;
  const button: Query = { name: { text: "submit", quoted: false }, role: "button" };
  return [click(isSpecific ? { ...button, relations: [{ kind: "inside", anchor: form }] } : button)];
};

function expanding(expands: boolean): ActionParser {
  return (object) => readPath(object)?.map((target) => ({ kind: "click", target, expands }));
}

/** There is only one way to use a link or a button. */
const readUsed: ActionParser = (object) => {
  const target = readTarget(object);
  return target?.role === "link" || target?.role === "button" ? [click(target)] : undefined;
};

/** One click cannot promise a direction, so a sentence that names one is refused. */
const readSort: ActionParser = (object) => {
  const target = SORT_ORDERS.occursIn(object) ? undefined : readTarget(object);
  return target?.name && (target.role ?? "column") === "column" ? [click({ ...target, role: "column" })] : undefined;
};

export const POINTER_VERBS: Verb[] = [
  [
    "left-click/single-click | left/single click | follow/touch/activate | interact with",
    readClick,
    'Click the "Save" button.',
  ],
  ["expand/unfold", expanding(true), 'Expand "Advanced".'],
  ["collapse", expanding(false), 'Collapse "Advanced".'],
  ["use", readUsed, 'Click the "Help" link.'],
  ["sort by | sort the table/rows by", readSort, 'Click the "Price" column header.'],
  [
    "double-click/doubleclick/dblclick/double-tap on? | double click/tap/press on?",
    (object) =>
      object.length === 0 ? [{ kind: "dblclick", target: { pronoun: "it" } }] : onTargets("dblclick")(object),
    'Double-click "Dune".',
  ],
  [
    "right-click/rightclick/context-click anywhere? on/in? | right/context click anywhere? on/in?",
    readRightClick,
    'Right-click "Dune".',
  ],
  [
    "long-press/longpress/long-tap/long-click on? | long press/tap/click on? | press/tap/touch/click and hold on?",
    firstOf(readTimedPress, onTargets("longpress")),
    'Long-press "Dune".',
  ],
  [
    "hover the/my/your? mouse/cursor/pointer? over/on/above | hover | mouseover | mouse over | move the/my/your? mouse/cursor/pointer over/to/onto/on | place/put/rest the/my/your? mouse/cursor/pointer over | point at/to",
    (object) => readPath(object)?.map((target) => ({ kind: "hover", target })),
    'Hover over "Account".',
  ],
  [
    "focus on/in/into? | set/put/move/give the? focus on/to/in/into | place/put the cursor in/into",
    onTargets("focus"),
    'Focus the "Email" field.',
  ],
  ["drag | drag and drop | drag-and-drop", firstOf(readSwipe, readDrag), 'Drag "Dune" to the "Done" list.'],
  ["submit", readSubmit, 'Click the "Submit" button.'],
  modifiedClick("shift", "Shift"),
  modifiedClick("ctrl/control", "Control"),
  modifiedClick("cmd/command/meta", "Meta"),
  modifiedClick("alt/option", "Alt"),
];
