import { cacheCommand } from "./cache.js";
import { checkCommand } from "./check.js";
import type { Command } from "./command.js";
import { recordCommand } from "./record.js";

// biome-ignore format: one a line, in the order that --help lists them
export const COMMANDS: readonly Command[] = [
  checkCommand,
  recordCommand,
  cacheCommand,
];
