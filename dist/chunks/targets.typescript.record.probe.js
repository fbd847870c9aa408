"use strict";
let node_fs = require("node:fs");
const require_signatures = require("./engine.backend.signatures.js");
const require_shared_flags = require("./shared.flags.js");
const require_api = require("./targets.typescript.annotations.js");
const require_manifest = require("./targets.typescript.manifest.js");
// src/targets/typescript/record/probe.ts
const typescriptProbe = async ({ command, cwd, env, scratch }) => {
	const preload = (name) => `--require ${JSON.stringify(require_shared_flags.assetPath(`targets/typescript/record/assets/${name}`))}`;
	const optionsWith = (name) => [preload(name), env.NODE_OPTIONS].filter(Boolean).join(" ");
	const root = { HAIKU_RECORD_ROOT: (0, node_fs.realpathSync)(require_manifest.packageOf(cwd, cwd)) };
	const reader = new require_api.ApiReader();
	const namesByFile = new Map();
	const namesIn = (file) => {
		const names = namesByFile.get(file) ?? new Set(require_signatures.definitionsIn(reader.gather([require_api.sourceOfFile(file)])).map(({ name }) => name));
		namesByFile.set(file, names);
		return names;
	};
	return {
		command: command.replace(/(?<=^|[\s;&|(])NODE_OPTIONS=/g, (name) => `${name}"$HAIKU_RECORD_PROBE "`),
		env: {
			...root,
			NODE_OPTIONS: optionsWith("preload.cjs"),
			HAIKU_RECORD_PROBE: preload("preload.cjs"),
			HAIKU_RECORD_CACHE: scratch,
			HAIKU_RECORD_INSTRUMENTER: require_shared_flags.assetPath("targets/typescript/record/instrument.page.js")
		},
		reciteEnv: {
			...root,
			NODE_OPTIONS: optionsWith("guard.cjs")
		},
		qualify: ({ file, name }) => !namesIn(file).has(name) && namesIn(file).has(require_api.nameAfter(file)) ? require_api.nameAfter(file) : void 0,
		explainNothing: () => [
			"Calls are observed into what the project's own modules export: not into tests, nor into node_modules.",
			"The script that is run counts as the caller, so its own functions must be exported from another file.",
			setsOptions(root.HAIKU_RECORD_ROOT) && "A script in package.json sets NODE_OPTIONS. Keep the old value too: NODE_OPTIONS=\"$NODE_OPTIONS …\"."
		].filter(Boolean).join("\n")
	};
};
function setsOptions(root) {
	try {
		return (0, node_fs.readFileSync)(`${root}/package.json`, "utf8").includes("NODE_OPTIONS=");
	} catch {
		return false;
	}
}
exports.typescriptProbe = typescriptProbe;
