export const id = 2143;
export const ids = [2143];
export const modules = {

/***/ 56653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L3: () => (/* binding */ summariseQuery),
/* harmony export */   Ow: () => (/* binding */ summariseIn),
/* harmony export */   fS: () => (/* binding */ summarise),
/* harmony export */   hD: () => (/* binding */ quote)
/* harmony export */ });
/* unused harmony export roleName */
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12559);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23857);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71942);



const LONGEST = 60;
const ROLE_NAMES = {
    textbox: "field",
    searchbox: "search field",
    spinbutton: "number field",
    combobox: "dropdown",
    listitem: "item",
    img: "image",
    generic: "text",
};
const PREPOSITIONS = {
    inside: "in",
    near: "next to",
    above: "above",
    below: "below",
    leftOf: "left of",
    rightOf: "right of",
};
/** Like `summarise`, but the heading over it or the text beside it can name it too. */
function summariseIn(node, index) {
    return summarise({ ...node, name: node.name || ((0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .titlesOf */ .B7)(node, index)[0] ?? (0,_labels_js__WEBPACK_IMPORTED_MODULE_0__/* .mainLabel */ .CH)(node, index)) });
}
/** `button "Save"`, or `field #email` for what has no name. */
function summarise(node) {
    const words = node.name || node.label || node.placeholder || (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleText */ .Q6)(node) || node.title;
    if (words)
        return `${roleName(node.role)} ${quote(words)}`;
    const handle = node.id
        ? `#${node.id}`
        : (node.testId ?? node.fieldName ?? node.classes?.map((name) => `.${name}`)[0]);
    return [node.role === "generic" ? (node.tag ?? "element") : roleName(node.role), handle].filter(Boolean).join(" ");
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
        ...relations.map(({ kind, anchor }) => `${PREPOSITIONS[kind]} the ${summariseQuery(anchor)}`),
    ]
        .filter(Boolean)
        .join(" ");
}
function roleName(role) {
    return ROLE_NAMES[role] ?? role;
}
/** Long text is cut between words, so that no part of a secret is left where the whole would have been masked. */
function quote(text) {
    return `"${text.length > LONGEST ? `${text.slice(0, Math.max(0, text.lastIndexOf(" ", LONGEST)))}…` : text}"`;
}


/***/ }),

/***/ 83399:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WebHost: () => (/* binding */ WebHost)
});

// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/support/within.js
var within = __webpack_require__(7687);
// EXTERNAL MODULE: ./lib/src/targets/web/browser.js + 1 modules
var web_browser = __webpack_require__(52343);
// EXTERNAL MODULE: ./lib/src/targets/web/driver/driver.js + 9 modules
var driver_driver = __webpack_require__(46574);
// EXTERNAL MODULE: ./lib/src/targets/web/driver/in-page.js
var in_page = __webpack_require__(984);
;// CONCATENATED MODULE: ./lib/src/targets/web/session/reset.js

/** The one origin that the scenario was on, if it has left nothing but what `resetPage` removes. */
function findSoleOrigin({ watcher, sight }) {
    const { traffic, tabs, dialogs, downloads, page } = watcher;
    const [origin, ...others] = traffic.origins;
    const isSimple = tabs.size === 1 && others.length === 0 && dialogs.length === 0 && downloads.length === 0;
    const isQuiet = traffic.isIdle && !traffic.lasting && !sight.lasting && page.context().serviceWorkers().length === 0;
    return isSimple && isQuiet && !page.isClosed() && page.url().startsWith(`${origin}/`) ? origin : undefined;
}
/** Whether a page that was on `origin` can be given this state without a new context. */
function canHold(origin, signIn) {
    const hasDatabases = (stored) => "indexedDB" in stored && `${stored.indexedDB}` !== "";
    return signIn?.origins.every((stored) => stored.origin === origin && !hasDatabases(stored)) ?? true;
}
/** Tells whether the page is now as good as new, and holds `signIn`. */
async function resetPage(last, devtools, origin, signIn) {
    const { page, traffic } = last.watcher;
    const lasting = await Promise.all(page.frames().map((frame) => (0,in_page/* ask */.kA)(frame, "silence")));
    if (lasting.includes(true) || !(await leaveForBlank(page)))
        return false;
    // The app's code is gone, so whatever it wrote on its way out is there to be cleared.
    const context = page.context();
    const [blankOrigin] = await Promise.all([
        page.evaluate(clearTab),
        devtools.send("Storage.clearDataForOrigin", { origin, storageTypes: "all" }),
        devtools.send("Network.clearBrowserCookies"),
        devtools.send("Network.clearBrowserCache"),
        devtools.send("Page.resetNavigationHistory"),
        context.clearPermissions(),
        page.mouse.move(-1, -1),
    ]);
    if (blankOrigin !== origin || !traffic.isIdle || traffic.origins.size > 1 || context.pages().length > 1)
        return false;
    if (signIn?.cookies.length)
        await context.addCookies(signIn.cookies);
    const items = signIn?.origins.flatMap(({ localStorage }) => localStorage) ?? [];
    if (items.length > 0)
        await page.evaluate(fillStorage, items);
    return true;
}
/** A blank page that the document opens itself keeps its origin and its process, with the compiled code in it. */
async function leaveForBlank(page) {
    const arrived = page.waitForEvent("framenavigated", {
        predicate: (frame) => frame === page.mainFrame(),
        timeout: 2000,
    });
    await Promise.all([arrived, page.evaluate('location.replace("about:blank")').catch(() => undefined)]);
    return page.url() === "about:blank";
}
/** Gives the tab's origin, or nothing if the last document did something lasting as it went. */
function clearTab() {
    sessionStorage.clear();
    localStorage.clear();
    // The browser may hold a name that this document never saw, and hears only of changes.
    window.name = "haiku";
    window.name = "";
    return window.__haiku?.silence() ? undefined : origin;
}
function fillStorage(items) {
    for (const { name, value } of items)
        localStorage.setItem(name, value);
}

