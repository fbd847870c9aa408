export const id = 3648;
export const ids = [3648,2343];
export const modules = {

/***/ 7687:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ within)
/* harmony export */ });
/** Gives nothing if `work` takes longer than `ms`. */
function within(ms, work) {
    return new Promise((resolve, reject) => {
        const timer = setTimeout(() => resolve(undefined), ms);
        work.then(resolve, reject).finally(() => clearTimeout(timer));
    });
}


/***/ }),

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


/***/ }),

/***/ 46574:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ WebDriver)
});

// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/ui/failure.js
var failure = __webpack_require__(33839);
// EXTERNAL MODULE: ./lib/src/targets/web/snapshot/snapshot.js
var snapshot = __webpack_require__(88495);
// EXTERNAL MODULE: ./lib/src/locate/summary.js
var summary = __webpack_require__(56653);
// EXTERNAL MODULE: ./lib/src/targets/web/driver/in-page.js
var in_page = __webpack_require__(984);
;// CONCATENATED MODULE: ./lib/src/targets/web/driver/actions.js



const DONE = { outcome: "done" };
const LONG_PRESS_MS = 800;
const MOST_KEY_STEPS = 2000;
const CHOOSER_PATIENCE_MS = 3000;
async function performOn(hand, node, action) {
    const { page } = hand;
    const frame = (0,snapshot/* locateRef */.uc)(page, node.ref)?.frame;
    if (!frame)
        return { outcome: "stale" };
    switch (action.kind) {
        case "click":
        case "dblclick":
        case "rightclick":
        case "longpress":
            return click(hand, frame, node, action);
        case "hover":
        case "reveal": {
            const at = await findPoint(page, node, { anyState: true });
            if ("outcome" in at)
                return action.kind === "reveal" ? DONE : at;
            if (action.kind === "hover")
                await page.mouse.move(at.x, at.y);
            return DONE;
        }
        case "focus":
            return (0,in_page/* ask */.kA)(frame, "focus", node.ref);
        case "press": {
            const focused = await (0,in_page/* ask */.kA)(frame, "focus", node.ref);
            if (focused.outcome !== "done")
                return focused;
            hand.commit();
            await page.keyboard.press(action.key);
            return DONE;
        }
        case "fill":
            return fill(hand, frame, node, action);
        case "choose": {
            hand.commit();
            const chosen = await (0,in_page/* ask */.kA)(frame, "choose", node.ref, action.labels, action.add === true);
            return "offered" in chosen ? { outcome: "lacking", wanted: action.labels.join(", "), ...chosen } : chosen;
        }
        case "upload":
            return upload(hand, frame, node, action.paths);
        case "drag":
            return drag(hand, node, action.to);
    }
}
async function click(hand, frame, node, action) {
    const { mouse, keyboard } = hand.page;
    const at = await findPoint(hand.page, node, { guard: true });
    if ("outcome" in at)
        return at;
    const modifiers = (action.kind === "click" && action.modifiers) || [];
    hand.commit();
    for (const key of modifiers)
        await keyboard.down(key);
    await mouse.click(at.x, at.y, {
        button: action.kind === "rightclick" ? "right" : "left",
        clickCount: action.kind === "dblclick" ? 2 : 1,
        delay: action.kind === "longpress" ? LONG_PRESS_MS : undefined,
    });
    for (const key of modifiers)
        await keyboard.up(key);
    return (await (0,in_page/* ask */.kA)(frame, "landed")) ? DONE : { outcome: "moving" };
}
/** In the top frame's coordinates. An element that is drawn only under the pointer gets the pointer first. */
async function findPoint(page, node, options) {
    const frame = (0,snapshot/* locateRef */.uc)(page, node.ref)?.frame;
    for (let depth = 0; frame && depth < 4; depth++) {
        const aim = await (0,in_page/* ask */.kA)(frame, "aim", node.ref, options);
        if ("outcome" in aim)
            return aim;
        const at = await toTopFrame(frame, "at" in aim ? aim.at : aim.reveal);
        if ("at" in aim || "outcome" in at)
            return at;
        await page.mouse.move(at.x, at.y);
    }
    return { outcome: frame ? "unreachable" : "stale" };
}
async function toTopFrame(frame, point) {
    const parent = frame.parentFrame();
    if (!parent)
        return point;
    const host = await frame.frameElement();
    const aim = await host.evaluate((element, inner) => window.__haiku?.aimThrough(element, inner), point);
    await host.dispose();
    if (aim && "at" in aim)
        return toTopFrame(parent, aim.at);
    return aim && "outcome" in aim ? aim : { outcome: "stale" };
}
async function fill(hand, frame, node, action) {
    const { keyboard } = hand.page;
    const { value, append = false, secret } = action;
    const entry = await (0,in_page/* ask */.kA)(frame, "beginEntry", node.ref, value, append);
    if ("outcome" in entry)
        return entry;
    hand.commit();
    if (entry.by === "keys")
        return stepTo(hand.page, frame, node, value);
    // An editor keeps a selection of its own, which follows the keys.
    if (entry.rich && !entry.empty)
        await keyboard.press(append ? "ControlOrMeta+End" : "ControlOrMeta+a");
    if (value === "" && !entry.empty && !append)
        await keyboard.press("Delete");
    // The last character is a real key, for fields that listen for keys. A secret goes in whole: a page that sent each
    // keystroke would put its beginnings in the trace, where they would not be recognised.
    const last = !secret && /[ -~]$/.test(value) ? value.slice(-1) : "";
    const first = value.slice(0, value.length - last.length);
    if (first)
        await keyboard.insertText(first);
    if (last)
        await keyboard.type(last);
    const outcome = await (0,in_page/* ask */.kA)(frame, "confirmEntry", node.ref, value);
    if (outcome.outcome === "done" || secret || append || /\n/.test(value))
        return outcome;
    // Some masks take one key at a time.
    const again = await (0,in_page/* ask */.kA)(frame, "beginEntry", node.ref, value, false);
    if ("outcome" in again)
        return again;
    await keyboard.press("Delete");
    await keyboard.type(value);
    return (0,in_page/* ask */.kA)(frame, "confirmEntry", node.ref, value);
}
async function stepTo(page, frame, node, value) {
    const visited = new Set();
    for (;;) {
        const next = await (0,in_page/* ask */.kA)(frame, "nextKey", node.ref, value);
        if ("outcome" in next)
            return next;
        if (visited.has(next.now) || visited.size > MOST_KEY_STEPS) {
            return { outcome: "refused", reason: `cannot be set to "${value}". It stops at ${next.now}.` };
        }
        visited.add(next.now);
        await page.keyboard.press(next.key);
    }
}
async function upload(hand, frame, node, paths) {
    const element = await (0,snapshot/* elementOf */.MC)(hand.page, node.ref);
    if (!element)
        return { outcome: "stale" };
    if (node.disabled)
        return { outcome: "disabled" };
    const inner = node.type === "file" ? [element] : await element.$$("input[type=file]");
    let input = inner.length === 1 ? inner[0] : undefined;
    if (!input) {
        const opened = hand.page.waitForEvent("filechooser", { timeout: CHOOSER_PATIENCE_MS }).catch(() => undefined);
        const clicked = await click(hand, frame, node, { kind: "click" });
        if (clicked.outcome !== "done")
            return clicked;
        input = (await opened)?.element();
    }
    if (!input)
        return { outcome: "refused", reason: "did not ask for a file when it was clicked." };
    if (paths.length > 1 && (await input.getAttribute("multiple")) === null) {
        return { outcome: "refused", reason: "takes only one file." };
    }
    hand.commit();
    await input.setInputFiles(paths);
    return DONE;
}
async function drag(hand, node, destination) {
    const { page } = hand;
    const from = await findPoint(page, node, {});
    if ("outcome" in from)
        return from;
    const seen = await findPoint(page, destination, { anyState: true, inPlace: true });
    hand.commit();
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    // Libraries start a drag only after a few pixels, and work out the drop from the moves that follow.
    await page.mouse.move(from.x + 8, from.y + 8, { steps: 2 });
    const to = "outcome" in seen ? await findPoint(page, destination, { anyState: true }) : seen;
    if (!("outcome" in to)) {
        await page.mouse.move(to.x, to.y, { steps: 6 });
        await page.mouse.move(to.x + Math.sign(to.x - from.x), to.y + Math.sign(to.y - from.y));
    }
    else
        await page.keyboard.press("Escape");
    await page.mouse.up();
    return "outcome" in to ? { outcome: "refused", reason: `cannot be dragged to the ${(0,summary/* summarise */.fS)(destination)}.` } : DONE;
}

