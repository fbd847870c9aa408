import { setTimeout as sleep } from "node:timers/promises";
import { StepFailure } from "../../engine/ui/failure.js";
import type { Session } from "../../runner/context.js";
import type { AppSession } from "../../targets/ios/app-session.js";
import { WdaError } from "../../targets/ios/wda-client.js";
import { type Describer, isUnlabelled } from "../describer.js";
import { CommandRunner } from "./command-runner.js";
import type { Command, OverlayState } from "./messages.js";
import { Mirror } from "./mirror.js";
import type { RecordingWriter } from "./recording-writer.js";
import type { Entry, Script } from "./script.js";
import { serveOverlay } from "./server.js";
import { isTap } from "./touches.js";

export interface IosRecording {
  app: AppSession;
  streamPort?: number;
  script: Script;
  writer: RecordingWriter;
  describer?: Describer;
  heading: Pick<OverlayState, "app" | "device" | "file">;
  onReady(url: string): void;
}

const QUEUE_POLL_MS = 20;
/** How often to look for a late view or a system alert while the user does nothing. */
const IDLE_MS = 700;

/** Serves the overlay and carries out its commands in order, until Finish or Ctrl-C. Throws if the app dies. */
export async function runEventLoop(recording: IosRecording, { redactor, signal, trace }: Session): Promise<void> {
  const { app, script, writer, describer } = recording;
  const runner = new CommandRunner(app, script, redactor);
  const { driver } = runner;
  const { width, height } = (await driver.snapshot([])).viewport;
  const state: OverlayState = { ...recording.heading, size: { width, height }, lines: [], status: "ready" };
  const queue: Command[] = [];
  let picture = await driver.screenshot();
  await writer.saveScreenshot(0, picture);
  const mirror = new Mirror(() => driver.screenshot(), recording.streamPort);
  const overlay = await serveOverlay({
    state: () => ({ ...state, lines: script.lines() }),
    frame: () => mirror.frame(),
    command(command) {
      const waiting = queue.at(-1);
      if (command.kind === "keys" && waiting?.kind === "keys") waiting.text += command.text;
      else queue.push(command);
    },
  });
  const show = (change: Partial<OverlayState>): void => {
    Object.assign(state, change);
    overlay.publish();
  };

  const described = new Set<Entry>();
  const describe = async (entry: Entry | undefined, before: Buffer): Promise<void> => {
    const { touch, step } = entry ?? {};
    if (!describer || !entry || !touch || !isTap(touch) || described.has(entry)) return;
    described.add(entry);
    const { tree } = await driver.look();
    if (!step || isUnlabelled("target" in step ? step.target : undefined)) {
      describer.control(before, { ...touch.from, width: 0, height: 0 }, tree.viewport, entry);
    }
    if (!picture.equals(before)) describer.screen(picture, tree, entry);
  };

  /** Nothing is pictured after secure text, since iOS shows the last letter typed for a while. */
  const refresh = async (): Promise<void> => {
    const count = script.entries.length;
    await runner.observe();
    const entry = script.last;
    const isPictured = entry && !entry.screenshot && !entry.secret;
    if (isPictured) {
      const before = picture;
      picture = await driver.screenshot();
      entry.screenshot = await writer.saveScreenshot(entry.id, picture);
      await describe(script.entries[count - 1], before);
    }
    if (isPictured || script.entries.length !== count) await writer.save();
    const { root, layout } = driver.screen ?? {};
    const size = root ? { width: root.box.width, height: root.box.height } : state.size;
    show({
      size,
      alert: layout?.modal ? undefined : await app.watcher.alert(),
      status: queue.length > 0 ? "busy" : "ready",
    });
  };

  const handleCommand = async (command: Exclude<Command, { kind: "finish" }>): Promise<void> => {
    trace.write("command", { kind: command.kind });
    show({ status: "busy", notice: undefined });
    try {
      await runner.perform(command);
    } catch (error) {
      const isRecoverable = error instanceof StepFailure || (error instanceof WdaError && !error.isFatal);
      if (!isRecoverable) throw error;
      state.notice = redactor.scrub(error.message);
    } finally {
      await writer.save();
    }
    // A picture for each letter would say nothing, so typing waits for a pause.
    if (command.kind !== "keys" || (queue.length > 0 && queue[0]?.kind !== "keys")) await refresh();
    else overlay.publish();
  };

  try {
    recording.onReady(overlay.url);
    for (let idleSince = Date.now(); !signal.aborted; ) {
      const command = queue.shift();
      if (command?.kind === "finish") break;
      if (command || Date.now() - idleSince > IDLE_MS) {
        await (command ? handleCommand(command) : refresh());
        idleSince = Date.now();
      } else await sleep(QUEUE_POLL_MS);
    }
  } catch (error) {
    if (signal.aborted) return;
    state.notice = "The recording stopped early. The terminal says why.";
    throw error;
  } finally {
    runner.endTyping();
    state.status = "ended";
    mirror.close();
    await overlay.close();
    await describer?.finish().then(() => writer.save());
  }
}
