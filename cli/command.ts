import type { ArgumentsCamelCase, Argv } from "yargs";

export interface Command {
  register(cli: Argv, setExitCode: (code: number) => void): void;
}

/** Declares a command. `run` gives the exit code, and imports `src/` dynamically so that `--help` stays fast. */
export function defineCommand<Flags>(definition: {
  usage: string;
  aliases?: string[];
  summary: string;
  flags(cli: Argv): Argv<Flags>;
  run(flags: ArgumentsCamelCase<Flags>): Promise<number>;
}): Command {
  return {
    register(cli, setExitCode) {
      cli.command(
        [definition.usage, ...(definition.aliases ?? [])],
        definition.summary,
        definition.flags,
        async (flags) => {
          // yargs now lays out the help in case the command fails. It is never shown, and wrapping it is the slow part.
          cli.wrap(null);
          setExitCode(await definition.run(flags));
        },
      );
    },
  };
}
