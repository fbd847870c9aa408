/** Turns the recorder's events into the entries of a flow, and proposes checks from what follows each action. */
import { isDeepStrictEqual } from "node:util";
import { visibleText } from "../../locate/text.js";
import type { UiTree } from "../../scene/tree.js";
import type { Step } from "../../steps/steps.js";
import type { UserEvent } from "../../targets/web/recorder/events.js";
import { actionsFromEvents } from "../events/sekko.js";
import type { StoredEvent } from "../events/sekko-events.js";
import { readChoice } from "./choices.js";
import type { Credentials } from "./credentials.js";
import type { Entry, Flow } from "./flow.js";
import { type PageChange, proposeChecks } from "./proposals.js";
import type { SignInWatch } from "./sign-in-watch.js";
import { foldIds, routeOf } from "./stable-parts.js";

export interface TranscriptOptions {
  credentials: Credentials;
  signIn: SignInWatch;
  byPosition: boolean;
  /** An address as a spec gives it. */
  shorten(url: string): string;
  /** The value of a secret, by the variable that its event names. */
  secretOf(variable: string): string | undefined;
}

/** The last action, whose outcome is still being watched. */
interface PendingAction extends Pick<PageChange, "before" | "after" | "from" | "to" | "sent"> {
  entry: Entry;
  at: number;
  tab: number;
  /** Set once no more checks are to be proposed for it. */
  settled: boolean;
  /** The action right before it. */
  previous?: Pick<PendingAction, "entry" | "before">;
}

/** A change that comes later than this is not counted as an effect of the action. */
const OUTCOME_MS = 8000;

export class Transcript {
  readonly #events: StoredEvent[] = [];
  readonly #typed: string[] = [];
  #unsent: string[] = [];
  #notices: { toast: boolean; text: string; at: number }[] = [];
  #open: PendingAction | undefined;
  #route: string;
  #groupRoute: string;

