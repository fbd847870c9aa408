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
const id = 8880;
const ids = [8880];
const modules = {
  /***/
  78880: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        settle: () => (
          /* binding */
          settle
        )
      });
      var errors = __webpack_require__(75231);
      var support_files = __webpack_require__(13532);
      var choose = __webpack_require__(34124);
      var external_node_path_ = __webpack_require__(76760);
      var dist = __webpack_require__(38815);
      var phrase = __webpack_require__(69341);
      var recent = __webpack_require__(55479);
      var names = __webpack_require__(96941);
      var template = __webpack_require__(88882);
      var values = __webpack_require__(88763);
      ;
      const LONGEST_MESSAGE = 160;
      const BUILT_INS = /^__(str|int|float|bytes)__$/;
      const COMPARISONS = new Map(Object.entries({ __lt__: "<", __le__: "<=", __gt__: ">", __ge__: ">=" }));
      class SceneWriter {
        #wording;
        #makers;
        #chosen;
        /** Nothing here changes an object, so equal ones need be made only once. */
        #sharesObjects;
        #locals = /* @__PURE__ */ new Map();
        #taken = /* @__PURE__ */ new Set();
        constructor(examples, chosen, wording) {
          this.#chosen = chosen;
          this.#sharesObjects = wording.language !== "rust" && examples.every(({ call }) => call.pure);
          this.#wording = wording;
          this.#makers = new Set(examples.flatMap(({ origins }) => [...origins.values()].map(({ maker }) => maker)));
        }
        write(example) {
          const { call } = example;
          const { returned, failed } = call;
          const statements = [];
          const isMaker = this.#makers.has(example);
          const isChecked = !example.unchecked && (!isMaker || this.#chosen.has(example));
          const twin = isMaker && !isChecked && this.#sharesObjects && [...this.#locals].find(([{ key }]) => key === example.key);
          if (twin) {
            this.#locals.set(example, twin[1]);
            return [];
          }
          const bind = (stem, value) => {
            const name = this.#freshName(stem);
            statements.push({ kind: "let", name, value });
            return { kind: "name", name };
          };
          const expect = (subject2, value) => {
            statements.push({ kind: "expect", subject: subject2, outcome: { is: "equal", value: this.#express(value) } });
          };
          const changed = Object.entries(call.changed ?? {}).filter(([, value]) => isChecked && (0, values.Zj)(value));
          const args = call.args.map((arg, index) => {
            const value = this.#express(arg, example);
            const needsName = value.kind !== "name" && changed.some(([position]) => Number(position) === index);
            return needsName ? bind(call.params?.[index] ?? "input", value) : value;
          });
          let subject = this.#invoke(example, args, isMaker);
          const views = Object.entries((0, values.Gv)(returned) && returned.views || {}).filter(
            // An object that is made for later sentences need not be shown to spell what it was made from.
            ([, view]) => (0, values.Zj)(view) && !(isMaker && call.args.includes(view))
          );
          const restates = call.kind === "new" && isMaker && echoesArguments(call);
          const checksResult = isChecked && returned !== void 0 && (0, values.Zj)(returned) && !restates;
          const comparison = checksResult && this.#compare(example, args[0]);
          if (comparison)
            return [...statements, comparison];
          if (failed)
            statements.push({ kind: "expect", subject, outcome: failureOf(failed, isChecked) });
          else if (call.kind === "set" && args[0])
            statements.push({ kind: "set", target: subject, value: args[0] });
          else {
            const checks = Number(checksResult) + (isChecked ? views.length : 0);
            if (isMaker || checks > 1) {
              subject = bind((0, values.Gv)(returned) ? returned.type : "items", subject);
              if (subject.kind === "name")
                this.#locals.set(example, subject.name);
            } else if (checks === 0)
              statements.push({ kind: "call", call: subject });
            if (checksResult)
              expect(subject, returned);
            for (const [name, view] of isChecked ? views : [])
              expect({ kind: "call", callee: { kind: "member", of: subject, name }, args: [] }, view);
          }
          for (const [position, value] of changed) {
            const isSelf = position === "self" && call.self !== void 0;
            const arg = isSelf ? this.#express(call.self ?? null, example) : args[Number(position)];
            if (arg)
              expect(arg, value);
          }
          return statements;
        }
        /** Python's operators, which are seen as special methods. */
        #compare(example, value) {
          const { name, self, returned } = example.call;
          if (self === void 0 || !value || typeof returned !== "boolean")
            return void 0;
          const comparison = COMPARISONS.get(name);
          const sense = returned ? {} : { negated: true };
          const subject = this.#express(self, example);
          if (comparison && !/^(?:integer|float)$/.test(value.kind))
            return { kind: "expect", subject, outcome: { is: "ordered", comparison, value, ...sense } };
          if (name === "__contains__")
            return { kind: "expect", subject, outcome: { is: "containing", value, ...sense } };
          if (name === "__eq__" && value.kind === "name")
            return { kind: "expect", subject, outcome: { is: "equal", value, ...sense } };
          return void 0;
        }
        #invoke(example, positional, isMaker) {
          const { kind, name, owner = name, file, self, named = {} } = example.call;
          const { path, language } = this.#wording;
          const args = [
            ...positional.map((value) => ({ value })),
            ...Object.entries(named).map(([key, value]) => ({ name: key, value: this.#express(value, example) }))
          ];
          if (example.given && positional[0])
            return positional[0];
          if (kind === "new" && (isMaker || language !== "python"))
            return { kind: "new", type: path(owner, file), args };
          if (kind === "new")
            return { kind: "call", callee: (0, values.b0)(path(owner, file)), args };
          const { typeArguments } = example.call;
          if (typeArguments)
            return { kind: "call", callee: { kind: "code", code: path(name, file) + typeArguments }, args };
          if (kind === "function")
            return { kind: "call", callee: (0, values.b0)(path(name, file)), args };
          const of = self === void 0 ? (0, values.b0)(path(owner, file)) : this.#express(self, example);
          if (kind === "get" || kind === "set")
            return { kind: "member", of, name };
          if (name === "__len__")
            return { kind: "length", of };
          if (name === "__getitem__" && positional[0])
            return { kind: "index", of, key: positional[0] };
          const builtIn = BUILT_INS.exec(name)?.[1];
          if (builtIn)
            return { kind: "call", callee: (0, values.b0)(builtIn), args: [{ value: of }] };
          return { kind: "call", callee: { kind: "member", of, name }, args };
        }
        #express(value, example) {
          const local = (object) => {
            const origin = example?.origins.get(object);
            if (!origin)
              return void 0;
            const of = { kind: "name", name: this.#locals.get(origin.maker) ?? "" };
            return origin.index === void 0 ? of : { kind: "index", of, key: { kind: "integer", digits: `${origin.index}` } };
          };
          return (0, values.MY)(value, { local, path: this.#wording.path }, this.#wording.language === "typescript");
        }
        #freshName(stem) {
          const words = (0, names.Z9)(stem.replace(/<.*|^.*\./g, ""));
          const last = words.at(-1) ?? "";
          const base = (last.length > 3 ? last : words.slice(-2).join("")).replace(/\d+$/, "") || "thing";
          const isFree = (name2) => (0, phrase.sh)(name2) && !this.#taken.has(name2) && !this.#wording.reserved.has(name2);
          let name = base;
          for (let count = this.#taken.has(base) ? 2 : 1; !isFree(name); count++)
            name = `${base}${count}`;
          this.#taken.add(name);
          return name;
        }
      }
      function echoesArguments({ returned, args, named }) {
        const given = new Set([...args, ...Object.values(named ?? {})].map((value) => JSON.stringify(value)));
        return (0, values.Gv)(returned) && Object.values(returned.fields ?? {}).every((value) => given.has(JSON.stringify(value)));
      }
      function failureOf({ how, type, message = "" }, withMessage) {
        const [steady = ""] = message.split(/\n|0x[\da-f]{6,}/i);
        const text = [...steady].slice(0, LONGEST_MESSAGE).join("").trim();
        const value = { kind: "string", value: (0, template.s5)(text) };
        return {
          is: "failing",
          how,
          ...type && { type },
          ...withMessage && text && { message: { match: "containing", value } }
        };
      }
      ;
      const HOOK = /^(?:before|after|background|set ?up|tear ?down|clean ?up|examples?)\b/i;
      const phraseByKey = (0, recent.r)((_key, statement, language) => (0, phrase.MZ)(statement, phrase.rY[language]));
      function writeDraft(chosen, layout) {
        const { language, specPath, launch, callsByFile, ambiguous } = layout;
        const all = [...new Set(chosen.flatMap((example) => [...example.needs, example]))].sort((a, b) => a.order - b.order);
        const called = [...new Set(all.map(({ call }) => call.file))].sort((a, b) => (callsByFile.get(b) ?? 0) - (callsByFile.get(a) ?? 0));
        const moduleOf = launch.moduleOf ?? stemOf;
        const files = new Set(called);
        const path = (name, file) => {
          if (!file)
            return name;
          files.add(file);
          const [first = name] = name.split(".");
          const module2 = launch.qualify?.({ file, name: first }) ?? (ambiguous.has(first) && moduleOf(file));
          return module2 ? `${module2}.${name}` : name;
        };
        const reserved = new Set(all.flatMap(({ call }) => [
          ...call.kind === "function" ? [call.name] : [],
          ...ambiguous.size > 0 ? [moduleOf(call.file)] : [],
          call.self === void 0 && launch.qualify?.({ file: call.file, name: call.owner ?? call.name }) || "",
          ...(0, values.Bq)((0, values.Vc)(call)).flatMap((value) => typeof value === "object" && value?.t === "code" ? value.code.match(/\w+(?=\.)/g) ?? [] : [])
        ]));
        const picked = new Set(chosen);
        const wording = { language, path, reserved };
        const body = [...groupByHeading(all, called)].flatMap(([heading, examples]) => {
          const writer = new SceneWriter(examples, picked, wording);
          const sentences = examples.flatMap((example) => writer.write(example).map((statement) => ({ text: phraseOnce(statement, language), example })));
          return [{ text: "" }, { text: `# ${heading}` }, ...sentences];
        });
        const sources = new Set([...files].map((file) => launch.sourceOf?.(file) ?? (0, support_files.displayPath)(file, (0, external_node_path_.dirname)(specPath))));
        const head = [
          "---",
          ...(0, dist.As)({ sources: [...sources] }).trimEnd().split("\n"),
          "---"
        ];
        return {
          text: `${[...head, ...body.map(({ text }) => text)].join("\n")}
`,
          lines: new Map(body.flatMap(({ example }, index) => example ? [[head.length + index + 1, example]] : []))
        };
      }
      function phraseOnce(statement, language) {
        return phraseByKey(JSON.stringify([language, statement]), statement, language);
      }
      function groupByHeading(all, files) {
        const leaders = /* @__PURE__ */ new Map();
        const leaderOf = (example) => {
          const next = leaders.get(example) ?? example;
          return next === example ? example : leaderOf(next);
        };
        for (const example of all) {
          for (const step of example.needs) {
            const [first, second] = [leaderOf(step), leaderOf(example)].sort((a, b) => a.order - b.order);
            leaders.set(second, first);
          }
        }
        const inScenes = new Set(leaders.values());
        const rank = (example) => inScenes.has(leaderOf(example)) ? files.length : files.indexOf(example.call.file);
        const groups = /* @__PURE__ */ new Map();
        for (const example of all.toSorted((a, b) => rank(a) - rank(b) || leaderOf(a).order - leaderOf(b).order)) {
          const leader = leaderOf(example);
          const { owner, name, kind, test } = leader.call;
          const callee = kind === "new" ? owner ?? name : [owner, name].filter(Boolean).join(".");
          const title = inScenes.has(leader) ? titleOf(test ?? "") || `Using ${callee}` : callee;
          const heading = HOOK.test(title.replaceAll("_", " ").replace(/(?<=[a-z])(?=[A-Z])/, " ")) ? `Calls: ${title}` : title;
          groups.set(heading, [...groups.get(heading) ?? [], example]);
        }
        return groups;
      }
      function titleOf(test) {
        const name = test.replace(/\[.*/s, "").replace(/^.*::/s, "");
        const words = (name.includes(" ") ? name : name.replace(/\/.*/, "").replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase()).replace(/[^\p{L}\p{N}.,'()-]+/gu, " ").replace(/^ ?test /i, "").trim().slice(0, 100);
        return words.charAt(0).toUpperCase() + words.slice(1);
      }
      function stemOf(file) {
        const stem = (0, external_node_path_.basename)(file).replace(/\.\w+$/, "");
        return (/^(?:__init__|index|mod)$/.test(stem) ? (0, external_node_path_.basename)((0, external_node_path_.dirname)(file)) : stem).replace(/\W/g, "_");
      }
      var external_node_fs_ = __webpack_require__(73024);
      var freshness = __webpack_require__(72506);
      var spec_names = __webpack_require__(31872);
      var parse = __webpack_require__(78871);
      var registry = __webpack_require__(78268);
      ;
      const compiled = {};
      async function rehearse(text, { language, specPath }, context) {
        const file = (0, support_files.displayPath)(specPath, context.options.cwd);
        const spec = (0, parse.F)({ path: specPath, file, target: language, text });
        const target = await (0, registry.K)(language);
        const anchor = (0, external_node_path_.join)((0, external_node_path_.dirname)(specPath), `.haiku-${process.pid}.tmp`);
        const job = {
          target: language,
          file: language === "python" ? anchor : file,
          spec,
          artifactPath: (0, spec_names.p4)(specPath, language),
          onDisk: false,
          compileOnly: false,
          selects: () => true,
          withHeader: (body) => (0, freshness.A)(spec, body),
          save: async () => false
        };
        const rehearsal = { refused: /* @__PURE__ */ new Map(), failed: /* @__PURE__ */ new Map(), passed: /* @__PURE__ */ new Set() };
        const preparing = compiled.text === text ? Promise.resolve(compiled.prepared) : target.prepare(job, context);
        const prepared = await preparing.catch(async (thrown) => {
          if (!(thrown instanceof errors.fF) || thrown.code !== "not-understood")
            throw thrown;
          for (const { line, error: error2 } of await target.read(spec, context))
            if (error2)
              rehearsal.refused.set(line, error2.message);
          if (rehearsal.refused.size === 0)
            throw thrown;
        });
        if (!prepared)
          return rehearsal;
        if (job.file === anchor)
          (0, external_node_fs_.writeFileSync)(anchor, "");
        Object.assign(compiled, { text, prepared });
        const [outcome] = await target.run([prepared], context).finally(() => (0, external_node_fs_.rmSync)(anchor, { force: true }));
        for (const { line, status, error: error2 } of outcome?.scenarios.flatMap(({ steps }) => steps) ?? []) {
          if (status === "passed")
            rehearsal.passed.add(line);
          else if (status === "failed")
            rehearsal.failed.set(line, error2?.message ?? "");
        }
        const error = outcome?.error ?? outcome?.scenarios.find(({ status }) => status === "error")?.error;
        if (error?.position)
          rehearsal.failed.set(error.position.line, error.message);
        else
          rehearsal.error = error;
        return rehearsal;
      }
      ;
      const REFILLS = 3;
      const PATIENCE = 6;
      const MOST_ROUNDS = 16;
      async function settle(examples, cap, layout, context) {
        let chosen = (0, choose.Vb)(examples, cap);
        let complaint;
        const passedOnce = /* @__PURE__ */ new Set();
        let passedLast = /* @__PURE__ */ new Set();
        let hasRun = false;
        let unchanged;
        for (let round = 1; chosen.length > 0; round++) {
          const draft = unchanged ?? writeDraft(chosen, layout);
          const rehearsal = await rehearse(draft.text, layout, context);
          const { refused, failed, passed, error } = rehearsal;
          context.trace.write("rehearsal", { round, refused: [...refused], failed: [...failed], error });
          const fallback = error && !hasRun && passed.size === 0 ? layout.launch.fallback?.() : void 0;
          hasRun ||= refused.size === 0;
          if (fallback) {
            context.log(fallback.note);
            Object.assign(context.options.env, fallback.env);
            continue;
          }
          complaint ??= error?.message ?? [...failed.values(), ...refused.values()][0];
          const unproven = new Set([...draft.lines].flatMap(([line, example]) => passed.has(line) ? [] : example));
          const isClean = unproven.size === 0 && failed.size === 0 && !error;
          const passedNow = sentencesAt(passed, draft);
          if (isClean && passedNow.every((sentence) => passedLast.has(sentence)))
            return { draft };
          passedLast = new Set(passedNow);
          if (round === MOST_ROUNDS)
            throw unsettled(complaint);
          const isBlamed = [...refused.keys(), ...failed.keys()].some((line) => draft.lines.has(line));
          if (isBlamed)
            dropCulprits(rehearsal, draft, layout, { examples, passedOnce });
          else if (!isClean)
            await dropBrokenSources(examples, chosen, layout, context, error);
          if (round >= PATIENCE && failed.size > 0)
            for (const example of unproven)
              example.banned ??= "irreproducible";
          for (const example of draft.lines.values())
            if (!unproven.has(example))
              passedOnce.add(example);
          unchanged = isClean ? draft : void 0;
          if (!isClean)
            chosen = round <= REFILLS ? (0, choose.Vb)(examples, cap, chosen) : chosen.filter(choose.Ng);
        }
        return { complaint };
      }
      function sentencesAt(lines, draft) {
        const texts = draft.text.split("\n");
        return [...lines].map((line) => `${draft.lines.get(line)?.order} ${texts[line - 1]}`);
      }
      function dropCulprits({ refused, failed }, draft, { ambiguous }, { examples, passedOnce }) {
        const qualified = new Set(ambiguous);
        for (const [line, message] of refused) {
          const name = /^(\S+) could be /.exec(message)?.[1];
          const example = draft.lines.get(line);
          if (name && !name.includes(".") && !qualified.has(name))
            ambiguous.add(name);
          else if (example && qualified.size === ambiguous.size)
            example.banned = "refused";
        }
        const hopeless = /* @__PURE__ */ new Set();
        const failing = new Map([...failed].flatMap(([line, message]) => {
          const example = draft.lines.get(line);
          return example ? [[example, message]] : [];
        }));
        for (const [example, message] of failing) {
          if (passedOnce.has(example) && !example.unchecked)
            hopeless.add(example.callee);
          if (/ is not in the sources\./.test(message))
            example.banned = "refused";
          else if (example.unchecked)
            example.banned = "irreproducible";
          else
            example.unchecked = "irreproducible";
        }
        const tried = [...new Set(draft.lines.values())];
        for (const callee of new Set([...failing.keys()].map((example) => example.callee))) {
          const own = tried.filter((example) => example.callee === callee);
          if (own.length >= 3 && own.every((example) => failing.has(example)))
            hopeless.add(callee);
        }
        for (const example of examples)
          if (hopeless.has(example.callee))
            example.unchecked ??= "irreproducible";
      }
      async function dropBrokenSources(examples, chosen, layout, context, error) {
        const files = new Set(chosen.map(({ call }) => call.file));
        const broken = /* @__PURE__ */ new Map();
        for (const file of files.size > 1 && error?.code !== "toolchain" ? files : []) {
          const sample = chosen.filter(({ call }) => call.file === file).slice(0, 1);
          const alone = await rehearse(writeDraft(sample, layout).text, layout, context);
          if (alone.error)
            broken.set(file, alone.error.message);
        }
        if (broken.size === 0 || broken.size === files.size)
          throw unsettled(error?.message, [...error?.log?.slice(-12) ?? [], error?.hint].filter(Boolean).join("\n"));
        for (const [file, why] of broken)
          context.log(`${(0, support_files.displayPath)(file, context.options.cwd)} is left out: ${why}`);
        for (const example of examples)
          if (broken.has(example.call.file))
            example.banned ??= "refused";
      }
      function unsettled(cause, hint) {
        return new errors.fF("runner", `The recorded calls could not be recited, so no spec was written. ${cause ?? ""}`, {
          hint
        });
      }
    })
  )
};
