/**
 * A Playwright trace, made from the scenario's journal. Playwright's own recorder would slow every passing scenario,
 * and would write passwords to disk before they could be removed.
 */
import { createHash } from "node:crypto";
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { isCredentialName, REDACTED, type Redactor } from "../../../support/secrets.js";
import type { Entry, Journal } from "../driver/journal.js";
import type { Exchange } from "../driver/traffic.js";
import type { ConsoleEntry } from "../driver/watcher.js";

/** The viewer brings every older format up to date as it opens it. */
const TRACE_FORMAT = 8;
const PAGE = { pageId: "page@1", frameId: "frame@1" };
const TEXTUAL = /^text\/|json|xml|javascript|urlencoded/;

export interface TraceParts {
  title: string;
  failure: string;
  browserName: string;
  viewport: { width: number; height: number };
  journal: Journal;
  endedAt: number;
  finalDom?: string;
  screenshot?: Buffer;
  console: readonly ConsoleEntry[];
  exchanges: readonly { exchange: Exchange; body?: Buffer }[];
}

export async function buildTrace(parts: TraceParts, redactor: Redactor): Promise<Uint8Array> {
  const files: Record<string, Uint8Array> = {};
  const store = (content: Buffer, type: string): string => {
    const data = TEXTUAL.test(type) ? Buffer.from(redactor.scrub(content.toString("utf8"))) : content;
    const name = createHash("sha1").update(data).digest("hex");
    files[`resources/${name}`] = data;
    return name;
  };
  const toLines = (events: readonly object[]): Buffer =>
    Buffer.from(events.map((event) => `${JSON.stringify(redactor.scrubData(event, STRUCTURAL))}\n`).join(""));
  files["trace.trace"] = toLines(describeRun(parts, store));
  files["trace.network"] = toLines(
    parts.exchanges.map(({ exchange, body }) => describeExchange(exchange, body, store)),
  );
  const zip = new ZipWriter(new Uint8ArrayWriter());
  for (const [name, data] of Object.entries(files)) await zip.add(name, new Uint8ArrayReader(data));
  return zip.close();
}

const STRUCTURAL: ReadonlySet<string> = new Set(["sha1", "_sha1", "callId", "pageId", "frameId", "snapshotName"]);

type Store = (content: Buffer, type: string) => string;

function describeRun(parts: TraceParts, store: Store): object[] {
  const { title, browserName, viewport, journal, endedAt, screenshot } = parts;
  const { entries, startedAt } = journal;
  const finalDom = parts.finalDom ? { json: parts.finalDom, at: endedAt } : undefined;
  const actions = entries.flatMap(({ sentence, at }, index) => {
    const callId = `call@${index + 1}`;
    const next = entries[index + 1];
    const before = entries.slice(0, index + 1).findLast(({ dom }) => dom)?.dom;
    const after = next ? (next.dom ?? before) : (finalDom ?? before);
    const snapshot = (name: string, dom: Entry["dom"]): object[] => (dom ? [describeDom(callId, name, dom)] : []);
    const error = next ? undefined : { name: "Error", message: parts.failure };
    const call = { callId, title: sentence, class: "Tracing", method: "tracingGroup", params: {}, pageId: PAGE.pageId };
    return [
      { type: "before", ...call, startTime: at, beforeSnapshot: before && `before@${callId}` },
      ...snapshot("before", before),
      { type: "after", callId, endTime: next?.at ?? endedAt, error, afterSnapshot: after && `after@${callId}` },
      ...snapshot("after", after),
    ];
  });
  const context = { version: TRACE_FORMAT, origin: "library", browserName, title, platform: process.platform };
  const clock = { wallTime: performance.timeOrigin + startedAt, monotonicTime: startedAt };
  const location = { url: "", lineNumber: 0, columnNumber: 0 };
  const picture = screenshot && { ...viewport, sha1: store(screenshot, "image/png"), timestamp: endedAt };
  return [
    { type: "context-options", ...context, ...clock, options: { viewport }, sdkLanguage: "javascript" },
    ...actions,
    ...parts.console.map(({ type, text, at }) => ({
      type: "console",
      messageType: type,
      text,
      args: [],
      location,
      time: at,
      pageId: PAGE.pageId,
    })),
    ...(picture ? [{ type: "screencast-frame", pageId: PAGE.pageId, ...picture }] : []),
  ];
}

function describeDom(callId: string, name: string, { json, at }: NonNullable<Entry["dom"]>): object {
  const times = { timestamp: at, wallTime: performance.timeOrigin + at, collectionTime: 0 };
  const place = { callId, snapshotName: `${name}@${callId}`, ...PAGE, isMainFrame: true, resourceOverrides: [] };
  return { type: "frame-snapshot", snapshot: { ...place, ...times, ...(JSON.parse(json) as object) } };
}

/** An entry of a HAR file. */
function describeExchange(exchange: Exchange, body: Buffer | undefined, store: Store): object {
  const { request, response, startedAt, endedAt = startedAt, failure } = exchange;
  const describe = (headers: Record<string, string> = {}): object => ({
    httpVersion: "HTTP/1.1",
    cookies: [],
    headers: Object.entries(headers).map(([name, value]) => ({
      name,
      value: isCredentialName(name) ? REDACTED : value,
    })),
    headersSize: -1,
    bodySize: -1,
  });
  const [sentType = "", mimeType = "x-unknown"] = [
    request.headers()["content-type"],
    response?.headers()["content-type"],
  ];
  const sent = TEXTUAL.test(sentType) ? request.postDataBuffer() : undefined;
  const postData = sent ? { mimeType: sentType, text: "", params: [], _sha1: store(sent, sentType) } : undefined;
  const isSafe = TEXTUAL.test(mimeType) || /^(?:image|font)\//.test(mimeType);
  const content = { size: body?.length ?? -1, mimeType, _sha1: body && isSafe ? store(body, mimeType) : undefined };
  const answer = { status: response?.status() ?? -1, statusText: response?.statusText() ?? "", redirectURL: "" };
  const snapshot = {
    pageref: PAGE.pageId,
    _frameref: PAGE.frameId,
    _monotonicTime: startedAt,
    _resourceType: request.resourceType(),
    startedDateTime: new Date(performance.timeOrigin + startedAt).toISOString(),
    time: endedAt - startedAt,
    request: {
      method: request.method(),
      url: request.url(),
      queryString: [],
      postData,
      ...describe(request.headers()),
    },
    response: { ...answer, content, _failureText: failure, ...describe(response?.headers()) },
    cache: {},
    timings: { send: -1, wait: -1, receive: -1 },
  };
  return { type: "resource-snapshot", snapshot };
}
