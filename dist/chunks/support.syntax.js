"use strict";
const require_shared_flags = require("./shared.flags.js");
// src/support/syntax.ts
const AsyncFunction = (async () => {}).constructor;
function findSyntaxFault(body, ...parameters) {
	try {
		AsyncFunction(...parameters, body);
		return;
	} catch (error) {
		return require_shared_flags.messageOf(error);
	}
}
Object.defineProperty(exports, "findSyntaxFault", {
	enumerable: true,
	get: function() {
		return findSyntaxFault;
	}
});
