"use strict";
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_shared_project = require("./shared.project.js");
const require_runner_process = require("./engine.backend.runner-process.js");
const require_draft = require("./engine.backend.typed.draft.js");
const require_rounds = require("./engine.backend.typed.rounds.js");
const require_module = require("./targets.go.module.js");
const require_shared_run = require("./shared.run.js");
// src/targets/go/build-errors.ts
const UNUSED_VARIABLE = /^declared and not used: (\S+)|^(\S+) declared (?:and|but) not used/;
const UNUSED_IMPORT = /imported (?:as \S+ )?and not used/;
function copyName(index) {
	return `haiku-draft-${index}.go`;
}
function applyBuildErrors(output, drafts, root) {
	const errors = parseErrors(output);
	const ownerOf = ({ path }) => drafts.find(({ file }, index) => path.endsWith(copyName(index)) || (0, node_path.resolve)(root, path) === file.path);
	for (const draft of drafts) {
		const own = errors.filter((error) => ownerOf(error) === draft);
		if (draft.fixErrors(own, (error) => fix(draft, error))) continue;
		const path = require_module.importPathOf((0, node_path.dirname)(draft.file.path));
		const foreign = errors.find((error) => !ownerOf(error) && [path, `${path}_test`].includes(error.package));
		if (!foreign) continue;
		const message = `${path} does not compile: ${foreign.path}:${foreign.line}: ${foreign.message}`;
		draft.abandon({
			message,
			log: [...output]
		});
	}
}
function fix(draft, { line, message }) {
	const variable = UNUSED_VARIABLE.exec(message)?.slice(1).find(Boolean);
	const code = draft.lineAt(line);
	if (variable && /^\s*(?:var |[^(]* := )/.test(code) && !code.includes(`_ = ${variable};`)) draft.rewrite(line, `${code.replace(/;$/, "")}; _ = ${variable};`);
	else if (UNUSED_IMPORT.test(message)) draft.rewrite(line, "");
	else return draft.reject(line, message);
	return true;
}
function parseErrors(output) {
	const errors = [];
	let building = "";
	for (const text of output) {
		building = /^# (\S+)/.exec(text)?.[1] ?? building;
		const [, path, line, message] = /^(\S.*?\.go):(\d+)(?::\d+)?: (.*)$/.exec(text) ?? [];
		const last = errors.at(-1);
		if (path && message) errors.push({
			package: building,
			path,
			line: Number(line),
			message
		});
		else if (last && text.startsWith("	")) last.message += `; ${text.trim()}`;
	}
	return errors;
}
// src/targets/go/events.ts
const VERDICTS = {
	pass: "passed",
	fail: "failed",
	skip: "skipped"
};
const KEPT_OUTPUT = 2e5;
const FRAMING = /^\s*(?:=== (?:RUN|NAME|PAUSE|CONT)|--- (?:PASS|FAIL|SKIP):)/;
const LOG_ENTRY = /^ {4}\S.*?\.go:\d+: /;
const CRASH = /^(?:panic: |fatal error: |exit status |signal: )/;
function runningName(name) {
	return name.replace("Test", "TestHaikuSpec_");
}
var EventReader = class {
	drafts;
	context;
	buildOutput = [];
	tests = new Map();
	running = new Set();
	packageOutput = new Map();
	constructor(drafts, context) {
		this.drafts = drafts;
		this.context = context;
		for (const draft of drafts) {
			const path = require_module.importPathOf((0, node_path.dirname)(draft.file.path)) ?? "";
			for (const test of draft.pending()) this.tests.set(`${path} ${runningName(test.name)}`, {
				draft,
				test,
				package: path,
				output: ""
			});
		}
	}
	read(line, control) {
		const event = line.startsWith("{") ? require_shared_run.parseJson(line) : void 0;
		if (!event || event.Action === "build-output") this.buildOutput.push((event?.Output ?? line).trimEnd());
		if (!event?.Package || require_rounds.hasStopped(this.drafts, this.context)) return;
		const watched = this.tests.get(`${event.Package} ${event.Test}`);
		if (watched) this.readTestEvent(watched, event);
		else if (!event.Test) this.readPackageEvent(event.Package, event);
		if (event.Action === "output") return;
		const limits = [...this.running].map(({ draft }) => draft.file.timeoutMs);
		control.allow(limits.length > 0 ? Math.max(...limits) : require_rounds.BUILD_MS);
		if (require_rounds.hasStopped(this.drafts, this.context)) control.stop();
	}
	finish(exit) {
		if (exit.ended === "stopped") return;
		for (const watched of this.running) this.cutShort(watched, exit);
	}
	readTestEvent(watched, { Action, Output = "", Elapsed = 0 }) {
		if (Action === "run") this.running.add(watched);
		watched.output += Output;
		if (watched.output.length > 2 * KEPT_OUTPUT) watched.output = watched.output.slice(-2e5);
		const verdict = VERDICTS[Action];
		if (!verdict) return;
		if (!watched.output.includes(`--- ${Action.toUpperCase()}: `)) return;
		this.running.delete(watched);
		watched.draft.report(watched.test, {
			...observe(verdict, linesOf(watched)),
			durationMs: Elapsed * 1e3
		});
	}
	readPackageEvent(name, { Action, Output }) {
		const log = [...this.packageOutput.get(name) ?? [], ...Output ? [Output.trimEnd()] : []].slice(0, 40);
		this.packageOutput.set(name, log);
		if (!VERDICTS[Action] || log.some((line) => /\[(?:build|setup) failed\]/.test(line))) return;
		const members = [...this.tests.values()].filter((watched) => watched.package === name);
		for (const watched of members) if (this.running.has(watched)) this.cutShort(watched, {
			exitCode: 1,
			signal: null,
			log
		});
		const statuses = members.flatMap(({ draft, test }) => draft.result.tests.get(test.id)?.status ?? []);
		if (statuses.some((status) => status !== "passed") || Action === "pass" && statuses.length > 0) return;
		const message = statuses.length > 0 ? `The tests of ${name} passed, but their process failed.` : `go test ran no test of ${name}.`;
		const hint = "Look at the package's TestMain and init functions, and at build constraints in the file's name.";
		for (const { draft } of members) draft.abandon({
			code: "runner",
			message,
			hint,
			log
		});
	}
	cutShort(watched, exit) {
		this.running.delete(watched);
		const output = linesOf(watched);
		const cause = [...output, ...exit.log].find((line) => CRASH.test(line));
		watched.draft.report(watched.test, {
			verdict: { error: require_rounds.describeCutShort(exit, watched.draft, cause) },
			output
		});
	}
};
function linesOf({ output }) {
	return output.split("\n").filter((line) => !FRAMING.test(line));
}
function observe(verdict, lines) {
	const start = lines.findIndex((line) => /\.go:\d+: (?:expected: |panic: |cannot )/.test(line));
	if (verdict !== "failed" || start < 0) return {
		verdict,
		output: lines
	};
	const length = lines.slice(start + 1).findIndex((line) => !line.startsWith(" ".repeat(8)));
	const [first = "", ...rest] = lines.slice(start, start + 1 + Math.max(0, length));
	const headline = first.slice(first.search(/ {4}\S+\.go:\d+: /)).replace(LOG_ENTRY, "");
	const output = lines.slice(0, start);
	const details = rest.map((line) => line.slice(8));
	if (headline.includes("unexpected call to os.Exit(0)")) return {
		verdict: { error: "The code called os.Exit(0) in the middle of this sentence." },
		output
	};
	if (headline.startsWith("panic: ")) return {
		verdict,
		report: headline,
		output: [...output, ...details]
	};
	return {
		verdict,
		report: [headline, ...details].join("\n"),
		output
	};
}
// src/targets/go/run.ts
const testerOf = (opening) => /\((\w+)/.exec(opening)?.[1] ?? "t";
const SYNTAX = {
	test: /^func (?<name>Test[A-Za-z0-9]*_(?<id>\w+))\(\w+ \*\w+\.T\) \{$/,
	announce: (text, opening) => `${testerOf(opening)}.Log("${text}");`,
	fail: (opening) => `${testerOf(opening)}.Fatal("cannot be compiled")`
};
const FLAGS = [
	"-json",
	"-count=1",
	"-vet=off",
	"-gcflags=-e",
	"-timeout=0",
	`-run=^${runningName("Test")}`
];
function runGoTests(files, context) {
	return require_rounds.runRounds(files.map((file) => new require_draft.Draft(file, SYNTAX)), {
		runner: "go test",
		projectOf: ({ file }) => require_module.findBuildRoot((0, node_path.dirname)(file.path), context.options.env),
		noProject: require_module.NO_MODULE,
		runOnce: (root, drafts) => runOnce(root, drafts, context)
	}, context);
}
async function runOnce(root, drafts, context) {
	const scratch = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "haiku-go-"));
	try {
		const folders = [...new Set(drafts.map(({ file }) => (0, node_path.dirname)(file.path)))];
		const overlay = writeOverlay(scratch, folders, drafts);
		const reader = new EventReader(drafts, context);
		const exit = await require_runner_process.runRunner({
			command: "go",
			args: [
				"test",
				...FLAGS,
				`-overlay=${overlay}`,
				...folders.map((folder) => `./${(0, node_path.relative)(root, folder)}`)
			],
			cwd: root,
			env: {
				...require_rounds.variablesOf(drafts),
				PWD: root
			},
			allowMs: require_rounds.BUILD_MS,
			missingHint: require_module.INSTALL_HINT,
			onLine: (line, control) => reader.read(line, control)
		}, context);
		reader.finish(exit);
		applyBuildErrors(reader.buildOutput, drafts, root);
		return {
			...exit,
			log: reader.buildOutput.length > 0 ? reader.buildOutput.slice(-40) : exit.log
		};
	} finally {
		(0, node_fs.rmSync)(scratch, {
			recursive: true,
			force: true
		});
	}
}
function writeOverlay(scratch, folders, drafts) {
	const replacements = Object.fromEntries(folders.flatMap(generatedFilesIn).map((path) => [path, ""]));
	for (const [index, draft] of drafts.entries()) {
		const lines = draft.render();
		for (const { open, name } of draft.pending()) lines[open] = lines[open]?.replace(name, runningName(name)) ?? "";
		const copy = (0, node_path.join)(scratch, copyName(index));
		(0, node_fs.writeFileSync)(copy, lines.join("\n"));
		replacements[draft.file.path] = copy;
	}
	const overlay = (0, node_path.join)(scratch, "overlay.json");
	(0, node_fs.writeFileSync)(overlay, JSON.stringify({ Replace: replacements }));
	return overlay;
}
function generatedFilesIn(folder) {
	return (0, node_fs.readdirSync)(folder, { withFileTypes: true }).filter((entry) => entry.isFile() && entry.name.endsWith("_test.go")).map(({ name }) => (0, node_path.join)(folder, name)).filter((path) => require_shared_project.parseHeader((0, node_fs.readFileSync)(path, "utf8")));
}
exports.runGoTests = runGoTests;
