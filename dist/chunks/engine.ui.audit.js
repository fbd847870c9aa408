"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_template = require("./support.template.js");
const require_words = require("./english.normalise.js");
const require_walk = require("./steps.checks.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
// src/engine/ui/program.ts
const SLOTS = [
	"target",
	"to",
	"option"
];
function isLine(entry) {
	return "text" in entry;
}
function isOpen({ draft }) {
	return (draft?.goal ?? draft?.refusal) !== void 0;
}
function findFlow(program, { scenario, file }) {
	return program.flows.find((flow) => flow.scenario === scenario && flow.file === file);
}
function* walk(block) {
	for (const entry of block) {
		yield entry;
		yield* walk(entry.body ?? []);
		if (!isLine(entry)) yield* walk(entry.otherwise ?? []);
	}
}
function reachedFrom(flow, program, found = new Set()) {
	found.add(flow);
	for (const entry of walk(flow.body)) {
		const callee = !isLine(entry) && entry.step.kind === "run" && findFlow(program, entry.step);
		if (callee && !found.has(callee)) reachedFrom(callee, program, found);
	}
	return found;
}
function linesOf(block) {
	return [...walk(block)].filter(isLine);
}
// src/engine/ui/scope.ts
var Scope = class Scope {
	outside;
	remembered;
	bound;
	used;
	constructor(outside, remembered = new Map(), bound = new Map(), used = new Set()) {
		this.outside = outside;
		this.remembered = remembered;
		this.bound = bound;
		this.used = used;
	}
	find(name) {
		const folded = name.toLowerCase();
		const own = this.bound.get(folded) ?? this.remembered.get(name);
		if (own) return own;
		const text = this.outside(name);
		if (text !== void 0) return {
			text,
			sources: [name]
		};
		return [...this.remembered].findLast(([key]) => key.toLowerCase() === folded)?.[1];
	}
	get(name) {
		const value = this.find(name);
		if (value) return value;
		throw new UnsetVariable(name);
	}
	evaluate(template) {
		const values = require_template.referencesIn(template).map((name) => this.get(name));
		const text = require_template.fillTemplate(template, (name) => this.get(name).text);
		return {
			text,
			list: values.length === 1 && values[0]?.text === text ? values[0].list : void 0,
			sources: values.flatMap(({ sources }) => sources)
		};
	}
	fill(data) {
		return require_walk.mapTemplates(data, (template) => this.evaluate(template).text);
	}
	knownValues() {
		const own = [...this.bound.values(), ...this.remembered.values()].flatMap(({ text, list }) => list ?? [text]);
		return [...this.used, ...own].filter(Boolean);
	}
	bind(values) {
		const added = [...values].map(([name, value]) => [name.toLowerCase(), value]);
		return new Scope(this.outside, this.remembered, new Map([...this.bound, ...added]), this.used);
	}
	bindTemplates(templates) {
		return this.bind(Object.entries(templates).map(([name, template]) => [name, this.evaluate(template)]));
	}
};
var UnsetVariable = class extends Error {
	variable;
	constructor(variable) {
		super(`${/^\w+$/.test(variable) ? `$${variable}` : `\${${variable}}`} has no value.`);
		this.variable = variable;
	}
};
// src/engine/ui/audit.ts
const MAX_RUN_DEPTH = 32;
const MAX_STEPS = 1e5;
var Audit = class {
	program;
	sources;
	secrets = new Set();
	hasCheck = false;
	#steps = 0;
	constructor(program, sources) {
		this.program = program;
		this.sources = sources;
	}
	visit(flow, scope, callers = []) {
		for (const line of flow.body) this.#visitBlock([line], line, scope, [...callers, flow]);
	}
	#visitBlock(block, line, scope, flows) {
		for (const entry of block) {
			if (isLine(entry)) {
				const goal = entry.draft?.goal;
				const body = goal === void 0 ? entry.body : [{ step: {
					kind: "fill",
					value: goal
				} }];
				this.#visitBlock(body, entry, scope, flows);
				continue;
			}
			try {
				this.#visitAction(entry, line, scope, flows);
			} catch (cause) {
				const flow = flows.at(-1);
				if (!flow || !(cause instanceof UnsetVariable)) throw cause;
				throw explainUnset(cause, this.sources.positionOf(flow, line));
			}
		}
	}
	#visitAction({ step, body = [], otherwise = [] }, line, scope, flows) {
		const refuse = (message, hint) => {
			const flow = flows.at(-1);
			throw new require_shared_flags.HaikuError("spec", message, {
				position: flow && this.sources.positionOf(flow, line),
				hint
			});
		};
		if (++this.#steps > MAX_STEPS) refuse(`This scenario has more than ${MAX_STEPS} steps.`, "Split it up.");
		for (const name of require_walk.referencesOf(step)) scope.get(name);
		for (const { read, set } of require_walk.codeOf(step).map(require_walk.variablesInCode)) {
			for (const name of read) scope.get(name);
			for (const name of set) scope.remembered.set(name, UNKNOWN);
		}
		for (const condition of require_walk.conditionsIn(step)) if (require_walk.definitionOf(condition)?.reads === "memory" && "name" in condition) scope.get(`${condition.name}`);
		this.hasCheck ||= step.kind === "expect" || step.kind === "wait" && step.condition !== void 0;
		let inner = scope;
		if (step.kind === "remember") scope.remembered.set(step.name, step.value ? scope.evaluate(step.value) : UNKNOWN);
		else if (step.kind === "fill" && soundsSecret(step.target)) for (const name of scope.evaluate(step.value).sources) this.secrets.add(name);
		else if (step.kind === "foreach") {
			const values = step.list ? [scope.get(step.list)] : (step.values ?? []).map((value) => scope.evaluate(value));
			inner = scope.bind([[step.name, {
				text: "",
				sources: values.flatMap(({ sources }) => sources)
			}]]);
		} else if (step.kind === "run") {
			const callee = findFlow(this.program, step) ?? refuse(`There is no scenario "${step.scenario}".`, "Mend its name.");
			if (flows.includes(callee)) refuse(`These scenarios would run for ever: ${[...flows.slice(flows.indexOf(callee)), callee].map(({ scenario }) => `"${scenario}"`).join(" runs ")}.`, "Take one of the Run sentences out.");
			if (flows.length > MAX_RUN_DEPTH) refuse(`Scenarios run one another deeper than the limit of ${MAX_RUN_DEPTH}.`, "Join some of them.");
			this.visit(callee, scope.bindTemplates(step.args ?? {}), flows);
		}
		this.#visitBlock([...body, ...otherwise], line, inner, flows);
	}
};
const UNKNOWN = {
	text: "",
	sources: []
};
function explainUnset(cause, position) {
	const name = cause.variable;
	const at = position.source?.search(new RegExp(`[$<]\\{?${name.replace(/\W/g, ".")}`)) ?? -1;
	return new require_shared_flags.HaikuError("variable", cause.message, {
		cause,
		position: at < 0 ? position : {
			...position,
			column: at + 1
		},
		hint: /^\w+$/.test(name) ? `Set it with --var ${name}=…, in the environment, in .env or under "vars". For the text itself, write $$${name}.` : `Remember a value as "${name}" before this step.`
	});
}
function soundsSecret(target) {
	const words = [
		target?.name?.text,
		target?.noun,
		target?.selector?.value
	].join(" ");
	return require_shared_run.mentionsSecret(words) && !require_words.wordsOf(words).some((word) => word === "hint" || word === "question");
}
// src/engine/ui/auth.ts
function parseAuth(written) {
	if (!written || /^(?:none|false|off)$/i.test(written)) return void 0;
	if (/\.json$|^\$/i.test(written)) return {
		kind: "file",
		path: written
	};
	const [, file, scenario = ""] = /^(.+\.haiku)(?:\s*[#:]\s*(.*))?$/.exec(written) ?? [];
	return file ? {
		kind: "scenario",
		file,
		scenario
	} : {
		kind: "scenario",
		scenario: written
	};
}
// src/engine/ui/sources.ts
var Sources = class {
	context;
	#specs = new Map();
	#mainPath;
	constructor(job, context) {
		this.context = context;
		this.#mainPath = job.spec?.path ?? job.artifactPath.replace(/\.(web|ios)\.sim$/, ".$1.haiku").replace(/\.sim$/, "");
		if (job.spec) this.#specs.set(this.#mainPath, job.spec);
	}
	pathOf({ file }) {
		return file ? (0, node_path.resolve)((0, node_path.dirname)(this.#mainPath), file) : this.#mainPath;
	}
	fileOf(origin) {
		return require_shared_project.displayPath(this.pathOf(origin), this.context.options.cwd);
	}
	resolvePath(written, origin = {}) {
		return require_shared_run.resolveSpecPath(written, this.pathOf(origin), this.context.projectRoot);
	}
	positionOf(origin, { line, text }) {
		const source = this.#specOf(origin)?.text.split("\n", line)[line - 1];
		const at = source?.indexOf(text.slice(0, 20)) ?? -1;
		return {
			file: this.fileOf(origin),
			line,
			source,
			column: at < 0 ? void 0 : at + 1
		};
	}
	variable(name, borrowed) {
		const pick = (vars = {}) => Object.hasOwn(vars, name) ? vars[name] : void 0;
		const from = (origin) => pick(this.#specOf(origin)?.frontmatter.vars);
		return this.context.variable(name, this.#mainPath) ?? from({}) ?? pick(this.context.config.vars) ?? borrowed.map(from).find((value) => value !== void 0);
	}
	#specOf(origin) {
		const path = this.pathOf(origin);
		if (!this.#specs.has(path)) this.#specs.set(path, this.#tryToLoad(path));
		return this.#specs.get(path);
	}
	#tryToLoad(path) {
		try {
			if (!(0, node_fs.existsSync)(path)) return void 0;
			return require_shared_run.isFeature(path) ? {
				text: require_shared_project.readUserText(path),
				frontmatter: {}
			} : require_shared_run.loadSpec(path, this.context.options.cwd);
		} catch (error) {
			if (error instanceof require_shared_flags.HaikuError) return void 0;
			throw error;
		}
	}
};
Object.defineProperty(exports, "Audit", {
	enumerable: true,
	get: function() {
		return Audit;
	}
});
Object.defineProperty(exports, "SLOTS", {
	enumerable: true,
	get: function() {
		return SLOTS;
	}
});
Object.defineProperty(exports, "Scope", {
	enumerable: true,
	get: function() {
		return Scope;
	}
});
Object.defineProperty(exports, "Sources", {
	enumerable: true,
	get: function() {
		return Sources;
	}
});
Object.defineProperty(exports, "UnsetVariable", {
	enumerable: true,
	get: function() {
		return UnsetVariable;
	}
});
Object.defineProperty(exports, "explainUnset", {
	enumerable: true,
	get: function() {
		return explainUnset;
	}
});
Object.defineProperty(exports, "findFlow", {
	enumerable: true,
	get: function() {
		return findFlow;
	}
});
Object.defineProperty(exports, "isLine", {
	enumerable: true,
	get: function() {
		return isLine;
	}
});
Object.defineProperty(exports, "isOpen", {
	enumerable: true,
	get: function() {
		return isOpen;
	}
});
Object.defineProperty(exports, "linesOf", {
	enumerable: true,
	get: function() {
		return linesOf;
	}
});
Object.defineProperty(exports, "parseAuth", {
	enumerable: true,
	get: function() {
		return parseAuth;
	}
});
Object.defineProperty(exports, "reachedFrom", {
	enumerable: true,
	get: function() {
		return reachedFrom;
	}
});
Object.defineProperty(exports, "walk", {
	enumerable: true,
	get: function() {
		return walk;
	}
});
