export const id = 6795;
export const ids = [6795];
export const modules = {

/***/ 71835:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UH: () => (/* binding */ expandSource),
/* harmony export */   aP: () => (/* binding */ missingSource),
/* harmony export */   ah: () => (/* binding */ findFolderWith),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   tD: () => (/* binding */ foldersUpFrom)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73382);
/* harmony import */ var _spec_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3814);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
/* harmony import */ var _support_nearest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16484);
/** The entries of `sources:`, as files. */






/** The files or folder that an entry names. None means that it is no path: it may be an installed package. */
function expandSource(entry, spec, context) {
    const path = (0,_spec_load_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveSpecPath */ .DI)(entry, spec.path, context.projectRoot);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return [path];
    if (!(0,tinyglobby__WEBPACK_IMPORTED_MODULE_5__/* .isDynamicPattern */ .ey)(entry))
        return [];
    for (const cwd of [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(spec.path), context.projectRoot]) {
        const matches = (0,tinyglobby__WEBPACK_IMPORTED_MODULE_5__/* .globSync */ .AZ)(entry, { cwd, absolute: true, ignore: ["**/node_modules/**"] });
        if (matches.length > 0)
            return matches.sort();
    }
    return [];
}
function missingSource(entry, spec, context, hint) {
    const lines = spec.text.split("\n");
    const line = Math.max(1, lines.findIndex((text) => text.includes(entry)) + 1);
    const siblings = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(spec.path), context.projectRoot].flatMap((cwd) => (0,tinyglobby__WEBPACK_IMPORTED_MODULE_5__/* .globSync */ .AZ)(`${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(entry)}/*`, { cwd, onlyFiles: false, expandDirectories: false }));
    const guess = (0,_support_nearest_js__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .p)(entry, siblings);
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("spec", `The source ${entry} was not found.`, {
        position: { file: spec.file, line, source: lines[line - 1] },
        hint: guess ? `Did you mean ${guess}?` : hint,
    });
}
/** `folder` and each folder above it, nearest first. */
function foldersUpFrom(folder) {
    const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder));
    return parent === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder) ? [parent] : [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder), ...foldersUpFrom(parent)];
}
/** The nearest folder, from `folder` upwards, that holds one of `names`. */
function findFolderWith(folder, names) {
    return foldersUpFrom(folder).find((candidate) => names.some((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(candidate, name))));
}
function isFile(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
}


/***/ }),

/***/ 41346:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NH: () => (/* binding */ readAliases),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   wg: () => (/* binding */ packageOf),
/* harmony export */   wm: () => (/* binding */ chooseRunner)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71835);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13532);
/** What a project's package.json and tsconfig.json say. */





