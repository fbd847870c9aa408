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
const id = 7040;
const ids = [7040, 8308];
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
  63643: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        captureTerminal: () => (
          /* binding */
          captureTerminal
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var credentials = __webpack_require__(34224);
      var files = __webpack_require__(16056);
      var session = __webpack_require__(51407);
      var external_node_child_process_ = __webpack_require__(31421);
      var external_node_crypto_ = __webpack_require__(77598);
      var output_file = __webpack_require__(74493);
      var markers = __webpack_require__(61359);
      var screen = __webpack_require__(57670);
      ;
      const MOST_HELD = 64 * 1024;
      class CastWriter {
        #file;
        #scrubber;
        #startedAt;
        #held = [];
        #heldText = "";
        #lastSeconds = 0;
        constructor(path, header, scrubber) {
          const timestamp = Math.floor(Date.now() / 1e3);
          const { cols: width, rows: height, shell: SHELL, term: TERM } = header;
          this.#file = (0, output_file.OH)(path, 384);
          this.#file.write(`${JSON.stringify({ version: 2, width, height, timestamp, env: { SHELL, TERM }, recorder: "haiku" })}
`);
          this.#scrubber = scrubber;
          this.#startedAt = timestamp * 1e3;
        }
        /** The output that is not yet in the file. */
        get heldText() {
          return this.#heldText;
        }
        /** With `hold`, even whole lines wait, for a caller that may yet replace them. */
        output(at, data, { hold = false } = {}) {
          const lineEnd = hold ? 0 : data.lastIndexOf("\n") + 1;
          this.#hold(at, data.slice(0, lineEnd));
          const insideKey = this.#heldText.lastIndexOf("-----BEGIN ") > this.#heldText.lastIndexOf("-----END ");
          if (lineEnd > 0 && !insideKey || this.#heldText.length > MOST_HELD)
            this.flush();
          this.#hold(at, data.slice(lineEnd));
        }
        replaceHeld(at, data) {
          this.#held = this.#held.filter(({ code }) => code !== "o");
          this.#heldText = "";
          this.#hold(at, data);
        }
        resize(at, { cols, rows }) {
          this.#held.push({ at, code: "r", data: `${cols}x${rows}` });
        }
        mark(marker) {
          this.flush();
          if (marker.kind === "start")
            this.#write({ at: marker.at, code: "m", data: marker.command });
          this.#write({ at: marker.at, code: "o", data: (0, markers.g)(marker) });
        }
        flush() {
          const splitter = new RegExp(`(${screen._p.source})`);
          const parts = this.#held.map(({ code, data }) => code === "o" ? data.split(splitter) : [""]);
          const visible = this.#scrubber.scrubAcross(parts.flatMap((list) => list.filter((_, index) => index % 2 === 0)));
          let next = 0;
          for (const [position, event] of this.#held.entries()) {
            const scrubbed = (parts[position] ?? []).map((part, index) => {
              if (index % 2 === 0)
                return visible[next++];
              return part[1] === "]" ? part.replace(/[^\p{Cc}]+/gu, (text) => this.#scrubber.scrub(text)) : part;
            });
            this.#write(event.code === "o" ? { ...event, data: scrubbed.join("") } : event);
          }
          [this.#held, this.#heldText] = [[], ""];
        }
        close() {
          this.flush();
          this.#file.close();
        }
        #hold(at, data) {
          if (data === "")
            return;
          this.#held.push({ at, code: "o", data });
          this.#heldText += data;
        }
        #write({ at, code, data }) {
          this.#lastSeconds = Math.max(this.#lastSeconds, (at - this.#startedAt) / 1e3);
          if (data !== "")
            this.#file.write(`${JSON.stringify([this.#lastSeconds, code, data])}
`);
        }
      }
      var command_log = __webpack_require__(71518);
      var hook_reports = __webpack_require__(36851);
      var external_node_fs_ = __webpack_require__(73024);
      var assets = __webpack_require__(65725);
      var errors = __webpack_require__(75231);
      ;
      function chooseShell(wanted, env) {
        for (const name of wanted ? [wanted] : [env.SHELL ?? "", "bash", "zsh"]) {
          const kind = /^(bash|zsh)\b/.exec((0, external_node_path_.basename)(name))?.[1];
          const folders = name.includes("/") ? ["."] : (env.PATH ?? "").split(external_node_path_.delimiter);
          const path = kind && folders.map((folder) => (0, external_node_path_.resolve)(folder, name)).find(isExecutable);
          if (kind && path)
            return { kind, path };
          if (wanted && !kind) {
            throw new errors.fF("usage", `Cannot record "${wanted}".`, { hint: "Use --shell bash or --shell zsh." });
          }
        }
        throw new errors.fF("toolchain", `Cannot find ${wanted ?? "bash or zsh"}.`, {
          hint: "Install it, or give its path with --shell."
        });
      }
      function spawnShell(shell, key, size, userEnv) {
        const env = { ...userEnv, HAIKU_SESSION: "1", SEKKO_SESSION: "1", HAIKU_HOOK_KEY: key };
        let args = ["--rcfile", (0, assets.Q$)("capture/terminal/assets/hooks.bash"), "-i"];
        if (shell.kind === "zsh") {
          env.HAIKU_USER_ZDOTDIR = userEnv.ZDOTDIR ?? "";
          env.ZDOTDIR = (0, assets.Q$)("capture/terminal/assets/zsh");
          args = process.platform === "darwin" ? ["-il"] : ["-i"];
        }
        return loadPty().spawn(shell.path, args, { ...size, env, name: env.TERM || "xterm-256color" });
      }
      function loadPty() {
        try {
          return (0, assets.ln)("node-pty/lib/index.js");
        } catch (cause) {
          throw new errors.fF("toolchain", `Cannot open a terminal on this system: ${(0, errors.bD)(cause)}`, {
            hint: "Recording needs macOS, or Linux with glibc 2.28 or later, on x64 or arm64.",
            cause
          });
        }
      }
      function isHidingInput(pty) {
        let device;
        try {
          device = (0, external_node_fs_.openSync)(pty.ptsName, external_node_fs_.constants.O_RDONLY | external_node_fs_.constants.O_NOCTTY);
          const modes = (0, external_node_child_process_.execFileSync)("stty", ["-a"], { stdio: [device, "pipe", "ignore"], encoding: "utf8" }).split(/\s+/);
          return modes.includes("-echo") && modes.includes("icanon");
        } catch {
          return false;
        } finally {
          if (device !== void 0)
            (0, external_node_fs_.closeSync)(device);
        }
      }
      function isExecutable(path) {
        try {
          (0, external_node_fs_.accessSync)(path, external_node_fs_.constants.X_OK);
          return true;
        } catch {
          return false;
        }
      }
      var typed_lines = __webpack_require__(70430);
      ;
      const QUIET_MS = 250;
      const HANG_UP_MS = 2e3;
      async function recordTerminal({ shell, path, scrubber, signal }) {
        const { stdin, stdout } = process;
        const key = (0, external_node_crypto_.randomBytes)(8).toString("hex");
        const sizeNow = () => ({ cols: stdout.columns || 80, rows: stdout.rows || 24 });
        const term = process.env.TERM || "xterm-256color";
        const cast = new CastWriter(path, { ...sizeNow(), shell: shell.path, term }, scrubber);
        const log = new command_log.q(cast, scrubber, sizeNow());
        const pty = spawnShell(shell, key, sizeNow(), process.env);
        const hangUp = () => {
          pty.kill("SIGHUP");
          setTimeout(() => pty.kill("SIGKILL"), HANG_UP_MS).unref();
        };
        let written = Promise.resolve();
        const inOrder = (work) => {
          const at = Date.now();
          written = written.then(() => work(at));
          written.catch(hangUp);
        };
        const state = { atPrompt: false, lastOutputAt: 0 };
        const split = (0, hook_reports.N)(key);
        pty.onData((piece) => {
          state.lastOutputAt = Date.now();
          for (const part of split(piece)) {
            if (typeof part === "string")
              stdout.write(part);
            else
              state.atPrompt = part.kind === "end" || part.kind === "prompt";
            inOrder((at) => log.take(at, part));
          }
        });
        const onResize = () => {
          const size = sizeNow();
          pty.resize(size.cols, size.rows);
          inOrder((at) => log.resize(at, size));
        };
        stdout.on("resize", onResize).on("error", hangUp);
        stdin.on("error", hangUp);
        signal.addEventListener("abort", hangUp);
        if (signal.aborted)
          hangUp();
        const typedLines = (0, typed_lines.$)();
        const type = (keys) => {
          const lines = typedLines(keys.toString()).filter((line) => line.length >= 4);
          if (lines[0] && !state.atPrompt && isHidingInput(pty))
            scrubber.known.add(lines[0]);
          pty.write(keys);
        };
        const release = stdin.isTTY ? connectKeyboard(type) : connectScript(pty, type, state);
        await new Promise((exited) => pty.onExit(exited));
        release();
        stdout.off("resize", onResize);
        signal.removeEventListener("abort", hangUp);
        await written;
        cast.close();
        return log.commands;
      }
      function connectKeyboard(type) {
        const { stdin } = process;
        stdin.setRawMode(true);
        (0, external_node_child_process_.spawnSync)("stty", ["-opost"], { stdio: ["inherit", "ignore", "ignore"] });
        stdin.on("data", type);
        return () => {
          stdin.off("data", type).setRawMode(false).pause();
        };
      }
      function connectScript(pty, type, state) {
        let [script, started] = ["", false];
        process.stdin.setEncoding("utf8").on("data", (text) => {
          script += text;
        });
        const timer = setInterval(() => {
          started ||= state.atPrompt;
          const quietFor = Date.now() - state.lastOutputAt;
          if (!started || quietFor < (state.atPrompt ? QUIET_MS / 5 : QUIET_MS))
            return;
          const line = /^[^\r\n]*[\r\n]?/.exec(script)?.[0] ?? "";
          if (line === "" && !(process.stdin.readableEnded && quietFor >= QUIET_MS))
            return;
          script = script.slice(line.length);
          state.lastOutputAt = Date.now();
          if (line === "")
            pty.write("");
          else
            type(line);
        }, 20);
        return () => {
          clearInterval(timer);
          process.stdin.destroy();
        };
      }
      ;
      async function captureTerminal(request) {
        const shell = chooseShell(request.shell, process.env);
        loadPty();
        const scrubber = new credentials.h();
        scrubber.learnEnvironment(process.env);
        return (0, session.J)(request, () => {
          request.log(`Recording ${shell.kind}. Type "exit" or press Ctrl-D to finish.`);
          return recordTerminal({ shell, path: (0, external_node_path_.join)(request.folder, files.c.cast), scrubber, signal: request.signal });
        });
      }
    })
  ),
  /***/
  71518: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        X: () => (
          /* binding */
          isLeaving
        ),
        /* harmony export */
        q: () => (
          /* binding */
          CommandLog
        )
        /* harmony export */
      });
      var _screen_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57670);
      class CommandLog {
        commands = 0;
        #cast;
        #scrubber;
        #size;
        #running = false;
        #newestInHistory = "";
        constructor(cast, scrubber, size) {
          this.#cast = cast;
          this.#scrubber = scrubber;
          this.#size = size;
        }
        resize(at, size) {
          this.#size = size;
          this.#cast.resize(at, size);
        }
        async take(at, part) {
          if (typeof part === "string")
            return this.#cast.output(at, part, { hold: !this.#running });
          if (this.#running && part.kind !== "prompt")
            this.#cast.mark({ kind: "end", at, exitCode: part.status });
          if (part.kind !== "prompt")
            this.#running = false;
          if (part.kind === "start")
            this.#start(at, part.text);
          else if (part.kind === "typed")
            this.#start(at, await this.#commandFrom(part.text));
          else
            this.#cast.flush();
          this.#newestInHistory = part.text;
        }
        /** The history misses what HISTCONTROL and HISTIGNORE keep out, and joins continued lines; the screen has both. */
        async #commandFrom(entry) {
          const remembered = entry.replace(/^\s*\d+\*?\s+/, "");
          const typed = await (0, _screen_js__WEBPACK_IMPORTED_MODULE_0__.cj)(this.#cast.heldText, this.#size);
          const isStale = entry === this.#newestInHistory;
          return (isStale || typed.continued) && typed.text !== "" ? typed.text : remembered;
        }
        #start(at, line) {
          this.#scrubber.learn(line);
          const command = this.#scrubber.scrub(line).trim();
          if (command !== line.trim())
            this.#cast.replaceHeld(at, `$ ${command.replaceAll("\n", "\r\n")}\r
`);
          this.#cast.mark({ kind: "start", at, command });
          this.#running = true;
          if (!isLeaving(command))
            this.commands++;
        }
      }
      function isLeaving(command) {
        return /^(?:exit|logout)(?: +\d+)?$/.test(command.trim());
      }
    })
  ),
  /***/
  36851: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        N: () => (
          /* binding */
          splitHookReports
        ),
        /* harmony export */
        x: () => (
          /* binding */
          startOfPartial
        )
        /* harmony export */
      });
      function splitHookReports(key) {
        const [opening, closing] = [`\x1B]7770;${key};`, `${key}\x07`];
        let pending = "";
        return (piece) => {
          const parts = [];
          pending += piece;
          for (; ; ) {
            const start = pending.indexOf(opening);
            const end = start < 0 ? -1 : pending.indexOf(closing, start + opening.length);
            const textEnd = start < 0 ? startOfPartial(pending, opening) : start;
            if (textEnd > 0)
              parts.push(pending.slice(0, textEnd));
            if (end < 0) {
              pending = pending.slice(textEnd);
              return parts;
            }
            const [kind, status, ...rest] = pending.slice(start + opening.length, end).split(";");
            const text = rest.join(";").replace(/\r+\n/g, "\n").trimEnd();
            parts.push({ kind, status: Number(status), text });
            pending = pending.slice(end + closing.length);
          }
        };
      }
      function startOfPartial(text, token) {
        for (let at = Math.max(0, text.length - token.length + 1); at < text.length; at++) {
          if (text[at] === token[0] && token.startsWith(text.slice(at)))
            return at;
        }
        return text.length;
      }
    })
  ),
  /***/
  61359: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        g: () => (
          /* binding */
          formatMarker
        ),
        /* harmony export */
        y: () => (
          /* binding */
          splitMarkers
        )
        /* harmony export */
      });
      var _hook_reports_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36851);
      const PREFIX = "<<<SEKKO_CMD_";
      const HIDDEN = "\x1B]7770;";
      const LONGEST = 256 * 1024;
      function formatMarker(marker) {
        const payload = marker.kind === "start" ? marker.command.replace(/[%>\p{Cc}]/gu, encodeURIComponent) : marker.exitCode;
        return `${HIDDEN}${PREFIX}${marker.kind.toUpperCase()}:${marker.at}:${payload}>>>\x07`;
      }
      function splitMarkers(hidden) {
        const opening = hidden ? HIDDEN + PREFIX : PREFIX;
        let pending = "";
        return (piece) => {
          const parts = [];
          pending += piece ?? "";
          for (; ; ) {
            const start = pending.indexOf(opening);
            const textEnd = start >= 0 ? start : piece === void 0 ? pending.length : (0, _hook_reports_js__WEBPACK_IMPORTED_MODULE_0__.x)(pending, opening);
            if (textEnd > 0)
              parts.push(pending.slice(0, textEnd));
            pending = pending.slice(textEnd);
            if (start < 0)
              return parts;
            const next = pending.indexOf(opening, 1);
            const body = pending.slice(opening.length, next < 0 ? LONGEST : next);
            const isAll = next >= 0 || piece === void 0 || pending.length > LONGEST;
            const match = /^(START):(\d{1,15}):(.*?)>>>(?:\x07|\r*\n)/s.exec(body) ?? /^(END):(\d{1,15}):(-?\d+)>>>\x07?/.exec(body) ?? (isAll ? /^(START):(\d{1,15}):(.*?)>>>/s.exec(body) : null);
            if (!match && !isAll)
              return parts;
            parts.push(match ? toMarker(match, hidden) : opening);
            pending = pending.slice(opening.length + (match?.[0].length ?? 0));
          }
        };
      }
      function toMarker([, kind, at, payload = ""], encoded) {
        if (kind === "END")
          return { kind: "end", at: Number(at), exitCode: Number(payload) };
        const decode = (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString("utf8");
        const command = encoded ? payload.replace(/(?:%[0-9A-F]{2})+/g, decode) : payload.replace(/\r+\n/g, "\n");
        return { kind: "start", at: Number(at), command };
      }
    })
  ),
  /***/
  57670: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        ET: () => (
          /* binding */
          renderLines
        ),
        /* harmony export */
        _p: () => (
          /* binding */
          ESCAPE_SEQUENCE
        ),
        /* harmony export */
        cj: () => (
          /* binding */
          readTypedCommand
        )
        /* harmony export */
      });
      var _xterm_headless__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69432);
      const ESCAPE_SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[ -/]*[0-Z\\^-~])/g;
      const SCROLLBACK = 2e4;
      let shared;
      async function renderLines(output, size) {
        const uncoloured = output.replace(/\x1b\[[\d;]*m|\x1b\[\?2004[hl]\r?/g, "").replace(/\r+\n/g, "\n");
        if (!/[\x00-\x08\x0b-\x1f\x7f-\x9f]/.test(uncoloured))
          return uncoloured.split("\n").map((line) => line.trimEnd());
        const terminal = blankTerminal(size);
        await write(terminal, output.replaceAll("\x1B[3J", ""));
        return linesOf(terminal, 0, terminal.buffer.normal.length);
      }
      async function readTypedCommand(echo, size) {
        const terminal = blankTerminal(size);
        const buffer = terminal.buffer.normal;
        let starts = [];
        const handler = terminal.parser.registerOscHandler(7771, (prompt) => {
          const start = { row: buffer.baseY + buffer.cursorY, column: buffer.cursorX };
          starts = prompt === "1" ? [start] : [...starts.filter(({ row }) => row < start.row), start];
          return true;
        });
        await write(terminal, echo);
        handler.dispose();
        const lines = starts.flatMap(({ row, column }, index) => linesOf(terminal, row, starts[index + 1]?.row ?? buffer.length, column));
        return { text: lines.join("\n").trim(), continued: starts.length > 1 };
      }
      function blankTerminal({ cols, rows }) {
        shared ??= new _xterm_headless__WEBPACK_IMPORTED_MODULE_0__.Terminal({ allowProposedApi: true, scrollback: SCROLLBACK, convertEol: true, logLevel: "off" });
        shared.reset();
        shared.resize(Math.min(Math.max(cols, 20), 500), Math.min(Math.max(rows, 2), 200));
        return shared;
      }
      function write(terminal, data) {
        return new Promise((done) => terminal.write(data, done));
      }
      function linesOf(terminal, from, to, firstColumn = 0) {
        const lines = [];
        for (let row = from; row < to; row++) {
          const line = terminal.buffer.normal.getLine(row);
          const text = line?.translateToString(true, row === from ? firstColumn : 0) ?? "";
          lines.push(line?.isWrapped ? (lines.pop() ?? "") + text : text);
        }
        return lines.map((line) => line.trimEnd());
      }
    })
  ),
  /***/
  70430: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $: () => (
          /* binding */
          followTypedLines
        )
        /* harmony export */
      });
      var _screen_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57670);
      function followTypedLines() {
        let line = [];
        return (keys) => {
          const completed = [];
          for (const key of keys.replace(_screen_js__WEBPACK_IMPORTED_MODULE_0__._p, "")) {
            if (key === "\r" || key === "\n")
              completed.push(line.splice(0).join(""));
            else if (key === "\x7F" || key === "\b")
              line.pop();
            else if (key === "" || key === "")
              line = [];
            else if (key >= " " && line.length < 400)
              line.push(key);
          }
          return completed;
        };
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
