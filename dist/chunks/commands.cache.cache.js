"use strict";
const require_shared_project = require("./shared.project.js");
const require_choose_artifact = require("./runner.choose-artifact.js");
const require_shared_flags = require("./shared.flags.js");
// src/commands/cache/cache.ts
function describeCache(options) {
	const { cache, ttl } = require_shared_project.openWorkspace(options);
	const dir = require_shared_project.displayPath(cache.dir, options.cwd);
	const entries = cache.list().map(({ spec, bytes, modified }) => {
		const ageMs = Math.max(0, Date.now() - modified.getTime());
		return {
			spec,
			bytes,
			ageMs,
			state: spec === void 0 ? "damaged" : ageMs < ttl.ms ? "fresh" : "expired"
		};
	}).sort((a, b) => (a.spec ?? "").localeCompare(b.spec ?? "") || a.ageMs - b.ageMs);
	const bytes = entries.reduce((total, entry) => total + entry.bytes, 0);
	const text = [`${dir}: ${require_shared_flags.count(entries.length, "entry", "entries")}, ${bytes} bytes. An entry expires after ${require_choose_artifact.formatAge(ttl.ms)}.`, ...entries.map(({ spec = "?", ageMs, state }) => `  ${spec}  ${require_choose_artifact.formatAge(ageMs)} old, ${state}`)].join("\n");
	return {
		data: {
			version: 1,
			dir,
			ttlMs: ttl.ms,
			bytes,
			entries
		},
		text
	};
}
function clearCache(options) {
	const { cache } = require_shared_project.openWorkspace(options);
	const [dir, removed] = [require_shared_project.displayPath(cache.dir, options.cwd), cache.clear()];
	const text = `Removed ${require_shared_flags.count(removed, "entry", "entries")} from ${dir}. Artifacts beside specs are kept.`;
	return {
		data: {
			version: 1,
			dir,
			removed
		},
		text
	};
}
exports.clearCache = clearCache;
exports.describeCache = describeCache;
