import fc from "fast-check";
import { expect, test } from "vitest";
import { takeShard } from "../../src/runner/shards.js";

test("every unit goes to exactly one shard, whatever order it was found in", () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 30 }), { maxLength: 40 }),
      fc.integer({ min: 1, max: 9 }),
      (sizes, total) => {
        const units = sizes.map((size, index) => ({ file: `f${index % 3}`, scenario: `s${index}`, size }));
        const shards = Array.from({ length: total }, (_, i) =>
          takeShard(i % 2 ? units : units.toReversed(), { index: i + 1, total }),
        );
        expect(shards.flat()).toHaveLength(units.length);
        expect(new Set(shards.flat())).toEqual(new Set(units));
        expect(shards.filter((shard) => shard.length > 0)).toHaveLength(Math.min(total, units.length));
      },
    ),
    { seed: 5 },
  );
});

test("recorded durations outweigh sentence counts", () => {
  const units = ["slow", "a", "b", "c"].map((scenario) => ({ file: "f", scenario, size: 1 }));
  const durations = new Map([["f", new Map(Object.entries({ slow: 9000, a: 100, b: 100, c: 100 }))]]);
  expect(takeShard(units, { index: 1, total: 2 }, durations).map((unit) => unit.scenario)).toEqual(["slow"]);
});
