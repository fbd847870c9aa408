export const id = 5393;
export const ids = [5393];
export const modules = {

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

/***/ 94789:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cv: () => (/* binding */ identifier),
/* harmony export */   XM: () => (/* binding */ pathOf),
/* harmony export */   _P: () => (/* binding */ dottedName),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   gk: () => (/* binding */ codeExpression),
/* harmony export */   uy: () => (/* binding */ withSuffixes)
/* harmony export */ });
/* harmony import */ var _combinators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93357);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74804);
/** Values and calls as programmers write them: `[1, 2]`, `Point{x: 1}`, `cart.add("tea", count=2)`. */


const identifier = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .token */ .Sh)(({ kind, text }) => kind === "word" && !text.includes("-") ? text : undefined);
const literal = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .alt */ .CC)((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .token */ .Sh)(({ value }) => value), (input, at) => (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .startsCode */ .bR)(input.tokens, at)
    ? []
    : (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .token */ .Sh)(({ kind, text }) => (kind === "word" ? _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .LITERAL_WORDS */ .mz.get(text.toLowerCase()) : undefined))(input, at));
/** Such as `json.JSONDecodeError` or `ParseError::Empty`, given with dots. */
const dottedName = (input, at) => {
    const [path, end = at] = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .firstMatch */ .o4)(anyName, input, at) ?? [];
    if (!path)
        return [];
    const [whole, next] = extend(input, path, end, member);
    return [[pathOf(whole) ?? "", next]];
};
/** Inside brackets there is no prose, so any word is a name. */
const inner = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .rule */ .Hu)(() => withSuffixes((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .alt */ .CC)(atom, anyName)));
/** An expression amid prose. */
const codeExpression = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .rule */ .Hu)(() => withSuffixes((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .alt */ .CC)(atom, plainName)));
/** Adds any `.name`, `[key]` and `(arguments)` that follow, and keeps to the first way of reading them. */
function withSuffixes(head) {
    return (input, at) => {
        const [first, end = at] = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .firstMatch */ .o4)(head, input, at) ?? [];
        return first ? [extend(input, first, end, suffix)] : [];
    };
}
/** `a.b.c`, when the expression is only names. */
function pathOf(expression) {
    if (expression.kind === "name")
        return expression.name;
    if (expression.kind !== "member")
        return undefined;
    const owner = pathOf(expression.of);
    return owner && `${owner}.${expression.name}`;
}
const anyName = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(identifier, (name) => ({ kind: "name", name }));
const plainName = (input, at) => {
    const word = input.tokens[at]?.text.toLowerCase() ?? "";
    return _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .STOP_WORDS */ .$k.has(word) && !(0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .startsCode */ .bR)(input.tokens, at) ? [] : anyName(input, at);
};
function tight(parser) {
    return (input, at) => (input.tokens[at]?.spaced ? [] : parser(input, at));
}
/** A loop rather than a recursion, for lists of thousands. */
function bracketed(open, item, close) {
    const [opening, comma, closing] = [(0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(open), (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(","), (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(close)];
    return (input, start) => {
        const items = [];
        let at = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .firstMatch */ .o4)(opening, input, start)?.[1];
        while (at !== undefined) {
            if ((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .firstMatch */ .o4)(closing, input, at))
                return [[items, at + 1]];
            const match = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .firstMatch */ .o4)(item, input, at);
            if (!match)
                break;
            items.push(match[0]);
            at = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .firstMatch */ .o4)(closing, input, match[1]) ? match[1] : (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .firstMatch */ .o4)(comma, input, match[1])?.[1];
        }
        return [];
    };
}
function extend(input, first, start, more) {
    let [expression, at] = [first, start];
    for (let match = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .firstMatch */ .o4)(more, input, at); match; match = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .firstMatch */ .o4)(more, input, at)) {
        [expression, at] = [match[0](expression), match[1]];
    }
    return [expression, at];
}
const field = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .seq */ .O6)(identifier, (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(":|="), inner), ([name, , value]) => ({ name, value }));
const argumentList = bracketed("(", (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .alt */ .CC)(field, (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(inner, (value) => ({ value }))), ")");
const member = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .seq */ .O6)(tight((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(".|::")), tight(identifier)), ([, name]) => (of) => ({ kind: "member", of, name }));
const position = tight((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .token */ .Sh)(({ value }) => (value?.kind === "integer" ? value : undefined)));
const subscript = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .seq */ .O6)((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)("["), inner, (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)("]")), ([, key]) => key);
const suffix = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .alt */ .CC)(member, (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(tight((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .alt */ .CC)(subscript, (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(".", position))), (key) => (of) => ({ kind: "index", of, key })), (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(tight(argumentList), (args) => (callee) => ({ kind: "call", callee, args })));
const entry = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .alt */ .CC)((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .seq */ .O6)(identifier, (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(":"), inner), ([key, , value]) => /^(?:true|false|none|null|nil|undefined|nan|infinity)$/i.test(key)
    ? undefined
    : { key: { kind: "string", value: key }, value }), (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .seq */ .O6)(inner, (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(":|=>"), inner), ([key, , value]) => ({ key, value })));
const namedFields = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .seq */ .O6)(dottedName, bracketed("{", field, "}"));
/** `Point {x: 1}` may have a space, but in `with {x: 1}` the word is no type. */
const struct = (input, at) => {
    const [[type, fields] = [], end = at] = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .firstMatch */ .o4)(namedFields, input, at) ?? [];
    if (!type || !fields || (!(0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .startsCode */ .bR)(input.tokens, at) && !/^\p{Lu}/u.test(type)))
        return [];
    return [[type === "set" && fields.length === 0 ? { kind: "set", items: [] } : { kind: "struct", type, fields }, end]];
};
const atom = (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .alt */ .CC)(literal, (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(bracketed("[", inner, "]"), (items) => ({ kind: "list", items })), (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(bracketed("{", entry, "}"), (entries) => ({ kind: "map", entries })), (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(bracketed("{", inner, "}"), (items) => ({ kind: "set", items })), (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .seq */ .O6)((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)("("), inner, (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(")")), ([, grouped]) => grouped), (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)(bracketed("(", inner, ")"), (items) => ({ kind: "tuple", items })), (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .map */ .Tj)((0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)("new", (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .seq */ .O6)(dottedName, tight(argumentList))), ([type, args]) => ({ kind: "new", type, args })), (0,_combinators_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)("&|& mut|await", inner), struct);


/***/ }),

/***/ 93357:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ alt),
/* harmony export */   Ci: () => (/* binding */ separated),
/* harmony export */   Hu: () => (/* binding */ rule),
/* harmony export */   O6: () => (/* binding */ seq),
/* harmony export */   Pl: () => (/* binding */ after),
/* harmony export */   Sh: () => (/* binding */ token),
/* harmony export */   Tj: () => (/* binding */ map),
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   bR: () => (/* binding */ startsCode),
/* harmony export */   bg: () => (/* binding */ parseAll),
/* harmony export */   m7: () => (/* binding */ opt),
/* harmony export */   n6: () => (/* binding */ maybeAfter),
/* harmony export */   o4: () => (/* binding */ firstMatch)
/* harmony export */ });
const NONE = [];
/** One token, for which `accept` gives a result. */
function token(accept) {
    return (input, at) => {
        const current = input.tokens[at];
        const result = current && accept(current, input.tokens[at + 1]);
        if (result === undefined)
            return [];
        input.furthest = Math.max(input.furthest, at + 1);
        return [[result, at + 1]];
    };
}
/** Any of the phrases between bars, in any case, longest first. Gives the phrase. */
function words(phrases) {
    const byFirst = new Map();
    const options = phrases.split("|").map((phrase) => phrase.trim().split(/\s+/));
    for (const parts of options.sort((a, b) => b.length - a.length)) {
        byFirst.set(parts[0] ?? "", [...(byFirst.get(parts[0] ?? "") ?? []), parts]);
    }
    return (input, at) => {
        const { tokens } = input;
        const candidates = byFirst.get(tokens[at]?.text.toLowerCase() ?? "");
        if (!candidates)
            return NONE;
        const matches = candidates.filter((parts) => parts.every((part, index) => isKeyword(tokens, at + index, part)));
        input.furthest = Math.max(input.furthest, matches[0] ? at + matches[0].length : 0);
        return matches.map((parts) => [parts.join(" "), at + parts.length]);
    };
}
/** Whether the word at `at` is used as code: `check(`, `set.add`, `a[0]`. */
function startsCode(tokens, at) {
    const [next, after] = [tokens[at + 1], tokens[at + 2]];
    if (next?.kind !== "sign" || next.spaced)
        return false;
    return /^(?:[([{]|::)$/.test(next.text) || (next.text === "." && after !== undefined && !after.spaced);
}
function seq(...parsers) {
    return (input, start) => {
        let matches = [[[], start]];
        for (const parser of parsers) {
            const longer = [];
            for (const [found, at] of matches)
                for (const match of parser(input, at))
                    longer.push([[...found, match[0]], match[1]]);
            if (longer.length === 0)
                return NONE;
            matches = longer;
        }
        return matches;
    };
}
function alt(...parsers) {
    return (input, at) => {
        const matches = [];
        for (const parser of parsers)
            for (const match of parser(input, at))
                matches.push(match);
        return matches;
    };
}
/** A result of undefined rejects the match. */
function map(parser, convert) {
    return (input, at) => {
        const matches = [];
        for (const match of parser(input, at)) {
            const converted = convert(match[0]);
            if (converted !== undefined)
                matches.push([converted, match[1]]);
        }
        return matches;
    };
}
function opt(parser) {
    return alt(parser, (_input, at) => [[undefined, at]]);
}
/** `parser`, after any of `phrases`. */
function after(phrases, parser) {
    const opening = words(phrases);
    return (input, at) => {
        const openings = opening(input, at);
        return openings === NONE ? NONE : [...openings].flatMap(([, next]) => [...parser(input, next)]);
    };
}
/** `parser`, with or without one of `phrases` before it. */
function maybeAfter(phrases, parser) {
    return alt(after(phrases, parser), parser);
}
/** One or more, longest first. Only the first way to reach each token is kept, which bounds the search. */
function separated(item, separator) {
    const further = map(seq(separator, item), ([, result]) => result);
    return (input, start) => {
        const reached = new Set();
        function* from(at, found) {
            for (const [result, next] of (found.length === 0 ? item : further)(input, at)) {
                if (reached.has(next))
                    continue;
                reached.add(next);
                yield* from(next, [...found, result]);
                yield [[...found, result], next];
            }
        }
        return from(start, []);
    };
}
/** For rules that refer to each other. Each place is parsed once, keeping the first result for each end. */
function rule(define) {
    let parser;
    const memo = new WeakMap();
    return (input, at) => {
        parser ??= define();
        const known = memo.get(input) ?? new Map();
        memo.set(input, known);
        let results = known.get(at);
        if (!results) {
            const ends = new Set();
            results = [...parser(input, at)].filter(([, end]) => !ends.has(end) && ends.add(end));
            known.set(at, results);
        }
        return results;
    };
}
function firstMatch(parser, input, at) {
    for (const match of parser(input, at))
        return match;
    return undefined;
}
/** The preferred match that takes every token. */
function parseAll(parser, input) {
    for (const [result, end] of parser(input, 0))
        if (end === input.tokens.length)
            return result;
    return undefined;
}
function isKeyword(tokens, at, text) {
    const current = tokens[at];
    if (current?.text.toLowerCase() !== text)
        return false;
    return current.kind === "sign" || (current.kind === "word" && !startsCode(tokens, at));
}


/***/ }),

/***/ 69341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MZ: () => (/* binding */ phrase),
/* harmony export */   rY: () => (/* binding */ STYLES),
/* harmony export */   sh: () => (/* binding */ isPlainName)
/* harmony export */ });
/* unused harmony export phraseValue */
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _code_style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94789);
/* harmony import */ var _quoted_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92396);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3231);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74804);
/** The inverse of `read`: the English for a statement. */





