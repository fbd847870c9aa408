"use strict";
const require_shared_run = require("./shared.run.js");
const require_write = require("./report.attachment-path.js");
const require_recite = require("./engine.run.origin.js");
// src/commands/recite/run-with-reports.ts
async function runWithReports(options, hooks) {
	const { result, outputDir } = await require_recite.recite(options, {
		...hooks,
		onStart: require_write.removeReports
	});
	try {
		await require_write.writeReports(result, outputDir);
		return {
			result,
			outputDir,
			hasReport: true
		};
	} catch (error) {
		await require_write.removeReports(outputDir);
		return {
			result: {
				...result,
				status: "error",
				error: result.error ?? require_shared_run.toProblem(error)
			},
			outputDir,
			hasReport: false
		};
	}
}
Object.defineProperty(exports, "runWithReports", {
	enumerable: true,
	get: function() {
		return runWithReports;
	}
});
