/** One recording session: the current flow, and what each command does to it. */
import { phrase } from "../../grammar/ui/phrase.js";
import { describe } from "../../locate/describe.js";
import { visibleText } from "../../locate/text.js";
import { isControl } from "../../scene/kinds.js";
import type { UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Step } from "../../steps/steps.js";
import { displayPath } from "../../support/files.js";
import { clip } from "../../support/text.js";
import type { UserEvent } from "../../targets/web/recorder/events.js";
import { checkOn } from "../pointed-check.js";
import type { RecordOptions } from "../recorder.js";
import type { Credentials } from "./credentials.js";
import { type Entry, type Flow, hasSteps, linesOf, type SpecSettings, writeDraft, writeFlow } from "./flow.js";
import type { Command, ToolbarState } from "./messages.js";
import { dismissalOf, findBlocker } from "./overlay.js";
import { HEALTH_CHECK } from "./proposals.js";
import type { RecorderBrowser } from "./recorder-browser.js";
import type { ScreenshotDescriber } from "./screenshot-describer.js";
import { SignInWatch } from "./sign-in-watch.js";
import type { Saved, SpecStore } from "./spec-store.js";
import { Transcript } from "./transcript.js";
import type { View } from "./view.js";

export interface RecordingParts {
  browser: RecorderBrowser;
  store: SpecStore;
  view: View;
  credentials: Credentials;
  settings: SpecSettings;
  options: RecordOptions;
  screenshots?: ScreenshotDescriber;
}

export class WebRecording {
  mode: ToolbarState["mode"] = "hidden";
  /** The user has asked for the session to end. */
  ended = false;
  /** A finished flow has failed its replay. */
  hasFailure = false;
  readonly signIn: SignInWatch;
  /** Events are transcribed between flows too, so that a sign-in is noticed. */
  transcript: Transcript;
  #failed: Saved | undefined;
  #discarded: Transcript | undefined;
  #blocker: string | undefined;

  constructor(readonly parts: RecordingParts) {
    this.signIn = new SignInWatch(parts.credentials);
    this.transcript = this.#transcribe({ entries: [] }, parts.browser.url);
  }

  get isRecording(): boolean {
    return this.mode !== "paused" && hasSteps(this.transcript.flow);
  }

  /** `flow` is new or resumed, and the browser is at `url`. */
  begin(flow: Flow, url: string, mode: "recording" | "paused" = "recording"): void {
    this.transcript = this.#transcribe(flow, url);
    this.mode = mode;
    this.#discarded = undefined;
  }

  take(event: UserEvent, before: UiTree | undefined): void {
    if (before && this.mode !== "paused") this.parts.view.say(undefined);
    const lastAction = (): Entry | undefined => this.transcript.flow.entries.findLast(({ kind }) => kind === "action");
    const earlier = lastAction();
    this.transcript.take(event, before);
    const entry = lastAction();
    if (entry && entry !== earlier && this.mode !== "paused") this.parts.screenshots?.noteAction(event, entry);
  }

  /** Looks at the page, for checks to propose and for an overlay in the way. */
  async observe(): Promise<UiTree | undefined> {
    const { browser, view } = this.parts;
    const tree = await browser.look();
    if (!tree || !(await browser.isCaughtUp())) return undefined;
    this.transcript.observe(tree, browser.tab);
    await this.parts.screenshots?.notePage(browser.page, tree);
    const blocker = findBlocker(tree);
    if (blocker && blocker.ref !== this.#blocker && this.mode !== "paused") {
      const text = clip(blocker.name || visibleText(blocker), 40);
      view.say(`An overlay blocks the page${text ? `: "${text}"` : ""}. Use it, or dismiss it with Overlay (o).`);
    }
    this.#blocker = blocker?.ref;
    return tree;
  }

