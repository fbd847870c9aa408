/** Runs a library's scenarios in process, and judges each sentence. */
import type { Haiku, Tab } from "./haiku.js";
import type { Library } from "./libraries.js";
import { compareEffect, waitForScreen } from "./oracle.js";
import type { Outcome, Result } from "./results.js";
import { type Action, type Claim, type Effect, mustPass, type Scenario, type Step } from "./steps.js";

export const TIMEOUT_MS = 2000;
/** For a sentence that must pass, once another has waited in vain for all its time on the same page state. */
const RESTED_TIMEOUT_MS = 200;
/** For a sentence that must not pass. The page is at rest by then. */
const SHORT_TIMEOUT_MS = 5;
const EFFECT_WAIT_MS = 600;

type Judgement = Pick<Outcome, "verdict" | "message">;

export async function judgeLibrary(library: Library, origin: string, haiku: Haiku): Promise<Result> {
  const started = performance.now();
  const outcomes: Outcome[] = [];
  for (const scenario of library.scenarios) {
    outcomes.push(...(await judgeScenario(scenario, `${origin}/${library.name}/${scenario.screen}`, haiku)));
  }
  return { library: library.name, ms: Math.round(performance.now() - started), outcomes };
}

async function judgeScenario({ screen, steps }: Scenario, url: string, haiku: Haiku): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const effects: Effect[] = [];
  const describe = (step: Step) => ({ screen, sentence: step.sentence, kind: step.kind, mustPass: mustPass(step) });
  let tab = await openScreen(haiku, url, effects);
  let hasRested = false;
  for (const [at, step] of steps.entries()) {
    const started = performance.now();
    const judgement: Judgement =
      step.kind === "action" ? await judgeAction(tab, step) : await judgeClaim(tab, step, hasRested);
    const ms = Math.round(performance.now() - started);
    outcomes.push({ ...describe(step), ...judgement, ms });
    hasRested = step.kind !== "action" && (hasRested || ms >= TIMEOUT_MS);
    if (step.kind === "action") effects.push({ values: step.values, events: step.events });
    const isSpoiled =
      judgement.verdict === "wrong element" || (step.kind === "action" && judgement.verdict !== "right");
    if (!isSpoiled) continue;
    const rest = steps.slice(at + 1);
    if (rest.length === 0 || steps.slice(0, at + 1).findLast((one) => one.kind === "action")?.fleeting) {
      return [...outcomes, ...rest.map((lost) => ({ ...describe(lost), verdict: "lost" as const, ms: 0 }))];
    }
    tab = await openScreen(haiku, url, effects);
    hasRested = false;
  }
  return outcomes;
}

/** Opens a screen in the state that these effects leave it in. */
async function openScreen(haiku: Haiku, url: string, effects: Effect[]): Promise<Tab> {
  const tab = await haiku.open(effects.length ? `${url}?after=${encodeURIComponent(JSON.stringify(effects))}` : url);
  await waitForScreen(tab.page);
  return tab;
}

async function judgeAction(tab: Tab, action: Action): Promise<Judgement> {
  const failure = await tab.run(action.sentence, TIMEOUT_MS);
  const { stray, missing } = await compareEffect(tab.page, action, failure ? 0 : EFFECT_WAIT_MS);
  const found = [...stray, ...missing].join(", and ");
  if (!failure) return found ? { verdict: "wrong element", message: `It passed, but ${found}.` } : { verdict: "right" };
  return { verdict: stray.length > 0 ? "wrong element" : "failed", message: found ? `${failure} (${found})` : failure };
}

async function judgeClaim(tab: Tab, claim: Claim, hasRested: boolean): Promise<Judgement> {
  const timeoutMs = hasRested ? RESTED_TIMEOUT_MS : TIMEOUT_MS;
  const message = await tab.run(claim.sentence, claim.mustPass ? timeoutMs : SHORT_TIMEOUT_MS);
  const { stray } = await compareEffect(tab.page, {});
  if (stray.length > 0) return { verdict: "wrong element", message: `During a check, ${stray.join(", and ")}.` };
  if (claim.mustPass) return { verdict: message ? "failed" : "right", message };
  return { verdict: message ? "right" : "false pass", message };
}
