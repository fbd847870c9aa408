"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
// src/targets/web/session/sign-in.ts
const pair = require_shared_project.looseObject({
	name: require_shared_project.string(),
	value: require_shared_project.string()
});
const schema = require_shared_project.looseObject({
	cookies: require_shared_project._default(require_shared_project.array(require_shared_project.extend(pair, {
		domain: require_shared_project.string(),
		path: require_shared_project.string()
	})), []),
	origins: require_shared_project._default(require_shared_project.array(require_shared_project.looseObject({
		origin: require_shared_project.url(),
		localStorage: require_shared_project.array(pair)
	})), []),
	sessionStorage: require_shared_project.optional(require_shared_project.object({
		origin: require_shared_project.string(),
		items: require_shared_project.array(require_shared_project.tuple([require_shared_project.string(), require_shared_project.string()]))
	}))
});
function readSignIn(path, shownAs) {
	const text = require_shared_project.readUserText(path, {
		shownAs,
		maxMegabytes: 50
	});
	try {
		const data = JSON.parse(text);
		if ("cookies" in data || "origins" in data) return schema.parse(data);
	} catch {}
	throw new require_shared_flags.HaikuError("input", `${shownAs} is not a saved sign-in.`, { hint: "Make one with --save-auth. Playwright's storage state files also work." });
}
async function captureSignIn(page) {
	const [state, sessionStorage] = await Promise.all([page.context().storageState({ indexedDB: true }), page.evaluate(() => ({
		origin,
		items: Object.entries(window.sessionStorage)
	})).catch(() => void 0)]);
	return {
		...state,
		...sessionStorage?.items.length ? { sessionStorage } : void 0
	};
}
async function restoreSessionStorage(page, signIn) {
	let script = signIn?.sessionStorage && await page.addInitScript((saved) => {
		if (origin === saved.origin) for (const [name, value] of saved.items) sessionStorage.setItem(name, value);
	}, signIn.sessionStorage);
	return async () => {
		await script?.dispose().catch(() => void 0);
		script = void 0;
	};
}
Object.defineProperty(exports, "captureSignIn", {
	enumerable: true,
	get: function() {
		return captureSignIn;
	}
});
Object.defineProperty(exports, "readSignIn", {
	enumerable: true,
	get: function() {
		return readSignIn;
	}
});
Object.defineProperty(exports, "restoreSessionStorage", {
	enumerable: true,
	get: function() {
		return restoreSessionStorage;
	}
});
