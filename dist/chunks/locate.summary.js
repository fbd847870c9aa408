"use strict";
const require_tone = require("./scene.colours.js");
const require_text = require("./english.compounds.js");
// src/locate/summary.ts
const LONGEST = 60;
const ROLE_NAMES = {
	textbox: "field",
	searchbox: "search field",
	spinbutton: "number field",
	combobox: "dropdown",
	listitem: "item",
	img: "image",
	generic: "text"
};
const PREPOSITIONS = {
	inside: "in",
	near: "next to",
	above: "above",
	below: "below",
	leftOf: "left of",
	rightOf: "right of"
};
function summariseIn(node, index) {
	return summarise({
		...node,
		name: node.name || (require_tone.titlesOf(node, index)[0] ?? require_tone.mainLabel(node, index))
	});
}
function summarise(node) {
	const words = node.name || node.label || node.placeholder || require_text.visibleText(node) || node.title;
	if (words) return `${roleName(node.role)} ${quote(words)}`;
	const handle = node.id ? `#${node.id}` : node.testId ?? node.fieldName ?? node.classes?.map((name) => `.${name}`)[0];
	return [node.role === "generic" ? node.tag ?? "element" : roleName(node.role), handle].filter(Boolean).join(" ");
}
function describeSpot(node, index) {
	const { box } = node;
	const { viewport } = index.tree;
	const isBrief = node.name || node.label || index.textOf(node, LONGEST);
	const title = node.name || require_tone.titlesOf(node, index)[0];
	const kind = node.role === "generic" ? "box" : roleName(node.role);
	const what = isBrief && node.box.height < viewport.height / 3 ? summarise(node) : [kind, title && quote(title)].filter(Boolean).join(" ");
	const third = (start, size, whole) => Math.floor(3 * (start + size / 2) / whole);
	const sides = [[
		"top",
		"",
		"bottom"
	][third(box.y, box.height, viewport.height)], [
		"left",
		"",
		"right"
	][third(box.x, box.width, viewport.width)]];
	const where = sides.includes(void 0) ? "out of view" : `at the ${sides.filter(Boolean).join(" ") || "centre"}`;
	return `${what}, ${Math.round(box.width)}×${Math.round(box.height)} ${where}`;
}
function summariseQuery(query) {
	if (query.anyOf) return query.anyOf.map(summariseQuery).join(" or ");
	const { name, selector, containing, ordinal, pronoun, relations = [] } = query;
	return [
		pronoun === "focused" && "focused",
		name && (name.quoted ? `"${name.text}"` : name.text),
		query.noun ?? query.role ?? (!name && !selector && "element"),
		selector?.value,
		ordinal && (ordinal > 0 ? `number ${ordinal}` : `number ${-ordinal} from the end`),
		containing && `containing "${containing.text}"`,
		...relations.map(({ kind, anchor }) => `${PREPOSITIONS[kind]} the ${summariseQuery(anchor)}`)
	].filter(Boolean).join(" ");
}
function roleName(role) {
	return ROLE_NAMES[role] ?? role;
}
function quote(text) {
	return `"${text.length > LONGEST ? `${text.slice(0, Math.max(0, text.lastIndexOf(" ", LONGEST)))}…` : text}"`;
}
Object.defineProperty(exports, "describeSpot", {
	enumerable: true,
	get: function() {
		return describeSpot;
	}
});
Object.defineProperty(exports, "quote", {
	enumerable: true,
	get: function() {
		return quote;
	}
});
Object.defineProperty(exports, "summarise", {
	enumerable: true,
	get: function() {
		return summarise;
	}
});
Object.defineProperty(exports, "summariseIn", {
	enumerable: true,
	get: function() {
		return summariseIn;
	}
});
Object.defineProperty(exports, "summariseQuery", {
	enumerable: true,
	get: function() {
		return summariseQuery;
	}
});
