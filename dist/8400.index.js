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
const id = 8400;
const ids = [8400];
const modules = {
  /***/
  54413: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        K: () => (
          /* binding */
          Draft
        )
        /* harmony export */
      });
      const ANNOUNCEMENT = /haiku:at (\d+|end)$/;
      const LOG_LINES = 30;
      class Draft {
        file;
        result = { tests: /* @__PURE__ */ new Map() };
        tests;
        /** Grows with every change, which tells whether another build is worth trying. */
        revision = 0;
        lines;
        syntax;
        constructor(file, syntax) {
          this.file = file;
          this.syntax = syntax;
          this.lines = file.text.split(/\r?\n/);
          this.tests = findTests(this.lines, syntax.test);
        }
        pending() {
          if (this.result.error)
            return [];
          return this.tests.filter(({ id: id2 }) => this.file.tests.includes(id2) && !this.result.tests.has(id2));
        }
        render() {
          const lines = [...this.lines];
          for (const { open, close, steps } of this.tests) {
            const opening = this.lines[open] ?? "";
            for (const { first, last, rejection, removed } of steps) {
              lines[first - 1] = this.syntax.announce(`haiku:at ${first + 1}`, opening);
              if (removed)
                lines.fill("", first, last + 1);
              if (rejection)
                lines[first] = this.syntax.fail(opening);
            }
            lines[close] = `${this.syntax.announce("haiku:at end", opening)} }`;
          }
          return lines;
        }
        lineAt(line) {
          return this.lines[line - 1] ?? "";
        }
        rewrite(line, text) {
          if (this.lineAt(line) === text)
            return;
          this.lines[line - 1] = text;
          this.revision++;
        }
        /** Makes the sentence at `line` fail with the compiler's message. False when no sentence is there. */
        reject(line, message) {
          const holds = ({ first, last }) => first < line && line <= last + 1;
          const steps = this.tests.find((test) => test.steps.some(holds))?.steps ?? [];
          const step = steps.find(holds);
          if (!step || step.removed)
            return step !== void 0;
          step.rejection = message;
          for (const later of steps.slice(steps.indexOf(step))) {
            if (later.indent < step.indent)
              break;
            later.removed = true;
          }
          this.revision++;
          return true;
        }
        abandon(error) {
          this.result.error ??= error;
          this.revision++;
        }
        settle(test, observed) {
          this.result.tests.set(test.id, { durationMs: observed.durationMs, ...judge(test, observed) });
          this.revision++;
        }
      }
      function judge(test, { verdict, output, report }) {
        const reached = output.flatMap((text) => ANNOUNCEMENT.exec(text)?.[1] ?? []);
        const line = Number(reached.findLast((place) => place !== "end") ?? test.open + 1);
        const printed = output.filter((text) => text.trim() && !ANNOUNCEMENT.test(text));
        const log = printed.length > 0 ? printed.slice(0, LOG_LINES) : void 0;
        if (typeof verdict === "object")
          return { status: "error", line, message: verdict.error, log };
        if (verdict === "passed" && reached.includes("end"))
          return { status: "passed" };
        if (verdict !== "failed")
          return { status: "skipped", line, log };
        const rejection = test.steps.find(({ first }) => first + 1 === line)?.rejection;
        if (rejection)
          return { status: "failed", line, message: `This does not compile: ${rejection}`, unbuilt: true };
        const [, expected, actual] = /^expected: (.*?)\n\s*actual: (.*)$/s.exec(report ?? "") ?? [];
        if (expected !== void 0)
          return { status: "failed", line, expected, actual, log };
        return { status: "failed", line, message: report ?? "The test failed.", log };
      }
      function findTests(lines, opening) {
        return lines.flatMap((text, open) => {
          const { name, id: id2 } = opening.exec(text)?.groups ?? {};
          const close = name ? lines.indexOf("}", open) : -1;
          return name && id2 && close > 0 ? [{ id: id2, name, open, close, steps: findSteps(lines, open, close) }] : [];
        });
      }
      function findSteps(lines, open, close) {
        const isComment = (index) => /^\s*\/\//.test(lines[index] ?? "");
        const indentOf = (index) => (lines[index] ?? "").search(/\S/);
        const steps = [];
        for (let first = open + 2; first < close; first++) {
          if (!isComment(first - 1) || isComment(first))
            continue;
          const indent = indentOf(first - 1);
          if (indentOf(first) < indent)
            continue;
          let last = first;
          while (indentOf(last + 1) >= indent && !isComment(last + 1))
            last++;
          steps.push({ first, last, indent });
        }
        return steps;
      }
    })
  ),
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
  18400: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        goTarget: () => (
          /* binding */
          goTarget
        )
      });
      var target = __webpack_require__(3153);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_os_ = __webpack_require__(48161);
      var external_node_path_ = __webpack_require__(76760);
      var header = __webpack_require__(27068);
      var draft = __webpack_require__(54413);
      var rounds = __webpack_require__(13629);
      var runner_process = __webpack_require__(90063);
      var go_module = __webpack_require__(82780);
      ;
      const UNUSED_VARIABLE = /^declared and not used: (\S+)|^(\S+) declared (?:and|but) not used/;
      const UNUSED_IMPORT = /imported (?:as \S+ )?and not used/;
      function copyName(index) {
        return `haiku-draft-${index}.go`;
      }
      function mendDrafts(output, drafts, root) {
        const errors = parseErrors(output);
        const ownerOf = ({ path }) => drafts.find(({ file }, index) => path.endsWith(copyName(index)) || (0, external_node_path_.resolve)(root, path) === file.path);
        for (const draft2 of drafts) {
          const own = errors.filter((error) => ownerOf(error) === draft2);
          const before = draft2.revision;
          const unplaced = own.filter((error) => !mend(draft2, error));
          const path = (0, go_module.Cj)((0, external_node_path_.dirname)(draft2.file.path));
          const [cause] = draft2.revision > before ? [] : unplaced;
          const foreign = errors.find((error) => !ownerOf(error) && [path, `${path}_test`].includes(error.package));
          if (cause)
            draft2.abandon({ message: `The generated file does not compile: ${cause.message}`, line: cause.line });
          else if (foreign)
            draft2.abandon({ message: `${path} does not compile: ${describe(foreign)}`, log: [...output] });
        }
      }
      function mend(draft2, { line, message }) {
        const variable = UNUSED_VARIABLE.exec(message)?.slice(1).find(Boolean);
        if (variable && /^\s*(?:var |[^(]* := )/.test(draft2.lineAt(line)) && !draft2.lineAt(line).includes(`_ = ${variable};`)) {
          draft2.rewrite(line, `${draft2.lineAt(line).replace(/;$/, "")}; _ = ${variable};`);
        } else if (UNUSED_IMPORT.test(message))
          draft2.rewrite(line, "");
        else
          return draft2.reject(line, message);
        return true;
      }
      function describe({ path, line, message }) {
        return `${path}:${line}: ${message}`;
      }
      function parseErrors(output) {
        const errors = [];
        let building = "";
        for (const text of output) {
          building = /^# (\S+)/.exec(text)?.[1] ?? building;
          const [, path, line, message] = /^(\S.*?\.go):(\d+)(?::\d+)?: (.*)$/.exec(text) ?? [];
          const last = errors.at(-1);
          if (path && message)
            errors.push({ package: building, path, line: Number(line), message });
          else if (last && text.startsWith("	"))
            last.message += `; ${text.trim()}`;
        }
        return errors;
      }
      ;
      const VERDICTS = { pass: "passed", fail: "failed", skip: "skipped" };
      const KEPT_OUTPUT = 2e5;
      const FRAMING = /^\s*(?:=== (?:RUN|NAME|PAUSE|CONT)|--- (?:PASS|FAIL|SKIP):)/;
      const LOG_ENTRY = /^ {4}\S.*?\.go:\d+: /;
      const CRASH = /^(?:panic: |fatal error: |exit status |signal: )/;
      function runningName(name) {
        return name.replace("Test", "TestHaikuSpec_");
      }
      class EventReader {
        /** What the go command and the compiler printed. */
        buildOutput = [];
        tests = /* @__PURE__ */ new Map();
        running = /* @__PURE__ */ new Set();
        packageOutput = /* @__PURE__ */ new Map();
        drafts;
        context;
        constructor(drafts, context) {
          this.drafts = drafts;
          this.context = context;
          for (const draft2 of drafts) {
            const path = (0, go_module.Cj)((0, external_node_path_.dirname)(draft2.file.path)) ?? "";
            for (const test of draft2.pending()) {
              this.tests.set(`${path} ${runningName(test.name)}`, { draft: draft2, test, package: path, output: "" });
            }
          }
        }
        read(line, control) {
          const event = parseEvent(line);
          if (!event || event.Action === "build-output")
            this.buildOutput.push((event?.Output ?? line).trimEnd());
          if (!event?.Package || (0, rounds.Ex)(this.drafts, this.context))
            return;
          const watched = this.tests.get(`${event.Package} ${event.Test}`);
          if (watched)
            this.readTestEvent(watched, event);
          else if (!event.Test)
            this.readPackageEvent(event.Package, event);
          if (event.Action === "output")
            return;
          const limits = [...this.running].map(({ draft: draft2 }) => draft2.file.timeoutMs);
          control.allow(limits.length > 0 ? Math.max(...limits) : rounds.GK);
          if ((0, rounds.Ex)(this.drafts, this.context))
            control.stop();
        }
        finish(exit) {
          if (exit.ended === "stopped")
            return;
          for (const watched of this.running)
            this.cutShort(watched, exit);
        }
        readTestEvent(watched, { Action, Output = "", Elapsed = 0 }) {
          if (Action === "run")
            this.running.add(watched);
          watched.output += Output;
          if (watched.output.length > 2 * KEPT_OUTPUT)
            watched.output = watched.output.slice(-KEPT_OUTPUT);
          const verdict = VERDICTS[Action];
          if (!verdict)
            return;
          if (!watched.output.includes(`--- ${Action.toUpperCase()}: `))
            return;
          this.running.delete(watched);
          watched.draft.settle(watched.test, { ...observe(verdict, linesOf(watched)), durationMs: Elapsed * 1e3 });
        }
        readPackageEvent(name, { Action, Output }) {
          const log = [...this.packageOutput.get(name) ?? [], ...Output ? [Output.trimEnd()] : []].slice(0, 40);
          this.packageOutput.set(name, log);
          if (!VERDICTS[Action] || log.some((line) => /\[(?:build|setup) failed\]/.test(line)))
            return;
          const members = [...this.tests.values()].filter((watched) => watched.package === name);
          for (const watched of members) {
            if (this.running.has(watched))
              this.cutShort(watched, { exitCode: 1, signal: null, log });
          }
          const statuses = members.flatMap(({ draft: draft2, test }) => draft2.result.tests.get(test.id)?.status ?? []);
          if (statuses.some((status) => status !== "passed") || Action === "pass" && statuses.length > 0)
            return;
          const message = statuses.length > 0 ? `The tests of ${name} passed, but their process failed.` : `go test ran no test of ${name}.`;
          const hint = "Look at the package's TestMain and init functions, and at build constraints in the file's name.";
          for (const { draft: draft2 } of members)
            draft2.abandon({ code: "runner", message, hint, log });
        }
        cutShort(watched, exit) {
          this.running.delete(watched);
          const output = linesOf(watched);
          const cause = [...output, ...exit.log].find((line) => CRASH.test(line));
          watched.draft.settle(watched.test, { verdict: { error: (0, rounds.iP)(exit, watched.draft, cause) }, output });
        }
      }
      function parseEvent(line) {
        try {
          return line.startsWith("{") ? JSON.parse(line) : void 0;
        } catch {
          return void 0;
        }
      }
      function linesOf({ output }) {
        return output.split("\n").filter((line) => !FRAMING.test(line));
      }
      function observe(verdict, lines) {
        const start = lines.findIndex((line) => /\.go:\d+: (?:expected: |panic: |cannot )/.test(line));
        if (verdict !== "failed" || start < 0)
          return { verdict, output: lines };
        const length = lines.slice(start + 1).findIndex((line) => !line.startsWith(" ".repeat(8)));
        const [first = "", ...rest] = lines.slice(start, start + 1 + Math.max(0, length));
        const headline = first.slice(first.search(/ {4}\S+\.go:\d+: /)).replace(LOG_ENTRY, "");
        const output = lines.slice(0, start);
        const details = rest.map((line) => line.slice(8));
        if (headline.includes("unexpected call to os.Exit(0)")) {
          return { verdict: { error: "The code called os.Exit(0) in the middle of this sentence." }, output };
        }
        if (headline.startsWith("panic: "))
          return { verdict, report: headline, output: [...output, ...details] };
        return { verdict, report: [headline, ...details].join("\n"), output };
      }
      ;
      const testerOf = (opening) => /\((\w+)/.exec(opening)?.[1] ?? "t";
      const SYNTAX = {
        test: /^func (?<name>Test[A-Za-z0-9]*_(?<id>\w+))\(\w+ \*\w+\.T\) \{$/,
        announce: (text, opening) => `${testerOf(opening)}.Log("${text}");`,
        fail: (opening) => `${testerOf(opening)}.Fatal("cannot be compiled")`
      };
      const FLAGS = [
        "-json",
        // A cached pass would not notice that a file, a server or the clock has changed.
        "-count=1",
        "-vet=off",
        // Without this the compiler stops at ten errors.
        "-gcflags=-e",
        // Each test has its own time limit.
        "-timeout=0",
        `-run=^${runningName("Test")}`
      ];
      function runGoTests(files, context) {
        return (0, rounds.f6)(files.map((file) => new draft.K(file, SYNTAX)), {
          runner: "go test",
          projectOf: ({ file }) => (0, go_module.c4)((0, external_node_path_.dirname)(file.path), context.options.env),
          noProject: go_module.fk,
          runOnce: (root, drafts) => runOnce(root, drafts, context)
        }, context);
      }
      async function runOnce(root, drafts, context) {
        const scratch = (0, external_node_fs_.mkdtempSync)((0, external_node_path_.join)((0, external_node_os_.tmpdir)(), "haiku-go-"));
        try {
          const folders = [...new Set(drafts.map(({ file }) => (0, external_node_path_.dirname)(file.path)))];
          const overlay = writeOverlay(scratch, folders, drafts);
          const reader = new EventReader(drafts, context);
          const exit = await (0, runner_process.E)({
            command: "go",
            args: ["test", ...FLAGS, `-overlay=${overlay}`, ...folders.map((folder) => `./${(0, external_node_path_.relative)(root, folder)}`)],
            cwd: root,
            // The go command trusts PWD, and the overlay's paths must be spelled as it spells them.
            env: { ...(0, rounds.ht)(drafts), PWD: root },
            allowMs: rounds.GK,
            missingHint: go_module.eA,
            onLine: (line, control) => reader.read(line, control)
          }, context);
          reader.finish(exit);
          mendDrafts(reader.buildOutput, drafts, root);
          return { ...exit, log: reader.buildOutput.length > 0 ? reader.buildOutput.slice(-40) : exit.log };
        } finally {
          (0, external_node_fs_.rmSync)(scratch, { recursive: true, force: true });
        }
      }
      function writeOverlay(scratch, folders, drafts) {
        const replacements = Object.fromEntries(folders.flatMap(generatedFilesIn).map((path) => [path, ""]));
        for (const [index, draft2] of drafts.entries()) {
          const lines = draft2.render();
          for (const { open, name } of draft2.pending())
            lines[open] = lines[open]?.replace(name, runningName(name)) ?? "";
          const copy = (0, external_node_path_.join)(scratch, copyName(index));
          (0, external_node_fs_.writeFileSync)(copy, lines.join("\n"));
          replacements[draft2.file.path] = copy;
        }
        const overlay = (0, external_node_path_.join)(scratch, "overlay.json");
        (0, external_node_fs_.writeFileSync)(overlay, JSON.stringify({ Replace: replacements }));
        return overlay;
      }
      function generatedFilesIn(folder) {
        return (0, external_node_fs_.readdirSync)(folder, { withFileTypes: true }).filter((entry) => entry.isFile() && entry.name.endsWith("_test.go")).map(({ name }) => (0, external_node_path_.join)(folder, name)).filter((path) => (0, header.RW)(readStart(path)));
      }
      function readStart(path) {
        const buffer = Buffer.alloc(200);
        const descriptor = (0, external_node_fs_.openSync)(path, "r");
        try {
          return buffer.toString("utf8", 0, (0, external_node_fs_.readSync)(descriptor, buffer));
        } finally {
          (0, external_node_fs_.closeSync)(descriptor);
        }
      }
      ;
      const goTarget = (0, target.I)({
        loadCompiler: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(1199), __webpack_require__.e(7838)]
        ).then(__webpack_require__.bind(__webpack_require__, 81199))).goCompiler,
        run: runGoTests
      });
    })
  )
};
