/** Queries that name a thing of the scene outright: a region of the page, the editor, or a box of some colour. */
import { regionCalled } from "../english/regions.js";
import { isCalled } from "../scene/colours.js";
import { isEditor } from "../scene/kinds.js";
import { drawersOf, regionsOf } from "../scene/regions.js";
import type { UiNode } from "../scene/tree.js";
import type { TreeIndex } from "../scene/tree-index.js";
import type { Query } from "../steps/query.js";
import { isAction } from "./intent.js";
import type { MatchRequest } from "./request.js";

const EDITOR_NOUNS = ["editor", "text editor", "textarea", "text area"];
const EDITOR_KINDS = ["code", "rich text", "rich", "rich-text", "wysiwyg", "visual"];
const AREA_ROLES = ["section", "header", "footer", "navigation", "menu", "column", "field", undefined];
const BOX_NOUNS = ["box", "card", "panel", "area", "block", "tile", "banner", "badge", "chip"];

/** Nothing if the query names no such thing, or the screen has none: then it is matched by its words as usual. */
export function findNamedThings({ query, index, intent }: MatchRequest): UiNode[] | undefined {
  if (query.name?.quoted || query.selector || query.pronoun) return undefined;
  const isPlace = !isAction(intent) || intent === "hover";
  const found = (isPlace ? findRegions(query, index) : undefined) ?? findEditors(query, index);
  return found?.length ? found : undefined;
}

/** "A yellow box", for when nothing is labelled so. */
export function findColouredBoxes({ name, noun = "" }: Query, index: TreeIndex): UiNode[] {
  const colour = name && !name.quoted && BOX_NOUNS.includes(noun) ? name.text.toLowerCase() : undefined;
  return colour
    ? index.elements.filter(({ visible, fill }) => visible && fill !== undefined && isCalled(fill, colour))
    : [];
}

function findRegions(query: Query, index: TreeIndex): UiNode[] | undefined {
  const drawers = query.noun === "drawer" && !query.name ? drawersOf(index) : [];
  if (drawers.length > 0) return drawers;
  // "The header of the dialog" is a part of that.
  if (!AREA_ROLES.includes(query.role) || query.relations?.some(({ anchor }) => !regionCalled(nounPhraseOf(anchor))))
    return undefined;
  const { region, side = query.region } = regionCalled(nounPhraseOf(query)) ?? {};
  return region && regionsOf(region, index, side === "left" || side === "right" ? side : undefined);
}

function findEditors({ name, noun = "" }: Query, index: TreeIndex): UiNode[] | undefined {
  if (!EDITOR_NOUNS.includes(noun) || (name && !EDITOR_KINDS.includes(name.text.toLowerCase()))) return undefined;
  const editors = index.elements.filter((node) => node.visible && isEditor(node));
  const drawn = editors.filter(({ tag, entry }) => tag !== "textarea" || entry);
  // Beside a plain text area, "the editor" is the one with more to it.
  return noun.endsWith("editor") && drawn.length > 0 ? drawn : editors;
}

function nounPhraseOf({ name, noun, role }: Query): string {
  return [name?.text, noun ?? role].filter(Boolean).join(" ");
}
