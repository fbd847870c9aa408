/** Whole clauses, and sentences made of them. */

import type { Argument, Expression, Outcome, Statement } from "../../steps/statement.js";
import { type Check, NO_ERROR } from "./checks.js";
import { codeExpression, identifier, literal, pathOf } from "./code-style.js";
import { after, alt, joined, map, maybeAfter, opt, type Parser, rule, separated, seq, words } from "./combinators.js";
import {
  actionWith,
  argumentsInWords,
  construction,
  invocation,
  simpleValue,
  subject,
  withArguments,
} from "./expressions.js";
import { failureDetail, messageTest } from "./failures.js";
import { callOf, nounPhrase } from "./nouns.js";
import { predicate } from "./outcomes.js";
import { LITERAL_WORDS, STOP_WORDS } from "./vocabulary.js";

const RESULT: Expression = { kind: "result" };
const TRUE: Expression = { kind: "boolean", value: true };
const expectThat = (about: Expression, outcome: Outcome): Statement[] => [{ kind: "expect", subject: about, outcome }];

/** Several checks look at one result, so the subject is evaluated once. */
function applyChecks(about: Expression, checks: Check[]): Statement[] {
  const expectations = (of: Expression): Statement[] => checks.map((check) => ({ kind: "expect", ...check(of) }));
  if (checks.length === 1 || !JSON.stringify(about).match(/"kind":"(?:call|new|action|code)"/))
    return expectations(about);
  return [{ kind: "call", call: about }, ...expectations(RESULT)];
}

const localName = alt(
  maybeAfter("the", nounPhrase),
  map(identifier, (name) => (LITERAL_WORDS.has(name.toLowerCase()) || name === "it" ? undefined : name)),
);
const bind = (name: string, value: Expression): Statement[] => [{ kind: "let", name, value }];

/** "a" is an article everywhere else, but people do call things a and b. */
const topic = alt(
  subject,
  map(words("a"), (): Expression => ({ kind: "name", name: "a" })),
);

/** "a new Cart called basket". With no name given, it is known as "the cart". */
const introduction = map(
  seq(construction, opt(seq(after("called|named|as", localName), opt(withArguments)))),
  ([made, naming]) => {
    const [name, late] = naming ?? [];
    if (made.kind !== "new" || (late && made.args.length > 0)) return undefined;
    const known = name ?? made.type.replace(/^.*\./, "").replace(/^./, (first) => first.toLowerCase());
    return bind(known, { ...made, args: late ?? made.args });
  },
);

const equation = seq(codeExpression, after("=", subject));

const binding: Parser<Statement[]> = alt(
  map(seq(after("let|let mut|const|var", localName), after("be|=|equal|be equal to", subject)), ([name, value]) =>
    bind(name, value),
  ),
  map(seq(localName, after(":=", subject)), ([name, value]) => bind(name, value)),
  map(seq(after("remember|store|save|keep", subject), after("as|in", localName)), ([value, name]) => bind(name, value)),
  map(
    alt(
      seq(after("set", simpleValue), after("to", subject)),
      // `cart.total = 3` could be meant as a check, which would then always pass.
      map(equation, (sides) => (/^(?:name|call)$/.test(sides[0].kind) ? sides : undefined)),
    ),
    ([target, value]): Statement[] | undefined => {
      if (target.kind === "name") return bind(target.name, value);
      // `f(1) = 2` is a check.
      if (target.kind === "call") return expectThat(target, { is: "equal", value });
      return target.kind === "member" || target.kind === "index" ? [{ kind: "set", target, value }] : undefined;
    },
  ),
  after("create|make|construct|instantiate|start with|i create|we create|i have|we have|there is", introduction),
);

const called = (call: Expression): Statement[] => [{ kind: "call", call }];
const imperative = map(identifier, (verb) =>
  STOP_WORDS.has(verb.toLowerCase()) || /^(?:call|let|set|verify|check|expect|assert|ensure|confirm|i|we)$/i.test(verb)
    ? undefined
    : verb,
);

const MOST_REPEATS = 100;
const times: Parser<number> = alt(
  map(words("once|twice"), (word) => (word === "once" ? 1 : 2)),
  map(seq(literal, words("times")), ([count]) => {
    const number = count.kind === "integer" ? Number(count.digits) : 0;
    return number >= 1 && number <= MOST_REPEATS ? number : undefined;
  }),
);
const ordered = maybeAfter("i|we|you", after("call|invoke|run|execute|await|after calling", invocation));

const call: Parser<Statement[]> = alt(
  map(seq(ordered, times), ([made, count]) => Array.from({ length: count }, () => called({ ...made })).flat()),
  map(ordered, called),
  map(seq(codeExpression, words("is called|is invoked"), opt(withArguments)), ([callee, , args = []]) =>
    called(callOf(callee, args)),
  ),
  map(codeExpression, (value): Statement[] | undefined =>
    value.kind === "call" && value.callee.kind === "member" ? [{ kind: "call", call: value, bare: true }] : undefined,
  ),
);