// EXTERNAL MODULE: ./lib/src/targets/web/session/sign-in.js
var sign_in = __webpack_require__(96574);
;// CONCATENATED MODULE: ./lib/src/targets/web/session/host.js







const DEFAULT_VIEWPORT = { width: 1280, height: 720 };
const RESET_PATIENCE_MS = 5000;
/** A process that has loaded this many apps has grown, and a new one keeps memory level. */
const MOST_REUSES = 100;
class WebHost {
    context;
    workers;
    #seats = new Map();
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
        const onOpened = await (0,sign_in/* restoreSessionStorage */.w3)(seat.page, signIn);
        const driver = new driver_driver/* WebDriver */.b(seat.page, {
            ...request.settings,
            signal,
            redactor,
            captions: options.demo,
            onOpened,
        });
        seat.driver = driver;
        seat.uses++;
        return {
            driver,
            async evidence(failure) {
                seat.spoiled = true;
                return (await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(165)]).then(__webpack_require__.bind(__webpack_require__, 20165))).collectEvidence(driver, failure, redactor);
            },
            captureSignIn: () => (0,sign_in/* captureSignIn */.nW)(driver.watcher.page),
            close: onOpened,
        };
    }
    async close() {
        for (const { driver } of this.#seats.values())
            driver?.dispose();
        await this.#browser.then((browser) => (0,within/* within */.u)(RESET_PATIENCE_MS, browser.close())).catch(() => undefined);
    }
    #launch() {
        const { browser, headed, demo, slowMoMs, env } = this.context.options;
        return (0,web_browser/* launchBrowser */.Ik)({ browser, headed: headed ?? demo, slowMoMs, env });
    }
    async #takeSeat(request, signIn) {
        const { viewport = DEFAULT_VIEWPORT } = request.settings;
        const old = this.#seats.get(request.worker);
        const isReused = old !== undefined && (await this.#clean(old, viewport, signIn));
        old?.driver?.dispose();
        this.context.trace.write("page", { worker: request.worker, isolation: isReused ? "reset" : "context" });
        if (isReused)
            return old;
        this.#seats.delete(request.worker);
        if (old)
            await (0,within/* within */.u)(RESET_PATIENCE_MS, old.page.context().close()).catch(() => undefined);
        try {
            const browser = await this.#liveBrowser();
            const storageState = signIn && { cookies: signIn.cookies, origins: signIn.origins };
            const context = await browser.newContext({ viewport, storageState });
            await (0,in_page/* installScripts */.In)(context);
            const page = await context.newPage();
            const mayReuse = browser.browserType().name() === "chromium" && this.context.options.isolation !== "context";
            const devtools = mayReuse ? await context.newCDPSession(page) : undefined;
            const seat = {
                page,
                devtools,
                uses: 0,
                spoiled: false,
                seeded: signIn?.origins.map(({ origin }) => origin) ?? [],
            };
            this.#seats.set(request.worker, seat);
            return seat;
        }
        catch (cause) {
            if (cause instanceof errors/* HaikuError */.fF)
                throw cause;
            throw new errors/* HaikuError */.fF("runner", `The browser could not open a page: ${(0,errors/* messageOf */.bD)(cause).split("\n")[0]}`, {
                cause,
            });
        }
    }
    async #clean(seat, viewport, signIn) {
        const { page, devtools, driver, uses } = seat;
        const origin = driver && findSoleOrigin(driver);
        const fits = JSON.stringify(page.viewportSize()) === JSON.stringify(viewport) && uses < MOST_REUSES;
        if (!devtools || !origin || !fits || seat.spoiled || !canHold(origin, signIn))
            return false;
        if (!seat.seeded.every((one) => one === origin))
            return false;
        return (await (0,within/* within */.u)(RESET_PATIENCE_MS, resetPage(driver, devtools, origin, signIn)).catch(() => false)) === true;
    }
    /** One crash fails the scenarios that it caught, and no more. */
    async #liveBrowser() {
        const starting = this.#browser;
        if (!(await starting).isConnected() && this.#browser === starting)
            this.#browser = this.#launch();
        return this.#browser;
    }
}


/***/ }),

/***/ 33839:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ fail),
/* harmony export */   p: () => (/* binding */ StepFailure)
/* harmony export */ });
/** The app did not do what a step said: exit 1. A driver may throw it too. */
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


/***/ }),

/***/ 35507:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ isIgnored)
/* harmony export */ });
/* harmony import */ var _support_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48080);

/** An entry of an ignore list is text that the message holds, in any case, or a /pattern/. */
function isIgnored(message, ignore) {
    return ignore.some((entry) => {
        if (entry.trim() === "")
            return false;
        if (message.toLowerCase().includes(entry.toLowerCase()))
            return true;
        const isPattern = /^\/.+\/[imsu]*$/.test(entry);
        return isPattern && (0,_support_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesPattern */ .t)(message, entry);
    });
}


/***/ })

};
