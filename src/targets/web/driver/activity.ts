/** What the page and the network say, as one account of what the app is doing. */
import type { Page } from "playwright-core";
import type { Activity, EffectPart } from "../../../engine/ui/driver.js";
import type { UiNode, UiTree } from "../../../scene/tree.js";
import type { Status } from "../page/api.js";
import type { Exchange, Traffic } from "./traffic.js";

/** A request that has been out for longer, and is not the last action's own, may be a long poll. It still keeps anything from being called absent. */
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
  /** How long the last action's own requests are waited for. */
  timeoutMs: number;
}

export function describeActivity(observation: Observation, traffic: Traffic): Activity {
  const { count, refusals } = traffic.answers;
  const replies = observation.statuses.reduce((sum, status) => sum + status.replies, 0);
  const answers = { count: count + replies, refusals: [...refusals] };
  return { ...findWork(observation, traffic), ...findDoubt(observation, traffic), answers };
}

export function isErrorPage(url: string | undefined): boolean {
  return /^(?:chrome-error:|about:(?:net|cert)error)/.test(url ?? "");
}

function findWork(observation: Observation, traffic: Traffic): Activity {
  const { page, statuses } = observation;
  const [main] = statuses;
  if (main?.parsedMs === undefined || traffic.pendingNavigation(page)) {
    return { level: "loading", reason: "the page is still loading", brief: true, effect: ["request"] };
  }
  const open = traffic.inFlight(
    page,
    statuses.flatMap(({ reading }) => reading),
  );
  const latest = open.at(-1);
  const apart = findWorkInPage(observation, traffic, open);
  if (!latest) return apart;
  const isAwaited = open.some((exchange) => isPartOfEffect(exchange, observation, traffic));
  return {
    level: "waiting",
    reason: `the request for ${latest.request.url()} is still in flight`,
    brief: isAwaited || apart.brief,
    effect: [...(apart.effect ?? []), ...(isAwaited ? (["request"] as const) : [])],
    mayIgnore: true,
    requests: { since: latest.startedAt, apart },
  };
}

function isPartOfEffect(exchange: Exchange, { statuses, timeoutMs }: Observation, traffic: Traffic): boolean {
  if (isPolled(exchange, statuses)) return false;
  const limitMs = exchange.action === traffic.action ? Math.max(timeoutMs, BRIEF_REQUEST_MS) : BRIEF_REQUEST_MS;
  return performance.now() - exchange.startedAt < limitMs;
}

function findWorkInPage({ statuses, startedAt }: Observation, traffic: Traffic, open: readonly Exchange[]): Activity {
  const [main] = statuses;
  const effect: EffectPart[] = statuses.flatMap((status) => status.effect);
  const waiting = { level: "waiting", brief: true, effect: [...effect, "request" as const] } as const;
  // Apps start on `load`, but one image that never comes must not hold a step up for ever.
  if (!main?.loaded && (main?.parsedMs ?? 0) < BRIEF_REQUEST_MS) {
    return { ...waiting, reason: "the page is still loading" };
  }
  const isKnown = (url: string): boolean =>
    open.some(({ request }) => request.url() === url) || traffic.isLongPoll(url);
  if (statuses.some(({ reading }) => !reading.every(isKnown))) {
    return { ...waiting, reason: "the answer to a request is still coming in", mayIgnore: true };
  }
  const justEnded = traffic.lastEndAt > startedAt - HANDOVER_MS;
  if (justEnded && !isPolled(traffic.lastEnded, statuses)) effect.push("request");
  const dueMs = Math.min(justEnded ? 0 : Infinity, ...statuses.map((status) => status.dueMs ?? Infinity));
  if (dueMs === Infinity) return { level: "idle", effect };
  const brief = dueMs <= BRIEF_TIMER_MS || effect.includes("reply");
  return { level: "stirring", reason: "the page is about to change", brief, effect };
}

function isPolled(exchange: Exchange | undefined, statuses: readonly Status[]): boolean {
  return exchange !== undefined && statuses.some(({ polled }) => polled.includes(exchange.request.url()));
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
