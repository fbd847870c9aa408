/** `haiku scan`: get in, crawl, write a scenario for each route, and compile them. */

import { basename, dirname, resolve } from "node:path";
import { exitCodeOf } from "../../engine/run/result.js";
import type { RunContext } from "../../engine/run/target.js";
import { resolveAddress } from "../../engine/ui/address.js";
import { openWorkspace } from "../../engine/workspace.js";
import type { RecordOptions } from "../../recording/recorder.js";
import { Credentials } from "../../recording/web/credentials.js";
import { settingsFor } from "../../recording/web/play.js";
import { parseAppUrl } from "../../recording/web/record.js";
import { countPasswords } from "../../recording/web/sign-in-watch.js";
import { renderTerminal } from "../../report/terminal.js";
import { createContext, type Session } from "../../runner/context.js";
import { recite } from "../../runner/recite.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";
import { Scrubber } from "../../support/secrets.js";
import { WebHost } from "../../targets/web/session/host.js";
import { Bounds } from "./bounds.js";
import { type Crawl, type CrawledPage, type CrawlRequest, crawl } from "./crawl.js";
import { chooseLandmark, landmarksOf } from "./landmark.js";
import { merge } from "./merge.js";
import { describePage, describeScan } from "./report.js";
import { Routes } from "./routes.js";
import { type Scenario, writeScenario } from "./scenario.js";
import { findSetUp } from "./set-up.js";
import { type SignInOptions, signInToApp } from "./sign-in.js";

const DEFAULT_FOLDER = "health";
/** For an app with a sign-in, how many routes are visited signed out. */
const MOST_PUBLIC = 10;

/** The flags of `haiku scan`. Those that it shares with `record` are for `--record-bootstrap`, or mean the same. */
export interface ScanOptions extends RecordOptions {
  url?: string;
  maxPages: number;
  exclude: string[];
  /** False ignores a set-up flow that exists. */
  bootstrap?: boolean;
  bootstrapFile?: string;
  recordBootstrap?: boolean;
  timeoutMs?: number;
}

interface Survey extends Crawl {
  /** Those of `pages` that were seen signed in. */
  inside: CrawledPage[];
  auth?: string;
}

export async function scan(options: ScanOptions, session: Session): Promise<{ report: string; exitCode: number }> {
  const { cwd, env, auth, timeoutMs } = options;
  const vars = { ...options.vars };
  const asked = { cwd, env, paths: [], url: options.url, vars, auth, timeoutMs, model: false as const };
  const workspace = openWorkspace({ ...asked, browser: "chromium" });
  const address = workspace.options.url ?? workspace.config.url;
  if (!address) throw new HaikuError("usage", "Say which app to scan.", { hint: "haiku scan http://localhost:3000" });
  const url = parseAppUrl(resolveAddress(address, undefined));
  if (!url.protocol.startsWith("http")) throw new HaikuError("usage", "Only an http or https address can be scanned.");
  const output = resolve(cwd, options.output ?? DEFAULT_FOLDER);
  const stem = output.endsWith(".haiku") ? basename(output).replace(/(?:\.web)?\.haiku$/, "") : undefined;
  const folder = stem ? dirname(output) : output;
  const setUp = auth ? undefined : await findSetUp({ ...options, url: url.href, folder }, vars, session);
  const context = createContext(workspace, session);

  const host = new WebHost(context);
  const site = { host, settings: settingsFor(url.origin, context), bounds: new Bounds(url.origin, options.exclude) };
  const routes = new Routes();
  const found = await host
    .ready()
    .then(() => survey({ starts: [url.href], maxPages: options.maxPages, routes, site }, { folder, setUp, context }))
    .finally(() => host.close());
  if (found.pages.length === 0) {
    const [[route, reason] = []] = found.skipped;
    throw new HaikuError("app", `Nothing could be scanned: ${route} (${reason}).`, {
      hint: "Start at another address.",
    });
  }

  const signedOut = workspace.config.auth && "none";
  const scenarios = writeScenarios(found, routes, url, context);
  const merged = await merge(scenarios, { folder, stem, url: url.origin, auth: { signedIn: found.auth, signedOut } });
  const lines = [describeScan(found, merged), ...merged.written.map((path) => `Wrote ${displayPath(path, cwd)}`)];
  const isBroken = [...merged.outcomes].some(
    ([{ kind }, outcome]) => outcome === "differs" || (kind === "broken" && outcome !== "deleted"),
  );
  let exitCode = isBroken ? 1 : 0;
  if (options.validate !== false && merged.specs.length > 0) {
    session.log("Compiling the specs, which runs the new scenarios once.");
    // The specs name their own sign-in, and some have none.
    const request = { ...asked, url: url.origin, auth: undefined, paths: merged.specs };
    const { result, outputDir } = await recite(request, { ...session, command: "compile" });
    if (result.status !== "passed") lines.push(renderTerminal(result, { color: false, outputDir }));
    exitCode = Math.max(exitCode, exitCodeOf(result.status));
  }
  return { report: session.redactor.scrub(lines.join("\n")), exitCode };
}

