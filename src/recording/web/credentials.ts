/** In memory, steps hold what was really typed. This replaces credentials with variables before they are written. */

import type { Step } from "../../steps/steps.js";
import { mapTemplates } from "../../steps/walk.js";
import { freeName } from "../../support/free-name.js";
import { isCredentialName, isSecretName, Redactor, secretNameFor } from "../../support/secrets.js";
import { escapeTemplate } from "../../support/template.js";

/** Below this length a value is too common a run of letters to be looked for inside other text. */
const SHORT = 4;

export class Credentials {
  /** Changes whenever a step might be worded differently. */
  version = 0;
  /** By value. */
  readonly #names = new Map<string, string>();
  /** Names that the user has set, which keep their values. */
  readonly #given = new Set<string>();
  /** Values that the app showed before they were typed, as with the password "admin" at /admin. */
  readonly #public = new Set<string>();
  #email: string | undefined;

  constructor(
    readonly redactor: Redactor,
    given: Record<string, string | undefined>,
  ) {
    for (const [name, value] of Object.entries(given)) {
      if (!value) continue;
      this.#given.add(name);
      if (name === "EMAIL") this.#email = value;
      else this.#names.set(value, name);
      if (isSecretName(name)) redactor.add(value);
    }
  }

  get variables(): Record<string, string> {
    const pairs = [...this.#names].map(([value, name]) => [name, value]);
    return { ...Object.fromEntries(pairs), ...(this.#email !== undefined && { EMAIL: this.#email }) };
  }

  /** A resumed draft uses these names, for values that may not be known. */
  reserve(names: readonly string[]): void {
    for (const name of names) this.#given.add(name);
  }

  addSecret(value: string, wanted: string): void {
    if (this.#names.has(value)) return;
    const taken = new Set([...this.#names.values(), ...this.#given]);
    const stem = wanted.replace(/_\d+$/, "");
    this.#names.set(
      value,
      freeName(stem, (name) => taken.has(name)),
    );
    this.redactor.add(value);
    this.version++;
  }

  /** `text` is what the app showed before any of the secrets in it was typed. */
  notePublic(text: string, values: Iterable<string> = this.#names.keys()): void {
    for (const value of values) if (/^[a-z]+$/i.test(value) && text.includes(value)) this.#public.add(value);
    this.version++;
  }

  /** Unless the user has set it, $EMAIL is the first name that is sent with a password. */
  noteIdentity(value: string): void {
    this.#email ??= value;
    this.version++;
  }

  /** $PASSWORD is the one that worked, even if a wrong one was tried first. */
  noteAccepted(password: string): void {
    const [name, holder] = [this.#names.get(password), [...this.#names].find(([, one]) => one === "PASSWORD")?.[0]];
    if (this.#given.has("PASSWORD") || !name || holder === undefined) return;
    this.#names.set(holder, name).set(password, "PASSWORD");
    this.#given.add("PASSWORD");
    this.version++;
  }

  /** A token in an address that the user went to becomes a variable too. */
  noteAddress(address: string): void {
    for (const [, name = "", value = ""] of address.matchAll(/[?&#]([^=&#]+)=([^&#]+)/g)) {
      if (isCredentialName(name)) this.addSecret(value, secretNameFor([name], false) ?? "TOKEN");
    }
  }

  /** Whether the data holds a secret in any spelling. */
  leaks(data: unknown): boolean {
    const known = new Redactor();
    for (const [value, name] of this.#names) if (isSecretName(name) && !this.#public.has(value)) known.add(value);
    const text = JSON.stringify(data);
    return known.scrub(text) !== text;
  }

  /** The step with its plain texts as templates. `isIdentity` is set for the field that says who signs in. */
  word(step: Step, isIdentity = false): Step {
    // A password that its field shows may be pointed at, however short or common it is.
    const isValue = step.kind === "expect" && step.condition.is === "value";
    const hide = (text: string): string =>
      isValue && this.#names.has(text) ? `$${this.#names.get(text)}` : this.#hide(text);
    const worded = mapTemplates(step, hide);
    if ((step.kind !== "fill" && step.kind !== "dialog") || step.value === undefined) return worded;
    const isEmail = step.value === this.#email && (isIdentity || !this.#names.has(step.value));
    const name = isEmail && (isIdentity || this.#given.has("EMAIL")) ? "EMAIL" : this.#names.get(step.value);
    return name ? ({ ...worded, value: `$${name}` } as Step) : worded;
  }

  #hide(text: string): string {
    const email: [string, string][] = this.#email?.includes("@") ? [[this.#email, "EMAIL"]] : [];
    const hidden = [...this.#names, ...email]
      .filter(([value]) => value.length >= SHORT && !this.#public.has(value))
      .flatMap(([value, name]) => spellingsOf(value).map((form) => ({ form, name })))
      .sort((a, b) => b.form.length - a.form.length)
      .find(({ form }) => text.includes(form));
    if (!hidden) return escapeTemplate(text);
    return text
      .split(hidden.form)
      .map((part) => this.#hide(part))
      .join(`\${${hidden.name}}`);
  }
}

/** As typed, and as it may stand in an address. */
function spellingsOf(value: string): string[] {
  return [value, encodeURIComponent(value), new URLSearchParams({ "": value }).toString().slice(1)];
}
