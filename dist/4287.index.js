export const id = 4287;
export const ids = [4287,7674];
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

/***/ 2800:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lc: () => (/* binding */ findRun),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   Zc: () => (/* binding */ bareLabel),
/* harmony export */   dD: () => (/* binding */ wordSet),
/* harmony export */   hB: () => (/* binding */ undecorated),
/* harmony export */   ju: () => (/* binding */ identifierWords)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71942);
/** Names and identifiers as lists of comparable words. */

const JUST_WORDS = /^[a-z\d]+(?: [a-z\d]+)*$/i;
const MOST_REMEMBERED = 20_000;
/** What is often written onto another word with nothing between, as in `errorlist` and `savebtn`. */
const GLUED = /(?<=[a-z]{3})(?:list|note|link|btn|button|field|input|msg|message)(?![a-z])/g;
const identifiers = new Map();
/** Lower case, without accents, punctuation or plural endings. */
function wordsOf(text) {
    const plain = text
        .toLowerCase()
        .replaceAll("&", " and ")
        .normalize("NFD")
        .replace(/[\u0300-\u036f'’]/g, "");
    return (plain.match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).map(singular);
}
/** `userEmail`, `user_email` and `user[email]` are all "user" and "email". */
function identifierWords(identifier) {
    let words = identifiers.get(identifier);
    if (!words) {
        if (identifiers.size > MOST_REMEMBERED)
            identifiers.clear();
        words = wordsOf(identifier.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(GLUED, " $&"));
        identifiers.set(identifier, words);
    }
    return words;
}
/** A label without the marks of a form: "Email: *" and "Email (required)" are "Email". */
function bareLabel(text) {
    if (JUST_WORDS.test(text))
        return text;
    const label = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .normalise */ .j7)(text);
    return label.replace(/^\*\s*|(?:\s*(?:[:：*]|\((?:required|optional)\)))+$/gi, "") || label;
}
/** A name without the icons, arrows and counters around it: "+ Add", "Next ›", "Inbox (3)". */
function undecorated(text) {
    if (JUST_WORDS.test(text))
        return text;
    return bareLabel(text)
        .replace(/(?<=\p{L})\s*[([]\d+\+?[)\]]$/u, "")
        .replace(/^(?:[^\p{L}\p{N}\p{Sc}#@-]|-(?!\S))+(?=\p{L})|^[^\p{L}\p{N}\p{Sc}\s-]+\s+/u, "")
        .replace(/(?<=[\p{L}\p{N}\p{M})])(?:\s+[^\p{L}\p{N}\p{Sc}%]+|[.!?…›»→▾▼>]+)$/u, "");
}
/** Where `part` stands in `whole` as a run of words, however they are split: "log in" is in "login page". */
function findRun(whole, part) {
    const wanted = part.join("");
    for (let from = 0; wanted && from < whole.length; from++) {
        let run = "";
        for (let to = from; to < whole.length && wanted.startsWith(run); to++) {
            run += whole[to];
            if (run === wanted)
                return { from, to: to + 1 };
        }
    }
    return undefined;
}
/** A set of words as `wordsOf` gives them. */
function wordSet(words) {
    return new Set(wordsOf(words));
}
function singular(word) {
    if (word.length < 4 || !word.endsWith("s") || /(?:ss|us|is)$|^news$/.test(word))
        return word;
    return word.replace(/(?<=..)ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|s$/, "");
}


/***/ }),

/***/ 81577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UB: () => (/* binding */ DEFAULT_MODEL),
/* harmony export */   Xq: () => (/* binding */ formatSize),
/* harmony export */   yh: () => (/* binding */ CATALOGUE)
/* harmony export */ });
/** The models that `haiku model pull` knows by name. Both are under the Apache 2.0 licence. */
const DEFAULT_MODEL = "qwen2.5-coder-7b";
const CATALOGUE = new Map([
    [
        DEFAULT_MODEL,
        {
            path: "Qwen/Qwen2.5-Coder-7B-Instruct-GGUF/resolve/13fb94bfda8c8cf22497dc57b78f391a9acb426a/qwen2.5-coder-7b-instruct-q4_k_m.gguf",
            bytes: 4_683_073_536,
            sha256: "509287f78cb4d4cf6b3843734733b914b2c158e43e22a7f4bf5e963800894d3c",
        },
    ],
    [
        "qwen2.5-coder-1.5b",
        {
            path: "Qwen/Qwen2.5-Coder-1.5B-Instruct-GGUF/resolve/f86cb2c1fa58255f8052cc32aeede1b7482d4361/qwen2.5-coder-1.5b-instruct-q4_k_m.gguf",
            bytes: 1_117_320_768,
            sha256: "cc324af070c2ecbfd324a30884d2f951a7ff756aba85cb811a6ec436933bb046",
        },
    ],
]);
function formatSize(bytes) {
    return bytes >= 1e9 ? `${(bytes / 1e9).toFixed(1)} GB` : `${Math.ceil(bytes / 1e6)} MB`;
}


