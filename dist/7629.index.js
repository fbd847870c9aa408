export const id = 7629;
export const ids = [7629,2343];
export const modules = {

/***/ 56897:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readNarrationSettings: () => (/* binding */ readNarrationSettings)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _spec_variables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54905);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);




const WHISPER_MODEL = "ggml-small.en.bin";
/** From the environment, then `.env`. Each `HAIKU_` name is also read under sekko's `SEKKO_` name. */
function readNarrationSettings(env, cwd, backend) {
    const lookUp = (0,_spec_variables_js__WEBPACK_IMPORTED_MODULE_2__/* .createVariableLookup */ .v)({ env, cwd, projectRoot: cwd });
    const read = (name) => lookUp(name, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(cwd, ".env")) || undefined;
    const home = env.HOME ?? (0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)();
    const setting = (name) => (read(`HAIKU_${name}`) ?? read(`SEKKO_${name}`))?.replace(/^~(?=\/|$)/, () => home);
    const mode = backend ?? setting("TRANSCRIPTION_MODE") ?? "whisper";
    if (mode !== "whisper" && mode !== "deepgram") {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .HaikuError */ .fF("config", `The transcription mode is whisper or deepgram, not "${mode}".`, {
            hint: "Mend HAIKU_TRANSCRIPTION_MODE or SEKKO_TRANSCRIPTION_MODE.",
        });
    }
    const model = setting("WHISPER_MODEL");
    const own = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(env.XDG_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, ".cache"), "haiku/whisper", WHISPER_MODEL);
    return {
        backend: mode,
        whisperCli: setting("WHISPER_CLI") ?? "whisper-cli",
        whisperModels: model ? [model] : [own, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, ".sekko/models", WHISPER_MODEL)],
        whisperModelUrl: setting("WHISPER_MODEL_URL") ?? `https://huggingface.co/ggerganov/whisper.cpp/resolve/main/${WHISPER_MODEL}`,
        deepgramKey: read("DEEPGRAM_API_KEY"),
        deepgramUrl: setting("DEEPGRAM_URL") ?? "https://api.deepgram.com",
        audioInput: setting("AUDIO_INPUT"),
    };
}


/***/ }),

/***/ 51407:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ captureSession)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
/* harmony import */ var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97781);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16056);
/* harmony import */ var _narration_microphone_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48056);
/* harmony import */ var _narration_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56897);
/* harmony import */ var _narration_transcribe_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31436);









/** Runs `record` in a folder that holds no other recording, with the microphone on if that was asked for. */
async function captureSession(request, record) {
    const { folder, log } = request;
    const settings = request.narrate ? (0,_narration_settings_js__WEBPACK_IMPORTED_MODULE_6__.readNarrationSettings)(process.env, process.cwd()) : undefined;
    const keyterms = (0,_narration_transcribe_js__WEBPACK_IMPORTED_MODULE_7__.splitKeyterms)(request.keyterm);
    if (!settings && keyterms.length > 0)
        log("Warning: --keyterm has no effect without --narrate.");
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { recursive: true });
    const earlier = setAside(folder);
    let stopMicrophone;
    let result;
    try {
        stopMicrophone = settings && (await (0,_narration_microphone_js__WEBPACK_IMPORTED_MODULE_5__/* .startMicrophone */ .d)(folder, { audioInput: settings.audioInput, keyterms }));
        result = await record();
    }
    catch (error) {
        await stopMicrophone?.();
        const savedNothing = ![_files_js__WEBPACK_IMPORTED_MODULE_4__/* .FILES */ .c.cast, _files_js__WEBPACK_IMPORTED_MODULE_4__/* .FILES */ .c.userEvents].some((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)));
        if (earlier && savedNothing)
            putBack(earlier, folder);
        throw error;
    }
    const trouble = await stopMicrophone?.();
    if (trouble)
        log(`Warning: ${trouble}`);
    if (earlier)
        log(`The recording that was in this folder is now in ${(0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(earlier)}.`);
    if (!settings)
        return result;
    try {
        // The session may have ended by Ctrl-C, so its signal is spent. Another Ctrl-C exits at once.
        await (0,_narration_transcribe_js__WEBPACK_IMPORTED_MODULE_7__.transcribe)({ audio: folder, keyterms, signal: new AbortController().signal, log }, settings);
    }
    catch (error) {
        log(`Warning: the narration was not transcribed. ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .formatError */ .Wk)((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .toHaikuError */ .GM)(error))}`);
        log(`The recording and its audio are saved. To try again: haiku transcribe ${(0,_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_8__/* .shellQuote */ .Z)((0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(folder))}`);
    }
    return result;
}
/** Nothing is overwritten, and an old narration cannot be taken for that of the new recording. */
function setAside(folder) {
    const names = Object.values(_files_js__WEBPACK_IMPORTED_MODULE_4__/* .FILES */ .c).filter((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)));
    if (names.length === 0)
        return undefined;
    let number = 1;
    while ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `earlier-${number}`)))
        number++;
    const earlier = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `earlier-${number}`);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(earlier);
    for (const name of names)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(earlier, name));
    return earlier;
}
function putBack(earlier, folder) {
    for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(earlier))
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(earlier, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(earlier);
}


/***/ }),

