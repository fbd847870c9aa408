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
const id = 1199;
const ids = [1199];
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
  73327: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Dw: () => (
          /* binding */
          notesAbove
        ),
        /* harmony export */
        Ge: () => (
          /* binding */
          summaryAbove
        ),
        /* harmony export */
        qt: () => (
          /* binding */
          requireWholeCode
        )
        /* harmony export */
      });
      var _refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33001);
      var _syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17838);
      function notesAbove(node) {
        const notes = [];
        let below = node;
        for (let note = node.previousNamedSibling; note; note = note.previousNamedSibling) {
          const isNote = note.type === "attribute_item" || note.type.endsWith("comment");
          if (!isNote || note.type === "comment" && note.endPosition.row < below.startPosition.row - 1)
            break;
          notes.unshift(note);
          below = note;
        }
        return notes;
      }
      function summaryAbove(node) {
        const comment = notesAbove(node).find(({ type }) => type.endsWith("comment"));
        return comment?.text.replace(/^\/[/*]+\s*/, "").split("\n")[0];
      }
      function requireWholeCode(code, parse, wrap) {
        const root = parse(wrap(code));
        const hasComment = root.descendantsOfType(["comment", "line_comment"]).some((node) => node?.text.startsWith("//"));
        if (root.hasError || hasComment || code.includes("\n") || (0, _syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)(root).length > 1) {
          throw new _refusal_js__WEBPACK_IMPORTED_MODULE_0__.P(`\`${code}\` is not one whole expression.`, "Check its brackets and quotes, and leave out comments.");
        }
      }
    })
  ),
  /***/
  76025: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        DC: () => (
          /* binding */
          typeWantedOf
        ),
        /* harmony export */
        Ro: () => (
          /* binding */
          actionsOf
        ),
        /* harmony export */
        Uj: () => (
          /* binding */
          isMentioned
        ),
        /* harmony export */
        Xl: () => (
          /* binding */
          withoutReferences
        ),
        /* harmony export */
        YG: () => (
          /* binding */
          itemType
        ),
        /* harmony export */
        c$: () => (
          /* binding */
          isLiteral
        ),
        /* harmony export */
        cB: () => (
          /* binding */
          claimName
        ),
        /* harmony export */
        p9: () => (
          /* binding */
          callsOf
        ),
        /* harmony export */
        z6: () => (
          /* binding */
          termsOfSuite
        )
        /* harmony export */
      });
      var _program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35285);
      var _signatures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29298);
      function actionsOf(test) {
        return [...test.steps, ...test.cleanup].flatMap(({ actions }) => actions);
      }
      function termsOfSuite(suite) {
        return suite.tests.flatMap(actionsOf).flatMap(_program_js__WEBPACK_IMPORTED_MODULE_0__.fd);
      }
      function callsOf(test) {
        return actionsOf(test).flatMap(_program_js__WEBPACK_IMPORTED_MODULE_0__.fd).filter((term) => term.kind === "call");
      }
      function typeWantedOf(local, test) {
        const uses = callsOf(test).flatMap(({ args }) => args);
        const isUse = ({ value, parameter }) => value.kind === "local" && value.name === local && parameter?.type.text !== void 0;
        return uses.find(isUse)?.parameter?.type;
      }
      function isLiteral(term) {
        return !["code", "local", "global", "field", "index", "length", "call"].includes(term.kind);
      }
      function withoutReferences(type) {
        return type.kind === "reference" ? withoutReferences(type.of) : type;
      }
      function itemType(type, index = 0) {
        if (type.kind === "tuple")
          return type.items[index] ?? _signatures_js__WEBPACK_IMPORTED_MODULE_1__.HV;
        return type.kind === "list" || type.kind === "set" ? type.item : _signatures_js__WEBPACK_IMPORTED_MODULE_1__.HV;
      }
      function claimName(stem, taken) {
        let name = stem;
        for (let count = 2; taken.has(name); count++)
          name = `${stem}${count}`;
        taken.add(name);
        return name;
      }
      function isMentioned(local, actions) {
        const mentions = (term) => term.kind === "local" && term.name === local || term.kind === "code" && term.code.split(/[^\p{L}\p{N}_]/u).includes(local);
        return actions.flatMap(_program_js__WEBPACK_IMPORTED_MODULE_0__.fd).some(mentions);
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
  ),
  /***/
  81199: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        goCompiler: () => (
          /* binding */
          goCompiler
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var syntax = __webpack_require__(17838);
      var errors = __webpack_require__(75231);
      var external_node_crypto_ = __webpack_require__(77598);
      var source_text = __webpack_require__(2809);
      var usage = __webpack_require__(76025);
      var assets = __webpack_require__(65725);
      var refusal = __webpack_require__(33001);
      ;
      const DECLARATION = /^(\t*)((?:[\p{L}\p{N}_]+, )*[\p{L}\p{N}_]+) := (.*)$/u;
      class Body {
        file;
        test;
        locals = /* @__PURE__ */ new Map();
        taken;
        lines = [];
        errorName;
        constructor(file, test) {
          this.file = file;
          this.test = test;
          this.taken = new Set(file.taken);
        }
        add(...lines) {
          this.lines.push(...lines);
        }
        /** What was added since the last call. */
        take() {
          return this.lines.splice(0);
        }
        /** A call of one of the file's helpers. */
        check(method, ...args) {
          return `${this.file.check}.${method}(${args.join(", ")})`;
        }
        fresh(stem) {
          return (0, usage.cB)(stem, this.taken);
        }
        /** One variable serves for every plain error. */
        get err() {
          this.errorName ??= this.fresh("err");
          return this.errorName;
        }
        /** `code` as a variable, which has an address and is evaluated now. */
        hold(code, stem) {
          if (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(code) && !["true", "false"].includes(code))
            return code;
          const name = this.fresh(stem);
          this.add(`${name} := ${code}`);
          return name;
        }
      }
      function tidyDeclarations(lines) {
        const readers = lines.map((line) => (0, source_text.X1)(line.replace(DECLARATION, "$3").replace(/^\t*[\p{L}\p{N}_]+ = /u, "")));
        const declared = /* @__PURE__ */ new Set();
        return lines.map((line, index) => {
          const [, indent, list, value] = DECLARATION.exec(line) ?? [];
          if (!list)
            return line;
          const mentions = (name, texts) => new RegExp(`(?<![\\p{L}\\p{N}_.])${name}(?![\\p{L}\\p{N}_])`, "u").test(texts.slice(index + 1).join("\n"));
          const isOnlySet = (name) => !mentions(name, readers) && mentions(name, lines.map(source_text.X1));
          const names = list.split(", ").map((name) => mentions(name, readers) || isOnlySet(name) ? name : "_");
          const isNew = names.some((name) => name !== "_" && !declared.has(indent + name));
          for (const name of names)
            declared.add(indent + name);
          const keepers = names.filter((name) => name !== "_" && isOnlySet(name)).map((name) => `
${indent}_ = ${name}`);
          return `${indent}${names.join(", ")} ${isNew ? ":=" : "="} ${value}${keepers.join("")}`;
        });
      }
      var signatures = __webpack_require__(29298);
      var success = __webpack_require__(37150);
      var vocabulary = __webpack_require__(74804);
      var syntax_notes = __webpack_require__(73327);
      var read_types = __webpack_require__(17932);
      ;
      function emitValue(term, body, wanted = signatures.HV) {
        if ((0, usage.c$)(term))
          return { code: emitLiteral(term, wanted, body), type: wanted };
        const { code, type } = onlyValue(withoutError(emitResults(term, body), body), body);
        if (wanted.kind === "reference" && type.text && wanted.text === `*${type.text}`) {
          return { code: `&${body.hold(code, "value")}`, type: wanted };
        }
        if (type.kind === "reference" && wanted.text && type.text === `*${wanted.text}`)
          return { code: `*${code}`, type: wanted };
        return { code, type };
      }
      function emitResults(term, body, name) {
        if (term.kind === "local")
          return body.locals.get(term.name) ?? { codes: [term.name], type: term.type };
        if (term.kind === "call") {
          const { callee, args } = emitCall(term, body);
          const code2 = `${callee}(${args.join(", ")})`;
          return isUncounted(term) ? { codes: [code2], type: signatures.HV, uncounted: true } : bind(code2, term.type, body, name);
        }
        if (term.kind === "index")
          return emitIndex(term, body, name);
        const { code, type } = emitPlace(term, body);
        return { codes: [code], type, uncounted: term.kind === "code" };
      }
      function emitPlace(term, body) {
        const { imports, parse } = body.file;
        switch (term.kind) {
          case "code":
            (0, syntax_notes.qt)(term.code, parse, (code) => `func _() {
${code}
}
`);
            return { code: imports.adopt(term.code, new Set(body.locals.keys())), type: signatures.HV };
          case "global":
            return { code: imports.nameOf(term.declaration), type: term.type };
          case "field":
            return { code: `${emitOperand(term.of, body).code}.${memberName(term.name, term.of)}`, type: term.type };
          case "length":
            return { code: body.check("length", emitSubject(term.of, body)), type: { kind: "integer", text: "int" } };
          case "index":
            return emitElement(emitOperand(term.of, body), term, body);
          default:
            return (0, usage.c$)(term) ? { code: emitLiteral(term, term.type, body), type: term.type } : emitValue(term, body);
        }
      }
      function emitSubject(term, body) {
        const results = withoutError(emitResults(term, body), body);
        const { code } = onlyValue(results, body);
        return results.uncounted && code.endsWith(")") ? body.check("value", code) : code;
      }
      function emitCall(call, body, settled = false) {
        const { callable } = call;
        const { imports } = body.file;
        const settle = (term, code) => settled && /[([.]/.test(code) && code !== "nil" && !/^"|^-?[\d.]+$/.test(code) && term.kind !== "global" ? body.hold(code, "arg") : code;
        let callee = call.receiver ? emitOperand(call.receiver, body).code : imports.nameOf(callable.kind === "constructor" ? { ...callable, name: `New${callable.name}` } : callable);
        if (call.receiver) {
          const needsAddress = call.receiver.kind === "call" && callable.receiver === "mutable" && !isPointer(call.receiver.type);
          const isHeld = needsAddress || (0, usage.c$)(call.receiver) || settled && call.receiver.kind !== "field";
          callee = `${isHeld ? body.hold(callee, "subject") : callee}.${memberName(callable.name, call.receiver)}`;
        }
        const args = call.args.map(({ value, parameter }) => {
          const wanted = parameter?.type ?? signatures.HV;
          const isOnlyRest = parameter?.rest && call.args.filter((other) => other.parameter === parameter).length === 1;
          const isList = value.kind === "list" || value.kind === "local" && body.locals.get(value.name)?.type.kind === "list";
          if (!isOnlyRest || !isList || ["list", "unknown", "bytes"].includes(wanted.kind)) {
            return settle(value, emitValue(value, body, wanted).code);
          }
          return `${emitValue(value, body, { kind: "list", item: wanted, text: wanted.text && `[]${wanted.text}` }).code}...`;
        });
        return { callee, args: callable.takesContext ? [`${imports.use("context")}.Background()`, ...args] : args };
      }
      function isUncounted({ callable }) {
        return callable.missing === true || callable.parameters === void 0;
      }
      function withoutError(results, body) {
        if (results.type.kind !== "result")
          return results;
        body.add(body.check("noError", errorOf(results, body)));
        return { codes: results.codes.slice(0, -1), type: results.type.of };
      }
      function errorOf({ codes, type }, body) {
        const code = codes.at(-1) ?? "nil";
        return type.kind === "result" && type.error ? body.check("concrete", code) : code;
      }
      function onlyValue({ codes, type }, body) {
        const [first, ok = ""] = codes;
        if (first === void 0)
          throw new refusal.P("This gives no value to look at.", 'Write "Call \u2026", or say that it succeeds.');
        if (codes.length === 1)
          return { code: first, type };
        if (type.kind !== "optional")
          return { code: `[]${body.file.any}{${codes.join(", ")}}`, type };
        body.add(body.check("found", ok, first));
        return { code: first, type: type.of };
      }
      function bind(code, type, body, name) {
        const types = (0, read_types.tD)(type);
        if (types.length === 0)
          body.add(code);
        if (types.length < 2 && type.kind !== "result")
          return { codes: types.map(() => code), type };
        if (types.length === 1)
          return { codes: [code], type };
        const codes = types.map((part, index) => {
          if (index < types.length - 1 || type.kind === "tuple")
            return index === 0 && name ? name : body.fresh("got");
          if (type.kind === "optional")
            return body.fresh("ok");
          return part.kind === "error" ? body.err : body.fresh("failure");
        });
        body.add(`${codes.join(", ")} := ${code}`);
        return { codes, type };
      }
      function emitIndex(term, body, name) {
        const results = withoutError(emitResults(term.of, body), body);
        if (results.codes.length > 1 && results.type.kind === "tuple" && term.key.kind === "integer") {
          const code = results.codes.at(Number(term.key.digits));
          if (!code)
            throw new refusal.P(`There are only ${results.codes.length} results.`);
          return { codes: [code], type: results.type.items.at(Number(term.key.digits)) ?? signatures.HV };
        }
        const of = (0, usage.c$)(term.of) ? emitOperand(term.of, body) : onlyValue(results, body);
        const element = emitElement(of, term, body);
        if (underlyingOf(of.type, body).kind !== "map")
          return { codes: [element.code], type: element.type };
        return bind(element.code, { kind: "optional", of: element.type }, body, name);
      }
      function emitElement(of, { key, type }, body) {
        const container = underlyingOf(of.type, body);
        let code = of.type.kind === "reference" ? `(*${of.code})` : of.code;
        if (container.kind === "map")
          return { code: `${code}[${emitValue(key, body, container.key).code}]`, type: container.value };
        if (container.kind === "string")
          code = `[]rune(${code})`;
        if (key.kind !== "integer" || !key.digits.startsWith("-"))
          return { code: `${code}[${emitValue(key, body).code}]`, type };
        const list = body.hold(code, "items");
        return { code: `${list}[len(${list})${key.digits}]`, type };
      }
      function emitOperand(term, body) {
        const { code, type } = (0, usage.c$)(term) ? emitTypedLiteral(term, term.type, body) : emitValue(term, body);
        return { code: /^[&*]/.test(code) ? `(${code})` : code, type };
      }
      function underlyingOf(type, body) {
        const plain = (0, usage.Xl)(type);
        return (0, signatures.MC)(plain, body.file.api)?.underlying ?? plain;
      }
      function memberName(name, of) {
        const { kind, text } = (0, signatures.P_)(of.type);
        return kind === "error" || kind === "unknown" && text ? name.charAt(0).toUpperCase() + name.slice(1) : name;
      }
      function isPointer(type) {
        return (0, read_types.tD)(type)[0]?.kind === "reference";
      }
      ;
      const INT64_LIMIT = 2n ** 63n;
      const DEFAULT_TYPES = ["int", "float64", "string", "bool"];
      function quote(text, mark = '"') {
        const hex = (code, width) => code.toString(16).padStart(width, "0");
        return (0, source_text.ol)(text, mark, (code) => code > 65535 ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`);
      }
      function emitLiteral(term, wanted, body) {
        const { imports, api } = body.file;
        if (term.kind === "nothing")
          return zeroOf(wanted, body);
        if (wanted.kind === "reference" && wanted.of.text !== void 0) {
          const { code } = emitTypedLiteral(term, wanted.of, body);
          return `&${code.endsWith("}") ? code : body.hold(code, "value")}`;
        }
        const shape = (0, signatures.MC)(wanted, api)?.underlying ?? wanted;
        switch (term.kind) {
          case "boolean":
            return String(term.value);
          case "integer":
            return emitInteger(term.digits, shape, body);
          case "float":
            return emitFloat(term.digits, wanted, body);
          case "bytes":
            return fromText(`"${(0, source_text.xO)(term.hex)}"`, shape.kind === "string" || shape.text === "io.Reader" ? shape : BYTES, body);
          case "string":
            if (shape.kind === "char" && [...term.value].length === 1)
              return quote(term.value, "'");
            return fromText(quote(term.value), shape, body);
          case "template":
            return emitTemplate(term, wanted, body);
          case "list":
          case "tuple":
          case "set":
          case "map":
            return emitCollection(term, wanted.text && shape.kind !== "unknown" ? wanted : inferType(term, body), body);
          case "struct": {
            const typeOf = (name) => term.declaration.fields.find((one) => one.name === name)?.type;
            const fields = term.fields.map(({ name, value }) => `${name}: ${emitValue(value, body, typeOf(name)).code}`);
            const isNamed = wanted.kind === "named" && wanted.name === term.declaration.name && wanted.text;
            const literal = `${isNamed ? imports.spell(isNamed) : imports.nameOf(term.declaration)}{${fields.join(", ")}}`;
            const isInterface = (0, signatures.MC)(wanted, api)?.kind === "shape" || wanted.kind === "error";
            const needsPointer = isInterface && term.declaration.methods.some(({ receiver }) => receiver === "mutable");
            return needsPointer || wanted.kind === "reference" ? `&${literal}` : literal;
          }
          case "variant":
            return imports.nameOf({ module: term.declaration.module, name: term.name });
          case "wrapped":
            if (term.wrapper !== "Err")
              return emitValue(term.value, body, wanted).code;
            return emitValue(term.value, body, { kind: "error" }).code;
          default:
            return emitValue(term, body, wanted).code;
        }
      }
      function emitTypedLiteral(term, given, body) {
        const alias = given.text ? void 0 : (0, signatures.MC)(given, body.file.api);
        const wanted = alias ? { ...given, text: `${alias.module}.${alias.name}` } : given;
        const isInterface = wanted.kind === "unknown" || (0, signatures.MC)(wanted, body.file.api)?.kind === "shape";
        const code = emitLiteral(term, term.kind === "struct" ? signatures.HV : wanted, body);
        if (term.kind === "struct")
          return { code, type: inferType(term, body) };
        if (!wanted.text || isInterface && wanted.text !== "time.Duration") {
          return {
            code: code === "nil" ? `${body.file.any}(nil)` : code,
            type: wanted.text ? wanted : inferType(term, body)
          };
        }
        const isConstant = /^(?:["'\d-]|true$|false$|nil$)/.test(code);
        const isDefault = DEFAULT_TYPES.includes(wanted.text) && inferType(term, body).text === wanted.text;
        if (!isConstant || isDefault)
          return { code, type: wanted };
        const type = body.file.imports.spell(wanted.text);
        return { code: `${/^\*|^func/.test(type) ? `(${type})` : type}(${code})`, type: wanted };
      }
      const BYTES = { kind: "bytes", text: "[]byte" };
      function inferType(term, body) {
        const anything = { kind: "unknown", text: body.file.any };
        const common = (terms) => {
          const telling = terms.filter((item) => !("items" in item) || item.items.length > 0);
          const isAllLists = terms.every((item) => "items" in item);
          const types = (isAllLists ? telling : terms).map((item) => inferType(item, body));
          const texts = new Set(types.map(({ text }) => text));
          if (texts.size === 2 && texts.has("int") && texts.has("float64"))
            return { kind: "float", text: "float64" };
          return texts.size === 1 && types[0]?.text ? types[0] : anything;
        };
        switch (term.kind) {
          case "integer":
            return isInt64(term.digits) ? { kind: "integer", text: "int" } : anything;
          case "float":
            return { kind: "float", text: "float64" };
          case "string":
          case "template":
            return { kind: "string", text: "string" };
          case "boolean":
            return { kind: "boolean", text: "bool" };
          case "bytes":
            return BYTES;
          case "list":
          case "tuple":
          case "set": {
            const item = common(term.items);
            return { kind: "list", item, text: `[]${item.text}` };
          }
          case "map": {
            const key = term.entries.length > 0 ? common(term.entries.map((one) => one.key)) : { kind: "string", text: "string" };
            const value = common(term.entries.map((one) => one.value));
            return { kind: "map", key, value, text: `map[${key.text}]${value.text}` };
          }
          case "struct":
          case "variant": {
            const { name, module: module2, access } = term.declaration;
            return { kind: "named", name, module: module2, text: `${module2}.${access ?? name}` };
          }
          case "local":
            return body.locals.get(term.name)?.codes.length === 1 ? body.locals.get(term.name)?.type ?? anything : anything;
          default:
            return (0, usage.c$)(term) || !term.type.text ? anything : term.type;
        }
      }
      function emitCollection(term, type, body) {
        const shape = (0, signatures.MC)(type, body.file.api)?.underlying ?? type;
        const element = (item, wanted) => {
          const { code } = emitValue(item, body, wanted);
          const spelled = wanted.text && body.file.imports.spell(wanted.text).replace(/^\*/, "&");
          return spelled && code.startsWith(`${spelled}{`) && (0, usage.c$)(item) ? code.slice(spelled.length) : code;
        };
        let items;
        if (term.kind === "map") {
          const { key, value } = shape.kind === "map" ? shape : { key: signatures.HV, value: signatures.HV };
          items = term.entries.map((entry) => `${element(entry.key, key)}: ${element(entry.value, value)}`);
        } else if (shape.kind === "map") {
          items = term.items.map((item) => `${element(item, shape.key)}: ${shape.value.kind === "boolean" ? "true" : "{}"}`);
        } else
          items = term.items.map((item) => element(item, shape.kind === "bytes" ? { kind: "integer" } : (0, usage.YG)(shape)));
        return `${body.file.imports.spell(type.text ?? "")}{${items.join(", ")}}`;
      }
      function emitInteger(digits, wanted, body) {
        if (wanted.kind === "integer" && wanted.big)
          return body.check("bigInt", `"${digits}"`);
        if (wanted.kind !== "unknown" || isInt64(digits))
          return digits;
        const fitsUnsigned = BigInt(digits) > 0n && BigInt(digits) < 2n * INT64_LIMIT;
        return fitsUnsigned ? `uint64(${digits})` : body.check("bigInt", `"${digits}"`);
      }
      function emitFloat(digits, wanted, body) {
        const special = { NaN: "NaN()", Infinity: "Inf(1)", "-Infinity": "Inf(-1)" }[digits];
        const call = Object.is(Number(digits), -0) ? "Copysign(0, -1)" : special;
        if (!call)
          return digits.toLowerCase();
        const code = `${body.file.imports.use("math")}.${call}`;
        const needsConversion = wanted.text && wanted.text !== "float64" && wanted.kind !== "unknown";
        return needsConversion ? `${body.file.imports.spell(wanted.text ?? "")}(${code})` : code;
      }
      function fromText(code, wanted, body) {
        const { imports } = body.file;
        if (wanted.kind === "bytes")
          return `${imports.spell(wanted.text ?? "[]byte")}([]byte(${code}))`.replace(/^\[\]byte\((.*)\)$/, "$1");
        if (wanted.text === "[]rune")
          return `[]rune(${code})`;
        if (wanted.text === "byte" && /^"[ -~]"$/.test(code))
          return quote(code.charAt(1), "'");
        if (wanted.kind === "error")
          return `${imports.use("errors")}.New(${code})`;
        if (wanted.kind === "integer" && wanted.big)
          return body.check("bigInt", code);
        if (wanted.text === "time.Duration")
          return body.check("duration", code);
        if (wanted.text === "time.Time")
          return body.check("instant", code);
        return /^io\.(?:Reader|ReadSeeker|RuneReader)$/.test(wanted.text ?? "") ? `${imports.use("strings")}.NewReader(${code})` : code;
      }
      function emitTemplate(term, wanted, body) {
        const { imports, api } = body.file;
        const parts = term.parts.map((part) => typeof part === "string" ? quote(part) : body.check("env", quote(part.variable)));
        const text = parts.length === 1 ? parts[0] ?? "" : `${imports.use("strings")}.Join([]string{${parts.join(", ")}}, "")`;
        const shape = (0, signatures.MC)(wanted, api)?.underlying ?? wanted;
        if (shape.kind === "string" && shape !== wanted)
          return `${imports.spell(wanted.text ?? "string")}(${text})`;
        const scanned = { integer: "int", float: "float64", boolean: "bool" }[shape.kind];
        if (!term.bare || !scanned || shape.kind === "integer" && shape.big)
          return fromText(text, shape, body);
        const name = body.fresh("value");
        body.add(`var ${name} ${imports.spell(wanted.text ?? scanned)}`, body.check("scan", text, `&${name}`));
        return name;
      }
      function zeroOf(wanted, body) {
        const declaration = (0, signatures.MC)(wanted, body.file.api);
        const shape = declaration?.underlying ?? wanted;
        const isStruct = declaration?.kind === "struct" || wanted.text === "time.Time" || /^\[\w/.test(shape.text ?? "");
        if (isStruct && wanted.text)
          return `${body.file.imports.spell(wanted.text)}{}`;
        if (shape.kind === "void")
          throw new refusal.P("This gives no value to look at.");
        if (shape.kind === "integer" && shape.big)
          return "nil";
        if (["integer", "float", "char"].includes(shape.kind) || shape.text === "time.Duration")
          return "0";
        return { string: '""', boolean: "false" }[shape.kind] ?? "nil";
      }
      function isInt64(digits) {
        return BigInt(digits) >= -INT64_LIMIT && BigInt(digits) < INT64_LIMIT;
      }
      ;
      const PLACES = { containing: "containing", starting: "starting with", ending: "ending with" };
      const SENTINEL = new RegExp("^(?:[Ee]rr\\p{Lu}|EOF$|Canceled$|DeadlineExceeded$)", "u");
      function emitCheck(action, body) {
        const { subject, outcome } = action;
        if (outcome.is === "succeeding")
          emitSucceeding(subject, outcome, body);
        else if (outcome.is === "failing")
          emitFailure(action, outcome, body);
        else
          emitValueCheck(emitResults(subject, body), outcome, body);
      }
      function emitSucceeding(subject, { orFalse }, body) {
        if (!orFalse && subject.type.kind === "optional" && (0, success.cE)(subject))
          emitValueCheck(emitResults(subject, body), { is: "nothing", negated: true }, body);
        else if ((0, signatures.P_)(subject.type).text?.startsWith("iter.Seq["))
          body.add(body.check("finish", emitValue(subject, body).code));
        else
          emitSuccess(subject, body);
      }
      function emitSuccess(term, body) {
        if (term.kind === "call" && isUncounted(term)) {
          body.add(body.check("noError", emitError(term, body)));
          return;
        }
        const results = emitResults(term, body);
        const [code] = results.codes;
        if (results.type.kind === "error")
          body.add(body.check("noError", code ?? "nil"));
        else if (results.type.kind === "result")
          withoutError(results, body);
        else if (results.codes.length === 1)
          body.add(term.kind === "code" ? `${code}` : `_ = ${code}`);
        else if (term.kind !== "call")
          body.add(`_ = ${code ?? "0"}`);
      }
      function emitValueCheck(all, outcome, body) {
        const check = (method2, ...args2) => body.add(body.check(outcome.negated ? `not().${method2}` : method2, ...args2));
        const wanted = outcome.is === "equal" ? outcome.value : void 0;
        const { type, codes } = all;
        if (wanted && "items" in wanted && listsEveryResult(wanted.items, wanted.kind, all)) {
          const types = (0, read_types.tD)(type);
          const values = wanted.items.map((item, index) => emitExpected(item, types[index] ?? signatures.HV, body));
          check("equal", ...[codes, values].map((list) => `[]${body.file.any}{${list.join(", ")}}`));
          return;
        }
        const isError = wanted?.type.kind === "error" && !(0, usage.c$)(wanted);
        if (wanted && isError && (type.kind === "result" || type.kind === "error")) {
          check("errorIs", errorOf(all, body), emitValue(wanted, body).code);
          return;
        }
        const isNothing = outcome.is === "nothing" || wanted?.kind === "nothing";
        if (type.kind === "result" && type.of.kind === "void" && isNothing) {
          check("noError", errorOf(all, body));
          return;
        }
        const results = withoutError(all, body);
        if (results.type.kind === "optional" && results.codes.length === 2) {
          const [value2 = "", ok = ""] = results.codes;
          const isAboutOk = wanted?.kind === "boolean" && results.type.of.kind !== "boolean";
          if (isNothing)
            body.add(body.check(outcome.negated ? "found" : "not().found", ok, value2));
          else if (isAboutOk)
            check("equal", ok, String(wanted.value));
          if (isNothing || isAboutOk)
            return;
        }
        const value = onlyValue(results, body);
        const got = results.uncounted && value.code.endsWith(")") ? body.check("value", value.code) : value.code;
        const [method, ...args] = describeCheck(outcome, value.type, body);
        check(method, got, ...args);
      }
      function listsEveryResult(items, kind, { codes, type }) {
        if (items.length !== codes.length || codes.length < 2)
          return false;
        return kind === "tuple" || type.kind === "tuple";
      }
      function describeCheck(outcome, type, body) {
        const expected = (term) => emitExpected(term, type, body);
        switch (outcome.is) {
          case "equal":
            return outcome.value.kind === "nothing" ? ["isNil"] : ["equal", expected(outcome.value)];
          case "close":
            return ["near", expected(outcome.value), outcome.tolerance ? expected(outcome.tolerance) : "nil"];
          case "ordered":
            return ["compare", quote(outcome.comparison), expected(outcome.value)];
          case "matching":
            (0, source_text.QM)(outcome.pattern, "Go");
            return ["matches", quote(outcome.pattern)];
          case "nothing":
            return ["isNil"];
          case "empty":
            return ["empty"];
          case "instance":
            return [
              vocabulary.FJ.has(outcome.type) ? "hasKind" : "hasType",
              quote(vocabulary.FJ.get(outcome.type) ?? outcome.type)
            ];
          default: {
            const shape = shapeOf(type, body);
            const part = shape.kind === "map" ? shape.key : (0, usage.YG)(shape);
            return ["has", quote(PLACES[outcome.is]), emitExpected(outcome.value, part, body)];
          }
        }
      }
      function emitExpected(term, subject, body) {
        if (term.kind === "code" && / [-+*/] /.test(term.code))
          return body.hold(emitSubject(term, body), "want");
        if (!(0, usage.c$)(term))
          return emitSubject(term, body);
        const type = (0, usage.Xl)(subject);
        const shape = shapeOf(type, body);
        const { any } = body.file;
        if (term.kind === "wrapped" && term.wrapper !== "Err")
          return emitExpected(term.value, (0, signatures.P_)(subject), body);
        if (term.kind === "struct" && term.fields.length > 0) {
          return body.check("only", emitLiteral(term, type, body), ...term.fields.map(({ name }) => quote(name)));
        }
        if (term.kind === "map" && !isPlainData(term)) {
          const { key, value } = shape.kind === "map" ? shape : { key: signatures.HV, value: signatures.HV };
          const entries = term.entries.map((one) => `${emitExpected(one.key, key, body)}: ${emitExpected(one.value, value, body)}`);
          return `map[${any}]${any}{${entries.join(", ")}}`;
        }
        if ("items" in term && shape.kind === "map")
          return emitLiteral(term, type, body);
        if ("items" in term && (!isPlainData(term) || /time\./.test(type.text ?? ""))) {
          return `[]${any}{${term.items.map((item, index) => emitExpected(item, (0, usage.YG)(shape, index), body)).join(", ")}}`;
        }
        const isMeaningful = term.kind === "template" && term.bare || term.kind === "string" && /^(?:time\.\w+|byte|rune)$/.test(type.text ?? "");
        return emitLiteral(term, isMeaningful ? type : signatures.HV, body);
      }
      function isPlainData(term) {
        if (term.kind === "map")
          return term.entries.every(({ key, value }) => isPlainData(key) && isPlainData(value));
        return "items" in term ? term.items.every(isPlainData) : term.kind !== "struct" && (0, usage.c$)(term);
      }
      function shapeOf(type, body) {
        return (0, signatures.MC)((0, usage.Xl)(type), body.file.api)?.underlying ?? (0, usage.Xl)(type);
      }
      function emitFailure({ subject, declaration, cause }, failure, body) {
        const isOpaque = subject.kind === "code" || subject.kind === "call" && isUncounted(subject);
        const givesError = isOpaque || ["result", "error"].includes(subject.type.kind) || /Error$/.test(subject.type.text ?? "");
        if (failure.how === "error" && !givesError) {
          throw new refusal.P("This returns no error.", 'If it is meant to panic, write "panics".');
        }
        const { err } = body;
        const hasDetail = Boolean(failure.type || failure.message || failure.fields || cause);
        const isPanic = failure.how === "panic" || !givesError;
        if (isPanic) {
          const statement = emitStatement(subject, body);
          body.add(`${hasDetail ? `${err} := ` : ""}${body.file.check}.panics(func() {`, ...(0, source_text.eT)(statement, "	"), "})");
        } else {
          const results = failure.beside && emitResults(subject, body);
          const code = results ? errorOf(results, body) : emitError(subject, body);
          if (hasDetail && code !== err)
            body.add(`${err} := ${code}`);
          body.add(body.check("isError", hasDetail ? err : code));
          if (results && failure.beside)
            emitBeside(results, failure.beside, body);
        }
        if (declaration && "type" in declaration)
          body.add(body.check("errorIs", err, body.file.imports.nameOf(declaration)));
        else if (failure.type)
          emitErrorType(declaration?.name ?? failure.type, declaration !== void 0, body);
        for (const { name, value } of failure.fields ?? []) {
          const [method2, ...args2] = describeCheck({ is: "equal", value }, value.type, body);
          body.add(body.check(method2, body.check("errorField", err, quote(name)), ...args2));
        }
        if (cause)
          emitCause(cause, isPanic, body);
        const { message } = failure;
        if (!message)
          return;
        const outcome = "pattern" in message ? { is: "matching", pattern: message.pattern } : { is: message.match, value: message.value };
        const [method, ...args] = describeCheck(outcome, signatures.HV, body);
        body.add(body.check(method, `${err}.Error()`, ...args));
      }
      function emitBeside({ codes, type }, value, body) {
        if (type.kind !== "result" || codes.length !== 2)
          throw new refusal.P("This does not return one value and an error.", 'Write only "returns an error".');
        emitValueCheck({ codes: codes.slice(0, 1), type: type.of }, { is: "equal", value }, body);
      }
      function emitCause({ about, filled, onlyDefaults, onlyClears, control }, isPanic, body) {
        const opening = `${body.file.check}.causedBy(${body.err}, ${quote(about.join("|"))}, ${quote(filled.join("|"))}, ${onlyDefaults}`;
        if (!control || onlyClears) {
          body.add(`${opening}, nil)`);
          return;
        }
        const before = body.take();
        const last = isPanic ? [...emitStatement(control, body), "return nil"] : [`return ${emitError(control, body)}`];
        const lines = [...body.take(), ...last];
        body.add(...before, `${opening}, func() error {`, ...(0, source_text.eT)(lines, "	"), "})");
      }
      function emitErrorType(written, isType, body) {
        if (written.toLowerCase() === "error" && !isType)
          return;
        const { imports, api } = body.file;
        const name = written.split(".").at(-1) ?? "";
        const module2 = written.includes(".") ? written.slice(0, written.lastIndexOf(".")) : api.home ?? "";
        if (!isType && SENTINEL.test(name))
          body.add(body.check("errorIs", body.err, imports.nameOf({ module: module2, name })));
        else
          body.add(body.check("hasType", body.err, quote(written)));
      }
      function emitError(term, body) {
        if (term.kind === "call" && isUncounted(term)) {
          const { callee, args } = emitCall(term, body);
          return body.check("call", callee, ...args);
        }
        const results = emitResults(term, body);
        if (results.uncounted)
          return body.check("lastError", ...results.codes);
        return ["result", "error"].includes(results.type.kind) ? errorOf(results, body) : body.check("concrete", ...results.codes);
      }
      function emitStatement(term, body) {
        if (term.kind !== "call") {
          const [code = ""] = emitResults(term, body).codes;
          return [term.kind === "code" && code.endsWith(")") ? code : `_ = ${code}`];
        }
        const { callee, args } = emitCall(term, body, true);
        return [`${callee}(${args.join(", ")})`];
      }
      ;
      const REFORMATTED = /``|''|^\s|^[#*+•[-]|^\d+[.)]/;
      function emitTest(test, file) {
        const body = new Body(file, test);
        const { t, check, checker, stem, imports } = file;
        const signature = `func Test${stem}_${test.id}(${t} *${imports.use("testing")}.T) {`;
        const guard = `defer ${body.check("noPanic")}`;
        const steps = test.steps.map((step) => emitStep(step, body));
        if (test.cleanup.length > 0) {
          const cleanup = (0, source_text.qN)([[guard], ...test.cleanup.map((step) => emitStep(step, body))]);
          steps.splice(stepsBeforeCleanup(test), 0, [`${t}.Cleanup(func() {`, ...(0, source_text.eT)(cleanup, "	"), "})"]);
        }
        const lines = (0, source_text.qN)([[`${check} := ${checker}{t: ${t}}`, guard], ...steps]);
        const gap = test.comments.some((comment) => REFORMATTED.test(comment)) ? [""] : [];
        return [...(0, source_text.rT)(test.comments), ...gap, signature, ...tidyDeclarations((0, source_text.eT)(lines, "	")), "}"];
      }
      function stepsBeforeCleanup({ steps, cleanup }) {
        const isNeeded = (name) => (0, usage.Uj)(name, cleanup.flatMap(({ actions }) => actions));
        return steps.findLastIndex(({ actions }) => actions.some((action) => action.kind === "let" && isNeeded(action.name))) + 1;
      }
      function emitStep(step, body) {
        (0, refusal.y)(step, () => {
          for (const action of step.actions)
            emitAction(action, body);
        });
        return [...(0, source_text.rT)(step.comments), ...body.take()];
      }
      function emitAction(action, body) {
        if (action.kind === "expect")
          emitCheck(action, body);
        else if (action.kind === "call")
          emitSuccess(action.call, body);
        else if (action.kind === "let")
          emitLet(action, body);
        else {
          const target = emitPlace(action.target, body);
          body.add(`${target.code} = ${emitValue(action.value, body, target.type).code}`);
        }
      }
      function emitLet({ name, value, used, copied }, body) {
        if ((0, usage.c$)(value)) {
          const { code, type } = emitTypedLiteral(value, (0, usage.DC)(name, body.test) ?? value.type, body);
          body.add(`${name} := ${code}`);
          body.locals.set(name, { codes: [name], type });
        } else if (!used && value.kind === "call" && !(0, usage.Uj)(name, (0, usage.Ro)(body.test)))
          emitSuccess(value, body);
        else {
          const results = withoutError(emitResults(value, body, name), body);
          const isBound = results.codes[0] === name || results.codes.length !== 1;
          if (!isBound)
            body.add(`${name} := ${results.codes[0]}`);
          const codes = isBound ? results.codes : [name];
          if (copied && codes[0])
            body.add(body.check("detach", `&${codes[0]}`));
          body.locals.set(name, { type: results.type, codes });
        }
      }
      var package_names = __webpack_require__(9363);
      ;
      class Imports {
        aliases = /* @__PURE__ */ new Map();
        names;
        self;
        taken;
        /** `self` is the package that the file is part of. `taken` are the names that an import must not have. */
        constructor(names, self, taken) {
          this.names = names;
          this.self = self;
          this.taken = taken;
        }
        /** What this file calls the package with that import path. */
        use(path, wanted = (0, package_names.ZW)(path)) {
          const alias = this.aliases.get(path) ?? (0, usage.cB)(this.taken.has(wanted) ? `${wanted}pkg` : wanted, this.taken);
          this.aliases.set(path, alias);
          return alias;
        }
        nameOf({ module: module2, name, access }) {
          return this.prefixOf(module2) + (access ?? name);
        }
        /** A type's `text`, as this file must spell it. */
        spell(text) {
          return text.replace(/([\p{L}\p{N}_]+)\.(?=[\p{L}_])/gu, (_, module2) => this.prefixOf(module2));
        }
        /** Imports the packages that code in backticks names. */
        adopt(code, locals) {
          const named = [...(0, source_text.X1)(code).matchAll(new RegExp("(?<![\\w.])(\\w+)\\.\\p{Lu}", "gu"))].map(([, name = ""]) => name);
          const packages = new Set(named.filter((name) => !locals.has(name) && this.names.pathOf(name)));
          return code.replace(new RegExp('"(?:[^"\\\\]|\\\\.)*"|(?<![\\w.])(\\w+)\\.(?=\\p{Lu})', "gu"), (whole, name) => name && packages.has(name) ? this.prefixOf(name) : whole);
        }
        render(modulePath) {
          const isStandard = (path) => !/^[^/]*\./.test(path) && !`${path}/`.startsWith(`${modulePath}/`);
          const paths = [...this.aliases.keys()].sort();
          const groups = [paths.filter(isStandard), paths.filter((path) => !isStandard(path))].filter((one) => one.length > 0);
          const lineOf = (path) => {
            const alias = this.aliases.get(path);
            return alias === path.split("/").at(-1) ? `	"${path}"` : `	${alias} "${path}"`;
          };
          return ["import (", ...groups.flatMap((group, index) => [...index > 0 ? [""] : [], ...group.map(lineOf)]), ")"];
        }
        prefixOf(module2) {
          if (module2 === this.self || module2 === "")
            return "";
          const path = this.names.pathOf(module2);
          return `${path ? this.use(path, module2) : module2}.`;
        }
      }
      ;
      function emitFile(suite, place) {
        const isInside = belongsInside(suite, place);
        const locals = suite.tests.flatMap(usage.Ro).flatMap((action) => action.kind === "let" ? action.name : []);
        const taken = /* @__PURE__ */ new Set([...isInside ? place.ownNames : [], ...locals]);
        const stem = stemOf(place.fileName);
        const scope = {
          api: place.api,
          parse: place.parse,
          imports: new Imports(place.names, isInside ? place.ownModule : void 0, taken),
          taken,
          t: (0, usage.cB)("t", taken),
          check: (0, usage.cB)("check", taken),
          checker: (0, usage.cB)(`haiku${stem}Checker`, taken),
          stem,
          any: place.module.minorVersion >= 18 ? "any" : "interface{}"
        };
        const tests = suite.tests.map((test) => emitTest(test, scope));
        const helpers = emitHelpers(tests.flat().join("\n"), scope);
        const clause = `package ${place.packageName}${place.hasCode && !isInside ? "_test" : ""}`;
        const imports = tests.length > 0 ? scope.imports.render(place.module.path) : [];
        return `${(0, source_text.qN)([(0, source_text.rT)(suite.comments), [clause], imports, ...tests, ...helpers]).join("\n")}
`;
      }
      function belongsInside(suite, { ownModule, packageName }) {
        if (ownModule === void 0)
          return false;
        const used = (0, usage.z6)(suite).flatMap((term) => {
          if (term.kind === "call")
            return [term.callable];
          if (term.kind === "field")
            return [{ name: term.name, module: ownModule }];
          return "declaration" in term ? [term.declaration] : [];
        });
        if (packageName === "main" || used.some(({ name, module: module2 }) => module2 === ownModule && !(0, package_names.g4)(name)))
          return true;
        return used.every(({ module: module2 }) => module2 === ownModule || module2 === "");
      }
      function stemOf(fileName) {
        const name = fileName.replace(/_test\.go$/, "");
        const words = (name.match(/[A-Za-z0-9]+/g) ?? []).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
        if (/^[a-z][a-z0-9]*(?:_[a-z][a-z0-9]*)*$/.test(name))
          return words.join("");
        return `${words.join("")}${(0, external_node_crypto_.createHash)("sha256").update(name).digest("hex").slice(0, 4).toUpperCase()}`;
      }
      function emitHelpers(tests, { imports, check, checker, any }) {
        const source = ["checks", "calls", "values"].map((name) => (0, assets.fs)(`targets/go/assets/${name}.go`)).join("\n");
        const paths = [...source.matchAll(/^\t"(.+)"$/gm)].map(([, path = ""]) => path);
        const blocks = (0, source_text.KX)(source, (0, source_text.X1)(tests), (block) => {
          const [, method, type] = /^func \(c checker\) (\w+)|^type (\w+)/m.exec(block) ?? [];
          if (method)
            return new RegExp(`\\b(?:c|${check})(?:\\.not\\(\\))?\\.${method}\\(`);
          return type ? new RegExp(`\\b${type}\\b`) : void 0;
        });
        const adapt = (whole, word, qualifier) => {
          if (word)
            return word === "any" ? any : word.replace("checker", checker);
          const path = paths.find((candidate) => candidate.split("/").at(-1) === qualifier);
          return path ? `${imports.use(path)}.` : whole;
        };
        const parts = /"(?:[^"\\\n]|\\.)*"|(?<=\/\/ \w+ ).*|\b(any|checker|checkerPart)\b|(?<![\w.])(\w+)\.(?=[A-Z])/g;
        return blocks.map((block) => block.replace(parts, adapt).split("\n"));
      }
      var go_module = __webpack_require__(82780);
      var package_files = __webpack_require__(55600);
      var external_node_fs_ = __webpack_require__(73024);
      ;
      function readDeclarations(root, scope) {
        const typeSpecs = (0, syntax.LU)(root, "type_declaration").flatMap((node) => (0, syntax.LU)(node, "type_spec", "type_alias"));
        return {
          callables: (0, syntax.LU)(root, "function_declaration", "method_declaration").map((node) => readCallable(node, scope)),
          types: typeSpecs.map((node) => readTypeSpec(node, scope)),
          constants: (0, syntax.LU)(root, "const_declaration", "var_declaration").flatMap((node) => readConstants(node, scope))
        };
      }
      function readCallable(node, outer, ofInterface) {
        const receiver = (0, syntax._F)((0, syntax.LU)((0, syntax._F)(node, "receiver"))[0], "type");
        const [owner = ofInterface, ...ownersParameters] = receiver?.text.match(/[\p{L}\p{N}_]+/gu) ?? [];
        const own = typeParametersOf(node);
        const scope = { ...outer, typeParameters: /* @__PURE__ */ new Set([...outer.typeParameters, ...ownersParameters, ...own.keys()]) };
        const parameters = readParameters((0, syntax._F)(node, "parameters"), scope);
        const takesContext = parameters[0]?.type.text === "context.Context";
        const result = (0, syntax._F)(node, "result");
        const results = result?.type === "parameter_list" ? readParameters(result, scope).map(({ type }) => type) : result && [(0, read_types.hq)(result, scope)];
        const name = (0, syntax._F)(node, "name")?.text ?? "";
        const mentioned = (0, syntax._F)(node, "parameters")?.text.match(/\w+/g) ?? [];
        return {
          name,
          module: scope.module,
          kind: owner ? "method" : "function",
          owner,
          receiver: receiver && (receiver.type === "pointer_type" ? "mutable" : "value"),
          parameters: parameters.slice(takesContext ? 1 : 0),
          returns: (0, read_types.FU)(results ?? []),
          takesContext,
          access: mentioned.some((word) => own.has(word)) ? void 0 : instantiate(name, own),
          summary: (0, syntax_notes.Ge)(node)
        };
      }
      function readParameters(list, scope) {
        return (0, syntax.LU)(list).flatMap((node, index) => {
          const type = (0, read_types.hq)((0, syntax._F)(node, "type"), scope);
          const rest = node.type === "variadic_parameter_declaration" ? { rest: "positional", optional: true } : {};
          const names = namesOf(node);
          return (names.length > 0 ? names : [`arg${index + 1}`]).map((name) => ({ name, type, ...rest }));
        });
      }
      function readTypeSpec(node, outer) {
        const name = (0, syntax._F)(node, "name")?.text ?? "";
        const parameters = typeParametersOf(node);
        const scope = { ...outer, typeParameters: new Set(parameters.keys()) };
        const body = (0, syntax._F)(node, "type");
        const common = { name, module: scope.module, access: instantiate(name, parameters), fields: [], methods: [] };
        const baseName = (base) => /(\w+)(?:\[.*)?$/.exec(base.text)?.[1] ?? "";
        if (body?.type === "interface_type") {
          const methods = (0, syntax.LU)(body, "method_elem").map((method) => readCallable(method, scope, name));
          return { ...common, kind: "shape", methods, bases: (0, syntax.LU)(body, "type_elem").map(baseName) };
        }
        if (body?.type !== "struct_type") {
          const underlying = (0, read_types.hq)(body, scope);
          const bases2 = node.type === "type_alias" && underlying.kind === "named" ? [underlying.name] : void 0;
          return { ...common, kind: "alias", underlying, bases: bases2 };
        }
        const bases = [];
        const fields = (0, syntax.LU)((0, syntax.LU)(body)[0], "field_declaration").flatMap((field) => {
          const typeNode = (0, syntax._F)(field, "type");
          const type = (0, read_types.hq)(typeNode, scope);
          if (namesOf(field).length > 0 || !typeNode)
            return namesOf(field).map((name2) => ({ name: name2, type, optional: true }));
          bases.push(baseName(typeNode));
          const embedded = field.text.startsWith("*") ? { kind: "reference", of: type, text: `*${type.text}` } : type;
          return [{ name: baseName(typeNode), type: embedded, optional: true }];
        });
        return { ...common, kind: "struct", fields, bases };
      }
      function readConstants(declaration, scope) {
        const specs = [declaration, ...(0, syntax.LU)(declaration, "var_spec_list")].flatMap((node) => (0, syntax.LU)(node, "const_spec", "var_spec"));
        let type = signatures.HV;
        return specs.flatMap((spec) => {
          const [value] = (0, syntax.LU)((0, syntax._F)(spec, "value"));
          if ((0, syntax._F)(spec, "type"))
            type = (0, read_types.hq)((0, syntax._F)(spec, "type"), scope);
          else if (value)
            type = typeOfValue(value, scope);
          return namesOf(spec).map((name) => {
            const isSentinel = new RegExp("^[Ee]rr\\p{Lu}", "u").test(name) && type.kind === "unknown";
            return { name, module: scope.module, type: isSentinel ? { kind: "error", text: "error" } : type };
          });
        });
      }
      function typeOfValue(value, scope) {
        if (value.type === "composite_literal")
          return (0, read_types.hq)((0, syntax._F)(value, "type"), scope);
        if (/^(?:errors\.New|fmt\.Errorf)\(/.test(value.text))
          return { kind: "error", text: "error" };
        if (value.type.endsWith("string_literal"))
          return { kind: "string" };
        return signatures.HV;
      }
      function namesOf(node) {
        return node.childrenForFieldName("name").flatMap((name) => name?.isNamed ? name.text : []);
      }
      function typeParametersOf(node) {
        const declarations = (0, syntax.LU)((0, syntax._F)(node, "type_parameters"));
        return new Map(declarations.flatMap((one) => namesOf(one).map((name) => [name, (0, syntax._F)(one, "type")?.text ?? ""])));
      }
      function instantiate(name, parameters) {
        const constraints = [...parameters.values()];
        const isFree = constraints.length > 0 && constraints.every((text) => /^(?:any|comparable|interface\{\})$/.test(text));
        return isFree ? `${name}[${constraints.map(() => "any").join(", ")}]` : void 0;
      }
      ;
      function readApi(request) {
        const { packages, own, names } = request;
        const queue = [...packages];
        for (const { path, name } of packages)
          names.nameOf(path, name);
        const api = { functions: [], types: [], constants: [] };
        const ownNames = /* @__PURE__ */ new Set();
        for (const found of queue) {
          const isOwn = found.folder === own?.folder;
          const isSource = packages.includes(found);
          const isVisible = ({ name }) => (0, package_names.g4)(name) || isOwn && name !== "_";
          const isOffered = (one) => isVisible(one) && (isOwn || !request.ownFirst || !ownNames.has(one.name));
          const files = found.files.map(({ path, text }) => {
            const root = request.parse(text);
            const scope = scopeOf(root, found, names, isSource ? queue : [...queue]);
            return { ...readDeclarations(root, scope), isChosen: isSource && (found.chosen?.has(path) ?? true) };
          });
          const isFunction = ({ kind, name }) => kind === "function" && name !== "init";
          const all = (key) => distinct(files.flatMap((file) => file[key]));
          const constants = all("constants");
          const methods = all("callables").filter((method) => method.kind === "method" && isVisible(method));
          const chosen = distinct(files.flatMap((file) => file.isChosen ? file.callables : []));
          api.functions.push(...chosen.filter(isFunction).filter(isOffered));
          api.constants.push(...constants.filter(isOffered));
          for (const type of all("types").filter(({ name }) => isOwn || !request.ownFirst || !ownNames.has(name))) {
            const fields = type.fields.filter(isVisible);
            const owned = methods.filter(({ owner }) => owner === type.name);
            api.types.push(asEnum({
              ...type,
              textual: owned.some(({ name }) => name === "String" || name === "Error"),
              fields,
              methods: [...type.methods, ...owned]
            }, constants.filter(isVisible)));
          }
          if (!isOwn)
            continue;
          for (const { name } of [...all("callables").filter(isFunction), ...all("types"), ...constants])
            ownNames.add(name);
        }
        return { api, ownNames };
      }
      function distinct(declarations) {
        return [...new Map(declarations.map((one) => [`${one.owner}.${one.name}`, one])).values()];
      }
      function asEnum(type, constants) {
        if (type.kind !== "alias")
          return type;
        const members = constants.filter((constant) => constant.type.kind === "named" && constant.type.name === type.name);
        return members.length > 0 ? { ...type, variants: members.map(({ name }) => ({ name })) } : type;
      }
      function scopeOf(root, owner, names, queue) {
        const imports = (0, syntax.LU)(root, "import_declaration").flatMap((node) => node.descendantsOfType("import_spec")).map((node) => ({ alias: (0, syntax._F)(node, "name")?.text, path: (0, syntax._F)(node, "path")?.text.slice(1, -1) ?? "" }));
        const module2 = (0, go_module.ku)(owner.folder);
        const find = (path) => {
          const known = queue.find((candidate) => candidate.path === path);
          if (known || !module2 || !`${path}/`.startsWith(`${module2.path}/`))
            return known;
          const folder = (0, external_node_path_.join)(module2.folder, path.slice(module2.path.length));
          return (0, external_node_fs_.existsSync)(folder) ? (0, package_files.LY)(folder, path) : void 0;
        };
        return {
          module: names.nameOf(owner.path, owner.name),
          typeParameters: /* @__PURE__ */ new Set(),
          imported(qualifier) {
            const entry = imports.find(({ alias, path }) => (alias ?? (0, package_names.ZW)(path)) === qualifier) ?? imports.find(({ path }) => find(path)?.name === qualifier);
            if (!entry)
              return { module: qualifier, isRead: false };
            const found = find(entry.path);
            if (found && !queue.includes(found))
              queue.push(found);
            return { module: names.nameOf(entry.path, found?.name), isRead: found !== void 0 };
          }
        };
      }
      ;
      const RESERVED = `break case chan const continue default defer else fallthrough for func go goto if import interface map
  package range return select struct switch type var any bool byte error false float32 float64 int int8 int16 int32 int64
  len make new nil rune string true uint uint8 uint16 uint32 uint64 _`.split(/\s+/);
      const STANDARD = "math time byte rune float32 float64 int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64".split(" ");
      const goCompiler = {
        dialect: {
          reserved: new Set(RESERVED),
          casing: "camel",
          typed: true,
          errorsBesideValues: true,
          standard: { separator: ".", names: new Map(STANDARD.map((name) => [name, name])) }
        },
        async open({ spec, artifactPath }, context) {
          const folder = (0, external_node_path_.dirname)(artifactPath);
          const module2 = (0, go_module.ku)(folder);
          if (!module2) {
            throw new errors.fF("spec", go_module.fk.message, { position: { file: spec.file, line: 1 }, hint: go_module.fk.hint });
          }
          const own = (0, package_files.LY)(folder);
          const isNamed = Boolean(spec.frontmatter.sources?.length);
          const packages = isNamed ? await (0, package_files.Pq)(spec, context) : (0, package_files.kU)(spec, own, module2);
          const names = new package_names.Dn();
          const parse = await (0, syntax.qd)("go");
          const { api, ownNames } = readApi({ packages, own, ownFirst: !isNamed, names, parse });
          const [first] = packages;
          const ownModule = own && packages.some((found) => found.folder === folder) ? names.nameOf(own.path) : void 0;
          const guess = (0, package_names.ZW)((0, external_node_path_.basename)(folder));
          const packageName = own?.name ?? (0, package_files.u6)(folder) ?? (RESERVED.includes(guess) ? `${guess}spec` : guess);
          api.home = first ? names.nameOf(first.path) : "";
          const place = { api, names, parse, module: module2, ownModule, ownNames, packageName, fileName: (0, external_node_path_.basename)(artifactPath) };
          return { api, emit: (suite) => emitFile(suite, { ...place, hasCode: own !== void 0 }) };
        }
      };
    })
  ),
  /***/
  55600: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        LY: () => (
          /* binding */
          readPackage
        ),
        /* harmony export */
        Pq: () => (
          /* binding */
          packagesInSources
        ),
        /* harmony export */
        kU: () => (
          /* binding */
          packagesNear
        ),
        /* harmony export */
        u6: () => (
          /* binding */
          testPackageName
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var tinyglobby__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73382);
      var _backend_built_rounds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13629);
      var _backend_runner_process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90063);
      var _backend_sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71835);
      var _module_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82780);
      function readPackage(folder, path = (0, _module_js__WEBPACK_IMPORTED_MODULE_5__.Cj)(folder) ?? "") {
        const files = readGoFiles(folder, (name2) => !name2.endsWith("_test.go"));
        const name = packageClauseOf(files[0]?.text ?? "");
        return name ? { folder, path, name, files } : void 0;
      }
      function testPackageName(folder) {
        const [first] = readGoFiles(folder, (name) => name.endsWith("_test.go"));
        return packageClauseOf(first?.text ?? "");
      }
      async function packagesInSources(spec, context) {
        const packages = /* @__PURE__ */ new Map();
        const add = (found, file) => {
          if (!found)
            return false;
          const known = packages.get(found.folder) ?? { ...found, chosen: /* @__PURE__ */ new Set() };
          if (file)
            known.chosen?.add(file);
          else
            known.chosen = void 0;
          packages.set(found.folder, known);
          return true;
        };
        for (const entry of spec.frontmatter.sources ?? []) {
          const isTree = entry.endsWith("/...");
          const added = (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_4__.UH)(isTree ? entry.slice(0, -4) : entry, spec, context).flatMap((path) => {
            if (!(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory())
              return path.endsWith(".go") && add(readPackage((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), path);
            return !isTree && add(readPackage(path)) || packagesUnder(path).map((found) => add(found));
          });
          if (added.includes(true) || add(await findImported(entry, (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(spec.path), context)))
            continue;
          throw (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_4__.aP)(entry, spec, context, "Name a Go file or folder, or the import path of a package in go.mod.");
        }
        return [...packages.values()];
      }
      function packagesNear(spec, own, module2) {
        const fold = (name) => name.replaceAll("_", "").toLowerCase();
        const words = new Set((spec.text.match(/[\p{L}\p{N}_]+/gu) ?? []).flatMap((word) => [fold(word), `new${fold(word)}`]));
        const isMentioned = ({ text }) => [...text.matchAll(new RegExp("^(?:func|type|var|const) (\\p{Lu}[\\p{L}\\p{N}_]*)", "gmu"))].some(([, name]) => words.has(fold(name ?? "")));
        const others = packagesUnder(module2.folder).filter(({ folder, name, path }) => folder !== own?.folder && name !== "main" && `${path}/`.startsWith(`${module2.path}/`));
        const mentioned = others.filter(({ files }) => files.some(isMentioned));
        if (own)
          return [own, ...mentioned];
        return others.length <= FEW_PACKAGES ? others : mentioned;
      }
      const FEW_PACKAGES = 10;
      const OTHER_SYSTEMS = /_(?:windows|plan9|js|wasm|wasip1|aix|solaris|illumos|android|ios|zos|\w+bsd)(?:_\w+)?\.go$/;
      function packagesUnder(folder) {
        const ignore = ["**/vendor/**", "**/testdata/**", "**/node_modules/**", "**/_*/**"];
        const folders = (0, tinyglobby__WEBPACK_IMPORTED_MODULE_6__.AZ)("**/*.go", { cwd: folder, absolute: true, ignore }).map((path) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
        return [...new Set(folders)].sort().flatMap((path) => readPackage(path) ?? []);
      }
      async function findImported(path, cwd, context) {
        if (!/^\w[\w./~-]*$/.test(path) || (0, node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path).endsWith(".go"))
          return void 0;
        let folder = "";
        const onLine = (line, _, stream) => {
          if (stream === "stdout")
            folder = line;
        };
        const args = ["list", "-find", "-f", "{{.Dir}}", path];
        await (0, _backend_runner_process_js__WEBPACK_IMPORTED_MODULE_3__.E)({ command: "go", args, cwd, allowMs: _backend_built_rounds_js__WEBPACK_IMPORTED_MODULE_2__.GK, missingHint: _module_js__WEBPACK_IMPORTED_MODULE_5__.eA, onLine }, context);
        return folder ? readPackage(folder, path) : void 0;
      }
      function readGoFiles(folder, wanted) {
        return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).filter((name) => /^[^._].*\.go$/.test(name) && wanted(name) && !OTHER_SYSTEMS.test(name)).sort().map((name) => ({ path: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), text: (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), "utf8") })).filter(({ text }) => !/^\/\/(?:go:build| \+build) (?:ignore|tools)\b/m.test(text));
      }
      function packageClauseOf(text) {
        return /^\s*package\s+([\p{L}\p{N}_]+)/u.exec(text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, ""))?.[1];
      }
    })
  ),
  /***/
  9363: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Dn: () => (
          /* binding */
          PackageNames
        ),
        /* harmony export */
        ZW: () => (
          /* binding */
          guessPackageName
        ),
        /* harmony export */
        g4: () => (
          /* binding */
          isExported
        )
        /* harmony export */
      });
      var _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76025);
      const STANDARD = `bufio bytes cmp context errors fmt io maps math os path reflect regexp runtime slices sort strconv
  strings sync testing time unicode container/list crypto/md5 crypto/sha256 encoding/base64 encoding/binary encoding/hex
  encoding/json io/fs math/big math/rand net net/http net/http/httptest net/netip net/url path/filepath runtime/debug
  sync/atomic unicode/utf8`.split(/\s+/);
      class PackageNames {
        names = /* @__PURE__ */ new Map();
        taken = /* @__PURE__ */ new Set();
        /** The first to ask gets the plain name. */
        nameOf(path, declared = guessPackageName(path)) {
          const name = this.names.get(path) ?? (0, _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_0__.cB)(declared, this.taken);
          this.names.set(path, name);
          return name;
        }
        pathOf(name) {
          const known = [...this.names].find(([, candidate]) => candidate === name)?.[0];
          return known ?? STANDARD.find((path) => guessPackageName(path) === name);
        }
      }
      function guessPackageName(path) {
        const parts = path.replace(/[/.]v\d+$/, "").split("/");
        const name = (parts.at(-1) ?? "").replace(/^go-|[-.]go$/g, "").replace(/\W/g, "");
        return /^[A-Za-z]/.test(name) ? name : `spec${name}`;
      }
      function isExported(name) {
        return new RegExp("^\\p{Lu}", "u").test(name);
      }
    })
  ),
  /***/
  17932: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        FU: () => (
          /* binding */
          joinResults
        ),
        /* harmony export */
        hq: () => (
          /* binding */
          readType
        ),
        /* harmony export */
        tD: () => (
          /* binding */
          splitResults
        )
        /* harmony export */
      });
      var _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29298);
      var _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17838);
      const BASIC = {
        string: { kind: "string" },
        bool: { kind: "boolean" },
        rune: { kind: "char" },
        error: { kind: "error" },
        any: { kind: "unknown" },
        complex64: { kind: "unknown" },
        complex128: { kind: "unknown" },
        float32: { kind: "float" },
        float64: { kind: "float" },
        byte: { kind: "integer", unsigned: true },
        uintptr: { kind: "integer", unsigned: true }
      };
      for (const bits of ["", "8", "16", "32", "64"]) {
        BASIC[`int${bits}`] = { kind: "integer" };
        BASIC[`uint${bits}`] = { kind: "integer", unsigned: true };
      }
      function readType(node, scope) {
        if (!node)
          return _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV;
        const isGeneric = node.descendantsOfType("type_identifier").some((name) => scope.typeParameters.has(name?.text ?? ""));
        const text = isGeneric ? void 0 : spell(node, scope);
        return { ...text === "*big.Int" ? { kind: "integer", big: true } : shapeOf(node, scope), text };
      }
      function joinResults(results) {
        const last = results.at(-1);
        const [first] = results;
        if (!last || !first)
          return { kind: "void" };
        const rest = results.slice(0, -1);
        if (last.kind === "error")
          return { kind: "result", of: joinValues(rest) };
        if (rest.length > 0 && /^\*\w+\.\w*Error$/.test(last.text ?? "")) {
          return { kind: "result", of: joinValues(rest), error: last };
        }
        return results.length === 2 && last.text === "bool" ? { kind: "optional", of: first } : joinValues(results);
      }
      function splitResults(type) {
        if (type.kind === "result")
          return [...splitResults(type.of), type.error ?? { kind: "error", text: "error" }];
        if (type.kind === "optional")
          return [type.of, { kind: "boolean", text: "bool" }];
        if (type.kind === "tuple")
          return type.items;
        return type.kind === "void" ? [] : [type];
      }
      function joinValues(values) {
        return values.length > 1 ? { kind: "tuple", items: [...values] } : values[0] ?? { kind: "void" };
      }
      function shapeOf(node, scope) {
        const part = (field) => readType((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, field), scope);
        switch (node.type) {
          case "type_identifier":
            return scope.typeParameters.has(node.text) ? _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV : BASIC[node.text] ?? { kind: "named", name: node.text, module: scope.module };
          case "qualified_type": {
            const { isRead, module: module2 } = scope.imported((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "package")?.text ?? "");
            return isRead ? { kind: "named", name: (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "name")?.text ?? "", module: module2 } : _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV;
          }
          case "generic_type":
            return part("type");
          case "parenthesized_type":
            return readType((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)(node)[0], scope);
          case "pointer_type":
            return { kind: "reference", of: readType((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)(node)[0], scope), mutable: true };
          case "slice_type":
          case "array_type": {
            const item = part("element");
            return item.text === "byte" ? { kind: "bytes" } : { kind: "list", item };
          }
          case "map_type":
            return { kind: "map", key: part("key"), value: part("value") };
          case "function_type":
            return { kind: "function" };
          default:
            return _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV;
        }
      }
      function spell(node, scope) {
        if (node.type === "qualified_type") {
          return `${scope.imported((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "package")?.text ?? "").module}.${(0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "name")?.text}`;
        }
        if (node.type === "type_identifier" || node.type === "identifier" && node.parent?.type === "array_type") {
          return BASIC[node.text] ? node.text : `${scope.module}.${node.text}`;
        }
        let text = "";
        let end = node.startIndex;
        for (const child of (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)(node)) {
          text += node.text.slice(end - node.startIndex, child.startIndex - node.startIndex) + spell(child, scope);
          end = child.endIndex;
        }
        return (text + node.text.slice(end - node.startIndex)).replace(/\/\/.*/g, "").replace(/\s+/g, " ");
      }
    })
  )
};
