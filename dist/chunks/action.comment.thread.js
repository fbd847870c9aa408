"use strict";
let node_timers_promises = require("node:timers/promises");
const require_github = require("./npm.actions.github.context.js");
const require_body = require("./action.comment.body.js");
// src/action/comment/thread.ts
const REVISIONS = `query($id: ID!) {
  node(id: $id) { ... on IssueComment { userContentEdits(first: 100) { nodes { diff } } } }
}`;
const TRIES = 3;
const LONGEST_PAUSE_S = 10;
async function openThread(token, workflow, asked) {
	const api = require_github.getOctokit(token, { log: {
		debug() {},
		info() {},
		warn() {},
		error() {}
	} });
	const { owner, repo } = workflow;
	const number = asked ?? workflow.pullRequest ?? await withRetries(() => findPullRequest(api, workflow));
	if (number === void 0) return void 0;
	const { issues, pulls, users } = api.rest;
	let login;
	const isOurs = async ({ user }) => {
		if (user?.type !== "User") return true;
		login ??= users.getAuthenticated().then(({ data }) => data.login, () => void 0);
		return user.login === await login;
	};
	return {
		async list() {
			const marked = (await api.paginate(issues.listComments, {
				owner,
				repo,
				issue_number: number,
				per_page: 100
			})).filter(({ body }) => body?.startsWith(require_body.markerOf(workflow)));
			const ours = await Promise.all(marked.map(isOurs));
			return marked.filter((_, index) => ours[index]).sort((a, b) => a.id - b.id);
		},
		read: async (id) => (await unlessGone(issues.getComment({
			owner,
			repo,
			comment_id: id
		})))?.data,
		revisions: ({ node_id: id }) => api.graphql(REVISIONS, { id }).then((answer) => answer?.node?.userContentEdits?.nodes?.flatMap((edit) => edit?.diff ?? []) ?? [], () => []),
		async create(body) {
			const { data } = await issues.createComment({
				owner,
				repo,
				issue_number: number,
				body
			});
			login = Promise.resolve(data.user?.login);
			return data;
		},
		update: (id, body) => unlessGone(issues.updateComment({
			owner,
			repo,
			comment_id: id,
			body
		})),
		remove: (id) => unlessGone(issues.deleteComment({
			owner,
			repo,
			comment_id: id
		})),
		head: () => pulls.get({
			owner,
			repo,
			pull_number: number
		}).then(({ data }) => data.head?.sha, () => void 0)
	};
}
async function withRetries(call) {
	for (let tries = 1;; tries++) try {
		return await call();
	} catch (error) {
		const status = statusOf(error) ?? 0;
		const asked = Number(error.response?.headers?.["retry-after"]);
		const pauseS = asked >= 0 ? asked : tries / 2;
		if (!(status >= 500 || status === 429 || status === 403 && asked >= 0) || tries === TRIES || pauseS > LONGEST_PAUSE_S) throw error;
		await (0, node_timers_promises.setTimeout)(1e3 * pauseS);
	}
}
function statusOf(error) {
	return error instanceof Error && "status" in error ? Number(error.status) : void 0;
}
async function findPullRequest(api, { owner, repo, head, sha }) {
	if (!head) return void 0;
	const { data } = await api.rest.pulls.list({
		owner,
		repo,
		head,
		state: "open"
	});
	return data.find((pull) => pull.head.sha === sha)?.number;
}
function unlessGone(call) {
	return call.catch((error) => {
		if (statusOf(error) !== 404) throw error;
	});
}
exports.openThread = openThread;
exports.statusOf = statusOf;
exports.withRetries = withRetries;
