/** The page's tree, from what the survey has read: what each element is, and whether a person could see it. */

import { setOf } from "../../../../support/lists.js";
import type { Details } from "../page-api.js";
import { type Area, type Clips, clipElement, isTurnedAway, NOWHERE, pageClips, scrollOf, showsIn } from "./clipping.js";
import { finishControls, type HiddenControl, isReplaceable } from "./controls.js";
import { type Cover, markCovered, type PlacedRun } from "./covers.js";
import { readDetails } from "./details.js";
import { isFresh } from "./freshness.js";
import { FAINTEST, hasPseudoElement, isLegible, type Layer, paints } from "./ink.js";
import { markModal, mayBeDialog } from "./modals.js";
import { nameOf } from "./names.js";
import { type ElementNode, elementNode, isText, type PageNode } from "./nodes.js";
import { readPaint } from "./paint.js";
import { roleOf } from "./roles.js";
import type { Scope } from "./style-rules.js";
import { mayShowOnHover, type Reading, type Survey, surveyPage, type TextReading } from "./survey.js";
import { addSpace, findCut, textRun } from "./text-runs.js";

/** What an element hands down to its content. */
interface Context extends Layer {
  below: Context | undefined;
  clips: Clips;
  opacity: number;
  /** Not taken out of sight by `display`, `visibility` or opacity. */
  drawn: boolean;
  /** Not drawn now, but it would be with the pointer over an ancestor. */
  onHover: boolean;
  inRow: boolean;
  pointer: boolean;
  /** The pointer shows that it cannot be used. */
  barred: boolean;
  disabled: boolean;
}

interface Walk extends Pick<Survey, "facts" | "focused"> {
  pageInk: string;
  labelled: Map<Element, ElementNode>;
  hiddenControls: HiddenControl[];
  dialogs: ElementNode[];
  floating: ElementNode[];
  covers: Cover[];
  runs: PlacedRun[];
}

const LABELLED = setOf("label input select textarea button output progress meter");
const SMALLEST_TEXT = 3;

/** With `only`, the tree holds just that element, its content and its ancestors. */
export function buildTree(only?: Element): { root: ElementNode; scopes: Scope[] } {
  const { scopes, facts, focused, elements } = surveyPage(only);
  const walk: Walk = {
    facts,
    focused,
    pageInk: getComputedStyle(document.body ?? document.documentElement ?? new Image()).color,
    labelled: new Map(),
    hiddenControls: [],
    dialogs: [],
    floating: [],
    covers: [],
    runs: [],
  };
  const root = (elements[0] && visit(elements[0], undefined, walk)) ?? emptyPage();
  root.visible = true;
  root.inline = false;
  if (only) return { root, scopes };
  finishControls(scopes, walk.labelled, walk.hiddenControls);
  markModal(walk.dialogs, walk.floating);
  markCovered(walk.covers, walk.runs);
  return { root, scopes };
}

function emptyPage(): ElementNode {
  const box = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  return elementNode(document.documentElement ?? document.createElement("html"), "generic", "html", box, {}, []);
}

function visit(reading: Reading, outer: Context | undefined, walk: Walk): ElementNode | undefined {
  const { element, tag, style, display, position, box, inline } = reading;
  const replaceable = isReplaceable(element, tag);
  if (display === "none" && !replaceable && !isShownOnHover(element, outer, walk)) return undefined;

  const { own, inner } = clipElement(reading, outer?.clips ?? pageClips());
  const role = roleOf(element, tag);
  const context = descend(reading, role, inner, outer, walk);
  // A row's buttons may be parked off the page until the pointer is over the row.
  if (context.drawn && !inline && !showsIn(box, own))
    context.onHover = outer?.onHover || isShownOnHover(element, outer, walk);
  else if (context.drawn && outer?.onHover && outer.drawn) context.onHover = !showsIn(box, own);
  const details = readDetails(element, tag);
  if (context.disabled && role !== "generic") details.disabled = true;
  context.disabled ||= details.disabled === true;
  if (walk.focused.has(element)) details.focused = true;
  if (isClickable(element, role, context, outer)) details.clickable = true;
  if (role === "link" && context.drawn && paints(element, style)) details.boxed = true;
  if (tag === "input" && Number.parseFloat(style.borderBottomWidth) > 0) details.boxed = true;
  if (context.drawn) readPaint(reading, role, context, walk.pageInk, details);
  if (position === "fixed") details.floats = true;
  if (reading.cursor === "not-allowed" && !outer?.barred) details.marks = [...(details.marks ?? []), "disabled"];
  const scroll = scrollOf(reading);
  if (scroll) details.scroll = scroll;
  const mayBeNew = mayBeMessage(role, details) || (reading.ink !== "" && !context.inRow && !inline);
  if (context.drawn && mayBeNew && isFresh(element)) details.fresh = true;

  const children = visitContent(reading, context, walk);
  if (tag === "html" || runsLeftwards(children)) details.rtl = style.direction === "rtl";
  if (tag === "br") return elementNode(element, role, tag, NOWHERE, details, children);
  const node = elementNode(element, role, tag, role === "frame" ? insideOf(reading) : box, details, children);
  const visible = isSeen(element, context, context.drawn && showsIn(box, own), children);
  node.visible = visible;
  node.inline = inline;
  node.unspoken = element.getAttribute("aria-hidden") === "true";
  const name = nameOf(node, walk.facts.partial || walk.facts.decorated.has(element));
  if (name) details.name = name;
  if (!visible && context.onHover) details.reachable = true;

  if (LABELLED.has(tag) || role === "combobox") walk.labelled.set(element, node);
  if (replaceable && !visible) walk.hiddenControls.push({ node, alone: isOpen(outer), wrapped: isOpen(outer?.below) });
  if (mayBeDialog(node, position)) walk.dialogs.push(node);
  if (position === "fixed" || position === "absolute") {
    walk.floating.push(node);
    if (context.drawn && context.opacity === 1) walk.covers.push({ layer: context, box, clip: own });
  }
  const useless =
    !visible && children.length === 0 && role === "generic" && !name && !details.reachable && inline && tag !== "i";
  return useless ? undefined : node;
}