/***/ 36052:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H6: () => (/* binding */ readStart),
/* harmony export */   NE: () => (/* binding */ openFolder),
/* harmony export */   QH: () => (/* binding */ openZip)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20663);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75231);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13532);







const MEGABYTE = 1024 * 1024;
const MOST_ENTRIES = 200_000;
const LARGEST = 4096 * MEGABYTE;
/** Real traces shrink to no less than about a fiftieth. */
const SUSPECT = { size: 256 * MEGABYTE, ratio: 200 };
async function openZip(path) {
    const shown = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_6__.displayPath)(path);
    const corrupt = (cause) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .HaikuError */ .fF("input", `${shown} is corrupt or unsafe, and cannot be read as a zip archive: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(cause)}`, {
        cause,
        hint: "Copy or record it again.",
    });
    const oversized = (reason) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .HaikuError */ .fF("input", `${shown} is too large: ${reason}.`);
    const entries = new Map();
    const zip = await (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(yauzl__WEBPACK_IMPORTED_MODULE_4__/* .open */ .ho)(path, {
        lazyEntries: true,
        autoClose: false,
    }).catch((cause) => Promise.reject(corrupt(cause)));
    try {
        if (zip.entryCount > MOST_ENTRIES)
            throw oversized(`it has more than ${MOST_ENTRIES} entries`);
        await new Promise((done, fail) => {
            zip.on("end", done).on("error", (cause) => fail(corrupt(cause)));
            zip.on("entry", (entry) => {
                entries.set(entry.fileName, entry);
                zip.readEntry();
            });
            zip.readEntry();
        });
        // The library holds each entry to the size that it declares.
        const total = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
        const unpacked = `it unpacks to ${Math.round(total / MEGABYTE)} MB`;
        if (total > LARGEST)
            throw oversized(`${unpacked}, and the limit is ${LARGEST / MEGABYTE} MB`);
        if (total > SUSPECT.size && total > (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size * SUSPECT.ratio) {
            throw oversized(`${unpacked}, over ${SUSPECT.ratio} times its size, as only a zip bomb does`);
        }
    }
    catch (error) {
        zip.close();
        throw error;
    }
    const openEntry = (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(zip.openReadStream.bind(zip));
    return {
        sizes: new Map([...entries].map(([name, entry]) => [name, entry.uncompressedSize])),
        async *stream(name) {
            const entry = entries.get(name);
            if (!entry)
                return;
            try {
                let checksum = 0;
                for await (const chunk of (await openEntry(entry))) {
                    // Node has crc32 from 20.15.
                    checksum = node_zlib__WEBPACK_IMPORTED_MODULE_3__.crc32?.(chunk, checksum) ?? entry.crc32;
                    yield chunk;
                }
                if (checksum !== entry.crc32)
                    throw new Error(`the checksum of ${name} is wrong`);
            }
            catch (cause) {
                throw corrupt(cause);
            }
        },
        close: () => zip.close(),
    };
}
/** The folder in which Playwright gathers a trace. */
function openFolder(folder) {
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: "utf8" });
    const files = names
        .map((name) => [name, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))])
        .filter(([, stats]) => stats.isFile());
    return {
        sizes: new Map(files.map(([name, { size }]) => [name, size])),
        stream: (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)),
        close() { },
    };
}
/** The first `limit` bytes of an entry. */
async function readStart(archive, name, limit) {
    const chunks = [];
    let length = 0;
    for await (const chunk of archive.stream(name)) {
        chunks.push(chunk);
        length += chunk.length;
        if (length > limit)
            break;
    }
    return Buffer.concat(chunks).subarray(0, limit);
}


/***/ }),

/***/ 45183:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  captureWeb: () => (/* binding */ captureWeb)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./lib/src/support/credentials.js
var credentials = __webpack_require__(34224);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
// EXTERNAL MODULE: ./lib/src/support/files.js + 1 modules
var files = __webpack_require__(13532);
// EXTERNAL MODULE: ./lib/src/targets/web/recorder/recorder.js + 5 modules
var recorder_recorder = __webpack_require__(44529);
// EXTERNAL MODULE: ./lib/src/capture/files.js
var capture_files = __webpack_require__(16056);
// EXTERNAL MODULE: ./lib/src/capture/output-file.js
var output_file = __webpack_require__(74493);
// EXTERNAL MODULE: ./lib/src/capture/session.js
var session = __webpack_require__(51407);
// EXTERNAL MODULE: ./lib/src/capture/web/archive.js
var archive = __webpack_require__(36052);
// EXTERNAL MODULE: ./lib/src/capture/web/open-browser.js
var open_browser = __webpack_require__(42321);
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(51306);
// EXTERNAL MODULE: ./lib/src/support/assets.js
var assets = __webpack_require__(65725);
// EXTERNAL MODULE: ./lib/src/support/credential-patterns.js
var credential_patterns = __webpack_require__(62833);
// EXTERNAL MODULE: ./lib/src/capture/read-lines.js
var read_lines = __webpack_require__(90317);
// EXTERNAL MODULE: ./lib/src/capture/web/dom-facts.js
var dom_facts = __webpack_require__(91540);
// EXTERNAL MODULE: ./lib/src/capture/web/har.js
var har = __webpack_require__(11365);
;// CONCATENATED MODULE: ./lib/src/capture/web/save-trace.js










