/** Requests that an app keeps going whatever the user does, so that no page is ever without one. */
import type { Exchange } from "./traffic.js";

/** Socket.IO, SockJS, SignalR, CometD, CouchDB, Firestore, MessageBus, Phoenix, and dev servers' reload channels. */
const LONG_POLL =
  /[?&](?:transport=(?:polling|longPolling)|feed=(?:longpoll|continuous))|\/xhr(?:_streaming)?\?t=|\/signalr\/poll|\/cometd\/connect|\/Listen\/channel|\/message-bus\/\w+\/poll|\/long[-_]?poll(?:ing)?\b|webpack[-_]hmr|\/(?:__)?livereload|\/browser-sync\//i;
const CACHE_BUSTER = /\d{10,}|0\.\d{8,}/g;
const LEAST_ROUNDS = 3;
const RECENT = 60;

/** What is sent to such a channel is answered at once, and is waited for like any other request. */
export function isLongPoll({ request }: Exchange): boolean {
  return LONG_POLL.test(request.url()) && !(request.method() === "POST" && request.url().includes("transport="));
}

/** The app has asked for this again and again `since` the last action, and has had its answers. */
export function isHeartbeat(exchange: Exchange, log: readonly Exchange[], since: number): boolean {
  const keyOf = ({ request }: Exchange): string => `${request.method()} ${request.url().replace(CACHE_BUSTER, "")}`;
  if (exchange.request.method() !== "GET") return false;
  const key = keyOf(exchange);
  const rounds = log.slice(-RECENT).filter((one) => one.startedAt > since && one.response?.ok() && keyOf(one) === key);
  return rounds.length >= LEAST_ROUNDS;
}
