/** What a sentence says of its subject: everything from the verb on. */

import type { Comparison, Expression, Failure, Outcome } from "../../steps/statement.js";
import {
  ABSENT,
  type Check,
  deny,
  equalTo,
  identicalTo,
  lengthOf,
  NO_ERROR,
  noneReturned,
  that,
  within,
  ZERO,
} from "./checks.js";
import { codeExpression, literal } from "./code-style.js";
import { after, alt, joined, map, maybeAfter, opt, type Parser, rule, separated, seq, words } from "./combinators.js";
import { and, construction, simpleValue, subject } from "./expressions.js";
import { type Detail, failureDetail, pattern, returnedError, variantWith } from "./failures.js";
import { partName, partOf, typeName } from "./nouns.js";

const TRUTHY: Outcome = { is: "equal", value: { kind: "boolean", value: true }, truthy: true };

const COMPARISONS: Record<Comparison, string> = {
  ">=": ">=|≥|at least|greater than or equal to|more than or equal to|no less than|no fewer than",
  "<=": "<=|≤|at most|less than or equal to|no more than|no greater than",
  ">": ">|greater than|more than|larger than|bigger than|higher than|above|over|later than|after",
  "<": "<|less than|fewer than|smaller than|lower than|below|under|earlier than|before",
};

/** Each verb in its plain, third-person and -ing forms. */
function verbs(lemmas: string): string {
  const forms = lemmas.split("|").flatMap((lemma) => {
    const [verb = "", ...rest] = lemma.split(" ");
    const participle = verb === "begin" ? "beginning" : `${verb.replace(/e$/, "")}ing`;
    return [verb, `${verb}${/(?:ch|s)$/.test(verb) ? "es" : "s"}`, participle].map((form) => [form, ...rest].join(" "));
  });
  return forms.join("|");
}

const meaning = (phrases: string, outcome: Outcome): Parser<Check[]> => map(words(phrases), () => that({ ...outcome }));

const bound: Parser<Check[]> = alt(
  ...(Object.keys(COMPARISONS) as Comparison[]).map((comparison) =>
    map(after(COMPARISONS[comparison], simpleValue), (value) => that({ is: "ordered", comparison, value })),
  ),
  map(seq(literal, words("or more|or greater|or higher|or less|or fewer|or lower")), ([value, side]) =>
    that({ is: "ordered", comparison: /less|fewer|lower/.test(side) ? "<=" : ">=", value }),
  ),
  map(
    seq(
      words("between|strictly between"),
      simpleValue,
      after("and", simpleValue),
      opt(maybeAfter(",", words("inclusive|exclusive"))),
    ),
    ([opening, low, high, ends]) => {
      const isOpen = opening !== "between" || ends === "exclusive";
      if (isOpen && ends === "inclusive") return undefined;
      return [
        ...that({ is: "ordered", comparison: isOpen ? ">" : ">=", value: low }),
        ...that({ is: "ordered", comparison: isOpen ? "<" : "<=", value: high }),
      ];
    },
  ),
);

const tolerance: Parser<Expression> = alt(
  maybeAfter(
    ",",
    after("within|to within|±|+/-|plus or minus|give or take|with tolerance|with a tolerance of", simpleValue),
  ),
  map(
    seq(words("to"), literal, words("places|decimals|decimal place|decimal places")),
    ([, count]): Expression | undefined =>
      count.kind === "integer" && /^\d\d?$/.test(count.digits)
        ? { kind: "float", digits: `5e-${Number(count.digits) + 1}` }
        : undefined,
  ),
);

const NEAR = `close to|about|around|near|≈|${["approximately", "roughly", "nearly", "almost"]
  .flatMap((word) => [word, `${word} equal to`])
  .join("|")}`;

const closeness: Parser<Check[]> = alt(
  map(seq(after(NEAR, simpleValue), opt(tolerance)), ([value, margin]) =>
    that({ is: "close", value, ...(margin && { tolerance: margin }) }),
  ),
  map(seq(simpleValue, tolerance), ([value, margin]) => that({ is: "close", value, tolerance: margin })),
  map(seq(after("within", simpleValue), after("of", simpleValue)), ([margin, value]) =>
    that({ is: "close", value, tolerance: margin }),
  ),
);

const amount: Parser<Check[]> = alt(
  bound,
  map(maybeAfter("exactly", alt(literal, codeExpression)), equalTo),
  map(words("no"), () => equalTo(ZERO)),
);

const UNITS = "item|items|element|elements|entry|entries|character|characters|keys|results|values";
const length = map(amount, (checks) => within(lengthOf, checks));
const count = map(seq(length, words(UNITS)), ([checks]) => checks);

const hasKey = (value: Expression): Check[] => that({ is: "containing", value, asKey: true });

