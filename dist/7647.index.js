export const id = 7647;
export const ids = [7647];
export const modules = {

/***/ 89073:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ convertSuite)
});

// EXTERNAL MODULE: ./lib/src/import/draft.js
var draft = __webpack_require__(22221);
// EXTERNAL MODULE: ./lib/src/import/write-draft.js
var write_draft = __webpack_require__(99307);
// EXTERNAL MODULE: ./lib/src/language/ui/phrase.js + 3 modules
var phrase = __webpack_require__(67941);
// EXTERNAL MODULE: ./lib/src/language/ui/phrasing/style.js
var style = __webpack_require__(70370);
// EXTERNAL MODULE: ./lib/src/language/ui/read.js + 41 modules
var read = __webpack_require__(36695);
// EXTERNAL MODULE: ./lib/src/language/ui/syntax/quotations.js
var quotations = __webpack_require__(48347);
// EXTERNAL MODULE: ./lib/src/support/template.js
var template = __webpack_require__(88882);
// EXTERNAL MODULE: ./lib/src/import/checks.js
var import_checks = __webpack_require__(30185);
// EXTERNAL MODULE: ./lib/src/import/draft-secrets.js
var draft_secrets = __webpack_require__(35985);
;// CONCATENATED MODULE: ./lib/src/import/flowcheck/code.js
/** Flowcheck runs JavaScript in Node, with Playwright's `page`. Haiku runs it in the page, with `vars`. */

