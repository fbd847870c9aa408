/** Addresses, history and tabs. */

import { matchesPart, matchesText } from "../../../locate/text.js";
import type { Query } from "../../../steps/query.js";
import type { PlainStep, StepOf } from "../../../steps/steps.js";
import { findPage, isHome, missingUrl, resolveAddress } from "../address.js";
import type { Browsing, Tab } from "../driver.js";
import { AWAITED } from "../effect.js";
import { fail, StepFailure } from "../failure.js";
import { lookWhenReady, poll } from "../poll.js";
import type { ScenarioState } from "../scenario-state.js";
import { requestElement, type StepContext } from "../step-context.js";
import { useElement } from "../use-element.js";

/** A web scenario starts at `url`, unless its first step goes somewhere itself. */
export async function ensureStarted(scenario: ScenarioState, step: PlainStep): Promise<void> {
  if (scenario.started || (step.kind === "remember" && step.what === "literal")) return;
  scenario.started = true;
  const opensPage = step.kind === "tab" && step.url !== undefined && !scenario.settings.url;
  if (opensPage || (step.kind === "goto" && addressOf(scenario, step) !== undefined)) return;
  await scenario.driver.open(startUrl(scenario));
}

export async function goTo(context: StepContext<"goto">): Promise<void> {
  const { scenario, step } = context;
  const address = addressOf(scenario, step, (template) => context.scope.evaluate(template).text);
  if (address !== undefined) return leave(scenario, () => scenario.driver.open(address));
  // On a device, that brings the app forward.
  if (step.page === undefined) return scenario.act(() => scenario.driver.open(""));
  const name = { text: step.page, quoted: false };
  const roles = scenario.driver.browsing
    ? (["link", "tab", "menuitem"] as const)
    : (["tab", "button", "item"] as const);
  const query: Query = { anyOf: roles.map((role) => ({ name, role })) };
  await useElement(scenario, requestElement(context, query, "click"), () => ({ kind: "click" })).catch(
    (error: unknown) => {
      const hint = 'Give its address, or name it under "pages" in haiku.config.yaml.';
      if (error instanceof StepFailure) error.problem.hint ??= hint;
      throw error;
    },
  );
}

export function navigate({ scenario, step }: StepContext<"back" | "forward" | "reload" | "relaunch">): Promise<void> {
  const { driver } = scenario;
  const isRestart = step.kind === "relaunch" && driver.browsing;
  return leave(scenario, () => (isRestart ? driver.open(startUrl(scenario)) : driver.navigate(step.kind)));
}

export async function changeTab({ scenario, step }: StepContext<"tab">): Promise<void> {
  const browsing = browserOf(scenario);
  if (scenario.view) await lookWhenReady(scenario, step.action === "close" ? AWAITED.leaving : AWAITED.usual);
  if (step.action === "open") {
    const url = step.url === undefined ? undefined : resolveAddress(step.url, baseOf(scenario));
    return scenario.act(() => browsing.openTab(url));
  }
  const tab = await poll<Tab>(scenario, {}, async () => {
    const tabs = await browsing.tabs();
    const [chosen, ...rivals] = chooseTabs(tabs, step);
    if (chosen && rivals.length === 0) return { done: chosen };
    const actual = tabs.map(({ title, url }, index) => `${index + 1}: "${title}" at ${url}`).join("\n");
    return () => ({ message: chosen ? "Several tabs fit." : "No such tab is open.", actual });
  });
  await scenario.act(() => (step.action === "close" ? tab.close() : tab.activate()));
}

export function browserOf({ driver }: ScenarioState): Browsing {
  return driver.browsing ?? fail("This step is only for web specs.");
}

/** Leaving a page cuts short what it is doing, such as the request that saves a form. */
async function leave(scenario: ScenarioState, go: () => Promise<void>): Promise<void> {
  if (scenario.view && scenario.driver.browsing) await lookWhenReady(scenario, AWAITED.leaving);
  await scenario.act(go);
  scenario.before = undefined;
}

function addressOf(
  scenario: ScenarioState,
  { url, page }: StepOf<"goto">,
  fill = (text: string) => text,
): string | undefined {
  const configured = page === undefined ? undefined : findPage(page, scenario.settings.pages);
  const written = url ?? (configured && fill(configured));
  if (!scenario.driver.browsing) return written;
  if (written !== undefined) return resolveAddress(written, baseOf(scenario));
  if (page === undefined) return startUrl(scenario);
  return isHome(page) ? resolveAddress("/", baseOf(scenario)) : undefined;
}

/** With no `url`, an address is relative to the page that is open. */
export function baseOf({ settings, driver }: ScenarioState): string | undefined {
  const current = driver.browsing?.url();
  return settings.url ?? (current?.startsWith("about:") ? undefined : current);
}

function startUrl({ settings }: ScenarioState): string {
  if (settings.url) return settings.url;
  throw missingUrl("There is no url at which to start this scenario.");
}

function chooseTabs(tabs: readonly Tab[], { action, which }: StepOf<"tab">): Tab[] {
  const others = tabs.filter(({ current }) => !current);
  if (which === undefined) return action === "close" ? tabs.filter(({ current }) => current) : others;
  if (typeof which === "number") return tabs.filter((tab) => tab === tabs.at(which > 0 ? which - 1 : which));
  if (which === "new") {
    const unseen = tabs.filter(({ lastUsed }) => lastUsed === 0);
    return (unseen.length > 0 ? unseen : tabs.filter(({ serial }) => serial > 1)).slice(-1);
  }
  if (which === "previous") {
    const used = others.filter(({ lastUsed }) => lastUsed > 0).sort((a, b) => b.lastUsed - a.lastUsed);
    return (used.length > 0 ? used : tabs.filter(({ current }) => current)).slice(0, 1);
  }
  const titled = tabs.filter(({ title }) => matchesText(title, which, "equals"));
  return titled.length > 0 ? titled : tabs.filter(({ title, url }) => matchesPart(`${title} ${url}`, which));
}
