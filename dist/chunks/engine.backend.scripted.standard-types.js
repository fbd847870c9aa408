"use strict";
const require_signatures = require("./engine.backend.signatures.js");
// src/engine/backend/scripted/standard-types.ts
const DAY = /^\d{4}-\d\d-\d\d$/;
const MOMENT = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;
const STANDARD_TYPES = new Map(Object.entries({
	Decimal: {
		spelling: /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i,
		valid: "1"
	},
	date: {
		spelling: DAY,
		valid: "2024-01-15"
	},
	datetime: {
		spelling: MOMENT,
		valid: "2024-01-15T12:00:00"
	},
	Date: {
		spelling: MOMENT,
		valid: "2024-01-15"
	},
	Path: {
		spelling: /./,
		valid: "example.txt",
		unknown: "no-such-file.txt"
	},
	URL: {
		spelling: /^[a-z]+:\/\/\S+$/,
		valid: "https://example.com/",
		unknown: "https://example.invalid/"
	},
	UUID: {
		spelling: /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i,
		valid: "123e4567-e89b-42d3-a456-426614174000",
		unknown: "00000000-0000-4000-8000-000000000000"
	}
}));
function standardTypeOf(type, api, text) {
	const inner = require_signatures.innerType(type);
	if (inner.kind !== "named" || require_signatures.findDeclaration(inner, api)) return void 0;
	const known = STANDARD_TYPES.get(inner.name);
	return known && (text === void 0 || known.spelling.test(text)) ? inner.name : void 0;
}
function matcherFor({ type }, outcome, api) {
	if (outcome.is === "containing") return outcome.negated && !outcome.asKey ? "seems to contain" : "contains";
	if (outcome.is !== "equal") return outcome.is === "starting" ? "starts with" : "ends with";
	if (outcome.negated && outcome.value.kind === "string" && mayBeObject(type, api)) return "reads as";
	if (outcome.negated && /^(?:list|tuple|set|map)$/.test(outcome.value.kind)) return "looks like";
	return outcome.identical ? "is identical to" : "equals";
}
function mayBeObject(type, api) {
	const inner = require_signatures.innerType(type);
	if (inner.kind === "unknown" || inner.kind === "bytes") return true;
	return inner.kind === "named" && !standardTypeOf(type, api) && require_signatures.findDeclaration(inner, api)?.kind !== "enum";
}
Object.defineProperty(exports, "STANDARD_TYPES", {
	enumerable: true,
	get: function() {
		return STANDARD_TYPES;
	}
});
Object.defineProperty(exports, "matcherFor", {
	enumerable: true,
	get: function() {
		return matcherFor;
	}
});
Object.defineProperty(exports, "standardTypeOf", {
	enumerable: true,
	get: function() {
		return standardTypeOf;
	}
});
