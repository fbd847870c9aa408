import type { Problem, ScenarioResult, SpecResult, StepResult } from "../../engine/run/result.js";
import { count, formatDuration } from "../../support/text.js";
import { attachmentsOf, detailsOf, headlineOf, ownProblemOf, problemOfSpec, reproduce } from "../failures.js";
import { VERDICTS } from "../tally.js";
import type { ShowAttachments } from "./attachments.js";
import { html, type Markup } from "./markup.js";

const MARKS = { passed: "✓", failed: "✕", error: "!", skipped: "–" } as const;

export function renderSpec(spec: SpecResult, show: ShowAttachments): Markup {
  const { path, target, status, cache, cacheReason, artifact, patch, directory, ranIn = [], notices = [] } = spec;
  const problem = problemOfSpec(spec);
  return html`<section class="spec" data-target="${target}">
<header>${renderMark(status)}<h2>${directory && `${directory}/`}${path}</h2>${ranIn.map((job) => html`<span class="chip">${job}</span>`)}<span class="chip">${target}</span>
<span class="chip" title="${cacheReason}">cache ${cache}</span>${artifact?.written && html`<span class="chip">${artifact.written}</span>`}</header>
${problem && html`<div class="entry" data-is="failed">${renderProblem(problem)}</div>`}
${notices.map(renderNotice)}
${spec.scenarios.map((scenario) => renderScenario(spec, scenario, show))}
${patch && html`<details class="patch"><summary>What healing changed in ${artifact?.path}</summary><pre>${patch}</pre></details>`}
</section>`;
}

export function renderProblem(problem: Problem): Markup {
  const { code, position, log = [] } = problem;
  return html`<div class="problem"><p class="${code && position?.source ? "message source" : "message"}">${headlineOf(problem)}</p>
<dl>${detailsOf(problem).map(([label, text]) => html`<dt>${label}</dt><dd>${text}</dd>`)}</dl>
${log.length > 0 && html`<details><summary>Log</summary><pre>${log.join("\n")}</pre></details>`}</div>`;
}

export function renderNotice(text: string): Markup {
  return html`<p class="notice">${text}</p>`;
}

export function renderMark(status: keyof typeof MARKS): Markup {
  return html`<span class="mark ${status}" role="img" aria-label="${VERDICTS[status]}">${MARKS[status]}</span>`;
}

function renderScenario(spec: SpecResult, scenario: ScenarioResult, show: ShowAttachments): Markup {
  const { name, status, steps, durationMs, tags = [], flaky, firstFailure, attempts = 1, warnings = [] } = scenario;
  const failing = status === "failed" || status === "error";
  const drifted = steps.some(({ locator, heal }) => heal || locator === "fallback" || locator === "healed");
  const traits = [failing ? "failed" : status, flaky && "flaky", drifted && "drifted"].filter(Boolean).join(" ");
  const problem = ownProblemOf(scenario);
  const onSteps = new Set(steps.flatMap(({ attachments = [] }) => attachments.map(({ path }) => path)));
  const rest = attachmentsOf(scenario).filter(({ path }) => !onSteps.has(path));
  return html`<details class="entry scenario" data-is="${traits}"${failing && " open"}>
<summary>${renderMark(status)}<span class="name">${name}</span>${tags.map((tag) => html`<span class="chip">@${tag}</span>`)}
${flaky && html`<span class="chip warn">flaky</span>`}${drifted && html`<span class="chip warn">drifted</span>`}
${attempts > 1 && html`<span class="chip">${count(attempts, "attempt")}</span>`}<span class="time">${formatDuration(durationMs)}</span></summary>
<ol>${steps.map((step) => renderStep(step, show))}</ol>
${problem && renderProblem(problem)}
${flaky && firstFailure && renderNotice(`Failed at first on line ${firstFailure.line}: ${firstFailure.text} ${firstFailure.error?.message ?? ""}`)}
${warnings.map(renderNotice)}${show(rest, failing)}
${failing && html`<p class="how">To run it again: <code class="command">${reproduce({ spec, scenario })}</code></p>`}
</details>`;
}

function renderStep(step: StepResult, show: ShowAttachments): Markup {
  const {
    status,
    line,
    file,
    text,
    durationMs,
    locator,
    heal,
    error,
    lookedAt = [],
    notes = [],
    attachments = [],
  } = step;
  return html`<li class="step ${status}"><div class="row">${renderMark(status)}<span class="line">${line}</span><span class="text">${text}</span>
${file && html`<span class="chip">${file}</span>`}${locator && locator !== "primary" && html`<span class="chip warn">${locator}</span>`}
<span class="time">${durationMs !== undefined && formatDuration(durationMs)}</span></div>
${error && !step.byInnerStep && renderProblem(error)}
${heal && html`<p class="notice">${heal.proposed ? "Proposed heal" : "Found by another locator"}: <code>${heal.from}</code> → <code>${heal.to}</code></p>`}
${[...lookedAt.map(({ sought, found }) => `${sought} → ${found}`), ...notes].map((note) => html`<p class="how">${note}</p>`)}${show(attachments, status === "failed", lookedAt)}</li>`;
}
