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
const id = 7864;
const ids = [7864];
const modules = {
  /***/
  2809: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        KX: () => (
          /* binding */
          pickBlocks
        ),
        /* harmony export */
        QM: () => (
          /* binding */
          requirePlainPattern
        ),
        /* harmony export */
        X1: () => (
          /* binding */
          withoutTexts
        ),
        /* harmony export */
        eT: () => (
          /* binding */
          indentLines
        ),
        /* harmony export */
        ol: () => (
          /* binding */
          quoteText
        ),
        /* harmony export */
        qN: () => (
          /* binding */
          paragraphs
        ),
        /* harmony export */
        rT: () => (
          /* binding */
          commentLines
        ),
        /* harmony export */
        xO: () => (
          /* binding */
          escapeBytes
        )
        /* harmony export */
      });
      var _refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33001);
      const SHORT_ESCAPES = { "\n": "\\n", "\r": "\\r", "	": "\\t", "\\": "\\\\" };
      const UNSEEN = /[\p{C}\p{Z}]/u;
      function quoteText(text, quote, escapeCode) {
        if (new RegExp("\\p{Cs}", "u").test(text))
          throw new _refusal_js__WEBPACK_IMPORTED_MODULE_0__.P("The text holds half of a surrogate pair, which UTF-8 cannot.");
        const escaped = [...text].map((character) => {
          if (character === quote)
            return `\\${quote}`;
          if (character === " " || !UNSEEN.test(character))
            return SHORT_ESCAPES[character] ?? character;
          return SHORT_ESCAPES[character] ?? escapeCode(character.codePointAt(0) ?? 0);
        });
        return `${quote}${escaped.join("")}${quote}`;
      }
      function escapeBytes(hex) {
        const isPlain = (byte) => byte >= 32 && byte < 127 && byte !== 34 && byte !== 92;
        return [...Buffer.from(hex, "hex")].map((byte) => isPlain(byte) ? String.fromCharCode(byte) : `\\x${byte.toString(16).padStart(2, "0")}`).join("");
      }
      function withoutTexts(code) {
        return code.replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/\/.*/g, '""');
      }
      function pickBlocks(source, code, useOf) {
        const blocks = source.trimEnd().split(/\n\n(?=\S)/);
        const picked = /* @__PURE__ */ new Set();
        const users = [withoutTexts(code)];
        for (const user of users) {
          for (const block of blocks) {
            if (picked.has(block) || !useOf(block)?.test(user))
              continue;
            picked.add(block);
            users.push(withoutTexts(block));
          }
        }
        return blocks.filter((block) => picked.has(block));
      }
      function commentLines(comments) {
        return comments.map((comment) => `// ${comment}`.trimEnd());
      }
      function indentLines(lines, indent) {
        return lines.map((line) => line ? indent + line : line);
      }
      function paragraphs(groups) {
        return groups.filter((group) => group.length > 0).flatMap((group, index) => index > 0 ? ["", ...group] : group);
      }
      function requirePlainPattern(pattern, language) {
        const tokens = pattern.match(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]/gs) ?? [];
        const advanced = tokens.find((token) => /^(?:\\[1-9k]|\(\?)/.test(token));
        if (advanced) {
          throw new _refusal_js__WEBPACK_IMPORTED_MODULE_0__.P(`A pattern in a ${language} spec cannot use ${advanced}.`, "Split it into several checks.");
        }
      }
    })
  ),
  /***/
  1396: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        F5: () => (
          /* binding */
          shapeOf
        ),
        /* harmony export */
        FS: () => (
          /* binding */
          isModule
        ),
        /* harmony export */
        MI: () => (
          /* binding */
          declarationOf
        ),
        /* harmony export */
        Pf: () => (
          /* binding */
          fieldsOf
        ),
        /* harmony export */
        TE: () => (
          /* binding */
          lookUp
        ),
        /* harmony export */
        ZA: () => (
          /* binding */
          suggest
        ),
        /* harmony export */
        bQ: () => (
          /* binding */
          lineageOf
        ),
        /* harmony export */
        oz: () => (
          /* binding */
          methodsOf
        )
        /* harmony export */
      });
      var _support_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16484);
      var _refusal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33001);
      var _signatures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29298);
      var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96941);
      function lookUp(path, candidates) {
        const qualifiers = path.split(".");
        const name = qualifiers.pop() ?? "";
        const found = (0, _names_js__WEBPACK_IMPORTED_MODULE_3__.KT)(name, qualifiers.length > 0 ? candidates.filter(({ module: module2 }) => isIn(module2, qualifiers)) : candidates);
        const direct = found.filter(({ module: module2 }) => (0, _names_js__WEBPACK_IMPORTED_MODULE_3__.AU)(partsOf(module2).at(-1) ?? "") === (0, _names_js__WEBPACK_IMPORTED_MODULE_3__.AU)(qualifiers.at(-1) ?? "."));
        if (direct.length === 1)
          return direct;
        const distinct = new Set(found.map((entry) => `${partsOf(entry.module).slice(-2).join(".")}.${entry.name}`));
        if (new Set(found.map((entry) => `${entry.module} ${entry.name}`)).size <= 1)
          return found;
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_1__.P(`${path} could be ${[...distinct].join(" or ")}.`, "Put its module before it, or name just one in sources.");
      }
      function isModule(path, api) {
        return [...api.functions, ...api.types, ...api.constants].some(({ module: module2 }) => isIn(module2, path.split(".")));
      }
      function declarationOf(type, api) {
        return (0, _signatures_js__WEBPACK_IMPORTED_MODULE_2__.MC)((0, _signatures_js__WEBPACK_IMPORTED_MODULE_2__.P_)(type), api);
      }
      function shapeOf(type, api, depth = 0) {
        const underlying = declarationOf(type, api)?.underlying;
        return underlying && depth < 10 ? shapeOf(underlying, api, depth + 1) : (0, _signatures_js__WEBPACK_IMPORTED_MODULE_2__.P_)(type);
      }
      function lineageOf(declaration, api) {
        const lineage = /* @__PURE__ */ new Set([declaration]);
        for (const current of lineage) {
          for (const base of current.bases ?? []) {
            const found = api.types.find((type) => type.name === base && type !== current);
            if (found)
              lineage.add(found);
          }
        }
        return [...lineage];
      }
      function fieldsOf(declaration, api) {
        const all = lineageOf(declaration, api).flatMap(({ fields }) => fields);
        return all.filter((field, index) => all.findIndex(({ name }) => name === field.name) === index);
      }
      function methodsOf(declaration, api) {
        const methods = [];
        for (const type of lineageOf(declaration, api)) {
          const taken = new Set(methods.map(({ name }) => name));
          methods.push(...type.methods.filter(({ kind, name }) => kind !== "constructor" && !taken.has(name)));
        }
        return methods;
      }
      function suggest(name, candidates) {
        const byFolded = new Map(candidates.map((candidate) => [(0, _names_js__WEBPACK_IMPORTED_MODULE_3__.AU)(candidate.name), candidate.name]));
        const wanted = (0, _names_js__WEBPACK_IMPORTED_MODULE_3__.AU)(name);
        const guess = (0, _support_nearest_js__WEBPACK_IMPORTED_MODULE_0__.p)(wanted, byFolded.keys()) ?? [...byFolded.keys()].find((key) => key.length > 3 && wanted.length > 3 && (key.includes(wanted) || wanted.includes(key)));
        return guess && `Did you mean ${byFolded.get(guess)}?`;
      }
      function partsOf(module2) {
        return module2.replace(/\.[cm]?[jt]sx?$/, "").split(/[./:\\@]+/).filter(Boolean);
      }
      function isIn(module2, qualifiers) {
        const remaining = qualifiers.map(_names_js__WEBPACK_IMPORTED_MODULE_3__.AU);
        for (const part of partsOf(module2))
          if ((0, _names_js__WEBPACK_IMPORTED_MODULE_3__.AU)(part) === remaining[0])
            remaining.shift();
        return remaining.length === 0;
      }
    })
  ),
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
  35285: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        A7: () => (
          /* binding */
          mapOf
        ),
        /* harmony export */
        L2: () => (
          /* binding */
          termsIn
        ),
        /* harmony export */
        fd: () => (
          /* binding */
          termsOf
        )
        /* harmony export */
      });
      var _signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29298);
      function mapOf(fields) {
        const entries = fields.map(({ name, value }) => ({
          key: { kind: "string", value: name, type: _signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV },
          value
        }));
        return { kind: "map", entries, type: _signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV };
      }
      function termsIn(term) {
        return [term, ...childrenOf(term).flatMap(termsIn)];
      }
      function termsOf(action) {
        if (action.kind === "let")
          return termsIn(action.value);
        if (action.kind === "set")
          return [action.target, action.value].flatMap(termsIn);
        if (action.kind === "call")
          return termsIn(action.call);
        const { subject, outcome, cause } = action;
        const terms = cause?.control ? [subject, cause.control] : [subject];
        if ("value" in outcome)
          terms.push(outcome.value);
        if (outcome.is === "close" && outcome.tolerance)
          terms.push(outcome.tolerance);
        if (outcome.is === "failing" && outcome.message && "value" in outcome.message)
          terms.push(outcome.message.value);
        if (outcome.is === "failing")
          terms.push(...(outcome.fields ?? []).map(({ value }) => value));
        if (outcome.is === "failing" && outcome.beside)
          terms.push(outcome.beside);
        return terms.flatMap(termsIn);
      }
      function childrenOf(term) {
        switch (term.kind) {
          case "list":
          case "tuple":
          case "set":
            return term.items;
          case "map":
            return term.entries.flatMap(({ key, value }) => [key, value]);
          case "struct":
            return term.fields.map(({ value }) => value);
          case "variant":
            return term.args;
          case "wrapped":
            return [term.value];
          case "field":
          case "length":
            return [term.of];
          case "index":
            return [term.of, term.key];
          case "call":
            return [...term.receiver ? [term.receiver] : [], ...term.args.map(({ value }) => value)];
          default:
            return [];
        }
      }
    })
  ),
  /***/
  33001: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        P: () => (
          /* binding */
          Refusal
        ),
        /* harmony export */
        y: () => (
          /* binding */
          duringStep
        )
        /* harmony export */
      });
      class Refusal extends Error {
        hint;
        step;
        constructor(message, hint) {
          super(message);
          this.hint = hint;
        }
      }
      function duringStep(step, write) {
        try {
          return write();
        } catch (error) {
          if (error instanceof Refusal)
            error.step ??= step;
          throw error;
        }
      }
    })
  ),
  /***/
  3923: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        C: () => (
          /* binding */
          chooseSources
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var _spec_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31872);
      var _ground_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96941);
      const SMALL_PROJECT = 12;
      function chooseSources(spec, files, defines) {
        const title = (0, _ground_names_js__WEBPACK_IMPORTED_MODULE_2__.AU)((0, _spec_names_js__WEBPACK_IMPORTED_MODULE_1__.Vc)(spec.path, spec.target).replace(/^test_|[._]test$/, ""));
        const isNamesake = (file) => {
          const name = (0, node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file).replace(/\..*/, "");
          return (0, _ground_names_js__WEBPACK_IMPORTED_MODULE_2__.AU)(/^(?:index|__init__)$/.test(name) ? (0, node_path__WEBPACK_IMPORTED_MODULE_0__.basename)((0, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file)) : name) === title;
        };
        const distance = (file) => (0, node_path__WEBPACK_IMPORTED_MODULE_0__.relative)((0, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(spec.path), (0, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file)).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).filter((part) => part === "..").length * 2 + Number((0, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file) !== (0, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(spec.path));
        const rank = (file) => (isNamesake(file) ? 0 : 1e3) + distance(file);
        const said = new Set((0, _ground_names_js__WEBPACK_IMPORTED_MODULE_2__.Z9)(spec.text).map(_ground_names_js__WEBPACK_IMPORTED_MODULE_2__.WS));
        const isSaid = (name) => (0, _ground_names_js__WEBPACK_IMPORTED_MODULE_2__.Z9)(name).every((word) => said.has((0, _ground_names_js__WEBPACK_IMPORTED_MODULE_2__.WS)(word)));
        const best = /* @__PURE__ */ new Map();
        return files.toSorted((a, b) => rank(a) - rank(b)).filter((file, index) => {
          const names = defines(file);
          const wanted = names.filter(isSaid);
          const fresh = wanted.filter((name) => (best.get(name) ?? rank(file)) === rank(file));
          const isShadowed = wanted.length > 0 && fresh.length === 0;
          const isTaken = fresh.length > 0 || index === 0 && isNamesake(file) || !isShadowed && names.length > 0 && (files.length <= SMALL_PROJECT || distance(file) === 0);
          if (isTaken)
            for (const name of fresh)
              best.set(name, rank(file));
          return isTaken;
        });
      }
    })
  ),
  /***/
  3478: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        l: () => (
          /* binding */
          Imports
        )
        /* harmony export */
      });
      class Imports {
        #entries = /* @__PURE__ */ new Map();
        #isReserved;
        constructor(isReserved) {
          this.#isReserved = isReserved;
        }
        /** Gives the name by which to refer to it. */
        use(module2, name, wanted = name) {
          const key = `${module2} ${name}`;
          const known = this.#entries.get(key);
          if (known)
            return known.as;
          const taken = new Set([...this.#entries.values()].map(({ as: as2 }) => as2));
          let as = this.#isReserved(wanted) ? `_${wanted}` : wanted;
          while (taken.has(as))
            as = `${as}_`;
          this.#entries.set(key, { module: module2, name, as });
          return as;
        }
        /** Sorted by module. */
        byModule() {
          const modules2 = /* @__PURE__ */ new Map();
          for (const entry of this.#entries.values())
            modules2.set(entry.module, [...modules2.get(entry.module) ?? [], entry]);
          return [...modules2].sort(([a], [b]) => a.toLowerCase() < b.toLowerCase() ? -1 : 1);
        }
      }
    })
  ),
  /***/
  20636: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ct: () => (
          /* binding */
          flat
        ),
        /* harmony export */
        T1: () => (
          /* binding */
          call
        ),
        /* harmony export */
        qz: () => (
          /* binding */
          widthOf
        ),
        /* harmony export */
        v8: () => (
          /* binding */
          layOut
        )
        /* harmony export */
      });
      function call(callee, items) {
        return [callee, { open: "(", items, close: ")" }];
      }
      function flat(doc) {
        if (typeof doc === "string")
          return doc;
        if (Array.isArray(doc))
          return doc.map(flat).join("");
        const pad = doc.padded && doc.items.length > 0 ? " " : "";
        return `${doc.open}${pad}${doc.items.map(flat).join(", ")}${doc.single ? "," : ""}${pad}${doc.close}`;
      }
      function layOut(doc, width, indent) {
        const lines = [""];
        const parts = leavesOf(doc);
        for (const [index, part] of parts.entries()) {
          const line = lines.pop() ?? "";
          const isList = typeof part !== "string" && part.items.length > 0;
          if (!isList || widthOf(line + flat(part) + upToBreak(parts.slice(index + 1))) <= width) {
            lines.push(line + flat(part));
            continue;
          }
          lines.push(line + part.open);
          for (const item of part.items) {
            for (const inner of layOut([item, ","], width - indent.length, indent))
              lines.push(indent + inner);
          }
          lines.push(part.close);
        }
        return lines;
      }
      function widthOf(text) {
        const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu;
        return [...text].length + (text.match(wide)?.length ?? 0);
      }
      function leavesOf(doc) {
        return Array.isArray(doc) ? doc.flatMap(leavesOf) : [doc];
      }
      function upToBreak(parts) {
        const end = parts.findIndex((part) => typeof part !== "string" && part.items.length > 0);
        const next = parts[end];
        return end < 0 || typeof next !== "object" ? flat([...parts]) : flat(parts.slice(0, end)) + next.open;
      }
    })
  ),
  /***/
  67067: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        JW: () => (
          /* binding */
          standardTypeOf
        ),
        /* harmony export */
        ZF: () => (
          /* binding */
          deniesCollection
        ),
        /* harmony export */
        sA: () => (
          /* binding */
          STANDARD_TYPES
        ),
        /* harmony export */
        w7: () => (
          /* binding */
          deniesText
        )
        /* harmony export */
      });
      var _signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29298);
      const DAY = /^\d{4}-\d\d-\d\d$/;
      const MOMENT = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;
      const STANDARD_TYPES = new Map(Object.entries({
        Decimal: { spelling: /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i, valid: "1" },
        date: { spelling: DAY, valid: "2024-01-15" },
        datetime: { spelling: MOMENT, valid: "2024-01-15T12:00:00" },
        Date: { spelling: MOMENT, valid: "2024-01-15" },
        Path: { spelling: /./, valid: "example.txt", unknown: "no-such-file.txt" },
        URL: { spelling: /^[a-z]+:\/\/\S+$/, valid: "https://example.com/", unknown: "https://example.invalid/" },
        UUID: {
          spelling: /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i,
          valid: "123e4567-e89b-42d3-a456-426614174000",
          unknown: "00000000-0000-4000-8000-000000000000"
        }
      }));
      function standardTypeOf(type, api, text) {
        const inner = (0, _signatures_js__WEBPACK_IMPORTED_MODULE_0__.P_)(type);
        if (inner.kind !== "named" || (0, _signatures_js__WEBPACK_IMPORTED_MODULE_0__.MC)(inner, api))
          return void 0;
        const known = STANDARD_TYPES.get(inner.name);
        return known && (text === void 0 || known.spelling.test(text)) ? inner.name : void 0;
      }
      function deniesCollection(outcome) {
        return outcome.is === "equal" && Boolean(outcome.negated) && /^(?:list|tuple|set|map)$/.test(outcome.value.kind);
      }
      function deniesText({ type }, outcome, api) {
        if (outcome.is !== "equal" || !outcome.negated || outcome.value.kind !== "string")
          return false;
        const inner = (0, _signatures_js__WEBPACK_IMPORTED_MODULE_0__.P_)(type);
        if (inner.kind === "unknown" || inner.kind === "bytes")
          return true;
        return inner.kind === "named" && !standardTypeOf(type, api) && (0, _signatures_js__WEBPACK_IMPORTED_MODULE_0__.MC)(inner, api)?.kind !== "enum";
      }
    })
  ),
  /***/
  24822: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Z: () => (
          /* binding */
          unionOf
        )
        /* harmony export */
      });
      var _signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29298);
      function unionOf(members) {
        const flatten = (type) => type.kind === "union" ? type.options : type.kind === "optional" ? [...flatten(type.of), { kind: "void" }] : [type];
        const all = members.flatMap(flatten);
        const values = all.flatMap((type) => type.kind === "choice" ? type.values : []);
        const options = all.filter(({ kind }) => kind !== "void" && kind !== "choice");
        if (values.length > 0)
          options.unshift({ kind: "choice", values });
        const [first] = options;
        if (!first)
          return { kind: "void" };
        const whole = options.some(({ kind }) => kind === "unknown") ? _signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV : options.length === 1 ? first : { kind: "union", options };
        return all.some(({ kind }) => kind === "void") ? { kind: "optional", of: whole } : whole;
      }
    })
  ),
  /***/
  29298: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        HV: () => (
          /* binding */
          UNKNOWN
        ),
        /* harmony export */
        MC: () => (
          /* binding */
          findDeclaration
        ),
        /* harmony export */
        P_: () => (
          /* binding */
          innerType
        )
        /* harmony export */
      });
      const UNKNOWN = { kind: "unknown" };
      function findDeclaration(type, api) {
        if (type.kind !== "named")
          return void 0;
        return api.types.find(({ name, module: module2 }) => name === type.name && module2 === (type.module ?? module2));
      }
      function innerType(type) {
        return type.kind === "optional" || type.kind === "result" || type.kind === "reference" ? innerType(type.of) : type;
      }
    })
  ),
  /***/
  37150: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Mw: () => (
          /* binding */
          givesState
        ),
        /* harmony export */
        P3: () => (
          /* binding */
          REPORTERS
        ),
        /* harmony export */
        Wh: () => (
          /* binding */
          treatmentOf
        ),
        /* harmony export */
        cE: () => (
          /* binding */
          failsByAbsence
        )
        /* harmony export */
      });
      var _support_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49639);
      var _ground_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96941);
      var _refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33001);
      const REPORTERS = /\b(?:validat\w+|verify|check(?! (?:in|out)\b)|lint|errors?|problems|issues|violations)\b/;
      const STATE_VERBS = (0, _support_lists_js__WEBPACK_IMPORTED_MODULE_1__.s)(`get find load fetch look lookup revoke invalidate expire cancel disable deactivate void
  consume redeem use mark set update`);
      const STORING = /^(?:insert|put|push|set|add|store|swap|replace|register|update)\b|\bor (?:add|store|set|insert)\b/;
      const spacedName = (term) => term.kind === "call" ? (0, _ground_names_js__WEBPACK_IMPORTED_MODULE_2__.Z9)(term.callable.name).join(" ") : "";
      function treatmentOf({ subject, isSoleReader }, { orFalse, returned }) {
        if (!mayHideFailure(subject))
          return "run";
        if (subject.kind !== "local" || isSoleReader)
          return "finish";
        return orFalse && !returned ? "run" : "look";
      }
      function mayHideFailure(term) {
        if (term.kind !== "call")
          return term.kind !== "struct";
        return term.callable.kind !== "constructor" && !/^(?:void|string|choice|bytes|integer|float|boolean)$/.test(term.type.kind);
      }
      function givesState(term) {
        const name = spacedName(term);
        return STATE_VERBS.has(name.split(" ")[0] ?? "") && !REPORTERS.test(name);
      }
      function failsByAbsence(term) {
        const name = spacedName(term);
        const held = term.type.kind === "optional" ? (0, _ground_names_js__WEBPACK_IMPORTED_MODULE_2__.Z9)(term.type.of.text ?? "").join(" ") : void 0;
        if (held !== void 0 && REPORTERS.test(`${name} ${held}`))
          throw new _refusal_js__WEBPACK_IMPORTED_MODULE_0__.P("This may give a fault or nothing, so it is not clear which is success.", 'Write "returns nothing", or "is not nothing".');
        return !STORING.test(name);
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
