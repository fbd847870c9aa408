import { XMLParser, XMLValidator } from "fast-xml-parser";
import type { Box } from "../../../scene/tree.js";
import { HaikuError } from "../../../support/errors.js";

/** An element as WebDriverAgent's XML gives it. Empty texts are left out. */
export interface XcElement {
  /** Its place in the document, such as `0.2.1`. */
  ref: string;
  /** Without the `XCUIElementType` prefix. */
  type: string;
  /** The identifier, or else the label. */
  name?: string;
  label?: string;
  value?: string;
  placeholder?: string;
  traits: string[];
  enabled: boolean;
  /** What XCTest says, which can be wrong either way. */
  reportedVisible: boolean;
  accessible: boolean;
  box: Box;
  /** On the root only. */
  bundleId?: string;
  parent?: XcElement;
  children: XcElement[];
}

type XmlNode = Record<string, XmlNode[]> & { ":@"?: Record<string, string> };

const PREFIX = "XCUIElementType";
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

// The parser's own entity handling has a budget that a long list can use up, and skips numeric references.
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  trimValues: false,
  processEntities: false,
  maxNestedTags: 1000,
});

/** Gives the Application, with or without a wrapper around it. A cut-off document is refused: it hides elements. */
export function parseSource(xml: unknown): XcElement {
  const top = typeof xml === "string" && XMLValidator.validate(xml.trim()) === true ? parser.parse(xml) : [];
  const [root] = elementsAmong(top as XmlNode[]);
  if (root) return toElement(root, "0");
  throw new HaikuError("app", "WebDriverAgent gave no readable tree of the screen.");
}

/** The element and all under it, in document order. */
export function flatten(element: XcElement): XcElement[] {
  return [element, ...element.children.flatMap(flatten)];
}

/** From the parent up. */
export function ancestorsOf(element: XcElement): XcElement[] {
  const ancestors: XcElement[] = [];
  for (let above = element.parent; above; above = above.parent) ancestors.push(above);
  return ancestors;
}

export function isWithin(element: XcElement, container: XcElement): boolean {
  return element === container || element.ref.startsWith(`${container.ref}.`);
}

function elementsAmong(nodes: readonly XmlNode[]): XmlNode[] {
  return nodes.flatMap((node) => {
    const tag = tagOf(node);
    if (tag.startsWith(PREFIX)) return node;
    return Array.isArray(node[tag]) ? elementsAmong(node[tag]) : [];
  });
}

function tagOf(node: XmlNode): string {
  return Object.keys(node).find((key) => key !== ":@") ?? "";
}

function toElement(node: XmlNode, ref: string, parent?: XcElement): XcElement {
  const attributes = node[":@"] ?? {};
  const text = (key: string): string | undefined => decode(attributes[key] ?? "") || undefined;
  // Elements that were never laid out report infinite frames.
  const number = (key: string): number => (Math.abs(Number(attributes[key])) < 1e7 ? Number(attributes[key]) : 0);
  const element: XcElement = {
    ref,
    type: tagOf(node).slice(PREFIX.length),
    name: text("name"),
    label: text("label"),
    value: text("value"),
    placeholder: text("placeholderValue"),
    traits: text("traits")?.split(/,\s*/) ?? [],
    enabled: attributes.enabled !== "false",
    reportedVisible: attributes.visible !== "false",
    accessible: attributes.accessible === "true",
    box: { x: number("x"), y: number("y"), width: number("width"), height: number("height") },
    bundleId: text("bundleId"),
    parent,
    children: [],
  };
  const children = elementsAmong(node[tagOf(node)] ?? []);
  element.children = children.map((child, index) => toElement(child, `${ref}.${index}`, element));
  return element;
}

function decode(text: string): string {
  return text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (whole, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ""] ?? whole),
  );
}
