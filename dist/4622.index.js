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
const id = 4622;
const ids = [4622, 2704];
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
  76025: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        DC: () => (
          /* binding */
          typeWantedOf
        ),
        /* harmony export */
        Ro: () => (
          /* binding */
          actionsOf
        ),
        /* harmony export */
        Uj: () => (
          /* binding */
          isMentioned
        ),
        /* harmony export */
        Xl: () => (
          /* binding */
          withoutReferences
        ),
        /* harmony export */
        YG: () => (
          /* binding */
          itemType
        ),
        /* harmony export */
        c$: () => (
          /* binding */
          isLiteral
        ),
        /* harmony export */
        cB: () => (
          /* binding */
          claimName
        ),
        /* harmony export */
        p9: () => (
          /* binding */
          callsOf
        ),
        /* harmony export */
        z6: () => (
          /* binding */
          termsOfSuite
        )
        /* harmony export */
      });
      var _program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35285);
      var _signatures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29298);
      function actionsOf(test) {
        return [...test.steps, ...test.cleanup].flatMap(({ actions }) => actions);
      }
      function termsOfSuite(suite) {
        return suite.tests.flatMap(actionsOf).flatMap(_program_js__WEBPACK_IMPORTED_MODULE_0__.fd);
      }
      function callsOf(test) {
        return actionsOf(test).flatMap(_program_js__WEBPACK_IMPORTED_MODULE_0__.fd).filter((term) => term.kind === "call");
      }
      function typeWantedOf(local, test) {
        const uses = callsOf(test).flatMap(({ args }) => args);
        const isUse = ({ value, parameter }) => value.kind === "local" && value.name === local && parameter?.type.text !== void 0;
        return uses.find(isUse)?.parameter?.type;
      }
      function isLiteral(term) {
        return !["code", "local", "global", "field", "index", "length", "call"].includes(term.kind);
      }
      function withoutReferences(type) {
        return type.kind === "reference" ? withoutReferences(type.of) : type;
      }
      function itemType(type, index = 0) {
        if (type.kind === "tuple")
          return type.items[index] ?? _signatures_js__WEBPACK_IMPORTED_MODULE_1__.HV;
        return type.kind === "list" || type.kind === "set" ? type.item : _signatures_js__WEBPACK_IMPORTED_MODULE_1__.HV;
      }
      function claimName(stem, taken) {
        let name = stem;
        for (let count = 2; taken.has(name); count++)
          name = `${stem}${count}`;
        taken.add(name);
        return name;
      }
      function isMentioned(local, actions) {
        const mentions = (term) => term.kind === "local" && term.name === local || term.kind === "code" && term.code.split(/[^\p{L}\p{N}_]/u).includes(local);
        return actions.flatMap(_program_js__WEBPACK_IMPORTED_MODULE_0__.fd).some(mentions);
      }
    })
  ),
  /***/
  35285: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        A7: () => (
          /* binding */
          mapOf
        ),
        /* harmony export */
        L2: () => (
          /* binding */
          termsIn
        ),
        /* harmony export */
        fd: () => (
          /* binding */
          termsOf
        )
        /* harmony export */
      });
      var _signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29298);
      function mapOf(fields) {
        const entries = fields.map(({ name, value }) => ({
          key: { kind: "string", value: name, type: _signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV },
          value
        }));
        return { kind: "map", entries, type: _signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV };
      }
      function termsIn(term) {
        return [term, ...childrenOf(term).flatMap(termsIn)];
      }
      function termsOf(action) {
        if (action.kind === "let")
          return termsIn(action.value);
        if (action.kind === "set")
          return [action.target, action.value].flatMap(termsIn);
        if (action.kind === "call")
          return termsIn(action.call);
        const { subject, outcome, cause } = action;
        const terms = cause?.control ? [subject, cause.control] : [subject];
        if ("value" in outcome)
          terms.push(outcome.value);
        if (outcome.is === "close" && outcome.tolerance)
          terms.push(outcome.tolerance);
        if (outcome.is === "failing" && outcome.message && "value" in outcome.message)
          terms.push(outcome.message.value);
        if (outcome.is === "failing")
          terms.push(...(outcome.fields ?? []).map(({ value }) => value));
        if (outcome.is === "failing" && outcome.beside)
          terms.push(outcome.beside);
        return terms.flatMap(termsIn);
      }
      function childrenOf(term) {
        switch (term.kind) {
          case "list":
          case "tuple":
          case "set":
            return term.items;
          case "map":
            return term.entries.flatMap(({ key, value }) => [key, value]);
          case "struct":
            return term.fields.map(({ value }) => value);
          case "variant":
            return term.args;
          case "wrapped":
            return [term.value];
          case "field":
          case "length":
            return [term.of];
          case "index":
            return [term.of, term.key];
          case "call":
            return [...term.receiver ? [term.receiver] : [], ...term.args.map(({ value }) => value)];
          default:
            return [];
        }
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
  29298: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        HV: () => (
          /* binding */
          UNKNOWN
        ),
        /* harmony export */
        MC: () => (
          /* binding */
          findDeclaration
        ),
        /* harmony export */
        P_: () => (
          /* binding */
          innerType
        )
        /* harmony export */
      });
      const UNKNOWN = { kind: "unknown" };
      function findDeclaration(type, api) {
        if (type.kind !== "named")
          return void 0;
        return api.types.find(({ name, module: module2 }) => name === type.name && module2 === (type.module ?? module2));
      }
      function innerType(type) {
        return type.kind === "optional" || type.kind === "result" || type.kind === "reference" ? innerType(type.of) : type;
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
  ),
  /***/
  55600: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        LY: () => (
          /* binding */
          readPackage
        ),
        /* harmony export */
        Pq: () => (
          /* binding */
          packagesInSources
        ),
        /* harmony export */
        kU: () => (
          /* binding */
          packagesNear
        ),
        /* harmony export */
        u6: () => (
          /* binding */
          testPackageName
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var tinyglobby__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73382);
      var _backend_built_rounds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13629);
      var _backend_runner_process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90063);
      var _backend_sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71835);
      var _module_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82780);
      function readPackage(folder, path = (0, _module_js__WEBPACK_IMPORTED_MODULE_5__.Cj)(folder) ?? "") {
        const files = readGoFiles(folder, (name2) => !name2.endsWith("_test.go"));
        const name = packageClauseOf(files[0]?.text ?? "");
        return name ? { folder, path, name, files } : void 0;
      }
      function testPackageName(folder) {
        const [first] = readGoFiles(folder, (name) => name.endsWith("_test.go"));
        return packageClauseOf(first?.text ?? "");
      }
      async function packagesInSources(spec, context) {
        const packages = /* @__PURE__ */ new Map();
        const add = (found, file) => {
          if (!found)
            return false;
          const known = packages.get(found.folder) ?? { ...found, chosen: /* @__PURE__ */ new Set() };
          if (file)
            known.chosen?.add(file);
          else
            known.chosen = void 0;
          packages.set(found.folder, known);
          return true;
        };
        for (const entry of spec.frontmatter.sources ?? []) {
          const isTree = entry.endsWith("/...");
          const added = (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_4__.UH)(isTree ? entry.slice(0, -4) : entry, spec, context).flatMap((path) => {
            if (!(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory())
              return path.endsWith(".go") && add(readPackage((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), path);
            return !isTree && add(readPackage(path)) || packagesUnder(path).map((found) => add(found));
          });
          if (added.includes(true) || add(await findImported(entry, (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(spec.path), context)))
            continue;
          throw (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_4__.aP)(entry, spec, context, "Name a Go file or folder, or the import path of a package in go.mod.");
        }
        return [...packages.values()];
      }
      function packagesNear(spec, own, module2) {
        const fold = (name) => name.replaceAll("_", "").toLowerCase();
        const words = new Set((spec.text.match(/[\p{L}\p{N}_]+/gu) ?? []).flatMap((word) => [fold(word), `new${fold(word)}`]));
        const isMentioned = ({ text }) => [...text.matchAll(new RegExp("^(?:func|type|var|const) (\\p{Lu}[\\p{L}\\p{N}_]*)", "gmu"))].some(([, name]) => words.has(fold(name ?? "")));
        const others = packagesUnder(module2.folder).filter(({ folder, name, path }) => folder !== own?.folder && name !== "main" && `${path}/`.startsWith(`${module2.path}/`));
        const mentioned = others.filter(({ files }) => files.some(isMentioned));
        if (own)
          return [own, ...mentioned];
        return others.length <= FEW_PACKAGES ? others : mentioned;
      }
      const FEW_PACKAGES = 10;
      const OTHER_SYSTEMS = /_(?:windows|plan9|js|wasm|wasip1|aix|solaris|illumos|android|ios|zos|\w+bsd)(?:_\w+)?\.go$/;
      function packagesUnder(folder) {
        const ignore = ["**/vendor/**", "**/testdata/**", "**/node_modules/**", "**/_*/**"];
        const folders = (0, tinyglobby__WEBPACK_IMPORTED_MODULE_6__.AZ)("**/*.go", { cwd: folder, absolute: true, ignore }).map((path) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
        return [...new Set(folders)].sort().flatMap((path) => readPackage(path) ?? []);
      }
      async function findImported(path, cwd, context) {
        if (!/^\w[\w./~-]*$/.test(path) || (0, node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path).endsWith(".go"))
          return void 0;
        let folder = "";
        const onLine = (line, _, stream) => {
          if (stream === "stdout")
            folder = line;
        };
        const args = ["list", "-find", "-f", "{{.Dir}}", path];
        await (0, _backend_runner_process_js__WEBPACK_IMPORTED_MODULE_3__.E)({ command: "go", args, cwd, allowMs: _backend_built_rounds_js__WEBPACK_IMPORTED_MODULE_2__.GK, missingHint: _module_js__WEBPACK_IMPORTED_MODULE_5__.eA, onLine }, context);
        return folder ? readPackage(folder, path) : void 0;
      }
      function readGoFiles(folder, wanted) {
        return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).filter((name) => /^[^._].*\.go$/.test(name) && wanted(name) && !OTHER_SYSTEMS.test(name)).sort().map((name) => ({ path: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), text: (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), "utf8") })).filter(({ text }) => !/^\/\/(?:go:build| \+build) (?:ignore|tools)\b/m.test(text));
      }
      function packageClauseOf(text) {
        return /^\s*package\s+([\p{L}\p{N}_]+)/u.exec(text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, ""))?.[1];
      }
    })
  ),
  /***/
  9363: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Dn: () => (
          /* binding */
          PackageNames
        ),
        /* harmony export */
        ZW: () => (
          /* binding */
          guessPackageName
        ),
        /* harmony export */
        g4: () => (
          /* binding */
          isExported
        )
        /* harmony export */
      });
      var _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76025);
      const STANDARD = `bufio bytes cmp context errors fmt io maps math os path reflect regexp runtime slices sort strconv
  strings sync testing time unicode container/list crypto/md5 crypto/sha256 encoding/base64 encoding/binary encoding/hex
  encoding/json io/fs math/big math/rand net net/http net/http/httptest net/netip net/url path/filepath runtime/debug
  sync/atomic unicode/utf8`.split(/\s+/);
      class PackageNames {
        names = /* @__PURE__ */ new Map();
        taken = /* @__PURE__ */ new Set();
        /** The first to ask gets the plain name. */
        nameOf(path, declared = guessPackageName(path)) {
          const name = this.names.get(path) ?? (0, _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_0__.cB)(declared, this.taken);
          this.names.set(path, name);
          return name;
        }
        pathOf(name) {
          const known = [...this.names].find(([, candidate]) => candidate === name)?.[0];
          return known ?? STANDARD.find((path) => guessPackageName(path) === name);
        }
      }
      function guessPackageName(path) {
        const parts = path.replace(/[/.]v\d+$/, "").split("/");
        const name = (parts.at(-1) ?? "").replace(/^go-|[-.]go$/g, "").replace(/\W/g, "");
        return /^[A-Za-z]/.test(name) ? name : `spec${name}`;
      }
      function isExported(name) {
        return new RegExp("^\\p{Lu}", "u").test(name);
      }
    })
  ),
  /***/
  17932: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        FU: () => (
          /* binding */
          joinResults
        ),
        /* harmony export */
        hq: () => (
          /* binding */
          readType
        ),
        /* harmony export */
        tD: () => (
          /* binding */
          splitResults
        )
        /* harmony export */
      });
      var _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29298);
      var _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17838);
      const BASIC = {
        string: { kind: "string" },
        bool: { kind: "boolean" },
        rune: { kind: "char" },
        error: { kind: "error" },
        any: { kind: "unknown" },
        complex64: { kind: "unknown" },
        complex128: { kind: "unknown" },
        float32: { kind: "float" },
        float64: { kind: "float" },
        byte: { kind: "integer", unsigned: true },
        uintptr: { kind: "integer", unsigned: true }
      };
      for (const bits of ["", "8", "16", "32", "64"]) {
        BASIC[`int${bits}`] = { kind: "integer" };
        BASIC[`uint${bits}`] = { kind: "integer", unsigned: true };
      }
      function readType(node, scope) {
        if (!node)
          return _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV;
        const isGeneric = node.descendantsOfType("type_identifier").some((name) => scope.typeParameters.has(name?.text ?? ""));
        const text = isGeneric ? void 0 : spell(node, scope);
        return { ...text === "*big.Int" ? { kind: "integer", big: true } : shapeOf(node, scope), text };
      }
      function joinResults(results) {
        const last = results.at(-1);
        const [first] = results;
        if (!last || !first)
          return { kind: "void" };
        const rest = results.slice(0, -1);
        if (last.kind === "error")
          return { kind: "result", of: joinValues(rest) };
        if (rest.length > 0 && /^\*\w+\.\w*Error$/.test(last.text ?? "")) {
          return { kind: "result", of: joinValues(rest), error: last };
        }
        return results.length === 2 && last.text === "bool" ? { kind: "optional", of: first } : joinValues(results);
      }
      function splitResults(type) {
        if (type.kind === "result")
          return [...splitResults(type.of), type.error ?? { kind: "error", text: "error" }];
        if (type.kind === "optional")
          return [type.of, { kind: "boolean", text: "bool" }];
        if (type.kind === "tuple")
          return type.items;
        return type.kind === "void" ? [] : [type];
      }
      function joinValues(values) {
        return values.length > 1 ? { kind: "tuple", items: [...values] } : values[0] ?? { kind: "void" };
      }
      function shapeOf(node, scope) {
        const part = (field) => readType((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, field), scope);
        switch (node.type) {
          case "type_identifier":
            return scope.typeParameters.has(node.text) ? _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV : BASIC[node.text] ?? { kind: "named", name: node.text, module: scope.module };
          case "qualified_type": {
            const { isRead, module: module2 } = scope.imported((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "package")?.text ?? "");
            return isRead ? { kind: "named", name: (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "name")?.text ?? "", module: module2 } : _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV;
          }
          case "generic_type":
            return part("type");
          case "parenthesized_type":
            return readType((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)(node)[0], scope);
          case "pointer_type":
            return { kind: "reference", of: readType((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)(node)[0], scope), mutable: true };
          case "slice_type":
          case "array_type": {
            const item = part("element");
            return item.text === "byte" ? { kind: "bytes" } : { kind: "list", item };
          }
          case "map_type":
            return { kind: "map", key: part("key"), value: part("value") };
          case "function_type":
            return { kind: "function" };
          default:
            return _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV;
        }
      }
      function spell(node, scope) {
        if (node.type === "qualified_type") {
          return `${scope.imported((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "package")?.text ?? "").module}.${(0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "name")?.text}`;
        }
        if (node.type === "type_identifier" || node.type === "identifier" && node.parent?.type === "array_type") {
          return BASIC[node.text] ? node.text : `${scope.module}.${node.text}`;
        }
        let text = "";
        let end = node.startIndex;
        for (const child of (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)(node)) {
          text += node.text.slice(end - node.startIndex, child.startIndex - node.startIndex) + spell(child, scope);
          end = child.endIndex;
        }
        return (text + node.text.slice(end - node.startIndex)).replace(/\/\/.*/g, "").replace(/\s+/g, " ");
      }
    })
  ),
  /***/
  34622: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        goProbe: () => (
          /* binding */
          goProbe
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var syntax = __webpack_require__(17838);
      var assets = __webpack_require__(65725);
      var errors = __webpack_require__(75231);
      var shell_quote = __webpack_require__(97781);
      var package_files = __webpack_require__(55600);
      ;
      const POLL_MS = 50;
      function serveCover(folder, overlay, log) {
        (0, external_node_fs_.mkdirSync)(folder);
        const timer = setInterval(() => {
          try {
            for (const name of (0, external_node_fs_.readdirSync)(folder).filter((one) => one.endsWith(".list")))
              answer((0, external_node_path_.join)(folder, name), overlay);
          } catch (error) {
            log(`cover: ${(0, errors.bD)(error)}`);
          }
        }, POLL_MS).unref();
        return () => clearInterval(timer);
      }
      function answer(request, overlay) {
        try {
          for (const output of (0, external_node_fs_.readFileSync)(request, "utf8").split("\n").filter(Boolean)) {
            const text = (0, external_node_fs_.readFileSync)(output, "utf8");
            const original = /^\/\/line (.*):1:1$/m.exec(text)?.[1];
            const changed = original && overlay.instrument(original, text, true);
            if (changed)
              (0, external_node_fs_.writeFileSync)(output, changed);
          }
        } finally {
          (0, external_node_fs_.rmSync)(request, { force: true });
        }
      }
      var dist = __webpack_require__(73382);
      var go_module = __webpack_require__(82780);
      ;
      const MARKS = { effects: 0, unsteady: 1, shuffled: 2, sorted: 3 };
      const FIRST_BRANCH = 4;
      const BRANCH_IDS = 65e3;
      class Catalogue {
        functions = [];
        ids = /* @__PURE__ */ new Map();
        types = /* @__PURE__ */ new Map();
        branches = 0;
        /** A file that is instrumented again gets the same ids. */
        addFunction(entry) {
          const key = JSON.stringify([entry.file, entry.owner, entry.name]);
          const id2 = this.ids.get(key) ?? this.functions.push(entry) - 1;
          this.ids.set(key, id2);
          return id2;
        }
        typeOf(packagePath, name) {
          const entry = this.types.get(`${packagePath}.${name}`) ?? { getters: {} };
          this.types.set(`${packagePath}.${name}`, entry);
          return entry;
        }
        /** Gives the first of `count` ids. In a very large project they come round again, which only blurs the choice of examples. */
        addBranches(count) {
          const first = FIRST_BRANCH + this.branches % BRANCH_IDS;
          this.branches += count;
          return first;
        }
        serialise(limit) {
          return JSON.stringify({ functions: this.functions, types: Object.fromEntries(this.types), limit });
        }
      }
      var package_names = __webpack_require__(9363);
      ;
      class Edits {
        edits = [];
        get isEmpty() {
          return this.edits.length === 0;
        }
        /** Texts put at one place stay in the order in which they were added. */
        insert(at, text) {
          this.edits.push({ start: at, end: at, text });
        }
        replace(node, text) {
          this.edits.push({ start: node.startIndex, end: node.endIndex, text });
        }
        apply(source) {
          let result = "";
          let done = 0;
          for (const { start, end, text } of this.edits.toSorted((a, b) => a.start - b.start)) {
            result += source.slice(done, start) + text;
            done = end;
          }
          return result + source.slice(done);
        }
      }
      ;
      const EFFECTS = [
        /^(?:os|ioutil)\.(?:Create|WriteFile|OpenFile|Remove|Rename|Mkdir|Temp(?:Dir|File)|Ch(?:mod|own|times|dir)|Truncate|Symlink|Link|CopyFS|StartProcess|Setenv|Unsetenv|Exit)/,
        /^(?:exec\.Command|(?:net|tls|grpc|smtp)\.(?:Dial|Listen|Lookup|NewClient|SendMail)|(?:sqlx?|gorm|pgx|pgxpool)\.(?:Open|Connect|New)|syscall\.)/,
        /^http\.(?:Get|Head|Post|ListenAndServe|Serve|NewRequest|DefaultClient)/,
        /(?:[cC]lient\.(?:Do|Get|Head|Post|PostForm)|\.(?:Dial|DialContext|ListenAndServe|ListenAndServeTLS|ExecContext))$/
      ];
      const UNSTEADY = [
        /^(?:time\.(?:Since|Until)|(?:\w+\.)*(?:time)?[nN]ow)$/,
        /^\w?rand\.(?!New)\w+$/,
        /^uuid\.New(?:String|Random|UUID|V[1467])?$/,
        /^os\.(?:Getenv|LookupEnv|Environ|Hostname|Getpid|Getwd|Getuid|User\w+Dir|Executable)$/
      ];
      const SPELLINGS = {
        effects: EFFECTS,
        unsteady: UNSTEADY,
        shuffled: [/^maps\.(?:Keys|Values|All)$|\.Map(?:Keys|Range)$/],
        sorted: [/^(?:sort\.|slices\.Sort)/]
      };
      function traitOf(callee) {
        return Object.keys(SPELLINGS).find((trait) => SPELLINGS[trait].some((one) => one.test(callee)));
      }
      ;
      const CASES = /* @__PURE__ */ new Set(["expression_case", "type_case", "default_case", "communication_case"]);
      const BRANCHING = /* @__PURE__ */ new Set(["if_statement", "for_statement"]);
      const ORDERINGS = /* @__PURE__ */ new Set(["<", "<=", ">", ">="]);
      const PASSED_OVER = /* @__PURE__ */ new Set(["func_literal", "const_declaration", "type_declaration", "array_type", "keyed_element"]);
      const HARMLESS = /^(?:(?:len|cap)\([\w.]+\)|'[^'\n]+'|[\w.[\] +-])+$/;
      function markBranches(body, edits, catalogue, hasTrail) {
        const marks = [];
        const traits = [];
        const visit = (node, parentType, outerStart) => {
          const { type } = node;
          if (PASSED_OVER.has(type))
            return;
          const start = branchStart(node, type, parentType) ?? outerStart;
          if (start !== outerStart)
            marks.push([start, `_haikuTrail.Mark(${catalogue.addBranches(1)});`]);
          const trait = type === "call_expression" && traitOf((0, syntax._F)(node, "function")?.text ?? "");
          if (trait)
            traits.push([start, `_haikuTrail.Mark(${MARKS[trait]});`]);
          const ranged = type === "for_statement" && rangedOver(node);
          if (ranged) {
            const statement = `if _haikuTrail != nil { _haikuTrail.Range(${ranged}) };`;
            traits.push([((0, syntax._F)(node, "body")?.startIndex ?? 0) + 1, statement]);
          }
          const wrap = type === "binary_expression" ? wrapComparison(node, catalogue) : wrapPanic(node, type);
          if (wrap)
            marks.push([wrap.node.startIndex, wrap.before]);
          for (const child of (0, syntax.LU)(node))
            visit(child, type, start);
          if (wrap)
            marks.push([wrap.node.endIndex, wrap.after]);
        };
        visit(body, "", body.startIndex + 1);
        if (!hasTrail && marks.length + traits.length > 0)
          edits.insert(body.startIndex + 1, "_haikuTrail, _ := _haiku.Follow();");
        for (const [at, text] of [...traits, ...marks])
          edits.insert(at, text);
      }
      function branchStart(node, type, parentType) {
        if (type === "block" && BRANCHING.has(parentType))
          return node.startIndex + 1;
        return CASES.has(type) ? node.children.find((child) => child?.type === ":")?.endIndex : void 0;
      }
      function rangedOver(loop) {
        const clause = (0, syntax.LU)(loop, "range_clause")[0];
        const [over = "", root = ""] = /^\*?(\w+)(?:\.\w+)*$/.exec((0, syntax._F)(clause, "right")?.text ?? "") ?? [];
        const names = (0, syntax._F)(clause, "left")?.text.match(/\w+/g) ?? [];
        return names.length > 0 && !names.includes(root) ? over : void 0;
      }
      function wrapComparison(node, catalogue) {
        const operator = (0, syntax._F)(node, "operator")?.text ?? "";
        if (!ORDERINGS.has(operator) && operator !== "==" && operator !== "!=")
          return void 0;
        const sides = [(0, syntax._F)(node, "left")?.text ?? "", (0, syntax._F)(node, "right")?.text ?? ""];
        const level = ORDERINGS.has(operator) && sides.every((side) => HARMLESS.test(side)) ? sides.join(" == ") : "false";
        return { node, before: `(_haikuTrail.Compare(${catalogue.addBranches(3)}, `, after: `, ${level}) == true)` };
      }
      function wrapPanic(node, type) {
        if (type !== "call_expression" || (0, syntax._F)(node, "function")?.text !== "panic")
          return void 0;
        const [cause, ...others] = (0, syntax.LU)((0, syntax._F)(node, "arguments"));
        return cause && others.length === 0 ? { node: cause, before: "_haikuTrail.Panic(", after: ")" } : void 0;
      }
      var read_types = __webpack_require__(17932);
      ;
      const LOOP_NAME = /^(?:run|serve|listen|start|execute|main)/i;
      const BARE_SCOPE = {
        module: "own",
        imported: (module2) => ({ module: module2, isRead: false }),
        typeParameters: /* @__PURE__ */ new Set()
      };
      function watchFunction(node, body, file, edits, catalogue) {
        const name = (0, syntax._F)(node, "name")?.text ?? "";
        const [owner, ...ownersTypes] = receiverWords(node);
        const typeParameters = (0, syntax.LU)((0, syntax._F)(node, "type_parameters")).flatMap((one) => namesIn(one));
        const anyType = /* @__PURE__ */ new Set(["any", "interface{}", ...ownersTypes, ...typeParameters.map(({ text }) => text)]);
        const receiver = nameAll((0, syntax._F)(node, "receiver"), "_haikuSelf", edits);
        const all = nameAll((0, syntax._F)(node, "parameters"), "_haikuArgument", edits);
        const parameters = all.slice(all[0]?.type?.text === "context.Context" ? 1 : 0);
        const results = nameResults((0, syntax._F)(node, "result"), edits);
        const returns = (0, read_types.FU)(results.map(({ type }) => (0, read_types.hq)(type, BARE_SCOPE)));
        const givesNothing = (returns.kind === "result" ? returns.of : returns).kind === "void";
        const id2 = catalogue.addFunction({
          file,
          name,
          owner,
          params: parameters.map((one) => one.name),
          loose: parameters.map(({ type }) => anyType.has(type?.text ?? "")),
          variadic: parameters.at(-1)?.type?.parent?.type === "variadic_parameter_declaration",
          results: returns.kind,
          generic: results[0]?.type?.text.endsWith(`[${typeParameters.map(({ text }) => text).join(", ")}]`) === true,
          driver: givesNothing && (LOOP_NAME.test(name) || !owner && parameters.length === 0)
        });
        const list = (named) => named.map((one) => one.name).join(", ");
        const begin = `if _haikuCall.Wanted { _haikuCall.Begin(${list([...receiver, ...parameters])}) }`;
        const end = `defer func() { if _haikuCall.Leave() { _haikuCall.End(${list(results)}) } }()`;
        const enter = `if _haikuCall := _haiku.Enter(${id2}); _haikuCall != nil { ${begin}; ${end} }`;
        const opening = `_haikuTrail, _haikuInside := _haiku.Follow(); _ = _haikuTrail;`;
        edits.insert(body.startIndex + 1, `${opening} if !_haikuInside { ${enter}; _haikuTrail, _ = _haiku.Follow() };`);
      }
      function receiverWords(node) {
        return (0, syntax._F)((0, syntax.LU)((0, syntax._F)(node, "receiver"))[0], "type")?.text.match(/[\p{L}\p{N}_]+/gu) ?? [];
      }
      function namesIn(node) {
        return node.childrenForFieldName("name").flatMap((name) => name?.isNamed ? name : []);
      }
      function nameAll(list, stem, edits) {
        let count = 0;
        return (0, syntax.LU)(list).flatMap((declaration) => {
          const type = (0, syntax._F)(declaration, "type");
          const names = namesIn(declaration);
          if (names.length === 0) {
            edits.insert(declaration.startIndex, `${stem}${++count} `);
            return { name: `${stem}${count}`, type };
          }
          return names.map((name) => {
            if (name.text !== "_")
              return { name: name.text, type };
            edits.replace(name, `${stem}${++count}`);
            return { name: `${stem}${count}`, type };
          });
        });
      }
      function nameResults(result, edits) {
        if (!result || result.type === "parameter_list")
          return nameAll(result, "_haikuResult", edits);
        const isBracketed = result.type === "parenthesized_type";
        edits.insert(result.startIndex + (isBracketed ? 1 : 0), isBracketed ? "_haikuResult " : "(_haikuResult ");
        if (!isBracketed)
          edits.insert(result.endIndex, ")");
        return [{ name: "_haikuResult", type: result }];
      }
      ;
      const REQUEST = /^(?:http\.ResponseWriter|\*http\.Request|net\.Conn|\*?(?:gin|echo)\.Context|\*?fiber\.Ctx)$/;
      const RESTRICTED = /^\/\/go:(?:nosplit|norace|nowritebarrier|systemstack|uintptr|nocheckptr)/m;
      function instrument(file, root, { catalogue, runtime }) {
        const clause = (0, syntax.LU)(root, "package_clause")[0];
        if (!clause)
          return void 0;
        const edits = new Edits();
        const isMain = (0, syntax.LU)(clause)[0]?.text === "main";
        let opening = [];
        if (file.path.endsWith("_test.go")) {
          for (const node of (0, syntax.LU)(root, "function_declaration"))
            watchTest(node, `${file.packagePath}::`, edits);
        } else {
          watchFunctions(file, root, isMain, edits, catalogue);
          for (const path of isMain ? ["main", file.packagePath] : [file.packagePath])
            listTypes(file, root, path, catalogue);
          opening = [...file.isCovered ? ["_haiku.Covering()"] : [], ...nameGlobals(file, root)];
        }
        if (edits.isEmpty && opening.length === 0)
          return void 0;
        edits.insert(clause.endIndex, `; import _haiku "${runtime}"`);
        return edits.apply(file.text) + (opening.length > 0 ? `
func init() { ${opening.join("; ")} }
` : "");
      }
      function watchFunctions(file, root, isMain, edits, catalogue) {
        const isOutOfReach = isMain && !file.isNear;
        const isCalledFromOutside = (name) => (0, package_names.g4)(name) || file.isNear && (isMain || file.testWords.has(name)) && !["init", "_"].includes(name);
        for (const node of root.descendantsOfType(["function_declaration", "method_declaration", "func_literal"])) {
          const body = (0, syntax._F)(node, "body");
          if (!node || !body || RESTRICTED.test(commentsAbove(node)))
            continue;
          const name = (0, syntax._F)(node, "name")?.text ?? "";
          const types = (0, syntax.LU)((0, syntax._F)(node, "parameters")).map((one) => (0, syntax._F)(one, "type")?.text ?? "");
          let isWatched = false;
          if (isMain && name === "main" && node.type === "function_declaration") {
            edits.insert(body.startIndex + 1, "defer _haiku.Flush();");
          } else if (types.some((type) => REQUEST.test(type))) {
            edits.insert(body.startIndex + 1, "defer _haiku.Serve().Leave();");
          } else if (name && !isOutOfReach && isCalledFromOutside(name)) {
            watchFunction(node, body, file.path, edits, catalogue);
            isWatched = true;
          }
          markBranches(body, edits, catalogue, isWatched);
        }
      }
      function watchTest(node, prefix, edits) {
        const name = (0, syntax._F)(node, "name")?.text ?? "";
        const kind = new RegExp("^(Test|Fuzz|Benchmark|Example)(?!\\p{Ll})", "u").exec(name)?.[1];
        const body = (0, syntax._F)(node, "body");
        const parameters = (0, syntax._F)(node, "parameters");
        if (!kind || !body)
          return;
        const open = (statement) => edits.insert(body.startIndex + 1, `defer _haiku.${statement};`);
        if (kind === "Benchmark" || body.text.includes("AllocsPerRun"))
          open("Mute().Leave()");
        else if (kind === "Example")
          open(`Example("${prefix}${name}").Leave()`);
        else if (/^\([^,]*\*(?:\w+\.)?[TF],?\s*\)$/.test(parameters?.text ?? "")) {
          open(`Test("${prefix}", ${nameAll(parameters, "_haikuTest", edits)[0]?.name})()`);
        }
      }
      function listTypes(file, root, packagePath, catalogue) {
        for (const spec of (0, syntax.LU)(root, "type_declaration").flatMap((node) => (0, syntax.LU)(node, "type_spec"))) {
          const entry = catalogue.typeOf(packagePath, (0, syntax._F)(spec, "name")?.text ?? "");
          Object.assign(entry, { file: file.path, near: file.isNear });
        }
        for (const method of (0, syntax.LU)(root, "method_declaration")) {
          const name = (0, syntax._F)(method, "name")?.text ?? "";
          const [, subject, field] = /^\{\s*return (\w+)\.(\w+)\s*\}$/.exec((0, syntax._F)(method, "body")?.text ?? "") ?? [];
          const receiver = (0, syntax.LU)((0, syntax._F)(method, "receiver")).flatMap(namesIn)[0]?.text;
          if (!field || subject !== receiver || !(0, package_names.g4)(name) || (0, syntax._F)(method, "parameters")?.text !== "()")
            continue;
          catalogue.typeOf(packagePath, receiverWords(method)[0] ?? "").getters[name] = field;
        }
      }
      function nameGlobals(file, root) {
        const path = JSON.stringify(file.path);
        const visible = (spec) => namesIn(spec).flatMap(({ text }) => (0, package_names.g4)(text) || file.isNear && new RegExp("^err\\p{Lu}", "u").test(text) ? text : []);
        const variables = (0, syntax.LU)(root, "var_declaration").flatMap((node) => [node, ...(0, syntax.LU)(node, "var_spec_list")]).flatMap((node) => (0, syntax.LU)(node, "var_spec").flatMap(visible));
        const constants = (0, syntax.LU)(root, "const_declaration").flatMap((node) => {
          let isTyped = false;
          return (0, syntax.LU)(node, "const_spec").flatMap((spec) => {
            if ((0, syntax._F)(spec, "value"))
              isTyped = (0, syntax._F)(spec, "type") !== void 0;
            return isTyped ? visible(spec) : [];
          });
        });
        return [
          ...constants.map((name) => `_haiku.Name(${path}, "${name}", ${name})`),
          ...variables.map((name) => `_haiku.NameVariable(${path}, "${name}", &${name})`)
        ];
      }
      function commentsAbove(node) {
        const above = node.previousNamedSibling;
        return above?.type === "comment" ? `${commentsAbove(above)}
${above.text}` : "";
      }
      ;
      const ASSETS = "targets/go/record/assets";
      const NOT_BUILT = ["**/vendor/**", "**/testdata/**", "**/node_modules/**", "**/_*/**", "**/_*.go"];
      const GENERATED = /^\/\/ Code generated .* DO NOT EDIT\.\r?$/m;
      class Overlay {
        parse;
        catalogue = new Catalogue();
        /** Files that could not be parsed, and are built as they are. */
        unread = [];
        runtime;
        packages;
        files = /* @__PURE__ */ new Map();
        constructor(toolchain, parse) {
          this.parse = parse;
          this.runtime = placeRuntime(toolchain);
          this.packages = listPackages(toolchain);
        }
        /** Whether another library of the project imports the package in a folder. */
        isImported(folder) {
          const own = this.packages.find((one) => one.folder === folder);
          const imports = (text) => text.includes(`"${own?.packagePath}"`) && !/^package main\b/m.test(text);
          const others = own ? this.packages.flatMap((one) => one === own ? [] : one.paths) : [];
          return others.some((path) => !path.endsWith("_test.go") && imports((0, external_node_fs_.readFileSync)(path, "utf8")));
        }
        /** Gives the new overlay's path. `nearFolder` may have its unexported names recorded; `theirs` is the user's overlay. */
        write(scratch, nearFolder, theirs) {
          const replacements = { ...theirs };
          const read = (path) => theirs[path] === "" ? "" : (0, external_node_fs_.readFileSync)(theirs[path] ?? path, "utf8");
          for (const [index, { folder, packagePath, paths }] of this.packages.entries()) {
            const isNear = folder === nearFolder;
            const tests = paths.filter((path) => isNear && path.endsWith("_test.go")).map(read);
            const testWords = new Set(tests.flatMap((text) => text.match(/[\p{L}\p{N}_]+/gu) ?? []));
            for (const path of paths) {
              this.files.set(path, { path, packagePath, isNear, testWords });
              const text = read(path);
              const changed = GENERATED.test(text) ? void 0 : this.instrument(path, text);
              if (changed === void 0)
                continue;
              replacements[path] = (0, external_node_path_.join)(scratch, String(index), (0, external_node_path_.basename)(path));
              (0, external_node_fs_.mkdirSync)((0, external_node_path_.dirname)(replacements[path]), { recursive: true });
              (0, external_node_fs_.writeFileSync)(replacements[path], changed);
            }
          }
          for (const name of (0, external_node_fs_.readdirSync)((0, assets.Q$)(ASSETS)).filter((one) => one.endsWith(".go"))) {
            replacements[(0, external_node_path_.join)(this.runtime.folder, name)] = (0, assets.Q$)(`${ASSETS}/${name}`);
          }
          const overlay = (0, external_node_path_.join)(scratch, "overlay.json");
          (0, external_node_fs_.writeFileSync)(overlay, JSON.stringify({ Replace: replacements }));
          return overlay;
        }
        instrument(path, text, isCovered = false) {
          const file = this.files.get(path);
          if (!file)
            return void 0;
          const root = this.parse(text);
          try {
            if (!root.hasError) {
              return instrument({ ...file, text, isCovered }, root, {
                catalogue: this.catalogue,
                runtime: this.runtime.path
              });
            }
            this.unread.push(path);
            return void 0;
          } finally {
            root.tree.delete();
          }
        }
      }
      function placeRuntime({ root, moduleCache, modules: [module2] }) {
        const folder = (0, external_node_path_.join)(root, "src", "debug");
        const isFree = (0, external_node_fs_.existsSync)(folder) && !(0, external_node_fs_.readdirSync)(folder).some((name) => name.endsWith(".go"));
        if (!module2 || isFree && !root.startsWith(moduleCache + external_node_path_.sep))
          return { path: "debug", folder, exists: true };
        return { path: `${module2.path}/_haiku`, folder: (0, external_node_path_.join)(module2.folder, "_haiku"), exists: false };
      }
      function listPackages({ modules: modules2 }) {
        return modules2.flatMap((module2) => {
          const folders = /* @__PURE__ */ new Map();
          const options = { cwd: module2.folder, ignore: NOT_BUILT, followSymbolicLinks: false };
          for (const file of (0, dist.AZ)("**/*.go", options).sort()) {
            const path = (0, external_node_path_.join)(module2.folder, file);
            folders.set((0, external_node_path_.dirname)(path), [...folders.get((0, external_node_path_.dirname)(path)) ?? [], path]);
          }
          return [...folders].filter(([folder]) => (0, go_module.ku)(folder)?.folder === module2.folder).map(([folder, paths]) => ({ folder, packagePath: (0, go_module.Cj)(folder) ?? module2.path, paths }));
        });
      }
      var external_node_child_process_ = __webpack_require__(31421);
      var external_node_util_ = __webpack_require__(57975);
      ;
      async function findToolchain(request) {
        const { words, cwd } = request;
        const moves = words.flatMap((word, index) => word === "-C" || word === "cd" && index < words.indexOf("go") ? words[index + 1] ?? [] : []);
        const folder = (0, external_node_path_.resolve)(cwd, ...moves);
        const ask = (...args) => askGo(args, folder, request);
        const [[root = "", moduleCache = "", flags = ""], listed] = await Promise.all([
          ask("env", "GOROOT", "GOMODCACHE", "GOFLAGS"),
          ask("list", "-m", "-f", "{{.Dir}}	{{.Path}}")
        ]);
        const modules2 = listed.flatMap((line) => {
          const [moduleFolder, path] = line.split("	");
          return moduleFolder && path ? { folder: moduleFolder, path } : [];
        });
        if (modules2.length === 0) {
          throw new errors.fF("usage", `There is no go.mod in ${folder} or above it.`, {
            hint: "Record from within a Go module, or make one with `go mod init`."
          });
        }
        return { folder, root, moduleCache, flags, modules: modules2 };
      }
      async function askGo(args, cwd, { words, env, signal }) {
        const go = words.find((word) => /\/go$/.test(word) && word === words[0]) ?? "go";
        const assigned = words.flatMap((word) => /^GO\w+=/.test(word) ? [word.split(/=(.*)/s, 2)] : []);
        try {
          const options = { cwd, env: { ...env, ...Object.fromEntries(assigned), PWD: cwd }, signal };
          return (await (0, external_node_util_.promisify)(external_node_child_process_.execFile)(go, args, options)).stdout.split(/\r?\n/);
        } catch (cause) {
          const { code, stderr } = cause;
          throw new errors.fF("usage", `\`go ${args[0]}\` failed in ${cwd}: ${stderr?.trim() || (0, errors.bD)(cause)}`, {
            hint: code === "ENOENT" ? go_module.eA : void 0,
            cause
          });
        }
      }
      ;
      const goProbe = { prepare };
      const OVERLAY_FLAG = /(?<=^|[\s='"])--?overlay[= ]("[^"]*"|'[^']*'|[^\s'"]+)/g;
      async function prepare(request) {
        const { scratch, command, specFolder } = request;
        const [toolchain, parse] = await Promise.all([findToolchain(request), (0, syntax.qd)("go")]);
        const overlay = new Overlay(toolchain, parse);
        const isCyclic = namesOtherPackages(request, toolchain) && overlay.isImported(specFolder);
        const overlayPath = overlay.write(scratch, isCyclic ? void 0 : specFolder, readOwnOverlay(command, toolchain));
        const cataloguePath = (0, external_node_path_.join)(scratch, "catalogue.json");
        (0, external_node_fs_.writeFileSync)(cataloguePath, overlay.catalogue.serialise(request.limit));
        const notes = overlay.unread.map((path) => `${(0, external_node_path_.relative)(request.cwd, path)} could not be parsed, and was not observed.`);
        if (!overlay.runtime.exists)
          notes.push("Go's toolchain is in the module cache, so the tests ran with -vet=off.");
        const flags = [
          `'-overlay=${overlayPath}'`,
          // A cached result would run nothing.
          "-count=1",
          ...process.platform === "win32" ? [] : [`'-toolexec=sh "${(0, assets.Q$)(`${ASSETS}/toolexec.sh`)}"'`],
          ...overlay.runtime.exists ? [] : ["-vet=off"]
        ].join(" ");
        const coverFolder = (0, external_node_path_.join)(scratch, "cover");
        const stopCover = serveCover(coverFolder, overlay, request.log);
        return {
          // The later of two flags wins, so the user's come last.
          command: command.replace(OVERLAY_FLAG, () => `-overlay=${(0, shell_quote.Z)(overlayPath)}`).replace(/(?<=^|\s)GOFLAGS=/g, () => `GOFLAGS=${(0, shell_quote.Z)(`${flags} `)}`),
          env: {
            GOFLAGS: `${flags} ${toolchain.flags.replace(OVERLAY_FLAG, "")}`.trim(),
            // The go command trusts PWD, and the overlay's paths must be spelled as it spells them.
            PWD: request.cwd,
            HAIKU_RECORD_GO: cataloguePath,
            HAIKU_RECORD_COVER: coverFolder
          },
          async finish() {
            stopCover();
            const lines = notes.map((message) => `${JSON.stringify({ e: "note", message })}
`);
            (0, external_node_fs_.writeFileSync)((0, external_node_path_.join)(request.observations, "notes.jsonl"), lines.join(""));
          },
          explainNothing: () => "Only a spec in a package's own folder can call its unexported functions, or any of package main. To record those, put the spec there with -o. Benchmarks are not recorded.",
          moduleOf: (file) => (0, package_files.LY)((0, external_node_path_.dirname)(file))?.name ?? ""
        };
      }
      function namesOtherPackages({ words, specFolder }, { folder }) {
        return words.some((word) => /^\.+\/|\.\.\.$/.test(word) && (0, external_node_path_.resolve)(folder, word) !== specFolder);
      }
      function readOwnOverlay(command, { flags, folder }) {
        const named = [...`${flags} ${command}`.matchAll(OVERLAY_FLAG)].at(-1)?.[1]?.replace(/^["']|["']$/g, "");
        if (!named)
          return {};
        try {
          const { Replace } = JSON.parse((0, external_node_fs_.readFileSync)((0, external_node_path_.resolve)(folder, named), "utf8"));
          return Object.fromEntries(Object.entries(Replace).map(([from, to]) => [(0, external_node_path_.resolve)(folder, from), to && (0, external_node_path_.resolve)(folder, to)]));
        } catch (cause) {
          throw new errors.fF("usage", `The overlay ${named} could not be read: ${(0, errors.bD)(cause)}`, {
            hint: "Give -overlay the plain path of a JSON file that has a Replace object.",
            cause
          });
        }
      }
    })
  )
};
