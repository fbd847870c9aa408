import type { Step } from "../../steps/steps.js";

export interface RecordedSession {
  /** Where the session began. */
  startUrl: string | undefined;
  actions: RecordedAction[];
}

/** One thing that was done in a browser session, whichever tool recorded it. Times are epoch milliseconds. */
export interface RecordedAction {
  /** `Click`, `Type`, `Fill password`, `Press`, `Navigate to`, `Open`, and so on. */
  verb: string;
  /** What follows the verb in quotes: an element's text or a typed value. */
  quoted?: string;
  /** What follows as it is, such as an address or a key. */
  detail?: string;
  /** The key that followed typing. */
  submittedWith?: string;
  selector?: string;
  url?: string;
  startMs: number;
  endMs: number;
  /** Tabs count from 1 in the order of opening. */
  tab?: number;
  /** The page did this by itself, or in answer to the action before. */
  isEffect?: boolean;
  /** How to repeat it. Text in these is plain, not yet a template, except for the `value` of a `secret` action. */
  steps: Step[];
  /** The variable that stands for what was typed. */
  secret?: string;
  /** For a run of Haiku's own, the sentence that ran. */
  sentence?: string;
  /** Why `steps` do not repeat it faithfully. */
  problem?: string;
  /** How it failed in the recording. */
  error?: string;
}
