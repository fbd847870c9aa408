export const id = 681;
export const ids = [681];
export const modules = {

/***/ 36052:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H6: () => (/* binding */ readStart),
/* harmony export */   NE: () => (/* binding */ openFolder),
/* harmony export */   QH: () => (/* binding */ openZip)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20663);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13532);







const MEGABYTE = 1024 * 1024;
const MOST_ENTRIES = 200_000;
const LARGEST = 4096 * MEGABYTE;
/** Real traces shrink to no less than about a fiftieth. */
const SUSPECT = { size: 256 * MEGABYTE, ratio: 200 };
async function openZip(path) {
    const shown = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_6__.displayPath)(path);
    const corrupt = (cause) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .HaikuError */ .fF("input", `${shown} is corrupt or unsafe, and cannot be read as a zip archive: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(cause)}`, {
        cause,
        hint: "Copy or record it again.",
    });
    const oversized = (reason) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .HaikuError */ .fF("input", `${shown} is too large: ${reason}.`);
    const entries = new Map();
    const zip = await (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(yauzl__WEBPACK_IMPORTED_MODULE_4__/* .open */ .ho)(path, {
        lazyEntries: true,
        autoClose: false,
    }).catch((cause) => Promise.reject(corrupt(cause)));
    try {
        if (zip.entryCount > MOST_ENTRIES)
            throw oversized(`it has more than ${MOST_ENTRIES} entries`);
        await new Promise((done, fail) => {
            zip.on("end", done).on("error", (cause) => fail(corrupt(cause)));
            zip.on("entry", (entry) => {
                entries.set(entry.fileName, entry);
                zip.readEntry();
            });
            zip.readEntry();
        });
        // The library holds each entry to the size that it declares.
        const total = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
        const unpacked = `it unpacks to ${Math.round(total / MEGABYTE)} MB`;
        if (total > LARGEST)
            throw oversized(`${unpacked}, and the limit is ${LARGEST / MEGABYTE} MB`);
        if (total > SUSPECT.size && total > (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size * SUSPECT.ratio) {
            throw oversized(`${unpacked}, over ${SUSPECT.ratio} times its size, as only a zip bomb does`);
        }
    }
    catch (error) {
        zip.close();
        throw error;
    }
    const openEntry = (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(zip.openReadStream.bind(zip));
    return {
        sizes: new Map([...entries].map(([name, entry]) => [name, entry.uncompressedSize])),
        async *stream(name) {
            const entry = entries.get(name);
            if (!entry)
                return;
            try {
                let checksum = 0;
                for await (const chunk of (await openEntry(entry))) {
                    // Node has crc32 from 20.15.
                    checksum = node_zlib__WEBPACK_IMPORTED_MODULE_3__.crc32?.(chunk, checksum) ?? entry.crc32;
                    yield chunk;
                }
                if (checksum !== entry.crc32)
                    throw new Error(`the checksum of ${name} is wrong`);
            }
            catch (cause) {
                throw corrupt(cause);
            }
        },
        close: () => zip.close(),
    };
}
/** The folder in which Playwright gathers a trace. */
function openFolder(folder) {
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: "utf8" });
    const files = names
        .map((name) => [name, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))])
        .filter(([, stats]) => stats.isFile());
    return {
        sizes: new Map(files.map(([name, { size }]) => [name, size])),
        stream: (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)),
        close() { },
    };
}
/** The first `limit` bytes of an entry. */
async function readStart(archive, name, limit) {
    const chunks = [];
    let length = 0;
    for await (const chunk of archive.stream(name)) {
        chunks.push(chunk);
        length += chunk.length;
        if (length > limit)
            break;
    }
    return Buffer.concat(chunks).subarray(0, limit);
}


/***/ }),

/***/ 91540:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readSnapshot),
/* harmony export */   j: () => (/* binding */ VALUE_ATTRIBUTE)
/* harmony export */ });
/** Where Playwright keeps what a field holds. */
const VALUE_ATTRIBUTE = "__playwright_value_";
const MOST = { passwords: 100, options: 50_000 };
/** A node is `[name, attributes, ...children]`. One that has not changed since an earlier snapshot is only a reference. */
function readSnapshot(html, { passwords, optionLabels }) {
    const waiting = [html];
    while (waiting.length > 0) {
        const node = waiting.pop();
        if (!Array.isArray(node) || typeof node[0] !== "string")
            continue;
        const [name, attributes, ...children] = node;
        const held = attributes?.[VALUE_ATTRIBUTE];
        if (attributes?.type === "password" && typeof held === "string" && held !== "" && passwords.size < MOST.passwords) {
            passwords.add(held);
        }
        const [value, label] = [attributes?.value, children[0]];
        if (name === "OPTION" &&
            typeof value === "string" &&
            typeof label === "string" &&
            optionLabels.size < MOST.options) {
            const known = optionLabels.get(value);
            optionLabels.set(value, known === undefined || known === label.trim() ? label.trim() : null);
        }
        for (const child of children)
            waiting.push(child);
    }
}


/***/ }),

/***/ 50681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  extractWeb: () => (/* binding */ extractWeb)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/src/import/sekko.js + 1 modules
var sekko = __webpack_require__(83941);
// EXTERNAL MODULE: ./lib/src/import/sekko-events.js
var sekko_events = __webpack_require__(5267);
// EXTERNAL MODULE: ./lib/src/import/session-spec.js
var session_spec = __webpack_require__(54644);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var support_errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/support/files.js + 1 modules
var files = __webpack_require__(13532);
// EXTERNAL MODULE: ./lib/src/targets/web/recorder/secret-fields.js
var secret_fields = __webpack_require__(1727);
// EXTERNAL MODULE: ./lib/src/capture/files.js
var capture_files = __webpack_require__(16056);
// EXTERNAL MODULE: ./lib/src/capture/markdown.js
var markdown = __webpack_require__(65990);
// EXTERNAL MODULE: ./lib/src/capture/narration/remarks.js
var narration_remarks = __webpack_require__(88751);
// EXTERNAL MODULE: ./lib/src/capture/output-file.js
var output_file = __webpack_require__(74493);
// EXTERNAL MODULE: ./lib/src/capture/web/archive.js
var web_archive = __webpack_require__(36052);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 3 modules
var schemas = __webpack_require__(63619);
// EXTERNAL MODULE: ./lib/src/import/playwright-selector.js
var playwright_selector = __webpack_require__(70165);
// EXTERNAL MODULE: ./lib/src/import/tab-steps.js
var tab_steps = __webpack_require__(3855);
;// CONCATENATED MODULE: ./lib/src/capture/web/expect-steps.js


