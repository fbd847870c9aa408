"use strict";
let node_path = require("node:path");
let node_crypto = require("node:crypto");
let node_os = require("node:os");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_shared_flags = require("./shared.flags.js");
const require_template = require("./support.template.js");
let node_fs_promises = require("node:fs/promises");
const require_choose_artifact = require("./runner.choose-artifact.js");
// src/engine/run/origin.ts
const SHELL_STATE = /^(?:_|OLDPWD|SHLVL)$/;
function describeOrigin(options, command) {
	const { cwd, env, paths, targets, tags, flows, url, browser, device, vars = {}, start, waitOn, auth } = options;
	const files = paths.map((path) => require_shared_project.displayPath((0, node_path.resolve)(cwd, path), cwd));
	const plain = (values) => Object.entries(values).filter(([name]) => !require_shared_run.isSecretName(name));
	const environment = plain(env).filter(([name]) => !SHELL_STATE.test(name));
	return {
		command,
		startedAt: new Date().toISOString(),
		suite: shortHash([command, ...[
			files,
			targets,
			tags,
			flows
		].map((list) => (list ?? []).toSorted())]),
		setup: shortHash([
			url ?? env.HAIKU_URL,
			browser,
			device,
			plain(vars),
			process.platform
		]),
		place: shortHash([
			(0, node_os.hostname)(),
			cwd,
			environment.sort(),
			start,
			waitOn,
			auth
		])
	};
}
function shortHash(data) {
	return (0, node_crypto.createHash)("sha256").update(JSON.stringify(data)).digest("hex").slice(0, 12);
}
// src/runner/run-specs.ts
const DEFAULT_START_TIMEOUT_MS = 6e4;
const SERVED = /^(?:https?:|[\w.-]+:\d+(?:\/|$))/;
async function runSpecs(runs, workspace, context) {
	const ready = runs.filter(({ prepared }) => prepared);
	const request = appRequestFor(ready, workspace, context);
	const app = request && await (await Promise.resolve().then(() => require("./runner.app.js"))).startApp(request, context);
	try {
		for (const target of require_shared_run.TARGETS) {
			const batch = ready.filter(({ result }) => result.target === target.name);
			if (batch.length > 0 && !context.signal.aborted) await runBatch(target, batch, context);
		}
		const findCrash = await app?.findCrash();
		if (context.signal.aborted) throw new require_shared_flags.HaikuError("interrupted", "The run was interrupted.");
		if (findCrash) throw findCrash;
	} finally {
		await app?.stop();
	}
}
async function runBatch(target, runs, context) {
	const jobs = runs.flatMap(({ prepared }) => prepared ?? []);
	const outcomes = await (await target.load()).run(jobs, context).catch((error) => jobs.map(() => ({
		scenarios: [],
		error: require_shared_run.toProblem(error)
	})));
	const again = [];
	for (const [index, run] of runs.entries()) {
		const outcome = outcomes[index] ?? { scenarios: [] };
		const ranNothing = outcome.scenarios.length === 0 && !context.signal.aborted;
		if (outcome.error && ranNothing && await run.fallBack(outcome.error, context)) again.push(run);
		else run.finish(outcome, context.shouldStop());
	}
	if (again.length > 0) await runBatch(target, again, context);
}
function appRequestFor(runs, { options, config, root }, context) {
	const jobs = runs.flatMap(({ prepared }) => prepared?.job ?? []);
	const needsApp = jobs.filter(({ target, compileOnly }) => compileOnly ? target === "web" : require_shared_run.isUiTarget(target));
	const asked = (options.start || options.waitOn !== config.waitOn) && jobs.some(({ compileOnly }) => !compileOnly);
	if (needsApp.length === 0 && !asked) return void 0;
	const command = options.start ?? config.start;
	const start = command ? {
		command,
		cwd: options.start ? options.cwd : root
	} : void 0;
	const web = jobs.find(({ target }) => target === "web");
	const appUrl = options.url ?? web?.spec?.frontmatter.url ?? config.url;
	const lookUp = (name) => context.variable(name, web?.artifactPath ?? root) ?? web?.spec?.frontmatter.vars?.[name] ?? config.vars?.[name] ?? `$${name}`;
	const address = require_template.fillTemplate(options.waitOn ?? (start && appUrl) ?? "", lookUp);
	const waitOn = options.waitOn || SERVED.test(address) ? address : void 0;
	if (!start && !waitOn) return void 0;
	return {
		start,
		waitOn,
		timeoutMs: options.startTimeoutMs ?? config.startTimeout ?? DEFAULT_START_TIMEOUT_MS
	};
}
// src/runner/spec-run.ts
var SpecRun = class {
	selected;
	workspace;
	compileOnly;
	result;
	prepared;
	#artifactPath;
	#choice = { cache: "hit" };
	constructor(selected, workspace, compileOnly) {
		this.selected = selected;
		this.workspace = workspace;
		this.compileOnly = compileOnly;
		const { path, file, target, kind, error } = selected;
		this.#artifactPath = kind === "spec" ? require_shared_run.artifactPathOf(path, target) : path;
		this.result = {
			path: file,
			target,
			status: "error",
			cache: "miss",
			scenarios: [],
			...error && { error }
		};
	}
	async prepare(context) {
		const { spec, error } = this.selected;
		if (error) return;
		try {
			this.#choice = spec ? require_choose_artifact.chooseArtifact(spec, this.#artifactPath, this.workspace) : this.#readDirectly();
			const { cache, reason, refusal } = this.#choice;
			Object.assign(this.result, {
				cache,
				cacheReason: reason,
				artifact: { path: this.#artifactFile }
			});
			context.trace.write("cache", {
				spec: this.result.path,
				cache,
				reason,
				from: this.#choice.replay?.from
			});
			if (refusal) throw refusal;
			await this.#prepareJob(context);
		} catch (thrown) {
			if (!await this.fallBack(require_shared_run.toProblem(thrown), context)) this.result.error ??= require_shared_run.toProblem(thrown);
		}
	}
	async fallBack(problem, context) {
		const { standby, refusal } = this.#choice;
		const cannotCompile = [
			"model",
			"not-understood",
			"spec",
			"io"
		].includes(problem.code ?? "");
		if (!standby || refusal || !cannotCompile || this.compileOnly) return false;
		this.#choice = {
			...this.#choice,
			replay: standby,
			standby: void 0
		};
		this.#notice(`The artifact has expired and could not be recompiled, so it was replayed: ${problem.message}`);
		try {
			await this.#prepareJob(context);
			return true;
		} catch (thrown) {
			this.result.error = require_shared_run.toProblem(thrown);
			return false;
		}
	}
	finish(outcome, stopped) {
		const { scenarios, notices = [] } = outcome;
		for (const notice of notices) this.#notice(notice);
		const ranAStep = scenarios.some(({ steps }) => steps.some(({ status }) => status !== "skipped"));
		const status = require_shared_run.worstStatus(scenarios.map((scenario) => scenario.status));
		const excused = stopped || this.compileOnly || status !== "passed" || !this.selected.spec && scenarios.length === 0;
		const unrun = !ranAStep || scenarios.some((scenario) => scenario.status === "skipped");
		const error = outcome.error ?? (unrun && !excused ? {
			code: "runner",
			message: "Not every scenario of this spec was run."
		} : void 0);
		Object.assign(this.result, {
			scenarios,
			status: error ? "error" : status,
			error
		});
	}
	get #artifactFile() {
		return require_shared_project.displayPath(this.#artifactPath, this.workspace.options.cwd);
	}
	get #mayWrite() {
		return this.workspace.options.cacheMode !== "replay";
	}
	#readDirectly() {
		const { file } = this.selected;
		const stored = require_shared_run.readArtifact(this.#artifactPath, file);
		if (!stored?.header) throw new require_shared_flags.HaikuError("artifact", "This file was not compiled by Haiku: it has no haiku-source-hash header.", {
			position: {
				file,
				line: 1
			},
			hint: "Give its .haiku spec instead."
		});
		require_shared_project.refuseNewerFormat(stored.header, file);
		return {
			cache: "hit",
			replay: {
				...stored,
				from: "disk"
			},
			existing: stored.text
		};
	}
	async #prepareJob(context) {
		const { spec, target, file, selects } = this.selected;
		const { replay, existing } = this.#choice;
		const descriptor = require_shared_run.descriptorOf(target);
		const job = {
			target,
			file,
			spec,
			artifactPath: this.#artifactPath,
			artifact: replay?.text,
			onDisk: this.#mayWrite || replay?.from === "disk",
			previous: existing ?? this.#choice.standby?.text,
			compileOnly: this.compileOnly,
			selects,
			withHeader: (body, includes) => spec ? require_shared_project.stampArtifact(spec, descriptor, body, includes) : body,
			save: (artifact, why) => this.#save(artifact, why)
		};
		const prepared = await (await descriptor.load()).prepare(job, context);
		if (spec && replay && this.#mayWrite) await this.#bringCopiesInStep(spec, replay);
		if (this.compileOnly && replay) this.result.status = "passed";
		else this.prepared = prepared;
	}
	async #bringCopiesInStep(spec, replay) {
		if (replay.from === "disk") {
			if (this.workspace.cache.find(spec)?.text !== replay.text) await this.#keepInCache(spec, replay.text);
			return;
		}
		await require_shared_project.writeAtomic(this.#artifactPath, replay.text);
		await (0, node_fs_promises.utimes)(this.#artifactPath, new Date(), replay.modified);
		this.result.artifact = {
			path: this.#artifactFile,
			written: "restored"
		};
	}
	async #save(artifact, why) {
		if (why === "compiled" && !this.#mayWrite) return false;
		await require_shared_project.writeAtomic(this.#artifactPath, artifact);
		this.result.artifact = {
			path: this.#artifactFile,
			written: why
		};
		if (why === "healed") {
			const { diffArtifact } = await Promise.resolve().then(() => require("./engine.artifact.diff.js"));
			this.result.patch = diffArtifact(this.#artifactFile, this.#choice.existing, artifact);
		}
		if (this.selected.spec) await this.#keepInCache(this.selected.spec, artifact);
		return true;
	}
	async #keepInCache(spec, artifact) {
		await this.workspace.cache.keep(spec, artifact).catch((error) => {
			this.#notice(`The artifact was not added to the cache. ${require_shared_flags.messageOf(error)}`);
		});
	}
	#notice(text) {
		this.result.notices = [...this.result.notices ?? [], text];
	}
};
// src/runner/recite.ts
async function recite(options, hooks) {
	const started = Date.now();
	const result = {
		version: 1,
		status: "error",
		specs: [],
		...options.shard && { shard: options.shard }
	};
	result.origin = describeOrigin(options, hooks.command);
	let outputDir = (0, node_path.resolve)(options.cwd, options.outputDir ?? "haiku-results");
	try {
		const workspace = require_shared_project.openWorkspace(options);
		outputDir = workspace.outputDir;
		await hooks.onStart?.(outputDir);
		await run(workspace, require_shared_run.createContext(workspace, hooks), hooks.command === "compile", result);
		result.status = require_shared_run.worstStatus(result.specs.map(({ status }) => status));
	} catch (error) {
		result.error = require_shared_run.toProblem(error);
	}
	result.durationMs = Date.now() - started;
	hooks.trace.write("result", {
		status: result.status,
		error: result.error
	});
	return {
		result: hooks.redactor.scrubData(result, require_shared_run.STRUCTURAL_FIELDS),
		outputDir
	};
}
async function run(workspace, context, compileOnly, result) {
	const { targets, shard, cacheVerbose } = workspace.options;
	const found = require_shared_run.findSpecs(workspace);
	const taken = found.filter(({ target }) => targets?.includes(target) ?? true);
	if (taken.length < found.length) result.leftOut = found.filter((spec) => !taken.includes(spec)).map(({ file, target }) => ({
		path: file,
		target
	}));
	if (taken.length === 0) throw new require_shared_flags.HaikuError("usage", `None of the ${found.length} specs found is for ${targets?.join(", ")}.`, { hint: "Change the targets, or remove this job." });
	const runs = (await require_shared_run.selectSpecs(taken, workspace, compileOnly)).map((spec) => new SpecRun(spec, workspace, compileOnly));
	result.specs = runs.map((spec) => spec.result);
	if (shard && runs.length === 0) throw new require_shared_flags.HaikuError("usage", `Shard ${shard.index}/${shard.total} has no scenario to run.`, { hint: "Use no more shards than there are scenarios. A backend spec counts as one." });
	for (const spec of runs) await spec.prepare(context);
	if (cacheVerbose) for (const { path, cache, cacheReason } of result.specs) context.log(`${path}: cache ${cache}${cacheReason ? ` (${cacheReason})` : ""}`);
	await runSpecs(runs, workspace, context);
	const allPassed = result.specs.every(({ status }) => status === "passed");
	if (!compileOnly && allPassed && result.specs.every(({ scenarios }) => scenarios.length === 0)) throw new require_shared_flags.HaikuError("usage", "No scenario was run.", { hint: "Check --tag and --flow." });
}
Object.defineProperty(exports, "describeOrigin", {
	enumerable: true,
	get: function() {
		return describeOrigin;
	}
});
Object.defineProperty(exports, "recite", {
	enumerable: true,
	get: function() {
		return recite;
	}
});
Object.defineProperty(exports, "shortHash", {
	enumerable: true,
	get: function() {
		return shortHash;
	}
});
