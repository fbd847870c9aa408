/** The part of GitHub's API that holds pull requests and their comments. */
import { type Call, jsonOf, ok, type Reply } from "./http.js";

export interface Comment {
  id: number;
  node_id: string;
  issue: number;
  body: string;
  html_url: string;
  user: { login: string; type: "Bot" | "User" };
}

export const TOKENS = {
  workflow: "ghs_standInWorkflowToken0123456789",
  readOnly: "ghs_standInForkToken0123456789",
  personal: "ghp_standInPersonalToken0123456789",
} as const;

export const PULL_NUMBER = 7;
export const HEAD_SHA = "c0ffee1234567890c0ffee1234567890c0ffee12";

const BOT = { login: "github-actions[bot]", type: "Bot" } as const;
const TOKEN_OWNER = { login: "release-robot", type: "User" } as const;
const refuse = (status: number, message: string): Reply => ({ status, json: { message } });

export class Pulls {
  readonly comments: Comment[] = [];
  head = { sha: HEAD_SHA, label: "contributor:feature" };
  #nextId = 1000;
  /** By `node_id`, newest first. A comment that was never edited has none. */
  readonly #revisions = new Map<string, string[]>();

  add(body: string, user: Comment["user"] = { login: "someone", type: "User" }, issue = PULL_NUMBER): Comment {
    const id = this.#nextId++;
    const comment = {
      id,
      node_id: `IC_${id}`,
      issue,
      body,
      user,
      html_url: `http://github.localhost/acme/shop/pull/${issue}#issuecomment-${id}`,
    };
    this.comments.push(comment);
    return comment;
  }

  handle(call: Call): Reply {
    const { method, url, headers } = call;
    const token = headers.authorization?.split(" ")[1];
    if (!Object.values<string | undefined>(TOKENS).includes(token)) return refuse(401, "Bad credentials");
    const mayNot = refuse(403, "Resource not accessible by integration");
    if (url.pathname.endsWith("/user")) return token === TOKENS.personal ? ok(TOKEN_OWNER) : mayNot;
    if (url.pathname.endsWith("/graphql")) {
      const nodes = (this.#revisions.get(jsonOf(call).variables.id) ?? []).map((diff) => ({ diff }));
      return ok({ data: { node: { userContentEdits: { nodes } } } });
    }
    if (method !== "GET" && token === TOKENS.readOnly) return mayNot;
    const pull = { number: PULL_NUMBER, head: this.head };
    if (url.pathname.endsWith("/pulls")) return ok(url.searchParams.get("head") === this.head.label ? [pull] : []);
    if (url.pathname.endsWith(`/pulls/${PULL_NUMBER}`)) return ok(pull);

    const { body = "" } = jsonOf(call);
    if (body.length > 65_536) return refuse(422, "Body is too long (maximum is 65536 characters)");
    const issue = Number(/\/repos\/acme\/shop\/issues\/(\d+)\/comments$/.exec(url.pathname)?.[1]);
    if (issue && method === "GET") return this.#page(url, issue);
    if (issue) return { status: 201, json: this.add(body, token === TOKENS.personal ? TOKEN_OWNER : BOT, issue) };

    const comment = this.comments.find(({ id }) => url.pathname.endsWith(`/repos/acme/shop/issues/comments/${id}`));
    if (!comment) return refuse(404, "Not Found");
    if (method === "PATCH") {
      this.#revisions.set(comment.node_id, [body, ...(this.#revisions.get(comment.node_id) ?? [comment.body])]);
      comment.body = body;
    }
    if (method !== "DELETE") return ok(comment);
    this.comments.splice(this.comments.indexOf(comment), 1);
    return { status: 204 };
  }

  #page(url: URL, issue: number): Reply {
    const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
    const page = Number(url.searchParams.get("page") ?? 1);
    const all = this.comments.filter((comment) => comment.issue === issue);
    const next = new URL(url);
    next.searchParams.set("page", String(page + 1));
    const headers: Record<string, string> = all.length > page * size ? { link: `<${next}>; rel="next"` } : {};
    return { ...ok(all.slice((page - 1) * size, page * size)), headers };
  }
}
