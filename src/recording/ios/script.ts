import type { Step } from "../../steps/steps.js";
import { mapTemplates } from "../../steps/walk.js";
import { escapeTemplate } from "../../support/template.js";
import type { Line, Touch } from "./messages.js";
import { phraseForTouch } from "./naming.js";

export interface Entry {
  id: number;
  /** Without a step, the entry is a comment that says `note`. */
  step?: Step;
  note?: string;
  /** What was typed into a secure field. It stays in memory, and the step gets a variable. */
  secret?: string;
  proposed?: boolean;
  /** Never set for a key, since its position would reveal the letter. */
  touch?: Touch;
  screenshot?: string;
  /** What a vision model made of its control, or of the screen that it led to. */
  comments?: string[];
}

/** Below this length a secret is too common a run of letters to be looked for inside other text. */
const SHORT_SECRET = 4;

/** The steps recorded so far. */
export class Script {
  #entries: Entry[] = [];
  #nextId = 1;
  /** Includes the secrets of undone steps, since the app may still show them. */
  readonly #secrets = new Set<string>();
  readonly #labels = new Set<string>();

  get entries(): readonly Entry[] {
    return this.#entries;
  }

  get last(): Entry | undefined {
    return this.#entries.at(-1);
  }

  /** The variables that the steps need, in order. */
  get variables(): string[] {
    const sentences = this.lines().map(({ text }) => text);
    const isUsed = (name: string): boolean => sentences.some((text) => new RegExp(`\\$\\{?${name}\\b`).test(text));
    return [...this.#variables().values()].filter(isUsed);
  }

  add(entry: Omit<Entry, "id">): Entry {
    const added = { id: this.#nextId++, ...entry };
    this.#entries.push(added);
    return added;
  }

  remove(id: number): void {
    this.#entries = this.#entries.filter((entry) => entry.id !== id);
  }

  /** Takes back the last thing that the user did, and the check that was proposed for it. */
  undo(): void {
    const at = this.#entries.findLastIndex((entry) => !entry.proposed);
    this.#entries.length = Math.max(0, at);
  }

  keepSecret(secret: string): void {
    if (secret) this.#secrets.add(secret);
  }

  /** Labels that were there before a secret was typed are not echoes of it, even if the password is "password". */
  noteLabels(labels: readonly string[]): void {
    const secrets = [...this.#variables().keys()];
    for (const label of labels) {
      if (!secrets.some((secret) => label.includes(secret))) this.#labels.add(escapeTemplate(label));
    }
  }

  lines(): Line[] {
    const variables = this.#variables();
    const longestFirst = [...variables].sort(([a], [b]) => b.length - a.length);
    const hide = (text: string): string => {
      if (this.#labels.has(text)) return text;
      return longestFirst.reduce((rest, [secret, name]) => {
        const shown = escapeTemplate(secret);
        return secret.length >= SHORT_SECRET ? rest.replaceAll(shown, () => `\${${name}}`) : rest;
      }, text);
    };
    return this.#entries.map(({ id, step, note, secret, proposed }): Line => {
      if (!step) return { id, kind: "note", text: `// ${note}` };
      const safe = mapTemplates(step, hide);
      if (secret && safe.kind === "fill") safe.value = `$${variables.get(secret)}`;
      return {
        id,
        kind: proposed ? "proposal" : step.kind === "expect" ? "check" : "action",
        text: phraseForTouch(safe),
      };
    });
  }

  /** The same text typed twice, as in "Confirm password", is one variable. */
  #variables(): Map<string, string> {
    const secrets = new Set([...this.#entries.flatMap(({ secret }) => secret || []), ...this.#secrets]);
    return new Map([...secrets].map((secret, index) => [secret, index === 0 ? "PASSWORD" : `PASSWORD_${index + 1}`]));
  }
}
