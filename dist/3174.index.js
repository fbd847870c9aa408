export const id = 3174;
export const ids = [3174];
export const modules = {

/***/ 23174:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   suggestWordings: () => (/* binding */ suggestWordings)
/* harmony export */ });
/* harmony import */ var _language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67941);
/* harmony import */ var _support_template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88882);
/* harmony import */ var _templates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10118);
/** Sentences to paste in place of one that fits several elements. */



/** `step` is as written, so a variable in it stays a variable. Without one, only the element is worded. */
function suggestWordings(wordings, step, slot = "target") {
    const targets = wordings.map((target) => (0,_templates_js__WEBPACK_IMPORTED_MODULE_1__/* .mapTemplates */ .wT)(target, _support_template_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeTemplate */ .s5));
    if (targets.length === 0)
        return 'Say which: "the first …".';
    const steps = targets.flatMap((target) => (step && retarget(step, slot, target)) ?? []);
    if (steps.length > 0)
        return `Say which, with one of these: ${steps.map((one) => `\`${(0,_language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .phrase */ .MZ)(one)}\``).join(" or ")}`;
    const names = targets.map((target) => (0,_language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_0__/* .phrase */ .MZ)({ kind: "click", target }).replace(/^Click |\.$/g, ""));
    return `Say which: ${names.join("; or ")}.`;
}
function retarget(step, slot, target) {
    if (step.kind === "if" || step.kind === "foreach")
        return undefined;
    if (slot === "option")
        return { kind: "click", target };
    if (step.kind !== "expect" && step.kind !== "wait")
        return { ...step, [slot]: target };
    const { condition } = step;
    return condition && "target" in condition ? { ...step, condition: { ...condition, target } } : undefined;
}


/***/ })

};
