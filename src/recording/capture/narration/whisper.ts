import { existsSync } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { execa } from "execa";
import * as z from "zod/mini";
import { HaikuError } from "../../../support/errors.js";
import { parseJson } from "../../../support/json.js";
import type { Transcript } from "./formats.js";
import { SPEECH_FORMAT } from "./microphone.js";
import type { NarrationSettings } from "./settings.js";
import type { Speech } from "./transcribe.js";

const offsets = z.object({ from: z.number(), to: z.number() });
const token = z.object({ text: z.string(), offsets: z.optional(offsets), p: z.optional(z.number()) });
const outputSchema = z.object({
  transcription: z.array(z.object({ text: z.string(), offsets, tokens: z.optional(z.array(token)) })),
});
type Segment = z.output<typeof outputSchema>["transcription"][number];

const SETUP_HINT = 'Run "haiku setup whisper", or set HAIKU_WHISPER_CLI and HAIKU_WHISPER_MODEL.';
/** Such as "[BLANK_AUDIO]" and "(keyboard clicking)". */
const NOT_SPEECH = /^\s*(?:\[[^\]]*\]|\([^)]*\))?\s*$/;

export function findWhisperModel({ whisperModels }: NarrationSettings): string {
  const model = whisperModels.find((path) => existsSync(path));
  if (model) return model;
  throw new HaikuError("toolchain", `There is no whisper.cpp model at ${whisperModels[0]}.`, { hint: SETUP_HINT });
}

export async function transcribeWithWhisper(speech: Speech, settings: NarrationSettings): Promise<Transcript> {
  const model = findWhisperModel(settings);
  const scratch = await mkdtemp(join(tmpdir(), "haiku-whisper-"));
  const run = execa({ reject: false, stdin: "ignore", cancelSignal: speech.signal });
  try {
    const [wav, output] = [join(scratch, "speech.wav"), join(scratch, "speech")];
    // Older releases read only 16 kHz WAV. This also mends the header of a file whose recorder was killed.
    const converted = await run("sox", ["--ignore-length", speech.audio, ...SPEECH_FORMAT, wav]);
    const language = speech.language ?? (basename(model).includes(".en") ? "en" : "auto");
    const prompt = speech.keyterms.length > 0 ? ["--prompt", speech.keyterms.join(", ")] : [];
    const input = converted.failed ? speech.audio : wav;
    const args = ["-m", model, "-f", input, "-l", language, "--output-json-full", "-of", output, ...prompt];
    const result = await run(settings.whisperCli, args);
    if (result.code === "ENOENT") {
      throw new HaikuError("toolchain", `Cannot find whisper.cpp (${settings.whisperCli}).`, { hint: SETUP_HINT });
    }
    const { data } = outputSchema.safeParse(parseJson(await readFile(`${output}.json`, "utf8").catch(() => "")));
    if (result.failed || !data) {
      const reason = result.stderr.trim().split("\n").slice(-3).join(" ") || "it wrote no transcript";
      throw new HaikuError("toolchain", `whisper.cpp failed: ${reason}`);
    }
    const spoken = data.transcription.filter(({ text }) => !NOT_SPEECH.test(text));
    const segments = spoken.map(({ text, offsets }) => ({
      text: text.trim(),
      startMs: offsets.from,
      endMs: offsets.to,
    }));
    return { transcript: segments.map(({ text }) => text).join(" "), words: spoken.flatMap(wordsOf), segments };
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** Tokens are pieces of words, and one that begins with a space begins a word. */
function wordsOf(segment: Segment): Transcript["words"] {
  const words: Transcript["words"] = [];
  for (const { text, offsets = segment.offsets, p = 1 } of segment.tokens ?? []) {
    if (/^(?:\[_.*\]|<\|.*\|>|\s*)$/.test(text)) continue;
    const last = text.startsWith(" ") ? undefined : words.at(-1);
    if (last)
      Object.assign(last, { text: last.text + text, endMs: offsets.to, confidence: Math.min(last.confidence ?? 1, p) });
    else words.push({ text: text.trim(), startMs: offsets.from, endMs: offsets.to, confidence: p });
  }
  return words;
}
