export const id = 6500;
export const ids = [6500];
export const modules = {

/***/ 30185:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   Aq: () => (/* binding */ countInDocument),
/* harmony export */   D: () => (/* binding */ stateChecks),
/* harmony export */   Fq: () => (/* binding */ presenceOf),
/* harmony export */   Ku: () => (/* binding */ firstOf),
/* harmony export */   Lr: () => (/* binding */ absenceOf),
/* harmony export */   MX: () => (/* binding */ verify),
/* harmony export */   NT: () => (/* binding */ codeForVariable),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   Vf: () => (/* binding */ verifyAll),
/* harmony export */   ag: () => (/* binding */ codeForText),
/* harmony export */   ls: () => (/* binding */ countChecks)
/* harmony export */ });
/* harmony import */ var _support_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48080);
/* harmony import */ var _support_template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88882);
/* harmony import */ var _playwright_selector_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70165);



const OPERATORS = { eq: "===", gt: ">", gte: ">=", lt: "<", lte: "<=" };
function quoted(text) {
    return { text, quoted: true };
}
function verify(condition, negated = false) {
    return { kind: "expect", condition, ...(negated && { negated }) };
}
function verifyAll(checks, ms) {
    return checks.map((check) => (ms ? { kind: "wait", ms, ...check } : { kind: "expect", ...check }));
}
/** `selector` is the text at `source`, as a template. */
function targetOf(source, selector = (0,_support_template_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeTemplate */ .s5)(source.text())) {
    const query = (0,_playwright_selector_js__WEBPACK_IMPORTED_MODULE_1__/* .queryFromSelector */ .iV)(selector) ?? source.refuse(`Haiku has no equal of the selector ${source.text()}.`);
    // These ignore case, and an author who wrote no capital was counting on that.
    const isAnyCase = /text=[^"']|:has-text\(/.test(selector);
    const loosen = (wording) => ({
        ...wording,
        quoted: !isAnyCase || !/^\p{Ll}[\p{Ll} ]*$/u.test(wording.text),
    });
    return {
        ...query,
        ...(query.name && { name: loosen(query.name) }),
        ...(query.containing && { containing: loosen(query.containing) }),
    };
}
/** Of several matches, Haiku would be content with any one that has the text. The other tools ask the first. */
function firstOf(target) {
    const { selector, ordinal } = target;
    const isUnique = selector && (selector.kind === "id" || /^\w*#[\w-]+$|^body$/.test(selector.value));
    return ordinal || isUnique ? target : { ...target, ordinal: 1 };
}
/** A selector that is only a text asks for that text, and for no element in particular. */
function presenceOf(target, selector) {
    const { name, ...rest } = target;
    if (!name || Object.keys(rest).length > 0)
        return { is: "visible", target };
    return {
        is: "text",
        text: name,
        match: /^(?:text=)?["']|text-is|\/\^/.test(selector.text()) ? "equals" : "contains",
    };
}
/** `text=Err` is any part of a word in any case, so the absence of the whole word would say less. */
function absenceOf(target, selector) {
    const text = /^text=([^"'/{](?:(?!>>|\{\{).)*)$/s.exec(selector.text())?.[1];
    if (text === undefined)
        return { condition: { is: "visible", target }, negated: true };
    const pattern = (0,_support_template_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeTemplate */ .s5)(`/${(0,_support_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .escapePattern */ .M)(text.trim())}/i`);
    return { condition: { is: "text", match: "matches", text: quoted(pattern) }, negated: true };
}
/** Haiku counts what can be seen, and the other tools hidden elements too, so an upper bound is checked both ways. */
function countChecks(target, comparison, count, source, notes) {
    const isNone = count === "0" && comparison !== "gte";
    const seen = isNone ? absenceOf(target, source) : { condition: { is: "count", target, comparison, count } };
    if (comparison === "gte")
        return [seen];
    const present = countInDocument(target, isNone ? "eq" : "lte", count);
    if (present)
        return [seen, { condition: present }];
    notes.push({ message: "This count now leaves out hidden elements.", position: source.position });
    return [seen];
}
/** Nothing unless the target is plain CSS. */
function countInDocument(target, comparison, count) {
    const { selector, ...rest } = target;
    if (!selector || selector.kind === "xpath" || Object.keys(rest).length > 0)
        return undefined;
    const { kind, value } = selector;
    const css = kind === "css" ? value : `[${kind === "id" ? "id" : "data-testid"}=${JSON.stringify(value)}]`;
    const bound = /^\d+$/.test(count) ? count : `Number(${codeForText(count)})`;
    return {
        is: "script",
        code: `document.querySelectorAll(${codeForText(css)}).length ${OPERATORS[comparison]} ${bound}`,
    };
}
/** A wait for one of Playwright's element states. */
function stateChecks(target, selector, state, notes) {
    const visible = presenceOf(target, selector);
    switch (state.optionalText() ?? "visible") {
        case "visible":
            return [{ condition: visible }];
        case "hidden":
            return [absenceOf(target, selector)];
        case "attached":
            return [{ condition: countInDocument(target, "gt", "0") ?? visible }];
        case "detached":
            return countChecks(target, "eq", "0", selector, notes);
        default:
            return state.fail("visible, hidden, attached or detached");
    }
}
/** A template as a JavaScript expression in a spec's code. */
function codeForText(template) {
    const parts = (0,_support_template_js__WEBPACK_IMPORTED_MODULE_2__/* .fillTemplate */ .ou)(template, (name) => `\0${name}\0`).split("\0");
    const pieces = parts.flatMap((part, index) => index % 2 ? codeForVariable(part) : part === "" ? [] : JSON.stringify(part));
    return pieces.join(" + ") || '""';
}
function codeForVariable(name) {
    return /^[A-Za-z_]\w*$/.test(name) ? `vars.${name}` : `vars[${JSON.stringify(name)}]`;
}


/***/ }),

/***/ 35985:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cu: () => (/* binding */ removeSecrets),
/* harmony export */   mZ: () => (/* binding */ typesSecret),
/* harmony export */   z3: () => (/* binding */ soundsSecret)
/* harmony export */ });
/* harmony import */ var _support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62833);
/* harmony import */ var _support_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66935);
/* harmony import */ var _support_template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88882);
/* harmony import */ var _ui_templates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10118);
/* harmony import */ var _draft_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22221);





