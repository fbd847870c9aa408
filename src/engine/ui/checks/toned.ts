/** "An error appears" and "no success message is shown": a message that is named by its tone alone. */

import type { Tone } from "../../../english/tones.js";
import { findAll } from "../../../locate/find.js";
import { nounAsName } from "../../../locate/nouns.js";
import { showsText } from "../../../locate/text.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Query } from "../../../steps/query.js";
import type { CheckContext } from "./finding.js";
import { boxesAround, shownToneOf, wordedToneOf } from "./tone.js";

const TONES: readonly Tone[] = ["error", "warning", "success"];
/** "Working" and "Saving your order…", but not "Booking placed". */
const IN_PROGRESS = /^\w+ing\b(?!.*ed\b)|please wait|\.\.\.$/i;

/**
 * `found` without what is shown in the opposite tone, and with the announcements that are shown in this one. Many
 * libraries give every toast the role `alert`, and tell them apart by colour. Wording counts only against a pass.
 */
export async function keepToTone(found: UiNode[], target: Query, context: CheckContext): Promise<UiNode[]> {
  const { tree, negated } = context;
  const word = target.role === "alert" && !target.containing && (target.name ?? nounAsName(target));
  const tone = word && !word.quoted && TONES.find((each) => each === word.text.toLowerCase());
  if (!tone) return found;
  const index = indexOf(tree);
  const announced = target.ordinal ? [] : findAll({ role: "toast", relations: target.relations }, tree);
  const nodes = [...new Set([...found, ...announced])];
  const fits = async (node: UiNode): Promise<boolean> => {
    const boxes = boxesAround(index.sourceOfText(node), index).filter((box) => index.contains(node, box));
    const shown = await shownToneOf(boxes, context);
    const worded = wordedToneOf(index.textOf(node));
    if (!found.includes(node)) return (shown ?? (negated && worded)) === tone;
    if (!negated && tone === "success" && !shown && !worded && isMereStatus(node, context)) return false;
    const isOpposite = (seen?: Tone): boolean => seen !== undefined && (seen === "success") !== (tone === "success");
    return negated ? !isOpposite(shown) || worded === tone : !isOpposite(shown ?? worded);
  };
  const verdicts = await Promise.all(nodes.map(fits));
  return nodes.filter((_, at) => verdicts[at]);
}

/** A live region also tells of work in progress, and of standing facts such as a count. */
function isMereStatus(node: UiNode, { tree, scenario }: CheckContext): boolean {
  const text = indexOf(tree).textOf(node);
  const wasThere = (screen: UiTree): boolean => showsText(screen.root, { text, quoted: true });
  return IN_PROGRESS.test(text) || (scenario.earlier.length > 0 && scenario.earlier.every(wasThere));
}
