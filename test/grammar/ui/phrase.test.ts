import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { phrase, phraseQuery, phraseSteps } from "../../../src/grammar/ui/phrase.js";
import { readQuery, readSentence } from "../../../src/grammar/ui/read.js";
import { splitSentences } from "../../../src/spec/sentences.js";
import type { Step } from "../../../src/steps/steps.js";
import { query, stepsByKind } from "./arbitraries.js";

const seed = Number(process.env.SEED ?? 20_240_611);
const numRuns = Number(process.env.RUNS ?? 100);

describe("reading a phrased step gives the step back", () => {
  it.each(Object.entries(stepsByKind))("%s", (kind, steps) => {
    const property = fc.property(steps, (step) => {
      const text = phrase(step);
      expect(readSentence(text), text).toEqual({ understood: true, steps: [step] });
      // The spec reader must hand the sentence over whole and unchanged.
      expect(text.normalize("NFC").replace(/\s/g, " ")).toBe(text);
      expect(splitSentences([{ text, line: 1, column: 1 }])).toHaveLength(1);
    });
    fc.assert(property, { seed, numRuns: kind === "expect" ? numRuns * 10 : numRuns });
  });

  it("query", () => {
    const property = fc.property(query, (target) => {
      expect(readQuery(phraseQuery(target)), phraseQuery(target)).toEqual(target);
    });
    fc.assert(property, { seed, numRuns: numRuns * 4 });
  });
});

it("words steps as a person would", () => {
  const steps: Step[] = [
    { kind: "goto", url: "/login" },
    { kind: "fill", value: "$EMAIL", target: { name: { text: "email", quoted: false }, role: "field" } },
    { kind: "press", key: "Enter" },
    {
      kind: "click",
      target: {
        name: { text: "Delete", quoted: true },
        relations: [{ kind: "inside", anchor: { role: "row", containing: { text: "Dune", quoted: true } } }],
      },
    },
    {
      kind: "expect",
      condition: { is: "text", text: { text: "Dune", quoted: true }, match: "contains" },
      negated: true,
    },
  ];
  expect(phraseSteps(steps)).toBe(
    'Go to /login. Type $EMAIL into the email field. Press Enter. Click "Delete" in the row containing "Dune". Verify "Dune" is not visible.',
  );
  expect(readSentence(phraseSteps(steps))).toEqual({ understood: true, steps });
});
