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
const id = 7838;
const ids = [7838, 5457, 2600];
const modules = {
  /***/
  17838: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        LU: () => (
          /* binding */
          childrenOf
        ),
        /* harmony export */
        _F: () => (
          /* binding */
          fieldOf
        ),
        /* harmony export */
        qd: () => (
          /* binding */
          loadParser
        ),
        /* harmony export */
        y0: () => (
          /* binding */
          hasToken
        )
        /* harmony export */
      });
      var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
      var _support_assets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65725);
      const FOLDER = "@vscode/tree-sitter-wasm";
      const parsers = /* @__PURE__ */ new Map();
      let runtime;
      function loadParser(grammar) {
        const parser = parsers.get(grammar) ?? createParser(grammar);
        parsers.set(grammar, parser);
        return parser;
      }
      function childrenOf(node, ...types) {
        const children = (node?.namedChildren ?? []).filter((child) => child !== null);
        return children.filter(({ type }) => types.length > 0 ? types.includes(type) : type !== "comment");
      }
      function fieldOf(node, name) {
        return node?.childForFieldName(name) ?? void 0;
      }
      function hasToken(node, token) {
        return node.children.some((child) => child?.type === token);
      }
      async function createParser(grammar) {
        runtime ??= loadRuntime();
        const { Language, Parser } = await runtime;
        const parser = new Parser();
        parser.setLanguage(await Language.load((0, _support_assets_js__WEBPACK_IMPORTED_MODULE_1__.yE)(`${FOLDER}/wasm/tree-sitter-${grammar}.wasm`)));
        return (source) => {
          const tree = parser.parse(source);
          if (!tree)
            throw new Error(`The ${grammar} parser gave no tree.`);
          return tree.rootNode;
        };
      }
      async function loadRuntime() {
        (0, node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)("--liftoff-only");
        const library = (0, _support_assets_js__WEBPACK_IMPORTED_MODULE_1__.ln)(`${FOLDER}/wasm/tree-sitter.js`);
        await library.Parser.init({ locateFile: () => (0, _support_assets_js__WEBPACK_IMPORTED_MODULE_1__.yE)(`${FOLDER}/wasm/tree-sitter.wasm`) });
        return library;
      }
    })
  )
};
