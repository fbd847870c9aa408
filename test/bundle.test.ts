import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { UNCACHEABLE_MARK } from "../src/support/code-cache.js";
import { createProject, distDir } from "./helpers/run-haiku.js";
import { serve } from "./helpers/serve.js";

const chunks = readdirSync(join(distDir, "chunks"));
const readChunk = (name: string) => readFileSync(join(distDir, "chunks", name), "utf8");

test("chunks are named for their source, and hold no path of the machine that built them", () => {
  expect(chunks).toEqual(expect.arrayContaining(["cli.main.js", "targets.web.target.js"]));
  expect(chunks.filter((name) => !/^(?:[a-z]+\.[\w.-]+|action|rolldown-runtime)\.js$/.test(name))).toEqual([]);
  expect(chunks.filter((name) => readChunk(name).includes(join(import.meta.dirname, "../src")))).toEqual([]);
});

test("no chunk loads an entry point, which would run the command twice", () => {
  expect(chunks.filter((name) => /require\("\.\.\/(?:haiku|action|index)\.js"\)/.test(readChunk(name)))).toEqual([]);
});

test("the chunk that imports the inference engine is kept out of the code cache", () => {
  expect(readChunk("assist.engines.llama.js").endsWith(UNCACHEABLE_MARK)).toBe(true);
});

test("a replay loads no grammar, model or parser", async () => {
  const app = await serve({ "/": "<button>Up</button>" });
  onTestFinished(app.close);
  const project = createProject({
    "up.web.haiku": 'Click "Up". Verify "Up" appears.',
    "calc.py": "def add(a, b):\n    return a + b\n",
    "calc.py.haiku": "add(2, 3) is 5.",
    "spy.cjs":
      'process.on("exit", () => require("fs").writeFileSync("loaded", Object.keys(require.cache).join("\\n")));',
  });
  const loadedBy = async (...args: string[]) => {
    const env = { NODE_OPTIONS: "--require ./spy.cjs" };
    const { exitCode, output } = await project.run([...args, "--url", app.url], { env });
    expect(exitCode, output).toBe(0);
    // The bundler starts each module with a comment that holds its path.
    const code = project
      .read("loaded")
      .split("\n")
      .filter((file) => file.includes("/chunks/"))
      .map((file) => readFileSync(file, "utf8"));
    const modules = code.join("\n").match(/(?<=^\/\/ )(?:src|node_modules)\/\S+$/gm) ?? [];
    return modules.filter((path) =>
      /^src\/(?:grammar\/|assist\/(?:engines|ui|backend)\/|engine\/backend\/syntax)/.test(path),
    );
  };
  expect(await loadedBy("compile")).toContain("src/grammar/ui/read.ts");
  expect(await loadedBy("recite", "--strict")).toEqual([]);
});
