/** Finds what must not go into a spec: secrets, and what is true only of this machine. */
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import type { Call, Value } from "../../engine/backend/record/observation.js";
import { readDotenv } from "../../spec/variables.js";
import { isCredentialName, Redactor, Scrubber } from "../../support/secrets.js";
import { flatten, inputsOf } from "./values.js";

/** A shorter secret, or a plain word, would be found inside ordinary values. */
const SHORTEST_SOUGHT = 8;
const MOST_LEARNED = 500;
const MOST_REMEMBERED = 20_000;
/** Passed around as a parser's "token", and no secret. */
const TRIVIAL = /^.{0,3}$/s;

export class SensitiveValueDetector {
  readonly #scrubber = new Scrubber(new Redactor());
  readonly #secrets = new Set<string>();
  readonly #places: string[];
  /** Texts in which nothing was found. The same few come again and again, and each search is slow. */
  readonly #innocent = new Set<string>();

  constructor(cwd: string, env: Record<string, string | undefined>, declared: readonly string[] = []) {
    const variables = [...Object.entries(env), ...Object.entries(readDotenv(join(cwd, ".env")))];
    for (const [name, value] of variables) {
      if (value && !/^[\d.]{1,5}$|^(?:true|false)$/i.test(value) && (isCredentialName(name) || declared.includes(name)))
        this.#add(value);
    }
    this.#places = [
      cwd,
      `${homedir()}/`,
      ...["pytest-of-", "tmp", "haiku-"].map((start) => join(tmpdir(), start)),
    ].filter((place) => place.split("/").length > 2 && place.length > 5);
  }

  /** A value that goes by a secret's name in one call is a secret in every call. */
  learn(call: Call): void {
    for (const secret of namedSecretsOf(call)) if (this.#secrets.size < MOST_LEARNED) this.#add(secret);
  }

  judge(call: Call): "secret" | "unsteady" | undefined {
    const parts = flatten(valuesOf(call));
    const views = parts.flatMap((value) =>
      typeof value === "object" && value?.t === "object" ? Object.values(value.views ?? {}) : [],
    );
    const texts = [...flatten(views, parts).flatMap(textOf), call.failed?.message ?? ""];
    if (namedSecretsOf(call).length > 0 || texts.some((text) => this.holdsSecret(text))) return "secret";
    return texts.some((text) => this.#places.some((place) => text.includes(place))) ? "unsteady" : undefined;
  }

  holdsSecret(text: string): boolean {
    if (TRIVIAL.test(text) || this.#innocent.has(text)) return false;
    if (this.#secrets.has(text) || this.#scrubber.scrub(text) !== text) return true;
    if (this.#innocent.size < MOST_REMEMBERED) this.#innocent.add(text);
    return false;
  }

  #add(secret: string): void {
    if (this.#secrets.has(secret)) return;
    this.#secrets.add(secret);
    this.#innocent.clear();
    if (secret.length >= SHORTEST_SOUGHT || /^(?=.*\d)(?=.*\D).{6,}/.test(secret)) this.#scrubber.known.add(secret);
  }
}

function valuesOf(call: Call): Value[] {
  return [...inputsOf(call), call.returned ?? null, ...Object.values(call.changed ?? {})];
}

function textOf(value: Value): string[] {
  if (typeof value !== "object" || value === null) return typeof value === "string" ? [value] : [];
  if (value.t === "code") return [value.code];
  return value.t === "bytes" ? [Buffer.from(value.hex, "hex").toString()] : [];
}

/** Text held by a parameter, a key or a field with a name like `password`, or taken or given by `get_token`. */
function namedSecretsOf(call: Call): string[] {
  const pairs: [Value, Value][] = [
    ...call.args.map((arg, index): [Value, Value] => [call.params?.[index] ?? "", arg]),
    ...Object.entries(call.named ?? {}),
    [call.name, call.returned ?? null],
    [call.name, (call.args.length === 1 && call.args[0]) || null],
    ...flatten(valuesOf(call)).flatMap((value): [Value, Value][] => {
      if (typeof value !== "object" || value === null) return [];
      return value.t === "map" ? value.entries : value.t === "object" ? Object.entries(value.fields ?? {}) : [];
    }),
  ];
  return pairs
    .flatMap(([name, value]) => (typeof name === "string" && isCredentialName(name) ? textOf(value) : []))
    .filter((text) => !TRIVIAL.test(text));
}
