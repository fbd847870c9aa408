import { join } from "node:path";
import { shellQuote } from "../src/support/shell-quote.js";
import { CAPTURE_FLAGS, CAPTURE_SESSION } from "./capture-flags.js";
import { defineCommand } from "./command.js";

export const recordTerminalCommand = defineCommand({
  usage: "record-terminal",
  summary: "Capture a shell session as an asciicast",
  flags: (cli) =>
    cli.options({
      ...CAPTURE_FLAGS,
      shell: { type: "string", requiresArg: true, describe: "bash or zsh, by name or path [$SHELL]" },
    }),
  async run({ output, shell, narrate, keyterm }) {
    const [{ captureTerminal }, { withSession }] = await Promise.all([
      import("../src/commands/record-terminal/capture.js"),
      import("./session.js"),
    ]);
    const commands = await withSession({ command: "record-terminal", ...CAPTURE_SESSION }, (session) =>
      captureTerminal({ folder: output, shell, narrate, keyterm, ...session }),
    );
    console.log(`Saved ${commands} command${commands === 1 ? "" : "s"} in ${join(output, "recording.cast")}.`);
    console.log(`Next: haiku extract ${shellQuote(output)}`);
    return 0;
  },
});
