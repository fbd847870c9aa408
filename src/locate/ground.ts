import { compareLabels, meaningOf } from "../english/meaning.js";
import { findRun, undecorated, wordsOf } from "../english/words.js";
import { isControl, isField, isToggle } from "../scene/kinds.js";
import { mainLabel } from "../scene/labels.js";
import { dataRowOf } from "../scene/rows.js";
import { sectionsOf } from "../scene/sections.js";
import type { UiNode, UiTree } from "../scene/tree.js";
import { indexOf } from "../scene/tree-index.js";
import type { Query } from "../steps/query.js";
import {
  identifierOf,
  isInDialog,
  isInExactRow,
  isSameSort,
  namesRow,
  neighbourKey,
  neighboursOf,
  storedName,
  storedPlace,
  storedType,
} from "./fingerprint.js";
import type { Fingerprint, Grounding, Locator } from "./grounding.js";
import { isStableIdentifier } from "./identifiers.js";
import { type Intent, isAction } from "./intent.js";
import { candidatesFor, locate, peersOf, scopeOf } from "./locators.js";
import { withinScope } from "./match.js";
import type { MatchRequest } from "./request.js";
import { reread } from "./rereading.js";

export interface GroundOptions {
  intent: Intent;
  /** The query before its templates were filled. */
  written?: Query;
  /** The values of variables and of what was remembered. Nothing that holds one is stored. */
  values?: readonly string[];
}

const SENTENCE: Locator = { by: "sentence" };
const ADDRESS = /\S@\S|\/\//;
const DATE =
  /\b(?:ago|yesterday|morning|afternoon|evening|(?:mon|tues|wednes|thurs|fri|satur|sun)day)\b|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?,? #|# (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;
const LONGEST_STORED = 80;
const MOST_LISTED = 6;
const MOST_LOCATORS = 8;

/** Locators for the element, each proven on this tree to find it alone, and its fingerprint. */
export function ground(node: UiNode, query: Query, tree: UiTree, options: GroundOptions): Grounding {
  const { intent, written = query, values = [] } = options;
  const request: MatchRequest = { query, intent, index: indexOf(tree), lenient: false };
  const mayStore = (text: string | undefined): text is string => isStorable(text, written, values);
  const base: Fingerprint = withoutGaps({
    role: node.role,
    type: storedType(node),
    dialog: isInDialog(node, request.index) || undefined,
    framed: request.index.ancestorsOf(node).some(({ role }) => role === "frame") || undefined,
  });
  const scopeIsFixed =
    JSON.stringify([written.containing, written.relations]) === JSON.stringify([query.containing, query.relations]);
  if (scopeIsFixed && query.ordinal === undefined && namesRow(request) && isInExactRow(node, request))
    base.row = "exact";
  const label = mainLabel(node, request.index);
  // In "Edit for Bob" the name holds a scope, which a locator for "Edit" would lose.
  const scopeInName = reread(query) !== undefined && compareLabels(query.name?.text ?? "", label ?? "") !== "same";
  if (scopeInName || isWhollyLive(query, written)) return { locators: [SENTENCE], fingerprint: base };

  const name = label && isOwnName(label, node, request) ? storedName(label, query) : undefined;
  const place = query.relations || query.ordinal ? undefined : storedPlace(node, request.index);
  const fingerprint = withoutGaps({
    ...base,
    name: mayStore(name) ? name : undefined,
    in: mayStore(place) ? place : undefined,
  });
  const inRow = dataRowOf(node, request.index) !== undefined;

  const { beside, notIn } = findOthers(node, fingerprint, request);
  const list = (texts: (string | undefined)[]): string[] | undefined => {
    const kept = [...new Set(texts.filter(mayStore))].slice(0, MOST_LISTED);
    return kept.length > 0 ? kept : undefined;
  };

  const finds = (locator: Locator): boolean => {
    const found = locate(locator, fingerprint, request);
    return found.length === 1 && found[0] === node;
  };
  const byName: Locator[] = fingerprint.name ? [{ by: isField(node) ? "label" : "name", value: fingerprint.name }] : [];
  const byIdentifier = (query.ordinal ? [] : (["testid", "field", "id", "href"] as const)).flatMap((by): Locator[] => {
    const value = identifierOf(node, by);
    // A row's own id or address names its record, which is data.
    if (!mayStore(value) || (inRow && (by === "id" || by === "href")) || (!fingerprint.name && inRow)) return [];
    return by === "href" || isStableIdentifier(value) ? [{ by, value }] : [];
  });
  const peers =
    fingerprint.name && isControl(node) && !inRow && !query.ordinal && node.role !== "link"
      ? peersOf(fingerprint, request)
      : [];
  const byPosition: Locator[] =
    peers.length > 1 && peers.includes(node) ? [{ by: "position", at: peers.indexOf(node) + 1, of: peers.length }] : [];
  const leads = label !== undefined && isControl(node) && !query.ordinal && !query.selector && echoes(label, query);
  const ranked = leads
    ? [...byName, ...byIdentifier, SENTENCE, ...byPosition]
    : [SENTENCE, ...byName, ...byIdentifier, ...byPosition];
  const locators = ranked.filter(finds);
  return {
    locators: locators.length > 0 ? locators : [SENTENCE],
    fingerprint: withoutGaps({ ...fingerprint, beside: list(beside), notIn: list(notIn) }),
  };
}

