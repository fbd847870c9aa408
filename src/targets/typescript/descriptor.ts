import { defineLanguage, starterSpec } from "../../engine/backend/language.js";

export const typescript = defineLanguage({
  name: "typescript",
  title: "TypeScript",
  specSuffix: ".ts.haiku",
  artifact: { pattern: /\.test\.ts$/, nameFor: (stem) => `${stem.replace(/\.test$/, "")}.test.ts`, comment: "//" },
  grammar: undefined,
  style: { nothing: "nothing", booleans: ["false", "true"], raises: "throws" },
  loadCompiler: async () => (await import("./compiler.js")).typescriptCompiler,
  loadRunner: async () => (await import("./run.js")).runScripts,
  tool: {
    name: "node",
    versionCommand: async () => ["node", "--version"],
    installHint: "Install Node.js from https://nodejs.org/.",
  },
  detect: ({ has }) => (has("package.json") ? "possible" : undefined),
  // `init` installs the dependencies in any package.json, whatever the specs are for.
  workflowSteps: () => [],
  starter: starterSpec("test/first.ts.haiku", [
    'Calling slugify with "Hello, World" returns "hello-world".',
    "Calling createUser with an empty email throws.",
  ]),
  recording: {
    runtime: "Node",
    programs: /^(?:node|nodejs|tsx|ts-node|npx|npm|pnpm|yarn|vitest|jest|mocha|tape|.+\.[cm]?[jt]s)$/,
    loadProbe: async () => (await import("./record/probe.js")).typescriptProbe,
    hasNull: true,
  },
});
