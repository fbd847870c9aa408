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
const id = 9196;
const ids = [9196, 8882];
const modules = {
  /***/
  86755: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Mf: () => (
          /* binding */
          isSameRun
        ),
        /* harmony export */
        Te: () => (
          /* binding */
          latestOf
        ),
        /* harmony export */
        lc: () => (
          /* binding */
          renderBody
        ),
        /* harmony export */
        un: () => (
          /* binding */
          readState
        ),
        /* harmony export */
        we: () => (
          /* binding */
          markerOf
        )
        /* harmony export */
      });
      var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
      var zod_mini__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63619);
      var _report_markdown_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76107);
      var _report_markdown_fit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66288);
      var _report_markdown_verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12422);
      var _report_merge_attempts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80650);
      var _run_origin_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83936);
      const COMMENT_BYTES = 65e3;
      const stateSchema = zod_mini__WEBPACK_IMPORTED_MODULE_5__.Ikc({
        runId: zod_mini__WEBPACK_IMPORTED_MODULE_5__.aig(),
        runNumber: zod_mini__WEBPACK_IMPORTED_MODULE_5__.aig(),
        sha: zod_mini__WEBPACK_IMPORTED_MODULE_5__.YjP(),
        digests: zod_mini__WEBPACK_IMPORTED_MODULE_5__.YOg(_report_markdown_digest_js__WEBPACK_IMPORTED_MODULE_1__.er)
      });
      function markerOf({ key }) {
        return `<!-- haiku-comment ${(0, _run_origin_js__WEBPACK_IMPORTED_MODULE_4__.B)(key)} -->`;
      }
      function renderBody(digests, workflow) {
        const { runId, runNumber, sha } = workflow;
        return (0, _report_markdown_fit_js__WEBPACK_IMPORTED_MODULE_2__.H)(COMMENT_BYTES, digests, (kept) => {
          const state = { runId, runNumber, sha, digests: kept };
          const packed = (0, node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateRawSync)(JSON.stringify(state)).toString("base64");
          return `${markerOf(workflow)}
${(0, _report_markdown_verdict_js__WEBPACK_IMPORTED_MODULE_3__.g)(kept, workflow)}

<!-- haiku-state ${packed} -->`;
        });
      }
      function readState(body) {
        try {
          const packed = /<!-- haiku-state ([\w+/=]+) -->/.exec(body)?.[1] ?? "";
          return stateSchema.parse(JSON.parse((0, node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(Buffer.from(packed, "base64"), { maxOutputLength: 1 << 24 }).toString()));
        } catch {
          return void 0;
        }
      }
      function latestOf(digests) {
        const distinct = digests.filter((digest, index) => digests.findIndex((other) => isSameRun(other, digest)) === index);
        return distinct.filter((digest) => !distinct.some((other) => (0, _report_merge_attempts_js__WEBPACK_IMPORTED_MODULE_6__._B)(other.job, digest.job)));
      }
      function isSameRun({ job: a }, { job: b }) {
        return a.id === b.id && a.attempt === b.attempt && a.instance === b.instance && a.startedAt === b.startedAt;
      }
    })
  ),
  /***/
  93731: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        main: () => (
          /* binding */
          main
        )
      });
      var core = __webpack_require__(33838);
      var run_result = __webpack_require__(28079);
      var errors = __webpack_require__(75231);
      var shard = __webpack_require__(23700);
      var names = __webpack_require__(31872);
      var spec = __webpack_require__(50701);
      var nearest = __webpack_require__(16484);
      ;
      function readInputs() {
        const faults = [];
        const read = (name, parse, fallback) => {
          const text = core.V4(name);
          try {
            return text === "" ? fallback : parse(text);
          } catch (error) {
            faults.push(`The input "${name}" is wrong. ${(0, errors.bD)(error)}`);
            return fallback;
          }
        };
        const inputs = {
          command: read("command", oneOf(["recite", "compile", "report"]), "recite"),
          specs: read("specs", lines, []),
          workingDirectory: read("working-directory", String, "."),
          targets: read("targets", parseTargets, parseTargets("auto")),
          mode: read("mode", oneOf(["strict", "hybrid", "record"]), "strict"),
          url: read("url", String, void 0),
          start: read("start", String, void 0),
          waitOn: read("wait-on", String, void 0),
          vars: read("vars", parseVars, {}),
          tags: read("tag", words, []),
          shard: read("shard", shard.u, void 0),
          workers: read("workers", wholeNumber(1), void 0),
          retries: read("retries", wholeNumber(0), void 0),
          heal: read("heal", yesOrNo, false),
          cache: read("cache", yesOrNo, true),
          upload: read("upload", yesOrNo, true),
          comment: read("comment", yesOrNo, true),
          name: read("name", String, void 0),
          token: read("github-token", String, void 0),
          prNumber: read("pr-number", (text) => wholeNumber(1)(text.replace(/^#/, "")), void 0),
          needs: read("needs", parseNeeds, {}),
          results: read("results", lines, []),
          serviceTimeoutMs: 1e3 * Math.min(3600, read("service-timeout", wholeNumber(1), 30)),
          matrix: read("matrix", parseContext, {}),
          matrixPlace: read("strategy", parseMatrixPlace, void 0)
        };
        return faults.length > 0 ? { ...inputs, error: new errors.fF("usage", faults.join("\n")) } : inputs;
      }
      function oneOf(choices) {
        return (text) => {
          const choice = choices.find((candidate) => candidate === text.toLowerCase());
          if (choice)
            return choice;
          const guess = (0, nearest.p)(text, choices);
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
        return text.split(/[\r\n]+/).map((line) => line.trim()).filter(Boolean);
      }
      function words(text) {
        return text.split(/[\s,]+/).filter(Boolean);
      }
      function parseTargets(text) {
        const groups = {
          auto: spec.H.filter((target) => target === "ios" === (process.platform === "darwin")),
          all: spec.H,
          backend: spec.H.filter((target) => !(0, names.G3)(target))
        };
        const asked = words(text).map(oneOf([...Object.keys(groups), ...spec.H]));
        return spec.H.filter((target) => asked.some((word) => word === target || groups[word]?.includes(target)));
      }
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
        } catch {
        }
        throw new Error("It takes the context of the same name, given through toJSON().");
      }
      function parseNeeds(text) {
        const jobs = Object.entries(parseContext(text));
        return Object.fromEntries(jobs.map(([key, job]) => [key, String(job?.result)]));
      }
      function parseMatrixPlace(text) {
        const { "job-index": index, "job-total": total } = parseContext(text);
        return typeof index === "number" && typeof total === "number" && total > 1 ? { index: index + 1, total } : void 0;
      }
      var report_text = __webpack_require__(87358);
      ;
      function openLog(redactor) {
        demoteCacheErrors();
        return {
          info: (text) => core.pq((0, report_text.Ig)(redactor.scrub(text))),
          warn: (text) => core.$e((0, report_text.Ig)(redactor.scrub(text)), { title: "Haiku" })
        };
      }
      async function exitOnceFlushed() {
        await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
        process.exit();
      }
      function demoteCacheErrors() {
        const write2 = process.stdout.write.bind(process.stdout);
        process.stdout.write = (chunk, ...rest) => write2(typeof chunk === "string" ? chunk.replace(/^::error(?=::Failed to (?:restore|save):)/, "::warning") : chunk, ...rest);
      }
      var external_node_path_ = __webpack_require__(76760);
      var external_node_crypto_ = __webpack_require__(77598);
      var external_node_fs_ = __webpack_require__(73024);
      var recite_workspace = __webpack_require__(66325);
      ;
      function surveyProject(options) {
        const workspace = (0, recite_workspace.OH)(options);
        const specs = (0, recite_workspace.WT)(workspace);
        const hash = (0, external_node_crypto_.createHash)("sha256");
        for (const { file, path } of specs)
          hash.update(`${file}\0`).update((0, external_node_fs_.readFileSync)(path)).update("\0");
        return { cacheDir: workspace.cache.dir, outputDir: workspace.outputDir, specs, contentKey: hash.digest("hex") };
      }
      var digest = __webpack_require__(76107);
      var collect = __webpack_require__(19292);
      var merge = __webpack_require__(93734);
      var run_origin = __webpack_require__(83936);
      var promises_ = __webpack_require__(51455);
      var external_node_os_ = __webpack_require__(48161);
      var attachment_path = __webpack_require__(62746);
      var report_failures = __webpack_require__(54417);
      ;
      const PATCH_FILE = "heal.patch";
      const LOG_FILE = "haiku.log";
      const RESULTS_NAME = /^haiku-results-.*-([0-9a-f]{12})-attempt-(\d+)(?:-[0-9a-f]+)?$/;
      const UNUSABLE_IN_PATH = /[":<>|*?\r\n]/;
      const DOWNLOADS_AT_ONCE = 8;
      async function uploadResults(step, result, outputDir, extras) {
        const { job, workflow, services, log, redactor } = step;
        if (workflow.isEnterpriseServer) {
          log.warn(`The results were not uploaded: GitHub Enterprise Server lacks the artifact service that Haiku uses. Upload the folder of the output "report-path" with actions/upload-artifact@v3, and set "upload: false".`);
          return void 0;
        }
        const attachments = result.specs.flatMap(({ scenarios }) => scenarios.flatMap(report_failures.sF)).map(({ path }) => path);
        const paths = [.../* @__PURE__ */ new Set(["summary.json", "junit.xml", "report.html", ...extras, ...attachments])];
        const present = paths.filter((path) => !UNUSABLE_IN_PATH.test(path) && (0, attachment_path.$)(outputDir, path));
        const bytes = present.reduce((total, path) => total + ((0, attachment_path.$)(outputDir, path)?.bytes ?? 0), 0);
        const label = redactor.scrub(job.name).replace(/[^\p{L}\p{N}._]+/gu, "-").slice(0, 80).replace(new RegExp("^-|-$|\\p{Cs}", "gu"), "");
        const name = `haiku-${job.command === "report" ? "report" : "results"}-${label}-${job.id}-attempt-${job.attempt}`;
        const { default: client } = await Promise.all(
          /* import() */
          [__webpack_require__.e(6780), __webpack_require__.e(3548), __webpack_require__.e(1351), __webpack_require__.e(7935)]
        ).then(__webpack_require__.bind(__webpack_require__, 77935));
        const send = (as) => client.uploadArtifact(as, present.map((path) => (0, external_node_path_.join)(outputDir, path)), outputDir);
        const sendUnderAFreeName = () => send(name).catch((error) => {
          if (!(0, errors.bD)(error).includes("(409)"))
            throw error;
          return send(`${name}-${(0, external_node_crypto_.randomBytes)(3).toString("hex")}`);
        });
        const id2 = (await services.attempt("The results were not uploaded.", sendUnderAFreeName, bytes))?.id;
        return id2 === void 0 ? void 0 : { runId: workflow.ownRunId, id: id2 };
      }
      async function downloadResults({ inputs, workflow, services }) {
        const { owner, repo, runId, ownRunId } = workflow;
        if (workflow.isEnterpriseServer) {
          throw new errors.fF("usage", "GitHub Enterprise Server lacks the artifact service that Haiku uses.", {
            hint: 'Fetch the results with actions/download-artifact@v3, and give their folder as the input "results".'
          });
        }
        const { default: client } = await Promise.all(
          /* import() */
          [__webpack_require__.e(6780), __webpack_require__.e(3548), __webpack_require__.e(1351), __webpack_require__.e(7935)]
        ).then(__webpack_require__.bind(__webpack_require__, 77935));
        const source = runId === ownRunId ? {} : { findBy: { token: inputs.token ?? "", workflowRunId: runId, repositoryOwner: owner, repositoryName: repo } };
        const { artifacts } = await services.bounded(() => client.listArtifacts(source)).catch((cause) => {
          throw new errors.fF("io", `The results of the other jobs could not be listed. ${(0, errors.bD)(cause)}`, {
            cause,
            hint: "Run this job again."
          });
        });
        const ours = artifacts.flatMap((artifact) => {
          const [, job, attempt] = RESULTS_NAME.exec(artifact.name) ?? [];
          return job ? { artifact, job, attempt: Number(attempt) } : [];
        });
        const latest = ours.filter((one) => !ours.some((other) => other.job === one.job && other.attempt > one.attempt));
        const root = await (0, promises_.mkdtemp)((0, external_node_path_.join)(process.env.RUNNER_TEMP ?? (0, external_node_os_.tmpdir)(), "haiku-results-"));
        const pieces = /* @__PURE__ */ new Map();
        const queue = latest.values();
        let isServiceDown = false;
        const download = async ({ id: id2, name, size, digest: digest2 }) => {
          const path = (0, external_node_path_.join)(root, String(id2));
          try {
            if (isServiceDown)
              throw new Error("Another download had failed.");
            const { digestMismatch } = await services.bounded(() => client.downloadArtifact(id2, { ...source, path, expectedHash: digest2 }), size);
            if (digestMismatch)
              throw new Error("It was damaged on the way.");
            return (0, collect.nt)((0, external_node_path_.join)(path, "summary.json"), name);
          } catch (error) {
            isServiceDown = true;
            return (0, collect.Qo)(name, `${name} was not downloaded. ${(0, errors.bD)(error)}`);
          }
        };
        const work = async () => {
          for (const { artifact } of queue)
            pieces.set(await download(artifact), { runId, id: artifact.id });
        };
        await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
        return pieces;
      }
      ;
      async function mergeJobs(step) {
        const { inputs, cwd } = step;
        const job = { ...step.job, directory: ".", matrix: void 0, flags: [] };
        const outputDir = (0, external_node_path_.join)(cwd, recite_workspace.w, "merged");
        try {
          if (inputs.error)
            throw inputs.error;
          const uploads = inputs.results.length > 0 ? void 0 : await downloadResults(step);
          const pieces = uploads ? [...uploads.keys()] : (0, collect.Ol)(inputs.results, cwd);
          const { result, standing, missing, problem } = await (0, merge.n)(pieces, outputDir, {
            needs: inputs.needs,
            specs: specsInCheckout(step)
          });
          const own = {
            version: 1,
            status: problem ? "error" : "passed",
            specs: [],
            error: problem,
            leftOut: result.leftOut
          };
          const others = standing.map((piece) => ({ ...(0, digest.ol)(piece.result, jobOf(piece, job)), upload: uploads?.get(piece) }));
          return { result, outputDir, digest: { ...(0, digest.ol)(own, job), missing }, others };
        } catch (error) {
          const result = {
            version: 1,
            status: "error",
            specs: [],
            error: step.redactor.scrubData((0, run_result.H)(error)),
            jobs: []
          };
          return { result, outputDir, digest: (0, digest.ol)(result, job) };
        }
      }
      function jobOf({ name, result }, report) {
        return result.job ?? { ...report, id: (0, run_origin.B)(name), name, command: result.origin?.command ?? "recite" };
      }
      function specsInCheckout({ cwd, inputs, job }) {
        try {
          const { specs } = surveyProject({ cwd, env: {}, paths: inputs.specs });
          return specs.map(({ file, target }) => ({ path: external_node_path_.posix.join(job.directory, file), target }));
        } catch {
          return [];
        }
      }
      var fit = __webpack_require__(66288);
      var sections = __webpack_require__(31783);
      var verdict = __webpack_require__(12422);
      var patch = __webpack_require__(82003);
      var tally = __webpack_require__(7851);
      var terminal = __webpack_require__(54009);
      var write = __webpack_require__(82609);
      var support_files = __webpack_require__(13532);
      ;
      const SHOWN = 10;
      const WARNINGS = 6;
      function annotate(result, directory) {
        const at = (title, file, line) => ({
          title: (0, report_text.Ig)((0, report_text.$Q)((0, report_text.TN)(title), 200)),
          file: file && external_node_path_.posix.join(directory, file),
          startLine: file ? line ?? 1 : void 0
        });
        const failures = (0, report_failures.dJ)(result).filter(({ spec: spec2 }) => !result.jobs || !spec2);
        const shown = failures.length > SHOWN ? failures.slice(0, SHOWN - 1) : failures;
        for (const { file, line, step, scenario, problem } of shown) {
          const text = [step?.text, (0, report_failures.WE)({ ...problem, log: void 0 })].filter(Boolean).join("\n");
          core.z3((0, report_text.Ig)((0, report_text.$Q)(text, 4e3)), at(scenario?.name ?? "Haiku", file, line));
        }
        if (shown.length < failures.length)
          core.z3(`${failures.length - shown.length} more failures are in the job summary and the report.`);
        if (result.jobs)
          return;
        const warnings = result.specs.flatMap(({ path, scenarios }) => scenarios.flatMap(({ name, line, flaky, firstFailure, steps }) => [
          ...flaky ? [
            {
              text: "This failed at first, and passed on a retry.",
              place: at(`Flaky: ${name}`, firstFailure?.file ?? path, firstFailure?.line ?? line)
            }
          ] : [],
          ...steps.filter(({ locator }) => locator === "healed").map(({ heal, file = path, line: stepLine }) => ({
            text: heal ? `${heal.from} \u2192 ${heal.to}` : "The element has changed.",
            place: at(`Healed: ${name}`, file, stepLine)
          }))
        ]));
        for (const { text, place } of warnings.slice(0, WARNINGS))
          core.$e((0, report_text.Ig)((0, report_text.$Q)(text, 4e3)), place);
      }
      var external_node_timers_promises_ = __webpack_require__(58500);
      var comment_body = __webpack_require__(86755);
      ;
      const SETTLE_MS = 800;
      const MAX_WRITES = 12;
      async function postComment(digests, step) {
        const { inputs, workflow, job, services, log } = step;
        const { token, prNumber } = inputs;
        if ((prNumber ?? workflow.pullRequest ?? workflow.head) === void 0) {
          log.info(`This ${workflow.event} event names no pull request, so there is no comment. The input "pr-number" can name one.`);
          return void 0;
        }
        const { openThread, statusOf, withRetries } = await Promise.all(
          /* import() */
          [__webpack_require__.e(1351), __webpack_require__.e(8311)]
        ).then(__webpack_require__.bind(__webpack_require__, 18311));
        return services.attempt("The comment was not posted; the verdict is in the job summary.", async () => {
          if (!token)
            throw new Error('The input "github-token" is empty.');
          try {
            const thread = await openThread(token, workflow, prNumber);
            const checks = job.matrix || inputs.shard ? 3 : 1;
            const url = thread && await withRetries(() => converge(thread, digests, workflow, checks));
            if (!url)
              log.info("The comment was left alone: this run is not the pull request's latest.");
            return url;
          } catch (error) {
            if (statusOf(error) !== 403 || /rate limit/i.test((0, errors.bD)(error)))
              throw error;
            throw new Error('The token cannot write. That is so for a fork or Dependabot; otherwise give the job "pull-requests: write".');
          }
        });
      }
      async function converge(thread, own, workflow, checks) {
        let known = [...own];
        let written;
        let hasEdited = false;
        for (let writes = 0, confirmed = 0; writes <= MAX_WRITES; ) {
          const [listed, ...duplicates] = await thread.list();
          const revisions = written && hasEdited ? await thread.revisions(written) : [];
          const bodies = [...[listed, ...duplicates].map((comment2) => comment2?.body ?? ""), ...revisions];
          const listedStates = bodies.flatMap((body) => (0, comment_body.un)(body) ?? []);
          const head = listedStates.some(({ runId }) => runId !== workflow.runId) ? await thread.head() : void 0;
          const first = listed ?? written;
          const comment = first && (await thread.read(first.id) ?? listed);
          const state = (0, comment_body.un)(comment?.body ?? "");
          const states = [...state ? [state] : [], ...listedStates];
          const isAhead = (other) => other !== void 0 && outranks(other, workflow, head);
          if (states.some(isAhead)) {
            const overwritten = !isAhead(state) && revisions.find((body) => isAhead((0, comment_body.un)(body)));
            if (overwritten && comment)
              await thread.update(comment.id, overwritten);
            if (duplicates.some(({ id: id2 }) => id2 === written?.id) && written)
              await thread.remove(written.id);
            return void 0;
          }
          known = (0, comment_body.Te)([
            ...known,
            ...states.filter(({ runId }) => runId === workflow.runId).flatMap(({ digests }) => digests)
          ]);
          const isWhole = state?.runId === workflow.runId && known.every((digest2) => state.digests.some((other) => (0, comment_body.Mf)(other, digest2)));
          if (!isWhole) {
            const body = (0, comment_body.lc)(known, workflow);
            if (comment)
              await thread.update(comment.id, body);
            hasEdited ||= comment !== void 0;
            written = comment ?? await thread.create(body);
            writes++;
          }
          for (const { id: id2 } of duplicates)
            await thread.remove(id2);
          confirmed = isWhole ? confirmed + 1 : 0;
          if (confirmed >= checks)
            return comment?.html_url;
          await (0, external_node_timers_promises_.setTimeout)(SETTLE_MS * (1 + Math.random() / 2));
        }
        throw new Error("Other jobs kept overwriting it.");
      }
      function outranks(other, { runId, runNumber, sha, shaIsHead }, head) {
        if (other.runId === runId)
          return false;
        if (shaIsHead && other.sha !== sha && (other.sha === head || sha === head))
          return other.sha === head;
        return other.runNumber === runNumber ? other.runId > runId : other.runNumber > runNumber;
      }
      ;
      const SUMMARY_BYTES = 1e6;
      function writeJobSummary(markdown, log) {
        try {
          if (process.env.GITHUB_STEP_SUMMARY)
            (0, external_node_fs_.writeFileSync)(process.env.GITHUB_STEP_SUMMARY, `${markdown}
`);
        } catch (error) {
          log.warn(`The job summary was not written. ${(0, errors.bD)(error)}`);
        }
      }
      ;
      async function publish(outcome, step) {
        const { result, outputDir, others = [] } = outcome;
        const { inputs, workflow, log } = step;
        const summarise = (own) => writeJobSummary((0, fit.H)(SUMMARY_BYTES, [...others, own], (kept) => (0, verdict.g)(kept, { ...workflow, alone: true })), log);
        summarise(outcome.digest);
        setOutputs(outcome);
        core.pq((0, terminal.renderTerminal)(result, { color: !process.env.NO_COLOR, outputDir }));
        annotate(result, step.job.directory);
        const extras = await writeFiles(outcome, step).catch((error) => {
          log.warn(`The reports were not written. ${(0, errors.bD)(error)}`);
        });
        const saving = step.signal.aborted ? void 0 : outcome.saveCaches?.().catch((error) => log.warn(`The cache was not saved. ${(0, errors.bD)(error)}`));
        const upload = inputs.upload && extras ? await uploadResults(step, result, outputDir, extras) : void 0;
        const digest2 = { ...outcome.digest, upload };
        if (upload)
          summarise(digest2);
        core.uH("artifact-url", upload ? (0, sections.Wk)(upload, workflow) : "");
        core.uH("comment-url", inputs.comment && await postComment([...others, digest2], step) || "");
        await saving;
      }
      function setOutputs({ result, outputDir }) {
        const { status, specs } = result;
        const { passed, healed } = (0, tally.sv)(result);
        const failed = specs.flatMap(({ scenarios }) => scenarios).filter((scenario) => scenario.status === "failed" || scenario.status === "error").length;
        const cacheHit = specs.length > 0 && specs.every(({ cache }) => cache === "hit");
        const outputs = {
          status,
          passed,
          failed,
          healed,
          "cache-hit": cacheHit,
          "report-path": (0, external_node_path_.join)(outputDir, "report.html")
        };
        for (const [name, value] of Object.entries(outputs))
          core.uH(name, value);
      }
      async function writeFiles({ result, outputDir, traceLog }, { redactor }) {
        await (0, write.L)(result, outputDir);
        const log = traceLog && result.status !== "passed" ? redactor.scrub(await (0, promises_.readFile)(traceLog, "utf8").catch(() => "")) : "";
        const files = Object.entries({ [PATCH_FILE]: (0, patch.g)(result), [LOG_FILE]: log }).filter(([, text]) => text);
        for (const [name, text] of files)
          await (0, support_files.writeAtomic)((0, external_node_path_.join)(outputDir, name), text);
        return files.map(([name]) => name);
      }
      var context = __webpack_require__(8326);
      var recite = __webpack_require__(86240);
      var trace_log = __webpack_require__(53164);
      var artifact_cache = __webpack_require__(40635);
      ;
      const STAGE = ".haiku-cache-transfer";
      async function restoreCompileCache(step, cache, specs) {
        const library = await Promise.all(
          /* import() */
          [__webpack_require__.e(6780), __webpack_require__.e(3548), __webpack_require__.e(8091)]
        ).then(__webpack_require__.bind(__webpack_require__, 18091));
        if (!library.isFeatureAvailable()) {
          step.log.warn("This runner has no cache service, so only committed artifacts are used.");
          return async () => {
          };
        }
        const targets = [...new Set(specs.map(({ target }) => target))];
        const saves = await inStage(step, "The cache was not restored.", targets, (target) => restore(step, library, cache, target, specs));
        return async () => {
          const changed = targets.filter((target) => stateOf(entriesOf(cache, target)) !== (saves.get(target) ?? stateOf([])));
          await inStage(step, "The cache was not saved.", changed, (target) => save(step, library, cache, target, specs));
        };
      }
      async function inStage(step, trouble, targets, move) {
        const outcomes = /* @__PURE__ */ new Map();
        const clear = () => (0, external_node_fs_.rmSync)(STAGE, { recursive: true, force: true, maxRetries: 3 });
        clear();
        await Promise.all(targets.map((target) => step.services.attempt(trouble, async () => outcomes.set(target, await move(target)))));
        clear();
        return outcomes;
      }
      async function restore(step, library, cache, target, specs) {
        const { prefix, content } = keysOf(step, target, specs);
        const matched = await library.restoreCache([stageOf(target)], content, [prefix]);
        if (!matched)
          return stateOf([]);
        const sound = new artifact_cache.S(stageOf(target), ".").list().filter(({ spec: spec2 }) => spec2);
        for (const { path } of sound) {
          const home = (0, external_node_path_.join)(cache.dir, (0, external_node_path_.basename)(path));
          if (!(0, external_node_fs_.existsSync)(home))
            (0, external_node_fs_.cpSync)(path, home, { preserveTimestamps: true });
        }
        return stateOf(sound);
      }
      async function save(step, library, cache, target, specs) {
        const entries = entriesOf(cache, target);
        if (entries.length === 0)
          return;
        for (const { path } of entries)
          (0, external_node_fs_.cpSync)(path, (0, external_node_path_.join)(stageOf(target), (0, external_node_path_.basename)(path)), { preserveTimestamps: true });
        const key = keysOf(step, target, specs).content + (0, run_origin.B)([step.workflow.ownRunId, step.job, stateOf(entries)]);
        if (await library.saveCache([stageOf(target)], key) === -1)
          throw new Error(`The service did not take ${key}.`);
        step.log.info(`Saved the cache as ${key}.`);
      }
      function keysOf({ job }, target, specs) {
        const prefix = `haiku-1-${target}-${(0, run_origin.B)(job.directory)}-`;
        const texts = specs.filter((spec2) => spec2.target === target && spec2.kind === "spec").map(({ file, path }) => [file, (0, external_node_fs_.readFileSync)(path, "base64")]);
        return { prefix, content: `${prefix}${(0, run_origin.B)(texts)}-` };
      }
      function stageOf(target) {
        return `${STAGE}/${target}`;
      }
      function entriesOf(cache, target) {
        return cache.list().filter(({ spec: spec2 }) => spec2 && (0, names.ib)(spec2) === target);
      }
      function stateOf(entries) {
        return (0, run_origin.B)(entries.map(({ path, bytes, modified }) => [(0, external_node_path_.basename)(path), bytes, Math.floor(modified.getTime() / 1e3)]));
      }
      var wda_cache = __webpack_require__(44060);
      ;
      const BUILD_BYTES = 6e7;
      async function restoreDriverCache({ services }) {
        const library = await Promise.all(
          /* import() */
          [__webpack_require__.e(6780), __webpack_require__.e(3548), __webpack_require__.e(8091)]
        ).then(__webpack_require__.bind(__webpack_require__, 18091));
        const isBuiltHere = library.isFeatureAvailable() && !process.env.HAIKU_WDA_URL;
        const place = isBuiltHere ? await (0, wda_cache.zz)(process.env).catch(() => void 0) : void 0;
        if (!place || (0, external_node_fs_.existsSync)((0, external_node_path_.join)(place.folder, place.key)))
          return async () => {
          };
        const { key } = place;
        const products = (0, external_node_path_.join)(place.folder, key);
        const restored = await services.attempt("The iOS driver was not restored.", () => library.restoreCache([products], key), BUILD_BYTES);
        if (!restored)
          await (0, promises_.rm)(products, { recursive: true, force: true });
        return async () => {
          if (restored || !(0, external_node_fs_.existsSync)(products))
            return;
          await services.attempt("The iOS driver was not saved.", () => library.saveCache([products], key), BUILD_BYTES);
        };
      }
      var secrets = __webpack_require__(66935);
      ;
      const PRIVILEGED = /^(INPUT_|ACTIONS_(RUNTIME|RESULTS|CACHE|ID_TOKEN)_|(GITHUB|GH|GH_ENTERPRISE)_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/;
      const AMBIENT_LENGTH = 12;
      function createRedactor({ token, vars, url, waitOn, start }, env) {
        const redactor = new secrets.pO();
        redactor.onSecret((value) => core.Pq(value));
        const ambient = Object.entries(env).filter(([name, value = ""]) => (0, secrets.eh)(name) && value.length >= AMBIENT_LENGTH && !value.startsWith("/"));
        const written = [url, waitOn, start].join("\n");
        const assigned = [...written.matchAll(/([\w-]+)=(?:"([^"]*)"|'([^']*)'|([^\s&]*))/g)].map(([, name = "", ...values]) => [name.replaceAll("-", "_"), values.join("")]);
        const named = [...Object.entries(vars), ...assigned].filter(([name]) => (0, secrets.eh)(name));
        const inAddresses = [...written.matchAll(/:\/\/[^\s/:@]*:([^\s/]+)@/g)].map(([, password]) => password);
        for (const value of [token, ...inAddresses, ...[...ambient, ...named].map(([, secret]) => secret)])
          redactor.add(value ?? "");
        return redactor;
      }
      async function withoutCredentials(token, work) {
        const holdsToken = (value = "") => token !== void 0 && token.length >= AMBIENT_LENGTH && value.includes(token);
        const hidden = Object.entries(process.env).filter(([name, value]) => PRIVILEGED.test(name) || holdsToken(value));
        for (const [name] of hidden)
          delete process.env[name];
        try {
          return await work();
        } finally {
          Object.assign(process.env, Object.fromEntries(hidden));
        }
      }
      var external_node_async_hooks_ = __webpack_require__(16698);
      ;
      const AFTER_CANCEL_MS = 3e3;
      const SLOWEST_BYTES_PER_MS = 1e3;
      const serviceCall = new external_node_async_hooks_.AsyncLocalStorage();
      function isInServiceCall() {
        return serviceCall.getStore() === true;
      }
      function openServices(timeoutMs, signal, log) {
        const bounded = async (call, bytes = 0) => {
          const limitMs = timeoutMs + bytes / SLOWEST_BYTES_PER_MS;
          const timers = [];
          let giveUp = (_) => {
          };
          const onCancel = () => {
            timers.push(setTimeout(() => giveUp(new Error("The job was cancelled.")), AFTER_CANCEL_MS));
          };
          try {
            return await new Promise((resolve, reject) => {
              giveUp = reject;
              timers.push(setTimeout(() => reject(new Error(`GitHub gave no good answer within ${Math.round(limitMs / 1e3)} s.`)), limitMs));
              if (signal.aborted)
                onCancel();
              else
                signal.addEventListener("abort", onCancel);
              serviceCall.run(true, call).then(resolve, reject);
            });
          } finally {
            signal.removeEventListener("abort", onCancel);
            for (const timer of timers)
              clearTimeout(timer);
          }
        };
        return {
          bounded,
          attempt: (what, call, bytes) => bounded(call, bytes).catch((error) => {
            log.warn(`${what} ${(0, errors.bD)(error)}`);
            return void 0;
          })
        };
      }
      ;
      async function runTests(step) {
        const { inputs, redactor, log, signal } = step;
        const command = inputs.command === "compile" ? "compile" : "recite";
        const options = optionsOf(step);
        const origin = (0, run_origin.u)(options, command);
        const saves = [];
        let outputDir = (0, external_node_path_.join)(isFolder(step.cwd) ? step.cwd : step.workspace, recite_workspace.w);
        let traceLog;
        let result;
        try {
          if (inputs.error)
            throw inputs.error;
          if (!isFolder(step.cwd)) {
            throw new errors.fF("usage", `The working-directory "${inputs.workingDirectory}" is not a folder.`, {
              hint: "It is relative to the repository, which actions/checkout must have fetched."
            });
          }
          const survey = surveyProject(options);
          outputDir = survey.outputDir;
          const specs = survey.specs.filter(({ target }) => inputs.targets.includes(target));
          const takes = (target) => specs.some((spec2) => spec2.target === target);
          if (inputs.cache)
            saves.push(await restoreCompileCache(step, (0, recite_workspace.OH)(options).cache, specs));
          if (inputs.cache && command === "recite" && takes("ios"))
            saves.push(await restoreDriverCache(step));
          const trace = (0, trace_log.Q)((0, trace_log.z)(command, process.env.RUNNER_TEMP), redactor);
          traceLog = trace.path;
          const onScenario = (file, { name, status }) => log.info(`${status}: ${file} \u203A ${name}`);
          ({ result } = await withoutCredentials(inputs.token, async () => {
            if (takes("web"))
              await provideBrowser(step, (0, recite_workspace.OH)(options).options.browser);
            return unlessCrashed((0, recite.n)({ ...options, env: { ...process.env } }, { command, redactor, trace, signal, log: log.info, onScenario }));
          }));
          trace.close();
        } catch (error) {
          const problem = redactor.scrubData((0, run_result.H)(error), context.E);
          result = { version: 1, status: "error", specs: [], error: problem, ...inputs.shard && { shard: inputs.shard } };
        }
        const job = {
          ...step.job,
          name: redactor.scrub(step.job.name),
          flags: step.job.flags.map((flag) => redactor.scrub(flag))
        };
        result = { ...result, origin, job };
        return {
          result,
          outputDir,
          traceLog,
          digest: (0, digest.ol)(result, job),
          saveCaches: () => Promise.all(saves.map((save2) => save2()))
        };
      }
      function optionsOf({ inputs, cwd }) {
        const { command, mode, specs, targets, url, start, waitOn, vars, tags, shard: shard2, workers, retries, heal } = inputs;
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
          shard: shard2,
          workers,
          retries,
          heal,
          cacheMode,
          cacheStrict: strict
        };
      }
      async function provideBrowser({ log, signal }, browser) {
        const { findBrowser } = await __webpack_require__.e(
          /* import() */
          2343
        ).then(__webpack_require__.bind(__webpack_require__, 52343));
        try {
          if (await findBrowser({ browser }))
            return;
          const { installBrowser } = await __webpack_require__.e(
            /* import() */
            1148
          ).then(__webpack_require__.bind(__webpack_require__, 51148));
          await installBrowser({ browser, env: process.env, log: log.info, signal });
        } catch (error) {
          log.warn(`This runner has no browser, and none was installed. ${(0, errors.bD)(error)}`);
        }
      }
      async function unlessCrashed(run) {
        let onCrash = (_) => {
        };
        try {
          return await new Promise((resolve, reject) => {
            onCrash = (error) => {
              if (!isInServiceCall())
                reject(error);
            };
            process.on("uncaughtException", onCrash);
            run.then(resolve, reject);
          });
        } finally {
          process.off("uncaughtException", onCrash);
        }
      }
      function isFolder(path) {
        return (0, external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
      }
      var interrupt = __webpack_require__(13393);
      ;
      function describeJob(inputs, directory, attempt, env) {
        const { command, name, specs, targets, tags, shard: shard2, matrix, matrixPlace } = inputs;
        const key = env.GITHUB_JOB || "haiku";
        const place = [key, env.GITHUB_ACTION, env.RUNNER_OS, matrixPlace?.index ?? matrix];
        return {
          id: (0, run_origin.B)([place, command, name, directory, specs, targets, tags, shard2]),
          name: name ?? defaultName(key, inputs, directory, env),
          key,
          command,
          attempt,
          instance: (0, run_origin.B)(runnerJobId(env.ACTIONS_RUNTIME_TOKEN)),
          startedAt: Date.now(),
          directory,
          ...matrixPlace && { matrix: matrixPlace },
          flags: flagsOf(inputs)
        };
      }
      function defaultName(key, { matrix, shard: shard2 }, directory, env) {
        const share = shard2 && `${shard2.index}/${shard2.total}`;
        const values = Object.entries(matrix).filter(([name, value]) => typeof value !== "object" && !(shard2 && (value === share || /shard/i.test(name)))).map(([, value]) => String(value));
        const facts = [
          ...values.length > 0 ? values : [env.RUNNER_OS],
          directory !== "." && directory,
          share && `shard ${share}`
        ];
        const shown = [...new Set(facts.filter(Boolean))];
        return shown.length > 0 ? `${key} (${shown.join(", ")})` : key;
      }
      function flagsOf({ command, mode, url, start, waitOn }) {
        const valued = Object.entries({ "--start": start, "--wait-on": waitOn, "--url": url });
        return [
          ...mode === "strict" && command === "recite" ? ["--strict"] : [],
          ...valued.flatMap(([flag, value]) => value ? [flag, value] : [])
        ];
      }
      function runnerJobId(runtimeToken = "") {
        const claims = Buffer.from(runtimeToken.split(".")[1] ?? "", "base64url").toString();
        return /Actions\.Results:[\w:-]+/.exec(claims)?.[0] ?? "";
      }
      ;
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
          shaIsHead: pull?.head?.sha !== void 0,
          runId: Number(env.GITHUB_RUN_ID) || 0,
          ownRunId: Number(env.GITHUB_RUN_ID) || 0,
          runNumber: Number(env.GITHUB_RUN_NUMBER) || 0,
          attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
          pullRequest: pull?.number ?? (issue?.pull_request ? issue.number : void 0),
          isEnterpriseServer: !/^github\.com$|\.ghe\.com$|\.localhost$/i.test(new URL(server).hostname)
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
          head: headOwner && ended.head_branch ? `${headOwner}:${ended.head_branch}` : void 0
        };
      }
      function readPayload(path) {
        try {
          return { ...JSON.parse((0, external_node_fs_.readFileSync)(path ?? "", "utf8")) };
        } catch {
          return {};
        }
      }
      ;
      const CANCEL_GRACE_MS = 9e3;
      function openStep(inputs) {
        const redactor = createRedactor(inputs, process.env);
        const log = openLog(redactor);
        const { signal } = (0, interrupt.K)(CANCEL_GRACE_MS);
        process.on("uncaughtException", (error) => log.warn(`Something failed in the background: ${(0, errors.bD)(error)}`));
        writeJobSummary("## \u{1F6D1} Haiku: Error\n\nThe step was stopped before it had a verdict.", log);
        const workspace = (0, external_node_path_.resolve)(process.env.GITHUB_WORKSPACE ?? ".");
        process.chdir(workspace);
        const cwd = (0, external_node_path_.resolve)(workspace, inputs.workingDirectory);
        const workflow = readWorkflow(process.env, inputs.command);
        const job = describeJob(inputs, (0, support_files.displayPath)(cwd, workspace), workflow.attempt, process.env);
        if (workflow.event === "pull_request_target") {
          log.warn("This workflow runs on pull_request_target, with secrets and a token that can write. If it checks out the pull request, its app and tests can take them. Run Haiku on pull_request, and comment for forks from workflow_run.");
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
          services: openServices(inputs.serviceTimeoutMs, signal, log)
        };
      }
      ;
      async function main() {
        process.exitCode = 2;
        try {
          const step = openStep(readInputs());
          const outcome = await (step.inputs.command === "report" ? mergeJobs(step) : runTests(step));
          await publish(outcome, step);
          process.exitCode = (0, run_result.exitCodeOf)(outcome.result.status);
        } catch (error) {
          core.z3((0, errors.Wk)((0, errors.GM)(error)));
          core.uH("status", "error");
        }
        await exitOnceFlushed();
      }
    })
  ),
  /***/
  76107: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        bP: () => (
          /* binding */
          SECTIONS
        ),
        /* harmony export */
        er: () => (
          /* binding */
          digestSchema
        ),
        /* harmony export */
        ol: () => (
          /* binding */
          digestOf
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var zod_mini__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63619);
      var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54417);
      var _merge_summary_schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88784);
      var _patch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82003);
      var _tally_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7851);
      var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87358);
      const SECTIONS = ["errors", "failures", "leftOut", "flaky", "heals", "patches", "misses", "notes"];
      const entrySchema = zod_mini__WEBPACK_IMPORTED_MODULE_6__.Ikc({
        section: zod_mini__WEBPACK_IMPORTED_MODULE_6__.k5n(SECTIONS),
        title: zod_mini__WEBPACK_IMPORTED_MODULE_6__.YjP(),
        /** Relative to the repository. */
        file: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__.YjP()),
        line: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__.aig()),
        scenario: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__.YjP()),
        detail: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__.YjP()),
        command: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__.YjP()),
        target: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__.YjP())
      });
      const n = zod_mini__WEBPACK_IMPORTED_MODULE_6__.aig();
      const tallySchema = zod_mini__WEBPACK_IMPORTED_MODULE_6__.Ikc({
        passed: n,
        failed: n,
        skipped: n,
        flaky: n,
        errors: n,
        primary: n,
        fallback: n,
        healed: n,
        unresolved: n,
        compiled: n
      });
      const digestSchema = zod_mini__WEBPACK_IMPORTED_MODULE_6__.Ikc({
        job: _merge_summary_schema_js__WEBPACK_IMPORTED_MODULE_2__.jQ,
        status: _merge_summary_schema_js__WEBPACK_IMPORTED_MODULE_2__.aW,
        tally: tallySchema,
        durationMs: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__.aig()),
        shard: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(_merge_summary_schema_js__WEBPACK_IMPORTED_MODULE_2__.l1),
        suite: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__.YjP()),
        targets: zod_mini__WEBPACK_IMPORTED_MODULE_6__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_6__.YjP()),
        /** The artifact that holds its report, and the workflow run that holds the artifact. */
        upload: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__.Ikc({ runId: zod_mini__WEBPACK_IMPORTED_MODULE_6__.aig(), id: zod_mini__WEBPACK_IMPORTED_MODULE_6__.aig() })),
        /** For a report: the jobs that gave no result. */
        missing: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_6__.YjP())),
        entries: zod_mini__WEBPACK_IMPORTED_MODULE_6__.YOg(entrySchema),
        /** How many entries were cut for room. */
        cut: zod_mini__WEBPACK_IMPORTED_MODULE_6__.jgl(zod_mini__WEBPACK_IMPORTED_MODULE_6__.k5n(SECTIONS), zod_mini__WEBPACK_IMPORTED_MODULE_6__.aig())
      });
      const NAMED_SPECS = 30;
      const LOG_LINES = 12;
      function digestOf(result, job) {
        const { status, durationMs, shard, origin, specs, notices = [] } = result;
        const entries = [
          ...(0, _failures_js__WEBPACK_IMPORTED_MODULE_1__.dJ)(result).map((failure) => entryOfFailure(failure, job)),
          ...entriesOfLeftOut(result),
          ...specs.flatMap((spec) => remarksOn(spec, job)),
          ...notices.map((title) => ({ section: "notes", title }))
        ];
        return {
          job: { ...job, name: (0, _text_js__WEBPACK_IMPORTED_MODULE_5__.$Q)(job.name, 100), flags: [] },
          status,
          tally: (0, _tally_js__WEBPACK_IMPORTED_MODULE_4__.sv)(result),
          durationMs,
          shard,
          suite: origin?.suite,
          targets: [...new Set(specs.map(({ target }) => target))],
          entries: entries.map((entry) => ({
            ...entry,
            title: (0, _text_js__WEBPACK_IMPORTED_MODULE_5__.$Q)(entry.title, entry.section === "leftOut" ? 2e3 : 400),
            file: entry.file && (0, _text_js__WEBPACK_IMPORTED_MODULE_5__.$Q)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(job.directory, entry.file), 400)
          })),
          cut: {}
        };
      }
      function entryOfFailure(failure, { directory, flags }) {
        const { kind, file, line, step, scenario, problem } = failure;
        const brief = (text) => text && (0, _text_js__WEBPACK_IMPORTED_MODULE_5__.$Q)(text, 600);
        const detail = (0, _failures_js__WEBPACK_IMPORTED_MODULE_1__.WE)({
          ...problem,
          message: (0, _text_js__WEBPACK_IMPORTED_MODULE_5__.$Q)(problem.message, 1500),
          expected: brief(problem.expected),
          actual: brief(problem.actual),
          nearest: problem.nearest?.slice(0, 3).map((text) => (0, _text_js__WEBPACK_IMPORTED_MODULE_5__.$Q)(text, 200)),
          log: kind === "error" ? problem.log?.slice(-LOG_LINES) : void 0
        });
        const command = problem.code === "cache-miss" ? void 0 : (0, _failures_js__WEBPACK_IMPORTED_MODULE_1__.CC)(failure, flags, directory);
        return {
          section: kind === "error" ? "errors" : "failures",
          title: step?.text ?? scenario?.name ?? file ?? "The run did not finish",
          file,
          line,
          scenario: step && scenario && (0, _text_js__WEBPACK_IMPORTED_MODULE_5__.$Q)(scenario.name, 200),
          detail: (0, _text_js__WEBPACK_IMPORTED_MODULE_5__.$Q)(detail, 3e3),
          command: command && command.length <= 2e3 ? command : void 0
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
            add("heals", `${step.text} ${how}${step.heal ? `: ${step.heal.from} \u2192 ${step.heal.to}` : "."}`, step);
          }
          for (const warning of warnings)
            add("notes", `${name}: ${warning}`, { line });
        }
        if (spec.patch)
          entries.push({ section: "patches", title: path, detail: (0, _text_js__WEBPACK_IMPORTED_MODULE_5__.$Q)((0, _patch_js__WEBPACK_IMPORTED_MODULE_3__.z)(spec, directory), 8e3) });
        if (cache !== "hit" && cacheReason)
          add("misses", `${cache}: ${cacheReason}`);
        for (const notice of notices)
          add("notes", notice);
        return entries;
      }
    })
  ),
  /***/
  13436: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        O0: () => (
          /* binding */
          encodePath
        ),
        /* harmony export */
        mG: () => (
          /* binding */
          inline
        ),
        /* harmony export */
        om: () => (
          /* binding */
          block
        )
        /* harmony export */
      });
      var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87358);
      const INVISIBLE = "\u200B";
      function inline(text) {
        const apart = (0, _text_js__WEBPACK_IMPORTED_MODULE_0__.TN)(text).trim().replace(/@|#(?=\d)|\bGH(?=-\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi, `$&${INVISIBLE}`);
        return escapeTags(apart.replace(/[\\`*[\]~|$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&"));
      }
      function block(text, language) {
        return `<pre${language ? ` lang="${language}"` : ""}>${escapeTags((0, _text_js__WEBPACK_IMPORTED_MODULE_0__.g$)(text)).replaceAll("@", "&#64;")}</pre>`;
      }
      function encodePath(path) {
        const encode = (part) => encodeURIComponent(part).replace(/[()*!']/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
        return (0, _text_js__WEBPACK_IMPORTED_MODULE_0__.g$)(path).split("/").map(encode).join("/");
      }
      function escapeTags(text) {
        return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
      }
    })
  ),
  /***/
  66288: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H: () => (
          /* binding */
          fitWithin
        )
        /* harmony export */
      });
      var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76107);
      function fitWithin(maxBytes, digests, render) {
        const ranked = _digest_js__WEBPACK_IMPORTED_MODULE_0__.bP.flatMap((section) => digests.flatMap(({ entries }) => entries.filter((entry) => entry.section === section).map((entry, turn) => ({ entry, turn }))).sort((a, b) => a.turn - b.turn).map(({ entry }) => entry));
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
    })
  ),
  /***/
  31783: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H1: () => (
          /* binding */
          renderSections
        ),
        /* harmony export */
        VP: () => (
          /* binding */
          artifactLink
        ),
        /* harmony export */
        Wk: () => (
          /* binding */
          artifactUrl
        )
        /* harmony export */
      });
      var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87358);
      var _digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76107);
      var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13436);
      const HEADINGS = {
        errors: ["Errors", "error"],
        failures: ["Failures", "failure"],
        leftOut: ["Specs that no job ran", "left-out target"],
        flaky: ["Flaky", "flaky step"],
        heals: ["Heals", "heal"],
        patches: ["What healing changed", "diff"],
        misses: ["Cache misses", "missed artifact"],
        notes: ["Notes", "note"]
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
        const sections = _digest_js__WEBPACK_IMPORTED_MODULE_1__.bP.flatMap((section) => {
          const items = digests.flatMap((digest) => digest.entries.filter((entry) => entry.section === section && isShown(entry, digest)).map((entry) => renderEntry(entry, digest, links, jobs.length > 1)));
          if (items.length === 0)
            return [];
          const heading = section === "leftOut" && links.alone && reports.length === 0 ? "Left to other runners" : HEADINGS[section][0];
          const isList = items.every((item) => item.startsWith("- "));
          const body = isList ? [...new Set(items)].join("\n") : items.join("\n\n");
          if (FOLDED.includes(section))
            return `<details><summary>${heading}</summary>

${body}

</details>`;
          return `### ${heading}

${body}`;
        });
        const cut = _digest_js__WEBPACK_IMPORTED_MODULE_1__.bP.flatMap((section) => {
          const amount = digests.reduce((total, digest) => total + (digest.cut[section] ?? 0), 0);
          return amount > 0 ? (0, _text_js__WEBPACK_IMPORTED_MODULE_0__.U9)(amount, `more ${HEADINGS[section][1]}`) : [];
        });
        return cut.length > 0 ? [...sections, `**Not shown, for lack of room:** ${cut.join(", ")}. The report has them all.`] : sections;
      }
      function artifactLink({ upload }, text, links) {
        return upload ? `[${text}](${artifactUrl(upload, links)})` : "";
      }
      function artifactUrl(upload, { repository }) {
        return `${repository}/actions/runs/${upload.runId}/artifacts/${upload.id}`;
      }
      function renderEntry(entry, digest, links, nameTheJob) {
        const { section, title, file, line, scenario, detail = "", command } = entry;
        const linked = (text) => file && !file.startsWith("../") ? `[${(0, _escape_js__WEBPACK_IMPORTED_MODULE_2__.mG)(text)}](${links.repository}/blob/${(0, _escape_js__WEBPACK_IMPORTED_MODULE_2__.O0)(links.sha)}/${(0, _escape_js__WEBPACK_IMPORTED_MODULE_2__.O0)(file)}${line ? `#L${line}` : ""})` : (0, _escape_js__WEBPACK_IMPORTED_MODULE_2__.mG)(text);
        const place = [file, line].filter(Boolean).join(":");
        if (section === "patches") {
          const artifact = artifactLink(digest, "the results", links) || "the results";
          return `Nothing was pushed. To keep this, download ${artifact} and run \`git apply heal.patch\`.

${(0, _escape_js__WEBPACK_IMPORTED_MODULE_2__.om)(detail.trimEnd(), "diff")}`;
        }
        if (section !== "errors" && section !== "failures")
          return `- ${file ? `${linked(place)}: ` : "\u200B"}${(0, _escape_js__WEBPACK_IMPORTED_MODULE_2__.mG)(title)}`;
        const context = [
          place && place !== title && (0, _escape_js__WEBPACK_IMPORTED_MODULE_2__.mG)(place),
          scenario && (0, _escape_js__WEBPACK_IMPORTED_MODULE_2__.mG)(scenario),
          nameTheJob && (0, _escape_js__WEBPACK_IMPORTED_MODULE_2__.mG)(digest.job.name),
          artifactLink(digest, "results", links)
        ].filter(Boolean);
        const heading = `${section === "errors" ? "\u{1F6D1}" : "\u274C"} **${linked(title.trim() || "(no text)")}**${context.length > 0 ? `<br><sub>${context.join(" \xB7 ")}</sub>` : ""}`;
        return [heading, (0, _escape_js__WEBPACK_IMPORTED_MODULE_2__.om)(detail), ...command ? [(0, _escape_js__WEBPACK_IMPORTED_MODULE_2__.om)(command, "sh")] : []].join("\n\n");
      }
    })
  ),
  /***/
  12422: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        g: () => (
          /* binding */
          renderVerdict
        )
        /* harmony export */
      });
      var _run_result_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28079);
      var _merge_gaps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50365);
      var _tally_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7851);
      var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87358);
      var _escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13436);
      var _sections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31783);
      const ICONS = { passed: "\u2705", failed: "\u274C", error: "\u{1F6D1}", waiting: "\u23F3" };
      const MAX_ROWS = 60;
      function renderVerdict(all, links) {
        const jobs = all.filter(({ job }) => job.command !== "report").sort((a, b) => a.job.name.localeCompare(b.job.name, "en", { numeric: true }));
        const attempt = Math.max(...all.map(({ job }) => job.attempt));
        const reports = all.filter(({ job }) => job.command === "report" && job.attempt === attempt);
        const absent = reports.length > 0 ? reports.flatMap(({ missing = [] }) => missing) : links.alone ? [] : (0, _merge_gaps_js__WEBPACK_IMPORTED_MODULE_5__.$)(jobs).map(({ name }) => name);
        const absence = reports.length > 0 ? ["error", "no result"] : ["waiting", "no result yet"];
        const rows = [
          ...jobs.map((digest) => rowOf(digest, links)),
          ...absent.map((name) => ({ status: absence[0], cells: [(0, _escape_js__WEBPACK_IMPORTED_MODULE_3__.mG)((0, _text_js__WEBPACK_IMPORTED_MODULE_2__.$Q)(name, 100)), absence[1], "", ""] }))
        ];
        const status = (0, _run_result_js__WEBPACK_IMPORTED_MODULE_0__.A)([...jobs, ...reports].map((digest) => digest.status));
        const footer = [
          ...reports.map((report) => (0, _sections_js__WEBPACK_IMPORTED_MODULE_4__.VP)(report, "Merged report", links)),
          `[Run ${links.runNumber}${attempt > 1 ? `, attempt ${attempt}` : ""}](${links.repository}/actions/runs/${links.runId})`,
          `commit ${(0, _escape_js__WEBPACK_IMPORTED_MODULE_3__.mG)(links.sha.slice(0, 7))}`
        ];
        return [
          renderHeadline(status, [...jobs, ...reports], reports.length > 0 ? 0 : absent.length),
          renderTable(rows),
          ...(0, _sections_js__WEBPACK_IMPORTED_MODULE_4__.H1)(jobs, reports, links),
          `<sub>${footer.filter(Boolean).join(" \xB7 ")}</sub>`
        ].filter(Boolean).join("\n\n");
      }
      function renderHeadline(status, digests, awaited) {
        const tests = digests.filter((digest) => digest.job.command !== "compile" || digest.status !== "passed");
        const totals = (0, _tally_js__WEBPACK_IMPORTED_MODULE_1__.O1)((tests.length > 0 ? tests : digests).map(({ tally }) => tally).reduce(addTallies));
        if (status === "passed" && awaited > 0)
          return `## ${ICONS.waiting} Haiku: waiting for ${(0, _text_js__WEBPACK_IMPORTED_MODULE_2__.U9)(awaited, "job")} (${totals} so far)`;
        if (tests.length === 0)
          return `## \u{1F4E6} Haiku: Compiled (${totals})`;
        return `## ${ICONS[status]} Haiku: ${_tally_js__WEBPACK_IMPORTED_MODULE_1__.bk[status]} (${totals})`;
      }
      function addTallies(a, b) {
        const sum = { ...a };
        for (const key of Object.keys(sum))
          sum[key] += b[key];
        return sum;
      }
      function rowOf(digest, links) {
        const { job, status, tally, durationMs } = digest;
        const time = durationMs === void 0 ? "" : (0, _text_js__WEBPACK_IMPORTED_MODULE_2__.a3)(durationMs);
        return { status, cells: [(0, _escape_js__WEBPACK_IMPORTED_MODULE_3__.mG)(job.name), (0, _tally_js__WEBPACK_IMPORTED_MODULE_1__.O1)(tally), time, (0, _sections_js__WEBPACK_IMPORTED_MODULE_4__.VP)(digest, "report", links)] };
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
          ...rest.length > 0 ? [`| | and ${(0, _text_js__WEBPACK_IMPORTED_MODULE_2__.U9)(rest.length, "more job")} | ${passed} of them passed | | |`] : []
        ].join("\n");
      }
    })
  ),
  /***/
  80650: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        _B: () => (
          /* binding */
          isLaterAttempt
        ),
        /* harmony export */
        bD: () => (
          /* binding */
          isSameShard
        ),
        /* harmony export */
        gx: () => (
          /* binding */
          replaces
        )
        /* harmony export */
      });
      function isLaterAttempt(later, earlier) {
        if (later.id !== earlier.id)
          return false;
        if (later.attempt !== earlier.attempt)
          return later.attempt > earlier.attempt;
        return later.instance === earlier.instance && later.startedAt > earlier.startedAt;
      }
      function replaces(later, earlier) {
        if (later.job && earlier.job)
          return isLaterAttempt(later.job, earlier.job);
        if (!isSameShard(later, earlier) || !later.origin?.place || !earlier.origin)
          return false;
        return later.origin.place === earlier.origin.place && Date.parse(later.origin.startedAt) > Date.parse(earlier.origin.startedAt) + (earlier.durationMs ?? 0) && repeatsFailures(later, earlier);
      }
      function isSameShard(a, b) {
        if (!a.shard || !b.shard || !a.origin || !b.origin)
          return false;
        return a.shard.index === b.shard.index && a.shard.total === b.shard.total && a.origin.suite === b.origin.suite && a.origin.setup === b.origin.setup;
      }
      function repeatsFailures(later, earlier) {
        return earlier.specs.every(({ path, status, scenarios }) => {
          if (status === "passed")
            return true;
          const again = later.specs.find((spec) => spec.path === path);
          const names = new Set(again?.scenarios.map(({ name }) => name));
          return again && scenarios.every((scenario) => scenario.status === "passed" || names.has(scenario.name));
        });
      }
    })
  ),
  /***/
  19292: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ol: () => (
          /* binding */
          collectPieces
        ),
        /* harmony export */
        Qo: () => (
          /* binding */
          brokenPiece
        ),
        /* harmony export */
        nt: () => (
          /* binding */
          readPiece
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var tinyglobby__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73382);
      var _run_result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28079);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13532);
      var _summary_schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88784);
      function collectPieces(places, cwd) {
        const pieces = /* @__PURE__ */ new Map();
        for (const place of places.flatMap((pattern) => expand(pattern, cwd))) {
          const files = summariesIn(place);
          const name = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)(place, cwd);
          if (files.length === 0)
            pieces.set(place, brokenPiece(name, `${name} has no summary.json: its run did not finish.`));
          for (const file of files)
            pieces.set((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(file), readPiece(file, (0, _support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), cwd)));
        }
        return [...pieces.values()].filter(({ result }) => !result.jobs);
      }
      function readPiece(file, name) {
        try {
          const parsed = _summary_schema_js__WEBPACK_IMPORTED_MODULE_5__.Uv.safeParse(JSON.parse((0, _support_files_js__WEBPACK_IMPORTED_MODULE_4__.readUserText)(file, { maxMegabytes: 400, shownAs: name })));
          if (!parsed.success)
            throw new Error(`"${parsed.error.issues[0]?.path.join(".")}" is not as Haiku writes it`);
          const result = withHonestStatus(parsed.data);
          return { name: result.job?.name ?? name, folder: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), result };
        } catch (error) {
          return brokenPiece(name, `The result of ${name} cannot be read: ${(0, _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.bD)(error)}`);
        }
      }
      function brokenPiece(name, message) {
        return { name, folder: "", result: { version: 1, status: "error", specs: [], error: { code: "io", message } } };
      }
      function expand(pattern, cwd) {
        const path = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, pattern);
        if ((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) || !(0, tinyglobby__WEBPACK_IMPORTED_MODULE_6__.ey)(pattern))
          return [path];
        const matches = (0, tinyglobby__WEBPACK_IMPORTED_MODULE_6__.AZ)(pattern, { cwd, absolute: true, onlyFiles: false, expandDirectories: false });
        return matches.length > 0 ? matches.sort() : [path];
      }
      function summariesIn(place) {
        if (!(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(place))
          return [];
        if ((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(place).isFile())
          return [place];
        const found = (0, tinyglobby__WEBPACK_IMPORTED_MODULE_6__.AZ)("**/summary.json", { cwd: place, absolute: true, deep: 4, ignore: ["**/node_modules/**"] });
        return found.sort();
      }
      function withHonestStatus(result) {
        const specs = result.specs.map((spec) => ({
          ...spec,
          status: (0, _run_result_js__WEBPACK_IMPORTED_MODULE_2__.A)([spec.status, ...spec.scenarios.map(({ status: status2 }) => status2)])
        }));
        const status = result.error || specs.length === 0 ? "error" : (0, _run_result_js__WEBPACK_IMPORTED_MODULE_2__.A)([result.status, ...specs.map((spec) => spec.status)]);
        return { ...result, specs, status };
      }
    })
  ),
  /***/
  50365: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $: () => (
          /* binding */
          findGaps
        )
        /* harmony export */
      });
      function findGaps(shares, succeeded = []) {
        const sharded = shares.filter(({ shard }) => shard);
        const suites = groupBy(sharded, ({ shard, suite, job }) => [shard?.total, suite, job?.directory].join("\0"));
        const ofShards = suites.flatMap((group) => {
          const key = group[0]?.job?.key;
          const missing = missingFrom(group.flatMap(({ shard }) => shard ?? []), true);
          return missing.map(({ index, total }) => ({ name: `${key ? `${key}, ` : ""}shard ${index}/${total}`, key }));
        });
        const jobs = shares.flatMap(({ job }) => job?.matrix && !succeeded.includes(job.key) ? job : []);
        const ofMatrices = groupBy(jobs, ({ key, matrix }) => `${key}\0${matrix?.total}`).flatMap((group) => {
          const key = group[0]?.key;
          const missing = missingFrom(group.flatMap(({ matrix }) => matrix ?? []), false);
          const unexplained = missing.slice(ofShards.filter((gap) => gap.key === key).length);
          return unexplained.map(({ index, total }) => ({ name: `${key}, matrix entry ${index} of ${total}`, key }));
        });
        return [...ofShards, ...ofMatrices];
      }
      function missingFrom(present, evenly) {
        const total = present[0]?.total ?? 0;
        const counts = Array.from({ length: total }, (_, at) => present.filter(({ index }) => index === at + 1).length);
        const wanted = evenly ? Math.max(...counts) : 1;
        return counts.flatMap((amount, at) => amount < wanted ? { index: at + 1, total } : []);
      }
      function groupBy(items, keyOf) {
        const groups = /* @__PURE__ */ new Map();
        for (const item of items)
          groups.set(keyOf(item), [...groups.get(keyOf(item)) ?? [], item]);
        return [...groups.values()];
      }
    })
  ),
  /***/
  93734: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        n: () => (
          /* binding */
          mergeResults
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var run_result = __webpack_require__(28079);
      var tally = __webpack_require__(7851);
      var promises_ = __webpack_require__(51455);
      var attachment_path = __webpack_require__(62746);
      ;
      async function gatherAttachments({ folder, result }, outputDir, prefix) {
        const specs = structuredClone(result.specs);
        const holders = specs.flatMap(({ scenarios }) => scenarios).flatMap((scenario) => [scenario, ...scenario.steps, ...scenario.firstFailure ? [scenario.firstFailure] : []]);
        for (const holder of holders) {
          if (!holder.attachments)
            continue;
          const kept = [];
          for (const { kind, path } of holder.attachments) {
            const found = (0, attachment_path.$)(folder, path);
            if (!found)
              continue;
            const moved = external_node_path_.posix.join(prefix, external_node_path_.posix.join("/", path.replaceAll("\\", "/")));
            await (0, promises_.mkdir)((0, external_node_path_.dirname)((0, external_node_path_.join)(outputDir, moved)), { recursive: true });
            await (0, promises_.copyFile)(found.file, (0, external_node_path_.join)(outputDir, moved));
            kept.push({ kind, path: moved });
          }
          holder.attachments = kept;
        }
        return specs;
      }
      var attempts = __webpack_require__(80650);
      var merge_gaps = __webpack_require__(50365);
      ;
      async function mergeResults(pieces, outputDir, expected = {}) {
        const standing = pieces.filter((piece) => !pieces.some((other) => (0, attempts.gx)(other.result, piece.result))).sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
        const missing = findMissing(standing, expected.needs ?? {}).map(({ name }) => name);
        const counted = standing.filter(({ result: result2 }) => result2.status !== "passed" || result2.origin?.command !== "compile");
        const problem = problemOf(missing, counted);
        const specs = [];
        for (const [index, piece] of counted.entries()) {
          for (const spec of await gatherAttachments(piece, outputDir, `jobs/${index + 1}`))
            addSpec(specs, spec, piece);
        }
        const errors = [...problem ? [problem] : [], ...counted.flatMap(errorOf)];
        const leftOut = findUntaken(counted, expected.specs ?? []);
        const notices = [
          ...pieces.filter((piece) => !standing.includes(piece)).map(({ name }) => `A re-run replaced the earlier result of ${name}.`),
          ...standing.flatMap((piece, at) => noteTwin(piece, standing.slice(0, at))),
          ...new Set(counted.flatMap(({ result: result2 }) => result2.notices ?? []))
        ];
        const result = {
          version: 1,
          status: problem ? "error" : (0, run_result.A)(standing.map((piece) => piece.result.status)),
          specs: specs.sort((a, b) => placeOf(a) < placeOf(b) ? -1 : 1),
          ...errors[0] && { error: { ...errors[0], message: errors.map(({ message }) => message).join("\n") } },
          durationMs: Math.max(0, ...standing.map((piece) => piece.result.durationMs ?? 0)),
          ...leftOut.length > 0 && { leftOut },
          ...notices.length > 0 && { notices },
          jobs: [
            ...standing.map(({ name, result: own }) => ({
              name,
              status: own.status,
              outcome: (0, tally.O1)((0, tally.sv)(own)),
              durationMs: own.durationMs
            })),
            ...missing.map((name) => ({ name, status: "error", outcome: "no result" }))
          ]
        };
        return { result, standing, missing, problem };
      }
      function noteTwin({ name, result }, others) {
        const twin = !result.job && others.find((other) => (0, attempts.bD)(other.result, result));
        if (!twin)
          return [];
        return [
          `${twin.name} and ${name} are the same shard. Both count, since neither is surely a re-run of the other. If one is, leave the earlier out.`
        ];
      }
      function findMissing(standing, needs) {
        const shares = standing.map(({ result: { shard, job, origin, leftOut = [] } }) => ({
          shard,
          job,
          suite: origin?.suite ?? leftOut.map(({ path }) => path).join()
        }));
        const gaps = (0, merge_gaps.$)(shares, Object.keys(needs).filter((key) => needs[key] === "success"));
        const isExplained = (key) => gaps.some((gap) => gap.key === key) || standing.some(({ result }) => result.job?.key === key && result.status !== "passed");
        const ended = Object.entries(needs).filter(([key, how]) => how !== "success" && !isExplained(key));
        return [...gaps, ...ended.map(([key, how]) => ({ name: `${key} (${how})`, key }))];
      }
      function problemOf(missing, counted) {
        if (missing.length > 0) {
          const hint = "It crashed, was cancelled or could not upload. Read its log, and run it again.";
          return { code: "runner", message: `There is no result from ${missing.join("; ")}.`, hint };
        }
        if (counted.length > 0)
          return void 0;
        return {
          code: "runner",
          message: "There is no result of a recite to merge.",
          hint: "Merge after the runs have ended and their results have been uploaded."
        };
      }
      function errorOf({ name, result: { error } }) {
        if (!error)
          return [];
        return [error.message.includes(name) ? error : { ...error, message: `${name}: ${error.message}` }];
      }
      function addSpec(specs, spec, { name, result }) {
        const directory = result.job?.directory;
        const entry = { ...spec, ...directory && directory !== "." && { directory }, ranIn: [name] };
        const names = new Set(spec.scenarios.map((scenario) => scenario.name));
        const rest = specs.find((other) => placeOf(other) === placeOf(entry) && !other.error && other.scenarios.length > 0 && !other.scenarios.some((scenario) => names.has(scenario.name)));
        if (!rest || spec.error || names.size === 0) {
          specs.push(entry);
          return;
        }
        Object.assign(rest, {
          ...spec.cache !== "hit" && { cache: spec.cache, cacheReason: spec.cacheReason },
          status: (0, run_result.A)([rest.status, spec.status]),
          scenarios: [...rest.scenarios, ...spec.scenarios].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
          ranIn: [...rest.ranIn ?? [], name],
          ...spec.patch && { patch: (rest.patch ?? "") + spec.patch, artifact: spec.artifact },
          ...spec.notices && { notices: [.../* @__PURE__ */ new Set([...rest.notices ?? [], ...spec.notices])] }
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
    })
  ),
  /***/
  88784: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Uv: () => (
          /* binding */
          summarySchema
        ),
        /* harmony export */
        aW: () => (
          /* binding */
          statusSchema
        ),
        /* harmony export */
        jQ: () => (
          /* binding */
          jobSchema
        ),
        /* harmony export */
        l1: () => (
          /* binding */
          shareSchema
        )
        /* harmony export */
      });
      var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63619);
      var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
      var _spec_spec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50701);
      const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP());
      const texts = zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP()));
      const amount = zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig());
      const statusSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["passed", "failed", "error"]);
      const shareSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ index: zod_mini__WEBPACK_IMPORTED_MODULE_0__.Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.qm(1)), total: zod_mini__WEBPACK_IMPORTED_MODULE_0__.Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.Zm(1e4)) }).check(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YPB(({ index, total }) => index <= total));
      const jobSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({
        id: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        name: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        key: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        command: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["recite", "compile", "report"]),
        attempt: zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),
        instance: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        startedAt: zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),
        directory: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        matrix: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(shareSchema),
        flags: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP())
      });
      const problem = zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__._H3({
        message: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        code: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.IeY((code) => typeof code === "string")),
        position: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ file: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), line: zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(), column: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.Zm(1e7))), source: text })),
        hint: text,
        expected: text,
        actual: text,
        nearest: texts,
        log: texts
      }));
      const attachments = zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ kind: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["screenshot", "html", "trace", "tree", "log", "download"]), path: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP() })));
      const step = zod_mini__WEBPACK_IMPORTED_MODULE_0__._H3({
        line: zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),
        text: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        status: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["passed", "failed", "skipped"]),
        file: text,
        durationMs: amount,
        locator: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["primary", "fallback", "healed"])),
        heal: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ from: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), to: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), proposed: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.euz(true)) })),
        error: problem,
        notes: texts,
        attachments
      });
      const scenario = zod_mini__WEBPACK_IMPORTED_MODULE_0__._H3({
        name: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        flow: text,
        line: amount,
        status: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["passed", "failed", "error", "skipped"]),
        durationMs: zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(),
        steps: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(step),
        tags: texts,
        error: problem,
        attempts: amount,
        flaky: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.euz(true)),
        firstFailure: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(step),
        warnings: texts,
        attachments
      });
      const spec = zod_mini__WEBPACK_IMPORTED_MODULE_0__._H3({
        path: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        target: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(_spec_spec_js__WEBPACK_IMPORTED_MODULE_2__.H),
        status: statusSchema,
        cache: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["hit", "miss", "stale", "expired", "bypassed"]),
        cacheReason: text,
        scenarios: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(scenario),
        error: problem,
        artifact: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ path: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), written: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["compiled", "healed", "restored"])) })),
        patch: text,
        notices: texts,
        directory: text,
        ranIn: texts
      });
      const summarySchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({
        version: zod_mini__WEBPACK_IMPORTED_MODULE_0__.euz(1),
        status: statusSchema,
        specs: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(spec),
        error: problem,
        durationMs: amount,
        shard: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(shareSchema),
        leftOut: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ path: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), target: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(_spec_spec_js__WEBPACK_IMPORTED_MODULE_2__.H) }))),
        notices: texts,
        origin: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({
          command: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["recite", "compile"]),
          startedAt: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
          suite: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
          setup: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
          place: text
        })),
        job: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(jobSchema),
        jobs: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ name: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), status: statusSchema, outcome: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), durationMs: amount })))
      });
    })
  ),
  /***/
  82003: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        g: () => (
          /* binding */
          patchOf
        ),
        /* harmony export */
        z: () => (
          /* binding */
          patchOfSpec
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      function patchOf({ specs, job }) {
        return [...new Set(specs.map((spec) => patchOfSpec(spec, spec.directory ?? job?.directory ?? ".")))].join("");
      }
      function patchOfSpec({ patch = "", artifact }, directory) {
        if (!artifact)
          return patch;
        const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory, artifact.path);
        const headers = /* @__PURE__ */ new Map([
          [`--- a/${artifact.path}`, `--- a/${path}`],
          [`+++ b/${artifact.path}`, `+++ b/${path}`]
        ]);
        return patch.split("\n").map((line) => headers.get(line) ?? line).join("\n");
      }
    })
  ),
  /***/
  54009: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        renderTerminal: () => (
          /* binding */
          renderTerminal
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var picocolors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57336);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13532);
      var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97781);
      var _failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54417);
      var _tally_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7851);
      var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87358);
      const MARKS = { passed: "\u2713", failed: "\u2717", error: "!", skipped: "-" };
      const COLORS = { passed: "green", failed: "red", error: "red", skipped: "dim" };
      const RECAP_LENGTH = 20;
      function renderTerminal(result, options) {
        const paint = picocolors__WEBPACK_IMPORTED_MODULE_5__.createColors(options.color);
        const inOutput = (path) => {
          const shown = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_1__.displayPath)((0, node_path__WEBPACK_IMPORTED_MODULE_0__.join)(options.outputDir, path));
          return shown.startsWith("../../") ? (0, node_path__WEBPACK_IMPORTED_MODULE_0__.join)(options.outputDir, path) : shown;
        };
        const blocks = [
          ...result.specs.map((spec) => renderSpec(spec, paint, inOutput)),
          (result.jobs ?? []).map(({ name, status, outcome }) => `${mark(status, paint)} ${inline(`${name}: ${outcome}`)}`),
          renderRecap(result, paint),
          renderTotals(result, paint, options.hasReport === false ? void 0 : inOutput("report.html"))
        ];
        return blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n");
      }
      function renderSpec(spec, paint, inOutput) {
        const { cache, cacheReason, artifact, notices = [] } = spec;
        const facts = [`cache ${cache}${cacheReason ? `: ${cacheReason}` : ""}`];
        if (artifact?.written)
          facts.push(`${artifact.written} ${artifact.path}`);
        return [
          `${mark(spec.status, paint)} ${paint.bold(inline(spec.path))} ${paint.dim(`(${inline(facts.join("; "))})`)}`,
          ...spec.scenarios.flatMap((scenario) => renderScenario(scenario, paint, inOutput)),
          ...renderProblem((0, _failures_js__WEBPACK_IMPORTED_MODULE_2__.gs)(spec), 2, paint),
          ...notices.flatMap((notice) => indent(`Note: ${notice}`, 2, paint.yellow))
        ];
      }
      function renderScenario(scenario, paint, inOutput) {
        const { name, status, durationMs, attempts = 1, flaky, firstFailure, warnings = [] } = scenario;
        const facts = [(0, _text_js__WEBPACK_IMPORTED_MODULE_4__.a3)(durationMs), ...attempts > 1 ? [(0, _text_js__WEBPACK_IMPORTED_MODULE_4__.U9)(attempts, "attempt")] : []].join(", ");
        const title = `  ${mark(status, paint)} ${inline(name)} ${paint.dim(`(${status === "skipped" ? status : facts})`)}`;
        const earlier = firstFailure && `line ${firstFailure.line} failed at first: ${firstFailure.error?.message ?? ""}`;
        return [
          flaky ? `${title} ${paint.yellow("flaky")}` : title,
          ...scenario.steps.flatMap((step) => renderStep(step, paint)),
          ...renderProblem((0, _failures_js__WEBPACK_IMPORTED_MODULE_2__.JJ)(scenario), 4, paint),
          ...flaky && earlier ? indent(`Flaky: ${earlier}`, 4, paint.yellow) : [],
          ...warnings.flatMap((warning) => indent(`Warning: ${warning}`, 4, paint.yellow)),
          ...(0, _failures_js__WEBPACK_IMPORTED_MODULE_2__.sF)(scenario).flatMap(({ kind, path }) => {
            const viewer = kind === "trace" ? `npx playwright show-trace ${(0, _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__.Z)(inOutput(path))}` : void 0;
            return indent(`${kind}: ${viewer ?? inOutput(path)}`, 4, paint.dim);
          })
        ];
      }
      function renderStep(step, paint) {
        const { status, line, file, locator, heal, notes = [] } = step;
        const text = status === "skipped" ? paint.dim(inline(step.text)) : inline(step.text);
        const origin = file ? paint.dim(` (in ${inline(file)})`) : "";
        const found = locator && locator !== "primary" ? ` ${paint.yellow(`[${locator}]`)}` : "";
        const healing = heal && `${heal.proposed ? "Proposed heal (--heal applies it)" : "Found by"}: ${heal.from} \u2192 ${heal.to}`;
        return [
          `    ${mark(status, paint)} ${paint.dim(String(line).padStart(3))}  ${text}${origin}${found}`,
          ...renderProblem(step.byInnerStep ? void 0 : step.error, 11, paint),
          ...healing ? indent(healing, 11, paint.yellow) : [],
          ...notes.flatMap((note) => indent(note, 11, paint.dim))
        ];
      }
      function renderRecap(result, paint) {
        const failures = (0, _failures_js__WEBPACK_IMPORTED_MODULE_2__.dJ)(result).filter(({ spec }) => spec);
        const lines = failures.slice(0, RECAP_LENGTH).map(({ kind, file, line, step, problem }) => {
          const what = (0, _text_js__WEBPACK_IMPORTED_MODULE_4__.$Q)(inline(step?.text ?? problem.message), 160);
          return `${mark(kind, paint)} ${inline([file, line].filter(Boolean).join(":"))}  ${what}`;
        });
        if (failures.length > RECAP_LENGTH)
          lines.push(`\u2026 and ${failures.length - RECAP_LENGTH} more`);
        const leftOut = (result.leftOut ?? []).map(({ path, target }) => `${path} (${target})`);
        return [
          ...lines,
          ...renderProblem(result.error, 0, paint),
          ...leftOut.length > 0 ? indent(`${result.jobs ? "No job ran" : "Left out"}: ${leftOut.join(", ")}`, 0, paint.yellow) : [],
          ...(result.notices ?? []).flatMap((notice) => indent(`Note: ${notice}`, 0, paint.yellow))
        ];
      }
      function renderTotals(result, paint, reportPath) {
        const { status, durationMs, shard, specs } = result;
        const tally = (0, _tally_js__WEBPACK_IMPORTED_MODULE_3__.sv)(result);
        const health = (0, _tally_js__WEBPACK_IMPORTED_MODULE_3__.x1)(tally);
        const facts = [(0, _text_js__WEBPACK_IMPORTED_MODULE_4__.U9)(specs.length, "spec")];
        if (shard)
          facts.push(`shard ${shard.index}/${shard.total}`);
        if (durationMs !== void 0)
          facts.push((0, _text_js__WEBPACK_IMPORTED_MODULE_4__.a3)(durationMs));
        return [
          ...health ? [`Selector health: ${health}`] : [],
          ...reportPath ? [`Report: ${inline(reportPath)}`] : [],
          `${paint.bold(paint[COLORS[status]](`${_tally_js__WEBPACK_IMPORTED_MODULE_3__.bk[status]}:`))} ${(0, _tally_js__WEBPACK_IMPORTED_MODULE_3__.O1)(tally)} (${facts.join(", ")})`
        ];
      }
      function renderProblem(problem, depth, paint) {
        return problem ? indent((0, _failures_js__WEBPACK_IMPORTED_MODULE_2__.WE)(problem), depth, paint.red) : [];
      }
      function indent(text, depth, color) {
        return (0, _text_js__WEBPACK_IMPORTED_MODULE_4__.Ig)(text).split("\n").map((line) => " ".repeat(depth) + color(line));
      }
      function mark(status, paint) {
        return paint[COLORS[status]](MARKS[status]);
      }
      function inline(text) {
        return (0, _text_js__WEBPACK_IMPORTED_MODULE_4__.Ig)((0, _text_js__WEBPACK_IMPORTED_MODULE_4__.TN)(text));
      }
    })
  ),
  /***/
  87358: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $Q: () => (
          /* binding */
          clip
        ),
        /* harmony export */
        Ig: () => (
          /* binding */
          forLog
        ),
        /* harmony export */
        My: () => (
          /* binding */
          escapeMarkup
        ),
        /* harmony export */
        TN: () => (
          /* binding */
          oneLine
        ),
        /* harmony export */
        U9: () => (
          /* binding */
          count
        ),
        /* harmony export */
        a3: () => (
          /* binding */
          formatDuration
        ),
        /* harmony export */
        ej: () => (
          /* binding */
          formatAmount
        ),
        /* harmony export */
        g$: () => (
          /* binding */
          printable
        )
        /* harmony export */
      });
      var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
      const UNPRINTABLE = /[^\P{Cc}\n]|[\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
      function printable(text) {
        return (0, node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).replaceAll("\r\n", "\n").replace(UNPRINTABLE, " ");
      }
      function forLog(text) {
        return printable(text).replace(/^([\s\u0085]*):(?=:)/gm, "$1: ").replace(/##(?=(?:vso)?\[)/g, "## ");
      }
      function oneLine(text) {
        return printable(text).replace(/\s*\n\s*/g, " ");
      }
      function clip(text, length) {
        return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
      }
      function formatAmount(amount) {
        return String(amount).replace(/\B(?=(?:\d{3})+$)/g, ",");
      }
      function count(amount, noun, plural = `${noun}s`) {
        return `${formatAmount(amount)} ${amount === 1 ? noun : plural}`;
      }
      function formatDuration(ms) {
        if (ms < 999.5)
          return `${Math.round(ms)} ms`;
        if (ms < 59950)
          return `${(ms / 1e3).toFixed(1)} s`;
        const seconds = Math.round(ms / 1e3);
        return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
      }
      function escapeMarkup(text) {
        return printable(text).replace(/[&<>"']/g, (char) => ENTITIES[char] ?? char);
      }
      const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
    })
  ),
  /***/
  23700: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        u: () => (
          /* binding */
          parseShard
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      function parseShard(text) {
        const [index = 0, total = 0] = /^\s*\d+\s*\/\s*\d+\s*$/.test(text) ? text.split("/").map(Number) : [];
        if (index >= 1 && index <= total)
          return { index, total };
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("usage", `A shard is I/N with I from 1 to N, such as 2/4, and "${text}" is not.`);
      }
    })
  ),
  /***/
  50701: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H: () => (
          /* binding */
          TARGET_NAMES
        ),
        /* harmony export */
        N: () => (
          /* binding */
          positionIn
        )
        /* harmony export */
      });
      const TARGET_NAMES = ["web", "ios", "python", "go", "rust", "typescript"];
      function positionIn(spec, sentence, offset = 0) {
        const part = sentence.wraps?.findLast((wrap) => wrap.offset <= offset) ?? { ...sentence, offset: 0 };
        const source = spec.text.split("\n", part.line)[part.line - 1];
        return { file: spec.file, line: part.line, column: part.column + offset - part.offset, source };
      }
    })
  ),
  /***/
  65725: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $I: () => (
          /* binding */
          haikuVersion
        ),
        /* harmony export */
        Q$: () => (
          /* binding */
          assetPath
        ),
        /* harmony export */
        fs: () => (
          /* binding */
          readAsset
        ),
        /* harmony export */
        ln: () => (
          /* binding */
          requireVendored
        ),
        /* harmony export */
        yE: () => (
          /* binding */
          vendorPath
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_module__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98995);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73136);
      const ownFile = (0, node_url__WEBPACK_IMPORTED_MODULE_3__.fileURLToPath)(__moduleUrl).replace(/src\/support\/assets\.ts$/, "dist/index.js");
      const distDir = (0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(process.env.HAIKU_DIST_DIR ?? (0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(ownFile));
      function assetPath(pathUnderSrc) {
        return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(distDir, "assets", pathUnderSrc);
      }
      function readAsset(pathUnderSrc) {
        return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(assetPath(pathUnderSrc), "utf8");
      }
      function vendorPath(pathUnderNodeModules) {
        return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(distDir, "vendor", pathUnderNodeModules);
      }
      function requireVendored(pathUnderNodeModules) {
        const path = vendorPath(pathUnderNodeModules);
        return Reflect.get(node_module__WEBPACK_IMPORTED_MODULE_1__, "createRequire")(path)(path);
      }
      function haikuVersion() {
        const manifest = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)([distDir, "package.json"].join("/"), "utf8");
        return JSON.parse(manifest).version;
      }
    })
  ),
  /***/
  75231: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Cg: () => (
          /* binding */
          hintForSystemError
        ),
        /* harmony export */
        GM: () => (
          /* binding */
          toHaikuError
        ),
        /* harmony export */
        Wk: () => (
          /* binding */
          formatError
        ),
        /* harmony export */
        bD: () => (
          /* binding */
          messageOf
        ),
        /* harmony export */
        fF: () => (
          /* binding */
          HaikuError
        ),
        /* harmony export */
        xU: () => (
          /* binding */
          systemCode
        )
        /* harmony export */
      });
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
      function systemCode(error) {
        return error instanceof Error && "syscall" in error && "code" in error ? String(error.code) : void 0;
      }
      function hintForSystemError(error) {
        const isFull = ["ENOSPC", "EDQUOT"].includes(systemCode(error) ?? "");
        return isFull ? "The project's disk or the temporary folder is full. Free some space and run this again." : void 0;
      }
      function toHaikuError(error) {
        if (error instanceof HaikuError)
          return error;
        if (systemCode(error))
          return new HaikuError("io", messageOf(error), { cause: error, hint: hintForSystemError(error) });
        const detail = error instanceof Error ? error.stack ?? error.message : String(error);
        return new HaikuError("internal", detail, { cause: error, hint: "This is a bug in Haiku. Please report it." });
      }
      const EXCERPT_WIDTH = 160;
      function excerpt(source, column) {
        const start = Math.max(0, (column ?? 1) - EXCERPT_WIDTH + 40);
        const shown = `    ${source.slice(start, start + EXCERPT_WIDTH).replaceAll("	", " ")}`;
        return column ? [shown, `    ${" ".repeat(Math.max(0, column - 1 - start))}^`] : [shown];
      }
    })
  ),
  /***/
  13393: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        K: () => (
          /* binding */
          watchInterrupts
        )
        /* harmony export */
      });
      const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
      const GRACE_MS = 6e3;
      function watchInterrupts(graceMs = GRACE_MS) {
        const controller = new AbortController();
        let firstAt = 0;
        const onSignal = (name) => {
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
          }
        };
      }
    })
  ),
  /***/
  97781: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Z: () => (
          /* binding */
          shellQuote
        )
        /* harmony export */
      });
      function shellQuote(word) {
        return /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
      }
    })
  ),
  /***/
  88882: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        ii: () => (
          /* binding */
          referencesIn
        ),
        /* harmony export */
        ou: () => (
          /* binding */
          fillTemplate
        ),
        /* harmony export */
        s5: () => (
          /* binding */
          escapeTemplate
        )
        /* harmony export */
      });
      const REFERENCE = /\$\$(?=\$*[A-Za-z_{])|\$\{([^{}\n]+)\}|\$([A-Za-z_][A-Za-z0-9_]*)/g;
      function referencesIn(template) {
        if (!template.includes("$"))
          return [];
        return [...template.matchAll(REFERENCE)].flatMap((match) => match[1] ?? match[2] ?? []);
      }
      function fillTemplate(template, lookUp) {
        return template.replace(REFERENCE, (_match, braced, bare) => {
          const name = braced ?? bare;
          return name === void 0 ? "$" : lookUp(name);
        });
      }
      function escapeTemplate(text) {
        return text.replace(/\$(?=\$*[A-Za-z_{])/g, "$$$$");
      }
    })
  ),
  /***/
  53164: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Q: () => (
          /* binding */
          openTraceLog
        ),
        /* harmony export */
        z: () => (
          /* binding */
          traceLogPath
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      function traceLogPath(command, folder = (0, node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()) {
        const timestamp = (/* @__PURE__ */ new Date()).toISOString().replace(/[:.]/g, "-");
        return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `haiku-${command}-${timestamp}.log`);
      }
      function openTraceLog(path, redactor) {
        let descriptor;
        try {
          (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
          descriptor = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "a", 384);
        } catch (cause) {
          const hint = "Give a writable file with --trace=PATH.";
          throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("io", `Cannot write the trace log: ${(0, _errors_js__WEBPACK_IMPORTED_MODULE_3__.bD)(cause)}`, { cause, hint });
        }
        return {
          path,
          write(event, data) {
            if (descriptor === void 0)
              return;
            const detail = data ? ` ${JSON.stringify(redactor.scrubData(data))}` : "";
            try {
              (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(descriptor, `${(/* @__PURE__ */ new Date()).toISOString()} ${redactor.scrub(event)}${detail}
`);
            } catch {
            }
          },
          close() {
            if (descriptor !== void 0)
              (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
            descriptor = void 0;
          }
        };
      }
    })
  ),
  /***/
  44060: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        ks: () => (
          /* binding */
          WDA_VERSION
        ),
        /* harmony export */
        pS: () => (
          /* binding */
          WDA_INTEGRITY
        ),
        /* harmony export */
        zz: () => (
          /* binding */
          wdaCache
        )
        /* harmony export */
      });
      var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _xcode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38196);
      const WDA_VERSION = "16.12.7";
      const WDA_INTEGRITY = "sha512-dmnH00b2Xe8Ssjwcpo603tFgM3UWtj2LOIH29S0jzDTKx1XkjkWEdH6my/TCsoMkLsF73V8VqmGi4kxZYT8ePA==";
      async function wdaCache(env) {
        const folder = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(env.HAIKU_WDA_DIR || (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(env.HOME || (0, node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), "Library/Caches/haiku/wda"));
        return { folder, key: `haiku-wda-${WDA_VERSION}-${await (0, _xcode_js__WEBPACK_IMPORTED_MODULE_2__.z8)(env)}-${process.arch}` };
      }
    })
  ),
  /***/
  38196: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Lu: () => (
          /* binding */
          toolFailure
        ),
        /* harmony export */
        VM: () => (
          /* binding */
          interrupted
        ),
        /* harmony export */
        kg: () => (
          /* binding */
          MINUTE_MS
        ),
        /* harmony export */
        qI: () => (
          /* binding */
          runTool
        ),
        /* harmony export */
        z8: () => (
          /* binding */
          xcodeBuildNumber
        )
        /* harmony export */
      });
      var execa__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4434);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      const MINUTE_MS = 6e4;
      const NO_XCODE = /unable to find utility|requires Xcode|invalid active developer path|no developer tools/i;
      async function runTool([program, ...args], host, timeoutMs = 2 * MINUTE_MS) {
        const result = await (0, execa__WEBPACK_IMPORTED_MODULE_1__.Ho)(program, args, {
          env: host.env,
          extendEnv: false,
          stdin: "ignore",
          all: true,
          reject: false,
          timeout: timeoutMs,
          cancelSignal: host.signal
        });
        host.trace?.write(program, { args, exitCode: result.exitCode, ms: Math.round(result.durationMs) });
        if (result.isCanceled)
          throw interrupted();
        const output = result.timedOut ? `It did not finish in ${timeoutMs / 1e3} s.` : result.all || result.shortMessage;
        if (program.startsWith("xc") && result.failed && (result.code === "ENOENT" || NO_XCODE.test(output ?? ""))) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("toolchain", `iOS needs macOS with Xcode and a simulator, and ${program} cannot run here.`, {
            hint: [
              'On a Mac, install Xcode and run "sudo xcode-select --switch /Applications/Xcode.app".',
              "Or set HAIKU_WDA_URL to the address of a running WebDriverAgent.",
              '"haiku compile" and "haiku check" need neither.'
            ].join("\n")
          });
        }
        return { ok: !result.failed, stdout: result.stdout ?? "", output: output ?? "" };
      }
      async function xcodeBuildNumber(env) {
        const { stdout } = await runTool(["xcodebuild", "-version"], { env });
        return (/Build version (\w+)/.exec(stdout) ?? /Xcode ([\d.]+)/.exec(stdout))?.[1] ?? "unknown";
      }
      function toolFailure(message, output) {
        const lines = output.split("\n").filter((line) => line.trim() !== "");
        const errors = lines.slice(0, -8).filter((line) => /\berror:/.test(line));
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("toolchain", message, { hint: [...errors.slice(0, 5), ...lines.slice(-8)].join("\n") });
      }
      function interrupted() {
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("interrupted", "The run was interrupted.");
      }
    })
  )
};
