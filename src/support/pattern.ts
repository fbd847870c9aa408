import { type Context, createContext, Script } from "node:vm";
import { HaikuError, messageOf } from "./errors.js";

const LIMIT_MS = 2000;
const TEST = new Script("pattern.test(text)");

let sandbox: Context | undefined;

/** Tests a user's regular expression, bare or as `/body/flags`. One that backtracks without end is stopped and refused. */
export function matchesPattern(text: string, source: string): boolean {
  sandbox = Object.assign(sandbox ?? createContext(), { pattern: compilePattern(source), text });
  try {
    return TEST.runInContext(sandbox, { timeout: LIMIT_MS }) === true;
  } catch (cause) {
    throw new HaikuError("spec", `The pattern ${source} was still running after ${LIMIT_MS / 1000} s.`, {
      cause,
      hint: "Take out repeats inside repeats, such as (a+)+.",
    });
  }
}

/** The source of a regular expression that matches exactly `text`. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

function compilePattern(source: string): RegExp {
  const [, body = source, flags = ""] = /^\/(.+)\/([imsu]*)$/s.exec(source) ?? [];
  try {
    return new RegExp(body, flags);
  } catch (error) {
    throw new HaikuError("spec", messageOf(error), { cause: error, hint: "Mend the regular expression." });
  }
}
