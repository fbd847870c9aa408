/** How well an element answers to the name in a sentence. */

import { isDecisive, meaningOf, namesOfSymbol } from "../english/meaning.js";
import { normalise } from "../english/normalise.js";
import { TONES, type Tone } from "../english/tones.js";
import { bareLabel, findRun, identifierWords, undecorated, wordSet, wordsOf } from "../english/words.js";
import { iconNamesOf, isIcon } from "../scene/icons.js";
import { isCell, isControl, isField, isPressable, isTextField } from "../scene/kinds.js";
import { labelsOf, mayBeLabelled, piecesOf } from "../scene/labels.js";
import { rowKind } from "../scene/rows.js";
import { isArea, titlesOf } from "../scene/sections.js";
import { headerOf } from "../scene/tables.js";
import { hasTone } from "../scene/tone.js";
import type { UiNode } from "../scene/tree.js";
import type { TreeIndex } from "../scene/tree-index.js";
import type { Wording } from "../steps/query.js";
import { afterCaption } from "./captions.js";
import { COSTS, type Cost, LOOSE_LABEL_SHARE, least } from "./costs.js";
import { stablePath } from "./identifiers.js";
import { isAction } from "./intent.js";
import type { MatchRequest } from "./request.js";
import { matchesText, showsText } from "./text.js";

const LONGEST_LINE = 80;
/** In words. */
const LONGEST_COMMAND = 4;

/** What an identifier adds to say what sort of element it is on. */
const SORTS = wordSet(
  "id js btn button link input field txt text box icon fa bi select checkbox list item container wrapper msg message",
);
const LANDMARK_NAMES: Record<string, string> = {
  banner: "header",
  contentinfo: "footer",
  complementary: "sidebar",
  navigation: "navigation nav navbar",
  main: "main content",
  progressbar: "progress spinner loading loader",
  searchbox: "search",
  search: "search",
  tooltip: "tooltip",
  toolbar: "toolbar",
};

/** By its words as they stand. This is all that a quoted name allows. */
export function exactFit(name: Wording, request: MatchRequest): (node: UiNode) => Cost {
  const { index, query, intent, lenient } = request;
  const wanted = normalise(name.text);
  const [bare, core] = [bareLabel(wanted), undecorated(wanted).toLowerCase()];
  const spellings = [bare, ...(query.noun && !name.quoted ? [`${bare} ${query.noun}`] : [])];
  const keepsCase = name.quoted && intent === "read" && !lenient;
  const costOf = (label: string, node: UiNode): Cost => {
    if (!label.toLowerCase().includes(core)) return undefined;
    const forms = [
      bareLabel(label),
      undecorated(label),
      ...(isControl(node) ? [withoutBadge(label, node, request)] : []),
    ];
    for (const [at, form] of forms.entries()) {
      const extra = at > 0 ? COSTS.decorated : 0;
      if (spellings.includes(form)) return extra;
      if (!spellings.some((spelling) => spelling.toLowerCase() === form.toLowerCase())) continue;
      if (!name.quoted || showsText(node, { text: bare, quoted: true })) return extra;
      if (!keepsCase) return extra + COSTS.otherCase;
    }
    return undefined;
  };
  const byRow = query.role === "row" || query.role === "item" || query.role === "section";
  // "The Status of Bob" is a cell too.
  const byColumn =
    query.role === "cell" || query.role === "column" || (!query.role && !!query.relations && !isAction(intent));
  const byCaption = !query.role && !request.isAnchor && (intent === "value" || intent === "read");
  const mentioning = byColumn || byRow ? undefined : index.mentioning(core);
  return (node) => {
    if (mentioning && !mentioning.has(node) && !mayBeLabelled(node, core, index)) return undefined;
    const costs = index
      .memo(labelsOf, node)
      .filter(({ text }) => isShownIfText(text, node, request))
      .map(({ text, cost }) => plus(costOf(text, node), cost));
    if (byRow && index.memo(rowKind, node)) costs.push(...piecesOf(node, index).map((piece) => costOf(piece, node)));
    if (byCaption && isOneLine(node) && afterCaption(index.textOf(node, LONGEST_LINE), name))
      costs.push(COSTS.captioned);
    if (isCell(node) && byColumn) {
      const header = headerOf(node, index);
      const byHeader =
        header && least(index.memo(labelsOf, header).map(({ text, cost }) => plus(costOf(text, header), cost)));
      if (query.role === "column") return byHeader;
      costs.push(plus(byHeader, COSTS.decorated));
    }
    if (!isControl(node) && (query.role === "alert" || query.role === "toast" || query.role === "dialog")) {
      costs.push(showsText(node, name) ? COSTS.quotedInMessage : undefined);
    }
    return least(costs);
  };
}

