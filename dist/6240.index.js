export const id = 6240;
export const ids = [6240];
export const modules = {

/***/ 32615:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ chooseArtifact),
/* harmony export */   n: () => (/* binding */ formatAge)
/* harmony export */ });
/* harmony import */ var _artifact_freshness_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72506);
/* harmony import */ var _artifact_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74066);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
/* harmony import */ var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97781);
/** The cache modes: whether a spec is replayed or compiled, from which copy, and why. */





function chooseArtifact(spec, artifactPath, { options, cache, ttl }) {
    const file = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(artifactPath, options.cwd);
    const onDisk = (0,_artifact_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .readArtifact */ .R)(artifactPath, file);
    if (onDisk && !onDisk.header) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HaikuError */ .fF("artifact", `${file} is in the way: it has no Haiku header, so it will not be overwritten.`, {
            hint: `Rename ${spec.file}, or move ${file} away.`,
        });
    }
    if (onDisk?.header)
        (0,_artifact_freshness_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseNewerFormat */ .Xh)(onDisk.header, file);
    const existing = onDisk?.text;
    if (options.cacheMode === "record")
        return { cache: "bypassed", reason: "a fresh compile was asked for", existing };
    const staleness = onDisk?.header && (0,_artifact_freshness_js__WEBPACK_IMPORTED_MODULE_0__/* .findStaleness */ .k1)(spec, onDisk.header);
    const cached = onDisk && !staleness ? undefined : cache.find(spec);
    const fresh = cached
        ? { ...cached, from: "cache" }
        : onDisk && !staleness && { ...onDisk, from: "disk" };
    const strict = options.cacheMode === "replay" && options.cacheStrict === true;
    const compile = (state, reason) => {
        if (!strict)
            return { cache: state, reason, existing };
        const refusal = new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HaikuError */ .fF("cache-miss", `A strict run compiles nothing, and ${reason}.`, {
            hint: `Run "haiku compile ${state === "expired" ? "--fresh " : ""}${(0,_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .Z)(spec.file)}" and commit ${file}.`,
        });
        return { cache: state, reason, existing, refusal };
    };
    if (!fresh) {
        return staleness
            ? compile("stale", `${file} is stale: ${staleness}`)
            : compile("miss", `${file} is missing, and not in the cache`);
    }
    const age = Math.max(0, Date.now() - fresh.modified.getTime());
    if (age < ttl.ms || (strict && !ttl.setByUser))
        return { cache: "hit", replay: fresh, existing };
    const reason = `${file} has expired: it is ${formatAge(age)} old, and the limit is ${formatAge(ttl.ms)}`;
    // Replay mode could not keep a recompile, so the default limit is no reason for one.
    if (options.cacheMode === "replay" && !ttl.setByUser)
        return { cache: "expired", reason, replay: fresh, existing };
    return { ...compile("expired", reason), standby: fresh };
}
function formatAge(ms) {
    const units = [
        ["day", 86_400_000],
        ["hour", 3_600_000],
        ["minute", 60_000],
        ["second", 1000],
    ];
    const [name, size] = units.find((unit) => ms >= unit[1]) ?? ["millisecond", 1];
    const count = Math.floor(ms / size);
    return `${count} ${name}${count === 1 ? "" : "s"}`;
}


/***/ }),

/***/ 86240:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ recite)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/src/run/origin.js
var origin = __webpack_require__(83936);
// EXTERNAL MODULE: ./lib/src/run/result.js
var run_result = __webpack_require__(28079);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/recite/context.js
var context = __webpack_require__(8326);
// EXTERNAL MODULE: ./lib/src/spec/names.js
var names = __webpack_require__(31872);
// EXTERNAL MODULE: ./lib/src/spec/spec.js
var spec = __webpack_require__(50701);
// EXTERNAL MODULE: ./lib/src/support/template.js
var template = __webpack_require__(88882);
// EXTERNAL MODULE: ./lib/src/targets/registry.js
var registry = __webpack_require__(78268);
;// CONCATENATED MODULE: ./lib/src/recite/run-specs.js
/** Hands prepared specs to their targets, with the user's app running when they need it. */






