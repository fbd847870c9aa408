"use strict";
const require_shared_flags = require("./shared.flags.js");
// src/commands/check/readings.ts
function renderReadings({ specs }) {
	const blocks = specs.map(({ path, sentences, error }) => [
		path,
		...sentences.flatMap(renderSentence),
		...error ? renderProblem(error) : []
	].join("\n"));
	const sentences = specs.flatMap((spec) => spec.sentences);
	const understood = sentences.filter((sentence) => sentence.understood !== "no" && !sentence.error).length;
	const broken = specs.filter(({ error }) => error).length;
	const tally = `${understood} of ${sentences.length} sentences understood${broken ? `; ${broken} of ${specs.length} specs could not be read` : ""}.`;
	return require_shared_flags.forLog([...blocks, tally].join("\n\n"));
}
function renderSentence({ line, text, understood, reading, error, warnings = [] }) {
	const lines = [`  ${understood === "no" || error ? "✗" : "✓"} ${String(line).padStart(3)}  ${text}`];
	if (reading) lines.push(`         → ${reading.replaceAll("\n", "\n           ")}${understood === "model" ? "  (read by the model)" : ""}`);
	if (error) lines.push(...renderProblem(error));
	return [...lines, ...warnings.map((warning) => `         Warning: ${warning}`)];
}
function renderProblem(problem) {
	return require_shared_flags.formatError(problem).split("\n").map((line) => `         ${line}`);
}
exports.renderReadings = renderReadings;
