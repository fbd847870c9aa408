/** One recorded flow, as the text of a spec and back. A draft is that text, with a last line that says where it stopped. */

import { stringify } from "yaml";
import { phrase } from "../../grammar/ui/phrase.js";
import type { Frontmatter } from "../../spec/settings-schema.js";
import type { Step } from "../../steps/steps.js";
import { oneLine } from "../../support/text.js";
import type { Credentials } from "./credentials.js";
import type { Line } from "./messages.js";

export interface Entry {
  kind: Line["kind"];
  /** Their texts are plain, and may hold secrets. */
  steps: Step[];
  /** Stands in for steps: a comment, or a line of a resumed draft. */
  text?: string;
  /** What a vision model made of its control, or of the page that it led to. */
  comments?: string[];
  /** The route that this entry is the first one on. */
  opens?: string;
  /** It types the name that signs in. */
  isIdentity?: boolean;
  /** For a choice in a dropdown, the same choice by position. */
  byPosition?: Step[];
  /** How many of the flow's events came before it. */
  eventsBefore?: number;
}

export interface Flow {
  name?: string;
  isEdgeCase?: boolean;
  /** The steps by which an earlier flow signed in. */
  signIn?: Entry[];
  entries: Entry[];
}

const worded = new WeakMap<Step, { key: string; text: string }>();

/** The first entry only opens the page. */
export function hasSteps({ entries }: Flow): boolean {
  return entries.slice(1).some(({ kind }) => kind !== "note");
}

export function linesOf(entry: Entry, credentials: Credentials): Line[] {
  const key = `${credentials.version} ${entry.isIdentity}`;
  const sentences = entry.steps.map((step) => {
    if (worded.get(step)?.key !== key)
      worded.set(step, { key, text: phrase(credentials.word(step, entry.isIdentity)) });
    return worded.get(step)?.text ?? "";
  });
  return (entry.text === undefined ? sentences : [entry.text]).map((text) => ({ kind: entry.kind, text }));
}

/** The steps are grouped by the page that they are on. */
function textOf(entries: readonly Entry[], credentials: Credentials): string {
  return entries
    .flatMap((entry) => [
      ...(entry.opens && !credentials.leaks(entry.opens) ? ["", `// On ${entry.opens}`] : []),
      ...(entry.comments ?? []).filter((comment) => !credentials.leaks(comment)).map((comment) => `// ${comment}`),
      ...linesOf(entry, credentials).map(({ text }) => text),
    ])
    .map((line) => `${line}\n`)
    .join("");
}

export type SpecSettings = Partial<Record<keyof Frontmatter, string>>;

const SIGN_IN = "Sign in first";
const EDGE_CASE = " @edge-case";
const STOPPED = "// The recording stopped at ";

export function writeFlow(flow: Flow, name: string, settings: SpecSettings, credentials: Credentials): string {
  const helper = flow.signIn ? `# ${SIGN_IN} @helper\n${textOf(flow.signIn, credentials)}\n` : "";
  const heading = `# ${oneLine(name)}${flow.isEdgeCase ? EDGE_CASE : ""}\n`;
  const start = flow.signIn ? `Run "${SIGN_IN}".\n` : "";
  return `---\n${stringify(settings)}---\n${helper}${heading}${start}${textOf(flow.entries, credentials)}`;
}

export function writeDraft(spec: string, stoppedAt: string | undefined): string {
  return stoppedAt ? `${spec}${STOPPED}${stoppedAt}\n` : spec;
}

/** The user may have edited it, so its lines are kept as they are. */
export function readDraft(text: string): { flow: Flow; stoppedAt: string | undefined } {
  const lines = text.trimEnd().split("\n");
  const stoppedAt = lines.findLast((line) => line.startsWith(STOPPED))?.slice(STOPPED.length);
  const entriesIn = (from: number, to?: number): Entry[] =>
    lines
      .slice(from + 1, to)
      .filter((line) => !line.startsWith(STOPPED) && line !== `Run "${SIGN_IN}".`)
      .map((line) => ({ kind: kindOf(line), steps: [], text: line }));
  const helper = lines.indexOf(`# ${SIGN_IN} @helper`);
  const own = lines.findIndex((line, at) => at > helper && line.startsWith("# "));
  const heading = lines[own]?.slice(2) ?? "";
  const flow: Flow = {
    name: heading.replace(EDGE_CASE, ""),
    isEdgeCase: heading.includes(EDGE_CASE),
    signIn: helper < 0 ? undefined : entriesIn(helper, own).filter((entry) => entry.text !== ""),
    entries: entriesIn(own < 0 ? lines.lastIndexOf("---") : own),
  };
  return { flow, stoppedAt };
}

function kindOf(line: string): Entry["kind"] {
  if (line.trim() === "" || line.startsWith("//")) return "note";
  return line.startsWith("Verify ") ? "check" : "action";
}
