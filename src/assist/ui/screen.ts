/** A screen as a model is told of it: one line for each thing, as data. */

import { meaningOf } from "../../english/meaning.js";
import { identifierWords, wordsOf } from "../../english/words.js";
import { phraseQuery } from "../../grammar/ui/phrase.js";
import { describe } from "../../locate/describe.js";
import { find, selectorsOf } from "../../locate/find.js";
import type { Intent } from "../../locate/intent.js";
import { whereabouts } from "../../locate/miss.js";
import { summariseIn, summariseQuery } from "../../locate/summary.js";
import { isControl, isPresent } from "../../scene/kinds.js";
import { mainLabel } from "../../scene/labels.js";
import { modalOver } from "../../scene/modal.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Query } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { mapTemplates, referencesOf } from "../../steps/walk.js";
import { escapeTemplate } from "../../support/template.js";
import type { Page } from "./rewrite.js";

const MOST_CONTROLS = 40;

/** What a person could use just now. When there are many, those most like `request` are kept, in reading order. */
export function controlsOf(tree: UiTree, request: string, most = MOST_CONTROLS): UiNode[] {
  const index = indexOf(tree);
  const usable = index.elements.filter(
    (node) =>
      isPresent(node) &&
      !node.disabled &&
      (isControl(node) || (node.clickable && !index.closest(node, isControl))) &&
      !modalOver(node, index),
  );
  return keepLikeliest(usable, tree, request, most);
}

export function keepLikeliest(nodes: readonly UiNode[], tree: UiTree, request: string, most: number): UiNode[] {
  if (nodes.length <= most) return [...nodes];
  const wanted = new Set(meaningOf(wordsOf(request)));
  const scored = nodes.map((node) => ({
    node,
    score: new Set(meaningOf(identifierWords(summariseElement(node, tree))).filter((word) => wanted.has(word))).size,
  }));
  const kept = new Set(scored.toSorted((a, b) => b.score - a.score).slice(0, most));
  return scored.filter((entry) => kept.has(entry)).map(({ node }) => node);
}

/** Its role and label, where it is, and whatever else hints at its purpose. */
export function summariseElement(node: UiNode, tree: UiTree): string {
  const index = indexOf(tree);
  const marks = [node, ...node.children.slice(0, 2)].flatMap(({ testId, id, classes = [] }) => [
    testId,
    id,
    ...classes.slice(0, 2),
  ]);
  const hints = [...new Set([...marks, node.href?.replace(/^\w+:\/\/[^/]+|[?#].*/g, "")])].filter(Boolean);
  const hint = hints.length > 0 ? ` (${hints.join(" ").slice(0, 60)})` : "";
  return `${summariseIn(node, index)}${whereabouts(node, index)}${hint}`;
}

/** Words that find this element alone, with its texts as templates. */
export function queryOf(node: UiNode, tree: UiTree, intent: Intent): Query | undefined {
  const query = describe(node, tree, intent);
  return query && mapTemplates(query, escapeTemplate);
}

export function intentOf({ kind }: Pick<Step, "kind">): Intent | undefined {
  if (/^(?:click|dblclick|rightclick|longpress|focus)$/.test(kind)) return "click";
  if (kind === "clear" || kind === "uncheck") return kind === "clear" ? "fill" : "check";
  return kind === "fill" || kind === "check" || kind === "hover" || kind === "select" ? kind : undefined;
}

export function pageOf(tree: UiTree, sentence: string): Page {
  const nodes = controlsOf(tree, sentence);
  return {
    controls: nodes.flatMap((node) => queryOf(node, tree, "click") ?? []).map(phraseQuery),
    labels: nodes.flatMap((node) => mainLabel(node, indexOf(tree)) ?? []),
    // Later steps are about a screen that is yet to come, and are proved by running them.
    findAbsent([step]) {
      const [target, intent] = [step && "target" in step ? step.target : undefined, step && intentOf(step)];
      if (!target || !intent || target.pronoun || selectorsOf(target).length + referencesOf(target).length > 0) {
        return undefined;
      }
      return find(target, tree, intent).outcome === "one" ? undefined : `the page has no one ${summariseQuery(target)}`;
    },
  };
}
