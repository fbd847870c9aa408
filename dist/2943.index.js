"use strict";
const __moduleUrl = require("node:url").pathToFileURL(__filename).href;
var __freeze = Object.freeze;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var __template = (cooked, raw) => __freeze(__defProp(cooked, "raw", { value: __freeze(raw || cooked.slice()) }));
var stdin_exports = {};
__export(stdin_exports, {
  id: () => id,
  ids: () => ids,
  modules: () => modules
});
module.exports = __toCommonJS(stdin_exports);
var _a;
const id = 2943;
const ids = [2943, 8079];
const modules = {
  /***/
  62746: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $: () => (
          /* binding */
          findAttachment
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      function findAttachment(outputDir, path) {
        try {
          const file = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outputDir, path));
          const stats = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file);
          return stats.isFile() && file.startsWith((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(outputDir) + node_path__WEBPACK_IMPORTED_MODULE_1__.sep) ? { file, bytes: stats.size } : void 0;
        } catch {
          return void 0;
        }
      }
    })
  ),
  /***/
  54417: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        CC: () => (
          /* binding */
          reproduce
        ),
        /* harmony export */
        JJ: () => (
          /* binding */
          ownProblemOf
        ),
        /* harmony export */
        WE: () => (
          /* binding */
          explain
        ),
        /* harmony export */
        cz: () => (
          /* binding */
          detailsOf
        ),
        /* harmony export */
        dJ: () => (
          /* binding */
          failuresOf
        ),
        /* harmony export */
        gD: () => (
          /* binding */
          headlineOf
        ),
        /* harmony export */
        gs: () => (
          /* binding */
          problemOfSpec
        ),
        /* harmony export */
        hu: () => (
          /* binding */
          failuresOfScenario
        ),
        /* harmony export */
        sF: () => (
          /* binding */
          attachmentsOf
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97781);
      function failuresOf(result) {
        const failures = [
          ...result.error ? [failure("error", result.error, {})] : [],
          ...result.specs.flatMap((spec) => result.error && wasNeverStarted(spec) ? [] : failuresOfSpec(spec))
        ];
        if (result.status !== "passed" && !failures.some(({ kind }) => kind === result.status)) {
          failures.push(failure(result.status, { message: "The run did not pass." }, {}));
        }
        return [...failures.filter(({ kind }) => kind === "error"), ...failures.filter(({ kind }) => kind === "failed")];
      }
      function failuresOfScenario(spec, scenario) {
        if (scenario.status === "passed" || scenario.status === "skipped")
          return [];
        const { status, error, steps } = scenario;
        const failures = steps.filter((step) => step.status === "failed" && !step.byInnerStep).map((step) => failure(status, step.error ?? error ?? { message: "The step failed." }, { spec, scenario, step }));
        const own = ownProblemOf(scenario);
        if (own && !failures.some(({ problem }) => problem === own))
          failures.push(failure(status, own, { spec, scenario }));
        return failures;
      }
      function ownProblemOf({ status, error, steps }) {
        if (error)
          return steps.some((step) => step.error?.message === error.message) ? void 0 : error;
        const isExplained = status === "passed" || status === "skipped" || steps.some((step) => step.status === "failed");
        return isExplained ? void 0 : { message: "This scenario did not pass." };
      }
      function problemOfSpec(spec) {
        if (spec.error || spec.status === "passed")
          return spec.error;
        if (spec.scenarios.some(({ status }) => status === spec.status))
          return void 0;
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
        const details = [
          ["Expected", expected],
          ["Actual", actual],
          ["Nearest", nearest.length > 0 ? nearest.join("\n") : void 0],
          ["Hint", hint]
        ];
        return details.flatMap(([label, text]) => text === void 0 ? [] : [[label, text || "(empty)"]]);
      }
      function headlineOf({ message, code, position }) {
        return code ? (0, _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.Wk)({ message, position }) : message;
      }
      function explain(problem) {
        const { log = [] } = problem;
        const labelled = (label, text) => `${`${label}:`.padEnd(10)}${text.replaceAll("\n", `
${" ".repeat(10)}`)}`;
        return [
          headlineOf(problem),
          ...detailsOf(problem).map(([label, text]) => labelled(label, text)),
          ...log.length > 0 ? [labelled("Log", log.join("\n"))] : []
        ].join("\n");
      }
      function reproduce({ spec, scenario }, flags = [], directory = spec?.directory ?? ".") {
        if (!spec)
          return void 0;
        const path = spec.path.startsWith("-") ? `./${spec.path}` : spec.path;
        const name = scenario?.flow ?? scenario?.name;
        const flow = name === void 0 ? [] : name.startsWith("-") ? [`--flow=${name}`] : ["--flow", name];
        const command = ["haiku", "recite", path, ...flow, ...flags].map(_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__.Z).join(" ");
        return directory === "." ? command : `cd ${(0, _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__.Z)(directory)} && ${command}`;
      }
      function failuresOfSpec(spec) {
        const problem = problemOfSpec(spec);
        const own = problem ? [failure(spec.status === "failed" ? "failed" : "error", problem, { spec })] : [];
        return [...own, ...spec.scenarios.flatMap((scenario) => failuresOfScenario(spec, scenario))];
      }
      function wasNeverStarted({ error, scenarios }) {
        return !error && scenarios.length === 0;
      }
      function failure(kind, problem, at) {
        const { spec, scenario, step } = at;
        const place = step ? { file: step.file ?? spec?.path, line: step.line } : problem.position ?? { file: spec?.path, line: scenario?.line };
        return { kind, problem, ...at, file: place.file, line: place.line };
      }
    })
  ),
  /***/
  7851: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        O1: () => (
          /* binding */
          describeTally
        ),
        /* harmony export */
        bk: () => (
          /* binding */
          VERDICTS
        ),
        /* harmony export */
        sv: () => (
          /* binding */
          tallyOf
        ),
        /* harmony export */
        x1: () => (
          /* binding */
          describeSelectorHealth
        )
        /* harmony export */
      });
      var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87358);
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
        const some = (amount, word) => amount > 0 ? `${(0, _text_js__WEBPACK_IMPORTED_MODULE_0__.ej)(amount)} ${word}` : "";
        const parts = [
          tally.errors > 0 ? (0, _text_js__WEBPACK_IMPORTED_MODULE_0__.U9)(tally.errors, "error") : "",
          some(tally.failed, "failed"),
          some(tally.passed, "passed"),
          some(tally.skipped, "skipped"),
          some(tally.flaky, "flaky"),
          some(tally.healed, "healed"),
          some(tally.compiled, "compiled")
        ];
        return parts.filter(Boolean).join(", ") || "no scenario needed to run";
      }
      function describeSelectorHealth({ primary, fallback, healed, unresolved }) {
        const total = primary + fallback + healed + unresolved;
        if (total === 0)
          return void 0;
        return `${Math.floor(100 * primary / total)}% (${primary} primary, ${fallback} fallback, ${healed} healed, ${unresolved} failed)`;
      }
      const VERDICTS = { passed: "Passed", failed: "Failed", error: "Error", skipped: "Skipped" };
    })
  ),
  /***/
  82609: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        C: () => (
          /* binding */
          removeReports
        ),
        L: () => (
          /* binding */
          writeReports
        )
      });
      var promises_ = __webpack_require__(51455);
      var external_node_path_ = __webpack_require__(76760);
      var files = __webpack_require__(13532);
      var external_node_crypto_ = __webpack_require__(77598);
      var assets = __webpack_require__(65725);
      var report_failures = __webpack_require__(54417);
      var report_tally = __webpack_require__(7851);
      var report_text = __webpack_require__(87358);
      var external_node_fs_ = __webpack_require__(73024);
      var shell_quote = __webpack_require__(97781);
      var attachment_path = __webpack_require__(62746);
      ;
      class Markup {
        text;
        constructor(text) {
          this.text = text;
        }
      }
      function html(strings, ...values) {
        return new Markup(strings.map((text, index) => text + render(values[index])).join(""));
      }
      function render(content) {
        if (content instanceof Markup)
          return content.text;
        if (content === false || content === void 0)
          return "";
        return typeof content === "object" ? content.map(render).join("") : (0, report_text.My)(String(content));
      }
      ;
      const FAILING_BYTES = 30 * 1024 * 1024;
      const PASSING_BYTES = 10 * 1024 * 1024;
      const LABELS = {
        screenshot: "Screenshot",
        html: "Page HTML",
        trace: "Trace",
        tree: "Screen tree",
        log: "Log",
        download: "Download"
      };
      function createAttachmentViewer(outputDir) {
        const room = { failing: FAILING_BYTES, passing: PASSING_BYTES };
        const embed = ({ kind, path }, pool) => {
          const found = kind === "screenshot" ? (0, attachment_path.$)(outputDir, path) : void 0;
          if (!found || found.bytes > room[pool])
            return void 0;
          room[pool] -= found.bytes;
          const source = `data:image/${/\.jpe?g$/i.test(path) ? "jpeg" : "png"};base64,${(0, external_node_fs_.readFileSync)(found.file, "base64")}`;
          return html`<button class="shot" type="button" title="Enlarge"><img alt="Screenshot ${path}" src="${new Markup(source)}"></button>`;
        };
        return (attachments, failing) => {
          if (attachments.length === 0)
            return html``;
          const traces = attachments.filter(({ kind }) => kind === "trace");
          return html`<div class="attachments">${attachments.map((attachment) => embed(attachment, failing ? "failing" : "passing"))}
<p class="files">${attachments.map(({ kind, path }) => html`<a href="./${linkTo(path)}" title="${path}">${LABELS[kind]}</a>`)}</p>
${traces.map(({ path }) => html`<p class="how">To open the trace, from this folder: <code class="command">npx playwright show-trace ${(0, shell_quote.Z)(path)}</code></p>`)}</div>`;
        };
      }
      function linkTo(path) {
        return path.replace(new RegExp("\\p{Cs}", "gu"), "").split("/").map(encodeURIComponent).join("/");
      }
      ;
      const MARKS = { passed: "\u2713", failed: "\u2715", error: "!", skipped: "\u2013" };
      function renderSpec(spec, show) {
        const { path, target, status, cache, cacheReason, artifact, patch, directory, ranIn = [], notices = [] } = spec;
        const problem = (0, report_failures.gs)(spec);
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
        return html`<div class="problem"><p class="${code && position?.source ? "message source" : "message"}">${(0, report_failures.gD)(problem)}</p>
<dl>${(0, report_failures.cz)(problem).map(([label, text]) => html`<dt>${label}</dt><dd>${text}</dd>`)}</dl>
${log.length > 0 && html`<details><summary>Log</summary><pre>${log.join("\n")}</pre></details>`}</div>`;
      }
      function renderNotice(text) {
        return html`<p class="notice">${text}</p>`;
      }
      function renderMark(status) {
        return html`<span class="mark ${status}" role="img" aria-label="${report_tally.bk[status]}">${MARKS[status]}</span>`;
      }
      function renderScenario(spec, scenario, show) {
        const { name, status, steps, durationMs, tags = [], flaky, firstFailure, attempts = 1, warnings = [] } = scenario;
        const failing = status === "failed" || status === "error";
        const drifted = steps.some(({ locator, heal }) => heal || locator === "fallback" || locator === "healed");
        const traits = [failing ? "failed" : status, flaky && "flaky", drifted && "drifted"].filter(Boolean).join(" ");
        const problem = (0, report_failures.JJ)(scenario);
        const onSteps = new Set(steps.flatMap(({ attachments = [] }) => attachments.map(({ path }) => path)));
        const rest = (0, report_failures.sF)(scenario).filter(({ path }) => !onSteps.has(path));
        return html`<details class="entry scenario" data-is="${traits}"${failing && " open"}>
<summary>${renderMark(status)}<span class="name">${name}</span>${tags.map((tag) => html`<span class="chip">@${tag}</span>`)}
${flaky && html`<span class="chip warn">flaky</span>`}${drifted && html`<span class="chip warn">drifted</span>`}
${attempts > 1 && html`<span class="chip">${(0, report_text.U9)(attempts, "attempt")}</span>`}<span class="time">${(0, report_text.a3)(durationMs)}</span></summary>
<ol>${steps.map((step) => renderStep(step, show))}</ol>
${problem && renderProblem(problem)}
${flaky && firstFailure && renderNotice(`Failed at first on line ${firstFailure.line}: ${firstFailure.text} ${firstFailure.error?.message ?? ""}`)}
${warnings.map(renderNotice)}${show(rest, failing)}
${failing && html`<p class="how">To run it again: <code class="command">${(0, report_failures.CC)({ spec, scenario })}</code></p>`}
</details>`;
      }
      function renderStep(step, show) {
        const { status, line, file, text, durationMs, locator, heal, error, notes = [], attachments = [] } = step;
        return html`<li class="step ${status}"><div class="row">${renderMark(status)}<span class="line">${line}</span><span class="text">${text}</span>
${file && html`<span class="chip">${file}</span>`}${locator && locator !== "primary" && html`<span class="chip warn">${locator}</span>`}
<span class="time">${durationMs !== void 0 && (0, report_text.a3)(durationMs)}</span></div>
${error && !step.byInnerStep && renderProblem(error)}
${heal && html`<p class="notice">${heal.proposed ? "Proposed heal" : "Found by another locator"}: <code>${heal.from}</code> → <code>${heal.to}</code></p>`}
${notes.map((note) => html`<p class="how">${note}</p>`)}${show(attachments, status === "failed")}</li>`;
      }
      ;
      const WORST_FIRST = { error: 0, failed: 1, passed: 2 };
      function renderHtml(result, outputDir) {
        const { status, leftOut = [], notices = [] } = result;
        const tally = (0, report_tally.sv)(result);
        const script = (0, assets.fs)("report/html/controls.page.js");
        const scriptHash = (0, external_node_crypto_.createHash)("sha256").update(script).digest("base64");
        const show = createAttachmentViewer(outputDir);
        const specs = result.specs.toSorted((a, b) => WORST_FIRST[a.status] - WORST_FIRST[b.status]);
        const ofTheRun = (0, report_failures.dJ)(result).filter(({ spec }) => !spec);
        return html(_a || (_a = __template([`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-`, `'">
<title>`, ": ", " \xB7 Haiku</title>\n<style>", '</style>\n</head>\n<body>\n<main id="report">\n', "\n", "\n", "\n", "\n", "\n", "\n", '\n<p id="nothing" hidden>Nothing matches these filters.</p>\n</main>\n<script>', "<\/script>\n</body>\n</html>\n"])), scriptHash, report_tally.bk[status], (0, report_tally.O1)(tally), new Markup((0, assets.fs)("report/assets/report.css")), renderHeader(result, tally), ofTheRun.map(({ problem }) => renderProblem(problem)), notices.map(renderNotice), leftOut.length > 0 && renderNotice(`Left out: ${leftOut.map(({ path, target }) => `${path} (${target})`).join(", ")}`), renderJobs(result), renderFilters(result), specs.map((spec) => renderSpec(spec, show)), new Markup(script)).text;
      }
      function renderHeader({ status, specs, durationMs, shard }, tally) {
        const hits = specs.filter(({ cache }) => cache === "hit").length;
        const facts = [
          ["Duration", durationMs === void 0 ? void 0 : (0, report_text.a3)(durationMs)],
          ["Cache hits", `${hits} of ${(0, report_text.U9)(specs.length, "spec")}`],
          ["Selector health", (0, report_tally.x1)(tally)],
          ["Shard", shard && `${shard.index} of ${shard.total}`]
        ];
        const shares = Object.entries({ failed: tally.failed + tally.errors, passed: tally.passed, skipped: tally.skipped });
        return html`<header class="verdict ${status}">
<div class="top"><span class="brand">Haiku</span><button id="theme" type="button" hidden>Light / dark</button></div>
<h1>${renderMark(status)}${report_tally.bk[status]} <small>${(0, report_tally.O1)(tally)}</small></h1>
<div class="bar">${shares.map(([name, share]) => share > 0 && html`<i class="${name}" style="flex:${share}"></i>`)}</div>
<dl class="facts">${facts.map(([label, value]) => value && html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>
</header>`;
      }
      function renderJobs({ jobs = [] }) {
        const rows = jobs.map(({ name, status, outcome, durationMs }) => html`<li>${renderMark(status)}<b>${name}</b>${outcome}<span class="time">${durationMs !== void 0 && (0, report_text.a3)(durationMs)}</span></li>`);
        return rows.length > 0 && html`<ul class="jobs" aria-label="Jobs">${rows}</ul>`;
      }
      function renderFilters({ specs }) {
        const targets = [...new Set(specs.map(({ target }) => target))];
        const traits = ["All", "Failed", "Passed", "Flaky", "Drifted", "Skipped"];
        return html`<form id="filters" hidden>
<fieldset aria-label="Show">${traits.map((label) => html`<label><input type="radio" name="is" value="${label.toLowerCase()}"${label === "All" && " checked"}>${label} <b></b></label>`)}</fieldset>
${targets.length > 1 && html`<select name="target" aria-label="Target"><option value="">All targets</option>${targets.map((target) => html`<option>${target}</option>`)}</select>`}
<input type="search" name="text" placeholder="Filter by text or @tag" aria-label="Filter by text">
</form>`;
      }
      ;
      function renderJunit(result) {
        const suites = result.specs.map((spec) => ({
          name: spec.path,
          file: spec.path,
          cases: casesOf(spec)
        }));
        const ofTheRun = (0, report_failures.dJ)(result).filter(({ spec }) => !spec);
        if (ofTheRun.length > 0)
          suites.unshift({ name: "haiku", file: void 0, cases: ofTheRun.map((f) => caseOfFailure("The run", f)) });
        const body = suites.flatMap(({ name: suite, file, cases }) => junit_element("testsuite", { name: suite, ...totalsOf(cases), file }, cases.flatMap(({ name, ms, line, body: body2 }) => junit_element("testcase", { name, classname: suite, time: seconds(ms), file, line }, body2))));
        const totals = totalsOf(suites.flatMap(({ cases }) => cases));
        return `<?xml version="1.0" encoding="UTF-8"?>
${junit_element("testsuites", { name: "haiku", ...totals }, body).join("\n")}
`;
      }
      function casesOf(spec) {
        const cases = spec.scenarios.map((scenario) => caseOfScenario(spec, scenario));
        const problem = (0, report_failures.gs)(spec);
        if (!problem)
          return cases;
        return [...cases, caseOfFailure("The spec", { kind: spec.status === "failed" ? "failed" : "error", problem })];
      }
      function caseOfScenario(spec, scenario) {
        const { name, status, durationMs, line, steps, flaky, firstFailure } = scenario;
        const output = [
          ...steps.map((step) => `${step.status.padEnd(7)} ${step.line}: ${(0, report_text.TN)(step.text)}`),
          ...flaky ? [`Flaky: it passed on a retry.${firstFailure ? ` Line ${firstFailure.line} failed at first.` : ""}`] : [],
          ...(0, report_failures.sF)(scenario).map(({ path }) => `[[ATTACHMENT|${path}]]`)
        ];
        const body = [
          ...status === "skipped" ? ["<skipped/>"] : renderFailures((0, report_failures.hu)(spec, scenario)),
          `<system-out>${(0, report_text.My)(output.join("\n"))}</system-out>`
        ];
        return { name, outcome: status, ms: durationMs, line, body };
      }
      function caseOfFailure(name, failure) {
        return { name, outcome: failure.kind, ms: 0, body: renderFailures([failure]) };
      }
      function renderFailures(failures) {
        const [first] = failures;
        if (!first)
          return [];
        const tag = first.kind === "failed" ? "failure" : "error";
        const text = failures.map(({ step, file, problem }) => step ? `${file}:${step.line}: ${step.text}
${(0, report_failures.WE)(problem)}` : (0, report_failures.WE)(problem));
        const attributes = renderAttributes({ message: first.problem.message, type: first.problem.code ?? "step" });
        return [`<${tag}${attributes}>${(0, report_text.My)(text.join("\n\n"))}</${tag}>`];
      }
      function totalsOf(cases) {
        const ended = (how) => cases.filter(({ outcome }) => outcome === how).length;
        const time = seconds(cases.reduce((total, { ms }) => total + ms, 0));
        return { tests: cases.length, failures: ended("failed"), errors: ended("error"), skipped: ended("skipped"), time };
      }
      function junit_element(tag, attributes, children) {
        return [`<${tag}${renderAttributes(attributes)}>`, ...children.map((child) => `  ${child}`), `</${tag}>`];
      }
      function renderAttributes(attributes) {
        return Object.entries(attributes).map(([name, value]) => value === void 0 ? "" : ` ${name}="${(0, report_text.My)((0, report_text.TN)(String(value)))}"`).join("");
      }
      function seconds(ms) {
        return (ms / 1e3).toFixed(3);
      }
      ;
      const REPORTS = {
        "summary.json": (result) => `${JSON.stringify(result, null, 2)}
`,
        "junit.xml": renderJunit,
        "report.html": renderHtml
      };
      async function writeReports(result, outputDir) {
        const writes = Object.entries(REPORTS).map(([name, render2]) => (0, files.writeAtomic)((0, external_node_path_.join)(outputDir, name), render2(result, outputDir)));
        await Promise.allSettled(writes);
        await Promise.all(writes);
      }
      async function removeReports(outputDir) {
        await Promise.allSettled(Object.keys(REPORTS).map((name) => (0, promises_.rm)((0, external_node_path_.join)(outputDir, name))));
      }
    })
  ),
  /***/
  28079: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        A: () => (
          /* binding */
          worstStatus
        ),
        /* harmony export */
        H: () => (
          /* binding */
          toProblem
        ),
        /* harmony export */
        exitCodeOf: () => (
          /* binding */
          exitCodeOf
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      function worstStatus(statuses) {
        if (statuses.includes("error"))
          return "error";
        return statuses.includes("failed") ? "failed" : "passed";
      }
      function exitCodeOf(status) {
        return { passed: 0, failed: 1, error: 2 }[status];
      }
      function toProblem(thrown) {
        const { message, code, position, hint } = (0, _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.GM)(thrown);
        return { message, code, position, hint };
      }
    })
  )
};
