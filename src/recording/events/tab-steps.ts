import type { Step } from "../../steps/steps.js";

/** Follows which tab a replay is in, and gives the steps that keep it with the recording. */
export class TabSteps {
  readonly #open: number[] = [];
  #current: number | undefined;

  /** The steps that make `tab` the current one. */
  enter(tab: number | undefined): Step[] {
    if (tab === undefined || tab === this.#current) return [];
    const isFirst = this.#open.length === 0;
    if (!this.#open.includes(tab)) this.#open.push(tab);
    this.#current = tab;
    return isFirst ? [] : [{ kind: "tab", action: "switch", which: this.#open.indexOf(tab) + 1 }];
  }

  opened(tab: number, byUser: boolean): Step[] {
    if (this.#open.length === 0) return this.enter(tab);
    if (!this.#open.includes(tab)) this.#open.push(tab);
    // Whether or not a replay follows a popup by itself, the next step names its tab.
    this.#current = byUser ? tab : undefined;
    return byUser ? [{ kind: "tab", action: "open" }] : [];
  }

  /** A popup that closed itself needs no step. */
  closed(tab: number, byUser: boolean): Step[] {
    if (!this.#open.includes(tab) || this.#open.length === 1) return [];
    const steps: Step[] = byUser ? [...this.enter(tab), { kind: "tab", action: "close" }] : [];
    this.#open.splice(this.#open.indexOf(tab), 1);
    this.#current = undefined;
    return steps;
  }
}
