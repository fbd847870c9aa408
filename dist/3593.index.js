export const id = 3593;
export const ids = [3593];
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

/***/ 35285:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ termsIn),
/* harmony export */   f: () => (/* binding */ termsOf)
/* harmony export */ });
/** The term and all that is inside it. */
function termsIn(term) {
    return [term, ...childrenOf(term).flatMap(termsIn)];
}
/** Every term of an action, nested ones included. */
function termsOf(action) {
    if (action.kind === "let")
        return termsIn(action.value);
    if (action.kind === "set")
        return [action.target, action.value].flatMap(termsIn);
    if (action.kind === "call")
        return termsIn(action.call);
    const { subject, outcome } = action;
    const terms = [subject];
    if ("value" in outcome)
        terms.push(outcome.value);
    if (outcome.is === "close" && outcome.tolerance)
        terms.push(outcome.tolerance);
    if (outcome.is === "failing" && outcome.message && "value" in outcome.message)
        terms.push(outcome.message.value);
    return terms.flatMap(termsIn);
}
function childrenOf(term) {
    switch (term.kind) {
        case "list":
        case "tuple":
        case "set":
            return term.items;
        case "map":
            return term.entries.flatMap(({ key, value }) => [key, value]);
        case "struct":
            return term.fields.map(({ value }) => value);
        case "variant":
            return term.args;
        case "wrapped":
            return [term.value];
        case "field":
        case "length":
            return [term.of];
        case "index":
            return [term.of, term.key];
        case "call":
            return [...(term.receiver ? [term.receiver] : []), ...term.args.map(({ value }) => value)];
        default:
            return [];
    }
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

/***/ 24822:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ unionOf)
/* harmony export */ });
/* harmony import */ var _signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29298);

/** `A | B`, flattened. A void member makes it optional, and strings to choose from become one choice. */
function unionOf(members) {
    const flatten = (type) => type.kind === "union" ? type.options : type.kind === "optional" ? [...flatten(type.of), { kind: "void" }] : [type];
    const all = members.flatMap(flatten);
    const values = all.flatMap((type) => (type.kind === "choice" ? type.values : []));
    const options = all.filter(({ kind }) => kind !== "void" && kind !== "choice");
    if (values.length > 0)
        options.unshift({ kind: "choice", values });
    const [first] = options;
    if (!first)
        return { kind: "void" };
    const whole = options.some(({ kind }) => kind === "unknown")
        ? _signatures_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV
        : options.length === 1
            ? first
            : { kind: "union", options };
    return all.some(({ kind }) => kind === "void") ? { kind: "optional", of: whole } : whole;
}


/***/ }),

/***/ 29298:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   MC: () => (/* binding */ findDeclaration),
/* harmony export */   P_: () => (/* binding */ innerType)
/* harmony export */ });
/** What the sources declare, in the same shape for every language. */
const UNKNOWN = { kind: "unknown" };
/** The declaration that a named type stands for. */
function findDeclaration(type, api) {
    if (type.kind !== "named")
        return undefined;
    return api.types.find(({ name, module }) => name === type.name && module === (type.module ?? module));
}
/** The type of the value inside any `Option`, `Result` or reference. */
function innerType(type) {
    return type.kind === "optional" || type.kind === "result" || type.kind === "reference" ? innerType(type.of) : type;
}


/***/ }),

/***/ 17838:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   _F: () => (/* binding */ fieldOf),
/* harmony export */   qd: () => (/* binding */ loadParser),
/* harmony export */   y0: () => (/* binding */ hasToken)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78877);
/* harmony import */ var _support_assets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65725);
/** Parses source files with tree-sitter. */



