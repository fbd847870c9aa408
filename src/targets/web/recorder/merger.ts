import type { UiTree } from "../../../scene/tree.js";
import type { SecretVariables } from "../../../support/secrets.js";
import type { UserEvent } from "./events.js";
import { describeFirst } from "./page-tree.js";

/** An event that may yet grow, or be replaced by what it leads to. */
export interface Draft {
  event: UserEvent;
  ref?: string;
  /** The page before the event. */
  tree?: UiTree;
  /** For a click, the ref of the field that it goes to. */
  control?: string;
  /** For typing, the variable to use if the value is a secret. */
  secretName?: string;
}

/** How long a click waits for a second one, and a navigation for its title. */
const SETTLE_MS = 500;

/** Holds the newest events back until they are complete, then emits them in order. */
export class EventMerger {
  #drafts: Draft[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly emit: (event: UserEvent, tree: UiTree | undefined) => void,
    private readonly secrets: SecretVariables,
  ) {}

  /** The newest thing that the user did to an element, if it is still held. */
  get last(): Draft | undefined {
    return this.#drafts.findLast(({ event }) => event.type !== "navigation");
  }

  get isEmpty(): boolean {
    return this.#drafts.length === 0;
  }

  add(draft: Draft): void {
    clearTimeout(this.#timer);
    const { type } = draft.event;
    if (type === "navigation") this.#addNavigation(draft);
    else if (type === "input" || type === "select" || type === "check") this.#addFieldChange(draft);
    else if (type === "upload") this.#addUpload(draft);
    else {
      const { last } = this;
      const mayContinue = type === "click" ? last?.event.type === "click" : isEnterInTextArea(draft);
      // The earlier of two clicks is kept for a double click, and typing for an Enter that only adds a line.
      if (mayContinue && last && (last.ref === draft.ref || type === "click"))
        this.#release(this.#drafts.indexOf(last));
      else this.flush();
      this.#drafts.push(draft);
    }
    if (type !== "click") this.settleSoon();
  }

  /** The last two clicks were one double click, on what the first of them hit. */
  makeDouble(): void {
    const clicks = this.#drafts.filter(({ event }) => event.type === "click");
    const [first, second] = clicks.slice(-2);
    if (!first || !second) return;
    this.remove(second);
    // In a field, a double click only selects a word.
    if (!first.control) first.event = { ...first.event, type: "dblclick" };
  }

  remove(draft: Draft): void {
    this.#drafts = this.#drafts.filter((other) => other !== draft);
  }

  setTitle(tab: number, title: string): void {
    const draft = this.#drafts.findLast(({ event }) => event.type === "navigation" && event.tab === tab);
    if (draft) draft.event.text = title || null;
  }

  /** Typing, and a click that may lead to it, wait for whatever comes next, however long the user thinks. */
  settleSoon(): void {
    clearTimeout(this.#timer);
    const { last } = this;
    const isOpen = last?.event.type === "input" || (last?.event.type === "click" && last.control !== undefined);
    if (!isOpen) this.#timer = setTimeout(() => this.flush(), SETTLE_MS).unref();
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#release(this.#drafts.length);
  }

  #release(count: number): void {
    for (const { event, tree, secretName } of this.#drafts.splice(0, count)) {
      // Opening a native dropdown does nothing that the page can see.
      if (event.type === "click" && event.tag === "select") continue;
      if ((event.type === "input" || event.type === "dialog") && secretName && event.value) {
        event.variable = this.secrets.nameOf(event.value, secretName);
        delete event.value;
      }
      this.emit(event, tree);
    }
  }

  /** A search box that rewrites the address at each keystroke makes one navigation, after the typing. */
  #addNavigation(draft: Draft): void {
    const previous = this.#drafts.at(-1);
    const [before, now] = [previous?.event, draft.event];
    if (now.type !== "navigation") return;
    if (now.cause !== "action" && now.cause !== "page") this.flush();
    else if (previous && before?.type === "navigation" && before.cause === now.cause && before.tab === now.tab) {
      now.from = before.from;
      this.remove(previous);
    }
    this.#drafts.push(draft);
  }

  #addFieldChange(draft: Draft): void {
    const enter = this.last;
    if (enter && isEnterInTextArea(enter) && enter.ref === draft.ref && holdsNewline(draft)) this.remove(enter);
    const { last } = this;
    const { type } = draft.event;
    const continues = last?.event.type === type && type !== "check" && last.ref === draft.ref;
    const leadsHere = last?.event.type === "click" && last.control === draft.ref;
    if (!last || !(continues || leadsHere)) {
      this.flush();
      this.#drafts.push(draft);
    } else if (leadsHere && type === "check" && !draft.event.query) {
      // The box itself is hidden, so the click on its label is what can be repeated.
      last.control = undefined;
    } else {
      const { timestamp, url, query, selector } = last.event;
      // A click can change a field's label or placeholder, and a replay meets the field as it was before.
      const asClicked =
        draft.event.type === "input" && last.tree && describeFirst([draft.ref ?? ""], last.tree, "fill");
      const earlier = continues ? { query, selector } : { query: asClicked || draft.event.query };
      Object.assign(last, { ...draft, event: { ...draft.event }, tree: last.tree, control: undefined });
      Object.assign(last.event, { timestamp, endTimestamp: draft.event.timestamp, url, ...earlier });
    }
  }

  /** The click that opened the file chooser is part of the upload. */
  #addUpload(draft: Draft): void {
    const { last } = this;
    if (last?.event.type === "click" && last.control === draft.ref) {
      draft.event.query ??= last.event.query;
      this.remove(last);
    }
    this.flush();
    this.#drafts.push(draft);
  }
}

function isEnterInTextArea({ event }: Draft): boolean {
  return event.type === "keydown:Enter" && event.tag !== "input";
}

function holdsNewline({ event }: Draft): boolean {
  return event.type === "input" && (event.value?.includes("\n") ?? false);
}
