"use strict";
const require_shared_run = require("./shared.run.js");
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_json = require("./importers.json.js");
const require_write_draft = require("./importers.write-draft.js");
const require_suite = require("./importers.flowcheck.assertions.js");
// src/importers/flowcheck/load.ts
function loadSuite(path, cwd) {
	const file = require_shared_project.displayPath(path, cwd);
	const suite = require_json.readJson(path, file).get("suite");
	if (suite.type !== "object") throw new require_shared_flags.HaikuError("usage", `${file} is not a spec, an artifact or a Flowcheck suite.`, { hint: `A suite has "suite" at its top. For a file of Rondar's or sekko's, run "haiku import ${file}".` });
	const { text, sourceLines, problems, secrets } = require_write_draft.writeDraft(require_suite.convertSuite(suite));
	const [problem, ...more] = problems;
	if (problem) {
		const hint = `Mend the suite, or run "haiku import ${file}" and mend the spec.${more.length > 0 ? ` ${more.length} more cannot be carried over.` : ""}`;
		throw new require_shared_flags.HaikuError("input", problem.message, {
			position: problem.position,
			hint
		});
	}
	const spec = require_shared_run.parseSpec({
		path,
		file,
		target: "web",
		text
	});
	const lineOf = (line) => sourceLines[line - 1] ?? 1;
	const shown = Array.from({ length: sourceLines.reduce((a, b) => Math.max(a, b), 1) }, () => []);
	const move = (sentence) => {
		Object.assign(sentence, {
			line: lineOf(sentence.line),
			column: 1,
			wraps: void 0
		});
		shown[sentence.line - 1]?.push(sentence.text);
		sentence.children?.forEach(move);
	};
	for (const scenario of spec.scenarios) {
		scenario.line = lineOf(scenario.line);
		scenario.sentences.forEach(move);
	}
	const frontmatter = {
		...spec.frontmatter,
		vars: {
			...spec.frontmatter.vars,
			...secrets
		}
	};
	return {
		...spec,
		frontmatter,
		text: [...shown.map((sentences) => sentences.join(" ")), text].join("\n")
	};
}
exports.loadSuite = loadSuite;
