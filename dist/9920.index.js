export const id = 9920;
export const ids = [9920];
export const modules = {

/***/ 2809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KX: () => (/* binding */ pickBlocks),
/* harmony export */   QM: () => (/* binding */ requirePlainPattern),
/* harmony export */   X1: () => (/* binding */ withoutTexts),
/* harmony export */   eT: () => (/* binding */ indentLines),
/* harmony export */   ol: () => (/* binding */ quoteText),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   rT: () => (/* binding */ commentLines),
/* harmony export */   xO: () => (/* binding */ escapeBytes)
/* harmony export */ });
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33001);
/** Writing Go and Rust source. */

const SHORT_ESCAPES = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\" };
/** What cannot be seen, or changes how its neighbours look. */
const UNSEEN = /[\p{C}\p{Z}]/u;
/** A string or character literal. `escapeCode` writes a code point in the language's own way. */
function quoteText(text, quote, escapeCode) {
    if (/\p{Cs}/u.test(text))
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P("The text holds half of a surrogate pair, which UTF-8 cannot.");
    const escaped = [...text].map((character) => {
        if (character === quote)
            return `\\${quote}`;
        if (character === " " || !UNSEEN.test(character))
            return SHORT_ESCAPES[character] ?? character;
        return SHORT_ESCAPES[character] ?? escapeCode(character.codePointAt(0) ?? 0);
    });
    return `${quote}${escaped.join("")}${quote}`;
}
/** The inside of a literal for these bytes. */
function escapeBytes(hex) {
    const isPlain = (byte) => byte >= 0x20 && byte < 0x7f && byte !== 0x22 && byte !== 0x5c;
    return [...Buffer.from(hex, "hex")]
        .map((byte) => (isPlain(byte) ? String.fromCharCode(byte) : `\\x${byte.toString(16).padStart(2, "0")}`))
        .join("");
}
/** The code with its texts and comments taken out, for finding the names that it uses. */
function withoutTexts(code) {
    return code.replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/\/.*/g, '""');
}
/**
 * The blocks of `source` that `code` needs, directly or through one another, in their own order. A block ends at a
 * blank line before an unindented one, and `useOf` gives the pattern of a use of it.
 */
function pickBlocks(source, code, useOf) {
    const blocks = source.trimEnd().split(/\n\n(?=\S)/);
    const picked = new Set();
    const users = [withoutTexts(code)];
    for (const user of users) {
        for (const block of blocks) {
            if (picked.has(block) || !useOf(block)?.test(user))
                continue;
            picked.add(block);
            users.push(withoutTexts(block));
        }
    }
    return blocks.filter((block) => picked.has(block));
}
function commentLines(comments) {
    return comments.map((comment) => `// ${comment}`.trimEnd());
}
function indentLines(lines, indent) {
    return lines.map((line) => (line ? indent + line : line));
}
/** Groups of lines, with a blank line between each two. */
function paragraphs(groups) {
    return groups.filter((group) => group.length > 0).flatMap((group, index) => (index > 0 ? ["", ...group] : group));
}
/** Neither Go's `regexp` nor the matcher of Rust tests can look around or back. */
function requirePlainPattern(pattern, language) {
    const tokens = pattern.match(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]/gs) ?? [];
    const advanced = tokens.find((token) => /^(?:\\[1-9k]|\(\?)/.test(token));
    if (advanced) {
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P(`A pattern in a ${language} spec cannot use ${advanced}.`, "Split it into several checks.");
    }
}


/***/ }),

/***/ 1396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ shapeOf),
/* harmony export */   FS: () => (/* binding */ isModule),
/* harmony export */   MI: () => (/* binding */ declarationOf),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   TE: () => (/* binding */ lookUp),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   bQ: () => (/* binding */ lineageOf),
/* harmony export */   oz: () => (/* binding */ methodsOf)
/* harmony export */ });
/* harmony import */ var _support_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16484);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33001);
/* harmony import */ var _signatures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29298);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96941);
/** Looks names up in what the sources declare. */




/**
 * What `path` names among `candidates`: several only if they are overloads. Leading parts of the path must be parts
 * of the module's name.
 */
