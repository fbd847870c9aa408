/** The comment and the job summary: the verdict, a row for each job, then the sections. */
import { type Status, worstStatus } from "../../engine/run/result.js";
import { clip, count, formatDuration } from "../../support/text.js";
import { findGaps } from "../merge/gaps.js";
import { COUNTS, describeTally, type Tally, VERDICTS } from "../tally.js";
import type { Digest } from "./digest.js";
import { inline } from "./escape.js";
import { artifactLink, type Links, renderSections } from "./sections.js";

const ICONS = { passed: "✅", failed: "❌", error: "🛑", waiting: "⏳" } as const;
const MAX_ROWS = 60;

interface Row {
  status: keyof typeof ICONS;
  cells: string[];
}

export function renderVerdict(all: readonly Digest[], links: Links): string {
  const jobs = all
    .filter(({ job }) => job.command !== "report")
    .sort((a, b) => a.job.name.localeCompare(b.job.name, "en", { numeric: true }));
  // A report is out of date once one of its jobs has been run again.
  const attempt = Math.max(...all.map(({ job }) => job.attempt));
  const reports = all.filter(({ job }) => job.command === "report" && job.attempt === attempt);
  const awaited = reports.length > 0 || links.alone ? [] : findGaps(jobs).map(({ name }) => name);
  const absent = [...reports.flatMap(({ missing = [] }) => missing), ...awaited];
  const absence = reports.length > 0 ? (["error", "no result"] as const) : (["waiting", "no result yet"] as const);
  const rows = [
    ...jobs.map((digest) => rowOf(digest, links)),
    ...absent.map((name): Row => ({ status: absence[0], cells: [inline(clip(name, 100)), absence[1], "", ""] })),
  ];
  const status = worstStatus([...jobs, ...reports].map((digest) => digest.status));
  const footer = [
    ...reports.map((report) => artifactLink(report, "Merged report", links)),
    `[Run ${links.runNumber}${attempt > 1 ? `, attempt ${attempt}` : ""}](${links.repository}/actions/runs/${links.runId})`,
    `commit ${inline(links.sha.slice(0, 7))}`,
  ];
  return [
    renderHeadline(status, [...jobs, ...reports], awaited.length),
    renderTable(rows),
    ...renderSections(jobs, reports, links),
    `<sub>${footer.filter(Boolean).join(" · ")}</sub>`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function renderHeadline(status: Status, digests: readonly Digest[], awaited: number): string {
  const tests = digests.filter((digest) => digest.job.command !== "compile" || digest.status !== "passed");
  const totals = describeTally((tests.length > 0 ? tests : digests).map(({ tally }) => tally).reduce(addTallies));
  if (status === "passed" && awaited > 0)
    return `## ${ICONS.waiting} Haiku: waiting for ${count(awaited, "job")} (${totals} so far)`;
  if (tests.length === 0) return `## 📦 Haiku: Compiled (${totals})`;
  return `## ${ICONS[status]} Haiku: ${VERDICTS[status]} (${totals})`;
}

function addTallies(a: Tally, b: Tally): Tally {
  const sum = { ...a };
  for (const key of COUNTS) sum[key] += b[key];
  return sum;
}

function rowOf(digest: Digest, links: Links): Row {
  const { job, status, tally, durationMs } = digest;
  const time = durationMs === undefined ? "" : formatDuration(durationMs);
  return { status, cells: [inline(job.name), describeTally(tally), time, artifactLink(digest, "report", links)] };
}

function renderTable(rows: readonly Row[]): string {
  if (rows.length === 0) return "";
  const passedLast = rows.toSorted((a, b) => Number(a.status === "passed") - Number(b.status === "passed"));
  const shown = rows.length > MAX_ROWS ? passedLast.slice(0, MAX_ROWS) : rows;
  const rest = passedLast.slice(MAX_ROWS);
  const passed = rest.filter(({ status }) => status === "passed").length;
  return [
    "| | Job | Result | Time | |",
    "|---|---|---|--:|---|",
    ...shown.map(({ status, cells }) => `| ${[ICONS[status], ...cells].join(" | ")} |`),
    ...(rest.length > 0 ? [`| | and ${count(rest.length, "more job")} | ${passed} of them passed | | |`] : []),
  ].join("\n");
}
