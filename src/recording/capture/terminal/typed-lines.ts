import { ESCAPE_SEQUENCE } from "./screen.js";

/** Gives a function that follows keystrokes, and returns the lines that each batch of them completes. */
export function followTypedLines(): (keys: string) => string[] {
  let line: string[] = [];
  return (keys) => {
    const completed: string[] = [];
    for (const key of keys.replace(ESCAPE_SEQUENCE, "")) {
      if (key === "\r" || key === "\n") completed.push(line.splice(0).join(""));
      else if (key === "\x7f" || key === "\b") line.pop();
      else if (key === "\x03" || key === "\x15") line = [];
      else if (key >= " " && line.length < 400) line.push(key);
    }
    return completed;
  };
}
