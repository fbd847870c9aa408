"use strict";
// src/scene/tree.ts
function selectorKey(selector) {
	return `${selector.kind}:${selector.value}`;
}
Object.defineProperty(exports, "selectorKey", {
	enumerable: true,
	get: function() {
		return selectorKey;
	}
});
