export const id = 9964;
export const ids = [9964];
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

/***/ 22715:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EK: () => (/* binding */ runInstaller),
/* harmony export */   PU: () => (/* binding */ installSystemPackage),
/* harmony export */   dy: () => (/* binding */ probe)
/* harmony export */ });
/* harmony import */ var execa__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4434);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);


const INSTALL_MS = 15 * 60_000;
const PROBE_MS = 30_000;
/** The first line that a command prints, or nothing when it is missing or fails. */
async function probe([program = "", ...args], env, cwd) {
    const { failed, stdout, stderr } = await (0,execa__WEBPACK_IMPORTED_MODULE_1__/* .execa */ .Ho)(program, args, {
        env,
        cwd,
        extendEnv: false,
        reject: false,
        stdin: "ignore",
        timeout: PROBE_MS,
    });
    return failed ? undefined : (stdout || stderr).trim().split("\n")[0];
}
/** Throws a HaikuError that ends with the command's last output. */
async function runInstaller([program = "", ...args], { env, signal }) {
    const { failed, all = "" } = await (0,execa__WEBPACK_IMPORTED_MODULE_1__/* .execa */ .Ho)(program, args, {
        env,
        extendEnv: false,
        reject: false,
        all: true,
        stdin: "ignore",
        timeout: INSTALL_MS,
        cancelSignal: signal,
    });
    if (!failed)
        return;
    const lastLines = all
        .split("\n")
        .filter((line) => line.trim() && !/^\s+at /.test(line))
        .slice(-5);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("toolchain", [`"${[program, ...args].join(" ")}" failed.`, ...lastLines].join("\n"));
}
/** With apt or Homebrew. It never asks for a password: without the right to install, it fails. */
async function installSystemPackage(names, installer) {
    const { env, log } = installer;
    const has = async (program) => (await probe([program, "--version"], env)) !== undefined;
    if (await has("apt-get")) {
        log(`Installing the package ${names.apt} with apt.`);
        const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "-n"];
        // One unreachable source fails the update, and the package may still be had.
        await runInstaller([...asRoot, "apt-get", "update", "-qq"], installer).catch(() => { });
        return runInstaller([...asRoot, "apt-get", "install", "-y", "-qq", names.apt], {
            ...installer,
            env: { ...env, DEBIAN_FRONTEND: "noninteractive" },
        });
    }
    if (!(await has("brew")))
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("toolchain", "Neither apt nor Homebrew is here.");
    log(`Installing ${names.brew} with Homebrew.`);
    return runInstaller(["brew", "install", names.brew], installer);
}


/***/ }),

/***/ 29964:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  isLacking: () => (/* binding */ isLacking),
  renderToolStates: () => (/* binding */ renderToolStates),
  setUp: () => (/* binding */ setUp)
});

// EXTERNAL MODULE: ./lib/src/spec/config.js
var config = __webpack_require__(69976);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/support/nearest.js
var nearest = __webpack_require__(16484);
// EXTERNAL MODULE: ./lib/src/project/targets-in.js
var targets_in = __webpack_require__(10672);
// EXTERNAL MODULE: ./lib/src/targets/python/interpreter.js
var interpreter = __webpack_require__(75200);
// EXTERNAL MODULE: ./lib/src/project/installers.js
var installers = __webpack_require__(22715);
;// CONCATENATED MODULE: ./lib/src/project/tools.js
/** What `haiku setup` knows of. A tool is added by adding a row. */



