export const id = 9196;
export const ids = [9196];
export const modules = {

/***/ 86755:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mf: () => (/* binding */ isSameRun),
/* harmony export */   Te: () => (/* binding */ latestOf),
/* harmony export */   lc: () => (/* binding */ renderBody),
/* harmony export */   un: () => (/* binding */ readState),
/* harmony export */   we: () => (/* binding */ markerOf)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63619);
/* harmony import */ var _report_markdown_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76107);
/* harmony import */ var _report_markdown_fit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66288);
/* harmony import */ var _report_markdown_verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12422);
/* harmony import */ var _report_merge_attempts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80650);
/* harmony import */ var _run_origin_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83936);
/** The comment's text. It ends with the data that it was made from, hidden, so that the next job can add its own. */







/** GitHub refuses more than 65,536 characters. Bytes are never fewer. */
const COMMENT_BYTES = 65_000;
const stateSchema = zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    runId: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(),
    runNumber: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(),
    sha: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    digests: zod_mini__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_report_markdown_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestSchema */ .er),
});
/** The comment's first line. In a quotation it is not at the start. */
function markerOf({ key }) {
    return `<!-- haiku-comment ${(0,_run_origin_js__WEBPACK_IMPORTED_MODULE_4__/* .shortHash */ .B)(key)} -->`;
}
function renderBody(digests, workflow) {
    const { runId, runNumber, sha } = workflow;
    return (0,_report_markdown_fit_js__WEBPACK_IMPORTED_MODULE_2__/* .fitWithin */ .H)(COMMENT_BYTES, digests, (kept) => {
        const state = { runId, runNumber, sha, digests: kept };
        const packed = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateRawSync)(JSON.stringify(state)).toString("base64");
        return `${markerOf(workflow)}\n${(0,_report_markdown_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .renderVerdict */ .g)(kept, workflow)}\n\n<!-- haiku-state ${packed} -->`;
    });
}
/** Nothing when someone has edited the data away; the comment is then written anew. */
function readState(body) {
    try {
        const packed = /<!-- haiku-state ([\w+/=]+) -->/.exec(body)?.[1] ?? "";
        return stateSchema.parse(JSON.parse((0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(Buffer.from(packed, "base64"), { maxOutputLength: 1 << 24 }).toString()));
    }
    catch {
        return undefined;
    }
}
/** Each job's latest digest. Of two copies of one, the first is kept. */
function latestOf(digests) {
    const distinct = digests.filter((digest, index) => digests.findIndex((other) => isSameRun(other, digest)) === index);
    return distinct.filter((digest) => !distinct.some((other) => (0,_report_merge_attempts_js__WEBPACK_IMPORTED_MODULE_6__/* .isLaterAttempt */ ._)(other.job, digest.job)));
}
function isSameRun({ job: a }, { job: b }) {
    return a.id === b.id && a.attempt === b.attempt && a.instance === b.instance && a.startedAt === b.startedAt;
}


/***/ }),

/***/ 93731:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./lib/src/run/result.js
var run_result = __webpack_require__(28079);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/run/shard.js
var shard = __webpack_require__(23700);
// EXTERNAL MODULE: ./lib/src/spec/names.js
var names = __webpack_require__(31872);
// EXTERNAL MODULE: ./lib/src/spec/spec.js
var spec = __webpack_require__(50701);
// EXTERNAL MODULE: ./lib/src/support/nearest.js
var nearest = __webpack_require__(16484);
;// CONCATENATED MODULE: ./lib/src/action/inputs.js






function readInputs() {
    const faults = [];
    const read = (name, parse, fallback) => {
        const text = core/* getInput */.V4(name);
        try {
            return text === "" ? fallback : parse(text);
        }
        catch (error) {
            faults.push(`The input "${name}" is wrong. ${(0,errors/* messageOf */.bD)(error)}`);
            return fallback;
        }
    };
    const inputs = {
        command: read("command", oneOf(["recite", "compile", "report"]), "recite"),
        specs: read("specs", lines, []),
        workingDirectory: read("working-directory", String, "."),
        targets: read("targets", parseTargets, parseTargets("auto")),
        mode: read("mode", oneOf(["strict", "hybrid", "record"]), "strict"),
        url: read("url", String, undefined),
        start: read("start", String, undefined),
        waitOn: read("wait-on", String, undefined),
        vars: read("vars", parseVars, {}),
        tags: read("tag", words, []),
        shard: read("shard", shard/* parseShard */.u, undefined),
        workers: read("workers", wholeNumber(1), undefined),
        retries: read("retries", wholeNumber(0), undefined),
        heal: read("heal", yesOrNo, false),
        cache: read("cache", yesOrNo, true),
        upload: read("upload", yesOrNo, true),
        comment: read("comment", yesOrNo, true),
        name: read("name", String, undefined),
        token: read("github-token", String, undefined),
        prNumber: read("pr-number", (text) => wholeNumber(1)(text.replace(/^#/, "")), undefined),
        needs: read("needs", parseNeeds, {}),
        results: read("results", lines, []),
        serviceTimeoutMs: 1000 * Math.min(3600, read("service-timeout", wholeNumber(1), 30)),
        matrix: read("matrix", parseContext, {}),
        matrixPlace: read("strategy", parseMatrixPlace, undefined),
    };
    return faults.length > 0 ? { ...inputs, error: new errors/* HaikuError */.fF("usage", faults.join("\n")) } : inputs;
}
function oneOf(choices) {
    return (text) => {
        const choice = choices.find((candidate) => candidate === text.toLowerCase());
        if (choice)
            return choice;
        const guess = (0,nearest/* nearest */.p)(text, choices);
        throw new Error(`It takes ${choices.join(", ")}, and "${text}" is none of them.${guess ? ` Did you mean "${guess}"?` : ""}`);
    };
}
function yesOrNo(text) {
    return oneOf(["true", "false"])(text) === "true";
}
function wholeNumber(least) {
    return (text) => {
        if (/^\d+$/.test(text) && Number(text) >= least)
            return Number(text);
        throw new Error(`It takes a whole number from ${least}, not "${text}".`);
    };
}
function lines(text) {
    return text
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean);
}
function words(text) {
    return text.split(/[\s,]+/).filter(Boolean);
}
function parseTargets(text) {
    const groups = {
        auto: spec/* TARGET_NAMES */.H.filter((target) => (target === "ios") === (process.platform === "darwin")),
        all: spec/* TARGET_NAMES */.H,
        backend: spec/* TARGET_NAMES */.H.filter((target) => !(0,names/* isUiTarget */.G3)(target)),
    };
    const asked = words(text).map(oneOf([...Object.keys(groups), ...spec/* TARGET_NAMES */.H]));
    return spec/* TARGET_NAMES */.H.filter((target) => asked.some((word) => word === target || groups[word]?.includes(target)));
}
/** A faulty line is named by its number, since it may be part of a secret. */
function parseVars(text) {
    const pairs = lines(text).flatMap((line, index) => {
        const [, name, value = ""] = /^([A-Za-z_]\w*)=(.*)$/s.exec(line) ?? [];
        if (name)
            return [[name, value]];
        if (line.startsWith("#"))
            return [];
        throw new Error(`Line ${index + 1} is not NAME=value. Give a value of several lines through "env" instead.`);
    });
    return Object.fromEntries(pairs);
}
function parseContext(text) {
    try {
        const value = JSON.parse(text);
        if (typeof value === "object")
            return { ...value };
    }
    catch {
        // The same advice serves for text that is no JSON and for JSON that is no object.
    }
    throw new Error("It takes the context of the same name, given through toJSON().");
}
function parseNeeds(text) {
    const jobs = Object.entries(parseContext(text));
    return Object.fromEntries(jobs.map(([key, job]) => [key, String(job?.result)]));
}
function parseMatrixPlace(text) {
    const { "job-index": index, "job-total": total } = parseContext(text);
    return typeof index === "number" && typeof total === "number" && total > 1 ? { index: index + 1, total } : undefined;
}

// EXTERNAL MODULE: ./lib/src/report/text.js
var report_text = __webpack_require__(87358);
;// CONCATENATED MODULE: ./lib/src/action/log.js


/** What is logged holds no secret, and nothing that the runner would take for a command. */
function openLog(redactor) {
    demoteCacheErrors();
    return {
        info: (text) => core/* info */.pq((0,report_text/* forLog */.Ig)(redactor.scrub(text))),
        warn: (text) => core/* warning */.$e((0,report_text/* forLog */.Ig)(redactor.scrub(text)), { title: "Haiku" }),
    };
}
async function exitOnceFlushed() {
    await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
    process.exit();
}
/** @actions/cache marks a server's fault as an error of the job, and has no option against it. */
function demoteCacheErrors() {
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (chunk, ...rest) => write(typeof chunk === "string" ? chunk.replace(/^::error(?=::Failed to (?:restore|save):)/, "::warning") : chunk, ...rest);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./lib/src/recite/workspace.js + 1 modules
var recite_workspace = __webpack_require__(66325);
;// CONCATENATED MODULE: ./lib/src/recite/survey.js



/** What a run with these options would look at. Throws a HaikuError for a bad config, or when there is no spec. */
function surveyProject(options) {
    const workspace = (0,recite_workspace/* openWorkspace */.OH)(options);
    const specs = (0,recite_workspace/* findSpecs */.WT)(workspace);
    const hash = (0,external_node_crypto_.createHash)("sha256");
    for (const { file, path } of specs)
        hash.update(`${file}\0`).update((0,external_node_fs_.readFileSync)(path)).update("\0");
    return { cacheDir: workspace.cache.dir, outputDir: workspace.outputDir, specs, contentKey: hash.digest("hex") };
}

// EXTERNAL MODULE: ./lib/src/report/markdown/digest.js
var digest = __webpack_require__(76107);
// EXTERNAL MODULE: ./lib/src/report/merge/collect.js
var collect = __webpack_require__(19292);
// EXTERNAL MODULE: ./lib/src/report/merge/merge.js + 1 modules
var merge = __webpack_require__(93734);
// EXTERNAL MODULE: ./lib/src/run/origin.js
var run_origin = __webpack_require__(83936);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./lib/src/report/attachment-path.js
var attachment_path = __webpack_require__(62746);
// EXTERNAL MODULE: ./lib/src/report/failures.js
var report_failures = __webpack_require__(54417);
;// CONCATENATED MODULE: ./lib/src/action/artifacts.js
/** A job's results as a workflow artifact, and back. */








const PATCH_FILE = "heal.patch";
const LOG_FILE = "haiku.log";
/** GitHub does not say which attempt made an artifact, so its name does. */
const RESULTS_NAME = /^haiku-results-.*-([0-9a-f]{12})-attempt-(\d+)(?:-[0-9a-f]+)?$/;
const UNUSABLE_IN_PATH = /[":<>|*?\r\n]/;
const DOWNLOADS_AT_ONCE = 8;
/** Uploads what the result names, and nothing else that is in the folder. */
async function uploadResults(step, result, outputDir, extras) {
    const { job, workflow, services, log, redactor } = step;
    if (workflow.isEnterpriseServer) {
        log.warn(`The results were not uploaded: GitHub Enterprise Server lacks the artifact service that Haiku uses. Upload the folder of the output "report-path" with actions/upload-artifact@v3, and set "upload: false".`);
        return undefined;
    }
    const attachments = result.specs.flatMap(({ scenarios }) => scenarios.flatMap(report_failures/* attachmentsOf */.sF)).map(({ path }) => path);
    const paths = [...new Set(["summary.json", "junit.xml", "report.html", ...extras, ...attachments])];
    const present = paths.filter((path) => !UNUSABLE_IN_PATH.test(path) && (0,attachment_path/* findAttachment */.$)(outputDir, path));
    const bytes = present.reduce((total, path) => total + ((0,attachment_path/* findAttachment */.$)(outputDir, path)?.bytes ?? 0), 0);
    const label = redactor
        .scrub(job.name)
        .replace(/[^\p{L}\p{N}._]+/gu, "-")
        .slice(0, 80)
        .replace(/^-|-$|\p{Cs}/gu, "");
    const name = `haiku-${job.command === "report" ? "report" : "results"}-${label}-${job.id}-attempt-${job.attempt}`;
    const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(6780), __webpack_require__.e(3548), __webpack_require__.e(1351), __webpack_require__.e(7935)]).then(__webpack_require__.bind(__webpack_require__, 77935));
    const send = (as) => client.uploadArtifact(as, present.map((path) => (0,external_node_path_.join)(outputDir, path)), outputDir);
    const sendUnderAFreeName = () => send(name).catch((error) => {
        if (!(0,errors/* messageOf */.bD)(error).includes("(409)"))
            throw error;
        return send(`${name}-${(0,external_node_crypto_.randomBytes)(3).toString("hex")}`);
    });
    const id = (await services.attempt("The results were not uploaded.", sendUnderAFreeName, bytes))?.id;
    return id === undefined ? undefined : { runId: workflow.ownRunId, id };
}
/** The latest results of each job of the run. One that cannot be fetched is an error, never an absence. */
async function downloadResults({ inputs, workflow, services }) {
    const { owner, repo, runId, ownRunId } = workflow;
    if (workflow.isEnterpriseServer) {
        throw new errors/* HaikuError */.fF("usage", "GitHub Enterprise Server lacks the artifact service that Haiku uses.", {
            hint: 'Fetch the results with actions/download-artifact@v3, and give their folder as the input "results".',
        });
    }
    const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(6780), __webpack_require__.e(3548), __webpack_require__.e(1351), __webpack_require__.e(7935)]).then(__webpack_require__.bind(__webpack_require__, 77935));
    const source = runId === ownRunId
        ? {}
        : { findBy: { token: inputs.token ?? "", workflowRunId: runId, repositoryOwner: owner, repositoryName: repo } };
    const { artifacts } = await services
        .bounded(() => client.listArtifacts(source))
        .catch((cause) => {
        throw new errors/* HaikuError */.fF("io", `The results of the other jobs could not be listed. ${(0,errors/* messageOf */.bD)(cause)}`, {
            cause,
            hint: "Run this job again.",
        });
    });
    const ours = artifacts.flatMap((artifact) => {
        const [, job, attempt] = RESULTS_NAME.exec(artifact.name) ?? [];
        return job ? { artifact, job, attempt: Number(attempt) } : [];
    });
    const latest = ours.filter((one) => !ours.some((other) => other.job === one.job && other.attempt > one.attempt));
    const root = await (0,promises_.mkdtemp)((0,external_node_path_.join)(process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), "haiku-results-"));
    const pieces = new Map();
    const queue = latest.values();
    let isServiceDown = false;
    const download = async ({ id, name, size, digest }) => {
        const path = (0,external_node_path_.join)(root, String(id));
        try {
            // The verdict is already an error, and a wait for each of the rest would have no bound.
            if (isServiceDown)
                throw new Error("Another download had failed.");
            const { digestMismatch } = await services.bounded(() => client.downloadArtifact(id, { ...source, path, expectedHash: digest }), size);
            if (digestMismatch)
                throw new Error("It was damaged on the way.");
            return (0,collect/* readPiece */.nt)((0,external_node_path_.join)(path, "summary.json"), name);
        }
        catch (error) {
            isServiceDown = true;
            return (0,collect/* brokenPiece */.Qo)(name, `${name} was not downloaded. ${(0,errors/* messageOf */.bD)(error)}`);
        }
    };
    const work = async () => {
        for (const { artifact } of queue)
            pieces.set(await download(artifact), { runId, id: artifact.id });
    };
    await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
    return pieces;
}

