"use strict";
let node_child_process = require("node:child_process");
let node_path = require("node:path");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_shared_flags = require("./shared.flags.js");
const require_shell_quote = require("./support.shell-quote.js");
const require_driver = require("./targets.ios.alert-buttons.js");
const require_pointed_check = require("./assist.vision.js");
const require_spec_path = require("./recording.spec-path.js");
let node_timers_promises = require("node:timers/promises");
const require_failure = require("./engine.ui.failure.js");
const require_find = require("./locate.find.js");
const require_tone = require("./scene.colours.js");
const require_template = require("./support.template.js");
const require_text = require("./english.compounds.js");
const require_shape = require("./scene.geometry.js");
const require_describe = require("./english.icons.js");
let node_util = require("node:util");
const require_phrase = require("./english.function-words.js");
const require_walk = require("./steps.checks.js");
let node_net = require("node:net");
let node_crypto = require("node:crypto");
let node_http = require("node:http");
let node_stream_consumers = require("node:stream/consumers");
let node_fs_promises = require("node:fs/promises");
// src/scene/hit-test.ts
function hitTest(tree, { x, y }) {
	const index = require_tone.indexOf(tree);
	const under = index.elements.filter(({ visible, box }) => visible && x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height).filter((node) => !require_describe.isShutOut(node, index)).reverse().sort((a, b) => a.box.width * a.box.height - b.box.width * b.box.height);
	return under.find(require_shape.isControl) ?? under.find((node) => node.clickable || node.name || index.textOf(node, 200)) ?? under[0];
}
// src/recording/ios/naming.ts
const NATIVE_NOUNS = {
	item: { role: "row" },
	dropdown: { noun: "picker" }
};
const REWORDINGS = [
	[/^Click /, "Tap "],
	[/^Double-click /, "Double-tap "],
	[/^Check /, "Turn on "],
	[/^Uncheck /, "Turn off "],
	[/ switch is checked\.$/, " switch is on."],
	[/ switch is not checked\.$/, " switch is off."],
	[/^Type ("\d+%") into (.* slider)\.$/, "Set $2 to $1."]
];
function aimAt(tree, point) {
	const hit = hitTest(tree, point);
	const takesTaps = (node) => require_shape.isControl(node) || node.clickable === true && Boolean(node.name);
	return require_tone.indexOf(tree).closest(hit, takesTaps) ?? (hit && (hit.clickable || hit.role === "img" || isWords(hit) || isMarker(hit)) ? hit : void 0);
}
function queryFor(node, tree, intent) {
	const query = require_describe.describe(node, tree, intent);
	if (!query) return void 0;
	const native = {
		...query,
		...query.role && NATIVE_NOUNS[query.role]
	};
	const isInCell = require_tone.indexOf(tree).ancestorsOf(node).some(({ role }) => role === "listitem");
	const { relations: _, ...unscoped } = native;
	const plainer = (isInCell ? [native] : [unscoped, native]).find((candidate) => {
		const found = require_find.find(candidate, tree, intent);
		return found.outcome === "one" && found.node === node;
	});
	return require_walk.mapTemplates(plainer ?? query, require_template.escapeTemplate);
}
function phraseForTouch(step) {
	const sentence = require_phrase.phrase(step);
	const touched = REWORDINGS.reduce((text, [pattern, wording]) => text.replace(pattern, wording), sentence);
	return (0, node_util.isDeepStrictEqual)(require_phrase.readSteps(touched), require_phrase.readSteps(sentence)) ? touched : sentence;
}
function isWords({ role }) {
	return role === "text" || role === "heading";
}
function isMarker({ role, id, name, children }) {
	return role === "generic" && Boolean(id ?? name) && children.every((child) => !child.name);
}
// src/recording/ios/checks.ts
const UNSTABLE = /\d|(…|\.\.\.)$|^(loading|please wait)\b/i;
const LONGEST_PROPOSAL = 80;
function checkAt(tree, point) {
	const control = aimAt(tree, point);
	if (!control) return void 0;
	const hit = hitTest(tree, point);
	const check = hit?.role === "text" && !require_shape.isField(control) && control.role !== "button" && control.role !== "heading" ? textCheck(hit) : require_pointed_check.checkOn(control, (node, intent) => queryFor(node, tree, intent), quote);
	return check && {
		kind: "expect",
		...check
	};
}
function proposeCheck(before, after) {
	const index = require_tone.indexOf(after);
	const isNew = (node) => !require_text.showsText(before.root, {
		text: require_text.visibleText(node),
		quoted: true
	});
	const title = index.nodes.findLast((node) => isTitle(node, after) && node.name !== before.title);
	if (title?.name && !isNew(title)) return {
		kind: "expect",
		condition: {
			is: "visible",
			target: {
				role: "heading",
				name: quote(title.name)
			}
		}
	};
	const isStable = (node) => /\p{L}/u.test(node.name ?? "") && !UNSTABLE.test(node.name ?? "") && require_text.visibleText(node).length <= LONGEST_PROPOSAL;
	const isProse = (node) => !index.closest(node, (outer) => outer.role === "button" || require_shape.isField(outer));
	const words = title ?? index.nodes.find((node) => node.role === "text" && node.visible && isStable(node) && isProse(node) && isNew(node));
	return words && {
		kind: "expect",
		...textCheck(words)
	};
}
function isTitle(node, tree) {
	return node.visible && node.role === "heading" && node.name === tree.title;
}
function textCheck(node) {
	return { condition: {
		is: "text",
		text: quote(require_text.visibleText(node)),
		match: "contains"
	} };
}
function quote(text) {
	return {
		text: require_template.escapeTemplate(text),
		quoted: true
	};
}
// src/recording/ios/touches.ts
const TAP_SLOP = 10;
const EDGE = 16;
const LONG_PRESS_MS = 500;
const NAMED_KEYS = {
	delete: "\b",
	space: " "
};
const RETURN_KEY = /^(return|done|go|next|search|send|join|route|continue)$/i;
function isTap({ from, to }) {
	return Math.hypot(to.x - from.x, to.y - from.y) < TAP_SLOP;
}
function readTouch(touch, tree, screen) {
	const { keyboard } = screen.layout;
	if (keyboard && touch.from.y >= keyboard.box.y && touch.from.y < require_driver.bottomOf(screen.root.box)) return readKey(touch, screen);
	const node = aimAt(tree, touch.from);
	if (node?.role === "combobox") return {
		is: "wheel",
		node
	};
	if (node?.role === "slider") return readSlide(touch.to, node, tree);
	if (!isTap(touch) && !(node && require_shape.isToggle(node) && !isVertical(touch))) return readSwipe(touch, node, tree, screen);
	if (!node) return { is: "unnamed" };
	const kind = touch.double ? "dblclick" : touch.ms >= LONG_PRESS_MS && isTap(touch) ? "longpress" : "click";
	const toggles = kind === "click" && require_shape.isToggle(node);
	const target = queryFor(node, tree, toggles ? "check" : "click");
	if (!target) return { is: "unnamed" };
	return {
		is: "action",
		step: toggles ? {
			kind: node.checked ? "uncheck" : "check",
			target
		} : {
			kind,
			target
		},
		node,
		action: { kind }
	};
}
function readKey({ from, double }, { layout }) {
	const key = (layout.keyboard ? require_driver.flatten(layout.keyboard).filter(({ type }) => type === "Key" || type === "Button") : []).findLast(({ box }) => require_driver.holds(box, from));
	const label = key?.label ?? key?.name ?? "";
	const text = RETURN_KEY.test(label) || RETURN_KEY.test(key?.name ?? "") ? "\n" : NAMED_KEYS[(key?.name ?? label).toLowerCase()] ?? ([...label].length === 1 ? label : "");
	return text ? {
		is: "keys",
		text: text.repeat(double ? 2 : 1)
	} : { is: "modifier" };
}
function readSlide({ x }, node, tree) {
	const target = queryFor(node, tree, "fill");
	const value = `${Math.round(100 * Math.min(1, Math.max(0, (x - node.box.x) / node.box.width)))}%`;
	return target ? {
		is: "action",
		step: {
			kind: "fill",
			target,
			value
		},
		node,
		action: {
			kind: "fill",
			value
		}
	} : { is: "unnamed" };
}
function readSwipe(touch, hit, tree, screen) {
	const { from, to } = touch;
	const [vertical, horizontal] = [to.y < from.y ? "up" : "down", to.x < from.x ? "left" : "right"];
	const direction = isVertical(touch) ? vertical : horizontal;
	if (direction === "right" && from.x < EDGE) return { is: "back" };
	const index = require_tone.indexOf(tree);
	const scroller = screen.visible.findLast((element) => require_driver.isScroller(element) && require_driver.holds(element.box, from));
	const inner = scroller && scroller !== screen.mainScroller ? index.byRef(scroller.ref) : void 0;
	const crossed = isVertical(touch) ? void 0 : index.closest(hit, ({ role }) => role === "listitem") ?? hit;
	for (const node of [
		inner,
		crossed,
		crossed && hit
	]) {
		const target = node && queryFor(node, tree, "click");
		if (target) return {
			is: "swipe",
			step: {
				kind: "swipe",
				target,
				direction
			},
			direction,
			node
		};
	}
	return {
		is: "swipe",
		step: {
			kind: "swipe",
			direction
		},
		direction
	};
}
function isVertical({ from, to }) {
	return Math.abs(to.y - from.y) >= Math.abs(to.x - from.x);
}
// src/recording/ios/typing.ts
var Typing = class {
	script;
	isSecure;
	#field;
	#target;
	#tap;
	#text;
	#entry;
	constructor(script, tree, lastTap) {
		this.script = script;
		const { nodes } = require_tone.indexOf(tree);
		const fields = nodes.filter((node) => node.visible && require_shape.isTextField(node));
		const tapped = lastTap && lastTap.entry === script.last && require_shape.isTextField(lastTap.node) ? lastTap : void 0;
		const isTapped = ({ ref, tag }) => ref === tapped?.node.ref && tag === tapped.node.tag;
		const field = fields.find((node) => node.focused) ?? fields.find(isTapped);
		this.isSecure = (field ? [field] : nodes.filter(require_shape.isTextField)).some(holdsSecret);
		this.#target = field && queryFor(field, tree, "fill");
		this.#tap = field && this.#target && isTapped(field) && (0, node_util.isDeepStrictEqual)(field.box, tapped?.node.box) ? tapped?.entry : void 0;
		this.#field = field;
		this.#text = this.#target && !this.isSecure && field?.value !== field?.placeholder ? field?.value ?? "" : "";
		if (this.isSecure) script.noteLabels(nodes.flatMap(({ name, placeholder }) => [name, placeholder].flatMap((text) => text ?? [])));
	}
	get secret() {
		return this.isSecure ? this.#text : "";
	}
	hasLostFocus(tree) {
		const focused = require_tone.indexOf(tree).nodes.find((node) => node.focused);
		return focused !== void 0 && !(this.#field && isSameField(focused, this.#field));
	}
	take(keys) {
		for (const key of keys) this.#text = key === "\b" ? [...this.#text].slice(0, -1).join("") : this.#text + key;
		if (this.#entry) this.script.remove(this.#entry.id);
		this.#entry = void 0;
		if (this.#text === "" && !this.#target) return;
		if (this.#tap) this.script.remove(this.#tap.id);
		const target = this.#target;
		const value = this.isSecure ? "" : require_template.escapeTemplate(this.#text);
		this.#entry = this.script.add({
			step: target && this.#text === "" ? {
				kind: "clear",
				target
			} : {
				kind: "fill",
				...target && { target },
				value
			},
			secret: this.secret
		});
	}
};
function isSameField(a, b) {
	const isCalledAlike = (a.id ?? a.name) !== void 0 && a.id === b.id && a.name === b.name;
	return a.tag === b.tag && (a.ref === b.ref || isCalledAlike || (0, node_util.isDeepStrictEqual)(a.box, b.box));
}
function holdsSecret({ type, name, placeholder, id }) {
	return type === "password" || require_shared_run.mentionsSecret([
		name,
		placeholder,
		id
	].join(" "));
}
// src/recording/ios/command-runner.ts
const SETTLE_MS = 3e3;
const LATE_MS = 3e3;
var CommandRunner = class {
	app;
	script;
	redactor;
	driver;
	#typing;
	#lastTap;
	#unproven;
	#search;
	constructor(app, script, redactor) {
		this.app = app;
		this.script = script;
		this.redactor = redactor;
		this.driver = new require_driver.IosDriver(app);
	}
	async perform(command) {
		if (command.kind === "keys") return this.#type(command.text);
		if (command.kind === "touch") return this.#touch(command);
		this.endTyping();
		if (command.kind === "undo") return this.script.undo();
		if (command.kind === "remove") return this.script.remove(command.id);
		if (command.kind === "relaunch") {
			await this.driver.navigate("relaunch");
			this.script.add({ step: { kind: "relaunch" } });
			return;
		}
		const { tree } = await this.driver.look();
		if (command.kind === "check") {
			const step = checkAt(tree, command.at);
			if (!step) throw new require_failure.StepFailure({ message: "There is nothing there that a check could name." });
			this.#add({ step });
		} else if (command.kind === "alert") {
			const node = require_tone.indexOf(tree).nodes.find(({ role, name }) => role === "button" && name === command.button);
			const target = node && queryFor(node, tree, "click");
			if (!target) throw new require_failure.StepFailure({ message: "The alert has gone." });
			await this.driver.perform(node, { kind: "click" });
			this.#add({ step: {
				kind: "click",
				target
			} }, tree);
		} else {
			await (command.kind === "home" ? this.driver.press("Home") : this.driver.hideKeyboard());
			this.#add({ step: command.kind === "home" ? {
				kind: "press",
				key: "Home"
			} : { kind: "hidekeyboard" } });
		}
	}
	async observe() {
		const action = this.#unproven;
		if (!action || action.entry !== this.script.last || Date.now() > action.until) return;
		await this.driver.settle(SETTLE_MS);
		const step = proposeCheck(action.before, (await this.driver.look()).tree);
		if (!step) return;
		this.script.add({
			step,
			proposed: true
		});
		this.#unproven = void 0;
	}
	endTyping() {
		const secret = this.#typing?.secret ?? "";
		this.script.keepSecret(secret);
		this.redactor.add(secret);
		this.#typing = void 0;
	}
	async #type(keys) {
		for (const part of keys.split(/([\n\t])/).filter(Boolean)) if (part === "\n" || part === "	") {
			this.endTyping();
			const [{ tree }, key] = [await this.driver.look(), part === "\n" ? "Enter" : "Tab"];
			await this.driver.press(key);
			this.#add({ step: {
				kind: "press",
				key
			} }, tree);
			await this.driver.settle(SETTLE_MS);
		} else {
			const { tree } = await this.driver.look();
			if (this.#typing?.hasLostFocus(tree)) this.endTyping();
			const typing = this.#typing ?? new Typing(this.script, tree, this.#lastTap);
			await this.driver.type(part);
			typing.take(part);
			this.#typing = typing;
		}
	}
	async #touch(touch) {
		const { tree, screen } = await this.driver.look();
		if (require_tone.indexOf(tree).byRef("alert")) throw new require_failure.StepFailure({ message: "Answer the system alert with the buttons here." });
		const reading = readTouch(touch, tree, screen);
		if (reading.is === "keys") return this.#type(reading.text);
		if (reading.is === "modifier") return this.#forward(touch);
		this.endTyping();
		if (reading.is === "action") {
			const { outcome } = await this.driver.perform(reading.node, reading.action);
			if (outcome !== "done") throw new require_failure.StepFailure({ message: `That control is ${outcome}, so the touch was not passed on.` });
			const entry = this.#add({
				step: reading.step,
				touch
			}, reading.node.editable ? void 0 : tree);
			this.#lastTap = {
				entry,
				node: reading.node
			};
		} else if (reading.is === "swipe") {
			await this.driver.swipe(reading.direction, reading.node);
			const earlier = this.#search?.entries.at(-1) === this.script.last ? this.#search : void 0;
			const isSideways = reading.direction === "left" || reading.direction === "right";
			const entry = this.#add({
				step: reading.step,
				touch
			}, isSideways ? tree : void 0);
			if (reading.direction === "up" && !reading.node && screen.mainScroller) this.#search = {
				entries: [...earlier?.entries ?? [], entry],
				before: earlier?.before ?? tree
			};
		} else if (reading.is === "back") {
			await this.driver.navigate("back");
			this.#add({
				step: { kind: "back" },
				touch
			}, tree);
		} else {
			await this.#forward(touch);
			this.#explain(touch, {
				tree,
				screen
			}, await this.driver.look(), reading.is === "wheel" ? reading.node : void 0);
		}
		await this.driver.settle(SETTLE_MS);
	}
	#explain(touch, before, after, wheel) {
		const target = wheel && queryFor(wheel, before.tree, "select");
		const value = wheel && require_tone.indexOf(after.tree).byRef(wheel.ref)?.value;
		if (after.screen.appearance === before.screen.appearance) return;
		if (target && value) this.#add({
			step: {
				kind: "select",
				target,
				value: require_template.escapeTemplate(value)
			},
			touch
		});
		else if (before.screen.layout.keyboard && !after.screen.layout.keyboard) this.#add({ step: { kind: "hidekeyboard" } });
		else {
			const note = `A touch at ${Math.round(touch.from.x)}, ${Math.round(touch.from.y)} was not recorded: nothing there has a name.`;
			this.script.add({
				note,
				touch
			});
			throw new require_failure.StepFailure({ message: `${note} Give that view an accessibility label.` });
		}
	}
	#add(entry, before) {
		this.#foldSearch("target" in entry.step ? entry.step.target : void 0);
		const added = this.script.add(entry);
		this.#unproven = before && {
			entry: added,
			before,
			until: Date.now() + LATE_MS + SETTLE_MS
		};
		return added;
	}
	#foldSearch(target) {
		const search = this.#search;
		if (!search || !target || search.entries.at(-1) !== this.script.last) return;
		if (target.ordinal !== void 0 || require_find.findAll(target, search.before).length > 0) return;
		for (const { id } of search.entries) this.script.remove(id);
		this.script.add({
			step: {
				kind: "scroll",
				to: target
			},
			screenshot: search.entries.at(-1)?.screenshot
		});
	}
	async #forward(touch$1) {
		const { client, watcher } = this.app;
		watcher.forget();
		await (isTap(touch$1) ? require_driver.touch(client, "click", touch$1.from) : require_driver.move(client, touch$1.from, touch$1.to));
		await this.driver.settle(SETTLE_MS);
	}
};
// src/recording/ios/mirror.ts
const STALE_MS = 1e3;
var Mirror = class {
	screenshot;
	#socket;
	#pending = Buffer.alloc(0);
	#latest;
	constructor(screenshot, streamPort) {
		this.screenshot = screenshot;
		this.#socket = streamPort ? (0, node_net.connect)(streamPort, "127.0.0.1") : void 0;
		this.#socket?.on("data", (chunk) => this.#receive(chunk));
		this.#socket?.on("error", () => this.close());
		this.#socket?.write("GET / HTTP/1.0\r\n\r\n");
	}
	async frame() {
		if (this.#latest && Date.now() - this.#latest.at < STALE_MS) return {
			type: "image/jpeg",
			bytes: this.#latest.bytes
		};
		return {
			type: "image/png",
			bytes: await this.screenshot()
		};
	}
	close() {
		this.#socket?.destroy();
	}
	#receive(chunk) {
		this.#pending = Buffer.concat([this.#pending, chunk]);
		for (;;) {
			const header = /Content-Length: (\d+)\r\n\r\n/i.exec(this.#pending.toString("latin1", 0, 2048));
			if (!header) break;
			const start = header.index + header[0].length;
			const end = start + Number(header[1]);
			if (this.#pending.length < end) return;
			this.#latest = {
				bytes: this.#pending.subarray(start, end),
				at: Date.now()
			};
			this.#pending = this.#pending.subarray(end);
		}
		if (this.#pending.length > 2048) this.close();
	}
};
// src/recording/ios/messages.ts
const point = require_shared_project.object({
	x: require_shared_project.number(),
	y: require_shared_project.number()
});
const commandSchema = require_shared_project.discriminatedUnion("kind", [
	require_shared_project.object({
		kind: require_shared_project.literal("touch"),
		from: point,
		to: point,
		ms: require_shared_project.number(),
		double: require_shared_project.optional(require_shared_project.boolean())
	}),
	require_shared_project.object({
		kind: require_shared_project.literal("keys"),
		text: require_shared_project.string()
	}),
	require_shared_project.object({
		kind: require_shared_project.literal("check"),
		at: point
	}),
	require_shared_project.object({
		kind: require_shared_project.literal("alert"),
		button: require_shared_project.string()
	}),
	require_shared_project.object({
		kind: require_shared_project.literal("remove"),
		id: require_shared_project.number()
	}),
	require_shared_project.object({ kind: require_shared_project._enum([
		"home",
		"relaunch",
		"hidekeyboard",
		"undo",
		"finish"
	]) })
]);
// src/recording/ios/server.ts
const MOST_BODY_BYTES = 1e5;
const HEADERS = {
	"cache-control": "no-store",
	"referrer-policy": "same-origin",
	"x-content-type-options": "nosniff",
	"content-security-policy": "default-src 'self'; img-src 'self' blob: data:; frame-ancestors 'none'"
};
const FILES = {
	"/": ["assets/index.html", "text/html"],
	"/overlay.css": ["assets/overlay.css", "text/css"],
	"/overlay.js": ["overlay.page.js", "text/javascript"]
};
async function serveOverlay(handlers) {
	const token = (0, node_crypto.randomBytes)(24).toString("hex");
	const listeners = new Set();
	const event = () => `data: ${JSON.stringify(handlers.state())}\n\n`;
	const respond = async (request, response) => {
		const send = (status, type, body) => response.writeHead(status, {
			...HEADERS,
			"content-type": type
		}).end(body);
		const { pathname, searchParams } = new URL(request.url ?? "/", "http://127.0.0.1");
		if (!isOwnPage(request) || !isToken(searchParams.get("token"), token)) return send(403, "text/plain", "Open the address that haiku record printed.");
		const route = `${request.method} ${pathname}`;
		const [asset, type] = request.method === "GET" && FILES[pathname] || [];
		if (asset) return send(200, `${type}; charset=utf-8`, require_shared_flags.readAsset(`recording/ios/${asset}`).replaceAll("{token}", token));
		if (route === "GET /frame") return handlers.frame().then((frame) => send(200, frame.type, frame.bytes));
		if (route === "GET /state") {
			listeners.add(response.on("close", () => listeners.delete(response)));
			return response.writeHead(200, {
				...HEADERS,
				"content-type": "text/event-stream"
			}).write(event());
		}
		if (route !== "POST /command") return send(404, "text/plain", "There is no such page.");
		const fits = Number(request.headers["content-length"]) <= MOST_BODY_BYTES;
		const command = commandSchema.safeParse(fits && await (0, node_stream_consumers.json)(request).catch(() => void 0));
		if (!command.success) return send(400, "text/plain", "That is not a command.");
		handlers.command(command.data);
		return send(202, "text/plain", "");
	};
	const server = (0, node_http.createServer)((request, response) => {
		respond(request, response).catch(() => (response.headersSent ? response : response.writeHead(503)).end());
	});
	await new Promise((done) => server.listen(0, "127.0.0.1", done));
	return {
		url: `http://127.0.0.1:${server.address().port}/?token=${token}`,
		publish() {
			for (const listener of listeners) listener.write(event());
		},
		async close() {
			await Promise.all([...listeners].map((listener) => new Promise((done) => listener.on("close", done).end(event()))));
			server.close();
			server.closeAllConnections();
		}
	};
}
function isOwnPage({ headers: { host, origin }, socket }) {
	return (host === `127.0.0.1:${socket.localPort}` || host === `localhost:${socket.localPort}`) && (origin === void 0 || origin === `http://${host}`);
}
function isToken(given, token) {
	const [a, b] = [Buffer.from(given ?? ""), Buffer.from(token)];
	return a.length === b.length && (0, node_crypto.timingSafeEqual)(a, b);
}
// src/recording/ios/event-loop.ts
const QUEUE_POLL_MS = 20;
const IDLE_MS = 700;
async function runEventLoop(recording, { redactor, signal, trace }) {
	const { app, script, writer, describer } = recording;
	const runner = new CommandRunner(app, script, redactor);
	const { driver } = runner;
	const { width, height } = (await driver.snapshot([])).viewport;
	const state = {
		...recording.heading,
		size: {
			width,
			height
		},
		lines: [],
		status: "ready"
	};
	const queue = [];
	let picture = await driver.screenshot();
	await writer.saveScreenshot(0, picture);
	const mirror = new Mirror(() => driver.screenshot(), recording.streamPort);
	const overlay = await serveOverlay({
		state: () => ({
			...state,
			lines: script.lines()
		}),
		frame: () => mirror.frame(),
		command(command) {
			const waiting = queue.at(-1);
			if (command.kind === "keys" && waiting?.kind === "keys") waiting.text += command.text;
			else queue.push(command);
		}
	});
	const show = (change) => {
		Object.assign(state, change);
		overlay.publish();
	};
	const described = new Set();
	const describe = async (entry, before) => {
		const { touch, step } = entry ?? {};
		if (!describer || !entry || !touch || !isTap(touch) || described.has(entry)) return;
		described.add(entry);
		const { tree } = await driver.look();
		if (!step || require_pointed_check.isUnlabelled("target" in step ? step.target : void 0)) describer.control(before, {
			...touch.from,
			width: 0,
			height: 0
		}, tree.viewport, entry);
		if (!picture.equals(before)) describer.screen(picture, tree, entry);
	};
	const refresh = async () => {
		const count = script.entries.length;
		await runner.observe();
		const entry = script.last;
		const isPictured = entry && !entry.screenshot && !entry.secret;
		if (isPictured) {
			const before = picture;
			picture = await driver.screenshot();
			entry.screenshot = await writer.saveScreenshot(entry.id, picture);
			await describe(script.entries[count - 1], before);
		}
		if (isPictured || script.entries.length !== count) await writer.save();
		const { root, layout } = driver.screen ?? {};
		const size = root ? {
			width: root.box.width,
			height: root.box.height
		} : state.size;
		show({
			size,
			alert: layout?.modal ? void 0 : await app.watcher.alert(),
			status: queue.length > 0 ? "busy" : "ready"
		});
	};
	const handleCommand = async (command) => {
		trace.write("command", { kind: command.kind });
		show({
			status: "busy",
			notice: void 0
		});
		try {
			await runner.perform(command);
		} catch (error) {
			if (!(error instanceof require_failure.StepFailure || error instanceof require_driver.WdaError && !error.isFatal)) throw error;
			state.notice = redactor.scrub(error.message);
		} finally {
			await writer.save();
		}
		if (command.kind !== "keys" || queue.length > 0 && queue[0]?.kind !== "keys") await refresh();
		else overlay.publish();
	};
	try {
		recording.onReady(overlay.url);
		for (let idleSince = Date.now(); !signal.aborted;) {
			const command = queue.shift();
			if (command?.kind === "finish") break;
			if (command || Date.now() - idleSince > IDLE_MS) {
				await (command ? handleCommand(command) : refresh());
				idleSince = Date.now();
			} else await (0, node_timers_promises.setTimeout)(QUEUE_POLL_MS);
		}
	} catch (error) {
		if (signal.aborted) return;
		state.notice = "The recording stopped early. The terminal says why.";
		throw error;
	} finally {
		runner.endTyping();
		state.status = "ended";
		mirror.close();
		await overlay.close();
		await describer?.finish().then(() => writer.save());
	}
}
// src/recording/ios/recording-writer.ts
var import_dist = require_shared_project.require_dist();
var RecordingWriter = class {
	script;
	destination;
	#saved;
	constructor(script, destination) {
		this.script = script;
		this.destination = destination;
	}
	get hasSpec() {
		return this.#saved !== void 0;
	}
	async saveScreenshot(number, png) {
		const name = `${String(number).padStart(3, "0")}.png`;
		await require_shared_project.writeAtomic((0, node_path.join)(this.destination.folder, name), png);
		return name;
	}
	async save() {
		const { specPath, folder, frontmatter } = this.destination;
		const { entries, variables } = this.script;
		const lines = this.script.lines();
		const settings = (0, import_dist.stringify)({
			...frontmatter,
			secrets: variables.length > 0 ? variables : void 0
		});
		const body = lines.flatMap(({ text }, at) => [...(entries[at]?.comments ?? []).map((one) => `// ${one}`), text]);
		const spec = entries.some(({ step }) => step) ? `---\n${settings}---\n${body.map((text) => `${text}\n`).join("")}` : void 0;
		if (spec !== this.#saved) await (spec ? require_shared_project.writeAtomic(specPath, spec) : (0, node_fs_promises.rm)(specPath, { force: true }));
		this.#saved = spec;
		const events = lines.map(({ kind, text }, index) => {
			const { touch, screenshot } = entries[index] ?? {};
			return `${JSON.stringify({
				kind,
				text,
				touch,
				screenshot
			})}\n`;
		});
		await require_shared_project.writeAtomic((0, node_path.join)(folder, "events.jsonl"), events.join(""));
	}
};
// src/recording/ios/script.ts
const SHORT_SECRET = 4;
var Script = class {
	#entries = [];
	#nextId = 1;
	#secrets = new Set();
	#labels = new Set();
	get entries() {
		return this.#entries;
	}
	get last() {
		return this.#entries.at(-1);
	}
	get variables() {
		const sentences = this.lines().map(({ text }) => text);
		const isUsed = (name) => sentences.some((text) => new RegExp(`\\$\\{?${name}\\b`).test(text));
		return [...this.#variables().values()].filter(isUsed);
	}
	add(entry) {
		const added = {
			id: this.#nextId++,
			...entry
		};
		this.#entries.push(added);
		return added;
	}
	remove(id) {
		this.#entries = this.#entries.filter((entry) => entry.id !== id);
	}
	undo() {
		const at = this.#entries.findLastIndex((entry) => !entry.proposed);
		this.#entries.length = Math.max(0, at);
	}
	keepSecret(secret) {
		if (secret) this.#secrets.add(secret);
	}
	noteLabels(labels) {
		const secrets = [...this.#variables().keys()];
		for (const label of labels) if (!secrets.some((secret) => label.includes(secret))) this.#labels.add(require_template.escapeTemplate(label));
	}
	lines() {
		const variables = this.#variables();
		const longestFirst = [...variables].sort(([a], [b]) => b.length - a.length);
		const hide = (text) => {
			if (this.#labels.has(text)) return text;
			return longestFirst.reduce((rest, [secret, name]) => {
				const shown = require_template.escapeTemplate(secret);
				return secret.length >= SHORT_SECRET ? rest.replaceAll(shown, () => `\${${name}}`) : rest;
			}, text);
		};
		return this.#entries.map(({ id, step, note, secret, proposed }) => {
			if (!step) return {
				id,
				kind: "note",
				text: `// ${note}`
			};
			const safe = require_walk.mapTemplates(step, hide);
			if (secret && safe.kind === "fill") safe.value = `$${variables.get(secret)}`;
			return {
				id,
				kind: proposed ? "proposal" : step.kind === "expect" ? "check" : "action",
				text: phraseForTouch(safe)
			};
		});
	}
	#variables() {
		const secrets = new Set([...this.#entries.flatMap(({ secret }) => secret || []), ...this.#secrets]);
		return new Map([...secrets].map((secret, index) => [secret, index === 0 ? "PASSWORD" : `PASSWORD_${index + 1}`]));
	}
};
// src/recording/ios/record.ts
const recordIos = async (subject, options, session) => {
	const { cwd, env } = options;
	const host = {
		...session,
		env
	};
	const { config, outputDir } = require_shared_project.openWorkspace({
		cwd,
		env,
		paths: [],
		outputDir: options.outputDir
	});
	const app = await require_driver.resolveApp(subject.app, [cwd], host);
	const specPath = require_spec_path.chooseSpecPath("ios", stemFor(app.bundleId), options);
	const file = require_shared_project.displayPath(specPath, cwd);
	const time = new Date().toISOString().replace(/\D/g, "").slice(0, 14);
	const folder = (0, node_path.join)(outputDir, `record-${require_shared_run.stemOf(specPath)}-${time}`);
	const script = new Script();
	const devices = new require_driver.Devices(host);
	let writer;
	let failure;
	try {
		const wanted = options.device ?? subject.device ?? config.device;
		const device = await devices.open(wanted, app);
		const running = await require_driver.AppSession.launch(device, app.bundleId, host);
		const frontmatter = {
			app: app.path ? require_shared_project.displayPath(app.path, (0, node_path.dirname)(specPath)) : app.bundleId,
			device: device.simulator?.name ?? wanted ?? await running.deviceName()
		};
		writer = new RecordingWriter(script, {
			specPath,
			folder,
			frontmatter
		});
		const onReady = (url) => {
			session.log(`Recording ${app.bundleId}. Use the app on this page; taps in Apple's Simulator window are not seen.`);
			session.log(`  ${url}\nPress Finish there, or Ctrl-C here.`);
			if (options.open !== false && process.platform === "darwin" && process.stderr.isTTY) (0, node_child_process.spawn)("open", [url], { stdio: "ignore" }).on("error", () => {});
		};
		const describer = require_pointed_check.openDescriber(options, session);
		const heading = {
			app: app.bundleId,
			device: frontmatter.device,
			file
		};
		await runEventLoop({
			app: running,
			streamPort: device.streamPort,
			script,
			writer,
			describer,
			heading,
			onReady
		}, session).finally(() => running.close());
	} catch (error) {
		failure = require_shared_flags.toHaikuError(error);
	} finally {
		await devices.close();
	}
	if (!writer?.hasSpec) throw failure ?? new require_shared_flags.HaikuError("usage", "Nothing was recorded, so no spec was written.");
	if (failure) session.log(require_shared_flags.formatError(failure));
	const variables = script.variables.map((name) => `${name}=... `).join("");
	const steps = script.entries.filter(({ step }) => step).length;
	session.log(`Kept ${require_shared_flags.count(steps, "step")} in ${file}, and screenshots in ${require_shared_project.displayPath(folder, cwd)}.`);
	session.log(`Replay it with: ${variables}haiku recite ${require_shell_quote.shellQuote(file)}`);
	return {
		specs: [specPath],
		exitCode: failure ? 2 : 0
	};
};
function stemFor(bundleId) {
	return bundleId.toLowerCase().split(".").findLast((part) => !/^(app|ios|iphone|mobile|dev|debug)$/.test(part)) ?? "app";
}
exports.recordIos = recordIos;
