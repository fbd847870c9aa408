"use strict";
let node_path = require("node:path");
const require_files = require("./recording.capture.files.js");
const require_session = require("./recording.capture.session.js");
let node_child_process = require("node:child_process");
let node_fs = require("node:fs");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
let node_crypto = require("node:crypto");
const require_output_file = require("./recording.capture.output-file.js");
const require_typed_lines = require("./recording.capture.terminal.command-log.js");
// src/recording/capture/terminal/shell.ts
function chooseShell(wanted, env) {
	for (const name of wanted ? [wanted] : [
		env.SHELL ?? "",
		"bash",
		"zsh"
	]) {
		const kind = /^(bash|zsh)\b/.exec((0, node_path.basename)(name))?.[1];
		const folders = name.includes("/") ? ["."] : (env.PATH ?? "").split(node_path.delimiter);
		const path = kind && folders.map((folder) => (0, node_path.resolve)(folder, name)).find(require_shared_project.isProgram);
		if (kind && path) return {
			kind,
			path
		};
		if (wanted && !kind) throw new require_shared_flags.HaikuError("usage", `Cannot record "${wanted}".`, { hint: "Use --shell bash or --shell zsh." });
	}
	throw new require_shared_flags.HaikuError("toolchain", `Cannot find ${wanted ?? "bash or zsh"}.`, { hint: "Install it, or give its path with --shell." });
}
function spawnShell(shell, key, size, userEnv) {
	const env = {
		...userEnv,
		HAIKU_SESSION: "1",
		SEKKO_SESSION: "1",
		HAIKU_HOOK_KEY: key
	};
	let args = [
		"--rcfile",
		require_shared_flags.assetPath("recording/capture/terminal/assets/hooks.bash"),
		"-i"
	];
	if (shell.kind === "zsh") {
		env.HAIKU_USER_ZDOTDIR = userEnv.ZDOTDIR ?? "";
		env.ZDOTDIR = require_shared_flags.assetPath("recording/capture/terminal/assets/zsh");
		args = process.platform === "darwin" ? ["-il"] : ["-i"];
	}
	return loadPty().spawn(shell.path, args, {
		...size,
		env,
		name: env.TERM || "xterm-256color"
	});
}
function loadPty() {
	try {
		return require_shared_flags.requireVendored("node-pty/lib/index.js");
	} catch (cause) {
		throw new require_shared_flags.HaikuError("toolchain", `Cannot open a terminal on this system: ${require_shared_flags.messageOf(cause)}`, {
			hint: "Recording needs macOS, or Linux with glibc 2.28 or later, on x64 or arm64.",
			cause
		});
	}
}
function isHidingInput(pty) {
	let device;
	try {
		device = (0, node_fs.openSync)(pty.ptsName, node_fs.constants.O_RDONLY | node_fs.constants.O_NOCTTY);
		const modes = (0, node_child_process.execFileSync)("stty", ["-a"], {
			stdio: [
				device,
				"pipe",
				"ignore"
			],
			encoding: "utf8"
		}).split(/\s+/);
		return modes.includes("-echo") && modes.includes("icanon");
	} catch {
		return false;
	} finally {
		if (device !== void 0) (0, node_fs.closeSync)(device);
	}
}
// src/recording/capture/terminal/cast-writer.ts
const MOST_HELD = 65536;
var CastWriter = class {
	scrubber;
	#file;
	#startedAt;
	#held = [];
	#heldText = "";
	#lastSeconds = 0;
	constructor(path, header, scrubber) {
		this.scrubber = scrubber;
		const timestamp = Math.floor(Date.now() / 1e3);
		const { cols: width, rows: height, shell: SHELL, term: TERM } = header;
		this.#file = require_output_file.createOutputFile(path, 384);
		this.#file.write(`${JSON.stringify({
			version: 2,
			width,
			height,
			timestamp,
			env: {
				SHELL,
				TERM
			},
			recorder: "haiku"
		})}\n`);
		this.#startedAt = timestamp * 1e3;
	}
	get heldText() {
		return this.#heldText;
	}
	output(at, data, { hold = false } = {}) {
		const lineEnd = hold ? 0 : data.lastIndexOf("\n") + 1;
		this.#hold(at, data.slice(0, lineEnd));
		const insideKey = this.#heldText.lastIndexOf("-----BEGIN ") > this.#heldText.lastIndexOf("-----END ");
		if (lineEnd > 0 && !insideKey || this.#heldText.length > MOST_HELD) this.flush();
		this.#hold(at, data.slice(lineEnd));
	}
	replaceHeld(at, data) {
		this.#held = this.#held.filter(({ code }) => code !== "o");
		this.#heldText = "";
		this.#hold(at, data);
	}
	resize(at, { cols, rows }) {
		this.#held.push({
			at,
			code: "r",
			data: `${cols}x${rows}`
		});
	}
	mark(marker) {
		this.flush();
		if (marker.kind === "start") this.#write({
			at: marker.at,
			code: "m",
			data: marker.command
		});
		this.#write({
			at: marker.at,
			code: "o",
			data: require_typed_lines.formatMarker(marker)
		});
	}
	flush() {
		const splitter = new RegExp(`(${require_typed_lines.ESCAPE_SEQUENCE.source})`);
		const parts = this.#held.map(({ code, data }) => code === "o" ? data.split(splitter) : [""]);
		const visible = this.scrubber.scrubAcross(parts.flatMap((list) => list.filter((_, index) => index % 2 === 0)));
		let next = 0;
		for (const [position, event] of this.#held.entries()) {
			const scrubbed = (parts[position] ?? []).map((part, index) => {
				if (index % 2 === 0) return visible[next++];
				return part[1] === "]" ? part.replace(/[^\p{Cc}]+/gu, (text) => this.scrubber.scrub(text)) : part;
			});
			this.#write(event.code === "o" ? {
				...event,
				data: scrubbed.join("")
			} : event);
		}
		[this.#held, this.#heldText] = [[], ""];
	}
	close() {
		this.flush();
		this.#file.close();
	}
	#hold(at, data) {
		if (data === "") return;
		this.#held.push({
			at,
			code: "o",
			data
		});
		this.#heldText += data;
	}
	#write({ at, code, data }) {
		this.#lastSeconds = Math.max(this.#lastSeconds, (at - this.#startedAt) / 1e3);
		if (data !== "") this.#file.write(`${JSON.stringify([
			this.#lastSeconds,
			code,
			data
		])}\n`);
	}
};
// src/commands/record-terminal/record.ts
const QUIET_MS = 250;
const HANG_UP_MS = 2e3;
async function recordTerminal({ shell, path, scrubber, signal }) {
	const { stdin, stdout } = process;
	const key = (0, node_crypto.randomBytes)(8).toString("hex");
	const sizeNow = () => ({
		cols: stdout.columns || 80,
		rows: stdout.rows || 24
	});
	const term = process.env.TERM || "xterm-256color";
	const cast = new CastWriter(path, {
		...sizeNow(),
		shell: shell.path,
		term
	}, scrubber);
	const log = new require_typed_lines.CommandLog(cast, scrubber, sizeNow());
	const pty = spawnShell(shell, key, sizeNow(), process.env);
	const hangUp = () => {
		pty.kill("SIGHUP");
		setTimeout(() => pty.kill("SIGKILL"), HANG_UP_MS).unref();
	};
	let written = Promise.resolve();
	const inOrder = (work) => {
		const at = Date.now();
		written = written.then(() => work(at));
		written.catch(hangUp);
	};
	const state = {
		atPrompt: false,
		lastOutputAt: 0
	};
	const split = require_typed_lines.splitHookReports(key);
	pty.onData((piece) => {
		state.lastOutputAt = Date.now();
		for (const part of split(piece)) {
			if (typeof part === "string") stdout.write(part);
			else state.atPrompt = part.kind === "end" || part.kind === "prompt";
			inOrder((at) => log.take(at, part));
		}
	});
	const onResize = () => {
		const size = sizeNow();
		pty.resize(size.cols, size.rows);
		inOrder((at) => log.resize(at, size));
	};
	stdout.on("resize", onResize).on("error", hangUp);
	stdin.on("error", hangUp);
	signal.addEventListener("abort", hangUp);
	if (signal.aborted) hangUp();
	const typedLines = require_typed_lines.followTypedLines();
	const type = (keys) => {
		const lines = typedLines(keys.toString()).filter((line) => line.length >= 4);
		if (lines[0] && !state.atPrompt && isHidingInput(pty)) scrubber.known.add(lines[0]);
		pty.write(keys);
	};
	const release = stdin.isTTY ? connectKeyboard(type) : connectScript(pty, type, state);
	await new Promise((exited) => pty.onExit(exited));
	release();
	stdout.off("resize", onResize);
	signal.removeEventListener("abort", hangUp);
	await written;
	cast.close();
	return log.commands;
}
function connectKeyboard(type) {
	const { stdin } = process;
	stdin.setRawMode(true);
	(0, node_child_process.spawnSync)("stty", ["-opost"], { stdio: [
		"inherit",
		"ignore",
		"ignore"
	] });
	stdin.on("data", type);
	return () => {
		stdin.off("data", type).setRawMode(false).pause();
	};
}
function connectScript(pty, type, state) {
	let [script, started] = ["", false];
	process.stdin.setEncoding("utf8").on("data", (text) => {
		script += text;
	});
	const timer = setInterval(() => {
		started ||= state.atPrompt;
		const quietFor = Date.now() - state.lastOutputAt;
		if (!started || quietFor < (state.atPrompt ? QUIET_MS / 5 : QUIET_MS)) return;
		const line = /^[^\r\n]*[\r\n]?/.exec(script)?.[0] ?? "";
		if (line === "" && !(process.stdin.readableEnded && quietFor >= QUIET_MS)) return;
		script = script.slice(line.length);
		state.lastOutputAt = Date.now();
		if (line === "") pty.write("");
		else type(line);
	}, 20);
	return () => {
		clearInterval(timer);
		process.stdin.destroy();
	};
}
// src/commands/record-terminal/capture.ts
async function captureTerminal(request) {
	const shell = chooseShell(request.shell, process.env);
	loadPty();
	const scrubber = new require_shared_run.Scrubber();
	scrubber.learnEnvironment(process.env);
	return require_session.captureSession(request, () => {
		request.log(`Recording ${shell.kind}. Type "exit" or press Ctrl-D to finish.`);
		return recordTerminal({
			shell,
			path: (0, node_path.join)(request.folder, require_files.FILES.cast),
			scrubber,
			signal: request.signal
		});
	});
}
exports.captureTerminal = captureTerminal;
