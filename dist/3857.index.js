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
const id = 3857;
const ids = [3857];
const modules = {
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
  13857: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        loadLlama: () => (
          /* binding */
          loadLlama
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
      var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      var _model_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33517);
      var _install_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86935);
      var _weights_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59249);
      const CONTEXT_TOKENS = 6144;
      const SEQUENCES = 2;
      const TOKENS_A_TURN = 8;
      async function loadLlama(path, context) {
        const { options, projectRoot, signal, log } = context;
        await (0, _weights_js__WEBPACK_IMPORTED_MODULE_5__.q)(path);
        const entry = (0, _install_js__WEBPACK_IMPORTED_MODULE_4__.findEngine)(projectRoot, options.env) ?? await (0, _install_js__WEBPACK_IMPORTED_MODULE_4__.installEngine)({ env: options.env, log, signal });
        log(`Loading the model ${(0, node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)}.`);
        const complaints = [];
        const { library, llama } = await startEngine(entry, context, complaints);
        const fail = async (cause) => {
          await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
          await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
          const reason = (complaints[0] ?? (0, _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.bD)(cause)).trim().replace(/\.$/, "");
          if (/corrupt|bounds|incomplete|end of file|gguf_init|out of range/i.test(reason))
            throw (0, _weights_js__WEBPACK_IMPORTED_MODULE_5__.Z)(path, reason);
          const trouble = /memory|alloc|too large|VRAM/i.test(reason) ? "is too large for the free memory" : "does not run";
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("model", `The model ${path} ${trouble}: ${reason}.`, { cause });
        };
        const weights = await llama.loadModel({ modelPath: path, loadSignal: signal }).catch(fail);
        const contextSize = Math.min(CONTEXT_TOKENS, weights.trainContextSize);
        const memory = await weights.createContext({ contextSize, sequences: SEQUENCES }).catch(fail);
        const chats = /* @__PURE__ */ new Map();
        const chatFor = (instructions) => {
          const [oldest = ""] = chats.size < SEQUENCES ? [] : chats.keys();
          const key = chats.has(instructions) ? instructions : oldest;
          const chat = chats.get(key) ?? new library.LlamaChat({ contextSequence: memory.getSequence() });
          chats.delete(key);
          chats.set(instructions, chat);
          return chat;
        };
        return async (question) => {
          const { instructions, maxTokens } = question;
          const turns = (0, _model_js__WEBPACK_IMPORTED_MODULE_6__.oA)(question);
          const texts = [instructions, ...turns.map(({ content }) => content)];
          const length = texts.reduce((sum, text) => sum + weights.tokenize(text).length + TOKENS_A_TURN, maxTokens);
          if (length > contextSize) {
            log(`A question of ${length} tokens was not put to the model, whose limit is ${contextSize}.`);
            return "";
          }
          const history = [
            { type: "system", text: instructions },
            ...turns.map(({ role, content }) => role === "user" ? { type: "user", text: content } : { type: "model", response: [content] }),
            { type: "model", response: [] }
          ];
          const grammar = await llama.createGrammarForJsonSchema((0, _model_js__WEBPACK_IMPORTED_MODULE_6__.pP)(question));
          const decoding = { grammar, maxTokens, temperature: 0, repeatPenalty: false, signal };
          return (await chatFor(instructions).generateResponse(history, decoding).catch(fail)).response;
        };
      }
      async function startEngine(entry, { options: { env } }, complaints) {
        const threads = env.HAIKU_MODEL_THREADS;
        if (threads && !/^[1-9]\d*$/.test(threads)) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("usage", `HAIKU_MODEL_THREADS must be a whole number above 0, and is "${threads}".`);
        }
        try {
          const library = await import(
            /* webpackIgnore: true */
            (0, node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(entry).href
          );
          const isOwn = /[\\/]engine-[\d.]+[\\/]/.test(entry);
          const llama = await library.getLlama({
            build: "never",
            gpu: isOwn && process.platform !== "darwin" ? false : "auto",
            skipDownload: true,
            progressLogs: false,
            maxThreads: threads ? Number(threads) : void 0,
            logLevel: "error",
            logger: (_level, message) => complaints.push(message)
          });
          return { library, llama };
        } catch (cause) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("model", `The inference engine at ${entry} does not start: ${(0, _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.bD)(cause)}`, {
            cause,
            hint: "Remove that copy of node-llama-cpp, and Haiku installs its own."
          });
        }
      }
    })
  ),
  /***/
  59249: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Z: () => (
          /* binding */
          corrupt
        ),
        /* harmony export */
        q: () => (
          /* binding */
          checkWeights
        )
        /* harmony export */
      });
      var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
      var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
      var _catalogue_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81577);
      const PULL_HINT = 'Run "haiku model pull", or name another model with --model.';
      const HEADER_BYTES = 24;
      const MOST_ENTRIES = 1000000n;
      const OVERHEAD = 1.2;
      async function checkWeights(path) {
        const stats = await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => void 0);
        if (!stats?.isFile())
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("model", `There is no model file at ${path}.`, { hint: PULL_HINT });
        const file = await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.open)(path);
        const { buffer } = await file.read(Buffer.alloc(HEADER_BYTES), 0, HEADER_BYTES, 0).finally(() => file.close());
        if (buffer.toString("latin1", 0, 4) !== "GGUF")
          throw corrupt(path, "it is not a GGUF file");
        const counts = [8, 16].map((offset) => buffer.readBigUInt64LE(offset));
        if (counts.some((count) => count === 0n || count > MOST_ENTRIES))
          throw corrupt(path, "its header is damaged");
        const memory = Math.min((0, node_os__WEBPACK_IMPORTED_MODULE_1__.totalmem)(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
        if (stats.size * OVERHEAD <= memory)
          return;
        const sizes = `it needs about ${(0, _catalogue_js__WEBPACK_IMPORTED_MODULE_3__.Xq)(stats.size * OVERHEAD)} of memory, and this machine has ${(0, _catalogue_js__WEBPACK_IMPORTED_MODULE_3__.Xq)(memory)}`;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("model", `The model ${path} is too large: ${sizes}.`, {
          hint: '"haiku model list" shows smaller ones.'
        });
      }
      function corrupt(path, reason) {
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("model", `The model ${path} is corrupt: ${reason}.`, { hint: PULL_HINT });
      }
    })
  )
};
