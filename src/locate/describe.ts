/** From an element to the words for it. */

import { meaningOf, namesOfSymbol } from "../english/meaning.js";
import type { RoleWord } from "../english/roles.js";
import { bareLabel, identifierWords, undecorated } from "../english/words.js";
import { isCell, isControl, isDialog, isDropdown, isField, isTable } from "../scene/kinds.js";
import { labelsOf, mainLabel, piecesOf } from "../scene/labels.js";
import { dataRowOf, rowKind, rowOf } from "../scene/rows.js";
import { placeName, titlesOf } from "../scene/sections.js";
import { headerOf } from "../scene/tables.js";
import type { UiNode, UiTree } from "../scene/tree.js";
import { indexOf, type TreeIndex } from "../scene/tree-index.js";
import { type Query, type Relation, relate, type Wording } from "../steps/query.js";
import { isStableIdentifier } from "./identifiers.js";
import type { Intent } from "./intent.js";
import { isSameLink, matchAll, narrow } from "./match.js";
import type { MatchRequest } from "./request.js";

const ROLE_WORDS: Record<string, RoleWord> = {
  button: "button",
  link: "link",
  checkbox: "checkbox",
  radio: "radio",
  switch: "switch",
  option: "option",
  slider: "slider",
  tab: "tab",
  menu: "menu",
  menuitem: "menuitem",
  menuitemcheckbox: "menuitem",
  menuitemradio: "menuitem",
  heading: "heading",
  img: "image",
  row: "row",
  listitem: "item",
  list: "list",
  alert: "alert",
  form: "form",
  navigation: "navigation",
  banner: "header",
  contentinfo: "footer",
  frame: "frame",
};
const LONGEST_NAME = 80;

/** The most natural query that finds this very element. Its text is plain, not a template. */
export function describe(target: UiNode, tree: UiTree, intent: Intent = "click"): Query | undefined {
  const index = indexOf(tree);
  const node = standInFor(target, index);
  const request: MatchRequest = { query: {}, intent, index, lenient: false };
  const { named, plain } = basesFor(node, index);
  const scopes = scopesFor(node, index);
  const scoped = (bases: Query[]): Query[] => scopes.flatMap((scope) => bases.map((base) => relate(base, [scope])));
  // A button in a row is told by its row even while there is only one, since there may be more at the next run.
  const row = dataRowOf(node, index);
  const rowFirst =
    row &&
    row !== node &&
    index.memo(rowKind, row) !== "card" &&
    isControl(node) &&
    node.role !== "link" &&
    !isLabelledField(node, index) &&
    scopes[0]?.anchor.containing;
  const asText = (bases: Query[]): Query[] => {
    const texts = bases.slice(0, 1).map((base): Query => ({ ...base, role: "text" }));
    return [...texts, ...scoped(texts)];
  };
  const candidates = [
    ...(rowFirst ? scoped(named.slice(0, 1)).slice(0, 2) : []),
    ...named.slice(0, 2).filter((base, at) => at === 0 || !isTooltip(base, node)),
    ...scoped(named.slice(0, 1)),
    ...named,
    ...scoped([...named.slice(1), ...plain]),
    // A row's checkbox answers to the row's text too, so the text itself has to be called so.
    ...(roleWordOf(node) ? [] : asText(named)),
    ...selectorsFor(node),
  ];
  const direct = candidates.find((query) => findsOnly(query, node, request));
  return direct ?? [...named, ...plain].map((base) => numbered(base, node, request)).find(Boolean);
}

/** The query with as little added as makes it find this one of its matches. */
export function distinguish(query: Query, node: UiNode, request: MatchRequest): Query | undefined {
  const base = query.anyOf?.find((option) => matchAll({ ...request, query: option }).includes(node)) ?? query;
  const role = base.role ?? roleWordOf(node);
  const own = query.relations ? [] : basesFor(node, request.index).named.slice(0, 1);
  const scopes = scopesFor(node, request.index);
  // Other words for the row take the place of those that fit two rows.
  const rowless = { ...base, relations: base.relations?.filter(({ anchor }) => anchor.role !== "row") };
  const scoped = [rowless, base].flatMap((each) => scopes.map((scope) => relate(each, [scope])));
  const candidates = [{ ...base, role }, ...own, ...scoped];
  return candidates.find((each) => findsOnly(each, node, request)) ?? numbered({ ...base, role }, node, request);
}

/** A click on a button's icon or text is a click on the button. */
function standInFor(node: UiNode, index: TreeIndex): UiNode {
  const element = node.role === "text" && node.inline ? (index.parentOf(node) ?? node) : node;
  const control = index.closest(element, isControl);
  return control && control.role !== "listbox" ? control : element;
}

function findsOnly(query: Query, node: UiNode, request: MatchRequest): boolean {
  const { selector } = query;
  // The snapshot was not asked about this selector, but the tree knows every id.
  if (
    selector &&
    !request.index.tree.selected?.[`${selector.kind}:${selector.value}`] &&
    !query.relations &&
    selector.kind !== "css" &&
    selector.kind !== "xpath"
  ) {
    return (
      request.index.elements.filter((each) => (selector.kind === "id" ? each.id : each.testId) === selector.value)
        .length === 1
    );
  }
  const [found, ...others] = narrow(matchAll({ ...request, query }), { ...request, query });
  return found !== undefined && others.length === 0 && isSameSpot(found, node, request.index);
}

/** A wrapper and the only text in it are the same thing to a person. */
function isSameSpot(found: UiNode, node: UiNode, index: TreeIndex): boolean {
  if (found === node || isSameLink(found, node)) return true;
  return (
    !isControl(node) &&
    !isControl(found) &&
    node.role === "generic" &&
    index.contains(node, found) &&
    index.textOf(found) !== "" &&
    index.textOf(found) === index.textOf(node)
  );
}

