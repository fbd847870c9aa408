/** "An error appears" and "no success message is shown": a message that is named by its tone alone. */

import { toneNamedBy } from "../../../locate/nouns.js";
import { showsText } from "../../../locate/text.js";
import { hasTone, presentationOf } from "../../../scene/tone.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import { indexOf } from "../../../scene/tree-index.js";
import type { Query } from "../../../steps/query.js";
import type { CheckContext } from "./finding.js";

/** "Working" and "Saving your order…", but not "Booking placed". */
const IN_PROGRESS = /^\w+ing\b(?!.*ed\b)|please wait|\.\.\.$/i;

/** The messages that count. One whose tone is in doubt counts against a denial, and never for a pass. */
export function keepToTone(found: UiNode[], target: Query, context: CheckContext): UiNode[] {
  const tone = toneNamedBy(target);
  if (!tone) return found;
  const index = indexOf(context.tree);
  const counts = (node: UiNode): boolean => {
    const isStatus = tone === "success" && node.role === "status" && presentationOf(node, index).marked === undefined;
    return isStatus ? !isMereStatus(node, context) : context.negated;
  };
  return found.filter((node) => hasTone(node, tone, index) ?? counts(node));
}

/** A live region also tells of work in progress, and of standing facts such as a count. */
function isMereStatus(node: UiNode, { tree, scenario }: CheckContext): boolean {
  const text = indexOf(tree).textOf(node);
  const wasThere = (screen: UiTree): boolean => showsText(screen.root, { text, quoted: true });
  return IN_PROGRESS.test(text) || (scenario.earlier.length > 0 && scenario.earlier.every(wasThere));
}
