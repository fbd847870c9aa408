/** Scrolling and swiping. Their parts come in any order. */

import { Lexicon, meanings, words } from "../../../english/lexicon.js";
import { ON_THE_PAGE } from "../../../english/places.js";
import { NOUNS, WHOLE_PAGE } from "../../../english/roles.js";
import type { Span } from "../../../english/tokens.js";
import type { Query } from "../../../steps/query.js";
import type { Direction, Step } from "../../../steps/steps.js";
import { readStatement } from "../checks/statement.js";
import { cutTimes, readPercent } from "../nouns/quantity.js";
import { readTarget } from "../nouns/target.js";
import { isCapitalised } from "../syntax/span.js";
import type { ActionParser, Verb } from "./action.js";

interface Motion {
  target?: Query;
  direction?: Direction;
  to?: Query | "top" | "bottom";
  percent?: number;
  pixels?: number;
}

const DIRECTIONS = meanings<Direction>({
  up: "back? up/upward/upwards | from the? bottom to the? top",
  down: "back? down/downward/downwards | from the? top to the? bottom",
  left: "left/leftwards | to/towards the left | from right to left",
  right: "right/rightwards | to/towards the right | from left to right",
});
const EDGES = meanings<"top" | "bottom">({
  top: "back? to the? very? top/beginning/start | all the way back? up",
  bottom: "to the? very? bottom/end | all the way down",
});
const SHARES = new Lexicon([
  ["halfway | half way | half a page/screen", 50],
  ["a/one full? page/screen | to the next chunk/screenful", 100],
]);
const FILLERS = words("a bit/little | slightly | further | all the way | by | vertically | slowly");
const AREA = words("in/on/inside/within/through/of/over/across");
const UNTIL = words("until/till");
const TO = words("to find/see/reveal/reach? | into");
const INTO_VIEW = words("into view");
const PIXELS = /^(\d+) ?(?:px|pixels?)$/;

function readMotion(object: Span): Motion | undefined {
  const [sought] = UNTIL.cuts(object);
  const shown = INTO_VIEW.before(object);
  const motion: Motion = {};
  if (sought || shown) {
    const to = shown ? readTarget(shown) : readSought(sought?.right ?? []);
    if (!to) return undefined;
    motion.to = to;
  }
  let rest = shown ? [] : (sought?.left ?? object);
  while (rest.length > 0) {
    const next = readSetPart(rest) ?? readElementPart(rest);
    if (!next || Object.keys(next.part).some((key) => key in motion)) return undefined;
    Object.assign(motion, next.part);
    rest = next.rest;
  }
  return motion;
}

function readSetPart(span: Span): { part: Motion; rest: Span } | undefined {
  const edge = EDGES.start(span);
  if (edge && (edge.right.length === 0 || AREA.at(edge.right))) return { part: { to: edge.value }, rest: edge.right };
  const direction = DIRECTIONS.start(span);
  if (direction) return { part: { direction: direction.value }, rest: direction.right };
  const share = SHARES.start(span);
  if (share) return { part: { percent: share.value }, rest: share.right };
  for (const length of [2, 1]) {
    const [amount, rest] = [span.slice(0, length), span.slice(length)];
    const percent = readPercent(amount);
    const pixels = PIXELS.exec(amount.map((token) => token.word).join(" "))?.[1];
    if (percent !== undefined) return { part: { percent }, rest };
    if (pixels) return { part: { pixels: Number(pixels) }, rest };
  }
  const rest = FILLERS.after(span) ?? ON_THE_PAGE.after(span);
  return rest && NOUNS.at(rest) ? undefined : rest && { part: {}, rest };
}

function readElementPart(span: Span): { part: Motion; rest: Span } | undefined {
  const destination = TO.after(span);
  if (destination) {
    const to = readTarget(destination);
    return to && { part: { to }, rest: [] };
  }
  const body = AREA.after(span) ?? span;
  const next = body.findIndex((token, index) => {
    const rest = body.slice(index);
    return (
      index > 0 &&
      !isCapitalised(token) &&
      !/^(?:drop down|pop up)$/.test(`${body[index - 1]?.word} ${token.word}`) &&
      !/^(?:the|on|at)$/.test(body[index - 1]?.word ?? "") &&
      (readSetPart(rest) || TO.at(rest))
    );
  });
  const [area, rest] = next < 0 ? [body, []] : [body.slice(0, next), body.slice(next)];
  if (WHOLE_PAGE.whole(area)) return { part: {}, rest };
  const target = readTarget(area);
  return target && { part: { target }, rest };
}

function readSought(span: Span): Query | undefined {
  const check = readStatement(span, true)?.check;
  if (!check || check.negated) return undefined;
  const { condition } = check;
  if (condition.is === "visible") return condition.target;
  return condition.is === "text" && !condition.target ? { name: condition.text } : undefined;
}

function repeated(read: (motion: Motion) => Step | undefined): ActionParser {
  return (object) => {
    const repeat = cutTimes(object);
    const motion = readMotion(repeat?.rest ?? object);
    const step = motion && read(motion);
    return step && (repeat?.times ?? 1) <= 50 ? Array.from({ length: repeat?.times ?? 1 }, () => step) : undefined;
  };
}

const readScroll = repeated((motion) => ({
  kind: "scroll",
  ...motion,
  ...(!motion.to && !motion.direction && { direction: "down" }),
}));

export const readSwipe = repeated(({ target, direction, to, percent, pixels }) => {
  if (!direction || typeof to === "string" || percent !== undefined || pixels !== undefined) return undefined;
  return { kind: "swipe", direction, ...(target && { target }), ...(to && { until: to }) };
});

export const MOTION_VERBS: Verb[] = [
  ["scroll", readScroll, 'Scroll down, or: Scroll to "Reviews".'],
  ["swipe/flick", readSwipe, 'Swipe left on "Dune".'],
  [
    "pull down? to refresh",
    (object) => (object.length === 0 ? [{ kind: "swipe", direction: "down" }] : undefined),
    "Swipe down.",
  ],
];
