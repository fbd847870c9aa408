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
const id = 9964;
const ids = [9964, 5200];
const modules = {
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
  22715: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        EK: () => (
          /* binding */
          runInstaller
        ),
        /* harmony export */
        PU: () => (
          /* binding */
          installSystemPackage
        ),
        /* harmony export */
        dy: () => (
          /* binding */
          probe
        )
        /* harmony export */
      });
      var execa__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4434);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      const INSTALL_MS = 15 * 6e4;
      const PROBE_MS = 3e4;
      async function probe([program = "", ...args], env, cwd) {
        const { failed, stdout, stderr } = await (0, execa__WEBPACK_IMPORTED_MODULE_1__.Ho)(program, args, {
          env,
          cwd,
          extendEnv: false,
          reject: false,
          stdin: "ignore",
          timeout: PROBE_MS
        });
        return failed ? void 0 : (stdout || stderr).trim().split("\n")[0];
      }
      async function runInstaller([program = "", ...args], { env, signal }) {
        const { failed, all = "" } = await (0, execa__WEBPACK_IMPORTED_MODULE_1__.Ho)(program, args, {
          env,
          extendEnv: false,
          reject: false,
          all: true,
          stdin: "ignore",
          timeout: INSTALL_MS,
          cancelSignal: signal
        });
        if (!failed)
          return;
        const lastLines = all.split("\n").filter((line) => line.trim() && !/^\s+at /.test(line)).slice(-5);
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("toolchain", [`"${[program, ...args].join(" ")}" failed.`, ...lastLines].join("\n"));
      }
      async function installSystemPackage(names, installer) {
        const { env, log } = installer;
        const has = async (program) => await probe([program, "--version"], env) !== void 0;
        if (await has("apt-get")) {
          log(`Installing the package ${names.apt} with apt.`);
          const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "-n"];
          await runInstaller([...asRoot, "apt-get", "update", "-qq"], installer).catch(() => {
          });
          return runInstaller([...asRoot, "apt-get", "install", "-y", "-qq", names.apt], {
            ...installer,
            env: { ...env, DEBIAN_FRONTEND: "noninteractive" }
          });
        }
        if (!await has("brew"))
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("toolchain", "Neither apt nor Homebrew is here.");
        log(`Installing ${names.brew} with Homebrew.`);
        return runInstaller(["brew", "install", names.brew], installer);
      }
    })
  ),
  /***/
  29964: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        isLacking: () => (
          /* binding */
          isLacking
        ),
        renderToolStates: () => (
          /* binding */
          renderToolStates
        ),
        setUp: () => (
          /* binding */
          setUp
        )
      });
      var config = __webpack_require__(69976);
      var errors = __webpack_require__(75231);
      var nearest = __webpack_require__(16484);
      var targets_in = __webpack_require__(10672);
      var interpreter = __webpack_require__(75200);
      var installers = __webpack_require__(22715);
      ;
      const TOOLS = [
        {
          name: "browser",
          purpose: "web specs",
          target: "web",
          check: async ({ config: config2, env }) => (await __webpack_require__.e(
            /* import() */
            8767
          ).then(__webpack_require__.bind(__webpack_require__, 51148))).checkBrowser(config2.browser, env),
          install: async (context) => (await __webpack_require__.e(
            /* import() */
            8767
          ).then(__webpack_require__.bind(__webpack_require__, 51148))).installBrowser({ ...context, browser: context.config.browser })
        },
        {
          name: "python",
          purpose: "Python specs",
          target: "python",
          check: (context) => versionOf([(0, interpreter.Kq)(context.cwd, context.env), "-m", "pytest", "--version"], context, "Install pytest in the project's environment: python3 -m pip install pytest")
        },
        {
          name: "go",
          purpose: "Go specs",
          target: "go",
          check: (context) => versionOf(["go", "version"], context, "Install Go from https://go.dev/dl/.")
        },
        {
          name: "rust",
          purpose: "Rust specs",
          target: "rust",
          check: (context) => versionOf(["cargo", "--version"], context, "Install Rust from https://rustup.rs/.")
        },
        {
          name: "node",
          purpose: "TypeScript specs",
          target: "typescript",
          check: (context) => versionOf(["node", "--version"], context, "Install Node.js from https://nodejs.org/.")
        },
        {
          name: "ios",
          purpose: "iOS specs",
          // Elsewhere they are compiled, and left for a Mac to run.
          target: process.platform === "darwin" ? "ios" : void 0,
          check: async ({ env }) => (await __webpack_require__.e(
            /* import() */
            5224
          ).then(__webpack_require__.bind(__webpack_require__, 35224))).checkIos(env),
          prepare: async ({ env, log }) => (await __webpack_require__.e(
            /* import() */
            5224
          ).then(__webpack_require__.bind(__webpack_require__, 35224))).installIos(env, log)
        },
        {
          name: "model",
          purpose: "running a GGUF model",
          check: async ({ cwd, env }) => (await __webpack_require__.e(
            /* import() */
            6935
          ).then(__webpack_require__.bind(__webpack_require__, 86935))).checkEngine(cwd, env),
          install: async (context) => void await (await __webpack_require__.e(
            /* import() */
            6935
          ).then(__webpack_require__.bind(__webpack_require__, 86935))).installEngine(context)
        },
        {
          name: "sox",
          purpose: "recording narration",
          check: (context) => versionOf(["sox", "--version"], context, 'Install the package "sox".'),
          install: (context) => (0, installers.PU)({ apt: "sox", brew: "sox" }, context)
        },
        {
          name: "whisper",
          purpose: "transcribing narration",
          check: async (context) => (await __webpack_require__.e(
            /* import() */
            3931
          ).then(__webpack_require__.bind(__webpack_require__, 23931))).checkWhisper(context),
          install: async (context) => (await __webpack_require__.e(
            /* import() */
            3931
          ).then(__webpack_require__.bind(__webpack_require__, 23931))).installWhisper(context)
        }
      ];
      async function versionOf(command, { env, cwd }, hint) {
        const version = await (0, installers.dy)(command, env, cwd);
        if (version !== void 0)
          return version.replace(/\s+/g, " ");
        throw new errors.fF("toolchain", `"${command.join(" ")}" does not run.`, { hint });
      }
      ;
      async function setUp(request) {
        const { cwd, names, install } = request;
        const context = { ...request, config: (0, config.g)(cwd).config };
        const found = (0, targets_in.A)(cwd);
        const targets = found.length > 0 ? found : ["web"];
        const states = [];
        for (const tool of names.length > 0 ? names.map(toolNamed) : TOOLS) {
          const required = names.length > 0 || targets.includes(tool.target ?? "");
          const prepare = install && names.length > 0;
          states.push({
            name: tool.name,
            purpose: tool.purpose,
            required,
            ...await examine(tool, context, { install: install && required, prepare })
          });
        }
        return states;
      }
      function renderToolStates(states) {
        const width = Math.max(...states.map(({ name }) => name.length));
        const lines = states.flatMap(({ name, purpose, required, state, detail, hint }) => {
          const label = name.padEnd(width);
          if (state !== "missing")
            return `\u2713 ${label}  ${detail}${state === "installed" ? " (installed now)" : ""}`;
          if (!required)
            return `- ${label}  Not set up, and needed only for ${purpose}. See "haiku setup ${name}".`;
          return `\u2717 ${label}  ${[detail, hint].filter(Boolean).join("\n").replaceAll("\n", `
${" ".repeat(width + 4)}`)}`;
        });
        const lacking = states.filter(isLacking).map(({ name }) => name);
        return [...lines, "", lacking.length > 0 ? `Not ready: ${lacking.join(", ")}.` : "Ready."].join("\n");
      }
      function isLacking({ required, state }) {
        return required && state === "missing";
      }
      async function examine(tool, context, may) {
        const check = async () => {
          const detail = await tool.check(context);
          if (may.prepare)
            await tool.prepare?.(context);
          return detail;
        };
        try {
          return { state: "found", detail: await check() };
        } catch (error) {
          const { message, hint } = (0, errors.GM)(error);
          if (!may.install || !tool.install)
            return { state: "missing", detail: message, hint };
          try {
            await tool.install(context);
            return { state: "installed", detail: await check() };
          } catch (failure) {
            return { state: "missing", detail: `${message}
It could not be installed: ${(0, errors.bD)(failure)}`, hint };
          }
        }
      }
      function toolNamed(name) {
        const tool = TOOLS.find((candidate) => candidate.name === name || candidate.target === name);
        if (tool)
          return tool;
        const names = TOOLS.map((candidate) => candidate.name);
        const guess = (0, nearest.p)(name, names);
        throw new errors.fF("usage", `There is no tool named "${name}".`, {
          hint: guess ? `Did you mean "${guess}"?` : `The tools are: ${names.join(", ")}.`
        });
      }
    })
  ),
  /***/
  10672: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        A: () => (
          /* binding */
          targetsIn
        )
        /* harmony export */
      });
      var tinyglobby__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73382);
      var _spec_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31872);
      function targetsIn(cwd) {
        const specs = (0, tinyglobby__WEBPACK_IMPORTED_MODULE_1__.AZ)("**/*.haiku", { cwd, deep: 8, followSymbolicLinks: false, ignore: ["**/node_modules/**"] });
        return [...new Set(specs.flatMap((path) => (0, _spec_names_js__WEBPACK_IMPORTED_MODULE_0__.ib)(path) ?? []))];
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
  )
};
