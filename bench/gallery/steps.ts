/** What the gallery's specs are made of. Their facts are model-labelled, from screenshots and the screens' own state. */

/** What an action must do to its screen, and all that it may do. */
export interface Effect {
  values?: Record<string, unknown>;
  events?: string[];
}

export interface Action extends Effect {
  kind: "action";
  sentence: string;
  /** A reload cannot bring back what it shows, such as an open menu or a toast. */
  fleeting?: boolean;
}

export interface Claim {
  kind: "true" | "denial" | "twin" | "twin's denial" | "untrue";
  sentence: string;
  mustPass: boolean;
}

export type Step = Action | Claim;

/** What not every kit has. */
export type Feature =
  | "multiple select"
  | "searchable select"
  | "page numbers"
  | "named page arrows"
  | "tree"
  | "inline alerts"
  | "toast tones";

export interface Scenario {
  screen: string;
  name: string;
  steps: Step[];
  needs?: Feature;
}

export function scenario(screen: string, name: string, steps: (Step | Step[])[], needs?: Feature): Scenario {
  return { screen, name, steps: steps.flat(), needs };
}

export function act(sentence: string, effect: Omit<Action, "kind" | "sentence">): Action {
  return { kind: "action", sentence: `${sentence}.`, ...effect };
}

/**
 * Four sentences from one wording. `%` stands for the fact or its untrue twin, and `[is|is not]` for the claim or its
 * denial. With `undrawn`, the twin's denial is left out, since it cannot be known from what is drawn.
 */
export function check(wording: string, fact: string, twin: string, { undrawn = false } = {}): Claim[] {
  const say = (form: "$1" | "$2", what: string): string =>
    `Verify ${wording.replace(/\[(.*?)\|(.*?)\]/, form).replace("%", () => what)}.`;
  const claims: Claim[] = [
    { kind: "true", sentence: say("$1", fact), mustPass: true },
    { kind: "denial", sentence: say("$2", fact), mustPass: false },
    { kind: "twin", sentence: say("$1", twin), mustPass: false },
  ];
  return undrawn ? claims : [...claims, { kind: "twin's denial", sentence: say("$2", twin), mustPass: true }];
}

/** A sentence that must not pass, and whose opposite need not. */
export function untrue(wording: string): Claim {
  return { kind: "untrue", sentence: `Verify ${wording}.`, mustPass: false };
}

export function mustPass(step: Step): boolean {
  return step.kind === "action" || step.mustPass;
}
