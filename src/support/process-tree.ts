import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";

const running = new Set<number>();

/**
 * Takes charge of a child that was spawned with `detached: true`. Gives a function that stops it and all that it
 * started: SIGTERM, then SIGKILL after `graceMs`. If Haiku exits first, the tree is killed then.
 */
export function superviseTree(pid: number | undefined, graceMs = 2000): () => Promise<void> {
  if (pid === undefined) return async () => {};
  if (running.size === 0) process.on("exit", killAll);
  running.add(pid);
  return async () => {
    if (!running.has(pid)) return;
    const targets = [-pid, ...descendantsOf(pid)];
    send(targets, "SIGTERM");
    const deadline = Date.now() + graceMs;
    while (Date.now() < deadline && send(targets, 0) && anyAlive(pid, targets)) await sleep(25);
    send(targets, "SIGKILL");
    running.delete(pid);
    if (running.size === 0) process.off("exit", killAll);
  };
}

function killAll(): void {
  for (const pid of running) send([-pid, ...descendantsOf(pid)], "SIGKILL");
}

/** Tells whether any target exists. */
function send(targets: readonly number[], signal: NodeJS.Signals | 0): boolean {
  let reached = false;
  for (const target of targets) {
    try {
      reached = process.kill(target, signal);
    } catch {
      // Already gone.
    }
  }
  return reached;
}

/** A zombie still takes signals, and in a container with no init it is never reaped. */
function anyAlive(group: number, targets: readonly number[]): boolean {
  return listProcesses().some((row) => !row.zombie && (row.group === group || targets.includes(row.pid)));
}

/** Includes those that left the process group, as `setsid` and detached Node children do. */
function descendantsOf(root: number): number[] {
  if (!send([-root], 0)) return [];
  const rows = listProcesses();
  const found = new Set(rows.filter((row) => row.group === root).map((row) => row.pid));
  for (const parent of found) {
    for (const row of rows) if (row.parent === parent) found.add(row.pid);
  }
  return [...found];
}

function listProcesses(): { pid: number; parent: number; group: number; zombie: boolean }[] {
  try {
    const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,pgid=,stat="], { encoding: "utf8" });
    return table
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/))
      .map(([pid, parent, group, state]) => ({
        pid: Number(pid),
        parent: Number(parent),
        group: Number(group),
        zombie: state?.startsWith("Z") ?? false,
      }));
  } catch {
    // Without ps, the process group is all that can be reached.
    return [];
  }
}
