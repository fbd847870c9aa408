/** A flow as the text of a spec, and back. A draft is that text, with a last line that says where it stopped. */
import { stringify } from "yaml";
import type { Frontmatter } from "../../spec/settings-schema.js";
import { oneLine } from "../../support/text.js";
import type { Credentials } from "./credentials.js";
import { type Entry, type Flow, textOf } from "./flow.js";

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
