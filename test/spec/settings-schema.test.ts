import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { configSchema, frontmatterSchema } from "../../src/spec/settings-schema.js";

test("the published JSON Schema is the config's own (update it with vitest -u)", async () => {
  const schema = { title: "haiku.config.yaml", ...z.toJSONSchema(configSchema, { io: "input", target: "draft-7" }) };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot("../../docs/config.schema.json");
});

test("the docs name every key", () => {
  const docs = readFileSync(new URL("../../docs/specs.md", import.meta.url), "utf8");
  const keys = Object.keys({ ...configSchema.shape, ...frontmatterSchema.shape });
  expect(keys.filter((key) => !docs.includes(`\`${key}\``))).toEqual([]);
});
