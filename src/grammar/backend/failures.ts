/** "raises ValueError", "panics with "boom"", "returns an error containing "x"". */

import type { Failure } from "../../steps/statement.js";
import { codeExpression } from "./code-style.js";
import { after, alt, between, map, maybeAfter, opt, type Parser, separated, seq, token, words } from "./combinators.js";
import { partName, typeName } from "./nouns.js";

export type Detail = Omit<Failure, "is" | "how">;
type Message = NonNullable<Failure["message"]>;

export const pattern: Parser<string> = maybeAfter(
  "the pattern|the regex|the regular expression|pattern|regex",
  token(
    (found) =>
      found.pattern ?? (found.value?.kind === "cell" ? found.value.text.replace(/^(["/`])(.*)\1$/, "$2") : undefined),
  ),
);

const text = map(codeExpression, (value) => (/^(?:string|variable|cell)$/.test(value.kind) ? value : undefined));

/** What a message is said to be, after the word "message" or in its place. */
export const messageTest: Parser<Message> = alt<Message>(
  map(after("matching|matches|that matches|which matches|should match", pattern), (source) => ({
    match: "matching",
    pattern: source,
  })),
  map(
    token((found) => (found.kind === "pattern" ? found.pattern : undefined)),
    (source) => ({ match: "matching", pattern: source }),
  ),
  map(after("exactly|equal to|equals|is|is exactly|should be|should equal|that is|that equals", text), (value) => ({
    match: "equal",
    value,
  })),
  map(
    maybeAfter(
      `containing|contains|that contains|which contains|should contain|including|includes|that includes|should include|
       mentioning|mentions|that mentions|should mention|saying|says|that says|should say|about|:`,
      text,
    ),
    (value) => ({ match: "containing", value }),
  ),
);

const message: Parser<Message> = alt(
  after(
    `with message|with the message|with a message|with an error message|with the error message|whose message|
     and the message|and its message|and message|the message|message|with the text|with text`,
    messageTest,
  ),
  map(after("with the exact message|with exactly the message", text), (value): Message => ({ match: "equal", value })),
  maybeAfter("with", messageTest),
  map(between("(", text, ")"), (value): Message => ({ match: "containing", value })),
);

/** Only the lower-case words are generic: `Error` and `Exception` are classes. */
const genericError = maybeAfter(
  "a|an|some|any|the|a non-nil",
  token(({ kind, text: word }) => (kind === "word" && /^(?:error|exception|err|Err)$/.test(word) ? word : undefined)),
);

const errorType = map(seq(maybeAfter("a|an|the", typeName), opt(words("error|exception"))), ([type]) =>
  /\p{Lu}|\./u.test(type) && type !== "Err" ? type : undefined,
);

const typedError = alt(
  after("of type|of the type|of class|of kind|that is|wrapping|that wraps|matching", errorType),
  errorType,
);

/** "with status 404 and code "gone"". The message has wordings of its own. */
const errorFields = after(
  "with",
  separated(
    map(seq(maybeAfter("a|an|the", partName), maybeAfter("of|=|:|set to", codeExpression)), ([name, value]) =>
      /^(?:message|text|exact\b.*|error\b.*)$/i.test(name) || value.kind === "name" ? undefined : { name, value },
    ),
    words(",|and"),
  ),
);

/** "an error", with any type and message. */
const anError: Parser<Detail> = map(seq(genericError, opt(typedError), opt(message)), ([, type, said]) =>
  detail(type, said),
);

/** What may follow "raises". */
export const failureDetail: Parser<Detail> = alt(
  maybeAfter("with", anError),
  map(seq(opt(maybeAfter("with", errorType)), opt(message)), ([type, said]) => detail(type, said)),
  map(seq(maybeAfter("with", alt(anError, map(errorType, detail))), errorFields), ([known, fields]) =>
    known.message ? undefined : { ...known, fields },
  ),
);

/** After "returns", a name is an error only if it looks like one. */
export const returnedError: Parser<Detail> = alt(
  // Written as Rust's own value, so the text is all of it.
  map(variantWith("Err", text), (value): Detail => ({ message: { match: "equal", value } })),
  map(variantWith("Err", words("_")), (): Detail => ({})),
  anError,
  map(seq(anError, errorFields), ([known, fields]) => (known.message ? undefined : { ...known, fields })),
  map(seq(maybeAfter("a|an|the", typeName), words("error"), opt(message)), ([type, , said]) =>
    /\p{Lu}/u.test(type) ? detail(type, said) : undefined,
  ),
);

/** What is inside `Err(…)` and the like. */
export function variantWith<T>(name: string, inside: Parser<T>): Parser<T> {
  const variant = token((found) => (found.text === name ? name : undefined));
  return map(seq(variant, between("(", inside, ")")), ([, found]) => found);
}

function detail(type: string | undefined, said?: Message): Detail {
  return { ...(type && { type }), ...(said && { message: said }) };
}