const flag = schemas/* optional */.lqM(schemas/* boolean */.zMY());
const expected = schemas/* object */.Ikc({
    string: schemas/* optional */.lqM(schemas/* string */.YjP()),
    regexSource: schemas/* optional */.lqM(schemas/* string */.YjP()),
    matchSubstring: flag,
    ignoreCase: flag,
    regexFlags: schemas/* optional */.lqM(schemas/* string */.YjP()),
});
const paramsSchema = schemas/* object */.Ikc({
    expression: schemas/* string */.YjP(),
    expressionArg: schemas/* optional */.lqM(schemas/* unknown */.L5J()),
    expectedText: schemas/* optional */.lqM(schemas/* array */.YOg(expected)),
    expectedNumber: schemas/* optional */.lqM(schemas/* number */.aig()),
    expectedValue: schemas/* optional */.lqM(schemas/* unknown */.L5J()),
    isNot: flag,
});
const STATES = {
    "to.be.enabled": ["enabled", false],
    "to.be.disabled": ["enabled", true],
    "to.be.checked": ["checked", false],
    "to.be.unchecked": ["checked", true],
    "to.be.focused": ["focused", false],
    "to.be.empty": ["empty", false],
    "to.be.editable": ["editable", false],
    "to.be.readonly": ["editable", true],
};
/** The checks that say what one of Playwright Test's assertions says, if there are such. */
function stepsFromExpect(params, target) {
    const { data } = paramsSchema.safeParse(params);
    if (!data)
        return undefined;
    const { expression, expectedText = [], expectedNumber, isNot = false } = data;
    const check = (condition, denied = false) => [
        { kind: "expect", condition, ...(isNot !== denied && { negated: true }) },
    ];
    const text = expectedText.length === 1 && expectedText[0] ? textOf(expectedText[0]) : undefined;
    if (expression === "to.have.url")
        return text && check({ is: "url", ...text });
    if (expression === "to.have.title")
        return text && check({ is: "title", ...text });
    if (!target)
        return undefined;
    const state = Object.hasOwn(STATES, expression) ? STATES[expression] : undefined;
    if (state) {
        const wantsCleared = JSON.stringify(data.expectedValue ?? "").includes('"k":"checked","v":{"b":false}');
        return check({ is: "state", target, state: state[0] }, state[1] || wantsCleared);
    }
    switch (expression) {
        case "to.be.visible":
        case "to.be.hidden":
            return check({ is: "visible", target }, expression === "to.be.hidden");
        case "to.have.count":
            return check({ is: "count", target, comparison: "eq", count: String(expectedNumber) });
        case "to.have.text":
            return text && check({ is: "text", target, ...text });
        case "to.have.value":
            return text && check({ is: "value", target, ...text });
        case "to.have.attribute.value":
            return text && check({ is: "attribute", target, name: String(data.expressionArg), ...text });
        case "to.have.text.array": {
            const texts = expectedText.flatMap((each) => textOf(each) ?? []);
            if (isNot || target.ordinal || texts.length < expectedText.length)
                return undefined;
            const each = texts.flatMap((one, index) => check({ is: "text", target: { ...target, ordinal: index + 1 }, ...one }));
            return [...check({ is: "count", target, comparison: "eq", count: String(texts.length) }), ...each];
        }
        default:
            return undefined;
    }
}
function textOf(wanted) {
    const { string, regexSource: source, matchSubstring, regexFlags } = wanted;
    if (wanted.ignoreCase || regexFlags?.includes("i"))
        return undefined;
    if (string !== undefined)
        return { text: { text: string, quoted: true }, match: matchSubstring ? "contains" : "equals" };
    if (source === undefined)
        return undefined;
    const whole = /^\^.*\$$/.test(source) ? (0,playwright_selector/* literalOf */.Zc)(source) : undefined;
    return { text: { text: whole ?? source, quoted: true }, match: whole ? "equals" : "matches" };
}

;// CONCATENATED MODULE: ./lib/src/capture/web/call-actions.js
/** From the API calls in a trace to actions. A call that only reads the page, or sets up the test, is not an action. */






const call_actions_text = schemas/* optional */.lqM(schemas/* string */.YjP());
const call_actions_paramsSchema = schemas/* object */.Ikc({
    selector: call_actions_text,
    source: call_actions_text,
    target: call_actions_text,
    url: call_actions_text,
    value: call_actions_text,
    text: call_actions_text,
    key: call_actions_text,
    button: call_actions_text,
    state: call_actions_text,
    promptText: call_actions_text,
    clickCount: schemas/* optional */.lqM(schemas/* number */.aig()),
    waitTimeout: schemas/* optional */.lqM(schemas/* number */.aig()),
    modifiers: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* string */.YjP())),
    localPaths: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* string */.YjP())),
    payloads: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP() }))),
    options: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* object */.Ikc({ label: call_actions_text, value: call_actions_text, valueOrLabel: call_actions_text, index: schemas/* optional */.lqM(schemas/* number */.aig()) }))),
});
const ON_ELEMENT = new Map(Object.entries({
    click: "Click",
    dblclick: "Double-click",
    rightclick: "Right-click",
    hover: "Hover",
    focus: "Focus",
    check: "Check",
    uncheck: "Uncheck",
}));
const HISTORY = new Map(Object.entries({ goBack: "back", goForward: "forward", reload: "reload" }));
const WORDLESS = /^(?:mouse(?:Click|Down|Wheel)|touchscreenTap|keyboardDown|dispatchEvent|setContent|blur|selectText)$/;
function actionsFromCalls(trace, secrets) {
    if (trace.calls.length > 0 && trace.calls.every(({ method }) => method === "tracingGroup"))
        return actionsFromSentences(trace);
    const tabs = new tab_steps/* TabSteps */.J();
    const actions = [];
    let startUrl;
    let openedByCall = false;
    const seen = new Set();
    for (const call of trace.calls) {
        const tab = call.pageId ? trace.pageIds.indexOf(call.pageId) + 1 : undefined;
        if (call.method === "newPage")
            openedByCall = true;
        if (call.className === "Page" && call.method === "close" && tab)
            tabs.closed(tab, false);
        const meaning = meaningOf(call, trace, secrets);
        if (!meaning)
            continue;
        const opening = tab && !seen.has(tab) ? tabs.opened(tab, openedByCall) : [];
        if (tab)
            seen.add(tab);
        openedByCall = false;
        const { startMs, endMs, error } = call;
        const action = { url: call.url ?? actions.at(-1)?.url, startMs, endMs, tab, error, ...meaning };
        if (action.url?.startsWith("http"))
            startUrl ??= action.url;
        const problem = meaning.steps ? undefined : "Haiku has no words for this call or its selector";
        actions.push({ ...action, problem, steps: [...opening, ...tabs.enter(tab), ...(meaning.steps ?? [])] });
    }
    return { startUrl, actions };
}
/** Haiku's own traces have one group for each sentence, and no calls. */
function actionsFromSentences({ calls }) {
    const actions = calls.map(({ title = "", url, startMs, endMs, error }) => {
        return { verb: title, sentence: title, url, startMs, endMs, error, steps: [] };
    });
    return { startUrl: actions.find(({ url }) => url?.startsWith("http"))?.url, actions };
}
function meaningOf(call, trace, secrets) {
    const params = call_actions_paramsSchema.safeParse(call.params).data ?? {};
    const selector = params.selector ?? params.source;
    const target = selector === undefined ? undefined : (0,playwright_selector/* queryFromSelector */.iV)(selector);
    const on = (verb, steps, more = {}) => {
        return { verb, selector, quoted: target?.name?.text, steps: target && steps(target), ...more };
    };
    let method = call.method === "tap" ? "click" : call.method;
    if (method === "click" && params.button === "right")
        method = "rightclick";
    if (method === "click" && params.clickCount === 2)
        method = "dblclick";
    const verb = ON_ELEMENT.get(method);
    const modifiers = method === "click" && params.modifiers?.length ? { modifiers: params.modifiers } : {};
    if (verb)
        return on(verb, (target) => [{ kind: method, target, ...modifiers }]);
    const history = HISTORY.get(method);
    if (history)
        return { verb: "Navigate", detail: history, steps: [{ kind: history }] };
    if (WORDLESS.test(method))
        return { verb: call.title ?? method, selector };
    switch (method) {
        case "goto": {
            const { url: asked = "" } = params;
            const url = URL.canParse(asked, trace.baseUrl) ? new URL(asked, trace.baseUrl).href : asked;
            return { verb: "Navigate to", detail: url, url, steps: [{ kind: "goto", url }] };
        }
        case "fill":
        case "type":
        case "keyboardType":
        case "keyboardInsertText": {
            const typed = params.value ?? params.text;
            if (typed === undefined)
                return on("Type", () => undefined);
            if (typed === "")
                return on("Clear", (target) => [{ kind: "clear", target }]);
            const names = selector
                ?.split(">>")
                .at(-1)
                ?.match(/[\w -]+/g) ?? [];
            const name = (0,secret_fields/* secretNameFor */.z)(names, trace.passwords.has(typed));
            const secret = name && secrets.nameOf(typed, name);
            const step = {
                kind: "fill",
                value: secret ? `\${${secret}}` : typed,
                ...(method !== "fill" && { append: true }),
            };
            const shown = { verb: secret ? "Fill password" : "Type", quoted: secret ? undefined : typed, secret };
            return call.className === "Page"
                ? { ...shown, steps: [step] }
                : on("Type", (target) => [{ ...step, target }], shown);
        }
        case "press":
            return on("Press", (target) => [{ kind: "press", key: params.key ?? "", target }], {
                quoted: undefined,
                detail: params.key,
            });
        case "keyboardPress":
            return { verb: "Press", detail: params.key, steps: [{ kind: "press", key: params.key ?? "" }] };
        case "selectOption": {
            const choices = (params.options ?? []).map(({ label, index, value, valueOrLabel = value ?? "" }) => index === undefined
                ? { value: label ?? trace.optionLabels.get(valueOrLabel) ?? valueOrLabel }
                : { position: index + 1 });
            const choose = (target) => choices.map((choice, at) => ({ kind: "select", target, ...choice, ...(at > 0 && { add: true }) }));
            return on("Select", choose, { quoted: choices.map(({ value, position }) => value ?? `#${position}`).join(", ") });
        }
        case "setInputFiles": {
            const files = params.localPaths?.map((path) => (0,external_node_path_.basename)(path)) ?? params.payloads?.map(({ name }) => name) ?? [];
            return on("Upload", (target) => (files.length > 0 ? [{ kind: "upload", target, files }] : undefined), {
                quoted: files.join(", "),
            });
        }
        case "dragAndDrop": {
            const to = (0,playwright_selector/* queryFromSelector */.iV)(params.target ?? "");
            return on("Drag", (target) => to && [{ kind: "drag", target, to }]);
        }
        case "accept":
        case "dismiss": {
            const step = { kind: "dialog", action: method, ...(params.promptText && { value: params.promptText }) };
            return { verb: method === "accept" ? "Accept dialog" : "Dismiss dialog", steps: [step] };
        }
        case "waitForSelector": {
            if (params.state === "attached")
                return undefined;
            const negated = params.state === "hidden" || params.state === "detached";
            return on("Wait for", (target) => [
                { kind: "wait", condition: { is: "visible", target }, ...(negated && { negated }) },
            ]);
        }
        case "waitForTimeout": {
            const ms = params.waitTimeout;
            return ms ? { verb: "Wait", detail: `${ms} ms`, steps: [{ kind: "wait", ms }] } : undefined;
        }
        case "expect": {
            const detail = `${call.params.isNot ? "not " : ""}${String(call.params.expression).replaceAll(".", " ")}`;
            return {
                verb: "Expect",
                selector,
                quoted: target?.name?.text,
                detail,
                steps: stepsFromExpect(call.params, target),
            };
        }
        default:
            return undefined;
    }
}

