export const id = 8797;
export const ids = [8797,8079];
export const modules = {

/***/ 14891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ln: () => (/* binding */ writeSettings),
/* harmony export */   OZ: () => (/* binding */ findReading),
/* harmony export */   ZG: () => (/* binding */ PHASES),
/* harmony export */   pm: () => (/* binding */ readOutline),
/* harmony export */   wA: () => (/* binding */ writeTestHeading),
/* harmony export */   wx: () => (/* binding */ writeStepHeading)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
/**
 * The comments by which a generated file says what it is. Replay reads nothing else, and committed files outlive
 * releases, so every form here must stay readable.
 */

const PHASES = ["before all", "before each", "test", "after each", "after all"];
const BY_MODEL = "Read by the model as";
const LISTS = { Variables: "variables", Secrets: "secrets", "Not yet in the sources": "missing" };
function writeSettings(settings) {
    const lists = Object.entries(LISTS).filter(([, key]) => settings[key].length > 0);
    return [
        `Compiled by Haiku from ${settings.spec}. Edit the spec, not this file.`,
        ...lists.map(([label, key]) => `${label}: ${settings[key].join(", ")}`),
        ...(settings.signatures === undefined ? [] : [`Signatures: ${settings.signatures}`]),
        ...(settings.timeoutMs === undefined ? [] : [`Timeout: ${settings.timeoutMs} ms`]),
        ...(settings.retries === undefined ? [] : [`Retries: ${settings.retries}`]),
    ].map(makeSafe);
}
function writeTestHeading({ id, scenario, line, tags, example }) {
    return [
        `Test ${id}, of the scenario at line ${line}: ${scenario}`,
        ...(example ? [`Example ${example.number}, at line ${example.line}`] : []),
        ...(tags.length > 0 ? [`Tags: ${tags.join(", ")}`] : []),
    ].map(makeSafe);
}
function writeStepHeading({ line, column, phase, text, reading }) {
    return [
        `Line ${line}${column > 1 ? `:${column}` : ""}${phase === "test" ? "" : ` (${phase})`}: ${text}`,
        ...(reading?.split("\n") ?? []).map((sentence) => `${BY_MODEL}: ${sentence}`),
    ].map(makeSafe);
}
/** What the model read a sentence as when this artifact was compiled. */
function findReading(artifact, text) {
    const { tests, hooks } = readComments(artifact);
    const steps = [...hooks, ...tests.flatMap((test) => test.steps)];
    return steps.find((step) => step.reading && step.text === makeSafe(text))?.reading;
}
function readOutline(artifact, file) {
    const outline = readComments(artifact);
    if (outline.tests.length > 0 && outline.tests.every(({ steps }) => steps.length > 0))
        return outline;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("artifact", "This file has lost the comments that tie its tests to their sentences.", {
        position: { file, line: 1 },
        hint: 'Compile it again with "haiku compile --fresh".',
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
        const phase = (step[3] ?? "test");
        const list = phase.endsWith("all") ? outline.hooks : test?.steps;
        list?.push({ line: Number(step[1]), column: Number(step[2] ?? 1), phase, text: step[4] ?? "", at });
        return;
    }
    const [, id, line, scenario = ""] = /^Test (\w+), of the scenario at line (\d+): (.*)/.exec(comment) ?? [];
    if (id)
        outline.tests.push({ id, scenario, line: Number(line), tags: [], steps: [], at });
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
            last.reading = last.reading ? `${last.reading}\n${value}` : value;
    }
    if (label === "Timeout")
        outline.timeoutMs = Number.parseInt(value, 10);
    if (label === "Retries")
        outline.retries = Number.parseInt(value, 10);
    if (Object.hasOwn(LISTS, label))
        outline[LISTS[label]] = value.split(", ");
}
/** Escapes what could end a comment or hide text in it, and what tools take as a directive even inside one. */
function makeSafe(text) {
    const risky = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufeff\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]|@(?=vitest|jest|jsx|module-tag)|#(?=\s*(?:noqa|fmt|ruff|type:|isort|source))/giu;
    return text.replace(risky, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`).trimEnd();
}


/***/ }),

/***/ 90063:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runRunner),
/* harmony export */   K: () => (/* binding */ describeExit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80481);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
/* harmony import */ var _support_process_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70080);
/** Runs a language's test runner, and stops it when it hangs or the run is interrupted. */





const LOG_LINES = 40;
const POLL_MS = 25;
const DRAIN_MS = 500;
async function runRunner(runner, context) {
    const { command, args, cwd } = runner;
    if (context.signal.aborted)
        throw interrupted();
    context.trace.write("runner", { command, args, cwd });
    const env = { ...context.options.env, ...runner.env };
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, args, { cwd, env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    const stopTree = (0,_support_process_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .superviseTree */ .N)(child.pid, 500);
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
        stop: () => end("stopped"),
    };
    control.allow(runner.allowMs);
    context.signal.addEventListener("abort", control.stop);
    const poller = setInterval(() => runner.poll?.(control), POLL_MS);
    for (const stream of ["stdout", "stderr"]) {
        (0,node_readline__WEBPACK_IMPORTED_MODULE_1__.createInterface)({ input: child[stream] }).on("line", (line) => {
            if (log.push((0,node_util__WEBPACK_IMPORTED_MODULE_2__.stripVTControlCharacters)(line.slice(0, 2000))) > LOG_LINES)
                log.shift();
            runner.onLine?.(line, control, stream);
        });
    }
    try {
        const exit = await new Promise((resolve, reject) => {
            child.on("error", reject);
            child.on("close", (exitCode, signal) => resolve({ exitCode, signal }));
            // Something that a test started may hold the pipes open for ever.
            child.on("exit", () => setTimeout(end, DRAIN_MS, undefined).unref());
            child.on("exit", (exitCode, signal) => setTimeout(resolve, 4 * DRAIN_MS, { exitCode, signal }).unref());
        }).catch((cause) => {
            const reason = cause.code === "ENOENT" ? "it is not installed, or not on the PATH" : (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause);
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("toolchain", `Cannot run ${command}: ${reason}.`, { hint: runner.missingHint, cause });
        });
        runner.poll?.(control);
        context.trace.write("runner ended", { ...exit, ended, log });
        if (context.signal.aborted)
            throw interrupted();
        return { ...exit, ended, log };
    }
    finally {
        clearTimeout(watchdog);
        clearInterval(poller);
        context.signal.removeEventListener("abort", control.stop);
        child.stdout.destroy();
        child.stderr.destroy();
        await (stopping ?? stopTree());
    }
}
/** Such as "exited with code 3". */
function describeExit({ exitCode, signal }) {
    return signal ? `was killed by ${signal}` : `exited with code ${exitCode}`;
}
function interrupted() {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("interrupted", "The run was interrupted.");
}


/***/ }),

/***/ 71835:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UH: () => (/* binding */ expandSource),
/* harmony export */   aP: () => (/* binding */ missingSource),
/* harmony export */   ah: () => (/* binding */ findFolderWith),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   tD: () => (/* binding */ foldersUpFrom)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73382);
/* harmony import */ var _spec_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3814);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
/* harmony import */ var _support_nearest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16484);
/** The entries of `sources:`, as files. */






/** The files or folder that an entry names. None means that it is no path: it may be an installed package. */
function expandSource(entry, spec, context) {
    const path = (0,_spec_load_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveSpecPath */ .DI)(entry, spec.path, context.projectRoot);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return [path];
    if (!(0,tinyglobby__WEBPACK_IMPORTED_MODULE_5__/* .isDynamicPattern */ .ey)(entry))
        return [];
    for (const cwd of [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(spec.path), context.projectRoot]) {
        const matches = (0,tinyglobby__WEBPACK_IMPORTED_MODULE_5__/* .globSync */ .AZ)(entry, { cwd, absolute: true, ignore: ["**/node_modules/**"] });
        if (matches.length > 0)
            return matches.sort();
    }
    return [];
}
function missingSource(entry, spec, context, hint) {
    const lines = spec.text.split("\n");
    const line = Math.max(1, lines.findIndex((text) => text.includes(entry)) + 1);
    const siblings = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(spec.path), context.projectRoot].flatMap((cwd) => (0,tinyglobby__WEBPACK_IMPORTED_MODULE_5__/* .globSync */ .AZ)(`${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(entry)}/*`, { cwd, onlyFiles: false, expandDirectories: false }));
    const guess = (0,_support_nearest_js__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .p)(entry, siblings);
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("spec", `The source ${entry} was not found.`, {
        position: { file: spec.file, line, source: lines[line - 1] },
        hint: guess ? `Did you mean ${guess}?` : hint,
    });
}
/** `folder` and each folder above it, nearest first. */
function foldersUpFrom(folder) {
    const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder));
    return parent === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder) ? [parent] : [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder), ...foldersUpFrom(parent)];
}
/** The nearest folder, from `folder` upwards, that holds one of `names`. */
function findFolderWith(folder, names) {
    return foldersUpFrom(folder).find((candidate) => names.some((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(candidate, name))));
}
function isFile(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
}