;// CONCATENATED MODULE: ./lib/src/action/merge-jobs.js
/** `command: report`. */









async function mergeJobs(step) {
    const { inputs, cwd } = step;
    // Paths in a merged result are relative to the repository.
    const job = { ...step.job, directory: ".", matrix: undefined, flags: [] };
    const outputDir = (0,external_node_path_.join)(cwd, recite_workspace/* DEFAULT_OUTPUT_DIR */.w, "merged");
    try {
        if (inputs.error)
            throw inputs.error;
        const uploads = inputs.results.length > 0 ? undefined : await downloadResults(step);
        const pieces = uploads ? [...uploads.keys()] : (0,collect/* collectPieces */.Ol)(inputs.results, cwd);
        const { result, standing, missing, problem } = await (0,merge/* mergeResults */.n)(pieces, outputDir, {
            needs: inputs.needs,
            specs: specsInCheckout(step),
        });
        const own = {
            version: 1,
            status: problem ? "error" : "passed",
            specs: [],
            error: problem,
            leftOut: result.leftOut,
        };
        const others = standing.map((piece) => ({ ...(0,digest/* digestOf */.ol)(piece.result, jobOf(piece, job)), upload: uploads?.get(piece) }));
        return { result, outputDir, digest: { ...(0,digest/* digestOf */.ol)(own, job), missing }, others };
    }
    catch (error) {
        const result = {
            version: 1,
            status: "error",
            specs: [],
            error: step.redactor.scrubData((0,run_result/* toProblem */.H)(error)),
            jobs: [],
        };
        return { result, outputDir, digest: (0,digest/* digestOf */.ol)(result, job) };
    }
}
/** A result of the command line, or one that could not be read, has no job of its own. */
function jobOf({ name, result }, report) {
    return result.job ?? { ...report, id: (0,run_origin/* shortHash */.B)(name), name, command: result.origin?.command ?? "recite" };
}
/** A report job needs no checkout. With one, it can also name the specs that no job was pointed at. */
function specsInCheckout({ cwd, inputs, job }) {
    try {
        const { specs } = surveyProject({ cwd, env: {}, paths: inputs.specs });
        return specs.map(({ file, target }) => ({ path: external_node_path_.posix.join(job.directory, file), target }));
    }
    catch {
        return [];
    }
}

// EXTERNAL MODULE: ./lib/src/report/markdown/fit.js
var fit = __webpack_require__(66288);
// EXTERNAL MODULE: ./lib/src/report/markdown/sections.js
var sections = __webpack_require__(31783);
// EXTERNAL MODULE: ./lib/src/report/markdown/verdict.js
var verdict = __webpack_require__(12422);
// EXTERNAL MODULE: ./lib/src/report/patch.js
var patch = __webpack_require__(82003);
// EXTERNAL MODULE: ./lib/src/report/tally.js
var tally = __webpack_require__(7851);
// EXTERNAL MODULE: ./lib/src/report/terminal.js
var terminal = __webpack_require__(54009);
// EXTERNAL MODULE: ./lib/src/report/write.js + 5 modules
var write = __webpack_require__(82609);
// EXTERNAL MODULE: ./lib/src/support/files.js + 1 modules
var support_files = __webpack_require__(13532);
;// CONCATENATED MODULE: ./lib/src/action/annotations.js




/** GitHub shows this many errors, and as many warnings, for a step. */
const SHOWN = 10;
/** Some warnings are kept for trouble with the services. */
const WARNINGS = 6;
function annotate(result, directory) {
    const at = (title, file, line) => ({
        title: (0,report_text/* forLog */.Ig)((0,report_text/* clip */.$Q)((0,report_text/* oneLine */.TN)(title), 200)),
        file: file && external_node_path_.posix.join(directory, file),
        startLine: file ? (line ?? 1) : undefined,
    });
    // A merged result's failures were marked by the jobs that met them.
    const failures = (0,report_failures/* failuresOf */.dJ)(result).filter(({ spec }) => !result.jobs || !spec);
    const shown = failures.length > SHOWN ? failures.slice(0, SHOWN - 1) : failures;
    for (const { file, line, step, scenario, problem } of shown) {
        const text = [step?.text, (0,report_failures/* explain */.WE)({ ...problem, log: undefined })].filter(Boolean).join("\n");
        core/* error */.z3((0,report_text/* forLog */.Ig)((0,report_text/* clip */.$Q)(text, 4000)), at(scenario?.name ?? "Haiku", file, line));
    }
    if (shown.length < failures.length)
        core/* error */.z3(`${failures.length - shown.length} more failures are in the job summary and the report.`);
    if (result.jobs)
        return;
    const warnings = result.specs.flatMap(({ path, scenarios }) => scenarios.flatMap(({ name, line, flaky, firstFailure, steps }) => [
        ...(flaky
            ? [
                {
                    text: "This failed at first, and passed on a retry.",
                    place: at(`Flaky: ${name}`, firstFailure?.file ?? path, firstFailure?.line ?? line),
                },
            ]
            : []),
        ...steps
            .filter(({ locator }) => locator === "healed")
            .map(({ heal, file = path, line: stepLine }) => ({
            text: heal ? `${heal.from} → ${heal.to}` : "The element has changed.",
            place: at(`Healed: ${name}`, file, stepLine),
        })),
    ]));
    for (const { text, place } of warnings.slice(0, WARNINGS))
        core/* warning */.$e((0,report_text/* forLog */.Ig)((0,report_text/* clip */.$Q)(text, 4000)), place);
}

// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./lib/src/action/comment/body.js
var comment_body = __webpack_require__(86755);
;// CONCATENATED MODULE: ./lib/src/action/comment/post.js
/**
 * The workflow's one comment. GitHub has no conditional write, so a job writes, waits, reads again and puts back
 * whatever another job's write has dropped, until the comment has stayed whole.
 */



/** Longer than the time from another job's read to its write. */
const SETTLE_MS = 800;
const MAX_WRITES = 12;
/** Gives the comment's address. Any trouble is a warning. */
async function postComment(digests, step) {
    const { inputs, workflow, job, services, log } = step;
    const { token, prNumber } = inputs;
    if ((prNumber ?? workflow.pullRequest ?? workflow.head) === undefined) {
        log.info(`This ${workflow.event} event names no pull request, so there is no comment. The input "pr-number" can name one.`);
        return undefined;
    }
    const { openThread, statusOf, withRetries } = await Promise.all(/* import() */[__webpack_require__.e(1351), __webpack_require__.e(8311)]).then(__webpack_require__.bind(__webpack_require__, 18311));
    return services.attempt("The comment was not posted; the verdict is in the job summary.", async () => {
        if (!token)
            throw new Error('The input "github-token" is empty.');
        try {
            const thread = await openThread(token, workflow, prNumber);
            const checks = job.matrix || inputs.shard ? 3 : 1;
            const url = thread && (await withRetries(() => converge(thread, digests, workflow, checks)));
            if (!url)
                log.info("The comment was left alone: this run is not the pull request's latest.");
            return url;
        }
        catch (error) {
            if (statusOf(error) !== 403 || /rate limit/i.test((0,errors/* messageOf */.bD)(error)))
                throw error;
            throw new Error('The token cannot write. That is so for a fork or Dependabot; otherwise give the job "pull-requests: write".');
        }
    });
}
async function converge(thread, own, workflow, checks) {
    let known = [...own];
    let written;
    for (let writes = 0, confirmed = 0; writes <= MAX_WRITES;) {
        const [listed, ...duplicates] = await thread.list();
        const listedStates = [listed, ...duplicates].flatMap((comment) => (0,comment_body/* readState */.un)(comment?.body ?? "") ?? []);
        const head = listedStates.some(({ runId }) => runId !== workflow.runId) ? await thread.head() : undefined;
        // Listing can take several pages, so the copy that is built on is read last. A list can also lag behind a write.
        const first = listed ?? written;
        const comment = first && ((await thread.read(first.id)) ?? listed);
        const state = (0,comment_body/* readState */.un)(comment?.body ?? "");
        const states = [...(state ? [state] : []), ...listedStates];
        if (states.some((other) => outranks(other, workflow, head))) {
            if (duplicates.some(({ id }) => id === written?.id) && written)
                await thread.remove(written.id);
            return undefined;
        }
        known = (0,comment_body/* latestOf */.Te)([
            ...known,
            ...states.filter(({ runId }) => runId === workflow.runId).flatMap(({ digests }) => digests),
        ]);
        const isWhole = state?.runId === workflow.runId &&
            known.every((digest) => state.digests.some((other) => (0,comment_body/* isSameRun */.Mf)(other, digest)));
        if (!isWhole) {
            const body = (0,comment_body/* renderBody */.lc)(known, workflow);
            if (comment)
                await thread.update(comment.id, body);
            written = comment ?? (await thread.create(body));
            writes++;
        }
        for (const { id } of duplicates)
            await thread.remove(id);
        confirmed = isWhole ? confirmed + 1 : 0;
        if (confirmed >= checks)
            return comment?.html_url;
        await (0,external_node_timers_promises_.setTimeout)(SETTLE_MS * (1 + Math.random() / 2));
    }
    throw new Error("Other jobs kept overwriting it.");
}
/** The run for the pull request's present commit wins; where that does not decide, the later run. */
function outranks(other, { runId, runNumber, sha, shaIsHead }, head) {
    if (other.runId === runId)
        return false;
    if (shaIsHead && other.sha !== sha && (other.sha === head || sha === head))
        return other.sha === head;
    return other.runNumber === runNumber ? other.runId > runId : other.runNumber > runNumber;
}

;// CONCATENATED MODULE: ./lib/src/action/job-summary.js


