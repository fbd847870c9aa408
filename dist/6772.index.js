export const id = 6772;
export const ids = [6772];
export const modules = {

/***/ 46899:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ followRunner),
/* harmony export */   i: () => (/* binding */ runGroups)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46193);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57975);
/* harmony import */ var _runner_process_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90063);
/** Follows a Python or JavaScript runner, through the log of events that Haiku's plugin or reporter writes for it. */






const START_MS = 60_000;
const LOG_LINES = 30;
async function followRunner(launch, files, context) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), "haiku-run-"));
    const log = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "events.jsonl");
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(log, "");
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(log, "r");
    try {
        const watcher = new Watcher(files);
        const readLines = tail(descriptor);
        const command = launch.prepare(folder, log);
        const env = Object.assign({}, ...files.map((file) => file.env), command.env);
        const poll = (control) => {
            for (const line of readLines())
                watcher.take(JSON.parse(line), control);
        };
        return watcher.conclude(await (0,_runner_process_js__WEBPACK_IMPORTED_MODULE_5__/* .runRunner */ .E)({ ...command, env, allowMs: START_MS, poll }, context), launch);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
    }
}
/** Runs each group in a process of its own, and gives the results in the order of `files`. */
async function runGroups(files, groups, context, run) {
    const results = new Map();
    for (const [key, members] of groups) {
        const failed = [...results.values()].some(({ tests, error }) => error || [...tests.values()].some(({ status }) => status !== "passed"));
        if (failed && context.options.stopOnFail)
            break;
        for (const [index, result] of (await run(key, members)).entries())
            results.set(members[index], result);
    }
    return files.map((file) => results.get(file) ?? { tests: new Map() });
}
function tail(descriptor) {
    const [buffer, decoder] = [Buffer.alloc(65_536), new node_string_decoder__WEBPACK_IMPORTED_MODULE_3__.StringDecoder()];
    let text = "";
    return () => {
        for (let size = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, buffer); size > 0; size = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, buffer))
            text += decoder.write(buffer.subarray(0, size));
        const lines = text.split("\n");
        text = lines.pop() ?? "";
        return lines;
    };
}
class Watcher {
    #files;
    #results;
    /** The last line reached, by file and test. */
    #lines = new Map();
    #cleaning = new Set();
    /** What is running: a test, or with no id, a file's imports. */
    #current;
    #done = false;
    /** By file, the test or hook that was reached last. */
    #reached = new Map();
    constructor(files) {
        this.#files = files;
        this.#results = files.map(() => ({ tests: new Map() }));
    }
    take(event, control) {
        const key = "id" in event ? `${event.file} ${event.id}` : "";
        const timeoutMs = ("file" in event && this.#files[event.file ?? -1]?.timeoutMs) || 0;
        if (event.event === "at") {
            this.#current = event;
            this.#reached.set(event.file, event.id);
            if (!event.cleanup || this.#cleaning.has(key))
                this.#lines.set(key, event.line);
            control.allow(event.line === undefined ? Math.max(START_MS, timeoutMs) : timeoutMs);
        }
        else if (event.event === "cleaning")
            this.#cleaning.add(key);
        else if (event.event === "loading") {
            this.#current = event;
            control.allow(Math.max(START_MS, timeoutMs));
        }
        else if (event.event === "result")
            this.#settle(event, control);
        else if (event.event === "hook failed") {
            const id = this.#reached.get(event.file) === "after all" &&
                this.#lines.has(`${event.file} ${this.#files[event.file]?.tests[0]}`)
                ? "after all"
                : "before all";
            this.#settle({ ...event, event: "result", id, status: "failed" }, control);
        }
        else if (event.event === "done") {
            this.#done = true;
            // A thread or a server that a test left running would keep the runner alive.
            control.allow(5000);
        }
        else {
            const message = event.event === "broken" ? `The test file did not load: ${event.message}` : event.message;
            const log = event.event === "broken" ? linesOf(event.log) : undefined;
            for (const [index, result] of this.#results.entries())
                if ((event.file ?? index) === index)
                    result.error ??= { message, log };
            if (this.#current?.file === event.file)
                this.#current = undefined;
        }
    }
    conclude(exit, { name, findMissing }) {
        const results = this.#results;
        const hasFault = results.some(({ tests, error, afterAll }) => error || [...tests.values(), afterAll].some((test) => test && test.status !== "passed"));
        const isClean = this.#done && (exit.exitCode === 0 || exit.ended === "timeout" || hasFault);
        for (const [file, result] of results.entries()) {
            if (this.#done && this.#reached.get(file) === "after all")
                result.afterAll ??= { status: "passed" };
        }
        if (isClean)
            return results;
        const { file = -1, id } = (!this.#done && this.#current) || {};
        const hung = `hung: it was still running after ${(id && this.#files[file]?.timeoutMs) || START_MS} ms`;
        const ending = exit.ended === "timeout" ? hung : (0,_runner_process_js__WEBPACK_IMPORTED_MODULE_5__/* .describeExit */ .K)(exit);
        const culprit = results[file];
        const line = this.#lines.get(`${file} ${id}`);
        if (culprit && id && this.#files[file]?.tests.includes(id)) {
            const message = exit.ended === "timeout" ? `The test ${hung}.` : `${name} ${ending} in the middle of this test.`;
            culprit.tests.set(id, { status: "error", message, line, log: exit.log });
        }
        else if (culprit)
            culprit.error ??= {
                message: `${name} ${ending} ${id ? `in "${id}"` : "while it loaded the test file"}.`,
                line,
                log: exit.log,
            };
        else {
            const missing = findMissing?.(exit.log.join("\n"));
            const error = missing
                ? { ...missing, code: "toolchain" }
                : { message: `${name} ${ending} without finishing its run.`, log: exit.log };
            for (const result of results)
                result.error ??= error;
        }
        return results;
    }
    #settle(event, control) {
        const { file, id, status, durationMs } = event;
        const result = this.#results[file];
        if (!result)
            return;
        if (this.#current?.id === id && this.#current.file === file) {
            this.#current = undefined;
            control.allow(START_MS);
        }
        const text = event.message && (0,node_util__WEBPACK_IMPORTED_MODULE_4__.stripVTControlCharacters)(event.message);
        const [, expected, actual] = /^(?:\w*Error: )?Expected: (.*)\n\s*Actual: (.*)/.exec(text ?? "") ?? [];
        const line = event.line ?? this.#lines.get(`${file} ${id}`) ?? this.#lines.get(`${file} before all`);
        const test = {
            status,
            durationMs,
            line,
            log: linesOf(event.log),
            ...(expected === undefined ? { message: text } : { expected, actual }),
        };
        // A pass counts only for a test that was seen to start.
        if (status === "passed" && !this.#lines.has(`${file} ${id}`))
            return;
        if (id === "after all")
            result.afterAll = test;
        const ids = id === "before all"
            ? (this.#files[file]?.tests ?? [])
            : [id].filter((own) => this.#files[file]?.tests.includes(own));
        for (const own of ids)
            if (id === "before all" || (result.tests.get(own)?.status ?? "passed") === "passed")
                result.tests.set(own, test);
    }
}
function linesOf(text) {
    const lines = (0,node_util__WEBPACK_IMPORTED_MODULE_4__.stripVTControlCharacters)(text ?? "")
        .split("\n")
        .filter((line) => line.trim() !== "");
    return lines.length > 0 ? lines.slice(-LOG_LINES) : undefined;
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


/***/ }),

/***/ 56772:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pythonTarget: () => (/* binding */ pythonTarget)
});

// EXTERNAL MODULE: ./lib/src/backend/target.js + 3 modules
var target = __webpack_require__(3153);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/src/backend/scripted/events.js
var events = __webpack_require__(46899);
// EXTERNAL MODULE: ./lib/src/support/assets.js
var assets = __webpack_require__(65725);
// EXTERNAL MODULE: ./lib/src/targets/python/interpreter.js
var interpreter = __webpack_require__(75200);
;// CONCATENATED MODULE: ./lib/src/targets/python/run.js
/** Runs generated files with the project's pytest. */





function runPytest(files, context) {
    const groups = new Map();
    const pythons = new Map();
    for (const file of files) {
        const folder = (0,external_node_path_.dirname)(file.path);
        const [project, modules] = [(0,interpreter/* projectOf */.v8)(folder, context.projectRoot), modulesOf(file)];
        const python = pythons.get(folder) ?? (0,interpreter/* findPython */.Kq)(folder, context.options.env);
        pythons.set(folder, python);
        const agrees = (other) => other.project === project &&
            other.python === python &&
            [...modules].every(([name, root]) => (other.modules.get(name) ?? root) === root);
        const shared = [...groups.keys()].find(agrees) ?? { project, python, modules };
        for (const [name, root] of modules)
            shared.modules.set(name, root);
        groups.set(shared, [...(groups.get(shared) ?? []), file]);
    }
    return (0,events/* runGroups */.i)(files, groups, context, (shared, members) => runOnce(shared, members, context));
}
function modulesOf({ path, text }) {
    const roots = [
        ...text.matchAll(/^sys\.path\.insert\(\s*0,\s*str\(\s*Path\(__file__\)\.parent(?: \/ "([^"]*)")?/gm),
    ].map(([, to = "."]) => (0,external_node_path_.resolve)((0,external_node_path_.dirname)(path), to));
    const isModule = (root, name) => /^(?!test_|conftest|setup\.|__init__).*\.py$/.test(name) ||
        text.includes(`from ${name}.`) ||
        (!/^tests?$/.test(name) && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, name, "__init__.py")));
    return new Map(roots.filter(external_node_fs_.existsSync).flatMap((root) => (0,external_node_fs_.readdirSync)(root)
        .filter((name) => isModule(root, name))
        .map((name) => [name.replace(/\.py$/, ""), root])));
}
function runOnce({ project, python }, files, context) {
    const { options } = context;
    const install = `Install it with "${python} -m pip install pytest", or set HAIKU_PYTHON.`;
    const prepare = (folder, log) => {
        // pytest collects only files that exist, so one that is not on disk is reached through its spec.
        const planned = files.map((file) => ({
            ...file,
            env: undefined,
            anchor: file.onDisk ? file.path : (0,external_node_path_.resolve)(options.cwd, file.file),
        }));
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, "plan.json"), JSON.stringify({ log, files: planned, stopOnFail: options.stopOnFail === true }));
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, "haiku_pytest.py"), (0,assets/* readAsset */.fs)("targets/python/assets/haiku_pytest.py"));
        const env = {
            HAIKU_PLAN: (0,external_node_path_.join)(folder, "plan.json"),
            PYTHONPATH: [options.env.PYTHONPATH, folder].filter(Boolean).join(external_node_path_.delimiter),
            ...((options.cacheMode === "replay" || files.some(({ onDisk }) => !onDisk)) && { PYTHONDONTWRITEBYTECODE: "1" }),
        };
        const args = [
            "-m",
            "pytest",
            "-p",
            "haiku_pytest",
            "-q",
            "--tb=no",
            "-o",
            `cache_dir=${(0,external_node_path_.join)(folder, "cache")}`,
            ...planned.map(({ anchor }) => anchor),
        ];
        return {
            command: python,
            args,
            cwd: project,
            env,
            missingHint: "Install Python 3.9 or later and pytest, or set HAIKU_PYTHON.",
        };
    };
    const findMissing = (output) => /No module named '?pytest/.test(output)
        ? { message: `pytest is not installed in ${python}.`, hint: install }
        : undefined;
    return (0,events/* followRunner */.G)({ name: "pytest", prepare, findMissing }, files, context);
}

;// CONCATENATED MODULE: ./lib/src/targets/python/target.js


const pythonTarget = (0,target/* createBackendTarget */.I)({
    loadCompiler: async () => (await __webpack_require__.e(/* import() */ 3593).then(__webpack_require__.bind(__webpack_require__, 53593))).pythonCompiler,
    run: runPytest,
});


/***/ })

};
