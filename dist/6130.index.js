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
      var chokidar__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9518);
      var _artifact_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74066);
      var _spec_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31872);
      var _workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66325);
      const SKIPPED_FOLDER = /^(?:\..+|node_modules|target|venv|site-packages|__pycache__|coverage|dist|build)$/;
      const SOURCE = /\.(?:haiku|[cm]?[jt]sx?|py|go|rs|rb|php|java|kt|swift|html?|css|scss|vue|svelte|astro|toml|mod)$|^(?:\.env|haiku\.config\.ya?ml)$/;
      const QUIET_MS = 150;
      async function* watchRuns(options, signal) {
        const { root, outputDir } = (0, _workspace_js__WEBPACK_IMPORTED_MODULE_3__.OH)(options);
        const ignored = (path, stats) => {
          if (stats?.isFile())
            return !SOURCE.test((0, node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
          return path === outputDir || stats?.isDirectory() === true && (0, node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, path).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).some((part) => SKIPPED_FOLDER.test(part));
        };
        const watcher = (0, chokidar__WEBPACK_IMPORTED_MODULE_4__.wB)(root, { ignored, ignoreInitial: true, followSymlinks: false, ignorePermissionErrors: true });
        const changed = /* @__PURE__ */ new Set();
        let wake = () => {
        };
        let timer;
        const onChange = (path) => {
          if (isGenerated(path))
            return;
          changed.add(path);
          clearTimeout(timer);
          timer = setTimeout(() => wake(), QUIET_MS);
        };
        watcher.on("add", onChange).on("change", onChange);
        signal.addEventListener("abort", () => wake());
        try {
          await new Promise((ready, failed) => watcher.on("ready", ready).on("error", failed));
          yield options;
          while (!signal.aborted) {
            if (changed.size === 0) {
              await new Promise((resolve) => {
                wake = resolve;
              });
              continue;
            }
            const next = narrowTo([...changed], options);
            changed.clear();
            if (next)
              yield next;
          }
        } finally {
          clearTimeout(timer);
          await watcher.close();
        }
      }
      function narrowTo(changed, options) {
        const isFiltered = options.shard ?? options.tags ?? options.flows;
        if (isFiltered || !changed.every((path) => path.endsWith(".haiku")))
          return options;
        try {
          const names = changed.map((path) => (0, node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
          const affected = (0, _workspace_js__WEBPACK_IMPORTED_MODULE_3__.WT)((0, _workspace_js__WEBPACK_IMPORTED_MODULE_3__.OH)(options)).filter(({ path, file, target }) => {
            const includes = (0, _artifact_stored_js__WEBPACK_IMPORTED_MODULE_1__.R)((0, _spec_names_js__WEBPACK_IMPORTED_MODULE_2__.p4)(path, target), file)?.header?.includes;
            return changed.includes(path) || !includes || includes.some((name) => names.includes((0, node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(name)));
          });
          return affected.length > 0 ? { ...options, paths: affected.map(({ path }) => path) } : void 0;
        } catch {
          return options;
        }
      }
      function isGenerated(path) {
        try {
          const stored = (0, _artifact_stored_js__WEBPACK_IMPORTED_MODULE_1__.R)(path, path);
          return !stored || stored.header !== void 0;
        } catch {
          return false;
        }
      }
    })
  )
};
