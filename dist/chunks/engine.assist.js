"use strict";
// src/engine/assist.ts
function isPlaceholder(sentence) {
	return /^\W*(?:TODO|FIXME|TBD)\b/i.test(sentence);
}
Object.defineProperty(exports, "isPlaceholder", {
	enumerable: true,
	get: function() {
		return isPlaceholder;
	}
});
