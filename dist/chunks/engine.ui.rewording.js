"use strict";
const require_phrase = require("./english.function-words.js");
const require_walk = require("./steps.checks.js");
const require_template = require("./support.template.js");
// src/engine/ui/rewording.ts
function suggestWordings(wordings, step, slot = "target") {
	const targets = wordings.map((target) => require_walk.mapTemplates(target, require_template.escapeTemplate));
	if (targets.length === 0) return "Say which: \"the first …\".";
	const steps = targets.flatMap((target) => (step && retarget(step, slot, target)) ?? []);
	if (steps.length > 0) return `Say which, with one of these: ${steps.map((one) => `\`${require_phrase.phrase(one)}\``).join(" or ")}`;
	return `Say which: ${targets.map((target) => require_phrase.phrase({
		kind: "click",
		target
	}).replace(/^Click |\.$/g, "")).join("; or ")}.`;
}
function retarget(step, slot, target) {
	if (step.kind === "if" || step.kind === "foreach") return void 0;
	if (slot === "option") return {
		kind: "click",
		target
	};
	if (step.kind !== "expect" && step.kind !== "wait") return {
		...step,
		[slot]: target
	};
	const { condition } = step;
	return condition && "target" in condition ? {
		...step,
		condition: {
			...condition,
			target
		}
	} : void 0;
}
exports.suggestWordings = suggestWordings;