/***/ }),

/***/ 33517:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ textsIn),
/* harmony export */   JN: () => (/* binding */ readAnswer),
/* harmony export */   oA: () => (/* binding */ turnsOf),
/* harmony export */   pP: () => (/* binding */ schemaOf)
/* harmony export */ });
/** The one interface to local inference. Only a compile or a recording asks anything of it. */
function schemaOf({ fields }) {
    return { type: "object", properties: fields, required: Object.keys(fields), additionalProperties: false };
}
function turnsOf({ examples = [], input }) {
    return [
        ...examples.flatMap(([asked, answer]) => [
            { role: "user", content: asked },
            { role: "assistant", content: JSON.stringify(answer) },
        ]),
        { role: "user", content: input },
    ];
}
function readAnswer(reply) {
    const bare = reply.replace(/^\s*<think>[\s\S]*?<\/think>/, "");
    try {
        return JSON.parse(bare.slice(bare.indexOf("{"), bare.lastIndexOf("}") + 1));
    }
    catch {
        return {};
    }
}
function textsIn(value) {
    return Array.isArray(value) && value.every((item) => typeof item === "string") ? value : [];
}


/***/ }),

/***/ 87674:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   modelOf: () => (/* binding */ modelOf)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33517);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12239);



const models = new WeakMap();
function modelOf(context) {
    if (!models.has(context)) {
        const source = (0,_source_js__WEBPACK_IMPORTED_MODULE_1__/* .findSource */ .TC)(context.options, context.projectRoot);
        models.set(context, source && openModel(source, context));
    }
    return models.get(context);
}
function openModel(source, context) {
    let engine;
    let queue = Promise.resolve();
    const answer = async (question) => {
        engine ??= loadEngine(source, context);
        const input = context.redactor.scrub(question.input);
        const reply = await (await engine)({ ...question, input }).finally(() => {
            if (context.signal.aborted)
                throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("interrupted", "The run was interrupted.");
        });
        // The question is not logged: the page's text may hold a secret that is not known to be one yet.
        context.trace.write("model", { job: question.instructions.split(".", 1)[0], characters: input.length });
        return (0,_model_js__WEBPACK_IMPORTED_MODULE_2__/* .readAnswer */ .JN)(reply);
    };
    return {
        ask(question) {
            const answered = queue.then(() => answer(question));
            queue = answered.catch(() => { });
            return answered;
        },
    };
}
async function loadEngine(source, context) {
    return source.kind === "server"
        ? (await __webpack_require__.e(/* import() */ 6241).then(__webpack_require__.bind(__webpack_require__, 56241))).connectServer(source.address, context)
        : (await Promise.all(/* import() */[__webpack_require__.e(4434), __webpack_require__.e(3857)]).then(__webpack_require__.bind(__webpack_require__, 13857))).loadLlama(source.path, context);
}


/***/ }),

/***/ 18098:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hl: () => (/* binding */ findDifference),
/* harmony export */   Tf: () => (/* binding */ LIGHT_WORDS),
/* harmony export */   YV: () => (/* binding */ FILLERS),
/* harmony export */   wK: () => (/* binding */ isPlaceholder),
/* harmony export */   yk: () => (/* binding */ senseOf)
/* harmony export */ });
/* harmony import */ var _locate_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2800);
/** What no rewording may change, in a UI sentence or a backend one: its numbers, bounds and denials. */

