/** Requests that an app keeps going whatever the user does, so that no page is ever without one. */
import { plainSpan } from "../../../english/lexicon.js";
import { LOADING, LOADING_MARKS, STREAM_POSITIONS } from "../../../english/progress.js";
import { identifierWords } from "../../../english/words.js";
import { isMarkedWith } from "../../../scene/kinds.js";
import type { UiNode } from "../../../scene/tree.js";
import { comesFromEndlessCode } from "./request-source.js";
import type { Exchange } from "./traffic.js";

/** Protocols that say so in the address. They are spared the second that it takes to tell by behaviour. */
const DECLARED =
  /[?&](?:transport=(?:polling|longPolling)|feed=(?:longpoll|continuous))|\/xhr(?:_streaming)?\?t=|\/signalr\/poll|\/cometd\/connect|\/Listen\/channel|\/message-bus\/\w+\/poll|\/long[-_]?poll(?:ing)?\b|webpack[-_]hmr|\/(?:__)?livereload|\/browser-sync\//i;
const CACHE_BUSTER = /\d{10,}|0\.\d{8,}/g;
/** A position in a stream of events, or an id. */
const COUNTER = /[\w-]*\d[\w-]*/g;
const PARAMETER_NAME = /(\w{1,40})(?:":|=)/g;
/** Until then any request may only be slow. */
const HELD_MS = 1000;
/** With no other sign, on a page that has had other answers and shows nothing loading. */
const HELD_FOR_GOOD_MS = 15_000;
const REISSUED_WITHIN_MS = 300;
const LEAST_ROUNDS = 3;
const RECENT = 60;
const LONGEST_LOADING_TEXT = 60;

export class LongPolls {
  readonly #known = new WeakSet<Exchange>();
  #hasAny = false;
  readonly #fromEndlessCode = new WeakMap<Exchange, boolean>();

  constructor(readonly log: readonly Exchange[]) {}

  includes(exchange: Exchange): boolean {
    return isDeclared(exchange) || this.#known.has(exchange);
  }

  /** The next round of a long poll is one too. An action's own request to the same address is not. */
  onRequest(exchange: Exchange): void {
    const last = this.#hasAny && this.#roundBefore(exchange);
    if (last && this.#known.has(last)) this.#known.add(exchange);
  }

  /** Learns which of the requests in flight are long polls. While the page says that it is loading, none is. */
  async review(open: readonly Exchange[], root: UiNode): Promise<void> {
    for (const exchange of open.filter(isData)) {
      const isLongPoll = this.#isReissued(exchange) || (await this.#isHeldOpen(exchange));
      if (!isLongPoll || showsLoading(root)) continue;
      this.#known.add(exchange);
      this.#hasAny = true;
    }
  }

  #isReissued(exchange: Exchange): boolean {
    const last = this.#roundBefore(exchange);
    if (!last) return false;
    const wasHeld = durationOf(last) >= HELD_MS;
    // An answer that came only after a later action was news, and not content that had been asked for.
    if (wasHeld && last.action !== last.actionAtEnd) return true;
    const followsStream = namesStreamPosition(exchange);
    if (addressOf(last) !== addressOf(exchange) && !followsStream) return false;
    if (wasHeld || durationOf(exchange) > Math.max(HELD_MS, durationOf(last) * 2)) return true;
    const earlier = followsStream && this.#roundBefore(last);
    return Boolean(earlier && this.#roundBefore(earlier));
  }

  /** The request on the same channel whose answer set this one off. */
  #roundBefore(exchange: Exchange): Exchange | undefined {
    return this.log.slice(-RECENT).findLast((one) => {
      const gapMs = exchange.startedAt - (one.answeredAt ?? Infinity);
      const follows = gapMs > -REISSUED_WITHIN_MS && gapMs < REISSUED_WITHIN_MS && one.actionAtEnd === exchange.action;
      const isEarlier = one.startedAt < exchange.startedAt && one.response?.ok();
      return follows && isEarlier && channelOf(one) === channelOf(exchange);
    });
  }

  async #isHeldOpen(exchange: Exchange): Promise<boolean> {
    if (durationOf(exchange) < HELD_MS) return false;
    if (!this.#fromEndlessCode.has(exchange)) {
      // A script that cannot be read or parsed proves nothing.
      this.#fromEndlessCode.set(exchange, await comesFromEndlessCode(exchange, this.log).catch(() => false));
    }
    if (this.#fromEndlessCode.get(exchange)) return true;
    const isSinceLoad = this.log.some((one) => one.action === exchange.action && one.request.isNavigationRequest());
    const hadContent = this.log.some((one) => one.action === exchange.action && isData(one) && one.response?.ok());
    return durationOf(exchange) > HELD_FOR_GOOD_MS && isSinceLoad && hadContent;
  }
}

/** The app has asked for this again and again `since` the last action, and has had its answers. */
export function isHeartbeat(exchange: Exchange, log: readonly Exchange[], since: number): boolean {
  if (exchange.request.method() !== "GET") return false;
  const address = addressOf(exchange);
  const isRound = (one: Exchange): boolean =>
    one.startedAt > since && one.response?.ok() === true && addressOf(one) === address;
  return log.slice(-RECENT).filter(isRound).length >= LEAST_ROUNDS;
}

/** What is sent to such a channel is answered at once, and is waited for like any other request. */
function isDeclared({ request }: Exchange): boolean {
  return DECLARED.test(request.url()) && !(request.method() === "POST" && request.url().includes("transport="));
}

function isData({ request }: Exchange): boolean {
  return ["fetch", "xhr"].includes(request.resourceType());
}

function namesStreamPosition({ request }: Exchange): boolean {
  const inBody = [...(request.postData() ?? "").matchAll(PARAMETER_NAME)].map(([, name = ""]) => name);
  const names = [...new URL(request.url()).searchParams.keys(), ...inBody];
  return names.some((name) => identifierWords(name).some((word) => STREAM_POSITIONS.has(word)));
}

function durationOf({ startedAt, endedAt = performance.now() }: Exchange): number {
  return endedAt - startedAt;
}

function addressOf({ request }: Exchange): string {
  return `${request.method()} ${request.url().replace(CACHE_BUSTER, "")} ${request.postData() ?? ""}`;
}

/** The same for each round of a long poll, however far it has read. */
function channelOf({ request }: Exchange): string {
  const [path, query = ""] = request.url().split("?");
  return `${request.method()} ${path} ${`${query} ${request.postData() ?? ""}`.replace(COUNTER, "")}`;
}

function showsLoading(node: UiNode): boolean {
  const text = node.role === "text" ? (node.name ?? "") : "";
  const saysSo = text.length <= LONGEST_LOADING_TEXT && LOADING.at(plainSpan(text)) !== undefined;
  const isSign = saysSo || (node.role === "progressbar" && !node.value) || isMarkedWith(node, LOADING_MARKS);
  return (node.visible && isSign) || node.children.some(showsLoading);
}
