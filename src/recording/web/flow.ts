/** One recorded flow, and its text. */
import { phrase } from "../../grammar/ui/phrase.js";
import type { Step } from "../../steps/steps.js";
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
export function textOf(entries: readonly Entry[], credentials: Credentials): string {
  return entries
    .flatMap((entry) => [
      ...(entry.opens && !credentials.leaks(entry.opens) ? ["", `// On ${entry.opens}`] : []),
      ...(entry.comments ?? []).filter((comment) => !credentials.leaks(comment)).map((comment) => `// ${comment}`),
      ...linesOf(entry, credentials).map(({ text }) => text),
    ])
    .map((line) => `${line}\n`)
    .join("");
}
