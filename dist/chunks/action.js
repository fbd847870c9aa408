"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_core = require("./npm.actions.core.command.js");
const require_shared_run = require("./shared.run.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_recite = require("./engine.run.origin.js");
const require_body = require("./action.comment.body.js");
const require_merge = require("./report.merge.attempts.js");
let node_crypto = require("node:crypto");
let node_fs_promises = require("node:fs/promises");
let node_os = require("node:os");
const require_write = require("./report.attachment-path.js");
const require_tally = require("./report.failures.js");
const require_terminal = require("./report.terminal.js");
let node_timers_promises = require("node:timers/promises");
const require_wda_cache = require("./targets.ios.wda-cache.js");
let node_async_hooks = require("node:async_hooks");
let node_events = require("node:events");
// src/action/inputs.ts
function readInputs() {
	const faults = [];
	const read = (name, parse, fallback) => {
		const text = require_core.getInput(name);
		try {
			return text === "" ? fallback : parse(text);
		} catch (error) {
			faults.push(`The input "${name}" is wrong. ${require_shared_flags.messageOf(error)}`);
			return fallback;
		}
	};
	return {
		command: read("command", oneOf([
			"recite",
			"compile",
			"report"
		]), "recite"),
		paths: read("specs", lines, []),
		workingDirectory: read("working-directory", String, "."),
		targets: read("targets", parseTargets, parseTargets("auto")),
		mode: read("mode", oneOf([
			"strict",
			"hybrid",
			"record"
		]), "strict"),
		url: read("url", String, void 0),
		start: read("start", String, void 0),
		waitOn: read("wait-on", String, void 0),
		vars: read("vars", parseVars, {}),
		tags: read("tag", words, []),
		shard: read("shard", require_shared_flags.parseShard, void 0),
		workers: read("workers", wholeNumber(1), void 0),
		retries: read("retries", wholeNumber(0), void 0),
		heal: read("heal", yesOrNo, false),
		cache: read("cache", yesOrNo, true),
		upload: read("upload", yesOrNo, true),
		comment: read("comment", yesOrNo, true),
		name: read("name", String, void 0),
		token: read("github-token", String, void 0),
		prNumber: read("pr-number", (text) => wholeNumber(1)(text.replace(/^#/, "")), void 0),
		needs: read("needs", parseNeeds, {}),
		results: read("results", lines, []),
		serviceTimeoutMs: 1e3 * Math.min(3600, read("service-timeout", wholeNumber(1), 30)),
		matrix: read("matrix", parseContext, {}),
		matrixPlace: read("strategy", parseMatrixPlace, void 0),
		error: faults.length > 0 ? new require_shared_flags.HaikuError("usage", faults.join("\n")) : void 0
	};
}
function oneOf(choices) {
	return (text) => {
		const choice = choices.find((candidate) => candidate === text.toLowerCase());
		if (choice) return choice;
		const guess = require_shared_project.nearest(text, choices);
		throw new Error(`It takes ${choices.join(", ")}, and "${text}" is none of them.${guess ? ` Did you mean "${guess}"?` : ""}`);
	};
}
function yesOrNo(text) {
	return oneOf(["true", "false"])(text) === "true";
}
function wholeNumber(least) {
	return (text) => {
		if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
		throw new Error(`It takes a whole number from ${least}, not "${text}".`);
	};
}
function lines(text) {
	return text.split(/[\r\n]+/).map((line) => line.trim()).filter(Boolean);
}
function words(text) {
	return text.split(/[\s,]+/).filter(Boolean);
}
function parseTargets(text) {
	const groups = {
		auto: require_shared_run.TARGET_NAMES.filter((target) => target === "ios" === (process.platform === "darwin")),
		all: require_shared_run.TARGET_NAMES,
		backend: require_shared_run.TARGET_NAMES.filter((target) => !require_shared_run.isUiTarget(target))
	};
	const asked = words(text).map(oneOf([...Object.keys(groups), ...require_shared_run.TARGET_NAMES]));
	return require_shared_run.TARGET_NAMES.filter((target) => asked.some((word) => word === target || groups[word]?.includes(target)));
}
function parseVars(text) {
	const pairs = lines(text).flatMap((line, index) => {
		const [, name, value = ""] = /^([A-Za-z_]\w*)=(.*)$/s.exec(line) ?? [];
		if (name) return [[name, value]];
		if (line.startsWith("#")) return [];
		throw new Error(`Line ${index + 1} is not NAME=value. Give a value of several lines through "env" instead.`);
	});
	return Object.fromEntries(pairs);
}
function parseContext(text) {
	const value = require_shared_run.parseJson(text);
	if (typeof value === "object") return { ...value };
	throw new Error("It takes the context of the same name, given through toJSON().");
}
function parseNeeds(text) {
	const jobs = Object.entries(parseContext(text));
	return Object.fromEntries(jobs.map(([key, job]) => [key, String(job?.result)]));
}
function parseMatrixPlace(text) {
	const { "job-index": index, "job-total": total } = parseContext(text);
	return typeof index === "number" && typeof total === "number" && total > 1 ? {
		index: index + 1,
		total
	} : void 0;
}
// src/action/log.ts
function openLog(redactor) {
	demoteCacheErrors();
	return {
		info: (text) => require_core.info(require_shared_flags.forLog(redactor.scrub(text))),
		warn: (text) => require_core.warning(require_shared_flags.forLog(redactor.scrub(text)), { title: "Haiku" })
	};
}
async function exitOnceFlushed() {
	await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
	process.exit();
}
function demoteCacheErrors() {
	const write = process.stdout.write.bind(process.stdout);
	process.stdout.write = (chunk, ...rest) => write(typeof chunk === "string" ? chunk.replace(/^::error(?=::Failed to (?:restore|save):)/, "::warning") : chunk, ...rest);
}
const SUMMARY_BYTES = 1e6;
function writeJobSummary(markdown, log) {
	try {
		if (process.env.GITHUB_STEP_SUMMARY) (0, node_fs.writeFileSync)(process.env.GITHUB_STEP_SUMMARY, `${markdown}\n`);
	} catch (error) {
		log.warn(`The job summary was not written. ${require_shared_flags.messageOf(error)}`);
	}
}
// src/runner/survey.ts
function surveyProject(options) {
	const workspace = require_shared_project.openWorkspace(options);
	const specs = require_shared_run.findSpecs(workspace);
	const hash = (0, node_crypto.createHash)("sha256");
	for (const { file, path } of specs) hash.update(`${file}\0`).update((0, node_fs.readFileSync)(path)).update("\0");
	return {
		cacheDir: workspace.cache.dir,
		outputDir: workspace.outputDir,
		specs,
		contentKey: hash.digest("hex")
	};
}
// src/action/artifacts.ts
const PATCH_FILE = "heal.patch";
const LOG_FILE = "haiku.log";
const RESULTS_NAME = /^haiku-results-.*-([0-9a-f]{12})-attempt-(\d+)(?:-[0-9a-f]+)?$/;
const UNUSABLE_IN_PATH = /[":<>|*?\r\n]/;
const DOWNLOADS_AT_ONCE = 8;
async function uploadResults(step, result, outputDir, extras) {
	const { job, workflow, services, log, redactor } = step;
	if (workflow.isEnterpriseServer) {
		log.warn(`The results were not uploaded: GitHub Enterprise Server lacks the artifact service that Haiku uses. Upload the folder of the output "report-path" with actions/upload-artifact@v3, and set "upload: false".`);
		return;
	}
	const attachments = result.specs.flatMap(({ scenarios }) => scenarios.flatMap(require_tally.attachmentsOf)).map(({ path }) => path);
	const present = [...new Set([
		"summary.json",
		"junit.xml",
		"report.html",
		...extras,
		...attachments
	])].filter((path) => !UNUSABLE_IN_PATH.test(path) && require_write.findAttachment(outputDir, path));
	const bytes = present.reduce((total, path) => total + (require_write.findAttachment(outputDir, path)?.bytes ?? 0), 0);
	const label = redactor.scrub(job.name).replace(/[^\p{L}\p{N}._]+/gu, "-").slice(0, 80).replace(/^-|-$|\p{Cs}/gu, "");
	const name = `haiku-${job.command === "report" ? "report" : "results"}-${label}-${job.id}-attempt-${job.attempt}`;
	const { default: client } = await Promise.resolve().then(() => require("./npm.actions.artifact.artifact.js"));
	const files = present.map((path) => (0, node_path.join)(outputDir, path));
	const send = (as) => client.uploadArtifact(as, files, outputDir);
	const sendUnderAFreeName = () => send(name).catch((error) => {
		if (!require_shared_flags.messageOf(error).includes("(409)")) throw error;
		return send(`${name}-${(0, node_crypto.randomBytes)(3).toString("hex")}`);
	});
	const id = (await services.attempt("The results were not uploaded.", sendUnderAFreeName, bytes))?.id;
	return id === void 0 ? void 0 : {
		runId: workflow.ownRunId,
		id
	};
}
async function downloadResults({ inputs, workflow, services }) {
	const { owner, repo, runId, ownRunId } = workflow;
	if (workflow.isEnterpriseServer) throw new require_shared_flags.HaikuError("usage", "GitHub Enterprise Server lacks the artifact service that Haiku uses.", { hint: "Fetch the results with actions/download-artifact@v3, and give their folder as the input \"results\"." });
	const { default: client } = await Promise.resolve().then(() => require("./npm.actions.artifact.artifact.js"));
	const source = runId === ownRunId ? {} : { findBy: {
		token: inputs.token ?? "",
		workflowRunId: runId,
		repositoryOwner: owner,
		repositoryName: repo
	} };
	const { artifacts } = await services.bounded(() => client.listArtifacts(source)).catch((cause) => {
		throw new require_shared_flags.HaikuError("io", `The results of the other jobs could not be listed. ${require_shared_flags.messageOf(cause)}`, {
			cause,
			hint: "Run this job again."
		});
	});
	const ours = artifacts.flatMap((artifact) => {
		const [, job, attempt] = RESULTS_NAME.exec(artifact.name) ?? [];
		return job ? {
			artifact,
			job,
			attempt: Number(attempt)
		} : [];
	});
	const latest = ours.filter((one) => !ours.some((other) => other.job === one.job && other.attempt > one.attempt));
	const root = await (0, node_fs_promises.mkdtemp)((0, node_path.join)(process.env.RUNNER_TEMP ?? (0, node_os.tmpdir)(), "haiku-results-"));
	const pieces = new Map();
	const queue = latest.values();
	let isServiceDown = false;
	const download = async ({ id, name, size, digest }) => {
		const path = (0, node_path.join)(root, String(id));
		try {
			if (isServiceDown) throw new Error("Another download had failed.");
			const { digestMismatch } = await services.bounded(() => client.downloadArtifact(id, {
				...source,
				path,
				expectedHash: digest
			}), size);
			if (digestMismatch) throw new Error("It was damaged on the way.");
			return require_merge.readPiece((0, node_path.join)(path, "summary.json"), name);
		} catch (error) {
			isServiceDown = true;
			return require_merge.brokenPiece(name, `${name} was not downloaded. ${require_shared_flags.messageOf(error)}`);
		}
	};
	const work = async () => {
		for (const { artifact } of queue) pieces.set(await download(artifact), {
			runId,
			id: artifact.id
		});
	};
	await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
	return pieces;
}
// src/action/merge-jobs.ts
async function mergeJobs(step) {
	const { inputs, cwd } = step;
	const job = {
		...step.job,
		directory: ".",
		matrix: void 0,
		flags: []
	};
	const outputDir = (0, node_path.join)(cwd, require_shared_project.DEFAULT_OUTPUT_DIR, "merged");
	try {
		if (inputs.error) throw inputs.error;
		const uploads = inputs.results.length > 0 ? void 0 : await downloadResults(step);
		const pieces = uploads ? [...uploads.keys()] : require_merge.collectPieces(inputs.results, cwd);
		const { result, current, missing, problem } = await require_merge.mergeResults(pieces, outputDir, {
			needs: inputs.needs,
			specs: specsInCheckout(step)
		});
		const own = {
			version: 1,
			status: problem ? "error" : "passed",
			specs: [],
			error: problem,
			leftOut: result.leftOut
		};
		const others = current.map((piece) => ({
			...require_body.digestOf(piece.result, jobOf(piece, job)),
			upload: uploads?.get(piece)
		}));
		return {
			result,
			outputDir,
			digest: {
				...require_body.digestOf(own, job),
				missing
			},
			others
		};
	} catch (error) {
		const result = {
			...require_shared_run.stoppedRun(step.redactor.scrubData(require_shared_run.toProblem(error))),
			jobs: []
		};
		return {
			result,
			outputDir,
			digest: require_body.digestOf(result, job)
		};
	}
}
function jobOf({ name, result }, report) {
	return result.job ?? {
		...report,
		id: require_recite.shortHash(name),
		name,
		command: result.origin?.command ?? "recite"
	};
}
function specsInCheckout({ cwd, inputs, job }) {
	try {
		const { specs } = surveyProject({
			cwd,
			env: {},
			paths: inputs.paths
		});
		return specs.map(({ file, target }) => ({
			path: node_path.posix.join(job.directory, file),
			target
		}));
	} catch {
		return [];
	}
}
// src/action/annotations.ts
const SHOWN = 10;
const WARNINGS = 6;
function annotate(result, directory) {
	const at = (title, file, line) => ({
		title: require_shared_flags.forLog(require_shared_flags.clip(require_shared_flags.oneLine(title), 200)),
		file: file && node_path.posix.join(directory, file),
		startLine: file ? line ?? 1 : void 0
	});
	const failures = require_tally.failuresOf(result).filter(({ spec }) => !result.jobs || !spec);
	const shown = failures.length > SHOWN ? failures.slice(0, 9) : failures;
	for (const { file, line, step, scenario, problem } of shown) {
		const text = [step?.text, require_tally.explain({
			...problem,
			log: void 0
		})].filter(Boolean).join("\n");
		require_core.error(require_shared_flags.forLog(require_shared_flags.clip(text, 4e3)), at(scenario?.name ?? "Haiku", file, line));
	}
	if (shown.length < failures.length) require_core.error(`${failures.length - shown.length} more failures are in the job summary and the report.`);
	if (result.jobs) return;
	const warnings = result.specs.flatMap(({ path, scenarios }) => scenarios.flatMap(({ name, line, flaky, firstFailure, steps }) => {
		const healed = steps.filter(({ locator }) => locator === "healed").map(({ heal, file = path, line: stepLine }) => ({
			text: heal ? `${heal.from} → ${heal.to}` : "The element has changed.",
			place: at(`Healed: ${name}`, file, stepLine)
		}));
		if (!flaky) return healed;
		return [{
			text: "This failed at first, and passed on a retry.",
			place: at(`Flaky: ${name}`, firstFailure?.file ?? path, firstFailure?.line ?? line)
		}, ...healed];
	}));
	for (const { text, place } of warnings.slice(0, WARNINGS)) require_core.warning(require_shared_flags.forLog(require_shared_flags.clip(text, 4e3)), place);
}
// src/action/comment/post.ts
const SETTLE_MS = 800;
const MAX_WRITES = 12;
async function postComment(digests, step) {
	const { inputs, workflow, job, services, log } = step;
	const { token, prNumber } = inputs;
	if ((prNumber ?? workflow.pullRequest ?? workflow.head) === void 0) {
		log.info(`This ${workflow.event} event names no pull request, so there is no comment. The input "pr-number" can name one.`);
		return;
	}
	const { openThread, statusOf, withRetries } = await Promise.resolve().then(() => require("./action.comment.thread.js"));
	return services.attempt("The comment was not posted; the verdict is in the job summary.", async () => {
		if (!token) throw new Error("The input \"github-token\" is empty.");
		try {
			const thread = await openThread(token, workflow, prNumber);
			const checks = job.matrix || inputs.shard ? 3 : 1;
			const url = thread && await withRetries(() => converge(thread, digests, workflow, checks));
			if (!url) log.info("The comment was left alone: this run is not the pull request's latest.");
			return url;
		} catch (error) {
			if (statusOf(error) !== 403 || /rate limit/i.test(require_shared_flags.messageOf(error))) throw error;
			throw new Error("The token cannot write. That is so for a fork or Dependabot; otherwise give the job \"pull-requests: write\".");
		}
	});
}
async function converge(thread, own, workflow, checks) {
	let known = [...own];
	let written;
	let hasEdited = false;
	for (let writes = 0, confirmed = 0; writes <= MAX_WRITES;) {
		const [listed, ...duplicates] = await thread.list();
		const revisions = written && hasEdited ? await thread.revisions(written) : [];
		const listedStates = [...[listed, ...duplicates].map((comment) => comment?.body ?? ""), ...revisions].flatMap((body) => require_body.readState(body) ?? []);
		const head = listedStates.some(({ runId }) => runId !== workflow.runId) ? await thread.head() : void 0;
		const first = listed ?? written;
		const comment = first && (await thread.read(first.id) ?? listed);
		const state = require_body.readState(comment?.body ?? "");
		const states = [...state ? [state] : [], ...listedStates];
		const isAhead = (other) => other !== void 0 && outranks(other, workflow, head);
		if (states.some(isAhead)) {
			const overwritten = !isAhead(state) && revisions.find((body) => isAhead(require_body.readState(body)));
			if (overwritten && comment) await thread.update(comment.id, overwritten);
			if (duplicates.some(({ id }) => id === written?.id) && written) await thread.remove(written.id);
			return;
		}
		known = require_body.latestOf([...known, ...states.filter(({ runId }) => runId === workflow.runId).flatMap(({ digests }) => digests)]);
		const isWhole = state?.runId === workflow.runId && known.every((digest) => state.digests.some((other) => require_body.isSameRun(other, digest)));
		if (!isWhole) {
			const body = require_body.renderBody(known, workflow);
			if (comment) await thread.update(comment.id, body);
			hasEdited ||= comment !== void 0;
			written = comment ?? await thread.create(body);
			writes++;
		}
		for (const { id } of duplicates) await thread.remove(id);
		confirmed = isWhole ? confirmed + 1 : 0;
		if (confirmed >= checks) return comment?.html_url;
		await (0, node_timers_promises.setTimeout)(SETTLE_MS * (1 + Math.random() / 2));
	}
	throw new Error("Other jobs kept overwriting it.");
}
function outranks(other, { runId, runNumber, sha, shaIsHead }, head) {
	if (other.runId === runId) return false;
	if (shaIsHead && other.sha !== sha && (other.sha === head || sha === head)) return other.sha === head;
	return other.runNumber === runNumber ? other.runId > runId : other.runNumber > runNumber;
}
// src/action/publish.ts
async function publish(outcome, step) {
	const { result, outputDir, others = [] } = outcome;
	const { inputs, workflow, log } = step;
	const summarise = (own) => writeJobSummary(require_body.fitWithin(SUMMARY_BYTES, [...others, own], (kept) => require_body.renderVerdict(kept, {
		...workflow,
		alone: true
	})), log);
	summarise(outcome.digest);
	setOutputs(outcome);
	require_core.info(require_terminal.renderTerminal(result, {
		color: !process.env.NO_COLOR,
		outputDir
	}));
	annotate(result, step.job.directory);
	const extras = await writeFiles(outcome, step).catch((error) => {
		log.warn(`The reports were not written. ${require_shared_flags.messageOf(error)}`);
	});
	const saving = step.signal.aborted ? void 0 : outcome.saveCaches?.().catch((error) => log.warn(`The cache was not saved. ${require_shared_flags.messageOf(error)}`));
	const upload = inputs.upload && extras ? await uploadResults(step, result, outputDir, extras) : void 0;
	const digest = {
		...outcome.digest,
		upload
	};
	if (upload) summarise(digest);
	require_core.setOutput("artifact-url", upload ? require_body.artifactUrl(upload, workflow) : "");
	require_core.setOutput("comment-url", inputs.comment && await postComment([...others, digest], step) || "");
	await saving;
}
function setOutputs({ result, outputDir }) {
	const { status, specs } = result;
	const { passed, healed } = require_tally.tallyOf(result);
	const outputs = {
		status,
		passed,
		failed: specs.flatMap(({ scenarios }) => scenarios).filter((scenario) => scenario.status === "failed" || scenario.status === "error").length,
		healed,
		"cache-hit": specs.length > 0 && specs.every(({ cache }) => cache === "hit"),
		"report-path": (0, node_path.join)(outputDir, "report.html")
	};
	for (const [name, value] of Object.entries(outputs)) require_core.setOutput(name, value);
}
async function writeFiles({ result, outputDir, traceLog }, { redactor }) {
	await require_write.writeReports(result, outputDir);
	const log = traceLog && result.status !== "passed" ? redactor.scrub(await (0, node_fs_promises.readFile)(traceLog, "utf8").catch(() => "")) : "";
	const files = Object.entries({
		[PATCH_FILE]: require_body.patchOf(result),
		[LOG_FILE]: log
	}).filter(([, text]) => text);
	for (const [name, text] of files) await require_shared_project.writeAtomic((0, node_path.join)(outputDir, name), text);
	return files.map(([name]) => name);
}
// src/action/compile-cache.ts
const STAGING_FOLDER = ".haiku-cache-transfer";
async function restoreCompileCache(step, cache, specs) {
	const library = await Promise.resolve().then(() => require("./npm.actions.cache.cache.js"));
	if (!library.isFeatureAvailable()) {
		step.log.warn("This runner has no cache service, so only committed artifacts are used.");
		return async () => {};
	}
	const targets = [...new Set(specs.map(({ target }) => target))];
	const restored = new Map();
	const restore = async (target) => {
		const { prefix, content } = keysOf(step, target, specs);
		if (!await library.restoreCache([stagingFolderOf(target)], content, [prefix])) return;
		const valid = new require_shared_project.CompileCache(stagingFolderOf(target), ".").list().filter(({ spec }) => spec);
		for (const { path } of valid) {
			const home = (0, node_path.join)(cache.dir, (0, node_path.basename)(path));
			if (!(0, node_fs.existsSync)(home)) (0, node_fs.cpSync)(path, home, { preserveTimestamps: true });
		}
		restored.set(target, stateOf(valid));
	};
	const save = async (target) => {
		const entries = cache.list().filter(({ spec }) => spec && require_shared_run.targetOfSource(spec) === target);
		if (entries.length === 0 || stateOf(entries) === restored.get(target)) return;
		for (const { path } of entries) (0, node_fs.cpSync)(path, (0, node_path.join)(stagingFolderOf(target), (0, node_path.basename)(path)), { preserveTimestamps: true });
		const key = keysOf(step, target, specs).content + require_recite.shortHash([
			step.workflow.ownRunId,
			step.job,
			stateOf(entries)
		]);
		if (await library.saveCache([stagingFolderOf(target)], key) === -1) throw new Error(`The service did not take ${key}.`);
		step.log.info(`Saved the cache as ${key}.`);
	};
	const transfer = async (move, warning) => {
		const clear = () => (0, node_fs.rmSync)(STAGING_FOLDER, {
			recursive: true,
			force: true,
			maxRetries: 3
		});
		clear();
		await Promise.all(targets.map((target) => step.services.attempt(warning, () => move(target))));
		clear();
	};
	await transfer(restore, "The cache was not restored.");
	return () => transfer(save, "The cache was not saved.");
}
function keysOf({ job }, target, specs) {
	const prefix = `haiku-1-${target}-${require_recite.shortHash(job.directory)}-`;
	const texts = specs.filter((spec) => spec.target === target && spec.kind === "spec").map(({ file, path }) => [file, (0, node_fs.readFileSync)(path, "base64")]);
	return {
		prefix,
		content: `${prefix}${require_recite.shortHash(texts)}-`
	};
}
function stagingFolderOf(target) {
	return `${STAGING_FOLDER}/${target}`;
}
function stateOf(entries) {
	return require_recite.shortHash(entries.map(({ path, bytes, modified }) => [
		(0, node_path.basename)(path),
		bytes,
		Math.floor(modified.getTime() / 1e3)
	]));
}
// src/action/driver-cache.ts
const BUILD_BYTES = 6e7;
async function restoreDriverCache({ services }) {
	const library = await Promise.resolve().then(() => require("./npm.actions.cache.cache.js"));
	const place = library.isFeatureAvailable() && !process.env.HAIKU_WDA_URL ? await require_wda_cache.wdaCache(process.env).catch(() => void 0) : void 0;
	if (!place || (0, node_fs.existsSync)((0, node_path.join)(place.folder, place.key))) return async () => {};
	const { key } = place;
	const products = (0, node_path.join)(place.folder, key);
	const restored = await services.attempt("The iOS driver was not restored.", () => library.restoreCache([products], key), BUILD_BYTES);
	if (!restored) await (0, node_fs_promises.rm)(products, {
		recursive: true,
		force: true
	});
	return async () => {
		if (restored || !(0, node_fs.existsSync)(products)) return;
		await services.attempt("The iOS driver was not saved.", () => library.saveCache([products], key), BUILD_BYTES);
	};
}
// src/action/secrets.ts
const PRIVILEGED = /^(INPUT_|ACTIONS_(RUNTIME|RESULTS|CACHE|ID_TOKEN)_|(GITHUB|GH|GH_ENTERPRISE)_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/;
const AMBIENT_LENGTH = 12;
function createRedactor({ token, vars, url, waitOn, start }, env) {
	const redactor = new require_shared_run.Redactor();
	redactor.onSecret((value) => require_core.setSecret(value));
	const ambient = Object.entries(env).filter(([name, value = ""]) => require_shared_run.isSecretName(name) && value.length >= AMBIENT_LENGTH && !value.startsWith("/"));
	const written = [
		url,
		waitOn,
		start
	].join("\n");
	const assigned = [...written.matchAll(/([\w-]+)=(?:"([^"]*)"|'([^']*)'|([^\s&]*))/g)].map(([, name = "", ...values]) => [name.replaceAll("-", "_"), values.join("")]);
	const named = [...Object.entries(vars), ...assigned].filter(([name]) => require_shared_run.isSecretName(name));
	const inAddresses = [...written.matchAll(/:\/\/[^\s/:@]*:([^\s/]+)@/g)].map(([, password]) => password);
	for (const value of [
		token,
		...inAddresses,
		...[...ambient, ...named].map(([, secret]) => secret)
	]) redactor.add(value ?? "");
	return redactor;
}
async function withoutCredentials(token, work) {
	const holdsToken = (value = "") => token !== void 0 && token.length >= AMBIENT_LENGTH && value.includes(token);
	const hidden = Object.entries(process.env).filter(([name, value]) => PRIVILEGED.test(name) || holdsToken(value));
	for (const [name] of hidden) delete process.env[name];
	try {
		return await work();
	} finally {
		Object.assign(process.env, Object.fromEntries(hidden));
	}
}
// src/action/services.ts
const AFTER_CANCEL_MS = 3e3;
const SLOWEST_BYTES_PER_MS = 1e3;
const serviceCall = new node_async_hooks.AsyncLocalStorage();
function isInServiceCall() {
	return serviceCall.getStore() === true;
}
function openServices(timeoutMs, signal, log) {
	const bounded = (call, bytes = 0) => {
		const limitMs = timeoutMs + bytes / SLOWEST_BYTES_PER_MS;
		const controller = new AbortController();
		const untilEnd = { signal: controller.signal };
		const giveUpAfter = (ms, reason) => (0, node_timers_promises.setTimeout)(ms, void 0, untilEnd).then(() => Promise.reject(new Error(reason)));
		const cancelled = signal.aborted ? Promise.resolve() : (0, node_events.once)(signal, "abort", untilEnd);
		return Promise.race([
			serviceCall.run(true, async () => call()),
			giveUpAfter(limitMs, `GitHub gave no good answer within ${Math.round(limitMs / 1e3)} s.`),
			cancelled.then(() => giveUpAfter(AFTER_CANCEL_MS, "The job was cancelled."))
		]).finally(() => controller.abort());
	};
	return {
		bounded,
		attempt: (what, call, bytes) => bounded(call, bytes).catch((error) => {
			log.warn(`${what} ${require_shared_flags.messageOf(error)}`);
		})
	};
}
// src/action/run-tests.ts
async function runTests(step) {
	const { inputs, redactor, log, signal } = step;
	const command = inputs.command === "compile" ? "compile" : "recite";
	const options = optionsOf(step);
	const origin = require_recite.describeOrigin(options, command);
	const saves = [];
	let outputDir = (0, node_path.join)(require_shared_project.isFolder(step.cwd) ? step.cwd : step.workspace, require_shared_project.DEFAULT_OUTPUT_DIR);
	let traceLog;
	let result;
	try {
		if (inputs.error) throw inputs.error;
		if (!require_shared_project.isFolder(step.cwd)) throw new require_shared_flags.HaikuError("usage", `The working-directory "${inputs.workingDirectory}" is not a folder.`, { hint: "It is relative to the repository, which actions/checkout must have fetched." });
		const survey = surveyProject(options);
		outputDir = survey.outputDir;
		const specs = survey.specs.filter(({ target }) => inputs.targets.includes(target));
		const takes = (target) => specs.some((spec) => spec.target === target);
		if (inputs.cache) saves.push(await restoreCompileCache(step, require_shared_project.openWorkspace(options).cache, specs));
		if (inputs.cache && command === "recite" && takes("ios")) saves.push(await restoreDriverCache(step));
		const trace = require_shared_run.openTraceLog(require_shared_run.traceLogPath(command, process.env.RUNNER_TEMP), redactor);
		traceLog = trace.path;
		const onScenario = (file, { name, status }) => log.info(`${status}: ${file} › ${name}`);
		({result} = await withoutCredentials(inputs.token, async () => {
			if (takes("web")) await provideBrowser(step, require_shared_project.openWorkspace(options).options.browser);
			return unlessCrashed(require_recite.recite({
				...options,
				env: { ...process.env }
			}, {
				command,
				redactor,
				trace,
				signal,
				log: log.info,
				onScenario
			}));
		}));
		trace.close();
	} catch (error) {
		const problem = redactor.scrubData(require_shared_run.toProblem(error), require_shared_run.STRUCTURAL_FIELDS);
		result = {
			...require_shared_run.stoppedRun(problem),
			...inputs.shard && { shard: inputs.shard }
		};
	}
	const job = {
		...step.job,
		name: redactor.scrub(step.job.name),
		flags: step.job.flags.map((flag) => redactor.scrub(flag))
	};
	result = {
		...result,
		origin,
		job
	};
	return {
		result,
		outputDir,
		traceLog,
		digest: require_body.digestOf(result, job),
		saveCaches: () => Promise.all(saves.map((save) => save()))
	};
}
function optionsOf({ inputs, cwd }) {
	const { command, mode, paths, targets, url, start, waitOn, vars, tags, shard, workers, retries, heal } = inputs;
	const cacheStrict = mode === "strict" && command !== "compile";
	const compiling = mode === "record" ? "record" : "hybrid";
	return {
		paths,
		targets,
		url,
		start,
		waitOn,
		vars,
		tags,
		shard,
		workers,
		retries,
		heal,
		cwd,
		env: process.env,
		cacheMode: cacheStrict ? "replay" : compiling,
		cacheStrict
	};
}
async function provideBrowser({ log, signal }, browser) {
	const { findBrowser } = await Promise.resolve().then(() => require("./targets.web.browser-errors.js")).then((n) => n.browser_exports);
	try {
		if (await findBrowser({ browser })) return;
		const { installBrowser } = await Promise.resolve().then(() => require("./commands.setup.browser.js"));
		await installBrowser({
			browser,
			env: process.env,
			log: log.info,
			signal
		});
	} catch (error) {
		log.warn(`This runner has no browser, and none was installed. ${require_shared_flags.messageOf(error)}`);
	}
}
function unlessCrashed(run) {
	return new Promise((resolve, reject) => {
		const onCrash = (error) => isInServiceCall() || reject(error);
		process.on("uncaughtException", onCrash);
		run.then(resolve, reject).finally(() => process.off("uncaughtException", onCrash));
	});
}
// src/action/job.ts
function describeJob(inputs, directory, attempt, env) {
	const { command, name, paths, targets, tags, shard, matrix, matrixPlace } = inputs;
	const key = env.GITHUB_JOB || "haiku";
	const place = [
		key,
		env.GITHUB_ACTION,
		env.RUNNER_OS,
		matrixPlace?.index ?? matrix
	];
	return {
		id: require_recite.shortHash([
			place,
			command,
			name,
			directory,
			paths,
			targets,
			tags,
			shard
		]),
		name: name ?? defaultName(key, inputs, directory, env),
		key,
		command,
		attempt,
		instance: require_recite.shortHash(runnerJobId(env.ACTIONS_RUNTIME_TOKEN)),
		startedAt: Date.now(),
		directory,
		...matrixPlace && { matrix: matrixPlace },
		flags: flagsOf(inputs)
	};
}
function defaultName(key, { matrix, shard }, directory, env) {
	const share = shard && `${shard.index}/${shard.total}`;
	const values = Object.entries(matrix).filter(([name, value]) => typeof value !== "object" && !(shard && (value === share || /shard/i.test(name)))).map(([, value]) => String(value));
	const facts = [
		...values.length > 0 ? values : [env.RUNNER_OS],
		directory !== "." && directory,
		share && `shard ${share}`
	];
	const shown = [...new Set(facts.filter(Boolean))];
	return shown.length > 0 ? `${key} (${shown.join(", ")})` : key;
}
function flagsOf({ command, mode, url, start, waitOn }) {
	const valued = Object.entries({
		"--start": start,
		"--wait-on": waitOn,
		"--url": url
	});
	return [...mode === "strict" && command === "recite" ? ["--strict"] : [], ...valued.flatMap(([flag, value]) => value ? [flag, value] : [])];
}
function runnerJobId(runtimeToken = "") {
	const claims = Buffer.from(runtimeToken.split(".")[1] ?? "", "base64url").toString();
	return /Actions\.Results:[\w:-]+/.exec(claims)?.[0] ?? "";
}
// src/action/workflow.ts
function readWorkflow(env, command) {
	const { pull_request: pull, issue, workflow_run: ended } = readPayload(env.GITHUB_EVENT_PATH);
	const [owner = "", repo = ""] = (env.GITHUB_REPOSITORY ?? "").split("/");
	const server = env.GITHUB_SERVER_URL || "https://github.com";
	const own = {
		event: env.GITHUB_EVENT_NAME ?? "",
		owner,
		repo,
		repository: `${server.replace(/\/$/, "")}/${owner}/${repo}`,
		key: /\.github\/workflows\/[^@]+/.exec(env.GITHUB_WORKFLOW_REF ?? "")?.[0] ?? env.GITHUB_WORKFLOW ?? "",
		sha: pull?.head?.sha ?? env.GITHUB_SHA ?? "",
		shaIsHead: pull?.head?.sha !== void 0,
		runId: Number(env.GITHUB_RUN_ID) || 0,
		ownRunId: Number(env.GITHUB_RUN_ID) || 0,
		runNumber: Number(env.GITHUB_RUN_NUMBER) || 0,
		attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
		pullRequest: pull?.number ?? (issue?.pull_request ? issue.number : void 0),
		isEnterpriseServer: !/^github\.com$|\.ghe\.com$|\.localhost$/i.test(new URL(server).hostname)
	};
	if (!ended || command !== "report") return own;
	const headOwner = ended.head_repository?.owner?.login;
	return {
		...own,
		key: ended.path?.replace(/@.*/, "") ?? ended.name ?? own.key,
		sha: ended.head_sha,
		shaIsHead: true,
		runId: ended.id,
		runNumber: ended.run_number,
		attempt: ended.run_attempt ?? 1,
		head: headOwner && ended.head_branch ? `${headOwner}:${ended.head_branch}` : void 0
	};
}
function readPayload(path) {
	try {
		return { ...JSON.parse((0, node_fs.readFileSync)(path ?? "", "utf8")) };
	} catch {
		return {};
	}
}
// src/action/step.ts
const CANCEL_GRACE_MS = 9e3;
function openStep(inputs) {
	const redactor = createRedactor(inputs, process.env);
	const log = openLog(redactor);
	const { signal } = require_shared_run.watchInterrupts(CANCEL_GRACE_MS);
	process.on("uncaughtException", (error) => log.warn(`Something failed in the background: ${require_shared_flags.messageOf(error)}`));
	writeJobSummary("## 🛑 Haiku: Error\n\nThe step was stopped before it had a verdict.", log);
	const workspace = (0, node_path.resolve)(process.env.GITHUB_WORKSPACE ?? ".");
	process.chdir(workspace);
	const cwd = (0, node_path.resolve)(workspace, inputs.workingDirectory);
	const workflow = readWorkflow(process.env, inputs.command);
	const job = describeJob(inputs, require_shared_project.displayPath(cwd, workspace), workflow.attempt, process.env);
	if (workflow.event === "pull_request_target") log.warn("This workflow runs on pull_request_target, with secrets and a token that can write. If it checks out the pull request, its app and tests can take them. Run Haiku on pull_request, and comment for forks from workflow_run.");
	return {
		inputs,
		workflow,
		job,
		workspace,
		cwd,
		redactor,
		log,
		signal,
		services: openServices(inputs.serviceTimeoutMs, signal, log)
	};
}
// src/action/main.ts
async function main() {
	process.exitCode = 2;
	try {
		const step = openStep(readInputs());
		const outcome = await (step.inputs.command === "report" ? mergeJobs(step) : runTests(step));
		await publish(outcome, step);
		process.exitCode = require_shared_run.exitCodeOf(outcome.result.status);
	} catch (error$1) {
		require_core.error(require_shared_flags.formatError(require_shared_flags.toHaikuError(error$1)));
		require_core.setOutput("status", "error");
	}
	await exitOnceFlushed();
}
exports.main = main;
