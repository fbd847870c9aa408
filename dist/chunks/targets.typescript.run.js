"use strict";
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_events = require("./engine.backend.scripted.events.js");
const require_shared_flags = require("./shared.flags.js");
const require_manifest = require("./targets.typescript.manifest.js");
// src/targets/typescript/run.ts
const NAMES = {
	vitest: "Vitest",
	jest: "Jest",
	node: "node:test"
};
const asset = (name) => require_shared_flags.assetPath(`targets/typescript/assets/${name}`);
function runScripts(files, context) {
	const groups = new Map();
	for (const file of files) {
		const key = `${runnerOf(file)} ${require_manifest.packageOf((0, node_path.dirname)(file.path), context.projectRoot)}`;
		groups.set(key, [...groups.get(key) ?? [], file]);
	}
	return require_events.runGroups(files, groups, context, (key, members) => {
		const [runner, ...project] = key.split(" ");
		return runOnce(runner, (0, node_fs.realpathSync)(project.join(" ")), members, context);
	});
}
function runnerOf({ text }) {
	const from = /^(?:import|const) .*\btest\b.*["'](vitest|@jest\/globals|node:test)["']/m.exec(text)?.[1];
	return from === "vitest" ? "vitest" : from === "@jest/globals" ? "jest" : "node";
}
function styleOf({ text }) {
	return /^import /m.test(text) ? "import" : "require";
}
async function runOnce(runner, project, files, context) {
	const marker = `haiku-${(0, node_crypto.randomUUID)().slice(0, 8)}`;
	const pathFor = ({ path }) => (0, node_path.join)((0, node_fs.realpathSync)((0, node_path.dirname)(path)), runner === "node" ? (0, node_path.basename)(path) : (0, node_path.basename)(path).replace(/\.test\.ts$/, `.${marker}.test.ts`));
	const removeCopies = () => {
		if (runner !== "node") for (const file of files) (0, node_fs.rmSync)(pathFor(file), { force: true });
	};
	const install = `Install the project's dependencies, or remove ${runner} from package.json and compile again with --fresh.`;
	const prepare = (folder, log) => {
		const planned = files.map((file, index) => ({
			runAs: pathFor(file),
			style: styleOf(file),
			text: instrument(file, index, log)
		}));
		if (runner !== "node") for (const { runAs, text } of planned) (0, node_fs.writeFileSync)(runAs, text);
		const stripper = require_shared_flags.assetPath("targets/typescript/strip-types.page.js");
		const plan = {
			log,
			marker,
			stripper,
			files: planned,
			aliases: require_manifest.readAliases(project),
			stopOnFail: context.options.stopOnFail === true
		};
		(0, node_fs.writeFileSync)((0, node_path.join)(folder, "plan.json"), JSON.stringify(plan));
		const args = {
			node: [`--test-reporter=${asset("run-node.mjs")}`, asset("run-node.mjs")],
			vitest: [asset("run-vitest.mjs")],
			jest: [...usesVmModules(project) ? ["--experimental-vm-modules"] : [], asset("run-jest.cjs")]
		}[runner];
		const env = {
			HAIKU_PLAN: (0, node_path.join)(folder, "plan.json"),
			NODE_TEST_CONTEXT: void 0
		};
		return {
			command: process.execPath,
			args,
			cwd: project,
			env,
			missingHint: "Install Node 20 or later."
		};
	};
	const findMissing = (output) => output.includes(`Cannot find module '${runner}`) ? {
		message: `${NAMES[runner]} is not installed in this project.`,
		hint: install
	} : void 0;
	process.once("exit", removeCopies);
	try {
		return await require_events.followRunner({
			name: NAMES[runner],
			prepare,
			findMissing
		}, files, context);
	} finally {
		process.off("exit", removeCopies);
		removeCopies();
	}
}
function usesVmModules(project) {
	return require_manifest.readManifest(project).scripts?.test?.includes("experimental-vm-modules") ?? false;
}
function instrument(file, index, log) {
	const say = (event, id, more = {}) => `haikuLog(${JSON.stringify(log)}, ${JSON.stringify(`${JSON.stringify({
		event,
		file: index,
		id,
		...more
	})}\n`)});`;
	const opening = styleOf(file) === "import" ? "import { appendFileSync as haikuLog } from \"node:fs\";" : "const haikuLog = require(\"node:fs\").appendFileSync;";
	let [id, isOpened] = ["", false];
	return file.text.split("\n").map((line, at) => {
		if (!isOpened && /^(?:import|const) /.test(line)) {
			isOpened = true;
			return `${opening} ${line}`;
		}
		id = /^\s*\/\/ Test (\w+), of /.exec(line)?.[1] ?? id;
		if (/^\s*test\(/.test(line) && !file.tests.includes(id)) return line.replace("test(", "test.skip(");
		if (/^\s*\} finally \{$/.test(line)) return `${say("cleaning", id)} ${line}`;
		const step = /^\s*\/\/ Line \d+(?::\d+)?(?: \((\w+ \w+)\))?: /.exec(line);
		const phase = step?.[1] ?? "";
		return step ? say("at", phase.endsWith("all") ? phase : id, {
			line: at + 1,
			cleanup: phase === "after each"
		}) : line;
	}).join("\n");
}
exports.runScripts = runScripts;
