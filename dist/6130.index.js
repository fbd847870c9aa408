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
const id = 6130;
const ids = [6130];
const modules = {
  /***/
  96130: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        watchRuns: () => (
          /* binding */
          watchRuns
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var chokidar__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9518);
      var _artifact_header_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27068);
      var _artifact_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74066);
      var _spec_config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69976);
      var _spec_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31872);
      var _workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66325);
      const SKIPPED_FOLDER = /^(?:\..+|node_modules|target|venv|site-packages|__pycache__|coverage|dist|build)$/;
      const SOURCE = /\.(?:haiku|suite\.json|[cm]?[jt]sx?|py|go|rs|rb|php|java|kt|swift|html?|css|scss|vue|svelte|astro|toml|mod)$|^(?:\.env|haiku\.config\.ya?ml)$/;
      const QUIET_MS = 150;
      async function watchRuns(options, signal, run) {
        const config = (0, _spec_config_js__WEBPACK_IMPORTED_MODULE_3__.u)(options.cwd);
        const root = config ? (0, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(config) : options.cwd;
        const ignored = (path, stats) => {
          if (stats?.isFile())
            return !SOURCE.test((0, node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
          const folders = (0, node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, path).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep);
          return stats?.isDirectory() === true && folders.some((name) => SKIPPED_FOLDER.test(name));
        };
        const watcher = (0, chokidar__WEBPACK_IMPORTED_MODULE_6__.wB)(root, { ignored, ignoreInitial: true, followSymlinks: false, ignorePermissionErrors: true });
        const changed = /* @__PURE__ */ new Set();
        const generated = /* @__PURE__ */ new Set();
        const hashes = /* @__PURE__ */ new Map();
        let followsRun = true;
        let wake = () => {
        };
        let timer;
        const note = (path) => {
          changed.add(path);
          clearTimeout(timer);
          timer = setTimeout(() => wake(), QUIET_MS);
        };
        const onWrite = (path) => {
          const file = peek(path);
          if (!file || file.header)
            generated.add(path);
          else
            note(path);
        };
        const isNews = (path) => {
          const [before, now] = [hashes.get(path), (0, _artifact_header_js__WEBPACK_IMPORTED_MODULE_1__.jD)(peek(path)?.text ?? "")];
          hashes.set(path, now);
          return !followsRun || before !== now;
        };
        watcher.on("add", onWrite).on("change", onWrite);
        watcher.on("unlink", (path) => generated.delete(path) || note(path));
        signal.addEventListener("abort", () => wake());
        try {
          await new Promise((ready, failed) => watcher.on("ready", ready).on("error", failed));
          let last = await run(options);
          while (!signal.aborted) {
            const reports = last.outputDir + node_path__WEBPACK_IMPORTED_MODULE_0__.sep;
            const isReport = (path) => path.startsWith(reports) && path.endsWith(".html");
            const batch = [...changed].filter((path) => !isReport(path) && isNews(path));
            changed.clear();
            const next = batch.length > 0 && narrowTo(batch, options, last.result);
            followsRun = Boolean(next);
            if (next)
              last = await run(next);
            else {
              await new Promise((resolve) => {
                wake = resolve;
              });
            }
          }
          return last.result;
        } finally {
          clearTimeout(timer);
          await watcher.close();
        }
      }
      function narrowTo(changed, options, last) {
        const isFiltered = options.shard ?? options.tags ?? options.flows;
        if (isFiltered || options.stopOnFail || last.error || !changed.every((path) => path.endsWith(".haiku")))
          return options;
        try {
          const names = changed.map((path) => (0, node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
          const unpassed = last.specs.filter(({ status }) => status !== "passed").map(({ path }) => path);
          const affected = (0, _workspace_js__WEBPACK_IMPORTED_MODULE_5__.WT)((0, _workspace_js__WEBPACK_IMPORTED_MODULE_5__.OH)(options)).filter(({ path, file, target }) => {
            if (changed.includes(path) || unpassed.includes(file))
              return true;
            const includes = (0, _artifact_stored_js__WEBPACK_IMPORTED_MODULE_2__.R)((0, _spec_names_js__WEBPACK_IMPORTED_MODULE_4__.p4)(path, target), file)?.header?.includes;
            return !includes || includes.some((name) => names.includes((0, node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(name)));
          });
          if (affected.length > 0)
            return { ...options, paths: affected.map(({ path }) => path) };
          return unpassed.length > 0 ? options : void 0;
        } catch {
          return options;
        }
      }
      function peek(path) {
        try {
          return (0, _artifact_stored_js__WEBPACK_IMPORTED_MODULE_2__.R)(path, path);
        } catch {
          return { text: "", header: void 0 };
        }
      }
    })
  )
};
