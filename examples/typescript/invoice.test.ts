// haiku-source-hash: d8c78149f26a606241bd79a15e2ab20256b1e925c41c880134632088a8af7505
// haiku-format: 1
// Compiled by Haiku from invoice.ts.haiku. Edit the spec, not this file.
// Signatures: b0657a461af1
// @ts-nocheck: a spec may pass values of the wrong type on purpose.

import { inspect } from "node:util";
import { describe, test } from "node:test";
import { formatAmount, total } from "./invoice.ts";

describe("invoice.ts.haiku", () => {
  // Test t001_total, of the scenario at line 4: Totals
  test("t001_total", async () => {
    // Line 5: Calling total with an empty list returns 0.
    assertThat(total([]), equals(0));
  });

  // Test t002_total, of the scenario at line 4: Totals
  test("t002_total", async () => {
    // Line 6: Calling total with [{price: 5, quantity: 2}] and a tax rate of 0.2 is close to 12.
    assertThat(total([{ price: 5, quantity: 2 }], { taxRate: 0.2 }), closeTo(12));
  });

  // Test t003_total, of the scenario at line 4: Totals
  test("t003_total", async () => {
    // Line 7: Calling total with a negative tax rate throws a RangeError.
    await assertThrows(
      "RangeError",
      deferred(total, [{ price: 1, quantity: 2 }], { taxRate: -1 }),
      {
        cause: causedBy(
          "tax|rate|negative|positive",
          { filled: "lines|price|quantity", control: deferred(total, [{ price: 1, quantity: 2 }], { taxRate: 1 }) },
        ),
      },
    );
  });

  // Test t004_format_amount, of the scenario at line 9: Amounts
  test("t004_format_amount", async () => {
    // Line 14: Formatting 3 gives €3.00.
    assertThat(formatAmount(3), equals("€3.00"));
  });

  // Test t005_format_amount, of the scenario at line 9: Amounts
  test("t005_format_amount", async () => {
    // Line 15: Formatting 0.499 gives €0.50.
    assertThat(formatAmount(0.499), equals("€0.50"));
  });
});

function assertThat(actual, matcher) {
  if (typeof actual?.then === "function") throw mismatch(matcher.description, "a promise");
  const value = drained(actual);
  if (!matcher.holds(value)) throw mismatch(matcher.description, show(value));
}

/** An iterator's items. They are kept, or a second check would find it empty. */
function drained(value) {
  if (!/^Generator$| Iterator$/.test(tagOf(value))) return value;
  value[Symbol.for("items")] ??= [...value];
  return value[Symbol.for("items")];
}

async function assertThrows(kind, call, { message, cause, returned, fields = {} } = {}) {
  const name = kind?.name ?? kind ?? "an error";
  const wanted = message ? `${name} with the message ${message.description}` : name;
  let result;
  try {
    result = await call();
    if (returned && tagOf(result) === "Error") throw result;
    await finish(result);
  } catch (error) {
    const text = String(error?.message ?? error);
    if (/^process\.exit /.test(text)) throw error;
    const isRight = !isSlip(error, kind) && (!message || message.holds(text));
    const shown = showError(error);
    const isKind = kind === undefined || error?.code === kind || instanceOf(kind).holds(error);
    if (!isRight || !isKind) throw mismatch(wanted, shown);
    const found = Object.fromEntries(Object.keys(fields).map((key) => [key, error?.[key]]));
    if (!same(found, fields)) throw mismatch(`${wanted} with ${show(fields)}`, `one with ${show(found)}`);
    if (cause && !(await cause.holds(shown))) throw mismatch(cause.description, shown);
    return;
  }
  throw mismatch(wanted, `no error; it returned ${show(result)}`);
}

function showError(error) {
  return error?.name ? `${error.name}: ${error.message ?? error}` : show(error);
}

/** The error names only what the sentence gave, or plain values do not give it. */
function causedBy(given, { filled, defaults, control, onlyClears }) {
  const suspect = filled ? `the filled-in ${filled}` : `the default ${defaults || "of an optional parameter"}`;
  const mend = 'give that a value, or add: with the message "..."';
  return matcher(`an error that ${suspect.replaceAll("|", " or ")} did not cause (${mend})`, async (text) => {
    const spaced = ` ${text} `.replace(/[^\p{L}\d]+|(?<=[a-z\d])(?=[A-Z])/gu, " ").toLowerCase();
    const names = (words) => Boolean(words) && new RegExp(` (${words})s? `).test(spaced);
    const namesOther = names(filled ?? defaults);
    if (names(given) && !namesOther) return true;
    const isCleared = !filled && (names(given) || !namesOther);
    if (!control || (isCleared && onlyClears)) return isCleared;
    try {
      const result = await finish(await control());
      if (tagOf(result) === "Error") throw result;
      return result !== false || !filled;
    } catch (other) {
      return isCleared && showError(other) !== text;
    }
  });
}