const PASSWORD = /pass(?:word|wd|code|phrase)|(?<![a-z])(?:pass|pwd?|pin)(?![a-z])/i;
/** In prose: `with password hunter2`, `the password "open sesame"`. */
const SPOKEN = /\bpass(?:word|code|phrase)(?: is| of|:| =)? +(?:"([^"]+)"|'([^']+)'|(\S*[\d!@#%_]\S*?)[.,]?(?!\S))/gi;
/** A shorter value is replaced only where it is the whole text. */
const SHORT = 6;
function soundsSecret(name) {
    return PASSWORD.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, "_")) || (0,_support_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecretName */ .eh)(name) || (0,_support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .isCredentialName */ .hN)(name);
}
function typesSecret(step) {
    return step.kind === "fill" && step.target !== undefined && wordsOf(step.target).some(soundsSecret);
}
/** Puts a variable wherever the draft held a secret, and gives their values by name. */
function removeSecrets(draft) {
    const steps = draft.scenarios.flatMap(({ entries }) => (0,_draft_js__WEBPACK_IMPORTED_MODULE_3__/* .stepsIn */ .FZ)(entries));
    const rows = draft.scenarios.flatMap(({ examples = [] }) => examples);
    const vars = draft.settings.vars ?? {};
    const isSecret = findSecretNames(steps);
    const secrets = new Map();
    const taken = new Set([...(0,_ui_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .referencesOf */ .CL)(steps), ...Object.keys(vars)].map((name) => name.toLowerCase()));
    for (const row of [...rows, ...steps.map((step) => (step.kind === "run" && step.args) || {})])
        for (const key of Object.keys(row))
            taken.add(key.toLowerCase());
    const hide = (template, wanted = "PASSWORD") => {
        if (template === "" || (0,_support_template_js__WEBPACK_IMPORTED_MODULE_4__/* .referencesIn */ .ii)(template).length > 0)
            return template;
        const value = (0,_support_template_js__WEBPACK_IMPORTED_MODULE_4__/* .fillTemplate */ .ou)(template, () => "");
        let name = [...secrets].find(([, known]) => known === value)?.[0];
        for (let number = 1; name === undefined; number++) {
            const candidate = number === 1 ? wanted : `${wanted}_${number}`;
            if (!taken.has(candidate.toLowerCase()))
                name = candidate;
        }
        taken.add(name.toLowerCase());
        secrets.set(name, value);
        return `\${${name}}`;
    };
    const hideNamed = (values) => {
        for (const [name, value] of Object.entries(values))
            if (isSecret(name))
                values[name] = hide(value);
    };
    for (const [name, value] of Object.entries(vars)) {
        if (value === "" || (!isSecret(name) && (0,_support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .findCredentials */ .gD)(value).length === 0))
            continue;
        secrets.set(name, value);
        delete vars[name];
    }
    for (const row of rows)
        hideNamed(row);
    for (const step of steps) {
        if (step.kind === "fill" && typesSecret(step))
            step.value = hide(step.value);
        else if (step.kind === "run" && step.args)
            hideNamed(step.args);
        else if (step.kind === "remember" && step.value && isSecret(step.name))
            step.value = hide(step.value);
        else if (step.kind === "foreach" && isSecret(step.name))
            step.values = step.values?.map((value) => hide(value));
        else if (step.kind === "goal")
            for (const said of step.goal.matchAll(SPOKEN))
                hide(said[1] ?? said[2] ?? said[3] ?? "");
    }
    (0,_ui_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .mapTemplates */ .wT)(steps, (template) => {
        if (/^https?:|^\/|^\S+$/.test(template))
            for (const { start, end } of (0,_support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .findCredentials */ .gD)(template))
                hide(template.slice(start, end), "SECRET");
        return template;
    });
    const known = [...secrets].sort(([, a], [, b]) => b.length - a.length);
    // "password" as a password must not take the word out of "Wrong password", which a run would mask in any case.
    const distinct = known.filter(([, value]) => value.length >= SHORT && !/^(?:pass(?:word)?|secret)$/i.test(value));
    const mask = (text) => distinct.reduce((rest, [name, value]) => rest.replaceAll((0,_support_template_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeTemplate */ .s5)(value), () => `\${${name}}`), text);
    const maskProse = (text) => mask(text).replace(SPOKEN, (whole, ...groups) => {
        const said = groups[0] ?? groups[1] ?? groups[2] ?? "";
        const name = known.find(([, value]) => value === said)?.[0];
        return said.startsWith("$") ? whole : whole.replace(said, () => (name ? `\${${name}}` : "…"));
    });
    for (const row of rows)
        for (const [key, cell] of Object.entries(row))
            row[key] = mask(cell);
    for (const entry of draft.scenarios.flatMap(({ entries }) => [...(0,_draft_js__WEBPACK_IMPORTED_MODULE_3__/* .walkEntries */ .Y1)(entries)])) {
        if ("comment" in entry)
            entry.comment = maskProse(entry.comment);
        else if ("sentence" in entry)
            entry.sentence = mask(entry.sentence);
        else if ("problem" in entry)
            entry.problem = mask(entry.problem);
        else if (entry.step.kind === "goal")
            entry.step.goal = maskProse(entry.step.goal);
        else
            entry.step = maskCode((0,_ui_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .mapTemplates */ .wT)(entry.step, mask), distinct);
    }
    return Object.fromEntries(secrets);
}
/** Names that sound secret, and those whose value reaches a password field, through any number of arguments. */
function findSecretNames(steps) {
    const names = new Set(steps.flatMap((step) => (step.kind === "fill" && typesSecret(step) ? (0,_support_template_js__WEBPACK_IMPORTED_MODULE_4__/* .referencesIn */ .ii)(step.value) : [])));
    const isSecret = (name) => names.has(name) || soundsSecret(name);
    const bindings = steps.flatMap((step) => {
        if (step.kind === "run")
            return Object.entries(step.args ?? {});
        return step.kind === "remember" && step.value ? [[step.name, step.value]] : [];
    });
    for (let size = -1; size !== names.size;) {
        size = names.size;
        for (const [name, value] of bindings)
            if (isSecret(name))
                for (const source of (0,_support_template_js__WEBPACK_IMPORTED_MODULE_4__/* .referencesIn */ .ii)(value))
                    names.add(source);
    }
    return isSecret;
}
function maskCode(step, secrets) {
    const script = step.kind === "script" ? step : "condition" in step && step.condition?.is === "script" && step.condition;
    for (const [name, value] of secrets)
        for (const quote of ['"', "'", "`"])
            if (script)
                script.code = script.code.replaceAll(quote + value + quote, `vars.${name}`);
    return step;
}
/** What the field itself is called: not the form that it is in, as in `#password-reset .email`. */
function wordsOf({ name, selector }) {
    const last = selector?.value.match(/(?:\[[^\]]*\]|[^\s>])+/g)?.at(-1) ?? "";
    return [...(name ? [name.text] : []), ...(last.match(/[\w-]+/g) ?? [])];
}


