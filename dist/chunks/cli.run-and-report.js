"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_picocolors$1 = require("./npm.picocolors.picocolors.js");
const require_run_with_reports = require("./commands.recite.run-with-reports.js");
const require_shared_run = require("./shared.run.js");
const require_shared_project = require("./shared.project.js");
const require_terminal = require("./report.terminal.js");
const require_shared_flags = require("./shared.flags.js");
const require_main = require("./cli.main.js");
// cli/progress.ts
var import_picocolors = require_rolldown_runtime.__toESM(require_picocolors$1.require_picocolors(), 1);
const QUIET_MS = 2e3;
const HEARTBEAT_MS = 15e3;
function showProgress() {
	const started = Date.now();
	let done = 0;
	const heartbeat = setInterval(() => {
		console.error(`Still running after ${Math.round((Date.now() - started) / 1e3)} s; ${done} scenarios done.`);
	}, HEARTBEAT_MS).unref();
	return {
		onScenario(file, { name, status }) {
			done++;
			if (Date.now() - started < QUIET_MS) return;
			heartbeat.refresh();
			console.error(require_shared_flags.forLog(`[${done}] ${status}: ${file} › ${name}`));
		},
		stop: () => clearInterval(heartbeat)
	};
}
// cli/run-and-report.ts
function runAndReport(command, flags) {
	const options = require_main.toRunOptions(flags);
	const traceFolder = flags.trace === "" ? firstArtifactFolder(options) : void 0;
	return require_shared_run.withSession({
		command,
		trace: flags.trace,
		traceFolder
	}, async (session) => {
		const run = async (asked) => {
			const outcome = await runOnce(asked, {
				...session,
				command
			}, flags.json === true);
			if (flags.watch && !session.signal.aborted) session.log("Watching for changes. Press Ctrl-C to stop.");
			return outcome;
		};
		const { status } = flags.watch ? await (await Promise.resolve().then(() => require("./commands.recite.watch.js"))).watchRuns(options, session.signal, run) : (await run(options)).result;
		return require_shared_run.exitCodeOf(status);
	});
}
async function runOnce(options, hooks, json) {
	const progress = showProgress();
	const run = await require_run_with_reports.runWithReports(options, {
		...hooks,
		onScenario: progress.onScenario
	});
	progress.stop();
	const { result, outputDir, hasReport } = run;
	const color = import_picocolors.default.isColorSupported && process.stdout.isTTY === true;
	console.log(json ? JSON.stringify(result, null, 2) : require_terminal.renderTerminal(result, {
		color,
		outputDir,
		hasReport
	}).trimEnd());
	return run;
}
function firstArtifactFolder(options) {
	try {
		const [first] = require_shared_run.findSpecs(require_shared_project.openWorkspace(options));
		return first && (0, node_path.dirname)(first.path);
	} catch {
		return;
	}
}
exports.runAndReport = runAndReport;
