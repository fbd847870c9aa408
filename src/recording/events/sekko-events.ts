import * as z from "zod/mini";
import type { Query } from "../../steps/query.js";

const text = z.nullish(z.string());
const wording = z.optional(z.object({ text: z.string(), quoted: z.boolean() }));
const query = z.optional(
  z.custom<Query>((value) => z.object({ name: wording, containing: wording }).safeParse(value).success),
);
const option = z.object({ text: z.string(), position: z.int() });

/** sekko's fields, then those that Haiku's recorder adds. */
const eventSchema = z.object({
  type: z.string(),
  timestamp: z.number().check(z.gte(0), z.lte(1e14)),
  selector: text,
  tag: text,
  text,
  url: text,
  inputType: text,
  value: text,
  from: text,

  tab: z.optional(z.int()),
  endTimestamp: z.optional(z.number()),
  query,
  to: query,
  modifiers: z.optional(z.array(z.string())),
  variable: z.optional(z.string().check(z.regex(/^\w+$/))),
  options: z.optional(z.array(option)),
  background: z.optional(z.boolean()),
  checked: z.optional(z.boolean()),
  files: z.optional(z.array(z.string())),
  accepted: z.optional(z.boolean()),
  cause: text,
  requested: text,
});

export type StoredEvent = z.output<typeof eventSchema>;

/** A `user-events.json` of sekko's or Haiku's. */
export const eventsSchema = z.array(eventSchema);

/** A click that the browser makes of a key or of a click on a label follows within this time. */
const ECHO_MS = 60;
/** An address that changes this soon after an action was changed by it. */
const EFFECT_MS = 3000;

/** Makes sekko's events what Haiku's recorder would have given. Haiku's own, which have a `tab`, pass unchanged. */
export function normaliseEvents(events: readonly StoredEvent[]): StoredEvent[] {
  if (events.some(({ tab }) => tab !== undefined)) return [...events];
  const result: StoredEvent[] = [];
  const lastValues = new Map<string | null | undefined, StoredEvent["value"]>();
  let [url, tabs, tab] = [undefined as StoredEvent["url"], 1, 1];
  const tabsByUrl = new Map<StoredEvent["url"], number>();
  for (const event of events.toSorted((a, b) => a.timestamp - b.timestamp)) {
    const acted = result.findLast(({ type }) => type !== "navigation");
    const since = event.timestamp - (acted?.endTimestamp ?? acted?.timestamp ?? 0);
    const isEcho = event.type === "click" && since < ECHO_MS;
    const mayLoadPage = acted !== undefined && acted.type !== "input";
    const startUrl = event.type === "navigation" ? event.from : event.url;
    if (event.type === "page-opened") tab = ++tabs;
    else if (startUrl && startUrl !== url && tabs > 1) tab = tabsByUrl.get(startUrl) ?? tab;
    // sekko records neither the first address nor a page load, but the next event gives them away.
    const isPolledLate = event.type === "navigation" && event.url === url;
    if (startUrl && startUrl !== url && event.type !== "page-opened" && !acted && !isPolledLate) {
      result.push({ type: "start", timestamp: event.timestamp, url: startUrl, tab });
    } else if (startUrl && startUrl !== url && !mayLoadPage && !isPolledLate && since > EFFECT_MS && tabs === 1) {
      result.push({ type: "navigation", timestamp: event.timestamp, url: startUrl, cause: "address", tab });
    }
    url = event.url ?? url;
    tabsByUrl.set(url, tab);

    if (event.type === "navigation" || event.type === "page-opened") {
      const cause = since < EFFECT_MS ? "action" : "address";
      result.push({ ...event, tab, cause: !acted && event.type === "navigation" ? "page" : cause });
    } else if (event.type === "input" || event.type === "change") {
      // `change` comes when the field is left, perhaps long after, and repeats what `input` said.
      const isRepeat =
        event.type === "change" && lastValues.has(event.selector) && lastValues.get(event.selector) === event.value;
      lastValues.set(event.selector, event.value);
      if (!isRepeat) addFieldChange(result, { ...event, tab }, acted);
    } else if (isEcho && acted?.type === "keydown:Enter") continue;
    else if (isEcho && acted?.tag === "label" && /^(?:input|select|textarea)$/.test(event.tag ?? "")) {
      result.splice(result.indexOf(acted), 1, { ...event, tab, text: acted.text });
    } else result.push({ ...event, tab });
  }
  return result;
}

function addFieldChange(result: StoredEvent[], event: StoredEvent, acted: StoredEvent | undefined): void {
  const { inputType, value, selector } = event;
  let change: StoredEvent = { ...event, type: "input", text: null, endTimestamp: event.timestamp };
  // Whether the box was ticked or cleared is not recorded, so the click itself is repeated.
  if (inputType === "checkbox") change = { ...change, type: "toggle" };
  else if (inputType === "radio") change = { ...change, type: "check", checked: true };
  else if (inputType === "file") change = { ...change, type: "upload", files: [value?.split("\\").at(-1) ?? ""] };
  else if (event.tag === "select")
    change = { ...change, type: "select", options: [{ text: value ?? "", position: 0 }] };
  else if (inputType === "password") change = { ...change, value: undefined, variable: "PASSWORD" };
  const absorbs = acted?.type === "click" || (acted?.type === change.type && change.type !== "toggle");
  if (!acted || acted.selector !== selector || !absorbs) result.push(change);
  else {
    const text = inputType === "checkbox" || inputType === "radio" ? acted.text : null;
    result.splice(result.indexOf(acted), 1, { ...change, text, timestamp: acted.timestamp, url: acted.url });
  }
}
