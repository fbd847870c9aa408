"use strict";
let node_zlib = require("node:zlib");
const require_recite = require("./engine.run.origin.js");
const require_shared_project = require("./shared.project.js");
let node_path = require("node:path");
const require_shared_flags = require("./shared.flags.js");
const require_tally = require("./report.failures.js");
const require_merge = require("./report.merge.attempts.js");
const require_shared_run = require("./shared.run.js");
// src/report/patch.ts
function patchOf({ specs, job }) {
	return [...new Set(specs.map((spec) => patchOfSpec(spec, spec.directory ?? job?.directory ?? ".")))].join("");
}
function patchOfSpec({ patch = "", artifact }, directory) {
	if (!artifact) return patch;
	const path = node_path.posix.join(directory, artifact.path);
	const headers = new Map([[`--- a/${artifact.path}`, `--- a/${path}`], [`+++ b/${artifact.path}`, `+++ b/${path}`]]);
	return patch.split("\n").map((line) => headers.get(line) ?? line).join("\n");
}
// src/report/markdown/digest.ts
const SECTIONS = [
	"errors",
	"failures",
	"leftOut",
	"flaky",
	"heals",
	"patches",
	"misses",
	"notes"
];
const entrySchema = require_shared_project.object({
	section: require_shared_project._enum(SECTIONS),
	title: require_shared_project.string(),
	file: require_shared_project.optional(require_shared_project.string()),
	line: require_shared_project.optional(require_shared_project.number()),
	scenario: require_shared_project.optional(require_shared_project.string()),
	detail: require_shared_project.optional(require_shared_project.string()),
	command: require_shared_project.optional(require_shared_project.string()),
	target: require_shared_project.optional(require_shared_project.string())
});
const digestSchema = require_shared_project.object({
	job: require_merge.jobSchema,
	status: require_merge.statusSchema,
	tally: require_shared_project.record(require_shared_project._enum(require_tally.COUNTS), require_shared_project.number()),
	durationMs: require_shared_project.optional(require_shared_project.number()),
	shard: require_shared_project.optional(require_merge.shareSchema),
	suite: require_shared_project.optional(require_shared_project.string()),
	targets: require_shared_project.array(require_shared_project.string()),
	upload: require_shared_project.optional(require_shared_project.object({
		runId: require_shared_project.number(),
		id: require_shared_project.number()
	})),
	missing: require_shared_project.optional(require_shared_project.array(require_shared_project.string())),
	entries: require_shared_project.array(entrySchema),
	cut: require_shared_project.partialRecord(require_shared_project._enum(SECTIONS), require_shared_project.number())
});
const NAMED_SPECS = 30;
function digestOf(result, job) {
	const { status, durationMs, shard, origin, specs, notices = [] } = result;
	const entries = [
		...require_tally.failuresOf(result).map((failure) => entryOfFailure(failure, job)),
		...entriesOfLeftOut(result),
		...specs.flatMap((spec) => remarksOn(spec, job)),
		...notices.map((title) => ({
			section: "notes",
			title
		}))
	];
	return {
		job: {
			...job,
			name: require_shared_flags.clip(job.name, 100),
			flags: []
		},
		status,
		tally: require_tally.tallyOf(result),
		durationMs,
		shard,
		suite: origin?.suite,
		targets: [...new Set(specs.map(({ target }) => target))],
		entries: entries.map((entry) => ({
			...entry,
			title: require_shared_flags.clip(entry.title, entry.section === "leftOut" ? 2e3 : 400),
			file: entry.file && require_shared_flags.clip(node_path.posix.join(job.directory, entry.file), 400)
		})),
		cut: {}
	};
}
function entryOfFailure(failure, { directory, flags }) {
	const { kind, file, line, step, scenario, problem } = failure;
	const brief = (text) => text && require_shared_flags.clip(text, 600);
	const detail = require_tally.explain({
		...problem,
		message: require_shared_flags.clip(problem.message, 1500),
		expected: brief(problem.expected),
		actual: brief(problem.actual),
		nearest: problem.nearest?.slice(0, 3).map((text) => require_shared_flags.clip(text, 200)),
		log: kind === "error" ? problem.log?.slice(-12) : void 0
	});
	const command = problem.code === "cache-miss" ? void 0 : require_tally.reproduce(failure, flags, directory);
	return {
		section: kind === "error" ? "errors" : "failures",
		title: step?.text ?? scenario?.name ?? file ?? "The run did not finish",
		file,
		line,
		scenario: step && scenario && require_shared_flags.clip(scenario.name, 200),
		detail: require_shared_flags.clip(detail, 3e3),
		command: command && command.length <= 2e3 ? command : void 0
	};
}
function entriesOfLeftOut({ leftOut = [] }) {
	return [...new Set(leftOut.map(({ target }) => target))].map((target) => {
		const paths = leftOut.filter((spec) => spec.target === target).map(({ path }) => path);
		const more = paths.length > NAMED_SPECS ? ` and ${paths.length - NAMED_SPECS} more` : "";
		return {
			section: "leftOut",
			target,
			title: `${target}: ${paths.slice(0, NAMED_SPECS).join(", ")}${more}`
		};
	});
}
function remarksOn(spec, { directory }) {
	const { path, cache, cacheReason, scenarios, notices = [] } = spec;
	const entries = [];
	const add = (section, title, at = {}) => {
		entries.push({
			section,
			title,
			file: at.file ?? path,
			line: at.line
		});
	};
	for (const { name, line, flaky, firstFailure, steps, warnings = [] } of scenarios) {
		const first = firstFailure ? `${firstFailure.text} ${firstFailure.error?.message ?? ""}` : "";
		if (flaky) add("flaky", `${name}: passed on a retry. ${first}`, firstFailure ?? { line });
		for (const step of steps) {
			if (!step.heal && step.locator !== "healed") continue;
			const how = step.heal?.proposed ? "Proposed" : step.locator === "fallback" ? "Fallback" : "Healed";
			add("heals", `${step.text} ${how}${step.heal ? `: ${step.heal.from} → ${step.heal.to}` : "."}`, step);
		}
		for (const warning of warnings) add("notes", `${name}: ${warning}`, { line });
	}
	if (spec.patch) entries.push({
		section: "patches",
		title: path,
		detail: require_shared_flags.clip(patchOfSpec(spec, directory), 8e3)
	});
	if (cache !== "hit" && cacheReason) add("misses", `${cache}: ${cacheReason}`);
	for (const notice of notices) add("notes", notice);
	return entries;
}
// src/report/markdown/fit.ts
function fitWithin(maxBytes, digests, render) {
	const ranked = SECTIONS.flatMap((section) => digests.flatMap(({ entries }) => entries.filter((entry) => entry.section === section).map((entry, turn) => ({
		entry,
		turn
	}))).sort((a, b) => a.turn - b.turn).map(({ entry }) => entry));
	const renderFirst = (amount) => {
		const kept = new Set(ranked.slice(0, amount));
		return render(digests.map((digest) => keepOnly(kept, digest)));
	};
	const amounts = ranked.map((_, index) => index + 1);
	return renderFirst(1 + require_shared_run.lastIndexWhile(amounts, (amount) => Buffer.byteLength(renderFirst(amount)) <= maxBytes));
}
function keepOnly(kept, digest) {
	const cut = { ...digest.cut };
	for (const entry of digest.entries) if (!kept.has(entry)) cut[entry.section] = (cut[entry.section] ?? 0) + 1;
	return {
		...digest,
		cut,
		entries: digest.entries.filter((entry) => kept.has(entry))
	};
}
// src/report/markdown/escape.ts
const INVISIBLE = "​";
function inline(text) {
	return escapeTags(require_shared_flags.oneLine(text).trim().replace(/@|#(?=\d)|\bGH(?=-\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi, `$&${INVISIBLE}`).replace(/[\\`*[\]~|$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&"));
}
function block(text, language) {
	return `<pre${language ? ` lang="${language}"` : ""}>${escapeTags(require_shared_flags.printable(text)).replaceAll("@", "&#64;")}</pre>`;
}
function encodePath(path) {
	const encode = (part) => encodeURIComponent(part).replace(/[()*!']/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
	return require_shared_flags.printable(path).split("/").map(encode).join("/");
}
function escapeTags(text) {
	return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
// src/report/markdown/sections.ts
const HEADINGS = {
	errors: ["Errors", "error"],
	failures: ["Failures", "failure"],
	leftOut: ["Specs that no job ran", "left-out target"],
	flaky: ["Flaky", "flaky step"],
	heals: ["Heals", "heal"],
	patches: ["What healing changed", "diff"],
	misses: ["Cache misses", "missed artifact"],
	notes: ["Notes", "note"]
};
const FOLDED = ["misses", "notes"];
function renderSections(jobs, reports, links) {
	const digests = [...reports, ...jobs];
	const isShown = (entry, { job }) => {
		if (entry.section !== "leftOut" || job.command === "report") return true;
		const others = jobs.filter((other) => other.job.directory === job.directory && other.job.command === "recite");
		return reports.length === 0 && !others.some(({ targets }) => targets.includes(entry.target ?? ""));
	};
	const sections = SECTIONS.flatMap((section) => {
		const items = digests.flatMap((digest) => digest.entries.filter((entry) => entry.section === section && isShown(entry, digest)).map((entry) => renderEntry(entry, digest, links, jobs.length > 1)));
		if (items.length === 0) return [];
		const heading = section === "leftOut" && links.alone && reports.length === 0 ? "Left to other runners" : HEADINGS[section][0];
		const body = items.every((item) => item.startsWith("- ")) ? [...new Set(items)].join("\n") : items.join("\n\n");
		if (FOLDED.includes(section)) return `<details><summary>${heading}</summary>\n\n${body}\n\n</details>`;
		return `### ${heading}\n\n${body}`;
	});
	const cut = SECTIONS.flatMap((section) => {
		const amount = digests.reduce((total, digest) => total + (digest.cut[section] ?? 0), 0);
		return amount > 0 ? require_shared_flags.count(amount, `more ${HEADINGS[section][1]}`) : [];
	});
	return cut.length > 0 ? [...sections, `**Not shown, for lack of room:** ${cut.join(", ")}. The report has them all.`] : sections;
}
function artifactLink({ upload }, text, links) {
	return upload ? `[${text}](${artifactUrl(upload, links)})` : "";
}
function artifactUrl(upload, { repository }) {
	return `${repository}/actions/runs/${upload.runId}/artifacts/${upload.id}`;
}
function renderEntry(entry, digest, links, nameTheJob) {
	const { section, title, file, line, scenario, detail = "", command } = entry;
	const linked = (text) => file && !file.startsWith("../") ? `[${inline(text)}](${links.repository}/blob/${encodePath(links.sha)}/${encodePath(file)}${line ? `#L${line}` : ""})` : inline(text);
	const place = [file, line].filter(Boolean).join(":");
	if (section === "patches") return `Nothing was pushed. To keep this, download ${artifactLink(digest, "the results", links) || "the results"} and run \`git apply heal.patch\`.\n\n${block(detail.trimEnd(), "diff")}`;
	if (section !== "errors" && section !== "failures") return `- ${file ? `${linked(place)}: ` : "​"}${inline(title)}`;
	const context = [
		place && place !== title && inline(place),
		scenario && inline(scenario),
		nameTheJob && inline(digest.job.name),
		artifactLink(digest, "results", links)
	].filter(Boolean);
	return [
		`${section === "errors" ? "🛑" : "❌"} **${linked(title.trim() || "(no text)")}**${context.length > 0 ? `<br><sub>${context.join(" · ")}</sub>` : ""}`,
		block(detail),
		...command ? [block(command, "sh")] : []
	].join("\n\n");
}
// src/report/markdown/verdict.ts
const ICONS = {
	passed: "✅",
	failed: "❌",
	error: "🛑",
	waiting: "⏳"
};
const MAX_ROWS = 60;
function renderVerdict(all, links) {
	const jobs = all.filter(({ job }) => job.command !== "report").sort((a, b) => a.job.name.localeCompare(b.job.name, "en", { numeric: true }));
	const attempt = Math.max(...all.map(({ job }) => job.attempt));
	const reports = all.filter(({ job }) => job.command === "report" && job.attempt === attempt);
	const awaited = reports.length > 0 || links.alone ? [] : require_merge.findGaps(jobs).map(({ name }) => name);
	const absent = [...reports.flatMap(({ missing = [] }) => missing), ...awaited];
	const absence = reports.length > 0 ? ["error", "no result"] : ["waiting", "no result yet"];
	const rows = [...jobs.map((digest) => rowOf(digest, links)), ...absent.map((name) => ({
		status: absence[0],
		cells: [
			inline(require_shared_flags.clip(name, 100)),
			absence[1],
			"",
			""
		]
	}))];
	const status = require_shared_run.worstStatus([...jobs, ...reports].map((digest) => digest.status));
	const footer = [
		...reports.map((report) => artifactLink(report, "Merged report", links)),
		`[Run ${links.runNumber}${attempt > 1 ? `, attempt ${attempt}` : ""}](${links.repository}/actions/runs/${links.runId})`,
		`commit ${inline(links.sha.slice(0, 7))}`
	];
	return [
		renderHeadline(status, [...jobs, ...reports], awaited.length),
		renderTable(rows),
		...renderSections(jobs, reports, links),
		`<sub>${footer.filter(Boolean).join(" · ")}</sub>`
	].filter(Boolean).join("\n\n");
}
function renderHeadline(status, digests, awaited) {
	const tests = digests.filter((digest) => digest.job.command !== "compile" || digest.status !== "passed");
	const totals = require_tally.describeTally((tests.length > 0 ? tests : digests).map(({ tally }) => tally).reduce(addTallies));
	if (status === "passed" && awaited > 0) return `## ${ICONS.waiting} Haiku: waiting for ${require_shared_flags.count(awaited, "job")} (${totals} so far)`;
	if (tests.length === 0) return `## 📦 Haiku: Compiled (${totals})`;
	return `## ${ICONS[status]} Haiku: ${require_tally.VERDICTS[status]} (${totals})`;
}
function addTallies(a, b) {
	const sum = { ...a };
	for (const key of require_tally.COUNTS) sum[key] += b[key];
	return sum;
}
function rowOf(digest, links) {
	const { job, status, tally, durationMs } = digest;
	const time = durationMs === void 0 ? "" : require_shared_flags.formatDuration(durationMs);
	return {
		status,
		cells: [
			inline(job.name),
			require_tally.describeTally(tally),
			time,
			artifactLink(digest, "report", links)
		]
	};
}
function renderTable(rows) {
	if (rows.length === 0) return "";
	const passedLast = rows.toSorted((a, b) => Number(a.status === "passed") - Number(b.status === "passed"));
	const shown = rows.length > MAX_ROWS ? passedLast.slice(0, MAX_ROWS) : rows;
	const rest = passedLast.slice(MAX_ROWS);
	const passed = rest.filter(({ status }) => status === "passed").length;
	return [
		"| | Job | Result | Time | |",
		"|---|---|---|--:|---|",
		...shown.map(({ status, cells }) => `| ${[ICONS[status], ...cells].join(" | ")} |`),
		...rest.length > 0 ? [`| | and ${require_shared_flags.count(rest.length, "more job")} | ${passed} of them passed | | |`] : []
	].join("\n");
}
// src/action/comment/body.ts
const COMMENT_BYTES = 65e3;
const stateSchema = require_shared_project.object({
	runId: require_shared_project.number(),
	runNumber: require_shared_project.number(),
	sha: require_shared_project.string(),
	digests: require_shared_project.array(digestSchema)
});
function markerOf({ key }) {
	return `<!-- haiku-comment ${require_recite.shortHash(key)} -->`;
}
function renderBody(digests, workflow) {
	const { runId, runNumber, sha } = workflow;
	return fitWithin(COMMENT_BYTES, digests, (kept) => {
		const packed = (0, node_zlib.deflateRawSync)(JSON.stringify({
			runId,
			runNumber,
			sha,
			digests: kept
		})).toString("base64");
		return `${markerOf(workflow)}\n${renderVerdict(kept, workflow)}\n\n<!-- haiku-state ${packed} -->`;
	});
}
function readState(body) {
	try {
		const packed = /<!-- haiku-state ([\w+/=]+) -->/.exec(body)?.[1] ?? "";
		return stateSchema.parse(JSON.parse((0, node_zlib.inflateRawSync)(Buffer.from(packed, "base64"), { maxOutputLength: 1 << 24 }).toString()));
	} catch {
		return;
	}
}
function latestOf(digests) {
	const distinct = digests.filter((digest, index) => digests.findIndex((other) => isSameRun(other, digest)) === index);
	return distinct.filter((digest) => !distinct.some((other) => require_merge.isLaterAttempt(other.job, digest.job)));
}
function isSameRun({ job: a }, { job: b }) {
	return a.id === b.id && a.attempt === b.attempt && a.instance === b.instance && a.startedAt === b.startedAt;
}
Object.defineProperty(exports, "artifactUrl", {
	enumerable: true,
	get: function() {
		return artifactUrl;
	}
});
Object.defineProperty(exports, "digestOf", {
	enumerable: true,
	get: function() {
		return digestOf;
	}
});
Object.defineProperty(exports, "fitWithin", {
	enumerable: true,
	get: function() {
		return fitWithin;
	}
});
Object.defineProperty(exports, "isSameRun", {
	enumerable: true,
	get: function() {
		return isSameRun;
	}
});
Object.defineProperty(exports, "latestOf", {
	enumerable: true,
	get: function() {
		return latestOf;
	}
});
Object.defineProperty(exports, "markerOf", {
	enumerable: true,
	get: function() {
		return markerOf;
	}
});
Object.defineProperty(exports, "patchOf", {
	enumerable: true,
	get: function() {
		return patchOf;
	}
});
Object.defineProperty(exports, "readState", {
	enumerable: true,
	get: function() {
		return readState;
	}
});
Object.defineProperty(exports, "renderBody", {
	enumerable: true,
	get: function() {
		return renderBody;
	}
});
Object.defineProperty(exports, "renderVerdict", {
	enumerable: true,
	get: function() {
		return renderVerdict;
	}
});
