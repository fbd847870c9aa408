"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_shared_run = require("./shared.run.js");
const require_shared_project = require("./shared.project.js");
const require_shared_flags = require("./shared.flags.js");
let node_fs_promises = require("node:fs/promises");
// src/commands/check/fix.ts
async function fixSpec(spec, readings) {
	const sentences = spec.scenarios.flatMap((scenario) => withChildren(scenario.sentences));
	const unclaimed = [...readings];
	const fixes = sentences.flatMap((sentence) => {
		const at = unclaimed.findIndex(({ line, text }) => line === sentence.line && text === sentence.text);
		const [{ wording = void 0, error = void 0 } = {}] = at < 0 ? [] : unclaimed.splice(at, 1);
		return wording && !error ? [{
			sentence,
			wording
		}] : [];
	});
	if (fixes.length === 0) return 0;
	const bytes = await (0, node_fs_promises.readFile)(spec.path);
	const encoding = bytes[0] === 255 && bytes[1] === 254 ? "utf16le" : "utf8";
	const source = bytes.toString(encoding);
	const mark = source.startsWith("﻿") ? "﻿" : "";
	const raw = source.slice(mark.length).split(/(?<=\n|\r(?!\n))/);
	const lines = spec.text.split("\n");
	if (!Buffer.from(source, encoding).equals(bytes) || source.includes("\0")) throw new require_shared_flags.HaikuError("input", `${spec.file} was not changed, because it is not in UTF-8.`, { hint: "Save it as UTF-8, and run this again." });
	for (const { sentence, wording } of fixes.toReversed()) {
		const end = require_shared_flags.positionIn(spec, sentence, sentence.text.length - 1);
		const [first, last] = [sentence.line - 1, end.line - 1];
		const line = `${lines[first]?.slice(0, sentence.column - 1)}${wording}${lines[last]?.slice(end.column)}`;
		lines.splice(first, last - first + 1, line);
		raw.splice(first, last - first + 1, line + (/\r?\n$|\r$/.exec(raw[last] ?? "")?.[0] ?? ""));
	}
	await require_shared_project.writeAtomic(spec.path, Buffer.from(mark + raw.join(""), encoding));
	return fixes.length;
}
function withChildren(sentences) {
	return sentences.flatMap((sentence) => [sentence, ...withChildren(sentence.children ?? [])]);
}
// src/commands/check/check.ts
var check_exports = require_rolldown_runtime.__exportAll({
	check: () => check,
	isWhollyUnderstood: () => isWhollyUnderstood
});
async function check(options, session, { fix = false } = {}) {
	const workspace = require_shared_project.openWorkspace(options);
	const context = require_shared_run.createContext(workspace, session);
	const specs = [];
	for (const { path, file, target, kind } of require_shared_run.findSpecs(workspace)) try {
		if (kind === "artifact") throw new require_shared_flags.HaikuError("usage", `${file} is an artifact.`, { hint: "Check its .haiku spec." });
		const spec = await require_shared_run.loadRunnableSpec(path, options.cwd);
		const previous = findArtifact(spec, workspace);
		const sentences = await (await require_shared_run.descriptorOf(target).load()).read(spec, context, previous);
		const mayFix = fix && path.endsWith(".haiku");
		specs.push({
			path: file,
			sentences,
			...mayFix && { fixed: await fixSpec(spec, sentences) }
		});
	} catch (error) {
		specs.push({
			path: file,
			sentences: [],
			error: require_shared_run.toProblem(error)
		});
	}
	return session.redactor.scrubData({
		version: 1,
		specs
	}, require_shared_run.STRUCTURAL_FIELDS);
}
function isWhollyUnderstood({ specs }) {
	return specs.every(({ error, sentences }) => !error && sentences.every((s) => s.understood !== "no" && !s.error));
}
function findArtifact(spec, { cache }) {
	try {
		return (require_shared_run.readArtifact(require_shared_run.artifactPathOf(spec.path, spec.target), spec.file) ?? cache.find(spec))?.text;
	} catch {
		return;
	}
}
Object.defineProperty(exports, "check", {
	enumerable: true,
	get: function() {
		return check;
	}
});
Object.defineProperty(exports, "check_exports", {
	enumerable: true,
	get: function() {
		return check_exports;
	}
});
