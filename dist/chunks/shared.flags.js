"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_module = require("node:module");
let node_url = require("node:url");
let node_util = require("node:util");
// src/support/errors.ts
var HaikuError = class extends Error {
	name = "HaikuError";
	code;
	position;
	hint;
	constructor(code, message, details = {}) {
		super(message, { cause: details.cause });
		this.code = code;
		this.position = details.position;
		this.hint = details.hint;
	}
};
function formatError(error) {
	const { position, hint, message } = error;
	const place = position && [
		position.file,
		position.line,
		position.column
	].filter(Boolean).join(":");
	const lines = [place ? `${place}: ${message}` : message];
	if (position?.source) lines.push(...excerpt(position.source, position.column));
	if (hint) lines.push(...hint.split("\n").map((line) => `  ${line}`));
	return lines.join("\n");
}
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function systemCode(error) {
	return error instanceof Error && "syscall" in error && "code" in error ? String(error.code) : void 0;
}
function hintForSystemError(error) {
	return ["ENOSPC", "EDQUOT"].includes(systemCode(error) ?? "") ? "The project's disk or the temporary folder is full. Free some space and run this again." : void 0;
}
function toHaikuError(error) {
	if (error instanceof HaikuError) return error;
	if (systemCode(error)) return new HaikuError("io", messageOf(error), {
		cause: error,
		hint: hintForSystemError(error)
	});
	return new HaikuError("internal", error instanceof Error ? error.stack ?? error.message : String(error), {
		cause: error,
		hint: "This is a bug in Haiku. Please report it."
	});
}
const EXCERPT_WIDTH = 160;
function excerpt(source, column) {
	const start = Math.max(0, (column ?? 1) - EXCERPT_WIDTH + 40);
	const shown = `    ${source.slice(start, start + EXCERPT_WIDTH).replaceAll("	", " ")}`;
	return column ? [shown, `    ${" ".repeat(Math.max(0, column - 1 - start))}^`] : [shown];
}
// src/spec/spec.ts
function positionIn(spec, sentence, offset = 0) {
	const part = sentence.wraps?.findLast((wrap) => wrap.offset <= offset) ?? {
		...sentence,
		offset: 0
	};
	const source = spec.text.split("\n", part.line)[part.line - 1];
	return {
		file: spec.file,
		line: part.line,
		column: part.column + offset - part.offset,
		source
	};
}
// src/support/assets.ts
const ownBundle = new URL(require("url").pathToFileURL(__filename).href.endsWith(".ts") ? "../../dist" : "..", require("url").pathToFileURL(__filename).href);
const distDir = (0, node_path.resolve)(process.env.HAIKU_DIST_DIR ?? (0, node_url.fileURLToPath)(ownBundle));
function assetPath(pathUnderSrc) {
	return (0, node_path.join)(distDir, "assets", pathUnderSrc);
}
function readAsset(pathUnderSrc) {
	return (0, node_fs.readFileSync)(assetPath(pathUnderSrc), "utf8");
}
function vendorPath(pathUnderNodeModules) {
	return (0, node_path.join)(distDir, "vendor", pathUnderNodeModules);
}
function requireVendored(pathUnderNodeModules) {
	const path = vendorPath(pathUnderNodeModules);
	return (0, node_module.createRequire)(path)(path);
}
function haikuVersion() {
	const manifest = (0, node_fs.readFileSync)((0, node_path.join)(distDir, "package.json"), "utf8");
	return JSON.parse(manifest).version;
}
// src/support/text.ts
const UNPRINTABLE = /[^\P{Cc}\n]|[\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
function printable(text) {
	return (0, node_util.stripVTControlCharacters)(text).replaceAll("\r\n", "\n").replace(UNPRINTABLE, " ");
}
function forLog(text) {
	return printable(text).replace(/^([\s\u0085]*):(?=:)/gm, "$1: ").replace(/##(?=(?:vso)?\[)/g, "## ");
}
function oneLine(text) {
	return printable(text).replace(/\s*\n\s*/g, " ");
}
function clip(text, length) {
	return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
function formatAmount(amount) {
	return String(amount).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
function count(amount, noun, plural = `${noun}s`) {
	return `${formatAmount(amount)} ${amount === 1 ? noun : plural}`;
}
function formatDuration(ms) {
	if (ms < 999.5) return `${Math.round(ms)} ms`;
	if (ms < 59950) return `${(ms / 1e3).toFixed(1)} s`;
	const seconds = Math.round(ms / 1e3);
	return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
function escapeMarkup(text) {
	return printable(text).replace(/[&<>"']/g, (char) => ENTITIES[char] ?? char);
}
const ENTITIES = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"\"": "&quot;",
	"'": "&#39;"
};
// src/engine/run/shard.ts
function parseShard(text) {
	const [index = 0, total = 0] = /^\s*\d+\s*\/\s*\d+\s*$/.test(text) ? text.split("/").map(Number) : [];
	if (index >= 1 && index <= total) return {
		index,
		total
	};
	throw new HaikuError("usage", `A shard is I/N with I from 1 to N, such as 2/4, and "${text}" is not.`);
}
Object.defineProperty(exports, "HaikuError", {
	enumerable: true,
	get: function() {
		return HaikuError;
	}
});
Object.defineProperty(exports, "assetPath", {
	enumerable: true,
	get: function() {
		return assetPath;
	}
});
Object.defineProperty(exports, "clip", {
	enumerable: true,
	get: function() {
		return clip;
	}
});
Object.defineProperty(exports, "count", {
	enumerable: true,
	get: function() {
		return count;
	}
});
Object.defineProperty(exports, "escapeMarkup", {
	enumerable: true,
	get: function() {
		return escapeMarkup;
	}
});
Object.defineProperty(exports, "forLog", {
	enumerable: true,
	get: function() {
		return forLog;
	}
});
Object.defineProperty(exports, "formatAmount", {
	enumerable: true,
	get: function() {
		return formatAmount;
	}
});
Object.defineProperty(exports, "formatDuration", {
	enumerable: true,
	get: function() {
		return formatDuration;
	}
});
Object.defineProperty(exports, "formatError", {
	enumerable: true,
	get: function() {
		return formatError;
	}
});
Object.defineProperty(exports, "haikuVersion", {
	enumerable: true,
	get: function() {
		return haikuVersion;
	}
});
Object.defineProperty(exports, "hintForSystemError", {
	enumerable: true,
	get: function() {
		return hintForSystemError;
	}
});
Object.defineProperty(exports, "messageOf", {
	enumerable: true,
	get: function() {
		return messageOf;
	}
});
Object.defineProperty(exports, "oneLine", {
	enumerable: true,
	get: function() {
		return oneLine;
	}
});
Object.defineProperty(exports, "parseShard", {
	enumerable: true,
	get: function() {
		return parseShard;
	}
});
Object.defineProperty(exports, "positionIn", {
	enumerable: true,
	get: function() {
		return positionIn;
	}
});
Object.defineProperty(exports, "printable", {
	enumerable: true,
	get: function() {
		return printable;
	}
});
Object.defineProperty(exports, "readAsset", {
	enumerable: true,
	get: function() {
		return readAsset;
	}
});
Object.defineProperty(exports, "requireVendored", {
	enumerable: true,
	get: function() {
		return requireVendored;
	}
});
Object.defineProperty(exports, "systemCode", {
	enumerable: true,
	get: function() {
		return systemCode;
	}
});
Object.defineProperty(exports, "toHaikuError", {
	enumerable: true,
	get: function() {
		return toHaikuError;
	}
});
Object.defineProperty(exports, "vendorPath", {
	enumerable: true,
	get: function() {
		return vendorPath;
	}
});