/** A larger resource is left out, since it is scrubbed in one piece. */
const LARGEST_RESOURCE = 32 * 1024 * 1024;
const LONGEST_HAR_BODY = 1024 * 1024;
/** Fields that the trace's own structure depends on, which a password such as "page" must not blot out. */
const STRUCTURAL = /^(?:type|class|method|phase|_?file|_?sha1|\w+Id|pageref|_frameref|mimeType|startedDateTime|name)$/;
const RECORDED_TEXT = /^(?:text|value|url|from|requested|selector)$/;
/** Writes `trace.zip` and `recording.har` from Playwright's raw trace, with credentials taken out of both. */
async function saveTrace(raw, folder, scrubber) {
    for await (const entry of (0,har/* readHarEntries */.QX)(raw))
        await (0,har/* learnFromEntry */.DQ)(entry, raw, scrubber);
    await writeZip(raw, (0,external_node_path_.join)(folder, capture_files/* FILES */.c.trace), scrubber);
    await writeHar(raw, (0,external_node_path_.join)(folder, capture_files/* FILES */.c.har), scrubber);
}
/** The text of `user-events.json`. */
function scrubEvents(events, secrets, scrubber) {
    const scrub = (key, value) => typeof value === "string" && RECORDED_TEXT.test(key)
        ? scrubber.scrub(secrets.mask(value), { code: key === "selector" })
        : value;
    return `${JSON.stringify(events, scrub, 2)}\n`;
}
/** Plain data with its strings scrubbed, and the values of credentials that it holds by name. */
function scrubRecord(data, scrubber) {
    return JSON.stringify(data, function (key, value) {
        if (key === "cookies" && Array.isArray(value))
            return value.map((cookie) => ({ ...cookie, value: credential_patterns/* MARK */.M$ }));
        if (typeof value !== "string" || STRUCTURAL.test(key))
            return value;
        if (key === dom_facts/* VALUE_ATTRIBUTE */.j && this.type === "password")
            return value && credential_patterns/* MARK */.M$;
        const isNamed = (key === "value" || key === dom_facts/* VALUE_ATTRIBUTE */.j) && typeof this.name === "string";
        return isNamed ? scrubber.scrubNamed(String(this.name), value) : scrubber.scrub(value);
    });
}
async function writeZip(raw, path, scrubber) {
    const file = (0,output_file/* createOutputFile */.OH)(path, 0o600);
    const zip = new esm/* Zip */.qQ((error, bytes) => {
        if (error)
            throw error;
        file.write(bytes);
    });
    for (const [name, size] of raw.sizes) {
        const isLog = /\.(?:trace|network)$/.test(name);
        if (!isLog && (size > LARGEST_RESOURCE || !name.includes("/")))
            continue;
        const bytes = isLog ? undefined : await (0,archive/* readStart */.H6)(raw, name, LARGEST_RESOURCE);
        const isText = !bytes || (0,har/* looksLikeText */.nw)(bytes) || bytes.subarray(0, 2).toString() === "--";
        const entry = isText ? new esm/* ZipDeflate */.D8(name, { level: 3 }) : new esm/* ZipPassThrough */.uZ(name);
        zip.add(entry);
        if (!bytes) {
            for await (const line of (0,read_lines/* readJsonLines */.s)(raw.stream(name))) {
                if (line !== undefined)
                    entry.push(Buffer.from(`${scrubRecord(line, scrubber)}\n`));
            }
        }
        const text = bytes && isText ? bytes.toString("utf8") : undefined;
        const scrubbed = text && scrubber.scrub(text, { code: /\.(?:m?js|css)$/.test(name) });
        entry.push(scrubbed && scrubbed !== text ? Buffer.from(scrubbed) : (bytes ?? Buffer.alloc(0)), true);
    }
    zip.end();
    file.close();
}
async function writeHar(raw, path, scrubber) {
    const creator = JSON.stringify({ name: "haiku", version: (0,assets/* haikuVersion */.$I)() });
    const entries = (0,output_file/* createJsonList */.pF)(path, `{"log":{"version":"1.2","creator":${creator},"entries":`, "}}");
    const embed = async (body, original) => {
        if (!body)
            return;
        const text = (await (0,har/* showBody */.yG)(original, raw, scrubber, LONGEST_HAR_BODY)) ?? "";
        Object.assign(body, { _file: undefined, _sha1: undefined }, text.startsWith("[binary, ") ? { comment: text } : { text });
    };
    for await (const original of (0,har/* readHarEntries */.QX)(raw)) {
        const entry = JSON.parse(scrubRecord(original, scrubber));
        await embed(entry.request.postData, original.request.postData);
        await embed(entry.response.content, original.response.content);
        entries.add({ ...entry, pageref: undefined });
    }
    entries.close();
}

;// CONCATENATED MODULE: ./lib/src/capture/web/capture.js














