"use strict";
const require_shared_flags = require("./shared.flags.js");
// src/engine/backend/outline.ts
const PHASES = [
	"before all",
	"before each",
	"test",
	"after each",
	"after all"
];
const BY_MODEL = "Read by the model as";
const LISTS = {
	Variables: "variables",
	Secrets: "secrets",
	"Not yet in the sources": "missing"
};
function writeSettings(settings) {
	const lists = Object.entries(LISTS).filter(([, key]) => settings[key].length > 0);
	return [
		`Compiled by Haiku from ${settings.spec}. Edit the spec, not this file.`,
		...lists.map(([label, key]) => `${label}: ${settings[key].join(", ")}`),
		...settings.signatures === void 0 ? [] : [`Signatures: ${settings.signatures}`],
		...settings.timeoutMs === void 0 ? [] : [`Timeout: ${settings.timeoutMs} ms`],
		...settings.retries === void 0 ? [] : [`Retries: ${settings.retries}`]
	].map(makeSafe);
}
function writeTestHeading({ id, scenario, line, tags, example }) {
	return [
		`Test ${id}, of the scenario at line ${line}: ${scenario}`,
		...example ? [`Example ${example.number}, at line ${example.line}`] : [],
		...tags.length > 0 ? [`Tags: ${tags.join(", ")}`] : []
	].map(makeSafe);
}
function writeStepHeading({ line, column, phase, text, reading }) {
	return [`Line ${line}${column > 1 ? `:${column}` : ""}${phase === "test" ? "" : ` (${phase})`}: ${text}`, ...(reading?.split("\n") ?? []).map((sentence) => `${BY_MODEL}: ${sentence}`)].map(makeSafe);
}
function findReading(artifact, text) {
	const { tests, hooks } = readComments(artifact);
	return [...hooks, ...tests.flatMap((test) => test.steps)].find((step) => step.reading && step.text === makeSafe(text))?.reading;
}
function readOutline(artifact, file) {
	const outline = readComments(artifact);
	if (outline.tests.length > 0 && outline.tests.every(({ steps }) => steps.length > 0)) return outline;
	throw new require_shared_flags.HaikuError("artifact", "This file has lost the comments that tie its tests to their sentences.", {
		position: {
			file,
			line: 1
		},
		hint: "Compile it again with \"haiku compile --fresh\"."
	});
}
function readComments(artifact) {
	const outline = {
		spec: "",
		variables: [],
		secrets: [],
		missing: [],
		tests: [],
		hooks: []
	};
	for (const [index, source] of artifact.split("\n").entries()) {
		const comment = /^\s*(?:#|\/\/) (.*)/.exec(source)?.[1];
		if (comment) readComment(comment, index + 1, outline);
	}
	return outline;
}
function readComment(comment, at, outline) {
	const test = outline.tests.at(-1);
	const step = /^Line (\d+)(?::(\d+))?(?: \((before all|before each|after each|after all)\))?: (.*)/.exec(comment);
	if (step) {
		const phase = step[3] ?? "test";
		(phase.endsWith("all") ? outline.hooks : test?.steps)?.push({
			line: Number(step[1]),
			column: Number(step[2] ?? 1),
			phase,
			text: step[4] ?? "",
			at
		});
		return;
	}
	const [, id, line, scenario = ""] = /^Test (\w+), of the scenario at line (\d+): (.*)/.exec(comment) ?? [];
	if (id) outline.tests.push({
		id,
		scenario,
		line: Number(line),
		tags: [],
		steps: [],
		at
	});
	const example = /^Example (\d+), at line (\d+)$/.exec(comment);
	if (example && test) test.example = {
		number: Number(example[1]),
		line: Number(example[2])
	};
	outline.spec ||= /^Compiled by Haiku from (.*)\. Edit the spec/.exec(comment)?.[1] ?? "";
	const [, label = "", value = ""] = /^([A-Za-z ]+): (.*)/.exec(comment) ?? [];
	if (label === "Tags" && test) test.tags = value.split(", ");
	if (label === "Signatures") outline.signatures = value;
	if (label === BY_MODEL) {
		const [last] = [outline.hooks.at(-1), test?.steps.at(-1)].flatMap((one) => one ?? []).sort((a, b) => b.at - a.at);
		if (last) last.reading = last.reading ? `${last.reading}\n${value}` : value;
	}
	if (label === "Timeout") outline.timeoutMs = Number.parseInt(value, 10);
	if (label === "Retries") outline.retries = Number.parseInt(value, 10);
	if (Object.hasOwn(LISTS, label)) outline[LISTS[label]] = value.split(", ");
}
function makeSafe(text) {
	return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufeff\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]|@(?=vitest|jest|jsx|module-tag)|#(?=\s*(?:noqa|fmt|ruff|type:|isort|source))/giu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`).trimEnd();
}
Object.defineProperty(exports, "PHASES", {
	enumerable: true,
	get: function() {
		return PHASES;
	}
});
Object.defineProperty(exports, "findReading", {
	enumerable: true,
	get: function() {
		return findReading;
	}
});
Object.defineProperty(exports, "readOutline", {
	enumerable: true,
	get: function() {
		return readOutline;
	}
});
Object.defineProperty(exports, "writeSettings", {
	enumerable: true,
	get: function() {
		return writeSettings;
	}
});
Object.defineProperty(exports, "writeStepHeading", {
	enumerable: true,
	get: function() {
		return writeStepHeading;
	}
});
Object.defineProperty(exports, "writeTestHeading", {
	enumerable: true,
	get: function() {
		return writeTestHeading;
	}
});
