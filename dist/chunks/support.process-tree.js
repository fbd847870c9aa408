"use strict";
let node_child_process = require("node:child_process");
let node_timers_promises = require("node:timers/promises");
// src/support/process-tree.ts
const running = new Set();
function superviseTree(pid, graceMs = 2e3) {
	if (pid === void 0) return async () => {};
	if (running.size === 0) process.on("exit", killAll);
	running.add(pid);
	return async () => {
		if (!running.has(pid)) return;
		const targets = [-pid, ...descendantsOf(pid)];
		send(targets, "SIGTERM");
		const deadline = Date.now() + graceMs;
		while (Date.now() < deadline && send(targets, 0) && anyAlive(pid, targets)) await (0, node_timers_promises.setTimeout)(25);
		send(targets, "SIGKILL");
		running.delete(pid);
		if (running.size === 0) process.off("exit", killAll);
	};
}
function killAll() {
	for (const pid of running) send([-pid, ...descendantsOf(pid)], "SIGKILL");
}
function send(targets, signal) {
	let reached = false;
	for (const target of targets) try {
		reached = process.kill(target, signal);
	} catch {}
	return reached;
}
function anyAlive(group, targets) {
	return listProcesses().some((row) => !row.zombie && (row.group === group || targets.includes(row.pid)));
}
function descendantsOf(root) {
	if (!send([-root], 0)) return [];
	const rows = listProcesses();
	const found = new Set(rows.filter((row) => row.group === root).map((row) => row.pid));
	for (const parent of found) for (const row of rows) if (row.parent === parent) found.add(row.pid);
	return [...found];
}
function listProcesses() {
	try {
		return (0, node_child_process.execFileSync)("ps", [
			"-A",
			"-o",
			"pid=,ppid=,pgid=,stat="
		], { encoding: "utf8" }).trim().split("\n").map((line) => line.trim().split(/\s+/)).map(([pid, parent, group, state]) => ({
			pid: Number(pid),
			parent: Number(parent),
			group: Number(group),
			zombie: state?.startsWith("Z") ?? false
		}));
	} catch {
		return [];
	}
}
Object.defineProperty(exports, "superviseTree", {
	enumerable: true,
	get: function() {
		return superviseTree;
	}
});
