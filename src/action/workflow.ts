/** What the runner tells of the workflow run. */
import { readFileSync } from "node:fs";
import type { Links } from "../report/markdown/sections.js";

/** The run whose verdict is reported. Under `workflow_run` that is the run that ended, and not this one. */
export interface Workflow extends Links {
  event: string;
  owner: string;
  repo: string;
  /** Names the workflow, which has one comment on a pull request. */
  key: string;
  attempt: number;
  /** This run, which is where uploads go. */
  ownRunId: number;
  pullRequest?: number;
  /** `sha` is what the event says that a pull request's branch holds. */
  shaIsHead: boolean;
  /** `owner:branch`, by which a fork's pull request is found. */
  head?: string;
  isEnterpriseServer: boolean;
}

interface Payload {
  pull_request?: { number?: number; head?: { sha?: string } };
  issue?: { number?: number; pull_request?: unknown };
  workflow_run?: {
    id: number;
    run_number: number;
    run_attempt?: number;
    path?: string;
    name?: string;
    head_sha: string;
    head_branch?: string;
    head_repository?: { owner?: { login?: string } };
  };
}

export function readWorkflow(env: NodeJS.ProcessEnv, command: string): Workflow {
  const { pull_request: pull, issue, workflow_run: ended } = readPayload(env.GITHUB_EVENT_PATH);
  const [owner = "", repo = ""] = (env.GITHUB_REPOSITORY ?? "").split("/");
  const server = env.GITHUB_SERVER_URL || "https://github.com";
  const own: Workflow = {
    event: env.GITHUB_EVENT_NAME ?? "",
    owner,
    repo,
    repository: `${server.replace(/\/$/, "")}/${owner}/${repo}`,
    key: /\.github\/workflows\/[^@]+/.exec(env.GITHUB_WORKFLOW_REF ?? "")?.[0] ?? env.GITHUB_WORKFLOW ?? "",
    sha: pull?.head?.sha ?? env.GITHUB_SHA ?? "",
    shaIsHead: pull?.head?.sha !== undefined,
    runId: Number(env.GITHUB_RUN_ID) || 0,
    ownRunId: Number(env.GITHUB_RUN_ID) || 0,
    runNumber: Number(env.GITHUB_RUN_NUMBER) || 0,
    attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
    pullRequest: pull?.number ?? (issue?.pull_request ? issue.number : undefined),
    isEnterpriseServer: !/^github\.com$|\.ghe\.com$|\.localhost$/i.test(new URL(server).hostname),
  };
  if (!ended || command !== "report") return own;
  const headOwner = ended.head_repository?.owner?.login;
  return {
    ...own,
    key: ended.path?.replace(/@.*/, "") ?? ended.name ?? own.key,
    sha: ended.head_sha,
    shaIsHead: true,
    runId: ended.id,
    runNumber: ended.run_number,
    attempt: ended.run_attempt ?? 1,
    head: headOwner && ended.head_branch ? `${headOwner}:${ended.head_branch}` : undefined,
  };
}

function readPayload(path: string | undefined): Payload {
  try {
    return { ...(JSON.parse(readFileSync(path ?? "", "utf8")) as Payload) };
  } catch {
    // Without the event there is no pull request to comment on, and all else still works.
    return {};
  }
}
