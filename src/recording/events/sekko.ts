/** From the events of a browser session, sekko's or Haiku's, to actions and the steps that repeat them. */

import { queryFromSelector } from "../../importers/playwright-selector.js";
import type { Query } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import { secretNameFor } from "../../support/secrets.js";
import type { RecordedAction, RecordedSession } from "./recorded-action.js";
import { normaliseEvents, type StoredEvent } from "./sekko-events.js";
import { mendSelector, queryFromSekko } from "./sekko-selector.js";
import { TabSteps } from "./tab-steps.js";

type PartialAction = Pick<RecordedAction, "verb" | "steps"> & Partial<RecordedAction>;

/** sekko cuts a typed value at this length. */
const CUT_VALUE = 100;
/** A tab that closes this soon after an action in it closed itself. */
const SELF_CLOSE_MS = 1500;

/** `onSecret` is told each secret that the events hold as text. */
export function actionsFromEvents(
  stored: readonly StoredEvent[],
  onSecret: (value: string) => void = () => {},
): RecordedSession {
  const isSekko = stored.every(({ tab }) => tab === undefined);
  const events = normaliseEvents(stored);
  // Closing the window ends the session, and is no part of it.
  while (events.at(-1)?.type === "page-closed") events.pop();
  const actions: RecordedAction[] = [];
  const tabs = new TabSteps();
  let acted: { event: StoredEvent; action: RecordedAction } | undefined;
  for (const event of events) {
    const { type, timestamp, tab = 1 } = event;
    if (type === "start") {
      tabs.enter(tab);
      continue;
    }
    const selector = isSekko ? mendSelector(event) : (event.selector ?? undefined);
    const toQuery = (text: string): Query | undefined =>
      isSekko ? queryFromSekko(event, text) : queryFromSelector(text);
    const target = event.query ?? (selector ? toQuery(selector) : undefined);
    const endMs = event.endTimestamp ?? timestamp;
    const key = type.startsWith("keydown:") ? type.slice("keydown:".length) : undefined;
    if (key && acted?.event.type === "input" && acted.event.selector === event.selector && acted.action.tab === tab) {
      Object.assign(acted.action, { submittedWith: key, endMs });
      acted.action.steps.push({ kind: "press", key });
      acted.event = event;
      continue;
    }

    let meaning: PartialAction;
    if (type === "page-opened") {
      const isEffect = event.cause !== "address";
      const steps = tabs.opened(tab, !isEffect);
      if (isSekko && !isEffect && event.url?.startsWith("http")) steps.push({ kind: "goto", url: event.url });
      meaning = {
        verb: "Open",
        detail: event.url?.startsWith("about:") ? "a new tab" : (event.url ?? ""),
        steps,
        isEffect,
      };
    } else if (type === "page-closed") {
      const isEffect = acted?.action.tab === tab && timestamp - acted.action.endMs < SELF_CLOSE_MS;
      meaning = { verb: "Close", detail: "the tab", steps: tabs.closed(tab, !isEffect), isEffect };
    } else {
      meaning = type === "navigation" ? navigationMeaning(event) : meaningOf(event, target, key);
      if (isSekko && type === "input") guardSekkoTyping(event, meaning, onSecret);
      if (!meaning.isEffect) meaning.steps.unshift(...tabs.enter(tab));
    }
    const action = { selector, url: event.url ?? undefined, startMs: timestamp, endMs, tab, ...meaning };
    actions.push(action);
    if (!action.isEffect) acted = { event, action };
  }
  const [first] = events;
  return { startUrl: first?.requested ?? first?.url ?? undefined, actions };
}

function navigationMeaning({ cause, url, requested, text }: StoredEvent): PartialAction {
  const shown = { verb: "Navigate to", detail: `${url}${text ? ` "${text}"` : ""}` };
  if (cause === "back" || cause === "forward" || cause === "reload") {
    return { ...shown, detail: `${shown.detail} (${cause})`, steps: [{ kind: cause }] };
  }
  if (cause === "address") return { ...shown, steps: [{ kind: "goto", url: requested ?? url ?? "" }] };
  return { ...shown, steps: [], isEffect: true };
}

