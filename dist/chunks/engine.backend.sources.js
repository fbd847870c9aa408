"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_shared_run = require("./shared.run.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
// src/engine/backend/sources.ts
function expandSource(entry, spec, context) {
	const path = require_shared_run.resolveSpecPath(entry, spec.path, context.projectRoot);
	if ((0, node_fs.existsSync)(path)) return [path];
	if (!require_shared_run.isDynamicPattern(entry)) return [];
	for (const cwd of [(0, node_path.dirname)(spec.path), context.projectRoot]) {
		const matches = require_shared_run.globSync(entry, {
			cwd,
			absolute: true,
			ignore: ["**/node_modules/**"]
		});
		if (matches.length > 0) return matches.sort();
	}
	return [];
}
function expandToFiles(entry, spec, context, filesIn) {
	return expandSource(entry, spec, context).flatMap((path) => (0, node_fs.statSync)(path).isDirectory() ? filesIn(path) : [path]);
}
function findSourceFiles(cwd, pattern, ignore) {
	return require_shared_run.globSync(pattern, {
		cwd,
		absolute: true,
		ignore,
		followSymbolicLinks: false
	}).sort();
}
function missingSource(entry, spec, context, hint) {
	const lines = spec.text.split("\n");
	const line = Math.max(1, lines.findIndex((text) => text.includes(entry)) + 1);
	const siblings = [(0, node_path.dirname)(spec.path), context.projectRoot].flatMap((cwd) => require_shared_run.globSync(`${(0, node_path.dirname)(entry)}/*`, {
		cwd,
		onlyFiles: false,
		expandDirectories: false
	}));
	const guess = require_shared_project.nearest(entry, siblings);
	return new require_shared_flags.HaikuError("spec", `The source ${entry} was not found.`, {
		position: {
			file: spec.file,
			line,
			source: lines[line - 1]
		},
		hint: guess ? `Did you mean ${guess}?` : hint
	});
}
function foldersUpFrom(folder) {
	const parent = (0, node_path.dirname)((0, node_path.resolve)(folder));
	return parent === (0, node_path.resolve)(folder) ? [parent] : [(0, node_path.resolve)(folder), ...foldersUpFrom(parent)];
}
function findFolderWith(folder, names) {
	return foldersUpFrom(folder).find((candidate) => names.some((name) => (0, node_fs.existsSync)((0, node_path.join)(candidate, name))));
}
function findProjectRoot(folder, markers, fallback) {
	return findFolderWith(folder, markers) ?? (foldersUpFrom(folder).includes(fallback) ? fallback : folder);
}
function isFile(path) {
	return (0, node_fs.existsSync)(path) && (0, node_fs.statSync)(path).isFile();
}
Object.defineProperty(exports, "expandSource", {
	enumerable: true,
	get: function() {
		return expandSource;
	}
});
Object.defineProperty(exports, "expandToFiles", {
	enumerable: true,
	get: function() {
		return expandToFiles;
	}
});
Object.defineProperty(exports, "findFolderWith", {
	enumerable: true,
	get: function() {
		return findFolderWith;
	}
});
Object.defineProperty(exports, "findProjectRoot", {
	enumerable: true,
	get: function() {
		return findProjectRoot;
	}
});
Object.defineProperty(exports, "findSourceFiles", {
	enumerable: true,
	get: function() {
		return findSourceFiles;
	}
});
Object.defineProperty(exports, "foldersUpFrom", {
	enumerable: true,
	get: function() {
		return foldersUpFrom;
	}
});
Object.defineProperty(exports, "isFile", {
	enumerable: true,
	get: function() {
		return isFile;
	}
});
Object.defineProperty(exports, "missingSource", {
	enumerable: true,
	get: function() {
		return missingSource;
	}
});