/** By what its words mean, or by its identifiers. */
export function inexactFit(name: Wording, request: MatchRequest): (node: UiNode) => Cost {
  const { index, query, intent } = request;
  if (name.quoted) {
    // Testers quote `user_email` and iOS identifiers too, but a label that says otherwise always wins.
    const mayBeIdentifier = (node: UiNode): boolean =>
      /[-_.[]|\p{Ll}\p{Lu}/u.test(name.text) ||
      (intent !== "read" && (index.memo(labelsOf, node).length === 0 || (isField(node) && /^\p{Ll}/u.test(name.text))));
    const [picture] = namesOfSymbol(name.text);
    const start = startOfCutLabel(name.text);
    return (node) => {
      if (start && index.memo(labelsOf, node).some(({ text }) => text.startsWith(start))) return COSTS.part;
      // A quoted "+" may be drawn by an icon.
      if (picture && query.role && index.memo(iconNamesOf, node).has(picture)) return COSTS.part;
      return [node.id, node.testId, node.fieldName].includes(name.text) && mayBeIdentifier(node)
        ? COSTS.hint
        : undefined;
    };
  }
  const words = wordsOf(name.text);
  const meaning = meaningOf(words);
  const noun = wordsOf(query.noun ?? query.role ?? "");
  if (words.length === 0)
    return (node) =>
      namesOfSymbol(name.text).some((word) => identifiersOf(node).flat().includes(word)) ? COSTS.hint : undefined;
  return (node) => {
    const labels = index.memo(labelsOf, node);
    const saysWhatItIs = query.name !== undefined || query.role === "alert";
    const byLabel = labels
      .filter(({ text }) => (saysWhatItIs || text !== index.textOf(node)) && isShownIfText(text, node, request))
      .map(({ text, cost }) =>
        plus(labelCost(text, node, { words, meaning, noun }, request), cost * LOOSE_LABEL_SHARE),
      );
    // "The login form" is the one that its "Log in" button sends.
    const senders =
      query.role === "form" ? index.subtreeOf(node).filter(({ type, visible }) => visible && type === "submit") : [];
    if (senders.some((button) => findRun(meaningOf(wordsOf(button.name ?? "")), meaning))) byLabel.push(COSTS.hint);
    const contradicted = isControl(node) && contradicts(labels[0]?.cost === 0 ? labels[0].text : "", meaning, node);
    const byIdentifier = contradicted && !request.lenient ? undefined : identifierCost(node, meaning, noun);
    const byType =
      contradicted && isField(node) && !request.lenient ? undefined : typeCost(node, meaning.join(" "), request);
    const icons = index.memo(iconNamesOf, node);
    const isPictured =
      icons.size > 0 && (words.every((word) => icons.has(word)) || meaning.every((word) => icons.has(word)));
    const byIcon = isPictured && (!contradicted || query.role === "icon") ? COSTS.part : undefined;
    const cost = least([...byLabel, byIcon, byIdentifier, byType, listCost(node, words, request)]);
    // `palette-icon` belongs to the palette. It is the last thing that a sentence would read from, or look in.
    const isHolder = !query.role && (intent === "scope" || intent === "value");
    return cost !== undefined && isHolder && isIcon(node) && !index.textOf(node) ? Math.max(cost, COSTS.token) : cost;
  };
}

/** An author cuts a long label short with `[...]`. Bare dots count only after several words: "Save..." is a label. */
function startOfCutLabel(text: string): string | undefined {
  const [, start = "", mark] = /^(.*?) ?(\[\.{3}\]|\.{3})$/.exec(normalise(text)) ?? [];
  return mark === "[...]" || wordsOf(start).length > LONGEST_COMMAND ? start : undefined;
}

/** A tooltip's text in a `title`, or a name that only a screen reader has, is not text that is on the screen. */
function isShownIfText(label: string, node: UiNode, { query, index }: MatchRequest): boolean {
  return query.role !== "text" || label === index.textOf(node);
}

interface Sought {
  words: string[];
  meaning: string[];
  noun: string[];
}

function labelCost(label: string, node: UiNode, { words, meaning, noun }: Sought, request: MatchRequest): Cost {
  const { query, intent, lenient, index } = request;
  if (namesOfSymbol(label).includes(meaning.join(" "))) return COSTS.part;
  const own = wordsOf(undecorated(label));
  if (own.join("") === words.join("")) return COSTS.respelt;
  const says = meaningOf(own);
  if (says.join("") === meaning.join("") || says.join("") === [...meaning, ...noun].join("")) {
    return findRun(own, words) ? COSTS.respelt : COSTS.synonym;
  }
  // Part of a label will do for a control or a title, but any paragraph may happen to hold the word.
  const titled = node.role === "heading" || node.role === "img" || (isArea(node) && label !== index.textOf(node));
  const takesPart =
    isControl(node) ||
    node.clickable ||
    titled ||
    (!isAction(intent) && (query.role !== undefined || own.length <= words.length + 3) && !isArea(node));
  const run = takesPart ? findRun(says, meaning) : undefined;
  if (!run) return undefined;
  if (lenient) return COSTS.part;
  const extra = [...says.slice(0, run.from), ...says.slice(run.to)];
  if (extra.some((word) => /^(?:not|no|dont|never|without)$/.test(word))) return undefined;
  // "Save" is not "Save and publish", but "the terms checkbox" is "I accept the terms and conditions".
  const namesDeed = meaning.some(isDecisive);
  if (
    isControl(node) &&
    !isField(node) &&
    extra.some((word) => isDecisive(word) && (namesDeed ? true : /^(?:delete|clear|cancel|logout|reset)$/.test(word)))
  )
    return undefined;
  if (isTextField(node) && extra.some((word) => /^(?:confirm|hint|again|forgot)$/.test(word))) return undefined;
  // "The cart button" may be "Add to cart" when nothing else is, but the cart's icon or link never is.
  if (isPressable(node) && extra.some((word) => isDecisive(word) && !/^\d|^and$/.test(word))) {
    return (query.role ?? "button") === "button" || query.role === node.role ? COSTS.partOfCommand : undefined;
  }
  // "The count" is sooner the element with that id than the button "Increase count".
  return intent === "value" && (query.role ?? "element") === "element" && isControl(node) && !isField(node)
    ? COSTS.token
    : COSTS.part;
}

/** A button that says "Delete" is not the save button, whatever its id. */
function contradicts(label: string, meaning: readonly string[], node: UiNode): boolean {
  const says = meaningOf(wordsOf(label));
  if (isField(node)) return says.includes("confirm") && !meaning.includes("confirm");
  return (
    says.some((word) => isDecisive(word) && !meaning.includes(word)) &&
    meaning.some((word) => isDecisive(word) && word !== "submit")
  );
}

function identifierCost(node: UiNode, meaning: readonly string[], noun: readonly string[]): Cost {
  const unique = [node.id, node.testId, node.fieldName].filter(Boolean).length;
  const core = (words: readonly string[]): string =>
    words.filter((word) => !SORTS.has(word) && !noun.includes(word)).join("");
  const wanted = core(meaning) || meaning.join("");
  return least(
    identifiersOf(node).map((words, at) => {
      const says = meaningOf(words);
      if (core(says) === wanted || says.join("") === wanted || words.join("") === [...meaning, ...noun].join(""))
        return at < unique ? COSTS.identifier : COSTS.className;
      if (!findRun(says, meaning)) return undefined;
      const isWhole = at < unique && !isControl(node) && says.at(-1) === meaning.at(-1);
      if (isWhole) return COSTS.identifierEnd;
      // `note-row-delete` is not the note row, and `confirm_password` is not the password.
      return says.some((word) => isDecisive(word) && !/^\d/.test(word) && !meaning.includes(word)) && isControl(node)
        ? COSTS.partOfOtherCommand
        : at < unique
          ? COSTS.hint
          : COSTS.token;
    }),
  );
}

/** A button's icon says what the button is. */
function identifiersOf(node: UiNode): string[][] {
  const icons = isControl(node)
    ? node.children.flatMap((child) =>
        child.children.length === 0 && child.role !== "text" ? [child.testId, ...(child.classes ?? [])] : [],
      )
    : [];
  const page = stablePath(node.href)?.split("/").findLast(Boolean);
  return [node.id, node.testId, node.fieldName, ...(node.classes ?? []), ...icons, page].flatMap((identifier) =>
    identifier ? [identifierWords(identifier)] : [],
  );
}

function typeCost(node: UiNode, meaning: string, { query, index }: MatchRequest): Cost {
  if (
    node.type &&
    node.type !== "text" &&
    node.type !== "button" &&
    meaningOf(wordsOf(node.type)).join(" ") === meaning
  )
    return COSTS.hint;
  if (LANDMARK_NAMES[node.role]?.split(" ").includes(meaning)) return COSTS.synonym;
  if (query.role === "heading" && (meaning === "page" || meaning === "main") && node.tag === "h1") return COSTS.synonym;
  const tone = TONES.find((each) => each === meaning);
  return tone && hasTone(node, tone, index) ? COSTS.hint : undefined;
}

/** A message whose tone is in doubt is taken only when there is no other. */
export function toneCost(node: UiNode, tone: Tone, index: TreeIndex): Cost {
  const fits = hasTone(node, tone, index);
  if (fits === undefined) return COSTS.hint;
  return fits ? 0 : undefined;
}

/** "Todo items" are the items of the list that is called that; "the Dune row" has the word in it. */
function listCost(node: UiNode, words: readonly string[], { query, index }: MatchRequest): Cost {
  const kind =
    query.role === "row" || query.role === "item" || query.role === "section" ? index.memo(rowKind, node) : undefined;
  if (!kind || kind === "header") return undefined;
  const parent = index.parentOf(node);
  const list = parent?.tag === "tbody" ? index.parentOf(parent) : parent;
  const names = list ? [...identifiersOf(list), ...[list.name ?? "", ...titlesOf(list, index)].map(wordsOf)] : [];
  if (names.some((name) => findRun(name, words))) return COSTS.className;
  return matchesText(index.textOf(node), { text: query.name?.text ?? "", quoted: false }) ? COSTS.part : undefined;
}

/** "Inbox" with a count in an element of its own is still "Inbox"; "Page 2" is not "Page". */
function withoutBadge(label: string, node: UiNode, { index }: MatchRequest): string {
  const badge = index
    .subtreeOf(node)
    .findLast((inner) => inner !== node && inner.role !== "text" && /^\d+\+?$/.test(index.textOf(inner)));
  return badge && label.endsWith(index.textOf(badge)) ? label.slice(0, -index.textOf(badge).length).trim() : label;
}

function isOneLine(node: UiNode): boolean {
  return !isControl(node) && node.children.every((child) => child.inline);
}

function plus(cost: Cost, extra: number): Cost {
  return cost === undefined ? undefined : cost + extra;
}
