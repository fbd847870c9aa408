/** Finds the verb of a command, and hands the rest to its parser. */

import { Lexicon } from "../../../english/lexicon.js";
import type { Span } from "../../../english/tokens.js";
import { stemsOf } from "../../../english/verbs.js";
import type { Step } from "../../../steps/steps.js";
import type { Verb } from "./action.js";
import { CHOICE_VERBS } from "./choice.js";
import { CONTROL_VERBS } from "./control.js";
import { DIALOG_VERBS } from "./dialogs.js";
import { ENTRY_VERBS } from "./entry.js";
import { KEYBOARD_VERBS } from "./keyboard.js";
import { MEMORY_VERBS } from "./memory.js";
import { MOTION_VERBS } from "./motion.js";
import { NAVIGATION_VERBS } from "./navigation.js";
import { POINTER_VERBS } from "./pointer.js";
import { UPLOAD_VERBS } from "./upload.js";

export const ACTIONS = new Lexicon<Verb>(
  [
    POINTER_VERBS,
    KEYBOARD_VERBS,
    ENTRY_VERBS,
    UPLOAD_VERBS,
    CHOICE_VERBS,
    MOTION_VERBS,
    NAVIGATION_VERBS,
    DIALOG_VERBS,
    MEMORY_VERBS,
    CONTROL_VERBS,
  ]
    .flat()
    .map((verb) => [verb[0], verb]),
);

export interface Command {
  steps: Step[];
  verb: Span;
}

/** The longest verb phrase is tried first, so `fill in "x"` is read before `fill` with `in "x"`. */
export function readCommand(span: Span): Command | undefined {
  for (let match = ACTIONS.at(span); match; match = ACTIONS.at(span.slice(0, match.length - 1))) {
    const steps = match.value[1](span.slice(match.length));
    if (steps) return { steps, verb: span.slice(0, match.length) };
  }
  return undefined;
}

/** The span with its verb in the plain form: `clicks`, `double clicked`, `typing`. */
export function uninflect(span: Span): Span | undefined {
  for (const index of [0, 1]) {
    const token = span[index];
    if (!token) break;
    for (const word of stemsOf(token.word)) {
      const plain = span.with(index, { ...token, word });
      if ((ACTIONS.at(plain)?.length ?? 0) > index && (index === 0 || !ACTIONS.at(span))) return plain;
    }
  }
  return undefined;
}
