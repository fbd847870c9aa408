export const id = 5224;
export const ids = [5224];
export const modules = {

/***/ 35224:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkIos: () => (/* binding */ checkIos),
/* harmony export */   installIos: () => (/* binding */ installIos)
/* harmony export */ });
/* harmony import */ var _simulators_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9482);
/* harmony import */ var _wda_build_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59066);
/* harmony import */ var _xcode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38196);



/** Says which Xcode and simulator would be used. Throws a HaikuError, with the mend, when either is missing. */
async function checkIos(env) {
    const xcode = await (0,_xcode_js__WEBPACK_IMPORTED_MODULE_2__/* .xcodeBuildNumber */ .z8)(env);
    return `Xcode build ${xcode}, ${(0,_simulators_js__WEBPACK_IMPORTED_MODULE_0__/* .describeSimulator */ .yn)(await (0,_simulators_js__WEBPACK_IMPORTED_MODULE_0__/* .findSimulator */ .C)(undefined, { env, log() { } }))}`;
}
/** Fetches and builds WebDriverAgent ahead of the first run. */
async function installIos(env, log) {
    const host = { env, log };
    await (0,_wda_build_js__WEBPACK_IMPORTED_MODULE_1__/* .ensureWdaBuild */ .L)(await (0,_simulators_js__WEBPACK_IMPORTED_MODULE_0__/* .findSimulator */ .C)(undefined, host), host);
}


/***/ }),

/***/ 9482:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ findSimulator),
/* harmony export */   Hb: () => (/* binding */ bootSimulator),
/* harmony export */   yn: () => (/* binding */ describeSimulator)
/* harmony export */ });
/* unused harmony exports parseSimulators, chooseSimulator */
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63619);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
/* harmony import */ var _support_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16484);
/* harmony import */ var _xcode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38196);




const deviceSchema = zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    udid: zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    name: zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    state: zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    isAvailable: zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY()),
});
const listingSchema = zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ devices: zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(deviceSchema)) });
/** The simulator that `wanted` names, or else the booted one, or else an iPhone. */
async function findSimulator(wanted, host) {
    const simulators = await listSimulators(host);
    // Only a tie-break, so it may fail.
    const sdk = await (0,_xcode_js__WEBPACK_IMPORTED_MODULE_2__/* .runTool */ .qI)(["xcrun", "--sdk", "iphonesimulator", "--show-sdk-version"], host).catch(() => undefined);
    return chooseSimulator(simulators, wanted, sdk?.ok ? sdk.stdout.trim() : undefined);
}
/** The usable iOS simulators in the output of `simctl list devices -j`. */
function parseSimulators(json) {
    let devices;
    try {
        ({ devices } = listingSchema.parse(JSON.parse(json.slice(json.indexOf("{")))));
    }
    catch {
        throw (0,_xcode_js__WEBPACK_IMPORTED_MODULE_2__/* .toolFailure */ .Lu)("simctl's list of simulators cannot be read.", json);
    }
    return Object.entries(devices).flatMap(([runtime, list]) => {
        const version = /\biOS[- ](\d+)[-.](\d+)/.exec(runtime)?.slice(1).join(".");
        if (!version)
            return [];
        return list
            .filter(({ isAvailable }) => isAvailable !== false)
            .map(({ udid, name, state }) => ({ udid, name, version, booted: state === "Booted" }));
    });
}
/** A name is shared by several runtimes: a booted one comes first, then the SDK's own, then the newest. */
function chooseSimulator(simulators, wanted, sdk) {
    const isSdk = ({ version }) => Number(`${sdk}.`.startsWith(`${version}.`));
    const ranked = simulators.toSorted((a, b) => Number(b.booted) - Number(a.booted) ||
        isSdk(b) - isSdk(a) ||
        b.version.localeCompare(a.version, "en", { numeric: true }));
    const [best] = ranked;
    if (!best) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("toolchain", "Xcode has no iOS simulator.", {
            hint: 'Install one with "xcodebuild -downloadPlatform iOS".',
        });
    }
    if (!wanted || wanted === "booted") {
        const booted = ranked.filter((simulator) => simulator.booted);
        if (booted.length <= 1)
            return booted[0] ?? ranked.find(({ name }) => name.startsWith("iPhone")) ?? best;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("usage", `Several simulators are booted: ${booted.map(describeSimulator).join(", ")}.`, {
            hint: 'Name one with --device, or with "device:" in the frontmatter.',
        });
    }
    const key = wanted.toLowerCase().replace(/\s+/g, " ").trim();
    const found = ranked.find((simulator) => namesOf(simulator).some((name) => name.toLowerCase() === key));
    if (found)
        return found;
    const names = [...new Set(ranked.map(({ name }) => name))];
    const guess = (0,_support_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .p)(wanted, names);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("usage", `No available iOS simulator is called "${wanted}".`, {
        hint: `${guess ? `Did you mean "${guess}"? ` : ""}There are: ${names.join(", ")}.`,
    });
}
function describeSimulator({ name, version }) {
    return `${name} (${version})`;
}
async function bootSimulator(simulator, host) {
    if (simulator.booted)
        return;
    host.log(`Booting ${describeSimulator(simulator)}.`);
    const failure = `${describeSimulator(simulator)} did not boot.`;
    let said = "";
    for (const args of [
        ["boot", simulator.udid],
        ["bootstatus", simulator.udid, "-b"],
    ]) {
        const { ok, output } = await (0,_xcode_js__WEBPACK_IMPORTED_MODULE_2__/* .runTool */ .qI)(["xcrun", "simctl", ...args], host, 10 * _xcode_js__WEBPACK_IMPORTED_MODULE_2__/* .MINUTE_MS */ .kg);
        if (!ok && !/current state: Boot(ed|ing)/.test(output))
            throw (0,_xcode_js__WEBPACK_IMPORTED_MODULE_2__/* .toolFailure */ .Lu)(failure, output);
        said = output;
    }
    // bootstatus can succeed without having booted anything.
    const isUp = (await listSimulators(host)).some(({ udid, booted }) => booted && udid === simulator.udid);
    if (!isUp)
        throw (0,_xcode_js__WEBPACK_IMPORTED_MODULE_2__/* .toolFailure */ .Lu)(failure, said);
}
async function listSimulators(host) {
    const { ok, stdout, output } = await (0,_xcode_js__WEBPACK_IMPORTED_MODULE_2__/* .runTool */ .qI)(["xcrun", "simctl", "list", "devices", "-j"], host);
    if (!ok)
        throw (0,_xcode_js__WEBPACK_IMPORTED_MODULE_2__/* .toolFailure */ .Lu)("simctl could not list the simulators.", output);
    return parseSimulators(stdout);
}
function namesOf(simulator) {
    return [simulator.udid, simulator.name, describeSimulator(simulator), `${simulator.name} (iOS ${simulator.version})`];
}


