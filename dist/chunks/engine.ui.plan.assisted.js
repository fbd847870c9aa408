"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_assist = require("./engine.assist.js");
const require_sources = require("./engine.ui.audit.js");
const require_read = require("./engine.ui.flows.js");
const require_plan = require("./engine.ui.plan.doc-string.js");
// src/engine/ui/plan/assisted.ts
async function planWithModel(spec, context, { previous, live }) {
	const rewritings = new Map();
	const plan = () => require_plan.planSpec(spec, context, {
		recall: recallReadings(context.options.fresh ? void 0 : previous),
		rewrite(text) {
			if (!require_assist.isPlaceholder(text) && !rewritings.has(text)) rewritings.set(text, void 0);
			return rewritings.get(text);
		},
		live
	});
	const first = plan();
	const assist = rewritings.size > 0 ? context.assist() : void 0;
	if (!assist) return first;
	for (const text of [...rewritings.keys()]) rewritings.set(text, await assist.rewriteUiSentence(text));
	return plan();
}
function requireModelForGoals(plan, spec, context) {
	for (const flow of plan.program.flows) {
		const goal = require_sources.linesOf(flow.body).find(require_sources.isOpen);
		if (!goal || context.assist()) continue;
		throw new require_shared_flags.HaikuError("model", "A goal needs a model to work out its steps.", {
			position: {
				file: flow.file ?? spec.file,
				line: goal.line,
				source: goal.text
			},
			hint: "Run \"haiku model pull\" or pass --model. Or write out the steps, one action a sentence."
		});
	}
	return plan;
}
function recallReadings(previous) {
	const byPlace = new Map();
	const byText = new Map();
	for (const flow of flowsOf(previous)) for (const { text, reading } of require_sources.linesOf(flow.body)) {
		byPlace.set(keyOf(flow, text), [...byPlace.get(keyOf(flow, text)) ?? [], reading]);
		byText.set(text, !byText.has(text) || byText.get(text) === reading ? reading : void 0);
	}
	return (flow, text) => {
		if (byText.size === 0) return void 0;
		const here = byPlace.get(keyOf(flow, text));
		return here?.length ? here.shift() : byText.get(text);
	};
}
function keyOf({ file, scenario }, text) {
	return JSON.stringify([
		file,
		scenario,
		text
	]);
}
function flowsOf(previous) {
	try {
		return previous && /^ +model "/m.test(previous) ? require_read.readSim(previous, "").flows : [];
	} catch (error) {
		if (error instanceof require_shared_flags.HaikuError) return [];
		throw error;
	}
}
exports.planWithModel = planWithModel;
exports.requireModelForGoals = requireModelForGoals;
