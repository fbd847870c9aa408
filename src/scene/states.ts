/** The state of an element, from its markup or else from how it is marked and drawn. Nothing means "unknown". */
import { identifierWords, wordSet } from "../english/words.js";
import { isControl, isField, isToggle } from "./kinds.js";
import { errorsOf } from "./tone.js";
import type { UiNode } from "./tree.js";
import type { TreeIndex } from "./tree-index.js";

const DISABLED = wordSet("disabled");
const SELECTED = wordSet("selected active current checked chosen on");
const UNSELECTED = wordSet("unselected inactive unchecked off");
const INVALID = wordSet("invalid error danger");
/** A class such as `not-active` says the opposite. */
const DENIALS = wordSet("not no non un");
/** How many boxes may wrap a field and say its state for it. */
const DEEPEST_FIELD = 4;

export function isDisabled(node: UiNode, index: TreeIndex): boolean {
  // A field's classes lag behind its own attribute.
  const holders = isField(node) && node.tag === "input" ? [] : [node, ...wrappersOf(node, index)];
  return node.disabled === true || holders.some((holder) => holder.disabled || hasMark(holder, DISABLED));
}

export function isChecked(node: UiNode, index: TreeIndex): boolean | undefined {
  const own = node.checked ?? node.selected ?? soleToggleIn(node, index)?.checked;
  return own === "mixed" ? undefined : own;
}

/** With no mark of its own it is not selected if one of its peers is, or if one looks just like it. */
export function isSelected(node: UiNode, index: TreeIndex): boolean | undefined {
  const own = markedSelection(node, index);
  if (own !== undefined) return own;
  const whole = wrappersOf(node, index).at(-1) ?? node;
  const peers =
    index.parentOf(whole)?.children.filter((peer) => peer !== whole && peer.visible && peer.tag === whole.tag) ?? [];
  const namesakeIn = (peer: UiNode): UiNode => index.subtreeOf(peer).find(({ tag }) => tag === node.tag) ?? peer;
  if (peers.some((peer) => markedSelection(namesakeIn(peer), index))) return false;
  const look = lookOf(whole, index);
  return peers.length === 0 || peers.some((peer) => lookOf(peer, index) === look) ? false : undefined;
}

/** A section of an accordion leaves it to the control that it starts with, and a label to the item around it. */
export function isExpanded(node: UiNode, index: TreeIndex): boolean | undefined {
  const opener = index.subtreeOf(node).find(({ expanded }) => expanded !== undefined);
  if (opener && index.spanOf(opener)[0] - index.spanOf(node)[0] <= 1) return opener.expanded;
  const outer = index.closest(node, ({ expanded }) => expanded !== undefined);
  return outer && index.spanOf(node)[0] - index.spanOf(outer)[0] <= 1 ? outer.expanded : undefined;
}

export function isInvalid(node: UiNode, index: TreeIndex): boolean | undefined {
  if (!isField(node)) return undefined;
  if (node.invalid || errorsOf(node, index).length > 0) return true;
  const holdsOther = (outer: UiNode): boolean =>
    index.subtreeOf(outer).some((part) => part !== node && part.visible && isField(part));
  const frames = index
    .ancestorsOf(node)
    .slice(0, DEEPEST_FIELD)
    .filter((outer) => outer.role === "generic" && !holdsOther(outer));
  return [node, ...frames].some((holder) => hasMark(holder, INVALID) && !holder.classes?.includes("ng-untouched"));
}

export function isRequired(node: UiNode): boolean | undefined {
  return isField(node) ? node.required === true || /^\s*\*|\*\s*$/.test(node.label ?? "") : undefined;
}

function markedSelection(node: UiNode, index: TreeIndex): boolean | undefined {
  const holders = [node, ...wrappersOf(node, index)];
  const toggle = node.role === "row" || node.tag === "label" ? index.subtreeOf(node).find(isToggle) : undefined;
  const stated = [...holders, ...(toggle ? [toggle] : [])].flatMap(({ selected, checked }) => [selected, checked]);
  if (stated.includes(true)) return true;
  // An item of a tree may have a checkbox's state apart from being the current one.
  if (node.role === "treeitem" ? node.selected === false : stated.includes(false)) return false;
  if (holders.some((holder) => hasMark(holder, SELECTED))) return true;
  return holders.some((holder) => hasMark(holder, UNSELECTED)) ? false : undefined;
}

/** The boxes around it that hold nothing else, innermost first. */
function wrappersOf(node: UiNode, index: TreeIndex): UiNode[] {
  const wrappers: UiNode[] = [];
  const own = new Set(index.subtreeOf(node));
  for (const outer of index.ancestorsOf(node).slice(0, DEEPEST_FIELD)) {
    const isOther = (part: UiNode): boolean =>
      part.visible && !own.has(part) && isControl(part) && !index.contains(part, node);
    if (index.textOf(outer) !== index.textOf(node) || outer.tag === "body" || index.subtreeOf(outer).some(isOther))
      break;
    wrappers.push(outer);
  }
  return wrappers;
}

/** A class that ends in one of the words, whatever its prefix, or a data attribute that is one. */
function hasMark({ classes = [], marks = [] }: UiNode, words: ReadonlySet<string>): boolean {
  const says = (name: string): boolean => {
    const [last = "", before = ""] = identifierWords(name).toReversed();
    return words.has(last) && !DENIALS.has(before) && !name.includes(":");
  };
  return marks.some(says) || classes.some(says);
}

function soleToggleIn(node: UiNode, index: TreeIndex): UiNode | undefined {
  const [toggle, ...more] = index.subtreeOf(node).filter(isToggle);
  return more.length === 0 && node.role !== "row" ? toggle : undefined;
}

function lookOf(node: UiNode, index: TreeIndex): string {
  const parts = [...new Set([node, index.parentOf(index.sourceOfText(node)) ?? node])].filter((part) =>
    index.contains(node, part),
  );
  return JSON.stringify(parts.map(({ fill, ink, bold, faint, boxed }) => [fill, ink, bold, faint, boxed]));
}
