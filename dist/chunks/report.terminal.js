"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_path = require("node:path");
const require_picocolors$1 = require("./npm.picocolors.picocolors.js");
const require_shared_project = require("./shared.project.js");
const require_shell_quote = require("./support.shell-quote.js");
const require_shared_flags = require("./shared.flags.js");
const require_tally = require("./report.failures.js");
// src/report/terminal.ts
var terminal_exports = require_rolldown_runtime.__exportAll({ renderTerminal: () => renderTerminal });
var import_picocolors = require_rolldown_runtime.__toESM(require_picocolors$1.require_picocolors(), 1);
const MARKS = {
	passed: "✓",
	failed: "✗",
	error: "!",
	skipped: "-"
};
const COLORS = {
	passed: "green",
	failed: "red",
	error: "red",
	skipped: "dim"
};
const RECAP_LENGTH = 20;
function renderTerminal(result, options) {
	const paint = import_picocolors.default.createColors(options.color);
	const inOutput = (path) => {
		const shown = require_shared_project.displayPath((0, node_path.join)(options.outputDir, path));
		return shown.startsWith("../../") ? (0, node_path.join)(options.outputDir, path) : shown;
	};
	return [
		...result.specs.map((spec) => renderSpec(spec, paint, inOutput)),
		(result.jobs ?? []).map(({ name, status, outcome }) => `${mark(status, paint)} ${inline(`${name}: ${outcome}`)}`),
		renderRecap(result, paint),
		renderTotals(result, paint, options.hasReport === false ? void 0 : inOutput("report.html"))
	].filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n");
}
function renderSpec(spec, paint, inOutput) {
	const { cache, cacheReason, artifact, notices = [] } = spec;
	const facts = [`cache ${cache}${cacheReason ? `: ${cacheReason}` : ""}`];
	if (artifact?.written) facts.push(`${artifact.written} ${artifact.path}`);
	return [
		`${mark(spec.status, paint)} ${paint.bold(inline(spec.path))} ${paint.dim(`(${inline(facts.join("; "))})`)}`,
		...spec.scenarios.flatMap((scenario) => renderScenario(scenario, spec.cache !== "hit", paint, inOutput)),
		...renderProblem(require_tally.problemOfSpec(spec), 2, paint),
		...notices.flatMap((notice) => indent(`Note: ${notice}`, 2, paint.yellow))
	];
}
function renderScenario(scenario, isCompiled, paint, inOutput) {
	const { name, status, durationMs, attempts = 1, flaky, firstFailure, warnings = [] } = scenario;
	const facts = [require_shared_flags.formatDuration(durationMs), ...attempts > 1 ? [require_shared_flags.count(attempts, "attempt")] : []].join(", ");
	const title = `  ${mark(status, paint)} ${inline(name)} ${paint.dim(`(${status === "skipped" ? status : facts})`)}`;
	const earlier = firstFailure && `line ${firstFailure.line} failed at first: ${firstFailure.error?.message ?? ""}`;
	return [
		flaky ? `${title} ${paint.yellow("flaky")}` : title,
		...scenario.steps.flatMap((step) => renderStep(step, isCompiled, paint)),
		...renderProblem(require_tally.ownProblemOf(scenario), 4, paint),
		...flaky && earlier ? indent(`Flaky: ${earlier}`, 4, paint.yellow) : [],
		...warnings.flatMap((warning) => indent(`Warning: ${warning}`, 4, paint.yellow)),
		...require_tally.attachmentsOf(scenario).flatMap(({ kind, path }) => {
			return indent(`${kind}: ${(kind === "trace" ? `npx playwright show-trace ${require_shell_quote.shellQuote(inOutput(path))}` : void 0) ?? inOutput(path)}`, 4, paint.dim);
		})
	];
}
function renderStep(step, isCompiled, paint) {
	const { status, line, file, locator, heal, lookedAt = [], notes = [] } = step;
	const text = status === "skipped" ? paint.dim(inline(step.text)) : inline(step.text);
	const origin = file ? paint.dim(` (in ${inline(file)})`) : "";
	const found = locator && locator !== "primary" ? ` ${paint.yellow(`[${locator}]`)}` : "";
	const healing = heal && `${heal.proposed ? "Proposed heal (--heal applies it)" : "Found by"}: ${heal.from} → ${heal.to}`;
	return [
		`    ${mark(status, paint)} ${paint.dim(String(line).padStart(3))}  ${text}${origin}${found}`,
		...renderProblem(step.byInnerStep ? void 0 : step.error, 11, paint),
		...healing ? indent(healing, 11, paint.yellow) : [],
		...(isCompiled ? lookedAt : []).flatMap(({ sought, found }) => indent(`${sought} → ${found}`, 11, paint.dim)),
		...notes.flatMap((note) => indent(note, 11, paint.dim))
	];
}
function renderRecap(result, paint) {
	const failures = require_tally.failuresOf(result).filter(({ spec }) => spec);
	const lines = failures.slice(0, RECAP_LENGTH).map(({ kind, file, line, step, problem }) => {
		const what = require_shared_flags.clip(inline(step?.text ?? problem.message), 160);
		return `${mark(kind, paint)} ${inline([file, line].filter(Boolean).join(":"))}  ${what}`;
	});
	if (failures.length > RECAP_LENGTH) lines.push(`… and ${failures.length - RECAP_LENGTH} more`);
	const leftOut = (result.leftOut ?? []).map(({ path, target }) => `${path} (${target})`);
	return [
		...lines,
		...renderProblem(result.error, 0, paint),
		...leftOut.length > 0 ? indent(`${result.jobs ? "No job ran" : "Left out"}: ${leftOut.join(", ")}`, 0, paint.yellow) : [],
		...(result.notices ?? []).flatMap((notice) => indent(`Note: ${notice}`, 0, paint.yellow))
	];
}
function renderTotals(result, paint, reportPath) {
	const { status, durationMs, shard, specs } = result;
	const tally = require_tally.tallyOf(result);
	const health = require_tally.describeSelectorHealth(tally);
	const facts = [require_shared_flags.count(specs.length, "spec")];
	if (shard) facts.push(`shard ${shard.index}/${shard.total}`);
	if (durationMs !== void 0) facts.push(require_shared_flags.formatDuration(durationMs));
	return [
		...health ? [`Selector health: ${health}`] : [],
		...reportPath ? [`Report: ${inline(reportPath)}`] : [],
		`${paint.bold(paint[COLORS[status]](`${require_tally.VERDICTS[status]}:`))} ${require_tally.describeTally(tally)} (${facts.join(", ")})`
	];
}
function renderProblem(problem, depth, paint) {
	return problem ? indent(require_tally.explain(problem), depth, paint.red) : [];
}
function indent(text, depth, color) {
	return require_shared_flags.forLog(text).split("\n").map((line) => " ".repeat(depth) + color(line));
}
function mark(status, paint) {
	return paint[COLORS[status]](MARKS[status]);
}
function inline(text) {
	return require_shared_flags.forLog(require_shared_flags.oneLine(text));
}
Object.defineProperty(exports, "renderTerminal", {
	enumerable: true,
	get: function() {
		return renderTerminal;
	}
});
Object.defineProperty(exports, "terminal_exports", {
	enumerable: true,
	get: function() {
		return terminal_exports;
	}
});
