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
const id = 6932;
const ids = [6932, 7674];
const modules = {
  /***/
  48160: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        c7: () => (
          /* binding */
          relate
        ),
        /* harmony export */
        eI: () => (
          /* binding */
          amend
        ),
        /* harmony export */
        ux: () => (
          /* binding */
          within
        )
        /* harmony export */
      });
      function within(query, anchor) {
        return relate(query, [{ kind: "inside", anchor }]);
      }
      function relate(query, relations) {
        return amend(query, (part) => ({ ...part, relations: [...part.relations ?? [], ...relations] }));
      }
      function amend(query, change) {
        return query.anyOf ? { anyOf: query.anyOf.map((choice) => amend(choice, change)) } : change(query);
      }
    })
  ),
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
  2800: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Lc: () => (
          /* binding */
          findRun
        ),
        /* harmony export */
        Z9: () => (
          /* binding */
          wordsOf
        ),
        /* harmony export */
        Zc: () => (
          /* binding */
          bareLabel
        ),
        /* harmony export */
        dD: () => (
          /* binding */
          wordSet
        ),
        /* harmony export */
        hB: () => (
          /* binding */
          undecorated
        ),
        /* harmony export */
        ju: () => (
          /* binding */
          identifierWords
        )
        /* harmony export */
      });
      var _support_recent_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55479);
      var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25197);
      const JUST_WORDS = /^[a-z\d]+(?: [a-z\d]+)*$/i;
      const GLUED = /(?<=[a-z]{3})(?:list|note|link|btn|button|field|input|msg|message)(?![a-z])/g;
      function wordsOf(text) {
        const plain = text.toLowerCase().replaceAll("&", " and ").normalize("NFD").replace(/[\u0300-\u036f'’]/g, "");
        return (plain.match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).map(singular);
      }
      const identifierWords = (0, _support_recent_js__WEBPACK_IMPORTED_MODULE_1__.r)((identifier) => wordsOf(identifier.replace(new RegExp("(\\p{Ll})(\\p{Lu})", "gu"), "$1 $2").replace(GLUED, " $&")));
      function bareLabel(text) {
        if (JUST_WORDS.test(text))
          return text;
        const label = (0, _text_js__WEBPACK_IMPORTED_MODULE_0__.j7)(text);
        return label.replace(/^\*\s*|(?:\s*(?:[:：*]|\((?:required|optional)\)))+$/gi, "") || label;
      }
      function undecorated(text) {
        if (JUST_WORDS.test(text))
          return text;
        return bareLabel(text).replace(new RegExp("(?<=\\p{L})\\s*[([]\\d+\\+?[)\\]]$", "u"), "").replace(new RegExp("^(?:[^\\p{L}\\p{N}\\p{Sc}#@-]|-(?!\\S))+(?=\\p{L})|^[^\\p{L}\\p{N}\\p{Sc}\\s-]+\\s+", "u"), "").replace(/(?<=[\p{L}\p{N}\p{M})])(?:\s+[^\p{L}\p{N}\p{Sc}%]+|[.!?…›»→▾▼>]+)$/u, "");
      }
      function findRun(whole, part) {
        const wanted = part.join("");
        for (let from = 0; wanted && from < whole.length; from++) {
          let run = "";
          for (let to = from; to < whole.length && wanted.startsWith(run); to++) {
            run += whole[to];
            if (run === wanted)
              return { from, to: to + 1 };
          }
        }
        return void 0;
      }
      function wordSet(words) {
        return new Set(wordsOf(words));
      }
      function singular(word) {
        if (word.length < 4 || !word.endsWith("s") || /(?:ss|us|is)$|^news$/.test(word))
          return word;
        return word.replace(/(?<=..)ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|s$/, "");
      }
    })
  ),
  /***/
  81577: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        UB: () => (
          /* binding */
          DEFAULT_MODEL
        ),
        /* harmony export */
        Xq: () => (
          /* binding */
          formatSize
        ),
        /* harmony export */
        yh: () => (
          /* binding */
          CATALOGUE
        )
        /* harmony export */
      });
      const DEFAULT_MODEL = "qwen2.5-coder-7b";
      const CATALOGUE = /* @__PURE__ */ new Map([
        [
          DEFAULT_MODEL,
          {
            path: "Qwen/Qwen2.5-Coder-7B-Instruct-GGUF/resolve/13fb94bfda8c8cf22497dc57b78f391a9acb426a/qwen2.5-coder-7b-instruct-q4_k_m.gguf",
            bytes: 4683073536,
            sha256: "509287f78cb4d4cf6b3843734733b914b2c158e43e22a7f4bf5e963800894d3c"
          }
        ],
        [
          "qwen2.5-coder-1.5b",
          {
            path: "Qwen/Qwen2.5-Coder-1.5B-Instruct-GGUF/resolve/f86cb2c1fa58255f8052cc32aeede1b7482d4361/qwen2.5-coder-1.5b-instruct-q4_k_m.gguf",
            bytes: 1117320768,
            sha256: "cc324af070c2ecbfd324a30884d2f951a7ff756aba85cb811a6ec436933bb046"
          }
        ]
      ]);
      function formatSize(bytes) {
        return bytes >= 1e9 ? `${(bytes / 1e9).toFixed(1)} GB` : `${Math.ceil(bytes / 1e6)} MB`;
      }
    })
  ),
  /***/
  33517: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ej: () => (
          /* binding */
          textsIn
        ),
        /* harmony export */
        JN: () => (
          /* binding */
          readAnswer
        ),
        /* harmony export */
        oA: () => (
          /* binding */
          turnsOf
        ),
        /* harmony export */
        pP: () => (
          /* binding */
          schemaOf
        )
        /* harmony export */
      });
      function schemaOf({ fields }) {
        return { type: "object", properties: fields, required: Object.keys(fields), additionalProperties: false };
      }
      function turnsOf({ examples = [], input }) {
        return [
          ...examples.flatMap(([asked, answer]) => [
            { role: "user", content: asked },
            { role: "assistant", content: JSON.stringify(answer) }
          ]),
          { role: "user", content: input }
        ];
      }
      function readAnswer(reply) {
        const bare = reply.replace(/^\s*<think>[\s\S]*?<\/think>/, "");
        try {
          return JSON.parse(bare.slice(bare.indexOf("{"), bare.lastIndexOf("}") + 1));
        } catch {
          return {};
        }
      }
      function textsIn(value) {
        return Array.isArray(value) && value.every((item) => typeof item === "string") ? value : [];
      }
    })
  ),
  /***/
  87674: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        modelOf: () => (
          /* binding */
          modelOf
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33517);
      var _source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12239);
      const models = /* @__PURE__ */ new WeakMap();
      function modelOf(context) {
        if (!models.has(context)) {
          const source = (0, _source_js__WEBPACK_IMPORTED_MODULE_1__.TC)(context.options, context.projectRoot);
          models.set(context, source && openModel(source, context));
        }
        return models.get(context);
      }
      function openModel(source, context) {
        let engine;
        let queue = Promise.resolve();
        const answer = async (question) => {
          engine ??= loadEngine(source, context);
          const input = context.redactor.scrub(question.input);
          const reply = await (await engine)({ ...question, input }).finally(() => {
            if (context.signal.aborted)
              throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("interrupted", "The run was interrupted.");
          });
          context.trace.write("model", { job: question.instructions.split(".", 1)[0], characters: input.length });
          return (0, _model_js__WEBPACK_IMPORTED_MODULE_2__.JN)(reply);
        };
        return {
          ask(question) {
            const answered = queue.then(() => answer(question));
            queue = answered.catch(() => {
            });
            return answered;
          }
        };
      }
      async function loadEngine(source, context) {
        return source.kind === "server" ? (await __webpack_require__.e(
          /* import() */
          6241
        ).then(__webpack_require__.bind(__webpack_require__, 56241))).connectServer(source.address, context) : (await Promise.all(
          /* import() */
          [__webpack_require__.e(4434), __webpack_require__.e(3857)]
        ).then(__webpack_require__.bind(__webpack_require__, 13857))).loadLlama(source.path, context);
      }
    })
  ),
  /***/
  18098: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Hl: () => (
          /* binding */
          findDifference
        ),
        /* harmony export */
        Tf: () => (
          /* binding */
          LIGHT_WORDS
        ),
        /* harmony export */
        YV: () => (
          /* binding */
          FILLERS
        ),
        /* harmony export */
        wK: () => (
          /* binding */
          isPlaceholder
        ),
        /* harmony export */
        yk: () => (
          /* binding */
          senseOf
        )
        /* harmony export */
      });
      var _locate_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2800);
      const COUNTS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
      const ORDINALS = "zeroth first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
      const OTHER_NUMBERS = { twice: "2", thrice: "3", dozen: "12", hundred: "100", last: "last" };
      const DENIALS = /^(?:not|no|never|none|nothing|nowhere|neither|nor|without|except|unless|cannot|\w+n['’]t|unable|avoid\w*|refrain\w*|ignor(?:e|es|ing)|disregard\w*|lack\w*|omit\w*|exclud\w*|differ\w*|unlike|absent|absence|missing|gone|hidden|invisible|vanish\w*|disappear\w*)$/;
      const BOUNDS = [
        [/\bat least\b|\bno (?:less|fewer) than\b|\bor (?:more|greater|higher|above)\b|\bminimum of\b|>=/g, "at least"],
        [/\bat most\b|\bno more than\b|\bor (?:less|fewer|lower|below)\b|\bup to\b|\bmaximum of\b|<=/g, "at most"],
        [/\b(?:more|greater|higher|larger|bigger) than\b|\bexceeds?\b|\b(?:over|above)(?= -?\d)| > /g, "more than"],
        [/\b(?:less|fewer|lower|smaller) than\b|\b(?:under|below)(?= -?\d)| < /g, "less than"],
        [/\b(?:starts?|begins?|starting|beginning) with\b/g, "starts with"],
        [/\b(?:ends?|ending|finish(?:es)?) (?:with|in)\b/g, "ends with"]
      ];
      const FILLER_WORDS = "also now just simply really actually actual real indeed please kindly quickly carefully gently";
      const FILLERS = (0, _locate_words_js__WEBPACK_IMPORTED_MODULE_0__.dD)(FILLER_WORDS);
      const LIGHT_WORDS = (0, _locate_words_js__WEBPACK_IMPORTED_MODULE_0__.dD)(`
  ${FILLER_WORDS} a an the this that these those my our your its their i we you he she they it me us there here
  given when then and again finally immediately to of in into inside within on onto at as for from with by
  is are am was were be been being should must shall will would can do does did has have had get got s which
  named called labelled labeled titled
`);
      function isPlaceholder(sentence) {
        return /^\W*(?:TODO|FIXME|TBD)\b/i.test(sentence);
      }
      function senseOf(prose) {
        const sense = { numbers: [], bounds: [], denials: 0, words: [] };
        let rest = prose.toLowerCase();
        for (const [pattern, bound] of BOUNDS) {
          rest = rest.replace(pattern, () => {
            sense.bounds.push(bound);
            return " ";
          });
        }
        for (const word of rest.match(/(?<![\p{L}\d])-?\d+(?:\.\d+)?(?:st|nd|rd|th)?|[\p{L}_][\p{L}\p{N}_'’]*/gu) ?? []) {
          const number = word === "second" && /\b(?:\d+|a|one) second\b/.test(rest) ? void 0 : numberOf(word);
          if (number !== void 0)
            sense.numbers.push(number);
          else if (DENIALS.test(word))
            sense.denials++;
          else
            sense.words.push(word);
        }
        return sense;
      }
      function findDifference(what, said, read) {
        const left = [...said];
        for (const item of read) {
          if (!left.includes(item))
            return `it adds the ${what} ${item}`;
          left.splice(left.indexOf(item), 1);
        }
        return left[0] === void 0 ? void 0 : `it leaves out the ${what} ${left[0]}`;
      }
      function numberOf(word) {
        if (/^-?\d/.test(word))
          return word.replace(/[a-z]+$/, "");
        const index = Math.max(COUNTS.indexOf(word), ORDINALS.indexOf(word));
        return index >= 0 ? `${index}` : Object.hasOwn(OTHER_NUMBERS, word) ? OTHER_NUMBERS[word] : void 0;
      }
    })
  ),
  /***/
  12239: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ch: () => (
          /* binding */
          modelFolder
        ),
        /* harmony export */
        TC: () => (
          /* binding */
          findSource
        ),
        /* harmony export */
        sP: () => (
          /* binding */
          pulledPath
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var _catalogue_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81577);
      function modelFolder(env) {
        const cache = env.XDG_CACHE_HOME || (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(env.HOME || (0, node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".cache");
        return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(env.HAIKU_MODEL_DIR || (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(cache, "haiku", "model"));
      }
      function pulledPath(name, env) {
        return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(modelFolder(env), `${name.replace(/\.gguf$/, "")}.gguf`);
      }
      function findSource({ model, cwd, env }, projectRoot) {
        if (model === false)
          return void 0;
        if (!model) {
          const path = pulledPath(_catalogue_js__WEBPACK_IMPORTED_MODULE_3__.UB, env);
          return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? { kind: "file", path } : void 0;
        }
        if (/^[a-z][a-z\d+.-]+:\/\//i.test(model))
          return { kind: "server", address: model };
        if (/^(?:[\w.-]+|\[[\d:a-f]+\]):\d+(?:[/#]|$)/i.test(model))
          return { kind: "server", address: `http://${model}` };
        const written = model.replace(/^~(?=\/)/, env.HOME || (0, node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)());
        const [here, pulled] = [(0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, written), pulledPath(written, env)];
        const found = [here, (0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(projectRoot, written), pulled].find((path) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
        return { kind: "file", path: found ?? (/[\\/]|\.gguf$/.test(written) ? here : pulled) };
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
  54287: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        planWithModel: () => (
          /* binding */
          planWithModel
        ),
        requireModelForGoals: () => (
          /* binding */
          requireModelForGoals
        )
      });
      var model_open = __webpack_require__(87674);
      var sense = __webpack_require__(18098);
      var errors = __webpack_require__(75231);
      var program = __webpack_require__(93821);
      var read = __webpack_require__(45690);
      ;
      function recallReadings(previous) {
        const byPlace = /* @__PURE__ */ new Map();
        const byText = /* @__PURE__ */ new Map();
        for (const flow of flowsOf(previous)) {
          for (const { text, reading } of (0, program.Dx)(flow.body)) {
            byPlace.set(keyOf(flow, text), [...byPlace.get(keyOf(flow, text)) ?? [], reading]);
            byText.set(text, !byText.has(text) || byText.get(text) === reading ? reading : void 0);
          }
        }
        return (flow, text) => {
          if (byText.size === 0)
            return void 0;
          const here = byPlace.get(keyOf(flow, text));
          return here?.length ? here.shift() : byText.get(text);
        };
      }
      function keyOf({ file, scenario }, text) {
        return JSON.stringify([file, scenario, text]);
      }
      function flowsOf(previous) {
        try {
          return previous && /^ +model "/m.test(previous) ? (0, read.I)(previous, "").flows : [];
        } catch (error) {
          if (error instanceof errors.fF)
            return [];
          throw error;
        }
      }
      var plan_plan = __webpack_require__(62862);
      ;
      async function planWithModel(spec, context, { previous, live }) {
        const rewritings = /* @__PURE__ */ new Map();
        const plan = () => (0, plan_plan.N)(spec, context, {
          recall: recallReadings(context.options.fresh ? void 0 : previous),
          rewrite(text) {
            if (!(0, sense.wK)(text) && !rewritings.has(text))
              rewritings.set(text, void 0);
            return rewritings.get(text);
          },
          live
        });
        const first = plan();
        const model = rewritings.size > 0 ? (0, model_open.modelOf)(context) : void 0;
        if (!model)
          return first;
        const { rewriteSentence } = await Promise.all(
          /* import() */
          [__webpack_require__.e(9751), __webpack_require__.e(4924)]
        ).then(__webpack_require__.bind(__webpack_require__, 19751));
        for (const text of [...rewritings.keys()])
          rewritings.set(text, await rewriteSentence(model, text));
        return plan();
      }
      function requireModelForGoals(plan, spec, context) {
        for (const flow of plan.program.flows) {
          const goal = (0, program.Dx)(flow.body).find(program.nT);
          if (!goal || (0, model_open.modelOf)(context))
            continue;
          throw new errors.fF("model", "A goal needs a model to work out its steps.", {
            position: { file: flow.file ?? spec.file, line: goal.line, source: goal.text },
            hint: 'Run "haiku model pull" or pass --model. Or write out the steps, one action a sentence.'
          });
        }
        return plan;
      }
    })
  ),
  /***/
  62862: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        N: () => (
          /* binding */
          planSpec
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var load = __webpack_require__(3814);
      var names = __webpack_require__(31872);
      var errors = __webpack_require__(75231);
      var files = __webpack_require__(13532);
      var nearest = __webpack_require__(16484);
      var ui_auth = __webpack_require__(4207);
      var phrase = __webpack_require__(67941);
      var read = __webpack_require__(36695);
      var result = __webpack_require__(28079);
      var spec_spec = __webpack_require__(50701);
      var program = __webpack_require__(93821);
      var templates = __webpack_require__(10118);
      var plan_unsupported = __webpack_require__(32478);
      ;
      const JAVASCRIPT = ["", "js", "javascript", "mjs"];
      function planLines(sentences, reader, isNested = false) {
        const lines = [];
        for (const sentence of sentences) {
          const reading = { line: sentence.line, text: sentence.text, understood: "no", steps: [] };
          reader.readings.push(reading);
          const kept = reader.help?.recall(reader.flow, sentence.text);
          const children = planLines(sentence.children ?? [], reader, true);
          try {
            const read2 = readWithHelp(sentence, kept, reader);
            const { steps } = read2;
            reading.reading = (0, phrase.Rj)(steps);
            reading.understood = "grammar";
            if (read2.reading !== void 0)
              Object.assign(reading, { understood: "model", wording: read2.reading });
            if (read2.draft?.goal !== void 0)
              reading.warnings = ["A model works out its steps when the spec is compiled."];
            reading.steps = steps.map(toShownStep);
            placeLine(sentence, read2, children, lines, reader);
          } catch (error) {
            const problem = (0, result.H)(error);
            reading.error = { ...problem, position: problem.position ?? (0, spec_spec.N)(reader.spec, sentence) };
          }
        }
        if (!isNested)
          requireChecksAfterGoals(lines, reader);
        return lines;
      }
      function requireChecksAfterGoals(lines, { readings, spec }) {
        let unproven;
        const blame = (goal) => {
          const reading = readings.findLast(({ line, text }) => line === goal?.line && text === goal.text);
          if (!reading || readings.some(({ error }) => error))
            return;
          const position = { file: spec.file, line: reading.line, source: spec.text.split("\n")[reading.line - 1] };
          const hint = 'Say how to tell that it was reached: Verify "\u2026" is visible.';
          reading.error = { code: "spec", message: "A goal needs a check after it.", position, hint };
        };
        for (const entry of (0, program.GG)([...lines])) {
          if (!(0, program.PA)(entry)) {
            if (entry.step.kind === "expect" || entry.step.kind === "wait" && entry.step.condition)
              unproven = void 0;
          } else if (/^\W*goal\W*:/i.test(entry.text)) {
            blame(unproven);
            unproven = entry;
          }
        }
        blame(unproven);
      }
      function readWithHelp(sentence, kept, { spec, columns, help }) {
        const text = sentence.text.replace(/<([^<>]+)>/g, (whole, name) => {
          const column = columns.find((known) => known.toLowerCase() === name.trim().toLowerCase());
          return column === void 0 ? whole : `\${${column}}`;
        });
        const fromModel = (wording) => ({
          steps: readSteps(wording, sentence, spec),
          reading: wording,
          draft: { text }
        });
        if (kept !== void 0 && (0, read.M5)(kept).understood)
          return fromModel(kept);
        try {
          const steps = readSteps(text, sentence, spec);
          return { steps, draft: { text, ...steps.length === 1 && steps[0]?.kind === "goal" && { goal: steps[0].goal } } };
        } catch (refusal) {
          if (!(refusal instanceof errors.fF) || refusal.code !== "not-understood")
            throw refusal;
          const rewriting = sentence.code || sentence.table || sentence.children ? void 0 : help?.rewrite(text);
          if (!rewriting)
            throw refusal;
          if (rewriting.wording !== void 0)
            return fromModel(rewriting.wording);
          if (help?.live)
            return { steps: [], draft: { text, refusal } };
          const hint = [rewriting.objection, refusal.hint].filter(Boolean).join("\n");
          throw new errors.fF(refusal.code, refusal.message, { position: refusal.position, hint });
        }
      }
      function toShownStep(step) {
        if (step.kind === "dismiss")
          return { ...step, kind: "click", closes: true };
        return step.kind === "expect" && step.condition.is === "healthy" ? { ...step, negated: true } : step;
      }
      function readSteps(text, sentence, spec) {
        if (sentence.code && !JAVASCRIPT.includes(sentence.code.language.toLowerCase())) {
          refuse(`A code block must be JavaScript, and this one is ${sentence.code.language}.`, "Open it with ```js.");
        }
        const reading = (0, read.M5)(text, { code: sentence.code?.text || void 0 });
        if (reading.understood)
          return reading.steps;
        throw new errors.fF("not-understood", reading.message, {
          position: (0, spec_spec.N)(spec, sentence, Math.min(reading.offset, sentence.text.length - 1)),
          hint: reading.suggestion && `Try: ${reading.suggestion}`
        });
      }
      function placeLine(sentence, read2, children, lines, reader) {
        const { steps, ...origin } = read2;
        const unused = { children: children.length > 0, code: sentence.code !== void 0 };
        const bodyOf = (inner) => {
          if (inner.length > 0)
            return toBlock(inner);
          if (!sentence.children?.length)
            refuse("No step follows this.", "Indent the steps under it.");
          unused.children = false;
          return children;
        };
        const toBlock = (some) => some.map(toAction);
        const toAction = (step) => {
          if (step.kind === "otherwise")
            return refuse('"Otherwise" must begin its sentence.', "Start a new sentence.");
          if (step.kind === "goal")
            return refuse("A goal must be a sentence of its own.", 'Start a line with "Goal:".');
          if (step.kind === "if") {
            const { steps: then, otherwise: otherwise2, ...test } = step;
            return { step: checked(test), body: bodyOf(then), ...otherwise2 && { otherwise: bodyOf(otherwise2) } };
          }
          if (step.kind === "foreach") {
            const { steps: each, ...loop } = step;
            if (!loop.values && !loop.list)
              refuse("This loop has nothing to go through.", 'List the values: "A" and "B".');
            return { step: loop, body: bodyOf(each) };
          }
          return { step: checked(step.kind === "run" ? reader.link(step) : step) };
        };
        const checked = (step) => {
          const unsupported = (0, plan_unsupported.D)(step, reader.spec.target);
          if (unsupported)
            refuse(unsupported.message, unsupported.hint);
          for (const code of (0, templates.$N)(step)) {
            if (code.trim() === "")
              refuse("There is no code here.", "Put a ```js block under it.");
            if (code === sentence.code?.text)
              unused.code = false;
          }
          return step;
        };
        const [first] = steps;
        const otherwise = first?.kind === "otherwise" && steps.length === 1 ? first : void 0;
        const line = { line: sentence.line, text: sentence.text, ...origin, body: [] };
        if (!(0, program.nT)(line))
          line.body = otherwise ? bodyOf(otherwise.steps) : toBlock(steps);
        else if (children.length > 0)
          refuse("A goal takes no steps under it.", "Put them after it, not indented.");
        if (unused.code)
          refuse("This sentence does not use the code under it.", 'Put "Run this JavaScript:" above the code.');
        if (sentence.table)
          refuse("This sentence does not use the table under it.", 'Put "Examples:" above the table.');
        if (unused.children)
          line.body.push(...children);
        if (!otherwise) {
          lines.push(line);
          return;
        }
        const branch = findOpenIf(lines.at(-1)?.body ?? []);
        if (branch)
          branch.otherwise = [line];
        else if (!reader.readings.some(({ error }) => error)) {
          refuse('This "Otherwise" has no "If" just before it.', 'Put it right after an "If", at the same indentation.');
        }
      }
      function findOpenIf(block) {
        const last = block.at(-1);
        if (!last || (0, program.PA)(last) || last.step.kind !== "if")
          return void 0;
        if (!last.otherwise)
          return last;
        const [only] = last.otherwise;
        return findOpenIf(only && (0, program.PA)(only) && last.otherwise.length === 1 ? only.body : last.otherwise);
      }
      function refuse(message, hint) {
        throw new errors.fF("spec", message, { hint });
      }
      ;
      function planSpec(spec, context, help) {
        return new Planner(spec, context, help).plan();
      }
      class Planner {
        main;
        context;
        help;
        #specs = /* @__PURE__ */ new Map();
        /** Grows as scenarios of other specs are linked. */
        #wanted = /* @__PURE__ */ new Map();
        constructor(main, context, help) {
          this.main = main;
          this.context = context;
          this.help = help;
          this.#specs.set(main.path, main);
          for (const scenario of main.scenarios)
            this.#wanted.set(scenario, main);
        }
        plan() {
          const { url, app, device, viewport, timeout, retries, auth, ignore, session } = this.main.frontmatter;
          const signIn = this.#findSignIn();
          const [readings, borrowed] = [[], []];
          const flows = [];
          for (const [scenario, spec] of this.#wanted) {
            flows.push(this.#planFlow(scenario, spec, spec === this.main ? readings : borrowed));
          }
          const named = [...this.#specs.values()].flatMap(({ frontmatter }) => frontmatter.secrets ?? []);
          const secrets = named.length > 0 ? [...new Set(named)].sort() : void 0;
          const settings = { url, app, device, viewport, timeout, retries, auth, ignore, secrets, session, signIn };
          return {
            program: { platform: this.main.target === "ios" ? "ios" : "web", settings, flows },
            readings,
            problems: [...readings, ...borrowed].flatMap(({ error }) => error ?? []),
            includes: [...this.#specs.keys()].filter((path) => path !== this.main.path)
          };
        }
        #planFlow(scenario, spec, readings) {
          const { sentences, examples } = takeExamples(scenario);
          const link = (step) => ({
            ...step,
            file: void 0,
            ...this.#link(step, spec, spec.path)
          });
          const isRoutine = spec !== this.main || scenario.role === "test" && scenario.tags.includes("helper");
          const flow = this.#nameOf(scenario, spec);
          return {
            ...flow,
            role: isRoutine ? "routine" : scenario.role,
            line: scenario.line,
            tags: isRoutine ? [] : scenario.tags,
            examples: examples && { columns: examples.columns, rows: examples.rows.map(({ cells }) => cells) },
            body: planLines(sentences, { spec, columns: examples?.columns ?? [], link, readings, flow, help: this.help })
          };
        }
        #findSignIn() {
          const own = this.main.frontmatter.auth;
          const written = own ?? this.context.config.auth;
          const auth = (0, ui_auth.k)(written);
          if (this.main.target !== "web" || auth?.kind !== "scenario")
            return void 0;
          if (own)
            return this.#link(auth, this.main, this.main.path);
          const inConfig = () => this.#link(auth, this.main, (0, external_node_path_.resolve)(this.context.projectRoot, "config"));
          return { ...inConfig(), from: written };
        }
        /** `writtenIn` is the file that a relative path starts from. */
        #link(name, caller, writtenIn) {
          const isFile = !name.file && name.scenario.endsWith(".haiku");
          const [file, title] = isFile ? [name.scenario, ""] : [name.file, name.scenario];
          const spec = file ? this.#load(file, writtenIn) : caller;
          const tests = spec.scenarios.filter(({ role }) => role === "test");
          const scenario = title ? tests.find((one) => one.name === title) ?? tests.find((one) => one.name.toLowerCase() === title.toLowerCase()) : tests.find(() => tests.length === 1);
          if (!scenario) {
            const names2 = tests.map((one) => one.name);
            const guess = title ? (0, nearest.p)(title, names2) : void 0;
            const message = title ? `${spec.file} has no scenario named "${title}".` : `${spec.file} has several scenarios.`;
            const choices = `Name one of: ${names2.join(", ")}. For one in another file: Run "Sign in" from "login.web.haiku".`;
            throw new errors.fF("spec", message, { hint: guess ? `Did you mean "${guess}"?` : choices });
          }
          this.#wanted.set(scenario, spec);
          return this.#nameOf(scenario, spec);
        }
        #load(written, writtenIn) {
          const suffix = (0, names.fY)(this.main.target);
          const named = written.endsWith(".haiku") ? written : written + suffix;
          const path = (0, load.DI)(named, writtenIn, this.context.projectRoot);
          if (!path.endsWith(suffix) || !(0, external_node_fs_.existsSync)(path)) {
            const message = path.endsWith(suffix) ? `There is no ${named}.` : `${named} is not a ${suffix} spec.`;
            throw new errors.fF("spec", message, { hint: "A path is relative to this spec, or to the project root." });
          }
          const spec = this.#specs.get(path) ?? (0, load.II)(path, this.context.options.cwd);
          this.#specs.set(path, spec);
          return spec;
        }
        #nameOf({ name }, spec) {
          return { scenario: name, ...spec !== this.main && { file: (0, files.displayPath)(spec.path, (0, external_node_path_.dirname)(this.main.path)) } };
        }
      }
      function takeExamples({ sentences, examples }) {
        const last = sentences.at(-1);
        if (examples || !last?.table)
          return { sentences, examples };
        const text = JSON.stringify(sentences, ["text", "children"]).toLowerCase();
        const uses = (column) => [`<${column}>`, `$${column}`, `\${${column}}`].some((x) => text.includes(x));
        if (last.text.endsWith(":") || !last.table.columns.some((column) => uses(column.toLowerCase())))
          return { sentences };
        return { sentences: [...sentences.slice(0, -1), { ...last, table: void 0 }], examples: last.table };
      }
    })
  ),
  /***/
  32478: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        D: () => (
          /* binding */
          findUnsupported
        )
        /* harmony export */
      });
      var _locate_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25197);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      var _support_template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88882);
      var _templates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10118);
      const WEB_ONLY_STEPS = {
        script: "JavaScript",
        tab: "A browser tab",
        upload: "Uploading a file",
        hover: "Hovering",
        rightclick: "A right click",
        forward: "Going forward"
      };
      const WEB_ONLY_CONDITIONS = {
        script: "JavaScript",
        tab: "A browser tab",
        download: "A download",
        url: "The page's address",
        parameter: "The page's address",
        attribute: "An HTML attribute"
      };
      const AsyncFunction = (async () => {
      }).constructor;
      function findUnsupported(step, target) {
        const conditions = (0, _templates_js__WEBPACK_IMPORTED_MODULE_2__.CI)(step).filter((part) => "is" in part && !("args" in step));
        for (const condition of conditions) {
          if (condition.is === "unverifiable") {
            return {
              message: `Haiku cannot judge this: ${condition.claim}.`,
              hint: 'Check something that the page says or holds, as in: Verify "Saved" is visible.'
            };
          }
          if ("match" in condition && condition.text && (0, _support_template_js__WEBPACK_IMPORTED_MODULE_3__.ii)(condition.text.text).length === 0) {
            (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_0__.Fm)("", condition.text, condition.match);
          }
        }
        const webOnly = WEB_ONLY_STEPS[step.kind] ?? conditions.map(nameIfWebOnly).find(Boolean);
        if (webOnly && target !== "web") {
          return { message: `${webOnly} is only for web specs.`, hint: "Use what is shown on the screen instead." };
        }
        const fault = (0, _templates_js__WEBPACK_IMPORTED_MODULE_2__.$N)(step).map(findSyntaxFault).find(Boolean);
        return fault ? { message: `The JavaScript is not valid: ${fault}.`, hint: "Mend the code." } : void 0;
      }
      function nameIfWebOnly(condition) {
        if (condition.is === "healthy" && !condition.concerns.includes("alerts"))
          return "A check of errors or requests";
        return WEB_ONLY_CONDITIONS[condition.is];
      }
      function findSyntaxFault(code) {
        try {
          AsyncFunction("vars", code);
          return void 0;
        } catch (error) {
          return (0, _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error);
        }
      }
    })
  )
};
