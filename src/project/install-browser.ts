import { vendorPath } from "../support/assets.js";
import { HaikuError, messageOf } from "../support/errors.js";
import { findBrowser, launchBrowser } from "../targets/web/browser.js";
import { type Installer, installSystemPackage, runInstaller } from "./installers.js";

/** Playwright's download, or failing that the system's `chromium` package. */
export async function installBrowser(installer: Installer & { browser?: string }): Promise<void> {
  const { browser = "chromium", env, log } = installer;
  const name = browser === "edge" ? "msedge" : browser;
  const playwright = [process.execPath, vendorPath("playwright-core/cli.js")];
  try {
    log(`Downloading ${name} with Playwright.`);
    await runInstaller([...playwright, "install", "--no-shell", name], installer);
  } catch (error) {
    if (name !== "chromium" || installer.signal?.aborted) throw error;
    log(messageOf(error));
    return installSystemPackage({ apt: "chromium", brew: "google-chrome" }, installer);
  }
  if (!(await findBrowser({ browser, env })))
    throw new HaikuError("toolchain", `Playwright reported success, but ${name} is not there.`);
  // A bare Linux lacks the libraries that the download needs.
  if (process.platform === "linux" && !(await starts(browser, env))) {
    log("Installing the system libraries that it needs.");
    await runInstaller([...playwright, "install-deps", name], installer);
  }
}

async function starts(browser: string, env: Installer["env"]): Promise<boolean> {
  return launchBrowser({ browser, env }).then(
    (running) => running.close().then(() => true),
    () => false,
  );
}
