/** HTTP that stays on this machine. It uses no proxy, and checks each address before it looks anything up. */

import { isIPv4, type LookupFunction } from "node:net";
import { HaikuError, messageOf } from "../../support/errors.js";
import { exchange, type Reply } from "../../support/http.js";
import type { Env } from "../source.js";

const TIMEOUT_MS = 10 * 60_000;
const MOST_REDIRECTS = 3;
const LOOPBACK = [
  { address: "127.0.0.1", family: 4 },
  { address: "::1", family: 6 },
];

/** The opt-in is read from the environment alone, so that a project's config cannot send its pages elsewhere. */
export function refuseRemote({ protocol, hostname }: URL, env: Env): void {
  if (protocol !== "http:" && protocol !== "https:") {
    throw new HaikuError("model", `A model server's address starts with http:// or https://, not ${protocol}//.`);
  }
  const allowed = (env.HAIKU_MODEL_ALLOW_HOST ?? "").toLowerCase().split(/[\s,]+/);
  const isLoopback = ["localhost", "[::1]"].includes(hostname) || (isIPv4(hostname) && hostname.startsWith("127."));
  if (isLoopback || allowed.includes(hostname)) return;
  throw new HaikuError("model", `The model server ${hostname} is not on this machine, so nothing was sent to it.`, {
    hint: `It would get your sentences, pages and signatures. To allow that, set HAIKU_MODEL_ALLOW_HOST=${hostname}.`,
  });
}

export async function requestLocal(
  first: URL,
  body: object | undefined,
  env: Env,
  signal: AbortSignal,
): Promise<Reply> {
  let url = first;
  for (let hops = 0; ; hops++) {
    refuseRemote(url, env);
    const key = url.origin === first.origin ? env.HAIKU_MODEL_KEY : undefined;
    const reply = await send(url, body, key, signal).catch((cause: unknown) => {
      const reason = messageOf(cause instanceof AggregateError ? cause.errors[0] : cause);
      throw new HaikuError("model", `The model server at ${url.origin} does not answer: ${reason}.`, {
        cause,
        hint: "Start it, or compile with --no-model.",
      });
    });
    if (!reply.location || reply.status < 300 || reply.status >= 400 || hops === MOST_REDIRECTS) return reply;
    url = new URL(reply.location, url);
  }
}

function send(url: URL, body: object | undefined, key: string | undefined, signal: AbortSignal): Promise<Reply> {
  const options = {
    method: body ? "POST" : "GET",
    headers: { "content-type": "application/json", ...(key && { authorization: `Bearer ${key}` }) },
    timeout: TIMEOUT_MS,
    signal,
    ...(url.hostname === "localhost" && { lookup: lookUpLoopback, autoSelectFamily: true }),
  };
  return exchange(url, options, body && JSON.stringify(body), `nothing came for ${TIMEOUT_MS / 60_000} minutes`);
}

const lookUpLoopback: LookupFunction = (_name, _options, done) => done(null, LOOPBACK);
