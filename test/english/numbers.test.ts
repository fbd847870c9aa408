import { expect, test } from "vitest";
import { cardinalOf, ordinalOf, ordinalWord } from "../../src/english/numbers.js";
import { readSteps } from "../../src/grammar/ui/read.js";

test("numbers are read from whole words and digits", () => {
  expect(["zero", "twelve", "40", "often", "1st"].map(cardinalOf)).toEqual([0, 12, 40, undefined, undefined]);
  expect(["first", "22nd", "last", "seconds", "0th"].map(ordinalOf)).toEqual([1, 22, -1, undefined, undefined]);
});

test("a position reads back from its word", () => {
  expect([3, 11, 21, 112, 103].map(ordinalWord)).toEqual(["third", "11th", "21st", "112th", "103rd"]);
  for (let position = 1; position < 130; position++) expect(ordinalOf(ordinalWord(position))).toBe(position);
});

test.each(["Guest", "Interest", "Request", "Test", "Forest"])("a column called %s is no superlative", (name) => {
  expect(readSteps(`Sort by ${name}.`)).toEqual([
    { kind: "click", target: { name: { text: name, quoted: false }, role: "column" } },
  ]);
});

test.each(["newest", "price, highest first", "Date descending", "Cheapest"])("sorting by %s is refused", (order) => {
  expect(readSteps(`Sort by ${order}.`)).toBeUndefined();
});
