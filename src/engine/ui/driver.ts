import type { Notice } from "../../scene/tone.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import type { HealthConcern } from "../../steps/checks.js";
import type { Selector } from "../../steps/query.js";
import type { Direction } from "../../steps/steps.js";

/** What can be done to one element. Values are final: templates have been filled. */
export type ElementAction =
  /** With `part`, the click goes to that part of the element. */
  | { kind: "click"; modifiers?: string[]; part?: UiNode }
  | { kind: "dblclick" | "rightclick" | "longpress" | "hover" | "focus" | "reveal" }
  | { kind: "fill"; value: string; append?: boolean; atCaret?: boolean; secret?: boolean }
  /** Chooses in a native dropdown or picker, by the options' labels. */
  | { kind: "choose"; labels: string[]; add?: boolean }
  | { kind: "press"; key: string }
  | { kind: "upload"; paths: string[] }
  | { kind: "drag"; to: UiNode };

export type ActionOutcome =
  | { outcome: "done"; note?: string }
  /** Nothing was done, so the interpreter may look again and retry. */
  | { outcome: "stale" | "moving" | "disabled" | "readonly" | "unreachable" }
  /** Likewise. `overlay` is the ref of the floating layer that is in the way, if it is one. */
  | { outcome: "covered"; by?: string; overlay?: string }
  /** Likewise: the dropdown has no such option to choose, or not yet. */
  | { outcome: "lacking"; wanted: string; offered: string[] }
  /** The element cannot do this, or did not take it. Trying again would not help. */
  | { outcome: "refused"; reason: string };

export interface Scroll {
  /** The way the view moves: `down` reveals what is below. */
  direction: Direction;
  amount: { percent: number } | { pixels: number } | "page" | "end";
  within?: UiNode;
}

export interface NativeDialog {
  text: string;
  /** Set when it stops the page, which cannot be looked at until the dialog is answered. `leave` asks whether to leave it. */
  blocking?: "alert" | "confirm" | "prompt" | "leave";
}

export interface HealthEvent {
  concern: Exclude<HealthConcern, "alerts">;
  message: string;
}

/**
 * What an action has set off that is still to come. `request` includes a document. `reply` is from a socket or a
 * worker. `timer` is a short one, or the redraw after any of these. `debounce` is a longer timer that typing set.
 */
export type EffectPart = "request" | "reply" | "timer" | "debounce" | "animation";

/** What the app was doing when the last snapshot was taken. */
export interface Activity {
  /**
   * `loading`: a document is on its way. `waiting`: requests are in flight. `stirring`: a timer, an animation or a
   * redraw is due.
   */
  level: "idle" | "stirring" | "waiting" | "loading";
  /** Completes "because …". */
  reason?: string;
  /** It has just begun or is about to end, unlike a long poll or a distant timer. */
  brief?: boolean;
  effect?: readonly EffectPart[];
  /** How many requests and messages have been answered so far, and how each request failed that did. */
  answers?: { count: number; refusals: readonly string[] };
  /** When the newest request in flight began, and what the app is doing apart from its requests. */
  requests?: { since: number; apart: Activity };
  /** Why what is missing from the screen proves nothing, in the same form. */
  doubt?: string;
  /** The reason or the doubt is a request, which the author may list under `ignore`. */
  mayIgnore?: boolean;
  /** The doubt is that the app cannot be reached. */
  unreachable?: boolean;
}

export interface Download {
  name: string;
  /** Nothing until it is complete, or if it failed. */
  content(): Promise<Buffer | undefined>;
}

export interface Tab {
  url: string;
  title: string;
  current: boolean;
  /** Higher for the tabs that steps were in more recently; 0 for one that they have never been in. */
  lastUsed: number;
  /** Counts up from 1 as tabs are opened. */
  serial: number;
  /** Whether a script opened it as a small window of its own. */
  isPopup(): Promise<boolean>;
  snapshot(): Promise<UiTree | undefined>;
  activate(): Promise<void>;
  close(): Promise<void>;
}

/** What only a browser has. */
export interface Browsing {
  url(): string;
  activity(): Activity;
  /** A check has found what it expected in this document, so it is the page that the author meant, whatever its status. */
  vouch(): void;
  /** Every notice of the scenario up to the last snapshot, and those that it showed. */
  notices(): { seen: readonly Notice[]; showing: readonly Notice[] };
  /** Whether the last action opened one. */
  hasFileChooser(): Promise<boolean>;
  chooseFiles(paths: string[]): Promise<ActionOutcome>;
  downloads(): readonly Download[];
  /** Those that are open, oldest first. */
  tabs(): Promise<Tab[]>;
  /** How many there have been. */
  tally(): { downloads: number; tabs: number };
  openTab(url?: string): Promise<void>;
  /** Runs the author's JavaScript in the page, with `vars` in scope. */
  evaluate(code: string, vars: Record<string, string>): Promise<ScriptOutcome>;
  attribute(node: UiNode, name: string): Promise<string | undefined>;
}

export type ScriptOutcome = { threw: string } | { value: unknown; vars: Record<string, string> };

/**
 * One scenario's hold on an app. The interpreter does all finding, waiting and judging; a driver only looks and acts.
 * It throws a HaikuError when the app or the device is gone, and for what its platform cannot do.
 */
export interface Driver {
  readonly platform: "web" | "ios";
  readonly browsing?: Browsing;
  snapshot(selectors: readonly Selector[]): Promise<UiTree>;
  /** Resolves when the screen may have changed, or after `maxMs`. */
  changed(maxMs: number): Promise<void>;
  /** Resolves once what the last action set off has finished, or after `maxMs`. Called after each action. */
  settle(maxMs: number): Promise<void>;
  perform(node: UiNode, action: ElementAction): Promise<ActionOutcome>;
  /** On iOS, a deep link. */
  open(url: string): Promise<void>;
  navigate(how: "back" | "forward" | "reload" | "relaunch"): Promise<void>;
  press(key: string): Promise<void>;
  /** Types into whatever has the keyboard. */
  type(text: string): Promise<void>;
  scroll(scroll: Scroll): Promise<void>;
  swipe(direction: Direction, on?: UiNode): Promise<void>;
  hideKeyboard(): Promise<void>;
  dialog(): Promise<NativeDialog | undefined>;
  answerDialog(action: "accept" | "dismiss", value?: string): Promise<void>;
  health(): readonly HealthEvent[];
  screenshot(): Promise<Buffer>;
  /** A sentence is about to be run. For traces and captions. */
  announce?(sentence: string): Promise<void>;
}
