"use strict";
const require_words = require("./english.normalise.js");
// src/english/tones.ts
const TONES = [
	"error",
	"warning",
	"success"
];
const MARKS = [
	["success", require_words.wordSet("success positive")],
	["error", require_words.wordSet("error err danger invalid failure failed negative critical destructive")],
	["warning", require_words.wordSet("warn warning caution")],
	["info", require_words.wordSet("hint help helper helptext muted info description primary neutral")]
];
const FAILURES = `error, errors, fail, fails, failed, failing, failure, failures, invalid, incorrect, wrong, unable, denied, forbidden,
  unauthorised, unauthorized, declined, rejected, refused, expired, locked, missing, sorry, oops, unsuccessful, could not, couldn't,
  cannot, can't, timed out`;
const OBJECTIONS = "required, must, already, too, not, isn't, aren't, wasn't, don't, doesn't, didn't, won't, hasn't, haven't";
const SUCCESSES = `success, successful, successfully, thank, thanks, welcome, congratulations, saved, created, updated, added, sent,
  complete, completed, done, copied, published, uploaded, submitted, applied, confirmed, placed, archived, deleted, removed`;
const FAILURE_WORDS = new RegExp(`(?<!\\b(?:no|0|zero|without) )${anyOf(FAILURES)}(?! be undone)`, "i");
const OBJECTION_WORDS = new RegExp(anyOf(OBJECTIONS), "i");
const SUCCESS_WORDS = new RegExp(anyOf(SUCCESSES), "i");
const LABELS = new Map([
	["error", "error"],
	["warning", "warning"],
	["caution", "warning"],
	["success", "success"]
]);
function toneOfMarks(identifiers) {
	const words = identifiers.flatMap((name) => name && !name.includes(":") ? require_words.identifierWords(name) : []);
	return MARKS.find(([, marks]) => words.some((word) => marks.has(word)))?.[0];
}
function toneOfLabel(text) {
	const [, label = ""] = /^\P{L}*(\p{L}+) ?[:!] \p{L}+\P{L}+\p{L}/u.exec(text) ?? [];
	return LABELS.get(label.toLowerCase());
}
function toneOfWords(text) {
	const labelled = toneOfLabel(text);
	if (labelled) return labelled;
	if (FAILURE_WORDS.test(text)) return "error";
	return SUCCESS_WORDS.test(text) && !OBJECTION_WORDS.test(text) ? "success" : void 0;
}
function soundsNegative(text) {
	return FAILURE_WORDS.test(text) || OBJECTION_WORDS.test(text);
}
function anyOf(phrases) {
	return `\\b(?:${phrases.split(/,\s+/).join("|")})\\b`;
}
Object.defineProperty(exports, "FAILURE_WORDS", {
	enumerable: true,
	get: function() {
		return FAILURE_WORDS;
	}
});
Object.defineProperty(exports, "TONES", {
	enumerable: true,
	get: function() {
		return TONES;
	}
});
Object.defineProperty(exports, "soundsNegative", {
	enumerable: true,
	get: function() {
		return soundsNegative;
	}
});
Object.defineProperty(exports, "toneOfLabel", {
	enumerable: true,
	get: function() {
		return toneOfLabel;
	}
});
Object.defineProperty(exports, "toneOfMarks", {
	enumerable: true,
	get: function() {
		return toneOfMarks;
	}
});
Object.defineProperty(exports, "toneOfWords", {
	enumerable: true,
	get: function() {
		return toneOfWords;
	}
});
