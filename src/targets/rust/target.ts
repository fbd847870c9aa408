import { createBackendTarget } from "../../engine/backend/target.js";
import { runRustTests } from "./run.js";

export const rustTarget = createBackendTarget({
  loadCompiler: async () => (await import("./compiler.js")).rustCompiler,
  run: runRustTests,
});
