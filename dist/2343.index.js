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
const id = 2343;
const ids = [2343];
const modules = {
  /***/
  52343: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        findBrowser: () => (
          /* binding */
          findBrowser
        ),
        Ik: () => (
          /* binding */
          launchBrowser
        ),
        Qg: () => (
          /* binding */
          loadPlaywright
        ),
        $N: () => (
          /* binding */
          startBrowser
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var assets = __webpack_require__(65725);
      var errors = __webpack_require__(75231);
      ;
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
        "msEdgeUpdateLaunchServicesPreferredVersion"
      ];
      const BROWSER_INTERFACE = [
        "InitialWebUI",
        "PreloadTopChromeWebUI",
        "WebUIOmniboxAimPopup",
        "WebUIOmniboxFullPopup",
        "WebUIOmniboxPopup",
        "WebUIReloadButton"
      ];
      const PER_NAVIGATION = ["RenderDocument", "SpareRendererForSitePerProcess"];
      const CHROMIUM_FLAGS = [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-domain-reliability",
        "--disable-quic",
        "--disable-sync",
        "--no-pings",
        `--disable-features=${[...PLAYWRIGHT_DISABLES, ...BROWSER_INTERFACE, ...PER_NAVIGATION].join()}`
      ];
      ;
      const CHROME = [
        "google-chrome",
        "google-chrome-stable",
        "/opt/google/chrome/chrome",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        "Google/Chrome/Application/chrome.exe"
      ];
      const CHROMIUM = ["chromium", "chromium-browser", "/Applications/Chromium.app/Contents/MacOS/Chromium"];
      const EDGE = [
        "microsoft-edge",
        "microsoft-edge-stable",
        "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
        "Microsoft/Edge/Application/msedge.exe"
      ];
      const BROWSERS = {
        chromium: { engine: "chromium", own: true, installed: [...CHROME, ...CHROMIUM, ...EDGE] },
        chrome: { engine: "chromium", own: false, installed: CHROME },
        msedge: { engine: "chromium", own: false, installed: EDGE },
        edge: { engine: "chromium", own: false, installed: EDGE },
        firefox: { engine: "firefox", own: true, installed: [] },
        webkit: { engine: "webkit", own: true, installed: [] }
      };
      function loadPlaywright() {
        return (0, assets.ln)("playwright-core/index.js");
      }
      async function findBrowser(request = {}) {
        const { browser = "chromium", env = process.env } = request;
        const known = Object.hasOwn(BROWSERS, browser) ? BROWSERS[browser] : void 0;
        if (!known) {
          throw new errors.fF("usage", `The browser is chromium, chrome, msedge, firefox or webkit, not "${browser}".`);
        }
        const { engine } = known;
        if (env.HAIKU_BROWSER_PATH) {
          const path2 = findProgram(env.HAIKU_BROWSER_PATH, env);
          if (path2)
            return { engine, path: path2, source: "HAIKU_BROWSER_PATH" };
          throw new errors.fF("toolchain", `HAIKU_BROWSER_PATH is ${env.HAIKU_BROWSER_PATH}, which is not a program.`, {
            hint: "Point it at the browser's executable, or unset it."
          });
        }
        const own = known.own ? loadPlaywright()[engine].executablePath() : void 0;
        if (own && isProgram(own))
          return { engine, path: own, source: "playwright" };
        const path = known.installed.map((name) => findProgram(name, env)).find(Boolean);
        return path ? { engine, path, source: "system" } : void 0;
      }
      function launchBrowser(request = {}) {
        return startBrowser(request, (type, options) => type.launch(options));
      }
      async function startBrowser(request, start) {
        const found = await findBrowser(request);
        if (!found) {
          const name = request.browser ?? "chromium";
          throw new errors.fF("toolchain", `No ${name} browser was found.`, {
            hint: `Run "haiku setup", or "npx playwright-core install ${name}", or set HAIKU_BROWSER_PATH.`
          });
        }
        try {
          return await start(loadPlaywright()[found.engine], {
            executablePath: found.path,
            headless: !request.headed,
            slowMo: request.slowMoMs,
            args: found.engine === "chromium" ? CHROMIUM_FLAGS : [],
            handleSIGINT: false,
            handleSIGTERM: false,
            handleSIGHUP: false
          });
        } catch (cause) {
          const noScreen = request.headed && /XServer|X server|\$DISPLAY/.test((0, errors.bD)(cause));
          const reason = noScreen ? "there is no display to show it on" : (0, errors.bD)(cause).split("\n")[0];
          throw new errors.fF("toolchain", `The browser at ${found.path} did not start: ${reason}`, {
            cause,
            hint: noScreen ? "Leave out --headed and --demo, or run under xvfb-run." : 'Run "haiku setup" to check it.'
          });
        }
      }
      function findProgram(name, env) {
        const windowsRoots = [env.LOCALAPPDATA, env.PROGRAMFILES, env["PROGRAMFILES(X86)"]];
        const folders = [...(env.PATH ?? "").split(external_node_path_.delimiter), ...windowsRoots].filter((folder) => !!folder);
        const candidates = [.../[\\/]/.test(name) ? [name] : [], ...folders.map((folder) => (0, external_node_path_.join)(folder, name))];
        return candidates.find(isProgram);
      }
      function isProgram(path) {
        try {
          (0, external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
          return (0, external_node_fs_.statSync)(path).isFile();
        } catch {
          return false;
        }
      }
    })
  )
};
