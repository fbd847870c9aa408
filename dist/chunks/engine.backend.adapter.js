"use strict";
// src/engine/backend/adapter.ts
function hasFailedTest({ tests }) {
	return [...tests.values()].some(({ status }) => status !== "passed");
}
Object.defineProperty(exports, "hasFailedTest", {
	enumerable: true,
	get: function() {
		return hasFailedTest;
	}
});
