"use strict";
const require_signatures = require("./engine.backend.signatures.js");
// src/engine/backend/program.ts
function mapOf(fields) {
	return {
		kind: "map",
		entries: fields.map(({ name, value }) => ({
			key: {
				kind: "string",
				value: name,
				type: require_signatures.UNKNOWN
			},
			value
		})),
		type: require_signatures.UNKNOWN
	};
}
function termsIn(term) {
	return [term, ...childrenOf(term).flatMap(termsIn)];
}
function termsOf(action) {
	if (action.kind === "let") return termsIn(action.value);
	if (action.kind === "set") return [action.target, action.value].flatMap(termsIn);
	if (action.kind === "call") return termsIn(action.call);
	const { subject, outcome, cause } = action;
	const terms = cause?.control ? [subject, cause.control] : [subject];
	if ("value" in outcome) terms.push(outcome.value);
	if (outcome.is === "close" && outcome.tolerance) terms.push(outcome.tolerance);
	if (outcome.is === "failing" && outcome.message && "value" in outcome.message) terms.push(outcome.message.value);
	if (outcome.is === "failing") terms.push(...(outcome.fields ?? []).map(({ value }) => value));
	if (outcome.is === "failing" && outcome.beside) terms.push(outcome.beside);
	return terms.flatMap(termsIn);
}
function childrenOf(term) {
	switch (term.kind) {
		case "list":
		case "tuple":
		case "set": return term.items;
		case "map": return term.entries.flatMap(({ key, value }) => [key, value]);
		case "struct": return term.fields.map(({ value }) => value);
		case "variant": return term.args;
		case "wrapped": return [term.value];
		case "field":
		case "length": return [term.of];
		case "index": return [term.of, term.key];
		case "call": return [...term.receiver ? [term.receiver] : [], ...term.args.map(({ value }) => value)];
		default: return [];
	}
}
Object.defineProperty(exports, "mapOf", {
	enumerable: true,
	get: function() {
		return mapOf;
	}
});
Object.defineProperty(exports, "termsIn", {
	enumerable: true,
	get: function() {
		return termsIn;
	}
});
Object.defineProperty(exports, "termsOf", {
	enumerable: true,
	get: function() {
		return termsOf;
	}
});
