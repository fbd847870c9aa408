import { cacheCommand } from "./cache.js";
import { checkCommand } from "./check.js";
import type { Command } from "./command.js";
import { compileCommand } from "./compile.js";
import { exportCommand } from "./export.js";
import { extractCommand } from "./extract.js";
import { importCommand } from "./import.js";
import { initCommand } from "./init.js";
import { modelCommand } from "./model.js";
import { profileCommand } from "./profile.js";
import { reciteCommand } from "./recite.js";
import { recordCommand } from "./record.js";
import { recordTerminalCommand } from "./record-terminal.js";
import { recordWebCommand } from "./record-web.js";
import { reportCommand } from "./report.js";
import { scanCommand } from "./scan.js";
import { setupCommand } from "./setup.js";
import { transcribeCommand } from "./transcribe.js";

// biome-ignore format: one a line, in the order that --help lists them
export const COMMANDS: readonly Command[] = [
  reciteCommand,
  compileCommand,
  checkCommand,
  recordCommand,
  scanCommand,
  importCommand,
  exportCommand,
  recordWebCommand,
  recordTerminalCommand,
  extractCommand,
  transcribeCommand,
  profileCommand,
  reportCommand,
  initCommand,
  setupCommand,
  cacheCommand,
  modelCommand,
];