// EXTERNAL MODULE: ./lib/src/support/within.js
var within = __webpack_require__(7687);
;// CONCATENATED MODULE: ./lib/src/targets/web/driver/patience.js
/** Calls into a page can hang on a dialog, a navigation or a loop. This says how long each is waited for. */


/** The call was cut short by a dialog, a navigation or its tab closing. */
const CUT_SHORT = Symbol("cut short");
class Patience {
    watcher;
    limitMs;
    constructor(watcher, 
    /** For a page to load, or to answer at all. */
    limitMs) {
        this.watcher = watcher;
        this.limitMs = limitMs;
    }
    async call(work, { navigates = false } = {}) {
        const { watcher } = this;
        watcher.assertAlive();
        const { page } = watcher;
        let outcome;
        const running = work().then((value) => {
            outcome = { value };
        }, (error) => {
            outcome = { error };
        });
        await watcher.waitFor(() => watcher.dialogs.length > 0, this.limitMs, running);
        if (outcome && "value" in outcome)
            return outcome.value;
        // The browser reports a closed tab a moment after the calls that it ended.
        if (outcome && /has been closed|crashed/.test((0,errors/* messageOf */.bD)(outcome.error)))
            await watcher.waitFor(() => page.isClosed(), 1000);
        watcher.assertAlive();
        if (page.isClosed() || watcher.dialogs.length > 0)
            return CUT_SHORT;
        if (!outcome)
            throw this.#unanswered();
        if (!navigates && (0,in_page/* isNavigationError */.nw)(outcome.error))
            return CUT_SHORT;
        throw outcome.error;
    }
    /** Waits for the next document, if one is on its way. */
    async arrive() {
        const { watcher } = this;
        const isThere = () => watcher.dialogs.length > 0 || !watcher.traffic.pendingNavigation(watcher.page);
        if (!isThere())
            await watcher.waitFor(isThere, this.limitMs);
        watcher.assertAlive();
        if (!isThere())
            throw this.#unanswered();
    }
    #unanswered() {
        const { watcher, limitMs } = this;
        const url = watcher.traffic.pendingNavigation(watcher.page)?.request.url();
        const what = url ? `The app did not answer the request for ${url}` : "The page did not load or respond";
        return new errors/* HaikuError */.fF("app", `${what} within ${limitMs / 1000} s.`, {
            hint: "If it is only slow, raise --timeout: a page may take six times as long as a step.",
        });
    }
}

;// CONCATENATED MODULE: ./lib/src/targets/web/driver/browsing.js





