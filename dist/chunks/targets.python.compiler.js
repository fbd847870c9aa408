"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_imports = require("./engine.backend.scripted.choose-sources.js");
const require_signatures = require("./engine.backend.signatures.js");
const require_sources = require("./engine.backend.sources.js");
const require_syntax = require("./engine.backend.syntax.js");
const require_shared_flags = require("./shared.flags.js");
const require_refusal = require("./engine.backend.refusal.js");
const require_source_text = require("./engine.backend.typed.source-text.js");
const require_catalogue = require("./engine.backend.ground.catalogue.js");
const require_names = require("./engine.backend.ground.names.js");
const require_program = require("./engine.backend.program.js");
const require_standard_types = require("./engine.backend.scripted.standard-types.js");
const require_success = require("./engine.backend.success.js");
const require_vocabulary = require("./grammar.backend.vocabulary.js");
const require_shared_run = require("./shared.run.js");
const require_interpreter = require("./targets.python.interpreter.js");
// src/targets/python/annotations.ts
const PLAIN = new Map([
	["str", { kind: "string" }],
	["int", { kind: "integer" }],
	["float", { kind: "float" }],
	["bool", { kind: "boolean" }],
	["bytes", { kind: "bytes" }],
	["bytearray", { kind: "bytes" }],
	["None", { kind: "void" }],
	["Any", require_signatures.UNKNOWN],
	["object", require_signatures.UNKNOWN],
	["Callable", { kind: "function" }]
]);
const LITERALS = {
	string: "str",
	integer: "int",
	float: "float",
	true: "bool",
	false: "bool",
	list: "list",
	dictionary: "dict"
};
function readAnnotation(node, self) {
	if (!node) return require_signatures.UNKNOWN;
	const parts = require_syntax.childrenOf(node);
	const read = (part) => readAnnotation(part, self);
	switch (node.type) {
		case "type":
		case "parenthesized_expression": return read(parts[0]);
		case "union_type":
		case "binary_operator": return require_signatures.unionOf(parts.map(read));
		case "string": return require_signatures.unionOf(node.text.slice(1, -1).split("|").map((name) => /^\s*[\w.]+\s*$/.test(name) ? byName(name.trim(), [], self) : require_signatures.UNKNOWN));
		case "generic_type": return byName(parts[0]?.text ?? "", require_syntax.childrenOf(parts[1]), self);
		case "subscript": return byName(parts[0]?.text ?? "", parts.slice(1), self);
		default: return /^[\w.]+$/.test(node.text) ? byName(node.text, [], self) : require_signatures.UNKNOWN;
	}
}
function inferType(value) {
	const made = value?.type === "call" ? require_syntax.fieldOf(value, "function")?.text : void 0;
	if (made && /^\p{Lu}\w*$/u.test(made)) return {
		kind: "named",
		name: made
	};
	const name = value && Object.hasOwn(LITERALS, value.type) && !/^b/i.test(value.text) ? LITERALS[value.type] : void 0;
	return name ? byName(name, []) : require_signatures.UNKNOWN;
}
function byName(dotted, args, self) {
	const name = dotted.replace(/^.*\./, "");
	const types = args.map((arg) => readAnnotation(arg, self));
	const [first = require_signatures.UNKNOWN, second = require_signatures.UNKNOWN] = types;
	if (/^(?:list|List|(?:Mutable)?Sequence|(?:Async)?(?:Iterable|Iterator|Generator)|Collection)$/.test(name)) return {
		kind: "list",
		item: first
	};
	if (/^(?:set|Set|frozenset|FrozenSet|AbstractSet)$/.test(name)) return {
		kind: "set",
		item: first
	};
	if (/^(?:dict|Dict|(?:Mutable)?Mapping|defaultdict|OrderedDict)$/.test(name)) return {
		kind: "map",
		key: first,
		value: second
	};
	if (/^[tT]uple$/.test(name)) return {
		kind: "tuple",
		items: args.at(-1)?.text === "..." ? [first] : types
	};
	if (/^(?:Annotated|Final|ClassVar|Required|NotRequired|InitVar)$/.test(name)) return first;
	if (name === "Optional") return require_signatures.unionOf([first, { kind: "void" }]);
	if (name === "Union") return require_signatures.unionOf(types);
	if (name === "Self" && self) return {
		kind: "named",
		name: self
	};
	if (name === "Literal") return args.every(({ text }) => /^["']/.test(text)) ? {
		kind: "choice",
		values: args.map(({ text }) => text.slice(1, -1))
	} : require_signatures.UNKNOWN;
	return PLAIN.get(name) ?? (/^(?:Awaitable|Coroutine|Future|Task|_?[A-Z]|\d.*)$/.test(name) ? require_signatures.UNKNOWN : {
		kind: "named",
		name
	});
}
// src/targets/python/declarations.ts
const ENUM_FIELDS = [{
	name: "name",
	type: { kind: "string" }
}, {
	name: "value",
	type: require_signatures.UNKNOWN
}];
const BLOCKS = /^(?:if_statement|try_statement|block|else_clause|elif_clause|except_clause)$/;
const TRANSPARENT = /^(?:staticmethod|classmethod|abstractmethod|override|final|(?:lru_)?cache|wraps|deprecated|singledispatch\w*)$/;
function readModule(root) {
	const syntax = {
		definitions: new Map(),
		imports: new Map(),
		stars: []
	};
	for (const statement of statementsOf(root)) {
		const { node, decorators } = undecorate(statement);
		const name = require_syntax.textOf(node, "name");
		if (node.type === "function_definition") {
			const callable = readFunction(node, decorators);
			syntax.definitions.set(name, decorators.includes("overload") ? {
				...callable,
				parameters: void 0,
				returns: require_signatures.UNKNOWN
			} : callable);
		} else if (node.type === "class_definition") syntax.definitions.set(name, readClass(node, decorators));
		else if (node.type === "import_from_statement") readImport(node, syntax);
		else if (node.type === "expression_statement") readAssignment(require_syntax.childrenOf(node)[0], syntax);
	}
	return syntax;
}
function statementsOf(node) {
	const isMain = (child) => child.type === "if_statement" && /__name__/.test(require_syntax.textOf(child, "condition"));
	return require_syntax.childrenOf(node).filter((child) => !isMain(child)).flatMap((child) => BLOCKS.test(child.type) ? statementsOf(child) : [child]);
}
function undecorate(statement) {
	if (statement.type !== "decorated_definition") return {
		node: statement,
		decorators: []
	};
	const decorators = require_syntax.childrenOf(statement, "decorator").map(({ text }) => text.slice(1).replace(/\(.*/s, "").replace(/^.*\./, "").trim());
	return {
		node: require_syntax.fieldOf(statement, "definition") ?? statement,
		decorators
	};
}
function readImport(node, syntax) {
	const [source, ...names] = require_syntax.childrenOf(node);
	const from = source?.text ?? "";
	for (const entry of names) {
		const name = (require_syntax.fieldOf(entry, "name") ?? entry).text;
		if (entry.type === "wildcard_import") syntax.stars.push(from);
		else syntax.imports.set(require_syntax.fieldOf(entry, "alias")?.text ?? name, {
			from,
			name
		});
	}
}
function readAssignment(node, syntax) {
	const [left, right] = [require_syntax.fieldOf(node, "left"), require_syntax.fieldOf(node, "right")];
	if (!node?.type.endsWith("assignment") || left?.type !== "identifier") return;
	const name = left.text;
	if (name === "__all__") {
		syntax.all = [...syntax.all ?? [], ...(right?.descendantsOfType("string_content") ?? []).map((part) => part?.text ?? "")];
		return;
	}
	const aliased = right?.type === "identifier" ? syntax.definitions.get(right.text) : void 0;
	const annotation = require_syntax.fieldOf(node, "type");
	const type = annotation ? readAnnotation(annotation) : inferType(right);
	if (aliased) syntax.definitions.set(name, {
		...aliased,
		name
	});
	else if (right?.type === "lambda") syntax.definitions.set(name, {
		...readFunction(right, []),
		name
	});
	else if (!syntax.definitions.has(name)) syntax.definitions.set(name, {
		name,
		module: "",
		type
	});
}
function isGenerator(node) {
	const has = (type) => (require_syntax.fieldOf(node, "body")?.descendantsOfType(type).length ?? 0) > 0;
	return node.text.includes("yield") && has("yield") && !has("function_definition");
}
function readFunction(node, decorators, owner) {
	const name = require_syntax.textOf(node, "name");
	const isStatic = decorators.includes("staticmethod");
	const parameters = readParameters(require_syntax.fieldOf(node, "parameters"), owner);
	if (owner && !isStatic && !parameters[0]?.rest) parameters.shift();
	const isOpaque = decorators.some((decorator) => !TRANSPARENT.test(decorator));
	const annotation = require_syntax.fieldOf(node, "return_type");
	const declared = !annotation && isGenerator(node) ? {
		kind: "list",
		item: require_signatures.UNKNOWN
	} : readAnnotation(annotation, owner);
	const returns = owner && declared.kind === "unknown" && decorators.includes("classmethod") && /\breturn cls\(/.test(node.text) ? {
		kind: "named",
		name: owner
	} : declared;
	const docstring = require_syntax.childrenOf(require_syntax.childrenOf(require_syntax.fieldOf(node, "body"))[0], "string")[0];
	return {
		kind: owner ? kindOfMethod(name, decorators) : "function",
		name,
		module: "",
		owner,
		parameters,
		returns: isOpaque ? require_signatures.UNKNOWN : returns,
		async: require_syntax.hasToken(node, "async"),
		summary: require_syntax.childrenOf(docstring, "string_content")[0]?.text.trim().split("\n")[0],
		...isOpaque && { lenient: true }
	};
}
function kindOfMethod(name, decorators) {
	if (/^__(?:init|new)__$/.test(name)) return "constructor";
	return decorators.includes("staticmethod") || decorators.includes("classmethod") ? "static" : "method";
}
function readParameters(list, owner) {
	const parameters = [];
	let only;
	for (const node of require_syntax.childrenOf(list)) if (node.type === "positional_separator") for (const earlier of parameters) earlier.only = "positional";
	else if (node.type === "keyword_separator") only = "named";
	else {
		const [, stars = "", name = ""] = /^(\**)\s*([^\s:=]+)/.exec(node.text) ?? [];
		const [annotation, fallback] = [require_syntax.fieldOf(node, "type"), require_syntax.fieldOf(node, "value")];
		const type = annotation ? readAnnotation(annotation, owner) : inferType(fallback);
		parameters.push({
			name,
			type,
			optional: fallback !== void 0,
			...stars ? { rest: stars === "*" ? "positional" : "named" } : { only }
		});
		if (stars) only = "named";
	}
	return parameters;
}
function readClass(node, decorators) {
	const name = require_syntax.textOf(node, "name");
	const bases = require_syntax.childrenOf(require_syntax.fieldOf(node, "superclasses")).filter(({ type }) => type !== "keyword_argument").map(({ text }) => text.replace(/\[.*/s, "").replace(/^.*\./, ""));
	const [fields, methods, record, members] = [
		[],
		[],
		[],
		[]
	];
	for (const statement of statementsOf(require_syntax.fieldOf(node, "body"))) {
		const member = undecorate(statement);
		const assignment = require_syntax.childrenOf(statement, "assignment")[0];
		if (member.node.type === "function_definition") {
			const method = readFunction(member.node, member.decorators, name);
			const type = readAnnotation(require_syntax.fieldOf(member.node, "return_type"), name);
			if (member.decorators.some((decorator) => decorator.endsWith("property"))) fields.push({
				name: method.name,
				type,
				optional: true
			});
			else if (!member.decorators.some((decorator) => /^(?:setter|deleter|overload)$/.test(decorator))) methods.push(method);
			if (method.kind === "constructor") fields.push(...attributesSetIn(member.node, method));
		} else if (assignment) {
			const [left, annotation, value] = [
				"left",
				"type",
				"right"
			].map((field) => require_syntax.fieldOf(assignment, field));
			const field = {
				name: left?.text ?? "",
				type: annotation ? readAnnotation(annotation, name) : inferType(value)
			};
			fields.push({
				...field,
				optional: value !== void 0
			});
			if (value && !field.name.startsWith("_")) members.push(field.name);
			const isSpecified = /^(?:\w+\.)?[fF]ield\((?![^)]*default)(?:\s*(?:\.\.\.|\w+=|\)))/.test(value?.text ?? "");
			if (annotation && !/ClassVar|KW_ONLY/.test(annotation.text) && !/init=False/.test(value?.text ?? "")) record.push({
				...field,
				optional: value !== void 0 && !isSpecified
			});
		}
	}
	const isModel = bases.some((base) => /^(?:BaseModel|SQLModel|TypedDict)$/.test(base));
	const isRecord = isModel || bases.includes("NamedTuple") || decorators.some((decorator) => /^(?:dataclass|define|frozen)$/.test(decorator));
	const byName = isModel || /^[^\n]*kw_only=True/.test(node.parent?.type === "decorated_definition" ? node.parent.text : "");
	const isEnum = bases.some((base) => /(?:Enum|^Flag|^IntFlag|Choices)$/.test(base));
	const hasInit = methods.some((method) => method.name === "__init__");
	return {
		kind: bases.includes("TypedDict") ? "shape" : "class",
		name,
		module: "",
		bases,
		fields,
		methods: methods.filter((method) => !hasInit || method.name !== "__new__"),
		...isEnum && {
			kind: "enum",
			fields: ENUM_FIELDS,
			variants: members.map((member) => ({ name: member }))
		},
		...isRecord && { record: record.map((parameter) => byName ? {
			...parameter,
			only: "named"
		} : parameter) }
	};
}
function attributesSetIn(initialiser, { parameters = [] }) {
	return initialiser.descendantsOfType("assignment").flatMap((assignment) => {
		const name = /^self\.(\w+)$/.exec(require_syntax.textOf(assignment, "left"))?.[1];
		const [annotation, value] = [require_syntax.fieldOf(assignment, "type"), require_syntax.fieldOf(assignment, "right")];
		const type = annotation ? readAnnotation(annotation) : parameters.find((parameter) => parameter.name === value?.text)?.type ?? inferType(value);
		return name ? [{
			name,
			type,
			optional: true
		}] : [];
	});
}
// src/targets/python/modules.ts
const isIdentifier = (name) => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name);
function moduleOfFile(file, project, specFolder) {
	let root = (0, node_path.dirname)(file);
	while ((0, node_fs.existsSync)((0, node_path.join)(root, "__init__.py")) && root !== (0, node_path.dirname)(root) && isIdentifier((0, node_path.basename)(root))) root = (0, node_path.dirname)(root);
	return moduleUnder(namespaceRoot(file, root, project, specFolder) ?? root, file);
}
function moduleUnder(root, file) {
	return {
		name: (0, node_path.relative)(root, file).replace(/\.pyi?$/, "").split(node_path.sep).join(".").replace(/\.__init__$/, ""),
		file,
		root
	};
}
function findModule(name, roots) {
	for (const root of roots) {
		const stem = (0, node_path.join)(root, ...name.split("."));
		const file = [
			(0, node_path.join)(stem, "__init__.py"),
			`${stem}.py`,
			(0, node_path.join)(stem, "__init__.pyi"),
			`${stem}.pyi`
		].find(require_sources.isFile);
		if (file) return {
			name,
			file,
			root
		};
	}
}
function modulesOfDistribution(distribution, roots) {
	const prefix = `${distribution.toLowerCase().replace(/[-.]/g, "_")}-`;
	for (const root of roots.filter((path) => !require_sources.isFile(path))) {
		const info = (0, node_fs.readdirSync)(root).find((entry) => entry.toLowerCase().startsWith(prefix) && entry.endsWith(".dist-info"));
		if (!info || !require_sources.isFile((0, node_path.join)(root, info, "RECORD"))) continue;
		const record = (0, node_fs.readFileSync)((0, node_path.join)(root, info, "RECORD"), "utf8");
		return [...new Set([...record.matchAll(/^(\w+)(?:\/__init__)?\.py,/gm)].map(([, name = ""]) => name))];
	}
	return [];
}
function resolveImport(from, module) {
	const dots = /^\.*/.exec(from)?.[0].length ?? 0;
	if (dots === 0) return from;
	const parts = module.name.split(".");
	const up = dots - ((0, node_path.basename)(module.file).startsWith("__init__.") ? 1 : 0);
	return [...parts.slice(0, parts.length - up), from.slice(dots)].filter(Boolean).join(".");
}
function namespaceRoot(file, folder, project, specFolder) {
	const upwards = require_sources.foldersUpFrom(folder);
	if (!upwards.includes(project) || folder.includes("site-packages")) return void 0;
	const base = upwards.find((candidate) => candidate === project || (0, node_path.basename)(candidate) === "src") ?? project;
	if (!(0, node_path.relative)(base, folder).split(node_path.sep).filter(Boolean).every(isIdentifier)) return void 0;
	const imported = [...(0, node_fs.readFileSync)(file, "utf8").matchAll(/^\s*(?:from|import) +(\.|\w+)/gm)].map(([, name = ""]) => name);
	const named = upwards.slice(0, upwards.indexOf(project)).findLast((candidate) => imported.includes((0, node_path.basename)(candidate)) && !findModule((0, node_path.basename)(candidate), [folder]));
	if (named) return (0, node_path.dirname)(named);
	return folder !== (0, node_path.dirname)(file) || folder === specFolder && !imported.includes(".") || imported.some((name) => name !== "." && findModule(name, [folder])) ? void 0 : base;
}
// src/targets/python/api.ts
const parsed = new Map();
function gatherApi(modules, roots, parse) {
	const reader = new Reader(roots, parse);
	const found = new Map();
	const seen = new Map();
	const add = (module, name, definition) => {
		if (seen.get(definition)?.has(name)) return;
		seen.set(definition, (seen.get(definition) ?? new Set()).add(name));
		found.set(`${module.name} ${name}`, require_signatures.exportAs(definition, name, { module: module.name }));
	};
	const ordered = modules.toSorted((a, b) => a.name.split(".").length - b.name.split(".").length);
	for (const module of ordered) for (const [name, definition] of reader.offeredBy(module)) add(module, name, definition);
	const names = new Set([...found.values()].map(({ name }) => name));
	const reached = new Set(ordered);
	for (const module of reached) {
		const { imports, definitions } = reader.syntaxOf(module);
		for (const name of new Set([...imports.keys(), ...definitions.keys()])) {
			const origin = names.has(name) ? void 0 : reader.resolve(module, name);
			if (!origin || !("fields" in origin.definition) || seen.has(origin.definition)) continue;
			names.add(name);
			add(origin.module, origin.definition.name, origin.definition);
			if (origin.definition.bases?.length) reached.add(origin.module);
		}
	}
	const api = require_signatures.toApi([...found.values()], modules[0]?.name);
	return {
		...api,
		types: api.types.map((type) => withConstructor(type, api.types))
	};
}
function withConstructor(type, types) {
	const recordOf = (current, depth) => {
		return [...(depth > 20 ? [] : types.filter((other) => other !== current && current.bases?.includes(other.name))).flatMap((base) => recordOf(base, depth + 1)), ...current.record ?? []];
	};
	if (type.kind === "shape" || type.methods.some(({ kind }) => kind === "constructor")) return type;
	const inherited = recordOf(type, 0);
	const isModel = inherited.length > 0 && inherited.every(({ only }) => only === "named");
	if (!type.record && !isModel) return type;
	const own = type.record ? [] : type.fields.map((field) => ({
		...field,
		only: "named"
	}));
	const parameters = [...new Map([...inherited, ...own].map((parameter) => [parameter.name, parameter])).values()];
	const made = {
		kind: "constructor",
		name: type.name,
		module: type.module,
		owner: type.name,
		parameters,
		returns: {
			kind: "named",
			name: type.name
		}
	};
	return {
		...type,
		methods: [...type.methods, made]
	};
}
var Reader = class {
	roots;
	parse;
	#modules = new Map();
	#syntax = new Map();
	constructor(roots, parse) {
		this.roots = roots;
		this.parse = parse;
	}
	syntaxOf({ file }) {
		let syntax = this.#syntax.get(file);
		if (!syntax) {
			const text = (0, node_fs.readFileSync)(file, "utf8");
			const known = parsed.get(file);
			syntax = known?.text === text ? known.syntax : readModule(this.parse(text));
			parsed.set(file, {
				text,
				syntax
			});
			this.#syntax.set(file, syntax);
		}
		return syntax;
	}
	offeredBy(module, visited = new Set()) {
		const offered = new Map();
		if (visited.has(module.file)) return offered;
		const { definitions, imports, stars, all } = this.syntaxOf(module);
		for (const star of stars) {
			const source = this.#imported(star, module);
			const listed = source && this.syntaxOf(source).all;
			for (const [name, definition] of source ? this.offeredBy(source, new Set([...visited, module.file])) : []) if (listed ? listed.includes(name) : !name.startsWith("_")) offered.set(name, definition);
		}
		for (const name of imports.keys()) {
			if (!all?.includes(name) && !/__init__\.pyi?$/.test(module.file)) continue;
			const definition = this.resolve(module, name)?.definition;
			if (definition || all?.includes(name)) offered.set(name, definition ?? {
				name,
				module: "",
				type: { kind: "unknown" }
			});
		}
		for (const [name, definition] of definitions) offered.set(name, definition);
		return offered;
	}
	resolve(module, name, depth = 0) {
		const { definitions, imports, stars } = this.syntaxOf(module);
		const definition = definitions.get(name);
		if (definition) return {
			module,
			definition
		};
		const imported = imports.get(name);
		if (depth > 8) return void 0;
		for (const { from, name: original } of imported ? [imported] : stars.map((from) => ({
			from,
			name
		}))) {
			const source = this.#imported(from, module);
			const found = source && this.resolve(source, original, depth + 1);
			if (found) return found;
		}
	}
	#imported(from, importer) {
		const name = resolveImport(from, importer);
		const isOwn = name.split(".")[0] === importer.name.split(".")[0];
		if (!this.#modules.has(name)) this.#modules.set(name, findModule(name, isOwn ? [importer.root, ...this.roots] : this.roots));
		return this.#modules.get(name);
	}
};
// src/targets/python/literals.ts
const SHORT = {
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t",
	"\\": "\\\\"
};
function writeScalar(scalar) {
	switch (scalar.kind) {
		case "integer": return scalar.digits;
		case "float":
			if (/^-?[NI]/.test(scalar.digits)) return `float("${scalar.digits.toLowerCase().replace("inity", "")}")`;
			return scalar.digits.replace("e+", "e");
		case "boolean": return scalar.value ? "True" : "False";
		case "nothing": return "None";
		case "bytes": return `b${quote(Buffer.from(scalar.hex, "hex").toString("latin1"), /[^ -~]|\\/gu)}`;
	}
}
function writeText(text) {
	return quote(text, /[\p{C}\\]|(?! )\p{Z}/gu);
}
function quote(text, unseen) {
	const mark = text.split("\"").length > text.split("'").length ? "'" : "\"";
	return `${mark}${text.replace(unseen, escapeChar).replaceAll(mark, `\\${mark}`)}${mark}`;
}
function escapeChar(char) {
	const hex = (char.codePointAt(0) ?? 0).toString(16);
	if (hex.length <= 2) return SHORT[char] ?? `\\x${hex.padStart(2, "0")}`;
	return hex.length <= 4 ? `\\u${hex.padStart(4, "0")}` : `\\U${hex.padStart(8, "0")}`;
}
// src/targets/python/names.ts
const KEYWORDS = require_shared_run.setOf(`False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`);
const CLASSES = new Map(Object.entries({
	decimal: "Decimal",
	fractions: "Fraction",
	pathlib: "Path PurePosixPath",
	uuid: "UUID",
	datetime: "date datetime timedelta timezone",
	collections: "OrderedDict Counter deque",
	"": "bytearray frozenset complex str repr int float bool list tuple dict sorted"
}).flatMap(([module, names]) => names.split(" ").map((name) => [name, module])));
const MODULES = require_shared_run.setOf(`asyncio base64 collections datetime decimal fractions functools io itertools json math operator os pathlib pytest
  random re string sys tempfile time uuid`);
const BUILT_IN_ERROR = /^(?:(?:Arithmetic|Assertion|Attribute|Connection|EOF|FileExists|FileNotFound|Import|Index|IsADirectory|Key|Lookup|Memory|ModuleNotFound|Name|NotImplemented|OS|Overflow|Permission|Recursion|Runtime|Syntax|Timeout|Type|Unicode(?:Decode|Encode)?|Value|ZeroDivision)Error|Exception|StopIteration|SystemExit)$/;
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
	tuple: "tuple"
};
function readChecks() {
	return require_shared_flags.readAsset("targets/python/assets/checks.py");
}
function ownNames() {
	const helpers = [...readChecks().matchAll(/^(?:def|class|import) (\w+)|^from \S+ import (.*)/gm)].flatMap(([, name, names]) => name ?? names?.split(", ") ?? []);
	const builtIns = require_shared_run.setOf("all any bool bytes callable dict float frozenset getattr int isinstance len list map max abs object range repr set str sum tuple type vars");
	return new Set([
		...helpers,
		...builtIns,
		...require_shared_run.setOf("sys Path partial around_all")
	]);
}
function reservedNames() {
	return new Set([
		...KEYWORDS,
		...ownNames(),
		...CLASSES.keys(),
		"l",
		"O",
		"I"
	]);
}
// src/targets/python/actions.ts
const INDENT = "    ";
const CALL = /^[\w.]+\(.*\)$/;
var ActionWriter = class {
	terms;
	api;
	constructor(terms, api) {
		this.terms = terms;
		this.api = api;
	}
	write(action, width) {
		const whole = this.#statement(action);
		if (require_program.termsOf(action).some(({ kind }) => kind === "code")) return [`${require_imports.flat(whole)}  # fmt: skip`];
		if (require_imports.widthOf(require_imports.flat(whole)) <= width) return [require_imports.flat(whole)];
		const before = [];
		this.terms.hoist = (value) => `_part_${before.push([`_part_${before.length + 1} = `, value])}`;
		const statement = this.#statement(action);
		this.terms.hoist = void 0;
		return [...before, statement].flatMap((doc) => layOutStatement(doc, width));
	}
	#statement(action) {
		switch (action.kind) {
			case "let": {
				const value = this.#awaited(action.value);
				return [action.used ? `${action.name} = ` : "_ = ", action.copied ? require_imports.call("as_it_is_now", [value]) : value];
			}
			case "set": return [`${require_imports.flat(this.#assignable(action.target))} = `, this.#awaited(action.value)];
			case "call": return this.#perform(action.call);
			case "expect":
				if (action.outcome.is === "succeeding") return this.#success(action, action.outcome);
				if (action.outcome.is === "failing") return this.#failure(action, action.outcome);
				return this.#assertion(action, action.outcome.negated);
		}
	}
	#assignable(target) {
		if (target.kind !== "field") return this.terms.write(target);
		return require_catalogue.declarationOf(target.of.type, this.api)?.kind === "shape" ? [this.terms.owner(target.of), `[${writeText(target.name)}]`] : this.terms.attribute(target.of, target.name);
	}
	#success(check, outcome) {
		const { subject } = check;
		const { orFalse, returned } = outcome;
		const treatment = require_success.treatmentOf(check, outcome);
		const isStatement = subject.kind === "code" && !CALL.test(subject.code);
		if (treatment === "run" || isStatement) return this.#perform(subject);
		const written = this.terms.write(subject);
		const value = treatment === "finish" ? require_imports.call("finished", [written]) : written;
		if (returned) return require_imports.call("assert_no_error", [value, ...returned === "errors" ? ["listed=True"] : []]);
		return orFalse ? value : require_imports.call("assert_succeeds", [value, ...require_success.givesState(subject) ? ["or_invalid=True"] : []]);
	}
	#perform(term) {
		if (term.kind !== "code") return term.kind === "call" ? this.#awaited(term) : ["_ = ", this.#awaited(term)];
		const code = this.terms.code(term.code, true);
		return CALL.test(code) && !code.startsWith("awaited(") ? `awaited(${code})` : code;
	}
	#awaited(term) {
		const written = this.terms.write(term);
		return term.kind === "call" && !term.callable.async && term.callable.kind !== "constructor" && term.type.kind === "unknown" || term.kind === "code" ? require_imports.call("awaited", [written]) : written;
	}
	#assertion(check, negated) {
		const [actual, matcher] = [this.terms.write(check.subject), this.#matcher(check)];
		return require_imports.call("assert_that", [actual, negated ? require_imports.call("is_not", [matcher]) : matcher]);
	}
	#matcher({ subject, outcome, declaration }) {
		const value = (term) => this.terms.write(term, true);
		switch (outcome.is) {
			case "equal":
			case "containing":
			case "starting":
			case "ending": {
				if ("truthy" in outcome) return "is_truthy()";
				const name = require_names.toIdentifier(require_standard_types.matcherFor(subject, outcome, this.api), "snake");
				return require_imports.call(name === "equals" && "byItems" in outcome ? "has_items" : name, [value(outcome.value)]);
			}
			case "close": return require_imports.call("close_to", [value(outcome.value), ...outcome.tolerance ? [value(outcome.tolerance)] : []]);
			case "ordered": return require_imports.call("compares", [`"${outcome.comparison}"`, this.terms.write(outcome.value)]);
			case "matching": return require_imports.call("matches", [writeText(outcome.pattern)]);
			case "empty": return "is_empty()";
			case "instance": return require_imports.call("instance_of", [this.#className(outcome.type, declaration, outcome.negated)]);
			default: return require_imports.call("equals", ["None"]);
		}
	}
	#className(type, declaration, negated) {
		if (declaration) return "kind" in declaration && declaration.kind === "shape" ? "dict" : this.terms.nameOf(declaration);
		const builtIn = BUILT_IN_ERROR.test(type) ? type : CLASS_OF_NOUN[require_vocabulary.TYPE_NOUNS.get(type) ?? ""];
		if (builtIn) return builtIn;
		if (negated) throw require_refusal.unknownType(type);
		return writeText(type === "IOError" ? "OSError" : type.replace(/^.*\./, ""));
	}
	#deferred(subject) {
		const terms = this.terms;
		if (subject.kind === "call") return require_imports.call("partial", [terms.callee(subject), ...terms.argumentsOf(subject)]);
		if (subject.kind === "field") return require_imports.call("partial", [
			"field_of",
			terms.write(subject.of),
			writeText(subject.name)
		]);
		if (subject.kind === "index") return require_imports.call("partial", [
			"operator.getitem",
			terms.write(subject.of),
			terms.write(subject.key)
		]);
		if (subject.kind === "length") return require_imports.call("partial", ["len", terms.write(subject.of)]);
		return ["lambda: ", terms.write(subject)];
	}
	#failure({ subject, declaration, cause }, { how, type = "Exception", message, fields }) {
		const terms = this.terms;
		const deferred = this.#deferred(subject);
		const said = message && (message.match === "matching" ? require_imports.call("matches", [writeText(message.pattern)]) : require_imports.call(message.match === "equal" ? "equals" : "contains", [terms.write(message.value)]));
		const kind = type === "Error" && !declaration ? "Exception" : this.#className(type, declaration);
		const why = cause && require_imports.call("caused_by", [
			writeText(cause.about.join("|")),
			`${cause.onlyDefaults ? "defaults" : "filled"}=${writeText(cause.filled.join("|"))}`,
			...cause.control ? [["control=", this.#deferred(cause.control)]] : [],
			...cause.control && cause.onlyClears ? ["only_clears=True"] : []
		]);
		return require_imports.call("assert_raises", [
			kind,
			deferred,
			...said ? [["message=", said]] : [],
			...why ? [["cause=", why]] : [],
			...how === "error" ? ["returned=True"] : [],
			...fields ? [["fields=", terms.write(require_program.mapOf(fields), true)]] : []
		]);
	}
};
function layOutStatement(statement, width) {
	const lines = require_imports.layOut(statement, width, INDENT);
	const [target, value] = Array.isArray(statement) ? statement : [];
	if (!(typeof target === "string" && target.endsWith(" = ") && value !== void 0) || lines.length > 1 || require_imports.widthOf(lines[0] ?? "") <= width || require_imports.widthOf("    " + require_imports.flat(value)) > width) return lines;
	return [
		`${target}(`,
		INDENT + require_imports.flat(value),
		")"
	];
}
// src/targets/python/terms.ts
var TermWriter = class {
	api;
	parse;
	imports;
	standard = new Set();
	awaitedIn = new Set();
	hoist;
	constructor(api, parse) {
		this.api = api;
		this.parse = parse;
		const own = ownNames();
		this.imports = new require_imports.Imports((name) => own.has(name) || /^(?:test|Test|pytest_|(?:setup|teardown)(?:_\w+)?$)/.test(name));
	}
	write(term, expected = false) {
		const inner = (part) => this.write(part, expected);
		switch (term.kind) {
			case "string": return this.#converted(term.value, term.type) ?? this.#member(term) ?? writeText(term.value);
			case "integer":
			case "float": return require_standard_types.standardTypeOf(term.type, this.api) === "Decimal" && this.#converted(term.digits, term.type) || writeScalar(term);
			case "template": return this.#template(term);
			case "list": return {
				open: "[",
				items: term.items.map(inner),
				close: "]"
			};
			case "tuple": return {
				open: "(",
				items: term.items.map(inner),
				close: ")",
				single: term.items.length === 1
			};
			case "set": return term.items.length === 0 ? "set()" : braces(term.items.map((item) => this.write(item)));
			case "map": return braces(term.entries.map(({ key, value }) => [
				this.write(key),
				": ",
				inner(value)
			]));
			case "struct": return this.#struct(term, expected);
			case "variant": return `${this.nameOf(term.declaration)}.${term.name}`;
			case "wrapped": throw new require_refusal.Refusal(`Python has no ${term.wrapper}.`);
			case "code": return this.code(term.code, false);
			case "local": return term.name;
			case "global": return this.nameOf(term.declaration);
			case "field": return this.isAttribute(term) ? this.attribute(term.of, term.name) : require_imports.call("field_of", [this.write(term.of), writeText(term.name)]);
			case "index": return [this.owner(term.of), `[${require_imports.flat(this.write(term.key))}]`];
			case "length": return require_imports.call(/^(?:string|bytes|map|set)$/.test(term.of.type.kind) ? "len" : "length_of", [this.write(term.of)]);
			case "call": {
				const made = require_imports.call(this.callee(term), this.argumentsOf(term));
				return term.callable.async ? require_imports.call("awaited", [made]) : made;
			}
			default: return writeScalar(term);
		}
	}
	nameOf({ module, name }) {
		if (module) return this.imports.use(module, name);
		if (CLASSES.get(name)) this.standard.add(`${CLASSES.get(name)}.${name}`);
		return name;
	}
	callee({ callable, receiver }) {
		const { name, module, owner = "", summary } = callable;
		if (receiver) return name === "__call__" ? this.owner(receiver) : this.attribute(receiver, name);
		if (callable.kind === "static") return `${this.nameOf({
			module,
			name: owner
		})}.${requireName(name)}`;
		if (!callable.missing) return this.nameOf(callable);
		if (module) this.awaitedIn.add(module);
		return require_imports.call("yet_to_come", [
			module,
			name,
			...summary ? [summary] : []
		].map(writeText));
	}
	argumentsOf({ args }) {
		return args.map(({ name, value }, index) => {
			if (!name && args.slice(0, index).some((earlier) => earlier.name)) throw new require_refusal.Refusal("An argument with no name cannot follow one with a name.");
			if (name && args.slice(0, index).some((earlier) => earlier.name === name)) throw new require_refusal.Refusal(`${name} is given twice.`);
			return name ? keyword(name, this.write(value)) : this.write(value);
		});
	}
	isAttribute(field) {
		return !(field.of.kind !== "global" && require_catalogue.declarationOf(field.of.type, this.api)?.kind === "shape") && require_catalogue.isDeclaredField(field, this.api);
	}
	attribute(of, name) {
		return [this.owner(of), `.${requireName(name)}`];
	}
	owner(term) {
		const written = this.write(term);
		if (term.kind === "integer" || term.kind === "float") return [
			"(",
			written,
			")"
		];
		return this.hoist && /[([]/.test(require_imports.flat(written)) ? this.hoist(written) : written;
	}
	code(code, mayBeStatement) {
		const root = this.parse(code);
		const [statement, another] = require_syntax.childrenOf(root);
		const [expression, second] = statement?.type === "expression_statement" ? require_syntax.childrenOf(statement) : [];
		const isAllowed = expression && !expression.type.endsWith("assignment") || mayBeStatement && /^(?:expression|import|import_from|assert|delete)_statement$/.test(statement?.type ?? "");
		if (root.hasError || another || !isAllowed || root.descendantsOfType(["comment", "yield"]).length > 0) throw new require_refusal.Refusal(`\`${code}\` is not one Python expression.`, "Check its brackets and quotes, and leave out comments.");
		for (const node of root.descendantsOfType("identifier")) {
			const isRoot = node?.parent?.type === "attribute" && node.parent.startIndex === node.startIndex;
			if (node && (node.parent?.type !== "attribute" || isRoot)) this.#importNamed(node.text, isRoot);
		}
		if (expression?.type === "await") return `awaited(${code.replace(/^await\s*/, "")})`;
		const isTight = /^(?:identifier|attribute|call|subscript|string|list|dictionary|set|tuple|parenthesized_expression)$|comprehension$/.test(expression?.type ?? "");
		return mayBeStatement || isTight && !second ? code : `(${code})`;
	}
	#importNamed(name, isRoot) {
		const declaration = require_signatures.definitionsIn(this.api).find((entry) => entry.name === name);
		if (declaration) {
			if (this.nameOf(declaration) !== name) throw require_refusal.nameInUse(name);
		} else if (isRoot && MODULES.has(name)) this.standard.add(name);
		else if (CLASSES.has(name)) this.nameOf({
			module: "",
			name
		});
	}
	#converted(text, type) {
		const name = require_standard_types.standardTypeOf(type, this.api, text);
		if (!name || !CLASSES.has(name)) return void 0;
		const maker = this.nameOf({
			module: "",
			name
		});
		if (name === "Decimal" && /^(?:0|-?[1-9]\d*)$/.test(text)) return require_imports.call(maker, [text]);
		return name.startsWith("date") ? require_imports.call(`${maker}.fromisoformat`, [writeText(text.replace(/Z$/, "+00:00"))]) : require_imports.call(maker, [writeText(text)]);
	}
	#member({ type, value }) {
		const declaration = require_catalogue.declarationOf(type, this.api);
		return declaration?.kind === "enum" ? require_imports.call("member_of", [this.nameOf(declaration), writeText(value)]) : void 0;
	}
	#template({ parts, bare, type }) {
		const written = parts.map((part) => typeof part === "string" ? writeText(part) : require_imports.call("variable", [writeText(part.variable)]));
		const text = written.length === 1 ? written : require_imports.call("joined", written);
		const kind = bare ? require_catalogue.shapeOf(type, this.api).kind : "string";
		if (kind === "boolean") {
			this.standard.add("json");
			return require_imports.call("json.loads", [[text, ".lower()"]]);
		}
		if (kind === "integer" || kind === "float") return require_imports.call(kind === "integer" ? "int" : "float", [text]);
		return kind === "bytes" ? [text, ".encode()"] : text;
	}
	#struct({ declaration, fields }, expected) {
		if (declaration.kind === "shape") {
			const entries = braces(fields.map(({ name, value }) => [
				writeText(name),
				": ",
				this.write(value, expected)
			]));
			return expected ? require_imports.call("has_entries", [entries]) : entries;
		}
		const items = fields.map(({ name, value }) => keyword(name, this.write(value, expected)));
		const name = this.nameOf(declaration);
		if (expected) return require_imports.call("has_fields", [name, ...items]);
		const parameters = declaration.methods.find(({ kind }) => kind === "constructor")?.parameters;
		const given = new Set(fields.map((field) => field.name));
		return parameters?.filter((p) => given.has(p.name) && p.only !== "positional").length === given.size && parameters.every((p) => p.optional || p.rest || given.has(p.name)) ? require_imports.call(name, items) : require_imports.call("with_fields", [name, ...items]);
	}
};
function braces(items) {
	return {
		open: "{",
		items,
		close: "}"
	};
}
function keyword(name, value) {
	return isName(name) ? [`${name}=`, value] : ["**", braces([[
		writeText(name),
		": ",
		value
	]])];
}
function isName(name) {
	return /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(name) && !KEYWORDS.has(name);
}
function requireName(name) {
	if (isName(name)) return name;
	throw new require_refusal.Refusal(`"${name}" is not a name in Python.`);
}
// src/targets/python/emit.ts
const WIDTH = 88;
const STANDARD = `contextlib functools importlib inspect itertools math numbers operator os re sys collections.abc.Callable
  collections.abc.Collection collections.abc.Iterator collections.abc.Mapping collections.abc.MappingView decimal.Decimal
  functools.partial pathlib.Path typing.Any typing.NamedTuple`.split(/\s+/);
