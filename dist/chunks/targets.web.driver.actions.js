"use strict";
const require_failure = require("./engine.ui.failure.js");
const require_shared_flags = require("./shared.flags.js");
const require_browser = require("./targets.web.browser-errors.js");
const require_snapshot = require("./targets.web.snapshot.snapshot.js");
const require_summary = require("./locate.summary.js");
const require_within = require("./support.within.js");
const require_tone = require("./scene.colours.js");
let node_events = require("node:events");
let node_fs_promises = require("node:fs/promises");
const require_ignore = require("./engine.ui.ignore.js");
const require_qualities = require("./english.effort.js");
const require_progress = require("./english.progress.js");
const require_words = require("./english.normalise.js");
const require_shape = require("./scene.geometry.js");
// src/targets/web/driver/in-page.ts
let script;
function helperScript() {
	script ??= require_shared_flags.readAsset("targets/web/page/helper.page.js");
	return script;
}
async function installScripts(context) {
	await context.addInitScript(`${helperScript()};${require_snapshot.snapshotScript()}`);
}
async function ask(frame, name, ...args) {
	const call = callOf(name, ...args);
	const reply = await frame.evaluate(call);
	return reply === null ? frame.evaluate(`${helperScript()};${call}`) : reply;
}
function callOf(name, ...args) {
	return `window.__haiku ? __haiku.${name}(${args.map((arg) => JSON.stringify(arg) ?? "undefined").join()}) : null`;
}
function isNavigationError(error) {
	return /context was destroyed|Cannot find context|navigat(?:ion|ing|ed)|Frame was detached|frame got detached/i.test(require_shared_flags.messageOf(error));
}
// src/targets/web/page/read-back.ts
function showsCode(actual, wanted) {
	const tidy = (text) => text.replaceAll("\xA0", " ").replace(/\s*\n/g, "\n").trimEnd();
	return tidy(actual) === tidy(wanted);
}
// src/targets/web/driver/typing.ts
const DONE$1 = { outcome: "done" };
const SELECT_ALL = "ControlOrMeta+a";
const ENDS_IN_KEY = /[ -~]$/;
const MOST_KEY_STEPS = 2e3;
const LONGEST_QUOTE = 200;
async function fill(context, node, action) {
	if (node.entry === "boxes") return fillBoxes(context, node, action);
	const { keyboard } = context.page;
	const { ref } = node;
	const frame = require_snapshot.locateRef(context.page, ref)?.frame;
	if (!frame) return { outcome: "stale" };
	const options = {
		append: action.append === true,
		atCaret: action.atCaret,
		editor: node.entry === "editor"
	};
	const entry = await ask(frame, "beginEntry", ref, action.value, options);
	if ("outcome" in entry) return entry;
	context.commit();
	if (entry.by === "keys") return stepTo(context.page, frame, ref, action.value);
	if (action.atCaret) return typeAtCaret({
		keyboard,
		frame,
		ref,
		entry
	}, action);
	return {
		text: typeText,
		prose: typeProse,
		code: typeCode
	}[entry.by]({
		keyboard,
		frame,
		ref,
		entry
	}, action);
}
async function typeText({ keyboard, frame, ref, entry }, action) {
	const { value, append, secret } = action;
	if (value === "" && !entry.empty && !append) await keyboard.press("Delete");
	if (entry.overflows && !secret && !value.includes("\n")) {
		await keyboard.type(value);
		return ask(frame, "confirmEntry", ref, value);
	}
	const last = !secret && ENDS_IN_KEY.test(value) ? value.slice(-1) : "";
	const first = value.slice(0, value.length - last.length);
	if (first) await keyboard.insertText(first);
	if (last) await keyboard.type(last);
	const outcome = await ask(frame, "confirmEntry", ref, value);
	if (outcome.outcome === "done" || outcome.strayed || secret || append || /\n/.test(value)) return outcome;
	const again = await ask(frame, "beginEntry", ref, value, {});
	if ("outcome" in again) return outcome.outcome === "refused" ? outcome : again;
	await keyboard.press("Delete");
	await keyboard.type(value);
	return ask(frame, "confirmEntry", ref, value);
}
async function typeAtCaret(field, { value }) {
	const { frame, ref, entry } = field;
	if (entry.by !== "code" || !await ask(frame, "paste", ref, value)) await insertWhole(field, value);
	if (entry.by !== "code") return ask(frame, "confirmEntry", ref, value);
	return (await readCode(field))?.replace(/\s/g, "").includes(value.replace(/\s/g, "")) ? DONE$1 : {
		outcome: "refused",
		reason: "did not take what was typed."
	};
}
async function typeProse(field, action) {
	const { keyboard, frame, ref, entry } = field;
	const { value, append, secret } = action;
	if (!entry.empty && append) await pressInEditor(field, "ControlOrMeta+End");
	else if (!entry.empty) await clearEditor(field);
	if (value.length === 1 && ENDS_IN_KEY.test(value) && !secret) await keyboard.type(value);
	else if (value !== "") await insertWhole(field, value);
	const outcome = await ask(frame, "confirmEntry", ref, value);
	if (outcome.outcome !== "refused" || outcome.strayed || append || value === "") return outcome;
	await clearEditor(field);
	const isPasted = await ask(frame, "paste", ref, value);
	if (!isPasted && (secret || /\n/.test(value))) return outcome;
	if (!isPasted) await keyboard.type(value);
	return ask(frame, "confirmEntry", ref, value);
}
async function typeCode(field, { value, append, secret }) {
	const before = append ? await readCode(field) : "";
	if (before === void 0) return { outcome: "stale" };
	if (!append) await clearEditor(field);
	if (value !== "" && !await ask(field.frame, "paste", field.ref, value)) await insertWhole(field, value);
	const actual = await readCode(field);
	if (actual === void 0) return {
		outcome: "refused",
		reason: "went away while it was being typed into."
	};
	if (showsCode(actual, before + value)) return DONE$1;
	const reason = `holds "${actual.slice(0, LONGEST_QUOTE)}" after "${value}" was typed.`;
	return {
		outcome: "refused",
		reason: secret ? "did not take what was typed." : reason
	};
}
async function readCode(field) {
	await field.keyboard.press(SELECT_ALL);
	const text = await ask(field.frame, "readSelected", field.ref);
	await pressInEditor(field, "ArrowRight");
	return text;
}
async function clearEditor(field) {
	await pressInEditor(field, SELECT_ALL);
	await pressInEditor(field, "Backspace");
}
async function pressInEditor({ keyboard, frame }, key) {
	await keyboard.press(key);
	await ask(frame, "catchUp");
}
async function insertWhole(field, text) {
	await field.keyboard.insertText(text);
	await ask(field.frame, "catchUp");
	await field.keyboard.press("Shift");
}
async function fillBoxes(context, node, action) {
	const boxes = inputsIn(node);
	const isFilled = (box) => Boolean(box.value || box.filled);
	const free = action.append ? boxes.filter((box) => !isFilled(box)) : boxes;
	const characters = [...action.value.length > free.length ? action.value.replace(/[\s-]/g, "") : action.value];
	if (characters.length > free.length) return {
		outcome: "refused",
		reason: `has room for ${free.length} characters, not ${characters.length}.`
	};
	const clearing = free.filter(isFilled).map((box) => ({
		box,
		value: ""
	}));
	const typing = free.slice(0, characters.length).map((box, at) => ({
		box,
		value: characters[at] ?? ""
	}));
	for (const [at, { box, value }] of [...clearing.reverse(), ...typing].entries()) {
		const outcome = await fill(context, box, {
			kind: "fill",
			value
		});
		if (outcome.outcome === "done") continue;
		if (at === 0 && outcome.outcome !== "refused") return outcome;
		return {
			outcome: "refused",
			reason: `did not take what was typed into box ${boxes.indexOf(box) + 1}.`
		};
	}
	return DONE$1;
}
function inputsIn(node) {
	return node.tag === "input" && node.visible ? [node] : node.children.flatMap(inputsIn);
}
async function stepTo(page, frame, ref, value) {
	const visited = new Set();
	for (let was;;) {
		const next = await ask(frame, "nextKey", ref, value, was);
		if ("outcome" in next) return next;
		if (visited.has(next.now) || visited.size > MOST_KEY_STEPS) return {
			outcome: "refused",
			reason: `cannot be set to "${value}". It stops at ${next.now}.`
		};
		visited.add(next.now);
		was = next.now;
		await page.keyboard.press(next.key);
	}
}
function firstBoxOf(node) {
	return node.entry === "boxes" ? inputsIn(node)[0] ?? node : node;
}
// src/targets/web/driver/actions.ts
const DONE = { outcome: "done" };
const PRESS_ONLY = "The element was pressed, and was out of reach before the button could be let go.";
const LONG_PRESS_MS = 800;
const MOST_RESUMES = 30;
const CHOOSER_PATIENCE_MS = 3e3;
async function performOn(context, target, action) {
	if (action.kind === "fill") return fill(context, target, action);
	const { page } = context;
	const node = firstBoxOf(target);
	const frame = require_snapshot.locateRef(page, node.ref)?.frame;
	if (!frame) return { outcome: "stale" };
	switch (action.kind) {
		case "click":
		case "dblclick":
		case "rightclick":
		case "longpress": return click(context, frame, node, action);
		case "hover":
		case "reveal": {
			const at = await findPoint(page, node, { anyState: true });
			if ("outcome" in at) return action.kind === "reveal" ? DONE : at;
			if (action.kind === "hover") await page.mouse.move(at.x, at.y);
			return DONE;
		}
		case "focus": return ask(frame, "focus", node.ref);
		case "press": {
			const focused = await ask(frame, "focus", node.ref);
			if (focused.outcome !== "done") return focused;
			context.commit();
			await context.press(action.key);
			return DONE;
		}
		case "choose": {
			context.commit();
			const chosen = await ask(frame, "choose", node.ref, action.labels, action.add === true);
			return "offered" in chosen ? {
				outcome: "lacking",
				wanted: action.labels.join(", "),
				...chosen
			} : chosen;
		}
		case "upload": return upload(context, frame, node, action.paths);
		case "drag": return drag(context, node, action.to);
	}
}
async function click(context, frame, node, action) {
	const at = await findPoint(context.page, node, { guard: true });
	if ("outcome" in at) return at;
	let landing = await clickAt(context, frame, at, action);
	if (landing === "missed") return { outcome: "moving" };
	if (landing === "replaced") return { outcome: "stale" };
	for (let tries = 0; landing !== "hit" && tries < MOST_RESUMES; tries++) {
		const next = await findPoint(context.page, node, {
			guard: true,
			resume: true
		});
		if (!("outcome" in next)) landing = await clickAt(context, frame, next, action);
		else if (next.outcome !== "moving") return {
			...DONE,
			note: PRESS_ONLY
		};
	}
	return landing === "hit" ? DONE : {
		outcome: "refused",
		reason: "keeps moving away before it can be clicked."
	};
}
async function clickAt(context, frame, at, action) {
	const { mouse, keyboard } = context.page;
	const modifiers = action.kind === "click" && action.modifiers || [];
	context.commit();
	for (const key of modifiers) await keyboard.down(key);
	await mouse.click(at.x, at.y, {
		button: action.kind === "rightclick" ? "right" : "left",
		clickCount: action.kind === "dblclick" ? 2 : 1,
		delay: action.kind === "longpress" ? LONG_PRESS_MS : void 0
	});
	for (const key of modifiers) await keyboard.up(key);
	return ask(frame, "landed");
}
async function findPoint(page, node, options) {
	const frame = require_snapshot.locateRef(page, node.ref)?.frame;
	for (let depth = 0; frame && depth < 4; depth++) {
		const aim = await ask(frame, "aim", node.ref, options);
		if ("outcome" in aim) return aim;
		const at = await toTopFrame(frame, "at" in aim ? aim.at : aim.reveal);
		if ("at" in aim || "outcome" in at) return at;
		await page.mouse.move(at.x, at.y);
	}
	return { outcome: frame ? "unreachable" : "stale" };
}
async function toTopFrame(frame, point) {
	const parent = frame.parentFrame();
	if (!parent) return point;
	const host = await frame.frameElement();
	const aim = await host.evaluate((element, inner) => window.__haiku?.aimThrough(element, inner), point);
	await host.dispose();
	if (aim && "at" in aim) return toTopFrame(parent, aim.at);
	return aim && "outcome" in aim ? aim : { outcome: "stale" };
}
async function upload(context, frame, node, paths) {
	const element = await require_snapshot.elementOf(context.page, node.ref);
	if (!element) return { outcome: "stale" };
	if (node.disabled) return { outcome: "disabled" };
	const inner = node.type === "file" ? [element] : await element.$$("input[type=file]");
	let input = inner.length === 1 ? inner[0] : void 0;
	if (!input) {
		const opened = context.page.waitForEvent("filechooser", { timeout: CHOOSER_PATIENCE_MS }).catch(() => void 0);
		const clicked = await click(context, frame, node, { kind: "click" });
		if (clicked.outcome !== "done") return clicked;
		input = (await opened)?.element();
	}
	if (!input) return {
		outcome: "refused",
		reason: "did not ask for a file when it was clicked."
	};
	context.commit();
	return giveFiles(input, paths);
}
async function giveFiles(input, paths) {
	if (paths.length > 1 && await input.getAttribute("multiple") === null) return {
		outcome: "refused",
		reason: "takes only one file."
	};
	await input.setInputFiles(paths);
	return DONE;
}
async function drag(context, node, destination) {
	const { page } = context;
	const from = await findPoint(page, node, {});
	if ("outcome" in from) return from;
	const seen = await findPoint(page, destination, {
		anyState: true,
		inPlace: true
	});
	context.commit();
	await page.mouse.move(from.x, from.y);
	await page.mouse.down();
	await page.mouse.move(from.x + 8, from.y + 8, { steps: 2 });
	const to = "outcome" in seen ? await findPoint(page, destination, { anyState: true }) : seen;
	if (!("outcome" in to)) {
		await page.mouse.move(to.x, to.y, { steps: 6 });
		await page.mouse.move(to.x + Math.sign(to.x - from.x), to.y + Math.sign(to.y - from.y));
	} else await page.keyboard.press("Escape");
	await page.mouse.up();
	return "outcome" in to ? {
		outcome: "refused",
		reason: `cannot be dragged to the ${require_summary.summarise(destination)}.`
	} : DONE;
}
// src/targets/web/driver/call-timeouts.ts
const CUT_SHORT = Symbol("cut short");
var CallTimeouts = class {
	watcher;
	limitMs;
	constructor(watcher, limitMs) {
		this.watcher = watcher;
		this.limitMs = limitMs;
	}
	async call(work, { navigates = false } = {}) {
		const { watcher } = this;
		watcher.assertAlive();
		const { page } = watcher;
		let outcome;
		const running = work().then((value) => {
			outcome = { value };
		}, (error) => {
			outcome = { error };
		});
		await watcher.waitFor(() => watcher.dialogs.length > 0, this.limitMs, running);
		if (outcome && "value" in outcome) return outcome.value;
		if (outcome && require_browser.isPageGone(outcome.error)) await watcher.waitFor(() => page.isClosed(), 1e3);
		watcher.assertAlive();
		if (page.isClosed() || watcher.dialogs.length > 0) return CUT_SHORT;
		if (!outcome) throw this.#unanswered();
		if (!navigates && isNavigationError(outcome.error)) return CUT_SHORT;
		throw outcome.error;
	}
	async arrive() {
		const { watcher } = this;
		const isThere = () => watcher.dialogs.length > 0 || !watcher.traffic.pendingNavigation(watcher.page);
		if (!isThere()) await watcher.waitFor(isThere, this.limitMs);
		watcher.assertAlive();
		if (!isThere()) throw this.#unanswered();
	}
	#unanswered() {
		const { watcher, limitMs } = this;
		const url = watcher.traffic.pendingNavigation(watcher.page)?.request.url();
		const what = url ? `The app did not answer the request for ${url}` : "The page did not load or respond";
		return new require_shared_flags.HaikuError("app", `${what} within ${limitMs / 1e3} s.`, { hint: "If it is only slow, raise --timeout: a page may take six times as long as a step." });
	}
};
// src/targets/web/driver/browsing.ts
const TAB_PATIENCE_MS = 1e3;
const CHOOSER_LAG_MS = 250;
function createBrowsing(timeouts, observer, open) {
	const { watcher } = timeouts;
	const describeTab = async (page, serial) => ({
		url: page.url(),
		title: await require_within.within(TAB_PATIENCE_MS, page.title()).catch(() => "") ?? "",
		current: page === watcher.page,
		lastUsed: watcher.tabs.get(page) ?? 0,
		serial,
		isPopup: async () => await require_within.within(TAB_PATIENCE_MS, page.evaluate("!toolbar.visible")).catch(() => false) === true,
		snapshot: () => require_within.within(TAB_PATIENCE_MS, require_snapshot.snapshot(page)).catch(() => void 0),
		async activate() {
			watcher.enter(page);
			await timeouts.call(() => page.bringToFront());
		},
		async close() {
			if (page.context().pages().length === 1) require_failure.fail("This is the only tab, so it cannot be closed.");
			await page.close();
		}
	});
	return {
		url: () => watcher.page.url(),
		activity: () => observer.activity,
		vouch: () => observer.vouch(),
		notices: () => observer,
		async hasFileChooser() {
			const isOpen = () => watcher.chooser?.action === watcher.traffic.action;
			await watcher.waitFor(isOpen, CHOOSER_LAG_MS);
			return isOpen();
		},
		async chooseFiles(paths) {
			const input = watcher.chooser?.input.element();
			if (!input) return {
				outcome: "refused",
				reason: "is no longer open."
			};
			watcher.traffic.action++;
			const outcome = await timeouts.call(() => giveFiles(input, paths));
			return outcome === CUT_SHORT ? { outcome: "done" } : outcome;
		},
		downloads: () => watcher.downloads,
		tally: () => ({
			downloads: watcher.downloads.length,
			tabs: watcher.tabs.size
		}),
		tabs: () => Promise.all([...watcher.tabs.keys()].flatMap((page, at) => page.isClosed() ? [] : describeTab(page, at + 1))),
		async openTab(url) {
			watcher.enter(await watcher.page.context().newPage());
			if (url) await open(url);
		},
		async evaluate(code, vars) {
			observer.lasting = true;
			const call = `__haiku.report(async (vars) => ${toFunctionBody(code)}, ${JSON.stringify(vars)})`;
			const outcome = await timeouts.call(() => watcher.page.evaluate(call));
			return outcome === CUT_SHORT ? {
				value: void 0,
				vars
			} : outcome;
		},
		async attribute(node, name) {
			const frame = require_snapshot.locateRef(watcher.page, node.ref)?.frame;
			const value = frame ? await timeouts.call(() => ask(frame, "attribute", node.ref, name)) : CUT_SHORT;
			return value === CUT_SHORT ? require_failure.fail("The page changed while its attribute was being read.") : value;
		}
	};
}
function toFunctionBody(code) {
	const expression = `(${code.trim().replace(/;$/, "")}\n)`;
	try {
		Function(`async () => ${expression}`);
		return expression;
	} catch {
		return `{${code}\n}`;
	}
}
// src/targets/web/driver/clipboard.ts
const PASTE_KEY = /^(?:(?:Control|Meta|ControlOrMeta|Shift)\+)*(?:Control|Meta|ControlOrMeta)\+(?:Shift\+)?(?:Key)?v$|^Shift\+Insert$/i;
const LONGEST_TURN_MS = 2e3;
const EMPTY = { "text/plain": "" };
let lastPaste = Promise.resolve();
var ScenarioClipboard = class {
	isShared;
	#content;
	constructor(isShared) {
		this.isShared = isShared;
	}
	noteCopied(clipping) {
		this.#content = clipping;
	}
	async press(page, key) {
		if (!PASTE_KEY.test(key)) return page.keyboard.press(key);
		const pasted = lastPaste.then(async () => {
			if (!this.#content || this.isShared) await ask(page.mainFrame(), "fillClipboard", this.#content ?? EMPTY);
		}).then(() => page.keyboard.press(key));
		lastPaste = require_within.tryWithin(LONGEST_TURN_MS, pasted);
		await pasted;
	}
};
// src/targets/web/driver/journal.ts
var Journal = class {
	startedAt = performance.now();
	entries = [];
	begin(sentence) {
		this.entries.push({
			sentence,
			at: performance.now()
		});
		delete this.entries.at(-101)?.dom;
	}
	see(json) {
		const entry = this.entries.at(-1);
		if (entry) entry.dom = {
			json,
			at: performance.now()
		};
	}
};
// src/targets/web/driver/activity.ts
const BRIEF_REQUEST_MS = 3e3;
const BRIEF_TIMER_MS = 1e3;
const HANDOVER_MS = 20;
function describeActivity(observation, traffic) {
	const { count, refusals } = traffic.answers;
	const answers = {
		count: count + observation.statuses.reduce((sum, status) => sum + status.replies, 0),
		refusals: [...refusals]
	};
	return {
		...findWork(observation, traffic),
		...findDoubt(observation, traffic),
		answers
	};
}
function isErrorPage(url) {
	return /^(?:chrome-error:|about:(?:net|cert)error)/.test(url ?? "");
}
function findWork(observation, traffic) {
	const { page, statuses } = observation;
	const [main] = statuses;
	if (main?.parsedMs === void 0 || traffic.pendingNavigation(page)) return {
		level: "loading",
		reason: "the page is still loading",
		brief: true,
		effect: ["request"]
	};
	const open = traffic.inFlight(page, statuses.flatMap(({ reading }) => reading));
	const latest = open.at(-1);
	const apart = findWorkInPage(observation, traffic, open);
	if (!latest) return apart;
	const isAwaited = open.some((exchange) => isPartOfEffect(exchange, observation, traffic));
	return {
		level: "waiting",
		reason: `the request for ${latest.request.url()} is still in flight`,
		brief: isAwaited || apart.brief,
		effect: [...apart.effect ?? [], ...isAwaited ? ["request"] : []],
		mayIgnore: true,
		requests: {
			since: latest.startedAt,
			apart
		}
	};
}
function isPartOfEffect(exchange, { statuses, timeoutMs }, traffic) {
	if (isPolled(exchange, statuses)) return false;
	const limitMs = exchange.action === traffic.action ? Math.max(timeoutMs, BRIEF_REQUEST_MS) : BRIEF_REQUEST_MS;
	return performance.now() - exchange.startedAt < limitMs;
}
function findWorkInPage({ statuses, startedAt }, traffic, open) {
	const [main] = statuses;
	const effect = statuses.flatMap((status) => status.effect);
	const waiting = {
		level: "waiting",
		brief: true,
		effect: [...effect, "request"]
	};
	if (!main?.loaded && (main?.parsedMs ?? 0) < BRIEF_REQUEST_MS) return {
		...waiting,
		reason: "the page is still loading"
	};
	const isKnown = (url) => open.some(({ request }) => request.url() === url) || traffic.isLongPoll(url);
	if (statuses.some(({ reading }) => !reading.every(isKnown))) return {
		...waiting,
		reason: "the answer to a request is still coming in",
		mayIgnore: true
	};
	const justEnded = traffic.lastEndAt > startedAt - HANDOVER_MS;
	if (justEnded && !isPolled(traffic.lastEnded, statuses)) effect.push("request");
	const dueMs = Math.min(justEnded ? 0 : 1e400, ...statuses.map((status) => status.dueMs ?? 1e400));
	if (dueMs === 1e400) return {
		level: "idle",
		effect
	};
	return {
		level: "stirring",
		reason: "the page is about to change",
		brief: dueMs <= BRIEF_TIMER_MS || effect.includes("reply"),
		effect
	};
}
function isPolled(exchange, statuses) {
	return exchange !== void 0 && statuses.some(({ polled }) => polled.includes(exchange.request.url()));
}
function findDoubt({ page, tree, statuses, vouched }, traffic) {
	if (isErrorPage(tree.url)) {
		const last = traffic.log.findLast(({ request, frame }) => request.isNavigationRequest() && !frame?.parentFrame());
		const why = last?.response ? `HTTP ${last.response.status()}` : last?.failure;
		return {
			doubt: `${last?.request.url() ?? "the page"} did not load (${why})`,
			unreachable: !last?.response
		};
	}
	const fault = traffic.findFault(page);
	if (fault) return {
		doubt: fault.text,
		unreachable: fault.refused,
		mayIgnore: true
	};
	const status = traffic.statusOf(statuses[0]?.source ?? "") ?? 200;
	if (status >= 500 || [
		404,
		405,
		408,
		410,
		429
	].includes(status) && !vouched) return {
		doubt: `the page was answered with HTTP ${status}`,
		mayIgnore: true
	};
	return hasContent(tree.root) ? {} : { doubt: "the page is blank" };
}
function hasContent(node) {
	const isContent = node.role === "text" ? node.name?.trim() : /^(?:img|svg|canvas|video|input|button|select|textarea)$/.test(node.tag ?? "");
	return node.visible && Boolean(isContent) || node.children.some(hasContent);
}
// src/targets/web/driver/observer.ts
const FRAME_PATIENCE_MS = 1e3;
var Observer = class {
	traffic;
	journal;
	clipboard;
	timeoutMs;
	activity = { level: "idle" };
	seen = [];
	lasting = false;
	#tree;
	#document;
	#vouched;
	constructor(traffic, journal, clipboard, timeoutMs) {
		this.traffic = traffic;
		this.journal = journal;
		this.clipboard = clipboard;
		this.timeoutMs = timeoutMs;
	}
	async look(page, selectors) {
		const startedAt = performance.now();
		const [inner, { status, whole }] = await Promise.all([readInnerStatuses(page), readMainFrame(page, selectors)]);
		const statuses = this.#take([status, ...inner]);
		const tree = isErrorPage(whole.url) ? {
			...whole,
			title: "",
			root: {
				...whole.root,
				children: []
			}
		} : whole;
		this.#document = tree.root.ref;
		const vouched = this.#vouched === this.#document;
		const { traffic, timeoutMs } = this;
		const reading = statuses.flatMap((one) => one.reading);
		await traffic.longPolls.review(traffic.inFlight(page, reading), tree.root);
		this.activity = describeActivity({
			page,
			tree,
			statuses,
			startedAt,
			vouched,
			timeoutMs
		}, traffic);
		this.#tree = tree;
		return tree;
	}
	blind(reason) {
		this.activity = {
			level: "loading",
			reason,
			brief: true,
			doubt: reason
		};
		this.#tree = void 0;
		const box = {
			x: 0,
			y: 0,
			width: 0,
			height: 0
		};
		return {
			root: {
				ref: this.#document ?? "",
				role: "generic",
				box,
				visible: false,
				children: []
			},
			viewport: box
		};
	}
	get showing() {
		return this.#tree ? require_tone.noticesIn(require_tone.indexOf(this.#tree)) : [];
	}
	vouch() {
		this.#vouched = this.#document;
		this.traffic.forgiveStatuses();
	}
	#take(replies) {
		const statuses = replies.flatMap((reply) => reply ? [JSON.parse(reply)] : []);
		for (const { glimpses, lasting, dom, workerScripts, copied } of statuses) {
			if (copied) this.clipboard.noteCopied(copied);
			for (const url of workerScripts) this.traffic.workerScripts.add(url);
			this.seen.push(...glimpses.flatMap(require_snapshot.noticesOfGlimpse));
			this.lasting ||= lasting;
			if (dom) this.journal.see(dom);
		}
		return statuses;
	}
};
async function readMainFrame(page, selectors) {
	const { tree, answer } = await require_snapshot.snapshotAfter(callOf("status", true), page, selectors);
	if (typeof answer === "string") return {
		status: answer,
		whole: tree
	};
	return {
		status: await ask(page.mainFrame(), "status", true),
		whole: await require_snapshot.snapshot(page, selectors)
	};
}
function readInnerStatuses(page) {
	const inner = page.frames().filter((frame) => frame.parentFrame() && frame.url() !== "");
	return Promise.all(inner.map((frame) => require_within.within(FRAME_PATIENCE_MS, ask(frame, "status", false)).catch(() => void 0)));
}
// src/targets/web/driver/request-source.ts
const STACK_FRAME = /(https?:\/\/[^\s()]+):(\d+):(\d+)/g;
const LONGEST_SCRIPT = 3e6;
const PAGE_PATIENCE_MS = 1e3;
async function comesFromEndlessCode({ request, frame }, log) {
	const stack = frame && await require_within.within(PAGE_PATIENCE_MS, ask(frame, "stackOf", request.url()));
	const { isEndlessAt, parseScript } = await Promise.resolve().then(() => require("./targets.web.driver.endless-code.js"));
	const parsed = new Map();
	for (const [, url, line, column] of (stack ?? "").matchAll(STACK_FRAME)) {
		const file = log.findLast((one) => one.request.url() === url && one.response?.ok());
		const text = file?.response && await require_within.within(PAGE_PATIENCE_MS, file.response.text());
		if (!text || text.length > LONGEST_SCRIPT) continue;
		const place = offsetOf(text, Number(line), Number(column));
		const { start, end } = file.request.isNavigationRequest() ? inlineScriptAt(text, place) : {
			start: 0,
			end: text.length
		};
		const script = parsed.get(`${url} ${start}`) ?? parseScript(text.slice(start, end));
		parsed.set(`${url} ${start}`, script);
		if (isEndlessAt(script, place - start)) return true;
	}
	return false;
}
function offsetOf(text, line, column) {
	return text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, 0) + column - 1;
}
function inlineScriptAt(html, place) {
	const start = html.indexOf(">", html.lastIndexOf("<script", place)) + 1;
	const end = html.indexOf("<\/script", start);
	return end > place ? {
		start,
		end
	} : {
		start: place,
		end: place
	};
}
// src/targets/web/driver/long-polls.ts
const DECLARED = /[?&](?:transport=(?:polling|longPolling)|feed=(?:longpoll|continuous))|\/xhr(?:_streaming)?\?t=|\/signalr\/poll|\/cometd\/connect|\/Listen\/channel|\/message-bus\/\w+\/poll|\/long[-_]?poll(?:ing)?\b|webpack[-_]hmr|\/(?:__)?livereload|\/browser-sync\//i;
const CACHE_BUSTER = /\d{10,}|0\.\d{8,}/g;
const COUNTER = /[\w-]*\d[\w-]*/g;
const PARAMETER_NAME = /(\w{1,40})(?:":|=)/g;
const HELD_MS = 1e3;
const HELD_FOR_GOOD_MS = 15e3;
const REISSUED_WITHIN_MS = 300;
const LEAST_ROUNDS = 3;
const LONGEST_LOADING_TEXT = 60;
var LongPolls = class {
	log;
	#known = new WeakSet();
	#hasAny = false;
	#fromEndlessCode = new WeakMap();
	constructor(log) {
		this.log = log;
	}
	includes(exchange) {
		return isDeclared(exchange) || this.#known.has(exchange);
	}
	onRequest(exchange) {
		const last = this.#hasAny && this.#roundBefore(exchange);
		if (last && this.#known.has(last)) this.#known.add(exchange);
	}
	async review(open, root) {
		for (const exchange of open.filter(isData)) {
			if (!(this.#isReissued(exchange) || await this.#isHeldOpen(exchange)) || showsLoading(root)) continue;
			this.#known.add(exchange);
			this.#hasAny = true;
		}
	}
	#isReissued(exchange) {
		const last = this.#roundBefore(exchange);
		if (!last) return false;
		const wasHeld = durationOf(last) >= HELD_MS;
		if (wasHeld && last.action !== last.actionAtEnd) return true;
		const followsStream = namesStreamPosition(exchange);
		if (addressOf(last) !== addressOf(exchange) && !followsStream) return false;
		if (wasHeld || durationOf(exchange) > Math.max(HELD_MS, durationOf(last) * 2)) return true;
		const earlier = followsStream && this.#roundBefore(last);
		return Boolean(earlier && this.#roundBefore(earlier));
	}
	#roundBefore(exchange) {
		return this.log.slice(-60).findLast((one) => {
			const gapMs = exchange.startedAt - (one.answeredAt ?? 1e400);
			const follows = gapMs > -300 && gapMs < REISSUED_WITHIN_MS && one.actionAtEnd === exchange.action;
			const isEarlier = one.startedAt < exchange.startedAt && one.response?.ok();
			return follows && isEarlier && channelOf(one) === channelOf(exchange);
		});
	}
	async #isHeldOpen(exchange) {
		if (durationOf(exchange) < HELD_MS) return false;
		if (!this.#fromEndlessCode.has(exchange)) this.#fromEndlessCode.set(exchange, await comesFromEndlessCode(exchange, this.log).catch(() => false));
		if (this.#fromEndlessCode.get(exchange)) return true;
		const isSinceLoad = this.log.some((one) => one.action === exchange.action && one.request.isNavigationRequest());
		const hadContent = this.log.some((one) => one.action === exchange.action && isData(one) && one.response?.ok());
		return durationOf(exchange) > HELD_FOR_GOOD_MS && isSinceLoad && hadContent;
	}
};
function isHeartbeat(exchange, log, since) {
	if (exchange.request.method() !== "GET") return false;
	const address = addressOf(exchange);
	const isRound = (one) => one.startedAt > since && one.response?.ok() === true && addressOf(one) === address;
	return log.slice(-60).filter(isRound).length >= LEAST_ROUNDS;
}
function isDeclared({ request }) {
	return DECLARED.test(request.url()) && !(request.method() === "POST" && request.url().includes("transport="));
}
function isData({ request }) {
	return ["fetch", "xhr"].includes(request.resourceType());
}
function namesStreamPosition({ request }) {
	const inBody = [...(request.postData() ?? "").matchAll(PARAMETER_NAME)].map(([, name = ""]) => name);
	return [...new URL(request.url()).searchParams.keys(), ...inBody].some((name) => require_words.identifierWords(name).some((word) => require_progress.STREAM_POSITIONS.has(word)));
}
function durationOf({ startedAt, endedAt = performance.now() }) {
	return endedAt - startedAt;
}
function addressOf({ request }) {
	return `${request.method()} ${request.url().replace(CACHE_BUSTER, "")} ${request.postData() ?? ""}`;
}
function channelOf({ request }) {
	const [path, query = ""] = request.url().split("?");
	return `${request.method()} ${path} ${`${query} ${request.postData() ?? ""}`.replace(COUNTER, "")}`;
}
function showsLoading(node) {
	const text = node.role === "text" ? node.name ?? "" : "";
	const isSign = text.length <= LONGEST_LOADING_TEXT && require_progress.LOADING.at(require_qualities.plainSpan(text)) !== void 0 || node.role === "progressbar" && !node.value || require_shape.isMarkedWith(node, require_progress.LOADING_MARKS);
	return node.visible && isSign || node.children.some(showsLoading);
}
// src/targets/web/driver/traffic.ts
const UNREAD_BODY_MS = 500;
const MOST_KEPT$1 = 2e3;
const ABORTED = /ERR_ABORTED|NS_BINDING_ABORTED|cancel/i;
const REFUSED = /CONNECTION_REFUSED|ADDRESS_UNREACHABLE|Could not connect|Connection refused/i;
const TELEMETRY = /^https?:\/\/(?:[\w-]+\.)*(?:google-analytics\.com|analytics\.google\.com|googletagmanager\.com|doubleclick\.net|segment\.(?:io|com)|sentry\.io|hotjar\.(?:com|io)|mixpanel\.com|amplitude\.com|posthog\.com|plausible\.io|clarity\.ms|nr-data\.net|browser-intake-datadoghq\.\w+)\//;
var Traffic = class {
	ignore;
	onChange;
	log = [];
	health = [];
	origins = new Set();
	lasting = false;
	lastEnded;
	actedAt = -1e400;
	action = 0;
	answers = {
		count: 0,
		refusals: []
	};
	longPolls = new LongPolls(this.log);
	workerScripts = new Set();
	#open = new Map();
	#statuses = new Map();
	#arrived = new WeakSet();
	#faults = [];
	constructor(ignore, onChange) {
		this.ignore = ignore;
		this.onChange = onChange;
	}
	get lastEndAt() {
		return this.lastEnded?.endedAt ?? -1e400;
	}
	onRequest(request) {
		const exchange = {
			request,
			frame: frameOf(request),
			startedAt: performance.now(),
			action: this.action
		};
		if (this.log.push(exchange) > MOST_KEPT$1) this.log.shift();
		this.#open.set(request, exchange);
		this.longPolls.onRequest(exchange);
		if (!request.isNavigationRequest()) return;
		if (/^https?:/.test(request.url())) this.origins.add(new URL(request.url()).origin);
		this.onChange();
	}
	onResponse(response) {
		const request = response.request();
		const exchange = this.#open.get(request);
		if (!exchange) return;
		const [status, headers] = [response.status(), response.headers()];
		Object.assign(exchange, {
			response,
			answeredAt: performance.now(),
			actionAtEnd: this.action
		});
		if (this.#matters(exchange)) this.answers.count++;
		if (status >= 400) this.#noteRefusal(exchange, `HTTP ${status}`);
		this.lasting ||= [
			"www-authenticate",
			"strict-transport-security",
			"accept-ch"
		].some((name) => name in headers);
		this.lasting ||= /^\w+:\/\/[^/]*@/.test(request.url());
		if (request.isNavigationRequest()) this.#statuses.set(withoutFragment(request.url()), status);
		this.#faults = this.#faults.filter((fault) => fault.request.url() !== request.url());
		if (status >= 500) this.#noteFault(exchange, `HTTP ${status}`);
		if (headers["content-type"]?.includes("event-stream")) this.onEnd(request);
	}
	onEnd(request) {
		const exchange = this.#open.get(request);
		if (!exchange) return;
		exchange.endedAt = performance.now();
		exchange.failure = request.failure()?.errorText;
		if (exchange.failure && !ABORTED.test(exchange.failure) && (exchange.response?.status() ?? 0) < 400) {
			this.#noteFault(exchange, exchange.failure);
			this.#noteRefusal(exchange, exchange.failure);
			this.answers.count++;
		}
		this.#open.delete(request);
		if (!this.#matters(exchange)) return;
		this.lastEnded = exchange;
		this.onChange();
	}
	onDocument(frame) {
		const arrival = this.log.findLast((one) => one.frame === frame && one.request.isNavigationRequest());
		if (!arrival?.answeredAt || this.#arrived.has(arrival)) return;
		this.#arrived.add(arrival);
		const isOld = (one) => one.frame === frame && one.startedAt <= (arrival.answeredAt ?? 0);
		for (const [request, one] of this.#open) if (one !== arrival && isOld(one)) this.#abandon(request);
		this.#faults = this.#faults.filter((one) => !isOld(one));
		this.onChange();
	}
	pendingNavigation(page) {
		return [...this.#open.values()].find((one) => one.frame === page.mainFrame() && one.request.isNavigationRequest() && !this.#arrived.has(one));
	}
	inFlight(page, reading = []) {
		return [...this.#open.values()].filter((one) => {
			const url = one.request.url();
			const isLeft = performance.now() - (one.answeredAt ?? 1e400) > UNREAD_BODY_MS && !reading.includes(url);
			const isUnread = one.request.resourceType() === "fetch" && isLeft;
			if (!this.#isOf(one, page) || !this.#matters(one) || isUnread || this.workerScripts.has(url)) return false;
			return !this.longPolls.includes(one) && !isHeartbeat(one, this.log, this.actedAt);
		});
	}
	isLongPoll(url) {
		const exchange = this.log.findLast(({ request }) => request.url() === url);
		return exchange !== void 0 && this.longPolls.includes(exchange);
	}
	get isIdle() {
		return [...this.#open.values()].every(({ response }) => response);
	}
	statusOf(address) {
		return require_ignore.isIgnored(address, this.ignore) ? void 0 : this.#statuses.get(withoutFragment(address));
	}
	findFault(page) {
		const fault = this.#faults.findLast((one) => this.#isOf(one, page) && this.#matters(one));
		if (!fault) return void 0;
		const { request, response, failure = "" } = fault;
		const refused = REFUSED.test(failure) && request.url().startsWith(`${new URL(page.url()).origin}/`);
		return {
			text: `the request for ${request.url()} failed (${failure || `HTTP ${response?.status()}`})`,
			refused
		};
	}
	forgiveStatuses() {
		this.#faults = this.#faults.filter(({ response }) => !response);
	}
	#abandon(request) {
		this.lasting ||= !this.#open.get(request)?.response && request.resourceType() !== "image";
		this.#open.delete(request);
	}
	#noteRefusal(exchange, why) {
		const { request } = exchange;
		if (this.#matters(exchange)) this.answers.refusals.push(`${request.method()} ${request.url()} failed (${why})`);
	}
	#noteFault(exchange, why) {
		const { request } = exchange;
		if (!request.url().endsWith("/favicon.ico")) this.health.push({
			concern: "requests",
			message: `${request.method()} ${request.url()}: ${why}`
		});
		this.#faults.push(exchange);
	}
	#isOf({ frame }, page) {
		return !frame || frame.page() === page && !frame.isDetached();
	}
	#matters({ request, frame }) {
		const [type, url] = [request.resourceType(), request.url()];
		if (!/^https?:/.test(url) || TELEMETRY.test(url) || request.serviceWorker()) return false;
		if (type === "document" && !frame?.parentFrame()) return true;
		if (require_ignore.isIgnored(url, this.ignore)) return false;
		if (type === "fetch" || type === "xhr") return true;
		const home = frame?.page().url() ?? "";
		return (type === "script" || type === "document") && URL.canParse(home) && siteOf(url) === siteOf(home);
	}
};
function frameOf(request) {
	try {
		return request.frame();
	} catch {
		return;
	}
}
function siteOf(url) {
	const { hostname } = new URL(url);
	return /^(?:127\.|\[::1\])/.test(hostname) ? "localhost" : hostname.split(".").slice(-2).join(".");
}
function withoutFragment(url) {
	return url.replace(/#.*/s, "");
}
// src/targets/web/driver/watcher.ts
const HYDRATION = /hydrat|did not match|does not match server|Minified React error #(?:418|419|422|423|425)/i;
const MOST_KEPT = 1e3;
var Watcher = class {
	signal;
	unattended;
	traffic;
	errors = [];
	console = [];
	downloads = [];
	tabs = new Map();
	dialogs = [];
	chooser;
	#page;
	#visits = 1;
	#crashed = false;
	#events = new node_events.EventEmitter().setMaxListeners(0);
	#stops = [];
	constructor(page, ignore, signal, unattended = false) {
		this.signal = signal;
		this.unattended = unattended;
		this.#page = page;
		this.traffic = new Traffic(ignore, () => this.#notify());
		const context = page.context();
		this.#onPage(page);
		this.tabs.set(page, 1);
		this.#listen(context, {
			page: (opened) => this.#onPage(opened),
			request: this.traffic.onRequest.bind(this.traffic),
			response: this.traffic.onResponse.bind(this.traffic),
			requestfinished: this.traffic.onEnd.bind(this.traffic),
			requestfailed: this.traffic.onEnd.bind(this.traffic),
			console: (message) => this.#onConsole(message),
			dialog: (dialog) => this.#onDialog(dialog)
		});
		const onAbort = () => this.#notify();
		signal?.addEventListener("abort", onAbort);
		this.#stops.push(() => signal?.removeEventListener("abort", onAbort));
	}
	get page() {
		if (this.#page.isClosed()) {
			const open = [...this.tabs].filter(([page]) => !page.isClosed()).sort(([, a], [, b]) => b - a);
			if (open[0]) this.enter(open[0][0]);
		}
		return this.#page;
	}
	enter(page) {
		this.#page = page;
		this.tabs.set(page, ++this.#visits);
	}
	assertAlive() {
		if (this.signal?.aborted) throw new require_shared_flags.HaikuError("interrupted", "The run was interrupted.");
		const hint = "It may have run out of memory. --retries runs the scenario again in a new one.";
		if (this.#crashed) throw new require_shared_flags.HaikuError("runner", "The page crashed.", { hint });
		if (this.page.isClosed()) throw new require_shared_flags.HaikuError("runner", "The browser crashed or was closed.", { hint });
	}
	waitFor(test, ms, until) {
		return new Promise((resolve) => {
			const finish = () => {
				clearTimeout(timer);
				this.#events.off("change", check);
				resolve();
			};
			const check = () => {
				if (this.#crashed || this.signal?.aborted || this.page.isClosed() || test()) finish();
			};
			const timer = setTimeout(finish, ms);
			this.#events.on("change", check);
			until?.then(finish, finish);
			check();
		});
	}
	stop() {
		for (const stop of this.#stops.splice(0)) stop();
	}
	#notify() {
		this.#events.emit("change");
	}
	#listen(source, listeners) {
		const emitter = source;
		for (const [event, listener] of Object.entries(listeners)) {
			emitter.on(event, listener);
			this.#stops.push(() => emitter.off(event, listener));
		}
	}
	#onPage(page) {
		if (!this.tabs.has(page)) this.tabs.set(page, 0);
		this.#listen(page, {
			framenavigated: this.traffic.onDocument.bind(this.traffic),
			pageerror: (error) => this.#onError(error),
			download: (download) => {
				let path;
				download.path().then((saved) => {
					path = saved;
				}, () => void 0);
				this.downloads.push({
					name: download.suggestedFilename(),
					content: async () => path ? (0, node_fs_promises.readFile)(path) : void 0
				});
			},
			crash: () => {
				this.#crashed = true;
				this.#notify();
			},
			close: () => this.#notify()
		});
		if (this.unattended) this.#listen(page, { filechooser: (input) => this.#onChooser(input) });
		this.#notify();
	}
	#onDialog(dialog) {
		if (dialog.type() === "beforeunload" && !this.unattended) dialog.accept().catch(() => void 0);
		else this.dialogs.push(dialog);
		this.#notify();
	}
	#onChooser(input) {
		this.chooser = {
			input,
			action: this.traffic.action
		};
		this.#notify();
	}
	#onError(error) {
		const message = error.name && error.name !== "Error" ? `${error.name}: ${error.message}` : error.message;
		this.#record("error", error.stack || message);
		this.errors.push({
			concern: HYDRATION.test(message) ? "hydration" : "js",
			message
		});
	}
	#onConsole(entry) {
		const { url } = entry.location();
		const isLoadFailure = entry.text().startsWith("Failed to load resource");
		const message = isLoadFailure ? `${entry.text()} (${url})` : entry.text();
		this.#record(entry.type(), message);
		if (!["error", "assert"].includes(entry.type()) || isLoadFailure && url.endsWith("/favicon.ico")) return;
		this.errors.push({
			concern: "console",
			message
		});
		if (HYDRATION.test(message)) this.errors.push({
			concern: "hydration",
			message
		});
	}
	#record(type, text) {
		if (this.console.push({
			type,
			text,
			at: performance.now()
		}) > MOST_KEPT) this.console.shift();
	}
};
// src/targets/web/driver/driver.ts
const LEAVE_PROMPT = "Leave site? Changes you made may not be saved.";
const LEAVING_MS = 2e3;
const SWIPES = {
	up: "down",
	down: "up",
	left: "right",
	right: "left"
};
var WebDriver = class {
	options;
	platform = "web";
	browsing;
	watcher;
	journal = new Journal();
	observer;
	#timeouts;
	#clipboard;
	#heldUp;
	constructor(page, options) {
		this.options = options;
		this.watcher = new Watcher(page, options.ignore, options.signal, options.unattended);
		this.#clipboard = new ScenarioClipboard(options.sharesBrowser === true);
		this.observer = new Observer(this.watcher.traffic, this.journal, this.#clipboard, options.timeoutMs);
		this.#timeouts = new CallTimeouts(this.watcher, Math.max(options.timeoutMs * 6, 15e3));
		this.browsing = createBrowsing(this.#timeouts, this.observer, (url) => this.open(url));
	}
	async snapshot(selectors) {
		for (let tries = 0; tries < 20; tries++) {
			await this.#timeouts.arrive();
			if (this.watcher.dialogs.length > 0) return this.observer.blind("a dialog is open");
			const tree = await this.#timeouts.call(() => this.observer.look(this.watcher.page, selectors));
			if (tree !== CUT_SHORT) return tree;
		}
		throw new require_shared_flags.HaikuError("app", "The page keeps reloading, so it cannot be looked at.");
	}
	async changed(maxMs) {
		const { watcher } = this;
		const { page, traffic } = watcher;
		const { level } = this.observer.activity;
		const ms = performance.now() - traffic.lastEndAt < 50 || level === "loading" ? Math.min(maxMs, 25) : maxMs;
		const ended = traffic.lastEndAt;
		const hasNews = () => watcher.dialogs.length > 0 || traffic.lastEndAt > ended && traffic.inFlight(page).length === 0;
		await watcher.waitFor(hasNews, ms + 50, ask(page.mainFrame(), "changed", ms));
	}
	async settle() {
		this.watcher.traffic.actedAt = performance.now();
	}
	async perform(node, action) {
		const isSecret = action.kind === "fill" && this.options.redactor?.scrub(action.value) !== action.value;
		const guarded = action.kind === "fill" && this.options.redactor && isSecret ? {
			...action,
			secret: true
		} : action;
		let committed = false;
		const commit = () => {
			committed = true;
		};
		const { page } = this.watcher;
		const press = (key) => this.#clipboard.press(page, key);
		const outcome = await this.#input(() => performOn({
			page,
			commit,
			press
		}, node, guarded));
		return outcome !== CUT_SHORT ? outcome : { outcome: committed ? "done" : "stale" };
	}
	async open(url) {
		await this.#go(url, (page) => page.goto(url, {
			waitUntil: "domcontentloaded",
			timeout: 0
		}));
		await this.options.onOpened?.();
	}
	async navigate(how) {
		const { page } = this.watcher;
		const from = page.url();
		const method = how === "back" ? "goBack" : how === "forward" ? "goForward" : "reload";
		const response = await this.#go(from, () => page[method]({
			waitUntil: "domcontentloaded",
			timeout: 0
		}));
		const isNowhere = page.url() === "about:blank" || response === null && how === "forward" && page.url() === from;
		if (method !== "reload" && isNowhere) require_failure.fail(`There is no page to go ${how} to.`);
	}
	async press(key) {
		await this.#input(() => this.#clipboard.press(this.watcher.page, key));
	}
	async type(text) {
		await this.#input(() => this.watcher.page.keyboard.insertText(text));
	}
	async scroll({ within, ...scroll }) {
		const { page } = this.watcher;
		const frame = (within && require_snapshot.locateRef(page, within.ref)?.frame) ?? page.mainFrame();
		await this.#timeouts.call(() => ask(frame, "scroll", scroll, within?.ref));
	}
	swipe(direction, on) {
		return this.scroll({
			direction: SWIPES[direction],
			amount: "page",
			within: on
		});
	}
	async hideKeyboard() {
		await this.#timeouts.call(() => this.watcher.page.evaluate("document.activeElement?.blur()"));
	}
	async dialog() {
		const [dialog] = this.watcher.dialogs;
		if (dialog?.type() === "beforeunload") return {
			text: LEAVE_PROMPT,
			blocking: "leave"
		};
		return dialog && {
			text: dialog.message(),
			blocking: dialog.type()
		};
	}
	async answerDialog(action, value) {
		const dialog = this.watcher.dialogs.shift();
		if (!dialog) return;
		if (dialog.type() === "beforeunload") return this.#answerLeavePrompt(dialog, action);
		await this.#timeouts.call(() => action === "accept" ? dialog.accept(value ?? dialog.defaultValue()) : dialog.dismiss());
	}
	health() {
		return [...this.watcher.errors, ...this.watcher.traffic.health];
	}
	async screenshot() {
		const picture = await this.#timeouts.call(() => this.watcher.page.screenshot({
			timeout: 1e4,
			caret: "initial"
		}));
		return picture === CUT_SHORT ? require_failure.fail("The page changed while its picture was being taken.") : picture;
	}
	async announce(sentence) {
		this.journal.begin(sentence);
		if (!this.options.captions || this.watcher.dialogs.length > 0) return;
		await this.#timeouts.call(() => ask(this.watcher.page.mainFrame(), "caption", sentence));
	}
	dispose() {
		this.watcher.stop();
	}
	async #answerLeavePrompt(dialog, action) {
		const { watcher } = this;
		const [resume, lastRequest] = [this.#heldUp, watcher.traffic.log.at(-1)];
		this.#heldUp = void 0;
		await this.#timeouts.call(() => action === "accept" ? dialog.accept() : dialog.dismiss());
		if (action === "dismiss") return;
		const hasLeft = () => {
			const { log } = watcher.traffic;
			return (lastRequest ? log.slice(log.lastIndexOf(lastRequest) + 1) : log).some(({ request }) => request.isNavigationRequest());
		};
		await (resume ? resume() : watcher.waitFor(hasLeft, LEAVING_MS));
	}
	#input(work) {
		this.watcher.traffic.action++;
		return this.#timeouts.call(work).catch((cause) => {
			const key = require_browser.unknownKeyOf(cause);
			throw key ? new require_shared_flags.HaikuError("spec", `There is no key ${key}.`, {
				cause,
				hint: "Name one such as Enter or Tab."
			}) : cause;
		});
	}
	async #go(url, go) {
		this.watcher.traffic.action++;
		try {
			this.watcher.assertAlive();
			const going = go(this.watcher.page);
			const outcome = await this.#timeouts.call(() => going, { navigates: true });
			if (this.watcher.dialogs[0]?.type() === "beforeunload") this.#heldUp = () => this.#go(url, () => going);
			return outcome;
		} catch (cause) {
			if (cause instanceof require_shared_flags.HaikuError) throw cause;
			const failure = require_browser.classifyNavigationFailure(cause);
			if (failure === "not-a-page") return void 0;
			if (failure === "http-error") require_failure.fail(`${url} was answered with HTTP ${this.watcher.traffic.log.findLast((one) => one.response)?.response?.status()}.`);
			throw new require_shared_flags.HaikuError("app", `The app cannot be reached at ${url} (${require_browser.navigationReasonOf(cause)}).`, {
				cause,
				hint: "Start it first, or have Haiku start it with --start. To test another address, give --url."
			});
		}
	}
};
Object.defineProperty(exports, "WebDriver", {
	enumerable: true,
	get: function() {
		return WebDriver;
	}
});
Object.defineProperty(exports, "ask", {
	enumerable: true,
	get: function() {
		return ask;
	}
});
Object.defineProperty(exports, "installScripts", {
	enumerable: true,
	get: function() {
		return installScripts;
	}
});
