/** What a refused sentence might have meant. A model or a person must choose; the grammar never does. */

import type { Step } from "../../steps/steps.js";
import { phraseSteps } from "./phrase.js";
import { readSentence, readSteps } from "./read.js";

export interface Guess {
  /** Wording that the grammar reads as `steps`. */
  wording: string;
  steps: Step[];
}

const LEAD = /^\s*(?:(?:given|when|then|and|but)\s+)?(?:(?:i|the user|user)\s+)?/i;
const VERBS = [
  "Click",
  "Select",
  "Type",
  "Set",
  "Go to",
  "Hover over",
  "Uncheck",
  "Clear",
  "Upload",
  "Verify",
  "Wait for",
];

/** Each guess mends a slip, or puts a known verb in the place of the first word or two. No other word is dropped. */
export function guessReadings(text: string): Guess[] {
  const reading = readSentence(text);
  if (reading.understood) return [];
  const words = text.replace(LEAD, "").split(" ");
  const rests = [1, 2]
    .filter((count) => words.slice(0, count).every(isPlainWord))
    .map((count) => words.slice(count).join(" "));
  const mended = reading.isTypo && reading.suggestion ? [reading.suggestion] : [];
  const guesses = new Map<string, Guess>();
  for (const candidate of [...mended, ...rests.flatMap((rest) => VERBS.map((verb) => `${verb} ${rest}`))]) {
    const steps = readSteps(candidate);
    const wording = steps && phraseSteps(steps);
    if (steps && wording) guesses.set(wording, { wording, steps });
  }
  return [...guesses.values()];
}

function isPlainWord(word: string): boolean {
  return /^[a-z-]+$/i.test(word) && !/^(?:not|no|never|do|the|an?|if|unless)$/i.test(word);
}
