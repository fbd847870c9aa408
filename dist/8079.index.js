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
const id = 8079;
const ids = [8079];
const modules = {
  /***/
  28079: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        A: () => (
          /* binding */
          worstStatus
        ),
        /* harmony export */
        H: () => (
          /* binding */
          toProblem
        ),
        /* harmony export */
        exitCodeOf: () => (
          /* binding */
          exitCodeOf
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      function worstStatus(statuses) {
        if (statuses.includes("error"))
          return "error";
        return statuses.includes("failed") ? "failed" : "passed";
      }
      function exitCodeOf(status) {
        return { passed: 0, failed: 1, error: 2 }[status];
      }
      function toProblem(thrown) {
        const { message, code, position, hint } = (0, _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.GM)(thrown);
        return { message, code, position, hint };
      }
    })
  )
};
