export const id = 2943;
export const ids = [2943,8079];
export const modules = {

/***/ 62746:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ findAttachment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


/** The attachment's file, if it is really inside the folder: a summary can come from another machine. */
function findAttachment(outputDir, path) {
    try {
        const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outputDir, path));
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file);
        return stats.isFile() && file.startsWith((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(outputDir) + node_path__WEBPACK_IMPORTED_MODULE_1__.sep) ? { file, bytes: stats.size } : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 54417:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ reproduce),
/* harmony export */   JJ: () => (/* binding */ ownProblemOf),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   cz: () => (/* binding */ detailsOf),
/* harmony export */   dJ: () => (/* binding */ failuresOf),
/* harmony export */   gD: () => (/* binding */ headlineOf),
/* harmony export */   gs: () => (/* binding */ problemOfSpec),
/* harmony export */   hu: () => (/* binding */ failuresOfScenario),
/* harmony export */   sF: () => (/* binding */ attachmentsOf)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
/* harmony import */ var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97781);


/** Errors first. Whatever did not pass gives at least one, even when its result does not say why. */
function failuresOf(result) {
    const failures = [
        ...(result.error ? [failure("error", result.error, {})] : []),
        ...result.specs.flatMap((spec) => (result.error && wasNeverStarted(spec) ? [] : failuresOfSpec(spec))),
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
    const failures = steps
        .filter((step) => step.status === "failed" && !step.byInnerStep)
        .map((step) => failure(status, step.error ?? error ?? { message: "The step failed." }, { spec, scenario, step }));
    const own = ownProblemOf(scenario);
    if (own && !failures.some(({ problem }) => problem === own))
        failures.push(failure(status, own, { spec, scenario }));
    return failures;
}
/** The scenario's error, unless one of its steps already tells of it. */
function ownProblemOf({ status, error, steps }) {
    if (error)
        return steps.some((step) => step.error?.message === error.message) ? undefined : error;
    const isExplained = status === "passed" || status === "skipped" || steps.some((step) => step.status === "failed");
    return isExplained ? undefined : { message: "This scenario did not pass." };
}
/** The spec's error, or that it never ran, when none of its scenarios accounts for its status. */
function problemOfSpec(spec) {
    if (spec.error || spec.status === "passed")
        return spec.error;
    if (spec.scenarios.some(({ status }) => status === spec.status))
        return undefined;
    return { message: wasNeverStarted(spec) ? "This spec was not run." : "This spec did not pass." };
}
/** The step's attachments and the scenario's, each once. */
function attachmentsOf({ attachments = [], steps, firstFailure }) {
    const all = [
        ...steps.flatMap((step) => step.attachments ?? []),
        ...(firstFailure?.attachments ?? []),
        ...attachments,
    ];
    return [...new Map(all.map((attachment) => [attachment.path, attachment])).values()];
}
/** What a problem says beyond its message, under the labels that every report uses. */
function detailsOf({ expected, actual, nearest = [], hint }) {
    const details = [
        ["Expected", expected],
        ["Actual", actual],
        ["Nearest", nearest.length > 0 ? nearest.join("\n") : undefined],
        ["Hint", hint],
    ];
    return details.flatMap(([label, text]) => (text === undefined ? [] : [[label, text || "(empty)"]]));
}
/** An error points at its place with a caret. A failed step does not, since it is shown under its own sentence. */
function headlineOf({ message, code, position }) {
    return code ? (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatError */ .Wk)({ message, position }) : message;
}
/** A problem as plain text. */
function explain(problem) {
    const { log = [] } = problem;
    const labelled = (label, text) => `${`${label}:`.padEnd(10)}${text.replaceAll("\n", `\n${" ".repeat(10)}`)}`;
    return [
        headlineOf(problem),
        ...detailsOf(problem).map(([label, text]) => labelled(label, text)),
        ...(log.length > 0 ? [labelled("Log", log.join("\n"))] : []),
    ].join("\n");
}
/** The command that runs just this again. */
function reproduce({ spec, scenario }, flags = [], directory = spec?.directory ?? ".") {
    if (!spec)
        return undefined;
    const path = spec.path.startsWith("-") ? `./${spec.path}` : spec.path;
    // A row of examples is reported under its own name, but is selected by its scenario's.
    const name = scenario?.flow ?? scenario?.name;
    const flow = name === undefined ? [] : name.startsWith("-") ? [`--flow=${name}`] : ["--flow", name];
    const command = ["haiku", "recite", path, ...flow, ...flags].map(_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .shellQuote */ .Z).join(" ");
    return directory === "." ? command : `cd ${(0,_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .shellQuote */ .Z)(directory)} && ${command}`;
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
    const place = step
        ? { file: step.file ?? spec?.path, line: step.line }
        : (problem.position ?? { file: spec?.path, line: scenario?.line });
    return { kind, problem, ...at, file: place.file, line: place.line };
}


/***/ }),

