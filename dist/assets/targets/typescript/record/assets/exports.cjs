// What an observed module reports to: it wraps the module's functions, and names them by how they are exported.
const { readFileSync } = require("node:fs");
const { basename, dirname } = require("node:path");
const { types } = require("node:util");
const calls = require("./calls.cjs");
const { ROOT } = require("./places.cjs");
const { exported, isPlain, ownValue, sourceOf } = require("./values.cjs");

const { attempt, createSite, cross, crossQuickly, pending, state, takeSkip } = calls;
/** For each wrapper: the original function and, once it is named, its call statistics. */
const wrappers = new WeakMap();
const constructors = new WeakMap();
const adopted = new WeakMap();
/** The methods of a returned object are attributed to the file of the running call. */
const homeOfCall = () => state.current?.site.file ?? [...pending][0]?.site.file ?? lastFile;
let lastFile;

function openModule(file, isEntry) {
  calls.observedFiles.add(file);
  lastFile = file;
  const offset = calls.hash(file.slice(ROOT.length)) >>> 7;
  let isLoading = !isEntry;
  const endLoading = () => {
    if (isLoading) state.loading--;
    isLoading = false;
  };
  if (isLoading) state.loading++;
  // A module that throws never says that it has loaded.
  Promise.resolve().then(endLoading);
  return {
    hit(block) {
      if (state.isTracing) calls.hit(offset + block);
    },
    chance: calls.seeChance,
    wrap: (value) => attempt(() => wrap(value)) ?? value,
    begin,
    loaded(names, module) {
      endLoading();
      attempt(() => (names ? nameMembers(names, file, true) : nameModule(module, file)));
    },
  };
}

function begin(type, args) {
  const site = state.isInside ? undefined : constructors.get(type);
  return site && calls.beginConstruction(site, args, begin);
}

const isClass = (fn) => /^class\b/.test(sourceOf(fn));
const isOwn = (fn) => typeof fn === "function" && (wrappers.has(fn) || sourceOf(fn).includes("$haiku"));

function wrap(fn) {
  if (!isOwn(fn) || wrappers.has(fn) || isClass(fn)) return fn;
  const slot = { fn, site: undefined };
  const traps = {
    apply(_fn, self, args) {
      const { site } = slot;
      if (state.isInside || !site) return Reflect.apply(fn, self, args);
      if (takeSkip(site)) return crossQuickly(fn, self, args);
      return cross(site, self, args, traps.apply, () => Reflect.apply(fn, self, args));
    },
    construct(_fn, args, type) {
      const site = state.isInside ? undefined : constructors.get(type);
      const make = () => Reflect.construct(fn, args, type);
      return site ? cross(site, undefined, args, traps.construct, make) : make();
    },
    // A proxy has no source text of its own.
    get: (_fn, key, self) =>
      key === "toString" && !Object.hasOwn(fn, key) ? () => sourceOf(fn) : Reflect.get(fn, key, self),
  };
  const wrapper = new Proxy(fn, traps);
  wrappers.set(wrapper, slot);
  if (fn.prototype && ownValue(fn.prototype, "constructor") === fn) Reflect.set(fn.prototype, "constructor", wrapper);
  return wrapper;
}

/** Wraps a function if need be, and gives it the first name that it is offered. */
function watch(fn, place) {
  const wrapper = wrap(fn);
  const slot = wrappers.get(wrapper);
  if (slot) slot.site ??= createSite({ ...place, params: parametersOf(slot.fn) }, adopt);
  return wrapper;
}

function parametersOf(fn) {
  const source = sourceOf(fn);
  const list = (isClass(fn) ? /constructor\s*\(([^)]*)/ : /^(?:async\s+)?([\w$]+)\s*=>|\(([^)]*)/).exec(source);
  return (list?.[1] ?? list?.[2] ?? "").split(",").map((part) => /^\s*([\w$]*)/.exec(part)[1]);
}

function nameModule(module, file) {
  const whole = module?.exports;
  if (Object(whole) !== whole || types.isProxy(whole) !== wrappers.has(whole)) return;
  if (typeof whole === "function" || !isPlain(Object.getPrototypeOf(whole))) {
    const named = nameExport(whole, "default", file);
    if (named !== whole) module.exports = named;
  }
  // Getters are run only on a transpiled ES module, where they have no side effects.
  nameMembers(whole, file, ownValue(whole, "__esModule") === true);
}

