import { expect, test, vi } from "vitest";
import { createProject } from "../helpers/run-haiku.js";

test("a saved spec runs again alone, and a saved source runs everything", async () => {
  const project = createProject({
    "calc.py": "def add(a: int, b: int) -> int:\n    return a + b\n",
    "a.py.haiku": "add(1, 1) is 2.",
    "b.py.haiku": "add(1, 2) is 3.",
  });
  const haiku = project.spawn(["recite", "--watch"]);
  let stderr = "";
  haiku.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  const verdictsOfRun = async (count: number) => {
    await vi.waitUntil(() => stderr.split("Watching").length > count, { timeout: 60_000 });
    return JSON.parse(project.read("haiku-results/summary.json")).specs.map(({ path, status }) => `${path} ${status}`);
  };
  expect(await verdictsOfRun(1)).toEqual(["a.py.haiku passed", "b.py.haiku passed"]);
  project.write({ "b.py.haiku": "add(1, 2) is 4." });
  expect(await verdictsOfRun(2)).toEqual(["b.py.haiku failed"]);
  project.write({ "calc.py": "def add(a: int, b: int) -> int:\n    return 2 * a * b\n" });
  expect(await verdictsOfRun(3)).toEqual(["a.py.haiku passed", "b.py.haiku passed"]);
  haiku.kill("SIGINT");
  expect((await haiku).exitCode).toBe(0);
});
