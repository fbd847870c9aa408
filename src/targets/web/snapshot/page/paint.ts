/** The colours and the weight that set an element apart from the page around it. */
import type { Details } from "../page-api.js";
import { backdropOf, type Colour, FAINTEST, type Layer, parseColour } from "./ink.js";
import type { Reading } from "./survey.js";

/** Out of 255, between the strongest and the weakest channel. */
const LEAST_INK_CHROMA = 30;
/** As a share of the difference between black and white. */
const LEAST_PLAIN_CONTRAST = 0.58;
const LEAST_BOLD = 500;

/** `pageInk` is the colour of the page's ordinary text. */
export function readPaint(reading: Reading, role: string, layer: Layer, pageInk: string, details: Details): void {
  const { backgroundColor, tag, style, inline } = reading;
  const fill = parseColour(backgroundColor || "rgba(0, 0, 0, 0)");
  if (fill[3] >= FAINTEST && tag !== "html" && tag !== "body") details.fill = pack(backdropOf(layer).colour ?? fill);
  const ink = tag === "svg" ? style.color : reading.ink;
  if (ink && ink !== pageInk && isColourful(ink)) details.ink = pack(parseColour(ink));
  if (reading.ink && isFaint(parseColour(reading.ink), backdropOf(layer).colour)) details.faint = true;
  if (reading.ink && Number(style.fontWeight) >= LEAST_BOLD) details.bold = true;
  const isAnnounced = details.live || role === "alert" || role === "status";
  const edge =
    backgroundColor && !inline && (isAnnounced || details.fill !== undefined) && edgeOf(reading, isAnnounced);
  if (edge) details.edge = pack(parseColour(edge));
}

/** A coloured border, or the bar or dot that a message draws before its text. */
function edgeOf({ element, style }: Reading, isAnnounced: boolean): string | undefined {
  if (element.clientLeft > 0 && isColourful(style.borderLeftColor)) return style.borderLeftColor;
  const bar = isAnnounced ? getComputedStyle(element, "::before") : undefined;
  return bar && bar.content !== "none" && isColourful(bar.backgroundColor) ? bar.backgroundColor : undefined;
}

function isColourful(css: string): boolean {
  const [red, green, blue, alpha] = parseColour(css);
  return alpha >= FAINTEST && Math.max(red, green, blue) - Math.min(red, green, blue) >= LEAST_INK_CHROMA;
}

function isFaint(ink: Colour, backdrop: Colour = [255, 255, 255, 1]): boolean {
  const lightness = ([red, green, blue]: Colour): number => (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
  return Math.abs(lightness(ink) - lightness(backdrop)) * ink[3] < LEAST_PLAIN_CONTRAST;
}

function pack([red, green, blue]: Colour): number {
  return (red << 16) | (green << 8) | blue;
}
