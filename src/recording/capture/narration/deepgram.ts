import { openAsBlob } from "node:fs";
import { extname } from "node:path";
import * as z from "zod/mini";
import { HaikuError, messageOf } from "../../../support/errors.js";
import { parseJson } from "../../../support/json.js";
import { clip } from "../../../support/text.js";
import { oneLine } from "../markdown.js";
import type { Transcript } from "./formats.js";
import type { NarrationSettings } from "./settings.js";
import type { Speech } from "./transcribe.js";

const seconds = { start: z.number(), end: z.number() };
const word = z.object({
  ...seconds,
  word: z.string(),
  punctuated_word: z.optional(z.string()),
  confidence: z.optional(z.number()),
});
const alternative = z.object({ transcript: z.string(), words: z.array(word) });
const answerSchema = z.object({
  results: z.object({
    channels: z.array(z.object({ alternatives: z.array(alternative) })),
    utterances: z.nullish(z.array(z.object({ ...seconds, transcript: z.string() }))),
  }),
});

const TIMEOUT_MS = 10 * 60_000;
const AUDIO_TYPES: Record<string, string> = { ".wav": "audio/wav", ".mp3": "audio/mpeg" };
const REFUSALS: Record<number, [reason: string, hint: string]> = {
  401: ["it does not accept the API key", "Check DEEPGRAM_API_KEY."],
  402: ["the account is out of credit", "Add credit, or use --backend whisper."],
  403: ["the API key may not use this model", "Check the permissions of DEEPGRAM_API_KEY."],
  413: ["the audio is too large", "Compress or split it, or use --backend whisper."],
  429: ["there have been too many requests", "Try again in a while."],
};

export async function transcribeWithDeepgram(speech: Speech, settings: NarrationSettings): Promise<Transcript> {
  const { deepgramKey: key, deepgramUrl } = settings;
  if (!key || !/^[!-~]+$/.test(key)) {
    throw new HaikuError("config", "Deepgram is selected, but DEEPGRAM_API_KEY does not hold a key.", {
      hint: "Set it in the environment or in .env, or use --backend whisper.",
    });
  }
  const query = new URLSearchParams({ model: "nova-3", smart_format: "true", utterances: "true" });
  if (speech.language) query.set("language", speech.language);
  for (const term of speech.keyterms) query.append("keyterm", term);
  const type = AUDIO_TYPES[extname(speech.audio).toLowerCase()] ?? "application/octet-stream";

  let response: Response;
  let body: string;
  try {
    response = await fetch(`${deepgramUrl.replace(/\/$/, "")}/v1/listen?${query}`, {
      method: "POST",
      headers: { authorization: `Token ${key}`, "content-type": type },
      body: await openAsBlob(speech.audio),
      signal: AbortSignal.any([speech.signal, AbortSignal.timeout(TIMEOUT_MS)]),
    });
    body = await response.text();
  } catch (cause) {
    const reason = messageOf((cause instanceof Error && cause.cause) || cause);
    throw new HaikuError("io", `Cannot reach Deepgram: ${reason}`, { cause });
  }
  if (!response.ok) {
    const [reason, hint] = REFUSALS[response.status] ?? [clip(oneLine(body.replaceAll(key, "")), 200)];
    throw new HaikuError("io", `Deepgram answered ${response.status}: ${reason}.`, { hint });
  }
  const results = answerSchema.safeParse(parseJson(body)).data?.results;
  const best = results?.channels[0]?.alternatives[0];
  if (!best) throw new HaikuError("io", "Deepgram's answer holds no transcript.");
  const timed = (text: string, { start, end }: { start: number; end: number }): Transcript["segments"][number] => {
    return { text, startMs: Math.round(start * 1000), endMs: Math.round(end * 1000) };
  };
  return {
    transcript: best.transcript,
    words: best.words.map((item) => ({
      ...timed(item.punctuated_word ?? item.word, item),
      confidence: item.confidence,
    })),
    segments: (results.utterances ?? []).map((item) => timed(item.transcript, item)),
  };
}
