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
const id = 360;
const ids = [360];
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
  )
};
