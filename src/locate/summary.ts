/** Elements and queries in a few words, for messages. */

import { mainLabel } from "../scene/labels.js";
import { titlesOf } from "../scene/sections.js";
import type { UiNode } from "../scene/tree.js";
import type { TreeIndex } from "../scene/tree-index.js";
import type { Query, Relation } from "../steps/query.js";
import { visibleText } from "./text.js";

const LONGEST = 60;
const ROLE_NAMES: Record<string, string> = {
  textbox: "field",
  searchbox: "search field",
  spinbutton: "number field",
  combobox: "dropdown",
  listitem: "item",
  img: "image",
  generic: "text",
};
const PREPOSITIONS: Record<Relation["kind"], string> = {
  inside: "in",
  near: "next to",
  above: "above",
  below: "below",
  leftOf: "left of",
  rightOf: "right of",
};

/** Like `summarise`, but the heading over it or the text beside it can name it too. */
export function summariseIn(node: UiNode, index: TreeIndex): string {
  return summarise({ ...node, name: node.name || (titlesOf(node, index)[0] ?? mainLabel(node, index)) });
}

/** `button "Save"`, or `field #email` for what has no name. */
export function summarise(node: UiNode): string {
  const words = node.name || node.label || node.placeholder || visibleText(node) || node.title;
  if (words) return `${roleName(node.role)} ${quote(words)}`;
  const handle = node.id
    ? `#${node.id}`
    : (node.testId ?? node.fieldName ?? node.classes?.map((name) => `.${name}`)[0]);
  return [node.role === "generic" ? (node.tag ?? "element") : roleName(node.role), handle].filter(Boolean).join(" ");
}

/** `navigation, 240×720 at the left`. A large thing goes by its title, and not by all of its text. */
export function describeSpot(node: UiNode, index: TreeIndex): string {
  const { box } = node;
  const { viewport } = index.tree;
  const isBrief = node.name || node.label || index.textOf(node, LONGEST);
  const title = node.name || titlesOf(node, index)[0];
  const kind = node.role === "generic" ? "box" : roleName(node.role);
  const what =
    isBrief && node.box.height < viewport.height / 3
      ? summarise(node)
      : [kind, title && quote(title)].filter(Boolean).join(" ");
  const third = (start: number, size: number, whole: number): number => Math.floor((3 * (start + size / 2)) / whole);
  const sides = [
    ["top", "", "bottom"][third(box.y, box.height, viewport.height)],
    ["left", "", "right"][third(box.x, box.width, viewport.width)],
  ];
  const where = sides.includes(undefined) ? "out of view" : `at the ${sides.filter(Boolean).join(" ") || "centre"}`;
  return `${what}, ${Math.round(box.width)}×${Math.round(box.height)} ${where}`;
}

export function summariseQuery(query: Query): string {
  if (query.anyOf) return query.anyOf.map(summariseQuery).join(" or ");
  const { name, selector, containing, ordinal, pronoun, relations = [] } = query;
  return [
    pronoun === "focused" && "focused",
    name && (name.quoted ? `"${name.text}"` : name.text),
    query.noun ?? query.role ?? (!name && !selector && "element"),
    selector?.value,
    ordinal && (ordinal > 0 ? `number ${ordinal}` : `number ${-ordinal} from the end`),
    containing && `containing "${containing.text}"`,
    ...relations.map(({ kind, anchor }) => `${PREPOSITIONS[kind]} the ${summariseQuery(anchor)}`),
  ]
    .filter(Boolean)
    .join(" ");
}

function roleName(role: string): string {
  return ROLE_NAMES[role] ?? role;
}

/** Long text is cut between words, so that no part of a secret is left where the whole would have been masked. */
export function quote(text: string): string {
  return `"${text.length > LONGEST ? `${text.slice(0, Math.max(0, text.lastIndexOf(" ", LONGEST)))}…` : text}"`;
}