// EXTERNAL MODULE: ./lib/src/capture/web/har.js
var har = __webpack_require__(11365);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/src/spec/config.js
var config = __webpack_require__(69976);
// EXTERNAL MODULE: ./lib/src/spec/settings-schema.js
var settings_schema = __webpack_require__(15315);
// EXTERNAL MODULE: ./lib/src/spec/settings-yaml.js
var settings_yaml = __webpack_require__(84611);
;// CONCATENATED MODULE: ./lib/src/capture/web/hosts.js







const SEKKO_CONFIG = "sekko.config.yaml";
/** Each list comes from its flag, else Haiku's config, else sekko's. A list of hosts to include makes the other moot. */
function readHostFilter(flags, cwd) {
    const sources = [flags, (0,config/* loadProject */.g)(cwd).config, readSekkoConfig(cwd)];
    const list = (key) => (sources.find((source) => source[key])?.[key] ?? [])
        .flatMap((entry) => entry.split(","))
        .map((entry) => entry
        .trim()
        .toLowerCase()
        .replace(/^\w+:\/\/|\/.*/g, ""))
        .filter(Boolean);
    const [included, excluded] = [list("includeHosts"), list("excludeHosts")];
    return (url) => {
        const matches = (entry) => URL.canParse(url) && isHost(entry, new URL(url));
        return included.length > 0 ? included.some(matches) : !excluded.some(matches);
    };
}
/** An entry with no port covers every port, and `*.example.com` covers the subdomains. */
function isHost(entry, { hostname, port, protocol }) {
    const [, name = "", wantedPort] = /^(.*?)(?::(\d+))?$/s.exec(entry) ?? [];
    if (wantedPort && wantedPort !== (port || (protocol.endsWith("s:") ? "443" : "80")))
        return false;
    return name.startsWith("*.") ? hostname.endsWith(name.slice(1)) : hostname === name;
}
function readSekkoConfig(cwd) {
    const path = (0,external_node_path_.join)(cwd, SEKKO_CONFIG);
    if (!(0,external_node_fs_.existsSync)(path))
        return {};
    const schema = schemas/* pick */.UpN(settings_schema/* configSchema */.Q, { includeHosts: true, excludeHosts: true });
    return (0,settings_yaml/* parseSettings */.P)((0,files.readUserText)(path), schema, { file: SEKKO_CONFIG, firstLine: 1, code: "config" });
}

// EXTERNAL MODULE: ./lib/src/capture/read-lines.js
var read_lines = __webpack_require__(90317);
// EXTERNAL MODULE: ./lib/src/capture/web/dom-facts.js
var dom_facts = __webpack_require__(91540);
;// CONCATENATED MODULE: ./lib/src/capture/web/read-trace.js