function numbered(base: Query, node: UiNode, request: MatchRequest): Query | undefined {
  const at = matchAll({ ...request, query: base }).findIndex((found) => isSameSpot(found, node, request.index));
  const query = { ...base, ordinal: at + 1 };
  return at >= 0 && findsOnly(query, node, request) ? query : undefined;
}

function basesFor(node: UiNode, index: TreeIndex): { named: Query[]; plain: Query[] } {
  const role = roleWordOf(node);
  const called = (name: Wording): Query => (role ? { name, role } : { name });
  const labels = index.memo(labelsOf, node).map(({ text }) => text);
  const worded = labels.filter((text) => /[\p{L}\p{N}]/u.test(text));
  const spellings = (text: string): string[] => [undecorated(text), bareLabel(text)];
  const named = [...new Set(worded.filter((text) => text.length <= LONGEST_NAME).flatMap(spellings))].map((text) =>
    called(quoted(text)),
  );
  if (index.memo(rowKind, node)) {
    const rows = rowTexts(node, undefined, index).map(
      (text): Query => ({ role: role ?? "row", containing: quoted(text) }),
    );
    if (node.name) named.push(...rows);
    else named.unshift(...rows);
  }
  const header = isCell(node) ? headerOf(node, index) : undefined;
  const column = header && header !== node ? mainLabel(header, index) : undefined;
  if (column) named.unshift({ name: quoted(column), role: "cell" });
  if (worded.length === 0) {
    const identifiers = [node.testId, node.fieldName, node.id, ...(node.classes ?? [])]
      .filter((each) => each !== undefined)
      .filter(isStableIdentifier);
    const phrases = identifiers
      .map((each) => spokenForm(identifierWords(each)))
      .filter((phrase) => /^[a-z]{3,}(?: [a-z]+){0,2}$/.test(phrase) && phrase !== role);
    const symbolic = labels.flatMap(namesOfSymbol);
    const words = [
      ...phrases.filter((phrase) => symbolic.includes(phrase)),
      ...(labels.length > 0 ? [] : phrases.slice(0, 3)),
    ];
    named.push(...words.map((text) => called({ text, quoted: false })), ...labels.map((text) => called(quoted(text))));
  }
  named.push(...worded.filter((text) => text.length > LONGEST_NAME).map((text) => called(quoted(text))));
  return { named, plain: role ? [{ role }] : [] };
}

function scopesFor(node: UiNode, index: TreeIndex): Relation[] {
  const anchors: Query[] = [];
  const row = rowOf(index.parentOf(node) ?? node, index);
  // Two sections that are built alike repeat as cards do, but nobody calls them rows.
  if (row && !(row.role === "region" && titlesOf(row, index).length > 0))
    anchors.push(...rowTexts(row, node, index).map((text): Query => ({ role: "row", containing: quoted(text) })));
  const place = placeName(node, index);
  if (index.closest(node, isDialog)) anchors.push({ role: "dialog" });
  if (place && !place.startsWith("(")) anchors.push({ name: quoted(bareLabel(place)), role: "section" });
  for (const outer of index.ancestorsOf(node)) {
    const role = roleWordOf(outer);
    if (!role || index.memo(rowKind, outer) || isCell(outer)) continue;
    const name = outer.name ?? outer.title;
    anchors.push(name ? { name: quoted(name), role } : { role });
  }
  return anchors.map((anchor) => ({ kind: "inside", anchor }));
}

/** What a row may be known by. Words come before numbers and dates, which change. */
function rowTexts(row: UiNode, except: UiNode | undefined, index: TreeIndex): string[] {
  const isButton = (node: UiNode): boolean => node.role === "button" || node === except;
  const captions = new Set(
    index
      .subtreeOf(row)
      .filter(isButton)
      .flatMap((node) => [node.name, index.textOf(node)]),
  );
  const pieces = [...new Set(piecesOf(row, index))].filter(
    (text) => !captions.has(text) && text.length <= LONGEST_NAME && /[\p{L}\p{N}]/u.test(text),
  );
  const smallest = pieces.filter(
    (text) =>
      !pieces.some((other) => other !== text && text.includes(` ${other}`)) &&
      ![...captions].some((caption) => caption && text.endsWith(caption)),
  );
  return smallest.sort((a, b) => Number(/\d/.test(a)) - Number(/\d/.test(b))).slice(0, 4);
}

/** A class of one word gives way to the usual word for it: `destroy` is "delete". */
function spokenForm(words: readonly string[]): string {
  return (words.length === 1 ? meaningOf(words) : words).join(" ");
}

function selectorsFor({ testId, id }: UiNode): Query[] {
  return [
    ...(testId && isStableIdentifier(testId) ? [{ selector: { kind: "testid", value: testId } } as const] : []),
    ...(id && isStableIdentifier(id) ? [{ selector: { kind: "id", value: id } } as const] : []),
  ];
}

function roleWordOf(node: UiNode): RoleWord | undefined {
  if (node.type === "file") return "field";
  if (isDropdown(node) && !node.editable) return "dropdown";
  if (isDialog(node)) return "dialog";
  if (isTable(node)) return "table";
  if (isCell(node)) return node.role === "columnheader" ? "column" : "cell";
  return ROLE_WORDS[node.role] ?? (isField(node) ? "field" : undefined);
}

function isTooltip({ name }: Query, node: UiNode): boolean {
  return name?.text === node.title;
}

function isLabelledField(node: UiNode, index: TreeIndex): boolean {
  return isField(node) && mainLabel(node, index) !== undefined;
}

function quoted(text: string): Wording {
  return { text, quoted: true };
}