const STYLES = {
    python: { nothing: "None", booleans: ["False", "True"], raises: "raises" },
    go: { nothing: "nil", booleans: ["false", "true"], raises: "fails" },
    rust: { nothing: "None", booleans: ["false", "true"], raises: "fails" },
    typescript: { nothing: "nothing", booleans: ["false", "true"], raises: "throws" },
};
const COMPARISONS = {
    "<": "less than",
    "<=": "at most",
    ">": "greater than",
    ">=": "at least",
};
/**
 * `read(phrase(statement))` gives that statement back, provided that its locals pass `isPlainName`. Calls are put in
 * words, unless a name in them would then be taken for one of the grammar's.
 */
function phrase(statement, style = STYLES.python) {
    const inWords = writeStatement(statement, style, true);
    const asCode = writeStatement(statement, style, false);
    return inWords === asCode || (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)((0,_read_js__WEBPACK_IMPORTED_MODULE_3__/* .read */ .LF)(inWords), { statements: [statement] }) ? inWords : asCode;
}
/** Whether a local or a constant of this name can stand alone in a sentence. */
function isPlainName(name) {
    const lower = name.toLowerCase();
    const isOutcome = /^(?:ok|truthy|falsy|falsey|err|error|exception|some|something|defined|present|positive|negative|nonempty|successfully|normally|rejected|refused|accepted|await|result)$/;
    return (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) &&
        !_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__/* .STOP_WORDS */ .$k.has(lower) &&
        !_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__/* .LITERAL_WORDS */ .mz.has(lower) &&
        !isOutcome.test(lower));
}
function phraseValue(expression, style = STYLES.python) {
    const value = (inner) => phraseValue(inner, style);
    const list = (args) => args.map((arg) => writeArgument(arg, style, "=")).join(", ");
    switch (expression.kind) {
        case "string":
            return (0,_quoted_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteText */ .ol)(expression.value);
        case "integer":
            return expression.digits + (expression.big ? "n" : "");
        case "float":
            return expression.digits;
        case "boolean":
            return style.booleans[expression.value ? 1 : 0];
        case "nothing":
            return expression.undefined ? "undefined" : expression.null ? "null" : style.nothing;
        case "bytes":
            return (0,_quoted_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteBytes */ .K7)(expression.hex);
        case "list":
            return `[${expression.items.map(value).join(", ")}]`;
        case "tuple":
            return `(${expression.items.map(value).join(", ")}${expression.items.length === 1 ? "," : ""})`;
        case "set":
            return expression.items.length === 0 ? "set{}" : `{${expression.items.map(value).join(", ")}}`;
        case "map": {
            // A bare word before a colon is text.
            const key = (inner) => (inner.kind === "name" ? `(${inner.name})` : value(inner));
            return `{${expression.entries.map((entry) => `${key(entry.key)}: ${value(entry.value)}`).join(", ")}}`;
        }
        case "struct":
            return `${expression.type}{${expression.fields.map((field) => `${field.name}: ${value(field.value)}`).join(", ")}}`;
        case "variable":
            return /^[A-Za-z_]\w*$/.test(expression.name) ? `$${expression.name}` : `\${${expression.name}}`;
        case "code": {
            const fence = "`".repeat(1 + Math.max(0, ...(expression.code.match(/`+/g) ?? []).map((run) => run.length)));
            return fence.length > 1 ? `${fence} ${expression.code} ${fence}` : `\`${expression.code}\``;
        }
        case "name":
            return expression.name;
        case "member":
            return expression.name.includes(" ")
                ? `the ${expression.name} of ${value(expression.of)}`
                : `${value(expression.of)}.${expression.name}`;
        case "index":
            return `${value(expression.of)}[${value(expression.key)}]`;
        case "length":
            return `the length of ${value(expression.of)}`;
        case "call":
            return `${value(expression.callee)}(${list(expression.args)})`;
        case "new":
            return `new ${expression.type}(${list(expression.args)})`;
        case "action":
            return `${expression.words}${writeArguments(expression.args, style)}`;
        case "described":
            return `${/^[eiu]/.test(expression.quality) ? "an" : "a"} ${expression.quality} ${expression.noun}`;
        case "cell":
            return expression.value ? value(expression.value) : (0,_quoted_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteText */ .ol)(expression.text);
        case "result":
            return "the result";
    }
}
function writeStatement(statement, style, inWords) {
    const value = (expression) => phraseValue(expression, style);
    const invocation = (call) => inWords && call.kind === "call" && call.args.length > 0 && (0,_code_style_js__WEBPACK_IMPORTED_MODULE_1__/* .pathOf */ .XM)(call.callee)
        ? value(call.callee) + writeArguments(call.args, style)
        : undefined;
    switch (statement.kind) {
        case "let": {
            const made = statement.value;
            const worded = inWords && made.kind === "new" && `a new ${made.type}${writeArguments(made.args, style)}`;
            return `Let ${statement.name} be ${worded || value(made)}.`;
        }
        case "set":
            return `Set ${value(statement.target)} to ${value(statement.value)}.`;
        case "call":
            return `Call ${invocation(statement.call) ?? value(statement.call)}.`;
        case "expect": {
            const { subject, outcome } = statement;
            const call = invocation(subject);
            const opening = call ? `Calling ${call}` : value(subject).replace(/^the /, "The ");
            return `${opening} ${writeOutcome(outcome, style, subject.kind === "call")}.`;
        }
    }
}
function writeArguments(args, style) {
    const parts = args.map((arg) => writeArgument(arg, style, " "));
    if (parts.length === 0)
        return "";
    return ` with ${[parts.slice(0, -1).join(", "), parts.at(-1)].filter(Boolean).join(" and ")}`;
}
function writeArgument({ name, value }, style, link) {
    if (name === undefined)
        return phraseValue(value, style);
    return `${name}${link === " " && value.kind === "name" ? " set to " : link}${phraseValue(value, style)}`;
}
function writeOutcome(outcome, style, ofCall) {
    if (outcome.is === "failing")
        return writeFailure(outcome, style);
    if (outcome.is === "succeeding")
        return outcome.orFalse ? "does not raise an error" : "succeeds";
    const value = (expression) => phraseValue(expression, style);
    const verb = (plain, third) => (outcome.negated ? `does not ${plain}` : third);
    const is = outcome.negated ? "is not" : "is";
    const returns = ofCall ? verb("return", "returns") : is;
    switch (outcome.is) {
        case "equal":
            return outcome.truthy ? `${is} truthy` : `${returns} ${value(outcome.value)}`;
        case "nothing":
            return `${returns} ${style.nothing}`;
        case "instance":
            return `${is} an instance of ${outcome.type}`;
        case "empty":
            return `${is} empty`;
        case "close":
            return `${is} close to ${value(outcome.value)}${outcome.tolerance ? ` within ${value(outcome.tolerance)}` : ""}`;
        case "ordered":
            return `${is} ${COMPARISONS[outcome.comparison]} ${value(outcome.value)}`;
        case "containing":
            return `${verb("contain", "contains")} ${value(outcome.value)}`;
        case "starting":
            return `${verb("start", "starts")} with ${value(outcome.value)}`;
        case "ending":
            return `${verb("end", "ends")} with ${value(outcome.value)}`;
        case "matching":
            return `${verb("match", "matches")} ${(0,_quoted_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteText */ .ol)(outcome.pattern)}`;
    }
}
function writeFailure({ how, type, message }, style) {
    const raises = style.raises === "fails" ? `fails${type ? ` with ${type}` : ""}` : `${style.raises} ${type ?? "an error"}`;
    const head = {
        any: raises,
        panic: `panics${type ? ` with ${type}` : ""}`,
        error: `returns an error${type ? ` of type ${type}` : ""}`,
    }[how];
    if (!message)
        return head;
    if (message.match === "matching")
        return `${head} with a message matching ${(0,_quoted_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteText */ .ol)(message.pattern)}`;
    return `${head} with ${message.match === "equal" ? "the exact message" : "a message containing"} ${phraseValue(message.value, style)}`;
}


/***/ }),

/***/ 92396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ unescapeBytes),
/* harmony export */   K7: () => (/* binding */ quoteBytes),
/* harmony export */   Uw: () => (/* binding */ unescapeText),
/* harmony export */   ol: () => (/* binding */ quoteText)
/* harmony export */ });
/** What stands between quotes, and back. */
const SIMPLE = { n: "\n", r: "\r", t: "\t", a: "\x07", b: "\b", f: "\f", v: "\v", e: "\x1b" };
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-3][0-7]{2}|0)|(.))/gsu;
const WRITTEN = { "\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\" };
/** An escape that means nothing keeps its backslash, so "\d+" and "C:\Users" are as they look. */
function unescapeText(raw, as = "template") {
    return raw.replace(ESCAPE, (whole, hex, braced, unit, long, octal, char, offset) => {
        if (char === undefined) {
            const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex ?? braced ?? unit ?? long, 16);
            return code > 0x10ffff ? whole : String.fromCodePoint(code);
        }
        if (as === "pattern" && /[b$]/.test(char))
            return whole;
        if (char === "$")
            return /^\$*[A-Za-z_{]/.test(raw.slice(offset + 2)) ? "$$" : "$";
        return SIMPLE[char] ?? (/["'\\“”‘’«»]/.test(char) ? char : whole);
    });
}
/** `\xff` and `\377` are one byte each, and other text is UTF-8. */
function unescapeBytes(raw) {
    return raw
        .split(/(\\\\|\\x[\da-fA-F]{2}|\\[0-3][0-7]{2})/)
        .map((part, index) => Buffer.from(unescapeText(part), index % 2 ? "latin1" : "utf8").toString("hex"))
        .join("");
}
/** Escapes what cannot be seen, and what would not survive a file being normalised. */
function quoteText(text) {
    const quoted = `"${text.replace(/["\\\p{C}\ufffd]|(?! )\p{Z}/gu, escapeChar)}"`;
    return quoted.normalize("NFC") === quoted ? quoted : quoted.replace(/[^ -~]/gu, escapeChar);
}
function quoteBytes(hex) {
    const text = Buffer.from(hex, "hex").toString("latin1");
    const escapeByte = (char) => WRITTEN[char] ?? `\\x${Buffer.from(char, "latin1").toString("hex")}`;
    return `b"${text.replace(/["\\]|[^ -~]/g, escapeByte)}"`;
}
function escapeChar(char) {
    const hex = (char.codePointAt(0) ?? 0).toString(16);
    return WRITTEN[char] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
}


/***/ }),

/***/ 3231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LF: () => (/* binding */ read),
  $$: () => (/* binding */ readCell),
  wK: () => (/* binding */ readValue)
});