function lookUp(path, candidates) {
    const qualifiers = path.split(".");
    const name = qualifiers.pop() ?? "";
    const found = (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(name, qualifiers.length > 0 ? candidates.filter(({ module }) => isIn(module, qualifiers)) : candidates);
    // `a.f` is a's own, though `a.b.f` is in a too.
    const direct = found.filter(({ module }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(partsOf(module).at(-1) ?? "") === (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(qualifiers.at(-1) ?? "."));
    if (direct.length === 1)
        return direct;
    const distinct = new Set(found.map((entry) => `${partsOf(entry.module).slice(-2).join(".")}.${entry.name}`));
    if (new Set(found.map((entry) => `${entry.module} ${entry.name}`)).size <= 1)
        return found;
    throw new _refusal_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P(`${path} could be ${[...distinct].join(" or ")}.`, "Put its module before it, or name just one in sources.");
}
function isModule(path, api) {
    return [...api.functions, ...api.types, ...api.constants].some(({ module }) => isIn(module, path.split(".")));
}
function declarationOf(type, api) {
    return (0,_signatures_js__WEBPACK_IMPORTED_MODULE_2__/* .findDeclaration */ .MC)((0,_signatures_js__WEBPACK_IMPORTED_MODULE_2__/* .innerType */ .P_)(type), api);
}
/** What a value of this type is, through wrappers and aliases. */
function shapeOf(type, api, depth = 0) {
    const underlying = declarationOf(type, api)?.underlying;
    return underlying && depth < 10 ? shapeOf(underlying, api, depth + 1) : (0,_signatures_js__WEBPACK_IMPORTED_MODULE_2__/* .innerType */ .P_)(type);
}
/** The type, then its bases, nearest first. */
function lineageOf(declaration, api) {
    const lineage = new Set([declaration]);
    for (const current of lineage) {
        for (const base of current.bases ?? []) {
            const found = api.types.find((type) => type.name === base && type !== current);
            if (found)
                lineage.add(found);
        }
    }
    return [...lineage];
}
function fieldsOf(declaration, api) {
    const all = lineageOf(declaration, api).flatMap(({ fields }) => fields);
    return all.filter((field, index) => all.findIndex(({ name }) => name === field.name) === index);
}
/** Without those that are overridden, and without constructors. */
function methodsOf(declaration, api) {
    const methods = [];
    for (const type of lineageOf(declaration, api)) {
        const taken = new Set(methods.map(({ name }) => name));
        methods.push(...type.methods.filter(({ kind, name }) => kind !== "constructor" && !taken.has(name)));
    }
    return methods;
}
function suggest(name, candidates) {
    const byFolded = new Map(candidates.map((candidate) => [(0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(candidate.name), candidate.name]));
    const wanted = (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(name);
    const guess = (0,_support_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .p)(wanted, byFolded.keys()) ??
        [...byFolded.keys()].find((key) => key.length > 3 && wanted.length > 3 && (key.includes(wanted) || wanted.includes(key)));
    return guess && `Did you mean ${byFolded.get(guess)}?`;
}
function partsOf(module) {
    return module
        .replace(/\.[cm]?[jt]sx?$/, "")
        .split(/[./:\\@]+/)
        .filter(Boolean);
}
function isIn(module, qualifiers) {
    const remaining = qualifiers.map(_names_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU);
    for (const part of partsOf(module))
        if ((0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .fold */ .AU)(part) === remaining[0])
            remaining.shift();
    return remaining.length === 0;
}


/***/ }),

/***/ 96941:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   KT: () => (/* binding */ named),
/* harmony export */   L: () => (/* binding */ toIdentifier),
/* harmony export */   UX: () => (/* binding */ identifiersIn),
/* harmony export */   WS: () => (/* binding */ stem),
/* harmony export */   Z9: () => (/* binding */ wordsOf)
/* harmony export */ });
/** Names compared as people say them: createUser, create_user and "create user" are one. */
function wordsOf(name) {
    return name
        .replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1$3 $2$4")
        .toLowerCase()
        .split(/[^\p{L}\p{N}]+/u)
        .filter(Boolean);
}
function fold(name) {
    return name.toLowerCase().replace(/(?<=.)[\s_-]+/g, "");
}
/** Those of exactly this name, or failing that, of this name in another style. */
function named(name, candidates) {
    const exact = candidates.filter((candidate) => candidate.name === name);
    const folded = fold(name);
    return exact.length > 0 ? exact : candidates.filter((candidate) => fold(candidate.name) === folded);
}
/** One word is kept as written. */
function toIdentifier(name, casing) {
    if (!/[\s-]/.test(name))
        return name;
    const words = wordsOf(name);
    if (casing === "snake")
        return words.join("_");
    return words.map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join("");
}
/** Equal for "create", "creates" and "creating", and for "user" and "users". It need not be a word. */
function stem(word) {
    return word
        .replace(/ies$/, "y")
        .replace(/(?<=..)ing$|(?<=..[^s])s$/, "")
        .replace(/e$/, "")
        .replace(/([^aeiou])\1$/, "$1")
        .replace(/is$/, "iz");
}
/** The names that code in backticks may refer to. */
function identifiersIn(code) {
    return code.match(/(?<![\p{L}\p{N}_$]|[^.]\.)[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? [];
}


/***/ }),

/***/ 33001:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Refusal),
/* harmony export */   y: () => (/* binding */ duringStep)
/* harmony export */ });
/** A sentence that cannot be compiled. Whoever catches it knows the sentence, and adds its place. */
class Refusal extends Error {
    hint;
    step;
    constructor(message, hint) {
        super(message);
        this.hint = hint;
    }
}
/** Emitters write each step inside this, so that a refusal lands on its sentence. */
function duringStep(step, write) {
    try {
        return write();
    }
    catch (error) {
        if (error instanceof Refusal)
            error.step ??= step;
        throw error;
    }
}


/***/ }),

/***/ 3923:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ chooseSources)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _spec_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31872);
/* harmony import */ var _ground_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96941);
/** The sources of a spec that names none. */



const SMALL_PROJECT = 12;
/**
 * The file that has the spec's name, then those that define something that the spec may mean. Where several define
 * one name, the namesake wins, then the nearest. `defines` need only be a quick guess.
 */
function chooseSources(spec, files, defines) {
    const title = (0,_ground_names_js__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)((0,_spec_names_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(spec.path, spec.target).replace(/^test_|[._]test$/, ""));
    const isNamesake = (file) => {
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file).replace(/\..*/, "");
        return (0,_ground_names_js__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)(/^(?:index|__init__)$/.test(name) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file)) : name) === title;
    };
    const distance = (file) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(spec.path), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file))
        .split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep)
        .filter((part) => part === "..").length *
        2 +
        Number((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file) !== (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(spec.path));
    const rank = (file) => (isNamesake(file) ? 0 : 1000) + distance(file);
    const said = new Set((0,_ground_names_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(spec.text).map(_ground_names_js__WEBPACK_IMPORTED_MODULE_2__/* .stem */ .WS));
    const isSaid = (name) => (0,_ground_names_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(name).every((word) => said.has((0,_ground_names_js__WEBPACK_IMPORTED_MODULE_2__/* .stem */ .WS)(word)));
    const best = new Map();
    return files
        .toSorted((a, b) => rank(a) - rank(b))
        .filter((file, index) => {
        const names = defines(file);
        const wanted = names.filter(isSaid);
        const fresh = wanted.filter((name) => (best.get(name) ?? rank(file)) === rank(file));
        const isShadowed = wanted.length > 0 && fresh.length === 0;
        const isTaken = fresh.length > 0 ||
            (index === 0 && isNamesake(file)) ||
            (!isShadowed && names.length > 0 && (files.length <= SMALL_PROJECT || distance(file) === 0));
        if (isTaken)
            for (const name of fresh)
                best.set(name, rank(file));
        return isTaken;
    });
}


/***/ }),

