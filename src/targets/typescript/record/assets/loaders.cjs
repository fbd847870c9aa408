// Hooks into each way that code is compiled: CommonJS, ES modules, and the `vm` calls of Jest and Vitest.
const Module = require("node:module");
const { pathToFileURL } = require("node:url");
const vm = require("node:vm");
const { seeEffect } = require("./calls.cjs");
const { intercept, watchEffects } = require("./effects.cjs");
const { openModule } = require("./exports.cjs");
const { pathOf } = require("./places.cjs");
const { rewrite, rewriteLoaded } = require("./sources.cjs");
const tests = require("./tests.cjs");

/** The function that Vitest, and Jest before 30, put around a module. */
const WRAPPER =
  /^((?:'use strict';)?async \([^)]*\)=>\{\{|\(\{"Object.<anonymous>":function\([^)]*\)\{)([\s\S]*)(\n\}\}(?:\);)?)$/;

function install() {
  const entry = findEntry();
  expose(globalThis);
  tests.watchTests(entry);
  watchEffects(seeEffect);

  const compile = Module.prototype._compile;
  Module.prototype._compile = function (source, path, ...rest) {
    const result = compile.call(this, rewrite(source, path, entry), path, ...rest);
    tests.seeModule(path, this.exports);
    return result;
  };
  if (Module.registerHooks) {
    Module.registerHooks({ load: (url, context, next) => rewriteLoaded(next(url, context), pathOf(url), entry) });
  } else Module.register?.("./hooks.mjs", pathToFileURL(__filename), { data: { entry } });

  const rewriteScript = (args, options) => {
    const path = pathOf(options?.filename ?? options?.identifier);
    const [, before = "", code = args[0], after = ""] = (path && WRAPPER.exec(args[0])) || [];
    if (path) args[0] = before + rewrite(code, path) + after;
    expose(options?.parsingContext ?? options?.context);
  };
  for (const name of ["runInThisContext", "Script", "SourceTextModule"])
    intercept(vm, name, (args) => rewriteScript(args, args[1]));
  for (const name of ["compileFunction", "runInContext"]) intercept(vm, name, (args) => rewriteScript(args, args[2]));
  intercept(vm.Script.prototype, "runInContext", ([context]) => expose(context));
  Module.syncBuiltinESMExports();
}

function expose(context) {
  if (!context || Object.hasOwn(context, "__haiku")) return;
  Object.defineProperty(context, "__haiku", { value: openModule, configurable: true });
  tests.seeContext(context);
}

function findEntry() {
  try {
    return Module._findPath(process.argv[1], [], true) || undefined;
  } catch {
    return undefined;
  }
}

module.exports = { install };
