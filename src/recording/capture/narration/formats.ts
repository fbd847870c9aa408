import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod/mini";
import { FILES, readJsonFile } from "../files.js";

const timed = { text: z.string(), startMs: z.number(), endMs: z.number() };

/** Offsets count from the start of the audio. */
const narrationSchema = z.object({
  transcript: z.string(),
  backend: z.optional(z.string()),
  audioStartEpoch: z.nullish(z.number()),
  words: z.optional(z.array(z.object({ ...timed, confidence: z.nullish(z.number()) }))),
  segments: z.optional(z.array(z.object(timed))),
});

const metaSchema = z.object({
  audioStartEpoch: z.number(),
  audioFile: z.optional(z.string()),
  keyterms: z.optional(z.array(z.string())),
});

export type Narration = z.output<typeof narrationSchema>;
export type AudioMeta = z.output<typeof metaSchema>;
export type Transcript = Required<Pick<Narration, "transcript" | "words" | "segments">>;

export function readNarration(folder: string): Narration | undefined {
  return readJsonFile(join(folder, FILES.narration), narrationSchema);
}

export function readAudioMeta(folder: string): AudioMeta | undefined {
  return readJsonFile(join(folder, FILES.audioMeta), metaSchema);
}

export function findAudio(folder: string): string | undefined {
  return [FILES.audio, FILES.compressedAudio].map((name) => join(folder, name)).find((path) => existsSync(path));
}
