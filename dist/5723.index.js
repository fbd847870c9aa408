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
const id = 5723;
const ids = [5723];
const modules = {
  /***/
  40401: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        S4: () => (
          /* binding */
          ASYNC_ITEMS
        ),
        /* harmony export */
        Vb: () => (
          /* binding */
          nameOf
        ),
        /* harmony export */
        hq: () => (
          /* binding */
          readType
        ),
        /* harmony export */
        nS: () => (
          /* binding */
          inferType
        ),
        /* harmony export */
        qU: () => (
          /* binding */
          readFields
        )
        /* harmony export */
      });
      var _backend_scripted_unions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24822);
      var _backend_signatures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29298);
      var _backend_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17838);
      const PLAIN = new Map([
        ["string", { kind: "string" }],
        ["number", { kind: "float", text: "number" }],
        ["bigint", { kind: "integer", big: true }],
        ["boolean", { kind: "boolean" }],
        ["true", { kind: "boolean" }],
        ["false", { kind: "boolean" }],
        ["Uint8Array", { kind: "bytes" }],
        ["Buffer", { kind: "bytes" }],
        ["object", { kind: "map", key: { kind: "string" }, value: _backend_signatures_js__WEBPACK_IMPORTED_MODULE_1__.HV }],
        ...["void", "null", "undefined", "never"].map((name) => [name, { kind: "void" }])
      ]);
      const ASYNC_ITEMS = "AsyncIterable";
      function readType(node) {
        const parts = (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_2__.LU)(node);
        switch (node?.type) {
          case "type_annotation":
          case "parenthesized_type":
          case "readonly_type":
            return readType(parts[0]);
          case "union_type":
            return (0, _backend_scripted_unions_js__WEBPACK_IMPORTED_MODULE_0__.Z)(parts.map(readType));
          case "array_type":
            return { kind: "list", item: readType(parts[0]) };
          case "tuple_type":
            return { kind: "tuple", items: parts.map(readType) };
          case "object_type":
            return { kind: "map", key: { kind: "string" }, value: _backend_signatures_js__WEBPACK_IMPORTED_MODULE_1__.HV };
          case "function_type":
            return { kind: "function" };
          case "template_literal_type":
            return { kind: "string" };
          case "type_predicate_annotation":
            return { kind: "boolean" };
          case "generic_type":
            return byName(parts[0]?.text ?? "", (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_2__.LU)(parts[1]).map(readType));
          case "literal_type":
            if (parts[0]?.type === "string")
              return { kind: "choice", values: [node.text.slice(1, -1)] };
            return byName(/\d/.test(node.text) ? "number" : node.text, []);
          default:
            return node && /^[\w.$]+$/.test(node.text) ? byName(node.text, []) : _backend_signatures_js__WEBPACK_IMPORTED_MODULE_1__.HV;
        }
      }
      function inferType(value) {
        if (value?.type === "new_expression")
          return byName((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_2__._F)(value, "constructor")?.text ?? "any", []);
        if (value?.type === "array")
          return { kind: "list", item: _backend_signatures_js__WEBPACK_IMPORTED_MODULE_1__.HV };
        return value && value.type !== "null" && value.type !== "undefined" && !value.text.endsWith("n") && PLAIN.get(value.type) || _backend_signatures_js__WEBPACK_IMPORTED_MODULE_1__.HV;
      }
      function readFields(body) {
        return (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_2__.LU)(body, "property_signature").map((property) => ({
          name: nameOf(property),
          type: readType((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_2__._F)(property, "type")),
          optional: (0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_2__.y0)(property, "?")
        }));
      }
      function nameOf(node, field = "name") {
        return ((0, _backend_syntax_js__WEBPACK_IMPORTED_MODULE_2__._F)(node, field)?.text ?? "").replace(/^["']|["']$/g, "");
      }
      function byName(dotted, [first = _backend_signatures_js__WEBPACK_IMPORTED_MODULE_1__.HV, second = _backend_signatures_js__WEBPACK_IMPORTED_MODULE_1__.HV]) {
        const name = dotted.replace(/^.*\./, "");
        if (/^(?:(?:Readonly)?Array|Iterable|IterableIterator|ArrayLike|Generator)$/.test(name))
          return { kind: "list", item: first };
        if (/^Async(?:Generator|Iterable|IterableIterator)$/.test(name))
          return { kind: "list", item: first, text: ASYNC_ITEMS };
        if (/^(?:Readonly)?Set$/.test(name))
          return { kind: "set", item: first };
        if (/^(?:(?:Readonly)?Map|Record)$/.test(name))
          return { kind: "map", key: first, value: second, text: name };
        if (/^(?:Readonly|Required|Awaited|NonNullable|Promise|PromiseLike)$/.test(name))
          return first;
        return PLAIN.get(name) ?? (/^(?:any|unknown|this|symbol|Partial|Pick|Omit|ReturnType|[A-Z])$/.test(name) ? _backend_signatures_js__WEBPACK_IMPORTED_MODULE_1__.HV : { kind: "named", name });
      }
    })
  ),
  /***/
  5723: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        E: () => (
          /* binding */
          ApiReader
        ),
        /* harmony export */
        u: () => (
          /* binding */
          nameAfter
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _backend_ground_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96941);
      var _module_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8113);
      var _resolve_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63567);
      const MAX_HOPS = 12;
      class ApiReader {
        #parse;
        #modules = /* @__PURE__ */ new Map();
        constructor(parse) {
          this.#parse = parse;
        }
        syntaxOf(file) {
          const syntax = this.#modules.get(file) ?? (0, _module_syntax_js__WEBPACK_IMPORTED_MODULE_2__.b)(this.#parse((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8")), /\.[cm]?tsx?$/.test(file));
          this.#modules.set(file, syntax);
          return syntax;
        }
        gather(sources) {
          const all = [];
          const seen = /* @__PURE__ */ new Map();
          const add = (definition, module2, name, access) => {
            if (seen.get(definition)?.includes(name))
              return;
            seen.set(definition, [...seen.get(definition) ?? [], name]);
            const place = { module: module2, access };
            const methods = "methods" in definition && {
              methods: definition.methods.map((method) => ({ ...method, ...place, owner: name }))
            };
            all.push({ ...definition, ...place, name, ...methods });
          };
          for (const { module: module2, declared } of sources) {
            const exported = [...this.#namesExportedBy(declared, /* @__PURE__ */ new Set())].sort((a, b) => Number(isNameless(a)) - Number(isNameless(b)));
            if (exported.every((name) => isNameless(name) && this.#resolve(declared, name, 0).length === 0)) {
              add({ name: "", module: module2, type: { kind: "unknown" } }, module2, nameAfter(module2), exported[0] ?? _module_syntax_js__WEBPACK_IMPORTED_MODULE_2__.E);
            }
            for (const name of exported) {
              const definitions = this.#resolve(declared, name, 0);
              if (definitions.length === 0 && !isNameless(name))
                definitions.push({ name, module: module2, type: { kind: "unknown" } });
              for (const definition of definitions) {
                if (!isNameless(name))
                  add(definition, module2, name);
                else
                  for (const alias of [definition.name, nameAfter(module2)])
                    if (alias && !exported.includes(alias))
                      add(definition, module2, alias, name);
              }
            }
          }
          for (const [file, { imports }] of this.#modules) {
            for (const name of this.#modules.size < 200 ? imports.keys() : [])
              if (new RegExp("^\\p{Lu}", "u").test(name))
                this.#follow(file, { name }, MAX_HOPS - 2);
          }
          for (const [file, { locals, exports }] of this.#modules) {
            for (const definition of [...locals.values()].flat()) {
              if (!("fields" in definition) || seen.has(definition) || all.some(({ name }) => name === definition.name))
                continue;
              const exportedAs = [...exports].find(([, reference]) => reference.name === definition.name)?.[0];
              const isReachable = exportedAs !== void 0 && !file.includes("node_modules");
              add(definition, isReachable ? (0, _resolve_js__WEBPACK_IMPORTED_MODULE_3__.pD)(file).module : "", definition.name, exportedAs);
            }
          }
          return {
            functions: all.filter((entry) => "returns" in entry),
            types: all.filter((entry) => "fields" in entry),
            constants: all.filter((entry) => "type" in entry),
            home: sources[0]?.module
          };
        }
        #namesExportedBy(file, visited) {
          if (visited.has(file))
            return /* @__PURE__ */ new Set();
          visited.add(file);
          const { exports, stars } = this.syntaxOf(file);
          const passedOn = stars.flatMap((star) => (0, _resolve_js__WEBPACK_IMPORTED_MODULE_3__.wu)(star, file) ?? []).flatMap((source) => [...this.#namesExportedBy(source, visited)]);
          return /* @__PURE__ */ new Set([...exports.keys(), ...passedOn.filter((name) => !isNameless(name))]);
        }
        #resolve(file, exported, hops) {
          const { exports, stars } = this.syntaxOf(file);
          const reference = exports.get(exported) ?? (exported === "default" ? exports.get(_module_syntax_js__WEBPACK_IMPORTED_MODULE_2__.E) : void 0);
          for (const candidate of reference ? [reference] : stars.map((from) => ({ from, name: exported }))) {
            const found = this.#follow(file, candidate, hops);
            if (found.length > 0)
              return [...found];
          }
          return [];
        }
        #follow(file, { from, name }, hops) {
          if (hops > MAX_HOPS)
            return [];
          if (from) {
            const source = (0, _resolve_js__WEBPACK_IMPORTED_MODULE_3__.wu)(from, file);
            return source && !source.endsWith(".json") ? this.#resolve(source, name, hops + 1) : [];
          }
          const { locals, imports } = this.syntaxOf(file);
          const imported = imports.get(name);
          return locals.get(name) ?? (imported ? this.#follow(file, imported, hops + 1) : []);
        }
      }
      function isNameless(exported) {
        return exported === "default" || exported === _module_syntax_js__WEBPACK_IMPORTED_MODULE_2__.E;
      }
      function nameAfter(module2) {
        const stem = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(module2).replace(/\.[cm]?[jt]sx?$/, "");
        return (0, _backend_ground_names_js__WEBPACK_IMPORTED_MODULE_4__.L)((stem === "index" ? (0, node_path__WEBPACK_IMPORTED_MODULE_1__.basename)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(module2)) : stem).replace(/\W+/g, "-"), "camel");
      }
    })
  ),
  /***/
  8113: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        E: () => (
          /* binding */
          WHOLE
        ),
        b: () => (
          /* binding */
          readModule
        )
      });
      var backend_syntax = __webpack_require__(17838);
      var annotations = __webpack_require__(40401);
      var signatures = __webpack_require__(29298);
      ;
      const FUNCTION = /^(?:(?:generator_)?function(?:_declaration|_expression|_signature)?|arrow_function|method_definition|function_type)$/;
      function readDefinition(node, name, isTyped) {
        const base = { name, module: "" };
        if (FUNCTION.test(node.type))
          return readFunction(node, name, isTyped);
        if (/^(?:abstract_)?class(?:_declaration)?$/.test(node.type))
          return readClass(node, name, isTyped);
        const body = (0, backend_syntax._F)(node, "body") ?? (0, backend_syntax._F)(node, "value");
        if (node.type === "enum_declaration") {
          const variants = (0, backend_syntax.LU)(body).map((member) => ({ name: (0, annotations.Vb)(member) || member.text.replace(/["']/g, "") }));
          return { ...base, kind: "enum", fields: [], methods: [], variants };
        }
        if (node.type === "interface_declaration" || node.type === "type_alias_declaration" && body?.type === "object_type") {
          const bases = (0, backend_syntax.LU)((0, backend_syntax.LU)(node, "extends_type_clause")[0]).map(({ text }) => text.replace(/<.*/s, ""));
          const methods = (0, backend_syntax.LU)(body, "method_signature").map((method) => readFunction(method, (0, annotations.Vb)(method), true, name));
          return { ...base, kind: "shape", fields: (0, annotations.qU)(body), methods, bases };
        }
        if (node.type === "type_alias_declaration")
          return { ...base, kind: "alias", fields: [], methods: [], underlying: (0, annotations.hq)(body) };
        return { ...base, type: (0, annotations.nS)(node) };
      }
      function readFunction(node, name, isTyped, owner) {
        const returned = (0, backend_syntax._F)(node, "return_type");
        const lone = (0, backend_syntax._F)(node, "parameter");
        const parameters = lone ? [{ name: lone.text, type: signatures.HV }] : (0, backend_syntax.LU)((0, backend_syntax._F)(node, "parameters")).filter(({ text }) => !/^this\b/.test(text)).map(readParameter);
        const isOpen = !isTyped && /\barguments\b/.test((0, backend_syntax._F)(node, "body")?.text ?? "");
        const returnsItself = owner && /^:\s*this$/.test(returned?.text ?? "");
        return {
          kind: owner ? "method" : "function",
          name,
          module: "",
          owner,
          parameters: isOpen ? [...parameters, { name: "arguments", type: signatures.HV, rest: "positional" }] : parameters,
          returns: returnsItself ? { kind: "named", name: owner } : returned ? (0, annotations.hq)(returned) : impliedType(node),
          async: (0, backend_syntax.y0)(node, "async") || /\bPromise/.test(returned?.text ?? ""),
          summary: summaryOf(node),
          // Plain JavaScript does not say which parameters may be left out.
          ...!isTyped && { lenient: true }
        };
      }
      function impliedType(node) {
        if (!(0, backend_syntax.y0)(node, "*"))
          return signatures.HV;
        return { kind: "list", item: signatures.HV, ...(0, backend_syntax.y0)(node, "async") && { text: annotations.S4 } };
      }
      function readParameter(node, index) {
        const [pattern, annotation, fallback] = ["pattern", "type", "value"].map((field) => (0, backend_syntax._F)(node, field));
        const type = annotation ? (0, annotations.hq)(annotation) : (0, annotations.nS)(fallback);
        if (pattern?.type === "rest_pattern")
          return { name: pattern.text.slice(3), type: type.kind === "list" ? type.item : signatures.HV, rest: "positional" };
        const optional = node.type === "optional_parameter" || fallback !== void 0;
        const declared = (0, annotations.qU)((0, backend_syntax.LU)(annotation, "object_type")[0]);
        const unpacked = (0, backend_syntax.LU)(pattern?.type === "object_pattern" ? pattern : void 0).filter((part) => part.type !== "rest_pattern").map((part) => ({
          name: /^[\w$]*/.exec(part.text)?.[0] ?? "",
          type: signatures.HV,
          optional: optional || part.text.includes("=")
        }));
        const fields = declared.length > 0 ? declared : unpacked;
        const name = pattern?.type === "identifier" ? pattern.text : pattern?.type === "object_pattern" ? "options" : `argument${index + 1}`;
        return { name, type, optional, ...fields.length > 0 && { fields } };
      }
      function summaryOf(node) {
        let statement = node;
        while (statement.parent && /^(?:export_statement|variable_declarator|\w+_declaration)$/.test(statement.parent.type))
          statement = statement.parent;
        const comment = statement.previousNamedSibling;
        return comment?.type === "comment" ? new RegExp("\\p{L}.*", "u").exec(comment.text)?.[0] : void 0;
      }
      function readClass(node, name, isTyped) {
        const [fields, methods] = [[], []];
        for (const member of (0, backend_syntax.LU)((0, backend_syntax._F)(node, "body"))) {
          const own = (0, annotations.Vb)(member);
          const isHidden = (0, backend_syntax.LU)(member, "accessibility_modifier").some(({ text }) => text !== "public");
          if (!/^[\p{L}_$]/u.test(own) || isHidden || (0, backend_syntax.y0)(member, "set"))
            continue;
          const value = (0, backend_syntax._F)(member, "value");
          const source = member.type === "public_field_definition" ? value && FUNCTION.test(value.type) && value : !(0, backend_syntax.y0)(member, "get") && member;
          if (!source) {
            const annotation = (0, backend_syntax._F)(member, "type") ?? (0, backend_syntax._F)(member, "return_type");
            fields.push({ name: own, type: annotation ? (0, annotations.hq)(annotation) : (0, annotations.nS)(value), optional: true });
            continue;
          }
          const method = readFunction(source, own, isTyped, name);
          methods.push({
            ...method,
            kind: own === "constructor" ? "constructor" : (0, backend_syntax.y0)(member, "static") ? "static" : "method"
          });
          if (own === "constructor")
            fields.push(...propertiesSetIn(member));
        }
        const parent = (0, backend_syntax._F)((0, backend_syntax.LU)((0, backend_syntax.LU)(node, "class_heritage")[0], "extends_clause")[0], "value");
        return { kind: "class", name, module: "", fields, methods, bases: parent ? [parent.text.replace(/^.*\./, "")] : [] };
      }
      function propertiesSetIn(initialiser) {
        const declared = (0, backend_syntax.LU)((0, backend_syntax._F)(initialiser, "parameters")).filter(({ text }) => /^(?:public|readonly)\s/.test(text));
        const assigned = initialiser.descendantsOfType("assignment_expression").flatMap((assignment) => {
          const name = /^this\.([\w$]+)$/.exec((0, backend_syntax._F)(assignment, "left")?.text ?? "")?.[1];
          return name ? [{ name, type: (0, annotations.nS)((0, backend_syntax._F)(assignment, "right")), optional: true }] : [];
        });
        return [...declared.map(readParameter), ...assigned];
      }
      ;
      const WHOLE = "=";
      function readModule(root, isTyped) {
        const reader = new ModuleReader(isTyped);
        for (const statement of (0, backend_syntax.LU)(root))
          reader.read(statement);
        const { syntax } = reader;
        syntax.isCommonJs ||= !(0, backend_syntax.LU)(root).some(({ type }) => type === "import_statement" || type === "export_statement");
        return syntax;
      }
      function requiredBy(node) {
        const [, from, name = WHOLE] = /^require\(\s*["']([^"']+)["']\s*\)(?:\.([\w$]+))?$/.exec(node?.text ?? "") ?? [];
        return from ? { from, name } : void 0;
      }
      class ModuleReader {
        syntax = {
          locals: /* @__PURE__ */ new Map(),
          imports: /* @__PURE__ */ new Map(),
          exports: /* @__PURE__ */ new Map(),
          stars: [],
          isCommonJs: false
        };
        #isTyped;
        /** Object literals by name, since one may later be exported whole. */
        #objects = /* @__PURE__ */ new Map();
        constructor(isTyped) {
          this.#isTyped = isTyped;
        }
        /** Gives the names that the statement declares. */
        read(node) {
          const parts = (0, backend_syntax.LU)(node);
          switch (node.type) {
            case "export_statement":
              this.#readExport(node);
              return [];
            case "import_statement":
              this.#readImport(node);
              return [];
            case "ambient_declaration":
            case "expression_statement":
              return parts.flatMap((part) => this.read(part));
            case "module":
            case "internal_module":
              return this.#readNamespace(node);
            case "lexical_declaration":
            case "variable_declaration":
              return parts.flatMap((declarator) => this.#readVariable(declarator));
            case "assignment_expression":
              this.#readAssignment(node);
              return [];
            case "call_expression": {
              const [, star] = /^[\w.]*__exportStar\(require\(["']([^"']+)/.exec(node.text) ?? [];
              if (star)
                this.syntax.stars.push(star);
              return [];
            }
            default:
              return /_(?:declaration|signature)$/.test(node.type) ? [this.#define(node, (0, annotations.Vb)(node))] : [];
          }
        }
        #define(node, name) {
          const known = this.syntax.locals.get(name) ?? [];
          const definition = readDefinition(node, name, this.#isTyped);
          const isImplementation = node.type === "function_declaration" && known.some((entry) => "returns" in entry);
          if (!isImplementation)
            this.syntax.locals.set(name, [...known, definition]);
          return name;
        }
        /** `declare module "x"` is the module itself, and a namespace beside `export =` holds more of its exports. */
        #readNamespace(node) {
          const isMerged = node.parent?.parent?.text.includes(`export = ${(0, annotations.Vb)(node)}`) ?? false;
          if ((0, backend_syntax._F)(node, "name")?.type !== "string" && !isMerged)
            return [];
          for (const name of (0, backend_syntax.LU)((0, backend_syntax._F)(node, "body")).flatMap((inner) => this.read(inner)))
            this.syntax.exports.set(name, { name });
          return [];
        }
        #readVariable(declarator) {
          const [target, annotation] = [(0, backend_syntax._F)(declarator, "name"), (0, backend_syntax._F)(declarator, "type")];
          let value = (0, backend_syntax._F)(declarator, "value");
          while (value && /^(?:as|satisfies|parenthesized)_expression$/.test(value.type))
            value = (0, backend_syntax.LU)(value)[0];
          const required = requiredBy(value);
          for (const part of required && target?.type === "object_pattern" ? (0, backend_syntax.LU)(target) : []) {
            this.syntax.imports.set((0, annotations.Vb)(part, "value") || part.text, {
              ...required,
              name: (0, annotations.Vb)(part, "key") || part.text
            });
          }
          if (target?.type !== "identifier")
            return [];
          const name = target.text;
          const source = value ?? (0, backend_syntax.LU)(annotation, "function_type")[0];
          if (value?.type === "object")
            this.#objects.set(name, value);
          if (required || value?.type === "identifier")
            this.syntax.imports.set(name, required ?? { name: value?.text ?? "" });
          else if (source && (!annotation || /function/.test(source.type)))
            this.#define(source, name);
          else
            this.syntax.locals.set(name, [{ name, module: "", type: (0, annotations.hq)(annotation) }]);
          return [name];
        }
        #readImport(node) {
          const from = (0, annotations.Vb)(node, "source");
          const clause = (0, backend_syntax.LU)(node, "import_clause")[0];
          for (const { text } of (0, backend_syntax.LU)(clause, "identifier"))
            this.syntax.imports.set(text, { from, name: "default" });
          for (const specifier of (0, backend_syntax.LU)((0, backend_syntax.LU)(clause, "named_imports")[0])) {
            this.syntax.imports.set((0, annotations.Vb)(specifier, "alias") || (0, annotations.Vb)(specifier), { from, name: (0, annotations.Vb)(specifier) });
          }
          const [local, source] = (0, backend_syntax.LU)((0, backend_syntax.LU)(node, "import_require_clause")[0]);
          if (local && source)
            this.syntax.imports.set(local.text, { from: source.text.slice(1, -1), name: WHOLE });
        }
        #readExport(node) {
          const { exports, stars } = this.syntax;
          const from = (0, annotations.Vb)(node, "source") || void 0;
          const [declaration, [first]] = [(0, backend_syntax._F)(node, "declaration"), (0, backend_syntax.LU)(node)];
          if (declaration) {
            for (const name of this.read(declaration))
              exports.set((0, backend_syntax.y0)(node, "default") ? "default" : name, { name });
          } else if (first?.type === "export_clause") {
            for (const specifier of (0, backend_syntax.LU)(first))
              exports.set((0, annotations.Vb)(specifier, "alias") || (0, annotations.Vb)(specifier), { from, name: (0, annotations.Vb)(specifier) });
          } else if (first?.type === "namespace_export") {
            const name = (0, backend_syntax.LU)(first)[0]?.text ?? "";
            exports.set(name, { name: this.#define(first, name) });
          } else if (from)
            stars.push(from);
          else if (first && ((0, backend_syntax.y0)(node, "default") || (0, backend_syntax.y0)(node, "="))) {
            this.syntax.isCommonJs ||= (0, backend_syntax.y0)(node, "=");
            this.#exportValue((0, backend_syntax.y0)(node, "=") ? WHOLE : "default", first);
          }
        }
        #readAssignment(node) {
          const [left = "", right] = [(0, backend_syntax._F)(node, "left")?.text, (0, backend_syntax._F)(node, "right")];
          let value = right;
          while (value?.type === "assignment_expression")
            value = (0, backend_syntax._F)(value, "right");
          if (right?.type === "assignment_expression")
            this.#readAssignment(right);
          if (!value || value.text === "void 0")
            return;
          const whole = this.syntax.exports.get(WHOLE)?.name;
          const [, owner, name] = /^(module\.exports|[\w$]+)(?:\.([\w$]+))?$/.exec(left) ?? [];
          if (owner === "module.exports" || name && (owner === "exports" || owner === whole)) {
            if (name !== "__esModule")
              this.#exportValue(name ?? WHOLE, value);
          }
        }
        #exportValue(exported, value) {
          const { exports, stars } = this.syntax;
          const required = requiredBy(value);
          const object = exported === WHOLE ? value.type === "object" ? value : this.#objects.get(value.text) : void 0;
          for (const entry of (0, backend_syntax.LU)(object)) {
            const spread = entry.type === "spread_element" ? (requiredBy((0, backend_syntax.LU)(entry)[0]) ?? this.syntax.imports.get(entry.text.slice(3)))?.from : void 0;
            if (spread)
              stars.push(spread);
            else if (entry.type !== "spread_element")
              this.#exportValue((0, annotations.Vb)(entry, "key") || (0, annotations.Vb)(entry) || entry.text, (0, backend_syntax._F)(entry, "value") ?? entry);
          }
          if (object)
            return;
          if (exported === WHOLE && required?.from && required.name === WHOLE)
            stars.push(required.from);
          if (required || value.type.endsWith("identifier"))
            exports.set(exported, required ?? { name: value.text });
          else {
            const name = `${exported} ${(0, annotations.Vb)(value)}`;
            this.syntax.locals.set(name, [
              readDefinition(value, value.type === "method_definition" ? exported : (0, annotations.Vb)(value), this.#isTyped)
            ]);
            exports.set(exported, { name });
          }
        }
      }
    })
  ),
  /***/
  63567: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        CV: () => (
          /* binding */
          findPackage
        ),
        /* harmony export */
        pD: () => (
          /* binding */
          sourceOfFile
        ),
        /* harmony export */
        wu: () => (
          /* binding */
          findRelative
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71835);
      var _manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41346);
      const ENDINGS = [".ts", ".tsx", ".d.ts", ".js", ".mjs", ".cjs", ".jsx"];
      function sourceOfFile(path) {
        const script = path.replace(/\.d\.([cm]?)ts$/, ".$1js");
        const declarations = script.replace(/\.([cm]?)js$/, ".d.$1ts");
        return { module: (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__.fo)(script) ? script : path, declared: (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__.fo)(declarations) ? declarations : path };
      }
      function findRelative(specifier, importer) {
        if (!specifier.startsWith("."))
          return void 0;
        const stem = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(importer), specifier);
        const typed = [".$1ts", ".d.$1ts"].map((ending) => stem.replace(/\.([cm]?)[jt]s$/, ending));
        return [
          ...typed,
          stem,
          ...[stem, (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stem, "index")].flatMap((base) => ENDINGS.map((ending) => base + ending))
        ].find(_backend_sources_js__WEBPACK_IMPORTED_MODULE_2__.fo);
      }
      function findPackage(specifier, folder) {
        const [, name = "", subpath = ""] = /^((?:@[^/]+\/)?[^/.][^/]*)(\/.*)?$/.exec(specifier) ?? [];
        const installed = (wanted) => (0, _backend_sources_js__WEBPACK_IMPORTED_MODULE_2__.tD)(folder).map((above) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(above, "node_modules", wanted)).find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
        const home = name && installed(name);
        if (!home)
          return void 0;
        const { exports, main, types, typings, type } = (0, _manifest_js__WEBPACK_IMPORTED_MODULE_3__.WI)(home);
        const isKeyed = typeof exports === "object" && Object.keys(exports ?? {}).some((key) => key.startsWith("."));
        const entry = isKeyed ? exports[`.${subpath}`] : exports;
        const fallback = subpath ? `.${subpath}` : main ?? "index";
        const within = (root, path) => root && path ? findRelative(`./${path}`, (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "package.json")) : void 0;
        const script = pick(entry, ["import", "node", "default"]) ?? pick(entry, ["require", "node", "default"]) ?? fallback;
        const own = within(home, pick(entry, ["types", "import", "node", "default"])) ?? within(home, subpath ? void 0 : types ?? typings) ?? within(home, script);
        const shared = own?.endsWith("ts") ? void 0 : within(installed(`@types/${name.replace(/^@/, "").replace("/", "__")}`), subpath ? fallback : "index");
        const declared = shared ?? own;
        const isModule = script.endsWith(".mjs") || type === "module" && !script.endsWith(".cjs") || pick(entry, ["import", "node"]) !== void 0;
        const canRequire = !entry || pick(entry, ["require", "node", "default"]) !== void 0;
        return declared ? { module: specifier, declared, package: { isModule, canRequire } } : void 0;
      }
      function pick(entry, conditions, isNested = false) {
        if (typeof entry === "string")
          return isNested || conditions.includes("default") ? entry : void 0;
        for (const [condition, inner] of Object.entries(typeof entry === "object" ? entry ?? {} : {})) {
          const found = conditions.includes(condition) || Array.isArray(entry) ? pick(inner, condition === "import" ? [...conditions, "default"] : conditions, condition === "import") : void 0;
          if (found)
            return found;
        }
        return void 0;
      }
    })
  )
};
