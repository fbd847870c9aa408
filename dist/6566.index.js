export const id = 6566;
export const ids = [6566,3532,7486];
export const modules = {

/***/ 26566:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   extract: () => (/* binding */ extract)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_credentials_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34224);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13532);
/* harmony import */ var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97781);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16056);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(65990);
/* harmony import */ var _narration_formats_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1990);
/* harmony import */ var _narration_remarks_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(88751);
/* harmony import */ var _output_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74493);











/** Turns a recording into files for people and agents. Gives their names, and what the user should be told. */
async function extract(request) {
    const { outputDir } = request;
    const input = findRecording(request.input);
    const format = detectFormat(input);
    const warnings = [];
    const warn = (message) => void warnings.push(message);
    const job = {
        input,
        outputDir,
        scrubber: new _support_credentials_js__WEBPACK_IMPORTED_MODULE_2__/* .Scrubber */ .h(),
        remarks: readRemarks((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(input), warn),
        warn,
    };
    const extraction = format === "cast"
        ? await (await Promise.all(/* import() */[__webpack_require__.e(9432), __webpack_require__.e(5340)]).then(__webpack_require__.bind(__webpack_require__, 25340))).extractTerminal(job)
        : await (await Promise.all(/* import() */[__webpack_require__.e(3746), __webpack_require__.e(663), __webpack_require__.e(7941), __webpack_require__.e(3941), __webpack_require__.e(681)]).then(__webpack_require__.bind(__webpack_require__, 50681))).extractWeb(job, request);
    const { title, facts, advice, files } = extraction;
    if (job.remarks.length > 0) {
        (0,_output_file_js__WEBPACK_IMPORTED_MODULE_7__/* .writeOutputFile */ .BF)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outputDir, "narration.md"), renderNarration(job, extraction));
        files.push(["narration.md", `${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_8__/* .counted */ .hS)(job.remarks.length, "spoken remark")}, which tell the intent`]);
    }
    else
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outputDir, "narration.md"), { force: true });
    const shown = warnings.map((warning) => job.scrubber.scrub(warning));
    const summary = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_8__/* .document */ .Al)(`# ${title}`, facts.join("\n"), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_8__/* .table */ .tp)(["File", "Contents"], files.map(([name, contents]) => [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(name), contents])), advice, shown.length > 0 && `## Warnings\n\n${shown.map((warning) => `- ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_8__/* .plain */ .pj)(warning)}`).join("\n")}`);
    (0,_output_file_js__WEBPACK_IMPORTED_MODULE_7__/* .writeOutputFile */ .BF)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outputDir, "summary.md"), summary);
    return { files: ["summary.md", ...files.map(([name]) => name)], warnings: shown };
}
function findRecording(input) {
    const found = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(input, { throwIfNoEntry: false });
    if (found?.isFile())
        return input;
    const inside = found?.isDirectory() ? [_files_js__WEBPACK_IMPORTED_MODULE_5__/* .FILES */ .c.trace, _files_js__WEBPACK_IMPORTED_MODULE_5__/* .FILES */ .c.cast].filter((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(input, name))) : [];
    if (inside[0] && inside.length === 1)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(input, inside[0]);
    const problem = inside.length > 1 ? "There are two recordings in" : "There is no recording at";
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("input", `${problem} ${(0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)(input)}.`, {
        hint: `Give a ${_files_js__WEBPACK_IMPORTED_MODULE_5__/* .FILES */ .c.trace} or a ${_files_js__WEBPACK_IMPORTED_MODULE_5__/* .FILES */ .c.cast}.`,
    });
}
/** By content; the extension only chooses which reader explains a damaged file. */
function detectFormat(path) {
    const bytes = Buffer.alloc(64);
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "r");
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, bytes);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    const start = bytes.toString("utf8").trimStart();
    if (start.startsWith("PK"))
        return "trace";
    if (start.startsWith("{") || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(path) === ".cast")
        return "cast";
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(path) === ".zip")
        return "trace";
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("input", `${(0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)(path)} is neither a Playwright trace nor an asciicast.`, {
        hint: `Give a ${_files_js__WEBPACK_IMPORTED_MODULE_5__/* .FILES */ .c.trace} or a ${_files_js__WEBPACK_IMPORTED_MODULE_5__/* .FILES */ .c.cast}, or the folder that holds one.`,
    });
}
function readRemarks(folder, warn) {
    try {
        const narration = (0,_narration_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .readNarration */ .rV)(folder);
        if (!narration) {
            const command = `haiku transcribe ${(0,_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_9__/* .shellQuote */ .Z)((0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__.displayPath)(folder))}`;
            if ((0,_narration_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .findAudio */ .as)(folder))
                warn(`The audio has not been transcribed. Run this, then extract again: ${command}`);
            return [];
        }
        const start = narration.audioStartEpoch ?? (0,_narration_formats_js__WEBPACK_IMPORTED_MODULE_6__/* .readAudioMeta */ .AB)(folder)?.audioStartEpoch;
        if (start === undefined)
            warn("The narration has no start time, so its remarks are only in narration.md.");
        return (0,_narration_remarks_js__WEBPACK_IMPORTED_MODULE_10__/* .remarksOf */ .r)(narration, start);
    }
    catch (error) {
        if (!(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF))
            throw error;
        warn(`The narration is left out. ${error.message}`);
        return [];
    }
}
function renderNarration({ remarks, scrubber }, { moments, momentName }) {
    const places = new Map();
    for (const [index, list] of (0,_narration_remarks_js__WEBPACK_IMPORTED_MODULE_10__/* .placeRemarks */ .V)(remarks, moments)) {
        for (const remark of list)
            places.set(remark, ` (${momentName} ${index + 1})`);
    }
    const paragraphs = remarks.map((remark) => {
        const seconds = Math.floor(remark.offsetMs / 1000);
        const clock = [Math.floor(seconds / 60), seconds % 60].map((part) => String(part).padStart(2, "0")).join(":");
        return `**[${clock}]** ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_8__/* .plain */ .pj)(scrubber.scrub(remark.text))}${places.get(remark) ?? ""}`;
    });
    return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_8__/* .document */ .Al)("# Narration", ...paragraphs);
}


