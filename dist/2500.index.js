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
const id = 2500;
const ids = [2500, 8079];
const modules = {
  /***/
  88230: (
    /***/
    ((module2, __unused_webpack_exports, __webpack_require__) => {
      var j = (e, n) => () => {
        try {
          return n || e((n = { exports: {} }).exports, n), n.exports;
        } catch (t) {
          throw n = 0, t;
        }
      };
      var R = j((Z, N) => {
        function T(e) {
          return typeof e == "string" ? !["false", "0", "no", "off", ""].includes(e.toLowerCase()) : !!e;
        }
        function U(e = process.env) {
          let n = {};
          for (let t of ["ENCODING", "PATH", "QUIET", "DEBUG", "OVERRIDE", "FAST"]) {
            let r = e[`DOTENV_${t}`] != null ? e[`DOTENV_${t}`] : e[`DOTENV_CONFIG_${t}`];
            r != null && (n[t.toLowerCase()] = t === "ENCODING" || t === "PATH" ? r : T(r));
          }
          return n;
        }
        N.exports = { parseBoolean: T, optionsFromEnv: U };
      });
      var P = j((ee, b) => {
        var F = __webpack_require__(79896), _ = __webpack_require__(16928), B = __webpack_require__(70857), { URL: L, fileURLToPath: Q } = __webpack_require__(87016), { parseBoolean: $, optionsFromEnv: I } = R(), G = /(?:^|^)\s*(?:export\s+)?([\w.-]+)(?:\s*=\s*?|:\s+?)(\s*'(?:\\'|[^'])*'|\s*"(?:\\"|[^"])*"|\s*`(?:\\`|[^`])*`|[^#\r\n]+)?\s*(?:#.*)?(?:$|$)/mg, y = new Uint8Array(256);
        for (let e = 48; e <= 57; e++) y[e] = 1;
        for (let e = 65; e <= 90; e++) y[e] = 1;
        for (let e = 97; e <= 122; e++) y[e] = 1;
        y[45] = 1;
        y[46] = 1;
        y[95] = 1;
        function H(e) {
          let n = {}, t = e.toString();
          t = t.replace(/\r\n?/mg, `
`);
          let r;
          for (; (r = G.exec(t)) != null; ) {
            let o = r[1], i = r[2] || "";
            i = i.trim();
            let c = i[0];
            i = i.replace(/^(['"`])([\s\S]*)\1$/mg, "$2"), c === '"' && (i = i.replace(/\\n/g, `
`), i = i.replace(/\\r/g, "\r")), n[o] = i;
          }
          return n;
        }
        function g(e) {
          return e <= 32 ? e === 32 || e >= 9 && e <= 13 : e >= 160 && (e === 160 || e === 5760 || e >= 8192 && e <= 8202 || e === 8232 || e === 8233 || e === 8239 || e === 8287 || e === 12288 || e === 65279);
        }
        function O(e) {
          return e === 10 || e === 8232 || e === 8233;
        }
        function V(e) {
          let n = {}, t = typeof e == "string" ? e : e.toString();
          t.indexOf("\r") !== -1 && (t = t.replace(/\r\n?/g, `
`));
          let r = t.length, o = 0;
          for (; o < r; ) {
            let i = t.charCodeAt(o);
            for (; o < r && g(i); ) o++, i = t.charCodeAt(o);
            if (o >= r) break;
            if (i === 35) {
              for (; o < r && !O(t.charCodeAt(o)); ) o++;
              continue;
            }
            let c = -1;
            if (i === 101 && o + 6 < r && t.charCodeAt(o + 1) === 120 && t.charCodeAt(o + 2) === 112 && t.charCodeAt(o + 3) === 111 && t.charCodeAt(o + 4) === 114 && t.charCodeAt(o + 5) === 116) {
              let u = t.charCodeAt(o + 6);
              if (g(u)) {
                let s = o + 7;
                for (; s < r && g(t.charCodeAt(s)); ) s++;
                y[t.charCodeAt(s)] && (c = o + 6, o = s);
              } else i = t.charCodeAt(o);
            }
            let E = o, p = 0;
            for (; o < r && (p = t.charCodeAt(o), y[p]); ) o++;
            if (o === E) {
              for (; o < r && !O(t.charCodeAt(o)); ) o++;
              continue;
            }
            let k = t.slice(E, o), D = o;
            if (o >= r && (p = 0), g(p)) do
              o++, p = o < r ? t.charCodeAt(o) : 0;
            while (g(p));
            if (p === 61) o++;
            else if (p === 58 && o === D && o + 1 < r && g(t.charCodeAt(o + 1))) o += 2;
            else {
              for (o = c === -1 ? D : c; o < r && !O(t.charCodeAt(o)); ) o++;
              continue;
            }
            let d = o, l = o;
            for (; l < r && g(t.charCodeAt(l)); ) l++;
            let C = t.charCodeAt(l), a, q = false;
            if (C === 39 || C === 34 || C === 96) {
              let u = t[l], s = t.indexOf(u, l + 1), f = -1, h = -1;
              for (; s !== -1; ) {
                let x = t.charCodeAt(s - 1) === 92, w = s + 1;
                for (; w < r && !O(t.charCodeAt(w)) && g(t.charCodeAt(w)); ) w++;
                if ((w === r || O(t.charCodeAt(w)) || t.charCodeAt(w) === 35) && (f = s, h = w), !x) break;
                s = t.indexOf(u, s + 1);
              }
              if (f !== -1) {
                if (a = t.slice(l + 1, f), o = h, t.charCodeAt(o) === 35) for (; o < r && !O(t.charCodeAt(o)); ) o++;
                q = true;
              }
            }
            if (!q) {
              let u = t.indexOf(`
`, d);
              u === -1 && (u = r);
              let s;
              if (r < 4096) s = t.indexOf("#", d), (s === -1 || s > u) && (s = u);
              else for (s = d; s < u && t.charCodeAt(s) !== 35; ) s++;
              let f = d, h = s;
              for (; f < h && g(t.charCodeAt(f)); ) f++;
              for (; h > f && g(t.charCodeAt(h - 1)); ) h--;
              let x = t.charCodeAt(f);
              if (a = t.slice(f, h), a.includes("\u2028") || a.includes("\u2029") ? a = a.replace(/^(['"`])([\s\S]*)\1$/mg, "$2") : h - f >= 2 && (x === 39 || x === 34 || x === 96) && t.charCodeAt(h - 1) === x && (a = t.slice(f + 1, h - 1)), o = s, s < u) for (; o < r && !O(t.charCodeAt(o)); ) o++;
            }
            C === 34 && (q || l < o) && a.indexOf("\\") !== -1 && (a = a.replace(/\\n/g, `
`).replace(/\\r/g, "\r")), n[k] = a;
          }
          return n;
        }
        function J(e, n) {
          return n && $(n.fast) ? V(e) : H(e);
        }
        function v(e) {
          console.log(`\u2506 ${e}`);
        }
        function W(e) {
          console.error(`\u25C7 ${e}`);
        }
        function S(e) {
          return e[0] === "~" ? _.join(B.homedir(), e.slice(1)) : e;
        }
        function K(e = {}) {
          let n = { ...e };
          for (let t of Object.keys(n)) n[t] === void 0 && delete n[t];
          return { ...I(), ...n };
        }
        function M(e) {
          e = K(e);
          let n = _.resolve(process.cwd(), ".env"), t = "utf8", r = process.env;
          e && e.processEnv != null && (r = e.processEnv);
          let o = $(e && e.debug);
          e && e.encoding ? t = e.encoding : o && v("no encoding is specified (UTF-8 is used by default)");
          let i = [n];
          if (e && e.path) if (!Array.isArray(e.path)) i = [S(e.path)];
          else {
            i = [];
            for (let d of e.path) i.push(S(d));
          }
          let c, E = {}, p = { fast: e.fast };
          for (let d of i) try {
            let l = A.parse(F.readFileSync(d, { encoding: t }), p);
            A.populate(E, l, e);
          } catch (l) {
            o && v(`failed to load ${d} ${l.message}`), c = l;
          }
          let k = A.populate(r, E, e), D = $(Object.prototype.hasOwnProperty.call(e, "quiet") ? e.quiet : I(r).quiet);
          if (o || !D) {
            let d = Object.keys(k).length, l = [];
            for (let C of i) try {
              let a = _.relative(process.cwd(), C instanceof L ? Q(C) : C);
              l.push(a);
            } catch (a) {
              o && v(`failed to load ${C} ${a.message}`), c = a;
            }
            W(`injected env (${d}) from ${l.join(",")}`);
          }
          return c ? { parsed: E, error: c } : { parsed: E };
        }
        function Y(e) {
          return A.configDotenv(e);
        }
        function z(e, n, t = {}) {
          let r = $(t && t.debug), o = $(t && t.override), i = {};
          if (e === null || typeof e != "object" || n === null || typeof n != "object") {
            let c = new Error("OBJECT_REQUIRED: Please check the processEnv argument being passed to populate");
            throw c.code = "OBJECT_REQUIRED", c;
          }
          for (let c of Object.keys(n)) Object.prototype.hasOwnProperty.call(e, c) ? (o === true && (e[c] = n[c], i[c] = n[c]), r && v(o === true ? `"${c}" is already defined and WAS overwritten` : `"${c}" is already defined and was NOT overwritten`)) : (e[c] = n[c], i[c] = n[c]);
          return i;
        }
        var A = { configDotenv: M, config: Y, parse: J, populate: z };
        b.exports.configDotenv = A.configDotenv;
        b.exports.config = A.config;
        b.exports.parse = A.parse;
        b.exports.populate = A.populate;
        b.exports = A;
      });
      var m = P();
      module2.exports = m;
      module2.exports.config = m.config;
      module2.exports.configDotenv = m.configDotenv;
      module2.exports.parse = m.parse;
      module2.exports.populate = m.populate;
    })
  ),
  /***/
  77337: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        check: () => (
          /* binding */
          check
        ),
        isWhollyUnderstood: () => (
          /* binding */
          isWhollyUnderstood
        )
      });
      var stored = __webpack_require__(74066);
      var result = __webpack_require__(28079);
      var names = __webpack_require__(31872);
      var errors = __webpack_require__(75231);
      var registry = __webpack_require__(78268);
      var recite_context = __webpack_require__(8326);
      var promises_ = __webpack_require__(51455);
      var spec_spec = __webpack_require__(50701);
      var files = __webpack_require__(13532);
      ;
      async function fixSpec(spec, readings) {
        const sentences = spec.scenarios.flatMap((scenario) => withChildren(scenario.sentences));
        const unclaimed = [...readings];
        const fixes = sentences.flatMap((sentence) => {
          const at = unclaimed.findIndex(({ line, text }) => line === sentence.line && text === sentence.text);
          const [{ wording = void 0, error = void 0 } = {}] = at < 0 ? [] : unclaimed.splice(at, 1);
          return wording && !error ? [{ sentence, wording }] : [];
        });
        if (fixes.length === 0)
          return 0;
        const bytes = await (0, promises_.readFile)(spec.path);
        const encoding = bytes[0] === 255 && bytes[1] === 254 ? "utf16le" : "utf8";
        const source = bytes.toString(encoding);
        const mark = source.startsWith("\uFEFF") ? "\uFEFF" : "";
        const raw = source.slice(mark.length).split(/(?<=\n|\r(?!\n))/);
        const lines = spec.text.split("\n");
        if (!Buffer.from(source, encoding).equals(bytes) || source.includes("\0")) {
          throw new errors.fF("input", `${spec.file} was not changed, because it is not in UTF-8.`, {
            hint: "Save it as UTF-8, and run this again."
          });
        }
        for (const { sentence, wording } of fixes.toReversed()) {
          const end = (0, spec_spec.N)(spec, sentence, sentence.text.length - 1);
          const [first, last] = [sentence.line - 1, end.line - 1];
          const line = `${lines[first]?.slice(0, sentence.column - 1)}${wording}${lines[last]?.slice(end.column)}`;
          lines.splice(first, last - first + 1, line);
          raw.splice(first, last - first + 1, line + (/\r?\n$|\r$/.exec(raw[last] ?? "")?.[0] ?? ""));
        }
        await (0, files.writeAtomic)(spec.path, Buffer.from(mark + raw.join(""), encoding));
        return fixes.length;
      }
      function withChildren(sentences) {
        return sentences.flatMap((sentence) => [sentence, ...withChildren(sentence.children ?? [])]);
      }
      var recite_select = __webpack_require__(61836);
      var recite_workspace = __webpack_require__(66325);
      ;
      async function check(options, session, { fix = false } = {}) {
        const workspace = (0, recite_workspace.OH)(options);
        const context = (0, recite_context.q)(workspace, session);
        const specs = [];
        for (const { path, file, target, kind } of (0, recite_workspace.WT)(workspace)) {
          try {
            if (kind === "artifact")
              throw new errors.fF("usage", `${file} is an artifact.`, { hint: "Check its .haiku spec." });
            const spec = await (0, recite_select.H)(path, options.cwd);
            const previous = findArtifact(spec, workspace);
            const sentences = await (await (0, registry.K)(target)).read(spec, context, previous);
            const mayFix = fix && path.endsWith(".haiku");
            specs.push({ path: file, sentences, ...mayFix && { fixed: await fixSpec(spec, sentences) } });
          } catch (error) {
            specs.push({ path: file, sentences: [], error: (0, result.H)(error) });
          }
        }
        return session.redactor.scrubData({ version: 1, specs }, recite_context.E);
      }
      function isWhollyUnderstood({ specs }) {
        return specs.every(({ error, sentences }) => !error && sentences.every((s) => s.understood !== "no" && !s.error));
      }
      function findArtifact(spec, { cache }) {
        try {
          return ((0, stored.R)((0, names.p4)(spec.path, spec.target), spec.file) ?? cache.find(spec))?.text;
        } catch {
          return void 0;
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
