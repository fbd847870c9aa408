export const id = 4509;
export const ids = [4509];
export const modules = {

/***/ 16927:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ flatten)
/* harmony export */ });
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const APART = new Set(["cell", "gridcell", "columnheader", "rowheader", "row", "listitem", "button"]);
/** Padding this wide between two inline runs reads as a space; a highlight within a word has less. */
const WORD_GAP = 4;
function flatten(root, form) {
    const parts = [];
    const starts = [];
    const ends = [];
    let length = 0;
    let transformed = false;
    let last;
    let boundary = "none";
    const cross = (node) => {
        if (node.inline)
            return;
        if (APART.has(node.role) || node.role === "text" || node.tag === "br")
            boundary = "apart";
        else if (boundary === "none")
            boundary = "block";
    };
    const visit = (node) => {
        const at = starts.push(length) - 1;
        cross(node);
        const text = ownText(node, form);
        if (text) {
            const joint = last ? jointOf(last, { text, box: node.box }, boundary) : "";
            parts.push(joint, text);
            length += joint.length + text.length;
            transformed ||= node.shown !== undefined;
            last = { text, box: node.box };
            if (text !== " " || joint)
                boundary = "none";
        }
        for (const child of node.children)
            visit(child);
        cross(node);
        ends[at] = length;
    };
    visit(root);
    return { text: parts.join(""), starts, ends, transformed };
}
function ownText(node, form) {
    return node.visible && node.role === "text" ? (form === "shown" && node.shown) || node.name : undefined;
}
function jointOf(left, right, boundary) {
    if (boundary === "apart")
        return "\n";
    const [a, b] = [left.box, right.box];
    const level = a.width > 0 && b.width > 0 && a.y < b.y + b.height - 2 && b.y < a.y + a.height - 2;
    const gap = b.x - a.x - a.width;
    if (boundary === "none")
        return level && gap >= WORD_GAP ? " " : "";
    // Flex items that touch, such as "$", "5" and ".50", read as one; two words in separate blocks never do.
    const words = WORD_CHARACTER.test(left.text.at(-1) ?? "") && WORD_CHARACTER.test(right.text[0] ?? "");
    return level && Math.abs(gap) <= 1 && !words ? "" : "\n";
}


/***/ }),

/***/ 71942:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cz: () => (/* binding */ showsText),
/* harmony export */   Fm: () => (/* binding */ matchesText),
/* harmony export */   Q6: () => (/* binding */ visibleText),
/* harmony export */   j7: () => (/* binding */ normalise)
/* harmony export */ });
/* harmony import */ var _support_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48080);
/* harmony import */ var _flatten_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16927);


const WORD = /[\p{L}\p{N}\p{M}_]/u;
/** Scripts that put no spaces between words, so that any character may start one. Korean glues particles on. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Hangul}]/u;
const EMAIL = /^[^\s@]+@[^\s@]+\.\w+$/;
const PLAIN = /^[!-~]+(?: [!-~]+)*$/;
/** As written in the source, on one line. */
function visibleText(node) {
    return normalise((0,_flatten_js__WEBPACK_IMPORTED_MODULE_1__/* .flatten */ .B)(node, "written").text);
}
/** What is typed in a field counts only when `node` is that field: typing "Dune" does not make "Dune" appear. */
function showsText(node, wording, match = "contains") {
    if (node.value !== undefined && node.role !== "text" && matchesText(node.value, wording, match))
        return true;
    const written = (0,_flatten_js__WEBPACK_IMPORTED_MODULE_1__/* .flatten */ .B)(node, "written");
    if (node.value && written.text === "")
        return false;
    if (matchesText(written.text, wording, match))
        return true;
    return written.transformed && matchesText((0,_flatten_js__WEBPACK_IMPORTED_MODULE_1__/* .flatten */ .B)(node, "shown").text, wording, match);
}
function matchesText(actual, wording, match = "contains") {
    if (match === "matches")
        return (0,_support_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesPattern */ .t)(normalise(actual), wording.text);
    const fold = (text) => normalise(wording.quoted ? text : text.toLowerCase());
    // A thin or no-break space inside a number groups its digits, as a comma does.
    const grouped = /\d[\u00a0\u202f\u2009]\d{3}/.test(actual);
    const [text, wanted] = [fold(actual), fold(wording.text)];
    if (match === "equals" || wanted === "")
        return text === wanted;
    const marked = grouped ? fold(actual.replace(/(?<=\d)[\u00a0\u202f\u2009](?=\d{3}(?!\d))/g, ",")) : text;
    const isWhole = (at) => isBoundary(marked, at, "start") &&
        isBoundary(marked, at + wanted.length, "end") &&
        !(EMAIL.test(wanted) && isInLongerAddress(marked, at, at + wanted.length));
    if (match === "startsWith")
        return text.startsWith(wanted) && isWhole(0);
    if (match === "endsWith")
        return text.endsWith(wanted) && isWhole(text.length - wanted.length);
    for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1))
        if (isWhole(at))
            return true;
    return false;
}
/** Evens out what looks the same: white space, composed accents, typographic quotes, hyphens and the ellipsis. */
function normalise(text) {
    if (PLAIN.test(text))
        return text;
    return text
        .normalize("NFC")
        .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\ufe0f/g, "")
        .replace(/[‘’‚‛ʼ]/g, "'")
        .replace(/[“”„‟]/g, '"')
        .replace(/[\u2010\u2011\u2212]/g, "-")
        .replaceAll("…", "...")
        .replace(/\s+/g, " ")
        .trim();
}
function isBoundary(text, at, side) {
    const [before, after] = [text.slice(Math.max(0, at - 4), at), text.slice(at, at + 4)];
    const [left = "", right = ""] = [[...before].at(-1), [...after][0]];
    if (/\p{M}/u.test(right))
        return false;
    if (WORD.test(left) && WORD.test(right))
        return UNSPACED.test(left) || UNSPACED.test(right);
    if (side === "end") {
        // "5" goes on in "5.50", "5,000", "5:30"; "can" goes on in "can't".
        return !((/\d/.test(left) && /^[.,:']\d/.test(after)) || (/\p{L}/u.test(left) && /^'t\b/i.test(after)));
    }
    if (/\d/.test(right) && /\d[.,:']$|(?:^|[^\p{L}\p{N}.])\.$/u.test(before))
        return false;
    if (/^[.,]\d/.test(after) && /\d/.test(left))
        return false;
    // A minus sign belongs to its number, even across a currency sign; a hyphen in "A-5" or "1-5" does not.
    if (/^\p{Sc}?\d/u.test(after) && /(?:^|[^\p{L}\p{N}])[-–]\p{Sc}?$/u.test(before))
        return false;
    return !(/\p{L}/u.test(right) && /(?:^|\P{L})(?:non|un)-$/iu.test(text.slice(Math.max(0, at - 5), at)));
}
/** lee@example.org is neither ann.lee@example.org nor lee@example.org.uk. */
function isInLongerAddress(text, start, end) {
    return /\w[.+-]$/.test(text.slice(Math.max(0, start - 2), start)) || /^[.-][a-z\d]/.test(text.slice(end, end + 2));
}


/***/ }),

/***/ 33917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ selectorKey)
/* harmony export */ });
/** A selector's key in `UiTree.selected`. */
function selectorKey(selector) {
    return `${selector.kind}:${selector.value}`;
}


