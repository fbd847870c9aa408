"use strict";
let node_path = require("node:path");
const require_syntax = require("./engine.backend.syntax.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_source_text = require("./engine.backend.typed.source-text.js");
const require_usage = require("./engine.backend.typed.usage.js");
const require_test_body = require("./engine.backend.typed.test-body.js");
const require_signatures = require("./engine.backend.signatures.js");
const require_refusal = require("./engine.backend.refusal.js");
const require_success = require("./engine.backend.success.js");
const require_vocabulary = require("./grammar.backend.vocabulary.js");
const require_read_declarations = require("./targets.go.package-files.js");
const require_module = require("./targets.go.module.js");
let node_fs = require("node:fs");
// src/targets/go/body.ts
const DECLARATION = /^(\t*)((?:[\p{L}\p{N}_]+, )*[\p{L}\p{N}_]+) := (.*)$/u;
var Body = class extends require_test_body.TestBody {
	file;
	emitPart;
	locals = new Map();
	errorName;
	constructor(file, test, emitPart) {
		super(test, new Set(file.taken));
		this.file = file;
		this.emitPart = emitPart;
	}
	check(method, ...args) {
		return `${this.file.check}.${method}(${args.join(", ")})`;
	}
	underlyingOf(type) {
		const plain = require_usage.withoutReferences(type);
		return require_signatures.findDeclaration(plain, this.file.api)?.underlying ?? plain;
	}
	get err() {
		this.errorName ??= this.fresh("err");
		return this.errorName;
	}
	hold(code, stem) {
		if (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(code) && !["true", "false"].includes(code)) return code;
		const name = this.fresh(stem);
		this.add(`${name} := ${code}`);
		return name;
	}
};
function tidyDeclarations(lines) {
	const readers = lines.map((line) => require_source_text.withoutTexts(line.replace(DECLARATION, "$3").replace(/^\t*[\p{L}\p{N}_]+ = /u, "")));
	const declared = new Set();
	return lines.map((line, index) => {
		const [, indent, list, value] = DECLARATION.exec(line) ?? [];
		if (!list) return line;
		const mentions = (name, texts) => new RegExp(`(?<![\\p{L}\\p{N}_.])${name}(?![\\p{L}\\p{N}_])`, "u").test(texts.slice(index + 1).join("\n"));
		const isOnlySet = (name) => !mentions(name, readers) && mentions(name, lines.map(require_source_text.withoutTexts));
		const names = list.split(", ").map((name) => mentions(name, readers) || isOnlySet(name) ? name : "_");
		const isNew = names.some((name) => name !== "_" && !declared.has(indent + name));
		for (const name of names) declared.add(indent + name);
		const keepers = names.filter((name) => name !== "_" && isOnlySet(name)).map((name) => `\n${indent}_ = ${name}`);
		return `${indent}${names.join(", ")} ${isNew ? ":=" : "="} ${value}${keepers.join("")}`;
	});
}
// src/targets/go/emit-literal.ts
const INT64_LIMIT = 2n ** 63n;
const DEFAULT_TYPES = [
	"int",
	"float64",
	"string",
	"bool"
];
function quote(text, mark = "\"") {
	const hex = (code, width) => code.toString(16).padStart(width, "0");
	return require_source_text.quoteText(text, mark, (code) => code > 65535 ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`);
}
function emitLiteral(term, wanted, body) {
	const { imports, api } = body.file;
	if (term.kind === "nothing") return zeroOf(wanted, body);
	if (wanted.kind === "reference" && wanted.of.text !== void 0) {
		const { code } = emitTypedLiteral(term, wanted.of, body);
		return `&${code.endsWith("}") ? code : body.hold(code, "value")}`;
	}
	const shape = require_signatures.findDeclaration(wanted, api)?.underlying ?? wanted;
	switch (term.kind) {
		case "boolean": return String(term.value);
		case "integer": return emitInteger(term.digits, shape, body);
		case "float": return emitFloat(term.digits, wanted, body);
		case "bytes": return fromText(`"${require_source_text.escapeBytes(term.hex)}"`, shape.kind === "string" || shape.text === "io.Reader" ? shape : BYTES, body);
		case "string":
			if (shape.kind === "char" && [...term.value].length === 1) return quote(term.value, "'");
			return fromText(quote(term.value), shape, body);
		case "template": return emitTemplate(term, wanted, body);
		case "list":
		case "tuple":
		case "set":
		case "map": return emitCollection(term, wanted.text && shape.kind !== "unknown" ? wanted : inferType(term, body), body);
		case "struct": {
			const typeOf = (name) => term.declaration.fields.find((one) => one.name === name)?.type;
			const fields = term.fields.map(({ name, value }) => `${name}: ${body.emitPart(value, typeOf(name))}`);
			const isNamed = wanted.kind === "named" && wanted.name === term.declaration.name && wanted.text;
			const literal = `${isNamed ? imports.spell(isNamed) : imports.nameOf(term.declaration)}{${fields.join(", ")}}`;
			return (require_signatures.findDeclaration(wanted, api)?.kind === "shape" || wanted.kind === "error") && term.declaration.methods.some(({ receiver }) => receiver === "mutable") || wanted.kind === "reference" ? `&${literal}` : literal;
		}
		case "variant": return imports.nameOf({
			module: term.declaration.module,
			name: term.name
		});
		case "wrapped": return body.emitPart(term.value, term.wrapper === "Err" ? { kind: "error" } : wanted);
		default: return body.emitPart(term, wanted);
	}
}
function emitTypedLiteral(term, given, body) {
	const alias = given.text ? void 0 : require_signatures.findDeclaration(given, body.file.api);
	const wanted = alias ? {
		...given,
		text: `${alias.module}.${alias.name}`
	} : given;
	const isInterface = wanted.kind === "unknown" || require_signatures.findDeclaration(wanted, body.file.api)?.kind === "shape";
	const code = emitLiteral(term, term.kind === "struct" ? require_signatures.UNKNOWN : wanted, body);
	if (term.kind === "struct") return {
		code,
		type: inferType(term, body)
	};
	if (!wanted.text || isInterface && wanted.text !== "time.Duration") return {
		code: code === "nil" ? `${body.file.any}(nil)` : code,
		type: wanted.text ? wanted : inferType(term, body)
	};
	const isConstant = /^(?:["'\d-]|true$|false$|nil$)/.test(code);
	const isDefault = DEFAULT_TYPES.includes(wanted.text) && inferType(term, body).text === wanted.text;
	if (!isConstant || isDefault) return {
		code,
		type: wanted
	};
	const type = body.file.imports.spell(wanted.text);
	return {
		code: `${/^\*|^func/.test(type) ? `(${type})` : type}(${code})`,
		type: wanted
	};
}
const BYTES = {
	kind: "bytes",
	text: "[]byte"
};
function inferType(term, body) {
	const anything = {
		kind: "unknown",
		text: body.file.any
	};
	const common = (terms) => {
		const telling = terms.filter((item) => !("items" in item) || item.items.length > 0);
		const types = (terms.every((item) => "items" in item) ? telling : terms).map((item) => inferType(item, body));
		const texts = new Set(types.map(({ text }) => text));
		if (texts.size === 2 && texts.has("int") && texts.has("float64")) return {
			kind: "float",
			text: "float64"
		};
		return texts.size === 1 && types[0]?.text ? types[0] : anything;
	};
	switch (term.kind) {
		case "integer": return isInt64(term.digits) ? {
			kind: "integer",
			text: "int"
		} : anything;
		case "float": return {
			kind: "float",
			text: "float64"
		};
		case "string":
		case "template": return {
			kind: "string",
			text: "string"
		};
		case "boolean": return {
			kind: "boolean",
			text: "bool"
		};
		case "bytes": return BYTES;
		case "list":
		case "tuple":
		case "set": {
			const item = common(term.items);
			return {
				kind: "list",
				item,
				text: `[]${item.text}`
			};
		}
		case "map": {
			const key = term.entries.length > 0 ? common(term.entries.map((one) => one.key)) : {
				kind: "string",
				text: "string"
			};
			const value = common(term.entries.map((one) => one.value));
			return {
				kind: "map",
				key,
				value,
				text: `map[${key.text}]${value.text}`
			};
		}
		case "struct":
		case "variant": {
			const { name, module, access } = term.declaration;
			return {
				kind: "named",
				name,
				module,
				text: `${module}.${access ?? name}`
			};
		}
		case "local": return body.locals.get(term.name)?.codes.length === 1 ? body.locals.get(term.name)?.type ?? anything : anything;
		default: return require_usage.isLiteral(term) || !term.type.text ? anything : term.type;
	}
}
function emitCollection(term, type, body) {
	const shape = require_signatures.findDeclaration(type, body.file.api)?.underlying ?? type;
	const element = (item, wanted) => {
		const code = body.emitPart(item, wanted);
		const spelled = wanted.text && body.file.imports.spell(wanted.text).replace(/^\*/, "&");
		return spelled && code.startsWith(`${spelled}{`) && require_usage.isLiteral(item) ? code.slice(spelled.length) : code;
	};
	let items;
	if (term.kind === "map") {
		const { key, value } = shape.kind === "map" ? shape : {
			key: require_signatures.UNKNOWN,
			value: require_signatures.UNKNOWN
		};
		items = term.entries.map((entry) => `${element(entry.key, key)}: ${element(entry.value, value)}`);
	} else if (shape.kind === "map") items = term.items.map((item) => `${element(item, shape.key)}: ${shape.value.kind === "boolean" ? "true" : "{}"}`);
	else items = term.items.map((item) => element(item, shape.kind === "bytes" ? { kind: "integer" } : require_usage.itemType(shape)));
	return `${body.file.imports.spell(type.text ?? "")}{${items.join(", ")}}`;
}
function emitInteger(digits, wanted, body) {
	if (wanted.kind === "integer" && wanted.big) return body.check("bigInt", `"${digits}"`);
	if (wanted.kind !== "unknown" || isInt64(digits)) return digits;
	return BigInt(digits) > 0n && BigInt(digits) < 2n * INT64_LIMIT ? `uint64(${digits})` : body.check("bigInt", `"${digits}"`);
}
function emitFloat(digits, wanted, body) {
	const special = {
		NaN: "NaN()",
		Infinity: "Inf(1)",
		"-Infinity": "Inf(-1)"
	}[digits];
	const call = Object.is(Number(digits), -0) ? "Copysign(0, -1)" : special;
	if (!call) return digits.toLowerCase();
	const code = `${body.file.imports.use("math")}.${call}`;
	return wanted.text && wanted.text !== "float64" && wanted.kind !== "unknown" ? `${body.file.imports.spell(wanted.text ?? "")}(${code})` : code;
}
function fromText(code, wanted, body) {
	const { imports } = body.file;
	if (wanted.kind === "bytes") return `${imports.spell(wanted.text ?? "[]byte")}([]byte(${code}))`.replace(/^\[\]byte\((.*)\)$/, "$1");
	if (wanted.text === "[]rune") return `[]rune(${code})`;
	if (wanted.text === "byte" && /^"[ -~]"$/.test(code)) return quote(code.charAt(1), "'");
	if (wanted.kind === "error") return `${imports.use("errors")}.New(${code})`;
	if (wanted.kind === "integer" && wanted.big) return body.check("bigInt", code);
	if (wanted.text === "time.Duration") return body.check("duration", code);
	if (wanted.text === "time.Time") return body.check("instant", code);
	return /^io\.(?:Reader|ReadSeeker|RuneReader)$/.test(wanted.text ?? "") ? `${imports.use("strings")}.NewReader(${code})` : code;
}
function emitTemplate(term, wanted, body) {
	const { imports, api } = body.file;
	const parts = term.parts.map((part) => typeof part === "string" ? quote(part) : body.check("env", quote(part.variable)));
	const text = parts.length === 1 ? parts[0] ?? "" : `${imports.use("strings")}.Join([]string{${parts.join(", ")}}, "")`;
	const shape = require_signatures.findDeclaration(wanted, api)?.underlying ?? wanted;
	if (shape.kind === "string" && shape !== wanted) return `${imports.spell(wanted.text ?? "string")}(${text})`;
	const scanned = {
		integer: "int",
		float: "float64",
		boolean: "bool"
	}[shape.kind];
	if (!term.bare || !scanned || shape.kind === "integer" && shape.big) return fromText(text, shape, body);
	const name = body.fresh("value");
	body.add(`var ${name} ${imports.spell(wanted.text ?? scanned)}`, body.check("scan", text, `&${name}`));
	return name;
}
function zeroOf(wanted, body) {
	const declaration = require_signatures.findDeclaration(wanted, body.file.api);
	const shape = declaration?.underlying ?? wanted;
	if ((declaration?.kind === "struct" || wanted.text === "time.Time" || /^\[\w/.test(shape.text ?? "")) && wanted.text) return `${body.file.imports.spell(wanted.text)}{}`;
	if (shape.kind === "void") throw new require_refusal.Refusal("This gives no value to look at.");
	if (shape.kind === "integer" && shape.big) return "nil";
	if ([
		"integer",
		"float",
		"char"
	].includes(shape.kind) || shape.text === "time.Duration") return "0";
	return {
		string: "\"\"",
		boolean: "false"
	}[shape.kind] ?? "nil";
}
function isInt64(digits) {
	return BigInt(digits) >= -INT64_LIMIT && BigInt(digits) < INT64_LIMIT;
}
// src/targets/go/emit-term.ts
function emitValue(term, body, wanted = require_signatures.UNKNOWN) {
	if (require_usage.isLiteral(term)) return {
		code: emitLiteral(term, wanted, body),
		type: wanted
	};
	const { code, type } = onlyValue(withoutError(emitResults(term, body), body), body);
	if (wanted.kind === "reference" && type.text && wanted.text === `*${type.text}`) return {
		code: `&${body.hold(code, "value")}`,
		type: wanted
	};
	if (type.kind === "reference" && wanted.text && type.text === `*${wanted.text}`) return {
		code: `*${code}`,
		type: wanted
	};
	return {
		code,
		type
	};
}
function emitResults(term, body, name) {
	if (term.kind === "local") return body.locals.get(term.name) ?? {
		codes: [term.name],
		type: term.type
	};
	if (term.kind === "call") {
		const { callee, args } = emitCall(term, body);
		const code = `${callee}(${args.join(", ")})`;
		return isUncounted(term) ? {
			codes: [code],
			type: require_signatures.UNKNOWN,
			uncounted: true
		} : bind(code, term.type, body, name);
	}
	if (term.kind === "index") return emitIndex(term, body, name);
	const { code, type } = emitPlace(term, body);
	return {
		codes: [code],
		type,
		uncounted: term.kind === "code"
	};
}
function emitPlace(term, body) {
	const { imports, parse } = body.file;
	switch (term.kind) {
		case "code":
			require_syntax.requireWholeCode(term.code, parse, (code) => `func _() {\n${code}\n}\n`);
			return {
				code: imports.adopt(term.code, new Set(body.locals.keys())),
				type: require_signatures.UNKNOWN
			};
		case "global": return {
			code: imports.nameOf(term.declaration),
			type: term.type
		};
		case "field": return {
			code: `${emitOperand(term.of, body).code}.${memberName(term.name, term.of)}`,
			type: term.type
		};
		case "length": return {
			code: body.check("length", emitSubject(term.of, body)),
			type: {
				kind: "integer",
				text: "int"
			}
		};
		case "index": return emitElement(emitOperand(term.of, body), term, body);
		default: return require_usage.isLiteral(term) ? {
			code: emitLiteral(term, term.type, body),
			type: term.type
		} : emitValue(term, body);
	}
}
function emitSubject(term, body) {
	const results = withoutError(emitResults(term, body), body);
	const { code } = onlyValue(results, body);
	return results.uncounted && code.endsWith(")") ? body.check("value", code) : code;
}
function emitCall(call, body, hoistArguments = false) {
	const { callable } = call;
	const { imports } = body.file;
	const hoist = (term, code) => hoistArguments && /[([.]/.test(code) && code !== "nil" && !/^"|^-?[\d.]+$/.test(code) && term.kind !== "global" ? body.hold(code, "arg") : code;
	let callee = call.receiver ? emitOperand(call.receiver, body).code : imports.nameOf(callable.kind === "constructor" ? {
		...callable,
		name: `New${callable.name}`
	} : callable);
	if (call.receiver) callee = `${call.receiver.kind === "call" && callable.receiver === "mutable" && !isPointer(call.receiver.type) || require_usage.isLiteral(call.receiver) || hoistArguments && call.receiver.kind !== "field" ? body.hold(callee, "subject") : callee}.${memberName(callable.name, call.receiver)}`;
	const args = call.args.map(({ value, parameter }) => {
		const wanted = parameter?.type ?? require_signatures.UNKNOWN;
		const isOnlyRest = parameter?.rest && call.args.filter((other) => other.parameter === parameter).length === 1;
		const isList = value.kind === "list" || value.kind === "local" && body.locals.get(value.name)?.type.kind === "list";
		if (!isOnlyRest || !isList || [
			"list",
			"unknown",
			"bytes"
		].includes(wanted.kind)) return hoist(value, emitValue(value, body, wanted).code);
		return `${emitValue(value, body, {
			kind: "list",
			item: wanted,
			text: wanted.text && `[]${wanted.text}`
		}).code}...`;
	});
	return {
		callee,
		args: callable.takesContext ? [`${imports.use("context")}.Background()`, ...args] : args
	};
}
function isUncounted({ callable }) {
	return callable.missing === true || callable.parameters === void 0;
}
function withoutError(results, body) {
	if (results.type.kind !== "result") return results;
	body.add(body.check("noError", errorOf(results, body)));
	return {
		codes: results.codes.slice(0, -1),
		type: results.type.of
	};
}
function errorOf({ codes, type }, body) {
	const code = codes.at(-1) ?? "nil";
	return type.kind === "result" && type.error ? body.check("concrete", code) : code;
}
function onlyValue({ codes, type }, body) {
	const [first, ok = ""] = codes;
	if (first === void 0) throw new require_refusal.Refusal("This gives no value to look at.", "Write \"Call …\", or say that it succeeds.");
	if (codes.length === 1) return {
		code: first,
		type
	};
	if (type.kind !== "optional") return {
		code: `[]${body.file.any}{${codes.join(", ")}}`,
		type
	};
	body.add(body.check("found", ok, first));
	return {
		code: first,
		type: type.of
	};
}
function bind(code, type, body, name) {
	const types = require_read_declarations.splitResults(type);
	if (types.length === 0) body.add(code);
	if (types.length < 2 && type.kind !== "result") return {
		codes: types.map(() => code),
		type
	};
	if (types.length === 1) return {
		codes: [code],
		type
	};
	const codes = types.map((part, index) => {
		if (index < types.length - 1 || type.kind === "tuple") return index === 0 && name ? name : body.fresh("got");
		if (type.kind === "optional") return body.fresh("ok");
		return part.kind === "error" ? body.err : body.fresh("failure");
	});
	body.add(`${codes.join(", ")} := ${code}`);
	return {
		codes,
		type
	};
}
function emitIndex(term, body, name) {
	const results = withoutError(emitResults(term.of, body), body);
	if (results.codes.length > 1 && results.type.kind === "tuple" && term.key.kind === "integer") {
		const code = results.codes.at(Number(term.key.digits));
		if (!code) throw new require_refusal.Refusal(`There are only ${results.codes.length} results.`);
		return {
			codes: [code],
			type: results.type.items.at(Number(term.key.digits)) ?? require_signatures.UNKNOWN
		};
	}
	const of = require_usage.isLiteral(term.of) ? emitOperand(term.of, body) : onlyValue(results, body);
	const element = emitElement(of, term, body);
	if (body.underlyingOf(of.type).kind !== "map") return {
		codes: [element.code],
		type: element.type
	};
	return bind(element.code, {
		kind: "optional",
		of: element.type
	}, body, name);
}
function emitElement(of, { key, type }, body) {
	const container = body.underlyingOf(of.type);
	let code = of.type.kind === "reference" ? `(*${of.code})` : of.code;
	if (container.kind === "map") return {
		code: `${code}[${emitValue(key, body, container.key).code}]`,
		type: container.value
	};
	if (container.kind === "string") code = `[]rune(${code})`;
	if (key.kind !== "integer" || !key.digits.startsWith("-")) return {
		code: `${code}[${emitValue(key, body).code}]`,
		type
	};
	const list = body.hold(code, "items");
	return {
		code: `${list}[len(${list})${key.digits}]`,
		type
	};
}
function emitOperand(term, body) {
	const { code, type } = require_usage.isLiteral(term) ? emitTypedLiteral(term, term.type, body) : emitValue(term, body);
	return {
		code: /^[&*]/.test(code) ? `(${code})` : code,
		type
	};
}
function memberName(name, of) {
	const { kind, text } = require_signatures.innerType(of.type);
	return kind === "error" || kind === "unknown" && text ? name.charAt(0).toUpperCase() + name.slice(1) : name;
}
function isPointer(type) {
	return require_read_declarations.splitResults(type)[0]?.kind === "reference";
}
// src/targets/go/emit-check.ts
const SENTINEL = /^(?:[Ee]rr\p{Lu}|EOF$|Canceled$|DeadlineExceeded$)/u;
function emitCheck(action, body) {
	const { subject, outcome } = action;
	if (outcome.is === "succeeding") emitSucceeding(subject, outcome, body);
	else if (outcome.is === "failing") emitFailure(action, outcome, body);
	else emitValueCheck(emitResults(subject, body), outcome, body);
}
function emitSucceeding(subject, { orFalse }, body) {
	if (!orFalse && subject.type.kind === "optional" && require_success.failsByAbsence(subject)) emitValueCheck(emitResults(subject, body), {
		is: "nothing",
		negated: true
	}, body);
	else if (require_signatures.innerType(subject.type).text?.startsWith("iter.Seq[")) body.add(body.check("finish", emitValue(subject, body).code));
	else emitSuccess(subject, body);
}
function emitSuccess(term, body) {
	if (term.kind === "call" && isUncounted(term)) {
		body.add(body.check("noError", emitError(term, body)));
		return;
	}
	const results = emitResults(term, body);
	const [code] = results.codes;
	if (results.type.kind === "error") body.add(body.check("noError", code ?? "nil"));
	else if (results.type.kind === "result") withoutError(results, body);
	else if (results.codes.length === 1) body.add(term.kind === "code" ? `${code}` : `_ = ${code}`);
	else if (term.kind !== "call") body.add(`_ = ${code ?? "0"}`);
}
function emitValueCheck(all, outcome, body) {
	const check = (method, ...args) => body.add(body.check(outcome.negated ? `not().${method}` : method, ...args));
	const wanted = outcome.is === "equal" ? outcome.value : void 0;
	const { type, codes } = all;
	if (wanted && "items" in wanted && listsEveryResult(wanted.items, wanted.kind, all)) {
		const types = require_read_declarations.splitResults(type);
		check("equal", ...[codes, wanted.items.map((item, index) => emitExpected(item, types[index] ?? require_signatures.UNKNOWN, body))].map((list) => `[]${body.file.any}{${list.join(", ")}}`));
		return;
	}
	const isError = wanted?.type.kind === "error" && !require_usage.isLiteral(wanted);
	if (wanted && isError && (type.kind === "result" || type.kind === "error")) {
		check("errorIs", errorOf(all, body), emitValue(wanted, body).code);
		return;
	}
	const isNothing = outcome.is === "nothing" || wanted?.kind === "nothing";
	if (type.kind === "result" && type.of.kind === "void" && isNothing) {
		check("noError", errorOf(all, body));
		return;
	}
	const results = withoutError(all, body);
	if (results.type.kind === "optional" && results.codes.length === 2) {
		const [value = "", ok = ""] = results.codes;
		const isAboutOk = wanted?.kind === "boolean" && results.type.of.kind !== "boolean";
		if (isNothing) body.add(body.check(outcome.negated ? "found" : "not().found", ok, value));
		else if (isAboutOk) check("equal", ok, String(wanted.value));
		if (isNothing || isAboutOk) return;
	}
	const value = onlyValue(results, body);
	const got = results.uncounted && value.code.endsWith(")") ? body.check("value", value.code) : value.code;
	const [method, ...args] = describeCheck(outcome, value.type, body);
	check(method, got, ...args);
}
function listsEveryResult(items, kind, { codes, type }) {
	if (items.length !== codes.length || codes.length < 2) return false;
	return kind === "tuple" || type.kind === "tuple";
}
function describeCheck(outcome, type, body) {
	const expected = (term) => emitExpected(term, type, body);
	switch (outcome.is) {
		case "equal": return outcome.value.kind === "nothing" ? ["isNil"] : ["equal", expected(outcome.value)];
		case "close": return [
			"near",
			expected(outcome.value),
			outcome.tolerance ? expected(outcome.tolerance) : "nil"
		];
		case "ordered": return [
			"compare",
			quote(outcome.comparison),
			expected(outcome.value)
		];
		case "matching":
			require_source_text.requirePlainPattern(outcome.pattern, "Go");
			return ["matches", quote(outcome.pattern)];
		case "nothing": return ["isNil"];
		case "empty": return ["empty"];
		case "instance": return [require_vocabulary.TYPE_NOUNS.has(outcome.type) ? "hasKind" : "hasType", quote(require_vocabulary.TYPE_NOUNS.get(outcome.type) ?? outcome.type)];
		default: {
			const shape = body.underlyingOf(type);
			const part = shape.kind === "map" ? shape.key : require_usage.itemType(shape);
			return [
				"has",
				quote(require_usage.PART_WORDS[outcome.is]),
				emitExpected(outcome.value, part, body)
			];
		}
	}
}
function emitExpected(term, subject, body) {
	if (term.kind === "code" && / [-+*/] /.test(term.code)) return body.hold(emitSubject(term, body), "want");
	if (!require_usage.isLiteral(term)) return emitSubject(term, body);
	const type = require_usage.withoutReferences(subject);
	const shape = body.underlyingOf(type);
	const { any } = body.file;
	if (term.kind === "wrapped" && term.wrapper !== "Err") return emitExpected(term.value, require_signatures.innerType(subject), body);
	if (term.kind === "struct" && term.fields.length > 0) return body.check("only", emitLiteral(term, type, body), ...term.fields.map(({ name }) => quote(name)));
	if (term.kind === "map" && !isPlainData(term)) {
		const { key, value } = shape.kind === "map" ? shape : {
			key: require_signatures.UNKNOWN,
			value: require_signatures.UNKNOWN
		};
		return `map[${any}]${any}{${term.entries.map((one) => `${emitExpected(one.key, key, body)}: ${emitExpected(one.value, value, body)}`).join(", ")}}`;
	}
	if ("items" in term && shape.kind === "map") return emitLiteral(term, type, body);
	if ("items" in term && (!isPlainData(term) || /time\./.test(type.text ?? ""))) return `[]${any}{${term.items.map((item, index) => emitExpected(item, require_usage.itemType(shape, index), body)).join(", ")}}`;
	return emitLiteral(term, term.kind === "template" && term.bare || term.kind === "string" && /^(?:time\.\w+|byte|rune)$/.test(type.text ?? "") ? type : require_signatures.UNKNOWN, body);
}
function isPlainData(term) {
	if (term.kind === "map") return term.entries.every(({ key, value }) => isPlainData(key) && isPlainData(value));
	return "items" in term ? term.items.every(isPlainData) : term.kind !== "struct" && require_usage.isLiteral(term);
}
function emitFailure({ subject, declaration, cause }, failure, body) {
	const givesError = subject.kind === "code" || subject.kind === "call" && isUncounted(subject) || ["result", "error"].includes(subject.type.kind) || /Error$/.test(subject.type.text ?? "");
	if (failure.how === "error" && !givesError) throw new require_refusal.Refusal("This returns no error.", "If it is meant to panic, write \"panics\".");
	const { err } = body;
	const hasDetail = Boolean(failure.type || failure.message || failure.fields || cause);
	const isPanic = failure.how === "panic" || !givesError;
	if (isPanic) {
		const statement = emitStatement(subject, body);
		body.add(`${hasDetail ? `${err} := ` : ""}${body.file.check}.panics(func() {`, ...require_source_text.indentLines(statement, "	"), "})");
	} else {
		const results = failure.beside && emitResults(subject, body);
		const code = results ? errorOf(results, body) : emitError(subject, body);
		if (hasDetail && code !== err) body.add(`${err} := ${code}`);
		body.add(body.check("isError", hasDetail ? err : code));
		if (results && failure.beside) emitBeside(results, failure.beside, body);
	}
	if (declaration && "type" in declaration) body.add(body.check("errorIs", err, body.file.imports.nameOf(declaration)));
	else if (failure.type) emitErrorType(declaration?.name ?? failure.type, declaration !== void 0, body);
	for (const { name, value } of failure.fields ?? []) {
		const [method, ...args] = describeCheck({
			is: "equal",
			value
		}, value.type, body);
		body.add(body.check(method, body.check("errorField", err, quote(name)), ...args));
	}
	if (cause) emitCause(cause, isPanic, body);
	const { message } = failure;
	if (!message) return;
	const [method, ...args] = describeCheck(require_usage.outcomeOfMessage(message), require_signatures.UNKNOWN, body);
	body.add(body.check(method, `${err}.Error()`, ...args));
}
function emitBeside({ codes, type }, value, body) {
	if (type.kind !== "result" || codes.length !== 2) throw new require_refusal.Refusal("This does not return one value and an error.", "Write only \"returns an error\".");
	emitValueCheck({
		codes: codes.slice(0, 1),
		type: type.of
	}, {
		is: "equal",
		value
	}, body);
}
function emitCause({ about, filled, onlyDefaults, onlyClears, control }, isPanic, body) {
	const opening = `${body.file.check}.causedBy(${body.err}, ${quote(about.join("|"))}, ${quote(filled.join("|"))}, ${onlyDefaults}`;
	if (!control || onlyClears) {
		body.add(`${opening}, nil)`);
		return;
	}
	const before = body.take();
	const last = isPanic ? [...emitStatement(control, body), "return nil"] : [`return ${emitError(control, body)}`];
	const lines = [...body.take(), ...last];
	body.add(...before, `${opening}, func() error {`, ...require_source_text.indentLines(lines, "	"), "})");
}
function emitErrorType(written, isType, body) {
	if (written.toLowerCase() === "error" && !isType) return;
	const { imports, api } = body.file;
	const name = written.split(".").at(-1) ?? "";
	const module = written.includes(".") ? written.slice(0, written.lastIndexOf(".")) : api.home ?? "";
	if (!isType && SENTINEL.test(name)) body.add(body.check("errorIs", body.err, imports.nameOf({
		module,
		name
	})));
	else body.add(body.check("hasType", body.err, quote(written)));
}
function emitError(term, body) {
	if (term.kind === "call" && isUncounted(term)) {
		const { callee, args } = emitCall(term, body);
		return body.check("call", callee, ...args);
	}
	const results = emitResults(term, body);
	if (results.uncounted) return body.check("lastError", ...results.codes);
	return ["result", "error"].includes(results.type.kind) ? errorOf(results, body) : body.check("concrete", ...results.codes);
}
function emitStatement(term, body) {
	if (term.kind !== "call") {
		const [code = ""] = emitResults(term, body).codes;
		return [term.kind === "code" && code.endsWith(")") ? code : `_ = ${code}`];
	}
	const { callee, args } = emitCall(term, body, true);
	return [`${callee}(${args.join(", ")})`];
}
// src/targets/go/emit-test.ts
const REFORMATTED = /``|''|^\s|^[#*+•[-]|^\d+[.)]/;
function emitTest(test, file) {
	const body = new Body(file, test, (term, wanted) => emitValue(term, body, wanted).code);
	const { t, check, checker, stem, imports } = file;
	const signature = `func Test${stem}_${test.id}(${t} *${imports.use("testing")}.T) {`;
	const guard = `defer ${body.check("noPanic")}`;
	const steps = test.steps.map((step) => body.writeStep(step, emitAction));
	if (test.cleanup.length > 0) {
		const cleanup = require_source_text.paragraphs([[guard], ...test.cleanup.map((step) => body.writeStep(step, emitAction))]);
		steps.splice(require_test_body.stepsBeforeCleanup(test), 0, [
			`${t}.Cleanup(func() {`,
			...require_source_text.indentLines(cleanup, "	"),
			"})"
		]);
	}
	const lines = require_source_text.paragraphs([[`${check} := ${checker}{t: ${t}}`, guard], ...steps]);
	const gap = test.comments.some((comment) => REFORMATTED.test(comment)) ? [""] : [];
	return [
		...require_source_text.commentLines(test.comments),
		...gap,
		signature,
		...tidyDeclarations(require_source_text.indentLines(lines, "	")),
		"}"
	];
}
function emitAction(action, body) {
	if (action.kind === "expect") emitCheck(action, body);
	else if (action.kind === "call") emitSuccess(action.call, body);
	else if (action.kind === "let") emitLet(action, body);
	else {
		const target = emitPlace(action.target, body);
		body.add(`${target.code} = ${emitValue(action.value, body, target.type).code}`);
	}
}
function emitLet({ name, value, used, copied }, body) {
	if (require_usage.isLiteral(value)) {
		const { code, type } = emitTypedLiteral(value, require_usage.typeWantedOf(name, body.test) ?? value.type, body);
		body.add(`${name} := ${code}`);
		body.locals.set(name, {
			codes: [name],
			type
		});
	} else if (!used && value.kind === "call" && !require_usage.isMentioned(name, require_usage.actionsOf(body.test))) emitSuccess(value, body);
	else {
		const results = withoutError(emitResults(value, body, name), body);
		const isBound = results.codes[0] === name || results.codes.length !== 1;
		if (!isBound) body.add(`${name} := ${results.codes[0]}`);
		const codes = isBound ? results.codes : [name];
		if (copied && codes[0]) body.add(body.check("detach", `&${codes[0]}`));
		body.locals.set(name, {
			type: results.type,
			codes
		});
	}
}
// src/targets/go/imports.ts
var Imports = class {
	names;
	self;
	taken;
	aliases = new Map();
	constructor(names, self, taken) {
		this.names = names;
		this.self = self;
		this.taken = taken;
	}
	use(path, wanted = require_read_declarations.guessPackageName(path)) {
		const alias = this.aliases.get(path) ?? require_usage.claimName(this.taken.has(wanted) ? `${wanted}pkg` : wanted, this.taken);
		this.aliases.set(path, alias);
		return alias;
	}
	nameOf({ module, name, access }) {
		return this.prefixOf(module) + (access ?? name);
	}
	spell(text) {
		return text.replace(/([\p{L}\p{N}_]+)\.(?=[\p{L}_])/gu, (_, module) => this.prefixOf(module));
	}
	adopt(code, locals) {
		const named = [...require_source_text.withoutTexts(code).matchAll(/(?<![\w.])(\w+)\.\p{Lu}/gu)].map(([, name = ""]) => name);
		const packages = new Set(named.filter((name) => !locals.has(name) && this.names.pathOf(name)));
		return code.replace(/"(?:[^"\\]|\\.)*"|(?<![\w.])(\w+)\.(?=\p{Lu})/gu, (whole, name) => name && packages.has(name) ? this.prefixOf(name) : whole);
	}
	render(modulePath) {
		const isStandard = (path) => !/^[^/]*\./.test(path) && !`${path}/`.startsWith(`${modulePath}/`);
		const paths = [...this.aliases.keys()].sort();
		const groups = [paths.filter(isStandard), paths.filter((path) => !isStandard(path))];
		const lineOf = (path) => {
			const alias = this.aliases.get(path);
			return alias === path.split("/").at(-1) ? `\t"${path}"` : `\t${alias} "${path}"`;
		};
		return [
			"import (",
			...require_source_text.paragraphs(groups.map((group) => group.map(lineOf))),
			")"
		];
	}
	prefixOf(module) {
		if (module === this.self || module === "") return "";
		const path = this.names.pathOf(module);
		return `${path ? this.use(path, module) : module}.`;
	}
};
// src/targets/go/emit-file.ts
function emitFile(suite, place) {
	const isInside = belongsInside(suite, place);
	const locals = suite.tests.flatMap(require_usage.actionsOf).flatMap((action) => action.kind === "let" ? action.name : []);
	const taken = new Set([...isInside ? place.ownNames : [], ...locals]);
	const stem = stemOf(place.fileName);
	const scope = {
		...place,
		imports: new Imports(place.names, isInside ? place.ownModule : void 0, taken),
		taken,
		t: require_usage.claimName("t", taken),
		check: require_usage.claimName("check", taken),
		checker: require_usage.claimName(`haiku${stem}Checker`, taken),
		stem,
		any: place.module.minorVersion >= 18 ? "any" : "interface{}"
	};
	const tests = suite.tests.map((test) => emitTest(test, scope));
	const helpers = emitHelpers(tests.flat().join("\n"), scope);
	const clause = `package ${place.packageName}${place.hasCode && !isInside ? "_test" : ""}`;
	const imports = tests.length > 0 ? scope.imports.render(place.module.path) : [];
	return `${require_source_text.paragraphs([
		require_source_text.commentLines(suite.comments),
		[clause],
		imports,
		...tests,
		...helpers
	]).join("\n")}\n`;
}
function belongsInside(suite, { ownModule, packageName }) {
	if (ownModule === void 0) return false;
	const used = require_usage.termsOfSuite(suite).flatMap((term) => {
		if (term.kind === "call") return [term.callable];
		if (term.kind === "field") return [{
			name: term.name,
			module: ownModule
		}];
		return "declaration" in term ? [term.declaration] : [];
	});
	if (packageName === "main" || used.some(({ name, module }) => module === ownModule && !require_read_declarations.isExported(name))) return true;
	return used.every(({ module }) => module === ownModule || module === "");
}
function stemOf(fileName) {
	const name = fileName.replace(/_test\.go$/, "");
	const words = (name.match(/[A-Za-z0-9]+/g) ?? []).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
	if (/^[a-z][a-z0-9]*(?:_[a-z][a-z0-9]*)*$/.test(name)) return words.join("");
	return `${words.join("")}${require_shared_project.sha256(name).slice(0, 4).toUpperCase()}`;
}
function emitHelpers(tests, { imports, check, checker, any }) {
	const source = [
		"checks",
		"calls",
		"values"
	].map((name) => require_shared_flags.readAsset(`targets/go/assets/${name}.go`)).join("\n");
	const paths = [...source.matchAll(/^\t"(.+)"$/gm)].map(([, path = ""]) => path);
	const blocks = require_source_text.pickBlocks(source, require_source_text.withoutTexts(tests), (block) => {
		const [, method, type] = /^func \(c checker\) (\w+)|^type (\w+)/m.exec(block) ?? [];
		if (method) return new RegExp(`\\b(?:c|${check})(?:\\.not\\(\\))?\\.${method}\\(`);
		return type ? new RegExp(`\\b${type}\\b`) : void 0;
	});
	const adapt = (whole, word, qualifier) => {
		if (word) return word === "any" ? any : word.replace("checker", checker);
		const path = paths.find((candidate) => candidate.split("/").at(-1) === qualifier);
		return path ? `${imports.use(path)}.` : whole;
	};
	const parts = /"(?:[^"\\\n]|\\.)*"|(?<=\/\/ \w+ ).*|\b(any|checker|checkerPart)\b|(?<![\w.])(\w+)\.(?=[A-Z])/g;
	return blocks.map((block) => block.replace(parts, adapt).split("\n"));
}
// src/targets/go/read-api.ts
function readApi(request) {
	const { packages, own, names } = request;
	const queue = [...packages];
	for (const { path, name } of packages) names.nameOf(path, name);
	const api = {
		functions: [],
		types: [],
		constants: []
	};
	const ownNames = new Set();
	for (const found of queue) {
		const isOwn = found.folder === own?.folder;
		const isSource = packages.includes(found);
		const isVisible = ({ name }) => require_read_declarations.isExported(name) || isOwn && name !== "_";
		const isOffered = (one) => isVisible(one) && (isOwn || !request.ownFirst || !ownNames.has(one.name));
		const files = found.files.map(({ path, text }) => {
			const root = request.parse(text);
			const scope = scopeOf(root, found, names, isSource ? queue : [...queue]);
			return {
				...require_read_declarations.readDeclarations(root, scope),
				isChosen: isSource && (found.chosen?.has(path) ?? true)
			};
		});
		const isFunction = ({ kind, name }) => kind === "function" && name !== "init";
		const all = (key) => distinct(files.flatMap((file) => file[key]));
		const constants = all("constants");
		const methods = all("callables").filter((method) => method.kind === "method" && isVisible(method));
		const chosen = distinct(files.flatMap((file) => file.isChosen ? file.callables : []));
		api.functions.push(...chosen.filter(isFunction).filter(isOffered));
		api.constants.push(...constants.filter(isOffered));
		for (const type of all("types").filter(({ name }) => isOwn || !request.ownFirst || !ownNames.has(name))) {
			const fields = type.fields.filter(isVisible);
			const owned = methods.filter(({ owner }) => owner === type.name);
			const textual = owned.some(({ name }) => name === "String" || name === "Error");
			const declaration = {
				...type,
				textual,
				fields,
				methods: [...type.methods, ...owned]
			};
			api.types.push(asEnum(declaration, constants.filter(isVisible)));
		}
		if (!isOwn) continue;
		for (const { name } of [
			...all("callables").filter(isFunction),
			...all("types"),
			...constants
		]) ownNames.add(name);
	}
	return {
		api,
		ownNames
	};
}
function distinct(declarations) {
	return [...new Map(declarations.map((one) => [`${one.owner}.${one.name}`, one])).values()];
}
function asEnum(type, constants) {
	if (type.kind !== "alias") return type;
	const members = constants.filter((constant) => constant.type.kind === "named" && constant.type.name === type.name);
	return members.length > 0 ? {
		...type,
		variants: members.map(({ name }) => ({ name }))
	} : type;
}
function scopeOf(root, owner, names, queue) {
	const imports = require_syntax.childrenOf(root, "import_declaration").flatMap((node) => node.descendantsOfType("import_spec")).map((node) => ({
		alias: require_syntax.fieldOf(node, "name")?.text,
		path: require_syntax.fieldOf(node, "path")?.text.slice(1, -1) ?? ""
	}));
	const module = require_module.findModule(owner.folder);
	const find = (path) => {
		const known = queue.find((candidate) => candidate.path === path);
		if (known || !module || !`${path}/`.startsWith(`${module.path}/`)) return known;
		const folder = (0, node_path.join)(module.folder, path.slice(module.path.length));
		return (0, node_fs.existsSync)(folder) ? require_read_declarations.readPackage(folder, path) : void 0;
	};
	return {
		module: names.nameOf(owner.path, owner.name),
		typeParameters: new Set(),
		imported(qualifier) {
			const entry = imports.find(({ alias, path }) => (alias ?? require_read_declarations.guessPackageName(path)) === qualifier) ?? imports.find(({ path }) => find(path)?.name === qualifier);
			if (!entry) return {
				module: qualifier,
				isRead: false
			};
			const found = find(entry.path);
			if (found && !queue.includes(found)) queue.push(found);
			return {
				module: names.nameOf(entry.path, found?.name),
				isRead: found !== void 0
			};
		}
	};
}
// src/targets/go/compiler.ts
const RESERVED = `break case chan const continue default defer else fallthrough for func go goto if import interface map
  package range return select struct switch type var any bool byte error false float32 float64 int int8 int16 int32 int64
  len make new nil rune string true uint uint8 uint16 uint32 uint64 _`.split(/\s+/);
const STANDARD = "math time byte rune float32 float64 int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64".split(" ");
const goCompiler = {
	dialect: {
		reserved: new Set(RESERVED),
		casing: "camel",
		typed: true,
		errorsBesideValues: true,
		standard: {
			separator: ".",
			names: new Map(STANDARD.map((name) => [name, name]))
		}
	},
	async open({ spec, artifactPath }, context) {
		const folder = (0, node_path.dirname)(artifactPath);
		const module = require_module.findModule(folder);
		if (!module) throw new require_shared_flags.HaikuError("spec", require_module.NO_MODULE.message, {
			position: {
				file: spec.file,
				line: 1
			},
			hint: require_module.NO_MODULE.hint
		});
		const own = require_read_declarations.readPackage(folder);
		const isNamed = Boolean(spec.frontmatter.sources?.length);
		const packages = isNamed ? await require_read_declarations.packagesInSources(spec, context) : require_read_declarations.packagesNear(spec, own, module);
		const names = new require_read_declarations.PackageNames();
		const parse = await require_syntax.loadParser("go");
		const { api, ownNames } = readApi({
			packages,
			own,
			ownFirst: !isNamed,
			names,
			parse
		});
		const [first] = packages;
		const ownModule = own && packages.some((found) => found.folder === folder) ? names.nameOf(own.path) : void 0;
		const guess = require_read_declarations.guessPackageName((0, node_path.basename)(folder));
		const packageName = own?.name ?? require_read_declarations.testPackageName(folder) ?? (RESERVED.includes(guess) ? `${guess}spec` : guess);
		api.home = first ? names.nameOf(first.path) : "";
		const place = {
			api,
			names,
			parse,
			module,
			ownModule,
			ownNames,
			packageName,
			fileName: (0, node_path.basename)(artifactPath)
		};
		return {
			api,
			emit: (suite) => emitFile(suite, {
				...place,
				hasCode: own !== void 0
			})
		};
	}
};
exports.goCompiler = goCompiler;
