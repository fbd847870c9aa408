"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_imports = require("./engine.backend.scripted.choose-sources.js");
const require_sources = require("./engine.backend.sources.js");
const require_api = require("./targets.typescript.annotations.js");
const require_refusal = require("./engine.backend.refusal.js");
const require_source_text = require("./engine.backend.typed.source-text.js");
const require_catalogue = require("./engine.backend.ground.catalogue.js");
const require_names = require("./engine.backend.ground.names.js");
const require_program = require("./engine.backend.program.js");
const require_standard_types = require("./engine.backend.scripted.standard-types.js");
const require_signatures = require("./engine.backend.signatures.js");
const require_success = require("./engine.backend.success.js");
const require_usage = require("./engine.backend.typed.usage.js");
const require_vocabulary = require("./grammar.backend.vocabulary.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_run = require("./shared.run.js");
const require_lib$1 = require("./npm.babel.parser.index.js");
const require_manifest = require("./targets.typescript.manifest.js");
// src/targets/typescript/names.ts
const KEYWORDS = require_shared_run.setOf(`arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield`);
const CLASSES = require_shared_run.setOf(`Date Map Set RegExp URL URLSearchParams Uint8Array ArrayBuffer Array Object String Number Boolean Function Error TypeError
  RangeError SyntaxError URIError ReferenceError AggregateError`);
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
	set: "Set"
};
function readChecks() {
	return require_shared_flags.readAsset("targets/typescript/assets/checks.js").replace(/^export /gm, "");
}
function reservedNames() {
	const helpers = [...readChecks().matchAll(/^(?:async )?function (\w+)/gm)].map(([, name = ""]) => name);
	const used = require_shared_run.setOf("inspect describe test before after beforeAll afterAll require createRequire module exports process haikuLog Buffer BigInt JSON Math Symbol");
	return new Set([
		...KEYWORDS,
		...CLASSES,
		...helpers,
		...used
	]);
}
// src/targets/typescript/code.ts
var import_lib = require_lib$1.require_lib();
function readCode(code) {
	const group = parseGroup(`(${code});`);
	if (group?.type !== "ParenthesizedExpression") throw new require_refusal.Refusal(`\`${code}\` is not one expression.`, "Check its brackets and quotes, and leave out comments.");
	const names = [];
	require_api.walk(group, (node, parent, key) => {
		const isMemberName = (key === "property" || key === "key") && !("computed" in parent && parent.computed);
		if (node.type === "Identifier" && !isMemberName && key !== "typeName") names.push(node.name);
	});
	return {
		names,
		needsBrackets: !standsAlone(group.expression)
	};
}
function parseGroup(text) {
	try {
		const { program, comments } = (0, import_lib.parse)(text, {
			sourceType: "module",
			plugins: ["typescript"],
			createParenthesizedExpressions: true
		});
		const [statement, another] = program.body;
		return statement?.type === "ExpressionStatement" && !another && !comments?.length ? statement.expression : void 0;
	} catch {
		return;
	}
}
function standsAlone(node) {
	if (node.type === "Identifier") return node.name !== "undefined";
	if (node.type === "MemberExpression" || node.type === "OptionalMemberExpression") return !node.computed;
	return /^(?:(?:Call|OptionalCall|TaggedTemplate|Array)Expression|(?:RegExp|String)Literal)$/.test(node.type);
}
function writeText(text) {
	const escapeChar = (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`;
	return JSON.stringify(text).replace(/\p{C}|(?! )\p{Z}|@(?=(?:vitest|jest)-|module-tag)|#(?= source)/gu, escapeChar);
}
function isName(name) {
	return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}
const list = (items) => ({
	open: "[",
	items,
	close: "]"
});
const object = (entries) => {
	const keyOf = (key) => key === "__proto__" ? `[${writeText(key)}]` : isName(key) ? key : writeText(key);
	return {
		open: "{",
		items: entries.map(([key, value]) => [`${keyOf(key)}: `, value]),
		close: "}",
		padded: true
	};
};
var TermWriter = class {
	api;
	imports;
	constructor(api) {
		this.api = api;
		const reserved = reservedNames();
		this.imports = new require_imports.Imports((name) => reserved.has(name) || !isName(name));
	}
	write(term, expected = false) {
		const inner = (part) => this.write(part, expected);
		const shape = require_catalogue.shapeOf(term.type, this.api);
		switch (term.kind) {
			case "string": {
				const standard = require_standard_types.standardTypeOf(term.type, this.api, term.value);
				return standard && CLASSES.has(standard) ? require_imports.call(`new ${standard}`, [writeText(term.value)]) : writeText(term.value);
			}
			case "integer": return term.big || shape.kind === "integer" && shape.big || shape.kind !== "float" && !Number.isSafeInteger(Number(term.digits)) ? `${term.digits}n` : term.digits;
			case "float": return term.digits;
			case "boolean": return String(term.value);
			case "nothing": return term.undefined ? "undefined" : "null";
			case "bytes": return `Buffer.from("${term.hex}", "hex")`;
			case "template": return this.#template(term);
			case "list":
			case "tuple":
			case "set": return term.kind === "set" || shape.kind === "set" ? require_imports.call("new Set", [list(term.items.map(inner))]) : list(term.items.map(inner));
			case "map":
				if (!term.entries.every(({ key }) => key.kind === "string" || key.kind === "integer" && shape.text === "Record") || shape.text?.endsWith("Map")) return require_imports.call("new Map", [list(term.entries.map(({ key, value }) => list([inner(key), inner(value)])))]);
				return object(term.entries.map(({ key, value }) => [key.kind === "string" ? key.value : require_imports.flat(inner(key)), inner(value)]));
			case "struct": {
				const fields = object(term.fields.map(({ name, value }) => [name, inner(value)]));
				if (term.declaration.kind === "class" && term.declaration.module !== "") return require_imports.call(expected ? "hasFields" : "withFields", [this.nameOf(term.declaration), fields]);
				return expected ? require_imports.call("hasEntries", [fields]) : fields;
			}
			case "variant": return [this.nameOf(term.declaration), property(term.name)];
			case "wrapped": throw new require_refusal.Refusal(`TypeScript has no ${term.wrapper}.`);
			case "code": return this.#code(term.code);
			case "local": return term.name;
			case "global": return this.nameOf(term.declaration);
			case "field": return require_catalogue.isDeclaredField(term, this.api) ? this.member(term.of, term.name) : require_imports.call("fieldOf", [this.write(term.of), writeText(term.name)]);
			case "index": return require_catalogue.shapeOf(term.of.type, this.api).kind === "list" && term.of.type.text !== "AsyncIterable" && term.key.kind === "integer" && !term.key.digits.startsWith("-") ? [
				this.#owner(term.of),
				"[",
				this.write(term.key),
				"]"
			] : require_imports.call("itemOf", [this.itemsOf(term.of), this.write(term.key)]);
			case "length": return require_imports.call("lengthOf", [this.itemsOf(term.of)]);
			case "call": {
				const { kind, async, missing } = term.callable;
				if (!term.callable.module && !term.receiver && /^(?:String|Number|Boolean)$/.test(term.callable.name)) return require_imports.call(term.callable.name, this.argumentsOf(term));
				if (kind === "constructor") return require_imports.call(["new ", missing ? [
					"(",
					this.callee(term),
					")"
				] : this.callee(term)], this.argumentsOf(term));
				return [async || term.type.kind === "unknown" || term.type.kind === "named" && !require_catalogue.declarationOf(term.type, this.api) ? "await " : "", require_imports.call(this.callee(term), this.argumentsOf(term))];
			}
		}
	}
	itemsOf(term) {
		return term.type.text === "AsyncIterable" ? require_imports.call("await gathered", [this.write(term)]) : this.write(term);
	}
	existing(term, orDeclared = true) {
		if (term.kind === "index") return require_imports.call("existingItem", [this.itemsOf(term.of), this.write(term.key)]);
		return term.kind === "field" && !(orDeclared && require_catalogue.isDeclaredField(term, this.api)) ? require_imports.call("existingField", [this.write(term.of), writeText(term.name)]) : this.itemsOf(term);
	}
	nameOf({ module, name, access }) {
		if (module) return this.imports.use(module, access ?? name, name);
		if (CLASSES.has(name)) return name;
		throw new require_refusal.Refusal(`${name} is not exported.`, "Export it, or name the file that does in sources.");
	}
	holderOf({ callable, receiver }) {
		if (receiver) return this.#owner(receiver);
		return callable.kind === "static" ? this.nameOf({
			...callable,
			name: callable.owner ?? ""
		}) : void 0;
	}
	callee(term) {
		const { name, module, missing, summary } = term.callable;
		const holder = this.holderOf(term);
		if (holder) return [holder, property(name)];
		if (!missing) return this.nameOf(term.callable);
		return require_imports.call("yetToCome", [module ? this.imports.use(module, "*", "source") : "undefined", ...[name, summary].flatMap((text) => text ? [writeText(text)] : [])]);
	}
	argumentsOf({ callable, args }) {
		const written = [];
		for (const { parameter, name, value } of args) {
			while (parameter && written.length < (callable.parameters?.indexOf(parameter) ?? 0)) written.push("undefined");
			if (parameter || !name) written.push(this.write(value));
		}
		const options = args.flatMap(({ parameter, name, value }) => name && !parameter ? [[name, this.write(value)]] : []);
		return options.length > 0 ? [...written, object(options)] : written;
	}
	member(of, name) {
		return [this.#owner(of), property(name)];
	}
	#owner(term) {
		const written = this.write(term);
		return /^(?:await |[-\d{])/.test(require_imports.flat(written)) ? [
			"(",
			written,
			")"
		] : written;
	}
	#template({ parts, bare, type }) {
		const text = parts.map((part) => typeof part === "string" ? writeText(part) : `variable(${writeText(part.variable)})`).join(" + ");
		const convert = bare ? {
			float: "Number",
			integer: "BigInt",
			boolean: "JSON.parse",
			bytes: "Buffer.from"
		}[require_catalogue.shapeOf(type, this.api).kind] : void 0;
		if (convert) return `${convert}(${text})`;
		return parts.length > 1 ? `(${text})` : text;
	}
	#code(code) {
		const { names, needsBrackets } = readCode(code);
		const { functions, types, constants } = this.api;
		for (const used of names) {
			const declaration = [
				...functions,
				...constants,
				...types
			].find(({ name, module }) => module && name === used);
			if (declaration && this.nameOf(declaration) !== used) throw require_refusal.nameInUse(used);
		}
		return needsBrackets ? `(${code})` : code;
	}
};
function property(name) {
	return isName(name) ? `.${name}` : `[${writeText(name)}]`;
}
// src/targets/typescript/actions.ts
const CALLBACK = /^on\p{Lu}|(?:[cC]allback|[hH]andler|[lL]istener|^fn|Fn)$/u;
function writeAction(action, keyword, terms, api) {
	const awaited = (term) => [term.kind === "code" ? "await " : "", terms.write(term)];
	const perform = (term) => term.kind === "call" || term.kind === "code" ? awaited(term) : ["void ", terms.write(term)];
	switch (action.kind) {
		case "let": {
			if (!action.used) return perform(action.value);
			const value = awaited(action.value);
			return [`${keyword}${action.name} = `, action.copied ? require_imports.call("asItIsNow", [value]) : value];
		}
		case "set": {
			const { target, value } = action;
			if (target.kind === "field") return [
				terms.member(target.of, target.name),
				" = ",
				awaited(value)
			];
			if (target.kind !== "index") throw new require_refusal.Refusal("Only a field or an item can be set.");
			if (require_catalogue.shapeOf(target.of.type, api).text?.endsWith("Map")) return require_imports.call(terms.member(target.of, "set"), [terms.write(target.key), awaited(value)]);
			return [
				"(",
				terms.write(target.of),
				")[",
				terms.write(target.key),
				"] = ",
				awaited(value)
			];
		}
		case "call": return perform(action.call);
		case "expect": {
			const { outcome, subject } = action;
			if (outcome.is === "failing") return writeFailure(action, outcome, terms);
			if (outcome.is !== "succeeding") {
				const matcher = writeMatcher(action, terms, api);
				const actual = subject.kind === "code" ? awaited(subject) : writeSubject(action, terms);
				return require_imports.call("assertThat", [actual, outcome.negated ? require_imports.call("not", [matcher]) : matcher]);
			}
			const { orFalse, returned } = outcome;
			const treatment = require_success.treatmentOf(action, outcome);
			if (treatment === "run") return perform(subject);
			const written = [subject.kind === "call" ? "" : "await ", writeSubject(action, terms)];
			const value = treatment === "finish" ? require_imports.call("await finish", [written]) : written;
			if (returned) return require_imports.call("assertNoError", [value, ...returned === "errors" ? ["{ listed: true }"] : []]);
			return orFalse ? value : require_imports.call("assertSucceeds", [value, ...require_success.givesState(subject) ? ["{ orInvalid: true }"] : []]);
		}
	}
}
function writeSubject({ subject, outcome }, terms) {
	const isTruthy = outcome.is === "equal" && outcome.truthy;
	const isDenial = (outcome.is === "instance" || outcome.is === "equal" && !isTruthy && outcome.value.kind !== "nothing") && outcome.negated;
	const write = () => outcome.is === "succeeding" ? terms.write(subject) : terms.itemsOf(subject);
	const value = isDenial ? terms.existing(subject, outcome.is !== "equal") : write();
	if (subject.kind !== "field" || !/^(?:unknown|function)$/.test(require_signatures.innerType(subject.type).kind)) return value;
	return isDenial && (outcome.is === "equal" ? require_usage.isLiteral(outcome.value) : outcome.type !== "Function") || outcome.is === "succeeding" || isTruthy && !CALLBACK.test(subject.name) ? require_imports.call("dataOf", [value]) : value;
}
function writeMatcher({ subject, outcome, declaration }, terms, api) {
	const wanted = (term) => term.kind === "field" || term.kind === "index" ? terms.existing(term) : terms.write(term, true);
	switch (outcome.is) {
		case "equal":
		case "containing":
		case "starting":
		case "ending":
			if ("truthy" in outcome) return "isTruthy()";
			return require_imports.call(require_names.toIdentifier(require_standard_types.matcherFor(subject, outcome, api), "camel"), [wanted(outcome.value)]);
		case "close": return require_imports.call("closeTo", [terms.write(outcome.value), ...outcome.tolerance ? [terms.write(outcome.tolerance)] : []]);
		case "ordered": return require_imports.call("compares", [`"${outcome.comparison}"`, terms.write(outcome.value)]);
		case "matching": return writePattern(outcome.pattern);
		case "empty": return "isEmpty()";
		case "instance": {
			const builtIn = CLASS_OF_NOUN[require_vocabulary.TYPE_NOUNS.get(outcome.type) ?? ""];
			if (outcome.negated && !declaration && !builtIn && !CLASSES.has(outcome.type)) throw require_refusal.unknownType(outcome.type);
			return require_imports.call("instanceOf", [writeClass(builtIn ?? outcome.type, declaration, terms)]);
		}
		default: return "isNothing()";
	}
}
function writeClass(type, declaration, terms) {
	if (declaration && "fields" in declaration && "kind" in declaration && declaration.kind === "shape") return "\"object\"";
	return declaration?.module ? terms.nameOf(declaration) : writeText(type.replace(/^.*\./, ""));
}
function writePattern(pattern) {
	const [, given = "", source = ""] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern) ?? [];
	const flags = given + (/\\[pu]\{/i.test(source) ? "u" : "");
	try {
		new RegExp(source, flags);
	} catch (error) {
		throw new require_refusal.Refusal(`This is not a regular expression: ${require_shared_flags.messageOf(error)}`, "For plain text, write \"contains\".");
	}
	return require_imports.call("matches", [source, ...flags ? [flags] : []].map(writeText));
}
function writeFailure({ subject, declaration, cause }, { how, type, message, fields }, terms) {
	const said = message && (message.match === "matching" ? writePattern(message.pattern) : require_imports.call(message.match === "equal" ? "equals" : "contains", [terms.write(message.value)]));
	const kind = type ? writeClass(type, declaration, terms) : "undefined";
	const why = cause && writeCause(cause, terms);
	const items = [...said ? [["message: ", said]] : [], ...why ? [["cause: ", why]] : []];
	if (fields) items.push(["fields: ", terms.write(require_program.mapOf(fields), true)]);
	if (how === "error") items.push("returned: true");
	const details = items.length > 0 ? [{
		open: "{",
		items,
		close: "}",
		padded: true
	}] : [];
	return require_imports.call("await assertThrows", [
		kind,
		writeDeferred(subject, terms),
		...details
	]);
}
function writeCause({ about, filled, onlyDefaults, onlyClears, control }, terms) {
	const items = [`${onlyDefaults ? "defaults" : "filled"}: ${writeText(filled.join("|"))}`];
	if (control) items.push(["control: ", writeDeferred(control, terms)], ...onlyClears ? ["onlyClears: true"] : []);
	return require_imports.call("causedBy", [writeText(about.join("|")), {
		open: "{",
		items,
		close: "}",
		padded: true
	}]);
}
function writeDeferred(subject, terms) {
	if (subject.kind === "field") return require_imports.call("deferred", [
		"fieldOf",
		terms.write(subject.of),
		writeText(subject.name)
	]);
	if (subject.kind === "index") return require_imports.call("deferred", [
		"itemOf",
		terms.write(subject.of),
		terms.write(subject.key)
	]);
	if (subject.kind === "length") return require_imports.call("deferred", ["lengthOf", terms.write(subject.of)]);
	if (subject.kind !== "call") return ["async () => ", terms.write(subject)];
	const { kind, name } = subject.callable;
	const holder = terms.holderOf(subject);
	let callee = holder ? require_imports.call("methodOf", [holder, writeText(name)]) : terms.callee(subject);
	if (!holder && kind === "constructor") callee = require_imports.call("constructorOf", [callee]);
	return require_imports.call("deferred", [callee, ...terms.argumentsOf(subject)]);
}
// src/targets/typescript/emit.ts
const [WIDTH, INDENT] = [120, "  "];
const RUNNERS = {
	vitest: {
		module: "vitest",
		before: "beforeAll",
		after: "afterAll"
	},
	jest: {
		module: "@jest/globals",
		before: "beforeAll",
		after: "afterAll"
	},
	node: {
		module: "node:test",
		before: "before",
		after: "after"
	}
};
function emitScript(suite, context) {
	const { api, runner, title } = context;
	const terms = new TermWriter(api);
	const block = (steps, depth, keyword = "const ") => {
		const write = (step) => require_refusal.duringStep(step, () => step.actions.flatMap((action) => require_imports.layOut([writeAction(action, keyword, terms, api), ";"], WIDTH - depth * INDENT.length, INDENT)));
		return require_source_text.indentLines(require_source_text.paragraphs(steps.map((step) => [...require_source_text.commentLines(step.comments), ...write(step)])), INDENT);
	};
	const writeTest = ({ id, comments, steps, cleanup }) => {
		const guarded = () => require_source_text.indentLines([
			...declare(steps),
			"try {",
			...block(steps, 3, ""),
			"} finally {",
			...block(cleanup, 3),
			"}"
		], INDENT);
		return [
			...require_source_text.commentLines(comments),
			`test("${id}", async () => {`,
			...cleanup.length > 0 ? guarded() : block(steps, 2),
			"});"
		];
	};
	const { before, after } = RUNNERS[runner];
	const hook = (name, steps, keyword) => steps.length > 0 ? [
		`${name}(async () => {`,
		...block(steps, 2, keyword),
		"});"
	] : [];
	const body = require_source_text.paragraphs([
		declare(suite.beforeAll),
		hook(before, suite.beforeAll, ""),
		hook(after, suite.afterAll, "const "),
		...suite.tests.map(writeTest)
	]);
	const tests = [
		`describe(${writeText(title)}, () => {`,
		...require_source_text.indentLines(body, INDENT),
		"});"
	];
	const useOf = (helper) => {
		const name = /^(?:async )?function (\w+)/m.exec(helper)?.[1];
		return name ? new RegExp(`(?<![\\w$]|[^.]\\.)${name}[(,]`) : void 0;
	};
	const helpers = require_source_text.pickBlocks(readChecks(), tests.join("\n"), useOf);
	const opening = writeImports(terms, [
		...suite.afterAll.length > 0 ? [after] : [],
		...suite.beforeAll.length > 0 ? [before] : [],
		"describe",
		"test"
	], helpers.some((helper) => /\binspect\b/.test(helper)), context);
	const comments = [...require_source_text.commentLines(suite.comments), "// @ts-nocheck: a spec may pass values of the wrong type on purpose."];
	return `${require_source_text.paragraphs([
		comments,
		opening,
		tests,
		...helpers.map((helper) => [helper])
	]).join("\n")}\n`;
}
function declare(steps) {
	return steps.flatMap(({ actions }) => actions.flatMap((action) => action.kind === "let" && action.used ? [`let ${action.name};`] : []));
}
function writeImports(terms, fromRunner, inspects, context) {
	const { folder, runner, isModulePackage, isCommonJs } = context;
	const modules = terms.imports.byModule();
	const specifierOf = (module) => {
		const path = (0, node_path.relative)(folder, module).split(node_path.sep).join("/");
		return writeText(!(0, node_path.isAbsolute)(module) ? module : path.startsWith("../") ? path : `./${path}`);
	};
	const own = (module, names) => [module, names.map((name) => ({
		module,
		name,
		as: name
	}))];
	const tools = [...inspects ? [own("node:util", ["inspect"])] : [], own(RUNNERS[runner].module, fromRunner)];
	const required = modules.filter(([module]) => isCommonJs(module));
	const requires = required.flatMap(([module, names]) => writeRequire(specifierOf(module), names));
	if (runner !== "vitest" && !isModulePackage && required.length === modules.length) return [...tools.flatMap(([module, names]) => writeRequire(writeText(module), names)), ...requires];
	const needsRequire = required.length > 0 && (runner !== "jest" || isModulePackage);
	const imported = [
		...needsRequire ? [own("node:module", ["createRequire"])] : [],
		...tools,
		...modules.filter((entry) => !required.includes(entry))
	];
	return require_source_text.paragraphs([imported.flatMap(([module, names]) => writeImport(specifierOf(module), names)), [...needsRequire ? ["const require = createRequire(import.meta.url);"] : [], ...requires]]);
}
function writeNames(opening, names, link, closing) {
	const items = names.filter((entry) => !isWhole(entry)).sort((a, b) => a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1).map(({ name, as }) => name === as ? name : `${isName(name) ? name : writeText(name)}${link}${as}`);
	return items.length > 0 ? require_imports.layOut([
		opening,
		{
			open: "{",
			items,
			close: "}",
			padded: true
		},
		closing
	], WIDTH, INDENT) : [];
}
const isWhole = ({ name }) => name === "=" || name === "*" || name === "default";
function writeImport(specifier, names) {
	const writeWhole = ({ name, as }) => `import ${name === "*" ? "* as " : ""}${as} from ${specifier};`;
	return [...names.filter(isWhole).map(writeWhole), ...writeNames("import ", names, " as ", ` from ${specifier};`)];
}
function writeRequire(specifier, names) {
	const module = `require(${specifier})`;
	const writeWhole = ({ name, as }) => `const ${as} = ${name === "default" ? `${module}.default ?? ` : ""}${module};`;
	return [...names.filter(isWhole).map(writeWhole), ...writeNames("const ", names, ": ", ` = ${module};`)];
}
// src/targets/typescript/compiler.ts
const IGNORED = ["**/{node_modules,dist,build,coverage,out,__tests__,__mocks__,haiku-results}/**", "**/*.{test,spec,config,min,d}.*"];
const DEFINED = /^(?:export +(?:default +)?(?:declare +)?(?:abstract +)?)?(?:async +)?(?:function\*?|class|enum) +([\w$]+)|^export +(?:const|let) +([\w$]+)|^(?:module\.)?exports\.([\w$]+)|^const +([\w$]+) *= *(?:async|function|\()/gm;
const typescriptCompiler = {
	dialect: {
		reserved: reservedNames(),
		casing: "camel",
		typed: false,
		runsHooksOnce: true,
		optionsObject: true,
		builtIns: CLASSES
	},
	async open({ spec, artifactPath }, context) {
		const folder = (0, node_path.dirname)(artifactPath);
		const project = require_manifest.packageOf(folder, context.projectRoot);
		const sources = findSources(spec, project, context);
		const reader = new require_api.ApiReader();
		const api = reader.gather(sources);
		const runner = require_manifest.chooseRunner(folder);
		const isModulePackage = require_manifest.readManifest(project).type === "module";
		const isCommonJs = (module) => {
			const known = sources.find((source) => source.module === module)?.package;
			if (known) return !known.isModule || runner === "jest" && !isModulePackage && known.canRequire;
			return /\.c[jt]s$/.test(module) || !/\.m[jt]s$/.test(module) && reader.syntaxOf(module).isCommonJs && require_manifest.readManifest(require_manifest.packageOf((0, node_path.dirname)(module), project)).type !== "module";
		};
		const title = (0, node_path.basename)(spec.file);
		return {
			api,
			emit: (suite) => emitScript(suite, {
				api,
				folder,
				runner,
				isModulePackage,
				isCommonJs,
				title
			})
		};
	}
};
function findSources(spec, project, context) {
	const filesIn = (folder) => require_sources.findSourceFiles(folder, "**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}", IGNORED);
	const defines = (file) => [...(0, node_fs.readFileSync)(file, "utf8").matchAll(DEFINED)].map((match) => match.slice(1).join(""));
	const { sources } = spec.frontmatter;
	if (!sources) return require_imports.chooseSources(spec, filesIn(project), defines).map(require_api.sourceOfFile);
	return sources.flatMap((entry) => {
		const name = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)(?:\/index\.(?:d\.ts|js))?\/?$/.exec(entry)?.[1];
		const files = (name ? [] : require_sources.expandToFiles(entry, spec, context, filesIn)).filter((path) => /\.[cm]?[jt]sx?$/.test(path) && !/\.(?:test|spec)\./.test(path));
		if (files.length > 0) return files.map(require_api.sourceOfFile);
		const installed = require_api.findPackage(name ?? entry, (0, node_path.dirname)(spec.path));
		const loose = require_api.findRelative(`./${entry}`, spec.path);
		if (installed || loose) return installed ?? require_api.sourceOfFile(loose ?? "");
		throw require_sources.missingSource(entry, spec, context, "Give a .ts or .js file, a folder, or a package that is installed.");
	});
}
exports.typescriptCompiler = typescriptCompiler;
