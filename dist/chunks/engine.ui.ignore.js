"use strict";
const require_pattern = require("./support.pattern.js");
// src/engine/ui/ignore.ts
function isIgnored(message, ignore) {
	return ignore.some((entry) => {
		if (entry.trim() === "") return false;
		if (message.toLowerCase().includes(entry.toLowerCase())) return true;
		return /^\/.+\/[imsu]*$/.test(entry) && require_pattern.matchesPattern(message, entry);
	});
}
Object.defineProperty(exports, "isIgnored", {
	enumerable: true,
	get: function() {
		return isIgnored;
	}
});
