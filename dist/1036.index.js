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
const id = 1036;
const ids = [1036, 3532];
const modules = {
  /***/
  16056: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        c: () => (
          /* binding */
          FILES
        )
        /* harmony export */
      });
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
        narration: "narration.json"
      };
    })
  ),
  /***/
  65990: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Al: () => (
          /* binding */
          document
        ),
        /* harmony export */
        OF: () => (
          /* binding */
          fenced
        ),
        /* harmony export */
        TN: () => (
          /* binding */
          oneLine
        ),
        /* harmony export */
        aY: () => (
          /* binding */
          code
        ),
        /* harmony export */
        p0: () => (
          /* binding */
          duration
        ),
        /* harmony export */
        pj: () => (
          /* binding */
          plain
        ),
        /* harmony export */
        tp: () => (
          /* binding */
          table
        )
        /* harmony export */
      });
      const NOTHING = "\u2014";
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
        return `${fence}${language}
${text}
${fence}`;
      }
      function table(header, rows) {
        const line = (cells) => `| ${cells.map((cell) => (cell || NOTHING).replaceAll("|", "\\|")).join(" | ")} |`;
        return [line(header), `|${header.map((title) => "-".repeat(title.length + 2)).join("|")}|`, ...rows.map(line)].join("\n");
      }
      function document(...blocks) {
        return `${blocks.filter(Boolean).join("\n\n")}
`;
      }
      function duration(ms) {
        if (ms < 1e3)
          return `${Math.round(ms)}ms`;
        return ms < 6e4 ? `${(ms / 1e3).toFixed(1)}s` : `${Math.floor(ms / 6e4)}m ${Math.floor(ms / 1e3) % 60}s`;
      }
      function oneLine(text) {
        return text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
      }
      function backticksFor(text, least) {
        return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
      }
    })
  ),
  /***/
  1990: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        AB: () => (
          /* binding */
          readAudioMeta
        ),
        /* harmony export */
        as: () => (
          /* binding */
          findAudio
        ),
        /* harmony export */
        rV: () => (
          /* binding */
          readNarration
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var zod_mini__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63619);
      var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16056);
      var _read_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17486);
      const timed = { text: zod_mini__WEBPACK_IMPORTED_MODULE_4__.YjP(), startMs: zod_mini__WEBPACK_IMPORTED_MODULE_4__.aig(), endMs: zod_mini__WEBPACK_IMPORTED_MODULE_4__.aig() };
      const narrationSchema = zod_mini__WEBPACK_IMPORTED_MODULE_4__.Ikc({
        transcript: zod_mini__WEBPACK_IMPORTED_MODULE_4__.YjP(),
        backend: zod_mini__WEBPACK_IMPORTED_MODULE_4__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_4__.YjP()),
        audioStartEpoch: zod_mini__WEBPACK_IMPORTED_MODULE_4__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_4__.aig()),
        words: zod_mini__WEBPACK_IMPORTED_MODULE_4__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_4__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_4__.Ikc({ ...timed, confidence: zod_mini__WEBPACK_IMPORTED_MODULE_4__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_4__.aig()) }))),
        segments: zod_mini__WEBPACK_IMPORTED_MODULE_4__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_4__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_4__.Ikc(timed)))
      });
      const metaSchema = zod_mini__WEBPACK_IMPORTED_MODULE_4__.Ikc({
        audioStartEpoch: zod_mini__WEBPACK_IMPORTED_MODULE_4__.aig(),
        audioFile: zod_mini__WEBPACK_IMPORTED_MODULE_4__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_4__.YjP()),
        keyterms: zod_mini__WEBPACK_IMPORTED_MODULE_4__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_4__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_4__.YjP()))
      });
      function readNarration(folder) {
        return (0, _read_json_js__WEBPACK_IMPORTED_MODULE_3__.J)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _files_js__WEBPACK_IMPORTED_MODULE_2__.c.narration), narrationSchema);
      }
      function readAudioMeta(folder) {
        return (0, _read_json_js__WEBPACK_IMPORTED_MODULE_3__.J)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _files_js__WEBPACK_IMPORTED_MODULE_2__.c.audioMeta), metaSchema);
      }
      function findAudio(folder) {
        return [_files_js__WEBPACK_IMPORTED_MODULE_2__.c.audio, _files_js__WEBPACK_IMPORTED_MODULE_2__.c.compressedAudio].map((name) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).find((path) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
      }
    })
  ),
  /***/
  48056: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        F: () => (
          /* binding */
          SPEECH_FORMAT
        ),
        /* harmony export */
        d: () => (
          /* binding */
          startMicrophone
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var execa__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4434);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75231);
      var _support_process_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70080);
      var _support_within_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7687);
      var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16056);
      var _output_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74493);
      const SPEECH_FORMAT = ["-r", "16000", "-c", "1", "-b", "16"];
      const START_MS = 400;
      const FINISH_MS = 5e3;
      async function startMicrophone(folder, { audioInput, keyterms }) {
        const [wav, mp3] = [(0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, _files_js__WEBPACK_IMPORTED_MODULE_4__.c.audio), (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, _files_js__WEBPACK_IMPORTED_MODULE_4__.c.compressedAudio)];
        const meta = { audioStartEpoch: Date.now(), audioFile: _files_js__WEBPACK_IMPORTED_MODULE_4__.c.audio, keyterms };
        const saveMeta = () => (0, _output_file_js__WEBPACK_IMPORTED_MODULE_5__.BF)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _files_js__WEBPACK_IMPORTED_MODULE_4__.c.audioMeta), `${JSON.stringify(meta, null, 2)}
`);
        saveMeta();
        const sox = (0, execa__WEBPACK_IMPORTED_MODULE_6__.Ho)("sox", ["-q", audioInput ? (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(audioInput) : "-d", ...SPEECH_FORMAT, wav], {
          detached: true,
          stdin: "ignore",
          reject: false
        });
        const kill = (0, _support_process_tree_js__WEBPACK_IMPORTED_MODULE_3__.N)(sox.pid);
        const early = await (0, _support_within_js__WEBPACK_IMPORTED_MODULE_7__.u)(START_MS, sox);
        if (early?.failed) {
          await kill();
          for (const path of [wav, (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _files_js__WEBPACK_IMPORTED_MODULE_4__.c.audioMeta)])
            (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true });
          throw early.code === "ENOENT" ? new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("toolchain", "--narrate needs SoX, which is not installed.", { hint: 'Run "haiku setup sox".' }) : new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__.fF("toolchain", `SoX cannot record: ${early.stderr.trim() || early.shortMessage}`, {
            hint: "Check that a microphone is connected and that this terminal may use it, or leave out --narrate."
          });
        }
        return async () => {
          const wasRunning = sox.exitCode === null && sox.signalCode === null;
          sox.kill("SIGINT");
          await (0, _support_within_js__WEBPACK_IMPORTED_MODULE_7__.u)(FINISH_MS, sox);
          await kill();
          const { failed, stderr, shortMessage } = await sox;
          const compressed = await (0, execa__WEBPACK_IMPORTED_MODULE_6__.Ho)("ffmpeg", ["-y", "-i", wav, "-b:a", "48k", mp3], { reject: false, stdio: "ignore" });
          if (compressed.failed)
            (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(mp3, { force: true });
          else
            meta.audioFile = _files_js__WEBPACK_IMPORTED_MODULE_4__.c.compressedAudio;
          saveMeta();
          return failed && !wasRunning ? `SoX stopped before the session did: ${stderr.trim() || shortMessage}` : void 0;
        };
      }
    })
  ),
  /***/
  31436: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        splitKeyterms: () => (
          /* binding */
          splitKeyterms
        ),
        transcribe: () => (
          /* binding */
          transcribe
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var errors = __webpack_require__(75231);
      var files = __webpack_require__(13532);
      var capture_files = __webpack_require__(16056);
      var schemas = __webpack_require__(63619);
      var report_text = __webpack_require__(87358);
      var markdown = __webpack_require__(65990);
      var read_lines = __webpack_require__(90317);
      ;
      const seconds = { start: schemas.aig(), end: schemas.aig() };
      const word = schemas.Ikc({
        ...seconds,
        word: schemas.YjP(),
        punctuated_word: schemas.lqM(schemas.YjP()),
        confidence: schemas.lqM(schemas.aig())
      });
      const alternative = schemas.Ikc({ transcript: schemas.YjP(), words: schemas.YOg(word) });
      const answerSchema = schemas.Ikc({
        results: schemas.Ikc({
          channels: schemas.YOg(schemas.Ikc({ alternatives: schemas.YOg(alternative) })),
          utterances: schemas.cl6(schemas.YOg(schemas.Ikc({ ...seconds, transcript: schemas.YjP() })))
        })
      });
      const TIMEOUT_MS = 10 * 6e4;
      const AUDIO_TYPES = { ".wav": "audio/wav", ".mp3": "audio/mpeg" };
      const REFUSALS = {
        401: ["it does not accept the API key", "Check DEEPGRAM_API_KEY."],
        402: ["the account is out of credit", "Add credit, or use --backend whisper."],
        403: ["the API key may not use this model", "Check the permissions of DEEPGRAM_API_KEY."],
        413: ["the audio is too large", "Compress or split it, or use --backend whisper."],
        429: ["there have been too many requests", "Try again in a while."]
      };
      async function transcribeWithDeepgram(speech, settings) {
        const { deepgramKey: key, deepgramUrl } = settings;
        if (!key || !/^[!-~]+$/.test(key)) {
          throw new errors.fF("config", "Deepgram is selected, but DEEPGRAM_API_KEY does not hold a key.", {
            hint: "Set it in the environment or in .env, or use --backend whisper."
          });
        }
        const query = new URLSearchParams({ model: "nova-3", smart_format: "true", utterances: "true" });
        if (speech.language)
          query.set("language", speech.language);
        for (const term of speech.keyterms)
          query.append("keyterm", term);
        const type = AUDIO_TYPES[(0, external_node_path_.extname)(speech.audio).toLowerCase()] ?? "application/octet-stream";
        let response;
        let body;
        try {
          response = await fetch(`${deepgramUrl.replace(/\/$/, "")}/v1/listen?${query}`, {
            method: "POST",
            headers: { authorization: `Token ${key}`, "content-type": type },
            body: await (0, external_node_fs_.openAsBlob)(speech.audio),
            signal: AbortSignal.any([speech.signal, AbortSignal.timeout(TIMEOUT_MS)])
          });
          body = await response.text();
        } catch (cause) {
          const reason = (0, errors.bD)(cause instanceof Error && cause.cause || cause);
          throw new errors.fF("io", `Cannot reach Deepgram: ${reason}`, { cause });
        }
        if (!response.ok) {
          const [reason, hint] = REFUSALS[response.status] ?? [(0, report_text.$Q)((0, markdown.TN)(body.replaceAll(key, "")), 200)];
          throw new errors.fF("io", `Deepgram answered ${response.status}: ${reason}.`, { hint });
        }
        const results = answerSchema.safeParse((0, read_lines.q)(body)).data?.results;
        const best = results?.channels[0]?.alternatives[0];
        if (!best)
          throw new errors.fF("io", "Deepgram's answer holds no transcript.");
        const timed = (text, { start, end }) => {
          return { text, startMs: Math.round(start * 1e3), endMs: Math.round(end * 1e3) };
        };
        return {
          transcript: best.transcript,
          words: best.words.map((item) => ({
            ...timed(item.punctuated_word ?? item.word, item),
            confidence: item.confidence
          })),
          segments: (results.utterances ?? []).map((item) => timed(item.transcript, item))
        };
      }
      var formats = __webpack_require__(1990);
      var whisper = __webpack_require__(98456);
      ;
      async function transcribe(request, settings) {
        const found = (0, external_node_fs_.statSync)(request.audio, { throwIfNoEntry: false });
        const audio = found?.isDirectory() ? (0, formats.as)(request.audio) : found && request.audio;
        if (!audio) {
          throw new errors.fF("input", `There is no audio at ${(0, files.displayPath)(request.audio)}.`, {
            hint: "Give a sound file, or the folder of a recording that was made with --narrate."
          });
        }
        const meta = (0, formats.AB)((0, external_node_path_.dirname)(audio));
        const speech = { ...request, audio, keyterms: [.../* @__PURE__ */ new Set([...meta?.keyterms ?? [], ...request.keyterms])] };
        const remote = settings.backend === "deepgram";
        const compressed = (0, external_node_path_.join)((0, external_node_path_.dirname)(audio), capture_files.c.compressedAudio);
        if (remote && (0, external_node_path_.basename)(audio) === capture_files.c.audio && (0, external_node_fs_.existsSync)(compressed))
          speech.audio = compressed;
        const shown = (0, files.displayPath)(speech.audio);
        request.log(remote ? `Sending ${shown} to Deepgram.` : `Transcribing ${shown} with whisper.cpp.`);
        const { transcript, words, segments } = await (remote ? transcribeWithDeepgram : whisper.m)(speech, settings);
        const backend = remote ? "deepgram" : "whisper.cpp";
        const narration = { transcript, backend, audioStartEpoch: meta?.audioStartEpoch ?? null, words, segments };
        const output = request.output ?? (0, external_node_path_.dirname)(audio);
        const path = output.endsWith(".json") ? output : (0, external_node_path_.join)(output, capture_files.c.narration);
        await (0, files.writeAtomic)(path, `${JSON.stringify(narration, null, 2)}
`);
        return { path, narration };
      }
      function splitKeyterms(flags = []) {
        return flags.flatMap((flag) => flag.split(",").map((term) => term.trim())).filter(Boolean);
      }
    })
  ),
  /***/
  98456: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        F: () => (
          /* binding */
          findWhisperModel
        ),
        /* harmony export */
        m: () => (
          /* binding */
          transcribeWithWhisper
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
      var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
      var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
      var execa__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4434);
      var zod_mini__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63619);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75231);
      var _read_lines_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(90317);
      var _microphone_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48056);
      const offsets = zod_mini__WEBPACK_IMPORTED_MODULE_6__.Ikc({ from: zod_mini__WEBPACK_IMPORTED_MODULE_6__.aig(), to: zod_mini__WEBPACK_IMPORTED_MODULE_6__.aig() });
      const token = zod_mini__WEBPACK_IMPORTED_MODULE_6__.Ikc({ text: zod_mini__WEBPACK_IMPORTED_MODULE_6__.YjP(), offsets: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(offsets), p: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__.aig()) });
      const outputSchema = zod_mini__WEBPACK_IMPORTED_MODULE_6__.Ikc({
        transcription: zod_mini__WEBPACK_IMPORTED_MODULE_6__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_6__.Ikc({ text: zod_mini__WEBPACK_IMPORTED_MODULE_6__.YjP(), offsets, tokens: zod_mini__WEBPACK_IMPORTED_MODULE_6__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_6__.YOg(token)) }))
      });
      const SETUP_HINT = 'Run "haiku setup whisper", or set HAIKU_WHISPER_CLI and HAIKU_WHISPER_MODEL.';
      const NOT_SPEECH = /^\s*(?:\[[^\]]*\]|\([^)]*\))?\s*$/;
      function findWhisperModel({ whisperModels }) {
        const model = whisperModels.find((path) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
        if (model)
          return model;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.fF("toolchain", `There is no whisper.cpp model at ${whisperModels[0]}.`, { hint: SETUP_HINT });
      }
      async function transcribeWithWhisper(speech, settings) {
        const model = findWhisperModel(settings);
        const scratch = await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0, node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0, node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), "haiku-whisper-"));
        const run = (0, execa__WEBPACK_IMPORTED_MODULE_7__.Ho)({ reject: false, stdin: "ignore", cancelSignal: speech.signal });
        try {
          const [wav, output] = [(0, node_path__WEBPACK_IMPORTED_MODULE_3__.join)(scratch, "speech.wav"), (0, node_path__WEBPACK_IMPORTED_MODULE_3__.join)(scratch, "speech")];
          const converted = await run("sox", ["--ignore-length", speech.audio, ..._microphone_js__WEBPACK_IMPORTED_MODULE_5__.F, wav]);
          const language = speech.language ?? ((0, node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(model).includes(".en") ? "en" : "auto");
          const prompt = speech.keyterms.length > 0 ? ["--prompt", speech.keyterms.join(", ")] : [];
          const input = converted.failed ? speech.audio : wav;
          const args = ["-m", model, "-f", input, "-l", language, "--output-json-full", "-of", output, ...prompt];
          const result = await run(settings.whisperCli, args);
          if (result.code === "ENOENT") {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.fF("toolchain", `Cannot find whisper.cpp (${settings.whisperCli}).`, { hint: SETUP_HINT });
          }
          const { data } = outputSchema.safeParse((0, _read_lines_js__WEBPACK_IMPORTED_MODULE_8__.q)(await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(`${output}.json`, "utf8").catch(() => "")));
          if (result.failed || !data) {
            const reason = result.stderr.trim().split("\n").slice(-3).join(" ") || "it wrote no transcript";
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.fF("toolchain", `whisper.cpp failed: ${reason}`);
          }
          const spoken = data.transcription.filter(({ text }) => !NOT_SPEECH.test(text));
          const segments = spoken.map(({ text, offsets: offsets2 }) => ({
            text: text.trim(),
            startMs: offsets2.from,
            endMs: offsets2.to
          }));
          return { transcript: segments.map(({ text }) => text).join(" "), words: spoken.flatMap(wordsOf), segments };
        } finally {
          await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(scratch, { recursive: true, force: true });
        }
      }
      function wordsOf(segment) {
        const words = [];
        for (const { text, offsets: offsets2 = segment.offsets, p = 1 } of segment.tokens ?? []) {
          if (/^(?:\[_.*\]|<\|.*\|>|\s*)$/.test(text))
            continue;
          const last = text.startsWith(" ") ? void 0 : words.at(-1);
          if (last)
            Object.assign(last, { text: last.text + text, endMs: offsets2.to, confidence: Math.min(last.confidence ?? 1, p) });
          else
            words.push({ text: text.trim(), startMs: offsets2.from, endMs: offsets2.to, confidence: p });
        }
        return words;
      }
    })
  ),
  /***/
  74493: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        BF: () => (
          /* binding */
          writeOutputFile
        ),
        /* harmony export */
        OH: () => (
          /* binding */
          createOutputFile
        ),
        /* harmony export */
        pF: () => (
          /* binding */
          createJsonList
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      function createOutputFile(path, mode = 420) {
        (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
        (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true });
        const descriptor = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "wx", mode);
        return { write: (content) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(descriptor, content), close: () => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor) };
      }
      function writeOutputFile(path, content) {
        const file = createOutputFile(path);
        file.write(content);
        file.close();
      }
      function createJsonList(path, before = "", after = "") {
        const file = createOutputFile(path);
        let separator = "";
        file.write(`${before}[`);
        return {
          add(item) {
            file.write(`${separator}
  ${JSON.stringify(item, null, 2).replaceAll("\n", "\n  ")}`);
            separator = ",";
          },
          close() {
            file.write(`${separator && "\n"}]${after}
`);
            file.close();
          }
        };
      }
    })
  ),
  /***/
  90317: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        q: () => (
          /* binding */
          parseJson
        ),
        /* harmony export */
        s: () => (
          /* binding */
          readJsonLines
        )
        /* harmony export */
      });
      const LONGEST_LINE = 24 * 1024 * 1024;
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
          for (let from = 0; from < chunk.length; ) {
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
        } catch {
          return void 0;
        }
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
  ),
  /***/
  49639: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        A: () => (
          /* binding */
          lastIndexWhile
        ),
        /* harmony export */
        s: () => (
          /* binding */
          setOf
        )
        /* harmony export */
      });
      function setOf(words) {
        return new Set(words.split(/\s+/));
      }
      function lastIndexWhile(sorted, test) {
        let [low, high] = [0, sorted.length];
        while (low < high) {
          const middle = low + high >> 1;
          if (test(sorted[middle]))
            low = middle + 1;
          else
            high = middle;
        }
        return low - 1;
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
  )
};
