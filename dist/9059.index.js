export const id = 9059;
export const ids = [9059];
export const modules = {

/***/ 40635:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ CompileCache)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
/* harmony import */ var _freshness_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72506);
/* harmony import */ var _header_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27068);
/** The compile cache: artifacts kept by the content of their specs. It is what the Action saves and restores. */






const ENTRY_NAME = /^[0-9a-f]{64}\.entry$/;
/** An entry is this line and then the artifact. The checksum shows damage that the artifact's own header cannot. */
const FIRST_LINE = /^haiku-cache-entry 1 ([0-9a-f]{64}) (.*)\n/;
class CompileCache {
    dir;
    #projectRoot;
    constructor(dir, projectRoot) {
        this.dir = dir;
        this.#projectRoot = projectRoot;
    }
    /** The artifact kept for this spec as it is now. A damaged entry is a miss. */
    find(spec) {
        const path = this.#pathFor(spec);
        const text = readEntry(path)?.artifact;
        const header = text === undefined ? undefined : (0,_header_js__WEBPACK_IMPORTED_MODULE_5__/* .parseHeader */ .RW)(text);
        if (text === undefined || !header || header.format > _header_js__WEBPACK_IMPORTED_MODULE_5__/* .FORMAT_VERSION */ .Hp || (0,_freshness_js__WEBPACK_IMPORTED_MODULE_4__/* .findStaleness */ .k1)(spec, header))
            return undefined;
        return { text, header, modified: (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).mtime };
    }
    async keep(spec, artifact) {
        const firstLine = `haiku-cache-entry 1 ${sha256(artifact)} ${encodeURI((0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(spec.path, this.#projectRoot))}\n`;
        await (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__.writeAtomic)(this.#pathFor(spec), firstLine + artifact);
    }
    list() {
        return this.#paths().map((path) => {
            const { size, mtime } = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path);
            return { path, spec: readEntry(path)?.spec, bytes: size, modified: mtime };
        });
    }
    /** Removes entries and nothing else, since `--cache-dir` can name any folder. Gives how many there were. */
    clear() {
        const paths = this.#paths();
        for (const path of paths)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(path, { force: true });
        return paths.length;
    }
    #paths() {
        const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(this.dir) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(this.dir).filter((name) => ENTRY_NAME.test(name)) : [];
        return names.sort().map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.dir, name));
    }
    /** The place is part of the key: the same words mean other imports, or another app, in another folder. */
    #pathFor(spec) {
        const place = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(spec.path, this.#projectRoot).normalize("NFC");
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.dir, `${sha256(`${place}\0${spec.text}`)}.entry`);
    }
}
function readEntry(path) {
    try {
        const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8");
        const [firstLine = "", checksum, spec = ""] = FIRST_LINE.exec(text) ?? [];
        const artifact = text.slice(firstLine.length);
        return checksum === sha256(artifact) ? { spec: decodeURI(spec), artifact } : undefined;
    }
    catch {
        return undefined;
    }
}
function sha256(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(text).digest("hex");
}


/***/ }),

/***/ 72506:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ stampArtifact),
/* harmony export */   Xh: () => (/* binding */ refuseNewerFormat),
/* harmony export */   k1: () => (/* binding */ findStaleness)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31872);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
/* harmony import */ var _header_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27068);





