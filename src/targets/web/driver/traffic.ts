/** The requests of one scenario: which are in flight, and which have failed. */
import type { Frame, Page, Request, Response } from "playwright-core";
import type { HealthEvent } from "../../../engine/ui/driver.js";
import { isIgnored } from "../../../engine/ui/ignore.js";
import { isHeartbeat, LongPolls } from "./long-polls.js";

export interface Exchange {
  request: Request;
  /** Nothing for the first request of a popup. */
  frame: Frame | undefined;
  startedAt: number;
  /** How many actions had begun when it started, and when it was answered. */
  action: number;
  actionAtEnd?: number;
  response?: Response;
  answeredAt?: number;
  endedAt?: number;
  failure?: string;
}

/** A fetch whose body nobody reads is never reported as finished. The page knows if it is being read. */
const UNREAD_BODY_MS = 500;
const MOST_KEPT = 2000;
const ABORTED = /ERR_ABORTED|NS_BINDING_ABORTED|cancel/i;
const REFUSED = /CONNECTION_REFUSED|ADDRESS_UNREACHABLE|Could not connect|Connection refused/i;
const TELEMETRY =
  /^https?:\/\/(?:[\w-]+\.)*(?:google-analytics\.com|analytics\.google\.com|googletagmanager\.com|doubleclick\.net|segment\.(?:io|com)|sentry\.io|hotjar\.(?:com|io)|mixpanel\.com|amplitude\.com|posthog\.com|plausible\.io|clarity\.ms|nr-data\.net|browser-intake-datadoghq\.\w+)\//;

export class Traffic {
  /** For the trace. */
  readonly log: Exchange[] = [];
  readonly health: HealthEvent[] = [];
  /** Of every document, in any tab or frame. */
  readonly origins = new Set<string>();
  /** Something was asked for that a cleaned page might remember, such as a password by HTTP. */
  lasting = false;
  /** The last request to end that could change the page. */
  lastEnded: Exchange | undefined;
  /** When the last action ended. */
  actedAt = -Infinity;
  /** How many actions have begun. */
  action = 0;
  /** How many requests that could change the page have ended, and how each failed that did. */
  readonly answers = { count: 0, refusals: [] as string[] };
  readonly longPolls = new LongPolls(this.log);
  readonly workerScripts = new Set<string>();
  readonly #open = new Map<Request, Exchange>();
  readonly #statuses = new Map<string, number>();
  readonly #arrived = new WeakSet<Exchange>();
  #faults: Exchange[] = [];

  constructor(
    readonly ignore: readonly string[],
    readonly onChange: () => void,
  ) {}

  get lastEndAt(): number {
    return this.lastEnded?.endedAt ?? -Infinity;
  }

  onRequest(request: Request): void {
    const exchange: Exchange = { request, frame: frameOf(request), startedAt: performance.now(), action: this.action };
    if (this.log.push(exchange) > MOST_KEPT) this.log.shift();
    this.#open.set(request, exchange);
    this.longPolls.onRequest(exchange);
    if (!request.isNavigationRequest()) return;
    if (/^https?:/.test(request.url())) this.origins.add(new URL(request.url()).origin);
    this.onChange();
  }

