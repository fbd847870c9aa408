"use strict";
const __moduleUrl = require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  id: () => id,
  ids: () => ids,
  modules: () => modules
});
module.exports = __toCommonJS(stdin_exports);
const id = 8311;
const ids = [8311];
const modules = {
  /***/
  18311: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        openThread: () => (
          /* binding */
          openThread
        ),
        /* harmony export */
        statusOf: () => (
          /* binding */
          statusOf
        ),
        /* harmony export */
        withRetries: () => (
          /* binding */
          withRetries
        )
        /* harmony export */
      });
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
      var _actions_github__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61351);
      var _body_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86755);
      const REVISIONS = `query($id: ID!) {
  node(id: $id) { ... on IssueComment { userContentEdits(first: 100) { nodes { diff } } } }
}`;
      const TRIES = 3;
      const LONGEST_PAUSE_S = 10;
      async function openThread(token, workflow, asked) {
        const api = (0, _actions_github__WEBPACK_IMPORTED_MODULE_1__.Q)(token, { log: { debug() {
        }, info() {
        }, warn() {
        }, error() {
        } } });
        const { owner, repo } = workflow;
        const number = asked ?? workflow.pullRequest ?? await withRetries(() => findPullRequest(api, workflow));
        if (number === void 0)
          return void 0;
        const { issues, pulls, users } = api.rest;
        let login;
        const isOurs = async ({ user }) => {
          if (user?.type !== "User")
            return true;
          login ??= users.getAuthenticated().then(({ data }) => data.login, () => void 0);
          return user.login === await login;
        };
        return {
          async list() {
            const all = await api.paginate(issues.listComments, { owner, repo, issue_number: number, per_page: 100 });
            const marked = all.filter(({ body }) => body?.startsWith((0, _body_js__WEBPACK_IMPORTED_MODULE_2__.we)(workflow)));
            const ours = await Promise.all(marked.map(isOurs));
            return marked.filter((_, index) => ours[index]).sort((a, b) => a.id - b.id);
          },
          read: async (id2) => (await unlessGone(issues.getComment({ owner, repo, comment_id: id2 })))?.data,
          revisions: ({ node_id: id2 }) => api.graphql(REVISIONS, { id: id2 }).then((answer) => answer?.node?.userContentEdits?.nodes?.flatMap((edit) => edit?.diff ?? []) ?? [], () => []),
          async create(body) {
            const { data } = await issues.createComment({ owner, repo, issue_number: number, body });
            login = Promise.resolve(data.user?.login);
            return data;
          },
          update: (id2, body) => unlessGone(issues.updateComment({ owner, repo, comment_id: id2, body })),
          remove: (id2) => unlessGone(issues.deleteComment({ owner, repo, comment_id: id2 })),
          head: () => pulls.get({ owner, repo, pull_number: number }).then(({ data }) => data.head?.sha, () => void 0)
        };
      }
      async function withRetries(call) {
        for (let tries = 1; ; tries++) {
          try {
            return await call();
          } catch (error) {
            const status = statusOf(error) ?? 0;
            const asked = Number(error.response?.headers?.["retry-after"]);
            const pauseS = asked >= 0 ? asked : tries / 2;
            const passes = status >= 500 || status === 429 || status === 403 && asked >= 0;
            if (!passes || tries === TRIES || pauseS > LONGEST_PAUSE_S)
              throw error;
            await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(1e3 * pauseS);
          }
        }
      }
      function statusOf(error) {
        return error instanceof Error && "status" in error ? Number(error.status) : void 0;
      }
      async function findPullRequest(api, { owner, repo, head, sha }) {
        if (!head)
          return void 0;
        const { data } = await api.rest.pulls.list({ owner, repo, head, state: "open" });
        return data.find((pull) => pull.head.sha === sha)?.number;
      }
      function unlessGone(call) {
        return call.catch((error) => {
          if (statusOf(error) !== 404)
            throw error;
          return void 0;
        });
      }
    })
  )
};
