"use strict";
// src/english/contractions.ts
const CONTRACTION = /^(?:(\w+?)n['’`]t|(can)not|(do|does|is|are|should)nt|(i|it|there|that|we|you)['’](s|m|re|ve|ll))$/;
const STEMS = new Map([
	["ca", "can"],
	["wo", "will"],
	["sha", "shall"]
]);
const ENDINGS = {
	s: "is",
	m: "am",
	re: "are",
	ve: "have",
	ll: "will"
};
function splitContraction(word) {
	const parts = CONTRACTION.exec(word);
	if (!parts) return void 0;
	const stem = parts[1] ?? parts[2] ?? parts[3] ?? parts[4] ?? "";
	return [STEMS.get(stem) ?? stem, ENDINGS[parts[5] ?? ""] ?? "not"];
}
// src/english/quotations.ts
const CLOSERS = {
	"\"": ["\"", "”“"],
	"“": ["”", "\"“"],
	"”": ["”\""],
	"„": ["“”", "\""],
	"«": ["»"],
	"'": ["'’"],
	"‘": ["’'"]
};
const ESCAPES = {
	n: "\n",
	t: "	",
	"\"": "\"",
	"\\": "\\"
};
function readQuotation(text, start) {
	const opener = text.charAt(start);
	if (opener === "`") return readCode(text, start);
	if (opener === "[") {
		const label = /^\[(\p{Lu}[\p{L}\p{N} &'-]*)\](?![(\w])/u.exec(text.slice(start, start + 80))?.[1];
		return label ? {
			text: label,
			end: start + label.length + 2,
			loose: true
		} : void 0;
	}
	const close = findClosingQuote(text, start);
	if (close === void 0) return void 0;
	const raw = text.slice(start + 1, close);
	return {
		text: isSingleQuote(opener) ? raw.replaceAll("\\'", "'") : decodeEscapes(raw),
		end: close + 1
	};
}
function findClosingQuote(text, start) {
	const opener = text.charAt(start);
	const isApostrophe = (index) => isSingleQuote(opener) && /\p{L}/u.test(text.charAt(index + 1));
	for (const closers of CLOSERS[opener] ?? []) for (let index = start + 1; index < text.length; index++) {
		const char = text.charAt(index);
		if (char === "\\") index++;
		else if (closers.includes(char) && !isApostrophe(index)) return index;
	}
}
function isSingleQuote(opener) {
	return opener === "'" || opener === "‘";
}
function readBold(text, start) {
	const close = text.indexOf("**", start + 2);
	const content = text.slice(start + 2, close);
	return start > 0 && close > 0 && /^[^\p{Ll}\s][^"“`]*$/u.test(content) && !/^(?:no|not|never)\b|^['‘]|:$| (?:is|are|should|button|link|field|icon|tab)\b/i.test(content) ? {
		text: content,
		end: close + 2,
		...!content.includes("$") && { loose: true }
	} : void 0;
}
function quote(text) {
	if (/^[ !#-;=-[\]-~]*$/.test(text)) return `"${text}"`;
	const fragile = text === text.normalize("NFC") ? /[^\S ]|[\p{Cc}\p{Cf}\p{Cs}]|<(?=!--)|^\p{M}/gu : /[^ -~]|<(?=!--)/gu;
	return `"${text.replace(/["\\]/g, "\\$&").replace(fragile, (char) => char === "\n" ? "\\n" : char === "	" ? "\\t" : escapeUnits(char))}"`;
}
function escapeUnits(text) {
	return text.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function decodeEscapes(raw) {
	if (!raw.includes("\\")) return raw;
	return raw.replace(/\\(?:([nt"\\])|u([\da-fA-F]{4}))/g, (_match, plain, hex) => plain ? ESCAPES[plain] ?? plain : String.fromCharCode(Number.parseInt(hex ?? "", 16)));
}
function readCode(text, start) {
	let length = 1;
	while (text.charAt(start + length) === "`") length++;
	const close = text.indexOf("`".repeat(length), start + length);
	if (close < 0) return void 0;
	const content = text.slice(start + length, close);
	return {
		text: length > 1 ? content.trim() : content,
		end: close + length,
		code: true
	};
}
Object.defineProperty(exports, "findClosingQuote", {
	enumerable: true,
	get: function() {
		return findClosingQuote;
	}
});
Object.defineProperty(exports, "quote", {
	enumerable: true,
	get: function() {
		return quote;
	}
});
Object.defineProperty(exports, "readBold", {
	enumerable: true,
	get: function() {
		return readBold;
	}
});
Object.defineProperty(exports, "readCode", {
	enumerable: true,
	get: function() {
		return readCode;
	}
});
Object.defineProperty(exports, "readQuotation", {
	enumerable: true,
	get: function() {
		return readQuotation;
	}
});
Object.defineProperty(exports, "splitContraction", {
	enumerable: true,
	get: function() {
		return splitContraction;
	}
});
