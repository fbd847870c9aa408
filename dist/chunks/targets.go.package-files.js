"use strict";
const require_shared_run = require("./shared.run.js");
const require_signatures = require("./engine.backend.signatures.js");
const require_sources = require("./engine.backend.sources.js");
const require_usage = require("./engine.backend.typed.usage.js");
const require_syntax = require("./engine.backend.syntax.js");
const require_module = require("./targets.go.module.js");
const require_runner_process = require("./engine.backend.runner-process.js");
const require_rounds = require("./engine.backend.typed.rounds.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
// src/targets/go/read-types.ts
const BASIC = {
	string: { kind: "string" },
	bool: { kind: "boolean" },
	rune: { kind: "char" },
	error: { kind: "error" },
	any: { kind: "unknown" },
	complex64: { kind: "unknown" },
	complex128: { kind: "unknown" },
	float32: { kind: "float" },
	float64: { kind: "float" },
	byte: {
		kind: "integer",
		unsigned: true
	},
	uintptr: {
		kind: "integer",
		unsigned: true
	}
};
for (const bits of [
	"",
	"8",
	"16",
	"32",
	"64"
]) {
	BASIC[`int${bits}`] = { kind: "integer" };
	BASIC[`uint${bits}`] = {
		kind: "integer",
		unsigned: true
	};
}
function readType(node, scope) {
	if (!node) return require_signatures.UNKNOWN;
	const text = node.descendantsOfType("type_identifier").some((name) => scope.typeParameters.has(name?.text ?? "")) ? void 0 : spell(node, scope);
	return {
		...text === "*big.Int" ? {
			kind: "integer",
			big: true
		} : shapeOf(node, scope),
		text
	};
}
function joinResults(results) {
	const last = results.at(-1);
	const [first] = results;
	if (!last || !first) return { kind: "void" };
	const rest = results.slice(0, -1);
	if (last.kind === "error") return {
		kind: "result",
		of: joinValues(rest)
	};
	if (rest.length > 0 && /^\*\w+\.\w*Error$/.test(last.text ?? "")) return {
		kind: "result",
		of: joinValues(rest),
		error: last
	};
	return results.length === 2 && last.text === "bool" ? {
		kind: "optional",
		of: first
	} : joinValues(results);
}
function splitResults(type) {
	if (type.kind === "result") return [...splitResults(type.of), type.error ?? {
		kind: "error",
		text: "error"
	}];
	if (type.kind === "optional") return [type.of, {
		kind: "boolean",
		text: "bool"
	}];
	if (type.kind === "tuple") return type.items;
	return type.kind === "void" ? [] : [type];
}
function joinValues(values) {
	return values.length > 1 ? {
		kind: "tuple",
		items: [...values]
	} : values[0] ?? { kind: "void" };
}
function shapeOf(node, scope) {
	const part = (field) => readType(require_syntax.fieldOf(node, field), scope);
	switch (node.type) {
		case "type_identifier": return scope.typeParameters.has(node.text) ? require_signatures.UNKNOWN : BASIC[node.text] ?? {
			kind: "named",
			name: node.text,
			module: scope.module
		};
		case "qualified_type": {
			const { isRead, module } = scope.imported(require_syntax.textOf(node, "package"));
			return isRead ? {
				kind: "named",
				name: require_syntax.textOf(node, "name"),
				module
			} : require_signatures.UNKNOWN;
		}
		case "generic_type": return part("type");
		case "parenthesized_type": return readType(require_syntax.childrenOf(node)[0], scope);
		case "pointer_type": return {
			kind: "reference",
			of: readType(require_syntax.childrenOf(node)[0], scope),
			mutable: true
		};
		case "slice_type":
		case "array_type": {
			const item = part("element");
			return item.text === "byte" ? { kind: "bytes" } : {
				kind: "list",
				item
			};
		}
		case "map_type": return {
			kind: "map",
			key: part("key"),
			value: part("value")
		};
		case "function_type": return { kind: "function" };
		default: return require_signatures.UNKNOWN;
	}
}
function spell(node, scope) {
	if (node.type === "qualified_type") return `${scope.imported(require_syntax.textOf(node, "package")).module}.${require_syntax.fieldOf(node, "name")?.text}`;
	if (node.type === "type_identifier" || node.type === "identifier" && node.parent?.type === "array_type") return BASIC[node.text] ? node.text : `${scope.module}.${node.text}`;
	let text = "";
	let end = node.startIndex;
	for (const child of require_syntax.childrenOf(node)) {
		text += node.text.slice(end - node.startIndex, child.startIndex - node.startIndex) + spell(child, scope);
		end = child.endIndex;
	}
	return (text + node.text.slice(end - node.startIndex)).replace(/\/\/.*/g, "").replace(/\s+/g, " ");
}
// src/targets/go/package-names.ts
const STANDARD = `bufio bytes cmp context errors fmt io maps math os path reflect regexp runtime slices sort strconv
  strings sync testing time unicode container/list crypto/md5 crypto/sha256 encoding/base64 encoding/binary encoding/hex
  encoding/json io/fs math/big math/rand net net/http net/http/httptest net/netip net/url path/filepath runtime/debug
  sync/atomic unicode/utf8`.split(/\s+/);
var PackageNames = class {
	names = new Map();
	taken = new Set();
	nameOf(path, declared = guessPackageName(path)) {
		const name = this.names.get(path) ?? require_usage.claimName(declared, this.taken);
		this.names.set(path, name);
		return name;
	}
	pathOf(name) {
		return [...this.names].find(([, candidate]) => candidate === name)?.[0] ?? STANDARD.find((path) => guessPackageName(path) === name);
	}
};
function guessPackageName(path) {
	const name = (path.replace(/[/.]v\d+$/, "").split("/").at(-1) ?? "").replace(/^go-|[-.]go$/g, "").replace(/\W/g, "");
	return /^[A-Za-z]/.test(name) ? name : `spec${name}`;
}
function isExported(name) {
	return /^\p{Lu}/u.test(name);
}
// src/targets/go/package-files.ts
function readPackage(folder, path = require_module.importPathOf(folder) ?? "") {
	const files = readGoFiles(folder, (name) => !name.endsWith("_test.go"));
	const name = packageClauseOf(files[0]?.text ?? "");
	return name ? {
		folder,
		path,
		name,
		files
	} : void 0;
}
function testPackageName(folder) {
	const [first] = readGoFiles(folder, (name) => name.endsWith("_test.go"));
	return packageClauseOf(first?.text ?? "");
}
async function packagesInSources(spec, context) {
	const packages = new Map();
	const add = (found, file) => {
		if (!found) return false;
		const known = packages.get(found.folder) ?? {
			...found,
			chosen: new Set()
		};
		if (file) known.chosen?.add(file);
		else known.chosen = void 0;
		packages.set(found.folder, known);
		return true;
	};
	for (const entry of spec.frontmatter.sources ?? []) {
		const isTree = entry.endsWith("/...");
		if (require_sources.expandSource(isTree ? entry.slice(0, -4) : entry, spec, context).flatMap((path) => {
			if (!(0, node_fs.statSync)(path).isDirectory()) return path.endsWith(".go") && add(readPackage((0, node_path.dirname)(path)), path);
			return !isTree && add(readPackage(path)) || packagesUnder(path).map((found) => add(found));
		}).includes(true) || add(await findImported(entry, (0, node_path.dirname)(spec.path), context))) continue;
		throw require_sources.missingSource(entry, spec, context, "Name a Go file or folder, or the import path of a package in go.mod.");
	}
	return [...packages.values()];
}
function packagesNear(spec, own, module) {
	const fold = (name) => name.replaceAll("_", "").toLowerCase();
	const words = new Set((spec.text.match(/[\p{L}\p{N}_]+/gu) ?? []).flatMap((word) => [fold(word), `new${fold(word)}`]));
	const isMentioned = ({ text }) => [...text.matchAll(/^(?:func|type|var|const) (\p{Lu}[\p{L}\p{N}_]*)/gmu)].some(([, name]) => words.has(fold(name ?? "")));
	const others = packagesUnder(module.folder).filter(({ folder, name, path }) => folder !== own?.folder && name !== "main" && `${path}/`.startsWith(`${module.path}/`));
	const mentioned = others.filter(({ files }) => files.some(isMentioned));
	if (own) return [own, ...mentioned];
	return others.length <= FEW_PACKAGES ? others : mentioned;
}
const FEW_PACKAGES = 10;
const OTHER_SYSTEMS = /_(?:windows|plan9|js|wasm|wasip1|aix|solaris|illumos|android|ios|zos|\w+bsd)(?:_\w+)?\.go$/;
function packagesUnder(folder) {
	const folders = require_shared_run.globSync("**/*.go", {
		cwd: folder,
		absolute: true,
		ignore: [
			"**/vendor/**",
			"**/testdata/**",
			"**/node_modules/**",
			"**/_*/**"
		]
	}).map((path) => (0, node_path.dirname)(path));
	return [...new Set(folders)].sort().flatMap((path) => readPackage(path) ?? []);
}
async function findImported(path, cwd, context) {
	if (!/^\w[\w./~-]*$/.test(path) || (0, node_path.basename)(path).endsWith(".go")) return void 0;
	let folder = "";
	const onLine = (line, _, stream) => {
		if (stream === "stdout") folder = line;
	};
	await require_runner_process.runRunner({
		command: "go",
		args: [
			"list",
			"-find",
			"-f",
			"{{.Dir}}",
			path
		],
		cwd,
		allowMs: require_rounds.BUILD_MS,
		missingHint: require_module.INSTALL_HINT,
		onLine
	}, context);
	return folder ? readPackage(folder, path) : void 0;
}
function readGoFiles(folder, wanted) {
	return (0, node_fs.readdirSync)(folder).filter((name) => /^[^._].*\.go$/.test(name) && wanted(name) && !OTHER_SYSTEMS.test(name)).sort().map((name) => ({
		path: (0, node_path.join)(folder, name),
		text: (0, node_fs.readFileSync)((0, node_path.join)(folder, name), "utf8")
	})).filter(({ text }) => !/^\/\/(?:go:build| \+build) (?:ignore|tools)\b/m.test(text));
}
function packageClauseOf(text) {
	return /^\s*package\s+([\p{L}\p{N}_]+)/u.exec(text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, ""))?.[1];
}
// src/targets/go/read-declarations.ts
function readDeclarations(root, scope) {
	const typeSpecs = require_syntax.childrenOf(root, "type_declaration").flatMap((node) => require_syntax.childrenOf(node, "type_spec", "type_alias"));
	return {
		callables: require_syntax.childrenOf(root, "function_declaration", "method_declaration").map((node) => readCallable(node, scope)),
		types: typeSpecs.map((node) => readTypeSpec(node, scope)),
		constants: require_syntax.childrenOf(root, "const_declaration", "var_declaration").flatMap((node) => readConstants(node, scope))
	};
}
function readCallable(node, outer, ofInterface) {
	const receiver = require_syntax.fieldOf(require_syntax.childrenOf(require_syntax.fieldOf(node, "receiver"))[0], "type");
	const [owner = ofInterface, ...ownersParameters] = receiverWords(node);
	const own = typeParametersOf(node);
	const scope = {
		...outer,
		typeParameters: new Set([
			...outer.typeParameters,
			...ownersParameters,
			...own.keys()
		])
	};
	const parameters = readParameters(require_syntax.fieldOf(node, "parameters"), scope);
	const takesContext = parameters[0]?.type.text === "context.Context";
	const result = require_syntax.fieldOf(node, "result");
	const results = result?.type === "parameter_list" ? readParameters(result, scope).map(({ type }) => type) : result && [readType(result, scope)];
	const name = require_syntax.textOf(node, "name");
	const mentioned = require_syntax.fieldOf(node, "parameters")?.text.match(/\w+/g) ?? [];
	return {
		name,
		module: scope.module,
		kind: owner ? "method" : "function",
		owner,
		receiver: receiver && (receiver.type === "pointer_type" ? "mutable" : "value"),
		parameters: parameters.slice(takesContext ? 1 : 0),
		returns: joinResults(results ?? []),
		takesContext,
		access: mentioned.some((word) => own.has(word)) ? void 0 : instantiate(name, own),
		summary: require_syntax.summaryAbove(node)
	};
}
function readParameters(list, scope) {
	return require_syntax.childrenOf(list).flatMap((node, index) => {
		const type = readType(require_syntax.fieldOf(node, "type"), scope);
		const rest = node.type === "variadic_parameter_declaration" ? {
			rest: "positional",
			optional: true
		} : {};
		const names = namesOf(node);
		return (names.length > 0 ? names : [`arg${index + 1}`]).map((name) => ({
			name,
			type,
			...rest
		}));
	});
}
function readTypeSpec(node, outer) {
	const name = require_syntax.textOf(node, "name");
	const parameters = typeParametersOf(node);
	const scope = {
		...outer,
		typeParameters: new Set(parameters.keys())
	};
	const body = require_syntax.fieldOf(node, "type");
	const common = {
		name,
		module: scope.module,
		access: instantiate(name, parameters),
		fields: [],
		methods: []
	};
	const baseName = (base) => /(\w+)(?:\[.*)?$/.exec(base.text)?.[1] ?? "";
	if (body?.type === "interface_type") {
		const methods = require_syntax.childrenOf(body, "method_elem").map((method) => readCallable(method, scope, name));
		return {
			...common,
			kind: "shape",
			methods,
			bases: require_syntax.childrenOf(body, "type_elem").map(baseName)
		};
	}
	if (body?.type !== "struct_type") {
		const underlying = readType(body, scope);
		const bases = node.type === "type_alias" && underlying.kind === "named" ? [underlying.name] : void 0;
		return {
			...common,
			kind: "alias",
			underlying,
			bases
		};
	}
	const bases = [];
	const fields = require_syntax.childrenOf(require_syntax.childrenOf(body)[0], "field_declaration").flatMap((field) => {
		const typeNode = require_syntax.fieldOf(field, "type");
		const type = readType(typeNode, scope);
		if (namesOf(field).length > 0 || !typeNode) return namesOf(field).map((name) => ({
			name,
			type,
			optional: true
		}));
		bases.push(baseName(typeNode));
		const embedded = field.text.startsWith("*") ? {
			kind: "reference",
			of: type,
			text: `*${type.text}`
		} : type;
		return [{
			name: baseName(typeNode),
			type: embedded,
			optional: true
		}];
	});
	return {
		...common,
		kind: "struct",
		fields,
		bases
	};
}
function readConstants(declaration, scope) {
	const specs = [declaration, ...require_syntax.childrenOf(declaration, "var_spec_list")].flatMap((node) => require_syntax.childrenOf(node, "const_spec", "var_spec"));
	let type = require_signatures.UNKNOWN;
	return specs.flatMap((spec) => {
		const [value] = require_syntax.childrenOf(require_syntax.fieldOf(spec, "value"));
		if (require_syntax.fieldOf(spec, "type")) type = readType(require_syntax.fieldOf(spec, "type"), scope);
		else if (value) type = typeOfValue(value, scope);
		return namesOf(spec).map((name) => {
			const isSentinel = /^[Ee]rr\p{Lu}/u.test(name) && type.kind === "unknown";
			return {
				name,
				module: scope.module,
				type: isSentinel ? {
					kind: "error",
					text: "error"
				} : type
			};
		});
	});
}
function typeOfValue(value, scope) {
	if (value.type === "composite_literal") return readType(require_syntax.fieldOf(value, "type"), scope);
	if (/^(?:errors\.New|fmt\.Errorf)\(/.test(value.text)) return {
		kind: "error",
		text: "error"
	};
	if (value.type.endsWith("string_literal")) return { kind: "string" };
	return require_signatures.UNKNOWN;
}
function receiverWords(node) {
	return require_syntax.fieldOf(require_syntax.childrenOf(require_syntax.fieldOf(node, "receiver"))[0], "type")?.text.match(/[\p{L}\p{N}_]+/gu) ?? [];
}
function namesIn(node) {
	return node.childrenForFieldName("name").flatMap((name) => name?.isNamed ? name : []);
}
const namesOf = (node) => namesIn(node).map(({ text }) => text);
function typeParametersOf(node) {
	const declarations = require_syntax.childrenOf(require_syntax.fieldOf(node, "type_parameters"));
	return new Map(declarations.flatMap((one) => namesOf(one).map((name) => [name, require_syntax.textOf(one, "type")])));
}
function instantiate(name, parameters) {
	const constraints = [...parameters.values()];
	return constraints.length > 0 && constraints.every((text) => /^(?:any|comparable|interface\{\})$/.test(text)) ? `${name}[${constraints.map(() => "any").join(", ")}]` : void 0;
}
Object.defineProperty(exports, "PackageNames", {
	enumerable: true,
	get: function() {
		return PackageNames;
	}
});
Object.defineProperty(exports, "guessPackageName", {
	enumerable: true,
	get: function() {
		return guessPackageName;
	}
});
Object.defineProperty(exports, "isExported", {
	enumerable: true,
	get: function() {
		return isExported;
	}
});
Object.defineProperty(exports, "joinResults", {
	enumerable: true,
	get: function() {
		return joinResults;
	}
});
Object.defineProperty(exports, "namesIn", {
	enumerable: true,
	get: function() {
		return namesIn;
	}
});
Object.defineProperty(exports, "packagesInSources", {
	enumerable: true,
	get: function() {
		return packagesInSources;
	}
});
Object.defineProperty(exports, "packagesNear", {
	enumerable: true,
	get: function() {
		return packagesNear;
	}
});
Object.defineProperty(exports, "readDeclarations", {
	enumerable: true,
	get: function() {
		return readDeclarations;
	}
});
Object.defineProperty(exports, "readPackage", {
	enumerable: true,
	get: function() {
		return readPackage;
	}
});
Object.defineProperty(exports, "readType", {
	enumerable: true,
	get: function() {
		return readType;
	}
});
Object.defineProperty(exports, "receiverWords", {
	enumerable: true,
	get: function() {
		return receiverWords;
	}
});
Object.defineProperty(exports, "splitResults", {
	enumerable: true,
	get: function() {
		return splitResults;
	}
});
Object.defineProperty(exports, "testPackageName", {
	enumerable: true,
	get: function() {
		return testPackageName;
	}
});
