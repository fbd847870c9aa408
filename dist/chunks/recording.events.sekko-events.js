"use strict";
const require_shared_project = require("./shared.project.js");
const require_checks = require("./importers.checks.js");
const require_shared_run = require("./shared.run.js");
// src/recording/events/sekko-events.ts
const text = require_shared_project.nullish(require_shared_project.string());
const wording = require_shared_project.optional(require_shared_project.object({
	text: require_shared_project.string(),
	quoted: require_shared_project.boolean()
}));
const query = require_shared_project.optional(require_shared_project.custom((value) => require_shared_project.object({
	name: wording,
	containing: wording
}).safeParse(value).success));
const option = require_shared_project.object({
	text: require_shared_project.string(),
	position: require_shared_project.int()
});
const eventSchema = require_shared_project.object({
	type: require_shared_project.string(),
	timestamp: require_shared_project.number().check(require_shared_project._gte(0), require_shared_project._lte(1e14)),
	selector: text,
	tag: text,
	text,
	url: text,
	inputType: text,
	value: text,
	from: text,
	tab: require_shared_project.optional(require_shared_project.int()),
	endTimestamp: require_shared_project.optional(require_shared_project.number()),
	query,
	to: query,
	modifiers: require_shared_project.optional(require_shared_project.array(require_shared_project.string())),
	variable: require_shared_project.optional(require_shared_project.string().check(require_shared_project._regex(/^\w+$/))),
	options: require_shared_project.optional(require_shared_project.array(option)),
	background: require_shared_project.optional(require_shared_project.boolean()),
	checked: require_shared_project.optional(require_shared_project.boolean()),
	files: require_shared_project.optional(require_shared_project.array(require_shared_project.string())),
	accepted: require_shared_project.optional(require_shared_project.boolean()),
	cause: text,
	requested: text
});
const eventsSchema = require_shared_project.array(eventSchema);
const ECHO_MS = 60;
const EFFECT_MS = 3e3;
function normaliseEvents(events) {
	if (events.some(({ tab }) => tab !== void 0)) return [...events];
	const result = [];
	const lastValues = new Map();
	let [url, tabs, tab] = [
		void 0,
		1,
		1
	];
	const tabsByUrl = new Map();
	for (const event of events.toSorted((a, b) => a.timestamp - b.timestamp)) {
		const acted = result.findLast(({ type }) => type !== "navigation");
		const since = event.timestamp - (acted?.endTimestamp ?? acted?.timestamp ?? 0);
		const isEcho = event.type === "click" && since < ECHO_MS;
		const mayLoadPage = acted !== void 0 && acted.type !== "input";
		const startUrl = event.type === "navigation" ? event.from : event.url;
		if (event.type === "page-opened") tab = ++tabs;
		else if (startUrl && startUrl !== url && tabs > 1) tab = tabsByUrl.get(startUrl) ?? tab;
		const isPolledLate = event.type === "navigation" && event.url === url;
		if (startUrl && startUrl !== url && event.type !== "page-opened" && !acted && !isPolledLate) result.push({
			type: "start",
			timestamp: event.timestamp,
			url: startUrl,
			tab
		});
		else if (startUrl && startUrl !== url && !mayLoadPage && !isPolledLate && since > EFFECT_MS && tabs === 1) result.push({
			type: "navigation",
			timestamp: event.timestamp,
			url: startUrl,
			cause: "address",
			tab
		});
		url = event.url ?? url;
		tabsByUrl.set(url, tab);
		if (event.type === "navigation" || event.type === "page-opened") {
			const cause = since < EFFECT_MS ? "action" : "address";
			result.push({
				...event,
				tab,
				cause: !acted && event.type === "navigation" ? "page" : cause
			});
		} else if (event.type === "input" || event.type === "change") {
			const isRepeat = event.type === "change" && lastValues.has(event.selector) && lastValues.get(event.selector) === event.value;
			lastValues.set(event.selector, event.value);
			if (!isRepeat) addFieldChange(result, {
				...event,
				tab
			}, acted);
		} else if (isEcho && acted?.type === "keydown:Enter") continue;
		else if (isEcho && acted?.tag === "label" && /^(?:input|select|textarea)$/.test(event.tag ?? "")) result.splice(result.indexOf(acted), 1, {
			...event,
			tab,
			text: acted.text
		});
		else result.push({
			...event,
			tab
		});
	}
	return result;
}
function addFieldChange(result, event, acted) {
	const { inputType, value, selector } = event;
	let change = {
		...event,
		type: "input",
		text: null,
		endTimestamp: event.timestamp
	};
	if (inputType === "checkbox") change = {
		...change,
		type: "toggle"
	};
	else if (inputType === "radio") change = {
		...change,
		type: "check",
		checked: true
	};
	else if (inputType === "file") change = {
		...change,
		type: "upload",
		files: [value?.split("\\").at(-1) ?? ""]
	};
	else if (event.tag === "select") change = {
		...change,
		type: "select",
		options: [{
			text: value ?? "",
			position: 0
		}]
	};
	else if (inputType === "password") change = {
		...change,
		value: void 0,
		variable: "PASSWORD"
	};
	const absorbs = acted?.type === "click" || acted?.type === change.type && change.type !== "toggle";
	if (!acted || acted.selector !== selector || !absorbs) result.push(change);
	else {
		const text = inputType === "checkbox" || inputType === "radio" ? acted.text : null;
		result.splice(result.indexOf(acted), 1, {
			...change,
			text,
			timestamp: acted.timestamp,
			url: acted.url
		});
	}
}
// src/recording/events/sekko-selector.ts
const GENERATED_ID = /^#(?:[:«]|.*\d{3}|(?:mui|radix|headlessui|react|ember)[-\d:])/;
const CUT_TEXT = 80;
function mendSelector({ selector, tag }) {
	if (!selector) return void 0;
	if (selector.startsWith("#")) return /^#[A-Za-z_][\w-]*$/.test(selector) ? selector : `[id=${JSON.stringify(selector.slice(1))}]`;
	const [, kind, text] = /^([\w-]+):has-text\("(.*)"\)$/s.exec(selector) ?? [];
	if (kind && text !== void 0) {
		const quoted = JSON.stringify(text.replace(/\s+/g, " ").trim());
		return `${kind === tag || !tag ? kind : `[role="${kind}"]`}:has-text(${quoted})`;
	}
	const [, on = "", name, value] = /^([\w-]*)\[([\w-]+)="(.*)"\]$/s.exec(selector) ?? [];
	if (value !== void 0) {
		if (name === "type" && value === on) return on === "input" ? "input:not([type])" : on;
		return `${on}[${name}=${JSON.stringify(value)}]`;
	}
	return /^[\w-]+\.\S+$/.test(selector) ? selector.replace(/[^\w.\-\u0080-\uffff]/g, "\\$&") : selector;
}
function queryFromSekko(event, selector) {
	const { tag } = event;
	if (event.type.startsWith("keydown:") && (tag === "body" || tag === "html")) return void 0;
	const isField = /^(?:input|textarea|select)$/.test(tag ?? "");
	const text = tag !== "select" && tag !== "textarea" && event.text && event.text.length < CUT_TEXT ? event.text : "";
	const attribute = /^[\w-]*\[(?:aria-label|placeholder)="(.*)"\]$/s.exec(event.selector ?? "")?.[1];
	const isIdentified = /^(?:#|\[data-testid=|\w+\[name=)/.test(event.selector ?? "") && !GENERATED_ID.test(event.selector ?? "");
	const name = (attribute ?? text).replace(/\s+/g, " ").trim();
	if (isIdentified || name === "" || !attribute && text.includes("\n")) return require_checks.queryFromSelector(selector);
	const ariaRole = /^\[role="(\w+)"\]/.exec(selector)?.[1] ?? (tag === "a" ? "link" : tag === "button" ? tag : "");
	const role = isField && event.type === "input" ? "field" : require_checks.roleWordFor(ariaRole);
	return {
		name: {
			text: name,
			quoted: true
		},
		...role && { role }
	};
}
// src/recording/events/tab-steps.ts
var TabSteps = class {
	#open = [];
	#current;
	enter(tab) {
		if (tab === void 0 || tab === this.#current) return [];
		const isFirst = this.#open.length === 0;
		if (!this.#open.includes(tab)) this.#open.push(tab);
		this.#current = tab;
		return isFirst ? [] : [{
			kind: "tab",
			action: "switch",
			which: this.#open.indexOf(tab) + 1
		}];
	}
	opened(tab, byUser) {
		if (this.#open.length === 0) return this.enter(tab);
		if (!this.#open.includes(tab)) this.#open.push(tab);
		this.#current = byUser ? tab : void 0;
		return byUser ? [{
			kind: "tab",
			action: "open"
		}] : [];
	}
	closed(tab, byUser) {
		if (!this.#open.includes(tab) || this.#open.length === 1) return [];
		const steps = byUser ? [...this.enter(tab), {
			kind: "tab",
			action: "close"
		}] : [];
		this.#open.splice(this.#open.indexOf(tab), 1);
		this.#current = void 0;
		return steps;
	}
};
// src/recording/events/sekko.ts
const CUT_VALUE = 100;
const SELF_CLOSE_MS = 1500;
function actionsFromEvents(stored, onSecret = () => {}) {
	const isSekko = stored.every(({ tab }) => tab === void 0);
	const events = normaliseEvents(stored);
	while (events.at(-1)?.type === "page-closed") events.pop();
	const actions = [];
	const tabs = new TabSteps();
	let acted;
	for (const event of events) {
		const { type, timestamp, tab = 1 } = event;
		if (type === "start") {
			tabs.enter(tab);
			continue;
		}
		const selector = isSekko ? mendSelector(event) : event.selector ?? void 0;
		const toQuery = (text) => isSekko ? queryFromSekko(event, text) : require_checks.queryFromSelector(text);
		const target = event.query ?? (selector ? toQuery(selector) : void 0);
		const endMs = event.endTimestamp ?? timestamp;
		const key = type.startsWith("keydown:") ? type.slice(8) : void 0;
		if (key && acted?.event.type === "input" && acted.event.selector === event.selector && acted.action.tab === tab) {
			Object.assign(acted.action, {
				submittedWith: key,
				endMs
			});
			acted.action.steps.push({
				kind: "press",
				key
			});
			acted.event = event;
			continue;
		}
		let meaning;
		if (type === "page-opened") {
			const isEffect = event.cause !== "address";
			const steps = tabs.opened(tab, !isEffect);
			if (isSekko && !isEffect && event.url?.startsWith("http")) steps.push({
				kind: "goto",
				url: event.url
			});
			meaning = {
				verb: "Open",
				detail: event.url?.startsWith("about:") ? "a new tab" : event.url ?? "",
				steps,
				isEffect
			};
		} else if (type === "page-closed") {
			const isEffect = acted?.action.tab === tab && timestamp - acted.action.endMs < SELF_CLOSE_MS;
			meaning = {
				verb: "Close",
				detail: "the tab",
				steps: tabs.closed(tab, !isEffect),
				isEffect
			};
		} else {
			meaning = type === "navigation" ? navigationMeaning(event) : meaningOf(event, target, key);
			if (isSekko && type === "input") guardSekkoTyping(event, meaning, onSecret);
			if (!meaning.isEffect) meaning.steps.unshift(...tabs.enter(tab));
		}
		const action = {
			selector,
			url: event.url ?? void 0,
			startMs: timestamp,
			endMs,
			tab,
			...meaning
		};
		actions.push(action);
		if (!action.isEffect) acted = {
			event,
			action
		};
	}
	const [first] = events;
	return {
		startUrl: first?.requested ?? first?.url ?? void 0,
		actions
	};
}
function navigationMeaning({ cause, url, requested, text }) {
	const shown = {
		verb: "Navigate to",
		detail: `${url}${text ? ` "${text}"` : ""}`
	};
	if (cause === "back" || cause === "forward" || cause === "reload") return {
		...shown,
		detail: `${shown.detail} (${cause})`,
		steps: [{ kind: cause }]
	};
	if (cause === "address") return {
		...shown,
		steps: [{
			kind: "goto",
			url: requested ?? url ?? ""
		}]
	};
	return {
		...shown,
		steps: [],
		isEffect: true
	};
}
function meaningOf(event, target, key) {
	const { type, variable, value } = event;
	const quoted = event.text ?? target?.name?.text;
	const typed = variable ? `\${${variable}}` : value ?? void 0;
	if (key) return {
		verb: "Press",
		detail: key,
		steps: [{
			kind: "press",
			key,
			...target && { target }
		}]
	};
	if (type === "click" && (event.background || event.tag === "body" || event.tag === "html")) return {
		verb: "Click",
		detail: "on empty space",
		steps: []
	};
	if (type === "dialog") {
		const step = {
			kind: "dialog",
			action: event.accepted ? "accept" : "dismiss",
			...typed && { value: typed }
		};
		return {
			verb: event.accepted ? "Accept dialog" : "Dismiss dialog",
			quoted,
			secret: variable,
			steps: [step]
		};
	}
	const on = (verb, step, more = {}) => target ? {
		verb,
		quoted,
		steps: step(target),
		...more
	} : {
		verb,
		quoted,
		...more,
		steps: [],
		problem: "its element cannot be named"
	};
	switch (type) {
		case "click":
		case "toggle": {
			const { modifiers } = event;
			return on("Click", (target) => [{
				kind: "click",
				target,
				...modifiers && { modifiers }
			}], { detail: type === "toggle" ? "(a checkbox)" : modifiers && `with ${modifiers.join("+")}` });
		}
		case "dblclick":
		case "rightclick": return on(type === "dblclick" ? "Double-click" : "Right-click", (target) => [{
			kind: type,
			target
		}]);
		case "hover": return on("Hover over", (target) => [{
			kind: "hover",
			target
		}]);
		case "check": return on(event.checked ? "Check" : "Uncheck", (target) => [{
			kind: event.checked ? "check" : "uncheck",
			target
		}]);
		case "input":
			if (typed === void 0) return on("Clear", (target) => [{
				kind: "clear",
				target
			}]);
			return on(variable ? "Fill password" : "Type", (target) => [{
				kind: "fill",
				target,
				value: typed
			}], {
				quoted: variable ? void 0 : typed,
				secret: variable
			});
		case "select": {
			const texts = (event.options ?? []).map(({ text }) => text);
			const choose = (target) => texts.map((value, index) => ({
				kind: "select",
				target,
				value,
				...index > 0 && { add: true }
			}));
			return on("Select", choose, { quoted: texts.join(", ") });
		}
		case "upload": return on("Upload", (target) => [{
			kind: "upload",
			target,
			files: event.files ?? []
		}], { quoted: event.files?.join(", ") });
		case "drag": {
			const { to } = event;
			if (to) return on("Drag", (target) => [{
				kind: "drag",
				target,
				to
			}], { detail: to.name && `to "${to.name.text}"` });
			return {
				verb: "Drag",
				quoted,
				steps: [],
				problem: "where it was dropped cannot be named"
			};
		}
		default: return {
			verb: type,
			quoted,
			steps: [],
			problem: "this kind of event is not known"
		};
	}
}
function guardSekkoTyping(event, meaning, onSecret) {
	const [, id, attribute = ""] = /^#(.*)$|="(.*)"\]$/s.exec(event.selector ?? "") ?? [];
	const secret = event.value ? require_shared_run.secretNameFor([id || attribute], false) : void 0;
	const [step] = meaning.steps;
	if (secret && event.value) {
		onSecret(event.value);
		Object.assign(meaning, {
			verb: "Fill password",
			quoted: void 0,
			secret
		});
		if (step?.kind === "fill") step.value = `\${${secret}}`;
	} else if (event.value?.length === CUT_VALUE) meaning.problem = `sekko kept only the first ${CUT_VALUE} characters`;
	else if (event.tag !== "input" && event.tag !== "textarea") Object.assign(meaning, {
		verb: "Type",
		steps: [],
		problem: "sekko does not record the text of an editable region"
	});
}
Object.defineProperty(exports, "TabSteps", {
	enumerable: true,
	get: function() {
		return TabSteps;
	}
});
Object.defineProperty(exports, "actionsFromEvents", {
	enumerable: true,
	get: function() {
		return actionsFromEvents;
	}
});
Object.defineProperty(exports, "eventsSchema", {
	enumerable: true,
	get: function() {
		return eventsSchema;
	}
});
