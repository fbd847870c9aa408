export const id = 7844;
export const ids = [7844];
export const modules = {

/***/ 87844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runJobs: () => (/* binding */ runJobs)
});

// EXTERNAL MODULE: ./lib/src/run/result.js
var run_result = __webpack_require__(28079);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
;// CONCATENATED MODULE: ./lib/src/ui/run/evidence.js
/** The files that scenarios leave in the output folder. */



class EvidenceStore {
    context;
    holding;
    #taken = new Set();
    #held = [];
    constructor(context, 
    /** A value may yet turn out to be a password, so nothing that could hold it is written until `flush`. */
    holding) {
        this.context = context;
        this.holding = holding;
    }
    keep({ kind, extension, content }, names) {
        const { redactor, outputDir } = this.context;
        const stem = ["evidence", ...names.map((name) => slugOf(redactor.scrub(name)))].join("/");
        let path = `${stem}.${extension}`;
        for (let count = 2; this.#taken.has(path); count++)
            path = `${stem}-${count}.${extension}`;
        this.#taken.add(path);
        this.later(() => {
            try {
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(outputDir, path)), { recursive: true });
                const data = typeof content === "function" ? content() : content;
                (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(outputDir, path), typeof data === "string" ? redactor.scrub(data) : data);
            }
            catch (error) {
                this.context.log(`Cannot keep ${path}: ${(0,errors/* messageOf */.bD)(error)}`);
            }
        });
        return { kind, path };
    }
    /** Writes now, or when every secret is known. */
    later(write) {
        if (this.holding)
            this.#held.push(write);
        else
            write();
    }
    flush() {
        for (const write of this.#held.splice(0))
            write();
    }
}
function slugOf(name) {
    const plain = name
        .normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, "-");
    return plain.slice(-60).replace(/^-|-$/g, "") || "scenario";
}

// EXTERNAL MODULE: ./lib/src/artifact/header.js
var header = __webpack_require__(27068);
// EXTERNAL MODULE: ./lib/src/support/files.js + 1 modules
var files = __webpack_require__(13532);
// EXTERNAL MODULE: ./lib/src/ui/prepare.js + 1 modules
var prepare = __webpack_require__(72524);
// EXTERNAL MODULE: ./lib/src/ui/program.js
var ui_program = __webpack_require__(93821);
// EXTERNAL MODULE: ./lib/src/ui/sim/notation.js
var notation = __webpack_require__(36691);
// EXTERNAL MODULE: ./lib/src/ui/sim/read.js + 1 modules
var read = __webpack_require__(45690);
// EXTERNAL MODULE: ./lib/src/ui/sim/step-schema.js + 2 modules
var step_schema = __webpack_require__(32347);
;// CONCATENATED MODULE: ./lib/src/ui/sim/write.js




/** The artifact for a program, less its header. What cannot be read back is never given out. */
function writeSim(program, file) {
    const settings = Object.entries(program.settings)
        .filter(([, value]) => value !== undefined)
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([key, value]) => `set ${key} ${(0,notation/* writeNotation */.Q)(value)}`);
    const flows = program.flows.flatMap((flow) => ["", ...writeFlow(flow)]);
    const text = `${[`platform ${program.platform}`, ...settings, ...flows, "", "end"].join("\n")}\n`;
    (0,read/* readSim */.I)(text, file);
    return text;
}
function writeFlow(flow) {
    const { examples, file, tags } = flow;
    const inner = [
        ...(file ? [`from ${(0,notation/* writeNotation */.Q)(file)}`] : []),
        ...(tags.length > 0 ? [`tags ${(0,notation/* writeNotation */.Q)(tags)}`] : []),
        ...(examples ? [`columns ${(0,notation/* writeNotation */.Q)(examples.columns)}`] : []),
        ...(examples?.rows.map((row) => `example ${(0,notation/* writeNotation */.Q)(row)}`) ?? []),
        ...writeBlock(flow.body),
        // Kept together, so that a line added to the spec does not touch every step below it.
        `lines ${(0,notation/* writeNotation */.Q)([flow.line, ...(0,ui_program/* linesOf */.Dx)(flow.body).map(({ line }) => line)])}`,
    ];
    return [`${read/* FLOW_KEYWORDS */.k[flow.role]} ${(0,notation/* writeNotation */.Q)(flow.scenario)}`, ...indent(inner)];
}
function writeBlock(block) {
    return block.flatMap((entry) => ((0,ui_program/* isLine */.PA)(entry) ? writeLine(entry) : writeAction(entry)));
}
function writeLine({ text, reading, body }) {
    const mark = reading === undefined ? [] : [`model ${(0,notation/* writeNotation */.Q)(reading)}`];
    return [`> ${text.replace(/[\r\n]/g, " ")}`, ...indent([...mark, ...writeBlock(body)])];
}
function writeAction({ step, groundings, body = [], otherwise }) {
    // The schema puts the fields in one order, whoever made the step.
    const { kind, ...fields } = step_schema/* stepSchema */.S.safeParse(step).data ?? step;
    const detail = (0,notation/* writeNotation */.Q)(fields);
    const found = ui_program/* SLOTS */._f.flatMap((slot) => groundings?.[slot]?.map((one) => `@${slot} ${(0,notation/* writeNotation */.Q)(one)}`) ?? []);
    return [
        detail === "{}" ? kind : `${kind} ${detail}`,
        ...indent([...found, ...writeBlock(body)]),
        ...(otherwise ? ["else", ...indent(writeBlock(otherwise))] : []),
    ];
}
function indent(lines) {
    return lines.map((line) => `  ${line}`);
}

