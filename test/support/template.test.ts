import fc from "fast-check";
import { expect, test } from "vitest";
import { escapeTemplate, fillTemplate, referencesIn } from "../../src/support/template.js";

test("names are references, and prices are text", () => {
  expect(referencesIn("$A and ${b c}, $5, $$D, US$ 3")).toEqual(["A", "b c"]);
  expect(fillTemplate("$A ${A}x $5 $$A $$", () => "$&")).toBe("$& $&x $5 $A $$");
});

test("any text can be escaped", () => {
  const texts = fc.array(fc.constantFrom("$", "{", "}", "a", "5", " ")).map((parts) => parts.join(""));
  fc.assert(
    fc.property(texts, (text) => fillTemplate(escapeTemplate(text), () => "?") === text),
    { seed: 3, numRuns: 1000 },
  );
});