const DEFAULT_START_TIMEOUT_MS = 60_000;
async function runSpecs(runs, workspace, context) {
    const ready = runs.filter(({ prepared }) => prepared);
    const request = appRequestFor(ready, workspace, context);
    const app = request && (await (await __webpack_require__.e(/* import() */ 8532).then(__webpack_require__.bind(__webpack_require__, 28532))).startApp(request, context));
    try {
        for (const target of spec/* TARGET_NAMES */.H) {
            const batch = ready.filter(({ result }) => result.target === target);
            if (batch.length > 0 && !context.signal.aborted)
                await runBatch(target, batch, context);
        }
        if (context.signal.aborted)
            throw new errors/* HaikuError */.fF("interrupted", "The run was interrupted.");
        const death = app?.death();
        if (death)
            throw death;
    }
    finally {
        await app?.stop();
    }
}
async function runBatch(name, runs, context) {
    const jobs = runs.flatMap(({ prepared }) => prepared ?? []);
    const outcomes = await (await (0,registry/* loadTarget */.K)(name))
        .run(jobs, context)
        .catch((error) => jobs.map(() => ({ scenarios: [], error: (0,run_result/* toProblem */.H)(error) })));
    const again = [];
    for (const [index, run] of runs.entries()) {
        const outcome = outcomes[index] ?? { scenarios: [] };
        const ranNothing = outcome.scenarios.length === 0 && !context.signal.aborted;
        if (outcome.error && ranNothing && (await run.fallBack(outcome.error, context)))
            again.push(run);
        else
            run.finish(outcome, context.shouldStop());
    }
    if (again.length > 0)
        await runBatch(name, again, context);
}
/** A flag always starts the app. The config's command is for UI specs, so a backend run does not wait for it. */
function appRequestFor(runs, { options, config, root }, context) {
    const jobs = runs.flatMap(({ prepared }) => prepared?.job ?? []);
    const needsApp = jobs.filter(({ target, compileOnly }) => (compileOnly ? target === "web" : (0,names/* isUiTarget */.G3)(target)));
    const asked = (options.start || options.waitOn !== config.waitOn) && jobs.some(({ compileOnly }) => !compileOnly);
    if (needsApp.length === 0 && !asked)
        return undefined;
    const command = options.start ?? config.start;
    const start = command ? { command, cwd: options.start ? options.cwd : root } : undefined;
    const web = jobs.find(({ target }) => target === "web");
    const appUrl = options.url ?? web?.spec?.frontmatter.url ?? config.url;
    const address = options.waitOn ?? (start && appUrl && /^https?:/.test(appUrl) ? appUrl : undefined);
    const lookUp = (name) => context.variable(name, web?.artifactPath ?? root) ??
        web?.spec?.frontmatter.vars?.[name] ??
        config.vars?.[name] ??
        `$${name}`;
    const waitOn = address && (0,template/* fillTemplate */.ou)(address, lookUp);
    if (!start && !waitOn)
        return undefined;
    return { start, waitOn, timeoutMs: options.startTimeoutMs ?? config.startTimeout ?? DEFAULT_START_TIMEOUT_MS };
}

// EXTERNAL MODULE: ./lib/src/recite/select.js + 1 modules
var recite_select = __webpack_require__(61836);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./lib/src/artifact/freshness.js
var freshness = __webpack_require__(72506);
// EXTERNAL MODULE: ./lib/src/artifact/stored.js
var artifact_stored = __webpack_require__(74066);
// EXTERNAL MODULE: ./lib/src/support/files.js + 1 modules
var files = __webpack_require__(13532);
// EXTERNAL MODULE: ./lib/src/recite/choose-artifact.js
var choose_artifact = __webpack_require__(32615);
;// CONCATENATED MODULE: ./lib/src/recite/spec-run.js
/** One spec's way through a run: the job for its target, what is stored, and the result. */









