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
const id = 9170;
const ids = [9170];
const modules = {
  /***/
  9170: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        record: () => (
          /* binding */
          record
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      const LOADERS = {
        web: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(9370), __webpack_require__.e(525), __webpack_require__.e(7941), __webpack_require__.e(2559), __webpack_require__.e(4572), __webpack_require__.e(9468), __webpack_require__.e(3001), __webpack_require__.e(6240), __webpack_require__.e(3941), __webpack_require__.e(551), __webpack_require__.e(3496), __webpack_require__.e(6574), __webpack_require__.e(7942)]
        ).then(__webpack_require__.bind(__webpack_require__, 7942))).recordWeb,
        ios: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(4434), __webpack_require__.e(6780), __webpack_require__.e(525), __webpack_require__.e(7941), __webpack_require__.e(2559), __webpack_require__.e(9468), __webpack_require__.e(8729), __webpack_require__.e(9307)]
        ).then(__webpack_require__.bind(__webpack_require__, 89307))).recordIos,
        command: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(525), __webpack_require__.e(4572), __webpack_require__.e(736)]
        ).then(__webpack_require__.bind(__webpack_require__, 25107))).recordCommand
      };
      const KIND_NAMES = { web: "a web app", ios: "an iOS app", command: "a command" };
      async function record(subject, options, session) {
        const load = LOADERS[subject.kind];
        if (!load) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("usage", `That was read as ${KIND_NAMES[subject.kind]}, which this release cannot record.`);
        }
        return (await load())(subject, options, session);
      }
    })
  )
};