const [read_trace_text, number] = [schemas/* optional */.lqM(schemas/* string */.YjP()), schemas/* optional */.lqM(schemas/* number */.aig())];
const failure = schemas/* nullish */.cl6(schemas/* object */.Ikc({ message: read_trace_text, error: schemas/* optional */.lqM(schemas/* object */.Ikc({ message: read_trace_text })) }));
const lineSchema = schemas/* object */.Ikc({
    type: read_trace_text,
    callId: read_trace_text,
    parentId: read_trace_text,
    pageId: read_trace_text,
    class: read_trace_text,
    method: read_trace_text,
    title: read_trace_text,
    apiName: read_trace_text,
    params: schemas/* optional */.lqM(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J())),
    options: schemas/* optional */.lqM(schemas/* object */.Ikc({ baseURL: read_trace_text })),
    error: failure,
    message: read_trace_text,
    messageType: read_trace_text,
    text: read_trace_text,
    sha1: read_trace_text,
    file: read_trace_text,
    startTime: number,
    endTime: number,
    timestamp: number,
    wallTime: number,
    monotonicTime: number,
    frameSwapWallTime: number,
    snapshot: schemas/* optional */.lqM(schemas/* object */.Ikc({ callId: read_trace_text, pageId: read_trace_text, frameUrl: read_trace_text, isMainFrame: schemas/* optional */.lqM(schemas/* boolean */.zMY()), html: schemas/* unknown */.L5J() })),
});
const MOST_ERRORS = 20;
const LONGEST_PARAMS = 100_000;
/** Their arguments can be large, and say nothing of what a user would do. */
const BULKY = /^(?:evaluate|waitForFunction|fulfill|fetch|addInitScript|setContent|addScriptTag|addStyleTag)/;
/** Streams every `.trace` file, and keeps only what is small. Reads the formats of old and new Playwright alike. */
async function readTrace(archive) {
    const trace = {
        calls: [],
        pictures: [],
        pageIds: [],
        errors: [],
        damagedLines: 0,
        passwords: new Set(),
        optionLabels: new Map(),
    };
    for (const name of archive.sizes.keys()) {
        if (!name.endsWith(".trace"))
            continue;
        const take = createLineReader(trace);
        for await (const value of (0,read_lines/* readJsonLines */.s)(archive.stream(name))) {
            if (value === undefined)
                trace.damagedLines++;
            for (const part of modernise(value)) {
                const { data } = lineSchema.safeParse(part);
                if (data)
                    take(data);
            }
        }
    }
    trace.calls.sort((a, b) => a.startMs - b.startMs);
    trace.pictures.sort((a, b) => a.at - b.at);
    return trace;
}
function createLineReader(trace) {
    const calls = new Map();
    let epoch;
    const addError = (message) => {
        const first = typeof message === "string" ? firstLine(message) : "";
        if (first && trace.errors.length < MOST_ERRORS && !trace.errors.includes(first))
            trace.errors.push(first);
    };
    return (line) => {
        const { type, callId, params = {}, snapshot } = line;
        const clock = line.monotonicTime ?? line.startTime;
        if (line.wallTime !== undefined && clock !== undefined)
            epoch ??= line.wallTime - clock;
        const pageId = line.pageId ?? snapshot?.pageId ?? (line.method === "page" ? params.pageId : undefined);
        if (typeof pageId === "string" && !trace.pageIds.includes(pageId))
            trace.pageIds.push(pageId);
        if (type === "context-options") {
            trace.title ??= line.title;
            trace.baseUrl ??= line.options?.baseURL;
        }
        else if (type === "before" && callId && line.class && line.method && line.class !== "Test") {
            const startMs = (epoch ?? 0) + (line.startTime ?? 0);
            const kept = BULKY.test(line.method) ? {} : withoutBulk(params);
            const { class: className, method, parentId } = line;
            const call = {
                id: callId,
                className,
                method,
                parentId,
                title: line.title ?? line.apiName,
                params: kept,
                startMs,
                endMs: startMs,
                pageId: line.pageId,
            };
            calls.set(callId, call);
            trace.calls.push(call);
        }
        else if (type === "after") {
            const message = line.error?.message ?? line.error?.error?.message;
            const ending = { endMs: (epoch ?? 0) + (line.endTime ?? 0), error: message && firstLine(message) };
            Object.assign(calls.get(callId) ?? {}, ending);
        }
        else if (snapshot) {
            (0,dom_facts/* readSnapshot */.R)(snapshot.html, trace);
            const call = calls.get(snapshot.callId);
            if (call)
                call.pageId ??= snapshot.pageId;
            if (call && snapshot.isMainFrame)
                call.url ??= snapshot.frameUrl;
        }
        else if (type === "screencast-frame") {
            const at = line.frameSwapWallTime ?? (epoch ?? 0) + (line.timestamp ?? 0);
            trace.pictures.push({ name: line.file ?? `resources/${line.sha1}`, at, pageId: line.pageId });
        }
        else if (type === "error")
            addError(line.message);
        else if (type === "console" && line.messageType === "error")
            addError(line.text);
        else if (line.method === "pageError")
            addError(failure.safeParse(params.error).data?.error?.message);
    };
}
/** Up to Playwright 1.31 a call was one `action` line. */
function modernise(value) {
    const { type, metadata } = (value ?? {});
    if (type !== "action")
        return [value];
    const call = metadata ? { ...metadata, callId: metadata.id, class: metadata.type } : value;
    return ["before", "after"].map((phase) => ({ ...call, type: phase }));
}
function withoutBulk(params) {
    const json = JSON.stringify(params, (key, value) => (key === "buffer" ? undefined : value));
    return json.length > LONGEST_PARAMS ? { selector: params.selector } : JSON.parse(json);
}
function firstLine(message) {
    // biome-ignore lint/suspicious/noControlCharactersInRegex: the test runner colours its messages
    return (message.trim().split("\n", 1)[0] ?? "").replace(/\x1b\[[\d;]*m/g, "").slice(0, 20_000);
}

// EXTERNAL MODULE: ./lib/src/capture/read-json.js
var read_json = __webpack_require__(17486);
;// CONCATENATED MODULE: ./lib/src/capture/web/requests.js





/** A request that begins this long after an action has ended is the page's own doing. */
const CAUSE_MS = 2000;
const LONGEST_URL = 8000;
const LONGEST_INLINE = 100_000;
const requests_text = schemas/* nullish */.cl6(schemas/* string */.YjP());
const extensionSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    origin: requests_text,
    method: requests_text,
    url: schemas/* string */.YjP(),
    status: schemas/* nullish */.cl6(schemas/* number */.aig()),
    statusText: requests_text,
    mimeType: requests_text,
    startedDateTime: requests_text,
    timestamp: schemas/* nullish */.cl6(schemas/* number */.aig()),
    durationMs: schemas/* nullish */.cl6(schemas/* number */.aig()),
    requestBody: requests_text,
    responseBody: requests_text,
}));
/** The requests that pass `keep`, in the order in which they began. The scrubber learns from all of them. */
async function readRequests(archive, folder, scrubber, keep) {
    const requests = [];
    for await (const entry of (0,har/* readHarEntries */.QX)(archive)) {
        await (0,har/* learnFromEntry */.DQ)(entry, archive, scrubber);
        const { request, response, time = -1 } = entry;
        if (!keep(request.url) || request.url.startsWith("data:"))
            continue;
        const mimeType = response.content?.mimeType;
        requests.push({
            origin: entry._serviceWorkerRef ? "service-worker" : "page",
            method: request.method,
            url: request.url.length > LONGEST_URL ? detach(scrubber.scrub(request.url).slice(0, LONGEST_URL)) : request.url,
            status: response.status > 0 ? response.status : null,
            statusText: response._failureText || response.statusText || null,
            mimeType: mimeType && mimeType !== "x-unknown" ? mimeType : null,
            startMs: Date.parse(entry.startedDateTime) || 0,
            durationMs: time < 0 ? null : Math.round(time),
            requestBody: slim(request.postData),
            responseBody: slim(response.content),
        });
    }
    for (const extra of (0,read_json/* readJsonFile */.J)((0,external_node_path_.join)(folder, capture_files/* FILES */.c.extensionNetwork), extensionSchema) ?? []) {
        if (!keep(extra.url))
            continue;
        requests.push({
            origin: extra.origin ?? "extension",
            method: extra.method ?? "GET",
            url: extra.url,
            status: extra.status ?? null,
            statusText: extra.statusText || null,
            mimeType: extra.mimeType || null,
            startMs: Date.parse(extra.startedDateTime ?? "") || extra.timestamp || 0,
            durationMs: extra.durationMs ?? null,
            requestBody: { text: extra.requestBody ?? undefined },
            responseBody: { text: extra.responseBody ?? undefined },
        });
    }
    return requests.sort((a, b) => a.startMs - b.startMs);
}
/** Gives each request to the latest action that had begun. What an action leads to, such as a navigation, extends it. */
function linkRequests(requests, actions) {
    const causes = [];
    for (const [index, action] of actions.entries()) {
        const last = causes.at(-1);
        const until = action.endMs + CAUSE_MS;
        // A check causes nothing; what begins while it waits is still the work of the action before.
        if (!action.isEffect && !isCheck(action))
            causes.push({ index, from: beginningOf(action, requests, last?.from ?? 0), until });
        else if (last && action.isEffect)
            last.until = Math.max(last.until, until);
    }
    let next = 0;
    for (const request of requests) {
        while ((causes[next]?.from ?? Number.POSITIVE_INFINITY) <= request.startMs)
            next++;
        const cause = causes[next - 1];
        if (cause && request.startMs <= cause.until && request.origin !== "service-worker")
            request.action = cause.index;
    }
}
function isCheck({ verb }) {
    return /^(?:Expect|Wait|Verify)/.test(verb);
}
/** The recorder notices a navigation when the new page arrives, which is after the request for it. */
function beginningOf(action, requests, notBefore) {
    const start = Math.floor(action.startMs);
    if (action.verb !== "Navigate to" || action.endMs > action.startMs)
        return start;
    const step = action.steps.at(-1);
    const url = (step?.kind === "goto" ? step.url : action.url)?.replace(/#.*/s, "");
    return (requests.findLast((request) => request.url === url && request.startMs <= start && request.startMs > notBefore)
        ?.startMs ?? start);
}
function slim(body) {
    if (!body)
        return undefined;
    const { mimeType, text, encoding, _sha1, _file } = body;
    return { mimeType, encoding, _sha1, _file, text: text && detach(text.slice(0, LONGEST_INLINE)) };
}
/** A slice keeps the whole of its source in memory; a copy does not. */
function detach(slice) {
    return Buffer.from(slice).toString();
}

;// CONCATENATED MODULE: ./lib/src/capture/web/screenshots.js






/** How long a page may take to show a result once the action and its requests have ended. */
const SETTLE_MS = 3000;
/** How long the browser may take to send a picture. A script can begin its next action sooner. */
const LAG_MS = 250;
const LARGEST = 20 * 1024 * 1024;
/** Writes `action-NN.jpeg` for each action, showing its result, and gives their number. */
async function writeScreenshots(outputDir, actions, requests, { archive, trace, folder, knowsTabs }) {
    const target = (0,external_node_path_.join)(outputDir, "screenshots");
    if ((0,external_node_fs_.lstatSync)(target, { throwIfNoEntry: false })?.isSymbolicLink())
        (0,external_node_fs_.rmSync)(target);
    for (const name of namesIn(target))
        if (/^action-\d+\.(?:jpeg|png)$/.test(name))
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(target, name));
    const system = systemScreenshots((0,external_node_path_.join)(folder, capture_files/* FILES */.c.systemScreenshots));
    const pictures = system.length > 0 ? system : trace.pictures.filter(({ name }) => (archive.sizes.get(name) ?? LARGEST) < LARGEST);
    const byPage = new Map(trace.pageIds.map((id) => [id, pictures.filter(({ pageId }) => pageId === id)]));
    const answered = new Map();
    for (const { action, startMs, durationMs } of requests) {
        answered.set(action, Math.max(answered.get(action) ?? 0, startMs + (durationMs ?? 0)));
    }
    let written = 0;
    for (const [index, action] of actions.entries()) {
        const own = knowsTabs && action.tab ? byPage.get(trace.pageIds[action.tab - 1] ?? "") : undefined;
        const next = actions.find((other, at) => at > index && !other.isEffect && !isCheck(other) && other.startMs >= action.endMs);
        const settled = Math.max(action.endMs, answered.get(index) ?? 0) + SETTLE_MS;
        const picture = pictureOfResult(own?.length ? own : pictures, action, Math.min(next?.startMs ?? settled, settled));
        // Haiku's own trace has one picture, which shows the failure and no step before it.
        if (!picture || (action.sentence && index < actions.length - 1))
            continue;
        const bytes = system.length > 0 ? (0,external_node_fs_.readFileSync)(picture.name) : await (0,web_archive/* readStart */.H6)(archive, picture.name, LARGEST);
        const extension = bytes.toString("latin1", 1, 4) === "PNG" ? "png" : "jpeg";
        (0,output_file/* writeOutputFile */.BF)((0,external_node_path_.join)(target, `action-${String(index + 1).padStart(2, "0")}.${extension}`), bytes);
        written++;
    }
    return written;
}
/** The last picture before `until`. The browser sends one only when something changes, so it may predate the action. */
function pictureOfResult(pictures, { endMs }, until) {
    const found = pictures.findIndex(({ at }) => at > until);
    const [last, following] = found < 0 ? [pictures.at(-1)] : [pictures[found - 1], pictures[found]];
    const isLate = following && (!last || last.at < endMs) && following.at < endMs + (last ? LAG_MS : SETTLE_MS);
    return isLate ? following : last;
}
/** sekko's pictures of the whole window, timed by the epoch in their names or else by their files. */
function systemScreenshots(folder) {
    return namesIn(folder)
        .filter((name) => /\.(?:jpe?g|png)$/.test(name) && (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(folder, name)).isFile())
        .map((name) => ({
        name: (0,external_node_path_.join)(folder, name),
        at: Number(/\d{13}/.exec(name)?.[0] ?? (0,external_node_fs_.statSync)((0,external_node_path_.join)(folder, name)).mtimeMs),
    }))
        .sort((a, b) => a.at - b.at);
}
function namesIn(folder) {
    return (0,external_node_fs_.statSync)(folder, { throwIfNoEntry: false })?.isDirectory() ? (0,external_node_fs_.readdirSync)(folder) : [];
}

