// biome-ignore-all lint/suspicious/noControlCharactersInRegex: terminal output is made of them

import { ESCAPE_SEQUENCE, renderLines } from "../../../recording/capture/terminal/screen.js";
import type { Size } from "../../../recording/capture/terminal/shell.js";
import type { Scrubber } from "../../../support/secrets.js";
import { clip } from "../../../support/text.js";

const [FIRST_LINES, LAST_LINES, LONGEST_LINE] = [50, 20, 2000];
/** How much raw output is kept at each end. */
const [KEPT_CHARS, KEPT_LINES] = [128 * 1024, 1000];

const ALTERNATE_SCREEN = /\x1b\[\?(?:1049|1047|47)([hl])/;
const FULL_SCREEN_NOTE = "[interactive full-screen program; its screen is left out]";
/** What zsh prints before a prompt, to show a last line that had no newline. */
const PARTIAL_LINE_MARK = /(?:\x1b\[[\d;]*m){0,4}[%#](?:\x1b\[[\d;]*m|\x1b\(B|\x0f){0,8} {10,}\r ?\r/g;

/** The output of one command in bounded memory: its two ends, less what full-screen programs drew. */
export class CommandOutput {
  #head = "";
  #tail = "";
  #droppedLines = 0;
  #hasGap = false;
  #fullScreen = false;
  #unfinished = "";

  add(piece: string): void {
    const text = this.#unfinished + piece;
    this.#unfinished = /\x1b(?:\[\??\d*)?$/.exec(text.slice(-8))?.[0] ?? "";
    const parts = text.slice(0, text.length - this.#unfinished.length).split(ALTERNATE_SCREEN);
    for (const [index, part] of parts.entries()) {
      if (index % 2 === 1) {
        if (part === "h" && !this.#fullScreen) this.#keep(`${FULL_SCREEN_NOTE}\r\n`);
        this.#fullScreen = part === "h";
      } else if (!this.#fullScreen) this.#keep(part);
    }
  }

  /** Roughly what was shown, with no emulation. */
  get rough(): string {
    return (this.#head + this.#tail).replace(ESCAPE_SEQUENCE, "");
  }

  async render(size: Size, scrubber: Scrubber): Promise<string> {
    const show = async (raw: string): Promise<string[]> => {
      const lines = await renderLines(collapseRedraws(raw.replace(PARTIAL_LINE_MARK, "")), size);
      return scrubber.scrub(lines.join("\n")).split("\n");
    };
    const all = (this.#head + this.#tail).split("\n");
    let [lines, omitted] = [[] as string[], 0];
    if (!this.#hasGap && all.length <= 2 * KEPT_LINES) lines = await show(all.join("\n"));
    else {
      // The lines that the gap runs through are dropped whole, since either may hold half of a secret.
      const head = this.#hasGap ? this.#head.split("\n").slice(0, -1) : all;
      const tail = this.#hasGap ? this.#tail.split("\n").slice(1) : all;
      const [first, last] = [head.slice(0, KEPT_LINES), tail.slice(-KEPT_LINES)];
      omitted = all.length + this.#droppedLines - first.length - last.length;
      if (first.length === 0) first.push(this.#head.slice(0, KEPT_CHARS / 2));
      lines = [...trimBlank(await show(first.join("\n"))), ...trimBlank(await show(last.join("\n")))];
    }
    lines = trimBlank(lines).map((line) => clip(line, LONGEST_LINE));
    const excess = Math.max(0, lines.length - FIRST_LINES - LAST_LINES);
    if (excess + omitted > 0) lines.splice(FIRST_LINES, excess, `[... ${excess + omitted} lines truncated ...]`);
    return lines.join("\n");
  }

  #keep(text: string): void {
    const room = Math.max(0, KEPT_CHARS - this.#head.length);
    this.#head += text.slice(0, room);
    this.#tail += text.slice(room);
    if (this.#tail.length <= 2 * KEPT_CHARS) return;
    const end = this.#tail.length - KEPT_CHARS;
    for (let at = this.#tail.indexOf("\n"); at >= 0 && at < end; at = this.#tail.indexOf("\n", at + 1)) {
      this.#droppedLines++;
    }
    this.#tail = this.#tail.slice(end);
    this.#hasGap = true;
  }
}

/** `top` and its like take over the main screen instead: they hide the cursor, and redraw from the top corner. */
function collapseRedraws(raw: string): string {
  return raw.includes("\x1b[?1h") && raw.includes("\x1b[?25l") && raw.includes("\x1b[H") ? FULL_SCREEN_NOTE : raw;
}

function trimBlank(lines: string[]): string[] {
  return lines.slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1);
}