  /** Brings the views and the draft up to date. */
  refresh(): Promise<void> {
    const { browser, store, view, credentials } = this.parts;
    const { flow } = this.transcript;
    void view.show(flow, this.mode, this.mode === "paused" ? "Paused" : this.#name);
    const address = this.#shorten(browser.page?.url() ?? "");
    const stoppedAt = credentials.leaks(address) ? undefined : address.replace(/\?[^#]*/, "");
    return store.saveDraft(this.isRecording ? writeDraft(this.#text, stoppedAt) : undefined);
  }

  async handleCommand({ name, text = "" }: Command): Promise<void> {
    const { browser, view, options } = this.parts;
    if (name === "move") view.corner = (view.corner ?? 0) + 1;
    if (name === "fold") view.folded = !view.folded;
    if (name === "move" || name === "fold") return;
    // The user's next click may come at once.
    if (name === "check" && this.mode === "recording") {
      this.mode = "pointing";
      await view.show(this.transcript.flow, this.mode, this.#name);
      return view.say("Click what to check. Escape cancels.");
    }
    await browser.flush();
    const tree = await this.observe();
    const { transcript } = this;
    const { flow } = transcript;
    if (this.mode === "pointing") this.mode = "recording";
    if (name === "start" && !options.oneFlow) return this.#start(text);
    if (name === "end" || (options.oneFlow && (name === "finish" || name === "start"))) {
      this.ended = true;
      return this.#finish();
    }
    if (name === "discard") return this.#discard();
    if (name === "undo" && this.#discarded) {
      [this.transcript, this.#discarded, this.mode] = [this.#discarded, undefined, "recording"];
      return view.say("The flow is back.");
    }
    if (this.mode === "paused") return view.say("No flow is being recorded. Start one (s).");
    if (name === "finish") return this.#finish();
    if (name === "overlay") return this.#dismiss(tree);
    if (name === "check") view.say(undefined);
    else if (name === "name") flow.name = text.trim() || flow.name;
    else if (name === "health") transcript.add({ kind: "check", steps: [HEALTH_CHECK] });
    else if (name === "edge") {
      flow.isEdgeCase = !flow.isEdgeCase;
      view.say(flow.isEdgeCase ? "The flow is tagged @edge-case." : "The flow is no longer an edge case.");
    } else if (name === "position") {
      const entry = flow.entries.findLast(({ byPosition }) => byPosition);
      if (entry?.byPosition) entry.steps = entry.byPosition;
      const [line] = entry ? linesOf(entry, this.parts.credentials) : [];
      view.say(line ? `Now: ${line.text}` : "No option has been chosen.");
    } else {
      const entry = name === "undo" ? transcript.undo() : transcript.reject();
      const [line] = entry ? linesOf(entry, this.parts.credentials) : [];
      view.say(line ? `Removed: ${line.text}` : "There is nothing to remove.");
    }
  }

  /** `refs` are those of the element that the user pointed at, and of its ancestors. */
  async point(refs: readonly string[]): Promise<void> {
    if (this.mode !== "pointing") return;
    this.mode = "recording";
    await this.parts.browser.flush();
    const tree = await this.parts.browser.look();
    if (tree) this.transcript.observe(tree, this.parts.browser.tab);
    const hit = tree && refs.map((ref) => indexOf(tree).byRef(ref)).find(Boolean);
    const control = tree && indexOf(tree).closest(hit, isControl);
    const check = hit && checkOn(control ?? hit, (node, intent) => describe(node, tree, intent));
    if (check) this.transcript.add({ kind: "check", steps: [{ kind: "expect", ...check }] });
    this.parts.view.say(check ? undefined : "That has no words to check it by. Point at a text or a control.");
  }

  get #name(): string {
    return this.parts.credentials.redactor.scrub(this.transcript.flow.name ?? "") || this.parts.store.defaultName;
  }

  get #text(): string {
    const { settings, credentials } = this.parts;
    return writeFlow(this.transcript.flow, this.#name, settings, credentials);
  }

  /** A scenario starts from clean state, so the browser is put in the state that the replay will have. */
  async #start(name: string): Promise<void> {
    const { browser, view, options } = this.parts;
    const url = browser.page?.url().replace(/^(?:about|chrome[\w-]*):.*/, "") || browser.url;
    const unused = this.isRecording || this.mode === "paused" ? undefined : this.transcript.flow.name;
    if (this.isRecording) await this.#finish();
    const { steps } = this.signIn;
    await browser.restart(url, !steps && !options.auth);
    this.begin({ name: name.trim() || unused, signIn: steps, entries: [] }, url);
    view.say(`A new flow starts here, ${steps || options.auth ? "after signing in" : "from clean state"}.`);
  }

  async #finish(): Promise<void> {
    const { browser, store, view, credentials, options } = this.parts;
    if (!this.isRecording) return view.say(this.ended ? undefined : "The flow has no steps yet.");
    await this.parts.screenshots?.describer.finish();
    const [text, name] = [this.#text, this.#name];
    await view.show(this.transcript.flow, this.mode, name);
    this.#pause();
    if (options.validate !== false) view.say(`Replaying "${name}" in a fresh browser.`);
    void view.show(this.transcript.flow, this.mode, "Paused");
    const saved = await store.save(text, name, { ...options.vars, ...credentials.variables });
    const file = displayPath(saved.path, browser.context.options.cwd);
    this.#failed = saved.problem ? saved : undefined;
    if (!saved.problem) return view.say(`Saved ${file}${options.validate === false ? "" : " and its artifact"}.`);
    this.hasFailure = true;
    view.say(`The replay failed: ${saved.problem}`);
    if (options.dropFailed && !browser.context.signal.aborted) return this.#discard();
    view.say(`Saved ${file} with the problem noted, and no artifact.${this.ended ? "" : " Discard (x) drops it."}`);
  }

  async #discard(): Promise<void> {
    const { store, view } = this.parts;
    const failed = this.mode === "paused" ? this.#failed : undefined;
    this.#failed = undefined;
    if (failed) await store.drop(failed);
    if (this.mode === "paused") return view.say(failed ? "The flow was dropped." : "There is nothing to discard.");
    const discarded = this.transcript;
    this.#pause();
    this.#discarded = discarded;
    view.say("The flow was discarded. Start (s) begins another, and Undo (u) brings it back.");
  }

  async #dismiss(tree: UiTree | undefined): Promise<void> {
    const { browser, store, view } = this.parts;
    const step: Step | undefined = tree && dismissalOf(tree);
    if (!step) return view.say("There is no dialog, popup or banner to dismiss.");
    await view.show(this.transcript.flow, "hidden", "");
    const failed = await browser.play(store.draftPath, phrase({ kind: "dismiss" }), true);
    if (!failed) this.transcript.add({ kind: "action", steps: [step] });
    view.say(failed?.error.message);
  }

  #pause(): void {
    this.begin({ entries: [] }, this.parts.browser.page?.url() ?? this.parts.browser.url, "paused");
  }

  #transcribe(flow: Flow, url: string): Transcript {
    const { browser, credentials, options } = this.parts;
    return new Transcript(
      flow,
      { url, tab: browser.tab },
      {
        credentials,
        signIn: this.signIn,
        byPosition: options.byPosition === true,
        shorten: (address) => this.#shorten(address),
        secretOf: (variable) => browser.secretOf(variable),
      },
    );
  }

  /** An address of the app is relative, so that the spec works on any host. */
  #shorten(url: string): string {
    const { origin } = new URL(this.parts.browser.url);
    return url.startsWith(`${origin}/`) && !url.startsWith(`${origin}//`) ? url.slice(origin.length) : url;
  }
}
