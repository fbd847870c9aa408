#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// cli/launch.ts
var import_node_fs2 = require("node:fs");
var import_node_module2 = require("node:module");
var import_node_path2 = require("node:path");

// src/support/code-cache.ts
var import_node_fs = require("node:fs");
var import_node_module = __toESM(require("node:module"), 1);
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_v8 = require("node:v8");
var import_node_vm = require("node:vm");
var SAVE_AFTER_MS = 2e3;
var KEEP_MS = 7 * 24 * 60 * 60 * 1e3;
var NATIVE_IMPORT = ["webpackIgnore", "true"].join(": ");
function enableCodeCache(wanted) {
  const folder = process.env.NODE_DISABLE_COMPILE_CACHE ? void 0 : attempt(openFolder);
  if (!folder) return;
  const { extensions } = import_node_module.default.createRequire(process.execPath);
  const loadPlainly = extensions[".js"];
  const keep = createKeeper(folder);
  extensions[".js"] = (module2, file) => {
    if (!wanted(file)) return loadPlainly(module2, file);
    const source = (0, import_node_fs.readFileSync)(file, "utf8");
    const entry = (0, import_node_path.join)(folder, nameOf(file));
    const cachedData = attempt(() => (0, import_node_fs.readFileSync)(entry));
    if (!cachedData && source.includes(NATIVE_IMPORT)) return loadPlainly(module2, file);
    const script = new import_node_vm.Script(import_node_module.default.wrap(source), { filename: file, cachedData });
    if (!cachedData || script.cachedDataRejected) keep(file, entry, script);
    const run = script.runInThisContext();
    return run.call(module2.exports, module2.exports, import_node_module.default.createRequire(file), module2, file, (0, import_node_path.dirname)(file));
  };
}
function openFolder() {
  const user = process.getuid?.();
  const folder = (0, import_node_path.join)((0, import_node_os.tmpdir)(), `haiku-code-cache-${user ?? "user"}`);
  attempt(() => (0, import_node_fs.mkdirSync)(folder, { mode: 448 }));
  const stats = (0, import_node_fs.lstatSync)(folder);
  const isPrivate = user === void 0 || stats.uid === user && (stats.mode & 63) === 0;
  return stats.isDirectory() && isPrivate ? folder : void 0;
}
function nameOf(file) {
  const { dev, ino, size, ctimeNs } = (0, import_node_fs.statSync)(file, { bigint: true });
  return [dev, ino, size, ctimeNs, (0, import_node_v8.cachedDataVersionTag)()].join("-");
}
function createKeeper(folder) {
  const unsaved = [];
  let timer;
  const saveAll = () => {
    if (unsaved.length > 0) attempt(() => removeOld(folder));
    for (const save of unsaved.splice(0)) attempt(save);
  };
  process.on("exit", saveAll);
  return (file, entry, script) => {
    unsaved.push(() => {
      if ((0, import_node_path.join)(folder, nameOf(file)) === entry) write(entry, script.createCachedData());
    });
    timer = timer?.refresh() ?? setTimeout(saveAll, SAVE_AFTER_MS).unref();
  };
}
function write(entry, data) {
  const draft = `${entry}.${process.pid}.tmp`;
  try {
    (0, import_node_fs.writeFileSync)(draft, data, { flush: true });
    (0, import_node_fs.renameSync)(draft, entry);
  } finally {
    (0, import_node_fs.rmSync)(draft, { force: true });
  }
}
function removeOld(folder) {
  for (const path of (0, import_node_fs.readdirSync)(folder).map((name) => (0, import_node_path.join)(folder, name))) {
    if (Date.now() - (0, import_node_fs.statSync)(path).mtimeMs > KEEP_MS) (0, import_node_fs.rmSync)(path);
  }
}
function attempt(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}

// cli/help-width.ts
var FULL_HELP_WIDTH = 110;
function helpWidth() {
  return Math.min(FULL_HELP_WIDTH, process.stdout.columns || FULL_HELP_WIDTH);
}

// cli/launch.ts
var playwright = (0, import_node_path2.join)(__dirname, "vendor", "playwright-core") + import_node_path2.sep;
var help = (0, import_node_path2.join)(__dirname, "help.txt");
if (process.argv.slice(2).join() === "--help" && helpWidth() === FULL_HELP_WIDTH && (0, import_node_fs2.existsSync)(help)) {
  process.stdout.write((0, import_node_fs2.readFileSync)(help));
} else {
  enableCodeCache((file) => (0, import_node_path2.dirname)(file) === __dirname || file.startsWith(playwright) && file.endsWith("Bundle.js"));
  void (0, import_node_module2.createRequire)(__filename)("./index.js").runCli();
}