/***/ }),

/***/ 3153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ createBackendTarget)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/support/nearest.js
var nearest = __webpack_require__(16484);
// EXTERNAL MODULE: ./lib/src/support/secrets.js
var support_secrets = __webpack_require__(66935);
// EXTERNAL MODULE: ./lib/src/backend/outline.js
var backend_outline = __webpack_require__(14891);
// EXTERNAL MODULE: ./lib/src/run/result.js
var result = __webpack_require__(28079);
;// CONCATENATED MODULE: ./lib/src/backend/verdicts.js

function unitsOf(outline) {
    const units = new Map();
    for (const test of outline.tests) {
        const { scenario, example, tags } = test;
        const name = example ? `${scenario} (example ${example.number})` : scenario;
        const key = `${test.line} ${name}`;
        const unit = units.get(key) ?? {
            name,
            line: example?.line ?? test.line,
            tags,
            tests: [],
            ...(example && { flow: scenario }),
        };
        unit.tests.push(test);
        units.set(key, unit);
    }
    return [...units.values()];
}
/** `excused` says that tests with no result were not started because the run had stopped. */
function judgeUnit(unit, outline, result, origin, excused) {
    const setUp = outline.hooks.filter(({ phase }) => phase === "before all");
    const verdicts = new Map();
    let error;
    let durationMs = 0;
    for (const test of unit.tests) {
        const given = result.tests.get(test.id);
        const steps = [...setUp, ...test.steps].sort(byPhase);
        durationMs += given?.durationMs ?? 0;
        const judged = judgeSteps(steps, given, origin);
        for (const [index, step] of steps.entries()) {
            if (judged[index] && verdicts.get(step)?.status !== "failed")
                verdicts.set(step, judged[index]);
        }
        const position = positionOf(test.steps[0], origin);
        if (given?.status === "error")
            error ??= {
                ...judged.find((step) => step.error)?.error,
                message: given.message ?? "The runner crashed.",
                code: "runner",
            };
        else if (given?.status === "skipped")
            error ??= {
                code: "runner",
                message: given.message ?? "The runner skipped this test, so it is not a pass.",
                position,
            };
        else if (!given && !excused)
            error ??= { code: "runner", message: "The runner never ran this test.", position };
    }
    const ordered = [...verdicts].sort(([a], [b]) => byPhase(a, b) || (a.line === b.line ? a.column - b.column : a.line - b.line));
    const steps = ordered.map(([, step]) => step);
    const failed = steps.find(({ status }) => status === "failed");
    const status = error
        ? "error"
        : failed
            ? "failed"
            : steps.some((step) => step.status === "skipped")
                ? "skipped"
                : "passed";
    const { tests: _tests, ...identity } = unit;
    return {
        ...identity,
        status,
        durationMs: Math.round(durationMs),
        steps,
        ...((error ?? failed) && { error: error ?? failed?.error }),
    };
}
/** "After all" belongs to no scenario, so it is reported as one. */
function judgeAfterAll(outline, result, origin) {
    const hooks = outline.hooks.filter(({ phase }) => phase === "after all");
    if (!hooks[0] || !result.afterAll)
        return undefined;
    const steps = judgeSteps(hooks, result.afterAll, origin);
    const error = steps.find((step) => step.error)?.error;
    return {
        name: "After all",
        line: hooks[0].line,
        status: error ? "failed" : "passed",
        durationMs: 0,
        steps,
        ...(error && { error }),
    };
}
function problemOfFile({ line, code = "runner", ...rest }, outline, origin) {
    const step = line === undefined ? undefined : stepAt([...outline.hooks, ...outline.tests.flatMap(({ steps }) => steps)], line);
    return { ...rest, code, ...(step && { position: positionOf(step, origin) }) };
}
function byPhase(a, b) {
    return backend_outline/* PHASES */.ZG.indexOf(a.phase) - backend_outline/* PHASES */.ZG.indexOf(b.phase);
}
function stepAt(steps, line) {
    return steps.toSorted((a, b) => a.at - b.at).findLast(({ at }) => at <= line);
}
function positionOf(step, { file, lines }) {
    return step && { file, line: step.line, column: step.column, source: lines?.[step.line - 1] };
}
function judgeSteps(steps, result, origin) {
    const stopped = result?.status === "failed" || result?.status === "error";
    const culprit = stopped
        ? (stepAt(steps, result.line ?? 0) ?? steps.find(({ phase }) => phase === "test") ?? steps[0])
        : undefined;
    // With no line, nothing is known to have run.
    const passedBelow = culprit
        ? result?.line === undefined
            ? 0
            : steps.indexOf(culprit)
        : result?.status === "passed"
            ? steps.length
            : 0;
    return steps.map((step, index) => {
        const { line, text } = step;
        if (step !== culprit || !result)
            return { line, text, status: index < passedBelow ? "passed" : "skipped" };
        const { expected, actual, log } = result;
        const message = result.message ?? (expected === undefined ? "The test failed." : `Expected ${expected}, but got ${actual}.`);
        return {
            line,
            text,
            status: "failed",
            error: { message, expected, actual, log, position: positionOf(step, origin) },
        };
    });
}

