"use strict";
let node_path = require("node:path");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_outline = require("./engine.backend.outline.js");
const require_adapter = require("./engine.backend.adapter.js");
// src/engine/backend/verdicts.ts
const WORST_FIRST = ["failed", "skipped"];
function groupByScenario(outline) {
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
			...example && { flow: scenario }
		};
		unit.tests.push(test);
		units.set(key, unit);
	}
	return [...units.values()];
}
function judgeScenario(unit, outline, result, origin, excused) {
	const setUp = outline.hooks.filter(({ phase }) => phase === "before all");
	const verdicts = new Map();
	let error;
	let durationMs = 0;
	for (const test of unit.tests) {
		const given = result.tests.get(test.id);
		const steps = [...setUp, ...test.steps].sort(byPhase);
		durationMs += given?.durationMs ?? 0;
		const judged = judgeSteps(steps, given, origin);
		for (const [index, step] of steps.entries()) if (judged[index] && verdicts.get(step)?.status !== "failed") verdicts.set(step, judged[index]);
		const position = positionOf(test.steps[0], origin);
		const stoppedAt = judged.find((step) => step.error)?.error;
		const skipped = "The runner skipped this test, so it is not a pass.";
		if (given?.status === "error") error ??= {
			...stoppedAt,
			message: given.message ?? "The runner crashed.",
			code: "runner"
		};
		else if (given?.status === "skipped") error ??= {
			code: "runner",
			message: given.message ?? skipped,
			position
		};
		else if (!given && !excused) error ??= {
			code: "runner",
			message: "The runner never ran this test.",
			position
		};
	}
	const steps = [...verdicts].sort(([a], [b]) => byPhase(a, b) || (a.line === b.line ? a.column - b.column : a.line - b.line)).map(([, step]) => step);
	const failed = steps.find(({ status }) => status === "failed");
	const statuses = steps.map(({ status }) => status);
	const status = error ? "error" : WORST_FIRST.find((one) => statuses.includes(one)) ?? "passed";
	const { tests: _tests, ...identity } = unit;
	return {
		...identity,
		status,
		durationMs: Math.round(durationMs),
		steps,
		...(error ?? failed) && { error: error ?? failed?.error }
	};
}
function judgeAfterAll(outline, result, origin) {
	const hooks = outline.hooks.filter(({ phase }) => phase === "after all");
	if (!hooks[0] || !result.afterAll) return void 0;
	const steps = judgeSteps(hooks, result.afterAll, origin);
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
	return {
		...rest,
		code,
		...step && { position: positionOf(step, origin) }
	};
}
function byPhase(a, b) {
	return require_outline.PHASES.indexOf(a.phase) - require_outline.PHASES.indexOf(b.phase);
}
function stepAt(steps, line) {
	return steps.toSorted((a, b) => a.at - b.at).findLast(({ at }) => at <= line);
}
function positionOf(step, { file, lines }) {
	return step && {
		file,
		line: step.line,
		column: step.column,
		source: lines?.[step.line - 1]
	};
}
function judgeSteps(steps, result, origin) {
	const culprit = result?.status === "failed" || result?.status === "error" ? stepAt(steps, result.line ?? 0) ?? steps.find(({ phase }) => phase === "test") ?? steps[0] : void 0;
	let passedBelow = result?.status === "passed" ? steps.length : 0;
	if (culprit && result?.line !== void 0) passedBelow = steps.indexOf(culprit);
	return steps.map((step, index) => {
		const { line, text } = step;
		if (step !== culprit || !result) return {
			line,
			text,
			status: index < passedBelow ? "passed" : "skipped"
		};
		const { expected, actual, log } = result;
		return {
			line,
			text,
			status: "failed",
			error: {
				message: result.message ?? (expected === void 0 ? "The test failed." : `Expected ${expected}, but got ${actual}.`),
				expected,
				actual,
				log,
				position: positionOf(step, origin)
			}
		};
	});
}
// src/engine/backend/run-jobs.ts
const DEFAULT_TIMEOUT_MS = 3e4;
async function runJobs(jobs, language, context) {
	const all = jobs.map(start);
	const stoppedBefore = context.shouldStop();
	const isStopped = () => stoppedBefore || context.options.stopOnFail === true && all.some(hasFailed);
	while (!isStopped()) {
		const waiting = all.filter((progress) => !progress.result.error && pendingOf(progress).length > 0);
		const before = all.map(countFinished).join();
		for (const batch of splitByVariables(waiting)) if (!isStopped()) await runBatch(batch, language, context);
		const advanced = all.map(countFinished).join() !== before;
		const recompiled = await Promise.all(waiting.map((progress) => recompile(progress, context)));
		const retried = waiting.map((progress) => retry(progress, context));
		if (!advanced && ![...recompiled, ...retried].includes(true)) break;
	}
	return all.map((progress) => finish(progress, isStopped(), context));
}
function start(prepared) {
	const { job, outline } = prepared;
	return {
		prepared,
		units: job.compileOnly ? [] : groupByScenario(outline).filter(({ name, flow, tags }) => job.selects({
			name: flow ?? name,
			tags
		})),
		result: { tests: new Map() },
		failures: new Map()
	};
}
function pendingOf({ units, result }) {
	return units.flatMap(({ tests }) => tests.map(({ id }) => id)).filter((id) => !result.tests.has(id));
}
function countFinished({ result }) {
	return result.error ? -1 : result.tests.size;
}
function hasFailed({ result }) {
	return result.error !== void 0 || require_adapter.hasFailedTest(result);
}
function splitByVariables(waiting) {
	const batches = [];
	for (const progress of waiting) {
		const entries = Object.entries(progress.prepared.env);
		const agrees = ({ prepared }) => entries.every(([name, value]) => (prepared.env[name] ?? value) === value);
		const batch = batches.find((members) => members.every(agrees));
		if (batch) batch.push(progress);
		else batches.push([progress]);
	}
	return batches;
}
async function runBatch(batch, language, context) {
	const files = batch.map((progress) => {
		const { job, text, onDisk, env, outline } = progress.prepared;
		const timeoutMs = context.options.timeoutMs ?? outline.timeoutMs ?? context.config.timeout ?? DEFAULT_TIMEOUT_MS;
		return {
			path: job.artifactPath,
			file: job.file,
			text,
			onDisk,
			env,
			timeoutMs,
			tests: pendingOf(progress)
		};
	});
	const results = await (await language.loadRunner())(files, context).catch((thrown) => {
		const { code, message, hint } = require_shared_run.toProblem(thrown);
		if (code !== "toolchain" && code !== "runner") throw thrown;
		return files.map(() => ({
			tests: new Map(),
			error: {
				code,
				message,
				hint
			}
		}));
	});
	for (const [index, { result }] of batch.entries()) {
		const { tests = [], error, afterAll } = results[index] ?? {};
		for (const [id, test] of tests) if (files[index]?.tests.includes(id)) result.tests.set(id, test);
		Object.assign(result, {
			error,
			afterAll: afterAll ?? result.afterAll
		});
	}
}
async function recompile(progress, context) {
	const { prepared, result } = progress;
	const { compile, job } = prepared;
	const isUnloaded = result.error && result.error.code !== "toolchain" && result.tests.size === 0;
	const tests = [...result.tests.values()];
	const isBroken = isUnloaded || tests.some(({ compileError }) => compileError);
	if (!compile || !(isBroken || tests.some(({ status }) => status === "failed"))) return false;
	prepared.compile = void 0;
	const text = await compile().catch(() => prepared.text);
	const outline = require_outline.readOutline(text, job.file);
	if (text === prepared.text || !isBroken && outline.signatures === prepared.outline.signatures) return false;
	const onDisk = outline.missing.length === 0 && await job.save(text, "compiled");
	context.log(`${job.file}: its test no longer fits the sources, and was compiled again.`);
	Object.assign(progress, start({
		...prepared,
		text,
		outline,
		onDisk
	}));
	return true;
}
function retry({ prepared, units, result, failures }, context) {
	const retries = context.options.retries ?? prepared.outline.retries ?? context.config.retries ?? 0;
	let again = false;
	for (const unit of retries > 0 && !result.error ? units : []) {
		const earlier = failures.get(unit) ?? [];
		const verdict = judgeScenario(unit, prepared.outline, result, prepared.origin, true);
		if (verdict.status !== "failed" || earlier.length >= retries) continue;
		failures.set(unit, [...earlier, verdict]);
		for (const { id } of unit.tests) result.tests.delete(id);
		again = true;
	}
	return again;
}
function finish({ prepared, units, result, failures }, stopped, context) {
	const { job, outline, origin } = prepared;
	const error = result.error && problemOfFile(result.error, outline, origin);
	const scenarios = units.map((unit) => {
		const verdict = judgeScenario(unit, outline, result, origin, stopped || error !== void 0);
		const earlier = failures.get(unit) ?? [];
		if (!earlier[0]) return verdict;
		if (verdict.status === "skipped") return earlier[0];
		const firstFailure = earlier[0].steps.find(({ status }) => status === "failed");
		return {
			...verdict,
			attempts: earlier.length + 1,
			...verdict.status === "passed" && {
				flaky: true,
				firstFailure
			}
		};
	});
	const afterAll = judgeAfterAll(outline, result, origin);
	if (afterAll) scenarios.push(afterAll);
	for (const scenario of scenarios) context.onScenario(job, scenario);
	return {
		scenarios,
		...error && { error }
	};
}
// src/engine/backend/target.ts
const TRIAL_TIMEOUT_MS = 3e4;
function createBackendTarget(language) {
	return {
		async read(spec, context, previous) {
			const { readSpec } = await Promise.resolve().then(() => require("./engine.backend.assisted.js")).then((n) => n.compile_exports);
			return readSpec(spec, language, context, previous);
		},
		prepare: (job, context) => prepare(job, language, context),
		run: (jobs, context) => runJobs(jobs, language, context)
	};
}
async function prepare(job, language, context) {
	const { spec } = job;
	const compile = async () => {
		if (!spec) throw new require_shared_flags.HaikuError("artifact", `${job.file} has no spec to be compiled from.`);
		const { compileSpec } = await Promise.resolve().then(() => require("./engine.backend.assisted.js")).then((n) => n.compile_exports);
		const options = {
			previous: job.artifact ?? job.previous,
			findCompileError: (body, line) => findCompileError({
				job,
				language,
				context
			}, body, line)
		};
		return job.withHeader(await compileSpec(spec, language, context, options));
	};
	const stored = job.artifact === void 0 ? void 0 : require_outline.readOutline(job.artifact, job.file);
	const mayCompile = spec !== void 0 && !context.options.cacheStrict;
	const isProvisional = mayCompile && stored !== void 0 && stored.missing.length > 0;
	const text = job.artifact === void 0 || isProvisional ? await compile() : job.artifact;
	const onDisk = text === job.artifact ? job.onDisk : await job.save(text, "compiled");
	const outline = stored && text === job.artifact ? stored : require_outline.readOutline(text, job.file);
	return {
		job,
		text,
		onDisk,
		outline,
		origin: spec ? {
			file: spec.file,
			lines: spec.text.split("\n")
		} : { file: node_path.posix.join((0, node_path.dirname)(job.file), outline.spec) },
		env: job.compileOnly ? {} : readVariables(outline, job, context),
		...mayCompile && text === job.artifact && { compile }
	};
}
function readVariables({ variables, secrets, tests, hooks }, job, context) {
	const defaults = {
		...context.config.vars,
		...job.spec?.frontmatter.vars
	};
	const lookUp = (name) => context.variable(name, job.artifactPath) ?? (Object.hasOwn(defaults, name) ? defaults[name] : void 0);
	const env = {};
	for (const name of new Set([...variables, ...secrets])) {
		const value = lookUp(name);
		if (value !== void 0) {
			env[name] = value;
			if (require_shared_run.isSecretName(name) || secrets.includes(name) || context.config.secrets?.includes(name)) context.redactor.add(value);
			continue;
		}
		const uses = ({ text }) => text.includes(`$${name}`) || text.includes(`\${${name}}`);
		const taken = tests.filter(({ scenario, tags }) => job.selects({
			name: scenario,
			tags
		}));
		const user = [...hooks, ...taken.flatMap(({ steps }) => steps)].find(uses);
		if (!user && (taken.length < tests.length || !variables.includes(name))) continue;
		const guess = require_shared_project.nearest(name, Object.keys(defaults));
		throw new require_shared_flags.HaikuError("variable", `$${name} is not set.`, {
			position: job.spec && user && {
				file: job.file,
				line: user.line,
				source: job.spec.text.split("\n")[user.line - 1]
			},
			hint: guess ? `Did you mean $${guess}?` : `Pass --var ${name}=…, or set it in the environment or .env. For the text itself, write $$${name}.`
		});
	}
	return env;
}
async function findCompileError({ job, language, context }, body, line) {
	const text = job.withHeader(body);
	const test = require_outline.readOutline(text, job.file).tests.find(({ steps }) => steps.some((step) => step.line === line));
	const step = test?.steps.find((one) => one.line === line && one.reading);
	if (!test || !step) return void 0;
	const file = {
		path: job.artifactPath,
		file: job.file,
		text,
		onDisk: false,
		env: {},
		timeoutMs: TRIAL_TIMEOUT_MS
	};
	const [ran] = await (await language.loadRunner())([{
		...file,
		tests: [test.id]
	}], context);
	const { compileError, undefinedName, message, line: at = 0 } = ran?.tests.get(test.id) ?? {};
	if (test.steps.findLast((one) => one.at <= at) !== step) return void 0;
	if (compileError) return `it does not compile: ${compileError}`;
	return undefinedName && step.reading?.split(/[^\w$]+/).includes(undefinedName) ? message : void 0;
}
exports.createBackendTarget = createBackendTarget;
