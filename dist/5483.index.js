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
const id = 5483;
const ids = [5483];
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
  ),
  /***/
  85483: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        listModels: () => (
          /* binding */
          listModels
        ),
        pullModel: () => (
          /* binding */
          pullModel
        ),
        renderModels: () => (
          /* binding */
          renderModels
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var errors = __webpack_require__(75231);
      var catalogue = __webpack_require__(81577);
      var external_node_crypto_ = __webpack_require__(77598);
      var promises_ = __webpack_require__(51455);
      var external_node_stream_promises_ = __webpack_require__(46466);
      ;
      async function download(request) {
        const { url, sha256, path, signal } = request;
        const partial = `${path}.${sha256.slice(0, 12)}.part`;
        await (0, promises_.mkdir)((0, external_node_path_.dirname)(path), { recursive: true });
        await fetchRest(request, partial).catch((cause) => {
          if (cause instanceof errors.fF)
            throw cause;
          const reason = (0, errors.bD)(cause instanceof Error && cause.cause ? cause.cause : cause);
          const room = (0, errors.xU)(cause) === "ENOSPC" ? "Free some space. " : "";
          throw new errors.fF(signal.aborted ? "interrupted" : "model", `The download of ${url} stopped: ${reason}.`, {
            cause,
            hint: `${room}Run this again, and it goes on from where it stopped.`
          });
        });
        const actual = await hashOf(partial);
        if (actual === sha256)
          return (0, promises_.rename)(partial, path);
        await (0, promises_.rm)(partial);
        throw new errors.fF("model", `What ${url} sent has the SHA-256 ${actual}, not ${sha256}, and was thrown away.`);
      }
      async function hashOf(path) {
        const hash = (0, external_node_crypto_.createHash)("sha256");
        for await (const chunk of (0, external_node_fs_.createReadStream)(path))
          hash.update(chunk);
        return hash.digest("hex");
      }
      async function fetchRest({ url, signal, onProgress }, partial) {
        const have = (await (0, promises_.stat)(partial).catch(() => void 0))?.size ?? 0;
        const headers = { "accept-encoding": "identity", ...have > 0 && { range: `bytes=${have}-` } };
        const response = await fetch(url, { headers, signal });
        const { status, body } = response;
        if (status === 416 && have > 0)
          return body?.cancel();
        if (!response.ok || !body)
          throw new errors.fF("model", `${url} answered ${status}.`);
        let bytes = status === 206 ? have : 0;
        const length = response.headers.get("content-length");
        const total = length === null ? void 0 : bytes + Number(length);
        await (0, external_node_stream_promises_.pipeline)(body, async function* (chunks) {
          for await (const chunk of chunks) {
            bytes += chunk.length;
            onProgress(bytes, total);
            yield chunk;
          }
        }, (0, external_node_fs_.createWriteStream)(partial, { flags: status === 206 ? "a" : "w" }));
      }
      var weights = __webpack_require__(59249);
      var source = __webpack_require__(12239);
      ;
      async function pullModel(request) {
        const { signal, log } = request;
        const { url, sha256, path } = await findOrigin(request);
        if ((0, external_node_fs_.existsSync)(path) && await hashOf(path) === sha256) {
          log("It is already here, and its checksum is right.");
          return path;
        }
        log(`Downloading ${url}`);
        let told = -1;
        const onProgress = (bytes, total) => {
          const mark = Math.floor(total ? 20 * bytes / total : bytes / 1e8);
          if (mark > told)
            log(`  ${(0, catalogue.Xq)(bytes)}${total ? ` of ${(0, catalogue.Xq)(total)} (${mark * 5}%)` : ""}`);
          told = mark;
        };
        await download({ url, sha256, path, signal, onProgress });
        await (0, weights.q)(path);
        return path;
      }
      function listModels(env) {
        const folder = (0, source.Ch)(env);
        const models = /* @__PURE__ */ new Map();
        for (const [name, { bytes }] of catalogue.yh)
          models.set(name, { name, state: "available", bytes });
        for (const file of (0, external_node_fs_.existsSync)(folder) ? (0, external_node_fs_.readdirSync)(folder).sort() : []) {
          const [, name, part] = /^(.+)\.gguf(\.\w+\.part)?$/.exec(file) ?? [];
          const path = (0, external_node_path_.join)(folder, file);
          const bytes = (0, external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.size;
          if (!name || bytes === void 0 || models.get(name)?.state === "pulled")
            continue;
          models.set(name, { name, state: part ? "partial" : "pulled", bytes, path });
        }
        return [...models.values()].map((model) => model.name === catalogue.UB ? { ...model, default: true } : model);
      }
      function renderModels(models) {
        const width = Math.max(...models.map(({ name }) => name.length));
        const line = ({ name, state, bytes, default: isDefault }) => `${name.padEnd(width)}  ${(0, catalogue.Xq)(bytes).padStart(7)}  ${state}${isDefault ? " (default)" : ""}`;
        return models.map(line).join("\n");
      }
      async function findOrigin({ name = catalogue.UB, sha256, env, signal }) {
        if (sha256 !== void 0 && !/^[\da-f]{64}$/i.test(sha256)) {
          throw new errors.fF("usage", `--sha256 must be 64 hexadecimal digits, and is "${sha256}".`);
        }
        const listing = catalogue.yh.get(name);
        if (listing) {
          const host = (env.HF_ENDPOINT || "https://huggingface.co").replace(/\/$/, "");
          return {
            url: `${host}/${listing.path}`,
            sha256: sha256?.toLowerCase() ?? listing.sha256,
            path: (0, source.sP)(name, env)
          };
        }
        if (!/^https?:\/\//.test(name) || !URL.canParse(name)) {
          throw new errors.fF("usage", `There is no model named "${name}".`, {
            hint: `Give one of ${[...catalogue.yh.keys()].join(", ")}, or the address of a GGUF file.`
          });
        }
        const stated = sha256 ?? await askChecksum(name, signal);
        if (!stated)
          throw new errors.fF("usage", `${name} states no checksum.`, { hint: "Give it with --sha256." });
        return {
          url: name,
          sha256: stated.toLowerCase(),
          path: (0, source.sP)((0, external_node_path_.basename)(new URL(name).pathname) || "model", env)
        };
      }
      async function askChecksum(url, signal) {
        const response = await fetch(url, { method: "HEAD", redirect: "manual", signal }).catch((cause) => {
          throw new errors.fF("model", `${url} cannot be reached.`, { cause });
        });
        if (response.status >= 400)
          throw new errors.fF("model", `${url} answered ${response.status}.`);
        return /[\da-f]{64}/i.exec(response.headers.get("x-linked-etag") ?? "")?.[0];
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
