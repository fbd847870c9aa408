import type { RecordOptions } from "../../recording/recorder.js";

/** The flags of `haiku scan`. Those that it shares with `record` are for `--record-bootstrap`, or mean the same. */
export interface ScanOptions extends RecordOptions {
  url?: string;
  maxPages: number;
  exclude: string[];
  /** False ignores a set-up flow that exists. */
  bootstrap?: boolean;
  bootstrapFile?: string;
  recordBootstrap?: boolean;
  timeoutMs?: number;
}
