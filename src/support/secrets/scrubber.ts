import { isCredentialName } from "./names.js";
import { findCredentials, MARK, type Span } from "./patterns.js";
import { Redactor } from "./redactor.js";

/** Each known value makes every later search slower, and a recording can hold any number of tokens. */
const MOST_LEARNED = 150;

/** For recordings, whose secrets nobody has declared: removes what a Redactor knows, and what looks like a credential. */
export class Scrubber {
  readonly #learned = new Set<string>();
  readonly #fields = new Set<string>();

  constructor(readonly known: Redactor = new Redactor()) {}

  /** Remembers the credentials in `text`, so that they are also removed where nothing gives them away. */
  learn(text: string): void {
    if (this.#fields.size > 0) this.#learnFields(text);
    if (this.#learned.size >= MOST_LEARNED) return;
    for (const { start, end } of findCredentials(text)) {
      const value = text.slice(start, end);
      if (text[end] === "@") this.#learnValue(value.slice(value.indexOf(":") + 1));
      else if (/^[^=;\s]+=[^=]/.test(value)) this.#learnCookies(value);
      else this.#learnValue(value);
    }
  }

  /** From now on, `learn` takes what a form or a JSON body holds under this name for a password. */
  expectField(name: string): void {
    this.#fields.add(name);
  }

  learnEnvironment(env: Record<string, string | undefined>): void {
    for (const [name, value] of Object.entries(env)) if (value && isCredentialName(name)) this.#learnValue(value);
  }

  scrub(text: string, options: { code?: boolean } = {}): string {
    return this.scrubAcross([text], options).join("");
  }

  /** Scrubs pieces as the one text that they make. A mark goes into the piece in which its secret begins. */
  scrubAcross(pieces: readonly string[], options: { code?: boolean } = {}): string[] {
    const text = pieces.join("");
    const spans = mergeSpans([...findCredentials(text, options), ...this.known.find(text)]);
    let [offset, next] = [0, 0];
    return pieces.map((piece) => {
      const end = offset + piece.length;
      let result = "";
      for (let span = spans[next]; span && span.start < end; span = spans[next]) {
        if (span.start >= offset) result += text.slice(offset, span.start) + (span.mark ?? MARK);
        offset = Math.min(span.end, end);
        if (span.end > end) break;
        next++;
      }
      result += text.slice(offset, end);
      offset = end;
      return result;
    });
  }

  /** The value of a header, cookie, parameter or field. */
  scrubNamed(name: string, value: string): string {
    return value !== "" && isCredentialName(name) ? MARK : this.scrub(value);
  }

  /** A plain word, number or path is not learned: it would be blotted out wherever it occurs. */
  #learnValue(value: string): void {
    if (value.length < 8 || value.length > 400 || this.#learned.size >= MOST_LEARNED) return;
    if (/^[A-Z]?[a-z_.-]+$|^[\d.:-]+$|^[/~]|^https?:|\s/.test(value)) return;
    this.#learned.add(value);
    this.known.add(value);
  }

  #learnFields(text: string): void {
    const inJson = [...text.matchAll(/"([^"]{1,80})": ?"((?:[^"\\]|\\.){1,400})"/g)].map((match) => match.slice(1));
    for (const [name = "", value = ""] of [...new URLSearchParams(text), ...inJson]) {
      const isPassword = this.#fields.has(name) && value.length <= 400 && !value.includes(MARK);
      if (!isPassword || this.#learned.size >= 2 * MOST_LEARNED) continue;
      this.#learned.add(value);
      this.known.add(value);
    }
  }

  #learnCookies(header: string): void {
    for (const [, name = "", value = ""] of header.matchAll(/([^=;\s]+)=([^;\s]+)/g)) {
      if (isCredentialName(name) || /^[\w%+/=-]{24,}$/.test(value)) this.#learnValue(value);
    }
  }
}

function mergeSpans(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && span.start < last.end) last.end = Math.max(last.end, span.end);
    else merged.push(span);
  }
  return merged;
}
