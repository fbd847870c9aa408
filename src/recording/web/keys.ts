/** The toolbar's commands as keys in the terminal, or as lines on a pipe. */
import { createInterface, emitKeypressEvents, type Key } from "node:readline";
import { COMMANDS, type Command, type CommandName } from "./messages.js";

const NAMES = Object.keys(COMMANDS) as CommandName[];

export const KEY_HELP: string = NAMES.map((name) => `  ${COMMANDS[name].key}  ${COMMANDS[name].help}`).join("\n");

/** Gives the function that lets go of the terminal. */
export function readKeys(onCommand: (command: Command) => void, log: (message: string) => void): () => void {
  const { stdin, stderr } = process;
  if (!stdin.isTTY) {
    const lines = createInterface({ input: stdin }).on("line", (line) => {
      const [, word = "", text] = /^\s*(\S*)\s*(.*)$/.exec(line) ?? [];
      const name = findCommand(word);
      if (name) onCommand({ name, text });
      else if (word) log(KEY_HELP);
    });
    return () => lines.close();
  }

  let answer: string | undefined;
  const onKey = (typed: string | undefined, key: Key): void => {
    // A raw terminal sends no signal of its own.
    if (key.ctrl && key.name === "c") process.kill(process.pid, "SIGINT");
    else if (answer === undefined) {
      const name = findCommand(typed ?? "");
      if (name === "name") answer = "";
      else if (name) onCommand({ name });
      else if (typed === "?") log(KEY_HELP);
    } else if (key.name === "return" || key.name === "enter" || key.name === "escape") {
      stderr.write("\n");
      if (key.name !== "escape") onCommand({ name: "name", text: answer });
      answer = undefined;
    } else if (key.name === "backspace") answer = [...answer].slice(0, -1).join("");
    else if (typed && !/\p{Cc}/u.test(typed)) answer += typed;
    if (answer !== undefined) stderr.write(`\r\x1b[K${COMMANDS.name.asks}: ${answer}`);
  };
  emitKeypressEvents(stdin);
  stdin.setRawMode(true).on("keypress", onKey).resume();
  return () => void stdin.off("keypress", onKey).setRawMode(false).pause();
}

function findCommand(word: string): CommandName | undefined {
  return NAMES.find((name) => [name, COMMANDS[name].key].some((one) => one === word.toLowerCase()));
}
