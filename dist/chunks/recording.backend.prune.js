"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_record = require("./recording.backend.record.js");
let node_path = require("node:path");
const require_compile = require("./engine.backend.assisted.js");
const require_shared_run = require("./shared.run.js");
const require_names = require("./engine.backend.ground.names.js");
const require_code_style = require("./grammar.backend.code-style.js");
const require_template = require("./support.template.js");
let node_fs = require("node:fs");
// src/recording/backend/sentences.ts
var import_dist = require_shared_project.require_dist();
const LONGEST_MESSAGE = 160;
const BUILT_INS = /^__(str|int|float|bytes)__$/;
const COMPARISONS = new Map(Object.entries({
	__lt__: "<",
	__le__: "<=",
	__gt__: ">",
	__ge__: ">="
}));
var ScenarioWriter = class {
	chosen;
	wording;
	#makers;
	#sharesObjects;
	#locals = new Map();
	#taken = new Set();
	constructor(examples, chosen, wording) {
		this.chosen = chosen;
		this.wording = wording;
		this.#sharesObjects = !wording.language.recording.movesValues && examples.every(({ call }) => call.pure);
		this.#makers = new Set(examples.flatMap(({ origins }) => [...origins.values()].map(({ maker }) => maker)));
	}
	write(example) {
		const { call } = example;
		const { returned, failed } = call;
		const statements = [];
		const isMaker = this.#makers.has(example);
		const isChecked = !example.unchecked && (!isMaker || this.chosen.has(example));
		const twin = isMaker && !isChecked && this.#sharesObjects && [...this.#locals].find(([{ key }]) => key === example.key);
		if (twin) {
			this.#locals.set(example, twin[1]);
			return [];
		}
		const bind = (stem, value) => {
			const name = this.#freshName(stem);
			statements.push({
				kind: "let",
				name,
				value
			});
			return {
				kind: "name",
				name
			};
		};
		const expect = (subject, value) => {
			statements.push({
				kind: "expect",
				subject,
				outcome: {
					is: "equal",
					value: this.#express(value)
				}
			});
		};
		const changed = Object.entries(call.changed ?? {}).filter(([, value]) => isChecked && require_record.isCheckable(value));
		const args = call.args.map((arg, index) => {
			const value = this.#express(arg, example);
			return value.kind !== "name" && changed.some(([position]) => Number(position) === index) ? bind(call.params?.[index] ?? "input", value) : value;
		});
		let subject = this.#invoke(example, args, isMaker);
		const views = Object.entries(require_record.isObject(returned) && returned.views || {}).filter(([, view]) => require_record.isCheckable(view) && !(isMaker && call.args.includes(view)));
		const restates = call.kind === "new" && isMaker && echoesArguments(call);
		const checksResult = isChecked && returned !== void 0 && require_record.isCheckable(returned) && !restates;
		const comparison = checksResult && this.#compare(example, args[0]);
		if (comparison) return [...statements, comparison];
		if (failed) statements.push({
			kind: "expect",
			subject,
			outcome: failureOf(failed, isChecked)
		});
		else if (call.kind === "set" && args[0]) statements.push({
			kind: "set",
			target: subject,
			value: args[0]
		});
		else {
			const checks = Number(checksResult) + (isChecked ? views.length : 0);
			if (isMaker || checks > 1) {
				subject = bind(require_record.isObject(returned) ? returned.type : "items", subject);
				if (subject.kind === "name") this.#locals.set(example, subject.name);
			} else if (checks === 0) statements.push({
				kind: "call",
				call: subject
			});
			if (checksResult) expect(subject, returned);
			for (const [name, view] of isChecked ? views : []) expect({
				kind: "call",
				callee: {
					kind: "member",
					of: subject,
					name
				},
				args: []
			}, view);
		}
		for (const [position, value] of changed) {
			const arg = position === "self" && call.self !== void 0 ? this.#express(call.self ?? null, example) : args[Number(position)];
			if (arg) expect(arg, value);
		}
		return statements;
	}
	#compare(example, value) {
		const { name, self, returned } = example.call;
		if (self === void 0 || !value || typeof returned !== "boolean") return void 0;
		const comparison = COMPARISONS.get(name);
		const sense = returned ? {} : { negated: true };
		const subject = this.#express(self, example);
		if (comparison && !/^(?:integer|float)$/.test(value.kind)) return {
			kind: "expect",
			subject,
			outcome: {
				is: "ordered",
				comparison,
				value,
				...sense
			}
		};
		if (name === "__contains__") return {
			kind: "expect",
			subject,
			outcome: {
				is: "containing",
				value,
				...sense
			}
		};
		if (name === "__eq__" && value.kind === "name") return {
			kind: "expect",
			subject,
			outcome: {
				is: "equal",
				value,
				...sense
			}
		};
	}
	#invoke(example, positional, isMaker) {
		const { kind, name, owner = name, file, self, named = {} } = example.call;
		const { path, language } = this.wording;
		const args = [...positional.map((value) => ({ value })), ...Object.entries(named).map(([key, value]) => ({
			name: key,
			value: this.#express(value, example)
		}))];
		if (example.given && positional[0]) return positional[0];
		if (kind === "new" && (isMaker || !language.recording.callsClasses)) return {
			kind: "new",
			type: path(owner, file),
			args
		};
		if (kind === "new") return {
			kind: "call",
			callee: require_code_style.fromPath(path(owner, file)),
			args
		};
		const { typeArguments } = example.call;
		if (typeArguments) return {
			kind: "call",
			callee: {
				kind: "code",
				code: path(name, file) + typeArguments
			},
			args
		};
		if (kind === "function") return {
			kind: "call",
			callee: require_code_style.fromPath(path(name, file)),
			args
		};
		const of = self === void 0 ? require_code_style.fromPath(path(owner, file)) : this.#express(self, example);
		if (kind === "get" || kind === "set") return {
			kind: "member",
			of,
			name
		};
		if (name === "__len__") return {
			kind: "length",
			of
		};
		if (name === "__getitem__" && positional[0]) return {
			kind: "index",
			of,
			key: positional[0]
		};
		const builtIn = BUILT_INS.exec(name)?.[1];
		if (builtIn) return {
			kind: "call",
			callee: require_code_style.fromPath(builtIn),
			args: [{ value: of }]
		};
		return {
			kind: "call",
			callee: {
				kind: "member",
				of,
				name
			},
			args
		};
	}
	#express(value, example) {
		const local = (object) => {
			const origin = example?.origins.get(object);
			if (!origin) return void 0;
			const of = {
				kind: "name",
				name: this.#locals.get(origin.maker) ?? ""
			};
			return origin.index === void 0 ? of : {
				kind: "index",
				of,
				key: {
					kind: "integer",
					digits: `${origin.index}`
				}
			};
		};
		return require_record.toExpression(value, {
			local,
			path: this.wording.path
		}, this.wording.language.recording.hasNull);
	}
	#freshName(stem) {
		const words = require_names.wordsOf(stem.replace(/<.*|^.*\./g, ""));
		const last = words.at(-1) ?? "";
		const base = (last.length > 3 ? last : words.slice(-2).join("")).replace(/\d+$/, "") || "thing";
		const isFree = (name) => require_compile.isPlainName(name) && !this.#taken.has(name) && !this.wording.reserved.has(name);
		let name = base;
		for (let count = this.#taken.has(base) ? 2 : 1; !isFree(name); count++) name = `${base}${count}`;
		this.#taken.add(name);
		return name;
	}
};
function echoesArguments({ returned, args, named }) {
	const given = new Set([...args, ...Object.values(named ?? {})].map((value) => JSON.stringify(value)));
	return require_record.isObject(returned) && Object.values(returned.fields ?? {}).every((value) => given.has(JSON.stringify(value)));
}
function failureOf({ how, type, message = "" }, withMessage) {
	const [steady = ""] = message.split(/\n|0x[\da-f]{6,}/i);
	const text = [...steady].slice(0, LONGEST_MESSAGE).join("").trim();
	const value = {
		kind: "string",
		value: require_template.escapeTemplate(text)
	};
	return {
		is: "failing",
		how,
		...type && { type },
		...withMessage && text && { message: {
			match: "containing",
			value
		} }
	};
}
// src/recording/backend/draft.ts
const HOOK = /^(?:before|after|background|set ?up|tear ?down|clean ?up|examples?)\b/i;
const phraseByKey = require_shared_run.rememberRecent((_key, statement, language) => require_compile.phrase(statement, language.style));
function writeDraft(chosen, options) {
	const { language, specPath, launch, callsByFile, ambiguous } = options;
	const all = [...new Set(chosen.flatMap((example) => [...example.needs, example]))].sort((a, b) => a.order - b.order);
	const called = [...new Set(all.map(({ call }) => call.file))].sort((a, b) => (callsByFile.get(b) ?? 0) - (callsByFile.get(a) ?? 0));
	const moduleOf = launch.moduleOf ?? stemOf;
	const files = new Set(called);
	const path = (name, file) => {
		if (!file) return name;
		files.add(file);
		const [first = name] = name.split(".");
		const module = launch.qualify?.({
			file,
			name: first
		}) ?? (ambiguous.has(first) && moduleOf(file));
		return module ? `${module}.${name}` : name;
	};
	const reserved = new Set(all.flatMap(({ call }) => [
		...call.kind === "function" ? [call.name] : [],
		...ambiguous.size > 0 ? [moduleOf(call.file)] : [],
		call.self === void 0 && launch.qualify?.({
			file: call.file,
			name: call.owner ?? call.name
		}) || "",
		...require_record.flatten(require_record.inputsOf(call)).flatMap((value) => typeof value === "object" && value?.t === "code" ? value.code.match(/\w+(?=\.)/g) ?? [] : [])
	]));
	const picked = new Set(chosen);
	const wording = {
		language,
		path,
		reserved
	};
	const body = [...groupByHeading(all, called)].flatMap(([heading, examples]) => {
		const writer = new ScenarioWriter(examples, picked, wording);
		const sentences = examples.flatMap((example) => writer.write(example).map((statement) => ({
			text: phraseOnce(statement, language),
			example
		})));
		return [
			{ text: "" },
			{ text: `# ${heading}` },
			...sentences
		];
	});
	const sources = new Set([...files].map((file) => launch.sourceOf?.(file) ?? require_shared_project.displayPath(file, (0, node_path.dirname)(specPath))));
	const head = [
		"---",
		...(0, import_dist.stringify)({ sources: [...sources] }).trimEnd().split("\n"),
		"---"
	];
	return {
		text: `${[...head, ...body.map(({ text }) => text)].join("\n")}\n`,
		lines: new Map(body.flatMap(({ example }, index) => example ? [[head.length + index + 1, example]] : []))
	};
}
function phraseOnce(statement, language) {
	return phraseByKey(JSON.stringify([language.name, statement]), statement, language);
}
function groupByHeading(all, files) {
	const leaders = new Map();
	const leaderOf = (example) => {
		const next = leaders.get(example) ?? example;
		return next === example ? example : leaderOf(next);
	};
	for (const example of all) for (const step of example.needs) {
		const [first, second] = [leaderOf(step), leaderOf(example)].sort((a, b) => a.order - b.order);
		leaders.set(second, first);
	}
	const inScenarios = new Set(leaders.values());
	const rank = (example) => inScenarios.has(leaderOf(example)) ? files.length : files.indexOf(example.call.file);
	const groups = new Map();
	for (const example of all.toSorted((a, b) => rank(a) - rank(b) || leaderOf(a).order - leaderOf(b).order)) {
		const leader = leaderOf(example);
		const { owner, name, kind, test } = leader.call;
		const callee = kind === "new" ? owner ?? name : [owner, name].filter(Boolean).join(".");
		const title = inScenarios.has(leader) ? titleOf(test ?? "") || `Using ${callee}` : callee;
		const heading = HOOK.test(title.replaceAll("_", " ").replace(/(?<=[a-z])(?=[A-Z])/, " ")) ? `Calls: ${title}` : title;
		groups.set(heading, [...groups.get(heading) ?? [], example]);
	}
	return groups;
}
function titleOf(test) {
	const name = test.replace(/\[.*/s, "").replace(/^.*::/s, "");
	const words = (name.includes(" ") ? name : name.replace(/\/.*/, "").replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase()).replace(/[^\p{L}\p{N}.,'()-]+/gu, " ").replace(/^ ?test /i, "").trim().slice(0, 100);
	return words.charAt(0).toUpperCase() + words.slice(1);
}
function stemOf(file) {
	const stem = (0, node_path.basename)(file).replace(/\.\w+$/, "");
	return (/^(?:__init__|index|mod)$/.test(stem) ? (0, node_path.basename)((0, node_path.dirname)(file)) : stem).replace(/\W/g, "_");
}
// src/recording/backend/recite-draft.ts
const compiled = {};
async function reciteDraft(text, { language, specPath }, context) {
	const file = require_shared_project.displayPath(specPath, context.options.cwd);
	const spec = require_shared_run.parseSpec({
		path: specPath,
		file,
		target: language.name,
		text
	});
	const target = await language.load();
	const anchor = (0, node_path.join)((0, node_path.dirname)(specPath), `.haiku-${process.pid}.tmp`);
	const job = {
		target: language.name,
		file: language.recording.needsFileOnDisk ? anchor : file,
		spec,
		artifactPath: require_shared_run.artifactPathFor(specPath, language),
		onDisk: false,
		compileOnly: false,
		selects: () => true,
		withHeader: (body) => require_shared_project.stampArtifact(spec, language, body),
		save: async () => false
	};
	const result = {
		refused: new Map(),
		failed: new Map(),
		passed: new Set()
	};
	const prepared = await (compiled.text === text ? Promise.resolve(compiled.prepared) : target.prepare(job, context)).catch(async (thrown) => {
		if (!(thrown instanceof require_shared_flags.HaikuError) || thrown.code !== "not-understood") throw thrown;
		for (const { line, error, refusal } of (await require_compile.compileLines(spec, language, context)).lines) if (error) result.refused.set(line, {
			message: error.message,
			unqualified: refusal?.details.unqualified
		});
		if (result.refused.size === 0) throw thrown;
	});
	if (!prepared) return result;
	if (job.file === anchor) (0, node_fs.writeFileSync)(anchor, "");
	Object.assign(compiled, {
		text,
		prepared
	});
	const [outcome] = await target.run([prepared], context).finally(() => (0, node_fs.rmSync)(anchor, { force: true }));
	for (const { line, status, error } of outcome?.scenarios.flatMap(({ steps }) => steps) ?? []) if (status === "passed") result.passed.add(line);
	else if (status === "failed") result.failed.set(line, readFailure(error?.message));
	const error = outcome?.error ?? outcome?.scenarios.find(({ status }) => status === "error")?.error;
	if (error?.position) result.failed.set(error.position.line, readFailure(error.message));
	else result.error = error;
	return result;
}
function readFailure(message = "") {
	return / is not in the sources\./.test(message) ? {
		message,
		code: "missing-function"
	} : { message };
}
// src/recording/backend/prune.ts
const REFILL_ROUNDS = 3;
const ROUNDS_TO_PASS = 6;
const MOST_ROUNDS = 16;
async function pruneUntilPassing(examples, cap, options, context) {
	let chosen = require_record.chooseExamples(examples, cap);
	let firstFailure;
	const passedOnce = new Set();
	let passedLast = new Set();
	let hasRun = false;
	let unchanged;
	for (let round = 1; chosen.length > 0; round++) {
		const draft = unchanged ?? writeDraft(chosen, options);
		const result = await reciteDraft(draft.text, options, context);
		const { refused, failed, passed, error } = result;
		context.trace.write("rehearsal", {
			round,
			refused: [...refused],
			failed: [...failed],
			error
		});
		const fallback = error && !hasRun && passed.size === 0 ? options.launch.fallback?.() : void 0;
		hasRun ||= refused.size === 0;
		if (fallback) {
			context.log(fallback.note);
			Object.assign(context.options.env, fallback.env);
			continue;
		}
		firstFailure ??= error?.message ?? [...failed.values(), ...refused.values()][0]?.message;
		const unproven = new Set([...draft.lines].flatMap(([line, example]) => passed.has(line) ? [] : example));
		const isClean = unproven.size === 0 && failed.size === 0 && !error;
		const passedNow = sentencesAt(passed, draft);
		if (isClean && passedNow.every((sentence) => passedLast.has(sentence))) return { draft };
		passedLast = new Set(passedNow);
		if (round === MOST_ROUNDS) throw recitingFailed(firstFailure);
		if ([...refused.keys(), ...failed.keys()].some((line) => draft.lines.has(line))) dropFailures(result, draft, options, {
			examples,
			passedOnce
		});
		else if (!isClean) await dropBrokenSources(examples, chosen, options, context, error);
		if (round >= ROUNDS_TO_PASS && failed.size > 0) for (const example of unproven) example.banned ??= "irreproducible";
		for (const example of draft.lines.values()) if (!unproven.has(example)) passedOnce.add(example);
		unchanged = isClean ? draft : void 0;
		if (!isClean) chosen = round <= REFILL_ROUNDS ? require_record.chooseExamples(examples, cap, chosen) : chosen.filter(require_record.isUsable);
	}
	return { firstFailure };
}
function sentencesAt(lines, draft) {
	const texts = draft.text.split("\n");
	return [...lines].map((line) => `${draft.lines.get(line)?.order} ${texts[line - 1]}`);
}
function dropFailures({ refused, failed }, draft, { ambiguous }, { examples, passedOnce }) {
	const qualified = new Set(ambiguous);
	for (const [line, { unqualified }] of refused) {
		const example = draft.lines.get(line);
		if (unqualified && !qualified.has(unqualified)) ambiguous.add(unqualified);
		else if (example && qualified.size === ambiguous.size) example.banned = "refused";
	}
	const unreliable = new Set();
	const failing = new Map([...failed].flatMap(([line, { code }]) => {
		const example = draft.lines.get(line);
		return example ? [[example, code]] : [];
	}));
	for (const [example, code] of failing) {
		if (passedOnce.has(example) && !example.unchecked) unreliable.add(example.callee);
		if (code === "missing-function") example.banned = "refused";
		else if (example.unchecked) example.banned = "irreproducible";
		else example.unchecked = "irreproducible";
	}
	const tried = [...new Set(draft.lines.values())];
	for (const callee of new Set([...failing.keys()].map((example) => example.callee))) {
		const own = tried.filter((example) => example.callee === callee);
		if (own.length >= 3 && own.every((example) => failing.has(example))) unreliable.add(callee);
	}
	for (const example of examples) if (unreliable.has(example.callee)) example.unchecked ??= "irreproducible";
}
async function dropBrokenSources(examples, chosen, options, context, error) {
	const files = new Set(chosen.map(({ call }) => call.file));
	const broken = new Map();
	for (const file of files.size > 1 && error?.code !== "toolchain" ? files : []) {
		const alone = await reciteDraft(writeDraft(chosen.filter(({ call }) => call.file === file).slice(0, 1), options).text, options, context);
		if (alone.error) broken.set(file, alone.error.message);
	}
	if (broken.size === 0 || broken.size === files.size) throw recitingFailed(error?.message, [...error?.log?.slice(-12) ?? [], error?.hint].filter(Boolean).join("\n"));
	for (const [file, why] of broken) context.log(`${require_shared_project.displayPath(file, context.options.cwd)} is left out: ${why}`);
	for (const example of examples) if (broken.has(example.call.file)) example.banned ??= "refused";
}
function recitingFailed(cause, hint) {
	return new require_shared_flags.HaikuError("runner", `The recorded calls could not be recited, so no spec was written. ${cause ?? ""}`, { hint });
}
exports.pruneUntilPassing = pruneUntilPassing;
