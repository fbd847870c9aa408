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
const id = 50;
const ids = [50];
const modules = {
  /***/
  60050: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        a: () => (
          /* binding */
          profileFolder
        ),
        /* harmony export */
        listProfiles: () => (
          /* binding */
          listProfiles
        ),
        /* harmony export */
        removeProfile: () => (
          /* binding */
          removeProfile
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      const NAME = /^\w[\w.-]*$/;
      const home = () => (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0, node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".haiku/profiles");
      function profileFolder(name) {
        if (NAME.test(name))
          return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home(), name);
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("usage", `A profile's name has only letters, digits, ".", "_" and "-", unlike "${name}".`);
      }
      function listProfiles() {
        const entries = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(home()) ? (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(home(), { withFileTypes: true }) : [];
        return entries.flatMap((entry) => !entry.isFile() && NAME.test(entry.name) ? [entry.name] : []).sort();
      }
      function removeProfile(name) {
        const names = listProfiles();
        if (name === void 0 || !names.includes(name)) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("usage", name === void 0 ? "Name the profile to remove." : `There is no profile "${name}".`, {
            hint: names.length > 0 ? `The profiles are: ${names.join(", ")}.` : "There are none."
          });
        }
        (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(profileFolder(name), { recursive: true });
      }
    })
  )
};
