/** Flowcheck's `setVar`, `if`, `loop` and `include`. */

import type { Check } from "../../steps/checks.js";
import type { Step } from "../../steps/steps.js";
import { countInDocument, presenceOf } from "../checks.js";
import { type Entry, stepsIn } from "../draft.js";
import type { Json } from "../json.js";
import { codeForEquals, codeForPath, codeToSet, convertCode } from "./code.js";
import { type Converter, note, type Place, selectorIn } from "./place.js";
import { type Binding, isScalar, kindOf, textOf } from "./store.js";

export const convertSetVar: Converter = (fields, { store, depth, including }) => {
  const key = fields.get("name").text();
  const name = store.nameToSet(key);
  if (fields.get("from").value === "js") {
    const code = codeToSet(name, convertCode(fields.get("code"), store));
    store.bind(`variables.${key}`, { name, kind: "json" });
    return [{ kind: "script", code }];
  }
  const fixed = store.fixed(fields.get("value"));
  if (isScalar(fixed)) {
    store.bind(`variables.${key}`, { name, kind: kindOf(fixed) });
    return [{ kind: "remember", what: "literal", name, value: textOf({ fixed }) }];
  }
  if (depth > including.length) fields.refuse("Haiku cannot set a list, an object or null inside an if or a loop.");
  store.bind(`variables.${key}`, { fixed });
  return [];
};

export const convertIf: Converter = (fields, place) => {
  const when = fields.get("when");
  const { position } = fields;
  const byValue = when.get("selector").exists ? undefined : valueTest(when, place);
  const kept = keepValues(fields, place);
  const [taken = [], otherwise = []] = ["then", "else"].map((key) => blockOf(fields.get(key), place));
  const { condition, negated } = byValue ?? presenceTest(when, [...taken, ...otherwise], place);
  if (taken.length + otherwise.length === 0) return [];
  const isDenied = Boolean(negated) !== (taken.length === 0);
  const step: Step = { kind: "if", condition, ...(isDenied && { negated: true }), steps: [] };
  return [...kept, taken.length > 0 ? { step, body: taken, otherwise, position } : { step, body: otherwise, position }];
};

export const convertLoop: Converter = (fields, place) => {
  const { store } = place;
  const { position } = fields;
  const [over, body] = [fields.get("forEach"), fields.get("body")];
  const name = store.names.nameFor(`item ${place.depth}`, "item");
  const round = (binding: Binding, path = "loopItem"): Entry[] =>
    store.withData([[path, binding]], () => blockOf(body, place));
  const loop = (source: { values: string[] } | { list: string }, entries: Entry[]): Entry[] =>
    entries.length > 0 ? [{ step: { kind: "foreach", name, ...source, steps: [] }, body: entries, position }] : [];

  // An extracted array of objects is a list for each property, so a loop can go through one of them.
  const used = new Set(
    [...JSON.stringify(body.value ?? []).matchAll(/data\.loopItem((?:\.\w+)+)/g)].map(([, path]) => path),
  );
  const [property = ""] = used.size === 1 && !store.find(over.text(), over) ? used : [];
  const binding = store.find(over.text() + property, over);
  if (binding && "name" in binding && binding.kind === "list")
    return loop({ list: binding.name }, round({ name, kind: "string" }, `loopItem${property}`));
  if (!binding || !("fixed" in binding) || !Array.isArray(binding.fixed))
    return over.refuse(
      `${over.text()} is not a list that Haiku can go through: one written in the suite, or one extracted field.`,
    );
  const items: unknown[] = binding.fixed;
  if (items.length === 0) note(place, over, "This list is empty, so the loop was left out.");
  const isAlike = items.length > 1 && items.every((item) => isScalar(item) && typeof item === typeof items[0]);
  if (!isAlike) return items.flatMap((fixed) => round({ fixed }));
  return loop({ values: items.map((fixed) => textOf({ fixed })) }, round({ name, kind: kindOf(items[0]) }));
};

export const convertInclude: Converter = (fields, place) => {
  const { suite, including } = place;
  const key = fields.get("fixture").text();
  const fixture = suite.source.get("fixtures").get(key);
  if (!fixture.exists) fields.get("fixture").refuse(`There is no fixture "${key}".`);
  if (including.includes(key))
    fields.refuse(`These fixtures include each other without end: ${[...including, key].join(" → ")}.`);
  const store = place.store.enter(`${key}:`);
  const args: Record<string, string> = {};
  for (const [argument, source] of fields.get("with").entries()) {
    const fixed = place.store.fixed(source);
    const name = store.names.nameFor(`variables.${argument}`, argument);
    if (isScalar(fixed)) args[name] = textOf({ fixed });
    store.bind(`variables.${argument}`, isScalar(fixed) ? { name, kind: kindOf(fixed) } : { fixed });
  }
  const entries = blockOf(fixture.get("steps"), { ...place, store, including: [...including, key] });
  if (entries.length === 0) return [];
  const form = JSON.stringify(entries);
  const helper = suite.helpers.get(form) ?? {
    name: suite.names.take(fixture.get("name").optionalText() ?? key),
    tags: ["helper"],
    position: fixture.position,
    entries,
  };
  suite.helpers.set(form, helper);
  return [{ kind: "run", scenario: helper.name, ...(Object.keys(args).length > 0 && { args }) }];
};

/** Nothing if it holds only comments, since a block needs a step. */
function blockOf(steps: Json, place: Place): Entry[] {
  const entries = place.convert(steps, { ...place, depth: place.depth + 1 });
  return entries.some((entry) => !("comment" in entry)) ? entries : [];
}

/** A branch may set a variable under a new name, which must have the old value if the branch is not taken. */
function keepValues(fields: Json, { store }: Place): Step[] {
  const keys = [...JSON.stringify(fields.value).matchAll(/"setVar":\{[^}]*?"name":"(\w+)"/g)].map(
    ([, key = ""]) => key,
  );
  return [...new Set(keys)].flatMap((key): Step[] => {
    const old = store.find(`variables.${key}`, fields);
    const name = store.nameToSet(key);
    return !old || ("name" in old && old.name === name)
      ? []
      : [{ kind: "remember", what: "literal", name, value: textOf(old) }];
  });
}

function valueTest(when: Json, { store }: Place): Check {
  const path = when.get("varPath");
  if (!path.exists) when.refuse("This condition has neither a selector nor a varPath.");
  const value = codeForPath(`variables.${path.text()}`, path, store);
  const equals = when.get("equals");
  return {
    condition: {
      is: "script",
      code: equals.type === undefined ? `Boolean(${value})` : codeForEquals(value, store.fixed(equals)),
    },
  };
}

/** Flowcheck counts a hidden element too, and an assertion must not be skipped where it would have run. */
function presenceTest(when: Json, entries: readonly Entry[], place: Place): Check {
  const target = selectorIn(when, place);
  const hasCheck = stepsIn(entries).some(({ kind }) => kind === "expect" || kind === "run");
  const condition = (hasCheck && countInDocument(target, "gt", "0")) || presenceOf(target, when.get("selector"));
  return { condition, ...(when.get("exists").flag() === false && { negated: true }) };
}
