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
const id = 9440;
const ids = [9440];
const modules = {
  /***/
  72524: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        Db: () => (
          /* binding */
          NO_CHECK
        ),
        uj: () => (
          /* binding */
          hooksOf
        ),
        LS: () => (
          /* binding */
          prepareJob
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var errors = __webpack_require__(75231);
      var files = __webpack_require__(13532);
      var support_secrets = __webpack_require__(66935);
      var ui_audit = __webpack_require__(54518);
      var ui_auth = __webpack_require__(4207);
      var ui_program = __webpack_require__(93821);
      var ui_scope = __webpack_require__(78497);
      var address = __webpack_require__(85109);
      ;
      function mergeSettings(stored, platform, context, scope) {
        const { options, config } = context;
        const fill = (template) => template && scope.evaluate(template).text;
        const timeoutMs = options.timeoutMs ?? stored.timeout ?? config.timeout;
        const startUrl = () => {
          const path = stored.url?.startsWith("/") ? fill(stored.url) : void 0;
          const base = options.url ?? fill(path ? config.url : stored.url ?? config.url);
          const absolute = base && (0, address.tG)(base, void 0);
          return path ? (0, address.tG)(path, absolute) : absolute;
        };
        return {
          url: platform.name === "web" ? startUrl() : void 0,
          app: platform.name === "ios" ? fill(stored.app ?? config.app) : void 0,
          device: platform.name === "ios" ? options.device ?? fill(stored.device ?? config.device) : void 0,
          viewport: stored.viewport ?? config.viewport,
          pages: config.pages ?? {},
          ignore: [...config.ignore ?? [], ...stored.ignore ?? []],
          timeoutMs: timeoutMs ?? platform.defaultTimeoutMs,
          elastic: timeoutMs === void 0,
          retries: options.retries ?? stored.retries ?? config.retries ?? 0
        };
      }
      var read = __webpack_require__(45690);
      var ui_sources = __webpack_require__(77139);
      ;
      const NO_CHECK = 'This scenario has no check, so it passes whatever the app shows. Add one: Verify "\u2026" appears.';
      async function prepareJob(job, platform, context) {
        const { program, includes } = await loadProgram(job, platform, context);
        const sources = new ui_sources.j(job, context);
        const borrowed = program.flows.filter(({ file }) => file);
        const secrets = /* @__PURE__ */ new Set([...context.config.secrets ?? [], ...program.settings.secrets ?? []]);
        const values = /* @__PURE__ */ new Set();
        const variable = (name) => {
          const value = sources.variable(name, borrowed);
          if (value !== void 0 && (secrets.has(name) || (0, support_secrets.eh)(name)))
            context.redactor.add(value);
          if (value !== void 0)
            values.add(value);
          return value;
        };
        for (const name of secrets)
          variable(name);
        const hasGoal = program.flows.some(({ body }) => (0, ui_program.Dx)(body).some(ui_program.nT));
        const compiling = job.artifact === void 0 && (platform.compilesByRunning || hasGoal);
        const idle = job.compileOnly && !compiling;
        const outside = idle ? (name) => variable(name) ?? "http://unset" : variable;
        const scope = new ui_scope.H(outside);
        const settings = inFrontmatter(sources, () => mergeSettings(program.settings, platform, context, scope));
        const prepared = {
          job,
          program,
          includes,
          compiling,
          sources,
          settings,
          variable,
          values,
          cases: [],
          whole: true,
          notices: []
        };
        if (!idle)
          prepared.signIn = inFrontmatter(sources, () => chooseSignIn(prepared, platform, context, scope));
        const carried = program.settings.session === "shared" ? /* @__PURE__ */ new Map() : void 0;
        for (const flow of program.flows.filter(({ role }) => role === "test")) {
          if (job.selects({ name: flow.scenario, tags: flow.tags }))
            addCases(flow, prepared, () => new ui_scope.H(outside, carried), context);
          else
            prepared.whole = false;
        }
        return prepared;
      }
      function hooksOf({ flows }, role) {
        return flows.filter((flow) => flow.role === role);
      }
      async function loadProgram(job, platform, context) {
        if (job.artifact !== void 0 || !job.spec) {
          const file = (0, files.displayPath)(job.artifactPath, context.options.cwd);
          const program = (0, read.I)(job.artifact ?? "", file);
          if (program.platform === platform.name)
            return { program, includes: [] };
          throw new errors.fF("artifact", `${file} was compiled for ${program.platform}, not for ${platform.name}.`);
        }
        const { planWithModel, requireModelForGoals } = await Promise.all(
          /* import() */
          [__webpack_require__.e(7941), __webpack_require__.e(6932)]
        ).then(__webpack_require__.bind(__webpack_require__, 54287));
        const plan = await planWithModel(job.spec, context, { previous: job.previous, live: platform.compilesByRunning });
        const [problem, ...more] = plan.problems;
        if (!problem)
          return requireModelForGoals(plan, job.spec, context);
        const others = more.length > 0 && `"haiku check" shows every sentence that needs mending (${more.length + 1} in all).`;
        const hint = [problem.hint, others].filter(Boolean).join("\n");
        throw new errors.fF(problem.code ?? "spec", problem.message, {
          position: problem.position,
          hint: hint || void 0
        });
      }
      function chooseSignIn({ job, program, sources }, platform, { options, config, projectRoot }, scope) {
        if (!platform.readSignIn)
          return void 0;
        const read2 = (path) => {
          const saved = platform.readSignIn?.(path, (0, files.displayPath)(path, options.cwd));
          return saved && { saved };
        };
        if (options.auth)
          return read2((0, external_node_path_.resolve)(options.cwd, options.auth));
        const { auth: own, signIn } = program.settings;
        const auth = (0, ui_auth.k)(own ?? config.auth);
        if (auth?.kind === "file") {
          const path = scope.evaluate(auth.path).text;
          return read2(own ? sources.resolvePath(path) : (0, external_node_path_.resolve)(projectRoot, path));
        }
        if (!own && job.spec && signIn?.from !== (auth && config.auth)) {
          throw new errors.fF("artifact", `The config's "auth" has changed since ${job.file} was compiled.`, {
            hint: 'Run "haiku compile --fresh".'
          });
        }
        const flow = signIn && !(signIn.from && !signIn.file) ? (0, ui_program.wk)(program, signIn) : void 0;
        return flow && { flow };
      }
      function addCases(flow, prepared, createScope, context) {
        const { program, sources, signIn } = prepared;
        const { columns = [], rows = [[]] } = flow.examples ?? {};
        const first = [...signIn && "flow" in signIn ? [signIn.flow] : [], ...hooksOf(program, "beforeAll")];
        const each = [...hooksOf(program, "beforeEach"), flow, ...hooksOf(program, "afterEach")];
        for (const [index, cells] of rows.entries()) {
          const row = Object.fromEntries(columns.map((column, at) => [column, cells[at] ?? ""]));
          const audit = new ui_audit.m(program, (where, line) => sources.positionOf(where, line));
          const scope = createScope();
          try {
            for (const hook of first)
              audit.visit(hook, scope);
            const shared = new ui_scope.H(scope.outside, new Map(scope.remembered));
            if (program.settings.session !== "shared")
              for (const hook of hooksOf(program, "afterAll"))
                audit.visit(hook, shared);
            for (const part of each) {
              if (part === flow)
                audit.hasCheck = false;
              audit.visit(part, scope.bindTemplates(row));
            }
          } catch (error) {
            if (error instanceof ui_scope.S)
              throw (0, ui_audit.d)(error, sources.positionOf(flow, { ...flow, text: "" }));
            const unset = error instanceof errors.fF && error.cause instanceof ui_scope.S && error.cause.variable;
            if (!unset || !isArgumentOf(unset, flow, program))
              throw error;
            prepared.notices.push(`"${flow.scenario}" takes $${unset} from the scenarios that run it, and is not run alone.`);
            return;
          }
          for (const name2 of audit.secrets)
            context.redactor.add(prepared.variable(name2) ?? "");
          const name = flow.examples ? `${flow.scenario} (${index + 1}: ${cells.join(", ").slice(0, 80)})` : flow.scenario;
          prepared.cases.push({ flow, name, row, warnings: audit.hasCheck ? [] : [NO_CHECK] });
        }
      }
      function isArgumentOf(name, callee, program) {
        return [...(0, ui_program.GG)(program.flows.flatMap(({ body }) => body))].some((entry) => {
          if ((0, ui_program.PA)(entry) || entry.step.kind !== "run" || (0, ui_program.wk)(program, entry.step) !== callee)
            return false;
          return Object.keys(entry.step.args ?? {}).some((argument) => argument.toLowerCase() === name.toLowerCase());
        });
      }
      function inFrontmatter(sources, work) {
        try {
          return work();
        } catch (error) {
          throw error instanceof ui_scope.S ? (0, ui_audit.d)(error, { file: sources.fileOf({}), line: 1 }) : error;
        }
      }
    })
  ),
  /***/
  36691: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Q: () => (
          /* binding */
          writeNotation
        ),
        /* harmony export */
        R: () => (
          /* binding */
          readNotation
        )
        /* harmony export */
      });
      const PLAIN_KEY = /^[A-Za-z]+$/;
      const STRING_OR_KEY = /"(?:[^"\\]|\\.)*"|([A-Za-z]+)(?=:)/g;
      const FRAGILE = /[\u007f-\u00a0\u2028\u2029\ufeff]/g;
      function writeNotation(value) {
        if (Array.isArray(value))
          return `[${value.map(writeNotation).join(", ")}]`;
        if (typeof value !== "object" || value === null) {
          return JSON.stringify(value).replace(FRAGILE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
        }
        const fields = Object.entries(value).filter(([, field]) => field !== void 0).map(([key, field]) => `${PLAIN_KEY.test(key) ? key : writeNotation(key)}: ${writeNotation(field)}`);
        return `{${fields.join(", ")}}`;
      }
      function readNotation(text) {
        return JSON.parse(text.replace(STRING_OR_KEY, (match, key) => key ? `"${key}"` : match));
      }
    })
  ),
  /***/
  45690: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        k: () => (
          /* binding */
          FLOW_KEYWORDS
        ),
        I: () => (
          /* binding */
          readSim
        )
      });
      var schemas = __webpack_require__(63619);
      var api = __webpack_require__(43759);
      var grounding = __webpack_require__(22972);
      var ui_program = __webpack_require__(93821);
      var errors = __webpack_require__(75231);
      var notation = __webpack_require__(36691);
      ;
      const MAX_DEPTH = 200;
      class Entry {
        file;
        line;
        source;
        keyword;
        rest;
        children = [];
        constructor(file, line, source) {
          this.file = file;
          this.line = line;
          this.source = source;
          const text = source.trim();
          this.keyword = text.split(" ", 1)[0] ?? "";
          this.rest = text.slice(this.keyword.length + 1);
        }
        fail(reason) {
          const { file, line, source } = this;
          throw new errors.fF("artifact", `This artifact is damaged: ${reason}.`, {
            position: { file, line, column: source.search(/\S|$/) + 1, source },
            hint: 'Restore it from git, or run "haiku compile --fresh" on its spec.'
          });
        }
        /** The data after the keyword. */
        data(text = this.rest) {
          try {
            return (0, notation.R)(text);
          } catch {
            return this.fail(`what follows "${this.keyword}" cannot be read`);
          }
        }
        validate(schema, data = this.data()) {
          const { data: valid, error } = this.#parse(schema, data);
          const [issue] = error?.issues ?? [];
          if (!issue)
            return valid;
          if (issue.code === "unrecognized_keys")
            this.fail(`"${issue.keys.join('", "')}" is not a field that Haiku knows`);
          const path = issue.path.map(String).join(".");
          return this.fail(path === "kind" ? `"${this.keyword}" is not a step` : `${path || "this value"} is not valid`);
        }
        /** For a line that holds one value and has nothing under it. */
        leaf(schema, data) {
          this.children[0]?.fail("this line is indented too far");
          return this.validate(schema, data);
        }
        #parse(schema, data) {
          try {
            return schema.safeParse(data);
          } catch {
            return this.fail("this value is nested too deeply");
          }
        }
      }
      function readOutline(text, file) {
        const entries = [];
        const open = [];
        let last = new Entry(file, 1, "");
        for (const [index, source] of text.split("\n").entries()) {
          if (/^\s*(?:#|$)/.test(source))
            continue;
          last = new Entry(file, index + 1, source);
          if (/^(?:<{7}|={7}|>{7})/.test(source))
            last.fail("it holds a merge conflict");
          const depth = source.search(/[^ ]/) / 2;
          if (!Number.isInteger(depth) || depth > open.length || depth > MAX_DEPTH)
            last.fail("the indentation is wrong");
          open.length = depth;
          (open.at(-1)?.children ?? entries).push(last);
          open.push(last);
        }
        return { entries, last };
      }
      var step_schema = __webpack_require__(32347);
      ;
      const FLOW_KEYWORDS = {
        test: "scenario",
        beforeAll: "before-all",
        beforeEach: "before-each",
        afterEach: "after-each",
        afterAll: "after-all",
        routine: "routine"
      };
      const read_text = schemas.YjP();
      const texts = schemas.YOg(read_text);
      const positive = schemas.Whr().check(api.qm(1));
      const SETTINGS = {
        url: read_text,
        app: read_text,
        device: read_text,
        viewport: schemas.rej({ width: positive, height: positive }),
        timeout: positive,
        retries: schemas.Whr().check(api.qm(0)),
        auth: read_text,
        ignore: texts,
        secrets: texts,
        session: schemas.k5n(["clean", "shared"]),
        signIn: schemas.rej({ scenario: read_text, file: schemas.lqM(read_text), from: schemas.lqM(read_text) })
      };
      function readSim(artifact, file) {
        const { entries, last } = readOutline(artifact, file);
        if (entries.pop() !== last || last.source.trimEnd() !== "end")
          last.fail('it is cut short, with no "end" line');
        const [first = last, ...rest] = entries;
        if (first.keyword !== "platform")
          first.fail('it does not begin with a "platform" line');
        const program = { platform: first.leaf(schemas.k5n(["web", "ios"]), first.rest), settings: {}, flows: [] };
        const sources = /* @__PURE__ */ new Map();
        for (const entry of rest) {
          if (entry.keyword === "set")
            Object.assign(program.settings, readSetting(entry));
          else {
            const flow = readFlow(entry);
            if ((0, ui_program.wk)(program, flow))
              entry.fail("this scenario is in it twice");
            program.flows.push(flow);
            sources.set(flow, entry);
          }
        }
        if (!program.flows.some(({ role }) => role === "test"))
          last.fail("it has no scenario");
        const { signIn } = program.settings;
        if (signIn && !(0, ui_program.wk)(program, signIn))
          first.fail(`the sign-in "${signIn.scenario}" is not in it`);
        for (const [flow, entry] of sources) {
          for (const action of (0, ui_program.GG)(flow.body)) {
            if ((0, ui_program.PA)(action) || action.step.kind !== "run" || (0, ui_program.wk)(program, action.step))
              continue;
            entry.fail(`this runs "${action.step.scenario}", which is not in it`);
          }
        }
        return program;
      }
      function readSetting(entry) {
        const [key = ""] = entry.rest.split(" ", 1);
        if (!Object.hasOwn(SETTINGS, key))
          entry.fail(`"${key}" is not a setting`);
        const schema = SETTINGS[key];
        return { [key]: entry.leaf(schema, entry.data(entry.rest.slice(key.length))) };
      }
      function readFlow(entry) {
        const roles = Object.keys(FLOW_KEYWORDS);
        const role = roles.find((name) => FLOW_KEYWORDS[name] === entry.keyword) ?? entry.fail("a scenario was expected here");
        const flow = { role, scenario: entry.validate(read_text), line: 0, tags: [], body: [] };
        const footer = entry.children.at(-1);
        if (footer?.keyword !== "lines")
          return entry.fail('this scenario does not end with its "lines"');
        for (const child of entry.children.slice(0, -1)) {
          if (child.keyword === ">")
            flow.body.push(readLine(child));
          else if (child.keyword === "from")
            flow.file = child.leaf(read_text);
          else if (child.keyword === "tags")
            flow.tags = child.leaf(texts);
          else if (child.keyword === "columns")
            flow.examples = { columns: child.leaf(texts), rows: [] };
          else if (child.keyword === "example" && flow.examples) {
            flow.examples.rows.push(child.leaf(texts.check(api.YA(flow.examples.columns.length))));
          } else
            child.fail("a sentence was expected here");
        }
        if (flow.body.length === 0 || flow.examples?.rows.length === 0)
          entry.fail("this scenario has nothing to run");
        const [heading = 0, ...numbers] = footer.leaf(schemas.YOg(positive));
        const lines = (0, ui_program.Dx)(flow.body);
        if (lines.length !== numbers.length)
          footer.fail(`${numbers.length} sentences should be above this line`);
        for (const [index, line] of lines.entries())
          line.line = numbers[index] ?? 0;
        return { ...flow, line: heading };
      }
      function readLine(entry) {
        const reading = entry.children[0]?.keyword === "model" ? entry.children.shift()?.leaf(read_text) : void 0;
        return { line: 0, text: entry.rest, ...reading !== void 0 && { reading }, body: readBlock(entry) };
      }
      function readBlock(parent) {
        const block = [];
        for (const entry of parent.children) {
          if (entry.keyword !== "else") {
            block.push(entry.keyword === ">" ? readLine(entry) : readAction(entry));
            continue;
          }
          const before = block.at(-1);
          if (!before || (0, ui_program.PA)(before) || before.step.kind !== "if" || before.otherwise)
            entry.fail('this has no "if"');
          else
            before.otherwise = readBlock(entry);
        }
        return block.length > 0 ? block : parent.fail("this has no step under it");
      }
      function readAction(entry) {
        const fields = entry.rest ? entry.validate(schemas.g1P(read_text, schemas.L5J())) : {};
        const step = entry.validate(step_schema.S, { ...fields, kind: entry.keyword });
        if (step.kind === "if" || step.kind === "foreach")
          return { step, body: readBlock(entry) };
        const action = { step };
        for (const child of entry.children) {
          const slot = ui_program._f.find((name) => `@${name}` === child.keyword) ?? child.fail("a locator was expected here");
          action.groundings ??= {};
          action.groundings[slot] = [...action.groundings[slot] ?? [], child.leaf(grounding.fR)];
        }
        return action;
      }
    })
  ),
  /***/
  32347: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        S: () => (
          /* binding */
          stepSchema
        )
      });
      var mini_namespaceObject = {};
      __webpack_require__.r(mini_namespaceObject);
      __webpack_require__.d(mini_namespaceObject, {
        euz: () => schemas.euz,
        lqM: () => schemas.lqM,
        rej: () => schemas.rej
      });
      var schemas = __webpack_require__(63619);
      ;
      ;
      var api = __webpack_require__(43759);
      ;
      const {
        /* strictObject */
        "rej": object,
        /* optional */
        "lqM": maybe,
        /* literal */
        "euz": literal
      } = mini_namespaceObject;
      const step_schema_text = schemas.YjP();
      const texts = schemas.YOg(step_schema_text);
      const flag = maybe(literal(true));
      const amount = schemas.aig().check(api.qm(0));
      const wording = object({ text: step_schema_text, quoted: schemas.zMY() });
      const match = schemas.k5n(["contains", "equals", "startsWith", "endsWith", "matches"]);
      const comparison = schemas.k5n(["eq", "gt", "gte", "lt", "lte"]);
      const tone = maybe(schemas.k5n(["error", "warning", "success"]));
      const direction = schemas.k5n(["up", "down", "left", "right"]);
      const role = schemas.k5n([
        "button",
        "link",
        "field",
        "checkbox",
        "radio",
        "switch",
        "dropdown",
        "option",
        "slider",
        "tab",
        "menu",
        "menuitem",
        "heading",
        "image",
        "icon",
        "text",
        "row",
        "column",
        "cell",
        "table",
        "list",
        "item",
        "dialog",
        "alert",
        "toast",
        "form",
        "section",
        "navigation",
        "header",
        "footer",
        "frame",
        "element"
      ]);
      const state = schemas.k5n([
        "enabled",
        "disabled",
        "checked",
        "selected",
        "focused",
        "empty",
        "expanded",
        "collapsed",
        "editable",
        "readonly",
        "required",
        "loaded"
      ]);
      const region = schemas.k5n([
        "top",
        "bottom",
        "left",
        "right",
        "center",
        "top left",
        "top right",
        "bottom left",
        "bottom right"
      ]);
      const target = schemas.RZV(() => object({
        name: maybe(wording),
        role: maybe(role),
        noun: maybe(step_schema_text),
        selector: maybe(object({ kind: schemas.k5n(["css", "xpath", "testid", "id"]), value: step_schema_text })),
        containing: maybe(wording),
        ordinal: maybe(schemas.Whr()),
        relations: maybe(schemas.YOg(object({ kind: schemas.k5n(["inside", "near", "above", "below", "leftOf", "rightOf"]), anchor: target }))),
        region: maybe(region),
        pronoun: maybe(schemas.k5n(["it", "both", "focused"])),
        anyOf: maybe(schemas.YOg(target).check(api.m9(1)))
      }));
      const condition = schemas.RZV(() => schemas.gMt("is", [
        object({ is: literal("text"), text: wording, match, target: maybe(target), tone }),
        object({ is: literal("visible"), target, tone }),
        object({ is: literal("state"), target, state }),
        object({ is: literal("value"), target, text: wording, match }),
        object({ is: literal("attribute"), target, name: step_schema_text, text: maybe(wording), match }),
        object({ is: literal("count"), target, comparison, count: step_schema_text }),
        object({ is: literal("number"), target, comparison, number: step_schema_text }),
        object({ is: literal("list"), target, name: step_schema_text }),
        object({ is: literal("saved"), name: step_schema_text, text: wording, match }),
        object({ is: literal("savedNumber"), name: step_schema_text, comparison, number: step_schema_text }),
        object({ is: literal("url"), text: wording, match }),
        object({ is: literal("parameter"), name: step_schema_text, text: maybe(wording) }),
        object({ is: literal("page"), page: step_schema_text }),
        object({ is: literal("title"), text: wording, match }),
        object({ is: literal("toast"), text: maybe(wording), tone }),
        object({ is: literal("dialog"), text: maybe(wording) }),
        object({ is: literal("download"), name: maybe(wording), content: maybe(wording) }),
        object({ is: literal("tab"), text: maybe(wording) }),
        object({
          is: literal("healthy"),
          concerns: schemas.YOg(schemas.k5n(["js", "hydration", "console", "alerts", "requests"])).check(api.m9(1)),
          ignore: maybe(texts)
        }),
        object({ is: literal("loaded") }),
        object({ is: literal("script"), code: step_schema_text }),
        object({ is: literal("any"), conditions: schemas.YOg(condition).check(api.m9(1)) }),
        object({ is: literal("all"), checks: schemas.YOg(object({ condition, negated: flag })).check(api.m9(1)) })
      ]));
      const stepSchema = schemas.gMt("kind", [
        object({ kind: literal("goto"), url: maybe(step_schema_text), page: maybe(step_schema_text) }),
        object({ kind: literal("click"), target, modifiers: maybe(texts), expands: maybe(schemas.zMY()) }),
        object({ kind: schemas.k5n(["dblclick", "rightclick", "longpress", "hover", "focus", "clear"]), target }),
        object({ kind: schemas.k5n(["check", "uncheck"]), target }),
        object({ kind: literal("fill"), target: maybe(target), value: step_schema_text, append: flag }),
        object({ kind: literal("select"), target: maybe(target), value: maybe(step_schema_text), position: maybe(schemas.Whr()), add: flag }),
        object({ kind: literal("press"), key: step_schema_text, target: maybe(target), times: maybe(amount) }),
        object({ kind: literal("upload"), target: maybe(target), files: texts }),
        object({ kind: literal("drag"), target, to: target }),
        object({
          kind: literal("scroll"),
          target: maybe(target),
          direction: maybe(direction),
          to: maybe(schemas.KCZ([schemas.k5n(["top", "bottom"]), target])),
          percent: maybe(amount),
          pixels: maybe(amount)
        }),
        object({ kind: literal("swipe"), target: maybe(target), direction, until: maybe(target) }),
        object({ kind: literal("wait"), ms: maybe(amount), condition: maybe(condition), negated: flag }),
        object({ kind: schemas.k5n(["back", "forward", "reload", "relaunch", "hidekeyboard"]) }),
        object({ kind: literal("dismiss"), target: maybe(target) }),
        object({ kind: literal("dialog"), action: schemas.k5n(["accept", "dismiss"]), value: maybe(step_schema_text) }),
        object({
          kind: literal("tab"),
          action: schemas.k5n(["open", "switch", "close"]),
          which: maybe(schemas.KCZ([schemas.Whr(), schemas.k5n(["new", "previous"]), wording])),
          url: maybe(step_schema_text)
        }),
        object({
          kind: literal("remember"),
          name: step_schema_text,
          what: schemas.k5n(["text", "number", "state", "list", "count", "url", "title", "literal"]),
          target: maybe(target),
          value: maybe(step_schema_text)
        }),
        object({ kind: literal("expect"), condition, negated: flag }),
        object({ kind: literal("if"), condition, negated: flag }),
        object({ kind: literal("foreach"), name: step_schema_text, values: maybe(texts), list: maybe(step_schema_text) }),
        object({ kind: literal("run"), scenario: step_schema_text, file: maybe(step_schema_text), args: maybe(schemas.g1P(step_schema_text, step_schema_text)) }),
        object({ kind: literal("script"), code: step_schema_text }),
        object({ kind: literal("screenshot"), name: maybe(step_schema_text) })
      ]);
    })
  ),
  /***/
  99440: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        g: () => (
          /* binding */
          createUiTarget
        )
        /* harmony export */
      });
      var _run_result_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28079);
      var _audit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54518);
      var _prepare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72524);
      var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78497);
      function createUiTarget(platform) {
        return {
          read: readSpec,
          prepare: (job, context) => (0, _prepare_js__WEBPACK_IMPORTED_MODULE_2__.LS)(job, platform, context),
          run: async (jobs, context) => (await Promise.all(
            /* import() */
            [__webpack_require__.e(2559), __webpack_require__.e(9468), __webpack_require__.e(551), __webpack_require__.e(7844)]
          ).then(__webpack_require__.bind(__webpack_require__, 87844))).runJobs(jobs, platform, context)
        };
      }
      async function readSpec(spec, context, previous) {
        const { planWithModel } = await Promise.all(
          /* import() */
          [__webpack_require__.e(7941), __webpack_require__.e(6932)]
        ).then(__webpack_require__.bind(__webpack_require__, 54287));
        const { program, readings, problems } = await planWithModel(spec, context, { previous, live: false });
        const blame = (line, problem) => {
          const reading = readings.find((one) => one.line >= line) ?? readings[0];
          if (reading)
            reading.error ??= problem;
        };
        if (problems.length > 0) {
          if (!readings.some(({ error }) => error))
            blame(0, problems[0]);
          return readings;
        }
        const afterEach = program.flows.filter(({ role }) => role === "afterEach");
        for (const flow of program.flows.filter(({ file }) => !file)) {
          const audit = new _audit_js__WEBPACK_IMPORTED_MODULE_1__.m(program, (where, { line }) => ({ file: where.file ?? spec.file, line }));
          try {
            for (const part of [flow, ...afterEach])
              audit.visit(part, new _scope_js__WEBPACK_IMPORTED_MODULE_3__.H(() => ""));
          } catch (error) {
            const problem = (0, _run_result_js__WEBPACK_IMPORTED_MODULE_0__.H)(error);
            blame(problem.position?.file === spec.file ? problem.position.line : flow.line, problem);
            continue;
          }
          const last = readings.findLast(({ line }) => line === flow.body.at(-1)?.line);
          if (last && flow.role === "test" && !audit.hasCheck)
            last.warnings = [_prepare_js__WEBPACK_IMPORTED_MODULE_2__.Db];
        }
        return readings;
      }
    })
  )
};