/***/ }),

/***/ 22221:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FZ: () => (/* binding */ stepsIn),
/* harmony export */   QG: () => (/* binding */ notHelper),
/* harmony export */   T3: () => (/* binding */ ScenarioNames),
/* harmony export */   Um: () => (/* binding */ commentsFor),
/* harmony export */   Y1: () => (/* binding */ walkEntries),
/* harmony export */   aB: () => (/* binding */ entriesFor),
/* harmony export */   q8: () => (/* binding */ localAddress),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);

/** What `convert` makes of one item of the source. If it refuses the item, that becomes a problem in the spec. */
function entriesFor(source, convert) {
    const { position } = source;
    try {
        return convert().map((one) => ("kind" in one ? { step: one, position } : one));
    }
    catch (error) {
        if (!(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF))
            throw error;
        return [{ problem: error.message, position: error.position ?? position }];
    }
}
function commentsFor(source) {
    return source.type === "string" && source.text().trim()
        ? [{ comment: source.text(), position: source.position }]
        : [];
}
function* walkEntries(entries) {
    for (const entry of entries) {
        yield entry;
        if ("step" in entry)
            yield* walkEntries([...(entry.body ?? []), ...(entry.otherwise ?? [])]);
    }
}
function stepsIn(entries) {
    return [...walkEntries(entries)].flatMap((entry) => ("step" in entry ? [entry.step] : []));
}
/** Gives scenarios names that a heading keeps as they are, that are not those of hooks, and that differ. */
class ScenarioNames {
    #taken = new Set();
    take(wanted) {
        const plain = wanted
            .normalize("NFC")
            .replace(/(?<=^|\s)@|[*`#\p{Cf}]|<!--|-->|^\s*(?:scenario(?: outline)?|feature):/giu, "")
            .replace(/[\s\p{Cc}]+/gu, " ")
            .trim();
        const isHook = /^(?:background|(?:before|after)(?: ?(?:each|all)(?: \w+)?)?):?$|^$/i.test(plain);
        const base = isHook ? `Flow ${plain}`.trim() : plain;
        let name = base;
        for (let number = 2; this.#taken.has(name.toLowerCase()); number++)
            name = `${base} (${number})`;
        this.#taken.add(name.toLowerCase());
        return name;
    }
}
function originOf(url) {
    return url && /^https?:/i.test(url) && URL.canParse(url) ? new URL(url).origin : undefined;
}
/** An address on `origin` without it, so that the spec works on any host. */
function localAddress(url, origin) {
    if (!origin || !url.startsWith(origin))
        return url;
    const rest = url.slice(origin.length);
    if (/^(?:$|[?#])/.test(rest))
        return `/${rest}`;
    return /^(?:\/(?!\/)|\$)/.test(rest) ? rest : url;
}
/** A flow's own tag must not keep it from running. */
function notHelper(tag) {
    return tag.replace(/^\W*helper\W*$/, "helper-flow");
}


/***/ }),

/***/ 446:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ readJson)
/* harmony export */ });
/* unused harmony export Json */
/* harmony import */ var jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49370);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
var _a;
/** Another tool's JSON file, with the place of every value. Errors never quote the file, which may hold passwords. */
// The package's main entry is a UMD build, which bundlers cannot follow.



function readJson(path, file = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)(path)) {
    const text = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.readUserText)(path, { shownAs: file, maxMegabytes: 50 });
    const source = { file, lineStarts: [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)] };
    const errors = [];
    let root;
    try {
        root = (0,jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTree */ .cZ)(text, errors, { allowTrailingComma: true });
    }
    catch (cause) {
        if (!(cause instanceof RangeError))
            throw cause;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF("input", "This JSON is nested too deeply to be read.", { position: { file, line: 1 } });
    }
    const [fault] = errors;
    if (!fault)
        return new Json(source, root, "", 0);
    const reason = (0,jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__/* .printParseErrorCode */ ._n)(fault.error).replace(/(?<=.)[A-Z]/g, " $&");
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF("input", `This is not valid JSON: ${reason.toLowerCase()}.`, {
        position: positionOf(source, fault.offset),
        hint: "Mend it there. Keys and texts take straight double quotes.",
    });
}
/** A value, or the absence of one. Asking for the wrong type throws a positioned HaikuError. */
class Json {
    source;
    node;
    path;
    offset;
    constructor(source, node, 
    /** Such as `suite.flows[0].steps[2]`. */
    path, offset) {
        this.source = source;
        this.node = node;
        this.path = path;
        this.offset = offset;
    }
    get type() {
        return this.node?.type;
    }
    get exists() {
        return this.type !== undefined && this.type !== "null";
    }
    get position() {
        return positionOf(this.source, this.offset);
    }
    get value() {
        if (this.type === "array")
            return this.items().map(({ value }) => value);
        if (this.type === "object")
            return Object.fromEntries(this.entries().map(([key, { value }]) => [key, value]));
        return this.node?.value;
    }
    get(key) {
        const property = this.type === "object" ? this.node?.children?.findLast((one) => keyOf(one) === key) : undefined;
        return this.#child(property?.children?.[1], this.path ? `.${key}` : key);
    }
    /** The first of these keys that is there. */
    first(key, ...others) {
        return [key, ...others].map((one) => this.get(one)).find(({ exists }) => exists) ?? this.get(key);
    }
    items() {
        if (this.exists && this.type !== "array")
            this.fail("a list");
        return (this.node?.children ?? []).map((child, index) => this.#child(child, `[${index}]`));
    }
    entries() {
        if (this.exists && this.type !== "object")
            this.fail("an object");
        const properties = new Map((this.node?.children ?? []).map((one) => [keyOf(one), one.children?.[1]]));
        return [...properties].map(([key, child]) => [key, this.#child(child, this.path ? `.${key}` : key)]);
    }
    text() {
        return this.exists && this.type !== "array" && this.type !== "object" ? `${this.value}` : this.fail("a text");
    }
    optionalText() {
        return this.exists ? this.text() : undefined;
    }
    number() {
        if (!this.exists)
            return undefined;
        return /^\d{1,15}(?:\.\d+)?$/.test(this.text()) ? Math.round(Number(this.value)) : this.fail("a number from 0");
    }
    flag() {
        if (!this.exists)
            return undefined;
        return this.type === "boolean" ? this.value === true : this.fail("true or false");
    }
    fail(wanted) {
        return this.refuse(`${this.path || "The file"} should be ${wanted}${this.exists ? "" : ", and is missing"}.`);
    }
    refuse(message, hint) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF("input", message, { position: this.position, hint });
    }
    #child(node, step) {
        return new _a(this.source, node, this.path + step, node?.offset ?? this.offset);
    }
}
_a = Json;
function keyOf(property) {
    return `${property.children?.[0]?.value}`;
}
function positionOf({ file, lineStarts }, offset) {
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if ((lineStarts[middle] ?? 0) <= offset)
            low = middle;
        else
            high = middle - 1;
    }
    return { file, line: low + 1, column: offset - (lineStarts[low] ?? 0) + 1 };
}


/***/ }),

/***/ 99307:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ fitsCell),
/* harmony export */   d: () => (/* binding */ writeDraft)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67941);
/* harmony import */ var _language_ui_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36695);
/* harmony import */ var _support_secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66935);
/* harmony import */ var _support_template_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88882);
/* harmony import */ var _draft_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35985);
/** Words a draft as the text of a `.web.haiku` spec. */








function writeDraft(draft) {
    const secrets = (0,_draft_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .removeSecrets */ .cu)(draft);
    const problems = [];
    const unmarked = Object.keys(secrets).filter((name) => !(0,_support_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .isSecretName */ .eh)(name));
    const { vars = {}, ...rest } = draft.settings;
    const settings = {
        ...rest,
        ...(Object.keys(vars).length > 0 && { vars }),
        ...(unmarked[0] && { secrets: unmarked }),
    };
    const yaml = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .stringify */ .As)(settings, { lineWidth: 0, blockQuote: false, doubleQuotedMinMultiLineLength: Infinity });
    const head = yaml === "{}\n" ? [] : `---\n${yaml}---`.split("\n").map((text) => ({ text }));
    const body = draft.scenarios.flatMap((scenario) => [{ text: "" }, ...writeScenario(scenario, problems)]).slice(1);
    const lines = [...head, ...body];
    return {
        text: lines.map(({ text }) => `${text}\n`).join(""),
        sourceLines: lines.map(({ position }) => position?.line ?? 1),
        problems: distinct(problems),
        notes: distinct([...draft.notes, ...placeSecrets(Object.keys(secrets), lines)]),
        secrets,
    };
}
/** A cell holds one line, and loses the spaces at its ends. */
function fitsCell(text) {
    return (text === text.trim() &&
        text === text.normalize("NFC") &&
        !/[\p{C}\u00a0\u202f\u2007\\"]|<!--|^:?[-–—]+:?$/u.test(text));
}
function writeScenario({ name, tags = [], position, entries, examples }, problems) {
    const marks = tags.map((tag) => tag.replace(/[^\w:-]+/g, "-").replace(/^-|-$/g, "")).filter(Boolean);
    const heading = ["#", name, ...new Set(marks.map((tag) => `@${tag}`))].join(" ");
    const columns = Object.keys(examples?.[0] ?? {});
    const rows = [
        columns,
        columns.map(() => "---"),
        ...(examples ?? []).map((row) => columns.map((key) => row[key] ?? "")),
    ];
    const table = rows.map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`);
    return [
        { text: heading, position },
        ...writeEntries(entries, problems),
        ...(examples ? ["", "Examples:", ...table] : []).map((text) => ({ text, position })),
    ];
}
function writeEntries(entries, problems) {
    return entries.flatMap((entry) => {
        const { position } = entry;
        const line = (text) => ({ text, position });
        const todo = (message) => {
            problems.push({ message, position });
            const place = `${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(position.file)}:${position.line}:${position.column}`;
            return [
                line(`// ${oneLine(`${place}: ${message}`)}`),
                line(`TODO: carry over line ${position.line} of the source.`),
            ];
        };
        if ("comment" in entry)
            return [line(`// ${oneLine(entry.comment)}`)];
        if ("sentence" in entry)
            return (0,_language_ui_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readSteps */ .I$)(entry.sentence) ? [line(entry.sentence)] : todo(`This is not understood: ${entry.sentence}`);
        if ("problem" in entry)
            return todo(entry.problem);
        const block = (inner) => writeEntries(inner, problems).map((one) => ({ ...one, text: `  ${one.text}` }));
        const { step, body = [], otherwise = [] } = entry;
        if (step.kind === "goal" && entry.asWritten)
            return [line(`${step.goal.replace(/^./u, (first) => first.toUpperCase())}.`)];
        const fenced = writeCode(step);
        if (fenced)
            return fenced.map(line);
        const sentence = shorten((0,_language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_3__/* .phrase */ .MZ)(bareVariable(step)));
        if ((0,_language_ui_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readSteps */ .I$)(sentence)?.length !== 1)
            return todo(`This ${step.kind} step has no sentence.`);
        return [line(sentence), ...block(body), ...(otherwise.length > 0 ? [line("Otherwise:"), ...block(otherwise)] : [])];
    });
}
/** Code of several lines is easier to read in a block than as a quoted text. */
function writeCode(step) {
    const isCheck = step.kind === "expect" && !step.negated;
    const script = step.kind === "script" ? step : isCheck && step.condition.is === "script" ? step.condition : undefined;
    if (!script?.code.includes("\n") || /```|~~~|[^\n -~]/.test(script.code))
        return undefined;
    return [
        isCheck ? "Verify this JavaScript is true:" : "Run this JavaScript:",
        "```js",
        ...script.code.split("\n"),
        "```",
    ];
}
/** `$PASSWORD` reads better than `"${PASSWORD}"`. */
function bareVariable(step) {
    return step.kind === "fill" ? { ...step, value: step.value.replace(/^\$\{([A-Za-z_]\w*)\}$/, "$$$1") } : step;
}
/** `the "#total" element` for `the one with CSS "#total"`, where that reads the same. */
function shorten(sentence) {
    const short = sentence.replace(/\bone(s?) with CSS ("(?:[^"\\]|\\.)*")/g, "$2 element$1");
    return short !== sentence && (0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)((0,_language_ui_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readSteps */ .I$)(short), (0,_language_ui_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readSteps */ .I$)(sentence)) ? short : sentence;
}
/** With several, the user has to be told which value each name stands for. */
function placeSecrets(names, lines) {
    return (names.length > 1 ? names : []).flatMap((name) => {
        const position = lines.find((line) => line.position && (0,_support_template_js__WEBPACK_IMPORTED_MODULE_7__/* .referencesIn */ .ii)(line.text).includes(name))?.position;
        return position ? [{ message: `The secret that is used here is now $${name}.`, position }] : [];
    });
}
function oneLine(text) {
    return text
        .replace(/[\s\p{Cc}]+/gu, " ")
        .replaceAll("<!--", "< !--")
        .trim();
}
function distinct(remarks) {
    return [...new Map(remarks.map((remark) => [JSON.stringify(remark), remark])).values()];
}


/***/ })

};
