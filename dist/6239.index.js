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
const id = 6239;
const ids = [6239];
const modules = {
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
  14475: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        D9: () => (
          /* binding */
          emitLiteral
        ),
        /* harmony export */
        Pf: () => (
          /* binding */
          fieldsOf
        ),
        /* harmony export */
        hD: () => (
          /* binding */
          quote
        ),
        /* harmony export */
        nS: () => (
          /* binding */
          inferType
        )
        /* harmony export */
      });
      var _backend_built_source_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2809);
      var _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76025);
      var _backend_refusal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33001);
      var _backend_signatures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29298);
      var _read_types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82986);
      var _term_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27812);
      const POINTERS = { Box: "Box", Rc: "std::rc::Rc", Arc: "std::sync::Arc" };
      const NANOSECONDS = { ns: 1, us: 1e3, \u00B5s: 1e3, ms: 1e6, s: 1e9, m: 6e10, h: 36e11 };
      function quote(text, mark = '"') {
        return (0, _backend_built_source_text_js__WEBPACK_IMPORTED_MODULE_0__.ol)(text, mark, (code) => `\\u{${code.toString(16)}}`);
      }
      function emitLiteral(term, wanted, body) {
        if (wanted.kind === "reference") {
          const code = emitLiteral(term, wanted.of, body);
          if (POINTERS[(0, _read_types_js__WEBPACK_IMPORTED_MODULE_4__.Uo)(wanted)])
            return `${POINTERS[(0, _read_types_js__WEBPACK_IMPORTED_MODULE_4__.Uo)(wanted)]}::new(${code})`;
          if (!wanted.mutable && !/[(!{]/.test(code.replace(/"(?:[^"\\]|\\.)*"/g, "")))
            return `&${code}`;
          const place = body.hold({ code, type: wanted.of }, "value");
          if (wanted.mutable)
            body.mutate(place);
          return `&${wanted.mutable ? "mut " : ""}${place.code}`;
        }
        if (term.kind === "nothing")
          return ["optional", "unknown"].includes(wanted.kind) ? "None" : "Default::default()";
        if (term.kind === "wrapped") {
          const inner = wanted.kind === "result" && term.wrapper === "Err" ? wanted.error : "of" in wanted ? wanted.of : void 0;
          return `${term.wrapper}(${(0, _term_js__WEBPACK_IMPORTED_MODULE_5__.Dl)(term.value, inner ?? _backend_signatures_js__WEBPACK_IMPORTED_MODULE_3__.HV, body)})`;
        }
        if (wanted.kind === "optional")
          return `Some(${emitLiteral(term, wanted.of, body)})`;
        const declaration = body.declarationOf(wanted);
        if (declaration && term.kind !== "struct" && term.kind !== "variant")
          return emitConverted(term, declaration, body);
        switch (term.kind) {
          case "boolean":
            return String(term.value);
          case "integer":
            if ((0, _read_types_js__WEBPACK_IMPORTED_MODULE_4__.Uo)(wanted) === "Duration")
              throw new _backend_refusal_js__WEBPACK_IMPORTED_MODULE_2__.P("A duration needs a unit.", `Write "${term.digits}s" or "${term.digits}ms".`);
            if (wanted.kind === "integer" && wanted.loose)
              return `${term.digits}_${wanted.text}`;
            return wanted.kind === "float" ? `${term.digits}.0` : term.digits + (wanted.kind === "integer" && wanted.text ? "" : suffixFor(term.digits));
          case "float": {
            const constant = { NaN: "NAN", Infinity: "INFINITY", "-Infinity": "NEG_INFINITY" }[term.digits];
            return constant ? `${wanted.text === "f32" ? "f32" : "f64"}::${constant}` : term.digits.replace(/^(-?)\./, "$10.").replace(/\.(?!\d)/, ".0");
          }
          case "bytes":
            return emitBytes(term.hex, wanted);
          case "string":
            if (wanted.kind === "char" && [...term.value].length === 1)
              return quote(term.value, "'");
            if (wanted.kind === "bytes")
              return emitBytes(Buffer.from(term.value).toString("hex"), wanted);
            return (0, _read_types_js__WEBPACK_IMPORTED_MODULE_4__.Uo)(wanted) === "Duration" ? emitDuration(term.value) : fromText(quote(term.value), wanted);
          case "template": {
            const parts = term.parts.map((part) => typeof part === "string" ? quote(part) : `&haiku::env(${quote(part.variable)})`);
            const code = parts.length === 1 ? (parts[0] ?? "").slice(1) : `[${parts.map((part) => part.replace(/^&(.*)/, "$1.as_str()")).join(", ")}].concat()`;
            return wanted.text === "String" ? code : fromText(`${body.hold({ code, type: _read_types_js__WEBPACK_IMPORTED_MODULE_4__.An }, "text").code}.as_str()`, wanted);
          }
          case "list":
          case "set":
          case "tuple":
            return emitItems(term, wanted, body);
          case "map": {
            const { key, value } = wanted.kind === "map" ? wanted : { key: _backend_signatures_js__WEBPACK_IMPORTED_MODULE_3__.HV, value: _backend_signatures_js__WEBPACK_IMPORTED_MODULE_3__.HV };
            const pairs = term.entries.map((one) => `(${(0, _term_js__WEBPACK_IMPORTED_MODULE_5__.Dl)(one.key, key, body)}, ${(0, _term_js__WEBPACK_IMPORTED_MODULE_5__.Dl)(one.value, value, body)})`);
            return emitCollection(pairs, wanted.kind === "map" ? (0, _read_types_js__WEBPACK_IMPORTED_MODULE_4__.Uo)(wanted) || "HashMap" : "HashMap");
          }
          case "struct":
            return emitStruct(term, body);
          case "variant": {
            const fields = fieldsOf(term.declaration, term.name);
            const args = term.args.map((value, index) => ({ name: fields[index]?.name ?? String(index), value }));
            return emitStruct({ ...term, kind: "struct", variant: term.name, fields: args }, body);
          }
          default:
            return (0, _term_js__WEBPACK_IMPORTED_MODULE_5__.Dl)(term, wanted, body);
        }
      }
      function inferType(term) {
        const first = "items" in term && term.items[0] ? inferType(term.items[0]) : _backend_signatures_js__WEBPACK_IMPORTED_MODULE_3__.HV;
        if (term.kind === "string" || term.kind === "template")
          return _read_types_js__WEBPACK_IMPORTED_MODULE_4__.Ul;
        if (term.kind === "integer" || term.kind === "float" || term.kind === "boolean")
          return { kind: term.kind };
        if (term.kind === "bytes")
          return { kind: "bytes", text: "&[u8]" };
        if (term.kind === "list")
          return { kind: "list", item: first, text: "Vec<_>" };
        if (term.kind === "set")
          return { kind: "set", item: first, text: "HashSet<_>" };
        if (term.kind === "tuple")
          return { kind: "tuple", items: term.items.map(inferType) };
        if (term.kind === "struct" || term.kind === "variant")
          return { kind: "named", name: term.declaration.name, module: term.declaration.module };
        const [entry] = term.kind === "map" ? term.entries : [];
        return entry ? { kind: "map", key: inferType(entry.key), value: inferType(entry.value), text: "HashMap<_, _>" } : term.type;
      }
      function fieldsOf(declaration, variant) {
        return variant ? declaration.variants?.find(({ name }) => name === variant)?.fields ?? [] : declaration.fields;
      }
      function emitConverted(term, declaration, body) {
        const name = body.file.imports.nameOf(declaration);
        const isText = term.kind === "string" || term.kind === "template";
        if (isText && declaration.traits.has("FromStr"))
          return `ok!(${emitLiteral(term, _read_types_js__WEBPACK_IMPORTED_MODULE_4__.Ul, body)}.parse::<${name}>())`;
        const [only, second] = declaration.fields;
        if (only?.name === "0" && !second && !declaration.traits.has("From")) {
          return emitStruct({ kind: "struct", declaration, fields: [{ name: "0", value: term }], type: _backend_signatures_js__WEBPACK_IMPORTED_MODULE_3__.HV }, body);
        }
        return `${name}::from(${emitLiteral(term, _backend_signatures_js__WEBPACK_IMPORTED_MODULE_3__.HV, body)})`;
      }
      function emitStruct(term, body) {
        const declaration = term.declaration;
        const { imports } = body.file;
        const path = imports.nameOf(declaration) + (term.variant ? `::${term.variant}` : "");
        const declared = fieldsOf(declaration, term.variant);
        if (!term.variant && declaration.privateFields?.size > 0)
          imports.reachInto(declaration);
        const typeOf = (name) => declared.find((field) => field.name === name)?.type ?? _backend_signatures_js__WEBPACK_IMPORTED_MODULE_3__.HV;
        const values = term.fields.map(({ name, value }) => ({ name, code: (0, _term_js__WEBPACK_IMPORTED_MODULE_5__.Dl)(value, typeOf(name), body) }));
        const absent = declared.filter(({ name }) => !values.some((value) => value.name === name));
        if (absent.length > 0 && !term.variant && declaration.traits.has("Default")) {
          return `${path} { ${values.map(({ name, code }) => `${name}: ${code}, `).join("")}..Default::default() }`;
        }
        values.push(...absent.map(({ name }) => ({ name, code: "Default::default()" })));
        if (values.length === 0)
          return term.variant ? path : `${path} {}`;
        if (values.every(({ name }, index) => name === String(index)))
          return `${path}(${values.map(({ code }) => code).join(", ")})`;
        return `${path} { ${values.map(({ name, code }) => `${name}: ${code}`).join(", ")} }`;
      }
      function emitItems(term, wanted, body) {
        const isMixed = term.items.some(({ kind }) => kind === "float");
        const fallback = wanted.kind === "bytes" ? { kind: "integer", text: "u8" } : { kind: isMixed ? "float" : "unknown" };
        const isTuple = wanted.kind === "tuple" || wanted.kind === "unknown" && term.kind === "tuple";
        const items = term.items.map((item, index) => {
          const type = (0, _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_1__.YG)(wanted, index);
          return (0, _term_js__WEBPACK_IMPORTED_MODULE_5__.Dl)(item, (type.kind === "unknown" || type.kind === "integer") && !type.text && !isTuple ? fallback : type, body);
        });
        const list = items.join(", ");
        if (isTuple)
          return `(${list}${items.length === 1 ? "," : ""})`;
        if (/^&?\[/.test(wanted.text ?? ""))
          return `${wanted.text?.startsWith("&") ? "&" : ""}[${list}]`;
        if (wanted.text === _read_types_js__WEBPACK_IMPORTED_MODULE_4__.BR)
          return `vec![${list}].into_iter()`;
        const head = wanted.kind === "unknown" ? "" : (0, _read_types_js__WEBPACK_IMPORTED_MODULE_4__.Uo)(wanted);
        if (head === "Cow")
          return `vec![${list}].into()`;
        if (head === "Vec" || !head && term.kind !== "set")
          return `vec![${list}]`;
        return emitCollection(items, head || "HashSet");
      }
      function emitCollection(items, name) {
        if (name.startsWith("Index"))
          return `vec![${items.join(", ")}].into_iter().collect()`;
        return `std::collections::${name}::${items.length > 0 ? `from([${items.join(", ")}])` : "new()"}`;
      }
      function emitBytes(hex, wanted) {
        const literal = `b"${(0, _backend_built_source_text_js__WEBPACK_IMPORTED_MODULE_0__.xO)(hex)}"`;
        if (wanted.text?.startsWith("["))
          return `*${literal}`;
        return `${literal}.${{ Vec: "to_vec()", Cow: "to_vec().into()" }[(0, _read_types_js__WEBPACK_IMPORTED_MODULE_4__.Uo)(wanted)] ?? "as_slice()"}`;
      }
      function fromText(code, wanted) {
        if (wanted.text === "String")
          return `String::from(${code})`;
        if (wanted.text === "&Path")
          return `std::path::Path::new(${code})`;
        if (wanted.text === "&OsStr")
          return `std::ffi::OsStr::new(${code})`;
        if (wanted.kind === "bytes")
          return `${code}.as_bytes()${wanted.text?.startsWith("&") ? "" : ".to_vec()"}`;
        if (wanted.kind === "string")
          return /^&?str$/.test(wanted.text ?? "str") ? code : `${code}.into()`;
        if (!wanted.text)
          return code;
        return `ok!(${code}.parse::<${wanted.kind === "unknown" ? "_" : wanted.text}>())`;
      }
      function emitDuration(text) {
        const parts = [...text.matchAll(/(\d+(?:\.\d+)?)\s*(ns|us|µs|ms|s|m|h)\s*/gy)];
        if (!text || parts.map(([whole]) => whole).join("") !== text)
          throw new _backend_refusal_js__WEBPACK_IMPORTED_MODULE_2__.P(`"${text}" is no duration.`, 'Write it as "1m30s" or "250ms".');
        const total = Math.round(parts.reduce((sum, [, amount, unit2 = ""]) => sum + Number(amount) * (NANOSECONDS[unit2] ?? 0), 0));
        const [unit, size] = total % 1e9 === 0 ? ["secs", 1e9] : total % 1e6 === 0 ? ["millis", 1e6] : ["nanos", 1];
        return `std::time::Duration::from_${unit}(${total / size})`;
      }
      function suffixFor(digits) {
        const value = BigInt(digits);
        const bits = [32, 64, 128].find((size) => BigInt.asIntN(size, value) === value);
        return bits === 32 ? "" : bits ? `_i${bits}` : "_u128";
      }
    })
  ),
  /***/
  27812: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        AH: () => (
          /* binding */
          emitTerm
        ),
        /* harmony export */
        Dl: () => (
          /* binding */
          emitArgument
        ),
        /* harmony export */
        Es: () => (
          /* binding */
          withoutOption
        ),
        /* harmony export */
        Qi: () => (
          /* binding */
          emitCall
        ),
        /* harmony export */
        S3: () => (
          /* binding */
          itemsOf
        ),
        /* harmony export */
        du: () => (
          /* binding */
          dereferenced
        ),
        /* harmony export */
        gd: () => (
          /* binding */
          collected
        ),
        /* harmony export */
        z8: () => (
          /* binding */
          withoutError
        )
        /* harmony export */
      });
      var _backend_built_syntax_notes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73327);
      var _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76025);
      var _backend_signatures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29298);
      var _read_types_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82986);
      var _literal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14475);
      const USIZE = { kind: "integer", unsigned: true, text: "usize" };
      const COPIED = ["integer", "float", "boolean", "char"];
      function emitTerm(term, body) {
        const { imports, parse } = body.file;
        switch (term.kind) {
          case "local":
            body.usesLeft.set(term.name, (body.usesLeft.get(term.name) ?? 1) - 1);
            return { code: term.name, type: body.locals.get(term.name) ?? term.type, isPlace: true };
          case "code":
            (0, _backend_built_syntax_notes_js__WEBPACK_IMPORTED_MODULE_0__.qt)(term.code, parse, (code) => `fn f() {
${code}
;}
`);
            imports.needsHome = true;
            for (const name of body.locals.keys())
              if (new RegExp(`\\b${name}\\b`).test(term.code))
                body.mutated.add(name);
            return { code: term.code, type: _backend_signatures_js__WEBPACK_IMPORTED_MODULE_2__.HV };
          case "global":
            return { code: imports.nameOf(term.declaration), type: term.type, isPlace: "type" in term.declaration };
          case "field": {
            if (term.of.kind === "global" && "fields" in term.of.declaration)
              return { code: `${imports.nameOf(term.of.declaration)}::${term.name}`, type: term.type };
            const of = emitOwner(term.of, body);
            const declaration = body.declarationOf((0, _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_1__.Xl)(of.type));
            if (declaration?.privateFields.has(term.name))
              imports.reachInto(declaration);
            return { code: `${of.code}.${term.name}`, type: term.type, isPlace: true };
          }
          case "length": {
            const of = collected(emitOwner(term.of, body), body);
            return {
              code: `${of.code}.${(0, _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_1__.Xl)(of.type).kind === "string" ? "chars().count" : "len"}()`,
              type: USIZE
            };
          }
          case "index":
            return emitIndex(term, body);
          case "call":
            return emitCall(term, body);
          default: {
            const type = term.type.text ? term.type : (0, _literal_js__WEBPACK_IMPORTED_MODULE_4__.nS)(term);
            return { code: (0, _literal_js__WEBPACK_IMPORTED_MODULE_4__.D9)(term, type, body), type };
          }
        }
      }
      function emitCall(call, body, settled = false) {
        const callable = call.callable;
        const { imports, api } = body.file;
        const owner = api.types.find(({ name, module: module2 }) => name === callable.owner && module2 === callable.module);
        if (callable.trait)
          imports.nameOf(callable.trait);
        let callee;
        if (call.receiver)
          callee = `${emitReceiver(call.receiver, callable, body)}.${callable.name}`;
        else if (callable.kind === "static")
          callee = `${owner ? imports.nameOf(owner) : imports.nameOf({ name: callable.owner ?? "", module: "" })}::${callable.name}`;
        else
          callee = imports.nameOf(callable) + (callable.kind === "constructor" ? "::new" : "");
        imports.reach(callable);
        const args = call.args.map(({ value, parameter }) => {
          const type = parameter?.type ?? _backend_signatures_js__WEBPACK_IMPORTED_MODULE_2__.HV;
          const code2 = emitArgument(value, type, body);
          return settled && /[([]/.test(code2.replace(/^".*"$/s, "")) ? body.hold({ code: code2, type }, "arg").code : code2;
        });
        let code = `${callee}(${args.join(", ")})`;
        if (callable.isUnsafe)
          code = `unsafe { ${code} }`;
        if (callable.async)
          code = `${body.runtime ? `${body.runtime}.` : "haiku::"}block_on(${code})`;
        return { code, type: call.type };
      }
      function emitArgument(term, wanted, body) {
        if ((0, _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_1__.c$)(term))
          return (0, _literal_js__WEBPACK_IMPORTED_MODULE_4__.D9)(term, wanted, body);
        const operand = emitTerm(term, body);
        if (term.kind === "code" || wanted.kind === "result")
          return operand.code;
        return convert(withoutError(operand, term), wanted, body);
      }
      function withoutError(operand, term) {
        const { code, type, isPlace } = operand;
        if (type.kind === "result")
          return unwrap("ok", operand, type.of);
        const mayFail = type.kind === "unknown" && !isPlace && (term?.kind === "call" || term?.kind === "code");
        return mayFail ? { code: `ok!(${code})`, type } : operand;
      }
      function withoutOption(operand) {
        return operand.type.kind === "optional" ? withoutOption(unwrap("some", operand, operand.type.of)) : operand;
      }
      function itemsOf(type, body) {
        const list = type.text === _read_types_js__WEBPACK_IMPORTED_MODULE_3__.BR ? type : body.declarationOf(type)?.underlying;
        return list?.kind === "list" ? list : void 0;
      }
      function collected(operand, body) {
        const list = itemsOf(operand.type, body);
        if (!list)
          return operand;
        return body.hold({ code: `${operand.code}.collect::<Vec<_>>()`, type: { ...list, text: "Vec<_>" } }, "items");
      }
      function dereferenced({ code, type }) {
        return type.kind === "reference" ? dereferenced({ code: `*${code}`, type: type.of }) : { code, type, isPlace: true };
      }
      function unwrap(macro, { code, isPlace }, of) {
        if (!isPlace)
          return { code: `${macro}!(${code})`, type: of };
        return { code: `${macro}!(${code}.as_ref())`, type: { kind: "reference", of, text: "&_" } };
      }
      function emitOwner(term, body) {
        return body.hold(withoutOption(withoutError(emitTerm(term, body), term)), "subject");
      }
      function emitReceiver(term, callable, body) {
        if ((0, _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_1__.c$)(term)) {
          const self = (0, _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_1__.Xl)(callable.selfType ?? _backend_signatures_js__WEBPACK_IMPORTED_MODULE_2__.HV);
          const type = self.text && !/^(?:str|\[.*)$/.test(self.text) ? self : (0, _literal_js__WEBPACK_IMPORTED_MODULE_4__.nS)(term);
          const code = (0, _literal_js__WEBPACK_IMPORTED_MODULE_4__.D9)(term, type, body);
          if (/^-?\d[\d.e+-]*$/.test(code))
            return body.hold({ code: `${code}_${type.text ?? (term.kind === "float" ? "f64" : "i32")}`, type }, "subject").code;
          if (code.startsWith('"') && callable.receiver !== "mutable")
            return code;
          const held = body.hold({ code, type }, "subject");
          if (callable.receiver === "mutable")
            body.mutate(held);
          return held.code;
        }
        const isUnknown = callable.parameters === void 0 || callable.missing;
        const isOwnMethod = isUnknown && /^(?:is_(?:some|none|ok|err)|unwrap(?:_\w+)?|ok|err)$/.test(callable.name);
        const written = emitTerm(term, body);
        if (isOwnMethod)
          return written.code;
        const isBorrowed = written.isPlace && written.type.kind === "optional" && callable.receiver === "mutable";
        if (isBorrowed)
          body.mutate(written);
        const subject = isBorrowed ? body.hold({ code: `some!(${written.code}.as_mut())`, type: { kind: "reference", of: _backend_signatures_js__WEBPACK_IMPORTED_MODULE_2__.HV } }, "subject") : body.hold(withoutOption(withoutError(written, term)), "subject");
        const isReference = subject.type.text?.startsWith("&") || isBorrowed;
        if ((callable.receiver === "mutable" || isUnknown) && !isReference)
          body.mutate(subject);
        return callable.receiver === "value" && !isReference ? owned(subject, body) : subject.code;
      }
      function emitIndex(term, body) {
        const of = collected(emitOwner(term.of, body), body);
        const container = (0, _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_1__.Xl)(of.type);
        const place = (code, type = term.type) => ({ code, type, isPlace: true });
        const digits = term.key.kind === "integer" ? term.key.digits : void 0;
        if (container.kind === "map") {
          const isText2 = (0, _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_1__.Xl)(container.key).kind === "string";
          return place(`${of.code}[${emitArgument(term.key, isText2 ? _read_types_js__WEBPACK_IMPORTED_MODULE_3__.Ul : { kind: "reference", of: container.key, text: "&_" }, body)}]`, container.value);
        }
        if (container.kind === "tuple" && digits)
          return place(`${of.code}.${Number(digits) + container.items.length * Number(digits.startsWith("-"))}`);
        if (digits && body.declarationOf(container)?.fields.some(({ name }) => name === digits)) {
          return emitTerm({ kind: "field", of: { kind: "local", name: of.code, type: of.type }, name: digits, type: term.type }, body);
        }
        const isText = container.kind === "string";
        const list = isText ? body.hold({ code: `${of.code}.chars().collect::<Vec<_>>()`, type: _backend_signatures_js__WEBPACK_IMPORTED_MODULE_2__.HV }, "characters") : of;
        const key = digits?.startsWith("-") ? `${list.code}.len() - ${digits.slice(1)}` : emitArgument(term.key, _backend_signatures_js__WEBPACK_IMPORTED_MODULE_2__.HV, body);
        return place(`${list.code}[${key}]`, isText ? { kind: "char" } : "item" in container ? container.item : term.type);
      }
      function convert(operand, wanted, body) {
        const { code, type } = operand;
        if (wanted.kind === "unknown")
          return type.text?.startsWith("&") ? code : owned(operand, body);
        if (wanted.kind === "optional" && type.kind !== "optional" && type.kind !== "unknown")
          return `Some(${convert(operand, wanted.of, body)})`;
        if (type.kind === "optional" && (0, _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_1__.Xl)(wanted).kind !== "optional")
          return convert(withoutOption(operand), wanted, body);
        const isBorrowed = type.text?.startsWith("&") === true;
        if (wanted.kind === "bytes" && (0, _backend_built_usage_js__WEBPACK_IMPORTED_MODULE_1__.Xl)(type).kind === "string") {
          return `${body.hold(operand, "text").code}.as_bytes()${wanted.text?.startsWith("&") ? "" : ".to_vec()"}`;
        }
        if (wanted.text?.startsWith("&")) {
          if (isBorrowed)
            return code;
          const place = body.hold(operand, "value");
          const isMutable = wanted.kind === "reference" && wanted.mutable;
          if (isMutable)
            body.mutate(place);
          return `&${isMutable ? "mut " : ""}${place.code}`;
        }
        if (wanted.kind === "reference" && type.kind !== "reference")
          return `${owned(operand, body)}.into()`;
        if (wanted.text === "String" && type.text !== "String")
          return `${code}.to_string()`;
        if (wanted.text === _read_types_js__WEBPACK_IMPORTED_MODULE_3__.BR && type.text !== _read_types_js__WEBPACK_IMPORTED_MODULE_3__.BR)
          return `${owned(operand, body)}.into_iter()`;
        if (isBorrowed)
          return (0, _read_types_js__WEBPACK_IMPORTED_MODULE_3__.Uo)(wanted) === "Vec" ? `${code}.to_vec()` : `${code}.clone()`;
        return owned(operand, body);
      }
      function owned({ code, type, isPlace }, body) {
        const isLastUse = /^[\p{L}\p{N}_]+$/u.test(code) && !body.usesLeft.get(code);
        return !isPlace || isLastUse || COPIED.includes(type.kind) ? code : `${code}.clone()`;
      }
    })
  ),
  /***/
  86762: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Dd: () => (
          /* binding */
          modulesIn
        ),
        /* harmony export */
        Td: () => (
          /* binding */
          attributesOf
        ),
        /* harmony export */
        bQ: () => (
          /* binding */
          lineageOf
        ),
        /* harmony export */
        gT: () => (
          /* binding */
          publicPaths
        ),
        /* harmony export */
        gt: () => (
          /* binding */
          visibilityOf
        ),
        /* harmony export */
        o1: () => (
          /* binding */
          resolvePath
        ),
        /* harmony export */
        qq: () => (
          /* binding */
          readCrate
        ),
        /* harmony export */
        v1: () => (
          /* binding */
          exportsOf
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _backend_built_syntax_notes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73327);
      var _backend_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17838);
      const ITEMS = ["function_item", "struct_item", "enum_item", "type_item", "trait_item", "const_item", "static_item"];
      function readCrate(file, parse) {
        const root = {
          kind: "module",
          name: "crate",
          visibility: "pub",
          file,
          inline: [],
          members: [],
          impls: [],
          uses: []
        };
        fill(root, parse((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8")), (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), parse);
        return root;
      }
      function modulesIn(module2) {
        return [module2, ...module2.members.flatMap((member) => member.kind === "module" ? modulesIn(member) : [])];
      }
      function lineageOf(member) {
        return member.parent ? [...lineageOf(member.parent), member] : [];
      }
      function publicPaths(root) {
        const paths = /* @__PURE__ */ new Map([[root, []]]);
        for (const [module2, path] of paths) {
          if (module2.kind !== "module")
            continue;
          for (const [name, member] of exportsOf(module2, /* @__PURE__ */ new Set()))
            if (!paths.has(member))
              paths.set(member, [...path, name]);
        }
        return paths;
      }
      function exportsOf(module2, visiting) {
        if (visiting.has(module2))
          return [];
        const inner = /* @__PURE__ */ new Set([...visiting, module2]);
        const own = module2.members.filter(({ visibility }) => visibility === "pub").map((one) => [one.name, one]);
        const used = module2.uses.filter(({ isPublic, name }) => isPublic && name !== "_").flatMap((use) => resolvePath(module2, use.path).flatMap((found) => {
          if (use.name !== "*")
            return found.visibility === "pub" ? [[use.name, found]] : [];
          return found.kind === "module" ? exportsOf(found, inner) : [];
        }));
        return [...own, ...used];
      }
      function resolvePath(from, path, following = []) {
        const root = lineageOf(from)[0]?.parent ?? from;
        const lookUp = (module2, name) => {
          if (module2.kind !== "module")
            return [];
          if (name === "crate")
            return [root];
          if (name === "self")
            return [module2];
          if (name === "super")
            return module2.parent ? [module2.parent] : [];
          const own = module2.members.filter((member) => member.name === name);
          const isWorthFollowing = (use) => !following.includes(use) && (use.name === name || use.name === "*" && own.length === 0 && following.length < 3);
          const used = module2.uses.filter(isWorthFollowing).flatMap((use) => resolvePath(module2, use.name === "*" ? [...use.path, name] : use.path, [...following, use]));
          return [...own, ...used];
        };
        const walk = (start) => path.reduce((found2, name) => [...new Set(found2.flatMap((module2) => lookUp(module2, name)))], [start]);
        const found = walk(from);
        return found.length > 0 || from === root || path[0] === "self" ? found : walk(root);
      }
      function visibilityOf(node) {
        return (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_3__.LU)(node, "visibility_modifier")[0]?.text.replace(/\s/g, "") ?? "";
      }
      function attributesOf(node) {
        return (0, _backend_built_syntax_notes_js__WEBPACK_IMPORTED_MODULE_2__.Dw)(node).filter(({ type }) => type === "attribute_item").map(({ text }) => text).join("\n");
      }
      function fill(module2, body, folder, parse) {
        for (const node of (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_3__.LU)(body, ...ITEMS, "mod_item", "impl_item", "use_declaration")) {
          const attributes = attributesOf(node);
          if (/#\[(?:cfg\((?:(?:test|doc|windows)\)|all\((?:[^()]*, *)?test\b)|(?:\w+::)?test\b|bench\b)/.test(attributes))
            continue;
          const name = (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_3__._F)(node, "name")?.text ?? "";
          const visibility = visibilityOf(node);
          if (node.type === "impl_item")
            module2.impls.push(node);
          else if (node.type === "use_declaration")
            module2.uses.push(...readUses((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_3__._F)(node, "argument"), [], visibility === "pub"));
          else if (node.type !== "mod_item")
            module2.members.push({ kind: "item", name, parent: module2, visibility, node });
          else {
            const child = { ...module2, name, parent: module2, visibility, members: [], impls: [], uses: [] };
            const inlineBody = (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_3__._F)(node, "body");
            const plain = name.replace(/^r#/, "");
            const named = /#\[path\s*=\s*"(.*?)"/.exec(attributes)?.[1];
            const file = named ? (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(module2.inline.length > 0 ? folder : (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(module2.file), named) : [(0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${plain}.rs`), (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, plain, "mod.rs")].find((path) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
            if (inlineBody)
              fill(Object.assign(child, { inline: [...module2.inline, name] }), inlineBody, (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, plain), parse);
            else if (file && (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) && !lineageOf(module2).some((one) => one.parent?.file === file)) {
              const below = named || (0, node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(file) === "mod.rs" ? (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file) : (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, plain);
              fill(Object.assign(child, { file, inline: [] }), parse((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8")), below, parse);
            }
            module2.members.push(child);
          }
        }
      }
      function readUses(node, prefix, isPublic) {
        if (!node)
          return [];
        const extend = (part) => [...prefix, ...part?.text.match(/[^\s:*]+/g) ?? []];
        if (node.type === "use_list")
          return (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_3__.LU)(node).flatMap((child) => readUses(child, prefix, isPublic));
        if (node.type === "scoped_use_list")
          return readUses((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_3__._F)(node, "list"), extend((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_3__._F)(node, "path")), isPublic);
        if (node.type === "use_wildcard")
          return [{ path: extend(node), name: "*", isPublic }];
        if (node.type.endsWith("comment"))
          return [];
        const written = extend(node.type === "use_as_clause" ? (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_3__._F)(node, "path") : node);
        const path = written.at(-1) === "self" ? written.slice(0, -1) : written;
        return [{ path, name: (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_3__._F)(node, "alias")?.text ?? path.at(-1) ?? "", isPublic }];
      }
    })
  ),
  /***/
  82986: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        An: () => (
          /* binding */
          STRING
        ),
        /* harmony export */
        BR: () => (
          /* binding */
          ITERATOR
        ),
        /* harmony export */
        JN: () => (
          /* binding */
          withGenerics
        ),
        /* harmony export */
        Ul: () => (
          /* binding */
          STR
        ),
        /* harmony export */
        Uo: () => (
          /* binding */
          headOf
        ),
        /* harmony export */
        hq: () => (
          /* binding */
          readType
        )
        /* harmony export */
      });
      var _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29298);
      var _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17838);
      const STR = { kind: "string", text: "&str" };
      const STRING = { kind: "string", text: "String" };
      const ITERATOR = "impl Iterator";
      function headOf({ text = "" }) {
        return /^(?:\w+::)*(\w+)/.exec(text)?.[1] ?? "";
      }
      function readType(node, scope) {
        if (!node)
          return { kind: "void" };
        const { text } = node;
        const bound = scope.bound.get(text);
        if (bound)
          return bound;
        switch (node.type) {
          case "unit_type":
          case "never_type":
            return { kind: "void" };
          case "reference_type":
            return referenceTo(readType((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "type"), scope), (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)(node, "mutable_specifier").length > 0);
          case "tuple_type":
            return { kind: "tuple", items: (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)(node).map((item) => readType(item, scope)), text };
          case "array_type": {
            const item = readType((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "element"), scope);
            return item.text === "u8" ? { kind: "bytes", text } : { kind: "list", item, text };
          }
          case "abstract_type":
          case "bounded_type":
          case "dynamic_type":
            return typeMeeting(boundsIn(node), scope);
          case "function_type":
            return { kind: "function" };
          case "generic_type":
            return readPath((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "type")?.text ?? "", argumentsOf(node).map((one) => readType(one, scope)), text, scope);
          default:
            return /^[\w:]+$/.test(text) ? readPath(text, [], text, scope) : _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV;
        }
      }
      function withGenerics(node, scope, given = []) {
        const bound = new Map(scope.bound);
        const parameters = (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "type_parameters")).filter(({ text }) => !/^(?:'|const\b|#)/.test(text));
        const names = parameters.map(({ text }) => /^\w+/.exec(text)?.[0] ?? "");
        const predicates = (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)(node, "where_clause")[0]);
        for (const name of names)
          bound.set(name, _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV);
        for (const [index, parameter] of [...parameters.entries(), ...parameters.entries()]) {
          const name = names[index] ?? "";
          const limits = [parameter, ...predicates.filter((one) => (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(one, "left")?.text === name)];
          const bounds = limits.flatMap((one) => (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(one, "bounds")));
          const fallback = (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(parameter, "default_type");
          const inner = { ...scope, bound };
          bound.set(name, given[index] ?? (fallback ? readType(fallback, inner) : typeMeeting(bounds, inner)));
        }
        return { ...scope, bound };
      }
      function referenceTo(of, mutable) {
        const text = `&${mutable ? "mut " : ""}${of.text ?? "_"}`;
        if (!mutable && /^(?:str|Path|OsStr|\[u8\])$/.test(of.text ?? ""))
          return { ...of, text };
        return !mutable && of === STR ? of : { kind: "reference", of, mutable, text };
      }
      function readPath(path, args, text, scope) {
        const found = scope.find(path);
        if (found?.node.type === "type_item")
          return readType((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(found.node, "type"), withGenerics(found.node, found.scope, args));
        if (found)
          return { kind: "named", name: found.name, module: found.module, text };
        const [first = _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV, second = _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV] = args;
        const name = path.split("::").at(-1) ?? "";
        if (/^[iu](?:\d+|size)$/.test(name))
          return { kind: "integer", unsigned: name.startsWith("u"), text: name };
        if (/^f(?:32|64)$/.test(name))
          return { kind: "float", text: name };
        if (/^(?:str|String|Path|PathBuf|OsStr|OsString)$/.test(name))
          return { kind: "string", text: name };
        if (name === "bool")
          return { kind: "boolean", text: name };
        if (name === "char")
          return { kind: "char", text: name };
        if (name === "Option")
          return { kind: "optional", of: first, text };
        if (name === "Result")
          return { kind: "result", of: args[0] ?? { kind: "void" }, error: second, text };
        if (name === "Vec" && first.text === "u8")
          return { kind: "bytes", text };
        if (/^(?:Vec|VecDeque|LinkedList)$/.test(name))
          return { kind: "list", item: first, text };
        if (/^(?:Hash|BTree|Index)Set$/.test(name))
          return { kind: "set", item: first, text };
        if (/^(?:Hash|BTree|Index)Map$/.test(name))
          return { kind: "map", key: first, value: second, text };
        if (name === "Cow")
          return first.kind === "unknown" ? _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV : { ...first, text };
        if (/^(?:Pin|Box)$/.test(name) && first.text === "impl Future")
          return first;
        if (/^(?:Box|Rc|Arc)$/.test(name)) {
          return first.text === "str" || first.text === ITERATOR ? { ...first, text: first.text === "str" ? text : ITERATOR } : { kind: "reference", of: first, text };
        }
        const isAssociated = scope.bound.has(path.split("::")[0] ?? "");
        return isAssociated ? _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV : { kind: "unknown", text };
      }
      function typeMeeting(bounds, scope) {
        for (const bound of bounds) {
          const name = headOf({ kind: "unknown", text: bound.text });
          const [argument] = argumentsOf(bound);
          const inner = readType(argument?.type === "type_binding" ? (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(argument, "type") : argument, scope);
          if (/^Fn(?:Mut|Once)?$/.test(name))
            return { kind: "function" };
          if (name === "IntoIterator")
            return { kind: "list", item: argument ? inner : _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV, text: "Vec<_>" };
          if (/^(?:DoubleEnded|ExactSize)?Iterator$/.test(name))
            return { kind: "list", item: argument ? inner : _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV, text: ITERATOR };
          if (name === "Future")
            return { kind: "tuple", items: [inner], text: "impl Future" };
          if (name === "Read" || name === "BufRead")
            return { kind: "bytes", text: "&[u8]" };
          if (!/^(?:AsRef|Into|Borrow)$/.test(name))
            continue;
          if (inner.kind === "string")
            return STR;
          if (inner.kind === "bytes")
            return { kind: "bytes", text: "&[u8]" };
          if (inner.kind === "integer")
            return { ...inner, loose: true };
          return inner.kind === "list" ? { ...inner, text: "Vec<_>" } : inner;
        }
        return _backend_signatures_js__WEBPACK_IMPORTED_MODULE_0__.HV;
      }
      function boundsIn(node) {
        if (node.type === "bounded_type")
          return (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)(node).flatMap(boundsIn);
        const inner = /^(?:abstract|dynamic)_type$/.test(node.type) ? (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "trait") : void 0;
        return inner ? boundsIn(inner) : [node];
      }
      function argumentsOf(node) {
        return (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__.LU)((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_1__._F)(node, "type_arguments")).filter(({ type }) => type !== "lifetime");
      }
    })
  )
};
