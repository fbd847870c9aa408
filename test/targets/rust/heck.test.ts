import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyProject, failuresOf, fixturePath, statusesOf, stepsOf } from "../../helpers/built-specs.js";
import { repoRoot, toolsDir } from "../../helpers/run-haiku.js";

test("a spec of heck passes, and planted bugs fail on their sentences", async () => {
  const project = copyProject(join(toolsDir, "rust/vendor/heck"));
  project.write({
    "heck.rs.haiku": readFileSync(fixturePath("rust/heck.rs.haiku")),
    // Backticks put the tests inside the crate, which has no std.
    "src/snake.rs.haiku": '`AsSnakeCase("A b").to_string()` is "a_b".\nto_snake_case("A b") matches /_/.\n',
  });
  const clean = await project.run(["recite"]);
  expect(statusesOf(clean.summary()), clean.output).toEqual({
    "heck.rs.haiku": "passed",
    "src/snake.rs.haiku": "passed",
  });
  expect(stepsOf(clean.summary(), "heck.rs.haiku").length).toBeGreaterThanOrEqual(25);

  project.write({
    "src/kebab.rs": project.read("src/kebab.rs").replace('write!(f, "-")', 'write!(f, "--")'),
    "src/train.rs": project.read("src/train.rs").replace('write!(f, "-")', 'write!(f, " ")'),
  });
  const buggy = await project.run(["recite", "heck.rs.haiku", "--strict"]);
  expect(failuresOf(buggy.summary(), "heck.rs.haiku")).toEqual({
    13: 'Expected "camel-case", but got "camel--case".',
    14: 'Expected "snake-case", but got "snake--case".',
    17: 'Expected "Mixed-Up-Snake-Case", but got "Mixed Up Snake Case".',
  });
  expect(buggy.exitCode).toBe(1);
});

test("the example's committed file is what its spec compiles to", async () => {
  const project = copyProject(join(repoRoot, "examples/rust"));
  const committed = project.read("tests/cart_test.rs");
  expect((await project.run(["recite", "--fresh"])).exitCode).toBe(0);
  expect(project.read("tests/cart_test.rs")).toBe(committed);
});