/***/ }),

/***/ 16056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ FILES)
/* harmony export */ });
/** The fixed names by which the parts of a recording find each other. */
const FILES = {
    trace: "trace.zip",
    har: "recording.har",
    userEvents: "user-events.json",
    extensionNetwork: "extension-network.json",
    systemScreenshots: "system-screenshots",
    cast: "recording.cast",
    audio: "voice-over.wav",
    compressedAudio: "voice-over.mp3",
    audioMeta: "voice-over-meta.json",
    narration: "narration.json",
};


/***/ }),

/***/ 65990:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ document),
/* harmony export */   Jj: () => (/* binding */ cut),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* unused harmony export NOTHING */
const NOTHING = "—";
/** Recorded text on one line, with no power as Markdown or HTML. */
function plain(text) {
    return oneLine(text).replace(/[\\`*<]|\](?=[([])|(?<![\p{L}\p{N}])_|&(?=#?\w+;)/gu, "\\$&");
}
function code(text) {
    const ticks = backticksFor(text, 1);
    const pad = text.includes("`") ? " " : "";
    return `${ticks}${pad}${oneLine(text)}${pad}${ticks}`;
}
function fenced(text, language = "") {
    const fence = backticksFor(text, 3);
    return `${fence}${language}\n${text}\n${fence}`;
}
function table(header, rows) {
    const line = (cells) => `| ${cells.map((cell) => (cell || NOTHING).replaceAll("|", "\\|")).join(" | ")} |`;
    return [line(header), `|${header.map((title) => "-".repeat(title.length + 2)).join("|")}|`, ...rows.map(line)].join("\n");
}
function document(...blocks) {
    return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
/** Scrub first: half of a secret is no longer recognised. */
function cut(text, length) {
    return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
function counted(count, noun) {
    return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
function duration(ms) {
    if (ms < 1000)
        return `${Math.round(ms)}ms`;
    return ms < 60_000 ? `${(ms / 1000).toFixed(1)}s` : `${Math.floor(ms / 60_000)}m ${Math.floor(ms / 1000) % 60}s`;
}
function oneLine(text) {
    return text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}
function backticksFor(text, least) {
    return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}


/***/ }),

/***/ 1990:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ readAudioMeta),
/* harmony export */   as: () => (/* binding */ findAudio),
/* harmony export */   rV: () => (/* binding */ readNarration)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63619);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16056);
/* harmony import */ var _read_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17486);





