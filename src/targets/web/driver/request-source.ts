/** The code that made a request. A long poll that has never been answered has shown nothing else of how it behaves. */
import type { Node } from "@babel/types";
import { within } from "../../../support/within.js";
import { ask } from "./in-page.js";
import type { Exchange } from "./traffic.js";

const STACK_FRAME = /(https?:\/\/[^\s()]+):(\d+):(\d+)/g;
/** Parsing takes about a second for each million characters. */
const LONGEST_SCRIPT = 3_000_000;
const PAGE_PATIENCE_MS = 1000;

/** Whether it was made by code that will make it again as soon as it is answered. */
export async function comesFromEndlessCode({ request, frame }: Exchange, log: readonly Exchange[]): Promise<boolean> {
  const stack = frame && (await within(PAGE_PATIENCE_MS, ask(frame, "stackOf", request.url())));
  const { isEndlessAt, parseScript } = await import("./endless-code.js");
  const parsed = new Map<string, Node>();
  for (const [, url, line, column] of (stack ?? "").matchAll(STACK_FRAME)) {
    const file = log.findLast((one) => one.request.url() === url && one.response?.ok());
    const text = file?.response && (await within(PAGE_PATIENCE_MS, file.response.text()));
    if (!text || text.length > LONGEST_SCRIPT) continue;
    const place = offsetOf(text, Number(line), Number(column));
    const { start, end } = file.request.isNavigationRequest()
      ? inlineScriptAt(text, place)
      : { start: 0, end: text.length };
    const script = parsed.get(`${url} ${start}`) ?? parseScript(text.slice(start, end));
    parsed.set(`${url} ${start}`, script);
    if (isEndlessAt(script, place - start)) return true;
  }
  return false;
}

function offsetOf(text: string, line: number, column: number): number {
  const before = text.split("\n", line - 1);
  return before.reduce((sum, { length }) => sum + length + 1, 0) + column - 1;
}

function inlineScriptAt(html: string, place: number): { start: number; end: number } {
  const start = html.indexOf(">", html.lastIndexOf("<script", place)) + 1;
  const end = html.indexOf("</script", start);
  return end > place ? { start, end } : { start: place, end: place };
}