/** A page that is stuck, or shows a dialog, must not keep the recording from being saved. */
const PATIENCE_MS = 10_000;
const CHECKPOINT_MS = 1000;
/** `haiku record-web`. Gives the number of events. */
async function captureWeb(request) {
    const url = withScheme(request.url);
    // The raw trace holds secrets, so it must go however Haiku ends.
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "haiku-capture-"));
    process.once("exit", () => (0,external_node_fs_.rmSync)(scratch, { recursive: true, force: true, maxRetries: 3 }));
    const context = await (0,open_browser/* openBrowser */.p)(request, (0,external_node_path_.join)(scratch, "live"), (0,external_node_path_.join)(scratch, "profile"));
    try {
        return await (0,session/* captureSession */.J)(request, () => record(context, { ...request, url }, scratch));
    }
    finally {
        // For a browser that Haiku connected to, this only disconnects.
        await patiently((context.browser() ?? context).close());
    }
}
async function record(context, request, scratch) {
    const { url, folder, log, saveAuth } = request;
    const scrubber = new credentials/* Scrubber */.h(request.redactor);
    const events = [];
    const others = context.pages();
    const recorder = await (0,recorder_recorder/* attachRecorder */.C)(context, {
        redactor: request.redactor,
        onEvent: (event) => events.push(event),
        onError: (error) => log(`Warning: an event was not recorded: ${(0,errors/* messageOf */.bD)(error)}`),
    });
    await context.tracing.start({ screenshots: true, snapshots: true, live: true });
    const ended = untilEnded(context, others, request.signal);
    const page = await context.newPage();
    if (request.connect === undefined)
        await Promise.all(others.map((blank) => blank.close()));
    await Promise.race([capture_open(page, url), ended]);
    log(`Recording ${url}. Close the window or press Ctrl-C to finish.`);
    // If Haiku or the browser is killed, the events and cookies up to the last checkpoint remain.
    const saveEvents = () => (0,output_file/* writeOutputFile */.BF)((0,external_node_path_.join)(folder, capture_files/* FILES */.c.userEvents), scrubEvents(events, recorder.secrets, scrubber));
    let [saved, cookies] = [0, []];
    const checkpoints = setInterval(async () => {
        if (saved === events.length)
            return;
        saved = events.length;
        saveEvents();
        if (saveAuth)
            cookies = await context.cookies().catch(() => cookies);
    }, CHECKPOINT_MS);
    await ended;
    clearInterval(checkpoints);
    log("Saving the recording.");
    await recorder.flush();
    saveEvents();
    const count = events.length;
    const [whole, live] = [(0,external_node_path_.join)(scratch, "trace.zip"), (0,external_node_path_.join)(scratch, "live")];
    const stopped = await patiently(context.tracing.stop({ path: whole }).then(() => true), 6 * PATIENCE_MS);
    if (stopped || (0,external_node_fs_.existsSync)(live)) {
        const raw = stopped ? await (0,archive/* openZip */.QH)(whole) : (0,archive/* openFolder */.NE)(live);
        await saveTrace(raw, folder, scrubber).finally(() => raw.close());
    }
    else
        log("Warning: the browser went away and took its trace along. Only the events are saved.");
    // The traffic has taught the scrubber more.
    events.length = count;
    saveEvents();
    if (saveAuth) {
        const state = await patiently(context.storageState({ indexedDB: true }));
        if (!state)
            log("Warning: the browser did not answer, so the saved sign-in has cookies and no local storage.");
        await (0,files.writeAtomic)(saveAuth, `${JSON.stringify(state ?? { cookies, origins: [] }, null, 2)}\n`, { mode: 0o600 });
    }
    return count;
}
/** On Ctrl-C, or when the browser has gone or has no tab left but those that were there before. */
function untilEnded(context, others, signal) {
    return new Promise((resolve) => {
        const end = () => resolve();
        if (signal.aborted)
            end();
        signal.addEventListener("abort", end);
        context.on("close", end);
        context.on("page", (page) => page.on("close", () => context.pages().every((open) => others.includes(open)) && end()));
    });
}
async function capture_open(page, url) {
    try {
        await page.goto(url, { waitUntil: "commit" });
    }
    catch (cause) {
        if (page.isClosed())
            return;
        const reason = /net::\w+/.exec((0,errors/* messageOf */.bD)(cause))?.[0] ?? (0,errors/* messageOf */.bD)(cause).split("\n")[0];
        const message = new credentials/* Scrubber */.h().scrub(`Cannot open ${url}: ${reason}`);
        throw new errors/* HaikuError */.fF("app", message, { hint: "Start the app, or check the address.", cause });
    }
}
function withScheme(address) {
    const isLocal = /^(?:localhost|[\d.]+|\[::1\])(?:[:/]|$)|^[^/]+:\d+/.test(address);
    const url = /^(?:https?|file):\/\//i.test(address) ? address : `${isLocal ? "http" : "https"}://${address}`;
    if (URL.canParse(url))
        return url;
    throw new errors/* HaikuError */.fF("usage", `"${address}" is not an address.`, { hint: "Give one such as http://localhost:3000." });
}
/** Nothing if the work fails or takes too long. */
function patiently(work, ms = PATIENCE_MS) {
    return Promise.race([work.catch(() => undefined), (0,promises_.setTimeout)(ms, undefined, { ref: false })]);
}


/***/ }),

