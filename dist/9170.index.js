export const id = 9170;
export const ids = [9170];
export const modules = {

/***/ 9170:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   record: () => (/* binding */ record)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);

const LOADERS = {
    web: async () => (await Promise.all(/* import() */[__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(525), __webpack_require__.e(7941), __webpack_require__.e(2559), __webpack_require__.e(4572), __webpack_require__.e(9468), __webpack_require__.e(3001), __webpack_require__.e(3941), __webpack_require__.e(6240), __webpack_require__.e(9904), __webpack_require__.e(3648), __webpack_require__.e(3496), __webpack_require__.e(9171)]).then(__webpack_require__.bind(__webpack_require__, 79171))).recordWeb,
    ios: async () => (await Promise.all(/* import() */[__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(4434), __webpack_require__.e(6780), __webpack_require__.e(525), __webpack_require__.e(7941), __webpack_require__.e(2559), __webpack_require__.e(9468), __webpack_require__.e(8729), __webpack_require__.e(9307)]).then(__webpack_require__.bind(__webpack_require__, 89307))).recordIos,
    command: async () => (await Promise.all(/* import() */[__webpack_require__.e(3619), __webpack_require__.e(3746), __webpack_require__.e(3382), __webpack_require__.e(525), __webpack_require__.e(4572), __webpack_require__.e(5393), __webpack_require__.e(1900)]).then(__webpack_require__.bind(__webpack_require__, 46251))).recordCommand,
};
const KIND_NAMES = { web: "a web app", ios: "an iOS app", command: "a command" };
async function record(subject, options, session) {
    const load = LOADERS[subject.kind];
    if (!load) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("usage", `That was read as ${KIND_NAMES[subject.kind]}, which this release cannot record.`);
    }
    return (await load())(subject, options, session);
}


/***/ })

};
