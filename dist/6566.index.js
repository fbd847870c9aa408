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
const id = 6566;
const ids = [6566, 3532];
const modules = {
  /***/
  26566: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        extract: () => (
          /* binding */
          extract
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _report_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87358);
      var _support_credentials_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34224);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13532);
      var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(97781);
      var _files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16056);
      var _markdown_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(65990);
      var _narration_formats_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1990);
      var _narration_remarks_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(88751);
      var _output_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(74493);
      async function extract(request) {
        const { outputDir } = request;
        const input = findRecording(request.input);
        const format = detectFormat(input);
        const warnings = [];
        const warn = (message) => void warnings.push(message);
        const job = {
          input,
          outputDir,
          scrubber: new _support_credentials_js__WEBPACK_IMPORTED_MODULE_3__.h(),
          remarks: readRemarks((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(input), warn),
          warn
        };
        const extraction = format === "cast" ? await (await Promise.all(
          /* import() */
          [__webpack_require__.e(9432), __webpack_require__.e(5340)]
        ).then(__webpack_require__.bind(__webpack_require__, 25340))).extractTerminal(job) : await (await Promise.all(
          /* import() */
          [__webpack_require__.e(3746), __webpack_require__.e(663), __webpack_require__.e(7941), __webpack_require__.e(3941), __webpack_require__.e(4462)]
        ).then(__webpack_require__.bind(__webpack_require__, 50681))).extractWeb(job, request);
        const { title, facts, advice, files } = extraction;
        if (job.remarks.length > 0) {
          (0, _output_file_js__WEBPACK_IMPORTED_MODULE_8__.BF)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outputDir, "narration.md"), renderNarration(job, extraction));
          files.push(["narration.md", `${(0, _report_text_js__WEBPACK_IMPORTED_MODULE_2__.U9)(job.remarks.length, "spoken remark")}, which tell the intent`]);
        } else
          (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outputDir, "narration.md"), { force: true });
        const shown = warnings.map((warning) => job.scrubber.scrub(warning));
        const summary = (0, _markdown_js__WEBPACK_IMPORTED_MODULE_9__.Al)(`# ${title}`, facts.join("\n"), (0, _markdown_js__WEBPACK_IMPORTED_MODULE_9__.tp)(["File", "Contents"], files.map(([name, contents]) => [(0, _markdown_js__WEBPACK_IMPORTED_MODULE_9__.aY)(name), contents])), advice, shown.length > 0 && `## Warnings

${shown.map((warning) => `- ${(0, _markdown_js__WEBPACK_IMPORTED_MODULE_9__.pj)(warning)}`).join("\n")}`);
        (0, _output_file_js__WEBPACK_IMPORTED_MODULE_8__.BF)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(outputDir, "summary.md"), summary);
        return { files: ["summary.md", ...files.map(([name]) => name)], warnings: shown };
      }
      function findRecording(input) {
        const found = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(input, { throwIfNoEntry: false });
        if (found?.isFile())
          return input;
        const inside = found?.isDirectory() ? [_files_js__WEBPACK_IMPORTED_MODULE_6__.c.trace, _files_js__WEBPACK_IMPORTED_MODULE_6__.c.cast].filter((name) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(input, name))) : [];
        if (inside[0] && inside.length === 1)
          return (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(input, inside[0]);
        const problem = inside.length > 1 ? "There are two recordings in" : "There is no recording at";
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.fF("input", `${problem} ${(0, _support_files_js__WEBPACK_IMPORTED_MODULE_5__.displayPath)(input)}.`, {
          hint: `Give a ${_files_js__WEBPACK_IMPORTED_MODULE_6__.c.trace} or a ${_files_js__WEBPACK_IMPORTED_MODULE_6__.c.cast}.`
        });
      }
      function detectFormat(path) {
        const bytes = Buffer.alloc(64);
        const descriptor = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "r");
        (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, bytes);
        (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
        const start = bytes.toString("utf8").trimStart();
        if (start.startsWith("PK"))
          return "trace";
        if (start.startsWith("{") || (0, node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(path) === ".cast")
          return "cast";
        if ((0, node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(path) === ".zip")
          return "trace";
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.fF("input", `${(0, _support_files_js__WEBPACK_IMPORTED_MODULE_5__.displayPath)(path)} is neither a Playwright trace nor an asciicast.`, {
          hint: `Give a ${_files_js__WEBPACK_IMPORTED_MODULE_6__.c.trace} or a ${_files_js__WEBPACK_IMPORTED_MODULE_6__.c.cast}, or the folder that holds one.`
        });
      }
      function readRemarks(folder, warn) {
        try {
          const narration = (0, _narration_formats_js__WEBPACK_IMPORTED_MODULE_7__.rV)(folder);
          if (!narration) {
            const command = `haiku transcribe ${(0, _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_10__.Z)((0, _support_files_js__WEBPACK_IMPORTED_MODULE_5__.displayPath)(folder))}`;
            if ((0, _narration_formats_js__WEBPACK_IMPORTED_MODULE_7__.as)(folder))
              warn(`The audio has not been transcribed. Run this, then extract again: ${command}`);
            return [];
          }
          const start = narration.audioStartEpoch ?? (0, _narration_formats_js__WEBPACK_IMPORTED_MODULE_7__.AB)(folder)?.audioStartEpoch;
          if (start === void 0)
            warn("The narration has no start time, so its remarks are only in narration.md.");
          return (0, _narration_remarks_js__WEBPACK_IMPORTED_MODULE_11__.r)(narration, start);
        } catch (error) {
          if (!(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_4__.fF))
            throw error;
          warn(`The narration is left out. ${error.message}`);
          return [];
        }
      }
      function renderNarration({ remarks, scrubber }, { moments, momentName }) {
        const places = /* @__PURE__ */ new Map();
        for (const [index, list] of (0, _narration_remarks_js__WEBPACK_IMPORTED_MODULE_11__.V)(remarks, moments)) {
          for (const remark of list)
            places.set(remark, ` (${momentName} ${index + 1})`);
        }
        const paragraphs = remarks.map((remark) => {
          const seconds = Math.floor(remark.offsetMs / 1e3);
          const clock = [Math.floor(seconds / 60), seconds % 60].map((part) => String(part).padStart(2, "0")).join(":");
          return `**[${clock}]** ${(0, _markdown_js__WEBPACK_IMPORTED_MODULE_9__.pj)(scrubber.scrub(remark.text))}${places.get(remark) ?? ""}`;
        });
        return (0, _markdown_js__WEBPACK_IMPORTED_MODULE_9__.Al)("# Narration", ...paragraphs);
      }
    })
  ),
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
  88751: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        V: () => (
          /* binding */
          placeRemarks
        ),
        /* harmony export */
        r: () => (
          /* binding */
          remarksOf
        )
        /* harmony export */
      });
      const PAUSE_MS = 1200;
      function remarksOf(narration, audioStartEpoch) {
        const segments = narration.segments?.length ? narration.segments : groupWords(narration.words ?? []);
        if (segments.length === 0)
          return narration.transcript.trim() ? [{ text: narration.transcript, offsetMs: 0 }] : [];
        const from = audioStartEpoch ?? void 0;
        return segments.filter(({ text }) => text.trim() !== "").map(({ text, startMs, endMs }) => ({
          text: text.trim(),
          offsetMs: startMs,
          spoken: from === void 0 ? void 0 : { startMs: from + startMs, endMs: from + endMs }
        }));
      }
      function placeRemarks(remarks, moments) {
        const placed = /* @__PURE__ */ new Map();
        const done = moments.filter(({ isEffect }) => !isEffect);
        for (const remark of remarks) {
          const moment = remark.spoken && momentExplainedBy(remark.spoken, done);
          const index = moment ? moments.indexOf(moment) : -1;
          if (index >= 0)
            placed.set(index, [...placed.get(index) ?? [], remark]);
        }
        return placed;
      }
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
  17486: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        J: () => (
          /* binding */
          readJsonFile
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var _import_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(446);
      function readJsonFile(path, schema) {
        return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0, _import_json_js__WEBPACK_IMPORTED_MODULE_1__.V)(path).as(schema, "Mend the file, or move it away to go on without it.") : void 0;
      }
    })
  ),
  /***/
  446: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        V: () => (
          /* binding */
          readJson
        )
        /* harmony export */
      });
      var jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49370);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
      var _support_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49639);
      var _a;
      const MAX_DEPTH = 200;
      const TYPOGRAPHY = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[“”]([^“”"\n]*)[“”]|[\u00a0\u202f\u2007]/g;
      function readJson(path, file = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)(path)) {
        const text = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_2__.readUserText)(path, { shownAs: file, maxMegabytes: 50 }).replace(TYPOGRAPHY, (whole, curly) => curly !== void 0 ? `"${curly}"` : whole.startsWith('"') ? whole : " ");
        const source = { file, lineStarts: [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)] };
        const refuse = (offset, message, hint) => {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("input", message, { position: positionOf(source, offset), hint });
        };
        let depth = 0;
        const descend = (offset) => {
          if (++depth > MAX_DEPTH)
            refuse(offset, `This JSON is nested deeper than the limit of ${MAX_DEPTH}.`);
        };
        const ascend = () => void depth--;
        const onError = (code, offset) => {
          const reason = (0, jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__._n)(code).replace(/(?<=.)[A-Z]/g, " $&");
          refuse(offset, `This is not valid JSON: ${reason.toLowerCase()}.`, "Mend it there. Keys and texts take double quotes.");
        };
        const options = { allowTrailingComma: true };
        (0, jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__.YR)(text, { onObjectBegin: descend, onArrayBegin: descend, onObjectEnd: ascend, onArrayEnd: ascend, onError }, options);
        return new Json(source, (0, jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__.cZ)(text, [], options), "", 0);
      }
      class Json {
        source;
        node;
        path;
        offset;
        constructor(source, node, path, offset) {
          this.source = source;
          this.node = node;
          this.path = path;
          this.offset = offset;
        }
        get type() {
          return this.node?.type;
        }
        get exists() {
          return this.type !== void 0 && this.type !== "null";
        }
        get position() {
          return positionOf(this.source, this.offset);
        }
        get value() {
          if (this.type === "array")
            return this.items().map(({ value }) => value);
          if (this.type === "object")
            return Object.fromEntries(this.entries().map(([key, { value }]) => [key, value]));
          return this.type === "string" ? this.node?.value.normalize("NFC") : this.node?.value;
        }
        get(key) {
          const property = this.type === "object" ? this.node?.children?.findLast((one) => keyOf(one) === key) : void 0;
          return this.#child(property?.children?.[1], this.path ? `.${key}` : key);
        }
        /** The first of these keys that is there. */
        first(key, ...others) {
          return [key, ...others].map((one) => this.get(one)).find(({ exists }) => exists) ?? this.get(key);
        }
        items() {
          if (this.exists && this.type !== "array")
            this.fail("a list");
          return (this.node?.children ?? []).map((child, index) => this.#child(child, `[${index}]`));
        }
        entries() {
          if (this.exists && this.type !== "object")
            this.fail("an object");
          const properties = new Map((this.node?.children ?? []).map((one) => [keyOf(one), one.children?.[1]]));
          return [...properties].map(([key, child]) => [key, this.#child(child, this.path ? `.${key}` : key)]);
        }
        text() {
          return this.exists && this.type !== "array" && this.type !== "object" ? `${this.value}` : this.fail("a text");
        }
        optionalText() {
          return this.exists ? this.text() : void 0;
        }
        number() {
          if (!this.exists)
            return void 0;
          return /^\d{1,15}(?:\.\d+)?$/.test(this.text()) ? Math.round(Number(this.value)) : this.fail("a number from 0");
        }
        flag() {
          if (!this.exists)
            return void 0;
          return this.type === "boolean" ? this.value === true : this.fail("true or false");
        }
        /** The value, if it has the shape of `schema`. */
        as(schema, hint) {
          const result = schema.safeParse(this.value);
          if (result.success)
            return result.data;
          const fault = (result.error.issues[0]?.path ?? []).reduce((json, key) => json.type === "array" && json.items()[Number(key)] || json.get(String(key)), this);
          return fault.refuse(`${fault.path || "The file"} is ${fault.exists ? "not what its format asks for" : "missing"}.`, hint);
        }
        fail(wanted) {
          return this.refuse(`${this.path || "The file"} should be ${wanted}${this.exists ? "" : ", and is missing"}.`);
        }
        refuse(message, hint) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("input", message, { position: this.position, hint });
        }
        #child(node, step) {
          return new _a(this.source, node, this.path + step, node?.offset ?? this.offset);
        }
      }
      _a = Json;
      function keyOf(property) {
        return `${property.children?.[0]?.value}`.normalize("NFC");
      }
      function positionOf({ file, lineStarts }, offset) {
        const line = (0, _support_lists_js__WEBPACK_IMPORTED_MODULE_3__.A)(lineStarts, (start) => start <= offset);
        return { file, line: line + 1, column: offset - (lineStarts[line] ?? 0) + 1 };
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
  )
};
