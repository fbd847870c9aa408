/** A pull request's comments, through GitHub's API. */
import { setTimeout as sleep } from "node:timers/promises";
import { getOctokit } from "@actions/github";
import type { Workflow } from "../workflow.js";
import { markerOf } from "./body.js";

export interface Comment {
  id: number;
  node_id: string;
  body?: string;
  html_url: string;
  user?: { login: string; type?: string } | null;
}

export interface Thread {
  /** This workflow's comments, oldest first. */
  list(): Promise<Comment[]>;
  /** Nothing when it has been deleted. */
  read(id: number): Promise<Comment | undefined>;
  /** The texts that it has had, newest first, as far as GitHub tells. */
  revisions(comment: Comment): Promise<string[]>;
  create(body: string): Promise<Comment>;
  update(id: number, body: string): Promise<unknown>;
  remove(id: number): Promise<unknown>;
  /** The commit that the pull request is at now, if GitHub tells. */
  head(): Promise<string | undefined>;
}

type Api = ReturnType<typeof getOctokit>;

interface Revisions {
  node?: { userContentEdits?: { nodes?: ({ diff?: string | null } | null)[] } };
}

/** For all its name, `diff` is the whole text of a revision. */
const REVISIONS = `query($id: ID!) {
  node(id: $id) { ... on IssueComment { userContentEdits(first: 100) { nodes { diff } } } }
}`;
const TRIES = 3;
const LONGEST_PAUSE_S = 10;

/** Nothing when there is no pull request. */
export async function openThread(
  token: string,
  workflow: Workflow,
  asked: number | undefined,
): Promise<Thread | undefined> {
  const api = getOctokit(token, { log: { debug() {}, info() {}, warn() {}, error() {} } });
  const { owner, repo } = workflow;
  const number = asked ?? workflow.pullRequest ?? (await withRetries(() => findPullRequest(api, workflow)));
  if (number === undefined) return undefined;
  const { issues, pulls, users } = api.rest;
  let login: Promise<string | undefined> | undefined;
  // A person can paste the whole comment. The workflow's token belongs to a bot, and cannot ask who it is.
  const isOurs = async ({ user }: Comment): Promise<boolean> => {
    if (user?.type !== "User") return true;
    login ??= users.getAuthenticated().then(
      ({ data }) => data.login,
      () => undefined,
    );
    return user.login === (await login);
  };
  return {
    async list(): Promise<Comment[]> {
      const all = await api.paginate(issues.listComments, { owner, repo, issue_number: number, per_page: 100 });
      const marked = all.filter(({ body }) => body?.startsWith(markerOf(workflow)));
      const ours = await Promise.all(marked.map(isOurs));
      return marked.filter((_, index) => ours[index]).sort((a, b) => a.id - b.id);
    },
    read: async (id: number) => (await unlessGone(issues.getComment({ owner, repo, comment_id: id })))?.data,
    revisions: ({ node_id: id }: Comment): Promise<string[]> =>
      api.graphql<Revisions>(REVISIONS, { id }).then(
        (answer) => answer?.node?.userContentEdits?.nodes?.flatMap((edit) => edit?.diff ?? []) ?? [],
        () => [],
      ),
    async create(body: string) {
      const { data } = await issues.createComment({ owner, repo, issue_number: number, body });
      login = Promise.resolve(data.user?.login);
      return data;
    },
    update: (id: number, body: string) => unlessGone(issues.updateComment({ owner, repo, comment_id: id, body })),
    remove: (id: number) => unlessGone(issues.deleteComment({ owner, repo, comment_id: id })),
    head: () =>
      pulls.get({ owner, repo, pull_number: number }).then(
        ({ data }) => data.head?.sha,
        () => undefined,
      ),
  };
}

/** Tries again after a rate limit or a server's fault. `call` must be safe to repeat. */
export async function withRetries<T>(call: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await call();
    } catch (error) {
      const status = statusOf(error) ?? 0;
      const asked = Number(
        (error as { response?: { headers?: Record<string, string> } }).response?.headers?.["retry-after"],
      );
      const pauseS = asked >= 0 ? asked : tries / 2;
      const passes = status >= 500 || status === 429 || (status === 403 && asked >= 0);
      if (!passes || tries === TRIES || pauseS > LONGEST_PAUSE_S) throw error;
      await sleep(1000 * pauseS);
    }
  }
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof Error && "status" in error ? Number(error.status) : undefined;
}

/** By its branch and commit, and never by what an artifact says: a fork writes those. */
async function findPullRequest(api: Api, { owner, repo, head, sha }: Workflow): Promise<number | undefined> {
  if (!head) return undefined;
  const { data } = await api.rest.pulls.list({ owner, repo, head, state: "open" });
  return data.find((pull) => pull.head.sha === sha)?.number;
}

function unlessGone<T>(call: Promise<T>): Promise<T | undefined> {
  return call.catch((error) => {
    if (statusOf(error) !== 404) throw error;
    return undefined;
  });
}
