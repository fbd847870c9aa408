/** Banners and popups that stand in a step's way. */

import { normalise } from "../../english/normalise.js";
import { quote } from "../../locate/summary.js";
import { visibleText } from "../../locate/text.js";
import { isControl, isDialog, isField } from "../../scene/kinds.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import { isCatchingUp, type PollSample } from "./poll.js";
import type { ScenarioState } from "./scenario-state.js";

const MAX_ROUNDS = 4;

const NUISANCE = /\b(?:cookies?|consent|newsletter|mailing list|special offer|% off|survey)\b/i;
const CONSENT = /\b(?:cookies?|consent)\b/i;

/** In order of preference. None of them agrees to anything. */
const CLOSERS = [
  /^(?:close|dismiss)(?: (?:this |the )?(?:dialog|modal|popup|pop-up|banner|window|message|notification|alert|overlay|ad))?$|^[×✕✖✗╳⨯x]$/,
  /^(?:no,? thanks|no,? thank you|not now|(?:maybe|remind me) later|later|skip(?: for now| tour| intro)?|got it|continue without .*)$/,
];
const CONSENT_CLOSERS = [
  /^(?:reject|decline|refuse|deny)(?: all)?(?: cookies)?$|(?:necessary|essential)(?: cookies)? only|only (?:necessary|essential)/,
  /^(?:i )?(?:accept|agree|allow|understand|ok(?:ay)?)(?: all)?(?: cookies)?(?: (?:and|&) (?:close|continue))?$/,
];
/** Only when the author has asked for it to be closed. */
const LAST_RESORTS = [/^(?:close|dismiss)\b/, /^(?:cancel|done)$/];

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
    const topic = NUISANCE.exec(visibleText(overlay))?.[0].toLowerCase().replace(/s$/, "");
    return !topic || [...acted.keys()].some((query) => query.toLowerCase().includes(topic));
  }
}

export function findCloser(overlay: UiNode, tree: UiTree, asked: boolean): UiNode | undefined {
  const controls = indexOf(tree)
    .subtreeOf(overlay)
    .filter((node) => node.visible && !node.disabled && !isField(node) && (isControl(node) || node.clickable));
  const consent = CONSENT.test(visibleText(overlay)) ? CONSENT_CLOSERS : [];
  const reading = (patterns: readonly RegExp[]): UiNode | undefined =>
    patterns.flatMap((pattern) =>
      controls.filter((node) => pattern.test(labelOf(node).toLowerCase().replace(/[.!]$/, ""))),
    )[0];
  const styled = controls.find(
    (node) => labelOf(node).length < 2 && /close|dismiss/i.test([node.id, node.testId, node.classes].join()),
  );
  const only =
    asked && controls.length === 1 && /^ok(?:ay)?$/i.test(controls.map(labelOf).join()) ? controls[0] : undefined;
  return reading(CLOSERS) ?? styled ?? reading(consent) ?? (asked ? reading(LAST_RESORTS) : undefined) ?? only;
}

/** The topmost dialog, or else a cookie banner or the like. */
export function findOverlay(tree: UiTree): UiNode | undefined {
  const showing = indexOf(tree).elements.filter(({ visible }) => visible);
  const styled = (node: UiNode): boolean =>
    /modal|popup|overlay|banner|toast|cookie|consent/i.test([node.id, node.testId, node.classes].join());
  return showing.findLast(isDialog) ?? showing.find((node) => styled(node) && findCloser(node, tree, true));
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