const COUNTS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const ORDINALS = "zeroth first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
const OTHER_NUMBERS = { twice: "2", thrice: "3", dozen: "12", hundred: "100", last: "last" };
const DENIALS = /^(?:not|no|never|none|nothing|nowhere|neither|nor|without|except|unless|cannot|\w+n['’]t|unable|avoid\w*|refrain\w*|ignor(?:e|es|ing)|disregard\w*|lack\w*|omit\w*|exclud\w*|differ\w*|unlike|absent|absence|missing|gone|hidden|invisible|vanish\w*|disappear\w*)$/;
const BOUNDS = [
    [/\bat least\b|\bno (?:less|fewer) than\b|\bor (?:more|greater|higher|above)\b|\bminimum of\b|>=/g, "at least"],
    [/\bat most\b|\bno more than\b|\bor (?:less|fewer|lower|below)\b|\bup to\b|\bmaximum of\b|<=/g, "at most"],
    [/\b(?:more|greater|higher|larger|bigger) than\b|\bexceeds?\b|\b(?:over|above)(?= -?\d)| > /g, "more than"],
    [/\b(?:less|fewer|lower|smaller) than\b|\b(?:under|below)(?= -?\d)| < /g, "less than"],
    [/\b(?:starts?|begins?|starting|beginning) with\b/g, "starts with"],
    [/\b(?:ends?|ending|finish(?:es)?) (?:with|in)\b/g, "ends with"],
];
const FILLER_WORDS = "also now just simply really actually actual real indeed please kindly quickly carefully gently";
const FILLERS = (0,_locate_words_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)(FILLER_WORDS);
/** Words that a rewording may lose or gain. */
const LIGHT_WORDS = (0,_locate_words_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)(`
  ${FILLER_WORDS} a an the this that these those my our your its their i we you he she they it me us there here
  given when then and again finally immediately to of in into inside within on onto at as for from with by
  is are am was were be been being should must shall will would can do does did has have had get got s which
  named called labelled labeled titled
`);
/** An import leaves such a sentence for a person to write, and no model may make a step of it. */
function isPlaceholder(sentence) {
    return /^\W*(?:TODO|FIXME|TBD)\b/i.test(sentence);
}
/** `prose` is a sentence with its quotations taken out. */
function senseOf(prose) {
    const sense = { numbers: [], bounds: [], denials: 0, words: [] };
    let rest = prose.toLowerCase();
    for (const [pattern, bound] of BOUNDS) {
        rest = rest.replace(pattern, () => {
            sense.bounds.push(bound);
            return " ";
        });
    }
    for (const word of rest.match(/(?<![\p{L}\d])-?\d+(?:\.\d+)?(?:st|nd|rd|th)?|[\p{L}_][\p{L}\p{N}_'’]*/gu) ?? []) {
        // In "1 second" it is a unit.
        const number = word === "second" && /\b(?:\d+|a|one) second\b/.test(rest) ? undefined : numberOf(word);
        if (number !== undefined)
            sense.numbers.push(number);
        else if (DENIALS.test(word))
            sense.denials++;
        else
            sense.words.push(word);
    }
    return sense;
}
/** Says how two lists differ, whatever their order. */
function findDifference(what, said, read) {
    const left = [...said];
    for (const item of read) {
        if (!left.includes(item))
            return `it adds the ${what} ${item}`;
        left.splice(left.indexOf(item), 1);
    }
    return left[0] === undefined ? undefined : `it leaves out the ${what} ${left[0]}`;
}
function numberOf(word) {
    if (/^-?\d/.test(word))
        return word.replace(/[a-z]+$/, "");
    const index = Math.max(COUNTS.indexOf(word), ORDINALS.indexOf(word));
    return index >= 0 ? `${index}` : Object.hasOwn(OTHER_NUMBERS, word) ? OTHER_NUMBERS[word] : undefined;
}


/***/ }),

/***/ 12239:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ch: () => (/* binding */ modelFolder),
/* harmony export */   TC: () => (/* binding */ findSource),
/* harmony export */   sP: () => (/* binding */ pulledPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _catalogue_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81577);
/** Which model the user means. Nothing is loaded or contacted here. */




/** Holds the pulled models and the engine. */
function modelFolder(env) {
    const cache = env.XDG_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.HOME || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".cache");
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(env.HAIKU_MODEL_DIR || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(cache, "haiku", "model"));
}
function pulledPath(name, env) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(modelFolder(env), `${name.replace(/\.gguf$/, "")}.gguf`);
}
/** With none named, the default model is used if it has been pulled. */
function findSource({ model, cwd, env }, projectRoot) {
    if (model === false)
        return undefined;
    if (!model) {
        const path = pulledPath(_catalogue_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_MODEL */ .UB, env);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? { kind: "file", path } : undefined;
    }
    if (/^[a-z][a-z\d+.-]+:\/\//i.test(model))
        return { kind: "server", address: model };
    if (/^(?:[\w.-]+|\[[\d:a-f]+\]):\d+(?:[/#]|$)/i.test(model))
        return { kind: "server", address: `http://${model}` };
    const written = model.replace(/^~(?=\/)/, env.HOME || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)());
    const [here, pulled] = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, written), pulledPath(written, env)];
    const found = [here, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(projectRoot, written), pulled].find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
    return { kind: "file", path: found ?? (/[\\/]|\.gguf$/.test(written) ? here : pulled) };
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

/***/ 54287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planWithModel: () => (/* binding */ planWithModel),
  requireModelForGoals: () => (/* binding */ requireModelForGoals)
});

