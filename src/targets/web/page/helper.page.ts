/** Runs in every frame before the app does. */
import { nextChangeMs, pendingEffect, sleepUntilChange, state, watchActivity } from "./activity.js";
import { aim, aimThrough } from "./aim.js";
import type { PageApi, Status } from "./api.js";
import { caption } from "./caption.js";
import { fillClipboard, takeCopied, watchClipboard } from "./clipboard.js";
import { serialiseDocument } from "./dom-snapshot.js";
import { catchUp, paste, readSelected } from "./editors.js";
import { beginEntry, choose, confirmEntry, focus, nextKey } from "./entry.js";
import { landed, listenForPresses } from "./guard.js";
import { elementOf, now } from "./natives.js";
import { noteMutations, takeGlimpses } from "./notices.js";
import { countReplies, listWorkerScripts } from "./replies.js";
import { listPolled, listReading, stackOf } from "./requests.js";
import { isLasting, silence, watchResidue } from "./residue.js";
import { scroll } from "./scrolling.js";

/** Past this, the trace gets the document only at a failure. */
const MOST_TRACED_ELEMENTS = 3000;

const seen = { version: -1, stirring: false, effect: "", traced: -1 };

function status(withDom: boolean): string {
  const isTraced =
    withDom && seen.traced !== state.version && document.getElementsByTagName("*").length <= MOST_TRACED_ELEMENTS;
  const { parsedAt = document.readyState === "complete" ? 0 : undefined } = state;
  const reply: Status = {
    source: performance.getEntriesByType("navigation")[0]?.name ?? location.href,
    parsedMs: parsedAt === undefined || state.leavingUntil > now() ? undefined : now() - parsedAt,
    loaded: document.readyState === "complete",
    reading: listReading(),
    polled: listPolled(),
    workerScripts: listWorkerScripts(),
    replies: countReplies(),
    effect: pendingEffect(),
    dueMs: nextChangeMs(),
    copied: takeCopied(),
    glimpses: takeGlimpses(),
    dom: isTraced ? serialiseDocument() : undefined,
    lasting: isLasting(),
  };
  Object.assign(seen, { version: state.version, stirring: reply.dueMs !== undefined, effect: `${reply.effect}` });
  if (isTraced) seen.traced = state.version;
  return JSON.stringify(reply);
}

const report: PageApi["report"] = async (run, given) => {
  const vars: Record<string, unknown> = { ...given };
  try {
    const value = await run(vars);
    const texts = Object.entries(vars).map(([name, one]) => [
      name,
      typeof one === "object" ? JSON.stringify(one) : `${one}`,
    ]);
    return { value: Object(value) === value ? String(value) || "[]" : value, vars: Object.fromEntries(texts) };
  } catch (error) {
    return { threw: String(error) };
  }
};

if (!window.__haiku) {
  watchResidue();
  listenForPresses();
  watchClipboard();
  watchActivity(noteMutations);
  const api: PageApi = {
    status,
    changed: (maxMs) => sleepUntilChange(seen.version, seen.stirring, seen.effect, maxMs),
    aim,
    aimThrough,
    landed,
    focus,
    beginEntry,
    confirmEntry,
    paste,
    readSelected,
    catchUp,
    fillClipboard,
    nextKey,
    choose,
    scroll,
    attribute: (ref, name) => elementOf(ref)?.getAttribute(name) ?? undefined,
    report,
    stackOf,
    caption,
    dom: serialiseDocument,
    silence,
  };
  Object.defineProperty(window, "__haiku", { value: api });
}
