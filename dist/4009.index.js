export const id = 4009;
export const ids = [4009,3532,7336];
export const modules = {

/***/ 57336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 54417:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ reproduce),
/* harmony export */   JJ: () => (/* binding */ ownProblemOf),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   cz: () => (/* binding */ detailsOf),
/* harmony export */   dJ: () => (/* binding */ failuresOf),
/* harmony export */   gD: () => (/* binding */ headlineOf),
/* harmony export */   gs: () => (/* binding */ problemOfSpec),
/* harmony export */   hu: () => (/* binding */ failuresOfScenario),
/* harmony export */   sF: () => (/* binding */ attachmentsOf)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
/* harmony import */ var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97781);


/** Errors first. Whatever did not pass gives at least one, even when its result does not say why. */
function failuresOf(result) {
    const failures = [
        ...(result.error ? [failure("error", result.error, {})] : []),
        ...result.specs.flatMap((spec) => (result.error && wasNeverStarted(spec) ? [] : failuresOfSpec(spec))),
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
    const failures = steps
        .filter((step) => step.status === "failed" && !step.byInnerStep)
        .map((step) => failure(status, step.error ?? error ?? { message: "The step failed." }, { spec, scenario, step }));
    const own = ownProblemOf(scenario);
    if (own && !failures.some(({ problem }) => problem === own))
        failures.push(failure(status, own, { spec, scenario }));
    return failures;
}
/** The scenario's error, unless one of its steps already tells of it. */
function ownProblemOf({ status, error, steps }) {
    if (error)
        return steps.some((step) => step.error?.message === error.message) ? undefined : error;
    const isExplained = status === "passed" || status === "skipped" || steps.some((step) => step.status === "failed");
    return isExplained ? undefined : { message: "This scenario did not pass." };
}
/** The spec's error, or that it never ran, when none of its scenarios accounts for its status. */
function problemOfSpec(spec) {
    if (spec.error || spec.status === "passed")
        return spec.error;
    if (spec.scenarios.some(({ status }) => status === spec.status))
        return undefined;
    return { message: wasNeverStarted(spec) ? "This spec was not run." : "This spec did not pass." };
}
/** The step's attachments and the scenario's, each once. */
function attachmentsOf({ attachments = [], steps, firstFailure }) {
    const all = [
        ...steps.flatMap((step) => step.attachments ?? []),
        ...(firstFailure?.attachments ?? []),
        ...attachments,
    ];
    return [...new Map(all.map((attachment) => [attachment.path, attachment])).values()];
}
/** What a problem says beyond its message, under the labels that every report uses. */
function detailsOf({ expected, actual, nearest = [], hint }) {
    const details = [
        ["Expected", expected],
        ["Actual", actual],
        ["Nearest", nearest.length > 0 ? nearest.join("\n") : undefined],
        ["Hint", hint],
    ];
    return details.flatMap(([label, text]) => (text === undefined ? [] : [[label, text || "(empty)"]]));
}
/** An error points at its place with a caret. A failed step does not, since it is shown under its own sentence. */
function headlineOf({ message, code, position }) {
    return code ? (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatError */ .Wk)({ message, position }) : message;
}
/** A problem as plain text. */
function explain(problem) {
    const { log = [] } = problem;
    const labelled = (label, text) => `${`${label}:`.padEnd(10)}${text.replaceAll("\n", `\n${" ".repeat(10)}`)}`;
    return [
        headlineOf(problem),
        ...detailsOf(problem).map(([label, text]) => labelled(label, text)),
        ...(log.length > 0 ? [labelled("Log", log.join("\n"))] : []),
    ].join("\n");
}
/** The command that runs just this again. */
function reproduce({ spec, scenario }, flags = [], directory = spec?.directory ?? ".") {
    if (!spec)
        return undefined;
    const path = spec.path.startsWith("-") ? `./${spec.path}` : spec.path;
    // A row of examples is reported under its own name, but is selected by its scenario's.
    const name = scenario?.flow ?? scenario?.name;
    const flow = name === undefined ? [] : name.startsWith("-") ? [`--flow=${name}`] : ["--flow", name];
    const command = ["haiku", "recite", path, ...flow, ...flags].map(_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .shellQuote */ .Z).join(" ");
    return directory === "." ? command : `cd ${(0,_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .shellQuote */ .Z)(directory)} && ${command}`;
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
    const place = step
        ? { file: step.file ?? spec?.path, line: step.line }
        : (problem.position ?? { file: spec?.path, line: scenario?.line });
    return { kind, problem, ...at, file: place.file, line: place.line };
}


/***/ }),