// EXTERNAL MODULE: ./lib/src/model/open.js
var model_open = __webpack_require__(87674);
// EXTERNAL MODULE: ./lib/src/model/sense.js
var sense = __webpack_require__(18098);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/ui/program.js
var program = __webpack_require__(93821);
// EXTERNAL MODULE: ./lib/src/ui/sim/read.js + 1 modules
var read = __webpack_require__(45690);
;// CONCATENATED MODULE: ./lib/src/ui/plan/kept.js
/** What a model made of a spec's sentences when it was last compiled. */



/** A sentence is known by its scenario and its words; once it has moved, by its words if they had one reading. */
function recallReadings(previous) {
    const byPlace = new Map();
    const byText = new Map();
    for (const flow of flowsOf(previous)) {
        for (const { text, reading } of (0,program/* linesOf */.Dx)(flow.body)) {
            byPlace.set(keyOf(flow, text), [...(byPlace.get(keyOf(flow, text)) ?? []), reading]);
            byText.set(text, !byText.has(text) || byText.get(text) === reading ? reading : undefined);
        }
    }
    return (flow, text) => {
        const here = byPlace.get(keyOf(flow, text));
        return here?.length ? here.shift() : byText.get(text);
    };
}
function keyOf({ file, scenario }, text) {
    return JSON.stringify([file, scenario, text]);
}
function flowsOf(previous) {
    try {
        return previous && /^ +model "/m.test(previous) ? (0,read/* readSim */.I)(previous, "").flows : [];
    }
    catch (error) {
        // A damaged artifact is about to be replaced.
        if (error instanceof errors/* HaikuError */.fF)
            return [];
        throw error;
    }
}

// EXTERNAL MODULE: ./lib/src/ui/plan/plan.js + 1 modules
var plan_plan = __webpack_require__(62862);
;// CONCATENATED MODULE: ./lib/src/ui/plan/assisted.js
/** Plans a spec with the grammar, the readings that were kept, and the model for what is left. */






async function planWithModel(spec, context, { previous, live }) {
    const rewritings = new Map();
    const plan = () => (0,plan_plan/* planSpec */.N)(spec, context, {
        recall: recallReadings(context.options.fresh ? undefined : previous),
        rewrite(text) {
            if (!(0,sense/* isPlaceholder */.wK)(text) && !rewritings.has(text))
                rewritings.set(text, undefined);
            return rewritings.get(text);
        },
        live,
    });
    const first = plan();
    const model = rewritings.size > 0 ? (0,model_open.modelOf)(context) : undefined;
    if (!model)
        return first;
    const { rewriteSentence } = await Promise.all(/* import() */[__webpack_require__.e(9751), __webpack_require__.e(4924)]).then(__webpack_require__.bind(__webpack_require__, 19751));
    for (const text of [...rewritings.keys()])
        rewritings.set(text, await rewriteSentence(model, text));
    return plan();
}
/** Goals are understood with no model, and cannot be compiled without one. */
function requireModelForGoals(plan, spec, context) {
    for (const flow of plan.program.flows) {
        const goal = (0,program/* linesOf */.Dx)(flow.body).find(program/* isOpen */.nT);
        if (!goal || (0,model_open.modelOf)(context))
            continue;
        throw new errors/* HaikuError */.fF("model", "A goal needs a model to work out its steps.", {
            position: { file: flow.file ?? spec.file, line: goal.line, source: goal.text },
            hint: 'Run "haiku model pull" or pass --model. Or write out the steps, one action a sentence.',
        });
    }
    return plan;
}


/***/ }),

