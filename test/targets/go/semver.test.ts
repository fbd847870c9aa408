import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyProject, failuresOf, fixturePath, stepsOf } from "../../helpers/built-specs.js";
import { repoRoot, toolsDir } from "../../helpers/run-haiku.js";

test("a spec of Masterminds/semver passes, and planted bugs fail on their sentences", async () => {
  const project = copyProject(join(toolsDir, "go/semver"));
  project.write({ "semver.go.haiku": readFileSync(fixturePath("go/semver.go.haiku")) });
  const clean = await project.run(["recite"]);
  expect(clean.exitCode, clean.output).toBe(0);
  expect(stepsOf(clean.summary(), "semver.go.haiku").length).toBeGreaterThanOrEqual(25);

  const planted = project
    .read("version.go")
    .replace("vNext.minor = v.minor + 1", "vNext.minor = v.minor + 2")
    .replace("return nil, ErrEmptyString", "return nil, ErrInvalidSemVer")
    .replace("return v.Compare(o) < 0", "return v.String() < o.String()");
  project.write({ "version.go": planted });
  const buggy = await project.run(["recite", "--strict"]);
  expect(failuresOf(buggy.summary(), "semver.go.haiku")).toEqual({
    11: 'Expected error "Version string empty", but got error "Invalid Semantic Version".',
    17: "Expected true, but got false.",
    28: 'Expected "1.3.0", but got 1.4.0.',
  });
  expect(buggy.exitCode).toBe(1);
});

test("the example's committed file is what its spec compiles to", async () => {
  const project = copyProject(join(repoRoot, "examples/go"));
  const committed = project.read("cart_test.go");
  expect((await project.run(["recite", "--fresh"])).exitCode).toBe(0);
  expect(project.read("cart_test.go")).toBe(committed);
});
