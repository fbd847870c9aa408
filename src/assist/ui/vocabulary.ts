/** The words by which the guards tell what kind of step a clause may become. */

import { meaningOf } from "../../english/meaning.js";
import { identifierWords, wordSet, wordsOf } from "../../english/words.js";
import type { StepKind } from "../../steps/steps.js";
import { formsOf } from "./clauses.js";

const POINTING = "click tap press hit push touch activate trigger follow open use";
const CHOOSING = "select choose pick opt set change switch";

export const VERBS_OF: Partial<Record<StepKind, ReadonlySet<string>>> = {
  click: wordSet(`${POINTING} select choose pick expand collapse toggle`),
  dblclick: wordSet("doubleclick"),
  rightclick: wordSet("rightclick"),
  longpress: wordSet("longpress hold"),
  hover: wordSet("hover mouse mouseover point rest"),
  focus: wordSet("focus"),
  fill: wordSet("type enter input write fill key put give insert set change update provide supply specify"),
  clear: wordSet("clear empty erase wipe blank"),
  select: wordSet(CHOOSING),
  check: wordSet("tick mark enable"),
  uncheck: wordSet("untick uncheck unmark deselect disable"),
  press: wordSet("press hit push tap strike"),
  upload: wordSet("upload attach"),
  drag: wordSet("drag move drop pull"),
  scroll: wordSet("scroll"),
  swipe: wordSet("swipe flick"),
  goto: wordSet("go navigate visit open browse load head jump"),
  back: wordSet("go return navigate head"),
  forward: wordSet("go navigate"),
  reload: wordSet("reload refresh"),
  dismiss: wordSet("dismiss close"),
  wait: wordSet("wait pause sleep hold"),
  remember: wordSet("remember store save note keep"),
};

export const CHECK_VERBS = wordSet(
  "verify ensure assert expect expected confirm validate observe notice check see make sure inspect examine spot witness",
);

/** A clause with one of these is an assertion. */
export const ASSERTION_VERBS = wordSet("is are was were be should must shall will ought has have had does remain stay");

/** These only say that something is on the screen. */
const VISIBILITY_WORDS = wordSet(`
  see seen show shown showing display displayed visible appear present presented pop render rendered
  contain containing include including hold say saying read reading mention announce state report tell indicate list listed
  carry bear feature greet
`);

/** Before a value, these only say that one is coming. */
export const INTRODUCING = wordSet("text value count number label word string phrase only exactly");

const DESTRUCTIVE_VERBS = wordSet(
  "delete discard clear reset erase wipe purge deactivate revoke logout pay buy place transfer publish unsubscribe",
);

export function isAmong(set: ReadonlySet<string>, word: string): boolean {
  return [...formsOf(word), ...wordsOf(word)].some((form) => set.has(form));
}

/** As a verb or an adjective: a "list" or a "report" is more often a thing. */
export function isVisibilityWord(word: string): boolean {
  return isAmong(VISIBILITY_WORDS, word) && !/^(?:list|report|state|feature|display|pop)$/.test(word);
}

/** The label names an action that is hard to undo, and the author did not ask for that action. */
export function isDestructive(label: string, request: string): boolean {
  const asked = meaningOf(wordsOf(request).flatMap(formsOf));
  const isPurchase = (word: string): boolean => /^(?:pay|buy|place|order|checkout)$/.test(word);
  return meaningOf(identifierWords(label)).some(
    (word) =>
      DESTRUCTIVE_VERBS.has(word) &&
      !asked.includes(word) &&
      !meaningOf(wordsOf(request)).includes(word) &&
      !(isPurchase(word) && asked.some(isPurchase)),
  );
}
