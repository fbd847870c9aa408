/** Binds a field to an element by words that do not depend on its text, which is read anew at each replay. */

import { contentOf, isCollection, numberIn, stateOf } from "../../engine/ui/checks/reading.js";
import { isStableIdentifier } from "../../locate/identifiers.js";
import { isField } from "../../scene/kinds.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Query } from "../../steps/query.js";
import type { StepOf } from "../../steps/steps.js";

type What = StepOf<"remember">["what"];

const CSS_NAME = /^[A-Za-z_][\w-]*$/;

/** The elements that hold a value of the wanted type. */
export function holdersOf(what: What, tree: UiTree): UiNode[] {
  const visible = indexOf(tree).elements.filter((node) => node.visible);
  const hasOwnText = (node: UiNode): boolean =>
    isField(node) || node.children.some(({ role, name }) => role === "text" && name?.trim());
  if (what === "state") return visible.filter((node) => hasOwnText(node) && stateOf(node) !== undefined);
  const texts = visible.filter((node) => hasOwnText(node) && node.type !== "password" && contentOf(node));
  if (what === "number") return texts.filter((node) => numberIn(contentOf(node)) !== undefined);
  if (what !== "list") return texts;
  // One element stands for all that are styled as it is.
  const firsts = new Map(texts.toReversed().map((node) => [stylesOf(node)[0], node]));
  return visible.filter((node) => isCollection(node) || firsts.get(stylesOf(node)[0] ?? "") === node);
}

/** Selectors for it, most telling first. Each must still be proved on the page. */
export function locatorsOf(node: UiNode, tree: UiTree, what: What): Query[] {
  const css = (value: string): Query => ({ selector: { kind: "css", value } });
  const own = stylesOf(node);
  const [tag = "*"] = node.tag ? [node.tag] : [];
  const outer = indexOf(tree)
    .ancestorsOf(node)
    .flatMap((ancestor) => [...idOf(ancestor), ...stylesOf(ancestor)]);
  const scoped = outer.flatMap((around) => [...own, tag].map((inner) => `${around} ${inner}`));
  const identified: Query[] = [
    ...(node.testId && isStableIdentifier(node.testId)
      ? [{ selector: { kind: "testid", value: node.testId } } as const]
      : []),
    ...(node.id && isStableIdentifier(node.id) ? [{ selector: { kind: "id", value: node.id } } as const] : []),
  ];
  const isItem = what === "list" && !isCollection(node);
  const bare = isItem || /^(?:div|span)$/.test(tag) ? [] : [tag];
  return [...(isItem ? [] : identified), ...[...own, ...bare, ...scoped].slice(0, 20).map(css)];
}

function stylesOf({ tag = "", classes = [] }: UiNode): string[] {
  return classes.filter((name) => CSS_NAME.test(name) && isStableIdentifier(name)).map((name) => `${tag}.${name}`);
}

function idOf({ id }: UiNode): string[] {
  return id && CSS_NAME.test(id) && isStableIdentifier(id) ? [`#${id}`] : [];
}
