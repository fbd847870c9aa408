import { createBackendTarget } from "../../engine/backend/target.js";
import { runScripts } from "./run.js";

export const typescriptTarget = createBackendTarget({
  loadCompiler: async () => (await import("./compiler.js")).typescriptCompiler,
  run: runScripts,
});
