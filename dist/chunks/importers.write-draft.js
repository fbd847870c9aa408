"use strict";
let node_path = require("node:path");
let node_util = require("node:util");
const require_shared_project = require("./shared.project.js");
const require_phrase = require("./english.function-words.js");
const require_shared_run = require("./shared.run.js");
const require_template = require("./support.template.js");
const require_draft_secrets = require("./importers.draft-secrets.js");
// src/importers/write-draft.ts
var import_dist = require_shared_project.require_dist();
function writeDraft(draft) {
	const secrets = require_draft_secrets.removeSecrets(draft);
	const problems = [];
	const unmarked = Object.keys(secrets).filter((name) => !require_shared_run.isSecretName(name));
	const { vars = {}, ...rest } = draft.settings;
	const settings = {
		...rest,
		...Object.keys(vars).length > 0 && { vars },
		...unmarked[0] && { secrets: unmarked }
	};
	const yaml = (0, import_dist.stringify)(settings, {
		lineWidth: 0,
		blockQuote: false,
		doubleQuotedMinMultiLineLength: 1e400
	});
	const head = yaml === "{}\n" ? [] : `---\n${yaml}---`.split("\n").map((text) => ({ text }));
	const body = draft.scenarios.flatMap((scenario) => [{ text: "" }, ...writeScenario(scenario, problems)]).slice(1);
	const lines = [...head, ...body];
	return {
		text: lines.map(({ text }) => `${text}\n`).join(""),
		sourceLines: lines.map(({ position }) => position?.line ?? 1),
		problems: distinct(problems),
		notes: distinct([...draft.notes, ...placeSecrets(Object.keys(secrets), lines)]),
		secrets
	};
}
function fitsCell(text) {
	return text === text.trim() && text === text.normalize("NFC") && !/[\p{C}\u00a0\u202f\u2007\\"]|<!--|^:?[-–—]+:?$/u.test(text);
}
function writeScenario({ name, tags = [], position, entries, examples }, problems) {
	const marks = tags.map(require_shared_run.toTag).filter(Boolean);
	const heading = [
		"#",
		name,
		...new Set(marks.map((tag) => `@${tag}`))
	].join(" ");
	const columns = Object.keys(examples?.[0] ?? {});
	const table = [
		columns,
		columns.map(() => "---"),
		...(examples ?? []).map((row) => columns.map((key) => row[key] ?? ""))
	].map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`);
	return [
		{
			text: heading,
			position
		},
		...writeEntries(entries, problems),
		...(examples ? [
			"",
			"Examples:",
			...table
		] : []).map((text) => ({
			text,
			position
		}))
	];
}
function writeEntries(entries, problems) {
	return entries.flatMap((entry) => {
		const { position } = entry;
		const line = (text) => ({
			text,
			position
		});
		const todo = (message) => {
			problems.push({
				message,
				position
			});
			const place = `${(0, node_path.basename)(position.file)}:${position.line}:${position.column}`;
			return [line(`// ${oneLine(`${place}: ${message}`)}`), line(`TODO: carry over line ${position.line} of the source.`)];
		};
		if ("comment" in entry) return [line(`// ${oneLine(entry.comment)}`)];
		if ("sentence" in entry) return require_phrase.readSteps(entry.sentence) ? [line(entry.sentence)] : todo(`This is not understood: ${entry.sentence}`);
		if ("problem" in entry) return todo(entry.problem);
		const block = (inner) => writeEntries(inner, problems).map((one) => ({
			...one,
			text: `  ${one.text}`
		}));
		const { step, body = [], otherwise = [] } = entry;
		if (step.kind === "goal" && entry.asWritten) return [line(`${step.goal.replace(/^./u, (first) => first.toUpperCase())}.`)];
		const fenced = writeCode(step);
		if (fenced) return fenced.map(line);
		const sentence = shorten(require_phrase.phrase(bareVariable(step)));
		if (require_phrase.readSteps(sentence)?.length !== 1) return todo(`This ${step.kind} step has no sentence.`);
		return [
			line(sentence),
			...block(body),
			...otherwise.length > 0 ? [line("Otherwise:"), ...block(otherwise)] : []
		];
	});
}
function writeCode(step) {
	const isCheck = step.kind === "expect" && !step.negated;
	const script = step.kind === "script" ? step : isCheck && step.condition.is === "script" ? step.condition : void 0;
	if (!script?.code.includes("\n") || /```|~~~|[^\n -~]/.test(script.code)) return void 0;
	return [
		isCheck ? "Verify this JavaScript is true:" : "Run this JavaScript:",
		"```js",
		...script.code.split("\n"),
		"```"
	];
}
function bareVariable(step) {
	return step.kind === "fill" ? {
		...step,
		value: step.value.replace(/^\$\{([A-Za-z_]\w*)\}$/, "$$$1")
	} : step;
}
function shorten(sentence) {
	const short = sentence.replace(/\bone(s?) with CSS ("(?:[^"\\]|\\.)*")/g, "$2 element$1");
	return short !== sentence && (0, node_util.isDeepStrictEqual)(require_phrase.readSteps(short), require_phrase.readSteps(sentence)) ? short : sentence;
}
function placeSecrets(names, lines) {
	return (names.length > 1 ? names : []).flatMap((name) => {
		const position = lines.find((line) => line.position && require_template.referencesIn(line.text).includes(name))?.position;
		return position ? [{
			message: `The secret that is used here is now $${name}.`,
			position
		}] : [];
	});
}
function oneLine(text) {
	return text.replace(/[\s\p{Cc}]+/gu, " ").replaceAll("<!--", "< !--").trim();
}
function distinct(remarks) {
	return [...new Map(remarks.map((remark) => [JSON.stringify(remark), remark])).values()];
}
Object.defineProperty(exports, "fitsCell", {
	enumerable: true,
	get: function() {
		return fitsCell;
	}
});
Object.defineProperty(exports, "writeDraft", {
	enumerable: true,
	get: function() {
		return writeDraft;
	}
});
