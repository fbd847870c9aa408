"use strict";
let node_fs = require("node:fs");
let node_fs_promises = require("node:fs/promises");
let node_path = require("node:path");
let node_url = require("node:url");
const require_execa = require("./npm.sec-ant.readable-stream.ponyfill.asyncIterator.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_run = require("./shared.run.js");
// src/assist/engines/install.ts
const LLAMA_VERSION = "3.21.1";
const ENTRY = "node_modules/node-llama-cpp/dist/index.js";
const BUILDS = {
	"linux-x64": "linux-x64",
	"linux-arm64": "linux-arm64",
	"darwin-arm64": "mac-arm64-metal",
	"darwin-x64": "mac-x64",
	"win32-x64": "win-x64"
};
function findEngine(projectRoot, env) {
	return [...[projectRoot, (0, node_path.dirname)((0, node_url.fileURLToPath)(require("url").pathToFileURL(__filename).href))].flatMap(withParents), engineFolder(env)].map((folder) => (0, node_path.join)(folder, ENTRY)).find((path) => (0, node_fs.existsSync)(path));
}
function checkEngine(projectRoot, env) {
	const entry = findEngine(projectRoot, env);
	if (entry) return `node-llama-cpp, in ${(0, node_path.dirname)((0, node_path.dirname)(entry))}`;
	throw new require_shared_flags.HaikuError("model", "node-llama-cpp is not installed.", { hint: "Run \"haiku setup model\"." });
}
async function installEngine(installer) {
	const { env, log, signal } = installer;
	const hint = `Install it in the project with "npm install --save-dev node-llama-cpp@${LLAMA_VERSION}", or use a local server.`;
	const machine = `${process.platform}-${process.arch}`;
	const build = BUILDS[machine];
	if (!build) throw new require_shared_flags.HaikuError("model", `Haiku has no inference engine to install for ${machine}.`, { hint });
	const folder = engineFolder(env);
	log(`Installing node-llama-cpp ${LLAMA_VERSION} in ${folder}. This is done once.`);
	await (0, node_fs_promises.mkdir)((0, node_path.dirname)(folder), { recursive: true });
	const draft = await (0, node_fs_promises.mkdtemp)(`${folder}-`);
	try {
		const packages = ["node-llama-cpp", `@node-llama-cpp/${build}`].map((name) => `${name}@${LLAMA_VERSION}`);
		const flags = [
			"--prefix",
			draft,
			"--omit=optional",
			"--ignore-scripts",
			"--no-audit",
			"--no-fund"
		];
		const options = {
			env,
			extendEnv: false,
			cwd: draft,
			reject: false,
			cancelSignal: signal
		};
		const { failed, stderr, shortMessage } = await require_execa.execa("npm", [
			"install",
			...flags,
			...packages
		], options);
		const reason = stderr?.split("\n").slice(0, 4).join("\n") || shortMessage;
		if (failed) throw new require_shared_flags.HaikuError("model", `node-llama-cpp could not be installed.\n${reason}`, { hint });
		if (!(0, node_fs.existsSync)((0, node_path.join)(folder, ENTRY))) {
			await (0, node_fs_promises.rm)(folder, {
				recursive: true,
				force: true
			});
			await (0, node_fs_promises.rename)(draft, folder);
		}
		return (0, node_path.join)(folder, ENTRY);
	} finally {
		await (0, node_fs_promises.rm)(draft, {
			recursive: true,
			force: true
		});
	}
}
function engineFolder(env) {
	return (0, node_path.join)(require_shared_run.modelFolder(env), `engine-${LLAMA_VERSION}`);
}
function withParents(folder) {
	return (0, node_path.dirname)(folder) === folder ? [folder] : [folder, ...withParents((0, node_path.dirname)(folder))];
}
exports.checkEngine = checkEngine;
exports.findEngine = findEngine;
exports.installEngine = installEngine;
