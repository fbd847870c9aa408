import type { Selector } from "../language/ui/query.js";
import type { Direction, HealthConcern } from "../language/ui/steps.js";
import type { UiNode, UiTree } from "../locate/tree.js";

/** What can be done to one element. Values are final: templates have been filled. */
export type ElementAction =
  | { kind: "click"; modifiers?: string[] }
  | { kind: "dblclick" | "rightclick" | "longpress" | "hover" | "focus" | "reveal" }
  | { kind: "fill"; value: string; append?: boolean }
  /** Chooses in a native dropdown or picker, by the options' labels. */
  | { kind: "choose"; labels: string[] }
  | { kind: "press"; key: string }
  | { kind: "upload"; paths: string[] }
  | { kind: "drag"; to: UiNode };

/** Anything but `done` means that nothing was done, so the interpreter may look again and retry. */
export type ActionOutcome =
  { outcome: "done" } | { outcome: "stale" | "moving" | "disabled" } | { outcome: "covered"; by?: string };

export interface Scroll {
  /** The way the view moves: `down` reveals what is below. */
  direction: Direction;
  amount: { percent: number } | { pixels: number } | "page" | "end";
  within?: UiNode;
}

export interface NativeDialog {
  text: string;
}

export interface HealthEvent {
  concern: Exclude<HealthConcern, "alerts">;
  message: string;
}

/**
 * One scenario's hold on an app. The interpreter does all finding, waiting and judging; a driver only looks and acts.
 * It throws a HaikuError when the app or the device is gone, and for what its platform cannot do.
 */
export interface Driver {
  readonly platform: "web" | "ios";
  snapshot(selectors: readonly Selector[]): Promise<UiTree>;
  /** Resolves when the screen may have changed, or after `maxMs`. */
  changed(maxMs: number): Promise<void>;
  /** Resolves once what the last action set off has finished, or after `maxMs`. */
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
}
