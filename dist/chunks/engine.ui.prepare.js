"use strict";
const require_shared_run = require("./shared.run.js");
const require_sources = require("./engine.ui.audit.js");
let node_path = require("node:path");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_read = require("./engine.ui.flows.js");
const require_grounding = require("./engine.ui.address.js");
// src/engine/ui/settings.ts
function mergeSettings(stored, platform, context, scope) {
	const { options, config } = context;
	const fill = (template) => template && scope.evaluate(template).text;
	const timeoutMs = options.timeoutMs ?? stored.timeout ?? config.timeout;
	const startUrl = () => {
		const path = stored.url?.startsWith("/") ? fill(stored.url) : void 0;
		const base = options.url ?? fill(path ? config.url : stored.url ?? config.url);
		const absolute = base && require_grounding.resolveAddress(base, void 0);
		return path ? require_grounding.resolveAddress(path, absolute) : absolute;
	};
	return {
		url: platform.name === "web" ? startUrl() : void 0,
		app: platform.name === "ios" ? fill(stored.app ?? config.app) : void 0,
		device: platform.name === "ios" ? options.device ?? fill(stored.device ?? config.device) : void 0,
		viewport: stored.viewport ?? config.viewport,
		pages: config.pages ?? {},
		ignore: [...config.ignore ?? [], ...stored.ignore ?? []],
		timeoutMs: timeoutMs ?? platform.defaultTimeoutMs,
		elastic: timeoutMs === void 0,
		retries: options.retries ?? stored.retries ?? config.retries ?? 0
	};
}
// src/engine/ui/prepare.ts
const NO_CHECK = "This scenario has no check, so it passes whatever the app shows. Add one: Verify \"…\" appears.";
async function prepareJob(job, platform, context) {
	const { program, includes } = await loadProgram(job, platform, context);
	const sources = new require_sources.Sources(job, context);
	const borrowed = program.flows.filter(({ file }) => file);
	const secrets = new Set([...context.config.secrets ?? [], ...program.settings.secrets ?? []]);
	const values = new Set();
	const variable = (name) => {
		const value = sources.variable(name, borrowed);
		if (value !== void 0 && (secrets.has(name) || require_shared_run.isSecretName(name))) context.redactor.add(value);
		if (value !== void 0) values.add(value);
		return value;
	};
	for (const name of secrets) variable(name);
	const hasGoal = program.flows.some(({ body }) => require_sources.linesOf(body).some(require_sources.isOpen));
	const compiling = job.artifact === void 0 && (platform.compilesByRunning || hasGoal);
	const idle = job.compileOnly && !compiling;
	const outside = idle ? (name) => variable(name) ?? "http://unset" : variable;
	const scope = new require_sources.Scope(outside);
	const prepared = {
		job,
		program,
		includes,
		compiling,
		sources,
		settings: inFrontmatter(sources, () => mergeSettings(program.settings, platform, context, scope)),
		variable,
		values,
		cases: [],
		whole: true,
		notices: []
	};
	if (!idle) prepared.signIn = inFrontmatter(sources, () => chooseSignIn(prepared, platform, context, scope));
	const carried = program.settings.session === "shared" ? new Map() : void 0;
	for (const flow of require_read.flowsIn(program, "test")) if (job.selects({
		name: flow.scenario,
		tags: flow.tags
	})) addCases(flow, prepared, () => new require_sources.Scope(outside, carried), context);
	else prepared.whole = false;
	return prepared;
}
async function loadProgram(job, platform, context) {
	if (job.artifact !== void 0 || !job.spec) {
		const file = require_shared_project.displayPath(job.artifactPath, context.options.cwd);
		const program = require_read.readSim(job.artifact ?? "", file);
		if (program.platform === platform.name) return {
			program,
			includes: []
		};
		throw new require_shared_flags.HaikuError("artifact", `${file} was compiled for ${program.platform}, not for ${platform.name}.`);
	}
	const { planWithModel, requireModelForGoals } = await Promise.resolve().then(() => require("./engine.ui.plan.assisted.js"));
	const plan = await planWithModel(job.spec, context, {
		previous: job.previous,
		live: platform.compilesByRunning
	});
	const [problem, ...more] = plan.problems;
	if (!problem) return requireModelForGoals(plan, job.spec, context);
	const others = more.length > 0 && `"haiku check" shows every sentence that needs mending (${more.length + 1} in all).`;
	const hint = [problem.hint, others].filter(Boolean).join("\n");
	throw new require_shared_flags.HaikuError(problem.code ?? "spec", problem.message, {
		position: problem.position,
		hint: hint || void 0
	});
}
function chooseSignIn({ job, program, sources }, platform, { options, config, projectRoot }, scope) {
	if (!platform.readSignIn) return void 0;
	const read = (path) => {
		const saved = platform.readSignIn?.(path, require_shared_project.displayPath(path, options.cwd));
		return saved && { saved };
	};
	if (options.auth) return read((0, node_path.resolve)(options.cwd, options.auth));
	const { auth: own, signIn } = program.settings;
	const auth = require_sources.parseAuth(own ?? config.auth);
	if (auth?.kind === "file") {
		const path = scope.evaluate(auth.path).text;
		return read(own ? sources.resolvePath(path) : (0, node_path.resolve)(projectRoot, path));
	}
	if (!own && job.spec && signIn?.from !== (auth && config.auth)) throw new require_shared_flags.HaikuError("artifact", `The config's "auth" has changed since ${job.file} was compiled.`, { hint: "Run \"haiku compile --fresh\"." });
	const flow = signIn && !(signIn.from && !signIn.file) ? require_sources.findFlow(program, signIn) : void 0;
	return flow && { flow };
}
function addCases(flow, prepared, createScope, context) {
	const { program, sources, signIn } = prepared;
	const { columns = [], rows = [[]] } = flow.examples ?? {};
	const first = [...signIn && "flow" in signIn ? [signIn.flow] : [], ...require_read.flowsIn(program, "beforeAll")];
	const each = [
		...require_read.flowsIn(program, "beforeEach"),
		flow,
		...require_read.flowsIn(program, "afterEach")
	];
	for (const [index, cells] of rows.entries()) {
		const row = Object.fromEntries(columns.map((column, at) => [column, cells[at] ?? ""]));
		const audit = new require_sources.Audit(program, sources);
		const scope = createScope();
		try {
			for (const hook of first) audit.visit(hook, scope);
			const shared = new require_sources.Scope(scope.outside, new Map(scope.remembered));
			if (program.settings.session !== "shared") for (const hook of require_read.flowsIn(program, "afterAll")) audit.visit(hook, shared);
			for (const part of each) {
				if (part === flow) audit.hasCheck = false;
				audit.visit(part, scope.bindTemplates(row));
			}
		} catch (error) {
			if (error instanceof require_sources.UnsetVariable) throw require_sources.explainUnset(error, sources.positionOf(flow, {
				...flow,
				text: ""
			}));
			const unset = error instanceof require_shared_flags.HaikuError && error.cause instanceof require_sources.UnsetVariable && error.cause.variable;
			if (!unset || !require_read.argumentsTo(flow, program).some((name) => name.toLowerCase() === unset.toLowerCase())) throw error;
			prepared.notices.push(`"${flow.scenario}" takes $${unset} from the scenarios that run it, and is not run alone.`);
			return;
		}
		for (const name of audit.secrets) context.redactor.add(prepared.variable(name) ?? "");
		const name = flow.examples ? `${flow.scenario} (${index + 1}: ${cells.join(", ").slice(0, 80)})` : flow.scenario;
		prepared.cases.push({
			flow,
			name,
			row,
			warnings: audit.hasCheck ? [] : [NO_CHECK]
		});
	}
}
function inFrontmatter(sources, work) {
	try {
		return work();
	} catch (error) {
		throw error instanceof require_sources.UnsetVariable ? require_sources.explainUnset(error, {
			file: sources.fileOf({}),
			line: 1
		}) : error;
	}
}
// src/engine/ui/target.ts
function createUiTarget(platform) {
	return {
		read: readSpec,
		prepare: (job, context) => prepareJob(job, platform, context),
		run: async (jobs, context) => (await Promise.resolve().then(() => require("./engine.ui.run.jobs.js"))).runJobs(jobs, platform, context)
	};
}
async function readSpec(spec, context, previous) {
	const { planWithModel } = await Promise.resolve().then(() => require("./engine.ui.plan.assisted.js"));
	const { program, readings, problems } = await planWithModel(spec, context, {
		previous,
		live: false
	});
	const blame = (line, problem) => {
		const reading = readings.find((one) => one.line >= line) ?? readings[0];
		if (reading) reading.error ??= problem;
	};
	if (problems.length > 0) {
		if (!readings.some(({ error }) => error)) blame(0, problems[0]);
		return readings;
	}
	const afterEach = program.flows.filter(({ role }) => role === "afterEach");
	for (const flow of program.flows.filter(({ file }) => !file)) {
		const audit = new require_sources.Audit(program, { positionOf: ({ file = spec.file }, { line }) => ({
			file,
			line
		}) });
		try {
			for (const part of [flow, ...afterEach]) audit.visit(part, new require_sources.Scope(() => ""));
		} catch (error) {
			const problem = require_shared_run.toProblem(error);
			blame(problem.position?.file === spec.file ? problem.position.line : flow.line, problem);
			continue;
		}
		const last = readings.findLast(({ line }) => line === flow.body.at(-1)?.line);
		if (last && flow.role === "test" && !audit.hasCheck) last.warnings = [NO_CHECK];
	}
	return readings;
}
Object.defineProperty(exports, "createUiTarget", {
	enumerable: true,
	get: function() {
		return createUiTarget;
	}
});
