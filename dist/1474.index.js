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
const id = 1474;
const ids = [1474];
const modules = {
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
