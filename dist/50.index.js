export const id = 50;
export const ids = [50];
export const modules = {

/***/ 60050:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ profileFolder),
/* harmony export */   listProfiles: () => (/* binding */ listProfiles),
/* harmony export */   removeProfile: () => (/* binding */ removeProfile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
/** The browser profiles that `--profile NAME` keeps. */




const NAME = /^\w[\w.-]*$/;
const home = () => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".haiku/profiles");
function profileFolder(name) {
    if (NAME.test(name))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home(), name);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("usage", `A profile's name has only letters, digits, ".", "_" and "-", unlike "${name}".`);
}
function listProfiles() {
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(home()) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(home(), { withFileTypes: true }) : [];
    return entries.flatMap((entry) => (!entry.isFile() && NAME.test(entry.name) ? [entry.name] : [])).sort();
}
function removeProfile(name) {
    const names = listProfiles();
    if (name === undefined || !names.includes(name)) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("usage", name === undefined ? "Name the profile to remove." : `There is no profile "${name}".`, {
            hint: names.length > 0 ? `The profiles are: ${names.join(", ")}.` : "There are none.",
        });
    }
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(profileFolder(name), { recursive: true });
}


/***/ })

};