class SpecRun {
    result;
    /** Set once the spec is ready to run. */
    prepared;
    #selected;
    #workspace;
    #compileOnly;
    #artifactPath;
    #choice = { cache: "hit" };
    constructor(selected, workspace, compileOnly) {
        const { path, file, target, kind, error } = selected;
        this.#selected = selected;
        this.#workspace = workspace;
        this.#compileOnly = compileOnly;
        this.#artifactPath = kind === "spec" ? (0,names/* artifactPathOf */.p4)(path, target) : path;
        // An error until something shows otherwise.
        this.result = { path: file, target, status: "error", cache: "miss", scenarios: [], ...(error && { error }) };
    }
    async prepare(context) {
        const { spec, error } = this.#selected;
        if (error)
            return;
        try {
            this.#choice = spec ? (0,choose_artifact/* chooseArtifact */.g)(spec, this.#artifactPath, this.#workspace) : this.#readDirectly();
            const { cache, reason, refusal } = this.#choice;
            Object.assign(this.result, { cache, cacheReason: reason, artifact: { path: this.#artifactFile } });
            context.trace.write("cache", { spec: this.result.path, cache, reason, from: this.#choice.replay?.from });
            if (refusal)
                throw refusal;
            await this.#prepareJob(context);
        }
        catch (thrown) {
            if (!(await this.fallBack((0,run_result/* toProblem */.H)(thrown), context)))
                this.result.error ??= (0,run_result/* toProblem */.H)(thrown);
        }
    }
    /** Switches to the expired artifact when it could not be recompiled. Tells whether there is now a job to run. */
    async fallBack(problem, context) {
        const { standby, refusal } = this.#choice;
        const cannotCompile = ["model", "not-understood", "spec", "io"].includes(problem.code ?? "");
        if (!standby || refusal || !cannotCompile || this.#compileOnly)
            return false;
        this.#choice = { ...this.#choice, replay: standby, standby: undefined };
        this.#notice(`The artifact has expired and could not be recompiled, so it was replayed: ${problem.message}`);
        try {
            await this.#prepareJob(context);
            return true;
        }
        catch (thrown) {
            this.result.error = (0,run_result/* toProblem */.H)(thrown);
            return false;
        }
    }
    finish(outcome, stopped) {
        const { scenarios, notices = [] } = outcome;
        for (const notice of notices)
            this.#notice(notice);
        const ranAStep = scenarios.some(({ steps }) => steps.some(({ status }) => status !== "skipped"));
        const status = (0,run_result/* worstStatus */.A)(scenarios.map((scenario) => scenario.status));
        // An artifact run directly may hold nothing that the filters take; the run as a whole still needs a step.
        const excused = stopped || this.#compileOnly || status !== "passed" || (!this.#selected.spec && scenarios.length === 0);
        const unrun = !ranAStep || scenarios.some((scenario) => scenario.status === "skipped");
        const error = outcome.error ??
            (unrun && !excused
                ? { code: "runner", message: "Not every scenario of this spec was run." }
                : undefined);
        Object.assign(this.result, { scenarios, status: error ? "error" : status, error });
    }
    get #artifactFile() {
        return (0,files.displayPath)(this.#artifactPath, this.#workspace.options.cwd);
    }
    get #mayWrite() {
        return this.#workspace.options.cacheMode !== "replay";
    }
    #readDirectly() {
        const { file } = this.#selected;
        const stored = (0,artifact_stored/* readArtifact */.R)(this.#artifactPath, file);
        if (!stored?.header) {
            throw new errors/* HaikuError */.fF("artifact", "This file was not compiled by Haiku: it has no haiku-source-hash header.", {
                position: { file, line: 1 },
                hint: "Give its .haiku spec instead.",
            });
        }
        (0,freshness/* refuseNewerFormat */.Xh)(stored.header, file);
        return { cache: "hit", replay: { ...stored, from: "disk" }, existing: stored.text };
    }
    async #prepareJob(context) {
        const { spec, target, file, selects } = this.#selected;
        const { replay, existing } = this.#choice;
        const job = {
            target,
            file,
            spec,
            artifactPath: this.#artifactPath,
            artifact: replay?.text,
            onDisk: this.#mayWrite || replay?.from === "disk",
            previous: existing ?? this.#choice.standby?.text,
            compileOnly: this.#compileOnly,
            selects,
            withHeader: (body, includes) => (spec ? (0,freshness/* stampArtifact */.A)(spec, body, includes) : body),
            save: (artifact, why) => this.#save(artifact, why),
        };
        const prepared = await (await (0,registry/* loadTarget */.K)(target)).prepare(job, context);
        if (spec && replay && this.#mayWrite)
            await this.#bringCopiesInStep(spec, replay);
        if (this.#compileOnly && replay)
            this.result.status = "passed";
        else
            this.prepared = prepared;
    }
    async #bringCopiesInStep(spec, replay) {
        if (replay.from === "disk") {
            if (this.#workspace.cache.find(spec)?.text !== replay.text)
                await this.#keepInCache(spec, replay.text);
            return;
        }
        await (0,files.writeAtomic)(this.#artifactPath, replay.text);
        // The copy keeps its age, or restoring would put off its expiry for ever.
        await (0,promises_.utimes)(this.#artifactPath, new Date(), replay.modified);
        this.result.artifact = { path: this.#artifactFile, written: "restored" };
    }
    async #save(artifact, why) {
        if (why === "compiled" && !this.#mayWrite)
            return false;
        await (0,files.writeAtomic)(this.#artifactPath, artifact);
        this.result.artifact = { path: this.#artifactFile, written: why };
        if (why === "healed") {
            const { diffArtifact } = await __webpack_require__.e(/* import() */ 472).then(__webpack_require__.bind(__webpack_require__, 78091));
            this.result.patch = diffArtifact(this.#artifactFile, this.#choice.existing, artifact);
        }
        if (this.#selected.spec)
            await this.#keepInCache(this.#selected.spec, artifact);
        return true;
    }
    async #keepInCache(spec, artifact) {
        await this.#workspace.cache.keep(spec, artifact).catch((error) => {
            this.#notice(`The artifact was not added to the cache. ${(0,errors/* messageOf */.bD)(error)}`);
        });
    }
    #notice(text) {
        this.result.notices = [...(this.result.notices ?? []), text];
    }
}

// EXTERNAL MODULE: ./lib/src/recite/workspace.js + 1 modules
var recite_workspace = __webpack_require__(66325);
;// CONCATENATED MODULE: ./lib/src/recite/recite.js









/** Runs specs to a result with no secret in it. It never throws, and writes no report. */
async function recite(options, hooks) {
    const started = Date.now();
    const result = { version: 1, status: "error", specs: [], ...(options.shard && { shard: options.shard }) };
    result.origin = (0,origin/* describeOrigin */.u)(options, hooks.command);
    let outputDir = (0,external_node_path_.resolve)(options.cwd, options.outputDir ?? recite_workspace/* DEFAULT_OUTPUT_DIR */.w);
    try {
        const workspace = (0,recite_workspace/* openWorkspace */.OH)(options);
        outputDir = workspace.outputDir;
        await hooks.onStart?.(outputDir);
        await run(workspace, (0,context/* createContext */.q)(workspace, hooks), hooks.command === "compile", result);
        result.status = (0,run_result/* worstStatus */.A)(result.specs.map(({ status }) => status));
    }
    catch (error) {
        result.error = (0,run_result/* toProblem */.H)(error);
    }
    result.durationMs = Date.now() - started;
    hooks.trace.write("result", { status: result.status, error: result.error });
    return { result: hooks.redactor.scrubData(result, context/* STRUCTURAL_FIELDS */.E), outputDir };
}
async function run(workspace, context, compileOnly, result) {
    const { targets, shard, cacheVerbose } = workspace.options;
    const found = (0,recite_workspace/* findSpecs */.WT)(workspace);
    const taken = found.filter(({ target }) => targets?.includes(target) ?? true);
    if (taken.length < found.length) {
        result.leftOut = found.filter((spec) => !taken.includes(spec)).map(({ file, target }) => ({ path: file, target }));
    }
    if (taken.length === 0) {
        throw new errors/* HaikuError */.fF("usage", `None of the ${found.length} specs found is for ${targets?.join(", ")}.`, {
            hint: "Change the targets, or remove this job.",
        });
    }
    const runs = await (await (0,recite_select/* selectSpecs */.r)(taken, workspace, compileOnly)).map((spec) => new SpecRun(spec, workspace, compileOnly));
    result.specs = runs.map((spec) => spec.result);
    if (shard && runs.length === 0) {
        throw new errors/* HaikuError */.fF("usage", `Shard ${shard.index}/${shard.total} has no scenario to run.`, {
            hint: "Use no more shards than there are scenarios. A backend spec counts as one.",
        });
    }
    for (const spec of runs)
        await spec.prepare(context);
    if (cacheVerbose) {
        for (const { path, cache, cacheReason } of result.specs)
            context.log(`${path}: cache ${cache}${cacheReason ? ` (${cacheReason})` : ""}`);
    }
    await runSpecs(runs, workspace, context);
    const allPassed = result.specs.every(({ status }) => status === "passed");
    if (!compileOnly && allPassed && result.specs.every(({ scenarios }) => scenarios.length === 0)) {
        throw new errors/* HaikuError */.fF("usage", "No scenario was run.", { hint: "Check --tag and --flow." });
    }
}


/***/ }),

/***/ 61836:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ loadRunnableSpec),
  r: () => (/* binding */ selectSpecs)
});

// EXTERNAL MODULE: ./lib/src/run/result.js
var result = __webpack_require__(28079);
// EXTERNAL MODULE: ./lib/src/spec/load.js
var load = __webpack_require__(3814);
// EXTERNAL MODULE: ./lib/src/spec/names.js
var names = __webpack_require__(31872);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/support/nearest.js
var nearest = __webpack_require__(16484);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 3 modules
var schemas = __webpack_require__(63619);
// EXTERNAL MODULE: ./lib/src/support/files.js + 1 modules
var files = __webpack_require__(13532);
;// CONCATENATED MODULE: ./lib/src/recite/shards.js




const summarySchema = schemas/* object */.Ikc({
    specs: schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), scenarios: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), durationMs: schemas/* number */.aig() })) })),
});
/** The units of shard `index`. It depends on its arguments alone, so every runner deals the same way. */
function takeShard(units, shard, durations) {
    const timed = units.map((unit) => ({ unit, ms: durationOf(unit, durations) }));
    const known = timed.filter(({ ms }) => ms > 0);
    const msPerSentence = known.length > 0 ? sum(known.map(({ ms }) => ms)) / sum(known.map(({ unit }) => unit.size)) : 1;
    const heaviestFirst = timed
        .map(({ unit, ms }) => ({
        unit,
        weight: ms || unit.size * msPerSentence,
        key: `${unit.file}\0${unit.scenario ?? ""}`.normalize("NFC"),
    }))
        .sort((a, b) => b.weight - a.weight || (a.key < b.key ? -1 : 1));
    const loads = new Array(Math.min(shard.total, units.length)).fill(0);
    const mine = new Set();
    for (const { unit, weight } of heaviestFirst) {
        const lightest = loads.indexOf(Math.min(...loads));
        loads[lightest] = (loads[lightest] ?? 0) + weight;
        if (lightest === shard.index - 1)
            mine.add(unit);
    }
    return units.filter((unit) => mine.has(unit));
}
/** Only a file named in the config will do: a cache could differ between runners, and a scenario would then be lost. */
function readDurations({ config, root }) {
    if (!config.durations)
        return undefined;
    const text = (0,files.readUserText)((0,external_node_path_.resolve)(root, config.durations), { maxMegabytes: 100 });
    try {
        const { specs } = summarySchema.parse(JSON.parse(text));
        return new Map(specs.map(({ path, scenarios }) => [path, new Map(scenarios.map((s) => [s.name, s.durationMs]))]));
    }
    catch (cause) {
        const hint = 'Commit the summary.json of a whole run there, or remove "durations" from the config.';
        throw new errors/* HaikuError */.fF("config", `${config.durations} is not a summary.json.`, { cause, hint });
    }
}
function durationOf({ file, scenario }, durations) {
    const byName = durations?.get(file);
    if (!byName)
        return 0;
    return scenario === undefined ? sum([...byName.values()]) : (byName.get(scenario) ?? 0);
}
function sum(values) {
    return values.reduce((total, value) => total + value, 0);
}