/** `body` under the header that ties it to `spec` and to the other specs at `includes`. */
function stampArtifact(spec, body, includes = []) {
    const others = [...new Set(includes)].filter((path) => path !== spec.path);
    const names = others.map((path) => (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(path, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(spec.path))).sort();
    const comment = (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isUiTarget */ .G3)(spec.target) || spec.target === "python" ? "#" : "//";
    return (0,_header_js__WEBPACK_IMPORTED_MODULE_4__/* .formatHeader */ .RX)(comment, hashWithIncludes(spec, names), names) + body;
}
/** Why an artifact with this header does not stand for `spec` as it is now; nothing when it does. */
function findStaleness(spec, header) {
    if (!(header.format >= 1))
        return "its header has no format version";
    try {
        if (hashWithIncludes(spec, header.includes) === header.sourceHash)
            return undefined;
    }
    catch (error) {
        if (error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HaikuError */ .fF)
            return `a spec that it includes cannot be read (${header.includes.join(", ")})`;
        throw error;
    }
    const changed = header.includes.length > 0 ? `the spec, or ${header.includes.join(" or ")},` : "the spec";
    return `${changed} has changed since it was compiled`;
}
function refuseNewerFormat(header, file) {
    if (!(header.format > _header_js__WEBPACK_IMPORTED_MODULE_4__/* .FORMAT_VERSION */ .Hp))
        return;
    const message = `This artifact has format ${header.format}, and this Haiku reads formats up to ${_header_js__WEBPACK_IMPORTED_MODULE_4__/* .FORMAT_VERSION */ .Hp}.`;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HaikuError */ .fF("artifact", message, { position: { file, line: 2 }, hint: "Upgrade Haiku." });
}
function hashWithIncludes(spec, includes) {
    const texts = includes.map((name) => (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__.readUserText)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(spec.path), name)));
    return (0,_header_js__WEBPACK_IMPORTED_MODULE_4__/* .hashSources */ .jD)(spec.text, texts);
}


/***/ }),

/***/ 27068:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hp: () => (/* binding */ FORMAT_VERSION),
/* harmony export */   RW: () => (/* binding */ parseHeader),
/* harmony export */   RX: () => (/* binding */ formatHeader),
/* harmony export */   jD: () => (/* binding */ hashSources),
/* harmony export */   rR: () => (/* binding */ headerOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

/** The newest artifact format that this release writes and reads. */
const FORMAT_VERSION = 1;
const HEADER_LINE = /^(?:#|\/\/) haiku-(source-hash|format|include): (.*)$/;
/** With no includes, this is the SHA-256 of the spec's text. */
function hashSources(specText, includedTexts = []) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256")
        .update([specText, ...includedTexts].join("\0"))
        .digest("hex");
}
function formatHeader(comment, sourceHash, includes = []) {
    const fields = [
        `source-hash: ${sourceHash}`,
        `format: ${FORMAT_VERSION}`,
        ...includes.map((path) => `include: ${path}`),
    ];
    return fields.map((field) => `${comment} haiku-${field}\n`).join("");
}
/** Gives nothing for a file that Haiku did not write. */
function parseHeader(artifact) {
    const header = { sourceHash: "", format: 0, includes: [], lineCount: 0 };
    for (const line of artifact.split("\n", 1000)) {
        const [, key, value = ""] = HEADER_LINE.exec(line.trimEnd()) ?? [];
        if (!key)
            break;
        if (key === "source-hash")
            header.sourceHash = value;
        else if (key === "format")
            header.format = Number(value);
        else
            header.includes.push(value);
        header.lineCount++;
    }
    return header.sourceHash ? header : undefined;
}
/** The artifact's own header lines, for a rewrite that keeps them. */
function headerOf(artifact) {
    const lines = artifact.split("\n", parseHeader(artifact)?.lineCount ?? 0);
    return lines.map((line) => `${line}\n`).join("");
}


/***/ }),

/***/ 74066:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readArtifact)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13532);
/* harmony import */ var _header_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27068);



function readArtifact(path, shownAs) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    if (!stats)
        return undefined;
    const text = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_1__.readUserText)(path, { shownAs, maxMegabytes: 100 });
    return { text, header: (0,_header_js__WEBPACK_IMPORTED_MODULE_2__/* .parseHeader */ .RW)(text), modified: stats.mtime };
}


/***/ }),

/***/ 66325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ DEFAULT_OUTPUT_DIR),
  WT: () => (/* binding */ findSpecs),
  OH: () => (/* binding */ openWorkspace)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/src/artifact/cache.js
