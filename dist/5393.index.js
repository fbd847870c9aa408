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
const id = 5393;
const ids = [5393];
const modules = {
  /***/
  96941: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        AU: () => (
          /* binding */
          fold
        ),
        /* harmony export */
        KT: () => (
          /* binding */
          named
        ),
        /* harmony export */
        L: () => (
          /* binding */
          toIdentifier
        ),
        /* harmony export */
        UX: () => (
          /* binding */
          identifiersIn
        ),
        /* harmony export */
        WS: () => (
          /* binding */
          stem
        ),
        /* harmony export */
        Z9: () => (
          /* binding */
          wordsOf
        )
        /* harmony export */
      });
      function wordsOf(name) {
        return name.replace(new RegExp("([\\p{Ll}\\d])(\\p{Lu})|(\\p{Lu})(\\p{Lu}\\p{Ll})", "gu"), "$1$3 $2$4").toLowerCase().split(/[^\p{L}\p{N}]+/u).filter(Boolean);
      }
      function fold(name) {
        return name.toLowerCase().replace(/(?<=.)[\s_-]+/g, "");
      }
      function named(name, candidates) {
        const exact = candidates.filter((candidate) => candidate.name === name);
        const folded = fold(name);
        return exact.length > 0 ? exact : candidates.filter((candidate) => fold(candidate.name) === folded);
      }
      function toIdentifier(name, casing) {
        if (!/[\s-]/.test(name))
          return name;
        const words = wordsOf(name);
        if (casing === "snake")
          return words.join("_");
        return words.map((word, index) => index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)).join("");
      }
      function stem(word) {
        return word.replace(/ies$/, "y").replace(/(?<=..)ing$|(?<=..[^s])s$/, "").replace(/e$/, "").replace(/([^aeiou])\1$/, "$1").replace(/is$/, "iz");
      }
      function identifiersIn(code) {
        return code.match(/(?<![\p{L}\p{N}_$]|[^.]\.)[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? [];
      }
    })
  ),
  /***/
  86009: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $r: () => (
          /* binding */
          identicalTo
        ),
        /* harmony export */
        C0: () => (
          /* binding */
          that
        ),
        /* harmony export */
        VT: () => (
          /* binding */
          NO_ERROR
        ),
        /* harmony export */
        Xg: () => (
          /* binding */
          deny
        ),
        /* harmony export */
        Y5: () => (
          /* binding */
          lengthOf
        ),
        /* harmony export */
        ec: () => (
          /* binding */
          noneReturned
        ),
        /* harmony export */
        f2: () => (
          /* binding */
          ZERO
        ),
        /* harmony export */
        iz: () => (
          /* binding */
          equalTo
        ),
        /* harmony export */
        sj: () => (
          /* binding */
          ABSENT
        ),
        /* harmony export */
        ux: () => (
          /* binding */
          within
        )
        /* harmony export */
      });
      const that = (outcome) => [(about) => ({ subject: about, outcome })];
      const within = (select, checks) => checks.map((check) => (of) => check(select(of)));
      const lengthOf = (of) => ({ kind: "length", of });
      const NO_ERROR = { is: "succeeding", orFalse: true };
      const noneReturned = (returned) => ({ is: "succeeding", orFalse: true, returned });
      const ABSENT = { kind: "described", quality: "missing", noun: "" };
      const ZERO = { kind: "integer", digits: "0" };
      function deny(checks) {
        const [check, ...others] = checks;
        if (!check || others.length > 0)
          return void 0;
        const { outcome } = check(ZERO);
        if (outcome.is === "succeeding")
          return that({ is: "failing", how: "any" });
        if (outcome.is === "failing") {
          if (outcome.type || outcome.message || outcome.fields || outcome.beside)
            return void 0;
          return that(outcome.how === "error" ? noneReturned("error") : NO_ERROR);
        }
        return [
          (about) => {
            const stated = check(about);
            const { negated, ...plain } = stated.outcome;
            return { subject: stated.subject, outcome: negated ? plain : { ...plain, negated: true } };
          }
        ];
      }
      function equalTo(value) {
        if (value.kind === "nothing" && !value.undefined && !value.null)
          return that({ is: "nothing" });
        return that({ is: "equal", value });
      }
      function identicalTo(value) {
        const exists = /^(?:name|member|index|call|result)$/.test(value.kind);
        return exists ? that({ is: "equal", value, identical: true }) : equalTo(value);
      }
    })
  ),
  /***/
  94789: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Cv: () => (
          /* binding */
          identifier
        ),
        /* harmony export */
        XM: () => (
          /* binding */
          pathOf
        ),
        /* harmony export */
        _P: () => (
          /* binding */
          dottedName
        ),
        /* harmony export */
        eu: () => (
          /* binding */
          literal
        ),
        /* harmony export */
        gk: () => (
          /* binding */
          codeExpression
        ),
        /* harmony export */
        uy: () => (
          /* binding */
          withSuffixes
        )
        /* harmony export */
      });
      var _combinators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93357);
      var _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74804);
      const MAY_BE_CONSTANT = /^(?:Nil|Null|Zero|One|Two|Ten)$/;
      const identifier = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Sh)(({ kind, text }) => kind === "word" && !text.includes("-") ? text : void 0);
      const literal = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.CC)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Sh)(({ value }) => value), (input, at) => (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.bR)(input.tokens, at) || at > 0 && MAY_BE_CONSTANT.test(input.tokens[at]?.text ?? "") ? [] : (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Sh)(({ kind, text }) => kind === "word" ? _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.mz.get(text.toLowerCase()) : void 0)(input, at));
      const dottedName = (input, at) => {
        const [path, end = at] = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.o4)(anyName, input, at) ?? [];
        if (!path)
          return [];
        const [whole, next] = extend(input, path, end, member);
        return [[pathOf(whole) ?? "", next]];
      };
      const inner = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Hu)(() => withSuffixes((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.CC)(atom, anyName)));
      const codeExpression = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Hu)(() => withSuffixes((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.CC)(atom, plainName)));
      function withSuffixes(head) {
        return (input, at) => {
          const [first, end = at] = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.o4)(head, input, at) ?? [];
          return first ? [extend(input, first, end, suffix)] : [];
        };
      }
      function pathOf(expression) {
        if (expression.kind === "name")
          return expression.name;
        if (expression.kind !== "member")
          return void 0;
        const owner = pathOf(expression.of);
        return owner && `${owner}.${expression.name}`;
      }
      const anyName = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)(identifier, (name) => ({ kind: "name", name }));
      const plainName = (input, at) => {
        const word = input.tokens[at]?.text.toLowerCase() ?? "";
        return _vocabulary_js__WEBPACK_IMPORTED_MODULE_0__.$k.has(word) && !(0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.bR)(input.tokens, at) ? [] : anyName(input, at);
      };
      function tight(parser) {
        return (input, at) => input.tokens[at]?.spaced ? [] : parser(input, at);
      }
      function bracketed(open, item, close) {
        const [opening, comma, closing] = [(0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)(open), (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)(","), (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)(close)];
        return (input, start) => {
          const items = [];
          let at = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.o4)(opening, input, start)?.[1];
          while (at !== void 0) {
            if ((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.o4)(closing, input, at))
              return [[items, at + 1]];
            const match = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.o4)(item, input, at);
            if (!match)
              break;
            items.push(match[0]);
            at = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.o4)(closing, input, match[1]) ? match[1] : (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.o4)(comma, input, match[1])?.[1];
          }
          return [];
        };
      }
      function extend(input, first, start, more) {
        let [expression, at] = [first, start];
        for (let match = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.o4)(more, input, at); match; match = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.o4)(more, input, at)) {
          [expression, at] = [match[0](expression), match[1]];
        }
        return [expression, at];
      }
      const field = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.O6)(identifier, (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)(":|="), inner), ([name, , value]) => ({ name, value }));
      const argumentList = bracketed("(", (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.CC)(field, (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)(inner, (value) => ({ value }))), ")");
      const member = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.O6)(tight((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)(".|::")), tight(identifier)), ([, name]) => (of) => ({ kind: "member", of, name }));
      const position = tight((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Sh)(({ value }) => value?.kind === "integer" ? value : void 0));
      const subscript = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.O6)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)("["), inner, (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)("]")), ([, key]) => key);
      const suffix = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.CC)(
        // Calls are awaited and unwrapped whether or not the sentence says so.
        (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)(tight((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.CC)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)("?"), (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Pl)(".", tight((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)("await"))))), () => (of) => of),
        member,
        (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)(tight((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.CC)(subscript, (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Pl)(".", position))), (key) => (of) => ({ kind: "index", of, key })),
        (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)(tight(argumentList), (args) => (callee) => ({ kind: "call", callee, args }))
      );
      const entry = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.CC)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.O6)(identifier, (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)(":"), inner), ([key, , value]) => /^(?:true|false|none|null|nil|undefined|nan|infinity)$/i.test(key) ? void 0 : { key: { kind: "string", value: key }, value }), (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.O6)(inner, (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)(":|=>"), inner), ([key, , value]) => ({ key, value })));
      const namedFields = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.O6)(dottedName, bracketed("{", field, "}"));
      const struct = (input, at) => {
        const [[type, fields] = [], end = at] = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.o4)(namedFields, input, at) ?? [];
        if (!type || !fields || !(0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.bR)(input.tokens, at) && !new RegExp("^\\p{Lu}", "u").test(type))
          return [];
        return [[type === "set" && fields.length === 0 ? { kind: "set", items: [] } : { kind: "struct", type, fields }, end]];
      };
      const list = (open, close) => (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)(bracketed(open, inner, close), (items) => ({ kind: "list", items }));
      const entries = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)(bracketed("{", entry, "}"), (found) => ({ kind: "map", entries: found }));
      const named = (name) => (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Sh)(({ text }) => text === name ? name : void 0);
      const typedCollection = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.CC)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Pl)("vec !", list("[", "]")), (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.O6)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)("[ ]"), tight(dottedName), tight(list("{", "}"))), ([, , items]) => ({ ...items, typed: true })), (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.O6)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)("[ ]"), named("byte"), (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)("("), literal, (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)(")")), ([, , , text]) => text.kind === "string" && !text.value.includes("$") ? { kind: "bytes", hex: Buffer.from(text.value).toString("hex") } : void 0), (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.O6)(named("map"), (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)("["), dottedName, (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)("]"), tight(dottedName), tight(entries)), (parts) => ({
        ...parts[5],
        typed: true
      })));
      const atom = (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.CC)(literal, typedCollection, list("[", "]"), entries, (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)(bracketed("{", inner, "}"), (items) => ({ kind: "set", items })), (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.O6)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)("("), inner, (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.aL)(")")), ([, grouped]) => grouped), (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)(bracketed("(", inner, ")"), (items) => ({ kind: "tuple", items })), (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Tj)((0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Pl)("new", (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.O6)(dottedName, tight(argumentList))), ([type, args]) => ({ kind: "new", type, args })), (0, _combinators_js__WEBPACK_IMPORTED_MODULE_1__.Pl)("&|& mut|await", inner), struct);
    })
  ),
  /***/
  93357: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        CC: () => (
          /* binding */
          alt
        ),
        /* harmony export */
        Ci: () => (
          /* binding */
          separated
        ),
        /* harmony export */
        Hu: () => (
          /* binding */
          rule
        ),
        /* harmony export */
        O6: () => (
          /* binding */
          seq
        ),
        /* harmony export */
        Pl: () => (
          /* binding */
          after
        ),
        /* harmony export */
        Sh: () => (
          /* binding */
          token
        ),
        /* harmony export */
        Tj: () => (
          /* binding */
          map
        ),
        /* harmony export */
        aL: () => (
          /* binding */
          words
        ),
        /* harmony export */
        bR: () => (
          /* binding */
          startsCode
        ),
        /* harmony export */
        bg: () => (
          /* binding */
          parseAll
        ),
        /* harmony export */
        m7: () => (
          /* binding */
          opt
        ),
        /* harmony export */
        n6: () => (
          /* binding */
          maybeAfter
        ),
        /* harmony export */
        o4: () => (
          /* binding */
          firstMatch
        )
        /* harmony export */
      });
      const NONE = [];
      function token(accept) {
        return (input, at) => {
          const current = input.tokens[at];
          const result = current && accept(current, input.tokens[at + 1]);
          if (result === void 0)
            return [];
          input.furthest = Math.max(input.furthest, at + 1);
          return [[result, at + 1]];
        };
      }
      function words(phrases) {
        const byFirst = /* @__PURE__ */ new Map();
        const options = phrases.split("|").map((phrase) => phrase.trim().split(/\s+/));
        for (const parts of options.sort((a, b) => b.length - a.length)) {
          byFirst.set(parts[0] ?? "", [...byFirst.get(parts[0] ?? "") ?? [], parts]);
        }
        return (input, at) => {
          const { tokens } = input;
          const candidates = byFirst.get(tokens[at]?.text.toLowerCase() ?? "");
          if (!candidates)
            return NONE;
          const matches = candidates.filter((parts) => parts.every((part, index) => isKeyword(tokens, at + index, part)));
          input.furthest = Math.max(input.furthest, matches[0] ? at + matches[0].length : 0);
          return matches.map((parts) => [parts.join(" "), at + parts.length]);
        };
      }
      function startsCode(tokens, at) {
        const [next, after2] = [tokens[at + 1], tokens[at + 2]];
        if (next?.kind !== "sign" || next.spaced)
          return false;
        return /^(?:[([{]|::)$/.test(next.text) || next.text === "." && after2 !== void 0 && !after2.spaced;
      }
      function seq(...parsers) {
        return (input, start) => {
          let matches = [[[], start]];
          for (const parser of parsers) {
            const longer = [];
            for (const [found, at] of matches)
              for (const match of parser(input, at))
                longer.push([[...found, match[0]], match[1]]);
            if (longer.length === 0)
              return NONE;
            matches = longer;
          }
          return matches;
        };
      }
      function alt(...parsers) {
        return (input, at) => {
          const matches = [];
          for (const parser of parsers)
            for (const match of parser(input, at))
              matches.push(match);
          return matches;
        };
      }
      function map(parser, convert) {
        return (input, at) => {
          const matches = [];
          for (const match of parser(input, at)) {
            const converted = convert(match[0]);
            if (converted !== void 0)
              matches.push([converted, match[1]]);
          }
          return matches;
        };
      }
      function opt(parser) {
        return alt(parser, (_input, at) => [[void 0, at]]);
      }
      function after(phrases, parser) {
        const opening = words(phrases);
        return (input, at) => {
          const openings = opening(input, at);
          return openings === NONE ? NONE : [...openings].flatMap(([, next]) => [...parser(input, next)]);
        };
      }
      function maybeAfter(phrases, parser) {
        return alt(after(phrases, parser), parser);
      }
      function separated(item, separator) {
        const further = map(seq(separator, item), ([, result]) => result);
        return (input, start) => {
          const reached = /* @__PURE__ */ new Set();
          function* from(at, found) {
            for (const [result, next] of (found.length === 0 ? item : further)(input, at)) {
              if (reached.has(next))
                continue;
              reached.add(next);
              yield* from(next, [...found, result]);
              yield [[...found, result], next];
            }
          }
          return from(start, []);
        };
      }
      function rule(define) {
        let parser;
        const memo = /* @__PURE__ */ new WeakMap();
        return (input, at) => {
          parser ??= define();
          const known = memo.get(input) ?? /* @__PURE__ */ new Map();
          memo.set(input, known);
          let results = known.get(at);
          if (!results) {
            const ends = /* @__PURE__ */ new Set();
            results = [...parser(input, at)].filter(([, end]) => !ends.has(end) && ends.add(end));
            known.set(at, results);
          }
          return results;
        };
      }
      function firstMatch(parser, input, at) {
        for (const match of parser(input, at))
          return match;
        return void 0;
      }
      function parseAll(parser, input) {
        for (const [result, end] of parser(input, 0))
          if (end === input.tokens.length)
            return result;
        return void 0;
      }
      function isKeyword(tokens, at, text) {
        const current = tokens[at];
        if (current?.text.toLowerCase() !== text)
          return false;
        return current.kind === "sign" || current.kind === "word" && !startsCode(tokens, at);
      }
    })
  ),
  /***/
  69341: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        MZ: () => (
          /* binding */
          phrase
        ),
        /* harmony export */
        rY: () => (
          /* binding */
          STYLES
        ),
        /* harmony export */
        sh: () => (
          /* binding */
          isPlainName
        )
        /* harmony export */
      });
      var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
      var _code_style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94789);
      var _quoted_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92396);
      var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20729);
      var _vocabulary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74804);
      const STYLES = {
        python: { nothing: "None", booleans: ["False", "True"], raises: "raises" },
        go: { nothing: "nil", booleans: ["false", "true"], raises: "fails" },
        rust: { nothing: "None", booleans: ["false", "true"], raises: "fails" },
        typescript: { nothing: "nothing", booleans: ["false", "true"], raises: "throws" }
      };
      const COMPARISONS = {
        "<": "less than",
        "<=": "at most",
        ">": "greater than",
        ">=": "at least"
      };
      function phrase(statement, style = STYLES.python) {
        const inWords = writeStatement(statement, style, true);
        const asCode = writeStatement(statement, style, false);
        const isFaithful = inWords === asCode || (0, node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)((0, _read_js__WEBPACK_IMPORTED_MODULE_3__.LF)(inWords), { statements: [withoutHints(statement)] });
        return isFaithful ? inWords : asCode;
      }
      function withoutHints(statement) {
        if (statement.kind === "call")
          return { kind: "call", call: statement.call };
        if (statement.kind !== "expect" || statement.outcome.is !== "equal")
          return statement;
        const { yielded: _yielded, byItems: _byItems, ...outcome } = statement.outcome;
        return { ...statement, outcome };
      }
      function isPlainName(name) {
        const lower = name.toLowerCase();
        const isOutcome = /^(?:ok|truthy|falsy|falsey|err|error|exception|some|something|defined|present|positive|negative|nonempty|successfully|normally|rejected|refused|accepted|await|result)$/;
        return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__.$k.has(lower) && !_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__.mz.has(lower) && !isOutcome.test(lower);
      }
      function phraseValue(expression, style = STYLES.python) {
        const value = (inner) => phraseValue(inner, style);
        const list = (args) => args.map((arg) => writeArgument(arg, style, "=")).join(", ");
        switch (expression.kind) {
          case "string":
            return (0, _quoted_js__WEBPACK_IMPORTED_MODULE_2__.ol)(expression.value);
          case "integer":
            return expression.digits + (expression.big ? "n" : "");
          case "float":
            return expression.digits;
          case "boolean":
            return style.booleans[expression.value ? 1 : 0];
          case "nothing":
            return expression.undefined ? "undefined" : expression.null ? "null" : style.nothing;
          case "bytes":
            return (0, _quoted_js__WEBPACK_IMPORTED_MODULE_2__.K7)(expression.hex);
          case "list":
            return `[${expression.items.map(value).join(", ")}]`;
          case "tuple":
            return `(${expression.items.map(value).join(", ")}${expression.items.length === 1 ? "," : ""})`;
          case "set":
            return expression.items.length === 0 ? "set{}" : `{${expression.items.map(value).join(", ")}}`;
          case "map": {
            const key = (inner) => inner.kind === "name" ? `(${inner.name})` : value(inner);
            return `{${expression.entries.map((entry) => `${key(entry.key)}: ${value(entry.value)}`).join(", ")}}`;
          }
          case "struct":
            return `${expression.type}{${expression.fields.map((field) => `${field.name}: ${value(field.value)}`).join(", ")}}`;
          case "variable":
            return /^[A-Za-z_]\w*$/.test(expression.name) ? `$${expression.name}` : `\${${expression.name}}`;
          case "code": {
            const fence = "`".repeat(1 + Math.max(0, ...(expression.code.match(/`+/g) ?? []).map((run) => run.length)));
            return fence.length > 1 ? `${fence} ${expression.code} ${fence}` : `\`${expression.code}\``;
          }
          case "name":
            return expression.name;
          case "member":
            return expression.name.includes(" ") ? `the ${expression.name} of ${value(expression.of)}` : `${value(expression.of)}.${expression.name}`;
          case "index":
            return `${value(expression.of)}[${value(expression.key)}]`;
          case "length":
            return `the length of ${value(expression.of)}`;
          case "call":
            return `${value(expression.callee)}(${list(expression.args)})`;
          case "new":
            return `new ${expression.type}(${list(expression.args)})`;
          case "action":
            return `${expression.words}${writeArguments(expression.args, style)}`;
          case "described":
            return `${/^[eiu]/.test(expression.quality) ? "an" : "a"} ${expression.quality} ${expression.noun}`;
          case "cell":
            return expression.value ? value(expression.value) : (0, _quoted_js__WEBPACK_IMPORTED_MODULE_2__.ol)(expression.text);
          case "result":
            return "the result";
        }
      }
      function writeStatement(statement, style, inWords) {
        const value = (expression) => phraseValue(expression, style);
        const invocation = (call) => inWords && call.kind === "call" && call.args.length > 0 && (0, _code_style_js__WEBPACK_IMPORTED_MODULE_1__.XM)(call.callee) ? value(call.callee) + writeArguments(call.args, style) : void 0;
        switch (statement.kind) {
          case "let": {
            const made = statement.value;
            const worded = inWords && made.kind === "new" && `a new ${made.type}${writeArguments(made.args, style)}`;
            return `Let ${statement.name} be ${worded || value(made)}.`;
          }
          case "set":
            return `Set ${value(statement.target)} to ${value(statement.value)}.`;
          case "call":
            return `Call ${invocation(statement.call) ?? value(statement.call)}.`;
          case "expect": {
            const { subject, outcome } = statement;
            const call = invocation(subject);
            const opening = call ? `Calling ${call}` : value(subject).replace(/^the /, "The ");
            return `${opening} ${writeOutcome(outcome, style, subject.kind === "call")}.`;
          }
        }
      }
      function writeArguments(args, style) {
        const parts = args.map((arg) => writeArgument(arg, style, " "));
        if (parts.length === 0)
          return "";
        return ` with ${[parts.slice(0, -1).join(", "), parts.at(-1)].filter(Boolean).join(" and ")}`;
      }
      function writeArgument({ name, value }, style, link) {
        if (name === void 0)
          return phraseValue(value, style);
        return `${name}${link === " " && value.kind === "name" ? " set to " : link}${phraseValue(value, style)}`;
      }
      function writeOutcome(outcome, style, ofCall) {
        if (outcome.is === "failing")
          return writeFailure(outcome, style);
        if (outcome.is === "succeeding")
          return outcome.returned ? `returns no ${outcome.returned}` : outcome.orFalse ? "does not raise an error" : "succeeds";
        const value = (expression) => phraseValue(expression, style);
        const verb = (plain, third) => outcome.negated ? `does not ${plain}` : third;
        const is = outcome.negated ? "is not" : "is";
        const returns = ofCall ? verb("return", "returns") : is;
        switch (outcome.is) {
          case "equal":
            if (outcome.identical)
              return `${is} the same object as ${value(outcome.value)}`;
            return outcome.truthy ? `${is} truthy` : `${returns} ${value(outcome.value)}`;
          case "nothing":
            return `${returns} ${style.nothing}`;
          case "instance":
            return `${is} an instance of ${outcome.type}`;
          case "empty":
            return `${is} empty`;
          case "close":
            return `${is} close to ${value(outcome.value)}${outcome.tolerance ? ` within ${value(outcome.tolerance)}` : ""}`;
          case "ordered":
            return `${is} ${COMPARISONS[outcome.comparison]} ${value(outcome.value)}`;
          case "containing":
            return `${verb("contain", "contains")} ${outcome.asKey ? "the key " : ""}${value(outcome.value)}`;
          case "starting":
            return `${verb("start", "starts")} with ${value(outcome.value)}`;
          case "ending":
            return `${verb("end", "ends")} with ${value(outcome.value)}`;
          case "matching":
            return `${verb("match", "matches")} ${(0, _quoted_js__WEBPACK_IMPORTED_MODULE_2__.ol)(outcome.pattern)}`;
        }
      }
      function writeFailure({ how, type, message, fields, beside }, style) {
        const raises = style.raises === "fails" ? `fails${type ? ` with ${type}` : ""}` : `${style.raises} ${type ?? "an error"}`;
        const head = {
          any: raises,
          panic: `panics${type ? ` with ${type}` : ""}`,
          error: `returns ${beside ? `${phraseValue(beside, style)} and ` : ""}an error${type ? ` of type ${type}` : ""}`
        }[how];
        if (fields)
          return head + writeArguments(fields, style);
        if (!message)
          return head;
        if (message.match === "matching")
          return `${head} with a message matching ${(0, _quoted_js__WEBPACK_IMPORTED_MODULE_2__.ol)(message.pattern)}`;
        return `${head} with ${message.match === "equal" ? "the exact message" : "a message containing"} ${phraseValue(message.value, style)}`;
      }
    })
  ),
  /***/
  92396: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ax: () => (
          /* binding */
          unescapeBytes
        ),
        /* harmony export */
        K7: () => (
          /* binding */
          quoteBytes
        ),
        /* harmony export */
        Uw: () => (
          /* binding */
          unescapeText
        ),
        /* harmony export */
        ol: () => (
          /* binding */
          quoteText
        )
        /* harmony export */
      });
      const SIMPLE = { n: "\n", r: "\r", t: "	", a: "\x07", b: "\b", f: "\f", v: "\v", e: "\x1B" };
      const ESCAPE = /\\(?:x([\da-fA-F]{2})|u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-3][0-7]{2}|0)|(.))/gsu;
      const WRITTEN = { "\n": "\\n", "\r": "\\r", "	": "\\t", '"': '\\"', "\\": "\\\\" };
      function unescapeText(raw, as = "template") {
        return raw.replace(ESCAPE, (whole, hex, braced, unit, long, octal, char, offset) => {
          if (char === void 0) {
            const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex ?? braced ?? unit ?? long, 16);
            return code > 1114111 ? whole : String.fromCodePoint(code);
          }
          if (as === "pattern" && /[b$]/.test(char))
            return whole;
          if (char === "$")
            return /^\$*[A-Za-z_{]/.test(raw.slice(offset + 2)) ? "$$" : "$";
          return SIMPLE[char] ?? (/["'\\“”‘’«»]/.test(char) ? char : whole);
        });
      }
      function unescapeBytes(raw) {
        return raw.split(/(\\\\|\\x[\da-fA-F]{2}|\\[0-3][0-7]{2})/).map((part, index) => Buffer.from(unescapeText(part), index % 2 ? "latin1" : "utf8").toString("hex")).join("");
      }
      function quoteText(text) {
        const quoted = `"${text.replace(new RegExp('["\\\\\\p{C}\\ufffd]|(?! )\\p{Z}', "gu"), escapeChar)}"`;
        return quoted.normalize("NFC") === quoted ? quoted : quoted.replace(/[^ -~]/gu, escapeChar);
      }
      function quoteBytes(hex) {
        const text = Buffer.from(hex, "hex").toString("latin1");
        const escapeByte = (char) => WRITTEN[char] ?? `\\x${Buffer.from(char, "latin1").toString("hex")}`;
        return `b"${text.replace(/["\\]|[^ -~]/g, escapeByte)}"`;
      }
      function escapeChar(char) {
        const hex = (char.codePointAt(0) ?? 0).toString(16);
        return WRITTEN[char] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
      }
    })
  ),
  /***/
  20729: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        LF: () => (
          /* binding */
          read
        ),
        $$: () => (
          /* binding */
          readCell
        ),
        wK: () => (
          /* binding */
          readValue
        )
      });
      var recent = __webpack_require__(55479);
      var template = __webpack_require__(88882);
      var backend_checks = __webpack_require__(86009);
      var code_style = __webpack_require__(94789);
      var combinators = __webpack_require__(93357);
      ;
      const QUALITIES = [
        "empty",
        "blank",
        "negative",
        "zero",
        "positive",
        "missing",
        "unknown",
        "valid",
        "invalid"
      ];
      var vocabulary = __webpack_require__(74804);
      ;
      const ARTICLES = "a|an|the";
      const MAX_NAME_WORDS = 6;
      function nameOfWords(opens) {
        return function* ({ tokens }, at) {
          const parts = [];
          for (const { kind, text } of tokens.slice(at, at + MAX_NAME_WORDS)) {
            const lower = text.toLowerCase();
            const free = opens === "any" && (parts.length === 0 ? !/^(?:an?|the|it)$/.test(lower) : /^(?:to|from|by|empty)$/.test(lower));
            if (kind !== "word" || (0, combinators.bR)(tokens, at + parts.length))
              break;
            if (!free && (vocabulary.$k.has(lower) || vocabulary.mz.has(lower)))
              break;
            parts.push(text);
          }
          for (let count2 = parts.length; count2 > 0; count2--)
            yield [parts.slice(0, count2).join(" "), at + count2];
        };
      }
      const nounPhrase = nameOfWords("plain");
      const nameOf = (name) => ({ kind: "name", name });
      const typeName = (0, combinators.CC)((0, combinators.Sh)(({ value }) => {
        const text = value?.kind === "code" ? value.code : value?.kind === "cell" ? value.text : "";
        return /^[\p{L}_]\w*(?:(?:\.|::)\w+)*$/u.test(text) ? text.replaceAll("::", ".") : void 0;
      }), (0, combinators.Tj)((0, combinators.n6)("*", code_style._P), (name) => vocabulary.$k.has(name) || vocabulary.mz.has(name.toLowerCase()) ? void 0 : name));
      const described = (0, combinators.CC)((0, combinators.Tj)((0, combinators.O6)((0, combinators.Pl)("a|an", nounPhrase), (0, combinators.aL)("that does not exist|which does not exist|that is unknown|that is not known")), ([noun]) => ({ kind: "described", quality: "unknown", noun })), ...QUALITIES.map((quality) => (0, combinators.Tj)((0, combinators.n6)(ARTICLES, (0, combinators.Pl)(vocabulary.Gw[quality], nounPhrase)), (noun) => ({ kind: "described", quality, noun }))));
      function partOf(of, part2) {
        const [first = "", second, ...rest] = part2.toLowerCase().split(" ");
        if (!second && /^(?:length|len)$/.test(first))
          return { kind: "length", of };
        const place = vocabulary.px.get(first);
        if (place === void 0 || rest.length > 0 || !/^(?:item|element|entry|value|character)$/.test(second ?? "")) {
          return {
            kind: "member",
            of,
            name: part2.replace(/(?<=.) (?:field|property|attribute)$|^(?:field|property|attribute) /, "")
          };
        }
        return { kind: "index", of, key: { kind: "integer", digits: String(place) } };
      }
      const partName = (0, combinators.CC)((0, combinators.Pl)("field|property|attribute", (0, combinators.aL)("a")), nounPhrase, (0, combinators.Tj)((0, combinators.O6)((0, combinators.m7)((0, combinators.aL)("field|property|attribute")), code_style.eu, (0, combinators.m7)((0, combinators.aL)("field|property|attribute"))), ([, name]) => {
        const text = name.kind === "string" ? name.value : name.kind === "code" ? name.code : "";
        return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text) ? text : void 0;
      }));
      ;
      const WITH = "with|using|given|passing|called with|when called with|when given|with the arguments|with arguments";
      const and = (0, combinators.aL)(",|and|, and");
      const pronoun = (0, combinators.CC)((0, combinators.Tj)((0, combinators.aL)("it|the result|the return value|the returned value"), () => ({ kind: "result" })), (0, combinators.Pl)("the", (0, code_style.uy)((0, combinators.Sh)(({ text }) => text === "result" ? { kind: "result" } : void 0))));
      const negativeNumber = (0, combinators.Tj)((0, combinators.Pl)("minus|negative", code_style.eu), (number) => "digits" in number && /^[1-9I]|^0\./.test(number.digits) ? { ...number, digits: `-${number.digits}` } : void 0);
      const announced = (0, combinators.Tj)((0, combinators.O6)((0, combinators.aL)(ARTICLES), code_style.Cv, code_style.gk), ([, noun, value]) => {
        const kind = vocabulary.FJ.get(noun);
        const fits = kind === value.kind || kind === "number" && "digits" in value;
        return fits && noun !== "text" && noun !== "word" ? value : void 0;
      });
      const holder = (0, combinators.Hu)(() => (0, combinators.CC)(
        pronoun,
        code_style.gk,
        (0, combinators.Tj)((0, combinators.Pl)("the", nounPhrase), nameOf),
        // "Parsing text" is an action, though "the shopping cart" is a name.
        (0, combinators.Tj)(nounPhrase, (name) => new RegExp("^\\p{L}{2,}ing ", "u").test(name) ? void 0 : nameOf(name)),
        (0, combinators.Pl)("the", code_style.gk)
      ));
      const part = (0, combinators.Hu)(() => (0, combinators.CC)((0, combinators.Tj)((0, combinators.Pl)("the number of items in|the number of elements in|the number of entries in", subject), (of) => ({ kind: "length", of })), (0, combinators.Tj)((0, combinators.O6)((0, combinators.n6)("the", partName), (0, combinators.aL)("of"), subject), ([name, , of]) => name === "result" ? void 0 : partOf(of, name)), (0, combinators.Tj)((0, combinators.O6)(holder, (0, combinators.aL)("'s"), (0, combinators.Ci)(partName, (0, combinators.aL)("'s"))), ([of, , names]) => names.reduce(partOf, of)), (0, combinators.Tj)((0, combinators.Pl)("its", partName), (name) => partOf({ kind: "result" }, name))));
      const simpleValue = (0, combinators.Hu)(() => (0, combinators.CC)(negativeNumber, announced, described, (0, combinators.Tj)((0, combinators.Pl)("a new|an new|new", typeName), (type) => ({ kind: "new", type, args: [] })), pronoun, code_style.gk, part, holder));
      const isName = (value) => value.kind === "name";
      const argumentName = (0, combinators.n6)(ARTICLES, (0, combinators.CC)(nounPhrase, (0, combinators.Tj)((0, combinators.O6)(code_style.Cv, lookAhead("=|:")), ([name]) => name)));
      const argument = (0, combinators.Hu)(() => (0, combinators.CC)((0, combinators.Tj)((0, combinators.O6)(simpleValue, (0, combinators.aL)("as|for"), argumentName), ([value, , name]) => ({ name, value })), (0, combinators.Tj)((0, combinators.CC)(negativeNumber, announced, described, pronoun), (value) => ({ value })), (0, combinators.Tj)((0, combinators.O6)(argumentName, (0, combinators.aL)("=|:|of|set to|equal to|being|as"), simpleValue), ([name, link, value]) => link === "of" && (isName(value) || value.kind === "result") ? void 0 : { name, value }), (0, combinators.Tj)((0, combinators.O6)(argumentName, (0, combinators.CC)(negativeNumber, code_style.gk)), ([name, value]) => isName(value) ? void 0 : { name, value }), (0, combinators.Tj)((0, combinators.O6)(argumentName, (0, combinators.aL)("enabled|disabled|on|off|turned on|turned off")), ([name, state]) => ({
        name,
        value: { kind: "boolean", value: /enabled|on$/.test(state) }
      })), (0, combinators.Tj)((0, combinators.Pl)("no", nounPhrase), (noun) => ({ value: { kind: "described", quality: "missing", noun } })), (0, combinators.Tj)(simpleValue, (value) => ({ value })), (0, combinators.Tj)((0, combinators.O6)((0, combinators.aL)("a"), lookAhead(",|and|returns|gives|raises|throws|is|should")), () => ({ value: nameOf("a") }))));
      const argumentsInWords = (0, combinators.Hu)(() => (0, combinators.CC)((0, combinators.Tj)((0, combinators.aL)("no arguments|no argument|no args|no parameters"), () => []), (0, combinators.Ci)(argument, (0, combinators.aL)(",|and|, and|with|and with|, with|using"))));
      const without = (0, combinators.CC)((0, combinators.Tj)((0, combinators.aL)("without arguments|without any arguments"), () => []), (0, combinators.Tj)((0, combinators.Pl)("without|but without|and without", (0, combinators.n6)(ARTICLES, nounPhrase)), (noun) => [
        { value: { kind: "described", quality: "missing", noun } }
      ]));
      const withArguments = (0, combinators.Hu)(() => (0, combinators.CC)(without, (0, combinators.Tj)((0, combinators.O6)((0, combinators.Pl)(WITH, argumentsInWords), (0, combinators.m7)(without)), ([given, absent = []]) => [...given, ...absent])));
      const callee = (0, combinators.Hu)(() => (0, combinators.n6)("the|the function|the method", (0, combinators.CC)(
        (0, combinators.Tj)((0, combinators.O6)((0, combinators.CC)(code_style.gk, (0, combinators.Tj)(code_style.Cv, nameOf)), (0, combinators.aL)("function|method")), ([name]) => name),
        // A function may be called "one" or "none".
        (0, combinators.Tj)(code_style.gk, (name) => /^(?:integer|float|boolean|nothing)$/.test(name.kind) ? void 0 : name),
        (0, combinators.Tj)(nameOfWords("any"), nameOf),
        (0, combinators.Tj)((0, combinators.O6)(holder, (0, combinators.aL)("'s"), nounPhrase), ([of, , name]) => ({ kind: "member", of, name }))
      )));
      const invocation = (0, combinators.Hu)(() => (0, combinators.CC)((0, combinators.Tj)((0, combinators.O6)(callee, (0, combinators.Pl)("on", simpleValue), (0, combinators.m7)(withArguments)), ([name, on, args]) => callOn(name, on, args ?? [])), (0, combinators.Tj)((0, combinators.O6)(callee, withArguments, (0, combinators.Pl)("on", simpleValue)), ([name, args, on]) => callOn(name, on, args)), (0, combinators.Tj)((0, combinators.O6)(callee, (0, combinators.CC)(withArguments, (0, combinators.Pl)("for", argumentsInWords))), ([name, args]) => name.kind !== "call" ? { kind: "call", callee: name, args } : name.args.length === 0 ? { ...name, args } : void 0), (0, combinators.Tj)(callee, (name) => /^(?:call|new|code)$/.test(name.kind) ? name : { kind: "call", callee: name, args: [] })));
      function callOn(name, on, args) {
        if (name.kind === "call")
          return args.length === 0 ? callOn(name.callee, on, name.args) : void 0;
        const method = name.kind === "code" ? name.code : (0, code_style.XM)(name);
        if (method === void 0)
          return void 0;
        const isReceiver = /^(?:name|member|call|new|result|struct)$/.test(on.kind) && !method.includes(".");
        if (isReceiver)
          return { kind: "call", callee: { kind: "member", of: on, name: method }, args, on: true };
        return { kind: "call", callee: name, args: [{ value: on }, ...args] };
      }
      const construction = (0, combinators.Hu)(() => (0, combinators.Tj)((0, combinators.O6)((0, combinators.aL)("a new|new|a|an|an empty|a new empty|an instance of|a new instance of"), typeName, (0, combinators.m7)((0, combinators.CC)(withArguments, (0, combinators.Pl)("of|from|for", argumentsInWords)))), ([article, type, args = []]) => vocabulary.FJ.has(type) || article === "an empty" && !new RegExp("^\\p{Lu}", "u").test(type) ? void 0 : { kind: "new", type, args }));
      const PREPOSITIONS = "by|to|from|into|onto|in|on|of|for|at";
      const objects = (0, combinators.Tj)((0, combinators.Ci)((0, combinators.CC)(withArguments, (0, combinators.Tj)((0, combinators.O6)((0, combinators.aL)(PREPOSITIONS), argumentsInWords), ([name, [first, ...rest]]) => first && [{ name, ...first }, ...rest]), argumentsInWords), lookAhead(`${PREPOSITIONS}|with|without|using`)), (lists) => lists.flat());
      function actionWith(verb) {
        const thing = (0, combinators.n6)("a|an|the|a new", (0, combinators.Tj)(nounPhrase, (noun) => isQuality(noun) ? void 0 : noun));
        const particle = (0, combinators.m7)((0, combinators.aL)("up|out|down|off|in"));
        return (0, combinators.CC)((0, combinators.Tj)((0, combinators.O6)(verb, particle, (0, combinators.Pl)("a|an|a new", thing), (0, combinators.m7)(objects)), ([head, tail, noun, args = []]) => act([head, tail, noun], args)), (0, combinators.Tj)((0, combinators.O6)(verb, particle, (0, combinators.m7)(objects)), ([head, tail, args = []]) => act([head, tail], args)));
      }
      function act(parts, args) {
        return { kind: "action", words: parts.filter(Boolean).join(" ").toLowerCase(), args };
      }
      function isQuality(noun) {
        return Object.values(vocabulary.Gw).some((spellings) => spellings.split("|").includes(noun.split(" ")[0] ?? ""));
      }
      const gerund = (0, combinators.Sh)(({ kind, text }) => kind === "word" && new RegExp("^\\p{L}\\p{Ll}+ing$", "u").test(text) && !/^(?:calling|invoking|running|nothing|string)$/i.test(text) ? text : void 0);
      const CALLING = "calling|invoking|running|executing|awaiting|a call to|the call to";
      const subject = (0, combinators.Hu)(() => (0, combinators.CC)((0, combinators.n6)("the result of|the return value of", (0, combinators.Pl)(CALLING, invocation)), (0, combinators.Tj)((0, combinators.O6)((0, combinators.Pl)("passing", argumentsInWords), (0, combinators.Pl)("to", code_style.gk)), ([args, name]) => (0, code_style.XM)(name) ? { kind: "call", callee: name, args } : void 0), (0, combinators.Pl)("the result of|the return value of", (0, combinators.CC)(code_style.gk, invocation, actionWith(gerund))), (0, combinators.Pl)("creating|constructing|making|instantiating", (0, combinators.Tj)(construction, (made) => made.kind === "new" && new RegExp("^\\p{Lu}", "u").test(made.type) ? made : void 0)), simpleValue, construction, actionWith(gerund), (0, combinators.Tj)((0, combinators.O6)(code_style.gk, (0, combinators.CC)(withArguments, (0, combinators.Pl)("applied to|on", argumentsInWords))), ([name, args]) => (0, code_style.XM)(name) || name.kind === "code" ? { kind: "call", callee: name, args } : void 0), (0, combinators.Tj)((0, combinators.O6)(nounPhrase, withArguments), ([name, args]) => ({ kind: "call", callee: nameOf(name), args })), (0, combinators.Tj)((0, combinators.O6)((0, combinators.n6)("the", nounPhrase), (0, combinators.Pl)("of", argumentsInWords)), ([name, args]) => ({
        kind: "call",
        callee: nameOf(name),
        args
      }))));
      function lookAhead(phrases) {
        const parser = (0, combinators.aL)(phrases);
        return (input, at) => [...parser(input, at)].length > 0 ? [[true, at]] : [];
      }
      ;
      const pattern = (0, combinators.n6)("the pattern|the regex|the regular expression|pattern|regex", (0, combinators.Sh)((found) => found.pattern ?? (found.value?.kind === "cell" ? found.value.text.replace(/^(["/`])(.*)\1$/, "$2") : void 0)));
      const failures_text = (0, combinators.Tj)(code_style.gk, (value) => /^(?:string|variable|cell)$/.test(value.kind) ? value : void 0);
      const messageTest = (0, combinators.CC)((0, combinators.Tj)((0, combinators.Pl)("matching|matches|that matches|which matches|should match", pattern), (source) => ({
        match: "matching",
        pattern: source
      })), (0, combinators.Tj)((0, combinators.Sh)((found) => found.kind === "pattern" ? found.pattern : void 0), (source) => ({ match: "matching", pattern: source })), (0, combinators.Tj)((0, combinators.Pl)("exactly|equal to|equals|is|is exactly|should be|should equal|that is|that equals", failures_text), (value) => ({
        match: "equal",
        value
      })), (0, combinators.Tj)((0, combinators.n6)(`containing|contains|that contains|which contains|should contain|including|includes|that includes|should include|
       mentioning|mentions|that mentions|should mention|saying|says|that says|should say|about|:`, failures_text), (value) => ({ match: "containing", value })));
      const message = (0, combinators.CC)((0, combinators.Pl)(`with message|with the message|with a message|with an error message|with the error message|whose message|
     and the message|and its message|and message|the message|message|with the text|with text`, messageTest), (0, combinators.Tj)((0, combinators.Pl)("with the exact message|with exactly the message", failures_text), (value) => ({ match: "equal", value })), (0, combinators.n6)("with", messageTest), (0, combinators.Tj)((0, combinators.O6)((0, combinators.aL)("("), failures_text, (0, combinators.aL)(")")), ([, value]) => ({ match: "containing", value })));
      const genericError = (0, combinators.n6)("a|an|some|any|the|a non-nil", (0, combinators.Sh)(({ kind, text: word }) => kind === "word" && /^(?:error|exception|err|Err)$/.test(word) ? word : void 0));
      const errorType = (0, combinators.Tj)((0, combinators.O6)((0, combinators.n6)("a|an|the", typeName), (0, combinators.m7)((0, combinators.aL)("error|exception"))), ([type]) => new RegExp("\\p{Lu}|\\.", "u").test(type) && type !== "Err" ? type : void 0);
      const typedError = (0, combinators.CC)((0, combinators.Pl)("of type|of the type|of class|of kind|that is|wrapping|that wraps|matching", errorType), errorType);
      const errorFields = (0, combinators.Pl)("with", (0, combinators.Ci)((0, combinators.Tj)((0, combinators.O6)((0, combinators.n6)("a|an|the", partName), (0, combinators.n6)("of|=|:|set to", code_style.gk)), ([name, value]) => /^(?:message|text|exact\b.*|error\b.*)$/i.test(name) || value.kind === "name" ? void 0 : { name, value }), (0, combinators.aL)(",|and")));
      const anError = (0, combinators.Tj)((0, combinators.O6)(genericError, (0, combinators.m7)(typedError), (0, combinators.m7)(message)), ([, type, said]) => detail(type, said));
      const failureDetail = (0, combinators.CC)((0, combinators.n6)("with", anError), (0, combinators.Tj)((0, combinators.O6)((0, combinators.m7)((0, combinators.n6)("with", errorType)), (0, combinators.m7)(message)), ([type, said]) => detail(type, said)), (0, combinators.Tj)((0, combinators.O6)((0, combinators.n6)("with", (0, combinators.CC)(anError, (0, combinators.Tj)(errorType, detail))), errorFields), ([known, fields2]) => known.message ? void 0 : { ...known, fields: fields2 }));
      const returnedError = (0, combinators.CC)(
        // Written as Rust's own value, so the text is all of it.
        (0, combinators.Tj)(variantWith("Err", failures_text), (value) => ({ message: { match: "equal", value } })),
        (0, combinators.Tj)(variantWith("Err", (0, combinators.aL)("_")), () => ({})),
        anError,
        (0, combinators.Tj)((0, combinators.O6)(anError, errorFields), ([known, fields2]) => known.message ? void 0 : { ...known, fields: fields2 }),
        (0, combinators.Tj)((0, combinators.O6)((0, combinators.n6)("a|an|the", typeName), (0, combinators.aL)("error"), (0, combinators.m7)(message)), ([type, , said]) => new RegExp("\\p{Lu}", "u").test(type) ? detail(type, said) : void 0)
      );
      function variantWith(name, inside) {
        const variant = (0, combinators.Sh)((found) => found.text === name ? name : void 0);
        return (0, combinators.Tj)((0, combinators.O6)(variant, (0, combinators.aL)("("), inside, (0, combinators.aL)(")")), ([, , found]) => found);
      }
      function detail(type, said) {
        return { ...type && { type }, ...said && { message: said } };
      }
      ;
      const TRUTHY = { is: "equal", value: { kind: "boolean", value: true }, truthy: true };
      const COMPARISONS = {
        ">=": ">=|\u2265|at least|greater than or equal to|more than or equal to|no less than|no fewer than",
        "<=": "<=|\u2264|at most|less than or equal to|no more than|no greater than",
        ">": ">|greater than|more than|larger than|bigger than|higher than|above|over|later than|after",
        "<": "<|less than|fewer than|smaller than|lower than|below|under|earlier than|before"
      };
      function verbs(lemmas) {
        const forms = lemmas.split("|").flatMap((lemma) => {
          const [verb = "", ...rest] = lemma.split(" ");
          const participle = verb === "begin" ? "beginning" : `${verb.replace(/e$/, "")}ing`;
          return [verb, `${verb}${/(?:ch|s)$/.test(verb) ? "es" : "s"}`, participle].map((form) => [form, ...rest].join(" "));
        });
        return forms.join("|");
      }
      const bound = (0, combinators.CC)(...Object.keys(COMPARISONS).map((comparison) => (0, combinators.Tj)((0, combinators.Pl)(COMPARISONS[comparison], simpleValue), (value) => (0, backend_checks.C0)({ is: "ordered", comparison, value }))), (0, combinators.Tj)((0, combinators.O6)(code_style.eu, (0, combinators.aL)("or more|or greater|or higher|or less|or fewer|or lower")), ([value, side]) => (0, backend_checks.C0)({ is: "ordered", comparison: /less|fewer|lower/.test(side) ? "<=" : ">=", value })), (0, combinators.Tj)((0, combinators.O6)((0, combinators.aL)("between|strictly between"), simpleValue, (0, combinators.Pl)("and", simpleValue), (0, combinators.m7)((0, combinators.n6)(",", (0, combinators.aL)("inclusive|exclusive")))), ([opening, low, high, ends]) => {
        const isOpen = opening !== "between" || ends === "exclusive";
        if (isOpen && ends === "inclusive")
          return void 0;
        return [
          ...(0, backend_checks.C0)({ is: "ordered", comparison: isOpen ? ">" : ">=", value: low }),
          ...(0, backend_checks.C0)({ is: "ordered", comparison: isOpen ? "<" : "<=", value: high })
        ];
      }));
      const tolerance = (0, combinators.CC)((0, combinators.n6)(",", (0, combinators.Pl)("within|to within|\xB1|+/-|plus or minus|give or take|with tolerance|with a tolerance of", simpleValue)), (0, combinators.Tj)((0, combinators.O6)((0, combinators.aL)("to"), code_style.eu, (0, combinators.aL)("places|decimals|decimal place|decimal places")), ([, count2]) => count2.kind === "integer" && /^\d\d?$/.test(count2.digits) ? { kind: "float", digits: `5e-${Number(count2.digits) + 1}` } : void 0));
      const NEAR = `close to|about|around|near|\u2248|${["approximately", "roughly", "nearly", "almost"].flatMap((word) => [word, `${word} equal to`]).join("|")}`;
      const closeness = (0, combinators.CC)((0, combinators.Tj)((0, combinators.O6)((0, combinators.Pl)(NEAR, simpleValue), (0, combinators.m7)(tolerance)), ([value, margin]) => (0, backend_checks.C0)({ is: "close", value, ...margin && { tolerance: margin } })), (0, combinators.Tj)((0, combinators.O6)(simpleValue, tolerance), ([value, margin]) => (0, backend_checks.C0)({ is: "close", value, tolerance: margin })), (0, combinators.Tj)((0, combinators.O6)((0, combinators.Pl)("within", simpleValue), (0, combinators.Pl)("of", simpleValue)), ([margin, value]) => (0, backend_checks.C0)({ is: "close", value, tolerance: margin })));
      const amount = (0, combinators.CC)(bound, (0, combinators.Tj)((0, combinators.n6)("exactly", (0, combinators.CC)(code_style.eu, code_style.gk)), backend_checks.iz), (0, combinators.Tj)((0, combinators.aL)("no"), () => (0, backend_checks.iz)(backend_checks.f2)));
      const UNITS = "item|items|element|elements|entry|entries|character|characters|keys|results|values";
      const count = (0, combinators.Tj)((0, combinators.O6)(amount, (0, combinators.aL)(UNITS)), ([checks]) => (0, backend_checks.ux)(backend_checks.Y5, checks));
      const hasKey = (value) => (0, backend_checks.C0)({ is: "containing", value, asKey: true });
      const fields = (0, combinators.Hu)(() => (0, combinators.Tj)((0, combinators.Ci)((0, combinators.CC)(count, (0, combinators.Tj)((0, combinators.Pl)("key|the key|a key", simpleValue), hasKey), (0, combinators.Tj)((0, combinators.Pl)("property|a property|the property|attribute|an attribute|the attribute", code_style.eu), hasKey), (0, combinators.Tj)((0, combinators.Pl)("keys|the keys", several(and)), (keys) => keys.flatMap(hasKey)), (0, combinators.Tj)((0, combinators.Pl)("no key|no property|no attribute", simpleValue), (value) => (0, backend_checks.Xg)(hasKey(value))), (0, combinators.Tj)((0, combinators.Pl)("no", partName), (name) => (0, backend_checks.ux)((of) => partOf(of, name), (0, backend_checks.iz)(backend_checks.sj))), (0, combinators.Tj)((0, combinators.O6)((0, combinators.n6)("a|an|the", partName), (0, combinators.CC)((0, combinators.n6)("of|=|:|set to", complement), predicate)), ([name, checks]) => (0, backend_checks.ux)((of) => partOf(of, name), checks))), (0, combinators.CC)(and, (0, combinators.aL)("and whose|, whose|and with"))), (lists) => lists.flat()));
      const likeness = (0, combinators.Tj)(construction, (made) => {
        if (made.kind !== "new" || made.args.length === 0)
          return void 0;
        const fields2 = made.args.flatMap(({ name, value }) => name ? [{ name, value }] : []);
        return fields2.length === made.args.length ? { kind: "struct", type: made.type, fields: fields2 } : void 0;
      });
      const contents = (0, combinators.CC)(count, (0, combinators.Tj)(likeness, (value) => (0, backend_checks.C0)({ is: "containing", value })), (0, combinators.Tj)((0, combinators.Ci)((0, combinators.CC)((0, combinators.Tj)((0, combinators.Pl)("the key|key", simpleValue), hasKey), (0, combinators.Tj)((0, combinators.n6)("the item|the substring|the text|the word", simpleValue), (value) => (0, backend_checks.C0)({ is: "containing", value }))), and), (lists) => lists.flat()));
      const writtenOut = (0, combinators.Tj)(code_style.gk, (value) => /^(?:name|member|call|index|new)$/.test(value.kind) ? void 0 : value);
      const textual = (0, combinators.CC)((0, combinators.Pl)(verbs("contain|include"), contents), (0, combinators.Tj)((0, combinators.O6)((0, combinators.Pl)(verbs("contain|include"), contents), (0, combinators.Pl)("but not|, but not|and not", writtenOut)), ([checks, value]) => [...checks, ...(0, backend_checks.C0)({ is: "containing", value, negated: true })]), (0, combinators.Tj)((0, combinators.Pl)(verbs("start with|begin with"), simpleValue), (value) => (0, backend_checks.C0)({ is: "starting", value })), (0, combinators.Tj)((0, combinators.Pl)(verbs("end with|end in"), simpleValue), (value) => (0, backend_checks.C0)({ is: "ending", value })), (0, combinators.Tj)((0, combinators.Pl)(verbs("match"), pattern), (source) => (0, backend_checks.C0)({ is: "matching", pattern: source })), (0, combinators.Tj)((0, combinators.Pl)(verbs("match"), code_style.gk), (value) => value.kind === "map" && value.entries.length > 0 ? (0, backend_checks.C0)({ is: "containing", value }) : void 0));
      const qualifier = (0, combinators.Hu)(() => (0, combinators.CC)((0, combinators.Pl)("with|whose|having", fields), (0, combinators.Pl)("of", (0, combinators.CC)(count, (0, combinators.Pl)("length", (0, combinators.Tj)(amount, (checks) => (0, backend_checks.ux)(backend_checks.Y5, checks))))), (0, combinators.Pl)("that|which", predicate), textual, bound, closeness));
      const instance = (0, combinators.CC)((0, combinators.Tj)((0, combinators.O6)((0, combinators.aL)("text"), qualifier), ([type, checks]) => [...(0, backend_checks.C0)({ is: "instance", type }), ...checks]), (0, combinators.Tj)((0, combinators.O6)((0, combinators.aL)("something|a value|a result|an object"), qualifier), ([, checks]) => checks), (0, combinators.Tj)((0, combinators.O6)((0, combinators.Pl)("a|an|an instance of|of type|a value of type", typeName), (0, combinators.m7)((0, combinators.aL)("instance|object")), (0, combinators.m7)(qualifier)), ([type, , checks = []]) => [...(0, backend_checks.C0)({ is: "instance", type }), ...checks]));
      const sign = (0, combinators.Tj)((0, combinators.O6)((0, combinators.m7)((0, combinators.aL)("a")), (0, combinators.aL)("positive|negative|non-negative"), (0, combinators.m7)((0, combinators.aL)("number|value"))), ([, word]) => (0, backend_checks.C0)({ is: "ordered", comparison: word === "positive" ? ">" : word === "negative" ? "<" : ">=", value: backend_checks.f2 }));
      const several = (separator) => (0, combinators.Tj)((0, combinators.Ci)(writtenOut, separator), (items) => items.length > 1 ? items : void 0);
      const or = (0, combinators.aL)(",|or|, or|nor|, nor");
      const anyOrder = (0, combinators.Tj)((0, combinators.O6)((0, combinators.CC)(several(and), (0, combinators.Tj)(writtenOut, (list) => "items" in list ? list.items : void 0)), (0, combinators.aL)("in any order|, in any order")), ([items]) => {
        const keys = items.map((item) => "digits" in item ? Number(item.digits) : item.kind === "string" ? item.value : void 0);
        if (keys.includes(void 0) || new Set(keys).size < items.length)
          return void 0;
        return [
          ...(0, backend_checks.C0)({ is: "instance", type: "string", negated: true }),
          ...(0, backend_checks.ux)(backend_checks.Y5, (0, backend_checks.iz)({ kind: "integer", digits: String(items.length) })),
          ...items.flatMap((value) => (0, backend_checks.C0)({ is: "containing", value }))
        ];
      });
      const noneOf = (0, combinators.CC)((0, combinators.Tj)((0, combinators.Pl)("does not contain|does not include|should not contain|must not contain|contains neither", several(or)), (values) => values.flatMap((value) => (0, backend_checks.C0)({ is: "containing", value, negated: true }))), (0, combinators.Tj)((0, combinators.Pl)("is not|is neither|does not return|returns neither|should not be", several(or)), (values) => values.flatMap((value) => (0, backend_checks.Xg)((0, backend_checks.iz)(value)) ?? [])));
      const among = (list) => [(value) => ({ subject: list, outcome: { is: "containing", value } })];
      const failing = (how) => (detail2) => (0, backend_checks.C0)({ is: "failing", how, ...detail2 });
      const sentinel = (0, combinators.Tj)(typeName, (type) => new RegExp("(?:^|\\.)Err\\p{Lu}", "u").test(type) ? { type } : void 0);
      const complement = (0, combinators.Hu)(() => (0, combinators.CC)((0, combinators.Tj)((0, combinators.Pl)("not|anything but|something other than|different from", complement), backend_checks.Xg), (0, combinators.Tj)((0, combinators.aL)("no error|no errors"), (said) => (0, backend_checks.C0)((0, backend_checks.ec)(said === "no error" ? "error" : "errors"))), (0, combinators.Tj)((0, combinators.aL)("without error|without an error|without errors|normally"), () => (0, backend_checks.C0)(backend_checks.VT)), (0, combinators.Tj)((0, combinators.Pl)("the same object as|the same instance as|the very same object as", subject), backend_checks.$r), (0, combinators.Tj)((0, combinators.aL)("ok|successfully"), () => (0, backend_checks.C0)({ is: "succeeding" })), (0, combinators.Tj)(variantWith("Ok", (0, combinators.aL)("_")), () => (0, backend_checks.C0)(backend_checks.VT)), (0, combinators.Tj)(variantWith("Some", (0, combinators.aL)("_")), () => (0, backend_checks.C0)({ is: "nothing", negated: true })), (0, combinators.Tj)(returnedError, failing("error")), (0, combinators.Tj)((0, combinators.aL)("empty|an empty result|an empty value"), () => (0, backend_checks.C0)({ is: "empty" })), (0, combinators.Tj)((0, combinators.aL)("truthy|a truthy value"), () => (0, backend_checks.C0)(TRUTHY)), (0, combinators.Tj)((0, combinators.aL)("falsy|falsey|a falsy value"), () => (0, backend_checks.Xg)((0, backend_checks.C0)(TRUTHY))), (0, combinators.Tj)((0, combinators.aL)("non-empty|nonempty"), () => (0, backend_checks.C0)({ is: "empty", negated: true })), (0, combinators.Tj)((0, combinators.O6)((0, combinators.aL)("a non-empty|a nonempty"), typeName), ([, type]) => [
        ...(0, backend_checks.C0)({ is: "instance", type }),
        ...(0, backend_checks.C0)({ is: "empty", negated: true })
      ]), (0, combinators.Tj)((0, combinators.aL)("something|some|a value|defined|present"), () => (0, backend_checks.C0)({ is: "nothing", negated: true })), (0, combinators.Tj)((0, combinators.aL)("no value|no result"), () => (0, backend_checks.C0)({ is: "nothing" })), anyOrder, sign, bound, closeness, (0, combinators.Tj)((0, combinators.O6)(count, (0, combinators.m7)((0, combinators.aL)("long"))), ([checks]) => checks), (0, combinators.Tj)((0, combinators.Pl)("one of|in|among", code_style.gk), among), (0, combinators.Tj)((0, combinators.Pl)("either|one of", several((0, combinators.aL)(",|or|, or"))), (items) => among({ kind: "list", items })), (0, combinators.Tj)((0, combinators.n6)("equal to|the same as|exactly|exactly equal to|the value", simpleValue), backend_checks.iz), instance, (0, combinators.Tj)((0, combinators.n6)("equal to|the same as|the same value as|the same result as", subject), backend_checks.iz)));
      const BE = "is|are|be|was|remains|stays|becomes|is now|is still";
      const RETURN = verbs("return|give|give back|yield|produce|equal|evaluate to|result in|resolve to|resolve with|output");
      const DEEP = "deep equal|deep equals|deeply equal|deeply equals|strictly equal|strictly equals";
      const affirmed = (0, combinators.Hu)(() => (0, combinators.CC)((0, combinators.Tj)((0, combinators.Pl)("===", simpleValue), backend_checks.$r), (0, combinators.Tj)((0, combinators.Pl)("!==", simpleValue), (value) => (0, backend_checks.Xg)((0, backend_checks.$r)(value))), (0, combinators.Tj)((0, combinators.Pl)(`${verbs("raise|throw|fail|reject|error|error out")}|is rejected|be rejected|are rejected|is refused|be refused`, failureDetail), failing("any")), (0, combinators.Tj)((0, combinators.Pl)("panic|panics|causes a panic|cause a panic", failureDetail), failing("panic")), (0, combinators.Tj)((0, combinators.aL)(`${verbs("succeed|work")}|is accepted|be accepted`), () => (0, backend_checks.C0)({ is: "succeeding" })), (0, combinators.Tj)((0, combinators.aL)(verbs("resolve|raise nothing|throw nothing|raise no error|throw no error|raise no exception")), () => (0, backend_checks.C0)(backend_checks.VT)), (0, combinators.Tj)((0, combinators.Pl)(verbs("yield"), writtenOut), (value) => value.kind === "nothing" ? void 0 : (0, backend_checks.C0)({ is: "equal", value, yielded: true })), (0, combinators.Tj)((0, combinators.O6)((0, combinators.Pl)(`${BE}|${RETURN}|${DEEP}|${verbs("succeed with")}|==|===|->|=>|\u2192`, complement), (0, combinators.m7)((0, combinators.aL)("and no error|with no error|without error|without an error|and a nil error"))), ([checks, clean]) => clean && checks.some((check) => check(backend_checks.f2).outcome.is === "failing") ? void 0 : checks), (0, combinators.Tj)((0, combinators.Pl)(verbs("return|yield|give|produce"), several(and)), (items) => (0, backend_checks.iz)({ kind: "tuple", items, inWords: true })), (0, combinators.Tj)((0, combinators.O6)((0, combinators.Pl)(verbs("return"), writtenOut), (0, combinators.Pl)("and", (0, combinators.CC)(returnedError, sentinel))), ([beside, detail2]) => failing("error")({ ...detail2, beside })), (0, combinators.Pl)(verbs("contain exactly|contain only"), anyOrder), (0, combinators.Tj)((0, combinators.Pl)("!=|\u2260|differs from|differ from", simpleValue), (value) => (0, backend_checks.Xg)((0, backend_checks.iz)(value))), (0, combinators.Tj)((0, combinators.Pl)(verbs("exceed"), simpleValue), (value) => (0, backend_checks.C0)({ is: "ordered", comparison: ">", value })), (0, combinators.Pl)("has|have", fields), textual, bound, (0, combinators.Tj)((0, combinators.Pl)("\u2248", simpleValue), (value) => (0, backend_checks.C0)({ is: "close", value }))));
      const MODAL = "should|must|will|shall|does|do|to|can|always|still|now|then|also|should always|should still|should now";
      const predicate = (0, combinators.Hu)(() => (0, combinators.CC)((0, combinators.Tj)((0, combinators.aL)("is not rejected|is not refused"), () => (0, backend_checks.C0)({ is: "succeeding" })), (0, combinators.Tj)((0, combinators.aL)("is not accepted"), () => (0, backend_checks.C0)({ is: "failing", how: "any" })), (0, combinators.n6)(MODAL, affirmed), noneOf, (0, combinators.Tj)((0, combinators.n6)(MODAL, (0, combinators.Pl)("not|never|not to|no longer", affirmed)), backend_checks.Xg)));
      ;
      const RESULT = { kind: "result" };
      const TRUE = { kind: "boolean", value: true };
      const expectThat = (about, outcome) => [{ kind: "expect", subject: about, outcome }];
      function applyChecks(about, checks) {
        const expectations = (of) => checks.map((check) => ({ kind: "expect", ...check(of) }));
        if (checks.length === 1 || !JSON.stringify(about).match(/"kind":"(?:call|new|action|code)"/))
          return expectations(about);
        return [{ kind: "call", call: about }, ...expectations(RESULT)];
      }
      const localName = (0, combinators.CC)((0, combinators.n6)("the", nounPhrase), (0, combinators.Tj)(code_style.Cv, (name) => vocabulary.mz.has(name.toLowerCase()) || name === "it" ? void 0 : name));
      const bind = (name, value) => [{ kind: "let", name, value }];
      const topic = (0, combinators.CC)(subject, (0, combinators.Tj)((0, combinators.aL)("a"), () => ({ kind: "name", name: "a" })));
      const introduction = (0, combinators.Tj)((0, combinators.O6)(construction, (0, combinators.m7)((0, combinators.O6)((0, combinators.Pl)("called|named|as", localName), (0, combinators.m7)(withArguments)))), ([made, naming]) => {
        const [name, late] = naming ?? [];
        if (made.kind !== "new" || late && made.args.length > 0)
          return void 0;
        const known = name ?? made.type.replace(/^.*\./, "").replace(/^./, (first) => first.toLowerCase());
        return bind(known, { ...made, args: late ?? made.args });
      });
      const equation = (0, combinators.O6)(code_style.gk, (0, combinators.Pl)("=", subject));
      const binding = (0, combinators.CC)((0, combinators.Tj)((0, combinators.O6)((0, combinators.Pl)("let|let mut|const|var", localName), (0, combinators.Pl)("be|=|equal|be equal to", subject)), ([name, value]) => bind(name, value)), (0, combinators.Tj)((0, combinators.O6)(localName, (0, combinators.Pl)(":=", subject)), ([name, value]) => bind(name, value)), (0, combinators.Tj)((0, combinators.O6)((0, combinators.Pl)("remember|store|save|keep", subject), (0, combinators.Pl)("as|in", localName)), ([value, name]) => bind(name, value)), (0, combinators.Tj)((0, combinators.CC)(
        (0, combinators.O6)((0, combinators.Pl)("set", simpleValue), (0, combinators.Pl)("to", subject)),
        // `cart.total = 3` could be meant as a check, which would then always pass.
        (0, combinators.Tj)(equation, (sides) => /^(?:name|call)$/.test(sides[0].kind) ? sides : void 0)
      ), ([target, value]) => {
        if (target.kind === "name")
          return bind(target.name, value);
        if (target.kind === "call")
          return expectThat(target, { is: "equal", value });
        return target.kind === "member" || target.kind === "index" ? [{ kind: "set", target, value }] : void 0;
      }), (0, combinators.Pl)("create|make|construct|instantiate|start with|i create|we create|i have|we have|there is", introduction));
      const called = (call2) => [{ kind: "call", call: call2 }];
      const imperative = (0, combinators.Tj)(code_style.Cv, (verb) => vocabulary.$k.has(verb.toLowerCase()) || /^(?:call|let|set|verify|check|expect|assert|ensure|confirm|i|we)$/i.test(verb) ? void 0 : verb);
      const MOST_REPEATS = 100;
      const times = (0, combinators.CC)((0, combinators.Tj)((0, combinators.aL)("once|twice"), (word) => word === "once" ? 1 : 2), (0, combinators.Tj)((0, combinators.O6)(code_style.eu, (0, combinators.aL)("times")), ([count2]) => {
        const number = count2.kind === "integer" ? Number(count2.digits) : 0;
        return number >= 1 && number <= MOST_REPEATS ? number : void 0;
      }));
      const ordered = (0, combinators.n6)("i|we|you", (0, combinators.Pl)("call|invoke|run|execute|await|after calling", invocation));
      const call = (0, combinators.CC)((0, combinators.Tj)((0, combinators.O6)(ordered, times), ([made, count2]) => Array.from({ length: count2 }, () => called({ ...made })).flat()), (0, combinators.Tj)(ordered, called), (0, combinators.Tj)((0, combinators.O6)(code_style.gk, (0, combinators.aL)("is called|is invoked"), (0, combinators.m7)(withArguments)), ([callee2, , args = []]) => called({ kind: "call", callee: callee2, args })), (0, combinators.Tj)(code_style.gk, (value) => value.kind === "call" && value.callee.kind === "member" ? [{ kind: "call", call: value, bare: true }] : void 0));
      const predicates = (0, combinators.Tj)((0, combinators.Ci)(predicate, (0, combinators.aL)("and|but|, and|, but|,")), (lists) => lists.flat());
      const functionName = (0, combinators.n6)("the function", (0, combinators.CC)((0, combinators.Tj)(code_style.gk, (name) => (0, code_style.XM)(name) || name.kind === "code" ? name : void 0), (0, combinators.Tj)(nounPhrase, (name) => ({ kind: "name", name }))));
      const callOf = (callee2, args) => ({ kind: "call", callee: callee2, args });
      const condition = (0, combinators.Tj)((0, combinators.Ci)((0, combinators.O6)((0, combinators.n6)("the|its", nounPhrase), (0, combinators.aL)("is|are"), (0, combinators.CC)((0, combinators.aL)("empty|blank|negative|missing|unknown"), simpleValue)), (0, combinators.aL)("and")), (parts) => parts.map(([name, , value]) => typeof value === "string" ? { value: { kind: "described", quality: value, noun: name } } : { name, value }));
      const CONVERTS = "turn convert map transform format parse render".split(" ").flatMap((verb) => [verb, `${verb}s`]).join("|");
      const expectation = (0, combinators.CC)(
        (0, combinators.Tj)((0, combinators.Pl)("the message|the error message|its message|the exception message", messageTest), (message2) => expectThat(RESULT, { is: "failing", how: "any", message: message2 })),
        // Before the general form, in which `f rejects "x"` would be f() failing with the message "x".
        (0, combinators.Tj)((0, combinators.O6)(functionName, (0, combinators.aL)("rejects|refuses|should reject|must reject|accepts|should accept|must accept"), argumentsInWords), ([name, verb, args]) => expectThat(callOf(name, args), verb.includes("accept") ? { is: "succeeding" } : { is: "failing", how: "any" })),
        (0, combinators.Tj)((0, combinators.O6)(topic, predicates), ([about, checks]) => applyChecks(about, checks)),
        (0, combinators.Tj)((0, combinators.O6)(code_style.gk, (0, combinators.Pl)("and", code_style.gk), (0, combinators.aL)("are equal|are the same")), ([about, value]) => expectThat(about, { is: "equal", value })),
        (0, combinators.Tj)((0, combinators.O6)(functionName, predicates, (0, combinators.CC)((0, combinators.Pl)("for|on|given|when given|when passed|when called with|with", argumentsInWords), (0, combinators.Pl)("when|if", condition))), ([name, checks, args]) => applyChecks(callOf(name, args), checks)),
        (0, combinators.Tj)((0, combinators.O6)(functionName, (0, combinators.n6)("should|must", (0, combinators.Pl)(CONVERTS, argumentsInWords)), (0, combinators.Pl)("into|to|as", simpleValue)), ([name, args, value]) => expectThat(callOf(name, args), { is: "equal", value })),
        (0, combinators.Tj)((0, combinators.O6)(argumentsInWords, (0, combinators.Pl)("is rejected by|are rejected by|should be rejected by", functionName), failureDetail), ([args, name, detail2]) => expectThat(callOf(name, args), { is: "failing", how: "any", ...detail2 })),
        (0, combinators.Tj)((0, combinators.O6)(failureDetail, (0, combinators.aL)("is raised|is thrown|should be raised|should be thrown")), ([detail2]) => expectThat(RESULT, { is: "failing", how: "any", ...detail2 })),
        (0, combinators.Tj)((0, combinators.aL)("no error is raised|no error is thrown|no exception is raised|there is no error"), () => expectThat(RESULT, backend_checks.VT)),
        (0, combinators.Tj)((0, combinators.Pl)("i get|we get|i should get|we should get", simpleValue), (value) => expectThat(RESULT, { is: "equal", value }))
      );
      const VERIFY = [
        "verify",
        "check",
        "assert",
        "ensure",
        "confirm",
        "expect",
        "make sure",
        "i expect",
        "we expect",
        "test"
      ].flatMap((verb) => [verb, `${verb} that`]).join("|");
      const arrangement = (0, combinators.CC)((0, combinators.Pl)("given|given that", (0, combinators.CC)((0, combinators.Tj)((0, combinators.O6)(localName, (0, combinators.Pl)("is", subject)), ([name, value]) => bind(name, value)), introduction)), (0, combinators.Pl)("and", introduction), (0, combinators.Tj)((0, combinators.Pl)("given|when", equation), ([target, value]) => target.kind === "member" || target.kind === "index" ? [{ kind: "set", target, value }] : void 0), (0, combinators.Tj)((0, combinators.Pl)("given|when|after", subject), (value) => /^(?:call|action|code)$/.test(value.kind) ? called(value) : void 0));
      const clause = (0, combinators.Hu)(() => (0, combinators.CC)(arrangement, (0, combinators.Tj)((0, combinators.Pl)(`then|${VERIFY}`, equation), ([about, value]) => expectThat(about, { is: "equal", value })), (0, combinators.Tj)((0, combinators.Pl)(VERIFY, code_style.gk), (about) => /^(?:call|member)$/.test(about.kind) ? expectThat(about, { is: "equal", value: TRUE }) : void 0), (0, combinators.n6)("given|given that|when|then|and|but|now|next|first|finally|also|afterwards|then ,|now ,|next ,|first ,|finally ,", (0, combinators.CC)(binding, call, (0, combinators.n6)(VERIFY, expectation), (0, combinators.Tj)((0, combinators.Pl)("i|we", actionWith(imperative)), called)))));
      const command = (0, combinators.Tj)(actionWith(imperative), (action) => action.kind === "action" && action.args.some(({ name }) => /^(?:to|from|into|onto|on)$/.test(name ?? "")) ? called(action) : void 0);
      const sentence = (0, combinators.Tj)((0, combinators.O6)((0, combinators.CC)((0, combinators.Tj)((0, combinators.Ci)(clause, (0, combinators.aL)(",|;|and|, and|then|, then|and then|, and then")), (lists) => lists.flat()), command), (0, combinators.m7)((0, combinators.aL)(".|!|:"))), ([statements]) => statements);
      var backend_tokens = __webpack_require__(87494);
      ;
      const MAX_DEPTH = 60;
      const MAX_WORDS = 400;
      const EXAMPLE = 'Write it like: Calling slugify with "A b" returns "a-b". Code may go in backticks.';
      const HAS_OUTCOME = /\b(?:is|are|has|returns?|gives?|yields?|raises?|throws?|fails?|panics?|contains?|equals?)\b/i;
      const ADVICE = [
        [
          /\b(?:not|never) (?:raise|throw|fail|panic)s? \w/,
          'Say what it does instead: "succeeds", or the error that it raises.'
        ],
        [/^(?:and )?\w+ (?:\. \w+ |\[ _ \] )+= /i, 'To check it, write "is". To change it, write "Set \u2026 to \u2026".'],
        [/\bnot between\b/, 'Say which side: "is less than" or "is greater than".'],
        [/\bnot \w+ _ (?:, _ )*and _/, 'To deny each of them, write "or".'],
        [/\b(?:is|returns) _ (?:, _ )*or _/, "Write: is one of [1, 2]."],
        [/^\w+ , \w+ :?= /, 'Errors need no name. Write "Let x be f(\u2026)", or "f(\u2026) returns an error".'],
        [
          /_ (?:milliseconds?|seconds?|minutes?|hours?|days?)\b/,
          'In Go and Rust, write a duration as "1m30s". Elsewhere, put it in backticks.'
        ],
        [/=>|\blambda\b|\bfunc \(/, "Put the function in backticks."],
        [/^(?:assert_eq|assert_ne|assert) !/, "Write it like: add(2, 3) is 5."],
        [
          /^\w+(?: (?:\.|::) \w+)* \( .*\)(?: \.)?$/,
          'Add what it gives, such as "is true". To make the call and check nothing, put "Call" before it.'
        ],
        [/\bfails with [\w:. ]+ \(/, "For a variant with its values, write: returns Err(Error::Short(2))."],
        [
          /\b(?:has|have) _ [a-z]+s\b/,
          "To count a collection, write: has 2 items. To count a field: the lines of order has 2 items."
        ],
        [/\bin any order\b/, "This takes texts or numbers that all differ."],
        [/\bprints\b/, "What a function prints is not checked. Check what it returns."]
      ];
      const readShared = (0, recent.r)((text) => readAfresh(text));
      function read(text, row) {
        return row ? readAfresh(text, row) : structuredClone(readShared(text));
      }
      function readAfresh(text, row) {
        const tokens = (0, backend_tokens.q)(text);
        const tooBig = findExcess(tokens);
        if (tooBig)
          return { refusal: { message: tooBig, hint: 'Name its parts with "Let".', offset: 0 } };
        const input = { tokens: row ? tokens.map((token) => fillToken(token, row)) : tokens, furthest: 0 };
        let statements = (0, combinators.bg)(sentence, input);
        for (const token of row && !statements ? tokens.toReversed() : []) {
          const cell = token.kind === "placeholder" ? row?.get(token.text.slice(1, -1)) : void 0;
          if (cell === void 0)
            continue;
          const spliced = input.tokens.flatMap((other) => other.start === token.start ? (0, backend_tokens.q)(cell) : [other]);
          statements ??= (0, combinators.bg)(sentence, { tokens: spliced, furthest: 0 });
        }
        return statements ? { statements } : { refusal: explain(text, input) };
      }
      function readValue(text) {
        const tokens = (0, backend_tokens.q)(text);
        return findExcess(tokens) ? void 0 : (0, combinators.bg)(code_style.gk, { tokens, furthest: 0 });
      }
      function readCell(text) {
        const value = readValue(text);
        return { kind: "cell", text, ...value && { value } };
      }
      function fillToken(token, row) {
        if (token.kind === "placeholder") {
          const cell = row.get(token.text.slice(1, -1));
          return cell === void 0 ? token : { ...token, kind: "value", value: readCell(cell) };
        }
        if (token.value?.kind !== "string")
          return token;
        const fill = (text, protect) => text.replace(/<([^<>]+)>/g, (whole, column) => row.has(column) ? protect(row.get(column) ?? "") : whole);
        const value = fill(token.value.value, (cell) => /^\$\w+$/.test(cell) ? cell : (0, template.s5)(cell));
        return { ...token, value: { kind: "string", value }, pattern: fill(token.pattern ?? "", String) };
      }
      function findExcess(tokens) {
        let [depth, outside] = [0, 0];
        for (const { kind, text } of tokens) {
          if (kind === "sign")
            depth += Number("([{".includes(text)) - Number(")]}".includes(text));
          if (depth > MAX_DEPTH)
            return `This sentence nests values deeper than the limit of ${MAX_DEPTH}.`;
          if (depth === 0 && ++outside > MAX_WORDS)
            return `This sentence is longer than the limit of ${MAX_WORDS} words.`;
        }
        return void 0;
      }
      function explain(text, { tokens, furthest }) {
        const stuck = tokens.find(({ kind }) => kind === "invalid" || kind === "placeholder") ?? tokens[furthest];
        const prose = tokens.map((token) => token.kind === "word" || token.kind === "sign" ? token.text : "_").join(" ");
        const advice = ADVICE.find(([wording]) => wording.test(prose))?.[1];
        if (!stuck || stuck === tokens.at(-1) && stuck.text === ".") {
          return {
            message: advice && !/\)(?: \.)?$/.test(prose) || HAS_OUTCOME.test(prose) ? "This sentence is not understood as a whole." : "This sentence does not say what should happen.",
            hint: advice ?? EXAMPLE,
            offset: stuck?.start ?? text.length
          };
        }
        const offset = stuck.start;
        if (stuck.kind === "placeholder") {
          return { message: `No table has a column for ${stuck.text}.`, hint: "Put a table of examples under it.", offset };
        }
        if (stuck.kind !== "invalid")
          return { message: `This sentence is not understood from "${stuck.text}" on.`, hint: advice ?? EXAMPLE, offset };
        if (/^[br]?["“„«'‘`]/.test(stuck.text))
          return {
            message: "This quotation is never closed.",
            hint: 'Close it, and write \\" for a quote inside it.',
            offset
          };
        return {
          message: `${stuck.text} is not a value or a word.`,
          hint: "Put text in double quotes, and code in backticks.",
          offset
        };
      }
    })
  ),
  /***/
  87494: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        q: () => (
          /* binding */
          tokenize
        )
        /* harmony export */
      });
      var _quoted_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92396);
      const QUOTES = { '"': '"', "\u201C": "\u201D", "\u201E": "\u201C\u201D", "\xAB": "\xBB", "'": "'\u2019", "\u2018": "\u2019'" };
      const CONTRACTIONS = { ca: "can", wo: "will" };
      const SIGN = new RegExp("^(?:===?|!==?|<=|>=|->|=>|::|:=|\\?(?=\\.\\p{L})|\\*(?=\\p{Lu})|\\+\\/-|[()[\\]{},.:;=<>\xB1\u2248\u2260\u2264\u2265\u2192!&])", "u");
      const WORD = new RegExp("^(?:[\\p{L}_]|\\$(?![A-Za-z_{]))[\\p{L}\\p{N}\\p{M}_$]*(?:-\\p{L}+)*", "u");
      const NUMBER = /^[-−+]?(?:0[xX][\da-fA-F_]+|0[bB][01_]+|0[oO][0-7_]+|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?)n?/;
      const GROUPED_NUMBER = /^[-−]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?(?![\d]|,\d)/;
      function tokenize(text) {
        const tokens = [];
        let depth = 0;
        for (let start = 0; start < text.length; ) {
          if (/\s/.test(text.charAt(start))) {
            start++;
            continue;
          }
          const spaced = start === 0 || /\s/.test(text.charAt(start - 1));
          const rest = text.slice(start);
          const contraction = new RegExp("^(\\p{L}+)n['\u2019]t\\b|^(can)not\\b", "iu").exec(rest);
          if (contraction) {
            const stem = (contraction[1] ?? "can").toLowerCase();
            tokens.push({ kind: "word", text: CONTRACTIONS[stem] ?? stem, start, spaced });
            tokens.push({ kind: "word", text: "not", start, spaced: true });
            start += contraction[0].length;
            continue;
          }
          const piece = readPiece(rest, spaced, { previous: tokens.at(-1), depth });
          if (piece.kind === "sign")
            depth += Number("([{".includes(piece.text)) - Number(")]}".includes(piece.text));
          tokens.push({ ...piece, start, spaced });
          start += piece.text.length;
        }
        return tokens;
      }
      function readPiece(rest, spaced, { previous, depth }) {
        const followsValue = !spaced && previous !== void 0 && (previous.kind !== "sign" || /[)\]}?]/.test(previous.text));
        if (followsValue && /^['’]s\b/.test(rest))
          return { kind: "sign", text: "'s" };
        if (followsValue && rest.startsWith("."))
          return { kind: "sign", text: "." };
        const position = !spaced && previous?.text === "." ? /^\d+/.exec(rest) : null;
        if (position)
          return { kind: "value", text: position[0], value: { kind: "integer", digits: position[0] } };
        const placeholder = /^<[^<>\s=][^<>]*(?<!\s)>/.exec(rest);
        if (placeholder && !followsValue)
          return { kind: "placeholder", text: placeholder[0] };
        const piece = readQuoted(rest) ?? readCode(rest) ?? readNumber(rest, depth) ?? readVariable(rest) ?? readPattern(rest);
        if (piece)
          return piece;
        const word = WORD.exec(rest)?.[0];
        if (word)
          return { kind: "word", text: word };
        const sign = SIGN.exec(rest)?.[0];
        return sign ? { kind: "sign", text: sign } : { kind: "invalid", text: /^\S+/.exec(rest)?.[0] ?? rest };
      }
      function readQuoted(rest) {
        const [, prefix = "", opener = ""] = /^([br]?)(["“„«'‘])/.exec(rest) ?? [];
        if (!opener)
          return void 0;
        const [from, single] = [prefix.length + 1, /['‘]/.test(opener)];
        const closeWith = (closers) => {
          for (let index = from; index < rest.length; index++) {
            const char = rest.charAt(index);
            if (char === "\\")
              index++;
            else if (closers.includes(char) && !(single && new RegExp("\\p{L}", "u").test(rest.charAt(index + 1))))
              return index;
          }
          return -1;
        };
        let end = closeWith(QUOTES[opener] ?? "");
        if (end < 0 && !single)
          end = closeWith('"\u201D\u201C');
        if (end < 0)
          return { kind: "invalid", text: rest };
        const [text, raw] = [rest.slice(0, end + 1), rest.slice(from, end)];
        if (prefix === "b")
          return { kind: "value", text, value: { kind: "bytes", hex: (0, _quoted_js__WEBPACK_IMPORTED_MODULE_0__.Ax)(raw) } };
        const [value, pattern] = prefix === "r" ? [raw, raw] : [(0, _quoted_js__WEBPACK_IMPORTED_MODULE_0__.Uw)(raw), (0, _quoted_js__WEBPACK_IMPORTED_MODULE_0__.Uw)(raw, "pattern")];
        return { kind: "value", text, value: { kind: "string", value }, pattern };
      }
      function readCode(rest) {
        const fence = /^`+/.exec(rest)?.[0];
        if (!fence)
          return void 0;
        const end = rest.indexOf(fence, fence.length);
        const code = rest.slice(fence.length, end).trim();
        if (end < 0 || code === "")
          return { kind: "invalid", text: rest };
        return { kind: "value", text: rest.slice(0, end + fence.length), value: { kind: "code", code }, pattern: code };
      }
      function readNumber(rest, depth) {
        const infinite = /^[-−](?:Infinity|infinity|inf|Inf)\b/.exec(rest)?.[0];
        if (infinite)
          return { kind: "value", text: infinite, value: { kind: "float", digits: "-Infinity" } };
        const text = (depth === 0 && GROUPED_NUMBER.exec(rest) || NUMBER.exec(rest))?.[0];
        if (!text)
          return void 0;
        const plain = text.replace(/^[-−+]|[_,]/g, "");
        const minus = /^[-−]/.test(text) ? "-" : "";
        const isInteger = /^(?:0[xXbBoO][\da-fA-F]+|\d+)n?$/.test(plain);
        const runsOn = /^(?:[\p{L}\p{N}]|\.\d|-\d)/u.test(rest.slice(text.length));
        if (runsOn || /^0\d/.test(plain) || !isInteger && !Number.isFinite(Number(plain))) {
          return { kind: "invalid", text: /^\S*[^\s.]/.exec(rest)?.[0] ?? text };
        }
        if (!isInteger) {
          return { kind: "value", text, value: { kind: "float", digits: minus + plain.toLowerCase().replace(/^\./, "0.") } };
        }
        const size = BigInt(plain.replace(/n$/, ""));
        const digits = String(minus ? -size : size);
        return { kind: "value", text, value: { kind: "integer", digits, ...plain.endsWith("n") && { big: true } } };
      }
      function readVariable(rest) {
        const match = /^\$(?:\{([^{}]+)\}|([A-Za-z_]\w*))/.exec(rest);
        return match ? { kind: "value", text: match[0], value: { kind: "variable", name: match[1] ?? match[2] ?? "" } } : void 0;
      }
      function readPattern(rest) {
        const [text, source, flags] = /^\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)\/([ims]*)(?!\w)/.exec(rest) ?? [];
        return text ? { kind: "pattern", text, pattern: `${flags ? `(?${flags})` : ""}${source}` } : void 0;
      }
    })
  ),
  /***/
  74804: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $k: () => (
          /* binding */
          STOP_WORDS
        ),
        /* harmony export */
        FJ: () => (
          /* binding */
          TYPE_NOUNS
        ),
        /* harmony export */
        Gw: () => (
          /* binding */
          QUALITY_WORDS
        ),
        /* harmony export */
        mz: () => (
          /* binding */
          LITERAL_WORDS
        ),
        /* harmony export */
        px: () => (
          /* binding */
          ORDINALS
        )
        /* harmony export */
      });
      var _support_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49639);
      const COUNTS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
      const LITERAL_WORDS = new Map([
        ["true", { kind: "boolean", value: true }],
        ["false", { kind: "boolean", value: false }],
        ...["none", "nil", "nothing"].map((word) => [word, { kind: "nothing" }]),
        ["null", { kind: "nothing", null: true }],
        ["undefined", { kind: "nothing", undefined: true }],
        ["nan", { kind: "float", digits: "NaN" }],
        ["infinity", { kind: "float", digits: "Infinity" }],
        ["inf", { kind: "float", digits: "Infinity" }],
        ...COUNTS.map((word, count) => [word, { kind: "integer", digits: String(count) }])
      ]);
      const QUALITY_WORDS = {
        empty: "empty",
        blank: "blank|whitespace-only|whitespace only",
        negative: "negative",
        zero: "zero",
        positive: "positive",
        missing: "missing|absent|null|nil|none|undefined",
        unknown: "unknown|nonexistent|non-existent|non-existing|unregistered|unrecognised|unrecognized",
        valid: "valid|non-empty|nonempty",
        invalid: "invalid|malformed"
      };
      const ORDINALS = new Map([
        ..."first second third fourth fifth sixth seventh eighth ninth tenth".split(" ").map((word, at) => [word, at]),
        ["last", -1]
      ]);
      const STOP_WORDS = (0, _support_lists_js__WEBPACK_IMPORTED_MODULE_0__.s)(`a an the and or but not no never with without on of to from in into onto for by as at it its that
  which whose when then given using is are was be been being has have having does do should must will shall can
  returns return gives give yields yield produces produce equals equal evaluates resolves raises raise throws throw
  panics panic fails fail rejects succeeds contains contain containing includes include including matches matching
  starts starting begins beginning ends ending called named calling new empty within than`);
      const TYPE_NOUNS = new Map(Object.entries({
        string: "string str text word",
        integer: "integer int",
        float: "float",
        number: "number",
        boolean: "boolean bool",
        bytes: "bytes",
        list: "list array slice vec vector",
        map: "map dict dictionary object mapping",
        set: "set",
        tuple: "tuple",
        any: "value input argument"
      }).flatMap(([kind, nouns]) => nouns.split(" ").map((noun) => [noun, kind])));
    })
  )
};