;// CONCATENATED MODULE: ./lib/src/recite/select.js






async function selectSpecs(found, workspace, wholeSpecs) {
    const { options } = workspace;
    const loaded = await Promise.all(found.map(async (entry) => ({ ...entry, ...(await select_load(entry, options.cwd)) })));
    const everyScenario = loaded.flatMap(({ spec }) => (spec ? testsOf(spec) : []));
    const passesFilters = createFilter(options, everyScenario);
    const units = loaded.flatMap(({ file, spec, target }) => {
        if (!spec)
            return [{ file, size: 1 }];
        const taken = testsOf(spec).filter(passesFilters);
        const sized = taken.map(({ name, sentences, examples }) => ({
            file,
            scenario: name,
            size: sentences.length * (examples?.rows.length ?? 1),
        }));
        if (taken.length === 0 || ((0,names/* isUiTarget */.G3)(target) && !wholeSpecs && spec.frontmatter.session !== "shared"))
            return sized;
        return [{ file, size: sized.reduce((total, unit) => total + unit.size, 0) }];
    });
    if (units.length === 0)
        throw nothingMatches(options, everyScenario);
    const mine = new Map();
    for (const { file, scenario } of options.shard ? takeShard(units, options.shard, readDurations(workspace)) : units) {
        mine.set(file, (mine.get(file) ?? new Set()).add(scenario));
    }
    return loaded.flatMap((entry) => {
        const names = mine.get(entry.file);
        if (!names)
            return [];
        if (!options.shard || names.has(undefined))
            return [{ ...entry, selects: passesFilters }];
        return [{ ...entry, selects: ({ name }) => names.has(name) }];
    });
}
/** A scenario tagged `@helper` runs only when another one calls it. */
function testsOf(spec) {
    return spec.scenarios.filter(({ role, tags }) => role === "test" && !tags.includes("helper"));
}
async function loadRunnableSpec(path, cwd) {
    // The importer brings the grammar with it, which a replay of ordinary specs never loads.
    if (path.endsWith(".json"))
        return (await Promise.all(/* import() */[__webpack_require__.e(9370), __webpack_require__.e(7941), __webpack_require__.e(6500), __webpack_require__.e(7647), __webpack_require__.e(6061)]).then(__webpack_require__.bind(__webpack_require__, 86729))).loadSuite(path, cwd);
    const spec = (0,load/* loadSpec */.II)(path, cwd);
    if (spec.scenarios.some(({ role }) => role === "test"))
        return spec;
    throw new errors/* HaikuError */.fF("spec", "This spec has no scenario with a step in it.", {
        position: { file: spec.file, line: 1 },
        hint: "Write a sentence under a heading, or delete the file.",
    });
}
async function select_load({ path, kind }, cwd) {
    try {
        return kind === "spec" ? { spec: await loadRunnableSpec(path, cwd) } : {};
    }
    catch (error) {
        return { error: (0,result/* toProblem */.H)(error) };
    }
}
/** Any one tag will do, and `!tag` shuts out. A flow is a scenario's whole name, or failing that a part of one. */
function createFilter({ tags = [], flows = [] }, known) {
    const fold = (text) => text.normalize("NFC").toLowerCase();
    const bare = (tag) => fold(tag).replace(/^!?@?/, "");
    const wanted = tags.filter((tag) => !tag.startsWith("!")).map(bare);
    const unwanted = tags.filter((tag) => tag.startsWith("!")).map(bare);
    const names = new Set(known.map(({ name }) => fold(name)));
    const fitsFlow = (name, flow) => (names.has(flow) ? name === flow : name.includes(flow));
    return (scenario) => {
        const own = scenario.tags.map(bare);
        if (unwanted.some((tag) => own.includes(tag)))
            return false;
        if (wanted.length > 0 && !wanted.some((tag) => own.includes(tag)))
            return false;
        return flows.length === 0 || flows.some((flow) => fitsFlow(fold(scenario.name), fold(flow)));
    };
}
function nothingMatches({ tags = [], flows = [] }, known) {
    if (tags.length + flows.length === 0)
        return new errors/* HaikuError */.fF("usage", "Every scenario found is a helper, so there is nothing to run.");
    const filters = [...tags.map((tag) => `--tag ${tag}`), ...flows.map((flow) => `--flow "${flow}"`)].join(" ");
    const [word, choices] = flows[0]
        ? [flows[0], known.map(({ name }) => name)]
        : [tags[0] ?? "", known.flatMap((s) => s.tags)];
    const guess = (0,nearest/* nearest */.p)(word, choices);
    const all = [...new Set(choices)].slice(0, 20).join(", ") || "none";
    return new errors/* HaikuError */.fF("usage", `No scenario matches ${filters}.`, {
        hint: guess && guess !== word ? `Did you mean "${guess}"?` : `The ${flows[0] ? "scenarios" : "tags"} are: ${all}.`,
    });
}