// EXTERNAL MODULE: ./lib/src/ui/templates.js
var templates = __webpack_require__(10118);
// EXTERNAL MODULE: ./lib/src/ui/interpret.js + 18 modules
var interpret = __webpack_require__(58766);
// EXTERNAL MODULE: ./lib/src/ui/scope.js
var ui_scope = __webpack_require__(78497);
// EXTERNAL MODULE: ./lib/src/ui/stage.js
var ui_stage = __webpack_require__(47179);
;// CONCATENATED MODULE: ./lib/src/ui/run/attempt.js
/** One pass through some flows, in a session of their own. */




const DEMO_DELAY_MS = 900;
async function attempt(script, job, venue) {
    const { host, worker } = venue;
    const result = { status: "error", steps: [], attachments: [], legacy: script.from, changed: false };
    let session;
    try {
        session = await host.open({ job: job.job, settings: job.settings, worker, signIn: script.from.signIn });
        await play(script, job, session, venue, result);
    }
    catch (error) {
        Object.assign(result, { status: "error", error: result.error ?? (0,run_result/* toProblem */.H)(error) });
    }
    finally {
        await session?.close();
    }
    return result;
}
function modeOf({ compiling }, { options }) {
    if (compiling)
        return "compile";
    if (options.heal)
        return "heal";
    return options.cacheMode === "replay" && options.cacheStrict ? "strict" : "hybrid";
}
async function play(script, job, session, venue, result) {
    const { store, context } = venue;
    const { program, sources, settings } = job;
    const keep = (evidence, name) => store.keep(evidence, [job.job.file, script.name, name]);
    const onSecret = (name) => {
        const value = job.variable(name);
        if (value === undefined)
            return;
        context.redactor.add(value);
        // The artifact names it, so that a replay knows before its first step.
        program.settings.secrets = [...new Set([...(program.settings.secrets ?? []), name])].sort();
    };
    const { driver } = session;
    const stage = new ui_stage/* Stage */.B({ driver, settings, mode: modeOf(job, context), signal: context.signal, onSecret, keep });
    // In a shared session, a scenario goes on from the page that the last one left.
    if (program.settings.session === "shared" && driver.browsing?.url().startsWith("about:") === false)
        stage.started = true;
    const interpreter = new interpret/* Interpreter */.$(stage, {
        program,
        sources,
        assistant: job.compiling ? await loadAssistant(stage, context) : undefined,
        stepDelayMs: context.options.stepDelayMs ?? (context.options.demo ? DEMO_DELAY_MS : undefined),
        // Only what the spec itself says is logged at once: what the app showed may hold a secret that is not known yet.
        onStep({ line, text, status, durationMs, locator, error, notes }) {
            context.trace.write("step", { spec: job.job.file, line, text, status, ms: durationMs, locator });
            if (error || notes)
                store.later(() => context.trace.write("step detail", { line, error, notes }));
        },
    });
    result.steps = interpreter.steps;
    const scope = new ui_scope/* Scope */.H(job.variable, new Map(script.from.remembered), undefined, job.values);
    const inRow = scope.bindTemplates(script.row ?? {});
    const keepEvidence = async () => {
        const { failed } = interpreter;
        if (!failed || result.error)
            return;
        result.error = failed.error;
        if (context.signal.aborted)
            return;
        const evidence = await session.evidence({ scenario: script.name, message: failed.error.message }).catch(() => []);
        const tree = !driver.browsing && stage.view && JSON.stringify(stage.view.tree, undefined, 1);
        const all = [
            ...evidence,
            ...(tree ? [{ kind: "tree", extension: "json", content: tree }] : []),
        ];
        result.attachments = all.map((one) => keep(one, one.kind === "html" ? "page" : one.kind));
        failed.attachments = [...(failed.attachments ?? []), ...result.attachments];
    };
    for (const flow of script.flows) {
        if (interpreter.failed)
            interpreter.skip(flow);
        else
            await interpreter.run(flow, inRow);
    }
    await keepEvidence();
    for (const flow of script.cleanUp ?? []) {
        if (result.error?.code)
            interpreter.skip(flow);
        else
            await interpreter.run(flow, inRow);
    }
    if (!interpreter.failed)
        await interpreter.finish();
    await keepEvidence();
    const problems = interpreter.steps.flatMap(({ error }) => error ?? []);
    if (problems.length > 0) {
        result.status = problems.some(({ code }) => code) ? "error" : "failed";
        return;
    }
    const signIn = script.capture ? await session.captureSignIn?.() : undefined;
    for (const [action, groundings] of stage.learned)
        action.groundings = groundings;
    const legacy = { signIn, remembered: scope.remembered };
    Object.assign(result, { status: "passed", legacy, changed: stage.learned.size > 0 });
}
async function loadAssistant(stage, context) {
    const model = (await __webpack_require__.e(/* import() */ 7674).then(__webpack_require__.bind(__webpack_require__, 87674))).modelOf(context);
    return model && new (await Promise.all(/* import() */[__webpack_require__.e(7941), __webpack_require__.e(9751), __webpack_require__.e(604)]).then(__webpack_require__.bind(__webpack_require__, 12429))).Assistant(model, stage, context.redactor);
}