/***/ 3478:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ Imports)
/* harmony export */ });
/** The names that a generated file takes from elsewhere, each under a name that nothing else in it has. */
class Imports {
    #entries = new Map();
    #isReserved;
    constructor(isReserved) {
        this.#isReserved = isReserved;
    }
    /** Gives the name by which to refer to it. */
    use(module, name, wanted = name) {
        const key = `${module} ${name}`;
        const known = this.#entries.get(key);
        if (known)
            return known.as;
        const taken = new Set([...this.#entries.values()].map(({ as }) => as));
        let as = this.#isReserved(wanted) ? `_${wanted}` : wanted;
        while (taken.has(as))
            as = `${as}_`;
        this.#entries.set(key, { module, name, as });
        return as;
    }
    /** Sorted by module. */
    byModule() {
        const modules = new Map();
        for (const entry of this.#entries.values())
            modules.set(entry.module, [...(modules.get(entry.module) ?? []), entry]);
        return [...modules].sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
    }
}


/***/ }),

/***/ 20636:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ flat),
/* harmony export */   T1: () => (/* binding */ call),
/* harmony export */   qz: () => (/* binding */ widthOf),
/* harmony export */   v8: () => (/* binding */ layOut)
/* harmony export */ });
/** Lays code out as formatters do: a list stays on one line if it fits, and otherwise takes a line for each item. */
function call(callee, items) {
    return [callee, { open: "(", items, close: ")" }];
}
function flat(doc) {
    if (typeof doc === "string")
        return doc;
    if (Array.isArray(doc))
        return doc.map(flat).join("");
    const pad = doc.padded && doc.items.length > 0 ? " " : "";
    return `${doc.open}${pad}${doc.items.map(flat).join(", ")}${doc.single ? "," : ""}${pad}${doc.close}`;
}
/** `width` is what is left after the indentation of the first line. */
function layOut(doc, width, indent) {
    const lines = [""];
    const parts = leavesOf(doc);
    for (const [index, part] of parts.entries()) {
        const line = lines.pop() ?? "";
        const isList = typeof part !== "string" && part.items.length > 0;
        if (!isList || widthOf(line + flat(part) + upToBreak(parts.slice(index + 1))) <= width) {
            lines.push(line + flat(part));
            continue;
        }
        lines.push(line + part.open);
        for (const item of part.items) {
            for (const inner of layOut([item, ","], width - indent.length, indent))
                lines.push(indent + inner);
        }
        lines.push(part.close);
    }
    return lines;
}
function widthOf(text) {
    const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu;
    return [...text].length + (text.match(wide)?.length ?? 0);
}
function leavesOf(doc) {
    return Array.isArray(doc) ? doc.flatMap(leavesOf) : [doc];
}
function upToBreak(parts) {
    const end = parts.findIndex((part) => typeof part !== "string" && part.items.length > 0);
    const next = parts[end];
    return end < 0 || typeof next !== "object" ? flat([...parts]) : flat(parts.slice(0, end)) + next.open;
}


/***/ }),

/***/ 67067:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JW: () => (/* binding */ standardTypeOf),
/* harmony export */   sA: () => (/* binding */ STANDARD_TYPES),
/* harmony export */   w7: () => (/* binding */ deniesText)
/* harmony export */ });
/* harmony import */ var _signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29298);

const DAY = /^\d{4}-\d\d-\d\d$/;
const MOMENT = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;
const STANDARD_TYPES = new Map(Object.entries({
    Decimal: { spelling: /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i, valid: "1" },
    date: { spelling: DAY, valid: "2024-01-15" },
    datetime: { spelling: MOMENT, valid: "2024-01-15T12:00:00" },
    Date: { spelling: MOMENT, valid: "2024-01-15" },
    Path: { spelling: /./, valid: "example.txt", unknown: "no-such-file.txt" },
    URL: { spelling: /^[a-z]+:\/\/\S+$/, valid: "https://example.com/", unknown: "https://example.invalid/" },
    UUID: {
        spelling: /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i,
        valid: "123e4567-e89b-42d3-a456-426614174000",
        unknown: "00000000-0000-4000-8000-000000000000",
    },
}));
/** Its name, if it is one of them and not the project's namesake. With `text`, only if that spells one. */
function standardTypeOf(type, api, text) {
    const inner = (0,_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .innerType */ .P_)(type);
    if (inner.kind !== "named" || (0,_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .findDeclaration */ .MC)(inner, api))
        return undefined;
    const known = STANDARD_TYPES.get(inner.name);
    return known && (text === undefined || known.spelling.test(text)) ? inner.name : undefined;
}
/** An object never equals a text, so `version is not "1.0"` checks something only if it is about what it prints as. */
function deniesText({ type }, outcome, api) {
    if (outcome.is !== "equal" || !outcome.negated || outcome.value.kind !== "string")
        return false;
    const inner = (0,_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .innerType */ .P_)(type);
    return inner.kind === "named" && !standardTypeOf(type, api) && (0,_signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .findDeclaration */ .MC)(inner, api)?.kind !== "enum";
}


/***/ }),

/***/ 74804:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $k: () => (/* binding */ STOP_WORDS),
/* harmony export */   FJ: () => (/* binding */ TYPE_NOUNS),
/* harmony export */   Gw: () => (/* binding */ QUALITY_WORDS),
/* harmony export */   mz: () => (/* binding */ LITERAL_WORDS),
/* harmony export */   px: () => (/* binding */ ORDINALS)
/* harmony export */ });
const set = (words) => new Set(words.split(/\s+/));
const COUNTS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const LITERAL_WORDS = new Map([
    ["true", { kind: "boolean", value: true }],
    ["false", { kind: "boolean", value: false }],
    ...["none", "nil", "nothing"].map((word) => [word, { kind: "nothing" }]),
    ["null", { kind: "nothing", null: true }],
    ["undefined", { kind: "nothing", undefined: true }],
    ["nan", { kind: "float", digits: "NaN" }],
    ["infinity", { kind: "float", digits: "Infinity" }],
    ["inf", { kind: "float", digits: "Infinity" }],
    ...COUNTS.map((word, count) => [word, { kind: "integer", digits: String(count) }]),
]);
const QUALITY_WORDS = {
    empty: "empty",
    blank: "blank|whitespace-only|whitespace only",
    negative: "negative",
    zero: "zero",
    positive: "positive",
    missing: "missing|absent|null|nil|none|undefined",
    unknown: "unknown|nonexistent|non-existent|non-existing|unregistered|unrecognised|unrecognized",
    valid: "valid|non-empty|nonempty",
    invalid: "invalid|malformed",
};
const ORDINALS = new Map([
    ..."first second third fourth fifth sixth seventh eighth ninth tenth"
        .split(" ")
        .map((word, at) => [word, at]),
    ["last", -1],
]);
/** Words that end a name of several words, and are never a name alone. */
const STOP_WORDS = set(`a an the and or but not no never with without on of to from in into onto for by as at it its that
  which whose when then given using is are was be been being has have having does do should must will shall can
  returns return gives give yields yield produces produce equals equal evaluates resolves raises raise throws throw
  panics panic fails fail rejects succeeds contains contain containing includes include including matches matching
  starts starting begins beginning ends ending called named calling new empty within than`);
