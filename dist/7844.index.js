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
const id = 7844;
const ids = [7844];
const modules = {
  /***/
  87844: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        runJobs: () => (
          /* binding */
          runJobs
        )
      });
      var run_result = __webpack_require__(28079);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var errors = __webpack_require__(75231);
      var slug = __webpack_require__(51811);
      ;
      class EvidenceStore {
        context;
        holding;
        #taken = /* @__PURE__ */ new Set();
        #held = [];
        constructor(context, holding) {
          this.context = context;
          this.holding = holding;
        }
        keep({ kind, extension, content }, names) {
          const { redactor, outputDir } = this.context;
          const stem = ["evidence", ...names.map((name) => (0, slug.t)(redactor.scrub(name), "end") || "scenario")].join("/");
          let path = `${stem}.${extension}`;
          for (let count = 2; this.#taken.has(path); count++)
            path = `${stem}-${count}.${extension}`;
          this.#taken.add(path);
          this.later(() => {
            try {
              (0, external_node_fs_.mkdirSync)((0, external_node_path_.dirname)((0, external_node_path_.join)(outputDir, path)), { recursive: true });
              const data = typeof content === "function" ? content() : content;
              (0, external_node_fs_.writeFileSync)((0, external_node_path_.join)(outputDir, path), typeof data === "string" ? redactor.scrub(data) : data);
            } catch (error) {
              this.context.log(`Cannot keep ${path}: ${(0, errors.bD)(error)}`);
            }
          });
          return { kind, path };
        }
        /** Writes now, or when every secret is known. */
        later(write) {
          if (this.holding)
            this.#held.push(write);
          else
            write();
        }
        flush() {
          for (const write of this.#held.splice(0))
            write();
        }
      }
      var header = __webpack_require__(27068);
      var files = __webpack_require__(13532);
      var prepare = __webpack_require__(72524);
      var ui_program = __webpack_require__(93821);
      var notation = __webpack_require__(36691);
      var read = __webpack_require__(45690);
      var step_schema = __webpack_require__(32347);
      ;
      function writeSim(program, file) {
        const settings = Object.entries(program.settings).filter(([, value]) => value !== void 0).sort(([a], [b]) => a < b ? -1 : 1).map(([key, value]) => `set ${key} ${(0, notation.Q)(value)}`);
        const flows = program.flows.flatMap((flow) => ["", ...writeFlow(flow)]);
        const text = `${[`platform ${program.platform}`, ...settings, ...flows, "", "end"].join("\n")}
`;
        (0, read.I)(text, file);
        return text;
      }
      function writeFlow(flow) {
        const { examples, file, tags } = flow;
        const inner = [
          ...file ? [`from ${(0, notation.Q)(file)}`] : [],
          ...tags.length > 0 ? [`tags ${(0, notation.Q)(tags)}`] : [],
          ...examples ? [`columns ${(0, notation.Q)(examples.columns)}`] : [],
          ...examples?.rows.map((row) => `example ${(0, notation.Q)(row)}`) ?? [],
          ...writeBlock(flow.body),
          // Kept together, so that a line added to the spec does not touch every step below it.
          `lines ${(0, notation.Q)([flow.line, ...(0, ui_program.Dx)(flow.body).map(({ line }) => line)])}`
        ];
        return [`${read.k[flow.role]} ${(0, notation.Q)(flow.scenario)}`, ...indent(inner)];
      }
      function writeBlock(block) {
        return block.flatMap((entry) => (0, ui_program.PA)(entry) ? writeLine(entry) : writeAction(entry));
      }
      function writeLine({ text, reading, body }) {
        const mark = reading === void 0 ? [] : [`model ${(0, notation.Q)(reading)}`];
        return [`> ${text.replace(/[\r\n]/g, " ")}`, ...indent([...mark, ...writeBlock(body)])];
      }
      function writeAction({ step, groundings, body = [], otherwise }) {
        const { kind, ...fields } = step_schema.S.safeParse(step).data ?? step;
        const detail = (0, notation.Q)(fields);
        const found = ui_program._f.flatMap((slot) => groundings?.[slot]?.map((one) => `@${slot} ${(0, notation.Q)(one)}`) ?? []);
        return [
          detail === "{}" ? kind : `${kind} ${detail}`,
          ...indent([...found, ...writeBlock(body)]),
          ...otherwise ? ["else", ...indent(writeBlock(otherwise))] : []
        ];
      }
      function indent(lines) {
        return lines.map((line) => `  ${line}`);
      }
      var templates = __webpack_require__(10118);
      var interpret = __webpack_require__(96183);
      var ui_scope = __webpack_require__(78497);
      var ui_stage = __webpack_require__(47179);
      ;
      const DEMO_DELAY_MS = 900;
      async function attempt(script, job, venue) {
        const { host, worker } = venue;
        const result = { status: "error", steps: [], attachments: [], legacy: script.from, changed: false };
        let session;
        try {
          session = await host.open({ job: job.job, settings: job.settings, worker, signIn: script.from.signIn });
          await play(script, job, session, venue, result);
        } catch (error) {
          Object.assign(result, { status: "error", error: result.error ?? (0, run_result.H)(error) });
        } finally {
          await session?.close();
        }
        return result;
      }
      function modeOf({ compiling }, { options }) {
        if (compiling)
          return "compile";
        if (options.heal)
          return "heal";
        return options.cacheMode === "replay" && options.cacheStrict ? "strict" : "hybrid";
      }
      async function play(script, job, session, venue, result) {
        const { store, context } = venue;
        const { program, sources, settings } = job;
        const keep = (evidence, name) => store.keep(evidence, [job.job.file, script.name, name]);
        const onSecret = (name) => {
          const value = job.variable(name);
          if (value === void 0)
            return;
          context.redactor.add(value);
          program.settings.secrets = [.../* @__PURE__ */ new Set([...program.settings.secrets ?? [], name])].sort();
        };
        const { driver } = session;
        const stage = new ui_stage.B({ driver, settings, mode: modeOf(job, context), signal: context.signal, onSecret, keep });
        if (program.settings.session === "shared" && driver.browsing?.url().startsWith("about:") === false)
          stage.started = true;
        const interpreter = new interpret.$(stage, {
          program,
          sources,
          assistant: job.compiling ? await loadAssistant(stage, context) : void 0,
          stepDelayMs: context.options.stepDelayMs ?? (context.options.demo ? DEMO_DELAY_MS : void 0),
          // Only what the spec itself says is logged at once: what the app showed may hold a secret that is not known yet.
          onStep({ line, text, status, durationMs, locator, error, notes }) {
            context.trace.write("step", { spec: job.job.file, line, text, status, ms: durationMs, locator });
            if (error || notes)
              store.later(() => context.trace.write("step detail", { line, error, notes }));
          }
        });
        result.steps = interpreter.steps;
        const scope = new ui_scope.H(job.variable, new Map(script.from.remembered), void 0, job.values);
        const inRow = scope.bindTemplates(script.row ?? {});
        const keepEvidence = async () => {
          const { failed } = interpreter;
          if (!failed || result.error)
            return;
          result.error = failed.error;
          if (context.signal.aborted)
            return;
          const evidence = await session.evidence({ scenario: script.name, message: failed.error.message }).catch(() => []);
          const tree = !driver.browsing && stage.view && JSON.stringify(stage.view.tree, void 0, 1);
          const all = [
            ...evidence,
            ...tree ? [{ kind: "tree", extension: "json", content: tree }] : []
          ];
          result.attachments = all.map((one) => keep(one, one.kind === "html" ? "page" : one.kind));
          failed.attachments = [...failed.attachments ?? [], ...result.attachments];
        };
        for (const flow of script.flows) {
          if (interpreter.failed)
            interpreter.skip(flow);
          else
            await interpreter.run(flow, inRow);
        }
        await keepEvidence();
        for (const flow of script.cleanUp ?? []) {
          if (result.error?.code)
            interpreter.skip(flow);
          else
            await interpreter.run(flow, inRow);
        }
        if (!interpreter.failed)
          await interpreter.finish();
        await keepEvidence();
        const problems = interpreter.steps.flatMap(({ error }) => error ?? []);
        if (problems.length > 0) {
          result.status = problems.some(({ code }) => code) ? "error" : "failed";
          return;
        }
        const signIn = script.capture ? await session.captureSignIn?.() : void 0;
        for (const [action, groundings] of stage.learned)
          action.groundings = groundings;
        const legacy = { signIn, remembered: scope.remembered };
        Object.assign(result, { status: "passed", legacy, changed: stage.learned.size > 0 });
      }
      async function loadAssistant(stage, context) {
        const model = (await __webpack_require__.e(
          /* import() */
          7674
        ).then(__webpack_require__.bind(__webpack_require__, 87674))).modelOf(context);
        return model && new (await Promise.all(
          /* import() */
          [__webpack_require__.e(7941), __webpack_require__.e(9751), __webpack_require__.e(604)]
        ).then(__webpack_require__.bind(__webpack_require__, 12429))).Assistant(model, stage, context.redactor);
      }
      ;
      class SharedSession {
        #session;
        /** The venue with a host that gives the same session each time, and leaves it open. */
        within(venue) {
          const { host } = venue;
          const open = async (request) => {
            this.#session ??= await host.open(request);
            return { ...this.#session, close: async () => {
            } };
          };
          return { ...venue, host: { workers: host.workers, open, close: () => host.close() } };
        }
        async close() {
          await this.#session?.close();
        }
      }
      ;
      class JobRun {
        job;
        context;
        signIns;
        #results = /* @__PURE__ */ new Map();
        #notices;
        #shared;
        #setUp;
        #legacy;
        #left;
        #changed = false;
        constructor(job, context, signIns) {
          this.job = job;
          this.context = context;
          this.signIns = signIns;
          this.#left = job.cases.length;
          this.#notices = [...job.notices];
          this.#shared = job.program.settings.session === "shared" ? new SharedSession() : void 0;
        }
        async runCase(one, given) {
          const venue = this.#shared?.within(given) ?? given;
          const { context, job } = this;
          const started = performance.now();
          const stopped = context.signal.aborted || context.shouldStop();
          const result = stopped ? resultOf(one, []) : await this.#play(one, venue);
          if (--this.#left === 0 && this.#legacy && !context.signal.aborted)
            await this.#tearDown(result, venue);
          if (this.#left === 0)
            await this.#shared?.close();
          result.durationMs = Math.round(performance.now() - started);
          this.#results.set(one, result);
          context.onScenario(job.job, result);
        }
        /** Stores what was compiled or healed, if it may be. */
        async finish() {
          const { job, cases, whole, compiling, includes } = this.job;
          const scenarios = cases.flatMap((one) => this.#results.get(one) ?? []);
          const outcome = { scenarios, notices: this.#notices };
          const passed = scenarios.length === cases.length && scenarios.every(({ status }) => status === "passed");
          try {
            if (compiling && passed) {
              if (whole)
                await this.saveCompiled();
              else
                this.#notices.push("No artifact was written, because only some of this spec's scenarios were run.");
            } else if (!compiling && this.#changed) {
              const body = this.#body();
              await job.save(job.artifact ? (0, header.rR)(job.artifact) + body : job.withHeader(body, includes), "healed");
            }
            return outcome;
          } catch (error) {
            return { ...outcome, error: (0, run_result.H)(error) };
          }
        }
        async saveCompiled() {
          const { job, includes, program, sources } = this.job;
          for (const flow of program.flows) {
            const open = (0, ui_program.Dx)(flow.body).find(ui_program.nT);
            if (!open)
              continue;
            const hint = "Write out its steps, or compile against an app that reaches it.";
            const details = { position: sources.positionOf(flow, open), hint };
            throw open.draft?.refusal ?? new errors.fF("model", "This goal never came up, so it has no steps.", details);
          }
          await job.save(job.withHeader(this.#body(), includes), "compiled");
        }
        #body() {
          return writeSim(this.job.program, this.job.job.file);
        }
        async #play(one, venue) {
          const { job, context } = this;
          const isFirst = !this.#setUp;
          this.#setUp ??= this.#prepare(venue);
          const setUp = await this.#setUp;
          if (!this.#legacy)
            return resultOf(one, setUp);
          const { program, signIn } = job;
          const flows = [...(0, prepare.uj)(program, "beforeEach"), one.flow];
          const signsIn = signIn && "flow" in signIn && flows.some((flow) => (0, ui_program.Tj)(flow, this.job.program).has(signIn.flow));
          const { saveAuth, cwd } = context.options;
          const from = signsIn ? { ...this.#legacy, signIn: void 0 } : this.#legacy;
          const script = { ...one, flows, cleanUp: (0, prepare.uj)(program, "afterEach"), from, capture: saveAuth !== void 0 };
          const tries = await this.#retry(script, venue);
          const [first, last] = [tries[0], tries.at(-1)];
          if (this.#shared && last)
            this.#legacy = last.legacy;
          const result = resultOf(one, [...isFirst ? setUp : [], ...tries.slice(-1)]);
          if (tries.length > 1)
            result.attempts = tries.length;
          if (tries.length > 1 && last?.status === "passed") {
            Object.assign(result, {
              flaky: true,
              firstFailure: first?.steps.find((step) => step.status === "failed" && !step.byInnerStep)
            });
          }
          if (saveAuth && last?.status === "passed" && last.legacy.signIn) {
            await (0, files.writeAtomic)((0, external_node_path_.resolve)(cwd, saveAuth), JSON.stringify(last.legacy.signIn, void 0, 2), {
              mode: 384
            }).catch((error) => Object.assign(result, { status: "error", error: (0, run_result.H)(error) }));
          }
          return result;
        }
        async #retry(script, venue) {
          const tries = [];
          for (; ; ) {
            const tried = await attempt(script, this.job, venue);
            tries.push(tried);
            this.#changed ||= tried.changed;
            const mayPass = tried.status === "failed" || ["app", "runner"].includes(tried.error?.code ?? "");
            if (!mayPass || tries.length > this.job.settings.retries || this.context.signal.aborted)
              return tries;
          }
        }
        async #once(flows, from, venue) {
          const tries = await this.#retry({ name: flows[0]?.scenario ?? "", flows, from, capture: true }, venue);
          if (tries.length > 1)
            this.#notices.push(`"${flows[0]?.scenario}" was tried ${tries.length} times.`);
          return tries.reduce((_earlier, later) => later);
        }
        /** The sign-in and "Before all". Sets the legacy if they pass. */
        async #prepare(venue) {
          const { signIn, program } = this.job;
          const done = [];
          let legacy = { remembered: /* @__PURE__ */ new Map(), signIn: signIn && "saved" in signIn ? signIn.saved : void 0 };
          if (signIn && "flow" in signIn) {
            const key = this.#keyOf(signIn.flow);
            const made = this.signIns.get(key);
            const making = made ?? this.#once([signIn.flow], legacy, venue);
            this.signIns.set(key, making);
            const signedIn = await making;
            if (signedIn.status !== "passed")
              return [signedIn];
            if (!made)
              done.push(signedIn);
            legacy = signedIn.legacy;
          }
          const hooks = (0, prepare.uj)(program, "beforeAll");
          const before = hooks.length > 0 ? await this.#once(hooks, legacy, venue) : void 0;
          if (before)
            done.push(before);
          if (!before || before.status === "passed")
            this.#legacy = before?.legacy ?? legacy;
          return done;
        }
        async #tearDown(result, venue) {
          const hooks = (0, prepare.uj)(this.job.program, "afterAll");
          if (hooks.length === 0 || !this.#legacy)
            return;
          const after = await this.#once(hooks, this.#legacy, venue);
          result.steps.push(...after.steps);
          result.error ??= after.error;
          if (after.status !== "passed")
            result.status = (0, run_result.A)([result.status, after.status]);
        }
        /** A spec that is being compiled or healed signs in for itself, since its artifact needs the groundings. */
        #keyOf(flow) {
          const { job, sources, settings, variable } = this.job;
          const steps = [...(0, ui_program.Tj)(flow, this.job.program)].flatMap(({ body }) => [...(0, ui_program.GG)(body)].flatMap((x) => (0, ui_program.PA)(x) ? [] : x.step));
          const names = [...(0, templates.CL)(steps), ...steps.flatMap(templates.$N).flatMap((code) => (0, templates.Il)(code).read)];
          const learns = ["compile", "heal"].includes(modeOf(this.job, this.context));
          return JSON.stringify([learns && job.file, sources.pathOf(flow), flow.scenario, settings.url, names.map(variable)]);
        }
      }
      function resultOf({ flow, name, warnings }, attempts) {
        const last = attempts.at(-1);
        const steps = attempts.flatMap((one) => one.steps);
        const unrun = (0, ui_program.Dx)(flow.body).map(({ line, text }) => ({ line, text, status: "skipped" }));
        const ran = steps.some(({ line, file }) => !file && line === flow.body[0]?.line);
        return {
          name,
          ...name !== flow.scenario && { flow: flow.scenario },
          line: flow.line,
          status: last?.status ?? "skipped",
          durationMs: 0,
          steps: ran ? steps : [...steps, ...unrun],
          ...flow.tags.length > 0 && { tags: flow.tags },
          ...last?.error && { error: last.error },
          ...warnings.length > 0 && { warnings },
          ...last?.attachments.length ? { attachments: last.attachments } : void 0
        };
      }
      ;
      async function runJobs(jobs, platform, context) {
        const signIns = /* @__PURE__ */ new Map();
        const runs = jobs.map((job) => new JobRun(job, context, signIns));
        const errors2 = /* @__PURE__ */ new Map();
        for (const run of runs) {
          if (run.job.compiling || run.job.job.artifact !== void 0)
            continue;
          await run.saveCompiled().catch((error) => errors2.set(run, (0, run_result.H)(error)));
        }
        const live = runs.filter((run) => !errors2.has(run) && (run.job.compiling || !run.job.job.compileOnly));
        await runScenarios(live, platform, context).catch((error) => {
          for (const run of live)
            errors2.set(run, (0, run_result.H)(error));
        });
        const outcomes = [];
        for (const run of runs) {
          const outcome = await run.finish();
          outcomes.push({ ...outcome, error: errors2.get(run) ?? outcome.error });
        }
        return outcomes;
      }
      async function runScenarios(runs, platform, context) {
        const lanes = runs.flatMap((run) => {
          const { compiling, cases, program } = run.job;
          const inOrder = compiling || context.options.heal || program.settings.session === "shared";
          return (inOrder ? [cases] : cases.map((one) => [one])).filter(({ length }) => length).map((some) => ({ run, some }));
        });
        if (lanes.length === 0)
          return;
        const mayLearnSecrets = runs.some(({ job }) => [...job.values].some((text) => context.redactor.scrub(text) === text));
        const store = new EvidenceStore(context, mayLearnSecrets);
        const host = await platform.connect(context);
        const work = async (worker) => {
          for (let lane = lanes.shift(); lane; lane = lanes.shift()) {
            for (const one of lane.some)
              await lane.run.runCase(one, { host, worker, store, context });
          }
        };
        try {
          await Promise.all(Array.from({ length: Math.min(host.workers, lanes.length) }, (_, worker) => work(worker)));
        } finally {
          store.flush();
          await host.close();
        }
      }
    })
  )
};
