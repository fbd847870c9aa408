/** Whether text can be told from what lies behind it. */
import { type Area, showsIn } from "./clipping.js";

export type Colour = [red: number, green: number, blue: number, alpha: number];

/** An element in the chain of those drawn behind a text. */
export interface Layer {
  element: Element;
  style: CSSStyleDeclaration;
  backgroundColor: string;
  below: Layer | undefined;
  /** Memoised by `backdropOf`. */
  backdrop?: Backdrop;
  painters?: Element[];
}

interface Backdrop {
  /** Nothing if it cannot be known. */
  colour: Colour | undefined;
  owner: Layer;
}

export const FAINTEST = 0.05;
/** Out of 255, in the channel that differs most. */
const LEAST_CONTRAST = 6;
const PICTURES = new Set(["img", "video", "canvas", "svg", "picture", "iframe", "object", "embed"]);
const colours = new Map<string, Colour>();

export function isLegible(inkColour: string, layer: Layer, box: Area): boolean {
  const { style, element } = layer;
  if (element instanceof SVGElement) return style.fill !== "none" || style.stroke !== "none";
  const ink = parseColour(inkColour);
  if (ink[3] < FAINTEST) return isOutlined(style) || isFilledByBackground(layer);
  return standsOut(ink, layer, backdropOf(layer), box);
}

function standsOut(ink: Colour, layer: Layer, { colour, owner }: Backdrop, box: Area): boolean {
  if (!colour || ([0, 1, 2] as const).some((at) => Math.abs(ink[at] - colour[at]) * ink[3] >= LEAST_CONTRAST))
    return true;
  if (isOutlined(layer.style) || liesOnSomethingElse(layer, owner, box)) return true;
  return !!owner.below && hangsOutOf(owner, layer, box) && standsOut(ink, layer, backdropOf(owner.below), box);
}

/** A slider's figure has the colour of the thumb that it floats over. The body's fill is the whole page's. */
function hangsOutOf(owner: Layer, layer: Layer, box: Area): boolean {
  for (let at: Layer | undefined = layer; at && at !== owner.below; at = at.below) {
    if (at.style.overflow !== "visible") return false;
  }
  return owner.element !== document.body && !showsIn(box, owner.element.getBoundingClientRect());
}

/** It draws something of its own: a picture, a fill or a border. */
export function paints(element: Element, style: CSSStyleDeclaration): boolean {
  return PICTURES.has(element.localName) || hasFill(style) || Number.parseFloat(style.borderTopWidth) > 0;
}

export function isOpaque(style: CSSStyleDeclaration): boolean {
  return parseColour(style.backgroundColor)[3] === 1;
}

export function hasPseudoElement(
  element: Element,
  test: (style: CSSStyleDeclaration) => boolean = () => true,
): boolean {
  return ["::before", "::after"].some((pseudo) => {
    const style = getComputedStyle(element, pseudo);
    return style.content !== "none" && style.content !== "normal" && test(style);
  });
}

function hasFill(style: CSSStyleDeclaration): boolean {
  return parseColour(style.backgroundColor)[3] >= FAINTEST || style.backgroundImage !== "none";
}

function isOutlined(style: CSSStyleDeclaration): boolean {
  return style.textShadow !== "none" || Number.parseFloat(style.webkitTextStrokeWidth) > 0;
}

function isFilledByBackground(layer: Layer | undefined): boolean {
  return layer !== undefined && (layer.style.backgroundClip === "text" || isFilledByBackground(layer.below));
}

export function backdropOf(layer: Layer): Backdrop {
  if (layer.backdrop) return layer.backdrop;
  const fill = parseColour(layer.backgroundColor);
  if (fill[3] === 1) layer.backdrop = { colour: fill, owner: layer };
  else {
    const under = layer.below ? backdropOf(layer.below) : { colour: canvasColour(layer.style), owner: layer };
    const blend = (at: 0 | 1 | 2): number => fill[at] * fill[3] + (under.colour?.[at] ?? 0) * (1 - fill[3]);
    const colour: Colour | undefined = under.colour && [blend(0), blend(1), blend(2), 1];
    layer.backdrop = fill[3] === 0 ? under : { colour, owner: under.owner };
  }
  return layer.backdrop;
}

function canvasColour({ colorScheme }: CSSStyleDeclaration): Colour | undefined {
  // A frame is see-through, and a dark scheme's canvas is up to the browser.
  return colorScheme.includes("dark") || window !== window.parent ? undefined : [255, 255, 255, 1];
}

/** White text on a white page is often over a photo or a shape that is not one of its ancestors. */
function liesOnSomethingElse(layer: Layer, owner: Layer, box: Area): boolean {
  for (let at: Layer | undefined = layer; at && at !== owner.below; at = at.below) {
    if (at.style.backgroundImage !== "none" || hasPseudoElement(at.element, hasFill)) return true;
  }
  owner.painters ??= [...owner.element.querySelectorAll("*")].filter(
    (element) => PICTURES.has(element.localName) || hasFill(getComputedStyle(element)),
  );
  return owner.painters.some((other) => !other.contains(layer.element) && showsIn(other.getBoundingClientRect(), box));
}

export function parseColour(css: string): Colour {
  let colour = colours.get(css);
  if (!colour) {
    const [red = 0, green = 0, blue = 0, alpha = 1] = css.startsWith("rgb")
      ? (css.match(/[\d.]+/g) ?? []).map(Number)
      : sample(css);
    colour = [red, green, blue, alpha];
    colours.set(css, colour);
  }
  return colour;
}

/** The browser converts `oklch()` and the other colour spaces. */
function sample(css: string): number[] {
  const context = document.createElement("canvas").getContext("2d");
  if (!context) return [];
  context.fillStyle = css;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data].map((channel, at) => (at === 3 ? channel / 255 : channel));
}