/** GitHub drops a summary of over 1 MiB. */
const SUMMARY_BYTES = 1_000_000;
/** Replaces the step's summary. It is written at once, since a cancelled job can be killed at any moment. */
function writeJobSummary(markdown, log) {
    try {
        if (process.env.GITHUB_STEP_SUMMARY)
            (0,external_node_fs_.writeFileSync)(process.env.GITHUB_STEP_SUMMARY, `${markdown}\n`);
    }
    catch (error) {
        log.warn(`The job summary was not written. ${(0,errors/* messageOf */.bD)(error)}`);
    }
}

;// CONCATENATED MODULE: ./lib/src/action/publish.js
/** Tells the verdict everywhere. What needs no service comes first, so that no trouble with one can lose it. */
















async function publish(outcome, step) {
    const { result, outputDir, others = [] } = outcome;
    const { inputs, workflow, log } = step;
    const summarise = (own) => writeJobSummary((0,fit/* fitWithin */.H)(SUMMARY_BYTES, [...others, own], (kept) => (0,verdict/* renderVerdict */.g)(kept, { ...workflow, alone: true })), log);
    summarise(outcome.digest);
    setOutputs(outcome);
    core/* info */.pq((0,terminal.renderTerminal)(result, { color: !process.env.NO_COLOR, outputDir }));
    annotate(result, step.job.directory);
    const extras = await writeFiles(outcome, step).catch((error) => {
        log.warn(`The reports were not written. ${(0,errors/* messageOf */.bD)(error)}`);
    });
    const saving = step.signal.aborted
        ? undefined
        : outcome.saveCaches?.().catch((error) => log.warn(`The cache was not saved. ${(0,errors/* messageOf */.bD)(error)}`));
    const upload = inputs.upload && extras ? await uploadResults(step, result, outputDir, extras) : undefined;
    const digest = { ...outcome.digest, upload };
    if (upload)
        summarise(digest);
    core/* setOutput */.uH("artifact-url", upload ? (0,sections/* artifactUrl */.Wk)(upload, workflow) : "");
    core/* setOutput */.uH("comment-url", (inputs.comment && (await postComment([...others, digest], step))) || "");
    await saving;
}
function setOutputs({ result, outputDir }) {
    const { status, specs } = result;
    const { passed, healed } = (0,tally/* tallyOf */.sv)(result);
    const failed = specs
        .flatMap(({ scenarios }) => scenarios)
        .filter((scenario) => scenario.status === "failed" || scenario.status === "error").length;
    const cacheHit = specs.length > 0 && specs.every(({ cache }) => cache === "hit");
    const outputs = {
        status,
        passed,
        failed,
        healed,
        "cache-hit": cacheHit,
        "report-path": (0,external_node_path_.join)(outputDir, "report.html"),
    };
    for (const [name, value] of Object.entries(outputs))
        core/* setOutput */.uH(name, value);
}
/** Gives the names of the files that it wrote beside the three reports. */
async function writeFiles({ result, outputDir, traceLog }, { redactor }) {
    await (0,write/* writeReports */.L)(result, outputDir);
    // A secret that the run learned of late can be in the log's earlier lines.
    const log = traceLog && result.status !== "passed" ? redactor.scrub(await (0,promises_.readFile)(traceLog, "utf8").catch(() => "")) : "";
    const files = Object.entries({ [PATCH_FILE]: (0,patch/* patchOf */.g)(result), [LOG_FILE]: log }).filter(([, text]) => text);
    for (const [name, text] of files)
        await (0,support_files.writeAtomic)((0,external_node_path_.join)(outputDir, name), text);
    return files.map(([name]) => name);
}

// EXTERNAL MODULE: ./lib/src/recite/context.js
var context = __webpack_require__(8326);
// EXTERNAL MODULE: ./lib/src/recite/recite.js + 2 modules
var recite = __webpack_require__(86240);
// EXTERNAL MODULE: ./lib/src/support/trace-log.js
var trace_log = __webpack_require__(53164);
// EXTERNAL MODULE: ./lib/src/artifact/cache.js
var artifact_cache = __webpack_require__(40635);
;// CONCATENATED MODULE: ./lib/src/action/compile-cache.js
/**
 * The compile cache, in GitHub's cache. Each target has entries of its own, so that runners which compile different
 * targets do not hide each other's work.
 */





/**
 * A restore overwrites whatever is at the paths that were saved, so it goes to a folder that is ours alone. The path is
 * part of an entry's identity, and only one relative to the checkout is the same on Linux and macOS.
 */
const STAGE = ".haiku-cache-transfer";
/** Gives the function that saves what the run adds. */
async function restoreCompileCache(step, cache, specs) {
    const library = await Promise.all(/* import() */[__webpack_require__.e(6780), __webpack_require__.e(3548), __webpack_require__.e(8091)]).then(__webpack_require__.bind(__webpack_require__, 18091));
    if (!library.isFeatureAvailable()) {
        step.log.warn("This runner has no cache service, so only committed artifacts are used.");
        return async () => { };
    }
    const targets = [...new Set(specs.map(({ target }) => target))];
    const saves = await inStage(step, "The cache was not restored.", targets, (target) => restore(step, library, cache, target, specs));
    return async () => {
        const changed = targets.filter((target) => stateOf(entriesOf(cache, target)) !== (saves.get(target) ?? stateOf([])));
        await inStage(step, "The cache was not saved.", changed, (target) => save(step, library, cache, target, specs));
    };
}
async function inStage(step, trouble, targets, move) {
    const outcomes = new Map();
    const clear = () => (0,external_node_fs_.rmSync)(STAGE, { recursive: true, force: true, maxRetries: 3 });
    clear();
    await Promise.all(targets.map((target) => step.services.attempt(trouble, async () => outcomes.set(target, await move(target)))));
    clear();
    return outcomes;
}
/** Gives the state of the entries that need no saving. */
async function restore(step, library, cache, target, specs) {
    const { prefix, content } = keysOf(step, target, specs);
    const matched = await library.restoreCache([stageOf(target)], content, [prefix]);
    if (!matched)
        return stateOf([]);
    const sound = new artifact_cache/* CompileCache */.S(stageOf(target), ".").list().filter(({ spec }) => spec);
    for (const { path } of sound) {
        const home = (0,external_node_path_.join)(cache.dir, (0,external_node_path_.basename)(path));
        if (!(0,external_node_fs_.existsSync)(home))
            (0,external_node_fs_.cpSync)(path, home, { preserveTimestamps: true });
    }
    return stateOf(sound);
}
async function save(step, library, cache, target, specs) {
    const entries = entriesOf(cache, target);
    if (entries.length === 0)
        return;
    for (const { path } of entries)
        (0,external_node_fs_.cpSync)(path, (0,external_node_path_.join)(stageOf(target), (0,external_node_path_.basename)(path)), { preserveTimestamps: true });
    // Entries cannot be replaced, so a key of its own lets this one supersede an expired or corrupt one.
    const key = keysOf(step, target, specs).content + (0,run_origin/* shortHash */.B)([step.workflow.ownRunId, step.job, stateOf(entries)]);
    if ((await library.saveCache([stageOf(target)], key)) === -1)
        throw new Error(`The service did not take ${key}.`);
    step.log.info(`Saved the cache as ${key}.`);
}
function keysOf({ job }, target, specs) {
    const prefix = `haiku-1-${target}-${(0,run_origin/* shortHash */.B)(job.directory)}-`;
    const texts = specs
        .filter((spec) => spec.target === target && spec.kind === "spec")
        .map(({ file, path }) => [file, (0,external_node_fs_.readFileSync)(path, "base64")]);
    return { prefix, content: `${prefix}${(0,run_origin/* shortHash */.B)(texts)}-` };
}
function stageOf(target) {
    return `${STAGE}/${target}`;
}
function entriesOf(cache, target) {
    return cache.list().filter(({ spec }) => spec && (0,names/* targetOfSpec */.ib)(spec) === target);
}
/** Times count to the second, since copying and archiving keep no more of them on every system. */
function stateOf(entries) {
    return (0,run_origin/* shortHash */.B)(entries.map(({ path, bytes, modified }) => [(0,external_node_path_.basename)(path), bytes, Math.floor(modified.getTime() / 1000)]));
}

// EXTERNAL MODULE: ./lib/src/targets/ios/wda-cache.js
var wda_cache = __webpack_require__(44060);
;// CONCATENATED MODULE: ./lib/src/action/driver-cache.js




/** About the size of a build, for the time that its transfer may take. */
const BUILD_BYTES = 60_000_000;
/** Restores the build of the iOS driver, which takes minutes to make. Gives the function that saves a new one. */
async function restoreDriverCache({ services }) {
    const library = await Promise.all(/* import() */[__webpack_require__.e(6780), __webpack_require__.e(3548), __webpack_require__.e(8091)]).then(__webpack_require__.bind(__webpack_require__, 18091));
    const isBuiltHere = library.isFeatureAvailable() && !process.env.HAIKU_WDA_URL;
    // Without Xcode there is nothing to cache, and the run itself says what is missing.
    const place = isBuiltHere ? await (0,wda_cache/* wdaCache */.zz)(process.env).catch(() => undefined) : undefined;
    if (!place || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(place.folder, place.key)))
        return async () => { };
    const { key } = place;
    const products = (0,external_node_path_.join)(place.folder, key);
    const restored = await services.attempt("The iOS driver was not restored.", () => library.restoreCache([products], key), BUILD_BYTES);
    // Half an archive would pass for a build.
    if (!restored)
        await (0,promises_.rm)(products, { recursive: true, force: true });
    return async () => {
        if (restored || !(0,external_node_fs_.existsSync)(products))
            return;
        await services.attempt("The iOS driver was not saved.", () => library.saveCache([products], key), BUILD_BYTES);
    };
}

// EXTERNAL MODULE: ./lib/src/support/secrets.js
var secrets = __webpack_require__(66935);
;// CONCATENATED MODULE: ./lib/src/action/secrets.js


