import { request as httpRequest } from "node:http";
import { request as httpsRequest } from "node:https";
import { connect } from "node:net";
import { HaikuError } from "../support/errors.js";

interface ProbeOptions {
  /** Count a 5xx as an answer. */
  anyStatus?: boolean;
  timeoutMs?: number;
  signal?: AbortSignal;
}

/** Whether `address`, an HTTP URL or `tcp://host:port`, is up. */
export function isAnswering(
  address: string,
  { anyStatus, timeoutMs = 1000, signal }: ProbeOptions = {},
): Promise<boolean> {
  const url = parseAddress(address);
  const timeout = Math.max(timeoutMs, 100);
  return new Promise((resolve) => {
    // Only the status is read and nothing is sent, so a development certificate will do.
    const options = { timeout, signal, agent: false, rejectUnauthorized: false } as const;
    const probe =
      url.protocol === "tcp:"
        ? connect({ host: url.hostname.replace(/^\[|\]$/g, ""), port: Number(url.port), timeout, signal }, () =>
            settle(true),
          )
        : (url.protocol === "https:" ? httpsRequest : httpRequest)(url, options, ({ statusCode = 500 }) =>
            settle(anyStatus === true || statusCode < 500),
          ).end();
    const settle = (answered: boolean): void => {
      resolve(answered);
      probe.destroy();
    };
    probe.on("error", () => settle(false));
    probe.on("timeout", () => settle(false));
  });
}

/** The `tcp://` address of the port that `address` is on. */
export function portOf(address: string): string {
  const { protocol, hostname, port } = parseAddress(address);
  return `tcp://${hostname}:${port || (protocol === "https:" ? 443 : 80)}`;
}

function parseAddress(address: string): URL {
  const full = address.replace(/^tcp:(?!\/\/)/, "tcp://").replace(/^(?:tcp:\/\/)?(\d+)$/, "tcp://localhost:$1");
  const text = full.includes("://") ? full : `http://${full}`;
  if (URL.canParse(text) && /^(?:https?|tcp):/.test(text)) return new URL(text);
  throw new HaikuError("usage", `Cannot wait on "${address}".`, {
    hint: "Give an address such as http://localhost:3000.",
  });
}
