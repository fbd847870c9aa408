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
const id = 1757;
const ids = [1757, 2343];
const modules = {
  /***/
  56653: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        L3: () => (
          /* binding */
          summariseQuery
        ),
        /* harmony export */
        Ow: () => (
          /* binding */
          summariseIn
        ),
        /* harmony export */
        fS: () => (
          /* binding */
          summarise
        ),
        /* harmony export */
        hD: () => (
          /* binding */
          quote
        )
        /* harmony export */
      });
      var _labels_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12559);
      var _sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23857);
      var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25197);
      const LONGEST = 60;
      const ROLE_NAMES = {
        textbox: "field",
        searchbox: "search field",
        spinbutton: "number field",
        combobox: "dropdown",
        listitem: "item",
        img: "image",
        generic: "text"
      };
      const PREPOSITIONS = {
        inside: "in",
        near: "next to",
        above: "above",
        below: "below",
        leftOf: "left of",
        rightOf: "right of"
      };
      function summariseIn(node, index) {
        return summarise({ ...node, name: node.name || ((0, _sections_js__WEBPACK_IMPORTED_MODULE_1__.B7)(node, index)[0] ?? (0, _labels_js__WEBPACK_IMPORTED_MODULE_0__.CH)(node, index)) });
      }
      function summarise(node) {
        const words = node.name || node.label || node.placeholder || (0, _text_js__WEBPACK_IMPORTED_MODULE_2__.Q6)(node) || node.title;
        if (words)
          return `${roleName(node.role)} ${quote(words)}`;
        const handle = node.id ? `#${node.id}` : node.testId ?? node.fieldName ?? node.classes?.map((name) => `.${name}`)[0];
        return [node.role === "generic" ? node.tag ?? "element" : roleName(node.role), handle].filter(Boolean).join(" ");
      }
      function summariseQuery(query) {
        if (query.anyOf)
          return query.anyOf.map(summariseQuery).join(" or ");
        const { name, selector, containing, ordinal, pronoun, relations = [] } = query;
        return [
          pronoun === "focused" && "focused",
          name && (name.quoted ? `"${name.text}"` : name.text),
          query.noun ?? query.role ?? (!name && !selector && "element"),
          selector?.value,
          ordinal && (ordinal > 0 ? `number ${ordinal}` : `number ${-ordinal} from the end`),
          containing && `containing "${containing.text}"`,
          ...relations.map(({ kind, anchor }) => `${PREPOSITIONS[kind]} the ${summariseQuery(anchor)}`)
        ].filter(Boolean).join(" ");
      }
      function roleName(role) {
        return ROLE_NAMES[role] ?? role;
      }
      function quote(text) {
        return `"${text.length > LONGEST ? `${text.slice(0, Math.max(0, text.lastIndexOf(" ", LONGEST)))}\u2026` : text}"`;
      }
    })
  ),
  /***/
  7687: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        u: () => (
          /* binding */
          within
        )
        /* harmony export */
      });
      function within(ms, work) {
        return new Promise((resolve, reject) => {
          const timer = setTimeout(() => resolve(void 0), ms);
          work.then(resolve, reject).finally(() => clearTimeout(timer));
        });
      }
    })
  ),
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
  ),
  /***/
  83399: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        WebHost: () => (
          /* binding */
          WebHost
        )
      });
      var errors = __webpack_require__(75231);
      var within = __webpack_require__(7687);
      var web_browser = __webpack_require__(52343);
      var driver_driver = __webpack_require__(46574);
      var in_page = __webpack_require__(984);
      ;
      function findSoleOrigin({ watcher, sight }) {
        const { traffic, tabs, dialogs, downloads, page } = watcher;
        const [origin2, ...others] = traffic.origins;
        const isSimple = tabs.size === 1 && others.length === 0 && dialogs.length === 0 && downloads.length === 0;
        const isQuiet = traffic.isIdle && !traffic.lasting && !sight.lasting && page.context().serviceWorkers().length === 0;
        return isSimple && isQuiet && !page.isClosed() && page.url().startsWith(`${origin2}/`) ? origin2 : void 0;
      }
      function canHold(origin2, signIn) {
        const hasDatabases = (stored) => "indexedDB" in stored && `${stored.indexedDB}` !== "";
        return signIn?.origins.every((stored) => stored.origin === origin2 && !hasDatabases(stored)) ?? true;
      }
      async function resetPage(last, devtools, origin2, signIn) {
        const { page, traffic } = last.watcher;
        const lastRequest = traffic.log.at(-1);
        const lasting = await Promise.all(page.frames().map((frame) => (0, in_page.kA)(frame, "silence")));
        if (lasting.includes(true) || !await leaveForBlank(page))
          return false;
        const context = page.context();
        const [blankOrigin] = await Promise.all([
          page.evaluate(clearTab),
          devtools.send("Storage.clearDataForOrigin", { origin: origin2, storageTypes: "all" }),
          devtools.send("Network.clearBrowserCookies"),
          devtools.send("Network.clearBrowserCache"),
          devtools.send("Page.resetNavigationHistory"),
          context.clearPermissions(),
          page.mouse.move(-1, -1)
        ]);
        const wasQuiet = traffic.isIdle && traffic.log.at(-1) === lastRequest;
        if (blankOrigin !== origin2 || !wasQuiet || traffic.origins.size > 1 || context.pages().length > 1)
          return false;
        if (signIn?.cookies.length)
          await context.addCookies(signIn.cookies);
        const items = signIn?.origins.flatMap(({ localStorage: localStorage2 }) => localStorage2) ?? [];
        if (items.length > 0)
          await page.evaluate(fillStorage, items);
        return true;
      }
      async function leaveForBlank(page) {
        const arrived = page.waitForEvent("framenavigated", {
          predicate: (frame) => frame === page.mainFrame(),
          timeout: 2e3
        });
        await Promise.all([arrived, page.evaluate('location.replace("about:blank")').catch(() => void 0)]);
        return page.url() === "about:blank";
      }
      function clearTab() {
        sessionStorage.clear();
        localStorage.clear();
        window.name = "haiku";
        window.name = "";
        return window.__haiku?.silence() ? void 0 : origin;
      }
      function fillStorage(items) {
        for (const { name, value } of items)
          localStorage.setItem(name, value);
      }
      var sign_in = __webpack_require__(96574);
      ;
      const DEFAULT_VIEWPORT = { width: 1280, height: 720 };
      const RESET_PATIENCE_MS = 5e3;
      const MOST_REUSES = 100;
      class WebHost {
        context;
        workers;
        #seats = /* @__PURE__ */ new Map();
        #browser;
        constructor(context) {
          this.context = context;
          this.workers = context.options.workers ?? 1;
          this.#browser = this.#launch();
        }
        async ready() {
          await this.#browser;
        }
        async open(request) {
          const { options, signal, redactor } = this.context;
          const signIn = request.signIn;
          const seat = await this.#takeSeat(request, signIn);
          const onOpened = await (0, sign_in.w3)(seat.page, signIn);
          const driver = new driver_driver.b(seat.page, {
            ...request.settings,
            signal,
            redactor,
            captions: options.demo,
            onOpened
          });
          seat.driver = driver;
          seat.uses++;
          return {
            driver,
            async evidence(failure) {
              seat.spoiled = true;
              return (await Promise.all(
                /* import() */
                [__webpack_require__.e(1306), __webpack_require__.e(165)]
              ).then(__webpack_require__.bind(__webpack_require__, 20165))).collectEvidence(driver, failure, redactor);
            },
            captureSignIn: () => (0, sign_in.nW)(driver.watcher.page),
            close: onOpened
          };
        }
        async close() {
          for (const { driver } of this.#seats.values())
            driver?.dispose();
          await this.#browser.then((browser) => (0, within.u)(RESET_PATIENCE_MS, browser.close())).catch(() => void 0);
        }
        #launch() {
          const { browser, headed, demo, slowMoMs, env } = this.context.options;
          return (0, web_browser.Ik)({ browser, headed: headed ?? demo, slowMoMs, env });
        }
        async #takeSeat(request, signIn) {
          const { viewport = DEFAULT_VIEWPORT } = request.settings;
          const old = this.#seats.get(request.worker);
          const isReused = old !== void 0 && await this.#clean(old, viewport, signIn);
          old?.driver?.dispose();
          this.context.trace.write("page", { worker: request.worker, isolation: isReused ? "reset" : "context" });
          if (isReused)
            return old;
          this.#seats.delete(request.worker);
          if (old)
            await (0, within.u)(RESET_PATIENCE_MS, old.page.context().close()).catch(() => void 0);
          try {
            const browser = await this.#liveBrowser();
            const storageState = signIn && { cookies: signIn.cookies, origins: signIn.origins };
            const context = await browser.newContext({ viewport, storageState });
            await (0, in_page.In)(context);
            const page = await context.newPage();
            const mayReuse = browser.browserType().name() === "chromium" && this.context.options.isolation !== "context";
            const devtools = mayReuse ? await context.newCDPSession(page) : void 0;
            const seat = {
              page,
              devtools,
              uses: 0,
              spoiled: false,
              seeded: signIn?.origins.map(({ origin: origin2 }) => origin2) ?? []
            };
            this.#seats.set(request.worker, seat);
            return seat;
          } catch (cause) {
            if (cause instanceof errors.fF)
              throw cause;
            throw new errors.fF("runner", `The browser could not open a page: ${(0, errors.bD)(cause).split("\n")[0]}`, {
              cause
            });
          }
        }
        async #clean(seat, viewport, signIn) {
          const { page, devtools, driver, uses } = seat;
          const origin2 = driver && findSoleOrigin(driver);
          const fits = JSON.stringify(page.viewportSize()) === JSON.stringify(viewport) && uses < MOST_REUSES;
          if (!devtools || !origin2 || !fits || seat.spoiled || !canHold(origin2, signIn))
            return false;
          if (!seat.seeded.every((one) => one === origin2))
            return false;
          return await (0, within.u)(RESET_PATIENCE_MS, resetPage(driver, devtools, origin2, signIn)).catch(() => false) === true;
        }
        /** One crash fails the scenarios that it caught, and no more. */
        async #liveBrowser() {
          const starting = this.#browser;
          if (!(await starting).isConnected() && this.#browser === starting)
            this.#browser = this.#launch();
          return this.#browser;
        }
      }
    })
  ),
  /***/
  88495: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H8: () => (
          /* binding */
          refOf
        ),
        /* harmony export */
        MC: () => (
          /* binding */
          elementOf
        ),
        /* harmony export */
        P9: () => (
          /* binding */
          snapshot
        ),
        /* harmony export */
        Wz: () => (
          /* binding */
          snapshotScript
        ),
        /* harmony export */
        fT: () => (
          /* binding */
          snapshotAfter
        ),
        /* harmony export */
        uc: () => (
          /* binding */
          locateRef
        )
        /* harmony export */
      });
      var _support_assets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65725);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      var _support_within_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7687);
      var _unpack_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58567);
      const FRAME_PATIENCE_MS = 2e3;
      const documentIds = /* @__PURE__ */ new WeakMap();
      const hostRefs = /* @__PURE__ */ new WeakMap();
      let script;
      async function snapshot(page, selectors = []) {
        return (await snapshotAfter("null", page, selectors)).tree;
      }
      async function snapshotAfter(first, page, selectors) {
        const selected = {};
        const { wire, answer } = await readFrame(page.mainFrame(), selectors, first);
        const root = await stitch(page.mainFrame(), wire, { x: 0, y: 0 }, selectors, selected);
        const { width, height, url, title } = wire;
        return { tree: { root, viewport: { x: 0, y: 0, width, height }, url, title, selected }, answer };
      }
      function snapshotScript() {
        script ??= (0, _support_assets_js__WEBPACK_IMPORTED_MODULE_0__.fs)("targets/web/snapshot/tree.page.js");
        return script;
      }
      function locateRef(page, ref) {
        const [owner] = ref.split(".");
        const frame = page.frames().find((candidate) => documentIds.get(candidate) === owner);
        return frame && { frame, ref };
      }
      async function elementOf(page, ref) {
        const handle = await locateRef(page, ref)?.frame.evaluateHandle((wanted) => window.__haikuTree?.element(wanted), ref);
        return handle?.asElement() ?? void 0;
      }
      async function refOf(handle) {
        const ask = () => handle.evaluate((element) => window.__haikuTree?.ref(element));
        const known = await ask();
        if (known)
          return known;
        await (await handle.ownerFrame())?.evaluate(snapshotScript());
        return await ask() ?? "";
      }
      async function readFrame(frame, selectors, first = "null") {
        const call = `window.__haikuTree?.snapshot(${JSON.stringify(selectors)})`;
        const [answer, json] = await frame.evaluate(`[${first}, ${call}]`);
        const reply = JSON.parse(json ?? await frame.evaluate(`${snapshotScript()};${call}`));
        if ("invalid" in reply) {
          const { kind, value } = reply.invalid;
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("spec", `${value} is not a valid ${kind === "xpath" ? "XPath" : "CSS"} selector.`, {
            hint: "Mend the selector, or name the element by its text or label."
          });
        }
        documentIds.set(frame, reply.document);
        return { wire: reply, answer };
      }
      async function stitch(frame, wire, origin2, selectors, selected) {
        const { root, frames } = (0, _unpack_js__WEBPACK_IMPORTED_MODULE_2__.l)(wire, origin2);
        for (const [key, serials] of Object.entries(wire.selected)) {
          selected[key] = [...selected[key] ?? [], ...serials.map((serial) => `${wire.document}.${serial}`)];
        }
        const fill = async (child) => {
          if (!hostRefs.has(child))
            hostRefs.set(child, await hostRefOf(child));
          const host = frames.find((node) => node.ref === hostRefs.get(child));
          if (!host)
            return;
          const inner = child.url() === "" ? void 0 : await (0, _support_within_js__WEBPACK_IMPORTED_MODULE_3__.u)(FRAME_PATIENCE_MS, readFrame(child, selectors));
          if (!inner)
            return;
          host.children = [await stitch(child, inner.wire, host.box, selectors, selected)];
          delete host.unread;
        };
        if (frames.length > 0)
          await Promise.allSettled(frame.childFrames().map(fill));
        return root;
      }
      async function hostRefOf(frame) {
        const handle = await frame.frameElement();
        const ref = await refOf(handle);
        void handle.dispose().catch(() => void 0);
        return ref;
      }
    })
  ),
  /***/
  58567: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        l: () => (
          /* binding */
          unpack
        )
      });
      ;
      const VISIBLE = 1;
      const INLINE = 2;
      const TEXT = 4;
      const DETAILED = 8;
      const COVERED = 16;
      const SHOWN = 32;
      ;
      function unpack(wire, origin2) {
        const { numbers, words, texts, details } = wire.tree;
        const frames = [];
        const prefix = `${wire.document}.`;
        let { x, y } = origin2;
        let [serial, numbersRead, textsRead, detailsRead] = [0, 0, 0, 0];
        const next = () => numbers[numbersRead++];
        const readNode = (parent, place) => {
          const flags = next();
          x += next();
          y += next();
          const box = { x, y, width: next(), height: next() };
          return flags & TEXT ? readText(flags, box, `${parent?.ref}.${place}`) : readElement(flags, box, parent);
        };
        const readText = (flags, box, ref) => {
          const visible = (flags & VISIBLE) !== 0;
          const run = { ref, role: "text", name: texts[textsRead++], box, visible, inline: true, children: [] };
          if (flags & SHOWN)
            run.shown = texts[textsRead++];
          if (flags & COVERED)
            run.covered = true;
          return run;
        };
        const readElement = (flags, box, parent) => {
          serial += next();
          const element = {
            ref: prefix + serial,
            role: words[next()],
            tag: words[next()],
            box,
            visible: (flags & VISIBLE) !== 0,
            children: new Array(next())
          };
          if (flags & INLINE)
            element.inline = true;
          if (flags & DETAILED)
            Object.assign(element, details[detailsRead++]);
          if (element.reachable && box.width === 0 && parent)
            element.box = parent.box;
          if (element.role === "frame" && element.visible) {
            element.unread = true;
            frames.push(element);
          }
          const { children } = element;
          for (let at = 0; at < children.length; at++)
            children[at] = readNode(element, at);
          return element;
        };
        return { root: readNode(void 0, 0), frames };
      }
    })
  ),
  /***/
  33839: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        f: () => (
          /* binding */
          fail
        ),
        /* harmony export */
        p: () => (
          /* binding */
          StepFailure
        )
        /* harmony export */
      });
      class StepFailure extends Error {
        problem;
        name = "StepFailure";
        constructor(problem) {
          super(problem.message);
          this.problem = problem;
        }
      }
      function fail(message, hint) {
        throw new StepFailure({ message, hint });
      }
    })
  ),
  /***/
  35507: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        p: () => (
          /* binding */
          isIgnored
        )
        /* harmony export */
      });
      var _support_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48080);
      function isIgnored(message, ignore) {
        return ignore.some((entry) => {
          if (entry.trim() === "")
            return false;
          if (message.toLowerCase().includes(entry.toLowerCase()))
            return true;
          const isPattern = /^\/.+\/[imsu]*$/.test(entry);
          return isPattern && (0, _support_pattern_js__WEBPACK_IMPORTED_MODULE_0__.t)(message, entry);
        });
      }
    })
  )
};
