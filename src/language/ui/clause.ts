/** One clause: a command or a check, with whatever leads into it. */
import { readPlace } from "./actions/navigation.js";
import { uninflect } from "./actions/verbs.js";
import { readActionWithAdjuncts } from "./adjuncts.js";
import { startsPredicate, startsWithHelper } from "./checks/predicate.js";
import { readStatement, type Statement } from "./checks/statement.js";
import { isSomeone } from "./nouns/person.js";
import { readDuration } from "./nouns/quantity.js";
import type { Step } from "./steps.js";
import { meanings, words } from "./syntax/lexicon.js";
import { hasQuote, isCapitalised, lowerWord, wordToken } from "./syntax/span.js";
import type { Span } from "./syntax/tokens.js";
import { ACTORS, ARTICLES, DETERMINERS } from "./words/function-words.js";
import { ON_THE_PAGE } from "./words/places.js";
import { NOUNS, PAGE_NOUNS } from "./words/roles.js";
import { stemsOf, VERBS } from "./words/verbs.js";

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

/** `loose` verbs have other senses, and so need a whole statement after them. */
export const CHECK_LEADS = meanings<"firm" | "loose">({
  firm: `verify/assert/ensure/expect/validate/observe/notice that/if/whether/:? | make/be sure/certain that? | check/look for
    | locate/find | expected result/results/outcome/behavior/behaviour? : | result/assertion :`,
  loose:
    "check/confirm/test/double-check that/if/whether/:? | check to see that/if/whether | see if/whether | note that",
});
const POLITE = words(
  "please/now/next/first/finally/lastly/just/simply/again/afterwards/immediately/manually/quickly ,? | after that ,? | try/tries/attempt/attempts to | try and | proceed/proceeds to",
);
const HUMAN_DEEDS = words(
  "clicks/taps/presses/enters/types/fills/selects/chooses/picks/visits/uploads/hovers/ticks/unchecks/swipes/verifies/waits",
);
const COMMANDS = words("verify/ensure/assert/expect/validate/observe/click/tap/make/leave/keep");
const HAVE = words("have/has/had | also");
const BEING_AT = words("am/is/are currently/already/now? on/at/in/viewing");
const WITHIN = words("within | in under | in less than");
const PASSIVE = meanings({ click: "is/are/gets/was clicked/pressed/tapped on?", hover: "is/was hovered over?" });

export function readClause(span: Span, surroundings: Surroundings): Clause | undefined {
  const body = POLITE.after(span) ?? span;
  const actor = ACTORS.after(body) ?? afterSomeone(body, surroundings);
  const afterActor = actor && POLITE.skip(HAVE.after(actor) ?? actor);
  const clause =
    readLedCheck(afterActor ?? body, surroundings) ??
    (afterActor ? readDeed(afterActor, actor ?? [], surroundings) : readAction(body, surroundings)) ??
    readUnledCheck(body);
  if (clause || body === span) return clause;
  // `Next` and `First` may be labels: `Next button is disabled`.
  return readUnledCheck(span) ?? readClause(body, surroundings);
}

function afterSomeone(span: Span, { mood }: Surroundings): Span | undefined {
  const isAtPage = (at: number): boolean =>
    mood === "setup" &&
    BEING_AT.at(span, at) !== undefined &&
    PAGE_NOUNS.end(span) !== undefined &&
    !ON_THE_PAGE.end(span);
  const index = span.slice(0, 4).findIndex((token, at) => HUMAN_DEEDS.has(lowerWord(token)) || isAtPage(at));
  return index > 0 && isSomeone(span.slice(0, index)) ? span.slice(index) : undefined;
}

/** A command that failed to read is no statement, though a verb may begin a label: `Save button is disabled`. */
function readUnledCheck(span: Span): Clause | undefined {
  if (VERBS.has(span[0]?.word) && !/^(?:see|focus)$/.test(span[0]?.word ?? "")) {
    const end = span.findIndex((_token, index) => index > 0 && startsPredicate(span, index));
    const subject = span.slice(0, Math.max(end, 0));
    const isLabel =
      !COMMANDS.has(span[0]?.word) && !DETERMINERS.occursIn(subject.slice(0, 2)) && !hasQuote(subject.slice(0, 2));
    if (!isLabel || (end > 1 && !startsWithHelper(span.slice(end)) && !/s$|^appear/.test(span[end]?.word ?? "")))
      return undefined;
  }
  return readCheck(lowerOpening(span), false);
}

/** The capital that opens a sentence is no sign of a label. */
function lowerOpening(span: Span): Span {
  const [first, second] = span;
  const isOrdinary =
    first?.type === "word" &&
    /^\p{Lu}\p{Ll}*$/u.test(first.text) &&
    first.word !== "not" &&
    (!isCapitalised(second) || DETERMINERS.has(first.word));
  return isOrdinary ? span.with(0, { ...first, text: first.word }) : span;
}

function readLedCheck(span: Span, { isOpenEnded }: Surroundings): Clause | undefined {
  const [first, ...rest] = span;
  if (!first) return undefined;
  const forms = [first.word, ...stemsOf(first.word).filter(() => first.word.endsWith("s"))];
  const lead = forms.map((word) => CHECK_LEADS.start([{ ...first, word }, ...rest])).find(Boolean);
  if (!lead || (lead.right[0]?.word === "button" && startsWithHelper(lead.right.slice(1)) && lead.left.length === 1))
    return undefined;
  // `Check for errors` hopes to find none.
  if (rest[0]?.word === "for" && !hasQuote(span) && NOUNS.end(span)?.value.role === "alert") return undefined;
  const isSearch = /^(?:find|locate)/.test(first.word);
  const body = lead.right[0]?.word === "for" ? lead.right.slice(1) : lead.right;
  const clause = readCheck(
    lead.left.at(-1)?.word === ":" || ARTICLES.at(body) ? lowerOpening(body) : body,
    lead.value === "firm" && !isOpenEnded,
  );
  return isSearch && clause?.carries.length ? undefined : clause;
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

function readCheck(span: Span, bare: boolean): Clause | undefined {
  const timed = WITHIN.find(span, (left, right) => {
    const ms = readDuration(right);
    const statement = ms === undefined ? undefined : readStatement(left, bare);
    return statement && fromStatement(statement, { kind: "wait", ms, ...statement.check });
  });
  const statement = timed ? undefined : readStatement(span, bare);
  return timed ?? (statement && fromStatement(statement, { kind: "expect", ...statement.check }));
}

function fromStatement({ subject, helpers }: Statement, step: Step): Clause {
  const denied = helpers.some(({ word }) => /^(?:not|never|no|unable)$/.test(word)) || subject[0]?.word === "no";
  const carries =
    subject.length === 0 || subject[0]?.word === "no" ? [] : denied ? [subject] : [[...subject, ...helpers], subject];
  return { steps: [step], carries, denied };
}
