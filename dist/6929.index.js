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
const id = 6929;
const ids = [6929];
const modules = {
  /***/
  96574: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        nW: () => (
          /* binding */
          captureSignIn
        ),
        /* harmony export */
        w3: () => (
          /* binding */
          restoreSessionStorage
        ),
        /* harmony export */
        ze: () => (
          /* binding */
          readSignIn
        )
        /* harmony export */
      });
      var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63619);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13532);
      const pair = zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({ name: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), value: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP() });
      const schema = zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({
        cookies: zod_mini__WEBPACK_IMPORTED_MODULE_2__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_2__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__.X$i(pair, { domain: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), path: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP() })), []),
        origins: zod_mini__WEBPACK_IMPORTED_MODULE_2__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_2__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({ origin: zod_mini__WEBPACK_IMPORTED_MODULE_2__.OZ5(), localStorage: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YOg(pair) })), []),
        sessionStorage: zod_mini__WEBPACK_IMPORTED_MODULE_2__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__.Ikc({ origin: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), items: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__.PVZ([zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP()])) }))
      });
      function readSignIn(path, shownAs) {
        const text = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_1__.readUserText)(path, { shownAs, maxMegabytes: 50 });
        try {
          const data = JSON.parse(text);
          if ("cookies" in data || "origins" in data)
            return schema.parse(data);
        } catch {
        }
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("input", `${shownAs} is not a saved sign-in.`, {
          hint: "Make one with --save-auth. Playwright's storage state files also work."
        });
      }
      async function captureSignIn(page) {
        const [state, sessionStorage2] = await Promise.all([
          page.context().storageState({ indexedDB: true }),
          page.evaluate(() => ({ origin, items: Object.entries(window.sessionStorage) })).catch(() => void 0)
        ]);
        return { ...state, ...sessionStorage2?.items.length ? { sessionStorage: sessionStorage2 } : void 0 };
      }
      async function restoreSessionStorage(page, signIn) {
        let script = signIn?.sessionStorage && await page.addInitScript((saved) => {
          if (origin === saved.origin)
            for (const [name, value] of saved.items)
              sessionStorage.setItem(name, value);
        }, signIn.sessionStorage);
        return async () => {
          await script?.dispose().catch(() => void 0);
          script = void 0;
        };
      }
    })
  ),
  /***/
  6929: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        webTarget: () => (
          /* binding */
          webTarget
        )
        /* harmony export */
      });
      var _ui_target_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99440);
      var _session_sign_in_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96574);
      const webTarget = (0, _ui_target_js__WEBPACK_IMPORTED_MODULE_0__.g)({
        name: "web",
        compilesByRunning: true,
        defaultTimeoutMs: 5e3,
        readSignIn: _session_sign_in_js__WEBPACK_IMPORTED_MODULE_1__.ze,
        async connect(context) {
          const host = new (await Promise.all(
            /* import() */
            [__webpack_require__.e(2559), __webpack_require__.e(6574), __webpack_require__.e(1757)]
          ).then(__webpack_require__.bind(__webpack_require__, 83399))).WebHost(context);
          await host.ready();
          return host;
        }
      });
    })
  )
};
