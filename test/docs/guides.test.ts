import { expect, test } from "vitest";
import { runHaiku } from "../helpers/run-haiku.js";
import { codeBlocksOf, PAGES, read } from "./pages.js";

const blocks = PAGES.filter((page) => page.startsWith("docs/guides/")).flatMap(codeBlocksOf);

test("every web and iOS spec in the guides is understood", async () => {
  const specs = blocks.flatMap(({ info, content }, index) => {
    const target = { haiku: "web", "haiku ios": "ios" }[info];
    return target ? [[`example${index}.${target}.haiku`, content]] : [];
  });
  const { exitCode, output } = await runHaiku({ files: Object.fromEntries(specs), args: ["check", "--no-model"] });
  expect(specs.length).toBeGreaterThan(4);
  expect(exitCode, output).toBe(0);
});

test("the backend guide's spec passes", async () => {
  const spec = blocks.find(({ info }) => info === "haiku python")?.content ?? "";
  const files = { "library.py": read("examples/python/library.py"), "library.py.haiku": spec };
  const { exitCode, output } = await runHaiku({ files, args: ["recite", "--no-model"] });
  expect(exitCode, output).toBe(0);
});
