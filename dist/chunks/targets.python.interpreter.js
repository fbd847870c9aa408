"use strict";
let node_child_process = require("node:child_process");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_sources = require("./engine.backend.sources.js");
// src/targets/python/interpreter.ts
const PROJECT_FILES = [
	"pyproject.toml",
	"setup.py",
	"setup.cfg",
	"pytest.ini",
	"tox.ini",
	"Pipfile"
];
const MANAGERS = [[
	"poetry.lock",
	"poetry",
	[
		"env",
		"info",
		"--path"
	]
], [
	"Pipfile.lock",
	"pipenv",
	["--venv"]
]];
const managed = new Map();
function projectOf(folder, fallback) {
	return require_sources.findProjectRoot(folder, [...PROJECT_FILES, ".git"], fallback);
}
function findPython(folder, env) {
	if (env.HAIKU_PYTHON) return env.HAIKU_PYTHON;
	const upwards = require_sources.foldersUpFrom(folder);
	const top = upwards.findIndex((candidate) => (0, node_fs.existsSync)((0, node_path.join)(candidate, ".git")));
	const names = [
		env.UV_PROJECT_ENVIRONMENT ?? ".venv",
		".venv",
		"venv",
		"env",
		".env"
	];
	return upwards.slice(0, top < 0 ? void 0 : top + 1).flatMap((candidate) => names.map((name) => (0, node_path.resolve)(candidate, name))).filter((home) => (0, node_fs.existsSync)((0, node_path.join)(home, "pyvenv.cfg"))).map(pythonIn).find(Boolean) ?? pythonIn(env.VIRTUAL_ENV) ?? pythonIn(askManager(folder, env)) ?? findOnPath(env) ?? "python3";
}
function importPathOf(python, env) {
	return ask(python, ["-c", "import sys; print(*sys.path[1:], sep='\\n')"], (0, node_path.dirname)(process.execPath), env)?.split(/\r?\n/).filter((path) => (0, node_fs.existsSync)(path)) ?? [];
}
function pythonIn(home) {
	return home ? [(0, node_path.join)(home, "bin/python"), (0, node_path.join)(home, "Scripts/python.exe")].find(require_sources.isFile) : void 0;
}
function askManager(folder, env) {
	for (const [lock, command, args] of MANAGERS) {
		const root = require_sources.findFolderWith(folder, [lock]);
		if (!root) continue;
		if (!managed.has(root)) managed.set(root, ask(command, args, root, env));
		return managed.get(root);
	}
}
function ask(command, args, cwd, env) {
	try {
		return (0, node_child_process.execFileSync)(command, args, {
			cwd,
			env,
			encoding: "utf8",
			stdio: [
				"ignore",
				"pipe",
				"ignore"
			],
			timeout: 3e4
		}).trim();
	} catch {
		return;
	}
}
function findOnPath(env) {
	const folders = (env.PATH ?? "").split(node_path.delimiter).filter(Boolean);
	return [
		"python3",
		"python",
		"python.exe"
	].flatMap((name) => folders.map((folder) => (0, node_path.join)(folder, name))).find(require_sources.isFile);
}
exports.findPython = findPython;
exports.importPathOf = importPathOf;
exports.projectOf = projectOf;
