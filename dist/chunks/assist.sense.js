"use strict";
const require_numbers = require("./english.numbers.js");
const require_words = require("./english.normalise.js");
// src/assist/sense.ts
const OTHER_NUMBERS = {
	zeroth: "0",
	twice: "2",
	thrice: "3",
	dozen: "12",
	hundred: "100",
	last: "last"
};
const DENIALS = /^(?:not|no|never|none|nothing|nowhere|neither|nor|without|except|unless|cannot|\w+n['’]t|unable|avoid\w*|refrain\w*|ignor(?:e|es|ing)|disregard\w*|lack\w*|omit\w*|exclud\w*|differ\w*|unlike|absent|absence|missing|gone|hidden|invisible|vanish\w*|disappear\w*)$/;
const BOUNDS = [
	[/\bat least\b|\bno (?:less|fewer) than\b|\bor (?:more|greater|higher|above)\b|\bminimum of\b|>=/g, "at least"],
	[/\bat most\b|\bno more than\b|\bor (?:less|fewer|lower|below)\b|\bup to\b|\bmaximum of\b|<=/g, "at most"],
	[/\b(?:more|greater|higher|larger|bigger) than\b|\bexceeds?\b|\b(?:over|above)(?= -?\d)| > /g, "more than"],
	[/\b(?:less|fewer|lower|smaller) than\b|\b(?:under|below)(?= -?\d)| < /g, "less than"],
	[/\b(?:starts?|begins?|starting|beginning) with\b/g, "starts with"],
	[/\b(?:ends?|ending|finish(?:es)?) (?:with|in)\b/g, "ends with"]
];
const FILLER_WORDS = "also now just simply really actually actual real indeed please kindly quickly carefully gently";
const FILLERS = require_words.wordSet(FILLER_WORDS);
const LIGHT_WORDS = require_words.wordSet(`
  ${FILLER_WORDS} a an the this that these those my our your its their i we you he she they it me us there here
  given when then and again finally immediately to of in into inside within on onto at as for from with by
  is are am was were be been being should must shall will would can do does did has have had get got s which
  named called labelled labeled titled
`);
function senseOf(prose) {
	const sense = {
		numbers: [],
		bounds: [],
		denials: 0,
		words: []
	};
	let rest = prose.toLowerCase();
	for (const [pattern, bound] of BOUNDS) rest = rest.replace(pattern, () => {
		sense.bounds.push(bound);
		return " ";
	});
	for (const word of rest.match(/(?<![\p{L}\d])-?\d+(?:\.\d+)?(?:st|nd|rd|th)?|[\p{L}_][\p{L}\p{N}_'’]*/gu) ?? []) {
		const number = word === "second" && /\b(?:\d+|a|one) second\b/.test(rest) ? void 0 : numberOf(word);
		if (number !== void 0) sense.numbers.push(number);
		else if (DENIALS.test(word)) sense.denials++;
		else sense.words.push(word);
	}
	return sense;
}
function findDifference(what, said, read) {
	const left = [...said];
	for (const item of read) {
		if (!left.includes(item)) return `it adds the ${what} ${item}`;
		left.splice(left.indexOf(item), 1);
	}
	return left[0] === void 0 ? void 0 : `it leaves out the ${what} ${left[0]}`;
}
function numberOf(word) {
	if (/^-?\d/.test(word)) return word.replace(/[a-z]+$/, "");
	return Object.hasOwn(OTHER_NUMBERS, word) ? OTHER_NUMBERS[word] : (require_numbers.cardinalOf(word) ?? require_numbers.ordinalOf(word))?.toString();
}
Object.defineProperty(exports, "FILLERS", {
	enumerable: true,
	get: function() {
		return FILLERS;
	}
});
Object.defineProperty(exports, "LIGHT_WORDS", {
	enumerable: true,
	get: function() {
		return LIGHT_WORDS;
	}
});
Object.defineProperty(exports, "findDifference", {
	enumerable: true,
	get: function() {
		return findDifference;
	}
});
Object.defineProperty(exports, "senseOf", {
	enumerable: true,
	get: function() {
		return senseOf;
	}
});
