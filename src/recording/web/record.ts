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
import { Booth } from "./booth.js";
import { conduct } from "./conduct.js";
import { Credentials } from "./credentials.js";
import { Illustrator } from "./illustrator.js";
import { Shelf } from "./shelf.js";
import { Studio } from "./studio.js";
import { View } from "./view.js";

/** That of a replay, so that a responsive app shows the same controls to both. */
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
  const shelf = new Shelf(slugOf(options.name ?? "") || "recording", options, session);
  const names = ["EMAIL", "PASSWORD", ...Object.keys(vars ?? {})];
  const given = Object.fromEntries(names.map((name) => [name, context.variable(name, shelf.draftPath)]));
  const credentials = new Credentials(session.redactor, given);
  if (options.resume) credentials.reserve(referencesIn(readUserText(shelf.draftPath)));

  const { width, height } = workspace.config.viewport ?? DEFAULT_VIEWPORT;
  const browser = await openBrowser({ auth, headless, debugPort, viewport: options.viewport ?? `${width}x${height}` });
  const booth = new Booth(browser, url.href, context);
  const settings = {
    url: url.protocol === "file:" ? url.href : url.origin,
    viewport: options.viewport,
    // The recording started signed out, and so must its replay.
    auth: auth ? displayPath(resolve(cwd, auth), shelf.folder) : workspace.config.auth && "none",
  };
  const view = new View(booth.toolbar, credentials, session.log);
  const describer = openDescriber(options, session);
  const illustrator = describer && new Illustrator(describer);
  const studio = new Studio({ booth, shelf, view, credentials, settings, options, illustrator });
  try {
    await conduct(studio);
  } finally {
    await tryWithin(CLOSE_MS, (browser.browser() ?? browser).close());
  }

  const specs = shelf.saved.map(({ path }) => path);
  if (studio.isRecording) {
    const draft = displayPath(shelf.draftPath, cwd);
    session.log(`The unfinished flow is in ${draft}. To go on with it, run the same command with --resume.`);
  } else if (specs.length === 0 && !studio.hasFailure) {
    throw new HaikuError("usage", "Nothing was recorded, so no spec was written.");
  }
  if (specs.length > 0) {
    const needed = new Set(specs.flatMap((path) => referencesIn(readUserText(path))));
    const files = specs.map((path) => shellQuote(displayPath(path, cwd))).join(" ");
    session.log(`Replay with: ${[...needed].map((name) => `${name}=... `).join("")}haiku recite ${files}`);
  }
  const exitCode = studio.hasFailure ? 1 : 0;
  const isCutShort = studio.isRecording || session.signal.aborted;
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