/** The runner's credentials, and the files through which a process could change later steps or this one's outputs. */
const PRIVILEGED = /^(INPUT_|ACTIONS_(RUNTIME|RESULTS|CACHE|ID_TOKEN)_|(GITHUB|GH|GH_ENTERPRISE)_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/;
/** A shorter value in the job's environment, such as "postgres", is a secret only if a spec uses it. */
const AMBIENT_LENGTH = 12;
/** Knows the job's secrets from the start, and has the runner mask each one, also those that the run finds later. */
function createRedactor({ token, vars, url, waitOn, start }, env) {
    const redactor = new secrets/* Redactor */.pO();
    redactor.onSecret((value) => core/* setSecret */.Pq(value));
    const ambient = Object.entries(env).filter(([name, value = ""]) => (0,secrets/* isSecretName */.eh)(name) && value.length >= AMBIENT_LENGTH && !value.startsWith("/"));
    // These three inputs are repeated in the command that reproduces a failure.
    const written = [url, waitOn, start].join("\n");
    const assigned = [...written.matchAll(/([\w-]+)=(?:"([^"]*)"|'([^']*)'|([^\s&]*))/g)].map(([, name = "", ...values]) => [name.replaceAll("-", "_"), values.join("")]);
    const named = [...Object.entries(vars), ...assigned].filter(([name]) => (0,secrets/* isSecretName */.eh)(name));
    const inAddresses = [...written.matchAll(/:\/\/[^\s/:@]*:([^\s/]+)@/g)].map(([, password]) => password);
    for (const value of [token, ...inAddresses, ...[...ambient, ...named].map(([, secret]) => secret)])
        redactor.add(value ?? "");
    return redactor;
}
/** Runs `work` with no credential of the runner in `process.env`, which every child process inherits. */
async function withoutCredentials(token, work) {
    const holdsToken = (value = "") => token !== undefined && token.length >= AMBIENT_LENGTH && value.includes(token);
    const hidden = Object.entries(process.env).filter(([name, value]) => PRIVILEGED.test(name) || holdsToken(value));
    for (const [name] of hidden)
        delete process.env[name];
    try {
        return await work();
    }
    finally {
        Object.assign(process.env, Object.fromEntries(hidden));
    }
}

// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __webpack_require__(16698);
;// CONCATENATED MODULE: ./lib/src/action/services.js
/** Calls to GitHub's services. Their libraries retry for minutes and cannot be cancelled, so a slow call is abandoned. */


/** A cancelled job is sent a second signal 7.5 s after the first, and stopping the app takes some of that. */
const AFTER_CANCEL_MS = 3000;
const SLOWEST_BYTES_PER_MS = 1000;
const serviceCall = new external_node_async_hooks_.AsyncLocalStorage();
/** In a listener for uncaught exceptions: whether this one comes from a call to a service, perhaps one long abandoned. */
function isInServiceCall() {
    return serviceCall.getStore() === true;
}
function openServices(timeoutMs, signal, log) {
    const bounded = async (call, bytes = 0) => {
        const limitMs = timeoutMs + bytes / SLOWEST_BYTES_PER_MS;
        const timers = [];
        let giveUp = (_) => { };
        const onCancel = () => {
            timers.push(setTimeout(() => giveUp(new Error("The job was cancelled.")), AFTER_CANCEL_MS));
        };
        try {
            return await new Promise((resolve, reject) => {
                giveUp = reject;
                timers.push(setTimeout(() => reject(new Error(`GitHub gave no good answer within ${Math.round(limitMs / 1000)} s.`)), limitMs));
                if (signal.aborted)
                    onCancel();
                else
                    signal.addEventListener("abort", onCancel);
                serviceCall.run(true, call).then(resolve, reject);
            });
        }
        finally {
            signal.removeEventListener("abort", onCancel);
            for (const timer of timers)
                clearTimeout(timer);
        }
    };
    return {
        bounded,
        attempt: (what, call, bytes) => bounded(call, bytes).catch((error) => {
            log.warn(`${what} ${(0,errors/* messageOf */.bD)(error)}`);
            return undefined;
        }),
    };
}

;// CONCATENATED MODULE: ./lib/src/action/run-tests.js
/** `command: recite` and `command: compile`. */















async function runTests(step) {
    const { inputs, redactor, log, signal } = step;
    const command = inputs.command === "compile" ? "compile" : "recite";
    const options = optionsOf(step);
    const origin = (0,run_origin/* describeOrigin */.u)(options, command);
    const saves = [];
    let outputDir = (0,external_node_path_.join)(isFolder(step.cwd) ? step.cwd : step.workspace, recite_workspace/* DEFAULT_OUTPUT_DIR */.w);
    let traceLog;
    let result;
    try {
        if (inputs.error)
            throw inputs.error;
        if (!isFolder(step.cwd)) {
            throw new errors/* HaikuError */.fF("usage", `The working-directory "${inputs.workingDirectory}" is not a folder.`, {
                hint: "It is relative to the repository, which actions/checkout must have fetched.",
            });
        }
        const survey = surveyProject(options);
        outputDir = survey.outputDir;
        const specs = survey.specs.filter(({ target }) => inputs.targets.includes(target));
        const takes = (target) => specs.some((spec) => spec.target === target);
        if (inputs.cache)
            saves.push(await restoreCompileCache(step, (0,recite_workspace/* openWorkspace */.OH)(options).cache, specs));
        if (inputs.cache && command === "recite" && takes("ios"))
            saves.push(await restoreDriverCache(step));
        const trace = (0,trace_log/* openTraceLog */.Q)((0,trace_log/* traceLogPath */.z)(command, process.env.RUNNER_TEMP), redactor);
        traceLog = trace.path;
        const onScenario = (file, { name, status }) => log.info(`${status}: ${file} › ${name}`);
        ({ result } = await withoutCredentials(inputs.token, async () => {
            if (takes("web"))
                await provideBrowser(step, (0,recite_workspace/* openWorkspace */.OH)(options).options.browser);
            return unlessCrashed((0,recite/* recite */.n)({ ...options, env: { ...process.env } }, { command, redactor, trace, signal, log: log.info, onScenario }));
        }));
        trace.close();
    }
    catch (error) {
        const problem = redactor.scrubData((0,run_result/* toProblem */.H)(error), context/* STRUCTURAL_FIELDS */.E);
        result = { version: 1, status: "error", specs: [], error: problem, ...(inputs.shard && { shard: inputs.shard }) };
    }
    const job = {
        ...step.job,
        name: redactor.scrub(step.job.name),
        flags: step.job.flags.map((flag) => redactor.scrub(flag)),
    };
    result = { ...result, origin, job };
    return {
        result,
        outputDir,
        traceLog,
        digest: (0,digest/* digestOf */.ol)(result, job),
        saveCaches: () => Promise.all(saves.map((save) => save())),
    };
}
function optionsOf({ inputs, cwd }) {
    const { command, mode, specs, targets, url, start, waitOn, vars, tags, shard, workers, retries, heal } = inputs;
    const strict = mode === "strict" && command !== "compile";
    const cacheMode = strict ? "replay" : mode === "record" ? "record" : "hybrid";
    return {
        cwd,
        env: process.env,
        paths: specs,
        targets,
        url,
        start,
        waitOn,
        vars,
        tags,
        shard,
        workers,
        retries,
        heal,
        cacheMode,
        cacheStrict: strict,
    };
}
/** When this fails, the run says that there is no browser, and only for the specs that need one. */
async function provideBrowser({ log, signal }, browser) {
    const { findBrowser } = await __webpack_require__.e(/* import() */ 2343).then(__webpack_require__.bind(__webpack_require__, 52343));
    try {
        if (await findBrowser({ browser }))
            return;
        const { installBrowser } = await __webpack_require__.e(/* import() */ 1148).then(__webpack_require__.bind(__webpack_require__, 51148));
        await installBrowser({ browser, env: process.env, log: log.info, signal });
    }
    catch (error) {
        log.warn(`This runner has no browser, and none was installed. ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** An exception outside any promise leaves the run in no known state, so it becomes the run's error. */
async function unlessCrashed(run) {
    let onCrash = (_) => { };
    try {
        return await new Promise((resolve, reject) => {
            onCrash = (error) => {
                if (!isInServiceCall())
                    reject(error);
            };
            process.on("uncaughtException", onCrash);
            run.then(resolve, reject);
        });
    }
    finally {
        process.off("uncaughtException", onCrash);
    }
}
function isFolder(path) {
    return (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

// EXTERNAL MODULE: ./lib/src/support/interrupt.js
var interrupt = __webpack_require__(13393);
;// CONCATENATED MODULE: ./lib/src/action/job.js

function describeJob(inputs, directory, attempt, env) {
    const { command, name, specs, targets, tags, shard, matrix, matrixPlace } = inputs;
    const key = env.GITHUB_JOB || "haiku";
    const place = [key, env.GITHUB_ACTION, env.RUNNER_OS, matrixPlace?.index ?? matrix];
    return {
        id: (0,run_origin/* shortHash */.B)([place, command, name, directory, specs, targets, tags, shard]),
        name: name ?? defaultName(key, inputs, directory, env),
        key,
        command,
        attempt,
        instance: (0,run_origin/* shortHash */.B)(runnerJobId(env.ACTIONS_RUNTIME_TOKEN)),
        startedAt: Date.now(),
        directory,
        ...(matrixPlace && { matrix: matrixPlace }),
        flags: flagsOf(inputs),
    };
}
function defaultName(key, { matrix, shard }, directory, env) {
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
function flagsOf({ command, mode, url, start, waitOn }) {
    const valued = Object.entries({ "--start": start, "--wait-on": waitOn, "--url": url });
    return [
        ...(mode === "strict" && command === "recite" ? ["--strict"] : []),
        ...valued.flatMap(([flag, value]) => (value ? [flag, value] : [])),
    ];
}
function runnerJobId(runtimeToken = "") {
    const claims = Buffer.from(runtimeToken.split(".")[1] ?? "", "base64url").toString();
    return /Actions\.Results:[\w:-]+/.exec(claims)?.[0] ?? "";
}

;// CONCATENATED MODULE: ./lib/src/action/workflow.js
/** What the runner tells of the workflow run. */

function readWorkflow(env, command) {
    const { pull_request: pull, issue, workflow_run: ended } = readPayload(env.GITHUB_EVENT_PATH);
    const [owner = "", repo = ""] = (env.GITHUB_REPOSITORY ?? "").split("/");
    const server = env.GITHUB_SERVER_URL || "https://github.com";
    const own = {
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
    if (!ended || command !== "report")
        return own;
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
function readPayload(path) {
    try {
        return { ...JSON.parse((0,external_node_fs_.readFileSync)(path ?? "", "utf8")) };
    }
    catch {
        // Without the event there is no pull request to comment on, and all else still works.
        return {};
    }
}

;// CONCATENATED MODULE: ./lib/src/action/step.js










const CANCEL_GRACE_MS = 9000;
function openStep(inputs) {
    const redactor = createRedactor(inputs, process.env);
    const log = openLog(redactor);
    const { signal } = (0,interrupt/* watchInterrupts */.K)(CANCEL_GRACE_MS);
    // A library's stream can fail long after its call was given up on. A crash of the run itself is caught there.
    process.on("uncaughtException", (error) => log.warn(`Something failed in the background: ${(0,errors/* messageOf */.bD)(error)}`));
    writeJobSummary("## 🛑 Haiku: Error\n\nThe step was stopped before it had a verdict.", log);
    const workspace = (0,external_node_path_.resolve)(process.env.GITHUB_WORKSPACE ?? ".");
    // The cache library resolves paths against the process's folder.
    process.chdir(workspace);
    const cwd = (0,external_node_path_.resolve)(workspace, inputs.workingDirectory);
    const workflow = readWorkflow(process.env, inputs.command);
    const job = describeJob(inputs, (0,support_files.displayPath)(cwd, workspace), workflow.attempt, process.env);
    if (workflow.event === "pull_request_target") {
        log.warn("This workflow runs on pull_request_target, with secrets and a token that can write. If it checks out the pull " +
            "request, its app and tests can take them. Run Haiku on pull_request, and comment for forks from workflow_run.");
    }
    return {
        inputs,
        workflow,
        job,
        workspace,
        cwd,
        redactor,
        log,
        signal,
        services: openServices(inputs.serviceTimeoutMs, signal, log),
    };
}

;// CONCATENATED MODULE: ./lib/src/action/main.js









async function main() {
    // Stays 2 until there is a verdict, so that no early exit can look like a pass.
    process.exitCode = 2;
    try {
        const step = openStep(readInputs());
        const outcome = await (step.inputs.command === "report" ? mergeJobs(step) : runTests(step));
        await publish(outcome, step);
        process.exitCode = (0,run_result.exitCodeOf)(outcome.result.status);
    }
    catch (error) {
        core/* error */.z3((0,errors/* formatError */.Wk)((0,errors/* toHaikuError */.GM)(error)));
        core/* setOutput */.uH("status", "error");
    }
    // A call to GitHub that was given up on would keep the process alive while it retries.
    await exitOnceFlushed();
}


/***/ }),

/***/ 76107:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bP: () => (/* binding */ SECTIONS),
/* harmony export */   er: () => (/* binding */ digestSchema),
/* harmony export */   ol: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63619);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54417);
/* harmony import */ var _merge_summary_schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88784);
/* harmony import */ var _patch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82003);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7851);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87358);
/** What one job has to say on a pull request. The comment keeps these, so that any job can write all of it anew. */







/** In the order shown, which is also the order in which they get room. */
const SECTIONS = ["errors", "failures", "leftOut", "flaky", "heals", "patches", "misses", "notes"];
const entrySchema = zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    section: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(SECTIONS),
    title: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    /** Relative to the repository. */
    file: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    line: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig()),
    scenario: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    detail: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    command: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    target: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
});
const n = zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig();
const tallySchema = zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    passed: n,
    failed: n,
    skipped: n,
    flaky: n,
    errors: n,
    primary: n,
    fallback: n,
    healed: n,
    unresolved: n,
    compiled: n,
});
const digestSchema = zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    job: _merge_summary_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .jobSchema */ .jQ,
    status: _merge_summary_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .statusSchema */ .aW,
    tally: tallySchema,
    durationMs: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig()),
    shard: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(_merge_summary_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .shareSchema */ .l1),
    suite: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    targets: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    /** The artifact that holds its report, and the workflow run that holds the artifact. */
    upload: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ runId: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(), id: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig() })),
    /** For a report: the jobs that gave no result. */
    missing: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP())),
    entries: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(entrySchema),
    /** How many entries were cut for room. */
    cut: zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .partialRecord */ .jgl(zod_mini__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(SECTIONS), zod_mini__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig()),
});
const NAMED_SPECS = 30;
const LOG_LINES = 12;
function digestOf(result, job) {
    const { status, durationMs, shard, origin, specs, notices = [] } = result;
    const entries = [
        ...(0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .failuresOf */ .dJ)(result).map((failure) => entryOfFailure(failure, job)),
        ...entriesOfLeftOut(result),
        ...specs.flatMap((spec) => remarksOn(spec, job)),
        ...notices.map((title) => ({ section: "notes", title })),
    ];
    return {
        job: { ...job, name: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(job.name, 100), flags: [] },
        status,
        tally: (0,_tally_js__WEBPACK_IMPORTED_MODULE_4__/* .tallyOf */ .sv)(result),
        durationMs,
        shard,
        suite: origin?.suite,
        targets: [...new Set(specs.map(({ target }) => target))],
        entries: entries.map((entry) => ({
            ...entry,
            title: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(entry.title, entry.section === "leftOut" ? 2000 : 400),
            file: entry.file && (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(job.directory, entry.file), 400),
        })),
        cut: {},
    };
}
function entryOfFailure(failure, { directory, flags }) {
    const { kind, file, line, step, scenario, problem } = failure;
    const brief = (text) => text && (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(text, 600);
    const detail = (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .explain */ .WE)({
        ...problem,
        message: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(problem.message, 1500),
        expected: brief(problem.expected),
        actual: brief(problem.actual),
        nearest: problem.nearest?.slice(0, 3).map((text) => (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(text, 200)),
        log: kind === "error" ? problem.log?.slice(-LOG_LINES) : undefined,
    });
    // The hint of a cache miss has the command that matters.
    const command = problem.code === "cache-miss" ? undefined : (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .reproduce */ .CC)(failure, flags, directory);
    return {
        section: kind === "error" ? "errors" : "failures",
        title: step?.text ?? scenario?.name ?? file ?? "The run did not finish",
        file,
        line,
        scenario: step && scenario && (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(scenario.name, 200),
        detail: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(detail, 3000),
        command: command && command.length <= 2000 ? command : undefined,
    };
}
function entriesOfLeftOut({ leftOut = [] }) {
    return [...new Set(leftOut.map(({ target }) => target))].map((target) => {
        const paths = leftOut.filter((spec) => spec.target === target).map(({ path }) => path);
        const more = paths.length > NAMED_SPECS ? ` and ${paths.length - NAMED_SPECS} more` : "";
        return { section: "leftOut", target, title: `${target}: ${paths.slice(0, NAMED_SPECS).join(", ")}${more}` };
    });
}
function remarksOn(spec, { directory }) {
    const { path, cache, cacheReason, scenarios, notices = [] } = spec;
    const entries = [];
    const add = (section, title, at = {}) => {
        entries.push({ section, title, file: at.file ?? path, line: at.line });
    };
    for (const { name, line, flaky, firstFailure, steps, warnings = [] } of scenarios) {
        const first = firstFailure ? `${firstFailure.text} ${firstFailure.error?.message ?? ""}` : "";
        if (flaky)
            add("flaky", `${name}: passed on a retry. ${first}`, firstFailure ?? { line });
        for (const step of steps) {
            if (!step.heal && step.locator !== "healed")
                continue;
            const how = step.heal?.proposed ? "Proposed" : step.locator === "fallback" ? "Fallback" : "Healed";
            add("heals", `${step.text} ${how}${step.heal ? `: ${step.heal.from} → ${step.heal.to}` : "."}`, step);
        }
        for (const warning of warnings)
            add("notes", `${name}: ${warning}`, { line });
    }
    if (spec.patch)
        entries.push({ section: "patches", title: path, detail: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)((0,_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .patchOfSpec */ .z)(spec, directory), 8000) });
    if (cache !== "hit" && cacheReason)
        add("misses", `${cache}: ${cacheReason}`);
    for (const notice of notices)
        add("notes", notice);
    return entries;
}


/***/ }),

/***/ 13436:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   mG: () => (/* binding */ inline),
/* harmony export */   om: () => (/* binding */ block)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87358);
/** Text from specs and pages, as GitHub must show it: no markup, mention, reference or link of its own. */

/** GitHub finds mentions, references and addresses after it has undone escapes, so only a character between stops it. */
const INVISIBLE = "\u200b";
/** For a paragraph, a link's text or a table cell. */
function inline(text) {
    const apart = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text)
        .trim()
        .replace(/@|#(?=\d)|\bGH(?=-\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi, `$&${INVISIBLE}`);
    return escapeTags(apart.replace(/[\\`*[\]~|$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&"));
}
/** A block whose text can be copied exactly. Nothing in it can end it, as a fence could be ended. */
function block(text, language) {
    return `<pre${language ? ` lang="${language}"` : ""}>${escapeTags((0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)).replaceAll("@", "&#64;")}</pre>`;
}
/** A path as part of a link's address. */
function encodePath(path) {
    const encode = (part) => encodeURIComponent(part).replace(/[()*!']/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(path).split("/").map(encode).join("/");
}
function escapeTags(text) {
    return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}


/***/ }),

/***/ 66288:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ fitWithin)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76107);

/**
 * The fullest text within `maxBytes`. Failures get room before anything else, and within a section the jobs take
 * turns, so that one job with thousands of failures cannot crowd out another's only one.
 */
function fitWithin(maxBytes, digests, render) {
    const ranked = _digest_js__WEBPACK_IMPORTED_MODULE_0__/* .SECTIONS */ .bP.flatMap((section) => digests
        .flatMap(({ entries }) => entries.filter((entry) => entry.section === section).map((entry, turn) => ({ entry, turn })))
        .sort((a, b) => a.turn - b.turn)
        .map(({ entry }) => entry));
    const renderFirst = (amount) => {
        const kept = new Set(ranked.slice(0, amount));
        return render(digests.map((digest) => keepOnly(kept, digest)));
    };
    let [fits, tooMany] = [0, ranked.length + 1];
    while (tooMany - fits > 1) {
        const amount = Math.floor((fits + tooMany) / 2);
        if (Buffer.byteLength(renderFirst(amount)) <= maxBytes)
            fits = amount;
        else
            tooMany = amount;
    }
    return renderFirst(fits);
}
function keepOnly(kept, digest) {
    const cut = { ...digest.cut };
    for (const entry of digest.entries)
        if (!kept.has(entry))
            cut[entry.section] = (cut[entry.section] ?? 0) + 1;
    return { ...digest, cut, entries: digest.entries.filter((entry) => kept.has(entry)) };
}


/***/ }),

