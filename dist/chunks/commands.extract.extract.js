"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_files = require("./recording.capture.files.js");
const require_formats = require("./recording.capture.markdown.js");
const require_output_file = require("./recording.capture.output-file.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_shell_quote = require("./support.shell-quote.js");
// src/commands/extract/remarks.ts
const PAUSE_MS = 1200;
function remarksOf(narration, audioStartEpoch) {
	const segments = narration.segments?.length ? narration.segments : groupWords(narration.words ?? []);
	if (segments.length === 0) return narration.transcript.trim() ? [{
		text: narration.transcript,
		offsetMs: 0
	}] : [];
	const from = audioStartEpoch ?? void 0;
	return segments.filter(({ text }) => text.trim() !== "").map(({ text, startMs, endMs }) => ({
		text: text.trim(),
		offsetMs: startMs,
		spoken: from === void 0 ? void 0 : {
			startMs: from + startMs,
			endMs: from + endMs
		}
	}));
}
function placeRemarks(remarks, moments) {
	const placed = new Map();
	const done = moments.filter(({ isEffect }) => !isEffect);
	for (const remark of remarks) {
		const moment = remark.spoken && momentExplainedBy(remark.spoken, done);
		const index = moment ? moments.indexOf(moment) : -1;
		if (index >= 0) placed.set(index, [...placed.get(index) ?? [], remark]);
	}
	return placed;
}
function momentExplainedBy(spoken, moments) {
	const found = moments.findIndex(({ startMs }) => startMs >= spoken.startMs);
	const nextIndex = found < 0 ? moments.length : found;
	const [previous, next] = [moments[nextIndex - 1], moments[nextIndex]];
	if (!previous || !next) return next ?? previous;
	const [since, until] = [Math.max(0, spoken.startMs - previous.endMs), next.startMs - spoken.endMs];
	return until <= 2 * since ? next : previous;
}
function groupWords(words) {
	const groups = [];
	for (const { text, startMs, endMs } of words) {
		const last = groups.at(-1);
		if (!last || /[.!?]$/.test(last.text) || startMs - last.endMs > PAUSE_MS) groups.push({
			text,
			startMs,
			endMs
		});
		else Object.assign(last, {
			text: last.text + (/^[\p{L}\p{N}]/u.test(text) ? " " : "") + text,
			endMs
		});
	}
	return groups;
}
// src/commands/extract/extract.ts
async function extract(request) {
	const { outputDir } = request;
	const input = findRecording(request.input);
	const format = detectFormat(input);
	const warnings = [];
	const warn = (message) => void warnings.push(message);
	const job = {
		input,
		outputDir,
		scrubber: new require_shared_run.Scrubber(),
		remarks: readRemarks((0, node_path.dirname)(input), warn),
		warn
	};
	const extraction = format === "cast" ? await (await Promise.resolve().then(() => require("./commands.extract.terminal.extract.js"))).extractTerminal(job) : await (await Promise.resolve().then(() => require("./commands.extract.web.extract.js"))).extractWeb(job, request);
	const { title, facts, advice, files } = extraction;
	if (job.remarks.length > 0) {
		require_output_file.writeOutputFile((0, node_path.join)(outputDir, "narration.md"), renderNarration(job, extraction));
		files.push(["narration.md", `${require_shared_flags.count(job.remarks.length, "spoken remark")}, which tell the intent`]);
	} else (0, node_fs.rmSync)((0, node_path.join)(outputDir, "narration.md"), { force: true });
	const shown = warnings.map((warning) => job.scrubber.scrub(warning));
	const summary = require_formats.document(`# ${title}`, facts.join("\n"), require_formats.table(["File", "Contents"], files.map(([name, contents]) => [require_formats.code(name), contents])), advice, shown.length > 0 && `## Warnings\n\n${shown.map((warning) => `- ${require_formats.plain(warning)}`).join("\n")}`);
	require_output_file.writeOutputFile((0, node_path.join)(outputDir, "summary.md"), summary);
	return {
		files: ["summary.md", ...files.map(([name]) => name)],
		warnings: shown
	};
}
function findRecording(input) {
	const found = (0, node_fs.statSync)(input, { throwIfNoEntry: false });
	if (found?.isFile()) return input;
	const inside = found?.isDirectory() ? [require_files.FILES.trace, require_files.FILES.cast].filter((name) => (0, node_fs.existsSync)((0, node_path.join)(input, name))) : [];
	if (inside[0] && inside.length === 1) return (0, node_path.join)(input, inside[0]);
	const problem = inside.length > 1 ? "There are two recordings in" : "There is no recording at";
	throw new require_shared_flags.HaikuError("input", `${problem} ${require_shared_project.displayPath(input)}.`, { hint: `Give a ${require_files.FILES.trace} or a ${require_files.FILES.cast}.` });
}
function detectFormat(path) {
	const bytes = Buffer.alloc(64);
	const descriptor = (0, node_fs.openSync)(path, "r");
	(0, node_fs.readSync)(descriptor, bytes);
	(0, node_fs.closeSync)(descriptor);
	const start = bytes.toString("utf8").trimStart();
	if (start.startsWith("PK")) return "trace";
	if (start.startsWith("{") || (0, node_path.extname)(path) === ".cast") return "cast";
	if ((0, node_path.extname)(path) === ".zip") return "trace";
	throw new require_shared_flags.HaikuError("input", `${require_shared_project.displayPath(path)} is neither a Playwright trace nor an asciicast.`, { hint: `Give a ${require_files.FILES.trace} or a ${require_files.FILES.cast}, or the folder that holds one.` });
}
function readRemarks(folder, warn) {
	try {
		const narration = require_formats.readNarration(folder);
		if (!narration) {
			const command = `haiku transcribe ${require_shell_quote.shellQuote(require_shared_project.displayPath(folder))}`;
			if (require_formats.findAudio(folder)) warn(`The audio has not been transcribed. Run this, then extract again: ${command}`);
			return [];
		}
		const start = narration.audioStartEpoch ?? require_formats.readAudioMeta(folder)?.audioStartEpoch;
		if (start === void 0) warn("The narration has no start time, so its remarks are only in narration.md.");
		return remarksOf(narration, start);
	} catch (error) {
		if (!(error instanceof require_shared_flags.HaikuError)) throw error;
		warn(`The narration is left out. ${error.message}`);
		return [];
	}
}
function renderNarration({ remarks, scrubber }, { moments, momentName }) {
	const places = new Map();
	for (const [index, list] of placeRemarks(remarks, moments)) for (const remark of list) places.set(remark, ` (${momentName} ${index + 1})`);
	const paragraphs = remarks.map((remark) => {
		const seconds = Math.floor(remark.offsetMs / 1e3);
		return `**[${[Math.floor(seconds / 60), seconds % 60].map((part) => String(part).padStart(2, "0")).join(":")}]** ${require_formats.plain(scrubber.scrub(remark.text))}${places.get(remark) ?? ""}`;
	});
	return require_formats.document("# Narration", ...paragraphs);
}
exports.extract = extract;
exports.placeRemarks = placeRemarks;
