export const id = 8079;
export const ids = [8079];
export const modules = {

/***/ 28079:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ worstStatus),
/* harmony export */   H: () => (/* binding */ toProblem),
/* harmony export */   exitCodeOf: () => (/* binding */ exitCodeOf)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);

/** An error outranks a failure. A skipped scenario counts for nothing. */
function worstStatus(statuses) {
    if (statuses.includes("error"))
        return "error";
    return statuses.includes("failed") ? "failed" : "passed";
}
function exitCodeOf(status) {
    return { passed: 0, failed: 1, error: 2 }[status];
}
function toProblem(thrown) {
    const { message, code, position, hint } = (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .toHaikuError */ .GM)(thrown);
    return { message, code, position, hint };
}


/***/ })

};
