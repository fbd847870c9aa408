/** Which model the user means. Nothing is loaded or contacted here. */
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import type { RunOptions } from "../engine/run/settings.js";
import { DEFAULT_MODEL } from "./catalogue.js";

export type Env = RunOptions["env"];
export type Source = { kind: "server"; address: string } | { kind: "file"; path: string };

/** Holds the pulled models and the engine. */
export function modelFolder(env: Env): string {
  const cache = env.XDG_CACHE_HOME || join(env.HOME || homedir(), ".cache");
  return resolve(env.HAIKU_MODEL_DIR || join(cache, "haiku", "model"));
}

export function pulledPath(name: string, env: Env): string {
  return join(modelFolder(env), `${name.replace(/\.gguf$/, "")}.gguf`);
}

/** With none named, the default model is used if it has been pulled. */
export function findSource(
  { model, cwd, env }: Pick<RunOptions, "model" | "cwd" | "env">,
  projectRoot: string,
): Source | undefined {
  if (model === false) return undefined;
  if (!model) {
    const path = pulledPath(DEFAULT_MODEL, env);
    return existsSync(path) ? { kind: "file", path } : undefined;
  }
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(model)) return { kind: "server", address: model };
  if (/^(?:[\w.-]+|\[[\d:a-f]+\]):\d+(?:[/#]|$)/i.test(model)) return { kind: "server", address: `http://${model}` };
  const written = model.replace(/^~(?=\/)/, env.HOME || homedir());
  const [here, pulled] = [resolve(cwd, written), pulledPath(written, env)];
  const found = [here, resolve(projectRoot, written), pulled].find((path) => existsSync(path));
  return { kind: "file", path: found ?? (/[\\/]|\.gguf$/.test(written) ? here : pulled) };
}
