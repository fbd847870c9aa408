export const id = 6130;
export const ids = [6130];
export const modules = {

/***/ 96130:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   watchRuns: () => (/* binding */ watchRuns)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var chokidar__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9518);
/* harmony import */ var _artifact_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74066);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31872);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66325);
/** `recite --watch`: which changes call for another run, and of what. */





const SKIPPED_FOLDER = /^(?:\..+|node_modules|target|venv|site-packages|__pycache__|coverage|dist|build)$/;
/** Databases, logs and data files are left out, or an app that writes one would set off run after run. */
const SOURCE = /\.(?:haiku|[cm]?[jt]sx?|py|go|rs|rb|php|java|kt|swift|html?|css|scss|vue|svelte|astro|toml|mod)$|^(?:\.env|haiku\.config\.ya?ml)$/;
/** Editors save in several writes. */
const QUIET_MS = 150;
/** Gives the options of the first run at once, and then of a run for each batch of changes, until `signal`. */
async function* watchRuns(options, signal) {
    const { root, outputDir } = (0,_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .openWorkspace */ .OH)(options);
    const ignored = (path, stats) => {
        if (stats?.isFile())
            return !SOURCE.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
        return (path === outputDir ||
            (stats?.isDirectory() === true &&
                (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, path)
                    .split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep)
                    .some((part) => SKIPPED_FOLDER.test(part))));
    };
    const watcher = (0,chokidar__WEBPACK_IMPORTED_MODULE_4__/* .watch */ .wB)(root, { ignored, ignoreInitial: true, followSymlinks: false, ignorePermissionErrors: true });
    const changed = new Set();
    let wake = () => { };
    let timer;
    const onChange = (path) => {
        if (isGenerated(path))
            return;
        changed.add(path);
        clearTimeout(timer);
        timer = setTimeout(() => wake(), QUIET_MS);
    };
    watcher.on("add", onChange).on("change", onChange);
    signal.addEventListener("abort", () => wake());
    try {
        await new Promise((ready, failed) => watcher.on("ready", ready).on("error", failed));
        yield options;
        while (!signal.aborted) {
            if (changed.size === 0) {
                await new Promise((resolve) => {
                    wake = resolve;
                });
                continue;
            }
            const next = narrowTo([...changed], options);
            changed.clear();
            if (next)
                yield next;
        }
    }
    finally {
        clearTimeout(timer);
        await watcher.close();
    }
}
/** When only specs changed, those and the specs that include them are enough. */
function narrowTo(changed, options) {
    const isFiltered = options.shard ?? options.tags ?? options.flows;
    if (isFiltered || !changed.every((path) => path.endsWith(".haiku")))
        return options;
    try {
        const names = changed.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
        const affected = (0,_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .findSpecs */ .WT)((0,_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .openWorkspace */ .OH)(options)).filter(({ path, file, target }) => {
            const includes = (0,_artifact_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .readArtifact */ .R)((0,_spec_names_js__WEBPACK_IMPORTED_MODULE_2__/* .artifactPathOf */ .p4)(path, target), file)?.header?.includes;
            return changed.includes(path) || !includes || includes.some((name) => names.includes((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(name)));
        });
        return affected.length > 0 ? { ...options, paths: affected.map(({ path }) => path) } : undefined;
    }
    catch {
        // The run itself reports what is wrong.
        return options;
    }
}
/** A run writes these, and short-lived copies of them. */
function isGenerated(path) {
    try {
        const stored = (0,_artifact_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .readArtifact */ .R)(path, path);
        return !stored || stored.header !== undefined;
    }
    catch {
        return false;
    }
}


/***/ })

};
