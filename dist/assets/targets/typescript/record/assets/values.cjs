// Copies values out of the program. It runs no getter or trap, and advances no iterator.
const { types } = require("node:util");
const { codeOf } = require("./callbacks.cjs");

const MOST_PARTS = 400;
const LONGEST_TEXT = 2000;
const OPAQUE = { t: "opaque" };
const { getTime, toISOString } = Date.prototype;

/** Exported classes, functions and single objects: their name and file. */
const exported = new WeakMap();
/** Each object's id, and its state when last seen. */
const known = new WeakMap();
let serial = 0;

const sourceOf = (fn) => Function.prototype.toString.call(fn);
const ownValue = (holder, key) => Object.getOwnPropertyDescriptor(holder, key)?.value;
const isPlain = (prototype) => prototype === null || ownValue(prototype, "constructor")?.name === "Object";

/** One reading of some values, within a budget. `adopt` starts to watch an object's methods, and says if it has any. */
class Capture {
  left = MOST_PARTS;
  objects = [];
  isWhole = true;

  /** Code can stand for a function that is passed in, but could never equal one that comes back. */
  constructor(adopt, { takesCode = false } = {}) {
    this.takesCode = takesCode;
    this.adopt = adopt;
  }

  take(value, depth = 0, tracks = true) {
    const taken = --this.left > 0 ? (readScalar(value) ?? this.#readComposite(value, depth, tracks)) : OPAQUE;
    if (taken === OPAQUE && tracks) this.isWhole = false;
    return taken;
  }

  /** Notes the objects' present state, and tells whether it is known to be unchanged. */
  settle() {
    let isSame = true;
    for (const { value, mark, hasHiddenState } of this.objects) {
      const now = fingerprint(value);
      known.get(value).mark = now;
      isSame &&= now === mark && !hasHiddenState;
    }
    return isSame;
  }

  #readComposite(value, depth, tracks) {
    if (value === null) return null;
    if (exported.has(value)) return { t: "name", ...exported.get(value) };
    const code = this.takesCode && typeof value === "function" && codeOf(value);
    if (code) return { t: "code", code };
    if (typeof value !== "object" || types.isProxy(value) || depth > 8) return OPAQUE;
    const take = (inner) => this.take(inner, depth + 1, tracks);
    const prototype = Object.getPrototypeOf(value);
    const type = prototype && ownValue(prototype, "constructor");
    const own = this.adopt(value, isPlain(prototype) ? undefined : type);
    if (own) return this.#readObject(value, type, own, depth, tracks);
    if (types.isDate(value)) {
      return {
        t: "code",
        code: `new Date(${Number.isNaN(getTime.call(value)) ? NaN : `"${toISOString.call(value)}"`})`,
      };
    }
    if (types.isRegExp(value)) return { t: "code", code: RegExp.prototype.toString.call(value) };
    if (types.isUint8Array(value))
      return value.length > LONGEST_TEXT ? OPAQUE : { t: "bytes", hex: Buffer.from(value).toString("hex") };
    if (type === URL) return { t: "code", code: `new URL(${JSON.stringify(value.href)})` };
    const items = itemsOf(value);
    if (items?.length >= MOST_PARTS) return OPAQUE;
    if (types.isMap(value)) return { t: "name", name: "Map", args: [take(items)] };
    if (items) return { t: types.isSet(value) ? "set" : "list", items: items.map(take) };
    const entries = isPlain(prototype) && entriesOf(value);
    if (!entries || entries.length > this.left || types.isArgumentsObject(value)) return OPAQUE;
    return { t: "map", entries: entries.map(([key, item]) => [key, take(item)]) };
  }

  #readObject(value, type, { hasHiddenState }, depth, tracks) {
    const { name = "Thing", file } = exported.get(type) ?? {};
    const entries = entriesOf(value);
    const open = (file && entries?.filter(([key]) => /^\p{L}[\w$]*$/u.test(key))) || [];
    const fields = Object.fromEntries(open.map(([key, item]) => [key, this.take(item, depth + 2, false)]));
    const taken = { t: "object", type: file || !type || type.name === "Object" ? name : type.name, file, fields };
    const isOpen = !hasHiddenState && open.length > 0 && open.length === entries.length;
    if (isOpen && !/"t":"(?:opaque|object)"/.test(JSON.stringify(fields))) taken.literal = true;
    if (!tracks) return taken;
    const mark = fingerprint(value);
    // An object that changed outside a recorded call gets a new id.
    if (known.get(value)?.mark !== mark) known.set(value, { id: String(++serial), mark });
    this.objects.push({ value, mark, hasHiddenState });
    return { ...taken, id: known.get(value).id };
  }
}

function readScalar(value) {
  switch (typeof value) {
    case "string":
      return value.length > LONGEST_TEXT ? OPAQUE : value;
    case "boolean":
      return value;
    case "undefined":
      return { t: "undefined" };
    case "bigint":
      return { t: "int", v: String(value), big: true };
    case "number":
      if (Object.is(value, -0)) return { t: "float", v: "-0.0" };
      return { t: Number.isSafeInteger(value) ? "int" : "float", v: String(value) };
    default:
      return undefined;
  }
}

/** The first items of an array, a Set or a Map. */
function itemsOf(value) {
  if (Array.isArray(value))
    return Array.from({ length: Math.min(value.length, MOST_PARTS) }, (_item, index) => ownValue(value, index));
  const iterator = types.isMap(value)
    ? Map.prototype.entries.call(value)
    : types.isSet(value) && Set.prototype.values.call(value);
  if (!iterator) return undefined;
  const items = [];
  for (const item of iterator) if (items.push(item) >= MOST_PARTS) break;
  return items;
}

/** Undefined if any property is a getter. */
function entriesOf(value) {
  const entries = [];
  for (const key of Object.keys(value).slice(0, MOST_PARTS + 1)) {
    const descriptor = Object.getOwnPropertyDescriptor(value, key);
    if (!("value" in descriptor)) return undefined;
    entries.push([key, descriptor.value]);
  }
  return entries;
}

/** The object's readable state, as text. */
function fingerprint(value) {
  const queue = [value];
  let text = "";
  for (const item of queue) {
    if (typeof item === "function" || types.isProxy(item)) text += "?";
    else if (typeof item !== "object" || item === null) text += `${String(item).slice(0, 200)},`;
    else if (types.isDate(item)) text += getTime.call(item);
    else if (queue.length < MOST_PARTS) {
      const inner = itemsOf(item) ?? (ArrayBuffer.isView(item) ? [] : entriesOf(item)?.flat()) ?? [];
      text += `[${inner.length}`;
      queue.push(...inner);
    }
  }
  return text;
}

function describeError(error) {
  if (typeof error !== "object" || error === null) return { how: "any", message: String(error) };
  if (types.isProxy(error)) return { how: "any" };
  const type = ownValue(Object.getPrototypeOf(error) ?? {}, "constructor")?.name;
  const message = ownValue(error, "message");
  return {
    how: "any",
    type: type === "Object" ? undefined : type,
    message: typeof message === "string" ? message.slice(0, 500) : undefined,
  };
}

module.exports = { Capture, OPAQUE, describeError, exported, isPlain, ownValue, sourceOf };
