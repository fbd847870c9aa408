import { test as base, vi } from "vitest";
import { type ActionRun, type GitHub, runAction, startGitHub } from "../helpers/run-action.js";
import { createProject } from "../helpers/run-haiku.js";

type Project = ReturnType<typeof createProject>;

// More at once would starve the other test files of the processor.
vi.setConfig({ maxConcurrency: 2, testTimeout: 360_000 });

export const SHOP = {
  "shop.py": "def add(a: int, b: int) -> int:\n    return a + b\n",
  "shop.py.haiku": "---\nsources: [shop.py]\n---\n# Adding\nadd(2, 3) is 5.\n",
};
export const BROKEN_SHOP = { "shop.py": SHOP["shop.py"].replace("a + b", "a * b") };

/** Each test has a GitHub of its own, so tests can overlap: they mostly wait. */
export const test = base.extend<{
  github: GitHub;
  /** Makes a checkout, as each job has one. */
  checkout: (files: Record<string, string>) => Project;
  /** Runs a job in hybrid mode on a fresh checkout of the Python shop. */
  job: (options?: ActionRun & { files?: Record<string, string> }) => ReturnType<typeof runAction>;
}>({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
  async github({}, use) {
    const github = await startGitHub();
    await use(github);
    await github.close();
  },
  // biome-ignore lint/correctness/noEmptyPattern: as above
  async checkout({}, use) {
    const projects: Project[] = [];
    await use((files) => projects[projects.push(createProject(files, { keep: true })) - 1] as Project);
    for (const project of projects) project.remove();
  },
  async job({ github, checkout }, use) {
    await use(({ files, inputs, ...options } = {}) =>
      runAction(github, checkout({ ...SHOP, ...files }), {
        // A busy machine must not look like a slow GitHub.
        inputs: { targets: "all", mode: "hybrid", "service-timeout": "120", ...inputs },
        ...options,
      }),
    );
  },
}).concurrent;
