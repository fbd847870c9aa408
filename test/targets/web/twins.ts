/** Pages on which a scenario must pass, and their twins on which it must fail. */
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Case, stageCases, verdictOf } from "./cases.js";

type Extra = Parameters<typeof stageCases>[1];
type Stage = Awaited<ReturnType<typeof stageCases>>;

/** The third part of an untrue case matches its verdict: the sentence that fails, and why. */
export function testTwins(cases: { true: Record<string, Case>; untrue: Record<string, Case> }, extra: Extra) {
  const stages: Stage[] = [];
  const scenarios: Awaited<ReturnType<Stage["recite"]>>["scenarios"] = {};
  const chosen = (all: Record<string, Case>) =>
    Object.entries(all).filter(([name]) => name.includes(process.env.CASE ?? ""));

  beforeAll(async () => {
    // An untrue step takes its whole time to fail, so it is given little.
    for (const [group, timeout] of [
      [cases.true, "8000"],
      [cases.untrue, "1500"],
    ] as const) {
      if (chosen(group).length === 0) continue;
      const stage = await stageCases(group, extra);
      stages.push(stage);
      Object.assign(scenarios, (await stage.recite("--timeout", timeout)).scenarios);
    }
  }, 400_000);
  afterAll(() => Promise.all(stages.map((stage) => stage.close())));

  test.each(chosen(cases.true))("passes on %s", (name) => {
    expect(verdictOf(scenarios[name])).toBe("passed");
  });
  test.each(chosen(cases.untrue))("fails on %s", (name, [, , verdict]) => {
    expect(verdictOf(scenarios[name])).toMatch(/^failed/);
    expect(verdictOf(scenarios[name])).toMatch(verdict as RegExp);
  });
  return scenarios;
}
