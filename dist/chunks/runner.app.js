"use strict";
let node_child_process = require("node:child_process");
let node_readline = require("node:readline");
let node_timers_promises = require("node:timers/promises");
const require_shared_flags = require("./shared.flags.js");
const require_process_tree = require("./support.process-tree.js");
let node_http = require("node:http");
let node_https = require("node:https");
let node_net = require("node:net");
// src/runner/probe.ts
function isAnswering(address, { anyStatus, timeoutMs = 1e3, signal } = {}) {
	const url = parseAddress(address);
	const timeout = Math.max(timeoutMs, 100);
	return new Promise((resolve) => {
		const options = {
			timeout,
			signal,
			agent: false,
			rejectUnauthorized: false
		};
		const probe = url.protocol === "tcp:" ? (0, node_net.connect)({
			host: url.hostname.replace(/^\[|\]$/g, ""),
			port: Number(url.port),
			timeout,
			signal
		}, () => settle(true)) : (url.protocol === "https:" ? node_https.request : node_http.request)(url, options, ({ statusCode = 500 }) => settle(anyStatus === true || statusCode < 500)).end();
		const settle = (answered) => {
			resolve(answered);
			probe.destroy();
		};
		probe.on("error", () => settle(false));
		probe.on("timeout", () => settle(false));
	});
}
function portOf(address) {
	const { protocol, hostname, port } = parseAddress(address);
	return `tcp://${hostname}:${port || (protocol === "https:" ? 443 : 80)}`;
}
function parseAddress(address) {
	const full = address.replace(/^tcp:(?!\/\/)/, "tcp://").replace(/^(?:tcp:\/\/)?(\d+)$/, "tcp://localhost:$1");
	const text = full.includes("://") ? full : `http://${full}`;
	if (URL.canParse(text) && /^(?:https?|tcp):/.test(text)) return new URL(text);
	throw new require_shared_flags.HaikuError("usage", `Cannot wait on "${address}".`, { hint: "Give an address such as http://localhost:3000." });
}
// src/runner/app.ts
const NO_COMMAND = {
	failure: () => void 0,
	output: () => "",
	stop: async () => {}
};
const POLL_MS = 50;
const RESTART_MS = 3e3;
const KEPT_LINES = 20;
async function startApp({ start, waitOn, timeoutMs }, context) {
	if (start && waitOn && await isAnswering(waitOn, { anyStatus: true })) {
		const message = `Something already answers at ${waitOn}, so the tests might not reach the app that "${start.command}" starts.`;
		throw new require_shared_flags.HaikuError("app", message, { hint: "Stop it, or test it as it is by leaving out --start (--start \"\" overrides the config)." });
	}
	const app = start ? launch(start, context) : NO_COMMAND;
	try {
		if (waitOn && !await answersWithin(timeoutMs, waitOn, app, context.signal)) {
			const message = `The app did not answer at ${waitOn} within ${timeoutMs / 1e3} s.${app.output()}`;
			throw app.failure() ?? new require_shared_flags.HaikuError("app", message, { hint: "Check the address, or allow more time with --start-timeout or startTimeout in the config." });
		}
	} catch (error) {
		await app.stop();
		throw error;
	}
	return {
		stop: app.stop,
		async findCrash() {
			const isUp = !start || !waitOn || await answersWithin(RESTART_MS, portOf(waitOn), app, context.signal);
			const message = `The app stopped answering at ${waitOn} during the run.${app.output()}`;
			return app.failure() ?? (isUp ? void 0 : new require_shared_flags.HaikuError("app", message));
		}
	};
}
async function answersWithin(ms, address, app, signal) {
	const deadline = Date.now() + ms;
	while (!signal.aborted && !await isAnswering(address, {
		timeoutMs: deadline - Date.now(),
		signal
	})) {
		if (app.failure() || Date.now() >= deadline) return false;
		await (0, node_timers_promises.setTimeout)(POLL_MS);
	}
	return true;
}
function launch({ command, cwd }, context) {
	context.log(`Starting the app: ${command}`);
	const child = (0, node_child_process.spawn)(command, {
		cwd,
		env: context.options.env,
		shell: true,
		detached: true,
		stdio: "pipe"
	});
	const stopTree = require_process_tree.superviseTree(child.pid);
	const lastLines = [];
	for (const input of [child.stdout, child.stderr]) (0, node_readline.createInterface)({ input }).on("line", (line) => {
		context.trace.write("app", { line });
		if (lastLines.push(context.redactor.scrub(line).slice(0, 300)) > KEPT_LINES) lastLines.shift();
	});
	let ending;
	child.on("error", (error) => {
		ending = `could not be run (${error.message})`;
	});
	child.on("exit", (code, signal) => {
		if (code !== 0) ending = signal ? `was killed by ${signal}` : `exited with code ${code}`;
	});
	const output = () => lastLines.length > 0 ? ` Its last output:\n${lastLines.join("\n")}` : "";
	return {
		output,
		failure: () => ending ? new require_shared_flags.HaikuError("app", `The app's command "${command}" ${ending}.${output()}`) : void 0,
		async stop() {
			await stopTree();
			for (const stream of [
				child.stdin,
				child.stdout,
				child.stderr
			]) stream.destroy();
			child.unref();
		}
	};
}
exports.startApp = startApp;
