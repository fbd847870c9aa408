import { join } from "node:path";
import * as z from "zod/mini";
import { FILES, readJsonFile } from "../../../recording/capture/files.js";
import type { Archive } from "../../../recording/capture/web/archive.js";
import { type HarBody, learnFromEntry, readHarEntries } from "../../../recording/capture/web/har.js";
import type { RecordedAction } from "../../../recording/events/recorded-action.js";
import type { Scrubber } from "../../../support/secrets.js";

export interface Request {
  origin: string;
  method: string;
  url: string;
  status: number | null;
  statusText: string | null;
  mimeType: string | null;
  startMs: number;
  durationMs: number | null;
  requestBody: HarBody;
  responseBody: HarBody;
  /** The index of the action that caused it. */
  action?: number;
}

/** A request that begins this long after an action has ended was not caused by it. */
const CAUSE_MS = 2000;
const LONGEST_URL = 8000;
const LONGEST_INLINE = 100_000;

const text = z.nullish(z.string());
const extensionSchema = z.array(
  z.object({
    origin: text,
    method: text,
    url: z.string(),
    status: z.nullish(z.number()),
    statusText: text,
    mimeType: text,
    startedDateTime: text,
    timestamp: z.nullish(z.number()),
    durationMs: z.nullish(z.number()),
    requestBody: text,
    responseBody: text,
  }),
);

/** The requests that pass `keep`, in the order in which they began. The scrubber learns from all of them. */
export async function readRequests(
  archive: Archive,
  folder: string,
  scrubber: Scrubber,
  keep: (url: string) => boolean,
): Promise<Request[]> {
  const requests: Request[] = [];
  for await (const entry of readHarEntries(archive)) {
    await learnFromEntry(entry, archive, scrubber);
    const { request, response, time = -1 } = entry;
    if (!keep(request.url) || request.url.startsWith("data:")) continue;
    const mimeType = response.content?.mimeType;
    requests.push({
      origin: entry._serviceWorkerRef ? "service-worker" : "page",
      method: request.method,
      url: request.url.length > LONGEST_URL ? detach(scrubber.scrub(request.url).slice(0, LONGEST_URL)) : request.url,
      status: response.status > 0 ? response.status : null,
      statusText: response._failureText || response.statusText || null,
      mimeType: mimeType && mimeType !== "x-unknown" ? mimeType : null,
      startMs: Date.parse(entry.startedDateTime) || 0,
      durationMs: time < 0 ? null : Math.round(time),
      requestBody: slim(request.postData),
      responseBody: slim(response.content),
    });
  }
  for (const extra of readJsonFile(join(folder, FILES.extensionNetwork), extensionSchema) ?? []) {
    if (!keep(extra.url)) continue;
    requests.push({
      origin: extra.origin ?? "extension",
      method: extra.method ?? "GET",
      url: extra.url,
      status: extra.status ?? null,
      statusText: extra.statusText || null,
      mimeType: extra.mimeType || null,
      startMs: Date.parse(extra.startedDateTime ?? "") || extra.timestamp || 0,
      durationMs: extra.durationMs ?? null,
      requestBody: { text: extra.requestBody ?? undefined },
      responseBody: { text: extra.responseBody ?? undefined },
    });
  }
  return requests.sort((a, b) => a.startMs - b.startMs);
}

/** Gives each request to the latest action that had begun. What an action leads to, such as a navigation, extends it. */
export function linkRequests(requests: readonly Request[], actions: readonly RecordedAction[]): void {
  const causes: { index: number; from: number; until: number }[] = [];
  for (const [index, action] of actions.entries()) {
    const last = causes.at(-1);
    const until = action.endMs + CAUSE_MS;
    // A check causes nothing; what begins while it waits is still the work of the action before.
    if (!action.isEffect && !isCheck(action))
      causes.push({ index, from: beginningOf(action, requests, last?.from ?? 0), until });
    else if (last && action.isEffect) last.until = Math.max(last.until, until);
  }
  let next = 0;
  for (const request of requests) {
    while ((causes[next]?.from ?? Number.POSITIVE_INFINITY) <= request.startMs) next++;
    const cause = causes[next - 1];
    if (cause && request.startMs <= cause.until && request.origin !== "service-worker") request.action = cause.index;
  }
}

export function isCheck({ verb }: RecordedAction): boolean {
  return /^(?:Expect|Wait|Verify)\b/.test(verb);
}

/** The recorder notices a navigation when the new page arrives, which is after the request for it. */
function beginningOf(action: RecordedAction, requests: readonly Request[], notBefore: number): number {
  const start = Math.floor(action.startMs);
  if (action.verb !== "Navigate to" || action.endMs > action.startMs) return start;
  const step = action.steps.at(-1);
  const url = (step?.kind === "goto" ? step.url : action.url)?.replace(/#.*/s, "");
  return (
    requests.findLast((request) => request.url === url && request.startMs <= start && request.startMs > notBefore)
      ?.startMs ?? start
  );
}

function slim(body: HarBody): HarBody {
  if (!body) return undefined;
  const { mimeType, text, encoding, _sha1, _file } = body;
  return { mimeType, encoding, _sha1, _file, text: text && detach(text.slice(0, LONGEST_INLINE)) };
}

/** A slice keeps the whole of its source in memory; a copy does not. */
function detach(slice: string): string {
  return Buffer.from(slice).toString();
}
