/** One clause: a command or a check, with whatever leads into it. */

import { ACTORS } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import { ON_THE_PAGE } from "../../../english/places.js";
import { PAGE_NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import type { Step } from "../../../steps/steps.js";
import { readPlace } from "../actions/navigation.js";
import { uninflect } from "../actions/verbs.js";
import { isSomeone } from "../nouns/person.js";
import { hasQuote, lowerWord, wordToken } from "../syntax/span.js";
import { readActionWithAdjuncts } from "./adjuncts.js";
import { readLedCheck, readUnledCheck } from "./check-clause.js";

export interface Clause {
  steps: Step[];
  /** Words that the next clause may leave out, as the verb is in `type A into X and B into Y`. */
  carries: Span[];
  /** Whether what is carried can be followed only by an auxiliary. */
  denied?: boolean;
  isElliptical?: true;
}

export interface Surroundings {
  /** `outcome` follows `Then` or `Expected:`, or an earlier clause. */
  mood: "setup" | "outcome" | "plain";
  /** Whether a clause follows that a bare noun phrase could be part of the subject of. */
  isOpenEnded: boolean;
}

const POLITE = words(
  "please/now/next/first/finally/lastly/just/simply/again/afterwards/immediately/manually/quickly ,? | after that ,? | try/tries/attempt/attempts to | try and | proceed/proceeds to",
);
const HUMAN_DEEDS = words(
  "clicks/taps/presses/enters/types/fills/selects/chooses/picks/visits/uploads/hovers/ticks/unchecks/swipes/verifies/waits",
);
const TRAVELS = words("navigates/browses to | has navigated/opened/visited/clicked/entered/selected");
const REPORTED = words("clicked/tapped/double-clicked/hovered on/over | navigated/went/scrolled to");
const BROWSER = words("the? browser");
const HAVE = words("have/has/had | also");
const BEING_AT = words("am/is/are currently/already/now? on/at/in/viewing");
const PASSIVE = meanings({ click: "is/are/gets/was clicked/pressed/tapped on?", hover: "is/was hovered over?" });

export function readClause(span: Span, surroundings: Surroundings): Clause | undefined {
  const body = POLITE.after(span) ?? span;
  const actor = ACTORS.after(body) ?? afterBrowser(body, surroundings) ?? afterSomeone(body, surroundings);
  const afterActor = actor && POLITE.skip(HAVE.after(actor) ?? actor);
  const clause =
    readLedCheck(afterActor ?? body, surroundings) ??
    (afterActor ? readDeed(afterActor, actor ?? [], surroundings) : readAction(body, surroundings)) ??
    readUnledCheck(body);
  if (clause || body === span) return clause;
  // `Next` and `First` may be labels: `Next button is disabled`.
  return readUnledCheck(span) ?? readClause(body, surroundings);
}

/** `Given the browser is on "/login"` puts it there. */
function afterBrowser(span: Span, { mood }: Surroundings): Span | undefined {
  const rest = mood === "setup" ? BROWSER.after(span) : undefined;
  return rest && BEING_AT.at(rest) ? rest : undefined;
}

function afterSomeone(span: Span, { mood }: Surroundings): Span | undefined {
  const isAtPage = (at: number): boolean =>
    mood === "setup" &&
    BEING_AT.at(span, at) !== undefined &&
    PAGE_NOUNS.end(span) !== undefined &&
    !ON_THE_PAGE.end(span);
  const index = span
    .slice(0, 4)
    .findIndex(
      (token, at) => HUMAN_DEEDS.has(lowerWord(token)) || (mood === "setup" && TRAVELS.at(span, at)) || isAtPage(at),
    );
  return index > 0 && isSomeone(span.slice(0, index)) ? span.slice(index) : undefined;
}

/** What the user does: `I click …`, `the user has opened …`, `I am on the login page`. */
function readDeed(span: Span, whole: Span, { mood }: Surroundings): Clause | undefined {
  const place = mood === "outcome" ? undefined : BEING_AT.after(whole);
  const steps = place && readPlace(place);
  if (steps) return { steps, carries: [] };
  const plain = uninflect(span);
  return (plain && toClause(plain)) ?? toClause(span);
}

function readAction(span: Span, { mood }: Surroundings): Clause | undefined {
  const direct = toClause(span);
  // A bug report tells what was done: `Clicked on Save`.
  if (!direct && REPORTED.at(span)) return toClause(uninflect(span) ?? []);
  if (direct || (mood === "plain" && /^\p{Lu}/u.test(span[0]?.text ?? ""))) return direct;
  const passive = mood === "setup" ? PASSIVE.end(span) : undefined;
  if (passive) return toClause([wordToken(passive.value, 0), ...passive.left]);
  // The subject of `… and clicks Save` was given earlier.
  const plain =
    /(?:s|ing)$/.test(span[0]?.word ?? "") ||
    (mood !== "plain" && /^\p{Ll}.*ed$/u.test(span[0]?.text ?? "") && hasQuote(span))
      ? uninflect(span)
      : undefined;
  return plain && toClause(plain);
}

function toClause(span: Span): Clause | undefined {
  const command = readActionWithAdjuncts(span);
  return command && { steps: command.steps, carries: [command.verb] };
}