/** "name "Ann" and an age of 3" */
const fields: Parser<Check[]> = rule(() =>
  joined(
    alt(
      count,
      map(after("key|the key|a key", simpleValue), hasKey),
      map(after("property|a property|the property|attribute|an attribute|the attribute", literal), hasKey),
      map(after("keys|the keys", several(and)), (keys) => keys.flatMap(hasKey)),
      map(after("no key|no property|no attribute", simpleValue), (value) => deny(hasKey(value))),
      map(after("no", partName), (name) => within((of) => partOf(of, name), equalTo(ABSENT))),
      map(
        seq(maybeAfter("a|an|the", partName), alt(maybeAfter("of|=|:|set to", complement), predicate)),
        ([name, checks]) => within((of) => partOf(of, name), checks),
      ),
    ),
    alt(and, words("and whose|, whose|and with")),
  ),
);

/** "a User with name "Ann"", as an item to look for. */
const likeness = map(construction, (made): Expression | undefined => {
  if (made.kind !== "new" || made.args.length === 0) return undefined;
  const fields = made.args.flatMap(({ name, value }) => (name ? [{ name, value }] : []));
  return fields.length === made.args.length ? { kind: "struct", type: made.type, fields } : undefined;
});

const contents: Parser<Check[]> = alt(
  count,
  map(likeness, (value) => that({ is: "containing", value })),
  joined(
    alt(
      map(after("the key|key", simpleValue), hasKey),
      map(maybeAfter("the item|the substring|the text|the word", simpleValue), (value) =>
        that({ is: "containing", value }),
      ),
    ),
    and,
  ),
);

/** Values in the style of code, so that a second clause is never taken for one of them. */
const writtenOut = map(codeExpression, (value) =>
  /^(?:name|member|call|index|new)$/.test(value.kind) ? undefined : value,
);

const textual: Parser<Check[]> = alt(
  after(verbs("contain|include"), contents),
  map(
    seq(after(verbs("contain|include"), contents), after("but not|, but not|and not", writtenOut)),
    ([checks, value]) => [...checks, ...that({ is: "containing", value, negated: true })],
  ),
  map(after(verbs("start with|begin with"), simpleValue), (value) => that({ is: "starting", value })),
  map(after(verbs("end with|end in"), simpleValue), (value) => that({ is: "ending", value })),
  map(after(verbs("match"), pattern), (source) => that({ is: "matching", pattern: source })),
  map(after(verbs("match"), codeExpression), (value) =>
    value.kind === "map" && value.entries.length > 0 ? that({ is: "containing", value }) : undefined,
  ),
);

/** What may follow a noun: "a list of 3 items", "a User with name "Ann"", "a string that starts with "a"". */
const qualifier: Parser<Check[]> = rule(() =>
  alt(
    after("with|whose|having", fields),
    after("of", alt(count, after("length", length))),
    after("that|which", predicate),
    textual,
    bound,
    closeness,
  ),
);

const instance: Parser<Check[]> = alt(
  map(seq(words("text"), qualifier), ([type, checks]) => [...that({ is: "instance", type }), ...checks]),
  map(seq(words("something|a value|a result|an object"), qualifier), ([, checks]) => checks),
  map(
    seq(after("a|an|an instance of|of type|a value of type", typeName), opt(words("instance|object")), opt(qualifier)),
    ([type, , checks = []]) => [...that({ is: "instance", type }), ...checks],
  ),
);

const sign = map(
  seq(opt(words("a")), words("positive|negative|non-negative"), opt(words("number|value"))),
  ([, word]) =>
    that({ is: "ordered", comparison: word === "positive" ? ">" : word === "negative" ? "<" : ">=", value: ZERO }),
);

const several = (separator: Parser<string>): Parser<Expression[]> =>
  map(separated(writtenOut, separator), (items) => (items.length > 1 ? items : undefined));
const or = words(",|or|, or|nor|, nor");

/** As many items, and each among them. That is exact only if they all differ, and the subject is no text. */
const anyOrder = map(
  seq(
    alt(
      several(and),
      map(writtenOut, (list) => ("items" in list ? list.items : undefined)),
    ),
    words("in any order|, in any order"),
  ),
  ([items]): Check[] | undefined => {
    const keys = items.map((item) =>
      "digits" in item ? Number(item.digits) : item.kind === "string" ? item.value : undefined,
    );
    if (keys.includes(undefined) || new Set(keys).size < items.length) return undefined;
    return [
      ...that({ is: "instance", type: "string", negated: true }),
      ...within(lengthOf, equalTo({ kind: "integer", digits: String(items.length) })),
      ...items.flatMap((value) => that({ is: "containing", value })),
    ];
  },
);

/** "does not contain "a" or "b"" and "is neither 1 nor 2" deny each. */
const noneOf: Parser<Check[]> = alt(
  map(
    after("does not contain|does not include|should not contain|must not contain|contains neither", several(or)),
    (values) => values.flatMap((value) => that({ is: "containing", value, negated: true })),
  ),
  map(after("is not|is neither|does not return|returns neither|should not be", several(or)), (values) =>
    values.flatMap((value) => deny(equalTo(value)) ?? []),
  ),
);