function nameMembers(holder, file, mayRunGetters) {
  const keys = Object.keys(holder).sort((a, b) => Number(a === "default") - Number(b === "default"));
  for (const key of keys) {
    const value = mayRunGetters ? attempt(() => holder[key]) : ownValue(holder, key);
    const named = nameExport(value, key, file);
    if (named !== value && ownValue(holder, key) === value) Reflect.set(holder, key, named);
  }
}

function nameExport(value, key, file) {
  if (Object(value) !== value || exported.has(value) || types.isProxy(value) !== wrappers.has(value)) return value;
  const isFunction = typeof value === "function";
  const own = isFunction && /^(?!_?default\d*$|exports$|.*_default_*$)[\w$]+$/.test(value.name) && value.name;
  const name = key === "default" ? (own && isDeclared(value, file) ? own : nameAfter(file)) : key;
  if (!isFunction) {
    const prototype = Object.getPrototypeOf(value);
    const type = isPlain(prototype) ? undefined : ownValue(prototype, "constructor");
    if (!type) watchMembers(value, { file, owner: name, kind: "static" });
    else if (adopt(value, type, file)) exported.set(value, { name, file });
    return value;
  }
  if (!isOwn(value)) return value;
  const wrapper = watch(value, { file, name, kind: "function" });
  exported.set(wrapper, { name, file });
  const params = parametersOf(wrappers.get(wrapper)?.fn ?? value);
  constructors.set(wrapper, createSite({ file, name, owner: name, kind: "new", params }, adopt));
  const hasMethods = watchClass(wrapper, file, name);
  if (hasMethods || key !== "default") watchMembers(wrapper, { file, owner: name, kind: "static" });
  return wrapper;
}

function watchClass(type, file, owner) {
  let hasMethods = isClass(type);
  for (let base = type.prototype; base && !adopted.has(base); base = Object.getPrototypeOf(base)) {
    const maker = ownValue(base, "constructor");
    if (base !== type.prototype && !isOwn(maker)) break;
    const home = exported.get(maker) ?? { file, name: owner };
    hasMethods = watchMembers(base, { file: home.file, owner: home.name, kind: "method" }) || hasMethods;
    const source = isOwn(maker) ? sourceOf(wrappers.get(maker)?.fn ?? maker) : "";
    adopted.set(base, { hasHiddenState: /\.#\w|_(?:_p|classP)rivateField|__privateGet/.test(source) });
  }
  return hasMethods;
}

function watchMembers(holder, place) {
  let found = false;
  for (const name of Object.getOwnPropertyNames(holder).slice(0, 1000)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    for (const role of name === "constructor" ? [] : ["value", "get", "set"]) {
      const fn = descriptor[role];
      if (!isOwn(fn) || isClass(fn) || (role !== "value" && place.kind === "static")) continue;
      found = true;
      descriptor[role] = watch(fn, { ...place, name, kind: role === "value" ? place.kind : role });
      if (descriptor[role] !== fn) Reflect.defineProperty(holder, name, descriptor);
    }
  }
  return found;
}

/** Watches the methods of an object of the project, as one that a factory made. Gives nothing for mere data. */
function adopt(object, type, file = homeOfCall()) {
  if (type && !isOwn(type)) return undefined;
  const owner = exported.get(type)?.name ?? type?.name;
  if (type) watchClass(type, file, owner);
  // Methods on the object itself are closures, whose state cannot be read.
  const hasClosures = watchMembers(object, { file: exported.get(type)?.file ?? file, owner, kind: "method" });
  let hasHiddenState = hasClosures;
  for (let base = Object.getPrototypeOf(object); base; base = Object.getPrototypeOf(base))
    hasHiddenState ||= adopted.get(base)?.hasHiddenState;
  return type || hasClosures ? { hasHiddenState } : undefined;
}

/** Whether the spec compiler can see its name. It cannot for a function made inside a bundle's closure. */
function isDeclared(fn, file) {
  const assigned = new RegExp(`exports\\s*=\\s*(?:async )?function\\W+${fn.name.replaceAll("$", "\\$")}\\b`);
  return wrappers.has(fn) || isClass(fn) || assigned.test(readFileSync(file, "utf8"));
}

/** The name that the spec compiler gives to a module's default export. */
function nameAfter(file) {
  const stem = basename(file).replace(/\.[cm]?[jt]sx?$/, "");
  const words = (stem === "index" ? basename(dirname(file)) : stem).split(/\W+/).filter(Boolean);
  return words.map((word, index) => (index === 0 ? word : word[0].toUpperCase() + word.slice(1))).join("");
}

module.exports = { openModule };
