"use strict";
const require_shared_run = require("./shared.run.js");
// src/english/normalise.ts
const ASCII = /^[\t-~]*$/;
const SPACED_OUT = /(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]) (?=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])/gu;
const PLAIN = /^[!-~]+(?: [!-~]+)*$/;
function normalise(text) {
	if (PLAIN.test(text)) return text;
	if (ASCII.test(text)) return text.replace(/\s+/g, " ").trim();
	return text.normalize("NFC").replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\ufe0f/g, "").replace(/[‘’‚‛ʼ]/g, "'").replace(/[“”„‟]/g, "\"").replace(/[\u2010\u2011\u2212]/g, "-").replaceAll("…", "...").replace(/\s+/g, " ").replace(SPACED_OUT, "").trim();
}
// src/english/words.ts
const JUST_WORDS = /^[a-z\d]+(?: [a-z\d]+)*$/i;
const GLUED = /(?<=[a-z]{3})(?:list|note|link|btn|button|field|input|msg|message|modal|popup|banner|consent|close)(?![a-z])/g;
function wordsOf(text) {
	return (text.toLowerCase().replaceAll("&", " and ").normalize("NFD").replace(/[\u0300-\u036f'’]/g, "").match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).map(singular);
}
const identifierWords = require_shared_run.rememberRecent((identifier) => wordsOf(identifier.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(GLUED, " $&")));
function bareLabel(text) {
	if (JUST_WORDS.test(text)) return text;
	const label = normalise(text);
	return label.replace(/^\*\s*|(?:\s*(?:[:：*]|\((?:required|optional)\)))+$/gi, "") || label;
}
function undecorated(text) {
	if (JUST_WORDS.test(text)) return text;
	return bareLabel(text).replace(/(?<=\p{L})\s*[([]\d+\+?[)\]]$/u, "").replace(/^(?:[^\p{L}\p{N}\p{Sc}#@-]|-(?!\S))+(?=\p{L})|^[^\p{L}\p{N}\p{Sc}\s-]+\s+/u, "").replace(/(?<=[\p{L}\p{N}\p{M})])(?:\s+[^\p{L}\p{N}\p{Sc}%]+|[.!?…›»→▾▼>]+)$/u, "");
}
function findRun(whole, part) {
	const wanted = part.join("");
	for (let from = 0; wanted && from < whole.length; from++) {
		let run = "";
		for (let to = from; to < whole.length && wanted.startsWith(run); to++) {
			run += whole[to];
			if (run === wanted) return {
				from,
				to: to + 1
			};
		}
	}
}
function wordSet(words) {
	return new Set(wordsOf(words));
}
function singular(word) {
	if (word.length < 4 || !word.endsWith("s") || /(?:ss|us|is)$|^news$/.test(word)) return word;
	return word.replace(/(?<=..)ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|s$/, "");
}
Object.defineProperty(exports, "bareLabel", {
	enumerable: true,
	get: function() {
		return bareLabel;
	}
});
Object.defineProperty(exports, "findRun", {
	enumerable: true,
	get: function() {
		return findRun;
	}
});
Object.defineProperty(exports, "identifierWords", {
	enumerable: true,
	get: function() {
		return identifierWords;
	}
});
Object.defineProperty(exports, "normalise", {
	enumerable: true,
	get: function() {
		return normalise;
	}
});
Object.defineProperty(exports, "undecorated", {
	enumerable: true,
	get: function() {
		return undecorated;
	}
});
Object.defineProperty(exports, "wordSet", {
	enumerable: true,
	get: function() {
		return wordSet;
	}
});
Object.defineProperty(exports, "wordsOf", {
	enumerable: true,
	get: function() {
		return wordsOf;
	}
});
