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
const id = 3593;
const ids = [3593];
const modules = {
  /***/
  53593: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        pythonCompiler: () => (
          /* binding */
          pythonCompiler
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var dist = __webpack_require__(73382);
      var choose_sources = __webpack_require__(3923);
      var backend_sources = __webpack_require__(71835);
      var backend_syntax = __webpack_require__(17838);
      var errors = __webpack_require__(75231);
      var signatures = __webpack_require__(29298);
      var unions = __webpack_require__(24822);
      ;
      const PLAIN = /* @__PURE__ */ new Map([
        ["str", { kind: "string" }],
        ["int", { kind: "integer" }],
        ["float", { kind: "float" }],
        ["bool", { kind: "boolean" }],
        ["bytes", { kind: "bytes" }],
        ["bytearray", { kind: "bytes" }],
        ["None", { kind: "void" }],
        ["Any", signatures.HV],
        ["object", signatures.HV],
        ["Callable", { kind: "function" }]
      ]);
      const LITERALS = {
        string: "str",
        integer: "int",
        float: "float",
        true: "bool",
        false: "bool",
        list: "list",
        dictionary: "dict"
      };
      function readAnnotation(node, self) {
        if (!node)
          return signatures.HV;
        const parts = (0, backend_syntax.LU)(node);
        const read = (part) => readAnnotation(part, self);
        switch (node.type) {
          case "type":
          case "parenthesized_expression":
            return read(parts[0]);
          case "union_type":
          case "binary_operator":
            return (0, unions.Z)(parts.map(read));
          case "string":
            return (0, unions.Z)(node.text.slice(1, -1).split("|").map((name) => /^\s*[\w.]+\s*$/.test(name) ? byName(name.trim(), [], self) : signatures.HV));
          case "generic_type":
            return byName(parts[0]?.text ?? "", (0, backend_syntax.LU)(parts[1]), self);
          case "subscript":
            return byName(parts[0]?.text ?? "", parts.slice(1), self);
          default:
            return /^[\w.]+$/.test(node.text) ? byName(node.text, [], self) : signatures.HV;
        }
      }
      function inferType(value) {
        const made = value?.type === "call" ? (0, backend_syntax._F)(value, "function")?.text : void 0;
        if (made && new RegExp("^\\p{Lu}\\w*$", "u").test(made))
          return { kind: "named", name: made };
        const name = value && Object.hasOwn(LITERALS, value.type) && !/^b/i.test(value.text) ? LITERALS[value.type] : void 0;
        return name ? byName(name, []) : signatures.HV;
      }
      function byName(dotted, args, self) {
        const name = dotted.replace(/^.*\./, "");
        const types = args.map((arg) => readAnnotation(arg, self));
        const [first = signatures.HV, second = signatures.HV] = types;
        if (/^(?:list|List|(?:Mutable)?Sequence|(?:Async)?(?:Iterable|Iterator|Generator)|Collection)$/.test(name))
          return { kind: "list", item: first };
        if (/^(?:set|Set|frozenset|FrozenSet|AbstractSet)$/.test(name))
          return { kind: "set", item: first };
        if (/^(?:dict|Dict|(?:Mutable)?Mapping|defaultdict|OrderedDict)$/.test(name))
          return { kind: "map", key: first, value: second };
        if (/^[tT]uple$/.test(name))
          return { kind: "tuple", items: args.at(-1)?.text === "..." ? [first] : types };
        if (/^(?:Annotated|Final|ClassVar|Required|NotRequired|InitVar)$/.test(name))
          return first;
        if (name === "Optional")
          return (0, unions.Z)([first, { kind: "void" }]);
        if (name === "Union")
          return (0, unions.Z)(types);
        if (name === "Self" && self)
          return { kind: "named", name: self };
        if (name === "Literal")
          return args.every(({ text }) => /^["']/.test(text)) ? { kind: "choice", values: args.map(({ text }) => text.slice(1, -1)) } : signatures.HV;
        return PLAIN.get(name) ?? (/^(?:Awaitable|Coroutine|Future|Task|_?[A-Z]|\d.*)$/.test(name) ? signatures.HV : { kind: "named", name });
      }
      ;
      const BLOCKS = /^(?:if_statement|try_statement|block|else_clause|elif_clause|except_clause)$/;
      const TRANSPARENT = /^(?:staticmethod|classmethod|abstractmethod|override|final|(?:lru_)?cache|wraps|deprecated|singledispatch\w*)$/;
      function readModule(root) {
        const syntax = { definitions: /* @__PURE__ */ new Map(), imports: /* @__PURE__ */ new Map(), stars: [] };
        for (const statement of statementsOf(root)) {
          const { node, decorators } = undecorate(statement);
          const name = (0, backend_syntax._F)(node, "name")?.text ?? "";
          if (node.type === "function_definition") {
            const callable = readFunction(node, decorators);
            syntax.definitions.set(name, decorators.includes("overload") ? { ...callable, parameters: void 0, returns: signatures.HV } : callable);
          } else if (node.type === "class_definition")
            syntax.definitions.set(name, readClass(node, decorators));
          else if (node.type === "import_from_statement")
            readImport(node, syntax);
          else if (node.type === "expression_statement")
            readAssignment((0, backend_syntax.LU)(node)[0], syntax);
        }
        return syntax;
      }
      function statementsOf(node) {
        const isMain = (child) => child.type === "if_statement" && /__name__/.test((0, backend_syntax._F)(child, "condition")?.text ?? "");
        return (0, backend_syntax.LU)(node).flatMap((child) => isMain(child) ? [] : BLOCKS.test(child.type) ? statementsOf(child) : [child]);
      }
      function undecorate(statement) {
        if (statement.type !== "decorated_definition")
          return { node: statement, decorators: [] };
        const decorators = (0, backend_syntax.LU)(statement, "decorator").map(({ text }) => text.slice(1).replace(/\(.*/s, "").replace(/^.*\./, "").trim());
        return { node: (0, backend_syntax._F)(statement, "definition") ?? statement, decorators };
      }
      function readImport(node, syntax) {
        const [source, ...names] = (0, backend_syntax.LU)(node);
        const from = source?.text ?? "";
        for (const entry of names) {
          const name = ((0, backend_syntax._F)(entry, "name") ?? entry).text;
          if (entry.type === "wildcard_import")
            syntax.stars.push(from);
          else
            syntax.imports.set((0, backend_syntax._F)(entry, "alias")?.text ?? name, { from, name });
        }
      }
      function readAssignment(node, syntax) {
        const [left, right] = [(0, backend_syntax._F)(node, "left"), (0, backend_syntax._F)(node, "right")];
        if (!node?.type.endsWith("assignment") || left?.type !== "identifier")
          return;
        const name = left.text;
        if (name === "__all__") {
          syntax.all = [
            ...syntax.all ?? [],
            ...(right?.descendantsOfType("string_content") ?? []).map((part) => part?.text ?? "")
          ];
          return;
        }
        const aliased = right?.type === "identifier" ? syntax.definitions.get(right.text) : void 0;
        const annotation = (0, backend_syntax._F)(node, "type");
        if (aliased)
          syntax.definitions.set(name, { ...aliased, name });
        else if (right?.type === "lambda")
          syntax.definitions.set(name, { ...readFunction(right, []), name });
        else if (!syntax.definitions.has(name))
          syntax.definitions.set(name, {
            name,
            module: "",
            type: annotation ? readAnnotation(annotation) : inferType(right)
          });
      }
      function isGenerator(node) {
        const has = (type) => ((0, backend_syntax._F)(node, "body")?.descendantsOfType(type).length ?? 0) > 0;
        return node.text.includes("yield") && has("yield") && !has("function_definition");
      }
      function readFunction(node, decorators, owner) {
        const name = (0, backend_syntax._F)(node, "name")?.text ?? "";
        const isStatic = decorators.includes("staticmethod");
        const kind = !owner ? "function" : /^__(?:init|new)__$/.test(name) ? "constructor" : isStatic || decorators.includes("classmethod") ? "static" : "method";
        const parameters = readParameters((0, backend_syntax._F)(node, "parameters"), owner);
        if (owner && !isStatic && !parameters[0]?.rest)
          parameters.shift();
        const isOpaque = decorators.some((decorator) => !TRANSPARENT.test(decorator));
        const annotation = (0, backend_syntax._F)(node, "return_type");
        const declared = !annotation && isGenerator(node) ? { kind: "list", item: signatures.HV } : readAnnotation(annotation, owner);
        const makesOwner = decorators.includes("classmethod") && /\breturn cls\(/.test(node.text);
        const docstring = (0, backend_syntax.LU)((0, backend_syntax.LU)((0, backend_syntax._F)(node, "body"))[0], "string")[0];
        return {
          kind,
          name,
          module: "",
          owner,
          parameters,
          returns: isOpaque ? signatures.HV : owner && declared.kind === "unknown" && makesOwner ? { kind: "named", name: owner } : declared,
          async: (0, backend_syntax.y0)(node, "async"),
          summary: (0, backend_syntax.LU)(docstring, "string_content")[0]?.text.trim().split("\n")[0],
          ...isOpaque && { lenient: true }
        };
      }
      function readParameters(list2, owner) {
        const parameters = [];
        let only;
        for (const node of (0, backend_syntax.LU)(list2)) {
          if (node.type === "positional_separator")
            for (const earlier of parameters)
              earlier.only = "positional";
          else if (node.type === "keyword_separator")
            only = "named";
          else {
            const [, stars = "", name = ""] = /^(\**)\s*([^\s:=]+)/.exec(node.text) ?? [];
            const [annotation, fallback] = [(0, backend_syntax._F)(node, "type"), (0, backend_syntax._F)(node, "value")];
            const type = annotation ? readAnnotation(annotation, owner) : inferType(fallback);
            parameters.push({
              name,
              type,
              optional: fallback !== void 0,
              ...stars ? { rest: stars === "*" ? "positional" : "named" } : { only }
            });
            if (stars)
              only = "named";
          }
        }
        return parameters;
      }
      function readClass(node, decorators) {
        const name = (0, backend_syntax._F)(node, "name")?.text ?? "";
        const bases = (0, backend_syntax.LU)((0, backend_syntax._F)(node, "superclasses")).filter(({ type }) => type !== "keyword_argument").map(({ text }) => text.replace(/\[.*/s, "").replace(/^.*\./, ""));
        const [fields, methods, record, members] = [[], [], [], []];
        for (const statement of statementsOf((0, backend_syntax._F)(node, "body"))) {
          const member = undecorate(statement);
          const assignment = (0, backend_syntax.LU)(statement, "assignment")[0];
          if (member.node.type === "function_definition") {
            const method = readFunction(member.node, member.decorators, name);
            const type = readAnnotation((0, backend_syntax._F)(member.node, "return_type"), name);
            if (member.decorators.some((decorator) => decorator.endsWith("property")))
              fields.push({ name: method.name, type, optional: true });
            else if (!member.decorators.some((decorator) => /^(?:setter|deleter|overload)$/.test(decorator)))
              methods.push(method);
            if (method.kind === "constructor")
              fields.push(...attributesSetIn(member.node, method));
          } else if (assignment) {
            const [left, annotation, value] = ["left", "type", "right"].map((field2) => (0, backend_syntax._F)(assignment, field2));
            const field = { name: left?.text ?? "", type: annotation ? readAnnotation(annotation, name) : inferType(value) };
            fields.push({ ...field, optional: value !== void 0 });
            if (value && !field.name.startsWith("_"))
              members.push(field.name);
            const isSpecified = /^(?:\w+\.)?[fF]ield\((?![^)]*default)(?:\s*(?:\.\.\.|\w+=|\)))/.test(value?.text ?? "");
            const isParameter = annotation && !/ClassVar|KW_ONLY/.test(annotation.text) && !/init=False/.test(value?.text ?? "");
            if (isParameter)
              record.push({ ...field, optional: value !== void 0 && !isSpecified });
          }
        }
        const isModel = bases.some((base) => /^(?:BaseModel|SQLModel|TypedDict)$/.test(base));
        const isRecord = isModel || bases.includes("NamedTuple") || decorators.some((decorator) => /^(?:dataclass|define|frozen)$/.test(decorator));
        const byName2 = isModel || /^[^\n]*kw_only=True/.test(node.parent?.type === "decorated_definition" ? node.parent.text : "");
        const kind = bases.some((base) => /(?:Enum|^Flag|^IntFlag|Choices)$/.test(base)) ? "enum" : bases.includes("TypedDict") ? "shape" : "class";
        const hasInit = methods.some((method) => method.name === "__init__");
        return {
          kind,
          name,
          module: "",
          bases,
          fields: kind === "enum" ? [
            { name: "name", type: { kind: "string" } },
            { name: "value", type: signatures.HV }
          ] : fields,
          methods: methods.filter((method) => !hasInit || method.name !== "__new__"),
          ...kind === "enum" && { variants: members.map((member) => ({ name: member })) },
          ...isRecord && { record: record.map((parameter) => byName2 ? { ...parameter, only: "named" } : parameter) }
        };
      }
      function attributesSetIn(initialiser, { parameters = [] }) {
        return initialiser.descendantsOfType("assignment").flatMap((assignment) => {
          const name = /^self\.(\w+)$/.exec((0, backend_syntax._F)(assignment, "left")?.text ?? "")?.[1];
          const [annotation, value] = [(0, backend_syntax._F)(assignment, "type"), (0, backend_syntax._F)(assignment, "right")];
          const type = annotation ? readAnnotation(annotation) : parameters.find((parameter) => parameter.name === value?.text)?.type ?? inferType(value);
          return name ? [{ name, type, optional: true }] : [];
        });
      }
      ;
      const isIdentifier = (name) => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name);
      function moduleOfFile(file, project, specFolder) {
        let root = (0, external_node_path_.dirname)(file);
        while ((0, external_node_fs_.existsSync)((0, external_node_path_.join)(root, "__init__.py")) && root !== (0, external_node_path_.dirname)(root) && isIdentifier((0, external_node_path_.basename)(root)))
          root = (0, external_node_path_.dirname)(root);
        return moduleUnder(namespaceRoot(file, root, project, specFolder) ?? root, file);
      }
      function moduleUnder(root, file) {
        const name = (0, external_node_path_.relative)(root, file).replace(/\.pyi?$/, "").split(external_node_path_.sep).join(".").replace(/\.__init__$/, "");
        return { name, file, root };
      }
      function findModule(name, roots) {
        for (const root of roots) {
          const stem = (0, external_node_path_.join)(root, ...name.split("."));
          const file = [(0, external_node_path_.join)(stem, "__init__.py"), `${stem}.py`, (0, external_node_path_.join)(stem, "__init__.pyi"), `${stem}.pyi`].find(backend_sources.fo);
          if (file)
            return { name, file, root };
        }
        return void 0;
      }
      function modulesOfDistribution(distribution, roots) {
        const prefix = `${distribution.toLowerCase().replace(/[-.]/g, "_")}-`;
        for (const root of roots.filter((path) => !(0, backend_sources.fo)(path))) {
          const info = (0, external_node_fs_.readdirSync)(root).find((entry) => entry.toLowerCase().startsWith(prefix) && entry.endsWith(".dist-info"));
          if (!info || !(0, backend_sources.fo)((0, external_node_path_.join)(root, info, "RECORD")))
            continue;
          const record = (0, external_node_fs_.readFileSync)((0, external_node_path_.join)(root, info, "RECORD"), "utf8");
          return [...new Set([...record.matchAll(/^(\w+)(?:\/__init__)?\.py,/gm)].map(([, name = ""]) => name))];
        }
        return [];
      }
      function resolveImport(from, module2) {
        const dots = /^\.*/.exec(from)?.[0].length ?? 0;
        if (dots === 0)
          return from;
        const parts = module2.name.split(".");
        const up = dots - ((0, external_node_path_.basename)(module2.file).startsWith("__init__.") ? 1 : 0);
        return [...parts.slice(0, parts.length - up), from.slice(dots)].filter(Boolean).join(".");
      }
      function namespaceRoot(file, folder, project, specFolder) {
        const upwards = (0, backend_sources.tD)(folder);
        if (!upwards.includes(project) || folder.includes("site-packages"))
          return void 0;
        const base = upwards.find((candidate) => candidate === project || (0, external_node_path_.basename)(candidate) === "src") ?? project;
        const parts = (0, external_node_path_.relative)(base, folder).split(external_node_path_.sep).filter(Boolean);
        if (!parts.every(isIdentifier))
          return void 0;
        const imported = [...(0, external_node_fs_.readFileSync)(file, "utf8").matchAll(/^\s*(?:from|import) +(\.|\w+)/gm)].map(([, name = ""]) => name);
        const named = upwards.slice(0, upwards.indexOf(project)).findLast((candidate) => imported.includes((0, external_node_path_.basename)(candidate)) && !findModule((0, external_node_path_.basename)(candidate), [folder]));
        if (named)
          return (0, external_node_path_.dirname)(named);
        const isFlat = folder !== (0, external_node_path_.dirname)(file) || folder === specFolder && !imported.includes(".") || imported.some((name) => name !== "." && findModule(name, [folder]));
        return isFlat ? void 0 : base;
      }
      ;
      const parsed = /* @__PURE__ */ new Map();
      function gatherApi(modules2, roots, parse) {
        const reader = new Reader(roots, parse);
        const found = /* @__PURE__ */ new Map();
        const seen = /* @__PURE__ */ new Map();
        const add = (module2, name, definition) => {
          if (seen.get(definition)?.has(name))
            return;
          seen.set(definition, (seen.get(definition) ?? /* @__PURE__ */ new Set()).add(name));
          found.set(`${module2.name} ${name}`, placeIn(definition, module2.name, name));
        };
        const ordered = modules2.toSorted((a, b) => a.name.split(".").length - b.name.split(".").length);
        for (const module2 of ordered)
          for (const [name, definition] of reader.offeredBy(module2))
            add(module2, name, definition);
        const names = new Set([...found.values()].map(({ name }) => name));
        const reached = new Set(ordered);
        for (const module2 of reached) {
          for (const name of /* @__PURE__ */ new Set([
            ...reader.syntaxOf(module2).imports.keys(),
            ...reader.syntaxOf(module2).definitions.keys()
          ])) {
            const origin = names.has(name) ? void 0 : reader.resolve(module2, name);
            if (!origin || !("fields" in origin.definition) || seen.has(origin.definition))
              continue;
            names.add(name);
            add(origin.module, origin.definition.name, origin.definition);
            if (origin.definition.bases?.length)
              reached.add(origin.module);
          }
        }
        const all = [...found.values()];
        const types = all.filter((entry) => "fields" in entry);
        return {
          functions: all.filter((entry) => "returns" in entry),
          types: types.map((type) => withConstructor(type, types)),
          constants: all.filter((entry) => "type" in entry),
          home: modules2[0]?.name
        };
      }
      function placeIn(definition, module2, name) {
        if (!("methods" in definition))
          return { ...definition, module: module2, name };
        return {
          ...definition,
          module: module2,
          name,
          methods: definition.methods.map((method) => ({ ...method, module: module2, owner: name }))
        };
      }
      function withConstructor(type, types) {
        const recordOf = (current, depth) => {
          const bases = depth > 20 ? [] : types.filter((other) => other !== current && current.bases?.includes(other.name));
          return [...bases.flatMap((base) => recordOf(base, depth + 1)), ...current.record ?? []];
        };
        if (type.kind === "shape" || type.methods.some(({ kind }) => kind === "constructor"))
          return type;
        const inherited = recordOf(type, 0);
        const isModel = inherited.length > 0 && inherited.every(({ only }) => only === "named");
        if (!type.record && !isModel)
          return type;
        const own = type.record ? [] : type.fields.map((field) => ({ ...field, only: "named" }));
        const parameters = [...new Map([...inherited, ...own].map((parameter) => [parameter.name, parameter])).values()];
        const made = {
          kind: "constructor",
          name: type.name,
          module: type.module,
          owner: type.name,
          parameters,
          returns: { kind: "named", name: type.name }
        };
        return { ...type, methods: [...type.methods, made] };
      }
      class Reader {
        #roots;
        #parse;
        #modules = /* @__PURE__ */ new Map();
        #syntax = /* @__PURE__ */ new Map();
        constructor(roots, parse) {
          this.#roots = roots;
          this.#parse = parse;
        }
        syntaxOf({ file }) {
          let syntax = this.#syntax.get(file);
          if (!syntax) {
            const text = (0, external_node_fs_.readFileSync)(file, "utf8");
            const known = parsed.get(file);
            syntax = known?.text === text ? known.syntax : readModule(this.#parse(text));
            parsed.set(file, { text, syntax });
            this.#syntax.set(file, syntax);
          }
          return syntax;
        }
        /** Its own definitions, and what it passes on: by a star, in `__all__`, or by being a package. */
        offeredBy(module2, visited = /* @__PURE__ */ new Set()) {
          const offered = /* @__PURE__ */ new Map();
          if (visited.has(module2.file))
            return offered;
          const { definitions, imports: imports2, stars, all } = this.syntaxOf(module2);
          for (const star of stars) {
            const source = this.#imported(star, module2);
            const listed = source && this.syntaxOf(source).all;
            for (const [name, definition] of source ? this.offeredBy(source, /* @__PURE__ */ new Set([...visited, module2.file])) : []) {
              if (listed ? listed.includes(name) : !name.startsWith("_"))
                offered.set(name, definition);
            }
          }
          for (const name of imports2.keys()) {
            if (!all?.includes(name) && !/__init__\.pyi?$/.test(module2.file))
              continue;
            const definition = this.resolve(module2, name)?.definition;
            if (definition || all?.includes(name))
              offered.set(name, definition ?? { name, module: "", type: { kind: "unknown" } });
          }
          for (const [name, definition] of definitions)
            offered.set(name, definition);
          return offered;
        }
        resolve(module2, name, depth = 0) {
          const { definitions, imports: imports2, stars } = this.syntaxOf(module2);
          const definition = definitions.get(name);
          if (definition)
            return { module: module2, definition };
          const imported = imports2.get(name);
          for (const { from, name: original } of depth > 8 ? [] : imported ? [imported] : stars.map((star) => ({ from: star, name }))) {
            const source = this.#imported(from, module2);
            const found = source && this.resolve(source, original, depth + 1);
            if (found)
              return found;
          }
          return void 0;
        }
        /** An installed package is followed only within itself. */
        #imported(from, importer) {
          const name = resolveImport(from, importer);
          const isOwn = name.split(".")[0] === importer.name.split(".")[0];
          if (!this.#modules.has(name))
            this.#modules.set(name, findModule(name, isOwn ? [importer.root, ...this.#roots] : this.#roots));
          return this.#modules.get(name);
        }
      }
      var source_text = __webpack_require__(2809);
      var refusal = __webpack_require__(33001);
      var layout = __webpack_require__(20636);
      var catalogue = __webpack_require__(1396);
      var program = __webpack_require__(35285);
      var standard_types = __webpack_require__(67067);
      var success = __webpack_require__(37150);
      var vocabulary = __webpack_require__(74804);
      ;
      const SHORT = { "\n": "\\n", "\r": "\\r", "	": "\\t", "\\": "\\\\" };
      function writeScalar(scalar) {
        switch (scalar.kind) {
          case "integer":
            return scalar.digits;
          case "float":
            if (/^-?[NI]/.test(scalar.digits))
              return `float("${scalar.digits.toLowerCase().replace("inity", "")}")`;
            return scalar.digits.replace("e+", "e");
          case "boolean":
            return scalar.value ? "True" : "False";
          case "nothing":
            return "None";
          case "bytes":
            return `b${quote(Buffer.from(scalar.hex, "hex").toString("latin1"), /[^ -~]|\\/gu)}`;
        }
      }
      function writeText(text) {
        return quote(text, new RegExp("[\\p{C}\\\\]|(?! )\\p{Z}", "gu"));
      }
      function quote(text, unseen) {
        const mark = text.split('"').length > text.split("'").length ? "'" : '"';
        return `${mark}${text.replace(unseen, escapeChar).replaceAll(mark, `\\${mark}`)}${mark}`;
      }
      function escapeChar(char) {
        const hex = (char.codePointAt(0) ?? 0).toString(16);
        return SHORT[char] ?? (hex.length <= 2 ? `\\x${hex.padStart(2, "0")}` : hex.length <= 4 ? `\\u${hex.padStart(4, "0")}` : `\\U${hex.padStart(8, "0")}`);
      }
      var assets = __webpack_require__(65725);
      ;
      const list = (words) => words.split(/\s+/);
      const KEYWORDS = new Set(list(`False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`));
      const CLASSES = new Map(Object.entries({
        decimal: "Decimal",
        fractions: "Fraction",
        pathlib: "Path PurePosixPath",
        uuid: "UUID",
        datetime: "date datetime timedelta timezone",
        collections: "OrderedDict Counter deque",
        "": "bytearray frozenset complex str repr int float bool list tuple dict sorted"
      }).flatMap(([module2, names]) => list(names).map((name) => [name, module2])));
      const MODULES = new Set(list(`asyncio base64 collections datetime decimal fractions functools io itertools json math operator os pathlib pytest
  random re string sys tempfile time uuid`));
      const BUILT_IN_ERROR = /^(?:(?:Arithmetic|Assertion|Attribute|Connection|EOF|FileExists|FileNotFound|Import|Index|IsADirectory|Key|Lookup|Memory|ModuleNotFound|Name|NotImplemented|OS|Overflow|Permission|Recursion|Runtime|Syntax|Timeout|Type|Unicode(?:Decode|Encode)?|Value|ZeroDivision)Error|Exception|StopIteration|SystemExit)$/;
      const CLASS_OF_NOUN = {
        string: "str",
        integer: "int",
        float: "float",
        number: "numbers.Number",
        boolean: "bool",
        bytes: "bytes",
        list: "list",
        map: "dict",
        set: "set",
        tuple: "tuple"
      };
      function readChecks() {
        return (0, assets.fs)("targets/python/assets/checks.py");
      }
      function ownNames() {
        const helpers = [...readChecks().matchAll(/^(?:def|class|import) (\w+)|^from \S+ import (.*)/gm)].flatMap(([, name, names]) => name ?? names?.split(", ") ?? []);
        const builtIns = list("all any bool bytes callable dict float frozenset getattr int isinstance len list map max abs object range repr set str sum tuple type vars");
        return /* @__PURE__ */ new Set([...helpers, ...builtIns, ...list("sys Path partial around_all")]);
      }
      function reservedNames() {
        return /* @__PURE__ */ new Set([...KEYWORDS, ...ownNames(), ...CLASSES.keys(), "l", "O", "I"]);
      }
      ;
      const INDENT = "    ";
      const CALL = /^[\w.]+\(.*\)$/;
      const PARTS = { starting: "starts_with", ending: "ends_with" };
      class ActionWriter {
        #terms;
        #api;
        constructor(terms, api) {
          this.#terms = terms;
          this.#api = api;
        }
        write(action, width) {
          const whole = this.#statement(action);
          if ((0, program.fd)(action).some(({ kind }) => kind === "code"))
            return [`${(0, layout.Ct)(whole)}  # fmt: skip`];
          if ((0, layout.qz)((0, layout.Ct)(whole)) <= width)
            return [(0, layout.Ct)(whole)];
          const before = [];
          this.#terms.hoist = (value) => `_part_${before.push([`_part_${before.length + 1} = `, value])}`;
          const statement = this.#statement(action);
          this.#terms.hoist = void 0;
          return [...before, statement].flatMap((doc) => layOutStatement(doc, width));
        }
        #statement(action) {
          switch (action.kind) {
            case "let": {
              const value = this.#settled(action.value);
              return [action.used ? `${action.name} = ` : "_ = ", action.copied ? (0, layout.T1)("as_it_is_now", [value]) : value];
            }
            case "set": {
              const { target } = action;
              const isKey = target.kind === "field" && (0, catalogue.MI)(target.of.type, this.#api)?.kind === "shape";
              const place = target.kind !== "field" ? this.#terms.write(target) : isKey ? [this.#terms.owner(target.of), `[${writeText(target.name)}]`] : this.#terms.attribute(target.of, target.name);
              return [`${(0, layout.Ct)(place)} = `, this.#settled(action.value)];
            }
            case "call":
              return this.#perform(action.call);
            case "expect":
              if (action.outcome.is === "succeeding")
                return this.#success(action, action.outcome);
              if (action.outcome.is === "failing")
                return this.#failure(action, action.outcome);
              return (0, layout.T1)("assert_that", [this.#terms.write(action.subject), this.#matcher(action)]);
          }
        }
        #success(check, outcome) {
          const { subject } = check;
          const { orFalse, returned } = outcome;
          const treatment = (0, success.Wh)(check, outcome);
          const isStatement = subject.kind === "code" && !CALL.test(subject.code);
          if (treatment === "run" || isStatement)
            return this.#perform(subject);
          const written = this.#terms.write(subject);
          const value = treatment === "finish" ? (0, layout.T1)("finished", [written]) : written;
          if (returned)
            return (0, layout.T1)("assert_no_error", [value, ...returned === "errors" ? ["listed=True"] : []]);
          return orFalse ? value : (0, layout.T1)("assert_succeeds", [value, ...(0, success.Mw)(subject) ? ["or_invalid=True"] : []]);
        }
        #perform(term) {
          if (term.kind !== "code")
            return term.kind === "call" ? this.#settled(term) : ["_ = ", this.#settled(term)];
          const code = this.#terms.code(term.code, true);
          return CALL.test(code) && !code.startsWith("awaited(") ? `awaited(${code})` : code;
        }
        /** A function that does not say what it returns may give a coroutine, which does nothing until it is awaited. */
        #settled(term) {
          const written = this.#terms.write(term);
          const isOpen = term.kind === "call" && !term.callable.async && term.callable.kind !== "constructor" && term.type.kind === "unknown";
          return isOpen || term.kind === "code" ? (0, layout.T1)("awaited", [written]) : written;
        }
        #matcher({ subject, outcome, declaration }) {
          const value = (term) => this.#terms.write(term, true);
          const matcher = (() => {
            switch (outcome.is) {
              case "equal":
                if ((0, standard_types.w7)(subject, outcome, this.#api))
                  return (0, layout.T1)("reads_as", [value(outcome.value)]);
                if ((0, standard_types.ZF)(outcome))
                  return (0, layout.T1)("looks_like", [value(outcome.value)]);
                if (outcome.identical)
                  return (0, layout.T1)("is_identical_to", [value(outcome.value)]);
                return outcome.truthy ? "is_truthy()" : (0, layout.T1)(outcome.byItems ? "has_items" : "equals", [value(outcome.value)]);
              case "close":
                return (0, layout.T1)("close_to", [outcome.value, outcome.tolerance].flatMap((term) => term ? [value(term)] : []));
              case "ordered":
                return (0, layout.T1)("compares", [`"${outcome.comparison}"`, this.#terms.write(outcome.value)]);
              case "matching":
                return (0, layout.T1)("matches", [writeText(outcome.pattern)]);
              case "empty":
                return "is_empty()";
              case "instance":
                return (0, layout.T1)("instance_of", [this.#className(outcome.type, declaration, outcome.negated)]);
              case "containing":
                return (0, layout.T1)(outcome.negated && !outcome.asKey ? "seems_to_contain" : "contains", [value(outcome.value)]);
              case "starting":
              case "ending":
                return (0, layout.T1)(PARTS[outcome.is], [value(outcome.value)]);
              default:
                return (0, layout.T1)("equals", ["None"]);
            }
          })();
          return "negated" in outcome && outcome.negated ? (0, layout.T1)("is_not", [matcher]) : matcher;
        }
        #className(type, declaration, negated) {
          if (declaration)
            return "kind" in declaration && declaration.kind === "shape" ? "dict" : this.#terms.nameOf(declaration);
          const builtIn = BUILT_IN_ERROR.test(type) ? type : CLASS_OF_NOUN[vocabulary.FJ.get(type) ?? ""];
          if (builtIn)
            return builtIn;
          if (negated)
            throw new refusal.P(`${type} is not in the sources, so nothing could be one.`, "Name its file in sources.");
          return writeText(type === "IOError" ? "OSError" : type.replace(/^.*\./, ""));
        }
        /** The receiver and the arguments are worked out first, so that only the call itself can satisfy the check. */
        #deferred(subject) {
          const terms = this.#terms;
          if (subject.kind === "call")
            return (0, layout.T1)("partial", [terms.callee(subject), ...terms.argumentsOf(subject)]);
          if (subject.kind === "field")
            return (0, layout.T1)("partial", ["field_of", terms.write(subject.of), writeText(subject.name)]);
          if (subject.kind === "index")
            return (0, layout.T1)("partial", ["operator.getitem", terms.write(subject.of), terms.write(subject.key)]);
          if (subject.kind === "length")
            return (0, layout.T1)("partial", ["len", terms.write(subject.of)]);
          return ["lambda: ", terms.write(subject)];
        }
        #failure({ subject, declaration, cause }, { how, type = "Exception", message, fields }) {
          const terms = this.#terms;
          const deferred = this.#deferred(subject);
          const said = message && (message.match === "matching" ? (0, layout.T1)("matches", [writeText(message.pattern)]) : (0, layout.T1)(message.match === "equal" ? "equals" : "contains", [terms.write(message.value)]));
          const kind = type === "Error" && !declaration ? "Exception" : this.#className(type, declaration);
          const why = cause && (0, layout.T1)("caused_by", [
            writeText(cause.about.join("|")),
            `${cause.onlyDefaults ? "defaults" : "filled"}=${writeText(cause.filled.join("|"))}`,
            ...cause.control ? [["control=", this.#deferred(cause.control)]] : [],
            ...cause.control && cause.onlyClears ? ["only_clears=True"] : []
          ]);
          return (0, layout.T1)("assert_raises", [
            kind,
            deferred,
            ...said ? [["message=", said]] : [],
            ...why ? [["cause=", why]] : [],
            ...how === "error" ? ["returned=True"] : [],
            ...fields ? [["fields=", terms.write((0, program.A7)(fields), true)]] : []
          ]);
        }
      }
      function layOutStatement(statement, width) {
        const lines = (0, layout.v8)(statement, width, INDENT);
        const [target, value] = Array.isArray(statement) ? statement : [];
        const isAssignment = typeof target === "string" && target.endsWith(" = ") && value !== void 0;
        if (!isAssignment || lines.length > 1 || (0, layout.qz)(lines[0] ?? "") <= width || (0, layout.qz)(INDENT + (0, layout.Ct)(value)) > width)
          return lines;
        return [`${target}(`, INDENT + (0, layout.Ct)(value), ")"];
      }
      var imports = __webpack_require__(3478);
      ;
      class TermWriter {
        imports;
        /** From the standard library: `math`, or `decimal.Decimal` for a name taken from a module. */
        standard = /* @__PURE__ */ new Set();
        /** Modules in which a missing function is awaited. */
        awaitedIn = /* @__PURE__ */ new Set();
        /** When set, it is given each call that something is then taken from, and gives a name for it. */
        hoist;
        #api;
        #parse;
        constructor(api, parse) {
          const own = ownNames();
          this.imports = new imports.l((name) => own.has(name) || /^(?:test|Test|pytest_|(?:setup|teardown)(?:_\w+)?$)/.test(name));
          this.#api = api;
          this.#parse = parse;
        }
        /** With `expected`, an object given by its fields is a matcher rather than a value. */
        write(term, expected = false) {
          const inner = (part) => this.write(part, expected);
          switch (term.kind) {
            case "string":
              return this.#converted(term.value, term.type) ?? this.#member(term) ?? writeText(term.value);
            case "integer":
            case "float":
              return (0, standard_types.JW)(term.type, this.#api) === "Decimal" && this.#converted(term.digits, term.type) || writeScalar(term);
            case "template":
              return this.#template(term);
            case "list":
              return { open: "[", items: term.items.map(inner), close: "]" };
            case "tuple":
              return { open: "(", items: term.items.map(inner), close: ")", single: term.items.length === 1 };
            case "set":
              return term.items.length === 0 ? "set()" : { open: "{", items: term.items.map((item) => this.write(item)), close: "}" };
            case "map":
              return {
                open: "{",
                items: term.entries.map(({ key, value }) => [this.write(key), ": ", inner(value)]),
                close: "}"
              };
            case "struct":
              return this.#struct(term, expected);
            case "variant":
              return `${this.nameOf(term.declaration)}.${term.name}`;
            case "wrapped":
              throw new refusal.P(`Python has no ${term.wrapper}.`);
            case "code":
              return this.code(term.code, false);
            case "local":
              return term.name;
            case "global":
              return this.nameOf(term.declaration);
            case "field":
              return this.isAttribute(term) ? this.attribute(term.of, term.name) : (0, layout.T1)("field_of", [this.write(term.of), writeText(term.name)]);
            case "index":
              return [this.owner(term.of), `[${(0, layout.Ct)(this.write(term.key))}]`];
            case "length":
              return (0, layout.T1)(/^(?:string|bytes|map|set)$/.test(term.of.type.kind) ? "len" : "length_of", [this.write(term.of)]);
            case "call": {
              const made = (0, layout.T1)(this.callee(term), this.argumentsOf(term));
              return term.callable.async ? (0, layout.T1)("awaited", [made]) : made;
            }
            default:
              return writeScalar(term);
          }
        }
        nameOf({ module: module2, name }) {
          if (module2)
            return this.imports.use(module2, name);
          if (CLASSES.get(name))
            this.standard.add(`${CLASSES.get(name)}.${name}`);
          return name;
        }
        callee({ callable, receiver }) {
          const { name, module: module2, owner = "", summary } = callable;
          if (receiver)
            return name === "__call__" ? this.owner(receiver) : this.attribute(receiver, name);
          if (callable.kind === "static")
            return `${this.nameOf({ module: module2, name: owner })}.${requireName(name)}`;
          if (!callable.missing)
            return this.nameOf(callable);
          if (module2)
            this.awaitedIn.add(module2);
          return (0, layout.T1)("yet_to_come", [module2, name, ...summary ? [summary] : []].map(writeText));
        }
        argumentsOf({ args }) {
          return args.map(({ name, value }, index) => {
            if (!name && args.slice(0, index).some((earlier) => earlier.name))
              throw new refusal.P("An argument with no name cannot follow one with a name.");
            if (name && args.slice(0, index).some((earlier) => earlier.name === name))
              throw new refusal.P(`${name} is given twice.`);
            return name ? keyword(name, this.write(value)) : this.write(value);
          });
        }
        /** Known to be no key of a dictionary, and no method. */
        isAttribute({ of, name }) {
          const declaration = (0, catalogue.MI)(of.type, this.#api);
          return of.kind === "global" || declaration !== void 0 && declaration.kind !== "shape" && (0, catalogue.Pf)(declaration, this.#api).some((field) => field.name === name);
        }
        attribute(of, name) {
          return [this.owner(of), `.${requireName(name)}`];
        }
        /** A term that something is taken from. */
        owner(term) {
          const written = this.write(term);
          if (term.kind === "integer" || term.kind === "float")
            return ["(", written, ")"];
          return this.hoist && /[([]/.test((0, layout.Ct)(written)) ? this.hoist(written) : written;
        }
        /** Imports what the code names. A statement is allowed only where nothing takes its value. */
        code(code, mayBeStatement) {
          const root = this.#parse(code);
          const [statement, another] = (0, backend_syntax.LU)(root);
          const [expression, second] = statement?.type === "expression_statement" ? (0, backend_syntax.LU)(statement) : [];
          const isExpression = expression && !expression.type.endsWith("assignment");
          const isAllowed = isExpression || mayBeStatement && /^(?:expression|import|import_from|assert|delete)_statement$/.test(statement?.type ?? "");
          if (root.hasError || another || !isAllowed || root.descendantsOfType(["comment", "yield"]).length > 0) {
            throw new refusal.P(`\`${code}\` is not one Python expression.`, "Check its brackets and quotes, and leave out comments.");
          }
          for (const node of root.descendantsOfType("identifier")) {
            const isRoot = node?.parent?.type === "attribute" && node.parent.startIndex === node.startIndex;
            if (node && (node.parent?.type !== "attribute" || isRoot))
              this.#importNamed(node.text, isRoot);
          }
          if (expression?.type === "await")
            return `awaited(${code.replace(/^await\s*/, "")})`;
          const isTight = /^(?:identifier|attribute|call|subscript|string|list|dictionary|set|tuple|parenthesized_expression)$|comprehension$/.test(expression?.type ?? "");
          return mayBeStatement || isTight && !second ? code : `(${code})`;
        }
        #importNamed(name, isRoot) {
          const { functions, types, constants } = this.#api;
          const declaration = [...functions, ...types, ...constants].find((entry) => entry.name === name);
          if (declaration) {
            if (this.nameOf(declaration) !== name)
              throw new refusal.P(`Code cannot use "${name}", as the test has another use for that name.`, "Write the call without backticks.");
          } else if (isRoot && MODULES.has(name))
            this.standard.add(name);
          else if (CLASSES.has(name))
            this.nameOf({ module: "", name });
        }
        /** Text where the signature has a date, a Decimal or the like. */
        #converted(text, type) {
          const name = (0, standard_types.JW)(type, this.#api, text);
          if (!name || !CLASSES.has(name))
            return void 0;
          const maker = this.nameOf({ module: "", name });
          if (name === "Decimal" && /^(?:0|-?[1-9]\d*)$/.test(text))
            return (0, layout.T1)(maker, [text]);
          return name.startsWith("date") ? (0, layout.T1)(`${maker}.fromisoformat`, [writeText(text.replace(/Z$/, "+00:00"))]) : (0, layout.T1)(maker, [writeText(text)]);
        }
        #member({ type, value }) {
          const declaration = (0, catalogue.MI)(type, this.#api);
          return declaration?.kind === "enum" ? (0, layout.T1)("member_of", [this.nameOf(declaration), writeText(value)]) : void 0;
        }
        #template({ parts, bare, type }) {
          const written = parts.map((part) => typeof part === "string" ? writeText(part) : (0, layout.T1)("variable", [writeText(part.variable)]));
          const text = written.length === 1 ? written : (0, layout.T1)("joined", written);
          const kind = bare ? (0, catalogue.F5)(type, this.#api).kind : "string";
          if (kind === "boolean") {
            this.standard.add("json");
            return (0, layout.T1)("json.loads", [[text, ".lower()"]]);
          }
          return kind === "integer" ? (0, layout.T1)("int", [text]) : kind === "float" ? (0, layout.T1)("float", [text]) : kind === "bytes" ? [text, ".encode()"] : text;
        }
        #struct({ declaration, fields }, expected) {
          if (declaration.kind === "shape") {
            const entries = {
              open: "{",
              items: fields.map(({ name: name2, value }) => [writeText(name2), ": ", this.write(value, expected)]),
              close: "}"
            };
            return expected ? (0, layout.T1)("has_entries", [entries]) : entries;
          }
          const items = fields.map(({ name: name2, value }) => keyword(name2, this.write(value, expected)));
          const name = this.nameOf(declaration);
          if (expected)
            return (0, layout.T1)("has_fields", [name, ...items]);
          const parameters = declaration.methods.find(({ kind }) => kind === "constructor")?.parameters;
          const given = new Set(fields.map((field) => field.name));
          const isAccepted = parameters?.filter((p) => given.has(p.name) && p.only !== "positional").length === given.size && parameters.every((p) => p.optional || p.rest || given.has(p.name));
          return isAccepted ? (0, layout.T1)(name, items) : (0, layout.T1)("with_fields", [name, ...items]);
        }
      }
      function keyword(name, value) {
        return isName(name) ? [`${name}=`, value] : ["**", { open: "{", items: [[writeText(name), ": ", value]], close: "}" }];
      }
      function isName(name) {
        return new RegExp("^[\\p{XID_Start}_]\\p{XID_Continue}*$", "u").test(name) && !KEYWORDS.has(name);
      }
      function requireName(name) {
        if (isName(name))
          return name;
        throw new refusal.P(`"${name}" is not a name in Python.`);
      }
      ;
      const WIDTH = 88;
      const STANDARD = `contextlib functools importlib inspect itertools math numbers operator os re sys collections.abc.Callable
  collections.abc.Collection collections.abc.Iterator collections.abc.Mapping collections.abc.MappingView decimal.Decimal
  functools.partial pathlib.Path typing.Any typing.NamedTuple`.split(/\s+/);
      function emitPython(suite, surroundings) {
        const terms = new TermWriter(surroundings.api, surroundings.parse);
        const actions = new ActionWriter(terms, surroundings.api);
        const block = (steps, depth) => {
          const write = (step) => (0, refusal.y)(step, () => step.actions.flatMap((action) => actions.write(action, WIDTH - depth * INDENT.length)));
          const written = steps.map((step) => [...commentsOf(step), ...write(step)]);
          const isIdle = steps.length > 0 && steps.at(-1)?.actions.length === 0;
          return (0, source_text.eT)([...(0, source_text.qN)(written), ...isIdle ? ["return"] : []], INDENT.repeat(depth));
        };
        const writeTest = (test) => [
          ...commentsOf(test),
          `def test_${test.id}() -> None:`,
          ...test.cleanup.length === 0 ? block(test.steps, 1) : [`${INDENT}try:`, ...block(test.steps, 2), `${INDENT}finally:`, ...block(test.cleanup, 2)]
        ];
        const definitions = [writeHooks(suite, block), ...suite.tests.map(writeTest)].filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
        const code = withoutProse(definitions.join("\n"));
        const helpers = (0, source_text.KX)(readChecks().replace(/\n{3,}/g, "\n\n"), code, useOf);
        const opening = writeOpening(terms, `${code}
${withoutProse(helpers.join("\n"))}`, surroundings);
        return `${[[...commentsOf(suite), "", ...opening].join("\n"), ...definitions, ...helpers].join("\n\n\n")}
`;
      }
      function commentsOf({ comments }) {
        return comments.map((comment) => `# ${comment}`);
      }
      function withoutProse(code) {
        return code.replace(/""".*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|#.*/g, '""');
      }
      function useOf(block) {
        const name = /^(?:def|class) (\w+)/m.exec(block)?.[1];
        return name ? new RegExp(`(?<![\\w.])${name}\\b(?!=)`) : void 0;
      }
      function writeHooks({ beforeAll, afterAll }, block) {
        if (beforeAll.length + afterAll.length === 0)
          return [];
        const shared = beforeAll.flatMap(({ actions }) => actions.flatMap((action) => action.kind === "let" ? [`${INDENT}global ${action.name}`] : []));
        return [
          '@pytest.fixture(scope="module", autouse=True)',
          "def around_all() -> Iterator[None]:",
          ...(0, source_text.qN)([shared, block(beforeAll, 1), [`${INDENT}yield`], block(afterAll, 1)])
        ];
      }
      function writeOpening(terms, code, { folder, rootOf }) {
        const modules2 = terms.imports.byModule();
        const roots = [
          ...new Set([...modules2.map(([module2]) => module2), ...terms.awaitedIn].flatMap((module2) => rootOf(module2) ?? []))
        ];
        const setUp = roots.flatMap((root) => {
          const path = (0, external_node_path_.relative)(folder, root).split(external_node_path_.sep).join("/");
          const place = `Path(__file__).parent${path && ` / ${writeText(path)}`}`;
          return (0, layout.v8)((0, layout.T1)("sys.path.insert", ["0", `str(${place})`]), WIDTH, INDENT);
        });
        const used = `${code}
${withoutProse(setUp.join("\n"))}`;
        const isUsed = (entry) => new RegExp(`(?<![\\w.])${entry.includes(".") ? `${entry.replace(/^.*\./, "")}\\b` : `${entry}\\.`}`).test(used);
        const standard = [.../* @__PURE__ */ new Set([...STANDARD.filter(isUsed), ...terms.standard])].filter((entry) => entry !== "pytest").sort();
        const fromStandard = /* @__PURE__ */ new Map();
        for (const [, module2 = "", name = ""] of standard.flatMap((entry) => [...entry.matchAll(/^(.*)\.(\w+)$/g)])) {
          fromStandard.set(module2, [...fromStandard.get(module2) ?? [], { module: module2, name, as: name }]);
        }
        const sources = modules2.flatMap(writeFrom);
        const pytest = isUsed("pytest") ? ["import pytest"] : [];
        return (0, source_text.qN)([
          [
            ...standard.filter((entry) => !entry.includes(".")).map((module2) => `import ${module2}`),
            ...[...fromStandard].flatMap(writeFrom)
          ],
          pytest,
          setUp,
          // Whether they are the project's own or installed is for its settings to say, and changes their order.
          sources.length > 0 ? ["# isort: off", ...sources] : []
        ]);
      }
      function writeFrom([module2, names]) {
        const rank = ({ name }) => `${name.length > 1 && name === name.toUpperCase() ? 0 : /^[A-Z]/.test(name) ? 1 : 2}${name.toLowerCase()}`;
        const items = names.toSorted((a, b) => rank(a) < rank(b) ? -1 : 1).map(({ name, as }) => name === as ? name : `${name} as ${as}`);
        const line = `from ${module2} import ${items.join(", ")}`;
        return line.length <= WIDTH ? [line] : (0, layout.v8)([`from ${module2} import `, { open: "(", items, close: ")" }], 0, INDENT);
      }
      var interpreter = __webpack_require__(75200);
      ;
      const IGNORED = [
        "**/{node_modules,site-packages,venv,env,build,dist,migrations,__pycache__}/**",
        "**/{test_*,*_test,conftest,setup,__main__,noxfile}.py"
      ];
      const pythonCompiler = {
        dialect: {
          reserved: reservedNames(),
          casing: "snake",
          typed: false,
          runsHooksOnce: true,
          builtIns: new Set(CLASSES.keys())
        },
        async open({ spec, artifactPath }, context) {
          const parse = await (0, backend_syntax.qd)("python");
          const project = (0, interpreter.v8)((0, external_node_path_.dirname)(spec.path), context.projectRoot);
          const { own, installed } = findSources(spec, project, context);
          const unimportable = own.find(({ name }) => !/^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name));
          if (unimportable && spec.frontmatter.sources) {
            throw new errors.fF("spec", `Python cannot import ${(0, external_node_path_.basename)(unimportable.file)}.`, {
              hint: "Rename it, using only letters, digits and underscores."
            });
          }
          const modules2 = own.filter(({ name }) => /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name));
          const roots = new Map(modules2.map(({ name, root }) => [name.split(".")[0] ?? "", root]));
          const gather = (all) => gatherApi(all, [...new Set(roots.values())], parse);
          const api = withSubmodules([...modules2, ...installed], spec, gather);
          const rootOf = (module2) => roots.get(module2.split(".")[0] ?? "") ?? findModule(module2, [...roots.values()])?.root;
          return { api, emit: (suite) => emitPython(suite, { api, parse, rootOf, folder: (0, external_node_path_.dirname)(artifactPath) }) };
        }
      };
      const filesIn = (cwd) => (0, dist.AZ)("**/*.py", { cwd, absolute: true, ignore: IGNORED, followSymbolicLinks: false }).sort();
      const defines = (file) => [...(0, external_node_fs_.readFileSync)(file, "utf8").matchAll(/^(?:(?:async )?def |class |(?=[A-Z_]+ *[:=]))(\w+)/gm)].map(([, name = ""]) => name);
      function withSubmodules(modules2, spec, gather) {
        const api = gather(modules2);
        const namesIn = ({ functions, types, constants }) => [...functions, ...types, ...constants].map(({ name }) => name);
        const known = new Set(namesIn(api));
        const used = spec.text.match(/\w+(?=\()|(?<=[Cc]all(?:ing)? )\w+|(?<=[a-z] )[A-Z]\w+/g);
        const lacking = new Set(used?.filter((name) => !known.has(name)));
        if (!spec.frontmatter.sources || lacking.size === 0)
          return api;
        const below = modules2.filter(({ file }) => (0, external_node_path_.basename)(file) === "__init__.py").flatMap(({ file, root }) => filesIn((0, external_node_path_.dirname)(file)).map((inner) => moduleUnder(root, inner))).filter(({ name, file }) => !/\.(?:_|tests?\b)/.test(name) && defines(file).some((one) => lacking.has(one)));
        if (below.length === 0)
          return api;
        const more = gather(below);
        const isNew = ({ name }) => !known.has(name);
        return {
          ...api,
          functions: [...api.functions, ...more.functions.filter(isNew)],
          types: [...api.types, ...more.types.filter(isNew)],
          constants: [...api.constants, ...more.constants.filter(isNew)]
        };
      }
      function findSources(spec, project, context) {
        const { sources } = spec.frontmatter;
        if (!sources) {
          return {
            own: (0, choose_sources.C)(spec, filesIn(project), defines).map((file) => moduleOfFile(file, project, (0, external_node_path_.dirname)(spec.path))),
            installed: []
          };
        }
        const [own, installed] = [[], []];
        const { env } = context.options;
        for (const entry of sources) {
          const paths = (0, backend_sources.UH)(entry, spec, context).flatMap((path2) => (0, external_node_fs_.statSync)(path2).isDirectory() ? filesIn(path2) : [path2]);
          const name = entry.replace(/(?:\/__init__)?\.py$/, "").replaceAll("/", ".");
          const local = findModule(name, [(0, external_node_path_.dirname)(spec.path), project, (0, external_node_path_.join)(project, "src")].filter(external_node_fs_.existsSync));
          const found = (paths.length > 0 ? paths : local ? [local.file] : []).filter((file) => /\.pyi?$/.test(file)).map((file) => moduleOfFile(file, project, (0, external_node_path_.dirname)(spec.path)));
          for (const module2 of found)
            (/(?:site|dist)-packages$/.test(module2.root) ? installed : own).push(module2);
          if (found.length > 0)
            continue;
          const python = (0, interpreter.Kq)((0, external_node_path_.dirname)(spec.path), env);
          const path = (0, interpreter.Cj)(python, env);
          const direct = findModule(name, path);
          const modules2 = direct ? [direct] : modulesOfDistribution(entry, path).flatMap((provided) => findModule(provided, path) ?? []);
          if (modules2.length === 0)
            throw (0, backend_sources.aP)(entry, spec, context, `Give a .py file, a folder, or a package that is installed in ${python}.`);
          installed.push(...modules2);
        }
        return { own, installed };
      }
    })
  )
};
