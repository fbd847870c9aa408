"use strict";
// src/commands/record/record.ts
async function record(subject, options, session) {
	switch (subject.kind) {
		case "web": return (await Promise.resolve().then(() => require("./recording.web.record.js"))).recordWeb(subject, options, session);
		case "ios": return (await Promise.resolve().then(() => require("./recording.ios.record.js"))).recordIos(subject, options, session);
		case "command": return (await Promise.resolve().then(() => require("./recording.backend.record.js"))).recordCommand(subject, options, session);
	}
}
exports.record = record;