const TOOLS = [
    {
        name: "browser",
        purpose: "web specs",
        target: "web",
        check: async ({ config, env }) => (await __webpack_require__.e(/* import() */ 8767).then(__webpack_require__.bind(__webpack_require__, 51148))).checkBrowser(config.browser, env),
        install: async (context) => (await __webpack_require__.e(/* import() */ 8767).then(__webpack_require__.bind(__webpack_require__, 51148))).installBrowser({ ...context, browser: context.config.browser }),
    },
    {
        name: "python",
        purpose: "Python specs",
        target: "python",
        check: (context) => versionOf([(0,interpreter/* findPython */.Kq)(context.cwd, context.env), "-m", "pytest", "--version"], context, "Install pytest in the project's environment: python3 -m pip install pytest"),
    },
    {
        name: "go",
        purpose: "Go specs",
        target: "go",
        check: (context) => versionOf(["go", "version"], context, "Install Go from https://go.dev/dl/."),
    },
    {
        name: "rust",
        purpose: "Rust specs",
        target: "rust",
        check: (context) => versionOf(["cargo", "--version"], context, "Install Rust from https://rustup.rs/."),
    },
    {
        name: "node",
        purpose: "TypeScript specs",
        target: "typescript",
        check: (context) => versionOf(["node", "--version"], context, "Install Node.js from https://nodejs.org/."),
    },
    {
        name: "ios",
        purpose: "iOS specs",
        // Elsewhere they are compiled, and left for a Mac to run.
        target: process.platform === "darwin" ? "ios" : undefined,
        check: async ({ env }) => (await __webpack_require__.e(/* import() */ 5224).then(__webpack_require__.bind(__webpack_require__, 35224))).checkIos(env),
        prepare: async ({ env, log }) => (await __webpack_require__.e(/* import() */ 5224).then(__webpack_require__.bind(__webpack_require__, 35224))).installIos(env, log),
    },
    {
        name: "model",
        purpose: "running a GGUF model",
        check: async ({ cwd, env }) => (await __webpack_require__.e(/* import() */ 6935).then(__webpack_require__.bind(__webpack_require__, 86935))).checkEngine(cwd, env),
        install: async (context) => void (await (await __webpack_require__.e(/* import() */ 6935).then(__webpack_require__.bind(__webpack_require__, 86935))).installEngine(context)),
    },
    {
        name: "sox",
        purpose: "recording narration",
        check: (context) => versionOf(["sox", "--version"], context, 'Install the package "sox".'),
        install: (context) => (0,installers/* installSystemPackage */.PU)({ apt: "sox", brew: "sox" }, context),
    },
    {
        name: "whisper",
        purpose: "transcribing narration",
        check: async (context) => (await __webpack_require__.e(/* import() */ 3931).then(__webpack_require__.bind(__webpack_require__, 23931))).checkWhisper(context),
        install: async (context) => (await __webpack_require__.e(/* import() */ 3931).then(__webpack_require__.bind(__webpack_require__, 23931))).installWhisper(context),
    },
];
async function versionOf(command, { env, cwd }, hint) {
    const version = await (0,installers/* probe */.dy)(command, env, cwd);
    if (version !== undefined)
        return version.replace(/\s+/g, " ");
    throw new errors/* HaikuError */.fF("toolchain", `"${command.join(" ")}" does not run.`, { hint });
}

;// CONCATENATED MODULE: ./lib/src/project/setup.js





/** Checks the named tools, or all. Those that are named, or that the project's specs need, are installed if they can be. */
async function setUp(request) {
    const { cwd, names, install } = request;
    const context = { ...request, config: (0,config/* loadProject */.g)(cwd).config };
    const found = (0,targets_in/* targetsIn */.A)(cwd);
    const targets = found.length > 0 ? found : ["web"];
    const states = [];
    for (const tool of names.length > 0 ? names.map(toolNamed) : TOOLS) {
        const required = names.length > 0 || targets.includes(tool.target ?? "");
        const prepare = install && names.length > 0;
        states.push({
            name: tool.name,
            purpose: tool.purpose,
            required,
            ...(await examine(tool, context, { install: install && required, prepare })),
        });
    }
    return states;
}
function renderToolStates(states) {
    const width = Math.max(...states.map(({ name }) => name.length));
    const lines = states.flatMap(({ name, purpose, required, state, detail, hint }) => {
        const label = name.padEnd(width);
        if (state !== "missing")
            return `✓ ${label}  ${detail}${state === "installed" ? " (installed now)" : ""}`;
        if (!required)
            return `- ${label}  Not set up, and needed only for ${purpose}. See "haiku setup ${name}".`;
        return `✗ ${label}  ${[detail, hint]
            .filter(Boolean)
            .join("\n")
            .replaceAll("\n", `\n${" ".repeat(width + 4)}`)}`;
    });
    const lacking = states.filter(isLacking).map(({ name }) => name);
    return [...lines, "", lacking.length > 0 ? `Not ready: ${lacking.join(", ")}.` : "Ready."].join("\n");
}
function isLacking({ required, state }) {
    return required && state === "missing";
}
async function examine(tool, context, may) {
    const check = async () => {
        const detail = await tool.check(context);
        if (may.prepare)
            await tool.prepare?.(context);
        return detail;
    };
    try {
        return { state: "found", detail: await check() };
    }
    catch (error) {
        const { message, hint } = (0,errors/* toHaikuError */.GM)(error);
        if (!may.install || !tool.install)
            return { state: "missing", detail: message, hint };
        try {
            await tool.install(context);
            return { state: "installed", detail: await check() };
        }
        catch (failure) {
            return { state: "missing", detail: `${message}\nIt could not be installed: ${(0,errors/* messageOf */.bD)(failure)}`, hint };
        }
    }
}
function toolNamed(name) {
    const tool = TOOLS.find((candidate) => candidate.name === name || candidate.target === name);
    if (tool)
        return tool;
    const names = TOOLS.map((candidate) => candidate.name);
    const guess = (0,nearest/* nearest */.p)(name, names);
    throw new errors/* HaikuError */.fF("usage", `There is no tool named "${name}".`, {
        hint: guess ? `Did you mean "${guess}"?` : `The tools are: ${names.join(", ")}.`,
    });
}


