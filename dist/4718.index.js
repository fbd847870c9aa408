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
const id = 4718;
const ids = [4718, 7674];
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
  34718: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        compileSpec: () => (
          /* binding */
          compileSpec
        ),
        readSpec: () => (
          /* binding */
          readSpec
        )
      });
      var external_node_crypto_ = __webpack_require__(77598);
      var external_node_path_ = __webpack_require__(76760);
      var phrase = __webpack_require__(69341);
      var names = __webpack_require__(31872);
      var errors = __webpack_require__(75231);
      var model_open = __webpack_require__(87674);
      var sense = __webpack_require__(18098);
      var outline = __webpack_require__(14891);
      ;
      async function buildWithModel({ spec, api, build: build2 }, { previous, findUnbuilt }, context) {
        const wordings = /* @__PURE__ */ new Map();
        const objections = /* @__PURE__ */ new Map();
        let built = build2(wordings);
        for (const { sentences } of spec.scenarios) {
          for (const [index, sentence] of sentences.entries()) {
            const refused = built.lines.find((line) => line.sentence === sentence && line.error);
            if (!refused || !mayAsk(refused))
              continue;
            const buildWith = (wording) => build2(new Map([...wordings, [sentence, wording]]));
            const ground = (wording) => {
              const own = buildWith(wording).lines.filter((line) => line.sentence === sentence);
              return own.find(({ error }) => error)?.error?.message.replace(/\.$/, "") ?? own[0]?.actions ?? [];
            };
            const kept = previous && !context.options.fresh ? (0, outline.OZ)(previous, refused.text) : void 0;
            const model = (0, model_open.modelOf)(context);
            if (kept !== void 0 && typeof ground(kept) !== "string")
              wordings.set(sentence, kept);
            else if (model) {
              const before = sentences.slice(0, index);
              const earlier = built.lines.filter((line) => before.includes(line.sentence) || isHook(line, spec));
              const { rewriteBackend } = await __webpack_require__.e(
                /* import() */
                7615
              ).then(__webpack_require__.bind(__webpack_require__, 37615));
              const rewriting = await rewriteBackend(model, {
                sentence: sentence.text,
                language: spec.target,
                api,
                earlier: [...new Set(earlier.map(({ text }) => text))],
                locals: earlier.flatMap(({ actions }) => actions.flatMap((one) => one.kind === "let" ? [one.name] : [])),
                ground,
                build: findUnbuilt && ((wording) => findUnbuilt(buildWith(wording).text, sentence.line))
              });
              if (rewriting.wording === void 0)
                objections.set(sentence, rewriting.objection);
              else
                wordings.set(sentence, rewriting.wording);
            }
            if (wordings.has(sentence))
              built = build2(wordings);
          }
        }
        for (const { sentence, error } of built.lines) {
          if (error && objections.has(sentence))
            error.hint = [objections.get(sentence), error.hint].filter(Boolean).join("\n");
        }
        return built;
      }
      function mayAsk({ sentence, error }) {
        const { table, children, code, text } = sentence;
        return !table && !children && !code && !error?.message.includes(" could be ") && !(0, sense.wK)(text);
      }
      function isHook({ sentence }, spec) {
        return spec.scenarios.some(({ role, sentences }) => role.startsWith("before") && sentences.includes(sentence));
      }
      var ground_names = __webpack_require__(96941);
      ;
      function findLocal(name, scope) {
        const exact = scope.locals.get(name);
        if (exact || scope.api.types.some((type) => type.name === name) || scope.api.constants.some((constant) => constant.name === name))
          return exact;
        return [...scope.locals].find(([written]) => (0, ground_names.AU)(written) === (0, ground_names.AU)(name))?.[1];
      }
      function bindLocal(name, type, scope) {
        const { api, dialect, identifiers } = scope;
        const base = (0, ground_names.L)(name, dialect.casing).normalize("NFKC").replace(/[^\p{ID_Continue}]/gu, "_");
        const declared = [...api.functions, ...api.types, ...api.constants];
        const isTaken = (candidate) => candidate === "_" || identifiers.has(candidate) || dialect.reserved.has(candidate) || declared.some((entry) => entry.name === candidate);
        let identifier = base;
        for (let count = 2; isTaken(identifier); count++)
          identifier = `${base}${dialect.casing === "snake" ? "_" : ""}${count}`;
        identifiers.add(identifier);
        const local = { kind: "local", name: identifier, type };
        scope.locals.set(name, local);
        return local;
      }
      ;
      function callBareFunctions(lines, scope) {
        const bound = lines.flatMap(({ statements }) => statements.filter((statement) => statement.kind === "let"));
        const { functions, types, constants } = scope.api;
        const isFunction = (name, { row }) => (0, ground_names.KT)(name, functions).length > 0 && (0, ground_names.KT)(name, [...bound, ...types, ...constants]).length === 0 && !findLocal(name, scope) && !row?.has(name);
        for (const line of lines) {
          let called;
          line.statements = line.statements.flatMap((statement) => {
            if (statement.kind !== "expect")
              return [statement];
            const root = rootOf(statement.subject);
            const isShared = line.statements.filter((other) => other.kind === "expect" && rootOf(other.subject) === root).length > 1;
            const isMeasured = statement.subject.kind === "length" && statement.subject.of === root;
            if (root.kind !== "name" || !(isShared || isMeasured) || !isFunction(root.name, line))
              return [statement];
            const check = { ...statement, subject: onResult(statement.subject) };
            if (called === root)
              return [check];
            called = root;
            return [{ kind: "call", call: { kind: "call", callee: root, args: [] } }, check];
          });
        }
      }
      function rootOf(expression) {
        return "of" in expression ? rootOf(expression.of) : expression;
      }
      function onResult(expression) {
        return "of" in expression ? { ...expression, of: onResult(expression.of) } : { kind: "result" };
      }
      var usage = __webpack_require__(76025);
      var external_node_util_ = __webpack_require__(57975);
      var checks = __webpack_require__(86009);
      var vocabulary = __webpack_require__(74804);
      var nearest = __webpack_require__(16484);
      var backend_refusal = __webpack_require__(33001);
      var signatures = __webpack_require__(29298);
      var code_style = __webpack_require__(94789);
      var catalogue = __webpack_require__(1396);
      var lists = __webpack_require__(49639);
      var standard_types = __webpack_require__(67067);
      ;
      const TAKES = {
        string: ["string", "template", "choice"],
        choice: ["string", "template", "choice"],
        char: ["string", "char"],
        integer: ["integer"],
        float: ["integer", "float"],
        boolean: ["boolean"],
        bytes: ["bytes", "string", "template", "list"],
        list: ["list", "tuple", "set", "bytes"],
        set: ["list", "set"],
        tuple: ["list", "tuple"],
        map: ["map", "struct"]
      };
      function fits(term, type, api) {
        const shape = (0, catalogue.F5)(type, api);
        if (shape.kind === "union")
          return shape.options.some((option) => fits(term, option, api));
        if (term.kind === "nothing")
          return type.kind === "optional" || !/^(?:string|char|integer|float|boolean)$/.test(type.kind);
        if (term.kind === "template" && term.bare)
          return true;
        if (term.kind === "variant" && term.declaration === (0, catalogue.MI)(type, api))
          return true;
        const isComputed2 = /^(?:local|call|field|index|global|code|wrapped|length)$/.test(term.kind);
        const kind = isComputed2 ? (0, catalogue.F5)(term.type, api).kind : term.kind;
        if (isComputed2 && (!(kind in TAKES) || term.kind === "code" || term.kind === "wrapped"))
          return true;
        if (kind === "string" && (0, catalogue.MI)(type, api)?.textual)
          return true;
        if (shape.kind === "named" && /^(?:integer|float|boolean)$/.test(kind)) {
          const { fields = [], methods = [] } = (0, catalogue.MI)(shape, api) ?? {};
          const isDecimal = kind !== "boolean" && methods.some(({ name }) => name === "Sign");
          return fields.length === 0 || isDecimal;
        }
        if (term.kind === "integer" && shape.kind === "integer" && shape.unsigned)
          return !term.digits.startsWith("-");
        if (term.kind === "string" && (shape.kind === "char" || shape.text === "byte"))
          return [...term.value].length === 1;
        if ("items" in term && "item" in shape)
          return term.items.every((item) => fits(item, shape.item, api));
        return TAKES[shape.kind]?.includes(kind) ?? true;
      }
      function describeType(type) {
        return type.text ?? (type.kind === "named" ? type.name : type.kind);
      }
      ;
      const described_text = (value) => ({ kind: "string", value });
      const whole = (digits) => ({ kind: "integer", digits });
      const TEXTS = [
        ["email mail", "ada@example.com", "nobody@example.invalid"],
        ["url uri link href endpoint", "https://example.com/", "https://example.invalid/"],
        ["password passphrase pwd", "Correct-horse-42"],
        ["uuid guid", "123e4567-e89b-42d3-a456-426614174000", "00000000-0000-4000-8000-000000000000"],
        ["phone mobile", "+15555550100", "+15555550199"],
        ["date day birthday", "2024-01-15"],
        ["currency", "USD", "ZZZ"],
        ["country", "US", "ZZ"],
        ["locale lang language", "en", "zz"],
        ["version", "1.0.0", "987.654.321"],
        ["host hostname domain", "example.com", "example.invalid"],
        ["path file filename", "example.txt", "no-such-file.txt"],
        ["username login", "ada"],
        ["name", "Ada"]
      ];
      const FORMATS = (0, lists.s)("email url uri uuid phone date version json");
      const NUMBERS = { age: "30", year: "2024", port: "8080" };
      const NUMERIC = (0, lists.s)(`id n x y a b i k num number count amount quantity qty age price cost total size length width height index limit offset
  rate percent year month port value balance score weight radius seconds minutes hours days divisor denominator`);
      const EMPTIES = {
        string: described_text(""),
        choice: described_text(""),
        bytes: { kind: "bytes", hex: "" },
        list: { kind: "list", items: [] },
        set: { kind: "set", items: [] },
        tuple: { kind: "tuple", items: [] },
        map: { kind: "map", entries: [] }
      };
      function describedValue(quality, noun, place, scope) {
        if (quality === "valid")
          return validValue(place, scope);
        const shape = (0, catalogue.F5)(place.type, scope.api);
        const standard = scope.dialect.typed ? void 0 : (0, standard_types.JW)(place.type, scope.api);
        const { unknown: nobody } = standard && standard_types.sA.get(standard) || {};
        if (nobody && (quality === "unknown" || quality === "missing" && standard === "Path"))
          return described_text(nobody);
        const said = (0, ground_names.Z9)(noun).map((word) => vocabulary.FJ.get(word)).find((kind) => kind && kind !== "any");
        const kinds = shape.kind === "union" ? shape.options.map((option) => (0, catalogue.F5)(option, scope.api).kind) : [shape.kind];
        const isOpen = shape.kind === "unknown" || shape.kind === "named" && !(0, catalogue.MI)(shape, scope.api);
        const isNumeric = isOpen || kinds.some((kind) => kind === "integer" || kind === "float");
        const guess = isOpen ? guessKind(place.name) : kinds.find((kind) => kind in EMPTIES) ?? shape.kind;
        const value = (() => {
          switch (quality) {
            case "empty":
              if (said && said in EMPTIES && (isOpen || !scope.dialect.typed))
                return EMPTIES[said];
              if (shape.kind === "named" && !isOpen)
                return emptyObject(shape.name, scope);
              return EMPTIES[guess] ?? (shape.kind === "unknown" ? described_text("") : void 0);
            case "invalid": {
              const format = (0, ground_names.Z9)(`${place.name} ${noun}`).find((word) => FORMATS.has(word));
              return format && (isOpen || guess === "string") ? described_text(`not a valid ${format}`) : void 0;
            }
            case "blank":
              return isOpen || guess === "string" ? described_text("   ") : void 0;
            case "negative":
              return isNumeric ? whole("-1") : void 0;
            case "zero":
              return isNumeric ? whole("0") : void 0;
            case "positive":
              return isNumeric ? whole("1") : void 0;
            case "missing":
              if (guess === "string" && /\b(?:file|path|folder|directory|key)$/.test((0, ground_names.Z9)(noun).join(" ")))
                return unknownText(place.name);
              if (!scope.dialect.typed)
                return { kind: "nothing", ...scope.dialect.optionsObject && { undefined: true } };
              if (place.type.kind === "optional" || place.type.kind === "reference" && shape.kind === "named")
                return { kind: "nothing" };
              return EMPTIES[shape.kind] ?? (isNumeric ? whole("0") : { kind: "nothing" });
            case "unknown":
              if (guess === "string" || guess === "choice")
                return unknownText(place.name);
              return isNumeric ? whole(/\b[iu](?:nt|int)?(?:8|16)\b/.test(shape.text ?? "") ? "127" : "987654321") : void 0;
          }
        })();
        if (value)
          return value;
        const typed = place.type.kind === "unknown" ? "" : `, which is ${describeType(place.type)},`;
        throw new backend_refusal.P(`${place.name}${typed} has no ${quality} value.`, "Write the value itself.");
      }
      function createFiller(scope) {
        let [texts, numbers] = [0, 0];
        return (place) => {
          const value = validValue(place, scope);
          if (value.kind === "integer" && value.digits === "1")
            return whole(String(++numbers));
          const isPlain = value.kind === "string" && value.value === "example";
          return isPlain && ++texts > 1 ? described_text(`example${texts}`) : value;
        };
      }
      function validValue({ name, type }, scope, depth = 0) {
        const shape = (0, catalogue.F5)(type, scope.api);
        const words = (0, ground_names.Z9)(name).reverse();
        const inner = (of) => validValue({ name: name.replace(/s$/, ""), type: of }, scope, depth + 1);
        const standard = scope.dialect.typed ? void 0 : standard_types.sA.get((0, standard_types.JW)(type, scope.api) ?? "");
        if (standard)
          return described_text(standard.valid);
        if (type.kind === "optional" && (depth > 0 || shape.kind === "named"))
          return { kind: "nothing" };
        switch (shape.kind === "unknown" ? guessKind(name) : shape.kind) {
          case "string":
            return described_text(textsFor(name)?.[1] ?? "example");
          case "char":
            return described_text("a");
          case "integer":
          case "float":
            return whole(words.map((word) => Object.hasOwn(NUMBERS, word) ? NUMBERS[word] : void 0).find(Boolean) ?? "1");
          case "boolean":
            return { kind: "boolean", value: false };
          case "bytes":
            return { kind: "bytes", hex: Buffer.from("example").toString("hex") };
          case "list":
            return { kind: "list", items: depth > 2 ? [] : [inner("item" in shape ? shape.item : signatures.HV)] };
          case "map":
            return { kind: "map", entries: [] };
        }
        if (shape.kind === "set")
          return { kind: "set", items: [inner(shape.item)] };
        if (shape.kind === "tuple")
          return { kind: "tuple", items: shape.items.map(inner) };
        if (shape.kind === "choice")
          return described_text((shape.values[0] ?? "").replaceAll("$", "$$$$"));
        if (shape.kind === "union" && shape.options[0])
          return inner(shape.options[0]);
        const declaration = (0, catalogue.MI)(shape, scope.api);
        const variant = declaration?.variants?.find(({ fields }) => !fields?.length);
        if (declaration && variant)
          return { kind: "member", of: { kind: "name", name: declaration.name }, name: variant.name };
        if (declaration && depth < 4 && declaration.kind !== "enum")
          return { kind: "new", type: declaration.name, args: [] };
        throw new backend_refusal.P(`There is no plain value for ${name}, which is ${describeType(type)}.`, `Give ${name} a value in the sentence.`);
      }
      function emptyObject(name, scope) {
        const declaration = (0, catalogue.MI)({ kind: "named", name }, scope.api);
        if (declaration?.kind === "shape")
          return EMPTIES.map;
        const needsArguments = declaration?.methods.some(({ kind, parameters }) => kind === "constructor" && parameters?.some((p) => !p.optional && !p.rest));
        if (!declaration || declaration.kind === "enum" || needsArguments)
          return void 0;
        const isRecord = declaration.kind === "struct" && declaration.methods.length === 0 && (0, catalogue.Pf)(declaration, scope.api).length > 0;
        return isRecord ? { kind: "struct", type: name, fields: [] } : { kind: "new", type: name, args: [] };
      }
      function textsFor(name) {
        const words = (0, ground_names.Z9)(name);
        return TEXTS.find(([known]) => known.split(" ").some((word) => words.includes(word)));
      }
      function unknownText(name) {
        return described_text(textsFor(name)?.[2] ?? `no-such-${(0, ground_names.Z9)(name).join("-")}`);
      }
      function guessKind(name) {
        const words = (0, ground_names.Z9)(name);
        const last = words.at(-1) ?? "";
        if (/^(?:is|has|should|allow|enable)$/.test(words[0] ?? "") || /^(?:flag|enabled|active)$/.test(last))
          return "boolean";
        if (NUMERIC.has(last))
          return "integer";
        if (/^(?:options|config|settings|mapping|dict|map)$/.test(last))
          return "map";
        return /..[^sua]s$|^(?:list|array|arr|xs|seq|iterable)$/.test(last) ? "list" : "string";
      }
      ;
      const PADDING = new Set(["address", "user", "option", "parameter", "field", "flag", ...vocabulary.FJ.keys()].map(ground_names.WS));
      function meant(name, candidates) {
        const said = (0, ground_names.Z9)(name).map(ground_names.WS);
        const stemsOf = (candidate) => (0, ground_names.Z9)(candidate.name).map(ground_names.WS);
        const tiers = [
          (0, ground_names.KT)(name, candidates),
          candidates.filter((candidate) => said.every((word) => stemsOf(candidate).includes(word))),
          candidates.filter((candidate) => said.length === stemsOf(candidate).length + 1 && stemsOf(candidate).every((word) => said.includes(word)) && said.some((word) => PADDING.has(word)))
        ];
        const [first, second] = tiers.find((tier) => tier.length > 0) ?? [];
        if (first && second)
          throw new backend_refusal.P(`"${name}" could be ${first.name} or ${second.name}.`, "Use its whole name.");
        return first;
      }
      ;
      const QUALIFIERS = /^(?:about|roughly|approximately|almost|nearly|least|most|more|less|over|under|any|every|each|some|all)$/;
      const BAG_NAME = /opt|config|setting|param|props/i;
      function bindArguments(callable, args, scope, options = {}) {
        if (!callable.parameters)
          return args.map((arg) => passAsWritten(arg, callable, scope));
        const { parameters } = callable;
        const binding = {
          callable,
          parameters,
          given: /* @__PURE__ */ new Map(),
          fields: /* @__PURE__ */ new Map(),
          scope,
          strict: options.strict ?? false
        };
        const isAllValid = ({ value }) => value.kind === "described" && value.quality === "valid" && /^(?:arguments|inputs?|values|data|parameters)$/.test(value.noun);
        const placed = args.filter((arg, index) => !isAllValid(arg) && !(index === 0 && callable.takesContext && isPlainContext(arg, scope))).map((arg) => splitNamed(arg, scope)).map((arg) => arg.value.kind === "cell" && (0, ground_names.KT)(arg.value.column ?? "", parameters)[0] ? { ...arg, name: arg.value.column } : arg);
        const inOrder = placed.filter((arg) => !placeByName(arg, binding));
        const placedByName = new Set(binding.given.keys());
        const isComplete = inOrder.length >= openParameters(binding).filter(isRequired).length;
        for (const { value } of inOrder)
          placeInOrder(value, binding, isComplete);
        const fill = options.fill || args.some(isAllValid) || placed.some(({ name, value }) => name !== void 0 || value.kind === "described" && !isTypeNoun(value.noun));
        return passAll(binding, fill, placedByName);
      }
      function signatureOf({ name, parameters = [] }) {
        return `${name}(${parameters.map((p) => `${p.rest ? "..." : ""}${p.name}${p.optional ? "?" : ""}`).join(", ")})`;
      }
      const isRequired = (parameter) => !parameter.optional && !parameter.rest;
      const isOptionLike = ({ name }) => /^(?:opts?|options|config|callback|cb)$/i.test(name);
      const isTypeNoun = (noun) => vocabulary.FJ.has(noun.toLowerCase());
      function isPlainContext({ value }, scope) {
        if (value.kind === "name")
          return value.name === "ctx" && !findLocal("ctx", scope);
        return value.kind === "call" && /^context\.(?:Background|TODO)$/.test((0, code_style.XM)(value.callee) ?? "");
      }
      function splitNamed(arg, scope) {
        if (arg.name || arg.value.kind !== "name" || findLocal(arg.value.name, scope))
          return arg;
        const [, name, local = ""] = /^(.+) (\S+)$/.exec(arg.value.name) ?? [];
        return name && scope.locals.has(local) ? { name, value: { kind: "name", name: local } } : arg;
      }
      function passAsWritten({ name, value }, callable, scope) {
        if (value.kind === "described" && !isTypeNoun(value.noun)) {
          throw new backend_refusal.P(`The parameters of ${callable.name} are not known, so its ${value.noun} cannot be described.`, "Write the value itself.");
        }
        return { value: scope.ground(value), ...name && { name: (0, ground_names.L)(name, scope.dialect.casing) } };
      }
      function openParameters({ parameters, given, fields }) {
        return parameters.filter((p) => p.rest === "positional" || !p.rest && !given.has(p) && !fields.has(p));
      }
      function placeByName(arg, binding) {
        const { callable, parameters, given, fields, scope } = binding;
        const { value } = arg;
        const name = arg.name ?? (value.kind === "described" ? value.noun : void 0);
        if (name === void 0)
          return false;
        const spread = parameters.find(({ rest }) => rest === "named");
        const plain = parameters.filter(({ rest }) => rest !== "named");
        const holders = plain.filter((p) => !p.rest && (0, ground_names.KT)(name, fieldsIn(p, scope)).length > 0);
        const isExact = arg.name !== void 0 && (spread || holders.length > 0 || isTypeNoun(name));
        const parameter = isExact || isTypeNoun(name) ? (0, ground_names.KT)(name, plain)[0] : meant(name, plain);
        if (parameter) {
          if (given.has(parameter) && !parameter.rest)
            throw new backend_refusal.P(`${parameter.name} is given twice.`, "Give it once.");
          given.set(parameter, [...given.get(parameter) ?? [], value]);
          return true;
        }
        if (isTypeNoun(name) && holders.length === 0 && (!spread || arg.name === void 0 || openParameters(binding).some(isRequired)))
          return false;
        const last = plain.at(-1);
        const bag = scope.dialect.optionsObject && last && !last.rest && isBag(last.type, scope) && !last.fields?.length && BAG_NAME.test(last.name) ? last : void 0;
        const isOption = arg.name !== void 0 || bag && plain.length === 1 && !BAG_NAME.test(name);
        const holder = holders.length === 1 ? holders[0] : isOption ? spread ?? bag : void 0;
        if (holder && !QUALIFIERS.test(name)) {
          fields.set(holder, [...fields.get(holder) ?? [], { name, value }]);
          return true;
        }
        const [only, other] = plain.filter(isRequired);
        const isItsSubject = (0, ground_names.Z9)(`${callable.name} ${callable.owner ?? ""}`).map(ground_names.WS).includes((0, ground_names.WS)((0, ground_names.Z9)(name).at(-1) ?? ""));
        if (value.kind === "described" && arg.name === void 0 && only && !other && !given.has(only) && (isItsSubject || !binding.strict)) {
          given.set(only, [value]);
          return true;
        }
        throw new backend_refusal.P(`${signatureOf(callable)} has no parameter "${name}".`, (0, catalogue.ZA)(name, plain.flatMap((p) => [p, ...fieldsIn(p, scope)])));
      }
      function isBag(type, scope) {
        const shape = (0, catalogue.F5)(type, scope.api);
        if (shape.kind === "union")
          return shape.options.some((option) => isBag(option, scope));
        return /^(?:map|unknown)$/.test(shape.kind) || shape.kind === "named" && !(0, catalogue.MI)(type, scope.api);
      }
      function fieldsIn(parameter, { api }) {
        const declaration = (0, catalogue.MI)(parameter.type, api);
        return declaration && /^(?:shape|struct|class)$/.test(declaration.kind) ? (0, catalogue.Pf)(declaration, api) : parameter.fields ?? [];
      }
      function placeInOrder(value, binding, isComplete) {
        const open = openParameters(binding).filter((p) => p.only !== "named" || isRequired(p));
        const parameter = value.kind === "described" && !isComplete ? byType(value, open, binding) : open[0];
        if (!parameter)
          throw new backend_refusal.P(`${signatureOf(binding.callable)} does not take so many arguments.`, "Remove one, or give its name.");
        binding.given.set(parameter, [...binding.given.get(parameter) ?? [], value]);
      }
      function byType({ noun }, open, { scope, callable }) {
        const kind = vocabulary.FJ.get(noun.toLowerCase());
        const wanted = kind === "number" ? ["integer", "float"] : [kind];
        const [first, second] = open.filter((p) => isRequired(p) && wanted.includes((0, catalogue.F5)(p.type, scope.api).kind));
        const [leading, ...others] = open.filter(isRequired);
        if (!first && leading && others.every(isOptionLike))
          return leading;
        if (!first || second)
          throw new backend_refusal.P(`Which parameter of ${signatureOf(callable)} is the ${noun}?`, "Use the parameter's name in its place.");
        return first;
      }
      function passAll(binding, mayFill, placedByName) {
        const { callable, parameters, given, fields, scope } = binding;
        const fill = mayFill || [...given.values()].flat().some(({ kind }) => kind === "described");
        const mayName = !parameters.some((parameter) => parameter.rest === "positional" && given.has(parameter));
        let needsName = false;
        const fillIn = createFiller(scope);
        return parameters.flatMap((parameter) => {
          const parts = fields.get(parameter);
          if (parameter.rest === "named")
            return (parts ?? []).map((part) => passAsWritten(resolve(part, scope), callable, scope));
          if (parts && given.has(parameter))
            throw new backend_refusal.P(`${parameter.name} is given twice.`, "Give it once.");
          let values = parts ? [objectFor(parameter, parts, scope)] : given.get(parameter) ?? [];
          if (parameter.optional)
            values = values.filter((value) => value.kind !== "described" || value.quality !== "missing");
          if (values.length === 0 && isRequired(parameter) && (!callable.lenient || fill && !isOptionLike(parameter))) {
            if (!fill)
              throw new backend_refusal.P(`${signatureOf(callable)} also needs ${parameter.name}.`, `Give it a value, or write "a valid ${parameter.name}".`);
            values = [fillIn(parameter)];
          }
          const isNamed = placedByName.has(parameter) || !given.has(parameter) && !parts;
          needsName ||= values.length === 0 || isNamed && mayName && parameter.only !== "positional";
          const spelledOut = (written) => {
            if (written.kind !== "described")
              return written;
            const { quality, noun } = written;
            return quality === "valid" ? fillIn(parameter) : describedValue(quality, noun, parameter, scope);
          };
          return values.map((written) => {
            const value = scope.ground(spelledOut(written), parameter.type);
            const isSpread = parameter.rest && values.length === 1 && fits(value, { kind: "list", item: parameter.type }, scope.api);
            if (scope.dialect.typed && !isSpread && !fits(value, parameter.type, scope.api)) {
              throw new backend_refusal.P(`${parameter.name} of ${callable.name} is ${describeType(parameter.type)}, which this value is not.`, "Give a value of that type.");
            }
            return {
              value,
              parameter,
              ...originOf(parameter, binding),
              ...(needsName || parameter.only === "named") && !parameter.rest && { name: parameter.name }
            };
          });
        });
      }
      function originOf(parameter, { given, fields, scope }) {
        const parts = fields.get(parameter) ?? given.get(parameter)?.map((value) => ({ name: parameter.name, value }));
        if (!parts)
          return { filled: [parameter.name] };
        const isPlain = ({ value }) => value.kind === "described" && value.quality === "valid";
        const namesOf = (args) => args.map(({ name = "" }) => name);
        const isNeeded = ({ optional }) => !optional || scope.dialect.typed;
        const own = fields.has(parameter) ? fieldsIn(parameter, scope).filter(isNeeded) : [];
        const filled = own.filter((field) => !parts.some(({ name = "" }) => (0, ground_names.KT)(name, [field]).length > 0));
        return {
          said: namesOf(parts.filter((part) => !isPlain(part))),
          filled: [...filled.map(({ name }) => name), ...namesOf(parts.filter(isPlain))]
        };
      }
      function resolve({ name = "", value }, scope, known = []) {
        const field = (0, ground_names.KT)(name, known)[0] ?? { name: (0, ground_names.L)(name, scope.dialect.casing), type: signatures.HV };
        return {
          name: field.name,
          value: value.kind === "described" ? describedValue(value.quality, value.noun, field, scope) : value
        };
      }
      function objectFor(parameter, parts, scope) {
        const declaration = (0, catalogue.MI)(parameter.type, scope.api);
        if (declaration)
          return { kind: "new", type: declaration.name, args: parts };
        const known = parameter.fields ?? [];
        const given = parts.map((part) => resolve(part, scope, known));
        const others = known.filter((field) => !field.optional && !given.some(({ name }) => name === field.name));
        const fillIn = createFiller(scope);
        const all = [...given, ...others.map((field) => ({ name: field.name, value: fillIn(field) }))];
        return { kind: "map", entries: all.map(({ name, value }) => ({ key: { kind: "string", value: name }, value })) };
      }
      ;
      function callOverloads(overloads, receiver, args, scope, options) {
        let refusal;
        let loose;
        for (const callable of overloads) {
          try {
            const passed = bindArguments(callable, args, scope, options);
            const call = {
              kind: "call",
              callable,
              args: passed,
              type: callable.returns,
              ...receiver && { receiver }
            };
            if (allFit(passed, scope))
              return call;
            loose ??= call;
          } catch (error) {
            if (!(error instanceof backend_refusal.P))
              throw error;
            refusal ??= error;
          }
        }
        if (loose)
          return loose;
        throw refusal;
      }
      function allFit(passed, { api }) {
        return passed.every(({ value, parameter }) => !parameter || fits(value, parameter.type, api));
      }
      function construct(declaration, args, scope, options) {
        const { api } = scope;
        const type = typeOf(declaration);
        const inherited = (0, catalogue.bQ)(declaration, api).map(({ methods }) => methods.filter(({ kind }) => kind === "constructor"));
        const own = (inherited.find((found) => found.length > 0) ?? []).map((found) => ({
          ...found,
          ...placeOf(declaration),
          returns: type
        }));
        if (own.length > 0)
          return callOverloads(own, void 0, args, scope, options);
        if (!scope.dialect.typed && declaration.kind !== "shape") {
          return callOverloads([{ ...placeOf(declaration), kind: "constructor", returns: type }], void 0, args, scope);
        }
        const makers = [
          ...declaration.methods.filter(({ kind, name }) => kind === "static" && (name === "new" || name === "default" && args.length === 0)),
          ...api.functions.filter(({ name, returns }) => (name === `New${declaration.name}` || name === "New") && (0, catalogue.MI)(returns, api) === declaration)
        ];
        const fields = (0, catalogue.Pf)(declaration, api);
        try {
          if (makers.length > 0)
            return callOverloads(makers, void 0, args, scope, options);
        } catch (error) {
          if (!args.every(({ name }) => (0, ground_names.KT)(name ?? "", fields).length > 0) || args.length === 0)
            throw error;
        }
        if (declaration.underlying && args.length === 1 && args[0])
          return scope.ground(args[0].value, type);
        const isZero = scope.dialect.typed && args.length === 0 && declaration.methods.length > 0;
        const literal = {
          ...placeOf(declaration),
          kind: "constructor",
          parameters: isZero ? [] : fields,
          returns: type
        };
        const passed = bindArguments(literal, args, scope, options);
        return {
          kind: "struct",
          declaration,
          type,
          fields: passed.map(({ parameter, ...given }) => ({ ...given, name: parameter?.name ?? "" }))
        };
      }
      function typeOf({ name, module: module2 }) {
        return { kind: "named", name, module: module2 };
      }
      const placeOf = ({ name, module: module2, access }) => ({ name, owner: name, module: module2, access });
      ;
      function groundCall({ callee: written, args, on }, expected, scope) {
        const [, generic, types] = written.kind === "code" && /^([\w.]+)(\[.+\])$/.exec(written.code) || [];
        if (generic && scope.dialect.typed) {
          const term = groundCall({ kind: "call", callee: { kind: "code", code: generic }, args }, expected, scope);
          return term.kind === "call" ? { ...term, callable: { ...term.callable, access: term.callable.name + types } } : term;
        }
        const callee = unquote(written);
        const path = (0, code_style.XM)(callee);
        const root = path?.split(".")[0] ?? "";
        const isLocal2 = findLocal(root, scope) && (callee.kind === "member" || (0, ground_names.KT)(root, scope.api.functions).length === 0);
        const declared = path !== void 0 && !isLocal2 ? callDeclared(path, args, expected, scope) : void 0;
        if (declared)
          return declared;
        if (callee.kind === "member") {
          const receiver = scope.ground(callee.of);
          const methods = methodsFor(receiver, callee.name, scope);
          const mayHaveIt = receiver.type.kind === "unknown" && scope.api.types.some((type) => (0, ground_names.KT)(callee.name, type.methods).length > 0);
          const functions = on && methods.length === 0 && !mayHaveIt ? (0, catalogue.TE)(callee.name, scope.api.functions) : [];
          if (functions.length > 0)
            return callOverloads(functions, void 0, [{ value: callee.of }, ...args], scope);
          return callOverloads(methods.length > 0 ? methods : [unlistedMethod(receiver, callee.name, scope)], receiver, args, scope);
        }
        if (callee.kind === "name" && !isLocal2)
          return callByBareName(callee.name, args, scope);
        if (scope.dialect.typed)
          throw new backend_refusal.P("Only a function or a method can be called.", "Put the whole call in backticks.");
        const name = scope.dialect.optionsObject ? "call" : "__call__";
        const leading = name === "call" ? [{ value: { kind: "nothing", undefined: true } }] : [];
        return callOverloads([{ kind: "method", name, module: "", returns: signatures.HV }], scope.ground(callee), [...leading, ...args], scope);
      }
      function groundNew(type, args, scope) {
        const [declaration] = (0, catalogue.TE)(type, scope.api.types);
        if (declaration)
          return construct(declaration, args, scope, { fill: args.length === 0 });
        const builtIn = scope.dialect.builtIns?.has(type);
        if (builtIn)
          return callOverloads([{ kind: "constructor", name: type, module: "", returns: signatures.HV }], void 0, args, scope);
        return callMissing({ kind: "constructor", name: type, owner: type }, args, scope);
      }
      function methodsFor(receiver, name, scope) {
        const declaration = (0, catalogue.MI)(receiver.type, scope.api);
        const own = declaration ? (0, ground_names.KT)(name, (0, catalogue.oz)(declaration, scope.api)) : [];
        return own.length > 0 ? own : extensionsFor(receiver, name, scope);
      }
      function extensionsFor(receiver, name, { api }) {
        const all = (0, ground_names.KT)(name, api.extensions ?? []);
        const fitting = all.filter(({ selfType }) => fits(receiver, selfType ?? signatures.HV, api));
        return fitting.length > 0 ? fitting : all;
      }
      function staticsOf(declaration, scope) {
        return (0, catalogue.oz)(declaration, scope.api).filter(({ kind }) => kind === "static").map((callable) => callable.owner === declaration.name ? callable : { ...callable, ...placeOf(declaration), name: callable.name });
      }
      function unquote(expression) {
        if (expression.kind !== "code" || !/^[\p{L}_][\p{L}\p{N}_]*(?:(?:\.|::)[\p{L}_][\p{L}\p{N}_]*)*$/u.test(expression.code))
          return expression;
        const [name = "", ...members] = expression.code.split(/\.|::/);
        return members.reduce((of, member) => ({ kind: "member", of, name: member }), { kind: "name", name });
      }
      function callDeclared(path, args, expected, scope) {
        const { api } = scope;
        const name = path.replace(/^.*\./, "");
        const prefix = path.slice(0, -name.length - 1);
        const isInModule = !api.types.some((type2) => `.${prefix}`.endsWith(`.${type2.name}`)) && (0, catalogue.TE)(path, api.functions).length > 0;
        const [owner] = name === path || isInModule ? [] : (0, catalogue.TE)(prefix, api.types);
        if (owner)
          return callOnType(owner, name, args, scope);
        const [type] = (0, catalogue.TE)(path, api.types);
        const functions = (0, catalogue.TE)(path, api.functions);
        if (type && (functions.length === 0 || type.name === name && functions[0]?.name !== name))
          return construct(type, args, scope);
        if (functions.length > 0)
          return callOverloads(functions, void 0, args, scope);
        const [first, second] = args;
        if (first && !second && !first.name) {
          if (path === "len")
            return { kind: "length", of: scope.ground(first.value), type: { kind: "integer" } };
          if ((path === "Some" || path === "Ok" || path === "Err") && scope.dialect.typed) {
            const inside = path === "Err" ? expected.kind === "result" && expected.error || signatures.HV : "of" in expected ? expected.of : signatures.HV;
            return { kind: "wrapped", wrapper: path, value: scope.ground(first.value, inside), type: expected };
          }
        }
        const enums = api.types.filter(({ variants }) => variants?.some((variant) => variant.name === path));
        const home = enums.length === 1 ? enums[0] : enums.find((candidate) => candidate === (0, catalogue.MI)(expected, api));
        return home && callOnType(home, path, args, scope);
      }
      function callOnType(owner, name, args, scope) {
        const statics = (0, ground_names.KT)(name, staticsOf(owner, scope));
        const [variant] = (0, ground_names.KT)(name, owner.variants ?? []);
        if (variant && statics[0]?.name !== name) {
          const maker = {
            ...placeOf(owner),
            kind: "static",
            name: variant.name,
            parameters: variant.fields,
            returns: typeOf(owner)
          };
          const values = bindArguments(maker, args, scope).map(({ value }) => value);
          return { kind: "variant", declaration: owner, name: variant.name, args: values, type: typeOf(owner) };
        }
        if (statics.length > 0)
          return callOverloads(statics, void 0, args, scope);
        const methods = (0, ground_names.KT)(name, (0, catalogue.oz)(owner, scope.api));
        if (methods.length > 0)
          return callWithoutReceiver(owner, methods, args, scope);
        if (name === "new")
          return construct(owner, args, scope);
        warnOfUnlisted(owner, name, scope);
        return callOverloads([
          {
            ...placeOf(owner),
            kind: "static",
            name,
            returns: /^(?:default|from\w*)$/.test(name) ? typeOf(owner) : signatures.HV
          }
        ], void 0, args, scope);
      }
      function callWithoutReceiver(owner, methods, args, scope) {
        const [first, ...rest] = args;
        const candidate = first && !first.name && first.value.kind !== "described" ? scope.ground(first.value) : void 0;
        const takesFewer = methods.every(({ parameters }) => (parameters?.length ?? 0) < args.length);
        if (candidate && takesFewer && (0, catalogue.MI)(candidate.type, scope.api) === owner)
          return callOverloads(methods, candidate, rest, scope);
        let made;
        try {
          made = construct(owner, [], scope);
        } catch {
          const name = methods[0]?.name;
          throw new backend_refusal.P(`${name} is a method of ${owner.name}, and needs an object.`, `Write "Let x be a new ${owner.name} with \u2026", then call x.${name}.`);
        }
        return callOverloads(methods, made, args, scope);
      }
      function callByBareName(name, args, scope) {
        const { api } = scope;
        const [first, ...rest] = args;
        const extensions = (0, ground_names.KT)(name, api.extensions ?? []);
        if (first && extensions.length > 0) {
          const subject = scope.ground(first.value);
          return callOverloads(extensionsFor(subject, name, scope), subject, rest, scope);
        }
        const holders = [...scope.locals].filter(([, local]) => methodsFor(local, name, scope).length > 0);
        const owners = api.types.filter(({ methods }) => (0, ground_names.KT)(name, methods).length > 0);
        const choices = holders.length > 0 ? holders.map(([written]) => written) : owners.map((owner) => owner.name);
        if (choices.length > 1)
          throw new backend_refusal.P(`${name} could be ${choices.map((choice) => `${choice}.${name}`).join(" or ")}.`, "Write the one that is meant.");
        const receiver = holders[0]?.[1];
        if (receiver)
          return callOverloads(methodsFor(receiver, name, scope), receiver, args, scope);
        if (owners[0])
          return callOnType(owners[0], name, args, scope);
        const [constant] = (0, catalogue.TE)(name, api.constants);
        if (constant)
          return callOverloads([{ ...constant, kind: "function", returns: signatures.HV }], void 0, args, scope);
        if (scope.dialect.builtIns?.has(name))
          return groundNew(name, args, scope);
        return callMissing({ kind: "function", name }, args, scope);
      }
      function callMissing(wanted, args, scope) {
        const { api } = scope;
        const message = `${wanted.name} is not in the sources.`;
        const hint = (0, catalogue.ZA)(wanted.name, [
          ...api.functions,
          ...api.types,
          ...api.extensions ?? [],
          ...api.types.flatMap(({ methods }) => methods)
        ]);
        if (/[\s.-]/.test(wanted.name) || scope.dialect.reserved.has(wanted.name) || args.some(({ value }) => value.kind === "described")) {
          throw new backend_refusal.P(message, hint ?? "Name its file in sources. If it is yet to be written, spell out its name and every argument.");
        }
        scope.warnings.push(`${message} This sentence fails until it is.${hint ? ` ${hint}` : ""}`);
        return callOverloads([{ ...wanted, module: api.home ?? "", missing: true, summary: hint, returns: signatures.HV }], void 0, args, scope);
      }
      function unlistedMethod(receiver, name, scope) {
        const declaration = (0, catalogue.MI)(receiver.type, scope.api);
        if (declaration)
          warnOfUnlisted(declaration, name, scope);
        const isText = /^(?:to_?string|String)$/i.test(name);
        return {
          kind: "method",
          name: (0, ground_names.L)(name, scope.dialect.casing),
          module: "",
          returns: isText ? { kind: "string" } : signatures.HV
        };
      }
      function warnOfUnlisted(declaration, name, scope) {
        const hint = (0, catalogue.ZA)(name, [
          ...(0, catalogue.oz)(declaration, scope.api),
          ...(0, catalogue.Pf)(declaration, scope.api),
          ...declaration.variants ?? []
        ]);
        const message = `${declaration.name} declares no ${name}.`;
        if (name.includes(" "))
          throw new backend_refusal.P(message, hint);
        if (hint)
          scope.warnings.push(`${message} ${hint}`);
      }
      var success = __webpack_require__(37150);
      var program = __webpack_require__(35285);
      ;
      const COMMON = (0, lists.s)(`value type error err exception data input text string number code kind message field argument
  arg param parameter valid invalid bad wrong illegal validation request not found missing unknown failed for the new`);
      const INCIDENTAL = (0, lists.s)("default key index option options opts config args kwargs empty blank negative zero positive");
      const CONTENT = (0, lists.s)(`name email password title text message note body description reason value data amount quantity
  qty count price age force`);
      const READERS = /\b(?:pars(?:e|er|ing)|loads?|decode|deserialize|compile|eval|evaluate|from|syntax|format)\b/;
      const WORDS_OF_QUALITY = {
        empty: ["empty", "blank"],
        blank: ["empty", "blank"],
        missing: ["empty"],
        negative: ["negative", "positive"],
        zero: ["zero", "positive"],
        unknown: ["not found", "no such", "unknown", "not exist"]
      };
      function causeOf(written, subject, scope, type = "", isOne = false) {
        if (subject.kind !== "call")
          return void 0;
        const passed = subject.args.flatMap((arg) => [
          arg,
          ...(0, program.L2)(arg.value).flatMap((term) => term.kind === "call" ? term.args : term.kind === "struct" ? term.fields : [])
        ]);
        const names2 = passed.flatMap(({ filled: filled2 = [] }) => filled2);
        const args = "args" in written ? written.args : [];
        const described = args.flatMap(({ value }) => "quality" in value ? value : []);
        const faults = described.filter(({ quality }) => quality !== "valid");
        const saidNames = [...passed.flatMap(({ said: said2 = [] }) => said2), ...faults.map(({ noun }) => noun)].map(ground_names.Z9);
        const said = saidNames.flat();
        const defaults = defaultsOf(subject, scope).filter(({ name }) => !(0, ground_names.Z9)(name).every((word) => said.includes(word)));
        const onlyDefaults = names2.length === 0;
        const isAboutOne = faults.length > 0 || args.some(isNamedFault);
        if (said.length === 0 || onlyDefaults && !(isAboutOne && defaults.length > 0))
          return void 0;
        const ofType = (0, ground_names.Z9)(type.replace(/^.*\./, ""));
        const keyWordOf = (name) => (0, ground_names.Z9)(name).findLast((word) => word !== "id" && !said.includes(word)) ?? (0, ground_names.Z9)(name).join(" ");
        const valued = defaults.filter((field) => (0, catalogue.F5)(field.type, scope.api).kind !== "boolean");
        const ofDefaults = valued.map(({ name }) => keyWordOf(name)).filter((word) => /^[a-z\d ]{3,}$/.test(word) && !COMMON.has(word) && !INCIDENTAL.has(word)).filter((word) => !(0, ground_names.Z9)(subject.callable.name).includes(word));
        const isReader = READERS.test([...(0, ground_names.Z9)(subject.callable.name), ...ofType].join(" "));
        const onlyClears = onlyDefaults && (faults.length === 0 || isReader);
        const hasControl = faults.length > 0 ? faults.some(({ quality }) => quality !== "unknown") : onlyDefaults;
        const control = hasControl ? controlOf(written, scope, faults.length === 0) : void 0;
        const isDecisive = control && !onlyClears;
        const vague = [...names2.flatMap(ground_names.Z9), ...isDecisive ? (0, ground_names.Z9)(subject.callable.name) : []];
        const ofValues = passed.flatMap(({ value, said: said2 }) => said2?.length ? qualitiesOf(value) : []);
        const qualities = [...faults.map(({ quality }) => quality), ...ofValues];
        const ofQualities = qualities.filter((quality) => !isSharedByFilled(quality, passed)).flatMap((quality) => WORDS_OF_QUALITY[quality] ?? []);
        const about = [
          ...said.filter((word) => (word.length > 2 || word === "id") && !COMMON.has(word) && !vague.includes(word)),
          ...ofQualities,
          ...isDecisive ? [] : passed.flatMap(echoOf)
        ].filter((words) => /^[a-z\d ]+$/.test(words));
        const isNamedByType = about.some((words) => ` ${ofType.join(" ")} `.includes(` ${words} `));
        if (isNamedByType || isOne && ofType.some((word) => !COMMON.has(word)))
          return void 0;
        const loose = [...ofQualities, ...saidNames.flatMap((words) => words.slice(0, -1))];
        const shared = (control || onlyDefaults) && valued.length > 0 ? about.filter((words) => loose.includes(words)) : [];
        const filled = [.../* @__PURE__ */ new Set([...names2.map(keyWordOf), ...ofDefaults])];
        if (!isDecisive && filled.length === 0)
          return void 0;
        return {
          about: [...new Set(about)].filter((words) => !shared.includes(words)),
          filled,
          lastResort: onlyDefaults ? [] : [...new Set(shared)],
          onlyDefaults,
          onlyClears,
          ...control && { control }
        };
      }
      function defaultsOf(call, scope) {
        const omitted = (call.callable.parameters ?? []).filter((one) => !call.args.some((arg) => arg.parameter === one));
        const inner = call.args.flatMap(({ value, parameter, said = [] }) => {
          if (!parameter || said.includes(parameter.name))
            return [];
          if (value.kind === "call")
            return defaultsOf(value, scope);
          const declaration = (0, catalogue.MI)(parameter.type, scope.api);
          const fields = declaration ? (0, catalogue.Pf)(declaration, scope.api) : parameter.fields ?? [];
          if (scope.dialect.typed)
            return [];
          return fields.length === 0 && said.length > 0 ? [parameter] : fields.filter(({ optional }) => optional);
        });
        return [...omitted, ...inner];
      }
      function isNamedFault({ name, value }) {
        return name !== void 0 && qualitiesOf(value).length > 0;
      }
      function controlOf(written, scope, ofNamed) {
        if (!("args" in written) || written.args.some(({ value }) => "args" in value || value.kind === "code"))
          return;
        const args = written.args.map((arg) => {
          if (arg.value.kind === "described")
            return { ...arg, value: { ...arg.value, quality: "valid" } };
          const noun = ofNamed && isNamedFault(arg) && arg.name;
          return noun ? { ...arg, value: { kind: "described", quality: "valid", noun } } : arg;
        });
        return tryGrounding({ ...written, args }, scope);
      }
      function tryGrounding(expression, scope) {
        try {
          return scope.ground(expression);
        } catch (error) {
          if (error instanceof backend_refusal.P)
            return void 0;
          throw error;
        }
      }
      function fillZeroFields(written, subject, scope) {
        if (subject.kind !== "call" || !("args" in written) || !written.args.some(({ value }) => "quality" in value))
          return [written, subject];
        const more = subject.args.flatMap(zeroFieldsOf).filter(({ name, type }) => /^(?:string|integer|float)$/.test(type.kind) && new RegExp("^(?!ID$)\\p{Lu}", "u").test(name)).filter(({ name }) => (0, ground_names.KT)(name, subject.callable.parameters ?? []).length === 0).map(({ name }) => ({ name, value: { kind: "described", quality: "valid", noun: name } }));
        const fuller = { ...written, args: [...written.args, ...more] };
        const grounded = more.length > 0 && tryGrounding(fuller, scope);
        return grounded ? [fuller, grounded] : [written, subject];
      }
      function zeroFieldsOf({ value, filled = [] }) {
        if (value.kind !== "struct")
          return [];
        const isSet = (name) => value.fields.some((field) => field.name === name);
        return value.declaration.fields.filter(({ name }) => filled.includes(name) && !isSet(name));
      }
      function qualitiesOf(value) {
        if (value.kind === "string")
          return value.value.trim() ? [] : ["empty"];
        if (value.kind !== "integer" && value.kind !== "float")
          return [];
        return Number(value.digits) < 0 ? ["negative"] : Number(value.digits) === 0 ? ["zero"] : [];
      }
      function echoOf({ value, said }) {
        const text = value.kind === "string" ? value.value : value.kind === "integer" ? value.digits : "";
        return said?.length && text.length > 2 ? [(0, ground_names.Z9)(text).join(" ")] : [];
      }
      function isSharedByFilled(quality, passed) {
        return passed.some((arg) => {
          const { value, filled = [] } = arg;
          if (quality !== "negative" && zeroFieldsOf(arg).length > 0)
            return true;
          if (quality === "unknown")
            return filled.some((name) => !CONTENT.has((0, ground_names.Z9)(name).at(-1) ?? ""));
          return filled.length > 0 && /^(?:empty|blank|missing)$/.test(quality) && /^(?:map|nothing)$/.test(value.kind);
        });
      }
      ;
      const TEXT = { kind: "string" };
      function withCause(action, original, scope) {
        if (action.kind !== "expect" || action.outcome.is !== "failing")
          return action;
        const { declaration, outcome } = action;
        const [written, subject] = fillZeroFields(original, action.subject, scope);
        const isOne = declaration && (!("fields" in declaration) || outcome.type?.includes("."));
        const cause = outcome.message || outcome.fields ? void 0 : causeOf(written, subject, scope, outcome.type, isOne);
        return { ...action, subject, ...cause && { cause } };
      }
      function listsErrors(subject, { api, dialect }) {
        const shape = (0, catalogue.F5)(subject.type, api);
        if (dialect.typed && (shape.kind !== "list" || subject.type.kind === "result"))
          return false;
        const declared = shape.kind === "named" ? (0, catalogue.MI)(shape, api) : void 0;
        const isData = declared && declared.fields.length > 0 && !/Result|Report|Valid|Error|Problem|Issue/.test(declared.name);
        if (isData)
          return false;
        const item = "item" in shape ? `${shape.item.kind} ${"name" in shape.item ? shape.item.name : ""}` : "";
        const name = subject.kind === "call" ? subject.callable.name : "name" in subject ? subject.name : "";
        return success.P3.test((0, ground_names.Z9)(`${name} ${item}`).join(" "));
      }
      function asError(value, returns, { api }) {
        const own = returns.kind === "result" && returns.error ? (0, catalogue.MI)(returns.error, api) : void 0;
        const isOwn = (value.kind === "variant" || value.kind === "struct") && value.declaration === own;
        return isOwn && own?.kind === "enum" ? { kind: "wrapped", wrapper: "Err", value, type: returns } : void 0;
      }
      function groundFailure(subject, { how, type, message, fields, beside }, scope) {
        const found = type === void 0 ? void 0 : findErrorType(type, subject.type, scope);
        const outcome = { is: "failing", how, ...type && { type: found?.name ?? type } };
        if (message)
          outcome.message = message.match === "matching" ? message : { match: message.match, value: scope.ground(message.value, TEXT) };
        if (beside && !scope.dialect.errorsBesideValues)
          throw new backend_refusal.P("Only Go returns a value together with an error.", 'Write only "returns an error".');
        if (beside)
          outcome.beside = scope.ground(beside, subject.type);
        if (fields) {
          const known = found && "fields" in found.declaration ? (0, catalogue.Pf)(found.declaration, scope.api) : [];
          outcome.fields = fields.map(({ name, value }) => {
            const field = (0, ground_names.KT)(name, known)[0] ?? { name: (0, ground_names.L)(name, scope.dialect.casing), type: signatures.HV };
            return { name: field.name, value: scope.ground(value, field.type) };
          });
        }
        return [{ kind: "expect", subject, outcome, ...found && { declaration: found.declaration } }];
      }
      function findErrorType(path, returns, { api }) {
        const last = path.replace(/^.*\./, "");
        const own = returns.kind === "result" && returns.error ? (0, catalogue.MI)(returns.error, api) : void 0;
        if (own?.name === path)
          return { name: path, declaration: own };
        if (own?.variants?.some(({ name }) => name === path || `${own.name}.${name}` === path))
          return { name: `${own.name}.${last}`, declaration: own };
        const [declaration] = [...(0, catalogue.TE)(path, api.types), ...(0, catalogue.TE)(path, api.constants)].filter(({ name }) => name === last);
        if (declaration)
          return { name: declaration.name, declaration };
        const enums = last === path ? api.types : (0, catalogue.TE)(path.slice(0, -last.length - 1), api.types);
        const [owner, rival] = enums.filter(({ variants }) => variants?.some(({ name }) => name === last));
        if (owner && rival)
          throw new backend_refusal.P(`${last} could be ${owner.name}.${last} or ${rival.name}.${last}.`, "Write the one that is meant.");
        return owner && { name: `${owner.name}.${last}`, declaration: owner };
      }
      ;
      const BOOLEAN = { kind: "boolean" };
      function groundFlag(subject, outcome, scope) {
        const word = adjectiveOf(subject, outcome, scope);
        const asked = word && (ownFlag(subject, word, scope) ?? (outcome.is !== "empty" && askFunction(subject, word, scope)));
        if (!asked)
          return void 0;
        const value = { kind: "boolean", value: !("negated" in outcome && outcome.negated), type: BOOLEAN };
        return { kind: "expect", subject: asked, outcome: { is: "equal", value } };
      }
      const QUESTIONS = /^(?:is|are|has|can|should|was|does|contains|includes|equals?|matches|exists|starts|ends|valid|allows|accepts|supports|needs)$/;
      const COMMANDS = /^(?:add|insert|put|push|set|remove|delete|pop|update|save|store|register|close|clear|try)$/;
      function groundClaim(call) {
        if (call.kind !== "call")
          return void 0;
        const [verb = ""] = (0, ground_names.Z9)(call.callable.name);
        const { kind } = call.type;
        const isAsked = QUESTIONS.test(verb) && (kind === "boolean" || kind === "unknown");
        if (!isAsked && (kind !== "boolean" || COMMANDS.test(verb)))
          return void 0;
        if (!isAsked) {
          throw new backend_refusal.P(`${call.callable.name} gives true or false, and this sentence does not say which.`, 'Add "is true" or "is false". To make the call and check nothing, put "Call" before it.');
        }
        return {
          kind: "expect",
          subject: call,
          outcome: { is: "equal", value: { kind: "boolean", value: true, type: BOOLEAN } }
        };
      }
      function adjectiveOf(subject, outcome, scope) {
        if (outcome.is === "empty")
          return "empty";
        if (outcome.is === "instance") {
          const isType = new RegExp("\\p{Lu}|\\.", "u").test(outcome.type) || vocabulary.FJ.has(outcome.type) || (0, ground_names.KT)(outcome.type, scope.api.types).length > 0;
          return isType ? void 0 : outcome.type;
        }
        if (outcome.is !== "equal" || outcome.value.kind !== "name")
          return void 0;
        try {
          const value = scope.ground(outcome.value, subject.type);
          return value.kind === "global" && "returns" in value.declaration ? outcome.value.name : void 0;
        } catch (error) {
          if (error instanceof backend_refusal.P)
            return outcome.value.name;
          throw error;
        }
      }
      function ownFlag(subject, word, scope) {
        const declaration = (0, catalogue.MI)(subject.type, scope.api);
        if (!declaration)
          return void 0;
        const fields = (0, catalogue.Pf)(declaration, scope.api);
        for (const name of [`is ${word}`, word]) {
          const isFlag = ({ kind }) => kind === "boolean" || kind === "unknown" && name !== word;
          const field = (0, ground_names.KT)(name, fields).find(({ type }) => isFlag(type) || type.kind === "unknown");
          if (field)
            return { kind: "field", of: subject, name: field.name, type: field.type };
          const callable = methodsFor(subject, name, scope).find((method) => isFlag(method.returns) && takes(0, method));
          if (callable)
            return { kind: "call", callable, receiver: subject, args: [], type: callable.returns };
        }
        return void 0;
      }
      function askFunction(subject, word, { api }) {
        const callable = (0, catalogue.TE)(`is ${word}`, api.functions).find((candidate) => takes(1, candidate));
        const parameter = callable?.parameters?.[0];
        if (!callable || !parameter || !fits(subject, parameter.type, api))
          return void 0;
        return { kind: "call", callable, args: [{ value: subject, parameter }], type: callable.returns };
      }
      function takes(count, { parameters }) {
        return parameters?.filter(({ optional, rest }) => !optional && !rest).length === count;
      }
      ;
      const isComputed = (term) => /^(?:call|code|field|index|length)$/.test(term.kind);
      function groundStatement(statement, scope) {
        switch (statement.kind) {
          case "let": {
            let value;
            try {
              value = scope.ground(statement.value);
              const type = value.type.kind === "result" ? value.type.of : value.type;
              return [{ kind: "let", name: bindLocal(statement.name, type, scope).name, value, used: true }];
            } finally {
              if (!value)
                bindLocal(statement.name, signatures.HV, scope);
            }
          }
          case "set": {
            const target = scope.ground(statement.target);
            if (target.kind !== "field" && target.kind !== "index")
              throw new backend_refusal.P("Only a field or an item can be set.", 'Use "Let" to name a value.');
            return [{ kind: "set", target, value: scope.ground(statement.value, target.type) }];
          }
          case "call": {
            const call = groundSubject(statement.call, scope);
            return [statement.bare && groundClaim(call) || { kind: "call", call }];
          }
          case "expect":
            return groundCheck(groundSubject(statement.subject, scope), statement.outcome, scope).map((action) => withCause(action, statement.subject, scope));
        }
      }
      function groundSubject(subject, scope) {
        const name = unquote(subject);
        const isFunction = name.kind === "name" && subject.kind === "code" && scope.api.functions.some((known) => known.name === name.name);
        const term = scope.ground(isFunction ? name : subject);
        return term.kind === "global" && "returns" in term.declaration ? scope.ground({ kind: "call", callee: name, args: [] }) : term;
      }
      function groundCheck(subject, outcome, scope) {
        const check = (grounded, declaration) => [
          { kind: "expect", subject, outcome: grounded, ...declaration && { declaration } }
        ];
        const shape = (0, catalogue.F5)(subject.type, scope.api);
        const flag = groundFlag(subject, outcome, scope);
        if (flag)
          return [flag];
        refuseMisspeltField(subject, outcome, scope);
        switch (outcome.is) {
          case "failing":
            if (!isComputed(subject))
              throw new backend_refusal.P("Only a call can fail.", "Put the call itself in this sentence.");
            return groundFailure(subject, outcome, scope);
          case "succeeding":
            if (!outcome.orFalse && shape.kind === "boolean" && subject.type.kind !== "optional")
              return check({ is: "equal", value: { kind: "boolean", value: true, type: shape } });
            if (outcome.returned === "errors" && listsErrors(subject, scope))
              return check(shape.kind === "list" && subject.type.kind !== "optional" ? { is: "empty" } : outcome);
            if (outcome.returned === "errors")
              return groundCheck(subject, { ...outcome, returned: "error" }, scope);
            if (subject.kind === "local")
              return scope.dialect.typed && (outcome.orFalse || subject.type.kind !== "optional") ? [] : check(outcome);
            if (!isComputed(subject) && subject.kind !== "struct")
              throw new backend_refusal.P("Only a call can succeed.", "Put the call itself in this sentence.");
            return check(outcome);
          case "equal":
            return groundEqual(subject, outcome, scope);
          case "close": {
            const { tolerance, ...rest } = outcome;
            return check({
              ...rest,
              value: scope.ground(outcome.value, subject.type),
              ...tolerance && { tolerance: scope.ground(tolerance, { kind: "float" }) }
            });
          }
          case "ordered":
            return check({ ...outcome, value: scope.ground(outcome.value, subject.type) });
          case "containing":
          case "starting":
          case "ending": {
            const part = "item" in shape ? shape.item : shape.kind === "map" ? shape.key : /^(?:string|bytes)$/.test(shape.kind) ? shape : signatures.HV;
            return check({ ...outcome, value: scope.ground(outcome.value, part) });
          }
          case "instance": {
            const [declaration] = vocabulary.FJ.has(outcome.type) ? [] : (0, catalogue.TE)(outcome.type, scope.api.types);
            if (subject.type.kind === "result" && /Err(?:or)?$/.test(outcome.type) && !outcome.negated) {
              return groundFailure(subject, { is: "failing", how: "error", type: outcome.type }, scope);
            }
            const isKnown = declaration || vocabulary.FJ.has(outcome.type) || scope.dialect.builtIns?.has(outcome.type);
            if (!isKnown && !scope.dialect.typed && !/[\p{Lu}.]/u.test(outcome.type)) {
              throw new backend_refusal.P(`"${outcome.type}" is not a type in the sources.`, "Name a class, or write the value itself.");
            }
            return check({ ...outcome, type: declaration?.name ?? outcome.type }, declaration);
          }
          default:
            return check(outcome);
        }
      }
      function refuseMisspeltField(subject, outcome, { api, dialect }) {
        if (!dialect.optionsObject || subject.kind !== "field")
          return;
        const isOfAbsence = outcome.is === "nothing" || outcome.is === "equal" && (outcome.truthy || outcome.value.kind === "nothing");
        const owner = (0, catalogue.MI)(subject.of.type, api);
        const fields = owner && isOfAbsence ? (0, catalogue.Pf)(owner, api) : [];
        const guess = fields.some(({ name }) => name === subject.name) ? void 0 : (0, nearest.p)(subject.name, fields.map(({ name }) => name));
        if (guess) {
          throw new backend_refusal.P(`${owner?.name} declares no ${subject.name}, so this would check nothing.`, `Did you mean ${guess}? If not, write: does not contain "${subject.name}".`);
        }
      }
      function groundEqual(subject, outcome, scope) {
        const { value: written, is: _is, yielded, identical, ...sense2 } = outcome;
        const shape = (0, catalogue.F5)(subject.type, scope.api);
        if (identical && !/^(?:string|char|integer|float|boolean)$/.test(shape.kind)) {
          if (scope.dialect.typed)
            throw new backend_refusal.P("Go and Rust values are compared by content.", 'Write "is", or compare them in backticks.');
          return [{ kind: "expect", subject, outcome: { ...outcome, value: scope.ground(written, subject.type) } }];
        }
        if ((0, external_node_util_.isDeepStrictEqual)(written, checks.sj))
          return groundCheck(subject, { is: absenceOf(subject, shape), ...sense2 }, scope);
        if (written.kind === "described") {
          if (written.quality !== "empty")
            throw new backend_refusal.P(`Many values are "${written.quality}", so this cannot be checked.`, "Write the value itself.");
          if (scope.dialect.typed || !vocabulary.FJ.has(written.noun) || sense2.negated)
            return groundCheck(subject, { is: "empty", ...sense2 }, scope);
        }
        const inWords = written.kind === "tuple" && written.inWords ? written.items : void 0;
        const items = inWords ?? (yielded && !("items" in written) ? [written] : void 0);
        const isList = shape.kind === "list" || shape.text?.startsWith("iter.Seq[");
        const value = scope.ground(items && isList ? { kind: "list", items } : written, subject.type);
        const error = asError(value, subject.type, scope);
        if (error && !sense2.negated && value.kind === "variant" && value.args.length === 0)
          return groundFailure(subject, { is: "failing", how: "error", type: `${value.declaration.name}.${value.name}` }, scope);
        if (error)
          return [{ kind: "expect", subject, outcome: { is: "equal", value: error, ...sense2 } }];
        const isExact = value.kind === "nothing" && scope.dialect.optionsObject && (value.undefined || value.null && !sense2.negated);
        if (value.kind === "nothing" && !isExact)
          return groundCheck(subject, { is: "nothing", ...sense2 }, scope);
        if (value.kind === "global") {
          const { declaration } = value;
          if ("fields" in declaration)
            return groundCheck(subject, { is: "instance", type: declaration.name, ...sense2 }, scope);
          if (value.type.kind === "error" && subject.type.kind === "result" && !sense2.negated) {
            return groundFailure(subject, { is: "failing", how: "error", type: declaration.name }, scope);
          }
        }
        const isPair = "of" in subject.type && /^(?:tuple|boolean)$/.test(value.kind);
        if (scope.dialect.typed && !isPair && !fits(value, subject.type, scope.api)) {
          throw new backend_refusal.P(`The result is ${describeType((0, signatures.P_)(subject.type))}, which this value is not.`, "Give a value of that type.");
        }
        const byItems = !scope.dialect.typed && "items" in value && inWords && shape.kind === "unknown";
        return [{ kind: "expect", subject, outcome: { is: "equal", value, ...sense2, ...byItems && { byItems } } }];
      }
      function absenceOf({ type }, shape) {
        if (type.kind === "optional" || type.kind === "reference")
          return "nothing";
        if (/^(?:list|set|map|string|bytes|tuple)$/.test(shape.kind))
          return "empty";
        throw new backend_refusal.P("The sources do not say whether this can be empty or nothing.", 'Write "is empty" or "is None".');
      }
      var read = __webpack_require__(20729);
      var support_template = __webpack_require__(88882);
      ;
      const SYNONYMS = [
        "lookup look find get fetch retrieve",
        "create make new register build",
        "delete remove",
        "add append insert",
        "update edit change modify",
        "validate check verify",
        "calculate compute",
        "save store",
        "login signin authenticate",
        "divide div",
        "multiply mul",
        "subtract sub"
      ].map((group) => group.split(" ").map(ground_names.WS));
      const PREPOSITION = /^(?:by|to|from|into|onto|in|on|of|for|at)$/;
      const PARTICLE = /^(?:up|out|down|off|in)$/;
      function groundAction(action, scope) {
        const tiers = [[], [], []];
        let nearMiss;
        for (const { callable, receiver, args } of candidatesFor(action, scope)) {
          const tier = tiers[rank(action.words, callable) ?? -1];
          if (!tier || !actsOn(action, callable))
            continue;
          try {
            const placed = args.map((arg) => placePreposition(arg, callable));
            const call = callOverloads([callable], receiver, placed, { ...scope, warnings: [] }, { strict: true, fill: nounsOf(action.words).length > 0 });
            const isOverload = tier.some((other) => other.callable.name === callable.name && other.callable.module === callable.module && other.call.kind === "call" && other.call.receiver === receiver);
            if (call.kind === "call" && allFit(call.args, scope) && !isOverload)
              tier.push({ call, callable });
          } catch (error) {
            if (!(error instanceof backend_refusal.P))
              throw error;
            nearMiss ??= error;
          }
        }
        const [first, ...others] = tiers.find((tier) => tier.length > 0) ?? [];
        if (first && others.length === 0)
          return first.call;
        if (first) {
          const names2 = [first, ...others].map(({ callable }) => signatureOf(callable)).join(" or ");
          throw new backend_refusal.P(`"${action.words}" could be ${names2}.`, `Name the function: Calling ${first.callable.name} with \u2026`);
        }
        const [verb = ""] = action.words.split(" ");
        const [made] = (0, ground_names.KT)(nounsOf(action.words).join(" "), scope.api.types);
        if (made && isSynonym((0, ground_names.WS)(verb), (0, ground_names.WS)("create")))
          return groundNew(made.name, action.args, scope);
        throw new backend_refusal.P(`No function in the sources fits "${action.words}" with these arguments.`, nearMiss?.message ?? "Name the function: Calling NAME with \u2026");
      }
      function candidatesFor({ args }, scope) {
        const { api } = scope;
        const methodsOn = (receiver, rest) => {
          const declaration = (0, catalogue.MI)(receiver.type, api);
          const methods = declaration ? (0, catalogue.oz)(declaration, api).filter(({ kind }) => kind === "method") : [];
          return methods.map((callable) => ({ callable, receiver, args: rest }));
        };
        const onNamed = args.flatMap((arg) => {
          const local = arg.value.kind === "name" && findLocal(arg.value.name, scope);
          return local ? methodsOn(local, args.filter((other) => other !== arg)) : [];
        });
        const onAny = onNamed.length > 0 ? [] : [...scope.locals.values()].flatMap((local) => methodsOn(local, args));
        const free = [...api.functions, ...api.types.flatMap((type) => staticsOf(type, scope))];
        return [...onNamed, ...onAny, ...free.map((callable) => ({ callable, args }))];
      }
      function nounsOf(words) {
        return (0, ground_names.Z9)(words).slice(1).filter((word) => !PARTICLE.test(word));
      }
      function isSynonym(a, b) {
        return SYNONYMS.some((group) => group.includes(a) && group.includes(b));
      }
      function rank(words, callable) {
        const said = (0, ground_names.Z9)(words);
        const name = (0, ground_names.Z9)(callable.name).map(ground_names.WS);
        const summary = (0, ground_names.Z9)(callable.summary ?? "").map(ground_names.WS);
        const particle = said.find((word, index) => index === 1 && PARTICLE.test(word)) ?? "";
        const verb = (0, ground_names.WS)(said[0] ?? "");
        const nouns = nounsOf(words).map(ground_names.WS);
        const context = [
          ...name,
          ...summary,
          ...(0, ground_names.Z9)(`${callable.owner ?? ""} ${callable.module} ${callable.parameters?.map((p) => p.name).join(" ")}`).map(ground_names.WS)
        ];
        if (!nouns.every((noun) => context.includes(noun)))
          return void 0;
        if (name.join("") === [verb, particle, ...nouns].join(""))
          return 0;
        if (name.some((word) => PARTICLE.test(word) && word !== particle))
          return void 0;
        if (name[0] === verb || name[0] === verb + particle)
          return 1;
        const opening = summary[0] === name.join("") ? summary[1] : summary[0];
        return isSynonym(verb + particle, name[0] ?? "") || opening === verb && !particle || opening === verb && summary.includes(particle) ? 2 : void 0;
      }
      function actsOn({ words, args: [first] }, { name, parameters = [] }) {
        const described = first?.value.kind === "described" && !first.name ? (0, ground_names.Z9)(first.value.noun) : [];
        const said = nounsOf(words).length > 0 ? nounsOf(words) : described;
        const last = said.at(-1);
        if (!last || vocabulary.FJ.has(last))
          return true;
        const isLastWordOf = (other) => (0, ground_names.WS)((0, ground_names.Z9)(other).at(-1) ?? "") === (0, ground_names.WS)(last);
        if (parameters.some((parameter) => isLastWordOf(parameter.name)))
          return true;
        const nouns = nounsOf(name);
        const end = nouns.findIndex((word) => PREPOSITION.test(word) || /^(?:or|with|if|async|sync)$/.test(word));
        const object = nouns.slice(0, end < 0 ? void 0 : end).at(-1);
        return object === void 0 || said.map(ground_names.WS).includes((0, ground_names.WS)(object));
      }
      function placePreposition(arg, { parameters = [], name }) {
        if (!arg.name || !PREPOSITION.test(arg.name))
          return arg;
        const parameter = parameters.find((candidate) => (0, ground_names.Z9)(candidate.name)[0] === arg.name);
        if (parameter)
          return { name: parameter.name, value: arg.value };
        if (/^(?:from|into|onto|in)$/.test(arg.name) && parameters.length > 1 && arg.value.kind !== "described") {
          throw new backend_refusal.P(`"${arg.name}" does not say which parameter of ${name} is meant.`);
        }
        return { value: arg.value };
      }
      ;
      function readStandard(expression, expected, scope) {
        const { standard } = scope.dialect;
        if (!standard)
          return void 0;
        const { callee, args } = expression.kind === "call" ? expression : { callee: expression, args: void 0 };
        if (callee.kind === "member" && callee.of.kind === "string" && args?.length === 0)
          return /^(?:to_string|to_owned|into)$/.test(callee.name) ? callee.of : void 0;
        const path = (0, code_style.XM)(callee);
        const [root = "", ...members] = path?.split(".") ?? [];
        const { functions, types, constants } = scope.api;
        const isOwn = findLocal(root, scope) || [...functions, ...types, ...constants].some(({ name }) => name === root);
        const [only, second] = args ?? [];
        if (path === "String.from" && !isOwn && only?.value.kind === "string" && !second)
          return only.value;
        const full = standard.names.get(root);
        if (!full || isOwn && expected?.replace(/^.*::/, "") !== root || members.length === 0 && !args)
          return void 0;
        const numbers = args?.flatMap(({ name, value }) => !name && "digits" in value ? value.digits : []);
        if (numbers?.length !== args?.length || members.length > 1)
          return void 0;
        return {
          kind: "code",
          code: [full, ...members].join(standard.separator) + (numbers ? `(${numbers.join(", ")})` : "")
        };
      }
      ;
      function groundTerm(expression, type, scope) {
        const shape = (0, catalogue.F5)(type, scope.api);
        const declaration = (0, catalogue.MI)(type, scope.api);
        const standard = readStandard(expression, declaration ? void 0 : shape.text, scope);
        if (standard)
          return groundTerm(standard, type, scope);
        if ("typed" in expression && shape.kind === "unknown" && /^(?:any|interface ?\{\})?$/.test(shape.text ?? ""))
          throw new backend_refusal.P("A value of any type can go here, so the type that is written would be lost.", "Put the value in backticks.");
        switch (expression.kind) {
          case "string": {
            const term = groundText(expression.value, type);
            const isEnum = scope.dialect.typed && declaration?.kind === "enum" && !declaration.underlying;
            return isEnum && term.kind === "string" && variantOf(declaration, term.value) || term;
          }
          case "variable":
            return { kind: "template", parts: [{ variable: expression.name }], bare: true, type };
          case "list":
          case "tuple":
          case "set": {
            const itemType = (index) => "item" in shape ? shape.item : shape.kind === "tuple" && shape.items[index] || signatures.HV;
            return {
              kind: expression.kind,
              items: expression.items.map((item, index) => groundTerm(item, itemType(index), scope)),
              type
            };
          }
          case "map":
            return groundMap(expression, type, scope);
          case "struct":
            return groundStruct(expression, type, scope);
          case "code":
            return groundCode(expression.code, type, scope);
          case "name":
            return groundName(expression.name, type, scope);
          case "member":
            return groundMember(expression, scope);
          case "index":
            return groundIndex(groundTerm(expression.of, signatures.HV, scope), expression.key, scope);
          case "length":
            return { kind: "length", of: groundTerm(expression.of, signatures.HV, scope), type: { kind: "integer" } };
          case "call":
            return groundCall(expression, type, scope);
          case "new":
            return groundNew(expression.type, expression.args, scope);
          case "action":
            return groundAction(expression, scope);
          case "described": {
            const { quality, noun } = expression;
            const [made] = (0, ground_names.KT)(noun, scope.api.types);
            if (!vocabulary.FJ.has(noun) && !made)
              throw new backend_refusal.P(`Only an argument can be described as "${quality} ${noun}".`, "Write the value itself.");
            return groundTerm(describedValue(quality, noun, { name: noun, type: made ? typeOf(made) : type }, scope), type, scope);
          }
          case "cell":
            return groundCell(expression, type, scope);
          case "result":
            throw new backend_refusal.P('No call comes before this, so there is no "it" or "result".', "Call something first, in the same scenario.");
          default:
            return { ...expression, type };
        }
      }
      function groundText(template, type) {
        if ((0, support_template.ii)(template).length === 0)
          return { kind: "string", value: (0, support_template.ou)(template, String), type };
        let mark = "\0";
        while (template.includes(mark))
          mark += "";
        const pieces = (0, support_template.ou)(template, (name) => `${mark}${name}${mark}`).split(mark);
        return {
          kind: "template",
          parts: pieces.map((piece, index) => index % 2 ? { variable: piece } : piece).filter(Boolean),
          type
        };
      }
      function groundCell({ text, value }, type, scope) {
        const asText = { kind: "string", value: text, type };
        const shape = (0, catalogue.F5)(type, scope.api);
        const kinds = (shape.kind === "union" ? shape.options : [shape]).map(({ kind }) => kind);
        const takesValue = kinds.some((kind) => kind === value?.kind || kind === "float" && value?.kind === "integer");
        const wantsText = !takesValue && kinds.some((kind) => /^(?:string|char|choice)$/.test(kind));
        if (!value)
          return asText;
        if (/^(?:string|code|variable)$/.test(value.kind))
          return groundTerm(value, type, scope);
        if (value.kind === "nothing")
          return /^(?:None|nil|null|undefined)$/.test(text) ? groundTerm(value, type, scope) : asText;
        if (wantsText || /^(?:integer|float)$/.test(value.kind) && new RegExp("^(?:\\p{L}+)$", "u").test(text) && !/^(?:NaN|Infinity)$/.test(text))
          return asText;
        const root = (0, code_style.XM)(value)?.split(".")[0];
        const isVariant = root && (0, catalogue.MI)(type, scope.api)?.variants && (0, ground_names.KT)(root, (0, catalogue.MI)(type, scope.api)?.variants ?? []).length > 0;
        const isDeclared = root && (scope.locals.has(root) || [...scope.api.types, ...scope.api.constants].some(({ name }) => name === root));
        return root && !isVariant && !isDeclared ? asText : groundTerm(value, type, { ...scope, row: void 0 });
      }
      function groundMap({ entries }, type, scope) {
        const shape = (0, catalogue.F5)(type, scope.api);
        const declaration = (0, catalogue.MI)(type, scope.api);
        if (scope.dialect.typed && declaration?.kind === "struct" && shape.kind === "named") {
          const fields2 = entries.map(({ key, value }) => ({ name: key.kind === "string" ? key.value : "", value }));
          return groundStruct({ kind: "struct", type: declaration.name, fields: fields2 }, type, scope);
        }
        const fields = declaration ? (0, catalogue.Pf)(declaration, scope.api) : [];
        const grounded = entries.map(({ key, value }) => {
          const valueType = shape.kind === "map" ? shape.value : fields.find(({ name }) => key.kind === "string" && name === key.value)?.type;
          return {
            key: groundTerm(key, shape.kind === "map" ? shape.key : signatures.HV, scope),
            value: groundTerm(value, valueType ?? signatures.HV, scope)
          };
        });
        return { kind: "map", entries: grounded, type };
      }
      function groundStruct(written, expected, scope) {
        const { api } = scope;
        const last = written.type.replace(/^.*\./, "");
        const [direct] = (0, catalogue.TE)(written.type, api.types);
        const enums = last === written.type ? api.types : (0, catalogue.TE)(written.type.slice(0, -last.length - 1), api.types);
        const declaration = direct ?? enums.find(({ variants }) => variants?.some(({ name }) => name === last));
        if (!declaration)
          throw new backend_refusal.P(`${written.type} is not in the sources.`, (0, catalogue.ZA)(last, api.types));
        const variant = direct ? void 0 : declaration.variants?.find(({ name }) => name === last);
        const known = variant?.fields ?? (0, catalogue.Pf)(declaration, api);
        const fields = written.fields.map(({ name, value }) => {
          const [field] = (0, ground_names.KT)(name, known);
          if (!field && (scope.dialect.typed || (0, nearest.p)(name, known.map((other) => other.name))))
            throw new backend_refusal.P(`${last} has no field "${name}".`, (0, catalogue.ZA)(name, known));
          return { name: field?.name ?? name, value: groundTerm(value, field?.type ?? signatures.HV, scope) };
        });
        const type = (0, catalogue.MI)(expected, api) === declaration ? expected : typeOf(declaration);
        return { kind: "struct", declaration, fields, type, ...variant && { variant: variant.name } };
      }
      function groundCode(code, type, scope) {
        const local = scope.locals.get(code);
        if (local)
          return local;
        for (const word of (0, ground_names.UX)(code)) {
          if ((scope.locals.get(word)?.name ?? word) === word)
            continue;
          throw new backend_refusal.P(`Code cannot use "${word}", as that name means something else too.`, "Give the value another name.");
        }
        return { kind: "code", code, type };
      }
      function variantOf(declaration, name) {
        const [variant] = (0, ground_names.KT)(name, declaration?.variants ?? []);
        return declaration && variant && { kind: "variant", declaration, name: variant.name, args: [], type: typeOf(declaration) };
      }
      function globalAt(path, { api }) {
        const found = [api.constants, api.types, api.functions].flatMap((list) => (0, catalogue.TE)(path, list));
        const declaration = found.find(({ name }) => path === name || path.endsWith(`.${name}`)) ?? found[0];
        return declaration && { kind: "global", declaration, type: "type" in declaration ? declaration.type : signatures.HV };
      }
      function groundName(name, type, scope) {
        const { api } = scope;
        const cell = scope.row?.get(name);
        if (cell !== void 0 && !scope.locals.has(name))
          return groundCell((0, read.$$)(cell), type, scope);
        const word = vocabulary.mz.get(name.toLowerCase());
        const isDeclared = [...api.constants, ...(0, catalogue.MI)(type, api)?.variants ?? []].some((one) => one.name === name);
        if (word && !isDeclared)
          return groundTerm(word, type, scope);
        const found = findLocal(name, scope) ?? variantOf((0, catalogue.MI)(type, api), name) ?? globalAt(name, scope);
        if (found)
          return found;
        const [home, rival] = api.types.filter(({ variants }) => variants?.some((variant2) => variant2.name === name));
        const variant = rival ? void 0 : variantOf(home, name);
        if (variant)
          return variant;
        const locals = [...scope.locals.keys()].map((local) => ({ name: local }));
        const guess = (0, catalogue.ZA)(name, [...locals, ...api.constants, ...api.types, ...api.functions]);
        throw new backend_refusal.P(`"${name}" is not in the sources, and no "Let" gives it a value.`, guess ?? "Put text in double quotes, and code in backticks.");
      }
      function groundMember(member, scope) {
        const { api } = scope;
        const { name } = member;
        if (/^(?:every|each|all|any|some|no|both|either|neither) /i.test(name))
          throw new backend_refusal.P(`"${name}" cannot be checked.`, "Compare the whole collection, or put the test in backticks.");
        const ownerPath = (0, code_style.XM)(member.of);
        if (ownerPath && !findLocal(ownerPath.split(".")[0] ?? "", scope)) {
          const [owner] = (0, catalogue.TE)(ownerPath, api.types);
          const found = variantOf(owner, name) ?? globalAt(`${ownerPath}.${name}`, scope);
          if (found)
            return found;
          if (owner?.kind === "enum" && !name.includes(" "))
            throw new backend_refusal.P(`${owner.name} has no ${name}.`, (0, catalogue.ZA)(name, owner.variants ?? []));
          if ((0, catalogue.FS)(ownerPath, api) && !globalAt(ownerPath, scope))
            throw new backend_refusal.P(`${ownerPath} has no ${name}.`, (0, catalogue.ZA)(name, [...api.constants, ...api.types]));
        }
        const of = groundTerm(member.of, signatures.HV, scope);
        const declaration = (0, catalogue.MI)(of.type, api);
        const [field] = declaration ? (0, ground_names.KT)(name, (0, catalogue.Pf)(declaration, api)) : [];
        if (field)
          return { kind: "field", of, name: field.name, type: field.type };
        const methods = [name, `get ${name}`].flatMap((spelling) => methodsFor(of, spelling, scope));
        if (methods.length > 0)
          return callOverloads(methods, of, [], scope);
        const isValue = /^(?:string|template|integer|float|boolean|list|bytes)$/.test(of.kind);
        const functions = isValue || declaration ? (0, catalogue.TE)(name, api.functions) : [];
        if (functions.length > 0)
          return callOverloads(functions, void 0, [{ value: member.of }], scope);
        const kind = (0, catalogue.F5)(of.type, api).kind;
        if (/^(?:length|size)$/.test(name) && (isValue || /^(?:list|string|set|bytes|tuple)$/.test(kind)))
          return { kind: "length", of, type: { kind: "integer" } };
        if (name === "size" && scope.dialect.optionsObject && (0, catalogue.F5)(of.type, api).text?.endsWith("Map"))
          return { kind: "length", of, type: { kind: "integer" } };
        if (isValue)
          throw new backend_refusal.P(`${name} is not in the sources.`, (0, catalogue.ZA)(name, api.functions));
        if (kind === "map" || of.kind === "map")
          return groundIndex(of, { kind: "string", value: (0, support_template.s5)((0, ground_names.L)(name, scope.dialect.casing)) }, scope);
        if (declaration)
          warnOfUnlisted(declaration, name, scope);
        return { kind: "field", of, name: (0, ground_names.L)(name, scope.dialect.casing), type: signatures.HV };
      }
      function groundIndex(of, written, scope) {
        const shape = (0, catalogue.F5)(of.type, scope.api);
        const key = groundTerm(written, shape.kind === "map" ? shape.key : signatures.HV, scope);
        const inTuple = shape.kind === "tuple" && key.kind === "integer" ? shape.items.at(Number(key.digits)) : void 0;
        return {
          kind: "index",
          of,
          key,
          type: shape.kind === "map" ? shape.value : shape.kind === "list" ? shape.item : inTuple ?? signatures.HV
        };
      }
      ;
      function namesReadBy(action) {
        return (0, program.fd)(action).flatMap((term) => term.kind === "local" ? [term.name] : term.kind === "code" ? (0, ground_names.UX)(term.code) : []);
      }
      function groupSteps(steps) {
        const leaders = steps.map((_step, index) => index);
        const leaderOf = (index) => {
          let leader = index;
          while (leaders[leader] !== leader)
            leader = leaders[leader] ?? 0;
          return leader;
        };
        const join = (a, b) => {
          const [first, second] = [leaderOf(a), leaderOf(b)];
          leaders[Math.max(first, second)] = Math.min(first, second);
        };
        const boundAt = /* @__PURE__ */ new Map();
        let hiddenState;
        for (const [index, { actions }] of steps.entries()) {
          if (actions.length === 0)
            join(index, Math.min(index + 1, steps.length - 1));
          for (const action of actions) {
            const homes = namesReadBy(action).flatMap((name) => boundAt.get(name) ?? []);
            for (const home of homes)
              join(home, index);
            if (action.kind === "let")
              boundAt.set(action.name, index);
            else if (action.kind !== "expect" && !isOnLocal(action))
              hiddenState ??= index;
          }
          if (hiddenState !== void 0)
            join(hiddenState, index);
        }
        keepOrder(steps, leaderOf, join);
        const groups = /* @__PURE__ */ new Map();
        for (const [index, step] of steps.entries())
          groups.set(leaderOf(index), [...groups.get(leaderOf(index)) ?? [], step]);
        return [...groups.values()];
      }
      function withholdControls(steps, groups) {
        for (const [index, step] of steps.entries()) {
          for (const action of step.actions) {
            if (action.kind !== "expect" || !action.cause?.control)
              continue;
            const group = groups.find((members) => members.includes(step));
            const isWatched = steps.slice(index + 1).some((later) => later.actions.some((next) => next.kind === "expect" ? next.outcome.is !== "failing" && (group?.includes(later) || readsState(next.subject)) : group?.includes(later)));
            if (!isWatched)
              continue;
            delete action.cause.control;
            action.cause.about.push(...action.cause.lastResort);
          }
        }
      }
      function readsState(subject) {
        if (subject.kind === "field" || subject.kind === "index" || subject.kind === "length")
          return readsState(subject.of);
        return subject.kind === "call" ? subject.args.length === 0 && !subject.receiver : subject.kind !== "local";
      }
      function isOnLocal(action) {
        return (0, program.fd)(action).some(({ kind }) => kind === "local");
      }
      function keepOrder(steps, leaderOf, join) {
        const subjects = steps.map(({ actions: [first] }) => first?.kind === "expect" ? first.subject : void 0);
        const keys = subjects.map((subject) => subject && JSON.stringify(subject, (key, value) => key === "callable" ? value.name : /^(?:type|parameter|declaration)$/.test(key) ? void 0 : value));
        for (const [index, subject] of subjects.entries()) {
          if (!subject || leaderOf(index) !== index)
            continue;
          const watches = subject.kind !== "call" || subject.args.length === 0 || keys.lastIndexOf(keys[index]) > index;
          const around = watches ? steps.findIndex((_step, later) => later > index && leaderOf(later) < index) : -1;
          if (around >= 0)
            join(around, index);
        }
      }
      var spec_spec = __webpack_require__(50701);
      ;
      const OUTCOME_COLUMNS = [
        [/^(?:returns?|result|expected|output|gives|want)$/i, "returns"],
        [/^(?:raises|throws|error)$/i, "raises"],
        [/^outcome$/i, ""]
      ];
      function examplesOf(scenario) {
        const table = scenarioTable(scenario);
        return (table?.rows ?? []).map(({ line, cells }, index) => ({
          number: index + 1,
          line,
          row: rowOf(table?.columns ?? [], cells)
        }));
      }
      function readLines(scenario, spec, example) {
        const shared = scenarioTable(scenario);
        const lines = scenario.sentences.flatMap((sentence) => {
          const { table } = sentence;
          const alone = scenario.sentences.length === 1 ? shared : void 0;
          if (!table || table === shared)
            return [readLine(sentence, sentence.line, example, alone, spec)];
          return table.rows.map(({ line, cells }) => readLine(sentence, line, new Map([...example ?? [], ...rowOf(table.columns, cells)]), table, spec));
        });
        const [first] = lines;
        if (shared && first && scenario.sentences.length > 1)
          first.error ??= findUnusedColumn(shared, scenario.sentences, spec);
        return lines;
      }
      function reword(line, reading, spec) {
        if (reading === void 0)
          return line;
        const parts = reading.split("\n").map((text) => (0, read.LF)(text, line.row));
        const [refusal] = parts.flatMap((part) => "refusal" in part ? [part.refusal] : []);
        const statements = refusal ? [] : parts.flatMap((part) => "statements" in part ? part.statements : []);
        return { ...line, reading, statements, error: refusal && problemAt(line, spec, refusal.message) };
      }
      function problemAt(line, spec, message, hint, offset = 0) {
        const where = line.line === line.sentence.line ? "" : ` (the row on line ${line.line})`;
        return { code: "not-understood", message: message + where, hint, position: (0, spec_spec.N)(spec, line.sentence, offset) };
      }
      function scenarioTable({ examples, sentences }) {
        const last = sentences.at(-1)?.table;
        const isShared = sentences.slice(0, -1).some(({ text, table }) => !table && last?.columns.some((column) => text.includes(`<${column}>`)));
        return examples ?? (isShared ? last : void 0);
      }
      function rowOf(columns, cells) {
        return new Map(columns.map((column, index) => [column, cells[index] ?? ""]));
      }
      function mentions(text, column) {
        return text.includes(`<${column}>`) || text.replace(/"(?:\\.|[^"\\])*"/g, "").split(/[^\p{L}\p{N}_]+/u).includes(column);
      }
      function findUnusedColumn(table, sentences, spec) {
        const unused = table.columns.find((column) => !/^(?:notes?|comments?|description|case|why|#)$/i.test(column) && !sentences.some(({ text }) => mentions(text, column)));
        const [sentence] = sentences;
        if (unused === void 0 || !sentence)
          return void 0;
        return problemAt({ sentence, line: sentence.line }, spec, `Nothing uses the column "${unused}".`, `Write <${unused}> where its value goes.`);
      }
      function readLine(sentence, line, row, table, spec) {
        const fill = (text) => text.replace(/<([^<>]+)>/g, (whole2, column) => row?.get(column) ?? whole2);
        const result = { sentence, line, text: fill(sentence.text), row, statements: [], actions: [], warnings: [] };
        if (sentence.children || sentence.code) {
          return {
            ...result,
            error: problemAt(result, spec, "A backend sentence takes no block under it.", "Write one sentence after another, with any code in backticks.")
          };
        }
        const implied = table && row && readImplied(sentence.text, table.columns, row);
        const reading = implied ?? (0, read.LF)(sentence.text, row);
        if (table && result.text === sentence.text)
          result.text += ` | ${table.columns.map((column) => row?.get(column)).join(" | ")} |`;
        if ("refusal" in reading)
          return {
            ...result,
            error: problemAt(result, spec, reading.refusal.message, reading.refusal.hint, reading.refusal.offset)
          };
        return {
          ...result,
          statements: reading.statements,
          error: table && !implied ? findUnusedColumn(table, [sentence], spec) : void 0
        };
      }
      function readImplied(text, columns, row) {
        const filler = /^(?:Calling|Examples (?:for|of))\s+|\s+(?:returns|gives|examples|with (?:these|the following) \w+|as follows)\b|[.:]$/gi;
        const callee = (0, read.wK)(text.replace(filler, ""));
        const verbOf = (column) => OUTCOME_COLUMNS.find(([pattern]) => pattern.test(column))?.[1];
        const isSplit = new Set(columns.slice(-2).map((column) => verbOf(column) ?? "")).size === 2 && columns.slice(-2).every(verbOf);
        const outcomes = columns.slice(isSplit ? -2 : -1);
        const filled = outcomes.filter((column) => row.get(column));
        const last = filled[0] ?? outcomes[0] ?? "";
        const verb = verbOf(last) ?? (/\b(?:returns|gives)\b/.test(text) ? "returns" : void 0);
        if (!callee || !/^(?:name|member|code)$/.test(callee.kind) || verb === void 0)
          return void 0;
        if (isSplit && filled.length !== 1) {
          const message = `A row must fill just one of "${outcomes.join('" and "')}".`;
          return { refusal: { message, hint: 'For an empty text, write "".', offset: 0 } };
        }
        const args = columns.slice(0, -outcomes.length).map((column) => ({ value: { ...(0, read.$$)(row.get(column) ?? ""), column } }));
        const isOutcome = /^(?:raises|throws|panics|fails)\b/.test(row.get(last) ?? "");
        const reading = (0, read.LF)(`It ${isOutcome ? "" : verb} <outcome>`, /* @__PURE__ */ new Map([["outcome", row.get(last) ?? ""]]));
        if ("refusal" in reading)
          return { refusal: { ...reading.refusal, offset: 0 } };
        return { statements: [{ kind: "call", call: { kind: "call", callee, args } }, ...reading.statements] };
      }
      ;
      const RESULT_NAME = "result ";
      function resolvePronouns(lines) {
        const isNamed = lines.some(({ statements }) => statements.some((statement) => statement.kind === "let" && statement.name === "result"));
        const slotsByLine = lines.map(({ statements, row }) => statements.map((statement) => ({
          statement: isNamed || row?.has("result") ? statement : replace(statement, readBareResult)
        })));
        const slots = slotsByLine.flat();
        for (const [index, slot] of slots.entries()) {
          const source = sourceOf(slot.statement);
          if (!source)
            continue;
          const users = [];
          for (const later of slots.slice(index + 1)) {
            const isUser = usesResult(later.statement);
            if (isUser)
              users.push(later);
            if (!(isUser && later.statement?.kind === "expect") && sourceOf(later.statement))
              break;
          }
          if (users.length > 0)
            share(source, slot, users, users[0] === slots[index + 1]);
        }
        for (const [index, line] of lines.entries()) {
          line.statements = (slotsByLine[index] ?? []).flatMap(({ binding, statement }) => [binding, statement].filter((entry) => entry !== void 0));
        }
      }
      function readBareResult(node) {
        return node.kind === "name" && node.name.toLowerCase() === "result" ? { kind: "result" } : node;
      }
      const settled = /* @__PURE__ */ new WeakSet();
      function sourceOf(statement) {
        if (!statement || settled.has(statement) || statement.kind === "set")
          return void 0;
        if (statement.kind === "let")
          return { kind: "name", name: statement.name };
        if (statement.kind === "call")
          return statement.call;
        let subject = statement.subject;
        while (subject.kind === "length" || (subject.kind === "member" || subject.kind === "index") && hasCall(subject))
          subject = subject.of;
        return subject;
      }
      function share(source, producer, users, isAdjacent) {
        const substitute = (value, slots) => {
          for (const slot of slots) {
            slot.statement &&= replace(slot.statement, (node) => node.kind === "result" ? value : node);
            if (slot.statement?.kind === "expect")
              settled.add(slot.statement);
          }
        };
        const { statement } = producer;
        const isFailure = (slot) => slot.statement?.kind === "expect" && slot.statement.outcome.is === "failing";
        const isOnlyCheck = users.length === 1 && users[0]?.statement?.kind === "expect" && isAdjacent;
        if (!hasCall(source) || isOnlyCheck && statement?.kind === "call" || users.every(isFailure)) {
          if (statement?.kind === "call")
            producer.statement = void 0;
          substitute(source, users);
          const type = statement?.kind === "expect" && statement.outcome.is === "failing" && statement.outcome.type;
          for (const { statement: later } of users)
            if (type && later?.kind === "expect" && later.outcome.is === "failing")
              later.outcome.type ??= type;
          return;
        }
        const local = { kind: "name", name: RESULT_NAME };
        producer.binding = { kind: "let", name: RESULT_NAME, value: source };
        producer.statement = statement?.kind === "expect" ? replace(statement, (node) => node === source ? local : node) : void 0;
        substitute(local, users);
      }
      function has(node, test) {
        if (typeof node !== "object" || node === null || "kind" in node && node.kind === "cell")
          return false;
        return Object.entries(node).some(([key, value]) => key === "kind" ? test(value) : has(value, test));
      }
      const hasCall = (expression) => has(expression, (kind) => /^(?:call|new|action|code)$/.test(String(kind)));
      const usesResult = (statement) => has(statement, (kind) => kind === "result");
      function replace(node, change) {
        if (Array.isArray(node))
          return node.map((item) => replace(item, change));
        if (typeof node !== "object" || node === null || "kind" in node && node.kind === "cell")
          return node;
        const changed = "kind" in node ? change(node) : node;
        if (changed !== node)
          return changed;
        return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, replace(value, change)]));
      }
      ;
      function restate(action) {
        switch (action.kind) {
          case "let":
            return { kind: "let", name: action.name, value: expressionOf(action.value) };
          case "set":
            return { kind: "set", target: expressionOf(action.target), value: expressionOf(action.value) };
          case "call":
            return { kind: "call", call: expressionOf(action.call) };
          case "expect":
            return { kind: "expect", subject: expressionOf(action.subject), outcome: outcomeOf(action.outcome) };
        }
      }
      function outcomeOf(outcome) {
        if (outcome.is === "failing") {
          const { message, fields, beside, ...plain } = outcome;
          const rest = {
            ...plain,
            ...fields && { fields: fields.map(({ name, value }) => ({ name, value: expressionOf(value) })) },
            ...beside && { beside: expressionOf(beside) }
          };
          if (!message)
            return rest;
          return { ...rest, message: "value" in message ? { ...message, value: expressionOf(message.value) } : message };
        }
        if (outcome.is === "close") {
          const { tolerance, ...rest } = outcome;
          return { ...rest, value: expressionOf(outcome.value), ...tolerance && { tolerance: expressionOf(tolerance) } };
        }
        return "value" in outcome ? { ...outcome, value: expressionOf(outcome.value) } : outcome;
      }
      function expressionOf(term) {
        const name = (text) => ({ kind: "name", name: text });
        const call = (callee, values) => ({
          kind: "call",
          callee,
          args: values.map((value) => ({ value: expressionOf(value) }))
        });
        switch (term.kind) {
          case "string":
            return { kind: "string", value: (0, support_template.s5)(term.value) };
          case "template": {
            const [first] = term.parts;
            if (term.bare && typeof first === "object")
              return { kind: "variable", name: first.variable };
            return {
              kind: "string",
              value: term.parts.map((part) => typeof part === "string" ? (0, support_template.s5)(part) : `\${${part.variable}}`).join("")
            };
          }
          case "list":
          case "tuple":
          case "set":
            return { kind: term.kind, items: term.items.map(expressionOf) };
          case "map":
            return {
              kind: "map",
              entries: term.entries.map(({ key, value }) => ({ key: expressionOf(key), value: expressionOf(value) }))
            };
          case "struct": {
            const fields = term.fields.map((field) => ({ name: field.name, value: expressionOf(field.value) }));
            return { kind: "struct", type: [term.declaration.name, term.variant].filter(Boolean).join("."), fields };
          }
          case "variant": {
            const variant = { kind: "member", of: name(term.declaration.name), name: term.name };
            return term.args.length > 0 ? call(variant, term.args) : variant;
          }
          case "wrapped":
            return call(name(term.wrapper), [term.value]);
          case "local":
            return name(term.name);
          case "global":
            return name(term.declaration.name);
          case "field":
            return { kind: "member", of: expressionOf(term.of), name: term.name };
          case "index":
            return { kind: "index", of: expressionOf(term.of), key: expressionOf(term.key) };
          case "length":
            return { kind: "length", of: expressionOf(term.of) };
          case "call": {
            const { callable, receiver } = term;
            const args = term.args.map((arg) => ({ value: expressionOf(arg.value), ...arg.name && { name: arg.name } }));
            if (callable.kind === "constructor")
              return { kind: "new", type: callable.name, args };
            const of = receiver ? expressionOf(receiver) : callable.kind === "static" && callable.owner ? name(callable.owner) : void 0;
            return { kind: "call", callee: of ? { kind: "member", of, name: callable.name } : name(callable.name), args };
          }
          default: {
            const { type: _type, ...literal } = term;
            return literal;
          }
        }
      }
      ;
      function markSnapshots(actions) {
        for (const [index, action] of actions.entries()) {
          if (action.kind !== "let" || /^(?:string|char|integer|float|boolean)$/.test(action.value.type.kind))
            continue;
          const readers = actions.filter((other) => namesReadBy(other).includes(action.name));
          const isComparedLater = readers.some((reader) => reader !== actions[index + 1] && compares(reader, action));
          if (isComparedLater && readers.every((reader) => onlyLooksAt(reader, action.name)))
            action.copied = true;
        }
      }
      const isLocal = (term, name) => term?.kind === "local" && term.name === name;
      function compares(action, { name, value }) {
        const terms = action.kind === "expect" ? (0, program.fd)(action) : [];
        return terms.some((term) => isLocal(term, name)) && terms.some((term) => (0, external_node_util_.isDeepStrictEqual)(term, value));
      }
      function onlyLooksAt(action, name) {
        if (action.kind !== "expect" || "identical" in action.outcome)
          return false;
        return (0, program.fd)(action).every((term) => term.kind !== "code" && (term.kind !== "call" || ![term.receiver, ...term.args.map(({ value }) => value)].some((one) => isLocal(one, name))));
      }
      ;
      const IDLE_EQUATION = new backend_refusal.P("This names a value that nothing uses.", 'To check a value, write "is".');
      async function compileSpec(spec, compiler, context, occasion = {}) {
        const { lines, text } = await compile_open(spec, compiler, context, occasion);
        const problems = [
          ...new Map(lines.flatMap(({ error, sentence }) => error ? [[sentence, error]] : [])).values()
        ];
        const [first, ...others] = problems.sort((a, b) => (a.position?.line ?? 0) - (b.position?.line ?? 0));
        if (!first)
          return text;
        const more = others.length > 0 ? `"haiku check" shows ${others.length} more.` : void 0;
        throw new errors.fF("not-understood", first.message, {
          position: first.position,
          hint: [first.hint, more].filter(Boolean).join("\n")
        });
      }
      async function readSpec(spec, compiler, context, previous) {
        const { lines } = await compile_open(spec, compiler, context, { previous });
        const style = phrase.rY[spec.target];
        return spec.scenarios.flatMap(({ sentences }) => sentences).map((sentence) => {
          const own = lines.filter((line2) => line2.sentence === sentence);
          const { line, text } = sentence;
          const error = own.find((entry) => entry.error)?.error;
          if (error)
            return { line, text, understood: "no", steps: [], error };
          const statements = own.map(({ actions }) => actions.map(restate));
          const readings = statements.map((row) => row.map((statement) => (0, phrase.MZ)(statement, style)).join(" ") || "The check after it makes this call.");
          const steps = (statements[0] ?? []).map((statement) => ({
            ...statement,
            ...statement.kind === "expect" && "negated" in statement.outcome && { negated: true }
          }));
          const wording = own[0]?.reading?.replaceAll("\n", " ");
          const warnings = [...new Set(own.flatMap((entry) => entry.warnings))];
          return {
            line,
            text,
            understood: wording ? "model" : "grammar",
            ...wording && { wording },
            reading: [...new Set(readings)].join("\n"),
            steps,
            ...warnings.length > 0 && { warnings }
          };
        });
      }
      async function compile_open(spec, compiler, context, occasion) {
        const project = await compiler.open({ spec, artifactPath: (0, names.p4)(spec.path, spec.target) }, context);
        const buildWith = (wordings) => build(spec, project, compiler, wordings);
        return buildWithModel({ spec, api: project.api, build: buildWith }, occasion, context);
      }
      function build(spec, project, compiler, wordings) {
        const builder = new SuiteBuilder(spec, project, compiler, wordings);
        const suite = builder.build();
        for (; ; ) {
          try {
            return { lines: builder.steps.map(({ source }) => source), text: project.emit(suite) };
          } catch (error) {
            if (!(error instanceof backend_refusal.P))
              throw error;
            const step = builder.steps.find((candidate) => candidate === error.step && candidate.actions.length > 0);
            if (!step)
              throw new errors.fF("spec", error.message, { hint: error.hint, position: { file: spec.file, line: 1 } });
            step.source.error ??= builder.problemOf(step.source, error);
            step.actions = [];
          }
        }
      }
      class SuiteBuilder {
        steps = [];
        #spec;
        #project;
        #compiler;
        #wordings;
        constructor(spec, project, compiler, wordings) {
          this.#wordings = wordings;
          this.#spec = spec;
          this.#project = project;
          this.#compiler = compiler;
        }
        build() {
          const shared = this.#newScope();
          const once = this.#compiler.dialect.runsHooksOnce;
          const beforeAll = once ? this.#ground(this.#linesOf("beforeAll"), "before all", shared) : [];
          const tests = this.#spec.scenarios.filter(({ role }) => role === "test").flatMap((scenario) => this.#testsOf(scenario, shared));
          const afterAll = once ? this.#ground(this.#linesOf("afterAll"), "after all", this.#newScope(shared)) : [];
          const width = Math.max(3, String(tests.length).length);
          const all = tests.map(({ heading, steps, cleanup }, index) => {
            const id2 = `t${String(index + 1).padStart(width, "0")}_${labelOf(steps, heading.scenario)}`;
            const actions = [...steps, ...cleanup].flatMap((step) => step.actions);
            markUses(actions);
            markSnapshots(actions);
            for (const { source } of steps.filter(isIdleEquation))
              source.error ??= this.problemOf(source, IDLE_EQUATION);
            return { id: id2, comments: (0, outline.wA)({ ...heading, id: id2 }), steps, cleanup };
          });
          return { comments: this.#settings(), tests: all, beforeAll, afterAll };
        }
        problemOf(line, refusal) {
          return problemAt(line, this.#spec, refusal.message, refusal.hint);
        }
        #testsOf(scenario, shared) {
          const once = this.#compiler.dialect.runsHooksOnce;
          const examples = examplesOf(scenario);
          return (examples.length > 0 ? examples : [void 0]).flatMap((example) => {
            const scope = this.#newScope(shared);
            const before = this.#ground([...once ? [] : this.#linesOf("beforeAll"), ...this.#linesOf("beforeEach")], "before each", scope);
            const own = this.#ground(readLines(scenario, this.#spec, example?.row), "test", scope);
            const cleanup = this.#ground([...this.#linesOf("afterEach"), ...once ? [] : this.#linesOf("afterAll")], "after each", scope);
            const heading = { scenario: scenario.name, line: scenario.line, tags: scenario.tags, example };
            const groups = cleanup.length > 0 ? [[...before, ...own]] : groupSteps([...before, ...own]);
            withholdControls([...before, ...own], groups);
            return groups.map((steps) => ({ heading, steps, cleanup }));
          });
        }
        #linesOf(role) {
          return this.#spec.scenarios.filter((scenario) => scenario.role === role).flatMap((hook) => {
            const rows = examplesOf(hook).map(({ row }) => row);
            return (rows.length > 0 ? rows : [void 0]).flatMap((row) => readLines(hook, this.#spec, row));
          });
        }
        #newScope(outer) {
          const scope = {
            api: this.#project.api,
            dialect: this.#compiler.dialect,
            locals: new Map(outer?.locals),
            identifiers: new Set(outer?.identifiers),
            warnings: [],
            ground: (expression, expected = signatures.HV) => groundTerm(expression, expected, scope)
          };
          return scope;
        }
        #ground(written, phase, scope) {
          const lines = written.map((line) => reword(line, this.#wordings.get(line.sentence), this.#spec));
          callBareFunctions(lines, scope);
          resolvePronouns(lines);
          const steps = lines.map((source) => {
            Object.assign(scope, { row: source.row, warnings: source.warnings });
            try {
              source.actions = source.statements.flatMap((statement) => groundStatement(statement, scope));
            } catch (error) {
              if (!(error instanceof backend_refusal.P))
                throw error;
              source.error ??= this.problemOf(source, error);
            }
            const column = source.line === source.sentence.line ? source.sentence.column : 1;
            return { source, phase, actions: source.actions, comments: (0, outline.wx)({ ...source, column, phase }) };
          });
          this.steps.push(...steps);
          return steps;
        }
        #settings() {
          const { frontmatter, path } = this.#spec;
          const terms = this.steps.flatMap(({ actions }) => actions.flatMap(program.fd));
          const variables = terms.flatMap((term) => term.kind === "template" ? term.parts.flatMap((part) => typeof part === "string" ? [] : part.variable) : []);
          const missing = terms.flatMap((term) => term.kind === "call" && term.callable.missing ? term.callable.name : []);
          return (0, outline.Ln)({
            spec: (0, external_node_path_.basename)(path),
            variables: [...new Set(variables)],
            secrets: frontmatter.secrets ?? [],
            missing: [...new Set(missing)],
            signatures: digestSignatures(terms),
            timeoutMs: frontmatter.timeout,
            retries: frontmatter.retries
          });
        }
      }
      function digestSignatures(terms) {
        const callables = new Set(terms.flatMap((term) => term.kind === "call" ? [term.callable] : []));
        const signatures2 = [...callables].map(({ name, async, returns, parameters = [] }) => JSON.stringify([name, async, returns.kind, parameters.map((p) => [p.name, p.type.kind, p.optional, p.only])]));
        return (0, external_node_crypto_.createHash)("sha256").update([...new Set(signatures2)].join()).digest("hex").slice(0, 12);
      }
      function labelOf(steps, scenario) {
        const called = steps.flatMap(({ actions }) => actions.flatMap(program.fd)).find((term) => term.kind === "call");
        const name = steps.length === 1 && called?.kind === "call" ? called.callable.name : scenario.replace(/\.\w+\.haiku$/, "");
        const words = (0, ground_names.Z9)(name.normalize("NFKD").replace(/[^ -~]/g, ""));
        return words.join("_").slice(0, 40).replace(/_$/, "") || "test";
      }
      function isIdleEquation({ source, phase, actions: [action, ...others] }) {
        const isIdle = action?.kind === "let" && !action.used && others.length === 0 && (0, usage.c$)(action.value);
        return isIdle && phase === "test" && /^(?:and )?\w+ *=/i.test(source.text);
      }
      function markUses(actions) {
        const reads = actions.map(namesReadBy);
        for (const action of actions) {
          if (action.kind !== "let")
            continue;
          const [reader, another] = actions.filter((_, index) => reads[index]?.includes(action.name));
          action.used = reader !== void 0;
          if (reader?.kind === "expect" && reader.subject.kind === "local" && reader.subject.name === action.name && !another)
            reader.isSoleReader = true;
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
  )
};
