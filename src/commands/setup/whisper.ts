import { createWriteStream, existsSync } from "node:fs";
import { mkdir, open, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { readNarrationSettings } from "../../recording/capture/narration/settings.js";
import { findWhisperModel } from "../../recording/capture/narration/whisper.js";
import { HaikuError } from "../../support/errors.js";
import { type Installer, installSystemPackage, probe } from "./installers.js";

type Context = Installer & { cwd: string };

/** "ggml" as a little-endian number. */
const MODEL_MAGIC = "lmgg";

export async function checkWhisper({ env, cwd }: Context): Promise<string> {
  const settings = readNarrationSettings(env, cwd);
  if ((await probe([settings.whisperCli, "--help"], env, cwd)) === undefined) {
    throw new HaikuError("toolchain", `${settings.whisperCli} does not run.`, {
      hint: "Install whisper.cpp (https://github.com/ggml-org/whisper.cpp), and set HAIKU_WHISPER_CLI if it is not on the PATH.",
    });
  }
  return `${settings.whisperCli}, with ${findWhisperModel(settings)}`;
}

export async function installWhisper(context: Context): Promise<void> {
  const { env, cwd, log, signal } = context;
  const { whisperCli, whisperModels, whisperModelUrl } = readNarrationSettings(env, cwd);
  if ((await probe([whisperCli, "--help"], env, cwd)) === undefined) {
    await installSystemPackage({ apt: "whisper.cpp", brew: "whisper-cpp" }, context);
  }
  if (whisperModels.some((path) => existsSync(path))) return;

  const [model, partial] = [whisperModels[0], `${whisperModels[0]}.part`];
  log(`Downloading ${whisperModelUrl} to ${model}.`);
  const { ok, status, body } = await fetch(whisperModelUrl, { signal });
  if (!ok || !body) throw new HaikuError("io", `${whisperModelUrl} answered ${status}.`);
  await mkdir(dirname(model), { recursive: true });
  try {
    await pipeline(body as unknown as AsyncIterable<Uint8Array>, createWriteStream(partial));
    const file = await open(partial);
    const { buffer } = await file.read(Buffer.alloc(MODEL_MAGIC.length)).finally(() => file.close());
    if (buffer.toString() !== MODEL_MAGIC) throw new HaikuError("io", `${whisperModelUrl} is not a whisper.cpp model.`);
    await rename(partial, model);
  } finally {
    await rm(partial, { force: true });
  }
}