;// CONCATENATED MODULE: ./lib/src/capture/web/tables.js

function renderActions(actions, requests, remarks, scrubber) {
    const caused = actions.map(() => []);
    for (const [index, { action }] of requests.entries())
        caused[action ?? -1]?.push(`#${index + 1}`);
    const shown = (text, length) => (0,markdown/* plain */.pj)((0,markdown/* cut */.Jj)(scrubber.scrub(text), length));
    const hasRequests = caused.some((ids) => ids.length > 0);
    const rows = actions.map((action, index) => {
        const words = [
            shown(action.verb, 300),
            action.quoted && `"${shown(action.quoted, 80)}"`,
            action.detail && shown(action.detail, 200),
            action.submittedWith && `→ ${(0,markdown/* plain */.pj)(action.submittedWith)}`,
            action.error && `(failed: ${shown(action.error, 200)})`,
        ];
        const ids = caused[index] ?? [];
        return [
            String(index + 1),
            words.filter(Boolean).join(" "),
            action.selector ? (0,markdown/* code */.aY)(scrubber.scrub(action.selector, { code: true })) : "",
            shown(pathOf(action.url ?? ""), 60),
            ...(hasRequests
                ? [ids.length > 3 ? `${ids[0]}, ${ids[1]} … ${ids.at(-1)} (${ids.length} total)` : ids.join(", ")]
                : []),
            ...(remarks.size > 0 ? [(0,markdown/* plain */.pj)(remarks.get(index)?.join(" ") ?? "")] : []),
        ];
    });
    const extra = [...(hasRequests ? ["Requests"] : []), ...(remarks.size > 0 ? ["Narration"] : [])];
    return (0,markdown/* document */.Al)("# Actions", (0,markdown/* table */.tp)(["#", "Action", "Selector", "Page", ...extra], rows));
}
function renderNetwork(requests, scrubber) {
    const hasOrigins = requests.some(({ origin }) => origin !== "page");
    const rows = requests.map((request, index) => [
        String(index + 1),
        ...(hasOrigins ? [(0,markdown/* plain */.pj)(request.origin)] : []),
        (0,markdown/* plain */.pj)(request.method),
        (0,markdown/* plain */.pj)((0,markdown/* cut */.Jj)(scrubber.scrub(request.url), 80)),
        String(request.status ?? (request.statusText ? "failed" : "")),
        request.durationMs === null ? "" : (0,markdown/* duration */.p0)(request.durationMs),
        (0,markdown/* plain */.pj)(request.mimeType?.replace(/;.*/s, "") ?? ""),
        request.action === undefined ? "" : `#${request.action + 1}`,
    ]);
    const header = ["ID", ...(hasOrigins ? ["Origin"] : []), "Method", "URL", "Status", "Duration", "Type", "Action"];
    return (0,markdown/* document */.Al)("# Network", (0,markdown/* table */.tp)(header, rows));
}
function renderSelectors(selectors, scrubber) {
    return (0,markdown/* document */.Al)("# Selectors", selectors.map((selector) => `- ${(0,markdown/* code */.aY)(scrubber.scrub(selector, { code: true }))}`).join("\n"));
}
function pathOf(url) {
    if (!/^https?:/.test(url) || !URL.canParse(url))
        return url;
    const { pathname, search, hash } = new URL(url);
    return pathname + search + hash;
}

;// CONCATENATED MODULE: ./lib/src/capture/web/extract.js



















