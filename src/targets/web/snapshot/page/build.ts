/** One walk over the page as it is drawn, through open shadow roots and slots. */
import { INLINE, isWireText, VISIBLE, type WireElement, type WireNode } from "../page-api.js";
import { type Area, type Clips, clipElement, pageClips, showsIn } from "./clipping.js";
import { finishControls, type HiddenControl, isReplaceable } from "./controls.js";
import { type Cover, markCovered, type PlacedRun } from "./covers.js";
import { readDetails } from "./details.js";
import { markDrawnTable } from "./drawn-tables.js";
import { FAINTEST, hasPseudoElement, isLegible, type Layer, paints } from "./ink.js";
import { type Built, markModal, mayBeDialog } from "./modals.js";
import { chosenValue, nameOf, unspoken } from "./names.js";
import { serialOf } from "./refs.js";
import { roleOf } from "./roles.js";
import { addStyleFacts, generatedText, type Scope, type StyleFacts } from "./style-rules.js";
import { addSpace, captionOf, isMeaningful, measureText, textRun } from "./text-runs.js";

/** What an element hands down to its content. */
interface Context extends Layer {
  clips: Clips;
  opacity: number;
  /** Not taken out of sight by `display`, `visibility` or opacity. */
  drawn: boolean;
  /** Not drawn now, but it would be with the pointer over an ancestor. */
  onHover: boolean;
  inRow: boolean;
  pointer: boolean;
  disabled: boolean;
}

interface Walk {
  scopes: Scope[];
  facts: StyleFacts;
  focused: Element | null;
  labelled: Map<Element, WireElement>;
  hiddenControls: HiddenControl[];
  dialogs: Built[];
  floating: Built[];
  covers: Cover[];
  runs: PlacedRun[];
}

const SKIPPED = new Set("head script style template noscript link meta title defs desc datalist wbr".split(" "));
const LEAVES = new Set("input select textarea iframe frame img video audio canvas object progress meter".split(" "));
const LABELLED = new Set("label input select textarea button output progress meter".split(" "));
const SMALLEST_TEXT = 3;
/** The recorder's own toolbar is no part of the app. */
const OWN_UI = "data-haiku-ui";

export function buildTree(): { root: WireElement; scopes: Scope[] } {
  const walk: Walk = {
    scopes: [],
    facts: { shownOnHover: new Set(), decorated: new Set(), partial: false },
    focused: null,
    labelled: new Map(),
    hiddenControls: [],
    dialogs: [],
    floating: [],
    covers: [],
    runs: [],
  };
  const element = document.documentElement;
  const empty: WireElement = [VISIBLE, 0, 0, innerWidth, innerHeight, -1, "generic", "html", {}, []];
  if (!element) return { root: empty, scopes: [] };
  enterScope(document, walk);
  const root = visit(element, undefined, walk) ?? empty;
  root[0] = VISIBLE;
  finishControls(walk.scopes, walk.labelled, walk.hiddenControls);
  markModal(walk.dialogs, walk.floating);
  markCovered(walk.covers, walk.runs);
  return { root, scopes: walk.scopes };
}

function enterScope(scope: Scope, walk: Walk): void {
  walk.scopes.push(scope);
  addStyleFacts(scope, walk.facts);
  if (scope.activeElement && scope.activeElement !== document.body) walk.focused = scope.activeElement;
}

function visit(element: Element, outer: Context | undefined, walk: Walk): WireElement | undefined {
  const tag = element.localName;
  if (SKIPPED.has(tag) || element.hasAttribute(OWN_UI)) return undefined;
  const style = getComputedStyle(element);
  const { display } = style;
  const replaceable = isReplaceable(element, tag);
  if (display === "none" && !replaceable && !isShownOnHover(element, outer, walk)) return undefined;

  const { position } = style;
  const box = element.getBoundingClientRect();
  const { own, inner } = clipElement(element, style, box, { position, display }, outer?.clips ?? pageClips());
  const role = roleOf(element, tag);
  const context = descend(element, style, { role, display, clips: inner }, outer, walk);
  const details = readDetails(element, tag);
  if (context.disabled && role !== "generic") details.disabled = true;
  context.disabled ||= details.disabled === true;
  if (element === walk.focused) details.focused = true;
  if (isClickable(element, role, context, outer)) details.clickable = true;
  if (role === "link" && context.drawn && paints(element, style)) details.boxed = true;

  const inline = (display === "inline" || display === "contents") && tag !== "br" && !LEAVES.has(tag) && tag !== "svg";
  const children = visitContent(element, tag, box, inline, context, walk);
  if (tag === "br") return [0, 0, 0, 0, 0, serialOf(element), role, tag, details, children];
  const visible = isSeen(element, context, context.drawn && showsIn(box, own), children);
  const flags = (visible ? VISIBLE : 0) | (inline ? INLINE : 0);
  const node: WireElement = [
    flags,
    ...placeOf(element, role, style, box),
    serialOf(element),
    role,
    tag,
    details,
    children,
  ];
  const name = nameOf(element, node, walk.facts.partial || walk.facts.decorated.has(element));
  if (name) details.name = name;
  if (role === "combobox" && !LEAVES.has(tag)) details.value ??= chosenValue(children);
  if (!visible && context.onHover) details.reachable = true;

  if (element.getAttribute("aria-hidden") === "true") unspoken.add(node);
  if (LABELLED.has(tag) || role === "combobox") walk.labelled.set(element, node);
  if (replaceable && !visible) walk.hiddenControls.push({ element, node, alone: isOpen(outer) });
  if (mayBeDialog(node, position)) walk.dialogs.push([element, node]);
  if (position === "fixed" || position === "absolute") {
    walk.floating.push([element, node]);
    if (context.drawn && context.opacity === 1) walk.covers.push({ layer: context, box, clip: own });
  }
  if (role === "generic" && visible && children.length > 1 && !context.inRow && outer?.below) {
    markDrawnTable(node, display.endsWith("grid"));
  }
  const useless =
    !visible && children.length === 0 && role === "generic" && !name && !details.reachable && inline && tag !== "i";
  return useless ? undefined : node;
}

