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
const id = 725;
const ids = [725];
const modules = {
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
  77325: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        rustProbe: () => (
          /* binding */
          rustProbe
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var sources = __webpack_require__(71835);
      var syntax = __webpack_require__(17838);
      var errors = __webpack_require__(75231);
      var files = __webpack_require__(13532);
      var rust_manifest = __webpack_require__(21225);
      var rust_shadow = __webpack_require__(61632);
      var external_node_child_process_ = __webpack_require__(31421);
      var external_node_util_ = __webpack_require__(57975);
      var dist = __webpack_require__(3292);
      var assets = __webpack_require__(65725);
      ;
      const RECORDER = "haiku_recorder";
      const ASSETS = "targets/rust/record/assets";
      function writeRecorder(shadow) {
        const folder = (0, external_node_path_.join)(shadow.folder, "recorder");
        for (const name of (0, external_node_fs_.readdirSync)((0, assets.Q$)(ASSETS)))
          (0, rust_shadow.Vw)((0, external_node_path_.join)(folder, name), (0, assets.fs)(`${ASSETS}/${name}`));
        const manifest = { package: { name: RECORDER, version: "0.0.0", edition: "2021" }, lib: { path: "lib.rs" } };
        (0, rust_shadow.Vw)((0, external_node_path_.join)(folder, "Cargo.toml"), (0, dist.As)({ ...manifest, workspace: {} }));
        return folder;
      }
      function optimiseRecorder(manifest) {
        const dev = manifest.profile?.dev;
        const settings = { "opt-level": 1, debug: false, "debug-assertions": false, incremental: false };
        manifest.profile = { ...manifest.profile, dev: { ...dev, package: { ...dev?.package, [RECORDER]: settings } } };
      }
      ;
      const NOT_CONST = "E0015";
      async function buildCopy(build, request) {
        const { shadow, packages, plan } = build;
        const recorder = writeRecorder(shadow);
        for (; ; ) {
          (0, rust_shadow.KZ)(shadow, plan.render(), (folder, manifest) => {
            const isInstrumented = packages.some((one) => one.folder === folder);
            if (isInstrumented)
              manifest.dependencies = { ...manifest.dependencies, [RECORDER]: { path: recorder } };
            if (folder === shadow.workspace)
              optimiseRecorder(manifest);
            return isInstrumented || folder === shadow.workspace;
          });
          const errors2 = await compile(build, request);
          if (!errors2)
            return true;
          const placed = errors2.map((error) => ({
            places: placesOf(error, shadow),
            isConstant: error.code?.code === NOT_CONST
          }));
          if (errors2.length === 0 || !plan.retreat(placed))
            return false;
        }
      }
      async function compile({ command, flags }, request) {
        const failure = await (0, external_node_util_.promisify)(external_node_child_process_.execFile)("cargo", [...command.buildArgs, ...flags, "--message-format=json"], {
          cwd: command.cwd,
          env: { ...request.env, ...command.env },
          signal: request.signal,
          maxBuffer: Number.POSITIVE_INFINITY
        }).then(() => void 0, (error) => error);
        if (request.signal.aborted)
          throw new errors.fF("interrupted", "The recording was interrupted while building.");
        if (failure?.code === "ENOENT")
          throw new errors.fF("toolchain", "Cannot run cargo: it is not installed, or not on the PATH.", {
            hint: rust_manifest.eA
          });
        if (!failure)
          return void 0;
        const messages = (failure.stdout ?? "").split("\n").filter((line) => line.startsWith('{"reason":"compiler-message"'));
        return messages.flatMap((line) => {
          const { message } = JSON.parse(line);
          return message?.level === "error" && message.spans.length > 0 ? [message] : [];
        });
      }
      function placesOf({ spans, children = [] }, { tree, workspace }) {
        const expand = (span) => [span, ...span.expansion ? expand(span.expansion.span) : []];
        return [...spans, ...children.flatMap((child) => child.spans)].flatMap(expand).map((span) => ({
          file: (0, external_node_path_.join)(workspace, (0, external_node_path_.relative)(tree, (0, external_node_path_.resolve)(tree, span.file_name))),
          line: span.line_start
        }));
      }
      var shell_quote = __webpack_require__(97781);
      ;
      const VERB = /^(?:test|t|run|r)$/;
      const VALUED = "-[pFjZ]|--(?:package|exclude|bin|example|test|bench|features|jobs|profile|target|target-dir|manifest-path|message-format|color|config)";
      const TAKES_VALUE = new RegExp(`^(?:${VALUED})$`);
      const END = String.raw`[\s;&|]|$`;
      const REPLACED = /^--(?:manifest-path|target-dir|locked)(?:=|$)/;
      const WORD = String.raw`(?:"[^"]*"|'[^']*'|\\.|[^\s"'\\;&|])+`;
      function readCommand({ command, words, cwd }) {
        const start = words.findIndex((word) => /(?:^|\/)cargo$/.test(word));
        const verbAt = words.findIndex((word, index) => index > start && !isFlagOrValue(words, index) && word[0] !== "+");
        const verb = words[verbAt] ?? "";
        if (start < 0 || !VERB.test(verb)) {
          throw new errors.fF("usage", "Only `cargo test` and `cargo run` can be recorded.", {
            hint: 'Try: haiku record "cargo test" -o recorded.rs.haiku'
          });
        }
        const isTest = verb.startsWith("t");
        const own = [];
        for (let index = verbAt + 1; index < words.length && !/^(?:--$|[;&|<>]|\d>)/.test(words[index] ?? ""); index++) {
          if (!isFlagOrValue(words, index)) {
            if (isTest)
              continue;
            break;
          }
          const word = words[index] ?? "";
          if (word.startsWith("-"))
            own.push(TAKES_VALUE.test(word) ? joinFlag(word, words[index + 1]) : word);
        }
        const before = words.slice(0, start);
        const folder = (0, external_node_path_.resolve)(cwd, before[0] === "cd" ? before[1]?.replace(/;$/, "") ?? "" : "");
        const manifest = own.find((flag) => flag.startsWith("--manifest-path="))?.replace(/^.*?=/, "");
        const kept = own.filter((flag) => !REPLACED.test(flag) && !/^--(?:message-format|no-run|no-fail-fast|doc$)/.test(flag));
        const build = isTest && !own.includes("--doc") ? ["test", "--no-run"] : ["build"];
        return {
          cwd: folder,
          from: manifest ? (0, external_node_path_.resolve)(folder, manifest, "..") : folder,
          isTest,
          env: Object.fromEntries(before.flatMap((word) => /^\w+=/.test(word) ? [word.split(/=(.*)/s, 2)] : [])),
          buildArgs: [...words.slice(start + 1, verbAt), ...build, ...kept].flatMap(thaw),
          rewrite: (flags) => rewriteLine(command, flags)
        };
      }
      function isFlagOrValue(words, index) {
        return words[index]?.startsWith("-") === true || TAKES_VALUE.test(words[index - 1] ?? "");
      }
      function joinFlag(flag, value = "") {
        return flag.startsWith("--") ? `${flag}=${value}` : flag + value;
      }
      function thaw(word) {
        return word === "--locked" ? [] : [word === "--frozen" ? "--offline" : word];
      }
      function rewriteLine(line, flags) {
        const flag = String.raw`\s+(?:(?:${VALUED})\s+${WORD}|(?!--(?:\s|$))-${WORD})`;
        const testing = String.raw`(?:test|t)(?=${END})(?:\s+(?!--(?:\s|$))${WORD})*`;
        const invocation = new RegExp(String.raw`(\bcargo(?:\s+\+\S+)?(?:${flag})*\s+)(${testing}|(?:run|r)(?=${END})(?:${flag})*)`, "g");
        const replaced = new RegExp(String.raw`\s+--(?:(?:manifest-path|target-dir)(?:=|\s+)${WORD}|locked\b)`, "g");
        const free = (part) => part.replace(replaced, "").replace(/(?<=\s)--frozen\b/, "--offline");
        const added = flags.map(shell_quote.Z).join(" ");
        return line.replace(invocation, (_, head, rest) => free(head) + free(rest).replace(/^\w+/, (verb) => `${verb} ${added}`));
      }
      var tinyglobby_dist = __webpack_require__(73382);
      var rust_edits = __webpack_require__(77803);
      var read_modules = __webpack_require__(86762);
      ;
      const CONSTANT = /(?<!['*])\b(?:const|static)\b(?!\s+(?:unsafe\s+)?fn\b)[^=;{]*[={](?:\[[^\]]*\]|[^;])*|;[^;\]\n]*\]/g;
      function findEvaluated(functions, sources2) {
        const evaluated = /* @__PURE__ */ new Set();
        const texts = functions.length > 0 ? [sources2.flatMap((source) => source.match(CONSTANT) ?? []).join("\n")] : [];
        for (const text of texts) {
          for (const candidate of functions) {
            if (evaluated.has(candidate) || !isCalledIn(text, candidate))
              continue;
            evaluated.add(candidate);
            texts.push((0, syntax._F)(candidate.node, "body")?.text ?? "");
          }
        }
        return evaluated;
      }
      function isCalledIn(text, { node, owner }) {
        const call = new RegExp(`(?:\\b([A-Z]\\w*)::)?\\b${(0, syntax._F)(node, "name")?.text}\\s*(?:\\(|::<)`, "g");
        return [...text.matchAll(call)].some(([, type]) => type === void 0 || type === "Self" || type === owner);
      }
      var syntax_notes = __webpack_require__(73327);
      ;
      function implHead(node, trait, { isBounded = false } = {}) {
        const parameters = (0, syntax.LU)((0, syntax._F)(node, "type_parameters")).filter(({ type }) => !/comment|attribute/.test(type));
        const declared = parameters.map(withoutDefault);
        const names = declared.map((text) => /^(?:const\s+)?('?[\p{L}\p{N}_]+)/u.exec(text)?.[1]);
        const bounded = isBounded ? names.filter((_, index) => !/^(?:'|const\s)/.test(declared[index] ?? "")) : [];
        const predicates = (0, syntax.LU)((0, syntax.LU)(node, "where_clause")[0], "where_predicate").map((one) => (0, rust_edits.GJ)(one));
        const where = [...predicates, ...bounded.map((name) => `${name}: ${trait}`)].join(", ");
        const allow = /#\[deprecated/.test((0, read_modules.Td)(node) + node.text) ? "#[allow(deprecated)] " : "";
        return `${allow}impl<${declared.join(", ")}> ${trait} for ${(0, syntax._F)(node, "name")?.text}<${names.join(", ")}> where ${where}`;
      }
      function ownerOf(impl) {
        const text = (0, syntax._F)(impl, "type")?.text ?? "";
        return /^(?:&(?:'\w+ )?(?:mut )?|dyn )?(?:\w+::)*([\p{L}\p{N}_]+)/u.exec(text)?.[1] ?? "slice";
      }
      function fieldsOf(holder) {
        const body = (0, syntax._F)(holder, "body");
        if (body?.type === "ordered_field_declaration_list") {
          return body.childrenForFieldName("type").map((type, index) => {
            const before = type?.previousNamedSibling;
            const visibility = before?.type === "visibility_modifier" ? before.text : "";
            return { name: String(index), visibility, isConditional: false };
          });
        }
        return (0, syntax.LU)(body, "field_declaration").map((field) => ({
          name: (0, syntax._F)(field, "name")?.text ?? "",
          visibility: (0, read_modules.gt)(field),
          isConditional: conditionsOf(field) !== ""
        }));
      }
      function conditionsOf(node) {
        const conditions = (0, syntax_notes.Dw)(node).filter(({ text }) => /^#\[\s*cfg\s*\(/.test(text));
        return conditions.map((attribute) => `${(0, rust_edits.GJ)(attribute)} `).join("");
      }
      function withoutDefault(parameter) {
        const sign = parameter.children.find((child) => child?.type === "=");
        return (0, rust_edits.GJ)(parameter, (part) => sign && part.startIndex >= sign.startIndex ? "" : void 0);
      }
      var literal = __webpack_require__(14475);
      ;
      const EFFECTS = [
        /\bfs::(?:write|rename|copy|hard_link|set_permissions)\b/,
        /\b(?:remove_file|remove_dir|remove_dir_all|create_dir|create_dir_all|symlink|set_current_dir|set_var|remove_var)\s*\(/,
        /\bFile::(?:create|create_new|options)\b|\bOpenOptions::/,
        /\bCommand::new\b[\s\S]*\.(?:spawn|output|status|exec)\(|\bprocess::(?:exit|abort)\b/,
        /\b(?:Tcp|Udp|Unix)(?:Stream|Socket|Listener|Datagram)::(?:connect|bind)/,
        /\b(?:reqwest|ureq|sqlx|diesel|redis|rusqlite|postgres|tokio_postgres|lettre)::|\b(?:Connection|Pool)::(?:open|connect)\(/
      ];
      const CHANCE = /\b(?:SystemTime|Utc|Local|Zoned|Timestamp)::now\b|\bnow_(?:utc|local)\b|\b(?:rand|fastrand)::|\bthread_rng\b|\bprocess::id\b/;
      function markHazards(body) {
        const code = body.text.replace(/^\s*\/\/.*/gm, "");
        const effect = EFFECTS.some((pattern) => pattern.test(code)) ? ` ${RECORDER}::note_effect();` : "";
        return effect + (CHANCE.test(code) ? ` ${RECORDER}::note_chance();` : "");
      }
      ;
      const NOT_RUN = /^(?:const_item|static_item|const_block|enum_item|type_arguments|array_type|token_tree|macro_definition)$/;
      const BRANCHES = /^(?:if_expression|else_clause|(?:for|while|loop|closure)_expression|let_declaration|function_item)$/;
      function markBlocks(body, nextNumber) {
        const edits = [];
        const hit = () => ` ${RECORDER}::hit(${nextNumber()}); `;
        const visit = (node, isBranch) => {
          if (NOT_RUN.test(node.type) || node.type === "function_item" && isConst(node))
            return;
          if (isBranch && node.type === "parenthesized_expression") {
            for (const inner of (0, syntax.LU)(node))
              visit(inner, !inner.type.endsWith("comment"));
            return;
          }
          const isWrapped = isBranch && node.type !== "block";
          if (isWrapped)
            edits.push({ at: node.startIndex, text: `{${hit()}` });
          else if (isBranch)
            edits.push({ at: startOfStatements(node), text: hit() });
          const branch = branchOf(node);
          for (const child of (0, syntax.LU)(node))
            visit(child, child.id === branch?.id || child.type === "block" && BRANCHES.test(node.type));
          if (isWrapped)
            edits.push({ at: node.endIndex, text: " }" });
        };
        visit(body, true);
        return edits;
      }
      function startOfStatements(block) {
        const opening = block.children.findLast((child) => child?.type === "{" || child?.type === "inner_attribute_item");
        return opening?.endIndex ?? block.startIndex;
      }
      function isConst(item) {
        return /\bconst\b/.test((0, syntax.LU)(item, "function_modifiers")[0]?.text ?? "");
      }
      function branchOf(node) {
        if (node.type === "match_arm")
          return (0, syntax._F)(node, "value");
        const isLazy = node.type === "binary_expression" && /^(?:&&|\|\|)$/.test((0, syntax._F)(node, "operator")?.text ?? "");
        return isLazy ? (0, syntax._F)(node, "right") : void 0;
      }
      ;
      const NOT_WRITTEN = /^(?:Debug|Drop|Hash|Serialize|Deserialize|Visitor|Future|Stream|Deref|DerefMut|Error|(?:Lower|Upper)(?:Hex|Exp)|Binary|Octal|Pointer)$/;
      const NO_RESULT = /^(?:|\(\)|!|(?:\w+::)*(?:ExitCode|Result(?:<\(\)[,>].*)?))$/;
      function wrapFunction(node, host) {
        const body = (0, syntax._F)(node, "body");
        const modifiers = (0, syntax.LU)(node, "function_modifiers")[0];
        const attributes = (0, read_modules.Td)(node);
        const isUnfit = /\b(?:naked|panic_handler)\b/.test(attributes) || /\bextern\b/.test(modifiers?.text ?? "");
        if (!body || node.hasError || isUnfit || host.trait === "GlobalAlloc")
          return [];
        const keyword = modifiers?.children.find((child) => child?.type === "const");
        const unconst = keyword && isConst(node) ? [{ at: keyword.startIndex, length: "const".length, text: "" }] : [];
        const isAsync = /\basync\b/.test(modifiers?.text ?? "");
        const hazards = { at: startOfStatements(body), text: markHazards(body) };
        const marks = [hazards, ...markBlocks(body, host.nextNumber)];
        const guard = { at: hazards.at, text: ` let _haiku_call = ${RECORDER}::Call::unwatched();` };
        const isEndless = (0, syntax._F)(node, "return_type")?.text === "!";
        const guards = isAsync || isEndless ? [] : [guard];
        const isWritten = !NOT_WRITTEN.test(host.trait ?? "") && !/\btrack_caller\b/.test(attributes) && !isEndless;
        const forms = isWritten ? [
          watch(node, body, host, { isAsync, marks }),
          watch(node, body, host, { isAsync, marks: [hazards], mustMove: true })
        ] : [[...guards, ...marks]];
        return [...forms, [...guards, hazards]].map((edits) => [...unconst, ...edits]);
      }
      function watch(node, body, host, { isAsync, marks, mustMove }) {
        const all = (0, syntax.LU)((0, syntax._F)(node, "parameters"), "parameter", "self_parameter");
        const self = all.find((one) => one.type === "self_parameter" || (0, syntax._F)(one, "pattern")?.text === "self");
        const isDisplay = host.trait === "Display";
        const parameters = isDisplay ? [] : all.filter((one) => one !== self).map(readParameter);
        const changesSelf = /&.*\bmut\b/.test(self?.text ?? "");
        const changes = changesSelf || parameters.some(({ isMutable }) => isMutable);
        const returnType = (0, syntax._F)(node, "return_type");
        const returns = returnType ? (0, rust_edits.GJ)(returnType, hideImpl) : "()";
        const isHidden = /\bimpl\b/.test(returnType?.text ?? "");
        const isMoved = mustMove || !changes ? mustMove || isAsync : isHidden || /&(?!')|'_/.test(returns);
        const canLookAgain = changes && !isMoved;
        const show2 = (place) => `&|haiku_look| ${RECORDER}::show!(haiku_look, ${place})`;
        const before = [
          ...self ? [`receiver(${show2("self")})`] : [],
          ...parameters.map(({ name: name2 }) => `argument(${show2(name2)})`),
          `begin(${!changes})`
        ];
        const after = ["end()"];
        if (isDisplay)
          after.push(`printed(&|| ${RECORDER}::text!(self))`);
        else if (isHidden)
          after.push(`returned(&|haiku_look| haiku_look.opaque("impl"))`);
        const outcome = isDisplay || isHidden ? "" : ` ${RECORDER}::outcome!(haiku_call, haiku_result);`;
        const changed = parameters.flatMap(({ name: name2, isMutable }, index) => isMutable && canLookAgain ? [`argument_after(${index}, ${show2(name2)})`] : []);
        const givesSelf = new RegExp(`^&(?:'\\w+ )?mut (?:Self|${host.owner})\\b`).test(returns);
        if (changesSelf && (canLookAgain || givesSelf))
          changed.push(`receiver_after(${!canLookAgain}, ${show2(canLookAgain ? "self" : "haiku_result")})`);
        const calls = (methods) => methods.map((method) => ` haiku_call.${method};`).join("");
        const move = isMoved ? "move " : "";
        const opening = isAsync ? `haiku_call.awaiting(async ${move}{${isHidden ? "" : ` if false { return ${RECORDER}::never::<${returns}>(); }`}` : `${RECORDER}::once(${move}|| -> ${returns} {`;
        const name = isDisplay ? "to_string" : (0, rust_edits.MH)((0, syntax._F)(node, "name"));
        const mayBeLoop = !isDisplay && NO_RESULT.test(returns) && (!changesSelf || /^(?:run|serve|listen|start|main)/.test(name));
        const start = [
          declareSite(name, host, self !== void 0, parameters, mayBeLoop),
          `let mut haiku_call = ${RECORDER}::enter(&HAIKU_SITE);`,
          `if haiku_call.is_watched {${calls(before)} }`,
          ...parameters.flatMap(({ renaming }) => renaming?.statement ?? []),
          `let haiku_result = ${opening}`
        ];
        const end = `})${isAsync ? ".await" : ""}; if haiku_call.is_watched {${calls(after)}${outcome}${calls(changed)} }`;
        return [
          ...parameters.flatMap(({ renaming }) => renaming?.edit ?? []),
          { at: startOfStatements(body), text: ` ${start.join(" ")}` },
          ...marks,
          { at: body.endIndex - 1, text: `${end} haiku_result ` }
        ];
      }
      function declareSite(name, host, isMethod, parameters, mayBeLoop) {
        const { file, owner } = host;
        const kind = isMethod ? "method" : owner ? "static" : "function";
        const params = parameters.map((parameter) => parameter.name.replace(/^r#/, ""));
        const members = [
          { file, name, owner },
          { kind, params }
        ].map((object2) => (0, literal.hD)(JSON.stringify(object2).slice(1, -1)));
        return `static HAIKU_SITE: ${RECORDER}::Site = ${RECORDER}::Site::new(${host.nextNumber()}, ${members.join(", ")}, ${mayBeLoop});`;
      }
      function readParameter(node, index) {
        const pattern = (0, syntax._F)(node, "pattern");
        const isMutable = /^&\s*(?:'\w+\s+)?mut\b/.test((0, syntax._F)(node, "type")?.text ?? "");
        if (!pattern || pattern.type === "identifier" || pattern.text.includes("\n"))
          return { name: pattern ? (0, rust_edits.GJ)(pattern) : "()", isMutable };
        const name = `haiku_argument${index}`;
        const edit = { at: pattern.startIndex, length: pattern.text.length, text: name };
        return { name, isMutable, renaming: { edit, statement: `let ${pattern.text} = ${name};` } };
      }
      function hideImpl({ text, type }) {
        return /^(?:abstract|bounded)_type$/.test(type) && text.startsWith("impl") ? "_" : void 0;
      }
      ;
      function spellOutDefault(node, host, parse) {
        const derive = (0, syntax_notes.Dw)(node).find(({ text: text2 }) => /^#\[derive\((?:.*[\s,])?Default\s*[,)]/s.test(text2));
        const word = derive && /\bDefault\b(?: *,)?/.exec(derive.text);
        const fields = fieldsOf(node);
        if (!word || node.type !== "struct_item" || fields.some(({ isConditional }) => isConditional))
          return [];
        const trait = `${RECORDER}::Default`;
        const values = fields.map(({ name }) => `${name}: ${trait}::default()`);
        const source = `fn default() -> Self { Self { ${values.join(", ")} } }`;
        const method = parse(source).firstNamedChild;
        const [edits = []] = method ? wrapFunction(method, { ...host, owner: (0, syntax._F)(node, "name")?.text }) : [];
        const text = ` ${conditionsOf(node)}${implHead(node, trait, { isBounded: true })} { ${(0, rust_edits.ct)(source, edits)} }`;
        return [
          { at: derive.startIndex + word.index, length: word[0].length, text: "" },
          { at: node.endIndex, text }
        ];
      }
      ;
      function showType(item) {
        const { node } = item;
        if (node.hasError)
          return [];
        const body = node.type === "enum_item" ? showEnum(item) : showStruct(item);
        const method = `fn show(&self, haiku_look: &mut ${RECORDER}::Look) -> ${RECORDER}::Value { ${body} }`;
        return [{ at: node.endIndex, text: ` ${conditionsOf(node)}${implHead(node, `${RECORDER}::Show`)} { ${method} }` }];
      }
      function showStruct({ node, name, visibility, parent }) {
        const fields = fieldsOf(node);
        const hasImpl = parent.impls.some((one) => !(0, syntax._F)(one, "trait") && ownerOf(one) === name);
        const isOpen = (field) => field.visibility === "pub" || visibility !== "pub" && (field.visibility !== "" || !hasImpl);
        const isLiteral = fields.every((field) => isOpen(field) && !field.isConditional) && !/non_exhaustive/.test((0, read_modules.Td)(node));
        const present = fields.filter(({ isConditional }) => !isConditional);
        const values = present.map((field) => show(`self.${field.name}`));
        const isTuple = fields[0]?.name === "0";
        if (isTuple && isLiteral)
          return named(name, parent.file, values);
        const labels = present.map((field) => isOpen(field) && !isTuple ? field.name : "");
        return object({ name, file: parent.file, isLiteral }, labels, values, `${RECORDER}::text!(*self)`);
      }
      function showEnum({ node, name, parent: { file } }) {
        const arms = (0, syntax.LU)((0, syntax._F)(node, "body"), "enum_variant").map((variant) => {
          const fields = fieldsOf(variant).filter(({ isConditional }) => !isConditional);
          const labels = fields.map((field) => field.name);
          const bindings = labels.map((label, index) => `${label}: ref haiku_field${index}, `).join("");
          const values = labels.map((_, index) => show(`*haiku_field${index}`));
          const path = `${name}.${(0, rust_edits.MH)((0, syntax._F)(variant, "name"))}`;
          const value = labels.length === 0 || labels[0] === "0" ? named(path, file, values) : object({ name: path, file, isLiteral: true }, labels, values, `${RECORDER}::text!(())`);
          return `${conditionsOf(variant)}Self::${(0, syntax._F)(variant, "name")?.text} { ${bindings}.. } => { ${value} }`;
        });
        return `match *self { ${arms.join(" ")} }`;
      }
      function show(place) {
        return `${RECORDER}::show!(haiku_look, ${place})`;
      }
      function named(name, file, values) {
        return `let haiku_parts = [${values.join(", ")}]; haiku_look.name(${(0, literal.hD)(name)}, ${(0, literal.hD)(file)}, haiku_parts)`;
      }
      function object({ name, file, isLiteral }, labels, values, display) {
        const fields = values.map((value, index) => `(${(0, literal.hD)(labels[index]?.replace(/^r#/, "") ?? "")}, ${value})`);
        const head = `(${(0, literal.hD)(name)}, ${(0, literal.hD)(file)}, ${isLiteral})`;
        return `let haiku_parts = &mut [${fields.join(", ")}]; haiku_look.object(${head}, haiku_parts, &|| ${display})`;
      }
      ;
      class Plan {
        pieces = [];
        origins = /* @__PURE__ */ new Map();
        sources = /* @__PURE__ */ new Map();
        numbers = 0;
        constructor(packages, parse) {
          for (const found of packages) {
            for (const root of found.roots) {
              const modules2 = (0, read_modules.Dd)((0, read_modules.qq)(root.path, parse)).filter(({ file }) => !this.sources.has(file) && (0, rust_manifest.UO)(found.workspace, file));
              for (const module2 of modules2) {
                const name = module2.parent ? module2.name : root.name;
                this.addModule(module2, { package: found, isLibrary: root.kind === "lib", module: name }, parse);
              }
            }
          }
          this.pieces = [...new Map(this.pieces.map((piece) => [`${piece.node.startIndex} ${piece.file}`, piece])).values()];
          const texts = packages.flatMap(({ folder }) => (0, tinyglobby_dist.AZ)(["**/*.rs", "README.md"], { cwd: folder, absolute: true, ignore: ["**/target/**"] }));
          const sources2 = texts.map((path) => (0, external_node_fs_.readFileSync)(path, "utf8"));
          for (const piece of findEvaluated(this.constFunctions(), sources2))
            piece.forms = [];
        }
        /** Every file, changed or not, so that none goes back to being a link with an older time. */
        render() {
          const editsOf = (file) => this.pieces.flatMap((piece) => piece.file === file && piece.forms[0] || []);
          return new Map([...this.sources].map(([file, source]) => [file, (0, rust_edits.ct)(source, editsOf(file))]));
        }
        /** Takes a step back wherever there is an error, given as the places that it names. Tells whether it could. */
        retreat(errors2) {
          const active = this.pieces.filter(({ forms }) => forms.length > 0);
          const holds = ({ file, node }, place) => file === place.file && node.startPosition.row < place.line && place.line <= node.endPosition.row + 1;
          const stepping = /* @__PURE__ */ new Set();
          const leaving = /* @__PURE__ */ new Set();
          for (const { places, isConstant } of errors2) {
            const named2 = active.filter((piece) => places.some((place) => holds(piece, place)));
            const constant = isConstant ? this.constFunctions().filter((piece) => active.includes(piece)) : [];
            if (constant.length > 0)
              for (const piece of constant)
                leaving.add(piece);
            else
              for (const piece of named2)
                stepping.add(piece);
          }
          if (stepping.size + leaving.size === 0) {
            const near = active.filter(({ file }) => errors2.some(({ places }) => places.some((one) => one.file === file)));
            for (const piece of near.length > 0 ? near : active)
              leaving.add(piece);
          }
          for (const piece of [...stepping, ...leaving]) {
            const wasWritten = piece.forms.length > 1 && piece.node.type === "function_item";
            piece.forms = leaving.has(piece) ? [] : piece.forms.slice(1);
            piece.isLost ||= wasWritten && piece.forms.length <= 1;
          }
          return stepping.size + leaving.size > 0;
        }
        constFunctions() {
          return this.pieces.filter(({ node }) => isConst(node));
        }
        addModule(module2, origin, parse) {
          const { file } = module2;
          const host = { file, nextNumber: () => this.numbers++ };
          if (!this.sources.has(file)) {
            this.sources.set(file, (0, external_node_fs_.readFileSync)(file, "utf8"));
            this.origins.set(file, origin);
          }
          const addFunction = (node, owner, trait) => {
            const forms = wrapFunction(node, { ...host, owner, trait });
            this.pieces.push({ file, node, owner, forms });
          };
          const addMethods = (holder, owner, trait) => {
            for (const node of (0, syntax.LU)((0, syntax._F)(holder, "body"), "function_item"))
              if (!(0, read_modules.Td)(node).includes("cfg(test)"))
                addFunction(node, owner, trait);
          };
          for (const item of module2.members) {
            if (item.kind !== "item")
              continue;
            const { node } = item;
            if (node.type === "function_item" && (item.name !== "main" || module2.parent))
              addFunction(node);
            else if (node.type === "trait_item")
              addMethods(node, item.name);
            else if (/^(?:struct|enum)_item$/.test(node.type)) {
              const [shown, made] = [showType(item), spellOutDefault(node, host, parse)];
              this.pieces.push({ file, node, forms: made.length > 0 ? [[...made, ...shown], shown] : [shown] });
            }
          }
          for (const node of module2.impls)
            addMethods(node, ownerOf(node), (0, syntax._F)(node, "trait")?.text.replace(/<.*/s, "").split("::").at(-1));
        }
      }
      ;
      function findOutOfReach(callsByFile, origins, around) {
        const called = [...origins].filter(([file]) => callsByFile.has(file));
        const missedFrom = (tested) => called.filter(([, { package: found, isLibrary }]) => found.folder !== tested.folder && !(isLibrary && (0, rust_manifest.fr)(tested, found)));
        const weigh = (missed) => missed.reduce((sum, [file]) => sum + (callsByFile.get(file) ?? 0), 0);
        const candidates = [...around ? [around] : [], ...called.map(([, origin]) => origin.package)];
        return new Map(candidates.map(missedFrom).sort((a, b) => weigh(a) - weigh(b))[0]);
      }
      ;
      class VerdictReader {
        passed = /* @__PURE__ */ new Set();
        failed = /* @__PURE__ */ new Set();
        /** Test programs that began and did not reach their summary. */
        unfinished = 0;
        hasSummary = false;
        isInFailures = false;
        rest = "";
        read(text) {
          const lines = (this.rest + text).split("\n");
          this.rest = lines.pop()?.slice(-4096) ?? "";
          for (const line of lines)
            this.readLine((0, external_node_util_.stripVTControlCharacters)(line).trimEnd());
        }
        /** `--quiet` and `--nocapture` hide who passed, but each summary lists who failed. */
        verdicts(observations) {
          const isComplete = this.hasSummary && this.unfinished <= 0;
          const tests = /* @__PURE__ */ new Set([...this.passed, ...this.failed, ...isComplete ? testsSeenIn(observations) : []]);
          return [...tests].map((test) => ({ e: "test", test, passed: !this.failed.has(test) }));
        }
        readLine(line) {
          const [, test, verdict] = /^test (\S+)(?: - should panic)? \.\.\. (ok|FAILED)$/.exec(line) ?? [];
          if (test)
            (verdict === "ok" ? this.passed : this.failed).add(test);
          if (/^running \d+ tests?$/.test(line))
            this.unfinished++;
          if (line.startsWith("test result: "))
            [this.unfinished, this.hasSummary] = [this.unfinished - 1, true];
          const listed = this.isInFailures ? /^ {4}(\S+)/.exec(line)?.[1] : void 0;
          if (listed)
            this.failed.add(listed);
          else
            this.isInFailures = line === "failures:";
        }
      }
      function testsSeenIn(observations) {
        return (0, external_node_fs_.readdirSync)(observations).flatMap((name) => [
          ...new Set((0, external_node_fs_.readFileSync)((0, external_node_path_.join)(observations, name), "utf8").match(/(?<=^\{"e":"call","test":")[^"]+/gm))
        ]);
      }
      ;
      const rustProbe = {
        async prepare(request) {
          const command = readCommand(request);
          const folder = (0, sources.ah)(command.from, ["Cargo.toml"]);
          if (!folder) {
            throw new errors.fF("usage", `There is no Cargo.toml in ${command.from} or above it.`, {
              hint: "Run Haiku in the crate's folder."
            });
          }
          const own = (0, rust_manifest.CV)(folder);
          const usual = (0, rust_shadow.Ad)(own?.folder === folder ? own.workspace : folder, request.env);
          const shadow = { ...usual, tree: (0, external_node_path_.join)(usual.folder, "recording") };
          const packages = packagesOf(shadow.workspace, folder);
          const plan = new Plan(packages, await (0, syntax.qd)("rust"));
          const manifest = (0, external_node_path_.join)(shadow.tree, (0, external_node_path_.relative)(shadow.workspace, folder), "Cargo.toml");
          const flags = [`--manifest-path=${manifest}`, `--target-dir=${shadow.build}`];
          request.log("Building an instrumented copy\u2026");
          const isBuilt = await (0, rust_shadow.to)(shadow, request, () => buildCopy({ shadow, packages, plan, command, flags }, request));
          const reader = new VerdictReader();
          return {
            command: command.rewrite(flags),
            onOutput: command.isTest ? (text, stream) => stream === "stdout" && reader.read(text) : void 0,
            async finish() {
              const observations = [...reader.verdicts(request.observations), ...isBuilt ? notesOf(plan) : []];
              const lines = observations.map((observation) => `${JSON.stringify(observation)}
`);
              (0, external_node_fs_.writeFileSync)((0, external_node_path_.join)(request.observations, "verdicts.jsonl"), lines.join(""));
            },
            explainNothing: () => isBuilt ? "No test, and no `main`, called a function of the workspace. Functions that macros make are not observed." : "The project does not build: see Cargo's message above.",
            moduleOf: (file) => plan.origins.get(file)?.module ?? "crate",
            outOfReach(callsByFile) {
              const missed = findOutOfReach(callsByFile, plan.origins, (0, rust_manifest.CV)(request.specFolder));
              const names = [...new Set([...missed.values()].map((origin) => origin.package.name))];
              if (names.length > 0) {
                const hint = `Record the others one at a time, as with \`-p ${names[0]}\`.`;
                request.log(`Calls into ${names.join(", ")} are left out: a spec covers one package and its dependencies. ${hint}`);
              }
              return new Set(missed.keys());
            }
          };
        }
      };
      function packagesOf(workspace, start) {
        const folders = /* @__PURE__ */ new Set([start, workspace, ...(0, rust_manifest.lS)(workspace)]);
        const packages = [];
        for (const folder of folders) {
          const manifest = (0, rust_manifest.WI)(folder);
          if (!manifest || !(0, rust_manifest.UO)(workspace, folder))
            continue;
          for (const { path } of (0, rust_manifest.QV)({ ...manifest, patch: void 0 }))
            if (path)
              folders.add((0, external_node_path_.resolve)(folder, path));
          const found = manifest.package && !manifest.lib?.["proc-macro"] ? (0, rust_manifest.CV)(folder) : void 0;
          if (found)
            packages.push(found);
        }
        return packages;
      }
      function notesOf({ pieces }) {
        const lost = pieces.filter(({ isLost }) => isLost).map(({ file, node }) => `${(0, syntax._F)(node, "name")?.text} (${(0, files.displayPath)(file)}:${node.startPosition.row + 1})`);
        if (lost.length === 0)
          return [];
        const names = lost.length > 5 ? `${lost.slice(0, 5).join(", ")} and ${lost.length - 5} more` : lost.join(", ");
        return [{ e: "note", message: `Not observed, since the instrumented form does not compile: ${names}.` }];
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
