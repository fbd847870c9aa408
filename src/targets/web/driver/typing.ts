/** Typing into each kind of field, and reading back what arrived. */
import type { Frame, Page } from "playwright-core";
import type { ActionOutcome, ElementAction } from "../../../engine/ui/driver.js";
import type { UiNode } from "../../../scene/tree.js";
import type { Entry } from "../page/api.js";
import { showsCode } from "../page/read-back.js";
import { locateRef } from "../snapshot/snapshot.js";
import type { ActionContext } from "./actions.js";
import { ask } from "./in-page.js";

type Fill = Extract<ElementAction, { kind: "fill" }>;

/** A field that has the keyboard. */
interface Field {
  keyboard: Page["keyboard"];
  frame: Frame;
  ref: string;
  entry: Extract<Entry, { empty: boolean }>;
}

const DONE = { outcome: "done" } as const;
const SELECT_ALL = "ControlOrMeta+a";
const ENDS_IN_KEY = /[ -~]$/;
const MOST_KEY_STEPS = 2000;
const LONGEST_QUOTE = 200;

export async function fill(context: ActionContext, node: UiNode, action: Fill): Promise<ActionOutcome> {
  if (node.entry === "boxes") return fillBoxes(context, node, action);
  const { keyboard } = context.page;
  const { ref } = node;
  const frame = locateRef(context.page, ref)?.frame;
  if (!frame) return { outcome: "stale" };
  const options = { append: action.append === true, atCaret: action.atCaret, editor: node.entry === "editor" };
  const entry = await ask(frame, "beginEntry", ref, action.value, options);
  if ("outcome" in entry) return entry;
  context.commit();
  if (entry.by === "keys") return stepTo(context.page, frame, ref, action.value);
  if (action.atCaret) return typeAtCaret({ keyboard, frame, ref, entry }, action);
  return { text: typeText, prose: typeProse, code: typeCode }[entry.by]({ keyboard, frame, ref, entry }, action);
}

async function typeText({ keyboard, frame, ref, entry }: Field, action: Fill): Promise<ActionOutcome> {
  const { value, append, secret } = action;
  if (value === "" && !entry.empty && !append) await keyboard.press("Delete");
  // A field that is too short for the text may hand the keyboard on to the next.
  if (entry.overflows && !secret && !value.includes("\n")) {
    await keyboard.type(value);
    return ask(frame, "confirmEntry", ref, value);
  }
  // The last character is a real key, for fields that listen for keys. A secret goes in whole: a page that sent each
  // keystroke would put its beginnings in the trace, where they would not be recognised.
  const last = !secret && ENDS_IN_KEY.test(value) ? value.slice(-1) : "";
  const first = value.slice(0, value.length - last.length);
  if (first) await keyboard.insertText(first);
  if (last) await keyboard.type(last);
  const outcome = await ask(frame, "confirmEntry", ref, value);
  if (outcome.outcome === "done" || outcome.strayed || secret || append || /\n/.test(value)) return outcome;

  // Some masks take one key at a time.
  const again = await ask(frame, "beginEntry", ref, value, {});
  if ("outcome" in again) return outcome.outcome === "refused" ? outcome : again;
  await keyboard.press("Delete");
  await keyboard.type(value);
  return ask(frame, "confirmEntry", ref, value);
}

/** Nothing is cleared, so nothing is tried a second time. */
async function typeAtCaret(field: Field, { value }: Fill): Promise<ActionOutcome> {
  const { frame, ref, entry } = field;
  if (entry.by !== "code" || !(await ask(frame, "paste", ref, value))) await insertWhole(field, value);
  if (entry.by !== "code") return ask(frame, "confirmEntry", ref, value);
  const isThere = (await readCode(field))?.replace(/\s/g, "").includes(value.replace(/\s/g, ""));
  return isThere ? DONE : { outcome: "refused", reason: "did not take what was typed." };
}

/** A rich editor keeps a selection of its own, which follows the keys and may lag behind them. */
async function typeProse(field: Field, action: Fill): Promise<ActionOutcome> {
  const { keyboard, frame, ref, entry } = field;
  const { value, append, secret } = action;
  if (!entry.empty && append) await pressInEditor(field, "ControlOrMeta+End");
  else if (!entry.empty) await clearEditor(field);
  // One character, such as the @ of a mention, is meant as a key.
  if (value.length === 1 && ENDS_IN_KEY.test(value) && !secret) await keyboard.type(value);
  else if (value !== "") await insertWhole(field, value);
  const outcome = await ask(frame, "confirmEntry", ref, value);
  if (outcome.outcome !== "refused" || outcome.strayed || append || value === "") return outcome;

  await clearEditor(field);
  const isPasted = await ask(frame, "paste", ref, value);
  if (!isPasted && (secret || /\n/.test(value))) return outcome;
  if (!isPasted) await keyboard.type(value);
  return ask(frame, "confirmEntry", ref, value);
}

