import { type RequestOptions, request as requestPlain } from "node:http";
import { request as requestSecure } from "node:https";
import { text } from "node:stream/consumers";

export interface Reply {
  status: number;
  location?: string;
  body: string;
}

/** One request on a connection of its own. Unlike `fetch`, it uses no proxy and follows no redirect. */
export function exchange(
  url: URL,
  options: RequestOptions,
  body: string | undefined,
  timeoutReason: string,
): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const request = (url.protocol === "https:" ? requestSecure : requestPlain)(
      url,
      { ...options, agent: false },
      (response) => {
        const { statusCode: status = 0, headers } = response;
        text(response).then((content) => resolve({ status, location: headers.location, body: content }), reject);
      },
    );
    request.on("timeout", () => request.destroy(new Error(timeoutReason)));
    request.on("error", reject).end(body);
  });
}
