import { existsSync } from "node:fs";
import type * as z from "zod/mini";
import { HaikuError } from "../support/errors.js";
import { displayPath, readUserText } from "../support/files.js";
import { parseJson } from "./read-lines.js";

/** A companion file of a recording, if it is there. An error never quotes the file, which may hold secrets. */
export function readJsonFile<T>(path: string, schema: z.ZodMiniType<T>): T | undefined {
  if (!existsSync(path)) return undefined;
  const value = parseJson(readUserText(path, { maxMegabytes: 50 }));
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const where = result.error.issues[0]?.path.join(".") || "the top level";
  const reason = value === undefined ? "it is not valid JSON" : `${where} is not what its format asks for`;
  throw new HaikuError("input", `Cannot read ${displayPath(path)}: ${reason}.`, {
    hint: "Mend the file, or move it away to go on without it.",
  });
}
