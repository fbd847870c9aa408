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
const id = 6772;
const ids = [6772];
const modules = {
  /***/
  46899: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        G: () => (
          /* binding */
          followRunner
        ),
        /* harmony export */
        i: () => (
          /* binding */
          runGroups
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_string_decoder__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46193);
      var node_util__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57975);
      var _runner_process_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90063);
      const START_MS = 6e4;
      const LOG_LINES = 30;
      async function followRunner(launch, files, context) {
        const folder = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0, node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), "haiku-run-"));
        const log = (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "events.jsonl");
        (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(log, "");
        const descriptor = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(log, "r");
        try {
          const watcher = new Watcher(files);
          const readLines = tail(descriptor);
          const command = launch.prepare(folder, log);
          const env = Object.assign({}, ...files.map((file) => file.env), command.env);
          const poll = (control) => {
            for (const line of readLines())
              watcher.take(JSON.parse(line), control);
          };
          return watcher.conclude(await (0, _runner_process_js__WEBPACK_IMPORTED_MODULE_5__.E)({ ...command, env, allowMs: START_MS, poll }, context), launch);
        } finally {
          (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
          (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
        }
      }
      async function runGroups(files, groups, context, run) {
        const results = /* @__PURE__ */ new Map();
        for (const [key, members] of groups) {
          const failed = [...results.values()].some(({ tests, error }) => error || [...tests.values()].some(({ status }) => status !== "passed"));
          if (failed && context.options.stopOnFail)
            break;
          for (const [index, result] of (await run(key, members)).entries())
            results.set(members[index], result);
        }
        return files.map((file) => results.get(file) ?? { tests: /* @__PURE__ */ new Map() });
      }
      function tail(descriptor) {
        const [buffer, decoder] = [Buffer.alloc(65536), new node_string_decoder__WEBPACK_IMPORTED_MODULE_3__.StringDecoder()];
        let text = "";
        return () => {
          for (let size = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, buffer); size > 0; size = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, buffer))
            text += decoder.write(buffer.subarray(0, size));
          const lines = text.split("\n");
          text = lines.pop() ?? "";
          return lines;
        };
      }
      class Watcher {
        #files;
        #results;
        /** The last line reached, by file and test. */
        #lines = /* @__PURE__ */ new Map();
        #cleaning = /* @__PURE__ */ new Set();
        /** What is running: a test, or with no id, a file's imports. */
        #current;
        #done = false;
        /** By file, the test or hook that was reached last. */
        #reached = /* @__PURE__ */ new Map();
        constructor(files) {
          this.#files = files;
          this.#results = files.map(() => ({ tests: /* @__PURE__ */ new Map() }));
        }
        take(event, control) {
          const key = "id" in event ? `${event.file} ${event.id}` : "";
          const timeoutMs = "file" in event && this.#files[event.file ?? -1]?.timeoutMs || 0;
          if (event.event === "at") {
            this.#current = event;
            this.#reached.set(event.file, event.id);
            if (!event.cleanup || this.#cleaning.has(key))
              this.#lines.set(key, event.line);
            control.allow(event.line === void 0 ? Math.max(START_MS, timeoutMs) : timeoutMs);
          } else if (event.event === "cleaning")
            this.#cleaning.add(key);
          else if (event.event === "loading") {
            this.#current = event;
            control.allow(Math.max(START_MS, timeoutMs));
          } else if (event.event === "result")
            this.#settle(event, control);
          else if (event.event === "hook failed") {
            const id2 = this.#reached.get(event.file) === "after all" && this.#lines.has(`${event.file} ${this.#files[event.file]?.tests[0]}`) ? "after all" : "before all";
            this.#settle({ ...event, event: "result", id: id2, status: "failed" }, control);
          } else if (event.event === "done") {
            this.#done = true;
            control.allow(5e3);
          } else {
            const message = event.event === "broken" ? `The test file did not load: ${event.message}` : event.message;
            const log = event.event === "broken" ? linesOf(event.log) : void 0;
            for (const [index, result] of this.#results.entries())
              if ((event.file ?? index) === index)
                result.error ??= { message, log };
            if (this.#current?.file === event.file)
              this.#current = void 0;
          }
        }
        conclude(exit, { name, findMissing }) {
          const results = this.#results;
          const hasFault = results.some(({ tests, error, afterAll }) => error || [...tests.values(), afterAll].some((test) => test && test.status !== "passed"));
          const isClean = this.#done && (exit.exitCode === 0 || exit.ended === "timeout" || hasFault);
          for (const [file2, result] of results.entries()) {
            if (this.#done && this.#reached.get(file2) === "after all")
              result.afterAll ??= { status: "passed" };
          }
          if (isClean)
            return results;
          const { file = -1, id: id2 } = !this.#done && this.#current || {};
          const hung = `hung: it was still running after ${id2 && this.#files[file]?.timeoutMs || START_MS} ms`;
          const ending = exit.ended === "timeout" ? hung : (0, _runner_process_js__WEBPACK_IMPORTED_MODULE_5__.K)(exit);
          const culprit = results[file];
          const line = this.#lines.get(`${file} ${id2}`);
          if (culprit && id2 && this.#files[file]?.tests.includes(id2)) {
            const message = exit.ended === "timeout" ? `The test ${hung}.` : `${name} ${ending} in the middle of this test.`;
            culprit.tests.set(id2, { status: "error", message, line, log: exit.log });
          } else if (culprit)
            culprit.error ??= {
              message: `${name} ${ending} ${id2 ? `in "${id2}"` : "while it loaded the test file"}.`,
              line,
              log: exit.log
            };
          else {
            const missing = findMissing?.(exit.log.join("\n"));
            const error = missing ? { ...missing, code: "toolchain" } : { message: `${name} ${ending} without finishing its run.`, log: exit.log };
            for (const result of results)
              result.error ??= error;
          }
          return results;
        }
        #settle(event, control) {
          const { file, id: id2, status, durationMs } = event;
          const result = this.#results[file];
          if (!result)
            return;
          if (this.#current?.id === id2 && this.#current.file === file) {
            this.#current = void 0;
            control.allow(START_MS);
          }
          const text = event.message && (0, node_util__WEBPACK_IMPORTED_MODULE_4__.stripVTControlCharacters)(event.message);
          const [, expected, actual] = /^(?:\w*Error: )?Expected: (.*)\n\s*Actual: (.*)/.exec(text ?? "") ?? [];
          const line = event.line ?? this.#lines.get(`${file} ${id2}`) ?? this.#lines.get(`${file} before all`);
          const test = {
            status,
            durationMs,
            line,
            log: linesOf(event.log),
            ...expected === void 0 ? { message: text } : { expected, actual }
          };
          if (status === "passed" && !this.#lines.has(`${file} ${id2}`))
            return;
          if (id2 === "after all")
            result.afterAll = test;
          const ids2 = id2 === "before all" ? this.#files[file]?.tests ?? [] : [id2].filter((own) => this.#files[file]?.tests.includes(own));
          for (const own of ids2)
            if (id2 === "before all" || (result.tests.get(own)?.status ?? "passed") === "passed")
              result.tests.set(own, test);
        }
      }
      function linesOf(text) {
        const lines = (0, node_util__WEBPACK_IMPORTED_MODULE_4__.stripVTControlCharacters)(text ?? "").split("\n").filter((line) => line.trim() !== "");
        return lines.length > 0 ? lines.slice(-LOG_LINES) : void 0;
      }
    })
  ),
  /***/
  75200: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Cj: () => (
          /* binding */
          importPathOf
        ),
        /* harmony export */
        Kq: () => (
          /* binding */
          findPython
        ),
        /* harmony export */
        v8: () => (
          /* binding */
          projectOf
        )
        /* harmony export */
      });
      var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
      var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var _backend_sources_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71835);
      const PROJECT_FILES = ["pyproject.toml", "setup.py", "setup.cfg", "pytest.ini", "tox.ini", "Pipfile"];
      const MANAGERS = [
        ["poetry.lock", "poetry", ["env", "info", "--path"]],
        ["Pipfile.lock", "pipenv", ["--venv"]]
      ];
      const managed = /* @__PURE__ */ new Map();
      function projectOf(folder, fallback) {
        const found = (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_3__.ah)(folder, [...PROJECT_FILES, ".git"]);
        const isInside = (root) => (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_3__.tD)(folder).includes(root);
        return found ?? (isInside(fallback) ? fallback : folder);
      }
      function findPython(folder, env) {
        if (env.HAIKU_PYTHON)
          return env.HAIKU_PYTHON;
        const upwards = (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_3__.tD)(folder);
        const top = upwards.findIndex((candidate) => (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(candidate, ".git")));
        const names = [env.UV_PROJECT_ENVIRONMENT ?? ".venv", ".venv", "venv", "env", ".env"];
        const own = upwards.slice(0, top < 0 ? void 0 : top + 1).flatMap((candidate) => names.map((name) => (0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(candidate, name)));
        return own.filter((home) => (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, "pyvenv.cfg"))).map(pythonIn).find(Boolean) ?? pythonIn(env.VIRTUAL_ENV) ?? pythonIn(askManager(folder, env)) ?? findOnPath(env) ?? "python3";
      }
      function importPathOf(python, env) {
        const printed = ask(python, ["-c", "import sys; print(*sys.path[1:], sep='\\n')"], (0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(process.execPath), env);
        return printed?.split(/\r?\n/).filter((path) => (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path)) ?? [];
      }
      function pythonIn(home) {
        return home ? [(0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, "bin/python"), (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, "Scripts/python.exe")].find(_backend_sources_js__WEBPACK_IMPORTED_MODULE_3__.fo) : void 0;
      }
      function askManager(folder, env) {
        for (const [lock, command, args] of MANAGERS) {
          const root = (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_3__.ah)(folder, [lock]);
          if (!root)
            continue;
          if (!managed.has(root))
            managed.set(root, ask(command, args, root, env));
          return managed.get(root);
        }
        return void 0;
      }
      function ask(command, args, cwd, env) {
        try {
          return (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)(command, args, {
            cwd,
            env,
            encoding: "utf8",
            stdio: ["ignore", "pipe", "ignore"],
            timeout: 3e4
          }).trim();
        } catch {
          return void 0;
        }
      }
      function findOnPath(env) {
        const folders = (env.PATH ?? "").split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter).filter(Boolean);
        return ["python3", "python", "python.exe"].flatMap((name) => folders.map((folder) => (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name))).find(_backend_sources_js__WEBPACK_IMPORTED_MODULE_3__.fo);
      }
    })
  ),
  /***/
  56772: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        pythonTarget: () => (
          /* binding */
          pythonTarget
        )
      });
      var target = __webpack_require__(3153);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var events = __webpack_require__(46899);
      var assets = __webpack_require__(65725);
      var interpreter = __webpack_require__(75200);
      ;
      function runPytest(files, context) {
        const groups = /* @__PURE__ */ new Map();
        const pythons = /* @__PURE__ */ new Map();
        for (const file of files) {
          const folder = (0, external_node_path_.dirname)(file.path);
          const [project, modules2] = [(0, interpreter.v8)(folder, context.projectRoot), modulesOf(file)];
          const python = pythons.get(folder) ?? (0, interpreter.Kq)(folder, context.options.env);
          pythons.set(folder, python);
          const agrees = (other) => other.project === project && other.python === python && [...modules2].every(([name, root]) => (other.modules.get(name) ?? root) === root);
          const shared = [...groups.keys()].find(agrees) ?? { project, python, modules: modules2 };
          for (const [name, root] of modules2)
            shared.modules.set(name, root);
          groups.set(shared, [...groups.get(shared) ?? [], file]);
        }
        return (0, events.i)(files, groups, context, (shared, members) => runOnce(shared, members, context));
      }
      function modulesOf({ path, text }) {
        const roots = [
          ...text.matchAll(/^sys\.path\.insert\(\s*0,\s*str\(\s*Path\(__file__\)\.parent(?: \/ "([^"]*)")?/gm)
        ].map(([, to = "."]) => (0, external_node_path_.resolve)((0, external_node_path_.dirname)(path), to));
        const isModule = (root, name) => /^(?!test_|conftest|setup\.|__init__).*\.py$/.test(name) || text.includes(`from ${name}.`) || !/^tests?$/.test(name) && (0, external_node_fs_.existsSync)((0, external_node_path_.join)(root, name, "__init__.py"));
        return new Map(roots.filter(external_node_fs_.existsSync).flatMap((root) => (0, external_node_fs_.readdirSync)(root).filter((name) => isModule(root, name)).map((name) => [name.replace(/\.py$/, ""), root])));
      }
      function runOnce({ project, python }, files, context) {
        const { options } = context;
        const install = `Install it with "${python} -m pip install pytest", or set HAIKU_PYTHON.`;
        const prepare = (folder, log) => {
          const planned = files.map((file) => ({
            ...file,
            env: void 0,
            anchor: file.onDisk ? file.path : (0, external_node_path_.resolve)(options.cwd, file.file)
          }));
          (0, external_node_fs_.writeFileSync)((0, external_node_path_.join)(folder, "plan.json"), JSON.stringify({ log, files: planned, stopOnFail: options.stopOnFail === true }));
          (0, external_node_fs_.writeFileSync)((0, external_node_path_.join)(folder, "haiku_pytest.py"), (0, assets.fs)("targets/python/assets/haiku_pytest.py"));
          const env = {
            HAIKU_PLAN: (0, external_node_path_.join)(folder, "plan.json"),
            PYTHONPATH: [options.env.PYTHONPATH, folder].filter(Boolean).join(external_node_path_.delimiter),
            ...(options.cacheMode === "replay" || files.some(({ onDisk }) => !onDisk)) && { PYTHONDONTWRITEBYTECODE: "1" }
          };
          const args = [
            "-m",
            "pytest",
            "-p",
            "haiku_pytest",
            "-q",
            "--tb=no",
            "-o",
            `cache_dir=${(0, external_node_path_.join)(folder, "cache")}`,
            ...planned.map(({ anchor }) => anchor)
          ];
          return {
            command: python,
            args,
            cwd: project,
            env,
            missingHint: "Install Python 3.9 or later and pytest, or set HAIKU_PYTHON."
          };
        };
        const findMissing = (output) => /No module named '?pytest/.test(output) ? { message: `pytest is not installed in ${python}.`, hint: install } : void 0;
        return (0, events.G)({ name: "pytest", prepare, findMissing }, files, context);
      }
      ;
      const pythonTarget = (0, target.I)({
        loadCompiler: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(7864), __webpack_require__.e(3593), __webpack_require__.e(5457)]
        ).then(__webpack_require__.bind(__webpack_require__, 53593))).pythonCompiler,
        run: runPytest
      });
    })
  )
};
