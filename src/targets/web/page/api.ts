/** What the in-page script puts on each frame's `window`. */

import type { ActionOutcome, EffectPart, ScriptOutcome, Scroll } from "../../../engine/ui/driver.js";
import type { WireFrame } from "../snapshot/page-api.js";

export interface Point {
  x: number;
  y: number;
}

export interface Status {
  /** The address that this document was loaded from. */
  source: string;
  /** Since the document was parsed. Nothing while it is still being parsed, or is being left. */
  parsedMs?: number;
  loaded: boolean;
  /** The addresses of responses whose bodies are being read. */
  reading: string[];
  /** The addresses that a clock or a poll asked for. */
  polled: string[];
  workerScripts: string[];
  /** How many replies have come from sockets and workers. */
  replies: number;
  effect: EffectPart[];
  /** Since the last status. */
  copied?: Clipping;
  /** How soon the nearest timer, animation or redraw is due, if any is. */
  dueMs?: number;
  /** What may be a message, and has come up since the last status. */
  glimpses: WireFrame[];
  /** For the trace, if it was asked for and the document has changed. */
  dom?: string;
  /** The page has done something that a reset might not undo. */
  lasting: boolean;
}

export type Obstacle = Exclude<ActionOutcome, { outcome: "done" }>;

/** `reveal` is a point to hover over first, for an element that is drawn only then. */
export type Aim = { at: Point } | { reveal: Point } | Obstacle;

/**
 * How a field takes its value. `prose` is a rich editor, and `keys` steps a custom slider or spinner. The others have
 * been dealt with in the page. With `overflows`, the value is longer than the field allows.
 */
export type Entry =
  { by: "text" | "prose" | "code"; empty: boolean; overflows: boolean } | { by: "keys" } | ActionOutcome;

/** What became of a click. It `missed` before the press; between press and release the element `slipped` or was `replaced`. */
export type Landing = "hit" | "missed" | "slipped" | "replaced";

/** The text of what was copied, by its media types. */
export type Clipping = Record<string, string>;

export interface PageApi {
  status(withDom: boolean): string;
  changed(maxMs: number): Promise<void>;
  /** With `guard`, the next press of the mouse is kept from any other element. `resume` keeps it from the app too. */
  aim(ref: string, options: { guard?: boolean; resume?: boolean; anyState?: boolean; inPlace?: boolean }): Promise<Aim>;
  /** A point in a child frame, as a point in this one. */
  aimThrough(frame: Element, point: Point): Aim;
  landed(): Promise<Landing>;
  focus(ref: string): Promise<ActionOutcome>;
  beginEntry(
    ref: string,
    value: string,
    options: { append?: boolean; atCaret?: boolean; editor?: boolean },
  ): Promise<Entry>;
  /** With `strayed`, some of the text went to another field. */
  confirmEntry(ref: string, value: string): Promise<ActionOutcome & { strayed?: true }>;
  /** Tells whether the editor took it. */
  paste(ref: string, text: string): Promise<boolean>;
  readSelected(ref: string): Promise<string | undefined>;
  catchUp(): Promise<void>;
  fillClipboard(clipping: Clipping): void;
  /** The key that brings a custom slider or spinner nearer to `value`. */
  nextKey(ref: string, value: string, was?: number): Promise<{ key: string; now: number } | ActionOutcome>;
  choose(ref: string, labels: string[], add: boolean): Promise<ActionOutcome | { offered: string[] }>;
  scroll(scroll: Omit<Scroll, "within">, ref?: string): Promise<void>;
  attribute(ref: string, name: string): string | undefined;
  report(
    run: (vars: Record<string, unknown>) => Promise<unknown>,
    vars: Record<string, string>,
  ): Promise<ScriptOutcome>;
  /** The calls that led to the latest request for this address. */
  stackOf(url: string): string;
  caption(text: string): void;
  /** The whole document for the trace, however large. */
  dom(): string;
  /** Stops the page's own code from running as it unloads. Tells whether it has done anything `lasting`. */
  silence(): boolean;
}

declare global {
  interface Window {
    __haiku?: PageApi;
  }
}