const timed = { text: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), startMs: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig(), endMs: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig() };
/** Offsets count from the start of the audio. */
const narrationSchema = zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    transcript: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    backend: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()),
    audioStartEpoch: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig()),
    words: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ ...timed, confidence: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig()) }))),
    segments: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc(timed))),
});
const metaSchema = zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    audioStartEpoch: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig(),
    audioFile: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()),
    keyterms: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP())),
});
function readNarration(folder) {
    return (0,_read_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJsonFile */ .J)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _files_js__WEBPACK_IMPORTED_MODULE_2__/* .FILES */ .c.narration), narrationSchema);
}
function readAudioMeta(folder) {
    return (0,_read_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJsonFile */ .J)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _files_js__WEBPACK_IMPORTED_MODULE_2__/* .FILES */ .c.audioMeta), metaSchema);
}
function findAudio(folder) {
    return [_files_js__WEBPACK_IMPORTED_MODULE_2__/* .FILES */ .c.audio, _files_js__WEBPACK_IMPORTED_MODULE_2__/* .FILES */ .c.compressedAudio].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
}


/***/ }),

/***/ 88751:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ placeRemarks),
/* harmony export */   r: () => (/* binding */ remarksOf)
/* harmony export */ });
const PAUSE_MS = 1200;
function remarksOf(narration, audioStartEpoch) {
    const segments = narration.segments?.length ? narration.segments : groupWords(narration.words ?? []);
    if (segments.length === 0)
        return narration.transcript.trim() ? [{ text: narration.transcript, offsetMs: 0 }] : [];
    const from = audioStartEpoch ?? undefined;
    return segments
        .filter(({ text }) => text.trim() !== "")
        .map(({ text, startMs, endMs }) => ({
        text: text.trim(),
        offsetMs: startMs,
        spoken: from === undefined ? undefined : { startMs: from + startMs, endMs: from + endMs },
    }));
}
/** The remarks that explain each moment, by its index. */
function placeRemarks(remarks, moments) {
    const placed = new Map();
    const done = moments.filter(({ isEffect }) => !isEffect);
    for (const remark of remarks) {
        const moment = remark.spoken && momentExplainedBy(remark.spoken, done);
        const index = moment ? moments.indexOf(moment) : -1;
        if (index >= 0)
            placed.set(index, [...(placed.get(index) ?? []), remark]);
    }
    return placed;
}
/** The first that begins while it is spoken, else the nearest. People mostly say what they are about to do. */
function momentExplainedBy(spoken, moments) {
    const found = moments.findIndex(({ startMs }) => startMs >= spoken.startMs);
    const nextIndex = found < 0 ? moments.length : found;
    const [previous, next] = [moments[nextIndex - 1], moments[nextIndex]];
    if (!previous || !next)
        return next ?? previous;
    const [since, until] = [Math.max(0, spoken.startMs - previous.endMs), next.startMs - spoken.endMs];
    return until <= 2 * since ? next : previous;
}
function groupWords(words) {
    const groups = [];
    for (const { text, startMs, endMs } of words) {
        const last = groups.at(-1);
        if (!last || /[.!?]$/.test(last.text) || startMs - last.endMs > PAUSE_MS)
            groups.push({ text, startMs, endMs });
        else
            Object.assign(last, { text: last.text + (/^[\p{L}\p{N}]/u.test(text) ? " " : "") + text, endMs });
    }
    return groups;
}