;// CONCATENATED MODULE: ./lib/src/backend/run-jobs.js
/** Runs the tests of many specs together, again for retries and for what a crash cut off. */



const DEFAULT_TIMEOUT_MS = 30_000;
async function runJobs(jobs, adapter, context) {
    const all = jobs.map(start);
    const stoppedBefore = context.shouldStop();
    const isStopped = () => stoppedBefore || (context.options.stopOnFail === true && all.some(hasFailed));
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
    const units = job.compileOnly
        ? []
        : unitsOf(outline).filter(({ name, flow, tags }) => job.selects({ name: flow ?? name, tags }));
    return { prepared, units, result: { tests: new Map() }, failures: new Map() };
}
function pendingOf({ units, result }) {
    return units.flatMap(({ tests }) => tests.map(({ id }) => id)).filter((id) => !result.tests.has(id));
}
function countSettled({ result }) {
    return result.error ? -1 : result.tests.size;
}
function hasFailed({ result }) {
    return result.error !== undefined || [...result.tests.values()].some(({ status }) => status !== "passed");
}
/** Specs share a process, and so an environment, unless they give one variable different values. */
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
        const { code, message, hint } = (0,result/* toProblem */.H)(thrown);
        if (code !== "toolchain" && code !== "runner")
            throw thrown;
        return files.map(() => ({ tests: new Map(), error: { code, message, hint } }));
    });
    for (const [index, { result }] of batch.entries()) {
        const { tests = [], error, afterAll } = results[index] ?? {};
        for (const [id, test] of tests)
            if (files[index]?.tests.includes(id))
                result.tests.set(id, test);
        Object.assign(result, { error, afterAll: afterAll ?? result.afterAll });
    }
}
/** An artifact that fails may only be behind its sources, as when a function has moved or has a new parameter. */
async function renew(progress, context) {
    const { prepared, result } = progress;
    const { compile, job } = prepared;
    const isUnloaded = result.error && result.error.code !== "toolchain" && result.tests.size === 0;
    const tests = [...result.tests.values()];
    const isBroken = isUnloaded || tests.some(({ unbuilt }) => unbuilt);
    if (!compile || !(isBroken || tests.some(({ status }) => status === "failed")))
        return false;
    prepared.compile = undefined;
    const text = await compile().catch(() => prepared.text);
    const outline = (0,backend_outline/* readOutline */.pm)(text, job.file);
    if (text === prepared.text || (!isBroken && outline.signatures === prepared.outline.signatures))
        return false;
    // A function that has gone fails its sentences, and the good artifact stays.
    const onDisk = outline.missing.length === 0 && (await job.save(text, "compiled"));
    context.log(`${job.file}: its test no longer fits the sources, and was compiled again.`);
    Object.assign(progress, start({ ...prepared, text, outline, onDisk }));
    return true;
}
function retry({ prepared, units, result, failures }, context) {
    const retries = context.options.retries ?? prepared.outline.retries ?? context.config.retries ?? 0;
    let again = false;
    for (const unit of retries > 0 && !result.error ? units : []) {
        const earlier = failures.get(unit) ?? [];
        const verdict = judgeUnit(unit, prepared.outline, result, prepared.origin, true);
        if (verdict.status !== "failed" || earlier.length >= retries)
            continue;
        failures.set(unit, [...earlier, verdict]);
        for (const { id } of unit.tests)
            result.tests.delete(id);
        again = true;
    }
    return again;
}
function finish({ prepared, units, result, failures }, stopped, context) {
    const { job, outline, origin } = prepared;
    const error = result.error && problemOfFile(result.error, outline, origin);
    const scenarios = units.map((unit) => {
        const verdict = judgeUnit(unit, outline, result, origin, stopped || error !== undefined);
        const earlier = failures.get(unit) ?? [];
        if (!earlier[0])
            return verdict;
        if (verdict.status === "skipped")
            return earlier[0];
        const firstFailure = earlier[0].steps.find(({ status }) => status === "failed");
        return {
            ...verdict,
            attempts: earlier.length + 1,
            ...(verdict.status === "passed" && { flaky: true, firstFailure }),
        };
    });
    const afterAll = judgeAfterAll(outline, result, origin);
    if (afterAll)
        scenarios.push(afterAll);
    for (const scenario of scenarios)
        context.onScenario(job, scenario);
    return { scenarios, ...(error && { error }) };
}

