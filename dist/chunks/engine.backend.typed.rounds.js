"use strict";
const require_adapter = require("./engine.backend.adapter.js");
const require_runner_process = require("./engine.backend.runner-process.js");
// src/engine/backend/typed/rounds.ts
const BUILD_MS = 9e5;
async function runRounds(drafts, rounds, context) {
	const projects = new Map();
	for (const draft of drafts) {
		const project = rounds.projectOf(draft);
		if (project) projects.set(project, [...projects.get(project) ?? [], draft]);
		else draft.abandon(rounds.noProject);
	}
	for (const [project, members] of projects) while (!hasStopped(drafts, context)) {
		const open = members.filter((draft) => draft.pending().length > 0);
		if (open.length === 0) break;
		const before = revisionOf(open);
		const exit = await rounds.runOnce(project, open);
		if (revisionOf(open) > before) continue;
		const ending = exit.ended === "timeout" ? "hung" : require_runner_process.describeExit(exit);
		const message = `${rounds.runner} ${ending} without running the tests.`;
		for (const draft of open) draft.abandon({
			code: "runner",
			message,
			log: exit.log
		});
	}
	return drafts.map(({ result }) => result);
}
function hasStopped(drafts, context) {
	if (!context.options.stopOnFail) return false;
	return drafts.some(({ result }) => require_adapter.hasFailedTest(result));
}
function variablesOf(drafts) {
	return Object.assign({}, ...drafts.map(({ file }) => file.env));
}
function describeCutShort(exit, draft, cause) {
	if (exit.ended === "timeout") return `The test hung: it was still running after ${draft.file.timeoutMs} ms.`;
	return `The test process ended in the middle of this sentence${cause ? `: ${cause}` : "."}`;
}
function revisionOf(drafts) {
	return drafts.reduce((sum, { revision }) => sum + revision, 0);
}
Object.defineProperty(exports, "BUILD_MS", {
	enumerable: true,
	get: function() {
		return BUILD_MS;
	}
});
Object.defineProperty(exports, "describeCutShort", {
	enumerable: true,
	get: function() {
		return describeCutShort;
	}
});
Object.defineProperty(exports, "hasStopped", {
	enumerable: true,
	get: function() {
		return hasStopped;
	}
});
Object.defineProperty(exports, "runRounds", {
	enumerable: true,
	get: function() {
		return runRounds;
	}
});
Object.defineProperty(exports, "variablesOf", {
	enumerable: true,
	get: function() {
		return variablesOf;
	}
});
