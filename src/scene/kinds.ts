/** The sorts of element that people tell apart. */

import { identifierWords } from "../english/words.js";
import type { UiNode } from "./tree.js";

const TEXT_FIELDS = new Set(["textbox", "searchbox", "spinbutton"]);
const TOGGLES = new Set(["checkbox", "radio", "switch", "menuitemcheckbox", "menuitemradio"]);
const PRESSABLE = new Set(["button", "link", "tab", "menuitem", "option", "treeitem"]);
const SUFFIXES = new Set(["root", "note", "msg"]);
const CELLS = new Set(["cell", "gridcell", "rowheader", "columnheader"]);

export function isTextField(node: UiNode): boolean {
  return TEXT_FIELDS.has(node.role) || node.editable === true;
}

/** It takes several lines: a text area, or a rich or code editor. */
export function isEditor(node: UiNode): boolean {
  return node.multiline === true || node.tag?.endsWith("TextView") === true;
}

export function isToggle(node: UiNode): boolean {
  return TOGGLES.has(node.role);
}

export function isDropdown(node: UiNode): boolean {
  return node.role === "combobox" || node.role === "listbox" || node.options !== undefined || node.popup === true;
}

/** Any control that holds a value. */
export function isField(node: UiNode): boolean {
  return isTextField(node) || isToggle(node) || isDropdown(node) || node.role === "slider" || node.type === "file";
}

export function isPressable(node: UiNode): boolean {
  return PRESSABLE.has(node.role);
}

export function isControl(node: UiNode): boolean {
  return isPressable(node) || isField(node);
}

export function isCell(node: UiNode): boolean {
  return CELLS.has(node.role);
}

export function isTable(node: UiNode): boolean {
  return node.role === "table" || node.role === "grid" || node.role === "treegrid";
}

export function isDialog(node: UiNode): boolean {
  return node.role === "dialog" || node.role === "alertdialog" || node.modal === true;
}

/** There to be acted on, even if it is not drawn just now. */
export function isPresent(node: UiNode): boolean {
  return node.visible || node.reachable === true;
}

/** Its id, test id or one of its classes ends in one of the words: `product-card` is a card, `card-title` is not. */
export function isStyledAs(node: UiNode, words: ReadonlySet<string>): boolean {
  return endsIn(node.id, words) || endsIn(node.testId, words) || !!node.classes?.some((name) => endsIn(name, words));
}

/** One of the words is anywhere in its id, its test id or its classes. */
export function isMarkedWith({ id, testId, classes = [] }: UiNode, words: ReadonlySet<string>): boolean {
  return [id, testId, ...classes].some((name) => name && identifierWords(name).some((word) => words.has(word)));
}

function endsIn(identifier: string | undefined, words: ReadonlySet<string>): boolean {
  if (identifier === undefined) return false;
  const all = identifierWords(identifier);
  return all.some((word, at) => words.has(word) && all.slice(at + 1).every((rest) => mayFollow(word, rest)));
}

function mayFollow(word: string, rest: string): boolean {
  return /\d/.test(rest) || SUFFIXES.has(rest) || (rest === "list" && /error|message/.test(word));
}
