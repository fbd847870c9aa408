/** The colours that set an element apart from the page around it. */
import type { Details } from "../page-api.js";
import { backdropOf, type Colour, FAINTEST, type Layer, parseColour } from "./ink.js";
import type { Reading } from "./survey.js";

/** Out of 255, between the strongest and the weakest channel. */
const LEAST_INK_CHROMA = 30;

/** `pageInk` is the colour of the page's ordinary text. */
export function readPaint(reading: Reading, layer: Layer, pageInk: string, details: Details): void {
  const { backgroundColor, tag, style, inline } = reading;
  const fill = parseColour(backgroundColor || "rgba(0, 0, 0, 0)");
  if (fill[3] >= FAINTEST && tag !== "html" && tag !== "body") details.fill = pack(backdropOf(layer).colour ?? fill);
  const ink = tag === "svg" ? style.color : reading.ink;
  if (ink && ink !== pageInk && isColourful(ink)) details.ink = pack(parseColour(ink));
  const mayHaveEdge = !inline && (details.fill !== undefined || details.live || reading.element.hasAttribute("role"));
  if (mayHaveEdge && backgroundColor && reading.element.clientLeft > 0 && isColourful(style.borderLeftColor)) {
    details.edge = pack(parseColour(style.borderLeftColor));
  }
}

function isColourful(css: string): boolean {
  const [red, green, blue, alpha] = parseColour(css);
  return alpha >= FAINTEST && Math.max(red, green, blue) - Math.min(red, green, blue) >= LEAST_INK_CHROMA;
}

function pack([red, green, blue]: Colour): number {
  return (red << 16) | (green << 8) | blue;
}
