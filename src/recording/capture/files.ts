/** The fixed names by which the parts of a recording find each other. */

import { existsSync } from "node:fs";
import type * as z from "zod/mini";
import { readJson } from "../../importers/json.js";
export const FILES = {
  trace: "trace.zip",
  har: "recording.har",
  userEvents: "user-events.json",
  extensionNetwork: "extension-network.json",
  systemScreenshots: "system-screenshots",
  cast: "recording.cast",
  audio: "voice-over.wav",
  compressedAudio: "voice-over.mp3",
  audioMeta: "voice-over-meta.json",
  narration: "narration.json",
} as const;

/** A companion file of a recording, if it is there. */
export function readJsonFile<T>(path: string, schema: z.ZodMiniType<T>): T | undefined {
  return existsSync(path)
    ? readJson(path).as(schema, "Mend the file, or move it away to go on without it.")
    : undefined;
}