const TAB_PATIENCE_MS = 1000;
function createBrowsing(patience, sight, open) {
    const { watcher } = patience;
    const describeTab = async (page, serial) => ({
        url: page.url(),
        title: (await (0,within/* within */.u)(TAB_PATIENCE_MS, page.title()).catch(() => "")) ?? "",
        current: page === watcher.page,
        lastUsed: watcher.tabs.get(page) ?? 0,
        serial,
        snapshot: () => (0,within/* within */.u)(TAB_PATIENCE_MS, (0,snapshot/* snapshot */.P9)(page)).catch(() => undefined),
        async activate() {
            watcher.enter(page);
            await patience.call(() => page.bringToFront());
        },
        async close() {
            if (page.context().pages().length === 1)
                (0,failure/* fail */.f)("This is the only tab, so it cannot be closed.");
            await page.close();
        },
    });
    return {
        url: () => watcher.page.url(),
        activity: () => sight.activity,
        vouch: () => sight.vouch(),
        notices: () => sight,
        downloads: () => watcher.downloads,
        tally: () => ({ downloads: watcher.downloads.length, tabs: watcher.tabs.size }),
        tabs: () => Promise.all([...watcher.tabs.keys()].flatMap((page, at) => (page.isClosed() ? [] : describeTab(page, at + 1)))),
        async openTab(url) {
            watcher.enter(await watcher.page.context().newPage());
            if (url)
                await open(url);
        },
        async evaluate(code, vars) {
            // The author's code can do anything, so the page is not used again.
            sight.lasting = true;
            const call = `__haiku.report(async (vars) => ${toFunctionBody(code)}, ${JSON.stringify(vars)})`;
            const outcome = await patience.call(() => watcher.page.evaluate(call));
            return outcome === CUT_SHORT ? { value: undefined, vars } : outcome;
        },
        async attribute(node, name) {
            const frame = (0,snapshot/* locateRef */.uc)(watcher.page, node.ref)?.frame;
            const value = frame ? await patience.call(() => (0,in_page/* ask */.kA)(frame, "attribute", node.ref, name)) : CUT_SHORT;
            return value === CUT_SHORT ? (0,failure/* fail */.f)("The page changed while its attribute was being read.") : value;
        },
    };
}
/** A lone expression is its own result. */
function toFunctionBody(code) {
    const expression = `(${code.trim().replace(/;$/, "")}\n)`;
    try {
        // Only parsed here, never run.
        Function(`async () => ${expression}`);
        return expression;
    }
    catch {
        return `{${code}\n}`;
    }
}

;// CONCATENATED MODULE: ./lib/src/targets/web/driver/journal.js
/** What a scenario did, kept in memory in case it fails. */
/** Long scenarios keep every sentence, and the documents of the latest. */
const MOST_DOCUMENTS = 100;
class Journal {
    startedAt = performance.now();
    entries = [];
    begin(sentence) {
        this.entries.push({ sentence, at: performance.now() });
        delete this.entries.at(-MOST_DOCUMENTS - 1)?.dom;
    }
    see(json) {
        const entry = this.entries.at(-1);
        if (entry)
            entry.dom = { json, at: performance.now() };
    }
}

;// CONCATENATED MODULE: ./lib/src/targets/web/driver/activity.js
/** A request that has been out for longer may be a long poll. It still keeps anything from being called absent. */
const BRIEF_REQUEST_MS = 3000;
const BRIEF_TIMER_MS = 1000;
/** The browser reports a request as ended a little before the page has heard. */
const HANDOVER_MS = 20;
function describeActivity(sighting, traffic) {
    return { ...findWork(sighting, traffic), ...findDoubt(sighting, traffic) };
}
function isErrorPage(url) {
    return /^(?:chrome-error:|about:(?:net|cert)error)/.test(url ?? "");
}
function findWork(sighting, traffic) {
    const { page, statuses } = sighting;
    const [main] = statuses;
    if (main?.parsedMs === undefined || traffic.pendingNavigation(page)) {
        return { level: "loading", reason: "the page is still loading", brief: true };
    }
    const open = traffic.inFlight(page);
    const apart = findWorkInPage(sighting, traffic);
    if (!open)
        return apart;
    const brief = performance.now() - open.startedAt < BRIEF_REQUEST_MS;
    const reason = `the request for ${open.request.url()} is still in flight`;
    return { level: "waiting", reason, brief, requests: { since: open.startedAt, apart } };
}
function findWorkInPage({ statuses, startedAt }, traffic) {
    const [main] = statuses;
    // Apps start on `load`, but one image that never comes must not hold a step up for ever.
    if (!main?.loaded && (main?.parsedMs ?? 0) < BRIEF_REQUEST_MS) {
        return { level: "waiting", reason: "the page is still loading", brief: true };
    }
    if (statuses.some(({ reading }) => reading > 0)) {
        return { level: "waiting", reason: "the answer to a request is still coming in", brief: true };
    }
    const justEnded = traffic.lastEndAt > startedAt - HANDOVER_MS;
    const dueMs = Math.min(justEnded ? 0 : Infinity, ...statuses.map((status) => status.dueMs ?? Infinity));
    if (dueMs === Infinity)
        return { level: "idle" };
    return { level: "stirring", reason: "the page is about to change", brief: dueMs <= BRIEF_TIMER_MS };
}
function findDoubt({ page, tree, statuses, vouched }, traffic) {
    if (isErrorPage(tree.url)) {
        const last = traffic.log.findLast(({ request, frame }) => request.isNavigationRequest() && !frame?.parentFrame());
        const why = last?.response ? `HTTP ${last.response.status()}` : last?.failure;
        return { doubt: `${last?.request.url() ?? "the page"} did not load (${why})`, unreachable: !last?.response };
    }
    const fault = traffic.findFault(page);
    if (fault)
        return { doubt: fault.text, unreachable: fault.refused };
    const status = traffic.statusOf(statuses[0]?.source ?? "") ?? 200;
    // A refusal to let the user in is a page like any other.
    const isFaulty = status >= 500 || ([404, 405, 408, 410, 429].includes(status) && !vouched);
    if (isFaulty)
        return { doubt: `the page was answered with HTTP ${status}` };
    return hasContent(tree.root) ? {} : { doubt: "the page is blank" };
}
function hasContent(node) {
    const isContent = node.role === "text"
        ? node.name?.trim()
        : /^(?:img|svg|canvas|video|input|button|select|textarea)$/.test(node.tag ?? "");
    return (node.visible && Boolean(isContent)) || node.children.some(hasContent);
}

;// CONCATENATED MODULE: ./lib/src/targets/web/driver/sight.js




