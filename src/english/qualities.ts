/** What can be said of an element: its states and its looks. */
import { Lexicon, words } from "./lexicon.js";

// biome-ignore format: a table
export const ELEMENT_STATES = [
  "enabled", "disabled", "checked", "selected", "focused", "empty", "expanded", "collapsed", "editable", "readonly",
  "required", "loaded", "invalid",
] as const;
/** Only an image can be `loaded`. */
export type ElementState = (typeof ELEMENT_STATES)[number];

/** Each state, and whether the word denies it. */
export const STATES = new Lexicon<[ElementState, boolean]>([
  ["enabled | clickable | tappable", ["enabled", false]],
  ["disabled | greyed/grayed out | greyed-out/grayed-out | unclickable", ["disabled", false]],
  ["checked | ticked | turned/switched/toggled? on", ["checked", false]],
  ["unchecked | unticked | turned/switched/toggled? off", ["checked", true]],
  ["selected | chosen", ["selected", false]],
  ["unselected | deselected", ["selected", true]],
  ["focused | focussed | in focus | has/have/gets/receives/receive/keeps the? keyboard? focus", ["focused", false]],
  ["unfocused | lose/loses/lost the? focus", ["focused", true]],
  ["empty | blank | cleared | emptied", ["empty", false]],
  ["non-empty/nonempty | filled in? | populated | prefilled/pre-filled", ["empty", true]],
  ["expanded | expands", ["expanded", false]],
  ["collapsed | collapses", ["collapsed", false]],
  ["editable", ["editable", false]],
  ["read-only/readonly | read only", ["readonly", false]],
  ["marked? as? required/mandatory", ["required", false]],
  ["marked/flagged/shown? as? invalid", ["invalid", false]],
  ["valid", ["invalid", true]],
  ["optional", ["required", true]],
]);

const COLOUR_WORDS = "red/green/blue/yellow/orange/purple/pink/black/white/grey/gray/brown/teal/violet/cyan/magenta";
export const COLOURS = words(COLOUR_WORDS);

export const LOOKS = words(
  `${COLOUR_WORDS} | color/colour/colored/coloured/background/font/bold/italic/italics/underlined/underline/strikethrough/opacity
  | aligned/left-aligned/right-aligned/centered/centred/justified/blurred/blurry/faded/dimmed/highlighted/transparent/rounded
  | truncated/cropped/clipped/overlapping/overlap/overlaps/misaligned/distorted/animated/responsive/styled/readable/legible
  | struck/crossed through/out | cut off | pixels/px/wider/narrower/taller/bigger/smaller/larger | look/looks`,
);

/** Words that ask for a direction of sorting. */
export const SORT_ORDERS = words(
  `asc/desc/ascending/descending/order/first/to | highest/lowest/largest/smallest/biggest/greatest/fewest/longest/shortest/tallest
  | newest/oldest/latest/earliest/youngest/soonest/freshest/cheapest/dearest/priciest/costliest/nearest/closest/farthest/furthest
  | best/fastest/quickest/slowest/heaviest/lightest/widest/deepest/hottest/coldest/busiest/easiest/hardest/strongest/weakest`,
);

/** The hues, in degrees, that each name may be used for. Neighbours overlap, as they do in speech. */
export const HUES: Record<string, readonly [from: number, to: number]> = {
  red: [340, 375],
  orange: [15, 45],
  yellow: [42, 68],
  green: [68, 170],
  teal: [160, 195],
  cyan: [170, 200],
  blue: [185, 255],
  purple: [250, 310],
  violet: [250, 300],
  magenta: [290, 330],
  pink: [310, 355],
};