const SPEC = "session.web.haiku";
const LONGEST_BODY = 50_000;
async function extractWeb(job, options) {
    const keep = readHostFilter(options, options.cwd);
    const archive = await (0,web_archive/* openZip */.QH)(job.input);
    try {
        if ([...archive.sizes.keys()].some((name) => name.endsWith(".trace")))
            return await extractTrace(job, archive, keep);
        throw new support_errors/* HaikuError */.fF("input", `${(0,files.displayPath)(job.input)} is not a Playwright trace: it holds no .trace file.`);
    }
    finally {
        archive.close();
    }
}
async function extractTrace(job, archive, keep) {
    const { input, outputDir, scrubber, warn } = job;
    const folder = (0,external_node_path_.dirname)(input);
    const events = (0,sekko_events/* readUserEvents */.n)((0,external_node_path_.join)(folder, capture_files/* FILES */.c.userEvents)) ?? [];
    const trace = await readTrace(archive);
    if (trace.damagedLines > 0) {
        if (trace.calls.length + trace.pageIds.length === 0) {
            throw new support_errors/* HaikuError */.fF("input", `${(0,files.displayPath)(input)} is corrupt: its .trace file cannot be read.`);
        }
        warn(`The trace is damaged; lines that could not be read: ${trace.damagedLines}.`);
    }
    for (const password of trace.passwords)
        scrubber.known.add(password);
    const secrets = new secret_fields/* SecretVariables */.Y(scrubber.known);
    const { startUrl, actions } = events.length > 0
        ? (0,sekko/* actionsFromEvents */.$)(events, (secret) => scrubber.known.add(secret))
        : actionsFromCalls(trace, secrets);
    // sekko leaves a password out of its events, but not out of the request that sends it.
    for (const { secret, selector = "" } of actions) {
        const field = secret && /^#(?:id_)?([\w-]+)$|\[name="(.*)"\]$/.exec(selector);
        if (field)
            scrubber.expectField(field[1] ?? field[2] ?? "");
    }
    const requests = await readRequests(archive, folder, scrubber, keep);
    linkRequests(requests, actions);
    const placed = [...(0,narration_remarks/* placeRemarks */.V)(job.remarks, actions)];
    const remarks = new Map(placed.map(([index, list]) => [index, list.map(({ text }) => scrubber.scrub(text))]));
    const selectors = [...new Set(actions.flatMap(({ selector }) => selector ?? []))];
    const title = trace.title?.split(" › ").at(-1) || "Recorded session";
    const spec = (0,session_spec/* writeSessionSpec */.V)({ title, startUrl, actions, secrets, comments: remarks }, scrubber);
    for (const problem of spec.problems)
        warn(`${problem}. ${SPEC} will not run until its TODO is mended.`);
    (0,output_file/* writeOutputFile */.BF)((0,external_node_path_.join)(outputDir, "actions.md"), renderActions(actions, requests, remarks, scrubber));
    (0,output_file/* writeOutputFile */.BF)((0,external_node_path_.join)(outputDir, "network.md"), renderNetwork(requests, scrubber));
    (0,output_file/* writeOutputFile */.BF)((0,external_node_path_.join)(outputDir, "selectors.md"), renderSelectors(selectors, scrubber));
    (0,output_file/* writeOutputFile */.BF)((0,external_node_path_.join)(outputDir, SPEC), spec.text);
    await writeNetworkDetail(job, archive, requests);
    const knowsTabs = events.every(({ tab }) => tab !== undefined);
    const screenshots = await writeScreenshots(outputDir, actions, requests, { archive, trace, folder, knowsTabs });
    const failed = requests.filter(({ status }) => (status ?? 0) >= 400).length;
    const needs = spec.variables.length > 0 ? `; it needs ${spec.variables.map((name) => (0,markdown/* code */.aY)(`$${name}`)).join(", ")}` : "";
    const errors = [...new Set([...actions.flatMap(({ error }) => error ?? []), ...trace.errors])];
    return {
        title: "Web recording",
        facts: [
            `- Start: ${(0,markdown/* plain */.pj)(scrubber.scrub(startUrl ?? "unknown"))}`,
            `- Duration: ${(0,markdown/* duration */.p0)((actions.at(-1)?.endMs ?? 0) - (actions[0]?.startMs ?? 0))}`,
            `- Actions: ${actions.length}`,
            `- Requests: ${requests.length}${failed > 0 ? ` (${failed} with an error status)` : ""}`,
            ...errors.slice(0, 20).map((error) => `- Error: ${(0,markdown/* plain */.pj)((0,markdown/* cut */.Jj)(scrubber.scrub(error), 300))}`),
        ],
        advice: "Start with actions.md. Look a request up by its id in network-detail.json only when you need its body.",
        files: [
            ["actions.md", `${(0,markdown/* counted */.hS)(actions.length, "action")}, with the requests that each caused`],
            ["network.md", (0,markdown/* counted */.hS)(requests.length, "request")],
            ["network-detail.json", "The same requests, with their bodies"],
            ["selectors.md", (0,markdown/* counted */.hS)(selectors.length, "selector")],
            ["screenshots/", `${(0,markdown/* counted */.hS)(screenshots, "picture")}, each of an action's result; pictures are not redacted`],
            [SPEC, `The session as a spec${needs}`],
        ],
        moments: actions,
        momentName: "action",
    };
}
async function writeNetworkDetail({ outputDir, scrubber }, archive, requests) {
    const list = (0,output_file/* createJsonList */.pF)((0,external_node_path_.join)(outputDir, "network-detail.json"));
    for (const [index, request] of requests.entries()) {
        const { origin, method, status, statusText, mimeType, durationMs, action } = request;
        list.add({
            id: index + 1,
            origin,
            method,
            url: scrubber.scrub(request.url),
            status,
            statusText: statusText && scrubber.scrub(statusText),
            mimeType,
            startedDateTime: new Date(request.startMs).toJSON(),
            durationMs,
            requestBody: await (0,har/* showBody */.yG)(request.requestBody, archive, scrubber, LONGEST_BODY),
            responseBody: await (0,har/* showBody */.yG)(request.responseBody, archive, scrubber, LONGEST_BODY),
            actionIndex: action === undefined ? null : action + 1,
        });
    }
    list.close();
}


/***/ }),

/***/ 11365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ learnFromEntry),
/* harmony export */   QX: () => (/* binding */ readHarEntries),
/* harmony export */   nw: () => (/* binding */ looksLikeText),
/* harmony export */   yG: () => (/* binding */ showBody)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63619);
/* harmony import */ var _read_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90317);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36052);
/** A trace's `.network` files hold HAR entries, with their bodies in other files of the trace. */




const text = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP());
const headers = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ name: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), value: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })));
const body = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ mimeType: text, text, encoding: text, _sha1: text, _file: text }));
const entrySchema = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({
    startedDateTime: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    time: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    request: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ method: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), url: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), headers, postData: body }),
    response: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ status: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), statusText: text, headers, content: body, _failureText: text }),
    _serviceWorkerRef: text,
});
/** Read past the part that is shown, so that a secret which the cut runs through is still seen whole. */
const MARGIN = 16 * 1024;
const LEARNED_FROM = 64 * 1024;
async function* readHarEntries(archive) {
    for (const name of archive.sizes.keys()) {
        if (!name.endsWith(".network"))
            continue;
        for await (const line of (0,_read_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readJsonLines */ .s)(archive.stream(name))) {
            const { data } = entrySchema.safeParse(line?.snapshot);
            if (data)
                yield data;
        }
    }
}
/** What was sent as a credential in one place may come back bare in another. */
async function learnFromEntry({ request, response }, archive, scrubber) {
    const sent = [...(request.headers ?? []), ...(response.headers ?? [])].map(({ name, value }) => `${name}: ${value}`);
    scrubber.learn([request.url, ...sent].join("\n"));
    for (const body of [request.postData, response.content?.mimeType?.includes("json") ? response.content : undefined]) {
        const content = await readBody(body, archive, LEARNED_FROM);
        if (content?.text)
            scrubber.learn(content.text);
    }
}
/** A body as scrubbed text of at most `limit` characters, or a note if it is not text. */
async function showBody(body, archive, scrubber, limit) {
    const content = await readBody(body, archive, limit + MARGIN);
    if (!content)
        return null;
    if (content.text === undefined)
        return `[binary, ${content.size} bytes]`;
    const options = { code: /javascript|ecmascript|css/.test(body?.mimeType ?? "") };
    if (content.size <= limit)
        return scrubber.scrub(content.text, options);
    const [shown] = scrubber.scrubAcross([content.text.slice(0, limit), content.text.slice(limit)], options);
    return content.size > limit + MARGIN || content.text.length > limit
        ? `${shown}… [cut; ${content.size} bytes in all]`
        : (shown ?? null);
}
function looksLikeText(bytes) {
    // The sample may end inside a character.
    const sample = bytes.subarray(0, 512);
    return (!sample.includes(0) && [0, 1, 2, 3].some((less) => (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(sample.subarray(0, Math.max(1, sample.length - less)))));
}
async function readBody(body, archive, limit) {
    const name = body?._file ?? (body?._sha1 && `resources/${body._sha1}`);
    const inline = Buffer.from(body?.text ?? "", body?.encoding === "base64" ? "base64" : "utf8");
    const size = name ? archive.sizes.get(name) : inline.length;
    if (!size)
        return undefined;
    if (/^(?:image\/(?!svg)|video|audio|font)/.test(body?.mimeType ?? ""))
        return { size };
    const bytes = name ? await (0,_archive_js__WEBPACK_IMPORTED_MODULE_1__/* .readStart */ .H6)(archive, name, limit) : inline.subarray(0, limit);
    const isForm = body?.mimeType?.startsWith("multipart/");
    return isForm || looksLikeText(bytes) ? { text: bytes.toString("utf8"), size } : { size };
}


/***/ }),

