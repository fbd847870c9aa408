/** What a check took its words to mean, so that an author can see that a green step looked at the right thing. */

import { normalise } from "../../../english/normalise.js";
import { describeSpot, summariseQuery } from "../../../locate/summary.js";
import { overlaps } from "../../../scene/geometry.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Check, Condition } from "../../../steps/checks.js";
import type { LookedAt } from "../../run/result.js";
import type { ScenarioState } from "../scenario-state.js";
import type { Finding } from "./finding.js";
import { placesOf } from "./unseen.js";

const MOST_PLACES = 3;
/** A picture takes longer than most steps, so a long scenario does not get one for every screen. */
const MOST_PICTURES = 12;

const pictures = new WeakMap<ScenarioState, { actedAt: number; layout: string; path: string }[]>();

export function reportLookedAt(scenario: ScenarioState, check: Check, finding: Finding, tree: UiTree): LookedAt[] {
  const { width, height } = tree.viewport;
  const entries = thingsOf(check.condition, finding, tree).map(({ sought, node }): LookedAt => {
    const isPage = node === tree.root;
    const found = isPage ? "the whole page" : describeSpot(node, indexOf(tree));
    return { sought, found, box: isPage ? tree.viewport : node.box, viewport: { width, height } };
  });
  if (entries.length > 0) scenario.report.lookedAt = [...(scenario.report.lookedAt ?? []), ...entries];
  return entries;
}

/** Only a compile spends time on pictures. Checks that follow one another on the same screen share one. */
export async function pictureLookedAt(scenario: ScenarioState, entries: LookedAt[], tree: UiTree): Promise<void> {
  const { mode, keep, isSecretFree } = scenario.options;
  const inView = entries.filter(({ box }) => box !== tree.viewport && overlaps(box, tree.viewport));
  if (mode !== "compile" || !keep || !scenario.driver.browsing || inView.length === 0) return;
  const taken = pictures.get(scenario) ?? [];
  const layout = indexOf(tree)
    .nodes.flatMap(({ visible, name, value }) => (visible ? [name, value] : []))
    .join("\n");
  let picture = taken.find((one) => one.actedAt === scenario.actedAt && one.layout === layout);
  if (!picture && taken.length < MOST_PICTURES && isSecretFree?.(layout)) {
    // The verdict stands whether or not its picture can be taken.
    const content = await scenario.driver.screenshot().catch(() => undefined);
    const path =
      content && keep({ kind: "screenshot", extension: "png", content }, `check-${scenario.report.line}`).path;
    picture = path ? { actedAt: scenario.actedAt, layout, path } : undefined;
    if (picture) pictures.set(scenario, [...taken, picture]);
  }
  for (const entry of inView) entry.screenshot = picture?.path;
}

function thingsOf(condition: Condition, finding: Finding, tree: UiTree): { sought: string; node: UiNode }[] {
  if (finding.parts) return finding.parts.flatMap((part) => thingsOf(part.condition, part.finding, tree));
  const target = "target" in condition ? condition.target : undefined;
  if (!target)
    return condition.is === "text"
      ? [{ sought: `"${condition.text.text}"`, node: holderOf(condition.text.text, finding, tree) }]
      : [];
  const places = placesOf(target, { tree }).flatMap(({ query, nodes }) =>
    nodes.slice(0, MOST_PLACES).map((node) => ({ sought: `the ${summariseQuery(query)}`, node })),
  );
  const own = finding.node ?? (places.length === 0 && !finding.missing ? tree.root : undefined);
  return [...places, ...(own ? [{ sought: `the ${summariseQuery(target)}`, node: own }] : [])];
}

/** The first innermost element that has the text, or else the page that was searched for it. */
function holderOf(text: string, { holds, byAbsence }: Finding, tree: UiTree): UiNode {
  const isThere = holds === !byAbsence;
  const holders = isThere ? indexOf(tree).mentioning(normalise(text).toLowerCase()) : new Set<UiNode>();
  return [...holders].find((node) => !node.children.some((child) => holders.has(child))) ?? tree.root;
}
