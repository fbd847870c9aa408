import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync } from "node:fs";
import { join } from "node:path";
import { formatError, toHaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";
import { shellQuote } from "../../support/shell-quote.js";
import { FILES } from "./files.js";
import { startMicrophone } from "./narration/microphone.js";
import { readNarrationSettings } from "./narration/settings.js";
import { splitKeyterms, transcribe } from "./narration/transcribe.js";

export interface CaptureRequest {
  folder: string;
  narrate?: boolean;
  keyterm?: string[];
  log(message: string): void;
}

/** Runs `record` in a folder that holds no other recording, with the microphone on if that was asked for. */
export async function captureSession<T>(request: CaptureRequest, record: () => Promise<T>): Promise<T> {
  const { folder, log } = request;
  const settings = request.narrate ? readNarrationSettings(process.env, process.cwd()) : undefined;
  const keyterms = splitKeyterms(request.keyterm);
  if (!settings && keyterms.length > 0) log("Warning: --keyterm has no effect without --narrate.");
  mkdirSync(folder, { recursive: true });
  const earlier = setAside(folder);
  let stopMicrophone: (() => Promise<string | undefined>) | undefined;
  let result: T;
  try {
    stopMicrophone = settings && (await startMicrophone(folder, { audioInput: settings.audioInput, keyterms }));
    result = await record();
  } catch (error) {
    await stopMicrophone?.();
    const savedNothing = ![FILES.cast, FILES.userEvents].some((name) => existsSync(join(folder, name)));
    if (earlier && savedNothing) putBack(earlier, folder);
    throw error;
  }
  const trouble = await stopMicrophone?.();
  if (trouble) log(`Warning: ${trouble}`);
  if (earlier) log(`The recording that was in this folder is now in ${displayPath(earlier)}.`);
  if (!settings) return result;

  try {
    // The session may have ended by Ctrl-C, so its signal is spent. Another Ctrl-C exits at once.
    await transcribe({ audio: folder, keyterms, signal: new AbortController().signal, log }, settings);
  } catch (error) {
    log(`Warning: the narration was not transcribed. ${formatError(toHaikuError(error))}`);
    log(`The recording and its audio are saved. To try again: haiku transcribe ${shellQuote(displayPath(folder))}`);
  }
  return result;
}

/** Nothing is overwritten, and an old narration cannot be taken for that of the new recording. */
function setAside(folder: string): string | undefined {
  const names = Object.values(FILES).filter((name) => existsSync(join(folder, name)));
  if (names.length === 0) return undefined;
  let number = 1;
  while (existsSync(join(folder, `earlier-${number}`))) number++;
  const earlier = join(folder, `earlier-${number}`);
  mkdirSync(earlier);
  for (const name of names) renameSync(join(folder, name), join(earlier, name));
  return earlier;
}

function putBack(earlier: string, folder: string): void {
  for (const name of readdirSync(earlier)) renameSync(join(earlier, name), join(folder, name));
  rmdirSync(earlier);
}
