/** How often a changed target is found, and whether a wrong one is ever touched: `tsx bench/healing.ts [seed]`. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { execa } from "execa";
import type { Page } from "playwright-core";
import { launchBrowser } from "../src/targets/web/browser.js";
import { startDjango } from "../test/helpers/django.js";
import { serve } from "../test/helpers/serve.js";
import { tryPitfalls } from "./healing/pitfalls.js";
import { seededPicker, trySeededChanges } from "./healing/seeded.js";
import { DJANGO_LOGIN, DJANGO_SCREENS, openTodos, signIn, TODO_STEPS } from "./healing/subjects.js";
import { compileStep, replayStep, type Step, type Trial } from "./healing/trial.js";

const root = resolve(import.meta.dirname, "..");
const BUILDS = ["vanillajs", "react", "backbone", "spine", "knockoutjs", "angularjs", "canjs", "mithril"];
const TODOS = ["Buy milk", "Walk the dog", "Read Dune"];
const pick = seededPicker(Number(process.argv[2] ?? 1));

const browser = await launchBrowser();
try {
  const trials = [...(await tryPitfalls(await openPage())), ...(await tryDjango()), ...(await tryTodoMvc())];
  report(trials);
} finally {
  await browser.close();
}

async function openPage(): Promise<Page> {
  const page = await browser.newPage();
  await page.route(
    (url) => url.hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  return page;
}

async function tryDrift(
  before: Page,
  after: Page,
  steps: readonly Step[],
  group: string,
  change: string,
): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const step of steps) trials.push(await replayStep(after, step, await compileStep(before, step), group, change));
  return trials;
}

async function tryDjango(): Promise<Trial[]> {
  const python = join(root, ".tools/django-3.2/bin/python");
  if (!existsSync(join(python, "../django-admin"))) {
    await execa("python3", ["-m", "venv", join(python, "../..")]);
    await execa(python, ["-m", "pip", "install", "--quiet", "django==3.2.25"]);
  }
  const [old, current] = await Promise.all([startDjango({ python }), startDjango()]);
  try {
    const [before, after] = [await openPage(), await openPage()];
    const trials: Trial[] = [];
    for (const screen of [DJANGO_LOGIN, ...DJANGO_SCREENS]) {
      await Promise.all([before.goto(old.url + screen.path), after.goto(current.url + screen.path)]);
      trials.push(...(await tryDrift(before, after, screen.steps, "Django 3.2 to 5.2", screen.path)));
      trials.push(...(await trySeededChanges(before, screen.steps, pick)));
      if (screen === DJANGO_LOGIN) await Promise.all([signIn(before, old.url), signIn(after, current.url)]);
    }
    return trials;
  } finally {
    await Promise.all([old.stop(), current.stop()]);
  }
}

async function tryTodoMvc(): Promise<Trial[]> {
  const server = await serve({}, join(root, "node_modules/todomvc/examples"));
  try {
    const [before, after] = [await openPage(), await openPage()];
    const trials: Trial[] = [];
    for (const [at, build] of BUILDS.entries()) {
      const next = BUILDS[(at + 1) % BUILDS.length];
      await openTodos(before, `${server.url}/${build}/`, TODOS);
      await openTodos(after, `${server.url}/${next}/`, ["Walk the dog", "Buy milk", "Read Dune"]);
      trials.push(...(await tryDrift(before, after, TODO_STEPS, "TodoMVC, build to build", `${build} to ${next}`)));
      await openTodos(after, `${server.url}/${next}/`, ["Buy milk powder", "Walk the cat", "Read Dune"]);
      const inRows = TODO_STEPS.filter(({ truth }) => truth.includes("data-title"));
      trials.push(
        ...(await tryDrift(before, after, inRows, "TodoMVC, build to build", `${build} to ${next}, other todos`)),
      );
      if (at === 0) trials.push(...(await trySeededChanges(before, TODO_STEPS, pick)));
    }
    return trials;
  } finally {
    await server.close();
  }
}

function report(trials: readonly Trial[]): void {
  for (const { group, title, survives, haiku, how } of trials) {
    if (haiku === "wrong" || (survives && haiku === "refused"))
      console.error(`${haiku}: [${group}] ${title} -> ${how}`);
  }
  const tally = (some: readonly Trial[]): Record<string, number> => {
    const count = (test: (trial: Trial) => boolean): number => some.filter(test).length;
    return {
      "target gone": count(({ survives }) => !survives),
      "target survives": count(({ survives }) => survives),
      found: count(({ haiku }) => haiku === "right"),
      "of those, healed": count(({ how }) => how === "healed"),
      wrong: count(({ haiku }) => haiku === "wrong"),
      "baseline found": count(({ baseline }) => baseline === "right"),
      "baseline wrong": count(({ baseline }) => baseline === "wrong"),
    };
  };
  const reworded = tally(trials.filter(({ title, survives }) => survives && /reword to/.test(title)));
  const groups = [...new Set(trials.map(({ group }) => group))];
  const all = tally(trials);
  console.table({
    ...Object.fromEntries(groups.map((name) => [name, tally(trials.filter(({ group }) => group === name))])),
    all,
  });
  const share = (all.found ?? 0) / (all["target survives"] ?? 1);
  console.log(`Found ${(share * 100).toFixed(1)}% of surviving targets, and touched ${all.wrong} wrong elements.`);
  console.log(`Of the ${reworded["target survives"]} targets that were reworded, found ${reworded.found}.`);
  process.exitCode = share >= 0.95 && all.wrong === 0 ? 0 : 1;
}
