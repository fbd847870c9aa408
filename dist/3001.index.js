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
const id = 3001;
const ids = [3001, 8079, 8882];
const modules = {
  /***/
  22972: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Mm: () => (
          /* binding */
          renderGrounding
        ),
        /* harmony export */
        R2: () => (
          /* binding */
          renderLocator
        ),
        /* harmony export */
        fR: () => (
          /* binding */
          groundingSchema
        )
        /* harmony export */
      });
      var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63619);
      var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
      const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.m9(1));
      const count = zod_mini__WEBPACK_IMPORTED_MODULE_0__.Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.NC());
      const locatorSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([
        /** The sentence's own query, answered on the live screen. */
        zod_mini__WEBPACK_IMPORTED_MODULE_0__.rej({ by: zod_mini__WEBPACK_IMPORTED_MODULE_0__.euz("sentence") }),
        zod_mini__WEBPACK_IMPORTED_MODULE_0__.rej({ by: zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["name", "label", "testid", "field", "id", "href"]), value: text }),
        /** Among the elements of its role in its part of the screen, and only while there are as many. */
        zod_mini__WEBPACK_IMPORTED_MODULE_0__.rej({ by: zod_mini__WEBPACK_IMPORTED_MODULE_0__.euz("position"), at: count, of: count })
      ]);
      const fingerprintSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.rej({
        role: text,
        /** Numbers that the sentence does not mention are `#`. */
        name: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(text),
        /** Its name before it was last healed. */
        was: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(text),
        /** An input's type, where that says what it is for. */
        type: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(text),
        /** It is in a dialog. */
        dialog: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.euz(true)),
        /** It is in a frame, which an export must know. */
        framed: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.euz(true)),
        /** The title of its section, or its landmark in brackets. */
        in: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(text),
        /** Its row held the sentence's text as a whole cell, so a row that merely includes that text is another row. */
        row: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.euz("exact")),
        /** Its neighbours and look-alikes, as `role name`: known to be other elements. */
        beside: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(text)),
        /** Sections known to be other sections. */
        notIn: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(text))
      });
      const groundingSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.rej({
        /** Best first. Each is tried within the sentence's scope. */
        locators: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(locatorSchema).check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.m9(1)),
        fingerprint: fingerprintSchema
      });
      function renderGrounding({ locators, fingerprint }) {
        const { role, name, in: place } = fingerprint;
        const where = place && (place.startsWith("(") ? `in the ${place.slice(1, -1)}` : `in ${JSON.stringify(place)}`);
        const what = [role, name && JSON.stringify(name), where].filter(Boolean).join(" ");
        return `${what}, by ${locators.map(renderLocator).join(", then ")}`;
      }
      function renderLocator(locator) {
        if (locator.by === "sentence")
          return "the sentence";
        if (locator.by === "position")
          return `position ${locator.at} of ${locator.of}`;
        const kind = locator.by === "testid" ? "test id" : locator.by === "field" ? "field name" : locator.by;
        return `${kind} ${JSON.stringify(locator.value)}`;
      }
    })
  ),
  /***/
  28079: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        A: () => (
          /* binding */
          worstStatus
        ),
        /* harmony export */
        H: () => (
          /* binding */
          toProblem
        ),
        /* harmony export */
        exitCodeOf: () => (
          /* binding */
          exitCodeOf
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      function worstStatus(statuses) {
        if (statuses.includes("error"))
          return "error";
        return statuses.includes("failed") ? "failed" : "passed";
      }
      function exitCodeOf(status) {
        return { passed: 0, failed: 1, error: 2 }[status];
      }
      function toProblem(thrown) {
        const { message, code, position, hint } = (0, _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.GM)(thrown);
        return { message, code, position, hint };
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
  85109: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        FS: () => (
          /* binding */
          decodeAddress
        ),
        /* harmony export */
        Lb: () => (
          /* binding */
          isSameAddress
        ),
        /* harmony export */
        Uq: () => (
          /* binding */
          foldPageName
        ),
        /* harmony export */
        eY: () => (
          /* binding */
          missingUrl
        ),
        /* harmony export */
        qN: () => (
          /* binding */
          isHome
        ),
        /* harmony export */
        tG: () => (
          /* binding */
          resolveAddress
        ),
        /* harmony export */
        zV: () => (
          /* binding */
          findPage
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      const LOCAL_HOST = /^(?:(?:[\w-]+\.)*localhost|\d+(?:\.\d+){3}|\[[\d:a-f]+\]|[\w.-]+(?=:\d))(?::\d+)?(?:[/?#]|$)/i;
      const PUBLIC_HOST = /^(?:www\.[\w.-]+|[\w.-]+\.(?:com|org|net|io|dev|app|co|ai|edu|gov|uk|de))(?:[/?#]|$)/i;
      function resolveAddress(written, base) {
        const text = written.trim();
        const full = LOCAL_HOST.test(text) ? `http://${text}` : PUBLIC_HOST.test(text) ? `https://${text}` : text;
        if (URL.canParse(full, base))
          return new URL(full, base).href;
        if (base || /^\w+:/.test(full))
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("spec", `"${written}" is not a web address.`);
        throw missingUrl(`"${written}" is not a whole address, and there is no url for it to be relative to.`);
      }
      function missingUrl(message) {
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("config", message, {
          hint: 'Give --url, or put "url: http://localhost:3000" in the frontmatter or in haiku.config.yaml.'
        });
      }
      function findPage(name, pages) {
        return Object.entries(pages).find(([known]) => foldPageName(known) === foldPageName(name))?.[1];
      }
      function isHome(name) {
        return /^(?:home|homepage|start|landing|index|root|main|front)$/.test(foldPageName(name));
      }
      function foldPageName(name) {
        const bare = name.toLowerCase().replace(/^the\s+|\s+(?:page|screen|view)$/g, "");
        return bare.replace(/[^\p{L}\p{N}]/gu, "");
      }
      function isSameAddress(actual, expected) {
        if (!URL.canParse(actual) || !URL.canParse(expected))
          return false;
        const [have, want] = [new URL(actual), new URL(expected)];
        const trim = (text) => decodeAddress(text).replace(/^#$|\/+$/, "");
        const routed = want.hash !== "" || /^#!?\/./.test(have.hash);
        return have.protocol === want.protocol && have.host === want.host && trim(have.pathname) === trim(want.pathname) && (want.search === "" || `${have.searchParams}` === `${want.searchParams}`) && (!routed || trim(trim(have.hash)) === trim(trim(want.hash)));
      }
      function decodeAddress(address) {
        try {
          return decodeURIComponent(address);
        } catch {
          return address;
        }
      }
    })
  ),
  /***/
  54518: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        d: () => (
          /* binding */
          explainUnset
        ),
        /* harmony export */
        m: () => (
          /* binding */
          Audit
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      var _program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93821);
      var _scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78497);
      var _templates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10118);
      const MAX_RUN_DEPTH = 32;
      const MAX_STEPS = 1e5;
      class Audit {
        program;
        positionOf;
        /** Outside variables that are typed into what is worded as a password field. */
        secrets = /* @__PURE__ */ new Set();
        hasCheck = false;
        #steps = 0;
        constructor(program, positionOf) {
          this.program = program;
          this.positionOf = positionOf;
        }
        /** Throws a HaikuError, whose cause is an UnsetVariable if that is the fault. */
        visit(flow, scope, callers = []) {
          for (const line of flow.body)
            this.#visitBlock([line], line, scope, [...callers, flow]);
        }
        #visitBlock(block, line, scope, flows) {
          for (const entry of block) {
            if ((0, _program_js__WEBPACK_IMPORTED_MODULE_3__.PA)(entry)) {
              const goal = entry.draft?.goal;
              const body = goal === void 0 ? entry.body : [{ step: { kind: "fill", value: goal } }];
              this.#visitBlock(body, entry, scope, flows);
              continue;
            }
            try {
              this.#visitAction(entry, line, scope, flows);
            } catch (cause) {
              const flow = flows.at(-1);
              if (!flow || !(cause instanceof _scope_js__WEBPACK_IMPORTED_MODULE_1__.S))
                throw cause;
              throw explainUnset(cause, this.positionOf(flow, line));
            }
          }
        }
        #visitAction({ step, body = [], otherwise = [] }, line, scope, flows) {
          const refuse = (message, hint) => {
            const flow = flows.at(-1);
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("spec", message, { position: flow && this.positionOf(flow, line), hint });
          };
          if (++this.#steps > MAX_STEPS)
            refuse(`This scenario has more than ${MAX_STEPS} steps.`, "Split it up.");
          for (const name of (0, _templates_js__WEBPACK_IMPORTED_MODULE_2__.CL)(step))
            scope.get(name);
          for (const { read, set } of (0, _templates_js__WEBPACK_IMPORTED_MODULE_2__.$N)(step).map(_templates_js__WEBPACK_IMPORTED_MODULE_2__.Il)) {
            for (const name of read)
              scope.get(name);
            for (const name of set)
              scope.remembered.set(name, UNKNOWN);
          }
          for (const part of (0, _templates_js__WEBPACK_IMPORTED_MODULE_2__.CI)(step))
            if ("is" in part && /^(?:list|saved)/.test(`${part.is}`) && "name" in part)
              scope.get(`${part.name}`);
          this.hasCheck ||= step.kind === "expect" || step.kind === "wait" && step.condition !== void 0;
          let inner = scope;
          if (step.kind === "remember")
            scope.remembered.set(step.name, step.value ? scope.evaluate(step.value) : UNKNOWN);
          else if (step.kind === "fill" && soundsSecret(step.target)) {
            for (const name of scope.evaluate(step.value).sources)
              this.secrets.add(name);
          } else if (step.kind === "foreach") {
            const values = step.list ? [scope.get(step.list)] : (step.values ?? []).map((value) => scope.evaluate(value));
            inner = scope.bind([[step.name, { text: "", sources: values.flatMap(({ sources }) => sources) }]]);
          } else if (step.kind === "run") {
            const callee = (0, _program_js__WEBPACK_IMPORTED_MODULE_3__.wk)(this.program, step) ?? refuse(`There is no scenario "${step.scenario}".`, "Mend its name.");
            if (flows.includes(callee)) {
              const cycle = [...flows.slice(flows.indexOf(callee)), callee].map(({ scenario }) => `"${scenario}"`);
              refuse(`These scenarios would run for ever: ${cycle.join(" runs ")}.`, "Take one of the Run sentences out.");
            }
            if (flows.length > MAX_RUN_DEPTH) {
              refuse(`Scenarios run one another deeper than the limit of ${MAX_RUN_DEPTH}.`, "Join some of them.");
            }
            this.visit(callee, scope.bindTemplates(step.args ?? {}), flows);
          }
          this.#visitBlock([...body, ...otherwise], line, inner, flows);
        }
      }
      const UNKNOWN = { text: "", sources: [] };
      function explainUnset(cause, position) {
        const name = cause.variable;
        const at = position.source?.search(new RegExp(`[$<]\\{?${name.replace(/\W/g, ".")}`)) ?? -1;
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("variable", cause.message, {
          cause,
          position: at < 0 ? position : { ...position, column: at + 1 },
          hint: /^\w+$/.test(name) ? `Set it with --var ${name}=\u2026, in the environment, in .env or under "vars". For the text itself, write $$${name}.` : `Remember a value as "${name}" before this step.`
        });
      }
      function soundsSecret(target) {
        const words = [target?.name?.text, target?.noun, target?.selector?.value].join(" ");
        return /pass(?:word|phrase|code|wd)|\bpin\b/i.test(words) && !/hint|question/i.test(words);
      }
    })
  ),
  /***/
  4207: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        k: () => (
          /* binding */
          parseAuth
        )
        /* harmony export */
      });
      function parseAuth(written) {
        if (!written || /^(?:none|false|off)$/i.test(written))
          return void 0;
        if (/\.json$|^\$/i.test(written))
          return { kind: "file", path: written };
        const [, file, scenario = ""] = /^(.+\.haiku)(?:\s*[#:]\s*(.*))?$/.exec(written) ?? [];
        return file ? { kind: "scenario", file, scenario } : { kind: "scenario", scenario: written };
      }
    })
  ),
  /***/
  93821: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Dx: () => (
          /* binding */
          linesOf
        ),
        /* harmony export */
        GG: () => (
          /* binding */
          walk
        ),
        /* harmony export */
        PA: () => (
          /* binding */
          isLine
        ),
        /* harmony export */
        Tj: () => (
          /* binding */
          reachedFrom
        ),
        /* harmony export */
        _f: () => (
          /* binding */
          SLOTS
        ),
        /* harmony export */
        nT: () => (
          /* binding */
          isOpen
        ),
        /* harmony export */
        wk: () => (
          /* binding */
          findFlow
        )
        /* harmony export */
      });
      const SLOTS = ["target", "to", "option"];
      function isLine(entry) {
        return "text" in entry;
      }
      function isOpen({ draft }) {
        return (draft?.goal ?? draft?.refusal) !== void 0;
      }
      function findFlow(program, { scenario, file }) {
        return program.flows.find((flow) => flow.scenario === scenario && flow.file === file);
      }
      function* walk(block) {
        for (const entry of block) {
          yield entry;
          yield* walk(entry.body ?? []);
          if (!isLine(entry))
            yield* walk(entry.otherwise ?? []);
        }
      }
      function reachedFrom(flow, program, found = /* @__PURE__ */ new Set()) {
        found.add(flow);
        for (const entry of walk(flow.body)) {
          const callee = !isLine(entry) && entry.step.kind === "run" && findFlow(program, entry.step);
          if (callee && !found.has(callee))
            reachedFrom(callee, program, found);
        }
        return found;
      }
      function linesOf(block) {
        return [...walk(block)].filter(isLine);
      }
    })
  ),
  /***/
  78497: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H: () => (
          /* binding */
          Scope
        ),
        /* harmony export */
        S: () => (
          /* binding */
          UnsetVariable
        )
        /* harmony export */
      });
      var _support_template_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88882);
      var _templates_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10118);
      class Scope {
        outside;
        remembered;
        bound;
        used;
        constructor(outside, remembered = /* @__PURE__ */ new Map(), bound = /* @__PURE__ */ new Map(), used = /* @__PURE__ */ new Set()) {
          this.outside = outside;
          this.remembered = remembered;
          this.bound = bound;
          this.used = used;
        }
        find(name) {
          const folded = name.toLowerCase();
          const own = this.bound.get(folded) ?? this.remembered.get(name);
          if (own)
            return own;
          const text = this.outside(name);
          if (text !== void 0)
            return { text, sources: [name] };
          return [...this.remembered].findLast(([key]) => key.toLowerCase() === folded)?.[1];
        }
        /** Throws an UnsetVariable. */
        get(name) {
          const value = this.find(name);
          if (value)
            return value;
          throw new UnsetVariable(name);
        }
        evaluate(template) {
          const values = (0, _support_template_js__WEBPACK_IMPORTED_MODULE_1__.ii)(template).map((name) => this.get(name));
          const text = (0, _support_template_js__WEBPACK_IMPORTED_MODULE_1__.ou)(template, (name) => this.get(name).text);
          const list = values.length === 1 && values[0]?.text === text ? values[0].list : void 0;
          return { text, list, sources: values.flatMap(({ sources }) => sources) };
        }
        fill(data) {
          return (0, _templates_js__WEBPACK_IMPORTED_MODULE_0__.wT)(data, (template) => this.evaluate(template).text);
        }
        /** What may be on the screen because of this run's variables, and so must not be stored. */
        knownValues() {
          const own = [...this.bound.values(), ...this.remembered.values()].flatMap(({ text, list }) => list ?? [text]);
          return [...this.used, ...own].filter(Boolean);
        }
        bind(values) {
          const added = [...values].map(([name, value]) => [name.toLowerCase(), value]);
          return new Scope(this.outside, this.remembered, new Map([...this.bound, ...added]), this.used);
        }
        bindTemplates(templates) {
          return this.bind(Object.entries(templates).map(([name, template]) => [name, this.evaluate(template)]));
        }
      }
      class UnsetVariable extends Error {
        variable;
        constructor(variable) {
          super(`${/^\w+$/.test(variable) ? `$${variable}` : `\${${variable}}`} has no value.`);
          this.variable = variable;
        }
      }
    })
  ),
  /***/
  77139: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        j: () => (
          /* binding */
          Sources
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _spec_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3814);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13532);
      class Sources {
        context;
        #specs = /* @__PURE__ */ new Map();
        #mainPath;
        constructor(job, context) {
          this.context = context;
          this.#mainPath = job.spec?.path ?? job.artifactPath.replace(/\.sim$/, ".haiku");
          if (job.spec)
            this.#specs.set(this.#mainPath, job.spec);
        }
        pathOf({ file }) {
          return file ? (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(this.#mainPath), file) : this.#mainPath;
        }
        fileOf(origin) {
          return (0, _support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)(this.pathOf(origin), this.context.options.cwd);
        }
        resolvePath(written, origin = {}) {
          return (0, _spec_load_js__WEBPACK_IMPORTED_MODULE_2__.DI)(written, this.pathOf(origin), this.context.projectRoot);
        }
        positionOf(origin, { line, text }) {
          const source = this.#specOf(origin)?.text.split("\n", line)[line - 1];
          const at = source?.indexOf(text.slice(0, 20)) ?? -1;
          return { file: this.fileOf(origin), line, source, column: at < 0 ? void 0 : at + 1 };
        }
        /** Artifacts hold no values, so `vars` are read from the spec, the config, and then the specs that it borrows from. */
        variable(name, borrowed) {
          const pick = (vars = {}) => Object.hasOwn(vars, name) ? vars[name] : void 0;
          const from = (origin) => pick(this.#specOf(origin)?.frontmatter.vars);
          return this.context.variable(name, this.#mainPath) ?? from({}) ?? pick(this.context.config.vars) ?? borrowed.map(from).find((value) => value !== void 0);
        }
        #specOf(origin) {
          const path = this.pathOf(origin);
          if (!this.#specs.has(path))
            this.#specs.set(path, this.#tryToLoad(path));
          return this.#specs.get(path);
        }
        /** An artifact that is run directly does not depend on its spec being there, or being sound. */
        #tryToLoad(path) {
          try {
            return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0, _spec_load_js__WEBPACK_IMPORTED_MODULE_2__.II)(path, this.context.options.cwd) : void 0;
          } catch (error) {
            if (error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF)
              return void 0;
            throw error;
          }
        }
      }
    })
  ),
  /***/
  10118: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $N: () => (
          /* binding */
          codeOf
        ),
        /* harmony export */
        CI: () => (
          /* binding */
          partsOf
        ),
        /* harmony export */
        CL: () => (
          /* binding */
          referencesOf
        ),
        /* harmony export */
        Il: () => (
          /* binding */
          variablesInCode
        ),
        /* harmony export */
        wT: () => (
          /* binding */
          mapTemplates
        )
        /* harmony export */
      });
      var _support_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88882);
      const TEMPLATE_FIELDS = /* @__PURE__ */ new Set([
        "text",
        "value",
        "values",
        "url",
        "page",
        "files",
        "count",
        "number",
        "ignore",
        "args"
      ]);
      function mapTemplates(data, change, isTemplate = false) {
        if (typeof data === "string")
          return isTemplate ? change(data) : data;
        if (typeof data !== "object" || data === null)
          return data;
        if (Array.isArray(data))
          return data.map((item) => mapTemplates(item, change, isTemplate));
        const fields = Object.entries(data).map(([key, field]) => [
          key,
          mapTemplates(field, change, isTemplate || TEMPLATE_FIELDS.has(key))
        ]);
        return Object.fromEntries(fields);
      }
      function referencesOf(data, isTemplate = false, found = []) {
        if (typeof data === "string" && isTemplate)
          found.push(...(0, _support_template_js__WEBPACK_IMPORTED_MODULE_0__.ii)(data));
        if (typeof data !== "object")
          return found;
        for (const key in data)
          referencesOf(data[key], isTemplate || TEMPLATE_FIELDS.has(key), found);
        return found;
      }
      function partsOf(data, found = []) {
        if (typeof data !== "object" || data === null)
          return found;
        found.push(data);
        for (const key in data)
          partsOf(data[key], found);
        return found;
      }
      function variablesInCode(code) {
        const uses = [...code.matchAll(/\bvars(?:\.([A-Za-z_]\w*)|\[["']([^"'\n]+)["']\])(\s*=(?!=))?/g)];
        const namesOf = (some) => some.map((use) => use[1] ?? use[2] ?? "");
        const set = namesOf(uses.filter((use) => use[3]));
        return { read: namesOf(uses).filter((name) => !set.includes(name)), set };
      }
      function codeOf(step) {
        const codes = partsOf(step).map((part) => "code" in part ? part.code : void 0);
        return codes.filter((code) => typeof code === "string");
      }
    })
  )
};