/***/ 31783:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H1: () => (/* binding */ renderSections),
/* harmony export */   VP: () => (/* binding */ artifactLink),
/* harmony export */   Wk: () => (/* binding */ artifactUrl)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87358);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76107);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13436);



const HEADINGS = {
    errors: ["Errors", "error"],
    failures: ["Failures", "failure"],
    leftOut: ["Specs that no job ran", "left-out target"],
    flaky: ["Flaky", "flaky step"],
    heals: ["Heals", "heal"],
    patches: ["What healing changed", "diff"],
    misses: ["Cache misses", "missed artifact"],
    notes: ["Notes", "note"],
};
const FOLDED = ["misses", "notes"];
function renderSections(jobs, reports, links) {
    const digests = [...reports, ...jobs];
    const isShown = (entry, { job }) => {
        if (entry.section !== "leftOut" || job.command === "report")
            return true;
        const others = jobs.filter((other) => other.job.directory === job.directory && other.job.command === "recite");
        return reports.length === 0 && !others.some(({ targets }) => targets.includes(entry.target ?? ""));
    };
    const sections = _digest_js__WEBPACK_IMPORTED_MODULE_1__/* .SECTIONS */ .bP.flatMap((section) => {
        const items = digests.flatMap((digest) => digest.entries
            .filter((entry) => entry.section === section && isShown(entry, digest))
            .map((entry) => renderEntry(entry, digest, links, jobs.length > 1)));
        if (items.length === 0)
            return [];
        const heading = section === "leftOut" && links.alone && reports.length === 0 ? "Left to other runners" : HEADINGS[section][0];
        const isList = items.every((item) => item.startsWith("- "));
        const body = isList ? [...new Set(items)].join("\n") : items.join("\n\n");
        if (FOLDED.includes(section))
            return `<details><summary>${heading}</summary>\n\n${body}\n\n</details>`;
        return `### ${heading}\n\n${body}`;
    });
    const cut = _digest_js__WEBPACK_IMPORTED_MODULE_1__/* .SECTIONS */ .bP.flatMap((section) => {
        const amount = digests.reduce((total, digest) => total + (digest.cut[section] ?? 0), 0);
        return amount > 0 ? (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(amount, `more ${HEADINGS[section][1]}`) : [];
    });
    return cut.length > 0
        ? [...sections, `**Not shown, for lack of room:** ${cut.join(", ")}. The report has them all.`]
        : sections;
}
function artifactLink({ upload }, text, links) {
    return upload ? `[${text}](${artifactUrl(upload, links)})` : "";
}
function artifactUrl(upload, { repository }) {
    return `${repository}/actions/runs/${upload.runId}/artifacts/${upload.id}`;
}
function renderEntry(entry, digest, links, nameTheJob) {
    const { section, title, file, line, scenario, detail = "", command } = entry;
    const linked = (text) => file && !file.startsWith("../")
        ? `[${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(text)}](${links.repository}/blob/${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .encodePath */ .O0)(links.sha)}/${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .encodePath */ .O0)(file)}${line ? `#L${line}` : ""})`
        : (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(text);
    const place = [file, line].filter(Boolean).join(":");
    if (section === "patches") {
        const artifact = artifactLink(digest, "the results", links) || "the results";
        return `Nothing was pushed. To keep this, download ${artifact} and run \`git apply heal.patch\`.\n\n${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .block */ .om)(detail.trimEnd(), "diff")}`;
    }
    // The bullet's text never starts with the user's, which could then open a heading or a list.
    if (section !== "errors" && section !== "failures")
        return `- ${file ? `${linked(place)}: ` : "\u200b"}${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(title)}`;
    const context = [
        place && place !== title && (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(place),
        scenario && (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(scenario),
        nameTheJob && (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(digest.job.name),
        artifactLink(digest, "results", links),
    ].filter(Boolean);
    const heading = `${section === "errors" ? "🛑" : "❌"} **${linked(title.trim() || "(no text)")}**${context.length > 0 ? `<br><sub>${context.join(" · ")}</sub>` : ""}`;
    return [heading, (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .block */ .om)(detail), ...(command ? [(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .block */ .om)(command, "sh")] : [])].join("\n\n");
}


/***/ }),

/***/ 12422:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ renderVerdict)
/* harmony export */ });
/* harmony import */ var _run_result_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28079);
/* harmony import */ var _merge_gaps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50365);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7851);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87358);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13436);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31783);
/** The comment and the job summary: the verdict, a row for each job, then the sections. */






const ICONS = { passed: "✅", failed: "❌", error: "🛑", waiting: "⏳" };
const MAX_ROWS = 60;
function renderVerdict(all, links) {
    const jobs = all
        .filter(({ job }) => job.command !== "report")
        .sort((a, b) => a.job.name.localeCompare(b.job.name, "en", { numeric: true }));
    // A report is out of date once one of its jobs has been run again.
    const attempt = Math.max(...all.map(({ job }) => job.attempt));
    const reports = all.filter(({ job }) => job.command === "report" && job.attempt === attempt);
    const absent = reports.length > 0
        ? reports.flatMap(({ missing = [] }) => missing)
        : links.alone
            ? []
            : (0,_merge_gaps_js__WEBPACK_IMPORTED_MODULE_5__/* .findGaps */ .$)(jobs).map(({ name }) => name);
    const absence = reports.length > 0 ? ["error", "no result"] : ["waiting", "no result yet"];
    const rows = [
        ...jobs.map((digest) => rowOf(digest, links)),
        ...absent.map((name) => ({ status: absence[0], cells: [(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(name, 100)), absence[1], "", ""] })),
    ];
    const status = (0,_run_result_js__WEBPACK_IMPORTED_MODULE_0__/* .worstStatus */ .A)([...jobs, ...reports].map((digest) => digest.status));
    const footer = [
        ...reports.map((report) => (0,_sections_js__WEBPACK_IMPORTED_MODULE_4__/* .artifactLink */ .VP)(report, "Merged report", links)),
        `[Run ${links.runNumber}${attempt > 1 ? `, attempt ${attempt}` : ""}](${links.repository}/actions/runs/${links.runId})`,
        `commit ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(links.sha.slice(0, 7))}`,
    ];
    return [
        renderHeadline(status, [...jobs, ...reports], reports.length > 0 ? 0 : absent.length),
        renderTable(rows),
        ...(0,_sections_js__WEBPACK_IMPORTED_MODULE_4__/* .renderSections */ .H1)(jobs, reports, links),
        `<sub>${footer.filter(Boolean).join(" · ")}</sub>`,
    ]
        .filter(Boolean)
        .join("\n\n");
}
function renderHeadline(status, digests, awaited) {
    const tests = digests.filter((digest) => digest.job.command !== "compile" || digest.status !== "passed");
    const totals = (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .describeTally */ .O1)((tests.length > 0 ? tests : digests).map(({ tally }) => tally).reduce(addTallies));
    if (status === "passed" && awaited > 0)
        return `## ${ICONS.waiting} Haiku: waiting for ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(awaited, "job")} (${totals} so far)`;
    if (tests.length === 0)
        return `## 📦 Haiku: Compiled (${totals})`;
    return `## ${ICONS[status]} Haiku: ${_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .VERDICTS */ .bk[status]} (${totals})`;
}
function addTallies(a, b) {
    const sum = { ...a };
    for (const key of Object.keys(sum))
        sum[key] += b[key];
    return sum;
}
function rowOf(digest, links) {
    const { job, status, tally, durationMs } = digest;
    const time = durationMs === undefined ? "" : (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(durationMs);
    return { status, cells: [(0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .inline */ .mG)(job.name), (0,_tally_js__WEBPACK_IMPORTED_MODULE_1__/* .describeTally */ .O1)(tally), time, (0,_sections_js__WEBPACK_IMPORTED_MODULE_4__/* .artifactLink */ .VP)(digest, "report", links)] };
}
function renderTable(rows) {
    if (rows.length === 0)
        return "";
    const passedLast = rows.toSorted((a, b) => Number(a.status === "passed") - Number(b.status === "passed"));
    const shown = rows.length > MAX_ROWS ? passedLast.slice(0, MAX_ROWS) : rows;
    const rest = passedLast.slice(MAX_ROWS);
    const passed = rest.filter(({ status }) => status === "passed").length;
    return [
        "| | Job | Result | Time | |",
        "|---|---|---|--:|---|",
        ...shown.map(({ status, cells }) => `| ${[ICONS[status], ...cells].join(" | ")} |`),
        ...(rest.length > 0 ? [`| | and ${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(rest.length, "more job")} | ${passed} of them passed | | |`] : []),
    ].join("\n");
}


/***/ }),

