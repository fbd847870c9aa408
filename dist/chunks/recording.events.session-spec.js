"use strict";
const require_shared_project = require("./shared.project.js");
const require_phrase = require("./english.function-words.js");
const require_draft = require("./importers.draft.js");
const require_shared_run = require("./shared.run.js");
const require_template = require("./support.template.js");
// src/recording/events/session-spec.ts
var import_dist = require_shared_project.require_dist();
const MARKS = /\[REDACTED(?::(\w+)|[A-Z ]*)\]/g;
const NOT_TEXT = new Set([
	"kind",
	"is",
	"role",
	"noun",
	"match",
	"state",
	"action",
	"key",
	"comparison",
	"modifiers"
]);
function writeSessionSpec(session, scrubber) {
	const { title, startUrl, actions, comments } = session;
	const origin = require_draft.originOf(startUrl);
	const variables = new Set();
	const problems = [];
	const secrets = new Map();
	const oneLine = (text) => scrubber.scrub(text).replace(/\s+/g, " ").trim();
	const toTemplate = (text) => require_template.escapeTemplate(scrubber.scrub(session.secrets?.mask(text) ?? text)).replace(MARKS, (_mark, name, at) => {
		if (name) return `\${${name}}`;
		const key = `${at} ${text}`;
		if (!secrets.has(key)) secrets.set(key, `SECRET_${secrets.size + 1}`);
		return `\${${secrets.get(key)}}`;
	});
	const word = (step, secret) => {
		const isAddressCheck = step.kind === "expect" && step.condition.is === "url" && step.condition.match === "equals";
		const json = JSON.stringify(step, (key, value) => {
			if (typeof value !== "string" || NOT_TEXT.has(key)) return value;
			const isLocal = (key === "url" || key === "text" && isAddressCheck) && origin && (value === origin || /^\/(?!\/)/.test(value.slice(origin.length))) && value.startsWith(origin);
			const template = secret && value === `\${${secret}}` ? value : toTemplate(isLocal ? value.slice(origin.length) || "/" : value);
			for (const name of require_template.referencesIn(template)) variables.add(name);
			return template;
		});
		return require_phrase.phrase(JSON.parse(json));
	};
	const lines = [];
	const firstStep = actions.flatMap(({ steps, sentence }) => sentence && !isHeader(sentence) ? require_phrase.readSteps(sentence) ?? [] : steps)[0];
	if (startUrl && firstStep?.kind !== "goto") lines.push(word({
		kind: "goto",
		url: startUrl
	}, void 0));
	for (const [index, action] of actions.entries()) {
		lines.push(...(comments?.get(index) ?? []).map((comment) => `// ${oneLine(comment)}`));
		if (action.error) lines.push(`// This failed in the recording: ${oneLine(action.error)}`);
		if (action.sentence) {
			lines.push(`${isHeader(action.sentence) ? "// " : ""}${oneLine(action.sentence)}`);
			for (const name of require_template.referencesIn(action.sentence)) variables.add(name);
		}
		const check = arrivalCheck(action, actions[index - 1], actions[index + 1]);
		lines.push(...[...action.steps, ...check].map((step) => word(step, action.secret)));
		if (action.problem) {
			const problem = oneLine(`Action ${index + 1} (${action.verb}) was not carried over: ${action.problem}`);
			problems.push(problem);
			lines.push(`// ${problem}.${action.selector ? ` Selector: ${oneLine(action.selector)}` : ""}`, `TODO: write action ${index + 1}.`);
		}
	}
	const unnamedSecrets = [...variables].filter((name) => !require_shared_run.isSecretName(name));
	const settings = {
		url: origin,
		secrets: unnamedSecrets.length > 0 ? unnamedSecrets : void 0
	};
	return {
		text: `${origin || settings.secrets ? `---\n${(0, import_dist.stringify)(settings)}---\n` : ""}# ${oneLine(title)}\n${lines.join("\n")}\n`,
		variables: [...variables],
		problems
	};
}
function isHeader(sentence) {
	return sentence.endsWith(":") || (require_phrase.readSteps(sentence)?.every(({ kind }) => kind === "run") ?? false);
}
function arrivalCheck(action, before, after) {
	const isArrival = (other) => other?.verb === "Navigate to" && other.isEffect === true;
	if (!isArrival(action) || isArrival(after) || !before || before.isEffect || before.tab !== action.tab) return [];
	const pathOf = (url = "") => URL.canParse(url) ? new URL(url).pathname + (/#\/[^?]*/.exec(url)?.[0] ?? "") : "";
	const path = pathOf(action.url);
	if (path === pathOf(before.url) || !/^[a-z/#_.-]{2,80}$/i.test(path)) return [];
	const match = before.url?.includes(path) ? "equals" : "contains";
	return [{
		kind: "expect",
		condition: {
			is: "url",
			text: {
				text: path,
				quoted: true
			},
			match
		}
	}];
}
Object.defineProperty(exports, "writeSessionSpec", {
	enumerable: true,
	get: function() {
		return writeSessionSpec;
	}
});
