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
const id = 2805;
const ids = [2805, 7336, 8882];
const modules = {
  /***/
  57336: (
    /***/
    ((module2) => {
      let p = process || {}, argv = p.argv || [], env = p.env || {};
      let isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
      let formatter = (open, close, replace = open) => (input) => {
        let string = "" + input, index = string.indexOf(close, open.length);
        return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
      };
      let replaceClose = (string, close, replace, index) => {
        let result = "", cursor = 0;
        do {
          result += string.substring(cursor, index) + replace;
          cursor = index + close.length;
          index = string.indexOf(close, cursor);
        } while (~index);
        return result + string.substring(cursor);
      };
      let createColors = (enabled = isColorSupported) => {
        let f = enabled ? formatter : () => String;
        return {
          isColorSupported: enabled,
          reset: f("\x1B[0m", "\x1B[0m"),
          bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
          dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
          italic: f("\x1B[3m", "\x1B[23m"),
          underline: f("\x1B[4m", "\x1B[24m"),
          inverse: f("\x1B[7m", "\x1B[27m"),
          hidden: f("\x1B[8m", "\x1B[28m"),
          strikethrough: f("\x1B[9m", "\x1B[29m"),
          black: f("\x1B[30m", "\x1B[39m"),
          red: f("\x1B[31m", "\x1B[39m"),
          green: f("\x1B[32m", "\x1B[39m"),
          yellow: f("\x1B[33m", "\x1B[39m"),
          blue: f("\x1B[34m", "\x1B[39m"),
          magenta: f("\x1B[35m", "\x1B[39m"),
          cyan: f("\x1B[36m", "\x1B[39m"),
          white: f("\x1B[37m", "\x1B[39m"),
          gray: f("\x1B[90m", "\x1B[39m"),
          bgBlack: f("\x1B[40m", "\x1B[49m"),
          bgRed: f("\x1B[41m", "\x1B[49m"),
          bgGreen: f("\x1B[42m", "\x1B[49m"),
          bgYellow: f("\x1B[43m", "\x1B[49m"),
          bgBlue: f("\x1B[44m", "\x1B[49m"),
          bgMagenta: f("\x1B[45m", "\x1B[49m"),
          bgCyan: f("\x1B[46m", "\x1B[49m"),
          bgWhite: f("\x1B[47m", "\x1B[49m"),
          blackBright: f("\x1B[90m", "\x1B[39m"),
          redBright: f("\x1B[91m", "\x1B[39m"),
          greenBright: f("\x1B[92m", "\x1B[39m"),
          yellowBright: f("\x1B[93m", "\x1B[39m"),
          blueBright: f("\x1B[94m", "\x1B[39m"),
          magentaBright: f("\x1B[95m", "\x1B[39m"),
          cyanBright: f("\x1B[96m", "\x1B[39m"),
          whiteBright: f("\x1B[97m", "\x1B[39m"),
          bgBlackBright: f("\x1B[100m", "\x1B[49m"),
          bgRedBright: f("\x1B[101m", "\x1B[49m"),
          bgGreenBright: f("\x1B[102m", "\x1B[49m"),
          bgYellowBright: f("\x1B[103m", "\x1B[49m"),
          bgBlueBright: f("\x1B[104m", "\x1B[49m"),
          bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
          bgCyanBright: f("\x1B[106m", "\x1B[49m"),
          bgWhiteBright: f("\x1B[107m", "\x1B[49m")
        };
      };
      module2.exports = createColors();
      module2.exports.createColors = createColors;
    })
  ),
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
  32315: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        runAndReport: () => (
          /* binding */
          runAndReport
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var picocolors = __webpack_require__(57336);
      var recite = __webpack_require__(86240);
      var workspace = __webpack_require__(66325);
      var terminal = __webpack_require__(54009);
      var write = __webpack_require__(82609);
      var run_result = __webpack_require__(28079);
      var report_text = __webpack_require__(87358);
      ;
      const QUIET_MS = 2e3;
      const HEARTBEAT_MS = 15e3;
      function showProgress() {
        const started = Date.now();
        let done = 0;
        const heartbeat = setInterval(() => {
          console.error(`Still running after ${Math.round((Date.now() - started) / 1e3)} s; ${done} scenarios done.`);
        }, HEARTBEAT_MS).unref();
        return {
          onScenario(file, { name, status }) {
            done++;
            if (Date.now() - started < QUIET_MS)
              return;
            heartbeat.refresh();
            console.error((0, report_text.Ig)(`[${done}] ${status}: ${file} \u203A ${name}`));
          },
          stop: () => clearInterval(heartbeat)
        };
      }
      var run_flags = __webpack_require__(81161);
      var session = __webpack_require__(51474);
      ;
      function runAndReport(command, flags) {
        const options = (0, run_flags.pA)(flags);
        const traceFolder = flags.trace === "" ? firstArtifactFolder(options) : void 0;
        return (0, session.withSession)({ command, trace: flags.trace, traceFolder }, async (session2) => {
          const run = async (asked) => {
            const outcome = await runOnce(asked, { ...session2, command }, flags.json === true);
            if (flags.watch && !session2.signal.aborted)
              session2.log("Watching for changes. Press Ctrl-C to stop.");
            return outcome;
          };
          const { status } = flags.watch ? await (await Promise.all(
            /* import() */
            [__webpack_require__.e(9518), __webpack_require__.e(6130)]
          ).then(__webpack_require__.bind(__webpack_require__, 96130))).watchRuns(options, session2.signal, run) : (await run(options)).result;
          return (0, run_result.exitCodeOf)(status);
        });
      }
      async function runOnce(options, hooks, json) {
        const progress = showProgress();
        const { result, outputDir } = await (0, recite.n)(options, {
          ...hooks,
          onScenario: progress.onScenario,
          onStart: write.C
        });
        progress.stop();
        let hasReport = true;
        await (0, write.L)(result, outputDir).catch(async (error) => {
          hasReport = false;
          Object.assign(result, { status: "error", error: result.error ?? (0, run_result.H)(error) });
          await (0, write.C)(outputDir);
        });
        const color = picocolors.isColorSupported && process.stdout.isTTY === true;
        console.log(json ? JSON.stringify(result, null, 2) : (0, terminal.renderTerminal)(result, { color, outputDir, hasReport }).trimEnd());
        return { result, outputDir };
      }
      function firstArtifactFolder(options) {
        try {
          const [first] = (0, workspace.WT)((0, workspace.OH)(options));
          return first && (0, external_node_path_.dirname)(first.path);
        } catch {
          return void 0;
        }
      }
    })
  ),
  /***/
  51474: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        withSession: () => (
          /* binding */
          withSession
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
      var _src_support_assets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65725);
      var _src_support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      var _src_support_interrupt_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13393);
      var _src_support_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66935);
      var _src_support_trace_log_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53164);
      const NO_LOG = { path: "", write() {
      }, close() {
      } };
      async function withSession(request, run) {
        const redactor = new _src_support_secrets_js__WEBPACK_IMPORTED_MODULE_4__.pO();
        const trace = openLog(request, redactor);
        if (trace.path)
          console.error(`Trace log: ${trace.path}`);
        trace.write(`haiku ${(0, _src_support_assets_js__WEBPACK_IMPORTED_MODULE_2__.$I)()} ${request.command}`, { node: process.version, platform: process.platform });
        const { signal, dispose } = (0, _src_support_interrupt_js__WEBPACK_IMPORTED_MODULE_6__.K)(request.graceMs);
        const onCrash = (error) => {
          console.error(redactor.scrub((0, node_util__WEBPACK_IMPORTED_MODULE_1__.format)("Haiku crashed. This is a bug; please report it.\n", error)));
          process.exit(2);
        };
        process.on("uncaughtException", onCrash);
        try {
          return await run({ redactor, trace, signal, log: (message) => console.error(redactor.scrub(message)) });
        } finally {
          dispose();
          trace.close();
        }
      }
      function openLog(request, redactor) {
        if (request.trace === false)
          return NO_LOG;
        try {
          return (0, _src_support_trace_log_js__WEBPACK_IMPORTED_MODULE_5__.Q)(tracePathFor(request), redactor);
        } catch (error) {
          if (request.trace !== void 0)
            throw error;
          console.error((0, _src_support_errors_js__WEBPACK_IMPORTED_MODULE_3__.bD)(error));
          return NO_LOG;
        }
      }
      function tracePathFor({ command, trace, traceFolder }) {
        if (trace)
          return (0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(trace);
        return (0, _src_support_trace_log_js__WEBPACK_IMPORTED_MODULE_5__.z)(command, trace === "" ? (0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(traceFolder ?? ".") : void 0);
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
  )
};