/***/ 91540:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readSnapshot),
/* harmony export */   j: () => (/* binding */ VALUE_ATTRIBUTE)
/* harmony export */ });
/** Where Playwright keeps what a field holds. */
const VALUE_ATTRIBUTE = "__playwright_value_";
const MOST = { passwords: 100, options: 50_000 };
/** A node is `[name, attributes, ...children]`. One that has not changed since an earlier snapshot is only a reference. */
function readSnapshot(html, { passwords, optionLabels }) {
    const waiting = [html];
    while (waiting.length > 0) {
        const node = waiting.pop();
        if (!Array.isArray(node) || typeof node[0] !== "string")
            continue;
        const [name, attributes, ...children] = node;
        const held = attributes?.[VALUE_ATTRIBUTE];
        if (attributes?.type === "password" && typeof held === "string" && held !== "" && passwords.size < MOST.passwords) {
            passwords.add(held);
        }
        const [value, label] = [attributes?.value, children[0]];
        if (name === "OPTION" &&
            typeof value === "string" &&
            typeof label === "string" &&
            optionLabels.size < MOST.options) {
            const known = optionLabels.get(value);
            optionLabels.set(value, known === undefined || known === label.trim() ? label.trim() : null);
        }
        for (const child of children)
            waiting.push(child);
    }
}


/***/ }),

/***/ 11365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ learnFromEntry),
/* harmony export */   QX: () => (/* binding */ readHarEntries),
/* harmony export */   nw: () => (/* binding */ looksLikeText),
/* harmony export */   yG: () => (/* binding */ showBody)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63619);
/* harmony import */ var _read_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90317);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36052);
/** A trace's `.network` files hold HAR entries, with their bodies in other files of the trace. */




const text = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP());
const headers = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ name: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), value: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })));
const body = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .nullish */ .cl6(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ mimeType: text, text, encoding: text, _sha1: text, _file: text }));
const entrySchema = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({
    startedDateTime: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    time: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    request: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ method: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), url: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), headers, postData: body }),
    response: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ status: zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), statusText: text, headers, content: body, _failureText: text }),
    _serviceWorkerRef: text,
});
/** Read past the part that is shown, so that a secret which the cut runs through is still seen whole. */
const MARGIN = 16 * 1024;
const LEARNED_FROM = 64 * 1024;
async function* readHarEntries(archive) {
    for (const name of archive.sizes.keys()) {
        if (!name.endsWith(".network"))
            continue;
        for await (const line of (0,_read_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .readJsonLines */ .s)(archive.stream(name))) {
            const { data } = entrySchema.safeParse(line?.snapshot);
            if (data)
                yield data;
        }
    }
}
/** What was sent as a credential in one place may come back bare in another. */
async function learnFromEntry({ request, response }, archive, scrubber) {
    const sent = [...(request.headers ?? []), ...(response.headers ?? [])].map(({ name, value }) => `${name}: ${value}`);
    scrubber.learn([request.url, ...sent].join("\n"));
    for (const body of [request.postData, response.content?.mimeType?.includes("json") ? response.content : undefined]) {
        const content = await readBody(body, archive, LEARNED_FROM);
        if (content?.text)
            scrubber.learn(content.text);
    }
}
/** A body as scrubbed text of at most `limit` characters, or a note if it is not text. */
async function showBody(body, archive, scrubber, limit) {
    const content = await readBody(body, archive, limit + MARGIN);
    if (!content)
        return null;
    if (content.text === undefined)
        return `[binary, ${content.size} bytes]`;
    const options = { code: /javascript|ecmascript|css/.test(body?.mimeType ?? "") };
    if (content.size <= limit)
        return scrubber.scrub(content.text, options);
    const [shown] = scrubber.scrubAcross([content.text.slice(0, limit), content.text.slice(limit)], options);
    return content.size > limit + MARGIN || content.text.length > limit
        ? `${shown}… [cut; ${content.size} bytes in all]`
        : (shown ?? null);
}
function looksLikeText(bytes) {
    // The sample may end inside a character.
    const sample = bytes.subarray(0, 512);
    return (!sample.includes(0) && [0, 1, 2, 3].some((less) => (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(sample.subarray(0, Math.max(1, sample.length - less)))));
}
async function readBody(body, archive, limit) {
    const name = body?._file ?? (body?._sha1 && `resources/${body._sha1}`);
    const inline = Buffer.from(body?.text ?? "", body?.encoding === "base64" ? "base64" : "utf8");
    const size = name ? archive.sizes.get(name) : inline.length;
    if (!size)
        return undefined;
    if (/^(?:image\/(?!svg)|video|audio|font)/.test(body?.mimeType ?? ""))
        return { size };
    const bytes = name ? await (0,_archive_js__WEBPACK_IMPORTED_MODULE_1__/* .readStart */ .H6)(archive, name, limit) : inline.subarray(0, limit);
    const isForm = body?.mimeType?.startsWith("multipart/");
    return isForm || looksLikeText(bytes) ? { text: bytes.toString("utf8"), size } : { size };
}


/***/ }),

/***/ 54905:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readDotenv),
/* harmony export */   v: () => (/* binding */ createVariableLookup)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var dotenv__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88230);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);




