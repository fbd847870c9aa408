import { resolve } from "node:path";
import { openWorkspace } from "../../engine/workspace.js";
import { createContext, type Session } from "../../runner/context.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath, readUserText } from "../../support/files.js";
import { shellQuote } from "../../support/shell-quote.js";
import { slugOf } from "../../support/slug.js";
import { referencesIn } from "../../support/template.js";
import { tryWithin } from "../../support/within.js";
import { openBrowser } from "../capture/web/open-browser.js";
import { openDescriber } from "../describer.js";
import type { Recording, RecordOptions } from "../recorder.js";
import { Credentials } from "./credentials.js";
import { runEventLoop } from "./event-loop.js";
import { RecorderBrowser } from "./recorder-browser.js";
import { ScreenshotDescriber } from "./screenshot-describer.js";
import { SpecStore } from "./spec-store.js";
import { View } from "./view.js";
import { WebRecording } from "./web-recording.js";

/** The same as in a replay, so that a responsive app shows the same controls to both. */
const DEFAULT_VIEWPORT = { width: 1280, height: 720 };
const CLOSE_MS = 3000;

/** Also gives the values of the variables that the specs use. */
export async function recordWeb(
  subject: { url: string },
  options: RecordOptions,
  session: Session,
): Promise<Recording & { vars: Record<string, string> }> {
  const { cwd, env, vars, auth, headless, debugPort } = options;
  const url = parseAppUrl(subject.url);
  const workspace = openWorkspace({ cwd, env, paths: [], vars, outputDir: options.outputDir, model: false });
  const context = createContext(workspace, session);
  const store = new SpecStore(slugOf(options.name ?? "") || "recording", options, session);
  const names = ["EMAIL", "PASSWORD", ...Object.keys(vars ?? {})];
  const given = Object.fromEntries(names.map((name) => [name, context.variable(name, store.draftPath)]));
  const credentials = new Credentials(session.redactor, given);
  if (options.resume) credentials.reserve(referencesIn(readUserText(store.draftPath)));

  const { width, height } = workspace.config.viewport ?? DEFAULT_VIEWPORT;
  const browserContext = await openBrowser({
    auth,
    headless,
    debugPort,
    viewport: options.viewport ?? `${width}x${height}`,
  });
  const browser = new RecorderBrowser(browserContext, url.href, context);
  const settings = {
    url: url.protocol === "file:" ? url.href : url.origin,
    viewport: options.viewport,
    // The recording started signed out, and so must its replay.
    auth: auth ? displayPath(resolve(cwd, auth), store.folder) : workspace.config.auth && "none",
  };
  const view = new View(browser.toolbar, credentials, session.log);
  const describer = openDescriber(options, session);
  const screenshots = describer && new ScreenshotDescriber(describer);
  const recording = new WebRecording({ browser, store, view, credentials, settings, options, screenshots });
  try {
    await runEventLoop(recording);
  } finally {
    await tryWithin(CLOSE_MS, (browserContext.browser() ?? browserContext).close());
  }

  const specs = store.saved.map(({ path }) => path);
  if (recording.isRecording) {
    const draft = displayPath(store.draftPath, cwd);
    session.log(`The unfinished flow is in ${draft}. To go on with it, run the same command with --resume.`);
  } else if (specs.length === 0 && !recording.hasFailure) {
    throw new HaikuError("usage", "Nothing was recorded, so no spec was written.");
  }
  if (specs.length > 0) {
    const needed = new Set(specs.flatMap((path) => referencesIn(readUserText(path))));
    const files = specs.map((path) => shellQuote(displayPath(path, cwd))).join(" ");
    session.log(`Replay with: ${[...needed].map((name) => `${name}=... `).join("")}haiku recite ${files}`);
  }
  const exitCode = recording.hasFailure ? 1 : 0;
  const isCutShort = recording.isRecording || session.signal.aborted;
  return { specs, exitCode: isCutShort ? 2 : exitCode, vars: credentials.variables };
}

export function parseAppUrl(address: string): URL {
  if (!URL.canParse(address)) {
    throw new HaikuError("usage", `"${address}" is not an address.`, {
      hint: "Give one such as http://localhost:3000.",
    });
  }
  const url = new URL(address);
  if (url.username === "" && url.password === "") return url;
  throw new HaikuError("usage", "The address holds a name and a password, which would be written into the spec.", {
    hint: "Give it without them, and sign in on the page or with --auth.",
  });
}
