import { cacheCommand } from "./cache.js";
import { checkCommand } from "./check.js";
import type { Command } from "./command.js";
import { compileCommand } from "./compile.js";
import { initCommand } from "./init.js";
import { reciteCommand } from "./recite.js";
import { recordCommand } from "./record.js";
import { reportCommand } from "./report.js";
import { setupCommand } from "./setup.js";

// biome-ignore format: one a line, in the order that --help lists them
export const COMMANDS: readonly Command[] = [
  reciteCommand,
  compileCommand,
  checkCommand,
  recordCommand,
  reportCommand,
  initCommand,
  setupCommand,
  cacheCommand,
];
