// biome-ignore-all lint/suspicious/noControlCharactersInRegex: terminal output is made of them
import xterm, { type Terminal } from "@xterm/headless";
import type { Size } from "./shell.js";

export const ESCAPE_SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[ -/]*[0-Z\\^-~])/g;

const SCROLLBACK = 20_000;

let shared: Terminal | undefined;

/** The lines that `output` leaves on a terminal, with those that wrapped joined again. Calls must not overlap. */
export async function renderLines(output: string, size: Size): Promise<string[]> {
  const uncoloured = output.replace(/\x1b\[[\d;]*m|\x1b\[\?2004[hl]\r?/g, "").replace(/\r+\n/g, "\n");
  if (!/[\x00-\x08\x0b-\x1f\x7f-\x9f]/.test(uncoloured)) return uncoloured.split("\n").map((line) => line.trimEnd());
  const terminal = blankTerminal(size);
  // A program that clears the screen would take the lines above with it.
  await write(terminal, output.replaceAll("\x1b[3J", ""));
  return linesOf(terminal, 0, terminal.buffer.normal.length);
}

/** What stands after the last prompt in `echo`, and after each continuation prompt. `hooks.bash` marks their ends. */
export async function readTypedCommand(echo: string, size: Size): Promise<{ text: string; continued: boolean }> {
  const terminal = blankTerminal(size);
  const buffer = terminal.buffer.normal;
  let starts: { row: number; column: number }[] = [];
  const handler = terminal.parser.registerOscHandler(7771, (prompt) => {
    const start = { row: buffer.baseY + buffer.cursorY, column: buffer.cursorX };
    starts = prompt === "1" ? [start] : [...starts.filter(({ row }) => row < start.row), start];
    return true;
  });
  await write(terminal, echo);
  handler.dispose();
  const lines = starts.flatMap(({ row, column }, index) =>
    linesOf(terminal, row, starts[index + 1]?.row ?? buffer.length, column),
  );
  return { text: lines.join("\n").trim(), continued: starts.length > 1 };
}

function blankTerminal({ cols, rows }: Size): Terminal {
  shared ??= new xterm.Terminal({ allowProposedApi: true, scrollback: SCROLLBACK, convertEol: true, logLevel: "off" });
  shared.reset();
  shared.resize(Math.min(Math.max(cols, 20), 500), Math.min(Math.max(rows, 2), 200));
  return shared;
}

function write(terminal: Terminal, data: string): Promise<void> {
  return new Promise((done) => terminal.write(data, done));
}

function linesOf(terminal: Terminal, from: number, to: number, firstColumn = 0): string[] {
  const lines: string[] = [];
  for (let row = from; row < to; row++) {
    const line = terminal.buffer.normal.getLine(row);
    const text = line?.translateToString(true, row === from ? firstColumn : 0) ?? "";
    lines.push(line?.isWrapped ? (lines.pop() ?? "") + text : text);
  }
  return lines.map((line) => line.trimEnd());
}
