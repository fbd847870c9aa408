"use strict";
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_shared_project = require("./shared.project.js");
const require_syntax = require("./engine.backend.syntax.js");
const require_shared_run = require("./shared.run.js");
const require_shared_flags = require("./shared.flags.js");
const require_spec_path = require("./recording.spec-path.js");
let node_crypto = require("node:crypto");
const require_code_style = require("./grammar.backend.code-style.js");
const require_template = require("./support.template.js");
let node_child_process = require("node:child_process");
let node_timers_promises = require("node:timers/promises");
let node_tty = require("node:tty");
const require_process_tree = require("./support.process-tree.js");
// src/recording/backend/values.ts
function isObject(value) {
	return typeof value === "object" && value?.t === "object";
}
function inputsOf({ self, args, named }) {
	return [
		...self === void 0 ? [] : [self],
		...args,
		...Object.values(named ?? {})
	];
}
function childrenOf(value) {
	if (typeof value !== "object" || value === null) return [];
	if ("items" in value) return value.items;
	if (value.t === "map") return value.entries.flat();
	if (value.t === "object") return Object.values(value.fields ?? {});
	return value.t === "name" ? value.args ?? [] : [];
}
function flatten(values, into = []) {
	for (const value of values) {
		into.push(value);
		flatten(childrenOf(value), into);
	}
	return into;
}
function isCheckable(value) {
	if (isObject(value) && value.text !== void 0) return true;
	if (isObject(value)) return value.literal === true || Object.values(value.fields ?? {}).some(isCheckable);
	return (typeof value !== "object" || value?.t !== "opaque") && childrenOf(value).every(isCheckable);
}
function toExpression(value, naming, hasNull = false) {
	const convert = (inner) => toExpression(inner, naming, hasNull);
	if (typeof value === "string") return {
		kind: "string",
		value: require_template.escapeTemplate(value)
	};
	if (typeof value === "boolean") return {
		kind: "boolean",
		value
	};
	if (value === null) return {
		kind: "nothing",
		...hasNull && { null: true }
	};
	switch (value.t) {
		case "undefined": return {
			kind: "nothing",
			undefined: true
		};
		case "int": return {
			kind: "integer",
			digits: value.v,
			...value.big && { big: true }
		};
		case "float": return {
			kind: "float",
			digits: /^-?\d+$/.test(value.v) ? `${value.v}.0` : value.v
		};
		case "bytes": return {
			kind: "bytes",
			hex: value.hex
		};
		case "map": return {
			kind: "map",
			entries: value.entries.map(([key, item]) => ({
				key: convert(key),
				value: convert(item)
			}))
		};
		case "code": return {
			kind: "code",
			code: value.code
		};
		case "name": {
			const callee = require_code_style.fromPath(naming.path(value.name, value.file));
			return value.args ? {
				kind: "call",
				callee,
				args: value.args.map((arg) => ({ value: convert(arg) }))
			} : callee;
		}
		case "object": {
			if (value.text !== void 0) return convert(value.text);
			const fields = Object.entries(value.fields ?? {}).filter(([, field]) => isCheckable(field));
			return naming.local(value) ?? {
				kind: "struct",
				type: naming.path(value.type, value.file),
				fields: fields.map(([name, field]) => ({
					name,
					value: convert(field)
				}))
			};
		}
		case "opaque": throw new Error("An opaque value was chosen for a sentence.");
		default: return {
			kind: value.t,
			items: value.items.map(convert)
		};
	}
}
// src/recording/backend/link.ts
const MOST_STEPS = 24;
const MOST_SIZE = 4e3;
var Linker = class {
	#objects = new Map();
	link(call, order, ban) {
		if (!call.pure && !ban) for (const input of inputsOf(call)) this.#nameLiteral(input, call, order);
		const origins = new Map();
		const needs = new Set();
		const touched = new Set();
		let banned = ban;
		const visit = (value) => {
			const tracked = isObject(value) ? this.#objects.get(value.id ?? "") : void 0;
			if (tracked) touched.add(tracked);
			if (isObject(value) && tracked && !tracked.broken) {
				origins.set(value, tracked.origin);
				for (const step of tracked.history) needs.add(step);
			} else if (isObject(value) && !value.literal) banned ??= tracked?.broken ?? "object";
			else if (typeof value === "object" && value?.t === "opaque") banned ??= "value";
			else childrenOf(value).forEach(visit);
		};
		inputsOf(call).forEach(visit);
		if (call.kind === "set" && call.failed) banned ??= "refused";
		if (needs.size > MOST_STEPS) banned ??= "object";
		const steps = banned ? [] : [...needs].sort((a, b) => a.order - b.order);
		const callee = [
			call.file,
			call.owner,
			call.name,
			call.kind === "set"
		].join(" ");
		const spelled = spell([
			call.self,
			call.args,
			call.named,
			call.typeArguments
		], (object) => {
			const origin = origins.get(object);
			return origin && [steps.indexOf(origin.maker), origin.index];
		});
		if (spelled.length > MOST_SIZE) banned ??= "value";
		const key = (0, node_crypto.createHash)("sha1").update([
			callee,
			spelled,
			...steps.map((step) => step.key)
		].join("\n")).digest("base64");
		const outcomeSize = spellOutcome(call).length;
		let unchecked = repeatsView(call, steps) ? "repeat" : whyUnchecked(call);
		if (outcomeSize > MOST_SIZE) unchecked = "value";
		const example = {
			call,
			order,
			callee,
			key,
			needs: steps,
			origins,
			size: spelled.length + outcomeSize,
			banned,
			unchecked
		};
		this.#follow(example, touched);
		return example;
	}
	#nameLiteral(value, { test, file }, order) {
		if (!isObject(value) || !value.literal || !value.id || this.#objects.has(value.id)) return;
		const { id: _id, ...literal } = value;
		const place = {
			e: "call",
			n: 0,
			test,
			file: value.file ?? file,
			name: "",
			owner: value.type
		};
		const made = this.link({
			...place,
			kind: "new",
			args: [literal],
			returned: value,
			pure: true
		}, order - .5, void 0);
		Object.assign(made, {
			given: true,
			unchecked: "silent"
		});
	}
	#follow(example, touched) {
		const { call, needs, banned } = example;
		const history = [...needs, example];
		const broken = banned === "value" ? "object" : banned;
		for (const tracked of call.pure ? [] : touched) Object.assign(tracked, {
			history,
			broken: tracked.broken ?? broken
		});
		const selfId = isObject(call.self) ? call.self.id ?? "" : "";
		const self = this.#objects.get(selfId);
		if (self && call.selfAfter) {
			if (self.twin) this.#objects.set(selfId, self.twin);
			else this.#objects.delete(selfId);
			self.twin = this.#objects.get(call.selfAfter);
			this.#objects.set(call.selfAfter, self);
		}
		const { returned } = call;
		const isList = typeof returned === "object" && (returned?.t === "list" || returned?.t === "tuple");
		for (const [index, made] of (isList ? childrenOf(returned) : [returned]).entries()) {
			if (!isObject(made) || !made.id) continue;
			const known = this.#objects.get(made.id);
			if (known && touched.has(known)) continue;
			this.#objects.set(made.id, {
				origin: {
					maker: example,
					...isList && { index }
				},
				history,
				broken,
				twin: known
			});
		}
	}
};
function spellOutcome({ returned, failed, changed }) {
	return spell([
		returned,
		failed,
		changed
	], () => void 0);
}
function spell(data, replace) {
	return JSON.stringify(data, (_name, value) => isObject(value) ? replace(value) ?? [
		value.type,
		value.fields,
		value.views
	] : value);
}
function repeatsView({ self, name, args }, steps) {
	const made = steps.at(-1)?.call.returned;
	return args.length === 0 && isObject(self) && isObject(made) && made.id === self.id && name in (made.views ?? {});
}
function whyUnchecked(call) {
	const { returned, failed, changed, self, kind } = call;
	if (call.unsteady) return "unsteady";
	if (failed || Object.values(changed ?? {}).some(isCheckable)) return void 0;
	if (returned === void 0 || kind === "set") return "silent";
	if (isObject(returned)) {
		const hasViews = Object.values(returned.views ?? {}).some(isCheckable);
		return isCheckable(returned) || hasViews ? void 0 : "silent";
	}
	if (!isCheckable(returned)) return "value";
	if (call.meansNone) return void 0;
	return (returned === null || typeof returned === "object" && returned.t === "undefined") && (self === void 0 ? inputsOf(call).length === 0 : !call.pure) ? "silent" : void 0;
}
// src/recording/backend/choose.ts
const DEFAULT_CAP = {
	usual: 10,
	most: 60
};
const WEIGHTS = {
	outcome: 40,
	path: 4,
	edge: 2,
	result: 1
};
const TIMES_WANTED = 2;
const candidatesMade = new WeakMap();
function isUsable(example) {
	return !example.banned && !example.unchecked && example.needs.every((step) => !step.banned);
}
function chooseExamples(examples, cap, chosen = []) {
	const byCallee = new Map();
	for (const example of examples.filter(isUsable)) {
		const candidates = byCallee.get(example.callee) ?? [];
		candidates.push(candidateOf(example));
		byCallee.set(example.callee, candidates);
	}
	const kept = new Set(chosen);
	return [...byCallee.values()].flatMap((candidates) => pick(candidates, cap, kept)).sort((a, b) => a.order - b.order);
}
function candidateOf(example) {
	const known = candidatesMade.get(example);
	if (known) return known;
	const length = example.needs.reduce((sum, { size }) => sum + size + 50, example.size);
	const candidate = {
		example,
		traits: traitsOf(example),
		brevity: (400 + length) ** -.25
	};
	candidatesMade.set(example, candidate);
	return candidate;
}
function pick(candidates, cap, kept) {
	const times = new Map();
	const left = new Map(candidates.map((candidate) => [candidate, Number.POSITIVE_INFINITY]));
	const picked = [];
	const take = (candidate) => {
		left.delete(candidate);
		picked.push(candidate.example);
		for (const { name } of candidate.traits) times.set(name, (times.get(name) ?? 0) + 1);
	};
	const isWanted = ({ name, weight }) => weight === WEIGHTS.path ? (times.get(name) ?? 0) < TIMES_WANTED : weight === WEIGHTS.outcome && !times.has(name);
	const gainOf = ({ traits, brevity }) => brevity * traits.reduce((sum, { name, weight }) => sum + weight / (1 + (times.get(name) ?? 0)) ** 3, 0);
	for (const candidate of candidates) if (kept.has(candidate.example)) take(candidate);
	while (picked.length < cap.most) {
		let [best, bestGain] = [void 0, 0];
		for (const [candidate, lastGain] of left) {
			if (lastGain <= bestGain) continue;
			const gain = picked.length < cap.usual || candidate.traits.some(isWanted) ? gainOf(candidate) : 0;
			left.set(candidate, gain);
			if (gain > bestGain) [best, bestGain] = [candidate, gain];
		}
		if (!best) break;
		take(best);
	}
	return picked;
}
function traitsOf({ call, needs }) {
	const { failed, returned = null } = call;
	const wording = failed?.message?.replace(/(["'`]).*\1|\d+|: .*/gs, "").slice(0, 16);
	const outcome = failed ? `fails ${failed.how} ${failed.type}` : `gives ${qualitiesOf(returned)[0]}`;
	const edges = [
		`takes ${call.args.length} ${Object.keys(call.named ?? {})}`,
		...inputsOf(call).flatMap((input, index) => qualitiesOf(input).map((quality) => `${index} ${quality}`)),
		...qualitiesOf(returned).map((quality) => `result ${quality}`),
		...failed ? [`says ${wording}`] : [],
		...needs.map(({ callee }) => `after ${callee}`)
	];
	const paths = [call, ...needs.map((step) => step.call)].flatMap((made) => made.paths ?? []);
	return [
		{
			name: outcome,
			weight: WEIGHTS.outcome
		},
		{
			name: spellOutcome(call),
			weight: WEIGHTS.result
		},
		...[...new Set(edges)].map((name) => ({
			name,
			weight: WEIGHTS.edge
		})),
		...[...new Set(paths)].map((name) => ({
			name,
			weight: WEIGHTS.path
		}))
	];
}
const TEXT_QUALITIES = [
	/^\s|\s$/,
	/[^\0-\x7f]/,
	/\n/,
	/\d/,
	/\p{Lu}/u,
	/[^\p{L}\p{N}\s]/u,
	/^.$/su,
	/^.{60}/s
];
function qualitiesOf(value) {
	if (typeof value === "string") return [value ? "text" : "empty text", ...TEXT_QUALITIES.filter((quality) => quality.test(value)).map(String)];
	if (typeof value !== "object" || value === null) return [String(value)];
	if (value.t === "int" || value.t === "float") {
		const number = Number(value.v);
		const size = Math.abs(number) <= 2 ? number.toFixed() : Math.min(12, Math.ceil(Math.log10(Math.abs(number))));
		return [
			`number ${Number.isFinite(number) ? Math.sign(number) : number}`,
			value.t,
			`size ${size}`
		];
	}
	if (value.t === "name") return [value.name];
	if (value.t === "object") return [value.type];
	const children = childrenOf(value);
	const keys = value.t === "map" ? value.entries.slice(0, 8).map(([key]) => `key ${JSON.stringify(key)}`) : [];
	const kinds = children.slice(0, 8).map((child) => `holds ${qualitiesOf(child)[0]}`);
	return [
		`${value.t} ${children.length > 0}`,
		`of ${Math.min(children.length, 4)}`,
		...keys,
		...kinds
	];
}
// src/recording/backend/detect-language.ts
const PREAMBLE = /^(?:\w+=.*|env|time|timeout|nice|nohup|exec|command|cross-env|xvfb-run|-.*|\d+[smh]?)$/s;
function detectLanguage(command, output) {
	const named = require_shared_run.LANGUAGES.find(({ specSuffix }) => output?.endsWith(specSuffix));
	const found = command.split(/&&|\|\||[;|\n(]/).map((part) => splitWords(part).find((word) => !PREAMBLE.test(word))).flatMap((program) => require_shared_run.LANGUAGES.filter(({ recording }) => recording.programs.test((0, node_path.basename)(program ?? ""))));
	const language = named && (found.length === 0 || found.includes(named)) ? named : found.at(-1);
	if (!language) throw new require_shared_flags.HaikuError("usage", `Cannot tell which language "${command}" runs.`, { hint: `Name the spec with -o, ending in one of: ${require_shared_run.LANGUAGES.map(({ specSuffix }) => specSuffix).join(", ")}.` });
	return language;
}
function splitWords(line) {
	return (line.match(/(?:'[^']*'|"(?:[^"\\]|\\.)*"|\\.|[^\s'"\\])+/gs) ?? []).map((word) => word.replace(/'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs, (_whole, single, double, escaped) => single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped));
}
// src/recording/backend/tally.ts
const REASONS = {
	repeat: "repeated another call",
	surplus: "were more than a function needs (raise that with --max-examples)",
	failing: "were made by tests that failed or did not finish",
	secret: "held a secret",
	value: "took or gave something that a sentence cannot hold, such as a callback or a very large value",
	object: "used an object that could not be made again in a few sentences",
	silent: "gave nothing to check",
	effects: "changed files, used the network or started a process",
	mocked: "reached a mock",
	unsteady: "depended on the time, on chance or on this machine",
	refused: "could not be called from a spec, as with a function that is not exported",
	irreproducible: "did not reproduce when recited (time, randomness or outside state)"
};
var Tally = class {
	seen = 0;
	kept = 0;
	partial = false;
	dropped = new Map();
	drop(reason, calls = 1) {
		if (calls > 0) this.dropped.set(reason, (this.dropped.get(reason) ?? 0) + calls);
	}
	describe() {
		const seen = `${this.partial ? "more than " : ""}${require_shared_flags.formatAmount(this.seen)} ${this.seen === 1 ? "call" : "calls"} seen`;
		const width = require_shared_flags.formatAmount(Math.max(0, ...this.dropped.values())).length;
		return [`Recorded: ${seen}, ${require_shared_flags.formatAmount(this.kept)} kept, ${require_shared_flags.formatAmount(this.seen - this.kept)} dropped.`, ...[...this.dropped].sort(([, a], [, b]) => b - a).map(([reason, count]) => `  ${require_shared_flags.formatAmount(count).padStart(width)} ${REASONS[reason]}`)].join("\n");
	}
};
// src/recording/backend/gather.ts
const MOST_OF_ONE_FUNCTION = 3e3;
function gather(folder, detector, succeeded) {
	const files = (0, node_fs.readdirSync)(folder).filter((name) => name.endsWith(".jsonl")).sort((a, b) => a.localeCompare(b, "en", { numeric: true })).map((name) => (0, node_path.join)(folder, name));
	const gathered = {
		examples: [],
		callsByFile: new Map(),
		notes: new Set(),
		tally: new Tally()
	};
	const verdicts = survey(files, detector, gathered);
	const hasFailed = (test) => {
		if (test === void 0) return false;
		const lineage = test.split("/").map((_part, index, parts) => verdicts.get(parts.slice(0, index + 1).join("/")));
		return lineage.includes(false) || !(succeeded || lineage.includes(true));
	};
	const { examples, tally } = gathered;
	const byKey = new Map();
	const held = new Map();
	let order = 0;
	for (const file of files) {
		const calls = readObservations(file).filter((entry) => entry.e === "call");
		const linker = new Linker();
		for (const call of calls.sort((a, b) => a.n - b.n)) {
			const example = linker.link(call, order++, hasFailed(call.test) ? "failing" : call.unsafe ?? detector.judge(call));
			if (call.test && detector.holdsSecret(call.test.replace(/^[^ []*::/, ""))) call.test = void 0;
			const twin = byKey.get(example.key);
			const count = held.get(example.callee) ?? 0;
			const surplus = count >= MOST_OF_ONE_FUNCTION ? "surplus" : void 0;
			const reason = example.banned ?? (twin ? "repeat" : surplus);
			if (twin && !example.banned && spellOutcome(twin.call) !== spellOutcome(call)) {
				twin.unchecked = "unsteady";
				example.unchecked = "unsteady";
			}
			if (reason) tally.drop(reason);
			else {
				examples.push(example);
				byKey.set(example.key, example);
				held.set(example.callee, count + 1);
			}
		}
	}
	return gathered;
}
function survey(files, detector, gathered) {
	const { callsByFile, notes, tally } = gathered;
	const verdicts = new Map();
	for (const file of files) for (const entry of readObservations(file)) if (entry.e === "test") verdicts.set(entry.test, entry.passed && verdicts.get(entry.test) !== false);
	else if (entry.e === "note") notes.add(entry.message);
	else {
		const calls = entry.e === "count" ? entry.calls : 1;
		tally.seen += calls;
		callsByFile.set(entry.file, (callsByFile.get(entry.file) ?? 0) + calls);
		if (entry.e === "call") detector.learn(entry);
		else {
			tally.drop("surplus", calls);
			tally.partial ||= entry.partial === true;
		}
	}
	return verdicts;
}
function readObservations(file) {
	const bytes = (0, node_fs.readFileSync)(file);
	const observations = [];
	for (let start = 0, end = bytes.indexOf(10); end >= 0; start = end + 1, end = bytes.indexOf(10, start)) {
		const observation = require_shared_run.parseJson(bytes.toString("utf8", start, end));
		if (observation) observations.push(observation);
	}
	return observations;
}
// src/recording/backend/run-command.ts
const GRACE_MS = 5e3;
const DRAIN_MS = 1e3;
async function runCommand(run) {
	const { command, cwd, env, output, signal, onOutput } = run;
	if (signal.aborted) throw new require_shared_flags.HaikuError("interrupted", "The recording was interrupted before the command began.");
	const detached = !(0, node_tty.isatty)(0);
	const child = (0, node_child_process.spawn)(command, {
		shell: true,
		cwd,
		env,
		detached,
		stdio: onOutput ? [
			"inherit",
			"pipe",
			"pipe"
		] : [
			"inherit",
			process[output].fd,
			"inherit"
		]
	});
	for (const stream of ["stdout", "stderr"]) {
		child[stream]?.pipe(process[stream === "stdout" ? output : stream], { end: false });
		child[stream]?.setEncoding("utf8").on("data", (text) => onOutput?.(text, stream));
	}
	const { pid } = child;
	let stopTree;
	let deadline = 0;
	let timer;
	const interrupt = () => {
		const name = signal.reason;
		deadline = Date.now() + GRACE_MS;
		if (detached) stopTree = require_process_tree.superviseTree(pid);
		if (detached) signalGroup(pid, name);
		else if (name !== "SIGINT") child.kill(name);
		timer = setTimeout(() => stopTree ? stopTree() : child.kill("SIGKILL"), GRACE_MS);
	};
	signal.addEventListener("abort", interrupt);
	try {
		const exitCode = await new Promise((resolve, reject) => {
			child.on("error", (cause) => reject(new require_shared_flags.HaikuError("toolchain", `Cannot run ${command}: ${require_shared_flags.messageOf(cause)}`)));
			child.on("close", resolve);
			child.on("exit", (code) => setTimeout(resolve, DRAIN_MS, code).unref());
		});
		while (stopTree && Date.now() < deadline && signalGroup(pid, 0)) await (0, node_timers_promises.setTimeout)(50);
		return exitCode ?? void 0;
	} finally {
		signal.removeEventListener("abort", interrupt);
		clearTimeout(timer);
		child.stdout?.destroy();
		child.stderr?.destroy();
		await stopTree?.();
	}
}
function signalGroup(pid, name) {
	try {
		return pid !== void 0 && process.kill(-pid, name);
	} catch {
		return false;
	}
}
// src/recording/backend/sensitive-values.ts
const SHORTEST_SOUGHT = 8;
const MOST_LEARNED = 500;
const MOST_REMEMBERED = 2e4;
const TRIVIAL = /^.{0,3}$/s;
var SensitiveValueDetector = class {
	#scrubber = new require_shared_run.Scrubber(new require_shared_run.Redactor());
	#secrets = new Set();
	#places;
	#innocent = new Set();
	constructor(cwd, env, declared = []) {
		const variables = [...Object.entries(env), ...Object.entries(require_shared_run.readDotenv((0, node_path.join)(cwd, ".env")))];
		for (const [name, value] of variables) if (value && !/^[\d.]{1,5}$|^(?:true|false)$/i.test(value) && (require_shared_run.isCredentialName(name) || declared.includes(name))) this.#add(value);
		this.#places = [
			cwd,
			`${(0, node_os.homedir)()}/`,
			...[
				"pytest-of-",
				"tmp",
				"haiku-"
			].map((start) => (0, node_path.join)((0, node_os.tmpdir)(), start))
		].filter((place) => place.split("/").length > 2 && place.length > 5);
	}
	learn(call) {
		for (const secret of namedSecretsOf(call)) if (this.#secrets.size < MOST_LEARNED) this.#add(secret);
	}
	judge(call) {
		const parts = flatten(valuesOf(call));
		const texts = [...flatten(parts.flatMap((value) => typeof value === "object" && value?.t === "object" ? Object.values(value.views ?? {}) : []), parts).flatMap(textOf), call.failed?.message ?? ""];
		if (namedSecretsOf(call).length > 0 || texts.some((text) => this.holdsSecret(text))) return "secret";
		return texts.some((text) => this.#places.some((place) => text.includes(place))) ? "unsteady" : void 0;
	}
	holdsSecret(text) {
		if (TRIVIAL.test(text) || this.#innocent.has(text)) return false;
		if (this.#secrets.has(text) || this.#scrubber.scrub(text) !== text) return true;
		if (this.#innocent.size < MOST_REMEMBERED) this.#innocent.add(text);
		return false;
	}
	#add(secret) {
		if (this.#secrets.has(secret)) return;
		this.#secrets.add(secret);
		this.#innocent.clear();
		if (secret.length >= SHORTEST_SOUGHT || /^(?=.*\d)(?=.*\D).{6,}/.test(secret)) this.#scrubber.known.add(secret);
	}
};
function valuesOf(call) {
	return [
		...inputsOf(call),
		call.returned ?? null,
		...Object.values(call.changed ?? {})
	];
}
function textOf(value) {
	if (typeof value !== "object" || value === null) return typeof value === "string" ? [value] : [];
	if (value.t === "code") return [value.code];
	return value.t === "bytes" ? [Buffer.from(value.hex, "hex").toString()] : [];
}
function namedSecretsOf(call) {
	return [
		...call.args.map((arg, index) => [call.params?.[index] ?? "", arg]),
		...Object.entries(call.named ?? {}),
		[call.name, call.returned ?? null],
		[call.name, call.args.length === 1 && call.args[0] || null],
		...flatten(valuesOf(call)).flatMap((value) => {
			if (typeof value !== "object" || value === null) return [];
			return value.t === "map" ? value.entries : value.t === "object" ? Object.entries(value.fields ?? {}) : [];
		})
	].flatMap(([name, value]) => typeof name === "string" && require_shared_run.isCredentialName(name) ? textOf(value) : []).filter((text) => !TRIVIAL.test(text));
}
// src/recording/backend/record.ts
const OVERSAMPLING = 6;
const RECITE_TIMEOUT_MS = 1e4;
const recordCommand = async ({ command }, options, session) => {
	const { cwd, env, output } = options;
	const language = detectLanguage(command, output);
	const cap = capOf(options.maxExamples);
	const specPath = placeSpec(language, options);
	const workspace = require_shared_project.openWorkspace({
		cwd,
		env,
		paths: [],
		model: false,
		retries: 0,
		timeoutMs: RECITE_TIMEOUT_MS
	});
	const inline = splitWords(command).flatMap((word) => /^\w+=/.test(word) ? [word.split(/=(.*)/s, 2)] : []);
	const detector = new SensitiveValueDetector(cwd, {
		...env,
		...Object.fromEntries(inline)
	}, workspace.config.secrets);
	const scratch = (0, node_fs.realpathSync)((0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "haiku-record-")));
	const cleanUp = () => (0, node_fs.rmSync)(scratch, {
		recursive: true,
		force: true,
		maxRetries: 3
	});
	process.on("exit", cleanUp);
	try {
		const { launch, exitCode, observations } = await observe({
			command,
			language,
			cap,
			scratch,
			specPath
		}, options, session);
		const gathered = gather(observations, detector, exitCode === 0);
		for (const note of gathered.notes) session.log(note);
		if (exitCode && !session.signal.aborted) session.log(`The command exited with code ${exitCode}.`);
		if (gathered.tally.seen === 0) throw nothingRecorded(language, launch, session.signal.aborted ? 0 : exitCode);
		const outOfReach = launch.outOfReach?.(gathered.callsByFile);
		for (const example of gathered.examples) if (outOfReach?.has(example.call.file)) example.banned ??= "refused";
		const signal = session.signal.aborted ? new AbortController().signal : session.signal;
		const draftOptions = {
			language,
			specPath,
			launch,
			callsByFile: gathered.callsByFile,
			ambiguous: new Set()
		};
		workspace.options.env = {
			...env,
			...launch.reciteEnv
		};
		const madeFolder = (0, node_fs.mkdirSync)((0, node_path.dirname)(specPath), { recursive: true });
		session.log("Reciting the calls, to drop those that do not reproduce.");
		const { pruneUntilPassing } = await Promise.resolve().then(() => require("./recording.backend.prune.js"));
		const { draft, firstFailure } = await pruneUntilPassing(gathered.examples, cap, draftOptions, {
			...require_shared_run.createContext(workspace, {
				...session,
				signal
			}),
			onScenario() {}
		});
		session.log(describeTally(gathered, draft));
		if (!draft) {
			if (madeFolder) (0, node_fs.rmSync)(madeFolder, { recursive: true });
			throw new require_shared_flags.HaikuError("usage", "Nothing was recorded: every call was dropped, for the reasons above.", { hint: firstFailure && `The first failure was: ${session.redactor.scrub(firstFailure)}` });
		}
		if (output) await require_shared_project.writeAtomic(specPath, draft.text);
		else await new Promise((resolve) => process.stdout.write(draft.text, resolve));
		return {
			specs: output ? [specPath] : [],
			exitCode: 0
		};
	} finally {
		process.off("exit", cleanUp);
		cleanUp();
	}
};
async function observe({ command, language, cap, scratch, specPath }, { cwd, env, output }, { signal, log, trace }) {
	const probe = await language.recording.loadProbe();
	const [observations, own] = [(0, node_path.join)(scratch, "observations"), (0, node_path.join)(scratch, "probe")];
	for (const folder of [observations, own]) (0, node_fs.mkdirSync)(folder);
	const limit = OVERSAMPLING * Math.max(cap.most, DEFAULT_CAP.most);
	const launch = await probe({
		command,
		words: splitWords(command),
		cwd,
		env,
		scratch: own,
		observations,
		specFolder: (0, node_path.dirname)(specPath),
		limit,
		signal,
		log
	});
	trace.write("command started", { language: language.name });
	const running = runCommand({
		command: launch.command ?? command,
		cwd,
		env: {
			...env,
			HAIKU_RECORD_DIR: observations,
			HAIKU_RECORD_LIMIT: String(limit),
			...launch.env
		},
		output: output ? "stdout" : "stderr",
		onOutput: launch.onOutput?.bind(launch),
		signal
	});
	warmUp(language);
	const exitCode = await running;
	trace.write("command ended", { exitCode });
	const lines = (launch.finish?.() ?? []).map((observation) => `${JSON.stringify(observation)}\n`);
	(0, node_fs.writeFileSync)((0, node_path.join)(observations, "probe.jsonl"), lines.join(""));
	return {
		launch,
		exitCode,
		observations
	};
}
async function warmUp({ load, loadCompiler, loadRunner, grammar }) {
	await Promise.allSettled([
		Promise.resolve().then(() => require("./recording.backend.prune.js")),
		load(),
		loadCompiler(),
		loadRunner(),
		grammar && require_syntax.loadParser(grammar)
	]);
}
function capOf(asked) {
	if (asked === void 0) return DEFAULT_CAP;
	if (Number.isInteger(asked) && asked > 0) return {
		usual: asked,
		most: asked
	};
	throw new require_shared_flags.HaikuError("usage", "--max-examples must be a whole number above 0.");
}
function placeSpec(language, options) {
	const { cwd, output } = options;
	if (!output) return (0, node_path.join)(cwd, `recorded_${process.pid}${language.specSuffix}`);
	const specPath = require_spec_path.chooseSpecPath(language.name, (0, node_path.basename)(cwd).replace(/\W+/g, "_"), options);
	const artifact = require_shared_run.artifactPathFor(specPath, language);
	if ((0, node_fs.existsSync)(artifact) && !require_shared_project.parseHeader((0, node_fs.readFileSync)(artifact, "utf8"))) {
		const [spec, test] = [specPath, artifact].map((path) => require_shared_project.displayPath(path, cwd));
		throw new require_shared_flags.HaikuError("usage", `${spec} would compile to ${test}, which is a file of yours.`, { hint: "Give another name with -o." });
	}
	return specPath;
}
function nothingRecorded(language, launch, exitCode) {
	const hint = exitCode === 127 || exitCode === 126 ? "The shell could not start the program. Check that it is installed and on the PATH." : [exitCode !== 0 && "The command failed, perhaps before it reached the code: see its output.", launch.explainNothing?.()].filter(Boolean).join("\n") || "Run it from the project's folder, and check that it runs some tests.";
	const message = `Nothing was recorded: the command made no call into this project's ${language.recording.runtime} code.`;
	return new require_shared_flags.HaikuError("usage", message, { hint });
}
function describeTally({ examples, tally }, draft) {
	const written = new Set(draft?.lines.values());
	const keys = new Set([...written].map(({ key }) => key));
	for (const example of examples) if (keys.has(example.key)) tally.kept++;
	else tally.drop(example.banned ?? example.unchecked ?? example.needs.find((step) => step.banned)?.banned ?? "surplus");
	return tally.describe();
}
exports.chooseExamples = chooseExamples;
exports.flatten = flatten;
exports.inputsOf = inputsOf;
exports.isCheckable = isCheckable;
exports.isObject = isObject;
exports.isUsable = isUsable;
exports.recordCommand = recordCommand;
exports.toExpression = toExpression;