/***/ }),

/***/ 48080:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ escapePattern),
/* harmony export */   t: () => (/* binding */ matchesPattern)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);


const LIMIT_MS = 2000;
const TEST = new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script("pattern.test(text)");
let sandbox;
/** Tests a user's regular expression, bare or as `/body/flags`. One that backtracks without end is stopped and refused. */
function matchesPattern(text, source) {
    sandbox = Object.assign(sandbox ?? (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)(), { pattern: compilePattern(source), text });
    try {
        return TEST.runInContext(sandbox, { timeout: LIMIT_MS }) === true;
    }
    catch (cause) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF("spec", `The pattern ${source} was still running after ${LIMIT_MS / 1000} s.`, {
            cause,
            hint: "Take out repeats inside repeats, such as (a+)+.",
        });
    }
}
/** The source of a regular expression that matches exactly `text`. */
function escapePattern(text) {
    return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}
function compilePattern(source) {
    const [, body = source, flags = ""] = /^\/(.+)\/([imsu]*)$/s.exec(source) ?? [];
    try {
        return new RegExp(body, flags);
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF("spec", (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), { cause: error, hint: "Mend the regular expression." });
    }
}


/***/ }),

/***/ 50052:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iosTarget: () => (/* binding */ iosTarget)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _ui_target_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99440);
/* harmony import */ var _app_bundle_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52487);
/* harmony import */ var _app_session_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64386);
/* harmony import */ var _device_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22721);
/* harmony import */ var _driver_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19708);







const iosTarget = (0,_ui_target_js__WEBPACK_IMPORTED_MODULE_2__/* .createUiTarget */ .g)({
    name: "ios",
    compilesByRunning: false,
    // One tree of a busy screen can take 5 s to read.
    defaultTimeoutMs: 10_000,
    connect,
});
async function connect(context) {
    const { signal, trace, log, projectRoot } = context;
    const host = { env: context.options.env, signal, trace, log };
    const devices = new _device_js__WEBPACK_IMPORTED_MODULE_5__/* .Devices */ .u(host);
    return {
        // WebDriverAgent holds one session at a time.
        workers: 1,
        async open({ job, settings }) {
            if (!settings.app) {
                throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF("spec", "This spec does not say which app to launch.", {
                    position: { file: job.file, line: 1 },
                    hint: 'Put "app: com.example.Shop" in its frontmatter or in haiku.config.yaml.',
                });
            }
            const app = await (0,_app_bundle_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveApp */ .A)(settings.app, [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(job.artifactPath), projectRoot], host);
            const session = await _app_session_js__WEBPACK_IMPORTED_MODULE_4__/* .AppSession */ .I.launch(await devices.open(settings.device, app), app.bundleId, host);
            const driver = new _driver_js__WEBPACK_IMPORTED_MODULE_6__/* .IosDriver */ .m(session);
            return {
                driver,
                evidence: () => driver.screenshot().then((content) => [{ kind: "screenshot", extension: "png", content }], () => []),
                close: () => session.close(),
            };
        },
        close: () => devices.close(),
    };
}


/***/ })

};
