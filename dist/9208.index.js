export const id = 9208;
export const ids = [9208];
export const modules = {

/***/ 29208:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderReadings: () => (/* binding */ renderReadings)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87358);


/** What `haiku check` prints: each sentence, and under it how it was read or why it was not. */
function renderReadings({ specs }) {
    const blocks = specs.map(({ path, sentences, error }) => [path, ...sentences.flatMap(renderSentence), ...(error ? renderProblem(error) : [])].join("\n"));
    const sentences = specs.flatMap((spec) => spec.sentences);
    const understood = sentences.filter((sentence) => sentence.understood !== "no" && !sentence.error).length;
    const broken = specs.filter(({ error }) => error).length;
    const tally = `${understood} of ${sentences.length} sentences understood${broken ? `; ${broken} of ${specs.length} specs could not be read` : ""}.`;
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .forLog */ .Ig)([...blocks, tally].join("\n\n"));
}
function renderSentence({ line, text, understood, reading, error, warnings = [] }) {
    const mark = understood === "no" || error ? "✗" : "✓";
    const lines = [`  ${mark} ${String(line).padStart(3)}  ${text}`];
    if (reading)
        lines.push(`         → ${reading.replaceAll("\n", "\n           ")}${understood === "model" ? "  (read by the model)" : ""}`);
    if (error)
        lines.push(...renderProblem(error));
    return [...lines, ...warnings.map((warning) => `         Warning: ${warning}`)];
}
function renderProblem(problem) {
    return (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatError */ .Wk)(problem)
        .split("\n")
        .map((line) => `         ${line}`);
}


/***/ })

};
