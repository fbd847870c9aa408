/** Whether a rewording of a backend sentence says what the sentence says. */

import { stem, wordsOf } from "../../engine/backend/ground/names.js";
import { type Action, type Check, type Term, termsIn, termsOf } from "../../engine/backend/program.js";
import { wordSet } from "../../english/words.js";
import { type Token, tokenize } from "../../grammar/backend/tokens.js";
import { findDifference, LIGHT_WORDS, type Sense, senseOf } from "../sense.js";

export interface SentenceFacts extends Sense {
  /** Strings, code, patterns, variables and columns. */
  literals: string[];
  /** How many things it claims. */
  claims: number;
  /** It says that something fails. */
  fails: boolean;
}

const FAILING =
  /^(?:rais|throw|panic|panick|fail|failur|error|reject|refus|crash|blow|explod|complain)(?:e|e?s|ed|ing|n|als?|ions?|ts?)?$|(?:error|exception)$/;
const SETTING_UP = /^(?:let|given|call|set|create|make|build|start|take|put|add|suppose|assume)$/;
/** Ways of saying that a call is made and that it gives something. */
const CALLING = wordSet(`
  call calling invoke invoking run running pass passing passed feed feeding fed hand handing apply applying use using through
  give gives giving given return returned yield produce make made come comes coming came out back up end ends wind leave
  result output answer value input argument function method turn turns become equal equals amount work works evaluate
  verify check ensure expect assert sure always let new if same spit send blow true
`);

export function readFacts(sentence: string): SentenceFacts {
  const tokens = tokenize(sentence);
  const isNumber = ({ value }: Token): boolean => value?.kind === "integer" || value?.kind === "float";
  const isLiteral = (token: Token): boolean => !/^(?:word|sign)$/.test(token.kind) && !isNumber(token);
  const prose = tokens
    .map((token) => {
      const { value, text } = token;
      if (value && "digits" in value)
        return `${Number(value.digits)}` === value.digits ? value.digits : value.digits.replace(/\.0+$/, "");
      return isLiteral(token) ? "¤" : text;
    })
    .join(" ");
  const sense = senseOf(prose.replace(/\b(?:false|none|nil|null|undefined)\b/gi, "not"));
  const claimed = prose.split(
    /;|\b(?:but|yet|then|while|whereas)\b|\band (?=(?:also |never |not |it )|[a-z]+s\b|(?:should|must|can|will)\b)/,
  );
  return {
    ...sense,
    literals: tokens.filter(isLiteral).map(({ value, text }) => (value?.kind === "string" ? value.value : text)),
    claims: claimed.filter((part) => part.trim()).length,
    fails: sense.words.some((word) => FAILING.test(word)),
  };
}

/** `actions` are the compiled wording. Says why it is refused, or nothing when it may stand. */
export function findObjection(sentence: string, wording: string, actions: readonly Action[]): string | undefined {
  const [said, read] = [readFacts(sentence), readFacts(wording)];
  const spelled = (text: string): boolean =>
    text.trim() !== "" && ` ${sentence.replace(/[.,]( |$)/g, " ")} `.includes(` ${text} `);
  const own = read.literals.filter(
    (text) => said.literals.includes(text) || !(spelled(text) || (text === "" && said.words.includes("empty"))),
  );
  const distinct = (items: string[]): string[] => [...new Set(items)];
  const terms = actions.flatMap(termsOf);
  const checks = actions.filter((action) => action.kind === "expect");
  const isSetUp =
    SETTING_UP.test(said.words[0] ?? "") &&
    !said.words.some((word) => /^(?:should|must|is|are|get|sure|expect|returns|gives)$/.test(word));
  if (terms.some((term) => term.kind === "call" && term.callable.missing))
    return "it calls a function that is in no source";
  if (checks.length === 0 && !isSetUp) return "the sentence is a check, and it checks nothing";
  // "Feed it 2 and it blows up" is a call and one claim.
  const opensWithCall =
    said.claims > 1 &&
    /^(?:feed|pass|give|hand|call|invoke|run|send)$/.test(said.words[0] ?? "") &&
    /^[^;]*? and it /.test(sentence) &&
    !/\b(?:comes|gives|returns|get)\b.* and it /.test(sentence);
  if (actions.length + Number(opensWithCall) < said.claims)
    return `the sentence has ${said.claims} clauses, and it has ${actions.length}`;
  if (checks.some(isVacuous)) return "it has a check that does not depend on the sources";
  if (said.denials !== read.denials) return "it does not keep the negation";
  if (said.fails !== read.fails) return said.fails ? "it does not check the failure" : "it expects a failure";
  if (
    checks.some(({ outcome }) => outcome.is === "succeeding") &&
    !said.fails &&
    !said.words.some((word) => /^(?:(?:succeed|work|accept)(?:s|ed|ing)?|success(?:ful|fully)?)$/.test(word))
  ) {
    return "it checks only that the call succeeds";
  }
  const numbers =
    said.numbers.length === read.numbers.length ? [said.numbers, read.numbers] : [distinct(said.numbers), read.numbers];
  const fault =
    findDifference("text", distinct(said.literals).map(quote), distinct(own).map(quote)) ??
    findDifference("number", numbers[0] ?? [], numbers[1] ?? []) ??
    findDifference("bound", said.bounds, read.bounds);
  return fault ?? findLoosening(said, checks) ?? findLostWord(said, wording, terms);
}

function quote(text: string): string {
  return JSON.stringify(text);
}

function isVacuous({ subject, outcome }: Check): boolean {
  const isLive = termsIn(subject).some(({ kind }) => kind === "call" || kind === "local" || kind === "global");
  return !isLive || ("value" in outcome && JSON.stringify(outcome.value) === JSON.stringify(subject));
}

/** "Gives 5" is not "contains 5", nor "is close to 5". */
function findLoosening({ words }: SentenceFacts, checks: readonly Check[]): string | undefined {
  const signs = {
    containing: /^(?:(?:contain|includ|hold|mention)(?:e|e?s|ed|ing)?|has|have|having|in|amongs?t?|inside)$/,
    close: /^(?:close(?:ly)?|about|approx(?:imate(?:ly|s)?)?|rough(?:ly)?|around|near(?:ly)?|within)$/,
    matching: /^(?:match(?:es|ed|ing)?|patterns?)$/,
  };
  const loose = Object.entries(signs).find(
    ([is, sign]) => checks.some(({ outcome }) => outcome.is === is) && !words.some((word) => sign.test(word)),
  );
  return loose && `it checks "${loose[0]}", which the sentence does not say`;
}

/** A word is kept if the wording has it, or the signature of a function that it calls. */
function findLostWord({ words }: SentenceFacts, wording: string, terms: readonly Term[]): string | undefined {
  const signatures = terms.flatMap((term) =>
    term.kind === "call"
      ? [term.callable.summary ?? "", ...(term.callable.parameters ?? []).map(({ name }) => name)]
      : [],
  );
  const kept = new Set(
    [wording, ...signatures]
      .join(" ")
      .split(/[^\p{L}\p{N}_]+/u)
      .flatMap((word) => [word.toLowerCase(), ...wordsOf(word)])
      .map(stem),
  );
  const isLight = (word: string): boolean =>
    [word, word.replace(/s$/, "")].some((form) => LIGHT_WORDS.has(form) || CALLING.has(form)) ||
    /^(?:empty|string|text|number|list)$/.test(word) ||
    (FAILING.test(word) && !/.(?:error|exception)$/.test(word));
  const lost = words.find((word) => !isLight(word) && !kept.has(stem(word)));
  return lost && `it leaves out "${lost}"`;
}
