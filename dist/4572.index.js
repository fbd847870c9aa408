export const id = 4572;
export const ids = [4572];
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

/***/ 8326:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ STRUCTURAL_FIELDS),
/* harmony export */   q: () => (/* binding */ createContext)
/* harmony export */ });
/* harmony import */ var _spec_variables_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54905);
/* harmony import */ var _support_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66935);


/** Fields of a result that hold Haiku's own words, which a secret such as "passed" must not blot out. */
const STRUCTURAL_FIELDS = new Set([
    "status",
    "target",
    "cache",
    "locator",
    "kind",
    "code",
    "path",
    "file",
    "written",
    "understood",
]);
function createContext({ options, config, root, outputDir }, session) {
    const { redactor, trace, signal } = session;
    const lookUp = (0,_spec_variables_js__WEBPACK_IMPORTED_MODULE_0__/* .createVariableLookup */ .v)({ ...options, projectRoot: root });
    const isSecret = (name) => (0,_support_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecretName */ .eh)(name) || (config.secrets?.includes(name) ?? false);
    for (const [name, value] of Object.entries(options.vars ?? {}))
        if (isSecret(name))
            redactor.add(value);
    let failed = false;
    return {
        options,
        config,
        projectRoot: root,
        outputDir,
        redactor,
        trace,
        signal,
        variable(name, specPath) {
            const value = lookUp(name, specPath);
            if (value !== undefined && isSecret(name))
                redactor.add(value);
            return value;
        },
        shouldStop: () => failed && options.stopOnFail === true,
        onScenario(job, scenario) {
            failed ||= scenario.status === "failed" || scenario.status === "error";
            trace.write("scenario", {
                spec: job.file,
                name: scenario.name,
                status: scenario.status,
                ms: scenario.durationMs,
            });
            session.onScenario?.(job.file, redactor.scrubData(scenario, STRUCTURAL_FIELDS));
        },
        log(message) {
            trace.write(message);
            session.log(redactor.scrub(message));
        },
    };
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

/***/ 54905:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readDotenv),
/* harmony export */   v: () => (/* binding */ createVariableLookup)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var dotenv__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88230);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);




