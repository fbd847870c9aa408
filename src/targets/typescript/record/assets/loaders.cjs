// Hooks into each way that code is compiled: CommonJS, ES modules, and the `vm` calls of Jest and Vitest.
const fs = require("node:fs");
const Module = require("node:module");
const { pathToFileURL } = require("node:url");
const vm = require("node:vm");
const { seeEffect } = require("./calls.cjs");
const { intercept, watchEffects } = require("./effects.cjs");
const { openModule } = require("./exports.cjs");
const { callersOf, isProject, pathOf } = require("./places.cjs");
const { rewrite, rewriteLoaded, rewrittenCopyOf } = require("./sources.cjs");
const tests = require("./tests.cjs");

function install() {
  let entry = findEntry();
  // A worker learns its script only after this has run.
  const entryNow = () => {
    entry ??= findEntry();
    return entry;
  };
  expose(globalThis);
  tests.watchTests(entry);
  watchEffects(seeEffect);

  const compile = Module.prototype._compile;
  Module.prototype._compile = function (source, path, ...rest) {
    const result = compile.call(this, rewrite(source, path, entryNow()), path, ...rest);
    tests.seeModule(path, this.exports);
    return result;
  };
  if (Module.registerHooks) {
    Module.registerHooks({ load: (url, context, next) => rewriteLoaded(next(url, context), pathOf(url), entryNow()) });
  } else {
    Module.register?.("./hooks.mjs", pathToFileURL(__filename), { data: { entry } });
    intercept(fs, "openSync", redirectRequiredModule);
  }

  const rewriteScript = (args, options) => {
    const path = pathOf(options?.filename ?? options?.identifier);
    if (path) args[0] = rewrite(args[0], path);
    expose(options?.parsingContext ?? options?.context);
  };
  for (const name of ["runInThisContext", "Script", "SourceTextModule"])
    intercept(vm, name, (args) => rewriteScript(args, args[1]));
  for (const name of ["compileFunction", "runInContext"]) intercept(vm, name, (args) => rewriteScript(args, args[2]));
  intercept(vm.Script.prototype, "runInContext", ([context]) => expose(context));
  Module.syncBuiltinESMExports();
}

/** The imports of an ES module that is loaded by `require` bypass the hooks, so their reads are redirected. */
function redirectRequiredModule(args) {
  const path = args[0] instanceof URL && pathOf(args[0].href);
  if (!path || !isProject(path)) return;
  if (callersOf(redirectRequiredModule, 8).some((caller) => caller.getFunctionName() === "getSourceSync"))
    args[0] = rewrittenCopyOf(path);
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