/** After a heal: the new locators first, and the old ones behind them. */
export function mergeHealed(old: Grounding, fresh: Grounding): Grounding {
  const all = [...fresh.locators, ...old.locators.filter(({ by }) => by !== "position")];
  const unique = [...new Map(all.map((locator) => [JSON.stringify(locator), locator])).values()];
  const ranked = [
    ...unique.filter(({ by }) => by !== "position").slice(0, MOST_LOCATORS),
    ...unique.filter(({ by }) => by === "position"),
  ];
  const was = old.fingerprint.name === fresh.fingerprint.name ? old.fingerprint.was : old.fingerprint.name;
  return { locators: ranked, fingerprint: withoutGaps({ ...fresh.fingerprint, was }) };
}

/** Which element such a query means depends on the run, so nothing about this one may stand in for it. */
function isWhollyLive(query: Query, written: Query): boolean {
  if (query.anyOf || query.pronoun || query.containing) return true;
  if (written.name?.text !== query.name?.text || written.selector?.value !== query.selector?.value) return true;
  const { selector } = query;
  if (!selector)
    return (
      query.name === undefined &&
      (query.ordinal !== undefined || query.role === "row" || query.role === "item" || query.role === "cell")
    );
  // `li.done .edit` picks by state or place; only a selector that merely names an element can be healed.
  const names =
    selector.kind === "id" ||
    selector.kind === "testid" ||
    /^[a-z]*(?:#[\w-]+|\[(?:name|id|data-(?:test[\w-]*|cy|qa))=[^\]]+\])$/i.test(selector.value);
  return !names || query.ordinal !== undefined;
}

/** A label is part of the app, and not its data, if the sentence says it or it is on a button or a field. */
function isOwnName(label: string, node: UiNode, request: MatchRequest): boolean {
  const { query, intent, index } = request;
  if (echoes(label, query)) return true;
  const inRow = dataRowOf(node, index) !== undefined;
  if (isField(node)) return !(inRow && (isToggle(node) || !node.label));
  if (!isAction(intent) || !/\p{L}/u.test(label)) return !answers(node, request);
  return node.role === "button"
    ? !inRow || !answers(node, request)
    : (query.selector !== undefined && !inRow) || !answers(node, request);
}

function answers(node: UiNode, request: MatchRequest): boolean {
  return !request.query.selector && locate(SENTENCE, { role: node.role }, request).includes(node);
}

function echoes(label: string, { name }: Query): boolean {
  if (!name) return false;
  if (compareLabels(name.text, label) !== "different") return true;
  return (
    !name.quoted &&
    wordsOf(label).length <= 8 &&
    findRun(meaningOf(wordsOf(label)), meaningOf(wordsOf(name.text))) !== undefined
  );
}

/** The elements and sections that might later be taken for the target's. */
function findOthers(
  node: UiNode,
  fingerprint: Fingerprint,
  request: MatchRequest,
): Record<"beside" | "notIn", (string | undefined)[]> {
  const { index, query } = request;
  if (!fingerprint.name) return { beside: [], notIn: [] };
  const similar = candidatesFor(request).filter(
    (other) =>
      (isControl(other) || other.clickable) &&
      !index.contains(other, node) &&
      !index.contains(node, other) &&
      isSameSort(other, fingerprint),
  );
  const alike = withinScope(similar, scopeOf(request)).filter(
    (other) => compareLabels(fingerprint.name ?? "", storedName(mainLabel(other, index) ?? "", query)) !== "different",
  );
  const own = neighbourKey(node, request);
  const twins = alike.filter(
    (other) => neighbourKey(other, request) === own && (!node.href || other.href !== node.href),
  );
  // Links and whatever is in a row tend to be named after data.
  const neighbours = neighboursOf(node, index).filter(
    (other) =>
      other.role !== "link" && isSameSort(other, fingerprint) && !dataRowOf(other, index) && !dataRowOf(node, index),
  );
  const beside = [...alike, ...neighbours].map((other) => neighbourKey(other, request)).filter((key) => key !== own);
  if (query.relations || query.ordinal || fingerprint.dialog) return { beside, notIn: [] };
  const notIn = [...twins.map((twin) => storedPlace(twin, index) ?? "(page)"), ...adjacentTitles(node, request)];
  return { beside, notIn: notIn.filter((title) => title !== (fingerprint.in ?? "(page)")) };
}

function adjacentTitles(node: UiNode, { index }: MatchRequest): string[] {
  const at = index.placeOf(node);
  const home = sectionsOf(index).findLast(({ from, to, heading }) => from <= at && at <= to && heading.tag !== "h1");
  const peers = sectionsOf(index).filter(({ heading }) => heading.tag === home?.heading.tag);
  const place = home ? peers.indexOf(home) : -2;
  return [peers[place - 1], peers[place + 1]].flatMap((section) =>
    section && !/\d/.test(section.title) ? undecorated(section.title) : [],
  );
}

function isStorable(text: string | undefined, written: Query, values: readonly string[]): boolean {
  if (!text) return false;
  if (text === written.name?.text) return true;
  if (text.length > LONGEST_STORED || ADDRESS.test(text) || DATE.test(text)) return false;
  // A value may have been cut at its numbers, or turned into a slug.
  const letters = (source: string): string[] => wordsOf(source.replace(/\d+/g, " "));
  return !values.some((value) => (value.length > 3 && text.includes(value)) || findRun(letters(text), letters(value)));
}

/** In one order and with no empty keys, so that the same element always gives the same bytes. */
function withoutGaps({
  role,
  name,
  was,
  type,
  dialog,
  framed,
  in: place,
  row,
  beside,
  notIn,
}: Fingerprint): Fingerprint {
  const entries = Object.entries({ name, was, type, dialog, framed, in: place, row, beside, notIn }).filter(
    ([, value]) => value !== undefined,
  );
  return { role, ...Object.fromEntries(entries) };
}
