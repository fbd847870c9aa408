export const id = 7486;
export const ids = [7486];
export const modules = {

/***/ 17486:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readJsonFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
/* harmony import */ var _read_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90317);




/** A companion file of a recording, if it is there. An error never quotes the file, which may hold secrets. */
function readJsonFile(path, schema) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return undefined;
    const value = (0,_read_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .q)((0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.readUserText)(path, { maxMegabytes: 50 }));
    const result = schema.safeParse(value);
    if (result.success)
        return result.data;
    const where = result.error.issues[0]?.path.join(".") || "the top level";
    const reason = value === undefined ? "it is not valid JSON" : `${where} is not what its format asks for`;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF("input", `Cannot read ${(0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)(path)}: ${reason}.`, {
        hint: "Mend the file, or move it away to go on without it.",
    });
}


/***/ }),

/***/ 90317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson),
/* harmony export */   s: () => (/* binding */ readJsonLines)
/* harmony export */ });
const LONGEST_LINE = 24 * 1024 * 1024;
/** The JSON value of each line of a stream. A line that is damaged, or too long to hold, gives `undefined`. */
async function* readJsonLines(stream) {
    let parts = [];
    let length = 0;
    function* finishLine() {
        const line = length > LONGEST_LINE ? "?" : Buffer.concat(parts).toString("utf8").trim();
        [parts, length] = [[], 0];
        if (line !== "")
            yield parseJson(line);
    }
    for await (const chunk of stream) {
        for (let from = 0; from < chunk.length;) {
            const newline = chunk.indexOf(10, from);
            const end = newline < 0 ? chunk.length : newline;
            length += end - from;
            if (length <= LONGEST_LINE)
                parts.push(chunk.subarray(from, end));
            if (newline >= 0)
                yield* finishLine();
            from = end + 1;
        }
    }
    yield* finishLine();
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ })

};
