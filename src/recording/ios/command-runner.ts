import { StepFailure } from "../../engine/ui/failure.js";
import { findAll } from "../../locate/find.js";
import type { UiNode, UiTree } from "../../scene/tree.js";
import { indexOf } from "../../scene/tree-index.js";
import type { Query } from "../../steps/query.js";
import type { Step } from "../../steps/steps.js";
import type { Redactor } from "../../support/secrets.js";
import { escapeTemplate } from "../../support/template.js";
import type { AppSession } from "../../targets/ios/app-session.js";
import { IosDriver, type ScreenReading } from "../../targets/ios/driver.js";
import { move, touch as touchAt } from "../../targets/ios/gestures.js";
import { SYSTEM_ALERT } from "../../targets/ios/screen/screen.js";
import { checkAt, proposeCheck } from "./checks.js";
import type { Command, Touch } from "./messages.js";
import { queryFor } from "./naming.js";
import type { Entry, Script } from "./script.js";
import { isTap, readTouch } from "./touches.js";
import { Typing } from "./typing.js";

const SETTLE_MS = 3000;
/** A new view that appears this soon after an action counts as its result. */
const LATE_MS = 3000;

/** Does what the user asks through the driver that replay uses, and writes it into the script. */
export class CommandRunner {
  readonly driver: IosDriver;
  #typing: Typing | undefined;
  #lastTap: { entry: Entry; node: UiNode } | undefined;
  /** The action that no check has been proposed for yet. */
  #unproven: { entry: Entry; before: UiTree; until: number } | undefined;
  /** The upward swipes that end the script, and the screen before the first of them. */
  #search: { entries: Entry[]; before: UiTree } | undefined;

  constructor(
    private readonly app: AppSession,
    private readonly script: Script,
    private readonly redactor: Redactor,
  ) {
    this.driver = new IosDriver(app);
  }

  /** Throws a StepFailure, having recorded nothing, if the command cannot be performed or written as a step. */
  async perform(command: Exclude<Command, { kind: "finish" }>): Promise<void> {
    if (command.kind === "keys") return this.#type(command.text);
    if (command.kind === "touch") return this.#touch(command);
    this.endTyping();
    if (command.kind === "undo") return this.script.undo();
    if (command.kind === "remove") return this.script.remove(command.id);
    if (command.kind === "relaunch") {
      await this.driver.navigate("relaunch");
      this.script.add({ step: { kind: "relaunch" } });
      return;
    }
    const { tree } = await this.driver.look();
    if (command.kind === "check") {
      const step = checkAt(tree, command.at);
      if (!step) throw new StepFailure({ message: "There is nothing there that a check could name." });
      this.#add({ step });
    } else if (command.kind === "alert") {
      const node = indexOf(tree).nodes.find(({ role, name }) => role === "button" && name === command.button);
      const target = node && queryFor(node, tree, "click");
      if (!target) throw new StepFailure({ message: "The alert has gone." });
      await this.driver.perform(node, { kind: "click" });
      this.#add({ step: { kind: "click", target } }, tree);
    } else {
      await (command.kind === "home" ? this.driver.press("Home") : this.driver.hideKeyboard());
      this.#add({ step: command.kind === "home" ? { kind: "press", key: "Home" } : { kind: "hidekeyboard" } });
    }
  }

  /** Lets the screen come to rest, and proposes a check if the last action has brought a new view. */
  async observe(): Promise<void> {
    const action = this.#unproven;
    if (!action || action.entry !== this.script.last || Date.now() > action.until) return;
    await this.driver.settle(SETTLE_MS);
    const step = proposeCheck(action.before, (await this.driver.look()).tree);
    if (!step) return;
    this.script.add({ step, proposed: true });
    this.#unproven = undefined;
  }

  /** The redactor learns a secret only when it is whole, or its first letter would be blotted out everywhere. */
  endTyping(): void {
    const secret = this.#typing?.secret ?? "";
    this.script.keepSecret(secret);
    this.redactor.add(secret);
    this.#typing = undefined;
  }

