import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { discover } from "../../src/runner/discover.js";
import { createProject } from "../helpers/run-haiku.js";

test("a link to a spec is found, and a link to a folder is not followed", () => {
  const { dir, path } = createProject({
    "specs/a.web.haiku": "",
    "shared/b.web.haiku": "",
    "specs/target/haiku/tree/lib.rs": "",
    "specs/out/haiku/app-0a1b2c3d/tree/lib.rs": "",
    "specs/haiku/shop/tree/c.web.haiku": "",
  });
  symlinkSync(path("shared/b.web.haiku"), path("specs/linked.web.haiku"));
  symlinkSync(path("gone.rs.haiku"), path("specs/target/haiku/tree/a.rs.haiku"));
  symlinkSync(path("gone.rs.haiku"), path("specs/out/haiku/app-0a1b2c3d/tree/a.rs.haiku"));
  symlinkSync(dir, path("specs/up"));
  expect(discover(["specs"], dir).map(({ file }) => file)).toEqual([
    "specs/a.web.haiku",
    "specs/haiku/shop/tree/c.web.haiku",
    "specs/linked.web.haiku",
  ]);
});

test.each(["!(shop)/[id]/a.web.haiku", "!(shop)", "!**/a.web.haiku"])("%s leaves a spec out", (pattern) => {
  const { dir } = createProject({ "(shop)/[id]/a.web.haiku": "", "b.web.haiku": "" });
  expect(discover([pattern], dir).map(({ file }) => file)).toEqual(["b.web.haiku"]);
});

test("a feature is found only by its name or its extension", () => {
  const artifact = "# haiku-source-hash: 0\n";
  const { dir } = createProject({ "f/a.feature": "", "f/a.feature.sim": artifact, "f/a.web.haiku": "" });
  const find = (...patterns: string[]) => discover(patterns, dir).map(({ file }) => file);
  for (const patterns of [[], ["f"], ["f/*"], ["**/*"]]) expect(find(...patterns)).toEqual(["f/a.web.haiku"]);
  for (const pattern of ["f/a.feature", "**/*.feature"]) expect(find(pattern)).toEqual(["f/a.feature"]);
  expect(find("f/*.{haiku,feature}")).toEqual(["f/a.feature", "f/a.web.haiku"]);
});
