"use strict";
let node_fs_promises = require("node:fs/promises");
let node_path = require("node:path");
const require_shared_project = require("./shared.project.js");
let node_crypto = require("node:crypto");
const require_shared_flags = require("./shared.flags.js");
const require_tally = require("./report.failures.js");
let node_fs = require("node:fs");
const require_shell_quote = require("./support.shell-quote.js");
// src/report/attachment-path.ts
function findAttachment(outputDir, path) {
	try {
		const file = (0, node_fs.realpathSync)((0, node_path.join)(outputDir, path));
		const stats = (0, node_fs.statSync)(file);
		return stats.isFile() && file.startsWith((0, node_fs.realpathSync)(outputDir) + node_path.sep) ? {
			file,
			bytes: stats.size
		} : void 0;
	} catch {
		return;
	}
}
// src/report/html/markup.ts
var Markup = class {
	text;
	constructor(text) {
		this.text = text;
	}
};
function html(strings, ...values) {
	return new Markup(strings.map((text, index) => text + render(values[index])).join(""));
}
function render(content) {
	if (content instanceof Markup) return content.text;
	if (content === false || content === void 0) return "";
	return typeof content === "object" ? content.map(render).join("") : require_shared_flags.escapeMarkup(String(content));
}
// src/report/html/attachments.ts
const FAILING_BYTES = 31457280;
const PASSING_BYTES = 0xa00000;
const LABELS = {
	screenshot: "Screenshot",
	html: "Page HTML",
	trace: "Trace",
	tree: "Screen tree",
	log: "Log",
	download: "Download"
};
function createAttachmentViewer(outputDir) {
	const room = {
		failing: FAILING_BYTES,
		passing: PASSING_BYTES
	};
	const embed = ({ kind, path }, pool, lookedAt) => {
		const found = kind === "screenshot" ? findAttachment(outputDir, path) : void 0;
		if (!found || found.bytes > room[pool]) return void 0;
		room[pool] -= found.bytes;
		return html`<button class="shot" type="button" title="Enlarge"><img alt="Screenshot ${path}" src="${new Markup(`data:image/${/\.jpe?g$/i.test(path) ? "jpeg" : "png"};base64,${(0, node_fs.readFileSync)(found.file, "base64")}`)}">${lookedAt.filter(({ screenshot }) => screenshot === path).map(renderOutline)}</button>`;
	};
	return (attachments, failing, lookedAt = []) => {
		const path = lookedAt.find(({ screenshot }) => screenshot)?.screenshot;
		const isListed = attachments.some((attachment) => attachment.path === path);
		const picture = path && !isListed && embed({
			kind: "screenshot",
			path
		}, "passing", lookedAt);
		if (attachments.length === 0) return html`${picture && html`<details class="looked"><summary>Show on the screen</summary>${picture}</details>`}`;
		const traces = attachments.filter(({ kind }) => kind === "trace");
		return html`<div class="attachments">${attachments.map((attachment) => embed(attachment, failing ? "failing" : "passing", lookedAt))}
<p class="files">${attachments.map(({ kind, path }) => html`<a href="./${linkTo(path)}" title="${path}">${LABELS[kind]}</a>`)}</p>
${traces.map(({ path }) => html`<p class="how">To open the trace, from this folder: <code class="command">npx playwright show-trace ${require_shell_quote.shellQuote(path)}</code></p>`)}</div>`;
	};
}
function renderOutline({ sought, box, viewport }) {
	const share = (pixels, whole) => `${(100 * pixels / whole).toFixed(2)}%`;
	return html`<span class="outline" title="${sought}" style="${`left: ${share(box.x, viewport.width)}; width: ${share(box.width, viewport.width)}`}; ${`top: ${share(box.y, viewport.height)}; height: ${share(box.height, viewport.height)}`}"></span>`;
}
function linkTo(path) {
	return path.replace(/\p{Cs}/gu, "").split("/").map(encodeURIComponent).join("/");
}
// src/report/html/spec.ts
const MARKS = {
	passed: "✓",
	failed: "✕",
	error: "!",
	skipped: "–"
};
function renderSpec(spec, show) {
	const { path, target, status, cache, cacheReason, artifact, patch, directory, ranIn = [], notices = [] } = spec;
	const problem = require_tally.problemOfSpec(spec);
	return html`<section class="spec" data-target="${target}">
<header>${renderMark(status)}<h2>${directory && `${directory}/`}${path}</h2>${ranIn.map((job) => html`<span class="chip">${job}</span>`)}<span class="chip">${target}</span>
<span class="chip" title="${cacheReason}">cache ${cache}</span>${artifact?.written && html`<span class="chip">${artifact.written}</span>`}</header>
${problem && html`<div class="entry" data-is="failed">${renderProblem(problem)}</div>`}
${notices.map(renderNotice)}
${spec.scenarios.map((scenario) => renderScenario(spec, scenario, show))}
${patch && html`<details class="patch"><summary>What healing changed in ${artifact?.path}</summary><pre>${patch}</pre></details>`}
</section>`;
}
function renderProblem(problem) {
	const { code, position, log = [] } = problem;
	return html`<div class="problem"><p class="${code && position?.source ? "message source" : "message"}">${require_tally.headlineOf(problem)}</p>
<dl>${require_tally.detailsOf(problem).map(([label, text]) => html`<dt>${label}</dt><dd>${text}</dd>`)}</dl>
${log.length > 0 && html`<details><summary>Log</summary><pre>${log.join("\n")}</pre></details>`}</div>`;
}
function renderNotice(text) {
	return html`<p class="notice">${text}</p>`;
}
function renderMark(status) {
	return html`<span class="mark ${status}" role="img" aria-label="${require_tally.VERDICTS[status]}">${MARKS[status]}</span>`;
}
function renderScenario(spec, scenario, show) {
	const { name, status, steps, durationMs, tags = [], flaky, firstFailure, attempts = 1, warnings = [] } = scenario;
	const failing = status === "failed" || status === "error";
	const drifted = steps.some(({ locator, heal }) => heal || locator === "fallback" || locator === "healed");
	const traits = [
		failing ? "failed" : status,
		flaky && "flaky",
		drifted && "drifted"
	].filter(Boolean).join(" ");
	const problem = require_tally.ownProblemOf(scenario);
	const onSteps = new Set(steps.flatMap(({ attachments = [] }) => attachments.map(({ path }) => path)));
	const rest = require_tally.attachmentsOf(scenario).filter(({ path }) => !onSteps.has(path));
	return html`<details class="entry scenario" data-is="${traits}"${failing && " open"}>
<summary>${renderMark(status)}<span class="name">${name}</span>${tags.map((tag) => html`<span class="chip">@${tag}</span>`)}
${flaky && html`<span class="chip warn">flaky</span>`}${drifted && html`<span class="chip warn">drifted</span>`}
${attempts > 1 && html`<span class="chip">${require_shared_flags.count(attempts, "attempt")}</span>`}<span class="time">${require_shared_flags.formatDuration(durationMs)}</span></summary>
<ol>${steps.map((step) => renderStep(step, show))}</ol>
${problem && renderProblem(problem)}
${flaky && firstFailure && renderNotice(`Failed at first on line ${firstFailure.line}: ${firstFailure.text} ${firstFailure.error?.message ?? ""}`)}
${warnings.map(renderNotice)}${show(rest, failing)}
${failing && html`<p class="how">To run it again: <code class="command">${require_tally.reproduce({
		spec,
		scenario
	})}</code></p>`}
</details>`;
}
function renderStep(step, show) {
	const { status, line, file, text, durationMs, locator, heal, error, lookedAt = [], notes = [], attachments = [] } = step;
	return html`<li class="step ${status}"><div class="row">${renderMark(status)}<span class="line">${line}</span><span class="text">${text}</span>
${file && html`<span class="chip">${file}</span>`}${locator && locator !== "primary" && html`<span class="chip warn">${locator}</span>`}
<span class="time">${durationMs !== void 0 && require_shared_flags.formatDuration(durationMs)}</span></div>
${error && !step.byInnerStep && renderProblem(error)}
${heal && html`<p class="notice">${heal.proposed ? "Proposed heal" : "Found by another locator"}: <code>${heal.from}</code> → <code>${heal.to}</code></p>`}
${[...lookedAt.map(({ sought, found }) => `${sought} → ${found}`), ...notes].map((note) => html`<p class="how">${note}</p>`)}${show(attachments, status === "failed", lookedAt)}</li>`;
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/taggedTemplateLiteral.js
function _taggedTemplateLiteral(e, t) {
	return t || (t = e.slice(0)), Object.freeze(Object.defineProperties(e, { raw: { value: Object.freeze(t) } }));
}
// src/report/html/page.ts
var _templateObject;
const WORST_FIRST = {
	error: 0,
	failed: 1,
	passed: 2
};
function renderHtml(result, outputDir) {
	const { status, leftOut = [], notices = [] } = result;
	const tally = require_tally.tallyOf(result);
	const script = require_shared_flags.readAsset("report/html/controls.page.js");
	const scriptHash = (0, node_crypto.createHash)("sha256").update(script).digest("base64");
	const show = createAttachmentViewer(outputDir);
	const specs = result.specs.toSorted((a, b) => WORST_FIRST[a.status] - WORST_FIRST[b.status]);
	const ofTheRun = require_tally.failuresOf(result).filter(({ spec }) => !spec);
	return html(_templateObject || (_templateObject = _taggedTemplateLiteral([
		"<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-",
		"'\">\n<title>",
		": ",
		" · Haiku</title>\n<style>",
		"</style>\n</head>\n<body>\n<main id=\"report\">\n",
		"\n",
		"\n",
		"\n",
		"\n",
		"\n",
		"\n",
		"\n<p id=\"nothing\" hidden>Nothing matches these filters.</p>\n</main>\n<script>",
		"<\/script>\n</body>\n</html>\n"
	])), scriptHash, require_tally.VERDICTS[status], require_tally.describeTally(tally), new Markup(require_shared_flags.readAsset("report/assets/report.css")), renderHeader(result, tally), ofTheRun.map(({ problem }) => renderProblem(problem)), notices.map(renderNotice), leftOut.length > 0 && renderNotice(`Left out: ${leftOut.map(({ path, target }) => `${path} (${target})`).join(", ")}`), renderJobs(result), renderFilters(result), specs.map((spec) => renderSpec(spec, show)), new Markup(script)).text;
}
function renderHeader({ status, specs, durationMs, shard }, tally) {
	const hits = specs.filter(({ cache }) => cache === "hit").length;
	const facts = [
		["Duration", durationMs === void 0 ? void 0 : require_shared_flags.formatDuration(durationMs)],
		["Cache hits", `${hits} of ${require_shared_flags.count(specs.length, "spec")}`],
		["Selector health", require_tally.describeSelectorHealth(tally)],
		["Shard", shard && `${shard.index} of ${shard.total}`]
	];
	const shares = Object.entries({
		failed: tally.failed + tally.errors,
		passed: tally.passed,
		skipped: tally.skipped
	});
	return html`<header class="verdict ${status}">
<div class="top"><span class="brand">Haiku</span><button id="theme" type="button" hidden>Light / dark</button></div>
<h1>${renderMark(status)}${require_tally.VERDICTS[status]} <small>${require_tally.describeTally(tally)}</small></h1>
<div class="bar">${shares.map(([name, share]) => share > 0 && html`<i class="${name}" style="flex:${share}"></i>`)}</div>
<dl class="facts">${facts.map(([label, value]) => value && html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>
</header>`;
}
function renderJobs({ jobs = [] }) {
	const rows = jobs.map(({ name, status, outcome, durationMs }) => html`<li>${renderMark(status)}<b>${name}</b>${outcome}<span class="time">${durationMs !== void 0 && require_shared_flags.formatDuration(durationMs)}</span></li>`);
	return rows.length > 0 && html`<ul class="jobs" aria-label="Jobs">${rows}</ul>`;
}
function renderFilters({ specs }) {
	const targets = [...new Set(specs.map(({ target }) => target))];
	return html`<form id="filters" hidden>
<fieldset aria-label="Show">${[
		"All",
		"Failed",
		"Passed",
		"Flaky",
		"Drifted",
		"Skipped"
	].map((label) => html`<label><input type="radio" name="is" value="${label.toLowerCase()}"${label === "All" && " checked"}>${label} <b></b></label>`)}</fieldset>
${targets.length > 1 && html`<select name="target" aria-label="Target"><option value="">All targets</option>${targets.map((target) => html`<option>${target}</option>`)}</select>`}
<input type="search" name="text" placeholder="Filter by text or @tag" aria-label="Filter by text">
</form>`;
}
// src/report/junit.ts
function renderJunit(result) {
	const ofTheRun = require_tally.failuresOf(result).flatMap((failure) => failure.spec ? [] : caseOfFailure("The run", failure));
	const suites = [...ofTheRun.length > 0 ? [{
		name: "haiku",
		file: void 0,
		cases: ofTheRun
	}] : [], ...result.specs.map((spec) => ({
		name: spec.path,
		file: spec.path,
		cases: casesOf(spec)
	}))];
	const body = suites.flatMap(({ name: suite, file, cases }) => element("testsuite", {
		name: suite,
		...totalsOf(cases),
		file
	}, cases.flatMap(({ name, ms, line, body }) => element("testcase", {
		name,
		classname: suite,
		time: seconds(ms),
		file,
		line
	}, body))));
	return `<?xml version="1.0" encoding="UTF-8"?>\n${element("testsuites", {
		name: "haiku",
		...totalsOf(suites.flatMap(({ cases }) => cases))
	}, body).join("\n")}\n`;
}
function casesOf(spec) {
	const cases = spec.scenarios.map((scenario) => caseOfScenario(spec, scenario));
	const problem = require_tally.problemOfSpec(spec);
	if (!problem) return cases;
	return [...cases, caseOfFailure("The spec", {
		kind: spec.status === "failed" ? "failed" : "error",
		problem
	})];
}
function caseOfScenario(spec, scenario) {
	const { name, status, durationMs, line, steps, flaky, firstFailure } = scenario;
	const output = [
		...steps.map((step) => `${step.status.padEnd(7)} ${step.line}: ${require_shared_flags.oneLine(step.text)}`),
		...flaky ? [`Flaky: it passed on a retry.${firstFailure ? ` Line ${firstFailure.line} failed at first.` : ""}`] : [],
		...require_tally.attachmentsOf(scenario).map(({ path }) => `[[ATTACHMENT|${path}]]`)
	];
	return {
		name,
		outcome: status,
		ms: durationMs,
		line,
		body: [...status === "skipped" ? ["<skipped/>"] : renderFailures(require_tally.failuresOfScenario(spec, scenario)), `<system-out>${require_shared_flags.escapeMarkup(output.join("\n"))}</system-out>`]
	};
}
function caseOfFailure(name, failure) {
	return {
		name,
		outcome: failure.kind,
		ms: 0,
		body: renderFailures([failure])
	};
}
function renderFailures(failures) {
	const [first] = failures;
	if (!first) return [];
	const tag = first.kind === "failed" ? "failure" : "error";
	const text = failures.map(({ step, file, problem }) => step ? `${file}:${step.line}: ${step.text}\n${require_tally.explain(problem)}` : require_tally.explain(problem));
	return [`<${tag}${renderAttributes({
		message: first.problem.message,
		type: first.problem.code ?? "step"
	})}>${require_shared_flags.escapeMarkup(text.join("\n\n"))}</${tag}>`];
}
function totalsOf(cases) {
	const ended = (how) => cases.filter(({ outcome }) => outcome === how).length;
	const time = seconds(cases.reduce((total, { ms }) => total + ms, 0));
	return {
		tests: cases.length,
		failures: ended("failed"),
		errors: ended("error"),
		skipped: ended("skipped"),
		time
	};
}
function element(tag, attributes, children) {
	return [
		`<${tag}${renderAttributes(attributes)}>`,
		...children.map((child) => `  ${child}`),
		`</${tag}>`
	];
}
function renderAttributes(attributes) {
	return Object.entries(attributes).map(([name, value]) => value === void 0 ? "" : ` ${name}="${require_shared_flags.escapeMarkup(require_shared_flags.oneLine(String(value)))}"`).join("");
}
function seconds(ms) {
	return (ms / 1e3).toFixed(3);
}
// src/report/write.ts
const REPORTS = {
	"summary.json": (result) => `${JSON.stringify(result, null, 2)}\n`,
	"junit.xml": renderJunit,
	"report.html": renderHtml
};
async function writeReports(result, outputDir) {
	const writes = Object.entries(REPORTS).map(([name, render]) => require_shared_project.writeAtomic((0, node_path.join)(outputDir, name), render(result, outputDir)));
	await Promise.allSettled(writes);
	await Promise.all(writes);
}
async function removeReports(outputDir) {
	await Promise.allSettled(Object.keys(REPORTS).map((name) => (0, node_fs_promises.rm)((0, node_path.join)(outputDir, name))));
}
Object.defineProperty(exports, "findAttachment", {
	enumerable: true,
	get: function() {
		return findAttachment;
	}
});
Object.defineProperty(exports, "removeReports", {
	enumerable: true,
	get: function() {
		return removeReports;
	}
});
Object.defineProperty(exports, "writeReports", {
	enumerable: true,
	get: function() {
		return writeReports;
	}
});