const FOLDER = "@vscode/tree-sitter-wasm";
const parsers = new Map();
let runtime;
function loadParser(grammar) {
    const parser = parsers.get(grammar) ?? createParser(grammar);
    parsers.set(grammar, parser);
    return parser;
}
/** The named children, or those of the given types. */
function childrenOf(node, ...types) {
    const children = (node?.namedChildren ?? []).filter((child) => child !== null);
    return children.filter(({ type }) => (types.length > 0 ? types.includes(type) : type !== "comment"));
}
function fieldOf(node, name) {
    return node?.childForFieldName(name) ?? undefined;
}
/** Whether a keyword or sign, such as `async`, is a direct child. */
function hasToken(node, token) {
    return node.children.some((child) => child?.type === token);
}
async function createParser(grammar) {
    runtime ??= loadRuntime();
    const { Language, Parser } = await runtime;
    const parser = new Parser();
    parser.setLanguage(await Language.load((0,_support_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .vendorPath */ .yE)(`${FOLDER}/wasm/tree-sitter-${grammar}.wasm`)));
    return (source) => {
        const tree = parser.parse(source);
        if (!tree)
            throw new Error(`The ${grammar} parser gave no tree.`);
        return tree.rootNode;
    };
}
async function loadRuntime() {
    // Optimising a grammar's huge lexer takes V8 seconds, and the process cannot exit until it is done.
    (0,node_v8__WEBPACK_IMPORTED_MODULE_1__.setFlagsFromString)("--liftoff-only");
    const path = (0,_support_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .vendorPath */ .yE)(`${FOLDER}/wasm/tree-sitter.js`);
    const library = (await import(/* webpackIgnore: true */ (0,node_url__WEBPACK_IMPORTED_MODULE_0__.pathToFileURL)(path).href)).default;
    await library.Parser.init({ locateFile: () => (0,_support_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .vendorPath */ .yE)(`${FOLDER}/wasm/tree-sitter.wasm`) });
    return library;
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

/***/ 53593:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pythonCompiler: () => (/* binding */ pythonCompiler)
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
var backend_syntax = __webpack_require__(17838);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/backend/signatures.js
var signatures = __webpack_require__(29298);
// EXTERNAL MODULE: ./lib/src/backend/scripted/unions.js
var unions = __webpack_require__(24822);
;// CONCATENATED MODULE: ./lib/src/targets/python/annotations.js
/** Python's type annotations, as the shared model of types. */



const PLAIN = new Map([
    ["str", { kind: "string" }],
    ["int", { kind: "integer" }],
    ["float", { kind: "float" }],
    ["bool", { kind: "boolean" }],
    ["bytes", { kind: "bytes" }],
    ["bytearray", { kind: "bytes" }],
    ["None", { kind: "void" }],
    ["Any", signatures/* UNKNOWN */.HV],
    ["object", signatures/* UNKNOWN */.HV],
    ["Callable", { kind: "function" }],
]);
const LITERALS = {
    string: "str",
    integer: "int",
    float: "float",
    true: "bool",
    false: "bool",
    list: "list",
    dictionary: "dict",
};
/** `self` is the class that `Self` means. */
function readAnnotation(node, self) {
    if (!node)
        return signatures/* UNKNOWN */.HV;
    const parts = (0,backend_syntax/* childrenOf */.LU)(node);
    const read = (part) => readAnnotation(part, self);
    switch (node.type) {
        case "type":
        case "parenthesized_expression":
            return read(parts[0]);
        case "union_type":
        case "binary_operator":
            return (0,unions/* unionOf */.Z)(parts.map(read));
        case "string":
            return (0,unions/* unionOf */.Z)(node.text
                .slice(1, -1)
                .split("|")
                .map((name) => (/^\s*[\w.]+\s*$/.test(name) ? byName(name.trim(), [], self) : signatures/* UNKNOWN */.HV)));
        case "generic_type":
            return byName(parts[0]?.text ?? "", (0,backend_syntax/* childrenOf */.LU)(parts[1]), self);
        case "subscript":
            return byName(parts[0]?.text ?? "", parts.slice(1), self);
        default:
            return /^[\w.]+$/.test(node.text) ? byName(node.text, [], self) : signatures/* UNKNOWN */.HV;
    }
}
/** What a default value or an assignment suggests, where there is no annotation. */
function inferType(value) {
    const made = value?.type === "call" ? (0,backend_syntax/* fieldOf */._F)(value, "function")?.text : undefined;
    if (made && /^\p{Lu}\w*$/u.test(made))
        return { kind: "named", name: made };
    const name = value && Object.hasOwn(LITERALS, value.type) && !/^b/i.test(value.text) ? LITERALS[value.type] : undefined;
    return name ? byName(name, []) : signatures/* UNKNOWN */.HV;
}
function byName(dotted, args, self) {
    const name = dotted.replace(/^.*\./, "");
    const types = args.map((arg) => readAnnotation(arg, self));
    const [first = signatures/* UNKNOWN */.HV, second = signatures/* UNKNOWN */.HV] = types;
    if (/^(?:list|List|(?:Mutable)?Sequence|Iterable|Iterator|Collection|Generator)$/.test(name))
        return { kind: "list", item: first };
    if (/^(?:set|Set|frozenset|FrozenSet|AbstractSet)$/.test(name))
        return { kind: "set", item: first };
    if (/^(?:dict|Dict|(?:Mutable)?Mapping|defaultdict|OrderedDict)$/.test(name))
        return { kind: "map", key: first, value: second };
    if (/^[tT]uple$/.test(name))
        return { kind: "tuple", items: args.at(-1)?.text === "..." ? [first] : types };
    if (/^(?:Annotated|Final|ClassVar|Required|NotRequired|InitVar)$/.test(name))
        return first;
    if (name === "Optional")
        return (0,unions/* unionOf */.Z)([first, { kind: "void" }]);
    if (name === "Union")
        return (0,unions/* unionOf */.Z)(types);
    if (name === "Self" && self)
        return { kind: "named", name: self };
    if (name === "Literal")
        return args.every(({ text }) => /^["']/.test(text))
            ? { kind: "choice", values: args.map(({ text }) => text.slice(1, -1)) }
            : signatures/* UNKNOWN */.HV;
    return (PLAIN.get(name) ??
        (/^(?:Awaitable|Coroutine|Future|Task|_?[A-Z]|\d.*)$/.test(name) ? signatures/* UNKNOWN */.HV : { kind: "named", name }));
}

;// CONCATENATED MODULE: ./lib/src/targets/python/declarations.js
/** What one Python file defines and imports. */



const BLOCKS = /^(?:if_statement|try_statement|block|else_clause|elif_clause|except_clause)$/;
/** Decorators that leave the parameters as they are written. Another may supply some of them. */
const TRANSPARENT = /^(?:staticmethod|classmethod|abstractmethod|override|final|(?:lru_)?cache|wraps|deprecated|singledispatch\w*)$/;
function readModule(root) {
    const syntax = { definitions: new Map(), imports: new Map(), stars: [] };
    for (const statement of statementsOf(root)) {
        const { node, decorators } = undecorate(statement);
        const name = (0,backend_syntax/* fieldOf */._F)(node, "name")?.text ?? "";
        if (node.type === "function_definition") {
            const callable = readFunction(node, decorators);
            // A stub file has only the overloads, and no one of them is the whole signature.
            syntax.definitions.set(name, decorators.includes("overload") ? { ...callable, parameters: undefined, returns: signatures/* UNKNOWN */.HV } : callable);
        }
        else if (node.type === "class_definition")
            syntax.definitions.set(name, readClass(node, decorators));
        else if (node.type === "import_from_statement")
            readImport(node, syntax);
        else if (node.type === "expression_statement")
            readAssignment((0,backend_syntax/* childrenOf */.LU)(node)[0], syntax);
    }
    return syntax;
}
function statementsOf(node) {
    const isMain = (child) => child.type === "if_statement" && /__name__/.test((0,backend_syntax/* fieldOf */._F)(child, "condition")?.text ?? "");
    return (0,backend_syntax/* childrenOf */.LU)(node).flatMap((child) => isMain(child) ? [] : BLOCKS.test(child.type) ? statementsOf(child) : [child]);
}
function undecorate(statement) {
    if (statement.type !== "decorated_definition")
        return { node: statement, decorators: [] };
    const decorators = (0,backend_syntax/* childrenOf */.LU)(statement, "decorator").map(({ text }) => text.slice(1).replace(/\(.*/s, "").replace(/^.*\./, "").trim());
    return { node: (0,backend_syntax/* fieldOf */._F)(statement, "definition") ?? statement, decorators };
}
function readImport(node, syntax) {
    const [source, ...names] = (0,backend_syntax/* childrenOf */.LU)(node);
    const from = source?.text ?? "";
    for (const entry of names) {
        const name = ((0,backend_syntax/* fieldOf */._F)(entry, "name") ?? entry).text;
        if (entry.type === "wildcard_import")
            syntax.stars.push(from);
        else
            syntax.imports.set((0,backend_syntax/* fieldOf */._F)(entry, "alias")?.text ?? name, { from, name });
    }
}
function readAssignment(node, syntax) {
    const [left, right] = [(0,backend_syntax/* fieldOf */._F)(node, "left"), (0,backend_syntax/* fieldOf */._F)(node, "right")];
    if (!node?.type.endsWith("assignment") || left?.type !== "identifier")
        return;
    const name = left.text;
    if (name === "__all__") {
        syntax.all = [
            ...(syntax.all ?? []),
            ...(right?.descendantsOfType("string_content") ?? []).map((part) => part?.text ?? ""),
        ];
        return;
    }
    const aliased = right?.type === "identifier" ? syntax.definitions.get(right.text) : undefined;
    const annotation = (0,backend_syntax/* fieldOf */._F)(node, "type");
    if (aliased)
        syntax.definitions.set(name, { ...aliased, name });
    else if (right?.type === "lambda")
        syntax.definitions.set(name, { ...readFunction(right, []), name });
    else if (!syntax.definitions.has(name))
        syntax.definitions.set(name, {
            name,
            module: "",
            type: annotation ? readAnnotation(annotation) : inferType(right),
        });
}
function readFunction(node, decorators, owner) {
    const name = (0,backend_syntax/* fieldOf */._F)(node, "name")?.text ?? "";
    const isStatic = decorators.includes("staticmethod");
    const kind = !owner
        ? "function"
        : /^__(?:init|new)__$/.test(name)
            ? "constructor"
            : isStatic || decorators.includes("classmethod")
                ? "static"
                : "method";
    const parameters = readParameters((0,backend_syntax/* fieldOf */._F)(node, "parameters"), owner);
    if (owner && !isStatic && !parameters[0]?.rest)
        parameters.shift();
    const isOpaque = decorators.some((decorator) => !TRANSPARENT.test(decorator));
    const declared = readAnnotation((0,backend_syntax/* fieldOf */._F)(node, "return_type"), owner);
    const makesOwner = decorators.includes("classmethod") && /\breturn cls\(/.test(node.text);
    const docstring = (0,backend_syntax/* childrenOf */.LU)((0,backend_syntax/* childrenOf */.LU)((0,backend_syntax/* fieldOf */._F)(node, "body"))[0], "string")[0];
    return {
        kind,
        name,
        module: "",
        owner,
        parameters,
        returns: isOpaque
            ? signatures/* UNKNOWN */.HV
            : owner && declared.kind === "unknown" && makesOwner
                ? { kind: "named", name: owner }
                : declared,
        async: (0,backend_syntax/* hasToken */.y0)(node, "async"),
        summary: (0,backend_syntax/* childrenOf */.LU)(docstring, "string_content")[0]?.text.trim().split("\n")[0],
        ...(isOpaque && { lenient: true }),
    };
}
function readParameters(list, owner) {
    const parameters = [];
    let only;
    for (const node of (0,backend_syntax/* childrenOf */.LU)(list)) {
        if (node.type === "positional_separator")
            for (const earlier of parameters)
                earlier.only = "positional";
        else if (node.type === "keyword_separator")
            only = "named";
        else {
            const [, stars = "", name = ""] = /^(\**)\s*([^\s:=]+)/.exec(node.text) ?? [];
            const [annotation, fallback] = [(0,backend_syntax/* fieldOf */._F)(node, "type"), (0,backend_syntax/* fieldOf */._F)(node, "value")];
            const type = annotation ? readAnnotation(annotation, owner) : inferType(fallback);
            parameters.push({
                name,
                type,
                optional: fallback !== undefined,
                ...(stars ? { rest: stars === "*" ? "positional" : "named" } : { only }),
            });
            if (stars)
                only = "named";
        }
    }
    return parameters;
}
function readClass(node, decorators) {
    const name = (0,backend_syntax/* fieldOf */._F)(node, "name")?.text ?? "";
    const bases = (0,backend_syntax/* childrenOf */.LU)((0,backend_syntax/* fieldOf */._F)(node, "superclasses"))
        .filter(({ type }) => type !== "keyword_argument")
        .map(({ text }) => text.replace(/\[.*/s, "").replace(/^.*\./, ""));
    const [fields, methods, record, members] = [[], [], [], []];
    for (const statement of statementsOf((0,backend_syntax/* fieldOf */._F)(node, "body"))) {
        const member = undecorate(statement);
        const assignment = (0,backend_syntax/* childrenOf */.LU)(statement, "assignment")[0];
        if (member.node.type === "function_definition") {
            const method = readFunction(member.node, member.decorators, name);
            const type = readAnnotation((0,backend_syntax/* fieldOf */._F)(member.node, "return_type"), name);
            if (member.decorators.some((decorator) => decorator.endsWith("property")))
                fields.push({ name: method.name, type, optional: true });
            else if (!member.decorators.some((decorator) => /^(?:setter|deleter|overload)$/.test(decorator)))
                methods.push(method);
            if (method.kind === "constructor")
                fields.push(...attributesSetIn(member.node, method));
        }
        else if (assignment) {
            const [left, annotation, value] = ["left", "type", "right"].map((field) => (0,backend_syntax/* fieldOf */._F)(assignment, field));
            const field = { name: left?.text ?? "", type: annotation ? readAnnotation(annotation, name) : inferType(value) };
            fields.push({ ...field, optional: value !== undefined });
            if (value && !field.name.startsWith("_"))
                members.push(field.name);
            const isSpecified = /^(?:\w+\.)?[fF]ield\((?![^)]*default)(?:\s*(?:\.\.\.|\w+=|\)))/.test(value?.text ?? "");
            const isParameter = annotation && !/ClassVar|KW_ONLY/.test(annotation.text) && !/init=False/.test(value?.text ?? "");
            if (isParameter)
                record.push({ ...field, optional: value !== undefined && !isSpecified });
        }
    }
    const isModel = bases.some((base) => /^(?:BaseModel|SQLModel|TypedDict)$/.test(base));
    const isRecord = isModel ||
        bases.includes("NamedTuple") ||
        decorators.some((decorator) => /^(?:dataclass|define|frozen)$/.test(decorator));
    const byName = isModel || /^[^\n]*kw_only=True/.test(node.parent?.type === "decorated_definition" ? node.parent.text : "");
    const kind = bases.some((base) => /(?:Enum|^Flag|^IntFlag|Choices)$/.test(base))
        ? "enum"
        : bases.includes("TypedDict")
            ? "shape"
            : "class";
    const hasInit = methods.some((method) => method.name === "__init__");
    return {
        kind,
        name,
        module: "",
        bases,
        fields: kind === "enum"
            ? [
                { name: "name", type: { kind: "string" } },
                { name: "value", type: signatures/* UNKNOWN */.HV },
            ]
            : fields,
        methods: methods.filter((method) => !hasInit || method.name !== "__new__"),
        ...(kind === "enum" && { variants: members.map((member) => ({ name: member })) }),
        ...(isRecord && { record: record.map((parameter) => (byName ? { ...parameter, only: "named" } : parameter)) }),
    };
}
function attributesSetIn(initialiser, { parameters = [] }) {
    return initialiser.descendantsOfType("assignment").flatMap((assignment) => {
        const name = /^self\.(\w+)$/.exec((0,backend_syntax/* fieldOf */._F)(assignment, "left")?.text ?? "")?.[1];
        const [annotation, value] = [(0,backend_syntax/* fieldOf */._F)(assignment, "type"), (0,backend_syntax/* fieldOf */._F)(assignment, "right")];
        const type = annotation
            ? readAnnotation(annotation)
            : (parameters.find((parameter) => parameter.name === value?.text)?.type ?? inferType(value));
        return name ? [{ name, type, optional: true }] : [];
    });
}

;// CONCATENATED MODULE: ./lib/src/targets/python/modules.js
/** Which module a file is, and which file a module is. */



const isIdentifier = (name) => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name);
function moduleOfFile(file, project, specFolder) {
    let root = (0,external_node_path_.dirname)(file);
    while ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, "__init__.py")) && root !== (0,external_node_path_.dirname)(root) && isIdentifier((0,external_node_path_.basename)(root)))
        root = (0,external_node_path_.dirname)(root);
    root = namespaceRoot(file, root, project, specFolder) ?? root;
    const name = (0,external_node_path_.relative)(root, file)
        .replace(/\.pyi?$/, "")
        .split(external_node_path_.sep)
        .join(".")
        .replace(/\.__init__$/, "");
    return { name, file, root };
}
function findModule(name, roots) {
    for (const root of roots) {
        const stem = (0,external_node_path_.join)(root, ...name.split("."));
        const file = [(0,external_node_path_.join)(stem, "__init__.py"), `${stem}.py`, (0,external_node_path_.join)(stem, "__init__.pyi"), `${stem}.pyi`].find(backend_sources/* isFile */.fo);
        if (file)
            return { name, file, root };
    }
    return undefined;
}
/** The modules that an installed distribution provides: `python-slugify` gives `slugify`. */
function modulesOfDistribution(distribution, roots) {
    const prefix = `${distribution.toLowerCase().replace(/[-.]/g, "_")}-`;
    for (const root of roots.filter((path) => !(0,backend_sources/* isFile */.fo)(path))) {
        const info = (0,external_node_fs_.readdirSync)(root).find((entry) => entry.toLowerCase().startsWith(prefix) && entry.endsWith(".dist-info"));
        if (!info || !(0,backend_sources/* isFile */.fo)((0,external_node_path_.join)(root, info, "RECORD")))
            continue;
        const record = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, info, "RECORD"), "utf8");
        return [...new Set([...record.matchAll(/^(\w+)(?:\/__init__)?\.py,/gm)].map(([, name = ""]) => name))];
    }
    return [];
}
/** The absolute name for `from ..a import b`, written in `module`. */
function resolveImport(from, module) {
    const dots = /^\.*/.exec(from)?.[0].length ?? 0;
    if (dots === 0)
        return from;
    const parts = module.name.split(".");
    const up = dots - ((0,external_node_path_.basename)(module.file).startsWith("__init__.") ? 1 : 0);
    return [...parts.slice(0, parts.length - up), from.slice(dots)].filter(Boolean).join(".");
}
/** A folder with no `__init__.py` is a namespace package, unless it holds the spec or its files import each other plainly. */
function namespaceRoot(file, folder, project, specFolder) {
    const upwards = (0,backend_sources/* foldersUpFrom */.tD)(folder);
    if (!upwards.includes(project) || folder.includes("site-packages"))
        return undefined;
    const base = upwards.find((candidate) => candidate === project || (0,external_node_path_.basename)(candidate) === "src") ?? project;
    const parts = (0,external_node_path_.relative)(base, folder).split(external_node_path_.sep).filter(Boolean);
    if (!parts.every(isIdentifier))
        return undefined;
    const imported = [...(0,external_node_fs_.readFileSync)(file, "utf8").matchAll(/^\s*(?:from|import) +(\.|\w+)/gm)].map(([, name = ""]) => name);
    const named = upwards
        .slice(0, upwards.indexOf(project))
        .findLast((candidate) => imported.includes((0,external_node_path_.basename)(candidate)) && !findModule((0,external_node_path_.basename)(candidate), [folder]));
    if (named)
        return (0,external_node_path_.dirname)(named);
    const isFlat = folder !== (0,external_node_path_.dirname)(file) ||
        (folder === specFolder && !imported.includes(".")) ||
        imported.some((name) => name !== "." && findModule(name, [folder]));
    return isFlat ? undefined : base;
}

