import { freeName } from "../free-name.js";
import { isCredentialName, isSecretName } from "./names.js";
import type { Redactor } from "./redactor.js";

const SECRET_PURPOSES: Record<string, string> = { "one-time-code": "OTP", "cc-number": "CARD", "cc-csc": "CSC" };

/** The variable for a field that takes a secret, going by its `names`; nothing for an ordinary field. */
export function secretNameFor(names: readonly string[], isPassword: boolean): string | undefined {
  if (isPassword) return "PASSWORD";
  const found =
    names.find(isCredentialName) ?? names.map((name) => SECRET_PURPOSES[name]).find((name) => typeof name === "string");
  const name = found
    ?.replace(/([a-z])([A-Z])/g, "$1_$2")
    .toUpperCase()
    .match(/[A-Z][A-Z0-9]*/g)
    ?.join("_");
  return name && (isSecretName(name) ? name : `${name}_SECRET`);
}

/** Gives each secret value a variable of its own: PASSWORD, then PASSWORD_2. The value goes only to the redactor. */
export class SecretVariables {
  readonly #names = new Map<string, string>();

  constructor(private readonly redactor: Redactor) {}

  get entries(): [value: string, name: string][] {
    return [...this.#names];
  }

  /** Puts `[REDACTED:NAME]` where a secret occurs in other text, so that a spec can put the variable there. */
  mask(text: string): string {
    const values = [...this.#names].filter(([value]) => value.length >= 4).sort(([a], [b]) => b.length - a.length);
    return values.reduce((masked, [value, name]) => masked.replaceAll(value, `[REDACTED:${name}]`), text);
  }

  nameOf(value: string, wanted: string): string {
    const taken = new Set(this.#names.values());
    const name = this.#names.get(value) ?? freeName(wanted, (one) => taken.has(one));
    this.#names.set(value, name);
    this.redactor.add(value);
    return name;
  }
}
