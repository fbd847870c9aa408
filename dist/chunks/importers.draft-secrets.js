"use strict";
const require_walk = require("./steps.checks.js");
const require_shared_run = require("./shared.run.js");
const require_template = require("./support.template.js");
const require_draft = require("./importers.draft.js");
// src/importers/draft-secrets.ts
const SPOKEN = /\bpass(?:word|code|phrase)(?: is| of|:| =)? +(?:"([^"]+)"|'([^']+)'|(\S*[\d!@#%_]\S*?)[.,]?(?!\S))/gi;
const SHORT = 6;
function typesSecret(step) {
	return step.kind === "fill" && step.target !== void 0 && wordsOf(step.target).some(require_shared_run.mayNameSecret);
}
function removeSecrets(draft) {
	const steps = draft.scenarios.flatMap(({ entries }) => require_draft.stepsIn(entries));
	const rows = draft.scenarios.flatMap(({ examples = [] }) => examples);
	const vars = draft.settings.vars ?? {};
	const isSecret = findSecretNames(steps);
	const secrets = new Map();
	const taken = new Set([...require_walk.referencesOf(steps), ...Object.keys(vars)].map((name) => name.toLowerCase()));
	for (const row of [...rows, ...steps.map((step) => step.kind === "run" && step.args || {})]) for (const key of Object.keys(row)) taken.add(key.toLowerCase());
	const hide = (template, wanted = "PASSWORD") => {
		if (template === "" || require_template.referencesIn(template).length > 0) return template;
		const value = require_template.fillTemplate(template, () => "");
		const name = [...secrets].find(([, known]) => known === value)?.[0] ?? require_shared_run.freeName(wanted, (one) => taken.has(one.toLowerCase()));
		taken.add(name.toLowerCase());
		secrets.set(name, value);
		return `\${${name}}`;
	};
	const hideNamed = (values) => {
		for (const [name, value] of Object.entries(values)) if (isSecret(name)) values[name] = hide(value);
	};
	for (const [name, value] of Object.entries(vars)) {
		if (value === "" || !isSecret(name) && require_shared_run.findCredentials(value).length === 0) continue;
		secrets.set(name, value);
		delete vars[name];
	}
	for (const row of rows) hideNamed(row);
	for (const step of steps) if (step.kind === "fill" && typesSecret(step)) step.value = hide(step.value);
	else if (step.kind === "run" && step.args) hideNamed(step.args);
	else if (step.kind === "remember" && step.value && isSecret(step.name)) step.value = hide(step.value);
	else if (step.kind === "foreach" && isSecret(step.name)) step.values = step.values?.map((value) => hide(value));
	else if (step.kind === "goal") for (const said of step.goal.matchAll(SPOKEN)) hide(said[1] ?? said[2] ?? said[3] ?? "");
	require_walk.mapTemplates(steps, (template) => {
		if (/^https?:|^\/|^\S+$/.test(template)) for (const { start, end } of require_shared_run.findCredentials(template)) hide(template.slice(start, end), "SECRET");
		return template;
	});
	const known = [...secrets].sort(([, a], [, b]) => b.length - a.length);
	const distinct = known.filter(([, value]) => value.length >= SHORT && !/^(?:pass(?:word)?|secret)$/i.test(value));
	const mask = (text) => distinct.reduce((rest, [name, value]) => rest.replaceAll(require_template.escapeTemplate(value), () => `\${${name}}`), text);
	const maskProse = (text) => mask(text).replace(SPOKEN, (whole, ...groups) => {
		const said = groups[0] ?? groups[1] ?? groups[2] ?? "";
		const name = known.find(([, value]) => value === said)?.[0];
		return said.startsWith("$") ? whole : whole.replace(said, () => name ? `\${${name}}` : "…");
	});
	for (const row of rows) for (const [key, cell] of Object.entries(row)) row[key] = mask(cell);
	for (const entry of draft.scenarios.flatMap(({ entries }) => [...require_draft.walkEntries(entries)])) if ("comment" in entry) entry.comment = maskProse(entry.comment);
	else if ("sentence" in entry) entry.sentence = mask(entry.sentence);
	else if ("problem" in entry) entry.problem = mask(entry.problem);
	else if (entry.step.kind === "goal") entry.step.goal = maskProse(entry.step.goal);
	else entry.step = maskCode(require_walk.mapTemplates(entry.step, mask), distinct);
	return Object.fromEntries(secrets);
}
function findSecretNames(steps) {
	const names = new Set(steps.flatMap((step) => step.kind === "fill" && typesSecret(step) ? require_template.referencesIn(step.value) : []));
	const isSecret = (name) => names.has(name) || require_shared_run.mayNameSecret(name);
	const bindings = steps.flatMap((step) => {
		if (step.kind === "run") return Object.entries(step.args ?? {});
		return step.kind === "remember" && step.value ? [[step.name, step.value]] : [];
	});
	for (let size = -1; size !== names.size;) {
		size = names.size;
		for (const [name, value] of bindings) if (isSecret(name)) for (const source of require_template.referencesIn(value)) names.add(source);
	}
	return isSecret;
}
function maskCode(step, secrets) {
	const script = step.kind === "script" ? step : "condition" in step && step.condition?.is === "script" && step.condition;
	for (const [name, value] of secrets) for (const quote of [
		"\"",
		"'",
		"`"
	]) if (script) script.code = script.code.replaceAll(quote + value + quote, `vars.${name}`);
	return step;
}
function wordsOf({ name, selector }) {
	const last = selector?.value.match(/(?:\[[^\]]*\]|[^\s>])+/g)?.at(-1) ?? "";
	return [...name ? [name.text] : [], ...last.match(/[\w-]+/g) ?? []];
}
Object.defineProperty(exports, "removeSecrets", {
	enumerable: true,
	get: function() {
		return removeSecrets;
	}
});
Object.defineProperty(exports, "typesSecret", {
	enumerable: true,
	get: function() {
		return typesSecret;
	}
});