  async #type(keys: string): Promise<void> {
    for (const part of keys.split(/([\n\t])/).filter(Boolean)) {
      if (part === "\n" || part === "\t") {
        this.endTyping();
        const [{ tree }, key] = [await this.driver.look(), part === "\n" ? "Enter" : "Tab"];
        await this.driver.press(key);
        this.#add({ step: { kind: "press", key } }, tree);
        await this.driver.settle(SETTLE_MS);
      } else {
        const { tree } = await this.driver.look();
        if (this.#typing?.hasLostFocus(tree)) this.endTyping();
        const typing = this.#typing ?? new Typing(this.script, tree, this.#lastTap);
        await this.driver.type(part);
        typing.take(part);
        this.#typing = typing;
      }
    }
  }

  async #touch(touch: Touch): Promise<void> {
    const { tree, screen } = await this.driver.look();
    if (indexOf(tree).byRef(SYSTEM_ALERT))
      throw new StepFailure({ message: "Answer the system alert with the buttons here." });
    const reading = readTouch(touch, tree, screen);
    if (reading.is === "keys") return this.#type(reading.text);
    if (reading.is === "modifier") return this.#forward(touch);
    this.endTyping();
    if (reading.is === "action") {
      const { outcome } = await this.driver.perform(reading.node, reading.action);
      if (outcome !== "done")
        throw new StepFailure({ message: `That control is ${outcome}, so the touch was not passed on.` });
      const entry = this.#add({ step: reading.step, touch }, reading.node.editable ? undefined : tree);
      this.#lastTap = { entry, node: reading.node };
    } else if (reading.is === "swipe") {
      await this.driver.swipe(reading.direction, reading.node);
      const earlier = this.#search?.entries.at(-1) === this.script.last ? this.#search : undefined;
      const isSideways = reading.direction === "left" || reading.direction === "right";
      const entry = this.#add({ step: reading.step, touch }, isSideways ? tree : undefined);
      const isSearch = reading.direction === "up" && !reading.node && screen.mainScroller;
      if (isSearch) this.#search = { entries: [...(earlier?.entries ?? []), entry], before: earlier?.before ?? tree };
    } else if (reading.is === "back") {
      await this.driver.navigate("back");
      this.#add({ step: { kind: "back" }, touch }, tree);
    } else {
      await this.#forward(touch);
      this.#explain(
        touch,
        { tree, screen },
        await this.driver.look(),
        reading.is === "wheel" ? reading.node : undefined,
      );
    }
    await this.driver.settle(SETTLE_MS);
  }

  /** Finds the step for a touch that was passed on as it came, from what it did. */
  #explain(touch: Touch, before: ScreenReading, after: ScreenReading, wheel: UiNode | undefined): void {
    const target = wheel && queryFor(wheel, before.tree, "select");
    const value = wheel && indexOf(after.tree).byRef(wheel.ref)?.value;
    if (after.screen.appearance === before.screen.appearance) return;
    if (target && value) this.#add({ step: { kind: "select", target, value: escapeTemplate(value) }, touch });
    else if (before.screen.layout.keyboard && !after.screen.layout.keyboard)
      this.#add({ step: { kind: "hidekeyboard" } });
    else {
      const note = `A touch at ${Math.round(touch.from.x)}, ${Math.round(touch.from.y)} was not recorded: nothing there has a name.`;
      this.script.add({ note, touch });
      throw new StepFailure({ message: `${note} Give that view an accessibility label.` });
    }
  }

  /** With `before`, a new view that follows gets a check proposed. */
  #add(entry: Omit<Entry, "id"> & { step: Step }, before?: UiTree): Entry {
    this.#foldSearch("target" in entry.step ? entry.step.target : undefined);
    const added = this.script.add(entry);
    this.#unproven = before && { entry: added, before, until: Date.now() + LATE_MS + SETTLE_MS };
    return added;
  }

  /** Swipes that only brought the next target into view become one step that does not depend on the screen's height. */
  #foldSearch(target: Query | undefined): void {
    const search = this.#search;
    if (!search || !target || search.entries.at(-1) !== this.script.last) return;
    if (target.ordinal !== undefined || findAll(target, search.before).length > 0) return;
    for (const { id } of search.entries) this.script.remove(id);
    this.script.add({ step: { kind: "scroll", to: target }, screenshot: search.entries.at(-1)?.screenshot });
  }

  async #forward(touch: Touch): Promise<void> {
    const { client, watcher } = this.app;
    watcher.forget();
    await (isTap(touch) ? touchAt(client, "click", touch.from) : move(client, touch.from, touch.to));
    await this.driver.settle(SETTLE_MS);
  }
}
