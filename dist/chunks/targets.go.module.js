"use strict";
let node_path = require("node:path");
const require_sources = require("./engine.backend.sources.js");
const require_shared_project = require("./shared.project.js");
// src/targets/go/module.ts
const INSTALL_HINT = "Install Go from https://go.dev/dl, or add actions/setup-go to the workflow.";
const NO_MODULE = {
	message: "There is no go.mod in this file's folder or above it.",
	hint: "Move the spec into a Go module, or make one with `go mod init`."
};
function findModule(from) {
	const folder = require_sources.findFolderWith(from, ["go.mod"]);
	if (!folder) return void 0;
	const text = require_shared_project.readUserText((0, node_path.join)(folder, "go.mod"));
	return {
		folder,
		path: /^\s*module[\s("]+([^\s")]+)/m.exec(text)?.[1] ?? "",
		minorVersion: Number(/^\s*go\s+1\.(\d+)/m.exec(text)?.[1] ?? 16)
	};
}
function findBuildRoot(from, env) {
	const module = require_sources.findFolderWith(from, ["go.mod"]);
	return module && !env.GOWORK ? require_sources.findFolderWith(module, ["go.work"]) ?? module : module;
}
function importPathOf(folder) {
	const module = findModule(folder);
	return module && [module.path, ...(0, node_path.relative)(module.folder, folder).split(node_path.sep)].filter(Boolean).join("/");
}
Object.defineProperty(exports, "INSTALL_HINT", {
	enumerable: true,
	get: function() {
		return INSTALL_HINT;
	}
});
Object.defineProperty(exports, "NO_MODULE", {
	enumerable: true,
	get: function() {
		return NO_MODULE;
	}
});
Object.defineProperty(exports, "findBuildRoot", {
	enumerable: true,
	get: function() {
		return findBuildRoot;
	}
});
Object.defineProperty(exports, "findModule", {
	enumerable: true,
	get: function() {
		return findModule;
	}
});
Object.defineProperty(exports, "importPathOf", {
	enumerable: true,
	get: function() {
		return importPathOf;
	}
});
