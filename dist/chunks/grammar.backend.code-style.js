"use strict";
const require_vocabulary = require("./grammar.backend.vocabulary.js");
// src/grammar/backend/combinators.ts
const NONE = [];
function token(accept) {
	return (input, at) => {
		const current = input.tokens[at];
		const result = current && accept(current, input.tokens[at + 1]);
		if (result === void 0) return [];
		input.furthest = Math.max(input.furthest, at + 1);
		return [[result, at + 1]];
	};
}
function words(phrases) {
	const byFirst = new Map();
	const options = phrases.split("|").map((phrase) => phrase.trim().split(/\s+/));
	for (const parts of options.sort((a, b) => b.length - a.length)) byFirst.set(parts[0] ?? "", [...byFirst.get(parts[0] ?? "") ?? [], parts]);
	return (input, at) => {
		const { tokens } = input;
		const candidates = byFirst.get(tokens[at]?.text.toLowerCase() ?? "");
		if (!candidates) return NONE;
		const matches = candidates.filter((parts) => parts.every((part, index) => isKeyword(tokens, at + index, part)));
		input.furthest = Math.max(input.furthest, matches[0] ? at + matches[0].length : 0);
		return matches.map((parts) => [parts.join(" "), at + parts.length]);
	};
}
function startsCode(tokens, at) {
	const [next, after] = [tokens[at + 1], tokens[at + 2]];
	if (next?.kind !== "sign" || next.spaced) return false;
	return /^(?:[([{]|::)$/.test(next.text) || next.text === "." && after !== void 0 && !after.spaced;
}
function seq(...parsers) {
	return (input, start) => {
		let matches = [[[], start]];
		for (const parser of parsers) {
			const longer = [];
			for (const [found, at] of matches) for (const match of parser(input, at)) longer.push([[...found, match[0]], match[1]]);
			if (longer.length === 0) return NONE;
			matches = longer;
		}
		return matches;
	};
}
function alt(...parsers) {
	return (input, at) => {
		const matches = [];
		for (const parser of parsers) for (const match of parser(input, at)) matches.push(match);
		return matches;
	};
}
function map(parser, convert) {
	return (input, at) => {
		const matches = [];
		for (const match of parser(input, at)) {
			const converted = convert(match[0]);
			if (converted !== void 0) matches.push([converted, match[1]]);
		}
		return matches;
	};
}
function opt(parser) {
	return alt(parser, (_input, at) => [[void 0, at]]);
}
function after(phrases, parser) {
	const opening = words(phrases);
	return (input, at) => {
		const openings = opening(input, at);
		return openings === NONE ? NONE : [...openings].flatMap(([, next]) => [...parser(input, next)]);
	};
}
function maybeAfter(phrases, parser) {
	return alt(after(phrases, parser), parser);
}
function between(open, parser, close) {
	return map(seq(words(open), parser, words(close)), ([, result]) => result);
}
function separated(item, separator) {
	const further = map(seq(separator, item), ([, result]) => result);
	return (input, start) => {
		const reached = new Set();
		function* from(at, found) {
			for (const [result, next] of (found.length === 0 ? item : further)(input, at)) {
				if (reached.has(next)) continue;
				reached.add(next);
				yield* from(next, [...found, result]);
				yield [[...found, result], next];
			}
		}
		return from(start, []);
	};
}
function joined(item, separator) {
	return map(separated(item, separator), (lists) => lists.flat());
}
function rule(define) {
	let parser;
	const memo = new WeakMap();
	return (input, at) => {
		parser ??= define();
		const known = memo.get(input) ?? new Map();
		memo.set(input, known);
		let results = known.get(at);
		if (!results) {
			const ends = new Set();
			results = [...parser(input, at)].filter(([, end]) => !ends.has(end) && ends.add(end));
			known.set(at, results);
		}
		return results;
	};
}
function firstMatch(parser, input, at) {
	for (const match of parser(input, at)) return match;
}
function parseAll(parser, input) {
	for (const [result, end] of parser(input, 0)) if (end === input.tokens.length) return result;
}
function isKeyword(tokens, at, text) {
	const current = tokens[at];
	if (current?.text.toLowerCase() !== text) return false;
	return current.kind === "sign" || current.kind === "word" && !startsCode(tokens, at);
}
// src/grammar/backend/code-style.ts
const MAY_BE_CONSTANT = /^(?:Nil|Null|Zero|One|Two|Ten)$/;
const identifier = token(({ kind, text }) => kind === "word" && !text.includes("-") ? text : void 0);
const literal = alt(token(({ value }) => value), (input, at) => startsCode(input.tokens, at) || at > 0 && MAY_BE_CONSTANT.test(input.tokens[at]?.text ?? "") ? [] : token(({ kind, text }) => kind === "word" ? require_vocabulary.LITERAL_WORDS.get(text.toLowerCase()) : void 0)(input, at));
const dottedName = (input, at) => {
	const [path, end = at] = firstMatch(anyName, input, at) ?? [];
	if (!path) return [];
	const [whole, next] = extend(input, path, end, member);
	return [[pathOf(whole) ?? "", next]];
};
const inner = rule(() => withSuffixes(alt(atom, anyName)));
const codeExpression = rule(() => withSuffixes(alt(atom, plainName)));
function withSuffixes(head) {
	return (input, at) => {
		const [first, end = at] = firstMatch(head, input, at) ?? [];
		return first ? [extend(input, first, end, suffix)] : [];
	};
}
function pathOf(expression) {
	if (expression.kind === "name") return expression.name;
	if (expression.kind !== "member") return void 0;
	const owner = pathOf(expression.of);
	return owner && `${owner}.${expression.name}`;
}
function fromPath(dotted) {
	const [name = "", ...members] = dotted.split(".");
	return members.reduce((of, member) => ({
		kind: "member",
		of,
		name: member
	}), {
		kind: "name",
		name
	});
}
const anyName = map(identifier, (name) => ({
	kind: "name",
	name
}));
const plainName = (input, at) => {
	const word = input.tokens[at]?.text.toLowerCase() ?? "";
	return require_vocabulary.STOP_WORDS.has(word) && !startsCode(input.tokens, at) ? [] : anyName(input, at);
};
function tight(parser) {
	return (input, at) => input.tokens[at]?.spaced ? [] : parser(input, at);
}
function bracketed(open, item, close) {
	const [opening, comma, closing] = [
		words(open),
		words(","),
		words(close)
	];
	return (input, start) => {
		const items = [];
		let at = firstMatch(opening, input, start)?.[1];
		while (at !== void 0) {
			if (firstMatch(closing, input, at)) return [[items, at + 1]];
			const match = firstMatch(item, input, at);
			if (!match) break;
			items.push(match[0]);
			at = firstMatch(closing, input, match[1]) ? match[1] : firstMatch(comma, input, match[1])?.[1];
		}
		return [];
	};
}
function extend(input, first, start, more) {
	let [expression, at] = [first, start];
	for (let match = firstMatch(more, input, at); match; match = firstMatch(more, input, at)) [expression, at] = [match[0](expression), match[1]];
	return [expression, at];
}
const field = map(seq(identifier, words(":|="), inner), ([name, , value]) => ({
	name,
	value
}));
const argumentList = bracketed("(", alt(field, map(inner, (value) => ({ value }))), ")");
const member = map(seq(tight(words(".|::")), tight(identifier)), ([, name]) => (of) => ({
	kind: "member",
	of,
	name
}));
const position = tight(token(({ value }) => value?.kind === "integer" ? value : void 0));
const subscript = between("[", inner, "]");
const suffix = alt(map(tight(alt(words("?"), after(".", tight(words("await"))))), () => (of) => of), member, map(tight(alt(subscript, after(".", position))), (key) => (of) => ({
	kind: "index",
	of,
	key
})), map(tight(argumentList), (args) => (callee) => ({
	kind: "call",
	callee,
	args
})));
const entry = alt(map(seq(identifier, words(":"), inner), ([key, , value]) => /^(?:true|false|none|null|nil|undefined|nan|infinity)$/i.test(key) ? void 0 : {
	key: {
		kind: "string",
		value: key
	},
	value
}), map(seq(inner, words(":|=>"), inner), ([key, , value]) => ({
	key,
	value
})));
const namedFields = seq(dottedName, bracketed("{", field, "}"));
const struct = (input, at) => {
	const [[type, fields] = [], end = at] = firstMatch(namedFields, input, at) ?? [];
	if (!type || !fields || !startsCode(input.tokens, at) && !/^\p{Lu}/u.test(type)) return [];
	return [[type === "set" && fields.length === 0 ? {
		kind: "set",
		items: []
	} : {
		kind: "struct",
		type,
		fields
	}, end]];
};
const list = (open, close) => map(bracketed(open, inner, close), (items) => ({
	kind: "list",
	items
}));
const entries = map(bracketed("{", entry, "}"), (found) => ({
	kind: "map",
	entries: found
}));
const named = (name) => token(({ text }) => text === name ? name : void 0);
const atom = alt(literal, alt(after("vec !", list("[", "]")), map(seq(words("[ ]"), tight(dottedName), tight(list("{", "}"))), ([, , items]) => ({
	...items,
	typed: true
})), map(seq(words("[ ]"), named("byte"), words("("), literal, words(")")), ([, , , text]) => text.kind === "string" && !text.value.includes("$") ? {
	kind: "bytes",
	hex: Buffer.from(text.value).toString("hex")
} : void 0), map(seq(named("map"), words("["), dottedName, words("]"), tight(dottedName), tight(entries)), (parts) => ({
	...parts[5],
	typed: true
}))), list("[", "]"), entries, map(bracketed("{", inner, "}"), (items) => ({
	kind: "set",
	items
})), between("(", inner, ")"), map(bracketed("(", inner, ")"), (items) => ({
	kind: "tuple",
	items
})), map(after("new", seq(dottedName, tight(argumentList))), ([type, args]) => ({
	kind: "new",
	type,
	args
})), after("&|& mut|await", inner), struct);
Object.defineProperty(exports, "after", {
	enumerable: true,
	get: function() {
		return after;
	}
});
Object.defineProperty(exports, "alt", {
	enumerable: true,
	get: function() {
		return alt;
	}
});
Object.defineProperty(exports, "between", {
	enumerable: true,
	get: function() {
		return between;
	}
});
Object.defineProperty(exports, "codeExpression", {
	enumerable: true,
	get: function() {
		return codeExpression;
	}
});
Object.defineProperty(exports, "dottedName", {
	enumerable: true,
	get: function() {
		return dottedName;
	}
});
Object.defineProperty(exports, "fromPath", {
	enumerable: true,
	get: function() {
		return fromPath;
	}
});
Object.defineProperty(exports, "identifier", {
	enumerable: true,
	get: function() {
		return identifier;
	}
});
Object.defineProperty(exports, "joined", {
	enumerable: true,
	get: function() {
		return joined;
	}
});
Object.defineProperty(exports, "literal", {
	enumerable: true,
	get: function() {
		return literal;
	}
});
Object.defineProperty(exports, "map", {
	enumerable: true,
	get: function() {
		return map;
	}
});
Object.defineProperty(exports, "maybeAfter", {
	enumerable: true,
	get: function() {
		return maybeAfter;
	}
});
Object.defineProperty(exports, "opt", {
	enumerable: true,
	get: function() {
		return opt;
	}
});
Object.defineProperty(exports, "parseAll", {
	enumerable: true,
	get: function() {
		return parseAll;
	}
});
Object.defineProperty(exports, "pathOf", {
	enumerable: true,
	get: function() {
		return pathOf;
	}
});
Object.defineProperty(exports, "rule", {
	enumerable: true,
	get: function() {
		return rule;
	}
});
Object.defineProperty(exports, "separated", {
	enumerable: true,
	get: function() {
		return separated;
	}
});
Object.defineProperty(exports, "seq", {
	enumerable: true,
	get: function() {
		return seq;
	}
});
Object.defineProperty(exports, "startsCode", {
	enumerable: true,
	get: function() {
		return startsCode;
	}
});
Object.defineProperty(exports, "token", {
	enumerable: true,
	get: function() {
		return token;
	}
});
Object.defineProperty(exports, "withSuffixes", {
	enumerable: true,
	get: function() {
		return withSuffixes;
	}
});
Object.defineProperty(exports, "words", {
	enumerable: true,
	get: function() {
		return words;
	}
});