/** The names that Rondar's users have for the same values. */
const ALIASES = { EMAIL: "TEST_EMAIL", PASSWORD: "TEST_PASSWORD" };
/** Looks in `--var`, the environment, then `.env` beside the spec, in the working folder and at the project root. */
function createVariableLookup(sources) {
    const files = new Map();
    const dotenvIn = (folder) => {
        const values = files.get(folder) ?? readDotenv((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".env"));
        files.set(folder, values);
        return values;
    };
    return (name, specPath) => {
        const names = Object.hasOwn(ALIASES, name) ? [name, ALIASES[name] ?? name] : [name];
        const pick = (values) => names.map((key) => (Object.hasOwn(values, key) ? values[key] : undefined)).find((value) => value !== undefined);
        let value = pick(sources.vars ?? {}) ?? pick(sources.env);
        for (const folder of [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(specPath), sources.cwd, sources.projectRoot])
            value ??= pick(dotenvIn(folder));
        return value;
    };
}
function readDotenv(path) {
    // A folder named .env is a Python virtual environment.
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile())
        return {};
    const text = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__.readUserText)(path)
        .normalize("NFC")
        .replace(/[\u00a0\u202f]/g, " ")
        .replace(/^([^=\n]+= *)“([^\n]*)”( *(?:#.*)?)$/gm, '$1"$2"$3')
        .replace(/^([^=\n]+= *)‘([^\n]*)’( *(?:#.*)?)$/gm, "$1'$2'$3");
    return (0,dotenv__WEBPACK_IMPORTED_MODULE_2__.parse)(text);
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


/***/ }),

/***/ 7687:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ within)
/* harmony export */ });
/** Gives nothing if `work` takes longer than `ms`. */
function within(ms, work) {
    return new Promise((resolve, reject) => {
        const timer = setTimeout(() => resolve(undefined), ms);
        work.then(resolve, reject).finally(() => clearTimeout(timer));
    });
}


/***/ }),

/***/ 52343:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findBrowser: () => (/* binding */ findBrowser),
  Ik: () => (/* binding */ launchBrowser),
  Qg: () => (/* binding */ loadPlaywright),
  $N: () => (/* binding */ startBrowser)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./lib/src/support/assets.js
var assets = __webpack_require__(65725);
// EXTERNAL MODULE: ./lib/src/support/errors.js
var errors = __webpack_require__(75231);
;// CONCATENATED MODULE: ./lib/src/targets/web/chromium-flags.js
/** Chromium heeds only the last --disable-features, so Playwright's are repeated. A test keeps this list whole. */
const PLAYWRIGHT_DISABLES = [
    "AvoidUnnecessaryBeforeUnloadCheckSync",
    "DestroyProfileOnBrowserClose",
    "HttpsUpgrades",
    "HttpsFirstBalancedModeAutoEnable",
    "LensOverlay",
    "MediaRouter",
    "PaintHolding",
    "SuppressFullscreenFromUnfocusedView",
    "ThirdPartyStoragePartitioning",
    "AvoidCorsURLLoaderRestartOnRedirect",
    "TcpPortRandomizationWin",
    "OptimizationHints",
    "NetworkTimeServiceQuerying",
    "AimEnabled",
    "PreconnectToSearch",
    "msForceBrowserSignIn",
    "msEdgeUpdateLaunchServicesPreferredVersion",
];
/** Parts of the browser's own window that are web pages, each with a process for every context. */
const BROWSER_INTERFACE = [
    "InitialWebUI",
    "PreloadTopChromeWebUI",
    "WebUIOmniboxAimPopup",
    "WebUIOmniboxFullPopup",
    "WebUIOmniboxPopup",
    "WebUIReloadButton",
];
/** Work at each navigation that no page can observe: a new frame host for the same site, and a standby process. */
const PER_NAVIGATION = ["RenderDocument", "SpareRendererForSitePerProcess"];
/** The browser itself must call nobody, and spend no time on what no test can see. */
const CHROMIUM_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-domain-reliability",
    "--disable-quic",
    "--disable-sync",
    "--no-pings",
    `--disable-features=${[...PLAYWRIGHT_DISABLES, ...BROWSER_INTERFACE, ...PER_NAVIGATION].join()}`,
];

;// CONCATENATED MODULE: ./lib/src/targets/web/browser.js
/** Finds and starts the browser. */





