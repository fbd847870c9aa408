import { createHash } from "node:crypto";
import type { RunResult } from "../../engine/run/result.js";
import { readAsset } from "../../support/assets.js";
import { count, formatDuration } from "../../support/text.js";
import { failuresOf } from "../failures.js";
import { describeSelectorHealth, describeTally, type Tally, tallyOf, VERDICTS } from "../tally.js";
import { createAttachmentViewer } from "./attachments.js";
import { html, Markup } from "./markup.js";
import { renderMark, renderNotice, renderProblem, renderSpec } from "./spec.js";

const WORST_FIRST = { error: 0, failed: 1, passed: 2 } as const;

/** One file that needs no network. It reads without its script, which only filters and switches the theme. */
export function renderHtml(result: RunResult, outputDir: string): string {
  const { status, leftOut = [], notices = [] } = result;
  const tally = tallyOf(result);
  const script = readAsset("report/html/controls.page.js");
  const scriptHash = createHash("sha256").update(script).digest("base64");
  const show = createAttachmentViewer(outputDir);
  const specs = result.specs.toSorted((a, b) => WORST_FIRST[a.status] - WORST_FIRST[b.status]);
  const ofTheRun = failuresOf(result).filter(({ spec }) => !spec);
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>${VERDICTS[status]}: ${describeTally(tally)} · Haiku</title>
<style>${new Markup(readAsset("report/assets/report.css"))}</style>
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

function renderHeader({ status, specs, durationMs, shard }: RunResult, tally: Tally): Markup {
  const hits = specs.filter(({ cache }) => cache === "hit").length;
  const facts = [
    ["Duration", durationMs === undefined ? undefined : formatDuration(durationMs)],
    ["Cache hits", `${hits} of ${count(specs.length, "spec")}`],
    ["Selector health", describeSelectorHealth(tally)],
    ["Shard", shard && `${shard.index} of ${shard.total}`],
  ];
  const shares = Object.entries({ failed: tally.failed + tally.errors, passed: tally.passed, skipped: tally.skipped });
  return html`<header class="verdict ${status}">
<div class="top"><span class="brand">Haiku</span><button id="theme" type="button" hidden>Light / dark</button></div>
<h1>${renderMark(status)}${VERDICTS[status]} <small>${describeTally(tally)}</small></h1>
<div class="bar">${shares.map(([name, share]) => share > 0 && html`<i class="${name}" style="flex:${share}"></i>`)}</div>
<dl class="facts">${facts.map(([label, value]) => value && html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>
</header>`;
}

function renderJobs({ jobs = [] }: RunResult): Markup | false {
  const rows = jobs.map(
    ({ name, status, outcome, durationMs }) =>
      html`<li>${renderMark(status)}<b>${name}</b>${outcome}<span class="time">${durationMs !== undefined && formatDuration(durationMs)}</span></li>`,
  );
  return rows.length > 0 && html`<ul class="jobs" aria-label="Jobs">${rows}</ul>`;
}

function renderFilters({ specs }: RunResult): Markup {
  const targets = [...new Set(specs.map(({ target }) => target))];
  const traits = ["All", "Failed", "Passed", "Flaky", "Drifted", "Skipped"];
  return html`<form id="filters" hidden>
<fieldset aria-label="Show">${traits.map((label) => html`<label><input type="radio" name="is" value="${label.toLowerCase()}"${label === "All" && " checked"}>${label} <b></b></label>`)}</fieldset>
${targets.length > 1 && html`<select name="target" aria-label="Target"><option value="">All targets</option>${targets.map((target) => html`<option>${target}</option>`)}</select>`}
<input type="search" name="text" placeholder="Filter by text or @tag" aria-label="Filter by text">
</form>`;
}
