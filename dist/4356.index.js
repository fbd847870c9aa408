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
const id = 4356;
const ids = [4356, 5200];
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
  44356: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        pythonProbe: () => (
          /* binding */
          pythonProbe
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _support_assets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65725);
      var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97781);
      var _interpreter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75200);
      const pythonProbe = {
        async prepare({ command, words, cwd, env, scratch, observations, specFolder }) {
          (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)((0, _support_assets_js__WEBPACK_IMPORTED_MODULE_2__.Q$)("targets/python/record/assets"), scratch, { recursive: true });
          const isIsolated = words.some((word, index) => /^-[IES]+$/.test(word) && /python/.test(words[index - 1] ?? ""));
          return {
            // A PYTHONPATH that the line sets would take the place of ours.
            command: command.replace(/(?<=^|[\s;&|(])PYTHONPATH=/g, (name) => `${name}"$HAIKU_RECORD_PROBE"${node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter}`),
            env: {
              PYTHONPATH: [scratch, env.PYTHONPATH].filter(Boolean).join(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter),
              HAIKU_RECORD_PROBE: scratch,
              HAIKU_RECORD_ROOT: (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0, _interpreter_js__WEBPACK_IMPORTED_MODULE_3__.v8)(cwd, cwd))
            },
            fallback() {
              const noted = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(observations, "interpreter");
              const [own, usual] = [(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(noted) ? (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(noted, "utf8") : "", (0, _interpreter_js__WEBPACK_IMPORTED_MODULE_3__.Kq)(specFolder, env)];
              if (!(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(own) || (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(own) === (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(usual))
                return void 0;
              const note = `The spec does not run in ${usual}, so it is recited in the command's own Python. To do the same, set HAIKU_PYTHON=${(0, _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__.Z)(own)}.`;
              return { env: { HAIKU_PYTHON: own }, note };
            },
            explainNothing: () => isIsolated ? "With -I, -E or -S, Python does not load the hook that observes calls. Leave that flag out." : [
              "Calls are observed in the project's own modules, on Python 3.8 or later: not in tests, nor in site-packages.",
              'If an older copy of the project is installed, install it with "pip install -e .".',
              'A script\'s own functions count only if it has an `if __name__ == "__main__":` guard.'
            ].join("\n")
          };
        }
      };
    })
  )
};