/***/ 7851:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ describeTally),
/* harmony export */   bk: () => (/* binding */ VERDICTS),
/* harmony export */   sv: () => (/* binding */ tallyOf),
/* harmony export */   x1: () => (/* binding */ describeSelectorHealth)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87358);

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
        compiled: specs.filter(({ artifact }) => artifact?.written === "compiled").length,
    };
}
/** Such as "1 failed, 12 passed, 2 flaky". */
function describeTally(tally) {
    const some = (amount, word) => amount > 0 ? `${amount.toLocaleString("en-US")} ${word}` : "";
    const parts = [
        tally.errors > 0 ? (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(tally.errors, "error") : "",
        some(tally.failed, "failed"),
        some(tally.passed, "passed"),
        some(tally.skipped, "skipped"),
        some(tally.flaky, "flaky"),
        some(tally.healed, "healed"),
        some(tally.compiled, "compiled"),
    ];
    return parts.filter(Boolean).join(", ") || "no scenario needed to run";
}
/** Nothing when no step looked for an element. */
function describeSelectorHealth({ primary, fallback, healed, unresolved }) {
    const total = primary + fallback + healed + unresolved;
    if (total === 0)
        return undefined;
    return `${Math.floor((100 * primary) / total)}% (${primary} primary, ${fallback} fallback, ${healed} healed, ${unresolved} failed)`;
}
const VERDICTS = { passed: "Passed", failed: "Failed", error: "Error", skipped: "Skipped" };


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

/***/ 13532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  displayPath: () => (/* binding */ displayPath),
  readUserText: () => (/* binding */ readUserText),
  writeAtomic: () => (/* binding */ writeAtomic),
  writeNewFiles: () => (/* binding */ writeNewFiles)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
;// CONCATENATED MODULE: ./lib/src/support/decode.js


/** Windows-1252's bytes 0x80 to 0x9F. Some Node releases decode that label as Latin-1, which lacks them. */
const CP1252_HIGH = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
/** Bytes in UTF-8, UTF-16 or Windows-1252, as text with no byte-order mark and with LF line ends. */
function decodeText(bytes, file) {
    const text = decode(bytes, file)
        .replace(/^\uFEFF+/, "")
        .replace(/\r+\n|\r/g, "\n");
    const nul = text.indexOf("\0");
    if (nul >= 0)
        throw undecodable(file, lineAt(text, nul), "This is not a text file, or its encoding is unknown.");
    return text;
}
function decode(bytes, file) {
    const utf16 = utf16Order(bytes);
    if (utf16)
        return new TextDecoder(utf16).decode(bytes);
    if ((0,external_node_buffer_.isUtf8)(bytes))
        return bytes.toString("utf8");
    const text = bytes
        .toString("latin1")
        .replace(/[\x80-\x9f]/g, (char) => CP1252_HIGH.charAt(char.charCodeAt(0) - 0x80));
    const lossy = bytes.toString("utf8");
    // Western text has the odd accent. Runs of high bytes mean another code page, and valid UTF-8 means a mixture.
    const foreign = text.search(/[\u0081\u008d\u008f\u0090\u009d]|[À-ÿ]{4}|[¡-ÿ]{5}/);
    const mixed = (lossy.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) > (lossy.match(/\uFFFD/g)?.length ?? 0);
    if (foreign < 0 && !mixed)
        return text;
    const line = mixed ? lineAt(lossy, lossy.indexOf("\uFFFD")) : lineAt(text, foreign);
    throw undecodable(file, line, "This line is not valid UTF-8, and the file does not look like Windows-1252.");
}
function utf16Order(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return "utf-16le";
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return "utf-16be";
    const sample = bytes.subarray(0, 400);
    if (!sample.includes(0))
        return undefined;
    const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    if (zerosAt(1) > sample.length / 4 && zerosAt(0) < sample.length / 20)
        return "utf-16le";
    if (zerosAt(0) > sample.length / 4 && zerosAt(1) < sample.length / 20)
        return "utf-16be";
    return undefined;
}
function lineAt(text, index) {
    return text.slice(0, index).split("\n").length;
}
function undecodable(file, line, message) {
    return new errors/* HaikuError */.fF("input", message, { position: { file, line }, hint: "Save the file as UTF-8." });
}

;// CONCATENATED MODULE: ./lib/src/support/files.js






const MEGABYTE = 1024 * 1024;
/** A path as users see it and as results hold it: relative, with forward slashes. */
function displayPath(path, cwd = process.cwd()) {
    return (0,external_node_path_.relative)(cwd, path).split(external_node_path_.sep).join("/") || ".";
}
/** Reads a file that a person wrote, however it was saved. See `decodeText`. */
function readUserText(path, { maxMegabytes = 5, shownAs = displayPath(path) } = {}) {
    let bytes;
    try {
        if ((0,external_node_fs_.statSync)(path).size <= maxMegabytes * MEGABYTE)
            bytes = (0,external_node_fs_.readFileSync)(path);
    }
    catch (cause) {
        const reason = (0,errors/* systemCode */.xU)(cause) === "ENOENT" ? "there is no such file" : (0,errors/* messageOf */.bD)(cause);
        throw new errors/* HaikuError */.fF("io", `Cannot read ${shownAs}: ${reason}.`, { cause });
    }
    if (bytes)
        return decodeText(bytes, shownAs);
    throw new errors/* HaikuError */.fF("input", `${shownAs} is larger than the limit of ${maxMegabytes} MB.`, {
        hint: "Split it into smaller files.",
    });
}
/** Readers see the old file or the new one, never a part. Missing folders are made. */
async function writeAtomic(path, content, options = {}) {
    try {
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
        await replaceFile(await (0,promises_.realpath)(path).catch(() => path), content, options.mode);
    }
    catch (cause) {
        const hint = (0,errors/* systemCode */.xU)(cause) === "ENOSPC" ? "The disk is full. Free some space and run this again." : undefined;
        throw new errors/* HaikuError */.fF("io", `Cannot write ${displayPath(path)}: ${(0,errors/* messageOf */.bD)(cause)}`, { cause, hint });
    }
}
/** Writes each text at its path, or none of them if that would replace a file that differs, unless `force` is set. */
async function writeNewFiles(files, force = false) {
    const differs = ([path, text]) => (0,external_node_fs_.existsSync)(path) && readUserText(path, { maxMegabytes: 100 }) !== text;
    const taken = force ? [] : [...files].filter(differs).map(([path]) => displayPath(path));
    if (taken.length > 0) {
        throw new errors/* HaikuError */.fF("usage", `Nothing was written, because this would replace ${taken.join(", ")}.`, {
            hint: "Give --force to replace, or another place with -o.",
        });
    }
    for (const [path, text] of files)
        await writeAtomic(path, text);
}
/** The libraries for this install signal handlers of their own, which would cut short a run's wind-down. */
async function replaceFile(path, content, wantedMode) {
    const draft = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.haiku-${(0,external_node_crypto_.randomUUID)()}.tmp`);
    const mode = wantedMode ?? (await (0,promises_.stat)(path).catch(() => undefined))?.mode;
    try {
        await (0,promises_.writeFile)(draft, content, { mode, flush: true });
        await (0,promises_.rename)(draft, path);
    }
    catch (error) {
        await (0,promises_.rm)(draft, { force: true });
        throw error;
    }
}


/***/ })

};
