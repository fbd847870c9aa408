import * as core from "@actions/core";
import { isSecretName, Redactor } from "../support/secrets.js";
import type { Inputs } from "./inputs.js";

/** The runner's credentials, and the files through which a process could change later steps or this one's outputs. */
const PRIVILEGED =
  /^(INPUT_|ACTIONS_(RUNTIME|RESULTS|CACHE|ID_TOKEN)_|(GITHUB|GH|GH_ENTERPRISE)_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/;

/** A shorter value in the job's environment, such as "postgres", is a secret only if a spec uses it. */
const AMBIENT_LENGTH = 12;

/** Knows the job's secrets from the start, and has the runner mask each one, also those that the run finds later. */
export function createRedactor({ token, vars, url, waitOn, start }: Inputs, env: NodeJS.ProcessEnv): Redactor {
  const redactor = new Redactor();
  redactor.onSecret((value) => core.setSecret(value));
  const ambient = Object.entries(env).filter(
    ([name, value = ""]) => isSecretName(name) && value.length >= AMBIENT_LENGTH && !value.startsWith("/"),
  );
  // These three inputs are repeated in the command that reproduces a failure.
  const written = [url, waitOn, start].join("\n");
  const assigned = [...written.matchAll(/([\w-]+)=(?:"([^"]*)"|'([^']*)'|([^\s&]*))/g)].map(
    ([, name = "", ...values]) => [name.replaceAll("-", "_"), values.join("")] as const,
  );
  const named = [...Object.entries(vars), ...assigned].filter(([name]) => isSecretName(name));
  const inAddresses = [...written.matchAll(/:\/\/[^\s/:@]*:([^\s/]+)@/g)].map(([, password]) => password);
  for (const value of [token, ...inAddresses, ...[...ambient, ...named].map(([, secret]) => secret)])
    redactor.add(value ?? "");
  return redactor;
}

/** Runs `work` with no credential of the runner in `process.env`, which every child process inherits. */
export async function withoutCredentials<T>(token: string | undefined, work: () => Promise<T>): Promise<T> {
  const holdsToken = (value = ""): boolean =>
    token !== undefined && token.length >= AMBIENT_LENGTH && value.includes(token);
  const hidden = Object.entries(process.env).filter(([name, value]) => PRIVILEGED.test(name) || holdsToken(value));
  for (const [name] of hidden) delete process.env[name];
  try {
    return await work();
  } finally {
    Object.assign(process.env, Object.fromEntries(hidden));
  }
}
