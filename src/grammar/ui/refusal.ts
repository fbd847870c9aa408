/** Says why a sentence was refused, and how to word it. */
import { distance } from "fastest-levenshtein";
import { ACTORS, CLAUSE_SIGNS, NEGATIONS, VAGUE_WORDS } from "../../english/function-words.js";
import { NOUNS } from "../../english/roles.js";
import type { Span, Token } from "../../english/tokens.js";
import { VERBS } from "../../english/verbs.js";
import { ACTIONS, uninflect } from "./actions/verbs.js";
import { PREDICATE_WORDS, startsWithHelper } from "./checks/predicate.js";
import { CHECK_LEADS } from "./clauses/check-clause.js";
import { lowerWord, sourceOf } from "./syntax/span.js";

interface Refusal {
  message: string;
  offset: number;
  suggestion?: string;
  isTypo?: true;
}

const VERB_WORDS = [...new Set([...CHECK_LEADS.vocabulary, ...ACTIONS.vocabulary])];
const KNOWN_WORDS = new Set([
  ...PREDICATE_WORDS,
  ...VERB_WORDS,
  ...NOUNS.vocabulary,
  ...VERBS.vocabulary,
  ...CLAUSE_SIGNS.vocabulary,
]);
const MAX_RETRIES = 12;
const ABSENCE = /^(?:gone|hidden|disappears?|removed|absent|invisible|missing)$/;

export function explainRefusal(text: string, stuck: Span, isUnderstood: (text: string) => boolean): Refusal {
  const typo = stuck.length <= 40 ? findTypo(text, stuck, isUnderstood) : undefined;
  if (typo) return typo;
  const clause = ACTORS.after(stuck)?.length ? (ACTORS.after(stuck) ?? stuck) : stuck;
  const first = clause[0] as Token;
  const offset = first.start;
  if (/^(?:if|unless)$/.test(first.word)) {
    return { message: "The condition was not understood.", offset, suggestion: 'If "Accept" is visible, click it.' };
  }
  if (first.word === "for" && /^(?:each|every)$/.test(clause[1]?.word ?? "")) {
    return {
      message: "The list to go through was not understood.",
      offset,
      suggestion: 'For each size in "S", "M" and "L", click it.',
    };
  }
  const command = ACTIONS.start(uninflect(clause) ?? clause) ?? ACTIONS.start(clause);
  const hasAuxiliary = clause.some((token, index) => token.word !== "to" && startsWithHelper(clause.slice(index)));
  const lead = CHECK_LEADS.start(clause);
  if (/^(?:do|does|never)$/.test(first.word)) {
    return { message: "A step says what to do or to check; it cannot say what not to do.", offset };
  }
  if (
    lead
      ? !command || hasAuxiliary
      : !command && (hasAuxiliary || !VERBS.has(first.word)) && clause.length > 2 && isStatement(clause, hasAuxiliary)
  ) {
    return explainCheck(lead?.right.length ? lead.right : clause);
  }
  if (command) return explainCommand(command.left, command.right, command.value[2]);
  return {
    message: `"${first.text}" does not start a step that Haiku knows. Say what to click, type or check.`,
    offset,
    suggestion: VERBS.has(first.word)
      ? `Click "${first.text.replace(/^./, (letter) => letter.toUpperCase())}".`
      : 'Click "Save".',
  };
}

function isStatement(clause: Span, hasAuxiliary: boolean): boolean {
  return hasAuxiliary || /^(?:the|an?|no)$/.test(clause[0]?.word ?? "") || clause[0]?.type === "quoted";
}

function explainCheck(span: Span): Refusal {
  const offset = span[0]?.start ?? 0;
  if (NEGATIONS.occursIn(span) || span.some(({ word }) => ABSENCE.test(word))) {
    return {
      message:
        "This check was not understood. To check that something is absent, quote its text or say what sort of element it is.",
      offset,
      suggestion: 'Verify "Loading" is not visible.',
    };
  }
  return {
    message: "This check was not understood. Say what can be seen on the screen.",
    offset,
    suggestion: 'Verify "Saved" is visible.',
  };
}

function explainCommand(verb: Span, object: Span, suggestion: string): Refusal {
  const name = sourceOf(verb);
  if (!object[0]) return { message: `"${name}" needs more words after it.`, offset: verb[0]?.start ?? 0, suggestion };
  const culprit = object.find(
    (token) => token.inner || CLAUSE_SIGNS.has(lowerWord(token)) || VAGUE_WORDS.has(lowerWord(token)),
  );
  const from = culprit ?? object[0];
  const rest = sourceOf(object.slice(object.indexOf(from)));
  const shown = rest.length > 60 ? `${rest.slice(0, 60)}…` : rest;
  return {
    message: `After "${name}", this was not understood: ${shown}. Put labels and values in quotes.`,
    offset: from.start,
    suggestion,
  };
}

/** A slip is reported only when mending it makes the whole sentence readable. */
function findTypo(text: string, stuck: Span, isUnderstood: (text: string) => boolean): Refusal | undefined {
  let retries = 0;
  for (const [index, { word, start, text: written }] of stuck.entries()) {
    if (!/^[a-z]{3,}$/.test(word) || KNOWN_WORDS.has(word) || (index > 0 && written !== word)) continue;
    for (const known of index === 0 ? VERB_WORDS : KNOWN_WORDS) {
      if (!isSlip(word, known)) continue;
      if (++retries > MAX_RETRIES) return undefined;
      const mended = written === word ? known : known.replace(/^./, (letter) => letter.toUpperCase());
      const suggestion = text.slice(0, start) + mended + text.slice(start + written.length);
      if (isUnderstood(suggestion))
        return { message: `"${written}" looks like a slip for "${mended}".`, offset: start, suggestion, isTypo: true };
    }
  }
  return undefined;
}

function isSlip(word: string, known: string): boolean {
  if (known.length < 3 || Math.abs(word.length - known.length) > 1) return false;
  const gap = distance(word, known);
  return gap === 1 || (gap === 2 && [...word].sort().join() === [...known].sort().join());
}
