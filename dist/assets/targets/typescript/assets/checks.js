// What a generated test may use. Each test file carries a copy of the parts it needs, and must load untransformed.
import { inspect } from "node:util";

export function assertThat(actual, matcher) {
  if (typeof actual?.then === "function") throw mismatch(matcher.description, "a promise");
  const value = drained(actual);
  if (!matcher.holds(value)) throw mismatch(matcher.description, show(value));
}

/** An iterator's items. They are kept, or a second check would find it empty. */
export function drained(value) {
  if (!/^Generator$| Iterator$/.test(tagOf(value))) return value;
  value[Symbol.for("items")] ??= [...value];
  return value[Symbol.for("items")];
}

/** The items of an async generator. They are kept, as an iterator's are. */
export async function gathered(source) {
  if (source[Symbol.for("items")]) return source[Symbol.for("items")];
  const items = [];
  for await (const item of source) items.push(item);
  source[Symbol.for("items")] = items;
  return items;
}

export async function assertThrows(kind, call, { message, cause, returned, fields = {} } = {}) {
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

export function showError(error) {
  return error?.name ? `${error.name}: ${error.message ?? error}` : show(error);
}

/** The error names only what the sentence gave, or plain values do not give it. */
export function causedBy(given, { filled, defaults, control, onlyClears }) {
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

export function assertSucceeds(value, { orInvalid } = {}) {
  if (value === false || reportsFailure(value, orInvalid)) throw mismatch("success", showResult(value));
}

/** With `listed`, all that the value holds is errors, unless it has a verdict. */
export function assertNoError(value, { listed } = {}) {
  const hasVerdict = verdictsIn(value).length > 0 || "error" in Object(value) || "errors" in Object(value);
  const reports = listed && !hasVerdict && typeof value === "object" ? [value] : [value?.error, value?.errors];
  const isFilled = (one) =>
    typeof one === "object" ? (one?.size ?? Object.keys(one ?? {}).length) > 0 : typeof one === "string" && one !== "";
  if (reports.some(isFilled) || reportsFailure(value, !listed)) throw mismatch("no error", showResult(value));
}

export function showResult(value) {
  return tagOf(value) === "Error" ? showError(value) : show(value);
}

export function reportsFailure(value, orInvalid) {
  if (tagOf(value) === "Date") return Number.isNaN(value.getTime());
  return [value, value?.error].some((one) => tagOf(one) === "Error") || verdictsIn(value, orInvalid).includes(false);
}

/** What a result says of itself, as in `{ success: false }`. */
export function verdictsIn(value, orInvalid) {
  const said = ["ok", "success", ...(orInvalid ? [] : ["valid", "isValid"])].map((name) => value?.[name]);
  return said.filter((one) => typeof one === "boolean");
}

/** A generator runs none of its code until it is read. It may have no end. A list of promises may yet reject. */
export async function finish(value) {
  if (Array.isArray(value)) await Promise.all(value.filter((item) => tagOf(item) === "Promise"));
  const isLazy = /Generator$/.test(tagOf(value));
  for (let count = 0; isLazy && count < 100_000; count++) if ((await value.next()).done) break;
  return value;
}

/** Whether the code is absent or was called wrongly, rather than refusing. */
export function isSlip(error, kind) {
  if (error?.name === "ReferenceError") return kind !== "ReferenceError";
  if (error?.name !== "TypeError") return false;
  if (kind === undefined && /^Cannot (?:read|destructure) propert/.test(error.message)) return true;
  return /is not a (?:function|constructor)|without 'new'/.test(error.message);
}

/** A call to make later. Its receiver and arguments are worked out now, so that they cannot satisfy the check. */
export function deferred(callee, ...args) {
  if (typeof callee !== "function") throw mismatch("a function", show(callee));
  return () => callee(...args);
}

export function methodOf(receiver, name) {
  if (typeof receiver[name] !== "function") throw mismatch(`a method ${name}`, show(receiver[name]));
  return receiver[name].bind(receiver);
}

export function constructorOf(kind) {
  if (typeof kind !== "function") throw mismatch("a class", show(kind));
  return (...args) => new kind(...args);
}

export function mismatch(expected, actual) {
  return new Error(`Expected: ${expected.replaceAll("\n", "\\n")}\n  Actual: ${actual.replaceAll("\n", "\\n")}`);
}

export function show(value) {
  if (typeof value === "string") return JSON.stringify(value);
  return inspect(value, { depth: 6, breakLength: Number.POSITIVE_INFINITY, compact: true });
}

/** Unlike `instanceof`, it holds across the contexts that test runners make. */
export function tagOf(value) {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Deep equality with no coercion. An object literal also stands for a Map or an instance with those entries. */
export function same(actual, expected) {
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

export function matcher(description, holds) {
  return { isMatcher: true, description, holds, [inspect.custom]: () => description };
}

export function equals(expected) {
  return matcher(show(expected), (actual) => same(actual, expected));
}

export function isIdenticalTo(expected) {
  return matcher(`the same object as ${show(expected)}`, (actual) => actual === drained(expected));
}

/** A copy of all that `same` compares. An object that shows no fields stays itself. */
export function asItIsNow(value, outer = []) {
  if (outer.includes(value)) return value;
  const tag = tagOf(value);
  const copyOf = (part) => asItIsNow(part, [...outer, value]);
  if (tag === "Date") return new Date(value);
  const isPlain = tag === "Object" && (value.constructor?.name === "Object" || Object.keys(value).length > 0);
  if (!isPlain && !/^(?:Array|Set|Map)$/.test(tag)) return value;
  if (tag === "Array") return Array.from(value, copyOf);
  if (tag !== "Object") return new (tag === "Set" ? Set : Map)(Array.from(value, copyOf));
  const fields = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyOf(part)]));
  return Object.setPrototypeOf(fields, Object.getPrototypeOf(value));
}

/** What a denial rules out: equality, whichever types hold the items and texts. */
export function looksLike(expected) {
  const holds = (actual) => {
    if (tagOf(actual) === "AsyncGenerator") throw mismatch("a value", "an async generator whose type is not declared");
    if (typeof expected === "string" && tagOf(actual) !== "Promise") return readsAs(expected).holds(actual);
    if (tagOf(expected) === "Object" && expected.constructor?.name === "Object" && !expected.isMatcher)
      return same(actual, Object.fromEntries(Object.entries(expected).map(([key, part]) => [key, looksLike(part)])));
    const isListed = typeof actual === "object" && actual?.[Symbol.iterator] && /^(?:Array|Set)$/.test(tagOf(expected));
    if (!isListed) return same(actual, expected);
    const [items, parts] = [[...actual], Array.from(expected, looksLike)];
    return [actual, expected].some((side) => tagOf(side) === "Set")
      ? same(new Set(items), new Set(parts))
      : same(items, parts);
  };
  return matcher(show(expected), holds);
}

export function readsAs(text) {
  return matcher(show(text), (actual) => {
    if (tagOf(actual) === "Date") return actual.getTime() === Date.parse(text);
    return typeof actual === "object" && !Array.isArray(actual) ? actual?.toString?.() === text : actual === text;
  });
}

export function not({ description, holds }) {
  return matcher(`not ${description}`, (actual) => !holds(actual));
}

export function isNothing() {
  return matcher("null or undefined", (actual) => actual === null || actual === undefined);
}

export function hasFields(kind, fields) {
  const holds = (actual) =>
    actual instanceof kind && Object.entries(fields).every(([name, value]) => same(actual[name], value));
  return matcher(`${kind.name} ${show(fields)}`, holds);
}

export function hasEntries(fields) {
  const holds = (actual) =>
    Object(actual) === actual && Object.entries(fields).every(([name, value]) => same(itemOf(actual, name), value));
  return matcher(`an object with ${show(fields)}`, holds);
}

/** An object in a given state, made without its constructor. */
export function withFields(kind, fields) {
  return Object.create(kind.prototype, Object.getOwnPropertyDescriptors(fields));
}

export function numberOf(value) {
  if ((typeof value === "number" && !Number.isNaN(value)) || typeof value === "bigint") return value;
  throw mismatch("a number", show(value));
}

export function closeTo(expected, tolerance = Math.abs(Number(expected)) * 1e-6 || 1e-9) {
  const gap = (actual) => Math.abs(Number(numberOf(actual)) - Number(expected));
  const holds = (actual) =>
    actual === expected || (Number.isFinite(gap(actual)) && gap(actual) <= tolerance * (1 + 1e-9));
  return matcher(`${expected} ± ${tolerance}`, holds);
}

export function compares(sign, bound) {
  return matcher(`${sign} ${show(bound)}`, (actual) => {
    if (tagOf(actual) === "Date" && (tagOf(bound) === "Date" || /^\d{4}-\d\d-\d\d/.test(bound)))
      return compares(sign, numberOf(new Date(bound).getTime())).holds(actual.getTime());
    if (typeof bound === "number" || typeof bound === "bigint") numberOf(actual);
    else if (tagOf(actual) !== tagOf(bound) || tagOf(bound) === "Object")
      throw mismatch(`${sign} ${show(bound)}`, show(actual));
    return { "<": actual < bound, "<=": actual <= bound, ">": actual > bound, ">=": actual >= bound }[sign];
  });
}

export function textOf(value) {
  if (typeof value === "string") return value;
  throw mismatch("a string", show(value));
}

/** The items of a collection, or the keys of a Map or an object. */
export function itemsOf(value) {
  if (typeof value === "string") return [...value];
  if (typeof value !== "object" || value === null) throw mismatch("a collection", show(value));
  if (tagOf(value) === "Map") return [...value.keys()];
  if (Symbol.iterator in value) return [...value];
  if (value.constructor && value.constructor.name !== "Object") throw mismatch("a collection", show(value));
  return Object.keys(value);
}

export function contains(part) {
  return matcher(`containing ${show(part)}`, (actual) => {
    if (typeof actual === "string") return actual.includes(textOf(part));
    const isRecord = tagOf(actual) === "Map" || (tagOf(actual) === "Object" && !(Symbol.iterator in actual));
    if (isRecord && tagOf(part) === "Object" && !part.isMatcher) return holdsEntries(actual, part);
    // A cache or a set of headers lists pairs, and is asked for its keys.
    const isKey = Object(part) !== part && isKeyed(actual) && actual.has(part) === true;
    return isKey || itemsOf(actual).some((item) => same(item, part));
  });
}

/** `{ b: undefined }` needs a key b. */
export function holdsEntries(record, entries) {
  return Object.keys(entries).every((key) => hasItem(record, key)) && hasEntries(entries).holds(record);
}

/** What a denial rules out: all that the part could be meant as. */
export function seemsToContain(part) {
  const among = (items, wanted) => items.some(looksLike(wanted).holds);
  const isLiteral = (value) => value?.constructor?.name === "Object" && !value.isMatcher;
  const isInRecord = (record) => {
    if (tagOf(record) !== "Map" && !isLiteral(record)) return false;
    if (isLiteral(part) && Object.keys(part).length > 0 && holdsEntries(record, part)) return true;
    const entries = isLiteral(record) ? Object.entries(record) : [...record];
    const isNamed = entries.every(([key]) => typeof key === "string" && !/^\d+$/.test(key));
    if (!isNamed) return isLiteral(record) && entries.some(([key]) => key === `${part}`);
    // Among promises, a text can only be meant as a key.
    return entries.some(
      ([, value]) => (typeof part !== "string" || tagOf(value) !== "Promise") && among([value], part),
    );
  };
  return matcher(`containing ${show(part)}`, (actual) => {
    if (contains(part).holds(actual) || isInRecord(actual)) return true;
    const items = typeof actual === "object" && Symbol.iterator in actual ? [...actual] : [];
    if (Array.isArray(part) && items.every((item) => Object(item) !== item))
      return part.length > 0 && part.every((one) => among(items, one));
    // A list does not hold null just because a record in it has a blank.
    return among(items, part) || (part !== null && part !== undefined && items.some(isInRecord));
  });
}

export function isKeyed(value) {
  return typeof value?.has === "function" && typeof value.get === "function";
}

/** `edgeOf` gives so many of a collection's first or last items. A list may stand for one of them, or for several. */
export function isEdge(part, edgeOf) {
  if (Array.isArray(part) && part.length > 0 && same(edgeOf(part.length), part)) return true;
  return same(edgeOf(1), [part]);
}

export function startsWith(part) {
  return matcher(`starting with ${show(part)}`, (actual) =>
    typeof actual === "string"
      ? actual.startsWith(textOf(part))
      : isEdge(part, (count) => itemsOf(actual).slice(0, count)),
  );
}

export function endsWith(part) {
  return matcher(`ending with ${show(part)}`, (actual) =>
    typeof actual === "string" ? actual.endsWith(textOf(part)) : isEdge(part, (count) => itemsOf(actual).slice(-count)),
  );
}

export function matches(source, flags) {
  const pattern = new RegExp(source, flags);
  return matcher(`matching ${pattern}`, (actual) => pattern.test(textOf(actual)));
}

export function lengthOf(value) {
  const size = typeof value === "function" ? undefined : (value?.length ?? value?.size);
  return typeof size === "number" ? size : itemsOf(drained(value)).length;
}

export function isTruthy() {
  return matcher("truthy", Boolean);
}

export function isEmpty() {
  return matcher("empty", (actual) => lengthOf(actual) === 0);
}

/** A class that is not in the sources is given by its name. */
export function instanceOf(kind) {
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

/** A property, an entry of a Map, or what a method gives. */
export function fieldOf(holder, name) {
  if (tagOf(holder) === "Map" && holder.has(name)) return holder.get(name);
  // A function of its own may be a value, such as a callback, unless its name asks something.
  const isMethod =
    typeof holder[name] === "function" && (!Object.hasOwn(holder, name) || /^(?:is|has|can)[A-Z]/.test(name));
  return isMethod ? holder[name]() : holder[name];
}

export function existingField(holder, name) {
  if (name in Object(holder) || holder.has?.(name)) return fieldOf(holder, name);
  throw mismatch(`something with ${name}`, show(holder));
}

export function existingItem(holder, key) {
  if (hasItem(holder, key)) return itemOf(holder, key);
  throw mismatch(`something with an item ${show(key)}`, show(holder));
}

export function hasItem(holder, key) {
  if (itemOf(holder, key) !== undefined) return true;
  return isKeyed(holder) ? holder.has(key) === true : (key < 0 ? holder.length + key : key) in Object(holder);
}

/** A function is truthy and differs from any data, whatever it would give. */
export function dataOf(value) {
  if (typeof value !== "function") return value;
  throw mismatch("a value", `${show(value)}, which was not called: put () after its name`);
}

export function itemOf(holder, key) {
  if (tagOf(holder) === "Map" || (isKeyed(holder) && holder.has(key) === true)) return holder.get(key);
  return typeof key === "number" && key < 0 ? holder.at(key) : holder[key];
}

export function variable(name) {
  if (process.env[name] === undefined) throw new Error(`$${name} is not set.`);
  return process.env[name];
}

export function yetToCome(module, name, hint = "") {
  const found = module?.[name];
  if (typeof found === "function") return found;
  throw new Error(`${name} is not in the sources. ${hint}`.trim());
}
