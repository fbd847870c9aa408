"use strict";
const require_refusal = require("./engine.backend.refusal.js");
const require_source_text = require("./engine.backend.typed.source-text.js");
const require_usage = require("./engine.backend.typed.usage.js");
// src/engine/backend/typed/test-body.ts
var TestBody = class {
	test;
	takenNames;
	#lines = [];
	constructor(test, takenNames) {
		this.test = test;
		this.takenNames = takenNames;
	}
	add(...lines) {
		this.#lines.push(...lines);
	}
	take() {
		return this.#lines.splice(0);
	}
	fresh(stem) {
		return require_usage.claimName(stem, this.takenNames);
	}
	writeStep(step, emit) {
		require_refusal.duringStep(step, () => {
			for (const action of step.actions) emit(action, this);
		});
		return [...require_source_text.commentLines(step.comments), ...this.take()];
	}
};
function stepsBeforeCleanup({ steps, cleanup }) {
	const cleaning = cleanup.flatMap(({ actions }) => actions);
	const isNeeded = (action) => action.kind === "let" && require_usage.isMentioned(action.name, cleaning);
	return steps.findLastIndex(({ actions }) => actions.some(isNeeded)) + 1;
}
Object.defineProperty(exports, "TestBody", {
	enumerable: true,
	get: function() {
		return TestBody;
	}
});
Object.defineProperty(exports, "stepsBeforeCleanup", {
	enumerable: true,
	get: function() {
		return stepsBeforeCleanup;
	}
});