const among = (list: Expression): Check[] => [(value) => ({ subject: list, outcome: { is: "containing", value } })];

const failing = (how: Failure["how"]) => (detail: Detail) => that({ is: "failing", how, ...detail });

const sentinel = map(typeName, (type): Detail | undefined => (/(?:^|\.)Err\p{Lu}/u.test(type) ? { type } : undefined));

/** What follows "is" or "returns". */
const complement: Parser<Check[]> = rule(() =>
  alt(
    map(after("not|anything but|something other than|different from", complement), deny),
    map(words("no error|no errors"), (said) => that(noneReturned(said === "no error" ? "error" : "errors"))),
    meaning("without error|without an error|without errors|normally", NO_ERROR),
    map(after("the same object as|the same instance as|the very same object as", subject), identicalTo),
    meaning("ok|successfully", { is: "succeeding" }),
    map(variantWith("Ok", words("_")), () => that(NO_ERROR)),
    map(variantWith("Some", words("_")), () => that({ is: "nothing", negated: true })),
    map(returnedError, failing("error")),
    meaning("empty|an empty result|an empty value", { is: "empty" }),
    meaning("truthy|a truthy value", TRUTHY),
    map(words("falsy|falsey|a falsy value"), () => deny(that(TRUTHY))),
    meaning("non-empty|nonempty", { is: "empty", negated: true }),
    map(seq(words("a non-empty|a nonempty"), typeName), ([, type]) => [
      ...that({ is: "instance", type }),
      ...that({ is: "empty", negated: true }),
    ]),
    meaning("something|some|a value|defined|present", { is: "nothing", negated: true }),
    meaning("no value|no result", { is: "nothing" }),
    anyOrder,
    sign,
    bound,
    closeness,
    map(seq(count, opt(words("long"))), ([checks]) => checks),
    map(after("one of|in|among", codeExpression), among),
    map(after("either|one of", several(words(",|or|, or"))), (items) => among({ kind: "list", items })),
    map(maybeAfter("equal to|the same as|exactly|exactly equal to|the value", simpleValue), equalTo),
    instance,
    map(maybeAfter("equal to|the same as|the same value as|the same result as", subject), equalTo),
  ),
);

const BE = "is|are|be|was|remains|stays|becomes|is now|is still";
const RETURN = verbs("return|give|give back|yield|produce|equal|evaluate to|result in|resolve to|resolve with|output");
const DEEP = "deep equal|deep equals|deeply equal|deeply equals|strictly equal|strictly equals";

const affirmed: Parser<Check[]> = rule(() =>
  alt(
    map(after("===", simpleValue), identicalTo),
    map(after("!==", simpleValue), (value) => deny(identicalTo(value))),
    map(
      after(
        `${verbs("raise|throw|fail|reject|error|error out")}|is rejected|be rejected|are rejected|is refused|be refused`,
        failureDetail,
      ),
      failing("any"),
    ),
    map(after("panic|panics|causes a panic|cause a panic", failureDetail), failing("panic")),
    meaning(`${verbs("succeed|work")}|is accepted|be accepted`, { is: "succeeding" }),
    meaning(verbs("resolve|raise nothing|throw nothing|raise no error|throw no error|raise no exception"), NO_ERROR),
    map(after(verbs("yield"), writtenOut), (value) =>
      value.kind === "nothing" ? undefined : that({ is: "equal", value, yielded: true }),
    ),
    map(
      seq(
        after(`${BE}|${RETURN}|${DEEP}|${verbs("succeed with")}|==|===|->|=>|→`, complement),
        opt(words("and no error|with no error|without error|without an error|and a nil error")),
      ),
      ([checks, clean]) => (clean && checks.some((check) => check(ZERO).outcome.is === "failing") ? undefined : checks),
    ),
    map(after(verbs("return|yield|give|produce"), several(and)), (items) =>
      equalTo({ kind: "tuple", items, inWords: true }),
    ),
    map(seq(after(verbs("return"), writtenOut), after("and", alt(returnedError, sentinel))), ([beside, detail]) =>
      failing("error")({ ...detail, beside }),
    ),
    after(verbs("contain exactly|contain only"), anyOrder),
    map(after("!=|≠|differs from|differ from", simpleValue), (value) => deny(equalTo(value))),
    map(after(verbs("exceed"), simpleValue), (value) => that({ is: "ordered", comparison: ">", value })),
    after("has|have", fields),
    textual,
    bound,
    map(after("≈", simpleValue), (value) => that({ is: "close", value })),
  ),
);

const MODAL = "should|must|will|shall|does|do|to|can|always|still|now|then|also|should always|should still|should now";

export const predicate: Parser<Check[]> = rule(() =>
  alt(
    meaning("is not rejected|is not refused", { is: "succeeding" }),
    map(words("is not accepted"), () => that({ is: "failing", how: "any" })),
    maybeAfter(MODAL, affirmed),
    noneOf,
    map(maybeAfter(MODAL, after("not|never|not to|no longer", affirmed)), deny),
  ),
);
