"use strict";
// src/engine/backend/record/edits.ts
function applyEdits(source, edits) {
	let result = "";
	let done = 0;
	for (const { at, text, length = 0 } of edits.toSorted((a, b) => a.at - b.at)) {
		result += source.slice(done, at) + text;
		done = at + length;
	}
	return result + source.slice(done);
}
Object.defineProperty(exports, "applyEdits", {
	enumerable: true,
	get: function() {
		return applyEdits;
	}
});
