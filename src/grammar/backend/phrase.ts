/** The inverse of `read`: the English for a statement. */
import { isDeepStrictEqual } from "node:util";
import type { Argument, Comparison, Expression, Failure, Outcome, Statement } from "../../steps/statement.js";
import { pathOf } from "./code-style.js";
import { quoteBytes, quoteText } from "./quoted.js";
import { read } from "./read.js";
import { LITERAL_WORDS, STOP_WORDS } from "./vocabulary.js";

export interface Style {
  /** The word for no value. */
  nothing: string;
  booleans: readonly [no: string, yes: string];
  /** The verb of a failure. */
  raises: string;
}

const COMPARISONS: Record<Comparison, string> = {
  "<": "less than",
  "<=": "at most",
  ">": "greater than",
  ">=": "at least",
};

/**
 * `read(phrase(statement))` gives that statement back, provided that its locals pass `isPlainName`. Calls are put in
 * words, unless a name in them would then be taken for one of the grammar's.
 */
export function phrase(statement: Statement, style: Style): string {
  const inWords = writeStatement(statement, style, true);
  const asCode = writeStatement(statement, style, false);
  const isFaithful = inWords === asCode || isDeepStrictEqual(read(inWords), { statements: [withoutHints(statement)] });
  return isFaithful ? inWords : asCode;
}

/** Some fields only keep how a sentence was worded, for grounding to use. */
function withoutHints(statement: Statement): Statement {
  if (statement.kind === "call") return { kind: "call", call: statement.call };
  if (statement.kind !== "expect" || statement.outcome.is !== "equal") return statement;
  const { yielded: _yielded, byItems: _byItems, ...outcome } = statement.outcome;
  return { ...statement, outcome };
}

/** Whether a local or a constant of this name can stand alone in a sentence. */
export function isPlainName(name: string): boolean {
  const lower = name.toLowerCase();
  const isOutcome =
    /^(?:ok|truthy|falsy|falsey|err|error|exception|some|something|defined|present|positive|negative|nonempty|successfully|normally|rejected|refused|accepted|await|result)$/;
  return (
    /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) &&
    !STOP_WORDS.has(lower) &&
    !LITERAL_WORDS.has(lower) &&
    !isOutcome.test(lower)
  );
}

