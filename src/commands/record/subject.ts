import { existsSync, statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import type { Subject, Surroundings } from "../../recording/recorder.js";
import { HaikuError } from "../../support/errors.js";
import { isFolder } from "../../support/files.js";
import { shellQuote } from "../../support/shell-quote.js";

const FILE_ENDING =
  /\.([cm]?[jt]sx?|py|go|rs|rb|sh|bash|php|java|jar|kt|swift|exe|json|ya?ml|toml|md|txt|html?|haiku|sim|test|spec)$/i;
const HOST_ENDING = /\.(com|org|net|edu|gov|io|dev|app|ai|co|me|info|local|localhost|internal|[a-z]{2})$/;
const REVERSED_START = /^(com|org|net|edu|gov)\./;
const COUNTRY_START = /^[a-z]{2}\./;
const DEVICE_START = /^(iPhone|iPad|iPod|booted$|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$)/i;

/** Tells an address, an iOS app with or without a device, and a command apart. `args` may be one quoted line. */
export function classifySubject(args: readonly string[], surroundings: Surroundings): Subject {
  const given = args.map((arg) => arg.trim()).filter(Boolean);
  const [first] = given;
  if (first === undefined) {
    throw new HaikuError("usage", "Say what to record: an address, a bundle id or a command.", {
      hint: 'haiku record http://localhost:3000\nhaiku record com.apple.Maps\nhaiku record "pytest tests"',
    });
  }
  const words = given.flatMap((arg) => (isAppFolder(arg, surroundings.cwd) ? arg : arg.split(/\s+/)));
  const url = asAddress(words[0] ?? first, surroundings);
  const ios = url ? undefined : asApp(words, surroundings);
  if (!url && !ios) return { kind: "command", command: given.length === 1 ? first : args.map(shellQuote).join(" ") };
  const extra = url ? words[1] : words.find((word) => /^--?[a-z]/i.test(word));
  if (extra) throw new HaikuError("usage", `Unknown argument: ${extra}`, { hint: 'See "haiku record --help".' });
  return ios ?? { kind: "web", url: url ?? first };
}

function asAddress(word: string, surroundings: Surroundings): string | undefined {
  if (/^(https?|file):\/\//i.test(word)) return word;
  if (/^(localhost|\d+(\.\d+){3}|\[[\da-f:]+\])(:\d+)?([/?#]|$)|^[\w.-]+:\d+([/?#]|$)/i.test(word)) {
    return `http://${word}`;
  }
  const [host = ""] = word.split(/[/?#]/);
  if (!/^[a-z\d-]+(\.[a-z\d-]+)+$/i.test(host) || !HOST_ENDING.test(host) || FILE_ENDING.test(host)) return undefined;
  if (isBundleId(word, surroundings) || isRunnable(word, surroundings)) return undefined;
  return `${/\.(local|localhost|internal)$/.test(host) ? "http" : "https"}://${word}`;
}

function asApp(words: readonly string[], surroundings: Surroundings): Subject | undefined {
  const isApp = (word = ""): boolean => isAppFolder(word, surroundings.cwd) || isBundleId(word, surroundings);
  const at = [0, words.length - 1].find((index) => isApp(words[index]));
  if (at === undefined) return undefined;
  const [start = ""] = words;
  // In "java com.example.Main" the first word is a program, not a device.
  if (at > 0 && !DEVICE_START.test(start) && (/[/=]/.test(start) || isRunnable(start, surroundings))) return undefined;
  const device = words
    .filter((_, index) => index !== at)
    .join(" ")
    .replace(/^(["'])(.*)\1$/, "$2");
  return { kind: "ios", app: words[at] ?? "", ...(device && { device }) };
}

function isBundleId(word: string, surroundings: Surroundings): boolean {
  if (!/^[a-z][a-z\d-]*(\.[a-z\d][a-z\d-]*)+$/i.test(word) || isRunnable(word, surroundings)) return false;
  if (REVERSED_START.test(word)) return true;
  if (FILE_ENDING.test(word) || word.split(".").length < 3) return false;
  return !HOST_ENDING.test(word) || (COUNTRY_START.test(word) && !word.startsWith("my.") && word.endsWith(".app"));
}

function isAppFolder(word: string, cwd: string): boolean {
  return /\.app\/?$/.test(word) && isFolder(resolve(cwd, word));
}

/** A file here, or a program on PATH. */
function isRunnable(word: string, { cwd, env }: Surroundings): boolean {
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  return [cwd, ...(env.PATH ?? "").split(delimiter)].some((folder) => isFile(join(folder, word)));
}
