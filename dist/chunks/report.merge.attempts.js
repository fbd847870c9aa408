"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_tally = require("./report.failures.js");
const require_write = require("./report.attachment-path.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_fs_promises = require("node:fs/promises");
// src/report/merge/summary-schema.ts
const text = require_shared_project.optional(require_shared_project.string());
const texts = require_shared_project.optional(require_shared_project.array(require_shared_project.string()));
const amount = require_shared_project.optional(require_shared_project.number());
const statusSchema = require_shared_project._enum([
	"passed",
	"failed",
	"error"
]);
const shareSchema = require_shared_project.object({
	index: require_shared_project.int().check(require_shared_project._gte(1)),
	total: require_shared_project.int().check(require_shared_project._lte(1e4))
}).check(require_shared_project.refine(({ index, total }) => index <= total));
const jobSchema = require_shared_project.object({
	id: require_shared_project.string(),
	name: require_shared_project.string(),
	key: require_shared_project.string(),
	command: require_shared_project._enum([
		"recite",
		"compile",
		"report"
	]),
	attempt: require_shared_project.number(),
	instance: require_shared_project.string(),
	startedAt: require_shared_project.number(),
	directory: require_shared_project.string(),
	matrix: require_shared_project.optional(shareSchema),
	flags: require_shared_project.array(require_shared_project.string())
});
const problem = require_shared_project.optional(require_shared_project.looseObject({
	message: require_shared_project.string(),
	code: require_shared_project.optional(require_shared_project.custom((code) => typeof code === "string")),
	position: require_shared_project.optional(require_shared_project.object({
		file: require_shared_project.string(),
		line: require_shared_project.number(),
		column: require_shared_project.optional(require_shared_project.int().check(require_shared_project._lte(1e7))),
		source: text
	})),
	hint: text,
	expected: text,
	actual: text,
	nearest: texts,
	log: texts
}));
const attachments = require_shared_project.optional(require_shared_project.array(require_shared_project.object({
	kind: require_shared_project._enum([
		"screenshot",
		"html",
		"trace",
		"tree",
		"log",
		"download"
	]),
	path: require_shared_project.string()
})));
const size = require_shared_project.object({
	width: require_shared_project.number(),
	height: require_shared_project.number()
});
const box = require_shared_project.extend(size, {
	x: require_shared_project.number(),
	y: require_shared_project.number()
});
const step = require_shared_project.looseObject({
	line: require_shared_project.number(),
	text: require_shared_project.string(),
	status: require_shared_project._enum([
		"passed",
		"failed",
		"skipped"
	]),
	file: text,
	durationMs: amount,
	locator: require_shared_project.optional(require_shared_project._enum([
		"primary",
		"fallback",
		"healed"
	])),
	heal: require_shared_project.optional(require_shared_project.object({
		from: require_shared_project.string(),
		to: require_shared_project.string(),
		proposed: require_shared_project.optional(require_shared_project.literal(true))
	})),
	error: problem,
	lookedAt: require_shared_project.optional(require_shared_project.array(require_shared_project.object({
		sought: require_shared_project.string(),
		found: require_shared_project.string(),
		box,
		viewport: size
	}))),
	notes: texts,
	attachments
});
const scenario = require_shared_project.looseObject({
	name: require_shared_project.string(),
	flow: text,
	line: amount,
	status: require_shared_project._enum([
		"passed",
		"failed",
		"error",
		"skipped"
	]),
	durationMs: require_shared_project.number(),
	steps: require_shared_project.array(step),
	tags: texts,
	error: problem,
	attempts: amount,
	flaky: require_shared_project.optional(require_shared_project.literal(true)),
	firstFailure: require_shared_project.optional(step),
	warnings: texts,
	attachments
});
const spec = require_shared_project.looseObject({
	path: require_shared_project.string(),
	target: require_shared_project._enum(require_shared_run.TARGET_NAMES),
	status: statusSchema,
	cache: require_shared_project._enum([
		"hit",
		"miss",
		"stale",
		"expired",
		"bypassed"
	]),
	cacheReason: text,
	scenarios: require_shared_project.array(scenario),
	error: problem,
	artifact: require_shared_project.optional(require_shared_project.object({
		path: require_shared_project.string(),
		written: require_shared_project.optional(require_shared_project._enum([
			"compiled",
			"healed",
			"restored"
		]))
	})),
	patch: text,
	notices: texts,
	directory: text,
	ranIn: texts
});
const summarySchema = require_shared_project.object({
	version: require_shared_project.literal(1),
	status: statusSchema,
	specs: require_shared_project.array(spec),
	error: problem,
	durationMs: amount,
	shard: require_shared_project.optional(shareSchema),
	leftOut: require_shared_project.optional(require_shared_project.array(require_shared_project.object({
		path: require_shared_project.string(),
		target: require_shared_project._enum(require_shared_run.TARGET_NAMES)
	}))),
	notices: texts,
	origin: require_shared_project.optional(require_shared_project.object({
		command: require_shared_project._enum(["recite", "compile"]),
		startedAt: require_shared_project.string(),
		suite: require_shared_project.string(),
		setup: require_shared_project.string(),
		place: text
	})),
	job: require_shared_project.optional(jobSchema),
	jobs: require_shared_project.optional(require_shared_project.array(require_shared_project.object({
		name: require_shared_project.string(),
		status: statusSchema,
		outcome: require_shared_project.string(),
		durationMs: amount
	})))
});
// src/report/merge/collect.ts
function collectPieces(places, cwd) {
	const pieces = new Map();
	for (const place of places.flatMap((pattern) => expand(pattern, cwd))) {
		const files = summariesIn(place);
		const name = require_shared_project.displayPath(place, cwd);
		if (files.length === 0) pieces.set(place, brokenPiece(name, `${name} has no summary.json: its run did not finish.`));
		for (const file of files) pieces.set((0, node_fs.realpathSync)(file), readPiece(file, require_shared_project.displayPath((0, node_path.dirname)(file), cwd)));
	}
	return [...pieces.values()].filter(({ result }) => !result.jobs);
}
function readPiece(file, name) {
	try {
		const parsed = summarySchema.safeParse(JSON.parse(require_shared_project.readUserText(file, {
			maxMegabytes: 400,
			shownAs: name
		})));
		if (!parsed.success) throw new Error(`"${parsed.error.issues[0]?.path.join(".")}" is not as Haiku writes it`);
		const result = withHonestStatus(parsed.data);
		return {
			name: result.job?.name ?? name,
			folder: (0, node_path.dirname)(file),
			result
		};
	} catch (error) {
		return brokenPiece(name, `The result of ${name} cannot be read: ${require_shared_flags.messageOf(error)}`);
	}
}
function brokenPiece(name, message) {
	return {
		name,
		folder: "",
		isBroken: true,
		result: require_shared_run.stoppedRun({
			code: "io",
			message
		})
	};
}
function expand(pattern, cwd) {
	const path = (0, node_path.resolve)(cwd, pattern);
	if ((0, node_fs.existsSync)(path) || !require_shared_run.isDynamicPattern(pattern)) return [path];
	const matches = require_shared_run.globSync(pattern, {
		cwd,
		absolute: true,
		onlyFiles: false,
		expandDirectories: false
	});
	return matches.length > 0 ? matches.sort() : [path];
}
function summariesIn(place) {
	if (!(0, node_fs.existsSync)(place)) return [];
	if ((0, node_fs.statSync)(place).isFile()) return [place];
	return require_shared_run.globSync("**/summary.json", {
		cwd: place,
		absolute: true,
		deep: 4,
		ignore: ["**/node_modules/**"]
	}).sort();
}
function withHonestStatus(result) {
	const specs = result.specs.map((spec) => ({
		...spec,
		status: require_shared_run.worstStatus([spec.status, ...spec.scenarios.map(({ status }) => status)])
	}));
	const status = result.error || specs.length === 0 ? "error" : require_shared_run.worstStatus([result.status, ...specs.map((spec) => spec.status)]);
	return {
		...result,
		specs,
		status
	};
}
// src/report/merge/attempts.ts
function isLaterAttempt(later, earlier) {
	if (later.id !== earlier.id) return false;
	if (later.attempt !== earlier.attempt) return later.attempt > earlier.attempt;
	return later.instance === earlier.instance && later.startedAt > earlier.startedAt;
}
function replaces(later, earlier) {
	if (later.job && earlier.job) return isLaterAttempt(later.job, earlier.job);
	if (!isSameShard(later, earlier) || !later.origin?.place || !earlier.origin) return false;
	return later.origin.place === earlier.origin.place && Date.parse(later.origin.startedAt) > Date.parse(earlier.origin.startedAt) + (earlier.durationMs ?? 0) && repeatsFailures(later, earlier);
}
function isSameShard(a, b) {
	if (!a.shard || !b.shard || !a.origin || !b.origin) return false;
	return a.shard.index === b.shard.index && a.shard.total === b.shard.total && a.origin.suite === b.origin.suite && a.origin.setup === b.origin.setup;
}
function repeatsFailures(later, earlier) {
	return earlier.specs.every(({ path, status, scenarios }) => {
		if (status === "passed") return true;
		const again = later.specs.find((spec) => spec.path === path);
		const names = new Set(again?.scenarios.map(({ name }) => name));
		return again && scenarios.every((scenario) => scenario.status === "passed" || names.has(scenario.name));
	});
}
// src/report/merge/gaps.ts
function findGaps(shares, succeeded = []) {
	const ofShards = groupBy(shares.filter(({ shard }) => shard), ({ shard, suite, job }) => [
		shard?.total,
		suite,
		job?.directory
	].join("\0")).flatMap((group) => {
		const key = group[0]?.job?.key;
		return missingFrom(group.flatMap(({ shard }) => shard ?? []), { evenly: true }).map(({ index, total }) => ({
			name: `${key ? `${key}, ` : ""}shard ${index}/${total}`,
			key
		}));
	});
	const ofMatrices = groupBy(shares.flatMap(({ job }) => job?.matrix && !succeeded.includes(job.key) ? job : []), ({ key, matrix }) => `${key}\0${matrix?.total}`).flatMap((group) => {
		const key = group[0]?.key;
		return missingFrom(group.flatMap(({ matrix }) => matrix ?? [])).slice(ofShards.filter((gap) => gap.key === key).length).map(({ index, total }) => ({
			name: `${key}, matrix entry ${index} of ${total}`,
			key
		}));
	});
	return [...ofShards, ...ofMatrices];
}
function missingFrom(present, { evenly = false } = {}) {
	const total = present[0]?.total ?? 0;
	const counts = Array.from({ length: total }, (_, at) => present.filter(({ index }) => index === at + 1).length);
	const wanted = evenly ? Math.max(...counts) : 1;
	return counts.flatMap((amount, at) => amount < wanted ? {
		index: at + 1,
		total
	} : []);
}
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) groups.set(keyOf(item), [...groups.get(keyOf(item)) ?? [], item]);
	return [...groups.values()];
}
// src/report/merge/merge.ts
async function mergeResults(pieces, outputDir, expected = {}) {
	const current = pieces.filter((piece) => !pieces.some((other) => replaces(other.result, piece.result))).sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
	const missing = findMissing(current, expected.needs ?? {}).map(({ name }) => name);
	const counted = current.filter(({ result }) => result.status !== "passed" || result.origin?.command !== "compile");
	const problem = problemOf(missing, counted);
	const specs = [];
	for (const [index, piece] of counted.entries()) for (const spec of await gatherAttachments(piece, outputDir, `jobs/${index + 1}`)) addSpec(specs, spec, piece);
	const errors = [...problem ? [problem] : [], ...counted.flatMap(errorOf)];
	const leftOut = findUntaken(counted, expected.specs ?? []);
	const notices = [
		...pieces.filter((piece) => !current.includes(piece)).map(({ name }) => `A re-run replaced the earlier result of ${name}.`),
		...current.flatMap((piece, at) => noteSameShard(piece, current.slice(0, at))),
		...new Set(counted.flatMap(({ result }) => result.notices ?? []))
	];
	return {
		result: {
			version: 1,
			status: problem ? "error" : require_shared_run.worstStatus(current.map((piece) => piece.result.status)),
			specs: specs.sort((a, b) => placeOf(a) < placeOf(b) ? -1 : 1),
			...errors[0] && { error: {
				...errors[0],
				message: errors.map(({ message }) => message).join("\n")
			} },
			durationMs: Math.max(0, ...current.map((piece) => piece.result.durationMs ?? 0)),
			...leftOut.length > 0 && { leftOut },
			...notices.length > 0 && { notices },
			jobs: [...current.map(({ name, result: own }) => ({
				name,
				status: own.status,
				outcome: require_tally.describeTally(require_tally.tallyOf(own)),
				durationMs: own.durationMs
			})), ...missing.map((name) => ({
				name,
				status: "error",
				outcome: "no result"
			}))]
		},
		current,
		missing,
		problem
	};
}
function noteSameShard({ name, result }, others) {
	const sameShard = !result.job && others.find((other) => isSameShard(other.result, result));
	if (!sameShard) return [];
	return [`${sameShard.name} and ${name} are the same shard. Both count, since neither is surely a re-run of the other. If one is, leave the earlier out.`];
}
function findMissing(current, needs) {
	const gaps = findGaps(current.map(({ result: { shard, job, origin, leftOut = [] } }) => ({
		shard,
		job,
		suite: origin?.suite ?? leftOut.map(({ path }) => path).join()
	})), Object.keys(needs).filter((key) => needs[key] === "success"));
	const isExplained = (key) => gaps.some((gap) => gap.key === key) || current.some(({ result }) => result.job?.key === key && result.status !== "passed");
	const ended = Object.entries(needs).filter(([key, how]) => how !== "success" && !isExplained(key));
	return [...gaps, ...ended.map(([key, how]) => ({
		name: `${key} (${how})`,
		key
	}))];
}
function problemOf(missing, counted) {
	if (missing.length > 0) return {
		code: "runner",
		message: `There is no result from ${missing.join("; ")}.`,
		hint: "It crashed, was cancelled or could not upload. Read its log, and run it again."
	};
	if (counted.length > 0) return void 0;
	return {
		code: "runner",
		message: "There is no result of a recite to merge.",
		hint: "Merge after the runs have ended and their results have been uploaded."
	};
}
function errorOf({ name, isBroken, result: { error } }) {
	if (!error) return [];
	return [isBroken ? error : {
		...error,
		message: `${name}: ${error.message}`
	}];
}
function addSpec(specs, spec, { name, result }) {
	const directory = result.job?.directory;
	const entry = {
		...spec,
		...directory && directory !== "." && { directory },
		ranIn: [name]
	};
	const names = new Set(spec.scenarios.map((scenario) => scenario.name));
	const rest = specs.find((other) => placeOf(other) === placeOf(entry) && !other.error && other.scenarios.length > 0 && !other.scenarios.some((scenario) => names.has(scenario.name)));
	if (!rest || spec.error || names.size === 0) {
		specs.push(entry);
		return;
	}
	Object.assign(rest, {
		...spec.cache !== "hit" && {
			cache: spec.cache,
			cacheReason: spec.cacheReason
		},
		status: require_shared_run.worstStatus([rest.status, spec.status]),
		scenarios: [...rest.scenarios, ...spec.scenarios].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
		ranIn: [...rest.ranIn ?? [], name],
		...spec.patch && {
			patch: (rest.patch ?? "") + spec.patch,
			artifact: spec.artifact
		},
		...spec.notices && { notices: [...new Set([...rest.notices ?? [], ...spec.notices])] }
	});
}
function findUntaken(counted, known) {
	const inRepository = ({ job }, specs) => specs.map((spec) => ({
		...spec,
		path: placeOf({
			directory: job?.directory,
			path: spec.path
		})
	}));
	const taken = new Set(counted.flatMap(({ result }) => inRepository(result, result.specs).map(({ path }) => path)));
	const all = [...known, ...counted.flatMap(({ result }) => inRepository(result, result.leftOut ?? []))];
	return [...new Map(all.filter(({ path }) => !taken.has(path)).map((spec) => [spec.path, spec])).values()];
}
function placeOf({ directory = ".", path }) {
	return node_path.posix.join(directory, path);
}
async function gatherAttachments({ folder, result }, outputDir, prefix) {
	const specs = structuredClone(result.specs);
	const holders = specs.flatMap(({ scenarios }) => scenarios).flatMap((scenario) => [
		scenario,
		...scenario.steps,
		...scenario.firstFailure ? [scenario.firstFailure] : []
	]);
	for (const holder of holders) {
		if (!holder.attachments) continue;
		const kept = [];
		for (const { kind, path } of holder.attachments) {
			const found = require_write.findAttachment(folder, path);
			if (!found) continue;
			const moved = node_path.posix.join(prefix, node_path.posix.join("/", path.replaceAll("\\", "/")));
			await (0, node_fs_promises.mkdir)((0, node_path.dirname)((0, node_path.join)(outputDir, moved)), { recursive: true });
			await (0, node_fs_promises.copyFile)(found.file, (0, node_path.join)(outputDir, moved));
			kept.push({
				kind,
				path: moved
			});
		}
		holder.attachments = kept;
	}
	return specs;
}
Object.defineProperty(exports, "brokenPiece", {
	enumerable: true,
	get: function() {
		return brokenPiece;
	}
});
Object.defineProperty(exports, "collectPieces", {
	enumerable: true,
	get: function() {
		return collectPieces;
	}
});
Object.defineProperty(exports, "findGaps", {
	enumerable: true,
	get: function() {
		return findGaps;
	}
});
Object.defineProperty(exports, "isLaterAttempt", {
	enumerable: true,
	get: function() {
		return isLaterAttempt;
	}
});
Object.defineProperty(exports, "jobSchema", {
	enumerable: true,
	get: function() {
		return jobSchema;
	}
});
Object.defineProperty(exports, "mergeResults", {
	enumerable: true,
	get: function() {
		return mergeResults;
	}
});
Object.defineProperty(exports, "readPiece", {
	enumerable: true,
	get: function() {
		return readPiece;
	}
});
Object.defineProperty(exports, "shareSchema", {
	enumerable: true,
	get: function() {
		return shareSchema;
	}
});
Object.defineProperty(exports, "statusSchema", {
	enumerable: true,
	get: function() {
		return statusSchema;
	}
});
