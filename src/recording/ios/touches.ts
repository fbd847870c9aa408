/** Reads a touch on the mirror as a step. It only looks at the screen, and does nothing to it. */

import type { ElementAction } from "../../engine/ui/driver.js";
import { isToggle } from "../../scene/kinds.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Direction, Step } from "../../steps/steps.js";
import { bottomOf, holds, type Point } from "../../targets/ios/screen/boxes.js";
import { isScroller } from "../../targets/ios/screen/exposure.js";
import type { Screen } from "../../targets/ios/screen/screen.js";
import { flatten } from "../../targets/ios/screen/source.js";
import type { Touch } from "./messages.js";
import { aimAt, queryFor } from "./naming.js";

export type TouchReading =
  | { is: "keys"; text: string }
  /** Shift, or another key that only changes the keyboard. */
  | { is: "modifier" }
  | { is: "action"; step: Step; node: UiNode; action: ElementAction }
  | { is: "swipe"; step: Step; direction: Direction; node?: UiNode }
  | { is: "back" }
  /** The step depends on where the wheel stops. */
  | { is: "wheel"; node: UiNode }
  | { is: "unnamed" };

/** In points. */
const TAP_SLOP = 10;
const EDGE = 16;
const LONG_PRESS_MS = 500;
const NAMED_KEYS: Record<string, string> = { delete: "\b", space: " " };
const RETURN_KEY = /^(return|done|go|next|search|send|join|route|continue)$/i;

export function isTap({ from, to }: Touch): boolean {
  return Math.hypot(to.x - from.x, to.y - from.y) < TAP_SLOP;
}

export function readTouch(touch: Touch, tree: UiTree, screen: Screen): TouchReading {
  const { keyboard } = screen.layout;
  if (keyboard && touch.from.y >= keyboard.box.y && touch.from.y < bottomOf(screen.root.box))
    return readKey(touch, screen);
  const node = aimAt(tree, touch.from);
  if (node?.role === "combobox") return { is: "wheel", node };
  if (node?.role === "slider") return readSlide(touch.to, node, tree);
  if (!isTap(touch) && !(node && isToggle(node) && !isVertical(touch))) return readSwipe(touch, node, tree, screen);
  if (!node) return { is: "unnamed" };

  const kind = touch.double ? "dblclick" : touch.ms >= LONG_PRESS_MS && isTap(touch) ? "longpress" : "click";
  const toggles = kind === "click" && isToggle(node);
  const target = queryFor(node, tree, toggles ? "check" : "click");
  if (!target) return { is: "unnamed" };
  const step: Step = toggles ? { kind: node.checked ? "uncheck" : "check", target } : { kind, target };
  return { is: "action", step, node, action: { kind } };
}

function readKey({ from, double }: Touch, { layout }: Screen): TouchReading {
  const keys = layout.keyboard
    ? flatten(layout.keyboard).filter(({ type }) => type === "Key" || type === "Button")
    : [];
  const key = keys.findLast(({ box }) => holds(box, from));
  const label = key?.label ?? key?.name ?? "";
  const isReturn = RETURN_KEY.test(label) || RETURN_KEY.test(key?.name ?? "");
  const text = isReturn
    ? "\n"
    : (NAMED_KEYS[(key?.name ?? label).toLowerCase()] ?? ([...label].length === 1 ? label : ""));
  return text ? { is: "keys", text: text.repeat(double ? 2 : 1) } : { is: "modifier" };
}

function readSlide({ x }: Point, node: UiNode, tree: UiTree): TouchReading {
  const target = queryFor(node, tree, "fill");
  const value = `${Math.round(100 * Math.min(1, Math.max(0, (x - node.box.x) / node.box.width)))}%`;
  return target
    ? { is: "action", step: { kind: "fill", target, value }, node, action: { kind: "fill", value } }
    : { is: "unnamed" };
}

/** A swipe is on the screen, unless it crosses a row or moves a smaller scroll view. */
function readSwipe(touch: Touch, hit: UiNode | undefined, tree: UiTree, screen: Screen): TouchReading {
  const { from, to } = touch;
  const [vertical, horizontal] = [to.y < from.y ? "up" : "down", to.x < from.x ? "left" : "right"] as const;
  const direction = isVertical(touch) ? vertical : horizontal;
  if (direction === "right" && from.x < EDGE) return { is: "back" };
  const index = indexOf(tree);
  const scroller = screen.visible.findLast((element) => isScroller(element) && holds(element.box, from));
  const inner = scroller && scroller !== screen.mainScroller ? index.byRef(scroller.ref) : undefined;
  const crossed = isVertical(touch) ? undefined : (index.closest(hit, ({ role }) => role === "listitem") ?? hit);
  for (const node of [inner, crossed, crossed && hit]) {
    const target = node && queryFor(node, tree, "click");
    if (target) return { is: "swipe", step: { kind: "swipe", target, direction }, direction, node };
  }
  return { is: "swipe", step: { kind: "swipe", direction }, direction };
}

function isVertical({ from, to }: Touch): boolean {
  return Math.abs(to.y - from.y) >= Math.abs(to.x - from.x);
}