function descend(reading: Reading, role: string, clips: Clips, outer: Context | undefined, walk: Walk): Context {
  const { element, style, filter, backgroundColor } = reading;
  const filtered = (filter !== "none" && /opacity\(([\d.]+)\)/.exec(filter)?.[1]) || 1;
  const isAway = reading.display === "none" || (walk.facts.oneSided.has(element) && isTurnedAway(element));
  const ownOpacity = isAway ? 0 : Number(reading.opacity) * Number(filtered);
  const opacity = (outer?.opacity ?? 1) * ownOpacity;
  const drawn = opacity >= FAINTEST && reading.visibility === "visible";
  const inherits = outer?.onHover === true && ownOpacity >= FAINTEST;
  return {
    element,
    style,
    backgroundColor,
    below: outer,
    backdrop: undefined,
    clips,
    opacity,
    drawn,
    onHover: !drawn && (inherits || isShownOnHover(element, outer, walk)),
    inRow: outer?.inRow === true || role === "row" || role === "listitem",
    pointer: reading.cursor === "pointer",
    barred: reading.cursor === "not-allowed",
    disabled: outer?.disabled === true,
  };
}

function mayBeMessage(role: string, { floats, live, ink, fill }: Details): boolean {
  return role !== "link" && role !== "button" && (floats || live || (ink ?? fill) !== undefined);
}

function isShownOnHover(element: Element, outer: Context | undefined, { facts }: Walk): boolean {
  return outer !== undefined && (outer.onHover || isOpen(outer)) && mayShowOnHover(element, facts, outer.inRow);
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
function isSeen(element: Element, context: Context, boxShows: boolean, children: readonly PageNode[]): boolean {
  if (children.some((child) => child.visible && child.text !== " ")) return true;
  if (!boxShows || !children.some(holdsText)) return boxShows;
  return paints(element, context.style) || [element, ...element.children].some((part) => hasPseudoElement(part));
}

function holdsText(node: PageNode): boolean {
  return isText(node) ? node.text !== " " : !node.details.reachable && node.children.some(holdsText);
}

/** A frame's box is that of its content, which is where the coordinates inside it start. */
function insideOf({ element, style, box }: Reading): Area {
  const left = box.left + element.clientLeft + Number.parseFloat(style.paddingLeft);
  return { ...box, left, top: box.top + element.clientTop + Number.parseFloat(style.paddingTop) };
}

function visitContent(reading: Reading, context: Context, walk: Walk): PageNode[] {
  const children: PageNode[] = [];
  for (const child of reading.content) {
    if (child === " ") addSpace(children, reading.inline);
    else if ("text" in child) children.push(...visitText(child, reading, context, walk));
    else {
      const node = visit(child, context, walk);
      if (node) children.push(node);
    }
  }
  if (!reading.inline && children.at(-1)?.text === " ") children.pop();
  return children;
}

function visitText({ text, box, node }: TextReading, holder: Reading, context: Context, walk: Walk): PageNode[] {
  const area = box ?? holder.box;
  const readable = area.bottom - area.top >= SMALLEST_TEXT;
  const visible =
    readable && context.drawn && showsIn(area, context.clips.flow) && isLegible(holder.ink, context, area);
  const end =
    visible && node && area.bottom > context.clips.flow.bottom ? findCut(node, context.clips.flow.bottom) : undefined;
  const bottom = end === undefined ? area.bottom : context.clips.flow.bottom;
  const run = textRun(
    text.slice(0, end),
    end === undefined ? area : { ...area, bottom },
    visible,
    holder.textTransform,
  );
  if (visible) walk.runs.push([run, context]);
  if (end === undefined) return [run];
  return [run, { ...textRun(text.slice(end), { ...area, top: bottom }, true, holder.textTransform), cut: true }];
}

/** The direction is read only where it may matter, since every property costs a call into the browser. */
function runsLeftwards(children: readonly PageNode[]): boolean {
  if (children.length < 2) return false;
  const [first, second] = children.filter(({ width }) => width > 0);
  return first !== undefined && second !== undefined && second.x + second.width <= first.x + 1;
}