/***/ }),

/***/ 59066:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ ensureWdaBuild)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75231);
/* harmony import */ var _wda_cache_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44060);
/* harmony import */ var _xcode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38196);







const PACKAGE = `appium-webdriveragent@${_wda_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .WDA_VERSION */ .ks}`;
/** Gives WebDriverAgent's `.xctestrun` file, fetching and building it if the cache has none for this Xcode. */
async function ensureWdaBuild(simulator, host) {
    const { folder, key } = await (0,_wda_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .wdaCache */ .zz)(host.env);
    const products = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, key);
    const cached = await findTestRun(products);
    if (cached)
        return cached;
    const work = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), "haiku-wda-"));
    try {
        await keep(await build(await fetchProject(work, host), work, simulator, host), products);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(work, { recursive: true, force: true });
    }
    const built = await findTestRun(products);
    if (built)
        return built;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .HaikuError */ .fF("toolchain", "xcodebuild reported success, but left no .xctestrun file for WebDriverAgent.");
}
/** npm does the download, so the user's registry, proxy and credentials apply. No script of the package runs. */
async function fetchProject(work, host) {
    host.log(`Fetching WebDriverAgent ${_wda_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .WDA_VERSION */ .ks}.`);
    const pack = await (0,_xcode_js__WEBPACK_IMPORTED_MODULE_6__/* .runTool */ .qI)(["npm", "pack", PACKAGE, "--ignore-scripts", "--pack-destination", work], host);
    const name = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)(work)).find((file) => file.endsWith(".tgz"));
    if (!pack.ok || !name)
        throw (0,_xcode_js__WEBPACK_IMPORTED_MODULE_6__/* .toolFailure */ .Lu)(`npm could not fetch ${PACKAGE}.`, pack.output);
    const archive = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(work, name);
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha512").update(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(archive));
    if (`sha512-${hash.digest("base64")}` !== _wda_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .WDA_INTEGRITY */ .pS) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .HaikuError */ .fF("toolchain", `The ${PACKAGE} that the registry gave does not have the pinned checksum.`, {
            hint: 'It was not built. Check the registry that "npm config get registry" names.',
        });
    }
    const unpack = await (0,_xcode_js__WEBPACK_IMPORTED_MODULE_6__/* .runTool */ .qI)(["tar", "-xzf", archive, "-C", work], host);
    if (!unpack.ok)
        throw (0,_xcode_js__WEBPACK_IMPORTED_MODULE_6__/* .toolFailure */ .Lu)(`${PACKAGE} could not be unpacked.`, unpack.output);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(work, "package/WebDriverAgent.xcodeproj");
}
async function build(project, work, simulator, host) {
    host.log("Building WebDriverAgent. This takes some minutes, once for each Xcode.");
    const derived = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(work, "derived");
    const { ok, output } = await (0,_xcode_js__WEBPACK_IMPORTED_MODULE_6__/* .runTool */ .qI)([
        "xcodebuild",
        "build-for-testing",
        ...["-project", project, "-scheme", "WebDriverAgentRunner"],
        ...["-derivedDataPath", derived, "-destination", `id=${simulator.udid}`],
        // The oldest that it supports, so that one build serves every simulator.
        "IPHONEOS_DEPLOYMENT_TARGET=15.0",
        ...["GCC_TREAT_WARNINGS_AS_ERRORS=0", "COMPILER_INDEX_STORE_ENABLE=NO", "CODE_SIGNING_ALLOWED=NO"],
    ], host, 15 * _xcode_js__WEBPACK_IMPORTED_MODULE_6__/* .MINUTE_MS */ .kg);
    if (!ok)
        throw (0,_xcode_js__WEBPACK_IMPORTED_MODULE_6__/* .toolFailure */ .Lu)("WebDriverAgent did not build.", output);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(derived, "Build/Products");
}
/** The build appears in the cache whole or not at all, and one that another run finished first stays. */
async function keep(built, products) {
    const partial = `${products}.${process.pid}`;
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)(partial, { recursive: true });
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.cp)(built, partial, { recursive: true, verbatimSymlinks: true });
        if (await findTestRun(products))
            return;
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(products, { recursive: true, force: true });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(partial, products);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(partial, { recursive: true, force: true });
    }
}
async function findTestRun(products) {
    const name = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)(products).catch(() => [])).find((file) => /^[^.].*\.xctestrun$/.test(file));
    return name && (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(products, name);
}