const CHROME = [
    "google-chrome",
    "google-chrome-stable",
    "/opt/google/chrome/chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "Google/Chrome/Application/chrome.exe",
];
const CHROMIUM = ["chromium", "chromium-browser", "/Applications/Chromium.app/Contents/MacOS/Chromium"];
const EDGE = [
    "microsoft-edge",
    "microsoft-edge-stable",
    "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
    "Microsoft/Edge/Application/msedge.exe",
];
/** Playwright drives only its own builds of Firefox and WebKit. */
const BROWSERS = {
    chromium: { engine: "chromium", own: true, installed: [...CHROME, ...CHROMIUM, ...EDGE] },
    chrome: { engine: "chromium", own: false, installed: CHROME },
    msedge: { engine: "chromium", own: false, installed: EDGE },
    edge: { engine: "chromium", own: false, installed: EDGE },
    firefox: { engine: "firefox", own: true, installed: [] },
    webkit: { engine: "webkit", own: true, installed: [] },
};
function loadPlaywright() {
    return (0,assets/* requireVendored */.ln)("playwright-core/index.js");
}
/** `HAIKU_BROWSER_PATH`, else Playwright's own, else an installed Chrome, Chromium or Edge. */
async function findBrowser(request = {}) {
    const { browser = "chromium", env = process.env } = request;
    const known = Object.hasOwn(BROWSERS, browser) ? BROWSERS[browser] : undefined;
    if (!known) {
        throw new errors/* HaikuError */.fF("usage", `The browser is chromium, chrome, msedge, firefox or webkit, not "${browser}".`);
    }
    const { engine } = known;
    if (env.HAIKU_BROWSER_PATH) {
        const path = findProgram(env.HAIKU_BROWSER_PATH, env);
        if (path)
            return { engine, path, source: "HAIKU_BROWSER_PATH" };
        throw new errors/* HaikuError */.fF("toolchain", `HAIKU_BROWSER_PATH is ${env.HAIKU_BROWSER_PATH}, which is not a program.`, {
            hint: "Point it at the browser's executable, or unset it.",
        });
    }
    const own = known.own ? (await loadPlaywright())[engine].executablePath() : undefined;
    if (own && isProgram(own))
        return { engine, path: own, source: "playwright" };
    const path = known.installed.map((name) => findProgram(name, env)).find(Boolean);
    return path ? { engine, path, source: "system" } : undefined;
}
function launchBrowser(request = {}) {
    return startBrowser(request, (type, options) => type.launch(options));
}
/** Signals are left to Haiku, which closes the browser once it has saved its results. */
async function startBrowser(request, start) {
    const found = await findBrowser(request);
    if (!found) {
        const name = request.browser ?? "chromium";
        throw new errors/* HaikuError */.fF("toolchain", `No ${name} browser was found.`, {
            hint: `Run "haiku setup", or "npx playwright-core install ${name}", or set HAIKU_BROWSER_PATH.`,
        });
    }
    try {
        return await start((await loadPlaywright())[found.engine], {
            executablePath: found.path,
            headless: !request.headed,
            slowMo: request.slowMoMs,
            args: found.engine === "chromium" ? CHROMIUM_FLAGS : [],
            handleSIGINT: false,
            handleSIGTERM: false,
            handleSIGHUP: false,
        });
    }
    catch (cause) {
        const noScreen = request.headed && /XServer|X server|\$DISPLAY/.test((0,errors/* messageOf */.bD)(cause));
        const reason = noScreen ? "there is no display to show it on" : (0,errors/* messageOf */.bD)(cause).split("\n")[0];
        throw new errors/* HaikuError */.fF("toolchain", `The browser at ${found.path} did not start: ${reason}`, {
            cause,
            hint: noScreen ? "Leave out --headed and --demo, or run under xvfb-run." : 'Run "haiku setup" to check it.',
        });
    }
}
function findProgram(name, env) {
    const windowsRoots = [env.LOCALAPPDATA, env.PROGRAMFILES, env["PROGRAMFILES(X86)"]];
    const folders = [...(env.PATH ?? "").split(external_node_path_.delimiter), ...windowsRoots].filter((folder) => !!folder);
    const candidates = [...(/[\\/]/.test(name) ? [name] : []), ...folders.map((folder) => (0,external_node_path_.join)(folder, name))];
    return candidates.find(isProgram);
}
function isProgram(path) {
    try {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 1727:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ SecretVariables),
/* harmony export */   z: () => (/* binding */ secretNameFor)
/* harmony export */ });
/* harmony import */ var _support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62833);
/* harmony import */ var _support_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66935);


const SECRET_PURPOSES = { "one-time-code": "OTP", "cc-number": "CARD", "cc-csc": "CSC" };
/** The variable for a field that takes a secret, going by its `names`; nothing for an ordinary field. */
function secretNameFor(names, isPassword) {
    if (isPassword)
        return "PASSWORD";
    const found = names.find(_support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .isCredentialName */ .hN) ?? names.map((name) => SECRET_PURPOSES[name]).find((name) => typeof name === "string");
    const name = found
        ?.replace(/([a-z])([A-Z])/g, "$1_$2")
        .toUpperCase()
        .match(/[A-Z][A-Z0-9]*/g)
        ?.join("_");
    return name && ((0,_support_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecretName */ .eh)(name) ? name : `${name}_SECRET`);
}
/** Gives each secret value a variable of its own: PASSWORD, then PASSWORD_2. The value goes only to the redactor. */
class SecretVariables {
    #names = new Map();
    #redactor;
    constructor(redactor) {
        this.#redactor = redactor;
    }
    get entries() {
        return [...this.#names];
    }
    /** Puts `[REDACTED:NAME]` where a secret occurs in other text, so that a spec can put the variable there. */
    mask(text) {
        const values = [...this.#names].filter(([value]) => value.length >= 4).sort(([a], [b]) => b.length - a.length);
        return values.reduce((masked, [value, name]) => masked.replaceAll(value, `[REDACTED:${name}]`), text);
    }
    nameOf(value, wanted) {
        const taken = new Set(this.#names.values());
        let name = wanted;
        for (let number = 2; taken.has(name); number++)
            name = `${wanted}_${number}`;
        if (!this.#names.has(value))
            this.#names.set(value, name);
        this.#redactor.add(value);
        return this.#names.get(value) ?? name;
    }
}


/***/ }),

/***/ 88495:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H8: () => (/* binding */ refOf),
/* harmony export */   MC: () => (/* binding */ elementOf),
/* harmony export */   P9: () => (/* binding */ snapshot),
/* harmony export */   Wz: () => (/* binding */ snapshotScript),
/* harmony export */   uc: () => (/* binding */ locateRef)
/* harmony export */ });
/* harmony import */ var _support_assets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65725);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
/* harmony import */ var _support_within_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7687);
/* harmony import */ var _unpack_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58567);




