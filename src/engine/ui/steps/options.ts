/** Finding the option that a step names. */

import { normalise } from "../../../english/normalise.js";
import { type Found, find } from "../../../locate/find.js";
import { quote, summarise } from "../../../locate/summary.js";
import { matchesText, visibleText } from "../../../locate/text.js";
import { isControl, isPresent, isStyledAs, isToggle } from "../../../scene/kinds.js";
import { STYLES } from "../../../scene/styles.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import { openListOf } from "../../../scene/widgets.js";
import type { Query } from "../../../steps/query.js";
import type { ElementAction } from "../driver.js";

export interface Choice {
  value?: string;
  /** From 1, or from the end if negative. */
  position?: number;
  add?: boolean;
}

const OPTION_ROLES = new Set(["option", "menuitem", "menuitemradio", "menuitemcheckbox", "treeitem"]);

/** The closest fits: the very text, then that in any case, then what only adds detail to it. */
function bestFits<T>(items: readonly T[], choice: Choice, textsOf: (item: T) => string[]): T[] {
  const { value, position = 1 } = choice;
  if (value === undefined) return items.filter((item) => item === items.at(position > 0 ? position - 1 : position));
  const tiers = [
    (item: T) => matchesText(textsOf(item)[0] ?? "", { text: value, quoted: true }, "equals"),
    (item: T) => textsOf(item).some((text) => matchesText(text, { text: value, quoted: false }, "equals")),
    (item: T) => addsOnlyDetail(textsOf(item)[0] ?? "", value),
  ];
  return tiers.map((fits) => items.filter(fits)).find((found) => found.length > 0) ?? [];
}

/** An option that is not there yet is passed on as it is, and the driver waits for it. */
export function chooseNatively(dropdown: UiNode, choice: Choice): ElementAction {
  const labels = new Set(nativeFits(dropdown, choice).map(({ label }) => label));
  const [only] = labels;
  const label = labels.size === 1 && only !== undefined ? only : (choice.value ?? `option ${choice.position}`);
  return { kind: "choose", labels: [label], add: choice.add };
}

export function nativeFits({ options = [] }: UiNode, choice: Choice): NonNullable<UiNode["options"]> {
  // "Choose one…" is not the first option.
  const real = choice.value === undefined ? options.filter(({ value }, index) => index > 0 || value !== "") : options;
  return bestFits(real, choice, ({ label, value }) => [label, value]);
}

/** Among what a dropdown holds or has brought up. `closed` is the screen before it was opened. */
export function findOption(choice: Choice, dropdown: UiNode, closed: UiTree, tree: UiTree): Found {
  const index = indexOf(tree);
  const own = index.byRef(dropdown.ref);
  const showing = index.elements.filter((node) => isPresent(node) && node !== own);
  const isInside = (node: UiNode): boolean => own !== undefined && index.contains(own, node);
  const isNew = (node: UiNode): boolean => !indexOf(closed).byRef(node.ref)?.visible;
  const list = own && index.memo(openListOf, own);
  const listed = list ? showing.filter((node) => node !== list && index.contains(list, node)) : [];
  const options = showing.filter((node) => OPTION_ROLES.has(node.role));
  const others = showing.filter(
    (node) => (isNew(node) || listed.includes(node)) && node.role !== "status" && node.value === undefined,
  );
  const pools = [
    listed.filter((node) => OPTION_ROLES.has(node.role)),
    showing.filter((node) => isInside(node) && (OPTION_ROLES.has(node.role) || isToggle(node))),
    listed.filter((node) => isStyledAs(node, STYLES.option)),
    options.filter(isNew),
    dropdown.expanded || dropdown.focused ? options : [],
    others.filter((node) => node.role === "listitem" || isControl(node) || node.clickable),
    choice.value === undefined ? [] : others,
  ];
  const labelOf = (node: UiNode): string => node.name || node.label || visibleText(node);
  for (const pool of pools) {
    const fits = bestFits(choice.value === undefined ? innermost(pool, tree) : pool, choice, (node) => [labelOf(node)]);
    const nodes = innermost(fits, tree);
    if (nodes.length === 1 && nodes[0]) return { outcome: "one", node: nodes[0] };
    if (nodes.length === 0) continue;
    const message = `Several options fit: ${nodes.slice(0, 5).map(summarise).join("; ")}.`;
    return { outcome: "several", nodes, message, wordings: [] };
  }
  const wanted = choice.value === undefined ? `number ${choice.position}` : quote(choice.value);
  const nearest = pools.find((pool) => pool.length > 0)?.slice(0, 8) ?? [];
  return { outcome: "none", nearest, message: `The ${summarise(dropdown)} has no option ${wanted}.` };
}

/** For `Select "Large"` with no dropdown named: an element of that name, or the dropdown that offers it. */
export function findOffer(query: Query, choice: Choice, tree: UiTree): Found {
  const found = find(query, tree, "pick");
  const named = found.outcome === "one" ? [found.node] : found.outcome === "several" ? found.nodes : [];
  const dropdowns = indexOf(tree).elements.filter((node) => isPresent(node) && node.options);
  const offers = dropdowns.flatMap((node) =>
    nativeFits(node, choice).map(({ label, value }) => ({ node, label, value })),
  );
  const best = choice.value === undefined ? offers : bestFits(offers, choice, ({ label, value }) => [label, value]);
  const offering = [...new Set(best.map(({ node }) => node))];
  const choosable = named.filter((node) => isToggle(node) || OPTION_ROLES.has(node.role));
  const nodes = [...offering, ...choosable];
  if (offering.length === 0) return found;
  if (nodes.length === 1 && nodes[0]) return { outcome: "one", node: nodes[0] };
  const message = `That could be chosen in ${nodes.length} places: ${nodes.map(summarise).join("; ")}.`;
  return { outcome: "several", nodes, message, wordings: [] };
}

/** "Large ($5)", "Paris, France" and "10 per page" add detail. "West Virginia" and "Guinea-Bissau" are other places. */
function addsOnlyDetail(label: string, value: string): boolean {
  if (!matchesText(label, { text: value, quoted: false })) return false;
  const [before = "", ...rest] = normalise(label).toLowerCase().split(normalise(value).toLowerCase());
  const after = rest.join(value);
  const runsOn = /^[ -]?\p{L}/u.test(after) && !/^ \S+@/.test(after) && !/\d$/.test(value);
  return !/\p{L}[ -]?$/u.test(before) && !runsOn;
}

function innermost(nodes: readonly UiNode[], tree: UiTree): UiNode[] {
  const index = indexOf(tree);
  return nodes.filter((node, at) => !index.contains(node, nodes[at + 1] ?? tree.root) || node === tree.root);
}
