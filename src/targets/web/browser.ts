/** Finds and starts the browser. */

import { delimiter, join } from "node:path";
import type { Browser, BrowserType, LaunchOptions } from "playwright-core";
import { requireVendored } from "../../support/assets.js";
import { HaikuError } from "../../support/errors.js";
import { isProgram } from "../../support/files.js";
import { isDisplayMissing, summaryOf } from "./browser-errors.js";
import { CHROMIUM_FLAGS } from "./chromium-flags.js";

type Playwright = typeof import("playwright-core");

export interface BrowserRequest {
  /** `chromium` by default; also `chrome`, `msedge`, `firefox` or `webkit`. */
  browser?: string;
  headed?: boolean;
  slowMoMs?: number;
  env?: NodeJS.ProcessEnv;
  /** The hint for when a headed browser finds no display. */
  noDisplayHint?: string;
}

export interface FoundBrowser {
  engine: "chromium" | "firefox" | "webkit";
  path: string;
  source: "HAIKU_BROWSER_PATH" | "playwright" | "system";
}

const CHROME = [
  "google-chrome",
  "google-chrome-stable",
  "/opt/google/chrome/chrome",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "Google/Chrome/Application/chrome.exe",
];
const CHROMIUM = ["chromium", "chromium-browser", "/Applications/Chromium.app/Contents/MacOS/Chromium"];
const EDGE = [
  "microsoft-edge",
  "microsoft-edge-stable",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "Microsoft/Edge/Application/msedge.exe",
];

/** Playwright drives only its own builds of Firefox and WebKit. */
const BROWSERS: Record<string, { engine: FoundBrowser["engine"]; own: boolean; installed: string[] }> = {
  chromium: { engine: "chromium", own: true, installed: [...CHROME, ...CHROMIUM, ...EDGE] },
  chrome: { engine: "chromium", own: false, installed: CHROME },
  msedge: { engine: "chromium", own: false, installed: EDGE },
  edge: { engine: "chromium", own: false, installed: EDGE },
  firefox: { engine: "firefox", own: true, installed: [] },
  webkit: { engine: "webkit", own: true, installed: [] },
};

export function loadPlaywright(): Playwright {
  return requireVendored("playwright-core/index.js");
}

/** `HAIKU_BROWSER_PATH`, else Playwright's own, else an installed Chrome, Chromium or Edge. */
export async function findBrowser(request: BrowserRequest = {}): Promise<FoundBrowser | undefined> {
  const { browser = "chromium", env = process.env } = request;
  const known = Object.hasOwn(BROWSERS, browser) ? BROWSERS[browser] : undefined;
  if (!known) {
    throw new HaikuError("usage", `The browser is chromium, chrome, msedge, firefox or webkit, not "${browser}".`);
  }
  const { engine } = known;
  if (env.HAIKU_BROWSER_PATH) {
    const path = findProgram(env.HAIKU_BROWSER_PATH, env);
    if (path) return { engine, path, source: "HAIKU_BROWSER_PATH" };
    throw new HaikuError("toolchain", `HAIKU_BROWSER_PATH is ${env.HAIKU_BROWSER_PATH}, which is not a program.`, {
      hint: "Point it at the browser's executable, or unset it.",
    });
  }
  const own = known.own ? loadPlaywright()[engine].executablePath() : undefined;
  if (own && isProgram(own)) return { engine, path: own, source: "playwright" };
  const path = known.installed.map((name) => findProgram(name, env)).find(Boolean);
  return path ? { engine, path, source: "system" } : undefined;
}

export function launchBrowser(request: BrowserRequest = {}): Promise<Browser> {
  return startBrowser(request, (type, options) => type.launch(options));
}

/** Signals are left to Haiku, which closes the browser once it has saved its results. */
export async function startBrowser<T>(
  request: BrowserRequest,
  start: (type: BrowserType, options: LaunchOptions) => Promise<T>,
): Promise<T> {
  const found = await findBrowser(request);
  if (!found) {
    const name = request.browser ?? "chromium";
    throw new HaikuError("toolchain", `No ${name} browser was found.`, {
      hint: `Run "haiku setup", or "npx playwright-core install ${name}", or set HAIKU_BROWSER_PATH.`,
    });
  }
  try {
    return await start(loadPlaywright()[found.engine], {
      executablePath: found.path,
      headless: !request.headed,
      slowMo: request.slowMoMs,
      args: found.engine === "chromium" ? CHROMIUM_FLAGS : [],
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  } catch (cause) {
    const { headed, noDisplayHint = "Leave out --headed and --demo, or run under xvfb-run." } = request;
    const noScreen = headed && isDisplayMissing(cause);
    const reason = noScreen ? "there is no display to show it on" : summaryOf(cause);
    throw new HaikuError("toolchain", `The browser at ${found.path} did not start: ${reason}`, {
      cause,
      hint: noScreen ? noDisplayHint : 'Run "haiku setup" to check it.',
    });
  }
}

function findProgram(name: string, env: NodeJS.ProcessEnv): string | undefined {
  const windowsRoots = [env.LOCALAPPDATA, env.PROGRAMFILES, env["PROGRAMFILES(X86)"]];
  const folders = [...(env.PATH ?? "").split(delimiter), ...windowsRoots].flatMap((folder) => folder || []);
  const candidates = [...(/[\\/]/.test(name) ? [name] : []), ...folders.map((folder) => join(folder, name))];
  return candidates.find(isProgram);
}
