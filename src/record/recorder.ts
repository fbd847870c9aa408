import type { Session } from "../recite/context.js";
import { HaikuError } from "../support/errors.js";
import type { Subject, Surroundings } from "./subject.js";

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

const LOADERS: { [Kind in Subject["kind"]]?: () => Promise<Recorder<Kind>> } = {
  web: async () => (await import("./web/record.js")).recordWeb,
  ios: async () => (await import("./ios/record.js")).recordIos,
  command: async () => (await import("./backend/record.js")).recordCommand,
};

const KIND_NAMES: Record<Subject["kind"], string> = { web: "a web app", ios: "an iOS app", command: "a command" };

export async function record<Kind extends Subject["kind"]>(
  subject: Extract<Subject, { kind: Kind }> & { kind: Kind },
  options: RecordOptions,
  session: Session,
): Promise<Recording> {
  const load = LOADERS[subject.kind as Kind];
  if (!load) {
    throw new HaikuError("usage", `That was read as ${KIND_NAMES[subject.kind]}, which this release cannot record.`);
  }
  return (await load())(subject, options, session);
}