/***/ }),

/***/ 74493:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ writeOutputFile),
/* harmony export */   OH: () => (/* binding */ createOutputFile),
/* harmony export */   pF: () => (/* binding */ createJsonList)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


/** A file written piece by piece. What was at its path is unlinked, so a link there cannot lead the write elsewhere. */
function createOutputFile(path, mode = 0o644) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true });
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "wx", mode);
    return { write: (content) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(descriptor, content), close: () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor) };
}
function writeOutputFile(path, content) {
    const file = createOutputFile(path);
    file.write(content);
    file.close();
}
/** Writes `before`, an indented JSON array of the items that are added, and `after`. */
function createJsonList(path, before = "", after = "") {
    const file = createOutputFile(path);
    let separator = "";
    file.write(`${before}[`);
    return {
        add(item) {
            file.write(`${separator}\n  ${JSON.stringify(item, null, 2).replaceAll("\n", "\n  ")}`);
            separator = ",";
        },
        close() {
            file.write(`${separator && "\n"}]${after}\n`);
            file.close();
        },
    };
}


/***/ }),

/***/ 17486:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readJsonFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
/* harmony import */ var _read_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90317);




/** A companion file of a recording, if it is there. An error never quotes the file, which may hold secrets. */
function readJsonFile(path, schema) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return undefined;
    const value = (0,_read_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .q)((0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.readUserText)(path, { maxMegabytes: 50 }));
    const result = schema.safeParse(value);
    if (result.success)
        return result.data;
    const where = result.error.issues[0]?.path.join(".") || "the top level";
    const reason = value === undefined ? "it is not valid JSON" : `${where} is not what its format asks for`;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF("input", `Cannot read ${(0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)(path)}: ${reason}.`, {
        hint: "Mend the file, or move it away to go on without it.",
    });
}


/***/ }),

/***/ 90317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson),
/* harmony export */   s: () => (/* binding */ readJsonLines)
/* harmony export */ });
const LONGEST_LINE = 24 * 1024 * 1024;
/** The JSON value of each line of a stream. A line that is damaged, or too long to hold, gives `undefined`. */
async function* readJsonLines(stream) {
    let parts = [];
    let length = 0;
    function* finishLine() {
        const line = length > LONGEST_LINE ? "?" : Buffer.concat(parts).toString("utf8").trim();
        [parts, length] = [[], 0];
        if (line !== "")
            yield parseJson(line);
    }
    for await (const chunk of stream) {
        for (let from = 0; from < chunk.length;) {
            const newline = chunk.indexOf(10, from);
            const end = newline < 0 ? chunk.length : newline;
            length += end - from;
            if (length <= LONGEST_LINE)
                parts.push(chunk.subarray(from, end));
            if (newline >= 0)
                yield* finishLine();
            from = end + 1;
        }
    }
    yield* finishLine();
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 62833:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M$: () => (/* binding */ MARK),
/* harmony export */   gD: () => (/* binding */ findCredentials),
/* harmony export */   hN: () => (/* binding */ isCredentialName)
/* harmony export */ });
/** Finds credentials by their shape, or by the name that they stand under. Every search is linear in the text. */
const MARK = "[REDACTED]";
/** In source code only quoted values count, since `password: input.value` is not a secret. */
function findCredentials(text, { code = false } = {}) {
    const shaped = SHAPES.flatMap(({ pattern, mark }) => [...text.matchAll(pattern)].flatMap((match) => {
        const [start, end] = match.indices?.groups?.secret ?? [match.index, match.index + match[0].length];
        const name = match.groups?.name;
        const innocent = (name !== undefined && !isCredentialName(name)) || NOT_A_VALUE.test(text.slice(start, end));
        return innocent ? [] : [{ start, end, mark }];
    }));
    return [...shaped, ...findKeyBlocks(text), ...findAssignments(text, code)];
}
/** For variables, JSON keys, form fields, query parameters and headers, in any casing. */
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
const CREDENTIAL_NAME = new RegExp("(?:password|passwd|passphrase|passcode|secret|token|sess(?:ion)?_?(?:id|key)|" +
    "(?:api|access|private|secret|auth|account|license|signing|encryption|master|subscription|client)_?key|" +
    "(?:^|_)(?:pass|pwd?|auth|authorization|cookie|session|sid|sig|signature|jwt|otp|credentials?|[cx]srf|cv[vc]|pin))" +
    "(?:_(?:confirm|confirmation|again|repeat|hash|base|value|data|prod|production|dev|staging|test|live|old|new))?_?$");
