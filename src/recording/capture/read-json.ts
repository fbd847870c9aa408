import { existsSync } from "node:fs";
import type * as z from "zod/mini";
import { readJson } from "../../importers/json.js";

/** A companion file of a recording, if it is there. */
export function readJsonFile<T>(path: string, schema: z.ZodMiniType<T>): T | undefined {
  return existsSync(path)
    ? readJson(path).as(schema, "Mend the file, or move it away to go on without it.")
    : undefined;
}
