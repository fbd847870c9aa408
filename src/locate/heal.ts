import { isDecisive, type Likeness, meaningOf } from "../english/meaning.js";
import { identifierWords, wordsOf } from "../english/words.js";
import { isControl, isField } from "../scene/kinds.js";
import { dataRowOf } from "../scene/rows.js";
import type { UiNode, UiTree } from "../scene/tree.js";
import { indexOf } from "../scene/tree-index.js";
import type { Query } from "../steps/query.js";
import {
  findObjection,
  identifierOf,
  likenessTo,
  neighbourKey,
  neighboursOf,
  sharedIdentifiers,
  statesOtherDeed,
  storedPlace,
  wordsShownBy,
} from "./fingerprint.js";
import type { Grounding } from "./grounding.js";
import { type Intent, isAction } from "./intent.js";
import { candidatesFor, locate, scopeOf } from "./locators.js";
import { narrow, pickByPlace, withinScope } from "./match.js";
import type { MatchRequest } from "./request.js";
import { quote, summarise, summariseIn } from "./summary.js";

export type Healed = { outcome: "healed"; node: UiNode; score: number } | { outcome: "refused"; message: string };

/** Evidence that an element is the lost target. Place and neighbours alone never make up for a changed name. */
export const SCORES = {
  same: 0.7,
  reworded: 0.6,
  longer: 0.3,
  shorter: 0.3,
  /** One of the two has no name to compare. */
  nameless: 0.25,
  testid: 0.35,
  field: 0.3,
  id: 0.3,
  href: 0.3,
  /** It still fits the sentence, and shares an identifier. */
  sentence: 0.25,
  role: 0.05,
  place: 0.05,
  neighbour: 0.05,
  otherAddress: -0.3,
};
/** The least score that heals, and the least lead over the next element. */
export const LIMITS = { floor: 0.6, margin: 0.2 };

interface Scored {
  node: UiNode;
  score: number;
  objection?: string;
}

/** The element that has taken the target's place, if one surely has. It changes nothing but the target. */
export function heal(grounding: Grounding, query: Query, tree: UiTree, intent: Intent): Healed {
  const request: MatchRequest = { query, intent, index: indexOf(tree), lenient: false };
  const { fingerprint, locators } = grounding;
  if (!fingerprint.name && locators.every(({ by }) => by === "sentence")) {
    return refuse("The target is found anew at each run, so there is nothing to heal it by.");
  }
  const scope = scopeOf(request);
  const said = locate({ by: "sentence" }, fingerprint, request);
  const controlsOnly = isControl({ role: fingerprint.role } as UiNode);
  const pool = candidatesFor(request).filter(
    (node) => isControl(node) || node.clickable || (!controlsOnly && node.role === fingerprint.role),
  );
  const resembling = pool.filter(
    (node) =>
      (likenessTo(node, fingerprint, request) ?? "different") !== "different" ||
      sharedIdentifiers(node, locators).length > 0,
  );
  const scored = withinScope(resembling, scope)
    .filter(
      (node, at, nodes) =>
        isControl(node) ||
        !nodes.some(
          (other, place) =>
            (place !== at && (isControl(other) ? request.index.contains(other, node) : false)) ||
            (other !== node && request.index.contains(node, other)),
        ),
    )
    .map((node) => scoreCandidate(node, grounding, request, said.includes(node)))
    .sort((a, b) => b.score - a.score);
  const allowed = scored.filter(({ objection }) => !objection);
  const [best] = allowed;
  if (!best)
    return refuse(
      scored[0]
        ? `The ${summarise(scored[0].node)} was not taken, because ${scored[0].objection}.`
        : "Nothing on the screen is like the target.",
    );
  if (best.score < LIMITS.floor) return refuse(`The ${summarise(best.node)} is not enough like the target.`);

  const rivals = allowed.filter(({ score }) => score > best.score - LIMITS.margin).map(({ node }) => node);
  rivals.sort((a, b) => request.index.placeOf(a) - request.index.placeOf(b));
  // "The second" counts like things; among a mixture it would be a guess.
  const uniform = new Set(rivals.map((node) => neighbourKey(node, request))).size === 1;
  const [node, ...others] = uniform || !query.ordinal ? narrow(pickByPlace(rivals, scope), scope) : [];
  if (node && others.length === 0 && (rivals.length === 1 || uniform))
    return { outcome: "healed", node, score: Math.min(1, Math.round(best.score * 100) / 100) };
  return refuse(
    `The target could be any of: ${rivals
      .slice(0, 4)
      .map((each) => summariseIn(each, request.index))
      .join("; ")}.`,
  );
}