function descend(
  element: Element,
  style: CSSStyleDeclaration,
  { role, display, clips }: { role: string; display: string; clips: Clips },
  outer: Context | undefined,
  walk: Walk,
): Context {
  const { filter } = style;
  const filtered = (filter !== "none" && /opacity\(([\d.]+)\)/.exec(filter)?.[1]) || 1;
  const ownOpacity = display === "none" ? 0 : Number(style.opacity) * Number(filtered);
  const opacity = (outer?.opacity ?? 1) * ownOpacity;
  const drawn = opacity >= FAINTEST && style.visibility === "visible";
  const inherits = outer?.onHover === true && ownOpacity >= FAINTEST;
  return {
    element,
    style,
    below: outer,
    clips,
    opacity,
    drawn,
    onHover: !drawn && (inherits || isShownOnHover(element, outer, walk)),
    inRow: outer?.inRow === true || role === "row" || role === "listitem",
    pointer: style.cursor === "pointer",
    disabled: outer?.disabled === true,
  };
}

function isShownOnHover(element: Element, outer: Context | undefined, { facts }: Walk): boolean {
  if (!outer || !(outer.onHover || isOpen(outer))) return false;
  // With rules that cannot be read, a hidden button in a row is taken to be one of these; the driver then tries it.
  return facts.shownOnHover.has(element) || (facts.partial && outer.inRow && element.matches("button, a[href]"));
}

function isOpen(context: Context | undefined): boolean {
  return context?.drawn === true && showsIn(context.clips.flow, context.clips.flow);
}

function isClickable(element: Element, role: string, context: Context, outer: Context | undefined): boolean {
  if (role === "button" || role === "link" || !outer?.below) return false;
  if (context.pointer && !outer.pointer) return true;
  // React marks its root container with a handler too.
  if ((element as HTMLElement).onclick)
    return !Object.keys(element).some((key) => /^_+react(?:Root)?Container/.test(key));
  return role === "generic" && element.getAttribute("tabindex") === "0";
}

/** A box that holds only unreadable text, and draws nothing itself, shows nothing. */
function isSeen(element: Element, context: Context, boxShows: boolean, children: readonly WireNode[]): boolean {
  if (children.some((child) => child[0] & VISIBLE && child[5] !== " ")) return true;
  if (!boxShows || !children.some(holdsText)) return boxShows;
  return paints(element, context.style) || hasPseudoElement(element);
}

function holdsText(node: WireNode): boolean {
  return isWireText(node) ? node[5] !== " " : !node[8].reachable && node[9].some(holdsText);
}

/** A frame's box is that of its content, which is where the coordinates inside it start. */
function placeOf(
  element: Element,
  role: string,
  style: CSSStyleDeclaration,
  box: DOMRect,
): [number, number, number, number] {
  const framed = role === "frame";
  const x = Math.round(box.left + (framed ? element.clientLeft + Number.parseFloat(style.paddingLeft) : 0));
  const y = Math.round(box.top + (framed ? element.clientTop + Number.parseFloat(style.paddingTop) : 0));
  return [x, y, Math.round(box.right) - x, Math.round(box.bottom) - y];
}

function visitContent(
  element: Element,
  tag: string,
  box: DOMRect,
  inline: boolean,
  context: Context,
  walk: Walk,
): WireNode[] {
  const children: WireNode[] = [];
  const addText = (text: string, area: Area): void => {
    const readable = area.bottom - area.top >= SMALLEST_TEXT;
    const visible = readable && context.drawn && showsIn(area, context.clips.flow) && isLegible(context, area);
    const run = textRun(text, area, visible, context.style);
    children.push(run);
    if (visible) walk.runs.push([run, context]);
  };
  const addGenerated = (pseudo: "::before" | "::after"): void => {
    const text = walk.facts.decorated.has(element) ? generatedText(element, pseudo) : "";
    if (isMeaningful(text)) addText(text, box);
  };
  const caption = tag === "input" ? captionOf(element as HTMLInputElement) : "";
  if (caption) addText(caption, box);
  if (LEAVES.has(tag) || (tag === "svg" && !element.querySelector("text, a, foreignObject, [role], [id]")))
    return children;
  if (!inline && context.style.contentVisibility === "hidden") return children;

  addGenerated("::before");
  for (const child of drawnChildren(element, tag, walk)) {
    if (child.nodeType === Node.TEXT_NODE) {
      const { data } = child as Text;
      if (/[^\s\u200b]/.test(data)) addText(data, measureText(child as Text));
      else if (/\s/.test(data)) addSpace(children, inline);
    } else if (child instanceof Element) {
      const node = visit(child, context, walk);
      if (node) children.push(node);
    }
  }
  addGenerated("::after");
  if (!inline && children.at(-1)?.[5] === " ") children.pop();
  return children;
}

function drawnChildren(element: Element, tag: string, walk: Walk): Node[] {
  if (tag === "details" && !element.hasAttribute("open")) return [...element.querySelectorAll(":scope > summary")];
  const assigned = tag === "slot" ? (element as HTMLSlotElement).assignedNodes() : [];
  if (assigned.length > 0) return assigned;
  const { shadowRoot } = element;
  if (shadowRoot) enterScope(shadowRoot, walk);
  const children: Node[] = [];
  for (let child = (shadowRoot ?? element).firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}
