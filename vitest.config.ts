import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { findQuickTests } from "./scripts/quick-tests.js";

// `npm test` points this at the committed bundle; a bare `npx vitest` gets a quick build of the source.
const dist = process.env.HAIKU_DIST_DIR ?? resolve(import.meta.dirname, "build");

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === "quick" ? findQuickTests(import.meta.dirname) : ["test/**/*.test.ts"],
    exclude: ["**/fixtures/**"],
    globalSetup: process.env.HAIKU_DIST_DIR ? [] : ["test/helpers/quick-build.ts"],
    env: { HAIKU_DIST_DIR: dist },
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 3,
  },
}));
