import { stringify } from "yaml";
import type { WorkflowStep } from "../../engine/backend/language.js";
import type { TargetName } from "../../spec/spec.js";
import { LANGUAGES } from "../../targets/registry.js";
import type { Detected } from "./detect.js";

const CHECKOUT = { uses: "actions/checkout@v6", with: { "persist-credentials": false } };

/** One job for each system that the targets need. `directory` is the project's, relative to the repository. */
export function renderWorkflow(
  project: Detected,
  targets: readonly TargetName[],
  directory: string,
  action: string,
): string {
  const inProject = directory === "." ? {} : { "working-directory": directory };
  const haiku = { uses: action, ...(directory !== "." && { with: inProject }) };
  const job = (system: string, steps: readonly WorkflowStep[]): object => ({
    "runs-on": system,
    "timeout-minutes": 30,
    steps: [CHECKOUT, ...steps.map((step) => ("run" in step ? { ...step, ...inProject } : step)), haiku],
  });
  const workflow = {
    name: "Haiku",
    on: { pull_request: null, push: { branches: ["main", "master"] } },
    permissions: { contents: "read", "pull-requests": "write" },
    jobs: {
      ...(targets.some((target) => target !== "ios") && {
        haiku: job("ubuntu-latest", toolchainSteps(project, targets, directory)),
      }),
      ...(targets.includes("ios") && { "haiku-ios": job("macos-latest", []) }),
    },
  };
  const advice = [
    '# Replays the artifacts that are committed beside the specs. Run "haiku recite" and commit them before you push.',
    ...(targets.includes("ios")
      ? ['# Add a step that builds the app for the simulator, and give its path as "app" in haiku.config.yaml.']
      : []),
  ];
  return `${advice.join("\n")}\n${stringify(workflow, { nullStr: "", aliasDuplicateObjects: false, lineWidth: 0 })}`;
}

function toolchainSteps({ node, files }: Detected, targets: readonly TargetName[], directory: string): WorkflowStep[] {
  const steps: WorkflowStep[] = [];
  if (node) {
    const { manager, locked } = node;
    steps.push({ uses: "actions/setup-node@v6", with: { "node-version": "lts/*" } });
    if (manager === "pnpm" || manager === "yarn")
      steps.push({ run: "npm install --global --force corepack && corepack enable" });
    if (manager === "bun") steps.push({ uses: "oven-sh/setup-bun@v2" });
    steps.push({ run: manager === "npm" && locked ? "npm ci" : `${manager} install` });
  }
  for (const { name, workflowSteps } of LANGUAGES) steps.push(...workflowSteps(files, targets.includes(name)));
  if (files.has("Gemfile"))
    steps.push({ uses: "ruby/setup-ruby@v1", with: { "bundler-cache": true, "working-directory": directory } });
  return steps;
}
