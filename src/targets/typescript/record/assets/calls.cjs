// Decides whether a call enters the project from outside, and records its arguments and its outcome.
const { types } = require("node:util");
const { counted, record } = require("./journal.cjs");
const { callersOf, pathOf } = require("./places.cjs");
const { currentTest, isTesting } = require("./tests.cjs");
const { Capture, OPAQUE, describeError } = require("./values.cjs");

const LIMIT = Number(process.env.HAIKU_RECORD_LIMIT);
/** A function's calls are inspected for something new up to this multiple of the limit. */
const LOOKS = 4;
/** The limit is multiplied by this for calls on objects, since a scenario needs every one of them. */
const STEPS = 4;
/** A new test gets this many more inspections of a function that has used up its own. */
const FRESH_LOOKS = 20;
/** While calls are only counted, a new test is checked for once in this many. */
const CHECK_EVERY = 64;
/** Tracing a branch is slow, so at most this many are traced in one call. */
const MOST_STEPS = 20_000;
/** This many traced branches count as one inspection. */
const STEPS_A_LOOK = 1000;
const DRIVERS = /^(?:main|run|serve|start|cli)$/;

const state = {
  /** A call from outside is on the stack, so further calls are internal and are not recorded. */
  isInside: false,
  /** The observed call that is running. */
  current: undefined,
  /** An observed call may be running, and its branches are still traced. */
  isTracing: false,
  /** How many of the project's modules are being loaded. */
  loading: 0,
};
/** Observed calls whose promise has not settled. */
const pending = new Set();
const observedFiles = new Set();
let serial = 0;

function createSite(place, adopt) {
  return {
    ...place,
    adopt,
    unwritten: 0,
    written: 0,
    looks: 0,
    peeks: 0,
    skips: 0,
    test: undefined,
    seen: new Set(),
    traits: new Set(),
    share: LIMIT,
  };
}

/** Gives an Observed, or `true` for a call that is only counted, or `false` for an internal call. */
function admit(site, self, args, top, skipped) {
  if (takeSkip(site)) return true;
  if (site.looks >= site.share * LOOKS || site.peeks > site.share * LOOKS) {
    if (!hasNewTest(site)) {
      site.unwritten++;
      site.skips = CHECK_EVERY - 1;
      return true;
    }
    site.looks = Math.min(site.looks, site.share * LOOKS - FRESH_LOOKS);
    site.peeks = Math.min(site.peeks, site.share * LOOKS - FRESH_LOOKS);
  }
  const test = currentTest();
  site.test = test;
  // Outside a test, a call that cannot be recorded is taken for a server's main loop or handler,
  // and the calls that it makes are recorded instead.
  const isStrict = isTesting() || state.loading > 0 || pending.size > 0;
  if (isStrict && isCalledByProject(top, skipped)) {
    site.peeks++;
    return false;
  }
  if (!isTesting() && args.length === 0 && DRIVERS.test(site.name)) return false;
  counted.add(site);
  site.unwritten++;
  const observed = new Observed(site, self, args, test);
  if (observed.inputs.isWhole || isTesting()) return observed;
  site.looks--;
  if (site.written < 10) observed.finish({ returned: OPAQUE });
  return false;
}

/** The fast path: only counts the call, while its function has skips left. */
function takeSkip(site) {
  if (site.skips === 0) return false;
  site.skips--;
  site.unwritten++;
  return true;
}

function hasNewTest(site) {
  const last = site.test;
  site.test = currentTest();
  return site.test !== last;
}

function isCalledByProject(top, skipped) {
  const callers = callersOf(top, skipped + 3).slice(skipped);
  return observedFiles.has(pathOf(callers.map((caller) => caller.getFileName()).find(Boolean)));
}

class Observed {
  paths = new Set();
  lastPath = 0;
  steps = 0;

  constructor(site, self, args, test) {
    site.looks++;
    const { file, kind, name, owner, params } = site;
    this.site = site;
    this.args = args;
    this.inputs = new Capture(site.adopt, { takesCode: true });
    this.call = { e: "call", n: serial++, test, file, kind, name, owner, params };
    if (/^(?:method|get|set)$/.test(kind)) this.call.self = this.inputs.take(self);
    this.call.args = Array.from(args, (arg) => this.inputs.take(arg));
  }

  returned(value) {
    const outputs = new Capture(this.site.adopt);
    this.finish({}, () => {
      this.call.returned = outputs.take(value);
      return outputs.objects.length > 0;
    });
  }

  failed(error) {
    this.finish({ failed: describeError(error) });
  }

