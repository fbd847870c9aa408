"use strict";
// src/english/dialog-answers.ts
const LABELS = {
	accept: "ok; okay; allow; agree; continue; proceed; yes…; confirm…; accept…",
	dismiss: "cancel; close; dismiss; ×; ✕; x; no…; don't…",
	iosAccept: "ok; yes; allow; confirm; continue; accept",
	iosGrant: "allow while using app; allow full access",
	iosDismiss: "cancel; no; no thanks; no, thanks; not now; later; close; dismiss; deny; decline; don't…; ask app not to track"
};
function isAnswer(label, kind) {
	const text = label.toLowerCase().replaceAll("’", "'");
	const firstWord = /^(?:don't|\w*)/.exec(text)?.[0];
	return LABELS[kind].split("; ").some((entry) => entry === text || entry === `${firstWord}…`);
}
Object.defineProperty(exports, "isAnswer", {
	enumerable: true,
	get: function() {
		return isAnswer;
	}
});
