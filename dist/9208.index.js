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
const id = 9208;
const ids = [9208];
const modules = {
  /***/
  29208: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        renderReadings: () => (
          /* binding */
          renderReadings
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87358);
      function renderReadings({ specs }) {
        const blocks = specs.map(({ path, sentences: sentences2, error }) => [path, ...sentences2.flatMap(renderSentence), ...error ? renderProblem(error) : []].join("\n"));
        const sentences = specs.flatMap((spec) => spec.sentences);
        const understood = sentences.filter((sentence) => sentence.understood !== "no" && !sentence.error).length;
        const broken = specs.filter(({ error }) => error).length;
        const tally = `${understood} of ${sentences.length} sentences understood${broken ? `; ${broken} of ${specs.length} specs could not be read` : ""}.`;
        return (0, _text_js__WEBPACK_IMPORTED_MODULE_1__.Ig)([...blocks, tally].join("\n\n"));
      }
      function renderSentence({ line, text, understood, reading, error, warnings = [] }) {
        const mark = understood === "no" || error ? "\u2717" : "\u2713";
        const lines = [`  ${mark} ${String(line).padStart(3)}  ${text}`];
        if (reading)
          lines.push(`         \u2192 ${reading.replaceAll("\n", "\n           ")}${understood === "model" ? "  (read by the model)" : ""}`);
        if (error)
          lines.push(...renderProblem(error));
        return [...lines, ...warnings.map((warning) => `         Warning: ${warning}`)];
      }
      function renderProblem(problem) {
        return (0, _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.Wk)(problem).split("\n").map((line) => `         ${line}`);
      }
    })
  )
};
