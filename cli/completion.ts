type Answer = (error: Error | null, words: string[] | undefined) => void;

/** yargs provides this command itself. */
export const COMPLETION = { usage: "completion", summary: "Print a shell completion script" };

/** Flags are offered only after a dash. With nothing else on offer, the shell completes file names. */
export function complete(
  current: string,
  _flags: unknown,
  askYargs: (answer: Answer) => void,
  done: (words: string[]) => void,
): void {
  askYargs((_error, words = []) => done(words.filter((word) => current.startsWith("-") || !word.startsWith("-"))));
}
