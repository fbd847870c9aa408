import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import {
  artifactPathOf,
  LANGUAGES,
  TARGET_NAMES,
  TARGETS,
  targetOfArtifact,
  targetOfSpec,
} from "../../src/targets/registry.js";

const root = resolve(import.meta.dirname, "../..");

test("outside its own folder, only the registry names or imports a language", () => {
  const names = LANGUAGES.map(({ name }) => name);
  // "go" is also a verb of the UI grammar.
  const mention = new RegExp(
    `"(?:${names.filter((name) => name !== "go").join("|")})"|/(?:${names.join("|")})/[\\w/-]+\\.js"`,
  );
  const ignore = [...names.map((name) => `src/targets/${name}`), "**/assets/**"];
  const files = globSync(["src/**/*.ts", "cli/**/*.ts", "scripts/bundle/*.ts"], { cwd: root, ignore });
  const mentioning = files.filter((file) => mention.test(readFileSync(resolve(root, file), "utf8")));
  expect(mentioning.sort()).toEqual(["src/targets/registry.ts"]);
  expect(TARGET_NAMES).toEqual(TARGETS.map(({ name }) => name));
});

test("importing the registry loads no compiler, runner, driver or package", async () => {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ["src/targets/registry.ts"],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    metafile: true,
    write: false,
  });
  const loaded = new Set(["src/targets/registry.ts"]);
  for (const file of loaded) {
    for (const { kind, path } of metafile.inputs[file]?.imports ?? [])
      if (kind === "import-statement") loaded.add(path);
  }
  const light = /^node:|\/(?:descriptor|registry|language|names|errors)\.ts$/;
  expect([...loaded].filter((file) => !light.test(file))).toEqual([]);
});

test.each(TARGETS)("the names of $name's starter spec and of its artifact lead back to it", ({ name, starter }) => {
  expect([targetOfSpec(starter.path), targetOfArtifact(artifactPathOf(starter.path, name))]).toEqual([name, name]);
});
