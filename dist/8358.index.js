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
const id = 8358;
const ids = [8358, 7838, 5457, 2600];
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
  2809: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        KX: () => (
          /* binding */
          pickBlocks
        ),
        /* harmony export */
        QM: () => (
          /* binding */
          requirePlainPattern
        ),
        /* harmony export */
        X1: () => (
          /* binding */
          withoutTexts
        ),
        /* harmony export */
        eT: () => (
          /* binding */
          indentLines
        ),
        /* harmony export */
        ol: () => (
          /* binding */
          quoteText
        ),
        /* harmony export */
        qN: () => (
          /* binding */
          paragraphs
        ),
        /* harmony export */
        rT: () => (
          /* binding */
          commentLines
        ),
        /* harmony export */
        xO: () => (
          /* binding */
          escapeBytes
        )
        /* harmony export */
      });
      var _refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33001);
      const SHORT_ESCAPES = { "\n": "\\n", "\r": "\\r", "	": "\\t", "\\": "\\\\" };
      const UNSEEN = /[\p{C}\p{Z}]/u;
      function quoteText(text, quote, escapeCode) {
        if (new RegExp("\\p{Cs}", "u").test(text))
          throw new _refusal_js__WEBPACK_IMPORTED_MODULE_0__.P("The text holds half of a surrogate pair, which UTF-8 cannot.");
        const escaped = [...text].map((character) => {
          if (character === quote)
            return `\\${quote}`;
          if (character === " " || !UNSEEN.test(character))
            return SHORT_ESCAPES[character] ?? character;
          return SHORT_ESCAPES[character] ?? escapeCode(character.codePointAt(0) ?? 0);
        });
        return `${quote}${escaped.join("")}${quote}`;
      }
      function escapeBytes(hex) {
        const isPlain = (byte) => byte >= 32 && byte < 127 && byte !== 34 && byte !== 92;
        return [...Buffer.from(hex, "hex")].map((byte) => isPlain(byte) ? String.fromCharCode(byte) : `\\x${byte.toString(16).padStart(2, "0")}`).join("");
      }
      function withoutTexts(code) {
        return code.replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/\/.*/g, '""');
      }
      function pickBlocks(source, code, useOf) {
        const blocks = source.trimEnd().split(/\n\n(?=\S)/);
        const picked = /* @__PURE__ */ new Set();
        const users = [withoutTexts(code)];
        for (const user of users) {
          for (const block of blocks) {
            if (picked.has(block) || !useOf(block)?.test(user))
              continue;
            picked.add(block);
            users.push(withoutTexts(block));
          }
        }
        return blocks.filter((block) => picked.has(block));
      }
      function commentLines(comments) {
        return comments.map((comment) => `// ${comment}`.trimEnd());
      }
      function indentLines(lines, indent) {
        return lines.map((line) => line ? indent + line : line);
      }
      function paragraphs(groups) {
        return groups.filter((group) => group.length > 0).flatMap((group, index) => index > 0 ? ["", ...group] : group);
      }
      function requirePlainPattern(pattern, language) {
        const tokens = pattern.match(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]/gs) ?? [];
        const advanced = tokens.find((token) => /^(?:\\[1-9k]|\(\?)/.test(token));
        if (advanced) {
          throw new _refusal_js__WEBPACK_IMPORTED_MODULE_0__.P(`A pattern in a ${language} spec cannot use ${advanced}.`, "Split it into several checks.");
        }
      }
    })
  ),
  /***/
  33001: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        P: () => (
          /* binding */
          Refusal
        ),
        /* harmony export */
        y: () => (
          /* binding */
          duringStep
        )
        /* harmony export */
      });
      class Refusal extends Error {
        hint;
        step;
        constructor(message, hint) {
          super(message);
          this.hint = hint;
        }
      }
      function duringStep(step, write) {
        try {
          return write();
        } catch (error) {
          if (error instanceof Refusal)
            error.step ??= step;
          throw error;
        }
      }
    })
  ),
  /***/
  17838: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        LU: () => (
          /* binding */
          childrenOf
        ),
        /* harmony export */
        _F: () => (
          /* binding */
          fieldOf
        ),
        /* harmony export */
        qd: () => (
          /* binding */
          loadParser
        ),
        /* harmony export */
        y0: () => (
          /* binding */
          hasToken
        )
        /* harmony export */
      });
      var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
      var _support_assets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65725);
      const FOLDER = "@vscode/tree-sitter-wasm";
      const parsers = /* @__PURE__ */ new Map();
      let runtime;
      function loadParser(grammar) {
        const parser = parsers.get(grammar) ?? createParser(grammar);
        parsers.set(grammar, parser);
        return parser;
      }
      function childrenOf(node, ...types) {
        const children = (node?.namedChildren ?? []).filter((child) => child !== null);
        return children.filter(({ type }) => types.length > 0 ? types.includes(type) : type !== "comment");
      }
      function fieldOf(node, name) {
        return node?.childForFieldName(name) ?? void 0;
      }
      function hasToken(node, token) {
        return node.children.some((child) => child?.type === token);
      }
      async function createParser(grammar) {
        runtime ??= loadRuntime();
        const { Language, Parser } = await runtime;
        const parser = new Parser();
        parser.setLanguage(await Language.load((0, _support_assets_js__WEBPACK_IMPORTED_MODULE_1__.yE)(`${FOLDER}/wasm/tree-sitter-${grammar}.wasm`)));
        return (source) => {
          const tree = parser.parse(source);
          if (!tree)
            throw new Error(`The ${grammar} parser gave no tree.`);
          return tree.rootNode;
        };
      }
      async function loadRuntime() {
        (0, node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)("--liftoff-only");
        const library = (0, _support_assets_js__WEBPACK_IMPORTED_MODULE_1__.ln)(`${FOLDER}/wasm/tree-sitter.js`);
        await library.Parser.init({ locateFile: () => (0, _support_assets_js__WEBPACK_IMPORTED_MODULE_1__.yE)(`${FOLDER}/wasm/tree-sitter.wasm`) });
        return library;
      }
    })
  ),
  /***/
  77803: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        GJ: () => (
          /* binding */
          onOneLine
        ),
        /* harmony export */
        MH: () => (
          /* binding */
          plainName
        ),
        /* harmony export */
        ct: () => (
          /* binding */
          applyEdits
        )
        /* harmony export */
      });
      function applyEdits(source, edits) {
        let result = "";
        let done = 0;
        for (const { at, text, length = 0 } of [...edits].sort((a, b) => a.at - b.at)) {
          result += source.slice(done, at) + text;
          done = at + length;
        }
        return result + source.slice(done);
      }
      function onOneLine(node, replace) {
        const other = node.type.endsWith("comment") ? "" : replace?.(node);
        if (other !== void 0)
          return other;
        const parts = node.type.endsWith("literal") ? [] : node.children.filter((child) => child !== null);
        if (parts.length === 0)
          return node.text.replaceAll(/\r?\n/g, " ");
        const gapBefore = (index) => index > 0 && parts[index - 1]?.endIndex !== parts[index]?.startIndex ? " " : "";
        return parts.map((part, index) => gapBefore(index) + onOneLine(part, replace)).join("");
      }
      function plainName(node) {
        return node?.text.replace(/^r#/, "") ?? "";
      }
    })
  ),
  /***/
  21225: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        CV: () => (
          /* binding */
          findPackage
        ),
        /* harmony export */
        Hn: () => (
          /* binding */
          NO_PACKAGE
        ),
        /* harmony export */
        QV: () => (
          /* binding */
          dependencyEntries
        ),
        /* harmony export */
        UO: () => (
          /* binding */
          isWithin
        ),
        /* harmony export */
        WI: () => (
          /* binding */
          readManifest
        ),
        /* harmony export */
        eA: () => (
          /* binding */
          INSTALL_HINT
        ),
        /* harmony export */
        fr: () => (
          /* binding */
          dependsOn
        ),
        /* harmony export */
        lS: () => (
          /* binding */
          membersOf
        ),
        /* harmony export */
        v_: () => (
          /* binding */
          crateName
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var smol_toml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3292);
      var tinyglobby__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73382);
      var _backend_sources_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71835);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13532);
      const INSTALL_HINT = "Install Rust from https://rustup.rs, or add a Rust toolchain step to the workflow.";
      const NO_PACKAGE = {
        message: "There is no Cargo package in this file's folder or above it.",
        hint: "Move the spec into a crate, or name a crate's file in `sources`."
      };
      const TABLES = ["dependencies", "dev-dependencies", "build-dependencies"];
      function readManifest(folder) {
        const path = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "Cargo.toml");
        if (!(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
          return void 0;
        const text = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_5__.readUserText)(path);
        try {
          return (0, smol_toml__WEBPACK_IMPORTED_MODULE_2__.qg)(text);
        } catch (cause) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.fF("input", `Cannot read ${(0, _support_files_js__WEBPACK_IMPORTED_MODULE_5__.displayPath)(path)}: ${(0, _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.bD)(cause)}`, { cause });
        }
      }
      function findPackage(from) {
        for (const folder of (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_3__.tD)(from)) {
          const manifest = readManifest(folder);
          if (manifest?.package)
            return describePackage(folder, manifest, manifest.package);
        }
        return void 0;
      }
      function membersOf(workspace) {
        const patterns = (readManifest(workspace)?.workspace?.members ?? []).map((member) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(member, "Cargo.toml"));
        return patterns.length > 0 ? (0, tinyglobby__WEBPACK_IMPORTED_MODULE_6__.AZ)(patterns, { cwd: workspace, absolute: true }).sort().map((path) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) : [];
      }
      function dependencyEntries(manifest) {
        const sections = [manifest, ...Object.values(manifest.target ?? {})];
        const tables = sections.flatMap((section) => TABLES.map((table) => section[table]));
        return [...tables, manifest.workspace?.dependencies, ...Object.values(manifest.patch ?? {})].flatMap((table) => Object.values(table ?? {})).filter((entry) => typeof entry !== "string");
      }
      function dependsOn(user, used) {
        return [...user.dependencies.values()].some((one) => one.package === used?.name);
      }
      function isWithin(folder, path) {
        return (0, node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path).split(/[/\\]/)[0] !== "..";
      }
      function crateName(name) {
        return name.replaceAll("-", "_");
      }
      function describePackage(folder, manifest, table) {
        const workspace = table.workspace ? (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, table.workspace) : findWorkspace(folder);
        const shared = readManifest(workspace)?.workspace;
        const entries = [manifest, ...Object.values(manifest.target ?? {})].flatMap((section) => Object.entries({ ...section.dependencies, ...section["dev-dependencies"] }));
        const dependencies = entries.map(([name, entry]) => {
          const parts = [entry, shared?.dependencies?.[name]].filter((part) => typeof part === "object");
          const features = parts.flatMap((part) => part.features ?? []);
          return [crateName(name), { package: parts.find((part) => part.package)?.package ?? name, features }];
        });
        return {
          folder,
          name: table.name,
          edition: (typeof table.edition === "object" ? shared?.package?.edition : table.edition) ?? "2015",
          workspace,
          roots: rootsOf(folder, manifest, table.name),
          dependencies: new Map(dependencies)
        };
      }
      function findWorkspace(folder) {
        const claims = (candidate) => {
          const table = readManifest(candidate)?.workspace;
          return table !== void 0 && !table.exclude?.some((excluded) => isWithin((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(candidate, excluded), folder));
        };
        return (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_3__.tD)(folder).find(claims) ?? folder;
      }
      function rootsOf(folder, manifest, name) {
        const binFolder = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "src/bin");
        const found = ((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(binFolder) ? (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(binFolder).sort() : []).filter((entry) => !entry.endsWith("_test.rs"));
        const usual = (bin) => [`src/bin/${bin}.rs`, `src/bin/${bin}/main.rs`, "src/main.rs"];
        const candidates = [
          { kind: "lib", name: crateName(manifest.lib?.name ?? name), paths: [manifest.lib?.path ?? "src/lib.rs"] },
          ...[
            ...manifest.bin ?? [],
            { path: "src/main.rs" },
            ...found.map((entry) => ({ name: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(entry, ".rs") }))
          ].map((bin) => ({
            kind: "bin",
            name: bin.name ?? name,
            paths: bin.path ? [bin.path] : usual(bin.name ?? name)
          }))
        ];
        const roots = candidates.flatMap(({ kind, name: name2, paths }) => {
          const path = paths.map((one) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, one)).find((one) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(one));
          return path ? [{ kind, name: name2, path }] : [];
        });
        return roots.filter((root, index) => roots.findIndex(({ path }) => path === root.path) === index);
      }
    })
  ),
  /***/
  76341: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Hv: () => (
          /* binding */
          formatPlacement
        ),
        /* harmony export */
        k6: () => (
          /* binding */
          GATE
        ),
        /* harmony export */
        vc: () => (
          /* binding */
          parsePlacement
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13532);
      const GATE = "#![cfg(any())]";
      function formatPlacement({ package: folder, inside, opens }, path) {
        const shown = (target) => JSON.stringify((0, _support_files_js__WEBPACK_IMPORTED_MODULE_1__.displayPath)(target, (0, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)));
        return [
          ...folder ? [`// haiku-package: ${shown(folder)}`] : [],
          ...inside ? [`// haiku-inside: ${[inside.target, shown(inside.file), ...inside.modules].join(" ")}`] : [],
          ...opens.map((file) => `// haiku-opens: ${shown(file)}`)
        ];
      }
      function parsePlacement(text, path) {
        const absolute = (quoted) => (0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path), JSON.parse(quoted));
        const [, folder] = /^\/\/ haiku-package: (".*")\r?$/m.exec(text) ?? [];
        const [, target, file, modules2 = ""] = /^\/\/ haiku-inside: (\S+) (".*")([ \w#]*)\r?$/m.exec(text) ?? [];
        return {
          package: folder && absolute(folder),
          inside: target && file ? { target, file: absolute(file), modules: modules2.split(" ").filter(Boolean) } : void 0,
          opens: [...text.matchAll(/^\/\/ haiku-opens: (".*")\r?$/gm)].map(([, quoted = ""]) => absolute(quoted))
        };
      }
    })
  ),
  /***/
  61632: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ad: () => (
          /* binding */
          shadowOf
        ),
        /* harmony export */
        KZ: () => (
          /* binding */
          syncShadow
        ),
        /* harmony export */
        Vw: () => (
          /* binding */
          writeIfChanged
        ),
        /* harmony export */
        to: () => (
          /* binding */
          withShadow
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58500);
      var smol_toml__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3292);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75231);
      var _manifest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(21225);
      function shadowOf(workspace, env) {
        const shared = env.CARGO_TARGET_DIR;
        const key = (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(workspace).digest("hex").slice(0, 8);
        const folder = shared ? (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(shared), "haiku", `${(0, node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(workspace)}-${key}`) : (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(workspace, "target", "haiku");
        return { workspace, folder, tree: (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "tree"), build: (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "build") };
      }
      async function withShadow(shadow, context, use) {
        const lock = (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(shadow.folder, "lock");
        writeIfChanged((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(shadow.folder, ".gitignore"), "*\n");
        for (let waited = false; !tryLock(lock); waited = true) {
          if (!waited)
            context.log(`Waiting for another run of Haiku to release ${lock}`);
          await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(100, void 0, { signal: context.signal });
        }
        try {
          return await use();
        } finally {
          (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(lock, { force: true });
        }
      }
      function syncShadow(shadow, files, edit) {
        const { workspace } = shadow;
        const changes = new Map(files);
        const folders = /* @__PURE__ */ new Set([workspace, ...(0, _manifest_js__WEBPACK_IMPORTED_MODULE_6__.lS)(workspace)]);
        for (const folder of folders) {
          const manifest = (0, _manifest_js__WEBPACK_IMPORTED_MODULE_6__.UO)(workspace, folder) ? (0, _manifest_js__WEBPACK_IMPORTED_MODULE_6__.WI)(folder) : void 0;
          if (!manifest)
            continue;
          let isChanged = edit(folder, manifest);
          for (const entry of (0, _manifest_js__WEBPACK_IMPORTED_MODULE_6__.QV)(manifest)) {
            if (entry.path === void 0)
              continue;
            const path = (0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, entry.path);
            if ((0, _manifest_js__WEBPACK_IMPORTED_MODULE_6__.UO)(workspace, path))
              folders.add(path);
            else
              [entry.path, isChanged] = [path, true];
          }
          if (isChanged)
            changes.set((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "Cargo.toml"), (0, smol_toml__WEBPACK_IMPORTED_MODULE_4__.As)(manifest));
        }
        const lockFile = [workspace, shadow.tree].map((folder) => (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "Cargo.lock")).find((path) => (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path));
        if (lockFile)
          changes.set((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(workspace, "Cargo.lock"), (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(lockFile));
        changes.set((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(workspace, "target"), null);
        mirror(workspace, shadow.tree, changes);
      }
      function writeIfChanged(path, content) {
        if ((0, node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) && (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path).equals(Buffer.from(content)))
          return;
        (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
        (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(path, content);
      }
      function mirror(source, copy, changes) {
        (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(copy, { recursive: true });
        const changed = [...changes.keys()];
        const added = changed.filter((path) => (0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path) === source).map((path) => (0, node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path));
        const names = new Set([...(0, node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(source), ...added].filter((name) => changes.get((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(source, name)) !== null));
        for (const name of (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(copy))
          if (!names.has(name))
            (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(copy, name), { recursive: true });
        for (const name of names) {
          const [from, to] = [(0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(source, name), (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(copy, name)];
          const content = changes.get(from);
          const isOwn = content !== void 0 || changed.some((path) => path.startsWith(from + node_path__WEBPACK_IMPORTED_MODULE_2__.sep));
          const existing = (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(to, { throwIfNoEntry: false });
          if (!isOwn && existing?.isSymbolicLink() && (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(to) === from)
            continue;
          if (existing && (!isOwn || existing.isSymbolicLink()))
            (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(to, { recursive: true });
          if (!isOwn)
            (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.symlinkSync)(from, to);
          else if (content === void 0)
            mirror(from, to, changes);
          else
            writeIfChanged(to, content ?? "");
        }
      }
      function tryLock(lock) {
        try {
          (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(lock, String(process.pid), { flag: "wx" });
          return true;
        } catch (error) {
          if ((0, _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.xU)(error) !== "EEXIST")
            throw error;
        }
        try {
          const holder = Number((0, node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(lock, "utf8"));
          if (holder === process.pid)
            return true;
          if (holder > 0)
            process.kill(holder, 0);
          else if (Date.now() - (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(lock).mtimeMs > 5e3)
            (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(lock, { force: true });
        } catch (error) {
          if ((0, _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.xU)(error) === "ESRCH")
            (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(lock, { force: true });
        }
        return false;
      }
    })
  ),
  /***/
  8358: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        rustTarget: () => (
          /* binding */
          rustTarget
        )
      });
      var target = __webpack_require__(3153);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var draft = __webpack_require__(54413);
      var rounds = __webpack_require__(13629);
      var source_text = __webpack_require__(2809);
      var runner_process = __webpack_require__(90063);
      var syntax = __webpack_require__(17838);
      var assets = __webpack_require__(65725);
      var support_files = __webpack_require__(13532);
      ;
      function mendDrafts(messages, mounts, shadow) {
        const errors = messages.flatMap(({ message, manifest_path: manifest2 = "" }) => {
          const primary = message?.spans.find((span) => span.is_primary);
          if (message?.level !== "error" || !primary)
            return [];
          const text = primary.label && !/^not found/.test(primary.label) ? `${message.message}: ${primary.label}` : message.message;
          const { file_name: file, line_start: line } = outermost(primary);
          const folder = (0, external_node_path_.join)(shadow.workspace, (0, external_node_path_.relative)(shadow.tree, (0, external_node_path_.dirname)(manifest2)));
          return [
            {
              text,
              file,
              line,
              folder,
              owner: mounts.find(({ name }) => file.endsWith(`${name}.rs`)),
              log: message.rendered
            }
          ];
        });
        const foreign = errors.filter(({ owner }) => !owner);
        const isMembers = (error) => mounts.some((one) => one.package.folder === error.folder);
        for (const mounted of mounts) {
          const { draft: draft2 } = mounted;
          const before = draft2.revision;
          const unplaced = errors.filter(({ owner, line, text }) => {
            if (owner !== mounted)
              return false;
            if (/^use /.test(draft2.lineAt(line)))
              draft2.rewrite(line, "");
            else
              return !draft2.reject(line, text);
            return false;
          });
          const [cause] = draft2.revision > before ? [] : unplaced;
          const broken = foreign.find((error) => error.folder === mounted.package.folder || !isMembers(error));
          if (cause)
            draft2.abandon({ message: `The generated file does not compile: ${cause.text}`, line: cause.line });
          else if (broken) {
            const message = `${mounted.package.name} does not compile: ${broken.file}:${broken.line}: ${broken.text}`;
            draft2.abandon({ message, log: broken.log?.trimEnd().split("\n") });
          }
        }
      }
      function outermost(span) {
        return span.expansion ? outermost(span.expansion.span) : span;
      }
      var manifest = __webpack_require__(21225);
      var edits = __webpack_require__(77803);
      ;
      const OPENED = "#[allow(warnings)] pub(crate)";
      function openUp(source, names, parse) {
        return (0, edits.ct)(source, openMembers(parse(source), names));
      }
      function openMembers(body, names) {
        return (0, syntax.LU)(body).flatMap((node) => {
          const hasMembers = /^(?:mod|struct|impl)_item$/.test(node.type) && !(0, syntax._F)(node, "trait");
          const inner = hasMembers ? openMembers((0, syntax._F)(node, "body"), names) : [];
          const isDeclaration = /^(?:\w+_item|field_declaration)$/.test(node.type);
          const written = (0, syntax.LU)(node, "visibility_modifier")[0]?.text ?? "";
          if (!isDeclaration || written === "pub" || !names.has((0, syntax._F)(node, "name")?.text ?? ""))
            return inner;
          return [{ at: node.startIndex, length: written.length, text: `${OPENED} ` }, ...inner];
        });
      }
      ;
      const MOUNT_PREFIX = "haiku_spec_";
      const START = new RegExp(`^test (?:\\S+::)?(${MOUNT_PREFIX}\\d+)::(\\w+) \\.\\.\\. (.*)$`);
      const END = /^(?:failures:$|test result: )/;
      const PANIC = /^haiku:panic (\S*) (.*)$/;
      const FAILED = "haiku:failed";
      const KEPT_LINES = 2e3;
      class OutputReader {
        messages = [];
        mounts;
        context;
        ran = /* @__PURE__ */ new Set();
        isBuilt = false;
        hasFailure = false;
        current;
        constructor(mounts, context) {
          this.mounts = mounts;
          this.context = context;
        }
        read(line, control) {
          if (!this.isBuilt) {
            if (!/^\{"reason":"(?:compiler-message|build-finished)"/.test(line))
              return;
            const message = JSON.parse(line);
            this.messages.push(message);
            this.isBuilt = message.reason === "build-finished";
            return;
          }
          const [, name, id2, rest = ""] = START.exec(line) ?? [];
          if (!name && !(END.test(line) && this.verdict())) {
            this.keep(line);
            return;
          }
          this.settle({ exitCode: null, signal: null, log: [] });
          const drafts = this.mounts.map(({ draft: draft3 }) => draft3);
          if ((0, rounds.Ex)(drafts, this.context)) {
            control.stop();
            return;
          }
          const draft2 = this.mounts.find((mounted) => mounted.name === name)?.draft;
          const test = draft2?.pending().find((candidate) => candidate.id === id2);
          if (draft2 && test)
            this.current = { draft: draft2, test, output: [rest], startedAt: performance.now() };
          control.allow(draft2?.file.timeoutMs ?? rounds.GK);
        }
        finish(exit) {
          this.settle(exit);
          if (exit.exitCode === 0 || this.hasFailure)
            return;
          const message = "The tests passed, but their process failed.";
          for (const draft2 of this.ran)
            draft2.abandon({ code: "runner", message, log: exit.log });
        }
        keep(line) {
          const output = this.current?.output ?? [];
          if (line)
            output.push(line);
          if (output.length > 2 * KEPT_LINES) {
            const old = output.splice(0, KEPT_LINES);
            output.unshift(...old.filter((text) => text.startsWith("haiku:at")).slice(-1));
          }
        }
        /** libtest's word comes last, after anything that the test printed. */
        verdict() {
          const output = this.current?.output ?? [];
          const last = output.at(-1) ?? "";
          if (last.endsWith("FAILED"))
            return "failed";
          if (output.length === 1 && last.startsWith("ignored"))
            return "skipped";
          return last.endsWith("ok") ? "passed" : void 0;
        }
        settle(exit) {
          if (!this.current)
            return;
          const { draft: draft2, test, output, startedAt } = this.current;
          const verdict = exit.log.length === 0 ? this.verdict() : void 0;
          const cause = exit.log.find((line) => /overflowed its stack|memory allocation/.test(line)) ?? /signal: [^)]*/.exec(exit.log.join("\n"))?.[0];
          const failedAt = verdict === "failed" ? output.indexOf(FAILED) : -1;
          const own = verdict ? output.slice(0, failedAt) : output;
          const observed = {
            verdict: verdict ?? { error: (0, rounds.iP)(exit, draft2, cause?.trim() ?? "it exited") },
            output: own.filter((line) => !PANIC.test(line) && line !== FAILED),
            report: reportOf(own),
            durationMs: Math.round(performance.now() - startedAt)
          };
          draft2.settle(test, observed);
          this.ran.add(draft2);
          this.hasFailure ||= verdict !== "passed";
          this.current = void 0;
        }
      }
      function reportOf(output) {
        const [, place = "", hex] = PANIC.exec(output.findLast((line) => PANIC.test(line)) ?? "") ?? [];
        if (hex === void 0)
          return void 0;
        const [where, message] = [place, hex].map((text) => Buffer.from(text, "hex").toString());
        if (!where?.includes(MOUNT_PREFIX))
          return `panic at ${where?.replace(/^.*\/haiku\/.*?tree\//, "")}: ${message}`;
        const [, left, right] = /^assertion.*left == right.*\n\s*left: (.*?),?\n\s*right: (.*)$/s.exec(message ?? "") ?? [];
        return left === void 0 ? message : `expected: ${right}
actual: ${left}`;
      }
      var placement = __webpack_require__(76341);
      var rust_shadow = __webpack_require__(61632);
      ;
      const TEST_TARGET = "haiku_specs";
      const SYNTAX = {
        test: /^fn (?<name>(?<id>\w+))\(\) \{$/,
        announce: (text) => `haiku_trace::announce("${text}");`,
        fail: () => "haiku_trace::fail();"
      };
      function runRustTests(files, context) {
        const drafts = files.map((file) => new draft.K(file, SYNTAX));
        const places = /* @__PURE__ */ new Map();
        for (const draft2 of drafts) {
          const { package: folder, inside, opens } = (0, placement.vc)(draft2.file.text, draft2.file.path);
          const found = (0, manifest.CV)(folder ?? (0, external_node_path_.dirname)(draft2.file.path));
          if (found)
            places.set(draft2, { package: found, inside, opens });
          const gone = [...inside ? [inside.file] : [], ...opens].find((file) => !(0, external_node_fs_.existsSync)(file));
          if (!gone)
            continue;
          const message = `These tests belong to ${(0, support_files.displayPath)(gone)}, which is gone.`;
          draft2.abandon({ message, hint: "Compile the spec again, with `haiku recite --fresh`." });
        }
        const runOnce = (workspace, open) => {
          const shadow = (0, rust_shadow.Ad)(workspace, context.options.env);
          const mounts = open.flatMap((draft2, index) => {
            const place = places.get(draft2);
            const name = `${MOUNT_PREFIX}${index}`;
            return place ? [{ ...place, draft: draft2, name, copy: (0, external_node_path_.join)(shadow.folder, "specs", `${name}.rs`) }] : [];
          });
          return (0, rust_shadow.to)(shadow, context, () => runCargo(shadow, mounts, context));
        };
        const projectOf = (draft2) => places.get(draft2)?.package.workspace;
        return (0, rounds.f6)(drafts, { runner: "cargo test", projectOf, noProject: manifest.Hn, runOnce }, context);
      }
      async function runCargo(shadow, mounts, context) {
        mount(shadow, mounts, await openFiles(mounts));
        const selections = mounts.flatMap(({ package: { name }, inside }) => [
          `--package=${name}`,
          inside ? `--${inside.target.replace(":", "=")}` : `--test=${TEST_TARGET}`
        ]);
        const cargoFlags = [`--manifest-path=${(0, external_node_path_.join)(shadow.tree, "Cargo.toml")}`, `--target-dir=${shadow.build}`];
        const testFlags = [MOUNT_PREFIX, "--test-threads=1", "--nocapture", "--format=pretty", "--color=never"];
        const reader = new OutputReader(mounts, context);
        const exit = await (0, runner_process.E)({
          command: "cargo",
          args: [
            "test",
            ...cargoFlags,
            ...new Set(selections),
            "--no-fail-fast",
            "--message-format=json",
            "--",
            ...testFlags
          ],
          // Cargo and rustup look for their settings from here upwards.
          cwd: mounts[0]?.package.folder ?? shadow.workspace,
          env: (0, rounds.ht)(mounts.map(({ draft: draft2 }) => draft2)),
          allowMs: rounds.GK,
          missingHint: manifest.eA,
          onLine: (line, control, stream) => stream === "stdout" && reader.read(line, control)
        }, context);
        reader.finish(exit);
        mendDrafts(reader.messages, mounts, shadow);
        return exit;
      }
      async function openFiles(mounts) {
        const changes = /* @__PURE__ */ new Map();
        for (const file of new Set(mounts.flatMap(({ opens }) => opens))) {
          const texts = mounts.flatMap(({ opens, draft: draft2 }) => opens.includes(file) ? draft2.file.text : []);
          const code = (0, source_text.X1)(texts.join("\n").replace(/^\s*\/\/.*/gm, ""));
          const names = new Set(code.match(/(?:r#)?[\p{L}\p{N}_]+/gu));
          changes.set(file, openUp((0, external_node_fs_.readFileSync)(file, "utf8"), names, await (0, syntax.qd)("rust")));
        }
        return changes;
      }
      function mount(shadow, mounts, changes) {
        const declare = ({ name, copy }) => `#[cfg(test)] #[allow(warnings, unused)] #[path = ${JSON.stringify(copy)}] mod ${name};`;
        for (const mounted of mounts) {
          const { draft: draft2, inside, copy } = mounted;
          (0, rust_shadow.Vw)(copy, renderCopy(draft2));
          if ((0, external_node_path_.dirname)(draft2.file.path) === (0, external_node_path_.join)(mounted.package.folder, "src", "bin"))
            changes.set(draft2.file.path, null);
          else if (inside && !draft2.file.text.includes(placement.k6))
            changes.set(draft2.file.path, "");
          if (!inside)
            continue;
          const host = String(changes.get(inside.file) ?? (0, external_node_fs_.readFileSync)(inside.file, "utf8"));
          changes.set(inside.file, insertInto(host, inside.modules, declare(mounted)));
        }
        (0, rust_shadow.KZ)(shadow, changes, (folder, manifest2) => {
          const own = mounts.filter((mounted) => mounted.package.folder === folder);
          if (own.length === 0)
            return false;
          const path = (0, external_node_path_.join)(shadow.folder, "specs", `${manifest2.package?.name}.rs`);
          const lines = own.filter(({ inside }) => !inside).map(declare);
          const externs = own.flatMap(({ draft: draft2, inside }) => inside ? [] : draft2.file.text.match(/^extern crate \w+;/gm) ?? []);
          (0, rust_shadow.Vw)(path, ["//! Haiku's specs.", "#![allow(warnings, unused)]", ...new Set(externs), ...lines, ""].join("\n"));
          manifest2.test = [...manifest2.test ?? [], { name: TEST_TARGET, path }];
          return true;
        });
      }
      function renderCopy(draft2) {
        const lines = draft2.render().map((line) => line === placement.k6 ? "" : line);
        const pending = draft2.pending();
        for (const test of draft2.tests)
          if (!pending.includes(test))
            lines[test.open] = `#[cfg(any())] ${lines[test.open]}`;
        for (const [index, line] of lines.entries()) {
          const outcome = /^ {4}let (\w+) = haiku::attempt\(/.exec(line)?.[1];
          if (outcome)
            lines[lines.indexOf("    });", index)] += ` haiku_trace::note(&${outcome});`;
        }
        return `${lines.join("\n")}
mod haiku_trace {
${(0, assets.fs)("targets/rust/assets/trace.rs")}}
`;
      }
      function insertInto(source, modules2, declaration) {
        if (modules2.length === 0)
          return `${source}
${declaration}
`;
        let offset = 0;
        for (const name of modules2) {
          const opening = new RegExp(`^[^/\\n]*\\bmod\\s+${name}\\s*\\{(?:\\s*(?://!.*\\n|#!\\[.*\\]))*`, "m").exec(source.slice(offset));
          offset += opening ? opening.index + opening[0].length : 0;
        }
        return `${source.slice(0, offset)} ${declaration}${source.slice(offset)}`;
      }
      ;
      const rustTarget = (0, target.I)({
        loadCompiler: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(1895), __webpack_require__.e(6239), __webpack_require__.e(8272)]
        ).then(__webpack_require__.bind(__webpack_require__, 28272))).rustCompiler,
        run: runRustTests
      });
    })
  )
};
