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
const id = 4009;
const ids = [4009, 3532, 7336];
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
  54417: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        CC: () => (
          /* binding */
          reproduce
        ),
        /* harmony export */
        JJ: () => (
          /* binding */
          ownProblemOf
        ),
        /* harmony export */
        WE: () => (
          /* binding */
          explain
        ),
        /* harmony export */
        cz: () => (
          /* binding */
          detailsOf
        ),
        /* harmony export */
        dJ: () => (
          /* binding */
          failuresOf
        ),
        /* harmony export */
        gD: () => (
          /* binding */
          headlineOf
        ),
        /* harmony export */
        gs: () => (
          /* binding */
          problemOfSpec
        ),
        /* harmony export */
        hu: () => (
          /* binding */
          failuresOfScenario
        ),
        /* harmony export */
        sF: () => (
          /* binding */
          attachmentsOf
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97781);
      function failuresOf(result) {
        const failures = [
          ...result.error ? [failure("error", result.error, {})] : [],
          ...result.specs.flatMap((spec) => result.error && wasNeverStarted(spec) ? [] : failuresOfSpec(spec))
        ];
        if (result.status !== "passed" && !failures.some(({ kind }) => kind === result.status)) {
          failures.push(failure(result.status, { message: "The run did not pass." }, {}));
        }
        return [...failures.filter(({ kind }) => kind === "error"), ...failures.filter(({ kind }) => kind === "failed")];
      }
      function failuresOfScenario(spec, scenario) {
        if (scenario.status === "passed" || scenario.status === "skipped")
          return [];
        const { status, error, steps } = scenario;
        const failures = steps.filter((step) => step.status === "failed" && !step.byInnerStep).map((step) => failure(status, step.error ?? error ?? { message: "The step failed." }, { spec, scenario, step }));
        const own = ownProblemOf(scenario);
        if (own && !failures.some(({ problem }) => problem === own))
          failures.push(failure(status, own, { spec, scenario }));
        return failures;
      }
      function ownProblemOf({ status, error, steps }) {
        if (error)
          return steps.some((step) => step.error?.message === error.message) ? void 0 : error;
        const isExplained = status === "passed" || status === "skipped" || steps.some((step) => step.status === "failed");
        return isExplained ? void 0 : { message: "This scenario did not pass." };
      }
      function problemOfSpec(spec) {
        if (spec.error || spec.status === "passed")
          return spec.error;
        if (spec.scenarios.some(({ status }) => status === spec.status))
          return void 0;
        return { message: wasNeverStarted(spec) ? "This spec was not run." : "This spec did not pass." };
      }
      function attachmentsOf({ attachments = [], steps, firstFailure }) {
        const all = [
          ...steps.flatMap((step) => step.attachments ?? []),
          ...firstFailure?.attachments ?? [],
          ...attachments
        ];
        return [...new Map(all.map((attachment) => [attachment.path, attachment])).values()];
      }
      function detailsOf({ expected, actual, nearest = [], hint }) {
        const details = [
          ["Expected", expected],
          ["Actual", actual],
          ["Nearest", nearest.length > 0 ? nearest.join("\n") : void 0],
          ["Hint", hint]
        ];
        return details.flatMap(([label, text]) => text === void 0 ? [] : [[label, text || "(empty)"]]);
      }
      function headlineOf({ message, code, position }) {
        return code ? (0, _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.Wk)({ message, position }) : message;
      }
      function explain(problem) {
        const { log = [] } = problem;
        const labelled = (label, text) => `${`${label}:`.padEnd(10)}${text.replaceAll("\n", `
${" ".repeat(10)}`)}`;
        return [
          headlineOf(problem),
          ...detailsOf(problem).map(([label, text]) => labelled(label, text)),
          ...log.length > 0 ? [labelled("Log", log.join("\n"))] : []
        ].join("\n");
      }
      function reproduce({ spec, scenario }, flags = [], directory = spec?.directory ?? ".") {
        if (!spec)
          return void 0;
        const path = spec.path.startsWith("-") ? `./${spec.path}` : spec.path;
        const name = scenario?.flow ?? scenario?.name;
        const flow = name === void 0 ? [] : name.startsWith("-") ? [`--flow=${name}`] : ["--flow", name];
        const command = ["haiku", "recite", path, ...flow, ...flags].map(_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__.Z).join(" ");
        return directory === "." ? command : `cd ${(0, _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__.Z)(directory)} && ${command}`;
      }
      function failuresOfSpec(spec) {
        const problem = problemOfSpec(spec);
        const own = problem ? [failure(spec.status === "failed" ? "failed" : "error", problem, { spec })] : [];
        return [...own, ...spec.scenarios.flatMap((scenario) => failuresOfScenario(spec, scenario))];
      }
      function wasNeverStarted({ error, scenarios }) {
        return !error && scenarios.length === 0;
      }
      function failure(kind, problem, at) {
        const { spec, scenario, step } = at;
        const place = step ? { file: step.file ?? spec?.path, line: step.line } : problem.position ?? { file: spec?.path, line: scenario?.line };
        return { kind, problem, ...at, file: place.file, line: place.line };
      }
    })
  ),
  /***/
  7851: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        O1: () => (
          /* binding */
          describeTally
        ),
        /* harmony export */
        bk: () => (
          /* binding */
          VERDICTS
        ),
        /* harmony export */
        sv: () => (
          /* binding */
          tallyOf
        ),
        /* harmony export */
        x1: () => (
          /* binding */
          describeSelectorHealth
        )
        /* harmony export */
      });
      var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87358);
      function tallyOf({ specs, error, status }) {
        const scenarios = specs.flatMap((spec) => spec.scenarios);
        const steps = scenarios.flatMap((scenario) => scenario.steps);
        const ended = (how) => scenarios.filter((scenario) => scenario.status === how).length;
        const found = (how) => steps.filter(({ locator }) => locator === how).length;
        const errors = ended("error") + specs.filter((spec) => spec.error).length + (error ? 1 : 0);
        return {
          passed: ended("passed"),
          failed: ended("failed"),
          skipped: ended("skipped"),
          flaky: scenarios.filter(({ flaky }) => flaky).length,
          errors: Math.max(errors, status === "error" ? 1 : 0),
          primary: found("primary"),
          fallback: found("fallback"),
          healed: found("healed"),
          unresolved: steps.filter((step) => step.status === "failed" && (step.unresolved || step.heal?.proposed)).length,
          compiled: specs.filter(({ artifact }) => artifact?.written === "compiled").length
        };
      }
      function describeTally(tally) {
        const some = (amount, word) => amount > 0 ? `${(0, _text_js__WEBPACK_IMPORTED_MODULE_0__.ej)(amount)} ${word}` : "";
        const parts = [
          tally.errors > 0 ? (0, _text_js__WEBPACK_IMPORTED_MODULE_0__.U9)(tally.errors, "error") : "",
          some(tally.failed, "failed"),
          some(tally.passed, "passed"),
          some(tally.skipped, "skipped"),
          some(tally.flaky, "flaky"),
          some(tally.healed, "healed"),
          some(tally.compiled, "compiled")
        ];
        return parts.filter(Boolean).join(", ") || "no scenario needed to run";
      }
      function describeSelectorHealth({ primary, fallback, healed, unresolved }) {
        const total = primary + fallback + healed + unresolved;
        if (total === 0)
          return void 0;
        return `${Math.floor(100 * primary / total)}% (${primary} primary, ${fallback} fallback, ${healed} healed, ${unresolved} failed)`;
      }
      const VERDICTS = { passed: "Passed", failed: "Failed", error: "Error", skipped: "Skipped" };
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
  13532: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        displayPath: () => (
          /* binding */
          displayPath
        ),
        readUserText: () => (
          /* binding */
          readUserText
        ),
        writeAtomic: () => (
          /* binding */
          writeAtomic
        ),
        writeNewFiles: () => (
          /* binding */
          writeNewFiles
        )
      });
      var external_node_crypto_ = __webpack_require__(77598);
      var external_node_fs_ = __webpack_require__(73024);
      var promises_ = __webpack_require__(51455);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_buffer_ = __webpack_require__(4573);
      var errors = __webpack_require__(75231);
      ;
      const CP1252_HIGH = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
      function decodeText(bytes, file) {
        const text = decode(bytes, file).replace(/^\uFEFF+/, "").replace(/\r+\n|\r/g, "\n");
        const nul = text.indexOf("\0");
        if (nul >= 0)
          throw undecodable(file, lineAt(text, nul), "This is not a text file, or its encoding is unknown.");
        return text;
      }
      function decode(bytes, file) {
        const utf16 = utf16Order(bytes);
        if (utf16)
          return new TextDecoder(utf16).decode(bytes);
        if ((0, external_node_buffer_.isUtf8)(bytes))
          return bytes.toString("utf8");
        const text = bytes.toString("latin1").replace(/[\x80-\x9f]/g, (char) => CP1252_HIGH.charAt(char.charCodeAt(0) - 128));
        const lossy = bytes.toString("utf8");
        const foreign = text.search(/[\u0081\u008d\u008f\u0090\u009d]|[À-ÿ]{4}|[¡-ÿ]{5}/);
        const mixed = (lossy.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) > (lossy.match(/\uFFFD/g)?.length ?? 0);
        if (foreign < 0 && !mixed)
          return text;
        const line = mixed ? lineAt(lossy, lossy.indexOf("\uFFFD")) : lineAt(text, foreign);
        throw undecodable(file, line, "This line is not valid UTF-8, and the file does not look like Windows-1252.");
      }
      function utf16Order(bytes) {
        if (bytes[0] === 255 && bytes[1] === 254)
          return "utf-16le";
        if (bytes[0] === 254 && bytes[1] === 255)
          return "utf-16be";
        const sample = bytes.subarray(0, 400);
        if (!sample.includes(0))
          return void 0;
        const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
        if (zerosAt(1) > sample.length / 4 && zerosAt(0) < sample.length / 20)
          return "utf-16le";
        if (zerosAt(0) > sample.length / 4 && zerosAt(1) < sample.length / 20)
          return "utf-16be";
        return void 0;
      }
      function lineAt(text, index) {
        return text.slice(0, index).split("\n").length;
      }
      function undecodable(file, line, message) {
        return new errors.fF("input", message, { position: { file, line }, hint: "Save the file as UTF-8." });
      }
      ;
      const MEGABYTE = 1024 * 1024;
      function displayPath(path, cwd = process.cwd()) {
        return (0, external_node_path_.relative)(cwd, path).split(external_node_path_.sep).join("/") || ".";
      }
      function readUserText(path, { maxMegabytes = 5, shownAs = displayPath(path) } = {}) {
        let bytes;
        try {
          if ((0, external_node_fs_.statSync)(path).size <= maxMegabytes * MEGABYTE)
            bytes = (0, external_node_fs_.readFileSync)(path);
        } catch (cause) {
          const reason = (0, errors.xU)(cause) === "ENOENT" ? "there is no such file" : (0, errors.bD)(cause);
          throw new errors.fF("io", `Cannot read ${shownAs}: ${reason}.`, { cause });
        }
        if (bytes)
          return decodeText(bytes, shownAs);
        throw new errors.fF("input", `${shownAs} is larger than the limit of ${maxMegabytes} MB.`, {
          hint: "Split it into smaller files."
        });
      }
      async function writeAtomic(path, content, options = {}) {
        try {
          await (0, promises_.mkdir)((0, external_node_path_.dirname)(path), { recursive: true });
          await replaceFile(await (0, promises_.realpath)(path).catch(() => path), content, options.mode);
        } catch (cause) {
          const hint = (0, errors.Cg)(cause);
          throw new errors.fF("io", `Cannot write ${displayPath(path)}: ${(0, errors.bD)(cause)}`, { cause, hint });
        }
      }
      async function writeNewFiles(files, force = false) {
        const differs = ([path, text]) => (0, external_node_fs_.existsSync)(path) && readUserText(path, { maxMegabytes: 100 }) !== text;
        const taken = force ? [] : [...files].filter(differs).map(([path]) => displayPath(path));
        if (taken.length > 0) {
          throw new errors.fF("usage", `Nothing was written, because this would replace ${taken.join(", ")}.`, {
            hint: "Give --force to replace, or another place with -o."
          });
        }
        for (const [path, text] of files)
          await writeAtomic(path, text);
      }
      async function replaceFile(path, content, wantedMode) {
        const draft = (0, external_node_path_.join)((0, external_node_path_.dirname)(path), `.haiku-${(0, external_node_crypto_.randomUUID)()}.tmp`);
        const mode = wantedMode ?? (await (0, promises_.stat)(path).catch(() => void 0))?.mode;
        try {
          await (0, promises_.writeFile)(draft, content, { mode, flush: true });
          await (0, promises_.rename)(draft, path);
        } catch (error) {
          await (0, promises_.rm)(draft, { force: true });
          throw error;
        }
      }
    })
  )
};
