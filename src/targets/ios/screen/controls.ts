/** Where a finger has to go for controls that iOS builds in its own ways. */
import type { Box } from "../../../scene/tree.js";
import { bottomOf, centreOf, holds, type Point, rightOf, subtract } from "./boxes.js";
import { isSystemChrome, roleOf } from "./roles.js";
import type { Screen } from "./screen.js";
import { ancestorsOf, flatten, type XcElement } from "./source.js";

const SWITCH_WIDTH = 51;
const CONTROLS = new Set(["button", "link", "switch", "checkbox", "slider"]);
const NOT_BACK = /^(edit|add|cancel|close|done|menu|settings|select|profile|filter|sidebar|toggle ?sidebar)$/i;

/** The middle of what shows, except where that would miss the control or hit another one inside it. */
export function touchPointOf(screen: Screen, element: XcElement): Point {
  const { box } = screen.exposureOf(element);
  const inner = flatten(element).filter((part) => part !== element && screen.exposureOf(part).visible);
  if (roleOf(element) === "switch" && box.width > 2 * SWITCH_WIDTH) {
    const knob = inner.find(({ type }) => type === element.type);
    return centreOf(knob?.box ?? { ...box, x: rightOf(box) - SWITCH_WIDTH - 16, width: SWITCH_WIDTH });
  }
  const rivals = inner.filter(
    (part) => CONTROLS.has(roleOf(part)) && !isSystemChrome(part) && part.label !== element.label,
  );
  const free = rivals.reduce(
    (area, rival) => (holds(rival.box, centreOf(area)) ? subtract(area, rival.box) : area),
    box,
  );
  return centreOf(Math.min(free.width, free.height) >= 10 ? free : box);
}

/** A swipe on a row's text has to cross the whole row to show its actions. */
export function swipeAreaOf(screen: Screen, element: XcElement): Box {
  const row = element.type === "StaticText" ? ancestorsOf(element).find(({ type }) => type === "Cell") : undefined;
  return screen.exposureOf(row ?? element).box;
}

/** The back button is titled after the screen before, and is known by its place at the very edge of the bar. */
export function findBackButton(screen: Screen): XcElement | undefined {
  const buttons = screen.visible.filter(
    (element) => element.type === "Button" && ancestorsOf(element).some(({ type }) => type === "NavigationBar"),
  );
  return (
    buttons.findLast(({ name, label }) => name === "BackButton" || label === "Back") ??
    buttons.findLast(({ box, label }) => box.x <= 0 || (box.x <= 8 && label !== undefined && !NOT_BACK.test(label)))
  );
}

/** The Done button of a toolbar that sits on the keyboard. */
export function findKeyboardDoneButton(screen: Screen): XcElement | undefined {
  const top = screen.layout.keyboard?.box.y ?? Number.NaN;
  return screen.visible.find(
    (element) =>
      element.label === "Done" &&
      ancestorsOf(element).some(({ type, box }) => type === "Toolbar" && Math.abs(bottomOf(box) - top) < 64),
  );
}