var artifact_cache = __webpack_require__(40635);
// EXTERNAL MODULE: ./lib/src/spec/config.js
var spec_config = __webpack_require__(69976);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(73382);
// EXTERNAL MODULE: ./lib/src/artifact/stored.js
var stored = __webpack_require__(74066);
// EXTERNAL MODULE: ./lib/src/spec/load.js
var load = __webpack_require__(3814);
// EXTERNAL MODULE: ./lib/src/spec/names.js
var names = __webpack_require__(31872);
// EXTERNAL MODULE: ./lib/src/support/files.js + 1 modules
var files = __webpack_require__(13532);
// EXTERNAL MODULE: ./lib/src/support/nearest.js
var nearest = __webpack_require__(16484);
;// CONCATENATED MODULE: ./lib/src/recite/discover.js
/** Turns the paths, folders and globs that the user gave into specs and artifacts. */









const IGNORED = ["**/node_modules/**", "**/site-packages/**", "**/target/{debug,release,package}/**"];
/** Sorted, so that every machine sees the same order. A path that matches nothing is an error. */
function discover(patterns, cwd) {
    const excluded = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => pattern.slice(1));
    const wanted = patterns.filter((pattern) => !pattern.startsWith("!"));
    const paths = new Set((wanted.length > 0 ? wanted : ["."]).flatMap((pattern) => expand(pattern, cwd)));
    if (excluded.length > 0)
        for (const path of (0,dist/* globSync */.AZ)(excluded, { cwd, absolute: true }))
            paths.delete(path);
    const found = [...paths].map((path) => identify(path, cwd));
    const owners = new Map();
    for (const spec of found.filter(({ kind }) => kind === "spec")) {
        const artifact = (0,names/* artifactPathOf */.p4)(spec.path, spec.target);
        const rival = owners.get(artifact);
        if (rival) {
            const message = `${rival.file} and ${spec.file} would both compile to ${(0,external_node_path_.basename)(artifact)}.`;
            throw new errors/* HaikuError */.fF("usage", message, { hint: "Rename one of them." });
        }
        owners.set(artifact, spec);
    }
    return found.filter(({ path }) => !owners.has(path)).sort((a, b) => (a.file < b.file ? -1 : 1));
}
function expand(pattern, cwd) {
    const path = (0,external_node_path_.resolve)(cwd, pattern);
    const stats = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
    if (stats && !stats.isDirectory())
        return [path];
    const matches = stats
        ? specsUnder(path)
        : (0,dist/* globSync */.AZ)(pattern, { cwd, absolute: true, ignore: IGNORED }).filter((match) => isRunnable(match));
    if (matches.length > 0)
        return matches;
    if (stats || (0,dist/* isDynamicPattern */.ey)(pattern)) {
        const where = stats ? `in ${pattern === "." ? "this folder" : pattern}` : `matching ${pattern}`;
        throw new errors/* HaikuError */.fF("usage", `There is no spec ${where}.`, {
            hint: 'A spec has a name like login.web.haiku. "haiku init" writes a first one.',
        });
    }
    const guess = (0,nearest/* nearest */.p)(pattern, (0,dist/* globSync */.AZ)("**/*.haiku", { cwd, ignore: IGNORED, deep: 4 }));
    throw new errors/* HaikuError */.fF("io", `There is no such file: ${pattern}`, { hint: guess && `Did you mean ${guess}?` });
}
function specsUnder(folder) {
    return (0,dist/* globSync */.AZ)("**/*.haiku", { cwd: folder, absolute: true, ignore: IGNORED, followSymbolicLinks: false });
}
function isRunnable(path) {
    if (path.endsWith(".haiku") || path.endsWith(".suite.json"))
        return true;
    return (0,names/* targetOfArtifact */.jU)(path) !== undefined && (0,stored/* readArtifact */.R)(path, path)?.header !== undefined;
}
function identify(path, cwd) {
    const file = (0,files.displayPath)(path, cwd);
    const specTarget = path.endsWith(".json") ? "web" : (0,names/* targetOfSpec */.ib)(path);
    if (specTarget)
        return { path, file, target: specTarget, kind: "spec" };
    const target = (0,names/* targetOfArtifact */.jU)(path);
    if (target)
        return { path, file, target, kind: "artifact" };
    if (path.endsWith(".haiku"))
        throw (0,load/* unknownKindOfSpec */.vt)(file);
    throw new errors/* HaikuError */.fF("usage", `${file} is not a spec or an artifact.`, {
        hint: "Give a .haiku spec, a .web.sim or .ios.sim file, a test that Haiku generated, a Flowcheck suite, or a folder.",
    });
}

