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
const id = 3931;
const ids = [3931];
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
  23931: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        checkWhisper: () => (
          /* binding */
          checkWhisper
        ),
        /* harmony export */
        installWhisper: () => (
          /* binding */
          installWhisper
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
      var _project_installers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22715);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75231);
      var _settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56897);
      var _whisper_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(98456);
      const MODEL_MAGIC = "lmgg";
      async function checkWhisper({ env, cwd }) {
        const settings = (0, _settings_js__WEBPACK_IMPORTED_MODULE_6__.readNarrationSettings)(env, cwd);
        if (await (0, _project_installers_js__WEBPACK_IMPORTED_MODULE_4__.dy)([settings.whisperCli, "--help"], env, cwd) === void 0) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.fF("toolchain", `${settings.whisperCli} does not run.`, {
            hint: "Install whisper.cpp (https://github.com/ggml-org/whisper.cpp), and set HAIKU_WHISPER_CLI if it is not on the PATH."
          });
        }
        return `${settings.whisperCli}, with ${(0, _whisper_js__WEBPACK_IMPORTED_MODULE_7__.F)(settings)}`;
      }
      async function installWhisper(context) {
        const { env, cwd, log, signal } = context;
        const { whisperCli, whisperModels, whisperModelUrl } = (0, _settings_js__WEBPACK_IMPORTED_MODULE_6__.readNarrationSettings)(env, cwd);
        if (await (0, _project_installers_js__WEBPACK_IMPORTED_MODULE_4__.dy)([whisperCli, "--help"], env, cwd) === void 0) {
          await (0, _project_installers_js__WEBPACK_IMPORTED_MODULE_4__.PU)({ apt: "whisper.cpp", brew: "whisper-cpp" }, context);
        }
        if (whisperModels.some((path) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)))
          return;
        const [model, partial] = [whisperModels[0], `${whisperModels[0]}.part`];
        log(`Downloading ${whisperModelUrl} to ${model}.`);
        const { ok, status, body } = await fetch(whisperModelUrl, { signal });
        if (!ok || !body)
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.fF("io", `${whisperModelUrl} answered ${status}.`);
        await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(model), { recursive: true });
        try {
          await (0, node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(body, (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.createWriteStream)(partial));
          const file = await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(partial);
          const { buffer } = await file.read(Buffer.alloc(MODEL_MAGIC.length)).finally(() => file.close());
          if (buffer.toString() !== MODEL_MAGIC)
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.fF("io", `${whisperModelUrl} is not a whisper.cpp model.`);
          await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(partial, model);
        } finally {
          await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(partial, { force: true });
        }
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
  7687: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        u: () => (
          /* binding */
          within
        )
        /* harmony export */
      });
      function within(ms, work) {
        return new Promise((resolve, reject) => {
          const timer = setTimeout(() => resolve(void 0), ms);
          work.then(resolve, reject).finally(() => clearTimeout(timer));
        });
      }
    })
  )
};
