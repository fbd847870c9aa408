import * as z from "zod/mini";
import { readJsonLines } from "../../../recording/capture/read-lines.js";
import type { Archive } from "../../../recording/capture/web/archive.js";
import { type DomFacts, readSnapshot } from "../../../recording/capture/web/dom-facts.js";

/** A call of Playwright's API. Times are epoch milliseconds. */
export interface TraceCall {
  className: string;
  method: string;
  title?: string;
  params: Record<string, unknown>;
  startMs: number;
  endMs: number;
  pageId?: string;
  url?: string;
  error?: string;
}

export interface Picture {
  name: string;
  at: number;
  pageId?: string;
}

export interface Trace extends DomFacts {
  title?: string;
  baseUrl?: string;
  calls: TraceCall[];
  pictures: Picture[];
  /** In the order of opening. */
  pageIds: string[];
  /** What the test, the page's scripts and the console reported. */
  errors: string[];
  damagedLines: number;
}

const [text, number] = [z.optional(z.string()), z.optional(z.number())];
const failure = z.nullish(z.object({ message: text, error: z.optional(z.object({ message: text })) }));
const lineSchema = z.object({
  type: text,
  callId: text,
  pageId: text,
  class: text,
  method: text,
  title: text,
  apiName: text,
  params: z.optional(z.record(z.string(), z.unknown())),
  options: z.optional(z.object({ baseURL: text })),
  error: failure,
  message: text,
  messageType: text,
  text,
  sha1: text,
  file: text,
  startTime: number,
  endTime: number,
  timestamp: number,
  wallTime: number,
  monotonicTime: number,
  frameSwapWallTime: number,
  snapshot: z.optional(
    z.object({ callId: text, pageId: text, frameUrl: text, isMainFrame: z.optional(z.boolean()), html: z.unknown() }),
  ),
});
type Line = z.output<typeof lineSchema>;

const MOST_ERRORS = 20;
const LONGEST_PARAMS = 100_000;
/** Their arguments can be large, and say nothing of what a user would do. */
const BULKY = /^(?:evaluate|waitForFunction|fulfill|fetch|addInitScript|setContent|addScriptTag|addStyleTag)/;

/** Streams every `.trace` file, and keeps only what is small. Reads the formats of old and new Playwright alike. */
export async function readTrace(archive: Archive): Promise<Trace> {
  const trace: Trace = {
    calls: [],
    pictures: [],
    pageIds: [],
    errors: [],
    damagedLines: 0,
    passwords: new Set(),
    optionLabels: new Map(),
  };
  for (const name of archive.sizes.keys()) {
    if (!name.endsWith(".trace")) continue;
    const take = createLineReader(trace);
    for await (const value of readJsonLines(archive.stream(name))) {
      if (value === undefined) trace.damagedLines++;
      for (const part of modernise(value)) {
        const { data } = lineSchema.safeParse(part);
        if (data) take(data);
      }
    }
  }
  trace.calls.sort((a, b) => a.startMs - b.startMs);
  trace.pictures.sort((a, b) => a.at - b.at);
  return trace;
}

function createLineReader(trace: Trace): (line: Line) => void {
  const calls = new Map<string | undefined, TraceCall>();
  let epoch: number | undefined;
  const addError = (message: unknown): void => {
    const first = typeof message === "string" ? firstLine(message) : "";
    if (first && trace.errors.length < MOST_ERRORS && !trace.errors.includes(first)) trace.errors.push(first);
  };
  return (line) => {
    const { type, callId, params = {}, snapshot } = line;
    const clock = line.monotonicTime ?? line.startTime;
    if (line.wallTime !== undefined && clock !== undefined) epoch ??= line.wallTime - clock;
    const pageId = line.pageId ?? snapshot?.pageId ?? (line.method === "page" ? params.pageId : undefined);
    if (typeof pageId === "string" && !trace.pageIds.includes(pageId)) trace.pageIds.push(pageId);

    if (type === "context-options") {
      trace.title ??= line.title;
      trace.baseUrl ??= line.options?.baseURL;
    } else if (type === "before" && callId && line.class && line.method && line.class !== "Test") {
      const startMs = (epoch ?? 0) + (line.startTime ?? 0);
      const { class: className, method, title = line.apiName } = line;
      const times = { startMs, endMs: startMs };
      const kept = BULKY.test(method) ? {} : withoutBulk(params);
      const call = { className, method, title, params: kept, pageId: line.pageId, ...times };
      calls.set(callId, call);
      trace.calls.push(call);
    } else if (type === "after") {
      const message = line.error?.message ?? line.error?.error?.message;
      const ending = { endMs: (epoch ?? 0) + (line.endTime ?? 0), error: message && firstLine(message) };
      Object.assign(calls.get(callId) ?? {}, ending);
    } else if (snapshot) {
      readSnapshot(snapshot.html, trace);
      const call = calls.get(snapshot.callId);
      if (call) call.pageId ??= snapshot.pageId;
      if (call && snapshot.isMainFrame) call.url ??= snapshot.frameUrl;
    } else if (type === "screencast-frame") {
      const at = line.frameSwapWallTime ?? (epoch ?? 0) + (line.timestamp ?? 0);
      trace.pictures.push({ name: line.file ?? `resources/${line.sha1}`, at, pageId: line.pageId });
    } else if (type === "error") addError(line.message);
    else if (type === "console" && line.messageType === "error") addError(line.text);
    else if (line.method === "pageError") addError(failure.safeParse(params.error).data?.error?.message);
  };
}

/** Up to Playwright 1.31 a call was one `action` line. */
function modernise(value: unknown): unknown[] {
  const { type, metadata } = (value ?? {}) as { type?: unknown; metadata?: { id?: unknown; type?: unknown } };
  if (type !== "action") return [value];
  const call = metadata ? { ...metadata, callId: metadata.id, class: metadata.type } : (value as object);
  return ["before", "after"].map((phase) => ({ ...call, type: phase }));
}

function withoutBulk(params: Record<string, unknown>): Record<string, unknown> {
  const json = JSON.stringify(params, (key, value: unknown) => (key === "buffer" ? undefined : value));
  return json.length > LONGEST_PARAMS ? { selector: params.selector } : (JSON.parse(json) as Record<string, unknown>);
}

function firstLine(message: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the test runner colours its messages
  return (message.trim().split("\n", 1)[0] ?? "").replace(/\x1b\[[\d;]*m/g, "").slice(0, 20_000);
}
