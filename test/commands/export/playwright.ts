/** Runs exported files under the real Playwright Test. */
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { findBrowser } from "../../../src/targets/web/browser.js";
import { type createProject, repoRoot } from "../../helpers/run-haiku.js";

interface Suite {
  suites?: Suite[];
  specs: { title: string; tests: { results: { status: string; error?: { message: string } }[] }[] }[];
}

/** Gives each test's title with "passed", or with why it did not pass. */
export async function runPlaywright(project: ReturnType<typeof createProject>, args: string[] = [], env = {}) {
  const launchOptions = { executablePath: (await findBrowser())?.path };
  project.write({
    "playwright.config.cjs": `module.exports = ${JSON.stringify({ workers: 1, use: { launchOptions } })};`,
  });
  if (!project.exists("node_modules")) symlinkSync(join(repoRoot, "node_modules"), project.path("node_modules"));
  const cli = join(repoRoot, "node_modules/@playwright/test/cli.js");
  const options = { cwd: project.dir, env: { ...env, FORCE_COLOR: "0" }, reject: false };
  const { stdout } = await execa(process.execPath, [cli, "test", "--reporter=json", ...args], options);
  const report: { suites: Suite[]; errors: { message: string }[] } = JSON.parse(stdout);
  if (report.errors[0]) throw new Error(report.errors[0].message);
  const specsOf = ({ specs, suites = [] }: Suite): Suite["specs"] => [...specs, ...suites.flatMap(specsOf)];
  return report.suites.flatMap(specsOf).map(({ title, tests }) => {
    const result = tests[0]?.results.at(-1);
    return { title, verdict: result?.error?.message ?? result?.status };
  });
}

export const failuresOf = (results: Awaited<ReturnType<typeof runPlaywright>>) =>
  results.filter(({ verdict }) => verdict !== "passed");
