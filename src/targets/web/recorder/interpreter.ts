import type { Intent } from "../../../locate/intent.js";
import type { UiTree } from "../../../scene/tree.js";
import { mentionsSecret, secretNameFor } from "../../../support/secrets.js";
import type { EventBase, EventDetail } from "./events.js";
import type { Draft, EventMerger } from "./merger.js";
import type { ElementInfo, Envelope } from "./messages.js";
import { describeFirst } from "./page-tree.js";
import { causeOf, type Tab, withoutHash } from "./tabs.js";

interface Origin {
  tab: Tab;
  /** The tab's last request for a document when the message came. */
  requested: string | undefined;
  tree: UiTree | undefined;
}

/** Turns the listener's messages into drafts of events. */
export class MessageInterpreter {
  /** The last click that asks the browser for a new tab. */
  lastOpeningClickAt = 0;
  #lastActionAt = 0;
  #lastField: Pick<EventBase, "selector" | "query"> | undefined;

  constructor(private readonly merger: EventMerger) {}

  take(message: Envelope, origin: Origin): void {
    const merger = this.merger;
    const { last } = merger;
    const add = (
      detail: EventDetail,
      on: ElementInfo | undefined,
      intent: Intent,
      more: Partial<Draft> = {},
    ): Draft => {
      const draft = { ...draftOf(detail, message, origin, on, intent), ...more };
      this.#lastActionAt = message.at;
      if (detail.type === "input" && on?.frame) this.#lastField = { selector: on.selector, query: draft.event.query };
      else if (detail.type === "input") Object.assign(draft.event, this.#lastField);
      merger.add(draft);
      return draft;
    };
    switch (message.kind) {
      case "press": {
        const { on, control, option, background } = message;
        const modifiers = message.modifiers.length > 0 ? message.modifiers : undefined;
        if (modifiers) this.lastOpeningClickAt = message.at;
        add(message.right ? { type: "rightclick" } : { type: "click", modifiers, option, background }, on, "click", {
          control,
        });
        break;
      }
      case "hover":
        add({ type: "hover" }, message.on, "click");
        break;
      case "release":
        merger.settleSoon();
        break;
      case "double":
        merger.makeDouble();
        merger.settleSoon();
        break;
      case "cancel":
        if (last?.event.type === "click") merger.remove(last);
        break;
      case "drop":
        if (last?.event.type === "click") {
          last.event = {
            ...last.event,
            type: "drag",
            to: last.tree && describeFirst(message.refs, last.tree, "hover"),
          };
        }
        merger.flush();
        break;
      case "blur":
        if (last?.event.type === "input") merger.flush();
        break;
      case "type": {
        const secretName = secretNameFor(message.names, message.password);
        add({ type: "input", inputType: message.inputType, value: message.value || null }, message.on, "fill", {
          secretName,
        });
        break;
      }
      case "select":
        add({ type: "select", options: message.options }, message.on, "select");
        break;
      case "check":
        add({ type: "check", inputType: message.inputType, checked: message.checked }, message.on, "check");
        break;
      case "upload":
        add({ type: "upload", files: message.files }, message.on, "upload");
        break;
      case "key":
        add({ type: `keydown:${message.key}` }, message.on, "click");
        break;
      case "dialog": {
        const secretName = mentionsSecret(message.text) ? "PASSWORD" : undefined;
        const draft = add({ type: "dialog", accepted: message.accepted, value: message.value }, undefined, "click", {
          secretName,
        });
        draft.event.text = message.text;
        break;
      }
      case "leaving":
        origin.tab.leavingTo = message.to;
        break;
      case "arrived":
        this.#arrive(message, origin);
        break;
      case "titled":
        merger.setTitle(origin.tab.number, message.title);
        break;
    }
  }

  #arrive(message: Envelope & { kind: "arrived" }, origin: Origin): void {
    const { tab } = origin;
    if (/^(?:about|chrome[\w-]*|edge):/.test(message.url)) return;
    const cause = causeOf(message, { ...tab, requested: origin.requested }, this.#lastActionAt);
    const isNewDocument = message.byPage === undefined;
    const redirected =
      cause === "address" && isNewDocument && withoutHash(origin.requested ?? "") !== withoutHash(message.url);
    const detail = {
      type: "navigation",
      from: tab.url,
      cause,
      requested: redirected ? origin.requested : undefined,
    } as const;
    tab.url = message.url;
    if (isNewDocument) tab.leavingTo = undefined;
    if (cause !== "action") this.#lastActionAt = 0;
    const draft = draftOf(detail, message, origin, undefined, "click");
    draft.event.text = message.title || null;
    this.merger.add(draft);
  }
}

function draftOf(
  detail: EventDetail,
  { at }: Envelope,
  { tab, tree }: Origin,
  on: ElementInfo | undefined,
  intent: Intent,
): Draft {
  // An ancestor stands in for a shape that was clicked, but never for a field.
  const refs = (intent === "click" ? on?.refs : on?.refs.slice(0, 1)) ?? [];
  const base: EventBase = {
    timestamp: at,
    selector: on?.selector ?? null,
    tag: on?.tag ?? null,
    text: on?.text ?? null,
    url: tab.url,
    tab: tab.number,
    query: tree && describeFirst(refs, tree, intent),
  };
  return { event: { ...detail, ...base }, ref: refs[0], tree };
}