function phraseValue(expression: Expression, style: Style): string {
  const value = (inner: Expression): string => phraseValue(inner, style);
  const list = (args: Argument[]): string => args.map((arg) => writeArgument(arg, style, "=")).join(", ");
  switch (expression.kind) {
    case "string":
      return quoteText(expression.value);
    case "integer":
      return expression.digits + (expression.big ? "n" : "");
    case "float":
      return expression.digits;
    case "boolean":
      return style.booleans[expression.value ? 1 : 0];
    case "nothing":
      return expression.undefined ? "undefined" : expression.null ? "null" : style.nothing;
    case "bytes":
      return quoteBytes(expression.hex);
    case "list":
      return `[${expression.items.map(value).join(", ")}]`;
    case "tuple":
      return `(${expression.items.map(value).join(", ")}${expression.items.length === 1 ? "," : ""})`;
    case "set":
      return expression.items.length === 0 ? "set{}" : `{${expression.items.map(value).join(", ")}}`;
    case "map": {
      // A bare word before a colon is text.
      const key = (inner: Expression): string => (inner.kind === "name" ? `(${inner.name})` : value(inner));
      return `{${expression.entries.map((entry) => `${key(entry.key)}: ${value(entry.value)}`).join(", ")}}`;
    }
    case "struct":
      return `${expression.type}{${expression.fields.map((field) => `${field.name}: ${value(field.value)}`).join(", ")}}`;
    case "variable":
      return /^[A-Za-z_]\w*$/.test(expression.name) ? `$${expression.name}` : `\${${expression.name}}`;
    case "code": {
      const fence = "`".repeat(1 + Math.max(0, ...(expression.code.match(/`+/g) ?? []).map((run) => run.length)));
      return fence.length > 1 ? `${fence} ${expression.code} ${fence}` : `\`${expression.code}\``;
    }
    case "name":
      return expression.name;
    case "member":
      return expression.name.includes(" ")
        ? `the ${expression.name} of ${value(expression.of)}`
        : `${value(expression.of)}.${expression.name}`;
    case "index":
      return `${value(expression.of)}[${value(expression.key)}]`;
    case "length":
      return `the length of ${value(expression.of)}`;
    case "call":
      return `${value(expression.callee)}(${list(expression.args)})`;
    case "new":
      return `new ${expression.type}(${list(expression.args)})`;
    case "action":
      return `${expression.words}${writeArguments(expression.args, style)}`;
    case "described":
      return `${/^[eiu]/.test(expression.quality) ? "an" : "a"} ${expression.quality} ${expression.noun}`;
    case "cell":
      return expression.value ? value(expression.value) : quoteText(expression.text);
    case "result":
      return "the result";
  }
}

function writeStatement(statement: Statement, style: Style, inWords: boolean): string {
  const value = (expression: Expression): string => phraseValue(expression, style);
  const invocation = (call: Expression): string | undefined =>
    inWords && call.kind === "call" && call.args.length > 0 && pathOf(call.callee)
      ? value(call.callee) + writeArguments(call.args, style)
      : undefined;
  switch (statement.kind) {
    case "let": {
      const made = statement.value;
      const worded = inWords && made.kind === "new" && `a new ${made.type}${writeArguments(made.args, style)}`;
      return `Let ${statement.name} be ${worded || value(made)}.`;
    }
    case "set":
      return `Set ${value(statement.target)} to ${value(statement.value)}.`;
    case "call":
      return `Call ${invocation(statement.call) ?? value(statement.call)}.`;
    case "expect": {
      const { subject, outcome } = statement;
      const call = invocation(subject);
      const opening = call ? `Calling ${call}` : value(subject).replace(/^the /, "The ");
      return `${opening} ${writeOutcome(outcome, style, subject.kind === "call")}.`;
    }
  }
}

function writeArguments(args: Argument[], style: Style): string {
  const parts = args.map((arg) => writeArgument(arg, style, " "));
  if (parts.length === 0) return "";
  return ` with ${[parts.slice(0, -1).join(", "), parts.at(-1)].filter(Boolean).join(" and ")}`;
}

function writeArgument({ name, value }: Argument, style: Style, link: string): string {
  if (name === undefined) return phraseValue(value, style);
  return `${name}${link === " " && value.kind === "name" ? " set to " : link}${phraseValue(value, style)}`;
}

function writeOutcome(outcome: Outcome, style: Style, ofCall: boolean): string {
  if (outcome.is === "failing") return writeFailure(outcome, style);
  if (outcome.is === "succeeding")
    return outcome.returned
      ? `returns no ${outcome.returned}`
      : outcome.orFalse
        ? "does not raise an error"
        : "succeeds";
  const value = (expression: Expression): string => phraseValue(expression, style);
  const verb = (plain: string, third: string): string => (outcome.negated ? `does not ${plain}` : third);
  const is = outcome.negated ? "is not" : "is";
  const returns = ofCall ? verb("return", "returns") : is;
  switch (outcome.is) {
    case "equal":
      if (outcome.identical) return `${is} the same object as ${value(outcome.value)}`;
      return outcome.truthy ? `${is} truthy` : `${returns} ${value(outcome.value)}`;
    case "nothing":
      return `${returns} ${style.nothing}`;
    case "instance":
      return `${is} an instance of ${outcome.type}`;
    case "empty":
      return `${is} empty`;
    case "close":
      return `${is} close to ${value(outcome.value)}${outcome.tolerance ? ` within ${value(outcome.tolerance)}` : ""}`;
    case "ordered":
      return `${is} ${COMPARISONS[outcome.comparison]} ${value(outcome.value)}`;
    case "containing":
      return `${verb("contain", "contains")} ${outcome.asKey ? "the key " : ""}${value(outcome.value)}`;
    case "starting":
      return `${verb("start", "starts")} with ${value(outcome.value)}`;
    case "ending":
      return `${verb("end", "ends")} with ${value(outcome.value)}`;
    case "matching":
      return `${verb("match", "matches")} ${quoteText(outcome.pattern)}`;
  }
}

function writeFailure({ how, type, message, fields, beside }: Failure, style: Style): string {
  const raises =
    style.raises === "fails" ? `fails${type ? ` with ${type}` : ""}` : `${style.raises} ${type ?? "an error"}`;
  const head = {
    any: raises,
    panic: `panics${type ? ` with ${type}` : ""}`,
    error: `returns ${beside ? `${phraseValue(beside, style)} and ` : ""}an error${type ? ` of type ${type}` : ""}`,
  }[how];
  if (fields) return head + writeArguments(fields, style);
  if (!message) return head;
  if (message.match === "matching") return `${head} with a message matching ${quoteText(message.pattern)}`;
  return `${head} with ${message.match === "equal" ? "the exact message" : "a message containing"} ${phraseValue(message.value, style)}`;
}