/***/ 7851:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ describeTally),
/* harmony export */   bk: () => (/* binding */ VERDICTS),
/* harmony export */   sv: () => (/* binding */ tallyOf),
/* harmony export */   x1: () => (/* binding */ describeSelectorHealth)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87358);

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
        compiled: specs.filter(({ artifact }) => artifact?.written === "compiled").length,
    };
}
/** Such as "1 failed, 12 passed, 2 flaky". */
function describeTally(tally) {
    const some = (amount, word) => amount > 0 ? `${amount.toLocaleString("en-US")} ${word}` : "";
    const parts = [
        tally.errors > 0 ? (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(tally.errors, "error") : "",
        some(tally.failed, "failed"),
        some(tally.passed, "passed"),
        some(tally.skipped, "skipped"),
        some(tally.flaky, "flaky"),
        some(tally.healed, "healed"),
        some(tally.compiled, "compiled"),
    ];
    return parts.filter(Boolean).join(", ") || "no scenario needed to run";
}
/** Nothing when no step looked for an element. */
function describeSelectorHealth({ primary, fallback, healed, unresolved }) {
    const total = primary + fallback + healed + unresolved;
    if (total === 0)
        return undefined;
    return `${Math.floor((100 * primary) / total)}% (${primary} primary, ${fallback} fallback, ${healed} healed, ${unresolved} failed)`;
}
const VERDICTS = { passed: "Passed", failed: "Failed", error: "Error", skipped: "Skipped" };


/***/ }),

/***/ 82609:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ removeReports),
  L: () => (/* binding */ writeReports)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/src/support/files.js + 1 modules
var files = __webpack_require__(13532);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./lib/src/support/assets.js
var assets = __webpack_require__(65725);
// EXTERNAL MODULE: ./lib/src/report/failures.js
var report_failures = __webpack_require__(54417);
// EXTERNAL MODULE: ./lib/src/report/tally.js
var report_tally = __webpack_require__(7851);
// EXTERNAL MODULE: ./lib/src/report/text.js
var report_text = __webpack_require__(87358);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/src/support/shell-quote.js
var shell_quote = __webpack_require__(97781);
// EXTERNAL MODULE: ./lib/src/report/attachment-path.js
var attachment_path = __webpack_require__(62746);
;// CONCATENATED MODULE: ./lib/src/report/html/markup.js

/** HTML that is ready to write. Anything else that is put in a template is escaped. */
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
    if (content === false || content === undefined)
        return "";
    return typeof content === "object" ? content.map(render).join("") : (0,report_text/* escapeMarkup */.My)(String(content));
}

;// CONCATENATED MODULE: ./lib/src/report/html/attachments.js