const NOT_A_VALUE = /^(?:|true|false|null|none|undefined|include|omit|same-origin|\*+|\$\{?[A-Z_][A-Z0-9_]*\}?|\$[({].*|\[redacted.*)$/is;
const WORD = String.raw `(?<secret>(?<=")[^"\n]+|(?<=')[^'\n]+|[^\s"'-][^\s"']*)`;
const VENDOR_TOKENS = [
    "(?:AKIA|ASIA)[0-9A-Z]{16}",
    String.raw `(?:gh[pousr]|github_pat)_\w{8,}`,
    String.raw `gl(?:pat|rt|dt)-[\w-]{16,}`,
    String.raw `(?:xox[abeprs]|xapp)-[\w-]{10,}`,
    String.raw `(?:[sr]k_(?:live|test)|whsec)_\w{10,}`,
    String.raw `sk-(?=[\w-]{0,80}[\dA-Z])[\w-]{20,}`,
    String.raw `AIza[\w-]{30,}`,
    String.raw `(?:ya29\.|GOCSPX-|pypi-AgE|dckr_pat_|hvs\.)[\w.-]{20,}`,
    "(?:npm|hf|gsk|shpat|shpss|dop_v1|lin_api|sbp)_[A-Za-z0-9]{30,}",
    String.raw `SG\.[\w-]{16,}\.[\w-]{16,}`,
    "AGE-SECRET-KEY-1[0-9A-Z]{40,}",
];
const SHAPES = [
    shape(String.raw `(?<![\w-])eyJ[\w-]{6,}\.[\w-]{2,}\.[\w-]*`, "", "[REDACTED JWT]"),
    shape(`(?:(?<![A-Za-z0-9])|(?<=%[0-9A-F]{2}|\\\\n))(?:${VENDOR_TOKENS.join("|")})`),
    shape(String.raw `\bBearer(?: +|%20)(?!(?:tokens?|auth\w*|realm|error|scheme)\b)(?<secret>[\w.~+/-]{4,}=*)`, "i"),
    shape(String.raw `\bBasic +(?<secret>(?=[a-z]*[A-Z0-9][a-z]*[A-Z0-9])[A-Za-z0-9+/]{12,}=*)`),
    // The user part cannot hold a slash, so a port and a later "@" in the path are left alone.
    shape(String.raw `:\\?/\\?/(?<secret>[^\s/:@"'?#]{0,200}:(?!\d+[,;?#])[^\s/"]{1,500}|[\w-]{20,200})@`),
    shape(String.raw `hooks\.slack\.com/services/(?<secret>[\w/]+)`),
    shape(String.raw `[?&](?:key|code|ticket)=(?<secret>[\w.~%-]{20,})`),
    shape(String.raw `(?<!\S)--(?<name>[a-z][\w-]{2,40}) +["']?${WORD}`),
    shape(String.raw `\bcurl\b[^\n|;]{0,500}? (?:-[a-zA-Z]*u ?|--(?:proxy-)?user[ =])["']?[^\s:]*:(?<secret>[^\s"']+)`),
    shape(String.raw `\b(?:mysql\w*|mariadb)\b[^\n|;]{0,300}? -p["']?${WORD}`),
    shape(String.raw `\b(?:sshpass|(?:docker|podman|az|oc) login|mongosh)\b[^\n|;]{0,300}? -p ?["']?${WORD}`),
    shape(String.raw `\bredis-cli\b[^\n|;]{0,300}? -a ["']?${WORD}`),
    shape(String.raw `\b(?:config|configure) set (?<name>\S{1,100}) +["']?${WORD}`),
    shape(String.raw `\b(?:login \S+\s+password|identified by|with password) ["']?${WORD}`, "i"),
    shape(String.raw `\bname="(?<name>[^"\n]{1,80})"\r?\n\r?\n(?<secret>[^\r\n]+)`),
    shape(String.raw `\bname=["']?(?<name>[\w.[\]-]{1,80})[^<>]{0,200}?\b(?:value|content)=["'](?<secret>[^"']+)`),
    shape(String.raw `"(?:name|key)": ?"(?<name>[^"\n]{1,80})",\s*"value": ?"(?<secret>(?:[^"\\]|\\.){1,8000})`),
    shape(String.raw `<(?<name>[\w:-]{3,60})>(?<secret>[^<\n]+)</`),
];
function shape(source, flags = "", mark) {
    return { pattern: new RegExp(source, `gd${flags}`), mark };
}
const KEY_EDGE = /-----(BEGIN|END) [A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)?-----/g;
const KEY_LIMIT = 16_000;
/** A key that `head` or `tail` has cut in two is still a key. */
function findKeyBlocks(text) {
    const edges = [...text.matchAll(KEY_EDGE)];
    return edges.map((edge, index) => {
        let [start, end] = [edge.index, edge.index + edge[0].length];
        const next = edges[index + 1];
        if (edge[1] === "END") {
            const lines = text.slice(Math.max(edges[index - 1]?.index ?? 0, start - KEY_LIMIT), start).split(/(?<=\n)/);
            while (/^\s*[A-Za-z0-9+/=]+\s*$/.test(lines.at(-1) ?? ""))
                start -= lines.pop()?.length ?? 0;
        }
        else if (next?.[1] === "END" && next.index - start < KEY_LIMIT)
            end = next.index + next[0].length;
        else
            end += /^(?:(?:\s|\\[rn])+[A-Za-z0-9+/=]{16,})*/.exec(text.slice(end, end + KEY_LIMIT))?.[0].length ?? 0;
        return { start, end, mark: "[REDACTED KEY BLOCK]" };
    });
}
const ASSIGNMENT = /(?:(?<![\w%])|(?<=%3F|%26))([A-Za-z_](?:[\w.[\]-]|%5[BD]){1,80})(\\*["']\]?)?([ \t]{0,40})(=>|:=|=(?!=)|:(?!:|\/\/)|%3D)([ \t]*)/g;
const VALUE_LIMIT = 16_000;
function findAssignments(text, code) {
    const spans = [];
    for (const match of text.matchAll(ASSIGNMENT)) {
        const [whole, name = "", keyQuote, before, sign = "", after] = match;
        const from = match.index + whole.length;
        if (match.index < (spans.at(-1)?.end ?? 0) || !isCredentialName(name))
            continue;
        // "PASS: test_login" is a test runner's line, and "TOKEN= make" sets nothing.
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
        let value = quoted ? (quoted[2] ?? quoted[4] ?? quoted[6]) : bareValue(rest, { name, sign, lead, keyQuote });
        // In `read -p "Password: " pw` the quote closes the prompt.
        if (quoted && !keyQuote && /^[\s;)]/.test(value ?? "") && lead.includes(opening))
            value = "";
        const scheme = /^(?:Bearer|Basic|Token|Digest) +/i.exec(value ?? "")?.[0] ?? "";
        if (!value || NOT_A_VALUE.test(value.slice(scheme.length)))
            continue;
        const start = from + opening.length;
        const mark = keyQuote && !quoted && sign === ":" ? `${keyQuote}${MARK}${keyQuote}` : undefined;
        spans.push({ start: start + scheme.length, end: start + value.length, mark });
    }
    return spans;
}
/** How far an unquoted value runs depends on where it stands. */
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


/***/ }),

/***/ 34224:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ Scrubber)
/* harmony export */ });
/* harmony import */ var _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62833);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66935);