/***/ 80650:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isLaterAttempt),
/* harmony export */   g: () => (/* binding */ replaces)
/* harmony export */ });
function isLaterAttempt(later, earlier) {
    if (later.id !== earlier.id)
        return false;
    if (later.attempt !== earlier.attempt)
        return later.attempt > earlier.attempt;
    return later.instance === earlier.instance && later.startedAt > earlier.startedAt;
}
/**
 * Outside the Action there is no attempt number. A re-run is then the same shard of the same suite and set-up that
 * began after the other had ended. Anything else could be another leg of a matrix, whose failure must not be hidden.
 */
function replaces(later, earlier) {
    if (later.job && earlier.job)
        return isLaterAttempt(later.job, earlier.job);
    if (!later.shard || !earlier.shard || !later.origin || !earlier.origin)
        return false;
    return (later.shard.index === earlier.shard.index &&
        later.shard.total === earlier.shard.total &&
        later.origin.suite === earlier.origin.suite &&
        later.origin.setup === earlier.origin.setup &&
        Date.parse(later.origin.startedAt) > Date.parse(earlier.origin.startedAt) + (earlier.durationMs ?? 0));
}


/***/ }),

/***/ 19292:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ol: () => (/* binding */ collectPieces),
/* harmony export */   Qo: () => (/* binding */ brokenPiece),
/* harmony export */   nt: () => (/* binding */ readPiece)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73382);
/* harmony import */ var _run_result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28079);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13532);
/* harmony import */ var _summary_schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88784);







/**
 * Reads the results in folders, in the folders inside them, or in globs of either. Where there should be one and is
 * not, the piece is an error: that run crashed. The result of an earlier merge is passed over.
 */
