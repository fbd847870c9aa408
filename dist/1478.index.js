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
const id = 1478;
const ids = [1478];
const modules = {
  /***/
  41478: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        classifySubject: () => (
          /* binding */
          classifySubject
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
      var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97781);
      const FILE_ENDING = /\.([cm]?[jt]sx?|py|go|rs|rb|sh|bash|php|java|jar|kt|swift|exe|json|ya?ml|toml|md|txt|html?|haiku|sim|test|spec)$/i;
      const HOST_ENDING = /\.(com|org|net|edu|gov|io|dev|app|ai|co|me|info|local|localhost|internal|[a-z]{2})$/;
      const REVERSED_START = /^(com|org|net|edu|gov)\./;
      const COUNTRY_START = /^[a-z]{2}\./;
      const DEVICE_START = /^(iPhone|iPad|iPod|booted$|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$)/i;
      function classifySubject(args, surroundings) {
        const given = args.map((arg) => arg.trim()).filter(Boolean);
        const [first] = given;
        if (first === void 0) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("usage", "Say what to record: an address, a bundle id or a command.", {
            hint: 'haiku record http://localhost:3000\nhaiku record com.apple.Maps\nhaiku record "pytest tests"'
          });
        }
        const words = given.flatMap((arg) => isAppFolder(arg, surroundings.cwd) ? arg : arg.split(/\s+/));
        const url = asAddress(words[0] ?? first, surroundings);
        const ios = url ? void 0 : asApp(words, surroundings);
        if (!url && !ios)
          return { kind: "command", command: given.length === 1 ? first : args.map(_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_3__.Z).join(" ") };
        const extra = url ? words[1] : words.find((word) => /^--?[a-z]/i.test(word));
        if (extra)
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("usage", `Unknown argument: ${extra}`, { hint: 'See "haiku record --help".' });
        return ios ?? { kind: "web", url: url ?? first };
      }
      function asAddress(word, surroundings) {
        if (/^(https?|file):\/\//i.test(word))
          return word;
        if (/^(localhost|\d+(\.\d+){3}|\[[\da-f:]+\])(:\d+)?([/?#]|$)|^[\w.-]+:\d+([/?#]|$)/i.test(word)) {
          return `http://${word}`;
        }
        const [host = ""] = word.split(/[/?#]/);
        if (!/^[a-z\d-]+(\.[a-z\d-]+)+$/i.test(host) || !HOST_ENDING.test(host) || FILE_ENDING.test(host))
          return void 0;
        if (isBundleId(word, surroundings) || isRunnable(word, surroundings))
          return void 0;
        return `${/\.(local|localhost|internal)$/.test(host) ? "http" : "https"}://${word}`;
      }
      function asApp(words, surroundings) {
        const isApp = (word = "") => isAppFolder(word, surroundings.cwd) || isBundleId(word, surroundings);
        const at = [0, words.length - 1].find((index) => isApp(words[index]));
        if (at === void 0)
          return void 0;
        const [start = ""] = words;
        if (at > 0 && !DEVICE_START.test(start) && (/[/=]/.test(start) || isRunnable(start, surroundings)))
          return void 0;
        const device = words.filter((_, index) => index !== at).join(" ").replace(/^(["'])(.*)\1$/, "$2");
        return { kind: "ios", app: words[at] ?? "", ...device && { device } };
      }
      function isBundleId(word, surroundings) {
        if (!/^[a-z][a-z\d-]*(\.[a-z\d][a-z\d-]*)+$/i.test(word) || isRunnable(word, surroundings))
          return false;
        if (REVERSED_START.test(word))
          return true;
        if (FILE_ENDING.test(word) || word.split(".").length < 3)
          return false;
        return !HOST_ENDING.test(word) || COUNTRY_START.test(word) && !word.startsWith("my.") && word.endsWith(".app");
      }
      function isAppFolder(word, cwd) {
        if (!/\.app\/?$/.test(word))
          return false;
        return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, word), { throwIfNoEntry: false })?.isDirectory() ?? false;
      }
      function isRunnable(word, { cwd, env }) {
        const isFile = (path) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
        return [cwd, ...(env.PATH ?? "").split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter)].some((folder) => isFile((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, word)));
      }
    })
  )
};
