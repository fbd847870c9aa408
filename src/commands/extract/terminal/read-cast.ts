import { createReadStream } from "node:fs";
import * as z from "zod/mini";
import { readJsonLines } from "../../../recording/capture/read-lines.js";
import { isLeaving } from "../../../recording/capture/terminal/command-log.js";
import { splitMarkers } from "../../../recording/capture/terminal/markers.js";
import type { Size } from "../../../recording/capture/terminal/shell.js";
import { followTypedLines } from "../../../recording/capture/terminal/typed-lines.js";
import { HaikuError } from "../../../support/errors.js";
import { displayPath } from "../../../support/files.js";
import { mentionsSecret } from "../../../support/secrets.js";
import { printable } from "../../../support/text.js";
import { CommandOutput } from "./command-output.js";

export interface CastCommand {
  command: string;
  startMs: number;
  endMs: number;
  /** Null when the recording ends first. */
  exitCode: number | null;
  output: CommandOutput;
  size: Size;
}

export interface CastFacts {
  shell: string | null;
  warnings: string[];
  /** What was typed after a prompt for a password. sekko stores keystrokes. */
  hiddenInput: string[];
}

const headerSchema = z.object({
  version: z.literal([2, 3]),
  width: z.optional(z.int()),
  height: z.optional(z.int()),
  term: z.optional(z.object({ cols: z.int(), rows: z.int() })),
  timestamp: z.nullish(z.number().check(z.gte(0), z.lte(1e11))),
  env: z.nullish(z.object({ SHELL: z.nullish(z.string()) })),
  recorder: z.optional(z.string()),
});

/** Streams a cast, giving each command to `visit` as it ends. */
export async function readCast(path: string, visit: (command: CastCommand) => Promise<void>): Promise<CastFacts> {
  const lines = readJsonLines(createReadStream(path));
  const { data: header } = headerSchema.safeParse((await lines.next()).value);
  if (!header) {
    await lines.return(undefined);
    throw new HaikuError("input", "This is not the header of an asciicast, version 2 or 3.", {
      position: { file: displayPath(path), line: 1 },
      hint: 'Give the recording.cast that "haiku record-terminal" wrote.',
    });
  }
  const facts: CastFacts = { shell: header.env?.SHELL ?? null, warnings: [], hiddenInput: [] };
  const startedAt = (header.timestamp ?? 0) * 1000;
  const split = splitMarkers(header.recorder === "haiku");
  const typedLines = followTypedLines();
  let size = header.term ?? { cols: header.width ?? 80, rows: header.height ?? 24 };
  let [seconds, damaged, lastOutput] = [0, 0, ""];
  const begin = (command: string, startMs: number): CastCommand => {
    return { command, startMs, endMs: startMs, exitCode: null, output: new CommandOutput(), size };
  };
  const unmarked = begin("(whole session)", startedAt);
  const state: { open?: CastCommand } = { open: unmarked };
  const take = async (piece?: string): Promise<void> => {
    for (const part of split(piece)) {
      const { open } = state;
      if (typeof part === "string") {
        open?.output.add(part);
        continue;
      }
      const exitCode = part.kind === "end" ? part.exitCode : null;
      if (open && open !== unmarked) await visit({ ...open, endMs: part.at, exitCode });
      state.open = part.kind === "start" ? begin(part.command, part.at) : undefined;
    }
  };

  for await (const event of lines) {
    if (!Array.isArray(event) || typeof event[0] !== "number" || typeof event[2] !== "string") {
      damaged++;
      continue;
    }
    const [time, code, data] = event as [number, unknown, string];
    seconds = header.version === 3 ? seconds + time : time;
    if (code === "o") {
      lastOutput = (lastOutput + data.slice(-200)).slice(-200);
      await take(data);
    } else if (code === "i") {
      const [line] = typedLines(data);
      if (line && endsInSecretPrompt(lastOutput)) facts.hiddenInput.push(line);
    } else if (code === "r") {
      const [cols, rows] = data.split("x").map((part) => Number.parseInt(part, 10));
      if (cols && rows) size = { cols, rows };
    }
  }
  await take();

  const { open } = state;
  if (damaged > 0) facts.warnings.push(`The cast is truncated or damaged; lines that could not be read: ${damaged}.`);
  if (open && !isLeaving(open.command)) {
    await visit({ ...open, endMs: Math.max(open.startMs, Math.round(startedAt + Math.min(seconds, 1e9) * 1000)) });
    facts.warnings.push(
      open === unmarked
        ? "The cast has no command boundaries, so its output is given as one piece."
        : "The cast is truncated: it ends before its last command does.",
    );
  }
  return facts;
}

function endsInSecretPrompt(output: string): boolean {
  const lastLine = output.slice(output.lastIndexOf("\n") + 1);
  return /[:?] ?$/.test(lastLine) && mentionsSecret(printable(lastLine));
}
