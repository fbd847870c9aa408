/** Has unlabelled controls and screens described while a recording goes on. */

import { openVision, type Vision } from "../assist/vision.js";
import { openWorkspace } from "../engine/workspace.js";
import type { Session } from "../runner/context.js";
import type { Box, UiTree } from "../scene/tree.js";
import { indexOf } from "../scene/tree-index.js";
import type { Query } from "../steps/query.js";
import { within } from "../support/within.js";
import type { RecordOptions } from "./recorder.js";

const FINISH_MS = 60_000;

/** A recorded action, above which the descriptions are written. */
interface Commented {
  comments?: string[];
}

export class Describer {
  readonly #pending: Promise<void>[] = [];

  constructor(private readonly vision: Vision) {}

  /** `png` is the screen before the control was used. */
  control(png: Buffer, { x, y, width, height }: Box, viewport: Box, entry: Commented): void {
    const [across, down] = [(x + width / 2) / viewport.width, (y + height / 2) / viewport.height];
    const place = `${Math.round(across * 100)}% from the left and ${Math.round(down * 100)}% from the top`;
    this.#addComment("The control is", this.vision(`What is the control at ${place}?`, png), entry);
  }

  /** Only a screen with no heading and no title is described. */
  screen(png: Buffer, tree: UiTree, entry: Commented): void {
    if (!isNamed(tree))
      this.#addComment("The next screen shows", this.vision("What does this screen show?", png), entry);
  }

  async finish(): Promise<void> {
    await within(FINISH_MS, Promise.all(this.#pending));
  }

  #addComment(lead: string, answer: Promise<string | undefined>, entry: Commented): void {
    const add = (words: string | undefined): void => {
      if (words) entry.comments = [...(entry.comments ?? []), `${lead} ${words} (described by a model).`];
    };
    this.#pending.push(answer.then(add));
  }
}

export function openDescriber({ cwd, env, model }: RecordOptions, session: Session): Describer | undefined {
  const { options, root } = openWorkspace({ cwd, env, model, paths: [] });
  // Ctrl-C is how a recording ends, and the last descriptions are still wanted then.
  const vision = openVision({ ...session, signal: new AbortController().signal, options, projectRoot: root });
  return vision && new Describer(vision);
}

/** The sentence has to go by a selector, a position or a guess from an identifier. */
export function isUnlabelled(target: Query | undefined): boolean {
  return target !== undefined && !target.containing && !(target.name?.quoted && /\p{L}/u.test(target.name.text));
}

function isNamed(tree: UiTree): boolean {
  return Boolean(tree.title) || indexOf(tree).nodes.some(({ role, visible }) => role === "heading" && visible);
}
