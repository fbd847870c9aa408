/** What the steps of one scenario share. */
import { setTimeout as sleep } from "node:timers/promises";
import type { UiNode, UiTree } from "../../scene/tree.js";
import type { Query, Selector } from "../../steps/query.js";
import { HaikuError } from "../../support/errors.js";
import type { Attachment, StepResult } from "../run/result.js";
import { ProvisionalChecks } from "./checks/provisional.js";
import type { Activity, Driver } from "./driver.js";
import { AWAITED, isPending } from "./effect.js";
import type { Evidence, Settings } from "./platform.js";
import type { Action, Groundings } from "./program.js";

export interface ScenarioOptions {
  driver: Driver;
  settings: Settings;
  /**
   * `compile` finds every element by its sentence, and grounds it. The others use stored locators first, and when
   * those fail `strict` only proposes a heal, `hybrid` runs it, and `heal` also learns it.
   */
  mode: "compile" | "strict" | "hybrid" | "heal";
  /** The app is already open, as on a page that is being recorded. */
  started?: boolean;
  signal?: AbortSignal;
  /** The value of this variable is going into a password field. */
  onSecret?(name: string): void;
  /** Whether a screen with this text may be pictured. */
  isSecretFree?(text: string): boolean;
  keep?(evidence: Evidence, name: string): Attachment;
}

export interface View {
  tree: UiTree;
  activity: Activity;
}

/** What "it" stands for. */
export interface Subject {
  query: Query;
  ref?: string;
}

const MOST_EARLIER = 20;

export class ScenarioState {
  readonly driver: Driver;
  readonly settings: Settings;
  /** The groundings that this scenario has made or mended. They are stored only if it passes. */
  readonly learned = new Map<Action, Groundings>();
  /** The element that each query led to in an action, by the query's JSON. */
  readonly acted = new Map<string, string>();
  /** Every native dialog that has been answered. */
  readonly dialogs: { text: string; byStep: boolean }[] = [];
  /** How many of each there were before the action that a check is about. */
  readonly marks = { notices: 0, dialogs: 0, downloads: 0, tabs: 1 };
  readonly provisional = new ProvisionalChecks(this);
  /** What has been typed, in lower case. */
  readonly typedTexts = new Set<string>();
  /** The field that the last action typed into, if it did. */
  typed: UiNode | undefined;
  /** The last action was a key that may have placed the caret, or typing at the caret. */
  isEditing = false;
  /** The sentence in hand. */
  report: StepResult = { line: 0, text: "", status: "passed" };
  /** The latest last. */
  subjects: Subject[] = [];
  started: boolean;
  view: View | undefined;
  /** The screen just before the last action. */
  before: UiTree | undefined;
  /** The screens before the last few actions, the latest last. */
  earlier: UiTree[] = [];
  actedAt = -Infinity;
  /** The screen just before the first click or key in this document. What floats over it later, the flow may have opened. */
  untouched: UiTree | undefined;
  /** Typed for a native prompt that has yet to be accepted. */
  promptText: string | undefined;
  /** The screen has not been seen at rest since the last action. */
  unseen = false;
  #checked = false;

  constructor(readonly options: ScenarioOptions) {
    this.driver = options.driver;
    this.settings = options.settings;
    this.started = options.started ?? options.driver.platform !== "web";
  }

  async look(selectors: readonly Selector[] = []): Promise<View> {
    this.throwIfAborted();
    const tree = await this.driver.snapshot([...selectors, ...this.provisional.selectors]);
    this.view = { tree, activity: this.driver.browsing?.activity() ?? { level: "idle" } };
    this.unseen &&= this.view.activity.level === "loading" || isPending(this.view, AWAITED.leaving);
    if (!(this.driver.browsing && (await this.driver.dialog()))) await this.provisional.review(this.view);
    return this.view;
  }

  /** Does something to the app. With `opens`, it is a click or a key, which may bring up a dialog on purpose. */
  async act<T>(work: () => Promise<T>, { opens = false } = {}): Promise<T> {
    const { browsing } = this.driver;
    this.provisional.conclude();
    this.typed = undefined;
    this.isEditing = false;
    this.before = this.view?.tree;
    if (this.before) this.earlier = [...this.earlier.slice(1 - MOST_EARLIER), this.before];
    this.actedAt = performance.now();
    if (opens && this.untouched?.root.ref !== this.before?.root.ref) this.untouched = this.before;
    this.marks.notices = browsing?.notices().seen.length ?? 0;
    this.marks.dialogs = this.dialogs.length;
    // Downloads and tabs outlast the action that made them, so they count until they have been checked.
    if (this.#checked && browsing) Object.assign(this.marks, browsing.tally());
    this.#checked = false;
    this.unseen = true;
    const outcome = await work();
    await this.driver.settle(this.settings.timeoutMs);
    return outcome;
  }

  /** A download or a tab has been checked, and will not satisfy a check that follows another action. */
  noteChecked(): void {
    this.#checked = true;
  }

  mention(query: Query, node?: UiNode): void {
    const same = (subject: Subject): boolean => JSON.stringify(subject.query) === JSON.stringify(query);
    this.subjects = [...this.subjects.filter((subject) => !same(subject)).slice(-1), { query, ref: node?.ref }];
  }

  note(text: string): void {
    if (!this.report.notes?.includes(text)) this.report.notes = [...(this.report.notes ?? []), text];
  }

  async pause(ms: number): Promise<void> {
    await sleep(ms, undefined, { signal: this.options.signal }).catch(() => this.throwIfAborted());
  }

  throwIfAborted(): void {
    if (this.options.signal?.aborted) throw new HaikuError("interrupted", "The run was interrupted.");
  }
}
