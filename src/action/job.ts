import { type JobInfo, shortHash } from "../engine/run/origin.js";
import type { Inputs } from "./inputs.js";

export function describeJob(inputs: Inputs, directory: string, attempt: number, env: NodeJS.ProcessEnv): JobInfo {
  const { command, name, paths, targets, tags, shard, matrix, matrixPlace } = inputs;
  const key = env.GITHUB_JOB || "haiku";
  const place = [key, env.GITHUB_ACTION, env.RUNNER_OS, matrixPlace?.index ?? matrix];
  return {
    id: shortHash([place, command, name, directory, paths, targets, tags, shard]),
    name: name ?? defaultName(key, inputs, directory, env),
    key,
    command,
    attempt,
    instance: shortHash(runnerJobId(env.ACTIONS_RUNTIME_TOKEN)),
    startedAt: Date.now(),
    directory,
    ...(matrixPlace && { matrix: matrixPlace }),
    flags: flagsOf(inputs),
  };
}

function defaultName(key: string, { matrix, shard }: Inputs, directory: string, env: NodeJS.ProcessEnv): string {
  const share = shard && `${shard.index}/${shard.total}`;
  const values = Object.entries(matrix)
    .filter(([name, value]) => typeof value !== "object" && !(shard && (value === share || /shard/i.test(name))))
    .map(([, value]) => String(value));
  const facts = [
    ...(values.length > 0 ? values : [env.RUNNER_OS]),
    directory !== "." && directory,
    share && `shard ${share}`,
  ];
  const shown = [...new Set(facts.filter(Boolean))];
  return shown.length > 0 ? `${key} (${shown.join(", ")})` : key;
}

/** Variables are left out: any of them may come from a secret. */
function flagsOf({ command, mode, url, start, waitOn }: Inputs): string[] {
  const valued = Object.entries({ "--start": start, "--wait-on": waitOn, "--url": url });
  return [
    ...(mode === "strict" && command === "recite" ? ["--strict"] : []),
    ...valued.flatMap(([flag, value]) => (value ? [flag, value] : [])),
  ];
}

function runnerJobId(runtimeToken = ""): string {
  const claims = Buffer.from(runtimeToken.split(".")[1] ?? "", "base64url").toString();
  return /Actions\.Results:[\w:-]+/.exec(claims)?.[0] ?? "";
}
