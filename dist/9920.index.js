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
const id = 9920;
const ids = [9920];
const modules = {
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
  89920: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        typescriptCompiler: () => (
          /* binding */
          typescriptCompiler
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var dist = __webpack_require__(73382);
      var choose_sources = __webpack_require__(3923);
      var backend_sources = __webpack_require__(71835);
      var syntax = __webpack_require__(17838);
      var typescript_api = __webpack_require__(5723);
      var source_text = __webpack_require__(2809);
      var refusal = __webpack_require__(33001);
      var layout = __webpack_require__(20636);
      var usage = __webpack_require__(76025);
      var catalogue = __webpack_require__(1396);
      var program = __webpack_require__(35285);
      var standard_types = __webpack_require__(67067);
      var signatures = __webpack_require__(29298);
      var success = __webpack_require__(37150);
      var vocabulary = __webpack_require__(74804);
      var assets = __webpack_require__(65725);
      ;
      const list = (words) => words.split(/\s+/);
      const KEYWORDS = list(`arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield`);
      const CLASSES = new Set(list(`Date Map Set RegExp URL URLSearchParams Uint8Array ArrayBuffer Array Object String Number Boolean Function Error TypeError
  RangeError SyntaxError URIError ReferenceError AggregateError`));
      const CLASS_OF_NOUN = {
        string: "String",
        integer: "integer",
        float: "Number",
        number: "Number",
        boolean: "Boolean",
        bytes: "Uint8Array",
        list: "Array",
        tuple: "Array",
        map: "object",
        set: "Set"
      };
      function readChecks() {
        return (0, assets.fs)("targets/typescript/assets/checks.js").replace(/^export /gm, "");
      }
      function reservedNames() {
        const helpers = [...readChecks().matchAll(/^(?:async )?function (\w+)/gm)].map(([, name = ""]) => name);
        const used = list("inspect describe test before after beforeAll afterAll require createRequire module exports process haikuLog Buffer BigInt JSON Math Symbol");
        return /* @__PURE__ */ new Set([...KEYWORDS, ...CLASSES, ...helpers, ...used]);
      }
      var imports = __webpack_require__(3478);
      var annotations = __webpack_require__(40401);
      ;
      const NAMESPACE = "*";
      function writeText(text) {
        const escapeChar = (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`;
        return JSON.stringify(text).replace(new RegExp("\\p{C}|(?! )\\p{Z}|@(?=(?:vitest|jest)-|module-tag)|#(?= source)", "gu"), escapeChar);
      }
      function isName(name) {
        return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
      }
      const terms_list = (items) => ({ open: "[", items, close: "]" });
      const object = (entries) => {
        const keyOf = (key) => key === "__proto__" ? `[${writeText(key)}]` : isName(key) ? key : writeText(key);
        return { open: "{", items: entries.map(([key, value]) => [`${keyOf(key)}: `, value]), close: "}", padded: true };
      };
      class TermWriter {
        imports;
        #api;
        #parse;
        constructor(api, parse) {
          const reserved = reservedNames();
          this.imports = new imports.l((name) => reserved.has(name) || !isName(name));
          this.#api = api;
          this.#parse = parse;
        }
        /** With `expected`, an instance given by its fields is a matcher rather than a value. */
        write(term, expected = false) {
          const inner = (part) => this.write(part, expected);
          const shape = (0, catalogue.F5)(term.type, this.#api);
          switch (term.kind) {
            case "string": {
              const standard = (0, standard_types.JW)(term.type, this.#api, term.value);
              return standard && CLASSES.has(standard) ? (0, layout.T1)(`new ${standard}`, [writeText(term.value)]) : writeText(term.value);
            }
            case "integer": {
              const isBig = term.big || shape.kind === "integer" && shape.big || shape.kind !== "float" && !Number.isSafeInteger(Number(term.digits));
              return isBig ? `${term.digits}n` : term.digits;
            }
            case "float":
              return term.digits;
            case "boolean":
              return String(term.value);
            case "nothing":
              return term.undefined ? "undefined" : "null";
            case "bytes":
              return `Buffer.from("${term.hex}", "hex")`;
            case "template":
              return this.#template(term);
            case "list":
            case "tuple":
            case "set":
              return term.kind === "set" || shape.kind === "set" ? (0, layout.T1)("new Set", [terms_list(term.items.map(inner))]) : terms_list(term.items.map(inner));
            case "map": {
              const isPlain = term.entries.every(({ key }) => key.kind === "string" || key.kind === "integer" && shape.text === "Record");
              if (!isPlain || shape.text?.endsWith("Map"))
                return (0, layout.T1)("new Map", [terms_list(term.entries.map(({ key, value }) => terms_list([inner(key), inner(value)])))]);
              return object(term.entries.map(({ key, value }) => [key.kind === "string" ? key.value : (0, layout.Ct)(inner(key)), inner(value)]));
            }
            case "struct": {
              const fields = object(term.fields.map(({ name, value }) => [name, inner(value)]));
              const isClass = term.declaration.kind === "class" && term.declaration.module !== "";
              if (isClass)
                return (0, layout.T1)(expected ? "hasFields" : "withFields", [this.nameOf(term.declaration), fields]);
              return expected ? (0, layout.T1)("hasEntries", [fields]) : fields;
            }
            case "variant":
              return [this.nameOf(term.declaration), property(term.name)];
            case "wrapped":
              throw new refusal.P(`TypeScript has no ${term.wrapper}.`);
            case "code":
              return this.#code(term.code);
            case "local":
              return term.name;
            case "global":
              return this.nameOf(term.declaration);
            case "field":
              return this.#isProperty(term) ? this.member(term.of, term.name) : (0, layout.T1)("fieldOf", [this.write(term.of), writeText(term.name)]);
            case "index": {
              const isPlain = (0, catalogue.F5)(term.of.type, this.#api).kind === "list" && term.of.type.text !== annotations.S4 && term.key.kind === "integer" && !term.key.digits.startsWith("-");
              return isPlain ? [this.#owner(term.of), "[", this.write(term.key), "]"] : (0, layout.T1)("itemOf", [this.itemsOf(term.of), this.write(term.key)]);
            }
            case "length":
              return (0, layout.T1)("lengthOf", [this.itemsOf(term.of)]);
            case "call": {
              const { kind, async, missing } = term.callable;
              if (!term.callable.module && !term.receiver && /^(?:String|Number|Boolean)$/.test(term.callable.name))
                return (0, layout.T1)(term.callable.name, this.argumentsOf(term));
              if (kind === "constructor")
                return (0, layout.T1)(["new ", missing ? ["(", this.callee(term), ")"] : this.callee(term)], this.argumentsOf(term));
              const mayBePromise = async || term.type.kind === "unknown" || term.type.kind === "named" && !(0, catalogue.MI)(term.type, this.#api);
              return [mayBePromise ? "await " : "", (0, layout.T1)(this.callee(term), this.argumentsOf(term))];
            }
          }
        }
        /** The value, or the items of one that must be awaited for them. */
        itemsOf(term) {
          return term.type.text === annotations.S4 ? (0, layout.T1)("await gathered", [this.write(term)]) : this.write(term);
        }
        /** The value, where reading a property or an item that is not there must fail rather than give undefined. */
        existing(term, orDeclared = true) {
          if (term.kind === "index")
            return (0, layout.T1)("existingItem", [this.itemsOf(term.of), this.write(term.key)]);
          const mustExist = term.kind === "field" && !(orDeclared && this.#isProperty(term));
          return mustExist ? (0, layout.T1)("existingField", [this.write(term.of), writeText(term.name)]) : this.itemsOf(term);
        }
        nameOf({ module: module2, name, access }) {
          if (module2)
            return this.imports.use(module2, access ?? name, name);
          if (CLASSES.has(name))
            return name;
          throw new refusal.P(`${name} is not exported.`, "Export it, or name the file that does in sources.");
        }
        /** The class, for a static function. */
        holderOf({ callable, receiver }) {
          return receiver ? this.#owner(receiver) : callable.kind === "static" ? this.nameOf({ ...callable, name: callable.owner ?? "" }) : void 0;
        }
        callee(term) {
          const { name, module: module2, missing, summary } = term.callable;
          const holder = this.holderOf(term);
          if (holder)
            return [holder, property(name)];
          if (!missing)
            return this.nameOf(term.callable);
          return (0, layout.T1)("yetToCome", [
            module2 ? this.imports.use(module2, NAMESPACE, "source") : "undefined",
            ...[name, summary].flatMap((text) => text ? [writeText(text)] : [])
          ]);
        }
        /** A parameter that was passed over is undefined. Names that are no parameter's make an object. */
        argumentsOf({ callable, args }) {
          const written = [];
          for (const { parameter, name, value } of args) {
            while (parameter && written.length < (callable.parameters?.indexOf(parameter) ?? 0))
              written.push("undefined");
            if (parameter || !name)
              written.push(this.write(value));
          }
          const options = args.flatMap(({ parameter, name, value }) => name && !parameter ? [[name, this.write(value)]] : []);
          return options.length > 0 ? [...written, object(options)] : written;
        }
        member(of, name) {
          return [this.#owner(of), property(name)];
        }
        #owner(term) {
          const written = this.write(term);
          return /^(?:await |[-\d{])/.test((0, layout.Ct)(written)) ? ["(", written, ")"] : written;
        }
        #isProperty({ of, name }) {
          const declaration = (0, catalogue.MI)(of.type, this.#api);
          return of.kind === "global" || declaration !== void 0 && (0, catalogue.Pf)(declaration, this.#api).some((field) => field.name === name);
        }
        #template({ parts, bare, type }) {
          const text = parts.map((part) => typeof part === "string" ? writeText(part) : `variable(${writeText(part.variable)})`).join(" + ");
          const converters = {
            float: "Number",
            integer: "BigInt",
            boolean: "JSON.parse",
            bytes: "Buffer.from"
          };
          const convert = bare ? converters[(0, catalogue.F5)(type, this.#api).kind] : void 0;
          return convert ? `${convert}(${text})` : parts.length > 1 ? `(${text})` : text;
        }
        /** Imports what the code names. */
        #code(code) {
          const root = this.#parse(`(${code});`);
          const [statement, another] = (0, syntax.LU)(root);
          const [group] = (0, syntax.LU)(statement);
          if (root.hasError || another || group?.type !== "parenthesized_expression" || root.descendantsOfType("comment").length > 0) {
            throw new refusal.P(`\`${code}\` is not one expression.`, "Check its brackets and quotes, and leave out comments.");
          }
          const { functions, types, constants } = this.#api;
          for (const node of root.descendantsOfType(["identifier", "shorthand_property_identifier"])) {
            const declaration = [...functions, ...constants, ...types].find(({ name, module: module2 }) => module2 && name === node?.text);
            if (declaration && this.nameOf(declaration) !== declaration.name) {
              throw new refusal.P(`Code cannot use "${declaration.name}", as the test has another use for that name.`, "Write the call without backticks.");
            }
          }
          return /^(?:identifier|call_expression|member_expression|array|regex|string)$/.test((0, syntax.LU)(group)[0]?.type ?? "") ? code : `(${code})`;
        }
      }
      function property(name) {
        return isName(name) ? `.${name}` : `[${writeText(name)}]`;
      }
      ;
      const CALLBACK = new RegExp("^on\\p{Lu}|(?:[cC]allback|[hH]andler|[lL]istener|^fn|Fn)$", "u");
      const PARTS = { equal: "equals", containing: "contains", starting: "startsWith", ending: "endsWith" };
      function writeAction(action, keyword, terms, api) {
        const settled = (term) => [term.kind === "code" ? "await " : "", terms.write(term)];
        const perform = (term) => term.kind === "call" || term.kind === "code" ? settled(term) : ["void ", terms.write(term)];
        switch (action.kind) {
          case "let": {
            if (!action.used)
              return perform(action.value);
            const value = settled(action.value);
            return [`${keyword}${action.name} = `, action.copied ? (0, layout.T1)("asItIsNow", [value]) : value];
          }
          case "set": {
            const { target, value } = action;
            if (target.kind === "field")
              return [terms.member(target.of, target.name), " = ", settled(value)];
            if (target.kind !== "index")
              throw new refusal.P("Only a field or an item can be set.");
            if ((0, catalogue.F5)(target.of.type, api).text?.endsWith("Map"))
              return (0, layout.T1)(terms.member(target.of, "set"), [terms.write(target.key), settled(value)]);
            return ["(", terms.write(target.of), ")[", terms.write(target.key), "] = ", settled(value)];
          }
          case "call":
            return perform(action.call);
          case "expect": {
            const { outcome, subject } = action;
            if (outcome.is === "failing")
              return writeFailure(action, outcome, terms);
            if (outcome.is !== "succeeding") {
              const matcher = writeMatcher(action, terms, api);
              const actual = subject.kind === "code" ? settled(subject) : writeSubject(action, terms);
              return (0, layout.T1)("assertThat", [actual, outcome.negated ? (0, layout.T1)("not", [matcher]) : matcher]);
            }
            const { orFalse, returned } = outcome;
            const treatment = (0, success.Wh)(action, outcome);
            if (treatment === "run")
              return perform(subject);
            const written = [subject.kind === "call" ? "" : "await ", writeSubject(action, terms)];
            const value = treatment === "finish" ? (0, layout.T1)("await finish", [written]) : written;
            if (returned)
              return (0, layout.T1)("assertNoError", [value, ...returned === "errors" ? ["{ listed: true }"] : []]);
            return orFalse ? value : (0, layout.T1)("assertSucceeds", [value, ...(0, success.Mw)(subject) ? ["{ orInvalid: true }"] : []]);
          }
        }
      }
      function writeSubject({ subject, outcome }, terms) {
        const isTruthy = outcome.is === "equal" && outcome.truthy;
        const isDenial = (outcome.is === "instance" || outcome.is === "equal" && !isTruthy && outcome.value.kind !== "nothing") && outcome.negated;
        const value = isDenial ? terms.existing(subject, outcome.is !== "equal") : outcome.is === "succeeding" ? terms.write(subject) : terms.itemsOf(subject);
        if (subject.kind !== "field" || !/^(?:unknown|function)$/.test((0, signatures.P_)(subject.type).kind))
          return value;
        const deniesData = isDenial && (outcome.is === "equal" ? (0, usage.c$)(outcome.value) : outcome.type !== "Function");
        const wantsData = deniesData || outcome.is === "succeeding" || isTruthy && !CALLBACK.test(subject.name);
        return wantsData ? (0, layout.T1)("dataOf", [value]) : value;
      }
      function writeMatcher({ subject, outcome, declaration }, terms, api) {
        const wanted = (term) => term.kind === "field" || term.kind === "index" ? terms.existing(term) : terms.write(term, true);
        if (outcome.is === "equal" && (0, standard_types.w7)(subject, outcome, api))
          return (0, layout.T1)("readsAs", [terms.write(outcome.value)]);
        if (outcome.is === "equal" && outcome.truthy)
          return "isTruthy()";
        if (outcome.is === "equal" && (0, standard_types.ZF)(outcome))
          return (0, layout.T1)("looksLike", [terms.write(outcome.value, true)]);
        if (outcome.is === "equal" && outcome.identical)
          return (0, layout.T1)("isIdenticalTo", [wanted(outcome.value)]);
        if (outcome.is === "containing" && outcome.negated && !outcome.asKey)
          return (0, layout.T1)("seemsToContain", [wanted(outcome.value)]);
        switch (outcome.is) {
          case "equal":
          case "containing":
          case "starting":
          case "ending":
            return (0, layout.T1)(PARTS[outcome.is], [wanted(outcome.value)]);
          case "close":
            return (0, layout.T1)("closeTo", [outcome.value, outcome.tolerance].flatMap((term) => term ? [terms.write(term)] : []));
          case "ordered":
            return (0, layout.T1)("compares", [`"${outcome.comparison}"`, terms.write(outcome.value)]);
          case "matching":
            return writePattern(outcome.pattern);
          case "empty":
            return "isEmpty()";
          case "instance": {
            const builtIn = CLASS_OF_NOUN[vocabulary.FJ.get(outcome.type) ?? ""];
            if (outcome.negated && !declaration && !builtIn && !CLASSES.has(outcome.type)) {
              throw new refusal.P(`${outcome.type} is not in the sources, so nothing could be one.`, "Name its file in sources.");
            }
            return (0, layout.T1)("instanceOf", [writeClass(builtIn ?? outcome.type, declaration, terms)]);
          }
          default:
            return "isNothing()";
        }
      }
      function writeClass(type, declaration, terms) {
        if (declaration && "fields" in declaration && "kind" in declaration && declaration.kind === "shape")
          return '"object"';
        return declaration?.module ? terms.nameOf(declaration) : writeText(type.replace(/^.*\./, ""));
      }
      function writePattern(pattern) {
        const [, given = "", source = ""] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern) ?? [];
        const flags = given + (/\\[pu]\{/i.test(source) ? "u" : "");
        try {
          new RegExp(source, flags);
        } catch (error) {
          throw new refusal.P(`This is not a regular expression: ${error instanceof Error ? error.message : source}`, 'For plain text, write "contains".');
        }
        return (0, layout.T1)("matches", [source, ...flags ? [flags] : []].map(writeText));
      }
      function writeFailure({ subject, declaration, cause }, { how, type, message, fields }, terms) {
        const said = message && (message.match === "matching" ? writePattern(message.pattern) : (0, layout.T1)(PARTS[message.match], [terms.write(message.value)]));
        const kind = type ? writeClass(type, declaration, terms) : "undefined";
        const why = cause && writeCause(cause, terms);
        const items = [...said ? [["message: ", said]] : [], ...why ? [["cause: ", why]] : []];
        if (fields)
          items.push(["fields: ", terms.write((0, program.A7)(fields), true)]);
        if (how === "error")
          items.push("returned: true");
        const details = items.length > 0 ? [{ open: "{", items, close: "}", padded: true }] : [];
        return (0, layout.T1)("await assertThrows", [kind, writeDeferred(subject, terms), ...details]);
      }
      function writeCause({ about, filled, onlyDefaults, onlyClears, control }, terms) {
        const items = [`${onlyDefaults ? "defaults" : "filled"}: ${writeText(filled.join("|"))}`];
        if (control)
          items.push(["control: ", writeDeferred(control, terms)], ...onlyClears ? ["onlyClears: true"] : []);
        return (0, layout.T1)("causedBy", [writeText(about.join("|")), { open: "{", items, close: "}", padded: true }]);
      }
      function writeDeferred(subject, terms) {
        if (subject.kind === "field")
          return (0, layout.T1)("deferred", ["fieldOf", terms.write(subject.of), writeText(subject.name)]);
        if (subject.kind === "index")
          return (0, layout.T1)("deferred", ["itemOf", terms.write(subject.of), terms.write(subject.key)]);
        if (subject.kind === "length")
          return (0, layout.T1)("deferred", ["lengthOf", terms.write(subject.of)]);
        if (subject.kind !== "call")
          return ["async () => ", terms.write(subject)];
        const { kind, name } = subject.callable;
        const holder = terms.holderOf(subject);
        const callee = holder ? (0, layout.T1)("methodOf", [holder, writeText(name)]) : kind === "constructor" ? (0, layout.T1)("constructorOf", [terms.callee(subject)]) : terms.callee(subject);
        return (0, layout.T1)("deferred", [callee, ...terms.argumentsOf(subject)]);
      }
      var module_syntax = __webpack_require__(8113);
      ;
      const [WIDTH, INDENT] = [120, "  "];
      const RUNNERS = {
        vitest: { module: "vitest", before: "beforeAll", after: "afterAll" },
        jest: { module: "@jest/globals", before: "beforeAll", after: "afterAll" },
        node: { module: "node:test", before: "before", after: "after" }
      };
      function emitScript(suite, surroundings) {
        const { api, parse, runner, title } = surroundings;
        const terms = new TermWriter(api, parse);
        const block = (steps, depth, keyword = "const ") => {
          const write = (step) => (0, refusal.y)(step, () => step.actions.flatMap((action) => (0, layout.v8)([writeAction(action, keyword, terms, api), ";"], WIDTH - depth * INDENT.length, INDENT)));
          return (0, source_text.eT)((0, source_text.qN)(steps.map((step) => [...(0, source_text.rT)(step.comments), ...write(step)])), INDENT);
        };
        const writeTest = ({ id: id2, comments: comments2, steps, cleanup }) => {
          const guarded = () => (0, source_text.eT)([...declare(steps), "try {", ...block(steps, 3, ""), "} finally {", ...block(cleanup, 3), "}"], INDENT);
          return [
            ...(0, source_text.rT)(comments2),
            `test("${id2}", async () => {`,
            ...cleanup.length > 0 ? guarded() : block(steps, 2),
            "});"
          ];
        };
        const { before, after } = RUNNERS[runner];
        const hook = (name, steps, keyword) => steps.length > 0 ? [`${name}(async () => {`, ...block(steps, 2, keyword), "});"] : [];
        const body = (0, source_text.qN)([
          declare(suite.beforeAll),
          hook(before, suite.beforeAll, ""),
          hook(after, suite.afterAll, "const "),
          ...suite.tests.map(writeTest)
        ]);
        const tests = [`describe(${writeText(title)}, () => {`, ...(0, source_text.eT)(body, INDENT), "});"];
        const useOf = (helper) => {
          const name = /^(?:async )?function (\w+)/m.exec(helper)?.[1];
          return name ? new RegExp(`(?<![\\w$]|[^.]\\.)${name}[(,]`) : void 0;
        };
        const helpers = (0, source_text.KX)(readChecks(), tests.join("\n"), useOf);
        const fromRunner = [
          ...suite.afterAll.length > 0 ? [after] : [],
          ...suite.beforeAll.length > 0 ? [before] : [],
          "describe",
          "test"
        ];
        const opening = writeImports(terms, fromRunner, helpers.some((helper) => /\binspect\b/.test(helper)), surroundings);
        const comments = [
          ...(0, source_text.rT)(suite.comments),
          "// @ts-nocheck: a spec may pass values of the wrong type on purpose."
        ];
        return `${(0, source_text.qN)([comments, opening, tests, ...helpers.map((helper) => [helper])]).join("\n")}
`;
      }
      function declare(steps) {
        return steps.flatMap(({ actions }) => actions.flatMap((action) => action.kind === "let" && action.used ? [`let ${action.name};`] : []));
      }
      function writeImports(terms, fromRunner, inspects, surroundings) {
        const { folder, runner, isModulePackage, isCommonJs } = surroundings;
        const modules2 = terms.imports.byModule();
        const specifierOf = (module2) => {
          const path = (0, external_node_path_.relative)(folder, module2).split(external_node_path_.sep).join("/");
          return writeText(!(0, external_node_path_.isAbsolute)(module2) ? module2 : path.startsWith("../") ? path : `./${path}`);
        };
        const own = (module2, names) => [
          module2,
          names.map((name) => ({ module: module2, name, as: name }))
        ];
        const tools = [...inspects ? [own("node:util", ["inspect"])] : [], own(RUNNERS[runner].module, fromRunner)];
        const required = modules2.filter(([module2]) => isCommonJs(module2));
        const requires = required.flatMap(([module2, names]) => writeRequire(specifierOf(module2), names));
        if (runner !== "vitest" && !isModulePackage && required.length === modules2.length) {
          return [...tools.flatMap(([module2, names]) => writeRequire(writeText(module2), names)), ...requires];
        }
        const needsRequire = required.length > 0 && (runner !== "jest" || isModulePackage);
        const imported = [
          ...needsRequire ? [own("node:module", ["createRequire"])] : [],
          ...tools,
          ...modules2.filter((entry) => !required.includes(entry))
        ];
        return (0, source_text.qN)([
          imported.flatMap(([module2, names]) => writeImport(specifierOf(module2), names)),
          [...needsRequire ? ["const require = createRequire(import.meta.url);"] : [], ...requires]
        ]);
      }
      function writeNames(opening, names, link, closing) {
        const items = names.toSorted((a, b) => a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1).map(({ name, as }) => name === as ? name : `${isName(name) ? name : writeText(name)}${link}${as}`);
        return items.length > 0 ? (0, layout.v8)([opening, { open: "{", items, close: "}", padded: true }, closing], WIDTH, INDENT) : [];
      }
      const isWhole = ({ name }) => name === module_syntax.E || name === NAMESPACE || name === "default";
      function writeImport(specifier, names) {
        return [
          ...names.filter(isWhole).map(({ name, as }) => `import ${name === NAMESPACE ? "* as " : ""}${as} from ${specifier};`),
          ...writeNames("import ", names.filter((entry) => !isWhole(entry)), " as ", ` from ${specifier};`)
        ];
      }
      function writeRequire(specifier, names) {
        const module2 = `require(${specifier})`;
        return [
          ...names.filter(isWhole).map(({ name, as }) => `const ${as} = ${name === "default" ? `${module2}.default ?? ` : ""}${module2};`),
          ...writeNames("const ", names.filter((entry) => !isWhole(entry)), ": ", ` = ${module2};`)
        ];
      }
      var manifest = __webpack_require__(41346);
      var resolve = __webpack_require__(63567);
      ;
      const IGNORED = [
        "**/{node_modules,dist,build,coverage,out,__tests__,__mocks__,haiku-results}/**",
        "**/*.{test,spec,config,min,d}.*"
      ];
      const DEFINED = /^(?:export +(?:default +)?(?:declare +)?(?:abstract +)?)?(?:async +)?(?:function\*?|class|enum) +([\w$]+)|^export +(?:const|let) +([\w$]+)|^(?:module\.)?exports\.([\w$]+)|^const +([\w$]+) *= *(?:async|function|\()/gm;
      const typescriptCompiler = {
        dialect: {
          reserved: reservedNames(),
          casing: "camel",
          typed: false,
          runsHooksOnce: true,
          optionsObject: true,
          builtIns: CLASSES
        },
        async open({ spec, artifactPath }, context) {
          const parse = await (0, syntax.qd)("typescript");
          const folder = (0, external_node_path_.dirname)(artifactPath);
          const project = (0, manifest.wg)(folder, context.projectRoot);
          const sources = findSources(spec, project, context);
          const reader = new typescript_api.E(parse);
          const api = reader.gather(sources);
          const runner = (0, manifest.wm)(folder);
          const isModulePackage = (0, manifest.WI)(project).type === "module";
          const isCommonJs = (module2) => {
            const known = sources.find((source) => source.module === module2)?.package;
            if (known)
              return !known.isModule || runner === "jest" && !isModulePackage && known.canRequire;
            return /\.c[jt]s$/.test(module2) || !/\.m[jt]s$/.test(module2) && reader.syntaxOf(module2).isCommonJs && (0, manifest.WI)((0, manifest.wg)((0, external_node_path_.dirname)(module2), project)).type !== "module";
          };
          return {
            api,
            emit: (suite) => emitScript(suite, {
              api,
              parse,
              folder,
              runner,
              isModulePackage,
              isCommonJs,
              title: spec.file.replace(/^.*\//, "")
            })
          };
        }
      };
      function findSources(spec, project, context) {
        const filesIn = (cwd) => (0, dist.AZ)("**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}", {
          cwd,
          absolute: true,
          ignore: IGNORED,
          followSymbolicLinks: false
        }).sort();
        const defines = (file) => [...(0, external_node_fs_.readFileSync)(file, "utf8").matchAll(DEFINED)].map((match) => match.slice(1).join(""));
        const { sources } = spec.frontmatter;
        if (!sources)
          return (0, choose_sources.C)(spec, filesIn(project), defines).map(resolve.pD);
        return sources.flatMap((entry) => {
          const name = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)(?:\/index\.(?:d\.ts|js))?\/?$/.exec(entry)?.[1];
          const paths = name ? [] : (0, backend_sources.UH)(entry, spec, context).flatMap((path) => (0, external_node_fs_.statSync)(path).isDirectory() ? filesIn(path) : [path]);
          const files = paths.filter((path) => /\.[cm]?[jt]sx?$/.test(path) && !/\.(?:test|spec)\./.test(path));
          if (files.length > 0)
            return files.map(resolve.pD);
          const installed = (0, resolve.CV)(name ?? entry, (0, external_node_path_.dirname)(spec.path));
          const loose = (0, resolve.wu)(`./${entry}`, spec.path);
          if (installed || loose)
            return installed ?? (0, resolve.pD)(loose ?? "");
          throw (0, backend_sources.aP)(entry, spec, context, "Give a .ts or .js file, a folder, or a package that is installed.");
        });
      }
    })
  )
};
