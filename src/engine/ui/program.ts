/** A spec with its English read: what a `.sim` holds, and what the interpreter runs. */

import type { Grounding } from "../../locate/grounding.js";
import type { Frontmatter } from "../../spec/settings-schema.js";
import type { ScenarioRole } from "../../spec/spec.js";
import type { PlainStep } from "../../steps/steps.js";
import type { HaikuError } from "../../support/errors.js";

export interface Program {
  platform: "web" | "ios";
  settings: StoredSettings;
  flows: Flow[];
}

export type StoredSettings = Pick<
  Frontmatter,
  "url" | "app" | "device" | "viewport" | "timeout" | "retries" | "auth" | "ignore" | "secrets" | "session"
> & {
  /** The flow that `auth` names. `from` is the config's wording, when the frontmatter has none. */
  signIn?: FlowName & { from?: string };
};

export interface FlowName {
  scenario: string;
  /** The spec that it is from, relative to this one's folder. */
  file?: string;
}

export interface Flow extends FlowName {
  /** A routine is a scenario of another spec, here only to be run by this one. */
  role: ScenarioRole | "routine";
  line: number;
  tags: string[];
  examples?: { columns: string[]; rows: string[][] };
  body: Line[];
}

/** One sentence, and what it does. */
export interface Line {
  line: number;
  text: string;
  /** What a model read it as, in sentences that the grammar reads. */
  reading?: string;
  /** Only while it is being compiled. With a `goal` or a `refusal` it has no steps until the model has seen the screen. */
  draft?: { text: string; goal?: string; refusal?: HaikuError };
  body: Block;
}

/** The steps of the sentence in hand, and the sentences that are indented under it. */
export type Block = (Line | Action)[];

/** The elements that a step acts on: its `target`, where a drag goes `to`, and the `option` of a dropdown. */
export const SLOTS = ["target", "to", "option"] as const;
export type Slot = (typeof SLOTS)[number];

export interface Action {
  step: PlainStep;
  /** A step that runs on several pages, as in a loop or a hook, has a grounding for each element that it met. */
  groundings?: Groundings;
  body?: Block;
  otherwise?: Block;
}

export type Groundings = Partial<Record<Slot, Grounding[]>>;

export function isLine(entry: Line | Action): entry is Line {
  return "text" in entry;
}

export function isOpen({ draft }: Line): boolean {
  return (draft?.goal ?? draft?.refusal) !== undefined;
}

export function findFlow(program: Program, { scenario, file }: FlowName): Flow | undefined {
  return program.flows.find((flow) => flow.scenario === scenario && flow.file === file);
}

/** Every line and action of a block, in the order in which they are written. */
export function* walk(block: Block): Generator<Line | Action> {
  for (const entry of block) {
    yield entry;
    yield* walk(entry.body ?? []);
    if (!isLine(entry)) yield* walk(entry.otherwise ?? []);
  }
}

/** The flow, and those that it runs. */
export function reachedFrom(flow: Flow, program: Program, found = new Set<Flow>()): Set<Flow> {
  found.add(flow);
  for (const entry of walk(flow.body)) {
    const callee = !isLine(entry) && entry.step.kind === "run" && findFlow(program, entry.step);
    if (callee && !found.has(callee)) reachedFrom(callee, program, found);
  }
  return found;
}

export function linesOf(block: Block): Line[] {
  return [...walk(block)].filter(isLine);
}
