"use strict";
const require_shared_run = require("./shared.run.js");
const require_names = require("./engine.backend.ground.names.js");
const require_refusal = require("./engine.backend.refusal.js");
// src/engine/backend/success.ts
const REPORTERS = /\b(?:validat\w+|verify|check(?! (?:in|out)\b)|lint|errors?|problems|issues|violations)\b/;
const STATE_VERBS = require_shared_run.setOf(`get find load fetch look lookup revoke invalidate expire cancel disable deactivate void
  consume redeem use mark set update`);
const STORING = /^(?:insert|put|push|set|add|store|swap|replace|register|update)\b|\bor (?:add|store|set|insert)\b/;
const spacedName = (term) => term.kind === "call" ? require_names.wordsOf(term.callable.name).join(" ") : "";
function treatmentOf({ subject, isSoleReader }, { orFalse, returned }) {
	if (!mayHideFailure(subject)) return "run";
	if (subject.kind !== "local" || isSoleReader) return "finish";
	return orFalse && !returned ? "run" : "look";
}
function mayHideFailure(term) {
	if (term.kind !== "call") return term.kind !== "struct";
	return term.callable.kind !== "constructor" && !/^(?:void|string|choice|bytes|integer|float|boolean)$/.test(term.type.kind);
}
function givesState(term) {
	const name = spacedName(term);
	return STATE_VERBS.has(name.split(" ")[0] ?? "") && !REPORTERS.test(name);
}
function failsByAbsence(term) {
	const name = spacedName(term);
	const held = term.type.kind === "optional" ? require_names.wordsOf(term.type.of.text ?? "").join(" ") : void 0;
	if (held !== void 0 && REPORTERS.test(`${name} ${held}`)) throw new require_refusal.Refusal("This may give a fault or nothing, so it is not clear which is success.", "Write \"returns nothing\", or \"is not nothing\".");
	return !STORING.test(name);
}
Object.defineProperty(exports, "REPORTERS", {
	enumerable: true,
	get: function() {
		return REPORTERS;
	}
});
Object.defineProperty(exports, "failsByAbsence", {
	enumerable: true,
	get: function() {
		return failsByAbsence;
	}
});
Object.defineProperty(exports, "givesState", {
	enumerable: true,
	get: function() {
		return givesState;
	}
});
Object.defineProperty(exports, "treatmentOf", {
	enumerable: true,
	get: function() {
		return treatmentOf;
	}
});
