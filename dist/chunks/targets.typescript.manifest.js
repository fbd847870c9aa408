"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_sources = require("./engine.backend.sources.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
// src/targets/typescript/manifest.ts
function readManifest(folder) {
	const path = (0, node_path.join)(folder, "package.json");
	try {
		return (0, node_fs.existsSync)(path) ? JSON.parse((0, node_fs.readFileSync)(path, "utf8").replace(/^\ufeff/, "")) : {};
	} catch (cause) {
		throw new require_shared_flags.HaikuError("input", `${require_shared_project.displayPath(path)} is not valid JSON: ${require_shared_flags.messageOf(cause)}`, { cause });
	}
}
function packageOf(folder, fallback) {
	return require_sources.findProjectRoot(folder, ["package.json"], fallback);
}
function chooseRunner(folder) {
	for (const candidate of require_sources.foldersUpFrom(folder)) {
		const { dependencies, devDependencies, scripts, jest } = readManifest(candidate);
		const script = scripts?.test ?? "";
		if (/\b(?:node|tsx)\b.*--test\b/.test(script)) return "node";
		const names = ["vitest", "jest"];
		const isConfigured = (name) => [
			"js",
			"ts",
			"mjs",
			"mts",
			"cjs",
			"json"
		].some((ending) => (0, node_fs.existsSync)((0, node_path.join)(candidate, `${name}.config.${ending}`)));
		const found = names.find((name) => new RegExp(`\\b${name}\\b`).test(script)) ?? names.find((name) => name in {
			...dependencies,
			...devDependencies
		} || isConfigured(name) || name === "jest" && jest);
		if (found) return found;
		if ((0, node_fs.existsSync)((0, node_path.join)(candidate, ".git"))) break;
	}
	return "node";
}
function readAliases(folder) {
	const home = require_sources.findFolderWith(folder, ["tsconfig.json"]);
	return home ? aliasesIn((0, node_path.join)(home, "tsconfig.json"), 0) : {};
}
function aliasesIn(path, depth) {
	let config;
	try {
		const keepText = (_match, text) => text ?? "";
		const bare = (0, node_fs.readFileSync)(path, "utf8").replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\/|^\ufeff/g, keepText);
		config = JSON.parse(bare.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g, keepText));
	} catch {
		return {};
	}
	const { baseUrl, paths } = config.compilerOptions ?? {};
	if (!paths && !baseUrl) {
		const parent = typeof config.extends === "string" && config.extends.startsWith(".") && depth < 5 ? config.extends : void 0;
		return parent ? aliasesIn((0, node_path.resolve)((0, node_path.dirname)(path), parent.replace(/(?:\.json)?$/, ".json")), depth + 1) : {};
	}
	const entries = Object.entries({
		...paths,
		...baseUrl && { "*": paths?.["*"] ?? ["*"] }
	});
	return Object.fromEntries(entries.map(([pattern, targets]) => [pattern, targets.map((target) => (0, node_path.resolve)((0, node_path.dirname)(path), baseUrl ?? ".", target))]));
}
Object.defineProperty(exports, "chooseRunner", {
	enumerable: true,
	get: function() {
		return chooseRunner;
	}
});
Object.defineProperty(exports, "packageOf", {
	enumerable: true,
	get: function() {
		return packageOf;
	}
});
Object.defineProperty(exports, "readAliases", {
	enumerable: true,
	get: function() {
		return readAliases;
	}
});
Object.defineProperty(exports, "readManifest", {
	enumerable: true,
	get: function() {
		return readManifest;
	}
});
