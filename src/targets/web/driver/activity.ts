/** What the page and the network say, as one account of what the app is doing. */
import type { Page } from "playwright-core";
import type { Activity } from "../../../engine/ui/driver.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import type { Status } from "../page/api.js";
import type { Traffic } from "./traffic.js";

/** A request that has been out for longer may be a long poll. It still keeps anything from being called absent. */
const BRIEF_REQUEST_MS = 3000;
const BRIEF_TIMER_MS = 1000;
/** The browser reports a request as ended a little before the page has heard. */
const HANDOVER_MS = 20;

export interface Observation {
  page: Page;
  tree: UiTree;
  /** The main frame's first. */
  statuses: readonly Status[];
  startedAt: number;
  /** A check has passed on this document. */
  vouched: boolean;
}

export function describeActivity(observation: Observation, traffic: Traffic): Activity {
  return { ...findWork(observation, traffic), ...findDoubt(observation, traffic) };
}

export function isErrorPage(url: string | undefined): boolean {
  return /^(?:chrome-error:|about:(?:net|cert)error)/.test(url ?? "");
}

function findWork(observation: Observation, traffic: Traffic): Activity {
  const { page, statuses } = observation;
  const [main] = statuses;
  if (main?.parsedMs === undefined || traffic.pendingNavigation(page)) {
    return { level: "loading", reason: "the page is still loading", brief: true };
  }
  const open = traffic.inFlight(page);
  const apart = findWorkInPage(observation, traffic);
  if (!open) return apart;
  const brief = performance.now() - open.startedAt < BRIEF_REQUEST_MS;
  const reason = `the request for ${open.request.url()} is still in flight`;
  return { level: "waiting", reason, brief, mayIgnore: true, requests: { since: open.startedAt, apart } };
}

function findWorkInPage({ statuses, startedAt }: Observation, traffic: Traffic): Activity {
  const [main] = statuses;
  // Apps start on `load`, but one image that never comes must not hold a step up for ever.
  if (!main?.loaded && (main?.parsedMs ?? 0) < BRIEF_REQUEST_MS) {
    return { level: "waiting", reason: "the page is still loading", brief: true };
  }
  if (statuses.some(({ reading }) => reading > 0)) {
    return { level: "waiting", reason: "the answer to a request is still coming in", brief: true, mayIgnore: true };
  }
  const justEnded = traffic.lastEndAt > startedAt - HANDOVER_MS;
  const dueMs = Math.min(justEnded ? 0 : Infinity, ...statuses.map((status) => status.dueMs ?? Infinity));
  if (dueMs === Infinity) return { level: "idle" };
  return { level: "stirring", reason: "the page is about to change", brief: dueMs <= BRIEF_TIMER_MS };
}

function findDoubt(
  { page, tree, statuses, vouched }: Observation,
  traffic: Traffic,
): Pick<Activity, "doubt" | "unreachable" | "mayIgnore"> {
  if (isErrorPage(tree.url)) {
    const last = traffic.log.findLast(({ request, frame }) => request.isNavigationRequest() && !frame?.parentFrame());
    const why = last?.response ? `HTTP ${last.response.status()}` : last?.failure;
    return { doubt: `${last?.request.url() ?? "the page"} did not load (${why})`, unreachable: !last?.response };
  }
  const fault = traffic.findFault(page);
  if (fault) return { doubt: fault.text, unreachable: fault.refused, mayIgnore: true };
  const status = traffic.statusOf(statuses[0]?.source ?? "") ?? 200;
  // A refusal to let the user in is a page like any other.
  const isFaulty = status >= 500 || ([404, 405, 408, 410, 429].includes(status) && !vouched);
  if (isFaulty) return { doubt: `the page was answered with HTTP ${status}`, mayIgnore: true };
  return hasContent(tree.root) ? {} : { doubt: "the page is blank" };
}

function hasContent(node: UiNode): boolean {
  const isContent =
    node.role === "text"
      ? node.name?.trim()
      : /^(?:img|svg|canvas|video|input|button|select|textarea)$/.test(node.tag ?? "");
  return (node.visible && Boolean(isContent)) || node.children.some(hasContent);
}
