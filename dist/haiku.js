#!/usr/bin/env node
"use strict";
const require_rolldown_runtime = require("./chunks/rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_module = require("node:module");
let node_os = require("node:os");
let node_v8 = require("node:v8");
let node_vm = require("node:vm");
node_module = require_rolldown_runtime.__toESM(node_module, 1);
// src/support/code-cache.ts
const SAVE_AFTER_MS = 2e3;
const KEEP_MS = 6048e5;
function enableCodeCache(wanted) {
	const folder = process.env.NODE_DISABLE_COMPILE_CACHE ? void 0 : attempt(openFolder);
	if (!folder) return;
	const { enableCompileCache } = node_module.default;
	if (enableCompileCache) enableCompileCache(folder);
	else enableFallback(folder, wanted);
}
function openFolder() {
	const user = process.getuid?.();
	const folder = (0, node_path.join)((0, node_os.tmpdir)(), `haiku-code-cache-${user ?? "user"}`);
	attempt(() => (0, node_fs.mkdirSync)(folder, { mode: 448 }));
	const stats = (0, node_fs.lstatSync)(folder);
	const isPrivate = user === void 0 || stats.uid === user && (stats.mode & 63) === 0;
	return stats.isDirectory() && isPrivate ? folder : void 0;
}
function enableFallback(folder, wanted) {
	const { extensions } = node_module.default.createRequire(process.execPath);
	const loadPlainly = extensions[".js"];
	const saveLater = createSaver(folder);
	extensions[".js"] = (module, file) => {
		if (!wanted(file)) return loadPlainly(module, file);
		const source = (0, node_fs.readFileSync)(file, "utf8");
		if (source.endsWith("\n// Calls import(), so it is never cached.\n")) return loadPlainly(module, file);
		const entry = (0, node_path.join)(folder, entryName(file));
		const cachedData = attempt(() => (0, node_fs.readFileSync)(entry));
		const script = new node_vm.Script(node_module.default.wrap(source), {
			filename: file,
			cachedData
		});
		if (!cachedData || script.cachedDataRejected) saveLater(file, entry, script);
		return script.runInThisContext().call(module.exports, module.exports, node_module.default.createRequire(file), module, file, (0, node_path.dirname)(file));
	};
}
function entryName(file) {
	const { dev, ino, size, ctimeNs } = (0, node_fs.statSync)(file, { bigint: true });
	return [
		dev,
		ino,
		size,
		ctimeNs,
		(0, node_v8.cachedDataVersionTag)()
	].join("-");
}
function createSaver(folder) {
	const unsaved = [];
	let timer;
	const saveAll = () => {
		if (unsaved.length > 0) attempt(() => removeOldEntries(folder));
		for (const save of unsaved.splice(0)) attempt(save);
	};
	process.on("exit", saveAll);
	return (file, entry, script) => {
		unsaved.push(() => {
			if ((0, node_path.join)(folder, entryName(file)) === entry) write(entry, script.createCachedData());
		});
		timer = timer?.refresh() ?? setTimeout(saveAll, SAVE_AFTER_MS).unref();
	};
}
function write(entry, data) {
	const draft = `${entry}.${process.pid}.tmp`;
	try {
		(0, node_fs.writeFileSync)(draft, data, { flush: true });
		(0, node_fs.renameSync)(draft, entry);
	} finally {
		(0, node_fs.rmSync)(draft, { force: true });
	}
}
function removeOldEntries(folder) {
	for (const path of (0, node_fs.readdirSync)(folder).map((name) => (0, node_path.join)(folder, name))) if (Date.now() - (0, node_fs.statSync)(path).mtimeMs > KEEP_MS) (0, node_fs.rmSync)(path, { recursive: true });
}
function attempt(work) {
	try {
		return work();
	} catch {
		return;
	}
}
// cli/launch.ts
const FULL_HELP_WIDTH = 110;
const chunks = (0, node_path.join)(__dirname, "chunks") + node_path.sep;
const playwright = (0, node_path.join)(__dirname, "vendor", "playwright-core") + node_path.sep;
const help = (0, node_path.join)(__dirname, "help.txt");
const args = process.argv.slice(2);
const helpWidth = Math.min(FULL_HELP_WIDTH, process.stdout.columns || FULL_HELP_WIDTH);
if (args.join() === "--help" && helpWidth === FULL_HELP_WIDTH && (0, node_fs.existsSync)(help)) process.stdout.write((0, node_fs.readFileSync)(help));
else {
	enableCodeCache((file) => file.startsWith(chunks) || file.startsWith(playwright) && file.endsWith("Bundle.js"));
	Promise.resolve().then(() => require("./chunks/cli.main.js")).then(({ main }) => main(args, helpWidth));
}
