/** Runs the bundled Action as a runner would, with every address of GitHub pointing at the stand-in. */
import { randomUUID } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { execa } from "execa";
import { parse } from "yaml";
import { HEAD_SHA, PULL_NUMBER, TOKENS } from "./github/pulls.js";
import type { GitHub } from "./github/server.js";
import { distDir, repoRoot, toolsDir } from "./run-haiku.js";

export { type GitHub, startGitHub } from "./github/server.js";

export interface ActionRun {
  /** As under `with:`. The rest have their defaults from `action.yml`. */
  inputs?: Record<string, string>;
  env?: Record<string, string | undefined>;
  /** A pull request by default. */
  event?: { name: string; payload: object };
  run?: number;
  attempt?: number;
  job?: string;
  sha?: string;
  matrix?: { index: number; total: number; values?: object };
  /** The Node to run on, and the bundle's folder. */
  node?: string;
  dist?: string;
}

export const actionManifest: {
  inputs: Record<string, { description: string; default?: string }>;
  outputs: Record<string, { description: string }>;
} = parse(readFileSync(join(repoRoot, "action.yml"), "utf8"));

export function runAction(github: GitHub, project: { dir: string }, options: ActionRun = {}) {
  return startAction(github, project, options).finished;
}

/** Also gives the process, for tests that signal it. */
export function startAction(github: GitHub, { dir }: { dir: string }, options: ActionRun = {}) {
  const { run = 1, attempt = 1, job = "test", sha = HEAD_SHA } = options;
  const { name: event, payload } = options.event ?? {
    name: "pull_request",
    payload: { pull_request: { number: PULL_NUMBER, head: { sha } } },
  };
  const temp = mkdtempSync(join(tmpdir(), "haiku-runner-"));
  const file = (name: string, text = ""): string => {
    writeFileSync(join(temp, name), text);
    return join(temp, name);
  };
  const claims = Buffer.from(JSON.stringify({ scp: `Actions.Results:run-${9000 + run}:${randomUUID()}` })).toString(
    "base64url",
  );
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(GITHUB|ACTIONS|INPUT|RUNNER)_|_proxy$|^HAIKU_DIST_DIR$/i.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    NO_COLOR: "1",
    PATH: join(toolsDir, "python/bin") + delimiter + process.env.PATH,
    GITHUB_ACTIONS: "true",
    GITHUB_ACTION: "__acme_haiku-action",
    GITHUB_SERVER_URL: "http://github.localhost",
    GITHUB_REPOSITORY: "acme/shop",
    GITHUB_WORKFLOW: "Tests",
    GITHUB_WORKFLOW_REF: "acme/shop/.github/workflows/tests.yml@refs/pull/7/merge",
    GITHUB_JOB: job,
    GITHUB_RUN_ID: String(9000 + run),
    GITHUB_RUN_NUMBER: String(run),
    GITHUB_RUN_ATTEMPT: String(attempt),
    GITHUB_SHA: sha,
    GITHUB_WORKSPACE: dir,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: file("event.json", JSON.stringify(payload)),
    GITHUB_OUTPUT: file("output"),
    GITHUB_ENV: file("env"),
    GITHUB_STEP_SUMMARY: file("summary.md"),
    RUNNER_OS: "Linux",
    RUNNER_TEMP: temp,
    ACTIONS_CACHE_SERVICE_V2: "true",
    ACTIONS_RUNTIME_TOKEN: `e30.${claims}.signature`,
    // Should a browser be missing, the Action must not fetch one from outside.
    PLAYWRIGHT_DOWNLOAD_HOST: github.url,
    ...inputsOf(options),
    ...options.env,
    // These come last, so that no test can point them anywhere else.
    GITHUB_API_URL: github.url,
    GITHUB_GRAPHQL_URL: `${github.url}/graphql`,
    ACTIONS_RESULTS_URL: `${github.url}/`,
    ACTIONS_CACHE_URL: `${github.url}/`,
  };
  const child = execa(options.node ?? process.execPath, [join(options.dist ?? distDir, "action.js")], {
    cwd: dir,
    env,
    extendEnv: false,
    reject: false,
    all: true,
    stdin: "ignore",
  });
  const finished = child.then(({ exitCode, all: log }) => {
    const outputs = [...readFileSync(env.GITHUB_OUTPUT, "utf8").matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm)];
    const jobSummary = readFileSync(env.GITHUB_STEP_SUMMARY, "utf8");
    rmSync(temp, { recursive: true, force: true, maxRetries: 3 });
    const commands = commandsIn(log);
    return {
      exitCode,
      log,
      jobSummary,
      outputs: Object.fromEntries(outputs.map(([, name, , value]) => [name, value])) as Record<string, string>,
      commands,
      errors: commands.filter(({ name }) => name === "error"),
      warnings: commands.filter(({ name }) => name === "warning").map(({ message }) => message),
    };
  });
  return { child, finished };
}

function inputsOf({ inputs = {}, matrix }: ActionRun): Record<string, string> {
  const unknown = Object.keys(inputs).find((name) => !(name in actionManifest.inputs));
  if (unknown) throw new Error(`action.yml has no input "${unknown}".`);
  const expressions: Record<string, string> = {
    "${{ github.token }}": TOKENS.workflow,
    "${{ toJSON(matrix) }}": JSON.stringify(matrix?.values ?? null),
    "${{ toJSON(strategy) }}": JSON.stringify({
      "job-index": (matrix?.index ?? 1) - 1,
      "job-total": matrix?.total ?? 1,
    }),
  };
  return Object.fromEntries(
    Object.entries(actionManifest.inputs).map(([name, { default: fallback = "" }]) => [
      `INPUT_${name.toUpperCase()}`,
      inputs[name] ?? expressions[fallback] ?? fallback,
    ]),
  );
}

/** The lines that a runner would obey, in the present form and in the old `##[name]` one. */
function commandsIn(log: string): { name: string; message: string; file?: string; line?: string; title?: string }[] {
  const decode = (text: string): string => text.replace(/%(0A|0D|25|3A|2C)/g, decodeURIComponent);
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, properties = "", message = ""] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? /##\[([\w-]+)()\](.*)/.exec(line) ?? [];
    const pairs = [...properties.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value = ""]) => [key, decode(value)]);
    return name ? { name, message: decode(message), ...Object.fromEntries(pairs) } : [];
  });
}