/** Pictures past these totals are linked, so that a browser can still open the file. Failures get the most room. */
const FAILING_BYTES = 30 * 1024 * 1024;
const PASSING_BYTES = 10 * 1024 * 1024;
const LABELS = {
    screenshot: "Screenshot",
    html: "Page HTML",
    trace: "Trace",
    tree: "Screen tree",
    log: "Log",
    download: "Download",
};
function createAttachmentViewer(outputDir) {
    const room = { failing: FAILING_BYTES, passing: PASSING_BYTES };
    const embed = ({ kind, path }, pool) => {
        const found = kind === "screenshot" ? (0,attachment_path/* findAttachment */.$)(outputDir, path) : undefined;
        if (!found || found.bytes > room[pool])
            return undefined;
        room[pool] -= found.bytes;
        const source = `data:image/${/\.jpe?g$/i.test(path) ? "jpeg" : "png"};base64,${(0,external_node_fs_.readFileSync)(found.file, "base64")}`;
        return html `<button class="shot" type="button" title="Enlarge"><img alt="Screenshot ${path}" src="${new Markup(source)}"></button>`;
    };
    return (attachments, failing) => {
        if (attachments.length === 0)
            return html ``;
        const traces = attachments.filter(({ kind }) => kind === "trace");
        return html `<div class="attachments">${attachments.map((attachment) => embed(attachment, failing ? "failing" : "passing"))}
<p class="files">${attachments.map(({ kind, path }) => html `<a href="./${linkTo(path)}" title="${path}">${LABELS[kind]}</a>`)}</p>
${traces.map(({ path }) => html `<p class="how">To open the trace, from this folder: <code class="command">npx playwright show-trace ${(0,shell_quote/* shellQuote */.Z)(path)}</code></p>`)}</div>`;
    };
}
function linkTo(path) {
    return path
        .replace(/\p{Cs}/gu, "")
        .split("/")
        .map(encodeURIComponent)
        .join("/");
}

;// CONCATENATED MODULE: ./lib/src/report/html/spec.js




