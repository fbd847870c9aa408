import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { execa } from "execa";
import { HaikuError } from "../../../support/errors.js";
import { superviseTree } from "../../../support/process-tree.js";
import { within } from "../../../support/within.js";
import { FILES } from "../files.js";
import { writeOutputFile } from "../output-file.js";
import type { AudioMeta } from "./formats.js";

/** What whisper.cpp reads. */
export const SPEECH_FORMAT = ["-r", "16000", "-c", "1", "-b", "16"];

const START_MS = 400;
const FINISH_MS = 5000;

/** Starts SoX, and gives a function that stops it and tells what went wrong meanwhile, if anything. */
export async function startMicrophone(
  folder: string,
  { audioInput, keyterms }: { audioInput?: string; keyterms: string[] },
): Promise<() => Promise<string | undefined>> {
  const [wav, mp3] = [resolve(folder, FILES.audio), resolve(folder, FILES.compressedAudio)];
  const meta: AudioMeta = { audioStartEpoch: Date.now(), audioFile: FILES.audio, keyterms };
  const saveMeta = (): void => writeOutputFile(join(folder, FILES.audioMeta), `${JSON.stringify(meta, null, 2)}\n`);
  saveMeta();
  // Detached, so that a Ctrl-C meant for a recorded command does not end the narration.
  const sox = execa("sox", ["-q", audioInput ? resolve(audioInput) : "-d", ...SPEECH_FORMAT, wav], {
    detached: true,
    stdin: "ignore",
    reject: false,
  });
  const kill = superviseTree(sox.pid);
  const early = await within(START_MS, sox);
  if (early?.failed) {
    await kill();
    for (const path of [wav, join(folder, FILES.audioMeta)]) rmSync(path, { force: true });
    throw early.code === "ENOENT"
      ? new HaikuError("toolchain", "--narrate needs SoX, which is not installed.", { hint: 'Run "haiku setup sox".' })
      : new HaikuError("toolchain", `SoX cannot record: ${early.stderr.trim() || early.shortMessage}`, {
          hint: "Check that a microphone is connected and that this terminal may use it, or leave out --narrate.",
        });
  }

  return async () => {
    const wasRunning = sox.exitCode === null && sox.signalCode === null;
    // On SIGINT SoX writes the length into the file's header.
    sox.kill("SIGINT");
    await within(FINISH_MS, sox);
    await kill();
    const { failed, stderr, shortMessage } = await sox;
    const compressed = await execa("ffmpeg", ["-y", "-i", wav, "-b:a", "48k", mp3], { reject: false, stdio: "ignore" });
    if (compressed.failed) rmSync(mp3, { force: true });
    else meta.audioFile = FILES.compressedAudio;
    saveMeta();
    return failed && !wasRunning ? `SoX stopped before the session did: ${stderr.trim() || shortMessage}` : undefined;
  };
}
