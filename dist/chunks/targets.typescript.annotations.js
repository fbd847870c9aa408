"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_names = require("./engine.backend.ground.names.js");
const require_signatures = require("./engine.backend.signatures.js");
const require_lib$1 = require("./npm.babel.parser.index.js");
const require_sources = require("./engine.backend.sources.js");
const require_manifest = require("./targets.typescript.manifest.js");
// src/targets/typescript/syntax.ts
var import_lib = require_lib$1.require_lib();
const STATEMENT_START = /^(?=(?:export|import|async|function|class|const|let|var|enum|interface|type|module|exports)\b)/m;
var SourceFile = class {
	isTyped;
	text;
	statements;
	constructor(path, text) {
		this.isTyped = /\.[cm]?tsx?$/.test(path);
		const whole = tryParse(text);
		this.text = whole ? text : salvage(text);
		this.statements = whole ?? tryParse(this.text) ?? [];
	}
	textOf(node) {
		return this.text.slice(node?.start ?? 0, node?.end ?? 0);
	}
};
function nameOf(node) {
	const join = (owner, member) => nameOf(owner) && nameOf(member) && `${nameOf(owner)}.${nameOf(member)}`;
	if (node?.type === "Identifier") return node.name;
	if (node?.type === "ThisExpression") return "this";
	if (node?.type === "StringLiteral" || node?.type === "NumericLiteral") return String(node.value);
	if (node?.type === "TSQualifiedName") return join(node.left, node.right);
	return node?.type === "MemberExpression" && !node.computed ? join(node.object, node.property) : "";
}
function keyOf({ key, computed }) {
	return computed ? `[${nameOf(key)}]` : nameOf(key);
}
function walk(node, visit) {
	for (const [key, value] of Object.entries(node)) for (const child of Array.isArray(value) ? value : [value]) {
		if (typeof child?.type !== "string") continue;
		visit(child, node, key);
		walk(child, visit);
	}
}
function tryParse(text) {
	for (const dialect of [
		["typescript"],
		["typescript", "jsx"],
		["flow", "jsx"]
	]) {
		const plugins = [
			...dialect,
			"decorators-legacy",
			"decoratorAutoAccessors"
		];
		try {
			return (0, import_lib.parse)(text, {
				sourceType: "unambiguous",
				errorRecovery: true,
				plugins
			}).program.body;
		} catch (error) {
			if (!(error instanceof SyntaxError)) throw error;
		}
	}
}
function salvage(text) {
	const mend = (statement) => [statement, `${statement.split("\n", 1)[0]}\n}\n`].find(tryParse) ?? "";
	return text.split(STATEMENT_START).map(mend).join("");
}
// src/targets/typescript/annotations.ts
const PLAIN = new Map([
	["string", { kind: "string" }],
	["number", {
		kind: "float",
		text: "number"
	}],
	["bigint", {
		kind: "integer",
		big: true
	}],
	["boolean", { kind: "boolean" }],
	["Uint8Array", { kind: "bytes" }],
	["Buffer", { kind: "bytes" }],
	["object", {
		kind: "map",
		key: { kind: "string" },
		value: require_signatures.UNKNOWN
	}],
	...[
		"void",
		"null",
		"undefined",
		"never"
	].map((name) => [name, { kind: "void" }])
]);
const TYPE_OF_LITERAL = {
	StringLiteral: "string",
	NumericLiteral: "number",
	BooleanLiteral: "boolean",
	ObjectExpression: "object"
};
const ASYNC_ITEMS = "AsyncIterable";
function readType(node) {
	switch (node?.type) {
		case "TSTypeAnnotation":
		case "TSParenthesizedType": return readType(node.typeAnnotation);
		case "TSTypeOperator": return node.operator === "readonly" ? readType(node.typeAnnotation) : require_signatures.UNKNOWN;
		case "TSUnionType": return require_signatures.unionOf(node.types.map(readType));
		case "TSArrayType": return {
			kind: "list",
			item: readType(node.elementType)
		};
		case "TSTupleType": return {
			kind: "tuple",
			items: node.elementTypes.map(readType)
		};
		case "TSTypeLiteral":
		case "TSMappedType": return byName("object");
		case "TSFunctionType": return { kind: "function" };
		case "TSTypePredicate": return node.asserts ? require_signatures.UNKNOWN : { kind: "boolean" };
		case "TSTypeReference": return byName(nameOf(node.typeName), node.typeParameters?.params.map(readType));
		case "TSLiteralType":
			if (node.literal.type === "StringLiteral") return {
				kind: "choice",
				values: [String(node.literal.extra?.raw).slice(1, -1)]
			};
			if (node.literal.type === "TemplateLiteral") return { kind: "string" };
			return byName(node.literal.type === "BooleanLiteral" ? "boolean" : "number");
		default: return byName(/^TS(\w+)Keyword$/.exec(node?.type ?? "")?.[1]?.toLowerCase() ?? "unknown");
	}
}
function inferType(value) {
	if (value?.type === "NewExpression") return byName(nameOf(value.callee) || "unknown");
	if (value?.type === "ArrayExpression") return {
		kind: "list",
		item: require_signatures.UNKNOWN
	};
	return byName(TYPE_OF_LITERAL[value?.type ?? ""] ?? "unknown");
}
function readFields(members) {
	return members.filter((member) => member.type === "TSPropertySignature").map((member) => ({
		name: keyOf(member),
		type: readType(member.typeAnnotation),
		optional: member.optional === true
	}));
}
function byName(dotted, [first = require_signatures.UNKNOWN, second = require_signatures.UNKNOWN] = []) {
	const name = dotted.replace(/^.*\./, "");
	if (/^(?:(?:Readonly)?Array|Iterable|IterableIterator|ArrayLike|Generator)$/.test(name)) return {
		kind: "list",
		item: first
	};
	if (/^Async(?:Generator|Iterable|IterableIterator)$/.test(name)) return {
		kind: "list",
		item: first,
		text: ASYNC_ITEMS
	};
	if (/^(?:Readonly)?Set$/.test(name)) return {
		kind: "set",
		item: first
	};
	if (/^(?:(?:Readonly)?Map|Record)$/.test(name)) return {
		kind: "map",
		key: first,
		value: second,
		text: name
	};
	if (/^(?:Readonly|Required|Awaited|NonNullable|Promise|PromiseLike)$/.test(name)) return first;
	return PLAIN.get(name) ?? (/^(?:any|unknown|symbol|Partial|Pick|Omit|ReturnType|[A-Z])$/.test(name) ? require_signatures.UNKNOWN : {
		kind: "named",
		name
	});
}
// src/targets/typescript/declarations.ts
function readDefinition(node, name, file, statement = node) {
	const type = {
		name,
		module: "",
		fields: [],
		methods: []
	};
	const shape = (members, bases = []) => {
		const methods = members.filter((member) => member.type === "TSMethodSignature").map((method) => readFunction(method, keyOf(method), file, method, name));
		return {
			...type,
			kind: "shape",
			fields: readFields(members),
			methods,
			bases
		};
	};
	switch (node.type) {
		case "ClassDeclaration":
		case "ClassExpression": return readClass(node, name, file);
		case "TSEnumDeclaration": return {
			...type,
			kind: "enum",
			variants: node.members.map(({ id }) => ({ name: nameOf(id) }))
		};
		case "TSInterfaceDeclaration": return shape(node.body.body, node.extends?.map(({ expression }) => nameOf(expression)));
		case "TSTypeAliasDeclaration":
			if (node.typeAnnotation.type === "TSMappedType") return shape([]);
			if (node.typeAnnotation.type === "TSTypeLiteral") return shape(node.typeAnnotation.members);
			return {
				...type,
				kind: "alias",
				underlying: readType(node.typeAnnotation)
			};
		default: return isFunction(node) ? readFunction(node, name, file, statement) : {
			name,
			module: "",
			type: inferType(node)
		};
	}
}
function isFunction(node) {
	return /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression|(?:Object|Class)Method|TSDeclare(?:Function|Method)|TSFunctionType)$/.test(node?.type ?? "");
}
function readFunction(node, name, file, statement, owner) {
	const [written, annotation] = "params" in node ? [node.params, node.returnType] : [node.parameters, node.typeAnnotation];
	const parameters = written.filter((one) => nameOf(one) !== "this").map((one, index) => readParameter(one, index, file));
	if (!file.isTyped && "body" in node && /\barguments\b/.test(file.textOf(node.body))) parameters.push({
		name: "arguments",
		type: require_signatures.UNKNOWN,
		rest: "positional"
	});
	if (parameters[0] && /^(?:async\s+)?[^\s(<]+\s*=>/.test(file.textOf(node))) delete parameters[0].optional;
	const returned = file.textOf(annotation);
	const isAsync = "async" in node && node.async === true;
	let returns = node.type === "TSFunctionType" && annotationOf(node)?.type === "TSTypePredicate" ? require_signatures.UNKNOWN : readType(annotation);
	if (owner && /^:\s*this$/.test(returned)) returns = {
		kind: "named",
		name: owner
	};
	if (!annotation && "generator" in node && node.generator) returns = {
		kind: "list",
		item: require_signatures.UNKNOWN,
		...isAsync && { text: "AsyncIterable" }
	};
	return {
		kind: owner ? "method" : "function",
		name,
		module: "",
		owner,
		parameters,
		returns,
		async: isAsync || /\bPromise/.test(returned),
		summary: /\p{L}.*/u.exec(file.textOf(statement.leadingComments?.at(-1)))?.[0],
		...!file.isTyped && { lenient: true }
	};
}
function readParameter(node, index, file) {
	if (node.type === "TSParameterProperty") return readParameter(node.parameter, index, file);
	const [pattern, fallback] = node.type === "AssignmentPattern" ? [node.left, node.right] : [node];
	const annotation = annotationOf(pattern);
	const type = annotation ? readType(annotation) : inferType(fallback);
	if (pattern.type === "RestElement") return {
		name: file.textOf(pattern.argument),
		type: type.kind === "list" ? type.item : require_signatures.UNKNOWN,
		rest: "positional"
	};
	const optional = fallback !== void 0 || "optional" in pattern && pattern.optional === true;
	const declared = annotation?.type === "TSTypeLiteral" ? readFields(annotation.members) : [];
	const unpacked = (pattern.type === "ObjectPattern" ? pattern.properties : []).filter((part) => part.type === "ObjectProperty").map((part) => ({
		name: nameOf(part.key),
		type: require_signatures.UNKNOWN,
		optional: optional || file.textOf(part).includes("=")
	}));
	const fields = declared.length > 0 ? declared : unpacked;
	return {
		name: pattern.type === "ObjectPattern" ? "options" : nameOf(pattern) || `argument${index + 1}`,
		type,
		optional,
		...fields.length > 0 && { fields }
	};
}
function annotationOf(node) {
	return "typeAnnotation" in node && node.typeAnnotation?.type === "TSTypeAnnotation" ? node.typeAnnotation.typeAnnotation : void 0;
}
function readClass(node, name, file) {
	const [fields, methods] = [[], []];
	for (const member of node.body.body) {
		if (!("key" in member) || "computed" in member && member.computed) continue;
		const own = nameOf(member.key);
		const role = "kind" in member ? member.kind : "property";
		const isHidden = "accessibility" in member && member.accessibility !== "public";
		if (!/^[\p{L}_$]/u.test(own) || isHidden || role === "set") continue;
		const value = "value" in member ? member.value : member;
		if (role === "get" || !isFunction(value)) {
			const annotation = "returnType" in member ? member.returnType : annotationOf(member);
			fields.push({
				name: own,
				type: annotation ? readType(annotation) : inferType(value),
				optional: true
			});
			continue;
		}
		const method = readFunction(value, own, file, value, name);
		if (member.static) method.kind = "static";
		if (role === "constructor") {
			method.kind = "constructor";
			fields.push(...propertiesSetIn(value, file));
		}
		methods.push(method);
	}
	return {
		kind: "class",
		name,
		module: "",
		fields,
		methods,
		bases: node.superClass ? [file.textOf(node.superClass).replace(/^.*\./, "")] : []
	};
}
function propertiesSetIn(initialiser, file) {
	const fields = [];
	walk(initialiser, (node) => {
		if (node.type === "TSParameterProperty" && (node.accessibility ?? "public") === "public") fields.push(readParameter(node, fields.length, file));
		if (node.type !== "AssignmentExpression" || node.operator !== "=") return;
		const name = /^this\.([\w$]+)$/.exec(nameOf(node.left))?.[1];
		if (name) fields.push({
			name,
			type: inferType(node.right),
			optional: true
		});
	});
	return fields;
}
function readModule(file) {
	const reader = new ModuleReader(file);
	for (const statement of file.statements) reader.read(statement);
	reader.syntax.isCommonJs ||= !file.statements.some(({ type }) => /^(?:TS|TSNamespace)?(?:Import|Export)/.test(type));
	return reader.syntax;
}
function requiredBy(node) {
	const [call, name] = node?.type === "MemberExpression" && !node.computed ? [node.object, nameOf(node.property)] : [node, "="];
	const [from] = call?.type === "CallExpression" && nameOf(call.callee) === "require" ? call.arguments : [];
	return from?.type === "StringLiteral" ? {
		from: from.value,
		name
	} : void 0;
}
function ownNameOf(node) {
	return "id" in node ? nameOf(node.id) : "";
}
var ModuleReader = class {
	file;
	syntax = {
		locals: new Map(),
		imports: new Map(),
		exports: new Map(),
		stars: [],
		isCommonJs: false
	};
	#objects = new Map();
	constructor(file) {
		this.file = file;
	}
	read(node, statement = node) {
		const { imports, stars } = this.syntax;
		switch (node.type) {
			case "VariableDeclaration": return node.declarations.flatMap((declarator) => this.#readVariable(declarator, statement));
			case "FunctionDeclaration":
			case "TSDeclareFunction":
			case "ClassDeclaration":
			case "TSEnumDeclaration":
			case "TSInterfaceDeclaration":
			case "TSTypeAliasDeclaration": return [this.#define(node, ownNameOf(node), statement)];
			case "ExpressionStatement": return this.read(node.expression);
			case "ImportDeclaration":
				for (const specifier of node.specifiers) {
					const name = specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : "default";
					if (specifier.type !== "ImportNamespaceSpecifier") imports.set(specifier.local.name, {
						from: node.source.value,
						name
					});
				}
				break;
			case "TSImportEqualsDeclaration":
				if (node.moduleReference.type === "TSExternalModuleReference") imports.set(node.id.name, {
					from: node.moduleReference.expression.value,
					name: "="
				});
				break;
			case "ExportNamedDeclaration":
			case "ExportDefaultDeclaration":
				this.#readExport(node);
				break;
			case "ExportAllDeclaration":
				stars.push(node.source.value);
				break;
			case "TSExportAssignment":
				this.syntax.isCommonJs = true;
				this.#exportValue("=", node.expression);
				break;
			case "TSModuleDeclaration":
				this.#readNamespace(node);
				break;
			case "AssignmentExpression":
				this.#readAssignment(node);
				break;
			case "CallExpression": {
				const from = nameOf(node.callee).endsWith("__exportStar") && requiredBy(node.arguments[0])?.from;
				if (from) stars.push(from);
			}
		}
		return [];
	}
	#define(node, name, statement = node) {
		const known = this.syntax.locals.get(name) ?? [];
		if (!(node.type === "FunctionDeclaration" && known.some((entry) => "returns" in entry))) this.syntax.locals.set(name, [...known, readDefinition(node, name, this.file, statement)]);
		return name;
	}
	#readNamespace({ id, body }) {
		if (!(id.type === "StringLiteral" || this.file.text.includes(`export = ${nameOf(id)}`)) || body?.type !== "TSModuleBlock") return;
		for (const name of body.body.flatMap((inner) => this.read(inner))) this.syntax.exports.set(name, { name });
	}
	#readVariable({ id, init }, statement) {
		const { imports, locals } = this.syntax;
		let value = init;
		while (value?.type === "TSAsExpression" || value?.type === "TSSatisfiesExpression") value = value.expression;
		const required = requiredBy(value);
		for (const part of required && id.type === "ObjectPattern" ? id.properties : []) if (part.type === "ObjectProperty") imports.set(nameOf(part.value), {
			...required,
			name: nameOf(part.key)
		});
		if (id.type !== "Identifier") return [];
		const { name } = id;
		const annotation = annotationOf(id);
		const source = value ?? annotation;
		if (value?.type === "ObjectExpression") this.#objects.set(name, value);
		if (required || value?.type === "Identifier") imports.set(name, required ?? { name: nameOf(value) });
		else if (source && (!annotation || source.type.includes("Function"))) this.#define(source, name, value ? statement : source);
		else locals.set(name, [{
			name,
			module: "",
			type: readType(annotation)
		}]);
		return [name];
	}
	#readExport(node) {
		const { exports } = this.syntax;
		if (node.type === "ExportDefaultDeclaration") {
			const [name] = ownNameOf(node.declaration) ? this.read(node.declaration, node) : [];
			if (name) exports.set("default", { name });
			else this.#exportValue("default", node.declaration, node);
			return;
		}
		for (const name of node.declaration ? this.read(node.declaration, node) : []) exports.set(name, { name });
		for (const specifier of node.specifiers) {
			const name = nameOf(specifier.exported);
			if (specifier.type === "ExportSpecifier") exports.set(name, {
				from: node.source?.value,
				name: nameOf(specifier.local)
			});
			else exports.set(name, { name: this.#define(specifier, name) });
		}
	}
	#readAssignment({ left, operator, right }) {
		let value = right;
		while (value.type === "AssignmentExpression") value = value.right;
		if (right.type === "AssignmentExpression") this.#readAssignment(right);
		if (operator !== "=" || this.file.textOf(value) === "void 0") return;
		const whole = this.syntax.exports.get("=")?.name;
		const [, owner, name] = /^(module\.exports|[\w$]+)(?:\.([\w$]+))?$/.exec(nameOf(left)) ?? [];
		if ((owner === "module.exports" || name && (owner === "exports" || owner === whole)) && name !== "__esModule") this.#exportValue(name ?? "=", value);
	}
	#exportValue(exported, value, statement = value) {
		const { exports, locals, stars } = this.syntax;
		const required = requiredBy(value);
		const object = value.type === "ObjectExpression" ? value : this.#objects.get(nameOf(value));
		if (exported === "=" && object) {
			for (const entry of object.properties) this.#exportEntry(entry);
			return;
		}
		if (exported === "=" && required?.from && required.name === "=") stars.push(required.from);
		if (required || value.type === "Identifier") exports.set(exported, required ?? { name: nameOf(value) });
		else {
			const ownName = value.type === "ObjectMethod" ? exported : ownNameOf(value);
			const name = `${exported} ${ownName}`;
			locals.set(name, [readDefinition(value, ownName, this.file, statement)]);
			exports.set(exported, { name });
		}
	}
	#exportEntry(entry) {
		if (entry.type === "SpreadElement") {
			const from = (requiredBy(entry.argument) ?? this.syntax.imports.get(nameOf(entry.argument)))?.from;
			if (from) this.syntax.stars.push(from);
		} else if (!entry.computed) this.#exportValue(nameOf(entry.key), entry.type === "ObjectProperty" ? entry.value : entry);
	}
};
// src/targets/typescript/resolve.ts
const ENDINGS = [
	".ts",
	".tsx",
	".d.ts",
	".js",
	".mjs",
	".cjs",
	".jsx"
];
function sourceOfFile(path) {
	const script = path.replace(/\.d\.([cm]?)ts$/, ".$1js");
	const declarations = script.replace(/\.([cm]?)js$/, ".d.$1ts");
	return {
		module: require_sources.isFile(script) ? script : path,
		declared: require_sources.isFile(declarations) ? declarations : path
	};
}
function findRelative(specifier, importer) {
	if (!specifier.startsWith(".")) return void 0;
	const stem = (0, node_path.resolve)((0, node_path.dirname)(importer), specifier);
	return [
		...[".$1ts", ".d.$1ts"].map((ending) => stem.replace(/\.([cm]?)[jt]s$/, ending)),
		stem,
		...[stem, (0, node_path.join)(stem, "index")].flatMap((base) => ENDINGS.map((ending) => base + ending))
	].find(require_sources.isFile);
}
function findPackage(specifier, folder) {
	const [, name = "", subpath = ""] = /^((?:@[^/]+\/)?[^/.][^/]*)(\/.*)?$/.exec(specifier) ?? [];
	const installed = (wanted) => require_sources.foldersUpFrom(folder).map((above) => (0, node_path.join)(above, "node_modules", wanted)).find(node_fs.existsSync);
	const home = name && installed(name);
	if (!home) return void 0;
	const { exports, main, types, typings, type } = require_manifest.readManifest(home);
	const entry = typeof exports === "object" && Object.keys(exports ?? {}).some((key) => key.startsWith(".")) ? exports[`.${subpath}`] : exports;
	const fallback = subpath ? `.${subpath}` : main ?? "index";
	const within = (root, path) => root && path ? findRelative(`./${path}`, (0, node_path.join)(root, "package.json")) : void 0;
	const script = pick(entry, [
		"import",
		"node",
		"default"
	]) ?? pick(entry, [
		"require",
		"node",
		"default"
	]) ?? fallback;
	const own = within(home, pick(entry, [
		"types",
		"import",
		"node",
		"default"
	])) ?? within(home, subpath ? void 0 : types ?? typings) ?? within(home, script);
	const declared = (own?.endsWith("ts") ? void 0 : within(installed(`@types/${name.replace(/^@/, "").replace("/", "__")}`), subpath ? fallback : "index")) ?? own;
	const isModule = script.endsWith(".mjs") || type === "module" && !script.endsWith(".cjs") || pick(entry, ["import", "node"]) !== void 0;
	const canRequire = !entry || pick(entry, [
		"require",
		"node",
		"default"
	]) !== void 0;
	return declared ? {
		module: specifier,
		declared,
		package: {
			isModule,
			canRequire
		}
	} : void 0;
}
function pick(entry, conditions, isNested = false) {
	if (typeof entry === "string") return isNested || conditions.includes("default") ? entry : void 0;
	for (const [condition, inner] of Object.entries(typeof entry === "object" ? entry ?? {} : {})) {
		const found = conditions.includes(condition) || Array.isArray(entry) ? pick(inner, condition === "import" ? [...conditions, "default"] : conditions, condition === "import") : void 0;
		if (found) return found;
	}
}
// src/targets/typescript/api.ts
const MAX_HOPS = 12;
var ApiReader = class {
	#modules = new Map();
	syntaxOf(file) {
		const syntax = this.#modules.get(file) ?? readModule(new SourceFile(file, (0, node_fs.readFileSync)(file, "utf8")));
		this.#modules.set(file, syntax);
		return syntax;
	}
	gather(sources) {
		const all = [];
		const seen = new Map();
		const add = (definition, module, name, access) => {
			if (seen.get(definition)?.includes(name)) return;
			seen.set(definition, [...seen.get(definition) ?? [], name]);
			all.push(require_signatures.exportAs(definition, name, {
				module,
				access
			}));
		};
		for (const { module, declared } of sources) {
			const exported = [...this.#namesExportedBy(declared, new Set())].sort((a, b) => Number(isNameless(a)) - Number(isNameless(b)));
			if (exported.every((name) => isNameless(name) && this.#resolve(declared, name, 0).length === 0)) add({
				name: "",
				module,
				type: { kind: "unknown" }
			}, module, nameAfter(module), exported[0] ?? "=");
			for (const name of exported) {
				const definitions = this.#resolve(declared, name, 0);
				if (definitions.length === 0 && !isNameless(name)) definitions.push({
					name,
					module,
					type: { kind: "unknown" }
				});
				for (const definition of definitions) if (!isNameless(name)) add(definition, module, name);
				else for (const alias of [definition.name, nameAfter(module)]) if (alias && !exported.includes(alias)) add(definition, module, alias, name);
			}
		}
		for (const [file, { imports }] of this.#modules) for (const name of this.#modules.size < 200 ? imports.keys() : []) if (/^\p{Lu}/u.test(name)) this.#follow(file, { name }, 10);
		for (const [file, { locals, exports }] of this.#modules) for (const definition of [...locals.values()].flat()) {
			if (!("fields" in definition) || seen.has(definition) || all.some(({ name }) => name === definition.name)) continue;
			const exportedAs = [...exports].find(([, reference]) => reference.name === definition.name)?.[0];
			add(definition, exportedAs !== void 0 && !file.includes("node_modules") ? sourceOfFile(file).module : "", definition.name, exportedAs);
		}
		return require_signatures.toApi(all, sources[0]?.module);
	}
	#namesExportedBy(file, visited) {
		if (visited.has(file)) return new Set();
		visited.add(file);
		const { exports, stars } = this.syntaxOf(file);
		const passedOn = stars.flatMap((star) => findRelative(star, file) ?? []).flatMap((source) => [...this.#namesExportedBy(source, visited)]);
		return new Set([...exports.keys(), ...passedOn.filter((name) => !isNameless(name))]);
	}
	#resolve(file, exported, hops) {
		const { exports, stars } = this.syntaxOf(file);
		const reference = exports.get(exported) ?? (exported === "default" ? exports.get("=") : void 0);
		for (const candidate of reference ? [reference] : stars.map((from) => ({
			from,
			name: exported
		}))) {
			const found = this.#follow(file, candidate, hops);
			if (found.length > 0) return [...found];
		}
		return [];
	}
	#follow(file, { from, name }, hops) {
		if (hops > MAX_HOPS) return [];
		if (from) {
			const source = findRelative(from, file);
			return source && !source.endsWith(".json") ? this.#resolve(source, name, hops + 1) : [];
		}
		const { locals, imports } = this.syntaxOf(file);
		const imported = imports.get(name);
		return locals.get(name) ?? (imported ? this.#follow(file, imported, hops + 1) : []);
	}
};
function isNameless(exported) {
	return exported === "default" || exported === "=";
}
function nameAfter(module) {
	const stem = (0, node_path.basename)(module).replace(/\.[cm]?[jt]sx?$/, "");
	return require_names.toIdentifier((stem === "index" ? (0, node_path.basename)((0, node_path.dirname)(module)) : stem).replace(/\W+/g, "-"), "camel");
}
Object.defineProperty(exports, "ASYNC_ITEMS", {
	enumerable: true,
	get: function() {
		return ASYNC_ITEMS;
	}
});
Object.defineProperty(exports, "ApiReader", {
	enumerable: true,
	get: function() {
		return ApiReader;
	}
});
Object.defineProperty(exports, "findPackage", {
	enumerable: true,
	get: function() {
		return findPackage;
	}
});
Object.defineProperty(exports, "findRelative", {
	enumerable: true,
	get: function() {
		return findRelative;
	}
});
Object.defineProperty(exports, "nameAfter", {
	enumerable: true,
	get: function() {
		return nameAfter;
	}
});
Object.defineProperty(exports, "sourceOfFile", {
	enumerable: true,
	get: function() {
		return sourceOfFile;
	}
});
Object.defineProperty(exports, "walk", {
	enumerable: true,
	get: function() {
		return walk;
	}
});