/** Nouns that say what kind of value follows or is meant, and the kind of each. */
const TYPE_NOUNS = new Map(Object.entries({
    string: "string str text word",
    integer: "integer int",
    float: "float",
    number: "number",
    boolean: "boolean bool",
    bytes: "bytes",
    list: "list array slice vec vector",
    map: "map dict dictionary object mapping",
    set: "set",
    tuple: "tuple",
    any: "value input argument",
}).flatMap(([kind, nouns]) => nouns.split(" ").map((noun) => [noun, kind])));


/***/ }),

/***/ 89920:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  typescriptCompiler: () => (/* binding */ typescriptCompiler)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(73382);
// EXTERNAL MODULE: ./lib/src/backend/scripted/choose-sources.js
var choose_sources = __webpack_require__(3923);
// EXTERNAL MODULE: ./lib/src/backend/sources.js
var backend_sources = __webpack_require__(71835);
// EXTERNAL MODULE: ./lib/src/backend/syntax.js
var syntax = __webpack_require__(17838);
// EXTERNAL MODULE: ./lib/src/targets/typescript/api.js
var typescript_api = __webpack_require__(5723);
// EXTERNAL MODULE: ./lib/src/backend/built/source-text.js
var source_text = __webpack_require__(2809);
// EXTERNAL MODULE: ./lib/src/backend/refusal.js
var refusal = __webpack_require__(33001);
// EXTERNAL MODULE: ./lib/src/backend/scripted/layout.js
var layout = __webpack_require__(20636);
// EXTERNAL MODULE: ./lib/src/backend/ground/catalogue.js
var catalogue = __webpack_require__(1396);
// EXTERNAL MODULE: ./lib/src/backend/scripted/standard-types.js
var standard_types = __webpack_require__(67067);
// EXTERNAL MODULE: ./lib/src/language/backend/vocabulary.js
var vocabulary = __webpack_require__(74804);
// EXTERNAL MODULE: ./lib/src/support/assets.js
var assets = __webpack_require__(65725);
;// CONCATENATED MODULE: ./lib/src/targets/typescript/names.js
/** Names that a generated script knows without any source. */

const list = (words) => words.split(/\s+/);
const KEYWORDS = list(`arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield`);
/** Global classes that a sentence may construct, or name as a type. */
const CLASSES = new Set(list(`Date Map Set RegExp URL URLSearchParams Uint8Array ArrayBuffer Array Object String Number Boolean Function Error TypeError
  RangeError SyntaxError URIError ReferenceError AggregateError`));
/** By the kinds of `TYPE_NOUNS`: what `instanceOf` is given. */
const CLASS_OF_NOUN = {
    string: "String",
    integer: "integer",
    float: "Number",
    number: "Number",
    boolean: "Boolean",
    bytes: "Uint8Array",
    list: "Array",
    tuple: "Array",
    map: "object",
    set: "Set",
};
function readChecks() {
    return (0,assets/* readAsset */.fs)("targets/typescript/assets/checks.js").replace(/^export /gm, "");
}
/** Keywords, and everything that a generated file itself may define, import or take from the globals. */
function reservedNames() {
    const helpers = [...readChecks().matchAll(/^(?:async )?function (\w+)/gm)].map(([, name = ""]) => name);
    const used = list("inspect describe test before after beforeAll afterAll require createRequire module exports process haikuLog Buffer BigInt JSON Math Symbol");
    return new Set([...KEYWORDS, ...CLASSES, ...helpers, ...used]);
}

// EXTERNAL MODULE: ./lib/src/backend/scripted/imports.js
var imports = __webpack_require__(3478);
;// CONCATENATED MODULE: ./lib/src/targets/typescript/terms.js
/** Writes terms as JavaScript expressions. */







