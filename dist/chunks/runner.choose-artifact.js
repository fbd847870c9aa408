"use strict";
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
const require_shared_flags = require("./shared.flags.js");
const require_shell_quote = require("./support.shell-quote.js");
// src/runner/choose-artifact.ts
const CONFLICTED_HEADER = /^<{7}.*\n(?:#|\/\/) haiku-source-hash: /;
function chooseArtifact(spec, artifactPath, { options, cache, ttl }) {
	const file = require_shared_project.displayPath(artifactPath, options.cwd);
	const onDisk = require_shared_run.readArtifact(artifactPath, file);
	if (onDisk && CONFLICTED_HEADER.test(onDisk.text)) throw new require_shared_flags.HaikuError("artifact", "This artifact has a merge conflict.", {
		position: {
			file,
			line: 1
		},
		hint: `Delete it, and run "haiku compile ${require_shell_quote.shellQuote(spec.file)}".`
	});
	if (onDisk && !onDisk.header) throw new require_shared_flags.HaikuError("artifact", `${file} is in the way: it has no Haiku header, so it will not be overwritten.`, { hint: `Rename ${spec.file}, or move ${file} away.` });
	if (onDisk?.header) require_shared_project.refuseNewerFormat(onDisk.header, file);
	const existing = onDisk?.text;
	if (options.cacheMode === "record") return {
		cache: "bypassed",
		reason: "a fresh compile was asked for",
		existing
	};
	const staleness = onDisk?.header && require_shared_project.findStaleness(spec, onDisk.header);
	const cached = onDisk && !staleness ? void 0 : cache.find(spec);
	const fresh = cached ? {
		...cached,
		from: "cache"
	} : onDisk && !staleness && {
		...onDisk,
		from: "disk"
	};
	const strict = options.cacheMode === "replay" && options.cacheStrict === true;
	const compile = (state, reason) => {
		if (!strict) return {
			cache: state,
			reason,
			existing
		};
		const refusal = new require_shared_flags.HaikuError("cache-miss", `A strict run compiles nothing, and ${reason}.`, { hint: `Run "haiku compile ${state === "expired" ? "--fresh " : ""}${require_shell_quote.shellQuote(spec.file)}" and commit ${file}.` });
		return {
			cache: state,
			reason,
			existing,
			refusal
		};
	};
	if (!fresh) return staleness ? compile("stale", `${file} is stale: ${staleness}`) : compile("miss", `${file} is missing, and not in the cache`);
	const age = Math.max(0, Date.now() - fresh.modified.getTime());
	if (age < ttl.ms || strict && !ttl.setByUser) return {
		cache: "hit",
		replay: fresh,
		existing
	};
	const reason = `${file} has expired: it is ${formatAge(age)} old, and the limit is ${formatAge(ttl.ms)}`;
	if (options.cacheMode === "replay" && !ttl.setByUser) return {
		cache: "expired",
		reason,
		replay: fresh,
		existing
	};
	return {
		...compile("expired", reason),
		standby: fresh
	};
}
function formatAge(ms) {
	const [name, size] = [
		["day", 864e5],
		["hour", 36e5],
		["minute", 6e4],
		["second", 1e3]
	].find((unit) => ms >= unit[1]) ?? ["millisecond", 1];
	const count = Math.floor(ms / size);
	return `${count} ${name}${count === 1 ? "" : "s"}`;
}
Object.defineProperty(exports, "chooseArtifact", {
	enumerable: true,
	get: function() {
		return chooseArtifact;
	}
});
Object.defineProperty(exports, "formatAge", {
	enumerable: true,
	get: function() {
		return formatAge;
	}
});
