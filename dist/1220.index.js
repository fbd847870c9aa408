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
const id = 1220;
const ids = [1220];
const modules = {
  /***/
  16927: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        B: () => (
          /* binding */
          flatten
        )
        /* harmony export */
      });
      const WORD_CHARACTER = /[\p{L}\p{N}]/u;
      const APART_ROLES = /* @__PURE__ */ new Set(["cell", "gridcell", "columnheader", "rowheader", "row", "listitem", "button", "text"]);
      const [NONE, BLOCK, APART] = [0, 1, 2];
      const WORD_GAP = 4;
      function flatten(root, form) {
        const parts = [];
        const starts = [];
        const ends = [];
        let length = 0;
        let transformed = false;
        let lastText = "";
        let lastBox;
        let boundary = NONE;
        const visit = (node) => {
          const at = starts.push(length) - 1;
          ends.push(length);
          const edge = edgeOf(node);
          boundary = Math.max(boundary, edge);
          const text = ownText(node, form);
          if (text) {
            const joint = lastBox ? jointOf(lastText, lastBox, text, node.box, boundary) : "";
            parts.push(joint, text);
            length += joint.length + text.length;
            transformed ||= node.shown !== void 0;
            lastText = text;
            lastBox = node.box;
            if (text !== " " || joint)
              boundary = NONE;
          }
          for (const child of node.children)
            visit(child);
          boundary = Math.max(boundary, edge);
          ends[at] = length;
        };
        visit(root);
        return { text: parts.join(""), starts, ends, transformed };
      }
      function edgeOf({ inline, role, tag }) {
        if (inline)
          return NONE;
        return APART_ROLES.has(role) || tag === "br" ? APART : BLOCK;
      }
      function ownText(node, form) {
        return node.role === "text" && node.visible ? form === "shown" && node.shown || node.name : void 0;
      }
      function jointOf(left, a, right, b, boundary) {
        if (boundary === APART)
          return "\n";
        const level = a.width > 0 && b.width > 0 && a.y < b.y + b.height - 2 && b.y < a.y + a.height - 2;
        const gap = b.x - a.x - a.width;
        if (boundary === NONE)
          return level && gap >= WORD_GAP ? " " : "";
        if (!level || Math.abs(gap) > 1)
          return "\n";
        return WORD_CHARACTER.test(left.at(-1) ?? "") && WORD_CHARACTER.test(right[0] ?? "") ? "\n" : "";
      }
    })
  ),
  /***/
  25197: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        JB: () => (
          /* binding */
          matchesPart
        ),
        Fm: () => (
          /* binding */
          matchesText
        ),
        j7: () => (
          /* binding */
          normalise
        ),
        Cz: () => (
          /* binding */
          showsText
        ),
        Q6: () => (
          /* binding */
          visibleText
        )
      });
      var pattern = __webpack_require__(48080);
      ;
      const PIECE = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d_]+`;
      const GOES_ON = new RegExp(`^(?:[-./+:]${PIECE})+`, "u");
      const LEADS_IN = new RegExp(`(?:${PIECE}[-./+:])+$`, "u");
      const LONGEST_SIDE = 60;
      const RANGE = /^(\d[\d.,:]*)([a-z]{0,2})-(\d[\d.,:]*)([a-z]{0,2})$/i;
      const DATE = /^(?:\d{4}([-./])\d\d?\1\d\d?|\d\d?([-./])\w{1,3}\2\d{4})$/;
      function cutsCompound(text, start, end) {
        const words = text.slice(start, end).split(" ");
        const [first = "", last = ""] = [words[0], words.at(-1)];
        const [before, after] = [text.slice(Math.max(0, start - LONGEST_SIDE), start), text.slice(end, end + LONGEST_SIDE)];
        if (/\d$/.test(last) && /^[%‰]/.test(after))
          return true;
        const head = isCode(first) && /^[\p{L}\d]/u.test(first) ? LEADS_IN.exec(before)?.[0] ?? "" : "";
        const tail = isCode(last) && /[\p{L}\d]$/u.test(last) ? GOES_ON.exec(after)?.[0] ?? "" : "";
        const isYear = words.length === 1 && /^\d{4}$/.test(first) && DATE.test(head + first + tail);
        return !isYear && (joinsHead(head, first) || joinsTail(last, tail));
      }
      function isCode(word) {
        return /\d|[-./@][\p{L}\d]/u.test(word);
      }
      function joinsHead(head, word) {
        switch (head.at(-1)) {
          case "-":
            return !isRange(head + word) && !(/^\d{3,}$/.test(word) && new RegExp("^\\p{L}+-$", "u").test(head));
          case ".":
            return /[.@]/.test(word);
          case "+":
            return word.includes("@");
          case "/":
            return word.includes("/") || /\d\/$/.test(head) && /^\d+$/.test(word);
          default:
            return false;
        }
      }
      function joinsTail(word, tail) {
        switch (tail[0]) {
          case "-":
            return !isRange(word.replace(/^\W+/, "") + tail) && !(/^\d+$/.test(word) && new RegExp("^-\\p{Ll}{3,}$", "u").test(tail));
          case ".":
            return /[.@]/.test(word) && !new RegExp("^\\.\\p{Lu}\\p{Ll}", "u").test(tail);
          case "/":
            return word.includes("/") || /^\/\w+\/\d/.test(tail);
          default:
            return false;
        }
      }
      function isRange(compound) {
        const [, from, unit, to = "", lastUnit] = RANGE.exec(compound) ?? [];
        if (from === void 0 || /^\d{3}-\d{4}$/.test(compound))
          return false;
        const size = (figure) => Number.parseFloat(figure.replaceAll(",", ""));
        return Boolean(unit && lastUnit) || from.includes(":") || size(from) <= size(to);
      }
      var flatten = __webpack_require__(16927);
      ;
      const WORD = /[\p{L}\p{N}\p{M}_]/u;
      const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Hangul}]/u;
      const EMAIL = /^[^\s@]+@[^\s@]+\.\w+$/;
      const ASCII = /^[\t-~]*$/;
      const PLAIN = /^[!-~]+(?: [!-~]+)*$/;
      function visibleText(node) {
        return normalise((0, flatten.B)(node, "written").text);
      }
      function showsText(node, wording, match = "contains") {
        if (node.value !== void 0 && node.role !== "text" && matchesText(node.value, wording, match))
          return true;
        const written = (0, flatten.B)(node, "written");
        if (node.value && written.text === "")
          return false;
        if (matchesText(written.text, wording, match))
          return true;
        return written.transformed && matchesText((0, flatten.B)(node, "shown").text, wording, match);
      }
      function matchesText(actual, wording, match = "contains") {
        return matches(actual, wording, match, match === "contains" || EMAIL.test(wording.text));
      }
      function matchesPart(actual, wording, match = "contains") {
        return matches(actual, wording, match, EMAIL.test(wording.text));
      }
      function matches(actual, wording, match, keepsCompounds) {
        if (match === "matches")
          return (0, pattern.t)(normalise(actual), wording.text);
        const fold = (text2) => normalise(wording.quoted ? text2 : text2.toLowerCase());
        const grouped = /\d[\u00a0\u202f\u2009]\d{3}/.test(actual);
        const [text, wanted] = [fold(actual), fold(wording.text)];
        if (match === "equals" || wanted === "")
          return text === wanted;
        const marked = grouped ? fold(actual.replace(/(?<=\d)[\u00a0\u202f\u2009](?=\d{3}(?!\d))/g, ",")) : text;
        const isWhole = (at) => isBoundary(marked, at, "start") && isBoundary(marked, at + wanted.length, "end") && !(keepsCompounds && cutsCompound(marked, at, at + wanted.length));
        if (match === "startsWith")
          return text.startsWith(wanted) && isWhole(0);
        if (match === "endsWith")
          return text.endsWith(wanted) && isWhole(text.length - wanted.length);
        for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1))
          if (isWhole(at))
            return true;
        return false;
      }
      function normalise(text) {
        if (PLAIN.test(text))
          return text;
        if (ASCII.test(text))
          return text.replace(/\s+/g, " ").trim();
        return text.normalize("NFC").replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\ufe0f/g, "").replace(/[‘’‚‛ʼ]/g, "'").replace(/[“”„‟]/g, '"').replace(/[\u2010\u2011\u2212]/g, "-").replaceAll("\u2026", "...").replace(/\s+/g, " ").trim();
      }
      function isBoundary(text, at, side) {
        const [before, after] = [text.slice(Math.max(0, at - 4), at), text.slice(at, at + 4)];
        const [left = "", right = ""] = [[...before].at(-1), [...after][0]];
        if (new RegExp("\\p{M}", "u").test(right))
          return false;
        if (WORD.test(left) && WORD.test(right))
          return UNSPACED.test(left) || UNSPACED.test(right);
        if (side === "end") {
          return !(/\d/.test(left) && /^[.,:']\d/.test(after) || new RegExp("\\p{L}", "u").test(left) && /^'t\b/i.test(after));
        }
        if (/\d/.test(right) && /\d[.,:']$|(?:^|[^\p{L}\p{N}.])\.$/u.test(before))
          return false;
        if (/^[.,]\d/.test(after) && /\d/.test(left))
          return false;
        if (new RegExp("^\\p{Sc}?\\d", "u").test(after) && new RegExp("(?:^|[^\\p{L}\\p{N}])[-\u2013]\\p{Sc}?$", "u").test(before))
          return false;
        return !(new RegExp("\\p{L}", "u").test(right) && new RegExp("(?:^|\\P{L})(?:non|un)-$", "iu").test(text.slice(Math.max(0, at - 5), at)));
      }
    })
  ),
  /***/
  33917: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        j: () => (
          /* binding */
          selectorKey
        )
        /* harmony export */
      });
      function selectorKey(selector) {
        return `${selector.kind}:${selector.value}`;
      }
    })
  ),
  /***/
  48080: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        M: () => (
          /* binding */
          escapePattern
        ),
        /* harmony export */
        t: () => (
          /* binding */
          matchesPattern
        )
        /* harmony export */
      });
      var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
      var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      const LIMIT_MS = 2e3;
      const TEST = new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script("pattern.test(text)");
      let sandbox;
      function matchesPattern(text, source) {
        sandbox = Object.assign(sandbox ?? (0, node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)(), { pattern: compilePattern(source), text });
        try {
          return TEST.runInContext(sandbox, { timeout: LIMIT_MS }) === true;
        } catch (cause) {
          throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("spec", `The pattern ${source} was still running after ${LIMIT_MS / 1e3} s.`, {
            cause,
            hint: "Take out repeats inside repeats, such as (a+)+."
          });
        }
      }
      function escapePattern(text) {
        return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
      }
      function compilePattern(source) {
        const [, body = source, flags = ""] = /^\/(.+)\/([imsu]*)$/s.exec(source) ?? [];
        try {
          return new RegExp(body, flags);
        } catch (error) {
          throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("spec", (0, _errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error), { cause: error, hint: "Mend the regular expression." });
        }
      }
    })
  ),
  /***/
  50052: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        iosTarget: () => (
          /* binding */
          iosTarget
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      var _ui_target_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99440);
      var _app_bundle_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52487);
      var _app_session_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64386);
      var _device_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22721);
      var _driver_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19708);
      const iosTarget = (0, _ui_target_js__WEBPACK_IMPORTED_MODULE_2__.g)({
        name: "ios",
        compilesByRunning: false,
        // One tree of a busy screen can take 5 s to read.
        defaultTimeoutMs: 1e4,
        connect
      });
      async function connect(context) {
        const { signal, trace, log, projectRoot } = context;
        const host = { env: context.options.env, signal, trace, log };
        const devices = new _device_js__WEBPACK_IMPORTED_MODULE_5__.u(host);
        return {
          // WebDriverAgent holds one session at a time.
          workers: 1,
          async open({ job, settings }) {
            if (!settings.app) {
              throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("spec", "This spec does not say which app to launch.", {
                position: { file: job.file, line: 1 },
                hint: 'Put "app: com.example.Shop" in its frontmatter or in haiku.config.yaml.'
              });
            }
            const app = await (0, _app_bundle_js__WEBPACK_IMPORTED_MODULE_3__.A)(settings.app, [(0, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(job.artifactPath), projectRoot], host);
            const session = await _app_session_js__WEBPACK_IMPORTED_MODULE_4__.I.launch(await devices.open(settings.device, app), app.bundleId, host);
            const driver = new _driver_js__WEBPACK_IMPORTED_MODULE_6__.m(session);
            return {
              driver,
              evidence: () => driver.screenshot().then((content) => [{ kind: "screenshot", extension: "png", content }], () => []),
              close: () => session.close()
            };
          },
          close: () => devices.close()
        };
      }
    })
  )
};