/***/ 54644:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ writeSessionSpec)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67941);
/* harmony import */ var _language_ui_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36695);
/* harmony import */ var _support_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66935);
/* harmony import */ var _support_template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88882);
/** Words the actions of a recorded session as a `.web.haiku` spec. */





const MARKS = /\[REDACTED(?::(\w+)|[A-Z ]*)\]/g;
/** Fields of a step that are not templates. */
const NOT_TEXT = new Set(["kind", "is", "role", "noun", "match", "state", "action", "key", "comparison", "modifiers"]);
function writeSessionSpec(session, scrubber) {
    const { title, startUrl, actions, comments } = session;
    const origin = startUrl && /^https?:/.test(startUrl) && URL.canParse(startUrl) ? new URL(startUrl).origin : undefined;
    const variables = new Set();
    const problems = [];
    const secrets = new Map();
    const oneLine = (text) => scrubber.scrub(text).replace(/\s+/g, " ").trim();
    // A credential in an address or a value becomes a variable.
    const toTemplate = (text) => (0,_support_template_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeTemplate */ .s5)(scrubber.scrub(session.secrets?.mask(text) ?? text)).replace(MARKS, (_mark, name, at) => {
        if (name)
            return `\${${name}}`;
        const key = `${at} ${text}`;
        if (!secrets.has(key))
            secrets.set(key, `SECRET_${secrets.size + 1}`);
        return `\${${secrets.get(key)}}`;
    });
    const word = (step, secret) => {
        const isAddressCheck = step.kind === "expect" && step.condition.is === "url" && step.condition.match === "equals";
        const json = JSON.stringify(step, (key, value) => {
            if (typeof value !== "string" || NOT_TEXT.has(key))
                return value;
            const isLocal = (key === "url" || (key === "text" && isAddressCheck)) &&
                origin &&
                (value === origin || /^\/(?!\/)/.test(value.slice(origin.length))) &&
                value.startsWith(origin);
            const template = secret && value === `\${${secret}}` ? value : toTemplate(isLocal ? value.slice(origin.length) || "/" : value);
            for (const name of (0,_support_template_js__WEBPACK_IMPORTED_MODULE_4__/* .referencesIn */ .ii)(template))
                variables.add(name);
            return template;
        });
        return (0,_language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)(JSON.parse(json));
    };
    const lines = [];
    const firstStep = actions.flatMap(({ steps, sentence }) => sentence && !isHeader(sentence) ? ((0,_language_ui_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readSteps */ .I$)(sentence) ?? []) : steps)[0];
    if (startUrl && firstStep?.kind !== "goto")
        lines.push(word({ kind: "goto", url: startUrl }, undefined));
    for (const [index, action] of actions.entries()) {
        lines.push(...(comments?.get(index) ?? []).map((comment) => `// ${oneLine(comment)}`));
        if (action.error)
            lines.push(`// This failed in the recording: ${oneLine(action.error)}`);
        if (action.sentence) {
            lines.push(`${isHeader(action.sentence) ? "// " : ""}${oneLine(action.sentence)}`);
            for (const name of (0,_support_template_js__WEBPACK_IMPORTED_MODULE_4__/* .referencesIn */ .ii)(action.sentence))
                variables.add(name);
        }
        const check = arrivalCheck(action, actions[index - 1], actions[index + 1]);
        lines.push(...[...action.steps, ...check].map((step) => word(step, action.secret)));
        if (action.problem) {
            const problem = oneLine(`Action ${index + 1} (${action.verb}) was not carried over: ${action.problem}`);
            problems.push(problem);
            lines.push(`// ${problem}.${action.selector ? ` Selector: ${oneLine(action.selector)}` : ""}`, `TODO: write action ${index + 1}.`);
        }
    }
    const unnamedSecrets = [...variables].filter((name) => !(0,_support_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .isSecretName */ .eh)(name));
    const settings = { url: origin, secrets: unnamedSecrets.length > 0 ? unnamedSecrets : undefined };
    const frontmatter = origin || settings.secrets ? `---\n${(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)(settings)}---\n` : "";
    return { text: `${frontmatter}# ${oneLine(title)}\n${lines.join("\n")}\n`, variables: [...variables], problems };
}
/** The steps that a block or a "Run" led to follow it in the recording, so it must not run again. */
function isHeader(sentence) {
    return sentence.endsWith(":") || ((0,_language_ui_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readSteps */ .I$)(sentence)?.every(({ kind }) => kind === "run") ?? false);
}
/** Where an action led, unless that was true before it, or the path holds a number, which may differ at the next run. */
function arrivalCheck(action, before, after) {
    const isArrival = (other) => other?.verb === "Navigate to" && other.isEffect === true;
    if (!isArrival(action) || isArrival(after) || !before || before.isEffect || before.tab !== action.tab)
        return [];
    const pathOf = (url = "") => URL.canParse(url) ? new URL(url).pathname + (/#\/[^?]*/.exec(url)?.[0] ?? "") : "";
    const path = pathOf(action.url);
    if (before.url?.includes(path) || !/^[a-z/#_.-]{2,80}$/i.test(path))
        return [];
    return [{ kind: "expect", condition: { is: "url", text: { text: path, quoted: true }, match: "contains" } }];
}


/***/ }),

/***/ 69976:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ loadProject),
/* harmony export */   u: () => (/* binding */ findConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
/* harmony import */ var _settings_schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15315);
/* harmony import */ var _settings_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84611);





const CONFIG_NAMES = ["haiku.config.yaml", "haiku.config.yml"];
/** Looks for the config in `cwd` and above, as far as the top of the git repository. */
function loadProject(cwd) {
    const path = findConfig(cwd);
    if (!path)
        return { root: cwd, config: {} };
    const file = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)(path, cwd);
    const text = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.readUserText)(path, { shownAs: file });
    return { root: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), config: (0,_settings_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSettings */ .P)(text, _settings_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .configSchema */ .Q, { file, firstLine: 1, code: "config" }) };
}
function findConfig(from) {
    for (let folder = from;; folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        const path = CONFIG_NAMES.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).find((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(candidate));
        if (path || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git")) || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder)
            return path;
    }
}


/***/ }),

/***/ 15315:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ configSchema),
/* harmony export */   U: () => (/* binding */ frontmatterSchema)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63619);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);