/***/ }),

/***/ 83936:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ shortHash),
/* harmony export */   u: () => (/* binding */ describeOrigin)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
/* harmony import */ var _support_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66935);
/** What a result says of where it came from, so that results can be merged. */




function describeOrigin(options, command) {
    const { cwd, env, paths, targets, tags, flows, url, browser, device, vars = {} } = options;
    const files = paths.map((path) => (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, path), cwd));
    const plainVars = Object.entries(vars).filter(([name]) => !(0,_support_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .isSecretName */ .eh)(name));
    return {
        command,
        startedAt: new Date().toISOString(),
        suite: shortHash([command, ...[files, targets, tags, flows].map((list) => (list ?? []).toSorted())]),
        setup: shortHash([url ?? env.HAIKU_URL, browser, device, plainVars, process.platform]),
    };
}
function shortHash(data) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(data)).digest("hex").slice(0, 12);
}


/***/ }),

/***/ 78268:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ loadTarget)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);

/** Each target loads on demand, so a run pays only for the languages that it has specs in. */
const LOADERS = {
    web: async () => (await Promise.all(/* import() */[__webpack_require__.e(3001), __webpack_require__.e(9440), __webpack_require__.e(6929)]).then(__webpack_require__.bind(__webpack_require__, 6929))).webTarget,
    ios: async () => (await Promise.all(/* import() */[__webpack_require__.e(4434), __webpack_require__.e(6780), __webpack_require__.e(3001), __webpack_require__.e(8729), __webpack_require__.e(9440), __webpack_require__.e(4509)]).then(__webpack_require__.bind(__webpack_require__, 50052))).iosTarget,
    go: async () => (await Promise.all(/* import() */[__webpack_require__.e(8797), __webpack_require__.e(8400)]).then(__webpack_require__.bind(__webpack_require__, 18400))).goTarget,
    rust: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(8797), __webpack_require__.e(8358)]).then(__webpack_require__.bind(__webpack_require__, 8358))).rustTarget,
    python: async () => (await Promise.all(/* import() */[__webpack_require__.e(8797), __webpack_require__.e(6772)]).then(__webpack_require__.bind(__webpack_require__, 56772))).pythonTarget,
    typescript: async () => (await Promise.all(/* import() */[__webpack_require__.e(8797), __webpack_require__.e(1605)]).then(__webpack_require__.bind(__webpack_require__, 41605))).typescriptTarget,
};
async function loadTarget(name) {
    const load = LOADERS[name];
    if (!load)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("usage", `This release cannot run ${name} specs.`);
    return load();
}


/***/ })

};
