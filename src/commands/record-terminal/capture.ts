import { join } from "node:path";
import { FILES } from "../../recording/capture/files.js";
import { type CaptureRequest, captureSession } from "../../recording/capture/session.js";
import { chooseShell, loadPty } from "../../recording/capture/terminal/shell.js";
import { Scrubber } from "../../support/secrets.js";
import { recordTerminal } from "./record.js";

/** `haiku record-terminal`. Gives the number of commands. */
export async function captureTerminal(
  request: CaptureRequest & { shell?: string; signal: AbortSignal },
): Promise<number> {
  const shell = chooseShell(request.shell, process.env);
  // Fails now, before an earlier recording is moved or the microphone is on.
  loadPty();
  const scrubber = new Scrubber();
  scrubber.learnEnvironment(process.env);
  return captureSession(request, () => {
    request.log(`Recording ${shell.kind}. Type "exit" or press Ctrl-D to finish.`);
    return recordTerminal({ shell, path: join(request.folder, FILES.cast), scrubber, signal: request.signal });
  });
}