/** Stands for a whole module among the names imported from it. */
const NAMESPACE = "*";
/** Also escapes what cannot be seen, and what a runner would take for a directive. */
function writeText(text) {
    const escapeChar = (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`;
    return JSON.stringify(text).replace(/\p{C}|(?! )\p{Z}|@(?=(?:vitest|jest)-|module-tag)|#(?= source)/gu, escapeChar);
}
function isName(name) {
    return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}
const terms_list = (items) => ({ open: "[", items, close: "]" });
const object = (entries) => {
    const keyOf = (key) => key === "__proto__" ? `[${writeText(key)}]` : isName(key) ? key : writeText(key);
    return { open: "{", items: entries.map(([key, value]) => [`${keyOf(key)}: `, value]), close: "}", padded: true };
};
class TermWriter {
    imports;
    #api;
    #parse;
    constructor(api, parse) {
        const reserved = reservedNames();
        this.imports = new imports/* Imports */.l((name) => reserved.has(name) || !isName(name));
        this.#api = api;
        this.#parse = parse;
    }
    /** With `expected`, an instance given by its fields is a matcher rather than a value. */
    write(term, expected = false) {
        const inner = (part) => this.write(part, expected);
        const shape = (0,catalogue/* shapeOf */.F5)(term.type, this.#api);
        switch (term.kind) {
            case "string": {
                const standard = (0,standard_types/* standardTypeOf */.JW)(term.type, this.#api, term.value);
                return standard && CLASSES.has(standard)
                    ? (0,layout/* call */.T1)(`new ${standard}`, [writeText(term.value)])
                    : writeText(term.value);
            }
            case "integer": {
                const isBig = term.big ||
                    (shape.kind === "integer" && shape.big) ||
                    (shape.kind !== "float" && !Number.isSafeInteger(Number(term.digits)));
                return isBig ? `${term.digits}n` : term.digits;
            }
            case "float":
                return term.digits;
            case "boolean":
                return String(term.value);
            case "nothing":
                return term.undefined ? "undefined" : "null";
            case "bytes":
                return `Buffer.from("${term.hex}", "hex")`;
            case "template":
                return this.#template(term);
            case "list":
            case "tuple":
            case "set":
                return term.kind === "set" || shape.kind === "set"
                    ? (0,layout/* call */.T1)("new Set", [terms_list(term.items.map(inner))])
                    : terms_list(term.items.map(inner));
            case "map": {
                const isPlain = term.entries.every(({ key }) => key.kind === "string" || (key.kind === "integer" && shape.text === "Record"));
                if (!isPlain || shape.text?.endsWith("Map"))
                    return (0,layout/* call */.T1)("new Map", [terms_list(term.entries.map(({ key, value }) => terms_list([inner(key), inner(value)])))]);
                return object(term.entries.map(({ key, value }) => [key.kind === "string" ? key.value : (0,layout/* flat */.Ct)(inner(key)), inner(value)]));
            }
            case "struct": {
                const fields = object(term.fields.map(({ name, value }) => [name, inner(value)]));
                const isClass = term.declaration.kind === "class" && term.declaration.module !== "";
                if (isClass)
                    return (0,layout/* call */.T1)(expected ? "hasFields" : "withFields", [this.nameOf(term.declaration), fields]);
                return expected ? (0,layout/* call */.T1)("hasEntries", [fields]) : fields;
            }
            case "variant":
                return [this.nameOf(term.declaration), property(term.name)];
            case "wrapped":
                throw new refusal/* Refusal */.P(`TypeScript has no ${term.wrapper}.`);
            case "code":
                return this.#code(term.code);
            case "local":
                return term.name;
            case "global":
                return this.nameOf(term.declaration);
            case "field":
                return this.#isProperty(term)
                    ? this.member(term.of, term.name)
                    : (0,layout/* call */.T1)("fieldOf", [this.write(term.of), writeText(term.name)]);
            case "index": {
                const isPlain = (0,catalogue/* shapeOf */.F5)(term.of.type, this.#api).kind === "list" &&
                    term.key.kind === "integer" &&
                    !term.key.digits.startsWith("-");
                return isPlain
                    ? [this.#owner(term.of), "[", this.write(term.key), "]"]
                    : (0,layout/* call */.T1)("itemOf", [this.write(term.of), this.write(term.key)]);
            }
            case "length":
                return (0,layout/* call */.T1)("lengthOf", [this.write(term.of)]);
            case "call": {
                const { kind, async, missing } = term.callable;
                if (!term.callable.module && !term.receiver && /^(?:String|Number|Boolean)$/.test(term.callable.name))
                    return (0,layout/* call */.T1)(term.callable.name, this.argumentsOf(term));
                if (kind === "constructor")
                    return (0,layout/* call */.T1)(["new ", missing ? ["(", this.callee(term), ")"] : this.callee(term)], this.argumentsOf(term));
                // What does not say what it returns may return a promise.
                const mayBePromise = async || term.type.kind === "unknown" || (term.type.kind === "named" && !(0,catalogue/* declarationOf */.MI)(term.type, this.#api));
                return [mayBePromise ? "await " : "", (0,layout/* call */.T1)(this.callee(term), this.argumentsOf(term))];
            }
        }
    }
    nameOf({ module, name, access }) {
        if (module)
            return this.imports.use(module, access ?? name, name);
        if (CLASSES.has(name))
            return name;
        throw new refusal/* Refusal */.P(`${name} is not exported.`, "Export it, or name the file that does in sources.");
    }
    /** The class, for a static function. */
    holderOf({ callable, receiver }) {
        return receiver
            ? this.#owner(receiver)
            : callable.kind === "static"
                ? this.nameOf({ ...callable, name: callable.owner ?? "" })
                : undefined;
    }
    callee(term) {
        const { name, module, missing, summary } = term.callable;
        const holder = this.holderOf(term);
        if (holder)
            return [holder, property(name)];
        if (!missing)
            return this.nameOf(term.callable);
        return (0,layout/* call */.T1)("yetToCome", [
            module ? this.imports.use(module, NAMESPACE, "source") : "undefined",
            ...[name, summary].flatMap((text) => (text ? [writeText(text)] : [])),
        ]);
    }
    /** A parameter that was passed over is undefined. Names that are no parameter's make an object. */
    argumentsOf({ callable, args }) {
        const written = [];
        for (const { parameter, name, value } of args) {
            while (parameter && written.length < (callable.parameters?.indexOf(parameter) ?? 0))
                written.push("undefined");
            if (parameter || !name)
                written.push(this.write(value));
        }
        const options = args.flatMap(({ parameter, name, value }) => name && !parameter ? [[name, this.write(value)]] : []);
        return options.length > 0 ? [...written, object(options)] : written;
    }
    member(of, name) {
        return [this.#owner(of), property(name)];
    }
    #owner(term) {
        const written = this.write(term);
        return /^(?:await |[-\d{])/.test((0,layout/* flat */.Ct)(written)) ? ["(", written, ")"] : written;
    }
    #isProperty({ of, name }) {
        const declaration = (0,catalogue/* declarationOf */.MI)(of.type, this.#api);
        return (of.kind === "global" ||
            (declaration !== undefined && (0,catalogue/* fieldsOf */.Pf)(declaration, this.#api).some((field) => field.name === name)));
    }
    #template({ parts, bare, type }) {
        const text = parts
            .map((part) => (typeof part === "string" ? writeText(part) : `variable(${writeText(part.variable)})`))
            .join(" + ");
        const converters = {
            float: "Number",
            integer: "BigInt",
            boolean: "JSON.parse",
            bytes: "Buffer.from",
        };
        const convert = bare ? converters[(0,catalogue/* shapeOf */.F5)(type, this.#api).kind] : undefined;
        return convert ? `${convert}(${text})` : parts.length > 1 ? `(${text})` : text;
    }
    /** Imports what the code names. */
    #code(code) {
        const root = this.#parse(`(${code});`);
        const [statement, another] = (0,syntax/* childrenOf */.LU)(root);
        const [group] = (0,syntax/* childrenOf */.LU)(statement);
        if (root.hasError ||
            another ||
            group?.type !== "parenthesized_expression" ||
            root.descendantsOfType("comment").length > 0) {
            throw new refusal/* Refusal */.P(`\`${code}\` is not one expression.`, "Check its brackets and quotes, and leave out comments.");
        }
        const { functions, types, constants } = this.#api;
        for (const node of root.descendantsOfType(["identifier", "shorthand_property_identifier"])) {
            const declaration = [...functions, ...constants, ...types].find(({ name, module }) => module && name === node?.text);
            if (declaration && this.nameOf(declaration) !== declaration.name) {
                throw new refusal/* Refusal */.P(`Code cannot use "${declaration.name}", as the test has another use for that name.`, "Write the call without backticks.");
            }
        }
        return /^(?:identifier|call_expression|member_expression|array|regex|string)$/.test((0,syntax/* childrenOf */.LU)(group)[0]?.type ?? "")
            ? code
            : `(${code})`;
    }
}
function property(name) {
    return isName(name) ? `.${name}` : `[${writeText(name)}]`;
}

