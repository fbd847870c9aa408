/**
 * Each kind of check, defined once: its type and its form in an artifact follow from its entry in `CHECKS`.
 * Released artifacts must stay readable, so add kinds and optional fields, and never remove or reorder one.
 */
import * as z from "zod/mini";
import { ELEMENT_STATES } from "../english/qualities.js";
import { TONES } from "../english/tones.js";
import { type Defined, flag, nonEmpty, optional, schemaOf, template, text, wording } from "./fields.js";
import { target } from "./query.js";

export interface CheckDefinition {
  fields: z.core.$ZodShape;
  /** `tree`: one snapshot alone, so an earlier one can be judged too. `memory`: the value remembered under `name`. */
  reads: "tree" | "app" | "memory";
  /** What to call it when it is refused in an iOS spec. */
  webOnly?: string;
}

/** `contains` matches whole words and whole numbers. For `matches` the text is a regular expression. */
const match = z.enum(["contains", "equals", "startsWith", "endsWith", "matches"]);
const comparison = z.enum(["eq", "gt", "gte", "lt", "lte"]);
const concern = z.enum(["js", "hydration", "console", "alerts", "requests"]);
/** What the sentence calls the text: `the error message "Required"`. A negated check ignores it. */
const tone = optional(z.enum(TONES));

const SIMPLE_CHECKS = {
  /** The text is visible: anywhere, or inside `target`. For a field, that is its value. */
  text: { reads: "tree", fields: { text: wording, match, target: optional(target), tone } },
  visible: { reads: "tree", fields: { target, tone } },
  /** When negated, the target must still exist: "is unchecked" is `checked` with `negated`. */
  state: { reads: "tree", fields: { target, state: z.enum(ELEMENT_STATES) } },
  value: { reads: "tree", fields: { target, text: wording, match } },
  attribute: {
    reads: "app",
    webOnly: "An HTML attribute",
    fields: { target, name: text, text: optional(wording), match },
  },
  count: { reads: "tree", fields: { target, comparison, count: template } },
  /** The first number in the target's text. */
  number: { reads: "tree", fields: { target, comparison, number: template } },
  /** The target's matches read, in order, as the remembered list. */
  list: { reads: "memory", fields: { target, name: text } },
  saved: { reads: "memory", fields: { name: text, text: wording, match } },
  savedNumber: { reads: "memory", fields: { name: text, comparison, number: template } },
  url: { reads: "tree", webOnly: "The page's address", fields: { text: wording, match } },
  parameter: { reads: "tree", webOnly: "The page's address", fields: { name: text, text: optional(wording) } },
  /** The named page is open: its address from the config's `pages`, or else its title or main heading. */
  page: { reads: "tree", fields: { page: template } },
  title: { reads: "tree", fields: { text: wording, match } },
  toast: { reads: "app", fields: { text: optional(wording), tone } },
  /** A native alert, confirm or prompt is or was just shown. */
  dialog: { reads: "app", fields: { text: optional(wording) } },
  download: { reads: "app", webOnly: "A download", fields: { name: optional(wording), content: optional(wording) } },
  /** A new tab or window was opened, showing `text` if given. */
  tab: { reads: "app", webOnly: "A browser tab", fields: { text: optional(wording) } },
  /** None of these has happened in the scenario. Never negated. */
  healthy: { reads: "app", fields: { concerns: nonEmpty(concern), ignore: optional(z.array(template)) } },
  loaded: { reads: "app", fields: {} },
  script: { reads: "app", webOnly: "JavaScript", fields: { code: text } },
} satisfies Record<string, CheckDefinition>;

export type Condition =
  | Defined<"is", typeof SIMPLE_CHECKS>
  /** When negated, each of the conditions is negated. */
  | { is: "any"; conditions: Condition[] }
  /** Every check holds: `"A" and "B" are visible`. Never negated. */
  | { is: "all"; checks: Check[] }
  /** A claim that only a person could judge, such as a colour. Compiling it is an error, so no artifact holds one. */
  | { is: "unverifiable"; claim: string };

export interface Check {
  condition: Condition;
  negated?: true;
}

export const condition: z.ZodMiniType<Condition> = z.lazy(() => schemaOf<Condition>("is", CHECKS));

export const CHECKS: Record<Exclude<Condition["is"], "unverifiable">, CheckDefinition> = {
  ...SIMPLE_CHECKS,
  any: { reads: "tree", fields: { conditions: nonEmpty(condition) } },
  all: { reads: "tree", fields: { checks: nonEmpty(z.strictObject({ condition, negated: flag })) } },
};

export type TextMatch = z.output<typeof match>;
export type Comparison = z.output<typeof comparison>;
export type HealthConcern = z.output<typeof concern>;

export function definitionOf(condition: Condition): CheckDefinition | undefined {
  return condition.is === "unverifiable" ? undefined : CHECKS[condition.is];
}