// EXTERNAL MODULE: ./lib/src/support/template.js
var template = __webpack_require__(88882);
;// CONCATENATED MODULE: ./lib/src/language/backend/checks.js
const that = (outcome) => [(about) => ({ subject: about, outcome })];
const within = (select, checks) => checks.map((check) => (of) => check(select(of)));
const lengthOf = (of) => ({ kind: "length", of });
const NO_ERROR = { is: "succeeding", orFalse: true };
const ZERO = { kind: "integer", digits: "0" };
/** A denial of several things at once could mean "not all" or "none", so only one may be denied. */
function deny(checks) {
    const [check, ...others] = checks;
    if (!check || others.length > 0)
        return undefined;
    const { outcome } = check(ZERO);
    if (outcome.is === "succeeding")
        return that({ is: "failing", how: "any" });
    if (outcome.is === "failing")
        return outcome.type || outcome.message ? undefined : that(NO_ERROR);
    return [
        (about) => {
            const stated = check(about);
            const { negated, ...plain } = stated.outcome;
            return { subject: stated.subject, outcome: negated ? plain : { ...plain, negated: true } };
        },
    ];
}
function equalTo(value) {
    if (value.kind === "nothing" && !value.undefined && !value.null)
        return that({ is: "nothing" });
    return that({ is: "equal", value });
}

// EXTERNAL MODULE: ./lib/src/language/backend/code-style.js
var code_style = __webpack_require__(94789);
// EXTERNAL MODULE: ./lib/src/language/backend/combinators.js
var combinators = __webpack_require__(93357);
;// CONCATENATED MODULE: ./lib/src/language/backend/statement.js
/** What a backend sentence says, before any name in it is looked up. */
const QUALITIES = [
    "empty",
    "blank",
    "negative",
    "zero",
    "positive",
    "missing",
    "unknown",
    "valid",
    "invalid",
];

// EXTERNAL MODULE: ./lib/src/language/backend/vocabulary.js
var vocabulary = __webpack_require__(74804);
;// CONCATENATED MODULE: ./lib/src/language/backend/nouns.js
/** Names in words: of functions, types, fields and described values. */




const ARTICLES = "a|an|the";
const MAX_NAME_WORDS = 6;
/** One to six words that are not the grammar's, longest first. `opens` may let the first be any word. */
function nameOfWords(opens) {
    return function* ({ tokens }, at) {
        const parts = [];
        for (const { kind, text } of tokens.slice(at, at + MAX_NAME_WORDS)) {
            const lower = text.toLowerCase();
            const free = opens === "any" &&
                (parts.length === 0 ? !/^(?:an?|the|it)$/.test(lower) : /^(?:to|from|by|empty)$/.test(lower));
            if (kind !== "word" || (0,combinators/* startsCode */.bR)(tokens, at + parts.length))
                break;
            if (!free && (vocabulary/* STOP_WORDS */.$k.has(lower) || vocabulary/* LITERAL_WORDS */.mz.has(lower)))
                break;
            parts.push(text);
        }
        for (let count = parts.length; count > 0; count--)
            yield [parts.slice(0, count).join(" "), at + count];
    };
}
const nounPhrase = nameOfWords("plain");
const nameOf = (name) => ({ kind: "name", name });
/** A class: in backticks, or as it is. */
const typeName = (0,combinators/* alt */.CC)((0,combinators/* token */.Sh)(({ value }) => {
    const text = value?.kind === "code" ? value.code : value?.kind === "cell" ? value.text : "";
    return /^[\p{L}_]\w*(?:(?:\.|::)\w+)*$/u.test(text) ? text.replaceAll("::", ".") : undefined;
}), (0,combinators/* map */.Tj)(code_style/* dottedName */._P, (name) => (vocabulary/* STOP_WORDS */.$k.has(name) || vocabulary/* LITERAL_WORDS */.mz.has(name.toLowerCase()) ? undefined : name)));
const described = (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* after */.Pl)("a|an", nounPhrase), (0,combinators/* words */.aL)("that does not exist|which does not exist|that is unknown|that is not known")), ([noun]) => ({ kind: "described", quality: "unknown", noun })), ...QUALITIES.map((quality) => (0,combinators/* map */.Tj)((0,combinators/* maybeAfter */.n6)(ARTICLES, (0,combinators/* after */.Pl)(vocabulary/* QUALITY_WORDS */.Gw[quality], nounPhrase)), (noun) => ({ kind: "described", quality, noun }))));
/** "length" and "first item" are not fields. */
function partOf(of, part) {
    const [first = "", second, ...rest] = part.toLowerCase().split(" ");
    if (!second && /^(?:length|len)$/.test(first))
        return { kind: "length", of };
    const place = vocabulary/* ORDINALS */.px.get(first);
    if (place === undefined || rest.length > 0 || !/^(?:item|element|entry|value|character)$/.test(second ?? "")) {
        return {
            kind: "member",
            of,
            name: part.replace(/(?<=.) (?:field|property|attribute)$|^(?:field|property|attribute) /, ""),
        };
    }
    return { kind: "index", of, key: { kind: "integer", digits: String(place) } };
}
/** The name of a field, bare or quoted. */
const partName = (0,combinators/* alt */.CC)((0,combinators/* after */.Pl)("field|property|attribute", (0,combinators/* words */.aL)("a")), nounPhrase, (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* opt */.m7)((0,combinators/* words */.aL)("field|property|attribute")), code_style/* literal */.eu, (0,combinators/* opt */.m7)((0,combinators/* words */.aL)("field|property|attribute"))), ([, name]) => {
    const text = name.kind === "string" ? name.value : name.kind === "code" ? name.code : "";
    return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text) ? text : undefined;
}));

;// CONCATENATED MODULE: ./lib/src/language/backend/expressions.js
/** Values and calls in words: "an empty email", "the name of user", "calling add with 2 and 3". */