/** A generator runs none of its code until it is read. It may have no end. A list of promises may yet reject. */
async function finish(value) {
  if (Array.isArray(value)) await Promise.all(value.filter((item) => tagOf(item) === "Promise"));
  const isLazy = /Generator$/.test(tagOf(value));
  for (let count = 0; isLazy && count < 100_000; count++) if ((await value.next()).done) break;
  return value;
}

/** Whether the code is absent or was called wrongly, rather than refusing. */
function isSlip(error, kind) {
  if (error?.name === "ReferenceError") return kind !== "ReferenceError";
  if (error?.name !== "TypeError") return false;
  if (kind === undefined && /^Cannot (?:read|destructure) propert/.test(error.message)) return true;
  return /is not a (?:function|constructor)|without 'new'/.test(error.message);
}

/** A call to make later. Its receiver and arguments are worked out now, so that they cannot satisfy the check. */
function deferred(callee, ...args) {
  if (typeof callee !== "function") throw mismatch("a function", show(callee));
  return () => callee(...args);
}

function mismatch(expected, actual) {
  return new Error(`Expected: ${expected.replaceAll("\n", "\\n")}\n  Actual: ${actual.replaceAll("\n", "\\n")}`);
}

function show(value) {
  if (typeof value === "string") return JSON.stringify(value);
  return inspect(value, { depth: 6, breakLength: Number.POSITIVE_INFINITY, compact: true });
}

/** Unlike `instanceof`, it holds across the contexts that test runners make. */
function tagOf(value) {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Deep equality with no coercion. An object literal also stands for a Map or an instance with those entries. */
function same(actual, expected) {
  if (expected?.isMatcher) return expected.holds(actual);
  if ([actual, expected].every((side) => typeof side === "bigint" || Number.isInteger(side))) {
    return BigInt(actual) === BigInt(expected);
  }
  if (Object.is(actual, expected)) return true;
  if (tagOf(actual) === "Promise") throw mismatch(show(expected), "a promise that was not awaited");
  if ([actual, expected].some((side) => typeof side !== "object" || side === null)) return false;
  const tag = tagOf(expected);
  const isLiteral = tag === "Object" && expected.constructor?.name === "Object";
  if (isLiteral && tagOf(actual) === "Map") return same(actual, new Map(Object.entries(expected)));
  if (tagOf(actual) !== tag) return false;
  if (tag === "Set" || tag === "Map") {
    const items = [...actual];
    return items.length === expected.size && [...expected].every((item) => items.some((own) => same(own, item)));
  }
  if (tag.endsWith("Array")) {
    return actual.length === expected.length && [...expected].every((item, index) => same(actual[index], item));
  }
  if (tag !== "Object") return show(actual).split("\n    at ")[0] === show(expected).split("\n    at ")[0];
  const keys = Object.keys(expected);
  // Private fields are out of sight, so two such objects cannot be told apart.
  if (keys.length === 0 && !isLiteral) return actual.equals?.(expected) === true;
  if (!isLiteral && actual.constructor !== expected.constructor) return false;
  const isKnown = (key) => Object.hasOwn(expected, key) || actual[key] === undefined;
  return Object.keys(actual).every(isKnown) && keys.every((key) => same(actual[key], expected[key]));
}

function matcher(description, holds) {
  return { isMatcher: true, description, holds, [inspect.custom]: () => description };
}

function equals(expected) {
  return matcher(show(expected), (actual) => same(actual, expected));
}

function numberOf(value) {
  if ((typeof value === "number" && !Number.isNaN(value)) || typeof value === "bigint") return value;
  throw mismatch("a number", show(value));
}

function closeTo(expected, tolerance = Math.abs(Number(expected)) * 1e-6 || 1e-9) {
  const gap = (actual) => Math.abs(Number(numberOf(actual)) - Number(expected));
  const holds = (actual) =>
    actual === expected || (Number.isFinite(gap(actual)) && gap(actual) <= tolerance * (1 + 1e-9));
  return matcher(`${expected} ± ${tolerance}`, holds);
}

/** A class that is not in the sources is given by its name. */
function instanceOf(kind) {
  return matcher(`an instance of ${kind.name ?? kind}`, (actual) => {
    if (typeof kind !== "string") return actual instanceof kind;
    if (kind === "integer") return Number.isInteger(actual) || typeof actual === "bigint";
    if (kind === "object") return tagOf(actual) === "Object" || tagOf(actual) === "Map";
    if (actual === null || actual === undefined || Number.isNaN(actual)) return false;
    for (let base = Object.getPrototypeOf(actual); base; base = Object.getPrototypeOf(base)) {
      if (base.constructor?.name === kind) return true;
    }
    return tagOf(actual) === "Error" && actual.name === kind;
  });
}
