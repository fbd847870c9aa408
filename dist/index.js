"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
let node_events = require("node:events");
let node_path = require("node:path");
const require_check = require("./chunks/commands.check.check.js");
const require_run_with_reports = require("./chunks/commands.recite.run-with-reports.js");
const require_shared_run = require("./chunks/shared.run.js");
const require_settings = require("./chunks/engine.run.settings.js");
const require_shared_flags = require("./chunks/shared.flags.js");
const require_shared_project = require("./chunks/shared.project.js");
// src/api/options.ts
const rule = (expected, schema) => ({
	expected,
	schema
});
const oneOf = (...words) => rule(`one of ${words.join(", ")}`, require_shared_project._enum(words));
const countFrom = (least) => rule(`a whole number from ${least}`, require_shared_project.int().check(require_shared_project._gte(least)));
const TEXT = rule("a string", require_shared_project.string());
const TEXTS = rule("an array of strings", require_shared_project.array(require_shared_project.string()));
const TOGGLE = rule("true or false", require_shared_project.boolean());
const SHARED_RULES = {
	paths: TEXTS,
	cwd: TEXT,
	env: rule("an object of strings", require_shared_project.catchall(require_shared_project.object({}), require_shared_project.optional(require_shared_project.string()))),
	vars: rule("an object of strings", require_shared_project.record(require_shared_project.string(), require_shared_project.string())),
	model: rule("a string or false", require_shared_project.union([require_shared_project.string(), require_shared_project.literal(false)])),
	fresh: TOGGLE,
	signal: rule("an AbortSignal", require_shared_project._instanceof(AbortSignal))
};
const CHECK_RULES = {
	...SHARED_RULES,
	fix: TOGGLE
};
const RUN_RULES = {
	...SHARED_RULES,
	url: TEXT,
	start: TEXT,
	waitOn: TEXT,
	device: TEXT,
	browser: TEXT,
	shard: TEXT,
	auth: TEXT,
	saveAuth: TEXT,
	cacheDir: TEXT,
	outputDir: TEXT,
	trace: TEXT,
	tags: TEXTS,
	flows: TEXTS,
	strict: TOGGLE,
	heal: TOGGLE,
	stopOnFail: TOGGLE,
	headed: TOGGLE,
	demo: TOGGLE,
	workers: countFrom(1),
	timeout: countFrom(1),
	startTimeout: countFrom(1),
	retries: countFrom(0),
	cacheTtl: countFrom(0),
	slowMo: countFrom(0),
	stepDelay: countFrom(0),
	targets: rule(`an array of ${require_shared_run.TARGET_NAMES.join(", ")}`, require_shared_project.array(require_shared_project._enum(require_shared_run.TARGET_NAMES))),
	cacheMode: oneOf("hybrid", "record", "replay"),
	isolation: oneOf("reset", "context")
};
function readOptions(command, options) {
	validate(command, options);
	const { shard, strict, cacheTtl, timeout, startTimeout, slowMo, stepDelay, signal, trace, ...sameName } = options;
	return {
		...sameName,
		cwd: (0, node_path.resolve)(options.cwd ?? "."),
		env: {
			...process.env,
			...options.env
		},
		paths: options.paths ?? [],
		shard: shard === void 0 ? void 0 : require_shared_flags.parseShard(shard),
		cacheMode: require_settings.chooseCacheMode(options, conflict),
		cacheStrict: strict,
		cacheTtlMs: cacheTtl,
		timeoutMs: timeout,
		startTimeoutMs: startTimeout,
		slowMoMs: slowMo,
		stepDelayMs: stepDelay
	};
}
function validate(command, options) {
	if (typeof options !== "object" || options === null || Array.isArray(options)) throw new require_shared_flags.HaikuError("usage", `${command}() takes an object of options, such as { paths: ["login.web.haiku"] }.`);
	const rules = new Map(Object.entries(command === "check" ? CHECK_RULES : RUN_RULES));
	for (const [name, value] of Object.entries(options)) {
		const known = rules.get(name);
		if (!known) {
			const guess = require_shared_project.nearest(name, [...rules.keys()]);
			throw new require_shared_flags.HaikuError("usage", `${command}() has no option "${name}".${guess ? ` Did you mean "${guess}"?` : ""}`);
		}
		if (value === void 0 || known.schema.safeParse(value).success) continue;
		throw new require_shared_flags.HaikuError("usage", `The option "${name}" takes ${known.expected}, and was given ${describe(value)}.`);
	}
}
function describe(value) {
	if (typeof value === "number" || typeof value === "boolean" || value === null) return String(value);
	if (Array.isArray(value)) return "an array with something else in it";
	return typeof value === "object" ? "an object with something else in it" : `a ${typeof value}`;
}
function conflict() {
	return new require_shared_flags.HaikuError("usage", "These options ask both to compile and not to. Give one of strict, fresh and cacheMode.");
}
// src/api/index.ts
const lastRunIn = new Map();
function recite(options = {}) {
	return run("recite", options);
}
function compile(options = {}) {
	return run("compile", options);
}
async function check(options = {}) {
	const asked = readOptions("check", options);
	return inSilence(asked, options, (session) => require_check.check(asked, session, options));
}
async function run(command, options) {
	const asked = readOptions(command, options);
	const work = async (session) => (await require_run_with_reports.runWithReports(asked, {
		...session,
		command
	})).result;
	const start = () => inSilence(asked, options, work);
	const turn = (lastRunIn.get(asked.cwd) ?? Promise.resolve()).then(start, start);
	lastRunIn.set(asked.cwd, turn);
	return turn.finally(() => lastRunIn.get(asked.cwd) === turn && lastRunIn.delete(asked.cwd));
}
async function inSilence({ cwd }, { signal: stop, trace: tracePath }, work) {
	const redactor = new require_shared_run.Redactor();
	const trace = tracePath ? require_shared_run.openTraceLog((0, node_path.resolve)(cwd, tracePath), redactor) : {
		path: "",
		write() {},
		close() {}
	};
	const signal = AbortSignal.any(stop ? [stop] : []);
	(0, node_events.setMaxListeners)(0, signal);
	try {
		return JSON.parse(JSON.stringify(await work({
			redactor,
			trace,
			signal,
			log: trace.write
		})));
	} finally {
		trace.close();
	}
}
exports.check = check;
exports.compile = compile;
exports.recite = recite;
