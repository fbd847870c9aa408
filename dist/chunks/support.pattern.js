"use strict";
let node_vm = require("node:vm");
const require_shared_flags = require("./shared.flags.js");
// src/support/pattern.ts
const LIMIT_MS = 2e3;
const TEST = new node_vm.Script("pattern.test(text)");
let sandbox;
function matchesPattern(text, source) {
	sandbox = Object.assign(sandbox ?? (0, node_vm.createContext)(), {
		pattern: compilePattern(source),
		text
	});
	try {
		return TEST.runInContext(sandbox, { timeout: LIMIT_MS }) === true;
	} catch (cause) {
		throw new require_shared_flags.HaikuError("spec", `The pattern ${source} was still running after ${LIMIT_MS / 1e3} s.`, {
			cause,
			hint: "Take out repeats inside repeats, such as (a+)+."
		});
	}
}
function escapePattern(text) {
	return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}
function compilePattern(source) {
	const [, body = source, flags = ""] = /^\/(.+)\/([imsu]*)$/s.exec(source) ?? [];
	try {
		return new RegExp(body, flags);
	} catch (error) {
		throw new require_shared_flags.HaikuError("spec", require_shared_flags.messageOf(error), {
			cause: error,
			hint: "Mend the regular expression."
		});
	}
}
Object.defineProperty(exports, "escapePattern", {
	enumerable: true,
	get: function() {
		return escapePattern;
	}
});
Object.defineProperty(exports, "matchesPattern", {
	enumerable: true,
	get: function() {
		return matchesPattern;
	}
});
