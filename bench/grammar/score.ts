/** When a reading agrees with a sentence's label. */
import type { Reading } from "../../src/grammar/ui/read.js";

export interface Labelled {
  text: string;
  /** The steps expected, in order. Empty for a sentence that must be refused. */
  kinds: string[];
  /** The first text typed or selected. */
  value?: string;
  negated: boolean;
  tags?: string[];
}

export type Verdict = "right" | "refused" | "misread";

/** Only the page can tell these apart. `check --json` gives closing as a click too. */
const ALIKE: Record<string, string> = {
  select: "click",
  check: "click",
  dismiss: "click",
  wait: "expect",
  swipe: "scroll",
};

export function isScored({ tags = [] }: Labelled): boolean {
  return !tags.includes("vague") && !tags.includes("approximate_kind");
}

export function judge(label: Labelled, reading: Reading): Verdict {
  if (!reading.understood) return label.kinds.length === 0 ? "right" : "refused";
  const { steps } = reading;
  const fold = (kinds: string[]): string => kinds.map((kind) => ALIKE[kind] ?? kind).join();
  const [value] = steps.flatMap((step) => ((step.kind === "fill" || step.kind === "select") && step.value) || []);
  const agrees =
    fold(steps.map((step) => step.kind)) === fold(label.kinds) &&
    (label.value === undefined || label.value === value) &&
    steps.some((step) => "negated" in step) === label.negated;
  return agrees ? "right" : "misread";
}