const WITH = "with|using|given|passing|called with|when called with|when given|with the arguments|with arguments";
const and = (0,combinators/* words */.aL)(",|and|, and");
const pronoun = (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* words */.aL)("it|the result|the return value|the returned value"), () => ({ kind: "result" })), (0,combinators/* after */.Pl)("the", (0,code_style/* withSuffixes */.uy)((0,combinators/* token */.Sh)(({ text }) => (text === "result" ? { kind: "result" } : undefined)))));
const negativeNumber = (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("minus|negative", code_style/* literal */.eu), (number) => "digits" in number && /^[1-9I]|^0\./.test(number.digits) ? { ...number, digits: `-${number.digits}` } : undefined);
/** "the string "5"": the noun must be true of the value. */
const announced = (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* words */.aL)(ARTICLES), code_style/* identifier */.Cv, code_style/* codeExpression */.gk), ([, noun, value]) => {
    const kind = vocabulary/* TYPE_NOUNS */.FJ.get(noun);
    const fits = kind === value.kind || (kind === "number" && "digits" in value);
    return fits && noun !== "text" && noun !== "word" ? value : undefined;
});
const holder = (0,combinators/* rule */.Hu)(() => (0,combinators/* alt */.CC)(pronoun, code_style/* codeExpression */.gk, (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("the", nounPhrase), nameOf), 
// "Parsing text" is an action, though "the shopping cart" is a name.
(0,combinators/* map */.Tj)(nounPhrase, (name) => (/^\p{L}{2,}ing /u.test(name) ? undefined : nameOf(name))), (0,combinators/* after */.Pl)("the", code_style/* codeExpression */.gk)));
const part = (0,combinators/* rule */.Hu)(() => (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("the number of items in|the number of elements in|the number of entries in", subject), (of) => ({ kind: "length", of })), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* maybeAfter */.n6)("the", partName), (0,combinators/* words */.aL)("of"), subject), ([name, , of]) => name === "result" ? undefined : partOf(of, name)), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(holder, (0,combinators/* words */.aL)("'s"), (0,combinators/* separated */.Ci)(partName, (0,combinators/* words */.aL)("'s"))), ([of, , names]) => names.reduce(partOf, of)), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("its", partName), (name) => partOf({ kind: "result" }, name))));
/** A value that takes no list of arguments, so that it can stand in one. */
const simpleValue = (0,combinators/* rule */.Hu)(() => (0,combinators/* alt */.CC)(negativeNumber, announced, described, (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("a new|an new|new", typeName), (type) => ({ kind: "new", type, args: [] })), pronoun, code_style/* codeExpression */.gk, part, holder));
const isName = (value) => value.kind === "name";
const argumentName = (0,combinators/* maybeAfter */.n6)(ARTICLES, (0,combinators/* alt */.CC)(nounPhrase, (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(code_style/* identifier */.Cv, lookAhead("=|:")), ([name]) => name)));
const argument = (0,combinators/* rule */.Hu)(() => (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(simpleValue, (0,combinators/* words */.aL)("as|for"), argumentName), ([value, , name]) => ({ name, value })), (0,combinators/* map */.Tj)((0,combinators/* alt */.CC)(negativeNumber, announced, described, pronoun), (value) => ({ value })), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(argumentName, (0,combinators/* words */.aL)("=|:|of|set to|equal to|being|as"), simpleValue), ([name, link, value]) => link === "of" && (isName(value) || value.kind === "result") ? undefined : { name, value }), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(argumentName, (0,combinators/* alt */.CC)(negativeNumber, code_style/* codeExpression */.gk)), ([name, value]) => isName(value) ? undefined : { name, value }), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(argumentName, (0,combinators/* words */.aL)("enabled|disabled|on|off|turned on|turned off")), ([name, state]) => ({
    name,
    value: { kind: "boolean", value: /enabled|on$/.test(state) },
})), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("no", nounPhrase), (noun) => ({ value: { kind: "described", quality: "missing", noun } })), (0,combinators/* map */.Tj)(simpleValue, (value) => ({ value })), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* words */.aL)("a"), lookAhead(",|and|returns|gives|raises|throws|is|should")), () => ({ value: nameOf("a") }))));
const argumentsInWords = (0,combinators/* rule */.Hu)(() => (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* words */.aL)("no arguments|no argument|no args|no parameters"), () => []), (0,combinators/* separated */.Ci)(argument, (0,combinators/* words */.aL)(",|and|, and|with|and with|, with|using"))));
const without = (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* words */.aL)("without arguments|without any arguments"), () => []), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("without|but without|and without", (0,combinators/* maybeAfter */.n6)(ARTICLES, nounPhrase)), (noun) => [
    { value: { kind: "described", quality: "missing", noun } },
]));
const withArguments = (0,combinators/* rule */.Hu)(() => (0,combinators/* alt */.CC)(without, (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* after */.Pl)(WITH, argumentsInWords), (0,combinators/* opt */.m7)(without)), ([given, absent = []]) => [...given, ...absent])));
const callee = (0,combinators/* rule */.Hu)(() => (0,combinators/* maybeAfter */.n6)("the|the function|the method", (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* alt */.CC)(code_style/* codeExpression */.gk, (0,combinators/* map */.Tj)(code_style/* identifier */.Cv, nameOf)), (0,combinators/* words */.aL)("function|method")), ([name]) => name), 
// A function may be called "one" or "none".
(0,combinators/* map */.Tj)(code_style/* codeExpression */.gk, (name) => (/^(?:integer|float|boolean|nothing)$/.test(name.kind) ? undefined : name)), (0,combinators/* map */.Tj)(nameOfWords("any"), nameOf), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(holder, (0,combinators/* words */.aL)("'s"), nounPhrase), ([of, , name]) => ({ kind: "member", of, name })))));
/** What follows "calling". In "f on x", x is a receiver if it is a name or a call; otherwise it is an argument. */
const invocation = (0,combinators/* rule */.Hu)(() => (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(callee, (0,combinators/* after */.Pl)("on", simpleValue), (0,combinators/* opt */.m7)(withArguments)), ([name, on, args]) => callOn(name, on, args ?? [])), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(callee, withArguments, (0,combinators/* after */.Pl)("on", simpleValue)), ([name, args, on]) => callOn(name, on, args)), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(callee, (0,combinators/* alt */.CC)(withArguments, (0,combinators/* after */.Pl)("for", argumentsInWords))), ([name, args]) => name.kind !== "call"
    ? { kind: "call", callee: name, args }
    : name.args.length === 0
        ? { ...name, args }
        : undefined), (0,combinators/* map */.Tj)(callee, (name) => (/^(?:call|new|code)$/.test(name.kind) ? name : { kind: "call", callee: name, args: [] }))));
function callOn(name, on, args) {
    if (name.kind === "call")
        return args.length === 0 ? callOn(name.callee, on, name.args) : undefined;
    const method = name.kind === "code" ? name.code : (0,code_style/* pathOf */.XM)(name);
    if (method === undefined)
        return undefined;
    const isReceiver = /^(?:name|member|call|new|result|struct)$/.test(on.kind) && !method.includes(".");
    if (isReceiver)
        return { kind: "call", callee: { kind: "member", of: on, name: method }, args, on: true };
    return { kind: "call", callee: name, args: [{ value: on }, ...args] };
}
const construction = (0,combinators/* rule */.Hu)(() => (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* words */.aL)("a new|new|a|an|an empty|a new empty|an instance of|a new instance of"), typeName, (0,combinators/* opt */.m7)((0,combinators/* alt */.CC)(withArguments, (0,combinators/* after */.Pl)("of|from", argumentsInWords)))), ([article, type, args = []]) => vocabulary/* TYPE_NOUNS */.FJ.has(type) || (article === "an empty" && !/^\p{Lu}/u.test(type))
    ? undefined
    : { kind: "new", type, args }));
const PREPOSITIONS = "by|to|from|into|onto|in|on|of|for|at";
/** An argument after a preposition takes it as its name, and grounding decides what that means. */
const objects = (0,combinators/* map */.Tj)((0,combinators/* separated */.Ci)((0,combinators/* alt */.CC)(withArguments, (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* words */.aL)(PREPOSITIONS), argumentsInWords), ([name, [first, ...rest]]) => first && [{ name, ...first }, ...rest]), argumentsInWords), lookAhead(`${PREPOSITIONS}|with|without|using`)), (lists) => lists.flat());
/** A verb, then words that say which function is meant, then its arguments. */
function actionWith(verb) {
    const thing = (0,combinators/* maybeAfter */.n6)("a|an|the|a new", (0,combinators/* map */.Tj)(nounPhrase, (noun) => (isQuality(noun) ? undefined : noun)));
    const particle = (0,combinators/* opt */.m7)((0,combinators/* words */.aL)("up|out|down|off|in"));
    return (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(verb, particle, (0,combinators/* after */.Pl)("a|an|a new", thing), (0,combinators/* opt */.m7)(objects)), ([head, tail, noun, args = []]) => act([head, tail, noun], args)), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(verb, particle, (0,combinators/* opt */.m7)(objects)), ([head, tail, args = []]) => act([head, tail], args)));
}
function act(parts, args) {
    return { kind: "action", words: parts.filter(Boolean).join(" ").toLowerCase(), args };
}
function isQuality(noun) {
    return Object.values(vocabulary/* QUALITY_WORDS */.Gw).some((spellings) => spellings.split("|").includes(noun.split(" ")[0] ?? ""));
}
const gerund = (0,combinators/* token */.Sh)(({ kind, text }) => kind === "word" && /^\p{L}\p{Ll}+ing$/u.test(text) && !/^(?:calling|invoking|running|nothing|string)$/i.test(text)
    ? text
    : undefined);
const CALLING = "calling|invoking|running|executing|awaiting|a call to|the call to";
/** Anything that a sentence can be about, or give a name to. */
const subject = (0,combinators/* rule */.Hu)(() => (0,combinators/* alt */.CC)((0,combinators/* maybeAfter */.n6)("the result of|the return value of", (0,combinators/* after */.Pl)(CALLING, invocation)), (0,combinators/* after */.Pl)("the result of|the return value of", (0,combinators/* alt */.CC)(code_style/* codeExpression */.gk, invocation, actionWith(gerund))), (0,combinators/* after */.Pl)("creating|constructing|making|instantiating", (0,combinators/* map */.Tj)(construction, (made) => (made.kind === "new" && /^\p{Lu}/u.test(made.type) ? made : undefined))), simpleValue, construction, actionWith(gerund), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(code_style/* codeExpression */.gk, (0,combinators/* alt */.CC)(withArguments, (0,combinators/* after */.Pl)("applied to|on", argumentsInWords))), ([name, args]) => (0,code_style/* pathOf */.XM)(name) || name.kind === "code" ? { kind: "call", callee: name, args } : undefined), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(nounPhrase, withArguments), ([name, args]) => ({ kind: "call", callee: nameOf(name), args })), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* maybeAfter */.n6)("the", nounPhrase), (0,combinators/* after */.Pl)("of", argumentsInWords)), ([name, args]) => ({
    kind: "call",
    callee: nameOf(name),
    args,
}))));
function lookAhead(phrases) {
    const parser = (0,combinators/* words */.aL)(phrases);
    return (input, at) => ([...parser(input, at)].length > 0 ? [[true, at]] : []);
}