const FRAME_PATIENCE_MS = 1000;
class Sight {
    traffic;
    journal;
    activity = { level: "idle" };
    seen = [];
    showing = [];
    /** A page has done something that a reset might not undo. */
    lasting = false;
    #document;
    #vouched;
    constructor(traffic, journal) {
        this.traffic = traffic;
        this.journal = journal;
    }
    /** The status is asked for first, so a page that it finds at rest is at rest in the tree. */
    async look(page, selectors) {
        const startedAt = performance.now();
        const [statuses, whole] = await Promise.all([this.#readStatuses(page), (0,snapshot/* snapshot */.P9)(page, selectors)]);
        // What the browser says on its error page is not the app's text.
        const tree = isErrorPage(whole.url) ? { ...whole, title: "", root: { ...whole.root, children: [] } } : whole;
        this.#document = tree.root.ref;
        const vouched = this.#vouched === this.#document;
        this.activity = describeActivity({ page, tree, statuses, startedAt, vouched }, this.traffic);
        this.showing = statuses.flatMap(({ showing }) => showing);
        return tree;
    }
    /** For when the page cannot be asked. It is never taken for a page that shows nothing. */
    blind(reason) {
        this.activity = { level: "loading", reason, brief: true, doubt: reason };
        this.showing = [];
        const box = { x: 0, y: 0, width: 0, height: 0 };
        return { root: { ref: this.#document ?? "", role: "generic", box, visible: false, children: [] }, viewport: box };
    }
    vouch() {
        this.#vouched = this.#document;
        this.traffic.forgiveStatuses();
    }
    async #readStatuses(page) {
        const inner = page.frames().filter((frame) => frame.parentFrame() && frame.url() !== "");
        const replies = await Promise.all([
            (0,in_page/* ask */.kA)(page.mainFrame(), "status", true),
            ...inner.map((frame) => (0,within/* within */.u)(FRAME_PATIENCE_MS, (0,in_page/* ask */.kA)(frame, "status", false)).catch(() => undefined)),
        ]);
        const statuses = replies.flatMap((reply) => (reply ? [JSON.parse(reply)] : []));
        for (const { appeared, lasting, dom } of statuses) {
            this.seen.push(...appeared);
            this.lasting ||= lasting;
            if (dom)
                this.journal.see(dom);
        }
        return statuses;
    }
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./lib/src/ui/ignore.js
var ignore = __webpack_require__(35507);
;// CONCATENATED MODULE: ./lib/src/targets/web/driver/background.js
/** Socket.IO, SockJS, SignalR, CometD, CouchDB, Firestore, MessageBus, Phoenix, and dev servers' reload channels. */
const LONG_POLL = /[?&](?:transport=(?:polling|longPolling)|feed=(?:longpoll|continuous))|\/xhr(?:_streaming)?\?t=|\/signalr\/poll|\/cometd\/connect|\/Listen\/channel|\/message-bus\/\w+\/poll|\/long[-_]?poll(?:ing)?\b|webpack[-_]hmr|\/(?:__)?livereload|\/browser-sync\//i;
const CACHE_BUSTER = /\d{10,}|0\.\d{8,}/g;
const LEAST_ROUNDS = 3;
const RECENT = 60;
/** What is sent to such a channel is answered at once, and is waited for like any other request. */
function isLongPoll({ request }) {
    return LONG_POLL.test(request.url()) && !(request.method() === "POST" && request.url().includes("transport="));
}
/** The app has asked for this again and again `since` the last action, and has had its answers. */
function isHeartbeat(exchange, log, since) {
    const keyOf = ({ request }) => `${request.method()} ${request.url().replace(CACHE_BUSTER, "")}`;
    if (exchange.request.method() !== "GET")
        return false;
    const key = keyOf(exchange);
    const rounds = log.slice(-RECENT).filter((one) => one.startedAt > since && one.response?.ok() && keyOf(one) === key);
    return rounds.length >= LEAST_ROUNDS;
}

;// CONCATENATED MODULE: ./lib/src/targets/web/driver/traffic.js


/** A fetch whose body nobody reads is never reported as finished. The page knows if it is being read. */
const UNREAD_BODY_MS = 500;
const MOST_KEPT = 2000;
const ABORTED = /ERR_ABORTED|NS_BINDING_ABORTED|cancel/i;
const REFUSED = /CONNECTION_REFUSED|ADDRESS_UNREACHABLE|Could not connect|Connection refused/i;
const TELEMETRY = /^https?:\/\/(?:[\w-]+\.)*(?:google-analytics\.com|analytics\.google\.com|googletagmanager\.com|doubleclick\.net|segment\.(?:io|com)|sentry\.io|hotjar\.(?:com|io)|mixpanel\.com|amplitude\.com|posthog\.com|plausible\.io|clarity\.ms|nr-data\.net|browser-intake-datadoghq\.\w+)\//;
class Traffic {
    ignore;
    onChange;
    /** For the trace. */
    log = [];
    health = [];
    /** Of every document, in any tab or frame. */
    origins = new Set();
    /** Something was asked for that a cleaned page might remember, such as a password by HTTP. */
    lasting = false;
    lastEndAt = -Infinity;
    /** When the last action ended. */
    actedAt = -Infinity;
    #open = new Map();
    #statuses = new Map();
    #arrived = new WeakSet();
    #faults = [];
    constructor(ignore, onChange) {
        this.ignore = ignore;
        this.onChange = onChange;
    }
    onRequest(request) {
        const exchange = { request, frame: frameOf(request), startedAt: performance.now() };
        if (this.log.push(exchange) > MOST_KEPT)
            this.log.shift();
        this.#open.set(request, exchange);
        if (!request.isNavigationRequest())
            return;
        if (/^https?:/.test(request.url()))
            this.origins.add(new URL(request.url()).origin);
        this.onChange();
    }
    onResponse(response) {
        const request = response.request();
        const exchange = this.#open.get(request);
        if (!exchange)
            return;
        const [status, headers] = [response.status(), response.headers()];
        Object.assign(exchange, { response, answeredAt: performance.now() });
        this.lasting ||= ["www-authenticate", "strict-transport-security", "accept-ch"].some((name) => name in headers);
        this.lasting ||= /^\w+:\/\/[^/]*@/.test(request.url());
        if (request.isNavigationRequest())
            this.#statuses.set(withoutFragment(request.url()), status);
        this.#faults = this.#faults.filter((fault) => fault.request.url() !== request.url());
        if (status >= 500)
            this.#noteFault(exchange, `HTTP ${status}`);
        if (headers["content-type"]?.includes("event-stream"))
            this.onEnd(request);
    }
    onEnd(request) {
        const exchange = this.#open.get(request);
        if (!exchange)
            return;
        exchange.endedAt = performance.now();
        exchange.failure = request.failure()?.errorText;
        if (exchange.failure && !ABORTED.test(exchange.failure) && (exchange.response?.status() ?? 0) < 400) {
            this.#noteFault(exchange, exchange.failure);
        }
        this.#open.delete(request);
        if (!this.#matters(exchange))
            return;
        this.lastEndAt = exchange.endedAt;
        if (request.isNavigationRequest() || ![...this.#open.values()].some((one) => this.#matters(one)))
            this.onChange();
    }
    /** A new document ends whatever the old one was waiting for, and its failures no longer count. */
    onDocument(frame) {
        const arrival = this.log.findLast((one) => one.frame === frame && one.request.isNavigationRequest());
        if (!arrival?.answeredAt || this.#arrived.has(arrival))
            return;
        this.#arrived.add(arrival);
        const isOld = (one) => one.frame === frame && one.startedAt <= (arrival.answeredAt ?? 0);
        for (const [request, one] of this.#open)
            if (one !== arrival && isOld(one))
                this.#abandon(request);
        this.#faults = this.#faults.filter((one) => !isOld(one));
        this.onChange();
    }
    /** A page cannot be asked anything while its next document is on the way. */
    pendingNavigation(page) {
        return [...this.#open.values()].find((one) => one.frame === page.mainFrame() && one.request.isNavigationRequest() && !this.#arrived.has(one));
    }
    /** The latest request that could still change the page. */
    inFlight(page) {
        return [...this.#open.values()].findLast((one) => {
            const isUnread = one.request.resourceType() === "fetch" && performance.now() - (one.answeredAt ?? Infinity) > UNREAD_BODY_MS;
            const isBackground = isLongPoll(one) || isHeartbeat(one, this.log, this.actedAt);
            return this.#isOf(one, page) && this.#matters(one) && !isUnread && !isBackground;
        });
    }
    /** Even one that cannot change the page may yet set a cookie. */
    get isIdle() {
        return [...this.#open.values()].every(({ response }) => response);
    }
    statusOf(address) {
        return (0,ignore/* isIgnored */.p)(address, this.ignore) ? undefined : this.#statuses.get(withoutFragment(address));
    }
    /** A failure that may be why something is missing from the page. */
    findFault(page) {
        const fault = this.#faults.findLast((one) => this.#isOf(one, page) && this.#matters(one));
        if (!fault)
            return undefined;
        const { request, response, failure = "" } = fault;
        const refused = REFUSED.test(failure) && request.url().startsWith(`${new URL(page.url()).origin}/`);
        return { text: `the request for ${request.url()} failed (${failure || `HTTP ${response?.status()}`})`, refused };
    }
    /** The page has shown what was expected, so a server's error has been dealt with. One that never answered has not. */
    forgiveStatuses() {
        this.#faults = this.#faults.filter(({ response }) => !response);
    }
    #abandon(request) {
        this.lasting ||= !this.#open.get(request)?.response && request.resourceType() !== "image";
        this.#open.delete(request);
    }
    #noteFault(exchange, why) {
        const { request } = exchange;
        if (!request.url().endsWith("/favicon.ico")) {
            this.health.push({ concern: "requests", message: `${request.method()} ${request.url()}: ${why}` });
        }
        this.#faults.push(exchange);
    }
    #isOf({ frame }, page) {
        return !frame || (frame.page() === page && !frame.isDetached());
    }
    /** Data and documents matter wherever they are from; a script or a frame, only if it is the app's own. */
    #matters({ request, frame }) {
        const [type, url] = [request.resourceType(), request.url()];
        if (!/^https?:/.test(url) || TELEMETRY.test(url) || request.serviceWorker())
            return false;
        if (type === "document" && !frame?.parentFrame())
            return true;
        if ((0,ignore/* isIgnored */.p)(url, this.ignore))
            return false;
        if (type === "fetch" || type === "xhr")
            return true;
        const home = frame?.page().url() ?? "";
        return (type === "script" || type === "document") && URL.canParse(home) && siteOf(url) === siteOf(home);
    }
}
function frameOf(request) {
    try {
        return request.frame();
    }
    catch {
        return undefined;
    }
}
function siteOf(url) {
    const { hostname } = new URL(url);
    return /^(?:127\.|\[::1\])/.test(hostname) ? "localhost" : hostname.split(".").slice(-2).join(".");
}
function withoutFragment(url) {
    return url.replace(/#.*/s, "");
}

;// CONCATENATED MODULE: ./lib/src/targets/web/driver/watcher.js
/** Hears what the browser reports during one scenario: tabs, dialogs, downloads, errors and requests. */




const HYDRATION = /hydrat|did not match|does not match server|Minified React error #(?:418|419|422|423|425)/i;
const watcher_MOST_KEPT = 1000;
class Watcher {
    signal;
    traffic;
    errors = [];
    console = [];
    downloads = [];
    /** Every tab that there has been, oldest first, with when steps last came to it. */
    tabs = new Map();
    /** Unanswered. */
    dialogs = [];
    #page;
    #visits = 1;
    #crashed = false;
    #events = new external_node_events_.EventEmitter().setMaxListeners(0);
    #stops = [];
    constructor(page, ignore, signal) {
        this.signal = signal;
        this.#page = page;
        this.traffic = new Traffic(ignore, () => this.#notify());
        const context = page.context();
        this.#onPage(page);
        this.tabs.set(page, 1);
        this.#listen(context, {
            page: (opened) => this.#onPage(opened),
            request: this.traffic.onRequest.bind(this.traffic),
            response: this.traffic.onResponse.bind(this.traffic),
            requestfinished: this.traffic.onEnd.bind(this.traffic),
            requestfailed: this.traffic.onEnd.bind(this.traffic),
            console: (message) => this.#onConsole(message),
            dialog: (dialog) => this.#onDialog(dialog),
        });
        const onAbort = () => this.#notify();
        signal?.addEventListener("abort", onAbort);
        this.#stops.push(() => signal?.removeEventListener("abort", onAbort));
    }
    /** The tab that steps are in. When it closes, that is the one that they were in before. */
    get page() {
        if (this.#page.isClosed()) {
            const open = [...this.tabs].filter(([page]) => !page.isClosed()).sort(([, a], [, b]) => b - a);
            if (open[0])
                this.enter(open[0][0]);
        }
        return this.#page;
    }
    enter(page) {
        this.#page = page;
        this.tabs.set(page, ++this.#visits);
    }
    /** Throws if the run is over or the browser has gone. */
    assertAlive() {
        if (this.signal?.aborted)
            throw new errors/* HaikuError */.fF("interrupted", "The run was interrupted.");
        const hint = "It may have run out of memory. --retries runs the scenario again in a new one.";
        if (this.#crashed)
            throw new errors/* HaikuError */.fF("runner", "The page crashed.", { hint });
        if (this.page.isClosed())
            throw new errors/* HaikuError */.fF("runner", "The browser crashed or was closed.", { hint });
    }
    /** Resolves when `test` passes, which is tried at each event, or when `until` settles or `ms` have passed. */
    waitFor(test, ms, until) {
        return new Promise((resolve) => {
            const finish = () => {
                clearTimeout(timer);
                this.#events.off("change", check);
                resolve();
            };
            const check = () => {
                if (this.#crashed || this.signal?.aborted || this.page.isClosed() || test())
                    finish();
            };
            const timer = setTimeout(finish, ms);
            this.#events.on("change", check);
            until?.then(finish, finish);
            check();
        });
    }
    stop() {
        for (const stop of this.#stops.splice(0))
            stop();
    }
    #notify() {
        this.#events.emit("change");
    }
    #listen(source, listeners) {
        const emitter = source;
        for (const [event, listener] of Object.entries(listeners)) {
            emitter.on(event, listener);
            this.#stops.push(() => emitter.off(event, listener));
        }
    }
    #onPage(page) {
        if (!this.tabs.has(page))
            this.tabs.set(page, 0);
        this.#listen(page, {
            framenavigated: this.traffic.onDocument.bind(this.traffic),
            pageerror: (error) => this.#onError(error),
            download: (download) => {
                let path;
                download.path().then((saved) => {
                    path = saved;
                }, () => undefined);
                this.downloads.push({
                    name: download.suggestedFilename(),
                    content: async () => (path ? (0,promises_.readFile)(path) : undefined),
                });
            },
            crash: () => {
                this.#crashed = true;
                this.#notify();
            },
            close: () => this.#notify(),
        });
        this.#notify();
    }
    #onDialog(dialog) {
        // The step that is leaving the page has said that it wants to.
        if (dialog.type() === "beforeunload")
            dialog.accept().catch(() => undefined);
        else
            this.dialogs.push(dialog);
        this.#notify();
    }
    #onError(error) {
        const message = error.name && error.name !== "Error" ? `${error.name}: ${error.message}` : error.message;
        this.#record("error", error.stack || message);
        this.errors.push({ concern: HYDRATION.test(message) ? "hydration" : "js", message });
    }
    #onConsole(entry) {
        const { url } = entry.location();
        const isLoadFailure = entry.text().startsWith("Failed to load resource");
        const message = isLoadFailure ? `${entry.text()} (${url})` : entry.text();
        this.#record(entry.type(), message);
        if (!["error", "assert"].includes(entry.type()) || (isLoadFailure && url.endsWith("/favicon.ico")))
            return;
        this.errors.push({ concern: "console", message });
        if (HYDRATION.test(message))
            this.errors.push({ concern: "hydration", message });
    }
    #record(type, text) {
        if (this.console.push({ type, text, at: performance.now() }) > watcher_MOST_KEPT)
            this.console.shift();
    }
}

;// CONCATENATED MODULE: ./lib/src/targets/web/driver/driver.js










const SWIPES = { up: "down", down: "up", left: "right", right: "left" };
/** Drives a page that the caller owns, and the tabs that it opens. `dispose` lets go of it and leaves it open. */
class WebDriver {
    options;
    platform = "web";
    browsing;
    watcher;
    journal = new Journal();
    sight;
    #patience;
    constructor(page, options) {
        this.options = options;
        this.watcher = new Watcher(page, options.ignore, options.signal);
        this.sight = new Sight(this.watcher.traffic, this.journal);
        this.#patience = new Patience(this.watcher, Math.max(options.timeoutMs * 6, 15_000));
        this.browsing = createBrowsing(this.#patience, this.sight, (url) => this.open(url));
    }
    async snapshot(selectors) {
        for (let tries = 0; tries < 20; tries++) {
            await this.#patience.arrive();
            if (this.watcher.dialogs.length > 0)
                return this.sight.blind("a dialog is open");
            const tree = await this.#patience.call(() => this.sight.look(this.watcher.page, selectors));
            if (tree !== CUT_SHORT)
                return tree;
        }
        throw new errors/* HaikuError */.fF("app", "The page keeps reloading, so it cannot be looked at.");
    }
    async changed(maxMs) {
        const { watcher } = this;
        const { page, traffic } = watcher;
        const { level } = this.sight.activity;
        const isHandingOver = performance.now() - traffic.lastEndAt < 50;
        const ms = isHandingOver || level === "loading" ? Math.min(maxMs, 25) : maxMs;
        const ended = traffic.lastEndAt;
        const hasNews = () => watcher.dialogs.length > 0 || (traffic.lastEndAt > ended && !traffic.inFlight(page));
        await watcher.waitFor(hasNews, ms + 50, (0,in_page/* ask */.kA)(page.mainFrame(), "changed", ms));
    }
    /** Each step waits for as much as it needs, which on the web is less than everything. */
    async settle() {
        this.watcher.traffic.actedAt = performance.now();
    }
    async perform(node, action) {
        const isSecret = action.kind === "fill" && this.options.redactor?.scrub(action.value) !== action.value;
        const guarded = action.kind === "fill" && this.options.redactor && isSecret ? { ...action, secret: true } : action;
        let committed = false;
        const commit = () => {
            committed = true;
        };
        const outcome = await this.#input(() => performOn({ page: this.watcher.page, commit }, node, guarded));
        return outcome !== CUT_SHORT ? outcome : { outcome: committed ? "done" : "stale" };
    }
    async open(url) {
        await this.#go(url, (page) => page.goto(url, { waitUntil: "domcontentloaded", timeout: 0 }));
        await this.options.onOpened?.();
    }
    async navigate(how) {
        const { page } = this.watcher;
        const from = page.url();
        const method = how === "back" ? "goBack" : how === "forward" ? "goForward" : "reload";
        const response = await this.#go(from, () => page[method]({ waitUntil: "domcontentloaded", timeout: 0 }));
        const isNowhere = page.url() === "about:blank" || (response === null && how === "forward" && page.url() === from);
        if (method !== "reload" && isNowhere)
            (0,failure/* fail */.f)(`There is no page to go ${how} to.`);
    }
    async press(key) {
        await this.#input(() => this.watcher.page.keyboard.press(key));
    }
    async type(text) {
        await this.#input(() => this.watcher.page.keyboard.insertText(text));
    }
    async scroll({ within, ...scroll }) {
        const { page } = this.watcher;
        const frame = (within && (0,snapshot/* locateRef */.uc)(page, within.ref)?.frame) ?? page.mainFrame();
        await this.#patience.call(() => (0,in_page/* ask */.kA)(frame, "scroll", scroll, within?.ref));
    }
    swipe(direction, on) {
        return this.scroll({ direction: SWIPES[direction], amount: "page", within: on });
    }
    async hideKeyboard() {
        await this.#patience.call(() => this.watcher.page.evaluate("document.activeElement?.blur()"));
    }
    async dialog() {
        const [dialog] = this.watcher.dialogs;
        return dialog && { text: dialog.message(), blocking: dialog.type() };
    }
    async answerDialog(action, value) {
        const dialog = this.watcher.dialogs.shift();
        if (!dialog)
            return;
        await this.#patience.call(() => action === "accept" ? dialog.accept(value ?? dialog.defaultValue()) : dialog.dismiss());
    }
    health() {
        return [...this.watcher.errors, ...this.watcher.traffic.health];
    }
    async screenshot() {
        const picture = await this.#patience.call(() => this.watcher.page.screenshot({ timeout: 10_000, caret: "initial" }));
        return picture === CUT_SHORT ? (0,failure/* fail */.f)("The page changed while its picture was being taken.") : picture;
    }
    async announce(sentence) {
        this.journal.begin(sentence);
        if (!this.options.captions || this.watcher.dialogs.length > 0)
            return;
        await this.#patience.call(() => (0,in_page/* ask */.kA)(this.watcher.page.mainFrame(), "caption", sentence));
    }
    dispose() {
        this.watcher.stop();
    }
    #input(work) {
        return this.#patience.call(work).catch((cause) => {
            const [, key] = /Unknown key: (.*)/.exec((0,errors/* messageOf */.bD)(cause)) ?? [];
            throw key
                ? new errors/* HaikuError */.fF("spec", `There is no key ${key}.`, { cause, hint: "Name one such as Enter or Tab." })
                : cause;
        });
    }
    async #go(url, go) {
        try {
            return await this.#patience.call(() => go(this.watcher.page), { navigates: true });
        }
        catch (cause) {
            if (cause instanceof errors/* HaikuError */.fF)
                throw cause;
            const message = (0,errors/* messageOf */.bD)(cause);
            // The app has answered, with a file, a redirect by script or no content. The steps that follow judge that.
            if (/Download is starting|interrupted by another navigation|ERR_ABORTED/.test(message))
                return undefined;
            if (/ERR_HTTP_RESPONSE_CODE_FAILURE/.test(message)) {
                (0,failure/* fail */.f)(`${url} was answered with HTTP ${this.watcher.traffic.log.findLast((one) => one.response)?.response?.status()}.`);
            }
            const reason = /(?:net::|NS_)\w+/.exec(message)?.[0] ?? message.split("\n")[0];
            throw new errors/* HaikuError */.fF("app", `The app cannot be reached at ${url} (${reason}).`, {
                cause,
                hint: "Start it first, or have Haiku start it with --start. To test another address, give --url.",
            });
        }
    }
}


