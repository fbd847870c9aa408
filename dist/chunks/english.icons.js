"use strict";
const require_meaning = require("./english.meaning.js");
const require_words = require("./english.normalise.js");
const require_shape = require("./scene.geometry.js");
const require_tone = require("./scene.colours.js");
const require_qualities = require("./english.effort.js");
const require_identifiers = require("./locate.identifiers.js");
const require_tree = require("./scene.tree.js");
const require_text = require("./english.compounds.js");
const require_tones = require("./english.tones.js");
// src/scene/modal.ts
function modalOver(node, index) {
	return index.memo(topModals, index.tree.root).find(({ modal, realm }) => {
		if (!index.contains(realm, node) || index.contains(modal, node)) return false;
		return !index.closest(node, (outer) => outer.raised === true);
	})?.modal;
}
function isShutOut(node, index) {
	return modalOver(node, index) !== void 0;
}
function topModals(root, index) {
	const tops = new Map();
	for (const node of index.elements) if (node.modal && node.visible) tops.set(index.closest(node, ({ role }) => role === "frame") ?? root, node);
	return [...tops].map(([realm, modal]) => ({
		modal,
		realm
	}));
}
// src/scene/undrawn.ts
const FEWEST_ROWS = 3;
const FEWEST_UNDRAWN = 2.5;
const LEAST_FILL = .7;
const PAGER = require_qualities.words("next/previous page | rows/items per page | page size");
function partialListsAt(node, index) {
	return partialListsOf(index).filter((list) => index.contains(list.node, node) || index.contains(node, list.node));
}
function partialListsOf(index) {
	return index.memo(findPartialLists, index.tree.root);
}
function findPartialLists(root, index) {
	const byScrolling = index.elements.flatMap((node) => node.visible && node.scroll && readScroller(node, index) || []);
	const isKnown = (table) => byScrolling.some(({ node }) => index.contains(table, node));
	const byCount = index.elements.flatMap((node) => node.visible && node.rowCount && !isKnown(node) && readCount(node, index) || []);
	const whole = readBlankSpace(root, {
		top: root.box.y,
		height: root.box.height
	}, index.tree.viewport.height, index);
	const isNew = whole && ![...byScrolling, ...byCount].some(({ node }) => index.contains(node, whole.rows[0] ?? root));
	return [
		...byScrolling,
		...byCount,
		...isNew ? [whole] : []
	];
}
function readScroller(node, index) {
	const { top = 0, height = 0 } = node.scroll ?? {};
	const list = readBlankSpace(node, {
		top: node.box.y - top,
		height
	}, node.box.height, index);
	return list && {
		...list,
		node: index.closest(node, require_shape.isTable) ?? node
	};
}
function readBlankSpace(area, content, viewHeight, index) {
	if (content.height <= viewHeight) return void 0;
	const isScroller = (node) => node !== area && (node.scroll !== void 0 || node.floats === true);
	const parts = [];
	const collect = (node) => {
		if (!node.visible) return;
		parts.push(node);
		if (!isScroller(node)) node.children.forEach(collect);
	};
	collect(area);
	const holder = parts.reduce((best, node) => !isScroller(node) && node.children.length > best.children.length ? node : best, parts[0] ?? area);
	const shape = require_shape.shapeOf(holder.children[holder.children.length >> 1] ?? holder);
	const rows = holder.children.filter((row) => row.box.height > 0 && require_shape.shapeOf(row) === shape && (!row.visible || index.textOf(row) !== ""));
	const [first, last] = [rows[0], rows.at(-1)];
	if (!first || !last || rows.length < FEWEST_ROWS) return void 0;
	const [top, bottom] = [first.box.y, last.box.y + last.box.height];
	if (bottom - top < viewHeight * LEAST_FILL) return void 0;
	const room = FEWEST_UNDRAWN * (bottom - top) / rows.length;
	const drawn = parts.filter((part) => isScroller(part) ? !part.floats : part.role === "img" || require_shape.isControl(part) || part.role === "text" && part.name !== " ");
	const isHeading = (part) => index.closest(part, ({ role }) => role === "columnheader") !== void 0;
	const others = drawn.filter((part) => !index.contains(holder, part) && !isHeading(part));
	const above = others.reduce((edge, { box }) => box.y < top ? Math.max(edge, box.y + box.height) : edge, content.top);
	const below = others.reduce((edge, { box }) => box.y >= bottom ? Math.min(edge, box.y) : edge, content.top + content.height);
	const keeper = index.closest(holder, (outer) => outer === area || outer.box.height > bottom - top + room) ?? area;
	const least = area === index.tree.root ? viewHeight : room;
	const [before, after] = [top - above > least + room, below - bottom > least];
	return before || after ? {
		node: keeper,
		rows,
		before,
		after
	} : void 0;
}
function readCount(table, index) {
	const { rowCount = 0 } = table;
	const all = index.subtreeOf(table).filter(({ role }) => role === "row");
	if (rowCount !== -1 && rowCount <= all.length) return void 0;
	const around = index.ancestorsOf(table).slice(0, 3).at(-1) ?? table;
	const isPager = (node) => node.visible && PAGER.occursIn(require_qualities.plainSpan(node.name ?? node.title ?? ""));
	if (index.subtreeOf(around).some(isPager)) return void 0;
	const isScrolled = index.subtreeOf(table).some(({ scroll }) => scroll && scroll.top > 0);
	return {
		node: table,
		rows: require_tone.dataRowsOf(table, index),
		before: isScrolled,
		after: true
	};
}
function splitCaption(text) {
	const [, caption, value] = /^([^:]+): (.+)$/.exec(text) ?? [];
	return caption && value ? {
		caption,
		value
	} : void 0;
}
function valueBeside(node, index) {
	const text = index.textOf(node, 80);
	const wrappers = [node, ...index.ancestorsOf(node).filter((outer) => index.textOf(outer, 80) === text)];
	const isMarked = text.endsWith(":") || wrappers.some(({ tag, role }) => tag === "dt" || tag === "label" || role === "rowheader");
	const caption = wrappers.at(-1) ?? node;
	const parent = index.parentOf(caption);
	const shown = parent?.children.filter((child) => child.visible && (index.textOf(child) !== "" || require_shape.isField(child))) ?? [];
	const value = shown[shown.indexOf(caption) + 1];
	const isPair = shown.length === 2 && caption.role !== "listitem" && caption.role !== "row";
	const endsRow = require_shape.isCell(caption) && shown.at(-2) === caption;
	if (!value || caption.role === "columnheader" || !(isMarked || isPair || endsRow)) return void 0;
	return value.role === "text" && value.inline ? parent : value;
}
// src/locate/captions.ts
function afterCaption(text, name) {
	const pair = name?.quoted === false ? splitCaption(text) : void 0;
	return pair && name && require_text.matchesText(pair.caption, name, "equals") ? pair.value : void 0;
}
function captionedValue(node, { query, intent, index, isAnchor }) {
	const { name, role } = query;
	if (!name || role || isAnchor || require_shape.isControl(node) || intent !== "value" && (intent !== "read" || name.quoted)) return void 0;
	const text = index.textOf(node, 80);
	const figure = afterCaption(text, name);
	if (figure) return node.children.find((child) => child.role !== "text" && index.textOf(child) === figure);
	if (!require_text.matchesText(require_words.bareLabel(text), {
		...name,
		quoted: false
	}, "equals")) return void 0;
	const section = require_tone.sectionsOf(index).find(({ heading, owner }) => index.contains(heading, node) && owner !== heading);
	if (section) return section.owner;
	return valueBeside(node, index);
}
// src/locate/costs.ts
const COSTS = {
	captioned: .25,
	decorated: .5,
	otherCase: .6,
	quotedInMessage: 1,
	respelt: 2,
	identifier: 2.5,
	className: 2.7,
	synonym: 3,
	part: 3.5,
	identifierEnd: 3.8,
	hint: 4,
	token: 4.5,
	partOfCommand: 5,
	partOfOtherCommand: 5.5,
	rowByLayout: .3,
	nearControl: .4,
	linkItem: .4,
	insideControl: .8,
	loose: 1.2,
	textAsValue: 1.7,
	plain: 2.2
};
const LOOSE_LABEL_SHARE = .25;
function least(costs) {
	return costs.reduce((best, cost) => cost !== void 0 && (best === void 0 || cost < best) ? cost : best, void 0);
}
// src/locate/figures.ts
const FIGURE_WORDS = require_words.wordSet("amount count number figure value sum");
const FIGURE = /^\P{L}*\d\P{L}*\p{L}{0,3}$/u;
const REACH = 20;
function captionRelationOf({ name, role, ordinal, relations = [] }) {
	const [relation, ...more] = relations;
	return name?.quoted === false && FIGURE_WORDS.has(name.text) && !role && !ordinal && more.length === 0 && (relation?.kind === "below" || relation?.kind === "rightOf") ? relation : void 0;
}
function figureAfter(caption, index) {
	const from = index.lastPlaceOf(caption) + 1;
	const [first, second] = index.nodes.slice(from, from + REACH).filter(({ role, visible, name = "" }) => role === "text" && visible && /[\p{L}\p{N}]/u.test(name));
	if (!first || !FIGURE.test(index.lineOf(first)) || /\d/.test(second?.name ?? "")) return void 0;
	if (index.closest(caption, require_shape.isCell) || index.closest(first, require_shape.isControl)) return void 0;
	return first.inline && index.parentOf(first) || first;
}
// src/locate/intent.ts
function isAction(intent) {
	return intent !== "read" && intent !== "value" && intent !== "scope";
}
// src/english/icons.ts
const PICTURES = [
	"trash, bin, trashcan, garbage, delete: delete",
	"pencil, pen, edit: edit",
	"gear, cog, settings, setting: settings",
	"plus: add",
	"x, xmark, times, cross, close: close",
	"magnifier, magnifying, loupe, search: search",
	"hamburger, burger, bars: menu",
	"ellipsis, dots, kebab, more: more",
	"bell: notification",
	"house, home: home",
	"eye: view",
	"floppy: save",
	"funnel: filter",
	"envelope, mail: email",
	"printer: print",
	"paperclip: attach",
	"heart: like",
	"star: favorite",
	"tick, check, checkmark: done",
	"clone, duplicate, copy: copy",
	"person, user, avatar: profile",
	"question: help"
].map((line) => line.split(": ").map(require_words.wordsOf));
const NOISE = require_words.wordSet(`icon icons svg fa fas far fab bi mdi pi el anticon lucide tabler feather glyphicon material symbol mui root
  solid regular outline outlined fill filled rounded sharp line alt o sm md lg small medium large font size`);