function collectPieces(places, cwd) {
    const pieces = new Map();
    for (const place of places.flatMap((pattern) => expand(pattern, cwd))) {
        const files = summariesIn(place);
        const name = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)(place, cwd);
        if (files.length === 0)
            pieces.set(place, brokenPiece(name, `${name} has no summary.json: its run did not finish.`));
        for (const file of files)
            pieces.set((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(file), readPiece(file, (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), cwd)));
    }
    return [...pieces.values()].filter(({ result }) => !result.jobs);
}
function readPiece(file, name) {
    try {
        const parsed = _summary_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .summarySchema */ .Uv.safeParse(JSON.parse((0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__.readUserText)(file, { maxMegabytes: 400, shownAs: name })));
        if (!parsed.success)
            throw new Error(`"${parsed.error.issues[0]?.path.join(".")}" is not as Haiku writes it`);
        const result = withHonestStatus(parsed.data);
        return { name: result.job?.name ?? name, folder: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), result };
    }
    catch (error) {
        return brokenPiece(name, `The result of ${name} cannot be read: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
}
function brokenPiece(name, message) {
    return { name, folder: "", result: { version: 1, status: "error", specs: [], error: { code: "io", message } } };
}
function expand(pattern, cwd) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, pattern);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) || !(0,tinyglobby__WEBPACK_IMPORTED_MODULE_6__/* .isDynamicPattern */ .ey)(pattern))
        return [path];
    const matches = (0,tinyglobby__WEBPACK_IMPORTED_MODULE_6__/* .globSync */ .AZ)(pattern, { cwd, absolute: true, onlyFiles: false, expandDirectories: false });
    return matches.length > 0 ? matches.sort() : [path];
}
function summariesIn(place) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(place))
        return [];
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(place).isFile())
        return [place];
    const found = (0,tinyglobby__WEBPACK_IMPORTED_MODULE_6__/* .globSync */ .AZ)("**/summary.json", { cwd: place, absolute: true, deep: 4, ignore: ["**/node_modules/**"] });
    return found.sort();
}
/** A status is never better than what it sums up. */
function withHonestStatus(result) {
    const specs = result.specs.map((spec) => ({
        ...spec,
        status: (0,_run_result_js__WEBPACK_IMPORTED_MODULE_2__/* .worstStatus */ .A)([spec.status, ...spec.scenarios.map(({ status }) => status)]),
    }));
    const status = result.error || specs.length === 0 ? "error" : (0,_run_result_js__WEBPACK_IMPORTED_MODULE_2__/* .worstStatus */ .A)([result.status, ...specs.map((spec) => spec.status)]);
    return { ...result, specs, status };
}


/***/ }),

/***/ 50365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ findGaps)
/* harmony export */ });
/** `succeeded` are jobs known to have ended well, so that a matrix entry of theirs with no result never had the step. */
function findGaps(shares, succeeded = []) {
    const sharded = shares.filter(({ shard }) => shard);
    const suites = groupBy(sharded, ({ shard, suite, job }) => [shard?.total, suite, job?.directory].join("\0"));
    const ofShards = suites.flatMap((group) => {
        const key = group[0]?.job?.key;
        const missing = missingFrom(group.flatMap(({ shard }) => shard ?? []), true);
        return missing.map(({ index, total }) => ({ name: `${key ? `${key}, ` : ""}shard ${index}/${total}`, key }));
    });
    const jobs = shares.flatMap(({ job }) => (job?.matrix && !succeeded.includes(job.key) ? job : []));
    const ofMatrices = groupBy(jobs, ({ key, matrix }) => `${key}\0${matrix?.total}`).flatMap((group) => {
        const key = group[0]?.key;
        const missing = missingFrom(group.flatMap(({ matrix }) => matrix ?? []), false);
        // A missing shard is also a missing matrix entry, and is named once.
        const unexplained = missing.slice(ofShards.filter((gap) => gap.key === key).length);
        return unexplained.map(({ index, total }) => ({ name: `${key}, matrix entry ${index} of ${total}`, key }));
    });
    return [...ofShards, ...ofMatrices];
}
/** With `evenly`, each must be there as often as the commonest: one suite can be sharded on two systems. */
function missingFrom(present, evenly) {
    const total = present[0]?.total ?? 0;
    const counts = Array.from({ length: total }, (_, at) => present.filter(({ index }) => index === at + 1).length);
    const wanted = evenly ? Math.max(...counts) : 1;
    return counts.flatMap((amount, at) => (amount < wanted ? { index: at + 1, total } : []));
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
    return [...groups.values()];
}


/***/ }),

/***/ 93734:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ mergeResults)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/src/run/result.js
var run_result = __webpack_require__(28079);
// EXTERNAL MODULE: ./lib/src/report/tally.js
var tally = __webpack_require__(7851);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./lib/src/report/attachment-path.js
var attachment_path = __webpack_require__(62746);
;// CONCATENATED MODULE: ./lib/src/report/merge/attachments.js



/** The piece's specs, with their attachments copied to `prefix` in the merged folder. Those not found are dropped. */
async function gatherAttachments({ folder, result }, outputDir, prefix) {
    const specs = structuredClone(result.specs);
    const holders = specs
        .flatMap(({ scenarios }) => scenarios)
        .flatMap((scenario) => [scenario, ...scenario.steps, ...(scenario.firstFailure ? [scenario.firstFailure] : [])]);
    for (const holder of holders) {
        if (!holder.attachments)
            continue;
        const kept = [];
        for (const { kind, path } of holder.attachments) {
            const found = (0,attachment_path/* findAttachment */.$)(folder, path);
            if (!found)
                continue;
            const moved = external_node_path_.posix.join(prefix, external_node_path_.posix.join("/", path.replaceAll("\\", "/")));
            await (0,promises_.mkdir)((0,external_node_path_.dirname)((0,external_node_path_.join)(outputDir, moved)), { recursive: true });
            await (0,promises_.copyFile)(found.file, (0,external_node_path_.join)(outputDir, moved));
            kept.push({ kind, path: moved });
        }
        holder.attachments = kept;
    }
    return specs;
}

// EXTERNAL MODULE: ./lib/src/report/merge/attempts.js
var attempts = __webpack_require__(80650);
// EXTERNAL MODULE: ./lib/src/report/merge/gaps.js
var merge_gaps = __webpack_require__(50365);
;// CONCATENATED MODULE: ./lib/src/report/merge/merge.js






/** One verdict from many. Attachments are copied under `outputDir`. */
async function mergeResults(pieces, outputDir, expected = {}) {
    const standing = pieces
        .filter((piece) => !pieces.some((other) => (0,attempts/* replaces */.g)(other.result, piece.result)))
        .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
    const missing = findMissing(standing, expected.needs ?? {}).map(({ name }) => name);
    // A warm-up that went well ran the same scenarios as the jobs after it.
    const counted = standing.filter(({ result }) => result.status !== "passed" || result.origin?.command !== "compile");
    const problem = problemOf(missing, counted);
    const specs = [];
    for (const [index, piece] of counted.entries()) {
        for (const spec of await gatherAttachments(piece, outputDir, `jobs/${index + 1}`))
            addSpec(specs, spec, piece);
    }
    const errors = [...(problem ? [problem] : []), ...counted.flatMap(errorOf)];
    const leftOut = findUntaken(counted, expected.specs ?? []);
    const notices = [
        ...pieces
            .filter((piece) => !standing.includes(piece))
            .map(({ name }) => `A re-run replaced the earlier result of ${name}.`),
        ...new Set(counted.flatMap(({ result }) => result.notices ?? [])),
    ];
    const result = {
        version: 1,
        status: problem ? "error" : (0,run_result/* worstStatus */.A)(standing.map((piece) => piece.result.status)),
        specs: specs.sort((a, b) => (placeOf(a) < placeOf(b) ? -1 : 1)),
        ...(errors[0] && { error: { ...errors[0], message: errors.map(({ message }) => message).join("\n") } }),
        durationMs: Math.max(0, ...standing.map((piece) => piece.result.durationMs ?? 0)),
        ...(leftOut.length > 0 && { leftOut }),
        ...(notices.length > 0 && { notices }),
        jobs: [
            ...standing.map(({ name, result: own }) => ({
                name,
                status: own.status,
                outcome: (0,tally/* describeTally */.O1)((0,tally/* tallyOf */.sv)(own)),
                durationMs: own.durationMs,
            })),
            ...missing.map((name) => ({ name, status: "error", outcome: "no result" })),
        ],
    };
    return { result, standing, missing, problem };
}
function findMissing(standing, needs) {
    const shares = standing.map(({ result: { shard, job, origin, leftOut = [] } }) => ({
        shard,
        job,
        suite: origin?.suite ?? leftOut.map(({ path }) => path).join(),
    }));
    const gaps = (0,merge_gaps/* findGaps */.$)(shares, Object.keys(needs).filter((key) => needs[key] === "success"));
    const isExplained = (key) => gaps.some((gap) => gap.key === key) ||
        standing.some(({ result }) => result.job?.key === key && result.status !== "passed");
    const ended = Object.entries(needs).filter(([key, how]) => how !== "success" && !isExplained(key));
    return [...gaps, ...ended.map(([key, how]) => ({ name: `${key} (${how})`, key }))];
}
function problemOf(missing, counted) {
    if (missing.length > 0) {
        const hint = "It crashed, was cancelled or could not upload. Read its log, and run it again.";
        return { code: "runner", message: `There is no result from ${missing.join("; ")}.`, hint };
    }
    if (counted.length > 0)
        return undefined;
    return {
        code: "runner",
        message: "There is no result of a recite to merge.",
        hint: "Merge after the runs have ended and their results have been uploaded.",
    };
}
function errorOf({ name, result: { error } }) {
    if (!error)
        return [];
    return [error.message.includes(name) ? error : { ...error, message: `${name}: ${error.message}` }];
}
/** The shards of a spec become one entry. The same scenario run twice, as on two systems, stays two. */
function addSpec(specs, spec, { name, result }) {
    const directory = result.job?.directory;
    const entry = { ...spec, ...(directory && directory !== "." && { directory }), ranIn: [name] };
    const names = new Set(spec.scenarios.map((scenario) => scenario.name));
    const rest = specs.find((other) => placeOf(other) === placeOf(entry) &&
        !other.error &&
        other.scenarios.length > 0 &&
        !other.scenarios.some((scenario) => names.has(scenario.name)));
    if (!rest || spec.error || names.size === 0) {
        specs.push(entry);
        return;
    }
    Object.assign(rest, {
        ...(spec.cache !== "hit" && { cache: spec.cache, cacheReason: spec.cacheReason }),
        status: (0,run_result/* worstStatus */.A)([rest.status, spec.status]),
        scenarios: [...rest.scenarios, ...spec.scenarios].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
        ranIn: [...(rest.ranIn ?? []), name],
        ...(spec.patch && { patch: (rest.patch ?? "") + spec.patch, artifact: spec.artifact }),
        ...(spec.notices && { notices: [...new Set([...(rest.notices ?? []), ...spec.notices])] }),
    });
}
function findUntaken(counted, known) {
    const inRepository = ({ job }, specs) => specs.map((spec) => ({ ...spec, path: placeOf({ directory: job?.directory, path: spec.path }) }));
    const taken = new Set(counted.flatMap(({ result }) => inRepository(result, result.specs).map(({ path }) => path)));
    const all = [...known, ...counted.flatMap(({ result }) => inRepository(result, result.leftOut ?? []))];
    return [...new Map(all.filter(({ path }) => !taken.has(path)).map((spec) => [spec.path, spec])).values()];
}
function placeOf({ directory = ".", path }) {
    return external_node_path_.posix.join(directory, path);
}


/***/ }),

/***/ 88784:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uv: () => (/* binding */ summarySchema),
/* harmony export */   aW: () => (/* binding */ statusSchema),
/* harmony export */   jQ: () => (/* binding */ jobSchema),
/* harmony export */   l1: () => (/* binding */ shareSchema)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63619);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
/* harmony import */ var _spec_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50701);
/** A `summary.json` can come from another machine, or from a fork, so it is checked before it is used. */


const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
const texts = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()));
const amount = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig());
const statusSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["passed", "failed", "error"]);
const shareSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ index: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._gte */ .qm(1)), total: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._lte */ .Zm(10_000)) })
    .check(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .refine */ .YPB(({ index, total }) => index <= total));
const jobSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    key: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    command: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["recite", "compile", "report"]),
    attempt: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    instance: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    startedAt: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    directory: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    matrix: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(shareSchema),
    flags: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
const problem = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    message: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    code: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .custom */ .IeY((code) => typeof code === "string")),
    position: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ file: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), line: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), column: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ._lte */ .Zm(1e7))), source: text })),
    hint: text,
    expected: text,
    actual: text,
    nearest: texts,
    log: texts,
}));
const attachments = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ kind: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["screenshot", "html", "trace", "tree", "log", "download"]), path: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })));
const step = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    line: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    text: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    status: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["passed", "failed", "skipped"]),
    file: text,
    durationMs: amount,
    locator: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["primary", "fallback", "healed"])),
    heal: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ from: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), to: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), proposed: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(true)) })),
    error: problem,
    notes: texts,
    attachments,
});
const scenario = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    flow: text,
    line: amount,
    status: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["passed", "failed", "error", "skipped"]),
    durationMs: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    steps: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(step),
    tags: texts,
    error: problem,
    attempts: amount,
    flaky: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(true)),
    firstFailure: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(step),
    warnings: texts,
    attachments,
});
const spec = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    path: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    target: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_spec_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .TARGET_NAMES */ .H),
    status: statusSchema,
    cache: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["hit", "miss", "stale", "expired", "bypassed"]),
    cacheReason: text,
    scenarios: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(scenario),
    error: problem,
    artifact: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), written: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["compiled", "healed", "restored"])) })),
    patch: text,
    notices: texts,
    directory: text,
    ranIn: texts,
});
const summarySchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    version: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(1),
    status: statusSchema,
    specs: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(spec),
    error: problem,
    durationMs: amount,
    shard: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(shareSchema),
    leftOut: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), target: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_spec_spec_js__WEBPACK_IMPORTED_MODULE_2__/* .TARGET_NAMES */ .H) }))),
    notices: texts,
    origin: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ command: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["recite", "compile"]), startedAt: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), suite: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), setup: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    job: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(jobSchema),
    jobs: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), status: statusSchema, outcome: zod_mini__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), durationMs: amount }))),
});


/***/ }),

/***/ 82003:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ patchOf),
/* harmony export */   z: () => (/* binding */ patchOfSpec)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

/** Every heal that was written, for `git apply` at the top of the repository. Empty when there is none. */
function patchOf({ specs, job }) {
    return [...new Set(specs.map((spec) => patchOfSpec(spec, spec.directory ?? job?.directory ?? ".")))].join("");
}
function patchOfSpec({ patch = "", artifact }, directory) {
    if (!artifact)
        return patch;
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory, artifact.path);
    const headers = new Map([
        [`--- a/${artifact.path}`, `--- a/${path}`],
        [`+++ b/${artifact.path}`, `+++ b/${path}`],
    ]);
    return patch
        .split("\n")
        .map((line) => headers.get(line) ?? line)
        .join("\n");
}


/***/ }),

/***/ 54009:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderTerminal: () => (/* binding */ renderTerminal)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57336);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13532);
/* harmony import */ var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97781);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54417);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7851);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87358);







const MARKS = { passed: "✓", failed: "✗", error: "!", skipped: "-" };
const COLORS = { passed: "green", failed: "red", error: "red", skipped: "dim" };
const RECAP_LENGTH = 20;
/** The step-by-step verdict. It ends with what went wrong and the totals, since the end is what people see. */
function renderTerminal(result, options) {
    const paint = picocolors__WEBPACK_IMPORTED_MODULE_5__.createColors(options.color);
    const inOutput = (path) => {
        const shown = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_1__.displayPath)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(options.outputDir, path));
        return shown.startsWith("../../") ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(options.outputDir, path) : shown;
    };
    const blocks = [
        ...result.specs.map((spec) => renderSpec(spec, paint, inOutput)),
        (result.jobs ?? []).map(({ name, status, outcome }) => `${mark(status, paint)} ${inline(`${name}: ${outcome}`)}`),
        renderRecap(result, paint),
        renderTotals(result, paint, inOutput("report.html")),
    ];
    return blocks
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join("\n"))
        .join("\n\n");
}
function renderSpec(spec, paint, inOutput) {
    const { cache, cacheReason, artifact, notices = [] } = spec;
    const facts = [`cache ${cache}${cacheReason ? `: ${cacheReason}` : ""}`];
    if (artifact?.written)
        facts.push(`${artifact.written} ${artifact.path}`);
    return [
        `${mark(spec.status, paint)} ${paint.bold(inline(spec.path))} ${paint.dim(`(${inline(facts.join("; "))})`)}`,
        ...spec.scenarios.flatMap((scenario) => renderScenario(scenario, paint, inOutput)),
        ...renderProblem((0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .problemOfSpec */ .gs)(spec), 2, paint),
        ...notices.flatMap((notice) => indent(`Note: ${notice}`, 2, paint.yellow)),
    ];
}
function renderScenario(scenario, paint, inOutput) {
    const { name, status, durationMs, attempts = 1, flaky, firstFailure, warnings = [] } = scenario;
    const facts = [(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(durationMs), ...(attempts > 1 ? [(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(attempts, "attempt")] : [])].join(", ");
    const title = `  ${mark(status, paint)} ${inline(name)} ${paint.dim(`(${status === "skipped" ? status : facts})`)}`;
    const earlier = firstFailure && `line ${firstFailure.line} failed at first: ${firstFailure.error?.message ?? ""}`;
    return [
        flaky ? `${title} ${paint.yellow("flaky")}` : title,
        ...scenario.steps.flatMap((step) => renderStep(step, paint)),
        ...renderProblem((0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .ownProblemOf */ .JJ)(scenario), 4, paint),
        ...(flaky && earlier ? indent(`Flaky: ${earlier}`, 4, paint.yellow) : []),
        ...warnings.flatMap((warning) => indent(`Warning: ${warning}`, 4, paint.yellow)),
        ...(0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .attachmentsOf */ .sF)(scenario).flatMap(({ kind, path }) => {
            const viewer = kind === "trace" ? `npx playwright show-trace ${(0,_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__/* .shellQuote */ .Z)(inOutput(path))}` : undefined;
            return indent(`${kind}: ${viewer ?? inOutput(path)}`, 4, paint.dim);
        }),
    ];
}
function renderStep(step, paint) {
    const { status, line, file, locator, heal, notes = [] } = step;
    const text = status === "skipped" ? paint.dim(inline(step.text)) : inline(step.text);
    const origin = file ? paint.dim(` (in ${inline(file)})`) : "";
    const found = locator && locator !== "primary" ? ` ${paint.yellow(`[${locator}]`)}` : "";
    const healing = heal && `${heal.proposed ? "Proposed heal (--heal applies it)" : "Found by"}: ${heal.from} → ${heal.to}`;
    return [
        `    ${mark(status, paint)} ${paint.dim(String(line).padStart(3))}  ${text}${origin}${found}`,
        ...renderProblem(step.byInnerStep ? undefined : step.error, 11, paint),
        ...(healing ? indent(healing, 11, paint.yellow) : []),
        ...notes.flatMap((note) => indent(note, 11, paint.dim)),
    ];
}
function renderRecap(result, paint) {
    const failures = (0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .failuresOf */ .dJ)(result).filter(({ spec }) => spec);
    const lines = failures.slice(0, RECAP_LENGTH).map(({ kind, file, line, step, problem }) => {
        const what = (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(inline(step?.text ?? problem.message), 160);
        return `${mark(kind, paint)} ${inline([file, line].filter(Boolean).join(":"))}  ${what}`;
    });
    if (failures.length > RECAP_LENGTH)
        lines.push(`… and ${failures.length - RECAP_LENGTH} more`);
    const leftOut = (result.leftOut ?? []).map(({ path, target }) => `${path} (${target})`);
    return [
        ...lines,
        ...renderProblem(result.error, 0, paint),
        ...(leftOut.length > 0
            ? indent(`${result.jobs ? "No job ran" : "Left out"}: ${leftOut.join(", ")}`, 0, paint.yellow)
            : []),
        ...(result.notices ?? []).flatMap((notice) => indent(`Note: ${notice}`, 0, paint.yellow)),
    ];
}
function renderTotals(result, paint, reportPath) {
    const { status, durationMs, shard, specs } = result;
    const tally = (0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .tallyOf */ .sv)(result);
    const health = (0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .describeSelectorHealth */ .x1)(tally);
    const facts = [(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(specs.length, "spec")];
    if (shard)
        facts.push(`shard ${shard.index}/${shard.total}`);
    if (durationMs !== undefined)
        facts.push((0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(durationMs));
    return [
        ...(health ? [`Selector health: ${health}`] : []),
        `Report: ${inline(reportPath)}`,
        `${paint.bold(paint[COLORS[status]](`${_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .VERDICTS */ .bk[status]}:`))} ${(0,_tally_js__WEBPACK_IMPORTED_MODULE_3__/* .describeTally */ .O1)(tally)} (${facts.join(", ")})`,
    ];
}
function renderProblem(problem, depth, paint) {
    return problem ? indent((0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .explain */ .WE)(problem), depth, paint.red) : [];
}
function indent(text, depth, color) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .forLog */ .Ig)(text)
        .split("\n")
        .map((line) => " ".repeat(depth) + color(line));
}
function mark(status, paint) {
    return paint[COLORS[status]](MARKS[status]);
}
function inline(text) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .forLog */ .Ig)((0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(text));
}


/***/ }),

/***/ 87358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Ig: () => (/* binding */ forLog),
/* harmony export */   My: () => (/* binding */ escapeMarkup),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   g$: () => (/* binding */ printable)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/** Small pieces of wording that every report shares. */

const UNPRINTABLE = /[^\P{Cc}\n]|[\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
/** Text from a spec, a page or an app, with nothing in it that a terminal would obey. Line breaks stay. */
function printable(text) {
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).replaceAll("\r\n", "\n").replace(UNPRINTABLE, " ");
}
/** Also breaks up what a CI runner would take for a command in its log. */
function forLog(text) {
    return printable(text)
        .replace(/^([\s\u0085]*):(?=:)/gm, "$1: ")
        .replace(/##(?=(?:vso)?\[)/g, "## ");
}
function oneLine(text) {
    return printable(text).replace(/\s*\n\s*/g, " ");
}
function clip(text, length) {
    return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
function count(amount, noun) {
    return `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
}
function formatDuration(ms) {
    if (ms < 999.5)
        return `${Math.round(ms)} ms`;
    if (ms < 59_950)
        return `${(ms / 1000).toFixed(1)} s`;
    const seconds = Math.round(ms / 1000);
    return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}
/** For the text and the quoted attributes of HTML and XML. */
function escapeMarkup(text) {
    return printable(text).replace(/[&<>"']/g, (char) => ENTITIES[char] ?? char);
}
const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };


/***/ }),