/** An app with a sign-in is crawled from inside, and then its public pages from outside. */
async function survey(
  request: Omit<CrawlRequest, "onPage">,
  signInOptions: Pick<SignInOptions, "folder" | "setUp" | "context">,
): Promise<Survey> {
  const { starts, maxPages, site } = request;
  const { log } = signInOptions.context;
  const onPage = (page: CrawledPage): void => log(describePage(page));
  const quietly = { ...request, maxPages: MOST_PUBLIC, onPage() {} };
  const explore: SignInOptions["explore"] = async (isEnough) => (await crawl({ ...quietly, isEnough })).pages;
  const signedIn = await signInToApp({ ...signInOptions, site, explore });
  const asksPassword = ({ snapshot }: CrawledPage): boolean => !!snapshot.tree && countPasswords(snapshot.tree) === 1;
  if (!signedIn) {
    const result = await crawl({ ...request, onPage });
    if (result.pages.some(asksPassword)) log("The app has a sign-in. To scan behind it, give --email and --password.");
    return { ...result, inside: [] };
  }

  const { signIn, url = "", auth } = signedIn;
  const ended = url.startsWith(`${site.bounds.origin}/`) && !site.bounds.reasonToSkipAddress(url) ? [url] : [];
  const inside = await crawl({ ...request, starts: [...starts, ...ended], site: { ...site, signIn }, onPage });
  if (inside.pages.length > 0 && inside.pages.every(asksPassword)) {
    throw new HaikuError("app", "Every page asks for a password, so the sign-in did not last.", {
      hint: "It must leave a cookie or storage behind. A saved sign-in may have expired.",
    });
  }
  const room = Math.min(MOST_PUBLIC, maxPages - inside.pages.length);
  const outside = await crawl({ ...quietly, maxPages: room > 0 ? MOST_PUBLIC : 0 });
  const isNew = ({ key, movedTo }: CrawledPage): boolean =>
    !movedTo && !inside.pages.some((one) => one.key === key && !one.movedTo);
  const open = outside.pages.filter(isNew).slice(0, room);
  for (const page of open) onPage(page);
  const skipped = new Map([...inside.skipped, ...outside.skipped]);
  return { pages: [...inside.pages, ...open], inside: inside.pages, skipped, unvisited: inside.unvisited, auth };
}

function writeScenarios({ pages, inside }: Survey, routes: Routes, start: URL, context: RunContext): Scenario[] {
  const given = Object.fromEntries(
    ["EMAIL", "PASSWORD"].map((name) => [name, context.variable(name, context.options.cwd)]),
  );
  const credentials = new Credentials(context.redactor, given);
  credentials.notePublic(pages.map(({ key }) => key).join(" "));
  const personal = Object.values(given).flatMap((value) => value || []);
  const scrubber = new Scrubber(context.redactor);
  const folders = start.pathname.split("/").map((_, at, all) => all.slice(0, at + 1).join("/"));
  const isShared = (folder: string): boolean =>
    pages.every(({ url }) => `${new URL(url).pathname}/`.startsWith(`${folder}/`));
  const base = folders.findLast(isShared) ?? "";
  return pages.map((page) => {
    const others = pages
      .filter((other) => other !== page && !other.movedTo)
      .flatMap(({ snapshot }) => snapshot.tree ?? []);
    const landmark = chooseLandmark(landmarksOf(page, routes.isRecord(page.snapshot.url), personal), others);
    const scrub = (text: string): string => scrubber.scrub(text.replaceAll(start.origin, ""));
    return writeScenario(page, landmark, { routes, credentials, base, signedIn: inside.includes(page), scrub });
  });
}