;// CONCATENATED MODULE: ./lib/src/targets/python/api.js
/** Gathers what a spec's Python sources offer, following re-exports and base classes. */



const parsed = new Map();
function gatherApi(modules, roots, parse) {
    const reader = new Reader(roots, parse);
    const found = new Map();
    const seen = new Map();
    const add = (module, name, definition) => {
        if (seen.get(definition)?.has(name))
            return;
        seen.set(definition, (seen.get(definition) ?? new Set()).add(name));
        found.set(`${module.name} ${name}`, placeIn(definition, module.name, name));
    };
    // Packages come before their modules, so a name is imported from where users import it.
    const ordered = modules.toSorted((a, b) => a.name.split(".").length - b.name.split(".").length);
    for (const module of ordered)
        for (const [name, definition] of reader.offeredBy(module))
            add(module, name, definition);
    // What the sources import from the project is in reach too, such as its errors and base classes.
    const names = new Set([...found.values()].map(({ name }) => name));
    const reached = new Set(ordered);
    for (const module of reached) {
        for (const name of new Set([
            ...reader.syntaxOf(module).imports.keys(),
            ...reader.syntaxOf(module).definitions.keys(),
        ])) {
            const origin = names.has(name) ? undefined : reader.resolve(module, name);
            if (!origin || !("fields" in origin.definition) || seen.has(origin.definition))
                continue;
            names.add(name);
            add(origin.module, origin.definition.name, origin.definition);
            if (origin.definition.bases?.length)
                reached.add(origin.module);
        }
    }
    const all = [...found.values()];
    const types = all.filter((entry) => "fields" in entry);
    return {
        functions: all.filter((entry) => "returns" in entry),
        types: types.map((type) => withConstructor(type, types)),
        constants: all.filter((entry) => "type" in entry),
        home: modules[0]?.name,
    };
}
function placeIn(definition, module, name) {
    if (!("methods" in definition))
        return { ...definition, module, name };
    return {
        ...definition,
        module,
        name,
        methods: definition.methods.map((method) => ({ ...method, module, owner: name })),
    };
}
function withConstructor(type, types) {
    const recordOf = (current, depth) => {
        const bases = depth > 20 ? [] : types.filter((other) => other !== current && current.bases?.includes(other.name));
        return [...bases.flatMap((base) => recordOf(base, depth + 1)), ...(current.record ?? [])];
    };
    if (type.kind === "shape" || type.methods.some(({ kind }) => kind === "constructor"))
        return type;
    const inherited = recordOf(type, 0);
    const isModel = inherited.length > 0 && inherited.every(({ only }) => only === "named");
    if (!type.record && !isModel)
        return type;
    // A model's subclass is a model, though nothing in it says so.
    const own = type.record ? [] : type.fields.map((field) => ({ ...field, only: "named" }));
    const parameters = [...new Map([...inherited, ...own].map((parameter) => [parameter.name, parameter])).values()];
    const made = {
        kind: "constructor",
        name: type.name,
        module: type.module,
        owner: type.name,
        parameters,
        returns: { kind: "named", name: type.name },
    };
    return { ...type, methods: [...type.methods, made] };
}
class Reader {
    #roots;
    #parse;
    #modules = new Map();
    #syntax = new Map();
    constructor(roots, parse) {
        this.#roots = roots;
        this.#parse = parse;
    }
    syntaxOf({ file }) {
        let syntax = this.#syntax.get(file);
        if (!syntax) {
            const text = (0,external_node_fs_.readFileSync)(file, "utf8");
            const known = parsed.get(file);
            syntax = known?.text === text ? known.syntax : readModule(this.#parse(text));
            parsed.set(file, { text, syntax });
            this.#syntax.set(file, syntax);
        }
        return syntax;
    }
    /** Its own definitions, and what it passes on: by a star, in `__all__`, or by being a package. */
    offeredBy(module, visited = new Set()) {
        const offered = new Map();
        if (visited.has(module.file))
            return offered;
        const { definitions, imports, stars, all } = this.syntaxOf(module);
        for (const star of stars) {
            const source = this.#imported(star, module);
            const listed = source && this.syntaxOf(source).all;
            for (const [name, definition] of source ? this.offeredBy(source, new Set([...visited, module.file])) : []) {
                if (listed ? listed.includes(name) : !name.startsWith("_"))
                    offered.set(name, definition);
            }
        }
        for (const name of imports.keys()) {
            if (!all?.includes(name) && !/__init__\.pyi?$/.test(module.file))
                continue;
            const definition = this.resolve(module, name)?.definition;
            // What is exported from compiled code has no signature to read.
            if (definition || all?.includes(name))
                offered.set(name, definition ?? { name, module: "", type: { kind: "unknown" } });
        }
        for (const [name, definition] of definitions)
            offered.set(name, definition);
        return offered;
    }
    resolve(module, name, depth = 0) {
        const { definitions, imports, stars } = this.syntaxOf(module);
        const definition = definitions.get(name);
        if (definition)
            return { module, definition };
        const imported = imports.get(name);
        for (const { from, name: original } of depth > 8
            ? []
            : imported
                ? [imported]
                : stars.map((star) => ({ from: star, name }))) {
            const source = this.#imported(from, module);
            const found = source && this.resolve(source, original, depth + 1);
            if (found)
                return found;
        }
        return undefined;
    }
    /** An installed package is followed only within itself. */
    #imported(from, importer) {
        const name = resolveImport(from, importer);
        const isOwn = name.split(".")[0] === importer.name.split(".")[0];
        if (!this.#modules.has(name))
            this.#modules.set(name, findModule(name, isOwn ? [importer.root, ...this.#roots] : this.#roots));
        return this.#modules.get(name);
    }
}

// EXTERNAL MODULE: ./lib/src/backend/built/source-text.js
var source_text = __webpack_require__(2809);
// EXTERNAL MODULE: ./lib/src/backend/refusal.js
var refusal = __webpack_require__(33001);
// EXTERNAL MODULE: ./lib/src/backend/scripted/layout.js
var layout = __webpack_require__(20636);
// EXTERNAL MODULE: ./lib/src/backend/ground/catalogue.js
var catalogue = __webpack_require__(1396);
// EXTERNAL MODULE: ./lib/src/backend/program.js
var program = __webpack_require__(35285);
// EXTERNAL MODULE: ./lib/src/backend/scripted/standard-types.js
var standard_types = __webpack_require__(67067);
// EXTERNAL MODULE: ./lib/src/language/backend/vocabulary.js
var vocabulary = __webpack_require__(74804);
;// CONCATENATED MODULE: ./lib/src/targets/python/literals.js
const SHORT = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\" };
function writeScalar(scalar) {
    switch (scalar.kind) {
        case "integer":
            return scalar.digits;
        case "float":
            if (/^-?[NI]/.test(scalar.digits))
                return `float("${scalar.digits.toLowerCase().replace("inity", "")}")`;
            return scalar.digits.replace("e+", "e");
        case "boolean":
            return scalar.value ? "True" : "False";
        case "nothing":
            return "None";
        case "bytes":
            return `b${quote(Buffer.from(scalar.hex, "hex").toString("latin1"), /[^ -~]|\\/gu)}`;
    }
}
function writeText(text) {
    return quote(text, /[\p{C}\\]|(?! )\p{Z}/gu);
}
function quote(text, unseen) {
    const mark = text.split('"').length > text.split("'").length ? "'" : '"';
    return `${mark}${text.replace(unseen, escapeChar).replaceAll(mark, `\\${mark}`)}${mark}`;
}
function escapeChar(char) {
    const hex = (char.codePointAt(0) ?? 0).toString(16);
    return (SHORT[char] ??
        (hex.length <= 2
            ? `\\x${hex.padStart(2, "0")}`
            : hex.length <= 4
                ? `\\u${hex.padStart(4, "0")}`
                : `\\U${hex.padStart(8, "0")}`));
}

// EXTERNAL MODULE: ./lib/src/support/assets.js
var assets = __webpack_require__(65725);
;// CONCATENATED MODULE: ./lib/src/targets/python/names.js
/** Names that generated Python knows without any source. */

const list = (words) => words.split(/\s+/);
const KEYWORDS = new Set(list(`False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`));
/** Classes of the standard library that a sentence may construct, and their modules. */
const CLASSES = new Map(Object.entries({
    decimal: "Decimal",
    fractions: "Fraction",
    pathlib: "Path PurePosixPath",
    uuid: "UUID",
    datetime: "date datetime timedelta timezone",
    collections: "OrderedDict Counter deque",
    "": "bytearray frozenset complex str repr int float bool list tuple dict sorted",
}).flatMap(([module, names]) => list(names).map((name) => [name, module])));
/** Code in backticks may use these as `math.pi`. */
const MODULES = new Set(list(`asyncio base64 collections datetime decimal fractions functools io itertools json math operator os pathlib pytest
  random re string sys tempfile time uuid`));
const BUILT_IN_ERROR = /^(?:(?:Arithmetic|Assertion|Attribute|Connection|EOF|FileExists|FileNotFound|Import|Index|IsADirectory|Key|Lookup|Memory|ModuleNotFound|Name|NotImplemented|OS|Overflow|Permission|Recursion|Runtime|Syntax|Timeout|Type|Unicode(?:Decode|Encode)?|Value|ZeroDivision)Error|Exception|StopIteration|SystemExit)$/;
/** By the kinds of `TYPE_NOUNS`. */
const CLASS_OF_NOUN = {
    string: "str",
    integer: "int",
    float: "float",
    number: "numbers.Number",
    boolean: "bool",
    bytes: "bytes",
    list: "list",
    map: "dict",
    set: "set",
    tuple: "tuple",
};
function readChecks() {
    return (0,assets/* readAsset */.fs)("targets/python/assets/checks.py");
}
/** Everything that a generated file itself may define, import or take from the built-ins. */
function ownNames() {
    const helpers = [...readChecks().matchAll(/^(?:def|class|import) (\w+)|^from \S+ import (.*)/gm)].flatMap(([, name, names]) => name ?? names?.split(", ") ?? []);
    const builtIns = list("all any bool bytes callable dict float frozenset getattr int isinstance len list map max abs object range repr set str sum tuple type vars");
    return new Set([...helpers, ...builtIns, ...list("sys Path partial around_all")]);
}
function reservedNames() {
    return new Set([...KEYWORDS, ...ownNames(), ...CLASSES.keys(), "l", "O", "I"]);
}

;// CONCATENATED MODULE: ./lib/src/targets/python/actions.js
/** Writes actions as Python statements. */








const INDENT = "    ";
const PARTS = { containing: "contains", starting: "starts_with", ending: "ends_with" };
class ActionWriter {
    #terms;
    #api;
    constructor(terms, api) {
        this.#terms = terms;
        this.#api = api;
    }
    write(action, width) {
        const whole = this.#statement(action);
        // The author's code is left as they wrote it.
        if ((0,program/* termsOf */.f)(action).some(({ kind }) => kind === "code"))
            return [`${(0,layout/* flat */.Ct)(whole)}  # fmt: skip`];
        if ((0,layout/* widthOf */.qz)((0,layout/* flat */.Ct)(whole)) <= width)
            return [(0,layout/* flat */.Ct)(whole)];
        // Formatters have many ways to break a chain of calls, so a long one is taken apart instead.
        const before = [];
        this.#terms.hoist = (value) => `_part_${before.push([`_part_${before.length + 1} = `, value])}`;
        const statement = this.#statement(action);
        this.#terms.hoist = undefined;
        return [...before, statement].flatMap((doc) => layOutStatement(doc, width));
    }
    #statement(action) {
        switch (action.kind) {
            case "let":
                return [action.used ? `${action.name} = ` : "_ = ", this.#settled(action.value)];
            case "set": {
                const { target } = action;
                const isKey = target.kind === "field" && (0,catalogue/* declarationOf */.MI)(target.of.type, this.#api)?.kind === "shape";
                const place = target.kind !== "field"
                    ? this.#terms.write(target)
                    : isKey
                        ? [this.#terms.owner(target.of), `[${writeText(target.name)}]`]
                        : this.#terms.attribute(target.of, target.name);
                return [`${(0,layout/* flat */.Ct)(place)} = `, this.#settled(action.value)];
            }
            case "call":
                return this.#perform(action.call);
            case "expect":
                if (action.outcome.is === "succeeding")
                    return this.#success(action.subject, action.outcome.orFalse);
                if (action.outcome.is === "failing")
                    return this.#failure(action, action.outcome);
                return (0,layout/* call */.T1)("assert_that", [this.#terms.write(action.subject), this.#matcher(action)]);
        }
    }
    #success(term, orFalse = false) {
        const isOpen = term.kind === "call" && /^(?:list|unknown|union|optional)$/.test(term.type.kind);
        return isOpen ? (0,layout/* call */.T1)(orFalse ? "finished" : "assert_succeeds", [this.#terms.write(term)]) : this.#perform(term);
    }
    #perform(term) {
        if (term.kind !== "code")
            return term.kind === "call" ? this.#settled(term) : ["_ = ", this.#settled(term)];
        const code = this.#terms.code(term.code, true);
        return /^[\w.]+\(.*\)$/.test(code) && !code.startsWith("awaited(") ? `awaited(${code})` : code;
    }
    /** A function that does not say what it returns may give a coroutine, which does nothing until it is awaited. */
    #settled(term) {
        const written = this.#terms.write(term);
        const isOpen = term.kind === "call" &&
            !term.callable.async &&
            term.callable.kind !== "constructor" &&
            term.type.kind === "unknown";
        return isOpen || term.kind === "code" ? (0,layout/* call */.T1)("awaited", [written]) : written;
    }
    #matcher({ subject, outcome, declaration }) {
        const value = (term) => this.#terms.write(term, true);
        const matcher = (() => {
            switch (outcome.is) {
                case "equal":
                    if ((0,standard_types/* deniesText */.w7)(subject, outcome, this.#api))
                        return (0,layout/* call */.T1)("reads_as", [value(outcome.value)]);
                    return outcome.truthy ? "is_truthy()" : (0,layout/* call */.T1)("equals", [value(outcome.value)]);
                case "close":
                    return (0,layout/* call */.T1)("close_to", [outcome.value, outcome.tolerance].flatMap((term) => (term ? [value(term)] : [])));
                case "ordered":
                    return (0,layout/* call */.T1)("compares", [`"${outcome.comparison}"`, this.#terms.write(outcome.value)]);
                case "matching":
                    return (0,layout/* call */.T1)("matches", [writeText(outcome.pattern)]);
                case "empty":
                    return "is_empty()";
                case "instance":
                    return (0,layout/* call */.T1)("instance_of", [this.#className(outcome.type, declaration, outcome.negated)]);
                case "containing":
                case "starting":
                case "ending":
                    return (0,layout/* call */.T1)(PARTS[outcome.is], [value(outcome.value)]);
                default:
                    return (0,layout/* call */.T1)("equals", ["None"]);
            }
        })();
        return "negated" in outcome && outcome.negated ? (0,layout/* call */.T1)("is_not", [matcher]) : matcher;
    }
    #className(type, declaration, negated) {
        if (declaration)
            return "kind" in declaration && declaration.kind === "shape" ? "dict" : this.#terms.nameOf(declaration);
        const builtIn = BUILT_IN_ERROR.test(type) ? type : CLASS_OF_NOUN[vocabulary/* TYPE_NOUNS */.FJ.get(type) ?? ""];
        if (builtIn)
            return builtIn;
        if (negated)
            throw new refusal/* Refusal */.P(`${type} is not in the sources, so nothing could be one.`, "Name its file in sources.");
        return writeText(type === "IOError" ? "OSError" : type.replace(/^.*\./, ""));
    }
    /** The receiver and the arguments are worked out first, so that only the call itself can satisfy the check. */
    #failure({ subject, declaration, cause }, { type = "Exception", message }) {
        const terms = this.#terms;
        const deferred = (() => {
            if (subject.kind === "call")
                return (0,layout/* call */.T1)("partial", [terms.callee(subject), ...terms.argumentsOf(subject)]);
            if (subject.kind === "field")
                return (0,layout/* call */.T1)("partial", ["field_of", terms.write(subject.of), writeText(subject.name)]);
            if (subject.kind === "index")
                return (0,layout/* call */.T1)("partial", ["operator.getitem", terms.write(subject.of), terms.write(subject.key)]);
            if (subject.kind === "length")
                return (0,layout/* call */.T1)("partial", ["len", terms.write(subject.of)]);
            return ["lambda: ", terms.write(subject)];
        })();
        const said = message &&
            (message.match === "matching"
                ? (0,layout/* call */.T1)("matches", [writeText(message.pattern)])
                : (0,layout/* call */.T1)(message.match === "equal" ? "equals" : "contains", [terms.write(message.value)]));
        const kind = type === "Error" && !declaration ? "Exception" : this.#className(type, declaration);
        const why = cause && (0,layout/* call */.T1)("caused_by", [writeText(cause.about.join("|")), `filled=${writeText(cause.notAbout.join("|"))}`]);
        return (0,layout/* call */.T1)("assert_raises", [
            kind,
            deferred,
            ...(said ? [["message=", said]] : []),
            ...(why ? [["cause=", why]] : []),
        ]);
    }
}
/** A value that cannot be broken goes in brackets on a line of its own, if it then fits. */
function layOutStatement(statement, width) {
    const lines = (0,layout/* layOut */.v8)(statement, width, INDENT);
    const [target, value] = Array.isArray(statement) ? statement : [];
    const isAssignment = typeof target === "string" && target.endsWith(" = ") && value !== undefined;
    if (!isAssignment || lines.length > 1 || (0,layout/* widthOf */.qz)(lines[0] ?? "") <= width || (0,layout/* widthOf */.qz)(INDENT + (0,layout/* flat */.Ct)(value)) > width)
        return lines;
    return [`${target}(`, INDENT + (0,layout/* flat */.Ct)(value), ")"];
}

// EXTERNAL MODULE: ./lib/src/backend/scripted/imports.js
var imports = __webpack_require__(3478);
;// CONCATENATED MODULE: ./lib/src/targets/python/terms.js
/** Writes terms as Python expressions. */








class TermWriter {
    imports;
    /** From the standard library: `math`, or `decimal.Decimal` for a name taken from a module. */
    standard = new Set();
    /** Modules in which a missing function is awaited. */
    awaitedIn = new Set();
    /** When set, it is given each call that something is then taken from, and gives a name for it. */
    hoist;
    #api;
    #parse;
    constructor(api, parse) {
        const own = ownNames();
        // pytest would take these for tests or hooks.
        this.imports = new imports/* Imports */.l((name) => own.has(name) || /^(?:test|Test|pytest_|(?:setup|teardown)(?:_\w+)?$)/.test(name));
        this.#api = api;
        this.#parse = parse;
    }
    /** With `expected`, an object given by its fields is a matcher rather than a value. */
    write(term, expected = false) {
        const inner = (part) => this.write(part, expected);
        switch (term.kind) {
            case "string":
                return this.#converted(term.value, term.type) ?? this.#member(term) ?? writeText(term.value);
            case "integer":
            case "float":
                return (((0,standard_types/* standardTypeOf */.JW)(term.type, this.#api) === "Decimal" && this.#converted(term.digits, term.type)) ||
                    writeScalar(term));
            case "template":
                return this.#template(term);
            case "list":
                return { open: "[", items: term.items.map(inner), close: "]" };
            case "tuple":
                return { open: "(", items: term.items.map(inner), close: ")", single: term.items.length === 1 };
            case "set":
                return term.items.length === 0
                    ? "set()"
                    : { open: "{", items: term.items.map((item) => this.write(item)), close: "}" };
            case "map":
                return {
                    open: "{",
                    items: term.entries.map(({ key, value }) => [this.write(key), ": ", inner(value)]),
                    close: "}",
                };
            case "struct":
                return this.#struct(term, expected);
            case "variant":
                return `${this.nameOf(term.declaration)}.${term.name}`;
            case "wrapped":
                throw new refusal/* Refusal */.P(`Python has no ${term.wrapper}.`);
            case "code":
                return this.code(term.code, false);
            case "local":
                return term.name;
            case "global":
                return this.nameOf(term.declaration);
            case "field":
                return this.isAttribute(term)
                    ? this.attribute(term.of, term.name)
                    : (0,layout/* call */.T1)("field_of", [this.write(term.of), writeText(term.name)]);
            case "index":
                return [this.owner(term.of), `[${(0,layout/* flat */.Ct)(this.write(term.key))}]`];
            case "length":
                return (0,layout/* call */.T1)(/^(?:string|bytes|map|set)$/.test(term.of.type.kind) ? "len" : "length_of", [this.write(term.of)]);
            case "call": {
                const made = (0,layout/* call */.T1)(this.callee(term), this.argumentsOf(term));
                return term.callable.async ? (0,layout/* call */.T1)("awaited", [made]) : made;
            }
            default:
                return writeScalar(term);
        }
    }
    nameOf({ module, name }) {
        if (module)
            return this.imports.use(module, name);
        if (CLASSES.get(name))
            this.standard.add(`${CLASSES.get(name)}.${name}`);
        return name;
    }
    callee({ callable, receiver }) {
        const { name, module, owner = "", summary } = callable;
        if (receiver)
            return name === "__call__" ? this.owner(receiver) : this.attribute(receiver, name);
        if (callable.kind === "static")
            return `${this.nameOf({ module, name: owner })}.${requireName(name)}`;
        if (!callable.missing)
            return this.nameOf(callable);
        if (module)
            this.awaitedIn.add(module);
        return (0,layout/* call */.T1)("yet_to_come", [module, name, ...(summary ? [summary] : [])].map(writeText));
    }
    argumentsOf({ args }) {
        return args.map(({ name, value }, index) => {
            if (!name && args.slice(0, index).some((earlier) => earlier.name))
                throw new refusal/* Refusal */.P("An argument with no name cannot follow one with a name.");
            if (name && args.slice(0, index).some((earlier) => earlier.name === name))
                throw new refusal/* Refusal */.P(`${name} is given twice.`);
            return name ? keyword(name, this.write(value)) : this.write(value);
        });
    }
    /** Known to be no key of a dictionary, and no method. */
    isAttribute({ of, name }) {
        const declaration = (0,catalogue/* declarationOf */.MI)(of.type, this.#api);
        return (of.kind === "global" ||
            (declaration !== undefined &&
                declaration.kind !== "shape" &&
                (0,catalogue/* fieldsOf */.Pf)(declaration, this.#api).some((field) => field.name === name)));
    }
    attribute(of, name) {
        return [this.owner(of), `.${requireName(name)}`];
    }
    /** A term that something is taken from. */
    owner(term) {
        const written = this.write(term);
        if (term.kind === "integer" || term.kind === "float")
            return ["(", written, ")"];
        return this.hoist && /[([]/.test((0,layout/* flat */.Ct)(written)) ? this.hoist(written) : written;
    }
    /** Imports what the code names. A statement is allowed only where nothing takes its value. */
    code(code, mayBeStatement) {
        const root = this.#parse(code);
        const [statement, another] = (0,backend_syntax/* childrenOf */.LU)(root);
        const [expression, second] = statement?.type === "expression_statement" ? (0,backend_syntax/* childrenOf */.LU)(statement) : [];
        const isExpression = expression && !expression.type.endsWith("assignment");
        const isAllowed = isExpression ||
            (mayBeStatement && /^(?:expression|import|import_from|assert|delete)_statement$/.test(statement?.type ?? ""));
        if (root.hasError || another || !isAllowed || root.descendantsOfType(["comment", "yield"]).length > 0) {
            throw new refusal/* Refusal */.P(`\`${code}\` is not one Python expression.`, "Check its brackets and quotes, and leave out comments.");
        }
        for (const node of root.descendantsOfType("identifier")) {
            const isRoot = node?.parent?.type === "attribute" && node.parent.startIndex === node.startIndex;
            if (node && (node.parent?.type !== "attribute" || isRoot))
                this.#importNamed(node.text, isRoot);
        }
        if (expression?.type === "await")
            return `awaited(${code.replace(/^await\s*/, "")})`;
        const isTight = /^(?:identifier|attribute|call|subscript|string|list|dictionary|set|tuple|parenthesized_expression)$|comprehension$/.test(expression?.type ?? "");
        return mayBeStatement || (isTight && !second) ? code : `(${code})`;
    }
    #importNamed(name, isRoot) {
        const { functions, types, constants } = this.#api;
        const declaration = [...functions, ...types, ...constants].find((entry) => entry.name === name);
        if (declaration) {
            if (this.nameOf(declaration) !== name)
                throw new refusal/* Refusal */.P(`Code cannot use "${name}", as the test has another use for that name.`, "Write the call without backticks.");
        }
        else if (isRoot && MODULES.has(name))
            this.standard.add(name);
        else if (CLASSES.has(name))
            this.nameOf({ module: "", name });
    }
    /** Text where the signature has a date, a Decimal or the like. */
    #converted(text, type) {
        const name = (0,standard_types/* standardTypeOf */.JW)(type, this.#api, text);
        if (!name || !CLASSES.has(name))
            return undefined;
        const maker = this.nameOf({ module: "", name });
        // Before 3.11, Python does not read a "Z".
        return name.startsWith("date")
            ? (0,layout/* call */.T1)(`${maker}.fromisoformat`, [writeText(text.replace(/Z$/, "+00:00"))])
            : (0,layout/* call */.T1)(maker, [writeText(text)]);
    }
    #member({ type, value }) {
        const declaration = (0,catalogue/* declarationOf */.MI)(type, this.#api);
        return declaration?.kind === "enum" ? (0,layout/* call */.T1)("member_of", [this.nameOf(declaration), writeText(value)]) : undefined;
    }
    #template({ parts, bare, type }) {
        const written = parts.map((part) => typeof part === "string" ? writeText(part) : (0,layout/* call */.T1)("variable", [writeText(part.variable)]));
        const text = written.length === 1 ? written : (0,layout/* call */.T1)("joined", written);
        const kind = bare ? (0,catalogue/* shapeOf */.F5)(type, this.#api).kind : "string";
        if (kind === "boolean") {
            this.standard.add("json");
            return (0,layout/* call */.T1)("json.loads", [[text, ".lower()"]]);
        }
        return kind === "integer"
            ? (0,layout/* call */.T1)("int", [text])
            : kind === "float"
                ? (0,layout/* call */.T1)("float", [text])
                : kind === "bytes"
                    ? [text, ".encode()"]
                    : text;
    }
    #struct({ declaration, fields }, expected) {
        if (declaration.kind === "shape") {
            const entries = {
                open: "{",
                items: fields.map(({ name, value }) => [writeText(name), ": ", this.write(value, expected)]),
                close: "}",
            };
            return expected ? (0,layout/* call */.T1)("has_entries", [entries]) : entries;
        }
        const items = fields.map(({ name, value }) => keyword(name, this.write(value, expected)));
        const name = this.nameOf(declaration);
        if (expected)
            return (0,layout/* call */.T1)("has_fields", [name, ...items]);
        const parameters = declaration.methods.find(({ kind }) => kind === "constructor")?.parameters;
        const given = new Set(fields.map((field) => field.name));
        const isAccepted = parameters?.filter((p) => given.has(p.name) && p.only !== "positional").length === given.size &&
            parameters.every((p) => p.optional || p.rest || given.has(p.name));
        return isAccepted ? (0,layout/* call */.T1)(name, items) : (0,layout/* call */.T1)("with_fields", [name, ...items]);
    }
}
function keyword(name, value) {
    return isName(name)
        ? [`${name}=`, value]
        : ["**", { open: "{", items: [[writeText(name), ": ", value]], close: "}" }];
}
function isName(name) {
    return /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(name) && !KEYWORDS.has(name);
}
function requireName(name) {
    if (isName(name))
        return name;
    throw new refusal/* Refusal */.P(`"${name}" is not a name in Python.`);
}

;// CONCATENATED MODULE: ./lib/src/targets/python/emit.js
/** Writes a suite as a pytest file. */








const WIDTH = 88;
/** What the checks and the tests may use from the standard library: a module, or a name in one. */
const STANDARD = `functools importlib inspect itertools math numbers operator os re sys collections.abc.Callable collections.abc.Iterator
  collections.abc.Mapping collections.abc.MappingView decimal.Decimal functools.partial pathlib.Path typing.Any
  typing.NamedTuple`.split(/\s+/);
function emitPython(suite, surroundings) {
    const terms = new TermWriter(surroundings.api, surroundings.parse);
    const actions = new ActionWriter(terms, surroundings.api);
    const block = (steps, depth) => {
        const write = (step) => (0,refusal/* duringStep */.y)(step, () => step.actions.flatMap((action) => actions.write(action, WIDTH - depth * INDENT.length)));
        const written = steps.map((step) => [...commentsOf(step), ...write(step)]);
        const isIdle = steps.length > 0 && steps.at(-1)?.actions.length === 0;
        return (0,source_text/* indentLines */.eT)([...(0,source_text/* paragraphs */.qN)(written), ...(isIdle ? ["return"] : [])], INDENT.repeat(depth));
    };
    const writeTest = (test) => [
        ...commentsOf(test),
        `def test_${test.id}() -> None:`,
        ...(test.cleanup.length === 0
            ? block(test.steps, 1)
            : [`${INDENT}try:`, ...block(test.steps, 2), `${INDENT}finally:`, ...block(test.cleanup, 2)]),
    ];
    const definitions = [writeHooks(suite, block), ...suite.tests.map(writeTest)]
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join("\n"));
    const code = withoutProse(definitions.join("\n"));
    const helpers = (0,source_text/* pickBlocks */.KX)(readChecks().replace(/\n{3,}/g, "\n\n"), code, useOf);
    const opening = writeOpening(terms, `${code}\n${withoutProse(helpers.join("\n"))}`, surroundings);
    return `${[[...commentsOf(suite), "", ...opening].join("\n"), ...definitions, ...helpers].join("\n\n\n")}\n`;
}
function commentsOf({ comments }) {
    return comments.map((comment) => `# ${comment}`);
}
function withoutProse(code) {
    return code.replace(/""".*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|#.*/g, '""');
}
function useOf(block) {
    const name = /^(?:def|class) (\w+)/m.exec(block)?.[1];
    return name ? new RegExp(`(?<![\\w.])${name}\\b(?!=)`) : undefined;
}
function writeHooks({ beforeAll, afterAll }, block) {
    if (beforeAll.length + afterAll.length === 0)
        return [];
    const shared = beforeAll.flatMap(({ actions }) => actions.flatMap((action) => (action.kind === "let" ? [`${INDENT}global ${action.name}`] : [])));
    return [
        '@pytest.fixture(scope="module", autouse=True)',
        "def around_all() -> Iterator[None]:",
        ...(0,source_text/* paragraphs */.qN)([shared, block(beforeAll, 1), [`${INDENT}yield`], block(afterAll, 1)]),
    ];
}
function writeOpening(terms, code, { folder, rootOf }) {
    const modules = terms.imports.byModule();
    const roots = [
        ...new Set([...modules.map(([module]) => module), ...terms.awaitedIn].flatMap((module) => rootOf(module) ?? [])),
    ];
    // pytest puts this folder on the path only in one of its import modes, and never the project's.
    const setUp = roots.flatMap((root) => {
        const path = (0,external_node_path_.relative)(folder, root).split(external_node_path_.sep).join("/");
        const place = `Path(__file__).parent${path && ` / ${writeText(path)}`}`;
        return (0,layout/* layOut */.v8)((0,layout/* call */.T1)("sys.path.insert", ["0", `str(${place})`]), WIDTH, INDENT);
    });
    const used = `${code}\n${withoutProse(setUp.join("\n"))}`;
    const isUsed = (entry) => new RegExp(`(?<![\\w.])${entry.includes(".") ? `${entry.replace(/^.*\./, "")}\\b` : `${entry}\\.`}`).test(used);
    const standard = [...new Set([...STANDARD.filter(isUsed), ...terms.standard])]
        .filter((entry) => entry !== "pytest")
        .sort();
    const fromStandard = new Map();
    for (const [, module = "", name = ""] of standard.flatMap((entry) => [...entry.matchAll(/^(.*)\.(\w+)$/g)])) {
        fromStandard.set(module, [...(fromStandard.get(module) ?? []), { module, name, as: name }]);
    }
    const sources = modules.flatMap(writeFrom);
    const pytest = isUsed("pytest") ? ["import pytest"] : [];
    return (0,source_text/* paragraphs */.qN)([
        [
            ...standard.filter((entry) => !entry.includes(".")).map((module) => `import ${module}`),
            ...[...fromStandard].flatMap(writeFrom),
        ],
        pytest,
        setUp,
        // Whether they are the project's own or installed is for its settings to say, and changes their order.
        sources.length > 0 ? ["# isort: off", ...sources] : [],
    ]);
}
function writeFrom([module, names]) {
    const rank = ({ name }) => `${name.length > 1 && name === name.toUpperCase() ? 0 : /^[A-Z]/.test(name) ? 1 : 2}${name.toLowerCase()}`;
    const items = names
        .toSorted((a, b) => (rank(a) < rank(b) ? -1 : 1))
        .map(({ name, as }) => (name === as ? name : `${name} as ${as}`));
    const line = `from ${module} import ${items.join(", ")}`;
    return line.length <= WIDTH
        ? [line]
        : (0,layout/* layOut */.v8)([`from ${module} import `, { open: "(", items, close: ")" }], 0, INDENT);
}

// EXTERNAL MODULE: ./lib/src/targets/python/interpreter.js
var interpreter = __webpack_require__(75200);
;// CONCATENATED MODULE: ./lib/src/targets/python/compiler.js
/** Finds and reads a Python spec's sources. */












const IGNORED = [
    "**/{node_modules,site-packages,venv,env,build,dist,migrations,__pycache__}/**",
    "**/{test_*,*_test,conftest,setup,__main__,noxfile}.py",
];
const pythonCompiler = {
    dialect: {
        reserved: reservedNames(),
        casing: "snake",
        typed: false,
        runsHooksOnce: true,
        builtIns: new Set(CLASSES.keys()),
    },
    async open({ spec, artifactPath }, context) {
        const parse = await (0,backend_syntax/* loadParser */.qd)("python");
        const project = (0,interpreter/* projectOf */.v8)((0,external_node_path_.dirname)(spec.path), context.projectRoot);
        const { own, installed } = findSources(spec, project, context);
        const unimportable = own.find(({ name }) => !/^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name));
        if (unimportable && spec.frontmatter.sources) {
            throw new errors/* HaikuError */.fF("spec", `Python cannot import ${(0,external_node_path_.basename)(unimportable.file)}.`, {
                hint: "Rename it, using only letters, digits and underscores.",
            });
        }
        const modules = own.filter(({ name }) => /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name));
        const roots = new Map(modules.map(({ name, root }) => [name.split(".")[0] ?? "", root]));
        const api = gatherApi([...modules, ...installed], [...new Set(roots.values())], parse);
        const rootOf = (module) => roots.get(module.split(".")[0] ?? "") ?? findModule(module, [...roots.values()])?.root;
        return { api, emit: (suite) => emitPython(suite, { api, parse, rootOf, folder: (0,external_node_path_.dirname)(artifactPath) }) };
    },
};
function findSources(spec, project, context) {
    const filesIn = (cwd) => (0,dist/* globSync */.AZ)("**/*.py", { cwd, absolute: true, ignore: IGNORED, followSymbolicLinks: false }).sort();
    const { sources } = spec.frontmatter;
    if (!sources) {
        const defines = (file) => [...(0,external_node_fs_.readFileSync)(file, "utf8").matchAll(/^(?:(?:async )?def |class |(?=[A-Z_]+ *[:=]))(\w+)/gm)].map(([, name = ""]) => name);
        return {
            own: (0,choose_sources/* chooseSources */.C)(spec, filesIn(project), defines).map((file) => moduleOfFile(file, project, (0,external_node_path_.dirname)(spec.path))),
            installed: [],
        };
    }
    const [own, installed] = [[], []];
    const { env } = context.options;
    for (const entry of sources) {
        const paths = (0,backend_sources/* expandSource */.UH)(entry, spec, context).flatMap((path) => (0,external_node_fs_.statSync)(path).isDirectory() ? filesIn(path) : [path]);
        const name = entry.replace(/(?:\/__init__)?\.py$/, "").replaceAll("/", ".");
        const local = findModule(name, [(0,external_node_path_.dirname)(spec.path), project, (0,external_node_path_.join)(project, "src")].filter(external_node_fs_.existsSync));
        const found = (paths.length > 0 ? paths : local ? [local.file] : [])
            .filter((file) => /\.pyi?$/.test(file))
            .map((file) => moduleOfFile(file, project, (0,external_node_path_.dirname)(spec.path)));
        for (const module of found)
            (/(?:site|dist)-packages$/.test(module.root) ? installed : own).push(module);
        if (found.length > 0)
            continue;
        const python = (0,interpreter/* findPython */.Kq)((0,external_node_path_.dirname)(spec.path), env);
        const path = (0,interpreter/* importPathOf */.Cj)(python, env);
        const direct = findModule(name, path);
        const modules = direct
            ? [direct]
            : modulesOfDistribution(entry, path).flatMap((provided) => findModule(provided, path) ?? []);
        if (modules.length === 0)
            throw (0,backend_sources/* missingSource */.aP)(entry, spec, context, `Give a .py file, a folder, or a package that is installed in ${python}.`);
        installed.push(...modules);
    }
    return { own, installed };
}


/***/ })

};