;// CONCATENATED MODULE: ./lib/src/targets/typescript/actions.js
/** Writes actions as JavaScript statements. */







const PARTS = { equal: "equals", containing: "contains", starting: "startsWith", ending: "endsWith" };
/** `keyword` declares a local. It is empty for one that is declared outside the block. */
function writeAction(action, keyword, terms, api) {
    const settled = (term) => [term.kind === "code" ? "await " : "", terms.write(term)];
    const perform = (term) => term.kind === "call" || term.kind === "code" ? settled(term) : ["void ", terms.write(term)];
    switch (action.kind) {
        case "let":
            return action.used ? [`${keyword}${action.name} = `, settled(action.value)] : perform(action.value);
        case "set": {
            const { target, value } = action;
            if (target.kind === "field")
                return [terms.member(target.of, target.name), " = ", settled(value)];
            if (target.kind !== "index")
                throw new refusal/* Refusal */.P("Only a field or an item can be set.");
            if ((0,catalogue/* shapeOf */.F5)(target.of.type, api).text?.endsWith("Map"))
                return (0,layout/* call */.T1)(terms.member(target.of, "set"), [terms.write(target.key), settled(value)]);
            return ["(", terms.write(target.of), ")[", terms.write(target.key), "] = ", settled(value)];
        }
        case "call":
            return perform(action.call);
        case "expect": {
            const { outcome, subject } = action;
            if (outcome.is === "succeeding") {
                const isOpen = subject.kind === "call" &&
                    /^(?:list|unknown|named|union|optional)$/.test(subject.type.kind) &&
                    !(0,catalogue/* declarationOf */.MI)(subject.type, api);
                return isOpen
                    ? (0,layout/* call */.T1)(outcome.orFalse ? "await finish" : "await assertSucceeds", [terms.write(subject)])
                    : perform(subject);
            }
            if (outcome.is === "failing")
                return writeFailure(action, outcome, terms);
            const matcher = writeMatcher(action, terms, api);
            // A misspelt property is undefined, which differs from almost anything.
            const mustExist = outcome.negated && subject.kind === "field" && outcome.is === "equal" && !outcome.truthy;
            const actual = mustExist
                ? (0,layout/* call */.T1)("existingField", [terms.write(subject.of), writeText(subject.name)])
                : settled(subject);
            return (0,layout/* call */.T1)("assertThat", [actual, outcome.negated ? (0,layout/* call */.T1)("not", [matcher]) : matcher]);
        }
    }
}
function writeMatcher({ subject, outcome, declaration }, terms, api) {
    if (outcome.is === "equal" && (0,standard_types/* deniesText */.w7)(subject, outcome, api))
        return (0,layout/* call */.T1)("readsAs", [terms.write(outcome.value)]);
    if (outcome.is === "equal" && outcome.truthy)
        return "isTruthy()";
    switch (outcome.is) {
        case "equal":
        case "containing":
        case "starting":
        case "ending":
            return (0,layout/* call */.T1)(PARTS[outcome.is], [terms.write(outcome.value, true)]);
        case "close":
            return (0,layout/* call */.T1)("closeTo", [outcome.value, outcome.tolerance].flatMap((term) => (term ? [terms.write(term)] : [])));
        case "ordered":
            return (0,layout/* call */.T1)("compares", [`"${outcome.comparison}"`, terms.write(outcome.value)]);
        case "matching":
            return writePattern(outcome.pattern);
        case "empty":
            return "isEmpty()";
        case "instance": {
            const builtIn = CLASS_OF_NOUN[vocabulary/* TYPE_NOUNS */.FJ.get(outcome.type) ?? ""];
            if (outcome.negated && !declaration && !builtIn && !CLASSES.has(outcome.type)) {
                throw new refusal/* Refusal */.P(`${outcome.type} is not in the sources, so nothing could be one.`, "Name its file in sources.");
            }
            return (0,layout/* call */.T1)("instanceOf", [writeClass(builtIn ?? outcome.type, declaration, terms)]);
        }
        default:
            return "isNothing()";
    }
}
function writeClass(type, declaration, terms) {
    // An interface is gone at run time, and all that can be checked is that the value is an object.
    if (declaration && "fields" in declaration && "kind" in declaration && declaration.kind === "shape")
        return '"object"';
    return declaration?.module ? terms.nameOf(declaration) : writeText(type.replace(/^.*\./, ""));
}
function writePattern(pattern) {
    const [, given = "", source = ""] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern) ?? [];
    const flags = given + (/\\[pu]\{/i.test(source) ? "u" : "");
    try {
        new RegExp(source, flags);
    }
    catch (error) {
        throw new refusal/* Refusal */.P(`This is not a regular expression: ${error instanceof Error ? error.message : source}`, 'For plain text, write "contains".');
    }
    return (0,layout/* call */.T1)("matches", [source, ...(flags ? [flags] : [])].map(writeText));
}
function writeFailure({ subject, declaration, cause }, { type, message }, terms) {
    const said = message &&
        (message.match === "matching"
            ? writePattern(message.pattern)
            : (0,layout/* call */.T1)(PARTS[message.match], [terms.write(message.value)]));
    const kind = type ? writeClass(type, declaration, terms) : "undefined";
    const why = cause && (0,layout/* call */.T1)("causedBy", [`/${cause.about.join("|")}/i`, `{ filled: /${cause.notAbout.join("|")}/i }`]);
    const items = [...(said ? [["message: ", said]] : []), ...(why ? [["cause: ", why]] : [])];
    const details = items.length > 0 ? [{ open: "{", items, close: "}", padded: true }] : [];
    return (0,layout/* call */.T1)("await assertThrows", [kind, writeDeferred(subject, terms), ...details]);
}
function writeDeferred(subject, terms) {
    if (subject.kind === "field")
        return (0,layout/* call */.T1)("deferred", ["fieldOf", terms.write(subject.of), writeText(subject.name)]);
    if (subject.kind === "index")
        return (0,layout/* call */.T1)("deferred", ["itemOf", terms.write(subject.of), terms.write(subject.key)]);
    if (subject.kind === "length")
        return (0,layout/* call */.T1)("deferred", ["lengthOf", terms.write(subject.of)]);
    if (subject.kind !== "call")
        return ["async () => ", terms.write(subject)];
    const { kind, name } = subject.callable;
    const holder = terms.holderOf(subject);
    const callee = holder
        ? (0,layout/* call */.T1)("methodOf", [holder, writeText(name)])
        : kind === "constructor"
            ? (0,layout/* call */.T1)("constructorOf", [terms.callee(subject)])
            : terms.callee(subject);
    return (0,layout/* call */.T1)("deferred", [callee, ...terms.argumentsOf(subject)]);
}