;// CONCATENATED MODULE: ./lib/src/backend/trial.js

const TIMEOUT_MS = 30_000;
/** How Python and JavaScript say what a compiler would have. */
const UNDEFINED_NAME = /(?:NameError|ReferenceError)\W+(?:name ')?([\w$]+)'? is not defined/;
async function findUnbuilt({ job, adapter, context }, body, line) {
    const text = job.withHeader(body);
    const test = (0,backend_outline/* readOutline */.pm)(text, job.file).tests.find(({ steps }) => steps.some((step) => step.line === line));
    const step = test?.steps.find((one) => one.line === line && one.reading);
    if (!test || !step)
        return undefined;
    const file = { path: job.artifactPath, file: job.file, text, onDisk: false, env: {}, timeoutMs: TIMEOUT_MS };
    const [ran] = await adapter.run([{ ...file, tests: [test.id] }], context);
    const { unbuilt, message = "", line: at = 0 } = ran?.tests.get(test.id) ?? {};
    if (test.steps.findLast((one) => one.at <= at) !== step)
        return undefined;
    const name = UNDEFINED_NAME.exec(message)?.[1];
    const isOwnName = name !== undefined && step.reading?.split(/[^\w$]+/).includes(name);
    return unbuilt || isOwnName ? message.replace(/^This /, "it ") : undefined;
}

;// CONCATENATED MODULE: ./lib/src/backend/target.js
/** Makes a Target of a language's adapter. */







function createBackendTarget(adapter) {
    return {
        async read(spec, context, previous) {
            const { readSpec } = await Promise.all(/* import() */[__webpack_require__.e(5393), __webpack_require__.e(9976)]).then(__webpack_require__.bind(__webpack_require__, 89976));
            return readSpec(spec, await adapter.loadCompiler(), context, previous);
        },
        prepare: (job, context) => prepare(job, adapter, context),
        run: (jobs, context) => runJobs(jobs, adapter, context),
    };
}
async function prepare(job, adapter, context) {
    const { spec } = job;
    const compile = async () => {
        if (!spec)
            throw new errors/* HaikuError */.fF("artifact", `${job.file} has no spec to be compiled from.`);
        const { compileSpec } = await Promise.all(/* import() */[__webpack_require__.e(5393), __webpack_require__.e(9976)]).then(__webpack_require__.bind(__webpack_require__, 89976));
        const occasion = {
            previous: job.artifact ?? job.previous,
            findUnbuilt: (body, line) => findUnbuilt({ job, adapter, context }, body, line),
        };
        return job.withHeader(await compileSpec(spec, await adapter.loadCompiler(), context, occasion));
    };
    const stored = job.artifact === undefined ? undefined : (0,backend_outline/* readOutline */.pm)(job.artifact, job.file);
    const mayCompile = spec !== undefined && !context.options.cacheStrict;
    // The hash covers only the spec, and a function that was missing may have been written since.
    const isProvisional = mayCompile && stored !== undefined && stored.missing.length > 0;
    const text = job.artifact === undefined || isProvisional ? await compile() : job.artifact;
    const onDisk = text === job.artifact ? job.onDisk : await job.save(text, "compiled");
    const outline = stored && text === job.artifact ? stored : (0,backend_outline/* readOutline */.pm)(text, job.file);
    const origin = spec
        ? { file: spec.file, lines: spec.text.split("\n") }
        : { file: external_node_path_.posix.join((0,external_node_path_.dirname)(job.file), outline.spec) };
    const env = job.compileOnly ? {} : readVariables(outline, job, context);
    return { job, text, onDisk, outline, origin, env, ...(mayCompile && text === job.artifact && { compile }) };
}
function readVariables({ variables, secrets, tests, hooks }, job, context) {
    const defaults = { ...context.config.vars, ...job.spec?.frontmatter.vars };
    const lookUp = (name) => context.variable(name, job.artifactPath) ?? (Object.hasOwn(defaults, name) ? defaults[name] : undefined);
    const env = {};
    for (const name of new Set([...variables, ...secrets])) {
        const value = lookUp(name);
        if (value !== undefined) {
            env[name] = value;
            if ((0,support_secrets/* isSecretName */.eh)(name) || secrets.includes(name) || context.config.secrets?.includes(name))
                context.redactor.add(value);
            continue;
        }
        const uses = ({ text }) => text.includes(`$${name}`) || text.includes(`\${${name}}`);
        const taken = tests.filter(({ scenario, tags }) => job.selects({ name: scenario, tags }));
        const user = [...hooks, ...taken.flatMap(({ steps }) => steps)].find(uses);
        if (!user && (taken.length < tests.length || !variables.includes(name)))
            continue;
        const guess = (0,nearest/* nearest */.p)(name, Object.keys(defaults));
        throw new errors/* HaikuError */.fF("variable", `$${name} is not set.`, {
            position: job.spec &&
                user && { file: job.file, line: user.line, source: job.spec.text.split("\n")[user.line - 1] },
            hint: guess
                ? `Did you mean $${guess}?`
                : `Pass --var ${name}=…, or set it in the environment or .env. For the text itself, write $$${name}.`,
        });
    }
    return env;
}


/***/ }),

