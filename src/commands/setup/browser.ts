import { vendorPath } from "../../support/assets.js";
import { HaikuError, messageOf } from "../../support/errors.js";
import { findBrowser, launchBrowser } from "../../targets/web/browser.js";
import { type Installer, installSystemPackage, runInstaller } from "./installers.js";

/** Starts the browser, since one that is there may still lack its libraries. */
export async function checkBrowser(browser: string | undefined, env: Installer["env"]): Promise<string> {
  const found = await findBrowser({ browser, env });
  if (!found) {
    throw new HaikuError("toolchain", `No ${browser ?? "chromium"} browser was found.`, {
      hint: "Install Chrome, Chromium or Edge, or set HAIKU_BROWSER_PATH to one.",
    });
  }
  const running = await launchBrowser({ browser, env });
  await running.close();
  return `${found.path} (${running.version()})`;
}

/** Playwright's download, or failing that the system's `chromium` package. */
export async function installBrowser(installer: Installer & { browser?: string }): Promise<void> {
  const { browser = "chromium", env, log } = installer;
  if (env.HAIKU_BROWSER_PATH)
    throw new HaikuError("toolchain", "HAIKU_BROWSER_PATH is set, so no other browser would be used.");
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
  if (process.platform !== "linux") return;
  await checkBrowser(browser, env).catch(() => {
    log("Installing the system libraries that it needs.");
    return runInstaller([...playwright, "install-deps", name], installer);
  });
}
