/** Values and calls in words: "an empty email", "the name of user", "calling add with 2 and 3". */

import type { Argument, Expression } from "../../steps/statement.js";
import { codeExpression, identifier, literal, pathOf, withSuffixes } from "./code-style.js";
import {
  after,
  alt,
  joined,
  map,
  maybeAfter,
  opt,
  type Parser,
  rule,
  separated,
  seq,
  token,
  words,
} from "./combinators.js";
import { ARTICLES, callOf, described, nameOf, nameOfWords, nounPhrase, partName, partOf, typeName } from "./nouns.js";
import { QUALITY_WORDS, TYPE_NOUNS } from "./vocabulary.js";

const WITH = "with|using|given|passing|called with|when called with|when given|with the arguments|with arguments";

export const and = words(",|and|, and");

const pronoun: Parser<Expression> = alt(
  map(words("it|the result|the return value|the returned value"), (): Expression => ({ kind: "result" })),
  after(
    "the",
    withSuffixes(token(({ text }): Expression | undefined => (text === "result" ? { kind: "result" } : undefined))),
  ),
);

const negativeNumber = map(after("minus|negative", literal), (number): Expression | undefined =>
  "digits" in number && /^[1-9I]|^0\./.test(number.digits) ? { ...number, digits: `-${number.digits}` } : undefined,
);

/** "the string "5"": the noun must be true of the value. */
const announced = map(seq(words(ARTICLES), identifier, codeExpression), ([, noun, value]) => {
  const kind = TYPE_NOUNS.get(noun);
  const fits = kind === value.kind || (kind === "number" && "digits" in value);
  return fits && noun !== "text" && noun !== "word" ? value : undefined;
});

const holder: Parser<Expression> = rule(() =>
  alt(
    pronoun,
    codeExpression,
    map(after("the", nounPhrase), nameOf),
    // "Parsing text" is an action, though "the shopping cart" is a name.
    map(nounPhrase, (name) => (/^\p{L}{2,}ing /u.test(name) ? undefined : nameOf(name))),
    after("the", codeExpression),
  ),
);

const part: Parser<Expression> = rule(() =>
  alt(
    map(
      after("the number of items in|the number of elements in|the number of entries in", subject),
      (of): Expression => ({ kind: "length", of }),
    ),
    map(seq(maybeAfter("the", partName), words("of"), subject), ([name, , of]) =>
      name === "result" ? undefined : partOf(of, name),
    ),
    map(seq(holder, words("'s"), separated(partName, words("'s"))), ([of, , names]) => names.reduce(partOf, of)),
    map(after("its", partName), (name) => partOf({ kind: "result" }, name)),
  ),
);

/** A value that takes no list of arguments, so that it can stand in one. */
export const simpleValue: Parser<Expression> = rule(() =>
  alt<Expression>(
    negativeNumber,
    announced,
    described,
    map(after("a new|an new|new", typeName), (type) => ({ kind: "new", type, args: [] })),
    pronoun,
    codeExpression,
    part,
    holder,
  ),
);

const isName = (value: Expression): boolean => value.kind === "name";
const argumentName = maybeAfter(
  ARTICLES,
  alt(
    nounPhrase,
    map(seq(identifier, lookAhead("=|:")), ([name]) => name),
  ),
);

const argument: Parser<Argument> = rule(() =>
  alt<Argument>(
    map(seq(simpleValue, words("as|for"), argumentName), ([value, , name]) => ({ name, value })),
    map(alt(negativeNumber, announced, described, pronoun), (value) => ({ value })),
    map(seq(argumentName, words("=|:|of|set to|equal to|being|as"), simpleValue), ([name, link, value]) =>
      link === "of" && (isName(value) || value.kind === "result") ? undefined : { name, value },
    ),
    map(seq(argumentName, alt(negativeNumber, codeExpression)), ([name, value]) =>
      isName(value) ? undefined : { name, value },
    ),
    map(seq(argumentName, words("enabled|disabled|on|off|turned on|turned off")), ([name, state]) => ({
      name,
      value: { kind: "boolean", value: /enabled|on$/.test(state) },
    })),
    map(after("no", nounPhrase), (noun) => ({ value: { kind: "described", quality: "missing", noun } })),
    map(simpleValue, (value) => ({ value })),
    map(seq(words("a"), lookAhead(",|and|returns|gives|raises|throws|is|should")), () => ({ value: nameOf("a") })),
  ),
);

export const argumentsInWords: Parser<Argument[]> = rule(() =>
  alt(
    map(words("no arguments|no argument|no args|no parameters"), (): Argument[] => []),
    separated(argument, words(",|and|, and|with|and with|, with|using")),
  ),
);

const without: Parser<Argument[]> = alt(
  map(words("without arguments|without any arguments"), (): Argument[] => []),
  map(after("without|but without|and without", maybeAfter(ARTICLES, nounPhrase)), (noun): Argument[] => [
    { value: { kind: "described", quality: "missing", noun } },
  ]),
);

export const withArguments: Parser<Argument[]> = rule(() =>
  alt(
    without,
    map(seq(after(WITH, argumentsInWords), opt(without)), ([given, absent = []]) => [...given, ...absent]),
  ),
);

