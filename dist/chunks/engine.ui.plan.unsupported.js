"use strict";
const require_text = require("./english.compounds.js");
const require_walk = require("./steps.checks.js");
const require_syntax = require("./support.syntax.js");
const require_template = require("./support.template.js");
// src/engine/ui/plan/unsupported.ts
function findUnsupported(step, target) {
	const conditions = require_walk.conditionsIn(step);
	for (const condition of conditions) {
		if (condition.is === "unverifiable") return {
			message: `Haiku cannot judge this: ${condition.claim}.`,
			hint: "Check something that the page says or holds, as in: Verify \"Saved\" is visible."
		};
		if ("match" in condition && condition.text && require_template.referencesIn(condition.text.text).length === 0) require_text.matchesText("", condition.text, condition.match);
	}
	const webOnly = require_walk.STEPS[step.kind].webOnly ?? conditions.map(nameIfWebOnly).find(Boolean);
	if (webOnly && target !== "web") return {
		message: `${webOnly} is only for web specs.`,
		hint: "Use what is shown on the screen instead."
	};
	const fault = require_walk.codeOf(step).map((code) => require_syntax.findSyntaxFault(code, "vars")).find(Boolean);
	return fault ? {
		message: `The JavaScript is not valid: ${fault}.`,
		hint: "Mend the code."
	} : void 0;
}
function nameIfWebOnly(condition) {
	if (condition.is === "healthy" && !condition.concerns.includes("alerts")) return "A check of errors or requests";
	return require_walk.definitionOf(condition)?.webOnly;
}
Object.defineProperty(exports, "findUnsupported", {
	enumerable: true,
	get: function() {
		return findUnsupported;
	}
});