/** A frame that is still loading, or is busy, must not hold up the rest of the page for long. */
const FRAME_PATIENCE_MS = 2000;
const documentIds = new WeakMap();
const hostRefs = new WeakMap();
let script;
/** The page and its visible frames, in one round trip each. Rejects if the main frame navigates meanwhile. */
async function snapshot(page, selectors = []) {
    const selected = {};
    const wire = await readFrame(page.mainFrame(), selectors);
    const root = await stitch(page.mainFrame(), wire, { x: 0, y: 0 }, selectors, selected);
    return {
        root,
        viewport: { x: 0, y: 0, width: wire.width, height: wire.height },
        url: wire.url,
        title: wire.title,
        selected,
    };
}
/** As an init script it saves the trip that installs it in each new document. */
function snapshotScript() {
    script ??= (0,_support_assets_js__WEBPACK_IMPORTED_MODULE_0__/* .readAsset */ .fs)("targets/web/snapshot/tree.page.js");
    return script;
}
/** The frame in which `window.__haikuTree.element(ref)` gives the element. */
function locateRef(page, ref) {
    const [owner] = ref.split(".");
    const frame = page.frames().find((candidate) => documentIds.get(candidate) === owner);
    return frame && { frame, ref };
}
async function elementOf(page, ref) {
    const handle = await locateRef(page, ref)?.frame.evaluateHandle((wanted) => window.__haikuTree?.element(wanted), ref);
    return handle?.asElement() ?? undefined;
}
async function refOf(handle) {
    const ask = () => handle.evaluate((element) => window.__haikuTree?.ref(element));
    const known = await ask();
    if (known)
        return known;
    await (await handle.ownerFrame())?.evaluate(snapshotScript());
    return (await ask()) ?? "";
}
async function readFrame(frame, selectors) {
    const call = `window.__haikuTree?.snapshot(${JSON.stringify(selectors)})`;
    const json = (await frame.evaluate(call)) ?? (await frame.evaluate(`${snapshotScript()};${call}`));
    const reply = JSON.parse(json);
    if ("invalid" in reply) {
        const { kind, value } = reply.invalid;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HaikuError */ .fF("spec", `${value} is not a valid ${kind === "xpath" ? "XPath" : "CSS"} selector.`, {
            hint: "Mend the selector, or name the element by its text or label.",
        });
    }
    documentIds.set(frame, reply.document);
    return reply;
}
async function stitch(frame, wire, origin, selectors, selected) {
    const { root, frames } = (0,_unpack_js__WEBPACK_IMPORTED_MODULE_2__/* .unpack */ .l)(wire, origin);
    for (const [key, serials] of Object.entries(wire.selected)) {
        selected[key] = [...(selected[key] ?? []), ...serials.map((serial) => `${wire.document}.${serial}`)];
    }
    const fill = async (child) => {
        if (!hostRefs.has(child))
            hostRefs.set(child, await hostRefOf(child));
        const host = frames.find((node) => node.ref === hostRefs.get(child));
        if (!host)
            return;
        // A lazy frame below the fold has no document, and evaluating in it would wait for one.
        const inner = child.url() === "" ? undefined : await (0,_support_within_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .u)(FRAME_PATIENCE_MS, readFrame(child, selectors));
        if (!inner)
            return;
        host.children = [await stitch(child, inner, host.box, selectors, selected)];
        delete host.unread;
    };
    // A frame may go away or navigate at any moment; it then stays marked as unread.
    if (frames.length > 0)
        await Promise.allSettled(frame.childFrames().map(fill));
    return root;
}
async function hostRefOf(frame) {
    const handle = await frame.frameElement();
    const ref = await refOf(handle);
    void handle.dispose().catch(() => undefined);
    return ref;
}


/***/ }),

/***/ 58567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ unpack)
});

;// CONCATENATED MODULE: ./lib/src/targets/web/snapshot/page-api.js
const VISIBLE = 1;
const INLINE = 2;
const COVERED = 4;
function isWireText(node) {
    return typeof node[5] === "string";
}

;// CONCATENATED MODULE: ./lib/src/targets/web/snapshot/unpack.js

/** One frame's nodes, placed at `origin`, and the visible frames among them, which are still to be read. */
function unpack(wire, origin) {
    const frames = [];
    const convert = (node, parentRef, place, parentBox) => {
        const visible = (node[0] & VISIBLE) !== 0;
        const box = { x: node[1] + origin.x, y: node[2] + origin.y, width: node[3], height: node[4] };
        if (isWireText(node)) {
            const run = {
                ref: `${parentRef}.${place}`,
                role: "text",
                name: node[5],
                box,
                visible,
                inline: true,
                children: [],
            };
            if (node[6] !== undefined)
                run.shown = node[6];
            if (node[0] & COVERED)
                run.covered = true;
            return run;
        }
        const ref = `${wire.document}.${node[5]}`;
        const element = { ref, role: node[6], tag: node[7], box, visible, children: [], ...node[8] };
        if (node[0] & INLINE)
            element.inline = true;
        // What is not laid out until it is hovered will appear about where its parent is.
        if (element.reachable && box.width === 0 && parentBox)
            element.box = parentBox;
        if (element.role === "frame" && visible) {
            element.unread = true;
            frames.push(element);
        }
        element.children = node[9].map((child, at) => convert(child, ref, at, element.box));
        return element;
    };
    return { root: convert(wire.root, "", 0, undefined), frames };
}


/***/ })

};