const MARKS = { passed: "✓", failed: "✕", error: "!", skipped: "–" };
function renderSpec(spec, show) {
    const { path, target, status, cache, cacheReason, artifact, patch, directory, ranIn = [], notices = [] } = spec;
    const problem = (0,report_failures/* problemOfSpec */.gs)(spec);
    return html `<section class="spec" data-target="${target}">
<header>${renderMark(status)}<h2>${directory && `${directory}/`}${path}</h2>${ranIn.map((job) => html `<span class="chip">${job}</span>`)}<span class="chip">${target}</span>
<span class="chip" title="${cacheReason}">cache ${cache}</span>${artifact?.written && html `<span class="chip">${artifact.written}</span>`}</header>
${problem && html `<div class="entry" data-is="failed">${renderProblem(problem)}</div>`}
${notices.map(renderNotice)}
${spec.scenarios.map((scenario) => renderScenario(spec, scenario, show))}
${patch && html `<details class="patch"><summary>What healing changed in ${artifact?.path}</summary><pre>${patch}</pre></details>`}
</section>`;
}
function renderProblem(problem) {
    const { code, position, log = [] } = problem;
    return html `<div class="problem"><p class="${code && position?.source ? "message source" : "message"}">${(0,report_failures/* headlineOf */.gD)(problem)}</p>
<dl>${(0,report_failures/* detailsOf */.cz)(problem).map(([label, text]) => html `<dt>${label}</dt><dd>${text}</dd>`)}</dl>
${log.length > 0 && html `<details><summary>Log</summary><pre>${log.join("\n")}</pre></details>`}</div>`;
}
function renderNotice(text) {
    return html `<p class="notice">${text}</p>`;
}
function renderMark(status) {
    return html `<span class="mark ${status}" role="img" aria-label="${report_tally/* VERDICTS */.bk[status]}">${MARKS[status]}</span>`;
}
function renderScenario(spec, scenario, show) {
    const { name, status, steps, durationMs, tags = [], flaky, firstFailure, attempts = 1, warnings = [] } = scenario;
    const failing = status === "failed" || status === "error";
    const drifted = steps.some(({ locator, heal }) => heal || locator === "fallback" || locator === "healed");
    const traits = [failing ? "failed" : status, flaky && "flaky", drifted && "drifted"].filter(Boolean).join(" ");
    const problem = (0,report_failures/* ownProblemOf */.JJ)(scenario);
    const onSteps = new Set(steps.flatMap(({ attachments = [] }) => attachments.map(({ path }) => path)));
    const rest = (0,report_failures/* attachmentsOf */.sF)(scenario).filter(({ path }) => !onSteps.has(path));
    return html `<details class="entry scenario" data-is="${traits}"${failing && " open"}>
<summary>${renderMark(status)}<span class="name">${name}</span>${tags.map((tag) => html `<span class="chip">@${tag}</span>`)}
${flaky && html `<span class="chip warn">flaky</span>`}${drifted && html `<span class="chip warn">drifted</span>`}
${attempts > 1 && html `<span class="chip">${(0,report_text/* count */.U9)(attempts, "attempt")}</span>`}<span class="time">${(0,report_text/* formatDuration */.a3)(durationMs)}</span></summary>
<ol>${steps.map((step) => renderStep(step, show))}</ol>
${problem && renderProblem(problem)}
${flaky && firstFailure && renderNotice(`Failed at first on line ${firstFailure.line}: ${firstFailure.text} ${firstFailure.error?.message ?? ""}`)}
${warnings.map(renderNotice)}${show(rest, failing)}
${failing && html `<p class="how">To run it again: <code class="command">${(0,report_failures/* reproduce */.CC)({ spec, scenario })}</code></p>`}
</details>`;
}
function renderStep(step, show) {
    const { status, line, file, text, durationMs, locator, heal, error, notes = [], attachments = [] } = step;
    return html `<li class="step ${status}"><div class="row">${renderMark(status)}<span class="line">${line}</span><span class="text">${text}</span>
${file && html `<span class="chip">${file}</span>`}${locator && locator !== "primary" && html `<span class="chip warn">${locator}</span>`}
<span class="time">${durationMs !== undefined && (0,report_text/* formatDuration */.a3)(durationMs)}</span></div>
${error && !step.byInnerStep && renderProblem(error)}
${heal && html `<p class="notice">${heal.proposed ? "Proposed heal" : "Found by another locator"}: <code>${heal.from}</code> → <code>${heal.to}</code></p>`}
${notes.map((note) => html `<p class="how">${note}</p>`)}${show(attachments, status === "failed")}</li>`;
}

;// CONCATENATED MODULE: ./lib/src/report/html/page.js








