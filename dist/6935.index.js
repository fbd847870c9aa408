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
const id = 6935;
const ids = [6935];
const modules = {
  /***/
  81577: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        UB: () => (
          /* binding */
          DEFAULT_MODEL
        ),
        /* harmony export */
        Xq: () => (
          /* binding */
          formatSize
        ),
        /* harmony export */
        yh: () => (
          /* binding */
          CATALOGUE
        )
        /* harmony export */
      });
      const DEFAULT_MODEL = "qwen2.5-coder-7b";
      const CATALOGUE = /* @__PURE__ */ new Map([
        [
          DEFAULT_MODEL,
          {
            path: "Qwen/Qwen2.5-Coder-7B-Instruct-GGUF/resolve/13fb94bfda8c8cf22497dc57b78f391a9acb426a/qwen2.5-coder-7b-instruct-q4_k_m.gguf",
            bytes: 4683073536,
            sha256: "509287f78cb4d4cf6b3843734733b914b2c158e43e22a7f4bf5e963800894d3c"
          }
        ],
        [
          "qwen2.5-coder-1.5b",
          {
            path: "Qwen/Qwen2.5-Coder-1.5B-Instruct-GGUF/resolve/f86cb2c1fa58255f8052cc32aeede1b7482d4361/qwen2.5-coder-1.5b-instruct-q4_k_m.gguf",
            bytes: 1117320768,
            sha256: "cc324af070c2ecbfd324a30884d2f951a7ff756aba85cb811a6ec436933bb046"
          }
        ]
      ]);
      function formatSize(bytes) {
        return bytes >= 1e9 ? `${(bytes / 1e9).toFixed(1)} GB` : `${Math.ceil(bytes / 1e6)} MB`;
      }
    })
  ),
  /***/
  86935: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        LLAMA_VERSION: () => (
          /* binding */
          LLAMA_VERSION
        ),
        /* harmony export */
        checkEngine: () => (
          /* binding */
          checkEngine
        ),
        /* harmony export */
        findEngine: () => (
          /* binding */
          findEngine
        ),
        /* harmony export */
        installEngine: () => (
          /* binding */
          installEngine
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73136);
      var execa__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4434);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75231);
      var _source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12239);
      const LLAMA_VERSION = "3.21.1";
      const ENTRY = "node_modules/node-llama-cpp/dist/index.js";
      const BUILDS = {
        "linux-x64": "linux-x64",
        "linux-arm64": "linux-arm64",
        "darwin-arm64": "mac-arm64-metal",
        "darwin-x64": "mac-x64",
        "win32-x64": "win-x64"
      };
      function findEngine(projectRoot, env) {
        const folders = [projectRoot, (0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0, node_url__WEBPACK_IMPORTED_MODULE_3__.fileURLToPath)(__moduleUrl))].flatMap(withParents);
        return [...folders, engineFolder(env)].map((folder) => (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, ENTRY)).find((path) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
      }
      function checkEngine(projectRoot, env) {
        const entry = findEngine(projectRoot, env);
        if (entry)
          return `node-llama-cpp, in ${(0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(entry))}`;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.fF("model", "node-llama-cpp is not installed.", { hint: 'Run "haiku setup model".' });
      }
      async function installEngine(installer) {
        const { env, log, signal } = installer;
        const hint = `Install it in the project with "npm install --save-dev node-llama-cpp@${LLAMA_VERSION}", or use a local server.`;
        const machine = `${process.platform}-${process.arch}`;
        const build = BUILDS[machine];
        if (!build)
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.fF("model", `Haiku has no inference engine to install for ${machine}.`, { hint });
        const folder = engineFolder(env);
        log(`Installing node-llama-cpp ${LLAMA_VERSION} in ${folder}. This is done once.`);
        await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder), { recursive: true });
        const draft = await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)(`${folder}-`);
        try {
          const packages = ["node-llama-cpp", `@node-llama-cpp/${build}`].map((name) => `${name}@${LLAMA_VERSION}`);
          const flags = ["--prefix", draft, "--omit=optional", "--ignore-scripts", "--no-audit", "--no-fund"];
          const options = { env, extendEnv: false, cwd: draft, reject: false, cancelSignal: signal };
          const { failed, stderr, shortMessage } = await (0, execa__WEBPACK_IMPORTED_MODULE_6__.Ho)("npm", ["install", ...flags, ...packages], options);
          const reason = stderr?.split("\n").slice(0, 4).join("\n") || shortMessage;
          if (failed)
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.fF("model", `node-llama-cpp could not be installed.
${reason}`, { hint });
          if (!(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, ENTRY))) {
            await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(folder, { recursive: true, force: true });
            await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(draft, folder);
          }
          return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, ENTRY);
        } finally {
          await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(draft, { recursive: true, force: true });
        }
      }
      function engineFolder(env) {
        return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0, _source_js__WEBPACK_IMPORTED_MODULE_5__.Ch)(env), `engine-${LLAMA_VERSION}`);
      }
      function withParents(folder) {
        return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder) === folder ? [folder] : [folder, ...withParents((0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder))];
      }
    })
  ),
  /***/
  12239: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ch: () => (
          /* binding */
          modelFolder
        ),
        /* harmony export */
        TC: () => (
          /* binding */
          findSource
        ),
        /* harmony export */
        sP: () => (
          /* binding */
          pulledPath
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var _catalogue_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81577);
      function modelFolder(env) {
        const cache = env.XDG_CACHE_HOME || (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.HOME || (0, node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".cache");
        return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(env.HAIKU_MODEL_DIR || (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(cache, "haiku", "model"));
      }
      function pulledPath(name, env) {
        return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(modelFolder(env), `${name.replace(/\.gguf$/, "")}.gguf`);
      }
      function findSource({ model, cwd, env }, projectRoot) {
        if (model === false)
          return void 0;
        if (!model) {
          const path = pulledPath(_catalogue_js__WEBPACK_IMPORTED_MODULE_3__.UB, env);
          return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? { kind: "file", path } : void 0;
        }
        if (/^[a-z][a-z\d+.-]+:\/\//i.test(model))
          return { kind: "server", address: model };
        if (/^(?:[\w.-]+|\[[\d:a-f]+\]):\d+(?:[/#]|$)/i.test(model))
          return { kind: "server", address: `http://${model}` };
        const written = model.replace(/^~(?=\/)/, env.HOME || (0, node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)());
        const [here, pulled] = [(0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, written), pulledPath(written, env)];
        const found = [here, (0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(projectRoot, written), pulled].find((path) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
        return { kind: "file", path: found ?? (/[\\/]|\.gguf$/.test(written) ? here : pulled) };
      }
    })
  )
};