function readManifest(folder) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "package.json");
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8").replace(/^\ufeff/, "")) : {};
    }
    catch (cause) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("input", `${(0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)(path)} is not valid JSON: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { cause });
    }
}
function packageOf(folder, fallback) {
    return (0,_backend_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .findFolderWith */ .ah)(folder, ["package.json"]) ?? ((0,_backend_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersUpFrom */ .tD)(folder).includes(fallback) ? fallback : folder);
}
/** The runner of the nearest package that has one, which in a monorepo may be the root. */
function chooseRunner(folder) {
    for (const candidate of (0,_backend_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersUpFrom */ .tD)(folder)) {
        const { dependencies, devDependencies, scripts, jest } = readManifest(candidate);
        const script = scripts?.test ?? "";
        if (/\b(?:node|tsx)\b.*--test\b/.test(script))
            return "node";
        const names = ["vitest", "jest"];
        const isConfigured = (name) => ["js", "ts", "mjs", "mts", "cjs", "json"].some((ending) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(candidate, `${name}.config.${ending}`)));
        const found = names.find((name) => new RegExp(`\\b${name}\\b`).test(script)) ??
            names.find((name) => name in { ...dependencies, ...devDependencies } || isConfigured(name) || (name === "jest" && jest));
        if (found)
            return found;
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(candidate, ".git")))
            break;
    }
    return "node";
}
/** The `paths` of the nearest tsconfig.json, made absolute. */
function readAliases(folder) {
    const home = (0,_backend_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .findFolderWith */ .ah)(folder, ["tsconfig.json"]);
    return home ? aliasesIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, "tsconfig.json"), 0) : {};
}
function aliasesIn(path, depth) {
    let config;
    try {
        const keepText = (_match, text) => text ?? "";
        const bare = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8").replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\/|^\ufeff/g, keepText);
        config = JSON.parse(bare.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g, keepText));
    }
    catch {
        // An import that needed it will say so.
        return {};
    }
    const { baseUrl, paths } = config.compilerOptions ?? {};
    if (!paths && !baseUrl) {
        const parent = typeof config.extends === "string" && config.extends.startsWith(".") && depth < 5 ? config.extends : undefined;
        return parent ? aliasesIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), parent.replace(/(?:\.json)?$/, ".json")), depth + 1) : {};
    }
    const entries = Object.entries({ ...paths, ...(baseUrl && { "*": paths?.["*"] ?? ["*"] }) });
    return Object.fromEntries(entries.map(([pattern, targets]) => [
        pattern,
        targets.map((target) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), baseUrl ?? ".", target)),
    ]));
}


/***/ }),

/***/ 66795:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   typescriptProbe: () => (/* binding */ typescriptProbe)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17838);
/* harmony import */ var _support_assets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65725);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5723);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41346);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63567);
/** Node is observed by loader hooks, which every process under the command installs as it starts. */






const typescriptProbe = {
    async prepare({ command, cwd, env, scratch }) {
        const preload = (name) => `--require ${JSON.stringify((0,_support_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .assetPath */ .Q$)(`targets/typescript/record/assets/${name}`))}`;
        const optionsWith = (name) => [preload(name), env.NODE_OPTIONS].filter(Boolean).join(" ");
        const root = { HAIKU_RECORD_ROOT: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .packageOf */ .wg)(cwd, cwd)) };
        let reader;
        const namesByFile = new Map();
        const namesIn = (file) => {
            let names = namesByFile.get(file);
            if (!names) {
                const api = reader?.gather([(0,_resolve_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceOfFile */ .pD)(file)]);
                names = new Set([api?.functions, api?.types, api?.constants].flatMap((list) => list?.map(({ name }) => name) ?? []));
                namesByFile.set(file, names);
            }
            return names;
        };
        return {
            // A NODE_OPTIONS that the line sets would take the place of ours.
            command: command.replace(/(?<=^|[\s;&|(])NODE_OPTIONS=/g, (name) => `${name}"$HAIKU_RECORD_PROBE "`),
            env: {
                ...root,
                NODE_OPTIONS: optionsWith("preload.cjs"),
                HAIKU_RECORD_PROBE: preload("preload.cjs"),
                HAIKU_RECORD_CACHE: scratch,
                HAIKU_RECORD_INSTRUMENTER: (0,_support_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .assetPath */ .Q$)("targets/typescript/record/instrument.page.js"),
            },
            reciteEnv: { ...root, NODE_OPTIONS: optionsWith("guard.cjs") },
            async finish() {
                reader = new _api_js__WEBPACK_IMPORTED_MODULE_3__/* .ApiReader */ .E(await (0,_backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .loadParser */ .qd)("typescript"));
            },
            // What a module builds at run time, as a UMD bundle does, is reached through the module's name.
            qualify: ({ file, name }) => !namesIn(file).has(name) && namesIn(file).has((0,_api_js__WEBPACK_IMPORTED_MODULE_3__/* .nameAfter */ .u)(file)) ? (0,_api_js__WEBPACK_IMPORTED_MODULE_3__/* .nameAfter */ .u)(file) : undefined,
            explainNothing: () => [
                "Calls are observed into what the project's own modules export: not into tests, nor into node_modules.",
                "The script that is run counts as the caller, so its own functions must be exported from another file.",
                setsOptions(root.HAIKU_RECORD_ROOT) &&
                    'A script in package.json sets NODE_OPTIONS. Keep the old value too: NODE_OPTIONS="$NODE_OPTIONS …".',
            ]
                .filter(Boolean)
                .join("\n"),
        };
    },
};
function setsOptions(root) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(`${root}/package.json`, "utf8").includes("NODE_OPTIONS=");
    }
    catch {
        return false;
    }
}


/***/ })

};
