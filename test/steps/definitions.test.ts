import fc from "fast-check";
import { expect, test } from "vitest";
import { CHECKS } from "../../src/steps/checks.js";
import { holdsTemplates, text } from "../../src/steps/fields.js";
import { STEPS, stepSchema } from "../../src/steps/steps.js";
import { mapTemplates, partsOf } from "../../src/steps/walk.js";
import { stepsByKind } from "../grammar/ui/arbitraries.js";

test("the round-trip test of the grammar covers every kind of step and check", () => {
  const parts = partsOf(Object.values(stepsByKind).map((steps) => fc.sample(steps, { numRuns: 400, seed: 1 }))) as {
    kind?: string;
    is?: string;
  }[];
  expect(Object.keys(STEPS).filter((kind) => !parts.some((part) => part.kind === kind))).toEqual([]);
  expect(Object.keys(CHECKS).filter((is) => !parts.some((part) => part.is === is))).toEqual([]);
});

test("no field name is a template in one definition and plain text in another", () => {
  const fields = [...Object.values(STEPS), ...Object.values(CHECKS)].flatMap(({ fields }) => Object.entries(fields));
  const templates = new Set(fields.filter(([, field]) => holdsTemplates(field)).map(([name]) => name));
  const plain = fields.filter(([, field]) => field === text || field.def.innerType === text).map(([name]) => name);
  expect(plain.filter((name) => templates.has(name))).toEqual([]);
});

test("templates are filled, and other strings are left alone", () => {
  const run = { kind: "run", scenario: "$a", args: { who: "$b" } };
  expect(mapTemplates(run, (template) => template.toUpperCase())).toEqual({ ...run, args: { who: "$B" } });
});

test("a stored step has its fields in the order of its definition, and no others", () => {
  const stored = stepSchema.parse({ times: 2, key: "Tab", kind: "press" });
  expect(Object.keys(stored)).toEqual(["kind", "key", "times"]);
  expect(stepSchema.safeParse({ ...stored, force: true }).success).toBe(false);
});
