"use strict";
const require_shared_project = require("./shared.project.js");
const require_files = require("./recording.capture.files.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
// src/recording/capture/markdown.ts
const NOTHING = "—";
function plain(text) {
	return oneLine(text).replace(/[\\`*<]|\](?=[([])|(?<![\p{L}\p{N}])_|&(?=#?\w+;)/gu, "\\$&");
}
function code(text) {
	const ticks = backticksFor(text, 1);
	const pad = text.includes("`") ? " " : "";
	return `${ticks}${pad}${oneLine(text)}${pad}${ticks}`;
}
function fenced(text, language = "") {
	const fence = backticksFor(text, 3);
	return `${fence}${language}\n${text}\n${fence}`;
}
function table(header, rows) {
	const line = (cells) => `| ${cells.map((cell) => (cell || NOTHING).replaceAll("|", "\\|")).join(" | ")} |`;
	return [
		line(header),
		`|${header.map((title) => "-".repeat(title.length + 2)).join("|")}|`,
		...rows.map(line)
	].join("\n");
}
function document(...blocks) {
	return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
function duration(ms) {
	if (ms < 1e3) return `${Math.round(ms)}ms`;
	return ms < 6e4 ? `${(ms / 1e3).toFixed(1)}s` : `${Math.floor(ms / 6e4)}m ${Math.floor(ms / 1e3) % 60}s`;
}
function oneLine(text) {
	return text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}
function backticksFor(text, least) {
	return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
// src/recording/capture/narration/formats.ts
const timed = {
	text: require_shared_project.string(),
	startMs: require_shared_project.number(),
	endMs: require_shared_project.number()
};
const narrationSchema = require_shared_project.object({
	transcript: require_shared_project.string(),
	backend: require_shared_project.optional(require_shared_project.string()),
	audioStartEpoch: require_shared_project.nullish(require_shared_project.number()),
	words: require_shared_project.optional(require_shared_project.array(require_shared_project.object({
		...timed,
		confidence: require_shared_project.nullish(require_shared_project.number())
	}))),
	segments: require_shared_project.optional(require_shared_project.array(require_shared_project.object(timed)))
});
const metaSchema = require_shared_project.object({
	audioStartEpoch: require_shared_project.number(),
	audioFile: require_shared_project.optional(require_shared_project.string()),
	keyterms: require_shared_project.optional(require_shared_project.array(require_shared_project.string()))
});
function readNarration(folder) {
	return require_files.readJsonFile((0, node_path.join)(folder, require_files.FILES.narration), narrationSchema);
}
function readAudioMeta(folder) {
	return require_files.readJsonFile((0, node_path.join)(folder, require_files.FILES.audioMeta), metaSchema);
}
function findAudio(folder) {
	return [require_files.FILES.audio, require_files.FILES.compressedAudio].map((name) => (0, node_path.join)(folder, name)).find((path) => (0, node_fs.existsSync)(path));
}
Object.defineProperty(exports, "code", {
	enumerable: true,
	get: function() {
		return code;
	}
});
Object.defineProperty(exports, "document", {
	enumerable: true,
	get: function() {
		return document;
	}
});
Object.defineProperty(exports, "duration", {
	enumerable: true,
	get: function() {
		return duration;
	}
});
Object.defineProperty(exports, "fenced", {
	enumerable: true,
	get: function() {
		return fenced;
	}
});
Object.defineProperty(exports, "findAudio", {
	enumerable: true,
	get: function() {
		return findAudio;
	}
});
Object.defineProperty(exports, "oneLine", {
	enumerable: true,
	get: function() {
		return oneLine;
	}
});
Object.defineProperty(exports, "plain", {
	enumerable: true,
	get: function() {
		return plain;
	}
});
Object.defineProperty(exports, "readAudioMeta", {
	enumerable: true,
	get: function() {
		return readAudioMeta;
	}
});
Object.defineProperty(exports, "readNarration", {
	enumerable: true,
	get: function() {
		return readNarration;
	}
});
Object.defineProperty(exports, "table", {
	enumerable: true,
	get: function() {
		return table;
	}
});
