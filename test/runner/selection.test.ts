import { readdirSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createProject, runHaiku } from "../helpers/run-haiku.js";
import { serve } from "../helpers/serve.js";

const CHECK = 'Verify "Up" appears.';
const FILES = {
  "mes spécs/a b.web.haiku": `# Buy @smoke\n${CHECK}\n# Buy twice\n${CHECK}\n`,
  "b.web.haiku": `---\ntags: [slow]\n---\n# Sell\n${CHECK}\n`,
};

let app: Awaited<ReturnType<typeof serve>>;
beforeAll(async () => {
  app = await serve({ "/": "<h1>Up</h1>" });
});
afterAll(() => app.close());

test("filters and shards choose scenarios, and a part of a spec makes no artifact", async () => {
  const project = createProject({ ...FILES, "haiku.config.yaml": `url: ${app.url}` });
  const names = async (...args: string[]) => {
    const run = await project.run(["recite", "--json", ...args]);
    expect(run.exitCode).toBe(0);
    return JSON.parse(run.stdout).specs.flatMap((spec) => spec.scenarios.map(({ name }) => name));
  };
  expect(await names("--flow", "buy", "--trace", "mes spécs")).toEqual(["Buy"]);
  expect(readdirSync(project.path("mes spécs")).sort()).toEqual([
    "a b.web.haiku",
    expect.stringMatching(/^haiku-recite-.*\.log$/),
  ]);
  expect(await names("--tag", "smoke,slow", "--trace=logs/run.log")).toEqual(["Sell", "Buy"]);
  expect(project.read("logs/run.log")).toContain('"status":"passed"');
  const dealt = [await names("--shard", "1/2"), await names("--shard", "2/2")];
  expect(dealt.flat().sort()).toEqual(["Buy", "Buy twice", "Sell"]);
});

test.each([
  [{}, [], "There is no spec in this folder."],
  [FILES, ["c.web.haiku"], "Did you mean b.web.haiku?"],
  [FILES, ["--tag", "smok"], 'Did you mean "smoke"?'],
  [FILES, ["--shard", "3/2"], "A shard is I/N"],
  [FILES, ["--strict", "--fresh"], "both to compile and not to"],
  [FILES, ["--workers", "many"], "--workers takes a whole number"],
  [{ "a.web.haiku": "# Only a title\n" }, [], "no scenario with a step"],
  [{ "a.haiku": CHECK }, [], "does not say what it tests"],
  [{ "a.web.haiku": "Type $NOBODY into the name field." }, ["--url", "http://127.0.0.1:1"], "NOBODY"],
  [{ ...FILES, "haiku.config.yaml": "strat: npm start" }, [], 'haiku.config.yaml:1:1: Unknown key "strat"'],
])("a run that can check nothing is exit 2 (%#)", async (files, args, message) => {
  const run = await runHaiku({ files, args: ["recite", ...args] });
  expect([run.exitCode, run.output]).toEqual([2, expect.stringContaining(message)]);
});

test("check shows each reading, and the place of a sentence that is not understood", async () => {
  const files = { "a.web.haiku": 'enter Bob in Name and hit Enter\nClick "A". Clik "B".\n' };
  const { exitCode, stdout, project } = await runHaiku({ files, args: ["check", "--json"] });
  expect(exitCode).toBe(2);
  expect(JSON.parse(stdout).specs[0].sentences).toMatchObject([
    { line: 1, understood: "grammar", steps: [{ kind: "fill", value: "Bob" }, { kind: "press" }] },
    { line: 2, understood: "grammar" },
    { line: 2, understood: "no", steps: [] },
  ]);
  expect((await project.run(["check"])).stdout).toMatch(/a\.web\.haiku:2:12: .*Click "B"/s);
});
