"use strict";
// src/english/numbers.ts
const CARDINALS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
const SUFFIXES = [
	"th",
	"st",
	"nd",
	"rd"
];
function cardinalOf(word) {
	if (/^\d{1,9}$/.test(word)) return Number(word);
	return CARDINALS.includes(word) ? CARDINALS.indexOf(word) : void 0;
}
function ordinalOf(word) {
	if (word === "last") return -1;
	return Number(/^(\d{1,9})(?:st|nd|rd|th)$/.exec(word)?.[1] ?? ORDINALS.indexOf(word) + 1) || void 0;
}
function ordinalWord(position) {
	const isTeen = Math.floor(position / 10) % 10 === 1;
	return ORDINALS[position - 1] ?? `${position}${!isTeen && SUFFIXES[position % 10] || "th"}`;
}
Object.defineProperty(exports, "CARDINALS", {
	enumerable: true,
	get: function() {
		return CARDINALS;
	}
});
Object.defineProperty(exports, "cardinalOf", {
	enumerable: true,
	get: function() {
		return cardinalOf;
	}
});
Object.defineProperty(exports, "ordinalOf", {
	enumerable: true,
	get: function() {
		return ordinalOf;
	}
});
Object.defineProperty(exports, "ordinalWord", {
	enumerable: true,
	get: function() {
		return ordinalWord;
	}
});
