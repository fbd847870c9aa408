"use strict";
const require_refusal = require("./engine.backend.refusal.js");
// src/engine/backend/typed/source-text.ts
const SHORT_ESCAPES = {
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t",
	"\\": "\\\\"
};
const UNSEEN = /[\p{C}\p{Z}]/u;
function quoteText(text, quote, escapeCode) {
	if (/\p{Cs}/u.test(text)) throw new require_refusal.Refusal("The text holds half of a surrogate pair, which UTF-8 cannot.");
	return `${quote}${[...text].map((character) => {
		if (character === quote) return `\\${quote}`;
		if (character === " " || !UNSEEN.test(character)) return SHORT_ESCAPES[character] ?? character;
		return SHORT_ESCAPES[character] ?? escapeCode(character.codePointAt(0) ?? 0);
	}).join("")}${quote}`;
}
function escapeBytes(hex) {
	const isPlain = (byte) => byte >= 32 && byte < 127 && byte !== 34 && byte !== 92;
	return [...Buffer.from(hex, "hex")].map((byte) => isPlain(byte) ? String.fromCharCode(byte) : `\\x${byte.toString(16).padStart(2, "0")}`).join("");
}
function withoutTexts(code) {
	return code.replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/\/.*/g, "\"\"");
}
function pickBlocks(source, code, useOf) {
	const blocks = source.trimEnd().split(/\n\n(?=\S)/);
	const picked = new Set();
	const users = [withoutTexts(code)];
	for (const user of users) for (const block of blocks) {
		if (picked.has(block) || !useOf(block)?.test(user)) continue;
		picked.add(block);
		users.push(withoutTexts(block));
	}
	return blocks.filter((block) => picked.has(block));
}
function commentLines(comments) {
	return comments.map((comment) => `// ${comment}`.trimEnd());
}
function indentLines(lines, indent) {
	return lines.map((line) => line ? indent + line : line);
}
function paragraphs(groups) {
	return groups.filter((group) => group.length > 0).flatMap((group, index) => index > 0 ? ["", ...group] : group);
}
function requirePlainPattern(pattern, language) {
	const advanced = (pattern.match(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]/gs) ?? []).find((token) => /^(?:\\[1-9k]|\(\?)/.test(token));
	if (advanced) throw new require_refusal.Refusal(`A pattern in a ${language} spec cannot use ${advanced}.`, "Split it into several checks.");
}
Object.defineProperty(exports, "commentLines", {
	enumerable: true,
	get: function() {
		return commentLines;
	}
});
Object.defineProperty(exports, "escapeBytes", {
	enumerable: true,
	get: function() {
		return escapeBytes;
	}
});
Object.defineProperty(exports, "indentLines", {
	enumerable: true,
	get: function() {
		return indentLines;
	}
});
Object.defineProperty(exports, "paragraphs", {
	enumerable: true,
	get: function() {
		return paragraphs;
	}
});
Object.defineProperty(exports, "pickBlocks", {
	enumerable: true,
	get: function() {
		return pickBlocks;
	}
});
Object.defineProperty(exports, "quoteText", {
	enumerable: true,
	get: function() {
		return quoteText;
	}
});
Object.defineProperty(exports, "requirePlainPattern", {
	enumerable: true,
	get: function() {
		return requirePlainPattern;
	}
});
Object.defineProperty(exports, "withoutTexts", {
	enumerable: true,
	get: function() {
		return withoutTexts;
	}
});
