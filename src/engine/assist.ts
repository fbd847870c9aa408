/** What the engine may ask of a local model while it compiles. `assist/` implements it; a replay never uses it. */
import type { Action as BackendAction } from "./backend/program.js";
import type { Api } from "./backend/signatures.js";
import type { Action, Line } from "./ui/program.js";
import type { ScenarioState } from "./ui/scenario-state.js";
import type { Scope } from "./ui/scope.js";
import type { StepContext } from "./ui/step-context.js";

export interface Assist {
  rewriteUiSentence(text: string): Promise<Rewriting>;
  rewriteBackendSentence(request: BackendRewriteRequest): Promise<Rewriting>;
  /** For a scenario that is compiled on the live app. */
  createAssistant(scenario: ScenarioState): Promise<Assistant>;
}

/** A wording that the grammar reads, or why the model's answer was rejected. */
export type Rewriting = { wording: string } | { wording?: undefined; objection: string };

export interface BackendRewriteRequest {
  sentence: string;
  language: string;
  api: Api;
  /** The earlier sentences of its scenario, and the names that they gave to values. */
  earlier: string[];
  locals: string[];
  /** The actions that the wording compiles to in the sentence's place, or why it does not compile. */
  ground(wording: string): BackendAction[] | string;
  /** The language's compiler error for the wording, if any. It never tells whether the test passes. */
  build?(wording: string): Promise<string | undefined>;
}

export interface Assistant {
  /** Works out and runs a line that has no steps yet. */
  complete(line: Line, scope: Scope, run: (action: Action) => Promise<void>): Promise<void>;
  /** An action that has run keeps its target on later passes through a loop or a hook. */
  noteDone(action: Action): void;
  /** After a step has failed: points it at the element that its description means, if the model is sure of one. */
  retarget(context: StepContext, line: Line | undefined): Promise<boolean>;
}

/** An import leaves such a sentence for a person to write, and no model may make a step of it. */
export function isPlaceholder(sentence: string): boolean {
  return /^\W*(?:TODO|FIXME|TBD)\b/i.test(sentence);
}