const STRING = String.raw `"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const LITERALS = new RegExp(String.raw `${STRING}|\/\/.*|\/\*[^]*?\*\/`, "g");
const PATH = new RegExp(String.raw `${STRING}|(?<![\w.$])(?:variables|data)(?:\.[A-Za-z_]\w*|\[(?:\d+|["']\w+["'])\])+`, "g");
const READS = { textContent: "textContent", innerText: "innerText", inputValue: "value" };
const READ = Object.keys(READS).join("|");
const code_read = (css, what) => `Promise.resolve(document.querySelector(${css}).${READS[what]})`;
const REWRITES = [
    [/\bpage\.url\(\)/g, () => "location.href"],
    [/\bpage\.title\(\)/g, () => "Promise.resolve(document.title)"],
    [/\bpage\.content\(\)/g, () => "Promise.resolve(document.documentElement.outerHTML)"],
    [/\bpage\.evaluate\((?=\s*(?:async\b|function\b|\(|\w+\s*=>))/g, () => "(async (run, arg) => run(arg))("],
    [
        new RegExp(String.raw `\bpage\.locator\((${STRING})\)\.count\(\)`, "g"),
        (css) => `Promise.resolve(document.querySelectorAll(${css}).length)`,
    ],
    [new RegExp(String.raw `\bpage\.locator\((${STRING})\)(?:\.first\(\))?\.(${READ})\(\)`, "g"), code_read],
    [new RegExp(String.raw `\bpage\.(${READ})\((${STRING})\)`, "g"), (what, css) => code_read(css, what)],
];
/** A function body that does the same in the page. Refuses code that needs more of Node or of Playwright. */
function convertCode(source, store) {
    const written = source.text();
    if (/\{\{\s*[\w.[\]]+\s*\}\}/.test(written))
        source.refuse("This code has a {{template}} in it. Read the value as vars.NAME.");
    const inPage = REWRITES.reduce((code, [pattern, rewrite]) => code.replace(pattern, (_all, ...groups) => rewrite(...groups)), written);
    const hasOwnData = /\b(?:const|let|var) data\b|\bdata\)? *=>/.test(inPage);
    const code = inPage.replace(PATH, (path, offset) => {
        if (/^["']/.test(path) || (hasOwnData && path.startsWith("data")))
            return path;
        if (/^\s*(?:[-+*/|&?]{0,2}=(?!=)|\+\+|--)/.test(inPage.slice(offset + path.length)))
            source.refuse("This code changes a variable. Set it as vars.NAME.");
        return codeForPath(path.replace(/\[["'](\w+)["']\]/g, ".$1"), source, store);
    });
    const needed = /(?<![\w.$])(?:page|variables|require|process|Buffer)\b(?!\s*:)/.exec(code.replace(LITERALS, ""))?.[0];
    if (needed || /querySelector(?:All)?\(["'][^)]*(?:\b(?:text|role|xpath)=|>>|:has-text|:visible|\/\/)/.test(code))
        source.refuse(`This code runs in Node and needs ${needed ? `"${needed}"` : "Playwright's selectors"}. Haiku runs JavaScript in the page.`);
    try {
        // Only parsed here, never run.
        Function(`async () => {${code}\n}`);
    }
    catch {
        source.refuse("This code is not valid JavaScript.");
    }
    return code
        .trim()
        .replace(/\bawait Promise\.resolve\((document\.title|document\.querySelector(?:All)?\([^()]*\)\.\w+)\)/g, "$1");
}
/** An expression for the value at `path`, with the type that it had in Flowcheck. */
function codeForPath(path, at, store) {
    const steps = path.split(/(?=[.[])/);
    for (let length = 2; length <= steps.length; length++) {
        const binding = store.find(steps.slice(0, length).join(""), at);
        if (!binding)
            continue;
        const next = steps[length]?.replace(/[.[\]]/g, "");
        if ("fixed" in binding && typeof binding.fixed === "object" && next && Object.hasOwn(Object(binding.fixed), next))
            continue;
        const rest = steps
            .slice(length)
            .map((step) => step.replace(/^\.(\d.*|.*\W.*)$/, (_all, key) => `[${JSON.stringify(key)}]`));
        return codeFor(binding) + rest.join("");
    }
    return at.refuse(`${path} has no value here that Haiku can read.`);
}
/** Flowcheck compares values as JSON text. */
function codeForEquals(actual, expected) {
    const wanted = codeForValue(expected);
    return typeof expected === "object" && expected !== null
        ? `JSON.stringify(${actual}) === JSON.stringify(${wanted})`
        : `${actual} === ${wanted}`;
}
function codeToSet(name, body) {
    return [
        "const value = await (async () => {",
        body.includes("`") ? body : body.replace(/^/gm, "  "),
        "})();",
        `${(0,import_checks/* codeForVariable */.NT)(name)} = value;`,
        `${(0,import_checks/* codeForVariable */.NT)(`${name}_json`)} = JSON.stringify(value ?? null);`,
    ].join("\n");
}
function codeFor(binding) {
    if ("fixed" in binding)
        return `(${codeForValue(binding.fixed)})`;
    const text = (0,import_checks/* codeForVariable */.NT)(binding.name);
    const typed = {
        string: text,
        number: `Number(${text})`,
        boolean: `(${text} === "true")`,
        list: `${text}.split(", ")`,
        json: `JSON.parse(${(0,import_checks/* codeForVariable */.NT)(`${binding.name}_json`)})`,
    };
    return typed[binding.kind];
}
/** A value whose texts are templates. */
function codeForValue(value) {
    if (typeof value === "string")
        return (0,import_checks/* codeForText */.ag)(value);
    if (Array.isArray(value))
        return `[${value.map(codeForValue).join(", ")}]`;
    if (typeof value !== "object" || value === null)
        return `${value}`;
    return `{ ${Object.entries(value)
        .map(([key, one]) => `${JSON.stringify(key)}: ${codeForValue(one)}`)
        .join(", ")} }`;
}

;// CONCATENATED MODULE: ./lib/src/import/flowcheck/place.js

function selectorIn(fields, { store }) {
    return (0,import_checks/* targetOf */.$r)(fields.get("selector"), store.selector(fields.get("selector")));
}
function note({ suite }, { position }, message) {
    suite.notes.push({ message, position });
}
/** The one key of `source` that `table` knows, with its converter. */
function pick(source, table, what) {
    const keys = source.entries().map(([key]) => key);
    const [key, other] = keys.filter((one) => Object.hasOwn(table, one));
    if (other)
        source.refuse(`This ${what} is both "${key}" and "${other}", and Flowcheck would do only one.`);
    const converter = key === undefined ? undefined : table[key];
    if (key === undefined || !converter)
        return source.refuse(`Flowcheck has no ${what} "${keys[0] ?? ""}".`);
    if (source.get(key).type !== "object")
        source.get(key).fail("an object");
    return [source.get(key), converter];
}

;// CONCATENATED MODULE: ./lib/src/import/flowcheck/assertions.js




const DELIMITED = /^\/(.+)\/([dgimsuy]*)$/s;
const polled = (convert) => (fields, place) => (0,import_checks/* verifyAll */.Vf)(convert(fields, place), fields.get("timeoutMs").number());
const ASSERTIONS = {
    expectText: polled((fields, place) => {
        const target = selectorIn(fields, place);
        const checks = matchersIn(fields, place).map((matcher) => ({ condition: { is: "text", target: (0,import_checks/* firstOf */.Ku)(target), ...matcher } }));
        return checks.length > 0 ? checks : [{ condition: (0,import_checks/* presenceOf */.Fq)(target, fields.get("selector")) }];
    }),
    expectVisible: polled((fields, place) => {
        const target = selectorIn(fields, place);
        return [
            fields.get("visible").flag() === false
                ? (0,import_checks/* absenceOf */.Lr)(target, fields.get("selector"))
                : { condition: (0,import_checks/* presenceOf */.Fq)(target, fields.get("selector")) },
        ];
    }),
    expectEnabled: polled((fields, place) => {
        const state = fields.get("enabled").flag() === false ? "disabled" : "enabled";
        return [{ condition: { is: "state", target: (0,import_checks/* firstOf */.Ku)(selectorIn(fields, place)), state } }];
    }),
    expectUrl: polled((fields, place) => requireOne(matchersIn(fields, place), fields).flatMap(({ match, text }) => {
        const local = (0,import_checks/* quoted */.TL)((0,draft/* localAddress */.q8)(text.text, place.suite.origin));
        if (match === "matches")
            return [{ condition: { is: "url", match, text } }];
        // "Is" passes over a query or a fragment that the expected address lacks, and Flowcheck does not.
        const matches = match === "equals" ? ["equals", "endsWith"] : [local.text === text.text ? "contains" : "startsWith"];
        return matches.map((one) => ({ condition: { is: "url", match: one, text: local } }));
    })),
    expectTitle: polled((fields, place) => requireOne(matchersIn(fields, place), fields).map((matcher) => ({ condition: { is: "title", ...matcher } }))),
    expectCount: polled((fields, place) => {
        const target = selectorIn(fields, place);
        const all = fields.get("equals").exists ? { equals: "eq" } : { min: "gte", max: "lte" };
        const bounds = Object.entries(all).filter(([key]) => fields.get(key).exists);
        if (bounds.length === 0)
            return [{ condition: (0,import_checks/* presenceOf */.Fq)(target, fields.get("selector")) }];
        return bounds.flatMap(([key, comparison]) => (0,import_checks/* countChecks */.ls)(target, comparison, place.store.template(fields.get(key)), fields.get("selector"), place.suite.notes));
    }),
    custom: polled((fields, { store }) => {
        const code = convertCode(fields.get("js"), store);
        if (!/\breturn\b/.test(code))
            fields.get("js").refuse("This code returns nothing, so the assertion could never pass.");
        return [{ condition: { is: "script", code } }];
    }),
    expectVar: (fields, place) => checkValue(`variables.${fields.get("path").text()}`, fields, place),
    expectExtract: (fields, place) => checkValue(`variables.${fields.get("from").text()}.${fields.get("field").text()}`, fields, place),
};
function convertAssertion(source, place) {
    const [fields, convert] = pick(source, ASSERTIONS, "assertion");
    return convert(fields, place);
}
/** A bare pattern that happens to have a slash at each end must not lose them. */
function barePattern(template) {
    return (0,import_checks/* quoted */.TL)(/^\/.+\/[imsu]*$/s.test(template) ? `/${template}/` : template);
}
/** Flowcheck heeds only the first of several. Here each must hold. */
function matchersIn(fields, { store }) {
    const keys = { equals: "equals", includes: "contains", regex: "matches" };
    return Object.entries(keys).flatMap(([key, match]) => {
        if (!fields.get(key).exists)
            return [];
        const text = store.template(fields.get(key));
        if (match !== "matches")
            return text === "" && match === "contains" ? [] : [{ match, text: (0,import_checks/* quoted */.TL)(text) }];
        const [body, flags] = splitPattern(text, fields.get(key));
        return [{ match, text: flags ? (0,import_checks/* quoted */.TL)(`/${body}/${flags}`) : barePattern(body) }];
    });
}
function splitPattern(template, source) {
    const [, body = template, flags = ""] = DELIMITED.exec(template) ?? [];
    try {
        new RegExp(body.replace(/\$\{[^}]*\}/g, "x"), flags);
    }
    catch {
        source.fail("a valid regular expression");
    }
    return [flags.includes("y") ? `^(?:${body})` : body, flags.replace(/[dgy]/g, "")];
}
function requireOne(matchers, fields) {
    return matchers.length > 0
        ? matchers
        : fields.refuse("This assertion has no equals, includes or regex, so it checks nothing.");
}
function checkValue(path, fields, place) {
    const { store } = place;
    const value = codeForPath(path, fields, store);
    const binding = store.bindings.get(path) ?? (/^vars\.\w+$/.test(value) ? store.find(path, fields) : undefined);
    const isText = (fields.get("equals").type ?? "string") === "string" && !fields.get("includes").exists;
    // A sentence can say it of a text. It takes "3.0" for "3" and wants whole words, so those go by code.
    if (binding &&
        "name" in binding &&
        binding.kind === "string" &&
        isText &&
        !fields.get("type").exists &&
        !/^[-\d.]+$|\{\{/.test(`${fields.get("equals").value}`)) {
        const matchers = matchersIn(fields, place);
        if (matchers.length > 0)
            return matchers.map((matcher) => (0,import_checks/* verify */.MX)({ is: "saved", name: binding.name, ...matcher }));
    }
    // A variable's own text is its JSON where it is not a string.
    const text = /^(?:Number\(|\()?(vars(?:\.\w+|\["[^"]+"\]))(?:\)|\.split\(", "\)| === "true"\))?$/.exec(value)?.[1] ??
        `[${value}].map((one) => (typeof one === "string" ? one : JSON.stringify(one)))[0]`;
    const [type, equals, includes, regex] = [
        fields.get("type"),
        fields.get("equals"),
        fields.get("includes"),
        fields.get("regex"),
    ];
    const claims = [];
    if (type.exists)
        claims.push(type.value === "array" ? `Array.isArray(${value})` : `typeof ${value} === ${JSON.stringify(type.text())}`);
    if (equals.type !== undefined)
        claims.push(codeForEquals(value, store.fixed(equals)));
    if (includes.exists)
        claims.push(`${text}.includes(${(0,import_checks/* codeForText */.ag)(store.template(includes))})`);
    if (regex.exists) {
        const [body, flags] = splitPattern(store.template(regex), regex);
        claims.push(`new RegExp(${(0,import_checks/* codeForText */.ag)(body)}, "${flags}").test(${text})`);
    }
    if (claims.length === 0)
        note(place, fields, "This assertion checked nothing. It now checks that there is a value.");
    return (claims.length > 0 ? claims : [`${value} !== undefined`]).map((code) => (0,import_checks/* verify */.MX)({ is: "script", code }));
}

;// CONCATENATED MODULE: ./lib/src/import/flowcheck/instructions.js
/** The steps that Flowcheck hands to a hosted model: `act`, `observe`, `extract` and `agent`. */










const SEARCH = /^(?:find|locate|look for|get|identify|observe|show|list)(?: me)?(?: all(?: of)?)? +/i;
const UNPROVEN = "Flowcheck passes an agent that gives up. Add a check after this goal that shows it was reached.";
const MAX_SCHEMA_DEPTH = 10;
const convertAct = (fields, place) => {
    const { store } = place;
    const given = new Map(fields
        .get("variables")
        .entries()
        .map(([key, value]) => [key, store.template(value)]));
    // A variable keeps a value in one piece, whatever words it holds, and lets a password be taken out.
    const named = [...given].filter(([key, value]) => !/^\$\{[^}]*\}$/.test(value) && ((0,draft_secrets/* soundsSecret */.z3)(key) || !/^[\w@.-]+$/.test(value)));
    const remember = named.map(([key, value]) => {
        const name = store.names.nameFor(`act.${key}`, key);
        given.set(key, `\${${name}}`);
        return { kind: "remember", what: "literal", name, value };
    });
    const sentence = store
        .template(fields.get("action"))
        .replace(/%(\w+)%/g, (whole, key) => given.get(key) ?? whole);
    return [...remember, ...stepsFor(sentence, fields, place)];
};
const convertAgent = (fields, place) => [
    toGoal(place.store.template(fields.get("instruction")), fields, place),
];
/** What is only observed must be visible, which is more than Flowcheck asks. */
const convertObserve = (fields, place) => {
    const instruction = place.store.template(fields.get("instruction")).trim().replace(/\.$/, "");
    const [text, index] = [fields.get("pick").get("byTextIncludes"), fields.get("pick").get("byIndex").number()];
    const acts = fields.get("actOnPick").flag();
    const [step] = (!SEARCH.test(instruction) && (0,read/* readSteps */.I$)(instruction)) || [];
    const isAction = step !== undefined && step.kind !== "expect";
    if (acts && isAction && !text.exists && !index)
        return stepsFor(instruction, fields, place);
    const thing = instruction.replace(SEARCH, "");
    const described = isAction && "target" in step ? step.target : (0,read/* readQuery */.xB)(thing);
    const role = described?.role && described.role !== "element" && { role: described.role };
    const target = text.exists
        ? { name: (0,import_checks/* quoted */.TL)(place.store.template(text)), ...role }
        : described && { ...described, ...(index && { ordinal: index + 1 }) };
    if (target && !acts)
        return [(0,import_checks/* verify */.MX)({ is: "visible", target })];
    if (target)
        return [isAction && "target" in step ? { ...step, target } : { kind: "click", target }];
    if (acts)
        return [toInstruction(`Click ${index ? `number ${index + 1} of ` : ""}${thing}`, fields, place)];
    note(place, fields, "This observe neither acts nor checks, and became a comment.");
    return [{ comment: `Observe: ${instruction}`, position: fields.position }];
};
const convertExtract = (fields, place) => {
    const { store } = place;
    const { position } = fields;
    const id = fields.get("id").optionalText();
    const name = store.nameToSet(id ?? "extracted");
    const wanted = fieldsOf(fields.get("schema"), [], false);
    for (const key of [...(id === undefined ? [] : [id]), "_lastExtract"]) {
        store.bind(`variables.${key}`, undefined);
        for (const { path, kind } of wanted)
            store.bind(`variables.${key}${path && `.${path}`}`, { name: `${name}.${path || "value"}`, kind });
    }
    const parts = wanted.map(({ path, kind, description }) => {
        const about = description ?? (wanted.length === 1 ? fields.get("instruction").text() : undefined);
        const details = [kind === "string" ? "text" : kind, ...(about ? [(0,quotations/* quote */.hD)((0,template/* escapeTemplate */.s5)(about))] : [])];
        return `${(0,quotations/* quote */.hD)(path || "value")}${about || kind !== "string" ? ` (${details.join(", ")})` : ""}`;
    });
    const options = fields.get("options");
    const scope = options.get("selector").exists ? ` from ${(0,phrase/* phraseQuery */.mC)(selectorIn(options, place))}` : "";
    return [
        { comment: fields.get("instruction").text(), position },
        { sentence: `Extract ${(0,style/* phraseList */.iu)(parts)}${scope} as ${(0,quotations/* quote */.hD)(name)}.`, position },
        ...fields
            .get("validate")
            .items()
            .flatMap((check) => (0,draft/* entriesFor */.aB)(check, () => convertAssertion(check, place))),
    ];
};
/** A goal must have a check after it. One instruction with none stays a sentence; an agent's goal gets a problem. */
function proveGoals(entries) {
    let isProven = false;
    for (const entry of [...(0,draft/* walkEntries */.Y1)(entries)].reverse()) {
        if (!("step" in entry))
            continue;
        const { step, position } = entry;
        if (step.kind === "goal") {
            if (isProven)
                entry.asWritten = false;
            else if (!entry.asWritten)
                entries.push({ problem: UNPROVEN, position });
            isProven = false;
        }
        else
            isProven ||= step.kind === "expect" || (step.kind === "wait" && step.condition !== undefined);
    }
}
/** The grammar's reading if it has one, or else a goal. */
function stepsFor(sentence, source, place) {
    const steps = (0,read/* readSteps */.I$)(sentence.trim());
    const isUsable = steps?.every((step) => !/^(?:run|otherwise|script)$/.test(step.kind) && !("steps" in step && step.steps.length === 0));
    return steps && isUsable ? steps : [toInstruction(sentence, source, place)];
}
function toInstruction(text, source, place) {
    return { step: toGoal(text, source, place), asWritten: /^\p{L}[^:]*$/u.test(text.trim()), position: source.position };
}
function toGoal(text, source, place) {
    if (text.trim() === "")
        source.refuse("This step has no instruction.");
    note(place, source, "This needs the local model once, to compile.");
    return { kind: "goal", goal: text.trim().replace(/\s+/g, " ").replace(/\.$/, "") };
}
/** An array of objects gives a list for each property. */
function fieldsOf(schema, path, inList) {
    const type = schema.get("type").text();
    if (path.length > MAX_SCHEMA_DEPTH)
        schema.refuse(`This schema is nested deeper than ${MAX_SCHEMA_DEPTH}.`);
    if (type === "object") {
        const fields = schema
            .get("properties")
            .entries()
            .flatMap(([key, one]) => fieldsOf(one, [...path, key], inList));
        return fields.length > 0 ? fields : schema.get("properties").fail("an object with at least one field");
    }
    const description = schema.get("description").optionalText();
    if (type === "array") {
        if (inList)
            schema.refuse("Haiku cannot extract a list inside a list.");
        return fieldsOf(schema.get("items"), path, true).map((field) => ({
            ...field,
            description: field.description ?? description,
        }));
    }
    if (type !== "string" && type !== "number" && type !== "boolean")
        return schema.get("type").fail("string, number, boolean, array or object");
    return [{ path: path.join("."), kind: inList ? "list" : type, description }];
}

;// CONCATENATED MODULE: ./lib/src/import/flowcheck/store.js
var _a;
/** Flowcheck's `{{ path }}` templates, and the variables that they become. */

const TOKEN = /\{\{\s*([^{}]*?)\s*\}\}/;
const MAX_DEPTH = 20;
/** The environment beats a spec's `vars`, so a suite's own value must not go by a name that every shell sets. */
const SHELL_NAMES = /^(?:USER(?:NAME)?|LOGNAME|HOME|PATH|PWD|LANG(?:UAGE)?|SHELL|TERM|HOST(?:NAME)?|NAME|MAIL|EDITOR|TZ|CI)$/;
/** What the whole suite shares: its first values, and the names that have been given out. */
class Names {
    suite;
    vars = {};
    #byKey = new Map();
    #taken = new Set();
    constructor(suite) {
        this.suite = suite;
        // Haiku lets a column or an argument hide a variable of the environment that differs only in case.
        for (const [, name = ""] of JSON.stringify(suite.value).matchAll(/\{\{\s*env\.(\w+)/g))
            this.#taken.add(name.toLowerCase());
    }
    /** The same `key` always gets the same name, and no two keys do. */
    nameFor(key, wanted) {
        const known = this.#byKey.get(key);
        if (known)
            return known;
        const word = wanted.replace(/\W+/g, "_").replace(/^_+|_+$/g, "");
        const base = SHELL_NAMES.test(word) ? word.toLowerCase() : word.replace(/^(?=\d|$)/, "value_");
        let name = base;
        for (let number = 2; this.#taken.has(name.toLowerCase()); number++)
            name = `${base}_${number}`;
        this.#taken.add(name.toLowerCase());
        this.#byKey.set(key, name);
        return name;
    }
}
/** What the paths of templates mean at one place in a suite. */
class Store {
    names;
    bindings;
    owner;
    constructor(names, 
    /** By whole path, such as `variables.book.title`. */
    bindings = new Map(), 
    /** Inside a fixture, what is set gets names of its own, since Flowcheck undoes it afterwards. */
    owner = "") {
        this.names = names;
        this.bindings = bindings;
        this.owner = owner;
    }
    /** A copy for a fixture. */
    enter(owner) {
        return new _a(this.names, new Map(this.bindings), owner);
    }
    bind(path, binding) {
        for (const key of this.bindings.keys())
            if (key === path || key.startsWith(`${path}.`))
                this.bindings.delete(key);
        if (binding)
            this.bindings.set(path, binding);
    }
    /** Binds `data.*` for as long as `work` takes. What is set in `variables` meanwhile stays. */
    withData(data, work) {
        const before = [...this.bindings].filter(([path]) => path.startsWith("data."));
        this.bind("data.loopItem", undefined);
        for (const [path, binding] of data)
            this.bind(`data.${path}`, binding);
        try {
            return work();
        }
        finally {
            this.bind("data", undefined);
            for (const [path, binding] of before)
                this.bindings.set(path, binding);
        }
    }
    /** The name under which a step keeps `key`. */
    nameToSet(key) {
        return this.names.nameFor(`${this.owner}variables.${key}`, key);
    }
    template(source, text = source.text(), depth = 0) {
        if (depth > MAX_DEPTH)
            source.refuse("These templates refer to each other without end.");
        const pieces = text.split(TOKEN).map((part, index) => {
            if (index % 2 === 0)
                return (0,template/* escapeTemplate */.s5)(part);
            const binding = this.find(part, source, depth + 1);
            return binding
                ? textOf(binding)
                : source.refuse(`{{${part}}} has no value here, so Flowcheck would leave it as it is.`);
        });
        return pieces.reduce((joined, piece) => {
            if (!joined.endsWith("$") || !piece.startsWith("${"))
                return joined + piece;
            // A dollar sign just before a reference would escape it, as in the price "$5".
            const dollar = this.names.nameFor("$", "dollar");
            this.names.vars[dollar] = "$";
            return joined.replace(/\$+$/, (signs) => `\${${dollar}}`.repeat(signs.length)) + piece;
        });
    }
    /** A selector is read now, so a variable that stands for a whole one gives its first value. */
    selector(source) {
        const path = /^\{\{\s*variables\.([^{}]*?)\s*\}\}$/.exec(source.text())?.[1];
        const isUnchanged = path !== undefined && !this.bindings.has(`variables.${path.split(/[.[]/)[0]}`);
        return this.template(source, isUnchanged ? `{{suite.${path}}}` : source.text());
    }
    /** A value of the source, with each text as a template. */
    fixed(source, depth = 0) {
        if (depth > MAX_DEPTH)
            source.refuse(`This value is nested deeper than ${MAX_DEPTH}.`);
        if (source.type === "array")
            return source.items().map((item) => this.fixed(item, depth + 1));
        if (source.type === "object")
            return Object.fromEntries(source.entries().map(([key, one]) => [key, this.fixed(one, depth + 1)]));
        return source.type === "string" ? this.template(source, source.text(), depth) : source.value;
    }
    find(written, at, depth = 0) {
        const [root = "", ...keys] = (written === "baseUrl" ? "config.baseUrl" : written).split(/[.[\]]+/).filter(Boolean);
        for (let length = keys.length; length > 0; length--) {
            const binding = this.bindings.get([root, ...keys.slice(0, length)].join("."));
            if (!binding)
                continue;
            if ("name" in binding)
                return length === keys.length
                    ? binding
                    : at.refuse(`Haiku keeps ${keys[length - 1]} as a text, so ${written} cannot be read.`);
            const fixed = keys
                .slice(length)
                .reduce((value, key) => (Object.hasOwn(Object(value), key) ? Object(value)[key] : undefined), binding.fixed);
            return fixed === undefined || fixed === null ? undefined : { fixed };
        }
        return keys.length > 0 && /^(?:variables|suite|env|config)$/.test(root)
            ? this.#firstValue(root, keys, depth)
            : undefined;
    }
    #firstValue(root, keys, depth) {
        const { suite, vars } = this.names;
        const first = keys.reduce((json, key) => (json.type === "array" && json.items()[Number(key)]) || json.get(key), suite.get(root === "suite" ? "variables" : root));
        const path = keys.join(".");
        const isOfEnvironment = root === "env" && /^[A-Za-z_]\w*$/.test(path);
        if (!first.exists)
            return isOfEnvironment ? { name: path, kind: "string" } : undefined;
        const isPlain = first.type !== "array" && first.type !== "object" && !TOKEN.test(first.text());
        if (!isPlain || root === "config" || root === "suite")
            return { fixed: new _a(this.names).fixed(first, depth) };
        const name = isOfEnvironment && !SHELL_NAMES.test(path)
            ? path
            : this.names.nameFor(`${root}.${path}`, root === "env" ? `SUITE_${path}` : path);
        vars[name] = first.text();
        return { name, kind: kindOf(first.value) };
    }
}
_a = Store;
function kindOf(value) {
    return typeof value === "number" ? "number" : typeof value === "boolean" ? "boolean" : "string";
}
function isScalar(value) {
    return typeof value !== "object" && value !== undefined;
}
function textOf(binding) {
    if ("name" in binding)
        return `\${${binding.name}}`;
    return typeof binding.fixed === "string" ? binding.fixed : JSON.stringify(binding.fixed);
}

;// CONCATENATED MODULE: ./lib/src/import/flowcheck/control.js





const convertSetVar = (fields, { store, depth, including }) => {
    const key = fields.get("name").text();
    const name = store.nameToSet(key);
    if (fields.get("from").value === "js") {
        const code = codeToSet(name, convertCode(fields.get("code"), store));
        store.bind(`variables.${key}`, { name, kind: "json" });
        return [{ kind: "script", code }];
    }
    const fixed = store.fixed(fields.get("value"));
    if (isScalar(fixed)) {
        store.bind(`variables.${key}`, { name, kind: kindOf(fixed) });
        return [{ kind: "remember", what: "literal", name, value: textOf({ fixed }) }];
    }
    if (depth > including.length)
        fields.refuse("Haiku cannot set a list, an object or null inside an if or a loop.");
    store.bind(`variables.${key}`, { fixed });
    return [];
};
const convertIf = (fields, place) => {
    const when = fields.get("when");
    const { position } = fields;
    const byValue = when.get("selector").exists ? undefined : valueTest(when, place);
    const kept = keepValues(fields, place);
    const [taken = [], otherwise = []] = ["then", "else"].map((key) => blockOf(fields.get(key), place));
    const { condition, negated } = byValue ?? presenceTest(when, [...taken, ...otherwise], place);
    if (taken.length + otherwise.length === 0)
        return [];
    const isDenied = Boolean(negated) !== (taken.length === 0);
    const step = { kind: "if", condition, ...(isDenied && { negated: true }), steps: [] };
    return [...kept, taken.length > 0 ? { step, body: taken, otherwise, position } : { step, body: otherwise, position }];
};
const convertLoop = (fields, place) => {
    const { store } = place;
    const { position } = fields;
    const [over, body] = [fields.get("forEach"), fields.get("body")];
    const name = store.names.nameFor(`item ${place.depth}`, "item");
    const round = (binding, path = "loopItem") => store.withData([[path, binding]], () => blockOf(body, place));
    const loop = (source, entries) => entries.length > 0 ? [{ step: { kind: "foreach", name, ...source, steps: [] }, body: entries, position }] : [];
    // An extracted array of objects is a list for each property, so a loop can go through one of them.
    const used = new Set([...JSON.stringify(body.value ?? []).matchAll(/data\.loopItem((?:\.\w+)+)/g)].map(([, path]) => path));
    const [property = ""] = used.size === 1 && !store.find(over.text(), over) ? used : [];
    const binding = store.find(over.text() + property, over);
    if (binding && "name" in binding && binding.kind === "list")
        return loop({ list: binding.name }, round({ name, kind: "string" }, `loopItem${property}`));
    if (!binding || !("fixed" in binding) || !Array.isArray(binding.fixed))
        return over.refuse(`${over.text()} is not a list that Haiku can go through: one written in the suite, or one extracted field.`);
    const items = binding.fixed;
    if (items.length === 0)
        note(place, over, "This list is empty, so the loop was left out.");
    const isAlike = items.length > 1 && items.every((item) => isScalar(item) && typeof item === typeof items[0]);
    if (!isAlike)
        return items.flatMap((fixed) => round({ fixed }));
    return loop({ values: items.map((fixed) => textOf({ fixed })) }, round({ name, kind: kindOf(items[0]) }));
};
const convertInclude = (fields, place) => {
    const { suite, including } = place;
    const key = fields.get("fixture").text();
    const fixture = suite.source.get("fixtures").get(key);
    if (!fixture.exists)
        fields.get("fixture").refuse(`There is no fixture "${key}".`);
    if (including.includes(key))
        fields.refuse(`These fixtures include each other without end: ${[...including, key].join(" → ")}.`);
    const store = place.store.enter(`${key}:`);
    const args = {};
    for (const [argument, source] of fields.get("with").entries()) {
        const fixed = place.store.fixed(source);
        const name = store.names.nameFor(`variables.${argument}`, argument);
        if (isScalar(fixed))
            args[name] = textOf({ fixed });
        store.bind(`variables.${argument}`, isScalar(fixed) ? { name, kind: kindOf(fixed) } : { fixed });
    }
    const entries = blockOf(fixture.get("steps"), { ...place, store, including: [...including, key] });
    if (entries.length === 0)
        return [];
    const form = JSON.stringify(entries);
    const helper = suite.helpers.get(form) ?? {
        name: suite.names.take(fixture.get("name").optionalText() ?? key),
        tags: ["helper"],
        position: fixture.position,
        entries,
    };
    suite.helpers.set(form, helper);
    return [{ kind: "run", scenario: helper.name, ...(Object.keys(args).length > 0 && { args }) }];
};
/** Nothing if it holds only comments, since a block needs a step. */
function blockOf(steps, place) {
    const entries = place.convert(steps, { ...place, depth: place.depth + 1 });
    return entries.some((entry) => !("comment" in entry)) ? entries : [];
}
/** A branch may set a variable under a new name, which must have the old value if the branch is not taken. */
function keepValues(fields, { store }) {
    const keys = [...JSON.stringify(fields.value).matchAll(/"setVar":\{[^}]*?"name":"(\w+)"/g)].map(([, key = ""]) => key);
    return [...new Set(keys)].flatMap((key) => {
        const old = store.find(`variables.${key}`, fields);
        const name = store.nameToSet(key);
        return !old || ("name" in old && old.name === name)
            ? []
            : [{ kind: "remember", what: "literal", name, value: textOf(old) }];
    });
}
function valueTest(when, { store }) {
    const path = when.get("varPath");
    if (!path.exists)
        when.refuse("This condition has neither a selector nor a varPath.");
    const value = codeForPath(`variables.${path.text()}`, path, store);
    const equals = when.get("equals");
    return {
        condition: {
            is: "script",
            code: equals.type === undefined ? `Boolean(${value})` : codeForEquals(value, store.fixed(equals)),
        },
    };
}
/** Flowcheck counts a hidden element too, and an assertion must not be skipped where it would have run. */
function presenceTest(when, entries, place) {
    const target = selectorIn(when, place);
    const hasCheck = (0,draft/* stepsIn */.FZ)(entries).some(({ kind }) => kind === "expect" || kind === "run");
    const condition = (hasCheck && (0,import_checks/* countInDocument */.Aq)(target, "gt", "0")) || (0,import_checks/* presenceOf */.Fq)(target, when.get("selector"));
    return { condition, ...(when.get("exists").flag() === false && { negated: true }) };
}

;// CONCATENATED MODULE: ./lib/src/import/flowcheck/steps.js
/** Each of Flowcheck's step types. */







/** A spec's own limit for blocks. */
const steps_MAX_DEPTH = 20;
const MAX_STEPS = 20_000;
const on = (kind) => (fields, place) => [{ kind, target: selectorIn(fields, place) }];
const STEPS = {
    navigate: (fields, { store, suite }) => [
        { kind: "goto", url: (0,draft/* localAddress */.q8)(store.template(fields.get("url")), suite.origin) },
    ],
    wait: (fields) => [{ kind: "wait", ms: fields.get("ms").number() ?? fields.get("ms").fail("a number") }],
    waitFor: (fields, place) => {
        const checks = (0,import_checks/* stateChecks */.D)(selectorIn(fields, place), fields.get("selector"), fields.get("state"), place.suite.notes);
        return checks.map((check) => ({ kind: "wait", ms: fields.get("timeoutMs").number(), ...check }));
    },
    waitForNavigation: (fields, { store, suite }) => {
        const pattern = fields.get("urlPattern");
        if (!pattern.exists)
            return [{ kind: "wait", condition: { is: "loaded" } }];
        const ms = fields.get("timeoutMs").number() ?? suite.source.get("config").get("timeouts").get("navigation").number();
        const [, start = "", rest = ""] = /^(\^?)(.*)$/s.exec(store.template(pattern)) ?? [];
        const local = (0,draft/* localAddress */.q8)(rest, suite.origin);
        return [
            {
                kind: "wait",
                ms,
                condition: { is: "url", match: "matches", text: barePattern(local === rest ? start + rest : `^${local}`) },
            },
        ];
    },
    click: (fields, place) => {
        const target = selectorIn(fields, place);
        const [button, times] = [fields.get("button").optionalText() ?? "left", fields.get("clickCount").number() ?? 1];
        if (button === "left" && (times === 1 || times === 2))
            return [{ kind: times === 1 ? "click" : "dblclick", target }];
        if (button === "right" && times === 1)
            return [{ kind: "rightclick", target }];
        return fields.refuse(`Haiku has no step for a click of the ${button} button with a count of ${times}.`);
    },
    fill: (fields, place) => {
        const [target, value] = [selectorIn(fields, place), place.store.template(fields.get("value"))];
        return [value === "" ? { kind: "clear", target } : { kind: "fill", target, value }];
    },
    press: (fields, place) => {
        const key = place.store.template(fields.get("key"));
        if (key.includes("${"))
            fields.get("key").refuse("A key cannot come from a variable.");
        return [{ kind: "press", key, ...(fields.get("selector").exists && { target: selectorIn(fields, place) }) }];
    },
    check: on("check"),
    uncheck: on("uncheck"),
    hover: on("hover"),
    focus: on("focus"),
    upload: convertUpload,
    assert: convertAssertion,
    setVar: convertSetVar,
    if: convertIf,
    loop: convertLoop,
    include: convertInclude,
    act: convertAct,
    observe: convertObserve,
    extract: convertExtract,
    agent: convertAgent,
};
function convertSteps(steps, place) {
    if (place.depth > steps_MAX_DEPTH)
        steps.refuse(`Steps and fixtures are nested deeper than the limit of ${steps_MAX_DEPTH}.`);
    return steps.items().flatMap((source) => {
        if (++place.suite.stepCount > MAX_STEPS)
            return [];
        return (0,draft/* entriesFor */.aB)(source, () => {
            const [fields, convert] = pick(source, STEPS, "step");
            return convert(fields, place);
        });
    });
}
/** `beforeAction` was Flowcheck's last resort, for when the page has no file input. */
function convertUpload(fields, place) {
    const files = fields
        .get("files")
        .items()
        .map((file) => place.store.template(file));
    if (files.length === 0)
        fields.get("files").fail("a list of at least one path");
    if (fields.get("selector").exists)
        return [{ kind: "upload", target: selectorIn(fields, place), files }];
    const opener = fields.get("beforeAction");
    const [click] = (opener.exists && (0,read/* readSteps */.I$)(place.store.template(opener))) || [];
    return [{ kind: "upload", ...(click?.kind === "click" && { target: click.target }), files }];
}

;// CONCATENATED MODULE: ./lib/src/import/flowcheck/suite.js
/** A Flowcheck suite: its config, hooks, flows and datasets. */






const SUITE_KEYS = /^(?:name|description|flows|config|variables|env|fixtures|(?:before|after)(?:All|Each))$/;
function convertSuite(source) {
    const flows = source.get("flows").items();
    if (flows.length === 0)
        source.get("flows").fail("a list of at least one flow");
    const config = source.get("config");
    const firstAddress = /"navigate":\{"url":"(https?:\/\/[^/"{]+)[/"]/.exec(JSON.stringify(source.value))?.[1];
    const origin = (0,draft/* originOf */.yv)(config.get("baseUrl").optionalText() ?? firstAddress);
    const names = new Names(source);
    const suite = {
        source,
        origin,
        notes: [],
        names: new draft/* ScenarioNames */.T3(),
        helpers: new Map(),
        stepCount: 0,
    };
    const place = { store: new Store(names), including: [], depth: 0, convert: convertSteps, suite };
    for (const [key, value] of source.entries())
        if (!SUITE_KEYS.test(key))
            note(place, value, `Flowcheck never reads "${key}", so it was left out.`);
    const titles = flows.map((flow, index) => suite.names.take(flow.get("name").optionalText() ?? `Flow ${index + 1}`));
    const hook = (key, name) => {
        const entries = convertSteps(source.get(key), place);
        return entries.length > 0 ? [{ name, position: source.get(key).position, entries }] : [];
    };
    const before = [...hook("beforeAll", "Before all"), ...hook("beforeEach", "Before each")];
    const tests = flows.map((flow, index) => convertFlow(flow, titles[index] ?? "", place));
    const scenarios = [
        ...before,
        ...tests,
        ...hook("afterEach", "After each"),
        ...hook("afterAll", "After all"),
        ...suite.helpers.values(),
    ];
    for (const { entries } of scenarios)
        proveGoals(entries);
    if (suite.stepCount > MAX_STEPS)
        source.refuse(`With its fixtures and loops, this suite has more than ${MAX_STEPS} steps.`, "Split it.");
    if (config.get("env").value === "BROWSERBASE")
        note(place, config.get("env"), "Haiku runs a local browser, not Browserbase.");
    const stepRetries = config.get("retries").get("step");
    if (stepRetries.number())
        note(place, stepRetries, "Steps are not retried: each waits for its element until the timeout.");
    const retries = Math.max(...flows.map((flow) => flow.get("retries").number() ?? config.get("retries").get("flow").number() ?? 0));
    const [width, height] = ["width", "height"].map((key) => config.get("viewport").get(key).number());
    const isAlone = flows.length === 1 && !tests[0]?.examples && !source.first("beforeAll", "afterAll").exists;
    const settings = {
        url: origin,
        viewport: width && height ? `${width}x${height}` : undefined,
        timeout: config.get("timeouts").get("step").number() || undefined,
        retries: retries || undefined,
        session: isAlone ? undefined : "shared",
        vars: names.vars,
    };
    return { settings, scenarios, notes: suite.notes };
}
function convertFlow(flow, name, place) {
    const { position } = flow;
    const tags = flow
        .get("tags")
        .items()
        .map((tag) => tag.text());
    const scenario = {
        name,
        tags: tags.map(draft/* notHelper */.QG),
        position,
        entries: (0,draft/* commentsFor */.Um)(flow.get("description")),
    };
    const converted = (0,draft/* entriesFor */.aB)(flow, () => convertRows(flow, scenario, place));
    const isEmpty = converted.every((entry) => "comment" in entry);
    scenario.entries.push(...converted, ...(isEmpty ? [{ problem: "This flow has no steps.", position }] : []));
    return scenario;
}
/** A dataset is a table of examples where it can be, and is otherwise written out row by row. */
function convertRows(flow, scenario, place) {
    const { store, suite } = place;
    const convert = (data) => store.withData(data, () => convertSteps(flow.get("steps"), place));
    const sources = flow.get("dataset").items();
    if (sources.length === 0)
        return convert([]);
    const rows = sources.map((row) => new Map(row.entries().map(([key, cell]) => [key, store.fixed(cell)])));
    const first = [...(rows[0] ?? [])];
    const isTable = rows.every((row) => row.size === first.length &&
        first.every(([key, sample]) => isScalar(sample) && typeof row.get(key) === typeof sample && (0,write_draft/* fitsCell */.T)(`${row.get(key)}`)));
    // Haiku runs the hooks for each example, and Flowcheck once for all the rows.
    const hooks = ["beforeEach", "afterEach"].flatMap((key) => suite.source.get(key).items());
    const hooksOnlyLook = hooks.every((step) => step.first("navigate", "waitFor", "wait", "assert").exists);
    if (isTable && hooksOnlyLook && first.length > 0) {
        const columnOf = (key) => store.names.nameFor(`data.${key}`, key);
        scenario.examples = rows.map((row) => Object.fromEntries(first.map(([key]) => [columnOf(key), textOf({ fixed: row.get(key) })])));
        return convert(first.map(([key, sample]) => [key, { name: columnOf(key), kind: kindOf(sample) }]));
    }
    return rows.flatMap((row, index) => [
        { comment: `Row ${index + 1}`, position: sources[index]?.position ?? flow.position },
        ...convert([...row].map(([key, fixed]) => [key, { fixed }])),
    ]);
}


/***/ }),

/***/ 62833:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M$: () => (/* binding */ MARK),
/* harmony export */   gD: () => (/* binding */ findCredentials),
/* harmony export */   hN: () => (/* binding */ isCredentialName)
/* harmony export */ });
/** Finds credentials by their shape, or by the name that they stand under. Every search is linear in the text. */
const MARK = "[REDACTED]";
/** In source code only quoted values count, since `password: input.value` is not a secret. */
function findCredentials(text, { code = false } = {}) {
    const shaped = SHAPES.flatMap(({ pattern, mark }) => [...text.matchAll(pattern)].flatMap((match) => {
        const [start, end] = match.indices?.groups?.secret ?? [match.index, match.index + match[0].length];
        const name = match.groups?.name;
        const innocent = (name !== undefined && !isCredentialName(name)) || NOT_A_VALUE.test(text.slice(start, end));
        return innocent ? [] : [{ start, end, mark }];
    }));
    return [...shaped, ...findKeyBlocks(text), ...findAssignments(text, code)];
}
/** For variables, JSON keys, form fields, query parameters and headers, in any casing. */
function isCredentialName(name) {
    if (!/pass|pw|secret|token|key|auth|cookie|sess|sid|sig|jwt|otp|cred|[cx]srf|cv[vc]|pin/i.test(name))
        return false;
    if (/^(?:OLD)?PWD$|credentials$/.test(name) && !/^credentials$/.test(name))
        return false;
    if (/^[A-Z0-9_]+_KEY$/.test(name))
        return true;
    const words = name.replace(/%5[BD]/gi, "_").replace(/([a-z])([A-Z])/g, "$1_$2");
    return CREDENTIAL_NAME.test(words.toLowerCase().replace(/[^a-z]+/g, "_"));
}
const CREDENTIAL_NAME = new RegExp("(?:password|passwd|passphrase|passcode|secret|token|sess(?:ion)?_?(?:id|key)|" +
    "(?:api|access|private|secret|auth|account|license|signing|encryption|master|subscription|client)_?key|" +
    "(?:^|_)(?:pass|pwd?|auth|authorization|cookie|session|sid|sig|signature|jwt|otp|credentials?|[cx]srf|cv[vc]|pin))" +
    "(?:_(?:confirm|confirmation|again|repeat|hash|base|value|data|prod|production|dev|staging|test|live|old|new))?_?$");
const NOT_A_VALUE = /^(?:|true|false|null|none|undefined|include|omit|same-origin|\*+|\$\{?[A-Z_][A-Z0-9_]*\}?|\$[({].*|\[redacted.*)$/is;
const WORD = String.raw `(?<secret>(?<=")[^"\n]+|(?<=')[^'\n]+|[^\s"'-][^\s"']*)`;
const VENDOR_TOKENS = [
    "(?:AKIA|ASIA)[0-9A-Z]{16}",
    String.raw `(?:gh[pousr]|github_pat)_\w{8,}`,
    String.raw `gl(?:pat|rt|dt)-[\w-]{16,}`,
    String.raw `(?:xox[abeprs]|xapp)-[\w-]{10,}`,
    String.raw `(?:[sr]k_(?:live|test)|whsec)_\w{10,}`,
    String.raw `sk-(?=[\w-]{0,80}[\dA-Z])[\w-]{20,}`,
    String.raw `AIza[\w-]{30,}`,
    String.raw `(?:ya29\.|GOCSPX-|pypi-AgE|dckr_pat_|hvs\.)[\w.-]{20,}`,
    "(?:npm|hf|gsk|shpat|shpss|dop_v1|lin_api|sbp)_[A-Za-z0-9]{30,}",
    String.raw `SG\.[\w-]{16,}\.[\w-]{16,}`,
    "AGE-SECRET-KEY-1[0-9A-Z]{40,}",
];
const SHAPES = [
    shape(String.raw `(?<![\w-])eyJ[\w-]{6,}\.[\w-]{2,}\.[\w-]*`, "", "[REDACTED JWT]"),
    shape(`(?:(?<![A-Za-z0-9])|(?<=%[0-9A-F]{2}|\\\\n))(?:${VENDOR_TOKENS.join("|")})`),
    shape(String.raw `\bBearer(?: +|%20)(?!(?:tokens?|auth\w*|realm|error|scheme)\b)(?<secret>[\w.~+/-]{4,}=*)`, "i"),
    shape(String.raw `\bBasic +(?<secret>(?=[a-z]*[A-Z0-9][a-z]*[A-Z0-9])[A-Za-z0-9+/]{12,}=*)`),
    // The user part cannot hold a slash, so a port and a later "@" in the path are left alone.
    shape(String.raw `:\\?/\\?/(?<secret>[^\s/:@"'?#]{0,200}:(?!\d+[,;?#])[^\s/"]{1,500}|[\w-]{20,200})@`),
    shape(String.raw `hooks\.slack\.com/services/(?<secret>[\w/]+)`),
    shape(String.raw `[?&](?:key|code|ticket)=(?<secret>[\w.~%-]{20,})`),
    shape(String.raw `(?<!\S)--(?<name>[a-z][\w-]{2,40}) +["']?${WORD}`),
    shape(String.raw `\bcurl\b[^\n|;]{0,500}? (?:-[a-zA-Z]*u ?|--(?:proxy-)?user[ =])["']?[^\s:]*:(?<secret>[^\s"']+)`),
    shape(String.raw `\b(?:mysql\w*|mariadb)\b[^\n|;]{0,300}? -p["']?${WORD}`),
    shape(String.raw `\b(?:sshpass|(?:docker|podman|az|oc) login|mongosh)\b[^\n|;]{0,300}? -p ?["']?${WORD}`),
    shape(String.raw `\bredis-cli\b[^\n|;]{0,300}? -a ["']?${WORD}`),
    shape(String.raw `\b(?:config|configure) set (?<name>\S{1,100}) +["']?${WORD}`),
    shape(String.raw `\b(?:login \S+\s+password|identified by|with password) ["']?${WORD}`, "i"),
    shape(String.raw `\bname="(?<name>[^"\n]{1,80})"\r?\n\r?\n(?<secret>[^\r\n]+)`),
    shape(String.raw `\bname=["']?(?<name>[\w.[\]-]{1,80})[^<>]{0,200}?\b(?:value|content)=["'](?<secret>[^"']+)`),
    shape(String.raw `"(?:name|key)": ?"(?<name>[^"\n]{1,80})",\s*"value": ?"(?<secret>(?:[^"\\]|\\.){1,8000})`),
    shape(String.raw `<(?<name>[\w:-]{3,60})>(?<secret>[^<\n]+)</`),
];
function shape(source, flags = "", mark) {
    return { pattern: new RegExp(source, `gd${flags}`), mark };
}
const KEY_EDGE = /-----(BEGIN|END) [A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)?-----/g;
const KEY_LIMIT = 16_000;
/** A key that `head` or `tail` has cut in two is still a key. */
function findKeyBlocks(text) {
    const edges = [...text.matchAll(KEY_EDGE)];
    return edges.map((edge, index) => {
        let [start, end] = [edge.index, edge.index + edge[0].length];
        const next = edges[index + 1];
        if (edge[1] === "END") {
            const lines = text.slice(Math.max(edges[index - 1]?.index ?? 0, start - KEY_LIMIT), start).split(/(?<=\n)/);
            while (/^\s*[A-Za-z0-9+/=]+\s*$/.test(lines.at(-1) ?? ""))
                start -= lines.pop()?.length ?? 0;
        }
        else if (next?.[1] === "END" && next.index - start < KEY_LIMIT)
            end = next.index + next[0].length;
        else
            end += /^(?:(?:\s|\\[rn])+[A-Za-z0-9+/=]{16,})*/.exec(text.slice(end, end + KEY_LIMIT))?.[0].length ?? 0;
        return { start, end, mark: "[REDACTED KEY BLOCK]" };
    });
}
const ASSIGNMENT = /(?:(?<![\w%])|(?<=%3F|%26))([A-Za-z_](?:[\w.[\]-]|%5[BD]){1,80})(\\*["']\]?)?([ \t]{0,40})(=>|:=|=(?!=)|:(?!:|\/\/)|%3D)([ \t]*)/g;
const VALUE_LIMIT = 16_000;
function findAssignments(text, code) {
    const spans = [];
    for (const match of text.matchAll(ASSIGNMENT)) {
        const [whole, name = "", keyQuote, before, sign = "", after] = match;
        const from = match.index + whole.length;
        if (match.index < (spans.at(-1)?.end ?? 0) || !isCredentialName(name))
            continue;
        // "PASS: test_login" is a test runner's line, and "TOKEN= make" sets nothing.
        if (sign === ":" && !keyQuote && /^(?:pass|auth|session|sig|pin)$/i.test(name))
            continue;
        if (sign === "=" && after && !before)
            continue;
        const rest = text.slice(from, from + VALUE_LIMIT);
        const lead = text.slice(Math.max(0, match.index - 40), match.index);
        const quoted = /^(\\+["'])(.*?)\1|^(")((?:[^"\\\n]|\\.)*)|^(')([^'\n]*)/.exec(rest);
        if (!quoted && code)
            continue;
        const opening = quoted?.[1] ?? quoted?.[3] ?? quoted?.[5] ?? "";
        let value = quoted ? (quoted[2] ?? quoted[4] ?? quoted[6]) : bareValue(rest, { name, sign, lead, keyQuote });
        // In `read -p "Password: " pw` the quote closes the prompt.
        if (quoted && !keyQuote && /^[\s;)]/.test(value ?? "") && lead.includes(opening))
            value = "";
        const scheme = /^(?:Bearer|Basic|Token|Digest) +/i.exec(value ?? "")?.[0] ?? "";
        if (!value || NOT_A_VALUE.test(value.slice(scheme.length)))
            continue;
        const start = from + opening.length;
        const mark = keyQuote && !quoted && sign === ":" ? `${keyQuote}${MARK}${keyQuote}` : undefined;
        spans.push({ start: start + scheme.length, end: start + value.length, mark });
    }
    return spans;
}
/** How far an unquoted value runs depends on where it stands. */
function bareValue(rest, at) {
    const take = (pattern) => pattern.exec(rest)?.[0].trimEnd() ?? "";
    if (at.sign === "%3D")
        return take(/^.*?(?=%26|[\s&"']|$)/s);
    if (at.sign === "=" && /[?&#]$/.test(at.lead))
        return take(/^[^\s&#"'<>`]*/);
    if (at.sign === "=")
        return take(/^.*?(?=&[\w%.[\]-]+=|;\w+ ?\w*=|["'`;]+(?:[\s,)}]|$)|\s|$)/s);
    if (/^[{[|>]/.test(rest))
        return "";
    if (at.keyQuote)
        return take(/^[^\s,}\]]*/);
    if (/(?:cookie|authorization)$/i.test(at.name))
        return /["']$/.test(at.lead) ? take(/^[^\r\n"']*/) : take(/^.*/);
    return /(?:^|\n)[ \t<>-]*$/.test(at.lead) ? take(/^.*/) : take(/^[^\s"',}]*/);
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


/***/ }),

/***/ 10118:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   CL: () => (/* binding */ referencesOf),
/* harmony export */   Il: () => (/* binding */ variablesInCode),
/* harmony export */   wT: () => (/* binding */ mapTemplates)
/* harmony export */ });
/* harmony import */ var _support_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88882);
/** Which of a step's strings are templates. */

// biome-ignore format: a table
const TEMPLATE_FIELDS = new Set([
    "text", "value", "values", "url", "page", "files", "count", "number", "ignore", "args",
]);
/** A copy of a step, or of part of one, with `change` applied to each template. */
function mapTemplates(data, change, isTemplate = false) {
    if (typeof data === "string")
        return (isTemplate ? change(data) : data);
    if (typeof data !== "object" || data === null)
        return data;
    if (Array.isArray(data))
        return data.map((item) => mapTemplates(item, change, isTemplate));
    const fields = Object.entries(data).map(([key, field]) => [
        key,
        mapTemplates(field, change, isTemplate || TEMPLATE_FIELDS.has(key)),
    ]);
    return Object.fromEntries(fields);
}
function referencesOf(data) {
    const names = [];
    mapTemplates(data, (template) => {
        names.push(...(0,_support_template_js__WEBPACK_IMPORTED_MODULE_0__/* .referencesIn */ .ii)(template));
        return template;
    });
    return names;
}
/** Every object inside a step, itself included. */
function* partsOf(data) {
    if (typeof data !== "object" || data === null)
        return;
    yield data;
    for (const field of Object.values(data))
        yield* partsOf(field);
}
/** JavaScript is not a template: it reads and sets variables as `vars.NAME`. */
function variablesInCode(code) {
    const uses = [...code.matchAll(/\bvars(?:\.([A-Za-z_]\w*)|\[["']([^"'\n]+)["']\])(\s*=(?!=))?/g)];
    const namesOf = (some) => some.map((use) => use[1] ?? use[2] ?? "");
    const set = namesOf(uses.filter((use) => use[3]));
    return { read: namesOf(uses).filter((name) => !set.includes(name)), set };
}
function codeOf(step) {
    return [...partsOf(step)].flatMap((part) => ("code" in part && typeof part.code === "string" ? [part.code] : []));
}


/***/ })

};