;// CONCATENATED MODULE: ./lib/src/ui/run/shared-session.js
class SharedSession {
    #session;
    /** The venue with a host that gives the same session each time, and leaves it open. */
    within(venue) {
        const { host } = venue;
        const open = async (request) => {
            this.#session ??= await host.open(request);
            return { ...this.#session, close: async () => { } };
        };
        return { ...venue, host: { workers: host.workers, open, close: () => host.close() } };
    }
    async close() {
        await this.#session?.close();
    }
}

;// CONCATENATED MODULE: ./lib/src/ui/run/job-run.js
/** One spec's scenarios: what is done once before and after them, retries, and the artifact. */











class JobRun {
    job;
    context;
    signIns;
    #results = new Map();
    #notices;
    #shared;
    #setUp;
    #legacy;
    #left;
    #changed = false;
    constructor(job, context, signIns) {
        this.job = job;
        this.context = context;
        this.signIns = signIns;
        this.#left = job.cases.length;
        this.#notices = [...job.notices];
        this.#shared = job.program.settings.session === "shared" ? new SharedSession() : undefined;
    }
    async runCase(one, given) {
        const venue = this.#shared?.within(given) ?? given;
        const { context, job } = this;
        const started = performance.now();
        const stopped = context.signal.aborted || context.shouldStop();
        const result = stopped ? resultOf(one, []) : await this.#play(one, venue);
        if (--this.#left === 0 && this.#legacy && !context.signal.aborted)
            await this.#tearDown(result, venue);
        if (this.#left === 0)
            await this.#shared?.close();
        result.durationMs = Math.round(performance.now() - started);
        this.#results.set(one, result);
        context.onScenario(job.job, result);
    }
    /** Stores what was compiled or healed, if it may be. */
    async finish() {
        const { job, cases, whole, compiling, includes } = this.job;
        const scenarios = cases.flatMap((one) => this.#results.get(one) ?? []);
        const outcome = { scenarios, notices: this.#notices };
        const passed = scenarios.length === cases.length && scenarios.every(({ status }) => status === "passed");
        try {
            if (compiling && passed) {
                if (whole)
                    await this.saveCompiled();
                else
                    this.#notices.push("No artifact was written, because only some of this spec's scenarios were run.");
            }
            else if (!compiling && this.#changed) {
                const body = this.#body();
                await job.save(job.artifact ? (0,header/* headerOf */.rR)(job.artifact) + body : job.withHeader(body, includes), "healed");
            }
            return outcome;
        }
        catch (error) {
            return { ...outcome, error: (0,run_result/* toProblem */.H)(error) };
        }
    }
    async saveCompiled() {
        const { job, includes, program, sources } = this.job;
        for (const flow of program.flows) {
            const open = (0,ui_program/* linesOf */.Dx)(flow.body).find(ui_program/* isOpen */.nT);
            if (!open)
                continue;
            const hint = "Write out its steps, or compile against an app that reaches it.";
            const details = { position: sources.positionOf(flow, open), hint };
            throw open.draft?.refusal ?? new errors/* HaikuError */.fF("model", "This goal never came up, so it has no steps.", details);
        }
        await job.save(job.withHeader(this.#body(), includes), "compiled");
    }
    #body() {
        return writeSim(this.job.program, this.job.job.file);
    }
    async #play(one, venue) {
        const { job, context } = this;
        const isFirst = !this.#setUp;
        this.#setUp ??= this.#prepare(venue);
        const setUp = await this.#setUp;
        // What is done once is reported once, unless it failed: then it is why each scenario did.
        if (!this.#legacy)
            return resultOf(one, setUp);
        const { program, signIn } = job;
        const flows = [...(0,prepare/* hooksOf */.uj)(program, "beforeEach"), one.flow];
        const signsIn = signIn && "flow" in signIn && flows.some((flow) => (0,ui_program/* reachedFrom */.Tj)(flow, this.job.program).has(signIn.flow));
        const { saveAuth, cwd } = context.options;
        const from = signsIn ? { ...this.#legacy, signIn: undefined } : this.#legacy;
        const script = { ...one, flows, cleanUp: (0,prepare/* hooksOf */.uj)(program, "afterEach"), from, capture: saveAuth !== undefined };
        const tries = await this.#retry(script, venue);
        const [first, last] = [tries[0], tries.at(-1)];
        if (this.#shared && last)
            this.#legacy = last.legacy;
        const result = resultOf(one, [...(isFirst ? setUp : []), ...tries.slice(-1)]);
        if (tries.length > 1)
            result.attempts = tries.length;
        if (tries.length > 1 && last?.status === "passed") {
            Object.assign(result, {
                flaky: true,
                firstFailure: first?.steps.find((step) => step.status === "failed" && !step.byInnerStep),
            });
        }
        if (saveAuth && last?.status === "passed" && last.legacy.signIn) {
            await (0,files.writeAtomic)((0,external_node_path_.resolve)(cwd, saveAuth), JSON.stringify(last.legacy.signIn, undefined, 2), {
                mode: 0o600,
            }).catch((error) => Object.assign(result, { status: "error", error: (0,run_result/* toProblem */.H)(error) }));
        }
        return result;
    }
    async #retry(script, venue) {
        const tries = [];
        for (;;) {
            const tried = await attempt(script, this.job, venue);
            tries.push(tried);
            this.#changed ||= tried.changed;
            const mayPass = tried.status === "failed" || ["app", "runner"].includes(tried.error?.code ?? "");
            if (!mayPass || tries.length > this.job.settings.retries || this.context.signal.aborted)
                return tries;
        }
    }
    async #once(flows, from, venue) {
        const tries = await this.#retry({ name: flows[0]?.scenario ?? "", flows, from, capture: true }, venue);
        if (tries.length > 1)
            this.#notices.push(`"${flows[0]?.scenario}" was tried ${tries.length} times.`);
        return tries.reduce((_earlier, later) => later);
    }
    /** The sign-in and "Before all". Sets the legacy if they pass. */
    async #prepare(venue) {
        const { signIn, program } = this.job;
        const done = [];
        let legacy = { remembered: new Map(), signIn: signIn && "saved" in signIn ? signIn.saved : undefined };
        if (signIn && "flow" in signIn) {
            const key = this.#keyOf(signIn.flow);
            const made = this.signIns.get(key);
            const making = made ?? this.#once([signIn.flow], legacy, venue);
            this.signIns.set(key, making);
            const signedIn = await making;
            if (signedIn.status !== "passed")
                return [signedIn];
            if (!made)
                done.push(signedIn);
            legacy = signedIn.legacy;
        }
        const hooks = (0,prepare/* hooksOf */.uj)(program, "beforeAll");
        const before = hooks.length > 0 ? await this.#once(hooks, legacy, venue) : undefined;
        if (before)
            done.push(before);
        if (!before || before.status === "passed")
            this.#legacy = before?.legacy ?? legacy;
        return done;
    }
    async #tearDown(result, venue) {
        const hooks = (0,prepare/* hooksOf */.uj)(this.job.program, "afterAll");
        if (hooks.length === 0 || !this.#legacy)
            return;
        const after = await this.#once(hooks, this.#legacy, venue);
        result.steps.push(...after.steps);
        result.error ??= after.error;
        if (after.status !== "passed")
            result.status = (0,run_result/* worstStatus */.A)([result.status, after.status]);
    }
    /** A spec that is being compiled or healed signs in for itself, since its artifact needs the groundings. */
    #keyOf(flow) {
        const { job, sources, settings, variable } = this.job;
        const steps = [...(0,ui_program/* reachedFrom */.Tj)(flow, this.job.program)].flatMap(({ body }) => [...(0,ui_program/* walk */.GG)(body)].flatMap((x) => ((0,ui_program/* isLine */.PA)(x) ? [] : x.step)));
        const names = [...(0,templates/* referencesOf */.CL)(steps), ...steps.flatMap(templates/* codeOf */.$N).flatMap((code) => (0,templates/* variablesInCode */.Il)(code).read)];
        const learns = ["compile", "heal"].includes(modeOf(this.job, this.context));
        return JSON.stringify([learns && job.file, sources.pathOf(flow), flow.scenario, settings.url, names.map(variable)]);
    }
}
/** With no attempts, it was skipped. */
function resultOf({ flow, name, warnings }, attempts) {
    const last = attempts.at(-1);
    const steps = attempts.flatMap((one) => one.steps);
    const unrun = (0,ui_program/* linesOf */.Dx)(flow.body).map(({ line, text }) => ({ line, text, status: "skipped" }));
    const ran = steps.some(({ line, file }) => !file && line === flow.body[0]?.line);
    return {
        name,
        ...(name !== flow.scenario && { flow: flow.scenario }),
        line: flow.line,
        status: last?.status ?? "skipped",
        durationMs: 0,
        steps: ran ? steps : [...steps, ...unrun],
        ...(flow.tags.length > 0 && { tags: flow.tags }),
        ...(last?.error && { error: last.error }),
        ...(warnings.length > 0 && { warnings }),
        ...(last?.attachments.length ? { attachments: last.attachments } : undefined),
    };
}

;// CONCATENATED MODULE: ./lib/src/ui/run/jobs.js
/** Shares the scenarios of a run among the host's workers. */



async function runJobs(jobs, platform, context) {
    const signIns = new Map();
    const runs = jobs.map((job) => new JobRun(job, context, signIns));
    const errors = new Map();
    for (const run of runs) {
        if (run.job.compiling || run.job.job.artifact !== undefined)
            continue;
        await run.saveCompiled().catch((error) => errors.set(run, (0,run_result/* toProblem */.H)(error)));
    }
    const live = runs.filter((run) => !errors.has(run) && (run.job.compiling || !run.job.job.compileOnly));
    await runScenarios(live, platform, context).catch((error) => {
        for (const run of live)
            errors.set(run, (0,run_result/* toProblem */.H)(error));
    });
    const outcomes = [];
    for (const run of runs) {
        const outcome = await run.finish();
        outcomes.push({ ...outcome, error: errors.get(run) ?? outcome.error });
    }
    return outcomes;
}
async function runScenarios(runs, platform, context) {
    // A spec that is learning its groundings keeps to one worker, so that they come in the same order every time.
    const lanes = runs.flatMap((run) => {
        const { compiling, cases, program } = run.job;
        const inOrder = compiling || context.options.heal || program.settings.session === "shared";
        return (inOrder ? [cases] : cases.map((one) => [one]))
            .filter(({ length }) => length)
            .map((some) => ({ run, some }));
    });
    if (lanes.length === 0)
        return;
    const mayLearnSecrets = runs.some(({ job }) => [...job.values].some((text) => context.redactor.scrub(text) === text));
    const store = new EvidenceStore(context, mayLearnSecrets);
    const host = await platform.connect(context);
    const work = async (worker) => {
        for (let lane = lanes.shift(); lane; lane = lanes.shift()) {
            for (const one of lane.some)
                await lane.run.runCase(one, { host, worker, store, context });
        }
    };
    try {
        await Promise.all(Array.from({ length: Math.min(host.workers, lanes.length) }, (_, worker) => work(worker)));
    }
    finally {
        store.flush();
        await host.close();
    }
}


/***/ })

};
