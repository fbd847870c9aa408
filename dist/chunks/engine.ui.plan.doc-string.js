"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_shared_run = require("./shared.run.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_sources = require("./engine.ui.audit.js");
const require_qualities = require("./english.effort.js");
const require_phrase = require("./english.function-words.js");
const require_walk = require("./steps.checks.js");
const require_quotations = require("./english.contractions.js");
const require_unsupported = require("./engine.ui.plan.unsupported.js");
// src/grammar/ui/data-table.ts
const LEAD = require_qualities.words("given/when/then/and/but? i/we? | given/when/then/and/but? the user");
const FILLS = require_qualities.words("fill/fills in/out? | enter/enters/complete/completes");
const DETAILS = require_qualities.words("with? the following details/values/data/information/fields? | with | as follows | with these values");
const CHECKS = require_qualities.words("verify/check/ensure that?");
const ROWS = require_qualities.words("the following rows? | these rows");
const HOLDS = require_qualities.words("should? contain/contains/include/includes/have/has/show/shows");
const SEES = require_qualities.words("should? see/sees");
const HEADINGS = require_qualities.words("field/label value");
const IN = require_qualities.words("in");
function readDataTable(text, rows) {
	const sentence = LEAD.skip(require_qualities.tokenize(text.replace(/\s*[:.]$/, "")));
	const filled = FILLS.after(sentence);
	return filled ? readFilling(filled, rows) : readRows(CHECKS.skip(sentence), rows);
}
function readFilling(object, rows) {
	const place = DETAILS.before(object) ?? (DETAILS.whole(object) ? [] : object);
	const form = place.length > 0 ? require_phrase.readTarget(place) : void 0;
	if (place.length > 0 && ![
		"form",
		"dialog",
		"section"
	].includes(form?.role ?? "")) return void 0;
	const scope = form?.role === "form" && Object.keys(form).length === 1 ? void 0 : form;
	return require_phrase.readEach(pairsOf(rows) ?? [[]], ([label, value]) => {
		if (!label || value === void 0) return void 0;
		const target = scope ? require_qualities.within({ name: quoted(label) }, scope) : { name: quoted(label) };
		if (value === "checked" || value === "unchecked") return {
			kind: value === "checked" ? "check" : "uncheck",
			target
		};
		return value === "" ? {
			kind: "clear",
			target
		} : {
			kind: "fill",
			target,
			value
		};
	});
}
function pairsOf(rows) {
	const [first = [], second] = rows;
	if (first.length !== 2) return rows.length === 2 ? first.map((label, at) => [label, second?.[at] ?? ""]) : void 0;
	return second && HEADINGS.whole(require_qualities.tokenize(first.join(" ").replace(/[^\p{L} ]/gu, ""))) ? rows.slice(1) : rows;
}
function readRows(claim, [columns = [], ...rows]) {
	const table = readTable(claim);
	if (table?.role !== "table" || rows.length === 0 || columns.includes("")) return void 0;
	return require_phrase.readEach(rows, (cells) => {
		const columnAt = (at) => ({
			name: quoted(columns[at] ?? ""),
			role: "cell"
		});
		const relations = cells.flatMap((cell, at) => cell ? [{
			kind: "near",
			anchor: {
				...columnAt(at),
				containing: quoted(cell)
			}
		}] : []);
		const row = require_qualities.within({
			role: "row",
			relations
		}, table);
		const checks = cells.map((cell, at) => {
			const target = require_qualities.within(columnAt(at), row);
			return { condition: cell ? {
				is: "text",
				target,
				text: quoted(cell),
				match: "equals"
			} : {
				is: "state",
				target,
				state: "empty"
			} };
		});
		return relations.length > 0 ? {
			kind: "expect",
			condition: {
				is: "all",
				checks
			}
		} : void 0;
	});
}
function readTable(claim) {
	const place = ROWS.after(SEES.after(claim) ?? []);
	if (place) return place.length === 0 ? { role: "table" } : require_phrase.readTarget(IN.after(place) ?? []);
	const subject = HOLDS.before(ROWS.before(claim) ?? claim);
	return subject && require_phrase.readTarget(subject);
}
function quoted(text) {
	return {
		text,
		quoted: true
	};
}
// src/engine/ui/plan/doc-string.ts
const GAPS = [
	/\b(?:the following(?: text| message)?|this text|this message)(?= (?:in|into|is|should|appears)\b|$)/i,
	/(?<=\b(?:types?|enters?|pastes?|writes?) )(?:the text |text )?(?=(?:in|into) )/i,
	/(?<=\b(?:with|to|sees?|contains?|says?|reads?|shows?|be|is|(?:the|has|have) (?:text|value)))$/i
];
const SCRIPT = /\b(?:javascript|js|script)\b/i;
function takesCode(step) {
	return SCRIPT.test(require_shared_run.maskQuotes(step)) && /\b(?:runs?|executes?|evaluates?|true)\b/i.test(require_shared_run.maskQuotes(step));
}
function insertDocString(step, docString) {
	const text = step.replace(/\s*:$/, "");
	const masked = require_shared_run.maskQuotes(text);
	for (const pattern of GAPS) {
		const gap = pattern.exec(masked);
		if (!gap) continue;
		return [
			text.slice(0, gap.index).trim(),
			require_quotations.quote(docString),
			text.slice(gap.index + gap[0].length).trim()
		].join(" ").trim();
	}
	throw new require_shared_flags.HaikuError("spec", "This step does not use the doc string under it.", { hint: "Remove it, or leave the text out of the step: When I type into \"Bio\":" });
}
// src/engine/ui/plan/sentences.ts
const JAVASCRIPT = [
	"",
	"js",
	"javascript",
	"mjs"
];
function planLines(sentences, context, isNested = false) {
	const lines = [];
	for (const sentence of sentences.map(takeCode)) {
		const reading = {
			line: sentence.line,
			text: sentence.text,
			understood: "no",
			steps: []
		};
		context.readings.push(reading);
		const kept = context.help?.recall(context.flow, sentence.text);
		const children = planLines(sentence.children ?? [], context, true);
		try {
			const read = sentence.table ? parseTable(sentence, sentence.table, context) : parseSentence(sentence, kept, context);
			const { steps } = read;
			reading.reading = require_phrase.phraseSteps(steps);
			reading.understood = "grammar";
			if (read.reading !== void 0) Object.assign(reading, {
				understood: "model",
				wording: read.reading
			});
			if (read.draft?.goal !== void 0) reading.warnings = ["A model works out its steps when the spec is compiled."];
			reading.steps = steps.map(toShownStep);
			placeLine(sentence, read, children, lines, context);
		} catch (error) {
			const problem = require_shared_run.toProblem(error);
			reading.error = {
				...problem,
				position: problem.position ?? require_shared_flags.positionIn(context.spec, sentence)
			};
		}
	}
	if (!isNested) requireChecksAfterGoals(lines, context);
	return lines;
}
function takeCode(sentence) {
	const { docString, ...rest } = sentence;
	if (docString === void 0 || !takesCode(sentence.text)) return sentence;
	return {
		...rest,
		code: {
			language: "js",
			text: docString,
			line: sentence.line + 1
		}
	};
}
function requireChecksAfterGoals(lines, { readings, spec }) {
	let unproven;
	const reportUnproven = (goal) => {
		const reading = readings.findLast(({ line, text }) => line === goal?.line && text === goal.text);
		if (!reading || readings.some(({ error }) => error)) return;
		reading.error = {
			code: "spec",
			message: "A goal needs a check after it.",
			position: {
				file: spec.file,
				line: reading.line,
				source: spec.text.split("\n")[reading.line - 1]
			},
			hint: "Say how to tell that it was reached: Verify \"…\" is visible."
		};
	};
	for (const entry of require_sources.walk([...lines])) if (!require_sources.isLine(entry)) {
		if (entry.step.kind === "expect" || entry.step.kind === "wait" && entry.step.condition) unproven = void 0;
	} else if (/^\W*goal\W*:/i.test(entry.text)) {
		reportUnproven(unproven);
		unproven = entry;
	}
	reportUnproven(unproven);
}
function parseTable({ text }, table, { spec, columns }) {
	const rows = [table.columns, ...table.rows.map(({ cells }) => cells)];
	const refer = (written) => referToColumns(written, columns);
	const steps = readDataTable(refer(text), rows.map((cells) => cells.map(refer)));
	const uses = "A table goes under \"Fill in the following:\" or \"Verify the table contains:\".";
	const hint = require_shared_run.isFeature(spec.path) ? uses : `Put "Examples:" above the table, to run the steps for each row. ${uses}`;
	return { steps: steps ?? refuse("This sentence does not use the table under it.", hint) };
}
function parseSentence(sentence, kept, { spec, columns, help }) {
	const { docString } = sentence;
	const step = referToColumns(sentence.text, columns);
	const whole = docString === void 0 ? step : insertDocString(step, referToColumns(docString, columns));
	const text = sentence.followsThen ? toOutcome(whole) : whole;
	const fromModel = (wording) => ({
		steps: readSteps(wording, sentence, spec),
		reading: wording,
		draft: { text }
	});
	if (kept !== void 0 && docString === void 0 && require_phrase.readSentence(kept).understood) return fromModel(kept);
	try {
		const steps = readSteps(text, sentence, spec);
		return {
			steps,
			draft: {
				text,
				...steps.length === 1 && steps[0]?.kind === "goal" && { goal: steps[0].goal }
			}
		};
	} catch (refusal) {
		if (!(refusal instanceof require_shared_flags.HaikuError) || refusal.code !== "not-understood") throw refusal;
		const rewriting = sentence.code || sentence.children || docString !== void 0 ? void 0 : help?.rewrite(text);
		if (!rewriting) throw refusal;
		if (rewriting.wording !== void 0) return fromModel(rewriting.wording);
		if (help?.live) return {
			steps: [],
			draft: {
				text,
				refusal
			}
		};
		const hint = [rewriting.objection, refusal.hint].filter(Boolean).join("\n");
		throw new require_shared_flags.HaikuError(refusal.code, refusal.message, {
			position: refusal.position,
			hint
		});
	}
}
function toOutcome(text) {
	const outcome = `Then ${text.replace(/^(?:And|But) /, "")}`;
	return require_phrase.readSentence(outcome).understood ? outcome : text;
}
function referToColumns(text, columns) {
	return text.replace(/<([^<>]+)>/g, (whole, name) => {
		const column = columns.find((known) => known.toLowerCase() === name.trim().toLowerCase());
		return column === void 0 ? whole : `\${${column}}`;
	});
}
function toShownStep(step) {
	if (step.kind === "dismiss") return {
		...step,
		kind: "click",
		closes: true
	};
	return step.kind === "expect" && step.condition.is === "healthy" ? {
		...step,
		negated: true
	} : step;
}
function readSteps(text, sentence, spec) {
	if (sentence.code && !JAVASCRIPT.includes(sentence.code.language.toLowerCase())) refuse(`A code block must be JavaScript, and this one is ${sentence.code.language}.`, "Open it with ```js.");
	const reading = require_phrase.readSentence(text, { code: sentence.code?.text || void 0 });
	if (reading.understood) return reading.steps;
	throw new require_shared_flags.HaikuError("not-understood", reading.message, {
		position: require_shared_flags.positionIn(spec, sentence, Math.min(reading.offset, sentence.text.length - 1)),
		hint: reading.suggestion && `Try: ${reading.suggestion}`
	});
}
function placeLine(sentence, read, children, lines, context) {
	const { steps, ...origin } = read;
	const unused = {
		children: children.length > 0,
		code: sentence.code !== void 0
	};
	const bodyOf = (inner) => {
		if (inner.length > 0) return toBlock(inner);
		if (!sentence.children?.length) refuse("No step follows this.", "Indent the steps under it.");
		unused.children = false;
		return children;
	};
	const toBlock = (some) => some.map(toAction);
	const toAction = (step) => {
		if (step.kind === "otherwise") return refuse("\"Otherwise\" must begin its sentence.", "Start a new sentence.");
		if (step.kind === "goal") return refuse("A goal must be a sentence of its own.", "Start a line with \"Goal:\".");
		if (step.kind === "if") {
			const { steps: then, otherwise, ...test } = step;
			return {
				step: validated(test),
				body: bodyOf(then),
				...otherwise && { otherwise: bodyOf(otherwise) }
			};
		}
		if (step.kind === "foreach") {
			const { steps: each, ...loop } = step;
			if (!loop.values && !loop.list) refuse("This loop has nothing to go through.", "List the values: \"A\" and \"B\".");
			return {
				step: loop,
				body: bodyOf(each)
			};
		}
		return { step: validated(step.kind === "run" ? context.link(step) : step) };
	};
	const validated = (step) => {
		const unsupported = require_unsupported.findUnsupported(step, context.spec.target);
		if (unsupported) refuse(unsupported.message, unsupported.hint);
		for (const code of require_walk.codeOf(step)) {
			if (code.trim() === "") refuse("There is no code here.", "Put a ```js block under it.");
			if (code === sentence.code?.text) unused.code = false;
		}
		return step;
	};
	const [first] = steps;
	const otherwise = first?.kind === "otherwise" && steps.length === 1 ? first : void 0;
	const line = {
		line: sentence.line,
		text: sentence.text,
		...origin,
		body: []
	};
	if (!require_sources.isOpen(line)) line.body = otherwise ? bodyOf(otherwise.steps) : toBlock(steps);
	else if (children.length > 0) refuse("A goal takes no steps under it.", "Put them after it, not indented.");
	if (unused.code) refuse("This sentence does not use the code under it.", "Put \"Run this JavaScript:\" above the code.");
	if (unused.children) line.body.push(...children);
	if (!otherwise) {
		lines.push(line);
		return;
	}
	const branch = findOpenIf(lines.at(-1)?.body ?? []);
	if (branch) branch.otherwise = [line];
	else if (!context.readings.some(({ error }) => error)) refuse("This \"Otherwise\" has no \"If\" just before it.", "Put it right after an \"If\", at the same indentation.");
}
function findOpenIf(block) {
	const last = block.at(-1);
	if (!last || require_sources.isLine(last) || last.step.kind !== "if") return void 0;
	if (!last.otherwise) return last;
	const [only] = last.otherwise;
	return findOpenIf(only && require_sources.isLine(only) && last.otherwise.length === 1 ? only.body : last.otherwise);
}
function refuse(message, hint) {
	throw new require_shared_flags.HaikuError("spec", message, { hint });
}
// src/engine/ui/plan/plan.ts
function planSpec(spec, context, help) {
	return new Planner(spec, context, help).plan();
}
var Planner = class {
	main;
	context;
	help;
	#specs = new Map();
	#wanted = new Map();
	constructor(main, context, help) {
		this.main = main;
		this.context = context;
		this.help = help;
		this.#specs.set(main.path, main);
		for (const scenario of main.scenarios) this.#wanted.set(scenario, main);
	}
	plan() {
		const { url, app, device, viewport, timeout, retries, auth, ignore, session } = this.main.frontmatter;
		const signIn = this.#findSignIn();
		const [readings, borrowed] = [[], []];
		const flows = [];
		for (const [scenario, spec] of this.#wanted) flows.push(this.#planFlow(scenario, spec, spec === this.main ? readings : borrowed));
		const named = [...this.#specs.values()].flatMap(({ frontmatter }) => frontmatter.secrets ?? []);
		const settings = {
			url,
			app,
			device,
			viewport,
			timeout,
			retries,
			auth,
			ignore,
			secrets: named.length > 0 ? [...new Set(named)].sort() : void 0,
			session,
			signIn
		};
		const own = require_shared_run.isFeature(this.main.path) ? dropRepeats(readings) : readings;
		return {
			program: {
				platform: this.main.target === "ios" ? "ios" : "web",
				settings,
				flows
			},
			readings: own,
			problems: [...own, ...borrowed].flatMap(({ error }) => error ?? []),
			includes: [...this.#specs.keys()].filter((path) => path !== this.main.path)
		};
	}
	#planFlow(scenario, spec, readings) {
		const { sentences, examples } = require_shared_run.isFeature(spec.path) ? scenario : takeExamples(scenario);
		const link = (step) => ({
			...step,
			file: void 0,
			...this.#link(step, spec, spec.path)
		});
		const isRoutine = spec !== this.main || scenario.role === "test" && scenario.tags.includes("helper");
		const flow = this.#nameOf(scenario, spec);
		return {
			...flow,
			role: isRoutine ? "routine" : scenario.role,
			line: scenario.line,
			tags: isRoutine ? [] : scenario.tags,
			examples: examples && {
				columns: examples.columns,
				rows: examples.rows.map(({ cells }) => cells)
			},
			body: planLines(sentences, {
				spec,
				columns: examples?.columns ?? [],
				link,
				readings,
				flow,
				help: this.help
			})
		};
	}
	#findSignIn() {
		const own = this.main.frontmatter.auth;
		const written = own ?? this.context.config.auth;
		const auth = require_sources.parseAuth(written);
		if (this.main.target !== "web" || auth?.kind !== "scenario") return void 0;
		if (own) return this.#link(auth, this.main, this.main.path);
		const inConfig = () => this.#link(auth, this.main, (0, node_path.resolve)(this.context.projectRoot, "config"));
		return {
			...inConfig(),
			from: written
		};
	}
	#link(name, caller, writtenIn) {
		const [file, title] = !name.file && name.scenario.endsWith(".haiku") ? [name.scenario, ""] : [name.file, name.scenario];
		const spec = file ? this.#load(file, writtenIn) : caller;
		const tests = spec.scenarios.filter(({ role }) => role === "test");
		const scenario = title ? tests.find((one) => one.name === title) ?? tests.find((one) => one.name.toLowerCase() === title.toLowerCase()) : tests.find(() => tests.length === 1);
		if (!scenario) {
			const names = tests.map((one) => one.name);
			const guess = title ? require_shared_project.nearest(title, names) : void 0;
			const message = title ? `${spec.file} has no scenario named "${title}".` : `${spec.file} has several scenarios.`;
			const choices = `Name one of: ${names.join(", ")}. For one in another file: Run "Sign in" from "login.web.haiku".`;
			throw new require_shared_flags.HaikuError("spec", message, { hint: guess ? `Did you mean "${guess}"?` : choices });
		}
		this.#wanted.set(scenario, spec);
		return this.#nameOf(scenario, spec);
	}
	#load(written, writtenIn) {
		if (require_shared_run.isFeature(written)) throw new require_shared_flags.HaikuError("spec", `A scenario of ${written} cannot be run from another file.`, { hint: "Move it to a .web.haiku spec." });
		const suffix = `.${this.main.target}.haiku`;
		const named = written.endsWith(".haiku") ? written : written + suffix;
		const path = require_shared_run.resolveSpecPath(named, writtenIn, this.context.projectRoot);
		if (!path.endsWith(suffix) || !(0, node_fs.existsSync)(path)) {
			const message = path.endsWith(suffix) ? `There is no ${named}.` : `${named} is not a ${suffix} spec.`;
			throw new require_shared_flags.HaikuError("spec", message, { hint: "A path is relative to this spec, or to the project root." });
		}
		const spec = this.#specs.get(path) ?? require_shared_run.loadSpec(path, this.context.options.cwd);
		this.#specs.set(path, spec);
		return spec;
	}
	#nameOf({ name }, spec) {
		return {
			scenario: name,
			...spec !== this.main && { file: require_shared_project.displayPath(spec.path, (0, node_path.dirname)(this.main.path)) }
		};
	}
};
function dropRepeats(readings) {
	const keyOf = ({ line, reading, error }) => JSON.stringify([
		line,
		reading,
		error?.message
	]);
	return [...new Map(readings.map((reading) => [keyOf(reading), reading])).values()];
}
function takeExamples({ sentences, examples }) {
	const last = sentences.at(-1);
	if (examples || !last?.table) return {
		sentences,
		examples
	};
	const text = JSON.stringify(sentences, ["text", "children"]).toLowerCase();
	const uses = (column) => [
		`<${column}>`,
		`$${column}`,
		`\${${column}}`
	].some((x) => text.includes(x));
	if (last.text.endsWith(":") || !last.table.columns.some((column) => uses(column.toLowerCase()))) return { sentences };
	return {
		sentences: [...sentences.slice(0, -1), {
			...last,
			table: void 0
		}],
		examples: last.table
	};
}
Object.defineProperty(exports, "planSpec", {
	enumerable: true,
	get: function() {
		return planSpec;
	}
});
