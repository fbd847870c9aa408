import { isDeepStrictEqual } from "node:util";
import type { RoleWord } from "../../english/roles.js";
import { phrase } from "../../grammar/ui/phrase.js";
import { readSteps } from "../../grammar/ui/read.js";
import { describe } from "../../locate/describe.js";
import { find } from "../../locate/find.js";
import type { Intent } from "../../locate/intent.js";
import { hitTest } from "../../scene/hit-test.js";
import { isControl } from "../../scene/kinds.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Query } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { mapTemplates } from "../../steps/walk.js";
import { escapeTemplate } from "../../support/template.js";
import type { Point } from "../../targets/ios/screen/boxes.js";

const NATIVE_NOUNS: Partial<Record<RoleWord, Query>> = { item: { role: "row" }, dropdown: { noun: "picker" } };
const REWORDINGS: readonly [RegExp, string][] = [
  [/^Click /, "Tap "],
  [/^Double-click /, "Double-tap "],
  [/^Check /, "Turn on "],
  [/^Uncheck /, "Turn off "],
  [/ switch is checked\.$/, " switch is on."],
  [/ switch is not checked\.$/, " switch is off."],
  [/^Type ("\d+%") into (.* slider)\.$/, "Set $2 to $1."],
];

/** What a finger at the point is meant for: a control, or the named row or button around the text that it hit. */
export function aimAt(tree: UiTree, point: Point): UiNode | undefined {
  const hit = hitTest(tree, point);
  const takesTaps = (node: UiNode): boolean => isControl(node) || (node.clickable === true && Boolean(node.name));
  const around = indexOf(tree).closest(hit, takesTaps);
  return around ?? (hit && (hit.clickable || hit.role === "img" || isWords(hit) || isMarker(hit)) ? hit : undefined);
}

/** A query that replay's resolver takes to this node alone, with its texts as templates. */
export function queryFor(node: UiNode, tree: UiTree, intent: Intent): Query | undefined {
  const query = describe(node, tree, intent);
  if (!query) return undefined;
  const native: Query = { ...query, ...(query.role && NATIVE_NOUNS[query.role]) };
  // Views that merely stand side by side look like rows to the resolver. Only a cell is one.
  const isInCell = indexOf(tree)
    .ancestorsOf(node)
    .some(({ role }) => role === "listitem");
  const { relations: _, ...unscoped } = native;
  const plainer = (isInCell ? [native] : [unscoped, native]).find((candidate) => {
    const found = find(candidate, tree, intent);
    return found.outcome === "one" && found.node === node;
  });
  return mapTemplates(plainer ?? query, escapeTemplate);
}

/** A step in the words of a touch screen, where the grammar reads those as the same step. */
export function phraseForTouch(step: Step): string {
  const sentence = phrase(step);
  const touched = REWORDINGS.reduce((text, [pattern, wording]) => text.replace(pattern, wording), sentence);
  return isDeepStrictEqual(readSteps(touched), readSteps(sentence)) ? touched : sentence;
}

function isWords({ role }: UiNode): boolean {
  return role === "text" || role === "heading";
}

/** A custom view that has only an identifier, such as a map. */
function isMarker({ role, id, name, children }: UiNode): boolean {
  return role === "generic" && Boolean(id ?? name) && children.every((child) => !child.name);
}
