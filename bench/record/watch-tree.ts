/** Looks at a process and all under it many times a second, through `/proc`. */
import { readdirSync, readFileSync } from "node:fs";

export interface Sample {
  /** As `Date.now()` gives it. */
  at: number;
  /** Since the sample before. */
  ms: number;
  isBuilding: boolean;
  /** Peak memory so far: of the process itself, and of the largest under it that is no tool. */
  rootMb: number;
  belowMb: number;
}

const EVERY_MS = 20;
const BUILDER = /^(?:compile|link|asm|cgo|vet|rustc)$/;
const TOOL = /^(?:go|cargo|rustup)$/;

/** Gives the function that stops it. */
export function watchTree(root: number): () => Sample[] {
  const samples: Sample[] = [];
  let last = Date.now();
  const timer = setInterval(() => {
    const sample: Sample = { at: Date.now(), ms: Date.now() - last, isBuilding: false, rootMb: 0, belowMb: 0 };
    visit(root, sample, "rootMb");
    samples.push(sample);
    last = sample.at;
  }, EVERY_MS);
  return () => {
    clearInterval(timer);
    return samples;
  };
}

function visit(pid: number | string, sample: Sample, field: "rootMb" | "belowMb"): void {
  try {
    const [, name = "", kilobytes] = /^Name:\s*([^\n]*).*VmHWM:\s*(\d+)/s.exec(read(`${pid}/status`)) ?? [];
    if (BUILDER.test(name)) {
      sample.isBuilding = true;
      return;
    }
    if (!TOOL.test(name)) sample[field] = Math.max(sample[field], Number(kilobytes ?? 0) / 1024);
    // A tool starts programs from any of its threads, and the others from their first.
    for (const thread of TOOL.test(name) ? readdirSync(`/proc/${pid}/task`) : [pid])
      for (const child of read(`${pid}/task/${thread}/children`).match(/\d+/g) ?? []) visit(child, sample, "belowMb");
  } catch {
    // It ended while it was being read.
  }
}

function read(path: string): string {
  return readFileSync(`/proc/${path}`, "utf8");
}
