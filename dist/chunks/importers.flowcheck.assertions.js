"use strict";
const require_draft = require("./importers.draft.js");
const require_write_draft = require("./importers.write-draft.js");
const require_quotations = require("./english.contractions.js");
const require_phrase = require("./english.function-words.js");
const require_shared_run = require("./shared.run.js");
const require_template = require("./support.template.js");
const require_checks = require("./importers.checks.js");
const require_syntax = require("./support.syntax.js");
// src/importers/flowcheck/code.ts
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const LITERALS = new RegExp(String.raw`${STRING}|\/\/.*|\/\*[^]*?\*\/`, "g");
const PATH = new RegExp(String.raw`${STRING}|(?<![\w.$])(?:variables|data)(?:\.[A-Za-z_]\w*|\[(?:\d+|["']\w+["'])\])+`, "g");
const READS = {
	textContent: "textContent",
	innerText: "innerText",
	inputValue: "value"
};
const READ = Object.keys(READS).join("|");
const read = (css, what) => `Promise.resolve(document.querySelector(${css}).${READS[what]})`;
const REWRITES = [
	[/\bpage\.url\(\)/g, () => "location.href"],
	[/\bpage\.title\(\)/g, () => "Promise.resolve(document.title)"],
	[/\bpage\.content\(\)/g, () => "Promise.resolve(document.documentElement.outerHTML)"],
	[/\bpage\.evaluate\((?=\s*(?:async\b|function\b|\(|\w+\s*=>))/g, () => "(async (run, arg) => run(arg))("],
	[new RegExp(String.raw`\bpage\.locator\((${STRING})\)\.count\(\)`, "g"), (css) => `Promise.resolve(document.querySelectorAll(${css}).length)`],
	[new RegExp(String.raw`\bpage\.locator\((${STRING})\)(?:\.first\(\))?\.(${READ})\(\)`, "g"), read],
	[new RegExp(String.raw`\bpage\.(${READ})\((${STRING})\)`, "g"), (what, css) => read(css, what)]
];
function convertCode(source, store) {
	const written = source.text();
	if (/\{\{\s*[\w.[\]]+\s*\}\}/.test(written)) source.refuse("This code has a {{template}} in it. Read the value as vars.NAME.");
	const inPage = REWRITES.reduce((code, [pattern, rewrite]) => code.replace(pattern, (_all, ...groups) => rewrite(...groups)), written);
	const hasOwnData = /\b(?:const|let|var) data\b|\bdata\)? *=>/.test(inPage);
	const code = inPage.replace(PATH, (path, offset) => {
		if (/^["']/.test(path) || hasOwnData && path.startsWith("data")) return path;
		if (/^\s*(?:[-+*/|&?]{0,2}=(?!=)|\+\+|--)/.test(inPage.slice(offset + path.length))) source.refuse("This code changes a variable. Set it as vars.NAME.");
		return codeForPath(path.replace(/\[["'](\w+)["']\]/g, ".$1"), source, store);
	});
	const needed = /(?<![\w.$])(?:page|variables|require|process|Buffer)\b(?!\s*:)/.exec(code.replace(LITERALS, ""))?.[0];
	if (needed || /querySelector(?:All)?\(["'][^)]*(?:\b(?:text|role|xpath)=|>>|:has-text|:visible|\/\/)/.test(code)) source.refuse(`This code runs in Node and needs ${needed ? `"${needed}"` : "Playwright's selectors"}. Haiku runs JavaScript in the page.`);
	if (require_syntax.findSyntaxFault(code)) source.refuse("This code is not valid JavaScript.");
	return code.trim().replace(/\bawait Promise\.resolve\((document\.title|document\.querySelector(?:All)?\([^()]*\)\.\w+)\)/g, "$1");
}
function codeForPath(path, at, store) {
	const steps = path.split(/(?=[.[])/);
	for (let length = 2; length <= steps.length; length++) {
		const binding = store.find(steps.slice(0, length).join(""), at);
		if (!binding) continue;
		const next = steps[length]?.replace(/[.[\]]/g, "");
		if ("fixed" in binding && typeof binding.fixed === "object" && next && Object.hasOwn(Object(binding.fixed), next)) continue;
		const rest = steps.slice(length).map((step) => step.replace(/^\.(\d.*|.*\W.*)$/, (_all, key) => `[${JSON.stringify(key)}]`));
		return codeFor(binding) + rest.join("");
	}
	return at.refuse(`${path} has no value here that Haiku can read.`);
}
function codeForEquals(actual, expected) {
	const wanted = codeForValue(expected);
	return typeof expected === "object" && expected !== null ? `JSON.stringify(${actual}) === JSON.stringify(${wanted})` : `${actual} === ${wanted}`;
}
function codeToSet(name, body) {
	return [
		"const value = await (async () => {",
		body.includes("`") ? body : body.replace(/^/gm, "  "),
		"})();",
		`${require_checks.codeForVariable(name)} = value;`,
		`${require_checks.codeForVariable(`${name}_json`)} = JSON.stringify(value ?? null);`
	].join("\n");
}
function codeFor(binding) {
	if ("fixed" in binding) return `(${codeForValue(binding.fixed)})`;
	const text = require_checks.codeForVariable(binding.name);
	return {
		string: text,
		number: `Number(${text})`,
		boolean: `(${text} === "true")`,
		list: `${text}.split(", ")`,
		json: `JSON.parse(${require_checks.codeForVariable(`${binding.name}_json`)})`
	}[binding.kind];
}
function codeForValue(value) {
	if (typeof value === "string") return require_checks.codeForText(value);
	if (Array.isArray(value)) return `[${value.map(codeForValue).join(", ")}]`;
	if (typeof value !== "object" || value === null) return `${value}`;
	return `{ ${Object.entries(value).map(([key, one]) => `${JSON.stringify(key)}: ${codeForValue(one)}`).join(", ")} }`;
}
// src/importers/flowcheck/place.ts
function selectorIn(fields, { store }) {
	return require_checks.targetOf(fields.get("selector"), store.selector(fields.get("selector")));
}
function note({ suite }, { position }, message) {
	suite.notes.push({
		message,
		position
	});
}
function pick(source, table, what) {
	const keys = source.entries().map(([key]) => key);
	const [key, other] = keys.filter((one) => Object.hasOwn(table, one));
	if (other) source.refuse(`This ${what} is both "${key}" and "${other}", and Flowcheck would do only one.`);
	const converter = key === void 0 ? void 0 : table[key];
	if (key === void 0 || !converter) return source.refuse(`Flowcheck has no ${what} "${keys[0] ?? ""}".`);
	if (source.get(key).type !== "object") source.get(key).fail("an object");
	return [source.get(key), converter];
}
// src/importers/flowcheck/assertions.ts
const DELIMITED = /^\/(.+)\/([dgimsuy]*)$/s;
const polled = (convert) => (fields, place) => require_checks.verifyAll(convert(fields, place), fields.get("timeoutMs").number());
const ASSERTIONS = {
	expectText: polled((fields, place) => {
		const target = selectorIn(fields, place);
		const checks = matchersIn(fields, place).map((matcher) => ({ condition: {
			is: "text",
			target: require_checks.firstOf(target),
			...matcher
		} }));
		return checks.length > 0 ? checks : [{ condition: require_checks.presenceOf(target, fields.get("selector")) }];
	}),
	expectVisible: polled((fields, place) => {
		const target = selectorIn(fields, place);
		return [fields.get("visible").flag() === false ? require_checks.absenceOf(target, fields.get("selector")) : { condition: require_checks.presenceOf(target, fields.get("selector")) }];
	}),
	expectEnabled: polled((fields, place) => {
		const state = fields.get("enabled").flag() === false ? "disabled" : "enabled";
		return [{ condition: {
			is: "state",
			target: require_checks.firstOf(selectorIn(fields, place)),
			state
		} }];
	}),
	expectUrl: polled((fields, place) => requireOne(matchersIn(fields, place), fields).flatMap(({ match, text }) => {
		const local = require_checks.quoted(require_draft.localAddress(text.text, place.suite.origin));
		if (match === "matches") return [{ condition: {
			is: "url",
			match,
			text
		} }];
		return (match === "equals" ? ["equals", "endsWith"] : [local.text === text.text ? "contains" : "startsWith"]).map((one) => ({ condition: {
			is: "url",
			match: one,
			text: local
		} }));
	})),
	expectTitle: polled((fields, place) => requireOne(matchersIn(fields, place), fields).map((matcher) => ({ condition: {
		is: "title",
		...matcher
	} }))),
	expectCount: polled((fields, place) => {
		const target = selectorIn(fields, place);
		const all = fields.get("equals").exists ? { equals: "eq" } : {
			min: "gte",
			max: "lte"
		};
		const bounds = Object.entries(all).filter(([key]) => fields.get(key).exists);
		if (bounds.length === 0) return [{ condition: require_checks.presenceOf(target, fields.get("selector")) }];
		return bounds.flatMap(([key, comparison]) => require_checks.countChecks(target, comparison, place.store.template(fields.get(key)), fields.get("selector"), place.suite.notes));
	}),
	custom: polled((fields, { store }) => {
		const code = convertCode(fields.get("js"), store);
		if (!/\breturn\b/.test(code)) fields.get("js").refuse("This code returns nothing, so the assertion could never pass.");
		return [{ condition: {
			is: "script",
			code
		} }];
	}),
	expectVar: (fields, place) => checkValue(`variables.${fields.get("path").text()}`, fields, place),
	expectExtract: (fields, place) => checkValue(`variables.${fields.get("from").text()}.${fields.get("field").text()}`, fields, place)
};
function convertAssertion(source, place) {
	const [fields, convert] = pick(source, ASSERTIONS, "assertion");
	return convert(fields, place);
}
function barePattern(template) {
	return require_checks.quoted(/^\/.+\/[imsu]*$/s.test(template) ? `/${template}/` : template);
}
function matchersIn(fields, { store }) {
	return Object.entries({
		equals: "equals",
		includes: "contains",
		regex: "matches"
	}).flatMap(([key, match]) => {
		if (!fields.get(key).exists) return [];
		const text = store.template(fields.get(key));
		if (match !== "matches") return text === "" && match === "contains" ? [] : [{
			match,
			text: require_checks.quoted(text)
		}];
		const [body, flags] = splitPattern(text, fields.get(key));
		return [{
			match,
			text: flags ? require_checks.quoted(`/${body}/${flags}`) : barePattern(body)
		}];
	});
}
function splitPattern(template, source) {
	const [, body = template, flags = ""] = DELIMITED.exec(template) ?? [];
	try {
		new RegExp(body.replace(/\$\{[^}]*\}/g, "x"), flags);
	} catch {
		source.fail("a valid regular expression");
	}
	return [flags.includes("y") ? `^(?:${body})` : body, flags.replace(/[dgy]/g, "")];
}
function requireOne(matchers, fields) {
	return matchers.length > 0 ? matchers : fields.refuse("This assertion has no equals, includes or regex, so it checks nothing.");
}
function checkValue(path, fields, place) {
	const { store } = place;
	const value = codeForPath(path, fields, store);
	const binding = store.bindings.get(path) ?? (/^vars\.\w+$/.test(value) ? store.find(path, fields) : void 0);
	const [type, equals] = [fields.get("type"), fields.get("equals")];
	const comparesText = (equals.type ?? "string") === "string" && !fields.get("includes").exists && !type.exists;
	const mayBeNumber = /^[-\d.]+$|\{\{/.test(`${equals.value}`);
	if (binding && "name" in binding && binding.kind === "string" && comparesText && !mayBeNumber) {
		const matchers = matchersIn(fields, place);
		if (matchers.length > 0) return matchers.map((matcher) => require_checks.verify({
			is: "saved",
			name: binding.name,
			...matcher
		}));
	}
	const text = /^(?:Number\(|\()?(vars(?:\.\w+|\["[^"]+"\]))(?:\)|\.split\(", "\)| === "true"\))?$/.exec(value)?.[1] ?? `[${value}].map((one) => (typeof one === "string" ? one : JSON.stringify(one)))[0]`;
	const [includes, regex] = [fields.get("includes"), fields.get("regex")];
	const claims = [];
	if (type.exists) claims.push(type.value === "array" ? `Array.isArray(${value})` : `typeof ${value} === ${JSON.stringify(type.text())}`);
	if (equals.type !== void 0) claims.push(codeForEquals(value, store.fixed(equals)));
	if (includes.exists) claims.push(`${text}.includes(${require_checks.codeForText(store.template(includes))})`);
	if (regex.exists) {
		const [body, flags] = splitPattern(store.template(regex), regex);
		claims.push(`new RegExp(${require_checks.codeForText(body)}, "${flags}").test(${text})`);
	}
	if (claims.length === 0) note(place, fields, "This assertion checked nothing. It now checks that there is a value.");
	return (claims.length > 0 ? claims : [`${value} !== undefined`]).map((code) => require_checks.verify({
		is: "script",
		code
	}));
}
// src/importers/flowcheck/instructions.ts
const SEARCH = /^(?:find|locate|look for|get|identify|observe|show|list)(?: me)?(?: all(?: of)?)? +/i;
const UNPROVEN = "Flowcheck passes an agent that gives up. Add a check after this goal that shows it was reached.";
const MAX_SCHEMA_DEPTH = 10;
const convertAct = (fields, place) => {
	const { store } = place;
	const given = new Map(fields.get("variables").entries().map(([key, value]) => [key, store.template(value)]));
	const remember = [...given].filter(([key, value]) => !/^\$\{[^}]*\}$/.test(value) && (require_shared_run.mayNameSecret(key) || !/^[\w@.-]+$/.test(value))).map(([key, value]) => {
		const name = store.names.nameFor(`act.${key}`, key);
		given.set(key, `\${${name}}`);
		return {
			kind: "remember",
			what: "literal",
			name,
			value
		};
	});
	const sentence = store.template(fields.get("action")).replace(/%(\w+)%/g, (whole, key) => given.get(key) ?? whole);
	return [...remember, ...stepsFor(sentence, fields, place)];
};
const convertAgent = (fields, place) => [toGoal(place.store.template(fields.get("instruction")), fields, place)];
const convertObserve = (fields, place) => {
	const instruction = place.store.template(fields.get("instruction")).trim().replace(/\.$/, "");
	const [text, index] = [fields.get("pick").get("byTextIncludes"), fields.get("pick").get("byIndex").number()];
	const acts = fields.get("actOnPick").flag();
	const [step] = !SEARCH.test(instruction) && require_phrase.readSteps(instruction) || [];
	const isAction = step !== void 0 && step.kind !== "expect";
	if (acts && isAction && !text.exists && !index) return stepsFor(instruction, fields, place);
	const thing = instruction.replace(SEARCH, "");
	const described = isAction && "target" in step ? step.target : require_phrase.readQuery(thing);
	const role = described?.role && described.role !== "element" && { role: described.role };
	const target = text.exists ? {
		name: require_checks.quoted(place.store.template(text)),
		...role
	} : described && {
		...described,
		...index && { ordinal: index + 1 }
	};
	if (target && !acts) return [require_checks.verify({
		is: "visible",
		target
	})];
	if (target) return [isAction && "target" in step ? {
		...step,
		target
	} : {
		kind: "click",
		target
	}];
	if (acts) return [toInstruction(`Click ${index ? `number ${index + 1} of ` : ""}${thing}`, fields, place)];
	note(place, fields, "This observe neither acts nor checks, and became a comment.");
	return [{
		comment: `Observe: ${instruction}`,
		position: fields.position
	}];
};
const convertExtract = (fields, place) => {
	const { store } = place;
	const { position } = fields;
	const id = fields.get("id").optionalText();
	const name = store.nameToSet(id ?? "extracted");
	const wanted = fieldsOf(fields.get("schema"), [], false);
	for (const key of [...id === void 0 ? [] : [id], "_lastExtract"]) {
		store.bind(`variables.${key}`, void 0);
		for (const { path, kind } of wanted) store.bind(`variables.${key}${path && `.${path}`}`, {
			name: `${name}.${path || "value"}`,
			kind
		});
	}
	const parts = wanted.map(({ path, kind, description }) => {
		const about = description ?? (wanted.length === 1 ? fields.get("instruction").text() : void 0);
		const details = [kind === "string" ? "text" : kind, ...about ? [require_quotations.quote(require_template.escapeTemplate(about))] : []];
		return `${require_quotations.quote(path || "value")}${about || kind !== "string" ? ` (${details.join(", ")})` : ""}`;
	});
	const options = fields.get("options");
	const scope = options.get("selector").exists ? ` from ${require_phrase.phraseQuery(selectorIn(options, place))}` : "";
	return [
		{
			comment: fields.get("instruction").text(),
			position
		},
		{
			sentence: `Extract ${require_phrase.phraseList(parts)}${scope} as ${require_quotations.quote(name)}.`,
			position
		},
		...fields.get("validate").items().flatMap((check) => require_draft.entriesFor(check, () => convertAssertion(check, place)))
	];
};
function proveGoals(entries) {
	let isProven = false;
	for (const entry of [...require_draft.walkEntries(entries)].reverse()) {
		if (!("step" in entry)) continue;
		const { step, position } = entry;
		if (step.kind === "goal") {
			if (isProven) entry.asWritten = false;
			else if (!entry.asWritten) entries.push({
				problem: UNPROVEN,
				position
			});
			isProven = false;
		} else isProven ||= step.kind === "expect" || step.kind === "wait" && step.condition !== void 0;
	}
}
function stepsFor(sentence, source, place) {
	const steps = require_phrase.readSteps(sentence.trim());
	const isUsable = steps?.every((step) => !/^(?:run|otherwise|script)$/.test(step.kind) && !("steps" in step && step.steps.length === 0));
	return steps && isUsable ? steps : [toInstruction(sentence, source, place)];
}
function toInstruction(text, source, place) {
	return {
		step: toGoal(text, source, place),
		asWritten: /^\p{L}[^:]*$/u.test(text.trim()),
		position: source.position
	};
}
function toGoal(text, source, place) {
	if (text.trim() === "") source.refuse("This step has no instruction.");
	note(place, source, "This needs the local model once, to compile.");
	return {
		kind: "goal",
		goal: text.trim().replace(/\s+/g, " ").replace(/\.$/, "")
	};
}
function fieldsOf(schema, path, inList) {
	const type = schema.get("type").text();
	if (path.length > MAX_SCHEMA_DEPTH) schema.refuse(`This schema is nested deeper than ${MAX_SCHEMA_DEPTH}.`);
	if (type === "object") {
		const fields = schema.get("properties").entries().flatMap(([key, one]) => fieldsOf(one, [...path, key], inList));
		return fields.length > 0 ? fields : schema.get("properties").fail("an object with at least one field");
	}
	const description = schema.get("description").optionalText();
	if (type === "array") {
		if (inList) schema.refuse("Haiku cannot extract a list inside a list.");
		return fieldsOf(schema.get("items"), path, true).map((field) => ({
			...field,
			description: field.description ?? description
		}));
	}
	if (type !== "string" && type !== "number" && type !== "boolean") return schema.get("type").fail("string, number, boolean, array or object");
	return [{
		path: path.join("."),
		kind: inList ? "list" : type,
		description
	}];
}
// src/importers/flowcheck/store.ts
const TOKEN = /\{\{\s*([^{}]*?)\s*\}\}/;
const MAX_DEPTH$1 = 20;
const SHELL_NAMES = /^(?:USER(?:NAME)?|LOGNAME|HOME|PATH|PWD|LANG(?:UAGE)?|SHELL|TERM|HOST(?:NAME)?|NAME|MAIL|EDITOR|TZ|CI)$/;
var Names = class {
	suite;
	vars = {};
	#byKey = new Map();
	#taken = new Set();
	constructor(suite) {
		this.suite = suite;
		for (const [, name = ""] of JSON.stringify(suite.value).matchAll(/\{\{\s*env\.(\w+)/g)) this.#taken.add(name.toLowerCase());
	}
	nameFor(key, wanted) {
		const known = this.#byKey.get(key);
		if (known) return known;
		const word = wanted.replace(/\W+/g, "_").replace(/^_+|_+$/g, "");
		const base = SHELL_NAMES.test(word) ? word.toLowerCase() : word.replace(/^(?=\d|$)/, "value_");
		const name = require_shared_run.freeName(base, (one) => this.#taken.has(one.toLowerCase()));
		this.#taken.add(name.toLowerCase());
		this.#byKey.set(key, name);
		return name;
	}
};
var Store = class Store {
	names;
	bindings;
	owner;
	constructor(names, bindings = new Map(), owner = "") {
		this.names = names;
		this.bindings = bindings;
		this.owner = owner;
	}
	enter(owner) {
		return new Store(this.names, new Map(this.bindings), owner);
	}
	bind(path, binding) {
		for (const key of this.bindings.keys()) if (key === path || key.startsWith(`${path}.`)) this.bindings.delete(key);
		if (binding) this.bindings.set(path, binding);
	}
	withData(data, work) {
		const before = [...this.bindings].filter(([path]) => path.startsWith("data."));
		this.bind("data.loopItem", void 0);
		for (const [path, binding] of data) this.bind(`data.${path}`, binding);
		try {
			return work();
		} finally {
			this.bind("data", void 0);
			for (const [path, binding] of before) this.bindings.set(path, binding);
		}
	}
	nameToSet(key) {
		return this.names.nameFor(`${this.owner}variables.${key}`, key);
	}
	template(source, text = source.text(), depth = 0) {
		if (depth > MAX_DEPTH$1) source.refuse("These templates refer to each other without end.");
		return text.split(TOKEN).map((part, index) => {
			if (index % 2 === 0) return require_template.escapeTemplate(part);
			const binding = this.find(part, source, depth + 1);
			return binding ? textOf(binding) : source.refuse(`{{${part}}} has no value here, so Flowcheck would leave it as it is.`);
		}).reduce((joined, piece) => {
			if (!joined.endsWith("$") || !piece.startsWith("${")) return joined + piece;
			const dollar = this.names.nameFor("$", "dollar");
			this.names.vars[dollar] = "$";
			return joined.replace(/\$+$/, (signs) => `\${${dollar}}`.repeat(signs.length)) + piece;
		});
	}
	selector(source) {
		const path = /^\{\{\s*variables\.([^{}]*?)\s*\}\}$/.exec(source.text())?.[1];
		const isUnchanged = path !== void 0 && !this.bindings.has(`variables.${path.split(/[.[]/)[0]}`);
		return this.template(source, isUnchanged ? `{{suite.${path}}}` : source.text());
	}
	fixed(source, depth = 0) {
		if (depth > MAX_DEPTH$1) source.refuse(`This value is nested deeper than ${MAX_DEPTH$1}.`);
		if (source.type === "array") return source.items().map((item) => this.fixed(item, depth + 1));
		if (source.type === "object") return Object.fromEntries(source.entries().map(([key, one]) => [key, this.fixed(one, depth + 1)]));
		return source.type === "string" ? this.template(source, source.text(), depth) : source.value;
	}
	find(written, at, depth = 0) {
		const [root = "", ...keys] = (written === "baseUrl" ? "config.baseUrl" : written).split(/[.[\]]+/).filter(Boolean);
		for (let length = keys.length; length > 0; length--) {
			const binding = this.bindings.get([root, ...keys.slice(0, length)].join("."));
			if (!binding) continue;
			if ("name" in binding) return length === keys.length ? binding : at.refuse(`Haiku keeps ${keys[length - 1]} as a text, so ${written} cannot be read.`);
			const fixed = keys.slice(length).reduce((value, key) => Object.hasOwn(Object(value), key) ? Object(value)[key] : void 0, binding.fixed);
			return fixed === void 0 || fixed === null ? void 0 : { fixed };
		}
		return keys.length > 0 && /^(?:variables|suite|env|config)$/.test(root) ? this.#firstValue(root, keys, depth) : void 0;
	}
	#firstValue(root, keys, depth) {
		const { suite, vars } = this.names;
		const first = keys.reduce((json, key) => json.type === "array" && json.items()[Number(key)] || json.get(key), suite.get(root === "suite" ? "variables" : root));
		const path = keys.join(".");
		const isOfEnvironment = root === "env" && /^[A-Za-z_]\w*$/.test(path);
		if (!first.exists) return isOfEnvironment ? {
			name: path,
			kind: "string"
		} : void 0;
		if (!(first.type !== "array" && first.type !== "object" && !TOKEN.test(first.text())) || root === "config" || root === "suite") return { fixed: new Store(this.names).fixed(first, depth) };
		const name = isOfEnvironment && !SHELL_NAMES.test(path) ? path : this.names.nameFor(`${root}.${path}`, root === "env" ? `SUITE_${path}` : path);
		vars[name] = first.text();
		return {
			name,
			kind: kindOf(first.value)
		};
	}
};
function kindOf(value) {
	return typeof value === "number" ? "number" : typeof value === "boolean" ? "boolean" : "string";
}
function isScalar(value) {
	return typeof value !== "object" && value !== void 0;
}
function textOf(binding) {
	if ("name" in binding) return `\${${binding.name}}`;
	return typeof binding.fixed === "string" ? binding.fixed : JSON.stringify(binding.fixed);
}
// src/importers/flowcheck/control.ts
const convertSetVar = (fields, { store, depth, including }) => {
	const key = fields.get("name").text();
	const name = store.nameToSet(key);
	if (fields.get("from").value === "js") {
		const code = codeToSet(name, convertCode(fields.get("code"), store));
		store.bind(`variables.${key}`, {
			name,
			kind: "json"
		});
		return [{
			kind: "script",
			code
		}];
	}
	const fixed = store.fixed(fields.get("value"));
	if (isScalar(fixed)) {
		store.bind(`variables.${key}`, {
			name,
			kind: kindOf(fixed)
		});
		return [{
			kind: "remember",
			what: "literal",
			name,
			value: textOf({ fixed })
		}];
	}
	if (depth > including.length) fields.refuse("Haiku cannot set a list, an object or null inside an if or a loop.");
	store.bind(`variables.${key}`, { fixed });
	return [];
};
const convertIf = (fields, place) => {
	const when = fields.get("when");
	const { position } = fields;
	const byValue = when.get("selector").exists ? void 0 : valueTest(when, place);
	const kept = keepValues(fields, place);
	const [taken = [], otherwise = []] = ["then", "else"].map((key) => blockOf(fields.get(key), place));
	const { condition, negated } = byValue ?? presenceTest(when, [...taken, ...otherwise], place);
	if (taken.length + otherwise.length === 0) return [];
	const step = {
		kind: "if",
		condition,
		...Boolean(negated) !== (taken.length === 0) && { negated: true },
		steps: []
	};
	return [...kept, taken.length > 0 ? {
		step,
		body: taken,
		otherwise,
		position
	} : {
		step,
		body: otherwise,
		position
	}];
};
const convertLoop = (fields, place) => {
	const { store } = place;
	const { position } = fields;
	const [over, body] = [fields.get("forEach"), fields.get("body")];
	const name = store.names.nameFor(`item ${place.depth}`, "item");
	const round = (binding, path = "loopItem") => store.withData([[path, binding]], () => blockOf(body, place));
	const loop = (source, entries) => entries.length > 0 ? [{
		step: {
			kind: "foreach",
			name,
			...source,
			steps: []
		},
		body: entries,
		position
	}] : [];
	const used = new Set([...JSON.stringify(body.value ?? []).matchAll(/data\.loopItem((?:\.\w+)+)/g)].map(([, path]) => path));
	const [property = ""] = used.size === 1 && !store.find(over.text(), over) ? used : [];
	const binding = store.find(over.text() + property, over);
	if (binding && "name" in binding && binding.kind === "list") return loop({ list: binding.name }, round({
		name,
		kind: "string"
	}, `loopItem${property}`));
	if (!binding || !("fixed" in binding) || !Array.isArray(binding.fixed)) return over.refuse(`${over.text()} is not a list that Haiku can go through: one written in the suite, or one extracted field.`);
	const items = binding.fixed;
	if (items.length === 0) note(place, over, "This list is empty, so the loop was left out.");
	if (!(items.length > 1 && items.every((item) => isScalar(item) && typeof item === typeof items[0]))) return items.flatMap((fixed) => round({ fixed }));
	return loop({ values: items.map((fixed) => textOf({ fixed })) }, round({
		name,
		kind: kindOf(items[0])
	}));
};
const convertInclude = (fields, place) => {
	const { suite, including } = place;
	const key = fields.get("fixture").text();
	const fixture = suite.source.get("fixtures").get(key);
	if (!fixture.exists) fields.get("fixture").refuse(`There is no fixture "${key}".`);
	if (including.includes(key)) fields.refuse(`These fixtures include each other without end: ${[...including, key].join(" → ")}.`);
	const store = place.store.enter(`${key}:`);
	const args = {};
	for (const [argument, source] of fields.get("with").entries()) {
		const fixed = place.store.fixed(source);
		const name = store.names.nameFor(`variables.${argument}`, argument);
		if (isScalar(fixed)) args[name] = textOf({ fixed });
		store.bind(`variables.${argument}`, isScalar(fixed) ? {
			name,
			kind: kindOf(fixed)
		} : { fixed });
	}
	const entries = blockOf(fixture.get("steps"), {
		...place,
		store,
		including: [...including, key]
	});
	if (entries.length === 0) return [];
	const form = JSON.stringify(entries);
	const helper = suite.helpers.get(form) ?? {
		name: suite.names.take(fixture.get("name").optionalText() ?? key),
		tags: ["helper"],
		position: fixture.position,
		entries
	};
	suite.helpers.set(form, helper);
	return [{
		kind: "run",
		scenario: helper.name,
		...Object.keys(args).length > 0 && { args }
	}];
};
function blockOf(steps, place) {
	const entries = place.convert(steps, {
		...place,
		depth: place.depth + 1
	});
	return entries.some((entry) => !("comment" in entry)) ? entries : [];
}
function keepValues(fields, { store }) {
	const keys = [...JSON.stringify(fields.value).matchAll(/"setVar":\{[^}]*?"name":"(\w+)"/g)].map(([, key = ""]) => key);
	return [...new Set(keys)].flatMap((key) => {
		const old = store.find(`variables.${key}`, fields);
		const name = store.nameToSet(key);
		return !old || "name" in old && old.name === name ? [] : [{
			kind: "remember",
			what: "literal",
			name,
			value: textOf(old)
		}];
	});
}
function valueTest(when, { store }) {
	const path = when.get("varPath");
	if (!path.exists) when.refuse("This condition has neither a selector nor a varPath.");
	const value = codeForPath(`variables.${path.text()}`, path, store);
	const equals = when.get("equals");
	return { condition: {
		is: "script",
		code: equals.type === void 0 ? `Boolean(${value})` : codeForEquals(value, store.fixed(equals))
	} };
}
function presenceTest(when, entries, place) {
	const target = selectorIn(when, place);
	return {
		condition: require_draft.stepsIn(entries).some(({ kind }) => kind === "expect" || kind === "run") && require_checks.countInDocument(target, "gt", "0") || require_checks.presenceOf(target, when.get("selector")),
		...when.get("exists").flag() === false && { negated: true }
	};
}
// src/importers/flowcheck/steps.ts
const MAX_DEPTH = 20;
const MAX_STEPS = 2e4;
const on = (kind) => (fields, place) => [{
	kind,
	target: selectorIn(fields, place)
}];
const STEPS = {
	navigate: (fields, { store, suite }) => [{
		kind: "goto",
		url: require_draft.localAddress(store.template(fields.get("url")), suite.origin)
	}],
	wait: (fields) => [{
		kind: "wait",
		ms: fields.get("ms").number() ?? fields.get("ms").fail("a number")
	}],
	waitFor: (fields, place) => {
		const target = selectorIn(fields, place);
		return require_checks.stateChecks(target, fields.get("selector"), fields.get("state"), place.suite.notes).map((check) => ({
			kind: "wait",
			ms: fields.get("timeoutMs").number(),
			...check
		}));
	},
	waitForNavigation: (fields, { store, suite }) => {
		const pattern = fields.get("urlPattern");
		if (!pattern.exists) return [{
			kind: "wait",
			condition: { is: "loaded" }
		}];
		const ms = fields.get("timeoutMs").number() ?? suite.source.get("config").get("timeouts").get("navigation").number();
		const [, start = "", rest = ""] = /^(\^?)(.*)$/s.exec(store.template(pattern)) ?? [];
		const local = require_draft.localAddress(rest, suite.origin);
		return [{
			kind: "wait",
			ms,
			condition: {
				is: "url",
				match: "matches",
				text: barePattern(local === rest ? start + rest : `^${local}`)
			}
		}];
	},
	click: (fields, place) => {
		const target = selectorIn(fields, place);
		const [button, times] = [fields.get("button").optionalText() ?? "left", fields.get("clickCount").number() ?? 1];
		if (button === "left" && (times === 1 || times === 2)) return [{
			kind: times === 1 ? "click" : "dblclick",
			target
		}];
		if (button === "right" && times === 1) return [{
			kind: "rightclick",
			target
		}];
		return fields.refuse(`Haiku has no step for a click of the ${button} button with a count of ${times}.`);
	},
	fill: (fields, place) => [require_draft.fillStep(selectorIn(fields, place), place.store.template(fields.get("value")))],
	press: (fields, place) => {
		const key = place.store.template(fields.get("key"));
		if (key.includes("${")) fields.get("key").refuse("A key cannot come from a variable.");
		return [{
			kind: "press",
			key,
			...fields.get("selector").exists && { target: selectorIn(fields, place) }
		}];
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
	agent: convertAgent
};
function convertSteps(steps, place) {
	if (place.depth > MAX_DEPTH) steps.refuse(`Steps and fixtures are nested deeper than the limit of ${MAX_DEPTH}.`);
	return steps.items().flatMap((source) => {
		if (++place.suite.stepCount > 2e4) return [];
		return require_draft.entriesFor(source, () => {
			const [fields, convert] = pick(source, STEPS, "step");
			return convert(fields, place);
		});
	});
}
function convertUpload(fields, place) {
	const files = fields.get("files").items().map((file) => place.store.template(file));
	if (files.length === 0) fields.get("files").fail("a list of at least one path");
	if (fields.get("selector").exists) return [{
		kind: "upload",
		target: selectorIn(fields, place),
		files
	}];
	const opener = fields.get("beforeAction");
	const [click] = opener.exists && require_phrase.readSteps(place.store.template(opener)) || [];
	return [{
		kind: "upload",
		...click?.kind === "click" && { target: click.target },
		files
	}];
}
// src/importers/flowcheck/suite.ts
const SUITE_KEYS = /^(?:name|description|flows|config|variables|env|fixtures|(?:before|after)(?:All|Each))$/;
function convertSuite(source) {
	const flows = source.get("flows").items();
	if (flows.length === 0) source.get("flows").fail("a list of at least one flow");
	const config = source.get("config");
	const firstAddress = /"navigate":\{"url":"(https?:\/\/[^/"{]+)[/"]/.exec(JSON.stringify(source.value))?.[1];
	const origin = require_draft.originOf(config.get("baseUrl").optionalText() ?? firstAddress);
	const names = new Names(source);
	const suite = {
		source,
		origin,
		notes: [],
		names: new require_draft.ScenarioNames(),
		helpers: new Map(),
		stepCount: 0
	};
	const place = {
		store: new Store(names),
		including: [],
		depth: 0,
		convert: convertSteps,
		suite
	};
	for (const [key, value] of source.entries()) if (!SUITE_KEYS.test(key)) note(place, value, `Flowcheck never reads "${key}", so it was left out.`);
	const titles = flows.map((flow, index) => suite.names.take(flow.get("name").optionalText() ?? `Flow ${index + 1}`));
	const hook = (key, name) => {
		const entries = convertSteps(source.get(key), place);
		return entries.length > 0 ? [{
			name,
			position: source.get(key).position,
			entries
		}] : [];
	};
	const before = [...hook("beforeAll", "Before all"), ...hook("beforeEach", "Before each")];
	const tests = flows.map((flow, index) => convertFlow(flow, titles[index] ?? "", place));
	const scenarios = [
		...before,
		...tests,
		...hook("afterEach", "After each"),
		...hook("afterAll", "After all"),
		...suite.helpers.values()
	];
	for (const { entries } of scenarios) proveGoals(entries);
	if (suite.stepCount > 2e4) source.refuse(`With its fixtures and loops, this suite has more than ${MAX_STEPS} steps.`, "Split it.");
	if (config.get("env").value === "BROWSERBASE") note(place, config.get("env"), "Haiku runs a local browser, not Browserbase.");
	const stepRetries = config.get("retries").get("step");
	if (stepRetries.number()) note(place, stepRetries, "Steps are not retried: each waits for its element until the timeout.");
	const retries = Math.max(...flows.map((flow) => flow.get("retries").number() ?? config.get("retries").get("flow").number() ?? 0));
	const [width, height] = ["width", "height"].map((key) => config.get("viewport").get(key).number());
	const isAlone = flows.length === 1 && !tests[0]?.examples && !source.first("beforeAll", "afterAll").exists;
	return {
		settings: {
			url: origin,
			viewport: width && height ? `${width}x${height}` : void 0,
			timeout: config.get("timeouts").get("step").number() || void 0,
			retries: retries || void 0,
			session: isAlone ? void 0 : "shared",
			vars: names.vars
		},
		scenarios,
		notes: suite.notes
	};
}
function convertFlow(flow, name, place) {
	const { position } = flow;
	const scenario = {
		name,
		tags: flow.get("tags").texts().map(require_draft.notHelper),
		position,
		entries: require_draft.commentsFor(flow.get("description"))
	};
	const converted = require_draft.entriesFor(flow, () => convertRows(flow, scenario, place));
	const isEmpty = converted.every((entry) => "comment" in entry);
	scenario.entries.push(...converted, ...isEmpty ? [{
		problem: "This flow has no steps.",
		position
	}] : []);
	return scenario;
}
function convertRows(flow, scenario, place) {
	const { store, suite } = place;
	const convert = (data) => store.withData(data, () => convertSteps(flow.get("steps"), place));
	const sources = flow.get("dataset").items();
	if (sources.length === 0) return convert([]);
	const rows = sources.map((row) => new Map(row.entries().map(([key, cell]) => [key, store.fixed(cell)])));
	const first = [...rows[0] ?? []];
	const isTable = rows.every((row) => row.size === first.length && first.every(([key, sample]) => isScalar(sample) && typeof row.get(key) === typeof sample && require_write_draft.fitsCell(`${row.get(key)}`)));
	const hooksOnlyLook = ["beforeEach", "afterEach"].flatMap((key) => suite.source.get(key).items()).every((step) => step.first("navigate", "waitFor", "wait", "assert").exists);
	if (isTable && hooksOnlyLook && first.length > 0) {
		const columnOf = (key) => store.names.nameFor(`data.${key}`, key);
		scenario.examples = rows.map((row) => Object.fromEntries(first.map(([key]) => [columnOf(key), textOf({ fixed: row.get(key) })])));
		return convert(first.map(([key, sample]) => [key, {
			name: columnOf(key),
			kind: kindOf(sample)
		}]));
	}
	return rows.flatMap((row, index) => [{
		comment: `Row ${index + 1}`,
		position: sources[index]?.position ?? flow.position
	}, ...convert([...row].map(([key, fixed]) => [key, { fixed }]))]);
}
Object.defineProperty(exports, "convertSuite", {
	enumerable: true,
	get: function() {
		return convertSuite;
	}
});
