import type { Selector } from "../../../language/ui/query.js";
import type { UiNode } from "../../../locate/tree.js";

/** What the in-page script puts on each frame's `window`. */
export interface TreeApi {
  /** This frame alone, as the JSON of a `WireReply`. */
  snapshot(selectors: readonly Selector[]): string;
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
export const COVERED = 4;

type WireBox = [flags: number, x: number, y: number, width: number, height: number];

/** Tuples are a third of the size of objects, and on a large page the transfer is much of a snapshot's cost. */
export type WireText = [...WireBox, text: string, shown?: string];
export type WireElement = [
  ...WireBox,
  serial: number,
  role: string,
  tag: string,
  details: Details,
  children: WireNode[],
];
export type WireNode = WireText | WireElement;

export interface WireFrame {
  /** Refs are `document.serial`. */
  document: string;
  root: WireElement;
  width: number;
  height: number;
  url: string;
  title: string;
  selected: Record<string, number[]>;
}

export type WireReply = WireFrame | { invalid: Selector };

export function isWireText(node: WireNode): node is WireText {
  return typeof node[5] === "string";
}
