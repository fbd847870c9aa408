"use strict";
// src/engine/ui/failure.ts
var StepFailure = class extends Error {
	problem;
	name = "StepFailure";
	constructor(problem) {
		super(problem.message);
		this.problem = problem;
	}
};
function fail(message, hint) {
	throw new StepFailure({
		message,
		hint
	});
}
Object.defineProperty(exports, "StepFailure", {
	enumerable: true,
	get: function() {
		return StepFailure;
	}
});
Object.defineProperty(exports, "fail", {
	enumerable: true,
	get: function() {
		return fail;
	}
});
