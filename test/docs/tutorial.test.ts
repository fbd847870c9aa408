/** Follows docs/tutorial.md block by block. Only the port, the package's address and GitHub are replaced. */
import { symlinkSync } from "node:fs";
import { execa } from "execa";
import { expect, onTestFinished, test } from "vitest";
import { freePort } from "../helpers/free-port.js";
import { type GitHub, runAction, startGitHub } from "../helpers/run-action.js";
import { createProject, distDir } from "../helpers/run-haiku.js";
import { codeBlocksOf, read } from "./pages.js";

const ENV = {
  NO_COLOR: "1",
  npm_config_offline: "true",
  npm_config_audit: "false",
  npm_config_update_notifier: "false",
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.test",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.test",
};

test("the tutorial leads to a red pull request, and then a green one", async () => {
  const [project, origin, release] = [createProject(), createProject(), createProject()];
  const [github, port] = await Promise.all([startGitHub(), freePort()]);
  onTestFinished(github.close);
  release.write({ "package.json": read("package.json") });
  symlinkSync(distDir, release.path("dist"));
  const run = execa({ cwd: project.dir, env: ENV, all: true });
  await run`git init --bare ${origin.dir}`;
  await run`git clone ${origin.dir} .`;

  let printed = "";
  const exitCodes: (number | undefined)[] = [];
  for (const { info, content, file } of codeBlocksOf("docs/tutorial.md")) {
    const text = content.replaceAll("3000", String(port)).replace("github:org/haiku-action", release.dir);
    if (info === "sh") printed = (await run`bash -ec ${text}`).all;
    else if (info === "diff") project.write({ [file]: applyDiff(project.read(file), text) });
    else if (info === "text") expectLines(printed, text);
    else if (info === "text comment") {
      exitCodes.push(await runWorkflow(github, origin.dir, exitCodes.length + 1));
      expect(github.comments).toHaveLength(1);
      expectLines(github.comments[0]?.body, text);
    } else project.write({ [file]: text });
  }
  expect(exitCodes).toEqual([1, 0]);
});

/** Runs the Action with no inputs, as the workflow from `haiku init` does, on a fresh checkout of what was pushed. */
async function runWorkflow(github: GitHub, origin: string, run: number) {
  const checkout = createProject();
  await execa`git clone --branch count-books ${origin} ${checkout.dir}`;
  expect(checkout.read(".github/workflows/haiku.yml")).toMatch(/uses: org\/haiku-action@v1\n$/);
  return (await runAction(github, checkout, { run })).exitCode;
}

function applyDiff(source: string, diff: string): string {
  const [removed = "", added = ""] = diff.split("\n").map((line) => line.slice(1));
  expect(source).toContain(removed);
  return source.replace(removed, added);
}

function expectLines(output: string | undefined, excerpt: string): void {
  for (const line of excerpt.trimEnd().split("\n")) expect(output).toContain(line);
}
