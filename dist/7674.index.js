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
const id = 7674;
const ids = [7674];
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
  33517: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ej: () => (
          /* binding */
          textsIn
        ),
        /* harmony export */
        JN: () => (
          /* binding */
          readAnswer
        ),
        /* harmony export */
        oA: () => (
          /* binding */
          turnsOf
        ),
        /* harmony export */
        pP: () => (
          /* binding */
          schemaOf
        )
        /* harmony export */
      });
      function schemaOf({ fields }) {
        return { type: "object", properties: fields, required: Object.keys(fields), additionalProperties: false };
      }
      function turnsOf({ examples = [], input }) {
        return [
          ...examples.flatMap(([asked, answer]) => [
            { role: "user", content: asked },
            { role: "assistant", content: JSON.stringify(answer) }
          ]),
          { role: "user", content: input }
        ];
      }
      function readAnswer(reply) {
        const bare = reply.replace(/^\s*<think>[\s\S]*?<\/think>/, "");
        try {
          return JSON.parse(bare.slice(bare.indexOf("{"), bare.lastIndexOf("}") + 1));
        } catch {
          return {};
        }
      }
      function textsIn(value) {
        return Array.isArray(value) && value.every((item) => typeof item === "string") ? value : [];
      }
    })
  ),
  /***/
  87674: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        modelOf: () => (
          /* binding */
          modelOf
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33517);
      var _source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12239);
      const models = /* @__PURE__ */ new WeakMap();
      function modelOf(context) {
        if (!models.has(context)) {
          const source = (0, _source_js__WEBPACK_IMPORTED_MODULE_1__.TC)(context.options, context.projectRoot);
          models.set(context, source && openModel(source, context));
        }
        return models.get(context);
      }
      function openModel(source, context) {
        let engine;
        let queue = Promise.resolve();
        const answer = async (question) => {
          engine ??= loadEngine(source, context);
          const input = context.redactor.scrub(question.input);
          const reply = await (await engine)({ ...question, input }).finally(() => {
            if (context.signal.aborted)
              throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("interrupted", "The run was interrupted.");
          });
          context.trace.write("model", { job: question.instructions.split(".", 1)[0], characters: input.length });
          return (0, _model_js__WEBPACK_IMPORTED_MODULE_2__.JN)(reply);
        };
        return {
          ask(question) {
            const answered = queue.then(() => answer(question));
            queue = answered.catch(() => {
            });
            return answered;
          }
        };
      }
      async function loadEngine(source, context) {
        return source.kind === "server" ? (await __webpack_require__.e(
          /* import() */
          6241
        ).then(__webpack_require__.bind(__webpack_require__, 56241))).connectServer(source.address, context) : (await Promise.all(
          /* import() */
          [__webpack_require__.e(4434), __webpack_require__.e(3857)]
        ).then(__webpack_require__.bind(__webpack_require__, 13857))).loadLlama(source.path, context);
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
