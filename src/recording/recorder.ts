import type { Session } from "../runner/context.js";

/** What `haiku record` was pointed at. */
export type Subject =
  | { kind: "web"; url: string }
  /** `app` is a bundle id, or the path of an `.app`. */
  | { kind: "ios"; app: string; device?: string }
  /** A line for the shell. */
  | { kind: "command"; command: string };

export interface Surroundings {
  cwd: string;
  env: Record<string, string | undefined>;
}

/** The flags of `haiku record`. */
export interface RecordOptions extends Surroundings {
  output?: string;
  /** Replace a spec that exists. */
  force?: boolean;
  /** The most examples of one function, when a command is recorded. */
  maxExamples?: number;
  device?: string;
  /** A local server whose vision model describes what has no label. */
  model?: string | false;
  outputDir?: string;
  /** False leaves it to the user to open the iOS recorder's page. */
  open?: boolean;
  vars?: Record<string, string>;
  /** The first flow's. */
  name?: string;
  /** False saves a web flow without replaying it. */
  validate?: boolean;
  dropFailed?: boolean;
  resume?: boolean;
  byPosition?: boolean;
  /** Finishing a flow ends the session. */
  oneFlow?: boolean;
  auth?: string;
  viewport?: string;
  headless?: boolean;
  debugPort?: number;
}

export interface Recording {
  /** The specs that were written, absolute. */
  specs: string[];
  exitCode: 0 | 1 | 2;
}

/** Watches until the user is done or the session's signal aborts, and keeps what it has either way. */
export type Recorder<Kind extends Subject["kind"]> = (
  subject: Extract<Subject, { kind: Kind }>,
  options: RecordOptions,
  session: Session,
) => Promise<Recording>;
