"use strict";
const __moduleUrl = require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  id: () => id,
  ids: () => ids,
  modules: () => modules
});
module.exports = __toCommonJS(stdin_exports);
const id = 2704;
const ids = [2704];
const modules = {
  /***/
  13629: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ex: () => (
          /* binding */
          hasStopped
        ),
        /* harmony export */
        GK: () => (
          /* binding */
          BUILD_MS
        ),
        /* harmony export */
        f6: () => (
          /* binding */
          runRounds
        ),
        /* harmony export */
        ht: () => (
          /* binding */
          variablesOf
        ),
        /* harmony export */
        iP: () => (
          /* binding */
          describeCutShort
        )
        /* harmony export */
      });
      var _runner_process_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90063);
      const BUILD_MS = 15 * 6e4;
      async function runRounds(drafts, rounds, context) {
        const projects = /* @__PURE__ */ new Map();
        for (const draft of drafts) {
          const project = rounds.projectOf(draft);
          if (project)
            projects.set(project, [...projects.get(project) ?? [], draft]);
          else
            draft.abandon(rounds.noProject);
        }
        for (const [project, members] of projects) {
          while (!hasStopped(drafts, context)) {
            const open = members.filter((draft) => draft.pending().length > 0);
            if (open.length === 0)
              break;
            const before = revisionOf(open);
            const exit = await rounds.runOnce(project, open);
            if (revisionOf(open) > before)
              continue;
            const ending = exit.ended === "timeout" ? "hung" : (0, _runner_process_js__WEBPACK_IMPORTED_MODULE_0__.K)(exit);
            const message = `${rounds.runner} ${ending} without running the tests.`;
            for (const draft of open)
              draft.abandon({ code: "runner", message, log: exit.log });
          }
        }
        return drafts.map(({ result }) => result);
      }
      function hasStopped(drafts, context) {
        if (!context.options.stopOnFail)
          return false;
        return drafts.some(({ result }) => [...result.tests.values()].some(({ status }) => status !== "passed"));
      }
      function variablesOf(drafts) {
        return Object.assign({}, ...drafts.map(({ file }) => file.env));
      }
      function describeCutShort(exit, draft, cause) {
        if (exit.ended === "timeout")
          return `The test hung: it was still running after ${draft.file.timeoutMs} ms.`;
        return `The test process ended in the middle of this sentence${cause ? `: ${cause}` : "."}`;
      }
      function revisionOf(drafts) {
        return drafts.reduce((sum, { revision }) => sum + revision, 0);
      }
    })
  ),
  /***/
  90063: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        E: () => (
          /* binding */
          runRunner
        ),
        /* harmony export */
        K: () => (
          /* binding */
          describeExit
        )
        /* harmony export */
      });
      var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
      var node_readline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80481);
      var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      var _support_process_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70080);
      const LOG_LINES = 40;
      const POLL_MS = 25;
      const DRAIN_MS = 500;
      async function runRunner(runner, context) {
        const { command, args, cwd } = runner;
        if (context.signal.aborted)
          throw interrupted();
        context.trace.write("runner", { command, args, cwd });
        const env = { ...context.options.env, ...runner.env };
        const child = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, args, { cwd, env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
        const stopTree = (0, _support_process_tree_js__WEBPACK_IMPORTED_MODULE_4__.N)(child.pid, 500);
        const log = [];
        let ended;
        let stopping;
        const end = (why) => {
          ended ??= why;
          stopping ??= stopTree();
        };
        let watchdog;
        const control = {
          allow(ms) {
            clearTimeout(watchdog);
            watchdog = setTimeout(end, Math.min(ms, 2 ** 31 - 1), "timeout");
          },
          stop: () => end("stopped")
        };
        control.allow(runner.allowMs);
        context.signal.addEventListener("abort", control.stop);
        const poller = setInterval(() => runner.poll?.(control), POLL_MS);
        for (const stream of ["stdout", "stderr"]) {
          (0, node_readline__WEBPACK_IMPORTED_MODULE_1__.createInterface)({ input: child[stream] }).on("line", (line) => {
            if (log.push((0, node_util__WEBPACK_IMPORTED_MODULE_2__.stripVTControlCharacters)(line.slice(0, 2e3))) > LOG_LINES)
              log.shift();
            runner.onLine?.(line, control, stream);
          });
        }
        try {
          const exit = await new Promise((resolve, reject) => {
            child.on("error", reject);
            child.on("close", (exitCode, signal) => resolve({ exitCode, signal }));
            child.on("exit", () => setTimeout(end, DRAIN_MS, void 0).unref());
            child.on("exit", (exitCode, signal) => setTimeout(resolve, 4 * DRAIN_MS, { exitCode, signal }).unref());
          }).catch((cause) => {
            const reason = cause.code === "ENOENT" ? "it is not installed, or not on the PATH" : (0, _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.bD)(cause);
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("toolchain", `Cannot run ${command}: ${reason}.`, { hint: runner.missingHint, cause });
          });
          runner.poll?.(control);
          context.trace.write("runner ended", { ...exit, ended, log });
          if (context.signal.aborted)
            throw interrupted();
          return { ...exit, ended, log };
        } finally {
          clearTimeout(watchdog);
          clearInterval(poller);
          context.signal.removeEventListener("abort", control.stop);
          child.stdout.destroy();
          child.stderr.destroy();
          await (stopping ?? stopTree());
        }
      }
      function describeExit({ exitCode, signal }) {
        return signal ? `was killed by ${signal}` : `exited with code ${exitCode}`;
      }
      function interrupted() {
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("interrupted", "The run was interrupted.");
      }
    })
  ),
  /***/
  71835: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        UH: () => (
          /* binding */
          expandSource
        ),
        /* harmony export */
        aP: () => (
          /* binding */
          missingSource
        ),
        /* harmony export */
        ah: () => (
          /* binding */
          findFolderWith
        ),
        /* harmony export */
        fo: () => (
          /* binding */
          isFile
        ),
        /* harmony export */
        tD: () => (
          /* binding */
          foldersUpFrom
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var tinyglobby__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73382);
      var _spec_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3814);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      var _support_nearest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16484);
      function expandSource(entry, spec, context) {
        const path = (0, _spec_load_js__WEBPACK_IMPORTED_MODULE_2__.DI)(entry, spec.path, context.projectRoot);
        if ((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
          return [path];
        if (!(0, tinyglobby__WEBPACK_IMPORTED_MODULE_5__.ey)(entry))
          return [];
        for (const cwd of [(0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(spec.path), context.projectRoot]) {
          const matches = (0, tinyglobby__WEBPACK_IMPORTED_MODULE_5__.AZ)(entry, { cwd, absolute: true, ignore: ["**/node_modules/**"] });
          if (matches.length > 0)
            return matches.sort();
        }
        return [];
      }
      function missingSource(entry, spec, context, hint) {
        const lines = spec.text.split("\n");
        const line = Math.max(1, lines.findIndex((text) => text.includes(entry)) + 1);
        const siblings = [(0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(spec.path), context.projectRoot].flatMap((cwd) => (0, tinyglobby__WEBPACK_IMPORTED_MODULE_5__.AZ)(`${(0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(entry)}/*`, { cwd, onlyFiles: false, expandDirectories: false }));
        const guess = (0, _support_nearest_js__WEBPACK_IMPORTED_MODULE_4__.p)(entry, siblings);
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("spec", `The source ${entry} was not found.`, {
          position: { file: spec.file, line, source: lines[line - 1] },
          hint: guess ? `Did you mean ${guess}?` : hint
        });
      }
      function foldersUpFrom(folder) {
        const parent = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder));
        return parent === (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder) ? [parent] : [(0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder), ...foldersUpFrom(parent)];
      }
      function findFolderWith(folder, names) {
        return foldersUpFrom(folder).find((candidate) => names.some((name) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(candidate, name))));
      }
      function isFile(path) {
        return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
      }
    })
  ),
  /***/
  82780: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Cj: () => (
          /* binding */
          importPathOf
        ),
        /* harmony export */
        c4: () => (
          /* binding */
          findBuildRoot
        ),
        /* harmony export */
        eA: () => (
          /* binding */
          INSTALL_HINT
        ),
        /* harmony export */
        fk: () => (
          /* binding */
          NO_MODULE
        ),
        /* harmony export */
        ku: () => (
          /* binding */
          findModule
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var _backend_sources_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71835);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
      const INSTALL_HINT = "Install Go from https://go.dev/dl, or add actions/setup-go to the workflow.";
      const NO_MODULE = {
        message: "There is no go.mod in this file's folder or above it.",
        hint: "Move the spec into a Go module, or make one with `go mod init`."
      };
      function findModule(from) {
        const folder = (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_1__.ah)(from, ["go.mod"]);
        if (!folder)
          return void 0;
        const text = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_2__.readUserText)((0, node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "go.mod"));
        const path = /^\s*module[\s("]+([^\s")]+)/m.exec(text)?.[1] ?? "";
        return { folder, path, minorVersion: Number(/^\s*go\s+1\.(\d+)/m.exec(text)?.[1] ?? 16) };
      }
      function findBuildRoot(from, env) {
        const module2 = (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_1__.ah)(from, ["go.mod"]);
        return module2 && !env.GOWORK ? (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_1__.ah)(module2, ["go.work"]) ?? module2 : module2;
      }
      function importPathOf(folder) {
        const module2 = findModule(folder);
        return module2 && [module2.path, ...(0, node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(module2.folder, folder).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep)].filter(Boolean).join("/");
      }
    })
  )
};
