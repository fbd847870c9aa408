/** Takes the passwords and tokens out of a draft. */

import type { Query } from "../steps/query.js";
import type { Step } from "../steps/steps.js";
import { mapTemplates, referencesOf } from "../steps/walk.js";
import { freeName } from "../support/free-name.js";
import { findCredentials, mayNameSecret } from "../support/secrets.js";
import { escapeTemplate, fillTemplate, referencesIn } from "../support/template.js";
import { type Draft, stepsIn, walkEntries } from "./draft.js";

/** In prose: `with password hunter2`, `the password "open sesame"`. */
const SPOKEN = /\bpass(?:word|code|phrase)(?: is| of|:| =)? +(?:"([^"]+)"|'([^']+)'|(\S*[\d!@#%_]\S*?)[.,]?(?!\S))/gi;
/** A shorter value is replaced only where it is the whole text. */
const SHORT = 6;

export function typesSecret(step: Step): boolean {
  return step.kind === "fill" && step.target !== undefined && wordsOf(step.target).some(mayNameSecret);
}

/** Puts a variable wherever the draft held a secret, and gives their values by name. */
export function removeSecrets(draft: Draft): Record<string, string> {
  const steps = draft.scenarios.flatMap(({ entries }) => stepsIn(entries));
  const rows = draft.scenarios.flatMap(({ examples = [] }) => examples);
  const vars = draft.settings.vars ?? {};
  const isSecret = findSecretNames(steps);
  const secrets = new Map<string, string>();
  const taken = new Set([...referencesOf(steps), ...Object.keys(vars)].map((name) => name.toLowerCase()));
  for (const row of [...rows, ...steps.map((step) => (step.kind === "run" && step.args) || {})])
    for (const key of Object.keys(row)) taken.add(key.toLowerCase());

  const hide = (template: string, wanted = "PASSWORD"): string => {
    if (template === "" || referencesIn(template).length > 0) return template;
    const value = fillTemplate(template, () => "");
    const given = [...secrets].find(([, known]) => known === value)?.[0];
    const name = given ?? freeName(wanted, (one) => taken.has(one.toLowerCase()));
    taken.add(name.toLowerCase());
    secrets.set(name, value);
    return `\${${name}}`;
  };
  const hideNamed = (values: Record<string, string>): void => {
    for (const [name, value] of Object.entries(values)) if (isSecret(name)) values[name] = hide(value);
  };

  for (const [name, value] of Object.entries(vars)) {
    if (value === "" || (!isSecret(name) && findCredentials(value).length === 0)) continue;
    secrets.set(name, value);
    delete vars[name];
  }
  for (const row of rows) hideNamed(row);
  for (const step of steps) {
    if (step.kind === "fill" && typesSecret(step)) step.value = hide(step.value);
    else if (step.kind === "run" && step.args) hideNamed(step.args);
    else if (step.kind === "remember" && step.value && isSecret(step.name)) step.value = hide(step.value);
    else if (step.kind === "foreach" && isSecret(step.name)) step.values = step.values?.map((value) => hide(value));
    else if (step.kind === "goal")
      for (const said of step.goal.matchAll(SPOKEN)) hide(said[1] ?? said[2] ?? said[3] ?? "");
  }
  mapTemplates(steps, (template) => {
    if (/^https?:|^\/|^\S+$/.test(template))
      for (const { start, end } of findCredentials(template)) hide(template.slice(start, end), "SECRET");
    return template;
  });

  const known = [...secrets].sort(([, a], [, b]) => b.length - a.length);
  // "password" as a password must not take the word out of "Wrong password", which a run would mask in any case.
  const distinct = known.filter(([, value]) => value.length >= SHORT && !/^(?:pass(?:word)?|secret)$/i.test(value));
  const mask = (text: string): string =>
    distinct.reduce((rest, [name, value]) => rest.replaceAll(escapeTemplate(value), () => `\${${name}}`), text);
  const maskProse = (text: string): string =>
    mask(text).replace(SPOKEN, (whole, ...groups: (string | undefined)[]) => {
      const said = groups[0] ?? groups[1] ?? groups[2] ?? "";
      const name = known.find(([, value]) => value === said)?.[0];
      return said.startsWith("$") ? whole : whole.replace(said, () => (name ? `\${${name}}` : "…"));
    });
  for (const row of rows) for (const [key, cell] of Object.entries(row)) row[key] = mask(cell);
  for (const entry of draft.scenarios.flatMap(({ entries }) => [...walkEntries(entries)])) {
    if ("comment" in entry) entry.comment = maskProse(entry.comment);
    else if ("sentence" in entry) entry.sentence = mask(entry.sentence);
    else if ("problem" in entry) entry.problem = mask(entry.problem);
    else if (entry.step.kind === "goal") entry.step.goal = maskProse(entry.step.goal);
    else entry.step = maskCode(mapTemplates(entry.step, mask), distinct);
  }
  return Object.fromEntries(secrets);
}

/** Names that sound secret, and those whose value reaches a password field, through any number of arguments. */
function findSecretNames(steps: readonly Step[]): (name: string) => boolean {
  const names = new Set(
    steps.flatMap((step) => (step.kind === "fill" && typesSecret(step) ? referencesIn(step.value) : [])),
  );
  const isSecret = (name: string): boolean => names.has(name) || mayNameSecret(name);
  const bindings = steps.flatMap((step): [string, string][] => {
    if (step.kind === "run") return Object.entries(step.args ?? {});
    return step.kind === "remember" && step.value ? [[step.name, step.value]] : [];
  });
  for (let size = -1; size !== names.size; ) {
    size = names.size;
    for (const [name, value] of bindings)
      if (isSecret(name)) for (const source of referencesIn(value)) names.add(source);
  }
  return isSecret;
}

function maskCode(step: Step, secrets: readonly [name: string, value: string][]): Step {
  const script =
    step.kind === "script" ? step : "condition" in step && step.condition?.is === "script" && step.condition;
  for (const [name, value] of secrets)
    for (const quote of ['"', "'", "`"])
      if (script) script.code = script.code.replaceAll(quote + value + quote, `vars.${name}`);
  return step;
}

/** What the field itself is called: not the form that it is in, as in `#password-reset .email`. */
function wordsOf({ name, selector }: Query): string[] {
  const last = selector?.value.match(/(?:\[[^\]]*\]|[^\s>])+/g)?.at(-1) ?? "";
  return [...(name ? [name.text] : []), ...(last.match(/[\w-]+/g) ?? [])];
}
