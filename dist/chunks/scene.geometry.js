"use strict";
const require_words = require("./english.normalise.js");
// src/scene/kinds.ts
const TEXT_FIELDS = new Set([
	"textbox",
	"searchbox",
	"spinbutton"
]);
const TOGGLES = new Set([
	"checkbox",
	"radio",
	"switch",
	"menuitemcheckbox",
	"menuitemradio"
]);
const PRESSABLE = new Set([
	"button",
	"link",
	"tab",
	"menuitem",
	"option",
	"treeitem"
]);
const SUFFIXES = new Set([
	"root",
	"note",
	"msg"
]);
const CELLS = new Set([
	"cell",
	"gridcell",
	"rowheader",
	"columnheader"
]);
function isTextField(node) {
	return TEXT_FIELDS.has(node.role) || node.editable === true;
}
function isEditor(node) {
	return node.multiline === true || node.tag?.endsWith("TextView") === true;
}
function isToggle(node) {
	return TOGGLES.has(node.role);
}
function isDropdown(node) {
	return node.role === "combobox" || node.role === "listbox" || node.options !== void 0 || node.popup === true;
}
function isField(node) {
	return isTextField(node) || isToggle(node) || isDropdown(node) || node.role === "slider" || node.type === "file";
}
function isPressable(node) {
	return PRESSABLE.has(node.role);
}
function isControl(node) {
	return isPressable(node) || isField(node);
}
function isCell(node) {
	return CELLS.has(node.role);
}
function isTable(node) {
	return node.role === "table" || node.role === "grid" || node.role === "treegrid";
}
function isDialog(node) {
	return node.role === "dialog" || node.role === "alertdialog" || node.modal === true;
}
function isPresent(node) {
	return node.visible || node.reachable === true;
}
function isStyledAs(node, words) {
	return endsIn(node.id, words) || endsIn(node.testId, words) || !!node.classes?.some((name) => endsIn(name, words));
}
function isMarkedWith({ id, testId, classes = [] }, words) {
	return [
		id,
		testId,
		...classes
	].some((name) => name && require_words.identifierWords(name).some((word) => words.has(word)));
}
function endsIn(identifier, words) {
	if (identifier === void 0) return false;
	const all = require_words.identifierWords(identifier);
	return all.some((word, at) => words.has(word) && all.slice(at + 1).every((rest) => mayFollow(word, rest)));
}
function mayFollow(word, rest) {
	return /\d/.test(rest) || SUFFIXES.has(rest) || rest === "list" && /error|message/.test(word);
}
// src/scene/geometry.ts
const SLACK = 4;
function gapBetween(a, b) {
	const across = Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width);
	const down = Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height);
	return Math.hypot(across, down);
}
function shareLine(a, b) {
	return Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) >= Math.min(a.height, b.height) / 2;
}
function shareColumn(a, b) {
	return Math.min(a.x + a.width, b.x + b.width) > Math.max(a.x, b.x);
}
function overlaps(a, b) {
	return shareColumn(a, b) && Math.min(a.y + a.height, b.y + b.height) > Math.max(a.y, b.y);
}
function liesTo(side, box, anchor) {
	if (side === "above") return box.y + box.height <= anchor.y + SLACK;
	if (side === "below") return box.y >= anchor.y + anchor.height - SLACK;
	if (!shareLine(box, anchor)) return false;
	return side === "leftOf" ? box.x + box.width <= anchor.x + SLACK : box.x >= anchor.x + anchor.width - SLACK;
}
function comesEarlierOnLine(box, other, rtl) {
	return liesTo(rtl ? "rightOf" : "leftOf", box, other);
}
function isCentredIn(inner, outer) {
	const [x, y] = [inner.x + inner.width / 2, inner.y + inner.height / 2];
	return x >= outer.x && x <= outer.x + outer.width && y >= outer.y && y <= outer.y + outer.height;
}
function liesIn(region, box, area) {
	const across = (box.x + box.width / 2 - area.x) / area.width;
	const down = (box.y + box.height / 2 - area.y) / area.height;
	const holds = {
		top: down < .5,
		bottom: down > .5,
		left: across < .5,
		right: across > .5,
		center: Math.abs(across - .5) < .25 && Math.abs(down - .5) < .25
	};
	return region.split(" ").every((half) => holds[half]);
}
// src/scene/shape.ts
const STATE_WORDS = require_words.wordSet("is has odd even active selected first last done completed");
function shapeOf(node) {
	if (node.role === "row" || node.role === "option") return node.role;
	const style = node.classes?.find((name) => !/\d/.test(name) && !require_words.identifierWords(name).some((word) => STATE_WORDS.has(word)));
	const first = node.children.find((child) => child.role !== "text" || child.name !== " ");
	return `${node.role} ${node.tag} ${style ?? first?.tag}`;
}
Object.defineProperty(exports, "comesEarlierOnLine", {
	enumerable: true,
	get: function() {
		return comesEarlierOnLine;
	}
});
Object.defineProperty(exports, "gapBetween", {
	enumerable: true,
	get: function() {
		return gapBetween;
	}
});
Object.defineProperty(exports, "isCell", {
	enumerable: true,
	get: function() {
		return isCell;
	}
});
Object.defineProperty(exports, "isCentredIn", {
	enumerable: true,
	get: function() {
		return isCentredIn;
	}
});
Object.defineProperty(exports, "isControl", {
	enumerable: true,
	get: function() {
		return isControl;
	}
});
Object.defineProperty(exports, "isDialog", {
	enumerable: true,
	get: function() {
		return isDialog;
	}
});
Object.defineProperty(exports, "isDropdown", {
	enumerable: true,
	get: function() {
		return isDropdown;
	}
});
Object.defineProperty(exports, "isEditor", {
	enumerable: true,
	get: function() {
		return isEditor;
	}
});
Object.defineProperty(exports, "isField", {
	enumerable: true,
	get: function() {
		return isField;
	}
});
Object.defineProperty(exports, "isMarkedWith", {
	enumerable: true,
	get: function() {
		return isMarkedWith;
	}
});
Object.defineProperty(exports, "isPresent", {
	enumerable: true,
	get: function() {
		return isPresent;
	}
});
Object.defineProperty(exports, "isPressable", {
	enumerable: true,
	get: function() {
		return isPressable;
	}
});
Object.defineProperty(exports, "isStyledAs", {
	enumerable: true,
	get: function() {
		return isStyledAs;
	}
});
Object.defineProperty(exports, "isTable", {
	enumerable: true,
	get: function() {
		return isTable;
	}
});
Object.defineProperty(exports, "isTextField", {
	enumerable: true,
	get: function() {
		return isTextField;
	}
});
Object.defineProperty(exports, "isToggle", {
	enumerable: true,
	get: function() {
		return isToggle;
	}
});
Object.defineProperty(exports, "liesIn", {
	enumerable: true,
	get: function() {
		return liesIn;
	}
});
Object.defineProperty(exports, "liesTo", {
	enumerable: true,
	get: function() {
		return liesTo;
	}
});
Object.defineProperty(exports, "overlaps", {
	enumerable: true,
	get: function() {
		return overlaps;
	}
});
Object.defineProperty(exports, "shapeOf", {
	enumerable: true,
	get: function() {
		return shapeOf;
	}
});
Object.defineProperty(exports, "shareColumn", {
	enumerable: true,
	get: function() {
		return shareColumn;
	}
});
Object.defineProperty(exports, "shareLine", {
	enumerable: true,
	get: function() {
		return shareLine;
	}
});