/** The names that Rondar's users have for the same values. */
const ALIASES = { EMAIL: "TEST_EMAIL", PASSWORD: "TEST_PASSWORD" };
/** Looks in `--var`, the environment, then `.env` beside the spec, in the working folder and at the project root. */
function createVariableLookup(sources) {
    const files = new Map();
    const dotenvIn = (folder) => {
        const values = files.get(folder) ?? readDotenv((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".env"));
        files.set(folder, values);
        return values;
    };
    return (name, specPath) => {
        const names = Object.hasOwn(ALIASES, name) ? [name, ALIASES[name] ?? name] : [name];
        const pick = (values) => names.map((key) => (Object.hasOwn(values, key) ? values[key] : undefined)).find((value) => value !== undefined);
        let value = pick(sources.vars ?? {}) ?? pick(sources.env);
        for (const folder of [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(specPath), sources.cwd, sources.projectRoot])
            value ??= pick(dotenvIn(folder));
        return value;
    };
}
function readDotenv(path) {
    // A folder named .env is a Python virtual environment.
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile())
        return {};
    const text = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__.readUserText)(path)
        .normalize("NFC")
        .replace(/[\u00a0\u202f]/g, " ")
        .replace(/^([^=\n]+= *)“([^\n]*)”( *(?:#.*)?)$/gm, '$1"$2"$3')
        .replace(/^([^=\n]+= *)‘([^\n]*)’( *(?:#.*)?)$/gm, "$1'$2'$3");
    return (0,dotenv__WEBPACK_IMPORTED_MODULE_2__.parse)(text);
}


/***/ }),

/***/ 66935:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XF: () => (/* binding */ REDACTED),
/* harmony export */   eh: () => (/* binding */ isSecretName),
/* harmony export */   pO: () => (/* binding */ Redactor)
/* harmony export */ });
const REDACTED = "[redacted]";
const SECRET_NAME = /PASSWORD|PASSWD|SECRET|TOKEN|_KEY$/i;
/** Below this length a value is masked only where it stands alone, or "1" would blot out every number. */
const SHORT = 4;
function isSecretName(name) {
    return SECRET_NAME.test(name);
}
/** Knows the secret values of a run, and removes them from anything about to be written or shown. */
class Redactor {
    #values = new Set();
    #listeners = [];
    #pattern;
    get isEmpty() {
        return this.#values.size === 0;
    }
    add(value) {
        if (value.trim() === "" || this.#values.has(value))
            return;
        this.#values.add(value);
        this.#pattern = undefined;
        for (const listener of this.#listeners)
            listener(value);
    }
    /** Calls `listener` with every secret, past and future. */
    onSecret(listener) {
        this.#listeners.push(listener);
        for (const value of this.#values)
            listener(value);
    }
    /** Covers each secret as plain, URL-encoded, JSON-escaped, HTML-escaped and Base64 text (so Basic auth too). */
    scrub(text) {
        if (this.isEmpty)
            return text;
        this.#pattern ??= patternFor([...this.#values]);
        return text.replace(this.#pattern, REDACTED);
    }
    /** A copy of plain data with every string scrubbed, except under the keys in `keep`. */
    scrubData(data, keep = new Set()) {
        if (this.isEmpty || data === undefined)
            return data;
        const scrubString = (key, value) => typeof value === "string" && !keep.has(key) ? this.scrub(value) : value;
        return JSON.parse(JSON.stringify(data, scrubString));
    }
}
function patternFor(values) {
    const sources = [...new Set(values.flatMap((value) => [value, value.trim(), value.replace(/\s+/g, " ").trim()]))]
        .sort((a, b) => b.length - a.length)
        .flatMap((value) => {
        const spelled = [...value].map(spellingsOf).join("");
        if (value.length < SHORT)
            return [`(?<![A-Za-z0-9])${spelled}(?![A-Za-z0-9])`];
        return [spelled, ...base64Cores(value).map((core) => [...core].map(base64Spellings).join(""))];
    });
    return new RegExp(sources.join("|"), "g");
}
const ENTITIES = {
    "&": "amp",
    "<": "lt",
    ">": "gt",
    '"': "quot",
    "'": "apos",
    "\u00a0": "nbsp",
};
const CONTROL_ESCAPES = { "\n": "n", "\r": "r", "\t": "t" };
/** Encoders differ in which characters they escape, and they nest, so each character is matched in any spelling. */
function spellingsOf(char) {
    if (/[A-Za-z0-9]/.test(char))
        return char;
    const code = char.codePointAt(0) ?? 0;
    const units = char.split("").map((unit) => unit.charCodeAt(0));
    const literal = units.map((unit) => `\\u${unit.toString(16).padStart(4, "0")}`).join("");
    const spellings = [
        [...Buffer.from(char)].map((byte) => `%(?:25)?${hex(byte, 2)}`).join(""),
        units.map((unit) => `\\\\{1,4}u${hex(unit, 4)}`).join(""),
        `&#0*${code};`,
        `&#[xX]0*${hex(code, 1)};`,
    ];
    if (ENTITIES[char])
        spellings.push(`&${ENTITIES[char]};`);
    if (CONTROL_ESCAPES[char])
        spellings.push(`\\\\{1,4}${CONTROL_ESCAPES[char]}`);
    if (char === " ")
        spellings.push("\\+");
    spellings.push(/["'/\\]/.test(char) ? `\\\\{0,7}${literal}` : literal);
    return `(?:${spellings.join("|")})`;
}
function hex(value, width) {
    const digits = value.toString(16).padStart(width, "0");
    return digits.replace(/[a-f]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}
/** The Base64 characters that depend on `value` alone, at each of the three offsets that it can have in a text. */
function base64Cores(value) {
    const bytes = Buffer.from(value);
    const cores = [0, 1, 2].map((offset) => {
        const encoded = Buffer.concat([Buffer.alloc(offset), bytes]).toString("base64");
        return encoded.slice(Math.ceil((offset * 8) / 6), Math.floor(((offset + bytes.length) * 8) / 6));
    });
    return cores.filter((core) => core.length >= 6);
}
function base64Spellings(char) {
    if (char === "+")
        return "(?:[+-]|%2[bB])";
    return char === "/" ? "(?:[/_]|%2[fF])" : char;
}


/***/ })

};
