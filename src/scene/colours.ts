/** What a colour says to a person. Colours are numbers of the form 0xRRGGBB. */
import { HUES } from "../english/qualities.js";
import type { Tone } from "../english/tones.js";

/** Out of 255, between the strongest and the weakest channel. A fill may be very pale. */
const LEAST_CHROMA = { ink: 40, fill: 10 };

/** Out of 255: where grey gives way to white and to black. */
const [WHITE, BLACK] = [248, 50];

/** Each tone's hues, in degrees. */
const TONE_HUES: readonly (readonly [Tone, from: number, to: number])[] = [
  ["error", 324, 360],
  ["error", 0, 24],
  ["warning", 24, 61],
  ["success", 61, 168],
];

/** Red, amber and green are the tones of messages. Any other hue is plain information, and a grey says nothing. */
export function toneOfColour(colour: number | undefined, use: keyof typeof LEAST_CHROMA): Tone | "info" | undefined {
  if (colour === undefined) return undefined;
  const { hue, chroma } = analyse(colour);
  if (chroma < LEAST_CHROMA[use]) return undefined;
  return TONE_HUES.find(([, from, to]) => hue >= from && hue < to)?.[0] ?? "info";
}

/** Whether a person would call the colour by this name. Nothing if it is no name of a colour. */
export function isCalled(colour: number, name: string): boolean | undefined {
  const { hue, chroma } = analyse(colour);
  const level = Math.max(colour >> 16, (colour >> 8) & 255, colour & 255);
  const isGrey = chroma < LEAST_CHROMA.fill * 2;
  if (name === "white") return isGrey && level >= WHITE;
  if (name === "black") return isGrey && level <= BLACK;
  if (name === "grey" || name === "gray") return isGrey && level > BLACK && level < WHITE;
  const [from, to] = Object.hasOwn(HUES, name) ? (HUES[name] ?? []) : [];
  if (from === undefined || to === undefined) return undefined;
  return !isGrey && [hue, hue + 360].some((degrees) => degrees >= from && degrees < to);
}

function analyse(colour: number): { hue: number; chroma: number } {
  const [red, green, blue] = [colour >> 16, (colour >> 8) & 255, colour & 255];
  const most = Math.max(red, green, blue);
  const chroma = most - Math.min(red, green, blue);
  let sixths = (red - green) / chroma + 4;
  if (most === red) sixths = (green - blue) / chroma + 6;
  else if (most === green) sixths = (blue - red) / chroma + 2;
  return { hue: (sixths * 60) % 360, chroma };
}
