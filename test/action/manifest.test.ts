import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { globSync } from "tinyglobby";
import { expect, onTestFinished, test, vi } from "vitest";
import { parse } from "yaml";
import { readInputs } from "../../src/action/inputs.js";
import { actionManifest } from "../helpers/run-action.js";
import { createProject, repoRoot } from "../helpers/run-haiku.js";

const read = (path: string) => readFileSync(join(repoRoot, path), "utf8");
const inputs = Object.entries(actionManifest.inputs);

test("the tables in docs/action.md are those of action.yml; vitest -u rewrites them", async () => {
  const tables = {
    inputs: [
      "| Input | Default | Meaning |",
      "|---|---|---|",
      ...inputs.map(
        ([name, input]) => `| \`${name}\` | ${input.default ? `\`${input.default}\`` : ""} | ${input.description} |`,
      ),
    ],
    outputs: [
      "| Output | Meaning |",
      "|---|---|",
      ...Object.entries(actionManifest.outputs).map(([name, { description }]) => `| \`${name}\` | ${description} |`),
    ],
  };
  const page = read("docs/action.md").replace(
    /(?<=<!-- (inputs|outputs) -->\n)[\s\S]*?(?=<!-- \/\1 -->)/g,
    (_, name: keyof typeof tables) => `${tables[name].join("\n")}\n`,
  );
  await expect(page).toMatchFileSnapshot(join(repoRoot, "docs/action.md"));
});

test("the code reads the inputs that action.yml declares, with the same defaults", () => {
  const names = [...read("src/action/inputs.ts").matchAll(/\bread\(\s*"([\w-]+)"/g)].map(([, name]) => name);
  expect(names.sort()).toEqual(inputs.map(([name]) => name).sort());
  const unset = readInputs();
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const [name, input] of inputs)
    if (!input.default?.includes("${{")) vi.stubEnv(`INPUT_${name.toUpperCase()}`, input.default);
  expect(readInputs()).toEqual(unset);
});

test("the example workflows use only inputs that exist", () => {
  const steps = globSync("examples/workflows/*.yml", { cwd: repoRoot })
    .flatMap((path) => Object.values<{ steps: { uses?: string; with?: object }[] }>(parse(read(path)).jobs))
    .flatMap((job) => job.steps.filter(({ uses }) => uses?.includes("haiku-action")));
  expect(steps.length).toBeGreaterThan(3);
  expect(
    steps.flatMap((step) => Object.keys(step.with ?? {})).filter((name) => !(name in actionManifest.inputs)),
  ).toEqual([]);
});

test("a release moves its major tag forward, and never back", async () => {
  const project = createProject();
  const identity = ["AUTHOR", "COMMITTER"].flatMap((role) => [
    [`GIT_${role}_NAME`, "test"],
    [`GIT_${role}_EMAIL`, "test@example.test"],
  ]);
  const run = execa({ cwd: project.dir, env: Object.fromEntries(identity) });
  await run`git init -q`;
  await run`git init -q --bare origin.git`;
  await run`git remote add origin origin.git`;
  const release = async (version: string, tag = `v${version}`) => {
    project.write({ "package.json": JSON.stringify({ version }) });
    await run`git add package.json`;
    await run`git commit -qm ${version}`;
    await run`git tag -am ${tag} ${tag}`;
    await run`bash ${join(repoRoot, "scripts/move-major-tag.sh")} ${tag}`;
    return (await run`git -C origin.git log -1 --format=%s v1`).stdout;
  };
  expect([await release("1.9.0"), await release("1.10.0"), await release("1.9.1")]).toEqual([
    "1.9.0",
    "1.10.0",
    "1.10.0",
  ]);
  await expect(release("1.10.1", "v1.11.0")).rejects.toThrow("its package.json says 1.10.1");
});
