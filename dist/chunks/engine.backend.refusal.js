"use strict";
// src/engine/backend/refusal.ts
var Refusal = class extends Error {
	hint;
	details;
	step;
	constructor(message, hint, details = {}) {
		super(message);
		this.hint = hint;
		this.details = details;
	}
};
function ambiguous(written, meanings, hint) {
	const unqualified = /^[^\s."]+$/.test(written) ? written : void 0;
	return new Refusal(`${written} could be ${[...meanings].join(" or ")}.`, hint, {
		code: "ambiguous",
		unqualified
	});
}
function unknownType(name) {
	return new Refusal(`${name} is not in the sources, so nothing could be one.`, "Name its file in sources.", { code: "unknown-type" });
}
function duringStep(step, write) {
	try {
		return write();
	} catch (error) {
		if (error instanceof Refusal) error.step ??= step;
		throw error;
	}
}
function nameInUse(name) {
	return new Refusal(`Code cannot use "${name}", as the test has another use for that name.`, "Write the call without backticks.");
}
function orRefusal(attempt) {
	try {
		return attempt();
	} catch (error) {
		if (error instanceof Refusal) return error;
		throw error;
	}
}
Object.defineProperty(exports, "Refusal", {
	enumerable: true,
	get: function() {
		return Refusal;
	}
});
Object.defineProperty(exports, "ambiguous", {
	enumerable: true,
	get: function() {
		return ambiguous;
	}
});
Object.defineProperty(exports, "duringStep", {
	enumerable: true,
	get: function() {
		return duringStep;
	}
});
Object.defineProperty(exports, "nameInUse", {
	enumerable: true,
	get: function() {
		return nameInUse;
	}
});
Object.defineProperty(exports, "orRefusal", {
	enumerable: true,
	get: function() {
		return orRefusal;
	}
});
Object.defineProperty(exports, "unknownType", {
	enumerable: true,
	get: function() {
		return unknownType;
	}
});