function emitPython(suite, context) {
	const terms = new TermWriter(context.api, context.parse);
	const actions = new ActionWriter(terms, context.api);
	const block = (steps, depth) => {
		const write = (step) => require_refusal.duringStep(step, () => step.actions.flatMap((action) => actions.write(action, WIDTH - depth * 4)));
		const written = steps.map((step) => [...commentsOf(step), ...write(step)]);
		const isIdle = steps.length > 0 && steps.at(-1)?.actions.length === 0;
		return require_source_text.indentLines([...require_source_text.paragraphs(written), ...isIdle ? ["return"] : []], INDENT.repeat(depth));
	};
	const writeTest = (test) => [
		...commentsOf(test),
		`def test_${test.id}() -> None:`,
		...test.cleanup.length === 0 ? block(test.steps, 1) : [
			`${INDENT}try:`,
			...block(test.steps, 2),
			`${INDENT}finally:`,
			...block(test.cleanup, 2)
		]
	];
	const definitions = [writeHooks(suite, block), ...suite.tests.map(writeTest)].filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
	const code = withoutProse(definitions.join("\n"));
	const helpers = require_source_text.pickBlocks(readChecks().replace(/\n{3,}/g, "\n\n"), code, useOf);
	const opening = writeOpening(terms, `${code}\n${withoutProse(helpers.join("\n"))}`, context);
	return `${[
		[
			...commentsOf(suite),
			"",
			...opening
		].join("\n"),
		...definitions,
		...helpers
	].join("\n\n\n")}\n`;
}
function commentsOf({ comments }) {
	return comments.map((comment) => `# ${comment}`);
}
function withoutProse(code) {
	return code.replace(/""".*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|#.*/g, "\"\"");
}
function useOf(block) {
	const name = /^(?:def|class) (\w+)/m.exec(block)?.[1];
	return name ? new RegExp(`(?<![\\w.])${name}\\b(?!=)`) : void 0;
}
function writeHooks({ beforeAll, afterAll }, block) {
	if (beforeAll.length + afterAll.length === 0) return [];
	const shared = beforeAll.flatMap(({ actions }) => actions.flatMap((action) => action.kind === "let" ? [`${INDENT}global ${action.name}`] : []));
	return [
		"@pytest.fixture(scope=\"module\", autouse=True)",
		"def around_all() -> Iterator[None]:",
		...require_source_text.paragraphs([
			shared,
			block(beforeAll, 1),
			[`${INDENT}yield`],
			block(afterAll, 1)
		])
	];
}
function writeOpening(terms, code, { folder, rootOf }) {
	const modules = terms.imports.byModule();
	const setUp = [...new Set([...modules.map(([module]) => module), ...terms.awaitedIn].flatMap((module) => rootOf(module) ?? []))].flatMap((root) => {
		const path = (0, node_path.relative)(folder, root).split(node_path.sep).join("/");
		const place = `Path(__file__).parent${path && ` / ${writeText(path)}`}`;
		return require_imports.layOut(require_imports.call("sys.path.insert", ["0", `str(${place})`]), WIDTH, INDENT);
	});
	const used = `${code}\n${withoutProse(setUp.join("\n"))}`;
	const isUsed = (entry) => new RegExp(`(?<![\\w.])${entry.includes(".") ? `${entry.replace(/^.*\./, "")}\\b` : `${entry}\\.`}`).test(used);
	const standard = [...new Set([...STANDARD.filter(isUsed), ...terms.standard])].filter((entry) => entry !== "pytest").sort();
	const fromStandard = new Map();
	for (const [, module = "", name = ""] of standard.flatMap((entry) => [...entry.matchAll(/^(.*)\.(\w+)$/g)])) fromStandard.set(module, [...fromStandard.get(module) ?? [], {
		module,
		name,
		as: name
	}]);
	const sources = modules.flatMap(writeFrom);
	const pytest = isUsed("pytest") ? ["import pytest"] : [];
	return require_source_text.paragraphs([
		[...standard.filter((entry) => !entry.includes(".")).map((module) => `import ${module}`), ...[...fromStandard].flatMap(writeFrom)],
		pytest,
		setUp,
		sources.length > 0 ? ["# isort: off", ...sources] : []
	]);
}
function writeFrom([module, names]) {
	const rank = ({ name }) => `${name.length > 1 && name === name.toUpperCase() ? 0 : /^[A-Z]/.test(name) ? 1 : 2}${name.toLowerCase()}`;
	const items = names.toSorted((a, b) => rank(a) < rank(b) ? -1 : 1).map(({ name, as }) => name === as ? name : `${name} as ${as}`);
	const line = `from ${module} import ${items.join(", ")}`;
	return line.length <= WIDTH ? [line] : require_imports.layOut([`from ${module} import `, {
		open: "(",
		items,
		close: ")"
	}], 0, INDENT);
}
// src/targets/python/compiler.ts
const IMPORTABLE = /^[\p{L}_][\p{L}\p{N}_.]*$/u;
const IGNORED = ["**/{node_modules,site-packages,venv,env,build,dist,migrations,__pycache__}/**", "**/{test_*,*_test,conftest,setup,__main__,noxfile}.py"];
const pythonCompiler = {
	dialect: {
		reserved: reservedNames(),
		casing: "snake",
		typed: false,
		runsHooksOnce: true,
		builtIns: new Set(CLASSES.keys())
	},
	async open({ spec, artifactPath }, context) {
		const parse = await require_syntax.loadParser("python");
		const { own, installed } = findSources(spec, require_interpreter.projectOf((0, node_path.dirname)(spec.path), context.projectRoot), context);
		const unimportable = own.find(({ name }) => !IMPORTABLE.test(name));
		if (unimportable && spec.frontmatter.sources) throw new require_shared_flags.HaikuError("spec", `Python cannot import ${(0, node_path.basename)(unimportable.file)}.`, { hint: "Rename it, using only letters, digits and underscores." });
		const modules = own.filter(({ name }) => IMPORTABLE.test(name));
		const roots = new Map(modules.map(({ name, root }) => [name.split(".")[0] ?? "", root]));
		const gather = (all) => gatherApi(all, [...new Set(roots.values())], parse);
		const api = withSubmodules([...modules, ...installed], spec, gather);
		const rootOf = (module) => roots.get(module.split(".")[0] ?? "") ?? findModule(module, [...roots.values()])?.root;
		return {
			api,
			emit: (suite) => emitPython(suite, {
				api,
				parse,
				rootOf,
				folder: (0, node_path.dirname)(artifactPath)
			})
		};
	}
};
const filesIn = (folder) => require_sources.findSourceFiles(folder, "**/*.py", IGNORED);
const defines = (file) => [...(0, node_fs.readFileSync)(file, "utf8").matchAll(/^(?:(?:async )?def |class |(?=[A-Z_]+ *[:=]))(\w+)/gm)].map(([, name = ""]) => name);
function withSubmodules(modules, spec, gather) {
	const api = gather(modules);
	const known = new Set(require_signatures.definitionsIn(api).map(({ name }) => name));
	const used = spec.text.match(/\w+(?=\()|(?<=[Cc]all(?:ing)? )\w+|(?<=[a-z] )[A-Z]\w+/g);
	const lacking = new Set(used?.filter((name) => !known.has(name)));
	if (!spec.frontmatter.sources || lacking.size === 0) return api;
	const below = modules.filter(({ file }) => (0, node_path.basename)(file) === "__init__.py").flatMap(({ file, root }) => filesIn((0, node_path.dirname)(file)).map((inner) => moduleUnder(root, inner))).filter(({ name, file }) => !/\.(?:_|tests?\b)/.test(name) && defines(file).some((one) => lacking.has(one)));
	if (below.length === 0) return api;
	const more = require_signatures.definitionsIn(gather(below)).filter(({ name }) => !known.has(name));
	return require_signatures.toApi([...require_signatures.definitionsIn(api), ...more], api.home);
}
function findSources(spec, project, context) {
	const { sources } = spec.frontmatter;
	if (!sources) return {
		own: require_imports.chooseSources(spec, filesIn(project), defines).map((file) => moduleOfFile(file, project, (0, node_path.dirname)(spec.path))),
		installed: []
	};
	const [own, installed] = [[], []];
	const { env } = context.options;
	for (const entry of sources) {
		const paths = require_sources.expandToFiles(entry, spec, context, filesIn);
		const name = entry.replace(/(?:\/__init__)?\.py$/, "").replaceAll("/", ".");
		const local = findModule(name, [
			(0, node_path.dirname)(spec.path),
			project,
			(0, node_path.join)(project, "src")
		].filter(node_fs.existsSync));
		const found = (paths.length === 0 && local ? [local.file] : paths).filter((file) => /\.pyi?$/.test(file)).map((file) => moduleOfFile(file, project, (0, node_path.dirname)(spec.path)));
		for (const module of found) (/(?:site|dist)-packages$/.test(module.root) ? installed : own).push(module);
		if (found.length > 0) continue;
		const python = require_interpreter.findPython((0, node_path.dirname)(spec.path), env);
		const path = require_interpreter.importPathOf(python, env);
		const direct = findModule(name, path);
		const modules = direct ? [direct] : modulesOfDistribution(entry, path).flatMap((provided) => findModule(provided, path) ?? []);
		const hint = `Give a .py file, a folder, or a package that is installed in ${python}.`;
		if (modules.length === 0) throw require_sources.missingSource(entry, spec, context, hint);
		installed.push(...modules);
	}
	return {
		own,
		installed
	};
}
exports.pythonCompiler = pythonCompiler;
