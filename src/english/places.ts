import { Lexicon, meanings, words } from "./lexicon.js";

/** `near` is "next to", "beside" and "for". */
export const RELATION_KINDS = ["inside", "near", "above", "below", "leftOf", "rightOf"] as const;

// biome-ignore format: a table
export const REGION_NAMES = [
  "top", "bottom", "left", "right", "center", "top left", "top right", "bottom left", "bottom right",
] as const;
/** A side or corner of the screen, or of the area that the element is said to be inside. */
export type Region = (typeof REGION_NAMES)[number];

export interface Preposition {
  kind: (typeof RELATION_KINDS)[number];
  /** How readily it is taken to end an unquoted name: `Save for later` and `Items in stock` are names. */
  force: "strong" | "medium" | "weak";
}

const THAT_IS = "that/which? is/are? located/positioned/placed/directly/just/right/roughly?";

export const PREPOSITIONS = new Lexicon<Preposition>([
  [
    `${THAT_IS} inside of? | within | within/in the context of | at the end/start/beginning of`,
    { kind: "inside", force: "strong" },
  ],
  ["that/which? is/are? located? in | present/available in", { kind: "inside", force: "medium" }],
  ["on | present/available/located on | from | of | at | among", { kind: "inside", force: "weak" }],
  [`${THAT_IS} next/adjacent/closest/nearest to | ${THAT_IS} beside/near/alongside`, { kind: "near", force: "strong" }],
  ["for | belonging/corresponding to | associated with", { kind: "near", force: "weak" }],
  [`${THAT_IS} above`, { kind: "above", force: "strong" }],
  [`${THAT_IS} below/beneath/underneath/under`, { kind: "below", force: "strong" }],
  ["to/on/at? the? left side? of", { kind: "leftOf", force: "strong" }],
  ["to/on/at? the? right side? of", { kind: "rightOf", force: "strong" }],
]);

const CORNERS = Object.fromEntries(
  ["top/upper", "bottom/lower"].flatMap((edge) =>
    ["left", "right"].map((side) => {
      const hyphenated = edge.replace(/\w+/g, `$&-${side}`);
      return [
        `${edge.split("/")[0]} ${side}`,
        `located? at/in/on/near the? ${edge} ${side} corner? | located? at/in/on/near the? ${hyphenated} corner?`,
      ];
    }),
  ),
);

export const REGIONS = meanings<Region>({
  ...CORNERS,
  top: "located? at/on/near/in the very? top | at top",
  bottom: "located? at/on/near/in the very? bottom | at bottom",
  left: "located? at/on the left/left-hand side?",
  right: "located? at/on the right/right-hand side?",
  center: "at/in the center/centre/middle",
});

/** Says no more than that it is on the screen. */
export const ON_THE_PAGE = words(
  `anywhere/somewhere? on/in/from/of/within the/this current? page/screen/webpage/window/ui/app/application/viewport/dom/view/site
  | on screen/page | on-screen/onscreen | anywhere | in view`,
);

/** The last word of each is part of a label, and starts no phrase. */
export const PARTICLES = words(
  "sign/log/check/opt/zoom/plug/built/clock/fill/signed/logged/checked in | sign/log/turn/add/try/carry on",
);

export const NAMING = words(
  `that/which? is? named/called/labelled/labeled/titled/entitled/captioned as? | that/which says/reads | saying/reading/stating
  | with/having the/a? label/name/title/placeholder/caption/heading/tooltip/aria-label text? of/as/:/=?
  | with/having the? alt text?`,
);
export const WITH_TEXT = words(
  "with/having the/a? existing/exact? text/message/value/label/content of/as/:/=? | that/which has the? text",
);
export const CONTAINING = words(
  "containing/showing/displaying/mentioning | that/which contains/contain/has/have/includes/shows/displays/mentions",
);
