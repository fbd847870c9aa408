"use strict";
let node_path = require("node:path");
const require_formats = require("./recording.capture.markdown.js");
const require_output_file = require("./recording.capture.output-file.js");
const require_shared_flags = require("./shared.flags.js");
const require_extract = require("./commands.extract.extract.js");
let node_fs = require("node:fs");
const require_read_lines = require("./recording.capture.read-lines.js");
const require_typed_lines = require("./recording.capture.terminal.command-log.js");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
// src/commands/extract/terminal/command-output.ts
const [FIRST_LINES, LAST_LINES, LONGEST_LINE] = [
	50,
	20,
	2e3
];
const [KEPT_CHARS, KEPT_LINES] = [131072, 1e3];
const ALTERNATE_SCREEN = /\x1b\[\?(?:1049|1047|47)([hl])/;
const FULL_SCREEN_NOTE = "[interactive full-screen program; its screen is left out]";
const PARTIAL_LINE_MARK = /(?:\x1b\[[\d;]*m){0,4}[%#](?:\x1b\[[\d;]*m|\x1b\(B|\x0f){0,8} {10,}\r ?\r/g;
var CommandOutput = class {
	#head = "";
	#tail = "";
	#droppedLines = 0;
	#hasGap = false;
	#fullScreen = false;
	#unfinished = "";
	add(piece) {
		const text = this.#unfinished + piece;
		this.#unfinished = /\x1b(?:\[\??\d*)?$/.exec(text.slice(-8))?.[0] ?? "";
		const parts = text.slice(0, text.length - this.#unfinished.length).split(ALTERNATE_SCREEN);
		for (const [index, part] of parts.entries()) if (index % 2 === 1) {
			if (part === "h" && !this.#fullScreen) this.#keep(`${FULL_SCREEN_NOTE}\r\n`);
			this.#fullScreen = part === "h";
		} else if (!this.#fullScreen) this.#keep(part);
	}
	get rough() {
		return (this.#head + this.#tail).replace(require_typed_lines.ESCAPE_SEQUENCE, "");
	}
	async render(size, scrubber) {
		const show = async (raw) => {
			const lines = await require_typed_lines.renderLines(collapseRedraws(raw.replace(PARTIAL_LINE_MARK, "")), size);
			return scrubber.scrub(lines.join("\n")).split("\n");
		};
		const all = (this.#head + this.#tail).split("\n");
		let [lines, omitted] = [[], 0];
		if (!this.#hasGap && all.length <= 2 * KEPT_LINES) lines = await show(all.join("\n"));
		else {
			const head = this.#hasGap ? this.#head.split("\n").slice(0, -1) : all;
			const tail = this.#hasGap ? this.#tail.split("\n").slice(1) : all;
			const [first, last] = [head.slice(0, KEPT_LINES), tail.slice(-KEPT_LINES)];
			omitted = all.length + this.#droppedLines - first.length - last.length;
			if (first.length === 0) first.push(this.#head.slice(0, KEPT_CHARS / 2));
			lines = [...trimBlank(await show(first.join("\n"))), ...trimBlank(await show(last.join("\n")))];
		}
		lines = trimBlank(lines).map((line) => require_shared_flags.clip(line, LONGEST_LINE));
		const excess = Math.max(0, lines.length - FIRST_LINES - LAST_LINES);
		if (excess + omitted > 0) lines.splice(FIRST_LINES, excess, `[... ${excess + omitted} lines truncated ...]`);
		return lines.join("\n");
	}
	#keep(text) {
		const room = Math.max(0, KEPT_CHARS - this.#head.length);
		this.#head += text.slice(0, room);
		this.#tail += text.slice(room);
		if (this.#tail.length <= 2 * KEPT_CHARS) return;
		const end = this.#tail.length - KEPT_CHARS;
		for (let at = this.#tail.indexOf("\n"); at >= 0 && at < end; at = this.#tail.indexOf("\n", at + 1)) this.#droppedLines++;
		this.#tail = this.#tail.slice(end);
		this.#hasGap = true;
	}
};
function collapseRedraws(raw) {
	return raw.includes("\x1B[?1h") && raw.includes("\x1B[?25l") && raw.includes("\x1B[H") ? FULL_SCREEN_NOTE : raw;
}
function trimBlank(lines) {
	return lines.slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1);
}
// src/commands/extract/terminal/read-cast.ts
const headerSchema = require_shared_project.object({
	version: require_shared_project.literal([2, 3]),
	width: require_shared_project.optional(require_shared_project.int()),
	height: require_shared_project.optional(require_shared_project.int()),
	term: require_shared_project.optional(require_shared_project.object({
		cols: require_shared_project.int(),
		rows: require_shared_project.int()
	})),
	timestamp: require_shared_project.nullish(require_shared_project.number().check(require_shared_project._gte(0), require_shared_project._lte(1e11))),
	env: require_shared_project.nullish(require_shared_project.object({ SHELL: require_shared_project.nullish(require_shared_project.string()) })),
	recorder: require_shared_project.optional(require_shared_project.string())
});
async function readCast(path, visit) {
	const lines = require_read_lines.readJsonLines((0, node_fs.createReadStream)(path));
	const { data: header } = headerSchema.safeParse((await lines.next()).value);
	if (!header) {
		await lines.return(void 0);
		throw new require_shared_flags.HaikuError("input", "This is not the header of an asciicast, version 2 or 3.", {
			position: {
				file: require_shared_project.displayPath(path),
				line: 1
			},
			hint: "Give the recording.cast that \"haiku record-terminal\" wrote."
		});
	}
	const facts = {
		shell: header.env?.SHELL ?? null,
		warnings: [],
		hiddenInput: []
	};
	const startedAt = (header.timestamp ?? 0) * 1e3;
	const split = require_typed_lines.splitMarkers(header.recorder === "haiku");
	const typedLines = require_typed_lines.followTypedLines();
	let size = header.term ?? {
		cols: header.width ?? 80,
		rows: header.height ?? 24
	};
	let [seconds, damaged, lastOutput] = [
		0,
		0,
		""
	];
	const begin = (command, startMs) => {
		return {
			command,
			startMs,
			endMs: startMs,
			exitCode: null,
			output: new CommandOutput(),
			size
		};
	};
	const unmarked = begin("(whole session)", startedAt);
	const state = { open: unmarked };
	const take = async (piece) => {
		for (const part of split(piece)) {
			const { open } = state;
			if (typeof part === "string") {
				open?.output.add(part);
				continue;
			}
			const exitCode = part.kind === "end" ? part.exitCode : null;
			if (open && open !== unmarked) await visit({
				...open,
				endMs: part.at,
				exitCode
			});
			state.open = part.kind === "start" ? begin(part.command, part.at) : void 0;
		}
	};
	for await (const event of lines) {
		if (!Array.isArray(event) || typeof event[0] !== "number" || typeof event[2] !== "string") {
			damaged++;
			continue;
		}
		const [time, code, data] = event;
		seconds = header.version === 3 ? seconds + time : time;
		if (code === "o") {
			lastOutput = (lastOutput + data.slice(-200)).slice(-200);
			await take(data);
		} else if (code === "i") {
			const [line] = typedLines(data);
			if (line && endsInSecretPrompt(lastOutput)) facts.hiddenInput.push(line);
		} else if (code === "r") {
			const [cols, rows] = data.split("x").map((part) => Number.parseInt(part, 10));
			if (cols && rows) size = {
				cols,
				rows
			};
		}
	}
	await take();
	const { open } = state;
	if (damaged > 0) facts.warnings.push(`The cast is truncated or damaged; lines that could not be read: ${damaged}.`);
	if (open && !require_typed_lines.isLeaving(open.command)) {
		await visit({
			...open,
			endMs: Math.max(open.startMs, Math.round(startedAt + Math.min(seconds, 1e9) * 1e3))
		});
		facts.warnings.push(open === unmarked ? "The cast has no command boundaries, so its output is given as one piece." : "The cast is truncated: it ends before its last command does.");
	}
	return facts;
}
function endsInSecretPrompt(output) {
	const lastLine = output.slice(output.lastIndexOf("\n") + 1);
	return /[:?] ?$/.test(lastLine) && require_shared_run.mentionsSecret(require_shared_flags.printable(lastLine));
}
// src/commands/extract/terminal/extract.ts
async function extractTerminal({ input, outputDir, scrubber, remarks, warn }) {
	const times = [];
	let failed = 0;
	const { shell, warnings, hiddenInput } = await readCast(input, async ({ command, output, ...ran }) => {
		times.push({
			startMs: ran.startMs,
			endMs: ran.endMs
		});
		if (ran.exitCode) failed++;
		scrubber.learn(command);
		scrubber.learn(output.rough);
	});
	for (const secret of hiddenInput.slice(0, 100)) scrubber.known.add(secret);
	for (const warning of warnings) warn(warning);
	const [sessionStart, sessionEnd] = [times[0]?.startMs ?? null, times.at(-1)?.endMs ?? null];
	const facts = [
		`- Started: ${sessionStart === null ? "unknown" : new Date(sessionStart).toISOString()}`,
		`- Duration: ${require_formats.duration((sessionEnd ?? 0) - (sessionStart ?? 0))}`,
		`- Shell: ${require_formats.plain(shell ?? "unknown")}`,
		`- Commands: ${times.length}${failed > 0 ? ` (${failed} failed)` : ""}`
	];
	const opening = JSON.stringify({
		sessionStart,
		sessionEnd,
		shell
	}).replace(/\}$/, ",\"commands\":");
	const json = require_output_file.createJsonList((0, node_path.join)(outputDir, "terminal-session.json"), opening, "}");
	const markdown = require_output_file.createOutputFile((0, node_path.join)(outputDir, "terminal-session.md"));
	markdown.write(require_formats.document("# Terminal Session", facts.join("\n")));
	const placed = require_extract.placeRemarks(remarks, times);
	let index = 0;
	await readCast(input, async ({ startMs, endMs, exitCode, size, ...raw }) => {
		const narration = placed.get(index++)?.map((remark) => scrubber.scrub(remark.text));
		const [command, output] = [scrubber.scrub(raw.command), await raw.output.render(size, scrubber)];
		const durationMs = endMs - startMs;
		json.add({
			command,
			startMs,
			endMs,
			exitCode,
			durationMs,
			output,
			narration
		});
		const title = require_shared_flags.clip(command.replace(/\n.*/s, " …"), 200);
		const status = exitCode === null ? "Did not finish" : `Exit code: ${exitCode}`;
		const section = require_formats.document(`## ${index}. ${require_formats.code(title)}`, title !== command && require_formats.fenced(command, "sh"), `${status} · ${new Date(startMs).toTimeString().slice(0, 8)} · ${require_formats.duration(durationMs)}`, narration?.map((remark) => `> Narration: ${require_formats.plain(remark)}`).join("\n>\n"), output !== "" && require_formats.fenced(output));
		markdown.write(`\n${section}`);
	});
	json.close();
	markdown.close();
	return {
		title: "Terminal recording",
		facts,
		advice: "Read terminal-session.md from the top. Use terminal-session.json for exact times and exit codes.",
		files: [["terminal-session.md", `${require_shared_flags.count(times.length, "command")}, with output`], ["terminal-session.json", "The same, as data"]],
		moments: times,
		momentName: "command"
	};
}
exports.extractTerminal = extractTerminal;