/** Each known value makes every later search slower, and a recording can hold any number of tokens. */
const MOST_LEARNED = 150;
/** For recordings, whose secrets nobody has declared: removes what a Redactor knows, and what looks like a credential. */
class Scrubber {
    known;
    #learned = new Set();
    #fields = new Set();
    constructor(known = new _secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .Redactor */ .pO()) {
        this.known = known;
    }
    /** Remembers the credentials in `text`, so that they are also removed where nothing gives them away. */
    learn(text) {
        if (this.#fields.size > 0)
            this.#learnFields(text);
        if (this.#learned.size >= MOST_LEARNED)
            return;
        for (const { start, end } of (0,_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .findCredentials */ .gD)(text)) {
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
            if (value && (0,_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .isCredentialName */ .hN)(name))
                this.#learnValue(value);
    }
    scrub(text, options = {}) {
        return this.scrubAcross([text], options).join("");
    }
    /** Scrubs pieces as the one text that they make. A mark goes into the piece in which its secret begins. */
    scrubAcross(pieces, options = {}) {
        const text = pieces.join("");
        const spans = mergeSpans([...(0,_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .findCredentials */ .gD)(text, options), ...this.#findKnown(text)]);
        let [offset, next] = [0, 0];
        return pieces.map((piece) => {
            const end = offset + piece.length;
            let result = "";
            for (let span = spans[next]; span && span.start < end; span = spans[next]) {
                if (span.start >= offset)
                    result += text.slice(offset, span.start) + (span.mark ?? _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .MARK */ .M$);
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
        return value !== "" && (0,_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .isCredentialName */ .hN)(name) ? _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .MARK */ .M$ : this.scrub(value);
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
            value,
        ]);
        for (const [name = "", value = ""] of [...new URLSearchParams(text), ...inJson]) {
            if (!this.#fields.has(name) ||
                value.length > 400 ||
                value.includes(_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .MARK */ .M$) ||
                this.#learned.size >= 2 * MOST_LEARNED)
                continue;
            this.#learned.add(value);
            this.known.add(value);
        }
    }
    #learnCookies(header) {
        for (const [, name = "", value = ""] of header.matchAll(/([^=;\s]+)=([^;\s]+)/g)) {
            if ((0,_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .isCredentialName */ .hN)(name) || /^[\w%+/=-]{24,}$/.test(value))
                this.#learnValue(value);
        }
    }
    /** Lines the Redactor's answer up with the text, to tell what it removed. */
    #findKnown(text) {
        const scrubbed = this.known.scrub(text);
        if (scrubbed === text)
            return [];
        const [first = "", ...kept] = scrubbed.split(_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .REDACTED */ .XF);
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


/***/ }),

/***/ 66935:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XF: () => (/* binding */ REDACTED),
/* harmony export */   eh: () => (/* binding */ isSecretName),
/* harmony export */   pO: () => (/* binding */ Redactor)
/* harmony export */ });
const REDACTED = "[redacted]";
const SECRET_NAME = /PASSWORD|PASSWD|SECRET|TOKEN|_KEY$/i;
/** Below this length a value is masked only where it stands alone, or "1" would blot out every number. */
const SHORT = 4;
function isSecretName(name) {
    return SECRET_NAME.test(name);
}
/** Knows the secret values of a run, and removes them from anything about to be written or shown. */
class Redactor {
    #values = new Set();
    #listeners = [];
    #pattern;
    get isEmpty() {
        return this.#values.size === 0;
    }
    add(value) {
        if (value.trim() === "" || this.#values.has(value))
            return;
        this.#values.add(value);
        this.#pattern = undefined;
        for (const listener of this.#listeners)
            listener(value);
    }
    /** Calls `listener` with every secret, past and future. */
    onSecret(listener) {
        this.#listeners.push(listener);
        for (const value of this.#values)
            listener(value);
    }
    /** Covers each secret as plain, URL-encoded, JSON-escaped, HTML-escaped and Base64 text (so Basic auth too). */
    scrub(text) {
        if (this.isEmpty)
            return text;
        this.#pattern ??= patternFor([...this.#values]);
        return text.replace(this.#pattern, REDACTED);
    }
    /** A copy of plain data with every string scrubbed, except under the keys in `keep`. */
    scrubData(data, keep = new Set()) {
        if (this.isEmpty || data === undefined)
            return data;
        const scrubString = (key, value) => typeof value === "string" && !keep.has(key) ? this.scrub(value) : value;
        return JSON.parse(JSON.stringify(data, scrubString));
    }
}
function patternFor(values) {
    const sources = [...new Set(values.flatMap((value) => [value, value.trim(), value.replace(/\s+/g, " ").trim()]))]
        .sort((a, b) => b.length - a.length)
        .flatMap((value) => {
        const spelled = [...value].map(spellingsOf).join("");
        if (value.length < SHORT)
            return [`(?<![A-Za-z0-9])${spelled}(?![A-Za-z0-9])`];
        return [spelled, ...base64Cores(value).map((core) => [...core].map(base64Spellings).join(""))];
    });
    return new RegExp(sources.join("|"), "g");
}
const ENTITIES = {
    "&": "amp",
    "<": "lt",
    ">": "gt",
    '"': "quot",
    "'": "apos",
    "\u00a0": "nbsp",
};
const CONTROL_ESCAPES = { "\n": "n", "\r": "r", "\t": "t" };
/** Encoders differ in which characters they escape, and they nest, so each character is matched in any spelling. */
function spellingsOf(char) {
    if (/[A-Za-z0-9]/.test(char))
        return char;
    const code = char.codePointAt(0) ?? 0;
    const units = char.split("").map((unit) => unit.charCodeAt(0));
    const literal = units.map((unit) => `\\u${unit.toString(16).padStart(4, "0")}`).join("");
    const spellings = [
        [...Buffer.from(char)].map((byte) => `%(?:25)?${hex(byte, 2)}`).join(""),
        units.map((unit) => `\\\\{1,4}u${hex(unit, 4)}`).join(""),
        `&#0*${code};`,
        `&#[xX]0*${hex(code, 1)};`,
    ];
    if (ENTITIES[char])
        spellings.push(`&${ENTITIES[char]};`);
    if (CONTROL_ESCAPES[char])
        spellings.push(`\\\\{1,4}${CONTROL_ESCAPES[char]}`);
    if (char === " ")
        spellings.push("\\+");
    spellings.push(/["'/\\]/.test(char) ? `\\\\{0,7}${literal}` : literal);
    return `(?:${spellings.join("|")})`;
}
function hex(value, width) {
    const digits = value.toString(16).padStart(width, "0");
    return digits.replace(/[a-f]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}
/** The Base64 characters that depend on `value` alone, at each of the three offsets that it can have in a text. */
function base64Cores(value) {
    const bytes = Buffer.from(value);
    const cores = [0, 1, 2].map((offset) => {
        const encoded = Buffer.concat([Buffer.alloc(offset), bytes]).toString("base64");
        return encoded.slice(Math.ceil((offset * 8) / 6), Math.floor(((offset + bytes.length) * 8) / 6));
    });
    return cores.filter((core) => core.length >= 6);
}
function base64Spellings(char) {
    if (char === "+")
        return "(?:[+-]|%2[bB])";
    return char === "/" ? "(?:[/_]|%2[fF])" : char;
}


/***/ })

};