/***/ }),

/***/ 44060:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ks: () => (/* binding */ WDA_VERSION),
/* harmony export */   pS: () => (/* binding */ WDA_INTEGRITY),
/* harmony export */   zz: () => (/* binding */ wdaCache)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _xcode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38196);



const WDA_VERSION = "16.12.7";
const WDA_INTEGRITY = "sha512-dmnH00b2Xe8Ssjwcpo603tFgM3UWtj2LOIH29S0jzDTKx1XkjkWEdH6my/TCsoMkLsF73V8VqmGi4kxZYT8ePA==";
/** The folder that holds WebDriverAgent's builds, and the key of the one that this machine can use. */
async function wdaCache(env) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(env.HAIKU_WDA_DIR || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(env.HOME || (0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), "Library/Caches/haiku/wda"));
    return { folder, key: `haiku-wda-${WDA_VERSION}-${await (0,_xcode_js__WEBPACK_IMPORTED_MODULE_2__/* .xcodeBuildNumber */ .z8)(env)}-${process.arch}` };
}


/***/ }),

/***/ 38196:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ toolFailure),
/* harmony export */   VM: () => (/* binding */ interrupted),
/* harmony export */   kg: () => (/* binding */ MINUTE_MS),
/* harmony export */   qI: () => (/* binding */ runTool),
/* harmony export */   z8: () => (/* binding */ xcodeBuildNumber)
/* harmony export */ });
/* harmony import */ var execa__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4434);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);


const MINUTE_MS = 60_000;
const NO_XCODE = /unable to find utility|requires Xcode|invalid active developer path|no developer tools/i;
/** Runs a tool to its end. Throws only when Xcode is missing or the run is interrupted. */
async function runTool([program, ...args], host, timeoutMs = 2 * MINUTE_MS) {
    const result = await (0,execa__WEBPACK_IMPORTED_MODULE_1__/* .execa */ .Ho)(program, args, {
        env: host.env,
        extendEnv: false,
        stdin: "ignore",
        all: true,
        reject: false,
        timeout: timeoutMs,
        cancelSignal: host.signal,
    });
    host.trace?.write(program, { args, exitCode: result.exitCode, ms: Math.round(result.durationMs) });
    if (result.isCanceled)
        throw interrupted();
    const output = result.timedOut ? `It did not finish in ${timeoutMs / 1000} s.` : result.all || result.shortMessage;
    if (program.startsWith("xc") && result.failed && (result.code === "ENOENT" || NO_XCODE.test(output ?? ""))) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("toolchain", `iOS needs macOS with Xcode and a simulator, and ${program} cannot run here.`, {
            hint: [
                'On a Mac, install Xcode and run "sudo xcode-select --switch /Applications/Xcode.app".',
                "Or set HAIKU_WDA_URL to the address of a running WebDriverAgent.",
                '"haiku compile" and "haiku check" need neither.',
            ].join("\n"),
        });
    }
    return { ok: !result.failed, stdout: result.stdout ?? "", output: output ?? "" };
}
/** Such as 16F6. */
async function xcodeBuildNumber(env) {
    const { stdout } = await runTool(["xcodebuild", "-version"], { env });
    return (/Build version (\w+)/.exec(stdout) ?? /Xcode ([\d.]+)/.exec(stdout))?.[1] ?? "unknown";
}
/** An error that ends with the tool's own last words. */
function toolFailure(message, output) {
    const lines = output.split("\n").filter((line) => line.trim() !== "");
    const errors = lines.slice(0, -8).filter((line) => /\berror:/.test(line));
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("toolchain", message, { hint: [...errors.slice(0, 5), ...lines.slice(-8)].join("\n") });
}
function interrupted() {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("interrupted", "The run was interrupted.");
}


/***/ })

};