function namesOfIcon(words) {
	const own = words.map((word) => word.replace(/\d+$/, "")).filter((word) => word && !NOISE.has(word));
	return {
		own,
		related: PICTURES.filter(([names = []]) => own.some((word) => names.includes(word))).flat(2).flatMap((word) => [word, ...require_meaning.meaningOf([word])])
	};
}
// src/scene/icons.ts
const ICON_MARKS = require_words.wordSet("icon anticon glyphicon symbol fa bi mdi pi");
const LARGEST_ICON = 64;
function isIcon(node) {
	const isMarked = node.role === "img" || node.symbol !== void 0 || node.tag?.endsWith("-icon") || require_shape.isMarkedWith(node, ICON_MARKS);
	return node.visible && Boolean(isMarked) && !require_shape.isControl(node);
}
function iconNamesOf(node, index) {
	if (!(isIcon(node) || require_shape.isControl(node) || node.clickable) || node.box.height > LARGEST_ICON) return NONE;
	const icons = index.subtreeOf(node).filter((part) => isIcon({
		...part,
		visible: true
	}));
	const glyphs = icons.map((icon) => index.textOf(icon)).filter((text) => /^[a-z_]+$/.test(text));
	const text = index.textOf(node);
	if (/\p{L}{2}/u.test(text) && !glyphs.includes(text)) return NONE;
	const { own, related } = namesOfIcon([...icons.flatMap(({ symbol, name, testId, fieldName, classes = [] }) => {
		return [...[
			symbol,
			name,
			testId,
			fieldName
		].filter((one) => one !== void 0), ...classes.filter((one) => require_words.identifierWords(one).some((word) => ICON_MARKS.has(word) || word === "lucide"))];
	}), ...glyphs].flatMap(require_words.identifierWords));
	return new Set([
		...own,
		...related,
		...require_meaning.namesOfSymbol(text)
	]);
}
const NONE = new Set();
// src/locate/name-fit.ts
const LONGEST_LINE = 80;
const LONGEST_COMMAND = 4;
const SORTS = require_words.wordSet("id js btn button link input field txt text box icon fa bi select checkbox list item container wrapper msg message");
const LANDMARK_NAMES = {
	banner: "header",
	contentinfo: "footer",
	complementary: "sidebar",
	navigation: "navigation nav navbar",
	main: "main content",
	progressbar: "progress spinner loading loader",
	searchbox: "search",
	search: "search",
	tooltip: "tooltip",
	toolbar: "toolbar"
};
function exactFit(name, request) {
	const { index, query, intent, lenient } = request;
	const wanted = require_words.normalise(name.text);
	const [bare, core] = [require_words.bareLabel(wanted), require_words.undecorated(wanted).toLowerCase()];
	const spellings = [bare, ...query.noun && !name.quoted ? [`${bare} ${query.noun}`] : []];
	const keepsCase = name.quoted && intent === "read" && !lenient;
	const costOf = (label, node) => {
		if (!label.toLowerCase().includes(core)) return void 0;
		const forms = [
			require_words.bareLabel(label),
			require_words.undecorated(label),
			...require_shape.isControl(node) ? [withoutBadge(label, node, request)] : []
		];
		for (const [at, form] of forms.entries()) {
			const extra = at > 0 ? COSTS.decorated : 0;
			if (spellings.includes(form)) return extra;
			if (!spellings.some((spelling) => spelling.toLowerCase() === form.toLowerCase())) continue;
			if (!name.quoted || require_text.showsText(node, {
				text: bare,
				quoted: true
			})) return extra;
			if (!keepsCase) return extra + COSTS.otherCase;
		}
	};
	const byRow = query.role === "row" || query.role === "item" || query.role === "section";
	const byColumn = query.role === "cell" || query.role === "column" || !query.role && !!query.relations && !isAction(intent);
	const byCaption = !query.role && !request.isAnchor && (intent === "value" || intent === "read");
	const mentioning = byColumn || byRow ? void 0 : index.mentioning(core);
	return (node) => {
		if (mentioning && !mentioning.has(node) && !require_tone.mayBeLabelled(node, core, index)) return void 0;
		const costs = index.memo(require_tone.labelsOf, node).filter(({ text }) => isShownIfText(text, node, request)).map(({ text, cost }) => plus(costOf(text, node), cost));
		if (byRow && index.memo(require_tone.rowKind, node)) costs.push(...require_tone.piecesOf(node, index).map((piece) => costOf(piece, node)));
		if (byCaption && isOneLine(node) && afterCaption(index.textOf(node, LONGEST_LINE), name)) costs.push(COSTS.captioned);
		if (require_shape.isCell(node) && byColumn) {
			const header = require_tone.headerOf(node, index);
			const byHeader = header && least(index.memo(require_tone.labelsOf, header).map(({ text, cost }) => plus(costOf(text, header), cost)));
			if (query.role === "column") return byHeader;
			costs.push(plus(byHeader, COSTS.decorated));
		}
		if (!require_shape.isControl(node) && (query.role === "alert" || query.role === "toast" || query.role === "dialog")) costs.push(require_text.showsText(node, name) ? COSTS.quotedInMessage : void 0);
		return least(costs);
	};
}
function inexactFit(name, request) {
	const { index, query, intent } = request;
	if (name.quoted) {
		const mayBeIdentifier = (node) => /[-_.[]|\p{Ll}\p{Lu}/u.test(name.text) || intent !== "read" && (index.memo(require_tone.labelsOf, node).length === 0 || require_shape.isField(node) && /^\p{Ll}/u.test(name.text));
		const [picture] = require_meaning.namesOfSymbol(name.text);
		const start = startOfCutLabel(name.text);
		return (node) => {
			if (start && index.memo(require_tone.labelsOf, node).some(({ text }) => text.startsWith(start))) return COSTS.part;
			if (picture && query.role && index.memo(iconNamesOf, node).has(picture)) return COSTS.part;
			return [
				node.id,
				node.testId,
				node.fieldName
			].includes(name.text) && mayBeIdentifier(node) ? COSTS.hint : void 0;
		};
	}
	const words = require_words.wordsOf(name.text);
	const meaning = require_meaning.meaningOf(words);
	const noun = require_words.wordsOf(query.noun ?? query.role ?? "");
	if (words.length === 0) return (node) => require_meaning.namesOfSymbol(name.text).some((word) => identifiersOf(node).flat().includes(word)) ? COSTS.hint : void 0;
	return (node) => {
		const labels = index.memo(require_tone.labelsOf, node);
		const saysWhatItIs = query.name !== void 0 || query.role === "alert";
		const byLabel = labels.filter(({ text }) => (saysWhatItIs || text !== index.textOf(node)) && isShownIfText(text, node, request)).map(({ text, cost }) => plus(labelCost(text, node, {
			words,
			meaning,
			noun
		}, request), cost * LOOSE_LABEL_SHARE));
		if ((query.role === "form" ? index.subtreeOf(node).filter(({ type, visible }) => visible && type === "submit") : []).some((button) => require_words.findRun(require_meaning.meaningOf(require_words.wordsOf(button.name ?? "")), meaning))) byLabel.push(COSTS.hint);
		const contradicted = require_shape.isControl(node) && contradicts(labels[0]?.cost === 0 ? labels[0].text : "", meaning, node);
		const byIdentifier = contradicted && !request.lenient ? void 0 : identifierCost(node, meaning, noun);
		const byType = contradicted && require_shape.isField(node) && !request.lenient ? void 0 : typeCost(node, meaning.join(" "), request);
		const icons = index.memo(iconNamesOf, node);
		const byIcon = icons.size > 0 && (words.every((word) => icons.has(word)) || meaning.every((word) => icons.has(word))) && (!contradicted || query.role === "icon") ? COSTS.part : void 0;
		const cost = least([
			...byLabel,
			byIcon,
			byIdentifier,
			byType,
			listCost(node, words, request)
		]);
		const isHolder = !query.role && (intent === "scope" || intent === "value");
		return cost !== void 0 && isHolder && isIcon(node) && !index.textOf(node) ? Math.max(cost, COSTS.token) : cost;
	};
}
function startOfCutLabel(text) {
	const [, start = "", mark] = /^(.*?) ?(\[\.{3}\]|\.{3})$/.exec(require_words.normalise(text)) ?? [];
	return mark === "[...]" || require_words.wordsOf(start).length > LONGEST_COMMAND ? start : void 0;
}
function isShownIfText(label, node, { query, index }) {
	return query.role !== "text" || label === index.textOf(node);
}
function labelCost(label, node, { words, meaning, noun }, request) {
	const { query, intent, lenient, index } = request;
	if (require_meaning.namesOfSymbol(label).includes(meaning.join(" "))) return COSTS.part;
	const own = require_words.wordsOf(require_words.undecorated(label));
	if (own.join("") === words.join("")) return COSTS.respelt;
	const says = require_meaning.meaningOf(own);
	if (says.join("") === meaning.join("") || says.join("") === [...meaning, ...noun].join("")) return require_words.findRun(own, words) ? COSTS.respelt : COSTS.synonym;
	const titled = node.role === "heading" || node.role === "img" || require_tone.isArea(node) && label !== index.textOf(node);
	const run = require_shape.isControl(node) || node.clickable || titled || !isAction(intent) && (query.role !== void 0 || own.length <= words.length + 3) && !require_tone.isArea(node) ? require_words.findRun(says, meaning) : void 0;
	if (!run) return void 0;
	if (lenient) return COSTS.part;
	const extra = [...says.slice(0, run.from), ...says.slice(run.to)];
	if (extra.some((word) => /^(?:not|no|dont|never|without)$/.test(word))) return void 0;
	const namesDeed = meaning.some(require_meaning.isDecisive);
	if (require_shape.isControl(node) && !require_shape.isField(node) && extra.some((word) => require_meaning.isDecisive(word) && (namesDeed ? true : /^(?:delete|clear|cancel|logout|reset)$/.test(word)))) return void 0;
	if (require_shape.isTextField(node) && extra.some((word) => /^(?:confirm|hint|again|forgot)$/.test(word))) return void 0;
	if (require_shape.isPressable(node) && extra.some((word) => require_meaning.isDecisive(word) && !/^\d|^and$/.test(word))) return (query.role ?? "button") === "button" || query.role === node.role ? COSTS.partOfCommand : void 0;
	return intent === "value" && (query.role ?? "element") === "element" && require_shape.isControl(node) && !require_shape.isField(node) ? COSTS.token : COSTS.part;
}
function contradicts(label, meaning, node) {
	const says = require_meaning.meaningOf(require_words.wordsOf(label));
	if (require_shape.isField(node)) return says.includes("confirm") && !meaning.includes("confirm");
	return says.some((word) => require_meaning.isDecisive(word) && !meaning.includes(word)) && meaning.some((word) => require_meaning.isDecisive(word) && word !== "submit");
}
function identifierCost(node, meaning, noun) {
	const unique = [
		node.id,
		node.testId,
		node.fieldName
	].filter(Boolean).length;
	const core = (words) => words.filter((word) => !SORTS.has(word) && !noun.includes(word)).join("");
	const wanted = core(meaning) || meaning.join("");
	return least(identifiersOf(node).map((words, at) => {
		const says = require_meaning.meaningOf(words);
		if (core(says) === wanted || says.join("") === wanted || words.join("") === [...meaning, ...noun].join("")) return at < unique ? COSTS.identifier : COSTS.className;
		if (!require_words.findRun(says, meaning)) return void 0;
		if (at < unique && !require_shape.isControl(node) && says.at(-1) === meaning.at(-1)) return COSTS.identifierEnd;
		return says.some((word) => require_meaning.isDecisive(word) && !/^\d/.test(word) && !meaning.includes(word)) && require_shape.isControl(node) ? COSTS.partOfOtherCommand : at < unique ? COSTS.hint : COSTS.token;
	}));
}
function identifiersOf(node) {
	const icons = require_shape.isControl(node) ? node.children.flatMap((child) => child.children.length === 0 && child.role !== "text" ? [child.testId, ...child.classes ?? []] : []) : [];
	const page = require_identifiers.stablePath(node.href)?.split("/").findLast(Boolean);
	return [
		node.id,
		node.testId,
		node.fieldName,
		...node.classes ?? [],
		...icons,
		page
	].flatMap((identifier) => identifier ? [require_words.identifierWords(identifier)] : []);
}
function typeCost(node, meaning, { query, index }) {
	if (node.type && node.type !== "text" && node.type !== "button" && require_meaning.meaningOf(require_words.wordsOf(node.type)).join(" ") === meaning) return COSTS.hint;
	if (LANDMARK_NAMES[node.role]?.split(" ").includes(meaning)) return COSTS.synonym;
	if (query.role === "heading" && (meaning === "page" || meaning === "main") && node.tag === "h1") return COSTS.synonym;
	const tone = require_tones.TONES.find((each) => each === meaning);
	return tone && require_tone.hasTone(node, tone, index) ? COSTS.hint : void 0;
}
function toneCost(node, tone, index) {
	const fits = require_tone.hasTone(node, tone, index);
	if (fits === void 0) return COSTS.hint;
	return fits ? 0 : void 0;
}
function listCost(node, words, { query, index }) {
	const kind = query.role === "row" || query.role === "item" || query.role === "section" ? index.memo(require_tone.rowKind, node) : void 0;
	if (!kind || kind === "header") return void 0;
	const parent = index.parentOf(node);
	const list = parent?.tag === "tbody" ? index.parentOf(parent) : parent;
	if ((list ? [...identifiersOf(list), ...[list.name ?? "", ...require_tone.titlesOf(list, index)].map(require_words.wordsOf)] : []).some((name) => require_words.findRun(name, words))) return COSTS.className;
	return require_text.matchesText(index.textOf(node), {
		text: query.name?.text ?? "",
		quoted: false
	}) ? COSTS.part : void 0;
}
function withoutBadge(label, node, { index }) {
	const badge = index.subtreeOf(node).findLast((inner) => inner !== node && inner.role !== "text" && /^\d+\+?$/.test(index.textOf(inner)));
	return badge && label.endsWith(index.textOf(badge)) ? label.slice(0, -index.textOf(badge).length).trim() : label;
}
function isOneLine(node) {
	return !require_shape.isControl(node) && node.children.every((child) => child.inline);
}
function plus(cost, extra) {
	return cost === void 0 ? void 0 : cost + extra;
}
// src/locate/nouns.ts
const TELLING = {
	element: /^(?!element|control|component|div|span).+/,
	text: /^(?!text|paragraph|word|phrase|string).+/,
	image: /logo|avatar/,
	icon: /arrow/,
	alert: /error|warning|success|validation|confirmation/,
	field: /search|date|time/,
	section: /side ?bar|drawer|tool ?bar|banner|accordion|widget/,
	navigation: /breadcrumb/
};
const SAID_AS = {
	validation: "error",
	confirmation: "success"
};
function nounAsName({ role, noun, selector }) {
	const word = role && noun && !selector ? TELLING[role]?.exec(noun.toLowerCase())?.[0] : void 0;
	return word ? {
		text: role === "alert" && SAID_AS[word] || word,
		quoted: false
	} : void 0;
}
function toneNamedBy(query) {
	const word = query.role === "alert" || query.role === "toast" ? query.name ?? nounAsName(query) : void 0;
	return word && !word.quoted ? require_tones.TONES.find((tone) => tone === word.text.toLowerCase()) : void 0;
}
// src/locate/relations.ts
const FARTHEST = 160;
const AS_CLOSE = {
	factor: 1.5,
	pixels: 8
};
function stands(node, relation, anchor, index) {
	if (relation.kind === "inside") return isInside(node, anchor, relation, index);
	if (node === anchor && require_shape.isField(node)) return standsByOwnLabel(node, relation, index);
	if (index.contains(node, anchor)) return relation.kind === "near" && node !== anchor && index.memo(require_tone.rowKind, node) !== void 0;
	if (relation.kind === "near" && require_shape.isField(anchor)) {
		const message = index.closest(node, (outer) => require_tone.isMessage(outer, index) && !index.contains(outer, anchor));
		const owner = message && require_tone.fieldOf(message, index);
		if (owner) return owner === anchor || require_shape.isToggle(owner) && require_shape.isToggle(anchor) && isNear(node, anchor, index);
	}
	if (relation.kind === "near") return isNear(node, anchor, index);
	if (relation.kind === "below" && require_shape.isField(anchor) && isUnderLabelOf(node, anchor, relation, index)) return true;
	if (relation.kind === "below" && anchor.role === "heading" && !isUnderHeading(node, anchor, index)) return false;
	return require_shape.liesTo(relation.kind, node.box, inkOf(anchor)) && !isInOtherLane(node, relation.kind, anchor, index);
}
function closestTo(anchor, nodes, kind, index) {
	if (nodes.includes(anchor)) return [anchor];
	const box = inkOf(anchor);
	const aligned = kind === "above" || kind === "below" ? require_shape.shareColumn : require_shape.shareLine;
	let best = [...nodes];
	const prefer = (test) => {
		if (best.some(test)) best = best.filter(test);
	};
	if (kind === "near") {
		const holder = index.closest(anchor, (outer) => nodes.some((node) => index.contains(outer, node)));
		prefer((node) => holder !== void 0 && index.contains(holder, node));
		if (holder && index.memo(require_tone.rowKind, holder) && best.length > 1 && new Set(best.map(({ name }) => name)).size > 1) return best;
	}
	prefer((node) => aligned(node.box, box));
	const least = Math.min(...best.map((node) => require_shape.gapBetween(node.box, box)));
	return best.filter((node) => require_shape.gapBetween(node.box, box) <= least * AS_CLOSE.factor + AS_CLOSE.pixels);
}
function keepToCorner(nodes, region, area) {
	const [edge, side] = region.split(" ");
	const corner = {
		x: area.x + (side === "right" ? area.width : 0),
		y: area.y + (edge === "bottom" ? area.height : 0),
		width: 0,
		height: 0
	};
	const least = Math.min(...nodes.map(({ box }) => require_shape.gapBetween(box, corner)));
	const closest = nodes.filter(({ box }) => require_shape.gapBetween(box, corner) <= least * AS_CLOSE.factor + AS_CLOSE.pixels);
	return side && least <= FARTHEST ? closest : nodes;
}
function standsByOwnLabel(field, { kind, anchor: { name, role } }, index) {
	if (!name || role || kind === "inside") return false;
	const isLabel = (run) => run.role === "text" && run.visible && require_text.matchesText(run.name ?? "", {
		...name,
		quoted: false
	});
	return index.nodes.some((run) => isLabel(run) && (kind === "near" || require_shape.liesTo(kind, field.box, run.box) && require_shape.gapBetween(field.box, run.box) <= FARTHEST));
}
function isUnderLabelOf(node, field, { anchor: { name, role } }, index) {
	if (!name || role || require_shape.gapBetween(node.box, field.box) > FARTHEST || !require_shape.shareColumn(node.box, field.box)) return false;
	const isLabel = (run) => run.role === "text" && run.visible && require_text.matchesText(require_words.bareLabel(run.name ?? ""), name, "equals");
	const label = index.nodes.slice(0, index.placeOf(field)).findLast(isLabel);
	return label !== void 0 && require_shape.gapBetween(label.box, field.box) <= FARTHEST && require_shape.liesTo("below", node.box, label.box) && require_shape.liesTo("above", node.box, field.box);
}
function isInOtherLane(node, kind, anchor, index) {
	const holder = index.closest(anchor, (outer) => index.contains(index.parentOf(outer) ?? outer, node));
	const other = holder && index.closest(node, (outer) => index.parentOf(outer) === index.parentOf(holder));
	if (!holder || !other || holder === other || !index.memo(require_tone.rowKind, holder) || !index.memo(require_tone.rowKind, other)) return false;
	return !(kind === "above" || kind === "below" ? require_shape.shareColumn : require_shape.shareLine)(holder.box, other.box);
}
function isInside(node, anchor, relation, index) {
	if (relation.anchor.role === "column" && require_shape.isCell(anchor) && require_tone.headerOf(anchor, index) === anchor) {
		const cell = index.closest(node, require_shape.isCell);
		return cell !== void 0 && (cell !== anchor || node !== cell) && require_tone.headerOf(cell, index) === anchor;
	}
	if (index.contains(anchor, node)) return node !== anchor;
	const list = index.memo(require_tone.openListOf, anchor);
	if (list) return index.contains(list, node);
	const section = index.memo(sectionUnder, anchor);
	if (section) return index.placeOf(node) > section.from && index.placeOf(node) <= section.to;
	const row = anchor.role === "listitem" && relation.anchor.role === "row" ? require_tone.rowOf(index.parentOf(anchor) ?? anchor, index) : void 0;
	return row?.role === "row" && require_tone.rowOf(node, index) === row;
}
function sectionUnder(heading, index) {
	return require_tone.sectionsOf(index).find((section) => section.heading === heading);
}
function isNear(node, anchor, index) {
	if (index.contains(anchor, node)) return true;
	const row = require_tone.rowOf(anchor, index);
	const box = inkOf(anchor);
	const sameLine = require_shape.shareLine(node.box, box);
	const sameRow = row !== void 0 && index.contains(row, node);
	if (!sameRow && !sameLine && require_shape.gapBetween(node.box, box) > FARTHEST) return false;
	const ownRow = require_tone.rowOf(node, index);
	if (sameRow) return ownRow === row || ownRow === node || !ownRow || !require_tone.isRepeated(ownRow, index) || !require_tone.hasOwnText(ownRow, index);
	if (ownRow && !index.contains(ownRow, anchor) && require_tone.hasOwnText(ownRow, index)) return false;
	if (row && require_tone.isRepeated(row, index)) return sameLine && require_shape.gapBetween(node.box, row.box) <= FARTHEST / 4;
	return sameLine || !followsOtherText(node, anchor, index);
}
function followsOtherText(node, anchor, index) {
	const place = index.placeOf(node);
	return index.nodes.slice(Math.max(0, place - 8), place).some((run) => run.role === "text" && run.visible && /\S/.test(run.name ?? "") && require_shape.shareLine(run.box, node.box) && !index.contains(anchor, run) && !index.closest(run, require_shape.isControl));
}
function isUnderHeading(node, heading, index) {
	const [from, to] = [index.placeOf(heading), index.placeOf(node)];
	return !require_tone.sectionsOf(index).some(({ heading: other }) => other !== node && other.tag === heading.tag && index.placeOf(other) > from && index.placeOf(other) < to);
}
function inkOf(node) {
	const [only, ...rest] = node.children.filter((child) => child.visible && child.name !== " ");
	return only && rest.length === 0 && !require_shape.isControl(node) && only.box.width > 0 ? inkOf(only) : node.box;
}
// src/locate/rereading.ts
const QUALIFIED = /^(.+) (?:for|of|on|from) (?:the )?(.+)$/i;
const PAGE = /^page (?=\d+$)|(?<=^(?:next|previous|first|last)) page$/i;
const SORT_OF_CODE = /^\p{Ll}+ (?=(?:[#\p{Lu}]\S*\d|\d{3})\S*$)/u;
const MAIN_CONTENT = { name: {
	text: "main content",
	quoted: false
} };
const PLACE_ROLES = [
	"dialog",
	"header",
	"footer",
	"navigation",
	"form",
	"table"
];
function asPlace({ kind, anchor }) {
	return kind === "inside" && !anchor.name && /^date ?picker$/.test(anchor.noun ?? "") ? {
		...anchor,
		role: "element",
		noun: "calendar"
	} : anchor;
}
function reread(query, isAnchor = false) {
	const { name, region, ...rest } = query;
	if (region === "center" && !query.relations) return require_qualities.within({
		...rest,
		name
	}, MAIN_CONTENT);
	if (!name || name.quoted) return void 0;
	const asNouns = rereadNouns(query, name.text);
	if (asNouns) return asNouns;
	if (PAGE.test(name.text)) return {
		...query,
		name: {
			text: name.text.replace(PAGE, ""),
			quoted: false
		}
	};
	if (isAnchor && SORT_OF_CODE.test(name.text)) return {
		...query,
		name: {
			text: name.text.replace(SORT_OF_CODE, ""),
			quoted: false
		}
	};
	const [, head, tail] = QUALIFIED.exec(name.text) ?? [];
	if (!head || !tail) return void 0;
	const anchor = { name: {
		text: tail,
		quoted: false
	} };
	return {
		...query,
		name: {
			text: head,
			quoted: false
		},
		relations: [...query.relations ?? [], {
			kind: "near",
			anchor
		}]
	};
}
function rereadNouns({ name, ...rest }, text) {
	if (text !== text.toLowerCase()) return void 0;
	if (!rest.role && rest.ordinal && text === "line") return {
		...rest,
		role: "item"
	};
	const lead = require_qualities.NOUNS.start(require_qualities.plainSpan(text));
	if (!lead || lead.value.plural) return void 0;
	const { role, noun } = lead.value;
	if (lead.right.length === 0 && !rest.role) return role === "heading" ? {
		...rest,
		role,
		noun
	} : void 0;
	if (!rest.role || lead.right.length === 0 || !(PLACE_ROLES.includes(role) || noun === "sidebar" || noun === "toolbar")) return void 0;
	const own = lead.right.map((token) => token.text).join(" ");
	return require_qualities.within({
		...rest,
		name: {
			text: own,
			quoted: false
		}
	}, {
		role,
		noun
	});
}
// src/scene/styles.ts
const STYLES = {
	button: require_words.wordSet("button btn"),
	dropdown: require_words.wordSet("dropdown select combobox picker selection"),
	toggle: require_words.wordSet("switch toggle checkbox"),
	option: require_words.wordSet("option"),
	tab: require_words.wordSet("tab"),
	menu: require_words.wordSet("menu dropdown nav navbar"),
	image: require_words.wordSet("image img logo avatar photo thumbnail"),
	heading: require_words.wordSet("title heading header"),
	table: require_words.wordSet("table grid"),
	list: require_words.wordSet("list results items"),
	dialog: require_words.wordSet("modal dialog popup popover drawer offcanvas overlay lightbox"),
	form: require_words.wordSet("form"),
	section: require_words.wordSet("section panel pane card box area sidebar widget block"),
	navigation: require_words.wordSet("nav navbar navigation sidebar menu breadcrumbs"),
	header: require_words.wordSet("header masthead topbar"),
	footer: require_words.wordSet("footer")
};
// src/locate/row-fit.ts
function fitRow(node, request) {
	const { query, index } = request;
	const kind = index.memo(require_tone.rowKind, node);
	if (query.containing || query.name) {
		if (kind && kind !== "row" && query.role === "row" && isInMessage(node, index)) return void 0;
		if (kind) return kind === "header" ? COSTS.loose : kind !== "row" && query.role === "row" ? COSTS.rowByLayout : 0;
		if (query.role === "item" && query.name && require_shape.isPressable(node)) return COSTS.loose;
		return index.memo(require_tone.isSmallestGroup, node) ? COSTS.plain : void 0;
	}
	if (!kind || kind === "header" || require_tone.isPlaceholderRow(node, index)) return void 0;
	const scoped = query.relations !== void 0;
	if (!scoped && index.closest(node, ({ role }) => /^(?:navigation|banner|contentinfo|menu|menubar|tablist)$/.test(role))) return void 0;
	const wanted = query.role === "section" ? "card" : query.role;
	if (kind === "row") return wanted === "card" || index.closest(node, ({ tag }) => tag === "tfoot") ? void 0 : wanted === "row" ? 0 : COSTS.loose;
	if (wanted === "row" && !scoped && index.memo(hasTableRows, index.tree.root)) return void 0;
	if (kind === "item") {
		const link = scoped ? void 0 : index.closest(index.sourceOfText(node), ({ role }) => role === "link");
		if (link?.href?.startsWith("#")) return void 0;
		return (wanted === "item" ? 0 : COSTS.loose) + (link ? COSTS.linkItem : 0);
	}
	if (require_shape.isStyledAs(node, require_words.wordSet(query.noun ?? wanted ?? ""))) return 0;
	return scoped && require_tone.isRepeated(node, index) || wanted === "row" && isRecordLine(node, index) ? COSTS.plain : void 0;
}
function isRecordLine(node, index) {
	const [first, ...rest] = node.children.filter((child) => child.visible && child.name !== " ");
	return first !== void 0 && rest.length > 0 && rest.every(({ box }) => require_shape.shareLine(box, first.box)) && require_tone.dataRowOf(node, index) === node;
}
function isInMessage(item, index) {
	if (index.closest(item, ({ role }) => role === "alert" || role === "status")) return true;
	if (![item, index.parentOf(item)].some((each) => each && require_tone.isMessage(each, index))) return false;
	return (item.children.every(({ role }) => role === "text") || require_tone.markOf(item) !== void 0) && !index.subtreeOf(item).some(require_shape.isToggle);
}
function hasTableRows(_root, index) {
	return index.elements.some((node) => node.role === "row" && node.visible);
}
// src/locate/role-fit.ts
const BY_ROLE_WORD = {
	button: (node, request) => {
		const looksIt = node.boxed === true || require_shape.isStyledAs(node, STYLES.button);
		const close = (require_shape.isPressable(node) || node.clickable === true) && (isForgiving(request) || looksIt || node.role !== "link");
		return grade(node.role === "button", close || node.role === "generic" && looksIt || require_shape.isToggle(node) && isForgiving(request));
	},
	link: (node, request) => grade(node.role === "link", node.tag === "a" || isForgiving(request) && (require_shape.isPressable(node) || !!node.clickable)),
	field: (node) => grade(require_shape.isField(node) && !require_shape.isToggle(node), require_shape.isToggle(node)),
	checkbox: (node) => grade(/checkbox/.test(node.role), node.role === "switch" || isStandIn(node, STYLES.toggle)),
	radio: (node) => grade(/radio$/.test(node.role), false),
	switch: (node) => grade(node.role === "switch", node.checked !== void 0 || isStandIn(node, STYLES.toggle) || node.expanded !== void 0),
	dropdown: (node) => require_tone.isWordlessList(node) ? COSTS.plain : grade(require_shape.isDropdown(node), opensChoices(node)) ?? (node.role === "button" ? COSTS.plain : void 0),
	option: (node, request) => grade(/^(?:option|menuitem|treeitem)/.test(node.role) || require_shape.isToggle(node), require_shape.isStyledAs(node, STYLES.option)) ?? asChoice(node, request),
	slider: (node) => grade(node.role === "slider", false),
	tab: (node, request) => grade(node.role === "tab", require_shape.isStyledAs(node, STYLES.tab)) ?? asChoice(node, request),
	menu: (node, request) => {
		const saysMenu = /\bmenu\b|[☰≡]/i.test(node.name ?? "");
		const opener = (request.query.name !== void 0 || saysMenu) && (require_shape.isPressable(node) || !!node.clickable);
		const menu = /^(?:menu|menubar|navigation|listbox)$/.test(node.role) || require_shape.isStyledAs(node, STYLES.menu);
		return request.intent === "click" || request.intent === "hover" || request.intent === "select" ? grade(opener || node.expanded !== void 0, menu) : grade(menu && (node.role === "listbox" || !require_shape.isControl(node)), require_shape.isDropdown(node) || node.role === "list" && !!node.name) ?? (opener ? COSTS.plain : void 0);
	},
	menuitem: (node, request) => grade(node.role.startsWith("menuitem"), node.role === "option") ?? asChoice(node, request),
	heading: (node, { query }) => /^h\d$/.test(query.noun ?? "") ? grade(node.tag === query.noun, false) : grade(node.role === "heading", node.role === "columnheader" || /^(?:legend|caption)$/.test(node.tag ?? "") || node.role !== "banner" && require_shape.isStyledAs(node, STYLES.heading)),
	image: (node) => grade(node.role === "img" || node.type === "image", node.tag === "canvas" || require_shape.isStyledAs(node, STYLES.image)),
	icon: (node, { index }) => {
		const wordless = !/\p{L}{2}/u.test(index.textOf(node));
		return grade((node.role === "img" || node.tag === "i" || require_shape.isPressable(node) || !!node.clickable) && wordless, require_shape.isPressable(node) || node.role === "generic" && wordless && node.children.length === 0);
	},
	text: (node) => require_shape.isField(node) ? void 0 : 0,
	row: fitRow,
	item: fitRow,
	column: (node, { query, index }) => query.relations?.some(({ anchor }) => anchor.role === "row" || anchor.role === "item") ? grade(require_shape.isCell(node), false) : grade(node.role === "columnheader", require_shape.isCell(node)) ?? (query.name && (require_tone.isArea(node) || isLane(node, index)) ? COSTS.plain : void 0),
	cell: (node) => grade(require_shape.isCell(node) && node.role !== "columnheader", node.role === "columnheader" || node.tag?.endsWith("Cell") === true),
	table: (node) => grade(require_shape.isTable(node), require_shape.isStyledAs(node, STYLES.table)),
	list: (node, { query, index }) => !query.name && isListOfLinks(node, index) ? COSTS.plain : grade(node.role === "list" || node.role === "listbox", require_shape.isTable(node) || require_shape.isStyledAs(node, STYLES.list)),
	dialog: (node) => grade(require_shape.isDialog(node), !node.inline && !require_shape.isControl(node) && require_shape.isStyledAs(node, STYLES.dialog)),
	alert: (node, { index }) => grade(require_tone.isMessage(node, index), false),
	toast: (node, { index }) => grade(require_tone.looksLikeToast(node, index), require_tone.mayBeToast(node, index)),
	form: (node) => grade(node.role === "form" || node.role === "search", require_shape.isStyledAs(node, STYLES.form)),
	section: (node, request) => {
		const { query, index } = request;
		if (require_tone.CARD_WORDS.has(require_words.identifierWords(query.noun ?? "").at(-1) ?? "")) return fitRow(node, request);
		if (!query.name && nounAsName(query)) return require_shape.isControl(node) || holdsWholePage(node, index) ? void 0 : 0;
		if (require_shape.isControl(node)) return query.name && node.expanded !== void 0 ? COSTS.plain : void 0;
		const titled = require_tone.titlesOf(node, index).length > 0;
		return grade((require_tone.isArea(node) || titled) && node.role !== "heading", titled || require_shape.isStyledAs(node, STYLES.section)) ?? (query.name && node.role !== "heading" && !node.inline && node.children.length > 1 ? COSTS.plain : void 0);
	},
	navigation: (node) => grade(/^(?:navigation|menubar)$/.test(node.role), node.role === "complementary" || require_shape.isStyledAs(node, STYLES.navigation)),
	header: (node, { query }) => grade(node.role === "banner" || !!query.name && /^(?:heading|columnheader)$/.test(node.role), node.tag === "header" || require_shape.isStyledAs(node, STYLES.header)),
	footer: (node) => grade(node.role === "contentinfo", node.tag === "footer" || require_shape.isStyledAs(node, STYLES.footer)),
	frame: (node) => grade(node.role === "frame", false),
	element: (node, request) => BY_INTENT[request.intent](node, request)
};
const BY_INTENT = {
	click: fitClick,
	hover: (node, request) => fitClick(node, request) ?? COSTS.plain,
	fill: (node) => grade(require_shape.isTextField(node) || node.role === "slider", require_shape.isDropdown(node)),
	select: (node) => grade(require_shape.isDropdown(node), opensChoices(node) || require_shape.isTextField(node) || node.role === "slider") ?? (node.role === "button" || node.role === "group" || node.clickable ? COSTS.plain : void 0),
	pick: (node, request) => grade(/^(?:option|menuitem)/.test(node.role), false) ?? (require_shape.isToggle(node) ? COSTS.nearControl : asChoice(node, request)),
	check: (node) => grade(require_shape.isToggle(node), node.checked !== void 0 || node.role === "option"),
	upload: (node) => grade(node.type === "file", node.role === "button" || !!node.clickable || node.tag === "label") ?? COSTS.plain,
	read: () => 0,
	value: (node) => grade(require_shape.isField(node), false) ?? (require_shape.isControl(node) || node.value !== void 0 ? COSTS.nearControl : COSTS.textAsValue),
	scope: (node, { index }) => grade(require_tone.isArea(node) || node.role === "frame" || require_tone.titlesOf(node, index).length > 0, !require_shape.isControl(node)) ?? COSTS.plain
};
function roleCost(node, request) {
	const { query, intent } = request;
	if (!query.role) return query.selector || query.pronoun ? 0 : BY_INTENT[intent](node, request);
	const cost = BY_ROLE_WORD[query.role](node, request);
	if (query.role === "field" && intent === "check") return BY_INTENT.check(node, request);
	if (query.role === "field" && (intent === "fill" || intent === "upload" || intent === "select")) return cost === void 0 ? void 0 : BY_INTENT[intent](node, request);
	return cost;
}
function grade(exact, loose) {
	return exact ? 0 : loose ? COSTS.loose : void 0;
}
function isForgiving({ intent, lenient }) {
	return lenient || intent !== "read";
}
function isListOfLinks(node, index) {
	if (node.role !== "list") return false;
	if (index.closest(node, ({ role }) => /^(?:navigation|banner|contentinfo)$/.test(role))) return true;
	const items = node.children.filter(({ role }) => role === "listitem");
	const linkOf = (item) => index.closest(index.sourceOfText(item), ({ role }) => role === "link");
	return items.length > 0 && items.every((item) => linkOf(item)?.href?.startsWith("#"));
}
function holdsWholePage(node, index) {
	const isMain = ({ role, tag, visible }) => visible && (role === "main" || tag === "h1");
	const { width, height } = index.tree.viewport;
	return node.box.width > width / 2 && node.box.height > height / 2 && index.subtreeOf(node).some(isMain);
}
function isLane(node, index) {
	const isTitled = (box) => box.role !== "heading" && require_tone.titlesOf(box, index).length > 0;
	const isBeside = (other) => other !== node && require_shape.shareLine(other.box, node.box) && isTitled(other);
	return isTitled(node) && (index.parentOf(node)?.children.some(isBeside) ?? false);
}
function isStandIn(node, words) {
	return node.clickable === true && node.tag !== "label" && require_shape.isStyledAs(node, words);
}
function opensChoices(node) {
	return node.role === "radiogroup" || node.role === "menu" || node.role === "button" && node.expanded !== void 0 || require_shape.isStyledAs(node, STYLES.dropdown);
}
function fitClick(node, { index }) {
	if (require_shape.isPressable(node) || require_shape.isToggle(node)) return 0;
	if (require_shape.isField(node)) return COSTS.loose;
	if (node.clickable) return COSTS.nearControl;
	if (index.closest(node, (outer) => outer.clickable === true || require_shape.isPressable(outer))) return COSTS.insideControl;
	return index.closest(index.sourceOfText(node), ({ role, tag }) => role === "heading" || tag === "legend" || tag === "caption") ? void 0 : COSTS.plain;
}
function asChoice(node, request) {
	if (!request.query.name && !request.query.containing && !request.query.relations) return void 0;
	if (require_shape.isField(node) && !require_shape.isToggle(node)) return void 0;
	const cost = fitClick(node, request);
	if (cost === COSTS.plain && !isForgiving(request) && node.role !== "listitem") return void 0;
	return cost === void 0 ? void 0 : cost + COSTS.loose;
}
// src/english/regions.ts
const NAMES = require_qualities.meanings({
	sidebar: `left/right/left-hand/right-hand? sidebar/sidenav/sider | left/right? side bar/nav/navigation/menu
    | left/right/left-hand/right-hand panel/pane/column/rail/nav/navigation/menu`,
	header: "page/site/app/top/main? header | top/app bar | topbar/masthead",
	footer: "page/site/app? footer | status/bottom bar",
	main: "main content/area/section/panel/pane/region | main? content area | work area | main"
});
const SIDES = {
	left: require_qualities.words("left/left-hand"),
	right: require_qualities.words("right/right-hand")
};
const REGION_MARKS = {
	sidebar: require_words.wordSet("sidebar sidenav sider aside"),
	header: require_words.wordSet("header masthead topbar appbar navbar"),
	footer: require_words.wordSet("footer statusbar"),
	main: require_words.wordSet("main")
};
function regionCalled(text) {
	const span = require_qualities.plainSpan(text);
	const region = NAMES.whole(span);
	return region && {
		region,
		side: ["left", "right"].find((side) => SIDES[side].at(span))
	};
}
// src/scene/regions.ts
const ROLES = {
	sidebar: "complementary",
	header: "banner",
	footer: "contentinfo",
	main: "main"
};
const DRAWER_MARKS = require_words.wordSet("drawer offcanvas sheet flyout");
const WIDEST_SIDEBAR = .42;
const SHORTEST_SIDEBAR = .55;
const NARROWEST_BAR = .5;
const TALLEST_BAR = .35;
const EDGE = 40;
const NARROWEST_SIDEBAR = 24;
function regionsOf(region, index, side) {
	const isOnSide = ({ box }) => box.x + box.width / 2 < index.tree.viewport.width / 2 === (side === "left");
	const blocks = index.memo(outerBlocks, index.tree.root).filter((node) => !side || isOnSide(node));
	const hasPlace = (node) => PLACES[region](node, index);
	const byRole = blocks.filter(({ role }) => role === ROLES[region]);
	const isNamed = (node) => require_shape.isMarkedWith(node, REGION_MARKS[region]);
	const tiers = [
		() => region === "main" ? byRole : byRole.filter((node) => hasPlace(widen(node, region, index))),
		() => blocks.filter((node) => isNamed(node) && hasPlace(widen(node, region, index)) && (region !== "main" || require_shape.isStyledAs(node, REGION_MARKS.main))),
		() => byRole,
		() => blocks.filter((node) => hasPlace(node) && isSetApart(node, region, index))
	];
	for (const tier of tiers) {
		const found = [...new Set(tier().map((node) => widen(node, region, index)))];
		const outermost = found.filter((node) => !found.some((other) => other !== node && index.contains(other, node)));
		if (outermost.length > 0) return outermost;
	}
	return [];
}
function drawersOf(index) {
	const { width, height } = index.tree.viewport;
	const isAlongEdge = ({ box }) => box.height >= height - EDGE && box.width < width - EDGE && (box.x <= 1 || box.x + box.width >= width - EDGE / 2) || box.width >= width - EDGE && box.height < height - EDGE && (box.y <= 1 || box.y + box.height >= height - 1);
	const isOverlay = (node) => require_shape.isDialog(node) || node.floats === true && node.fresh === true || require_shape.isStyledAs(node, DRAWER_MARKS) && isAlongEdge(node);
	const panels = index.elements.filter((node) => node.visible && isAlongEdge(node) && index.closest(node, isOverlay) && index.textOf(node));
	return panels.filter((panel) => !panels.some((other) => other !== panel && index.contains(other, panel)));
}
const PLACES = {
	sidebar: (node, index) => node.box.width >= NARROWEST_SIDEBAR && node.box.width <= index.tree.viewport.width * WIDEST_SIDEBAR && hasNeighbour(node, index),
	header: (node, index) => isBar(node, index) && textAround(node, "above", index) === 0,
	footer: (node, index) => isBar(node, index) && textAround(node, "below", index) === 0,
	main: (node, index) => {
		const others = [
			"sidebar",
			"header",
			"footer"
		].flatMap((region) => regionsOf(region, index));
		return others.length > 0 && !others.some((other) => index.contains(node, other) || index.contains(other, node)) && node.box.width >= index.tree.viewport.width * NARROWEST_BAR && index.textOf(node) !== "";
	}
};
function widen(node, region, index) {
	const { width } = index.tree.viewport;
	const fits = ({ box }) => region === "sidebar" ? box.width <= Math.min(width * WIDEST_SIDEBAR, node.box.width * 2 + EDGE) : box.height <= node.box.height + EDGE / 2;
	const isWhole = region === "main" || node.role === ROLES[region] && region !== "sidebar";
	let whole = node;
	for (const outer of isWhole ? [] : index.ancestorsOf(node)) {
		if (!fits(outer) || outer.tag === "body" || outer.role === "main" || whole.floats) break;
		if (index.textOf(outer) !== index.textOf(whole) || outer.role !== "generic" || outer.fill !== void 0) whole = outer;
	}
	return whole;
}
function isSetApart(node, region, index) {
	if (region === "main") return node.box.height >= index.tree.viewport.height * TALLEST_BAR || node.children.length > 1;
	if (!index.textOf(node) && !index.subtreeOf(node).some(require_shape.isControl)) return false;
	const { box, fill, floats, role } = node;
	const isDrawnApart = fill !== void 0 || floats === true || role === "navigation";
	if (region !== "sidebar") return isDrawnApart && (region === "footer" || box.y <= EDGE);
	return isAtSide(node, index) && (box.height >= index.tree.viewport.height * SHORTEST_SIDEBAR || isDrawnApart) && box.height > box.width / 2;
}
function isAtSide({ box }, { tree }) {
	return box.x <= EDGE || box.x + box.width >= tree.viewport.width - EDGE;
}
function isBar({ box }, { tree: { viewport } }) {
	return box.width >= viewport.width * NARROWEST_BAR && box.height <= viewport.height * TALLEST_BAR;
}
function hasNeighbour(node, index) {
	const { x, y, width, height } = node.box;
	const isBeside = ({ box }) => (box.width > width || isAtSide(node, index)) && (box.x >= x + width - 2 || box.x + box.width <= x + 2) && box.y < y + height && y < box.y + box.height;
	return index.memo(outerBlocks, index.tree.root).some(isBeside);
}
function textAround(node, side, index) {
	const { x, y, width, height } = node.box;
	if (node.floats) return (side === "above" ? y : index.tree.viewport.height - y - height) <= 80 ? 0 : 1;
	const isThere = ({ box }) => box.x < x + width && x < box.x + box.width && (side === "above" ? box.y + box.height <= y : box.y >= y + height);
	const strip = side === "above" ? index.tree.root.box.y + EDGE : 1e400;
	return index.nodes.filter((run) => run.role === "text" && run.visible && run.name !== " " && isThere(run) && (side === "below" || run.box.y > strip)).length;
}
function outerBlocks(root) {
	const blocks = [];
	const visit = (node) => {
		const isContent = require_shape.isDialog(node) || require_shape.isTable(node) || require_shape.isControl(node) || [
			"listitem",
			"article",
			"text"
		].includes(node.role);
		if (!node.visible || isContent) return;
		if (!node.inline && node.box.width > 0 && node.box.height > 0 && node.tag !== "html" && node.tag !== "body") blocks.push(node);
		node.children.forEach(visit);
	};
	visit(root);
	return blocks;
}
// src/locate/things.ts
const EDITOR_NOUNS = [
	"editor",
	"text editor",
	"textarea",
	"text area"
];
const EDITOR_KINDS = [
	"code",
	"rich text",
	"rich",
	"rich-text",
	"wysiwyg",
	"visual"
];
const AREA_ROLES = [
	"section",
	"header",
	"footer",
	"navigation",
	"menu",
	"column",
	"field",
	void 0
];
const BOX_NOUNS = [
	"box",
	"card",
	"panel",
	"area",
	"block",
	"tile",
	"banner",
	"badge",
	"chip"
];
function findNamedThings({ query, index, intent }) {
	if (query.name?.quoted || query.selector || query.pronoun) return void 0;
	const found = (!isAction(intent) || intent === "hover" ? findRegions(query, index) : void 0) ?? findEditors(query, index);
	return found?.length ? found : void 0;
}
function findColouredBoxes({ name, noun = "" }, index) {
	const colour = name && !name.quoted && BOX_NOUNS.includes(noun) ? name.text.toLowerCase() : void 0;
	return colour ? index.elements.filter(({ visible, fill }) => visible && fill !== void 0 && require_tone.isCalled(fill, colour)) : [];
}
function findRegions(query, index) {
	const drawers = query.noun === "drawer" && !query.name ? drawersOf(index) : [];
	if (drawers.length > 0) return drawers;
	if (!AREA_ROLES.includes(query.role) || query.relations?.some(({ anchor }) => !regionCalled(nounPhraseOf(anchor)))) return void 0;
	const { region, side = query.region } = regionCalled(nounPhraseOf(query)) ?? {};
	return region && regionsOf(region, index, side === "left" || side === "right" ? side : void 0);
}
function findEditors({ name, noun = "" }, index) {
	if (!EDITOR_NOUNS.includes(noun) || name && !EDITOR_KINDS.includes(name.text.toLowerCase())) return void 0;
	const editors = index.elements.filter((node) => node.visible && require_shape.isEditor(node));
	const drawn = editors.filter(({ tag, entry }) => tag !== "textarea" || entry);
	return noun.endsWith("editor") && drawn.length > 0 ? drawn : editors;
}
function nounPhraseOf({ name, noun, role }) {
	return [name?.text, noun ?? role].filter(Boolean).join(" ");
}
// src/locate/titled.ts
const TITLE_BARS = require_words.wordSet("header head titlebar title heading caption");
const LONGEST_TITLE = 120;
function widenTitleBars(nodes, { query, index, intent }) {
	const { name, role } = query;
	if (!name || role !== "section" || intent === "click" || intent === "hover") return nodes;
	const isTitle = (node) => require_text.matchesText(index.textOf(node, LONGEST_TITLE), name, "equals");
	const boxes = [...new Set(nodes.flatMap((node) => isTitle(node) && boxHeadedBy(node, index) || []))];
	return [...boxes, ...nodes.filter((node) => !boxes.some((box) => index.contains(box, node)))];
}
function boxHeadedBy(title, index) {
	if (title.role === "heading" || require_shape.isControl(title)) return void 0;
	const start = index.spanOf(title)[0];
	const lineage = [title, ...index.ancestorsOf(title)].filter((box) => index.spanOf(box)[0] === start);
	const bar = lineage.findLastIndex((box) => box.role === "generic" && require_shape.isStyledAs(box, TITLE_BARS));
	const box = bar < 0 ? void 0 : lineage[bar + 1];
	return box?.children.filter((child) => child.visible && require_shape.isStyledAs(child, TITLE_BARS)).length === 1 && box?.tag !== "body" ? box : void 0;
}
// src/locate/match.ts
const MIRRORED_ORDER = {
	"above leftOf": "rightOf",
	"below rightOf": "leftOf"
};
function matchAll(request) {
	const { query, index } = request;
	if (query.anyOf) return [...new Set(inReadingDirection(query.anyOf, request).flatMap((option) => matchAll({
		...request,
		query: option
	})))].sort((a, b) => index.placeOf(a) - index.placeOf(b));
	const lenient = request.lenient && query.ordinal === void 0;
	const matches = dropNested(rank({
		...request,
		lenient
	}), request);
	const other = matches.length === 0 ? reread(query, request.isAnchor) : void 0;
	if (other) return matchAll({
		...request,
		query: other
	});
	const lowest = matches.reduce((best, { cost }) => Math.min(best, cost), 1e400);
	return pickByPlace(widenTitleBars(preferDrawn(matches.filter(({ cost }) => lenient || cost <= lowest + .15).map(({ node }) => node), request), request), request).map((node) => captionedValue(node, request) ?? node);
}
function inReadingDirection(choices, request) {
	const [stacked, beside] = choices.map(({ relations }) => relations?.find(({ kind }) => kind !== "inside"));
	const mirrored = MIRRORED_ORDER[`${stacked?.kind} ${beside?.kind}`];
	const [anchor] = beside && mirrored ? anchorsOf(beside, request) : [];
	if (!mirrored || !anchor || !request.index.closest(anchor, ({ rtl }) => rtl !== void 0)?.rtl) return choices;
	const mirror = (relation) => relation === beside ? {
		...relation,
		kind: mirrored
	} : relation;
	return choices.map((choice) => ({
		...choice,
		relations: choice.relations?.map(mirror)
	}));
}
function withinScope(nodes, request) {
	return nodes.filter(scopeTest(request));
}
function pickByPlace(nodes, request) {
	const { ordinal } = request.query;
	const near = ordinal === void 0 ? keepClosest(nodes, request, (kind) => kind === "near") : nodes;
	if (ordinal === void 0) return near;
	const node = near.at(ordinal > 0 ? ordinal - 1 : ordinal);
	return node && ordinal !== 0 && !countsFromUndrawnEnd(near, ordinal, request.index) ? [node] : [];
}
function countsFromUndrawnEnd(nodes, ordinal, index) {
	const end = ordinal > 0 ? nodes[0] : nodes.at(-1);
	if (!end) return false;
	const spans = ({ rows }) => rows.filter((row) => nodes.some((node) => index.contains(row, node))).length > 1;
	return partialListsAt(end, index).some((list) => (ordinal > 0 ? list.before : list.after) && spans(list));
}
function narrow(nodes, request) {
	if (nodes.length < 2) return nodes;
	const { query, index } = request;
	const { containing } = query;
	let best = prefer(nodes, (node) => !isShutOut(node, index));
	if (best.some(({ role }) => role === "combobox")) best = prefer(best, ({ role }) => role !== "listbox");
	if (containing) best = prefer(best, (node) => holdsExactly(node, containing, index));
	const [one, other] = best;
	if (one && other && best.every((node) => require_shape.isPressable(node) && require_tone.dataRowOf(node, index) === require_tone.dataRowOf(one, index)) && query.name) best = prefer(best, (node) => /\p{L}{2}/u.test(index.textOf(node)));
	best = keepClosest(best, request, (kind) => kind !== "inside");
	if (query.region && !query.relations) best = keepToCorner(best, query.region, index.tree.viewport);
	const [first] = best;
	return first && best.every((node) => isSameLink(node, first)) ? [first] : best;
}
function holdsExactly(node, wording, index) {
	return require_tone.piecesOf(node, index).some((piece) => require_text.matchesText(piece, wording, "equals"));
}
function anchorsOf(relation, { index }) {
	return index.memo(findAnchors, relation);
}
function findAnchors(relation, index) {
	const inner = {
		index,
		query: asPlace(relation),
		intent: relation.kind === "inside" ? "scope" : "read",
		lenient: false,
		isAnchor: true
	};
	let anchors = matchAll(inner);
	const { name, role } = relation.anchor;
	if (name && !role && relation.kind === "inside" && anchors.every((node) => node.role !== "heading" && index.textOf(node).toLowerCase() === name.text.toLowerCase())) {
		const rows = matchAll({
			...inner,
			query: {
				...relation.anchor,
				role: "row"
			}
		});
		if (rows.length > 0) anchors = rows;
	}
	if (name && anchors.length === 0 && relation.kind !== "inside" && (!role || role === "text")) {
		const says = (text) => [text, require_words.bareLabel(text)].some((form) => require_text.matchesText(form, name, "equals"));
		anchors = index.nodes.filter((run) => run.role === "text" && run.visible && says(run.name ?? ""));
	}
	return narrow(anchors, inner);
}
function rank(request) {
	const rankings = request.index.memo(noRankings, request.query);
	const key = `${request.intent} ${request.lenient} ${request.isAnchor}`;
	const matches = rankings.get(key) ?? rankAfresh(request);
	rankings.set(key, matches);
	return matches;
}
function noRankings() {
	return new Map();
}
function rankAfresh(request) {
	const { query, index } = request;
	const inScope = scopeTest(request);
	const named = findNamedThings(request) ?? findFigures(request);
	if (named) return named.filter(inScope).map((node) => ({
		node,
		cost: 0
	}));
	const scopeFirst = !query.containing && (query.selector || query.relations?.every(({ kind }) => kind === "inside"));
	const pool = index.elements.filter((node) => isOnOffer(node, request) && (!scopeFirst || inScope(node)));
	const roleFirst = query.role !== void 0 || ![
		"click",
		"hover",
		"pick",
		"scope"
	].includes(request.intent);
	const mayHold = query.containing && holderTest(query.containing, index);
	const fit = (nameCost) => {
		const matches = [];
		for (const node of pool) {
			if (mayHold && !mayHold(node)) continue;
			const first = roleFirst ? roleCost(node, request) : nameCost(node);
			if (first === void 0) continue;
			const second = roleFirst ? nameCost(node) : roleCost(node, request);
			if (second !== void 0 && (scopeFirst || inScope(node))) matches.push({
				node,
				cost: first + second
			});
		}
		return matches;
	};
	const tone = toneNamedBy(query);
	if (tone) return fit((node) => toneCost(node, tone, index));
	const name = query.name ?? nounAsName(query);
	if (!name) return fit(() => 0);
	const exact = query.name ? exactFit(name, request) : () => void 0;
	const matches = fit(exact);
	if (!request.lenient && matches.some(({ cost }) => cost < COSTS.respelt)) return matches;
	const counted = query.ordinal && !query.role && !name.quoted ? rank({
		...request,
		query: {
			...query,
			role: "item"
		}
	}) : [];
	if (counted.some(({ cost }) => cost < COSTS.part)) return counted;
	const inexact = inexactFit(name, request);
	const loose = fit((node) => least([exact(node), inexact(node)]));
	return loose.length > 0 ? loose : findColouredBoxes(query, index).filter(inScope).map((node) => ({
		node,
		cost: 0
	}));
}
function findFigures(request) {
	const relation = isAction(request.intent) ? void 0 : captionRelationOf(request.query);
	const captions = relation ? anchorsOf(relation, request) : [];
	const figures = captions.flatMap((caption) => figureAfter(caption, request.index) ?? []).filter(scopeTest(request));
	return figures.length > 0 && figures.length === captions.length ? figures : void 0;
}
function isOnOffer(node, { query, intent }) {
	if (node.visible) return node.tag !== "html" || query.selector !== void 0;
	if (!node.reachable) return false;
	return intent === "read" ? require_shape.isField(node) && query.role !== void 0 : intent !== "scope";
}
function scopeTest(request) {
	const { query, index, intent } = request;
	const { selector, containing, region } = query;
	const selected = selector && new Set(index.tree.selected?.[require_tree.selectorKey(selector)]);
	const anchored = (query.relations ?? []).map((relation) => ({
		relation,
		anchors: anchorsOf(relation, request)
	}));
	const area = anchored.find(({ relation }) => relation.kind === "inside")?.anchors[0]?.box ?? index.tree.viewport;
	const isSelected = (node) => selected?.has(node.ref) === true || (selector?.kind === "id" || selector?.kind === "testid") && (node.testId ?? node.id) === selector.value && !index.tree.selected;
	return (node) => (!selector || isSelected(node)) && (query.pronoun !== "focused" || node.focused === true) && (!region || require_shape.liesIn(region, node.box, area)) && anchored.every(({ relation, anchors }) => anchors.some((anchor) => stands(node, relation, anchor, index))) && (!containing || holds(node, containing, index)) && !(isAction(intent) && isShutOut(node, index));
}
function holderTest(wording, index) {
	const mentioning = index.mentioning(require_words.normalise(wording.text).toLowerCase());
	const filled = index.elements.filter(({ editable, value }) => editable && value && require_text.matchesText(value, wording));
	const aroundFilled = new Set(filled.flatMap((field) => index.ancestorsOf(field)));
	return (node) => mentioning.has(node) || require_shape.isControl(node) || aroundFilled.has(node);
}
function holds(node, wording, index) {
	if (require_text.matchesText(index.textOf(node), {
		...wording,
		quoted: false
	}) && require_text.showsText(node, wording)) return true;
	if (require_shape.isControl(node)) return [node.value, node.name].some((text) => text && require_text.matchesText(text, wording));
	return (index.memo(require_tone.rowKind, node) ? index.subtreeOf(node).filter(({ visible, editable }) => visible && editable) : []).some(({ value = "" }) => require_text.matchesText(value, wording));
}
function dropNested(matches, { query, index, intent }) {
	if (query.selector && !query.name && !query.containing) return matches;
	const described = query.name !== void 0 || query.containing !== void 0;
	if (!described && (query.role === "row" || query.role === "item" || query.role === "list")) return matches;
	const dropped = new Set();
	const open = [];
	for (const match of matches) {
		while (open.length > 0 && !index.contains(open.at(-1).node, match.node)) open.pop();
		for (const outer of open) {
			const keepsOuter = require_shape.isControl(outer.node) && !require_shape.isControl(match.node);
			const better = outer.cost < match.cost - .15 && !query.containing;
			dropped.add(keepsOuter || better || !described && outer.cost <= match.cost && !require_shape.isControl(match.node) && query.role !== "text" ? match : outer);
		}
		open.push(match);
	}
	const kept = matches.filter((match) => !dropped.has(match));
	const fields = kept.filter(({ node }) => require_shape.isField(node) && (node.label || require_shape.isToggle(node)));
	if (fields.length === 0) return kept;
	const isLabel = (node) => !require_shape.isControl(node) && index.closest(node, ({ tag }) => tag === "label") !== void 0;
	return kept.filter(({ node }) => !isLabel(node) || intent !== "read" && !fields.some((field) => field.node.label));
}
function preferDrawn(nodes, { intent, query }) {
	const isHiddenSelect = (node) => !node.visible && node.options !== void 0;
	if (query.name && nodes.length === 2 && nodes.every(require_shape.isDropdown) && nodes.filter(isHiddenSelect).length === 1) return nodes.filter((node) => isHiddenSelect(node) === (intent === "select" || intent === "value"));
	const looks = (node) => `${node.tag} ${node.classes}`;
	const drawn = new Set(nodes.filter(({ visible }) => visible).map(looks));
	return nodes.filter((node) => drawn.size === 0 || require_shape.isField(node) || require_shape.isPresent(node) && drawn.has(looks(node)));
}
function keepClosest(nodes, request, applies) {
	return (request.query.relations ?? []).filter(({ kind }) => applies(kind)).reduce((rest, relation) => {
		if (rest.length < 2) return rest;
		const { index } = request;
		const kept = new Set(anchorsOf(relation, request).flatMap((anchor) => closestTo(anchor, rest.filter((node) => stands(node, relation, anchor, index)), relation.kind, index)));
		return rest.filter((node) => kept.has(node));
	}, nodes);
}
function prefer(nodes, test) {
	const preferred = nodes.filter(test);
	return preferred.length > 0 ? preferred : nodes;
}
function isSameLink(a, b) {
	return a.role === b.role && (a.role === "link" || a.role === "tab") && a.href === b.href && !/^(?:#!?|javascript:.*|)$/i.test(a.href ?? "");
}
// src/locate/describe.ts
const ROLE_WORDS = {
	button: "button",
	link: "link",
	checkbox: "checkbox",
	radio: "radio",
	switch: "switch",
	option: "option",
	slider: "slider",
	tab: "tab",
	menu: "menu",
	menuitem: "menuitem",
	menuitemcheckbox: "menuitem",
	menuitemradio: "menuitem",
	heading: "heading",
	img: "image",
	row: "row",
	listitem: "item",
	list: "list",
	alert: "alert",
	form: "form",
	navigation: "navigation",
	banner: "header",
	contentinfo: "footer",
	frame: "frame"
};
const LONGEST_NAME = 80;
function describe(target, tree, intent = "click") {
	const index = require_tone.indexOf(tree);
	const node = standInFor(target, index);
	const request = {
		query: {},
		intent,
		index,
		lenient: false
	};
	const { named, plain } = basesFor(node, index);
	const scopes = scopesFor(node, index);
	const scoped = (bases) => scopes.flatMap((scope) => bases.map((base) => require_qualities.relate(base, [scope])));
	const row = require_tone.dataRowOf(node, index);
	const rowFirst = row && row !== node && index.memo(require_tone.rowKind, row) !== "card" && require_shape.isControl(node) && node.role !== "link" && !isLabelledField(node, index) && scopes[0]?.anchor.containing;
	const asText = (bases) => {
		const texts = bases.slice(0, 1).map((base) => ({
			...base,
			role: "text"
		}));
		return [...texts, ...scoped(texts)];
	};
	return [
		...rowFirst ? scoped(named.slice(0, 1)).slice(0, 2) : [],
		...named.slice(0, 2).filter((base, at) => at === 0 || !isTooltip(base, node)),
		...scoped(named.slice(0, 1)),
		...named,
		...scoped([...named.slice(1), ...plain]),
		...roleWordOf(node) ? [] : asText(named),
		...selectorsFor(node)
	].find((query) => findsOnly(query, node, request)) ?? [...named, ...plain].map((base) => numbered(base, node, request)).find(Boolean);
}
function distinguish(query, node, request) {
	const base = query.anyOf?.find((option) => matchAll({
		...request,
		query: option
	}).includes(node)) ?? query;
	const role = base.role ?? roleWordOf(node);
	const own = query.relations ? [] : basesFor(node, request.index).named.slice(0, 1);
	const scopes = scopesFor(node, request.index);
	const scoped = [{
		...base,
		relations: base.relations?.filter(({ anchor }) => anchor.role !== "row")
	}, base].flatMap((each) => scopes.map((scope) => require_qualities.relate(each, [scope])));
	return [
		{
			...base,
			role
		},
		...own,
		...scoped
	].find((each) => findsOnly(each, node, request)) ?? numbered({
		...base,
		role
	}, node, request);
}
function standInFor(node, index) {
	const element = node.role === "text" && node.inline ? index.parentOf(node) ?? node : node;
	const control = index.closest(element, require_shape.isControl);
	return control && control.role !== "listbox" ? control : element;
}
function findsOnly(query, node, request) {
	const { selector } = query;
	if (selector && !request.index.tree.selected?.[`${selector.kind}:${selector.value}`] && !query.relations && selector.kind !== "css" && selector.kind !== "xpath") return request.index.elements.filter((each) => (selector.kind === "id" ? each.id : each.testId) === selector.value).length === 1;
	const [found, ...others] = narrow(matchAll({
		...request,
		query
	}), {
		...request,
		query
	});
	return found !== void 0 && others.length === 0 && isSameSpot(found, node, request.index);
}
function isSameSpot(found, node, index) {
	if (found === node || isSameLink(found, node)) return true;
	return !require_shape.isControl(node) && !require_shape.isControl(found) && node.role === "generic" && index.contains(node, found) && index.textOf(found) !== "" && index.textOf(found) === index.textOf(node);
}
function numbered(base, node, request) {
	const at = matchAll({
		...request,
		query: base
	}).findIndex((found) => isSameSpot(found, node, request.index));
	const query = {
		...base,
		ordinal: at + 1
	};
	return at >= 0 && findsOnly(query, node, request) ? query : void 0;
}
function basesFor(node, index) {
	const role = roleWordOf(node);
	const called = (name) => role ? {
		name,
		role
	} : { name };
	const labels = index.memo(require_tone.labelsOf, node).map(({ text }) => text);
	const worded = labels.filter((text) => /[\p{L}\p{N}]/u.test(text));
	const spellings = (text) => [require_words.undecorated(text), require_words.bareLabel(text)];
	const named = [...new Set(worded.filter((text) => text.length <= LONGEST_NAME).flatMap(spellings))].map((text) => called(quoted(text)));
	if (index.memo(require_tone.rowKind, node)) {
		const rows = rowTexts(node, void 0, index).map((text) => ({
			role: role ?? "row",
			containing: quoted(text)
		}));
		if (node.name) named.push(...rows);
		else named.unshift(...rows);
	}
	const header = require_shape.isCell(node) ? require_tone.headerOf(node, index) : void 0;
	const column = header && header !== node ? require_tone.mainLabel(header, index) : void 0;
	if (column) named.unshift({
		name: quoted(column),
		role: "cell"
	});
	if (worded.length === 0) {
		const phrases = [
			node.testId,
			node.fieldName,
			node.id,
			...node.classes ?? []
		].filter((each) => each !== void 0).filter(require_identifiers.isStableIdentifier).map((each) => spokenForm(require_words.identifierWords(each))).filter((phrase) => /^[a-z]{3,}(?: [a-z]+){0,2}$/.test(phrase) && phrase !== role);
		const symbolic = labels.flatMap(require_meaning.namesOfSymbol);
		const words = [...phrases.filter((phrase) => symbolic.includes(phrase)), ...labels.length > 0 ? [] : phrases.slice(0, 3)];
		named.push(...words.map((text) => called({
			text,
			quoted: false
		})), ...labels.map((text) => called(quoted(text))));
	}
	named.push(...worded.filter((text) => text.length > LONGEST_NAME).map((text) => called(quoted(text))));
	return {
		named,
		plain: role ? [{ role }] : []
	};
}
function scopesFor(node, index) {
	const anchors = [];
	const row = require_tone.rowOf(index.parentOf(node) ?? node, index);
	if (row && !(row.role === "region" && require_tone.titlesOf(row, index).length > 0)) anchors.push(...rowTexts(row, node, index).map((text) => ({
		role: "row",
		containing: quoted(text)
	})));
	const place = require_tone.placeName(node, index);
	if (index.closest(node, require_shape.isDialog)) anchors.push({ role: "dialog" });
	if (place && !place.startsWith("(")) anchors.push({
		name: quoted(require_words.bareLabel(place)),
		role: "section"
	});
	for (const outer of index.ancestorsOf(node)) {
		const role = roleWordOf(outer);
		if (!role || index.memo(require_tone.rowKind, outer) || require_shape.isCell(outer)) continue;
		const name = outer.name ?? outer.title;
		anchors.push(name ? {
			name: quoted(name),
			role
		} : { role });
	}
	return anchors.map((anchor) => ({
		kind: "inside",
		anchor
	}));
}
function rowTexts(row, except, index) {
	const isButton = (node) => node.role === "button" || node === except;
	const captions = new Set(index.subtreeOf(row).filter(isButton).flatMap((node) => [node.name, index.textOf(node)]));
	const pieces = [...new Set(require_tone.piecesOf(row, index))].filter((text) => !captions.has(text) && text.length <= LONGEST_NAME && /[\p{L}\p{N}]/u.test(text));
	return pieces.filter((text) => !pieces.some((other) => other !== text && text.includes(` ${other}`)) && ![...captions].some((caption) => caption && text.endsWith(caption))).sort((a, b) => Number(/\d/.test(a)) - Number(/\d/.test(b))).slice(0, 4);
}
function spokenForm(words) {
	return (words.length === 1 ? require_meaning.meaningOf(words) : words).join(" ");
}
function selectorsFor({ testId, id }) {
	return [...testId && require_identifiers.isStableIdentifier(testId) ? [{ selector: {
		kind: "testid",
		value: testId
	} }] : [], ...id && require_identifiers.isStableIdentifier(id) ? [{ selector: {
		kind: "id",
		value: id
	} }] : []];
}
function roleWordOf(node) {
	if (node.type === "file") return "field";
	if (require_shape.isDropdown(node) && !node.editable) return "dropdown";
	if (require_shape.isDialog(node)) return "dialog";
	if (require_shape.isTable(node)) return "table";
	if (require_shape.isCell(node)) return node.role === "columnheader" ? "column" : "cell";
	return ROLE_WORDS[node.role] ?? (require_shape.isField(node) ? "field" : void 0);
}
function isTooltip({ name }, node) {
	return name?.text === node.title;
}
function isLabelledField(node, index) {
	return require_shape.isField(node) && require_tone.mainLabel(node, index) !== void 0;
}
function quoted(text) {
	return {
		text,
		quoted: true
	};
}
Object.defineProperty(exports, "COSTS", {
	enumerable: true,
	get: function() {
		return COSTS;
	}
});
Object.defineProperty(exports, "STYLES", {
	enumerable: true,
	get: function() {
		return STYLES;
	}
});
Object.defineProperty(exports, "afterCaption", {
	enumerable: true,
	get: function() {
		return afterCaption;
	}
});
Object.defineProperty(exports, "anchorsOf", {
	enumerable: true,
	get: function() {
		return anchorsOf;
	}
});
Object.defineProperty(exports, "describe", {
	enumerable: true,
	get: function() {
		return describe;
	}
});
Object.defineProperty(exports, "distinguish", {
	enumerable: true,
	get: function() {
		return distinguish;
	}
});
Object.defineProperty(exports, "exactFit", {
	enumerable: true,
	get: function() {
		return exactFit;
	}
});
Object.defineProperty(exports, "findColouredBoxes", {
	enumerable: true,
	get: function() {
		return findColouredBoxes;
	}
});
Object.defineProperty(exports, "holdsExactly", {
	enumerable: true,
	get: function() {
		return holdsExactly;
	}
});
Object.defineProperty(exports, "isAction", {
	enumerable: true,
	get: function() {
		return isAction;
	}
});
Object.defineProperty(exports, "isIcon", {
	enumerable: true,
	get: function() {
		return isIcon;
	}
});
Object.defineProperty(exports, "isShutOut", {
	enumerable: true,
	get: function() {
		return isShutOut;
	}
});
Object.defineProperty(exports, "matchAll", {
	enumerable: true,
	get: function() {
		return matchAll;
	}
});
Object.defineProperty(exports, "modalOver", {
	enumerable: true,
	get: function() {
		return modalOver;
	}
});
Object.defineProperty(exports, "narrow", {
	enumerable: true,
	get: function() {
		return narrow;
	}
});
Object.defineProperty(exports, "partialListsAt", {
	enumerable: true,
	get: function() {
		return partialListsAt;
	}
});
Object.defineProperty(exports, "partialListsOf", {
	enumerable: true,
	get: function() {
		return partialListsOf;
	}
});
Object.defineProperty(exports, "pickByPlace", {
	enumerable: true,
	get: function() {
		return pickByPlace;
	}
});
Object.defineProperty(exports, "reread", {
	enumerable: true,
	get: function() {
		return reread;
	}
});
Object.defineProperty(exports, "roleCost", {
	enumerable: true,
	get: function() {
		return roleCost;
	}
});
Object.defineProperty(exports, "toneNamedBy", {
	enumerable: true,
	get: function() {
		return toneNamedBy;
	}
});
Object.defineProperty(exports, "withinScope", {
	enumerable: true,
	get: function() {
		return withinScope;
	}
});
