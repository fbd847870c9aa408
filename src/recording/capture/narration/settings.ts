import { homedir } from "node:os";
import { join } from "node:path";
import { createVariableLookup } from "../../../spec/variables.js";
import { HaikuError } from "../../../support/errors.js";

export interface NarrationSettings {
  backend: "whisper" | "deepgram";
  whisperCli: string;
  /** Where the model may be, best first. The first is also where `haiku setup` puts it. */
  whisperModels: [string, ...string[]];
  whisperModelUrl: string;
  deepgramKey: string | undefined;
  deepgramUrl: string;
  /** A sound file that SoX reads in place of the microphone. */
  audioInput: string | undefined;
}

const WHISPER_MODEL = "ggml-small.en.bin";

/** From the environment, then `.env`. Each `HAIKU_` name is also read under sekko's `SEKKO_` name. */
export function readNarrationSettings(env: NodeJS.ProcessEnv, cwd: string, backend?: string): NarrationSettings {
  const lookUp = createVariableLookup({ env, cwd, projectRoot: cwd });
  const read = (name: string): string | undefined => lookUp(name, join(cwd, ".env")) || undefined;
  const home = env.HOME ?? homedir();
  const setting = (name: string): string | undefined =>
    (read(`HAIKU_${name}`) ?? read(`SEKKO_${name}`))?.replace(/^~(?=\/|$)/, () => home);

  const mode = backend ?? setting("TRANSCRIPTION_MODE") ?? "whisper";
  if (mode !== "whisper" && mode !== "deepgram") {
    throw new HaikuError("config", `The transcription mode is whisper or deepgram, not "${mode}".`, {
      hint: "Mend HAIKU_TRANSCRIPTION_MODE or SEKKO_TRANSCRIPTION_MODE.",
    });
  }
  const model = setting("WHISPER_MODEL");
  const own = join(env.XDG_CACHE_HOME || join(home, ".cache"), "haiku/whisper", WHISPER_MODEL);
  return {
    backend: mode,
    whisperCli: setting("WHISPER_CLI") ?? "whisper-cli",
    whisperModels: model ? [model] : [own, join(home, ".sekko/models", WHISPER_MODEL)],
    whisperModelUrl:
      setting("WHISPER_MODEL_URL") ?? `https://huggingface.co/ggerganov/whisper.cpp/resolve/main/${WHISPER_MODEL}`,
    deepgramKey: read("DEEPGRAM_API_KEY"),
    deepgramUrl: setting("DEEPGRAM_URL") ?? "https://api.deepgram.com",
    audioInput: setting("AUDIO_INPUT"),
  };
}
