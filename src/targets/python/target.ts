import { createBackendTarget } from "../../engine/backend/target.js";
import { runPytest } from "./run.js";

export const pythonTarget = createBackendTarget({
  loadCompiler: async () => (await import("./compiler.js")).pythonCompiler,
  run: runPytest,
});
