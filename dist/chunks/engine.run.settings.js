"use strict";
// src/engine/run/settings.ts
function chooseCacheMode({ strict, fresh, cacheMode }, conflict) {
	const modes = new Set([
		strict && "replay",
		fresh && "record",
		cacheMode
	]);
	const [chosen, other] = [...modes].flatMap((mode) => mode || []);
	if (other && modes.has("replay")) throw conflict();
	return chosen;
}
Object.defineProperty(exports, "chooseCacheMode", {
	enumerable: true,
	get: function() {
		return chooseCacheMode;
	}
});
