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
const id = 3315;
const ids = [3315];
const modules = {
  /***/
  30185: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $r: () => (
          /* binding */
          targetOf
        ),
        /* harmony export */
        Aq: () => (
          /* binding */
          countInDocument
        ),
        /* harmony export */
        D: () => (
          /* binding */
          stateChecks
        ),
        /* harmony export */
        Fq: () => (
          /* binding */
          presenceOf
        ),
        /* harmony export */
        Ku: () => (
          /* binding */
          firstOf
        ),
        /* harmony export */
        Lr: () => (
          /* binding */
          absenceOf
        ),
        /* harmony export */
        MX: () => (
          /* binding */
          verify
        ),
        /* harmony export */
        NT: () => (
          /* binding */
          codeForVariable
        ),
        /* harmony export */
        TL: () => (
          /* binding */
          quoted
        ),
        /* harmony export */
        Vf: () => (
          /* binding */
          verifyAll
        ),
        /* harmony export */
        ag: () => (
          /* binding */
          codeForText
        ),
        /* harmony export */
        ls: () => (
          /* binding */
          countChecks
        )
        /* harmony export */
      });
      var _support_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48080);
      var _support_template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88882);
      var _playwright_selector_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70165);
      const OPERATORS = { eq: "===", gt: ">", gte: ">=", lt: "<", lte: "<=" };
      function quoted(text) {
        return { text, quoted: true };
      }
      function verify(condition, negated = false) {
        return { kind: "expect", condition, ...negated && { negated } };
      }
      function verifyAll(checks, ms) {
        return checks.map((check) => ms ? { kind: "wait", ms, ...check } : { kind: "expect", ...check });
      }
      function targetOf(source, selector = (0, _support_template_js__WEBPACK_IMPORTED_MODULE_2__.s5)(source.text())) {
        const query = (0, _playwright_selector_js__WEBPACK_IMPORTED_MODULE_1__.iV)(selector) ?? source.refuse(`Haiku has no equal of the selector ${source.text()}.`);
        const isAnyCase = /text=[^"']|:has-text\(/.test(selector);
        const loosen = (wording) => ({
          ...wording,
          quoted: !isAnyCase || !new RegExp("^\\p{Ll}[\\p{Ll} ]*$", "u").test(wording.text)
        });
        return {
          ...query,
          ...query.name && { name: loosen(query.name) },
          ...query.containing && { containing: loosen(query.containing) }
        };
      }
      function firstOf(target) {
        const { selector, ordinal } = target;
        const isUnique = selector && (selector.kind === "id" || /^\w*#[\w-]+$|^body$/.test(selector.value));
        return ordinal || isUnique ? target : { ...target, ordinal: 1 };
      }
      function presenceOf(target, selector) {
        const { name, ...rest } = target;
        if (!name || Object.keys(rest).length > 0)
          return { is: "visible", target };
        return {
          is: "text",
          text: name,
          match: /^(?:text=)?["']|text-is|\/\^/.test(selector.text()) ? "equals" : "contains"
        };
      }
      function absenceOf(target, selector) {
        const text = /^text=([^"'/{](?:(?!>>|\{\{).)*)$/s.exec(selector.text())?.[1];
        if (text === void 0)
          return { condition: { is: "visible", target }, negated: true };
        const pattern = (0, _support_template_js__WEBPACK_IMPORTED_MODULE_2__.s5)(`/${(0, _support_pattern_js__WEBPACK_IMPORTED_MODULE_0__.M)(text.trim())}/i`);
        return { condition: { is: "text", match: "matches", text: quoted(pattern) }, negated: true };
      }
      function countChecks(target, comparison, count, source, notes) {
        const isNone = count === "0" && comparison !== "gte";
        const seen = isNone ? absenceOf(target, source) : { condition: { is: "count", target, comparison, count } };
        if (comparison === "gte")
          return [seen];
        const present = countInDocument(target, isNone ? "eq" : "lte", count);
        if (present)
          return [seen, { condition: present }];
        notes.push({ message: "This count now leaves out hidden elements.", position: source.position });
        return [seen];
      }
      function countInDocument(target, comparison, count) {
        const { selector, ...rest } = target;
        if (!selector || selector.kind === "xpath" || Object.keys(rest).length > 0)
          return void 0;
        const { kind, value } = selector;
        const css = kind === "css" ? value : `[${kind === "id" ? "id" : "data-testid"}=${JSON.stringify(value)}]`;
        const bound = /^\d+$/.test(count) ? count : `Number(${codeForText(count)})`;
        return {
          is: "script",
          code: `document.querySelectorAll(${codeForText(css)}).length ${OPERATORS[comparison]} ${bound}`
        };
      }
      function stateChecks(target, selector, state, notes) {
        const visible = presenceOf(target, selector);
        switch (state.optionalText() ?? "visible") {
          case "visible":
            return [{ condition: visible }];
          case "hidden":
            return [absenceOf(target, selector)];
          case "attached":
            return [{ condition: countInDocument(target, "gt", "0") ?? visible }];
          case "detached":
            return countChecks(target, "eq", "0", selector, notes);
          default:
            return state.fail("visible, hidden, attached or detached");
        }
      }
      function codeForText(template) {
        const parts = (0, _support_template_js__WEBPACK_IMPORTED_MODULE_2__.ou)(template, (name) => `\0${name}\0`).split("\0");
        const pieces = parts.flatMap((part, index) => index % 2 ? codeForVariable(part) : part === "" ? [] : JSON.stringify(part));
        return pieces.join(" + ") || '""';
      }
      function codeForVariable(name) {
        return /^[A-Za-z_]\w*$/.test(name) ? `vars.${name}` : `vars[${JSON.stringify(name)}]`;
      }
    })
  ),
  /***/
  35985: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        cu: () => (
          /* binding */
          removeSecrets
        ),
        /* harmony export */
        mZ: () => (
          /* binding */
          typesSecret
        ),
        /* harmony export */
        z3: () => (
          /* binding */
          soundsSecret
        )
        /* harmony export */
      });
      var _support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62833);
      var _support_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66935);
      var _support_template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88882);
      var _ui_templates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10118);
      var _draft_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22221);
      const PASSWORD = /pass(?:word|wd|code|phrase)|(?<![a-z])(?:pass|pwd?|pin)(?![a-z])/i;
      const SPOKEN = /\bpass(?:word|code|phrase)(?: is| of|:| =)? +(?:"([^"]+)"|'([^']+)'|(\S*[\d!@#%_]\S*?)[.,]?(?!\S))/gi;
      const SHORT = 6;
      function soundsSecret(name) {
        return PASSWORD.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, "_")) || (0, _support_secrets_js__WEBPACK_IMPORTED_MODULE_1__.eh)(name) || (0, _support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.hN)(name);
      }
      function typesSecret(step) {
        return step.kind === "fill" && step.target !== void 0 && wordsOf(step.target).some(soundsSecret);
      }
      function removeSecrets(draft) {
        const steps = draft.scenarios.flatMap(({ entries }) => (0, _draft_js__WEBPACK_IMPORTED_MODULE_3__.FZ)(entries));
        const rows = draft.scenarios.flatMap(({ examples = [] }) => examples);
        const vars = draft.settings.vars ?? {};
        const isSecret = findSecretNames(steps);
        const secrets = /* @__PURE__ */ new Map();
        const taken = new Set([...(0, _ui_templates_js__WEBPACK_IMPORTED_MODULE_2__.CL)(steps), ...Object.keys(vars)].map((name) => name.toLowerCase()));
        for (const row of [...rows, ...steps.map((step) => step.kind === "run" && step.args || {})])
          for (const key of Object.keys(row))
            taken.add(key.toLowerCase());
        const hide = (template, wanted = "PASSWORD") => {
          if (template === "" || (0, _support_template_js__WEBPACK_IMPORTED_MODULE_4__.ii)(template).length > 0)
            return template;
          const value = (0, _support_template_js__WEBPACK_IMPORTED_MODULE_4__.ou)(template, () => "");
          let name = [...secrets].find(([, known2]) => known2 === value)?.[0];
          for (let number = 1; name === void 0; number++) {
            const candidate = number === 1 ? wanted : `${wanted}_${number}`;
            if (!taken.has(candidate.toLowerCase()))
              name = candidate;
          }
          taken.add(name.toLowerCase());
          secrets.set(name, value);
          return `\${${name}}`;
        };
        const hideNamed = (values) => {
          for (const [name, value] of Object.entries(values))
            if (isSecret(name))
              values[name] = hide(value);
        };
        for (const [name, value] of Object.entries(vars)) {
          if (value === "" || !isSecret(name) && (0, _support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.gD)(value).length === 0)
            continue;
          secrets.set(name, value);
          delete vars[name];
        }
        for (const row of rows)
          hideNamed(row);
        for (const step of steps) {
          if (step.kind === "fill" && typesSecret(step))
            step.value = hide(step.value);
          else if (step.kind === "run" && step.args)
            hideNamed(step.args);
          else if (step.kind === "remember" && step.value && isSecret(step.name))
            step.value = hide(step.value);
          else if (step.kind === "foreach" && isSecret(step.name))
            step.values = step.values?.map((value) => hide(value));
          else if (step.kind === "goal")
            for (const said of step.goal.matchAll(SPOKEN))
              hide(said[1] ?? said[2] ?? said[3] ?? "");
        }
        (0, _ui_templates_js__WEBPACK_IMPORTED_MODULE_2__.wT)(steps, (template) => {
          if (/^https?:|^\/|^\S+$/.test(template))
            for (const { start, end } of (0, _support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.gD)(template))
              hide(template.slice(start, end), "SECRET");
          return template;
        });
        const known = [...secrets].sort(([, a], [, b]) => b.length - a.length);
        const distinct = known.filter(([, value]) => value.length >= SHORT && !/^(?:pass(?:word)?|secret)$/i.test(value));
        const mask = (text) => distinct.reduce((rest, [name, value]) => rest.replaceAll((0, _support_template_js__WEBPACK_IMPORTED_MODULE_4__.s5)(value), () => `\${${name}}`), text);
        const maskProse = (text) => mask(text).replace(SPOKEN, (whole, ...groups) => {
          const said = groups[0] ?? groups[1] ?? groups[2] ?? "";
          const name = known.find(([, value]) => value === said)?.[0];
          return said.startsWith("$") ? whole : whole.replace(said, () => name ? `\${${name}}` : "\u2026");
        });
        for (const row of rows)
          for (const [key, cell] of Object.entries(row))
            row[key] = mask(cell);
        for (const entry of draft.scenarios.flatMap(({ entries }) => [...(0, _draft_js__WEBPACK_IMPORTED_MODULE_3__.Y1)(entries)])) {
          if ("comment" in entry)
            entry.comment = maskProse(entry.comment);
          else if ("sentence" in entry)
            entry.sentence = mask(entry.sentence);
          else if ("problem" in entry)
            entry.problem = mask(entry.problem);
          else if (entry.step.kind === "goal")
            entry.step.goal = maskProse(entry.step.goal);
          else
            entry.step = maskCode((0, _ui_templates_js__WEBPACK_IMPORTED_MODULE_2__.wT)(entry.step, mask), distinct);
        }
        return Object.fromEntries(secrets);
      }
      function findSecretNames(steps) {
        const names = new Set(steps.flatMap((step) => step.kind === "fill" && typesSecret(step) ? (0, _support_template_js__WEBPACK_IMPORTED_MODULE_4__.ii)(step.value) : []));
        const isSecret = (name) => names.has(name) || soundsSecret(name);
        const bindings = steps.flatMap((step) => {
          if (step.kind === "run")
            return Object.entries(step.args ?? {});
          return step.kind === "remember" && step.value ? [[step.name, step.value]] : [];
        });
        for (let size = -1; size !== names.size; ) {
          size = names.size;
          for (const [name, value] of bindings)
            if (isSecret(name))
              for (const source of (0, _support_template_js__WEBPACK_IMPORTED_MODULE_4__.ii)(value))
                names.add(source);
        }
        return isSecret;
      }
      function maskCode(step, secrets) {
        const script = step.kind === "script" ? step : "condition" in step && step.condition?.is === "script" && step.condition;
        for (const [name, value] of secrets)
          for (const quote of ['"', "'", "`"])
            if (script)
              script.code = script.code.replaceAll(quote + value + quote, `vars.${name}`);
        return step;
      }
      function wordsOf({ name, selector }) {
        const last = selector?.value.match(/(?:\[[^\]]*\]|[^\s>])+/g)?.at(-1) ?? "";
        return [...name ? [name.text] : [], ...last.match(/[\w-]+/g) ?? []];
      }
    })
  ),
  /***/
  22221: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        FZ: () => (
          /* binding */
          stepsIn
        ),
        /* harmony export */
        QG: () => (
          /* binding */
          notHelper
        ),
        /* harmony export */
        T3: () => (
          /* binding */
          ScenarioNames
        ),
        /* harmony export */
        Um: () => (
          /* binding */
          commentsFor
        ),
        /* harmony export */
        Y1: () => (
          /* binding */
          walkEntries
        ),
        /* harmony export */
        aB: () => (
          /* binding */
          entriesFor
        ),
        /* harmony export */
        q8: () => (
          /* binding */
          localAddress
        ),
        /* harmony export */
        yv: () => (
          /* binding */
          originOf
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      function entriesFor(source, convert) {
        const { position } = source;
        try {
          return convert().map((one) => "kind" in one ? { step: one, position } : one);
        } catch (error) {
          if (!(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF))
            throw error;
          return [{ problem: error.message, position: error.position ?? position }];
        }
      }
      function commentsFor(source) {
        return source.type === "string" && source.text().trim() ? [{ comment: source.text(), position: source.position }] : [];
      }
      function* walkEntries(entries) {
        for (const entry of entries) {
          yield entry;
          if ("step" in entry)
            yield* walkEntries([...entry.body ?? [], ...entry.otherwise ?? []]);
        }
      }
      function stepsIn(entries) {
        return [...walkEntries(entries)].flatMap((entry) => "step" in entry ? [entry.step] : []);
      }
      class ScenarioNames {
        #taken = /* @__PURE__ */ new Set();
        take(wanted) {
          const plain = wanted.normalize("NFC").replace(new RegExp("(?<=^|\\s)@|[*`#]|(?![\\u200c\\u200d])\\p{Cf}|<!--|-->|^\\s*(?:scenario(?: outline)?|feature):", "giu"), "").replace(/[\s\p{Cc}]+/gu, " ").trim();
          const isHook = /^(?:background|(?:before|after)(?: ?(?:each|all)(?: \w+)?)?):?$|^$/i.test(plain);
          const base = isHook ? `Flow ${plain}`.trim() : plain;
          let name = base;
          for (let number = 2; this.#taken.has(name.toLowerCase()); number++)
            name = `${base} (${number})`;
          this.#taken.add(name.toLowerCase());
          return name;
        }
      }
      function originOf(url) {
        return url && /^https?:/i.test(url) && URL.canParse(url) ? new URL(url).origin : void 0;
      }
      function localAddress(url, origin) {
        if (!origin || !url.startsWith(origin))
          return url;
        const rest = url.slice(origin.length);
        if (/^(?:$|[?#])/.test(rest))
          return `/${rest}`;
        return /^(?:\/(?!\/)|\$)/.test(rest) ? rest : url;
      }
      function notHelper(tag) {
        return tag.replace(/^\W*helper\W*$/, "helper-flow");
      }
    })
  ),
  /***/
  99307: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        T: () => (
          /* binding */
          fitsCell
        ),
        /* harmony export */
        d: () => (
          /* binding */
          writeDraft
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
      var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
      var _language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67941);
      var _language_ui_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36695);
      var _spec_tags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98547);
      var _support_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66935);
      var _support_template_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88882);
      var _draft_secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(35985);
      function writeDraft(draft) {
        const secrets = (0, _draft_secrets_js__WEBPACK_IMPORTED_MODULE_7__.cu)(draft);
        const problems = [];
        const unmarked = Object.keys(secrets).filter((name) => !(0, _support_secrets_js__WEBPACK_IMPORTED_MODULE_6__.eh)(name));
        const { vars = {}, ...rest } = draft.settings;
        const settings = {
          ...rest,
          ...Object.keys(vars).length > 0 && { vars },
          ...unmarked[0] && { secrets: unmarked }
        };
        const yaml = (0, yaml__WEBPACK_IMPORTED_MODULE_2__.As)(settings, { lineWidth: 0, blockQuote: false, doubleQuotedMinMultiLineLength: Infinity });
        const head = yaml === "{}\n" ? [] : `---
${yaml}---`.split("\n").map((text) => ({ text }));
        const body = draft.scenarios.flatMap((scenario) => [{ text: "" }, ...writeScenario(scenario, problems)]).slice(1);
        const lines = [...head, ...body];
        return {
          text: lines.map(({ text }) => `${text}
`).join(""),
          sourceLines: lines.map(({ position }) => position?.line ?? 1),
          problems: distinct(problems),
          notes: distinct([...draft.notes, ...placeSecrets(Object.keys(secrets), lines)]),
          secrets
        };
      }
      function fitsCell(text) {
        return text === text.trim() && text === text.normalize("NFC") && !/[\p{C}\u00a0\u202f\u2007\\"]|<!--|^:?[-–—]+:?$/u.test(text);
      }
      function writeScenario({ name, tags = [], position, entries, examples }, problems) {
        const marks = tags.map(_spec_tags_js__WEBPACK_IMPORTED_MODULE_5__.y).filter(Boolean);
        const heading = ["#", name, ...new Set(marks.map((tag) => `@${tag}`))].join(" ");
        const columns = Object.keys(examples?.[0] ?? {});
        const rows = [
          columns,
          columns.map(() => "---"),
          ...(examples ?? []).map((row) => columns.map((key) => row[key] ?? ""))
        ];
        const table = rows.map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`);
        return [
          { text: heading, position },
          ...writeEntries(entries, problems),
          ...(examples ? ["", "Examples:", ...table] : []).map((text) => ({ text, position }))
        ];
      }
      function writeEntries(entries, problems) {
        return entries.flatMap((entry) => {
          const { position } = entry;
          const line = (text) => ({ text, position });
          const todo = (message) => {
            problems.push({ message, position });
            const place = `${(0, node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(position.file)}:${position.line}:${position.column}`;
            return [
              line(`// ${oneLine(`${place}: ${message}`)}`),
              line(`TODO: carry over line ${position.line} of the source.`)
            ];
          };
          if ("comment" in entry)
            return [line(`// ${oneLine(entry.comment)}`)];
          if ("sentence" in entry)
            return (0, _language_ui_read_js__WEBPACK_IMPORTED_MODULE_4__.I$)(entry.sentence) ? [line(entry.sentence)] : todo(`This is not understood: ${entry.sentence}`);
          if ("problem" in entry)
            return todo(entry.problem);
          const block = (inner) => writeEntries(inner, problems).map((one) => ({ ...one, text: `  ${one.text}` }));
          const { step, body = [], otherwise = [] } = entry;
          if (step.kind === "goal" && entry.asWritten)
            return [line(`${step.goal.replace(/^./u, (first) => first.toUpperCase())}.`)];
          const fenced = writeCode(step);
          if (fenced)
            return fenced.map(line);
          const sentence = shorten((0, _language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_3__.MZ)(bareVariable(step)));
          if ((0, _language_ui_read_js__WEBPACK_IMPORTED_MODULE_4__.I$)(sentence)?.length !== 1)
            return todo(`This ${step.kind} step has no sentence.`);
          return [line(sentence), ...block(body), ...otherwise.length > 0 ? [line("Otherwise:"), ...block(otherwise)] : []];
        });
      }
      function writeCode(step) {
        const isCheck = step.kind === "expect" && !step.negated;
        const script = step.kind === "script" ? step : isCheck && step.condition.is === "script" ? step.condition : void 0;
        if (!script?.code.includes("\n") || /```|~~~|[^\n -~]/.test(script.code))
          return void 0;
        return [
          isCheck ? "Verify this JavaScript is true:" : "Run this JavaScript:",
          "```js",
          ...script.code.split("\n"),
          "```"
        ];
      }
      function bareVariable(step) {
        return step.kind === "fill" ? { ...step, value: step.value.replace(/^\$\{([A-Za-z_]\w*)\}$/, "$$$1") } : step;
      }
      function shorten(sentence) {
        const short = sentence.replace(/\bone(s?) with CSS ("(?:[^"\\]|\\.)*")/g, "$2 element$1");
        return short !== sentence && (0, node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)((0, _language_ui_read_js__WEBPACK_IMPORTED_MODULE_4__.I$)(short), (0, _language_ui_read_js__WEBPACK_IMPORTED_MODULE_4__.I$)(sentence)) ? short : sentence;
      }
      function placeSecrets(names, lines) {
        return (names.length > 1 ? names : []).flatMap((name) => {
          const position = lines.find((line) => line.position && (0, _support_template_js__WEBPACK_IMPORTED_MODULE_8__.ii)(line.text).includes(name))?.position;
          return position ? [{ message: `The secret that is used here is now $${name}.`, position }] : [];
        });
      }
      function oneLine(text) {
        return text.replace(/[\s\p{Cc}]+/gu, " ").replaceAll("<!--", "< !--").trim();
      }
      function distinct(remarks) {
        return [...new Map(remarks.map((remark) => [JSON.stringify(remark), remark])).values()];
      }
    })
  )
};