  constructor(
    readonly flow: Flow,
    start: { url: string; tab: number },
    readonly options: TranscriptOptions,
  ) {
    this.#events.push({ type: "start", timestamp: Date.now(), ...start });
    this.#route = foldIds(routeOf(start.url));
    this.#groupRoute = this.#route;
    if (flow.entries.length === 0)
      this.add({ kind: "action", steps: [this.#localise({ kind: "goto", url: start.url })] });
  }

  take(event: UserEvent, before: UiTree | undefined): void {
    const eventsBefore = this.#events.length;
    const done = this.#actions().length;
    const typed = this.#reveal(event, before);
    this.#events.push(typed === undefined ? event : ({ ...event, variable: undefined, value: typed } as StoredEvent));
    const actions = this.#actions();
    const fresh = actions.slice(done).map((one) => (typeof one === "string" ? one : this.#localise(one)));
    const steps = fresh.filter((one) => typeof one !== "string");
    const open = this.#open;
    const isEffect = event.type === "navigation" && fresh.length === 0;
    if (isEffect && open?.tab === event.tab && event.timestamp - open.at < OUTCOME_MS) {
      Object.assign(open, { from: open.from ?? event.from, to: event.url });
      this.#propose();
    }
    if (fresh.length > 0) {
      if (open && before && open.tab === event.tab && event.timestamp - open.at < OUTCOME_MS) open.after = before;
      this.#propose(event.timestamp);
      this.options.signIn.noteOutcome(this.flow.entries, before);
      if (event.type !== "navigation") this.#route = foldIds(routeOf(event.url));
      if (steps.length > 0) this.#addAction(event, { kind: "action", steps, eventsBefore }, typed, before);
    }
    for (const problem of fresh.filter((one) => typeof one === "string")) {
      this.add({ kind: "action", steps: [], text: `TODO: write this step, since ${problem}.`, eventsBefore });
    }
    if (event.type === "navigation") this.#route = foldIds(routeOf(event.url));
  }

  /** `tree` is the page now, with no later action under way. */
  observe(tree: UiTree, tab: number | undefined): void {
    const open = this.#open;
    if (open && open.tab === tab && Date.now() - open.at < OUTCOME_MS) open.after = tree;
    this.#propose();
    this.options.signIn.noteOutcome(this.flow.entries, tree);
  }

  noteNotice(notice: { toast: boolean; text: string; at: number }): void {
    this.#notices = [...this.#notices.slice(-50), notice];
  }

  add(entry: Entry): void {
    this.#open = undefined;
    if (entry.kind === "action" && this.#route !== this.#groupRoute) {
      entry.opens = this.#route;
      this.#groupRoute = this.#route;
    }
    this.flow.entries.push(entry);
  }

  /** Takes back the last entry, with the checks that were proposed for it. */
  undo(): Entry | undefined {
    const { entries } = this.flow;
    const at = entries.findLastIndex(({ kind, text }) => kind !== "proposal" && text !== "");
    if (at < 1) return undefined;
    const [entry] = entries.splice(at);
    this.#events.length = entry?.eventsBefore ?? this.#events.length;
    if (entry?.opens) this.#groupRoute = "";
    this.#open = undefined;
    return entry;
  }

  reject(): Entry | undefined {
    const at = this.flow.entries.findLastIndex(({ kind }) => kind === "proposal");
    if (at >= 0 && this.#open) this.#open.settled = true;
    return at < 0 ? undefined : this.flow.entries.splice(at, 1)[0];
  }

  /** Each step so far, and each reason why an action has none. */
  #actions(): (Step | string)[] {
    const { actions } = actionsFromEvents(this.#events);
    return actions.flatMap(({ steps, problem }) => (problem ? [...steps, problem] : steps));
  }

  /** The text that the event typed, even if it is a secret. */
  #reveal(event: UserEvent, before: UiTree | undefined): string | undefined {
    if (event.type !== "input" && event.type !== "dialog") return undefined;
    const secret = event.variable && this.options.secretOf(event.variable);
    if (!event.variable || !secret) return event.value ?? undefined;
    this.options.credentials.addSecret(secret, event.variable);
    if (before) this.options.credentials.notePublic(`${routeOf(event.url)} ${visibleText(before.root)}`, [secret]);
    return secret;
  }

  #addAction(event: UserEvent, entry: Entry, typed: string | undefined, before: UiTree | undefined): void {
    const { entries } = this.flow;
    const last = this.#open;
    const recent = [last?.previous, last].flatMap((open) => open ?? []);
    const openings = recent.map((open) => ({ steps: open.entry.steps, before: open.before }));
    const choice = readChoice(event, entry.steps, before, openings);
    const replaces = choice.replaces ?? (last && retypes(entry, last.entry) ? 1 : 0);
    const first = replaces > 0 ? recent.at(-replaces)?.entry : undefined;
    if (first) {
      Object.assign(entry, { eventsBefore: first.eventsBefore, opens: first.opens });
      entries.length = entries.indexOf(first);
    }
    entry.steps = (this.options.byPosition && choice.byPosition) || choice.byText;
    entry.byPosition = choice.byPosition;
    this.options.signIn.noteAction(event, entry, typed, before);
    this.add(entry);
    const isTyping = event.type === "input";
    if (isTyping && typed && !event.variable) for (const list of [this.#typed, this.#unsent]) list.push(typed);
    // What typing and Tab bring up, such as a hint under the field, is not worth a check.
    const isQuiet = isTyping || event.type === "keydown:Tab";
    const sent = isQuiet ? [] : this.#unsent;
    if (event.type === "keydown:Enter") this.#unsent = [];
    // A dialog's answer goes on from the action that raised it.
    const since = event.type === "dialog" ? last?.before : before;
    const kept = recent.at(-1 - replaces);
    const previous = kept && { entry: kept.entry, before: kept.before };
    this.#open = { entry, at: event.timestamp, tab: event.tab, before: since, sent, settled: isQuiet, previous };
  }

  #propose(until: number = Number.POSITIVE_INFINITY): void {
    const open = this.#open;
    if (!open || open.settled) return;
    const { entries } = this.flow;
    const notices = this.#notices.filter(({ at }) => at > open.at && at <= Math.min(until, open.at + OUTCOME_MS));
    const isOurs = open.to !== undefined && this.options.shorten(open.to) !== open.to;
    const checks = proposeChecks({ ...open, to: isOurs ? open.to : undefined, notices, typed: this.#typed });
    const earlier = entries.splice(entries.indexOf(open.entry) + 1);
    for (const step of checks.filter((check) => !this.options.credentials.leaks(check))) {
      const same = earlier.find(({ steps }) => isDeepStrictEqual(steps, [step]));
      entries.push(same ?? { kind: "proposal", steps: [step] });
    }
  }

  #localise(step: Step): Step {
    if (step.kind !== "goto" || step.url === undefined) return step;
    this.options.credentials.noteAddress(step.url);
    return { ...step, url: this.options.shorten(step.url) };
  }
}

/** The user has come back to the field that they had just left. */
function retypes({ steps: [now] }: Entry, { steps: [earlier, ...more] }: Entry): boolean {
  const isSameField = now?.kind === "fill" && earlier?.kind === "fill" && isDeepStrictEqual(now.target, earlier.target);
  return isSameField && more.length === 0;
}
