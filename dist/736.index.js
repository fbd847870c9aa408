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
const id = 736;
const ids = [736, 7838, 8882, 5457, 2600];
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
  17838: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        LU: () => (
          /* binding */
          childrenOf
        ),
        /* harmony export */
        _F: () => (
          /* binding */
          fieldOf
        ),
        /* harmony export */
        qd: () => (
          /* binding */
          loadParser
        ),
        /* harmony export */
        y0: () => (
          /* binding */
          hasToken
        )
        /* harmony export */
      });
      var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
      var _support_assets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65725);
      const FOLDER = "@vscode/tree-sitter-wasm";
      const parsers = /* @__PURE__ */ new Map();
      let runtime;
      function loadParser(grammar) {
        const parser = parsers.get(grammar) ?? createParser(grammar);
        parsers.set(grammar, parser);
        return parser;
      }
      function childrenOf(node, ...types) {
        const children = (node?.namedChildren ?? []).filter((child) => child !== null);
        return children.filter(({ type }) => types.length > 0 ? types.includes(type) : type !== "comment");
      }
      function fieldOf(node, name) {
        return node?.childForFieldName(name) ?? void 0;
      }
      function hasToken(node, token) {
        return node.children.some((child) => child?.type === token);
      }
      async function createParser(grammar) {
        runtime ??= loadRuntime();
        const { Language, Parser } = await runtime;
        const parser = new Parser();
        parser.setLanguage(await Language.load((0, _support_assets_js__WEBPACK_IMPORTED_MODULE_1__.yE)(`${FOLDER}/wasm/tree-sitter-${grammar}.wasm`)));
        return (source) => {
          const tree = parser.parse(source);
          if (!tree)
            throw new Error(`The ${grammar} parser gave no tree.`);
          return tree.rootNode;
        };
      }
      async function loadRuntime() {
        (0, node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)("--liftoff-only");
        const library = (0, _support_assets_js__WEBPACK_IMPORTED_MODULE_1__.ln)(`${FOLDER}/wasm/tree-sitter.js`);
        await library.Parser.init({ locateFile: () => (0, _support_assets_js__WEBPACK_IMPORTED_MODULE_1__.yE)(`${FOLDER}/wasm/tree-sitter.wasm`) });
        return library;
      }
    })
  ),
  /***/
  34124: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ng: () => (
          /* binding */
          isUsable
        ),
        /* harmony export */
        Vb: () => (
          /* binding */
          chooseExamples
        ),
        /* harmony export */
        de: () => (
          /* binding */
          DEFAULT_CAP
        )
        /* harmony export */
      });
      var _link_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72177);
      var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88763);
      const DEFAULT_CAP = { usual: 10, most: 60 };
      const WEIGHTS = { outcome: 40, path: 4, edge: 2, result: 1 };
      const TIMES_WANTED = 2;
      const candidatesMade = /* @__PURE__ */ new WeakMap();
      function isUsable(example) {
        return !example.banned && !example.unchecked && example.needs.every((step) => !step.banned);
      }
      function chooseExamples(examples, cap, chosen = []) {
        const byCallee = /* @__PURE__ */ new Map();
        for (const example of examples.filter(isUsable)) {
          const candidates = byCallee.get(example.callee) ?? [];
          candidates.push(candidateOf(example));
          byCallee.set(example.callee, candidates);
        }
        const kept = new Set(chosen);
        return [...byCallee.values()].flatMap((candidates) => pick(candidates, cap, kept)).sort((a, b) => a.order - b.order);
      }
      function candidateOf(example) {
        const known = candidatesMade.get(example);
        if (known)
          return known;
        const length = example.needs.reduce((sum, { size }) => sum + size + 50, example.size);
        const candidate = { example, traits: traitsOf(example), brevity: (400 + length) ** -0.25 };
        candidatesMade.set(example, candidate);
        return candidate;
      }
      function pick(candidates, cap, kept) {
        const times = /* @__PURE__ */ new Map();
        const left = new Map(candidates.map((candidate) => [candidate, Number.POSITIVE_INFINITY]));
        const picked = [];
        const take = (candidate) => {
          left.delete(candidate);
          picked.push(candidate.example);
          for (const { name } of candidate.traits)
            times.set(name, (times.get(name) ?? 0) + 1);
        };
        const isWanted = ({ name, weight }) => weight === WEIGHTS.path ? (times.get(name) ?? 0) < TIMES_WANTED : weight === WEIGHTS.outcome && !times.has(name);
        const gainOf = ({ traits, brevity }) => brevity * traits.reduce((sum, { name, weight }) => sum + weight / (1 + (times.get(name) ?? 0)) ** 3, 0);
        for (const candidate of candidates)
          if (kept.has(candidate.example))
            take(candidate);
        while (picked.length < cap.most) {
          let [best, bestGain] = [void 0, 0];
          for (const [candidate, lastGain] of left) {
            if (lastGain <= bestGain)
              continue;
            const gain = picked.length < cap.usual || candidate.traits.some(isWanted) ? gainOf(candidate) : 0;
            left.set(candidate, gain);
            if (gain > bestGain)
              [best, bestGain] = [candidate, gain];
          }
          if (!best)
            break;
          take(best);
        }
        return picked;
      }
      function traitsOf({ call, needs }) {
        const { failed, returned = null } = call;
        const wording = failed?.message?.replace(/(["'`]).*\1|\d+|: .*/gs, "").slice(0, 16);
        const outcome = failed ? `fails ${failed.how} ${failed.type}` : `gives ${qualitiesOf(returned)[0]}`;
        const edges = [
          `takes ${call.args.length} ${Object.keys(call.named ?? {})}`,
          ...(0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Vc)(call).flatMap((input, index) => qualitiesOf(input).map((quality) => `${index} ${quality}`)),
          ...qualitiesOf(returned).map((quality) => `result ${quality}`),
          ...failed ? [`says ${wording}`] : [],
          ...needs.map(({ callee }) => `after ${callee}`)
        ];
        const paths = [call, ...needs.map((step) => step.call)].flatMap((made) => made.paths ?? []);
        return [
          { name: outcome, weight: WEIGHTS.outcome },
          { name: (0, _link_js__WEBPACK_IMPORTED_MODULE_0__.z)(call), weight: WEIGHTS.result },
          ...[...new Set(edges)].map((name) => ({ name, weight: WEIGHTS.edge })),
          ...[...new Set(paths)].map((name) => ({ name, weight: WEIGHTS.path }))
        ];
      }
      const TEXT_QUALITIES = [/^\s|\s$/, /[^\0-\x7f]/, /\n/, /\d/, new RegExp("\\p{Lu}", "u"), /[^\p{L}\p{N}\s]/u, /^.$/su, /^.{60}/s];
      function qualitiesOf(value) {
        if (typeof value === "string")
          return [value ? "text" : "empty text", ...TEXT_QUALITIES.filter((quality) => quality.test(value)).map(String)];
        if (typeof value !== "object" || value === null)
          return [String(value)];
        if (value.t === "int" || value.t === "float") {
          const number = Number(value.v);
          const size = Math.abs(number) <= 2 ? number.toFixed() : Math.min(12, Math.ceil(Math.log10(Math.abs(number))));
          return [`number ${Number.isFinite(number) ? Math.sign(number) : number}`, value.t, `size ${size}`];
        }
        if (value.t === "name")
          return [value.name];
        if (value.t === "object")
          return [value.type];
        const children = (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.LU)(value);
        const keys = value.t === "map" ? value.entries.slice(0, 8).map(([key]) => `key ${JSON.stringify(key)}`) : [];
        const kinds = children.slice(0, 8).map((child) => `holds ${qualitiesOf(child)[0]}`);
        return [`${value.t} ${children.length > 0}`, `of ${Math.min(children.length, 4)}`, ...keys, ...kinds];
      }
    })
  ),
  /***/
  72177: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        o: () => (
          /* binding */
          Linker
        ),
        /* harmony export */
        z: () => (
          /* binding */
          spellOutcome
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88763);
      const MOST_STEPS = 24;
      const MOST_SIZE = 4e3;
      class Linker {
        #lives = /* @__PURE__ */ new Map();
        link(call, order, ban) {
          if (!call.pure && !ban)
            for (const input of (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Vc)(call))
              this.#nameLiteral(input, call, order);
          const origins = /* @__PURE__ */ new Map();
          const needs = /* @__PURE__ */ new Set();
          const touched = /* @__PURE__ */ new Set();
          let banned = ban;
          const visit = (value) => {
            const life = (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(value) ? this.#lives.get(value.id ?? "") : void 0;
            if (life)
              touched.add(life);
            if ((0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(value) && life && !life.broken) {
              origins.set(value, life.origin);
              for (const step of life.history)
                needs.add(step);
            } else if ((0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(value) && !value.literal)
              banned ??= life?.broken ?? "object";
            else if (typeof value === "object" && value?.t === "opaque")
              banned ??= "value";
            else
              (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.LU)(value).forEach(visit);
          };
          (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Vc)(call).forEach(visit);
          if (call.kind === "set" && call.failed)
            banned ??= "refused";
          if (needs.size > MOST_STEPS)
            banned ??= "object";
          const steps = banned ? [] : [...needs].sort((a, b) => a.order - b.order);
          const callee = [call.file, call.owner, call.name, call.kind === "set"].join(" ");
          const spelled = spell([call.self, call.args, call.named, call.typeArguments], (object) => {
            const origin = origins.get(object);
            return origin && [steps.indexOf(origin.maker), origin.index];
          });
          if (spelled.length > MOST_SIZE)
            banned ??= "value";
          const key = (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha1").update([callee, spelled, ...steps.map((step) => step.key)].join("\n")).digest("base64");
          const outcomeSize = spellOutcome(call).length;
          const unchecked = outcomeSize > MOST_SIZE ? "value" : repeatsView(call, steps) ? "repeat" : whyUnchecked(call);
          const size = spelled.length + outcomeSize;
          const example = { call, order, callee, key, needs: steps, origins, size, banned, unchecked };
          this.#follow(example, touched);
          return example;
        }
        #nameLiteral(value, { test, file }, order) {
          if (!(0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(value) || !value.literal || !value.id || this.#lives.has(value.id))
            return;
          const { id: _id, ...literal } = value;
          const place = { e: "call", n: 0, test, file: value.file ?? file, name: "", owner: value.type };
          const made = this.link({ ...place, kind: "new", args: [literal], returned: value, pure: true }, order - 0.5, void 0);
          Object.assign(made, { given: true, unchecked: "silent" });
        }
        #follow(example, touched) {
          const { call, needs, banned } = example;
          const history = [...needs, example];
          const broken = banned === "value" ? "object" : banned;
          for (const life of call.pure ? [] : touched)
            Object.assign(life, { history, broken: life.broken ?? broken });
          const selfId = (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(call.self) ? call.self.id ?? "" : "";
          const self = this.#lives.get(selfId);
          if (self && call.selfAfter) {
            if (self.twin)
              this.#lives.set(selfId, self.twin);
            else
              this.#lives.delete(selfId);
            self.twin = this.#lives.get(call.selfAfter);
            this.#lives.set(call.selfAfter, self);
          }
          const { returned } = call;
          const isList = typeof returned === "object" && (returned?.t === "list" || returned?.t === "tuple");
          for (const [index, made] of (isList ? (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.LU)(returned) : [returned]).entries()) {
            if (!(0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(made) || !made.id)
              continue;
            const known = this.#lives.get(made.id);
            if (known && touched.has(known))
              continue;
            this.#lives.set(made.id, { origin: { maker: example, ...isList && { index } }, history, broken, twin: known });
          }
        }
      }
      function spellOutcome({ returned, failed, changed }) {
        return spell([returned, failed, changed], () => void 0);
      }
      function spell(data, replace) {
        return JSON.stringify(data, (_name, value) => (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(value) ? replace(value) ?? [value.type, value.fields, value.views] : value);
      }
      function repeatsView({ self, name, args }, steps) {
        const made = steps.at(-1)?.call.returned;
        return args.length === 0 && (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(self) && (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(made) && made.id === self.id && name in (made.views ?? {});
      }
      function whyUnchecked(call) {
        const { returned, failed, changed, self, kind } = call;
        if (call.unsteady)
          return "unsteady";
        if (failed || Object.values(changed ?? {}).some(_values_js__WEBPACK_IMPORTED_MODULE_1__.Zj))
          return void 0;
        if (returned === void 0 || kind === "set")
          return "silent";
        if ((0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Gv)(returned)) {
          const hasViews = Object.values(returned.views ?? {}).some(_values_js__WEBPACK_IMPORTED_MODULE_1__.Zj);
          return (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Zj)(returned) || hasViews ? void 0 : "silent";
        }
        if (!(0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Zj)(returned))
          return "value";
        if (call.meansNone)
          return void 0;
        const isVoid = returned === null || typeof returned === "object" && returned.t === "undefined";
        return isVoid && (self === void 0 ? (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Vc)(call).length === 0 : !call.pure) ? "silent" : void 0;
      }
    })
  ),
  /***/
  25107: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        recordCommand: () => (
          /* binding */
          recordCommand
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_os_ = __webpack_require__(48161);
      var external_node_path_ = __webpack_require__(76760);
      var header = __webpack_require__(27068);
      var context = __webpack_require__(8326);
      var recite_workspace = __webpack_require__(66325);
      var names = __webpack_require__(31872);
      var errors = __webpack_require__(75231);
      var files = __webpack_require__(13532);
      var spec_path = __webpack_require__(68703);
      var choose = __webpack_require__(34124);
      var backend_link = __webpack_require__(72177);
      var report_text = __webpack_require__(87358);
      ;
      const REASONS = {
        repeat: "repeated another call",
        surplus: "were more than a function needs (raise that with --max-examples)",
        failing: "were made by tests that failed or did not finish",
        secret: "held a secret",
        value: "took or gave something that a sentence cannot hold, such as a callback or a very large value",
        object: "used an object that could not be made again in a few sentences",
        silent: "gave nothing to check",
        effects: "changed files, used the network or started a process",
        mocked: "reached a mock",
        unsteady: "depended on the time, on chance or on this machine",
        refused: "could not be called from a spec, as with a function that is not exported",
        irreproducible: "did not reproduce when recited (time, randomness or outside state)"
      };
      class Tally {
        seen = 0;
        kept = 0;
        /** A probe stopped counting. */
        partial = false;
        dropped = /* @__PURE__ */ new Map();
        drop(reason, calls = 1) {
          if (calls > 0)
            this.dropped.set(reason, (this.dropped.get(reason) ?? 0) + calls);
        }
        describe() {
          const seen = `${this.partial ? "more than " : ""}${(0, report_text.ej)(this.seen)} ${this.seen === 1 ? "call" : "calls"} seen`;
          const width = (0, report_text.ej)(Math.max(0, ...this.dropped.values())).length;
          return [
            `Recorded: ${seen}, ${(0, report_text.ej)(this.kept)} kept, ${(0, report_text.ej)(this.seen - this.kept)} dropped.`,
            ...[...this.dropped].sort(([, a], [, b]) => b - a).map(([reason, count]) => `  ${(0, report_text.ej)(count).padStart(width)} ${REASONS[reason]}`)
          ].join("\n");
        }
      }
      ;
      const MOST_OF_ONE_FUNCTION = 3e3;
      function gather(folder, screen, succeeded) {
        const files2 = (0, external_node_fs_.readdirSync)(folder).filter((name) => name.endsWith(".jsonl")).sort((a, b) => a.localeCompare(b, "en", { numeric: true })).map((name) => (0, external_node_path_.join)(folder, name));
        const gathered = { examples: [], callsByFile: /* @__PURE__ */ new Map(), notes: /* @__PURE__ */ new Set(), tally: new Tally() };
        const verdicts = survey(files2, screen, gathered);
        const hasFailed = (test) => {
          if (test === void 0)
            return false;
          const lineage = test.split("/").map((_part, index, parts) => verdicts.get(parts.slice(0, index + 1).join("/")));
          return lineage.includes(false) || !(succeeded || lineage.includes(true));
        };
        const { examples, tally } = gathered;
        const byKey = /* @__PURE__ */ new Map();
        const held = /* @__PURE__ */ new Map();
        let order = 0;
        for (const file of files2) {
          const calls = readObservations(file).filter((entry) => entry.e === "call");
          const linker = new backend_link.o();
          for (const call of calls.sort((a, b) => a.n - b.n)) {
            const example = linker.link(call, order++, hasFailed(call.test) ? "failing" : call.unsafe ?? screen.judge(call));
            if (call.test && screen.holdsSecret(call.test.replace(/^[^ []*::/, "")))
              call.test = void 0;
            const twin = byKey.get(example.key);
            const count = held.get(example.callee) ?? 0;
            const reason = example.banned ?? (twin ? "repeat" : count >= MOST_OF_ONE_FUNCTION ? "surplus" : void 0);
            if (twin && !example.banned && (0, backend_link.z)(twin.call) !== (0, backend_link.z)(call)) {
              twin.unchecked = "unsteady";
              example.unchecked = "unsteady";
            }
            if (reason)
              tally.drop(reason);
            else {
              examples.push(example);
              byKey.set(example.key, example);
              held.set(example.callee, count + 1);
            }
          }
        }
        return gathered;
      }
      function survey(files2, screen, gathered) {
        const { callsByFile, notes, tally } = gathered;
        const verdicts = /* @__PURE__ */ new Map();
        for (const file of files2) {
          for (const entry of readObservations(file)) {
            if (entry.e === "test")
              verdicts.set(entry.test, entry.passed && verdicts.get(entry.test) !== false);
            else if (entry.e === "note")
              notes.add(entry.message);
            else {
              const calls = entry.e === "count" ? entry.calls : 1;
              tally.seen += calls;
              callsByFile.set(entry.file, (callsByFile.get(entry.file) ?? 0) + calls);
              if (entry.e === "call")
                screen.learn(entry);
              else {
                tally.drop("surplus", calls);
                tally.partial ||= entry.partial === true;
              }
            }
          }
        }
        return verdicts;
      }
      function readObservations(file) {
        const bytes = (0, external_node_fs_.readFileSync)(file);
        const observations = [];
        for (let start = 0, end = bytes.indexOf(10); end >= 0; start = end + 1, end = bytes.indexOf(10, start)) {
          try {
            observations.push(JSON.parse(bytes.toString("utf8", start, end)));
          } catch {
          }
        }
        return observations;
      }
      ;
      const PROBES = {
        python: async () => (await __webpack_require__.e(
          /* import() */
          4356
        ).then(__webpack_require__.bind(__webpack_require__, 44356))).pythonProbe,
        typescript: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(5723), __webpack_require__.e(5977)]
        ).then(__webpack_require__.bind(__webpack_require__, 66795))).typescriptProbe,
        go: async () => (await __webpack_require__.e(
          /* import() */
          4622
        ).then(__webpack_require__.bind(__webpack_require__, 34622))).goProbe,
        rust: async () => (await Promise.all(
          /* import() */
          [__webpack_require__.e(3292), __webpack_require__.e(6239), __webpack_require__.e(725)]
        ).then(__webpack_require__.bind(__webpack_require__, 77325))).rustProbe
      };
      var external_node_child_process_ = __webpack_require__(31421);
      var promises_ = __webpack_require__(58500);
      var external_node_tty_ = __webpack_require__(7066);
      var process_tree = __webpack_require__(70080);
      ;
      const GRACE_MS = 5e3;
      const DRAIN_MS = 1e3;
      async function runCommand(run) {
        const { command, cwd, env, output, signal, onOutput } = run;
        if (signal.aborted)
          throw new errors.fF("interrupted", "The recording was interrupted before the command began.");
        const detached = !(0, external_node_tty_.isatty)(0);
        const child = (0, external_node_child_process_.spawn)(command, {
          shell: true,
          cwd,
          env,
          detached,
          stdio: onOutput ? ["inherit", "pipe", "pipe"] : ["inherit", process[output].fd, "inherit"]
        });
        for (const stream of ["stdout", "stderr"]) {
          child[stream]?.pipe(process[stream === "stdout" ? output : stream], { end: false });
          child[stream]?.setEncoding("utf8").on("data", (text) => onOutput?.(text, stream));
        }
        const { pid } = child;
        let stopTree;
        let deadline = 0;
        let timer;
        const interrupt = () => {
          const name = signal.reason;
          deadline = Date.now() + GRACE_MS;
          if (detached)
            stopTree = (0, process_tree.N)(pid);
          if (detached)
            signalGroup(pid, name);
          else if (name !== "SIGINT")
            child.kill(name);
          timer = setTimeout(() => stopTree ? stopTree() : child.kill("SIGKILL"), GRACE_MS);
        };
        signal.addEventListener("abort", interrupt);
        try {
          const exitCode = await new Promise((resolve, reject) => {
            child.on("error", (cause) => reject(new errors.fF("toolchain", `Cannot run ${command}: ${(0, errors.bD)(cause)}`)));
            child.on("close", resolve);
            child.on("exit", (code) => setTimeout(resolve, DRAIN_MS, code).unref());
          });
          while (stopTree && Date.now() < deadline && signalGroup(pid, 0))
            await (0, promises_.setTimeout)(50);
          return exitCode ?? void 0;
        } finally {
          signal.removeEventListener("abort", interrupt);
          clearTimeout(timer);
          child.stdout?.destroy();
          child.stderr?.destroy();
          await stopTree?.();
        }
      }
      function signalGroup(pid, name) {
        try {
          return pid !== void 0 && process.kill(-pid, name);
        } catch {
          return false;
        }
      }
      ;
      const LANGUAGE_NAMES = {
        python: "Python",
        typescript: "Node",
        go: "Go",
        rust: "Rust"
      };
      const PROGRAMS = {
        python: /^(?:py\.?test|python[\d.]*|py|uvx?|poetry|pipenv|pdm|hatch|tox|nox|coverage|flask|uvicorn|gunicorn|django-admin|.+\.py)$/,
        typescript: /^(?:node|nodejs|tsx|ts-node|npx|npm|pnpm|yarn|vitest|jest|mocha|tape|.+\.[cm]?[jt]s)$/,
        go: /^go$/,
        rust: /^cargo$/
      };
      const LANGUAGES = Object.keys(PROGRAMS);
      const PREAMBLE = /^(?:\w+=.*|env|time|timeout|nice|nohup|exec|command|cross-env|xvfb-run|-.*|\d+[smh]?)$/s;
      function detectLanguage(command, output) {
        const named = LANGUAGES.find((language2) => language2 === (0, names.ib)(output ?? ""));
        const programs = command.split(/&&|\|\||[;|\n(]/).map((part) => splitWords(part).find((word) => !PREAMBLE.test(word)));
        const found = programs.flatMap((program) => LANGUAGES.filter((name) => PROGRAMS[name].test((0, external_node_path_.basename)(program ?? ""))));
        const language = named && (found.length === 0 || found.includes(named)) ? named : found.at(-1);
        if (!language) {
          throw new errors.fF("usage", `Cannot tell which language "${command}" runs.`, {
            hint: `Name the spec with -o, ending in one of: ${LANGUAGES.map(names.fY).join(", ")}.`
          });
        }
        return language;
      }
      function splitWords(line) {
        const words = line.match(/(?:'[^']*'|"(?:[^"\\]|\\.)*"|\\.|[^\s'"\\])+/gs) ?? [];
        return words.map((word) => word.replace(/'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs, (_whole, single, double, escaped) => single ?? double?.replace(/\\(["\\$`])/g, "$1") ?? escaped));
      }
      var spec_variables = __webpack_require__(54905);
      var credential_patterns = __webpack_require__(62833);
      var credentials = __webpack_require__(34224);
      var secrets = __webpack_require__(66935);
      var values = __webpack_require__(88763);
      ;
      const SHORTEST_SOUGHT = 8;
      const MOST_LEARNED = 500;
      const MOST_REMEMBERED = 2e4;
      const TRIVIAL = /^.{0,3}$/s;
      class Screen {
        #scrubber = new credentials.h(new secrets.pO());
        #secrets = /* @__PURE__ */ new Set();
        #places;
        /** Texts in which nothing was found. The same few come again and again, and each search is slow. */
        #innocent = /* @__PURE__ */ new Set();
        constructor(cwd, env, declared = []) {
          const variables = [...Object.entries(env), ...Object.entries((0, spec_variables.J)((0, external_node_path_.join)(cwd, ".env")))];
          for (const [name, value] of variables) {
            if (value && !/^[\d.]{1,5}$|^(?:true|false)$/i.test(value) && ((0, credential_patterns.hN)(name) || declared.includes(name)))
              this.#add(value);
          }
          this.#places = [
            cwd,
            `${(0, external_node_os_.homedir)()}/`,
            ...["pytest-of-", "tmp", "haiku-"].map((start) => (0, external_node_path_.join)((0, external_node_os_.tmpdir)(), start))
          ].filter((place) => place.split("/").length > 2 && place.length > 5);
        }
        /** A value that goes by a secret's name in one call is a secret in every call. */
        learn(call) {
          for (const secret of namedSecretsOf(call))
            if (this.#secrets.size < MOST_LEARNED)
              this.#add(secret);
        }
        judge(call) {
          const parts = (0, values.Bq)(valuesOf(call));
          const views = parts.flatMap((value) => typeof value === "object" && value?.t === "object" ? Object.values(value.views ?? {}) : []);
          const texts = [...(0, values.Bq)(views, parts).flatMap(textOf), call.failed?.message ?? ""];
          if (namedSecretsOf(call).length > 0 || texts.some((text) => this.holdsSecret(text)))
            return "secret";
          return texts.some((text) => this.#places.some((place) => text.includes(place))) ? "unsteady" : void 0;
        }
        holdsSecret(text) {
          if (TRIVIAL.test(text) || this.#innocent.has(text))
            return false;
          if (this.#secrets.has(text) || this.#scrubber.scrub(text) !== text)
            return true;
          if (this.#innocent.size < MOST_REMEMBERED)
            this.#innocent.add(text);
          return false;
        }
        #add(secret) {
          if (this.#secrets.has(secret))
            return;
          this.#secrets.add(secret);
          this.#innocent.clear();
          if (secret.length >= SHORTEST_SOUGHT || /^(?=.*\d)(?=.*\D).{6,}/.test(secret))
            this.#scrubber.known.add(secret);
        }
      }
      function valuesOf(call) {
        return [...(0, values.Vc)(call), call.returned ?? null, ...Object.values(call.changed ?? {})];
      }
      function textOf(value) {
        if (typeof value !== "object" || value === null)
          return typeof value === "string" ? [value] : [];
        if (value.t === "code")
          return [value.code];
        return value.t === "bytes" ? [Buffer.from(value.hex, "hex").toString()] : [];
      }
      function namedSecretsOf(call) {
        const pairs = [
          ...call.args.map((arg, index) => [call.params?.[index] ?? "", arg]),
          ...Object.entries(call.named ?? {}),
          [call.name, call.returned ?? null],
          [call.name, call.args.length === 1 && call.args[0] || null],
          ...(0, values.Bq)(valuesOf(call)).flatMap((value) => {
            if (typeof value !== "object" || value === null)
              return [];
            return value.t === "map" ? value.entries : value.t === "object" ? Object.entries(value.fields ?? {}) : [];
          })
        ];
        return pairs.flatMap(([name, value]) => typeof name === "string" && (0, credential_patterns.hN)(name) ? textOf(value) : []).filter((text) => !TRIVIAL.test(text));
      }
      var syntax = __webpack_require__(17838);
      var registry = __webpack_require__(78268);
      ;
      const COMPILERS = {
        python: () => Promise.all(
          /* import() */
          [__webpack_require__.e(7864), __webpack_require__.e(3593), __webpack_require__.e(5200)]
        ).then(__webpack_require__.bind(__webpack_require__, 53593)),
        typescript: () => Promise.all(
          /* import() */
          [__webpack_require__.e(7864), __webpack_require__.e(5723), __webpack_require__.e(9920), __webpack_require__.e(1346)]
        ).then(__webpack_require__.bind(__webpack_require__, 89920)),
        go: () => Promise.all(
          /* import() */
          [__webpack_require__.e(1199), __webpack_require__.e(2704)]
        ).then(__webpack_require__.bind(__webpack_require__, 81199)),
        rust: () => Promise.all(
          /* import() */
          [__webpack_require__.e(3292), __webpack_require__.e(1895), __webpack_require__.e(6239), __webpack_require__.e(8272), __webpack_require__.e(360)]
        ).then(__webpack_require__.bind(__webpack_require__, 28272))
      };
      async function warmUp(language) {
        await Promise.allSettled([
          Promise.all(
            /* import() */
            [__webpack_require__.e(5393), __webpack_require__.e(8880)]
          ).then(__webpack_require__.bind(__webpack_require__, 78880)),
          Promise.all(
            /* import() */
            [__webpack_require__.e(5393), __webpack_require__.e(4718), __webpack_require__.e(4891)]
          ).then(__webpack_require__.bind(__webpack_require__, 34718)),
          (0, registry.K)(language),
          COMPILERS[language](),
          (0, syntax.qd)(language)
        ]);
      }
      ;
      const CHOICE = 6;
      const RECITE_TIMEOUT_MS = 1e4;
      const recordCommand = async ({ command }, options, session) => {
        const { cwd, env, output } = options;
        const language = detectLanguage(command, output);
        const cap = capOf(options.maxExamples);
        const specPath = placeSpec(language, options);
        const workspace = (0, recite_workspace.OH)({ cwd, env, paths: [], model: false, retries: 0, timeoutMs: RECITE_TIMEOUT_MS });
        const inline = splitWords(command).flatMap((word) => /^\w+=/.test(word) ? [word.split(/=(.*)/s, 2)] : []);
        const screen = new Screen(cwd, { ...env, ...Object.fromEntries(inline) }, workspace.config.secrets);
        const scratch = (0, external_node_fs_.realpathSync)((0, external_node_fs_.mkdtempSync)((0, external_node_path_.join)((0, external_node_os_.tmpdir)(), "haiku-record-")));
        const cleanUp = () => (0, external_node_fs_.rmSync)(scratch, { recursive: true, force: true, maxRetries: 3 });
        process.on("exit", cleanUp);
        try {
          const { launch, exitCode, observations } = await observe({ command, language, cap, scratch, specPath }, options, session);
          const gathered = gather(observations, screen, exitCode === 0);
          for (const note of gathered.notes)
            session.log(note);
          if (exitCode && !session.signal.aborted)
            session.log(`The command exited with code ${exitCode}.`);
          if (gathered.tally.seen === 0)
            throw sawNothing(language, launch, session.signal.aborted ? 0 : exitCode);
          const outOfReach = launch.outOfReach?.(gathered.callsByFile);
          for (const example of gathered.examples)
            if (outOfReach?.has(example.call.file))
              example.banned ??= "refused";
          const signal = session.signal.aborted ? new AbortController().signal : session.signal;
          const layout = { language, specPath, launch, callsByFile: gathered.callsByFile, ambiguous: /* @__PURE__ */ new Set() };
          workspace.options.env = { ...env, ...launch.reciteEnv };
          const madeFolder = (0, external_node_fs_.mkdirSync)((0, external_node_path_.dirname)(specPath), { recursive: true });
          session.log("Reciting the calls, to drop those that do not reproduce.");
          const { settle } = await Promise.all(
            /* import() */
            [__webpack_require__.e(5393), __webpack_require__.e(8880)]
          ).then(__webpack_require__.bind(__webpack_require__, 78880));
          const { draft, complaint } = await settle(gathered.examples, cap, layout, {
            ...(0, context.q)(workspace, { ...session, signal }),
            onScenario() {
            }
          });
          session.log(account(gathered, draft));
          if (!draft) {
            if (madeFolder)
              (0, external_node_fs_.rmSync)(madeFolder, { recursive: true });
            throw new errors.fF("usage", "Nothing was recorded: every call was dropped, for the reasons above.", {
              hint: complaint && `The first failure was: ${session.redactor.scrub(complaint)}`
            });
          }
          if (output)
            await (0, files.writeAtomic)(specPath, draft.text);
          else
            await new Promise((resolve) => process.stdout.write(draft.text, resolve));
          return { specs: output ? [specPath] : [], exitCode: 0 };
        } finally {
          process.off("exit", cleanUp);
          cleanUp();
        }
      };
      async function observe({ command, language, cap, scratch, specPath }, { cwd, env, output }, { signal, log, trace }) {
        const probe = await PROBES[language]();
        const [observations, own] = [(0, external_node_path_.join)(scratch, "observations"), (0, external_node_path_.join)(scratch, "probe")];
        for (const folder of [observations, own])
          (0, external_node_fs_.mkdirSync)(folder);
        const limit = CHOICE * Math.max(cap.most, choose.de.most);
        const words = splitWords(command);
        const launch = await probe.prepare({
          command,
          words,
          cwd,
          env,
          scratch: own,
          observations,
          specFolder: (0, external_node_path_.dirname)(specPath),
          limit,
          signal,
          log
        });
        trace.write("command started", { language });
        const running = runCommand({
          command: launch.command ?? command,
          cwd: launch.cwd ?? cwd,
          env: { ...env, HAIKU_RECORD_DIR: observations, HAIKU_RECORD_LIMIT: String(limit), ...launch.env },
          output: output ? "stdout" : "stderr",
          onOutput: launch.onOutput?.bind(launch),
          signal
        });
        void warmUp(language);
        const exitCode = await running;
        trace.write("command ended", { exitCode });
        await launch.finish?.(exitCode);
        return { launch, exitCode, observations };
      }
      function capOf(asked) {
        if (asked === void 0)
          return choose.de;
        if (Number.isInteger(asked) && asked > 0)
          return { usual: asked, most: asked };
        throw new errors.fF("usage", "--max-examples must be a whole number above 0.");
      }
      function placeSpec(language, options) {
        const { cwd, output } = options;
        if (!output)
          return (0, external_node_path_.join)(cwd, `recorded_${process.pid}${(0, names.fY)(language)}`);
        const specPath = (0, spec_path.E)(language, (0, external_node_path_.basename)(cwd).replace(/\W+/g, "_"), options);
        const artifact = (0, names.p4)(specPath, language);
        if ((0, external_node_fs_.existsSync)(artifact) && !(0, header.RW)((0, external_node_fs_.readFileSync)(artifact, "utf8"))) {
          const [spec, test] = [specPath, artifact].map((path) => (0, files.displayPath)(path, cwd));
          throw new errors.fF("usage", `${spec} would compile to ${test}, which is a file of yours.`, {
            hint: "Give another name with -o."
          });
        }
        return specPath;
      }
      function sawNothing(language, launch, exitCode) {
        const hint = exitCode === 127 || exitCode === 126 ? "The shell could not start the program. Check that it is installed and on the PATH." : [
          exitCode !== 0 && "The command failed, perhaps before it reached the code: see its output.",
          launch.explainNothing?.()
        ].filter(Boolean).join("\n") || "Run it from the project's folder, and check that it runs some tests.";
        const message = `Nothing was recorded: the command made no call into this project's ${LANGUAGE_NAMES[language]} code.`;
        return new errors.fF("usage", message, { hint });
      }
      function account({ examples, tally }, draft) {
        const written = new Set(draft?.lines.values());
        const keys = new Set([...written].map(({ key }) => key));
        for (const example of examples) {
          if (keys.has(example.key))
            tally.kept++;
          else
            tally.drop(example.banned ?? example.unchecked ?? example.needs.find((step) => step.banned)?.banned ?? "surplus");
        }
        return tally.describe();
      }
    })
  ),
  /***/
  88763: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Bq: () => (
          /* binding */
          flatten
        ),
        /* harmony export */
        Gv: () => (
          /* binding */
          isObject
        ),
        /* harmony export */
        LU: () => (
          /* binding */
          childrenOf
        ),
        /* harmony export */
        MY: () => (
          /* binding */
          toExpression
        ),
        /* harmony export */
        Vc: () => (
          /* binding */
          inputsOf
        ),
        /* harmony export */
        Zj: () => (
          /* binding */
          isCheckable
        ),
        /* harmony export */
        b0: () => (
          /* binding */
          toPath
        )
        /* harmony export */
      });
      var _support_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88882);
      function isObject(value) {
        return typeof value === "object" && value?.t === "object";
      }
      function inputsOf({ self, args, named }) {
        return [...self === void 0 ? [] : [self], ...args, ...Object.values(named ?? {})];
      }
      function childrenOf(value) {
        if (typeof value !== "object" || value === null)
          return [];
        if ("items" in value)
          return value.items;
        if (value.t === "map")
          return value.entries.flat();
        if (value.t === "object")
          return Object.values(value.fields ?? {});
        return value.t === "name" ? value.args ?? [] : [];
      }
      function flatten(values, into = []) {
        for (const value of values) {
          into.push(value);
          flatten(childrenOf(value), into);
        }
        return into;
      }
      function isCheckable(value) {
        if (isObject(value) && value.text !== void 0)
          return true;
        if (isObject(value))
          return value.literal === true || Object.values(value.fields ?? {}).some(isCheckable);
        return (typeof value !== "object" || value?.t !== "opaque") && childrenOf(value).every(isCheckable);
      }
      function toExpression(value, naming, hasNull) {
        const convert = (inner) => toExpression(inner, naming, hasNull);
        if (typeof value === "string")
          return { kind: "string", value: (0, _support_template_js__WEBPACK_IMPORTED_MODULE_0__.s5)(value) };
        if (typeof value === "boolean")
          return { kind: "boolean", value };
        if (value === null)
          return { kind: "nothing", ...hasNull && { null: true } };
        switch (value.t) {
          case "undefined":
            return { kind: "nothing", undefined: true };
          case "int":
            return { kind: "integer", digits: value.v, ...value.big && { big: true } };
          case "float":
            return { kind: "float", digits: /^-?\d+$/.test(value.v) ? `${value.v}.0` : value.v };
          case "bytes":
            return { kind: "bytes", hex: value.hex };
          case "map":
            return {
              kind: "map",
              entries: value.entries.map(([key, item]) => ({ key: convert(key), value: convert(item) }))
            };
          case "code":
            return { kind: "code", code: value.code };
          case "name": {
            const callee = toPath(naming.path(value.name, value.file));
            return value.args ? { kind: "call", callee, args: value.args.map((arg) => ({ value: convert(arg) })) } : callee;
          }
          case "object": {
            if (value.text !== void 0)
              return convert(value.text);
            const fields = Object.entries(value.fields ?? {}).filter(([, field]) => isCheckable(field));
            return naming.local(value) ?? {
              kind: "struct",
              type: naming.path(value.type, value.file),
              fields: fields.map(([name, field]) => ({ name, value: convert(field) }))
            };
          }
          case "opaque":
            throw new Error("An opaque value was chosen for a sentence.");
          default:
            return { kind: value.t, items: value.items.map(convert) };
        }
      }
      function toPath(dotted) {
        const [name = "", ...members] = dotted.split(".");
        return members.reduce((of, member) => ({ kind: "member", of, name: member }), { kind: "name", name });
      }
    })
  ),
  /***/
  68703: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        E: () => (
          /* binding */
          chooseSpecPath
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _spec_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31872);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13532);
      function chooseSpecPath(target, stem, { cwd, output, force }) {
        const suffix = (0, _spec_names_js__WEBPACK_IMPORTED_MODULE_2__.fY)(target);
        const asked = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, output ?? ".");
        if (!output || output.endsWith("/") || (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(asked, { throwIfNoEntry: false })?.isDirectory()) {
          let path2 = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(asked, stem + suffix);
          for (let copy = 2; !force && (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path2); copy++)
            path2 = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(asked, `${stem}-${copy}${suffix}`);
          return path2;
        }
        const named = (0, _spec_names_js__WEBPACK_IMPORTED_MODULE_2__.ib)(asked);
        if (named && named !== target) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("usage", `${output} names a ${named} spec, and this recording is for ${target}.`, {
            hint: `End the name with ${suffix}.`
          });
        }
        const path = named ? asked : asked.replace(/\.haiku$/, "") + suffix;
        if (force || !(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
          return path;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("usage", `${(0, _support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)(path, cwd)} already exists.`, {
          hint: "Give another name with -o, or replace it with --force."
        });
      }
    })
  ),
  /***/
  62833: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        M$: () => (
          /* binding */
          MARK
        ),
        /* harmony export */
        gD: () => (
          /* binding */
          findCredentials
        ),
        /* harmony export */
        hN: () => (
          /* binding */
          isCredentialName
        )
        /* harmony export */
      });
      const MARK = "[REDACTED]";
      function findCredentials(text, { code = false } = {}) {
        const shaped = SHAPES.flatMap(({ pattern, mark }) => [...text.matchAll(pattern)].flatMap((match) => {
          const [start, end] = match.indices?.groups?.secret ?? [match.index, match.index + match[0].length];
          const name = match.groups?.name;
          const innocent = name !== void 0 && !isCredentialName(name) || NOT_A_VALUE.test(text.slice(start, end));
          return innocent ? [] : [{ start, end, mark }];
        }));
        return [...shaped, ...findKeyBlocks(text), ...findAssignments(text, code)];
      }
      function isCredentialName(name) {
        if (!/pass|pw|secret|token|key|auth|cookie|sess|sid|sig|jwt|otp|cred|[cx]srf|cv[vc]|pin/i.test(name))
          return false;
        if (/^(?:OLD)?PWD$|credentials$/.test(name) && !/^credentials$/.test(name))
          return false;
        if (/^[A-Z0-9_]+_KEY$/.test(name))
          return true;
        const words = name.replace(/%5[BD]/gi, "_").replace(/([a-z])([A-Z])/g, "$1_$2");
        return CREDENTIAL_NAME.test(words.toLowerCase().replace(/[^a-z]+/g, "_"));
      }
      const CREDENTIAL_NAME = new RegExp("(?:password|passwd|passphrase|passcode|secret|token|sess(?:ion)?_?(?:id|key)|(?:api|access|private|secret|auth|account|license|signing|encryption|master|subscription|client)_?key|(?:^|_)(?:pass|pwd?|auth|authorization|cookie|session|sid|sig|signature|jwt|otp|credentials?|[cx]srf|cv[vc]|pin))(?:_(?:confirm|confirmation|again|repeat|hash|base|value|data|prod|production|dev|staging|test|live|old|new))?_?$");
      const NOT_A_VALUE = /^(?:|true|false|null|none|undefined|include|omit|same-origin|\*+|\$\{?[A-Z_][A-Z0-9_]*\}?|\$[({].*|\[redacted.*)$/is;
      const WORD = String.raw`(?<secret>(?<=")[^"\n]+|(?<=')[^'\n]+|[^\s"'-][^\s"']*)`;
      const VENDOR_TOKENS = [
        "(?:AKIA|ASIA)[0-9A-Z]{16}",
        String.raw`(?:gh[pousr]|github_pat)_\w{8,}`,
        String.raw`gl(?:pat|rt|dt)-[\w-]{16,}`,
        String.raw`(?:xox[abeprs]|xapp)-[\w-]{10,}`,
        String.raw`(?:[sr]k_(?:live|test)|whsec)_\w{10,}`,
        String.raw`sk-(?=[\w-]{0,80}[\dA-Z])[\w-]{20,}`,
        String.raw`AIza[\w-]{30,}`,
        String.raw`(?:ya29\.|GOCSPX-|pypi-AgE|dckr_pat_|hvs\.)[\w.-]{20,}`,
        "(?:npm|hf|gsk|shpat|shpss|dop_v1|lin_api|sbp)_[A-Za-z0-9]{30,}",
        String.raw`SG\.[\w-]{16,}\.[\w-]{16,}`,
        "AGE-SECRET-KEY-1[0-9A-Z]{40,}"
      ];
      const SHAPES = [
        shape(String.raw`(?<![\w-])eyJ[\w-]{6,}\.[\w-]{2,}\.[\w-]*`, "", "[REDACTED JWT]"),
        shape(`(?:(?<![A-Za-z0-9])|(?<=%[0-9A-F]{2}|\\\\n))(?:${VENDOR_TOKENS.join("|")})`),
        shape(String.raw`\bBearer(?: +|%20)(?!(?:tokens?|auth\w*|realm|error|scheme)\b)(?<secret>[\w.~+/-]{4,}=*)`, "i"),
        shape(String.raw`\bBasic +(?<secret>(?=[a-z]*[A-Z0-9][a-z]*[A-Z0-9])[A-Za-z0-9+/]{12,}=*)`),
        // The user part cannot hold a slash, so a port and a later "@" in the path are left alone.
        shape(String.raw`:\\?/\\?/(?<secret>[^\s/:@"'?#]{0,200}:(?!\d+[,;?#])[^\s/"]{1,500}|[\w-]{20,200})@`),
        shape(String.raw`hooks\.slack\.com/services/(?<secret>[\w/]+)`),
        shape(String.raw`[?&](?:key|code|ticket)=(?<secret>[\w.~%-]{20,})`),
        shape(String.raw`(?<!\S)--(?<name>[a-z][\w-]{2,40}) +["']?${WORD}`),
        shape(String.raw`\bcurl\b[^\n|;]{0,500}? (?:-[a-zA-Z]*u ?|--(?:proxy-)?user[ =])["']?[^\s:]*:(?<secret>[^\s"']+)`),
        shape(String.raw`\b(?:mysql\w*|mariadb)\b[^\n|;]{0,300}? -p["']?${WORD}`),
        shape(String.raw`\b(?:sshpass|(?:docker|podman|az|oc) login|mongosh)\b[^\n|;]{0,300}? -p ?["']?${WORD}`),
        shape(String.raw`\bredis-cli\b[^\n|;]{0,300}? -a ["']?${WORD}`),
        shape(String.raw`\b(?:config|configure) set (?<name>\S{1,100}) +["']?${WORD}`),
        shape(String.raw`\b(?:login \S+\s+password|identified by|with password) ["']?${WORD}`, "i"),
        shape(String.raw`\bname="(?<name>[^"\n]{1,80})"\r?\n\r?\n(?<secret>[^\r\n]+)`),
        shape(String.raw`\bname=["']?(?<name>[\w.[\]-]{1,80})[^<>]{0,200}?\b(?:value|content)=["'](?<secret>[^"']+)`),
        shape(String.raw`"(?:name|key)": ?"(?<name>[^"\n]{1,80})",\s*"value": ?"(?<secret>(?:[^"\\]|\\.){1,8000})`),
        shape(String.raw`<(?<name>[\w:-]{3,60})>(?<secret>[^<\n]+)</`)
      ];
      function shape(source, flags = "", mark) {
        return { pattern: new RegExp(source, `gd${flags}`), mark };
      }
      const KEY_EDGE = /-----(BEGIN|END) [A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)?-----/g;
      const KEY_LIMIT = 16e3;
      function findKeyBlocks(text) {
        const edges = [...text.matchAll(KEY_EDGE)];
        return edges.map((edge, index) => {
          let [start, end] = [edge.index, edge.index + edge[0].length];
          const next = edges[index + 1];
          if (edge[1] === "END") {
            const lines = text.slice(Math.max(edges[index - 1]?.index ?? 0, start - KEY_LIMIT), start).split(/(?<=\n)/);
            while (/^\s*[A-Za-z0-9+/=]+\s*$/.test(lines.at(-1) ?? ""))
              start -= lines.pop()?.length ?? 0;
          } else if (next?.[1] === "END" && next.index - start < KEY_LIMIT)
            end = next.index + next[0].length;
          else
            end += /^(?:(?:\s|\\[rn])+[A-Za-z0-9+/=]{16,})*/.exec(text.slice(end, end + KEY_LIMIT))?.[0].length ?? 0;
          return { start, end, mark: "[REDACTED KEY BLOCK]" };
        });
      }
      const ASSIGNMENT = /(?:(?<![\w%])|(?<=%3F|%26))([A-Za-z_](?:[\w.[\]-]|%5[BD]){1,80})(\\*["']\]?)?([ \t]{0,40})(=>|:=|=(?!=)|:(?!:|\/\/)|%3D)([ \t]*)/g;
      const VALUE_LIMIT = 16e3;
      function findAssignments(text, code) {
        const spans = [];
        for (const match of text.matchAll(ASSIGNMENT)) {
          const [whole, name = "", keyQuote, before, sign = "", after] = match;
          const from = match.index + whole.length;
          if (match.index < (spans.at(-1)?.end ?? 0) || !isCredentialName(name))
            continue;
          if (sign === ":" && !keyQuote && /^(?:pass|auth|session|sig|pin)$/i.test(name))
            continue;
          if (sign === "=" && after && !before)
            continue;
          const rest = text.slice(from, from + VALUE_LIMIT);
          const lead = text.slice(Math.max(0, match.index - 40), match.index);
          const quoted = /^(\\+["'])(.*?)\1|^(")((?:[^"\\\n]|\\.)*)|^(')([^'\n]*)/.exec(rest);
          if (!quoted && code)
            continue;
          const opening = quoted?.[1] ?? quoted?.[3] ?? quoted?.[5] ?? "";
          let value = quoted ? quoted[2] ?? quoted[4] ?? quoted[6] : bareValue(rest, { name, sign, lead, keyQuote });
          if (quoted && !keyQuote && /^[\s;)]/.test(value ?? "") && lead.includes(opening))
            value = "";
          const scheme = /^(?:Bearer|Basic|Token|Digest) +/i.exec(value ?? "")?.[0] ?? "";
          if (!value || NOT_A_VALUE.test(value.slice(scheme.length)))
            continue;
          const start = from + opening.length;
          const mark = keyQuote && !quoted && sign === ":" ? `${keyQuote}${MARK}${keyQuote}` : void 0;
          spans.push({ start: start + scheme.length, end: start + value.length, mark });
        }
        return spans;
      }
      function bareValue(rest, at) {
        const take = (pattern) => pattern.exec(rest)?.[0].trimEnd() ?? "";
        if (at.sign === "%3D")
          return take(/^.*?(?=%26|[\s&"']|$)/s);
        if (at.sign === "=" && /[?&#]$/.test(at.lead))
          return take(/^[^\s&#"'<>`]*/);
        if (at.sign === "=")
          return take(/^.*?(?=&[\w%.[\]-]+=|;\w+ ?\w*=|["'`;]+(?:[\s,)}]|$)|\s|$)/s);
        if (/^[{[|>]/.test(rest))
          return "";
        if (at.keyQuote)
          return take(/^[^\s,}\]]*/);
        if (/(?:cookie|authorization)$/i.test(at.name))
          return /["']$/.test(at.lead) ? take(/^[^\r\n"']*/) : take(/^.*/);
        return /(?:^|\n)[ \t<>-]*$/.test(at.lead) ? take(/^.*/) : take(/^[^\s"',}]*/);
      }
    })
  ),
  /***/
  34224: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        h: () => (
          /* binding */
          Scrubber
        )
        /* harmony export */
      });
      var _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62833);
      var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66935);
      const MOST_LEARNED = 150;
      class Scrubber {
        known;
        #learned = /* @__PURE__ */ new Set();
        #fields = /* @__PURE__ */ new Set();
        constructor(known = new _secrets_js__WEBPACK_IMPORTED_MODULE_1__.pO()) {
          this.known = known;
        }
        /** Remembers the credentials in `text`, so that they are also removed where nothing gives them away. */
        learn(text) {
          if (this.#fields.size > 0)
            this.#learnFields(text);
          if (this.#learned.size >= MOST_LEARNED)
            return;
          for (const { start, end } of (0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.gD)(text)) {
            const value = text.slice(start, end);
            if (text[end] === "@")
              this.#learnValue(value.slice(value.indexOf(":") + 1));
            else if (/^[^=;\s]+=[^=]/.test(value))
              this.#learnCookies(value);
            else
              this.#learnValue(value);
          }
        }
        /** From now on, `learn` takes what a form or a JSON body holds under this name for a password. */
        expectField(name) {
          this.#fields.add(name);
        }
        learnEnvironment(env) {
          for (const [name, value] of Object.entries(env))
            if (value && (0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.hN)(name))
              this.#learnValue(value);
        }
        scrub(text, options = {}) {
          return this.scrubAcross([text], options).join("");
        }
        /** Scrubs pieces as the one text that they make. A mark goes into the piece in which its secret begins. */
        scrubAcross(pieces, options = {}) {
          const text = pieces.join("");
          const spans = mergeSpans([...(0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.gD)(text, options), ...this.#findKnown(text)]);
          let [offset, next] = [0, 0];
          return pieces.map((piece) => {
            const end = offset + piece.length;
            let result = "";
            for (let span = spans[next]; span && span.start < end; span = spans[next]) {
              if (span.start >= offset)
                result += text.slice(offset, span.start) + (span.mark ?? _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.M$);
              offset = Math.min(span.end, end);
              if (span.end > end)
                break;
              next++;
            }
            result += text.slice(offset, end);
            offset = end;
            return result;
          });
        }
        /** The value of a header, cookie, parameter or field. */
        scrubNamed(name, value) {
          return value !== "" && (0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.hN)(name) ? _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.M$ : this.scrub(value);
        }
        /** A plain word, number or path is not learned: it would be blotted out wherever it occurs. */
        #learnValue(value) {
          if (value.length < 8 || value.length > 400 || this.#learned.size >= MOST_LEARNED)
            return;
          if (/^[A-Z]?[a-z_.-]+$|^[\d.:-]+$|^[/~]|^https?:|\s/.test(value))
            return;
          this.#learned.add(value);
          this.known.add(value);
        }
        #learnFields(text) {
          const inJson = [...text.matchAll(/"([^"]{1,80})": ?"((?:[^"\\]|\\.){1,400})"/g)].map(([, name, value]) => [
            name,
            value
          ]);
          for (const [name = "", value = ""] of [...new URLSearchParams(text), ...inJson]) {
            if (!this.#fields.has(name) || value.length > 400 || value.includes(_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.M$) || this.#learned.size >= 2 * MOST_LEARNED)
              continue;
            this.#learned.add(value);
            this.known.add(value);
          }
        }
        #learnCookies(header) {
          for (const [, name = "", value = ""] of header.matchAll(/([^=;\s]+)=([^;\s]+)/g)) {
            if ((0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.hN)(name) || /^[\w%+/=-]{24,}$/.test(value))
              this.#learnValue(value);
          }
        }
        /** Lines the Redactor's answer up with the text, to tell what it removed. */
        #findKnown(text) {
          const scrubbed = this.known.scrub(text);
          if (scrubbed === text)
            return [];
          const [first = "", ...kept] = scrubbed.split(_secrets_js__WEBPACK_IMPORTED_MODULE_1__.XF);
          let start = first.length;
          return kept.map((part, index) => {
            const end = index === kept.length - 1 ? text.length - part.length : text.indexOf(part, start + 1);
            const span = { start, end };
            start = end + part.length;
            return span;
          });
        }
      }
      function mergeSpans(spans) {
        const merged = [];
        for (const span of spans.sort((a, b) => a.start - b.start)) {
          const last = merged.at(-1);
          if (last && span.start < last.end)
            last.end = Math.max(last.end, span.end);
          else
            merged.push(span);
        }
        return merged;
      }
    })
  ),
  /***/
  70080: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        N: () => (
          /* binding */
          superviseTree
        )
        /* harmony export */
      });
      var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
      const running = /* @__PURE__ */ new Set();
      function superviseTree(pid, graceMs = 2e3) {
        if (pid === void 0)
          return async () => {
          };
        if (running.size === 0)
          process.on("exit", killAll);
        running.add(pid);
        return async () => {
          if (!running.has(pid))
            return;
          const targets = [-pid, ...descendantsOf(pid)];
          send(targets, "SIGTERM");
          const deadline = Date.now() + graceMs;
          while (Date.now() < deadline && send(targets, 0) && anyAlive(pid, targets))
            await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(25);
          send(targets, "SIGKILL");
          running.delete(pid);
          if (running.size === 0)
            process.off("exit", killAll);
        };
      }
      function killAll() {
        for (const pid of running)
          send([-pid, ...descendantsOf(pid)], "SIGKILL");
      }
      function send(targets, signal) {
        let reached = false;
        for (const target of targets) {
          try {
            reached = process.kill(target, signal);
          } catch {
          }
        }
        return reached;
      }
      function anyAlive(group, targets) {
        return listProcesses().some((row) => !row.zombie && (row.group === group || targets.includes(row.pid)));
      }
      function descendantsOf(root) {
        if (!send([-root], 0))
          return [];
        const rows = listProcesses();
        const found = new Set(rows.filter((row) => row.group === root).map((row) => row.pid));
        for (const parent of found) {
          for (const row of rows)
            if (row.parent === parent)
              found.add(row.pid);
        }
        return [...found];
      }
      function listProcesses() {
        try {
          const table = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)("ps", ["-A", "-o", "pid=,ppid=,pgid=,stat="], { encoding: "utf8" });
          return table.trim().split("\n").map((line) => line.trim().split(/\s+/)).map(([pid, parent, group, state]) => ({
            pid: Number(pid),
            parent: Number(parent),
            group: Number(group),
            zombie: state?.startsWith("Z") ?? false
          }));
        } catch {
          return [];
        }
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