;// CONCATENATED MODULE: ./lib/src/language/backend/failures.js
/** "raises ValueError", "panics with "boom"", "returns an error containing "x"". */



const pattern = (0,combinators/* maybeAfter */.n6)("the pattern|the regex|the regular expression|pattern|regex", (0,combinators/* token */.Sh)((found) => found.pattern ?? (found.value?.kind === "cell" ? found.value.text.replace(/^(["/`])(.*)\1$/, "$2") : undefined)));
const failures_text = (0,combinators/* map */.Tj)(code_style/* codeExpression */.gk, (value) => (/^(?:string|variable|cell)$/.test(value.kind) ? value : undefined));
/** What a message is said to be, after the word "message" or in its place. */
const messageTest = (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("matching|matches|that matches|which matches|should match", pattern), (source) => ({
    match: "matching",
    pattern: source,
})), (0,combinators/* map */.Tj)((0,combinators/* token */.Sh)((found) => (found.kind === "pattern" ? found.pattern : undefined)), (source) => ({ match: "matching", pattern: source })), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("exactly|equal to|equals|is|is exactly|should be|should equal|that is|that equals", failures_text), (value) => ({
    match: "equal",
    value,
})), (0,combinators/* map */.Tj)((0,combinators/* maybeAfter */.n6)(`containing|contains|that contains|which contains|should contain|including|includes|that includes|should include|
       mentioning|mentions|that mentions|should mention|saying|says|that says|should say|about|:`, failures_text), (value) => ({ match: "containing", value })));
const message = (0,combinators/* alt */.CC)((0,combinators/* after */.Pl)(`with message|with the message|with a message|with an error message|with the error message|whose message|
     and the message|and its message|and message|the message|message|with the text|with text`, messageTest), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("with the exact message|with exactly the message", failures_text), (value) => ({ match: "equal", value })), (0,combinators/* maybeAfter */.n6)("with", messageTest), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* words */.aL)("("), failures_text, (0,combinators/* words */.aL)(")")), ([, value]) => ({ match: "containing", value })));
/** Only the lower-case words are generic: `Error` and `Exception` are classes. */
const genericError = (0,combinators/* maybeAfter */.n6)("a|an|some|any|the", (0,combinators/* token */.Sh)(({ kind, text: word }) => (kind === "word" && /^(?:error|exception|err|Err)$/.test(word) ? word : undefined)));
const errorType = (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* maybeAfter */.n6)("a|an|the", typeName), (0,combinators/* opt */.m7)((0,combinators/* words */.aL)("error|exception"))), ([type]) => /\p{Lu}|\./u.test(type) && type !== "Err" ? type : undefined);
const typedError = (0,combinators/* alt */.CC)((0,combinators/* after */.Pl)("of type|of the type|of class|of kind|that is|wrapping|that wraps|matching", errorType), errorType);
/** "an error", with any type and message. */
const anError = (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(genericError, (0,combinators/* opt */.m7)(typedError), (0,combinators/* opt */.m7)(message)), ([, type, said]) => detail(type, said));
/** What may follow "raises". */
const failureDetail = (0,combinators/* alt */.CC)((0,combinators/* maybeAfter */.n6)("with", anError), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* opt */.m7)((0,combinators/* maybeAfter */.n6)("with", errorType)), (0,combinators/* opt */.m7)(message)), ([type, said]) => detail(type, said)));
/** After "returns", a name is an error only if it looks like one. */
const returnedError = (0,combinators/* alt */.CC)(anError, (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* maybeAfter */.n6)("a|an|the", typeName), (0,combinators/* words */.aL)("error"), (0,combinators/* opt */.m7)(message)), ([type, , said]) => /\p{Lu}/u.test(type) ? detail(type, said) : undefined));
function detail(type, said) {
    return { ...(type && { type }), ...(said && { message: said }) };
}

;// CONCATENATED MODULE: ./lib/src/language/backend/outcomes.js
/** What a sentence says of its subject: everything from the verb on. */






const TRUTHY = { is: "equal", value: { kind: "boolean", value: true }, truthy: true };
const COMPARISONS = {
    ">=": ">=|≥|at least|greater than or equal to|more than or equal to|no less than|no fewer than",
    "<=": "<=|≤|at most|less than or equal to|no more than|no greater than",
    ">": ">|greater than|more than|larger than|bigger than|higher than|above|over",
    "<": "<|less than|fewer than|smaller than|lower than|below|under",
};
/** Each verb in its plain, third-person and -ing forms. */
function verbs(lemmas) {
    const forms = lemmas.split("|").flatMap((lemma) => {
        const [verb = "", ...rest] = lemma.split(" ");
        const participle = verb === "begin" ? "beginning" : `${verb.replace(/e$/, "")}ing`;
        return [verb, `${verb}${/(?:ch|s)$/.test(verb) ? "es" : "s"}`, participle].map((form) => [form, ...rest].join(" "));
    });
    return forms.join("|");
}
const bound = (0,combinators/* alt */.CC)(...Object.keys(COMPARISONS).map((comparison) => (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)(COMPARISONS[comparison], simpleValue), (value) => that({ is: "ordered", comparison, value }))), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* after */.Pl)("between", simpleValue), (0,combinators/* after */.Pl)("and", simpleValue), (0,combinators/* opt */.m7)((0,combinators/* words */.aL)("inclusive|, inclusive"))), ([low, high]) => [
    ...that({ is: "ordered", comparison: ">=", value: low }),
    ...that({ is: "ordered", comparison: "<=", value: high }),
]));
const tolerance = (0,combinators/* alt */.CC)((0,combinators/* maybeAfter */.n6)(",", (0,combinators/* after */.Pl)("within|to within|±|+/-|plus or minus|give or take|with tolerance|with a tolerance of", simpleValue)), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* words */.aL)("to"), code_style/* literal */.eu, (0,combinators/* words */.aL)("places|decimals|decimal place|decimal places")), ([, count]) => count.kind === "integer" && /^\d\d?$/.test(count.digits)
    ? { kind: "float", digits: `5e-${Number(count.digits) + 1}` }
    : undefined));
