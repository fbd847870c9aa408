/** Banners and popups that stand in a step's way. */

import { plainSpan } from "../../english/lexicon.js";
import { normalise } from "../../english/normalise.js";
import {
  CLOSES,
  CONSENT,
  GIVES_CONSENT,
  GOES_WITHOUT,
  LEAVES,
  LIMITS_CONSENT,
  NUISANCES,
  OK,
  PUTS_OFF,
  REFUSES_CONSENT,
} from "../../english/overlays.js";
import type { Span } from "../../english/tokens.js";
import { wordSet } from "../../english/words.js";
import { quote } from "../../locate/summary.js";
import { visibleText } from "../../locate/text.js";
import { isControl, isDialog, isField, isMarkedWith } from "../../scene/kinds.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import { isCatchingUp, type PollSample } from "./poll.js";
import type { ScenarioState } from "./scenario-state.js";

const MAX_ROUNDS = 4;

const CLOSER_MARKS = wordSet("close dismiss");
const OVERLAY_MARKS = wordSet("modal popup overlay banner toast cookie consent");

type LabelTest = (label: Span) => unknown;

/** In order of preference. None of them agrees to anything. */
const CLOSERS: LabelTest[] = [
  (label) => CLOSES.whole(label),
  (label) => PUTS_OFF.whole(label) ?? GOES_WITHOUT.at(label),
];
const CONSENT_CLOSERS: LabelTest[] = [
  (label) => REFUSES_CONSENT.whole(label) ?? LIMITS_CONSENT.occursIn(label),
  (label) => GIVES_CONSENT.whole(label),
];
/** Only when the author has asked for it to be closed. */
const LAST_RESORTS: LabelTest[] = [(label) => CLOSER_MARKS.has(label[0]?.word ?? ""), (label) => LEAVES.whole(label)];

/** One step's attempts to get overlays out of its way. */
export class Overlays {
  /** Why one was left where it is. */
  hint: string | undefined;
  #rounds = 0;
  #notBefore = 0;
  readonly #notes = new Set<string>();

  constructor(readonly scenario: ScenarioState) {}

  async clear(layer: UiNode | undefined, sample: PollSample): Promise<void> {
    const { scenario } = this;
    const { tree, elapsedMs } = sample;
    // It may be a loading screen, or on its way out.
    if (!layer || !scenario.driver.browsing || isCatchingUp(sample) || sample.last) return;
    if (this.#rounds >= MAX_ROUNDS || elapsedMs < this.#notBefore) return;
    const overlay = contentOf(layer, tree);
    if (this.#wasOpenedByFlow(overlay, tree)) {
      this.hint = `${describeOverlay(overlay)} came up after an earlier step, so it was left open. Close it with a step.`;
      return;
    }
    this.#rounds++;
    this.#notBefore = elapsedMs + 500;
    const closer = findCloser(overlay, tree, false);
    if (closer && (await scenario.driver.perform(closer, { kind: "click" })).outcome !== "done") return;
    if (!closer) await scenario.driver.press("Escape");
    const how = closer ? `by clicking ${quote(labelOf(closer) || "its close button")}` : "with Escape";
    this.#notes.add(`${describeOverlay(overlay)} was in the way, and was dismissed ${how}.`);
    this.hint = `${describeOverlay(overlay)} could not be dismissed. Close it with a step.`;
  }

  /** Called once the step has got through. */
  report(): void {
    for (const note of this.#notes) this.scenario.note(note);
  }

  #wasOpenedByFlow(overlay: UiNode, tree: UiTree): boolean {
    const { untouched, acted } = this.scenario;
    const index = indexOf(tree);
    const inside = index.subtreeOf(overlay);
    const used = new Set(acted.values());
    if (inside.some(({ ref }) => used.has(ref))) return true;
    if (untouched?.root.ref !== tree.root.ref) return false;
    const wasThere = inside.some((node) => node.role !== "text" && indexOf(untouched).byRef(node.ref)?.visible);
    if (wasThere) return false;
    // A nag comes up by itself, unless the last step asked for that very thing.
    const text = plainSpan(visibleText(overlay));
    const [mention] = NUISANCES.cuts(text);
    const topic = mention && text[mention.left.length]?.word.replace(/s$/, "");
    return !topic || [...acted.keys()].some((query) => query.toLowerCase().includes(topic));
  }
}

export function findCloser(overlay: UiNode, tree: UiTree, asked: boolean): UiNode | undefined {
  const controls = indexOf(tree)
    .subtreeOf(overlay)
    .filter((node) => node.visible && !node.disabled && !isField(node) && (isControl(node) || node.clickable));
  const labelled = (tests: readonly LabelTest[]): UiNode | undefined =>
    tests.flatMap((test) => controls.filter((node) => test(plainSpan(labelOf(node)))))[0];
  const marked = controls.find((node) => labelOf(node).length < 2 && isMarkedWith(node, CLOSER_MARKS));
  const isConsent = CONSENT.occursIn(plainSpan(visibleText(overlay)));
  const closer = labelled(CLOSERS) ?? marked ?? (isConsent ? labelled(CONSENT_CLOSERS) : undefined);
  if (closer || !asked) return closer;
  return labelled(controls.length === 1 ? [...LAST_RESORTS, (label) => OK.whole(label)] : LAST_RESORTS);
}

/** The topmost dialog, or else a cookie banner or the like. */
export function findOverlay(tree: UiTree): UiNode | undefined {
  const showing = indexOf(tree).elements.filter(({ visible }) => visible);
  return (
    showing.findLast(isDialog) ??
    showing.find((node) => isMarkedWith(node, OVERLAY_MARKS) && findCloser(node, tree, true))
  );
}

/** A bare backdrop stands for the dialog that is shown with it. */
function contentOf(layer: UiNode, tree: UiTree): UiNode {
  return visibleText(layer) === "" ? (findOverlay(tree) ?? layer) : layer;
}

function describeOverlay(overlay: UiNode): string {
  const text = overlay.name || visibleText(overlay);
  return text ? `The overlay ${quote(text)}` : "An overlay";
}

function labelOf(node: UiNode): string {
  return normalise(node.name || visibleText(node) || node.title || "");
}
