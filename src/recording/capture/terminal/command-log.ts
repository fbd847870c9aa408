import type { Scrubber } from "../../../support/secrets.js";
import type { CastWriter } from "./cast-writer.js";
import type { HookReport } from "./hook-reports.js";
import { readTypedCommand } from "./screen.js";
import type { Size } from "./shell.js";

/** Turns a shell's output and its hooks' reports into a cast with command boundaries. Calls must not overlap. */
export class CommandLog {
  commands = 0;
  #running = false;
  #newestInHistory = "";

  constructor(
    private readonly cast: CastWriter,
    private readonly scrubber: Scrubber,
    private size: Size,
  ) {}

  resize(at: number, size: Size): void {
    this.size = size;
    this.cast.resize(at, size);
  }

  async take(at: number, part: string | HookReport): Promise<void> {
    if (typeof part === "string") return this.cast.output(at, part, { hold: !this.#running });
    // Pasted lines run one after another with no prompt between them, so a start can also be an end.
    if (this.#running && part.kind !== "prompt") this.cast.mark({ kind: "end", at, exitCode: part.status });
    if (part.kind !== "prompt") this.#running = false;
    if (part.kind === "start") this.#start(at, part.text);
    else if (part.kind === "typed") this.#start(at, await this.#commandFrom(part.text));
    else this.cast.flush();
    this.#newestInHistory = part.text;
  }

  /** The history misses what HISTCONTROL and HISTIGNORE keep out, and joins continued lines; the screen has both. */
  async #commandFrom(entry: string): Promise<string> {
    const remembered = entry.replace(/^\s*\d+\*?\s+/, "");
    const typed = await readTypedCommand(this.cast.heldText, this.size);
    const isStale = entry === this.#newestInHistory;
    return (isStale || typed.continued) && typed.text !== "" ? typed.text : remembered;
  }

  #start(at: number, line: string): void {
    this.scrubber.learn(line);
    const command = this.scrubber.scrub(line).trim();
    // A line editor redraws as it goes, which leaves pieces of a secret that no pattern would find.
    if (command !== line.trim()) this.cast.replaceHeld(at, `$ ${command.replaceAll("\n", "\r\n")}\r\n`);
    this.cast.mark({ kind: "start", at, command });
    this.#running = true;
    if (!isLeaving(command)) this.commands++;
  }
}

export function isLeaving(command: string): boolean {
  return /^(?:exit|logout)(?: +\d+)?$/.test(command.trim());
}