const closeness = (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* after */.Pl)("close to|about|approximately|approximately equal to|roughly|around|near|nearly|almost|≈", simpleValue), (0,combinators/* opt */.m7)(tolerance)), ([value, margin]) => that({ is: "close", value, ...(margin && { tolerance: margin }) })), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(simpleValue, tolerance), ([value, margin]) => that({ is: "close", value, tolerance: margin })), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* after */.Pl)("within", simpleValue), (0,combinators/* after */.Pl)("of", simpleValue)), ([margin, value]) => that({ is: "close", value, tolerance: margin })));
const amount = (0,combinators/* alt */.CC)(bound, (0,combinators/* map */.Tj)((0,combinators/* maybeAfter */.n6)("exactly", (0,combinators/* alt */.CC)(code_style/* literal */.eu, code_style/* codeExpression */.gk)), equalTo), (0,combinators/* map */.Tj)((0,combinators/* words */.aL)("no"), () => equalTo(ZERO)));
const UNITS = "item|items|element|elements|entry|entries|character|characters|keys|results|values";
const count = (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(amount, (0,combinators/* words */.aL)(UNITS)), ([checks]) => within(lengthOf, checks));
/** "name "Ann" and an age of 3" */
const fields = (0,combinators/* rule */.Hu)(() => (0,combinators/* map */.Tj)((0,combinators/* separated */.Ci)((0,combinators/* alt */.CC)(count, (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("key|the key|a key", simpleValue), (value) => that({ is: "containing", value })), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* maybeAfter */.n6)("a|an|the", partName), (0,combinators/* alt */.CC)((0,combinators/* maybeAfter */.n6)("of|=|:|set to", complement), predicate)), ([name, checks]) => within((of) => partOf(of, name), checks))), (0,combinators/* alt */.CC)(and, (0,combinators/* words */.aL)("and whose|, whose|and with"))), (lists) => lists.flat()));
/** "a User with name "Ann"", as an item to look for. */
const likeness = (0,combinators/* map */.Tj)(construction, (made) => {
    if (made.kind !== "new" || made.args.length === 0)
        return undefined;
    const fields = made.args.flatMap(({ name, value }) => (name ? [{ name, value }] : []));
    return fields.length === made.args.length ? { kind: "struct", type: made.type, fields } : undefined;
});
const contents = (0,combinators/* alt */.CC)(count, (0,combinators/* map */.Tj)(likeness, (value) => that({ is: "containing", value })), (0,combinators/* map */.Tj)((0,combinators/* separated */.Ci)((0,combinators/* maybeAfter */.n6)("the key|key|the item|the substring|the text|the word", simpleValue), and), (values) => values.flatMap((value) => that({ is: "containing", value }))));
const textual = (0,combinators/* alt */.CC)((0,combinators/* after */.Pl)(verbs("contain|include"), contents), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)(verbs("start with|begin with"), simpleValue), (value) => that({ is: "starting", value })), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)(verbs("end with|end in"), simpleValue), (value) => that({ is: "ending", value })), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)(verbs("match"), pattern), (source) => that({ is: "matching", pattern: source })));
/** What may follow a noun: "a list of 3 items", "a User with name "Ann"", "a string that starts with "a"". */
const qualifier = (0,combinators/* rule */.Hu)(() => (0,combinators/* alt */.CC)((0,combinators/* after */.Pl)("with|whose|having", fields), (0,combinators/* after */.Pl)("of", (0,combinators/* alt */.CC)(count, (0,combinators/* after */.Pl)("length", (0,combinators/* map */.Tj)(amount, (checks) => within(lengthOf, checks))))), (0,combinators/* after */.Pl)("that|which", predicate), textual, bound, closeness));
const instance = (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* words */.aL)("text"), qualifier), ([type, checks]) => [...that({ is: "instance", type }), ...checks]), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* words */.aL)("something|a value|a result|an object"), qualifier), ([, checks]) => checks), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* after */.Pl)("a|an|an instance of|of type|a value of type", typeName), (0,combinators/* opt */.m7)((0,combinators/* words */.aL)("instance|object")), (0,combinators/* opt */.m7)(qualifier)), ([type, , checks = []]) => [...that({ is: "instance", type }), ...checks]));
const sign = (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* opt */.m7)((0,combinators/* words */.aL)("a")), (0,combinators/* words */.aL)("positive|negative|non-negative"), (0,combinators/* opt */.m7)((0,combinators/* words */.aL)("number|value"))), ([, word]) => that({ is: "ordered", comparison: word === "positive" ? ">" : word === "negative" ? "<" : ">=", value: ZERO }));
/** Values in the style of code, so that a second clause is never taken for one of them. */
const writtenOut = (0,combinators/* map */.Tj)(code_style/* codeExpression */.gk, (value) => /^(?:name|member|call|index|new)$/.test(value.kind) ? undefined : value);
const several = (separator) => (0,combinators/* map */.Tj)((0,combinators/* separated */.Ci)(writtenOut, separator), (items) => (items.length > 1 ? items : undefined));
const or = (0,combinators/* words */.aL)(",|or|, or|nor|, nor");
/** As many items, and each among them. That is exact only if they all differ, and the subject is no text. */
const anyOrder = (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* alt */.CC)(several(and), (0,combinators/* map */.Tj)(writtenOut, (list) => ("items" in list ? list.items : undefined))), (0,combinators/* words */.aL)("in any order|, in any order")), ([items]) => {
    const keys = items.map((item) => "digits" in item ? Number(item.digits) : item.kind === "string" ? item.value : undefined);
    if (keys.includes(undefined) || new Set(keys).size < items.length)
        return undefined;
    return [
        ...that({ is: "instance", type: "string", negated: true }),
        ...within(lengthOf, equalTo({ kind: "integer", digits: String(items.length) })),
        ...items.flatMap((value) => that({ is: "containing", value })),
    ];
});
/** "does not contain "a" or "b"" and "is neither 1 nor 2" deny each. */
const noneOf = (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("does not contain|does not include|should not contain|must not contain|contains neither", several(or)), (values) => values.flatMap((value) => that({ is: "containing", value, negated: true }))), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("is not|is neither|does not return|returns neither|should not be", several(or)), (values) => values.flatMap((value) => deny(equalTo(value)) ?? [])));
const failing = (how) => (detail) => that({ is: "failing", how, ...detail });
/** What follows "is" or "returns". */
const complement = (0,combinators/* rule */.Hu)(() => (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("not|anything but|something other than|different from", complement), deny), (0,combinators/* map */.Tj)((0,combinators/* words */.aL)("no error|no errors|without error|without an error|without errors|normally"), () => that(NO_ERROR)), (0,combinators/* map */.Tj)((0,combinators/* words */.aL)("ok|successfully"), () => that({ is: "succeeding" })), (0,combinators/* map */.Tj)(returnedError, failing("error")), (0,combinators/* map */.Tj)((0,combinators/* words */.aL)("empty|an empty result|an empty value"), () => that({ is: "empty" })), (0,combinators/* map */.Tj)((0,combinators/* words */.aL)("truthy|a truthy value"), () => that(TRUTHY)), (0,combinators/* map */.Tj)((0,combinators/* words */.aL)("falsy|falsey|a falsy value"), () => deny(that(TRUTHY))), (0,combinators/* map */.Tj)((0,combinators/* words */.aL)("non-empty|nonempty"), () => that({ is: "empty", negated: true })), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* words */.aL)("a non-empty|a nonempty"), typeName), ([, type]) => [
    ...that({ is: "instance", type }),
    ...that({ is: "empty", negated: true }),
]), (0,combinators/* map */.Tj)((0,combinators/* words */.aL)("something|some|a value|defined|present"), () => that({ is: "nothing", negated: true })), (0,combinators/* map */.Tj)((0,combinators/* words */.aL)("no value|no result"), () => that({ is: "nothing" })), anyOrder, sign, bound, closeness, (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(count, (0,combinators/* opt */.m7)((0,combinators/* words */.aL)("long"))), ([checks]) => checks), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("one of|in|among", code_style/* codeExpression */.gk), (list) => [
    (value) => ({ subject: list, outcome: { is: "containing", value } }),
]), (0,combinators/* map */.Tj)((0,combinators/* maybeAfter */.n6)("equal to|the same as|exactly|exactly equal to|the value", simpleValue), equalTo), instance, (0,combinators/* map */.Tj)((0,combinators/* maybeAfter */.n6)("equal to|the same as|the same value as|the same result as", subject), equalTo)));
const BE = "is|are|be|was|remains|stays|becomes|is now|is still";
const RETURN = verbs("return|give|give back|yield|produce|equal|evaluate to|result in|resolve to|resolve with|output");
const affirmed = (0,combinators/* rule */.Hu)(() => (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* after */.Pl)(`${verbs("raise|throw|fail|reject|error|error out")}|is rejected|be rejected|are rejected|is refused|be refused`, failureDetail), failing("any")), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("panic|panics|causes a panic|cause a panic", failureDetail), failing("panic")), (0,combinators/* map */.Tj)((0,combinators/* words */.aL)(`${verbs("succeed|work")}|is accepted|be accepted`), () => that({ is: "succeeding" })), (0,combinators/* map */.Tj)((0,combinators/* words */.aL)(verbs("resolve|raise nothing|throw nothing|raise no error|throw no error|raise no exception")), () => that(NO_ERROR)), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* after */.Pl)(`${BE}|${RETURN}|${verbs("succeed with")}|==|===|->|=>|→`, complement), (0,combinators/* opt */.m7)((0,combinators/* words */.aL)("and no error|with no error|without error|without an error|and a nil error"))), ([checks, clean]) => (clean && checks.some((check) => check(ZERO).outcome.is === "failing") ? undefined : checks)), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)(verbs("return|yield|give|produce"), several(and)), (items) => equalTo({ kind: "tuple", items, inWords: true })), (0,combinators/* after */.Pl)(verbs("contain exactly"), anyOrder), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("!=|!==|≠|differs from|differ from", simpleValue), (value) => deny(equalTo(value))), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)(verbs("exceed"), simpleValue), (value) => that({ is: "ordered", comparison: ">", value })), (0,combinators/* after */.Pl)("has|have", fields), textual, bound, (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("≈", simpleValue), (value) => that({ is: "close", value }))));
const MODAL = "should|must|will|shall|does|do|to|can|always|still|now|then|also|should always|should still|should now";
const predicate = (0,combinators/* rule */.Hu)(() => (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* words */.aL)("is not rejected|is not refused"), () => that({ is: "succeeding" })), (0,combinators/* map */.Tj)((0,combinators/* words */.aL)("is not accepted"), () => that({ is: "failing", how: "any" })), (0,combinators/* maybeAfter */.n6)(MODAL, affirmed), noneOf, (0,combinators/* map */.Tj)((0,combinators/* maybeAfter */.n6)(MODAL, (0,combinators/* after */.Pl)("not|never|not to|no longer", affirmed)), deny)));

;// CONCATENATED MODULE: ./lib/src/language/backend/clauses.js
/** Whole clauses, and sentences made of them. */








const RESULT = { kind: "result" };
const expectThat = (about, outcome) => [{ kind: "expect", subject: about, outcome }];
/** Several checks look at one result, so the subject is evaluated once. */
function applyChecks(about, checks) {
    const expectations = (of) => checks.map((check) => ({ kind: "expect", ...check(of) }));
    if (checks.length === 1 || !JSON.stringify(about).match(/"kind":"(?:call|new|action|code)"/))
        return expectations(about);
    return [{ kind: "call", call: about }, ...expectations(RESULT)];
}
const localName = (0,combinators/* alt */.CC)((0,combinators/* maybeAfter */.n6)("the", nounPhrase), (0,combinators/* map */.Tj)(code_style/* identifier */.Cv, (name) => (vocabulary/* LITERAL_WORDS */.mz.has(name.toLowerCase()) || name === "it" ? undefined : name)));
const bind = (name, value) => [{ kind: "let", name, value }];
/** "a" is an article everywhere else, but people do call things a and b. */
const topic = (0,combinators/* alt */.CC)(subject, (0,combinators/* map */.Tj)((0,combinators/* words */.aL)("a"), () => ({ kind: "name", name: "a" })));
/** "a new Cart called basket". With no name given, it is known as "the cart". */
const introduction = (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(construction, (0,combinators/* opt */.m7)((0,combinators/* after */.Pl)("called|named|as", localName))), ([made, name]) => made.kind === "new"
    ? bind(name ?? made.type.replace(/^.*\./, "").replace(/^./, (first) => first.toLowerCase()), made)
    : undefined);
const equation = (0,combinators/* seq */.O6)(code_style/* codeExpression */.gk, (0,combinators/* after */.Pl)("=", subject));
const binding = (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* after */.Pl)("let", localName), (0,combinators/* after */.Pl)("be|=|equal|be equal to", subject)), ([name, value]) => bind(name, value)), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* after */.Pl)("remember|store|save|keep", subject), (0,combinators/* after */.Pl)("as|in", localName)), ([value, name]) => bind(name, value)), (0,combinators/* map */.Tj)((0,combinators/* alt */.CC)((0,combinators/* seq */.O6)((0,combinators/* after */.Pl)("set", simpleValue), (0,combinators/* after */.Pl)("to", subject)), 
// `cart.total = 3` could be meant as a check, which would then always pass.
(0,combinators/* map */.Tj)(equation, (sides) => (/^(?:name|call)$/.test(sides[0].kind) ? sides : undefined))), ([target, value]) => {
    if (target.kind === "name")
        return bind(target.name, value);
    // `f(1) = 2` is a check.
    if (target.kind === "call")
        return expectThat(target, { is: "equal", value });
    return target.kind === "member" || target.kind === "index" ? [{ kind: "set", target, value }] : undefined;
}), (0,combinators/* after */.Pl)("create|make|construct|instantiate|start with|i create|we create|i have|we have|there is", introduction));
const called = (call) => [{ kind: "call", call }];
const imperative = (0,combinators/* map */.Tj)(code_style/* identifier */.Cv, (verb) => vocabulary/* STOP_WORDS */.$k.has(verb.toLowerCase()) || /^(?:call|let|set|verify|check|expect|assert|ensure|confirm|i|we)$/i.test(verb)
    ? undefined
    : verb);
