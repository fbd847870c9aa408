import yargs from "yargs";
import { haikuVersion } from "../src/support/assets.js";
import { formatError, HaikuError, toHaikuError } from "../src/support/errors.js";
import { ParsedCommand } from "./command.js";
import { COMMANDS } from "./commands.js";
import { COMPLETION, complete } from "./completion.js";
import { guardOutput } from "./guard-output.js";

export async function main(args: readonly string[], helpWidth: number): Promise<void> {
  // Stays 2 until a command says otherwise, so that no early exit can look like a pass.
  process.exitCode = 2;
  guardOutput();
  try {
    const command = await parse(args, helpWidth);
    process.exitCode = command ? await command.run() : 0;
  } catch (error) {
    console.error(formatError(toHaikuError(error)));
  }
}

/** Gives nothing when yargs has answered by itself, with the help, the version or completions. */
async function parse(args: readonly string[], helpWidth: number): Promise<ParsedCommand | undefined> {
  // A bare --trace takes no value, so the path after it stays a spec.
  const cli = yargs(args.map((arg) => (arg === "--trace" ? "--trace=" : arg)))
    .scriptName("haiku")
    .version(haikuVersion())
    .detectLocale(false)
    .parserConfiguration({ "greedy-arrays": false, "parse-positional-numbers": false })
    .strict()
    .recommendCommands()
    .demandCommand(1, "Name a command.")
    .completion(COMPLETION.usage, COMPLETION.summary, complete)
    .exitProcess(false)
    .wrap(helpWidth)
    .fail((message: string | null, error: Error | undefined) => {
      if (error && error.name !== "YError") throw error;
      throw new HaikuError("usage", message ?? error?.message ?? "", { hint: 'See "haiku --help".' });
    });
  for (const command of COMMANDS) command.register(cli);
  try {
    await cli.parseAsync();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof ParsedCommand) return thrown;
    throw thrown;
  }
}
