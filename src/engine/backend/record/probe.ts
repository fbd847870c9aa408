/** What a runtime provides so that a command can be recorded. */
import type { Call, Observation } from "./observation.js";

/** Gets the command ready to be observed. Throws a HaikuError when it cannot be. */
export type Probe = (request: ProbeRequest) => Promise<Launch>;

export interface ProbeRequest {
  /** The line for the shell, as the user gave it. */
  command: string;
  /** Its words, without quotes. */
  words: string[];
  cwd: string;
  env: Record<string, string | undefined>;
  /** Where the spec will be. It may not exist yet. */
  specFolder: string;
  /** An empty folder, removed when the recording ends. */
  scratch: string;
  /** The folder for observations. The command gets it as `HAIKU_RECORD_DIR`. */
  observations: string;
  /**
   * How many distinct calls of one function a process should write before it only counts them. The command gets it
   * as `HAIKU_RECORD_LIMIT`. A call that took a new path is worth writing beyond it.
   */
  limit: number;
  signal: AbortSignal;
  log(message: string): void;
}

export interface Launch {
  /** Added to the command's environment. */
  env?: Record<string, string>;
  /** Added to the environment in which the draft is recited. */
  reciteEnv?: Record<string, string>;
  /** What else to add to it if the first draft does not even load, and what to tell the user then. */
  fallback?(): { env: Record<string, string>; note: string } | undefined;
  /** Run in place of the user's line. */
  command?: string;
  /** Sees the command's output, which is then piped and no longer goes straight to the terminal. */
  onOutput?(text: string, stream: "stdout" | "stderr"): void;
  /** Runs once the command has ended. Gives any observations that the command could not write itself. */
  finish?(): Observation[];
  /** Why nothing may have been seen, and what to do about it. */
  explainNothing?(): string | undefined;
  /** Of the files that were called, those that one spec cannot use along with the rest. */
  outOfReach?(callsByFile: ReadonlyMap<string, number>): ReadonlySet<string>;
  /** The entry of `sources:` for a file, given absolute. By default it is the file's path from the spec. */
  sourceOf?(file: string): string | undefined;
  /** What to put before a name that two sources define. By default it is the file's name without its extension. */
  moduleOf?(file: string): string;
  /** What to put before a function's or a type's name in any case, if anything. */
  qualify?(call: Pick<Call, "file" | "name" | "owner">): string | undefined;
}
