import { count } from "../../support/text.js";
import { type Digest, type Entry, SECTIONS, type Section } from "./digest.js";
import { block, encodePath, inline } from "./escape.js";

export interface Links {
  /** The repository's address. */
  repository: string;
  sha: string;
  runId: number;
  runNumber: number;
  /** The text is about one job, as its job summary is, so the rest of the matrix is not awaited. */
  alone?: boolean;
}

const HEADINGS: Record<Section, [heading: string, noun: string]> = {
  errors: ["Errors", "error"],
  failures: ["Failures", "failure"],
  leftOut: ["Specs that no job ran", "left-out target"],
  flaky: ["Flaky", "flaky step"],
  heals: ["Heals", "heal"],
  patches: ["What healing changed", "diff"],
  misses: ["Cache misses", "missed artifact"],
  notes: ["Notes", "note"],
};

const FOLDED: readonly Section[] = ["misses", "notes"];

export function renderSections(jobs: readonly Digest[], reports: readonly Digest[], links: Links): string[] {
  const digests = [...reports, ...jobs];
  const isShown = (entry: Entry, { job }: Digest): boolean => {
    if (entry.section !== "leftOut" || job.command === "report") return true;
    const others = jobs.filter((other) => other.job.directory === job.directory && other.job.command === "recite");
    return reports.length === 0 && !others.some(({ targets }) => targets.includes(entry.target ?? ""));
  };
  const sections = SECTIONS.flatMap((section) => {
    const items = digests.flatMap((digest) =>
      digest.entries
        .filter((entry) => entry.section === section && isShown(entry, digest))
        .map((entry) => renderEntry(entry, digest, links, jobs.length > 1)),
    );
    if (items.length === 0) return [];
    const heading =
      section === "leftOut" && links.alone && reports.length === 0 ? "Left to other runners" : HEADINGS[section][0];
    const isList = items.every((item) => item.startsWith("- "));
    const body = isList ? [...new Set(items)].join("\n") : items.join("\n\n");
    if (FOLDED.includes(section)) return `<details><summary>${heading}</summary>\n\n${body}\n\n</details>`;
    return `### ${heading}\n\n${body}`;
  });

  const cut = SECTIONS.flatMap((section) => {
    const amount = digests.reduce((total, digest) => total + (digest.cut[section] ?? 0), 0);
    return amount > 0 ? count(amount, `more ${HEADINGS[section][1]}`) : [];
  });
  return cut.length > 0
    ? [...sections, `**Not shown, for lack of room:** ${cut.join(", ")}. The report has them all.`]
    : sections;
}

export function artifactLink({ upload }: Pick<Digest, "upload">, text: string, links: Links): string {
  return upload ? `[${text}](${artifactUrl(upload, links)})` : "";
}

export function artifactUrl(upload: NonNullable<Digest["upload"]>, { repository }: Pick<Links, "repository">): string {
  return `${repository}/actions/runs/${upload.runId}/artifacts/${upload.id}`;
}

function renderEntry(entry: Entry, digest: Digest, links: Links, nameTheJob: boolean): string {
  const { section, title, file, line, scenario, detail = "", command } = entry;
  const linked = (text: string): string =>
    file && !file.startsWith("../")
      ? `[${inline(text)}](${links.repository}/blob/${encodePath(links.sha)}/${encodePath(file)}${line ? `#L${line}` : ""})`
      : inline(text);
  const place = [file, line].filter(Boolean).join(":");
  if (section === "patches") {
    const artifact = artifactLink(digest, "the results", links) || "the results";
    return `Nothing was pushed. To keep this, download ${artifact} and run \`git apply heal.patch\`.\n\n${block(detail.trimEnd(), "diff")}`;
  }
  // The bullet's text never starts with the user's, which could then open a heading or a list.
  if (section !== "errors" && section !== "failures")
    return `- ${file ? `${linked(place)}: ` : "\u200b"}${inline(title)}`;

  const context = [
    place && place !== title && inline(place),
    scenario && inline(scenario),
    nameTheJob && inline(digest.job.name),
    artifactLink(digest, "results", links),
  ].filter(Boolean);
  const heading = `${section === "errors" ? "🛑" : "❌"} **${linked(title.trim() || "(no text)")}**${context.length > 0 ? `<br><sub>${context.join(" · ")}</sub>` : ""}`;
  return [heading, block(detail), ...(command ? [block(command, "sh")] : [])].join("\n\n");
}
