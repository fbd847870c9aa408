// Which test is running, and how it ended: for node:test, Vitest, Jest, Mocha and tape, and else by the exit code.
const { AsyncLocalStorage, AsyncResource } = require("node:async_hooks");
const { threadId } = require("node:worker_threads");
const { intercept } = require("./effects.cjs");
const { flushCounts, record } = require("./journal.cjs");
const { isTest } = require("./places.cjs");

const inherited = process.env.HAIKU_RECORD_TEST;
const nodeTest = new AsyncLocalStorage();
const ids = new WeakMap();
/** Tests that made calls and have not ended, each with a function that gives its verdict once there is one. */
const open = new Map();
let serial = 0;
let isTestRun = inherited !== undefined;
let jestContext;
/** Gives the id of the test that Mocha or tape is running, or of the whole script. */
let running;

function watchTests(entry) {
  const { runInAsyncScope } = AsyncResource.prototype;
  AsyncResource.prototype.runInAsyncScope = function (fn, self, ...args) {
    if (!("subtests" in this) || this.constructor.name !== "Test") return runInAsyncScope.call(this, fn, self, ...args);
    isTestRun = true;
    running = undefined;
    return runInAsyncScope.call(this, () => nodeTest.run(this, () => fn.apply(self, args)));
  };
  let exitCode;
  if (entry && isTest(entry)) {
    isTestRun = true;
    const verdict = () => (exitCode === undefined ? undefined : exitCode === 0);
    running = () => (process.moduleLoadList.includes("NativeModule test") ? undefined : idOf(process, "", verdict));
  }
  process.on("exit", (code) => {
    exitCode = Number(process.exitCode ?? code);
    flush();
  });
}

function seeModule(path, exported) {
  if (path.endsWith("/mocha/lib/runnable.js")) {
    isTestRun = true;
    intercept((exported.Runnable ?? exported).prototype, "run", (_args, runnable) => {
      const test = runnable.type === "test" ? runnable : runnable.ctx?.currentTest;
      running = test && (() => idOf(test, test.title, () => test.state && test.state === "passed"));
    });
  } else if (path.endsWith("/tape/lib/test.js")) {
    isTestRun = true;
    running = undefined;
    intercept(exported.prototype, "run", (_args, test) => {
      running = () => idOf(test, test.name, () => (test.ended ? test._ok : undefined));
    });
  }
}

function seeContext(context) {
  if (context !== globalThis) jestContext = context;
}

function currentTest() {
  const task = globalThis.__vitest_worker__?.current ?? jestContext?.__vitest_worker__?.current;
  const [key] = Object.getOwnPropertySymbols(jestContext ?? {}).filter(
    (key) => key.description === "JEST_STATE_SYMBOL",
  );
  const [jestTest, test] = [key && jestContext[key]?.currentlyRunningTest, nodeTest.getStore()];
  isTestRun ||= Boolean(key || globalThis.__vitest_worker__);
  if (task?.type === "test") return vitestIdOf(task);
  if (jestTest) return jestIdOf(jestTest);
  if (test) return idOf(test, test.name, () => (test.endTime ? test.passed && !test.error : undefined));
  return running?.() ?? inherited;
}

/** The calls of tests that run at once cannot be told apart, so they stand or fall together. */
function vitestIdOf(task) {
  const group = task.concurrent ? (task.suite ?? task.file).tasks.filter(({ concurrent }) => concurrent) : [task];
  const stateOf = (each) => (each.mode === "run" ? each.result?.state : "pass");
  const verdict = () => combine(group.map((each) => ({ pass: true, fail: false })[stateOf(each)]));
  // A worker is killed without an "exit" event.
  for (const each of ids.has(group[0]) ? [] : group) each.onFinished = [flush, ...(each.onFinished ?? [])];
  return idOf(group[0], group[0].name, verdict);
}

function jestIdOf(test) {
  const group = test.concurrent ? test.parent.children.filter(({ concurrent }) => concurrent) : [test];
  const verdict = () => combine(group.map(({ status, errors }) => (status ? errors.length === 0 : undefined)));
  return idOf(group[0], group[0].name, verdict);
}

function combine(verdicts) {
  return verdicts.includes(undefined) ? undefined : !verdicts.includes(false);
}

function idOf(test, title, verdict) {
  if (!ids.has(test)) {
    flush();
    ids.set(test, `${process.pid}.${threadId}.${serial++}::${String(title).replaceAll("/", " ")}`);
    open.set(ids.get(test), verdict);
  }
  return ids.get(test);
}

function flush() {
  for (const [test, verdict] of open) {
    const passed = verdict();
    if (passed === undefined) continue;
    record({ e: "test", test, passed });
    open.delete(test);
  }
  flushCounts();
}

module.exports = { currentTest, isTesting: () => isTestRun, seeContext, seeModule, watchTests };
