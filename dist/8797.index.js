"use strict";
const __moduleUrl = require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  id: () => id,
  ids: () => ids,
  modules: () => modules
});
module.exports = __toCommonJS(stdin_exports);
const id = 8797;
const ids = [8797, 8079, 4891];
const modules = {
  /***/
  14891: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ln: () => (
          /* binding */
          writeSettings
        ),
        /* harmony export */
        OZ: () => (
          /* binding */
          findReading
        ),
        /* harmony export */
        ZG: () => (
          /* binding */
          PHASES
        ),
        /* harmony export */
        pm: () => (
          /* binding */
          readOutline
        ),
        /* harmony export */
        wA: () => (
          /* binding */
          writeTestHeading
        ),
        /* harmony export */
        wx: () => (
          /* binding */
          writeStepHeading
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      const PHASES = ["before all", "before each", "test", "after each", "after all"];
      const BY_MODEL = "Read by the model as";
      const LISTS = { Variables: "variables", Secrets: "secrets", "Not yet in the sources": "missing" };
      function writeSettings(settings) {
        const lists = Object.entries(LISTS).filter(([, key]) => settings[key].length > 0);
        return [
          `Compiled by Haiku from ${settings.spec}. Edit the spec, not this file.`,
          ...lists.map(([label, key]) => `${label}: ${settings[key].join(", ")}`),
          ...settings.signatures === void 0 ? [] : [`Signatures: ${settings.signatures}`],
          ...settings.timeoutMs === void 0 ? [] : [`Timeout: ${settings.timeoutMs} ms`],
          ...settings.retries === void 0 ? [] : [`Retries: ${settings.retries}`]
        ].map(makeSafe);
      }
      function writeTestHeading({ id: id2, scenario, line, tags, example }) {
        return [
          `Test ${id2}, of the scenario at line ${line}: ${scenario}`,
          ...example ? [`Example ${example.number}, at line ${example.line}`] : [],
          ...tags.length > 0 ? [`Tags: ${tags.join(", ")}`] : []
        ].map(makeSafe);
      }
      function writeStepHeading({ line, column, phase, text, reading }) {
        return [
          `Line ${line}${column > 1 ? `:${column}` : ""}${phase === "test" ? "" : ` (${phase})`}: ${text}`,
          ...(reading?.split("\n") ?? []).map((sentence) => `${BY_MODEL}: ${sentence}`)
        ].map(makeSafe);
      }
      function findReading(artifact, text) {
        const { tests, hooks } = readComments(artifact);
        const steps = [...hooks, ...tests.flatMap((test) => test.steps)];
        return steps.find((step) => step.reading && step.text === makeSafe(text))?.reading;
      }
      function readOutline(artifact, file) {
        const outline = readComments(artifact);
        if (outline.tests.length > 0 && outline.tests.every(({ steps }) => steps.length > 0))
          return outline;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("artifact", "This file has lost the comments that tie its tests to their sentences.", {
          position: { file, line: 1 },
          hint: 'Compile it again with "haiku compile --fresh".'
        });
      }
      function readComments(artifact) {
        const outline = { spec: "", variables: [], secrets: [], missing: [], tests: [], hooks: [] };
        for (const [index, source] of artifact.split("\n").entries()) {
          const comment = /^\s*(?:#|\/\/) (.*)/.exec(source)?.[1];
          if (comment)
            readComment(comment, index + 1, outline);
        }
        return outline;
      }
      function readComment(comment, at, outline) {
        const test = outline.tests.at(-1);
        const step = /^Line (\d+)(?::(\d+))?(?: \((before all|before each|after each|after all)\))?: (.*)/.exec(comment);
        if (step) {
          const phase = step[3] ?? "test";
          const list = phase.endsWith("all") ? outline.hooks : test?.steps;
          list?.push({ line: Number(step[1]), column: Number(step[2] ?? 1), phase, text: step[4] ?? "", at });
          return;
        }
        const [, id2, line, scenario = ""] = /^Test (\w+), of the scenario at line (\d+): (.*)/.exec(comment) ?? [];
        if (id2)
          outline.tests.push({ id: id2, scenario, line: Number(line), tags: [], steps: [], at });
        const example = /^Example (\d+), at line (\d+)$/.exec(comment);
        if (example && test)
          test.example = { number: Number(example[1]), line: Number(example[2]) };
        outline.spec ||= /^Compiled by Haiku from (.*)\. Edit the spec/.exec(comment)?.[1] ?? "";
        const [, label = "", value = ""] = /^([A-Za-z ]+): (.*)/.exec(comment) ?? [];
        if (label === "Tags" && test)
          test.tags = value.split(", ");
        if (label === "Signatures")
          outline.signatures = value;
        if (label === BY_MODEL) {
          const [last] = [outline.hooks.at(-1), test?.steps.at(-1)].flatMap((one) => one ?? []).sort((a, b) => b.at - a.at);
          if (last)
            last.reading = last.reading ? `${last.reading}
${value}` : value;
        }
        if (label === "Timeout")
          outline.timeoutMs = Number.parseInt(value, 10);
        if (label === "Retries")
          outline.retries = Number.parseInt(value, 10);
        if (Object.hasOwn(LISTS, label))
          outline[LISTS[label]] = value.split(", ");
      }
      function makeSafe(text) {
        const risky = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufeff\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]|@(?=vitest|jest|jsx|module-tag)|#(?=\s*(?:noqa|fmt|ruff|type:|isort|source))/giu;
        return text.replace(risky, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`).trimEnd();
      }
    })
  ),
  /***/
  90063: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        E: () => (
          /* binding */
          runRunner
        ),
        /* harmony export */
        K: () => (
          /* binding */
          describeExit
        )
        /* harmony export */
      });
      var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
      var node_readline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80481);
      var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      var _support_process_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70080);
      const LOG_LINES = 40;
      const POLL_MS = 25;
      const DRAIN_MS = 500;
      async function runRunner(runner, context) {
        const { command, args, cwd } = runner;
        if (context.signal.aborted)
          throw interrupted();
        context.trace.write("runner", { command, args, cwd });
        const env = { ...context.options.env, ...runner.env };
        const child = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, args, { cwd, env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
        const stopTree = (0, _support_process_tree_js__WEBPACK_IMPORTED_MODULE_4__.N)(child.pid, 500);
        const log = [];
        let ended;
        let stopping;
        const end = (why) => {
          ended ??= why;
          stopping ??= stopTree();
        };
        let watchdog;
        const control = {
          allow(ms) {
            clearTimeout(watchdog);
            watchdog = setTimeout(end, Math.min(ms, 2 ** 31 - 1), "timeout");
          },
          stop: () => end("stopped")
        };
        control.allow(runner.allowMs);
        context.signal.addEventListener("abort", control.stop);
        const poller = setInterval(() => runner.poll?.(control), POLL_MS);
        for (const stream of ["stdout", "stderr"]) {
          (0, node_readline__WEBPACK_IMPORTED_MODULE_1__.createInterface)({ input: child[stream] }).on("line", (line) => {
            if (log.push((0, node_util__WEBPACK_IMPORTED_MODULE_2__.stripVTControlCharacters)(line.slice(0, 2e3))) > LOG_LINES)
              log.shift();
            runner.onLine?.(line, control, stream);
          });
        }
        try {
          const exit = await new Promise((resolve, reject) => {
            child.on("error", reject);
            child.on("close", (exitCode, signal) => resolve({ exitCode, signal }));
            child.on("exit", () => setTimeout(end, DRAIN_MS, void 0).unref());
            child.on("exit", (exitCode, signal) => setTimeout(resolve, 4 * DRAIN_MS, { exitCode, signal }).unref());
          }).catch((cause) => {
            const reason = cause.code === "ENOENT" ? "it is not installed, or not on the PATH" : (0, _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.bD)(cause);
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("toolchain", `Cannot run ${command}: ${reason}.`, { hint: runner.missingHint, cause });
          });
          runner.poll?.(control);
          context.trace.write("runner ended", { ...exit, ended, log });
          if (context.signal.aborted)
            throw interrupted();
          return { ...exit, ended, log };
        } finally {
          clearTimeout(watchdog);
          clearInterval(poller);
          context.signal.removeEventListener("abort", control.stop);
          child.stdout.destroy();
          child.stderr.destroy();
          await (stopping ?? stopTree());
        }
      }
      function describeExit({ exitCode, signal }) {
        return signal ? `was killed by ${signal}` : `exited with code ${exitCode}`;
      }
      function interrupted() {
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("interrupted", "The run was interrupted.");
      }
    })
  ),
  /***/
  71835: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        UH: () => (
          /* binding */
          expandSource
        ),
        /* harmony export */
        aP: () => (
          /* binding */
          missingSource
        ),
        /* harmony export */
        ah: () => (
          /* binding */
          findFolderWith
        ),
        /* harmony export */
        fo: () => (
          /* binding */
          isFile
        ),
        /* harmony export */
        tD: () => (
          /* binding */
          foldersUpFrom
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var tinyglobby__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73382);
      var _spec_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3814);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      var _support_nearest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16484);
      function expandSource(entry, spec, context) {
        const path = (0, _spec_load_js__WEBPACK_IMPORTED_MODULE_2__.DI)(entry, spec.path, context.projectRoot);
        if ((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
          return [path];
        if (!(0, tinyglobby__WEBPACK_IMPORTED_MODULE_5__.ey)(entry))
          return [];
        for (const cwd of [(0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(spec.path), context.projectRoot]) {
          const matches = (0, tinyglobby__WEBPACK_IMPORTED_MODULE_5__.AZ)(entry, { cwd, absolute: true, ignore: ["**/node_modules/**"] });
          if (matches.length > 0)
            return matches.sort();
        }
        return [];
      }
      function missingSource(entry, spec, context, hint) {
        const lines = spec.text.split("\n");
        const line = Math.max(1, lines.findIndex((text) => text.includes(entry)) + 1);
        const siblings = [(0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(spec.path), context.projectRoot].flatMap((cwd) => (0, tinyglobby__WEBPACK_IMPORTED_MODULE_5__.AZ)(`${(0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(entry)}/*`, { cwd, onlyFiles: false, expandDirectories: false }));
        const guess = (0, _support_nearest_js__WEBPACK_IMPORTED_MODULE_4__.p)(entry, siblings);
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("spec", `The source ${entry} was not found.`, {
          position: { file: spec.file, line, source: lines[line - 1] },
          hint: guess ? `Did you mean ${guess}?` : hint
        });
      }
      function foldersUpFrom(folder) {
        const parent = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder));
        return parent === (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder) ? [parent] : [(0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder), ...foldersUpFrom(parent)];
      }
      function findFolderWith(folder, names) {
        return foldersUpFrom(folder).find((candidate) => names.some((name) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(candidate, name))));
      }
      function isFile(path) {
        return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
      }
    })
  ),
  /***/
  3153: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        I: () => (
          /* binding */
          createBackendTarget
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var errors = __webpack_require__(75231);
      var nearest = __webpack_require__(16484);
      var support_secrets = __webpack_require__(66935);
      var backend_outline = __webpack_require__(14891);
      var result = __webpack_require__(28079);
      ;
      function unitsOf(outline) {
        const units = /* @__PURE__ */ new Map();
        for (const test of outline.tests) {
          const { scenario, example, tags } = test;
          const name = example ? `${scenario} (example ${example.number})` : scenario;
          const key = `${test.line} ${name}`;
          const unit = units.get(key) ?? {
            name,
            line: example?.line ?? test.line,
            tags,
            tests: [],
            ...example && { flow: scenario }
          };
          unit.tests.push(test);
          units.set(key, unit);
        }
        return [...units.values()];
      }
      function judgeUnit(unit, outline, result2, origin, excused) {
        const setUp = outline.hooks.filter(({ phase }) => phase === "before all");
        const verdicts = /* @__PURE__ */ new Map();
        let error;
        let durationMs = 0;
        for (const test of unit.tests) {
          const given = result2.tests.get(test.id);
          const steps2 = [...setUp, ...test.steps].sort(byPhase);
          durationMs += given?.durationMs ?? 0;
          const judged = judgeSteps(steps2, given, origin);
          for (const [index, step] of steps2.entries()) {
            if (judged[index] && verdicts.get(step)?.status !== "failed")
              verdicts.set(step, judged[index]);
          }
          const position = positionOf(test.steps[0], origin);
          if (given?.status === "error")
            error ??= {
              ...judged.find((step) => step.error)?.error,
              message: given.message ?? "The runner crashed.",
              code: "runner"
            };
          else if (given?.status === "skipped")
            error ??= {
              code: "runner",
              message: given.message ?? "The runner skipped this test, so it is not a pass.",
              position
            };
          else if (!given && !excused)
            error ??= { code: "runner", message: "The runner never ran this test.", position };
        }
        const ordered = [...verdicts].sort(([a], [b]) => byPhase(a, b) || (a.line === b.line ? a.column - b.column : a.line - b.line));
        const steps = ordered.map(([, step]) => step);
        const failed = steps.find(({ status: status2 }) => status2 === "failed");
        const status = error ? "error" : failed ? "failed" : steps.some((step) => step.status === "skipped") ? "skipped" : "passed";
        const { tests: _tests, ...identity } = unit;
        return {
          ...identity,
          status,
          durationMs: Math.round(durationMs),
          steps,
          ...(error ?? failed) && { error: error ?? failed?.error }
        };
      }
      function judgeAfterAll(outline, result2, origin) {
        const hooks = outline.hooks.filter(({ phase }) => phase === "after all");
        if (!hooks[0] || !result2.afterAll)
          return void 0;
        const steps = judgeSteps(hooks, result2.afterAll, origin);
        const error = steps.find((step) => step.error)?.error;
        return {
          name: "After all",
          line: hooks[0].line,
          status: error ? "failed" : "passed",
          durationMs: 0,
          steps,
          ...error && { error }
        };
      }
      function problemOfFile({ line, code = "runner", ...rest }, outline, origin) {
        const step = line === void 0 ? void 0 : stepAt([...outline.hooks, ...outline.tests.flatMap(({ steps }) => steps)], line);
        return { ...rest, code, ...step && { position: positionOf(step, origin) } };
      }
      function byPhase(a, b) {
        return backend_outline.ZG.indexOf(a.phase) - backend_outline.ZG.indexOf(b.phase);
      }
      function stepAt(steps, line) {
        return steps.toSorted((a, b) => a.at - b.at).findLast(({ at }) => at <= line);
      }
      function positionOf(step, { file, lines }) {
        return step && { file, line: step.line, column: step.column, source: lines?.[step.line - 1] };
      }
      function judgeSteps(steps, result2, origin) {
        const stopped = result2?.status === "failed" || result2?.status === "error";
        const culprit = stopped ? stepAt(steps, result2.line ?? 0) ?? steps.find(({ phase }) => phase === "test") ?? steps[0] : void 0;
        const passedBelow = culprit ? result2?.line === void 0 ? 0 : steps.indexOf(culprit) : result2?.status === "passed" ? steps.length : 0;
        return steps.map((step, index) => {
          const { line, text } = step;
          if (step !== culprit || !result2)
            return { line, text, status: index < passedBelow ? "passed" : "skipped" };
          const { expected, actual, log } = result2;
          const message = result2.message ?? (expected === void 0 ? "The test failed." : `Expected ${expected}, but got ${actual}.`);
          return {
            line,
            text,
            status: "failed",
            error: { message, expected, actual, log, position: positionOf(step, origin) }
          };
        });
      }
      ;
      const DEFAULT_TIMEOUT_MS = 3e4;
      async function runJobs(jobs, adapter, context) {
        const all = jobs.map(start);
        const stoppedBefore = context.shouldStop();
        const isStopped = () => stoppedBefore || context.options.stopOnFail === true && all.some(hasFailed);
        while (!isStopped()) {
          const waiting = all.filter((progress) => !progress.result.error && pendingOf(progress).length > 0);
          const before = all.map(countSettled).join();
          for (const batch of partByVariables(waiting))
            if (!isStopped())
              await runBatch(batch, adapter, context);
          const advanced = all.map(countSettled).join() !== before;
          const renewed = await Promise.all(waiting.map((progress) => renew(progress, context)));
          const retried = waiting.map((progress) => retry(progress, context));
          if (!advanced && ![...renewed, ...retried].includes(true))
            break;
        }
        return all.map((progress) => finish(progress, isStopped(), context));
      }
      function start(prepared) {
        const { job, outline } = prepared;
        const units = job.compileOnly ? [] : unitsOf(outline).filter(({ name, flow, tags }) => job.selects({ name: flow ?? name, tags }));
        return { prepared, units, result: { tests: /* @__PURE__ */ new Map() }, failures: /* @__PURE__ */ new Map() };
      }
      function pendingOf({ units, result: result2 }) {
        return units.flatMap(({ tests }) => tests.map(({ id: id2 }) => id2)).filter((id2) => !result2.tests.has(id2));
      }
      function countSettled({ result: result2 }) {
        return result2.error ? -1 : result2.tests.size;
      }
      function hasFailed({ result: result2 }) {
        return result2.error !== void 0 || [...result2.tests.values()].some(({ status }) => status !== "passed");
      }
      function partByVariables(waiting) {
        const batches = [];
        for (const progress of waiting) {
          const entries = Object.entries(progress.prepared.env);
          const agrees = ({ prepared }) => entries.every(([name, value]) => (prepared.env[name] ?? value) === value);
          const batch = batches.find((members) => members.every(agrees));
          if (batch)
            batch.push(progress);
          else
            batches.push([progress]);
        }
        return batches;
      }
      async function runBatch(batch, adapter, context) {
        const files = batch.map((progress) => {
          const { job, text, onDisk, env, outline } = progress.prepared;
          const timeoutMs = context.options.timeoutMs ?? outline.timeoutMs ?? context.config.timeout ?? DEFAULT_TIMEOUT_MS;
          return { path: job.artifactPath, file: job.file, text, onDisk, env, timeoutMs, tests: pendingOf(progress) };
        });
        const results = await adapter.run(files, context).catch((thrown) => {
          const { code, message, hint } = (0, result.H)(thrown);
          if (code !== "toolchain" && code !== "runner")
            throw thrown;
          return files.map(() => ({ tests: /* @__PURE__ */ new Map(), error: { code, message, hint } }));
        });
        for (const [index, { result: result2 }] of batch.entries()) {
          const { tests = [], error, afterAll } = results[index] ?? {};
          for (const [id2, test] of tests)
            if (files[index]?.tests.includes(id2))
              result2.tests.set(id2, test);
          Object.assign(result2, { error, afterAll: afterAll ?? result2.afterAll });
        }
      }
      async function renew(progress, context) {
        const { prepared, result: result2 } = progress;
        const { compile, job } = prepared;
        const isUnloaded = result2.error && result2.error.code !== "toolchain" && result2.tests.size === 0;
        const tests = [...result2.tests.values()];
        const isBroken = isUnloaded || tests.some(({ unbuilt }) => unbuilt);
        if (!compile || !(isBroken || tests.some(({ status }) => status === "failed")))
          return false;
        prepared.compile = void 0;
        const text = await compile().catch(() => prepared.text);
        const outline = (0, backend_outline.pm)(text, job.file);
        if (text === prepared.text || !isBroken && outline.signatures === prepared.outline.signatures)
          return false;
        const onDisk = outline.missing.length === 0 && await job.save(text, "compiled");
        context.log(`${job.file}: its test no longer fits the sources, and was compiled again.`);
        Object.assign(progress, start({ ...prepared, text, outline, onDisk }));
        return true;
      }
      function retry({ prepared, units, result: result2, failures }, context) {
        const retries = context.options.retries ?? prepared.outline.retries ?? context.config.retries ?? 0;
        let again = false;
        for (const unit of retries > 0 && !result2.error ? units : []) {
          const earlier = failures.get(unit) ?? [];
          const verdict = judgeUnit(unit, prepared.outline, result2, prepared.origin, true);
          if (verdict.status !== "failed" || earlier.length >= retries)
            continue;
          failures.set(unit, [...earlier, verdict]);
          for (const { id: id2 } of unit.tests)
            result2.tests.delete(id2);
          again = true;
        }
        return again;
      }
      function finish({ prepared, units, result: result2, failures }, stopped, context) {
        const { job, outline, origin } = prepared;
        const error = result2.error && problemOfFile(result2.error, outline, origin);
        const scenarios = units.map((unit) => {
          const verdict = judgeUnit(unit, outline, result2, origin, stopped || error !== void 0);
          const earlier = failures.get(unit) ?? [];
          if (!earlier[0])
            return verdict;
          if (verdict.status === "skipped")
            return earlier[0];
          const firstFailure = earlier[0].steps.find(({ status }) => status === "failed");
          return {
            ...verdict,
            attempts: earlier.length + 1,
            ...verdict.status === "passed" && { flaky: true, firstFailure }
          };
        });
        const afterAll = judgeAfterAll(outline, result2, origin);
        if (afterAll)
          scenarios.push(afterAll);
        for (const scenario of scenarios)
          context.onScenario(job, scenario);
        return { scenarios, ...error && { error } };
      }
      ;
      const TIMEOUT_MS = 3e4;
      const UNDEFINED_NAME = /(?:NameError|ReferenceError)\W+(?:name ')?([\w$]+)'? is not defined/;
      async function findUnbuilt({ job, adapter, context }, body, line) {
        const text = job.withHeader(body);
        const test = (0, backend_outline.pm)(text, job.file).tests.find(({ steps }) => steps.some((step2) => step2.line === line));
        const step = test?.steps.find((one) => one.line === line && one.reading);
        if (!test || !step)
          return void 0;
        const file = { path: job.artifactPath, file: job.file, text, onDisk: false, env: {}, timeoutMs: TIMEOUT_MS };
        const [ran] = await adapter.run([{ ...file, tests: [test.id] }], context);
        const { unbuilt, message = "", line: at = 0 } = ran?.tests.get(test.id) ?? {};
        if (test.steps.findLast((one) => one.at <= at) !== step)
          return void 0;
        const name = UNDEFINED_NAME.exec(message)?.[1];
        const isOwnName = name !== void 0 && step.reading?.split(/[^\w$]+/).includes(name);
        return unbuilt || isOwnName ? message.replace(/^This /, "it ") : void 0;
      }
      ;
      function createBackendTarget(adapter) {
        return {
          async read(spec, context, previous) {
            const { readSpec } = await Promise.all(
              /* import() */
              [__webpack_require__.e(5393), __webpack_require__.e(4718), __webpack_require__.e(8882)]
            ).then(__webpack_require__.bind(__webpack_require__, 34718));
            return readSpec(spec, await adapter.loadCompiler(), context, previous);
          },
          prepare: (job, context) => prepare(job, adapter, context),
          run: (jobs, context) => runJobs(jobs, adapter, context)
        };
      }
      async function prepare(job, adapter, context) {
        const { spec } = job;
        const compile = async () => {
          if (!spec)
            throw new errors.fF("artifact", `${job.file} has no spec to be compiled from.`);
          const { compileSpec } = await Promise.all(
            /* import() */
            [__webpack_require__.e(5393), __webpack_require__.e(4718), __webpack_require__.e(8882)]
          ).then(__webpack_require__.bind(__webpack_require__, 34718));
          const occasion = {
            previous: job.artifact ?? job.previous,
            findUnbuilt: (body, line) => findUnbuilt({ job, adapter, context }, body, line)
          };
          return job.withHeader(await compileSpec(spec, await adapter.loadCompiler(), context, occasion));
        };
        const stored = job.artifact === void 0 ? void 0 : (0, backend_outline.pm)(job.artifact, job.file);
        const mayCompile = spec !== void 0 && !context.options.cacheStrict;
        const isProvisional = mayCompile && stored !== void 0 && stored.missing.length > 0;
        const text = job.artifact === void 0 || isProvisional ? await compile() : job.artifact;
        const onDisk = text === job.artifact ? job.onDisk : await job.save(text, "compiled");
        const outline = stored && text === job.artifact ? stored : (0, backend_outline.pm)(text, job.file);
        const origin = spec ? { file: spec.file, lines: spec.text.split("\n") } : { file: external_node_path_.posix.join((0, external_node_path_.dirname)(job.file), outline.spec) };
        const env = job.compileOnly ? {} : readVariables(outline, job, context);
        return { job, text, onDisk, outline, origin, env, ...mayCompile && text === job.artifact && { compile } };
      }
      function readVariables({ variables, secrets, tests, hooks }, job, context) {
        const defaults = { ...context.config.vars, ...job.spec?.frontmatter.vars };
        const lookUp = (name) => context.variable(name, job.artifactPath) ?? (Object.hasOwn(defaults, name) ? defaults[name] : void 0);
        const env = {};
        for (const name of /* @__PURE__ */ new Set([...variables, ...secrets])) {
          const value = lookUp(name);
          if (value !== void 0) {
            env[name] = value;
            if ((0, support_secrets.eh)(name) || secrets.includes(name) || context.config.secrets?.includes(name))
              context.redactor.add(value);
            continue;
          }
          const uses = ({ text }) => text.includes(`$${name}`) || text.includes(`\${${name}}`);
          const taken = tests.filter(({ scenario, tags }) => job.selects({ name: scenario, tags }));
          const user = [...hooks, ...taken.flatMap(({ steps }) => steps)].find(uses);
          if (!user && (taken.length < tests.length || !variables.includes(name)))
            continue;
          const guess = (0, nearest.p)(name, Object.keys(defaults));
          throw new errors.fF("variable", `$${name} is not set.`, {
            position: job.spec && user && { file: job.file, line: user.line, source: job.spec.text.split("\n")[user.line - 1] },
            hint: guess ? `Did you mean $${guess}?` : `Pass --var ${name}=\u2026, or set it in the environment or .env. For the text itself, write $$${name}.`
          });
        }
        return env;
      }
    })
  ),
  /***/
  28079: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        A: () => (
          /* binding */
          worstStatus
        ),
        /* harmony export */
        H: () => (
          /* binding */
          toProblem
        ),
        /* harmony export */
        exitCodeOf: () => (
          /* binding */
          exitCodeOf
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      function worstStatus(statuses) {
        if (statuses.includes("error"))
          return "error";
        return statuses.includes("failed") ? "failed" : "passed";
      }
      function exitCodeOf(status) {
        return { passed: 0, failed: 1, error: 2 }[status];
      }
      function toProblem(thrown) {
        const { message, code, position, hint } = (0, _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.GM)(thrown);
        return { message, code, position, hint };
      }
    })
  ),
  /***/
  70080: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        N: () => (
          /* binding */
          superviseTree
        )
        /* harmony export */
      });
      var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
      const running = /* @__PURE__ */ new Set();
      function superviseTree(pid, graceMs = 2e3) {
        if (pid === void 0)
          return async () => {
          };
        if (running.size === 0)
          process.on("exit", killAll);
        running.add(pid);
        return async () => {
          if (!running.has(pid))
            return;
          const targets = [-pid, ...descendantsOf(pid)];
          send(targets, "SIGTERM");
          const deadline = Date.now() + graceMs;
          while (Date.now() < deadline && send(targets, 0) && anyAlive(pid, targets))
            await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(25);
          send(targets, "SIGKILL");
          running.delete(pid);
          if (running.size === 0)
            process.off("exit", killAll);
        };
      }
      function killAll() {
        for (const pid of running)
          send([-pid, ...descendantsOf(pid)], "SIGKILL");
      }
      function send(targets, signal) {
        let reached = false;
        for (const target of targets) {
          try {
            reached = process.kill(target, signal);
          } catch {
          }
        }
        return reached;
      }
      function anyAlive(group, targets) {
        return listProcesses().some((row) => !row.zombie && (row.group === group || targets.includes(row.pid)));
      }
      function descendantsOf(root) {
        if (!send([-root], 0))
          return [];
        const rows = listProcesses();
        const found = new Set(rows.filter((row) => row.group === root).map((row) => row.pid));
        for (const parent of found) {
          for (const row of rows)
            if (row.parent === parent)
              found.add(row.pid);
        }
        return [...found];
      }
      function listProcesses() {
        try {
          const table = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)("ps", ["-A", "-o", "pid=,ppid=,pgid=,stat="], { encoding: "utf8" });
          return table.trim().split("\n").map((line) => line.trim().split(/\s+/)).map(([pid, parent, group, state]) => ({
            pid: Number(pid),
            parent: Number(parent),
            group: Number(group),
            zombie: state?.startsWith("Z") ?? false
          }));
        } catch {
          return [];
        }
      }
    })
  )
};
