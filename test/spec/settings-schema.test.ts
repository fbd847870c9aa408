import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { fromJSONSchema } from "zod";
import * as z from "zod/mini";
import { openWorkspace } from "../../src/engine/workspace.js";
import { configSchema, frontmatterSchema } from "../../src/spec/settings-schema.js";
import { parseSettings } from "../../src/spec/settings-yaml.js";
import { createProject } from "../helpers/run-haiku.js";

test("the published JSON Schema is the config's own (update it with vitest -u)", async () => {
  // A key with nothing after it is unset, and a file of comments is an empty config.
  const fields = Object.entries(configSchema.shape).map(([key, { def }]) => {
    const { description = "" } = z.globalRegistry.get(def.innerType) ?? {};
    return [key, z.optional(z.nullable(def.innerType)).check(z.describe(description))];
  });
  const generated = z.toJSONSchema(z.strictObject(Object.fromEntries(fields)), {
    io: "input",
    target: "draft-7",
    override: ({ zodSchema, jsonSchema }) => {
      if (!(zodSchema instanceof z.ZodMiniOptional)) delete jsonSchema.description;
    },
  });
  const schema = { title: "haiku.config.yaml", ...generated, type: ["object", "null"] };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot("../../docs/config.schema.json");
});

test.each([
  ["workers: 2", true],
  ["workers: 0", false],
  ['workers: "0"', false],
  ["retries: 0", true],
  ["retries: -1", false],
  ["retries: 1.5", false],
  ["viewport: { width: 0, height: 5 }", false],
  ["browser: firefox", true],
  ["vars:", true],
  ["# nothing yet", true],
])("the JSON Schema and Haiku agree on %j", (yaml, isValid) => {
  const published = JSON.parse(readFileSync(new URL("../../docs/config.schema.json", import.meta.url), "utf8"));
  expect(fromJSONSchema(published).safeParse(parse(yaml)).success).toBe(isValid);
  const read = () => parseSettings(yaml, configSchema, { file: "c.yaml", firstLine: 1, code: "config" });
  if (isValid) expect(read).not.toThrow();
  else expect(read).toThrow(/cannot be/);
});

test("a key in two spellings, and a browser that no run needs, do not stop a config from opening", () => {
  const yaml = "waitOn: a\nwait-on: b\nbrowser: Safari";
  const config = parseSettings(yaml, configSchema, { file: "c.yaml", firstLine: 1, code: "config" });
  expect(config).toEqual({ waitOn: "b", browser: "safari" });
});

test("the docs name every key", () => {
  const docs = readFileSync(new URL("../../docs/config.md", import.meta.url), "utf8");
  const keys = Object.keys({ ...configSchema.shape, ...frontmatterSchema.shape });
  expect(keys.filter((key) => !docs.includes(`\`${key}\``))).toEqual([]);
});

test("a timeout too long for a timer is a day", () => {
  const { dir } = createProject({ "haiku.config.yaml": "timeout: 99999999999" });
  const { config, options } = openWorkspace({ cwd: dir, env: {}, paths: [], timeoutMs: 99999999999 });
  expect([config.timeout, options.timeoutMs]).toEqual([86_400_000, 86_400_000]);
});
