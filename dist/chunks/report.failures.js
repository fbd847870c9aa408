"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shell_quote = require("./support.shell-quote.js");
// src/report/failures.ts
function failuresOf(result) {
	const failures = [...result.error ? [failure("error", result.error, {})] : [], ...result.specs.flatMap((spec) => result.error && wasNeverStarted(spec) ? [] : failuresOfSpec(spec))];
	if (result.status !== "passed" && !failures.some(({ kind }) => kind === result.status)) failures.push(failure(result.status, { message: "The run did not pass." }, {}));
	return [...failures.filter(({ kind }) => kind === "error"), ...failures.filter(({ kind }) => kind === "failed")];
}
function failuresOfScenario(spec, scenario) {
	if (scenario.status === "passed" || scenario.status === "skipped") return [];
	const { status, error, steps } = scenario;
	const failures = steps.filter((step) => step.status === "failed" && !step.byInnerStep).map((step) => failure(status, step.error ?? error ?? { message: "The step failed." }, {
		spec,
		scenario,
		step
	}));
	const own = ownProblemOf(scenario);
	if (own && !failures.some(({ problem }) => problem === own)) failures.push(failure(status, own, {
		spec,
		scenario
	}));
	return failures;
}
function ownProblemOf({ status, error, steps }) {
	if (error) return steps.some((step) => step.error?.message === error.message) ? void 0 : error;
	return status === "passed" || status === "skipped" || steps.some((step) => step.status === "failed") ? void 0 : { message: "This scenario did not pass." };
}
function problemOfSpec(spec) {
	if (spec.error || spec.status === "passed") return spec.error;
	if (spec.scenarios.some(({ status }) => status === spec.status)) return void 0;
	return { message: wasNeverStarted(spec) ? "This spec was not run." : "This spec did not pass." };
}
function attachmentsOf({ attachments = [], steps, firstFailure }) {
	const all = [
		...steps.flatMap((step) => step.attachments ?? []),
		...firstFailure?.attachments ?? [],
		...attachments
	];
	return [...new Map(all.map((attachment) => [attachment.path, attachment])).values()];
}
function detailsOf({ expected, actual, nearest = [], hint }) {
	return [
		["Expected", expected],
		["Actual", actual],
		["Nearest", nearest.length > 0 ? nearest.join("\n") : void 0],
		["Hint", hint]
	].flatMap(([label, text]) => text === void 0 ? [] : [[label, text || "(empty)"]]);
}
function headlineOf({ message, code, position }) {
	return code ? require_shared_flags.formatError({
		message,
		position
	}) : message;
}
function explain(problem) {
	const { log = [] } = problem;
	const labelled = (label, text) => `${`${label}:`.padEnd(10)}${text.replaceAll("\n", `\n${" ".repeat(10)}`)}`;
	return [
		headlineOf(problem),
		...detailsOf(problem).map(([label, text]) => labelled(label, text)),
		...log.length > 0 ? [labelled("Log", log.join("\n"))] : []
	].join("\n");
}
function reproduce({ spec, scenario }, flags = [], directory = spec?.directory ?? ".") {
	if (!spec) return void 0;
	const path = spec.path.startsWith("-") ? `./${spec.path}` : spec.path;
	const name = scenario?.flow ?? scenario?.name;
	const command = [
		"haiku",
		"recite",
		path,
		...name === void 0 ? [] : name.startsWith("-") ? [`--flow=${name}`] : ["--flow", name],
		...flags
	].map(require_shell_quote.shellQuote).join(" ");
	return directory === "." ? command : `cd ${require_shell_quote.shellQuote(directory)} && ${command}`;
}
function failuresOfSpec(spec) {
	const problem = problemOfSpec(spec);
	return [...problem ? [failure(spec.status === "failed" ? "failed" : "error", problem, { spec })] : [], ...spec.scenarios.flatMap((scenario) => failuresOfScenario(spec, scenario))];
}
function wasNeverStarted({ error, scenarios }) {
	return !error && scenarios.length === 0;
}
function failure(kind, problem, at) {
	const { spec, scenario, step } = at;
	const place = step ? {
		file: step.file ?? spec?.path,
		line: step.line
	} : problem.position ?? {
		file: spec?.path,
		line: scenario?.line
	};
	return {
		kind,
		problem,
		...at,
		file: place.file,
		line: place.line
	};
}
// src/report/tally.ts
const ENDINGS = [
	"passed",
	"failed",
	"skipped",
	"flaky",
	"errors"
];
const FINDINGS = [
	"primary",
	"fallback",
	"healed",
	"unresolved"
];
const COUNTS = [
	...ENDINGS,
	...FINDINGS,
	"compiled"
];
function tallyOf({ specs, error, status }) {
	const scenarios = specs.flatMap((spec) => spec.scenarios);
	const steps = scenarios.flatMap((scenario) => scenario.steps);
	const ended = (how) => scenarios.filter((scenario) => scenario.status === how).length;
	const found = (how) => steps.filter(({ locator }) => locator === how).length;
	const errors = ended("error") + specs.filter((spec) => spec.error).length + (error ? 1 : 0);
	return {
		passed: ended("passed"),
		failed: ended("failed"),
		skipped: ended("skipped"),
		flaky: scenarios.filter(({ flaky }) => flaky).length,
		errors: Math.max(errors, status === "error" ? 1 : 0),
		primary: found("primary"),
		fallback: found("fallback"),
		healed: found("healed"),
		unresolved: steps.filter((step) => step.status === "failed" && (step.unresolved || step.heal?.proposed)).length,
		compiled: specs.filter(({ artifact }) => artifact?.written === "compiled").length
	};
}
function describeTally(tally) {
	return [tally.errors > 0 && require_shared_flags.count(tally.errors, "error"), ...[
		"failed",
		"passed",
		"skipped",
		"flaky",
		"healed",
		"compiled"
	].map((outcome) => tally[outcome] > 0 && `${require_shared_flags.formatAmount(tally[outcome])} ${outcome}`)].filter(Boolean).join(", ") || "no scenario needed to run";
}
function describeSelectorHealth({ primary, fallback, healed, unresolved }) {
	const total = primary + fallback + healed + unresolved;
	if (total === 0) return void 0;
	return `${Math.floor(100 * primary / total)}% (${primary} primary, ${fallback} fallback, ${healed} healed, ${unresolved} failed)`;
}
const VERDICTS = {
	passed: "Passed",
	failed: "Failed",
	error: "Error",
	skipped: "Skipped"
};
Object.defineProperty(exports, "COUNTS", {
	enumerable: true,
	get: function() {
		return COUNTS;
	}
});
Object.defineProperty(exports, "VERDICTS", {
	enumerable: true,
	get: function() {
		return VERDICTS;
	}
});
Object.defineProperty(exports, "attachmentsOf", {
	enumerable: true,
	get: function() {
		return attachmentsOf;
	}
});
Object.defineProperty(exports, "describeSelectorHealth", {
	enumerable: true,
	get: function() {
		return describeSelectorHealth;
	}
});
Object.defineProperty(exports, "describeTally", {
	enumerable: true,
	get: function() {
		return describeTally;
	}
});
Object.defineProperty(exports, "detailsOf", {
	enumerable: true,
	get: function() {
		return detailsOf;
	}
});
Object.defineProperty(exports, "explain", {
	enumerable: true,
	get: function() {
		return explain;
	}
});
Object.defineProperty(exports, "failuresOf", {
	enumerable: true,
	get: function() {
		return failuresOf;
	}
});
Object.defineProperty(exports, "failuresOfScenario", {
	enumerable: true,
	get: function() {
		return failuresOfScenario;
	}
});
Object.defineProperty(exports, "headlineOf", {
	enumerable: true,
	get: function() {
		return headlineOf;
	}
});
Object.defineProperty(exports, "ownProblemOf", {
	enumerable: true,
	get: function() {
		return ownProblemOf;
	}
});
Object.defineProperty(exports, "problemOfSpec", {
	enumerable: true,
	get: function() {
		return problemOfSpec;
	}
});
Object.defineProperty(exports, "reproduce", {
	enumerable: true,
	get: function() {
		return reproduce;
	}
});
Object.defineProperty(exports, "tallyOf", {
	enumerable: true,
	get: function() {
		return tallyOf;
	}
});
