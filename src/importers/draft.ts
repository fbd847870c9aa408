/** A spec on its way from another tool's file to English. */

import type { Condition } from "../steps/checks.js";
import type { Query } from "../steps/query.js";
import type { Step } from "../steps/steps.js";
import { HaikuError, type Position } from "../support/errors.js";
import type { Json } from "./json.js";

export interface Draft {
  settings: {
    url?: string;
    viewport?: string;
    timeout?: number;
    retries?: number;
    session?: "shared";
    vars?: Record<string, string>;
  };
  scenarios: DraftScenario[];
  /** What differs from the source without making the spec wrong. */
  notes: Remark[];
}

export interface DraftScenario {
  name: string;
  tags?: string[];
  position: Position;
  entries: Entry[];
  /** The cells are templates. */
  examples?: Record<string, string>[];
}

/**
 * The steps of an `if` or a `foreach` are in `body` and `otherwise`. A goal `asWritten` is left as a plain sentence for
 * the model to read. A `problem` makes the spec refuse to run.
 */
export type Entry = { position: Position } & (
  | { step: Step; body?: Entry[]; otherwise?: Entry[]; asWritten?: boolean }
  | { sentence: string }
  | { comment: string }
  | { problem: string }
);

export interface Remark {
  message: string;
  position: Position;
}

/** What `convert` makes of one item of the source. If it refuses the item, that becomes a problem in the spec. */
export function entriesFor(source: Json, convert: () => (Step | Entry)[]): Entry[] {
  const { position } = source;
  try {
    return convert().map((one) => ("kind" in one ? { step: one, position } : one));
  } catch (error) {
    if (!(error instanceof HaikuError)) throw error;
    return [{ problem: error.message, position: error.position ?? position }];
  }
}

export function commentsFor(source: Json): Entry[] {
  return source.type === "string" && source.text().trim()
    ? [{ comment: source.text(), position: source.position }]
    : [];
}

export function* walkEntries(entries: readonly Entry[]): Generator<Entry> {
  for (const entry of entries) {
    yield entry;
    if ("step" in entry) yield* walkEntries([...(entry.body ?? []), ...(entry.otherwise ?? [])]);
  }
}

export function stepsIn(entries: readonly Entry[]): Step[] {
  return [...walkEntries(entries)].flatMap((entry) => ("step" in entry ? [entry.step] : []));
}

/** Gives scenarios names that a heading keeps as they are, that are not those of hooks, and that differ. */
export class ScenarioNames {
  readonly #taken = new Set<string>();

  take(wanted: string): string {
    const plain = wanted
      .normalize("NFC")
      .replace(/(?<=^|\s)@|[*`#]|(?![\u200c\u200d])\p{Cf}|<!--|-->|^\s*(?:scenario(?: outline)?|feature):/giu, "")
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim();
    const isHook = /^(?:background|(?:before|after)(?: ?(?:each|all)(?: \w+)?)?):?$|^$/i.test(plain);
    const base = isHook ? `Flow ${plain}`.trim() : plain;
    let name = base;
    for (let number = 2; this.#taken.has(name.toLowerCase()); number++) name = `${base} (${number})`;
    this.#taken.add(name.toLowerCase());
    return name;
  }
}

export function originOf(url: string | undefined): string | undefined {
  return url && /^https?:/i.test(url) && URL.canParse(url) ? new URL(url).origin : undefined;
}

/** An address on `origin` without it, so that the spec works on any host. */
export function localAddress(url: string, origin: string | undefined): string {
  if (!origin || !url.startsWith(origin)) return url;
  const rest = url.slice(origin.length);
  if (/^(?:$|[?#])/.test(rest)) return `/${rest}`;
  return /^(?:\/(?!\/)|\$)/.test(rest) ? rest : url;
}

/** A flow's own tag must not keep it from running. */
export function notHelper(tag: string): string {
  return tag.replace(/^\W*helper\W*$/, "helper-flow");
}

export function fillStep(target: Query, value: string): Step {
  return value === "" ? { kind: "clear", target } : { kind: "fill", target, value };
}

export function entryIf(condition: Condition, steps: readonly Step[], { position }: Json): Entry {
  return { step: { kind: "if", condition, steps: [] }, body: steps.map((step) => ({ step, position })), position };
}
