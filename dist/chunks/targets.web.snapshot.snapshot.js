"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_within = require("./support.within.js");
const require_build = require("./english.controls.js");
const require_tone = require("./scene.colours.js");
// src/targets/web/snapshot/unpack.ts
function unpack(wire, origin) {
	const { numbers, words, texts, details } = wire.tree;
	const frames = [];
	const prefix = `${wire.document}.`;
	let { x, y } = origin;
	let [serial, numbersRead, textsRead, detailsRead] = [
		0,
		0,
		0,
		0
	];
	const next = () => numbers[numbersRead++];
	const readNode = (parent, place) => {
		const flags = next();
		x += next();
		y += next();
		const box = {
			x,
			y,
			width: next(),
			height: next()
		};
		return flags & 4 ? readText(flags, box, `${parent?.ref}.${place}`) : readElement(flags, box, parent);
	};
	const readText = (flags, box, ref) => {
		const visible = (flags & 1) !== 0;
		const run = {
			ref,
			role: "text",
			name: texts[textsRead++],
			box,
			visible,
			inline: true,
			children: []
		};
		if (flags & 32) run.shown = texts[textsRead++];
		if (flags & 16) run.covered = true;
		if (flags & 64) run.cut = true;
		return run;
	};
	const readElement = (flags, box, parent) => {
		serial += next();
		const element = {
			ref: prefix + serial,
			role: words[next()],
			tag: words[next()],
			box,
			visible: (flags & 1) !== 0,
			children: new Array(next())
		};
		if (flags & 2) element.inline = true;
		if (flags & 8) Object.assign(element, details[detailsRead++]);
		if (element.reachable && (box.width === 0 || box.x + box.width < origin.x) && parent) element.box = parent.box;
		if (element.role === "frame" && element.visible) {
			element.unread = true;
			frames.push(element);
		}
		const { children } = element;
		for (let at = 0; at < children.length; at++) children[at] = readNode(element, at);
		return element;
	};
	return {
		root: require_build.buildScene(readNode(void 0, 0)),
		frames
	};
}
function noticesOfGlimpse(wire) {
	const viewport = {
		x: 0,
		y: 0,
		width: wire.width,
		height: wire.height
	};
	const index = require_tone.indexOf({
		root: unpack(wire, viewport).root,
		viewport
	});
	return require_tone.noticesIn(index).map(({ kind, text }) => ({
		kind,
		text
	}));
}
// src/targets/web/snapshot/snapshot.ts
const FRAME_PATIENCE_MS = 2e3;
const documentIds = new WeakMap();
const hostRefs = new WeakMap();
let script;
async function snapshot(page, selectors = []) {
	return (await snapshotAfter("null", page, selectors)).tree;
}
async function snapshotAfter(first, page, selectors) {
	const selected = {};
	const { wire, answer } = await readFrame(page.mainFrame(), selectors, first);
	const root = await stitch(page.mainFrame(), wire, {
		x: 0,
		y: 0
	}, selectors, selected);
	const { width, height, url, title } = wire;
	return {
		tree: {
			root,
			viewport: {
				x: 0,
				y: 0,
				width,
				height
			},
			url,
			title,
			selected
		},
		answer
	};
}
function snapshotScript() {
	script ??= require_shared_flags.readAsset("targets/web/snapshot/tree.page.js");
	return script;
}
function locateRef(page, ref) {
	const [owner] = ref.split(".");
	const frame = page.frames().find((candidate) => documentIds.get(candidate) === owner);
	return frame && {
		frame,
		ref
	};
}
async function elementOf(page, ref) {
	return (await locateRef(page, ref)?.frame.evaluateHandle((wanted) => window.__haikuTree?.element(wanted), ref))?.asElement() ?? void 0;
}
async function refOf(handle) {
	const ask = () => handle.evaluate((element) => window.__haikuTree?.ref(element));
	const known = await ask();
	if (known) return known;
	await (await handle.ownerFrame())?.evaluate(snapshotScript());
	return await ask() ?? "";
}
async function readFrame(frame, selectors, first = "null") {
	const call = `window.__haikuTree?.snapshot(${JSON.stringify(selectors)})`;
	const [answer, json] = await frame.evaluate(`[${first}, ${call}]`);
	const reply = JSON.parse(json ?? await frame.evaluate(`${snapshotScript()};${call}`));
	if ("invalid" in reply) {
		const { kind, value } = reply.invalid;
		throw new require_shared_flags.HaikuError("spec", `${value} is not a valid ${kind === "xpath" ? "XPath" : "CSS"} selector.`, { hint: "Mend the selector, or name the element by its text or label." });
	}
	documentIds.set(frame, reply.document);
	return {
		wire: reply,
		answer
	};
}
async function stitch(frame, wire, origin, selectors, selected) {
	const { root, frames } = unpack(wire, origin);
	for (const [key, serials] of Object.entries(wire.selected)) selected[key] = [...selected[key] ?? [], ...serials.map((serial) => `${wire.document}.${serial}`)];
	const fill = async (child) => {
		if (!hostRefs.has(child)) hostRefs.set(child, await hostRefOf(child));
		const host = frames.find((node) => node.ref === hostRefs.get(child));
		if (!host) return;
		const inner = child.url() === "" ? void 0 : await require_within.within(FRAME_PATIENCE_MS, readFrame(child, selectors));
		if (!inner) return;
		host.children = [await stitch(child, inner.wire, host.box, selectors, selected)];
		delete host.unread;
	};
	if (frames.length > 0) await Promise.allSettled(frame.childFrames().map(fill));
	return root;
}
async function hostRefOf(frame) {
	const handle = await frame.frameElement();
	const ref = await refOf(handle);
	handle.dispose().catch(() => void 0);
	return ref;
}
Object.defineProperty(exports, "elementOf", {
	enumerable: true,
	get: function() {
		return elementOf;
	}
});
Object.defineProperty(exports, "locateRef", {
	enumerable: true,
	get: function() {
		return locateRef;
	}
});
Object.defineProperty(exports, "noticesOfGlimpse", {
	enumerable: true,
	get: function() {
		return noticesOfGlimpse;
	}
});
Object.defineProperty(exports, "refOf", {
	enumerable: true,
	get: function() {
		return refOf;
	}
});
Object.defineProperty(exports, "snapshot", {
	enumerable: true,
	get: function() {
		return snapshot;
	}
});
Object.defineProperty(exports, "snapshotAfter", {
	enumerable: true,
	get: function() {
		return snapshotAfter;
	}
});
Object.defineProperty(exports, "snapshotScript", {
	enumerable: true,
	get: function() {
		return snapshotScript;
	}
});
Object.defineProperty(exports, "unpack", {
	enumerable: true,
	get: function() {
		return unpack;
	}
});
