"use strict";
// src/support/template.ts
const REFERENCE = /\$\$(?=\$*[A-Za-z_{])|\$\{([^{}\n]+)\}|\$([A-Za-z_][A-Za-z0-9_]*)/g;
function referencesIn(template) {
	if (!template.includes("$")) return [];
	return [...template.matchAll(REFERENCE)].flatMap((match) => match[1] ?? match[2] ?? []);
}
function fillTemplate(template, lookUp) {
	return template.replace(REFERENCE, (_match, braced, bare) => {
		const name = braced ?? bare;
		return name === void 0 ? "$" : lookUp(name);
	});
}
function escapeTemplate(text) {
	return text.replace(/\$(?=\$*[A-Za-z_{])/g, "$$$$");
}
Object.defineProperty(exports, "escapeTemplate", {
	enumerable: true,
	get: function() {
		return escapeTemplate;
	}
});
Object.defineProperty(exports, "fillTemplate", {
	enumerable: true,
	get: function() {
		return fillTemplate;
	}
});
Object.defineProperty(exports, "referencesIn", {
	enumerable: true,
	get: function() {
		return referencesIn;
	}
});
