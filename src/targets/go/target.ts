import { createBackendTarget } from "../../engine/backend/target.js";
import { runGoTests } from "./run.js";

export const goTarget = createBackendTarget({
  loadCompiler: async () => (await import("./compiler.js")).goCompiler,
  run: runGoTests,
});
