"use strict";
const require_shared_run = require("./shared.run.js");
const require_program = require("./engine.backend.program.js");
const require_signatures = require("./engine.backend.signatures.js");
// src/engine/backend/typed/usage.ts
function actionsOf(test) {
	return [...test.steps, ...test.cleanup].flatMap(({ actions }) => actions);
}
function termsOfSuite(suite) {
	return suite.tests.flatMap(actionsOf).flatMap(require_program.termsOf);
}
function callsOf(test) {
	return actionsOf(test).flatMap(require_program.termsOf).filter((term) => term.kind === "call");
}
function typeWantedOf(local, test) {
	const uses = callsOf(test).flatMap(({ args }) => args);
	const isUse = ({ value, parameter }) => value.kind === "local" && value.name === local && parameter?.type.text !== void 0;
	return uses.find(isUse)?.parameter?.type;
}
function isLiteral(term) {
	return ![
		"code",
		"local",
		"global",
		"field",
		"index",
		"length",
		"call"
	].includes(term.kind);
}
function withoutReferences(type) {
	return type.kind === "reference" ? withoutReferences(type.of) : type;
}
function itemType(type, index = 0) {
	if (type.kind === "tuple") return type.items[index] ?? require_signatures.UNKNOWN;
	return type.kind === "list" || type.kind === "set" ? type.item : require_signatures.UNKNOWN;
}
function claimName(stem, taken) {
	const name = require_shared_run.freeName(stem, (candidate) => taken.has(candidate), "");
	taken.add(name);
	return name;
}
function isMentioned(local, actions) {
	const mentions = (term) => term.kind === "local" && term.name === local || term.kind === "code" && term.code.split(/[^\p{L}\p{N}_]/u).includes(local);
	return actions.flatMap(require_program.termsOf).some(mentions);
}
const PART_WORDS = {
	containing: "containing",
	starting: "starting with",
	ending: "ending with"
};
function outcomeOfMessage(message) {
	return "pattern" in message ? {
		is: "matching",
		pattern: message.pattern
	} : {
		is: message.match,
		value: message.value
	};
}
Object.defineProperty(exports, "PART_WORDS", {
	enumerable: true,
	get: function() {
		return PART_WORDS;
	}
});
Object.defineProperty(exports, "actionsOf", {
	enumerable: true,
	get: function() {
		return actionsOf;
	}
});
Object.defineProperty(exports, "callsOf", {
	enumerable: true,
	get: function() {
		return callsOf;
	}
});
Object.defineProperty(exports, "claimName", {
	enumerable: true,
	get: function() {
		return claimName;
	}
});
Object.defineProperty(exports, "isLiteral", {
	enumerable: true,
	get: function() {
		return isLiteral;
	}
});
Object.defineProperty(exports, "isMentioned", {
	enumerable: true,
	get: function() {
		return isMentioned;
	}
});
Object.defineProperty(exports, "itemType", {
	enumerable: true,
	get: function() {
		return itemType;
	}
});
Object.defineProperty(exports, "outcomeOfMessage", {
	enumerable: true,
	get: function() {
		return outcomeOfMessage;
	}
});
Object.defineProperty(exports, "termsOfSuite", {
	enumerable: true,
	get: function() {
		return termsOfSuite;
	}
});
Object.defineProperty(exports, "typeWantedOf", {
	enumerable: true,
	get: function() {
		return typeWantedOf;
	}
});
Object.defineProperty(exports, "withoutReferences", {
	enumerable: true,
	get: function() {
		return withoutReferences;
	}
});
