import type { Scrubber } from "../../../support/secrets.js";
import { createOutputFile, type OutputFile } from "../output-file.js";
import { formatMarker, type Marker } from "./markers.js";
import { ESCAPE_SEQUENCE } from "./screen.js";
import type { Size } from "./shell.js";

type CastEvent = { at: number; code: "o" | "r" | "m"; data: string };

const MOST_HELD = 64 * 1024;

/** Writes an asciicast v2 as it happens. Output waits for the end of its line, so that a secret is seen whole. */
export class CastWriter {
  readonly #file: OutputFile;
  readonly #startedAt: number;
  #held: CastEvent[] = [];
  #heldText = "";
  #lastSeconds = 0;

  constructor(
    path: string,
    header: Size & { shell: string; term: string },
    private readonly scrubber: Scrubber,
  ) {
    const timestamp = Math.floor(Date.now() / 1000);
    const { cols: width, rows: height, shell: SHELL, term: TERM } = header;
    this.#file = createOutputFile(path, 0o600);
    this.#file.write(
      `${JSON.stringify({ version: 2, width, height, timestamp, env: { SHELL, TERM }, recorder: "haiku" })}\n`,
    );
    this.#startedAt = timestamp * 1000;
  }

  /** The output that is not yet in the file. */
  get heldText(): string {
    return this.#heldText;
  }

  /** With `hold`, even whole lines wait, for a caller that may yet replace them. */
  output(at: number, data: string, { hold = false } = {}): void {
    const lineEnd = hold ? 0 : data.lastIndexOf("\n") + 1;
    this.#hold(at, data.slice(0, lineEnd));
    const insideKey = this.#heldText.lastIndexOf("-----BEGIN ") > this.#heldText.lastIndexOf("-----END ");
    if ((lineEnd > 0 && !insideKey) || this.#heldText.length > MOST_HELD) this.flush();
    this.#hold(at, data.slice(lineEnd));
  }

  replaceHeld(at: number, data: string): void {
    this.#held = this.#held.filter(({ code }) => code !== "o");
    this.#heldText = "";
    this.#hold(at, data);
  }

  resize(at: number, { cols, rows }: Size): void {
    this.#held.push({ at, code: "r", data: `${cols}x${rows}` });
  }

  mark(marker: Marker): void {
    this.flush();
    if (marker.kind === "start") this.#write({ at: marker.at, code: "m", data: marker.command });
    this.#write({ at: marker.at, code: "o", data: formatMarker(marker) });
  }

  flush(): void {
    // Colours can fall inside a secret, so the text between escape sequences is scrubbed as one.
    const splitter = new RegExp(`(${ESCAPE_SEQUENCE.source})`);
    const parts = this.#held.map(({ code, data }) => (code === "o" ? data.split(splitter) : [""]));
    const visible = this.scrubber.scrubAcross(parts.flatMap((list) => list.filter((_, index) => index % 2 === 0)));
    let next = 0;
    for (const [position, event] of this.#held.entries()) {
      const scrubbed = (parts[position] ?? []).map((part, index) => {
        if (index % 2 === 0) return visible[next++];
        // Window titles and links carry text of their own.
        return part[1] === "]" ? part.replace(/[^\p{Cc}]+/gu, (text) => this.scrubber.scrub(text)) : part;
      });
      this.#write(event.code === "o" ? { ...event, data: scrubbed.join("") } : event);
    }
    [this.#held, this.#heldText] = [[], ""];
  }

  close(): void {
    this.flush();
    this.#file.close();
  }

  #hold(at: number, data: string): void {
    if (data === "") return;
    this.#held.push({ at, code: "o", data });
    this.#heldText += data;
  }

  #write({ at, code, data }: CastEvent): void {
    this.#lastSeconds = Math.max(this.#lastSeconds, (at - this.#startedAt) / 1000);
    if (data !== "") this.#file.write(`${JSON.stringify([this.#lastSeconds, code, data])}\n`);
  }
}
