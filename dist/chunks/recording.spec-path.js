"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
// src/recording/spec-path.ts
function chooseSpecPath(target, stem, { cwd, output, force }) {
	const suffix = require_shared_run.descriptorOf(target).specSuffix;
	const asked = (0, node_path.resolve)(cwd, output ?? ".");
	if (!output || output.endsWith("/") || require_shared_project.isFolder(asked)) {
		let path = (0, node_path.join)(asked, stem + suffix);
		for (let copy = 2; !force && (0, node_fs.existsSync)(path); copy++) path = (0, node_path.join)(asked, `${stem}-${copy}${suffix}`);
		return path;
	}
	const named = require_shared_run.targetOfSpec(asked);
	if (named && named !== target) throw new require_shared_flags.HaikuError("usage", `${output} names a ${named} spec, and this recording is for ${target}.`, { hint: `End the name with ${suffix}.` });
	const path = named ? asked : asked.replace(/\.haiku$/, "") + suffix;
	if (force || !(0, node_fs.existsSync)(path)) return path;
	throw new require_shared_flags.HaikuError("usage", `${require_shared_project.displayPath(path, cwd)} already exists.`, { hint: "Give another name with -o, or replace it with --force." });
}
Object.defineProperty(exports, "chooseSpecPath", {
	enumerable: true,
	get: function() {
		return chooseSpecPath;
	}
});
