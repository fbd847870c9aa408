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
const id = 1605;
const ids = [1605];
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
  41346: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        NH: () => (
          /* binding */
          readAliases
        ),
        /* harmony export */
        WI: () => (
          /* binding */
          readManifest
        ),
        /* harmony export */
        wg: () => (
          /* binding */
          packageOf
        ),
        /* harmony export */
        wm: () => (
          /* binding */
          chooseRunner
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71835);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13532);
      function readManifest(folder) {
        const path = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "package.json");
        try {
          return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? JSON.parse((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8").replace(/^\ufeff/, "")) : {};
        } catch (cause) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("input", `${(0, _support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)(path)} is not valid JSON: ${(0, _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.bD)(cause)}`, { cause });
        }
      }
      function packageOf(folder, fallback) {
        return (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__.ah)(folder, ["package.json"]) ?? ((0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__.tD)(folder).includes(fallback) ? fallback : folder);
      }
      function chooseRunner(folder) {
        for (const candidate of (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__.tD)(folder)) {
          const { dependencies, devDependencies, scripts, jest } = readManifest(candidate);
          const script = scripts?.test ?? "";
          if (/\b(?:node|tsx)\b.*--test\b/.test(script))
            return "node";
          const names = ["vitest", "jest"];
          const isConfigured = (name) => ["js", "ts", "mjs", "mts", "cjs", "json"].some((ending) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(candidate, `${name}.config.${ending}`)));
          const found = names.find((name) => new RegExp(`\\b${name}\\b`).test(script)) ?? names.find((name) => name in { ...dependencies, ...devDependencies } || isConfigured(name) || name === "jest" && jest);
          if (found)
            return found;
          if ((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(candidate, ".git")))
            break;
        }
        return "node";
      }
      function readAliases(folder) {
        const home = (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__.ah)(folder, ["tsconfig.json"]);
        return home ? aliasesIn((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, "tsconfig.json"), 0) : {};
      }
      function aliasesIn(path, depth) {
        let config;
        try {
          const keepText = (_match, text) => text ?? "";
          const bare = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8").replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\/|^\ufeff/g, keepText);
          config = JSON.parse(bare.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g, keepText));
        } catch {
          return {};
        }
        const { baseUrl, paths } = config.compilerOptions ?? {};
        if (!paths && !baseUrl) {
          const parent = typeof config.extends === "string" && config.extends.startsWith(".") && depth < 5 ? config.extends : void 0;
          return parent ? aliasesIn((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), parent.replace(/(?:\.json)?$/, ".json")), depth + 1) : {};
        }
        const entries = Object.entries({ ...paths, ...baseUrl && { "*": paths?.["*"] ?? ["*"] } });
        return Object.fromEntries(entries.map(([pattern, targets]) => [
          pattern,
          targets.map((target) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), baseUrl ?? ".", target))
        ]));
      }
    })
  ),
  /***/
  41605: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        typescriptTarget: () => (
          /* binding */
          typescriptTarget
        )
      });
      var target = __webpack_require__(3153);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var events = __webpack_require__(46899);
      var assets = __webpack_require__(65725);
      var manifest = __webpack_require__(41346);
      ;
      const NAMES = { vitest: "Vitest", jest: "Jest", node: "node:test" };
      const asset = (name) => (0, assets.Q$)(`targets/typescript/assets/${name}`);
      function runScripts(files, context) {
        const groups = /* @__PURE__ */ new Map();
        for (const file of files) {
          const key = `${runnerOf(file)} ${(0, manifest.wg)((0, external_node_path_.dirname)(file.path), context.projectRoot)}`;
          groups.set(key, [...groups.get(key) ?? [], file]);
        }
        return (0, events.i)(files, groups, context, (key, members) => {
          const [runner, ...project] = key.split(" ");
          return runOnce(runner, (0, external_node_fs_.realpathSync)(project.join(" ")), members, context);
        });
      }
      function runnerOf({ text }) {
        const from = /^(?:import|const) .*\btest\b.*["'](vitest|@jest\/globals|node:test)["']/m.exec(text)?.[1];
        return from === "vitest" ? "vitest" : from === "@jest/globals" ? "jest" : "node";
      }
      function styleOf({ text }) {
        return /^import /m.test(text) ? "import" : "require";
      }
      async function runOnce(runner, project, files, context) {
        const marker = `haiku-${process.pid}`;
        const pathFor = ({ path }) => (0, external_node_path_.join)((0, external_node_fs_.realpathSync)((0, external_node_path_.dirname)(path)), runner === "node" ? (0, external_node_path_.basename)(path) : (0, external_node_path_.basename)(path).replace(/\.test\.ts$/, `.${marker}.test.ts`));
        const removeCopies = () => {
          if (runner !== "node")
            for (const file of files)
              (0, external_node_fs_.rmSync)(pathFor(file), { force: true });
        };
        const install = `Install the project's dependencies, or remove ${runner} from package.json and compile again with --fresh.`;
        const prepare = (folder, log) => {
          const planned = files.map((file, index) => ({
            runAs: pathFor(file),
            style: styleOf(file),
            text: instrument(file, index, log)
          }));
          if (runner !== "node")
            for (const { runAs, text } of planned)
              (0, external_node_fs_.writeFileSync)(runAs, text);
          const stripper = (0, assets.Q$)("targets/typescript/strip-types.page.js");
          const plan = {
            log,
            marker,
            stripper,
            files: planned,
            aliases: (0, manifest.NH)(project),
            stopOnFail: context.options.stopOnFail === true
          };
          (0, external_node_fs_.writeFileSync)((0, external_node_path_.join)(folder, "plan.json"), JSON.stringify(plan));
          const args = {
            node: [`--test-reporter=${asset("run-node.mjs")}`, asset("run-node.mjs")],
            vitest: [asset("run-vitest.mjs")],
            jest: [...usesVmModules(project) ? ["--experimental-vm-modules"] : [], asset("run-jest.cjs")]
          }[runner];
          const env = { HAIKU_PLAN: (0, external_node_path_.join)(folder, "plan.json"), NODE_TEST_CONTEXT: void 0 };
          return { command: process.execPath, args, cwd: project, env, missingHint: "Install Node 20 or later." };
        };
        const findMissing = (output) => output.includes(`Cannot find module '${runner}`) ? { message: `${NAMES[runner]} is not installed in this project.`, hint: install } : void 0;
        process.once("exit", removeCopies);
        try {
          return await (0, events.G)({ name: NAMES[runner], prepare, findMissing }, files, context);
        } finally {
          process.off("exit", removeCopies);
          removeCopies();
        }
      }
      function usesVmModules(project) {
        return (0, manifest.WI)(project).scripts?.test?.includes("experimental-vm-modules") ?? false;
      }
      function instrument(file, index, log) {
        const say = (event, id3, more = {}) => `haikuLog(${JSON.stringify(log)}, ${JSON.stringify(`${JSON.stringify({ event, file: index, id: id3, ...more })}
`)});`;
        const opening = styleOf(file) === "import" ? 'import { appendFileSync as haikuLog } from "node:fs";' : 'const haikuLog = require("node:fs").appendFileSync;';
        let [id2, isOpened] = ["", false];
        const lines = file.text.split("\n").map((line, at) => {
          if (!isOpened && /^(?:import|const) /.test(line)) {
            isOpened = true;
            return `${opening} ${line}`;
          }
          id2 = /^\s*\/\/ Test (\w+), of /.exec(line)?.[1] ?? id2;
          if (/^\s*test\(/.test(line) && !file.tests.includes(id2))
            return line.replace("test(", "test.skip(");
          if (/^\s*\} finally \{$/.test(line))
            return `${say("cleaning", id2)} ${line}`;
          const step = /^\s*\/\/ Line \d+(?::\d+)?(?: \((\w+ \w+)\))?: /.exec(line);
          const phase = step?.[1] ?? "";
          return step ? say("at", phase.endsWith("all") ? phase : id2, { line: at + 1, cleanup: phase === "after each" }) : line;
        });
        return lines.join("\n");
      }
      ;
      const typescriptTarget = (0, target.I)({
        loadCompiler: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(7864), __webpack_require__.e(5723), __webpack_require__.e(9920), __webpack_require__.e(2600)]
        ).then(__webpack_require__.bind(__webpack_require__, 89920))).typescriptCompiler,
        run: runScripts
      });
    })
  )
};
