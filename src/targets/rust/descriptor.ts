import { defineLanguage, starterSpec } from "../../engine/backend/language.js";

export const rust = defineLanguage({
  name: "rust",
  title: "Rust",
  specSuffix: ".rs.haiku",
  artifact: { pattern: /_test\.rs$/, nameFor: (stem) => `${stem.replace(/_test$/, "")}_test.rs`, comment: "//" },
  grammar: "rust",
  style: { nothing: "None", booleans: ["false", "true"], raises: "fails" },
  loadCompiler: async () => (await import("./compiler.js")).rustCompiler,
  loadRunner: async () => (await import("./run.js")).runRustTests,
  tool: {
    name: "rust",
    versionCommand: async () => ["cargo", "--version"],
    installHint: "Install Rust from https://rustup.rs/.",
  },
  detect: ({ has }) => (has("Cargo.toml") ? "certain" : undefined),
  // GitHub's runners come with Rust.
  workflowSteps: () => [],
  starter: starterSpec("tests/first.rs.haiku", [
    'Calling slugify with "Hello, World" returns "hello-world".',
    "Calling create_user with an empty email returns an error.",
  ]),
  recording: {
    runtime: "Rust",
    programs: /^cargo$/,
    loadProbe: async () => (await import("./record/probe.js")).rustProbe,
    movesValues: true,
  },
});
