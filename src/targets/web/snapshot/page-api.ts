import type { UiNode } from "../../../scene/tree.js";
import type { Selector } from "../../../steps/query.js";

/** What the in-page script puts on each frame's `window`. */
export interface TreeApi {
  /** This frame alone, as the JSON of a `WireReply`. */
  snapshot(selectors: readonly Selector[]): string;
  /** One element with its content and ancestors, to be judged after it may have gone. */
  glimpse(element: Element): WireFrame;
  /** A run of text gives the element that holds it. */
  element(ref: string): Element | undefined;
  ref(element: Element): string;
}

declare global {
  interface Window {
    __haikuTree?: TreeApi;
  }
}

export type Details = Partial<Omit<UiNode, "ref" | "role" | "tag" | "box" | "visible" | "inline" | "children">>;

export const VISIBLE = 1;
export const INLINE = 2;
export const TEXT = 4;
export const DETAILED = 8;
export const COVERED = 16;
export const SHOWN = 32;
export const CUT = 64;

/** The nodes in document order. Flat lists of small numbers are sent and parsed in half the time of nested objects. */
export interface WireTree {
  /**
   * For each node its flags, x, y, width and height; for an element also its serial, its role and tag as places in
   * `words`, and its number of children. The x, the y and the serial are differences from the one before.
   */
  numbers: number[];
  words: string[];
  /** One for each `TEXT` node, and a second if it is `SHOWN` otherwise. */
  texts: string[];
  /** One for each `DETAILED` node. */
  details: Details[];
}

export interface WireFrame {
  /** Refs are `document.serial`. */
  document: string;
  tree: WireTree;
  width: number;
  height: number;
  url: string;
  title: string;
  selected: Record<string, number[]>;
}

export type WireReply = WireFrame | { invalid: Selector };
