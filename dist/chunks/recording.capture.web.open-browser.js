"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_tone = require("./scene.colours.js");
const require_describe = require("./english.icons.js");
const require_files = require("./recording.capture.files.js");
const require_within = require("./support.within.js");
const require_browser = require("./targets.web.browser-errors.js");
const require_profiles = require("./recording.capture.web.profiles.js");
const require_snapshot = require("./targets.web.snapshot.snapshot.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
// src/recording/capture/web/open-browser.ts
const stateSchema = require_shared_project.looseObject({ cookies: require_shared_project.array(require_shared_project.looseObject({
	name: require_shared_project.string(),
	value: require_shared_project.string()
})) });
async function openBrowser(choice, tracesDir, spareProfile) {
	if (choice.connect !== void 0) return connectTo(choice.connect || "http://127.0.0.1:9222");
	const settings = {
		viewport: viewportOf(choice),
		storageState: readAuth(choice.auth)
	};
	const extensions = extensionFlags(choice);
	const ignoreDefaultArgs = extensions.length > 0 || choice.traceExtensions ? ["--disable-extensions"] : [];
	const userDataDir = (choice.profile === void 0 ? choice.userDataDir : require_profiles.profileFolder(choice.profile)) ?? (extensions.length > 0 ? spareProfile : void 0);
	const debugging = choice.debugPort ? [`--remote-debugging-port=${choice.debugPort}`] : [];
	return require_browser.startBrowser({
		headed: !choice.headless,
		noDisplayHint: "Run it on a desktop, or use --headless with --debug-port."
	}, async (chromium, defaults) => {
		const options = {
			...defaults,
			tracesDir,
			args: [
				...defaults.args ?? [],
				...debugging,
				...extensions
			]
		};
		if (userDataDir) return chromium.launchPersistentContext((0, node_path.resolve)(userDataDir), {
			...options,
			...settings,
			ignoreDefaultArgs
		});
		const browser = await chromium.launch(options);
		return browser.newContext(settings).catch(async (error) => {
			await browser.close();
			throw error;
		});
	});
}
async function connectTo(address) {
	try {
		const browser = await require_browser.loadPlaywright().chromium.connectOverCDP(address);
		return browser.contexts()[0] ?? await browser.newContext();
	} catch (cause) {
		throw new require_shared_flags.HaikuError("app", `Cannot connect to a browser at ${address}: ${require_browser.summaryOf(cause)}`, {
			hint: "Start Chrome with --remote-debugging-port and a --user-data-dir of its own.",
			cause
		});
	}
}
function viewportOf({ viewport, headless }) {
	if (viewport === void 0) return headless ? void 0 : null;
	const [, width, height] = /^([1-9]\d*)x([1-9]\d*)$/.exec(viewport) ?? [];
	if (width && height) return {
		width: Number(width),
		height: Number(height)
	};
	throw new require_shared_flags.HaikuError("usage", `--viewport is a size such as 1280x720, not "${viewport}".`);
}
function readAuth(path) {
	if (path === void 0) return void 0;
	const state = require_files.readJsonFile(path, stateSchema);
	if (state) return {
		origins: [],
		...state
	};
	throw new require_shared_flags.HaikuError("input", `There is no saved sign-in at ${path}.`, { hint: "Make one with --save-auth." });
}
function extensionFlags({ loadExtension = [], traceExtensions }) {
	const paths = loadExtension.flatMap((list) => list.split(",")).map((folder) => {
		if ((0, node_fs.existsSync)((0, node_path.join)(folder, "manifest.json"))) return (0, node_path.resolve)(folder);
		throw new require_shared_flags.HaikuError("input", `There is no manifest.json in ${folder}.`, { hint: "Give the folder of an unpacked extension." });
	});
	const flags = traceExtensions ? ["--load-extension"] : ["--load-extension", "--disable-extensions-except"];
	return paths.length > 0 ? flags.map((flag) => `${flag}=${paths.join(",")}`) : [];
}
// src/targets/web/recorder/page-tree.ts
const TIMEOUT_MS = 1500;
async function composeTree(frame, json) {
	const wire = JSON.parse(json);
	const own = require_snapshot.unpack(wire, {
		x: 0,
		y: 0
	});
	const viewport = {
		x: 0,
		y: 0,
		width: wire.width,
		height: wire.height
	};
	const alone = {
		root: own.root,
		viewport,
		url: wire.url,
		title: wire.title
	};
	const isTop = frame.parentFrame() === null;
	if (isTop && own.frames.length === 0) return alone;
	const looking = Promise.all([require_snapshot.snapshot(frame.page()), isTop ? void 0 : frame.frameElement().then(require_snapshot.refOf)]);
	const seen = await require_within.tryWithin(TIMEOUT_MS, looking);
	if (!seen) return alone;
	const [whole, hostRef] = seen;
	const host = hostRef === void 0 ? void 0 : findNode(whole.root, hostRef);
	const placed = host ? require_snapshot.unpack(wire, host.box) : own;
	for (const inner of placed.frames) {
		inner.children = findNode(whole.root, inner.ref)?.children ?? [];
		if (inner.children.length > 0) delete inner.unread;
	}
	if (!host) return alone;
	host.children = [placed.root];
	return whole;
}
function describeFirst(refs, tree, intent) {
	const node = refs.map((ref) => require_tone.indexOf(tree).byRef(ref)).find(Boolean);
	return node && require_describe.describe(node, tree, intent);
}
function findNode(node, ref) {
	if (node.ref === ref) return node;
	for (const child of node.children) {
		const found = findNode(child, ref);
		if (found) return found;
	}
}
// src/targets/web/recorder/tabs.ts
const ANSWER_MS = 1e4;
function followTab(page, number) {
	const tab = {
		number,
		url: "about:blank",
		openedByPage: false
	};
	page.on("request", (request) => {
		if (request.isNavigationRequest() && !request.redirectedFrom() && request.frame() === page.mainFrame()) tab.requested = request.url();
	});
	return tab;
}
function causeOf(arrival, tab, lastActionAt) {
	const announced = [arrival.url, tab.requested].some((url) => url && withoutHash(url) === withoutHash(tab.leavingTo ?? ""));
	if (arrival.byPage ?? (announced || tab.openedByPage && tab.url === "about:blank")) return arrival.at - lastActionAt < ANSWER_MS ? "action" : "page";
	return arrival.traversal ?? "address";
}
function withoutHash(url) {
	return url.replace(/#.*/s, "");
}
// src/targets/web/recorder/interpreter.ts
var MessageInterpreter = class {
	merger;
	lastOpeningClickAt = 0;
	#lastActionAt = 0;
	#lastField;
	constructor(merger) {
		this.merger = merger;
	}
	take(message, origin) {
		const merger = this.merger;
		const { last } = merger;
		const add = (detail, on, intent, more = {}) => {
			const draft = {
				...draftOf(detail, message, origin, on, intent),
				...more
			};
			this.#lastActionAt = message.at;
			if (detail.type === "input" && on?.frame) this.#lastField = {
				selector: on.selector,
				query: draft.event.query
			};
			else if (detail.type === "input") Object.assign(draft.event, this.#lastField);
			merger.add(draft);
			return draft;
		};
		switch (message.kind) {
			case "press": {
				const { on, control, option, background } = message;
				const modifiers = message.modifiers.length > 0 ? message.modifiers : void 0;
				if (modifiers) this.lastOpeningClickAt = message.at;
				add(message.right ? { type: "rightclick" } : {
					type: "click",
					modifiers,
					option,
					background
				}, on, "click", { control });
				break;
			}
			case "hover":
				add({ type: "hover" }, message.on, "click");
				break;
			case "release":
				merger.settleSoon();
				break;
			case "double":
				merger.makeDouble();
				merger.settleSoon();
				break;
			case "cancel":
				if (last?.event.type === "click") merger.remove(last);
				break;
			case "drop":
				if (last?.event.type === "click") last.event = {
					...last.event,
					type: "drag",
					to: last.tree && describeFirst(message.refs, last.tree, "hover")
				};
				merger.flush();
				break;
			case "blur":
				if (last?.event.type === "input") merger.flush();
				break;
			case "type": {
				const secretName = require_shared_run.secretNameFor(message.names, message.password);
				add({
					type: "input",
					inputType: message.inputType,
					value: message.value || null
				}, message.on, "fill", { secretName });
				break;
			}
			case "select":
				add({
					type: "select",
					options: message.options
				}, message.on, "select");
				break;
			case "check":
				add({
					type: "check",
					inputType: message.inputType,
					checked: message.checked
				}, message.on, "check");
				break;
			case "upload":
				add({
					type: "upload",
					files: message.files
				}, message.on, "upload");
				break;
			case "key":
				add({ type: `keydown:${message.key}` }, message.on, "click");
				break;
			case "dialog": {
				const secretName = require_shared_run.mentionsSecret(message.text) ? "PASSWORD" : void 0;
				const draft = add({
					type: "dialog",
					accepted: message.accepted,
					value: message.value
				}, void 0, "click", { secretName });
				draft.event.text = message.text;
				break;
			}
			case "leaving":
				origin.tab.leavingTo = message.to;
				break;
			case "arrived":
				this.#arrive(message, origin);
				break;
			case "titled": merger.setTitle(origin.tab.number, message.title);
		}
	}
	#arrive(message, origin) {
		const { tab } = origin;
		if (/^(?:about|chrome[\w-]*|edge):/.test(message.url)) return;
		const cause = causeOf(message, {
			...tab,
			requested: origin.requested
		}, this.#lastActionAt);
		const isNewDocument = message.byPage === void 0;
		const redirected = cause === "address" && isNewDocument && withoutHash(origin.requested ?? "") !== withoutHash(message.url);
		const detail = {
			type: "navigation",
			from: tab.url,
			cause,
			requested: redirected ? origin.requested : void 0
		};
		tab.url = message.url;
		if (isNewDocument) tab.leavingTo = void 0;
		if (cause !== "action") this.#lastActionAt = 0;
		const draft = draftOf(detail, message, origin, void 0, "click");
		draft.event.text = message.title || null;
		this.merger.add(draft);
	}
};
function draftOf(detail, { at }, { tab, tree }, on, intent) {
	const refs = (intent === "click" ? on?.refs : on?.refs.slice(0, 1)) ?? [];
	const base = {
		timestamp: at,
		selector: on?.selector ?? null,
		tag: on?.tag ?? null,
		text: on?.text ?? null,
		url: tab.url,
		tab: tab.number,
		query: tree && describeFirst(refs, tree, intent)
	};
	return {
		event: {
			...detail,
			...base
		},
		ref: refs[0],
		tree
	};
}
// src/targets/web/recorder/merger.ts
const SETTLE_MS = 500;
var EventMerger = class {
	emit;
	secrets;
	#drafts = [];
	#timer;
	constructor(emit, secrets) {
		this.emit = emit;
		this.secrets = secrets;
	}
	get last() {
		return this.#drafts.findLast(({ event }) => event.type !== "navigation");
	}
	get isEmpty() {
		return this.#drafts.length === 0;
	}
	add(draft) {
		clearTimeout(this.#timer);
		const { type } = draft.event;
		if (type === "navigation") this.#addNavigation(draft);
		else if (type === "input" || type === "select" || type === "check") this.#addFieldChange(draft);
		else if (type === "upload") this.#addUpload(draft);
		else {
			const { last } = this;
			if ((type === "click" ? last?.event.type === "click" : isEnterInTextArea(draft)) && last && (last.ref === draft.ref || type === "click")) this.#release(this.#drafts.indexOf(last));
			else this.flush();
			this.#drafts.push(draft);
		}
		if (type !== "click") this.settleSoon();
	}
	makeDouble() {
		const [first, second] = this.#drafts.filter(({ event }) => event.type === "click").slice(-2);
		if (!first || !second) return;
		this.remove(second);
		if (!first.control) first.event = {
			...first.event,
			type: "dblclick"
		};
	}
	remove(draft) {
		this.#drafts = this.#drafts.filter((other) => other !== draft);
	}
	setTitle(tab, title) {
		const draft = this.#drafts.findLast(({ event }) => event.type === "navigation" && event.tab === tab);
		if (draft) draft.event.text = title || null;
	}
	settleSoon() {
		clearTimeout(this.#timer);
		const { last } = this;
		if (!(last?.event.type === "input" || last?.event.type === "click" && last.control !== void 0)) this.#timer = setTimeout(() => this.flush(), SETTLE_MS).unref();
	}
	flush() {
		clearTimeout(this.#timer);
		this.#release(this.#drafts.length);
	}
	#release(count) {
		for (const { event, tree, secretName } of this.#drafts.splice(0, count)) {
			if (event.type === "click" && event.tag === "select") continue;
			if ((event.type === "input" || event.type === "dialog") && secretName && event.value) {
				event.variable = this.secrets.nameOf(event.value, secretName);
				delete event.value;
			}
			this.emit(event, tree);
		}
	}
	#addNavigation(draft) {
		const previous = this.#drafts.at(-1);
		const [before, now] = [previous?.event, draft.event];
		if (now.type !== "navigation") return;
		if (now.cause !== "action" && now.cause !== "page") this.flush();
		else if (previous && before?.type === "navigation" && before.cause === now.cause && before.tab === now.tab) {
			now.from = before.from;
			this.remove(previous);
		}
		this.#drafts.push(draft);
	}
	#addFieldChange(draft) {
		const enter = this.last;
		if (enter && isEnterInTextArea(enter) && enter.ref === draft.ref && holdsNewline(draft)) this.remove(enter);
		const { last } = this;
		const { type } = draft.event;
		const continues = last?.event.type === type && type !== "check" && last.ref === draft.ref;
		const leadsHere = last?.event.type === "click" && last.control === draft.ref;
		if (!last || !(continues || leadsHere)) {
			this.flush();
			this.#drafts.push(draft);
		} else if (leadsHere && type === "check" && !draft.event.query) last.control = void 0;
		else {
			const { timestamp, url, query, selector } = last.event;
			const asClicked = draft.event.type === "input" && last.tree && describeFirst([draft.ref ?? ""], last.tree, "fill");
			const earlier = continues ? {
				query,
				selector
			} : { query: asClicked || draft.event.query };
			Object.assign(last, {
				...draft,
				event: { ...draft.event },
				tree: last.tree,
				control: void 0
			});
			Object.assign(last.event, {
				timestamp,
				endTimestamp: draft.event.timestamp,
				url,
				...earlier
			});
		}
	}
	#addUpload(draft) {
		const { last } = this;
		if (last?.event.type === "click" && last.control === draft.ref) {
			draft.event.query ??= last.event.query;
			this.remove(last);
		}
		this.flush();
		this.#drafts.push(draft);
	}
};
function isEnterInTextArea({ event }) {
	return event.type === "keydown:Enter" && event.tag !== "input";
}
function holdsNewline({ event }) {
	return event.type === "input" && (event.value?.includes("\n") ?? false);
}
// src/targets/web/recorder/messages.ts
const BINDING = "__haikuRecord";
// src/targets/web/recorder/recorder.ts
const NEW_TAB_MS = 1e3;
async function attachRecorder(context, options) {
	const secrets = new require_shared_run.SecretVariables(options.redactor);
	const merger = new EventMerger(options.onEvent, secrets);
	const interpreter = new MessageInterpreter(merger);
	const tabs = new Map();
	let queue = Promise.resolve();
	const inOrder = (work) => {
		queue = queue.then(work).catch(options.onError);
	};
	const tabOf = (page) => {
		const known = tabs.get(page);
		if (known) return known;
		const [tab, openedAt] = [followTab(page, tabs.size + 1), Date.now()];
		const about = (timestamp, url) => ({
			timestamp,
			selector: null,
			tag: null,
			text: null,
			url,
			tab: tab.number
		});
		tabs.set(page, tab);
		page.on("close", () => inOrder(() => merger.add({ event: {
			type: "page-closed",
			...about(Date.now(), tab.url)
		} })));
		if (tab.number === 1) return tab;
		inOrder(async () => {
			tab.openedByPage = await page.opener() !== null || openedAt - interpreter.lastOpeningClickAt < NEW_TAB_MS;
			const cause = tab.openedByPage ? "action" : "address";
			merger.add({ event: {
				type: "page-opened",
				...about(openedAt, page.url()),
				cause
			} });
		});
		return tab;
	};
	context.on("page", tabOf);
	context.on("dialog", () => void 0);
	await context.exposeBinding(BINDING, ({ page, frame }, json) => {
		const message = JSON.parse(json);
		const tab = tabOf(page);
		const { requested } = tab;
		const picture = "on" in message ? message.on?.frame : void 0;
		const tree = picture === void 0 ? void 0 : composeTree(frame, picture).catch(() => void 0);
		inOrder(async () => interpreter.take(message, {
			tab,
			requested,
			tree: await tree
		}));
	});
	await context.addInitScript(`${require_snapshot.snapshotScript()};${require_shared_flags.readAsset("targets/web/recorder/listener.page.js")}`);
	return {
		secrets,
		async isCaughtUp() {
			await queue;
			return merger.isEmpty;
		},
		async flush() {
			inOrder(() => merger.flush());
			await queue;
		}
	};
}
Object.defineProperty(exports, "attachRecorder", {
	enumerable: true,
	get: function() {
		return attachRecorder;
	}
});
Object.defineProperty(exports, "openBrowser", {
	enumerable: true,
	get: function() {
		return openBrowser;
	}
});