/***/ }),

/***/ 10672:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ targetsIn)
/* harmony export */ });
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73382);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31872);


/** The targets of the specs under a folder. Unlike a run, it takes a folder with none. */
function targetsIn(cwd) {
    const specs = (0,tinyglobby__WEBPACK_IMPORTED_MODULE_1__/* .globSync */ .AZ)("**/*.haiku", { cwd, deep: 8, followSymbolicLinks: false, ignore: ["**/node_modules/**"] });
    return [...new Set(specs.flatMap((path) => (0,_spec_names_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOfSpec */ .ib)(path) ?? []))];
}


/***/ }),

/***/ 75200:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ importPathOf),
/* harmony export */   Kq: () => (/* binding */ findPython),
/* harmony export */   v8: () => (/* binding */ projectOf)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _backend_sources_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71835);
/** Finds the Python that a project's tests run in. */




const PROJECT_FILES = ["pyproject.toml", "setup.py", "setup.cfg", "pytest.ini", "tox.ini", "Pipfile"];
/** Tools that keep environments elsewhere, by their lock file. */
const MANAGERS = [
    ["poetry.lock", "poetry", ["env", "info", "--path"]],
    ["Pipfile.lock", "pipenv", ["--venv"]],
];
/** What they answered, by project. Asking takes about a second. */
const managed = new Map();
/** The folder that pytest is started in. */
function projectOf(folder, fallback) {
    const found = (0,_backend_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .findFolderWith */ .ah)(folder, [...PROJECT_FILES, ".git"]);
    const isInside = (root) => (0,_backend_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersUpFrom */ .tD)(folder).includes(root);
    return found ?? (isInside(fallback) ? fallback : folder);
}
/** `HAIKU_PYTHON`, the project's own environment, the active one, then the PATH. */
function findPython(folder, env) {
    if (env.HAIKU_PYTHON)
        return env.HAIKU_PYTHON;
    const upwards = (0,_backend_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersUpFrom */ .tD)(folder);
    const top = upwards.findIndex((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(candidate, ".git")));
    const names = [env.UV_PROJECT_ENVIRONMENT ?? ".venv", ".venv", "venv", "env", ".env"];
    const own = upwards
        .slice(0, top < 0 ? undefined : top + 1)
        .flatMap((candidate) => names.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(candidate, name)));
    return (own
        .filter((home) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, "pyvenv.cfg")))
        .map(pythonIn)
        .find(Boolean) ??
        pythonIn(env.VIRTUAL_ENV) ??
        pythonIn(askManager(folder, env)) ??
        findOnPath(env) ??
        "python3");
}
/** Where it imports installed packages from. Nothing, if it cannot be run. */
function importPathOf(python, env) {
    const printed = ask(python, ["-c", "import sys; print(*sys.path[1:], sep='\\n')"], (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(process.execPath), env);
    return printed?.split(/\r?\n/).filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path)) ?? [];
}
function pythonIn(home) {
    return home ? [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, "bin/python"), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, "Scripts/python.exe")].find(_backend_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo) : undefined;
}
function askManager(folder, env) {
    for (const [lock, command, args] of MANAGERS) {
        const root = (0,_backend_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .findFolderWith */ .ah)(folder, [lock]);
        if (!root)
            continue;
        if (!managed.has(root))
            managed.set(root, ask(command, args, root, env));
        return managed.get(root);
    }
    return undefined;
}
function ask(command, args, cwd, env) {
    try {
        return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)(command, args, {
            cwd,
            env,
            encoding: "utf8",
            stdio: ["ignore", "pipe", "ignore"],
            timeout: 30_000,
        }).trim();
    }
    catch {
        // The caller has other places to look.
        return undefined;
    }
}
function findOnPath(env) {
    const folders = (env.PATH ?? "").split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter).filter(Boolean);
    return ["python3", "python", "python.exe"]
        .flatMap((name) => folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name)))
        .find(_backend_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo);
}


/***/ })

};
