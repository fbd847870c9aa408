import { appendFileSync, existsSync, lstatSync } from "node:fs";
import { dirname, join } from "node:path";
import { globSync } from "tinyglobby";
import { stringify } from "yaml";
import { findFolderWith } from "../../engine/backend/sources.js";
import { targetsIn } from "../../runner/discover.js";
import { findConfig } from "../../spec/config.js";
import type { TargetName } from "../../spec/spec.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath, readUserText, writeAtomic } from "../../support/files.js";
import { descriptorOf } from "../../targets/registry.js";
import { type Detected, detectProject } from "./detect.js";
import { renderWorkflow } from "./workflow.js";

export interface InitOptions {
  target?: TargetName;
  url?: string;
  start?: string;
  action: string;
}

const IGNORED = [".haiku/", "haiku-results/", ".env"];

/** Writes what is missing, overwrites nothing, and says what it did. */
export async function initProject(cwd: string, options: InitOptions): Promise<string> {
  if (options.url !== undefined && !/^https?:\/\/\S+$/.test(options.url)) {
    throw new HaikuError("usage", `--url takes an address such as http://localhost:3000, not "${options.url}".`);
  }
  const root = findFolderWith(cwd, [".git"]) ?? cwd;
  const project = detectProject(cwd, root);
  const existing = targetsIn(cwd);
  const target =
    options.target ?? (options.url || options.start ? "web" : (existing[0] ?? project.targets[0] ?? "web"));
  const url = options.url ?? `http://localhost:${project.web?.port ?? 3000}`;
  // The command that was found serves the address that was found, and perhaps no other.
  const start =
    options.start ?? (options.url && !/\/\/(localhost|127\.0\.0\.1)\b/.test(url) ? undefined : project.web?.start);
  const targets = [...new Set([target, ...existing])];

  const lines = [describeFinding(project, target)];
  const create = async (path: string, text: string, rival?: string): Promise<void> => {
    const present = rival ?? (lstatSync(path, { throwIfNoEntry: false }) && path);
    if (!present) await writeAtomic(path, text);
    lines.push(present ? `  kept     ${displayPath(present, cwd)}` : `  created  ${displayPath(path, cwd)}`);
  };
  const config = findConfig(cwd);
  await create(
    join(cwd, "haiku.config.yaml"),
    renderConfig(target, { url, start, app: project.bundleId }),
    config && dirname(config) === cwd ? config : undefined,
  );
  const { starter } = descriptorOf(target);
  if (!existing.includes(target)) await create(join(cwd, starter.path), starter.text);
  const directory = displayPath(cwd, root);
  const name = directory === "." ? "haiku" : `haiku-${directory.replace(/[^\p{L}\p{N}]+/gu, "-")}`;
  const [workflow] = globSync([`${name}.yml`, `${name}.yaml`], {
    cwd: join(root, ".github/workflows"),
    absolute: true,
  });
  await create(
    join(root, ".github/workflows", `${name}.yml`),
    renderWorkflow(project, targets, directory, options.action),
    workflow,
  );
  lines.push(`  ${extendGitignore(join(cwd, ".gitignore")).padEnd(7)}  .gitignore`);

  return [
    ...lines,
    "",
    "Next:",
    ...(target === "web" && !config
      ? [`  Check "url"${start ? ' and "start"' : ', and add "start",'} in haiku.config.yaml.`]
      : []),
    ...(options.action.startsWith("org/")
      ? [`  In the workflow, replace "org" with the owner of your copy of the Action.`]
      : []),
    "  haiku setup     checks the tools",
    "  haiku recite    compiles the specs and runs them; commit what it writes beside them",
  ].join("\n");
}

function describeFinding({ web, targets }: Detected, target: TargetName): string {
  if (target === "web" && web) return `Found: ${web.framework}.`;
  return targets.includes(target) ? `Found: ${target}.` : `Setting up for ${target} specs.`;
}

function extendGitignore(path: string): "created" | "updated" | "kept" {
  const existed = existsSync(path);
  const text = existed ? readUserText(path) : "";
  const bare = (pattern: string): string => pattern.trim().replace(/^(\*\*)?\/|\/$/g, "");
  const present = new Set(text.split("\n").map(bare));
  const missing = IGNORED.filter((pattern) => !present.has(bare(pattern)) && !present.has(`!${pattern}`));
  if (missing.length === 0) return "kept";
  const gap = text === "" ? "" : text.endsWith("\n") ? "\n" : "\n\n";
  appendFileSync(path, `${gap}# Haiku\n${missing.join("\n")}\n`);
  return existed ? "updated" : "created";
}

/** The first `haiku.config.yaml`. */
function renderConfig(target: TargetName, settings: { url?: string; start?: string; app?: string }): string {
  const entry = (comment: string, key: string, value: string | undefined, example: string): string =>
    `# ${comment}\n${value === undefined ? `# ${key}: ${example}\n` : stringify({ [key]: value }, { lineWidth: 0 })}`;
  const own: Partial<Record<TargetName, string[]>> = {
    web: [
      entry("Where scenarios start. --url overrides it.", "url", settings.url, "http://localhost:3000"),
      entry("Run before web specs, and stopped after them.", "start", settings.start, "npm start"),
    ],
    ios: [
      entry(
        "The bundle id of an installed app, or the path of a simulator build.",
        "app",
        settings.app,
        "build/Shop.app",
      ),
    ],
  };
  const shared = [
    "# How many times a failed scenario is run again.\nretries: 0\n",
    "# Values for $NAME in specs. Keep secrets in the environment or in .env.\n# vars:\n#   EMAIL: tester@example.com\n",
  ];
  return [...(own[target] ?? []), ...shared].join("\n");
}
