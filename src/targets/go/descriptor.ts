import { defineLanguage, starterSpec } from "../../engine/backend/language.js";

export const go = defineLanguage({
  name: "go",
  title: "Go",
  specSuffix: ".go.haiku",
  artifact: { pattern: /_test\.go$/, nameFor: (stem) => `${stem.replace(/_test$/, "")}_test.go`, comment: "//" },
  grammar: "go",
  style: { nothing: "nil", booleans: ["false", "true"], raises: "fails" },
  loadCompiler: async () => (await import("./compiler.js")).goCompiler,
  loadRunner: async () => (await import("./run.js")).runGoTests,
  tool: {
    name: "go",
    versionCommand: async () => ["go", "version"],
    installHint: "Install Go from https://go.dev/dl/.",
  },
  detect: ({ has }) => (has("go.mod") ? "certain" : undefined),
  workflowSteps: (_project, hasSpecs) =>
    hasSpecs ? [{ uses: "actions/setup-go@v6", with: { "go-version": "stable" } }] : [],
  starter: starterSpec("first.go.haiku", [
    'Calling Slugify with "Hello, World" returns "hello-world".',
    "Calling CreateUser with an empty email returns an error.",
  ]),
  recording: { runtime: "Go", programs: /^go$/, loadProbe: async () => (await import("./record/probe.js")).goProbe },
});
