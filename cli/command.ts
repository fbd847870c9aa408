import type { ArgumentsCamelCase, Argv } from "yargs";

export interface Command {
  usage: string;
  aliases?: string[];
  summary: string;
  flags(cli: Argv): unknown;
  register(cli: Argv): void;
}

/**
 * Thrown to leave yargs as soon as it has parsed the arguments. If a handler returns instead, yargs lays out the
 * command's help in case of a later failure, which slows every start for text that is never shown.
 */
export class ParsedCommand {
  constructor(readonly run: () => Promise<number>) {}
}

/** Declares a command. `run` gives the exit code, and imports `src/` dynamically so that `--help` stays fast. */
export function defineCommand<Flags>(definition: {
  usage: string;
  aliases?: string[];
  summary: string;
  flags(cli: Argv): Argv<Flags>;
  run(flags: ArgumentsCamelCase<Flags>): Promise<number>;
}): Command {
  const { usage, aliases = [], summary, flags, run } = definition;
  return {
    ...definition,
    register(cli) {
      cli.command([usage, ...aliases], summary, flags, (parsed) => {
        throw new ParsedCommand(() => run(parsed));
      });
    },
  };
}