/***/ 62862:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ planSpec)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/src/spec/load.js
var load = __webpack_require__(3814);
// EXTERNAL MODULE: ./lib/src/spec/names.js
var names = __webpack_require__(31872);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/support/files.js + 1 modules
var files = __webpack_require__(13532);
// EXTERNAL MODULE: ./lib/src/support/nearest.js
var nearest = __webpack_require__(16484);
// EXTERNAL MODULE: ./lib/src/ui/auth.js
var ui_auth = __webpack_require__(4207);
// EXTERNAL MODULE: ./lib/src/language/ui/phrase.js + 3 modules
var phrase = __webpack_require__(67941);
// EXTERNAL MODULE: ./lib/src/language/ui/read.js + 41 modules
var read = __webpack_require__(36695);
// EXTERNAL MODULE: ./lib/src/run/result.js
var result = __webpack_require__(28079);
// EXTERNAL MODULE: ./lib/src/spec/spec.js
var spec_spec = __webpack_require__(50701);
// EXTERNAL MODULE: ./lib/src/ui/program.js
var program = __webpack_require__(93821);
// EXTERNAL MODULE: ./lib/src/ui/templates.js
var templates = __webpack_require__(10118);
// EXTERNAL MODULE: ./lib/src/ui/plan/unsupported.js
var plan_unsupported = __webpack_require__(32478);
;// CONCATENATED MODULE: ./lib/src/ui/plan/sentences.js
/** A scenario's sentences as lines of a program. Only a compile loads this, and with it the grammar. */








