import { dirname } from "node:path";
import type { RunContext, Target } from "../../engine/run/target.js";
import type { Host } from "../../engine/ui/platform.js";
import { createUiTarget } from "../../engine/ui/target.js";
import { HaikuError } from "../../support/errors.js";
import { resolveApp } from "./app-bundle.js";
import { AppSession } from "./app-session.js";
import { Devices } from "./device.js";
import { IosDriver } from "./driver.js";

export const iosTarget: Target = createUiTarget({
  name: "ios",
  compilesByRunning: false,
  // One tree of a busy screen can take 5 s to read.
  defaultTimeoutMs: 10_000,
  connect,
});

async function connect(context: RunContext): Promise<Host> {
  const { signal, trace, log, projectRoot } = context;
  const host = { env: context.options.env, signal, trace, log };
  const devices = new Devices(host);
  return {
    // WebDriverAgent holds one session at a time.
    workers: 1,
    async open({ job, settings }) {
      if (!settings.app) {
        throw new HaikuError("spec", "This spec does not say which app to launch.", {
          position: { file: job.file, line: 1 },
          hint: 'Put "app: com.example.Shop" in its frontmatter or in haiku.config.yaml.',
        });
      }
      const app = await resolveApp(settings.app, [dirname(job.artifactPath), projectRoot], host);
      const session = await AppSession.launch(await devices.open(settings.device, app), app.bundleId, host);
      const driver = new IosDriver(session);
      return {
        driver,
        evidence: () =>
          driver.screenshot().then(
            (content) => [{ kind: "screenshot", extension: "png", content }],
            () => [],
          ),
        close: () => session.close(),
      };
    },
    close: () => devices.close(),
  };
}
