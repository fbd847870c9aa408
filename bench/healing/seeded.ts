import type { Page } from "playwright-core";
import { applyChange, type Change, KEEPING, LOSING } from "./changes.js";
import type { Subject } from "./subjects.js";
import { compileStep, replayStep, type Trial } from "./trial.js";

/** Of every ten cases for a step, six keep the target, after one to three changes, and four lose it. */
const [KEPT, LOST] = [6, 4];

/** A small linear congruential generator, so that a seed always gives the same cases. */
export function seededPicker(seed: number): <T>(choices: readonly T[]) => T {
  let state = seed;
  return <T>(choices: readonly T[]): T => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return choices[Math.floor((state / 2 ** 32) * choices.length)] as T;
  };
}

export async function trySeededChanges(
  page: Page,
  subjects: readonly Subject[],
  pick: ReturnType<typeof seededPicker>,
): Promise<Trial[]> {
  // tsx wraps named functions in a helper that the page lacks.
  await page.evaluate("globalThis.__name = (value) => value");
  const original = await page.evaluate(() => document.body.innerHTML);
  const restore = (truth: string): Promise<void> =>
    page.evaluate(
      ([html = "", selector = ""]) => {
        document.body.innerHTML = html;
        document.querySelector(selector)?.setAttribute("data-t", "");
      },
      [original, truth],
    );
  const trials: Trial[] = [];
  for (const subject of subjects) {
    const step = { ...subject, truth: "[data-t]" };
    await restore(subject.truth);
    const grounding = await compileStep(page, step);
    for (let round = 0; round < KEPT + LOST; round++) {
      const keeping = new Set<Change>(
        Array.from({ length: round < KEPT ? pick([1, 2, 3]) : pick([0, 1]) }, () => pick(KEEPING)),
      );
      const changes = [...keeping, ...(round < KEPT ? [] : [pick(LOSING)])];
      await restore(subject.truth);
      for (const change of changes)
        await page.evaluate(applyChange, { change, reworded: subject.reworded, replaced: subject.replaced });
      const labels = changes.map((change) =>
        change === "reword" && subject.reworded
          ? `reword to ${subject.reworded}`
          : change === "replace"
            ? `replace by ${subject.replaced}`
            : change,
      );
      trials.push(await replayStep(page, step, grounding, "seeded changes", labels.join(", ")));
    }
  }
  return trials;
}