const JAVASCRIPT = ["", "js", "javascript", "mjs"];
const CHECKS_CODE = /^(?:verify|check|assert|ensure)(?: that| with)? (?:this|the following) (?:javascript|js|script|code)(?: (?:is|returns|gives) true| passes)?[:.]?$/i;
function planLines(sentences, reader, isNested = false) {
    const lines = [];
    for (const sentence of sentences) {
        const reading = { line: sentence.line, text: sentence.text, understood: "no", steps: [] };
        reader.readings.push(reading);
        const kept = reader.help?.recall(reader.flow, sentence.text);
        const children = planLines(sentence.children ?? [], reader, true);
        try {
            const read = readWithHelp(sentence, kept, reader);
            const { steps } = read;
            Object.assign(reading, { understood: "grammar", reading: steps.map((step) => (0,phrase/* phrase */.MZ)(step)).join(" ") });
            if (read.reading !== undefined)
                Object.assign(reading, { understood: "model", wording: read.reading });
            if (read.draft?.goal !== undefined)
                reading.warnings = ["A model works out its steps when the spec is compiled."];
            reading.steps = steps.map(toShownStep);
            placeLine(sentence, read, children, lines, reader);
        }
        catch (error) {
            const problem = (0,result/* toProblem */.H)(error);
            reading.error = { ...problem, position: problem.position ?? (0,spec_spec/* positionIn */.N)(reader.spec, sentence) };
        }
    }
    if (!isNested)
        requireChecksAfterGoals(lines, reader);
    return lines;
}
/** The model's word that a goal was reached is no evidence, so a check must come before the next goal or the end. */
function requireChecksAfterGoals(lines, { readings, spec }) {
    let unproven;
    const blame = (goal) => {
        const reading = readings.findLast(({ line, text }) => line === goal?.line && text === goal.text);
        if (!reading || readings.some(({ error }) => error))
            return;
        const position = { file: spec.file, line: reading.line, source: spec.text.split("\n")[reading.line - 1] };
        const hint = 'Say how to tell that it was reached: Verify "…" is visible.';
        reading.error = { code: "spec", message: "A goal needs a check after it.", position, hint };
    };
    for (const entry of (0,program/* walk */.GG)([...lines])) {
        if (!(0,program/* isLine */.PA)(entry)) {
            if (entry.step.kind === "expect" || (entry.step.kind === "wait" && entry.step.condition))
                unproven = undefined;
        }
        else if (/^\W*goal\W*:/i.test(entry.text)) {
            blame(unproven);
            unproven = entry;
        }
    }
    blame(unproven);
}
function readWithHelp(sentence, kept, { spec, columns, help }) {
    const text = sentence.text.replace(/<([^<>]+)>/g, (whole, name) => {
        const column = columns.find((known) => known.toLowerCase() === name.trim().toLowerCase());
        return column === undefined ? whole : `\${${column}}`;
    });
    const fromModel = (wording) => ({
        steps: readSteps(wording, sentence, spec),
        reading: wording,
        draft: { text },
    });
    if (kept !== undefined && (0,read/* readSentence */.M5)(kept).understood)
        return fromModel(kept);
    try {
        const steps = readSteps(text, sentence, spec);
        return { steps, draft: { text, ...(steps.length === 1 && steps[0]?.kind === "goal" && { goal: steps[0].goal }) } };
    }
    catch (refusal) {
        if (!(refusal instanceof errors/* HaikuError */.fF) || refusal.code !== "not-understood")
            throw refusal;
        const rewriting = sentence.code || sentence.table || sentence.children ? undefined : help?.rewrite(text);
        if (!rewriting)
            throw refusal;
        if (rewriting.wording !== undefined)
            return fromModel(rewriting.wording);
        if (help?.live)
            return { steps: [], draft: { text, refusal } };
        const hint = [rewriting.objection, refusal.hint].filter(Boolean).join("\n");
        throw new errors/* HaikuError */.fF(refusal.code, refusal.message, { position: refusal.position, hint });
    }
}
/** To those who read `check --json`, "there are no errors" is a check of absence, and closing is a click. */
function toShownStep(step) {
    if (step.kind === "dismiss")
        return { ...step, kind: "click", closes: true };
    return step.kind === "expect" && step.condition.is === "healthy" ? { ...step, negated: true } : step;
}
function readSteps(text, sentence, spec) {
    if (sentence.code && !JAVASCRIPT.includes(sentence.code.language.toLowerCase())) {
        refuse(`A code block must be JavaScript, and this one is ${sentence.code.language}.`, "Open it with ```js.");
    }
    const code = sentence.code?.text ?? "";
    if (code && CHECKS_CODE.test(text))
        return [{ kind: "expect", condition: { is: "script", code } }];
    const reading = (0,read/* readSentence */.M5)(text);
    if (reading.understood) {
        return reading.steps.map((step) => (step.kind === "script" && step.code === "" ? { ...step, code } : step));
    }
    throw new errors/* HaikuError */.fF("not-understood", reading.message, {
        position: (0,spec_spec/* positionIn */.N)(spec, sentence, Math.min(reading.offset, sentence.text.length - 1)),
        hint: reading.suggestion && `Try: ${reading.suggestion}`,
    });
}
function placeLine(sentence, read, children, lines, reader) {
    const { steps, ...origin } = read;
    const unused = { children: children.length > 0, code: sentence.code !== undefined };
    const bodyOf = (inner) => {
        if (inner.length > 0)
            return toBlock(inner);
        if (!sentence.children?.length)
            refuse("No step follows this.", "Indent the steps under it.");
        unused.children = false;
        return children;
    };
    const toBlock = (some) => some.flatMap(toActions);
    const toActions = (step) => {
        if (step.kind === "otherwise")
            return refuse('"Otherwise" must begin its sentence.', "Start a new sentence.");
        if (step.kind === "goal")
            return refuse("A goal must be a sentence of its own.", 'Start a line with "Goal:".');
        if (step.kind === "if") {
            const { steps: then, otherwise, ...test } = step;
            return [{ step: checked(test), body: bodyOf(then), ...(otherwise && { otherwise: bodyOf(otherwise) }) }];
        }
        if (step.kind === "foreach") {
            const { steps: each, ...loop } = step;
            if (!loop.values && !loop.list)
                refuse("This loop has nothing to go through.", 'List the values: "A" and "B".');
            return [{ step: loop, body: bodyOf(each) }];
        }
        return [{ step: checked(step.kind === "run" ? reader.link(step) : step) }];
    };
    const checked = (step) => {
        const unsupported = (0,plan_unsupported/* findUnsupported */.D)(step, reader.spec.target);
        if (unsupported)
            refuse(unsupported.message, unsupported.hint);
        if ((0,templates/* codeOf */.$N)(step).some((code) => code.trim() === ""))
            refuse("There is no code here.", "Put a ```js block under it.");
        if ((0,templates/* codeOf */.$N)(step).some((code) => code === sentence.code?.text))
            unused.code = false;
        return step;
    };
    const [first] = steps;
    const otherwise = first?.kind === "otherwise" && steps.length === 1 ? first : undefined;
    const line = { line: sentence.line, text: sentence.text, ...origin, body: [] };
    if (!(0,program/* isOpen */.nT)(line))
        line.body = otherwise ? bodyOf(otherwise.steps) : toBlock(steps);
    else if (children.length > 0)
        refuse("A goal takes no steps under it.", "Put them after it, not indented.");
    if (unused.code)
        refuse("This sentence does not use the code under it.", 'Put "Run this JavaScript:" above the code.');
    if (sentence.table)
        refuse("This sentence does not use the table under it.", 'Put "Examples:" above the table.');
    if (unused.children)
        line.body.push(...children);
    if (!otherwise) {
        lines.push(line);
        return;
    }
    const branch = findOpenIf(lines.at(-1)?.body ?? []);
    if (branch)
        branch.otherwise = [line];
    else if (!reader.readings.some(({ error }) => error)) {
        refuse('This "Otherwise" has no "If" just before it.', 'Put it right after an "If", at the same indentation.');
    }
}
/** The `if` that a block ends with, following a chain of "Otherwise, if …". */
function findOpenIf(block) {
    const last = block.at(-1);
    if (!last || (0,program/* isLine */.PA)(last) || last.step.kind !== "if")
        return undefined;
    if (!last.otherwise)
        return last;
    const [only] = last.otherwise;
    return findOpenIf(only && (0,program/* isLine */.PA)(only) && last.otherwise.length === 1 ? only.body : last.otherwise);
}
function refuse(message, hint) {
    throw new errors/* HaikuError */.fF("spec", message, { hint });
}