  finish(outcome, takeResult) {
    if (this.isFinished) return;
    this.isFinished = true;
    pending.delete(this);
    const { site, call, inputs } = this;
    Object.assign(call, outcome, { pure: inputs.settle() || call.kind === "get", changed: {} });
    const makesObjects = takeResult?.();
    for (const [index, before] of call.args.entries()) {
      if (!/^(?:list|map|set)$/.test(before?.t)) continue;
      const after = new Capture(site.adopt, { takesCode: true }).take(this.args[index]);
      if (JSON.stringify(after) !== JSON.stringify(before)) call.changed[index] = after;
    }
    if (makesObjects || inputs.objects.length > 0) site.share = LIMIT * STEPS;
    const key = hash(JSON.stringify([call.test, call.self, call.args, call.returned, call.failed]));
    // Where a table drives a loop, only the number of steps tells which row was taken.
    this.paths.add(-this.steps);
    site.looks += Math.floor(this.steps / STEPS_A_LOOK);
    const traits = [...this.paths, call.failed?.type];
    if (site.seen.has(key) && call.pure && !makesObjects) return;
    if (site.written >= site.share && traits.every((trait) => site.traits.has(trait))) return;
    site.seen.add(key);
    for (const trait of traits) site.traits.add(trait);
    site.written++;
    site.unwritten--;
    record({ ...call, paths: [...this.paths] });
  }

  /** Gives the promise to hand on. A handler on the original would hide a rejection that nobody handles. */
  follow(promise) {
    if (pending.size > 1000) pending.clear();
    pending.add(this);
    return Promise.prototype.then.call(
      promise,
      (value) => {
        attempt(() => this.returned(value));
        return value;
      },
      (error) => {
        attempt(() => this.failed(error));
        throw error;
      },
    );
  }
}

/** Runs a function of the project that was called from outside it. */
function cross(site, self, args, top, run) {
  const admitted = attempt(() => admit(site, self, args, top, 0));
  if (!admitted) return run();
  const observed = admitted === true ? undefined : admitted;
  enter(observed);
  try {
    const result = run();
    if (observed && isOrdinaryPromise(result)) return handOn(result, observed);
    if (observed) attempt(() => observed.returned(result));
    return result;
  } catch (error) {
    attempt(() => observed?.failed(error));
    throw error;
  } finally {
    leave();
  }
}

/** As `cross`, for a call that is only counted. It makes no closure, since it may run many millions of times. */
function crossQuickly(fn, self, args) {
  enter(undefined);
  try {
    return Reflect.apply(fn, self, args);
  } finally {
    leave();
  }
}

function enter(observed) {
  state.isInside = true;
  state.current = observed;
  state.isTracing = observed !== undefined;
}

function leave() {
  state.isInside = false;
  state.current = undefined;
  state.isTracing = pending.size > 0;
}

/** The start of a class's constructor, which cannot be wrapped. */
function beginConstruction(site, args, top) {
  const admitted = attempt(() => admit(site, undefined, args, top, 1));
  if (!admitted) return undefined;
  const observed = admitted === true ? undefined : admitted;
  enter(observed);
  return {
    fail: (error) => attempt(() => observed?.failed(error)),
    end(getMade) {
      if (observed && !observed.isFinished) attempt(() => observed.returned(getMade()));
      leave();
    },
  };
}

const handedOn = new WeakMap();

/** A promise that the project keeps and gives out twice stays one promise. */
function handOn(promise, observed) {
  if (!handedOn.has(promise)) handedOn.set(promise, observed.follow(promise));
  return handedOn.get(promise);
}

function isOrdinaryPromise(value) {
  return types.isPromise(value) && value.constructor.name === "Promise" && Object.keys(value).length === 0;
}

/** After an `await`, there is no telling which of the waiting calls is running. */
function suspects() {
  return state.current ? [state.current] : state.isInside ? [] : pending;
}

function hit(path) {
  state.isTracing = false;
  for (const observed of suspects()) {
    if (observed.steps >= MOST_STEPS) continue;
    state.isTracing = true;
    if (observed.paths.size < 2000) observed.paths.add(observed.lastPath * 2 ** 26 + path);
    observed.lastPath = path;
    observed.steps++;
  }
}

function seeChance() {
  for (const { call } of suspects()) call.unsteady = true;
}

function seeEffect() {
  // A process that a test starts belongs to that test.
  const test = currentTest();
  if (test) process.env.HAIKU_RECORD_TEST = test.replaceAll("\0", "");
  for (const observed of [...suspects()]) {
    observed.call.unsafe = "effects";
    if (!isTesting()) observed.finish({ returned: OPAQUE });
  }
}

/** An error in the probe, even a stack overflow, must not reach the program. */
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function hash(text) {
  let sum = 2166136261;
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 16777619);
  return sum >>> 0;
}

module.exports = {
  attempt,
  beginConstruction,
  createSite,
  cross,
  crossQuickly,
  hash,
  hit,
  observedFiles,
  pending,
  seeChance,
  seeEffect,
  state,
  takeSkip,
};
