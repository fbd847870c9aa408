"use strict";
const require_quotations = require("./english.contractions.js");
// src/grammar/backend/quoted.ts
const SIMPLE = {
	n: "\n",
	r: "\r",
	t: "	",
	a: "\x07",
	b: "\b",
	f: "\f",
	v: "\v",
	e: "\x1B"
};
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-3][0-7]{2}|0)|(.))/gsu;
const WRITTEN = {
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t",
	"\"": "\\\"",
	"\\": "\\\\"
};
function unescapeText(raw, as = "template") {
	return raw.replace(ESCAPE, (whole, hex, braced, unit, long, octal, char, offset) => {
		if (char === void 0) {
			const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex ?? braced ?? unit ?? long, 16);
			return code > 1114111 ? whole : String.fromCodePoint(code);
		}
		if (as === "pattern" && /[b$]/.test(char)) return whole;
		if (char === "$") return /^\$*[A-Za-z_{]/.test(raw.slice(offset + 2)) ? "$$" : "$";
		return SIMPLE[char] ?? (/["'\\“”‘’«»]/.test(char) ? char : whole);
	});
}
function unescapeBytes(raw) {
	return raw.split(/(\\\\|\\x[\da-fA-F]{2}|\\[0-3][0-7]{2})/).map((part, index) => Buffer.from(unescapeText(part), index % 2 ? "latin1" : "utf8").toString("hex")).join("");
}
function quoteText(text) {
	const quoted = `"${text.replace(/["\\\p{C}\ufffd]|(?! )\p{Z}/gu, escapeChar)}"`;
	return quoted.normalize("NFC") === quoted ? quoted : quoted.replace(/[^ -~]/gu, escapeChar);
}
function quoteBytes(hex) {
	const text = Buffer.from(hex, "hex").toString("latin1");
	const escapeByte = (char) => WRITTEN[char] ?? `\\x${Buffer.from(char, "latin1").toString("hex")}`;
	return `b"${text.replace(/["\\]|[^ -~]/g, escapeByte)}"`;
}
function escapeChar(char) {
	const hex = (char.codePointAt(0) ?? 0).toString(16);
	return WRITTEN[char] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
}
// src/grammar/backend/tokens.ts
const SIGN = /^(?:===?|!==?|<=|>=|->|=>|::|:=|\?(?=\.\p{L})|\*(?=\p{Lu})|\+\/-|[()[\]{},.:;=<>±≈≠≤≥→!&])/u;
const WORD = /^(?:[\p{L}_]|\$(?![A-Za-z_{]))[\p{L}\p{N}\p{M}_$]*(?:-\p{L}+)*/u;
const NUMBER = /^[-−+]?(?:0[xX][\da-fA-F_]+|0[bB][01_]+|0[oO][0-7_]+|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?)n?/;
const GROUPED_NUMBER = /^[-−]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?(?![\d]|,\d)/;
function tokenize(text) {
	const tokens = [];
	let depth = 0;
	for (let start = 0; start < text.length;) {
		if (/\s/.test(text.charAt(start))) {
			start++;
			continue;
		}
		const spaced = start === 0 || /\s/.test(text.charAt(start - 1));
		const rest = text.slice(start);
		const [negation = ""] = /^(?:\p{L}+n['’]t|cannot)\b/iu.exec(rest) ?? [];
		const words = require_quotations.splitContraction(negation.toLowerCase());
		if (words) {
			tokens.push({
				kind: "word",
				text: words[0],
				start,
				spaced
			}, {
				kind: "word",
				text: words[1],
				start,
				spaced: true
			});
			start += negation.length;
			continue;
		}
		const piece = readPiece(rest, spaced, {
			previous: tokens.at(-1),
			depth
		});
		if (piece.kind === "sign") depth += Number("([{".includes(piece.text)) - Number(")]}".includes(piece.text));
		tokens.push({
			...piece,
			start,
			spaced
		});
		start += piece.text.length;
	}
	return tokens;
}
function readPiece(rest, spaced, { previous, depth }) {
	const followsValue = !spaced && previous !== void 0 && (previous.kind !== "sign" || /[)\]}?]/.test(previous.text));
	if (followsValue && /^['’]s\b/.test(rest)) return {
		kind: "sign",
		text: "'s"
	};
	if (followsValue && rest.startsWith(".")) return {
		kind: "sign",
		text: "."
	};
	const position = !spaced && previous?.text === "." ? /^\d+/.exec(rest) : null;
	if (position) return {
		kind: "value",
		text: position[0],
		value: {
			kind: "integer",
			digits: position[0]
		}
	};
	const placeholder = /^<[^<>\s=][^<>]*(?<!\s)>/.exec(rest);
	if (placeholder && !followsValue) return {
		kind: "placeholder",
		text: placeholder[0]
	};
	const piece = readQuoted(rest) ?? readBackticks(rest) ?? readNumber(rest, depth) ?? readVariable(rest) ?? readPattern(rest);
	if (piece) return piece;
	const word = WORD.exec(rest)?.[0];
	if (word) return {
		kind: "word",
		text: word
	};
	const sign = SIGN.exec(rest)?.[0];
	return sign ? {
		kind: "sign",
		text: sign
	} : {
		kind: "invalid",
		text: /^\S+/.exec(rest)?.[0] ?? rest
	};
}
function readQuoted(rest) {
	const [, prefix = "", opener = ""] = /^([br]?)(["“„«'‘])/.exec(rest) ?? [];
	if (!opener) return void 0;
	const end = require_quotations.findClosingQuote(rest, prefix.length);
	if (end === void 0) return {
		kind: "invalid",
		text: rest
	};
	const [text, raw] = [rest.slice(0, end + 1), rest.slice(prefix.length + 1, end)];
	if (prefix === "b") return {
		kind: "value",
		text,
		value: {
			kind: "bytes",
			hex: unescapeBytes(raw)
		}
	};
	const [value, pattern] = prefix === "r" ? [raw, raw] : [unescapeText(raw), unescapeText(raw, "pattern")];
	return {
		kind: "value",
		text,
		value: {
			kind: "string",
			value
		},
		pattern
	};
}
function readBackticks(rest) {
	if (!rest.startsWith("`")) return void 0;
	const quotation = require_quotations.readCode(rest, 0);
	const code = quotation?.text.trim();
	if (!quotation || !code) return {
		kind: "invalid",
		text: rest
	};
	return {
		kind: "value",
		text: rest.slice(0, quotation.end),
		value: {
			kind: "code",
			code
		},
		pattern: code
	};
}
function readNumber(rest, depth) {
	const infinite = /^[-−](?:Infinity|infinity|inf|Inf)\b/.exec(rest)?.[0];
	if (infinite) return {
		kind: "value",
		text: infinite,
		value: {
			kind: "float",
			digits: "-Infinity"
		}
	};
	const text = (depth === 0 && GROUPED_NUMBER.exec(rest) || NUMBER.exec(rest))?.[0];
	if (!text) return void 0;
	const plain = text.replace(/^[-−+]|[_,]/g, "");
	const minus = /^[-−]/.test(text) ? "-" : "";
	const isInteger = /^(?:0[xXbBoO][\da-fA-F]+|\d+)n?$/.test(plain);
	if (/^(?:[\p{L}\p{N}]|\.\d|-\d)/u.test(rest.slice(text.length)) || /^0\d/.test(plain) || !isInteger && !Number.isFinite(Number(plain))) return {
		kind: "invalid",
		text: /^\S*[^\s.]/.exec(rest)?.[0] ?? text
	};
	if (!isInteger) return {
		kind: "value",
		text,
		value: {
			kind: "float",
			digits: minus + plain.toLowerCase().replace(/^\./, "0.")
		}
	};
	const size = BigInt(plain.replace(/n$/, ""));
	return {
		kind: "value",
		text,
		value: {
			kind: "integer",
			digits: String(minus ? -size : size),
			...plain.endsWith("n") && { big: true }
		}
	};
}
function readVariable(rest) {
	const match = /^\$(?:\{([^{}]+)\}|([A-Za-z_]\w*))/.exec(rest);
	return match ? {
		kind: "value",
		text: match[0],
		value: {
			kind: "variable",
			name: match[1] ?? match[2] ?? ""
		}
	} : void 0;
}
function readPattern(rest) {
	const [text, source, flags] = /^\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)\/([ims]*)(?!\w)/.exec(rest) ?? [];
	return text ? {
		kind: "pattern",
		text,
		pattern: `${flags ? `(?${flags})` : ""}${source}`
	} : void 0;
}
Object.defineProperty(exports, "quoteBytes", {
	enumerable: true,
	get: function() {
		return quoteBytes;
	}
});
Object.defineProperty(exports, "quoteText", {
	enumerable: true,
	get: function() {
		return quoteText;
	}
});
Object.defineProperty(exports, "tokenize", {
	enumerable: true,
	get: function() {
		return tokenize;
	}
});