;// CONCATENATED MODULE: ./lib/src/ui/plan/plan.js
/** A spec, and the scenarios that it runs from other specs, as one program. */









function planSpec(spec, context, help) {
    return new Planner(spec, context, help).plan();
}
class Planner {
    main;
    context;
    help;
    #specs = new Map();
    /** Grows as scenarios of other specs are linked. */
    #wanted = new Map();
    constructor(main, context, help) {
        this.main = main;
        this.context = context;
        this.help = help;
        this.#specs.set(main.path, main);
        for (const scenario of main.scenarios)
            this.#wanted.set(scenario, main);
    }
    plan() {
        const { url, app, device, viewport, timeout, retries, auth, ignore, session } = this.main.frontmatter;
        const signIn = this.#findSignIn();
        const [readings, borrowed] = [[], []];
        const flows = [];
        for (const [scenario, spec] of this.#wanted) {
            flows.push(this.#planFlow(scenario, spec, spec === this.main ? readings : borrowed));
        }
        const named = [...this.#specs.values()].flatMap(({ frontmatter }) => frontmatter.secrets ?? []);
        const secrets = named.length > 0 ? [...new Set(named)].sort() : undefined;
        const settings = { url, app, device, viewport, timeout, retries, auth, ignore, secrets, session, signIn };
        return {
            program: { platform: this.main.target === "ios" ? "ios" : "web", settings, flows },
            readings,
            problems: [...readings, ...borrowed].flatMap(({ error }) => error ?? []),
            includes: [...this.#specs.keys()].filter((path) => path !== this.main.path),
        };
    }
    #planFlow(scenario, spec, readings) {
        const { sentences, examples } = takeExamples(scenario);
        const link = (step) => ({
            ...step,
            file: undefined,
            ...this.#link(step, spec, spec.path),
        });
        const isRoutine = spec !== this.main || (scenario.role === "test" && scenario.tags.includes("helper"));
        const flow = this.#nameOf(scenario, spec);
        return {
            ...flow,
            role: isRoutine ? "routine" : scenario.role,
            line: scenario.line,
            tags: isRoutine ? [] : scenario.tags,
            examples: examples && { columns: examples.columns, rows: examples.rows.map(({ cells }) => cells) },
            body: planLines(sentences, { spec, columns: examples?.columns ?? [], link, readings, flow, help: this.help }),
        };
    }
    #findSignIn() {
        const own = this.main.frontmatter.auth;
        const written = own ?? this.context.config.auth;
        const auth = (0,ui_auth/* parseAuth */.k)(written);
        if (this.main.target !== "web" || auth?.kind !== "scenario")
            return undefined;
        if (own)
            return this.#link(auth, this.main, this.main.path);
        const inConfig = () => this.#link(auth, this.main, (0,external_node_path_.resolve)(this.context.projectRoot, "config"));
        return { ...inConfig(), from: written };
    }
    /** `writtenIn` is the file that a relative path starts from. */
    #link(name, caller, writtenIn) {
        const isFile = !name.file && name.scenario.endsWith(".haiku");
        const [file, title] = isFile ? [name.scenario, ""] : [name.file, name.scenario];
        const spec = file ? this.#load(file, writtenIn) : caller;
        const tests = spec.scenarios.filter(({ role }) => role === "test");
        const scenario = title
            ? (tests.find((one) => one.name === title) ?? tests.find((one) => one.name.toLowerCase() === title.toLowerCase()))
            : tests.find(() => tests.length === 1);
        if (!scenario) {
            const names = tests.map((one) => one.name);
            const guess = title ? (0,nearest/* nearest */.p)(title, names) : undefined;
            const message = title ? `${spec.file} has no scenario named "${title}".` : `${spec.file} has several scenarios.`;
            const choices = `Name one of: ${names.join(", ")}. For one in another file: Run "Sign in" from "login.web.haiku".`;
            throw new errors/* HaikuError */.fF("spec", message, { hint: guess ? `Did you mean "${guess}"?` : choices });
        }
        this.#wanted.set(scenario, spec);
        return this.#nameOf(scenario, spec);
    }
    #load(written, writtenIn) {
        const suffix = (0,names/* specSuffix */.fY)(this.main.target);
        const named = written.endsWith(".haiku") ? written : written + suffix;
        const path = (0,load/* resolveSpecPath */.DI)(named, writtenIn, this.context.projectRoot);
        if (!path.endsWith(suffix) || !(0,external_node_fs_.existsSync)(path)) {
            const message = path.endsWith(suffix) ? `There is no ${named}.` : `${named} is not a ${suffix} spec.`;
            throw new errors/* HaikuError */.fF("spec", message, { hint: "A path is relative to this spec, or to the project root." });
        }
        const spec = this.#specs.get(path) ?? (0,load/* loadSpec */.II)(path, this.context.options.cwd);
        this.#specs.set(path, spec);
        return spec;
    }
    #nameOf({ name }, spec) {
        return { scenario: name, ...(spec !== this.main && { file: (0,files.displayPath)(spec.path, (0,external_node_path_.dirname)(this.main.path)) }) };
    }
}
/** A table after the last sentence is the examples, with no "Examples:" above it, when the sentences use a column. */
function takeExamples({ sentences, examples }) {
    const last = sentences.at(-1);
    if (examples || !last?.table)
        return { sentences, examples };
    const text = JSON.stringify(sentences, ["text", "children"]).toLowerCase();
    const uses = (column) => [`<${column}>`, `$${column}`, `\${${column}}`].some((x) => text.includes(x));
    if (last.text.endsWith(":") || !last.table.columns.some((column) => uses(column.toLowerCase())))
        return { sentences };
    return { sentences: [...sentences.slice(0, -1), { ...last, table: undefined }], examples: last.table };
}


