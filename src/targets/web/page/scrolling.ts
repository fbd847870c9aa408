import type { PageApi } from "./api.js";
import { lineageOf } from "./lineage.js";
import { elementOf, nextFrame } from "./natives.js";

export const scroll: PageApi["scroll"] = async ({ direction, amount }, ref) => {
  const isAcross = direction === "left" || direction === "right";
  const area = findArea(ref === undefined ? undefined : elementOf(ref), isAcross);
  const [page, whole] = isAcross ? [area.clientWidth, area.scrollWidth] : [area.clientHeight, area.scrollHeight];
  const distance =
    typeof amount === "string"
      ? { end: whole, page: page * 0.8 }[amount]
      : "pixels" in amount
        ? amount.pixels
        : ((whole - page) * amount.percent) / 100;
  const sign = direction === "up" || direction === "left" ? -1 : 1;
  area.scrollBy({ [isAcross ? "left" : "top"]: sign * distance, behavior: "instant" });
  // The app hears of it, and of what has come into view, only as the next frames are drawn.
  await nextFrame();
  await nextFrame();
};

/** Many apps keep the window still and scroll a pane, so failing the window it is the largest pane. */
function findArea(named: Element | undefined, isAcross: boolean): Element {
  const root = document.scrollingElement ?? document.documentElement;
  const scrolls = (element: Element): boolean => {
    const spare = isAcross ? element.scrollWidth - element.clientWidth : element.scrollHeight - element.clientHeight;
    if (spare <= 1) return false;
    // A list that draws its own scroll bar hides its overflow.
    return (
      element === root ||
      (element === named && spare > element.clientHeight) ||
      /auto|scroll/.test(getComputedStyle(element)[isAcross ? "overflowX" : "overflowY"])
    );
  };
  const sizeOf = (element: Element): number => element.clientWidth * element.clientHeight;
  const largestIn = (outer: Element): Element | undefined =>
    [...outer.querySelectorAll("*")].filter(scrolls).sort((a, b) => sizeOf(b) - sizeOf(a))[0];
  const start = named ?? document.querySelector("dialog:modal") ?? root;
  return (scrolls(start) ? start : (largestIn(start) ?? lineageOf(start).find(scrolls))) ?? root;
}
