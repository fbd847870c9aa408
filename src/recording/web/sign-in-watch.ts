/** Follows who is signed in, and by which steps, so that a later flow can begin with them. */
import { identifierWords } from "../../english/words.js";
import type { UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { UserEvent } from "../../targets/web/recorder/events.js";
import type { Credentials } from "./credentials.js";
import type { Entry } from "./flow.js";

export const SIGN_OUT = /\b(?:(?:log|sign)[-_ ]?(?:out|off)|abmelden|d[ée]connexion|cerrar[-_ ]sesi[óo]n|uitloggen)\b/i;
const IDENTITY = /\b(?:e ?mail(?:address)?|user(?:name|id)?|login(?:id)?|account|(?:tele)?phone)\d*\b/;

export class SignInWatch {
  /** Unset while nobody is signed in. */
  steps: Entry[] | undefined;
  #identity: string | undefined;
  #password: string | undefined;

  constructor(readonly credentials: Credentials) {}

  /** `value` is what the event typed. */
  noteAction(event: UserEvent, entry: Entry, value: string | undefined, before: UiTree | undefined): void {
    if (event.type === "click" && SIGN_OUT.test(event.text ?? "")) this.steps = undefined;
    if (event.type !== "input" || value === undefined) return;
    if (!event.variable) {
      const names = identifierWords(`${event.query?.name?.text} ${event.selector}`);
      entry.isIdentity = event.inputType === "email" || IDENTITY.test(names.join(" "));
      if (entry.isIdentity) this.#identity = value;
      // A form that asks for a password twice makes an account, and one that asks while signed in is no sign-in.
    } else if (event.variable.startsWith("PASSWORD") && !this.steps && (!before || countPasswords(before) < 2)) {
      if (this.#identity !== undefined) this.credentials.noteIdentity(this.#identity);
      this.#password = value;
    }
  }

  /** `after` is the page that the last of `entries` led to. A sign-in has worked once its password field has gone. */
  noteOutcome(entries: readonly Entry[], after: UiTree | undefined): void {
    if (this.#password === undefined || !after || countPasswords(after) > 0) return;
    const stillShown = indexOf(after).elements.some(({ visible, value }) => visible && value === this.#password);
    if (stillShown) return;
    this.credentials.noteAccepted(this.#password);
    this.steps = [...entries];
    this.#password = undefined;
  }
}

export function countPasswords(tree: UiTree): number {
  return indexOf(tree).elements.filter(({ type, visible }) => visible && type === "password").length;
}
