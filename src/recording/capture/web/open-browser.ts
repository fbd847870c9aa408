import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { BrowserContext, BrowserContextOptions } from "playwright-core";
import * as z from "zod/mini";
import { HaikuError } from "../../../support/errors.js";
import { loadPlaywright, startBrowser } from "../../../targets/web/browser.js";
import { summaryOf } from "../../../targets/web/browser-errors.js";
import { readJsonFile } from "../files.js";
import { profileFolder } from "./profiles.js";

export interface BrowserChoice {
  auth?: string;
  headless?: boolean;
  debugPort?: number;
  viewport?: string;
  profile?: string;
  userDataDir?: string;
  /** Folders of unpacked extensions. */
  loadExtension?: string[];
  /** Lets the profile's own extensions run too. They are off otherwise, since their traffic would be recorded. */
  traceExtensions?: boolean;
  /** The DevTools address of a browser that is already running. */
  connect?: string;
}

const stateSchema = z.looseObject({ cookies: z.array(z.looseObject({ name: z.string(), value: z.string() })) });

/** A Chromium context whose raw trace goes to `tracesDir`. Extensions need a profile: `spareProfile`, if none is chosen. */
export async function openBrowser(
  choice: BrowserChoice,
  tracesDir?: string,
  spareProfile?: string,
): Promise<BrowserContext> {
  if (choice.connect !== undefined) return connectTo(choice.connect || "http://127.0.0.1:9222");
  const settings: BrowserContextOptions = { viewport: viewportOf(choice), storageState: readAuth(choice.auth) };
  const extensions = extensionFlags(choice);
  const ignoreDefaultArgs = extensions.length > 0 || choice.traceExtensions ? ["--disable-extensions"] : [];
  const chosen = choice.profile === undefined ? choice.userDataDir : profileFolder(choice.profile);
  const userDataDir = chosen ?? (extensions.length > 0 ? spareProfile : undefined);
  const debugging = choice.debugPort ? [`--remote-debugging-port=${choice.debugPort}`] : [];
  const noDisplayHint = "Run it on a desktop, or use --headless with --debug-port.";
  return startBrowser({ headed: !choice.headless, noDisplayHint }, async (chromium, defaults) => {
    const options = { ...defaults, tracesDir, args: [...(defaults.args ?? []), ...debugging, ...extensions] };
    if (userDataDir)
      return chromium.launchPersistentContext(resolve(userDataDir), { ...options, ...settings, ignoreDefaultArgs });
    const browser = await chromium.launch(options);
    return browser.newContext(settings).catch(async (error) => {
      await browser.close();
      throw error;
    });
  });
}

async function connectTo(address: string): Promise<BrowserContext> {
  try {
    const browser = await loadPlaywright().chromium.connectOverCDP(address);
    return browser.contexts()[0] ?? (await browser.newContext());
  } catch (cause) {
    throw new HaikuError("app", `Cannot connect to a browser at ${address}: ${summaryOf(cause)}`, {
      hint: "Start Chrome with --remote-debugging-port and a --user-data-dir of its own.",
      cause,
    });
  }
}

/** With no size given, the page follows its window. */
function viewportOf({ viewport, headless }: BrowserChoice): BrowserContextOptions["viewport"] {
  if (viewport === undefined) return headless ? undefined : null;
  const [, width, height] = /^([1-9]\d*)x([1-9]\d*)$/.exec(viewport) ?? [];
  if (width && height) return { width: Number(width), height: Number(height) };
  throw new HaikuError("usage", `--viewport is a size such as 1280x720, not "${viewport}".`);
}

function readAuth(path: string | undefined): BrowserContextOptions["storageState"] {
  if (path === undefined) return undefined;
  const state = readJsonFile(path, stateSchema);
  if (state) return { origins: [], ...state } as unknown as BrowserContextOptions["storageState"];
  throw new HaikuError("input", `There is no saved sign-in at ${path}.`, { hint: "Make one with --save-auth." });
}

function extensionFlags({ loadExtension = [], traceExtensions }: BrowserChoice): string[] {
  const paths = loadExtension
    .flatMap((list) => list.split(","))
    .map((folder) => {
      if (existsSync(join(folder, "manifest.json"))) return resolve(folder);
      throw new HaikuError("input", `There is no manifest.json in ${folder}.`, {
        hint: "Give the folder of an unpacked extension.",
      });
    });
  const flags = traceExtensions ? ["--load-extension"] : ["--load-extension", "--disable-extensions-except"];
  return paths.length > 0 ? flags.map((flag) => `${flag}=${paths.join(",")}`) : [];
}
