/**
 * All that is asked of the browser about every element, through open shadow roots and slots. Asking for all the styles,
 * then for all the boxes, and only then judging them, takes a third less time than doing the three element by element.
 */

import { setOf } from "../../../../support/lists.js";
import { lineageOf } from "../../page/lineage.js";
import { type Area, NOWHERE } from "./clipping.js";
import { isReplaceable } from "./controls.js";
import { addStyleFacts, generatedText, type Scope, type StyleFacts } from "./style-rules.js";
import { captionOf, isMeaningful } from "./text-runs.js";

export interface Reading {
  element: Element;
  tag: string;
  /** For what is seldom asked. Each of its properties is a call into the browser. */
  style: CSSStyleDeclaration;
  display: string;
  position: string;
  opacity: string;
  filter: string;
  visibility: string;
  cursor: string;
  clipPath: string;
  overflow: string;
  /** Empty unless there is text somewhere in it. */
  backgroundColor: string;
  /** This and `textTransform` are empty unless it has text of its own. */
  ink: string;
  textTransform: string;
  inline: boolean;
  holdsAbsolute: boolean;
  box: Area;
  content: Content[];
}

/** Text with no node is generated, or an input's caption, and has the box of its element. */
export interface TextReading {
  text: string;
  node: Text | undefined;
  box: Area | undefined;
}

export type Content = Reading | TextReading | " ";

export interface Survey {
  scopes: Scope[];
  facts: StyleFacts;
  /** The focused element, and the hosts of the shadow roots that it is in. */
  focused: Set<Element>;
  elements: Reading[];
  texts: TextReading[];
  /** In a survey of one element: that element, and the line of ancestors that leads to it. */
  only?: Element;
  around: Set<Node>;
}

export const LEAVES = setOf("input select textarea iframe frame img video audio canvas object progress meter");
const SKIPPED = setOf("head script style template noscript link meta title defs desc datalist wbr");
/** The recorder's own toolbar is no part of the app. */
const OWN_UI = "data-haiku-ui";
const range = document.createRange();

/** The first of its `elements` is the root. */
export function surveyPage(only?: Element): Survey {
  const facts: StyleFacts = { shownOnHover: new Set(), decorated: new Set(), oneSided: new Set(), partial: false };
  const survey: Survey = { scopes: [], facts, focused: new Set(), elements: [], texts: [], around: new Set() };
  if (only) survey.around = new Set(lineageOf(only));
  survey.only = only;
  if (!document.documentElement) return survey;
  enterScope(document, survey);
  readElement(document.documentElement, survey);
  for (const reading of survey.elements) reading.box = copyOf(reading.element.getBoundingClientRect());
  for (const text of survey.texts) {
    range.selectNodeContents(text.node as Text);
    text.box = copyOf(range.getBoundingClientRect());
  }
  return survey;
}

/** With rules that cannot be read, a hidden button in a row is taken to be one of these; the driver then tries it. */
export function mayShowOnHover(element: Element, facts: StyleFacts, inRow: boolean): boolean {
  return facts.shownOnHover.has(element) || (facts.partial && inRow && element.matches("button, a[href]"));
}

function enterScope(scope: Scope, survey: Survey): void {
  survey.scopes.push(scope);
  if (!survey.only) addStyleFacts(scope, survey.facts);
  if (scope.activeElement && scope.activeElement !== document.body) survey.focused.add(scope.activeElement);
}

function readElement(element: Element, survey: Survey): Reading | undefined {
  const tag = element.localName;
  if (SKIPPED.has(tag) || element.hasAttribute(OWN_UI)) return undefined;
  const style = getComputedStyle(element);
  const { display } = style;
  if (display === "none" && !isReplaceable(element, tag) && !mayShowOnHover(element, survey.facts, true)) {
    return undefined;
  }
  const reading: Reading = {
    element,
    tag,
    style,
    display,
    position: style.position,
    opacity: style.opacity,
    filter: style.filter,
    visibility: style.visibility,
    cursor: style.cursor,
    clipPath: style.clipPath,
    overflow: "visible",
    backgroundColor: "",
    ink: "",
    textTransform: "",
    inline: (display === "inline" || display === "contents") && tag !== "br" && !LEAVES.has(tag) && tag !== "svg",
    holdsAbsolute: false,
    box: NOWHERE,
    content: [],
  };
  survey.elements.push(reading);
  readContent(reading, survey);
  if (reading.content.length > 0 && display !== "inline" && display !== "contents") reading.overflow = style.overflow;
  return reading;
}

function readContent(reading: Reading, survey: Survey): void {
  const { element, tag } = reading;
  const caption = tag === "input" ? captionOf(element as HTMLInputElement) : "";
  if (caption) addText(reading, caption);
  if (LEAVES.has(tag) || (tag === "svg" && !element.querySelector("text, a, foreignObject, [role], [id]"))) return;
  if (!reading.inline && reading.style.contentVisibility === "hidden") return;

  const isDecorated = survey.facts.decorated.has(element);
  if (isDecorated) addGenerated(reading, "::before");
  const chosen = chosenChildren(element, tag);
  if (chosen) for (const child of chosen) readChild(child, reading, survey);
  else {
    const { shadowRoot } = element;
    if (shadowRoot) enterScope(shadowRoot, survey);
    for (let child = (shadowRoot ?? element).firstChild; child; child = child.nextSibling) {
      readChild(child, reading, survey);
    }
  }
  if (isDecorated) addGenerated(reading, "::after");
}

/** What a closed `<details>` or a filled slot draws in place of its children. */
function chosenChildren(element: Element, tag: string): Iterable<Node> | undefined {
  if (tag === "details" && !element.hasAttribute("open")) return element.querySelectorAll(":scope > summary");
  const assigned = tag === "slot" ? (element as HTMLSlotElement).assignedNodes() : undefined;
  return assigned?.length ? assigned : undefined;
}

function readChild(child: Node, parent: Reading, survey: Survey): void {
  const { only, around } = survey;
  if (only && parent.element !== only && around.has(parent.element) && !around.has(child)) return;
  if (child.nodeType === Node.TEXT_NODE) {
    const { data } = child as Text;
    if (/[^\s\u200b]/.test(data)) survey.texts.push(addText(parent, data, child as Text));
    else if (/\s/.test(data)) parent.content.push(" ");
    return;
  }
  const reading = child instanceof Element ? readElement(child, survey) : undefined;
  if (!reading) return;
  parent.content.push(reading);
  parent.holdsAbsolute ||= reading.holdsAbsolute || reading.position === "absolute";
  if (reading.backgroundColor) parent.backgroundColor ||= parent.style.backgroundColor;
}

function addGenerated(reading: Reading, pseudo: "::before" | "::after"): void {
  const text = generatedText(reading.element, pseudo);
  if (isMeaningful(text)) addText(reading, text);
}

function addText(reading: Reading, text: string, node?: Text): TextReading {
  const { style } = reading;
  reading.backgroundColor ||= style.backgroundColor;
  reading.ink ||= style.webkitTextFillColor || style.color;
  reading.textTransform ||= style.textTransform;
  const added = { text, node, box: undefined };
  reading.content.push(added);
  return added;
}

function copyOf({ left, top, right, bottom }: DOMRect): Area {
  return { left, top, right, bottom };
}