const WORST_FIRST = { error: 0, failed: 1, passed: 2 };
/** One file that needs no network. It reads without its script, which only filters and switches the theme. */
function renderHtml(result, outputDir) {
    const { status, leftOut = [], notices = [] } = result;
    const tally = (0,report_tally/* tallyOf */.sv)(result);
    const script = (0,assets/* readAsset */.fs)("report/html/controls.page.js");
    const scriptHash = (0,external_node_crypto_.createHash)("sha256").update(script).digest("base64");
    const show = createAttachmentViewer(outputDir);
    const specs = result.specs.toSorted((a, b) => WORST_FIRST[a.status] - WORST_FIRST[b.status]);
    const ofTheRun = (0,report_failures/* failuresOf */.dJ)(result).filter(({ spec }) => !spec);
    return html `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>${report_tally/* VERDICTS */.bk[status]}: ${(0,report_tally/* describeTally */.O1)(tally)} · Haiku</title>
<style>${new Markup((0,assets/* readAsset */.fs)("report/assets/report.css"))}</style>
</head>
<body>
<main id="report">
${renderHeader(result, tally)}
${ofTheRun.map(({ problem }) => renderProblem(problem))}
${notices.map(renderNotice)}
${leftOut.length > 0 && renderNotice(`Left out: ${leftOut.map(({ path, target }) => `${path} (${target})`).join(", ")}`)}
${renderJobs(result)}
${renderFilters(result)}
${specs.map((spec) => renderSpec(spec, show))}
<p id="nothing" hidden>Nothing matches these filters.</p>
</main>
<script>${new Markup(script)}</script>
</body>
</html>
`.text;
}
function renderHeader({ status, specs, durationMs, shard }, tally) {
    const hits = specs.filter(({ cache }) => cache === "hit").length;
    const facts = [
        ["Duration", durationMs === undefined ? undefined : (0,report_text/* formatDuration */.a3)(durationMs)],
        ["Cache hits", `${hits} of ${(0,report_text/* count */.U9)(specs.length, "spec")}`],
        ["Selector health", (0,report_tally/* describeSelectorHealth */.x1)(tally)],
        ["Shard", shard && `${shard.index} of ${shard.total}`],
    ];
    const shares = Object.entries({ failed: tally.failed + tally.errors, passed: tally.passed, skipped: tally.skipped });
    return html `<header class="verdict ${status}">
<div class="top"><span class="brand">Haiku</span><button id="theme" type="button" hidden>Light / dark</button></div>
<h1>${renderMark(status)}${report_tally/* VERDICTS */.bk[status]} <small>${(0,report_tally/* describeTally */.O1)(tally)}</small></h1>
<div class="bar">${shares.map(([name, share]) => share > 0 && html `<i class="${name}" style="flex:${share}"></i>`)}</div>
<dl class="facts">${facts.map(([label, value]) => value && html `<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>
</header>`;
}
function renderJobs({ jobs = [] }) {
    const rows = jobs.map(({ name, status, outcome, durationMs }) => html `<li>${renderMark(status)}<b>${name}</b>${outcome}<span class="time">${durationMs !== undefined && (0,report_text/* formatDuration */.a3)(durationMs)}</span></li>`);
    return rows.length > 0 && html `<ul class="jobs" aria-label="Jobs">${rows}</ul>`;
}
function renderFilters({ specs }) {
    const targets = [...new Set(specs.map(({ target }) => target))];
    const traits = ["All", "Failed", "Passed", "Flaky", "Drifted", "Skipped"];
    return html `<form id="filters" hidden>
<fieldset aria-label="Show">${traits.map((label) => html `<label><input type="radio" name="is" value="${label.toLowerCase()}"${label === "All" && " checked"}>${label} <b></b></label>`)}</fieldset>
${targets.length > 1 && html `<select name="target" aria-label="Target"><option value="">All targets</option>${targets.map((target) => html `<option>${target}</option>`)}</select>`}
<input type="search" name="text" placeholder="Filter by text or @tag" aria-label="Filter by text">
</form>`;
}

;// CONCATENATED MODULE: ./lib/src/report/junit.js


/** A suite for each spec and a case for each scenario. An error of a spec or of the run is a case of its own. */
function renderJunit(result) {
    const suites = result.specs.map((spec) => ({
        name: spec.path,
        file: spec.path,
        cases: casesOf(spec),
    }));
    const ofTheRun = (0,report_failures/* failuresOf */.dJ)(result).filter(({ spec }) => !spec);
    if (ofTheRun.length > 0)
        suites.unshift({ name: "haiku", file: undefined, cases: ofTheRun.map((f) => caseOfFailure("The run", f)) });
    const body = suites.flatMap(({ name: suite, file, cases }) => junit_element("testsuite", { name: suite, ...totalsOf(cases), file }, cases.flatMap(({ name, ms, line, body }) => junit_element("testcase", { name, classname: suite, time: seconds(ms), file, line }, body))));
    const totals = totalsOf(suites.flatMap(({ cases }) => cases));
    return `<?xml version="1.0" encoding="UTF-8"?>\n${junit_element("testsuites", { name: "haiku", ...totals }, body).join("\n")}\n`;
}
function casesOf(spec) {
    const cases = spec.scenarios.map((scenario) => caseOfScenario(spec, scenario));
    const problem = (0,report_failures/* problemOfSpec */.gs)(spec);
    if (!problem)
        return cases;
    return [...cases, caseOfFailure("The spec", { kind: spec.status === "failed" ? "failed" : "error", problem })];
}
function caseOfScenario(spec, scenario) {
    const { name, status, durationMs, line, steps, flaky, firstFailure } = scenario;
    const output = [
        ...steps.map((step) => `${step.status.padEnd(7)} ${step.line}: ${(0,report_text/* oneLine */.TN)(step.text)}`),
        ...(flaky
            ? [`Flaky: it passed on a retry.${firstFailure ? ` Line ${firstFailure.line} failed at first.` : ""}`]
            : []),
        ...(0,report_failures/* attachmentsOf */.sF)(scenario).map(({ path }) => `[[ATTACHMENT|${path}]]`),
    ];
    const body = [
        ...(status === "skipped" ? ["<skipped/>"] : renderFailures((0,report_failures/* failuresOfScenario */.hu)(spec, scenario))),
        `<system-out>${(0,report_text/* escapeMarkup */.My)(output.join("\n"))}</system-out>`,
    ];
    return { name, outcome: status, ms: durationMs, line, body };
}
function caseOfFailure(name, failure) {
    return { name, outcome: failure.kind, ms: 0, body: renderFailures([failure]) };
}
/** One element for all of them, since many readers take only the first. */
function renderFailures(failures) {
    const [first] = failures;
    if (!first)
        return [];
    const tag = first.kind === "failed" ? "failure" : "error";
    const text = failures.map(({ step, file, problem }) => step ? `${file}:${step.line}: ${step.text}\n${(0,report_failures/* explain */.WE)(problem)}` : (0,report_failures/* explain */.WE)(problem));
    const attributes = renderAttributes({ message: first.problem.message, type: first.problem.code ?? "step" });
    return [`<${tag}${attributes}>${(0,report_text/* escapeMarkup */.My)(text.join("\n\n"))}</${tag}>`];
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
    return Object.entries(attributes)
        .map(([name, value]) => (value === undefined ? "" : ` ${name}="${(0,report_text/* escapeMarkup */.My)((0,report_text/* oneLine */.TN)(String(value)))}"`))
        .join("");
}
function seconds(ms) {
    return (ms / 1000).toFixed(3);
}

;// CONCATENATED MODULE: ./lib/src/report/write.js





const REPORTS = {
    "summary.json": (result) => `${JSON.stringify(result, null, 2)}\n`,
    "junit.xml": renderJunit,
    "report.html": renderHtml,
};
/** Throws a HaikuError when the folder cannot take them. */
async function writeReports(result, outputDir) {
    const writes = Object.entries(REPORTS).map(([name, render]) => (0,files.writeAtomic)((0,external_node_path_.join)(outputDir, name), render(result, outputDir)));
    await Promise.allSettled(writes);
    await Promise.all(writes);
}
/** So that a run which is killed, or cannot finish its reports, leaves no green verdict behind. */
async function removeReports(outputDir) {
    await Promise.allSettled(Object.keys(REPORTS).map((name) => (0,promises_.rm)((0,external_node_path_.join)(outputDir, name))));
}


/***/ }),

/***/ 28079:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ worstStatus),
/* harmony export */   H: () => (/* binding */ toProblem),
/* harmony export */   exitCodeOf: () => (/* binding */ exitCodeOf)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);

/** An error outranks a failure. A skipped scenario counts for nothing. */
function worstStatus(statuses) {
    if (statuses.includes("error"))
        return "error";
    return statuses.includes("failed") ? "failed" : "passed";
}
function exitCodeOf(status) {
    return { passed: 0, failed: 1, error: 2 }[status];
}
function toProblem(thrown) {
    const { message, code, position, hint } = (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .toHaikuError */ .GM)(thrown);
    return { message, code, position, hint };
}


/***/ })

};