/***/ }),

/***/ 984:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   In: () => (/* binding */ installScripts),
/* harmony export */   kA: () => (/* binding */ ask),
/* harmony export */   nw: () => (/* binding */ isNavigationError)
/* harmony export */ });
/* unused harmony export helperScript */
/* harmony import */ var _support_assets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65725);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88495);



let script;
function helperScript() {
    script ??= (0,_support_assets_js__WEBPACK_IMPORTED_MODULE_0__/* .readAsset */ .fs)("targets/web/page/helper.page.js");
    return script;
}
/** Timers that a document set before the helper came are unknown to it, so it is best installed before any page opens. */
async function installScripts(context) {
    await context.addInitScript(`${helperScript()};${(0,_snapshot_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .snapshotScript */ .Wz)()}`);
}
async function ask(frame, name, ...args) {
    const call = `__haiku.${name}(${args.map((arg) => JSON.stringify(arg) ?? "undefined").join()})`;
    const reply = await frame.evaluate(`window.__haiku ? ${call} : null`);
    return reply === null ? frame.evaluate(`${helperScript()};${call}`) : reply;
}
/** The document went away while it was being asked. */
function isNavigationError(error) {
    return /context was destroyed|Cannot find context|navigat(?:ion|ing|ed)|Frame was detached|frame got detached/i.test((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
}


/***/ }),

