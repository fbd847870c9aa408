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
const id = 3174;
const ids = [3174];
const modules = {
  /***/
  23174: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        suggestWordings: () => (
          /* binding */
          suggestWordings
        )
        /* harmony export */
      });
      var _language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67941);
      var _support_template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88882);
      var _templates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10118);
      function suggestWordings(wordings, step, slot = "target") {
        const targets = wordings.map((target) => (0, _templates_js__WEBPACK_IMPORTED_MODULE_1__.wT)(target, _support_template_js__WEBPACK_IMPORTED_MODULE_2__.s5));
        if (targets.length === 0)
          return 'Say which: "the first \u2026".';
        const steps = targets.flatMap((target) => (step && retarget(step, slot, target)) ?? []);
        if (steps.length > 0)
          return `Say which, with one of these: ${steps.map((one) => `\`${(0, _language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_0__.MZ)(one)}\``).join(" or ")}`;
        const names = targets.map((target) => (0, _language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_0__.MZ)({ kind: "click", target }).replace(/^Click |\.$/g, ""));
        return `Say which: ${names.join("; or ")}.`;
      }
      function retarget(step, slot, target) {
        if (step.kind === "if" || step.kind === "foreach")
          return void 0;
        if (slot === "option")
          return { kind: "click", target };
        if (step.kind !== "expect" && step.kind !== "wait")
          return { ...step, [slot]: target };
        const { condition } = step;
        return condition && "target" in condition ? { ...step, condition: { ...condition, target } } : void 0;
      }
    })
  )
};