/***/ }),

/***/ 32478:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ findUnsupported)
/* harmony export */ });
/* harmony import */ var _locate_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71942);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _support_template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88882);
/* harmony import */ var _templates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10118);




const WEB_ONLY_STEPS = {
    script: "JavaScript",
    tab: "A browser tab",
    upload: "Uploading a file",
    hover: "Hovering",
    rightclick: "A right click",
    forward: "Going forward",
};
const WEB_ONLY_CONDITIONS = {
    script: "JavaScript",
    tab: "A browser tab",
    download: "A download",
    url: "The page's address",
    parameter: "The page's address",
    attribute: "An HTML attribute",
};
const AsyncFunction = (async () => { }).constructor;
function findUnsupported(step, target) {
    const conditions = [...(0,_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(step)].filter((part) => "is" in part && !("args" in step));
    for (const condition of conditions) {
        if (condition.is === "unverifiable") {
            return {
                message: `Haiku cannot judge this: ${condition.claim}.`,
                hint: 'Check something that the page says or holds, as in: Verify "Saved" is visible.',
            };
        }
        // A pattern that does not compile throws here, with its mend.
        if ("match" in condition && condition.text && (0,_support_template_js__WEBPACK_IMPORTED_MODULE_3__/* .referencesIn */ .ii)(condition.text.text).length === 0) {
            (0,_locate_text_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesText */ .Fm)("", condition.text, condition.match);
        }
    }
    const webOnly = WEB_ONLY_STEPS[step.kind] ?? conditions.map(nameIfWebOnly).find(Boolean);
    if (webOnly && target !== "web") {
        return { message: `${webOnly} is only for web specs.`, hint: "Use what is shown on the screen instead." };
    }
    const fault = (0,_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(step).map(findSyntaxFault).find(Boolean);
    return fault ? { message: `The JavaScript is not valid: ${fault}.`, hint: "Mend the code." } : undefined;
}
function nameIfWebOnly(condition) {
    // A device has no console and shows no requests, so such a check could never fail there.
    if (condition.is === "healthy" && !condition.concerns.includes("alerts"))
        return "A check of errors or requests";
    return WEB_ONLY_CONDITIONS[condition.is];
}
/** The code is only parsed here. It runs in the page. */
function findSyntaxFault(code) {
    try {
        AsyncFunction("vars", code);
        return undefined;
    }
    catch (error) {
        return (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error);
    }
}


/***/ })

};
