/** Reads the user's `cargo` line, and points it at the instrumented copy. */
import { resolve } from "node:path";
import type { ProbeRequest } from "../../../engine/backend/record/probe.js";
import { HaikuError } from "../../../support/errors.js";
import { shellQuote } from "../../../support/shell-quote.js";

export interface CargoCommand {
  /** The folder that Cargo starts in. */
  cwd: string;
  /** Where it starts looking for a manifest. */
  from: string;
  isTest: boolean;
  /** What the line itself sets. */
  env: Record<string, string>;
  /** The arguments that build the same things and run nothing. */
  buildArgs: string[];
  /** The user's line, with `flags` in place of those that would lead back to the user's files. */
  rewrite(flags: readonly string[]): string;
}

const VERB = /^(?:test|t|run|r)$/;
const VALUED =
  "-[pFjZ]|--(?:package|exclude|bin|example|test|bench|features|jobs|profile|target|target-dir|manifest-path|message-format|color|config)";
const TAKES_VALUE = new RegExp(`^(?:${VALUED})$`);
const END = String.raw`[\s;&|]|$`;
const REPLACED = /^--(?:manifest-path|target-dir|locked)(?:=|$)/;
/** A word of the shell, with its quotes. */
const WORD = String.raw`(?:"[^"]*"|'[^']*'|\\.|[^\s"'\\;&|])+`;

export function readCommand({ command, words, cwd }: Pick<ProbeRequest, "command" | "words" | "cwd">): CargoCommand {
  const start = words.findIndex((word) => /(?:^|\/)cargo$/.test(word));
  const verbAt = words.findIndex((word, index) => index > start && !isFlagOrValue(words, index) && word[0] !== "+");
  const verb = words[verbAt] ?? "";
  if (start < 0 || !VERB.test(verb)) {
    throw new HaikuError("usage", "Only `cargo test` and `cargo run` can be recorded.", {
      hint: 'Try: haiku record "cargo test" -o recorded.rs.haiku',
    });
  }
  const isTest = verb.startsWith("t");
  const own: string[] = [];
  for (let index = verbAt + 1; index < words.length && !/^(?:--$|[;&|<>]|\d>)/.test(words[index] ?? ""); index++) {
    if (!isFlagOrValue(words, index)) {
      // A test's name may stand among the flags. A program's first argument ends them.
      if (isTest) continue;
      break;
    }
    const word = words[index] ?? "";
    if (word.startsWith("-")) own.push(TAKES_VALUE.test(word) ? joinFlag(word, words[index + 1]) : word);
  }
  const before = words.slice(0, start);
  const folder = resolve(cwd, before[0] === "cd" ? (before[1]?.replace(/;$/, "") ?? "") : "");
  const manifest = own.find((flag) => flag.startsWith("--manifest-path="))?.replace(/^.*?=/, "");
  const kept = own.filter(
    (flag) => !REPLACED.test(flag) && !/^--(?:message-format|no-run|no-fail-fast|doc$)/.test(flag),
  );
  const build = isTest && !own.includes("--doc") ? ["test", "--no-run"] : ["build"];
  return {
    cwd: folder,
    from: manifest ? resolve(folder, manifest, "..") : folder,
    isTest,
    env: Object.fromEntries(before.flatMap((word) => (/^\w+=/.test(word) ? [word.split(/=(.*)/s, 2)] : []))),
    buildArgs: [...words.slice(start + 1, verbAt), ...build, ...kept].flatMap(thaw),
    rewrite: (flags) => rewriteLine(command, flags),
  };
}

function isFlagOrValue(words: readonly string[], index: number): boolean {
  return words[index]?.startsWith("-") === true || TAKES_VALUE.test(words[index - 1] ?? "");
}

function joinFlag(flag: string, value = ""): string {
  return flag.startsWith("--") ? `${flag}=${value}` : flag + value;
}

/** The copy's lock file must be free to gain the recorder. */
function thaw(word: string): string[] {
  return word === "--locked" ? [] : [word === "--frozen" ? "--offline" : word];
}

function rewriteLine(line: string, flags: readonly string[]): string {
  // What follows `--`, or a program's first argument, is not Cargo's.
  const flag = String.raw`\s+(?:(?:${VALUED})\s+${WORD}|(?!--(?:\s|$))-${WORD})`;
  const testing = String.raw`(?:test|t)(?=${END})(?:\s+(?!--(?:\s|$))${WORD})*`;
  const invocation = new RegExp(
    String.raw`(\bcargo(?:\s+\+\S+)?(?:${flag})*\s+)(${testing}|(?:run|r)(?=${END})(?:${flag})*)`,
    "g",
  );
  const replaced = new RegExp(String.raw`\s+--(?:(?:manifest-path|target-dir)(?:=|\s+)${WORD}|locked\b)`, "g");
  const free = (part: string): string => part.replace(replaced, "").replace(/(?<=\s)--frozen\b/, "--offline");
  const added = flags.map(shellQuote).join(" ");
  return line.replace(
    invocation,
    (_, head: string, rest: string) => free(head) + free(rest).replace(/^\w+/, (verb) => `${verb} ${added}`),
  );
}
