"use strict";
const require_numbers = require("./english.numbers.js");
const require_shared_run = require("./shared.run.js");
// src/grammar/backend/vocabulary.ts
const LITERAL_WORDS = new Map([
	["true", {
		kind: "boolean",
		value: true
	}],
	["false", {
		kind: "boolean",
		value: false
	}],
	...[
		"none",
		"nil",
		"nothing"
	].map((word) => [word, { kind: "nothing" }]),
	["null", {
		kind: "nothing",
		null: true
	}],
	["undefined", {
		kind: "nothing",
		undefined: true
	}],
	["nan", {
		kind: "float",
		digits: "NaN"
	}],
	["infinity", {
		kind: "float",
		digits: "Infinity"
	}],
	["inf", {
		kind: "float",
		digits: "Infinity"
	}],
	...require_numbers.CARDINALS.map((word, count) => [word, {
		kind: "integer",
		digits: String(count)
	}])
]);
const QUALITY_WORDS = {
	empty: "empty",
	blank: "blank|whitespace-only|whitespace only",
	negative: "negative",
	zero: "zero",
	positive: "positive",
	missing: "missing|absent|null|nil|none|undefined",
	unknown: "unknown|nonexistent|non-existent|non-existing|unregistered|unrecognised|unrecognized",
	valid: "valid|non-empty|nonempty",
	invalid: "invalid|malformed"
};
const STOP_WORDS = require_shared_run.setOf(`a an the and or but not no never with without on of to from in into onto for by as at it its that
  which whose when then given using is are was be been being has have having does do should must will shall can
  returns return gives give yields yield produces produce equals equal evaluates resolves raises raise throws throw
  panics panic fails fail rejects succeeds contains contain containing includes include including matches matching
  starts starting begins beginning ends ending called named calling new empty within than`);
const TYPE_NOUNS = new Map(Object.entries({
	string: "string str text word",
	integer: "integer int",
	float: "float",
	number: "number",
	boolean: "boolean bool",
	bytes: "bytes",
	list: "list array slice vec vector",
	map: "map dict dictionary object mapping",
	set: "set",
	tuple: "tuple",
	any: "value input argument"
}).flatMap(([kind, nouns]) => nouns.split(" ").map((noun) => [noun, kind])));
Object.defineProperty(exports, "LITERAL_WORDS", {
	enumerable: true,
	get: function() {
		return LITERAL_WORDS;
	}
});
Object.defineProperty(exports, "QUALITY_WORDS", {
	enumerable: true,
	get: function() {
		return QUALITY_WORDS;
	}
});
Object.defineProperty(exports, "STOP_WORDS", {
	enumerable: true,
	get: function() {
		return STOP_WORDS;
	}
});
Object.defineProperty(exports, "TYPE_NOUNS", {
	enumerable: true,
	get: function() {
		return TYPE_NOUNS;
	}
});