  onResponse(response: Response): void {
    const request = response.request();
    const exchange = this.#open.get(request);
    if (!exchange) return;
    const [status, headers] = [response.status(), response.headers()];
    Object.assign(exchange, { response, answeredAt: performance.now(), actionAtEnd: this.action });
    if (this.#matters(exchange)) this.answers.count++;
    if (status >= 400) this.#noteRefusal(exchange, `HTTP ${status}`);
    this.lasting ||= ["www-authenticate", "strict-transport-security", "accept-ch"].some((name) => name in headers);
    this.lasting ||= /^\w+:\/\/[^/]*@/.test(request.url());
    if (request.isNavigationRequest()) this.#statuses.set(withoutFragment(request.url()), status);
    this.#faults = this.#faults.filter((fault) => fault.request.url() !== request.url());
    if (status >= 500) this.#noteFault(exchange, `HTTP ${status}`);
    if (headers["content-type"]?.includes("event-stream")) this.onEnd(request);
  }

  onEnd(request: Request): void {
    const exchange = this.#open.get(request);
    if (!exchange) return;
    exchange.endedAt = performance.now();
    exchange.failure = request.failure()?.errorText;
    if (exchange.failure && !ABORTED.test(exchange.failure) && (exchange.response?.status() ?? 0) < 400) {
      this.#noteFault(exchange, exchange.failure);
      this.#noteRefusal(exchange, exchange.failure);
      this.answers.count++;
    }
    this.#open.delete(request);
    if (!this.#matters(exchange)) return;
    this.lastEnded = exchange;
    this.onChange();
  }

  /** A new document ends whatever the old one was waiting for, and its failures no longer count. */
  onDocument(frame: Frame): void {
    const arrival = this.log.findLast((one) => one.frame === frame && one.request.isNavigationRequest());
    if (!arrival?.answeredAt || this.#arrived.has(arrival)) return;
    this.#arrived.add(arrival);
    const isOld = (one: Exchange): boolean => one.frame === frame && one.startedAt <= (arrival.answeredAt ?? 0);
    for (const [request, one] of this.#open) if (one !== arrival && isOld(one)) this.#abandon(request);
    this.#faults = this.#faults.filter((one) => !isOld(one));
    this.onChange();
  }

  /** A page cannot be asked anything while its next document is on the way. */
  pendingNavigation(page: Page): Exchange | undefined {
    return [...this.#open.values()].find(
      (one) => one.frame === page.mainFrame() && one.request.isNavigationRequest() && !this.#arrived.has(one),
    );
  }

  /** The requests that could still change the page, oldest first. `reading` are those whose bodies it is reading. */
  inFlight(page: Page, reading: readonly string[] = []): Exchange[] {
    return [...this.#open.values()].filter((one) => {
      const url = one.request.url();
      const isLeft = performance.now() - (one.answeredAt ?? Infinity) > UNREAD_BODY_MS && !reading.includes(url);
      const isUnread = one.request.resourceType() === "fetch" && isLeft;
      if (!this.#isOf(one, page) || !this.#matters(one) || isUnread || this.workerScripts.has(url)) return false;
      return !this.longPolls.includes(one) && !isHeartbeat(one, this.log, this.actedAt);
    });
  }

  isLongPoll(url: string): boolean {
    const exchange = this.log.findLast(({ request }) => request.url() === url);
    return exchange !== undefined && this.longPolls.includes(exchange);
  }

  /** Even one that cannot change the page may yet set a cookie. */
  get isIdle(): boolean {
    return [...this.#open.values()].every(({ response }) => response);
  }

  statusOf(address: string): number | undefined {
    return isIgnored(address, this.ignore) ? undefined : this.#statuses.get(withoutFragment(address));
  }

  /** A failure that may be why something is missing from the page. */
  findFault(page: Page): { text: string; refused: boolean } | undefined {
    const fault = this.#faults.findLast((one) => this.#isOf(one, page) && this.#matters(one));
    if (!fault) return undefined;
    const { request, response, failure = "" } = fault;
    const refused = REFUSED.test(failure) && request.url().startsWith(`${new URL(page.url()).origin}/`);
    return { text: `the request for ${request.url()} failed (${failure || `HTTP ${response?.status()}`})`, refused };
  }

  /** The page has shown what was expected, so a server's error has been dealt with. One that never answered has not. */
  forgiveStatuses(): void {
    this.#faults = this.#faults.filter(({ response }) => !response);
  }

  #abandon(request: Request): void {
    this.lasting ||= !this.#open.get(request)?.response && request.resourceType() !== "image";
    this.#open.delete(request);
  }

  #noteRefusal(exchange: Exchange, why: string): void {
    const { request } = exchange;
    if (this.#matters(exchange)) this.answers.refusals.push(`${request.method()} ${request.url()} failed (${why})`);
  }

  #noteFault(exchange: Exchange, why: string): void {
    const { request } = exchange;
    if (!request.url().endsWith("/favicon.ico")) {
      this.health.push({ concern: "requests", message: `${request.method()} ${request.url()}: ${why}` });
    }
    this.#faults.push(exchange);
  }

  #isOf({ frame }: Exchange, page: Page): boolean {
    return !frame || (frame.page() === page && !frame.isDetached());
  }

  /** Data and documents matter wherever they are from; a script or a frame, only if it is the app's own. */
  #matters({ request, frame }: Exchange): boolean {
    const [type, url] = [request.resourceType(), request.url()];
    if (!/^https?:/.test(url) || TELEMETRY.test(url) || request.serviceWorker()) return false;
    if (type === "document" && !frame?.parentFrame()) return true;
    if (isIgnored(url, this.ignore)) return false;
    if (type === "fetch" || type === "xhr") return true;
    const home = frame?.page().url() ?? "";
    return (type === "script" || type === "document") && URL.canParse(home) && siteOf(url) === siteOf(home);
  }
}

function frameOf(request: Request): Frame | undefined {
  try {
    return request.frame();
  } catch {
    return undefined;
  }
}

function siteOf(url: string): string {
  const { hostname } = new URL(url);
  return /^(?:127\.|\[::1\])/.test(hostname) ? "localhost" : hostname.split(".").slice(-2).join(".");
}

function withoutFragment(url: string): string {
  return url.replace(/#.*/s, "");
}
