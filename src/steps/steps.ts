/** UI steps are plain data, the same for web and iOS. Every string that the author supplies is a template. */
import type { Query, Wording } from "./query.js";

export type Direction = "up" | "down" | "left" | "right";

/** `contains` matches whole words and whole numbers. For `matches` the text is a regular expression. */
export type TextMatch = "contains" | "equals" | "startsWith" | "endsWith" | "matches";
export type Comparison = "eq" | "gt" | "gte" | "lt" | "lte";
export type ElementState =
  | "enabled"
  | "disabled"
  | "checked"
  | "selected"
  | "focused"
  | "empty"
  | "expanded"
  | "collapsed"
  | "editable"
  | "readonly"
  /** Of an image. */
  | "loaded"
  | "required";
/** What a check calls a text: `the error message "Required"`. A denial is of the text in any tone. */
export type Tone = "error" | "warning" | "success";
export type HealthConcern = "js" | "hydration" | "console" | "alerts" | "requests";

export type Condition =
  /** The text is visible: anywhere, or inside `target`. For a field, that is its value. */
  | { is: "text"; text: Wording; match: TextMatch; target?: Query; tone?: Tone }
  | { is: "visible"; target: Query; tone?: Tone }
  /** Denied, the target must still exist: "is unchecked" is `checked` with `negated`. */
  | { is: "state"; target: Query; state: ElementState }
  | { is: "value"; target: Query; text: Wording; match: TextMatch }
  | { is: "attribute"; target: Query; name: string; text?: Wording; match: TextMatch }
  /** `count` is a template, so that it can be a remembered number. */
  | { is: "count"; target: Query; comparison: Comparison; count: string }
  /** The first number in the target's text, compared with `number`, a template. */
  | { is: "number"; target: Query; comparison: Comparison; number: string }
  /** The target's matches read, in order, as the list remembered under `name`. */
  | { is: "list"; target: Query; name: string }
  /** What was remembered under `name`, or the first number in it. The screen plays no part. */
  | { is: "saved"; name: string; text: Wording; match: TextMatch }
  | { is: "savedNumber"; name: string; comparison: Comparison; number: string }
  | { is: "url"; text: Wording; match: TextMatch }
  | { is: "parameter"; name: string; text?: Wording }
  /** The named page is open: its address from the config's `pages`, or else its title or main heading. */
  | { is: "page"; page: string }
  | { is: "title"; text: Wording; match: TextMatch }
  | { is: "toast"; text?: Wording; tone?: Tone }
  /** A native alert, confirm or prompt is or was just shown. */
  | { is: "dialog"; text?: Wording }
  | { is: "download"; name?: Wording; content?: Wording }
  /** A new tab or window was opened, showing `text` if given. */
  | { is: "tab"; text?: Wording }
  /** None of these has happened in the scenario. Never negated. */
  | { is: "healthy"; concerns: HealthConcern[]; ignore?: string[] }
  | { is: "loaded" }
  | { is: "script"; code: string }
  /** Denied, each of the conditions is denied. */
  | { is: "any"; conditions: Condition[] }
  /** Every check holds: `"A" and "B" are visible`. Never negated. */
  | { is: "all"; checks: Check[] }
  /** A claim that only a person could judge, such as a colour. It is read as a check, and compiling it is an error. */
  | { is: "unverifiable"; claim: string };

export interface Check {
  condition: Condition;
  negated?: true;
}

export type Step =
  /**
   * `url` is absolute or relative. `page` is a name, found in the config's `pages` or else as a link or tab.
   * With neither, it is where the scenario starts: "Open the app".
   */
  | { kind: "goto"; url?: string; page?: string }
  /** With `expands`, an element that is already open (or, for `false`, closed) is left alone. */
  | { kind: "click"; target: Query; modifiers?: string[]; expands?: boolean }
  | { kind: "dblclick" | "rightclick" | "longpress" | "hover" | "focus" | "clear"; target: Query }
  | { kind: "check" | "uncheck"; target: Query }
  /** With no target, types into what has the keyboard. Replaces the content unless `append` is set. */
  | { kind: "fill"; target?: Query; value: string; append?: true }
  /** With no target the page settles it: an option, a radio, a checkbox or a link. `position` counts from 1. */
  | { kind: "select"; target?: Query; value?: string; position?: number; add?: true }
  /** `key` is in Playwright's notation: `Enter`, `Control+J`. On iOS also `Home`. */
  | { kind: "press"; key: string; target?: Query; times?: number }
  | { kind: "upload"; target?: Query; files: string[] }
  | { kind: "drag"; target: Query; to: Query }
  /** `target` is the area that scrolls; `to` is an edge or an element to bring into view. */
  | {
      kind: "scroll";
      target?: Query;
      direction?: Direction;
      to?: Query | "top" | "bottom";
      percent?: number;
      pixels?: number;
    }
  /** `direction` is the way the finger moves. */
  | { kind: "swipe"; target?: Query; direction: Direction; until?: Query }
  /** A pause of `ms`, or, with a condition, a check whose time limit is at least `ms`. */
  | { kind: "wait"; ms?: number; condition?: Condition; negated?: true }
  | { kind: "back" | "forward" | "reload" | "relaunch" | "hidekeyboard" }
  /** Closes an overlay, banner or popup by its own close control, or else by Escape. */
  | { kind: "dismiss"; target?: Query }
  /** Answers the native dialog that an earlier step opened. `value` goes into a prompt. */
  | { kind: "dialog"; action: "accept" | "dismiss"; value?: string }
  /** `which` is a position from 1, a word, or text of the title or address. */
  | { kind: "tab"; action: "open" | "switch" | "close"; which?: number | "new" | "previous" | Wording; url?: string }
  /** Later steps read it as `${name}`. */
  | {
      kind: "remember";
      name: string;
      what: "text" | "number" | "state" | "list" | "count" | "url" | "title" | "literal";
      target?: Query;
      value?: string;
    }
  | ({ kind: "expect" } & Check)
  | ({ kind: "if"; steps: Step[]; otherwise?: Step[] } & Check)
  /** Runs `steps` for each of `values` or of the remembered list `list`, bound to `${name}` and to "it". */
  | { kind: "foreach"; name: string; values?: string[]; list?: string; steps: Step[] }
  /** "Otherwise, …" as a sentence of its own; it belongs to the `if` before it. */
  | { kind: "otherwise"; steps: Step[] }
  | { kind: "run"; scenario: string; file?: string; args?: Record<string, string> }
  | { kind: "script"; code: string }
  | { kind: "screenshot"; name?: string }
  | { kind: "goal"; goal: string };

export type StepKind = Step["kind"];

/** What the grammar makes of one sentence. A block's header ("If …:") has empty `steps`, to be filled from its children. */
export type Reading =
  | { understood: true; steps: Step[] }
  | {
      understood: false;
      message: string;
      /** Where in the sentence reading stopped. */
      offset: number;
      /** A wording that would be understood. */
      suggestion?: string;
    };
