"use strict";
// src/engine/backend/ground/names.ts
function wordsOf(name) {
	return name.replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1$3 $2$4").toLowerCase().split(/[^\p{L}\p{N}]+/u).filter(Boolean);
}
function fold(name) {
	return name.toLowerCase().replace(/(?<=.)[\s_-]+/g, "");
}
function named(name, candidates) {
	const exact = candidates.filter((candidate) => candidate.name === name);
	const folded = fold(name);
	return exact.length > 0 ? exact : candidates.filter((candidate) => fold(candidate.name) === folded);
}
function toIdentifier(name, casing) {
	if (!/[\s-]/.test(name)) return name;
	const words = wordsOf(name);
	if (casing === "snake") return words.join("_");
	return words.map((word, index) => index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)).join("");
}
function stem(word) {
	return word.replace(/ies$/, "y").replace(/(?<=..)ing$|(?<=..[^s])s$/, "").replace(/e$/, "").replace(/([^aeiou])\1$/, "$1").replace(/is$/, "iz");
}
function identifiersIn(code) {
	return code.match(/(?<![\p{L}\p{N}_$]|[^.]\.)[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? [];
}
Object.defineProperty(exports, "fold", {
	enumerable: true,
	get: function() {
		return fold;
	}
});
Object.defineProperty(exports, "identifiersIn", {
	enumerable: true,
	get: function() {
		return identifiersIn;
	}
});
Object.defineProperty(exports, "named", {
	enumerable: true,
	get: function() {
		return named;
	}
});
Object.defineProperty(exports, "stem", {
	enumerable: true,
	get: function() {
		return stem;
	}
});
Object.defineProperty(exports, "toIdentifier", {
	enumerable: true,
	get: function() {
		return toIdentifier;
	}
});
Object.defineProperty(exports, "wordsOf", {
	enumerable: true,
	get: function() {
		return wordsOf;
	}
});