function meaningOf(event: StoredEvent, target: Query | undefined, key: string | undefined): PartialAction {
  const { type, variable, value } = event;
  const quoted = event.text ?? target?.name?.text;
  const typed = variable ? `\${${variable}}` : (value ?? undefined);
  if (key) return { verb: "Press", detail: key, steps: [{ kind: "press", key, ...(target && { target }) }] };
  if (type === "click" && (event.background || event.tag === "body" || event.tag === "html")) {
    return { verb: "Click", detail: "on empty space", steps: [] };
  }
  if (type === "dialog") {
    const step: Step = {
      kind: "dialog",
      action: event.accepted ? "accept" : "dismiss",
      ...(typed && { value: typed }),
    };
    return { verb: event.accepted ? "Accept dialog" : "Dismiss dialog", quoted, secret: variable, steps: [step] };
  }
  const on = (verb: string, step: (target: Query) => Step[], more: Partial<PartialAction> = {}): PartialAction =>
    target
      ? { verb, quoted, steps: step(target), ...more }
      : { verb, quoted, ...more, steps: [], problem: "its element cannot be named" };
  switch (type) {
    case "click":
    case "toggle": {
      const { modifiers } = event;
      const detail = type === "toggle" ? "(a checkbox)" : modifiers && `with ${modifiers.join("+")}`;
      return on("Click", (target) => [{ kind: "click", target, ...(modifiers && { modifiers }) }], { detail });
    }
    case "dblclick":
    case "rightclick":
      return on(type === "dblclick" ? "Double-click" : "Right-click", (target) => [{ kind: type, target }]);
    case "hover":
      return on("Hover over", (target) => [{ kind: "hover", target }]);
    case "check":
      return on(event.checked ? "Check" : "Uncheck", (target) => [
        { kind: event.checked ? "check" : "uncheck", target },
      ]);
    case "input":
      if (typed === undefined) return on("Clear", (target) => [{ kind: "clear", target }]);
      return on(variable ? "Fill password" : "Type", (target) => [{ kind: "fill", target, value: typed }], {
        quoted: variable ? undefined : typed,
        secret: variable,
      });
    case "select": {
      const texts = (event.options ?? []).map(({ text }) => text);
      const choose = (target: Query): Step[] =>
        texts.map((value, index) => ({ kind: "select", target, value, ...(index > 0 && { add: true }) }));
      return on("Select", choose, { quoted: texts.join(", ") });
    }
    case "upload":
      return on("Upload", (target) => [{ kind: "upload", target, files: event.files ?? [] }], {
        quoted: event.files?.join(", "),
      });
    case "drag": {
      const { to } = event;
      if (to)
        return on("Drag", (target) => [{ kind: "drag", target, to }], { detail: to.name && `to "${to.name.text}"` });
      return { verb: "Drag", quoted, steps: [], problem: "where it was dropped cannot be named" };
    }
    default:
      return { verb: type, quoted, steps: [], problem: "this kind of event is not known" };
  }
}

/** sekko keeps what is typed into any field but a password's, cuts long values, and misses editable regions. */
function guardSekkoTyping(event: StoredEvent, meaning: PartialAction, onSecret: (value: string) => void): void {
  const [, id, attribute = ""] = /^#(.*)$|="(.*)"\]$/s.exec(event.selector ?? "") ?? [];
  const secret = event.value ? secretNameFor([id || attribute], false) : undefined;
  const [step] = meaning.steps;
  if (secret && event.value) {
    onSecret(event.value);
    Object.assign(meaning, { verb: "Fill password", quoted: undefined, secret });
    if (step?.kind === "fill") step.value = `\${${secret}}`;
  } else if (event.value?.length === CUT_VALUE) meaning.problem = `sekko kept only the first ${CUT_VALUE} characters`;
  else if (event.tag !== "input" && event.tag !== "textarea") {
    Object.assign(meaning, {
      verb: "Type",
      steps: [],
      problem: "sekko does not record the text of an editable region",
    });
  }
}