const MOST_REPEATS = 100;
const times = (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* words */.aL)("once|twice"), (word) => (word === "once" ? 1 : 2)), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(code_style/* literal */.eu, (0,combinators/* words */.aL)("times")), ([count]) => {
    const number = count.kind === "integer" ? Number(count.digits) : 0;
    return number >= 1 && number <= MOST_REPEATS ? number : undefined;
}));
const ordered = (0,combinators/* maybeAfter */.n6)("i|we|you", (0,combinators/* after */.Pl)("call|invoke|run|execute|await|after calling", invocation));
const call = (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(ordered, times), ([made, count]) => Array.from({ length: count }, () => called({ ...made })).flat()), (0,combinators/* map */.Tj)(ordered, called), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(code_style/* codeExpression */.gk, (0,combinators/* words */.aL)("is called|is invoked"), (0,combinators/* opt */.m7)(withArguments)), ([callee, , args = []]) => called({ kind: "call", callee, args })), (0,combinators/* map */.Tj)(code_style/* codeExpression */.gk, (value) => (value.kind === "call" && value.callee.kind === "member" ? called(value) : undefined)));
const predicates = (0,combinators/* map */.Tj)((0,combinators/* separated */.Ci)(predicate, (0,combinators/* words */.aL)("and|but|, and|, but|,")), (lists) => lists.flat());
const functionName = (0,combinators/* maybeAfter */.n6)("the function", (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)(code_style/* codeExpression */.gk, (name) => ((0,code_style/* pathOf */.XM)(name) || name.kind === "code" ? name : undefined)), (0,combinators/* map */.Tj)(nounPhrase, (name) => ({ kind: "name", name }))));
const callOf = (callee, args) => ({ kind: "call", callee, args });
/** "when the email is empty" and "if amount is 0" */
const condition = (0,combinators/* map */.Tj)((0,combinators/* separated */.Ci)((0,combinators/* seq */.O6)((0,combinators/* maybeAfter */.n6)("the|its", nounPhrase), (0,combinators/* words */.aL)("is|are"), (0,combinators/* alt */.CC)((0,combinators/* words */.aL)("empty|blank|negative|missing|unknown"), simpleValue)), (0,combinators/* words */.aL)("and")), (parts) => parts.map(([name, , value]) => typeof value === "string"
    ? { value: { kind: "described", quality: value, noun: name } }
    : { name, value }));
const expectation = (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("the message|the error message|its message|the exception message", messageTest), (message) => expectThat(RESULT, { is: "failing", how: "any", message })), 
// Before the general form, in which `f rejects "x"` would be f() failing with the message "x".
(0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(functionName, (0,combinators/* words */.aL)("rejects|refuses|should reject|must reject|accepts|should accept|must accept"), argumentsInWords), ([name, verb, args]) => expectThat(callOf(name, args), verb.includes("accept") ? { is: "succeeding" } : { is: "failing", how: "any" })), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(topic, predicates), ([about, checks]) => applyChecks(about, checks)), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(functionName, predicates, (0,combinators/* alt */.CC)((0,combinators/* after */.Pl)("for|on|given|when given|when passed|when called with|with", argumentsInWords), (0,combinators/* after */.Pl)("when|if", condition))), ([name, checks, args]) => applyChecks(callOf(name, args), checks)), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(functionName, (0,combinators/* maybeAfter */.n6)("should|must", (0,combinators/* after */.Pl)("turns|turn|converts|convert|maps|map|transforms|transform", argumentsInWords)), (0,combinators/* after */.Pl)("into|to", simpleValue)), ([name, args, value]) => expectThat(callOf(name, args), { is: "equal", value })), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(argumentsInWords, (0,combinators/* after */.Pl)("is rejected by|are rejected by|should be rejected by", functionName), failureDetail), ([args, name, detail]) => expectThat(callOf(name, args), { is: "failing", how: "any", ...detail })), (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(failureDetail, (0,combinators/* words */.aL)("is raised|is thrown|should be raised|should be thrown")), ([detail]) => expectThat(RESULT, { is: "failing", how: "any", ...detail })), (0,combinators/* map */.Tj)((0,combinators/* words */.aL)("no error is raised|no error is thrown|no exception is raised|there is no error"), () => expectThat(RESULT, NO_ERROR)), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("i get|we get|i should get|we should get", simpleValue), (value) => expectThat(RESULT, { is: "equal", value })));
const VERIFY = [
    "verify",
    "check",
    "assert",
    "ensure",
    "confirm",
    "expect",
    "make sure",
    "i expect",
    "we expect",
    "test",
]
    .flatMap((verb) => [verb, `${verb} that`])
    .join("|");
/** After Given or When, a bare call is an action, and "x is 5" sets x up. */
const arrangement = (0,combinators/* alt */.CC)((0,combinators/* after */.Pl)("given|given that", (0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* seq */.O6)(localName, (0,combinators/* after */.Pl)("is", subject)), ([name, value]) => bind(name, value)), introduction)), (0,combinators/* after */.Pl)("and", introduction), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("given|when", equation), ([target, value]) => target.kind === "member" || target.kind === "index" ? [{ kind: "set", target, value }] : undefined), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("given|when|after", subject), (value) => /^(?:call|action|code)$/.test(value.kind) ? called(value) : undefined));
const clause = (0,combinators/* rule */.Hu)(() => (0,combinators/* alt */.CC)(arrangement, (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)(`then|${VERIFY}`, equation), ([about, value]) => expectThat(about, { is: "equal", value })), (0,combinators/* maybeAfter */.n6)("given|given that|when|then|and|but|now|next|first|finally|also|afterwards|then ,|now ,|next ,|first ,|finally ,", (0,combinators/* alt */.CC)(binding, call, (0,combinators/* maybeAfter */.n6)(VERIFY, expectation), (0,combinators/* map */.Tj)((0,combinators/* after */.Pl)("i|we", actionWith(imperative)), called)))));
/** "Add "tea" to cart": only with a preposition, so that a stray remark is not taken for a call. */
const command = (0,combinators/* map */.Tj)(actionWith(imperative), (action) => action.kind === "action" && action.args.some(({ name }) => /^(?:to|from|into|onto|on)$/.test(name ?? ""))
    ? called(action)
    : undefined);
const sentence = (0,combinators/* map */.Tj)((0,combinators/* seq */.O6)((0,combinators/* alt */.CC)((0,combinators/* map */.Tj)((0,combinators/* separated */.Ci)(clause, (0,combinators/* words */.aL)(",|;|and|, and|then|, then|and then|, and then")), (lists) => lists.flat()), command), (0,combinators/* opt */.m7)((0,combinators/* words */.aL)(".|!|:"))), ([statements]) => statements);

// EXTERNAL MODULE: ./lib/src/language/backend/tokens.js
var backend_tokens = __webpack_require__(87494);
;// CONCATENATED MODULE: ./lib/src/language/backend/read.js
/** Reads one backend sentence. It is understood whole, or not at all. */





