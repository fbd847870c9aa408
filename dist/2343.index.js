export const id = 2343;
export const ids = [2343];
export const modules = {

/***/ 52343:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findBrowser: () => (/* binding */ findBrowser),
  Ik: () => (/* binding */ launchBrowser),
  Qg: () => (/* binding */ loadPlaywright),
  $N: () => (/* binding */ startBrowser)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/src/support/assets.js
var assets = __webpack_require__(65725);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
;// CONCATENATED MODULE: ./lib/src/targets/web/chromium-flags.js
/** Chromium heeds only the last --disable-features, so Playwright's are repeated. A test keeps this list whole. */
const PLAYWRIGHT_DISABLES = [
    "AvoidUnnecessaryBeforeUnloadCheckSync",
    "DestroyProfileOnBrowserClose",
    "HttpsUpgrades",
    "HttpsFirstBalancedModeAutoEnable",
    "LensOverlay",
    "MediaRouter",
    "PaintHolding",
    "SuppressFullscreenFromUnfocusedView",
    "ThirdPartyStoragePartitioning",
    "AvoidCorsURLLoaderRestartOnRedirect",
    "TcpPortRandomizationWin",
    "OptimizationHints",
    "NetworkTimeServiceQuerying",
    "AimEnabled",
    "PreconnectToSearch",
    "msForceBrowserSignIn",
    "msEdgeUpdateLaunchServicesPreferredVersion",
];
/** Parts of the browser's own window that are web pages, each with a process for every context. */
const BROWSER_INTERFACE = [
    "InitialWebUI",
    "PreloadTopChromeWebUI",
    "WebUIOmniboxAimPopup",
    "WebUIOmniboxFullPopup",
    "WebUIOmniboxPopup",
    "WebUIReloadButton",
];
/** Work at each navigation that no page can observe: a new frame host for the same site, and a standby process. */
const PER_NAVIGATION = ["RenderDocument", "SpareRendererForSitePerProcess"];
/** The browser itself must call nobody, and spend no time on what no test can see. */
const CHROMIUM_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-domain-reliability",
    "--disable-quic",
    "--disable-sync",
    "--no-pings",
    `--disable-features=${[...PLAYWRIGHT_DISABLES, ...BROWSER_INTERFACE, ...PER_NAVIGATION].join()}`,
];

;// CONCATENATED MODULE: ./lib/src/targets/web/browser.js
/** Finds and starts the browser. */





const CHROME = [
    "google-chrome",
    "google-chrome-stable",
    "/opt/google/chrome/chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "Google/Chrome/Application/chrome.exe",
];
const CHROMIUM = ["chromium", "chromium-browser", "/Applications/Chromium.app/Contents/MacOS/Chromium"];
const EDGE = [
    "microsoft-edge",
    "microsoft-edge-stable",
    "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
    "Microsoft/Edge/Application/msedge.exe",
];
/** Playwright drives only its own builds of Firefox and WebKit. */
const BROWSERS = {
    chromium: { engine: "chromium", own: true, installed: [...CHROME, ...CHROMIUM, ...EDGE] },
    chrome: { engine: "chromium", own: false, installed: CHROME },
    msedge: { engine: "chromium", own: false, installed: EDGE },
    edge: { engine: "chromium", own: false, installed: EDGE },
    firefox: { engine: "firefox", own: true, installed: [] },
    webkit: { engine: "webkit", own: true, installed: [] },
};
function loadPlaywright() {
    return (0,assets/* requireVendored */.ln)("playwright-core/index.js");
}
/** `HAIKU_BROWSER_PATH`, else Playwright's own, else an installed Chrome, Chromium or Edge. */
async function findBrowser(request = {}) {
    const { browser = "chromium", env = process.env } = request;
    const known = Object.hasOwn(BROWSERS, browser) ? BROWSERS[browser] : undefined;
    if (!known) {
        throw new errors/* HaikuError */.fF("usage", `The browser is chromium, chrome, msedge, firefox or webkit, not "${browser}".`);
    }
    const { engine } = known;
    if (env.HAIKU_BROWSER_PATH) {
        const path = findProgram(env.HAIKU_BROWSER_PATH, env);
        if (path)
            return { engine, path, source: "HAIKU_BROWSER_PATH" };
        throw new errors/* HaikuError */.fF("toolchain", `HAIKU_BROWSER_PATH is ${env.HAIKU_BROWSER_PATH}, which is not a program.`, {
            hint: "Point it at the browser's executable, or unset it.",
        });
    }
    const own = known.own ? (await loadPlaywright())[engine].executablePath() : undefined;
    if (own && isProgram(own))
        return { engine, path: own, source: "playwright" };
    const path = known.installed.map((name) => findProgram(name, env)).find(Boolean);
    return path ? { engine, path, source: "system" } : undefined;
}
function launchBrowser(request = {}) {
    return startBrowser(request, (type, options) => type.launch(options));
}
/** Signals are left to Haiku, which closes the browser once it has saved its results. */
async function startBrowser(request, start) {
    const found = await findBrowser(request);
    if (!found) {
        const name = request.browser ?? "chromium";
        throw new errors/* HaikuError */.fF("toolchain", `No ${name} browser was found.`, {
            hint: `Run "haiku setup", or "npx playwright-core install ${name}", or set HAIKU_BROWSER_PATH.`,
        });
    }
    try {
        return await start((await loadPlaywright())[found.engine], {
            executablePath: found.path,
            headless: !request.headed,
            slowMo: request.slowMoMs,
            args: found.engine === "chromium" ? CHROMIUM_FLAGS : [],
            handleSIGINT: false,
            handleSIGTERM: false,
            handleSIGHUP: false,
        });
    }
    catch (cause) {
        const noScreen = request.headed && /XServer|X server|\$DISPLAY/.test((0,errors/* messageOf */.bD)(cause));
        const reason = noScreen ? "there is no display to show it on" : (0,errors/* messageOf */.bD)(cause).split("\n")[0];
        throw new errors/* HaikuError */.fF("toolchain", `The browser at ${found.path} did not start: ${reason}`, {
            cause,
            hint: noScreen ? "Leave out --headed and --demo, or run under xvfb-run." : 'Run "haiku setup" to check it.',
        });
    }
}
function findProgram(name, env) {
    const windowsRoots = [env.LOCALAPPDATA, env.PROGRAMFILES, env["PROGRAMFILES(X86)"]];
    const folders = [...(env.PATH ?? "").split(external_node_path_.delimiter), ...windowsRoots].filter((folder) => !!folder);
    const candidates = [...(/[\\/]/.test(name) ? [name] : []), ...folders.map((folder) => (0,external_node_path_.join)(folder, name))];
    return candidates.find(isProgram);
}
function isProgram(path) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}


/***/ })

};