// EXTERNAL MODULE: ./lib/src/targets/typescript/module-syntax.js + 2 modules
var module_syntax = __webpack_require__(78757);
;// CONCATENATED MODULE: ./lib/src/targets/typescript/emit.js
/** Writes a suite as a test file. It has no type annotations, so it loads with or without a TypeScript transform. */








const [WIDTH, INDENT] = [120, "  "];
const RUNNERS = {
    vitest: { module: "vitest", before: "beforeAll", after: "afterAll" },
    jest: { module: "@jest/globals", before: "beforeAll", after: "afterAll" },
    node: { module: "node:test", before: "before", after: "after" },
};
function emitScript(suite, surroundings) {
    const { api, parse, runner, title } = surroundings;
    const terms = new TermWriter(api, parse);
    const block = (steps, depth, keyword = "const ") => {
        const write = (step) => (0,refusal/* duringStep */.y)(step, () => step.actions.flatMap((action) => (0,layout/* layOut */.v8)([writeAction(action, keyword, terms, api), ";"], WIDTH - depth * INDENT.length, INDENT)));
        return (0,source_text/* indentLines */.eT)((0,source_text/* paragraphs */.qN)(steps.map((step) => [...(0,source_text/* commentLines */.rT)(step.comments), ...write(step)])), INDENT);
    };
    const writeTest = ({ id, comments, steps, cleanup }) => {
        const guarded = () => (0,source_text/* indentLines */.eT)([...declare(steps), "try {", ...block(steps, 3, ""), "} finally {", ...block(cleanup, 3), "}"], INDENT);
        return [
            ...(0,source_text/* commentLines */.rT)(comments),
            `test("${id}", async () => {`,
            ...(cleanup.length > 0 ? guarded() : block(steps, 2)),
            "});",
        ];
    };
    const { before, after } = RUNNERS[runner];
    const hook = (name, steps, keyword) => steps.length > 0 ? [`${name}(async () => {`, ...block(steps, 2, keyword), "});"] : [];
    const body = (0,source_text/* paragraphs */.qN)([
        declare(suite.beforeAll),
        hook(before, suite.beforeAll, ""),
        hook(after, suite.afterAll, "const "),
        ...suite.tests.map(writeTest),
    ]);
    const tests = [`describe(${writeText(title)}, () => {`, ...(0,source_text/* indentLines */.eT)(body, INDENT), "});"];
    const useOf = (helper) => {
        const name = /^(?:async )?function (\w+)/m.exec(helper)?.[1];
        return name ? new RegExp(`(?<![\\w$]|[^.]\\.)${name}[(,]`) : undefined;
    };
    const helpers = (0,source_text/* pickBlocks */.KX)(readChecks(), tests.join("\n"), useOf);
    const fromRunner = [
        ...(suite.afterAll.length > 0 ? [after] : []),
        ...(suite.beforeAll.length > 0 ? [before] : []),
        "describe",
        "test",
    ];
    const opening = writeImports(terms, fromRunner, helpers.some((helper) => /\binspect\b/.test(helper)), surroundings);
    const comments = [
        ...(0,source_text/* commentLines */.rT)(suite.comments),
        "// @ts-nocheck: a spec may pass values of the wrong type on purpose.",
    ];
    return `${(0,source_text/* paragraphs */.qN)([comments, opening, tests, ...helpers.map((helper) => [helper])]).join("\n")}\n`;
}
function declare(steps) {
    return steps.flatMap(({ actions }) => actions.flatMap((action) => (action.kind === "let" && action.used ? [`let ${action.name};`] : [])));
}
function writeImports(terms, fromRunner, inspects, surroundings) {
    const { folder, runner, isModulePackage, isCommonJs } = surroundings;
    const modules = terms.imports.byModule();
    const specifierOf = (module) => {
        const path = (0,external_node_path_.relative)(folder, module).split(external_node_path_.sep).join("/");
        return writeText(!(0,external_node_path_.isAbsolute)(module) ? module : path.startsWith("../") ? path : `./${path}`);
    };
    const own = (module, names) => [
        module,
        names.map((name) => ({ module, name, as: name })),
    ];
    const tools = [...(inspects ? [own("node:util", ["inspect"])] : []), own(RUNNERS[runner].module, fromRunner)];
    const required = modules.filter(([module]) => isCommonJs(module));
    const requires = required.flatMap(([module, names]) => writeRequire(specifierOf(module), names));
    if (runner !== "vitest" && !isModulePackage && required.length === modules.length) {
        return [...tools.flatMap(([module, names]) => writeRequire(writeText(module), names)), ...requires];
    }
    // Jest turns imports into requires, unless the package is one of ES modules.
    const needsRequire = required.length > 0 && (runner !== "jest" || isModulePackage);
    const imported = [
        ...(needsRequire ? [own("node:module", ["createRequire"])] : []),
        ...tools,
        ...modules.filter((entry) => !required.includes(entry)),
    ];
    return (0,source_text/* paragraphs */.qN)([
        imported.flatMap(([module, names]) => writeImport(specifierOf(module), names)),
        [...(needsRequire ? ["const require = createRequire(import.meta.url);"] : []), ...requires],
    ]);
}
function writeNames(opening, names, link, closing) {
    const items = names
        .toSorted((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1))
        .map(({ name, as }) => (name === as ? name : `${isName(name) ? name : writeText(name)}${link}${as}`));
    return items.length > 0
        ? (0,layout/* layOut */.v8)([opening, { open: "{", items, close: "}", padded: true }, closing], WIDTH, INDENT)
        : [];
}
const isWhole = ({ name }) => name === module_syntax/* WHOLE */.E || name === NAMESPACE || name === "default";
function writeImport(specifier, names) {
    return [
        ...names
            .filter(isWhole)
            .map(({ name, as }) => `import ${name === NAMESPACE ? "* as " : ""}${as} from ${specifier};`),
        ...writeNames("import ", names.filter((entry) => !isWhole(entry)), " as ", ` from ${specifier};`),
    ];
}
function writeRequire(specifier, names) {
    const module = `require(${specifier})`;
    return [
        ...names
            .filter(isWhole)
            .map(({ name, as }) => `const ${as} = ${name === "default" ? `${module}.default ?? ` : ""}${module};`),
        ...writeNames("const ", names.filter((entry) => !isWhole(entry)), ": ", ` = ${module};`),
    ];
}

