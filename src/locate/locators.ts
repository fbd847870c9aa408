import { isField, isPresent } from "../scene/kinds.js";
import { mainLabel } from "../scene/labels.js";
import type { UiNode } from "../scene/tree.js";
import { identifierOf, storedName, storedPlace } from "./fingerprint.js";
import type { Fingerprint, Locator } from "./grounding.js";
import { matchAll, narrow, pickByPlace, withinScope } from "./match.js";
import type { MatchRequest } from "./request.js";

/** What a locator finds. The sentence's rows, relations and ordinal always apply, and are worked out live. */
export function locate(locator: Locator, fingerprint: Fingerprint, request: MatchRequest): UiNode[] {
  if (locator.by === "sentence") {
    const options = (request.query.anyOf ?? [request.query]).map((query) => ({ ...request, query }));
    return options.map((option) => narrow(matchAll(option), option)).find((nodes) => nodes.length > 0) ?? [];
  }
  const scope = scopeOf(request);
  const pool = candidatesFor(request);
  if (locator.by === "position") {
    const peers = peersOf(fingerprint, request);
    return peers.length === locator.of ? peers.slice(locator.at - 1, locator.at) : [];
  }
  const { by, value } = locator;
  const passes = (node: UiNode): boolean => {
    if (by !== "name" && by !== "label") return identifierOf(node, by) === value;
    const label = node.role === fingerprint.role ? mainLabel(node, request.index) : undefined;
    return label !== undefined && storedName(label, request.query) === value;
  };
  const found = withinScope(pool.filter(passes), scope);
  // A wrapper has the same text as what it wraps.
  const innermost = found.filter(
    (node, at) => !found[at + 1] || !request.index.contains(node, found[at + 1] as UiNode),
  );
  return narrow(pickByPlace(innermost, scope), scope);
}

export function peersOf(fingerprint: Fingerprint, request: MatchRequest): UiNode[] {
  const sameRole = candidatesFor(request).filter(({ role }) => role === fingerprint.role);
  if (sameRole.length > MOST_PEERS) return [];
  return withinScope(sameRole, scopeOf(request)).filter((node) => storedPlace(node, request.index) === fingerprint.in);
}

export function candidatesFor({ index, intent }: MatchRequest): UiNode[] {
  return index.elements.filter((node) => node.visible || (isPresent(node) && (intent !== "read" || isField(node))));
}

/** The sentence without the parts that a locator stands in for. */
export function scopeOf(request: MatchRequest): MatchRequest {
  const { selector: _selector, name: _name, ...query } = request.query;
  return { ...request, query };
}

/** Among more than this, a position means nothing. */
const MOST_PEERS = 40;
