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
const id = 6240;
const ids = [6240];
const modules = {
  /***/
  32615: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        g: () => (
          /* binding */
          chooseArtifact
        ),
        /* harmony export */
        n: () => (
          /* binding */
          formatAge
        )
        /* harmony export */
      });
      var _artifact_freshness_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72506);
      var _artifact_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74066);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
      var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97781);
      const CONFLICTED_HEADER = /^<{7}.*\n(?:#|\/\/) haiku-source-hash: /;
      function chooseArtifact(spec, artifactPath, { options, cache, ttl }) {
        const file = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(artifactPath, options.cwd);
        const onDisk = (0, _artifact_stored_js__WEBPACK_IMPORTED_MODULE_1__.R)(artifactPath, file);
        if (onDisk && CONFLICTED_HEADER.test(onDisk.text)) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("artifact", "This artifact has a merge conflict.", {
            position: { file, line: 1 },
            hint: `Delete it, and run "haiku compile ${(0, _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__.Z)(spec.file)}".`
          });
        }
        if (onDisk && !onDisk.header) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("artifact", `${file} is in the way: it has no Haiku header, so it will not be overwritten.`, {
            hint: `Rename ${spec.file}, or move ${file} away.`
          });
        }
        if (onDisk?.header)
          (0, _artifact_freshness_js__WEBPACK_IMPORTED_MODULE_0__.Xh)(onDisk.header, file);
        const existing = onDisk?.text;
        if (options.cacheMode === "record")
          return { cache: "bypassed", reason: "a fresh compile was asked for", existing };
        const staleness = onDisk?.header && (0, _artifact_freshness_js__WEBPACK_IMPORTED_MODULE_0__.k1)(spec, onDisk.header);
        const cached = onDisk && !staleness ? void 0 : cache.find(spec);
        const fresh = cached ? { ...cached, from: "cache" } : onDisk && !staleness && { ...onDisk, from: "disk" };
        const strict = options.cacheMode === "replay" && options.cacheStrict === true;
        const compile = (state, reason2) => {
          if (!strict)
            return { cache: state, reason: reason2, existing };
          const refusal = new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("cache-miss", `A strict run compiles nothing, and ${reason2}.`, {
            hint: `Run "haiku compile ${state === "expired" ? "--fresh " : ""}${(0, _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__.Z)(spec.file)}" and commit ${file}.`
          });
          return { cache: state, reason: reason2, existing, refusal };
        };
        if (!fresh) {
          return staleness ? compile("stale", `${file} is stale: ${staleness}`) : compile("miss", `${file} is missing, and not in the cache`);
        }
        const age = Math.max(0, Date.now() - fresh.modified.getTime());
        if (age < ttl.ms || strict && !ttl.setByUser)
          return { cache: "hit", replay: fresh, existing };
        const reason = `${file} has expired: it is ${formatAge(age)} old, and the limit is ${formatAge(ttl.ms)}`;
        if (options.cacheMode === "replay" && !ttl.setByUser)
          return { cache: "expired", reason, replay: fresh, existing };
        return { ...compile("expired", reason), standby: fresh };
      }
      function formatAge(ms) {
        const units = [
          ["day", 864e5],
          ["hour", 36e5],
          ["minute", 6e4],
          ["second", 1e3]
        ];
        const [name, size] = units.find((unit) => ms >= unit[1]) ?? ["millisecond", 1];
        const count = Math.floor(ms / size);
        return `${count} ${name}${count === 1 ? "" : "s"}`;
      }
    })
  ),
  /***/
  86240: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        n: () => (
          /* binding */
          recite
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var origin = __webpack_require__(83936);
      var run_result = __webpack_require__(28079);
      var errors = __webpack_require__(75231);
      var context = __webpack_require__(8326);
      var names = __webpack_require__(31872);
      var spec = __webpack_require__(50701);
      var template = __webpack_require__(88882);
      var registry = __webpack_require__(78268);
      ;
      const DEFAULT_START_TIMEOUT_MS = 6e4;
      const SERVED = /^(?:https?:|[\w.-]+:\d+(?:\/|$))/;
      async function runSpecs(runs, workspace, context2) {
        const ready = runs.filter(({ prepared }) => prepared);
        const request = appRequestFor(ready, workspace, context2);
        const app = request && await (await __webpack_require__.e(
          /* import() */
          8532
        ).then(__webpack_require__.bind(__webpack_require__, 28532))).startApp(request, context2);
        try {
          for (const target of spec.H) {
            const batch = ready.filter(({ result }) => result.target === target);
            if (batch.length > 0 && !context2.signal.aborted)
              await runBatch(target, batch, context2);
          }
          const death = await app?.death();
          if (context2.signal.aborted)
            throw new errors.fF("interrupted", "The run was interrupted.");
          if (death)
            throw death;
        } finally {
          await app?.stop();
        }
      }
      async function runBatch(name, runs, context2) {
        const jobs = runs.flatMap(({ prepared }) => prepared ?? []);
        const outcomes = await (await (0, registry.K)(name)).run(jobs, context2).catch((error) => jobs.map(() => ({ scenarios: [], error: (0, run_result.H)(error) })));
        const again = [];
        for (const [index, run2] of runs.entries()) {
          const outcome = outcomes[index] ?? { scenarios: [] };
          const ranNothing = outcome.scenarios.length === 0 && !context2.signal.aborted;
          if (outcome.error && ranNothing && await run2.fallBack(outcome.error, context2))
            again.push(run2);
          else
            run2.finish(outcome, context2.shouldStop());
        }
        if (again.length > 0)
          await runBatch(name, again, context2);
      }
      function appRequestFor(runs, { options, config, root }, context2) {
        const jobs = runs.flatMap(({ prepared }) => prepared?.job ?? []);
        const needsApp = jobs.filter(({ target, compileOnly }) => compileOnly ? target === "web" : (0, names.G3)(target));
        const asked = (options.start || options.waitOn !== config.waitOn) && jobs.some(({ compileOnly }) => !compileOnly);
        if (needsApp.length === 0 && !asked)
          return void 0;
        const command = options.start ?? config.start;
        const start = command ? { command, cwd: options.start ? options.cwd : root } : void 0;
        const web = jobs.find(({ target }) => target === "web");
        const appUrl = options.url ?? web?.spec?.frontmatter.url ?? config.url;
        const lookUp = (name) => context2.variable(name, web?.artifactPath ?? root) ?? web?.spec?.frontmatter.vars?.[name] ?? config.vars?.[name] ?? `$${name}`;
        const address = (0, template.ou)(options.waitOn ?? (start && appUrl) ?? "", lookUp);
        const waitOn = options.waitOn || SERVED.test(address) ? address : void 0;
        if (!start && !waitOn)
          return void 0;
        return { start, waitOn, timeoutMs: options.startTimeoutMs ?? config.startTimeout ?? DEFAULT_START_TIMEOUT_MS };
      }
      var recite_select = __webpack_require__(61836);
      var promises_ = __webpack_require__(51455);
      var freshness = __webpack_require__(72506);
      var artifact_stored = __webpack_require__(74066);
      var files = __webpack_require__(13532);
      var choose_artifact = __webpack_require__(32615);
      ;
      class SpecRun {
        result;
        /** Set once the spec is ready to run. */
        prepared;
        #selected;
        #workspace;
        #compileOnly;
        #artifactPath;
        #choice = { cache: "hit" };
        constructor(selected, workspace, compileOnly) {
          const { path, file, target, kind, error } = selected;
          this.#selected = selected;
          this.#workspace = workspace;
          this.#compileOnly = compileOnly;
          this.#artifactPath = kind === "spec" ? (0, names.p4)(path, target) : path;
          this.result = { path: file, target, status: "error", cache: "miss", scenarios: [], ...error && { error } };
        }
        async prepare(context2) {
          const { spec: spec2, error } = this.#selected;
          if (error)
            return;
          try {
            this.#choice = spec2 ? (0, choose_artifact.g)(spec2, this.#artifactPath, this.#workspace) : this.#readDirectly();
            const { cache, reason, refusal } = this.#choice;
            Object.assign(this.result, { cache, cacheReason: reason, artifact: { path: this.#artifactFile } });
            context2.trace.write("cache", { spec: this.result.path, cache, reason, from: this.#choice.replay?.from });
            if (refusal)
              throw refusal;
            await this.#prepareJob(context2);
          } catch (thrown) {
            if (!await this.fallBack((0, run_result.H)(thrown), context2))
              this.result.error ??= (0, run_result.H)(thrown);
          }
        }
        /** Switches to the expired artifact when it could not be recompiled. Tells whether there is now a job to run. */
        async fallBack(problem, context2) {
          const { standby, refusal } = this.#choice;
          const cannotCompile = ["model", "not-understood", "spec", "io"].includes(problem.code ?? "");
          if (!standby || refusal || !cannotCompile || this.#compileOnly)
            return false;
          this.#choice = { ...this.#choice, replay: standby, standby: void 0 };
          this.#notice(`The artifact has expired and could not be recompiled, so it was replayed: ${problem.message}`);
          try {
            await this.#prepareJob(context2);
            return true;
          } catch (thrown) {
            this.result.error = (0, run_result.H)(thrown);
            return false;
          }
        }
        finish(outcome, stopped) {
          const { scenarios, notices = [] } = outcome;
          for (const notice of notices)
            this.#notice(notice);
          const ranAStep = scenarios.some(({ steps }) => steps.some(({ status: status2 }) => status2 !== "skipped"));
          const status = (0, run_result.A)(scenarios.map((scenario) => scenario.status));
          const excused = stopped || this.#compileOnly || status !== "passed" || !this.#selected.spec && scenarios.length === 0;
          const unrun = !ranAStep || scenarios.some((scenario) => scenario.status === "skipped");
          const error = outcome.error ?? (unrun && !excused ? { code: "runner", message: "Not every scenario of this spec was run." } : void 0);
          Object.assign(this.result, { scenarios, status: error ? "error" : status, error });
        }
        get #artifactFile() {
          return (0, files.displayPath)(this.#artifactPath, this.#workspace.options.cwd);
        }
        get #mayWrite() {
          return this.#workspace.options.cacheMode !== "replay";
        }
        #readDirectly() {
          const { file } = this.#selected;
          const stored = (0, artifact_stored.R)(this.#artifactPath, file);
          if (!stored?.header) {
            throw new errors.fF("artifact", "This file was not compiled by Haiku: it has no haiku-source-hash header.", {
              position: { file, line: 1 },
              hint: "Give its .haiku spec instead."
            });
          }
          (0, freshness.Xh)(stored.header, file);
          return { cache: "hit", replay: { ...stored, from: "disk" }, existing: stored.text };
        }
        async #prepareJob(context2) {
          const { spec: spec2, target, file, selects } = this.#selected;
          const { replay, existing } = this.#choice;
          const job = {
            target,
            file,
            spec: spec2,
            artifactPath: this.#artifactPath,
            artifact: replay?.text,
            onDisk: this.#mayWrite || replay?.from === "disk",
            previous: existing ?? this.#choice.standby?.text,
            compileOnly: this.#compileOnly,
            selects,
            withHeader: (body, includes) => spec2 ? (0, freshness.A)(spec2, body, includes) : body,
            save: (artifact, why) => this.#save(artifact, why)
          };
          const prepared = await (await (0, registry.K)(target)).prepare(job, context2);
          if (spec2 && replay && this.#mayWrite)
            await this.#bringCopiesInStep(spec2, replay);
          if (this.#compileOnly && replay)
            this.result.status = "passed";
          else
            this.prepared = prepared;
        }
        async #bringCopiesInStep(spec2, replay) {
          if (replay.from === "disk") {
            if (this.#workspace.cache.find(spec2)?.text !== replay.text)
              await this.#keepInCache(spec2, replay.text);
            return;
          }
          await (0, files.writeAtomic)(this.#artifactPath, replay.text);
          await (0, promises_.utimes)(this.#artifactPath, /* @__PURE__ */ new Date(), replay.modified);
          this.result.artifact = { path: this.#artifactFile, written: "restored" };
        }
        async #save(artifact, why) {
          if (why === "compiled" && !this.#mayWrite)
            return false;
          await (0, files.writeAtomic)(this.#artifactPath, artifact);
          this.result.artifact = { path: this.#artifactFile, written: why };
          if (why === "healed") {
            const { diffArtifact } = await __webpack_require__.e(
              /* import() */
              472
            ).then(__webpack_require__.bind(__webpack_require__, 78091));
            this.result.patch = diffArtifact(this.#artifactFile, this.#choice.existing, artifact);
          }
          if (this.#selected.spec)
            await this.#keepInCache(this.#selected.spec, artifact);
          return true;
        }
        async #keepInCache(spec2, artifact) {
          await this.#workspace.cache.keep(spec2, artifact).catch((error) => {
            this.#notice(`The artifact was not added to the cache. ${(0, errors.bD)(error)}`);
          });
        }
        #notice(text) {
          this.result.notices = [...this.result.notices ?? [], text];
        }
      }
      var recite_workspace = __webpack_require__(66325);
      ;
      async function recite(options, hooks) {
        const started = Date.now();
        const result = { version: 1, status: "error", specs: [], ...options.shard && { shard: options.shard } };
        result.origin = (0, origin.u)(options, hooks.command);
        let outputDir = (0, external_node_path_.resolve)(options.cwd, options.outputDir ?? recite_workspace.w);
        try {
          const workspace = (0, recite_workspace.OH)(options);
          outputDir = workspace.outputDir;
          await hooks.onStart?.(outputDir);
          await run(workspace, (0, context.q)(workspace, hooks), hooks.command === "compile", result);
          result.status = (0, run_result.A)(result.specs.map(({ status }) => status));
        } catch (error) {
          result.error = (0, run_result.H)(error);
        }
        result.durationMs = Date.now() - started;
        hooks.trace.write("result", { status: result.status, error: result.error });
        return { result: hooks.redactor.scrubData(result, context.E), outputDir };
      }
      async function run(workspace, context2, compileOnly, result) {
        const { targets, shard, cacheVerbose } = workspace.options;
        const found = (0, recite_workspace.WT)(workspace);
        const taken = found.filter(({ target }) => targets?.includes(target) ?? true);
        if (taken.length < found.length) {
          result.leftOut = found.filter((spec2) => !taken.includes(spec2)).map(({ file, target }) => ({ path: file, target }));
        }
        if (taken.length === 0) {
          throw new errors.fF("usage", `None of the ${found.length} specs found is for ${targets?.join(", ")}.`, {
            hint: "Change the targets, or remove this job."
          });
        }
        const runs = await (await (0, recite_select.r)(taken, workspace, compileOnly)).map((spec2) => new SpecRun(spec2, workspace, compileOnly));
        result.specs = runs.map((spec2) => spec2.result);
        if (shard && runs.length === 0) {
          throw new errors.fF("usage", `Shard ${shard.index}/${shard.total} has no scenario to run.`, {
            hint: "Use no more shards than there are scenarios. A backend spec counts as one."
          });
        }
        for (const spec2 of runs)
          await spec2.prepare(context2);
        if (cacheVerbose) {
          for (const { path, cache, cacheReason } of result.specs)
            context2.log(`${path}: cache ${cache}${cacheReason ? ` (${cacheReason})` : ""}`);
        }
        await runSpecs(runs, workspace, context2);
        const allPassed = result.specs.every(({ status }) => status === "passed");
        if (!compileOnly && allPassed && result.specs.every(({ scenarios }) => scenarios.length === 0)) {
          throw new errors.fF("usage", "No scenario was run.", { hint: "Check --tag and --flow." });
        }
      }
    })
  ),
  /***/
  61836: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        H: () => (
          /* binding */
          loadRunnableSpec
        ),
        r: () => (
          /* binding */
          selectSpecs
        )
      });
      var result = __webpack_require__(28079);
      var load = __webpack_require__(3814);
      var names = __webpack_require__(31872);
      var errors = __webpack_require__(75231);
      var nearest = __webpack_require__(16484);
      var external_node_path_ = __webpack_require__(76760);
      var schemas = __webpack_require__(63619);
      var files = __webpack_require__(13532);
      ;
      const summarySchema = schemas.Ikc({
        specs: schemas.YOg(schemas.Ikc({ path: schemas.YjP(), scenarios: schemas.YOg(schemas.Ikc({ name: schemas.YjP(), durationMs: schemas.aig() })) }))
      });
      function takeShard(units, shard, durations) {
        const timed = units.map((unit) => ({ unit, ms: durationOf(unit, durations) }));
        const known = timed.filter(({ ms }) => ms > 0);
        const msPerSentence = known.length > 0 ? sum(known.map(({ ms }) => ms)) / sum(known.map(({ unit }) => unit.size)) : 1;
        const heaviestFirst = timed.map(({ unit, ms }) => ({
          unit,
          weight: ms || unit.size * msPerSentence,
          key: `${unit.file}\0${unit.scenario ?? ""}`.normalize("NFC")
        })).sort((a, b) => b.weight - a.weight || (a.key < b.key ? -1 : 1));
        const loads = new Array(Math.min(shard.total, units.length)).fill(0);
        const mine = /* @__PURE__ */ new Set();
        for (const { unit, weight } of heaviestFirst) {
          const lightest = loads.indexOf(Math.min(...loads));
          loads[lightest] = (loads[lightest] ?? 0) + weight;
          if (lightest === shard.index - 1)
            mine.add(unit);
        }
        return units.filter((unit) => mine.has(unit));
      }
      function readDurations({ config, root }) {
        if (!config.durations)
          return void 0;
        const text = (0, files.readUserText)((0, external_node_path_.resolve)(root, config.durations), { maxMegabytes: 100 });
        try {
          const { specs } = summarySchema.parse(JSON.parse(text));
          return new Map(specs.map(({ path, scenarios }) => [path, new Map(scenarios.map((s) => [s.name, s.durationMs]))]));
        } catch (cause) {
          const hint = 'Commit the summary.json of a whole run there, or remove "durations" from the config.';
          throw new errors.fF("config", `${config.durations} is not a summary.json.`, { cause, hint });
        }
      }
      function durationOf({ file, scenario }, durations) {
        const byName = durations?.get(file);
        if (!byName)
          return 0;
        return scenario === void 0 ? sum([...byName.values()]) : byName.get(scenario) ?? 0;
      }
      function sum(values) {
        return values.reduce((total, value) => total + value, 0);
      }
      ;
      async function selectSpecs(found, workspace, wholeSpecs) {
        const { options } = workspace;
        const loaded = await Promise.all(found.map(async (entry) => ({ ...entry, ...await select_load(entry, options.cwd) })));
        const everyScenario = loaded.flatMap(({ spec }) => spec ? testsOf(spec) : []);
        const passesFilters = createFilter(options, everyScenario);
        const units = loaded.flatMap(({ file, spec, target }) => {
          if (!spec)
            return [{ file, size: 1 }];
          const taken = testsOf(spec).filter(passesFilters);
          const sized = taken.map(({ name, sentences, examples }) => ({
            file,
            scenario: name,
            size: sentences.length * (examples?.rows.length ?? 1)
          }));
          if (taken.length === 0 || (0, names.G3)(target) && !wholeSpecs && spec.frontmatter.session !== "shared")
            return sized;
          return [{ file, size: sized.reduce((total, unit) => total + unit.size, 0) }];
        });
        if (units.length === 0)
          throw nothingMatches(options, everyScenario);
        const mine = /* @__PURE__ */ new Map();
        for (const { file, scenario } of options.shard ? takeShard(units, options.shard, readDurations(workspace)) : units) {
          mine.set(file, (mine.get(file) ?? /* @__PURE__ */ new Set()).add(scenario));
        }
        return loaded.flatMap((entry) => {
          const names2 = mine.get(entry.file);
          if (!names2)
            return [];
          if (!options.shard || names2.has(void 0))
            return [{ ...entry, selects: passesFilters }];
          return [{ ...entry, selects: ({ name }) => names2.has(name) }];
        });
      }
      function testsOf(spec) {
        return spec.scenarios.filter(({ role, tags }) => role === "test" && !tags.includes("helper"));
      }
      async function loadRunnableSpec(path, cwd) {
        if (path.endsWith(".json"))
          return (await Promise.all(
            /* import() */
            [__webpack_require__.e(9370), __webpack_require__.e(7941), __webpack_require__.e(3315), __webpack_require__.e(2347), __webpack_require__.e(6061)]
          ).then(__webpack_require__.bind(__webpack_require__, 86729))).loadSuite(path, cwd);
        const spec = (0, load.II)(path, cwd);
        if (spec.scenarios.some(({ role }) => role === "test"))
          return spec;
        throw new errors.fF("spec", "This spec has no scenario with a step in it.", {
          position: { file: spec.file, line: 1 },
          hint: "Write a sentence under a heading, or delete the file."
        });
      }
      async function select_load({ path, kind }, cwd) {
        try {
          return kind === "spec" ? { spec: await loadRunnableSpec(path, cwd) } : {};
        } catch (error) {
          return { error: (0, result.H)(error) };
        }
      }
      function createFilter({ tags = [], flows = [] }, known) {
        const fold = (text) => text.normalize("NFC").toLowerCase();
        const bare = (tag) => fold(tag).replace(/^!?@?/, "");
        const wanted = tags.filter((tag) => !tag.startsWith("!")).map(bare);
        const unwanted = tags.filter((tag) => tag.startsWith("!")).map(bare);
        const names2 = new Set(known.map(({ name }) => fold(name)));
        const fitsFlow = (name, flow) => names2.has(flow) ? name === flow : name.includes(flow);
        return (scenario) => {
          const own = scenario.tags.map(bare);
          if (unwanted.some((tag) => own.includes(tag)))
            return false;
          if (wanted.length > 0 && !wanted.some((tag) => own.includes(tag)))
            return false;
          return flows.length === 0 || flows.some((flow) => fitsFlow(fold(scenario.name), fold(flow)));
        };
      }
      function nothingMatches({ tags = [], flows = [] }, known) {
        if (tags.length + flows.length === 0)
          return new errors.fF("usage", "Every scenario found is a helper, so there is nothing to run.");
        const filters = [...tags.map((tag) => `--tag ${tag}`), ...flows.map((flow) => `--flow "${flow}"`)].join(" ");
        const [word, choices] = flows[0] ? [flows[0], known.map(({ name }) => name)] : [tags[0] ?? "", known.flatMap((s) => s.tags)];
        const guess = (0, nearest.p)(word, choices);
        const all = [...new Set(choices)].slice(0, 20).join(", ") || "none";
        return new errors.fF("usage", `No scenario matches ${filters}.`, {
          hint: guess && guess !== word ? `Did you mean "${guess}"?` : `The ${flows[0] ? "scenarios" : "tags"} are: ${all}.`
        });
      }
    })
  ),
  /***/
  83936: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        B: () => (
          /* binding */
          shortHash
        ),
        /* harmony export */
        u: () => (
          /* binding */
          describeOrigin
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
      var _support_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66935);
      const SHELL_STATE = /^(?:_|OLDPWD|SHLVL)$/;
      function describeOrigin(options, command) {
        const { cwd, env, paths, targets, tags, flows, url, browser, device, vars = {}, start, waitOn, auth } = options;
        const files = paths.map((path) => (0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, path), cwd));
        const plain = (values) => Object.entries(values).filter(([name]) => !(0, _support_secrets_js__WEBPACK_IMPORTED_MODULE_4__.eh)(name));
        const environment = plain(env).filter(([name]) => !SHELL_STATE.test(name));
        return {
          command,
          startedAt: (/* @__PURE__ */ new Date()).toISOString(),
          suite: shortHash([command, ...[files, targets, tags, flows].map((list) => (list ?? []).toSorted())]),
          setup: shortHash([url ?? env.HAIKU_URL, browser, device, plain(vars), process.platform]),
          place: shortHash([(0, node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)(), cwd, environment.sort(), start, waitOn, auth])
        };
      }
      function shortHash(data) {
        return (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(data)).digest("hex").slice(0, 12);
      }
    })
  ),
  /***/
  78268: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        K: () => (
          /* binding */
          loadTarget
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      const LOADERS = {
        web: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(3001), __webpack_require__.e(9440), __webpack_require__.e(6929)]
        ).then(__webpack_require__.bind(__webpack_require__, 6929))).webTarget,
        ios: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(4434), __webpack_require__.e(6780), __webpack_require__.e(3001), __webpack_require__.e(8729), __webpack_require__.e(9440), __webpack_require__.e(1220)]
        ).then(__webpack_require__.bind(__webpack_require__, 50052))).iosTarget,
        go: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(8797), __webpack_require__.e(8400)]
        ).then(__webpack_require__.bind(__webpack_require__, 18400))).goTarget,
        rust: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(3292), __webpack_require__.e(8797), __webpack_require__.e(8358)]
        ).then(__webpack_require__.bind(__webpack_require__, 8358))).rustTarget,
        python: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(8797), __webpack_require__.e(6772)]
        ).then(__webpack_require__.bind(__webpack_require__, 56772))).pythonTarget,
        typescript: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(8797), __webpack_require__.e(1605)]
        ).then(__webpack_require__.bind(__webpack_require__, 41605))).typescriptTarget
      };
      async function loadTarget(name) {
        const load = LOADERS[name];
        if (!load)
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("usage", `This release cannot run ${name} specs.`);
        return load();
      }
    })
  )
};
