"use strict";
let node_child_process = require("node:child_process");
let node_readline = require("node:readline");
let node_util = require("node:util");
const require_shared_flags = require("./shared.flags.js");
const require_process_tree = require("./support.process-tree.js");
// src/engine/backend/runner-process.ts
const LOG_LINES = 40;
const POLL_MS = 25;
const DRAIN_MS = 500;
async function runRunner(runner, context) {
	const { command, args, cwd } = runner;
	if (context.signal.aborted) throw interrupted();
	context.trace.write("runner", {
		command,
		args,
		cwd
	});
	const env = {
		...context.options.env,
		...runner.env
	};
	const child = (0, node_child_process.spawn)(command, args, {
		cwd,
		env,
		detached: true,
		stdio: [
			"ignore",
			"pipe",
			"pipe"
		]
	});
	const stopTree = require_process_tree.superviseTree(child.pid, 500);
	const log = [];
	let ended;
	let stopping;
	const end = (why) => {
		ended ??= why;
		stopping ??= stopTree();
	};
	let watchdog;
	const control = {
		allow(ms) {
			clearTimeout(watchdog);
			watchdog = setTimeout(end, Math.min(ms, 2 ** 31 - 1), "timeout");
		},
		stop: () => end("stopped")
	};
	control.allow(runner.allowMs);
	context.signal.addEventListener("abort", control.stop);
	const poller = setInterval(() => runner.poll?.(control), POLL_MS);
	for (const stream of ["stdout", "stderr"]) (0, node_readline.createInterface)({ input: child[stream] }).on("line", (line) => {
		if (log.push((0, node_util.stripVTControlCharacters)(line.slice(0, 2e3))) > LOG_LINES) log.shift();
		runner.onLine?.(line, control, stream);
	});
	try {
		const exit = await new Promise((resolve, reject) => {
			child.on("error", reject);
			child.on("close", (exitCode, signal) => resolve({
				exitCode,
				signal
			}));
			child.on("exit", () => setTimeout(end, DRAIN_MS, void 0).unref());
			child.on("exit", (exitCode, signal) => setTimeout(resolve, 4 * DRAIN_MS, {
				exitCode,
				signal
			}).unref());
		}).catch((cause) => {
			const reason = cause.code === "ENOENT" ? "it is not installed, or not on the PATH" : require_shared_flags.messageOf(cause);
			throw new require_shared_flags.HaikuError("toolchain", `Cannot run ${command}: ${reason}.`, {
				hint: runner.missingHint,
				cause
			});
		});
		runner.poll?.(control);
		context.trace.write("runner ended", {
			...exit,
			ended,
			log
		});
		if (context.signal.aborted) throw interrupted();
		return {
			...exit,
			ended,
			log
		};
	} finally {
		clearTimeout(watchdog);
		clearInterval(poller);
		context.signal.removeEventListener("abort", control.stop);
		child.stdout.destroy();
		child.stderr.destroy();
		await (stopping ?? stopTree());
	}
}
function describeExit({ exitCode, signal }) {
	return signal ? `was killed by ${signal}` : `exited with code ${exitCode}`;
}
function interrupted() {
	return new require_shared_flags.HaikuError("interrupted", "The run was interrupted.");
}
Object.defineProperty(exports, "describeExit", {
	enumerable: true,
	get: function() {
		return describeExit;
	}
});
Object.defineProperty(exports, "runRunner", {
	enumerable: true,
	get: function() {
		return runRunner;
	}
});
