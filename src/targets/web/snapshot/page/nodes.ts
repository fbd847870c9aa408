/** The tree while it is still in the page. Boxes are in whole pixels. */
import type { Box } from "../../../../scene/tree.js";
import type { Details } from "../page-api.js";
import type { Area } from "./clipping.js";

export interface TextRun extends Box {
  text: string;
  /** Where `text-transform` changes it. */
  shown: string | undefined;
  visible: boolean;
  inline: true;
  covered: boolean;
  cut: boolean;
}

export interface ElementNode extends Box {
  text: undefined;
  element: Element;
  role: string;
  tag: string;
  visible: boolean;
  inline: boolean;
  /** Under `aria-hidden`: drawn, but no part of a name. */
  unspoken: boolean;
  details: Details;
  children: PageNode[];
}

export type PageNode = TextRun | ElementNode;

export function isText(node: PageNode): node is TextRun {
  return node.text !== undefined;
}

/** Unseen until it is known to be seen. */
export function elementNode(
  element: Element,
  role: string,
  tag: string,
  area: Area,
  details: Details,
  children: PageNode[],
): ElementNode {
  const x = round(area.left);
  const y = round(area.top);
  return {
    text: undefined,
    element,
    role,
    tag,
    x,
    y,
    width: round(area.right) - x,
    height: round(area.bottom) - y,
    visible: false,
    inline: false,
    unspoken: false,
    details,
    children,
  };
}

export function textNode(text: string, area: Area, visible: boolean): TextRun {
  const x = round(area.left);
  const y = round(area.top);
  const width = round(area.right) - x;
  return {
    text,
    shown: undefined,
    x,
    y,
    width,
    height: round(area.bottom) - y,
    visible,
    inline: true,
    covered: false,
    cut: false,
  };
}

/** A frame's padding may be no number, and a `NaN` would spread to every node that is packed after it. */
function round(pixels: number): number {
  return Math.round(pixels) || 0;
}
