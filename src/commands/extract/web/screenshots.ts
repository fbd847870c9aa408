import { lstatSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { FILES } from "../../../recording/capture/files.js";
import { writeOutputFile } from "../../../recording/capture/output-file.js";
import { type Archive, readStart } from "../../../recording/capture/web/archive.js";
import type { RecordedAction } from "../../../recording/events/recorded-action.js";
import { isFolder } from "../../../support/files.js";
import type { Picture, Trace } from "./read-trace.js";
import { isCheck, type Request } from "./requests.js";

/** How long a page may take to show a result once the action and its requests have ended. */
const SETTLE_MS = 3000;
/** How long the browser may take to send a picture. A script can begin its next action sooner. */
const LAG_MS = 250;
const LARGEST = 20 * 1024 * 1024;

interface Sources {
  archive: Archive;
  trace: Trace;
  /** The recording's folder. */
  folder: string;
  /** Whether an action's `tab` counts the trace's pages. */
  knowsTabs: boolean;
}

/** Writes `action-NN.jpeg` for each action, showing its result, and gives their number. */
export async function writeScreenshots(
  outputDir: string,
  actions: readonly RecordedAction[],
  requests: readonly Request[],
  { archive, trace, folder, knowsTabs }: Sources,
): Promise<number> {
  const target = join(outputDir, "screenshots");
  if (lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(target);
  for (const name of namesIn(target)) if (/^action-\d+\.(?:jpeg|png)$/.test(name)) rmSync(join(target, name));

  const system = systemScreenshots(join(folder, FILES.systemScreenshots));
  const pictures =
    system.length > 0 ? system : trace.pictures.filter(({ name }) => (archive.sizes.get(name) ?? LARGEST) < LARGEST);
  const byPage = new Map(trace.pageIds.map((id) => [id, pictures.filter(({ pageId }) => pageId === id)]));
  const answered = new Map<number | undefined, number>();
  for (const { action, startMs, durationMs } of requests) {
    answered.set(action, Math.max(answered.get(action) ?? 0, startMs + (durationMs ?? 0)));
  }

  let written = 0;
  for (const [index, action] of actions.entries()) {
    const own = knowsTabs && action.tab ? byPage.get(trace.pageIds[action.tab - 1] ?? "") : undefined;
    const next = actions.find(
      (other, at) => at > index && !other.isEffect && !isCheck(other) && other.startMs >= action.endMs,
    );
    const settled = Math.max(action.endMs, answered.get(index) ?? 0) + SETTLE_MS;
    const picture = pictureOfResult(own?.length ? own : pictures, action, Math.min(next?.startMs ?? settled, settled));
    // Haiku's own trace has one picture, which shows the failure and no step before it.
    if (!picture || (action.sentence && index < actions.length - 1)) continue;
    const bytes = system.length > 0 ? readFileSync(picture.name) : await readStart(archive, picture.name, LARGEST);
    const extension = bytes.toString("latin1", 1, 4) === "PNG" ? "png" : "jpeg";
    writeOutputFile(join(target, `action-${String(index + 1).padStart(2, "0")}.${extension}`), bytes);
    written++;
  }
  return written;
}

/** The last picture before `until`. The browser sends one only when something changes, so it may predate the action. */
function pictureOfResult(pictures: readonly Picture[], { endMs }: RecordedAction, until: number): Picture | undefined {
  const found = pictures.findIndex(({ at }) => at > until);
  const [last, following] = found < 0 ? [pictures.at(-1)] : [pictures[found - 1], pictures[found]];
  const isLate = following && (!last || last.at < endMs) && following.at < endMs + (last ? LAG_MS : SETTLE_MS);
  return isLate ? following : last;
}

/** sekko's pictures of the whole window, timed by the epoch in their names or else by their files. */
function systemScreenshots(folder: string): Picture[] {
  return namesIn(folder)
    .filter((name) => /\.(?:jpe?g|png)$/.test(name) && lstatSync(join(folder, name)).isFile())
    .map((name) => ({
      name: join(folder, name),
      at: Number(/\d{13}/.exec(name)?.[0] ?? statSync(join(folder, name)).mtimeMs),
    }))
    .sort((a, b) => a.at - b.at);
}

function namesIn(folder: string): string[] {
  return isFolder(folder) ? readdirSync(folder) : [];
}
