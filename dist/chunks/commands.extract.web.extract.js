"use strict";
let node_path = require("node:path");
const require_files = require("./recording.capture.files.js");
const require_formats = require("./recording.capture.markdown.js");
const require_output_file = require("./recording.capture.output-file.js");
const require_dom_facts = require("./recording.capture.web.archive.js");
const require_sekko = require("./recording.events.sekko-events.js");
const require_session_spec = require("./recording.events.session-spec.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_extract = require("./commands.extract.extract.js");
const require_checks = require("./importers.checks.js");
let node_fs = require("node:fs");
const require_read_lines = require("./recording.capture.read-lines.js");
// src/commands/extract/web/expect-steps.ts
const flag = require_shared_project.optional(require_shared_project.boolean());
const expected = require_shared_project.object({
	string: require_shared_project.optional(require_shared_project.string()),
	regexSource: require_shared_project.optional(require_shared_project.string()),
	matchSubstring: flag,
	ignoreCase: flag,
	regexFlags: require_shared_project.optional(require_shared_project.string())
});
const paramsSchema$1 = require_shared_project.object({
	expression: require_shared_project.string(),
	expressionArg: require_shared_project.optional(require_shared_project.unknown()),
	expectedText: require_shared_project.optional(require_shared_project.array(expected)),
	expectedNumber: require_shared_project.optional(require_shared_project.number()),
	expectedValue: require_shared_project.optional(require_shared_project.unknown()),
	isNot: flag
});
const STATES = {
	"to.be.enabled": ["enabled", false],
	"to.be.disabled": ["enabled", true],
	"to.be.checked": ["checked", false],
	"to.be.unchecked": ["checked", true],
	"to.be.focused": ["focused", false],
	"to.be.empty": ["empty", false],
	"to.be.editable": ["editable", false],
	"to.be.readonly": ["editable", true]
};
function stepsFromExpect(params, target) {
	const { data } = paramsSchema$1.safeParse(params);
	if (!data) return void 0;
	const { expression, expectedText = [], expectedNumber, isNot = false } = data;
	const check = (condition, denied = false) => [require_checks.verify(condition, isNot !== denied)];
	const text = expectedText.length === 1 && expectedText[0] ? textOf(expectedText[0]) : void 0;
	if (expression === "to.have.url") return text && check({
		is: "url",
		...text
	});
	if (expression === "to.have.title") return text && check({
		is: "title",
		...text
	});
	if (!target) return void 0;
	const state = Object.hasOwn(STATES, expression) ? STATES[expression] : void 0;
	if (state) {
		const wantsCleared = JSON.stringify(data.expectedValue ?? "").includes("\"k\":\"checked\",\"v\":{\"b\":false}");
		return check({
			is: "state",
			target,
			state: state[0]
		}, state[1] || wantsCleared);
	}
	switch (expression) {
		case "to.be.visible":
		case "to.be.hidden": return check({
			is: "visible",
			target
		}, expression === "to.be.hidden");
		case "to.have.count": return check({
			is: "count",
			target,
			comparison: "eq",
			count: String(expectedNumber)
		});
		case "to.have.text": return text && check({
			is: "text",
			target,
			...text
		});
		case "to.have.value": return text && check({
			is: "value",
			target,
			...text
		});
		case "to.have.attribute.value": return text && check({
			is: "attribute",
			target,
			name: String(data.expressionArg),
			...text
		});
		case "to.have.text.array": {
			const texts = expectedText.flatMap((each) => textOf(each) ?? []);
			if (isNot || target.ordinal || texts.length < expectedText.length) return void 0;
			const each = texts.flatMap((one, index) => check({
				is: "text",
				target: {
					...target,
					ordinal: index + 1
				},
				...one
			}));
			return [...check({
				is: "count",
				target,
				comparison: "eq",
				count: String(texts.length)
			}), ...each];
		}
		default: return;
	}
}
function textOf(wanted) {
	const { string, regexSource: source, matchSubstring, regexFlags } = wanted;
	if (wanted.ignoreCase || regexFlags?.includes("i")) return void 0;
	if (string !== void 0) return {
		text: require_checks.quoted(string),
		match: matchSubstring ? "contains" : "equals"
	};
	if (source === void 0) return void 0;
	const whole = /^\^.*\$$/.test(source) ? require_checks.literalOf(source) : void 0;
	return {
		text: require_checks.quoted(whole ?? source),
		match: whole ? "equals" : "matches"
	};
}
// src/commands/extract/web/call-actions.ts
const text$2 = require_shared_project.optional(require_shared_project.string());
const paramsSchema = require_shared_project.object({
	selector: text$2,
	source: text$2,
	target: text$2,
	url: text$2,
	value: text$2,
	text: text$2,
	key: text$2,
	button: text$2,
	state: text$2,
	promptText: text$2,
	clickCount: require_shared_project.optional(require_shared_project.number()),
	waitTimeout: require_shared_project.optional(require_shared_project.number()),
	modifiers: require_shared_project.optional(require_shared_project.array(require_shared_project.string())),
	localPaths: require_shared_project.optional(require_shared_project.array(require_shared_project.string())),
	payloads: require_shared_project.optional(require_shared_project.array(require_shared_project.object({ name: require_shared_project.string() }))),
	options: require_shared_project.optional(require_shared_project.array(require_shared_project.object({
		label: text$2,
		value: text$2,
		valueOrLabel: text$2,
		index: require_shared_project.optional(require_shared_project.number())
	})))
});
const ON_ELEMENT = new Map(Object.entries({
	click: "Click",
	dblclick: "Double-click",
	rightclick: "Right-click",
	hover: "Hover",
	focus: "Focus",
	check: "Check",
	uncheck: "Uncheck"
}));
const HISTORY = new Map(Object.entries({
	goBack: "back",
	goForward: "forward",
	reload: "reload"
}));
const UNSUPPORTED = /^(?:mouse(?:Click|Down|Wheel)|touchscreenTap|keyboardDown|dispatchEvent|setContent|blur|selectText)$/;
function actionsFromCalls(trace, secrets) {
	if (trace.calls.length > 0 && trace.calls.every(({ method }) => method === "tracingGroup")) return actionsFromSentences(trace);
	const tabs = new require_sekko.TabSteps();
	const actions = [];
	let startUrl;
	let openedByCall = false;
	const seen = new Set();
	for (const call of trace.calls) {
		const tab = call.pageId ? trace.pageIds.indexOf(call.pageId) + 1 : void 0;
		if (call.method === "newPage") openedByCall = true;
		if (call.className === "Page" && call.method === "close" && tab) tabs.closed(tab, false);
		const meaning = meaningOf(call, trace, secrets);
		if (!meaning) continue;
		const opening = tab && !seen.has(tab) ? tabs.opened(tab, openedByCall) : [];
		if (tab) seen.add(tab);
		openedByCall = false;
		const { startMs, endMs, error } = call;
		const action = {
			url: call.url ?? actions.at(-1)?.url,
			startMs,
			endMs,
			tab,
			error,
			...meaning
		};
		if (action.url?.startsWith("http")) startUrl ??= action.url;
		const problem = meaning.steps ? void 0 : "Haiku has no words for this call or its selector";
		actions.push({
			...action,
			problem,
			steps: [
				...opening,
				...tabs.enter(tab),
				...meaning.steps ?? []
			]
		});
	}
	return {
		startUrl,
		actions
	};
}
function actionsFromSentences({ calls }) {
	const actions = calls.map(({ title = "", url, startMs, endMs, error }) => {
		return {
			verb: title,
			sentence: title,
			url,
			startMs,
			endMs,
			error,
			steps: []
		};
	});
	return {
		startUrl: actions.find(({ url }) => url?.startsWith("http"))?.url,
		actions
	};
}
function meaningOf(call, trace, secrets) {
	const params = paramsSchema.safeParse(call.params).data ?? {};
	const selector = params.selector ?? params.source;
	const target = selector === void 0 ? void 0 : require_checks.queryFromSelector(selector);
	const on = (verb, steps, more = {}) => {
		return {
			verb,
			selector,
			quoted: target?.name?.text,
			steps: target && steps(target),
			...more
		};
	};
	let method = call.method === "tap" ? "click" : call.method;
	if (method === "click" && params.button === "right") method = "rightclick";
	if (method === "click" && params.clickCount === 2) method = "dblclick";
	const verb = ON_ELEMENT.get(method);
	const modifiers = method === "click" && params.modifiers?.length ? { modifiers: params.modifiers } : {};
	if (verb) return on(verb, (target) => [{
		kind: method,
		target,
		...modifiers
	}]);
	const history = HISTORY.get(method);
	if (history) return {
		verb: "Navigate",
		detail: history,
		steps: [{ kind: history }]
	};
	if (UNSUPPORTED.test(method)) return {
		verb: call.title ?? method,
		selector
	};
	switch (method) {
		case "goto": {
			const { url: asked = "" } = params;
			const url = URL.canParse(asked, trace.baseUrl) ? new URL(asked, trace.baseUrl).href : asked;
			return {
				verb: "Navigate to",
				detail: url,
				url,
				steps: [{
					kind: "goto",
					url
				}]
			};
		}
		case "fill":
		case "type":
		case "keyboardType":
		case "keyboardInsertText": {
			const typed = params.value ?? params.text;
			if (typed === void 0) return on("Type", () => void 0);
			if (typed === "") return on("Clear", (target) => [{
				kind: "clear",
				target
			}]);
			const names = selector?.split(">>").at(-1)?.match(/[\w -]+/g) ?? [];
			const name = require_shared_run.secretNameFor(names, trace.passwords.has(typed));
			const secret = name && secrets.nameOf(typed, name);
			const step = {
				kind: "fill",
				value: secret ? `\${${secret}}` : typed,
				...method !== "fill" && { append: true }
			};
			const shown = {
				verb: secret ? "Fill password" : "Type",
				quoted: secret ? void 0 : typed,
				secret
			};
			return call.className === "Page" ? {
				...shown,
				steps: [step]
			} : on("Type", (target) => [{
				...step,
				target
			}], shown);
		}
		case "press": return on("Press", (target) => [{
			kind: "press",
			key: params.key ?? "",
			target
		}], {
			quoted: void 0,
			detail: params.key
		});
		case "keyboardPress": return {
			verb: "Press",
			detail: params.key,
			steps: [{
				kind: "press",
				key: params.key ?? ""
			}]
		};
		case "selectOption": {
			const choices = (params.options ?? []).map(({ label, index, value, valueOrLabel = value ?? "" }) => index === void 0 ? { value: label ?? trace.optionLabels.get(valueOrLabel) ?? valueOrLabel } : { position: index + 1 });
			const choose = (target) => choices.map((choice, at) => ({
				kind: "select",
				target,
				...choice,
				...at > 0 && { add: true }
			}));
			return on("Select", choose, { quoted: choices.map(({ value, position }) => value ?? `#${position}`).join(", ") });
		}
		case "setInputFiles": {
			const files = params.localPaths?.map((path) => (0, node_path.basename)(path)) ?? params.payloads?.map(({ name }) => name) ?? [];
			return on("Upload", (target) => files.length > 0 ? [{
				kind: "upload",
				target,
				files
			}] : void 0, { quoted: files.join(", ") });
		}
		case "dragAndDrop": {
			const to = require_checks.queryFromSelector(params.target ?? "");
			return on("Drag", (target) => to && [{
				kind: "drag",
				target,
				to
			}]);
		}
		case "accept":
		case "dismiss": {
			const step = {
				kind: "dialog",
				action: method,
				...params.promptText && { value: params.promptText }
			};
			return {
				verb: method === "accept" ? "Accept dialog" : "Dismiss dialog",
				steps: [step]
			};
		}
		case "waitForSelector": {
			if (params.state === "attached") return void 0;
			const negated = params.state === "hidden" || params.state === "detached";
			return on("Wait for", (target) => [{
				kind: "wait",
				condition: {
					is: "visible",
					target
				},
				...negated && { negated }
			}]);
		}
		case "waitForTimeout": {
			const ms = params.waitTimeout;
			return ms ? {
				verb: "Wait",
				detail: `${ms} ms`,
				steps: [{
					kind: "wait",
					ms
				}]
			} : void 0;
		}
		case "expect": return on("Expect", () => void 0, {
			detail: `${call.params.isNot ? "not " : ""}${String(call.params.expression).replaceAll(".", " ")}`,
			steps: stepsFromExpect(call.params, target)
		});
		default: return;
	}
}
// src/commands/extract/web/hosts.ts
const SEKKO_CONFIG = "sekko.config.yaml";
function readHostFilter(flags, cwd) {
	const sources = [
		flags,
		require_shared_project.loadProject(cwd).config,
		readSekkoConfig(cwd)
	];
	const list = (key) => (sources.find((source) => source[key])?.[key] ?? []).flatMap((entry) => entry.split(",")).map((entry) => entry.trim().toLowerCase().replace(/^\w+:\/\/|\/.*/g, "")).filter(Boolean);
	const [included, excluded] = [list("includeHosts"), list("excludeHosts")];
	return (url) => {
		const matches = (entry) => URL.canParse(url) && isHost(entry, new URL(url));
		return included.length > 0 ? included.some(matches) : !excluded.some(matches);
	};
}
function isHost(entry, { hostname, port, protocol }) {
	const [, name = "", wantedPort] = /^(.*?)(?::(\d+))?$/s.exec(entry) ?? [];
	if (wantedPort && wantedPort !== (port || (protocol.endsWith("s:") ? "443" : "80"))) return false;
	return name.startsWith("*.") ? hostname.endsWith(name.slice(1)) : hostname === name;
}
function readSekkoConfig(cwd) {
	const path = (0, node_path.join)(cwd, SEKKO_CONFIG);
	if (!(0, node_fs.existsSync)(path)) return {};
	const schema = require_shared_project.pick(require_shared_project.configSchema, {
		includeHosts: true,
		excludeHosts: true
	});
	return require_shared_project.parseSettings(require_shared_project.readUserText(path), schema, {
		file: SEKKO_CONFIG,
		firstLine: 1,
		code: "config"
	});
}
// src/commands/extract/web/read-trace.ts
const [text$1, number] = [require_shared_project.optional(require_shared_project.string()), require_shared_project.optional(require_shared_project.number())];
const failure = require_shared_project.nullish(require_shared_project.object({
	message: text$1,
	error: require_shared_project.optional(require_shared_project.object({ message: text$1 }))
}));
const lineSchema = require_shared_project.object({
	type: text$1,
	callId: text$1,
	pageId: text$1,
	class: text$1,
	method: text$1,
	title: text$1,
	apiName: text$1,
	params: require_shared_project.optional(require_shared_project.record(require_shared_project.string(), require_shared_project.unknown())),
	options: require_shared_project.optional(require_shared_project.object({ baseURL: text$1 })),
	error: failure,
	message: text$1,
	messageType: text$1,
	text: text$1,
	sha1: text$1,
	file: text$1,
	startTime: number,
	endTime: number,
	timestamp: number,
	wallTime: number,
	monotonicTime: number,
	frameSwapWallTime: number,
	snapshot: require_shared_project.optional(require_shared_project.object({
		callId: text$1,
		pageId: text$1,
		frameUrl: text$1,
		isMainFrame: require_shared_project.optional(require_shared_project.boolean()),
		html: require_shared_project.unknown()
	}))
});
const MOST_ERRORS = 20;
const LONGEST_PARAMS = 1e5;
const BULKY = /^(?:evaluate|waitForFunction|fulfill|fetch|addInitScript|setContent|addScriptTag|addStyleTag)/;
async function readTrace(archive) {
	const trace = {
		calls: [],
		pictures: [],
		pageIds: [],
		errors: [],
		damagedLines: 0,
		passwords: new Set(),
		optionLabels: new Map()
	};
	for (const name of archive.sizes.keys()) {
		if (!name.endsWith(".trace")) continue;
		const take = createLineReader(trace);
		for await (const value of require_read_lines.readJsonLines(archive.stream(name))) {
			if (value === void 0) trace.damagedLines++;
			for (const part of modernise(value)) {
				const { data } = lineSchema.safeParse(part);
				if (data) take(data);
			}
		}
	}
	trace.calls.sort((a, b) => a.startMs - b.startMs);
	trace.pictures.sort((a, b) => a.at - b.at);
	return trace;
}
function createLineReader(trace) {
	const calls = new Map();
	let epoch;
	const addError = (message) => {
		const first = typeof message === "string" ? firstLine(message) : "";
		if (first && trace.errors.length < MOST_ERRORS && !trace.errors.includes(first)) trace.errors.push(first);
	};
	return (line) => {
		const { type, callId, params = {}, snapshot } = line;
		const clock = line.monotonicTime ?? line.startTime;
		if (line.wallTime !== void 0 && clock !== void 0) epoch ??= line.wallTime - clock;
		const pageId = line.pageId ?? snapshot?.pageId ?? (line.method === "page" ? params.pageId : void 0);
		if (typeof pageId === "string" && !trace.pageIds.includes(pageId)) trace.pageIds.push(pageId);
		if (type === "context-options") {
			trace.title ??= line.title;
			trace.baseUrl ??= line.options?.baseURL;
		} else if (type === "before" && callId && line.class && line.method && line.class !== "Test") {
			const startMs = (epoch ?? 0) + (line.startTime ?? 0);
			const { class: className, method, title = line.apiName } = line;
			const times = {
				startMs,
				endMs: startMs
			};
			const call = {
				className,
				method,
				title,
				params: BULKY.test(method) ? {} : withoutBulk(params),
				pageId: line.pageId,
				...times
			};
			calls.set(callId, call);
			trace.calls.push(call);
		} else if (type === "after") {
			const message = line.error?.message ?? line.error?.error?.message;
			const ending = {
				endMs: (epoch ?? 0) + (line.endTime ?? 0),
				error: message && firstLine(message)
			};
			Object.assign(calls.get(callId) ?? {}, ending);
		} else if (snapshot) {
			require_dom_facts.readSnapshot(snapshot.html, trace);
			const call = calls.get(snapshot.callId);
			if (call) call.pageId ??= snapshot.pageId;
			if (call && snapshot.isMainFrame) call.url ??= snapshot.frameUrl;
		} else if (type === "screencast-frame") {
			const at = line.frameSwapWallTime ?? (epoch ?? 0) + (line.timestamp ?? 0);
			trace.pictures.push({
				name: line.file ?? `resources/${line.sha1}`,
				at,
				pageId: line.pageId
			});
		} else if (type === "error") addError(line.message);
		else if (type === "console" && line.messageType === "error") addError(line.text);
		else if (line.method === "pageError") addError(failure.safeParse(params.error).data?.error?.message);
	};
}
function modernise(value) {
	const { type, metadata } = value ?? {};
	if (type !== "action") return [value];
	const call = metadata ? {
		...metadata,
		callId: metadata.id,
		class: metadata.type
	} : value;
	return ["before", "after"].map((phase) => ({
		...call,
		type: phase
	}));
}
function withoutBulk(params) {
	const json = JSON.stringify(params, (key, value) => key === "buffer" ? void 0 : value);
	return json.length > LONGEST_PARAMS ? { selector: params.selector } : JSON.parse(json);
}
function firstLine(message) {
	return (message.trim().split("\n", 1)[0] ?? "").replace(/\x1b\[[\d;]*m/g, "").slice(0, 2e4);
}
// src/commands/extract/web/requests.ts
const CAUSE_MS = 2e3;
const LONGEST_URL = 8e3;
const LONGEST_INLINE = 1e5;
const text = require_shared_project.nullish(require_shared_project.string());
const extensionSchema = require_shared_project.array(require_shared_project.object({
	origin: text,
	method: text,
	url: require_shared_project.string(),
	status: require_shared_project.nullish(require_shared_project.number()),
	statusText: text,
	mimeType: text,
	startedDateTime: text,
	timestamp: require_shared_project.nullish(require_shared_project.number()),
	durationMs: require_shared_project.nullish(require_shared_project.number()),
	requestBody: text,
	responseBody: text
}));
async function readRequests(archive, folder, scrubber, keep) {
	const requests = [];
	for await (const entry of require_dom_facts.readHarEntries(archive)) {
		await require_dom_facts.learnFromEntry(entry, archive, scrubber);
		const { request, response, time = -1 } = entry;
		if (!keep(request.url) || request.url.startsWith("data:")) continue;
		const mimeType = response.content?.mimeType;
		requests.push({
			origin: entry._serviceWorkerRef ? "service-worker" : "page",
			method: request.method,
			url: request.url.length > LONGEST_URL ? detach(scrubber.scrub(request.url).slice(0, LONGEST_URL)) : request.url,
			status: response.status > 0 ? response.status : null,
			statusText: response._failureText || response.statusText || null,
			mimeType: mimeType && mimeType !== "x-unknown" ? mimeType : null,
			startMs: Date.parse(entry.startedDateTime) || 0,
			durationMs: time < 0 ? null : Math.round(time),
			requestBody: slim(request.postData),
			responseBody: slim(response.content)
		});
	}
	for (const extra of require_files.readJsonFile((0, node_path.join)(folder, require_files.FILES.extensionNetwork), extensionSchema) ?? []) {
		if (!keep(extra.url)) continue;
		requests.push({
			origin: extra.origin ?? "extension",
			method: extra.method ?? "GET",
			url: extra.url,
			status: extra.status ?? null,
			statusText: extra.statusText || null,
			mimeType: extra.mimeType || null,
			startMs: Date.parse(extra.startedDateTime ?? "") || extra.timestamp || 0,
			durationMs: extra.durationMs ?? null,
			requestBody: { text: extra.requestBody ?? void 0 },
			responseBody: { text: extra.responseBody ?? void 0 }
		});
	}
	return requests.sort((a, b) => a.startMs - b.startMs);
}
function linkRequests(requests, actions) {
	const causes = [];
	for (const [index, action] of actions.entries()) {
		const last = causes.at(-1);
		const until = action.endMs + CAUSE_MS;
		if (!action.isEffect && !isCheck(action)) causes.push({
			index,
			from: beginningOf(action, requests, last?.from ?? 0),
			until
		});
		else if (last && action.isEffect) last.until = Math.max(last.until, until);
	}
	let next = 0;
	for (const request of requests) {
		while ((causes[next]?.from ?? Number.POSITIVE_INFINITY) <= request.startMs) next++;
		const cause = causes[next - 1];
		if (cause && request.startMs <= cause.until && request.origin !== "service-worker") request.action = cause.index;
	}
}
function isCheck({ verb }) {
	return /^(?:Expect|Wait|Verify)\b/.test(verb);
}
function beginningOf(action, requests, notBefore) {
	const start = Math.floor(action.startMs);
	if (action.verb !== "Navigate to" || action.endMs > action.startMs) return start;
	const step = action.steps.at(-1);
	const url = (step?.kind === "goto" ? step.url : action.url)?.replace(/#.*/s, "");
	return requests.findLast((request) => request.url === url && request.startMs <= start && request.startMs > notBefore)?.startMs ?? start;
}
function slim(body) {
	if (!body) return void 0;
	const { mimeType, text, encoding, _sha1, _file } = body;
	return {
		mimeType,
		encoding,
		_sha1,
		_file,
		text: text && detach(text.slice(0, LONGEST_INLINE))
	};
}
function detach(slice) {
	return Buffer.from(slice).toString();
}
// src/commands/extract/web/screenshots.ts
const SETTLE_MS = 3e3;
const LAG_MS = 250;
const LARGEST = 20971520;
async function writeScreenshots(outputDir, actions, requests, { archive, trace, folder, knowsTabs }) {
	const target = (0, node_path.join)(outputDir, "screenshots");
	if ((0, node_fs.lstatSync)(target, { throwIfNoEntry: false })?.isSymbolicLink()) (0, node_fs.rmSync)(target);
	for (const name of namesIn(target)) if (/^action-\d+\.(?:jpeg|png)$/.test(name)) (0, node_fs.rmSync)((0, node_path.join)(target, name));
	const system = systemScreenshots((0, node_path.join)(folder, require_files.FILES.systemScreenshots));
	const pictures = system.length > 0 ? system : trace.pictures.filter(({ name }) => (archive.sizes.get(name) ?? LARGEST) < LARGEST);
	const byPage = new Map(trace.pageIds.map((id) => [id, pictures.filter(({ pageId }) => pageId === id)]));
	const answered = new Map();
	for (const { action, startMs, durationMs } of requests) answered.set(action, Math.max(answered.get(action) ?? 0, startMs + (durationMs ?? 0)));
	let written = 0;
	for (const [index, action] of actions.entries()) {
		const own = knowsTabs && action.tab ? byPage.get(trace.pageIds[action.tab - 1] ?? "") : void 0;
		const next = actions.find((other, at) => at > index && !other.isEffect && !isCheck(other) && other.startMs >= action.endMs);
		const settled = Math.max(action.endMs, answered.get(index) ?? 0) + SETTLE_MS;
		const picture = pictureOfResult(own?.length ? own : pictures, action, Math.min(next?.startMs ?? settled, settled));
		if (!picture || action.sentence && index < actions.length - 1) continue;
		const bytes = system.length > 0 ? (0, node_fs.readFileSync)(picture.name) : await require_dom_facts.readStart(archive, picture.name, LARGEST);
		const extension = bytes.toString("latin1", 1, 4) === "PNG" ? "png" : "jpeg";
		require_output_file.writeOutputFile((0, node_path.join)(target, `action-${String(index + 1).padStart(2, "0")}.${extension}`), bytes);
		written++;
	}
	return written;
}
function pictureOfResult(pictures, { endMs }, until) {
	const found = pictures.findIndex(({ at }) => at > until);
	const [last, following] = found < 0 ? [pictures.at(-1)] : [pictures[found - 1], pictures[found]];
	return following && (!last || last.at < endMs) && following.at < endMs + (last ? LAG_MS : SETTLE_MS) ? following : last;
}
function systemScreenshots(folder) {
	return namesIn(folder).filter((name) => /\.(?:jpe?g|png)$/.test(name) && (0, node_fs.lstatSync)((0, node_path.join)(folder, name)).isFile()).map((name) => ({
		name: (0, node_path.join)(folder, name),
		at: Number(/\d{13}/.exec(name)?.[0] ?? (0, node_fs.statSync)((0, node_path.join)(folder, name)).mtimeMs)
	})).sort((a, b) => a.at - b.at);
}
function namesIn(folder) {
	return require_shared_project.isFolder(folder) ? (0, node_fs.readdirSync)(folder) : [];
}
// src/commands/extract/web/tables.ts
function renderActions(actions, requests, remarks, scrubber) {
	const caused = actions.map(() => []);
	for (const [index, { action }] of requests.entries()) caused[action ?? -1]?.push(`#${index + 1}`);
	const shown = (text, length) => require_formats.plain(require_shared_flags.clip(scrubber.scrub(text), length));
	const hasRequests = caused.some((ids) => ids.length > 0);
	const rows = actions.map((action, index) => {
		const words = [
			shown(action.verb, 300),
			action.quoted && `"${shown(action.quoted, 80)}"`,
			action.detail && shown(action.detail, 200),
			action.submittedWith && `→ ${require_formats.plain(action.submittedWith)}`,
			action.error && `(failed: ${shown(action.error, 200)})`
		];
		const ids = caused[index] ?? [];
		return [
			String(index + 1),
			words.filter(Boolean).join(" "),
			action.selector ? require_formats.code(scrubber.scrub(action.selector, { code: true })) : "",
			shown(pathOf(action.url ?? ""), 60),
			...hasRequests ? [ids.length > 3 ? `${ids[0]}, ${ids[1]} … ${ids.at(-1)} (${ids.length} total)` : ids.join(", ")] : [],
			...remarks.size > 0 ? [require_formats.plain(remarks.get(index)?.join(" ") ?? "")] : []
		];
	});
	const extra = [...hasRequests ? ["Requests"] : [], ...remarks.size > 0 ? ["Narration"] : []];
	return require_formats.document("# Actions", require_formats.table([
		"#",
		"Action",
		"Selector",
		"Page",
		...extra
	], rows));
}
function renderNetwork(requests, scrubber) {
	const hasOrigins = requests.some(({ origin }) => origin !== "page");
	const rows = requests.map((request, index) => [
		String(index + 1),
		...hasOrigins ? [require_formats.plain(request.origin)] : [],
		require_formats.plain(request.method),
		require_formats.plain(require_shared_flags.clip(scrubber.scrub(request.url), 80)),
		String(request.status ?? (request.statusText ? "failed" : "")),
		request.durationMs === null ? "" : require_formats.duration(request.durationMs),
		require_formats.plain(request.mimeType?.replace(/;.*/s, "") ?? ""),
		request.action === void 0 ? "" : `#${request.action + 1}`
	]);
	const header = [
		"ID",
		...hasOrigins ? ["Origin"] : [],
		"Method",
		"URL",
		"Status",
		"Duration",
		"Type",
		"Action"
	];
	return require_formats.document("# Network", require_formats.table(header, rows));
}
function renderSelectors(selectors, scrubber) {
	return require_formats.document("# Selectors", selectors.map((selector) => `- ${require_formats.code(scrubber.scrub(selector, { code: true }))}`).join("\n"));
}
function pathOf(url) {
	if (!/^https?:/.test(url) || !URL.canParse(url)) return url;
	const { pathname, search, hash } = new URL(url);
	return pathname + search + hash;
}
// src/commands/extract/web/extract.ts
const SPEC = "session.web.haiku";
const LONGEST_BODY = 5e4;
async function extractWeb(job, options) {
	const { input, outputDir, scrubber, warn } = job;
	const keep = readHostFilter(options, options.cwd);
	const archive = await require_dom_facts.openZip(input);
	if (![...archive.sizes.keys()].some((name) => name.endsWith(".trace"))) throw new require_shared_flags.HaikuError("input", `${require_shared_project.displayPath(input)} is not a Playwright trace: it holds no .trace file.`);
	const folder = (0, node_path.dirname)(input);
	const events = require_files.readJsonFile((0, node_path.join)(folder, require_files.FILES.userEvents), require_sekko.eventsSchema) ?? [];
	const trace = await readTrace(archive);
	if (trace.damagedLines > 0) {
		if (trace.calls.length + trace.pageIds.length === 0) throw new require_shared_flags.HaikuError("input", `${require_shared_project.displayPath(input)} is corrupt: its .trace file cannot be read.`);
		warn(`The trace is damaged; lines that could not be read: ${trace.damagedLines}.`);
	}
	for (const password of trace.passwords) scrubber.known.add(password);
	const secrets = new require_shared_run.SecretVariables(scrubber.known);
	const { startUrl, actions } = events.length > 0 ? require_sekko.actionsFromEvents(events, (secret) => scrubber.known.add(secret)) : actionsFromCalls(trace, secrets);
	for (const { secret, selector = "" } of actions) {
		const field = secret && /^#(?:id_)?([\w-]+)$|\[name="(.*)"\]$/.exec(selector);
		if (field) scrubber.expectField(field[1] ?? field[2] ?? "");
	}
	const requests = await readRequests(archive, folder, scrubber, keep);
	linkRequests(requests, actions);
	const placed = [...require_extract.placeRemarks(job.remarks, actions)];
	const remarks = new Map(placed.map(([index, list]) => [index, list.map(({ text }) => scrubber.scrub(text))]));
	const selectors = [...new Set(actions.flatMap(({ selector }) => selector ?? []))];
	const title = trace.title?.split(" › ").at(-1) || "Recorded session";
	const spec = require_session_spec.writeSessionSpec({
		title,
		startUrl,
		actions,
		secrets,
		comments: remarks
	}, scrubber);
	for (const problem of spec.problems) warn(`${problem}. ${SPEC} will not run until its TODO is mended.`);
	require_output_file.writeOutputFile((0, node_path.join)(outputDir, "actions.md"), renderActions(actions, requests, remarks, scrubber));
	require_output_file.writeOutputFile((0, node_path.join)(outputDir, "network.md"), renderNetwork(requests, scrubber));
	require_output_file.writeOutputFile((0, node_path.join)(outputDir, "selectors.md"), renderSelectors(selectors, scrubber));
	require_output_file.writeOutputFile((0, node_path.join)(outputDir, SPEC), spec.text);
	await writeNetworkDetail(job, archive, requests);
	const screenshots = await writeScreenshots(outputDir, actions, requests, {
		archive,
		trace,
		folder,
		knowsTabs: events.every(({ tab }) => tab !== void 0)
	});
	const failed = requests.filter(({ status }) => (status ?? 0) >= 400).length;
	const needs = spec.variables.length > 0 ? `; it needs ${spec.variables.map((name) => require_formats.code(`$${name}`)).join(", ")}` : "";
	const errors = [...new Set([...actions.flatMap(({ error }) => error ?? []), ...trace.errors])];
	return {
		title: "Web recording",
		facts: [
			`- Start: ${require_formats.plain(scrubber.scrub(startUrl ?? "unknown"))}`,
			`- Duration: ${require_formats.duration((actions.at(-1)?.endMs ?? 0) - (actions[0]?.startMs ?? 0))}`,
			`- Actions: ${actions.length}`,
			`- Requests: ${requests.length}${failed > 0 ? ` (${failed} with an error status)` : ""}`,
			...errors.slice(0, 20).map((error) => `- Error: ${require_formats.plain(require_shared_flags.clip(scrubber.scrub(error), 300))}`)
		],
		advice: "Start with actions.md. Look a request up by its id in network-detail.json only when you need its body.",
		files: [
			["actions.md", `${require_shared_flags.count(actions.length, "action")}, with the requests that each caused`],
			["network.md", require_shared_flags.count(requests.length, "request")],
			["network-detail.json", "The same requests, with their bodies"],
			["selectors.md", require_shared_flags.count(selectors.length, "selector")],
			["screenshots/", `${require_shared_flags.count(screenshots, "picture")}, each of an action's result; pictures are not redacted`],
			[SPEC, `The session as a spec${needs}`]
		],
		moments: actions,
		momentName: "action"
	};
}
async function writeNetworkDetail({ outputDir, scrubber }, archive, requests) {
	const list = require_output_file.createJsonList((0, node_path.join)(outputDir, "network-detail.json"));
	for (const [index, request] of requests.entries()) {
		const { origin, method, status, statusText, mimeType, durationMs, action } = request;
		list.add({
			id: index + 1,
			origin,
			method,
			url: scrubber.scrub(request.url),
			status,
			statusText: statusText && scrubber.scrub(statusText),
			mimeType,
			startedDateTime: new Date(request.startMs).toJSON(),
			durationMs,
			requestBody: await require_dom_facts.showBody(request.requestBody, archive, scrubber, LONGEST_BODY),
			responseBody: await require_dom_facts.showBody(request.responseBody, archive, scrubber, LONGEST_BODY),
			actionIndex: action === void 0 ? null : action + 1
		});
	}
	list.close();
}
exports.extractWeb = extractWeb;
