/** Finds node-llama-cpp, or installs its one build for this machine, which is a twelfth of the whole package. */
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";
import { HaikuError } from "../../support/errors.js";
import { type Env, modelFolder } from "../source.js";

const LLAMA_VERSION = "3.21.1";

const ENTRY = "node_modules/node-llama-cpp/dist/index.js";
const BUILDS: Record<string, string> = {
  "linux-x64": "linux-x64",
  "linux-arm64": "linux-arm64",
  "darwin-arm64": "mac-arm64-metal",
  "darwin-x64": "mac-x64",
  "win32-x64": "win-x64",
};

/** The package's entry point: beside the project, beside Haiku, or where Haiku installs it. */
export function findEngine(projectRoot: string, env: Env): string | undefined {
  const folders = [projectRoot, dirname(fileURLToPath(import.meta.url))].flatMap(withParents);
  return [...folders, engineFolder(env)].map((folder) => join(folder, ENTRY)).find((path) => existsSync(path));
}

export function checkEngine(projectRoot: string, env: Env): string {
  const entry = findEngine(projectRoot, env);
  if (entry) return `node-llama-cpp, in ${dirname(dirname(entry))}`;
  throw new HaikuError("model", "node-llama-cpp is not installed.", { hint: 'Run "haiku setup model".' });
}

export async function installEngine(installer: {
  env: Env;
  log(message: string): void;
  signal?: AbortSignal;
}): Promise<string> {
  const { env, log, signal } = installer;
  const hint = `Install it in the project with "npm install --save-dev node-llama-cpp@${LLAMA_VERSION}", or use a local server.`;
  const machine = `${process.platform}-${process.arch}`;
  const build = BUILDS[machine];
  if (!build) throw new HaikuError("model", `Haiku has no inference engine to install for ${machine}.`, { hint });
  const folder = engineFolder(env);
  log(`Installing node-llama-cpp ${LLAMA_VERSION} in ${folder}. This is done once.`);
  await mkdir(dirname(folder), { recursive: true });
  // An install that is cut short must not pass for a whole one.
  const draft = await mkdtemp(`${folder}-`);
  try {
    const packages = ["node-llama-cpp", `@node-llama-cpp/${build}`].map((name) => `${name}@${LLAMA_VERSION}`);
    const flags = ["--prefix", draft, "--omit=optional", "--ignore-scripts", "--no-audit", "--no-fund"];
    const options = { env, extendEnv: false, cwd: draft, reject: false, cancelSignal: signal };
    const { failed, stderr, shortMessage } = await execa("npm", ["install", ...flags, ...packages], options);
    const reason = stderr?.split("\n").slice(0, 4).join("\n") || shortMessage;
    if (failed) throw new HaikuError("model", `node-llama-cpp could not be installed.\n${reason}`, { hint });
    if (!existsSync(join(folder, ENTRY))) {
      await rm(folder, { recursive: true, force: true });
      await rename(draft, folder);
    }
    return join(folder, ENTRY);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

function engineFolder(env: Env): string {
  return join(modelFolder(env), `engine-${LLAMA_VERSION}`);
}

function withParents(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...withParents(dirname(folder))];
}
