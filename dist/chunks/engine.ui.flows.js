"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_walk = require("./steps.checks.js");
const require_grounding = require("./engine.ui.address.js");
const require_sources = require("./engine.ui.audit.js");
// src/engine/ui/flows.ts
function flowsIn({ flows }, role) {
	return flows.filter((flow) => flow.role === role);
}
function stepsOf({ body }) {
	return [...require_sources.walk(body)].flatMap((entry) => require_sources.isLine(entry) ? [] : entry.step);
}
function argumentsTo(callee, program) {
	return program.flows.flatMap(stepsOf).flatMap((step) => step.kind === "run" && require_sources.findFlow(program, step) === callee ? Object.keys(step.args ?? {}) : []);
}
// src/engine/ui/sim/notation.ts
const PLAIN_KEY = /^[A-Za-z]+$/;
const STRING_OR_KEY = /"(?:[^"\\]|\\.)*"|([A-Za-z]+)(?=:)/g;
const FRAGILE = /[\u007f-\u00a0\u2028\u2029\ufeff]/g;
function writeNotation(value) {
	if (Array.isArray(value)) return `[${value.map(writeNotation).join(", ")}]`;
	if (typeof value !== "object" || value === null) return JSON.stringify(value).replace(FRAGILE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
	return `{${Object.entries(value).filter(([, field]) => field !== void 0).map(([key, field]) => `${PLAIN_KEY.test(key) ? key : writeNotation(key)}: ${writeNotation(field)}`).join(", ")}}`;
}
function readNotation(text) {
	return JSON.parse(text.replace(STRING_OR_KEY, (match, key) => key ? `"${key}"` : match));
}
// src/engine/ui/sim/outline.ts
const MAX_DEPTH = 200;
var Entry = class {
	file;
	line;
	source;
	keyword;
	rest;
	children = [];
	constructor(file, line, source) {
		this.file = file;
		this.line = line;
		this.source = source;
		const text = source.trim();
		this.keyword = text.split(" ", 1)[0] ?? "";
		this.rest = text.slice(this.keyword.length + 1);
	}
	fail(reason) {
		const { file, line, source } = this;
		throw new require_shared_flags.HaikuError("artifact", `This artifact is damaged: ${reason}.`, {
			position: {
				file,
				line,
				column: source.search(/\S|$/) + 1,
				source
			},
			hint: "Restore it from git, or run \"haiku compile --fresh\" on its spec."
		});
	}
	data(text = this.rest) {
		try {
			return readNotation(text);
		} catch {
			return this.fail(`what follows "${this.keyword}" cannot be read`);
		}
	}
	validate(schema, data = this.data()) {
		const { data: valid, error } = this.#parse(schema, data);
		const [issue] = error?.issues ?? [];
		if (!issue) return valid;
		if (issue.code === "unrecognized_keys") this.fail(`"${issue.keys.join("\", \"")}" is not a field that Haiku knows`);
		const path = issue.path.map(String).join(".");
		return this.fail(path === "kind" ? `"${this.keyword}" is not a step` : `${path || "this value"} is not valid`);
	}
	leaf(schema, data) {
		this.children[0]?.fail("this line is indented too far");
		return this.validate(schema, data);
	}
	#parse(schema, data) {
		try {
			return schema.safeParse(data);
		} catch {
			return this.fail("this value is nested too deeply");
		}
	}
};
function readOutline(text, file) {
	const entries = [];
	const open = [];
	let last = new Entry(file, 1, "");
	for (const [index, source] of text.split("\n").entries()) {
		if (/^\s*(?:#|$)/.test(source)) continue;
		last = new Entry(file, index + 1, source);
		if (/^(?:<{7}|={7}|>{7})/.test(source)) last.fail("it holds a merge conflict");
		const depth = source.search(/[^ ]/) / 2;
		if (!Number.isInteger(depth) || depth > open.length || depth > MAX_DEPTH) last.fail("the indentation is wrong");
		open.length = depth;
		(open.at(-1)?.children ?? entries).push(last);
		open.push(last);
	}
	return {
		entries,
		last
	};
}
// src/engine/ui/sim/read.ts
const FLOW_KEYWORDS = {
	test: "scenario",
	beforeAll: "before-all",
	beforeEach: "before-each",
	afterEach: "after-each",
	afterAll: "after-all",
	routine: "routine"
};
const text = require_shared_project.string();
const texts = require_shared_project.array(text);
const positive = require_shared_project.int().check(require_shared_project._gte(1));
const SETTINGS = {
	url: text,
	app: text,
	device: text,
	viewport: require_shared_project.strictObject({
		width: positive,
		height: positive
	}),
	timeout: positive,
	retries: require_shared_project.int().check(require_shared_project._gte(0)),
	auth: text,
	ignore: texts,
	secrets: texts,
	session: require_shared_project._enum(["clean", "shared"]),
	signIn: require_shared_project.strictObject({
		scenario: text,
		file: require_shared_project.optional(text),
		from: require_shared_project.optional(text)
	})
};
function readSim(artifact, file) {
	const { entries, last } = readOutline(artifact, file);
	if (entries.pop() !== last || last.source.trimEnd() !== "end") last.fail("it is cut short, with no \"end\" line");
	const [first = last, ...rest] = entries;
	if (first.keyword !== "platform") first.fail("it does not begin with a \"platform\" line");
	const program = {
		platform: first.leaf(require_shared_project._enum(["web", "ios"]), first.rest),
		settings: {},
		flows: []
	};
	const sources = new Map();
	for (const entry of rest) if (entry.keyword === "set") Object.assign(program.settings, readSetting(entry));
	else {
		const flow = readFlow(entry);
		if (require_sources.findFlow(program, flow)) entry.fail("this scenario is in it twice");
		program.flows.push(flow);
		sources.set(flow, entry);
	}
	if (!program.flows.some(({ role }) => role === "test")) last.fail("it has no scenario");
	const { signIn } = program.settings;
	if (signIn && !require_sources.findFlow(program, signIn)) first.fail(`the sign-in "${signIn.scenario}" is not in it`);
	for (const [flow, entry] of sources) for (const action of require_sources.walk(flow.body)) {
		if (require_sources.isLine(action) || action.step.kind !== "run" || require_sources.findFlow(program, action.step)) continue;
		entry.fail(`this runs "${action.step.scenario}", which is not in it`);
	}
	return program;
}
function readSetting(entry) {
	const [key = ""] = entry.rest.split(" ", 1);
	if (!Object.hasOwn(SETTINGS, key)) entry.fail(`"${key}" is not a setting`);
	const schema = SETTINGS[key];
	return { [key]: entry.leaf(schema, entry.data(entry.rest.slice(key.length))) };
}
function readFlow(entry) {
	const flow = {
		role: Object.keys(FLOW_KEYWORDS).find((name) => FLOW_KEYWORDS[name] === entry.keyword) ?? entry.fail("a scenario was expected here"),
		scenario: entry.validate(text),
		line: 0,
		tags: [],
		body: []
	};
	const footer = entry.children.at(-1);
	if (footer?.keyword !== "lines") return entry.fail("this scenario does not end with its \"lines\"");
	for (const child of entry.children.slice(0, -1)) if (child.keyword === ">") flow.body.push(readLine(child));
	else if (child.keyword === "from") flow.file = child.leaf(text);
	else if (child.keyword === "tags") flow.tags = child.leaf(texts);
	else if (child.keyword === "columns") flow.examples = {
		columns: child.leaf(texts),
		rows: []
	};
	else if (child.keyword === "example" && flow.examples) flow.examples.rows.push(child.leaf(texts.check(require_shared_project._length(flow.examples.columns.length))));
	else child.fail("a sentence was expected here");
	if (flow.body.length === 0 || flow.examples?.rows.length === 0) entry.fail("this scenario has nothing to run");
	const [heading = 0, ...numbers] = footer.leaf(require_shared_project.array(positive));
	const lines = require_sources.linesOf(flow.body);
	if (lines.length !== numbers.length) footer.fail(`${numbers.length} sentences should be above this line`);
	for (const [index, line] of lines.entries()) line.line = numbers[index] ?? 0;
	return {
		...flow,
		line: heading
	};
}
function readLine(entry) {
	const reading = entry.children[0]?.keyword === "model" ? entry.children.shift()?.leaf(text) : void 0;
	return {
		line: 0,
		text: entry.rest,
		...reading !== void 0 && { reading },
		body: readBlock(entry)
	};
}
function readBlock(parent) {
	const block = [];
	for (const entry of parent.children) {
		if (entry.keyword !== "else") {
			block.push(entry.keyword === ">" ? readLine(entry) : readAction(entry));
			continue;
		}
		const before = block.at(-1);
		if (!before || require_sources.isLine(before) || before.step.kind !== "if" || before.otherwise) entry.fail("this has no \"if\"");
		else before.otherwise = readBlock(entry);
	}
	return block.length > 0 ? block : parent.fail("this has no step under it");
}
function readAction(entry) {
	const fields = entry.rest ? entry.validate(require_shared_project.record(text, require_shared_project.unknown())) : {};
	const step = entry.validate(require_walk.stepSchema, {
		...fields,
		kind: entry.keyword
	});
	if (step.kind === "if" || step.kind === "foreach") return {
		step,
		body: readBlock(entry)
	};
	const action = { step };
	for (const child of entry.children) {
		const slot = require_sources.SLOTS.find((name) => `@${name}` === child.keyword) ?? child.fail("a locator was expected here");
		action.groundings ??= {};
		action.groundings[slot] = [...action.groundings[slot] ?? [], child.leaf(require_grounding.groundingSchema)];
	}
	return action;
}
Object.defineProperty(exports, "FLOW_KEYWORDS", {
	enumerable: true,
	get: function() {
		return FLOW_KEYWORDS;
	}
});
Object.defineProperty(exports, "argumentsTo", {
	enumerable: true,
	get: function() {
		return argumentsTo;
	}
});
Object.defineProperty(exports, "flowsIn", {
	enumerable: true,
	get: function() {
		return flowsIn;
	}
});
Object.defineProperty(exports, "readSim", {
	enumerable: true,
	get: function() {
		return readSim;
	}
});
Object.defineProperty(exports, "stepsOf", {
	enumerable: true,
	get: function() {
		return stepsOf;
	}
});
Object.defineProperty(exports, "writeNotation", {
	enumerable: true,
	get: function() {
		return writeNotation;
	}
});
