export const id = 6929;
export const ids = [6929];
export const modules = {

/***/ 96574:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nW: () => (/* binding */ captureSignIn),
/* harmony export */   w3: () => (/* binding */ restoreSessionStorage),
/* harmony export */   ze: () => (/* binding */ readSignIn)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63619);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13532);



const pair = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ name: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), value: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const schema = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({
    cookies: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .extend */ .X$i(pair, { domain: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), path: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })), []),
    origins: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* ._default */ .Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ origin: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .url */ .OZ5(), localStorage: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(pair) })), []),
    sessionStorage: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ origin: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), items: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .tuple */ .PVZ([zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()])) })),
});
function readSignIn(path, shownAs) {
    const text = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_1__.readUserText)(path, { shownAs, maxMegabytes: 50 });
    try {
        const data = JSON.parse(text);
        if ("cookies" in data || "origins" in data)
            return schema.parse(data);
    }
    catch {
        // The parser's message would quote the file, which holds session tokens.
    }
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("input", `${shownAs} is not a saved sign-in.`, {
        hint: "Make one with --save-auth. Playwright's storage state files also work.",
    });
}
async function captureSignIn(page) {
    const [state, sessionStorage] = await Promise.all([
        page.context().storageState({ indexedDB: true }),
        page.evaluate(() => ({ origin, items: Object.entries(window.sessionStorage) })).catch(() => undefined),
    ]);
    return { ...state, ...(sessionStorage?.items.length ? { sessionStorage } : undefined) };
}
/** Gives the function that stops it, for once the first page is open: signing out must not be undone by a reload. */
async function restoreSessionStorage(page, signIn) {
    let script = signIn?.sessionStorage &&
        (await page.addInitScript((saved) => {
            if (origin === saved.origin)
                for (const [name, value] of saved.items)
                    sessionStorage.setItem(name, value);
        }, signIn.sessionStorage));
    return async () => {
        await script?.dispose().catch(() => undefined);
        script = undefined;
    };
}


/***/ }),

/***/ 6929:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   webTarget: () => (/* binding */ webTarget)
/* harmony export */ });
/* harmony import */ var _ui_target_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99440);
/* harmony import */ var _session_sign_in_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96574);


const webTarget = (0,_ui_target_js__WEBPACK_IMPORTED_MODULE_0__/* .createUiTarget */ .g)({
    name: "web",
    compilesByRunning: true,
    defaultTimeoutMs: 5000,
    readSignIn: _session_sign_in_js__WEBPACK_IMPORTED_MODULE_1__/* .readSignIn */ .ze,
    async connect(context) {
        const host = new (await Promise.all(/* import() */[__webpack_require__.e(2559), __webpack_require__.e(3648), __webpack_require__.e(2143)]).then(__webpack_require__.bind(__webpack_require__, 83399))).WebHost(context);
        await host.ready();
        return host;
    },
});


/***/ })

};
