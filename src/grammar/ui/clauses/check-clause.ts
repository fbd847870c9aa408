import { ARTICLES, DETERMINERS } from "../../../english/function-words.js";
import { meanings, words } from "../../../english/lexicon.js";
import { NOUNS } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import { stemsOf, VERBS } from "../../../english/verbs.js";
import type { Step } from "../../../steps/steps.js";
import { startsPredicate, startsWithHelper } from "../checks/predicate.js";
import { readStatement, type Statement } from "../checks/statement.js";
import { readDuration } from "../nouns/quantity.js";
import { hasQuote, isCapitalised } from "../syntax/span.js";
import type { Clause, Surroundings } from "./clause.js";

/** `loose` verbs have other senses, and so need a whole statement after them. */
export const CHECK_LEADS = meanings<"firm" | "loose">({
  firm: `verify/assert/ensure/expect/validate/observe/notice that/if/whether/:? | make/be sure/certain that? | check/look for
    | locate/find | expected result/results/outcome/behavior/behaviour? :/-/–/— | result/assertion :`,
  loose:
    "check/confirm/test/double-check that/if/whether/:? | check to see that/if/whether | see if/whether | note that",
});
const COMMANDS = words("verify/ensure/assert/expect/validate/observe/click/tap/make/leave/keep");
const THIS_CODE = words("with? this/the following? javascript/js/script/code");
const HOLDS = words("is/returns/gives true | passes");
const WITHIN = words("within | in under | in less than");

/** A command that failed to read is no statement, though a verb may begin a label: `Save button is disabled`. */
export function readUnledCheck(span: Span): Clause | undefined {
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

export function readLedCheck(span: Span, { isOpenEnded }: Surroundings): Clause | undefined {
  const [first, ...rest] = span;
  if (!first) return undefined;
  const forms = [first.word, ...stemsOf(first.word).filter(() => first.word.endsWith("s"))];
  const lead = forms.map((word) => CHECK_LEADS.start([{ ...first, word }, ...rest])).find(Boolean);
  if (!lead || (lead.right[0]?.word === "button" && startsWithHelper(lead.right.slice(1)) && lead.left.length === 1))
    return undefined;
  const [block, ...verdict] = THIS_CODE.after(lead.right) ?? [];
  if (block?.code && (verdict.length === 0 || HOLDS.whole(verdict))) {
    return { steps: [{ kind: "expect", condition: { is: "script", code: block.text } }], carries: [] };
  }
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