/***/ 88495:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H8: () => (/* binding */ refOf),
/* harmony export */   MC: () => (/* binding */ elementOf),
/* harmony export */   P9: () => (/* binding */ snapshot),
/* harmony export */   Wz: () => (/* binding */ snapshotScript),
/* harmony export */   uc: () => (/* binding */ locateRef)
/* harmony export */ });
/* harmony import */ var _support_assets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65725);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _support_within_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7687);
/* harmony import */ var _unpack_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58567);




/** A frame that is still loading, or is busy, must not hold up the rest of the page for long. */
const FRAME_PATIENCE_MS = 2000;
const documentIds = new WeakMap();
const hostRefs = new WeakMap();
let script;
/** The page and its visible frames, in one round trip each. Rejects if the main frame navigates meanwhile. */
async function snapshot(page, selectors = []) {
    const selected = {};
    const wire = await readFrame(page.mainFrame(), selectors);
    const root = await stitch(page.mainFrame(), wire, { x: 0, y: 0 }, selectors, selected);
    return {
        root,
        viewport: { x: 0, y: 0, width: wire.width, height: wire.height },
        url: wire.url,
        title: wire.title,
        selected,
    };
}
/** As an init script it saves the trip that installs it in each new document. */
function snapshotScript() {
    script ??= (0,_support_assets_js__WEBPACK_IMPORTED_MODULE_0__/* .readAsset */ .fs)("targets/web/snapshot/tree.page.js");
    return script;
}
/** The frame in which `window.__haikuTree.element(ref)` gives the element. */
function locateRef(page, ref) {
    const [owner] = ref.split(".");
    const frame = page.frames().find((candidate) => documentIds.get(candidate) === owner);
    return frame && { frame, ref };
}
async function elementOf(page, ref) {
    const handle = await locateRef(page, ref)?.frame.evaluateHandle((wanted) => window.__haikuTree?.element(wanted), ref);
    return handle?.asElement() ?? undefined;
}
async function refOf(handle) {
    const ask = () => handle.evaluate((element) => window.__haikuTree?.ref(element));
    const known = await ask();
    if (known)
        return known;
    await (await handle.ownerFrame())?.evaluate(snapshotScript());
    return (await ask()) ?? "";
}
async function readFrame(frame, selectors) {
    const call = `window.__haikuTree?.snapshot(${JSON.stringify(selectors)})`;
    const json = (await frame.evaluate(call)) ?? (await frame.evaluate(`${snapshotScript()};${call}`));
    const reply = JSON.parse(json);
    if ("invalid" in reply) {
        const { kind, value } = reply.invalid;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF("spec", `${value} is not a valid ${kind === "xpath" ? "XPath" : "CSS"} selector.`, {
            hint: "Mend the selector, or name the element by its text or label.",
        });
    }
    documentIds.set(frame, reply.document);
    return reply;
}
async function stitch(frame, wire, origin, selectors, selected) {
    const { root, frames } = (0,_unpack_js__WEBPACK_IMPORTED_MODULE_2__/* .unpack */ .l)(wire, origin);
    for (const [key, serials] of Object.entries(wire.selected)) {
        selected[key] = [...(selected[key] ?? []), ...serials.map((serial) => `${wire.document}.${serial}`)];
    }
    const fill = async (child) => {
        if (!hostRefs.has(child))
            hostRefs.set(child, await hostRefOf(child));
        const host = frames.find((node) => node.ref === hostRefs.get(child));
        if (!host)
            return;
        // A lazy frame below the fold has no document, and evaluating in it would wait for one.
        const inner = child.url() === "" ? undefined : await (0,_support_within_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .u)(FRAME_PATIENCE_MS, readFrame(child, selectors));
        if (!inner)
            return;
        host.children = [await stitch(child, inner, host.box, selectors, selected)];
        delete host.unread;
    };
    // A frame may go away or navigate at any moment; it then stays marked as unread.
    if (frames.length > 0)
        await Promise.allSettled(frame.childFrames().map(fill));
    return root;
}
async function hostRefOf(frame) {
    const handle = await frame.frameElement();
    const ref = await refOf(handle);
    void handle.dispose().catch(() => undefined);
    return ref;
}