const predicates = joined(predicate, words("and|but|, and|, but|,"));
const functionName = maybeAfter(
  "the function",
  alt(
    map(codeExpression, (name) => (pathOf(name) || name.kind === "code" ? name : undefined)),
    map(nounPhrase, (name): Expression => ({ kind: "name", name })),
  ),
);

/** "when the email is empty" and "if amount is 0" */
const condition = map(
  separated(
    seq(
      maybeAfter("the|its", nounPhrase),
      words("is|are"),
      alt<Expression | string>(words("empty|blank|negative|missing|unknown"), simpleValue),
    ),
    words("and"),
  ),
  (parts) =>
    parts.map(
      ([name, , value]): Argument =>
        typeof value === "string"
          ? { value: { kind: "described", quality: value as "empty", noun: name } }
          : { name, value },
    ),
);

const CONVERTS = "turn convert map transform format parse render"
  .split(" ")
  .flatMap((verb) => [verb, `${verb}s`])
  .join("|");

const expectation: Parser<Statement[]> = alt(
  map(after("the message|the error message|its message|the exception message", messageTest), (message) =>
    expectThat(RESULT, { is: "failing", how: "any", message }),
  ),
  // Before the general form, in which `f rejects "x"` would be f() failing with the message "x".
  map(
    seq(
      functionName,
      words("rejects|refuses|should reject|must reject|accepts|should accept|must accept"),
      argumentsInWords,
    ),
    ([name, verb, args]) =>
      expectThat(callOf(name, args), verb.includes("accept") ? { is: "succeeding" } : { is: "failing", how: "any" }),
  ),
  map(seq(topic, predicates), ([about, checks]) => applyChecks(about, checks)),
  map(seq(codeExpression, after("and", codeExpression), words("are equal|are the same")), ([about, value]) =>
    expectThat(about, { is: "equal", value }),
  ),
  map(
    seq(
      functionName,
      predicates,
      alt(
        after("for|on|given|when given|when passed|when called with|with", argumentsInWords),
        after("when|if", condition),
      ),
    ),
    ([name, checks, args]) => applyChecks(callOf(name, args), checks),
  ),
  map(
    seq(functionName, maybeAfter("should|must", after(CONVERTS, argumentsInWords)), after("into|to|as", simpleValue)),
    ([name, args, value]) => expectThat(callOf(name, args), { is: "equal", value }),
  ),
  map(
    seq(argumentsInWords, after("is rejected by|are rejected by|should be rejected by", functionName), failureDetail),
    ([args, name, detail]) => expectThat(callOf(name, args), { is: "failing", how: "any", ...detail }),
  ),
  map(seq(failureDetail, words("is raised|is thrown|should be raised|should be thrown")), ([detail]) =>
    expectThat(RESULT, { is: "failing", how: "any", ...detail }),
  ),
  map(words("no error is raised|no error is thrown|no exception is raised|there is no error"), () =>
    expectThat(RESULT, NO_ERROR),
  ),
  map(after("i get|we get|i should get|we should get", simpleValue), (value) =>
    expectThat(RESULT, { is: "equal", value }),
  ),
);

const VERIFY = [
  "verify",
  "check",
  "assert",
  "ensure",
  "confirm",
  "expect",
  "make sure",
  "i expect",
  "we expect",
  "test",
]
  .flatMap((verb) => [verb, `${verb} that`])
  .join("|");

/** After Given or When, a bare call is an action, and "x is 5" sets x up. */
const arrangement: Parser<Statement[]> = alt(
  after(
    "given|given that",
    alt(
      map(seq(localName, after("is", subject)), ([name, value]) => bind(name, value)),
      introduction,
    ),
  ),
  after("and", introduction),
  map(after("given|when", equation), ([target, value]): Statement[] | undefined =>
    target.kind === "member" || target.kind === "index" ? [{ kind: "set", target, value }] : undefined,
  ),
  map(after("given|when|after", subject), (value) =>
    /^(?:call|action|code)$/.test(value.kind) ? called(value) : undefined,
  ),
);

const clause: Parser<Statement[]> = rule(() =>
  alt(
    arrangement,
    map(after(`then|${VERIFY}`, equation), ([about, value]) => expectThat(about, { is: "equal", value })),
    map(after(VERIFY, codeExpression), (about) =>
      /^(?:call|member)$/.test(about.kind) ? expectThat(about, { is: "equal", value: TRUE }) : undefined,
    ),
    maybeAfter(
      "given|given that|when|then|and|but|now|next|first|finally|also|afterwards|then ,|now ,|next ,|first ,|finally ,",
      alt(binding, call, maybeAfter(VERIFY, expectation), map(after("i|we", actionWith(imperative)), called)),
    ),
  ),
);

/** "Add "tea" to cart": only with a preposition, so that a stray remark is not taken for a call. */
const command = map(actionWith(imperative), (action) =>
  action.kind === "action" && action.args.some(({ name }) => /^(?:to|from|into|onto|on)$/.test(name ?? ""))
    ? called(action)
    : undefined,
);

export const sentence: Parser<Statement[]> = map(
  seq(alt(joined(clause, words(",|;|and|, and|then|, then|and then|, and then")), command), opt(words(".|!|:"))),
  ([statements]) => statements,
);
