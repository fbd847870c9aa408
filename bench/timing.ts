/** Timing whole processes, for the benchmarks that compare commands. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { execa } from "execa";

export const root = resolve(import.meta.dirname, "..");

export const bundle = resolve(process.env.HAIKU_DIST_DIR ?? join(root, "dist"));
const env = { HAIKU_DIST_DIR: bundle, PATH: join(root, ".tools/python/bin") + delimiter + process.env.PATH };

export interface Scratch {
  dir: string;
  write(files: Record<string, string>): void;
  /** Milliseconds. Throws if the command fails. */
  time(command: readonly string[]): Promise<number>;
  /** The commands take turns, so that a busy spell weighs on each alike. A first round only warms caches. */
  medians(commands: readonly (readonly string[])[], rounds: number): Promise<number[]>;
}

export function haiku(...args: string[]): string[] {
  return [process.execPath, join(bundle, "haiku.js"), ...args];
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;
}

export async function inScratchProject<T>(work: (scratch: Scratch) => Promise<T>): Promise<T> {
  const dir = mkdtempSync(join(tmpdir(), "haiku-timing-"));
  const write: Scratch["write"] = (files) => {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      writeFileSync(join(dir, path), text);
    }
  };
  const time: Scratch["time"] = async ([program = "", ...args]) =>
    (await execa(program, args, { cwd: dir, env })).durationMs;
  const medians: Scratch["medians"] = async (commands, defaultRounds) => {
    const rounds = Number(process.env.ROUNDS ?? defaultRounds);
    const samples = commands.map((): number[] => []);
    for (let round = 0; round <= rounds; round++) {
      for (const [index, command] of commands.entries()) samples[index]?.push(await time(command));
    }
    return samples.map((times) => median(times.slice(1)));
  };
  try {
    return await work({ dir, write, time, medians });
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
