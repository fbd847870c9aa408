export const REDACTED = "[redacted]";

/** Below this length a value is masked only where it stands alone, or "1" would blot out every number. */
const SHORT = 4;

/** Knows the secret values of a run, and removes them from anything about to be written or shown. */
export class Redactor {
  readonly #values = new Set<string>();
  readonly #listeners: ((value: string) => void)[] = [];
  #pattern: RegExp | undefined;

  get isEmpty(): boolean {
    return this.#values.size === 0;
  }

  add(value: string): void {
    if (value.trim() === "" || this.#values.has(value)) return;
    this.#values.add(value);
    this.#pattern = undefined;
    for (const listener of this.#listeners) listener(value);
  }

  /** Calls `listener` with every secret, past and future. */
  onSecret(listener: (value: string) => void): void {
    this.#listeners.push(listener);
    for (const value of this.#values) listener(value);
  }

  /** Covers each secret as plain, URL-encoded, JSON-escaped, HTML-escaped and Base64 text (so Basic auth too). */
  scrub(text: string): string {
    if (this.isEmpty) return text;
    this.#pattern ??= patternFor([...this.#values]);
    return text.replace(this.#pattern, REDACTED);
  }

  /** The places that `scrub` would replace. */
  find(text: string): { start: number; end: number }[] {
    if (this.isEmpty) return [];
    this.#pattern ??= patternFor([...this.#values]);
    return [...text.matchAll(this.#pattern)].map(({ index, 0: found }) => ({
      start: index,
      end: index + found.length,
    }));
  }

  /** A copy of plain data with every string scrubbed, except under the keys in `keep`. */
  scrubData<T>(data: T, keep: ReadonlySet<string> = new Set()): T {
    if (this.isEmpty || data === undefined) return data;
    const scrubString = (key: string, value: unknown): unknown =>
      typeof value === "string" && !keep.has(key) ? this.scrub(value) : value;
    return JSON.parse(JSON.stringify(data, scrubString)) as T;
  }
}

function patternFor(values: readonly string[]): RegExp {
  const sources = [...new Set(values.flatMap((value) => [value, value.trim(), value.replace(/\s+/g, " ").trim()]))]
    .sort((a, b) => b.length - a.length)
    .flatMap((value) => {
      const spelled = [...value].map(spellingsOf).join("");
      if (value.length < SHORT) return [`(?<![A-Za-z0-9])${spelled}(?![A-Za-z0-9])`];
      return [spelled, ...base64Cores(value).map((core) => [...core].map(base64Spellings).join(""))];
    });
  return new RegExp(sources.join("|"), "g");
}

const ENTITIES: Record<string, string> = {
  "&": "amp",
  "<": "lt",
  ">": "gt",
  '"': "quot",
  "'": "apos",
  "\u00a0": "nbsp",
};
const CONTROL_ESCAPES: Record<string, string> = { "\n": "n", "\r": "r", "\t": "t" };

/** Encoders differ in which characters they escape, and they nest, so each character is matched in any spelling. */
function spellingsOf(char: string): string {
  if (/[A-Za-z0-9]/.test(char)) return char;
  const code = char.codePointAt(0) ?? 0;
  const units = char.split("").map((unit) => unit.charCodeAt(0));
  const literal = units.map((unit) => `\\u${unit.toString(16).padStart(4, "0")}`).join("");
  const spellings = [
    [...Buffer.from(char)].map((byte) => `%(?:25)?${hex(byte, 2)}`).join(""),
    units.map((unit) => `\\\\{1,4}u${hex(unit, 4)}`).join(""),
    `&#0*${code};`,
    `&#[xX]0*${hex(code, 1)};`,
  ];
  if (ENTITIES[char]) spellings.push(`&${ENTITIES[char]};`);
  if (CONTROL_ESCAPES[char]) spellings.push(`\\\\{1,4}${CONTROL_ESCAPES[char]}`);
  if (char === " ") spellings.push("\\+");
  spellings.push(/["'/\\]/.test(char) ? `\\\\{0,7}${literal}` : literal);
  return `(?:${spellings.join("|")})`;
}

function hex(value: number, width: number): string {
  const digits = value.toString(16).padStart(width, "0");
  return digits.replace(/[a-f]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

/** The Base64 characters that depend on `value` alone, at each of the three offsets that it can have in a text. */
function base64Cores(value: string): string[] {
  const bytes = Buffer.from(value);
  const cores = [0, 1, 2].map((offset) => {
    const encoded = Buffer.concat([Buffer.alloc(offset), bytes]).toString("base64");
    return encoded.slice(Math.ceil((offset * 8) / 6), Math.floor(((offset + bytes.length) * 8) / 6));
  });
  return cores.filter((core) => core.length >= 6);
}

function base64Spellings(char: string): string {
  if (char === "+") return "(?:[+-]|%2[bB])";
  return char === "/" ? "(?:[/_]|%2[fF])" : char;
}
