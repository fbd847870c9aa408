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
const id = 3399;
const ids = [3399];
const modules = {
  /***/
  56897: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        readNarrationSettings: () => (
          /* binding */
          readNarrationSettings
        )
        /* harmony export */
      });
      var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _spec_variables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54905);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75231);
      const WHISPER_MODEL = "ggml-small.en.bin";
      function readNarrationSettings(env, cwd, backend) {
        const lookUp = (0, _spec_variables_js__WEBPACK_IMPORTED_MODULE_2__.v)({ env, cwd, projectRoot: cwd });
        const read = (name) => lookUp(name, (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(cwd, ".env")) || void 0;
        const home = env.HOME ?? (0, node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)();
        const setting = (name) => (read(`HAIKU_${name}`) ?? read(`SEKKO_${name}`))?.replace(/^~(?=\/|$)/, () => home);
        const mode = backend ?? setting("TRANSCRIPTION_MODE") ?? "whisper";
        if (mode !== "whisper" && mode !== "deepgram") {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__.fF("config", `The transcription mode is whisper or deepgram, not "${mode}".`, {
            hint: "Mend HAIKU_TRANSCRIPTION_MODE or SEKKO_TRANSCRIPTION_MODE."
          });
        }
        const model = setting("WHISPER_MODEL");
        const own = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(env.XDG_CACHE_HOME || (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, ".cache"), "haiku/whisper", WHISPER_MODEL);
        return {
          backend: mode,
          whisperCli: setting("WHISPER_CLI") ?? "whisper-cli",
          whisperModels: model ? [model] : [own, (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, ".sekko/models", WHISPER_MODEL)],
          whisperModelUrl: setting("WHISPER_MODEL_URL") ?? `https://huggingface.co/ggerganov/whisper.cpp/resolve/main/${WHISPER_MODEL}`,
          deepgramKey: read("DEEPGRAM_API_KEY"),
          deepgramUrl: setting("DEEPGRAM_URL") ?? "https://api.deepgram.com",
          audioInput: setting("AUDIO_INPUT")
        };
      }
    })
  ),
  /***/
  51407: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        J: () => (
          /* binding */
          captureSession
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
      var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97781);
      var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16056);
      var _narration_microphone_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48056);
      var _narration_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56897);
      var _narration_transcribe_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31436);
      async function captureSession(request, record) {
        const { folder, log } = request;
        const settings = request.narrate ? (0, _narration_settings_js__WEBPACK_IMPORTED_MODULE_6__.readNarrationSettings)(process.env, process.cwd()) : void 0;
        const keyterms = (0, _narration_transcribe_js__WEBPACK_IMPORTED_MODULE_7__.splitKeyterms)(request.keyterm);
        if (!settings && keyterms.length > 0)
          log("Warning: --keyterm has no effect without --narrate.");
        (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { recursive: true });
        const earlier = setAside(folder);
        let stopMicrophone;
        let result;
        try {
          stopMicrophone = settings && await (0, _narration_microphone_js__WEBPACK_IMPORTED_MODULE_5__.d)(folder, { audioInput: settings.audioInput, keyterms });
          result = await record();
        } catch (error) {
          await stopMicrophone?.();
          const savedNothing = ![_files_js__WEBPACK_IMPORTED_MODULE_4__.c.cast, _files_js__WEBPACK_IMPORTED_MODULE_4__.c.userEvents].some((name) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)));
          if (earlier && savedNothing)
            putBack(earlier, folder);
          throw error;
        }
        const trouble = await stopMicrophone?.();
        if (trouble)
          log(`Warning: ${trouble}`);
        if (earlier)
          log(`The recording that was in this folder is now in ${(0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(earlier)}.`);
        if (!settings)
          return result;
        try {
          await (0, _narration_transcribe_js__WEBPACK_IMPORTED_MODULE_7__.transcribe)({ audio: folder, keyterms, signal: new AbortController().signal, log }, settings);
        } catch (error) {
          log(`Warning: the narration was not transcribed. ${(0, _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.Wk)((0, _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.GM)(error))}`);
          log(`The recording and its audio are saved. To try again: haiku transcribe ${(0, _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_8__.Z)((0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.displayPath)(folder))}`);
        }
        return result;
      }
      function setAside(folder) {
        const names = Object.values(_files_js__WEBPACK_IMPORTED_MODULE_4__.c).filter((name) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)));
        if (names.length === 0)
          return void 0;
        let number = 1;
        while ((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `earlier-${number}`)))
          number++;
        const earlier = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `earlier-${number}`);
        (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(earlier);
        for (const name of names)
          (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(earlier, name));
        return earlier;
      }
      function putBack(earlier, folder) {
        for (const name of (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(earlier))
          (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(earlier, name), (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
        (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(earlier);
      }
    })
  ),
  /***/
  36052: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H6: () => (
          /* binding */
          readStart
        ),
        /* harmony export */
        NE: () => (
          /* binding */
          openFolder
        ),
        /* harmony export */
        QH: () => (
          /* binding */
          openZip
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
      var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
      var yauzl__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20663);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13532);
      const MEGABYTE = 1024 * 1024;
      const MOST_ENTRIES = 2e5;
      const LARGEST = 4096 * MEGABYTE;
      const SUSPECT = { size: 256 * MEGABYTE, ratio: 200 };
      async function openZip(path) {
        const shown = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_6__.displayPath)(path);
        const corrupt = (cause) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.fF("input", `${shown} is corrupt or unsafe, and cannot be read as a zip archive: ${(0, _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.bD)(cause)}`, {
          cause,
          hint: "Copy or record it again."
        });
        const oversized = (reason) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.fF("input", `${shown} is too large: ${reason}.`);
        const entries = /* @__PURE__ */ new Map();
        const zip = await (0, node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(yauzl__WEBPACK_IMPORTED_MODULE_4__.ho)(path, {
          lazyEntries: true,
          autoClose: false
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
          const total = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
          const unpacked = `it unpacks to ${Math.round(total / MEGABYTE)} MB`;
          if (total > LARGEST)
            throw oversized(`${unpacked}, and the limit is ${LARGEST / MEGABYTE} MB`);
          if (total > SUSPECT.size && total > (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size * SUSPECT.ratio) {
            throw oversized(`${unpacked}, over ${SUSPECT.ratio} times its size, as only a zip bomb does`);
          }
        } catch (error) {
          zip.close();
          throw error;
        }
        const openEntry = (0, node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(zip.openReadStream.bind(zip));
        return {
          sizes: new Map([...entries].map(([name, entry]) => [name, entry.uncompressedSize])),
          async *stream(name) {
            const entry = entries.get(name);
            if (!entry)
              return;
            try {
              let checksum = 0;
              for await (const chunk of await openEntry(entry)) {
                checksum = node_zlib__WEBPACK_IMPORTED_MODULE_3__.crc32?.(chunk, checksum) ?? entry.crc32;
                yield chunk;
              }
              if (checksum !== entry.crc32)
                throw new Error(`the checksum of ${name} is wrong`);
            } catch (cause) {
              throw corrupt(cause);
            }
          },
          close: () => zip.close()
        };
      }
      function openFolder(folder) {
        const names = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: "utf8" });
        const files = names.map((name) => [name, (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))]).filter(([, stats]) => stats.isFile());
        return {
          sizes: new Map(files.map(([name, { size }]) => [name, size])),
          stream: (name) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)),
          close() {
          }
        };
      }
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
    })
  ),
  /***/
  56055: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        captureWeb: () => (
          /* binding */
          captureWeb
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_os_ = __webpack_require__(48161);
      var external_node_path_ = __webpack_require__(76760);
      var credentials = __webpack_require__(34224);
      var errors = __webpack_require__(75231);
      var files = __webpack_require__(13532);
      var within = __webpack_require__(7687);
      var recorder_recorder = __webpack_require__(44529);
      var capture_files = __webpack_require__(16056);
      var output_file = __webpack_require__(74493);
      var session = __webpack_require__(51407);
      var archive = __webpack_require__(36052);
      var open_browser = __webpack_require__(42321);
      ;
      const PATIENCE_MS = 3e3;
      const LATEST = 10;
      function watchOpenRequests(context) {
        const open = /* @__PURE__ */ new Set();
        const latest = [];
        let onIdle = () => {
        };
        const end = (request) => {
          open.delete(request);
          if (open.size === 0)
            onIdle();
        };
        context.on("request", (request) => open.add(request));
        context.on("requestfailed", end);
        context.on("requestfinished", (request) => {
          if (latest.push(request) > LATEST)
            latest.shift();
          end(request);
        });
        return async () => {
          if (context.pages().length === 0)
            return;
          if (open.size > 0)
            await (0, within.u)(PATIENCE_MS, new Promise((resolve) => onIdle = resolve));
          await (0, within.u)(PATIENCE_MS, Promise.allSettled(latest.map(async (request) => (await request.response())?.body())));
        };
      }
      var esm = __webpack_require__(51306);
      var assets = __webpack_require__(65725);
      var credential_patterns = __webpack_require__(62833);
      var read_lines = __webpack_require__(90317);
      var dom_facts = __webpack_require__(91540);
      var har = __webpack_require__(11365);
      ;
      const LARGEST_RESOURCE = 32 * 1024 * 1024;
      const LONGEST_HAR_BODY = 1024 * 1024;
      const STRUCTURAL = /^(?:type|class|method|phase|_?file|_?sha1|\w+Id|pageref|_frameref|mimeType|startedDateTime|name)$/;
      const RECORDED_TEXT = /^(?:text|value|url|from|requested|selector)$/;
      async function saveTrace(raw, folder, scrubber) {
        for await (const entry of (0, har.QX)(raw))
          await (0, har.DQ)(entry, raw, scrubber);
        await writeZip(raw, (0, external_node_path_.join)(folder, capture_files.c.trace), scrubber);
        await writeHar(raw, (0, external_node_path_.join)(folder, capture_files.c.har), scrubber);
      }
      function scrubEvents(events, secrets, scrubber) {
        const scrub = (key, value) => typeof value === "string" && RECORDED_TEXT.test(key) ? scrubber.scrub(secrets.mask(value), { code: key === "selector" }) : value;
        return `${JSON.stringify(events, scrub, 2)}
`;
      }
      function scrubRecord(data, scrubber) {
        return JSON.stringify(data, function(key, value) {
          if (key === "cookies" && Array.isArray(value))
            return value.map((cookie) => ({ ...cookie, value: credential_patterns.M$ }));
          if (typeof value !== "string" || STRUCTURAL.test(key))
            return value;
          if (key === dom_facts.j && this.type === "password")
            return value && credential_patterns.M$;
          const isNamed = (key === "value" || key === dom_facts.j) && typeof this.name === "string";
          return isNamed ? scrubber.scrubNamed(String(this.name), value) : scrubber.scrub(value);
        });
      }
      async function writeZip(raw, path, scrubber) {
        const file = (0, output_file.OH)(path, 384);
        const zip = new esm.qQ((error, bytes) => {
          if (error)
            throw error;
          file.write(bytes);
        });
        for (const [name, size] of raw.sizes) {
          const isLog = /\.(?:trace|network)$/.test(name);
          if (!isLog && (size > LARGEST_RESOURCE || !name.includes("/")))
            continue;
          const bytes = isLog ? void 0 : await (0, archive.H6)(raw, name, LARGEST_RESOURCE);
          const isText = !bytes || (0, har.nw)(bytes) || bytes.subarray(0, 2).toString() === "--";
          const entry = isText ? new esm.D8(name, { level: 3 }) : new esm.uZ(name);
          zip.add(entry);
          if (!bytes) {
            for await (const line of (0, read_lines.s)(raw.stream(name))) {
              if (line !== void 0)
                entry.push(Buffer.from(`${scrubRecord(line, scrubber)}
`));
            }
          }
          const text = bytes && isText ? bytes.toString("utf8") : void 0;
          const scrubbed = text && scrubber.scrub(text, { code: /\.(?:m?js|css)$/.test(name) });
          entry.push(scrubbed && scrubbed !== text ? Buffer.from(scrubbed) : bytes ?? Buffer.alloc(0), true);
        }
        zip.end();
        file.close();
      }
      async function writeHar(raw, path, scrubber) {
        const creator = JSON.stringify({ name: "haiku", version: (0, assets.$I)() });
        const entries = (0, output_file.pF)(path, `{"log":{"version":"1.2","creator":${creator},"entries":`, "}}");
        const embed = async (body, original) => {
          if (!body)
            return;
          const text = await (0, har.yG)(original, raw, scrubber, LONGEST_HAR_BODY) ?? "";
          Object.assign(body, { _file: void 0, _sha1: void 0 }, text.startsWith("[binary, ") ? { comment: text } : { text });
        };
        for await (const original of (0, har.QX)(raw)) {
          const entry = JSON.parse(scrubRecord(original, scrubber));
          await embed(entry.request.postData, original.request.postData);
          await embed(entry.response.content, original.response.content);
          entries.add({ ...entry, pageref: void 0 });
        }
        entries.close();
      }
      ;
      const capture_PATIENCE_MS = 1e4;
      const CHECKPOINT_MS = 1e3;
      async function captureWeb(request) {
        const url = withScheme(request.url);
        const scratch = (0, external_node_fs_.mkdtempSync)((0, external_node_path_.join)((0, external_node_os_.tmpdir)(), "haiku-capture-"));
        process.once("exit", () => (0, external_node_fs_.rmSync)(scratch, { recursive: true, force: true, maxRetries: 3 }));
        const context = await (0, open_browser.p)(request, (0, external_node_path_.join)(scratch, "live"), (0, external_node_path_.join)(scratch, "profile"));
        try {
          return await (0, session.J)(request, () => record(context, { ...request, url }, scratch));
        } finally {
          await patiently((context.browser() ?? context).close());
        }
      }
      async function record(context, request, scratch) {
        const { url, folder, log, saveAuth } = request;
        const scrubber = new credentials.h(request.redactor);
        const events = [];
        const others = context.pages();
        const recorder = await (0, recorder_recorder.C)(context, {
          redactor: request.redactor,
          onEvent: (event) => events.push(event),
          onError: (error) => log(`Warning: an event was not recorded: ${(0, errors.bD)(error)}`)
        });
        await context.tracing.start({ screenshots: true, snapshots: true, live: true });
        const finishRequests = watchOpenRequests(context);
        const ended = untilEnded(context, others, request.signal);
        const page = await context.newPage();
        if (request.connect === void 0)
          await Promise.all(others.map((blank) => blank.close()));
        await Promise.race([capture_open(page, url), ended]);
        log(`Recording ${url}. Close the window or press Ctrl-C to finish.`);
        const saveEvents = () => (0, output_file.BF)((0, external_node_path_.join)(folder, capture_files.c.userEvents), scrubEvents(events, recorder.secrets, scrubber));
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
        await finishRequests();
        const [whole, live] = [(0, external_node_path_.join)(scratch, "trace.zip"), (0, external_node_path_.join)(scratch, "live")];
        const stopped = await patiently(context.tracing.stop({ path: whole }).then(() => true), 6 * capture_PATIENCE_MS);
        if (stopped || (0, external_node_fs_.existsSync)(live)) {
          const raw = stopped ? await (0, archive.QH)(whole) : (0, archive.NE)(live);
          await saveTrace(raw, folder, scrubber).finally(() => raw.close());
        } else
          log("Warning: the browser went away and took its trace along. Only the events are saved.");
        events.length = count;
        saveEvents();
        if (saveAuth) {
          const state = await patiently(context.storageState({ indexedDB: true }));
          if (!state)
            log("Warning: the browser did not answer, so the saved sign-in has cookies and no local storage.");
          await (0, files.writeAtomic)(saveAuth, `${JSON.stringify(state ?? { cookies, origins: [] }, null, 2)}
`, { mode: 384 });
        }
        return count;
      }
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
        } catch (cause) {
          if (page.isClosed())
            return;
          const reason = /net::\w+/.exec((0, errors.bD)(cause))?.[0] ?? (0, errors.bD)(cause).split("\n")[0];
          const message = new credentials.h().scrub(`Cannot open ${url}: ${reason}`);
          throw new errors.fF("app", message, { hint: "Start the app, or check the address.", cause });
        }
      }
      function withScheme(address) {
        const isLocal = /^(?:localhost|[\d.]+|\[::1\])(?:[:/]|$)|^[^/]+:\d+/.test(address);
        const url = /^(?:https?|file):\/\//i.test(address) ? address : `${isLocal ? "http" : "https"}://${address}`;
        if (URL.canParse(url))
          return url;
        throw new errors.fF("usage", `"${address}" is not an address.`, { hint: "Give one such as http://localhost:3000." });
      }
      function patiently(work, ms = capture_PATIENCE_MS) {
        return (0, within.u)(ms, work).catch(() => void 0);
      }
    })
  ),
  /***/
  91540: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        R: () => (
          /* binding */
          readSnapshot
        ),
        /* harmony export */
        j: () => (
          /* binding */
          VALUE_ATTRIBUTE
        )
        /* harmony export */
      });
      const VALUE_ATTRIBUTE = "__playwright_value_";
      const MOST = { passwords: 100, options: 5e4 };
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
          if (name === "OPTION" && typeof value === "string" && typeof label === "string" && optionLabels.size < MOST.options) {
            const known = optionLabels.get(value);
            optionLabels.set(value, known === void 0 || known === label.trim() ? label.trim() : null);
          }
          for (const child of children)
            waiting.push(child);
        }
      }
    })
  ),
  /***/
  11365: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        DQ: () => (
          /* binding */
          learnFromEntry
        ),
        /* harmony export */
        QX: () => (
          /* binding */
          readHarEntries
        ),
        /* harmony export */
        nw: () => (
          /* binding */
          looksLikeText
        ),
        /* harmony export */
        yG: () => (
          /* binding */
          showBody
        )
        /* harmony export */
      });
      var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
      var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63619);
      var _read_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90317);
      var _archive_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36052);
      const text = zod_mini__WEBPACK_IMPORTED_MODULE_2__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP());
      const headers = zod_mini__WEBPACK_IMPORTED_MODULE_2__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({ name: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), value: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP() })));
      const body = zod_mini__WEBPACK_IMPORTED_MODULE_2__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({ mimeType: text, text, encoding: text, _sha1: text, _file: text }));
      const entrySchema = zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({
        startedDateTime: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(),
        time: zod_mini__WEBPACK_IMPORTED_MODULE_2__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__.aig()),
        request: zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({ method: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), url: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), headers, postData: body }),
        response: zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({ status: zod_mini__WEBPACK_IMPORTED_MODULE_2__.aig(), statusText: text, headers, content: body, _failureText: text }),
        _serviceWorkerRef: text
      });
      const MARGIN = 16 * 1024;
      const LEARNED_FROM = 64 * 1024;
      async function* readHarEntries(archive) {
        for (const name of archive.sizes.keys()) {
          if (!name.endsWith(".network"))
            continue;
          for await (const line of (0, _read_lines_js__WEBPACK_IMPORTED_MODULE_3__.s)(archive.stream(name))) {
            const { data } = entrySchema.safeParse(line?.snapshot);
            if (data)
              yield data;
          }
        }
      }
      async function learnFromEntry({ request, response }, archive, scrubber) {
        const sent = [...request.headers ?? [], ...response.headers ?? []].map(({ name, value }) => `${name}: ${value}`);
        scrubber.learn([request.url, ...sent].join("\n"));
        for (const body2 of [request.postData, response.content?.mimeType?.includes("json") ? response.content : void 0]) {
          const content = await readBody(body2, archive, LEARNED_FROM);
          if (content?.text)
            scrubber.learn(content.text);
        }
      }
      async function showBody(body2, archive, scrubber, limit) {
        const content = await readBody(body2, archive, limit + MARGIN);
        if (!content)
          return null;
        if (content.text === void 0)
          return `[binary, ${content.size} bytes]`;
        const options = { code: /javascript|ecmascript|css/.test(body2?.mimeType ?? "") };
        if (content.size <= limit)
          return scrubber.scrub(content.text, options);
        const [shown] = scrubber.scrubAcross([content.text.slice(0, limit), content.text.slice(limit)], options);
        return content.size > limit + MARGIN || content.text.length > limit ? `${shown}\u2026 [cut; ${content.size} bytes in all]` : shown ?? null;
      }
      function looksLikeText(bytes) {
        const sample = bytes.subarray(0, 512);
        return !sample.includes(0) && [0, 1, 2, 3].some((less) => (0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(sample.subarray(0, Math.max(1, sample.length - less))));
      }
      async function readBody(body2, archive, limit) {
        const name = body2?._file ?? (body2?._sha1 && `resources/${body2._sha1}`);
        const inline = Buffer.from(body2?.text ?? "", body2?.encoding === "base64" ? "base64" : "utf8");
        const size = name ? archive.sizes.get(name) : inline.length;
        if (!size)
          return void 0;
        if (/^(?:image\/(?!svg)|video|audio|font)/.test(body2?.mimeType ?? ""))
          return { size };
        const bytes = name ? await (0, _archive_js__WEBPACK_IMPORTED_MODULE_1__.H6)(archive, name, limit) : inline.subarray(0, limit);
        const isForm = body2?.mimeType?.startsWith("multipart/");
        return isForm || looksLikeText(bytes) ? { text: bytes.toString("utf8"), size } : { size };
      }
    })
  ),
  /***/
  54905: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        J: () => (
          /* binding */
          readDotenv
        ),
        /* harmony export */
        v: () => (
          /* binding */
          createVariableLookup
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var dotenv__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88230);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13532);
      const ALIASES = { EMAIL: "TEST_EMAIL", PASSWORD: "TEST_PASSWORD" };
      function createVariableLookup(sources) {
        const files = /* @__PURE__ */ new Map();
        const dotenvIn = (folder) => {
          const values = files.get(folder) ?? readDotenv((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".env"));
          files.set(folder, values);
          return values;
        };
        return (name, specPath) => {
          const names = Object.hasOwn(ALIASES, name) ? [name, ALIASES[name] ?? name] : [name];
          const pick = (values) => names.map((key) => Object.hasOwn(values, key) ? values[key] : void 0).find((value2) => value2 !== void 0);
          let value = pick(sources.vars ?? {}) ?? pick(sources.env);
          for (const folder of [(0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(specPath), sources.cwd, sources.projectRoot])
            value ??= pick(dotenvIn(folder));
          return value;
        };
      }
      function readDotenv(path) {
        if (!(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile())
          return {};
        const text = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_3__.readUserText)(path).normalize("NFC").replace(/[\u00a0\u202f]/g, " ").replace(/^([^=\n]+= *)“([^\n]*)”( *(?:#.*)?)$/gm, '$1"$2"$3').replace(/^([^=\n]+= *)‘([^\n]*)’( *(?:#.*)?)$/gm, "$1'$2'$3");
        return (0, dotenv__WEBPACK_IMPORTED_MODULE_2__.parse)(text);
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
  55479: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        k: () => (
          /* binding */
          copyData
        ),
        /* harmony export */
        r: () => (
          /* binding */
          rememberRecent
        )
        /* harmony export */
      });
      const MOST_REMEMBERED = 5e3;
      function rememberRecent(compute) {
        const recent = /* @__PURE__ */ new Map();
        return (text, ...more) => {
          const known = recent.get(text);
          if (known !== void 0)
            return known;
          if (recent.size >= MOST_REMEMBERED)
            recent.clear();
          const result = compute(text, ...more);
          recent.set(text, result);
          return result;
        };
      }
      function copyData(data) {
        if (typeof data !== "object" || data === null)
          return data;
        if (Array.isArray(data))
          return data.map(copyData);
        const copy = { ...data };
        for (const key in copy)
          if (typeof copy[key] === "object")
            copy[key] = copyData(copy[key]);
        return copy;
      }
    })
  ),
  /***/
  66935: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        XF: () => (
          /* binding */
          REDACTED
        ),
        /* harmony export */
        eh: () => (
          /* binding */
          isSecretName
        ),
        /* harmony export */
        pO: () => (
          /* binding */
          Redactor
        )
        /* harmony export */
      });
      const REDACTED = "[redacted]";
      const SECRET_NAME = /PASSWORD|PASSWD|SECRET|TOKEN|_KEY$/i;
      const SHORT = 4;
      function isSecretName(name) {
        return SECRET_NAME.test(name);
      }
      class Redactor {
        #values = /* @__PURE__ */ new Set();
        #listeners = [];
        #pattern;
        get isEmpty() {
          return this.#values.size === 0;
        }
        add(value) {
          if (value.trim() === "" || this.#values.has(value))
            return;
          this.#values.add(value);
          this.#pattern = void 0;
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
        scrubData(data, keep = /* @__PURE__ */ new Set()) {
          if (this.isEmpty || data === void 0)
            return data;
          const scrubString = (key, value) => typeof value === "string" && !keep.has(key) ? this.scrub(value) : value;
          return JSON.parse(JSON.stringify(data, scrubString));
        }
      }
      function patternFor(values) {
        const sources = [...new Set(values.flatMap((value) => [value, value.trim(), value.replace(/\s+/g, " ").trim()]))].sort((a, b) => b.length - a.length).flatMap((value) => {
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
        "\xA0": "nbsp"
      };
      const CONTROL_ESCAPES = { "\n": "n", "\r": "r", "	": "t" };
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
          `&#[xX]0*${hex(code, 1)};`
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
      function base64Cores(value) {
        const bytes = Buffer.from(value);
        const cores = [0, 1, 2].map((offset) => {
          const encoded = Buffer.concat([Buffer.alloc(offset), bytes]).toString("base64");
          return encoded.slice(Math.ceil(offset * 8 / 6), Math.floor((offset + bytes.length) * 8 / 6));
        });
        return cores.filter((core) => core.length >= 6);
      }
      function base64Spellings(char) {
        if (char === "+")
          return "(?:[+-]|%2[bB])";
        return char === "/" ? "(?:[/_]|%2[fF])" : char;
      }
    })
  ),
  /***/
  1727: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Y: () => (
          /* binding */
          SecretVariables
        ),
        /* harmony export */
        z: () => (
          /* binding */
          secretNameFor
        )
        /* harmony export */
      });
      var _support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62833);
      var _support_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66935);
      const SECRET_PURPOSES = { "one-time-code": "OTP", "cc-number": "CARD", "cc-csc": "CSC" };
      function secretNameFor(names, isPassword) {
        if (isPassword)
          return "PASSWORD";
        const found = names.find(_support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.hN) ?? names.map((name2) => SECRET_PURPOSES[name2]).find((name2) => typeof name2 === "string");
        const name = found?.replace(/([a-z])([A-Z])/g, "$1_$2").toUpperCase().match(/[A-Z][A-Z0-9]*/g)?.join("_");
        return name && ((0, _support_secrets_js__WEBPACK_IMPORTED_MODULE_1__.eh)(name) ? name : `${name}_SECRET`);
      }
      class SecretVariables {
        #names = /* @__PURE__ */ new Map();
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
    })
  )
};