/***/ }),

/***/ 58567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ unpack)
});

;// CONCATENATED MODULE: ./lib/src/targets/web/snapshot/page-api.js
const VISIBLE = 1;
const INLINE = 2;
const COVERED = 4;
function isWireText(node) {
    return typeof node[5] === "string";
}

;// CONCATENATED MODULE: ./lib/src/targets/web/snapshot/unpack.js

/** One frame's nodes, placed at `origin`, and the visible frames among them, which are still to be read. */
function unpack(wire, origin) {
    const frames = [];
    const convert = (node, parentRef, place, parentBox) => {
        const visible = (node[0] & VISIBLE) !== 0;
        const box = { x: node[1] + origin.x, y: node[2] + origin.y, width: node[3], height: node[4] };
        if (isWireText(node)) {
            const run = {
                ref: `${parentRef}.${place}`,
                role: "text",
                name: node[5],
                box,
                visible,
                inline: true,
                children: [],
            };
            if (node[6] !== undefined)
                run.shown = node[6];
            if (node[0] & COVERED)
                run.covered = true;
            return run;
        }
        const ref = `${wire.document}.${node[5]}`;
        const element = { ref, role: node[6], tag: node[7], box, visible, children: [], ...node[8] };
        if (node[0] & INLINE)
            element.inline = true;
        // What is not laid out until it is hovered will appear about where its parent is.
        if (element.reachable && box.width === 0 && parentBox)
            element.box = parentBox;
        if (element.role === "frame" && visible) {
            element.unread = true;
            frames.push(element);
        }
        element.children = node[9].map((child, at) => convert(child, ref, at, element.box));
        return element;
    };
    return { root: convert(wire.root, "", 0, undefined), frames };
}


/***/ })

};