const described = (schema, description) => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(schema.check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .describe */ .q0y(description)));
const scalar = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()]), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(String));
const list = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP())]), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((value) => (typeof value === "string" ? [value] : value)));
/** Like `list`, and also takes `a, b` on one line. */
const words = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(list(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((values) => values.flatMap((value) => value.split(",").map((word) => word.trim())).filter(Boolean)));
const wholeNumber = (least) => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(/^\d+$/))]), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi(Number)), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._gte */ .qm(least)));
const duration = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._positive */ .NC()), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(/^(?=.*[1-9])\d+(\.\d+)? ?(ms|s|m)?$/))]), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((value) => {
    const unit = /\d ?s$/.test(String(value)) ? 1000 : /m$/.test(String(value)) ? 60_000 : 1;
    return Math.ceil(Number.parseFloat(String(value)) * unit);
}));
const viewport = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([
    zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._regex */ .Fk(/^[1-9]\d* ?[x×] ?[1-9]\d*$/)),
    zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ width: wholeNumber(1), height: wholeNumber(1) }),
]), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((value) => {
    if (typeof value !== "string")
        return value;
    const [width = 0, height = 0] = value.split(/[x×]/).map(Number);
    return { width, height };
}));
const sharedKeys = {
    url: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the address where scenarios start, such as http://localhost:3000"),
    app: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "an iOS bundle id, or the path of an .app"),
    device: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the name or UDID of a simulator"),
    vars: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), scalar()), "a map of variable names to values"),
    secrets: described(words(), "a list of the names of secret variables"),
    viewport: described(viewport(), "a window size, such as 1280x720"),
    timeout: described(duration(), "how long a step may take: milliseconds, or a time such as 10s"),
    retries: described(wholeNumber(0), "how many times to run a failed scenario again, from 0"),
    auth: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the path of a saved sign-in, or the name of a scenario that signs in"),
    ignore: described(list(), "a list of texts or /patterns/ that health checks pass over"),
};
/** Each description completes the sentence "It should be …" in an error message. */
const frontmatterSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    ...sharedKeys,
    sources: described(words(), "a list of the source files, folders or globs under test"),
    session: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["clean", "shared"]), "clean, or shared for scenarios that go on from one another"),
    tags: described(words(), "a list of tags"),
});
const configSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    ...sharedKeys,
    specs: described(list(), "a list of the paths or globs to run when none is given"),
    pages: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), "a map of page names to addresses"),
    start: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the command that starts the app"),
    waitOn: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "an address that answers once the app is up"),
    startTimeout: described(duration(), "how long the app may take to start: milliseconds, or a time such as 90s"),
    browser: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "chromium, chrome, msedge, firefox or webkit"),
    workers: described(wholeNumber(1), "how many scenarios run at once, from 1"),
    isolation: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["reset", "context"]), "reset (reuse a cleaned page) or context (always a new one)"),
    outputDir: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the folder for results"),
    cacheDir: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the folder of the compile cache"),
    cacheMode: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["hybrid", "record", "replay"]), "hybrid, record or replay"),
    durations: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "the path of a committed summary.json by which shards are balanced"),
    model: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), "a GGUF file, the name of a pulled model, or the address of a local server"),
    includeHosts: described(words(), "a list of the only hosts whose requests are extracted"),
    excludeHosts: described(words(), "a list of hosts whose requests are not extracted"),
});


/***/ }),

/***/ 84611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseSettings)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23945);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63619);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29396);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _support_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16484);




/** Reads frontmatter or a config file. `firstLine` is where `text` starts in `file`. */
function parseSettings(text, schema, { file, firstLine, code }) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    // The failsafe schema keeps every scalar as typed, so that 01234, 1.10 and "no" survive as variables.
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(undoTypography(text), { schema: "failsafe", lineCounter, prettyErrors: false });
    const fail = (offset, message, hint) => {
        const { line, col } = lineCounter.linePos(offset);
        // The line itself is left out, since it may hold a secret.
        const position = { file, line: firstLine + Math.max(line, 1) - 1, column: Math.max(col, 1) };
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF(code, message, { position, hint });
    };
    const [syntax] = document.errors;
    if (syntax) {
        const hint = 'Write one "key: value" a line, indent with spaces, and quote a value that holds ": " or starts with a symbol.';
        fail(syntax.pos[0], `This is not valid YAML: ${syntax.message}.`, hint);
    }
    if (document.contents !== null && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents)) {
        fail(0, "Settings must be a list of keys and values.", 'Write one "key: value" a line, with a space after the colon.');
    }
    const known = Object.keys(schema.shape);
    const settings = {};
    for (const [written, value] of entriesOf(document, fail)) {
        const key = known.find((name) => name.toLowerCase() === written.replace(/[-_]/g, "").toLowerCase());
        const keyOffset = offsetOfKey(document, written);
        const field = key && schema.shape[key];
        if (!key || !field) {
            const guess = (0,_support_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .p)(written, known);
            return fail(keyOffset, `Unknown key "${written}".`, guess ? `Did you mean "${guess}"?` : `The keys are: ${known.join(", ")}.`);
        }
        if (value === "" || value === null)
            continue;
        const parsed = zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .safeParse */ .xL(field, value);
        if (parsed.success)
            settings[key] = parsed.data;
        else {
            const given = key === "vars" ? "this value" : JSON.stringify(value).slice(0, 80);
            fail(keyOffset, `"${written}" cannot be ${given}.`, `It should be ${describeField(field)}.`);
        }
    }
    return settings;
}
function describeField(field) {
    const inner = field instanceof zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .ZodMiniOptional */ .Xz9 ? field.def.innerType : field;
    return zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .globalRegistry */ .fd.get(inner)?.description ?? "something else";
}
function entriesOf(document, fail) {
    try {
        return Object.entries(document.toJS() ?? {});
    }
    catch (error) {
        return fail(0, `This is not valid YAML: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}.`, "Quote a value that starts with * or &.");
    }
}
function offsetOfKey(document, name) {
    const keys = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(document.contents) ? document.contents.items.map((pair) => pair.key) : [];
    return keys.filter(yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn).find((key) => key.value === name)?.range?.[0] ?? 0;
}
/** What word processors and web pages do to YAML: no-break spaces, tabs, curly quotes round a value, bullets. */
function undoTypography(text) {
    return text
        .normalize("NFC")
        .replace(/[\u00a0\u202f\u2007]/g, " ")
        .replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length))
        .replace(/^( *)[•–—] /gm, "$1- ")
        .replace(/(?<=(?::|^ *-|[[,]) *)(?:“([^“”\n]*)”|‘([^‘\n]*)’)(?= *(?:$|[,\]}:#]))/gm, (whole, double, single) => (double ?? single ?? whole).includes('"') ? whole : JSON.stringify(double ?? single));
}


/***/ }),

/***/ 16484:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** The candidate that `word` is most likely a slip for, if any is close. */
function nearest(word, candidates) {
    const wanted = word.toLowerCase();
    let best;
    let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;
    for (const candidate of candidates) {
        const gap = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, candidate.toLowerCase());
        if (gap < bestDistance)
            [best, bestDistance] = [candidate, gap];
    }
    return best;
}


/***/ }),

/***/ 88882:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ii: () => (/* binding */ referencesIn),
/* harmony export */   ou: () => (/* binding */ fillTemplate),
/* harmony export */   s5: () => (/* binding */ escapeTemplate)
/* harmony export */ });
/**
 * Text in a step is a template. `$NAME` and `${any name}` are references, `$5` is text, and `$$NAME` is the text
 * `$NAME`. Artifacts hold templates, so a variable's value is never stored.
 */
const REFERENCE = /\$\$(?=\$*[A-Za-z_{])|\$\{([^{}\n]+)\}|\$([A-Za-z_][A-Za-z0-9_]*)/g;
function referencesIn(template) {
    return [...template.matchAll(REFERENCE)].flatMap((match) => match[1] ?? match[2] ?? []);
}
function fillTemplate(template, lookUp) {
    return template.replace(REFERENCE, (_match, braced, bare) => {
        const name = braced ?? bare;
        return name === undefined ? "$" : lookUp(name);
    });
}
/** The template that stands for exactly `text`. */
function escapeTemplate(text) {
    return text.replace(/\$(?=\$*[A-Za-z_{])/g, "$$$$");
}


/***/ })

};
