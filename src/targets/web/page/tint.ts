/** The colour that sets a message apart from the page around it. */
import type { Tint } from "../../../engine/ui/driver.js";
import { parseColour } from "../snapshot/page/ink.js";

/** Out of 255, between the strongest and the weakest channel. A fill may be very pale. */
const LEAST_CHROMA = { ink: 40, fill: 10 };

export function tintOf(element: Element | undefined): Tint | undefined {
  if (!element) return undefined;
  const style = getComputedStyle(element);
  const isOwnInk = style.color !== getComputedStyle(document.body).color;
  const isEdged = Number.parseFloat(style.borderLeftWidth) > 0;
  return (
    hueOf(style.backgroundColor, LEAST_CHROMA.fill) ??
    (isOwnInk ? hueOf(style.color, LEAST_CHROMA.ink) : undefined) ??
    (isEdged ? hueOf(style.borderLeftColor, LEAST_CHROMA.ink) : undefined)
  );
}

function hueOf(css: string, leastChroma: number): Tint | undefined {
  const [red, green, blue, alpha] = parseColour(css);
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const chroma = most - least;
  if (alpha === 0 || chroma < leastChroma) return undefined;
  if (most === red) return (green - blue) / chroma > 0.4 ? "amber" : (green - blue) / chroma > -0.6 ? "red" : undefined;
  return most === green && (blue - red) / chroma < 0.8 ? "green" : undefined;
}
