/** Opens one address in the same state as a replay will, and takes a snapshot of the page. */

import { CONCERNS } from "../../engine/ui/checks/events.js";
import { StepFailure } from "../../engine/ui/failure.js";
import { isIgnored } from "../../engine/ui/ignore.js";
import type { Settings, SignIn } from "../../engine/ui/platform.js";
import { isUnsettled, notYet, poll } from "../../engine/ui/poll.js";
import { ScenarioState } from "../../engine/ui/scenario-state.js";
import type { UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import { HaikuError, messageOf } from "../../support/errors.js";
import { oneLine } from "../../support/text.js";
import { classifyNavigationFailure } from "../../targets/web/browser-errors.js";
import type { WebDriver } from "../../targets/web/driver/driver.js";
import type { WebHost } from "../../targets/web/session/host.js";
import type { Bounds, Reason } from "./bounds.js";
import { guard } from "./guard.js";
import { type Link, readLinks } from "./links.js";

export interface PageSnapshot {
  /** Where the browser ended up. */
  url: string;
  tree?: UiTree;
  links: Link[];
  status?: number;
  /** What is wrong with the page. */
  faults: string[];
  /** An error page was shown instead of the page, as opposed to the right page with faults in it. */
  isErrorPage: boolean;
  /** The heading that marks it as an error page, although its HTTP status was a success. */
  errorHeading?: string;
}

export type Visit = PageSnapshot | { stopped: { url: string; reason: Reason } };

export interface Site {
  host: WebHost;
  settings: Settings;
  bounds: Bounds;
  signIn?: SignIn;
}

const ERROR_HEADING =
  /^(?:(?:oops|sorry|error)\W* )?(?:(?:40[34]|50[0-4])\b\W*(?:$|error|(?:page )?not found|forbidden|internal|this page)|(?:(?:this )?page )?(?:not found|could not be found)\W*$|something went wrong|(?:unexpected )?application error|internal server error|access denied|forbidden\W*$)/i;

export async function visit(url: string, { host, settings, bounds, signIn }: Site): Promise<Visit> {
  const session = await host.open({ settings, worker: 0, signIn });
  const { driver } = session;
  const watch = await guard(driver.watcher.page, bounds);
  try {
    const snapshot = await look(
      url,
      driver,
      new ScenarioState({ driver, settings, mode: "compile", signal: host.context.signal }),
    );
    // A router may have moved on without asking the server.
    const reason =
      snapshot.url !== url && snapshot.url.startsWith("http") ? bounds.reasonToSkipAddress(snapshot.url) : undefined;
    const stopped = watch.stopped ?? (reason && { url: snapshot.url, reason });
    const isFile = snapshot.url === "about:blank" || driver.watcher.downloads.length > 0 || !isHtml(driver);
    if (stopped) return { stopped };
    return isFile && !snapshot.isErrorPage ? { stopped: { url, reason: "a file" } } : snapshot;
  } finally {
    await session.close();
  }
}

async function look(url: string, driver: WebDriver, scenario: ScenarioState): Promise<PageSnapshot> {
  try {
    await driver.open(url);
    const tree = await poll<UiTree>(scenario, {}, (sample) => (isUnsettled(sample) ? notYet : { done: sample.tree }));
    return { ...judge(tree, driver), tree, links: await readLinks(driver.watcher.page).catch(() => []) };
  } catch (error) {
    const isThisPage =
      error instanceof HaikuError && error.code === "app" && classifyNavigationFailure(error.cause) !== "unreachable";
    if (!(error instanceof StepFailure) && !isThisPage) throw error;
    const status = driver.watcher.traffic.log.findLast(({ response }) => response)?.response?.status();
    const fault = status && status >= 400 ? `HTTP ${status}` : oneLine(messageOf(error));
    return { url, links: [], faults: [fault], isErrorPage: true, status };
  }
}

function judge(tree: UiTree, driver: WebDriver): Omit<PageSnapshot, "links"> {
  const url = tree.url ?? "";
  const index = indexOf(tree);
  const status = driver.watcher.traffic.statusOf(url) ?? 200;
  const headings = index.elements.filter(({ role, visible }) => role === "heading" && visible).slice(0, 3);
  const errorHeading = headings.map((node) => index.textOf(node)).find((text) => ERROR_HEADING.test(text));
  const isBlank =
    url !== "about:blank" &&
    index.textOf(tree.root) === "" &&
    !index.elements.some(
      ({ role, tag, visible }) => visible && ((role !== "generic" && role !== "document") || tag === "canvas"),
    );
  const pageFault = [
    status >= 400 && `HTTP ${status}`,
    errorHeading && `The page says "${errorHeading}"`,
    isBlank && "The page is blank",
  ].find(Boolean);
  const { seen, showing } = driver.browsing.notices();
  const alerts = [...seen, ...showing]
    .filter(({ kind }) => kind === "error")
    .map(({ text }) => `${CONCERNS.alerts}: ${text}`);
  const events = [...driver.health().map(({ concern, message }) => `${CONCERNS[concern]}: ${message}`), ...alerts];
  const faults = [
    ...(pageFault ? [pageFault] : []),
    ...events.filter((text) => !isIgnored(text, driver.options.ignore)),
  ];
  return {
    url,
    faults: [...new Set(faults.map(oneLine))],
    status,
    isErrorPage: Boolean(pageFault),
    errorHeading: status < 400 ? errorHeading : undefined,
  };
}

function isHtml({ watcher }: WebDriver): boolean {
  const last = watcher.traffic.log.findLast(
    ({ request, frame }) => request.isNavigationRequest() && !frame?.parentFrame(),
  );
  return /html/.test(last?.response?.headers()["content-type"] ?? "html");
}