;// CONCATENATED MODULE: ./lib/src/recite/workspace.js





const DAY_MS = 24 * 60 * 60 * 1000;
const DEFAULT_TTL_MS = 7 * DAY_MS;
const DEFAULT_OUTPUT_DIR = "haiku-results";
function openWorkspace(asked) {
    const { cwd, env } = asked;
    const { root, config } = (0,spec_config/* loadProject */.g)(cwd);
    const folder = (flag, configured) => flag ? (0,external_node_path_.resolve)(cwd, flag) : (0,external_node_path_.resolve)(root, configured);
    const outputDir = config.outputDir
        ? folder(asked.outputDir, config.outputDir)
        : (0,external_node_path_.resolve)(cwd, asked.outputDir ?? DEFAULT_OUTPUT_DIR);
    const options = {
        ...asked,
        url: asked.url ?? (env.HAIKU_URL || env.QA_PREVIEW_URL || undefined),
        cacheMode: asked.cacheMode ?? config.cacheMode ?? "hybrid",
        workers: asked.workers ?? config.workers,
        browser: asked.browser ?? config.browser,
        isolation: asked.isolation ?? config.isolation,
        waitOn: asked.waitOn ?? config.waitOn,
        model: asked.model ?? (env.HAIKU_MODEL || config.model),
    };
    const ttlMs = asked.cacheTtlMs ?? ttlFrom(env.HAIKU_CACHE_TTL_DAYS);
    const cache = new artifact_cache/* CompileCache */.S(folder(asked.cacheDir, config.cacheDir ?? ".haiku/cache"), root);
    return {
        root,
        config,
        options,
        cache,
        outputDir,
        ttl: { ms: ttlMs ?? DEFAULT_TTL_MS, setByUser: ttlMs !== undefined },
    };
}
/** What the run was pointed at; failing that the config's `specs`, or all under the working folder. */
function findSpecs({ options, config, root }) {
    if (options.paths.length > 0 || !config.specs || root !== options.cwd)
        return discover(options.paths, options.cwd);
    return discover(config.specs, root);
}
function ttlFrom(days) {
    if (!days?.trim())
        return undefined;
    if (Number(days) >= 0)
        return Number(days) * DAY_MS;
    throw new errors/* HaikuError */.fF("usage", `HAIKU_CACHE_TTL_DAYS must be a number of days, and is "${days}".`);
}


/***/ }),

/***/ 80650:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isLaterAttempt),
/* harmony export */   g: () => (/* binding */ replaces)
/* harmony export */ });
function isLaterAttempt(later, earlier) {
    if (later.id !== earlier.id)
        return false;
    if (later.attempt !== earlier.attempt)
        return later.attempt > earlier.attempt;
    return later.instance === earlier.instance && later.startedAt > earlier.startedAt;
}
/**
 * Outside the Action there is no attempt number. A re-run is then the same shard of the same suite and set-up that
 * began after the other had ended. Anything else could be another leg of a matrix, whose failure must not be hidden.
 */
function replaces(later, earlier) {
    if (later.job && earlier.job)
        return isLaterAttempt(later.job, earlier.job);
    if (!later.shard || !earlier.shard || !later.origin || !earlier.origin)
        return false;
    return (later.shard.index === earlier.shard.index &&
        later.shard.total === earlier.shard.total &&
        later.origin.suite === earlier.origin.suite &&
        later.origin.setup === earlier.origin.setup &&
        Date.parse(later.origin.startedAt) > Date.parse(earlier.origin.startedAt) + (earlier.durationMs ?? 0));
}


/***/ }),

/***/ 19292:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ol: () => (/* binding */ collectPieces),
/* harmony export */   Qo: () => (/* binding */ brokenPiece),
/* harmony export */   nt: () => (/* binding */ readPiece)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73382);
/* harmony import */ var _run_result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28079);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13532);
/* harmony import */ var _summary_schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88784);







