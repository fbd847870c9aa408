/** A second and simpler look before a denial passes: it goes by where words are drawn, and knows nothing of markup. */
import { identifierWords, wordsOf } from "../english/words.js";
import { isCentredIn } from "../scene/geometry.js";
import { isDialog, isTable } from "../scene/kinds.js";
import { cellsUnder } from "../scene/tables.js";
import type { Box, UiNode } from "../scene/tree.js";
import type { TreeIndex } from "../scene/tree-index.js";
import type { Query, Wording } from "../steps/query.js";
import { matchesText } from "./text.js";

const POPUP_ROLES = ["menu", "listbox", "tooltip"];
/** In pixels. */
const SLACK = 8;

/** A run of text with these words, drawn within what a person would take for the place, but not a part of `place`. */
export function findWordsDrawnIn(words: Wording, place: UiNode, query: Query, index: TreeIndex): UiNode | undefined {
  const isColumn = query.role === "column" && place.role === "columnheader";
  const counted = isColumn ? [place, ...cellsUnder(place, index)] : [place];
  const box = isColumn ? stripUnder(place, index) : extentOf(place, query, index);
  const layer = layerOf(place, index);
  return index.nodes.find(
    (run) =>
      run.role === "text" &&
      run.visible &&
      !run.covered &&
      isCentredIn(run.box, box) &&
      matchesText(run.name ?? "", words) &&
      !counted.some((part) => index.contains(part, run)) &&
      layerOf(run, index) === layer &&
      // The rows of a column that seems to have none may be in a pane of their own.
      (isColumn && counted.length === 1 ? true : isSeenAt(run, place, index)),
  );
}

/** The column reaches to the foot of its table, or of the box that holds the table's head and what is under it. */
function stripUnder(header: UiNode, index: TreeIndex): Box {
  const table = index.closest(header, isTable) ?? header;
  const holder = index.closest(table, ({ box }) => box.y + box.height > header.box.y + header.box.height * 2) ?? table;
  const isEmptyTable = holder !== table && index.ancestorsOf(table).indexOf(holder) > 2;
  const { y, height } = (isEmptyTable ? table : holder).box;
  return { ...header.box, y, height };
}

function extentOf(place: UiNode, query: Query, index: TreeIndex): Box {
  const { width, height } = place.box;
  const outer = index.ancestorsOf(place).filter(({ tag }) => tag !== "body" && tag !== "html");
  const record = query.role === "row" || query.role === "item" ? recordAround(place, index) : undefined;
  if (record) return record.box;
  // A row of plain boxes is the whole line.
  if (query.role === "row" && place.role === "generic")
    return (outer.findLast(({ box }) => box.height <= height + SLACK && box.height > 0) ?? place).box;
  // `filters-header` only says that it belongs to the filters, which may be the whole column that it stands in.
  const isPart = isNamedAsPart(place, query) && place.role === "generic";
  return (
    isPart
      ? (outer.findLast(({ box }) => box.width <= width + SLACK * 4 && box.width < index.tree.viewport.width * 0.9) ??
        place)
      : place
  ).box;
}

/** A record may be marked up as a list of its own lines. Those lines differ in height, and the next record repeats them. */
function recordAround(item: UiNode, index: TreeIndex): UiNode | undefined {
  const list = index.parentOf(item);
  if (item.role !== "listitem" || !list) return undefined;
  const heightsIn = ({ children }: UiNode): number[] =>
    children.filter(({ role, visible }) => role === "listitem" && visible).map(({ box }) => Math.round(box.height));
  const heights = heightsIn(list);
  if (Math.max(...heights) - Math.min(...heights) <= SLACK) return undefined;
  const isAlike = (other: UiNode): boolean => other !== list && `${heightsIn(other)}` === `${heights}`;
  return index.elements.some(isAlike) ? list : undefined;
}

function isNamedAsPart({ id, testId, classes = [] }: UiNode, { name, noun, role }: Query): boolean {
  const said = wordsOf([name?.text, noun ?? role].join(" "));
  const mentions = [id, testId, ...classes]
    .map((one) => identifierWords(one ?? ""))
    .filter((own) => own.some((word) => said.includes(word)));
  return mentions.length > 0 && mentions.every((own) => !said.includes(own.at(-1) ?? ""));
}

function layerOf(node: UiNode, index: TreeIndex): UiNode | undefined {
  return index.closest(node, (outer) => outer.floats === true || isDialog(outer) || POPUP_ROLES.includes(outer.role));
}

/** Neither has been scrolled out of its own pane, and the place does not lie over the run with a fill of its own. */
function isSeenAt(run: UiNode, place: UiNode, index: TreeIndex): boolean {
  const apart = (node: UiNode, other: UiNode): UiNode[] =>
    [node, ...index.ancestorsOf(node)].filter((outer) => !index.contains(outer, other));
  const [aroundRun, aroundPlace] = [apart(run, place), apart(place, run)];
  const isScrolledOut = [...aroundRun, ...aroundPlace].some(({ scroll, box }) => scroll && !isCentredIn(run.box, box));
  const isBeneath = aroundPlace.some(({ fill, box }) => fill !== undefined && isCentredIn(run.box, box));
  return !isScrolledOut && !isBeneath;
}
