import { spawn } from "node:child_process";
import { dirname, join } from "node:path";
import { openWorkspace } from "../../engine/workspace.js";
import { stemOf } from "../../spec/names.js";
import { formatError, HaikuError, toHaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";
import { shellQuote } from "../../support/shell-quote.js";
import { count } from "../../support/text.js";
import { resolveApp } from "../../targets/ios/app-bundle.js";
import { AppSession } from "../../targets/ios/app-session.js";
import { Devices } from "../../targets/ios/device.js";
import { openDescriber } from "../describer.js";
import type { Recorder } from "../recorder.js";
import { chooseSpecPath } from "../spec-path.js";
import { runEventLoop } from "./event-loop.js";
import { RecordingWriter } from "./recording-writer.js";
import { Script } from "./script.js";

export const recordIos: Recorder<"ios"> = async (subject, options, session) => {
  const { cwd, env } = options;
  const host = { ...session, env };
  const { config, outputDir } = openWorkspace({ cwd, env, paths: [], outputDir: options.outputDir });
  const app = await resolveApp(subject.app, [cwd], host);
  const specPath = chooseSpecPath("ios", stemFor(app.bundleId), options);
  const file = displayPath(specPath, cwd);
  const time = new Date().toISOString().replace(/\D/g, "").slice(0, 14);
  const folder = join(outputDir, `record-${stemOf(specPath)}-${time}`);
  const script = new Script();
  const devices = new Devices(host);
  let writer: RecordingWriter | undefined;
  let failure: HaikuError | undefined;
  try {
    const wanted = options.device ?? subject.device ?? config.device;
    const device = await devices.open(wanted, app);
    const running = await AppSession.launch(device, app.bundleId, host);
    const frontmatter = {
      app: app.path ? displayPath(app.path, dirname(specPath)) : app.bundleId,
      device: device.simulator?.name ?? wanted ?? (await running.deviceName()),
    };
    writer = new RecordingWriter(script, { specPath, folder, frontmatter });
    const onReady = (url: string): void => {
      session.log(
        `Recording ${app.bundleId}. Use the app on this page; taps in Apple's Simulator window are not seen.`,
      );
      session.log(`  ${url}\nPress Finish there, or Ctrl-C here.`);
      if (options.open !== false && process.platform === "darwin" && process.stderr.isTTY) {
        spawn("open", [url], { stdio: "ignore" }).on("error", () => {});
      }
    };
    const describer = openDescriber(options, session);
    const heading = { app: app.bundleId, device: frontmatter.device, file };
    await runEventLoop(
      { app: running, streamPort: device.streamPort, script, writer, describer, heading, onReady },
      session,
    ).finally(() => running.close());
  } catch (error) {
    failure = toHaikuError(error);
  } finally {
    await devices.close();
  }

  if (!writer?.hasSpec) throw failure ?? new HaikuError("usage", "Nothing was recorded, so no spec was written.");
  if (failure) session.log(formatError(failure));
  const variables = script.variables.map((name) => `${name}=... `).join("");
  const steps = script.entries.filter(({ step }) => step).length;
  session.log(`Kept ${count(steps, "step")} in ${file}, and screenshots in ${displayPath(folder, cwd)}.`);
  session.log(`Replay it with: ${variables}haiku recite ${shellQuote(file)}`);
  return { specs: [specPath], exitCode: failure ? 2 : 0 };
};

/** `com.apple.Maps` gives "maps", and `com.shop.ios` gives "shop". */
function stemFor(bundleId: string): string {
  const parts = bundleId.toLowerCase().split(".");
  return parts.findLast((part) => !/^(app|ios|iphone|mobile|dev|debug)$/.test(part)) ?? "app";
}
