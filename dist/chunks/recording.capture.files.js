"use strict";
let node_fs = require("node:fs");
const require_json = require("./importers.json.js");
// src/recording/capture/files.ts
const FILES = {
	trace: "trace.zip",
	har: "recording.har",
	userEvents: "user-events.json",
	extensionNetwork: "extension-network.json",
	systemScreenshots: "system-screenshots",
	cast: "recording.cast",
	audio: "voice-over.wav",
	compressedAudio: "voice-over.mp3",
	audioMeta: "voice-over-meta.json",
	narration: "narration.json"
};
function readJsonFile(path, schema) {
	return (0, node_fs.existsSync)(path) ? require_json.readJson(path).as(schema, "Mend the file, or move it away to go on without it.") : void 0;
}
Object.defineProperty(exports, "FILES", {
	enumerable: true,
	get: function() {
		return FILES;
	}
});
Object.defineProperty(exports, "readJsonFile", {
	enumerable: true,
	get: function() {
		return readJsonFile;
	}
});
