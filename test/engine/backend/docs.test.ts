import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixtureFiles } from "../../helpers/backend.js";
import { repoRoot, runHaiku } from "../../helpers/run-haiku.js";

test("every example in docs/backend.md passes", async () => {
  const examples = [...readFileSync(join(repoRoot, "docs/backend.md"), "utf8").matchAll(/^```haiku\n(.*?)^```$/gms)];
  const specs = Object.fromEntries(examples.map(([, text = ""], index) => [`example${index}.py.haiku`, text]));
  const run = await runHaiku({ files: { ...fixtureFiles("python", "**/*.py"), ...specs }, args: ["recite"] });
  expect(run.exitCode, run.output).toBe(0);
  expect(run.summary().specs).toHaveLength(5);
});
