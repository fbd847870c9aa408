/** What a run found, and how it is scored and printed. */
import type { Step } from "./steps.js";

export interface Outcome {
  screen: string;
  sentence: string;
  kind: Step["kind"];
  mustPass: boolean;
  /** A step is lost when an earlier one failed and the screen could not be put right. */
  verdict: "right" | "failed" | "lost" | "false pass" | "wrong element";
  message?: string;
  ms: number;
}

export interface Result {
  library: string;
  ms: number;
  outcomes: Outcome[];
}

export interface Score {
  /** Actions, true checks and the denials of untrue ones. */
  trueSteps: number;
  passed: number;
  untrueSteps: number;
  falsePasses: number;
  wrongElements: number;
}

export const LEAST_SHARE = 0.98;

export function score(results: Result[]): Score {
  const outcomes = results.flatMap((result) => result.outcomes);
  const count = (test: (outcome: Outcome) => boolean): number => outcomes.filter(test).length;
  return {
    trueSteps: count(({ mustPass }) => mustPass),
    passed: count(({ mustPass, verdict }) => mustPass && verdict === "right"),
    untrueSteps: count(({ mustPass, verdict }) => !mustPass && verdict !== "lost"),
    falsePasses: count(({ verdict }) => verdict === "false pass"),
    wrongElements: count(({ verdict }) => verdict === "wrong element"),
  };
}

export function conforms({ trueSteps, passed, falsePasses, wrongElements }: Score): boolean {
  return falsePasses === 0 && wrongElements === 0 && passed >= trueSteps * LEAST_SHARE;
}

export function renderScore(name: string, results: Result[]): string {
  const { trueSteps, passed, untrueSteps, falsePasses, wrongElements } = score(results);
  const seconds = results.reduce((sum, { ms }) => sum + ms, 0) / 1000;
  return [
    name.padEnd(16),
    `true steps ${passed}/${trueSteps} (${((100 * passed) / trueSteps).toFixed(1)}%)`.padEnd(29),
    `false passes ${falsePasses}/${untrueSteps}`.padEnd(21),
    `wrong elements ${wrongElements}`.padEnd(18),
    `${seconds.toFixed(1)} s`,
  ].join(" ");
}

/** A line for each miss, or with `verbose` for each sentence. */
export function renderOutcomes({ outcomes }: Result, verbose = false): string[] {
  const isMiss = ({ verdict, mustPass }: Outcome): boolean => verdict !== "right" && (mustPass || verdict !== "lost");
  return outcomes
    .filter((outcome) => verbose || isMiss(outcome))
    .map(({ verdict, screen, sentence, message, ms }) => {
      const reason = message ? `  → ${message.replace(/\s+/g, " ")}` : "";
      return `  ${verdict.padEnd(13)} ${screen.padEnd(7)} ${sentence}${reason}${verbose ? ` [${ms} ms]` : ""}`;
    });
}