// EXTERNAL MODULE: ./lib/src/targets/typescript/manifest.js
var manifest = __webpack_require__(41346);
// EXTERNAL MODULE: ./lib/src/targets/typescript/resolve.js
var resolve = __webpack_require__(63567);
;// CONCATENATED MODULE: ./lib/src/targets/typescript/compiler.js
/** Finds and reads a TypeScript spec's sources, and settles how its test file imports them. */











const IGNORED = [
    "**/{node_modules,dist,build,coverage,out,__tests__,__mocks__,haiku-results}/**",
    "**/*.{test,spec,config,min,d}.*",
];
const DEFINED = /^(?:export +(?:default +)?(?:declare +)?(?:abstract +)?)?(?:async +)?(?:function\*?|class|enum) +([\w$]+)|^export +(?:const|let) +([\w$]+)|^(?:module\.)?exports\.([\w$]+)|^const +([\w$]+) *= *(?:async|function|\()/gm;
const typescriptCompiler = {
    dialect: {
        reserved: reservedNames(),
        casing: "camel",
        typed: false,
        runsHooksOnce: true,
        optionsObject: true,
        builtIns: CLASSES,
    },
    async open({ spec, artifactPath }, context) {
        const parse = await (0,syntax/* loadParser */.qd)("typescript");
        const folder = (0,external_node_path_.dirname)(artifactPath);
        const project = (0,manifest/* packageOf */.wg)(folder, context.projectRoot);
        const sources = findSources(spec, project, context);
        const reader = new typescript_api/* ApiReader */.E(parse);
        const api = reader.gather(sources);
        const runner = (0,manifest/* chooseRunner */.wm)(folder);
        const isModulePackage = (0,manifest/* readManifest */.WI)(project).type === "module";
        const isCommonJs = (module) => {
            const known = sources.find((source) => source.module === module)?.package;
            if (known)
                return !known.isModule || (runner === "jest" && !isModulePackage && known.canRequire);
            return (/\.c[jt]s$/.test(module) ||
                (!/\.m[jt]s$/.test(module) &&
                    reader.syntaxOf(module).isCommonJs &&
                    (0,manifest/* readManifest */.WI)((0,manifest/* packageOf */.wg)((0,external_node_path_.dirname)(module), project)).type !== "module"));
        };
        return {
            api,
            emit: (suite) => emitScript(suite, {
                api,
                parse,
                folder,
                runner,
                isModulePackage,
                isCommonJs,
                title: spec.file.replace(/^.*\//, ""),
            }),
        };
    },
};
function findSources(spec, project, context) {
    const filesIn = (cwd) => (0,dist/* globSync */.AZ)("**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}", {
        cwd,
        absolute: true,
        ignore: IGNORED,
        followSymbolicLinks: false,
    }).sort();
    const defines = (file) => [...(0,external_node_fs_.readFileSync)(file, "utf8").matchAll(DEFINED)].map((match) => match.slice(1).join(""));
    const { sources } = spec.frontmatter;
    if (!sources)
        return (0,choose_sources/* chooseSources */.C)(spec, filesIn(project), defines).map(resolve/* sourceOfFile */.pD);
    return sources.flatMap((entry) => {
        // A path into node_modules is the package, so that the test does not depend on where it is installed.
        const name = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)(?:\/index\.(?:d\.ts|js))?\/?$/.exec(entry)?.[1];
        const paths = name
            ? []
            : (0,backend_sources/* expandSource */.UH)(entry, spec, context).flatMap((path) => ((0,external_node_fs_.statSync)(path).isDirectory() ? filesIn(path) : [path]));
        const files = paths.filter((path) => /\.[cm]?[jt]sx?$/.test(path) && !/\.(?:test|spec)\./.test(path));
        if (files.length > 0)
            return files.map(resolve/* sourceOfFile */.pD);
        const installed = (0,resolve/* findPackage */.CV)(name ?? entry, (0,external_node_path_.dirname)(spec.path));
        const loose = (0,resolve/* findRelative */.wu)(`./${entry}`, spec.path);
        if (installed || loose)
            return installed ?? (0,resolve/* sourceOfFile */.pD)(loose ?? "");
        throw (0,backend_sources/* missingSource */.aP)(entry, spec, context, "Give a .ts or .js file, a folder, or a package that is installed.");
    });
}


/***/ })

};