/**
 * Reads the results in folders, in the folders inside them, or in globs of either. Where there should be one and is
 * not, the piece is an error: that run crashed. The result of an earlier merge is passed over.
 */
function collectPieces(places, cwd) {
    const pieces = new Map();
    for (const place of places.flatMap((pattern) => expand(pattern, cwd))) {
        const files = summariesIn(place);
        const name = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)(place, cwd);
        if (files.length === 0)
            pieces.set(place, brokenPiece(name, `${name} has no summary.json: its run did not finish.`));
        for (const file of files)
            pieces.set((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(file), readPiece(file, (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), cwd)));
    }
    return [...pieces.values()].filter(({ result }) => !result.jobs);
}
function readPiece(file, name) {
    try {
        const parsed = _summary_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .summarySchema */ .Uv.safeParse(JSON.parse((0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__.readUserText)(file, { maxMegabytes: 400, shownAs: name })));
        if (!parsed.success)
            throw new Error(`"${parsed.error.issues[0]?.path.join(".")}" is not as Haiku writes it`);
        const result = withHonestStatus(parsed.data);
        return { name: result.job?.name ?? name, folder: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), result };
    }
    catch (error) {
        return brokenPiece(name, `The result of ${name} cannot be read: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
}
function brokenPiece(name, message) {
    return { name, folder: "", result: { version: 1, status: "error", specs: [], error: { code: "io", message } } };
}
function expand(pattern, cwd) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, pattern);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) || !(0,tinyglobby__WEBPACK_IMPORTED_MODULE_6__/* .isDynamicPattern */ .ey)(pattern))
        return [path];
    const matches = (0,tinyglobby__WEBPACK_IMPORTED_MODULE_6__/* .globSync */ .AZ)(pattern, { cwd, absolute: true, onlyFiles: false, expandDirectories: false });
    return matches.length > 0 ? matches.sort() : [path];
}
function summariesIn(place) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(place))
        return [];
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(place).isFile())
        return [place];
    const found = (0,tinyglobby__WEBPACK_IMPORTED_MODULE_6__/* .globSync */ .AZ)("**/summary.json", { cwd: place, absolute: true, deep: 4, ignore: ["**/node_modules/**"] });
    return found.sort();
}
/** A status is never better than what it sums up. */
function withHonestStatus(result) {
    const specs = result.specs.map((spec) => ({
        ...spec,
        status: (0,_run_result_js__WEBPACK_IMPORTED_MODULE_2__/* .worstStatus */ .A)([spec.status, ...spec.scenarios.map(({ status }) => status)]),
    }));
    const status = result.error || specs.length === 0 ? "error" : (0,_run_result_js__WEBPACK_IMPORTED_MODULE_2__/* .worstStatus */ .A)([result.status, ...specs.map((spec) => spec.status)]);
    return { ...result, specs, status };
}


/***/ }),

/***/ 79059:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mergeFolders: () => (/* binding */ mergeFolders)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _recite_workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66325);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
/* harmony import */ var _write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82609);
/* harmony import */ var _collect_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19292);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93734);







/** `haiku report`: merges what is in `folders`, and writes the reports without overwriting any of it. */
async function mergeFolders(folders, asked, cwd) {
    const pieces = (0,_collect_js__WEBPACK_IMPORTED_MODULE_5__/* .collectPieces */ .Ol)(folders, cwd);
    let outputDir = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, asked ?? _recite_workspace_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_OUTPUT_DIR */ .w);
    if (pieces.some(({ folder }) => folder === outputDir)) {
        if (asked) {
            const message = `${(0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(outputDir, cwd)} holds one of the results to merge, which would be overwritten.`;
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .HaikuError */ .fF("usage", message, { hint: "Give another folder with --output-dir." });
        }
        outputDir = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(outputDir, "merged");
    }
    const { result } = await (0,_merge_js__WEBPACK_IMPORTED_MODULE_6__/* .mergeResults */ .n)(pieces, outputDir);
    await (0,_write_js__WEBPACK_IMPORTED_MODULE_4__/* .writeReports */ .L)(result, outputDir);
    return { result, outputDir };
}


/***/ }),

/***/ 50365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ findGaps)
/* harmony export */ });
/** `succeeded` are jobs known to have ended well, so that a matrix entry of theirs with no result never had the step. */
function findGaps(shares, succeeded = []) {
    const sharded = shares.filter(({ shard }) => shard);
    const suites = groupBy(sharded, ({ shard, suite, job }) => [shard?.total, suite, job?.directory].join("\0"));
    const ofShards = suites.flatMap((group) => {
        const key = group[0]?.job?.key;
        const missing = missingFrom(group.flatMap(({ shard }) => shard ?? []), true);
        return missing.map(({ index, total }) => ({ name: `${key ? `${key}, ` : ""}shard ${index}/${total}`, key }));
    });
    const jobs = shares.flatMap(({ job }) => (job?.matrix && !succeeded.includes(job.key) ? job : []));
    const ofMatrices = groupBy(jobs, ({ key, matrix }) => `${key}\0${matrix?.total}`).flatMap((group) => {
        const key = group[0]?.key;
        const missing = missingFrom(group.flatMap(({ matrix }) => matrix ?? []), false);
        // A missing shard is also a missing matrix entry, and is named once.
        const unexplained = missing.slice(ofShards.filter((gap) => gap.key === key).length);
        return unexplained.map(({ index, total }) => ({ name: `${key}, matrix entry ${index} of ${total}`, key }));
    });
    return [...ofShards, ...ofMatrices];
}
/** With `evenly`, each must be there as often as the commonest: one suite can be sharded on two systems. */
function missingFrom(present, evenly) {
    const total = present[0]?.total ?? 0;
    const counts = Array.from({ length: total }, (_, at) => present.filter(({ index }) => index === at + 1).length);
    const wanted = evenly ? Math.max(...counts) : 1;
    return counts.flatMap((amount, at) => (amount < wanted ? { index: at + 1, total } : []));
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
    return [...groups.values()];
}


/***/ }),

/***/ 93734:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ mergeResults)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/src/run/result.js
var run_result = __webpack_require__(28079);
// EXTERNAL MODULE: ./lib/src/report/tally.js
var tally = __webpack_require__(7851);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./lib/src/report/attachment-path.js
var attachment_path = __webpack_require__(62746);
;// CONCATENATED MODULE: ./lib/src/report/merge/attachments.js



/** The piece's specs, with their attachments copied to `prefix` in the merged folder. Those not found are dropped. */
async function gatherAttachments({ folder, result }, outputDir, prefix) {
    const specs = structuredClone(result.specs);
    const holders = specs
        .flatMap(({ scenarios }) => scenarios)
        .flatMap((scenario) => [scenario, ...scenario.steps, ...(scenario.firstFailure ? [scenario.firstFailure] : [])]);
    for (const holder of holders) {
        if (!holder.attachments)
            continue;
        const kept = [];
        for (const { kind, path } of holder.attachments) {
            const found = (0,attachment_path/* findAttachment */.$)(folder, path);
            if (!found)
                continue;
            const moved = external_node_path_.posix.join(prefix, external_node_path_.posix.join("/", path.replaceAll("\\", "/")));
            await (0,promises_.mkdir)((0,external_node_path_.dirname)((0,external_node_path_.join)(outputDir, moved)), { recursive: true });
            await (0,promises_.copyFile)(found.file, (0,external_node_path_.join)(outputDir, moved));
            kept.push({ kind, path: moved });
        }
        holder.attachments = kept;
    }
    return specs;
}

// EXTERNAL MODULE: ./lib/src/report/merge/attempts.js
var attempts = __webpack_require__(80650);
// EXTERNAL MODULE: ./lib/src/report/merge/gaps.js
var merge_gaps = __webpack_require__(50365);
;// CONCATENATED MODULE: ./lib/src/report/merge/merge.js






/** One verdict from many. Attachments are copied under `outputDir`. */
async function mergeResults(pieces, outputDir, expected = {}) {
    const standing = pieces
        .filter((piece) => !pieces.some((other) => (0,attempts/* replaces */.g)(other.result, piece.result)))
        .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
    const missing = findMissing(standing, expected.needs ?? {}).map(({ name }) => name);
    // A warm-up that went well ran the same scenarios as the jobs after it.
    const counted = standing.filter(({ result }) => result.status !== "passed" || result.origin?.command !== "compile");
    const problem = problemOf(missing, counted);
    const specs = [];
    for (const [index, piece] of counted.entries()) {
        for (const spec of await gatherAttachments(piece, outputDir, `jobs/${index + 1}`))
            addSpec(specs, spec, piece);
    }
    const errors = [...(problem ? [problem] : []), ...counted.flatMap(errorOf)];
    const leftOut = findUntaken(counted, expected.specs ?? []);
    const notices = [
        ...pieces
            .filter((piece) => !standing.includes(piece))
            .map(({ name }) => `A re-run replaced the earlier result of ${name}.`),
        ...new Set(counted.flatMap(({ result }) => result.notices ?? [])),
    ];
    const result = {
        version: 1,
        status: problem ? "error" : (0,run_result/* worstStatus */.A)(standing.map((piece) => piece.result.status)),
        specs: specs.sort((a, b) => (placeOf(a) < placeOf(b) ? -1 : 1)),
        ...(errors[0] && { error: { ...errors[0], message: errors.map(({ message }) => message).join("\n") } }),
        durationMs: Math.max(0, ...standing.map((piece) => piece.result.durationMs ?? 0)),
        ...(leftOut.length > 0 && { leftOut }),
        ...(notices.length > 0 && { notices }),
        jobs: [
            ...standing.map(({ name, result: own }) => ({
                name,
                status: own.status,
                outcome: (0,tally/* describeTally */.O1)((0,tally/* tallyOf */.sv)(own)),
                durationMs: own.durationMs,
            })),
            ...missing.map((name) => ({ name, status: "error", outcome: "no result" })),
        ],
    };
    return { result, standing, missing, problem };
}
function findMissing(standing, needs) {
    const shares = standing.map(({ result: { shard, job, origin, leftOut = [] } }) => ({
        shard,
        job,
        suite: origin?.suite ?? leftOut.map(({ path }) => path).join(),
    }));
    const gaps = (0,merge_gaps/* findGaps */.$)(shares, Object.keys(needs).filter((key) => needs[key] === "success"));
    const isExplained = (key) => gaps.some((gap) => gap.key === key) ||
        standing.some(({ result }) => result.job?.key === key && result.status !== "passed");
    const ended = Object.entries(needs).filter(([key, how]) => how !== "success" && !isExplained(key));
    return [...gaps, ...ended.map(([key, how]) => ({ name: `${key} (${how})`, key }))];
}
function problemOf(missing, counted) {
    if (missing.length > 0) {
        const hint = "It crashed, was cancelled or could not upload. Read its log, and run it again.";
        return { code: "runner", message: `There is no result from ${missing.join("; ")}.`, hint };
    }
    if (counted.length > 0)
        return undefined;
    return {
        code: "runner",
        message: "There is no result of a recite to merge.",
        hint: "Merge after the runs have ended and their results have been uploaded.",
    };
}
function errorOf({ name, result: { error } }) {
    if (!error)
        return [];
    return [error.message.includes(name) ? error : { ...error, message: `${name}: ${error.message}` }];
}
/** The shards of a spec become one entry. The same scenario run twice, as on two systems, stays two. */
function addSpec(specs, spec, { name, result }) {
    const directory = result.job?.directory;
    const entry = { ...spec, ...(directory && directory !== "." && { directory }), ranIn: [name] };
    const names = new Set(spec.scenarios.map((scenario) => scenario.name));
    const rest = specs.find((other) => placeOf(other) === placeOf(entry) &&
        !other.error &&
        other.scenarios.length > 0 &&
        !other.scenarios.some((scenario) => names.has(scenario.name)));
    if (!rest || spec.error || names.size === 0) {
        specs.push(entry);
        return;
    }
    Object.assign(rest, {
        ...(spec.cache !== "hit" && { cache: spec.cache, cacheReason: spec.cacheReason }),
        status: (0,run_result/* worstStatus */.A)([rest.status, spec.status]),
        scenarios: [...rest.scenarios, ...spec.scenarios].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
        ranIn: [...(rest.ranIn ?? []), name],
        ...(spec.patch && { patch: (rest.patch ?? "") + spec.patch, artifact: spec.artifact }),
        ...(spec.notices && { notices: [...new Set([...(rest.notices ?? []), ...spec.notices])] }),
    });
}
function findUntaken(counted, known) {
    const inRepository = ({ job }, specs) => specs.map((spec) => ({ ...spec, path: placeOf({ directory: job?.directory, path: spec.path }) }));
    const taken = new Set(counted.flatMap(({ result }) => inRepository(result, result.specs).map(({ path }) => path)));
    const all = [...known, ...counted.flatMap(({ result }) => inRepository(result, result.leftOut ?? []))];
    return [...new Map(all.filter(({ path }) => !taken.has(path)).map((spec) => [spec.path, spec])).values()];
}
function placeOf({ directory = ".", path }) {
    return external_node_path_.posix.join(directory, path);
}


/***/ }),

/***/ 88784:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uv: () => (/* binding */ summarySchema),
/* harmony export */   aW: () => (/* binding */ statusSchema),
/* harmony export */   jQ: () => (/* binding */ jobSchema),
/* harmony export */   l1: () => (/* binding */ shareSchema)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63619);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
/* harmony import */ var _spec_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50701);
/** A `summary.json` can come from another machine, or from a fork, so it is checked before it is used. */


const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const texts = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()));
const amount = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig());
const statusSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["passed", "failed", "error"]);
const shareSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ index: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._gte */ .qm(1)), total: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._lte */ .Zm(10_000)) })
    .check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB(({ index, total }) => index <= total));
const jobSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    key: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    command: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["recite", "compile", "report"]),
    attempt: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    instance: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    startedAt: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    directory: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    matrix: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(shareSchema),
    flags: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
const problem = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    message: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    code: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .custom */ .IeY((code) => typeof code === "string")),
    position: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ file: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), line: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), column: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._lte */ .Zm(1e7))), source: text })),
    hint: text,
    expected: text,
    actual: text,
    nearest: texts,
    log: texts,
}));
const attachments = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ kind: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["screenshot", "html", "trace", "tree", "log", "download"]), path: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })));
const step = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    line: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    text: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    status: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["passed", "failed", "skipped"]),
    file: text,
    durationMs: amount,
    locator: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["primary", "fallback", "healed"])),
    heal: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ from: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), to: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), proposed: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(true)) })),
    error: problem,
    notes: texts,
    attachments,
});
const scenario = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    flow: text,
    line: amount,
    status: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["passed", "failed", "error", "skipped"]),
    durationMs: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    steps: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(step),
    tags: texts,
    error: problem,
    attempts: amount,
    flaky: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(true)),
    firstFailure: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(step),
    warnings: texts,
    attachments,
});
const spec = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    path: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    target: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_spec_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .TARGET_NAMES */ .H),
    status: statusSchema,
    cache: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["hit", "miss", "stale", "expired", "bypassed"]),
    cacheReason: text,
    scenarios: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(scenario),
    error: problem,
    artifact: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), written: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["compiled", "healed", "restored"])) })),
    patch: text,
    notices: texts,
    directory: text,
    ranIn: texts,
});
const summarySchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    version: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(1),
    status: statusSchema,
    specs: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(spec),
    error: problem,
    durationMs: amount,
    shard: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(shareSchema),
    leftOut: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), target: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_spec_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .TARGET_NAMES */ .H) }))),
    notices: texts,
    origin: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ command: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["recite", "compile"]), startedAt: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), suite: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), setup: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    job: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(jobSchema),
    jobs: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), status: statusSchema, outcome: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), durationMs: amount }))),
});


/***/ })

};