const callee: Parser<Expression> = rule(() =>
  maybeAfter(
    "the|the function|the method",
    alt(
      map(seq(alt(codeExpression, map(identifier, nameOf)), words("function|method")), ([name]) => name),
      // A function may be called "one" or "none".
      map(codeExpression, (name) => (/^(?:integer|float|boolean|nothing)$/.test(name.kind) ? undefined : name)),
      map(nameOfWords("any"), nameOf),
      map(seq(holder, words("'s"), nounPhrase), ([of, , name]): Expression => ({ kind: "member", of, name })),
    ),
  ),
);

/** What follows "calling". In "f on x", x is a receiver if it is a name or a call; otherwise it is an argument. */
export const invocation: Parser<Expression> = rule(() =>
  alt<Expression>(
    map(seq(callee, after("on", simpleValue), opt(withArguments)), ([name, on, args]) => callOn(name, on, args ?? [])),
    map(seq(callee, withArguments, after("on", simpleValue)), ([name, args, on]) => callOn(name, on, args)),
    map(seq(callee, alt(withArguments, after("for", argumentsInWords))), ([name, args]) =>
      name.kind !== "call" ? callOf(name, args) : name.args.length === 0 ? { ...name, args } : undefined,
    ),
    map(callee, (name) => (/^(?:call|new|code)$/.test(name.kind) ? name : callOf(name, []))),
  ),
);

function callOn(name: Expression, on: Expression, args: Argument[]): Expression | undefined {
  if (name.kind === "call") return args.length === 0 ? callOn(name.callee, on, name.args) : undefined;
  const method = name.kind === "code" ? name.code : pathOf(name);
  if (method === undefined) return undefined;
  const isReceiver = /^(?:name|member|call|new|result|struct)$/.test(on.kind) && !method.includes(".");
  if (isReceiver) return { kind: "call", callee: { kind: "member", of: on, name: method }, args, on: true };
  return callOf(name, [{ value: on }, ...args]);
}

export const construction: Parser<Expression> = rule(() =>
  map(
    seq(
      words("a new|new|a|an|an empty|a new empty|an instance of|a new instance of"),
      typeName,
      opt(alt(withArguments, after("of|from|for", argumentsInWords))),
    ),
    ([article, type, args = []]): Expression | undefined =>
      TYPE_NOUNS.has(type) || (article === "an empty" && !/^\p{Lu}/u.test(type))
        ? undefined
        : { kind: "new", type, args },
  ),
);

const PREPOSITIONS = "by|to|from|into|onto|in|on|of|for|at";

/** An argument after a preposition takes it as its name, and grounding decides what that means. */
const objects: Parser<Argument[]> = joined(
  alt(
    withArguments,
    map(
      seq(words(PREPOSITIONS), argumentsInWords),
      ([name, [first, ...rest]]) => first && [{ name, ...first }, ...rest],
    ),
    argumentsInWords,
  ),
  lookAhead(`${PREPOSITIONS}|with|without|using`),
);

/** A verb, then words that say which function is meant, then its arguments. */
export function actionWith(verb: Parser<string>): Parser<Expression> {
  const thing = maybeAfter(
    "a|an|the|a new",
    map(nounPhrase, (noun) => (isQuality(noun) ? undefined : noun)),
  );
  const particle = opt(words("up|out|down|off|in"));
  return alt(
    map(seq(verb, particle, after("a|an|a new", thing), opt(objects)), ([head, tail, noun, args = []]) =>
      act([head, tail, noun], args),
    ),
    map(seq(verb, particle, opt(objects)), ([head, tail, args = []]) => act([head, tail], args)),
  );
}

function act(parts: (string | undefined)[], args: Argument[]): Expression {
  return { kind: "action", words: parts.filter(Boolean).join(" ").toLowerCase(), args };
}

function isQuality(noun: string): boolean {
  return Object.values(QUALITY_WORDS).some((spellings) => spellings.split("|").includes(noun.split(" ")[0] ?? ""));
}

const gerund = token(({ kind, text }) =>
  kind === "word" && /^\p{L}\p{Ll}+ing$/u.test(text) && !/^(?:calling|invoking|running|nothing|string)$/i.test(text)
    ? text
    : undefined,
);

const CALLING = "calling|invoking|running|executing|awaiting|a call to|the call to";

/** Anything that a sentence can be about, or give a name to. */
export const subject: Parser<Expression> = rule(() =>
  alt<Expression>(
    maybeAfter("the result of|the return value of", after(CALLING, invocation)),
    map(seq(after("passing", argumentsInWords), after("to", codeExpression)), ([args, name]) =>
      pathOf(name) ? callOf(name, args) : undefined,
    ),
    after("the result of|the return value of", alt(codeExpression, invocation, actionWith(gerund))),
    after(
      "creating|constructing|making|instantiating",
      map(construction, (made) => (made.kind === "new" && /^\p{Lu}/u.test(made.type) ? made : undefined)),
    ),
    simpleValue,
    construction,
    actionWith(gerund),
    map(seq(codeExpression, alt(withArguments, after("applied to|on", argumentsInWords))), ([name, args]) =>
      pathOf(name) || name.kind === "code" ? callOf(name, args) : undefined,
    ),
    map(seq(nounPhrase, withArguments), ([name, args]) => callOf(nameOf(name), args)),
    map(seq(maybeAfter("the", nounPhrase), after("of", argumentsInWords)), ([name, args]) =>
      callOf(nameOf(name), args),
    ),
  ),
);

function lookAhead(phrases: string): Parser<true> {
  const parser = words(phrases);
  return (input, at) => ([...parser(input, at)].length > 0 ? [[true, at]] : []);
}
