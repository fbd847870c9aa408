export const id = 8311;
export const ids = [8311];
export const modules = {

/***/ 18311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openThread: () => (/* binding */ openThread),
/* harmony export */   statusOf: () => (/* binding */ statusOf),
/* harmony export */   withRetries: () => (/* binding */ withRetries)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61351);
/* harmony import */ var _body_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86755);
/** A pull request's comments, through GitHub's REST API. */



const TRIES = 3;
const LONGEST_PAUSE_S = 10;
/** Nothing when there is no pull request. */
async function openThread(token, workflow, asked) {
    const api = (0,_actions_github__WEBPACK_IMPORTED_MODULE_1__/* .getOctokit */ .Q)(token, { log: { debug() { }, info() { }, warn() { }, error() { } } });
    const { owner, repo } = workflow;
    const number = asked ?? workflow.pullRequest ?? (await withRetries(() => findPullRequest(api, workflow)));
    if (number === undefined)
        return undefined;
    const { issues, pulls, users } = api.rest;
    let login;
    // A person can paste the whole comment. The workflow's token belongs to a bot, and cannot ask who it is.
    const isOurs = async ({ user }) => {
        if (user?.type !== "User")
            return true;
        login ??= users.getAuthenticated().then(({ data }) => data.login, () => undefined);
        return user.login === (await login);
    };
    return {
        async list() {
            const all = await api.paginate(issues.listComments, { owner, repo, issue_number: number, per_page: 100 });
            const marked = all.filter(({ body }) => body?.startsWith((0,_body_js__WEBPACK_IMPORTED_MODULE_2__/* .markerOf */ .we)(workflow)));
            const ours = await Promise.all(marked.map(isOurs));
            return marked.filter((_, index) => ours[index]).sort((a, b) => a.id - b.id);
        },
        read: async (id) => (await unlessGone(issues.getComment({ owner, repo, comment_id: id })))?.data,
        async create(body) {
            const { data } = await issues.createComment({ owner, repo, issue_number: number, body });
            login = Promise.resolve(data.user?.login);
            return data;
        },
        update: (id, body) => unlessGone(issues.updateComment({ owner, repo, comment_id: id, body })),
        remove: (id) => unlessGone(issues.deleteComment({ owner, repo, comment_id: id })),
        head: () => pulls.get({ owner, repo, pull_number: number }).then(({ data }) => data.head?.sha, () => undefined),
    };
}
/** Tries again after a rate limit or a server's fault. `call` must be safe to repeat. */
async function withRetries(call) {
    for (let tries = 1;; tries++) {
        try {
            return await call();
        }
        catch (error) {
            const status = statusOf(error) ?? 0;
            const asked = Number(error.response?.headers?.["retry-after"]);
            const pauseS = asked >= 0 ? asked : tries / 2;
            const passes = status >= 500 || status === 429 || (status === 403 && asked >= 0);
            if (!passes || tries === TRIES || pauseS > LONGEST_PAUSE_S)
                throw error;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(1000 * pauseS);
        }
    }
}
function statusOf(error) {
    return error instanceof Error && "status" in error ? Number(error.status) : undefined;
}
/** By its branch and commit, and never by what an artifact says: a fork writes those. */
async function findPullRequest(api, { owner, repo, head, sha }) {
    if (!head)
        return undefined;
    const { data } = await api.rest.pulls.list({ owner, repo, head, state: "open" });
    return data.find((pull) => pull.head.sha === sha)?.number;
}
function unlessGone(call) {
    return call.catch((error) => {
        if (statusOf(error) !== 404)
            throw error;
        return undefined;
    });
}


/***/ })

};