/***/ 23700:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ parseShard)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);

function parseShard(text) {
    const [index = 0, total = 0] = /^\s*\d+\s*\/\s*\d+\s*$/.test(text) ? text.split("/").map(Number) : [];
    if (index >= 1 && index <= total)
        return { index, total };
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("usage", `A shard is I/N with I from 1 to N, such as 2/4, and "${text}" is not.`);
}


/***/ }),

/***/ 50701:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ TARGET_NAMES),
/* harmony export */   N: () => (/* binding */ positionIn)
/* harmony export */ });
const TARGET_NAMES = ["web", "ios", "python", "go", "rust", "typescript"];
/** The place in the file of the character at `offset` in the sentence's text. */
function positionIn(spec, sentence, offset = 0) {
    const part = sentence.wraps?.findLast((wrap) => wrap.offset <= offset) ?? { ...sentence, offset: 0 };
    const source = spec.text.split("\n", part.line)[part.line - 1];
    return { file: spec.file, line: part.line, column: part.column + offset - part.offset, source };
}


/***/ }),

/***/ 65725:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ haikuVersion),
/* harmony export */   Q$: () => (/* binding */ assetPath),
/* harmony export */   fs: () => (/* binding */ readAsset),
/* harmony export */   ln: () => (/* binding */ requireVendored),
/* harmony export */   yE: () => (/* binding */ vendorPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);



// Source that runs unbundled, as in unit tests and benchmarks, is told where a bundle is.
const distDir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(process.env.HAIKU_DIST_DIR ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)));
/** A file of an `assets/` folder, by its path under `src/`. An in-page script `x.page.ts` is here as `x.page.js`. */
function assetPath(pathUnderSrc) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(distDir, "assets", pathUnderSrc);
}
function readAsset(pathUnderSrc) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(assetPath(pathUnderSrc), "utf8");
}
/** A file listed in `scripts/bundle/vendored.ts`, by its path under `node_modules/`. */
function vendorPath(pathUnderNodeModules) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(distDir, "vendor", pathUnderNodeModules);
}
/** Loads vendored CommonJS. An `import` would first scan all of it for exports, which takes longer than loading it. */
async function requireVendored(pathUnderNodeModules) {
    // ncc rewrites any `createRequire` that it can see.
    const { createRequire } = await import(/* webpackIgnore: true */ "node:module");
    const path = vendorPath(pathUnderNodeModules);
    return createRequire(path)(path);
}
function haikuVersion() {
    const manifest = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)([distDir, "package.json"].join("/"), "utf8");
    return JSON.parse(manifest).version;
}


/***/ }),

/***/ 75231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GM: () => (/* binding */ toHaikuError),
/* harmony export */   Wk: () => (/* binding */ formatError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   fF: () => (/* binding */ HaikuError),
/* harmony export */   xU: () => (/* binding */ systemCode)
/* harmony export */ });
/** An error that the user can act on: exit 2, shown without a stack trace. A step that fails is a result instead. */
class HaikuError extends Error {
    name = "HaikuError";
    code;
    position;
    hint;
    constructor(code, message, details = {}) {
        super(message, { cause: details.cause });
        this.code = code;
        this.position = details.position;
        this.hint = details.hint;
    }
}
/** `file:line:column: cause`, the line with a caret, and the mend. */
function formatError(error) {
    const { position, hint, message } = error;
    const place = position && [position.file, position.line, position.column].filter(Boolean).join(":");
    const lines = [place ? `${place}: ${message}` : message];
    if (position?.source)
        lines.push(...excerpt(position.source, position.column));
    if (hint)
        lines.push(...hint.split("\n").map((line) => `  ${line}`));
    return lines.join("\n");
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a Node system error, such as `ENOENT`. */
function systemCode(error) {
    return error instanceof Error && "syscall" in error && "code" in error ? String(error.code) : undefined;
}
/** Anything thrown, as a HaikuError. What is neither ours nor the system's is a bug, and keeps its stack. */
function toHaikuError(error) {
    if (error instanceof HaikuError)
        return error;
    if (systemCode(error))
        return new HaikuError("io", messageOf(error), { cause: error });
    const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return new HaikuError("internal", detail, { cause: error, hint: "This is a bug in Haiku. Please report it." });
}
const EXCERPT_WIDTH = 160;
function excerpt(source, column) {
    const start = Math.max(0, (column ?? 1) - EXCERPT_WIDTH + 40);
    const shown = `    ${source.slice(start, start + EXCERPT_WIDTH).replaceAll("\t", " ")}`;
    return column ? [shown, `    ${" ".repeat(Math.max(0, column - 1 - start))}^`] : [shown];
}


/***/ }),

/***/ 13393:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ watchInterrupts)
/* harmony export */ });
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
/** How long a command may take to wind down after a signal. */
const GRACE_MS = 6000;
/**
 * Turns Ctrl-C and termination into an abort, so that a command can save its work and stop its children.
 * A second signal, or the end of the grace period, exits at once; `exit` listeners then kill what is left.
 */
function watchInterrupts(graceMs = GRACE_MS) {
    const controller = new AbortController();
    let firstAt = 0;
    const onSignal = (name) => {
        // npm and npx forward the terminal's signal, so one Ctrl-C can arrive twice.
        if (controller.signal.aborted && Date.now() - firstAt > 500)
            process.exit(2);
        if (controller.signal.aborted)
            return;
        firstAt = Date.now();
        controller.abort(name);
        if (Number.isFinite(graceMs))
            setTimeout(() => process.exit(2), graceMs).unref();
    };
    for (const name of SIGNALS)
        process.on(name, onSignal);
    return {
        signal: controller.signal,
        dispose() {
            for (const name of SIGNALS)
                process.off(name, onSignal);
        },
    };
}


/***/ }),

/***/ 97781:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ shellQuote)
/* harmony export */ });
/** One word of a POSIX shell command. */
function shellQuote(word) {
    return /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 88882:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ii: () => (/* binding */ referencesIn),
/* harmony export */   ou: () => (/* binding */ fillTemplate),
/* harmony export */   s5: () => (/* binding */ escapeTemplate)
/* harmony export */ });
/**
 * Text in a step is a template. `$NAME` and `${any name}` are references, `$5` is text, and `$$NAME` is the text
 * `$NAME`. Artifacts hold templates, so a variable's value is never stored.
 */
const REFERENCE = /\$\$(?=\$*[A-Za-z_{])|\$\{([^{}\n]+)\}|\$([A-Za-z_][A-Za-z0-9_]*)/g;
function referencesIn(template) {
    return [...template.matchAll(REFERENCE)].flatMap((match) => match[1] ?? match[2] ?? []);
}
function fillTemplate(template, lookUp) {
    return template.replace(REFERENCE, (_match, braced, bare) => {
        const name = braced ?? bare;
        return name === undefined ? "$" : lookUp(name);
    });
}
/** The template that stands for exactly `text`. */
function escapeTemplate(text) {
    return text.replace(/\$(?=\$*[A-Za-z_{])/g, "$$$$");
}


/***/ }),

/***/ 53164:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ openTraceLog),
/* harmony export */   z: () => (/* binding */ traceLogPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);




function traceLogPath(command, folder = (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()) {
    const timestamp = new Date().toISOString().replace(/[:.]/g, "-");
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `haiku-${command}-${timestamp}.log`);
}
/** Each line goes straight to the file, so the log survives a crash. */
function openTraceLog(path, redactor) {
    let descriptor;
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
        descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "a", 0o600);
    }
    catch (cause) {
        const hint = "Give a writable file with --trace=PATH.";
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("io", `Cannot write the trace log: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { cause, hint });
    }
    return {
        path,
        write(event, data) {
            if (descriptor === undefined)
                return;
            const detail = data ? ` ${JSON.stringify(redactor.scrubData(data))}` : "";
            try {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(descriptor, `${new Date().toISOString()} ${redactor.scrub(event)}${detail}\n`);
            }
            catch {
                // A log that cannot be written must not change a verdict.
            }
        },
        close() {
            if (descriptor !== undefined)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
            descriptor = undefined;
        },
    };
}


/***/ }),

/***/ 44060:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ks: () => (/* binding */ WDA_VERSION),
/* harmony export */   pS: () => (/* binding */ WDA_INTEGRITY),
/* harmony export */   zz: () => (/* binding */ wdaCache)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _xcode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38196);



const WDA_VERSION = "16.12.7";
const WDA_INTEGRITY = "sha512-dmnH00b2Xe8Ssjwcpo603tFgM3UWtj2LOIH29S0jzDTKx1XkjkWEdH6my/TCsoMkLsF73V8VqmGi4kxZYT8ePA==";
/** The folder that holds WebDriverAgent's builds, and the key of the one that this machine can use. */
async function wdaCache(env) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(env.HAIKU_WDA_DIR || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(env.HOME || (0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), "Library/Caches/haiku/wda"));
    return { folder, key: `haiku-wda-${WDA_VERSION}-${await (0,_xcode_js__WEBPACK_IMPORTED_MODULE_2__/* .xcodeBuildNumber */ .z8)(env)}-${process.arch}` };
}


/***/ }),

/***/ 38196:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ toolFailure),
/* harmony export */   VM: () => (/* binding */ interrupted),
/* harmony export */   kg: () => (/* binding */ MINUTE_MS),
/* harmony export */   qI: () => (/* binding */ runTool),
/* harmony export */   z8: () => (/* binding */ xcodeBuildNumber)
/* harmony export */ });
/* harmony import */ var execa__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4434);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);


const MINUTE_MS = 60_000;
const NO_XCODE = /unable to find utility|requires Xcode|invalid active developer path|no developer tools/i;
/** Runs a tool to its end. Throws only when Xcode is missing or the run is interrupted. */
async function runTool([program, ...args], host, timeoutMs = 2 * MINUTE_MS) {
    const result = await (0,execa__WEBPACK_IMPORTED_MODULE_1__/* .execa */ .Ho)(program, args, {
        env: host.env,
        extendEnv: false,
        stdin: "ignore",
        all: true,
        reject: false,
        timeout: timeoutMs,
        cancelSignal: host.signal,
    });
    host.trace?.write(program, { args, exitCode: result.exitCode, ms: Math.round(result.durationMs) });
    if (result.isCanceled)
        throw interrupted();
    const output = result.timedOut ? `It did not finish in ${timeoutMs / 1000} s.` : result.all || result.shortMessage;
    if (program.startsWith("xc") && result.failed && (result.code === "ENOENT" || NO_XCODE.test(output ?? ""))) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("toolchain", `iOS needs macOS with Xcode and a simulator, and ${program} cannot run here.`, {
            hint: [
                'On a Mac, install Xcode and run "sudo xcode-select --switch /Applications/Xcode.app".',
                "Or set HAIKU_WDA_URL to the address of a running WebDriverAgent.",
                '"haiku compile" and "haiku check" need neither.',
            ].join("\n"),
        });
    }
    return { ok: !result.failed, stdout: result.stdout ?? "", output: output ?? "" };
}
/** Such as 16F6. */
async function xcodeBuildNumber(env) {
    const { stdout } = await runTool(["xcodebuild", "-version"], { env });
    return (/Build version (\w+)/.exec(stdout) ?? /Xcode ([\d.]+)/.exec(stdout))?.[1] ?? "unknown";
}
/** An error that ends with the tool's own last words. */
function toolFailure(message, output) {
    const lines = output.split("\n").filter((line) => line.trim() !== "");
    const errors = lines.slice(0, -8).filter((line) => /\berror:/.test(line));
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("toolchain", message, { hint: [...errors.slice(0, 5), ...lines.slice(-8)].join("\n") });
}
function interrupted() {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HaikuError */ .fF("interrupted", "The run was interrupted.");
}


/***/ })

};