/** Typed keys would close brackets and indent lines. A paste is taken as it is. */
async function typeCode(field: Field, { value, append, secret }: Fill): Promise<ActionOutcome> {
  const before = append ? await readCode(field) : "";
  if (before === undefined) return { outcome: "stale" };
  if (!append) await clearEditor(field);
  if (value !== "" && !(await ask(field.frame, "paste", field.ref, value))) await insertWhole(field, value);
  const actual = await readCode(field);
  if (actual === undefined) return { outcome: "refused", reason: "went away while it was being typed into." };
  if (showsCode(actual, before + value)) return DONE;
  const reason = `holds "${actual.slice(0, LONGEST_QUOTE)}" after "${value}" was typed.`;
  return { outcome: "refused", reason: secret ? "did not take what was typed." : reason };
}

/** Leaves the caret at the end. */
async function readCode(field: Field): Promise<string | undefined> {
  await field.keyboard.press(SELECT_ALL);
  const text = await ask(field.frame, "readSelected", field.ref);
  await pressInEditor(field, "ArrowRight");
  return text;
}

async function clearEditor(field: Field): Promise<void> {
  await pressInEditor(field, SELECT_ALL);
  await pressInEditor(field, "Backspace");
}

async function pressInEditor({ keyboard, frame }: Field, key: string): Promise<void> {
  await keyboard.press(key);
  await ask(frame, "catchUp");
}

async function insertWhole(field: Field, text: string): Promise<void> {
  await field.keyboard.insertText(text);
  await ask(field.frame, "catchUp");
  // Some editors look at their content only when a key is let go. This one types nothing.
  await field.keyboard.press("Shift");
}

/** Each box is given the keyboard, whether or not the one before hands it on. */
async function fillBoxes(context: ActionContext, node: UiNode, action: Fill): Promise<ActionOutcome> {
  const boxes = inputsIn(node);
  const isFilled = (box: UiNode): boolean => Boolean(box.value || box.filled);
  const free = action.append ? boxes.filter((box) => !isFilled(box)) : boxes;
  const characters = [...(action.value.length > free.length ? action.value.replace(/[\s-]/g, "") : action.value)];
  if (characters.length > free.length) {
    return { outcome: "refused", reason: `has room for ${free.length} characters, not ${characters.length}.` };
  }
  // An app checks the code whenever every box is full, so the old one goes first.
  const clearing = free.filter(isFilled).map((box) => ({ box, value: "" }));
  const typing = free.slice(0, characters.length).map((box, at) => ({ box, value: characters[at] ?? "" }));
  for (const [at, { box, value }] of [...clearing.reverse(), ...typing].entries()) {
    const outcome = await fill(context, box, { kind: "fill", value });
    if (outcome.outcome === "done") continue;
    if (at === 0 && outcome.outcome !== "refused") return outcome;
    return { outcome: "refused", reason: `did not take what was typed into box ${boxes.indexOf(box) + 1}.` };
  }
  return DONE;
}

function inputsIn(node: UiNode): UiNode[] {
  return node.tag === "input" && node.visible ? [node] : node.children.flatMap(inputsIn);
}

async function stepTo(page: Page, frame: Frame, ref: string, value: string): Promise<ActionOutcome> {
  const visited = new Set<number>();
  for (let was: number | undefined; ; ) {
    const next = await ask(frame, "nextKey", ref, value, was);
    if ("outcome" in next) return next;
    if (visited.has(next.now) || visited.size > MOST_KEY_STEPS) {
      return { outcome: "refused", reason: `cannot be set to "${value}". It stops at ${next.now}.` };
    }
    visited.add(next.now);
    was = next.now;
    await page.keyboard.press(next.key);
  }
}

/** The element that takes the pointer or the keys for a field that is drawn out of several. */
export function firstBoxOf(node: UiNode): UiNode {
  return node.entry === "boxes" ? (inputsIn(node)[0] ?? node) : node;
}
