/**
 * Each kind of web or iOS step, defined once: its type and its form in an artifact follow from its entry in `STEPS`.
 * Released artifacts must stay readable, so add kinds and optional fields, and never remove or reorder one.
 */
import * as z from "zod/mini";
import { condition } from "./checks.js";
import { amount, type Defined, flag, optional, schemaOf, template, text, wording } from "./fields.js";
import { target } from "./query.js";

export interface StepDefinition {
  fields: z.core.$ZodShape;
  /** What to call it when it is refused in an iOS spec. */
  webOnly?: string;
}

const direction = z.enum(["up", "down", "left", "right"]);

export const STEPS = {
  /**
   * `url` is absolute or relative. `page` is a name, found in the config's `pages` or else as a link or tab.
   * With neither, it is where the scenario starts: "Open the app".
   */
  goto: { fields: { url: optional(template), page: optional(template) } },
  /** With `expands`, an element that is already open (or, for `false`, closed) is left alone. */
  click: { fields: { target, modifiers: optional(z.array(text)), expands: optional(z.boolean()) } },
  dblclick: { fields: { target } },
  rightclick: { webOnly: "A right click", fields: { target } },
  longpress: { fields: { target } },
  hover: { webOnly: "Hovering", fields: { target } },
  focus: { fields: { target } },
  clear: { fields: { target } },
  check: { fields: { target } },
  uncheck: { fields: { target } },
  /** With no target, types into what has the keyboard. Replaces the content unless `append` is set. */
  fill: { fields: { target: optional(target), value: template, append: flag } },
  /** With no target the page settles it: an option, a radio, a checkbox or a link. `position` counts from 1. */
  select: { fields: { target: optional(target), value: optional(template), position: optional(z.int()), add: flag } },
  /** `key` is in Playwright's notation: `Enter`, `Control+J`. On iOS also `Home`. */
  press: { fields: { key: text, target: optional(target), times: optional(amount) } },
  upload: { webOnly: "Uploading a file", fields: { target: optional(target), files: z.array(template) } },
  drag: { fields: { target, to: target } },
  /** `target` is the area that scrolls; `to` is an edge or an element to bring into view. */
  scroll: {
    fields: {
      target: optional(target),
      direction: optional(direction),
      to: optional(z.union([z.enum(["top", "bottom"]), target])),
      percent: optional(amount),
      pixels: optional(amount),
    },
  },
  /** `direction` is the way the finger moves. */
  swipe: { fields: { target: optional(target), direction, until: optional(target) } },
  /** A pause of `ms`, or, with a condition, a check whose time limit is at least `ms`. */
  wait: { fields: { ms: optional(amount), condition: optional(condition), negated: flag } },
  back: { fields: {} },
  forward: { webOnly: "Going forward", fields: {} },
  reload: { fields: {} },
  relaunch: { fields: {} },
  hidekeyboard: { fields: {} },
  /** Closes an overlay, banner or popup by its own close control, or else by Escape. */
  dismiss: { fields: { target: optional(target) } },
  /** Answers the native dialog that an earlier step opened. `value` goes into a prompt. */
  dialog: { fields: { action: z.enum(["accept", "dismiss"]), value: optional(template) } },
  /** `which` is a position from 1, a word, or text of the title or address. */
  tab: {
    webOnly: "A browser tab",
    fields: {
      action: z.enum(["open", "switch", "close"]),
      which: optional(z.union([z.int(), z.enum(["new", "previous"]), wording])),
      url: optional(template),
    },
  },
  /** Later steps read it as `${name}`. */
  remember: {
    fields: {
      name: text,
      what: z.enum(["text", "number", "state", "list", "count", "url", "title", "literal"]),
      target: optional(target),
      value: optional(template),
    },
  },
  expect: { fields: { condition, negated: flag } },
  if: { fields: { condition, negated: flag } },
  /** Runs its steps for each of `values` or of the remembered list `list`, bound to `${name}` and to "it". */
  foreach: { fields: { name: text, values: optional(z.array(template)), list: optional(text) } },
  run: { fields: { scenario: text, file: optional(text), args: optional(z.record(text, template)) } },
  script: { webOnly: "JavaScript", fields: { code: text } },
  screenshot: { fields: { name: optional(text) } },
} satisfies Record<string, StepDefinition>;

/** A step as an artifact holds it. The steps of a branch or a loop are the lines indented under it. */
export type PlainStep = Defined<"kind", typeof STEPS>;
export type StepOf<Kind extends PlainStep["kind"]> = PlainStep & { kind: Kind };

export const stepSchema = schemaOf<PlainStep>("kind", STEPS);

/** A step as the grammar reads it. */
export type Step =
  | Exclude<PlainStep, { kind: "if" | "foreach" }>
  | (StepOf<"if"> & { steps: Step[]; otherwise?: Step[] })
  | (StepOf<"foreach"> & { steps: Step[] })
  /** "Otherwise, …" as a sentence of its own; it belongs to the `if` before it. */
  | { kind: "otherwise"; steps: Step[] }
  /** A model works out its steps when the spec is compiled. */
  | { kind: "goal"; goal: string };

export type StepKind = Step["kind"];
export type Direction = z.output<typeof direction>;
