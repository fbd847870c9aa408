/** What only the page knows of its requests: which code made each, and whose answers are still being read. */
import { isScheduled } from "./cause.js";
import { intercept, onCall } from "./natives.js";

const MOST_KEPT = 200;
/** Enough to reach the app's own code through an HTTP library's. */
const STACK_DEPTH = 30;

/** The latest call for each address. */
const calls = new Map<string, { scheduled: boolean; trace: Error }>();
const reading = new Set<{ url: string }>();

export function watchRequests(onAnswer: () => void): void {
  onCall(window, "fetch", ([request]) => noteCall(request instanceof Request ? request.url : request));
  intercept(XMLHttpRequest.prototype, "open", (call, args, self) => {
    noteCall(args[1]);
    if (!isScheduled()) (self as XMLHttpRequest).addEventListener("readystatechange", onProgress);
    return call(args);
  });
  function onProgress(this: XMLHttpRequest): void {
    if (this.readyState === XMLHttpRequest.DONE) onAnswer();
  }
  for (const name of ["json", "text", "arrayBuffer", "blob"]) {
    intercept(Response.prototype, name, (call, args, self) => {
      const body = call(args) as Promise<unknown>;
      const response = { url: (self as Response).url };
      reading.add(response);
      return body.finally(() => {
        reading.delete(response);
        if (!calls.get(response.url)?.scheduled) onAnswer();
      });
    });
  }
}

export function listReading(): string[] {
  return [...reading].map(({ url }) => url);
}

/** The addresses that were last asked for by a clock or a poll. */
export function listPolled(): string[] {
  return [...calls].flatMap(([url, { scheduled }]) => (scheduled ? [url] : []));
}

export function stackOf(url: string): string {
  return `${calls.get(url)?.trace.stack ?? ""}`;
}

function noteCall(address: unknown): void {
  if (!URL.canParse(`${address}`, document.baseURI)) return;
  const url = new URL(`${address}`, document.baseURI).href.replace(/#.*/s, "");
  const depth: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", STACK_DEPTH);
  calls.delete(url);
  calls.set(url, { scheduled: isScheduled(), trace: new Error("request") });
  Reflect.set(Error, "stackTraceLimit", depth);
  const [oldest] = calls.keys();
  if (oldest && calls.size > MOST_KEPT) calls.delete(oldest);
}
