"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_wda_cache = require("./targets.ios.wda-cache.js");
const require_fxp = require("./npm.nodable.entities.src.EntityDecoder.js");
const require_words = require("./english.normalise.js");
const require_http = require("./support.http.js");
const require_tree = require("./scene.tree.js");
const require_failure = require("./engine.ui.failure.js");
const require_process_tree = require("./support.process-tree.js");
const require_build = require("./english.controls.js");
const require_dialog_answers = require("./english.dialog-answers.js");
const require_wda_build = require("./targets.ios.simulators.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_fs_promises = require("node:fs/promises");
let node_net = require("node:net");
let node_timers_promises = require("node:timers/promises");
let node_child_process = require("node:child_process");
// src/targets/ios/app-bundle.ts
async function resolveApp(app, folders, host) {
	const path = (/\.app\/?$/.test(app) ? folders.map((folder) => (0, node_path.resolve)(folder, app)) : []).find((candidate) => (0, node_fs.existsSync)(candidate));
	if (path) return {
		bundleId: await readBundleId((0, node_path.join)(path, "Info.plist"), host),
		path
	};
	if (/^[\w-]+(\.[\w-]+)+$/.test(app) && !/^[^.]+\.(app|ipa)$/.test(app)) return { bundleId: app };
	throw new require_shared_flags.HaikuError("app", `"${app}" is neither a bundle id nor an .app that exists.`, { hint: "Give an id such as com.example.Shop, or build the app for the simulator and give the path of its .app." });
}
async function readBundleId(plist, host) {
	const text = (0, node_fs.existsSync)(plist) ? (0, node_fs.readFileSync)(plist, "utf8") : "";
	const written = /<key>CFBundleIdentifier<\/key>\s*<string>([^<]+)</.exec(text)?.[1];
	if (written) return written.trim();
	const { ok, stdout } = await require_wda_cache.runTool([
		"plutil",
		"-extract",
		"CFBundleIdentifier",
		"raw",
		"-o",
		"-",
		plist
	], host);
	if (ok && stdout.trim()) return stdout.trim();
	throw new require_shared_flags.HaikuError("app", `No bundle id can be read from ${require_shared_project.displayPath(plist)}.`, { hint: "Build the app again, for the simulator." });
}
// src/targets/ios/screen/boxes.ts
const bottomOf = (box) => box.y + box.height;
const rightOf = (box) => box.x + box.width;
const areaOf = (box) => box.width * box.height;
function centreOf(box) {
	return {
		x: Math.round(box.x + box.width / 2),
		y: Math.round(box.y + box.height / 2)
	};
}
function holds(box, { x, y }) {
	return x >= box.x && x < rightOf(box) && y >= box.y && y < bottomOf(box);
}
function isSameBox(a, b) {
	return [
		"x",
		"y",
		"width",
		"height"
	].every((key) => Math.abs(a[key] - b[key]) < 2);
}
function intersect(a, b) {
	const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
	return {
		x,
		y,
		width: Math.max(0, Math.min(rightOf(a), rightOf(b)) - x),
		height: Math.max(0, Math.min(bottomOf(a), bottomOf(b)) - y)
	};
}
function subtract(box, cover) {
	if (areaOf(intersect(box, cover)) === 0) return box;
	return [
		{
			...box,
			height: Math.max(0, cover.y - box.y)
		},
		{
			...box,
			y: bottomOf(cover),
			height: Math.max(0, bottomOf(box) - bottomOf(cover))
		},
		{
			...box,
			width: Math.max(0, cover.x - box.x)
		},
		{
			...box,
			x: rightOf(cover),
			width: Math.max(0, rightOf(box) - rightOf(cover))
		}
	].reduce((best, side) => areaOf(side) > areaOf(best) ? side : best);
}
// src/targets/ios/screen/source.ts
const PREFIX = "XCUIElementType";
const ENTITIES = {
	amp: "&",
	lt: "<",
	gt: ">",
	quot: "\"",
	apos: "'"
};
const parser = new require_fxp.XMLParser({
	preserveOrder: true,
	ignoreAttributes: false,
	attributeNamePrefix: "",
	trimValues: false,
	processEntities: false,
	maxNestedTags: 1e3
});
function parseSource(xml) {
	const [root] = elementsAmong(typeof xml === "string" && require_fxp.XMLValidator.validate(xml.trim()) === true ? parser.parse(xml) : []);
	if (root) return toElement(root, "0");
	throw new require_shared_flags.HaikuError("app", "WebDriverAgent gave no readable tree of the screen.");
}
function flatten(element) {
	return [element, ...element.children.flatMap(flatten)];
}
function ancestorsOf(element) {
	const ancestors = [];
	for (let above = element.parent; above; above = above.parent) ancestors.push(above);
	return ancestors;
}
function isWithin(element, container) {
	return element === container || element.ref.startsWith(`${container.ref}.`);
}
function elementsAmong(nodes) {
	return nodes.flatMap((node) => {
		const tag = tagOf(node);
		if (tag.startsWith(PREFIX)) return node;
		return Array.isArray(node[tag]) ? elementsAmong(node[tag]) : [];
	});
}
function tagOf(node) {
	return Object.keys(node).find((key) => key !== ":@") ?? "";
}
function toElement(node, ref, parent) {
	const attributes = node[":@"] ?? {};
	const text = (key) => decode(attributes[key] ?? "") || void 0;
	const number = (key) => Math.abs(Number(attributes[key])) < 1e7 ? Number(attributes[key]) : 0;
	const element = {
		ref,
		type: tagOf(node).slice(15),
		name: text("name"),
		label: text("label"),
		value: text("value"),
		placeholder: text("placeholderValue"),
		traits: text("traits")?.split(/,\s*/) ?? [],
		enabled: attributes.enabled !== "false",
		reportedVisible: attributes.visible !== "false",
		accessible: attributes.accessible === "true",
		box: {
			x: number("x"),
			y: number("y"),
			width: number("width"),
			height: number("height")
		},
		bundleId: text("bundleId"),
		parent,
		children: []
	};
	element.children = elementsAmong(node[tagOf(node)] ?? []).map((child, index) => toElement(child, `${ref}.${index}`, element));
	return element;
}
function decode(text) {
	return text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (whole, code, name) => code ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES[name ?? ""] ?? whole);
}
// src/targets/ios/screen/exposure.ts
const SCROLLERS = new Set([
	"Table",
	"CollectionView",
	"ScrollView",
	"WebView"
]);
const BARS = new Set([
	"NavigationBar",
	"TabBar",
	"Toolbar"
]);
const SAFE_AREA = 64;
const ENOUGH = 16;
function isScroller(element) {
	return SCROLLERS.has(element.type);
}
function layOut(root) {
	const all = flatten(root);
	const onScreen = all.filter((element) => areaOf(intersect(element.box, root.box)) > 0);
	const shown = (type) => onScreen.findLast((element) => element.type === type && flatten(element).some((part) => part.reportedVisible));
	const modal = shown("Alert") ?? shown("Sheet");
	const keyboard = shown("Keyboard");
	const bars = onScreen.filter((bar) => BARS.has(bar.type) && bar.reportedVisible && bar.box.height < root.box.height / 2);
	const covers = [...keyboard ? [keyboardCover(keyboard, root)] : [], ...bars.map((bar) => barCover(bar, root, all))];
	const exposures = new Map();
	const place = (element, clip, outer) => {
		const blocked = modal !== void 0 && !isWithin(element, modal) && !(keyboard && isWithin(element, keyboard));
		const exposure = outer ? { ...outer } : expose(element, clip, covers);
		if (blocked) Object.assign(exposure, {
			visible: false,
			hiddenBy: void 0,
			unconfirmed: false
		});
		exposures.set(element, exposure);
		const isOutOfView = areaOf(element.box) > 0 && areaOf(intersect(element.box, clip)) === 0;
		const passed = outer ?? (isOutOfView || element.type === "Cell" && exposure.hiddenBy ? exposure : void 0);
		const inner = isScroller(element) && areaOf(element.box) > 0 ? intersect(clip, element.box) : clip;
		if (element.children.map((child) => place(child, inner, passed)).includes(true)) Object.assign(exposure, {
			visible: true,
			hiddenBy: void 0,
			scroller: void 0
		});
		return exposure.visible;
	};
	place(root, root.box);
	for (const [element, exposure] of exposures) {
		if (!exposure.hiddenBy) continue;
		const ancestors = ancestorsOf(element);
		const shows = (above) => (above && exposures.get(above)?.visible) ?? false;
		exposure.scroller = ancestors.find((above) => isScroller(above) && shows(above));
		const isBehind = ancestors.some((above) => isScroller(above) && !shows(above) && !exposures.get(above)?.hiddenBy);
		const isUnderKeyboard = exposure.hiddenBy === "the keyboard" && (element.reportedVisible || shows(element.parent));
		if (isBehind || !(exposure.scroller || isUnderKeyboard)) exposure.hiddenBy = void 0;
	}
	confirmHidden(root, all, exposures);
	return {
		exposures,
		modal,
		keyboard
	};
}
function confirmHidden(root, all, exposures) {
	const shows = (element) => exposures.get(element)?.visible === true;
	const labelled = all.filter((element) => element.parent && element.reportedVisible && shows(element) && element.label);
	const solid = new Set(labelled.flatMap((element) => [element, ...ancestorsOf(element)]));
	const half = areaOf(root.box) / 2;
	for (const [at, element] of all.entries()) {
		const exposure = exposures.get(element);
		if (!exposure?.unconfirmed) continue;
		const centre = centreOf(exposure.box);
		const isOver = (other) => solid.has(other) && holds(other.box, centre) && !isWithin(other, element);
		const isBehind = [element, ...ancestorsOf(element)].some((outer) => !shows(outer) && areaOf(outer.box) > half);
		exposure.unconfirmed = !exposure.visible && !isBehind && !all.slice(at + 1).some(isOver);
	}
}
function freeArea(scroller, { exposures }) {
	const root = ancestorsOf(scroller).at(-1) ?? scroller;
	return [...exposures].filter(([bar, { visible }]) => visible && BARS.has(bar.type) && bar.box.height < root.box.height / 2).reduce((area, [bar]) => subtract(area, reachOf(bar, root)), exposures.get(scroller)?.box ?? scroller.box);
}
function expose(element, clip, covers) {
	const whole = element.box;
	if (areaOf(whole) === 0) return {
		visible: false,
		box: whole
	};
	const isEnough = ({ width, height }) => width >= Math.min(whole.width / 2, ENOUGH) && height >= Math.min(whole.height / 2, ENOUGH);
	let box = intersect(whole, clip);
	if (!isEnough(box)) return {
		visible: false,
		box: whole,
		hiddenBy: "the edge of the view"
	};
	for (const cover of covers) {
		const rest = subtract(box, cover.box);
		if (rest === box || !cover.covers(element)) continue;
		if (!isEnough(rest)) return {
			visible: false,
			box: whole,
			hiddenBy: cover.name
		};
		box = rest;
	}
	return {
		visible: element.reportedVisible,
		box,
		unconfirmed: !element.reportedVisible
	};
}
function keyboardCover(keyboard, root) {
	const wrapper = ancestorsOf(keyboard).findLast(({ box }) => box.y > root.box.height / 4) ?? keyboard;
	const top = Math.min(wrapper.box.y, keyboard.box.y);
	return {
		name: "the keyboard",
		box: {
			...keyboard.box,
			y: top,
			height: bottomOf(root.box) - top
		},
		covers: (element) => !isWithin(element, wrapper) && !isWithin(keyboard, element)
	};
}
function barCover(bar, root, all) {
	const screen = ancestorsOf(bar).find(({ box }) => box.height > 2 * bar.box.height) ?? root;
	const earlier = new Set(all.slice(0, all.indexOf(bar)));
	const isOver = (element) => {
		const ancestors = ancestorsOf(element);
		if (ancestors.some(({ type }) => BARS.has(type) || type === "Alert" || type === "Sheet")) return false;
		return ancestors.some(isScroller) || earlier.has(element) && bar.type !== "NavigationBar";
	};
	return {
		name: "a bar",
		box: reachOf(bar, root),
		covers: (element) => !BARS.has(element.type) && isWithin(element, screen) && !isWithin(bar, element) && isOver(element)
	};
}
function reachOf({ box }, root) {
	const top = box.y <= SAFE_AREA ? 0 : box.y;
	const bottom = bottomOf(root.box) - bottomOf(box) <= SAFE_AREA ? bottomOf(root.box) : bottomOf(box);
	return {
		...box,
		y: top,
		height: bottom - top
	};
}
// src/targets/ios/screen/roles.ts
const ROLES = {
	Button: "button",
	Key: "button",
	Icon: "button",
	Link: "link",
	StaticText: "text",
	Image: "img",
	TextField: "textbox",
	SecureTextField: "textbox",
	TextView: "textbox",
	SearchField: "searchbox",
	Switch: "switch",
	Toggle: "switch",
	CheckBox: "checkbox",
	RadioButton: "radio",
	Slider: "slider",
	PickerWheel: "combobox",
	Picker: "group",
	DatePicker: "group",
	Stepper: "group",
	Keyboard: "group",
	Cell: "listitem",
	Table: "list",
	CollectionView: "list",
	NavigationBar: "navigation",
	TabBar: "tablist",
	SegmentedControl: "tablist",
	Tab: "tab",
	Toolbar: "toolbar",
	Menu: "menu",
	MenuItem: "menuitem",
	Alert: "alertdialog",
	Sheet: "dialog",
	Popover: "dialog",
	ActivityIndicator: "progressbar",
	ProgressIndicator: "progressbar"
};
const SCROLL_BAR_THICKNESS = 30;
function roleOf(element) {
	const { type, traits, parent } = element;
	if (type === "Button" && ancestorsOf(element).some((above) => ROLES[above.type] === "tablist")) return "tab";
	if (type === "TextView" && (parent?.type === "Link" || traits.includes("StaticText"))) return "text";
	if (ROLES[type] === "switch" && parent?.type === type) return "generic";
	if (type !== "StaticText" && type !== "Other") return ROLES[type] ?? "generic";
	if (!ownLabel(element)) return "generic";
	if (traits.includes("Button")) return "button";
	return parent?.type === "NavigationBar" && element.children.length === 0 || traits.includes("Header") ? "heading" : ROLES[type] ?? "generic";
}
function isField({ type }) {
	return ROLES[type] === "textbox" || ROLES[type] === "searchbox";
}
function isSystemChrome({ type, name, value, enabled, box, parent }) {
	if (type === "StatusBar") return true;
	if (type === "Button") return !enabled && /^chevron\b/.test(name ?? "");
	const isThin = box.width === SCROLL_BAR_THICKNESS || box.height === SCROLL_BAR_THICKNESS;
	return type === "Other" && parent !== void 0 && isScroller(parent) && isThin && /^\d+\s?%$/.test(value ?? "");
}
function ownLabel(element) {
	const { type, label, value, name } = element;
	if (type === "StaticText") return label ?? value ?? name;
	if (type === "Application" || !label) return void 0;
	if (ROLES[type] !== void 0) return label;
	const inner = element.children.flatMap(flatten).find((part) => part.label);
	if (!inner?.label || !label.includes(inner.label)) return label;
	return element.accessible && !inner.accessible && inner.type !== "Other" && !ROLES[inner.type]?.endsWith("box") ? label : void 0;
}
function contentOf(field) {
	const { type, label, value = "", placeholder } = field;
	if (placeholder) return {
		text: value === placeholder ? "" : value,
		placeholder
	};
	if (type === "SecureTextField" ? !/^[•●*]/.test(value) : type === "SearchField" && value === label) return {
		text: "",
		placeholder: value || void 0
	};
	return {
		text: value,
		placeholder: type !== "SecureTextField" && type !== "TextView" && !label && !ancestorsOf(field).at(-1)?.bundleId && value || void 0
	};
}
// src/targets/ios/screen/controls.ts
const SWITCH_WIDTH = 51;
const CONTROLS = new Set([
	"button",
	"link",
	"switch",
	"checkbox",
	"slider"
]);
const NOT_BACK = /^(edit|add|cancel|close|done|menu|settings|select|profile|filter|sidebar|toggle ?sidebar)$/i;
function touchPointOf(screen, element) {
	const { box } = screen.exposureOf(element);
	const inner = flatten(element).filter((part) => part !== element && screen.exposureOf(part).visible);
	if (roleOf(element) === "switch" && box.width > 102) return centreOf(inner.find(({ type }) => type === element.type)?.box ?? {
		...box,
		x: rightOf(box) - SWITCH_WIDTH - 16,
		width: SWITCH_WIDTH
	});
	const free = inner.filter((part) => CONTROLS.has(roleOf(part)) && !isSystemChrome(part) && part.label !== element.label).reduce((area, rival) => holds(rival.box, centreOf(area)) ? subtract(area, rival.box) : area, box);
	return centreOf(Math.min(free.width, free.height) >= 10 ? free : box);
}
function swipeAreaOf(screen, element) {
	const row = element.type === "StaticText" ? ancestorsOf(element).find(({ type }) => type === "Cell") : void 0;
	return screen.exposureOf(row ?? element).box;
}
function findBackButton(screen) {
	const buttons = screen.visible.filter((element) => element.type === "Button" && ancestorsOf(element).some(({ type }) => type === "NavigationBar"));
	return buttons.findLast(({ name, label }) => name === "BackButton" || label === "Back") ?? buttons.findLast(({ box, label }) => box.x <= 0 || box.x <= 8 && label !== void 0 && !NOT_BACK.test(label));
}
function findKeyboardDoneButton(screen) {
	const top = screen.layout.keyboard?.box.y ?? NaN;
	return screen.visible.find((element) => element.label === "Done" && ancestorsOf(element).some(({ type, box }) => type === "Toolbar" && Math.abs(bottomOf(box) - top) < 64));
}
// src/targets/ios/screen/nodes.ts
const CAPTIONED = new Set([
	"button",
	"link",
	"tab",
	"menuitem",
	"listitem",
	"heading",
	"switch",
	"generic"
]);
const TICKS = new Set([
	"switch",
	"checkbox",
	"radio"
]);
function toNode(element, settings) {
	const { exposures, modal, keyboard } = settings.layout;
	const { visible, box, hiddenBy, unconfirmed } = exposures.get(element) ?? {
		visible: false,
		box: element.box
	};
	const role = roleOf(element);
	const isKey = keyboard !== void 0 && element !== keyboard && isWithin(element, keyboard);
	const isReachable = isKey ? visible && role === "button" : hiddenBy !== void 0;
	const node = {
		ref: element.ref,
		role,
		name: element === keyboard ? "keyboard" : ownLabel(element),
		tag: element.type,
		box,
		visible: visible && !isKey,
		id: identifierOf(element),
		...isReachable && { reachable: true },
		...unconfirmed && !isKey && { unconfirmed },
		...element === modal && { modal: true },
		...element === keyboard && { raised: true },
		...!element.enabled && { disabled: true },
		...element === settings.focused && { focused: true },
		...element === settings.backButton && { title: "Back" },
		...stateOf(element, role),
		children: element.children.filter((child) => !isSystemChrome(child)).map((child) => toNode(child, settings))
	};
	if (role === "text" && node.children.length > 0) node.role = "generic";
	const isLeaf = !element.children.flatMap(flatten).some(ownLabel);
	if (role === "listitem" || role === "generic" && node.name && (isLeaf || element.accessible)) node.clickable = true;
	const captions = isKey ? [] : captionsOf(element, node, settings);
	node.children.unshift(...captions.map((name, index) => textNode(node, name, index)));
	return node;
}
function textNode({ ref, box, visible, reachable, unconfirmed }, name, index = 0) {
	const doubts = {
		...reachable && { reachable },
		...unconfirmed && { unconfirmed }
	};
	return {
		ref: `${ref}#${index}`,
		role: "text",
		name,
		box,
		visible,
		...doubts,
		children: []
	};
}
function identifierOf({ name, label, type }) {
	return type === "Application" || type === "StaticText" && label === void 0 || name === label ? void 0 : name;
}
function stateOf(element, role) {
	const { value, traits, type, parent } = element;
	const isOn = value === "1" || value === "true";
	if (TICKS.has(role)) return { checked: isOn };
	if (isField(element) && role !== "text") {
		const { text, placeholder } = contentOf(element);
		return {
			...type !== "SecureTextField" ? { value: text } : {
				type: "password",
				filled: text !== ""
			},
			placeholder,
			editable: element.enabled
		};
	}
	if (role === "slider") return {
		value,
		editable: element.enabled
	};
	if (role === "combobox") return {
		value: wheelValue(value),
		label: parent?.label,
		id: element.name ?? parent?.name
	};
	if (role === "text") return element.label && value && value !== element.label ? { shown: value } : {};
	const isPressable = role === "button" || role === "tab";
	const isTicked = role === "listitem" && element.children.some(({ name }) => name === "checkmark");
	const selected = traits.includes("Selected") || isTicked || isPressable && isOn;
	return {
		...(selected || role === "tab") && { selected },
		...value && !(isPressable && isOn) && { value }
	};
}
function wheelValue(value = "") {
	return value.replace(/, \d+ of \d+$/, "");
}
function captionsOf(element, node, { layout }) {
	const inner = element.children.filter((child) => !isSystemChrome(child)).flatMap(flatten);
	const own = ownLabel(element);
	if (element.type === "StaticText" && node.role === "generic") return own && !inner.some(ownLabel) ? [own] : [];
	if (element.type === "TextView" && node.role === "textbox") return node.value && !layout.keyboard ? [node.value] : [];
	if (!CAPTIONED.has(node.role) || inner.some((part) => part.type !== "Image" && ownLabel(part))) return [];
	if (node.role === "switch" && element.parent?.children.some((part) => part !== element && part.label === own)) return [];
	return [own, node.role === "listitem" || node.role === "button" ? node.value : void 0].flatMap((text) => text ?? []);
}
// src/targets/ios/screen/screen.ts
const SYSTEM_ALERT = "alert";
var Screen = class {
	root;
	layout;
	elements;
	#byRef;
	constructor(xml) {
		this.root = parseSource(xml);
		this.layout = layOut(this.root);
		this.elements = flatten(this.root);
		this.#byRef = new Map(this.elements.map((element) => [element.ref, element]));
	}
	get visible() {
		return this.elements.filter((element) => this.exposureOf(element).visible);
	}
	get fields() {
		return this.visible.filter(isField);
	}
	get isBlank() {
		const isApps = (element) => !ancestorsOf(element).some(({ type }) => type === "StatusBar");
		return !this.visible.some((element) => (ownLabel(element) || roleOf(element) !== "generic") && isApps(element));
	}
	get mainScroller() {
		const area = (element) => areaOf(this.exposureOf(element).box);
		return this.visible.filter(isScroller).sort((a, b) => area(b) - area(a))[0];
	}
	get heading() {
		const title = this.visible.findLast((part) => part.parent?.type === "NavigationBar" && roleOf(part) === "heading");
		return title && ownLabel(title);
	}
	get arrangement() {
		return this.elements.map(({ type, box }) => [
			type,
			box.x,
			box.y,
			box.width,
			box.height
		].join()).join(";");
	}
	get appearance() {
		return this.arrangement + JSON.stringify(this.elements.map(({ label, value }) => [label, value]));
	}
	elementOf(node) {
		return this.#byRef.get(node.ref.replace(/#.*/, ""));
	}
	exposureOf(element) {
		return this.layout.exposures.get(element) ?? {
			visible: false,
			box: element.box
		};
	}
	toTree(extra = {}) {
		const { selectors = [], focused, systemAlert } = extra;
		const root = require_build.buildScene(toNode(this.root, {
			layout: this.layout,
			focused,
			backButton: findBackButton(this)
		}));
		const bar = this.visible.findLast(({ type }) => type === "NavigationBar");
		const selected = Object.fromEntries(selectors.map((selector) => [require_tree.selectorKey(selector), this.#select(selector)]));
		return {
			root: systemAlert ? {
				...root,
				children: [alertNode(systemAlert, root)]
			} : root,
			viewport: this.root.box,
			title: this.heading ?? bar?.name,
			...selectors.length > 0 && { selected }
		};
	}
	#select({ kind, value }) {
		const identifier = kind === "css" ? /^#([\w-]+)$/.exec(value)?.[1] : kind === "xpath" ? void 0 : value;
		if (identifier) return this.elements.filter(({ name }) => name === identifier).map(({ ref }) => ref);
		throw new require_shared_flags.HaikuError("spec", `An iOS app has no ${kind === "css" ? "CSS" : "XPath"} selectors: ${value}`, { hint: "Use the label, or the accessibility identifier: the element with id \"save\"." });
	}
};
function alertNode({ text, buttons }, root) {
	const lines = text.split("\n").filter(Boolean);
	const rowHeight = 44;
	const height = rowHeight * (lines.length + buttons.length);
	const box = {
		x: root.box.width / 6,
		y: (root.box.height - height) / 2,
		width: root.box.width * 2 / 3,
		height
	};
	const children = [...lines, ...buttons].map((name, row) => {
		const place = {
			...box,
			y: box.y + row * rowHeight,
			height: rowHeight
		};
		const node = {
			ref: `${SYSTEM_ALERT}.${row}`,
			role: "text",
			name,
			box: place,
			visible: true,
			children: []
		};
		return row < lines.length ? node : {
			...node,
			role: "button",
			children: [textNode(node, name)]
		};
	});
	return {
		ref: SYSTEM_ALERT,
		role: "alertdialog",
		name: lines[0],
		box,
		visible: true,
		modal: true,
		children
	};
}
// src/targets/ios/wda-client.ts
var WdaError = class extends require_shared_flags.HaikuError {
	kind;
	constructor(kind, message) {
		super("app", message);
		this.kind = kind;
	}
	get isFatal() {
		return [
			"crashed",
			"invalid session id",
			"session not created"
		].includes(this.kind);
	}
};
function isWdaError(error, ...kinds) {
	return error instanceof WdaError && kinds.includes(error.kind);
}
function ignoreWdaErrors(...kinds) {
	return (error) => {
		if (!isWdaError(error, ...kinds)) throw error;
	};
}
function elementIdOf(reference) {
	const ids = reference ?? {};
	return ids["element-6066-11e4-a52e-4f735466cecf"] ?? ids.ELEMENT;
}
const COMMAND_LIMIT_MS = 2 * require_wda_cache.MINUTE_MS;
const BRIEF_LIMIT_MS = 2e3;
var WdaClient = class {
	base;
	host;
	#sessionId = "";
	constructor(base, host) {
		this.base = base;
		this.host = host;
	}
	async openSession(bundleId) {
		const capabilities = { alwaysMatch: {
			bundleId,
			forceAppLaunch: true,
			shouldTerminateApp: true
		} };
		const { sessionId } = await this.call("POST /session", { capabilities }) ?? {};
		if (typeof sessionId !== "string") throw this.#notWda("it gave no session id");
		this.#sessionId = sessionId;
	}
	call(route, body, uuid) {
		return this.#send(route, body, {
			uuid,
			limitMs: COMMAND_LIMIT_MS,
			signal: this.host.signal
		});
	}
	ask(route, body, ...ignored) {
		return this.call(route, body).catch(ignoreWdaErrors("unknown command", ...ignored));
	}
	isReady() {
		return this.#send("GET /status", void 0, {
			limitMs: 5 * BRIEF_LIMIT_MS,
			signal: this.host.signal
		}).then((status) => status?.ready !== false, () => false);
	}
	async cleanUp(route) {
		await this.#send(route, void 0, { limitMs: BRIEF_LIMIT_MS }).catch(() => {});
	}
	async #send(route, body, call) {
		const started = Date.now();
		const { status, body: text } = await this.#exchange(route, body, call).catch((cause) => {
			if (call.signal?.aborted) throw require_wda_cache.interrupted();
			throw new require_shared_flags.HaikuError("app", `WebDriverAgent at ${this.base.origin} does not answer: ${require_shared_flags.messageOf(cause)}`, {
				cause,
				hint: "It may have crashed, or the simulator may have shut down."
			});
		});
		if (route !== "GET S/screenshot") this.host.trace?.write("wda", {
			route,
			status,
			ms: Date.now() - started
		});
		const reply = parseReply(text);
		if (!reply) {
			if (status === 404) throw new WdaError("unknown command", `WebDriverAgent has no route ${route}.`);
			throw this.#notWda(`${route} gave status ${status} and no JSON`);
		}
		const { error, message } = reply.value ?? {};
		if (status === 200 && typeof error !== "string") return route === "POST /session" ? {
			sessionId: reply.sessionId,
			...reply.value
		} : reply.value;
		const said = String(message ?? error ?? `status ${status}`).slice(0, 500);
		if (/possibly crashed/.test(said)) throw new WdaError("crashed", `The app is not running. ${said}`);
		throw new WdaError(String(error), `WebDriverAgent refused ${route.replace(" S/", " /")}: ${said}`);
	}
	#exchange(route, body, call) {
		const [method, pattern = ""] = route.split(" ");
		const path = pattern.replace(/^S/, `/session/${encodeURIComponent(this.#sessionId)}`).replace(":uuid", encodeURIComponent(call.uuid ?? ""));
		const url = new URL(this.base.pathname.replace(/\/+$/, "") + path, this.base);
		if (route === "GET S/source") url.search = "format=xml";
		const payload = method === "POST" ? JSON.stringify(body ?? {}) : void 0;
		const options = {
			method,
			headers: payload === void 0 ? {} : { "content-type": "application/json; charset=utf-8" },
			signal: call.signal,
			timeout: call.limitMs
		};
		return require_http.exchange(url, options, payload, `no reply in ${call.limitMs / 1e3} s`);
	}
	#notWda(reason) {
		return new require_shared_flags.HaikuError("app", `What answers at ${this.base.origin} is not WebDriverAgent: ${reason}.`);
	}
};
function parseReply(text) {
	const reply = require_shared_run.parseJson(text);
	return reply && typeof reply === "object" && "value" in reply ? reply : void 0;
}
// src/targets/ios/watcher.ts
const NOT_RUNNING = 1;
const SPRINGBOARD = "com.apple.springboard";
const PAUSE_MS = 80;
const FRESH_MS = 150;
const ENDLESS_ANIMATION_MS = 3e3;
var Watcher = class {
	client;
	bundleId;
	leftApp = false;
	#readings = [];
	#readAt = 0;
	#isUnseen = false;
	constructor(client, bundleId) {
		this.client = client;
		this.bundleId = bundleId;
	}
	forget() {
		this.#readings = [];
	}
	async look() {
		const [latest] = this.#readings;
		const screen = latest && this.#isUnseen && Date.now() - this.#readAt < FRESH_MS ? latest : await this.#read();
		this.#isUnseen = false;
		return screen;
	}
	async settle(maxMs) {
		const started = Date.now();
		for (;;) {
			const screen = await this.#readAfterPause();
			const elapsed = Date.now() - started;
			if ((screen.arrangement === this.#readings[1]?.arrangement || elapsed >= ENDLESS_ANIMATION_MS) && !screen.isBlank || elapsed >= maxMs) return screen;
		}
	}
	async isSteady(element) {
		const isIn = (screen) => {
			const other = screen?.elementOf(element);
			return other?.type === element.type && other.name === element.name && isSameBox(other.box, element.box);
		};
		if (!isIn(this.#readings[1])) await this.#readAfterPause();
		const [latest] = this.#readings;
		const current = latest?.elementOf(element);
		return isIn(latest) && current !== void 0 && latest?.exposureOf(current).visible === true;
	}
	async alert() {
		const text = await this.client.ask("GET S/alert/text", void 0, "no such alert");
		if (typeof text !== "string") return void 0;
		const buttons = await this.client.ask("GET S/wda/alert/buttons", void 0, "no such alert");
		return {
			text,
			buttons: Array.isArray(buttons) ? buttons.map(String) : []
		};
	}
	async focusedField(screen) {
		if (screen.fields.length === 0) return void 0;
		const id = elementIdOf(await this.client.ask("GET S/element/active", void 0, "no such element"));
		const box = id && await this.boxOf(id);
		return box ? screen.fields.findLast((field) => isSameBox(field.box, box)) : void 0;
	}
	async boxOf(elementId) {
		return this.client.call("GET S/element/:uuid/rect", void 0, elementId).catch(ignoreWdaErrors("stale element reference"));
	}
	async #readAfterPause() {
		if (this.#readings.length > 0) await (0, node_timers_promises.setTimeout)(Math.max(0, this.#readAt + PAUSE_MS - Date.now()));
		return this.#read();
	}
	async #read() {
		const screen = new Screen(await this.#source());
		await this.#refuseDeadApp(screen);
		this.#readings = [screen, ...this.#readings.slice(0, 1)];
		this.#readAt = Date.now();
		this.#isUnseen = true;
		return screen;
	}
	async #source() {
		try {
			return await this.client.call("GET S/source");
		} catch (error) {
			if (!isWdaError(error, "stale element reference", "unknown error")) throw error;
			await (0, node_timers_promises.setTimeout)(PAUSE_MS);
			return this.client.call("GET S/source");
		}
	}
	async #refuseDeadApp({ root, layout }) {
		const state = await this.client.ask("POST S/wda/apps/state", { bundleId: this.bundleId });
		const isHome = root.bundleId === SPRINGBOARD || root.name === "SpringBoard";
		if (!(typeof state === "number" ? state <= NOT_RUNNING : isHome && !layout.modal && !this.leftApp) || this.bundleId === SPRINGBOARD) return;
		throw new require_shared_flags.HaikuError("app", `${this.bundleId} is no longer running. It may have crashed.`);
	}
};
// src/targets/ios/app-session.ts
const SETTINGS = {
	waitForIdleTimeout: 1,
	animationCoolOffTimeout: .5,
	snapshotMaxDepth: 62,
	respectSystemAlerts: true
};
const LAUNCH_MS = 15e3;
var AppSession = class AppSession {
	device;
	bundleId;
	host;
	client;
	watcher;
	constructor(device, bundleId, host) {
		this.device = device;
		this.bundleId = bundleId;
		this.host = host;
		this.client = device.client;
		this.watcher = new Watcher(device.client, bundleId);
	}
	static async launch(device, bundleId, host) {
		await device.client.openSession(bundleId).catch((error) => {
			if (!isWdaError(error, "session not created", "unknown error")) throw error;
			throw new require_shared_flags.HaikuError("app", `${bundleId} could not be launched. ${error.message}`, { hint: "Check the bundle id, and that the app is installed. Given the path of an .app, Haiku installs it." });
		});
		const session = new AppSession(device, bundleId, host);
		try {
			await device.client.ask("POST S/appium/settings", { settings: SETTINGS });
			await session.#awaitFirstScreen();
		} catch (error) {
			await session.close();
			throw error;
		}
		return session;
	}
	async relaunch() {
		await this.client.call("POST S/wda/apps/terminate", { bundleId: this.bundleId });
		await this.activate();
	}
	async activate() {
		this.watcher.forget();
		await this.client.call("POST S/wda/apps/launch", { bundleId: this.bundleId });
		this.watcher.leftApp = false;
		await this.#awaitFirstScreen();
	}
	async goHome() {
		this.watcher.forget();
		this.watcher.leftApp = true;
		await this.client.call("POST /wda/homescreen");
	}
	async open(url) {
		if (!/^[a-z][a-z\d+.-]*:/i.test(url)) throw new require_shared_flags.HaikuError("spec", `On iOS an address needs its scheme, and "${url}" has none.`, { hint: "Write the whole deep link, such as shop://orders/12." });
		this.watcher.forget();
		try {
			await this.client.call("POST S/url", { url });
		} catch (error) {
			if (!isWdaError(error, "unknown command", "unknown error", "invalid argument")) throw error;
			const udid = this.device.simulator?.udid;
			const tried = udid ? await require_wda_cache.runTool([
				"xcrun",
				"simctl",
				"openurl",
				udid,
				url
			], this.host) : void 0;
			if (!tried?.ok) throw new require_failure.StepFailure({
				message: `No app opened ${url}.`,
				hint: tried?.output ?? error.message
			});
		}
	}
	async deviceName() {
		const { name } = await this.client.ask("GET S/wda/device/info", void 0, "unknown error") ?? {};
		return typeof name === "string" ? name : void 0;
	}
	close() {
		return this.client.cleanUp("DELETE S");
	}
	async #awaitFirstScreen() {
		if (!(await this.watcher.settle(LAUNCH_MS)).isBlank || await this.watcher.alert()) return;
		throw new require_shared_flags.HaikuError("app", `${this.bundleId} showed nothing in ${LAUNCH_MS / 1e3} s.`, { hint: "Haiku sees an app through its accessibility elements, and this screen has none." });
	}
};
// src/targets/ios/wda-process.ts
const START_LIMIT_MS = 8 * require_wda_cache.MINUTE_MS;
async function startWda(testRun, simulator, host) {
	host.log("Starting WebDriverAgent.");
	const [port = 0, streamPort = 0] = await findFreePorts(2);
	const settings = {
		USE_PORT: String(port),
		MJPEG_SERVER_PORT: String(streamPort),
		USE_IP: "127.0.0.1"
	};
	const file = await writeTestRun(testRun, settings);
	const forwarded = Object.fromEntries(Object.entries(settings).map(([name, value]) => [`TEST_RUNNER_${name}`, value]));
	const args = [
		"test-without-building",
		"-xctestrun",
		file,
		"-destination",
		`id=${simulator.udid}`
	];
	const child = (0, node_child_process.spawn)("xcodebuild", args, {
		env: {
			...host.env,
			...settings,
			...forwarded
		},
		stdio: [
			"ignore",
			"pipe",
			"pipe"
		],
		detached: true
	});
	const kill = require_process_tree.superviseTree(child.pid);
	let log = "";
	let ending;
	for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => {
		log = (log + chunk.toString()).slice(-2e4);
	});
	child.on("error", (error) => ending = error.message);
	child.on("close", (code, signal) => ending = `xcodebuild ended with ${code ?? signal}`);
	const client = new WdaClient(new URL(`http://127.0.0.1:${port}`), host);
	const stop = async () => {
		if (!ending) await client.cleanUp("GET /wda/shutdown");
		await kill();
		await (0, node_fs_promises.rm)(file, { force: true });
	};
	const deadline = Date.now() + START_LIMIT_MS;
	while (!await client.isReady()) {
		const reason = ending ?? (Date.now() > deadline && `it gave no answer in ${START_LIMIT_MS / 6e4} minutes`);
		if (reason || host.signal?.aborted) {
			await stop();
			const message = `WebDriverAgent did not start: ${reason}. To build it again, delete ${(0, node_path.dirname)(testRun)}.`;
			throw host.signal?.aborted ? require_wda_cache.interrupted() : require_wda_cache.toolFailure(message, log);
		}
		await (0, node_timers_promises.setTimeout)(200);
	}
	return {
		client,
		streamPort,
		stop
	};
}
async function writeTestRun(original, settings) {
	let plist = await (0, node_fs_promises.readFile)(original, "latin1");
	for (const [name, value] of Object.entries(settings)) plist = plist.replace(new RegExp(`<key>${name}</key>\\s*(<string/>|<string>[^<]*</string>)`, "g"), "").replace(/<key>EnvironmentVariables<\/key>\s*<dict>/g, `$&<key>${name}</key><string>${value}</string>`);
	const copy = (0, node_path.join)((0, node_path.dirname)(original), `.port-${settings.USE_PORT}.xctestrun`);
	await (0, node_fs_promises.writeFile)(copy, plist, "latin1");
	return copy;
}
async function findFreePorts(count) {
	const servers = Array.from({ length: count }, () => (0, node_net.createServer)());
	await Promise.all(servers.map((server) => new Promise((done) => server.listen(0, "127.0.0.1", done))));
	const ports = servers.map((server) => server.address().port);
	await Promise.all(servers.map((server) => new Promise((done) => server.close(done))));
	return ports;
}
// src/targets/ios/device.ts
const ATTACH_LIMIT_MS = 5e3;
var Devices = class {
	host;
	#simulators = new Map();
	#installed = new Set();
	#current;
	constructor(host) {
		this.host = host;
	}
	async open(wanted, app) {
		const url = this.host.env.HAIKU_WDA_URL?.trim();
		const simulator = url && !app.path ? void 0 : await this.#boot(wanted);
		if (simulator && app.path) await this.#install(simulator, app.path);
		const running = await this.#current?.device.catch(() => void 0);
		if (running?.simulator && !await running.client.isReady()) {
			this.host.log("WebDriverAgent has stopped answering.");
			await this.close();
		}
		if (!this.#current || !url && this.#current.udid !== simulator?.udid) {
			await this.close();
			const device = simulator && !url ? start(simulator, this.host) : attach(url ?? "", this.host);
			this.#current = {
				udid: simulator?.udid,
				device
			};
		}
		return this.#current.device;
	}
	async close() {
		const device = await this.#current?.device.catch(() => void 0);
		this.#current = void 0;
		await device?.stop();
	}
	#boot(wanted) {
		const booting = this.#simulators.get(wanted) ?? require_wda_build.findSimulator(wanted, this.host).then(async (simulator) => {
			await require_wda_build.bootSimulator(simulator, this.host);
			return simulator;
		});
		this.#simulators.set(wanted, booting);
		return booting;
	}
	async #install({ udid }, path) {
		if (this.#installed.has(udid + path)) return;
		const { ok, output } = await require_wda_cache.runTool([
			"xcrun",
			"simctl",
			"install",
			udid,
			path
		], this.host, 5 * require_wda_cache.MINUTE_MS);
		if (!ok) throw require_wda_cache.toolFailure(`${require_shared_project.displayPath(path)} could not be installed.`, output);
		this.#installed.add(udid + path);
	}
};
async function start(simulator, host) {
	return {
		...await startWda(await require_wda_build.ensureWdaBuild(simulator, host), simulator, host),
		simulator
	};
}
async function attach(address, host) {
	if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) throw new require_shared_flags.HaikuError("usage", "HAIKU_WDA_URL must be an address such as http://127.0.0.1:8100.");
	const url = new URL(address);
	const client = new WdaClient(url, host);
	const deadline = Date.now() + ATTACH_LIMIT_MS;
	while (!await client.isReady()) {
		if (Date.now() > deadline || host.signal?.aborted) throw new require_shared_flags.HaikuError("app", `No WebDriverAgent answers at ${url.origin}, which HAIKU_WDA_URL names.`, { hint: "Start it, or unset HAIKU_WDA_URL and Haiku starts its own." });
		await (0, node_timers_promises.setTimeout)(200);
	}
	return {
		client,
		stop: async () => {}
	};
}
// src/targets/ios/alert-buttons.ts
function chooseAlertButton(buttons, action) {
	if (buttons.length === 1) return buttons[0];
	const declining = buttons.filter((label) => require_dialog_answers.isAnswer(label, "iosDismiss"));
	const others = buttons.filter((label) => !require_dialog_answers.isAnswer(label, "iosDismiss"));
	const agreeing = ["iosAccept", "iosGrant"].flatMap((kind) => others.filter((label) => require_dialog_answers.isAnswer(label, kind)));
	const [first, second] = buttons.length === 2 ? buttons : [];
	if (action === "accept") return others.length === 1 ? others[0] : agreeing[0] ?? (others[1] && second);
	return declining.find((label) => /^cancel$/i.test(label)) ?? declining[0] ?? (agreeing[0] === first ? second : first);
}
// src/targets/ios/gestures.ts
const OPPOSITE = {
	up: "down",
	down: "up",
	left: "right",
	right: "left"
};
const STROKE_SHARE = .6;
const DRAG_MS = 750;
const FLICK_MS = 200;
const HOLD_SECONDS = 1;
const LEAST_STROKE = 24;
async function touch(client, kind, at) {
	if (kind === "longpress") await client.call("POST S/wda/touchAndHold", {
		...at,
		duration: HOLD_SECONDS
	});
	else await client.call(kind === "click" ? "POST S/wda/tap" : "POST S/wda/doubleTap", at);
}
function extentOf(area, direction) {
	return direction === "up" || direction === "down" ? area.height : area.width;
}
async function stroke(client, area, finger, { pace, distance = Number.POSITIVE_INFINITY }) {
	const half = Math.round(Math.max(LEAST_STROKE, Math.min(distance, extentOf(area, finger) * STROKE_SHARE)) / 2);
	const [dx = 0, dy = 0] = {
		up: [0, -half],
		down: [0, half],
		left: [-half, 0],
		right: [half, 0]
	}[finger];
	const { x, y } = centreOf(area);
	await move(client, {
		x: x - dx,
		y: y - dy
	}, {
		x: x + dx,
		y: y + dy
	}, pace === "drag" ? DRAG_MS : FLICK_MS);
}
async function move(client, from, to, durationMs = DRAG_MS) {
	const actions = [
		{
			type: "pointerMove",
			duration: 0,
			...from
		},
		{
			type: "pointerDown",
			button: 0
		},
		{
			type: "pointerMove",
			duration: durationMs,
			...to
		},
		{
			type: "pointerUp",
			button: 0
		}
	];
	try {
		await client.call("POST S/actions", { actions: [{
			type: "pointer",
			id: "finger",
			parameters: { pointerType: "touch" },
			actions
		}] });
	} catch (error) {
		if (!isWdaError(error, "unknown command")) throw error;
		await holdAndDrag(client, from, to, 0);
	}
}
async function holdAndDrag(client, from, to, seconds = HOLD_SECONDS) {
	const body = {
		fromX: from.x,
		fromY: from.y,
		toX: to.x,
		toY: to.y,
		duration: seconds
	};
	await client.call("POST S/wda/dragfromtoforduration", body);
}
// src/targets/ios/inputs.ts
const SLIDER_TOLERANCE = .1;
async function setValue(client, watcher, request) {
	const { element } = request;
	const set = isField(element) ? typeInto : {
		Slider: slide,
		PickerWheel: turnWheel
	}[element.type];
	if (!set) throw new require_failure.StepFailure({
		message: `That is a ${element.type}, which takes no value.`,
		hint: "Tap it instead."
	});
	const id = await findHandle(client, watcher, request);
	if (!id) return { outcome: "stale" };
	try {
		await set(client, id, request);
		return { outcome: "done" };
	} catch (error) {
		if (isWdaError(error, "stale element reference")) return { outcome: "stale" };
		throw error;
	}
}
async function sendKeys(client, text) {
	try {
		await client.call("POST S/wda/keys", { value: [text] });
	} catch (error) {
		if (!isWdaError(error, "invalid element state", "unknown error")) throw error;
		throw new require_failure.StepFailure({
			message: "Nothing took the typing.",
			hint: "Tap a field first, or name it in this step."
		});
	}
}
async function findHandle(client, watcher, { element, screen }) {
	const found = await client.call("POST S/elements", {
		using: "class name",
		value: `XCUIElementType${element.type}`
	});
	const ids = (Array.isArray(found) ? found : []).flatMap((reference) => elementIdOf(reference) ?? []);
	const likeliest = screen.elements.filter(({ type }) => type === element.type).indexOf(element);
	for (const id of new Set([...ids.slice(likeliest, likeliest + 1), ...ids])) {
		const box = await watcher.boxOf(id);
		if (box && isSameBox(box, element.box)) return id;
	}
}
async function typeInto(client, id, { element, value, append }) {
	if (!append && contentOf(element).text !== "") await client.call("POST S/element/:uuid/clear", {}, id);
	if (value === "") return;
	try {
		await client.call("POST S/element/:uuid/value", { text: value }, id);
	} catch (error) {
		if (!isWdaError(error, "invalid element state")) throw error;
		await client.call("POST S/element/:uuid/click", {}, id);
		if (elementIdOf(await client.ask("GET S/element/active", void 0, "no such element")) !== id) throw new require_failure.StepFailure({ message: "The field did not take the keyboard, so nothing was typed." });
		if (!append) await client.call("POST S/element/:uuid/clear", {}, id);
		await sendKeys(client, value);
	}
}
async function slide(client, id, { value }) {
	const position = positionOf(value);
	if (position === void 0) throw new require_failure.StepFailure({
		message: `A slider is set to a share of its track, and "${value}" is not one.`,
		hint: "Write a percentage, such as \"70%\"."
	});
	await client.call("POST S/element/:uuid/value", { text: String(position) }, id);
	const shown = await textOf(client, id);
	const reached = shown?.endsWith("%") ? positionOf(shown) : void 0;
	if (reached !== void 0 && Math.abs(reached - position) > SLIDER_TOLERANCE) throw new require_failure.StepFailure({ message: `The slider stopped at ${shown}, not at ${value}.` });
}
function positionOf(text) {
	const [, digits = "", percent] = /^(\d*[.,]?\d+)\s*(%|percent)?$/.exec(text.trim()) ?? [];
	const position = Number.parseFloat(digits.replace(",", ".")) / (percent ? 100 : 1);
	return position <= 1 ? position : void 0;
}
async function turnWheel(client, id, { value }) {
	const failure = `The picker could not be set to "${value}"`;
	await client.call("POST S/element/:uuid/value", { text: value }, id).catch((error) => {
		if (!isWdaError(error, "invalid argument", "invalid element state", "unknown error")) throw error;
		throw new require_failure.StepFailure({
			message: `${failure}.`,
			hint: error.message
		});
	});
	const shown = await textOf(client, id);
	if (shown === void 0 || `${require_words.normalise(wheelValue(shown))} `.startsWith(`${require_words.normalise(value)} `)) return;
	throw new require_failure.StepFailure({ message: `${failure}: it shows "${shown}".` });
}
function textOf(client, id) {
	return client.call("GET S/element/:uuid/text", void 0, id).then(String, ignoreWdaErrors("unknown command", "stale element reference"));
}
// src/targets/ios/scrolling.ts
const GLIDE_MS = 3e3;
const MOST_STROKES = 60;
var Scroller = class {
	client;
	watcher;
	constructor(client, watcher) {
		this.client = client;
		this.watcher = watcher;
	}
	async scroll(screen, { direction, amount, within }) {
		const area = areaToDrag(screen, within && screen.elementOf(within));
		const extent = extentOf(area, direction);
		const page = extent * STROKE_SHARE;
		let left = Number.POSITIVE_INFINITY;
		if (amount === "page") left = page;
		else if (amount !== "end") left = "pixels" in amount ? amount.pixels : extent * amount.percent / 100;
		for (let count = 0, before = screen; left > 0; count++, left -= page) {
			if (count === MOST_STROKES) throw new require_failure.StepFailure({ message: `The view was still scrolling after ${count} strokes.` });
			const after = await this.#drag(area, direction, left);
			if (after.appearance === before.appearance) return;
			before = after;
		}
	}
	async reveal(start, target) {
		let screen = start;
		for (let count = 0; count < MOST_STROKES; count++) {
			const element = screen.elementOf(target);
			const { scroller, box } = element?.name === target.name && element ? screen.exposureOf(element) : { box: target.box };
			if (!scroller) break;
			const area = freeArea(scroller, screen.layout);
			const [middle, aim] = [centreOf(area), centreOf(box)];
			const [dx, dy] = [aim.x - middle.x, aim.y - middle.y];
			const isSideways = Math.abs(dx) / area.width > Math.abs(dy) / area.height;
			const [horizontal, vertical] = [dx > 0 ? "right" : "left", dy > 0 ? "down" : "up"];
			const direction = isSideways ? horizontal : vertical;
			const track = isSideways ? {
				...area,
				y: box.y,
				height: box.height
			} : area;
			const after = await this.#drag(track, direction, Math.abs(isSideways ? dx : dy));
			if (after.arrangement === screen.arrangement) break;
			screen = after;
		}
		return screen !== start;
	}
	async #drag(area, view, distance) {
		this.watcher.forget();
		await stroke(this.client, area, OPPOSITE[view], {
			pace: "drag",
			distance
		});
		return this.watcher.settle(GLIDE_MS);
	}
};
function areaToDrag(screen, element) {
	return freeArea((element ? [...flatten(element), ...ancestorsOf(element)] : []).find((candidate) => isScroller(candidate) && screen.exposureOf(candidate).visible) ?? element ?? screen.mainScroller ?? screen.root, screen.layout);
}
// src/targets/ios/driver.ts
const KEYS = {
	Enter: "\n",
	Backspace: "\b",
	Delete: "\b",
	Space: " ",
	Tab: "	"
};
const POLL_MS = 150;
const TRANSITION_MS = 3e3;
var IosDriver = class {
	platform = "ios";
	#app;
	#client;
	#watcher;
	#scroller;
	#screen;
	#mayHaveKeyboard = false;
	constructor(app) {
		this.#app = app;
		this.#client = app.client;
		this.#watcher = app.watcher;
		this.#scroller = new Scroller(app.client, app.watcher);
	}
	get screen() {
		return this.#screen;
	}
	async snapshot(selectors) {
		return (await this.look(selectors)).tree;
	}
	async look(selectors = []) {
		const screen = await this.#watcher.look();
		const systemAlert = screen.layout.modal ? void 0 : await this.#watcher.alert();
		const focused = this.#mayHaveKeyboard || screen.layout.keyboard !== void 0 ? await this.#watcher.focusedField(screen) : void 0;
		this.#screen = screen;
		return {
			screen,
			tree: screen.toTree({
				selectors,
				focused,
				systemAlert
			})
		};
	}
	async changed(maxMs) {
		await (0, node_timers_promises.setTimeout)(Math.max(0, Math.min(maxMs, POLL_MS)));
	}
	async settle(maxMs) {
		await this.#watcher.settle(maxMs);
	}
	async perform(node, action) {
		if (node.ref.startsWith("alert")) return this.#tapInSystemAlert(node, action);
		const screen = this.#screen;
		const element = screen?.elementOf(node);
		if (!screen || !element) return { outcome: "stale" };
		const { visible, hiddenBy } = screen.exposureOf(element);
		if (!visible) {
			if (await this.#scroller.reveal(screen, element)) return { outcome: "moving" };
			return hiddenBy === "the edge of the view" ? { outcome: "unreachable" } : {
				outcome: "covered",
				by: hiddenBy
			};
		}
		if (action.kind === "reveal") return { outcome: "done" };
		if (!element.enabled) return { outcome: "disabled" };
		if (!await this.#watcher.isSteady(element)) return { outcome: "moving" };
		this.#watcher.forget();
		this.#mayHaveKeyboard ||= node.editable === true;
		return this.#act(screen, element, action);
	}
	open(url) {
		return url === "" ? this.#app.activate() : this.#app.open(url);
	}
	async navigate(how) {
		if (how === "forward") throw unsupported("go forward");
		if (how !== "back") return this.#app.relaunch();
		const before = await this.#watcher.settle(TRANSITION_MS);
		const button = findBackButton(before);
		const { y } = centreOf(before.root.box);
		this.#watcher.forget();
		if (button) return touch(this.#client, "click", touchPointOf(before, button));
		await move(this.#client, {
			x: 1,
			y
		}, {
			x: Math.round(before.root.box.width * .8),
			y
		});
		if ((await this.#watcher.settle(TRANSITION_MS)).appearance !== before.appearance) return;
		throw new require_failure.StepFailure({ message: "This screen has no back button, and a swipe from its left edge did nothing." });
	}
	async press(key) {
		if (key === "Home") return this.#app.goHome();
		const text = KEYS[key] ?? ([...key].length === 1 ? key : void 0);
		if (text === void 0) throw unsupported(`press ${key}`);
		await this.type(text);
	}
	async type(text) {
		this.#watcher.forget();
		await sendKeys(this.#client, text);
	}
	async scroll(scroll) {
		await this.#scroller.scroll(scroll.within && this.#screen || await this.#watcher.look(), scroll);
	}
	async swipe(direction, on) {
		const screen = on && this.#screen || await this.#watcher.look();
		this.#watcher.forget();
		const row = on && screen.elementOf(on);
		await stroke(this.#client, row ? swipeAreaOf(screen, row) : areaToDrag(screen), direction, { pace: "flick" });
	}
	async hideKeyboard() {
		this.#watcher.forget();
		try {
			await this.#client.call("POST S/wda/keyboard/dismiss", { keyNames: [
				"Done",
				"done",
				"Hide keyboard"
			] });
		} catch (error) {
			if (!isWdaError(error, "invalid element state", "unknown command")) throw error;
			const screen = await this.#watcher.look();
			const done = findKeyboardDoneButton(screen);
			this.#watcher.forget();
			if (done) await touch(this.#client, "click", touchPointOf(screen, done));
			else if (screen.mainScroller) await stroke(this.#client, areaToDrag(screen), "up", {
				pace: "drag",
				distance: 0
			});
			const after = await this.#watcher.settle(TRANSITION_MS);
			if (!after.layout.keyboard && !await this.#watcher.focusedField(after)) return;
			throw new require_failure.StepFailure({
				message: "The keyboard did not go away.",
				hint: "Do what a person would in this app: \"Press Enter\", or tap something outside the field."
			});
		}
	}
	dialog() {
		return this.#watcher.alert();
	}
	async answerDialog(action, value) {
		const alert = await this.#watcher.alert();
		if (!alert) throw new require_failure.StepFailure({ message: "No alert is open." });
		const name = chooseAlertButton(alert.buttons, action);
		if (!name && alert.buttons.length > 0) {
			const labels = alert.buttons.map((label) => `"${label}"`);
			throw new require_failure.StepFailure({
				message: `It is not clear which button would ${action} the alert: ${labels.join(", ")}.`,
				hint: `Name it: Tap ${labels[0]}.`
			});
		}
		if (value !== void 0) await this.type(value);
		this.#watcher.forget();
		await this.#client.call(`POST S/alert/${action}`, { name });
	}
	health() {
		throw unsupported("check for console errors, failed requests or the like");
	}
	async screenshot() {
		return Buffer.from(String(await this.#client.call("GET S/screenshot")), "base64");
	}
	async #act(screen, element, action) {
		const at = touchPointOf(screen, element);
		switch (action.kind) {
			case "fill": return setValue(this.#client, this.#watcher, {
				element,
				screen,
				...action
			});
			case "choose": return setValue(this.#client, this.#watcher, {
				element,
				screen,
				value: action.labels.join(", ")
			});
			case "click":
			case "dblclick":
			case "longpress":
				await touch(this.#client, action.kind, at);
				break;
			case "focus":
			case "press":
				if (element.ref !== (await this.#watcher.focusedField(screen))?.ref) await touch(this.#client, "click", at);
				if (action.kind === "press") await this.press(action.key);
				break;
			case "drag":
				if (!action.to.visible) return { outcome: "unreachable" };
				await holdAndDrag(this.#client, at, centreOf(action.to.box));
				break;
			default: throw unsupported(action.kind === "rightclick" ? "right-click" : action.kind);
		}
		return { outcome: "done" };
	}
	async #tapInSystemAlert(node, action) {
		if (action.kind === "reveal") return { outcome: "done" };
		const alert = await this.#watcher.alert();
		if (!alert) return { outcome: "stale" };
		if (action.kind !== "click" || !alert.buttons.includes(node.name ?? "")) throw new require_failure.StepFailure({ message: "A system alert is open, and only a tap on one of its buttons can reach it." });
		this.#watcher.forget();
		await this.#client.call("POST S/alert/accept", { name: node.name });
		return { outcome: "done" };
	}
};
function unsupported(what) {
	return new require_shared_flags.HaikuError("spec", `An iOS step cannot ${what}.`);
}
Object.defineProperty(exports, "AppSession", {
	enumerable: true,
	get: function() {
		return AppSession;
	}
});
Object.defineProperty(exports, "Devices", {
	enumerable: true,
	get: function() {
		return Devices;
	}
});
Object.defineProperty(exports, "IosDriver", {
	enumerable: true,
	get: function() {
		return IosDriver;
	}
});
Object.defineProperty(exports, "SYSTEM_ALERT", {
	enumerable: true,
	get: function() {
		return SYSTEM_ALERT;
	}
});
Object.defineProperty(exports, "WdaError", {
	enumerable: true,
	get: function() {
		return WdaError;
	}
});
Object.defineProperty(exports, "bottomOf", {
	enumerable: true,
	get: function() {
		return bottomOf;
	}
});
Object.defineProperty(exports, "flatten", {
	enumerable: true,
	get: function() {
		return flatten;
	}
});
Object.defineProperty(exports, "holds", {
	enumerable: true,
	get: function() {
		return holds;
	}
});
Object.defineProperty(exports, "isScroller", {
	enumerable: true,
	get: function() {
		return isScroller;
	}
});
Object.defineProperty(exports, "move", {
	enumerable: true,
	get: function() {
		return move;
	}
});
Object.defineProperty(exports, "resolveApp", {
	enumerable: true,
	get: function() {
		return resolveApp;
	}
});
Object.defineProperty(exports, "touch", {
	enumerable: true,
	get: function() {
		return touch;
	}
});
