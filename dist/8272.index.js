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
const id = 8272;
const ids = [8272];
const modules = {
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
  28272: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        rustCompiler: () => (
          /* binding */
          rustCompiler
        )
      });
      var syntax = __webpack_require__(17838);
      var external_node_path_ = __webpack_require__(76760);
      var source_text = __webpack_require__(2809);
      var assets = __webpack_require__(65725);
      var files = __webpack_require__(13532);
      var rust_manifest = __webpack_require__(21225);
      var rust_placement = __webpack_require__(76341);
      var read_modules = __webpack_require__(86762);
      ;
      class Imports {
        /** Set once something private has been named. */
        host;
        /** Something is named that no source declares, so the home module is imported whole. */
        needsHome = false;
        named = /* @__PURE__ */ new Map();
        entered = /* @__PURE__ */ new Set();
        reaches;
        constructor(reaches) {
          this.reaches = reaches;
        }
        nameOf(declaration) {
          const reach = this.reaches.get(declaration.access ?? "");
          if (!reach) {
            this.needsHome = true;
            return declaration.name;
          }
          this.reach(declaration);
          let name = declaration.name;
          for (let count = 2; (this.named.get(name) ?? reach) !== reach; count++)
            name = `${declaration.name}${count}`;
          this.named.set(name, reach);
          return name;
        }
        /** Notes the use of a declaration that needs no import of its own, such as a method. */
        reach({ access = "" }) {
          const { crate, publicPath, scope } = this.reaches.get(access) ?? {};
          if (crate && scope && !publicPath)
            this.enter(crate, scope);
        }
        /** Notes the use of a type's private field. */
        reachInto({ access = "" }) {
          const { crate, item } = this.reaches.get(access) ?? {};
          if (crate && item)
            this.enter(crate, item.parent);
        }
        enter(crate, module2) {
          const isDeeper = !this.host || (0, read_modules.bQ)(module2).length > (0, read_modules.bQ)(this.host.module).length;
          if (crate.isOwn && isDeeper)
            this.host = { crate, module: module2 };
          if (crate.isOwn)
            this.entered.add(module2);
        }
        /** The files that lead to the private items which the host cannot see. */
        outOfReach() {
          const { host } = this;
          if (!host)
            return [];
          const above = (0, read_modules.bQ)(host.module);
          const files2 = [...this.entered].flatMap((module2) => {
            const lineage = (0, read_modules.bQ)(module2);
            if (lineage[0]?.parent !== host.crate.top)
              return [];
            return lineage.flatMap((one) => one.kind === "module" && !above.includes(one) ? one.file : []);
          });
          return [...new Set(files2)].sort();
        }
        /** The crates named from outside, which the 2015 edition must declare. */
        externs(home) {
          const crates = [...[...this.named.values()].map(({ crate }) => crate), this.needsHome ? home?.crate : void 0];
          return [...new Set(crates.flatMap((crate) => crate && crate !== this.host?.crate ? crate.root.name : []))].sort();
        }
        render(home) {
          const rootOf = (crate) => crate ? [crate === this.host?.crate ? "crate" : crate.root.name] : [];
          const groups = /* @__PURE__ */ new Map();
          for (const [name, { crate, publicPath, path }] of [...this.named].sort(([a], [b]) => a < b ? -1 : 1)) {
            const parts = [...rootOf(crate), ...publicPath ?? path];
            const alias = parts.at(-1) === name ? "" : ` as ${name}`;
            const style = alias ? name : [/^[a-z][a-z_]*$/, /^(?:[A-Z][a-z]+)+$/].findIndex((plain) => plain.test(name));
            const key = `${parts.slice(0, -1).join("::")} ${style === -1 ? name : style}`;
            groups.set(key, [...groups.get(key) ?? [], `use ${parts.join("::")}${alias};`]);
          }
          const globs = /* @__PURE__ */ new Set();
          if (this.needsHome && home) {
            const { crate, module: module2 } = home;
            const isInside = crate === this.host?.crate;
            const path = isInside ? (0, read_modules.bQ)(module2).map(({ name }) => name) : crate.paths.get(module2) ?? [];
            globs.add([...rootOf(crate), "*"].join("::")).add([...rootOf(crate), ...path, "*"].join("::"));
          }
          const whole = [...globs].map((path) => ["#[allow(unused_imports)]", `use ${path};`]);
          return (0, source_text.qN)([...whole, ...[...groups.keys()].sort().map((key) => groups.get(key) ?? [])]);
        }
      }
      var usage = __webpack_require__(76025);
      var program = __webpack_require__(35285);
      var refusal = __webpack_require__(33001);
      var signatures = __webpack_require__(29298);
      ;
      class Body {
        file;
        test;
        locals = /* @__PURE__ */ new Map();
        /** The variables that need `mut`. */
        mutated = /* @__PURE__ */ new Set();
        /** How many more times each local is read. */
        usesLeft = /* @__PURE__ */ new Map();
        /** The variable that holds the test's Tokio runtime, when it has one. */
        runtime;
        taken;
        lines = [];
        constructor(file, test) {
          this.file = file;
          this.test = test;
          this.taken = new Set(file.api.functions.map(({ name }) => name));
          for (const action of (0, usage.Ro)(test)) {
            if (action.kind === "let")
              this.taken.add(action.name);
            for (const term of (0, program.fd)(action)) {
              if (term.kind === "local")
                this.usesLeft.set(term.name, (this.usesLeft.get(term.name) ?? 0) + 1);
              if (term.kind === "call")
                this.taken.add(term.callable.name);
            }
          }
        }
        add(...lines) {
          this.lines.push(...lines);
        }
        /** What was added since the last call. */
        take() {
          return this.lines.splice(0);
        }
        fresh(stem) {
          return (0, usage.cB)(stem, this.taken);
        }
        /** The operand as a place: evaluated now, and alive for as long as anything borrows from it. */
        hold(operand, stem) {
          if (operand.isPlace)
            return operand;
          const code = this.fresh(stem);
          this.add(`let ${code} = ${operand.code};`);
          return { code, type: operand.type, isPlace: true };
        }
        mutate({ code }) {
          this.mutated.add(/[\p{L}\p{N}_]+/u.exec(code)?.[0] ?? "");
        }
        declarationOf(type) {
          return (0, signatures.MC)(type, this.file.api);
        }
      }
      var catalogue = __webpack_require__(1396);
      var success = __webpack_require__(37150);
      var vocabulary = __webpack_require__(74804);
      var types = __webpack_require__(82986);
      var literal = __webpack_require__(14475);
      var emit_term = __webpack_require__(27812);
      ;
      function emitEquality(got, want, body) {
        if (!(0, usage.c$)(want))
          return emitSameValue(got, emitWanted(want, body), body);
        const value = (0, emit_term.du)(got);
        const { type } = value;
        const part = (code, of) => ({ code, type: of, isPlace: true });
        if (want.kind === "nothing")
          return type.kind === "void" ? "true" : `${got.code}.is_none()`;
        if (type.kind === "optional" || type.kind === "result" || want.kind === "wrapped") {
          const wrapper = want.kind === "wrapped" ? want.wrapper : type.kind === "result" ? "Ok" : "Some";
          const inner = type.kind === "result" && wrapper === "Err" ? type.error : "of" in type ? type.of : void 0;
          return emitMatch(value, [{ type: inner ?? signatures.HV, want: want.kind === "wrapped" ? want.value : want }], (names) => `${wrapper}(${names[0]})`, body);
        }
        if (want.kind === "variant" || want.kind === "struct")
          return emitDataEquality(got, want, body);
        const declaration = body.declarationOf(type);
        if (want.kind === "string" || want.kind === "template") {
          const isText = !["char", "bytes", "integer", "float", "boolean"].includes(type.kind) && (0, types.Uo)(type) !== "Duration";
          if (isText)
            return `${asText(got)} == ${(0, literal.D9)(want, types.Ul, body)}`;
        }
        const [only, second] = declaration?.fields ?? [];
        if (declaration && only?.name === "0" && !second) {
          if (declaration.privateFields.has("0"))
            body.file.imports.reachInto(declaration);
          return emitEquality(part(`${got.code}.0`, only.type), want, body);
        }
        if (type.kind === "bytes" && !("items" in want))
          return `&${got.code}[..] == ${(0, literal.D9)(want, { kind: "bytes", text: "&[u8]" }, body)}`;
        if (want.kind === "map") {
          const { key, value: item } = type.kind === "map" ? type : { key: signatures.HV, value: signatures.HV };
          const entries = want.entries.map((entry) => {
            const name = body.fresh("entry");
            const holds = [
              emitEquality(part(`${name}.0`, borrowed(key)), entry.key, body),
              emitEquality(part(`${name}.1`, borrowed(item)), entry.value, body)
            ];
            return `${got.code}.iter().any(|${name}| ${holds.join(" && ")})`;
          });
          return [
            `${got.code}.len() == ${new Set(entries.map((_, index) => describe(want.entries[index]?.key))).size}`,
            ...entries
          ].join(" && ");
        }
        if ("items" in want) {
          if (type.kind === "tuple" || type.kind === "unknown" && want.kind === "tuple") {
            if (type.kind === "tuple" && type.items.length !== want.items.length)
              throw new refusal.P(`This gives ${type.items.length} values, not ${want.items.length}.`);
            return want.items.map((item2, index) => emitEquality(part(`${got.code}.${index}`, (0, usage.YG)(type, index)), item2, body)).join(" && ") || "true";
          }
          const item = type.kind === "bytes" ? { kind: "integer", text: "u8" } : (0, usage.YG)(type);
          if (type.kind === "set" || want.kind === "set") {
            const count = new Set(want.items.map(describe)).size;
            return [`${got.code}.len() == ${count}`, ...want.items.map((one) => emitMembership(got, item, one, body))].join(" && ");
          }
          const items = want.items.map((one, index) => emitEquality(part(`${got.code}[${index}]`, item), one, body));
          return [`${got.code}.len() == ${items.length}`, ...items].join(" && ");
        }
        if (want.kind === "float" && want.digits === "NaN")
          return `${got.code}.is_nan()`;
        if (type.kind === "unknown" && (0, types.Uo)(type) !== "Duration")
          return `haiku::plain(&${got.code}) == haiku::plain(&${(0, literal.D9)(want, signatures.HV, body)})`;
        if (type.kind === "integer" && want.kind === "float")
          return `${value.code} as f64 == ${(0, literal.D9)(want, signatures.HV, body)}`;
        return `${value.code} == ${(0, literal.D9)(want, type, body)}`;
      }
      function emitMembership(got, item, want, body, items = "iter") {
        const code = body.fresh("item");
        return `${got.code}.${items}().any(|${code}| ${emitEquality({ code, type: borrowed(item), isPlace: true }, want, body)})`;
      }
      function asText({ code, type }) {
        const plain = (0, usage.Xl)(type);
        if (/Path|OsStr/.test(plain.text ?? ""))
          return `&*${code}.to_string_lossy()`;
        return plain.kind === "string" ? `&${code}[..]` : `text!(${code}).as_str()`;
      }
      function emitWanted(term, body) {
        return body.hold((0, emit_term.z8)((0, emit_term.AH)(term, body), term), "want");
      }
      function describe(term) {
        const list = (terms) => terms.map(describe).join(", ");
        switch (term?.kind) {
          case "integer":
          case "float":
            return term.digits;
          case "string":
          case "boolean":
            return JSON.stringify(term.value);
          case "template":
            return `"${term.parts.map((part) => typeof part === "string" ? part : `\${${part.variable}}`).join("")}"`;
          case "nothing":
            return "None";
          case "bytes":
            return `[${[...Buffer.from(term.hex, "hex")].join(", ")}]`;
          case "list":
            return `[${list(term.items)}]`;
          case "tuple":
            return `(${list(term.items)})`;
          case "set":
            return `{${list(term.items)}}`;
          case "map":
            return `{${term.entries.map(({ key, value }) => `${describe(key)}: ${describe(value)}`).join(", ")}}`;
          case "struct":
            return `${term.variant ?? term.declaration.name} { ${term.fields.map(({ name, value }) => `${name}: ${describe(value)}`).join(", ")} }`;
          case "variant":
            return term.args.length > 0 ? `${term.name}(${list(term.args)})` : term.name;
          case "wrapped":
            return `${term.wrapper}(${describe(term.value)})`;
          case "call":
            return `${term.callable.name}(${list(term.args.map(({ value }) => value))})`;
          case "code":
            return term.code;
          case "global":
            return term.declaration.name;
          default:
            return term && "name" in term ? term.name : "\u2026";
        }
      }
      function emitSameValue(got, want, body) {
        const [left, right] = [(0, emit_term.du)(got), (0, emit_term.du)(want)];
        if (left.type.kind === "optional" && right.type.kind !== "optional" && right.type.kind !== "unknown") {
          const code = body.fresh("inner");
          return `matches!(&${left.code}, Some(${code}) if ${emitSameValue({ code, type: borrowed(left.type.of) }, want, body)})`;
        }
        if (right.type.kind === "optional" && left.type.kind !== "optional" && left.type.kind !== "unknown")
          return emitSameValue(want, got, body);
        if (left.type.kind === "string" && right.type.kind !== "unknown")
          return `${asText(got)} == ${asText(want)}`;
        const traits = body.declarationOf(left.type)?.traits;
        const isLoose = [left, right].some(({ type }) => type.kind === "unknown" && !type.text) && !traits?.has("PartialEq");
        const onlyDebug = traits ? !traits.has("PartialEq") && traits.has("Debug") : isLoose && !["map", "set"].includes(left.type.kind);
        return onlyDebug ? `haiku::plain(&${got.code}) == haiku::plain(&${want.code})` : `${left.code} == ${right.code}`;
      }
      function emitDataEquality(got, want, body) {
        const { imports } = body.file;
        const variant = want.kind === "variant" ? want.name : want.variant;
        const declared = (0, literal.Pf)(want.declaration, variant);
        const given = want.kind === "struct" ? want.fields : want.args.map((value, index) => ({ name: declared[index]?.name ?? String(index), value }));
        const parts = given.map(({ name, value }) => ({
          type: declared.find((field) => field.name === name)?.type ?? signatures.HV,
          want: value
        }));
        const own = body.declarationOf({ kind: "named", name: want.declaration.name, module: want.declaration.module });
        if (!variant && own && given.some(({ name }) => own.privateFields.has(name)))
          imports.reachInto(own);
        const path = imports.nameOf(want.declaration) + (variant ? `::${variant}` : "");
        const pattern = (names) => {
          if (variant && declared.length === 0)
            return path;
          if (declared[0]?.name === "0" && declared.length === given.length && given.every(({ name }, index) => name === String(index)))
            return `${path}(${names.join(", ")})`;
          return `${path} { ${given.map(({ name }, index) => `${name}: ${names[index]}, `).join("")}.. }`;
        };
        return emitMatch((0, emit_term.du)(got), parts, pattern, body);
      }
      function emitMatch(value, parts, pattern, body) {
        const names = parts.map(() => body.fresh("part"));
        const guards = parts.map(({ type, want }, index) => emitEquality({ code: names[index] ?? "", type: borrowed(type), isPlace: true }, want, body));
        return `matches!(&${value.code}, ${pattern(names)}${guards.length > 0 ? ` if ${guards.join(" && ")}` : ""})`;
      }
      function borrowed(of) {
        return { kind: "reference", of, text: "&_" };
      }
      var regexpp = __webpack_require__(91895);
      var errors = __webpack_require__(75231);
      ;
      let alphabet;
      function emitPattern(written) {
        (0, source_text.QM)(written, "Rust");
        const [, flags = "", source = ""] = /^(?:\(\?([is]+)\))?(.*)$/s.exec(written) ?? [];
        const strict = source.replace(/\\(.)|\(\?P</gsu, (whole, sign) => {
          if (sign === void 0)
            return "(?<";
          return /[\p{L}\p{N}]/u.test(sign) ? whole : `\\u{${sign.codePointAt(0)?.toString(16)}}`;
        });
        try {
          return emitNode((0, regexpp.Qf)(new RegExp(strict, "u")).pattern, flags);
        } catch (error) {
          throw new refusal.P(`The pattern cannot be read: ${(0, errors.bD)(error)}`);
        }
      }
      function emitNode(node, flags) {
        const group = (name, nodes) => {
          const parts = nodes.map((one) => emitNode(one, flags));
          return parts.length === 1 ? `${parts[0]}` : `${name}(vec![${parts.join(", ")}])`;
        };
        if (node.type === "Alternative")
          return group("Sequence", node.elements);
        if (node.type === "Assertion") {
          return node.kind === "word" ? `Boundary(${!node.negate})` : node.kind === "start" ? "Start" : "End";
        }
        if ("alternatives" in node)
          return group("Either", node.alternatives);
        if (node.type !== "Quantifier")
          return `Class(vec![${rangesOf(node, flags)}])`;
        return `Repeat(Box::new(${emitNode(node.element, flags)}), ${node.min}, ${Number.isFinite(node.max) ? node.max : "usize::MAX"})`;
      }
      function rangesOf(node, flags) {
        if (node.type === "Character" && !flags.includes("i"))
          return `(${node.value}, ${node.value})`;
        alphabet ??= spellAlphabet();
        const runs = [...alphabet.matchAll(new RegExp(`(?:${node.raw}){1,4096}`, `gu${flags}`))];
        const ranges = [];
        let end = -1;
        for (const { 0: run, index } of runs) {
          const high = [...run.slice(-2)].at(-1)?.codePointAt(0) ?? 0;
          const last = ranges.at(-1);
          if (last && index === end)
            last[1] = high;
          else
            ranges.push([run.codePointAt(0) ?? 0, high]);
          end = index + run.length;
        }
        return ranges.map(([low, high]) => `(${low}, ${high})`).join(", ");
      }
      function spellAlphabet() {
        const size = 2048;
        const starts = Array.from({ length: 1114112 / size }, (_, block) => block * size).filter((start) => start !== 55296);
        return starts.map((start) => String.fromCodePoint(...Array.from({ length: size }, (_, offset) => start + offset))).join("");
      }
      ;
      const TEXT_METHODS = { containing: "contains", starting: "starts_with", ending: "ends_with" };
      const PLACES = { containing: "containing", starting: "starting with", ending: "ending with" };
      function emitCheck(action, body) {
        const { subject, outcome } = action;
        if (outcome.is === "succeeding")
          emitSucceeding(subject, outcome, body);
        else if (outcome.is === "failing")
          emitFailure(action, outcome, body);
        else
          emitValueCheck(emitSubject(subject, outcome, body), outcome, body);
      }
      function emitSucceeding(subject, { orFalse, returned }, body) {
        const looksInside = !orFalse || returned !== void 0;
        let value = (0, emit_term.AH)(subject, body);
        const { code, type, isPlace } = value;
        if (!orFalse && (0, success.cE)(subject))
          value = type.kind === "unknown" && !isPlace ? { code: `some!(${code})`, type } : (0, emit_term.Es)(value);
        else if (looksInside && type.kind === "optional" && type.of.kind === "result" && !isPlace)
          value = { code: `${code}.transpose()`, type: { ...type.of, of: { ...type, of: type.of.of } } };
        do
          value = (0, emit_term.z8)(value, subject);
        while (looksInside && value.type.kind === "result");
        const mayBeFalse = !orFalse && /^(?:unknown|boolean)$/.test(value.type.kind);
        if (mayBeFalse)
          body.add(`{ let got = ${value.isPlace ? "&" : ""}${value.code}; check!(got, show!(got) != "false", "success"); }`);
        else
          body.add(readingOf(subject, value, body, looksInside) ?? dropped(value));
      }
      function readingOf(subject, { code, type }, body, checksItems) {
        const isGiven = subject.kind === "call" && subject.callable.kind !== "constructor";
        const list = isGiven && /^(?:list|named)$/.test(type.kind) ? (0, emit_term.S3)(type, body) : void 0;
        const use = checksItems && list?.item.kind === "result" ? "|item| { let _ = ok!(item); }" : "drop";
        return list && `Iterator::take(${code}, 100_000).for_each(${use});`;
      }
      function dropped({ code, type }) {
        return type.kind === "void" ? `${code};` : `let _ = ${code};`;
      }
      function emitSuccess(term, body) {
        body.add(dropped((0, emit_term.z8)((0, emit_term.AH)(term, body), term)));
      }
      function emitSubject(subject, outcome, body) {
        const want = "value" in outcome ? outcome.value : void 0;
        const written = (0, emit_term.AH)(subject, body);
        if (want?.kind === "wrapped" && want.wrapper !== "Some")
          return body.hold(written, "got");
        let value = (0, emit_term.z8)(written, subject);
        const keepsOption = outcome.is === "nothing" || outcome.is === "equal" && want && (outcome.negated || !(0, usage.c$)(want) || ["nothing", "wrapped"].includes(want.kind));
        if (!keepsOption)
          value = (0, emit_term.Es)(value);
        if (!keepsOption && value.type.kind === "unknown" && !value.isPlace)
          value = { ...value, code: `some!(${value.code})` };
        const deniesLiteral = keepsOption && want && (0, usage.c$)(want) && !["nothing", "wrapped"].includes(want.kind);
        if (deniesLiteral && value.type.kind === "unknown" && !value.isPlace)
          value = { code: `haiku::Probe(${value.code}).option()`, type: { kind: "optional", of: value.type } };
        const isAboutItems = outcome.is === "equal" ? want && "items" in want : outcome.is !== "instance" && outcome.is !== "matching";
        return body.hold(isAboutItems ? (0, emit_term.gd)(value, body) : value, "got");
      }
      function emitValueCheck(got, outcome, body) {
        if (outcome.is === "equal" && !outcome.negated && isPlainlyComparable(got.type, outcome.value)) {
          const { code, type } = (0, emit_term.du)(got);
          body.add(`assert_eq!(${code}, ${(0, literal.D9)(outcome.value, asExpected(type), body)});`);
          return;
        }
        const { holds, words, shown } = emitCondition(got, outcome, body);
        const label = (0, literal.hD)(`${outcome.negated ? "not " : ""}${words}`);
        const expected = shown ? `[${label}, &show!(${shown})].concat()` : label;
        body.add(`check!(${got.code}, ${outcome.negated ? `!(${holds})` : holds}, ${expected});`);
      }
      function isPlainlyComparable(type, want) {
        const plain = (0, usage.Xl)(type);
        if (want.kind === "list") {
          const isList = plain.kind === "list" && /^(?:Vec|)$/.test((0, types.Uo)(plain)) && want.items.length > 0 && plain.item.kind !== "reference";
          return isList && want.items.every((item) => item.kind !== "list" && isPlainlyComparable(plain.item, item));
        }
        if (want.kind === "string")
          return plain.kind === "char" || /^(?:&str|String)$/.test(plain.text ?? "");
        if (want.kind === "float")
          return plain.kind === "float" && want.digits !== "NaN";
        return want.kind === "integer" ? ["integer", "float"].includes(plain.kind) : want.kind === "boolean" && plain.kind === "boolean";
      }
      function asExpected(type) {
        if (type.kind === "list")
          return { kind: "list", item: asExpected(type.item), text: "[_]" };
        return type.kind === "string" ? types.Ul : type;
      }
      function emitCondition(got, outcome, body) {
        switch (outcome.is) {
          case "equal": {
            if ((0, usage.c$)(outcome.value))
              return { holds: emitEquality(got, outcome.value, body), words: describe(outcome.value) };
            const want = emitWanted(outcome.value, body);
            return { holds: emitSameValue(got, want, body), words: "", shown: want.code };
          }
          case "close": {
            const limit = outcome.tolerance ? `Some(${emitNumber(outcome.tolerance, body)})` : "None";
            const words = `${outcome.tolerance ? `within ${describe(outcome.tolerance)} of` : "close to"} ${describe(outcome.value)}`;
            return { holds: `haiku::is_near(&${got.code}, ${emitNumber(outcome.value, body)}, ${limit})`, words };
          }
          case "ordered":
            return {
              holds: emitOrder(got, outcome, body),
              words: `${outcome.comparison} ${describe(outcome.value)}`
            };
          case "matching": {
            const pattern = body.hold({ code: `{ use self::haiku::Pattern::*; ${emitPattern(outcome.pattern)} }`, type: signatures.HV }, "pattern");
            return { holds: `haiku::is_match(${asText(got)}, &${pattern.code})`, words: `matching /${outcome.pattern}/` };
          }
          case "nothing":
            return { holds: emitEquality(got, { kind: "nothing", type: signatures.HV }, body), words: "None" };
          case "empty":
            return { holds: `${got.code}.is_empty()`, words: "empty" };
          case "instance":
            return {
              holds: emitIsKind(got, outcome.type) ?? emitIsNamed(got, outcome.type),
              words: `of type ${outcome.type}`
            };
          default:
            if (outcome.is === "containing" && outcome.negated)
              refuseOwnContains(got, body);
            return {
              holds: emitPart(got, outcome.is, outcome.value, body),
              words: `${PLACES[outcome.is]} ${describe(outcome.value)}`
            };
        }
      }
      function refuseOwnContains({ type }, body) {
        const declaration = body.declarationOf((0, usage.Xl)(type));
        if (declaration && (0, catalogue.oz)(declaration, body.file.api).some(({ name }) => name === "contains"))
          throw new refusal.P(`${declaration.name} has a method contains, which this would not ask.`, "Write: .contains(\u2026) is false. For its text, write: .to_string() does not contain \u2026");
      }
      function emitNumber(term, body) {
        return (0, usage.c$)(term) ? (0, literal.D9)(term, { kind: "float", text: "f64" }, body) : `haiku::number(&${emitWanted(term, body).code})`;
      }
      function emitOrder(got, outcome, body) {
        const { comparison: sign, value: want, negated } = outcome;
        const { code, type } = (0, emit_term.du)(got);
        if (negated && type.kind === "float")
          body.add(`haiku::number(&${got.code});`);
        const isNumber = want.kind === "integer" || want.kind === "float";
        const fits = type.kind === "float" || type.kind === "integer" && want.kind === "integer";
        if (isNumber && !fits)
          return `haiku::number(&${got.code}) ${sign} ${emitNumber(want, body)}`;
        if (type.kind === "string")
          return `${asText(got)} ${sign} ${(0, usage.c$)(want) ? (0, literal.D9)(want, types.Ul, body) : asText(emitWanted(want, body))}`;
        return `${code} ${sign} ${(0, usage.c$)(want) ? (0, literal.D9)(want, type, body) : (0, emit_term.du)((0, emit_term.Es)(emitWanted(want, body))).code}`;
      }
      function emitPart(got, where, want, body) {
        const type = (0, usage.Xl)(got.type);
        const isText = want.kind === "string" || want.kind === "template" || want.type.kind === "string";
        if (type.kind === "bytes" && want.kind !== "integer") {
          const part = body.hold({ code: (0, emit_term.Dl)(want, { kind: "bytes", text: "&[u8]" }, body), type }, "want").code;
          const anywhere = `(0..=${got.code}.len()).any(|at| ${got.code}[at..].starts_with(${part}))`;
          return where === "containing" ? anywhere : `${got.code}.${TEXT_METHODS[where]}(${part})`;
        }
        const isCollection = ["list", "set", "map", "bytes"].includes(type.kind);
        if (!isCollection && (type.kind === "string" || isText && type.kind === "named" || isText && where !== "containing")) {
          const text = asText(got);
          const receiver = text === `&${got.code}[..]` ? got.code : text.replace(/^&\*/, "");
          return `${receiver}.${TEXT_METHODS[where]}(${(0, emit_term.Dl)(want, want.type.kind === "char" ? want.type : types.Ul, body)})`;
        }
        if (type.kind === "unknown" && isText)
          return `haiku::Holder::holds(&${got.code}[..], ${(0, emit_term.Dl)(want, types.Ul, body)})`;
        if (type.kind === "map")
          return emitMembership(got, type.key, want, body, "keys");
        const item = type.kind === "bytes" ? { kind: "integer", text: "u8" } : (0, usage.YG)(type);
        const items = { containing: "iter", starting: "iter().take(1).by_ref", ending: "iter().rev().take(1).by_ref" }[where];
        return emitMembership(got, item, want, body, items);
      }
      function emitIsKind({ code, type }, noun) {
        const wanted = vocabulary.FJ.get(noun);
        if (!wanted)
          return void 0;
        const { kind } = (0, usage.Xl)(type);
        if (kind === "unknown")
          throw new refusal.P(`The sources do not say whether this is a ${noun}.`, "Check its value instead.");
        if (kind === "float" && wanted === "number")
          return `!${code}.is_nan()`;
        const wider = { integer: "number", float: "number", bytes: "list", named: "map" };
        return String([kind, wider[kind], "any"].includes(wanted));
      }
      function emitIsNamed({ code }, written) {
        return `haiku::is_named(&${code}, &show!(${code}), ${(0, literal.hD)(written.split(".").at(-1) ?? "")})`;
      }
      function emitCause({ about, filled, control }, error, body) {
        const words = [about, filled].map((list) => (0, literal.hD)(list.join("|"))).join(", ");
        const text = `format!("{} {:?}", show!(${error.code}), haiku::Probe(&${error.code}).display())`;
        let holds = `haiku::is_about(&${text}, ${words})`;
        if (control?.kind === "call") {
          const { code } = (0, emit_term.Qi)(control, body, true);
          holds += ` || haiku::passes(|| haiku::Probe(${code}).result().is_ok())`;
        }
        const mend = 'give that a value, or add: with the message "..."';
        const expected = (0, literal.hD)(`an error that the filled-in ${filled.join(" or ")} did not cause (${mend})`);
        body.add(`check!(${error.code}, ${holds}, ${expected});`);
      }
      function emitFailure({ subject, declaration, cause: why }, failure, body) {
        const givesError = subject.type.kind === "result" || subject.type.kind === "unknown";
        if (failure.how === "error" && !givesError) {
          const hint = subject.type.kind === "optional" ? 'It gives an Option: write "returns None".' : 'If it is meant to panic, write "panics".';
          throw new refusal.P("This returns no Result.", hint);
        }
        if (failure.fields)
          throw new refusal.P("The fields of an error are written inside it.", "Write: returns Err(Error::Short { min: 2 }).");
        const isPanic = failure.how === "panic" || !givesError;
        if (isPanic && failure.type)
          throw new refusal.P("A panic has a message, but no type.", 'Write: panics with "\u2026".');
        const { code, type, isPlace } = subject.kind === "call" ? (0, emit_term.Qi)(subject, body, isPanic) : (0, emit_term.AH)(subject, body);
        const action = readingOf(subject, { code, type }, body, false) ?? `let _ = ${isPlace ? "&" : ""}${code};`;
        const panic = `haiku::panic_of(|| { ${action} })`;
        const cause = isPanic ? { code: failure.message ? panic : `haiku::written(${panic})`, type: types.An } : { code: `err!(${code}${isPlace ? ".as_ref()" : ""})`, type: type.kind === "result" && type.error || signatures.HV };
        if (!failure.type && !failure.message && !why) {
          body.add(`let _ = ${cause.code};`);
          return;
        }
        const error = body.hold(cause, isPanic ? "message" : "error");
        if (failure.type) {
          const name = failure.type.split(".").at(-1) ?? "";
          const variant = declaration && "variants" in declaration ? declaration.variants?.find((one) => one.name === name) : void 0;
          let holds = emitIsNamed(error, name);
          const isBoxed = /dyn |anyhow|eyre/.test(`${error.type.text} ${type.text}`);
          if (declaration && "fields" in declaration && (isBoxed || variant && error.type.kind === "named")) {
            const path = body.file.imports.nameOf(declaration);
            const pattern = variant ? `${path}::${name}${variant.fields ? " { .. }" : ""}` : "_";
            holds = isBoxed ? `matches!(${error.code}.downcast_ref::<${path}>(), Some(${pattern}))` : `matches!(&${error.code}, ${pattern})`;
          }
          body.add(`check!(${error.code}, ${holds}, ${(0, literal.hD)(failure.type.replaceAll(".", "::"))});`);
        }
        if (why)
          emitCause(why, error, body);
        const { message } = failure;
        if (!message)
          return;
        const text = isPanic ? error : body.hold({ code: `text!(${error.code})`, type: types.An }, "message");
        emitValueCheck(text, "pattern" in message ? { is: "matching", pattern: message.pattern } : { is: message.match, value: message.value }, body);
      }
      ;
      const UNWRAPPED_WIDTH = 60;
      function emitTest(test, file) {
        const body = new Body(file, test);
        const runtime = startRuntime(body);
        const steps = [...test.steps, ...test.cleanup].map((step) => {
          (0, refusal.y)(step, () => {
            for (const action of step.actions)
              emitAction(action, body);
          });
          return [...(0, source_text.rT)(step.comments), ...body.take()];
        });
        const lines = (0, source_text.qN)([runtime, ...withCleanup(steps, test, body)]).map((line) => line.replace(/(?<=^ *)let ([\p{L}\p{N}_]+)/u, (whole, name) => body.mutated.has(name) ? `let mut ${name}` : whole));
        const hasCode = (0, usage.Ro)(test).flatMap(program.fd).some(({ kind }) => kind === "code");
        const attributes = hasCode || lines.some(mayBeWrapped) ? ["#[test]", "#[rustfmt::skip]"] : ["#[test]"];
        return [...(0, source_text.rT)(test.comments), ...attributes, `fn ${test.id}() {`, ...(0, source_text.eT)(lines, "    "), "}"];
      }
      function withCleanup(steps, test, body) {
        const cleaning = test.cleanup.flatMap(({ actions }) => actions);
        const isNeeded = (action) => action.kind === "let" && (0, usage.Uj)(action.name, cleaning);
        const start = test.steps.findLastIndex(({ actions }) => actions.some(isNeeded)) + 1;
        const end = test.steps.length;
        if (cleaning.length === 0 || start === end)
          return steps;
        const outcome = body.fresh("outcome");
        const attempted = (0, source_text.eT)((0, source_text.qN)([...steps.slice(start, end), ["haiku::Finished"]]), "    ");
        return [
          ...steps.slice(0, start),
          [`let ${outcome} = haiku::attempt(|| {`, ...attempted, "});"],
          ...steps.slice(end),
          [`haiku::conclude(${outcome});`]
        ];
      }
      function mayBeWrapped(line) {
        if (line.startsWith("//"))
          return false;
        const inner = line.replace(/^let (?:mut )?\w+ = |^\w+!\((?=.*\);$)/, "");
        return Buffer.byteLength(inner) > UNWRAPPED_WIDTH || line.length > 90 || /[{|]/.test((0, source_text.X1)(line));
      }
      function startRuntime(body) {
        const features = body.file.sources.package.dependencies.get("tokio")?.features ?? [];
        const hasRuntime = features.some((feature) => ["full", "rt", "rt-multi-thread"].includes(feature));
        if (!hasRuntime || !(0, usage.p9)(body.test).some(({ callable }) => callable.async))
          return [];
        const builder = body.fresh("builder");
        body.runtime = body.fresh("runtime");
        return [
          `let mut ${builder} = tokio::runtime::Builder::new_current_thread();`,
          `let ${body.runtime} = ${builder}.enable_all().build().unwrap();`,
          `let _entered = ${body.runtime}.enter();`
        ];
      }
      function emitAction(action, body) {
        if (action.kind === "expect")
          emitCheck(action, body);
        else if (action.kind === "call")
          emitSuccess(action.call, body);
        else if (action.kind === "let")
          emitLet(action, body);
        else {
          const target = (0, emit_term.AH)(action.target, body);
          body.mutate(target);
          const value = (0, emit_term.Dl)(action.value, target.type, body);
          const entry = action.target.kind === "index" && (0, usage.Xl)(action.target.of.type).kind === "map";
          const [, map, key] = entry && /^(.*?)\[&?(.*)\]$/.exec(target.code) || [];
          body.add(map ? `${map}.insert(${key}.into(), ${value});` : `${target.code} = ${value};`);
        }
      }
      function emitLet({ name, value, used }, body) {
        const binding = used || (0, usage.Uj)(name, (0, usage.Ro)(body.test)) ? name : `_${name}`;
        if ((0, usage.c$)(value)) {
          const wanted = (0, usage.Xl)((0, usage.DC)(name, body.test) ?? value.type);
          const type = wanted.text && !/^\[[^;]*\]$|^impl /.test(wanted.text) ? wanted : { ...(0, literal.nS)(value), ..."item" in wanted ? { item: wanted.item } : {} };
          body.add(`let ${binding} = ${(0, literal.D9)(value, type, body)};`);
          body.locals.set(name, type);
          return;
        }
        const operand = (0, emit_term.z8)((0, emit_term.AH)(value, body), value);
        body.add(`let ${binding} = ${operand.code}${operand.isPlace ? ".clone()" : ""};`);
        body.locals.set(name, operand.type);
      }
      ;
      const STD_PRELUDE = (0, source_text.qN)([
        ["extern crate std;"],
        ["#[allow(unused_imports)]", "use self::std::prelude::v1::*;"],
        ["#[allow(unused_imports)]", "use self::std::{format, vec};"]
      ]);
      function emitFile(suite, place) {
        const { sources: sources2, home, path } = place;
        const imports = new Imports(sources2.reaches);
        const tests = suite.tests.map((test) => emitTest(test, { ...place, imports }));
        const isInTests = (0, external_node_path_.dirname)(path) === (0, external_node_path_.join)(sources2.package.folder, "tests");
        const isSealed = home && !home.crate.paths.has(home.module) && (home.crate.root.kind === "bin" || !isInTests);
        if (imports.needsHome && home && (isSealed || !isInTests))
          imports.enter(home.crate, home.module);
        const { host } = imports;
        const placement = {
          package: (0, rust_manifest.CV)((0, external_node_path_.dirname)(path))?.folder === sources2.package.folder ? void 0 : sources2.package.folder,
          inside: host && {
            target: host.crate.root.kind === "lib" ? "lib" : `bin:${host.crate.root.name}`,
            file: host.module.file,
            modules: host.module.inline
          },
          opens: imports.outOfReach()
        };
        const isOld = sources2.package.edition === "2015";
        const lacksStd = host !== void 0 && !host.crate.hasStd;
        const code = tests.flat().join("\n");
        const macros = (0, source_text.KX)((0, assets.fs)("targets/rust/assets/macros.rs"), code, (block) => {
          const name = /^macro_rules! (\w+)/m.exec(block)?.[1];
          return name ? new RegExp(`\\b${name}!`) : void 0;
        });
        const helpers = emitHelpers([code, ...macros].join("\n"), lacksStd);
        const sections = [
          (0, source_text.rT)(suite.comments),
          [...(0, source_text.rT)(describeWiring(place, placement, isInTests)), ...(0, rust_placement.Hv)(placement, path)],
          host && isInTests ? [rust_placement.k6] : [],
          lacksStd ? STD_PRELUDE : [],
          isOld && !lacksStd && /\bstd::/.test(code) ? ["#[allow(unused_imports)]", "use std;"] : [],
          ...isOld ? imports.externs(home).map((name) => [`extern crate ${name};`]) : [],
          macros.length > 0 ? ["#[allow(unused_imports)]", "use self::haiku::Fallback as _;"] : [],
          imports.render(home),
          ...macros.map((block) => block.split("\n")),
          ...tests,
          helpers
        ];
        return `${(0, source_text.qN)(sections).join("\n")}
`;
      }
      function describeWiring({ path, sources: sources2 }, { inside, opens }, isInTests) {
        const from = (folder) => JSON.stringify((0, files.displayPath)(path, folder));
        const name = (0, external_node_path_.basename)(path, ".rs").replace(/\W/g, "_").replace(/^\d/, "_$&");
        if (opens.length > 0)
          return ["These tests use private items of several modules, so only `haiku recite` can build them."];
        if (inside && isInTests)
          return ["These tests use private items, so `cargo test` cannot build them here; `haiku recite` does."];
        if (inside) {
          return [
            `These tests may use private items. To run them without Haiku, add this to ${JSON.stringify((0, external_node_path_.basename)(inside.file))}:`,
            `  #[cfg(test)] #[path = ${from((0, external_node_path_.dirname)(inside.file))}] mod ${name};`
          ];
        }
        if (isInTests)
          return [];
        return [
          "To run these tests without Haiku, add this to Cargo.toml:",
          "  [[test]]",
          `  name = "${name}"`,
          `  path = ${from(sources2.package.folder)}`
        ];
      }
      function emitHelpers(code, lacksStd) {
        const wanted = [...code.matchAll(/\bhaiku::(\w+)/g)].map(([, name]) => name).join(" ");
        const source = ["helpers", "pattern"].map((name) => (0, assets.fs)(`targets/rust/assets/${name}.rs`)).join("\n");
        const blocks = (0, source_text.KX)(source, wanted, (block) => {
          const name = /^(?:use .*::(\w+);|(?:pub )?(?:fn|struct|enum|trait) (\w+)|impl.* (Probe(?=<)|Holder))/m.exec(block)?.slice(1).find(Boolean);
          return name ? new RegExp(`(?<![.\\w])${name}\\b`) : void 0;
        });
        if (blocks.length === 0)
          return [];
        const lines = (0, source_text.qN)([lacksStd ? STD_PRELUDE : [], ...blocks.map((block) => block.split("\n"))]);
        const body = lacksStd ? lines.map((line) => line.replace(/^use std::/, "use self::std::")) : lines;
        return ["#[allow(dead_code)]", "mod haiku {", ...(0, source_text.eT)(body, "    "), "}"];
      }
      ;
      function findHome({ chosen, crates }, specPath) {
        const stem = (0, external_node_path_.basename)(specPath, ".rs.haiku");
        const all = crates.flatMap((crate) => (0, read_modules.Dd)(crate.top).map((module2) => ({ crate, module: module2 })));
        return chosen[0] ?? all.find(({ module: module2 }) => module2.name === stem) ?? all[0];
      }
      function gatherApi({ chosen, crates, reaches }, home) {
        const reachOf = ({ access = "" }) => reaches.get(access);
        const exported = new Set(chosen.flatMap(({ module: module2 }) => (0, read_modules.v1)(module2, /* @__PURE__ */ new Set()).map(([, member]) => member)));
        const isChosen = (declaration) => {
          const { item, crate } = reachOf(declaration) ?? {};
          if (!item || !crate || chosen.length === 0 || exported.has(item))
            return true;
          return chosen.some(({ module: module2 }) => module2 === crate.top || (0, read_modules.bQ)(item).includes(module2));
        };
        const rankOf = (declaration) => {
          const { item, publicPath } = reachOf(declaration) ?? {};
          const isNamed = chosen.some(({ module: module2 }) => module2 === item?.parent) || item?.parent === home?.module;
          return (isChosen(declaration) ? 4 : 0) + (publicPath ? 1 : 0) + (isNamed ? 2 : 0);
        };
        const best = (all, isKept = () => false) => {
          const ranks = new Map(all.map((one) => [one, rankOf(one)]));
          const top = /* @__PURE__ */ new Map();
          for (const [{ name }, rank] of ranks)
            top.set(name, Math.max(rank, top.get(name) ?? 0));
          return all.filter((one) => ranks.get(one) === top.get(one.name) || isKept(one));
        };
        const types2 = best(crates.flatMap((crate) => crate.types), (type) => reachOf(type)?.publicPath !== void 0);
        for (const type of types2) {
          const isOwn = reachOf(type)?.crate?.isOwn;
          const isHidden = (name) => type.privateFields.has(name) && (!isOwn || type.methods.some((one) => one.name === name));
          type.fields = type.fields.filter(({ name }) => !isHidden(name));
        }
        const isHomeless = (one) => home?.module === home?.crate.top && reachOf(one)?.publicPath !== void 0;
        return {
          functions: best(crates.flatMap((crate) => crate.functions).filter(isChosen), isHomeless),
          constants: best(crates.flatMap((crate) => crate.constants)),
          types: types2,
          extensions: crates.flatMap((crate) => crate.extensions),
          home: home?.crate.nameOf(home.module)
        };
      }
      var external_node_fs_ = __webpack_require__(73024);
      var rounds = __webpack_require__(13629);
      var runner_process = __webpack_require__(90063);
      var sources = __webpack_require__(71835);
      var rust_shadow = __webpack_require__(61632);
      var syntax_notes = __webpack_require__(73327);
      ;
      function readFunction(node, declaration, outer, owner) {
        const scope = (0, types.JN)(node, outer);
        const all = (0, syntax.LU)((0, syntax._F)(node, "parameters"), "parameter", "self_parameter");
        const self = all.find((one) => one.type === "self_parameter" || (0, syntax._F)(one, "pattern")?.text === "self");
        const parameters = all.filter((one) => one !== self).map((one, index) => ({
          name: /^_?(?:r#)?(\w+)$/.exec((0, syntax._F)(one, "pattern")?.text ?? "")?.[1] ?? `arg${index + 1}`,
          type: (0, types.hq)((0, syntax._F)(one, "type"), scope)
        }));
        const modifiers = (0, syntax.LU)(node, "function_modifiers")[0]?.text ?? "";
        const returns = (0, types.hq)((0, syntax._F)(node, "return_type"), scope);
        const awaited = returns.kind === "tuple" && returns.text === "impl Future" ? returns.items[0] : void 0;
        const borrow = /&.*\bmut\b/.test(self?.text ?? "") ? "mutable" : "reference";
        return {
          ...declaration,
          kind: self ? "method" : owner ? "static" : "function",
          owner,
          parameters,
          returns: awaited ?? returns,
          async: modifiers.includes("async") || awaited !== void 0,
          isUnsafe: modifiers.includes("unsafe"),
          receiver: self && (self.text.includes("&") ? borrow : "value"),
          summary: (0, syntax_notes.Ge)(node)
        };
      }
      function readDataType(node, declaration, outer) {
        const self = { kind: "named", name: declaration.name, module: declaration.module, text: declaration.name };
        const scope = (0, types.JN)(node, { ...outer, bound: /* @__PURE__ */ new Map([["Self", self]]) });
        const derives = [...(0, read_modules.Td)(node).matchAll(/\bderive\(([^)]*)\)/g)];
        const traits = new Set(derives.flatMap(([, list = ""]) => list.match(/\w+(?!\w|::)/g) ?? []));
        const body = (0, syntax._F)(node, "body");
        const methods = [];
        if (traits.has("Default")) {
          methods.push({
            name: "default",
            module: declaration.module,
            kind: "static",
            owner: declaration.name,
            parameters: [],
            returns: self
          });
        }
        if (traits.has("Clone")) {
          methods.push({
            name: "clone",
            module: declaration.module,
            kind: "method",
            owner: declaration.name,
            receiver: "reference",
            parameters: [],
            returns: self
          });
        }
        if (node.type === "enum_item") {
          const variants = (0, syntax.LU)(body, "enum_variant").map((variant) => ({
            name: (0, syntax._F)(variant, "name")?.text ?? "",
            fields: (0, syntax._F)(variant, "body") && readFields((0, syntax._F)(variant, "body"), scope)
          }));
          return { ...declaration, kind: "enum", fields: [], methods, variants, traits, privateFields: /* @__PURE__ */ new Set() };
        }
        const fields = readFields(body, scope);
        const privateFields = new Set(fields.filter(({ isPublic }) => !isPublic).map(({ name }) => name));
        return { ...declaration, kind: "struct", fields, methods, traits, privateFields };
      }
      function readFields(body, scope) {
        if (body?.type === "ordered_field_declaration_list") {
          return body.childrenForFieldName("type").map((node, index) => ({
            name: String(index),
            type: node ? (0, types.hq)(node, scope) : signatures.HV,
            isPublic: node?.previousNamedSibling?.text === "pub"
          }));
        }
        return (0, syntax.LU)(body, "field_declaration").map((field) => ({
          name: (0, syntax._F)(field, "name")?.text ?? "",
          type: (0, types.hq)((0, syntax._F)(field, "type"), scope),
          isPublic: (0, read_modules.gt)(field) === "pub"
        }));
      }
      ;
      const PRELUDE = /^(?:Default|Clone|From|Into|TryFrom|TryInto|AsRef|AsMut|Iterator|IntoIterator|DoubleEndedIterator|ExactSizeIterator|Extend|PartialEq|PartialOrd|Ord|ToOwned|ToString)$/;
      const NOT_CALLED = /^(?:Debug|Display|Drop|Hash|Serialize|Deserialize|Future|LowerHex|UpperHex|Binary|Octal)$/;
      class Crate {
        root;
        top;
        /** False for a dependency, of which only what is public counts. */
        isOwn;
        hasStd;
        functions = [];
        types = [];
        constants = [];
        extensions = [];
        paths;
        reaches;
        constructor(root, isOwn, reaches, parse) {
          this.root = root;
          this.isOwn = isOwn;
          this.reaches = reaches;
          this.top = (0, read_modules.qq)(root.path, parse);
          this.hasStd = !/^\s*#!\[.*\bno_std\b/m.test((0, external_node_fs_.readFileSync)(root.path, "utf8"));
          this.paths = root.kind === "lib" ? (0, read_modules.gT)(this.top) : /* @__PURE__ */ new Map();
          const modules2 = (0, read_modules.Dd)(this.top);
          for (const item of modules2.flatMap(({ members }) => members))
            if (item.kind === "item")
              this.readItem(item);
          for (const module2 of modules2)
            for (const node of module2.impls)
              this.readImpl(node, module2);
        }
        /** Such as `shop::cart`. */
        nameOf(module2) {
          return [this.root.name, ...this.paths.get(module2) ?? (0, read_modules.bQ)(module2).map(({ name }) => name)].join("::");
        }
        declare(item) {
          const publicPath = this.paths.get(item);
          const lineage = (0, read_modules.bQ)(item);
          const path = lineage.map(({ name: name2 }) => name2);
          const scopes = lineage.map(({ parent, visibility }) => scopeOf(parent ?? this.top, visibility));
          const scope = scopes.reduce((deepest, one) => (0, read_modules.bQ)(one).length > (0, read_modules.bQ)(deepest).length ? one : deepest);
          const access = [this.root.kind, this.root.name, ...path, item.node.type].join(" ");
          if (!this.reaches.has(access))
            this.reaches.set(access, { crate: this, publicPath, path, scope, item });
          const name = publicPath?.at(-1) ?? item.name;
          const isRelocated = publicPath && !this.paths.has(item.parent) && !this.isOwn;
          return {
            name,
            access,
            module: isRelocated ? [this.root.name, ...publicPath.slice(0, -1)].join("::") : this.nameOf(item.parent)
          };
        }
        readItem(item) {
          const { node } = item;
          const scope = this.typeScope(item.parent);
          if (node.type === "struct_item" || node.type === "enum_item")
            this.types.push(readDataType(node, this.declare(item), scope));
          if (!this.isOwn && !this.paths.has(item))
            return;
          if (node.type === "function_item" && item.name !== "main")
            this.functions.push(readFunction(node, this.declare(item), scope));
          if (node.type === "const_item" || node.type === "static_item") {
            this.constants.push({ ...this.declare(item), type: (0, types.hq)((0, syntax._F)(node, "type"), scope) });
          }
        }
        readImpl(node, module2) {
          const outer = (0, types.JN)(node, this.typeScope(module2));
          const self = (0, types.hq)((0, syntax._F)(node, "type"), outer);
          const target = this.resolve(module2, (0, syntax._F)(node, "type")?.text ?? "");
          const owner = this.types.find(({ access }) => target && this.reaches.get(access ?? "")?.item === target);
          const traitText = (0, syntax._F)(node, "trait")?.text;
          const traitName = (0, types.Uo)({ kind: "unknown", text: traitText });
          const traitItem = traitText ? this.resolve(module2, traitText) : void 0;
          if (traitName)
            owner?.traits.add(traitName);
          if (owner && /^(?:FromStr|Display|From<.*(?:str|String)>)$/.test(traitText?.replace(/^(?:\w+::)+/, "") ?? ""))
            owner.textual = true;
          if (NOT_CALLED.test(traitName) || !owner && !traitItem || traitItem && !this.isOwn && !this.paths.has(traitItem))
            return;
          const body = (0, syntax._F)(node, "body");
          const bound = new Map([...outer.bound, ["Self", self]]);
          if (self.kind === "string")
            bound.set("Self::Owned", types.An);
          for (const alias of (0, syntax.LU)(body, "type_item")) {
            bound.set(`Self::${(0, syntax._F)(alias, "name")?.text}`, (0, types.hq)((0, syntax._F)(alias, "type"), { ...outer, bound }));
          }
          if (owner && traitName === "Iterator")
            owner.underlying = { kind: "list", item: bound.get("Self::Item") ?? { kind: "unknown" } };
          const trait = traitItem ? this.declare(traitItem) : this.foreignTrait(traitText, module2);
          const written = (0, syntax.LU)(body, "function_item");
          const nameOf = (method) => (0, syntax._F)(method, "name")?.text ?? "";
          const provided = (0, syntax.LU)((0, syntax._F)(traitItem?.node, "body"), "function_item").filter((method) => !written.some((one) => nameOf(one) === nameOf(method)));
          for (const method of [...written, ...provided]) {
            const visibility = traitText ? "pub" : (0, read_modules.gt)(method);
            if (visibility !== "pub" && !this.isOwn)
              continue;
            const access = visibility === "pub" ? void 0 : `${owner?.access} ${nameOf(method)}`;
            if (access)
              this.reaches.set(access, { crate: this, path: [], scope: scopeOf(module2, visibility) });
            const scope = { ...this.typeScope(provided.includes(method) && traitItem ? traitItem.parent : module2), bound };
            const declaration = { name: nameOf(method), module: owner?.module ?? trait?.module ?? "", access };
            const callable = { ...readFunction(method, declaration, scope, owner?.name ?? self.text ?? "_"), trait };
            if (owner)
              owner.methods.push(callable);
            else if (callable.kind === "method")
              this.addExtension({ ...callable, selfType: self });
          }
        }
        /** One method stands for all the types that a trait is implemented for. */
        addExtension(method) {
          const twin = this.extensions.find(({ name, trait }) => name === method.name && trait?.access === method.trait?.access);
          if (!twin)
            this.extensions.push(method);
          else if (twin.selfType?.kind !== "string" || method.selfType?.kind !== "string") {
            twin.selfType = void 0;
            if (twin.returns.text !== method.returns.text)
              twin.returns = { kind: "unknown" };
          }
        }
        foreignTrait(text, module2) {
          const [first, ...rest] = text?.replace(/<.*/s, "").split("::").filter(Boolean) ?? [];
          const name = rest.at(-1) ?? first;
          if (!first || !name || PRELUDE.test(name))
            return void 0;
          const written = [...module2.uses.find((use) => use.name === first)?.path ?? [first], ...rest];
          const path = written.map((part, index) => index === 0 && /^(?:core|alloc)$/.test(part) ? "std" : part);
          if (path.length < 2)
            return void 0;
          this.reaches.set(path.join("::"), { path });
          return { name, module: path.slice(0, -1).join("::"), access: path.join("::") };
        }
        resolve(module2, text) {
          const path = text.replace(/^&('\w+ )?|<.*/gs, "").split("::");
          const isType = (member) => member.kind === "item" && /^(?:struct|enum|type|trait)_/.test(member.node.type);
          return (0, read_modules.o1)(module2, path.length === 1 ? ["self", ...path] : path).find(isType);
        }
        typeScope(module2, aliases = []) {
          return {
            bound: /* @__PURE__ */ new Map(),
            find: (path) => {
              const item = this.resolve(module2, path);
              if (!item || aliases.includes(item) || item.node.type === "trait_item")
                return void 0;
              return { ...this.declare(item), node: item.node, scope: this.typeScope(item.parent, [...aliases, item]) };
            }
          };
        }
      }
      function scopeOf(module2, visibility) {
        if (visibility === "pub" || visibility === "pub(crate)")
          return (0, read_modules.bQ)(module2)[0]?.parent ?? module2;
        return visibility === "pub(super)" ? module2.parent ?? module2 : module2;
      }
      ;
      const HINT = "Name a file or folder of the crate, a module such as `shop::cart`, or a dependency in Cargo.toml.";
      async function readSources(spec, parse, context) {
        const entries = (spec.frontmatter.sources ?? []).map((entry) => ({
          entry,
          paths: (0, sources.UH)(entry, spec, context)
        }));
        const tested = choosePackage(spec, entries);
        const reaches = /* @__PURE__ */ new Map();
        const crates = tested.roots.map((root) => new Crate(root, true, reaches, parse));
        const openDependency = (found) => {
          const lib = found?.roots.find(({ kind }) => kind === "lib");
          const key = [...tested.dependencies].find(([, one]) => one.package === found?.name)?.[0];
          if (!found || !lib || !key)
            return [];
          const name = key === (0, rust_manifest.v_)(found.name) ? lib.name : key;
          const crate = crates.find(({ root }) => root.path === lib.path) ?? new Crate({ ...lib, name }, false, reaches, parse);
          if (!crates.includes(crate))
            crates.push(crate);
          return [crate];
        };
        const chosen = [];
        for (const { entry, paths } of entries) {
          const found = paths.flatMap((path) => {
            openDependency((0, rust_manifest.CV)(path));
            const holds = ({ file }) => file === path || (0, external_node_fs_.statSync)(path).isDirectory() && (0, rust_manifest.UO)(path, file);
            return crates.flatMap((crate) => (0, read_modules.Dd)(crate.top).filter(holds).map((module2) => ({ crate, module: module2 })));
          });
          if (found.length === 0) {
            const [first = "", ...below] = (0, rust_manifest.v_)(entry).split("::");
            const dependency = tested.dependencies.get(first)?.package;
            const isOwn = (crate) => crate.isOwn && ["crate", (0, rust_manifest.v_)(crate.root.name), (0, rust_manifest.v_)(tested.name)].includes(first);
            const named = dependency ? openDependency(await locateDependency(dependency, tested, context)) : crates.filter(isOwn);
            const wanted = (named.length > 0 ? below : [first, ...below]).join("::");
            for (const crate of named.length > 0 ? named.slice(0, 1) : crates.slice(0, 1)) {
              const module2 = (0, read_modules.Dd)(crate.top).find((one) => (0, read_modules.bQ)(one).map(({ name }) => name).join("::") === wanted);
              if (module2)
                found.push({ crate, module: module2 });
            }
          }
          if (found.length === 0)
            throw (0, sources.aP)(entry, spec, context, paths.length > 0 ? `No \`mod\` line of the crate leads to it. ${HINT}` : HINT);
          chosen.push(...found);
        }
        return { package: tested, crates, chosen, reaches };
      }
      function choosePackage(spec, entries) {
        const around = (0, rust_manifest.CV)((0, external_node_path_.dirname)(spec.path));
        const ofSources = entries.flatMap(({ paths: [path] }) => path && (0, rust_manifest.CV)(path) || []);
        const reachesAll = (tested) => tested !== void 0 && ofSources.every((one) => one.folder === tested.folder || (0, rust_manifest.fr)(tested, one));
        const found = [around, ...ofSources].find(reachesAll) ?? ofSources[0];
        if (found)
          return found;
        const workspace = (0, sources.ah)((0, external_node_path_.dirname)(spec.path), ["Cargo.toml"]);
        const members = (workspace ? (0, rust_manifest.lS)(workspace) : []).flatMap((folder) => (0, rust_manifest.CV)(folder) ?? []);
        const wanted = (0, rust_manifest.v_)(entries[0]?.entry.split("::")[0] ?? (0, external_node_path_.basename)(spec.path, ".rs.haiku"));
        const member = members.length === 1 ? members[0] : members.find(({ name }) => (0, rust_manifest.v_)(name) === wanted);
        if (member)
          return member;
        throw new errors.fF("spec", rust_manifest.Hn.message, { position: { file: spec.file, line: 1 }, hint: rust_manifest.Hn.hint });
      }
      async function locateDependency(name, from, context) {
        const shadow = (0, rust_shadow.Ad)(from.workspace, context.options.env);
        let json = "";
        const exit = await (0, rust_shadow.to)(shadow, context, () => {
          (0, rust_shadow.KZ)(shadow, /* @__PURE__ */ new Map(), () => false);
          const args = ["metadata", "--format-version=1", `--manifest-path=${(0, external_node_path_.join)(shadow.tree, "Cargo.toml")}`];
          const onLine = (line) => {
            if (line.startsWith("{"))
              json = line;
          };
          return (0, runner_process.E)({ command: "cargo", args, cwd: from.folder, allowMs: rounds.GK, missingHint: rust_manifest.eA, onLine }, context);
        });
        if (!json)
          throw new errors.fF("runner", `Cargo cannot fetch ${name}:
${exit.log.join("\n")}`);
        const { packages, resolve } = JSON.parse(json);
        const own = packages.find((one) => one.name === from.name && one.source === null);
        const direct = resolve.nodes.find(({ id: id2 }) => id2 === own?.id)?.dependencies ?? [];
        const manifest = packages.find((one) => one.name === name && direct.includes(one.id))?.manifest_path;
        return manifest ? (0, rust_manifest.CV)((0, external_node_path_.dirname)(manifest).replace(shadow.tree, from.workspace)) : void 0;
      }
      ;
      const RESERVED = `as async await break const continue crate dyn else enum extern false fn for gen if impl in let loop match
  mod move mut pub ref return self static struct super trait true try type unsafe use where while abstract become box do
  final macro override priv typeof unsized virtual yield _`.split(/\s+/);
      const NUMBERS = "i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64".split(" ");
      const STANDARD = new Map([
        ...NUMBERS.map((name) => [name, name]),
        ["Duration", "std::time::Duration"],
        ["Ordering", "std::cmp::Ordering"]
      ]);
      const rustCompiler = {
        dialect: {
          reserved: new Set(RESERVED),
          casing: "snake",
          typed: true,
          standard: { separator: "::", names: STANDARD }
        },
        async open({ spec, artifactPath }, context) {
          const parse = await (0, syntax.qd)("rust");
          const sources2 = await readSources(spec, parse, context);
          const home = findHome(sources2, spec.path);
          const api = gatherApi(sources2, home);
          return { api, emit: (suite) => emitFile(suite, { api, sources: sources2, home, parse, path: artifactPath }) };
        }
      };
    })
  )
};