export function scoreCandidate(
  node: UiNode,
  grounding: Grounding,
  request: MatchRequest,
  fitsSentence: boolean,
): Scored {
  const { fingerprint, locators } = grounding;
  const { index } = request;
  const likeness = likenessTo(node, fingerprint, request);
  const shared = new Set(sharedIdentifiers(node, locators));
  const neighbours = neighboursOf(node, index).filter((other) =>
    fingerprint.beside?.includes(neighbourKey(other, request) ?? ""),
  );
  const movedAway =
    likeness !== "same" &&
    !shared.has("href") &&
    locators.some(({ by }) => by === "href") &&
    identifierOf(node, "href") !== undefined;
  const score =
    (likeness === "different" ? 0 : SCORES[likeness ?? "nameless"]) +
    [...shared].reduce((sum, kind) => sum + SCORES[kind], 0) +
    (fitsSentence && shared.size > 0 ? SCORES.sentence : 0) +
    (node.role === fingerprint.role ? SCORES.role : 0) +
    (storedPlace(node, index) === fingerprint.in ? SCORES.place : 0) +
    neighbours.length * SCORES.neighbour +
    (movedAway && shared.size === 0 && likeness !== "reworded" ? SCORES.otherAddress : 0);
  return {
    node,
    score: score + 1e-9,
    objection: findObjection(node, grounding, request) ?? findMeaningMismatch(node, likeness, grounding, request),
  };
}

function findMeaningMismatch(
  node: UiNode,
  likeness: Likeness | undefined,
  { fingerprint, locators }: Grounding,
  request: MatchRequest,
): string | undefined {
  const { index, query, intent } = request;
  const name = fingerprint.name ?? query.name?.text ?? "";
  if (likeness === "different") return `it does not mean ${quote(name)}`;
  const inRow = dataRowOf(node, index) !== undefined;
  if (likeness !== "same" && inRow && !query.relations && !query.ordinal)
    return "the sentence does not say which row it is in";
  // Plain text is as likely to be data as a caption, and "Dune" is not "Dune Messiah".
  if (likeness !== "same" && !isControl(node) && !(node.clickable && isAction(intent)))
    return `it does not say ${quote(name)}`;
  if (likeness === "longer" || likeness === "shorter") {
    // "Add" may grow into "Add user", but "Green" and "Green tea" are two things, unless they lead to one place.
    const shared = sharedIdentifiers(node, locators);
    const isDeed = node.role !== "option" && !isField(node) && meaningOf(wordsOf(name)).some(isDecisive);
    const isSameThing = shared.includes("href") || (shared.includes("field") && node.role !== "radio");
    return isDeed || isSameThing ? undefined : `it does not mean ${quote(name)}`;
  }
  if (likeness) return undefined;
  // One of the two has no name, so what the other says, or the icon it shows, must agree with what is known.
  const known = [
    name,
    ...locators.flatMap((locator) => ("value" in locator ? identifierWords(locator.value) : [])),
  ].join(" ");
  return statesOtherDeed(known, wordsShownBy(node, index)) ? "it says something else" : undefined;
}

function refuse(message: string): Healed {
  return { outcome: "refused", message };
}
