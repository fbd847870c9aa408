"use strict";
// src/engine/backend/typed/draft.ts
const ANNOUNCEMENT = /haiku:at (\d+|end)$/;
const LOG_LINES = 30;
var Draft = class {
	file;
	syntax;
	result = { tests: new Map() };
	tests;
	revision = 0;
	lines;
	constructor(file, syntax) {
		this.file = file;
		this.syntax = syntax;
		this.lines = file.text.split(/\r?\n/);
		this.tests = findTests(this.lines, syntax.test);
	}
	pending() {
		if (this.result.error) return [];
		return this.tests.filter(({ id }) => this.file.tests.includes(id) && !this.result.tests.has(id));
	}
	render() {
		const lines = [...this.lines];
		for (const { open, close, steps } of this.tests) {
			const opening = this.lines[open] ?? "";
			for (const { first, last, rejection, removed } of steps) {
				lines[first - 1] = this.syntax.announce(`haiku:at ${first + 1}`, opening);
				if (removed) lines.fill("", first, last + 1);
				if (rejection) lines[first] = this.syntax.fail(opening);
			}
			lines[close] = `${this.syntax.announce("haiku:at end", opening)} }`;
		}
		return lines;
	}
	lineAt(line) {
		return this.lines[line - 1] ?? "";
	}
	rewrite(line, text) {
		if (this.lineAt(line) === text) return;
		this.lines[line - 1] = text;
		this.revision++;
	}
	reject(line, message) {
		const holds = ({ first, last }) => first < line && line <= last + 1;
		const steps = this.tests.find((test) => test.steps.some(holds))?.steps ?? [];
		const step = steps.find(holds);
		if (!step || step.removed) return step !== void 0;
		step.rejection = message;
		for (const later of steps.slice(steps.indexOf(step))) {
			if (later.indent < step.indent) break;
			later.removed = true;
		}
		this.revision++;
		return true;
	}
	fixErrors(errors, fix) {
		const before = this.revision;
		const [cause] = errors.filter((error) => !fix(error));
		if (!cause || this.revision > before) return false;
		this.abandon({
			message: `The generated file does not compile: ${cause.message}`,
			line: cause.line
		});
		return true;
	}
	abandon(error) {
		this.result.error ??= error;
		this.revision++;
	}
	report(test, observed) {
		this.result.tests.set(test.id, {
			durationMs: observed.durationMs,
			...judge(test, observed)
		});
		this.revision++;
	}
};
function judge(test, { verdict, output, report }) {
	const reached = output.flatMap((text) => ANNOUNCEMENT.exec(text)?.[1] ?? []);
	const line = Number(reached.findLast((place) => place !== "end") ?? test.open + 1);
	const printed = output.filter((text) => text.trim() && !ANNOUNCEMENT.test(text));
	const log = printed.length > 0 ? printed.slice(0, LOG_LINES) : void 0;
	if (typeof verdict === "object") return {
		status: "error",
		line,
		message: verdict.error,
		log
	};
	if (verdict === "passed" && reached.includes("end")) return { status: "passed" };
	if (verdict !== "failed") return {
		status: "skipped",
		line,
		log
	};
	const rejection = test.steps.find(({ first }) => first + 1 === line)?.rejection;
	if (rejection) return {
		status: "failed",
		line,
		message: `This does not compile: ${rejection}`,
		compileError: rejection
	};
	const [, expected, actual] = /^expected: (.*?)\n\s*actual: (.*)$/s.exec(report ?? "") ?? [];
	if (expected !== void 0) return {
		status: "failed",
		line,
		expected,
		actual,
		log
	};
	return {
		status: "failed",
		line,
		message: report ?? "The test failed.",
		log
	};
}
function findTests(lines, opening) {
	return lines.flatMap((text, open) => {
		const { name, id } = opening.exec(text)?.groups ?? {};
		const close = name ? lines.indexOf("}", open) : -1;
		return name && id && close > 0 ? [{
			id,
			name,
			open,
			close,
			steps: findSteps(lines, open, close)
		}] : [];
	});
}
function findSteps(lines, open, close) {
	const isComment = (index) => /^\s*\/\//.test(lines[index] ?? "");
	const indentOf = (index) => (lines[index] ?? "").search(/\S/);
	const steps = [];
	for (let first = open + 2; first < close; first++) {
		if (!isComment(first - 1) || isComment(first)) continue;
		const indent = indentOf(first - 1);
		if (indentOf(first) < indent) continue;
		let last = first;
		while (indentOf(last + 1) >= indent && !isComment(last + 1)) last++;
		steps.push({
			first,
			last,
			indent
		});
	}
	return steps;
}
Object.defineProperty(exports, "Draft", {
	enumerable: true,
	get: function() {
		return Draft;
	}
});