const MAX_DEPTH = 60;
const MAX_WORDS = 400;
const EXAMPLE = 'Write it like: Calling slugify with "A b" returns "a-b". Code may go in backticks.';
const HAS_OUTCOME = /\b(?:is|are|has|returns?|gives?|yields?|raises?|throws?|fails?|panics?|contains?|equals?)\b/i;
/** For wordings that are refused on purpose, what to write instead. */
const ADVICE = [
    [
        /\b(?:not|never) (?:raise|throw|fail|panic)s? \w/,
        'Say what it does instead: "succeeds", or the error that it raises.',
    ],
    [/^(?:and )?\w+ (?:\. \w+ |\[ _ \] )+= /i, 'To check it, write "is". To change it, write "Set … to …".'],
    [/\bnot between\b/, 'Say which side: "is less than" or "is greater than".'],
    [/\bnot \w+ _ (?:, _ )*and _/, 'To deny each of them, write "or".'],
    [/\b(?:is|returns) _ (?:, _ )*or _/, "Write: is one of [1, 2]."],
    [/\band an error\b/, 'Write only "returns an error".'],
    [/\bfails with [\w:. ]+ \(/, "For a variant with its values, write: returns Err(Error::Short(2))."],
    [/\bin any order\b/, "This takes texts or numbers that all differ."],
    [/\bprints\b/, "What a function prints is not checked. Check what it returns."],
];
function read(text, row) {
    const tokens = (0,backend_tokens/* tokenize */.q)(text);
    const tooBig = findExcess(tokens);
    if (tooBig)
        return { refusal: { message: tooBig, hint: 'Name its parts with "Let".', offset: 0 } };
    const input = { tokens: row ? tokens.map((token) => fillToken(token, row)) : tokens, furthest: 0 };
    let statements = (0,combinators/* parseAll */.bg)(sentence, input);
    // A cell may also hold words of the sentence, such as "raises ValueError".
    for (const token of row && !statements ? tokens.toReversed() : []) {
        const cell = token.kind === "placeholder" ? row?.get(token.text.slice(1, -1)) : undefined;
        if (cell === undefined)
            continue;
        const spliced = input.tokens.flatMap((other) => (other.start === token.start ? (0,backend_tokens/* tokenize */.q)(cell) : [other]));
        statements ??= (0,combinators/* parseAll */.bg)(sentence, { tokens: spliced, furthest: 0 });
    }
    return statements ? { statements } : { refusal: explain(text, input) };
}
/** A value alone, in the style of code. */
function readValue(text) {
    const tokens = (0,backend_tokens/* tokenize */.q)(text);
    return findExcess(tokens) ? undefined : (0,combinators/* parseAll */.bg)(code_style/* codeExpression */.gk, { tokens, furthest: 0 });
}
function readCell(text) {
    const value = readValue(text);
    return { kind: "cell", text, ...(value && { value }) };
}
/** Inside quotes a cell is text, and never code. */
function fillToken(token, row) {
    if (token.kind === "placeholder") {
        const cell = row.get(token.text.slice(1, -1));
        return cell === undefined ? token : { ...token, kind: "value", value: readCell(cell) };
    }
    if (token.value?.kind !== "string")
        return token;
    const fill = (text, protect) => text.replace(/<([^<>]+)>/g, (whole, column) => (row.has(column) ? protect(row.get(column) ?? "") : whole));
    const value = fill(token.value.value, (cell) => (/^\$\w+$/.test(cell) ? cell : (0,template/* escapeTemplate */.s5)(cell)));
    return { ...token, value: { kind: "string", value }, pattern: fill(token.pattern ?? "", String) };
}
function findExcess(tokens) {
    let [depth, outside] = [0, 0];
    for (const { kind, text } of tokens) {
        if (kind === "sign")
            depth += Number("([{".includes(text)) - Number(")]}".includes(text));
        if (depth > MAX_DEPTH)
            return `This sentence nests values deeper than the limit of ${MAX_DEPTH}.`;
        if (depth === 0 && ++outside > MAX_WORDS)
            return `This sentence is longer than the limit of ${MAX_WORDS} words.`;
    }
    return undefined;
}
function explain(text, { tokens, furthest }) {
    const stuck = tokens.find(({ kind }) => kind === "invalid" || kind === "placeholder") ?? tokens[furthest];
    const prose = tokens.map((token) => (token.kind === "word" || token.kind === "sign" ? token.text : "_")).join(" ");
    const advice = ADVICE.find(([wording]) => wording.test(prose))?.[1];
    if (!stuck || (stuck === tokens.at(-1) && stuck.text === ".")) {
        return {
            message: advice || HAS_OUTCOME.test(prose)
                ? "This sentence is not understood as a whole."
                : "This sentence does not say what should happen.",
            hint: advice ?? EXAMPLE,
            offset: stuck?.start ?? text.length,
        };
    }
    const offset = stuck.start;
    if (stuck.kind === "placeholder") {
        return { message: `No table has a column for ${stuck.text}.`, hint: "Put a table of examples under it.", offset };
    }
    if (stuck.kind !== "invalid")
        return { message: `This sentence is not understood from "${stuck.text}" on.`, hint: advice ?? EXAMPLE, offset };
    if (/^[br]?["“„«'‘`]/.test(stuck.text))
        return {
            message: "This quotation is never closed.",
            hint: 'Close it, and write \\" for a quote inside it.',
            offset,
        };
    return {
        message: `${stuck.text} is not a value or a word.`,
        hint: "Put text in double quotes, and code in backticks.",
        offset,
    };
}


/***/ }),

/***/ 87494:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ tokenize)
/* harmony export */ });
/* harmony import */ var _quoted_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92396);
/** Cuts a backend sentence into words, values and signs. */

const QUOTES = { '"': '"', "“": "”", "„": "“”", "«": "»", "'": "'’", "‘": "’'" };
const CONTRACTIONS = { ca: "can", wo: "will" };
const SIGN = /^(?:===?|!==?|<=|>=|->|=>|::|\+\/-|[()[\]{},.:;=<>±≈≠≤≥→!&])/;
const WORD = /^(?:[\p{L}_]|\$(?![A-Za-z_{]))[\p{L}\p{N}\p{M}_$]*(?:-\p{L}+)*/u;
const NUMBER = /^[-−+]?(?:0[xX][\da-fA-F_]+|0[bB][01_]+|0[oO][0-7_]+|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?)n?/;
const GROUPED_NUMBER = /^[-−]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?(?![\d]|,\d)/;
function tokenize(text) {
    const tokens = [];
    let depth = 0;
    for (let start = 0; start < text.length;) {
        if (/\s/.test(text.charAt(start))) {
            start++;
            continue;
        }
        const spaced = start === 0 || /\s/.test(text.charAt(start - 1));
        const rest = text.slice(start);
        const contraction = /^(\p{L}+)n['’]t\b|^(can)not\b/iu.exec(rest);
        if (contraction) {
            const stem = (contraction[1] ?? "can").toLowerCase();
            tokens.push({ kind: "word", text: CONTRACTIONS[stem] ?? stem, start, spaced });
            tokens.push({ kind: "word", text: "not", start, spaced: true });
            start += contraction[0].length;
            continue;
        }
        const piece = readPiece(rest, spaced, { previous: tokens.at(-1), depth });
        if (piece.kind === "sign")
            depth += Number("([{".includes(piece.text)) - Number(")]}".includes(piece.text));
        tokens.push({ ...piece, start, spaced });
        start += piece.text.length;
    }
    return tokens;
}
function readPiece(rest, spaced, { previous, depth }) {
    const followsValue = !spaced && previous !== undefined && (previous.kind !== "sign" || /[)\]}]/.test(previous.text));
    if (followsValue && /^['’]s\b/.test(rest))
        return { kind: "sign", text: "'s" };
    if (followsValue && rest.startsWith("."))
        return { kind: "sign", text: "." };
    const position = !spaced && previous?.text === "." ? /^\d+/.exec(rest) : null;
    if (position)
        return { kind: "value", text: position[0], value: { kind: "integer", digits: position[0] } };
    const placeholder = /^<[^<>\s=][^<>]*(?<!\s)>/.exec(rest);
    if (placeholder && !followsValue)
        return { kind: "placeholder", text: placeholder[0] };
    const piece = readQuoted(rest) ?? readCode(rest) ?? readNumber(rest, depth) ?? readVariable(rest) ?? readPattern(rest);
    if (piece)
        return piece;
    const word = WORD.exec(rest)?.[0];
    if (word)
        return { kind: "word", text: word };
    const sign = SIGN.exec(rest)?.[0];
    return sign ? { kind: "sign", text: sign } : { kind: "invalid", text: /^\S+/.exec(rest)?.[0] ?? rest };
}
function readQuoted(rest) {
    const [, prefix = "", opener = ""] = /^([br]?)(["“„«'‘])/.exec(rest) ?? [];
    if (!opener)
        return undefined;
    const [from, single] = [prefix.length + 1, /['‘]/.test(opener)];
    const closeWith = (closers) => {
        for (let index = from; index < rest.length; index++) {
            const char = rest.charAt(index);
            if (char === "\\")
                index++;
            else if (closers.includes(char) && !(single && /\p{L}/u.test(rest.charAt(index + 1))))
                return index;
        }
        return -1;
    };
    let end = closeWith(QUOTES[opener] ?? "");
    // Word processors pair straight and curly quotes freely.
    if (end < 0 && !single)
        end = closeWith('"”“');
    if (end < 0)
        return { kind: "invalid", text: rest };
    const [text, raw] = [rest.slice(0, end + 1), rest.slice(from, end)];
    if (prefix === "b")
        return { kind: "value", text, value: { kind: "bytes", hex: (0,_quoted_js__WEBPACK_IMPORTED_MODULE_0__/* .unescapeBytes */ .Ax)(raw) } };
    const [value, pattern] = prefix === "r" ? [raw, raw] : [(0,_quoted_js__WEBPACK_IMPORTED_MODULE_0__/* .unescapeText */ .Uw)(raw), (0,_quoted_js__WEBPACK_IMPORTED_MODULE_0__/* .unescapeText */ .Uw)(raw, "pattern")];
    return { kind: "value", text, value: { kind: "string", value }, pattern };
}
function readCode(rest) {
    const fence = /^`+/.exec(rest)?.[0];
    if (!fence)
        return undefined;
    const end = rest.indexOf(fence, fence.length);
    const code = rest.slice(fence.length, end).trim();
    if (end < 0 || code === "")
        return { kind: "invalid", text: rest };
    return { kind: "value", text: rest.slice(0, end + fence.length), value: { kind: "code", code }, pattern: code };
}
function readNumber(rest, depth) {
    const infinite = /^[-−](?:Infinity|infinity|inf|Inf)\b/.exec(rest)?.[0];
    if (infinite)
        return { kind: "value", text: infinite, value: { kind: "float", digits: "-Infinity" } };
    // Inside brackets, 1,234 is two numbers.
    const text = ((depth === 0 && GROUPED_NUMBER.exec(rest)) || NUMBER.exec(rest))?.[0];
    if (!text)
        return undefined;
    const plain = text.replace(/^[-−+]|[_,]/g, "");
    const minus = /^[-−]/.test(text) ? "-" : "";
    const isInteger = /^(?:0[xXbBoO][\da-fA-F]+|\d+)n?$/.test(plain);
    const runsOn = /^(?:[\p{L}\p{N}]|\.\d|-\d)/u.test(rest.slice(text.length));
    if (runsOn || /^0\d/.test(plain) || (!isInteger && !Number.isFinite(Number(plain)))) {
        return { kind: "invalid", text: /^\S*[^\s.]/.exec(rest)?.[0] ?? text };
    }
    if (!isInteger) {
        return { kind: "value", text, value: { kind: "float", digits: minus + plain.toLowerCase().replace(/^\./, "0.") } };
    }
    const size = BigInt(plain.replace(/n$/, ""));
    const digits = String(minus ? -size : size);
    return { kind: "value", text, value: { kind: "integer", digits, ...(plain.endsWith("n") && { big: true }) } };
}
function readVariable(rest) {
    const match = /^\$(?:\{([^{}]+)\}|([A-Za-z_]\w*))/.exec(rest);
    return match
        ? { kind: "value", text: match[0], value: { kind: "variable", name: match[1] ?? match[2] ?? "" } }
        : undefined;
}
function readPattern(rest) {
    const [text, source, flags] = /^\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)\/([ims]*)(?!\w)/.exec(rest) ?? [];
    return text ? { kind: "pattern", text, pattern: `${flags ? `(?${flags})` : ""}${source}` } : undefined;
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
