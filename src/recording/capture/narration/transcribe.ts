import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { HaikuError } from "../../../support/errors.js";
import { displayPath, writeAtomic } from "../../../support/files.js";
import { FILES } from "../files.js";
import { transcribeWithDeepgram } from "./deepgram.js";
import { findAudio, type Narration, readAudioMeta } from "./formats.js";
import type { NarrationSettings } from "./settings.js";
import { transcribeWithWhisper } from "./whisper.js";

export interface Speech {
  audio: string;
  keyterms: string[];
  language?: string;
  signal: AbortSignal;
}

/** `audio` may be a recording's folder. Writes `narration.json` only on success, and never touches the audio. */
export async function transcribe(
  request: Speech & { output?: string; log(message: string): void },
  settings: NarrationSettings,
): Promise<{ path: string; narration: Narration }> {
  const found = statSync(request.audio, { throwIfNoEntry: false });
  const audio = found?.isDirectory() ? findAudio(request.audio) : found && request.audio;
  if (!audio) {
    throw new HaikuError("input", `There is no audio at ${displayPath(request.audio)}.`, {
      hint: "Give a sound file, or the folder of a recording that was made with --narrate.",
    });
  }
  const meta = readAudioMeta(dirname(audio));
  const speech = { ...request, audio, keyterms: [...new Set([...(meta?.keyterms ?? []), ...request.keyterms])] };
  const remote = settings.backend === "deepgram";
  const compressed = join(dirname(audio), FILES.compressedAudio);
  if (remote && basename(audio) === FILES.audio && existsSync(compressed)) speech.audio = compressed;

  const shown = displayPath(speech.audio);
  request.log(remote ? `Sending ${shown} to Deepgram.` : `Transcribing ${shown} with whisper.cpp.`);
  const { transcript, words, segments } = await (remote ? transcribeWithDeepgram : transcribeWithWhisper)(
    speech,
    settings,
  );
  const backend = remote ? "deepgram" : "whisper.cpp";
  const narration = { transcript, backend, audioStartEpoch: meta?.audioStartEpoch ?? null, words, segments };
  const output = request.output ?? dirname(audio);
  const path = output.endsWith(".json") ? output : join(output, FILES.narration);
  await writeAtomic(path, `${JSON.stringify(narration, null, 2)}\n`);
  return { path, narration };
}

/** Each flag may hold several comma-separated terms. */
export function splitKeyterms(flags: readonly string[] = []): string[] {
  return flags.flatMap((flag) => flag.split(",").map((term) => term.trim())).filter(Boolean);
}
