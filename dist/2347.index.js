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
const id = 2347;
const ids = [2347, 8882];
const modules = {
  /***/
  89073: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        G: () => (
          /* binding */
          convertSuite
        )
      });
      var draft = __webpack_require__(22221);
      var write_draft = __webpack_require__(99307);
      var phrase = __webpack_require__(67941);
      var style = __webpack_require__(70370);
      var read = __webpack_require__(36695);
      var quotations = __webpack_require__(48347);
      var template = __webpack_require__(88882);
      var import_checks = __webpack_require__(30185);
      var draft_secrets = __webpack_require__(35985);
      ;
      const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
      const LITERALS = new RegExp(String.raw`${STRING}|\/\/.*|\/\*[^]*?\*\/`, "g");
      const PATH = new RegExp(String.raw`${STRING}|(?<![\w.$])(?:variables|data)(?:\.[A-Za-z_]\w*|\[(?:\d+|["']\w+["'])\])+`, "g");
      const READS = { textContent: "textContent", innerText: "innerText", inputValue: "value" };
      const READ = Object.keys(READS).join("|");
      const code_read = (css, what) => `Promise.resolve(document.querySelector(${css}).${READS[what]})`;
      const REWRITES = [
        [/\bpage\.url\(\)/g, () => "location.href"],
        [/\bpage\.title\(\)/g, () => "Promise.resolve(document.title)"],
        [/\bpage\.content\(\)/g, () => "Promise.resolve(document.documentElement.outerHTML)"],
        [/\bpage\.evaluate\((?=\s*(?:async\b|function\b|\(|\w+\s*=>))/g, () => "(async (run, arg) => run(arg))("],
        [
          new RegExp(String.raw`\bpage\.locator\((${STRING})\)\.count\(\)`, "g"),
          (css) => `Promise.resolve(document.querySelectorAll(${css}).length)`
        ],
        [new RegExp(String.raw`\bpage\.locator\((${STRING})\)(?:\.first\(\))?\.(${READ})\(\)`, "g"), code_read],
        [new RegExp(String.raw`\bpage\.(${READ})\((${STRING})\)`, "g"), (what, css) => code_read(css, what)]
      ];
      function convertCode(source, store) {
        const written = source.text();
        if (/\{\{\s*[\w.[\]]+\s*\}\}/.test(written))
          source.refuse("This code has a {{template}} in it. Read the value as vars.NAME.");
        const inPage = REWRITES.reduce((code2, [pattern, rewrite]) => code2.replace(pattern, (_all, ...groups) => rewrite(...groups)), written);
        const hasOwnData = /\b(?:const|let|var) data\b|\bdata\)? *=>/.test(inPage);
        const code = inPage.replace(PATH, (path, offset) => {
          if (/^["']/.test(path) || hasOwnData && path.startsWith("data"))
            return path;
          if (/^\s*(?:[-+*/|&?]{0,2}=(?!=)|\+\+|--)/.test(inPage.slice(offset + path.length)))
            source.refuse("This code changes a variable. Set it as vars.NAME.");
          return codeForPath(path.replace(/\[["'](\w+)["']\]/g, ".$1"), source, store);
        });
        const needed = /(?<![\w.$])(?:page|variables|require|process|Buffer)\b(?!\s*:)/.exec(code.replace(LITERALS, ""))?.[0];
        if (needed || /querySelector(?:All)?\(["'][^)]*(?:\b(?:text|role|xpath)=|>>|:has-text|:visible|\/\/)/.test(code))
          source.refuse(`This code runs in Node and needs ${needed ? `"${needed}"` : "Playwright's selectors"}. Haiku runs JavaScript in the page.`);
        try {
          Function(`async () => {${code}
}`);
        } catch {
          source.refuse("This code is not valid JavaScript.");
        }
        return code.trim().replace(/\bawait Promise\.resolve\((document\.title|document\.querySelector(?:All)?\([^()]*\)\.\w+)\)/g, "$1");
      }
      function codeForPath(path, at, store) {
        const steps = path.split(/(?=[.[])/);
        for (let length = 2; length <= steps.length; length++) {
          const binding = store.find(steps.slice(0, length).join(""), at);
          if (!binding)
            continue;
          const next = steps[length]?.replace(/[.[\]]/g, "");
          if ("fixed" in binding && typeof binding.fixed === "object" && next && Object.hasOwn(Object(binding.fixed), next))
            continue;
          const rest = steps.slice(length).map((step) => step.replace(/^\.(\d.*|.*\W.*)$/, (_all, key) => `[${JSON.stringify(key)}]`));
          return codeFor(binding) + rest.join("");
        }
        return at.refuse(`${path} has no value here that Haiku can read.`);
      }
      function codeForEquals(actual, expected) {
        const wanted = codeForValue(expected);
        return typeof expected === "object" && expected !== null ? `JSON.stringify(${actual}) === JSON.stringify(${wanted})` : `${actual} === ${wanted}`;
      }
      function codeToSet(name, body) {
        return [
          "const value = await (async () => {",
          body.includes("`") ? body : body.replace(/^/gm, "  "),
          "})();",
          `${(0, import_checks.NT)(name)} = value;`,
          `${(0, import_checks.NT)(`${name}_json`)} = JSON.stringify(value ?? null);`
        ].join("\n");
      }
      function codeFor(binding) {
        if ("fixed" in binding)
          return `(${codeForValue(binding.fixed)})`;
        const text = (0, import_checks.NT)(binding.name);
        const typed = {
          string: text,
          number: `Number(${text})`,
          boolean: `(${text} === "true")`,
          list: `${text}.split(", ")`,
          json: `JSON.parse(${(0, import_checks.NT)(`${binding.name}_json`)})`
        };
        return typed[binding.kind];
      }
      function codeForValue(value) {
        if (typeof value === "string")
          return (0, import_checks.ag)(value);
        if (Array.isArray(value))
          return `[${value.map(codeForValue).join(", ")}]`;
        if (typeof value !== "object" || value === null)
          return `${value}`;
        return `{ ${Object.entries(value).map(([key, one]) => `${JSON.stringify(key)}: ${codeForValue(one)}`).join(", ")} }`;
      }
      ;
      function selectorIn(fields, { store }) {
        return (0, import_checks.$r)(fields.get("selector"), store.selector(fields.get("selector")));
      }
      function note({ suite }, { position }, message) {
        suite.notes.push({ message, position });
      }
      function pick(source, table, what) {
        const keys = source.entries().map(([key2]) => key2);
        const [key, other] = keys.filter((one) => Object.hasOwn(table, one));
        if (other)
          source.refuse(`This ${what} is both "${key}" and "${other}", and Flowcheck would do only one.`);
        const converter = key === void 0 ? void 0 : table[key];
        if (key === void 0 || !converter)
          return source.refuse(`Flowcheck has no ${what} "${keys[0] ?? ""}".`);
        if (source.get(key).type !== "object")
          source.get(key).fail("an object");
        return [source.get(key), converter];
      }
      ;
      const DELIMITED = /^\/(.+)\/([dgimsuy]*)$/s;
      const polled = (convert) => (fields, place) => (0, import_checks.Vf)(convert(fields, place), fields.get("timeoutMs").number());
      const ASSERTIONS = {
        expectText: polled((fields, place) => {
          const target = selectorIn(fields, place);
          const checks = matchersIn(fields, place).map((matcher) => ({ condition: { is: "text", target: (0, import_checks.Ku)(target), ...matcher } }));
          return checks.length > 0 ? checks : [{ condition: (0, import_checks.Fq)(target, fields.get("selector")) }];
        }),
        expectVisible: polled((fields, place) => {
          const target = selectorIn(fields, place);
          return [
            fields.get("visible").flag() === false ? (0, import_checks.Lr)(target, fields.get("selector")) : { condition: (0, import_checks.Fq)(target, fields.get("selector")) }
          ];
        }),
        expectEnabled: polled((fields, place) => {
          const state = fields.get("enabled").flag() === false ? "disabled" : "enabled";
          return [{ condition: { is: "state", target: (0, import_checks.Ku)(selectorIn(fields, place)), state } }];
        }),
        expectUrl: polled((fields, place) => requireOne(matchersIn(fields, place), fields).flatMap(({ match, text }) => {
          const local = (0, import_checks.TL)((0, draft.q8)(text.text, place.suite.origin));
          if (match === "matches")
            return [{ condition: { is: "url", match, text } }];
          const matches = match === "equals" ? ["equals", "endsWith"] : [local.text === text.text ? "contains" : "startsWith"];
          return matches.map((one) => ({ condition: { is: "url", match: one, text: local } }));
        })),
        expectTitle: polled((fields, place) => requireOne(matchersIn(fields, place), fields).map((matcher) => ({ condition: { is: "title", ...matcher } }))),
        expectCount: polled((fields, place) => {
          const target = selectorIn(fields, place);
          const all = fields.get("equals").exists ? { equals: "eq" } : { min: "gte", max: "lte" };
          const bounds = Object.entries(all).filter(([key]) => fields.get(key).exists);
          if (bounds.length === 0)
            return [{ condition: (0, import_checks.Fq)(target, fields.get("selector")) }];
          return bounds.flatMap(([key, comparison]) => (0, import_checks.ls)(target, comparison, place.store.template(fields.get(key)), fields.get("selector"), place.suite.notes));
        }),
        custom: polled((fields, { store }) => {
          const code = convertCode(fields.get("js"), store);
          if (!/\breturn\b/.test(code))
            fields.get("js").refuse("This code returns nothing, so the assertion could never pass.");
          return [{ condition: { is: "script", code } }];
        }),
        expectVar: (fields, place) => checkValue(`variables.${fields.get("path").text()}`, fields, place),
        expectExtract: (fields, place) => checkValue(`variables.${fields.get("from").text()}.${fields.get("field").text()}`, fields, place)
      };
      function convertAssertion(source, place) {
        const [fields, convert] = pick(source, ASSERTIONS, "assertion");
        return convert(fields, place);
      }
      function barePattern(template2) {
        return (0, import_checks.TL)(/^\/.+\/[imsu]*$/s.test(template2) ? `/${template2}/` : template2);
      }
      function matchersIn(fields, { store }) {
        const keys = { equals: "equals", includes: "contains", regex: "matches" };
        return Object.entries(keys).flatMap(([key, match]) => {
          if (!fields.get(key).exists)
            return [];
          const text = store.template(fields.get(key));
          if (match !== "matches")
            return text === "" && match === "contains" ? [] : [{ match, text: (0, import_checks.TL)(text) }];
          const [body, flags] = splitPattern(text, fields.get(key));
          return [{ match, text: flags ? (0, import_checks.TL)(`/${body}/${flags}`) : barePattern(body) }];
        });
      }
      function splitPattern(template2, source) {
        const [, body = template2, flags = ""] = DELIMITED.exec(template2) ?? [];
        try {
          new RegExp(body.replace(/\$\{[^}]*\}/g, "x"), flags);
        } catch {
          source.fail("a valid regular expression");
        }
        return [flags.includes("y") ? `^(?:${body})` : body, flags.replace(/[dgy]/g, "")];
      }
      function requireOne(matchers, fields) {
        return matchers.length > 0 ? matchers : fields.refuse("This assertion has no equals, includes or regex, so it checks nothing.");
      }
      function checkValue(path, fields, place) {
        const { store } = place;
        const value = codeForPath(path, fields, store);
        const binding = store.bindings.get(path) ?? (/^vars\.\w+$/.test(value) ? store.find(path, fields) : void 0);
        const isText = (fields.get("equals").type ?? "string") === "string" && !fields.get("includes").exists;
        if (binding && "name" in binding && binding.kind === "string" && isText && !fields.get("type").exists && !/^[-\d.]+$|\{\{/.test(`${fields.get("equals").value}`)) {
          const matchers = matchersIn(fields, place);
          if (matchers.length > 0)
            return matchers.map((matcher) => (0, import_checks.MX)({ is: "saved", name: binding.name, ...matcher }));
        }
        const text = /^(?:Number\(|\()?(vars(?:\.\w+|\["[^"]+"\]))(?:\)|\.split\(", "\)| === "true"\))?$/.exec(value)?.[1] ?? `[${value}].map((one) => (typeof one === "string" ? one : JSON.stringify(one)))[0]`;
        const [type, equals, includes, regex] = [
          fields.get("type"),
          fields.get("equals"),
          fields.get("includes"),
          fields.get("regex")
        ];
        const claims = [];
        if (type.exists)
          claims.push(type.value === "array" ? `Array.isArray(${value})` : `typeof ${value} === ${JSON.stringify(type.text())}`);
        if (equals.type !== void 0)
          claims.push(codeForEquals(value, store.fixed(equals)));
        if (includes.exists)
          claims.push(`${text}.includes(${(0, import_checks.ag)(store.template(includes))})`);
        if (regex.exists) {
          const [body, flags] = splitPattern(store.template(regex), regex);
          claims.push(`new RegExp(${(0, import_checks.ag)(body)}, "${flags}").test(${text})`);
        }
        if (claims.length === 0)
          note(place, fields, "This assertion checked nothing. It now checks that there is a value.");
        return (claims.length > 0 ? claims : [`${value} !== undefined`]).map((code) => (0, import_checks.MX)({ is: "script", code }));
      }
      ;
      const SEARCH = /^(?:find|locate|look for|get|identify|observe|show|list)(?: me)?(?: all(?: of)?)? +/i;
      const UNPROVEN = "Flowcheck passes an agent that gives up. Add a check after this goal that shows it was reached.";
      const MAX_SCHEMA_DEPTH = 10;
      const convertAct = (fields, place) => {
        const { store } = place;
        const given = new Map(fields.get("variables").entries().map(([key, value]) => [key, store.template(value)]));
        const named = [...given].filter(([key, value]) => !/^\$\{[^}]*\}$/.test(value) && ((0, draft_secrets.z3)(key) || !/^[\w@.-]+$/.test(value)));
        const remember = named.map(([key, value]) => {
          const name = store.names.nameFor(`act.${key}`, key);
          given.set(key, `\${${name}}`);
          return { kind: "remember", what: "literal", name, value };
        });
        const sentence = store.template(fields.get("action")).replace(/%(\w+)%/g, (whole, key) => given.get(key) ?? whole);
        return [...remember, ...stepsFor(sentence, fields, place)];
      };
      const convertAgent = (fields, place) => [
        toGoal(place.store.template(fields.get("instruction")), fields, place)
      ];
      const convertObserve = (fields, place) => {
        const instruction = place.store.template(fields.get("instruction")).trim().replace(/\.$/, "");
        const [text, index] = [fields.get("pick").get("byTextIncludes"), fields.get("pick").get("byIndex").number()];
        const acts = fields.get("actOnPick").flag();
        const [step] = !SEARCH.test(instruction) && (0, read.I$)(instruction) || [];
        const isAction = step !== void 0 && step.kind !== "expect";
        if (acts && isAction && !text.exists && !index)
          return stepsFor(instruction, fields, place);
        const thing = instruction.replace(SEARCH, "");
        const described = isAction && "target" in step ? step.target : (0, read.xB)(thing);
        const role = described?.role && described.role !== "element" && { role: described.role };
        const target = text.exists ? { name: (0, import_checks.TL)(place.store.template(text)), ...role } : described && { ...described, ...index && { ordinal: index + 1 } };
        if (target && !acts)
          return [(0, import_checks.MX)({ is: "visible", target })];
        if (target)
          return [isAction && "target" in step ? { ...step, target } : { kind: "click", target }];
        if (acts)
          return [toInstruction(`Click ${index ? `number ${index + 1} of ` : ""}${thing}`, fields, place)];
        note(place, fields, "This observe neither acts nor checks, and became a comment.");
        return [{ comment: `Observe: ${instruction}`, position: fields.position }];
      };
      const convertExtract = (fields, place) => {
        const { store } = place;
        const { position } = fields;
        const id2 = fields.get("id").optionalText();
        const name = store.nameToSet(id2 ?? "extracted");
        const wanted = fieldsOf(fields.get("schema"), [], false);
        for (const key of [...id2 === void 0 ? [] : [id2], "_lastExtract"]) {
          store.bind(`variables.${key}`, void 0);
          for (const { path, kind } of wanted)
            store.bind(`variables.${key}${path && `.${path}`}`, { name: `${name}.${path || "value"}`, kind });
        }
        const parts = wanted.map(({ path, kind, description }) => {
          const about = description ?? (wanted.length === 1 ? fields.get("instruction").text() : void 0);
          const details = [kind === "string" ? "text" : kind, ...about ? [(0, quotations.hD)((0, template.s5)(about))] : []];
          return `${(0, quotations.hD)(path || "value")}${about || kind !== "string" ? ` (${details.join(", ")})` : ""}`;
        });
        const options = fields.get("options");
        const scope = options.get("selector").exists ? ` from ${(0, phrase.mC)(selectorIn(options, place))}` : "";
        return [
          { comment: fields.get("instruction").text(), position },
          { sentence: `Extract ${(0, style.iu)(parts)}${scope} as ${(0, quotations.hD)(name)}.`, position },
          ...fields.get("validate").items().flatMap((check) => (0, draft.aB)(check, () => convertAssertion(check, place)))
        ];
      };
      function proveGoals(entries) {
        let isProven = false;
        for (const entry of [...(0, draft.Y1)(entries)].reverse()) {
          if (!("step" in entry))
            continue;
          const { step, position } = entry;
          if (step.kind === "goal") {
            if (isProven)
              entry.asWritten = false;
            else if (!entry.asWritten)
              entries.push({ problem: UNPROVEN, position });
            isProven = false;
          } else
            isProven ||= step.kind === "expect" || step.kind === "wait" && step.condition !== void 0;
        }
      }
      function stepsFor(sentence, source, place) {
        const steps = (0, read.I$)(sentence.trim());
        const isUsable = steps?.every((step) => !/^(?:run|otherwise|script)$/.test(step.kind) && !("steps" in step && step.steps.length === 0));
        return steps && isUsable ? steps : [toInstruction(sentence, source, place)];
      }
      function toInstruction(text, source, place) {
        return { step: toGoal(text, source, place), asWritten: new RegExp("^\\p{L}[^:]*$", "u").test(text.trim()), position: source.position };
      }
      function toGoal(text, source, place) {
        if (text.trim() === "")
          source.refuse("This step has no instruction.");
        note(place, source, "This needs the local model once, to compile.");
        return { kind: "goal", goal: text.trim().replace(/\s+/g, " ").replace(/\.$/, "") };
      }
      function fieldsOf(schema, path, inList) {
        const type = schema.get("type").text();
        if (path.length > MAX_SCHEMA_DEPTH)
          schema.refuse(`This schema is nested deeper than ${MAX_SCHEMA_DEPTH}.`);
        if (type === "object") {
          const fields = schema.get("properties").entries().flatMap(([key, one]) => fieldsOf(one, [...path, key], inList));
          return fields.length > 0 ? fields : schema.get("properties").fail("an object with at least one field");
        }
        const description = schema.get("description").optionalText();
        if (type === "array") {
          if (inList)
            schema.refuse("Haiku cannot extract a list inside a list.");
          return fieldsOf(schema.get("items"), path, true).map((field) => ({
            ...field,
            description: field.description ?? description
          }));
        }
        if (type !== "string" && type !== "number" && type !== "boolean")
          return schema.get("type").fail("string, number, boolean, array or object");
        return [{ path: path.join("."), kind: inList ? "list" : type, description }];
      }
      ;
      var _a;
      const TOKEN = /\{\{\s*([^{}]*?)\s*\}\}/;
      const MAX_DEPTH = 20;
      const SHELL_NAMES = /^(?:USER(?:NAME)?|LOGNAME|HOME|PATH|PWD|LANG(?:UAGE)?|SHELL|TERM|HOST(?:NAME)?|NAME|MAIL|EDITOR|TZ|CI)$/;
      class Names {
        suite;
        vars = {};
        #byKey = /* @__PURE__ */ new Map();
        #taken = /* @__PURE__ */ new Set();
        constructor(suite) {
          this.suite = suite;
          for (const [, name = ""] of JSON.stringify(suite.value).matchAll(/\{\{\s*env\.(\w+)/g))
            this.#taken.add(name.toLowerCase());
        }
        /** The same `key` always gets the same name, and no two keys do. */
        nameFor(key, wanted) {
          const known = this.#byKey.get(key);
          if (known)
            return known;
          const word = wanted.replace(/\W+/g, "_").replace(/^_+|_+$/g, "");
          const base = SHELL_NAMES.test(word) ? word.toLowerCase() : word.replace(/^(?=\d|$)/, "value_");
          let name = base;
          for (let number = 2; this.#taken.has(name.toLowerCase()); number++)
            name = `${base}_${number}`;
          this.#taken.add(name.toLowerCase());
          this.#byKey.set(key, name);
          return name;
        }
      }
      class Store {
        names;
        bindings;
        owner;
        constructor(names, bindings = /* @__PURE__ */ new Map(), owner = "") {
          this.names = names;
          this.bindings = bindings;
          this.owner = owner;
        }
        /** A copy for a fixture. */
        enter(owner) {
          return new _a(this.names, new Map(this.bindings), owner);
        }
        bind(path, binding) {
          for (const key of this.bindings.keys())
            if (key === path || key.startsWith(`${path}.`))
              this.bindings.delete(key);
          if (binding)
            this.bindings.set(path, binding);
        }
        /** Binds `data.*` for as long as `work` takes. What is set in `variables` meanwhile stays. */
        withData(data, work) {
          const before = [...this.bindings].filter(([path]) => path.startsWith("data."));
          this.bind("data.loopItem", void 0);
          for (const [path, binding] of data)
            this.bind(`data.${path}`, binding);
          try {
            return work();
          } finally {
            this.bind("data", void 0);
            for (const [path, binding] of before)
              this.bindings.set(path, binding);
          }
        }
        /** The name under which a step keeps `key`. */
        nameToSet(key) {
          return this.names.nameFor(`${this.owner}variables.${key}`, key);
        }
        template(source, text = source.text(), depth = 0) {
          if (depth > MAX_DEPTH)
            source.refuse("These templates refer to each other without end.");
          const pieces = text.split(TOKEN).map((part, index) => {
            if (index % 2 === 0)
              return (0, template.s5)(part);
            const binding = this.find(part, source, depth + 1);
            return binding ? textOf(binding) : source.refuse(`{{${part}}} has no value here, so Flowcheck would leave it as it is.`);
          });
          return pieces.reduce((joined, piece) => {
            if (!joined.endsWith("$") || !piece.startsWith("${"))
              return joined + piece;
            const dollar = this.names.nameFor("$", "dollar");
            this.names.vars[dollar] = "$";
            return joined.replace(/\$+$/, (signs) => `\${${dollar}}`.repeat(signs.length)) + piece;
          });
        }
        /** A selector is read now, so a variable that stands for a whole one gives its first value. */
        selector(source) {
          const path = /^\{\{\s*variables\.([^{}]*?)\s*\}\}$/.exec(source.text())?.[1];
          const isUnchanged = path !== void 0 && !this.bindings.has(`variables.${path.split(/[.[]/)[0]}`);
          return this.template(source, isUnchanged ? `{{suite.${path}}}` : source.text());
        }
        /** A value of the source, with each text as a template. */
        fixed(source, depth = 0) {
          if (depth > MAX_DEPTH)
            source.refuse(`This value is nested deeper than ${MAX_DEPTH}.`);
          if (source.type === "array")
            return source.items().map((item) => this.fixed(item, depth + 1));
          if (source.type === "object")
            return Object.fromEntries(source.entries().map(([key, one]) => [key, this.fixed(one, depth + 1)]));
          return source.type === "string" ? this.template(source, source.text(), depth) : source.value;
        }
        find(written, at, depth = 0) {
          const [root = "", ...keys] = (written === "baseUrl" ? "config.baseUrl" : written).split(/[.[\]]+/).filter(Boolean);
          for (let length = keys.length; length > 0; length--) {
            const binding = this.bindings.get([root, ...keys.slice(0, length)].join("."));
            if (!binding)
              continue;
            if ("name" in binding)
              return length === keys.length ? binding : at.refuse(`Haiku keeps ${keys[length - 1]} as a text, so ${written} cannot be read.`);
            const fixed = keys.slice(length).reduce((value, key) => Object.hasOwn(Object(value), key) ? Object(value)[key] : void 0, binding.fixed);
            return fixed === void 0 || fixed === null ? void 0 : { fixed };
          }
          return keys.length > 0 && /^(?:variables|suite|env|config)$/.test(root) ? this.#firstValue(root, keys, depth) : void 0;
        }
        #firstValue(root, keys, depth) {
          const { suite, vars } = this.names;
          const first = keys.reduce((json, key) => json.type === "array" && json.items()[Number(key)] || json.get(key), suite.get(root === "suite" ? "variables" : root));
          const path = keys.join(".");
          const isOfEnvironment = root === "env" && /^[A-Za-z_]\w*$/.test(path);
          if (!first.exists)
            return isOfEnvironment ? { name: path, kind: "string" } : void 0;
          const isPlain = first.type !== "array" && first.type !== "object" && !TOKEN.test(first.text());
          if (!isPlain || root === "config" || root === "suite")
            return { fixed: new _a(this.names).fixed(first, depth) };
          const name = isOfEnvironment && !SHELL_NAMES.test(path) ? path : this.names.nameFor(`${root}.${path}`, root === "env" ? `SUITE_${path}` : path);
          vars[name] = first.text();
          return { name, kind: kindOf(first.value) };
        }
      }
      _a = Store;
      function kindOf(value) {
        return typeof value === "number" ? "number" : typeof value === "boolean" ? "boolean" : "string";
      }
      function isScalar(value) {
        return typeof value !== "object" && value !== void 0;
      }
      function textOf(binding) {
        if ("name" in binding)
          return `\${${binding.name}}`;
        return typeof binding.fixed === "string" ? binding.fixed : JSON.stringify(binding.fixed);
      }
      ;
      const convertSetVar = (fields, { store, depth, including }) => {
        const key = fields.get("name").text();
        const name = store.nameToSet(key);
        if (fields.get("from").value === "js") {
          const code = codeToSet(name, convertCode(fields.get("code"), store));
          store.bind(`variables.${key}`, { name, kind: "json" });
          return [{ kind: "script", code }];
        }
        const fixed = store.fixed(fields.get("value"));
        if (isScalar(fixed)) {
          store.bind(`variables.${key}`, { name, kind: kindOf(fixed) });
          return [{ kind: "remember", what: "literal", name, value: textOf({ fixed }) }];
        }
        if (depth > including.length)
          fields.refuse("Haiku cannot set a list, an object or null inside an if or a loop.");
        store.bind(`variables.${key}`, { fixed });
        return [];
      };
      const convertIf = (fields, place) => {
        const when = fields.get("when");
        const { position } = fields;
        const byValue = when.get("selector").exists ? void 0 : valueTest(when, place);
        const kept = keepValues(fields, place);
        const [taken = [], otherwise = []] = ["then", "else"].map((key) => blockOf(fields.get(key), place));
        const { condition, negated } = byValue ?? presenceTest(when, [...taken, ...otherwise], place);
        if (taken.length + otherwise.length === 0)
          return [];
        const isDenied = Boolean(negated) !== (taken.length === 0);
        const step = { kind: "if", condition, ...isDenied && { negated: true }, steps: [] };
        return [...kept, taken.length > 0 ? { step, body: taken, otherwise, position } : { step, body: otherwise, position }];
      };
      const convertLoop = (fields, place) => {
        const { store } = place;
        const { position } = fields;
        const [over, body] = [fields.get("forEach"), fields.get("body")];
        const name = store.names.nameFor(`item ${place.depth}`, "item");
        const round = (binding2, path = "loopItem") => store.withData([[path, binding2]], () => blockOf(body, place));
        const loop = (source, entries) => entries.length > 0 ? [{ step: { kind: "foreach", name, ...source, steps: [] }, body: entries, position }] : [];
        const used = new Set([...JSON.stringify(body.value ?? []).matchAll(/data\.loopItem((?:\.\w+)+)/g)].map(([, path]) => path));
        const [property = ""] = used.size === 1 && !store.find(over.text(), over) ? used : [];
        const binding = store.find(over.text() + property, over);
        if (binding && "name" in binding && binding.kind === "list")
          return loop({ list: binding.name }, round({ name, kind: "string" }, `loopItem${property}`));
        if (!binding || !("fixed" in binding) || !Array.isArray(binding.fixed))
          return over.refuse(`${over.text()} is not a list that Haiku can go through: one written in the suite, or one extracted field.`);
        const items = binding.fixed;
        if (items.length === 0)
          note(place, over, "This list is empty, so the loop was left out.");
        const isAlike = items.length > 1 && items.every((item) => isScalar(item) && typeof item === typeof items[0]);
        if (!isAlike)
          return items.flatMap((fixed) => round({ fixed }));
        return loop({ values: items.map((fixed) => textOf({ fixed })) }, round({ name, kind: kindOf(items[0]) }));
      };
      const convertInclude = (fields, place) => {
        const { suite, including } = place;
        const key = fields.get("fixture").text();
        const fixture = suite.source.get("fixtures").get(key);
        if (!fixture.exists)
          fields.get("fixture").refuse(`There is no fixture "${key}".`);
        if (including.includes(key))
          fields.refuse(`These fixtures include each other without end: ${[...including, key].join(" \u2192 ")}.`);
        const store = place.store.enter(`${key}:`);
        const args = {};
        for (const [argument, source] of fields.get("with").entries()) {
          const fixed = place.store.fixed(source);
          const name = store.names.nameFor(`variables.${argument}`, argument);
          if (isScalar(fixed))
            args[name] = textOf({ fixed });
          store.bind(`variables.${argument}`, isScalar(fixed) ? { name, kind: kindOf(fixed) } : { fixed });
        }
        const entries = blockOf(fixture.get("steps"), { ...place, store, including: [...including, key] });
        if (entries.length === 0)
          return [];
        const form = JSON.stringify(entries);
        const helper = suite.helpers.get(form) ?? {
          name: suite.names.take(fixture.get("name").optionalText() ?? key),
          tags: ["helper"],
          position: fixture.position,
          entries
        };
        suite.helpers.set(form, helper);
        return [{ kind: "run", scenario: helper.name, ...Object.keys(args).length > 0 && { args } }];
      };
      function blockOf(steps, place) {
        const entries = place.convert(steps, { ...place, depth: place.depth + 1 });
        return entries.some((entry) => !("comment" in entry)) ? entries : [];
      }
      function keepValues(fields, { store }) {
        const keys = [...JSON.stringify(fields.value).matchAll(/"setVar":\{[^}]*?"name":"(\w+)"/g)].map(([, key = ""]) => key);
        return [...new Set(keys)].flatMap((key) => {
          const old = store.find(`variables.${key}`, fields);
          const name = store.nameToSet(key);
          return !old || "name" in old && old.name === name ? [] : [{ kind: "remember", what: "literal", name, value: textOf(old) }];
        });
      }
      function valueTest(when, { store }) {
        const path = when.get("varPath");
        if (!path.exists)
          when.refuse("This condition has neither a selector nor a varPath.");
        const value = codeForPath(`variables.${path.text()}`, path, store);
        const equals = when.get("equals");
        return {
          condition: {
            is: "script",
            code: equals.type === void 0 ? `Boolean(${value})` : codeForEquals(value, store.fixed(equals))
          }
        };
      }
      function presenceTest(when, entries, place) {
        const target = selectorIn(when, place);
        const hasCheck = (0, draft.FZ)(entries).some(({ kind }) => kind === "expect" || kind === "run");
        const condition = hasCheck && (0, import_checks.Aq)(target, "gt", "0") || (0, import_checks.Fq)(target, when.get("selector"));
        return { condition, ...when.get("exists").flag() === false && { negated: true } };
      }
      ;
      const steps_MAX_DEPTH = 20;
      const MAX_STEPS = 2e4;
      const on = (kind) => (fields, place) => [{ kind, target: selectorIn(fields, place) }];
      const STEPS = {
        navigate: (fields, { store, suite }) => [
          { kind: "goto", url: (0, draft.q8)(store.template(fields.get("url")), suite.origin) }
        ],
        wait: (fields) => [{ kind: "wait", ms: fields.get("ms").number() ?? fields.get("ms").fail("a number") }],
        waitFor: (fields, place) => {
          const checks = (0, import_checks.D)(selectorIn(fields, place), fields.get("selector"), fields.get("state"), place.suite.notes);
          return checks.map((check) => ({ kind: "wait", ms: fields.get("timeoutMs").number(), ...check }));
        },
        waitForNavigation: (fields, { store, suite }) => {
          const pattern = fields.get("urlPattern");
          if (!pattern.exists)
            return [{ kind: "wait", condition: { is: "loaded" } }];
          const ms = fields.get("timeoutMs").number() ?? suite.source.get("config").get("timeouts").get("navigation").number();
          const [, start = "", rest = ""] = /^(\^?)(.*)$/s.exec(store.template(pattern)) ?? [];
          const local = (0, draft.q8)(rest, suite.origin);
          return [
            {
              kind: "wait",
              ms,
              condition: { is: "url", match: "matches", text: barePattern(local === rest ? start + rest : `^${local}`) }
            }
          ];
        },
        click: (fields, place) => {
          const target = selectorIn(fields, place);
          const [button, times] = [fields.get("button").optionalText() ?? "left", fields.get("clickCount").number() ?? 1];
          if (button === "left" && (times === 1 || times === 2))
            return [{ kind: times === 1 ? "click" : "dblclick", target }];
          if (button === "right" && times === 1)
            return [{ kind: "rightclick", target }];
          return fields.refuse(`Haiku has no step for a click of the ${button} button with a count of ${times}.`);
        },
        fill: (fields, place) => {
          const [target, value] = [selectorIn(fields, place), place.store.template(fields.get("value"))];
          return [value === "" ? { kind: "clear", target } : { kind: "fill", target, value }];
        },
        press: (fields, place) => {
          const key = place.store.template(fields.get("key"));
          if (key.includes("${"))
            fields.get("key").refuse("A key cannot come from a variable.");
          return [{ kind: "press", key, ...fields.get("selector").exists && { target: selectorIn(fields, place) } }];
        },
        check: on("check"),
        uncheck: on("uncheck"),
        hover: on("hover"),
        focus: on("focus"),
        upload: convertUpload,
        assert: convertAssertion,
        setVar: convertSetVar,
        if: convertIf,
        loop: convertLoop,
        include: convertInclude,
        act: convertAct,
        observe: convertObserve,
        extract: convertExtract,
        agent: convertAgent
      };
      function convertSteps(steps, place) {
        if (place.depth > steps_MAX_DEPTH)
          steps.refuse(`Steps and fixtures are nested deeper than the limit of ${steps_MAX_DEPTH}.`);
        return steps.items().flatMap((source) => {
          if (++place.suite.stepCount > MAX_STEPS)
            return [];
          return (0, draft.aB)(source, () => {
            const [fields, convert] = pick(source, STEPS, "step");
            return convert(fields, place);
          });
        });
      }
      function convertUpload(fields, place) {
        const files = fields.get("files").items().map((file) => place.store.template(file));
        if (files.length === 0)
          fields.get("files").fail("a list of at least one path");
        if (fields.get("selector").exists)
          return [{ kind: "upload", target: selectorIn(fields, place), files }];
        const opener = fields.get("beforeAction");
        const [click] = opener.exists && (0, read.I$)(place.store.template(opener)) || [];
        return [{ kind: "upload", ...click?.kind === "click" && { target: click.target }, files }];
      }
      ;
      const SUITE_KEYS = /^(?:name|description|flows|config|variables|env|fixtures|(?:before|after)(?:All|Each))$/;
      function convertSuite(source) {
        const flows = source.get("flows").items();
        if (flows.length === 0)
          source.get("flows").fail("a list of at least one flow");
        const config = source.get("config");
        const firstAddress = /"navigate":\{"url":"(https?:\/\/[^/"{]+)[/"]/.exec(JSON.stringify(source.value))?.[1];
        const origin = (0, draft.yv)(config.get("baseUrl").optionalText() ?? firstAddress);
        const names = new Names(source);
        const suite = {
          source,
          origin,
          notes: [],
          names: new draft.T3(),
          helpers: /* @__PURE__ */ new Map(),
          stepCount: 0
        };
        const place = { store: new Store(names), including: [], depth: 0, convert: convertSteps, suite };
        for (const [key, value] of source.entries())
          if (!SUITE_KEYS.test(key))
            note(place, value, `Flowcheck never reads "${key}", so it was left out.`);
        const titles = flows.map((flow, index) => suite.names.take(flow.get("name").optionalText() ?? `Flow ${index + 1}`));
        const hook = (key, name) => {
          const entries = convertSteps(source.get(key), place);
          return entries.length > 0 ? [{ name, position: source.get(key).position, entries }] : [];
        };
        const before = [...hook("beforeAll", "Before all"), ...hook("beforeEach", "Before each")];
        const tests = flows.map((flow, index) => convertFlow(flow, titles[index] ?? "", place));
        const scenarios = [
          ...before,
          ...tests,
          ...hook("afterEach", "After each"),
          ...hook("afterAll", "After all"),
          ...suite.helpers.values()
        ];
        for (const { entries } of scenarios)
          proveGoals(entries);
        if (suite.stepCount > MAX_STEPS)
          source.refuse(`With its fixtures and loops, this suite has more than ${MAX_STEPS} steps.`, "Split it.");
        if (config.get("env").value === "BROWSERBASE")
          note(place, config.get("env"), "Haiku runs a local browser, not Browserbase.");
        const stepRetries = config.get("retries").get("step");
        if (stepRetries.number())
          note(place, stepRetries, "Steps are not retried: each waits for its element until the timeout.");
        const retries = Math.max(...flows.map((flow) => flow.get("retries").number() ?? config.get("retries").get("flow").number() ?? 0));
        const [width, height] = ["width", "height"].map((key) => config.get("viewport").get(key).number());
        const isAlone = flows.length === 1 && !tests[0]?.examples && !source.first("beforeAll", "afterAll").exists;
        const settings = {
          url: origin,
          viewport: width && height ? `${width}x${height}` : void 0,
          timeout: config.get("timeouts").get("step").number() || void 0,
          retries: retries || void 0,
          session: isAlone ? void 0 : "shared",
          vars: names.vars
        };
        return { settings, scenarios, notes: suite.notes };
      }
      function convertFlow(flow, name, place) {
        const { position } = flow;
        const tags = flow.get("tags").items().map((tag) => tag.text());
        const scenario = {
          name,
          tags: tags.map(draft.QG),
          position,
          entries: (0, draft.Um)(flow.get("description"))
        };
        const converted = (0, draft.aB)(flow, () => convertRows(flow, scenario, place));
        const isEmpty = converted.every((entry) => "comment" in entry);
        scenario.entries.push(...converted, ...isEmpty ? [{ problem: "This flow has no steps.", position }] : []);
        return scenario;
      }
      function convertRows(flow, scenario, place) {
        const { store, suite } = place;
        const convert = (data) => store.withData(data, () => convertSteps(flow.get("steps"), place));
        const sources = flow.get("dataset").items();
        if (sources.length === 0)
          return convert([]);
        const rows = sources.map((row) => new Map(row.entries().map(([key, cell]) => [key, store.fixed(cell)])));
        const first = [...rows[0] ?? []];
        const isTable = rows.every((row) => row.size === first.length && first.every(([key, sample]) => isScalar(sample) && typeof row.get(key) === typeof sample && (0, write_draft.T)(`${row.get(key)}`)));
        const hooks = ["beforeEach", "afterEach"].flatMap((key) => suite.source.get(key).items());
        const hooksOnlyLook = hooks.every((step) => step.first("navigate", "waitFor", "wait", "assert").exists);
        if (isTable && hooksOnlyLook && first.length > 0) {
          const columnOf = (key) => store.names.nameFor(`data.${key}`, key);
          scenario.examples = rows.map((row) => Object.fromEntries(first.map(([key]) => [columnOf(key), textOf({ fixed: row.get(key) })])));
          return convert(first.map(([key, sample]) => [key, { name: columnOf(key), kind: kindOf(sample) }]));
        }
        return rows.flatMap((row, index) => [
          { comment: `Row ${index + 1}`, position: sources[index]?.position ?? flow.position },
          ...convert([...row].map(([key, fixed]) => [key, { fixed }]))
        ]);
      }
    })
  ),
  /***/
  446: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        V: () => (
          /* binding */
          readJson
        )
        /* harmony export */
      });
      var jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49370);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
      var _support_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49639);
      var _a;
      const MAX_DEPTH = 200;
      const TYPOGRAPHY = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[“”]([^“”"\n]*)[“”]|[\u00a0\u202f\u2007]/g;
      function readJson(path, file = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)(path)) {
        const text = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_2__.readUserText)(path, { shownAs: file, maxMegabytes: 50 }).replace(TYPOGRAPHY, (whole, curly) => curly !== void 0 ? `"${curly}"` : whole.startsWith('"') ? whole : " ");
        const source = { file, lineStarts: [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)] };
        const refuse = (offset, message, hint) => {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("input", message, { position: positionOf(source, offset), hint });
        };
        let depth = 0;
        const descend = (offset) => {
          if (++depth > MAX_DEPTH)
            refuse(offset, `This JSON is nested deeper than the limit of ${MAX_DEPTH}.`);
        };
        const ascend = () => void depth--;
        const onError = (code, offset) => {
          const reason = (0, jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__._n)(code).replace(/(?<=.)[A-Z]/g, " $&");
          refuse(offset, `This is not valid JSON: ${reason.toLowerCase()}.`, "Mend it there. Keys and texts take double quotes.");
        };
        const options = { allowTrailingComma: true };
        (0, jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__.YR)(text, { onObjectBegin: descend, onArrayBegin: descend, onObjectEnd: ascend, onArrayEnd: ascend, onError }, options);
        return new Json(source, (0, jsonc_parser_lib_esm_main_js__WEBPACK_IMPORTED_MODULE_0__.cZ)(text, [], options), "", 0);
      }
      class Json {
        source;
        node;
        path;
        offset;
        constructor(source, node, path, offset) {
          this.source = source;
          this.node = node;
          this.path = path;
          this.offset = offset;
        }
        get type() {
          return this.node?.type;
        }
        get exists() {
          return this.type !== void 0 && this.type !== "null";
        }
        get position() {
          return positionOf(this.source, this.offset);
        }
        get value() {
          if (this.type === "array")
            return this.items().map(({ value }) => value);
          if (this.type === "object")
            return Object.fromEntries(this.entries().map(([key, { value }]) => [key, value]));
          return this.type === "string" ? this.node?.value.normalize("NFC") : this.node?.value;
        }
        get(key) {
          const property = this.type === "object" ? this.node?.children?.findLast((one) => keyOf(one) === key) : void 0;
          return this.#child(property?.children?.[1], this.path ? `.${key}` : key);
        }
        /** The first of these keys that is there. */
        first(key, ...others) {
          return [key, ...others].map((one) => this.get(one)).find(({ exists }) => exists) ?? this.get(key);
        }
        items() {
          if (this.exists && this.type !== "array")
            this.fail("a list");
          return (this.node?.children ?? []).map((child, index) => this.#child(child, `[${index}]`));
        }
        entries() {
          if (this.exists && this.type !== "object")
            this.fail("an object");
          const properties = new Map((this.node?.children ?? []).map((one) => [keyOf(one), one.children?.[1]]));
          return [...properties].map(([key, child]) => [key, this.#child(child, this.path ? `.${key}` : key)]);
        }
        text() {
          return this.exists && this.type !== "array" && this.type !== "object" ? `${this.value}` : this.fail("a text");
        }
        optionalText() {
          return this.exists ? this.text() : void 0;
        }
        number() {
          if (!this.exists)
            return void 0;
          return /^\d{1,15}(?:\.\d+)?$/.test(this.text()) ? Math.round(Number(this.value)) : this.fail("a number from 0");
        }
        flag() {
          if (!this.exists)
            return void 0;
          return this.type === "boolean" ? this.value === true : this.fail("true or false");
        }
        /** The value, if it has the shape of `schema`. */
        as(schema, hint) {
          const result = schema.safeParse(this.value);
          if (result.success)
            return result.data;
          const fault = (result.error.issues[0]?.path ?? []).reduce((json, key) => json.type === "array" && json.items()[Number(key)] || json.get(String(key)), this);
          return fault.refuse(`${fault.path || "The file"} is ${fault.exists ? "not what its format asks for" : "missing"}.`, hint);
        }
        fail(wanted) {
          return this.refuse(`${this.path || "The file"} should be ${wanted}${this.exists ? "" : ", and is missing"}.`);
        }
        refuse(message, hint) {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("input", message, { position: this.position, hint });
        }
        #child(node, step) {
          return new _a(this.source, node, this.path + step, node?.offset ?? this.offset);
        }
      }
      _a = Json;
      function keyOf(property) {
        return `${property.children?.[0]?.value}`.normalize("NFC");
      }
      function positionOf({ file, lineStarts }, offset) {
        const line = (0, _support_lists_js__WEBPACK_IMPORTED_MODULE_3__.A)(lineStarts, (start) => start <= offset);
        return { file, line: line + 1, column: offset - (lineStarts[line] ?? 0) + 1 };
      }
    })
  ),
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
  62833: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        M$: () => (
          /* binding */
          MARK
        ),
        /* harmony export */
        gD: () => (
          /* binding */
          findCredentials
        ),
        /* harmony export */
        hN: () => (
          /* binding */
          isCredentialName
        )
        /* harmony export */
      });
      const MARK = "[REDACTED]";
      function findCredentials(text, { code = false } = {}) {
        const shaped = SHAPES.flatMap(({ pattern, mark }) => [...text.matchAll(pattern)].flatMap((match) => {
          const [start, end] = match.indices?.groups?.secret ?? [match.index, match.index + match[0].length];
          const name = match.groups?.name;
          const innocent = name !== void 0 && !isCredentialName(name) || NOT_A_VALUE.test(text.slice(start, end));
          return innocent ? [] : [{ start, end, mark }];
        }));
        return [...shaped, ...findKeyBlocks(text), ...findAssignments(text, code)];
      }
      function isCredentialName(name) {
        if (!/pass|pw|secret|token|key|auth|cookie|sess|sid|sig|jwt|otp|cred|[cx]srf|cv[vc]|pin/i.test(name))
          return false;
        if (/^(?:OLD)?PWD$|credentials$/.test(name) && !/^credentials$/.test(name))
          return false;
        if (/^[A-Z0-9_]+_KEY$/.test(name))
          return true;
        const words = name.replace(/%5[BD]/gi, "_").replace(/([a-z])([A-Z])/g, "$1_$2");
        return CREDENTIAL_NAME.test(words.toLowerCase().replace(/[^a-z]+/g, "_"));
      }
      const CREDENTIAL_NAME = new RegExp("(?:password|passwd|passphrase|passcode|secret|token|sess(?:ion)?_?(?:id|key)|(?:api|access|private|secret|auth|account|license|signing|encryption|master|subscription|client)_?key|(?:^|_)(?:pass|pwd?|auth|authorization|cookie|session|sid|sig|signature|jwt|otp|credentials?|[cx]srf|cv[vc]|pin))(?:_(?:confirm|confirmation|again|repeat|hash|base|value|data|prod|production|dev|staging|test|live|old|new))?_?$");
      const NOT_A_VALUE = /^(?:|true|false|null|none|undefined|include|omit|same-origin|\*+|\$\{?[A-Z_][A-Z0-9_]*\}?|\$[({].*|\[redacted.*)$/is;
      const WORD = String.raw`(?<secret>(?<=")[^"\n]+|(?<=')[^'\n]+|[^\s"'-][^\s"']*)`;
      const VENDOR_TOKENS = [
        "(?:AKIA|ASIA)[0-9A-Z]{16}",
        String.raw`(?:gh[pousr]|github_pat)_\w{8,}`,
        String.raw`gl(?:pat|rt|dt)-[\w-]{16,}`,
        String.raw`(?:xox[abeprs]|xapp)-[\w-]{10,}`,
        String.raw`(?:[sr]k_(?:live|test)|whsec)_\w{10,}`,
        String.raw`sk-(?=[\w-]{0,80}[\dA-Z])[\w-]{20,}`,
        String.raw`AIza[\w-]{30,}`,
        String.raw`(?:ya29\.|GOCSPX-|pypi-AgE|dckr_pat_|hvs\.)[\w.-]{20,}`,
        "(?:npm|hf|gsk|shpat|shpss|dop_v1|lin_api|sbp)_[A-Za-z0-9]{30,}",
        String.raw`SG\.[\w-]{16,}\.[\w-]{16,}`,
        "AGE-SECRET-KEY-1[0-9A-Z]{40,}"
      ];
      const SHAPES = [
        shape(String.raw`(?<![\w-])eyJ[\w-]{6,}\.[\w-]{2,}\.[\w-]*`, "", "[REDACTED JWT]"),
        shape(`(?:(?<![A-Za-z0-9])|(?<=%[0-9A-F]{2}|\\\\n))(?:${VENDOR_TOKENS.join("|")})`),
        shape(String.raw`\bBearer(?: +|%20)(?!(?:tokens?|auth\w*|realm|error|scheme)\b)(?<secret>[\w.~+/-]{4,}=*)`, "i"),
        shape(String.raw`\bBasic +(?<secret>(?=[a-z]*[A-Z0-9][a-z]*[A-Z0-9])[A-Za-z0-9+/]{12,}=*)`),
        // The user part cannot hold a slash, so a port and a later "@" in the path are left alone.
        shape(String.raw`:\\?/\\?/(?<secret>[^\s/:@"'?#]{0,200}:(?!\d+[,;?#])[^\s/"]{1,500}|[\w-]{20,200})@`),
        shape(String.raw`hooks\.slack\.com/services/(?<secret>[\w/]+)`),
        shape(String.raw`[?&](?:key|code|ticket)=(?<secret>[\w.~%-]{20,})`),
        shape(String.raw`(?<!\S)--(?<name>[a-z][\w-]{2,40}) +["']?${WORD}`),
        shape(String.raw`\bcurl\b[^\n|;]{0,500}? (?:-[a-zA-Z]*u ?|--(?:proxy-)?user[ =])["']?[^\s:]*:(?<secret>[^\s"']+)`),
        shape(String.raw`\b(?:mysql\w*|mariadb)\b[^\n|;]{0,300}? -p["']?${WORD}`),
        shape(String.raw`\b(?:sshpass|(?:docker|podman|az|oc) login|mongosh)\b[^\n|;]{0,300}? -p ?["']?${WORD}`),
        shape(String.raw`\bredis-cli\b[^\n|;]{0,300}? -a ["']?${WORD}`),
        shape(String.raw`\b(?:config|configure) set (?<name>\S{1,100}) +["']?${WORD}`),
        shape(String.raw`\b(?:login \S+\s+password|identified by|with password) ["']?${WORD}`, "i"),
        shape(String.raw`\bname="(?<name>[^"\n]{1,80})"\r?\n\r?\n(?<secret>[^\r\n]+)`),
        shape(String.raw`\bname=["']?(?<name>[\w.[\]-]{1,80})[^<>]{0,200}?\b(?:value|content)=["'](?<secret>[^"']+)`),
        shape(String.raw`"(?:name|key)": ?"(?<name>[^"\n]{1,80})",\s*"value": ?"(?<secret>(?:[^"\\]|\\.){1,8000})`),
        shape(String.raw`<(?<name>[\w:-]{3,60})>(?<secret>[^<\n]+)</`)
      ];
      function shape(source, flags = "", mark) {
        return { pattern: new RegExp(source, `gd${flags}`), mark };
      }
      const KEY_EDGE = /-----(BEGIN|END) [A-Z0-9 ]{0,30}PRIVATE KEY(?: BLOCK)?-----/g;
      const KEY_LIMIT = 16e3;
      function findKeyBlocks(text) {
        const edges = [...text.matchAll(KEY_EDGE)];
        return edges.map((edge, index) => {
          let [start, end] = [edge.index, edge.index + edge[0].length];
          const next = edges[index + 1];
          if (edge[1] === "END") {
            const lines = text.slice(Math.max(edges[index - 1]?.index ?? 0, start - KEY_LIMIT), start).split(/(?<=\n)/);
            while (/^\s*[A-Za-z0-9+/=]+\s*$/.test(lines.at(-1) ?? ""))
              start -= lines.pop()?.length ?? 0;
          } else if (next?.[1] === "END" && next.index - start < KEY_LIMIT)
            end = next.index + next[0].length;
          else
            end += /^(?:(?:\s|\\[rn])+[A-Za-z0-9+/=]{16,})*/.exec(text.slice(end, end + KEY_LIMIT))?.[0].length ?? 0;
          return { start, end, mark: "[REDACTED KEY BLOCK]" };
        });
      }
      const ASSIGNMENT = /(?:(?<![\w%])|(?<=%3F|%26))([A-Za-z_](?:[\w.[\]-]|%5[BD]){1,80})(\\*["']\]?)?([ \t]{0,40})(=>|:=|=(?!=)|:(?!:|\/\/)|%3D)([ \t]*)/g;
      const VALUE_LIMIT = 16e3;
      function findAssignments(text, code) {
        const spans = [];
        for (const match of text.matchAll(ASSIGNMENT)) {
          const [whole, name = "", keyQuote, before, sign = "", after] = match;
          const from = match.index + whole.length;
          if (match.index < (spans.at(-1)?.end ?? 0) || !isCredentialName(name))
            continue;
          if (sign === ":" && !keyQuote && /^(?:pass|auth|session|sig|pin)$/i.test(name))
            continue;
          if (sign === "=" && after && !before)
            continue;
          const rest = text.slice(from, from + VALUE_LIMIT);
          const lead = text.slice(Math.max(0, match.index - 40), match.index);
          const quoted = /^(\\+["'])(.*?)\1|^(")((?:[^"\\\n]|\\.)*)|^(')([^'\n]*)/.exec(rest);
          if (!quoted && code)
            continue;
          const opening = quoted?.[1] ?? quoted?.[3] ?? quoted?.[5] ?? "";
          let value = quoted ? quoted[2] ?? quoted[4] ?? quoted[6] : bareValue(rest, { name, sign, lead, keyQuote });
          if (quoted && !keyQuote && /^[\s;)]/.test(value ?? "") && lead.includes(opening))
            value = "";
          const scheme = /^(?:Bearer|Basic|Token|Digest) +/i.exec(value ?? "")?.[0] ?? "";
          if (!value || NOT_A_VALUE.test(value.slice(scheme.length)))
            continue;
          const start = from + opening.length;
          const mark = keyQuote && !quoted && sign === ":" ? `${keyQuote}${MARK}${keyQuote}` : void 0;
          spans.push({ start: start + scheme.length, end: start + value.length, mark });
        }
        return spans;
      }
      function bareValue(rest, at) {
        const take = (pattern) => pattern.exec(rest)?.[0].trimEnd() ?? "";
        if (at.sign === "%3D")
          return take(/^.*?(?=%26|[\s&"']|$)/s);
        if (at.sign === "=" && /[?&#]$/.test(at.lead))
          return take(/^[^\s&#"'<>`]*/);
        if (at.sign === "=")
          return take(/^.*?(?=&[\w%.[\]-]+=|;\w+ ?\w*=|["'`;]+(?:[\s,)}]|$)|\s|$)/s);
        if (/^[{[|>]/.test(rest))
          return "";
        if (at.keyQuote)
          return take(/^[^\s,}\]]*/);
        if (/(?:cookie|authorization)$/i.test(at.name))
          return /["']$/.test(at.lead) ? take(/^[^\r\n"']*/) : take(/^.*/);
        return /(?:^|\n)[ \t<>-]*$/.test(at.lead) ? take(/^.*/) : take(/^[^\s"',}]*/);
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
  88882: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        ii: () => (
          /* binding */
          referencesIn
        ),
        /* harmony export */
        ou: () => (
          /* binding */
          fillTemplate
        ),
        /* harmony export */
        s5: () => (
          /* binding */
          escapeTemplate
        )
        /* harmony export */
      });
      const REFERENCE = /\$\$(?=\$*[A-Za-z_{])|\$\{([^{}\n]+)\}|\$([A-Za-z_][A-Za-z0-9_]*)/g;
      function referencesIn(template) {
        if (!template.includes("$"))
          return [];
        return [...template.matchAll(REFERENCE)].flatMap((match) => match[1] ?? match[2] ?? []);
      }
      function fillTemplate(template, lookUp) {
        return template.replace(REFERENCE, (_match, braced, bare) => {
          const name = braced ?? bare;
          return name === void 0 ? "$" : lookUp(name);
        });
      }
      function escapeTemplate(text) {
        return text.replace(/\$(?=\$*[A-Za-z_{])/g, "$$$$");
      }
    })
  ),
  /***/
  10118: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $N: () => (
          /* binding */
          codeOf
        ),
        /* harmony export */
        CI: () => (
          /* binding */
          partsOf
        ),
        /* harmony export */
        CL: () => (
          /* binding */
          referencesOf
        ),
        /* harmony export */
        Il: () => (
          /* binding */
          variablesInCode
        ),
        /* harmony export */
        wT: () => (
          /* binding */
          mapTemplates
        )
        /* harmony export */
      });
      var _support_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88882);
      const TEMPLATE_FIELDS = /* @__PURE__ */ new Set([
        "text",
        "value",
        "values",
        "url",
        "page",
        "files",
        "count",
        "number",
        "ignore",
        "args"
      ]);
      function mapTemplates(data, change, isTemplate = false) {
        if (typeof data === "string")
          return isTemplate ? change(data) : data;
        if (typeof data !== "object" || data === null)
          return data;
        if (Array.isArray(data))
          return data.map((item) => mapTemplates(item, change, isTemplate));
        const fields = Object.entries(data).map(([key, field]) => [
          key,
          mapTemplates(field, change, isTemplate || TEMPLATE_FIELDS.has(key))
        ]);
        return Object.fromEntries(fields);
      }
      function referencesOf(data, isTemplate = false, found = []) {
        if (typeof data === "string" && isTemplate)
          found.push(...(0, _support_template_js__WEBPACK_IMPORTED_MODULE_0__.ii)(data));
        if (typeof data !== "object")
          return found;
        for (const key in data)
          referencesOf(data[key], isTemplate || TEMPLATE_FIELDS.has(key), found);
        return found;
      }
      function partsOf(data, found = []) {
        if (typeof data !== "object" || data === null)
          return found;
        found.push(data);
        for (const key in data)
          partsOf(data[key], found);
        return found;
      }
      function variablesInCode(code) {
        const uses = [...code.matchAll(/\bvars(?:\.([A-Za-z_]\w*)|\[["']([^"'\n]+)["']\])(\s*=(?!=))?/g)];
        const namesOf = (some) => some.map((use) => use[1] ?? use[2] ?? "");
        const set = namesOf(uses.filter((use) => use[3]));
        return { read: namesOf(uses).filter((name) => !set.includes(name)), set };
      }
      function codeOf(step) {
        const codes = partsOf(step).map((part) => "code" in part ? part.code : void 0);
        return codes.filter((code) => typeof code === "string");
      }
    })
  )
};
