"use strict";
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
let node_string_decoder = require("node:string_decoder");
let node_util = require("node:util");
const require_adapter = require("./engine.backend.adapter.js");
const require_runner_process = require("./engine.backend.runner-process.js");
// src/engine/backend/scripted/events.ts
const START_MS = 6e4;
const UNDEFINED_NAME = /(?:NameError|ReferenceError)\W+(?:name ')?([\w$]+)'? is not defined/;
async function followRunner(launch, files, context) {
	const folder = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "haiku-run-"));
	const log = (0, node_path.join)(folder, "events.jsonl");
	(0, node_fs.writeFileSync)(log, "");
	const descriptor = (0, node_fs.openSync)(log, "r");
	try {
		const reader = new EventReader(files);
		const readLines = tail(descriptor);
		const command = launch.prepare(folder, log);
		const env = Object.assign({}, ...files.map((file) => file.env), command.env);
		const poll = (control) => {
			for (const line of readLines()) reader.take(JSON.parse(line), control);
		};
		return reader.conclude(await require_runner_process.runRunner({
			...command,
			env,
			allowMs: START_MS,
			poll
		}, context), launch);
	} finally {
		(0, node_fs.closeSync)(descriptor);
		(0, node_fs.rmSync)(folder, {
			recursive: true,
			force: true
		});
	}
}
async function runGroups(files, groups, context, run) {
	const results = new Map();
	for (const [key, members] of groups) {
		if ([...results.values()].some((result) => result.error || require_adapter.hasFailedTest(result)) && context.options.stopOnFail) break;
		for (const [index, result] of (await run(key, members)).entries()) results.set(members[index], result);
	}
	return files.map((file) => results.get(file) ?? { tests: new Map() });
}
function tail(descriptor) {
	const [buffer, decoder] = [Buffer.alloc(65536), new node_string_decoder.StringDecoder()];
	let text = "";
	return () => {
		for (let size = (0, node_fs.readSync)(descriptor, buffer); size > 0; size = (0, node_fs.readSync)(descriptor, buffer)) text += decoder.write(buffer.subarray(0, size));
		const lines = text.split("\n");
		text = lines.pop() ?? "";
		return lines;
	};
}
var EventReader = class {
	files;
	#results;
	#lines = new Map();
	#cleaning = new Set();
	#current;
	#done = false;
	#reached = new Map();
	constructor(files) {
		this.files = files;
		this.#results = files.map(() => ({ tests: new Map() }));
	}
	take(event, control) {
		const key = "id" in event ? `${event.file} ${event.id}` : "";
		const timeoutMs = "file" in event && this.files[event.file ?? -1]?.timeoutMs || 0;
		if (event.event === "at") {
			this.#current = event;
			this.#reached.set(event.file, event.id);
			if (!event.cleanup || this.#cleaning.has(key)) this.#lines.set(key, event.line);
			control.allow(event.line === void 0 ? Math.max(START_MS, timeoutMs) : timeoutMs);
		} else if (event.event === "cleaning") this.#cleaning.add(key);
		else if (event.event === "loading") {
			this.#current = event;
			control.allow(Math.max(START_MS, timeoutMs));
		} else if (event.event === "result") this.#record(event, control);
		else if (event.event === "hook failed") {
			const id = this.#lines.has(`${event.file} ${this.files[event.file]?.tests[0]}`) && this.#reached.get(event.file) === "after all" ? "after all" : "before all";
			this.#record({
				...event,
				event: "result",
				id,
				status: "failed"
			}, control);
		} else if (event.event === "done") {
			this.#done = true;
			control.allow(5e3);
		} else {
			const message = event.event === "broken" ? `The test file did not load: ${event.message}` : event.message;
			const log = event.event === "broken" ? linesOf(event.log) : void 0;
			for (const [index, result] of this.#results.entries()) if ((event.file ?? index) === index) result.error ??= {
				message,
				log
			};
			if (this.#current?.file === event.file) this.#current = void 0;
		}
	}
	conclude(exit, { name, findMissing }) {
		const results = this.#results;
		const hasFault = results.some((one) => one.error || require_adapter.hasFailedTest(one) || one.afterAll && one.afterAll.status !== "passed");
		const isClean = this.#done && (exit.exitCode === 0 || exit.ended === "timeout" || hasFault);
		for (const [file, result] of results.entries()) if (this.#done && this.#reached.get(file) === "after all") result.afterAll ??= { status: "passed" };
		if (isClean) return results;
		const { file = -1, id } = !this.#done && this.#current || {};
		const hung = `hung: it was still running after ${id && this.files[file]?.timeoutMs || START_MS} ms`;
		const ending = exit.ended === "timeout" ? hung : require_runner_process.describeExit(exit);
		const culprit = results[file];
		const line = this.#lines.get(`${file} ${id}`);
		if (culprit && id && this.files[file]?.tests.includes(id)) {
			const message = exit.ended === "timeout" ? `The test ${hung}.` : `${name} ${ending} in the middle of this test.`;
			culprit.tests.set(id, {
				status: "error",
				message,
				line,
				log: exit.log
			});
		} else if (culprit) culprit.error ??= {
			message: `${name} ${ending} ${id ? `in "${id}"` : "while it loaded the test file"}.`,
			line,
			log: exit.log
		};
		else {
			const missing = findMissing?.(exit.log.join("\n"));
			const error = missing ? {
				...missing,
				code: "toolchain"
			} : {
				message: `${name} ${ending} without finishing its run.`,
				log: exit.log
			};
			for (const result of results) result.error ??= error;
		}
		return results;
	}
	#record(event, control) {
		const { file, id, status, durationMs } = event;
		const result = this.#results[file];
		if (!result) return;
		if (this.#current?.id === id && this.#current.file === file) {
			this.#current = void 0;
			control.allow(START_MS);
		}
		const text = event.message && (0, node_util.stripVTControlCharacters)(event.message);
		const [, expected, actual] = /^(?:\w*Error: )?Expected: (.*)\n\s*Actual: (.*)/.exec(text ?? "") ?? [];
		const test = {
			status,
			durationMs,
			line: event.line ?? this.#lines.get(`${file} ${id}`) ?? this.#lines.get(`${file} before all`),
			log: linesOf(event.log),
			...expected === void 0 ? {
				message: text,
				undefinedName: UNDEFINED_NAME.exec(text ?? "")?.[1]
			} : {
				expected,
				actual
			}
		};
		if (status === "passed" && !this.#lines.has(`${file} ${id}`)) return;
		if (id === "after all") result.afterAll = test;
		const ids = (this.files[file]?.tests ?? []).filter((own) => id === "before all" || own === id);
		for (const own of ids) if (id === "before all" || (result.tests.get(own)?.status ?? "passed") === "passed") result.tests.set(own, test);
	}
};
function linesOf(text) {
	const lines = (0, node_util.stripVTControlCharacters)(text ?? "").split("\n").filter((line) => line.trim() !== "");
	return lines.length > 0 ? lines.slice(-30) : void 0;
}
Object.defineProperty(exports, "followRunner", {
	enumerable: true,
	get: function() {
		return followRunner;
	}
});
Object.defineProperty(exports, "runGroups", {
	enumerable: true,
	get: function() {
		return runGroups;
	}
});