/***/ 28079:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ worstStatus),
/* harmony export */   H: () => (/* binding */ toProblem),
/* harmony export */   exitCodeOf: () => (/* binding */ exitCodeOf)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);

/** An error outranks a failure. A skipped scenario counts for nothing. */
function worstStatus(statuses) {
    if (statuses.includes("error"))
        return "error";
    return statuses.includes("failed") ? "failed" : "passed";
}
function exitCodeOf(status) {
    return { passed: 0, failed: 1, error: 2 }[status];
}
function toProblem(thrown) {
    const { message, code, position, hint } = (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .toHaikuError */ .GM)(thrown);
    return { message, code, position, hint };
}


/***/ }),

/***/ 70080:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ superviseTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);


const running = new Set();
/**
 * Takes charge of a child that was spawned with `detached: true`. Gives a function that stops it and all that it
 * started: SIGTERM, then SIGKILL after `graceMs`. If Haiku exits first, the tree is killed then.
 */
function superviseTree(pid, graceMs = 2000) {
    if (pid === undefined)
        return async () => { };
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
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(25);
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
/** Tells whether any target exists. */
function send(targets, signal) {
    let reached = false;
    for (const target of targets) {
        try {
            reached = process.kill(target, signal);
        }
        catch {
            // Already gone.
        }
    }
    return reached;
}
/** A zombie still takes signals, and in a container with no init it is never reaped. */
function anyAlive(group, targets) {
    return listProcesses().some((row) => !row.zombie && (row.group === group || targets.includes(row.pid)));
}
/** Includes those that left the process group, as `setsid` and detached Node children do. */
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
        const table = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)("ps", ["-A", "-o", "pid=,ppid=,pgid=,stat="], { encoding: "utf8" });
        return table
            .trim()
            .split("\n")
            .map((line) => line.trim().split(/\s+/))
            .map(([pid, parent, group, state]) => ({
            pid: Number(pid),
            parent: Number(parent),
            group: Number(group),
            zombie: state?.startsWith("Z") ?? false,
        }));
    }
    catch {
        // Without ps, the process group is all that can be reached.
        return [];
    }
}


/***/ })

};
