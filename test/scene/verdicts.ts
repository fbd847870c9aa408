/** Judges a sentence and its denial on one look at a real page. */
import { expect, test } from "vitest";
import { judge } from "../../src/engine/ui/checks/judge.js";
import { ScenarioState } from "../../src/engine/ui/scenario-state.js";
import { readSteps } from "../../src/grammar/ui/read.js";
import { useStage } from "../locate/stage.js";

/** `true` holds and its denial does not; `false` is the opposite; with `unknown` neither holds. */
type Truth = boolean | "unknown";

export type Pages = Record<string, [html: string, claims: Record<string, Truth>]>;

export function testVerdicts(pages: Pages): void {
  const stage = useStage();
  test.each(Object.entries(pages))("%s", async (_name, [html, claims]) => {
    const tree = await stage.show(html);
    const scenario = new ScenarioState({ driver: { platform: "web" }, settings: {}, mode: "compile" });
    const truths: Record<string, Truth | "both"> = {};
    for (const claim of Object.keys(claims)) {
      const [step] = readSteps(`Verify ${claim}.`) ?? expect.unreachable(`"${claim}" was not understood`);
      const holds = async (negated: boolean) =>
        (await judge({ ...step, negated: negated || undefined }, { scenario, step, action: { step } }, tree)).holds ===
        true;
      const [said, denied] = [await holds(step.negated === true), await holds(step.negated !== true)];
      truths[claim] = said === denied ? (said ? "both" : "unknown") : said;
    }
    expect(truths).toEqual(claims);
  });
}
