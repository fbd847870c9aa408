"use strict";
const require_shared_run = require("./shared.run.js");
const require_words = require("./english.normalise.js");
const require_text = require("./english.compounds.js");
const require_shape = require("./scene.geometry.js");
const require_qualities = require("./english.effort.js");
const require_tones = require("./english.tones.js");
// src/scene/tree-index.ts
const PLACE = Symbol("place");
const indexes = new WeakMap();
function indexOf(tree) {
	const index = indexes.get(tree) ?? new TreeIndex(tree);
	indexes.set(tree, index);
	return index;
}
var TreeIndex = class {
	tree;
	nodes = [];
	elements = [];
	parents = [];
	lasts = [];
	flat;
	memos = new Map();
	texts;
	mentions = new Map();
	places;
	refs;
	constructor(tree) {
		this.tree = tree;
		this.add(tree.root, void 0);
		this.flat = require_text.flatten(tree.root, "written");
		this.texts = new Array(this.nodes.length);
	}
	byRef(ref) {
		this.refs ??= new Map(this.nodes.map((node) => [node.ref, node]));
		return this.refs.get(ref);
	}
	placeOf(node) {
		const place = node[PLACE] ?? 0;
		if (this.nodes[place] === node) return place;
		this.places ??= new Map(this.nodes.map((each, at) => [each, at]));
		return this.places.get(node) ?? -1;
	}
	lastPlaceOf(node) {
		return this.lasts[this.placeOf(node)] ?? -1;
	}
	parentOf(node) {
		return this.parents[this.placeOf(node)];
	}
	ancestorsOf(node) {
		const ancestors = [];
		for (let at = this.parentOf(node); at; at = this.parentOf(at)) ancestors.push(at);
		return ancestors;
	}
	closest(node, test) {
		let at = node;
		while (at && !test(at)) at = this.parentOf(at);
		return at;
	}
	subtreeOf(node) {
		return this.nodes.slice(this.placeOf(node), this.lastPlaceOf(node) + 1);
	}
	contains(outer, inner) {
		const from = this.placeOf(outer);
		const at = this.placeOf(inner);
		return at >= from && at <= (this.lasts[from] ?? -1);
	}
	textOf(node, longest = 1e400) {
		const place = this.placeOf(node);
		const start = this.flat.starts[place] ?? 0;
		const end = this.flat.ends[place] ?? 0;
		if (end === start || end - start > longest) return "";
		this.texts[place] ??= require_words.normalise(this.flat.text.slice(start, end).trim());
		return this.texts[place];
	}
	mentioning(part) {
		const known = this.mentions.get(part);
		if (known) return known;
		const found = new Set();
		const visit = (node) => {
			if (!this.textOf(node).toLowerCase().includes(part)) return;
			found.add(node);
			node.children.forEach(visit);
		};
		visit(this.tree.root);
		this.mentions.set(part, found);
		return found;
	}
	spanOf(node) {
		const place = this.placeOf(node);
		return [this.flat.starts[place] ?? 0, this.flat.ends[place] ?? 0];
	}
	sourceOfText(node) {
		const [start, end] = this.spanOf(node);
		const inner = node.children.find((child) => this.spanOf(child)[1] > start);
		return inner && this.spanOf(inner)[1] === end ? this.sourceOfText(inner) : node;
	}
	lineOf(run) {
		const { text, ends } = this.flat;
		const end = ends[this.placeOf(run)] ?? 0;
		const stop = text.indexOf("\n", end);
		return require_words.normalise(text.slice(text.lastIndexOf("\n", end - 1) + 1, stop < 0 ? void 0 : stop));
	}
	memo(compute, subject) {
		let results = this.memos.get(compute);
		if (!results) {
			results = new Map();
			this.memos.set(compute, results);
		}
		const known = results.get(subject);
		if (known !== void 0 || results.has(subject)) return known;
		const result = compute(subject, this);
		results.set(subject, result);
		return result;
	}
	add(node, parent) {
		const place = this.nodes.push(node) - 1;
		node[PLACE] = place;
		this.parents.push(parent);
		this.lasts.push(place);
		if (node.role !== "text" || !node.inline) this.elements.push(node);
		for (const child of node.children) this.add(child, node);
		this.lasts[place] = this.nodes.length - 1;
	}
};
// src/scene/widgets.ts
function faceOf(dropdown, index) {
	const siblings = index.parentOf(dropdown)?.children.filter(({ role }) => role !== "text") ?? [];
	const next = dropdown.visible ? void 0 : siblings[siblings.indexOf(dropdown) + 1];
	return next && index.subtreeOf(next).find((node) => node.visible && !node.options && node.role === "combobox");
}
function openListOf(dropdown, index) {
	if (!require_shape.isDropdown(dropdown) || dropdown.options || dropdown.role === "listbox" || dropdown.expanded === false) return void 0;
	const named = dropdown.controls === void 0 ? void 0 : index.byRef(dropdown.controls);
	if (named?.visible) return named;
	const drawn = named && dropdown.expanded ? index.parentOf(named) : void 0;
	if (drawn?.visible && !index.contains(drawn, dropdown)) return drawn;
	const lists = index.elements.filter(({ role, visible }) => visible && role === "listbox");
	return dropdown.expanded && lists.length === 1 ? lists[0] : void 0;
}
function isClosedDropdown(node, index) {
	const holdsOptions = index.subtreeOf(node).some(({ role, visible }) => visible && role === "option");
	return require_shape.isDropdown(node) && !node.options && node.role !== "listbox" && !holdsOptions && !index.memo(openListOf, node);
}
function isWordlessList({ role, children }) {
	const options = children.filter((child) => child.role === "option");
	return role === "listbox" && options.length > 0 && options.every(({ name, title }) => !name && !title);
}
// src/scene/nearby.ts
const TOOLBAR = require_words.wordSet("toolbar");
const LONGEST_LABEL = 120;
const REACH = 30;
const HIGHEST = 64;
const [FRAME_SLACK, WIDEST_MARGIN] = [8, 80];
function nearbyLabels(control, index) {
	if (!require_shape.isField(control) || control.label) return [];
	if (index.closest(index.parentOf(control), ({ entry }) => entry === "boxes")) return [];
	const frame = require_shape.isEditor(control) ? editorFrameOf(control, index) : control;
	const field = toolbarOver(control, index) ?? frame;
	const before = runsBeside(field, -1, index);
	const after = runsBeside(field, 1, index);
	const onLine = (run) => require_shape.shareLine(run.box, field.box);
	const over = (run) => require_shape.gapBetween(run.box, field.box) === 0 && onLine(run) && require_shape.shareColumn(run.box, field.box);
	const [left, right] = [before.filter(onLine), after.filter(onLine)];
	const above = before.filter((run) => require_shape.liesTo("above", run.box, field.box) && require_shape.gapBetween(run.box, field.box) <= HIGHEST && !endsLineOfField(run, index));
	let labels;
	if (require_shape.isToggle(field)) labels = labelsFollow(field, left, right, index) ? right : left;
	else if (after.some(over)) labels = after.filter(over);
	else if (left.length > 0) labels = left;
	else labels = [earlierCell(field, index) ?? cellAbove(field, index) ?? above].flat();
	labels.sort((a, b) => Number(isMarkedAsLabel(b, index)) - Number(isMarkedAsLabel(a, index)));
	const lines = labels.map((node) => node.role === "text" ? index.lineOf(node) : index.textOf(node));
	return [...new Set(lines)].filter((line) => line && line.length <= LONGEST_LABEL).slice(0, 2);
}
function editorFrameOf(editor, index) {
	if (editor.tag === "textarea" && !editor.entry) return editor;
	const isFrame = ({ box }) => box.height <= editor.box.height + FRAME_SLACK && box.width <= editor.box.width + WIDEST_MARGIN;
	const saysMore = (outer) => !editor.entry && /\p{L}/u.test(index.textOf(outer).replace(index.textOf(editor), ""));
	const outer = index.ancestorsOf(editor);
	return outer[outer.findIndex((box) => !isFrame(box) || saysMore(box)) - 1] ?? editor;
}
function toolbarOver(field, index) {
	if (!field.editable || field.tag === "input") return void 0;
	const isToolbar = (node) => node.role === "toolbar" || require_shape.isStyledAs(node, TOOLBAR);
	return [field, ...index.ancestorsOf(field).slice(0, 2)].map((part) => {
		const siblings = index.parentOf(part)?.children.filter(({ visible, role }) => visible && role !== "text") ?? [];
		return siblings[siblings.indexOf(part) - 1];
	}).find((node) => node && isToolbar(node));
}
function runsBeside(field, step, index) {
	const runs = [];
	const row = index.closest(field, ({ role }) => role === "listitem" || role === "row" || role === "columnheader" && require_shape.isToggle(field));
	const start = index.placeOf(field) + (step > 0 ? index.subtreeOf(field).length : -1);
	for (let at = start; Math.abs(at - start) < REACH; at += step) {
		const node = index.nodes[at];
		if (!node || row && !index.contains(row, node)) break;
		if (index.contains(node, field) || !require_shape.isPresent(node)) continue;
		if (require_shape.isField(node) && !isWordlessList(node)) break;
		if (node.role !== "text" || !/[\p{L}\p{N}]/u.test(node.name ?? "")) continue;
		const owner = index.closest(node, require_shape.isControl);
		if (owner && !index.contains(owner, field) && owner.role !== "link") break;
		runs.push(node);
	}
	return runs;
}
function labelsFollow(toggle, left, right, index) {
	if (right.length === 0 || left.length === 0) return right.length > 0;
	const last = index.parentOf(toggle)?.children.findLast((node) => node.role === toggle.role) ?? toggle;
	return last === toggle || runsBeside(last, 1, index).some((run) => require_shape.shareLine(run.box, last.box));
}
function endsLineOfField(run, index) {
	const place = index.placeOf(run);
	return index.nodes.slice(Math.max(0, place - 4), place).some((node) => require_shape.isField(node) && node.visible && require_shape.shareLine(node.box, run.box));
}
function earlierCell(field, index) {
	const cell = index.closest(field, require_shape.isCell);
	if (!cell || index.textOf(cell) || index.subtreeOf(cell).find(require_shape.isField) !== field) return void 0;
	const cells = index.parentOf(cell)?.children.filter(require_shape.isCell) ?? [];
	const earlier = cells[cells.indexOf(cell) - 1];
	return earlier && isCaptionCell(earlier, index) ? earlier : void 0;
}
function cellAbove(field, index) {
	const row = index.closest(field, ({ role }) => role === "row");
	if (!row || index.textOf(index.closest(field, require_shape.isCell) ?? row)) return void 0;
	const place = index.placeOf(row);
	const previous = index.closest(index.nodes[place - 1], ({ role }) => role === "row") ?? index.closest(index.nodes[place - 2], ({ role }) => role === "row");
	if (!previous || index.contains(previous, row)) return void 0;
	return previous.children.find((cell) => require_shape.shareColumn(cell.box, field.box) && isCaptionCell(cell, index));
}
function isCaptionCell(cell, index) {
	return index.textOf(cell, LONGEST_LABEL) !== "" && !index.subtreeOf(cell).some(require_shape.isField);
}
function isMarkedAsLabel(node, index) {
	return index.parentOf(node)?.tag === "label" || /:\s*\*?\s*$/.test(node.name ?? "");
}
// src/scene/tables.ts
const SLACK = 2;
function isPlaceholderRow(row, index) {
	if (row.role !== "row" || cellsOf(row).length !== 1) return false;
	const table = index.closest(row, require_shape.isTable);
	if (!table || index.memo(headersOf, table).length < 2) return false;
	return index.memo(dataRowsOf, table).length === 1;
}
function cellsUnder(header, index) {
	const table = index.closest(header, require_shape.isTable);
	const rows = table ? index.memo(dataRowsOf, table).filter((row) => !isPlaceholderRow(row, index)) : [];
	const leaves = table ? index.memo(headersOf, table).filter((other) => isWithin(other, header)) : [];
	return rows.flatMap(cellsOf).filter((cell) => cell.visible && cell !== header && leaves.some((leaf) => headerOf(cell, index) === leaf));
}
function headerOf(cell, index) {
	const table = index.closest(cell, require_shape.isTable);
	if (!table) return void 0;
	const { x, width } = cell.box;
	const isOver = (header) => header.box.x <= x + width / 2 && x + width / 2 < header.box.x + header.box.width && width <= header.box.width + SLACK && index.placeOf(header) <= index.placeOf(cell);
	const over = index.memo(headersOf, table).filter(isOver);
	const aligned = over.filter(({ box }) => Math.abs(box.x - x) <= SLACK && Math.abs(box.width - width) <= SLACK);
	const best = aligned.length > 0 ? aligned : over;
	return best.includes(cell) ? cell : best.findLast((header) => header.name || index.textOf(header)) ?? best.at(-1);
}
function isHeaderRow(row) {
	const cells = cellsOf(row);
	return cells.some(({ role }) => role === "columnheader") && !cells.some((cell) => cell.role === "cell" && cell.children.length > 0);
}
function cellsOf(row) {
	return row.children.flatMap((child) => require_shape.isCell(child) ? child : child.role === "generic" ? cellsOf(child) : []);
}
function dataRowsOf(table, index) {
	const isFooter = ({ tag }) => tag === "tfoot";
	return index.subtreeOf(table).filter((row) => row.role === "row" && row.visible && !isHeaderRow(row) && !index.closest(row, isFooter));
}
function headersOf(table, index) {
	const cells = index.subtreeOf(table).filter((node) => require_shape.isCell(node) && node.visible && index.closest(node, require_shape.isTable) === table);
	const marked = cells.filter(({ role }) => role === "columnheader");
	return marked.length > 0 ? marked : cells.filter((cell) => index.parentOf(cell) === index.parentOf(cells[0]));
}
function isWithin({ box }, { box: outer }) {
	return box === outer || box.y > outer.y && box.x >= outer.x - SLACK && box.x + box.width <= outer.x + outer.width + SLACK;
}
// src/scene/rows.ts
const ITEMS = new Set([
	"listitem",
	"article",
	"option",
	"treeitem"
]);
const CARD_ROLES = new Set([
	"generic",
	"group",
	"region",
	"link",
	"form",
	"figure"
]);
const CARD_WORDS = require_words.wordSet("card row item tile entry result product post");
const COLUMN_CLASS = /^col(?:umn)?(?:$|[-_])|(?:^|[-_])(?:cell|col)$/i;
const LONGEST_CARD = 1500;
const TALLEST_LINE = 64;
function rowKind(node, index) {
	if (node.role === "row") return isHeaderRow(node) ? "header" : "row";
	if (ITEMS.has(node.role)) return "item";
	if (!CARD_ROLES.has(node.role) || node.children.length === 0 || node.tag === "tbody" || node.tag === "thead") return void 0;
	const styled = require_shape.isStyledAs(node, CARD_WORDS);
	if (!styled && (node.inline || !isRepeated(node, index) || node.classes?.some((name) => COLUMN_CLASS.test(name)))) return void 0;
	const [start, end] = index.spanOf(node);
	if (end - start > LONGEST_CARD) return void 0;
	const inside = index.subtreeOf(node).slice(1);
	if (!styled && inside.some((inner) => inner.role === "row" || inner.role === "main" || inner.tag === "h1")) return void 0;
	if (inside.filter(isPiece).length < 2 && !(styled && isRepeated(node, index))) return void 0;
	if (lineAround(node, index)) return void 0;
	const outer = index.closest(index.parentOf(node), ({ role }) => role === "row" || ITEMS.has(role));
	return outer && (isRepeated(outer, index) || !isRepeated(node, index)) ? void 0 : "card";
}
function rowOf(node, index) {
	return index.closest(node, (outer) => index.memo(rowKind, outer) !== void 0);
}
function dataRowOf(node, index) {
	const row = rowOf(node, index);
	if (!row || index.memo(rowKind, row) === "header" || !hasOwnText(row, index)) return void 0;
	const inside = index.subtreeOf(row);
	if (inside.some((inner) => inner.visible && require_shape.isField(inner) && !require_shape.isToggle(inner)) && !inside.some(({ role }) => role === "link")) return void 0;
	if (index.memo(rowKind, row) !== "card") return row;
	return (index.memo(countShapes, index.parentOf(row) ?? row).get(require_shape.shapeOf(row)) ?? 0) > 1 && inside.some((inner) => inner.role === "text" && !index.closest(inner, require_shape.isControl) && /\S/.test(inner.name ?? "")) && !inside.some(({ label }) => label) ? row : void 0;
}
function hasOwnText(row, index) {
	const inside = index.subtreeOf(row);
	const loose = (node) => node.role === "text" && node.visible && /\S/.test(node.name ?? "") && !index.closest(node, require_shape.isControl);
	return inside.some(loose) || inside.filter(require_shape.isControl).length > 1;
}
function isRepeated(node, index) {
	const parent = index.parentOf(node);
	return parent !== void 0 && (index.memo(countShapes, parent).get(require_shape.shapeOf(node)) ?? 0) > 1;
}
function isSmallestGroup(node, index) {
	if (node.inline || node.role !== "generic" || node.tag === "body" || node.tag === "html") return false;
	if (index.textOf(node, LONGEST_CARD) === "" || rowOf(node, index) || lineAround(node, index)) return false;
	const inside = index.subtreeOf(node).slice(1);
	const buttons = inside.filter(({ role }) => role === "button").map(({ name }) => name);
	return inside.some(require_shape.isControl) && new Set(buttons.filter(Boolean)).size === buttons.filter(Boolean).length && !inside.some((inner) => inner.role === "heading" || index.memo(rowKind, inner) || !inner.inline && inner.role === "generic" && isRepeated(inner, index) && inner.children.some(require_shape.isControl));
}
function lineAround(node, index) {
	if (node.box.height > TALLEST_LINE) return void 0;
	const text = index.textOf(node);
	const line = index.ancestorsOf(node).findLast(({ box }) => box.height > 0 && box.height <= Math.min(TALLEST_LINE, node.box.height * 2.5));
	const isWider = (outer) => outer.box.width > node.box.width && index.textOf(outer) !== text;
	const isBeside = (part) => part.role !== "text" || !part.visible || part.name === " " || require_shape.shareLine(part.box, node.box);
	const isStacked = (outer) => isRepeated(outer, index) || require_shape.isStyledAs(outer, CARD_WORDS);
	const wider = line && index.closest(node, (outer) => outer === line || isWider(outer) && isStacked(outer));
	return wider && isWider(wider) && isStacked(wider) && index.subtreeOf(wider).every(isBeside) ? wider : void 0;
}
function isPiece(node) {
	return require_shape.isPresent(node) && (node.role === "text" ? /\S/.test(node.name ?? "") : node.role === "img" || require_shape.isControl(node) && node.children.length === 0);
}
function countShapes(parent) {
	const counts = new Map();
	for (const shape of parent.children.filter(require_shape.isPresent).map(require_shape.shapeOf)) counts.set(shape, (counts.get(shape) ?? 0) + 1);
	return counts;
}
// src/scene/sections.ts
const AREAS = require_shared_run.setOf("region group radiogroup form search article complementary tabpanel navigation menu list listbox figure toolbar");
const LANDMARKS = new Set([
	"navigation",
	"banner",
	"contentinfo",
	"complementary"
]);
const TITLE_TAGS = new Set([
	"legend",
	"caption",
	"summary",
	"figcaption"
]);
const TITLE_WORDS = require_words.wordSet("title heading");
const LONGEST_TITLE = 120;
const LONGEST_PREFIX = 24;
function isArea(node) {
	return AREAS.has(node.role) || require_shape.isDialog(node) || require_shape.isTable(node);
}
function sectionsOf(index) {
	return index.memo(findSections, index.tree.root);
}
function titlesOf(node, index) {
	const titles = index.memo(titlesByOwner, index.tree.root).get(node) ?? [];
	if (titles.length > 0 || !isArea(node)) return titles;
	const place = index.placeOf(node);
	const start = index.spanOf(node)[0];
	const all = sectionsOf(index);
	const previous = require_shared_run.lastIndexWhile(all, ({ at }) => at < place);
	const section = all.slice(Math.max(0, previous), previous + 2).find(({ heading, at, from, to }) => index.contains(node, heading) ? index.spanOf(heading)[0] - start <= LONGEST_PREFIX : from <= place && place <= to && start >= index.spanOf(heading)[1] && start - index.spanOf(heading)[1] <= 1 && !index.nodes.slice(at, place).some((other) => isArea(other) && !index.contains(other, node)));
	return section ? [section.title] : [];
}
function placeName(node, index) {
	const place = index.placeOf(node);
	const area = index.closest(index.parentOf(node), (outer) => LANDMARKS.has(outer.role) || require_shape.isDialog(outer) || isArea(outer) && !!outer.name);
	const section = sectionsOf(index).findLast(({ heading, from, to }) => from <= place && place <= to && heading.tag !== "h1" && !index.contains(heading, node) && !index.contains(node, heading));
	if (section && (!area || index.contains(area, section.heading))) return section.title;
	return area && (area.name ?? titlesOf(area, index)[0] ?? `(${area.role})`);
}
function titlesByOwner(_root, index) {
	const titles = new Map();
	for (const { owner, title } of sectionsOf(index)) titles.set(owner, [...titles.get(owner) ?? [], title]);
	return titles;
}
function findSections(_root, index) {
	const all = index.elements.filter((node) => node.visible && isHeading(node, index) && index.textOf(node, LONGEST_TITLE));
	const headings = all.filter((node, at) => !all[at - 1] || !index.contains(all[at - 1], node));
	return headings.map((heading, at) => {
		let next = at + 1;
		while (headings[next] && levelOf(headings[next]) > levelOf(heading)) next++;
		const rival = headings[next];
		const owner = ownerOf(heading, [headings[at - 1], rival], index);
		const bare = index.spanOf(owner)[1] === index.spanOf(heading)[1] && !index.subtreeOf(owner).some((node) => require_shape.isControl(node) && !index.contains(heading, node));
		const holder = bare ? index.parentOf(owner) ?? owner : owner;
		const last = index.lastPlaceOf(holder);
		const to = rival && index.contains(holder, rival) && bare ? index.placeOf(rival) - 1 : last;
		const places = {
			at: index.placeOf(heading),
			from: index.placeOf(owner),
			to
		};
		return {
			title: index.textOf(heading),
			heading,
			owner: bare ? heading : owner,
			...places
		};
	});
}
function ownerOf(heading, rivals, index) {
	if (TITLE_TAGS.has(heading.tag ?? "")) return index.parentOf(heading) ?? heading;
	let owner = heading;
	for (const outer of index.ancestorsOf(heading)) {
		if (outer.tag === "body" || rivals.some((rival) => rival && index.contains(outer, rival))) break;
		if (index.spanOf(heading)[0] - index.spanOf(outer)[0] > LONGEST_PREFIX) break;
		owner = outer;
		if (isArea(outer) || outer.role === "listitem" || outer.role === "cell") break;
	}
	return owner;
}
function isHeading(node, index) {
	if (node.role === "heading" || TITLE_TAGS.has(node.tag ?? "")) return true;
	return node.role === "generic" && require_shape.isStyledAs(node, TITLE_WORDS) && !index.closest(node, (outer) => require_shape.isControl(outer) || outer.role === "row");
}
function levelOf(heading) {
	return Number(/^h(\d)$/.exec(heading.tag ?? "")?.[1] ?? (heading.role === "heading" ? 2 : 7));
}
// src/scene/labels.ts
const LABEL_COSTS = {
	title: .2,
	nearby: .7,
	secondary: 1,
	row: 1.5
};
const LONGEST = 300;
function labelsOf(node, index) {
	const labels = [];
	const add = (text, cost) => {
		const tidy = text && require_words.normalise(text);
		if (tidy && !labels.some((label) => label.text === tidy)) labels.push({
			text: tidy,
			cost
		});
	};
	add(node.name, 0);
	add(node.label, 0);
	if (require_shape.isField(node)) {
		const [nearest, farther] = index.memo(nearbyLabels, node);
		add(node.placeholder, 0);
		add(nearest, node.name || node.placeholder ? LABEL_COSTS.nearby : 0);
		add(farther, LABEL_COSTS.secondary);
		if (!node.editable) add(index.textOf(node, LONGEST), LABEL_COSTS.secondary);
		add(node.options?.[0]?.value === "" ? node.options[0].label : void 0, LABEL_COSTS.secondary);
	} else {
		add(index.textOf(node, LONGEST), 0);
		if (!require_shape.isControl(node)) for (const title of titlesOf(node, index)) add(title, LABEL_COSTS.title);
	}
	add(node.title, labels.length > 0 ? LABEL_COSTS.secondary : 0);
	if (require_shape.isControl(node) && !require_shape.isField(node)) for (const part of partsOf(node, index)) add(part, LABEL_COSTS.secondary);
	if (node.role === "columnheader") add(firstWordsOf(node, index), LABEL_COSTS.secondary);
	if (require_shape.isToggle(node) && !node.label) for (const part of partsOf(soleRowOf(node, index), index)) add(part, LABEL_COSTS.row);
	return labels;
}
function mayBeLabelled(node, part, index) {
	if (require_shape.isField(node) || isArea(node)) return true;
	const includes = (text) => !!text && require_words.normalise(text).toLowerCase().includes(part);
	if (includes(node.name) || includes(node.label) || includes(node.title)) return true;
	return require_shape.isControl(node) && partsOf(node, index).some(includes);
}
function mainLabel(node, index) {
	const [first] = index.memo(labelsOf, node);
	return first?.cost === 0 ? require_words.bareLabel(first.text) : void 0;
}
function piecesOf(node, index) {
	return index.subtreeOf(node).flatMap((inner) => {
		if (!inner.visible) return [];
		if (inner.role === "text") return /\S/.test(inner.name ?? "") ? index.lineOf(inner) : [];
		if (inner.editable) return require_words.normalise(inner.value ?? "") || [];
		return inner.tag !== "mark" && index.textOf(inner, LONGEST) || inner.role !== "img" && inner.name || [];
	});
}
function partsOf(node, index) {
	const parts = [];
	if (!node) return parts;
	for (let at = index.placeOf(node) + 1, last = index.lastPlaceOf(node); at <= last; at++) {
		const part = partOf(index.nodes[at], index);
		if (part !== void 0) parts.push(part);
	}
	return parts;
}
function partOf(node, index) {
	if (node.role === "img") return node.name ?? node.title;
	if (node.role !== "text") return node.title;
	return node.visible && /\p{L}/u.test(node.name ?? "") ? index.lineOf(node) : void 0;
}
function firstWordsOf(node, index) {
	return index.subtreeOf(node).find(({ role, visible, name = "" }) => role === "text" && visible && /\p{L}/u.test(name))?.name;
}
function soleRowOf(toggle, index) {
	const row = rowOf(toggle, index);
	return row && index.subtreeOf(row).filter(require_shape.isToggle).length === 1 ? row : void 0;
}
// src/scene/colours.ts
const LEAST_CHROMA = {
	ink: 40,
	fill: 10
};
const [WHITE, BLACK] = [248, 50];
const TONE_HUES = [
	[
		"error",
		324,
		360
	],
	[
		"error",
		0,
		24
	],
	[
		"warning",
		24,
		61
	],
	[
		"success",
		61,
		168
	]
];
function toneOfColour(colour, use) {
	if (colour === void 0) return void 0;
	const { hue, chroma } = analyse(colour);
	if (chroma < LEAST_CHROMA[use]) return void 0;
	return TONE_HUES.find(([, from, to]) => hue >= from && hue < to)?.[0] ?? "info";
}
function isCalled(colour, name) {
	const { hue, chroma } = analyse(colour);
	const level = Math.max(colour >> 16, colour >> 8 & 255, colour & 255);
	const isGrey = chroma < LEAST_CHROMA.fill * 2;
	if (name === "white") return isGrey && level >= WHITE;
	if (name === "black") return isGrey && level <= BLACK;
	if (name === "grey" || name === "gray") return isGrey && level > BLACK && level < WHITE;
	const [from, to] = Object.hasOwn(require_qualities.HUES, name) ? require_qualities.HUES[name] ?? [] : [];
	if (from === void 0 || to === void 0) return void 0;
	return !isGrey && [hue, hue + 360].some((degrees) => degrees >= from && degrees < to);
}
function analyse(colour) {
	const [red, green, blue] = [
		colour >> 16,
		colour >> 8 & 255,
		colour & 255
	];
	const most = Math.max(red, green, blue);
	const chroma = most - Math.min(red, green, blue);
	let sixths = (red - green) / chroma + 4;
	if (most === red) sixths = (green - blue) / chroma + 6;
	else if (most === green) sixths = (blue - red) / chroma + 2;
	return {
		hue: sixths * 60 % 360,
		chroma
	};
}
// src/scene/messages.ts
const TOAST_MARKS = require_words.wordSet("toast snackbar notification flash growl");
const ALERT_MARKS = require_words.wordSet("alert error warning success notice");
const VAGUE_MARKS = require_words.wordSet("message banner feedback danger");
const LIVE_ROLES = require_shared_run.setOf("alert alertdialog status");
const POPUP_ROLES = require_shared_run.setOf("menu listbox tooltip navigation banner contentinfo toolbar tablist table progressbar");
const LONGEST_TOAST = 400;
const MOST_TOAST_CONTROLS = 3;
const NARROWEST_CALLOUT = 200;
const FIELD_ERROR_GAP = 40;
const FIELD_ERROR_REACH = 25;
function messageSign(node, index) {
	if (!node.visible || require_shape.isControl(node) || node.tag === "label" || !hasText(node, index)) return void 0;
	if (LIVE_ROLES.has(node.role) || isFloatingToast(node, index) || isLiveNote(node, index)) return "announced";
	if (require_shape.isStyledAs(node, ALERT_MARKS) || require_shape.isStyledAs(node, TOAST_MARKS)) return isPage(node, index) ? void 0 : "marked";
	if (isPlainMessage(node, index) || isCallout(node, index)) return "plain";
	return require_shape.isStyledAs(node, VAGUE_MARKS) && !isPage(node, index) || isAnswerInWords(node, index) ? "vague" : void 0;
}
function isMessage(node, index) {
	return index.memo(messageSign, node) !== void 0;
}
function looksLikeToast(node, index) {
	return isMessage(node, index) && (require_shape.isStyledAs(node, TOAST_MARKS) || isFloatingToast(node, index));
}
function mayBeToast(node, index) {
	const sign = index.memo(messageSign, node);
	if (!sign || node.role === "alertdialog" || holdsPagePart(node, index)) return false;
	const isFlash = node.classes?.includes("alert") || index.parentOf(node)?.classes?.includes("messagelist");
	return sign === "announced" || require_shape.isStyledAs(node, TOAST_MARKS) || isFlash === true;
}
function isFloatingToast(node, index) {
	const isMarked = () => LIVE_ROLES.has(node.role) || node.live === true || require_shape.isStyledAs(node, ALERT_MARKS) || require_shape.isStyledAs(node, VAGUE_MARKS);
	if (!(node.floats && node.fresh) && !isMarked()) return false;
	const layer = index.closest(node, ({ floats }) => floats === true);
	if (!layer || !index.textOf(layer, LONGEST_TOAST * 5) || !index.textOf(node, LONGEST_TOAST)) return false;
	const isPopup = (part) => require_shape.isDialog(part) || POPUP_ROLES.has(part.role);
	if (index.closest(node, isPopup) || index.subtreeOf(layer).some((part) => part.visible && require_shape.isField(part))) return false;
	if (isMarked()) return true;
	const parts = index.subtreeOf(node).filter(({ visible }) => visible);
	if (parts.some(isPopup) || parts.filter(require_shape.isControl).length > MOST_TOAST_CONTROLS) return false;
	return node.box.height < index.tree.viewport.height / 2 && hasLooseText(node, index);
}
function isLiveNote(node, index) {
	if (!node.live || !node.fresh || require_shape.isCell(node) || node.role === "row" || node.role === "listitem") return false;
	return index.textOf(node, LONGEST_TOAST) !== "" && hasLooseText(node, index) && !holdsPagePart(node, index);
}
function isCallout(node, index) {
	const tone = toneOfColour(node.fill, "fill");
	if (!tone || tone === "info" || node.role !== "generic" || node.box.width < NARROWEST_CALLOUT) return false;
	const text = index.textOf(node, LONGEST_TOAST);
	if (!text.includes(" ") || index.closest(node, (outer) => require_shape.isControl(outer) || require_shape.isCell(outer) || outer.role === "listitem")) return false;
	if (index.subtreeOf(node).some(require_shape.isField) || !hasLooseText(node, index)) return false;
	return node.fresh === true || require_tones.toneOfWords(text) === tone || tone !== "success" && require_tones.soundsNegative(text);
}
function isPlainMessage(node, index) {
	const text = ownSentenceOf(node, index);
	if (!text) return false;
	const ink = text.includes("*") ? void 0 : toneOfColour(node.ink, "ink");
	const line = /[:!]/.test(text) ? index.lineOf(index.sourceOfText(node)) : "";
	const isLabelled = require_tones.toneOfLabel(line) !== void 0 && line.startsWith(text);
	if (!(isLabelled || ink === "error" || ink === "success") || isOtherText(node, index)) return false;
	if (isLabelled || ink === "error" && followsField(node, index)) return true;
	if (index.closest(node, require_shape.isCell) || !(node.fresh || text.split(" ").length > 2)) return false;
	return ink === "error" ? require_tones.soundsNegative(text) : require_tones.toneOfWords(text) === "success";
}
function isAnswerInWords(node, index) {
	const text = node.fresh && !node.inline ? ownSentenceOf(node, index) : "";
	const isRecord = (outer) => require_shape.isCell(outer) || outer.role === "listitem";
	return require_tones.toneOfWords(text) !== void 0 && !isOtherText(node, index) && !index.closest(node, isRecord);
}
function ownSentenceOf(node, index) {
	const text = node.children.some(({ role, name }) => role === "text" && name !== " ") ? index.textOf(node, LONGEST_TOAST) : "";
	return /\p{L}{2}/u.test(text) ? text : "";
}
function isOtherText(node, index) {
	const isOther = (outer) => require_shape.isControl(outer) || outer.role === "heading" || [
		"label",
		"pre",
		"code"
	].includes(outer.tag ?? "");
	return index.closest(node, isOther) !== void 0;
}
function fieldOf(message, index) {
	const isEntry = (node) => require_shape.isPresent(node) && require_shape.isField(node);
	const holder = index.closest(message, (outer) => index.subtreeOf(outer).some(isEntry));
	if (!holder) return void 0;
	const fields = index.subtreeOf(holder).filter(isEntry);
	const place = index.placeOf(message);
	const [before, after] = [fields.findLast((one) => index.placeOf(one) < place), fields.find((one) => index.placeOf(one) > place)];
	if (fields.length === 1 && holder.role !== "form") return fields[0];
	if (holder === message) return void 0;
	const gapTo = (field) => field ? require_shape.gapBetween(field.box, message.box) : 1e400;
	const nearest = after?.invalid === true && before?.invalid !== true ? after : before;
	return gapTo(nearest) <= FIELD_ERROR_GAP ? nearest : void 0;
}
function followsField(node, index) {
	const place = index.placeOf(node);
	const field = index.nodes.slice(Math.max(0, place - FIELD_ERROR_REACH), place).findLast(require_shape.isField);
	if (!field || require_shape.gapBetween(field.box, node.box) > FIELD_ERROR_GAP) return false;
	return field.invalid === true || node.fresh === true && !index.closest(node, require_shape.isCell);
}
function hasText(node, index) {
	const [start, end] = index.spanOf(node);
	return end > start && (end - start > 2 || index.textOf(node) !== "");
}
function hasLooseText(node, index) {
	return index.subtreeOf(node).some((run) => run.role === "text" && run.visible && run.name !== " " && !index.closest(run, require_shape.isControl));
}
function holdsPagePart(node, index) {
	return index.subtreeOf(node).some(({ role }) => role === "form" || role === "main" || role === "table");
}
function isPage(node, index) {
	const isFrame = ({ role, tag }) => role === "main" || role === "navigation" || tag === "body";
	return index.subtreeOf(node).some(isFrame);
}
// src/scene/tone.ts
const MOST_AROUND = 200;
const PAGE_TAGS = [
	"body",
	"main",
	"form",
	"html"
];
function hasTone(node, tone, index) {
	if (!isMessage(node, index)) return false;
	const answers = textHoldersIn(node, index).map((holder) => holderHasTone(holder, tone, index));
	if (answers.includes(true)) return true;
	return answers.includes(void 0) ? void 0 : false;
}
function noticesIn(index) {
	return index.elements.flatMap((node) => {
		if (!isMessage(node, index)) return [];
		const kinds = [];
		if (mayBeToast(node, index)) kinds.push("toast");
		const isWordedSo = () => index.memo(messageSign, node) !== "vague" && require_tones.toneOfWords(index.textOf(node)) === "error";
		if (hasTone(node, "error", index) ?? isWordedSo()) kinds.push("error");
		return kinds.map((kind) => ({
			kind,
			node,
			text: require_text.flatten(node, "written").text.replace(/\s+/g, " ").trim()
		}));
	});
}
function errorsOf(field, index) {
	const isError = (node) => hasTone(node, "error", index) === true && !index.contains(node, field);
	return index.elements.filter((node) => isError(node) && !looksLikeToast(node, index) && fieldOf(node, index) === field);
}
function presentationOf(holder, index) {
	const boxes = boxesAround(holder, index);
	const parts = boxes.flatMap((box) => [box, ...iconsOf(box, index)]);
	const marks = boxes.map(markOf);
	const paints = parts.flatMap(({ fill, ink, edge }) => [
		toneOfColour(fill, "fill"),
		toneOfColour(ink, "ink"),
		toneOfColour(edge, "ink")
	]);
	const isTone = (seen) => seen !== void 0 && seen !== "info";
	const isNeutral = marks.includes("info") || paints.includes("info") || boxes.some(({ fill }) => fill !== void 0);
	return {
		marked: marks.find(isTone),
		painted: paints.find(isTone),
		isNeutral
	};
}
function boxesAround(holder, index) {
	const longest = index.textOf(holder).length + MOST_AROUND;
	const outer = index.ancestorsOf(holder);
	const holdsOtherMessage = (box) => box.children.filter((child) => isMessage(child, index) && child.role !== "generic").length > 1;
	const stop = outer.findIndex((box) => PAGE_TAGS.includes(box.tag ?? "") || !index.textOf(box, longest) || holdsOtherMessage(box));
	return [holder, ...outer.slice(0, stop < 0 ? void 0 : stop)];
}
function markOf({ classes = [], marks = [], id, testId }) {
	return require_tones.toneOfMarks([...classes, ...marks]) ?? require_tones.toneOfMarks([id, testId]);
}
function holderHasTone(holder, tone, index) {
	const boxes = boxesAround(holder, index).filter((box) => isMessage(box, index));
	const message = boxes.find((box) => index.memo(messageSign, box) === "announced") ?? boxes[0] ?? holder;
	const signs = new Set(boxes.map((box) => index.memo(messageSign, box)));
	const text = index.lineOf(index.sourceOfText(holder));
	const worded = require_tones.toneOfWords(text) ?? require_tones.toneOfWords(index.textOf(message, text.length + MOST_AROUND));
	const { marked, painted, isNeutral } = presentationOf(holder, index);
	if (!signs.has("announced") && !signs.has("marked") && !signs.has("plain") && !marked) return message.fresh && (painted ?? worded) === tone ? void 0 : false;
	const shown = marked ?? painted;
	if (shown === tone || !shown && worded === tone) return true;
	if (shown && worded === tone) return shown === "warning" && tone === "error" ? true : void 0;
	if (worded) return false;
	if (shown) return tone === "error" && isBareAlert(message, index) ? void 0 : false;
	const role = index.closest(holder, (box) => box.role === "alert" || box.role === "status")?.role;
	if (tone === "success") return role === "status" && !require_tones.soundsNegative(text) ? void 0 : false;
	if (tone === "warning") return false;
	if (role === "alert" && !isNeutral && !boxes.some((box) => looksLikeToast(box, index))) return true;
	return require_tones.soundsNegative(text) && !isNeutral ? void 0 : false;
}
function isBareAlert(message, index) {
	const isStyled = (part) => (part.fill ?? part.ink ?? part.edge ?? markOf(part)) !== void 0;
	return message.role === "alert" && !looksLikeToast(message, index) && !index.subtreeOf(message).some(isStyled);
}
function textHoldersIn(message, index) {
	const runs = index.subtreeOf(message).filter(({ role, visible, name }) => role === "text" && visible && name !== " ");
	const isCaption = (outer) => require_shape.isControl(outer) || outer.tag === "label";
	const loose = runs.filter((run) => !index.closest(run, isCaption));
	const holders = (loose.length > 0 ? loose : runs).map((run) => run.inline && index.parentOf(run) || run);
	return [...new Set(holders)];
}
function iconsOf(box, index) {
	const isWordless = (child) => child.visible && child.role !== "text" && !index.textOf(child);
	return box.children.filter(isWordless).flatMap((child) => index.subtreeOf(child)).filter((part) => part.role === "img" && !index.closest(part, require_shape.isControl));
}
Object.defineProperty(exports, "CARD_WORDS", {
	enumerable: true,
	get: function() {
		return CARD_WORDS;
	}
});
Object.defineProperty(exports, "LABEL_COSTS", {
	enumerable: true,
	get: function() {
		return LABEL_COSTS;
	}
});
Object.defineProperty(exports, "boxesAround", {
	enumerable: true,
	get: function() {
		return boxesAround;
	}
});
Object.defineProperty(exports, "cellsUnder", {
	enumerable: true,
	get: function() {
		return cellsUnder;
	}
});
Object.defineProperty(exports, "dataRowOf", {
	enumerable: true,
	get: function() {
		return dataRowOf;
	}
});
Object.defineProperty(exports, "dataRowsOf", {
	enumerable: true,
	get: function() {
		return dataRowsOf;
	}
});
Object.defineProperty(exports, "errorsOf", {
	enumerable: true,
	get: function() {
		return errorsOf;
	}
});
Object.defineProperty(exports, "faceOf", {
	enumerable: true,
	get: function() {
		return faceOf;
	}
});
Object.defineProperty(exports, "fieldOf", {
	enumerable: true,
	get: function() {
		return fieldOf;
	}
});
Object.defineProperty(exports, "hasOwnText", {
	enumerable: true,
	get: function() {
		return hasOwnText;
	}
});
Object.defineProperty(exports, "hasTone", {
	enumerable: true,
	get: function() {
		return hasTone;
	}
});
Object.defineProperty(exports, "headerOf", {
	enumerable: true,
	get: function() {
		return headerOf;
	}
});
Object.defineProperty(exports, "indexOf", {
	enumerable: true,
	get: function() {
		return indexOf;
	}
});
Object.defineProperty(exports, "isArea", {
	enumerable: true,
	get: function() {
		return isArea;
	}
});
Object.defineProperty(exports, "isCalled", {
	enumerable: true,
	get: function() {
		return isCalled;
	}
});
Object.defineProperty(exports, "isClosedDropdown", {
	enumerable: true,
	get: function() {
		return isClosedDropdown;
	}
});
Object.defineProperty(exports, "isHeaderRow", {
	enumerable: true,
	get: function() {
		return isHeaderRow;
	}
});
Object.defineProperty(exports, "isMessage", {
	enumerable: true,
	get: function() {
		return isMessage;
	}
});
Object.defineProperty(exports, "isPlaceholderRow", {
	enumerable: true,
	get: function() {
		return isPlaceholderRow;
	}
});
Object.defineProperty(exports, "isRepeated", {
	enumerable: true,
	get: function() {
		return isRepeated;
	}
});
Object.defineProperty(exports, "isSmallestGroup", {
	enumerable: true,
	get: function() {
		return isSmallestGroup;
	}
});
Object.defineProperty(exports, "isWordlessList", {
	enumerable: true,
	get: function() {
		return isWordlessList;
	}
});
Object.defineProperty(exports, "labelsOf", {
	enumerable: true,
	get: function() {
		return labelsOf;
	}
});
Object.defineProperty(exports, "looksLikeToast", {
	enumerable: true,
	get: function() {
		return looksLikeToast;
	}
});
Object.defineProperty(exports, "mainLabel", {
	enumerable: true,
	get: function() {
		return mainLabel;
	}
});
Object.defineProperty(exports, "markOf", {
	enumerable: true,
	get: function() {
		return markOf;
	}
});
Object.defineProperty(exports, "mayBeLabelled", {
	enumerable: true,
	get: function() {
		return mayBeLabelled;
	}
});
Object.defineProperty(exports, "mayBeToast", {
	enumerable: true,
	get: function() {
		return mayBeToast;
	}
});
Object.defineProperty(exports, "noticesIn", {
	enumerable: true,
	get: function() {
		return noticesIn;
	}
});
Object.defineProperty(exports, "openListOf", {
	enumerable: true,
	get: function() {
		return openListOf;
	}
});
Object.defineProperty(exports, "piecesOf", {
	enumerable: true,
	get: function() {
		return piecesOf;
	}
});
Object.defineProperty(exports, "placeName", {
	enumerable: true,
	get: function() {
		return placeName;
	}
});
Object.defineProperty(exports, "presentationOf", {
	enumerable: true,
	get: function() {
		return presentationOf;
	}
});
Object.defineProperty(exports, "rowKind", {
	enumerable: true,
	get: function() {
		return rowKind;
	}
});
Object.defineProperty(exports, "rowOf", {
	enumerable: true,
	get: function() {
		return rowOf;
	}
});
Object.defineProperty(exports, "sectionsOf", {
	enumerable: true,
	get: function() {
		return sectionsOf;
	}
});
Object.defineProperty(exports, "titlesOf", {
	enumerable: true,
	get: function() {
		return titlesOf;
	}
});
