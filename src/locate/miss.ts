/** Why a query found nothing, and what came nearest. */

import { distance } from "fastest-levenshtein";
import { normalise } from "../english/normalise.js";
import { isControl, isField, isPresent } from "../scene/kinds.js";
import { labelsOf, piecesOf } from "../scene/labels.js";
import { modalOver } from "../scene/modal.js";
import { dataRowOf } from "../scene/rows.js";
import { placeName } from "../scene/sections.js";
import type { UiNode } from "../scene/tree.js";
import type { TreeIndex } from "../scene/tree-index.js";
import { partialListsAt } from "../scene/undrawn.js";
import { isAction } from "./intent.js";
import { anchorsOf, matchAll } from "./match.js";
import type { MatchRequest } from "./request.js";
import { roleCost } from "./role-fit.js";
import { quote, summariseIn, summariseQuery } from "./summary.js";

export interface Miss {
  message: string;
  nearest: UiNode[];
  /** The element is there, behind this modal. */
  blockedBy?: UiNode;
}

const MOST_SHOWN = 3;
const LEAST_LIKENESS = 0.5;

export function explainMiss(request: MatchRequest): Miss {
  const { query, index, intent } = request;
  const sought = summariseQuery(query);
  const behind = isAction(intent)
    ? matchAll({ ...request, intent: "value" }).find((node) => modalOver(node, index))
    : undefined;
  const blockedBy = behind && modalOver(behind, index);
  if (behind && blockedBy)
    return { message: `The ${sought} is behind the ${summariseIn(blockedBy, index)}.`, nearest: [behind], blockedBy };

  const lost = query.relations?.find((relation) => anchorsOf(relation, request).length === 0);
  if (lost) return explainMiss({ ...request, query: lost.anchor, intent: "scope" });
  const others =
    query.ordinal || query.relations || query.region
      ? matchAll({
          ...request,
          query: {
            ...query,
            ordinal: undefined,
            relations: query.ordinal ? query.relations : undefined,
            region: undefined,
          },
        })
      : [];
  if (query.ordinal && others.some((node) => partialListsAt(node, index).length > 0)) {
    const message = `The ${sought} cannot be counted to: its list draws only the rows in view. Name it by what it contains.`;
    return { message, nearest: [] };
  }
  if (query.ordinal && others.length > 0)
    return {
      message: `Found no ${sought}: there ${others.length === 1 ? "is" : "are"} only ${others.length}.`,
      nearest: others.slice(-1),
    };

  const nearest = (others.length > 0 ? others : nearestTo(request)).slice(0, MOST_SHOWN);
  const list = nearest.map(
    (node) =>
      `${summariseIn(node, index)}${whereabouts(node, index)}${node.visible || (node.reachable && isField(node)) ? "" : " (not visible)"}`,
  );
  return { message: `Found no ${sought}.${list.length > 0 ? ` Nearest: ${list.join("; ")}.` : ""}`, nearest };
}

/** ` in the row "Dune"`, or ` in "Billing"`, or nothing. */
export function whereabouts(node: UiNode, index: TreeIndex): string {
  const row = dataRowOf(index.parentOf(node) ?? node, index);
  const own = index.textOf(node);
  const piece =
    row && piecesOf(row, index).find((text) => text !== own && text !== index.textOf(row) && text !== node.name);
  if (piece) return ` in the row ${quote(piece)}`;
  const place = placeName(node, index);
  if (!place) return "";
  return place.startsWith("(") ? ` in the ${place.slice(1, -1)}` : ` in ${quote(place)}`;
}

function nearestTo(request: MatchRequest): UiNode[] {
  const { query, index } = request;
  const wanted = normalise((query.name ?? query.containing)?.text ?? "").toLowerCase();
  if (!wanted) return [];
  const likeness = (label: string): number => {
    const text = label.toLowerCase();
    if (text.includes(wanted) || (text.length > 2 && wanted.includes(text)))
      return 0.6 + (0.4 * Math.min(text.length, wanted.length)) / Math.max(text.length, wanted.length);
    return text.length > wanted.length * 2 ? 0 : 1 - distance(text, wanted) / Math.max(text.length, wanted.length);
  };
  const scored = index.elements.flatMap((node) => {
    const fits = isPresent(node) && roleCost(node, request) === 0;
    const score = Math.max(0, ...index.memo(labelsOf, node).map(({ text }) => likeness(text)));
    // With no name alike, the fields or rows that are there still help the author.
    if (score < LEAST_LIKENESS)
      return fits &&
        (query.role || (isField(node) && request.intent !== "click" && request.intent !== "read")) &&
        (isControl(node) || query.containing)
        ? [{ node, score: score / 2 }]
        : [];
    return [{ node, score: score + (fits ? 0.2 : 0) + (isControl(node) || node.role === "heading" ? 0.1 : 0) }];
  });
  scored.sort((a, b) => b.score - a.score || index.placeOf(a.node) - index.placeOf(b.node));
  const floor = (scored[0]?.score ?? 0) >= LEAST_LIKENESS ? LEAST_LIKENESS : 0;
  const nearest: UiNode[] = [];
  for (const { node, score } of scored) {
    if (score < floor || nearest.length === MOST_SHOWN) break;
    if (!nearest.some((other) => index.contains(other, node) || index.contains(node, other))) nearest.push(node);
  }
  return nearest;
}
