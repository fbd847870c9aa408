"use strict";
const require_words = require("./english.normalise.js");
const require_pattern = require("./support.pattern.js");
// src/scene/flatten.ts
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const APART_ROLES = new Set([
	"cell",
	"gridcell",
	"columnheader",
	"rowheader",
	"row",
	"listitem",
	"button",
	"text"
]);
const [NONE, BLOCK, APART] = [
	0,
	1,
	2
];
const WORD_GAP = 4;
function flatten(root, form) {
	const parts = [];
	const starts = [];
	const ends = [];
	let length = 0;
	let transformed = false;
	let lastText = "";
	let lastBox;
	let boundary = NONE;
	const visit = (node) => {
		const at = starts.push(length) - 1;
		ends.push(length);
		const edge = edgeOf(node);
		boundary = Math.max(boundary, edge);
		const text = ownText(node, form);
		if (text) {
			const joint = lastBox ? jointOf(lastText, lastBox, text, node.box, boundary) : "";
			parts.push(joint, text);
			length += joint.length + text.length;
			transformed ||= node.shown !== void 0;
			lastText = text;
			lastBox = node.box;
			if (text !== " " || joint) boundary = NONE;
		}
		for (const child of node.children) visit(child);
		boundary = Math.max(boundary, edge);
		ends[at] = length;
	};
	visit(root);
	return {
		text: parts.join(""),
		starts,
		ends,
		transformed
	};
}
function edgeOf({ inline, role, tag }) {
	if (inline) return NONE;
	return APART_ROLES.has(role) || tag === "br" ? APART : BLOCK;
}
function ownText(node, form) {
	return node.role === "text" && node.visible ? form === "shown" && node.shown || node.name : void 0;
}
function jointOf(left, a, right, b, boundary) {
	if (boundary === APART) return "\n";
	const level = a.width > 0 && b.width > 0 && a.y < b.y + b.height - 2 && b.y < a.y + a.height - 2;
	const gap = b.x - a.x - a.width;
	if (boundary === NONE) return level && gap >= WORD_GAP ? " " : "";
	if (!level || Math.abs(gap) > 1) return "\n";
	return WORD_CHARACTER.test(left.at(-1) ?? "") && WORD_CHARACTER.test(right[0] ?? "") ? "\n" : "";
}
// src/english/compounds.ts
const PIECE = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d_]+`;
const GOES_ON = new RegExp(`^(?:[-./+:]${PIECE})+`, "u");
const LEADS_IN = new RegExp(`(?:${PIECE}[-./+:])+$`, "u");
const LONGEST_SIDE = 60;
const RANGE = /^(\d[\d.,:]*)([a-z]{0,2})-(\d[\d.,:]*)([a-z]{0,2})$/i;
const DATE = /^(?:\d{4}([-./])\d\d?\1\d\d?|\d\d?([-./])\w{1,3}\2\d{4})$/;
function cutsCompound(text, start, end) {
	const words = text.slice(start, end).split(" ");
	const [first = "", last = ""] = [words[0], words.at(-1)];
	const [before, after] = [text.slice(Math.max(0, start - LONGEST_SIDE), start), text.slice(end, end + LONGEST_SIDE)];
	if (/\d$/.test(last) && /^[%‰]/.test(after)) return true;
	const head = isCode(first) && /^[\p{L}\d]/u.test(first) ? LEADS_IN.exec(before)?.[0] ?? "" : "";
	const tail = isCode(last) && /[\p{L}\d]$/u.test(last) ? GOES_ON.exec(after)?.[0] ?? "" : "";
	return !(words.length === 1 && /^\d{4}$/.test(first) && DATE.test(head + first + tail)) && (joinsHead(head, first) || joinsTail(last, tail));
}
function isCode(word) {
	return /\d|[-./@][\p{L}\d]/u.test(word);
}
function joinsHead(head, word) {
	switch (head.at(-1)) {
		case "-": return !isRange(head + word) && !(/^\d{3,}$/.test(word) && /^\p{L}+-$/u.test(head));
		case ".": return /[.@]/.test(word);
		case "+": return word.includes("@");
		case "/": return word.includes("/") || /\d\/$/.test(head) && /^\d+$/.test(word);
		default: return false;
	}
}
function joinsTail(word, tail) {
	switch (tail[0]) {
		case "-": return !isRange(word.replace(/^\W+/, "") + tail) && !(/^\d+$/.test(word) && /^-\p{Ll}{3,}$/u.test(tail));
		case ".": return /[.@]/.test(word) && !/^\.\p{Lu}\p{Ll}/u.test(tail);
		case "/": return word.includes("/") || /^\/\w+\/\d/.test(tail);
		default: return false;
	}
}
function isRange(compound) {
	const [, from, unit, to = "", lastUnit] = RANGE.exec(compound) ?? [];
	if (from === void 0 || /^\d{3}-\d{4}$/.test(compound)) return false;
	const size = (figure) => Number.parseFloat(figure.replaceAll(",", ""));
	return Boolean(unit && lastUnit) || from.includes(":") || size(from) <= size(to);
}
// src/locate/text.ts
const WORD = /[\p{L}\p{N}\p{M}_]/u;
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Hangul}]/u;
const DIGIT_GROUPING = /(?<=\d)[\u00a0\u202f\u2009](?=\d{3}(?!\d))/g;
const EMAIL = /^[^\s@]+@[^\s@]+\.\w+$/;
function visibleText(node) {
	return require_words.normalise(flatten(node, "written").text);
}
function textWithPlainNumbers(node) {
	return require_words.normalise((node.value ?? flatten(node, "written").text).replace(DIGIT_GROUPING, ""));
}
function showsText(node, wording, match = "contains") {
	if (node.value !== void 0 && node.role !== "text" && matchesText(node.value, wording, match)) return true;
	const written = flatten(node, "written");
	if (node.value && written.text === "") return false;
	if (matchesText(written.text, wording, match)) return true;
	return written.transformed && matchesText(flatten(node, "shown").text, wording, match);
}
function matchesText(actual, wording, match = "contains") {
	return matches(actual, wording, match, match === "contains" || EMAIL.test(wording.text));
}
function matchesPart(actual, wording, match = "contains") {
	return matches(actual, wording, match, EMAIL.test(wording.text));
}
function matches(actual, wording, match, keepsCompounds) {
	if (match === "matches") return require_pattern.matchesPattern(require_words.normalise(actual), wording.text);
	const fold = (text) => require_words.normalise(wording.quoted ? text : text.toLowerCase());
	const grouped = /\d[\u00a0\u202f\u2009]\d{3}/.test(actual);
	const [text, wanted] = [fold(actual), fold(wording.text)];
	if (match === "equals" || wanted === "") return text === wanted;
	const marked = grouped ? fold(actual.replace(DIGIT_GROUPING, ",")) : text;
	const isWhole = (at) => isBoundary(marked, at, "start") && isBoundary(marked, at + wanted.length, "end") && !(keepsCompounds && cutsCompound(marked, at, at + wanted.length));
	if (match === "startsWith") return text.startsWith(wanted) && isWhole(0);
	if (match === "endsWith") return text.endsWith(wanted) && isWhole(text.length - wanted.length);
	for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) if (isWhole(at)) return true;
	return false;
}
function isBoundary(text, at, side) {
	const [before, after] = [text.slice(Math.max(0, at - 4), at), text.slice(at, at + 4)];
	const [left = "", right = ""] = [[...before].at(-1), [...after][0]];
	if (/\p{M}/u.test(right)) return false;
	if (WORD.test(left) && WORD.test(right)) return UNSPACED.test(left) || UNSPACED.test(right);
	if (side === "end") return !(/\d/.test(left) && /^[.,:']\d/.test(after) || /\p{L}/u.test(left) && /^'t\b/i.test(after));
	if (/\d/.test(right) && /\d[.,:']$|(?:^|[^\p{L}\p{N}.])\.$/u.test(before)) return false;
	if (/^[.,]\d/.test(after) && /\d/.test(left)) return false;
	if (/^\p{Sc}?\d/u.test(after) && /(?:^|[^\p{L}\p{N}])[-–]\p{Sc}?$/u.test(before)) return false;
	return !(/\p{L}/u.test(right) && /(?:^|\P{L})(?:non|un)-$/iu.test(text.slice(Math.max(0, at - 5), at)));
}
Object.defineProperty(exports, "flatten", {
	enumerable: true,
	get: function() {
		return flatten;
	}
});
Object.defineProperty(exports, "matchesPart", {
	enumerable: true,
	get: function() {
		return matchesPart;
	}
});
Object.defineProperty(exports, "matchesText", {
	enumerable: true,
	get: function() {
		return matchesText;
	}
});
Object.defineProperty(exports, "showsText", {
	enumerable: true,
	get: function() {
		return showsText;
	}
});
Object.defineProperty(exports, "textWithPlainNumbers", {
	enumerable: true,
	get: function() {
		return textWithPlainNumbers;
	}
});
Object.defineProperty(exports, "visibleText", {
	enumerable: true,
	get: function() {
		return visibleText;
	}
});
