"use strict";
const require_shared_run = require("./shared.run.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_shared_flags = require("./shared.flags.js");
const require_slug = require("./engine.ui.checks.covered.js");
const require_walk = require("./steps.checks.js");
const require_shared_project = require("./shared.project.js");
const require_read = require("./engine.ui.flows.js");
const require_sources = require("./engine.ui.audit.js");
// src/engine/ui/run/evidence.ts
var EvidenceStore = class {
	context;
	defersWrites;
	#taken = new Set();
	#held = [];
	#started = [];
	constructor(context, defersWrites) {
		this.context = context;
		this.defersWrites = defersWrites;
	}
	keep({ kind, extension, content }, names) {
		const { redactor, outputDir } = this.context;
		const stem = ["evidence", ...names.map((name) => require_slug.slugOf(redactor.scrub(name), "end") || "scenario")].join("/");
		const path = `${require_shared_run.freeName(stem, (name) => this.#taken.has(`${name}.${extension}`), "-")}.${extension}`;
		this.#taken.add(path);
		this.later(async () => {
			try {
				(0, node_fs.mkdirSync)((0, node_path.dirname)((0, node_path.join)(outputDir, path)), { recursive: true });
				const data = typeof content === "function" ? await content() : content;
				(0, node_fs.writeFileSync)((0, node_path.join)(outputDir, path), typeof data === "string" ? redactor.scrub(data) : data);
			} catch (error) {
				this.context.log(`Cannot keep ${path}: ${require_shared_flags.messageOf(error)}`);
			}
		});
		return {
			kind,
			path
		};
	}
	later(write) {
		if (this.defersWrites) this.#held.push(write);
		else this.#started.push(write());
	}
	async flush() {
		await Promise.all(this.#started);
		for (const write of this.#held.splice(0)) await write();
	}
};
// src/engine/ui/sim/write.ts
function writeSim(program, file) {
	const settings = Object.entries(program.settings).filter(([, value]) => value !== void 0).sort(([a], [b]) => a < b ? -1 : 1).map(([key, value]) => `set ${key} ${require_read.writeNotation(value)}`);
	const flows = program.flows.flatMap((flow) => ["", ...writeFlow(flow)]);
	const text = `${[
		`platform ${program.platform}`,
		...settings,
		...flows,
		"",
		"end"
	].join("\n")}\n`;
	require_read.readSim(text, file);
	return text;
}
function writeFlow(flow) {
	const { examples, file, tags } = flow;
	const inner = [
		...file ? [`from ${require_read.writeNotation(file)}`] : [],
		...tags.length > 0 ? [`tags ${require_read.writeNotation(tags)}`] : [],
		...examples ? [`columns ${require_read.writeNotation(examples.columns)}`] : [],
		...examples?.rows.map((row) => `example ${require_read.writeNotation(row)}`) ?? [],
		...writeBlock(flow.body),
		`lines ${require_read.writeNotation([flow.line, ...require_sources.linesOf(flow.body).map(({ line }) => line)])}`
	];
	return [`${require_read.FLOW_KEYWORDS[flow.role]} ${require_read.writeNotation(flow.scenario)}`, ...indent(inner)];
}
function writeBlock(block) {
	return block.flatMap((entry) => require_sources.isLine(entry) ? writeLine(entry) : writeAction(entry));
}
function writeLine({ text, reading, body }) {
	const mark = reading === void 0 ? [] : [`model ${require_read.writeNotation(reading)}`];
	return [`> ${text.replace(/[\r\n]/g, " ")}`, ...indent([...mark, ...writeBlock(body)])];
}
function writeAction({ step, groundings, body = [], otherwise }) {
	const { kind, ...fields } = require_walk.stepSchema.safeParse(step).data ?? step;
	const detail = require_read.writeNotation(fields);
	const found = require_sources.SLOTS.flatMap((slot) => groundings?.[slot]?.map((one) => `@${slot} ${require_read.writeNotation(one)}`) ?? []);
	return [
		detail === "{}" ? kind : `${kind} ${detail}`,
		...indent([...found, ...writeBlock(body)]),
		...otherwise ? ["else", ...indent(writeBlock(otherwise))] : []
	];
}
function indent(lines) {
	return lines.map((line) => `  ${line}`);
}
// src/engine/ui/run/attempt.ts
const DEMO_DELAY_MS = 900;
async function attempt(plan, job, where) {
	const result = {
		status: "error",
		steps: [],
		attachments: [],
		carried: plan.from,
		changed: false
	};
	let session;
	try {
		session = await where.open({
			job: job.job,
			settings: job.settings,
			signIn: plan.from.signIn
		});
		await runFlows(plan, job, session, where, result);
	} catch (error) {
		Object.assign(result, {
			status: "error",
			error: result.error ?? require_shared_run.toProblem(error)
		});
	} finally {
		await session?.close();
	}
	return result;
}
function modeOf({ compiling }, { options }) {
	if (compiling) return "compile";
	if (options.heal) return "heal";
	return options.cacheMode === "replay" && options.cacheStrict ? "strict" : "hybrid";
}
async function runFlows(plan, job, session, where, result) {
	const { store, context } = where;
	const { program, sources, settings } = job;
	const keep = (evidence, name) => store.keep(evidence, [
		job.job.file,
		plan.name,
		name
	]);
	const onSecret = (name) => {
		const value = job.variable(name);
		if (value === void 0) return;
		context.redactor.add(value);
		program.settings.secrets = [...new Set([...program.settings.secrets ?? [], name])].sort();
	};
	const { driver } = session;
	const scenario = new require_slug.ScenarioState({
		driver,
		settings,
		mode: modeOf(job, context),
		signal: context.signal,
		onSecret,
		isSecretFree: (text) => context.redactor.scrub(text) === text,
		keep
	});
	if (program.settings.session === "shared" && driver.browsing?.url().startsWith("about:") === false) scenario.started = true;
	const interpreter = new require_slug.Interpreter(scenario, {
		program,
		sources,
		assistant: job.compiling ? await context.assist()?.createAssistant(scenario) : void 0,
		stepDelayMs: context.options.stepDelayMs ?? (context.options.demo ? DEMO_DELAY_MS : void 0),
		onStep({ line, text, status, durationMs, locator, error, notes }) {
			context.trace.write("step", {
				spec: job.job.file,
				line,
				text,
				status,
				ms: durationMs,
				locator
			});
			if (error || notes) store.later(() => context.trace.write("step detail", {
				line,
				error,
				notes
			}));
		}
	});
	result.steps = interpreter.steps;
	const scope = new require_sources.Scope(job.variable, new Map(plan.from.remembered), void 0, job.values);
	const inRow = scope.bindTemplates(plan.row ?? {});
	const keepEvidence = async () => {
		const { failed } = interpreter;
		if (!failed || result.error) return;
		result.error = failed.error;
		if (context.signal.aborted) return;
		const evidence = await session.evidence({
			scenario: plan.name,
			message: failed.error.message
		}).catch(() => []);
		const tree = !driver.browsing && scenario.view && JSON.stringify(scenario.view.tree, void 0, 1);
		result.attachments = [...evidence, ...tree ? [{
			kind: "tree",
			extension: "json",
			content: tree
		}] : []].map((one) => keep(one, one.kind === "html" ? "page" : one.kind));
		const screenshot = result.attachments.find(({ kind }) => kind === "screenshot")?.path;
		for (const entry of failed.lookedAt ?? []) entry.screenshot ??= screenshot;
		failed.attachments = [...failed.attachments ?? [], ...result.attachments];
	};
	for (const flow of plan.flows) if (interpreter.failed) interpreter.skip(flow);
	else await interpreter.run(flow, inRow);
	await keepEvidence();
	for (const flow of plan.cleanUp ?? []) if (result.error?.code) interpreter.skip(flow);
	else await interpreter.run(flow, inRow);
	if (!interpreter.failed) await interpreter.finish();
	await keepEvidence();
	const problems = interpreter.steps.flatMap(({ error }) => error ?? []);
	if (problems.length > 0) {
		result.status = problems.some(({ code }) => code) ? "error" : "failed";
		return;
	}
	const signIn = plan.capture ? await session.captureSignIn?.() : void 0;
	for (const [action, groundings] of scenario.learned) action.groundings = groundings;
	const carried = {
		signIn,
		remembered: scope.remembered
	};
	Object.assign(result, {
		status: "passed",
		carried,
		changed: scenario.learned.size > 0
	});
}
// src/engine/ui/run/job-run.ts
var JobRun = class {
	job;
	context;
	signIns;
	#results = new Map();
	#notices;
	#isShared;
	#sharedSession;
	#setUp;
	#carried;
	#casesLeft;
	#changed = false;
	constructor(job, context, signIns) {
		this.job = job;
		this.context = context;
		this.signIns = signIns;
		this.#casesLeft = job.cases.length;
		this.#notices = [...job.notices];
		this.#isShared = job.program.settings.session === "shared";
	}
	async runCase(one, given) {
		const where = this.#isShared ? this.#shareSession(given) : given;
		const { context, job } = this;
		const started = performance.now();
		const result = context.signal.aborted || context.shouldStop() ? resultOf(one, []) : await this.#runScenario(one, where);
		if (--this.#casesLeft === 0 && this.#carried && !context.signal.aborted) await this.#tearDown(result, where);
		if (this.#casesLeft === 0) await this.#sharedSession?.close();
		result.durationMs = Math.round(performance.now() - started);
		this.#results.set(one, result);
		context.onScenario(job.job, result);
	}
	async finish() {
		const { job, cases, whole, compiling, includes } = this.job;
		const scenarios = cases.flatMap((one) => this.#results.get(one) ?? []);
		const outcome = {
			scenarios,
			notices: this.#notices
		};
		const passed = scenarios.length === cases.length && scenarios.every(({ status }) => status === "passed");
		try {
			if (compiling && passed) {
				if (whole) await this.saveCompiled();
				else this.#notices.push("No artifact was written, because only some of this spec's scenarios were run.");
			} else if (!compiling && this.#changed) {
				const body = this.#body();
				await job.save(job.artifact ? require_shared_project.headerOf(job.artifact) + body : job.withHeader(body, includes), "healed");
			}
			return outcome;
		} catch (error) {
			return {
				...outcome,
				error: require_shared_run.toProblem(error)
			};
		}
	}
	async saveCompiled() {
		const { job, includes, program, sources } = this.job;
		for (const flow of program.flows) {
			const open = require_sources.linesOf(flow.body).find(require_sources.isOpen);
			if (!open) continue;
			const details = {
				position: sources.positionOf(flow, open),
				hint: "Write out its steps, or compile against an app that reaches it."
			};
			throw open.draft?.refusal ?? new require_shared_flags.HaikuError("model", "This goal never came up, so it has no steps.", details);
		}
		await job.save(job.withHeader(this.#body(), includes), "compiled");
	}
	#shareSession(where) {
		const open = async (request) => {
			this.#sharedSession ??= await where.open(request);
			return {
				...this.#sharedSession,
				close: async () => {}
			};
		};
		return {
			...where,
			open
		};
	}
	#body() {
		return writeSim(this.job.program, this.job.job.file);
	}
	async #runScenario(one, where) {
		const { job, context } = this;
		const isFirst = !this.#setUp;
		this.#setUp ??= this.#prepare(where);
		const setUp = await this.#setUp;
		if (!this.#carried) return resultOf(one, setUp);
		const { program, signIn } = job;
		const flows = [...require_read.flowsIn(program, "beforeEach"), one.flow];
		const signsIn = signIn && "flow" in signIn && flows.some((flow) => require_sources.reachedFrom(flow, this.job.program).has(signIn.flow));
		const { saveAuth, cwd } = context.options;
		const from = signsIn ? {
			...this.#carried,
			signIn: void 0
		} : this.#carried;
		const plan = {
			...one,
			flows,
			cleanUp: require_read.flowsIn(program, "afterEach"),
			from,
			capture: saveAuth !== void 0
		};
		const tries = await this.#retry(plan, where);
		const [first, last] = [tries[0], tries.at(-1)];
		if (this.#isShared && last) this.#carried = last.carried;
		const result = resultOf(one, [...isFirst ? setUp : [], ...tries.slice(-1)]);
		if (tries.length > 1) result.attempts = tries.length;
		if (tries.length > 1 && last?.status === "passed") Object.assign(result, {
			flaky: true,
			firstFailure: first?.steps.find((step) => step.status === "failed" && !step.byInnerStep)
		});
		if (saveAuth && last?.status === "passed" && last.carried.signIn) await require_shared_project.writeAtomic((0, node_path.resolve)(cwd, saveAuth), JSON.stringify(last.carried.signIn, void 0, 2), { mode: 384 }).catch((error) => Object.assign(result, {
			status: "error",
			error: require_shared_run.toProblem(error)
		}));
		return result;
	}
	async #retry(plan, where) {
		const tries = [];
		for (;;) {
			const tried = await attempt(plan, this.job, where);
			tries.push(tried);
			this.#changed ||= tried.changed;
			if (!(tried.status === "failed" || ["app", "runner"].includes(tried.error?.code ?? "")) || tries.length > this.job.settings.retries || this.context.signal.aborted) return tries;
		}
	}
	async #runHooks(flows, from, where) {
		const tries = await this.#retry({
			name: flows[0]?.scenario ?? "",
			flows,
			from,
			capture: true
		}, where);
		if (tries.length > 1) this.#notices.push(`"${flows[0]?.scenario}" was tried ${tries.length} times.`);
		return tries.reduce((_earlier, later) => later);
	}
	async #prepare(where) {
		const { signIn, program } = this.job;
		const done = [];
		let carried = {
			remembered: new Map(),
			signIn: signIn && "saved" in signIn ? signIn.saved : void 0
		};
		if (signIn && "flow" in signIn) {
			const key = this.#signInKeyOf(signIn.flow);
			const made = this.signIns.get(key);
			const making = made ?? this.#runHooks([signIn.flow], carried, where);
			this.signIns.set(key, making);
			const signedIn = await making;
			if (signedIn.status !== "passed") return [signedIn];
			if (!made) done.push(signedIn);
			carried = signedIn.carried;
		}
		const hooks = require_read.flowsIn(program, "beforeAll");
		const before = hooks.length > 0 ? await this.#runHooks(hooks, carried, where) : void 0;
		if (before) done.push(before);
		if (!before || before.status === "passed") this.#carried = before?.carried ?? carried;
		return done;
	}
	async #tearDown(result, where) {
		const hooks = require_read.flowsIn(this.job.program, "afterAll");
		if (hooks.length === 0 || !this.#carried) return;
		const after = await this.#runHooks(hooks, this.#carried, where);
		result.steps.push(...after.steps);
		result.error ??= after.error;
		if (after.status !== "passed") result.status = require_shared_run.worstStatus([result.status, after.status]);
	}
	#signInKeyOf(flow) {
		const { job, sources, settings, variable } = this.job;
		const steps = [...require_sources.reachedFrom(flow, this.job.program)].flatMap(require_read.stepsOf);
		const names = [...require_walk.referencesOf(steps), ...steps.flatMap(require_walk.codeOf).flatMap((code) => require_walk.variablesInCode(code).read)];
		const learns = ["compile", "heal"].includes(modeOf(this.job, this.context));
		return JSON.stringify([
			learns && job.file,
			sources.pathOf(flow),
			flow.scenario,
			settings.url,
			names.map(variable)
		]);
	}
};
function resultOf({ flow, name, warnings }, attempts) {
	const last = attempts.at(-1);
	const steps = attempts.flatMap((one) => one.steps);
	const unrun = require_sources.linesOf(flow.body).map(({ line, text }) => ({
		line,
		text,
		status: "skipped"
	}));
	const ran = steps.some(({ line, file }) => !file && line === flow.body[0]?.line);
	return {
		name,
		...name !== flow.scenario && { flow: flow.scenario },
		line: flow.line,
		status: last?.status ?? "skipped",
		durationMs: 0,
		steps: ran ? steps : [...steps, ...unrun],
		...flow.tags.length > 0 && { tags: flow.tags },
		...last?.error && { error: last.error },
		...warnings.length > 0 && { warnings },
		...last?.attachments.length ? { attachments: last.attachments } : void 0
	};
}
// src/engine/ui/run/jobs.ts
async function runJobs(jobs, platform, context) {
	const signIns = new Map();
	const runs = jobs.map((job) => new JobRun(job, context, signIns));
	const errors = new Map();
	for (const run of runs) {
		if (run.job.compiling || run.job.job.artifact !== void 0) continue;
		await run.saveCompiled().catch((error) => errors.set(run, require_shared_run.toProblem(error)));
	}
	const live = runs.filter((run) => !errors.has(run) && (run.job.compiling || !run.job.job.compileOnly));
	await runScenarios(live, platform, context).catch((error) => {
		for (const run of live) errors.set(run, require_shared_run.toProblem(error));
	});
	const outcomes = [];
	for (const run of runs) {
		const outcome = await run.finish();
		outcomes.push({
			...outcome,
			error: errors.get(run) ?? outcome.error
		});
	}
	return outcomes;
}
async function runScenarios(runs, platform, context) {
	const lanes = runs.flatMap((run) => {
		const { compiling, cases, program } = run.job;
		return (compiling || context.options.heal || program.settings.session === "shared" ? [cases] : cases.map((one) => [one])).filter(({ length }) => length > 0).map((group) => ({
			run,
			group
		}));
	});
	if (lanes.length === 0) return;
	const store = new EvidenceStore(context, runs.some(({ job }) => [...job.values].some((text) => context.redactor.scrub(text) === text)));
	const host = await platform.connect(context);
	const work = async (worker) => {
		const where = {
			open: (request) => host.open({
				...request,
				worker
			}),
			store,
			context
		};
		for (let lane = lanes.shift(); lane; lane = lanes.shift()) for (const one of lane.group) await lane.run.runCase(one, where);
	};
	try {
		await Promise.all(Array.from({ length: Math.min(host.workers, lanes.length) }, (_, worker) => work(worker)));
	} finally {
		await store.flush();
		await host.close();
	}
}
exports.runJobs = runJobs;
