"use strict";
const require_find = require("./locate.find.js");
const require_shape = require("./scene.geometry.js");
const require_tone = require("./scene.colours.js");
const require_walk = require("./steps.checks.js");
const require_failure = require("./engine.ui.failure.js");
// src/engine/ui/pronouns.ts
const pins = new WeakMap();
function resolvePronouns(step, subjects) {
	const used = pronounsIn(step);
	if (used.length === 0) return [step];
	const count = used.includes("both") ? 2 : 1;
	if (subjects.length < count) require_failure.fail(`Nothing before this step says what "${used[0]}" is.`, "Name the element.");
	const steps = subjects.slice(-count).map((subject) => substitute(step, subject));
	if (step.kind !== "if" || count === 1) return steps;
	return [{
		kind: "if",
		condition: {
			is: "all",
			checks: steps.flatMap((one) => one.kind === "if" ? [{
				condition: one.condition,
				negated: one.negated
			}] : [])
		}
	}];
}
function pronounsIn(data) {
	return require_walk.partsOf(data).flatMap((part) => isPronoun(part) ? [part.pronoun] : []);
}
function findMeant(query, tree, intent) {
	const ref = pins.get(query);
	const node = ref === void 0 ? void 0 : require_tone.indexOf(tree).byRef(ref);
	return node && require_shape.isPresent(node) ? {
		outcome: "one",
		node
	} : require_find.find(query, tree, intent);
}
function isPinned(query) {
	return pins.has(query);
}
function isPronoun(part) {
	return "pronoun" in part && (part.pronoun === "it" || part.pronoun === "both");
}
function substitute(data, subject) {
	if (typeof data !== "object" || data === null) return data;
	if (Array.isArray(data)) return data.map((item) => substitute(item, subject));
	if (!isPronoun(data)) return Object.fromEntries(Object.entries(data).map(([key, field]) => [key, substitute(field, subject)]));
	const { pronoun: _pronoun, ...more } = data;
	const relations = [...subject.query.relations ?? [], ...more.relations ?? []];
	const query = {
		...subject.query,
		...more,
		...relations.length > 0 && { relations }
	};
	if (subject.ref !== void 0 && Object.keys(more).length === 0) pins.set(query, subject.ref);
	return query;
}
Object.defineProperty(exports, "findMeant", {
	enumerable: true,
	get: function() {
		return findMeant;
	}
});
Object.defineProperty(exports, "isPinned", {
	enumerable: true,
	get: function() {
		return isPinned;
	}
});
Object.defineProperty(exports, "pronounsIn", {
	enumerable: true,
	get: function() {
		return pronounsIn;
	}
});
Object.defineProperty(exports, "resolvePronouns", {
	enumerable: true,
	get: function() {
		return resolvePronouns;
	}
});
