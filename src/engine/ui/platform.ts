/** What a UI target supplies. Planning, artifacts, scheduling and every step are shared. */
import type { Attachment } from "../run/result.js";
import type { Job, RunContext } from "../run/target.js";
import type { Driver } from "./driver.js";

export interface Platform {
  name: "web" | "ios";
  /** When false, an artifact is written with no app, and its targets are found as it is replayed. */
  compilesByRunning: boolean;
  defaultTimeoutMs: number;
  /** Called once a run, and only if something must run. */
  connect(context: RunContext): Promise<Host>;
  /** Reads a file that `--save-auth` wrote. Throws a HaikuError if it is not one. */
  readSignIn?(path: string, shownAs: string): SignIn;
}

export interface Host {
  /** How many sessions may be open at once. */
  workers: number;
  /** The app with clean state. A worker has one session at a time. */
  open(request: SessionRequest): Promise<Session>;
  close(): Promise<void>;
}

export interface SessionRequest {
  job: Job;
  settings: Settings;
  worker: number;
  /** The state to start from, in place of none. */
  signIn?: SignIn;
}

/** Flags, frontmatter and config merged, with templates filled. */
export interface Settings {
  url?: string;
  app?: string;
  device?: string;
  viewport?: { width: number; height: number };
  pages: Record<string, string>;
  ignore: string[];
  timeoutMs: number;
  /** Nobody set the timeout, so it is stretched while the app is visibly at work. */
  elastic: boolean;
  retries: number;
}

/** Cookies and storage, as JSON. Only the platform looks inside. */
export type SignIn = Record<string, unknown>;

export interface Session {
  driver: Driver;
  /** Called after a failure. */
  evidence(failure: { scenario: string; message: string }): Promise<Evidence[]>;
  captureSignIn?(): Promise<SignIn>;
  close(): Promise<void>;
}

export interface Evidence {
  kind: Attachment["kind"];
  /** Without the dot. */
  extension: string;
  /** Text is scrubbed of secrets as it is written. A function is called then, and does its own scrubbing. */
  content: Buffer | string | (() => Promise<Uint8Array>);
}
