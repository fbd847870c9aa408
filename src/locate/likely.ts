/** What an author's description may mean, when no element answers to its words. */

import { isDecisive, meaningOf } from "../english/meaning.js";
import type { RoleWord } from "../english/roles.js";
import { TONES } from "../english/tones.js";
import { identifierWords, wordSet, wordsOf } from "../english/words.js";
import { isField, isToggle } from "../scene/kinds.js";
import { labelsOf } from "../scene/labels.js";
import type { UiNode, UiTree } from "../scene/tree.js";
import { indexOf, type TreeIndex } from "../scene/tree-index.js";
import type { Query } from "../steps/query.js";
import { COSTS } from "./costs.js";
import { findAll, findPossible } from "./find.js";
import type { MatchRequest } from "./request.js";
import { roleCost } from "./role-fit.js";

const BUSY_SIGN = /spinner|loader|loading|progress/i;
/** People call these by their purpose, which the page need not state. */
const UNNAMED: readonly RoleWord[] = ["dialog", "alert", "toast", "form", "table", "list", "menu", "image", "frame"];
/** These are named by their data or their very words. */
const LITERAL: readonly RoleWord[] = ["row", "item", "cell", "option"];
const AREAS: readonly RoleWord[] = ["section", "navigation", "header", "footer", "heading", "text", "element"];
const LINKING = wordSet("and or of for to in on with by from at");
const OWN_PURPOSE = /^(?:login|logout|register|search|filter|subscribe)$/;
const SHORTEST_STEM = 5;

/** A visible element that may well be "the settings form", though it is headed "Account". */
export function findLikely(target: Query, tree: UiTree): UiNode | undefined {
  const { name, role, noun = "" } = target;
  if (!name || name.quoted || !role || target.containing || target.selector || LITERAL.includes(role)) return undefined;
  const index = indexOf(tree);
  const sort: Query = { ...target, name: undefined, ordinal: undefined };
  if (role === "element" && BUSY_SIGN.test(`${name.text} ${noun}`))
    return findPossible({ ...sort, noun: "spinner" }, tree)[0];
  const described = tellingWords(wordsOf(name.text));
  const isOverlay = role === "dialog" || role === "alert" || role === "toast";
  const isTone = role !== "dialog" && isOverlay && described.every((word) => TONES.some((tone) => tone === word));
  if (isTone) return undefined;
  if (isOverlay) return findPossible(sort, tree)[0];

  const isArea = UNNAMED.includes(role) || AREAS.includes(role);
  const byWords = findPossible(sort, tree).find((node) =>
    wordsFor(node, role, index).some((own) => (isArea ? overlaps(own, described, role) : abridges(own, described))),
  );
  // "The cookie banner" and "the sales chart" say what sort of thing they are, as "the admin panel" does not.
  const isOfItsKind = UNNAMED.includes(role) || (role === "element" && noun !== "") || /banner|drawer|side/.test(noun);
  const kin = isOfItsKind ? findAll(sort, tree).find((node) => !isOther(node, described, index)) : undefined;
  // What slides in from the side is a dialog by its markup.
  const maySlide = role === "section" && /drawer|pane|side/.test(noun);
  return byWords ?? kin ?? (maySlide ? findAll({ role: "dialog", relations: target.relations }, tree)[0] : undefined);
}

/** Whether the words fit something of their sort here. Any box that happens to hold them does not show what they mean. */
export function fitsWell(query: Query, tree: UiTree): boolean {
  const request: MatchRequest = { query, intent: "read", index: indexOf(tree), lenient: false };
  return findAll(query, tree).some((node) => (roleCost(node, request) ?? 0) < COSTS.plain && !isOtherSort(node, query));
}

function isOtherSort({ role }: UiNode, query: Query): boolean {
  return query.role === "section" && /^(?:list|menu|navigation)$/.test(role);
}

function tellingWords(words: readonly string[]): string[] {
  return meaningOf(words).filter((word) => !LINKING.has(word));
}

/** Each of its names, as words. */
function wordsFor(node: UiNode, role: RoleWord, index: TreeIndex): string[][] {
  const isWorded = role === "text" || role === "heading" || !AREAS.includes(role);
  const labels = index.memo(labelsOf, node).filter(({ text }) => isWorded || text !== index.textOf(node));
  const identifiers = [node.id, node.testId].flatMap((name) => (name ? [identifierWords(name)] : []));
  return [...labels.map(({ text }) => wordsOf(text)), ...identifiers].map(tellingWords);
}

/** "Billing details" for "the billing address section". Any text may share one word, so there it takes them all. */
function overlaps(own: readonly string[], described: readonly string[], role: RoleWord): boolean {
  const shared = described.filter((word) => own.some((other) => isAkin(word, other)));
  return role === "text" ? shared.length === described.length : shared.length > 0 && !differs(own, described);
}

/** "Save" for "the save profile button", but neither "Profile" nor "Save draft". */
function abridges(own: readonly string[], described: readonly string[]): boolean {
  const within = (part: readonly string[], whole: readonly string[]): boolean =>
    part.length > 0 && part.every((word) => whole.some((other) => isAkin(word, other)));
  return within(described, own) || (within(own, described) && within(described.filter(isDecisive), own));
}

/** "Shipping address" is not "the billing address section". */
function differs(own: readonly string[], described: readonly string[]): boolean {
  const hasMore = (words: readonly string[], others: readonly string[]): boolean =>
    words.some((word) => isDecisive(word) && !others.includes(word));
  return hasMore(own, described) && hasMore(described, own);
}

/** "Registration" and "register", "payment" and "payments". */
function isAkin(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const stem = short.replace(/(?:e|er|ing|ed|ion)$/, "");
  return a === b || (stem.length >= SHORTEST_STEM && long.startsWith(stem));
}

/** It belongs to the frame of every page, or is a form with a well-known purpose of its own. */
function isOther(node: UiNode, described: readonly string[], index: TreeIndex): boolean {
  const isChrome = ({ role }: UiNode): boolean => /^(?:navigation|banner|contentinfo|search|menubar)$/.test(role);
  if (node.role !== "menu" && index.closest(node, isChrome)) return true;
  if (node.role !== "form") return false;
  const parts = index.subtreeOf(node).filter(({ visible }) => visible);
  const fields = parts.filter((part) => isField(part) && !isToggle(part));
  if (!parts.some(isField) || (fields.length === 1 && fields[0]?.role === "searchbox")) return true;
  const purposes = parts.flatMap(({ type, name = "" }) => (type === "submit" ? meaningOf(wordsOf(name)) : []));
  const isAboutEntry = described.some((word) => /^(?:auth|credential|regist|newsletter|subscri)/.test(word));
  return !isAboutEntry && purposes.some((word) => OWN_PURPOSE.test(word));
}
