"use strict";
const require_shape = require("./scene.geometry.js");
const require_qualities = require("./english.effort.js");
const require_words = require("./english.normalise.js");
// src/english/controls.ts
const PROMPTS = require_qualities.words("please? select/choose/pick/search | none/nothing selected/chosen");
function isPrompt(text) {
	return PROMPTS.at(require_qualities.plainSpan(text)) !== void 0;
}
// src/scene/compose/nodes.ts
function nodesUnder(node, found = []) {
	found.push(node);
	for (const child of node.children) nodesUnder(child, found);
	return found;
}
function isShownRun({ role, visible, name }) {
	return role === "text" && visible && name !== void 0 && name.trim() !== "";
}
function runsUnder(node) {
	return nodesUnder(node).filter(isShownRun);
}
function partsOf(node) {
	if (node.children.some((child) => child.inline && isShownRun(child))) return [];
	return node.children.filter((child) => child.name !== " " && (child.visible || child.box.width > 0 && child.box.height === 0));
}
function boxAround(nodes) {
	const [x, y] = [Math.min(...nodes.map(({ box }) => box.x)), Math.min(...nodes.map(({ box }) => box.y))];
	const right = Math.max(...nodes.map(({ box }) => box.x + box.width));
	const bottom = Math.max(...nodes.map(({ box }) => box.y + box.height));
	return {
		x,
		y,
		width: right - x,
		height: bottom - y
	};
}
function wrap(role, parts) {
	return {
		ref: `${parts[0]?.ref}.${role}`,
		role,
		tag: "div",
		box: boxAround(parts),
		visible: true,
		children: parts
	};
}
// src/scene/compose/dropdowns.ts
const MULTIPLE_MARKS = require_words.wordSet("multiple multi multiselect");
const ICON_MARKS = require_words.wordSet("icon symbol");
const TAG_MARKS = require_words.wordSet("chip tag token pill badge choice selection");
const PLACEHOLDER_MARKS = require_words.wordSet("placeholder");
const DEEPEST_INPUT = 5;
const MOST_EXTRA_HEIGHT = 110;
const NOT_CHOICES = [
	"listbox",
	"menu",
	"img",
	"status",
	"alert",
	"log"
];
function composeDropdown([dropdown, ...ancestors]) {
	if (!dropdown || dropdown.options || !(dropdown.visible || dropdown.reachable)) return;
	const isInput = dropdown.tag === "input";
	const frame = isInput ? frameOf(dropdown, ancestors) : dropdown;
	if (!frame) return;
	const pieces = piecesIn(frame, dropdown, []);
	const prompts = pieces.filter(isPlaceholder);
	const texts = pieces.filter((piece) => !prompts.includes(piece)).map(({ text }) => text);
	const choices = (dropdown.multiple || [dropdown, frame].some((part) => require_shape.isMarkedWith(part, MULTIPLE_MARKS))) && texts.length === 1 ? texts.join().split(", ") : texts;
	if (prompts[0]) dropdown.placeholder ||= prompts[0].text;
	if (choices.length > 0) dropdown.choices = choices;
	if (dropdown.role !== "combobox" && !isInput) return;
	dropdown.value ||= choices.join(", ") || nodesUnder(frame).find((part) => part !== dropdown && part.value)?.value || "";
	if (isInput && (pieces.length > 0 || !dropdown.visible)) Object.assign(dropdown, {
		visible: true,
		box: frame.box
	});
}
function frameOf(input, ancestors) {
	let frame;
	for (const outer of ancestors.slice(0, DEEPEST_INPUT)) {
		if (outer.box.height > input.box.height + MOST_EXTRA_HEIGHT || outer.tag === "label" || outer.role === "row") break;
		if (nodesUnder(outer).filter((part) => part !== input && part.visible).some((part) => part.tag === "label" || require_shape.isField(part) && part.role !== "listbox")) break;
		if (!outer.visible || outer.box.width === 0 || outer.box.height === 0) continue;
		const pieces = piecesIn(outer, input, []);
		if (pieces.length === 0) {
			frame ??= outer;
			continue;
		}
		const isChoice = ({ runs, holders, isRemovable }) => isRemovable || holders.slice(1).some((holder) => require_shape.isMarkedWith(holder, TAG_MARKS)) || runs.some((run) => require_shape.isCentredIn(run.box, input.box)) || !input.visible || !input.boxed && runs.some((run) => require_shape.shareLine(run.box, input.box) || holders.some(({ fill }) => fill !== void 0));
		return pieces.some(isChoice) ? outer : frame;
	}
	return frame;
}
function piecesIn(node, dropdown, outer) {
	const isAside = NOT_CHOICES.includes(node.role) || node.tag === "legend" || node.tag === "button" && node !== dropdown;
	if (!node.visible || isAside || isIconFont(node)) return [];
	const holders = [...outer, node];
	if (!node.children.some(isShownRun)) return node.children.flatMap((child) => piecesIn(child, dropdown, holders));
	const runs = runsUnder(node).filter(({ name = "" }) => !/^\s*[×✕✖▾▼▲⌄‹›]\s*$/.test(name));
	const written = runs.map(({ name }) => name).join("").replace(/\s+/g, " ").trim();
	const text = written.replace(/^[×✕✖] ?| ?[×✕✖]$/, "");
	return text && text !== dropdown.label ? [{
		text,
		runs,
		holders,
		isRemovable: text !== written
	}] : [];
}
function isIconFont(node) {
	return require_shape.isMarkedWith(node, ICON_MARKS) && runsUnder(node).every(({ name = "" }) => /^[a-z_]+$/.test(name.trim()));
}
function isPlaceholder({ text, holders }) {
	if (holders.some(({ marks }) => marks?.includes("placeholder"))) return true;
	return [
		holders.some((holder) => require_shape.isMarkedWith(holder, PLACEHOLDER_MARKS)),
		holders.at(-1)?.faint === true && !holders.some(({ disabled }) => disabled),
		isPrompt(text)
	].filter(Boolean).length >= 2 || isPrompt(text) && /(?:\.\.\.|…)$/.test(text);
}
// src/scene/compose/fields.ts
const LARGEST_KEY_CATCHER = 4;
const SMALLEST_EDITOR = {
	width: 80,
	height: 16
};
const DEEPEST_KEY_CATCHER = 3;
const FEWEST_BOXES = 4;
const BUBBLE_HEIGHT = 32;
function composeFields(lineages) {
	for (const lineage of lineages) {
		const [field] = lineage;
		if (field?.role === "combobox" || field?.popup && !field.options) composeDropdown(lineage);
		else if (field?.multiline) composeEditor(lineage);
		if (field?.validation) addBubble(lineage);
	}
	composeBoxes(lineages.filter(([field]) => field && isCharacterBox(field)));
}
function composeEditor([field, ...ancestors]) {
	if (!field || field.box.width + field.box.height === 0) return;
	const isTiny = Math.min(field.box.width, field.box.height) <= LARGEST_KEY_CATCHER;
	if (field.visible && !isTiny && field.entry !== "editor") return;
	const editor = ancestors.slice(0, DEEPEST_KEY_CATCHER).find(({ visible, box }) => visible && box.width >= SMALLEST_EDITOR.width && box.height >= SMALLEST_EDITOR.height);
	if (!editor || editor.tag === "body" || editor.role === "form") return;
	const isOther = (part) => part !== field && part.visible && (part.tag === "label" || require_shape.isField(part) && part.editable !== false);
	if (nodesUnder(editor).some(isOther)) return;
	Object.assign(field, {
		entry: "editor",
		visible: true,
		box: editor.box,
		value: linesOf(editor)
	});
}
function linesOf(editor) {
	const lines = new Map();
	const numbers = new Set(marginOf(editor));
	for (const run of runsUnder(editor).filter((one) => !numbers.has(one))) {
		const top = [...lines.keys()].find((y) => Math.abs(y - run.box.y) < run.box.height / 2) ?? run.box.y;
		lines.set(top, [...lines.get(top) ?? [], run]);
	}
	const textOf = (runs) => runs.map(({ name, box }, at) => box.x - endOf(runs[at - 1] ?? { box }) > 2 ? ` ${name}` : name).join("");
	return [...lines].sort(([a], [b]) => a - b).map(([, runs]) => textOf(runs).replace(/\s+/g, " ").trim()).join("\n");
}
function endOf({ box }) {
	return box.x + box.width;
}
function marginOf(editor) {
	const runs = runsUnder(editor);
	const edge = Math.min(...runs.map(endOf));
	const margin = runs.filter((run) => endOf(run) <= edge + 2).sort((a, b) => a.box.y - b.box.y);
	return margin.every(({ name = "" }, at) => /^\d+$/.test(name.trim()) && Number(name) > Number(margin[at - 1]?.name ?? 0)) && runs.every((run) => margin.includes(run) || run.box.x >= edge) ? margin : [];
}
function isCharacterBox({ visible, tag, maxLength, box }) {
	return visible && tag === "input" && (maxLength === 1 || box.width <= box.height * 1.3);
}
function composeBoxes(lineages) {
	const lines = new Map();
	for (const lineage of lineages) {
		const key = `${lineage[0]?.box.y} ${lineage[0]?.box.height} ${lineage.length}`;
		lines.set(key, [...lines.get(key) ?? [], lineage]);
	}
	for (const line of lines.values()) {
		const [first = []] = line;
		const depth = first.findIndex((outer, at) => line.every((lineage) => lineage[at] === outer));
		const holder = first[depth];
		if (line.length < FEWEST_BOXES || !holder || holder.role === "row") continue;
		const [from, to] = [first, line.at(-1) ?? []].map((lineage) => holder.children.indexOf(lineage[depth - 1]));
		if (from === void 0 || to === void 0 || from < 0 || to < from) continue;
		const parts = holder.children.slice(from, to + 1);
		if (parts.some((part) => runsUnder(part).some(({ name = "" }) => /[\p{L}\d]/u.test(name)))) continue;
		const boxes = line.map(([box]) => box);
		const legend = first.slice(depth, depth + 2).flatMap(({ children }) => children).find(({ tag }) => tag === "legend");
		const label = (boxes.filter(({ label }) => label).length === 1 ? boxes[0]?.label : void 0) ?? (legend && runsUnder(legend).map(({ name }) => name).join("").trim()) ?? holder.name;
		const field = {
			...wrap("textbox", parts.filter(({ name }) => name !== " ")),
			entry: "boxes",
			editable: true,
			label,
			name: label
		};
		if (boxes.some(({ type }) => type === "password")) Object.assign(field, {
			type: "password",
			filled: boxes[0]?.filled
		});
		else field.value = boxes.map(({ value }) => value).join("");
		holder.children.splice(from, parts.length, field);
	}
}
function addBubble([field, parent]) {
	if (!field || !parent) return;
	const box = {
		...field.box,
		y: field.box.y + field.box.height,
		height: BUBBLE_HEIGHT
	};
	const run = {
		ref: `${field.ref}.text`,
		role: "text",
		name: field.validation,
		box,
		visible: true,
		inline: true,
		children: []
	};
	const bubble = {
		ref: `${field.ref}.bubble`,
		role: "alert",
		marks: ["error"],
		box,
		visible: true,
		children: [run]
	};
	parent.children.splice(parent.children.indexOf(field) + 1, 0, bubble);
}
// src/scene/compose/order.ts
function sortAsDrawn(parent, rtl) {
	const isPlaced = ({ visible, role, floats, box }) => visible && role !== "text" && !floats && box.height > 0;
	const isDrawnBefore = (a, b) => require_shape.shareLine(a.box, b.box) ? require_shape.comesEarlierOnLine(a.box, b.box, rtl) : require_shape.shareColumn(a.box, b.box) && require_shape.liesTo("above", a.box, b.box);
	const placed = parent.children.filter(isPlaced);
	const [first] = placed.filter((node, at) => at > 0 && isDrawnBefore(node, placed[at - 1]));
	if (!first || first.inline) return;
	const peers = new Set(placed.filter((node) => require_shape.shapeOf(node) === require_shape.shapeOf(first)));
	const sorted = [...peers].sort(({ box: a }, { box: b }) => require_shape.shareLine(a, b) ? (a.x - b.x) * (rtl ? -1 : 1) : a.y - b.y);
	parent.children = parent.children.map((child) => peers.has(child) ? sorted.shift() : child);
}
// src/scene/compose/drawn-tables.ts
const HEAD_MARKS = require_words.wordSet("head thead header heading hdr hd th");
const CONTAINERS = [
	"generic",
	"list",
	"group",
	"region"
];
const ROWS = [
	"generic",
	"listitem",
	"link"
];
const LONGEST_COLUMN_NAME = 40;
const NUMBER = /^\P{L}*\d\P{L}*$/u;
const SLACK = 2;
const DEEPEST_ROW = 3;
function markDrawnTable(node, rtl) {
	const parts = CONTAINERS.includes(node.role) ? partsOf(node) : [];
	if (parts.length < 2) return;
	const [head, ...rest] = gridLines(parts, rtl) ?? rowLines(parts, rtl, 0) ?? [];
	if (!head || rest.length === 0 || !namesLookLikeColumns(head)) return;
	const body = rest.map(({ row, cells }) => ({
		row,
		cells: cells.flatMap((cell) => splitByColumns(cell, head))
	}));
	if (!body.every((line) => linesUp(line, head)) || !isSetApart(head, body)) return;
	node.role = "table";
	for (const { row, cells } of [head, ...body]) {
		const role = cells === head.cells ? "columnheader" : "cell";
		const marked = cells.map((cell) => cell.role === "generic" ? Object.assign(cell, {
			role,
			inline: false
		}) : wrap(role, [cell]));
		if (row?.role === "link") row.children = [wrap("row", marked)];
		else if (row) Object.assign(row, {
			role: "row",
			children: marked
		});
		else cells.splice(0, cells.length, ...marked);
	}
	if (!head.row) node.children = [head, ...body].map(({ cells }) => wrap("row", cells));
}
function rowLines(parts, rtl, depth) {
	const lines = [];
	for (const row of parts) {
		if (!ROWS.includes(row.role) && row.role !== "list") return void 0;
		let cells = partsOf(row);
		if (cells.length === 0 && runsUnder(row).length === 0) continue;
		while (cells.length === 1 && cells[0]?.role === "generic") cells = partsOf(cells[0]);
		const inner = isLine(cells, rtl) ? [{
			row,
			cells
		}] : depth < DEEPEST_ROW && cells.length > 0 && rowLines(cells, rtl, depth + 1);
		if (!inner) return void 0;
		lines.push(...inner);
	}
	return lines;
}
function gridLines(parts, rtl) {
	const columns = parts.findIndex((cell, at) => at > 0 && !follows(cell, parts[at - 1], rtl));
	if (columns < 2 || parts.length % columns !== 0) return void 0;
	return Array.from({ length: parts.length / columns }, (_, at) => ({ cells: parts.slice(at * columns, (at + 1) * columns) }));
}
function isLine(cells, rtl) {
	return cells.length > 1 && cells.every((cell, at) => at === 0 || follows(cell, cells[at - 1], rtl));
}
function follows({ box }, { box: before }, rtl) {
	return require_shape.comesEarlierOnLine({
		...before,
		y: 0,
		height: 1
	}, {
		...box,
		y: 0,
		height: 1
	}, rtl);
}
function splitByColumns(cell, head) {
	const isOver = ({ box }) => box.x >= cell.box.x - SLACK && box.x + box.width <= cell.box.x + cell.box.width + SLACK;
	const parts = head.cells.filter(isOver).length > 1 ? partsOf(cell) : [];
	return parts.length > 0 ? parts.flatMap((part) => splitByColumns(part, head)) : [cell];
}
function linesUp({ cells }, head) {
	const isAligned = (a, b) => Math.abs(a.x - b.x) <= SLACK || Math.abs(a.x + a.width - b.x - b.width) <= SLACK;
	return cells.length === head.cells.length && head.cells.every(({ box }, at) => isAligned(cells[at].box, box));
}
function namesLookLikeColumns({ cells }) {
	const names = cells.map(textsOf);
	const isName = ([name = "", ...more]) => more.length === 0 && name.length <= LONGEST_COLUMN_NAME && !NUMBER.test(name) && !name.endsWith(":");
	const holdsValue = (cell) => nodesUnder(cell).some((part) => require_shape.isField(part) && part.value !== void 0);
	return names.filter(({ length }) => length > 0).length > 1 && names.every(isName) && !cells.some(holdsValue);
}
function isSetApart(head, body) {
	const isMarked = ({ row, cells }) => [row, cells[0]].some((node) => node && require_shape.isMarkedWith(node, HEAD_MARKS));
	if (isMarked(head) && !body.some(isMarked)) return true;
	const named = head.cells.flatMap((cell, at) => textsOf(cell).length > 0 ? [at] : []);
	const isBold = (cell) => cell !== void 0 && nodesUnder(cell).some(({ bold }) => bold);
	if (named.filter((at) => isBold(head.cells[at]) && !isBold(body[0]?.cells[at])).length > named.length / 2) return true;
	const isOverNumbers = (at) => !/\d/.test(textsOf(head.cells[at]).join()) && body.every(({ cells }) => NUMBER.test(runsUnder(cells[at]).map(({ name }) => name).join("")));
	return body.length > 1 && named.length > 2 && named.some(isOverNumbers);
}
function textsOf(cell) {
	return runsUnder(cell).flatMap(({ name = "" }) => /[\p{L}\d]/u.test(name) ? name.trim() : []);
}
// src/scene/compose/tables.ts
const LARGEST_GAP = 24;
const DEEPEST_HALF = 5;
function composeTable(node, rtl, tables) {
	if (require_shape.isTable(node)) {
		if (node.tag !== "table") joinSplitRows(node, rtl);
	} else if (node.children.length > 1 && !(tables > 1 && joinHeadAndBody(node))) markDrawnTable(node, rtl);
}
function joinHeadAndBody(node) {
	const parts = node.children.filter(({ visible, role }) => visible && role !== "text");
	if (parts.length > 6) return false;
	const [head, body, ...more] = parts.flatMap((part) => soleTableIn(part) ?? []);
	if (!head || !body) return false;
	const [names, rows] = [rowsIn(head), rowsIn(body)];
	const holder = parts.find((part) => soleTableIn(part) === body) ?? body;
	if (!(Math.abs(holder.box.y - head.box.y - head.box.height) <= LARGEST_GAP && Math.abs(body.box.x - head.box.x) <= LARGEST_GAP) || names.length === 0 || !names.every(isHeaderRow) || rows.some(isHeaderRow)) return false;
	if (more.some((table) => rowsIn(table).some(isHeaderRow))) return false;
	Object.assign(node, {
		role: "table",
		name: node.name ?? body.name ?? head.name
	});
	for (const half of [head, body]) half.role = "rowgroup";
	return true;
}
function soleTableIn(node, depth = 0) {
	if (require_shape.isTable(node)) return node;
	if (depth === DEEPEST_HALF) return void 0;
	const [only, ...more] = node.children.flatMap((child) => child.visible || require_shape.isTable(child) ? soleTableIn(child, depth + 1) ?? [] : []);
	return more.length === 0 ? only : void 0;
}
function joinSplitRows(table, rtl) {
	const groups = new Map();
	const collect = (node) => {
		const rows = node.children.filter(({ role, visible }) => role === "row" && visible);
		if (rows.length > 0) groups.set(node, rows);
		for (const child of node.children) if (child.role !== "row" && !require_shape.isTable(child)) collect(child);
	};
	collect(table);
	if (groups.size < 2) return;
	const lines = new Map();
	for (const [group, rows] of [...groups].sort(([a], [b]) => b.box.width - a.box.width)) {
		const joined = rows.filter((row) => {
			const line = lines.get(row.box.y);
			if (!line) lines.set(row.box.y, row);
			if (!line || !require_shape.shareLine(line.box, row.box) || isHeaderRow(line) !== isHeaderRow(row)) return false;
			line.children = row.box.x < line.box.x !== rtl ? [...row.children, ...line.children] : [...line.children, ...row.children];
			line.box = boxAround([line, row]);
			return true;
		});
		group.children = group.children.filter((child) => !joined.includes(child));
	}
}
function isHeaderRow(row) {
	return row.children.some(({ role }) => role === "columnheader");
}
function rowsIn(node) {
	if (node.role !== "row") return node.children.flatMap(rowsIn);
	return node.visible && node.children.some(require_shape.isCell) ? [node] : [];
}
// src/scene/build.ts
function buildScene(root) {
	const fields = [];
	const path = [];
	let tables = 0;
	const visit = (node, rtl, inRow) => {
		const isRtl = node.rtl ?? rtl;
		const isInRow = inRow || node.role === "row";
		const tablesBefore = tables;
		if (require_shape.isTable(node)) tables++;
		path.push(node);
		if (node.role === "combobox" || node.popup || node.editable !== void 0 || node.validation) fields.push(path.toReversed());
		for (const child of node.children) if (child.role !== "text") visit(child, isRtl, isInRow);
		path.pop();
		if (!node.visible || node.inline) return;
		if (node.children.length > 1) sortAsDrawn(node, isRtl);
		if (path.length > 0 && !isInRow) composeTable(node, isRtl, tables - tablesBefore);
	};
	visit(root, false, false);
	composeFields(fields);
	return root;
}
Object.defineProperty(exports, "buildScene", {
	enumerable: true,
	get: function() {
		return buildScene;
	}
});
