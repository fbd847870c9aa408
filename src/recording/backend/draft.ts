/** Lays examples out as a spec: plain calls under their function, and calls on objects under their test. */

import { basename, dirname } from "node:path";
import { stringify } from "yaml";
import type { Language } from "../../engine/backend/language.js";
import type { Launch } from "../../engine/backend/record/probe.js";
import { phrase } from "../../grammar/backend/phrase.js";
import type { Statement } from "../../steps/statement.js";
import { displayPath } from "../../support/files.js";
import { rememberRecent } from "../../support/recent.js";
import type { Example } from "./link.js";
import { ScenarioWriter, type Wording } from "./sentences.js";
import { flatten, inputsOf } from "./values.js";

export interface DraftOptions {
  language: Language;
  specPath: string;
  launch: Launch;
  callsByFile: ReadonlyMap<string, number>;
  /** Names that several sources define. */
  ambiguous: Set<string>;
}

export interface Draft {
  text: string;
  /** The call that each line of the text is about. */
  lines: Map<number, Example>;
}

/** Headings that would make a hook of a scenario. */
const HOOK = /^(?:before|after|background|set ?up|tear ?down|clean ?up|examples?)\b/i;

/** Phrasing reads each sentence back, which is slow, and one draft differs little from the last. */
const phraseByKey = rememberRecent((_key, statement: Statement, language: Language) =>
  phrase(statement, language.style),
);

export function writeDraft(chosen: readonly Example[], options: DraftOptions): Draft {
  const { language, specPath, launch, callsByFile, ambiguous } = options;
  const all = [...new Set(chosen.flatMap((example) => [...example.needs, example]))].sort((a, b) => a.order - b.order);
  const called = [...new Set(all.map(({ call }) => call.file))].sort(
    (a, b) => (callsByFile.get(b) ?? 0) - (callsByFile.get(a) ?? 0),
  );
  const moduleOf = launch.moduleOf ?? stemOf;
  const files = new Set(called);
  const path = (name: string, file: string | undefined): string => {
    if (!file) return name;
    files.add(file);
    const [first = name] = name.split(".");
    const module = launch.qualify?.({ file, name: first }) ?? (ambiguous.has(first) && moduleOf(file));
    return module ? `${module}.${name}` : name;
  };
  const reserved = new Set(
    all.flatMap(({ call }) => [
      ...(call.kind === "function" ? [call.name] : []),
      ...(ambiguous.size > 0 ? [moduleOf(call.file)] : []),
      (call.self === undefined && launch.qualify?.({ file: call.file, name: call.owner ?? call.name })) || "",
      ...flatten(inputsOf(call)).flatMap((value) =>
        typeof value === "object" && value?.t === "code" ? (value.code.match(/\w+(?=\.)/g) ?? []) : [],
      ),
    ]),
  );
  const picked = new Set(chosen);
  const wording: Wording = { language, path, reserved };

  const body = [...groupByHeading(all, called)].flatMap(([heading, examples]) => {
    const writer = new ScenarioWriter(examples, picked, wording);
    const sentences = examples.flatMap((example) =>
      writer.write(example).map((statement) => ({ text: phraseOnce(statement, language), example })),
    );
    return [{ text: "" }, { text: `# ${heading}` }, ...sentences] as { text: string; example?: Example }[];
  });
  const sources = new Set([...files].map((file) => launch.sourceOf?.(file) ?? displayPath(file, dirname(specPath))));
  const head = [
    "---",
    ...stringify({ sources: [...sources] })
      .trimEnd()
      .split("\n"),
    "---",
  ];
  return {
    text: `${[...head, ...body.map(({ text }) => text)].join("\n")}\n`,
    lines: new Map(
      body.flatMap(({ example }, index) => (example ? [[head.length + index + 1, example] as const] : [])),
    ),
  };
}

function phraseOnce(statement: Statement, language: Language): string {
  return phraseByKey(JSON.stringify([language.name, statement]), statement, language);
}

function groupByHeading(all: readonly Example[], files: readonly string[]): Map<string, Example[]> {
  const leaders = new Map<Example, Example>();
  const leaderOf = (example: Example): Example => {
    const next = leaders.get(example) ?? example;
    return next === example ? example : leaderOf(next);
  };
  for (const example of all) {
    for (const step of example.needs) {
      const [first, second] = [leaderOf(step), leaderOf(example)].sort((a, b) => a.order - b.order) as [
        Example,
        Example,
      ];
      leaders.set(second, first);
    }
  }
  const inScenarios = new Set(leaders.values());
  const rank = (example: Example): number =>
    inScenarios.has(leaderOf(example)) ? files.length : files.indexOf(example.call.file);
  const groups = new Map<string, Example[]>();
  for (const example of all.toSorted((a, b) => rank(a) - rank(b) || leaderOf(a).order - leaderOf(b).order)) {
    const leader = leaderOf(example);
    const { owner, name, kind, test } = leader.call;
    const callee = kind === "new" ? (owner ?? name) : [owner, name].filter(Boolean).join(".");
    const title = inScenarios.has(leader) ? titleOf(test ?? "") || `Using ${callee}` : callee;
    const heading = HOOK.test(title.replaceAll("_", " ").replace(/(?<=[a-z])(?=[A-Z])/, " "))
      ? `Calls: ${title}`
      : title;
    groups.set(heading, [...(groups.get(heading) ?? []), example]);
  }
  return groups;
}

/** "tests/test_cart.py::test_adds_tea[2]" is "Adds tea". Its parameters may hold anything, and are left out. */
function titleOf(test: string): string {
  const name = test.replace(/\[.*/s, "").replace(/^.*::/s, "");
  const words = (
    name.includes(" ")
      ? name
      : name
          .replace(/\/.*/, "")
          .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
          .toLowerCase()
  )
    .replace(/[^\p{L}\p{N}.,'()-]+/gu, " ")
    .replace(/^ ?test /i, "")
    .trim()
    .slice(0, 100);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function stemOf(file: string): string {
  const stem = basename(file).replace(/\.\w+$/, "");
  return (/^(?:__init__|index|mod)$/.test(stem) ? basename(dirname(file)) : stem).replace(/\W/g, "_");
}
