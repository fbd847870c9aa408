export const id = 5723;
export const ids = [5723];
export const modules = {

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

/***/ 5723:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ ApiReader),
/* harmony export */   u: () => (/* binding */ nameAfter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _backend_ground_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96941);
/* harmony import */ var _module_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78757);
/* harmony import */ var _resolve_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63567);
/** Gathers what a spec's TypeScript and JavaScript sources export, following re-exports. */





const MAX_HOPS = 12;
class ApiReader {
    #parse;
    #modules = new Map();
    constructor(parse) {
        this.#parse = parse;
    }
    syntaxOf(file) {
        const syntax = this.#modules.get(file) ?? (0,_module_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .readModule */ .b)(this.#parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8")), /\.[cm]?tsx?$/.test(file));
        this.#modules.set(file, syntax);
        return syntax;
    }
    gather(sources) {
        const all = [];
        const seen = new Map();
        const add = (definition, module, name, access) => {
            if (seen.get(definition)?.includes(name))
                return;
            seen.set(definition, [...(seen.get(definition) ?? []), name]);
            const place = { module, access };
            const methods = "methods" in definition && {
                methods: definition.methods.map((method) => ({ ...method, ...place, owner: name })),
            };
            all.push({ ...definition, ...place, name, ...methods });
        };
        for (const { module, declared } of sources) {
            const exported = [...this.#namesExportedBy(declared, new Set())].sort((a, b) => Number(isNameless(a)) - Number(isNameless(b)));
            // What builds its exports at run time can still be reached through its name.
            if (exported.every((name) => isNameless(name) && this.#resolve(declared, name, 0).length === 0)) {
                add({ name: "", module, type: { kind: "unknown" } }, module, nameAfter(module), exported[0] ?? _module_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .WHOLE */ .E);
            }
            for (const name of exported) {
                const definitions = this.#resolve(declared, name, 0);
                if (definitions.length === 0 && !isNameless(name))
                    definitions.push({ name, module, type: { kind: "unknown" } });
                for (const definition of definitions) {
                    if (!isNameless(name))
                        add(definition, module, name);
                    // It goes by the name that it gives itself, and by that of its file or package.
                    else
                        for (const alias of [definition.name, nameAfter(module)])
                            if (alias && !exported.includes(alias))
                                add(definition, module, alias, name);
                }
            }
        }
        // Types that are not exported still describe parameters and results, and base classes still give their methods.
        for (const [file, { imports }] of this.#modules) {
            for (const name of this.#modules.size < 200 ? imports.keys() : [])
                if (/^\p{Lu}/u.test(name))
                    this.#follow(file, { name }, MAX_HOPS - 2);
        }
        for (const [file, { locals, exports }] of this.#modules) {
            for (const definition of [...locals.values()].flat()) {
                if (!("fields" in definition) || seen.has(definition) || all.some(({ name }) => name === definition.name))
                    continue;
                const exportedAs = [...exports].find(([, reference]) => reference.name === definition.name)?.[0];
                const isReachable = exportedAs !== undefined && !file.includes("node_modules");
                add(definition, isReachable ? (0,_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOfFile */ .pD)(file).module : "", definition.name, exportedAs);
            }
        }
        return {
            functions: all.filter((entry) => "returns" in entry),
            types: all.filter((entry) => "fields" in entry),
            constants: all.filter((entry) => "type" in entry),
            home: sources[0]?.module,
        };
    }
    #namesExportedBy(file, visited) {
        if (visited.has(file))
            return new Set();
        visited.add(file);
        const { exports, stars } = this.syntaxOf(file);
        const passedOn = stars
            .flatMap((star) => (0,_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .findRelative */ .wu)(star, file) ?? [])
            .flatMap((source) => [...this.#namesExportedBy(source, visited)]);
        return new Set([...exports.keys(), ...passedOn.filter((name) => !isNameless(name))]);
    }
    #resolve(file, exported, hops) {
        const { exports, stars } = this.syntaxOf(file);
        const reference = exports.get(exported) ?? (exported === "default" ? exports.get(_module_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .WHOLE */ .E) : undefined);
        for (const candidate of reference ? [reference] : stars.map((from) => ({ from, name: exported }))) {
            const found = this.#follow(file, candidate, hops);
            if (found.length > 0)
                return [...found];
        }
        return [];
    }
    #follow(file, { from, name }, hops) {
        if (hops > MAX_HOPS)
            return [];
        if (from) {
            const source = (0,_resolve_js__WEBPACK_IMPORTED_MODULE_3__/* .findRelative */ .wu)(from, file);
            return source && !source.endsWith(".json") ? this.#resolve(source, name, hops + 1) : [];
        }
        const { locals, imports } = this.syntaxOf(file);
        const imported = imports.get(name);
        return locals.get(name) ?? (imported ? this.#follow(file, imported, hops + 1) : []);
    }
}
function isNameless(exported) {
    return exported === "default" || exported === _module_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .WHOLE */ .E;
}
function nameAfter(module) {
    const stem = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(module).replace(/\.[cm]?[jt]sx?$/, "");
    return (0,_backend_ground_names_js__WEBPACK_IMPORTED_MODULE_4__/* .toIdentifier */ .L)((stem === "index" ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(module)) : stem).replace(/\W+/g, "-"), "camel");
}


/***/ }),

