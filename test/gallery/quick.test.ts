import { afterAll, expect, test } from "vitest";
import { startHaiku } from "../../bench/gallery/haiku.js";
import { judgeLibrary, TIMEOUT_MS } from "../../bench/gallery/judge.js";
import { chooseLibraries } from "../../bench/gallery/libraries.js";
import { LEAST_SHARE, renderOutcomes, score } from "../../bench/gallery/results.js";
import { serveScreens } from "../../bench/gallery/serve.js";

const libraries = chooseLibraries(["mui", "antd", "ag-grid"]);
const site = await serveScreens(libraries);
const haiku = startHaiku(TIMEOUT_MS);

afterAll(async () => {
  await haiku.close();
  site.close();
});

test.for(libraries)("$name has no false pass and no wrong element, and 98% of its true steps pass", async (library) => {
  const result = await judgeLibrary(library, site.origin, haiku);
  const { passed, trueSteps, falsePasses, wrongElements } = score([result]);
  const misses = renderOutcomes(result).join("\n");
  expect({ falsePasses, wrongElements }, misses).toEqual({ falsePasses: 0, wrongElements: 0 });
  expect(passed / trueSteps, misses).toBeGreaterThanOrEqual(LEAST_SHARE);
});
