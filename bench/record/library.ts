/** A real library with its own tests, as the recording benchmark and the tests use it. */
export interface Library {
  name: string;
  /** Copies the library into an empty folder. */
  prepare(folder: string): void | Promise<void>;
  /** Its own tests, as a line for the shell. */
  command: string;
  /** The spec to record, relative to the folder. */
  spec: string;
  /** Globs of the files to seed bugs in. */
  sources: string[];
  /** A line that fails when a seeded bug does not compile. Such a bug is not counted. */
  build?: string;
  env?: Record<string, string>;
}
