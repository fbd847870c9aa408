"use strict";
let node_path = require("node:path");
const require_shared_project = require("./shared.project.js");
const require_merge = require("./report.merge.attempts.js");
const require_write = require("./report.attachment-path.js");
const require_shared_flags = require("./shared.flags.js");
// src/commands/report/folders.ts
async function mergeFolders(folders, asked, cwd) {
	const pieces = require_merge.collectPieces(folders, cwd);
	let outputDir = (0, node_path.resolve)(cwd, asked ?? "haiku-results");
	if (pieces.some(({ folder }) => folder === outputDir)) {
		if (asked) {
			const message = `${require_shared_project.displayPath(outputDir, cwd)} holds one of the results to merge, which would be overwritten.`;
			throw new require_shared_flags.HaikuError("usage", message, { hint: "Give another folder with --output-dir." });
		}
		outputDir = (0, node_path.join)(outputDir, "merged");
	}
	const { result } = await require_merge.mergeResults(pieces, outputDir);
	await require_write.writeReports(result, outputDir);
	return {
		result,
		outputDir
	};
}
exports.mergeFolders = mergeFolders;
