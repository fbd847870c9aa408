/** Checks that hold after an action and did not before it, so that they show that it worked. */

import { quoted, verify } from "../../importers/checks.js";
import { findAll } from "../../locate/find.js";
import { showsText, visibleText } from "../../locate/text.js";
import { isShutOut } from "../../scene/modal.js";
import { dataRowOf } from "../../scene/rows.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Condition } from "../../steps/checks.js";
import type { Step } from "../../steps/steps.js";
import { addressCheck, foldIds, routeOf, stableText } from "./stable-parts.js";

export interface PageChange {
  before?: UiTree;
  after?: UiTree;
  /** The addresses, if the action led to another. */
  from?: string;
  to?: string;
  notices: readonly { toast: boolean; text: string }[];
  /** All that the flow has typed, and what this action sent of it. */
  typed: readonly string[];
  sent: readonly string[];
}

export const HEALTH_CHECK = verify({ is: "healthy", concerns: ["js", "console", "alerts", "requests"] });

/** The texts in these steps are plain, not templates. */
export function proposeChecks(change: PageChange): Step[] {
  const { from = "", to } = change;
  const hasMoved = to !== undefined && foldIds(routeOf(to)) !== foldIds(routeOf(from));
  const shown = [newHeading(change), notice(change)].flatMap((condition) => condition ?? []);
  const conditions = shown.length > 0 ? shown : echo(change);
  return [...(hasMoved ? [addressCheck(to)] : []), ...conditions.map((condition) => verify(condition))];
}

/** Those that title the page or a part of it, and not one record of a list. The highest rank comes first. */
export function headingsOf(tree: UiTree): UiNode[] {
  const index = indexOf(tree);
  const rank = ({ tag = "" }: UiNode): number => Number(/^h(\d)$/.exec(tag)?.[1] ?? 2);
  return index.elements
    .filter((node) => node.role === "heading" && node.visible && !isShutOut(node, index))
    .filter((node) => rank(node) === 1 || !dataRowOf(node, index))
    .sort((a, b) => rank(a) - rank(b));
}

/** The heading as such, or the stable part of its text. */
export function headingCondition(node: UiNode, tree: UiTree, typed: readonly string[] = []): Condition | undefined {
  const whole = visibleText(node);
  const text = stableText(whole, typed);
  if (!text) return undefined;
  const target = { name: quoted(text), role: "heading" } as const;
  return text === whole && findAll(target, tree).length > 0 ? { is: "visible", target } : inHeading(text);
}

export function inHeading(text: string): Condition {
  return { is: "visible", target: { role: "heading", containing: quoted(text) } };
}

export function holdsIn(condition: Condition, tree: UiTree): boolean {
  if (condition.is === "visible") return findAll(condition.target, tree).length > 0;
  return condition.is === "text" && showsText(tree.root, condition.text);
}

export function appears(text: string): Condition {
  return { is: "text", text: quoted(text), match: "contains" };
}

function newHeading({ before, after, typed }: PageChange): Condition | undefined {
  if (!before || !after) return undefined;
  return headingsOf(after)
    .slice(0, 10)
    .flatMap((node) => headingCondition(node, after, typed) ?? [])
    .find((condition) => holdsIn(condition, after) && !holdsIn(condition, before));
}

function notice({ notices, typed, before, after }: PageChange): Condition | undefined {
  // The innermost of nested alerts comes last, and holds the message without its close button.
  for (const { toast, text: whole } of notices.toReversed().sort((a, b) => Number(b.toast) - Number(a.toast))) {
    const text = stableText(whole.replace(/^[×✕] | [×✕]$/g, ""), typed);
    const wasAlreadyShown =
      text && before && after && before.root.ref !== after.root.ref && holdsIn(appears(text), before);
    if (!text || (wasAlreadyShown && after.url !== before.url)) continue;
    if (toast) return { is: "toast", text: quoted(text) };
    if (after && holdsIn(appears(text), after)) return appears(text);
  }
  return undefined;
}

/** Checks that a value which was typed and submitted now appears on the page. */
function echo({ before, after, sent }: PageChange): Condition[] {
  if (!before || !after) return [];
  return sent
    .filter((value) => /\p{L}{2}/u.test(value) && value.length <= 80 && !value.includes("\n"))
    .map((value) => appears(value.trim()))
    .filter((condition) => holdsIn(condition, after) && !holdsIn(condition, before))
    .slice(0, 1);
}