/***/ 78757:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ WHOLE),
  b: () => (/* binding */ readModule)
});

// EXTERNAL MODULE: ./lib/src/backend/syntax.js
var backend_syntax = __webpack_require__(17838);
// EXTERNAL MODULE: ./lib/src/backend/scripted/unions.js
var unions = __webpack_require__(24822);
// EXTERNAL MODULE: ./lib/src/backend/signatures.js
var signatures = __webpack_require__(29298);
;// CONCATENATED MODULE: ./lib/src/targets/typescript/annotations.js
/** TypeScript's types, as the shared model of them. */



const PLAIN = new Map([
    ["string", { kind: "string" }],
    ["number", { kind: "float", text: "number" }],
    ["bigint", { kind: "integer", big: true }],
    ["boolean", { kind: "boolean" }],
    ["true", { kind: "boolean" }],
    ["false", { kind: "boolean" }],
    ["Uint8Array", { kind: "bytes" }],
    ["Buffer", { kind: "bytes" }],
    ["object", { kind: "map", key: { kind: "string" }, value: signatures/* UNKNOWN */.HV }],
    ...["void", "null", "undefined", "never"].map((name) => [name, { kind: "void" }]),
]);
function readType(node) {
    const parts = (0,backend_syntax/* childrenOf */.LU)(node);
    switch (node?.type) {
        case "type_annotation":
        case "parenthesized_type":
        case "readonly_type":
            return readType(parts[0]);
        case "union_type":
            return (0,unions/* unionOf */.Z)(parts.map(readType));
        case "array_type":
            return { kind: "list", item: readType(parts[0]) };
        case "tuple_type":
            return { kind: "tuple", items: parts.map(readType) };
        case "object_type":
            return { kind: "map", key: { kind: "string" }, value: signatures/* UNKNOWN */.HV };
        case "function_type":
            return { kind: "function" };
        case "template_literal_type":
            return { kind: "string" };
        case "type_predicate_annotation":
            return { kind: "boolean" };
        case "generic_type":
            return byName(parts[0]?.text ?? "", (0,backend_syntax/* childrenOf */.LU)(parts[1]).map(readType));
        case "literal_type":
            if (parts[0]?.type === "string")
                return { kind: "choice", values: [node.text.slice(1, -1)] };
            return byName(/\d/.test(node.text) ? "number" : node.text, []);
        default:
            return node && /^[\w.$]+$/.test(node.text) ? byName(node.text, []) : signatures/* UNKNOWN */.HV;
    }
}
/** What a default value or an initialiser suggests, where there is no annotation. */
function inferType(value) {
    if (value?.type === "new_expression")
        return byName((0,backend_syntax/* fieldOf */._F)(value, "constructor")?.text ?? "any", []);
    if (value?.type === "array")
        return { kind: "list", item: signatures/* UNKNOWN */.HV };
    return ((value &&
        value.type !== "null" &&
        value.type !== "undefined" &&
        !value.text.endsWith("n") &&
        PLAIN.get(value.type)) ||
        signatures/* UNKNOWN */.HV);
}
/** The properties of an object type or an interface's body. */
function readFields(body) {
    return (0,backend_syntax/* childrenOf */.LU)(body, "property_signature").map((property) => ({
        name: nameOf(property),
        type: readType((0,backend_syntax/* fieldOf */._F)(property, "type")),
        optional: (0,backend_syntax/* hasToken */.y0)(property, "?"),
    }));
}
function nameOf(node, field = "name") {
    return ((0,backend_syntax/* fieldOf */._F)(node, field)?.text ?? "").replace(/^["']|["']$/g, "");
}
function byName(dotted, [first = signatures/* UNKNOWN */.HV, second = signatures/* UNKNOWN */.HV]) {
    const name = dotted.replace(/^.*\./, "");
    if (/^(?:(?:Readonly)?Array|Iterable|IterableIterator|ArrayLike|Generator)$/.test(name))
        return { kind: "list", item: first };
    if (/^(?:Readonly)?Set$/.test(name))
        return { kind: "set", item: first };
    if (/^(?:(?:Readonly)?Map|Record)$/.test(name))
        return { kind: "map", key: first, value: second, text: name };
    if (/^(?:Readonly|Required|Awaited|NonNullable|Promise|PromiseLike)$/.test(name))
        return first;
    return (PLAIN.get(name) ??
        (/^(?:any|unknown|this|symbol|Partial|Pick|Omit|ReturnType|[A-Z])$/.test(name) ? signatures/* UNKNOWN */.HV : { kind: "named", name }));
}

;// CONCATENATED MODULE: ./lib/src/targets/typescript/declarations.js
/** Functions, classes, interfaces and enums, read from their syntax. */



const FUNCTION = /^(?:(?:generator_)?function(?:_declaration|_expression|_signature)?|arrow_function|method_definition|function_type)$/;
/** What a declaration or an expression defines. An object of functions is read as a class with only static ones. */
function readDefinition(node, name, isTyped) {
    const base = { name, module: "" };
    if (FUNCTION.test(node.type))
        return readFunction(node, name, isTyped);
    if (/^(?:abstract_)?class(?:_declaration)?$/.test(node.type))
        return readClass(node, name, isTyped);
    const body = (0,backend_syntax/* fieldOf */._F)(node, "body") ?? (0,backend_syntax/* fieldOf */._F)(node, "value");
    if (node.type === "enum_declaration") {
        const variants = (0,backend_syntax/* childrenOf */.LU)(body).map((member) => ({ name: nameOf(member) || member.text.replace(/["']/g, "") }));
        return { ...base, kind: "enum", fields: [], methods: [], variants };
    }
    if (node.type === "interface_declaration" ||
        (node.type === "type_alias_declaration" && body?.type === "object_type")) {
        const bases = (0,backend_syntax/* childrenOf */.LU)((0,backend_syntax/* childrenOf */.LU)(node, "extends_type_clause")[0]).map(({ text }) => text.replace(/<.*/s, ""));
        const methods = (0,backend_syntax/* childrenOf */.LU)(body, "method_signature").map((method) => readFunction(method, nameOf(method), true, name));
        return { ...base, kind: "shape", fields: readFields(body), methods, bases };
    }
    if (node.type === "type_alias_declaration")
        return { ...base, kind: "alias", fields: [], methods: [], underlying: readType(body) };
    return { ...base, type: inferType(node) };
}
function readFunction(node, name, isTyped, owner) {
    const returned = (0,backend_syntax/* fieldOf */._F)(node, "return_type");
    const lone = (0,backend_syntax/* fieldOf */._F)(node, "parameter");
    const parameters = lone
        ? [{ name: lone.text, type: signatures/* UNKNOWN */.HV }]
        : (0,backend_syntax/* childrenOf */.LU)((0,backend_syntax/* fieldOf */._F)(node, "parameters"))
            .filter(({ text }) => !/^this\b/.test(text))
            .map(readParameter);
    const isOpen = !isTyped && /\barguments\b/.test((0,backend_syntax/* fieldOf */._F)(node, "body")?.text ?? "");
    const returnsItself = owner && /^:\s*this$/.test(returned?.text ?? "");
    return {
        kind: owner ? "method" : "function",
        name,
        module: "",
        owner,
        parameters: isOpen ? [...parameters, { name: "arguments", type: signatures/* UNKNOWN */.HV, rest: "positional" }] : parameters,
        returns: returnsItself ? { kind: "named", name: owner } : readType(returned),
        async: (0,backend_syntax/* hasToken */.y0)(node, "async") || /\bPromise/.test(returned?.text ?? ""),
        summary: summaryOf(node),
        // Plain JavaScript does not say which parameters may be left out.
        ...(!isTyped && { lenient: true }),
    };
}
function readParameter(node, index) {
    const [pattern, annotation, fallback] = ["pattern", "type", "value"].map((field) => (0,backend_syntax/* fieldOf */._F)(node, field));
    const type = annotation ? readType(annotation) : inferType(fallback);
    if (pattern?.type === "rest_pattern")
        return { name: pattern.text.slice(3), type: type.kind === "list" ? type.item : signatures/* UNKNOWN */.HV, rest: "positional" };
    const optional = node.type === "optional_parameter" || fallback !== undefined;
    const declared = readFields((0,backend_syntax/* childrenOf */.LU)(annotation, "object_type")[0]);
    const unpacked = (0,backend_syntax/* childrenOf */.LU)(pattern?.type === "object_pattern" ? pattern : undefined)
        .filter((part) => part.type !== "rest_pattern")
        .map((part) => ({
        name: /^[\w$]*/.exec(part.text)?.[0] ?? "",
        type: signatures/* UNKNOWN */.HV,
        optional: optional || part.text.includes("="),
    }));
    const fields = declared.length > 0 ? declared : unpacked;
    const name = pattern?.type === "identifier"
        ? pattern.text
        : pattern?.type === "object_pattern"
            ? "options"
            : `argument${index + 1}`;
    return { name, type, optional, ...(fields.length > 0 && { fields }) };
}
function summaryOf(node) {
    let statement = node;
    while (statement.parent && /^(?:export_statement|variable_declarator|\w+_declaration)$/.test(statement.parent.type))
        statement = statement.parent;
    const comment = statement.previousNamedSibling;
    return comment?.type === "comment" ? /\p{L}.*/u.exec(comment.text)?.[0] : undefined;
}
function readClass(node, name, isTyped) {
    const [fields, methods] = [[], []];
    for (const member of (0,backend_syntax/* childrenOf */.LU)((0,backend_syntax/* fieldOf */._F)(node, "body"))) {
        const own = nameOf(member);
        const isHidden = (0,backend_syntax/* childrenOf */.LU)(member, "accessibility_modifier").some(({ text }) => text !== "public");
        if (!/^[\p{L}_$]/u.test(own) || isHidden || (0,backend_syntax/* hasToken */.y0)(member, "set"))
            continue;
        const value = (0,backend_syntax/* fieldOf */._F)(member, "value");
        const source = member.type === "public_field_definition"
            ? value && FUNCTION.test(value.type) && value
            : !(0,backend_syntax/* hasToken */.y0)(member, "get") && member;
        if (!source) {
            const annotation = (0,backend_syntax/* fieldOf */._F)(member, "type") ?? (0,backend_syntax/* fieldOf */._F)(member, "return_type");
            fields.push({ name: own, type: annotation ? readType(annotation) : inferType(value), optional: true });
            continue;
        }
        const method = readFunction(source, own, isTyped, name);
        methods.push({
            ...method,
            kind: own === "constructor" ? "constructor" : (0,backend_syntax/* hasToken */.y0)(member, "static") ? "static" : "method",
        });
        if (own === "constructor")
            fields.push(...propertiesSetIn(member));
    }
    const parent = (0,backend_syntax/* fieldOf */._F)((0,backend_syntax/* childrenOf */.LU)((0,backend_syntax/* childrenOf */.LU)(node, "class_heritage")[0], "extends_clause")[0], "value");
    return { kind: "class", name, module: "", fields, methods, bases: parent ? [parent.text.replace(/^.*\./, "")] : [] };
}
function propertiesSetIn(initialiser) {
    const declared = (0,backend_syntax/* childrenOf */.LU)((0,backend_syntax/* fieldOf */._F)(initialiser, "parameters")).filter(({ text }) => /^(?:public|readonly)\s/.test(text));
    const assigned = initialiser.descendantsOfType("assignment_expression").flatMap((assignment) => {
        const name = /^this\.([\w$]+)$/.exec((0,backend_syntax/* fieldOf */._F)(assignment, "left")?.text ?? "")?.[1];
        return name ? [{ name, type: inferType((0,backend_syntax/* fieldOf */._F)(assignment, "right")), optional: true }] : [];
    });
    return [...declared.map(readParameter), ...assigned];
}

;// CONCATENATED MODULE: ./lib/src/targets/typescript/module-syntax.js
/** What one ES or CommonJS module defines, imports and exports. */



/** The export that is `module.exports` itself. */
const WHOLE = "=";
function readModule(root, isTyped) {
    const reader = new ModuleReader(isTyped);
    for (const statement of (0,backend_syntax/* childrenOf */.LU)(root))
        reader.read(statement);
    const { syntax } = reader;
    syntax.isCommonJs ||= !(0,backend_syntax/* childrenOf */.LU)(root).some(({ type }) => type === "import_statement" || type === "export_statement");
    return syntax;
}
function requiredBy(node) {
    const [, from, name = WHOLE] = /^require\(\s*["']([^"']+)["']\s*\)(?:\.([\w$]+))?$/.exec(node?.text ?? "") ?? [];
    return from ? { from, name } : undefined;
}
class ModuleReader {
    syntax = {
        locals: new Map(),
        imports: new Map(),
        exports: new Map(),
        stars: [],
        isCommonJs: false,
    };
    #isTyped;
    /** Object literals by name, since one may later be exported whole. */
    #objects = new Map();
    constructor(isTyped) {
        this.#isTyped = isTyped;
    }
    /** Gives the names that the statement declares. */
    read(node) {
        const parts = (0,backend_syntax/* childrenOf */.LU)(node);
        switch (node.type) {
            case "export_statement":
                this.#readExport(node);
                return [];
            case "import_statement":
                this.#readImport(node);
                return [];
            case "ambient_declaration":
            case "expression_statement":
                return parts.flatMap((part) => this.read(part));
            case "module":
            case "internal_module":
                return this.#readNamespace(node);
            case "lexical_declaration":
            case "variable_declaration":
                return parts.flatMap((declarator) => this.#readVariable(declarator));
            case "assignment_expression":
                this.#readAssignment(node);
                return [];
            case "call_expression": {
                const [, star] = /^[\w.]*__exportStar\(require\(["']([^"']+)/.exec(node.text) ?? [];
                if (star)
                    this.syntax.stars.push(star);
                return [];
            }
            default:
                return /_(?:declaration|signature)$/.test(node.type) ? [this.#define(node, nameOf(node))] : [];
        }
    }
    #define(node, name) {
        const known = this.syntax.locals.get(name) ?? [];
        const definition = readDefinition(node, name, this.#isTyped);
        const isImplementation = node.type === "function_declaration" && known.some((entry) => "returns" in entry);
        if (!isImplementation)
            this.syntax.locals.set(name, [...known, definition]);
        return name;
    }
    /** `declare module "x"` is the module itself, and a namespace beside `export =` holds more of its exports. */
    #readNamespace(node) {
        const isMerged = node.parent?.parent?.text.includes(`export = ${nameOf(node)}`) ?? false;
        if ((0,backend_syntax/* fieldOf */._F)(node, "name")?.type !== "string" && !isMerged)
            return [];
        for (const name of (0,backend_syntax/* childrenOf */.LU)((0,backend_syntax/* fieldOf */._F)(node, "body")).flatMap((inner) => this.read(inner)))
            this.syntax.exports.set(name, { name });
        return [];
    }
    #readVariable(declarator) {
        const [target, annotation] = [(0,backend_syntax/* fieldOf */._F)(declarator, "name"), (0,backend_syntax/* fieldOf */._F)(declarator, "type")];
        let value = (0,backend_syntax/* fieldOf */._F)(declarator, "value");
        while (value && /^(?:as|satisfies|parenthesized)_expression$/.test(value.type))
            value = (0,backend_syntax/* childrenOf */.LU)(value)[0];
        const required = requiredBy(value);
        for (const part of required && target?.type === "object_pattern" ? (0,backend_syntax/* childrenOf */.LU)(target) : []) {
            this.syntax.imports.set(nameOf(part, "value") || part.text, {
                ...required,
                name: nameOf(part, "key") || part.text,
            });
        }
        if (target?.type !== "identifier")
            return [];
        const name = target.text;
        const source = value ?? (0,backend_syntax/* childrenOf */.LU)(annotation, "function_type")[0];
        if (value?.type === "object")
            this.#objects.set(name, value);
        if (required || value?.type === "identifier")
            this.syntax.imports.set(name, required ?? { name: value?.text ?? "" });
        else if (source && (!annotation || /function/.test(source.type)))
            this.#define(source, name);
        else
            this.syntax.locals.set(name, [{ name, module: "", type: readType(annotation) }]);
        return [name];
    }
    #readImport(node) {
        const from = nameOf(node, "source");
        const clause = (0,backend_syntax/* childrenOf */.LU)(node, "import_clause")[0];
        for (const { text } of (0,backend_syntax/* childrenOf */.LU)(clause, "identifier"))
            this.syntax.imports.set(text, { from, name: "default" });
        for (const specifier of (0,backend_syntax/* childrenOf */.LU)((0,backend_syntax/* childrenOf */.LU)(clause, "named_imports")[0])) {
            this.syntax.imports.set(nameOf(specifier, "alias") || nameOf(specifier), { from, name: nameOf(specifier) });
        }
        const [local, source] = (0,backend_syntax/* childrenOf */.LU)((0,backend_syntax/* childrenOf */.LU)(node, "import_require_clause")[0]);
        if (local && source)
            this.syntax.imports.set(local.text, { from: source.text.slice(1, -1), name: WHOLE });
    }
    #readExport(node) {
        const { exports, stars } = this.syntax;
        const from = nameOf(node, "source") || undefined;
        const [declaration, [first]] = [(0,backend_syntax/* fieldOf */._F)(node, "declaration"), (0,backend_syntax/* childrenOf */.LU)(node)];
        if (declaration) {
            for (const name of this.read(declaration))
                exports.set((0,backend_syntax/* hasToken */.y0)(node, "default") ? "default" : name, { name });
        }
        else if (first?.type === "export_clause") {
            for (const specifier of (0,backend_syntax/* childrenOf */.LU)(first))
                exports.set(nameOf(specifier, "alias") || nameOf(specifier), { from, name: nameOf(specifier) });
        }
        else if (first?.type === "namespace_export") {
            const name = (0,backend_syntax/* childrenOf */.LU)(first)[0]?.text ?? "";
            exports.set(name, { name: this.#define(first, name) });
        }
        else if (from)
            stars.push(from);
        else if (first && ((0,backend_syntax/* hasToken */.y0)(node, "default") || (0,backend_syntax/* hasToken */.y0)(node, "="))) {
            this.syntax.isCommonJs ||= (0,backend_syntax/* hasToken */.y0)(node, "=");
            this.#exportValue((0,backend_syntax/* hasToken */.y0)(node, "=") ? WHOLE : "default", first);
        }
    }
    #readAssignment(node) {
        const [left = "", right] = [(0,backend_syntax/* fieldOf */._F)(node, "left")?.text, (0,backend_syntax/* fieldOf */._F)(node, "right")];
        let value = right;
        while (value?.type === "assignment_expression")
            value = (0,backend_syntax/* fieldOf */._F)(value, "right");
        if (right?.type === "assignment_expression")
            this.#readAssignment(right);
        if (!value || value.text === "void 0")
            return;
        const whole = this.syntax.exports.get(WHOLE)?.name;
        const [, owner, name] = /^(module\.exports|[\w$]+)(?:\.([\w$]+))?$/.exec(left) ?? [];
        if (owner === "module.exports" || (name && (owner === "exports" || owner === whole))) {
            if (name !== "__esModule")
                this.#exportValue(name ?? WHOLE, value);
        }
    }
    #exportValue(exported, value) {
        const { exports, stars } = this.syntax;
        const required = requiredBy(value);
        const object = exported === WHOLE ? (value.type === "object" ? value : this.#objects.get(value.text)) : undefined;
        for (const entry of (0,backend_syntax/* childrenOf */.LU)(object)) {
            const spread = entry.type === "spread_element"
                ? (requiredBy((0,backend_syntax/* childrenOf */.LU)(entry)[0]) ?? this.syntax.imports.get(entry.text.slice(3)))?.from
                : undefined;
            if (spread)
                stars.push(spread);
            else if (entry.type !== "spread_element")
                this.#exportValue(nameOf(entry, "key") || nameOf(entry) || entry.text, (0,backend_syntax/* fieldOf */._F)(entry, "value") ?? entry);
        }
        if (object)
            return;
        if (exported === WHOLE && required?.from && required.name === WHOLE)
            stars.push(required.from);
        if (required || value.type.endsWith("identifier"))
            exports.set(exported, required ?? { name: value.text });
        else {
            const name = `${exported} ${nameOf(value)}`;
            this.syntax.locals.set(name, [
                readDefinition(value, value.type === "method_definition" ? exported : nameOf(value), this.#isTyped),
            ]);
            exports.set(exported, { name });
        }
    }
}


/***/ }),

/***/ 63567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CV: () => (/* binding */ findPackage),
/* harmony export */   pD: () => (/* binding */ sourceOfFile),
/* harmony export */   wu: () => (/* binding */ findRelative)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71835);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41346);
/** From an import, or an entry of `sources`, to the file that says what it exports. */




const ENDINGS = [".ts", ".tsx", ".d.ts", ".js", ".mjs", ".cjs", ".jsx"];
/** The declarations beside a JavaScript file say more than it does. */
function sourceOfFile(path) {
    const script = path.replace(/\.d\.([cm]?)ts$/, ".$1js");
    const declarations = script.replace(/\.([cm]?)js$/, ".d.$1ts");
    return { module: (0,_backend_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(script) ? script : path, declared: (0,_backend_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(declarations) ? declarations : path };
}
function findRelative(specifier, importer) {
    if (!specifier.startsWith("."))
        return undefined;
    const stem = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(importer), specifier);
    const typed = [".$1ts", ".d.$1ts"].map((ending) => stem.replace(/\.([cm]?)js$/, ending));
    return [
        ...typed,
        stem,
        ...[stem, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stem, "index")].flatMap((base) => ENDINGS.map((ending) => base + ending)),
    ].find(_backend_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo);
}
function findPackage(specifier, folder) {
    const [, name = "", subpath = ""] = /^((?:@[^/]+\/)?[^/.][^/]*)(\/.*)?$/.exec(specifier) ?? [];
    const installed = (wanted) => (0,_backend_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersUpFrom */ .tD)(folder)
        .map((above) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(above, "node_modules", wanted))
        .find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
    const home = name && installed(name);
    if (!home)
        return undefined;
    const { exports, main, types, typings, type } = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .readManifest */ .WI)(home);
    const isKeyed = typeof exports === "object" && Object.keys(exports ?? {}).some((key) => key.startsWith("."));
    const entry = isKeyed ? exports[`.${subpath}`] : exports;
    const fallback = subpath ? `.${subpath}` : (main ?? "index");
    const within = (root, path) => root && path ? findRelative(`./${path}`, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "package.json")) : undefined;
    const script = pick(entry, ["import", "node", "default"]) ?? pick(entry, ["require", "node", "default"]) ?? fallback;
    const own = within(home, pick(entry, ["types", "import", "node", "default"])) ??
        within(home, subpath ? undefined : (types ?? typings)) ??
        within(home, script);
    const shared = own?.endsWith("ts")
        ? undefined
        : within(installed(`@types/${name.replace(/^@/, "").replace("/", "__")}`), subpath ? fallback : "index");
    const declared = shared ?? own;
    const isModule = script.endsWith(".mjs") ||
        (type === "module" && !script.endsWith(".cjs")) ||
        pick(entry, ["import", "node"]) !== undefined;
    const canRequire = !entry || pick(entry, ["require", "node", "default"]) !== undefined;
    return declared ? { module: specifier, declared, package: { isModule, canRequire } } : undefined;
}
/** The target of an `exports` entry under these conditions. */
function pick(entry, conditions, isNested = false) {
    if (typeof entry === "string")
        return isNested || conditions.includes("default") ? entry : undefined;
    for (const [condition, inner] of Object.entries(typeof entry === "object" ? (entry ?? {}) : {})) {
        const found = conditions.includes(condition) || Array.isArray(entry)
            ? pick(inner, condition === "import" ? [...conditions, "default"] : conditions, condition === "import")
            : undefined;
        if (found)
            return found;
    }
    return undefined;
}


/***/ })

};
