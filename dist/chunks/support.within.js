"use strict";
// src/support/within.ts
function within(ms, work) {
	return new Promise((resolve, reject) => {
		const timer = setTimeout(() => resolve(void 0), ms);
		work.then(resolve, reject).finally(() => clearTimeout(timer));
	});
}
function tryWithin(ms, work) {
	return within(ms, work).catch(() => void 0);
}
Object.defineProperty(exports, "tryWithin", {
	enumerable: true,
	get: function() {
		return tryWithin;
	}
});
Object.defineProperty(exports, "within", {
	enumerable: true,
	get: function() {
		return within;
	}
});
