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
const id = 2492;
const ids = [2492];
const modules = {
  /***/
  88230: (
    /***/
    ((module2, __unused_webpack_exports, __webpack_require__) => {
      var j = (e, n) => () => {
        try {
          return n || e((n = { exports: {} }).exports, n), n.exports;
        } catch (t) {
          throw n = 0, t;
        }
      };
      var R = j((Z, N) => {
        function T(e) {
          return typeof e == "string" ? !["false", "0", "no", "off", ""].includes(e.toLowerCase()) : !!e;
        }
        function U(e = process.env) {
          let n = {};
          for (let t of ["ENCODING", "PATH", "QUIET", "DEBUG", "OVERRIDE", "FAST"]) {
            let r = e[`DOTENV_${t}`] != null ? e[`DOTENV_${t}`] : e[`DOTENV_CONFIG_${t}`];
            r != null && (n[t.toLowerCase()] = t === "ENCODING" || t === "PATH" ? r : T(r));
          }
          return n;
        }
        N.exports = { parseBoolean: T, optionsFromEnv: U };
      });
      var P = j((ee, b) => {
        var F = __webpack_require__(79896), _ = __webpack_require__(16928), B = __webpack_require__(70857), { URL: L, fileURLToPath: Q } = __webpack_require__(87016), { parseBoolean: $, optionsFromEnv: I } = R(), G = /(?:^|^)\s*(?:export\s+)?([\w.-]+)(?:\s*=\s*?|:\s+?)(\s*'(?:\\'|[^'])*'|\s*"(?:\\"|[^"])*"|\s*`(?:\\`|[^`])*`|[^#\r\n]+)?\s*(?:#.*)?(?:$|$)/mg, y = new Uint8Array(256);
        for (let e = 48; e <= 57; e++) y[e] = 1;
        for (let e = 65; e <= 90; e++) y[e] = 1;
        for (let e = 97; e <= 122; e++) y[e] = 1;
        y[45] = 1;
        y[46] = 1;
        y[95] = 1;
        function H(e) {
          let n = {}, t = e.toString();
          t = t.replace(/\r\n?/mg, `
`);
          let r;
          for (; (r = G.exec(t)) != null; ) {
            let o = r[1], i = r[2] || "";
            i = i.trim();
            let c = i[0];
            i = i.replace(/^(['"`])([\s\S]*)\1$/mg, "$2"), c === '"' && (i = i.replace(/\\n/g, `
`), i = i.replace(/\\r/g, "\r")), n[o] = i;
          }
          return n;
        }
        function g(e) {
          return e <= 32 ? e === 32 || e >= 9 && e <= 13 : e >= 160 && (e === 160 || e === 5760 || e >= 8192 && e <= 8202 || e === 8232 || e === 8233 || e === 8239 || e === 8287 || e === 12288 || e === 65279);
        }
        function O(e) {
          return e === 10 || e === 8232 || e === 8233;
        }
        function V(e) {
          let n = {}, t = typeof e == "string" ? e : e.toString();
          t.indexOf("\r") !== -1 && (t = t.replace(/\r\n?/g, `
`));
          let r = t.length, o = 0;
          for (; o < r; ) {
            let i = t.charCodeAt(o);
            for (; o < r && g(i); ) o++, i = t.charCodeAt(o);
            if (o >= r) break;
            if (i === 35) {
              for (; o < r && !O(t.charCodeAt(o)); ) o++;
              continue;
            }
            let c = -1;
            if (i === 101 && o + 6 < r && t.charCodeAt(o + 1) === 120 && t.charCodeAt(o + 2) === 112 && t.charCodeAt(o + 3) === 111 && t.charCodeAt(o + 4) === 114 && t.charCodeAt(o + 5) === 116) {
              let u = t.charCodeAt(o + 6);
              if (g(u)) {
                let s = o + 7;
                for (; s < r && g(t.charCodeAt(s)); ) s++;
                y[t.charCodeAt(s)] && (c = o + 6, o = s);
              } else i = t.charCodeAt(o);
            }
            let E = o, p = 0;
            for (; o < r && (p = t.charCodeAt(o), y[p]); ) o++;
            if (o === E) {
              for (; o < r && !O(t.charCodeAt(o)); ) o++;
              continue;
            }
            let k = t.slice(E, o), D = o;
            if (o >= r && (p = 0), g(p)) do
              o++, p = o < r ? t.charCodeAt(o) : 0;
            while (g(p));
            if (p === 61) o++;
            else if (p === 58 && o === D && o + 1 < r && g(t.charCodeAt(o + 1))) o += 2;
            else {
              for (o = c === -1 ? D : c; o < r && !O(t.charCodeAt(o)); ) o++;
              continue;
            }
            let d = o, l = o;
            for (; l < r && g(t.charCodeAt(l)); ) l++;
            let C = t.charCodeAt(l), a, q = false;
            if (C === 39 || C === 34 || C === 96) {
              let u = t[l], s = t.indexOf(u, l + 1), f = -1, h = -1;
              for (; s !== -1; ) {
                let x = t.charCodeAt(s - 1) === 92, w = s + 1;
                for (; w < r && !O(t.charCodeAt(w)) && g(t.charCodeAt(w)); ) w++;
                if ((w === r || O(t.charCodeAt(w)) || t.charCodeAt(w) === 35) && (f = s, h = w), !x) break;
                s = t.indexOf(u, s + 1);
              }
              if (f !== -1) {
                if (a = t.slice(l + 1, f), o = h, t.charCodeAt(o) === 35) for (; o < r && !O(t.charCodeAt(o)); ) o++;
                q = true;
              }
            }
            if (!q) {
              let u = t.indexOf(`
`, d);
              u === -1 && (u = r);
              let s;
              if (r < 4096) s = t.indexOf("#", d), (s === -1 || s > u) && (s = u);
              else for (s = d; s < u && t.charCodeAt(s) !== 35; ) s++;
              let f = d, h = s;
              for (; f < h && g(t.charCodeAt(f)); ) f++;
              for (; h > f && g(t.charCodeAt(h - 1)); ) h--;
              let x = t.charCodeAt(f);
              if (a = t.slice(f, h), a.includes("\u2028") || a.includes("\u2029") ? a = a.replace(/^(['"`])([\s\S]*)\1$/mg, "$2") : h - f >= 2 && (x === 39 || x === 34 || x === 96) && t.charCodeAt(h - 1) === x && (a = t.slice(f + 1, h - 1)), o = s, s < u) for (; o < r && !O(t.charCodeAt(o)); ) o++;
            }
            C === 34 && (q || l < o) && a.indexOf("\\") !== -1 && (a = a.replace(/\\n/g, `
`).replace(/\\r/g, "\r")), n[k] = a;
          }
          return n;
        }
        function J(e, n) {
          return n && $(n.fast) ? V(e) : H(e);
        }
        function v(e) {
          console.log(`\u2506 ${e}`);
        }
        function W(e) {
          console.error(`\u25C7 ${e}`);
        }
        function S(e) {
          return e[0] === "~" ? _.join(B.homedir(), e.slice(1)) : e;
        }
        function K(e = {}) {
          let n = { ...e };
          for (let t of Object.keys(n)) n[t] === void 0 && delete n[t];
          return { ...I(), ...n };
        }
        function M(e) {
          e = K(e);
          let n = _.resolve(process.cwd(), ".env"), t = "utf8", r = process.env;
          e && e.processEnv != null && (r = e.processEnv);
          let o = $(e && e.debug);
          e && e.encoding ? t = e.encoding : o && v("no encoding is specified (UTF-8 is used by default)");
          let i = [n];
          if (e && e.path) if (!Array.isArray(e.path)) i = [S(e.path)];
          else {
            i = [];
            for (let d of e.path) i.push(S(d));
          }
          let c, E = {}, p = { fast: e.fast };
          for (let d of i) try {
            let l = A.parse(F.readFileSync(d, { encoding: t }), p);
            A.populate(E, l, e);
          } catch (l) {
            o && v(`failed to load ${d} ${l.message}`), c = l;
          }
          let k = A.populate(r, E, e), D = $(Object.prototype.hasOwnProperty.call(e, "quiet") ? e.quiet : I(r).quiet);
          if (o || !D) {
            let d = Object.keys(k).length, l = [];
            for (let C of i) try {
              let a = _.relative(process.cwd(), C instanceof L ? Q(C) : C);
              l.push(a);
            } catch (a) {
              o && v(`failed to load ${C} ${a.message}`), c = a;
            }
            W(`injected env (${d}) from ${l.join(",")}`);
          }
          return c ? { parsed: E, error: c } : { parsed: E };
        }
        function Y(e) {
          return A.configDotenv(e);
        }
        function z(e, n, t = {}) {
          let r = $(t && t.debug), o = $(t && t.override), i = {};
          if (e === null || typeof e != "object" || n === null || typeof n != "object") {
            let c = new Error("OBJECT_REQUIRED: Please check the processEnv argument being passed to populate");
            throw c.code = "OBJECT_REQUIRED", c;
          }
          for (let c of Object.keys(n)) Object.prototype.hasOwnProperty.call(e, c) ? (o === true && (e[c] = n[c], i[c] = n[c]), r && v(o === true ? `"${c}" is already defined and WAS overwritten` : `"${c}" is already defined and was NOT overwritten`)) : (e[c] = n[c], i[c] = n[c]);
          return i;
        }
        var A = { configDotenv: M, config: Y, parse: J, populate: z };
        b.exports.configDotenv = A.configDotenv;
        b.exports.config = A.config;
        b.exports.parse = A.parse;
        b.exports.populate = A.populate;
        b.exports = A;
      });
      var m = P();
      module2.exports = m;
      module2.exports.config = m.config;
      module2.exports.configDotenv = m.configDotenv;
      module2.exports.parse = m.parse;
      module2.exports.populate = m.populate;
    })
  ),
  /***/
  69347: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        exportSpecs: () => (
          /* binding */
          exportSpecs
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var freshness = __webpack_require__(72506);
      var stored = __webpack_require__(74066);
      var draft_secrets = __webpack_require__(35985);
      var recite_context = __webpack_require__(8326);
      var recite_select = __webpack_require__(61836);
      var recite_workspace = __webpack_require__(66325);
      var load = __webpack_require__(3814);
      var names = __webpack_require__(31872);
      var errors = __webpack_require__(75231);
      var support_files = __webpack_require__(13532);
      var support_template = __webpack_require__(88882);
      var address = __webpack_require__(85109);
      var ui_audit = __webpack_require__(54518);
      var ui_auth = __webpack_require__(4207);
      var plan_plan = __webpack_require__(62862);
      var ui_program = __webpack_require__(93821);
      var scope = __webpack_require__(78497);
      var read = __webpack_require__(45690);
      var ui_sources = __webpack_require__(77139);
      var templates = __webpack_require__(10118);
      ;
      const UNPRINTABLE = /[\p{Cc}\p{Cf}\u2028\u2029]/gu;
      function literal(text) {
        const json = JSON.stringify(text).replace(UNPRINTABLE, escapeCharacter);
        return text.includes('"') && !/['\\]/.test(text) ? `'${json.slice(1, -1).replaceAll('\\"', '"')}'` : json;
      }
      function comment(text) {
        return `// ${text.replace(/[\n\t]/g, " ").replace(UNPRINTABLE, escapeCharacter)}`;
      }
      function member(name) {
        return /^[A-Za-z]\w*$/.test(name) ? `.${name}` : `[${literal(name)}]`;
      }
      function objectOf(fields) {
        const parts = fields.map(([name, value]) => {
          if (name === void 0)
            return `...${value}`;
          return name === value ? name : `${member(name).replace(/^\./, "")}: ${value}`;
        });
        return parts.length > 0 ? `{ ${parts.join(", ")} }` : "{}";
      }
      function block(head, body, tail = "}") {
        return [`${head} {`, ...body.map((line) => line && `  ${line}`), tail];
      }
      function identifierFor(words, taken) {
        const parts = words.normalize("NFD").replace(new RegExp("\\p{M}", "gu"), "").match(/[A-Za-z\d]+/g)?.slice(0, 6) ?? [];
        const camel = parts.map((part, index) => (index === 0 ? part[0]?.toLowerCase() : part[0]?.toUpperCase()) + part.slice(1)).join("");
        const base = /^[a-z]/.test(camel) ? camel : `steps${camel}`;
        let name = base;
        for (let number = 2; taken.has(name); number++)
          name = `${base}${number}`;
        taken.add(name);
        return name;
      }
      function cannotExport(what, hint = "Word it another way, or leave its scenario out with --flow or --tag.") {
        throw new errors.fF("spec", `${what} cannot be exported.`, { hint });
      }
      function escapeCharacter(character) {
        return `\\u{${character.codePointAt(0)?.toString(16)}}`;
      }
      ;
      const AsyncFunction = (async () => {
      }).constructor;
      function callScript(code, values) {
        const { read: read2, set } = (0, templates.Il)(code);
        const given = new Map([
          ...set.map((name) => [name, `saved${member(name)}`]),
          ...read2.map((name) => [name, values.reference(name)])
        ]);
        return `inPage(page, ${objectOf([...given])}, async (vars) => ${toBody(code.trim())})`;
      }
      function toBody(code) {
        const expression = code.replace(/;$/, "");
        if (parses(`return (${expression}
)`) && parses(`return [${expression}
]`))
          return /\/\/|^\{|,/.test(expression) ? `(${expression}${expression.includes("//") ? "\n" : ""})` : expression;
        return parses(code) ? `{
${code}
}` : cannotExport("JavaScript that does not parse", "Mend the code.");
      }
      function parses(body) {
        try {
          AsyncFunction(`"use strict"; ${body}`);
          return true;
        } catch {
          return false;
        }
      }
      ;
      const CLICKS = {
        dblclick: "dblclick()",
        rightclick: 'click({ button: "right" })',
        longpress: "click({ delay: 800 })",
        hover: "hover()",
        focus: "focus()"
      };
      const HISTORY = { back: "goBack", forward: "goForward", reload: "reload" };
      const SCROLL_PIXELS = 600;
      function statementsFor(step, setting) {
        const { values, locate } = setting;
        const on = (query, call, use = "action") => `await ${locate(query, use, "target")}.${call};`;
        switch (step.kind) {
          case "goto":
            return goTo(step, setting);
          case "relaunch":
            return goTo({ kind: "goto" }, setting);
          case "back":
          case "forward":
          case "reload":
            return ["await settled(page);", `await page.${HISTORY[step.kind]}();`];
          case "click": {
            if (step.expands !== void 0) {
              const state = `isExpanded(${locate(step.target, "action", "target")})`;
              return [`if ((await ${state}) !== ${step.expands}) ${on(step.target, "click()")}`];
            }
            const row = step.target.relations?.find(({ kind, anchor }) => kind === "inside" && /^(?:row|item)$/.test(anchor.role ?? ""));
            const modifiers = step.modifiers ? `{ modifiers: [${step.modifiers.map(literal).join(", ")}] }` : "";
            return [
              ...row ? [`await ${locate(row.anchor, "scope")}.first().hover();`] : [],
              on(step.target, `click(${modifiers})`)
            ];
          }
          case "dblclick":
          case "rightclick":
          case "longpress":
          case "hover":
          case "focus":
            return [on(step.target, CLICKS[step.kind])];
          case "check":
          case "uncheck":
            return [
              on(step.target.role || step.target.selector ? step.target : { ...step.target, role: "checkbox" }, `${step.kind}()`)
            ];
          case "clear":
            return [on(step.target, "clear()", "fill")];
          case "fill": {
            const field = step.target ? locate(step.target, "fill", "target") : 'either(page, field(page).and(page.locator(":focus")), field(page))';
            const value = values.text(step.value);
            if (step.target?.role === "dropdown")
              return [`await choose(page, ${field}, ${value});`];
            return [`await ${field}.fill(${step.append ? `(await ${field}.inputValue()) + ` : ""}${value});`];
          }
          case "select": {
            const option = step.value === void 0 ? step.position && `${step.position}` : values.text(step.value);
            const add = step.add ? ", true" : "";
            if (step.target)
              return [
                option ? `await choose(page, ${locate(step.target, "fill", "target")}, ${option}${add});` : on(step.target, "click()")
              ];
            return [
              step.value === void 0 ? on({ role: "option", ordinal: step.position }, "click()") : `await pick(page, ${option}${add});`
            ];
          }
          case "press": {
            const press = step.target ? on(step.target, `press(${literal(step.key)})`, "fill") : `await page.keyboard.press(${literal(step.key)});`;
            return [(step.times ?? 1) > 1 ? `for (let times = 0; times < ${step.times}; times++) ${press}` : press];
          }
          case "upload":
            return upload(step, setting);
          case "drag":
            return [on(step.target, `dragTo(${locate(step.to, "action", "to")})`)];
          case "scroll":
            return actions_scroll(step, setting);
          case "wait":
            return [step.ms === void 0 ? "await settled(page);" : `await page.waitForTimeout(${step.ms});`];
          case "dismiss":
            return [`await dismiss(page, ${step.target ? locate(step.target, "scope") : "dialog(page)"});`];
          case "dialog":
            return [
              `await answerDialog(page, ${step.action === "accept"}${step.value === void 0 ? "" : `, ${values.text(step.value)}`});`
            ];
          case "tab":
            return changeTab(step, values);
          case "remember":
            return [
              ...step.what === "literal" ? [] : ["await settled(page);"],
              `saved${member(step.name)} = ${actions_read(step, setting)};`
            ];
          case "script":
            return [`expect(await ${callScript(step.code, values)}).not.toBe(false);`];
          case "screenshot":
            return [
              `await test.info().attach(${literal(step.name ?? "screenshot")}, { body: await page.screenshot(), contentType: "image/png" });`
            ];
          case "swipe":
          case "hidekeyboard":
            return cannotExport("A gesture of a touch screen");
        }
      }
      function addressOf({ url, page }, pages) {
        if (url === void 0)
          return page === void 0 ? "" : (0, address.zV)(page, pages) ?? ((0, address.qN)(page) ? "/" : void 0);
        const whole = (0, address.tG)(url.replace(/\$.*/s, ""), "relative:/");
        return whole.startsWith("http") && !/^https?:/i.test(url) ? `${whole.split(":")[0]}://${url}` : url;
      }
      function goTo(step, { values, pages, start, locate }) {
        const address2 = addressOf(step, pages);
        if (address2 !== void 0)
          return [`await page.goto(${address2 === "" ? start : values.text(address2)});`];
        return [
          `await ${locate({ name: { text: step.page ?? "", quoted: false }, role: "link" }, "action", "target")}.click();`
        ];
      }
      function upload({ target, files }, { locate, pathOf, values }) {
        const paths = `[${files.map(pathOf).join(", ")}]`;
        if (!target)
          return [`await page.locator("input[type=file]").setInputFiles(${paths});`];
        if (target.selector)
          return [`await ${locate(target, "action")}.setInputFiles(${paths});`];
        const input = `page.locator("input[type=file]")`;
        const labelled = target.name && `page.getByLabel(${values.pattern(target.name)}).and(${input})`;
        if (target.role !== "button")
          return [`await ${labelled ? `either(page, ${labelled}, ${input})` : input}.setInputFiles(${paths});`];
        return [
          `await (await Promise.all([page.waitForEvent("filechooser"), ${locate(target, "action", "target")}.click()]))[0].setFiles(${paths});`
        ];
      }
      function actions_scroll({ target, direction = "down", to, percent, pixels }, { locate }) {
        if (typeof to === "object")
          return [`await ${locate(to, "read", "to")}.first().scrollIntoViewIfNeeded();`];
        const area = target ? locate(target, "scope", "target") : 'page.locator("html")';
        const isVertical = direction === "up" || direction === "down";
        const side = isVertical ? "top" : "left";
        const length = `box.scroll${isVertical ? "Height" : "Width"}`;
        const distance = `${direction === "up" || direction === "left" ? "-" : ""}${pixels ?? SCROLL_PIXELS}`;
        const place = to ? to === "top" ? "0" : length : percent !== void 0 && `((${length} - box.client${isVertical ? "Height" : "Width"}) * ${percent}) / 100`;
        return [
          `await ${area}.evaluate((box) => box.${place ? "scrollTo" : "scrollBy"}({ ${side}: ${place || distance}, behavior: "instant" }));`
        ];
      }
      function changeTab({ action, which, url }, values) {
        if (action === "open")
          return [
            "page = await page.context().newPage();",
            ...url === void 0 ? [] : [`await page.goto(${values.text(url)});`]
          ];
        const tab = `await findTab(page, ${typeof which === "object" ? values.pattern(which, "contains", true) : JSON.stringify(which ?? "previous")})`;
        return [
          action === "switch" ? `page = ${tab};` : `page = await closeTab(page, ${which === void 0 ? "page" : tab});`
        ];
      }
      function actions_read({ what, target = {}, value = "" }, { values, locate }) {
        if (what === "literal")
          return values.text(value);
        if (what === "url" || what === "title")
          return what === "url" ? "page.url()" : "await page.title()";
        const isDescribed = target.name && !target.name.quoted && !target.role && !target.selector;
        if (isDescribed)
          cannotExport(`Reading "${target.name?.text}", which names no element,`, 'Name the element, as in: Remember the text of the "#total" element.');
        const locator = locate(target, "read");
        const readers = {
          text: `await textOf(${locator})`,
          number: `String(numberIn(await textOf(${locator})))`,
          state: `await stateOf(${locator})`,
          list: `await listOf(${locator})`,
          count: `String(await ${locator}.count())`
        };
        return readers[what];
      }
      var result = __webpack_require__(28079);
      var pronouns = __webpack_require__(55581);
      var pattern = __webpack_require__(48080);
      ;
      const BRANCH_MS = 500;
      const BOUNDS = {
        eq: "toBe",
        gt: "toBeGreaterThan",
        gte: "toBeGreaterThanOrEqual",
        lt: "toBeLessThan",
        lte: "toBeLessThanOrEqual"
      };
      const STATES = {
        enabled: "toBeEnabled()",
        disabled: "toBeDisabled()",
        checked: "toBeChecked()",
        focused: "toBeFocused()",
        editable: "toBeEditable()",
        readonly: 'toHaveJSProperty("readOnly", true)',
        required: 'toHaveJSProperty("required", true)'
      };
      const SEARCHES = /^(?:text|visible|count|toast)$/;
      function assertionsFor(check, hearing) {
        const { condition, negated } = check;
        const isBound = condition.is === "count" && !condition.comparison.startsWith("g");
        const isAbsence = (negated || isBound) && !/^(?:any|saved)/.test(condition.is);
        const isSearch = SEARCHES.test(condition.is) && !hearing.frames && !(condition.is === "text" && (condition.target || condition.match === "contains"));
        const anchors = isAbsence && "target" in condition ? condition.target?.relations ?? [] : [];
        return [
          ...isAbsence ? [`await ${isSearch ? "settledWithoutFrames" : "settled"}(page);`] : [],
          ...anchors.map(({ kind, anchor }) => `await ${hearing.expect}(${hearing.locate(anchor, kind === "inside" ? "scope" : "read")}.first()).toBeAttached();`),
          ...assert(condition, negated === true, hearing)
        ];
      }
      function testFor(check, hearing) {
        const lines = assertionsFor(check, { ...hearing, expect: "expect", timeoutMs: BRANCH_MS });
        return block("await holds(page, async (expect) =>", lines, "})");
      }
      function assert(condition, negated, hearing) {
        const { values, locate, expect } = hearing;
        const not = negated ? ".not" : "";
        const on = (subject, matcher) => `await ${expect}(${subject})${not}.${matcher};`;
        const polled = (subject, matcher, denial = not) => `await ${expect}.poll(${subject.includes("await ") ? "async " : ""}() => ${subject})${denial}.${matcher};`;
        const among = (texts, pattern2 = "/(?:)/") => polled(texts, `toContainEqual(expect.stringMatching(${pattern2}))`);
        const shows = (locator) => negated ? `await ${expect}(${locator}).toHaveCount(0);` : `await ${expect}(${locator.replace(/\.first\(\)$/, "")}.first()).toBeVisible();`;
        const about = (locator, line) => [
          ...negated ? [`await ${expect}(${locator}.first()).toBeAttached();`] : [],
          line
        ];
        const control = (target) => locate(target, "read");
        switch (condition.is) {
          case "text":
          case "value": {
            const { target, text, match } = condition;
            const pattern2 = values.pattern(text, match);
            if (!target && match === "contains")
              return [polled("visibleText(page)", `toMatch(${pattern2})`)];
            if (!target)
              return [
                shows(`${hearing.frames ? "page.frameLocator()" : "page"}.getByText(${pattern2}).filter({ visible: true })`)
              ];
            const locator = locate(target, condition.is === "value" && !target.role ? "fill" : "read");
            if (target.role === "field" && condition.is === "value")
              return [on(locator, `toHaveValue(${pattern2})`)];
            const isAny = negated || !target.name && !target.containing && !target.relations && target.role !== "field";
            const texts = `textsOf(${locator})`;
            return about(locator, isAny ? among(texts, pattern2) : polled(texts, `toEqual([expect.stringMatching(${pattern2})])`));
          }
          case "visible":
            if (!negated && condition.target.role === "option" && condition.target.relations?.[0]?.anchor.role === "dropdown")
              return [on(`${control(condition.target)}.first()`, "toBeAttached()")];
            return [shows(locate(condition.target, negated ? "absence" : "read"))];
          case "state": {
            const { target, state } = condition;
            const isToggle = state === "checked" && !target.role && !target.selector;
            const locator = control(isToggle ? { ...target, role: "switch" } : target);
            const matcher = STATES[state];
            if (matcher)
              return [
                on(isToggle && target.name ? `either(page, ${control({ ...target, role: "radio" })}, ${locator})` : locator, matcher)
              ];
            if (state === "expanded" || state === "collapsed")
              return [polled(`isExpanded(${locator})`, `toBe(${state === "expanded"})`)];
            if (state === "loaded")
              return cannotExport("A check that an image has loaded");
            if (state === "empty")
              return about(locator, polled(`textsOf(${locator})`, 'toEqual([""])'));
            const option = target.name && (!target.role || target.role === "option") && `page.locator("option", { hasText: ${values.pattern(target.name, "equals")} })`;
            return [
              polled(`isSelected(${option && !target.relations ? `either(page, ${option}, ${locator})` : locator})`, `toBe(${!negated})`, "")
            ];
          }
          case "attribute": {
            const { target, name, text, match } = condition;
            if (name === "class" && text && (match === "contains" || match === "equals"))
              return [on(control(target), `toContainClass(${values.text(text.text)})`)];
            return [
              on(control(target), `toHaveAttribute(${literal(name)}${text ? `, ${values.pattern(text, match, true)}` : ""})`)
            ];
          }
          case "count": {
            const locator = control(condition.target);
            if (locator.includes("await placed("))
              cannotExport("A count beside another element");
            const count = values.number(condition.count);
            return [
              condition.comparison === "eq" ? on(locator, `toHaveCount(${count})`) : polled(`${locator}.count()`, `${BOUNDS[condition.comparison]}(${count})`)
            ];
          }
          case "number":
            return [
              polled(`numberIn(await textOf(${control(condition.target)}))`, `${BOUNDS[condition.comparison]}(${values.number(condition.number)})`)
            ];
          case "list":
            return about(control(condition.target), polled(`itemsOf(${control(condition.target)})`, `toEqual(listIn(${values.reference(condition.name)}))`));
          case "saved":
            return [
              `expect(${values.reference(condition.name)})${not}.toMatch(${values.pattern(condition.text, condition.match)});`
            ];
          case "savedNumber":
            return [
              `expect(numberIn(${values.reference(condition.name)}))${not}.${BOUNDS[condition.comparison]}(${values.number(condition.number)});`
            ];
          case "url": {
            const { text, match } = condition;
            return [
              on("page", `toHaveURL(${match === "equals" ? `address(${values.text(text.text)})` : `addressLike(${values.pattern(text, match, true)})`})`)
            ];
          }
          case "parameter":
            return [
              on("page", `toHaveURL(parameter(${literal(condition.name)}${condition.text ? `, ${values.pattern(condition.text, "equals")}` : ""}))`)
            ];
          case "page": {
            const path = (0, address.zV)(condition.page, hearing.pages) ?? ((0, address.qN)(condition.page) ? "/" : void 0);
            if (path)
              return [on("page", `toHaveURL(address(${values.text(path)}))`)];
            return [polled("pageNames(page)", `toContain(${literal((0, address.Uq)(condition.page))})`)];
          }
          case "title":
            return [on("page", `toHaveTitle(${values.pattern(condition.text, condition.match)})`)];
          case "toast":
            return [shows(locate({ role: "toast", containing: condition.text }, "read"))];
          case "dialog":
            return [among("dialogsOf(page)", condition.text && values.pattern(condition.text))];
          case "download": {
            const { name, content } = condition;
            const pattern2 = name && values.pattern(name, /^[^.]+\.\w+$/.test(name.text) ? "equals" : "contains", true);
            return [among(`downloadsOf(page${content ? `, ${values.pattern(content)}` : ""})`, pattern2)];
          }
          case "tab":
            return [among("newTabsOf(page)", condition.text && values.pattern(condition.text, "contains", true))];
          case "healthy": {
            const ignored = [...condition.ignore ?? [], ...hearing.ignore].filter((entry) => entry.trim() !== "");
            const patterns = ignored.map((entry) => values.pattern({ text: /^\/.+\/[imsu]*$/.test(entry) ? entry : `/${(0, pattern.M)(entry)}/i`, quoted: true }, "matches"));
            const concerns = condition.concerns.map(literal).join(", ");
            return [
              `expect(await faultsOf(page, [${concerns}]${patterns.length > 0 ? `, [${patterns.join(", ")}]` : ""})).toEqual([]);`
            ];
          }
          case "loaded":
            return negated ? cannotExport("A check that the page has not loaded") : ["await settled(page);"];
          case "script":
            return block(`await expect(async () =>`, [`expect(await ${callScript(condition.code, values)}).${negated ? "toBeFalsy" : "toBeTruthy"}();`], `}).toPass({ timeout: ${hearing.timeoutMs} });`);
          case "all":
            return condition.checks.flatMap((check) => assertionsFor(check, hearing));
          case "any": {
            const each = condition.conditions.map((one) => assertionsFor({ condition: one, ...negated && { negated } }, hearing));
            if (negated)
              return each.flat();
            return block("await Promise.any([", each.flatMap((lines) => block("(async () =>", lines, "})(),")), "]);").with(0, "await Promise.any([");
          }
          case "unverifiable":
            return cannotExport("A claim about looks");
        }
      }
      ;
      const ARIA_ROLES = {
        button: "button",
        link: "link",
        checkbox: "checkbox",
        radio: "radio",
        option: "option",
        slider: "slider",
        tab: "tab",
        menu: "menu",
        menuitem: "menuitem",
        heading: "heading",
        image: "img",
        column: "columnheader",
        cell: "cell",
        navigation: "navigation"
      };
      const AREAS = {
        table: "table, [role=table], [role=grid]",
        list: "ul, ol, [role=list], [role=listbox]",
        form: "form",
        header: "header, [role=banner]",
        footer: "footer, [role=contentinfo]"
      };
      const NAMED_BY_ROLE = /^(?:button|link|checkbox|radio|switch|tab|menuitem\w*|option|treeitem|heading|img|textbox|searchbox|spinbutton|combobox|listbox|slider)$/;
      const DIALOGS = "dialog, [role$=dialog], [aria-modal=true], .modal, .dialog";
      const VISIBLE = ".filter({ visible: true })";
      function locatorFor(query, use, sight, groundings = []) {
        const [first] = groundings;
        const isSteady = groundings.every(({ locators }) => JSON.stringify(locators[0]) === JSON.stringify(first?.locators[0]));
        const onPage = build(query, use, sight.values, isSteady ? first : void 0);
        const isPlaced = onPage.startsWith("(await placed(");
        return sight.frames && !isPlaced && !onPage.includes(".contentFrame()") ? within("page.frameLocator()", onPage) : onPage;
      }
      function build(query, use, values, grounding) {
        if (query.pronoun)
          return 'page.locator(":focus")';
        if (query.region)
          cannotExport(`A place on the screen ("at the ${query.region}")`);
        if (query.anyOf) {
          const choices = query.anyOf.map((choice) => build(choice, use, values));
          return use === "absence" ? choices.reduce((all, one) => `${all}.or(${one})`) : `either(page, ${choices.join(", ")})`;
        }
        const { relations = [], ordinal } = query;
        const stored2 = grounding && !query.selector ? fromGrounding(grounding, query, values) : void 0;
        let locator = stored2 ?? fromWords(query, use, values, grounding?.fingerprint.role);
        if (grounding?.fingerprint.dialog && relations.length === 0 && query.role !== "dialog")
          locator = within("dialog(page)", locator);
        for (const { kind, anchor } of relations.toSorted((a, b) => Number(b.kind === "inside") - Number(a.kind === "inside"))) {
          const other = build(anchor, kind === "inside" ? "scope" : "read", values);
          if (kind === "inside")
            locator = within(anchor.role === "frame" ? `${other}.contentFrame()` : other, locator);
          else if (kind === "near")
            locator = `beside(page, ${other}, ${locator})`;
          else if (use === "absence" || ordinal)
            cannotExport("A count, a position or an absence beside another element");
          else
            locator = `(await placed(${locator}, "${kind}", ${other}))`;
        }
        if (ordinal === void 0)
          return locator;
        return locator + (ordinal === 1 ? ".first()" : ordinal === -1 ? ".last()" : `.nth(${ordinal > 0 ? ordinal - 1 : ordinal})`);
      }
      function fromGrounding({ locators, fingerprint: { role } }, query, values) {
        const stored2 = (kind) => locators.flatMap((one) => one.by === kind && "value" in one ? one.value : [])[0];
        const [testId, id2, field, href] = ["testid", "id", "field", "href"].map(stored2);
        const css = (selector) => `page.locator(${literal(selector)})`;
        const identified = id2 && css(/^[A-Za-z][\w-]*$/.test(id2) ? `#${id2}` : `[id=${literal(id2)}]`) || field && css(`[name=${literal(field)}]:visible`) || testId && `page.getByTestId(${literal(testId)})`;
        const name = stored2("name") ?? stored2("label");
        if (name === void 0)
          return identified || (href && !query.name ? css(`a[href$=${literal(href)}]:visible`) : void 0);
        const pattern2 = values.pattern({ text: (0, support_template.s5)(name), quoted: true }, "label");
        if (!NAMED_BY_ROLE.test(role))
          return stored2("label") ? identified || `page.getByLabel(${pattern2})` : `page.getByText(${pattern2})${VISIBLE}`;
        const isPressed = role === "button" || role === "link";
        const byRole = isPressed ? `${role}(page, ${pattern2})` : `page.getByRole("${role}", { name: ${pattern2} })`;
        const orBeside = `either(page, ${byRole}, beside(page, page.getByText(${pattern2}), page.getByRole("${role}")))`;
        if (/^(?:checkbox|radio|switch)$/.test(role)) {
          if (!query.role)
            return `named(page, ${pattern2})`;
          return identified ? `${byRole}.or(${identified})` : orBeside;
        }
        const mayBeUnnamed = stored2("label") !== void 0 || !query.name || query.role === "icon";
        if (identified && mayBeUnnamed)
          return `${byRole}.or(${identified})`;
        return stored2("label") !== void 0 && !isPressed ? orBeside : byRole;
      }
      function fromWords(query, use, values, knownRole, match) {
        const { name, role, selector, containing } = query;
        if (name && !name.quoted && use !== "absence" && match === void 0) {
          const [whole2, part2] = ["label", "contains"].map((how) => fromWords(query, use, values, knownRole, how));
          return whole2 === part2 ? `${whole2}` : `either(page, ${whole2}, ${part2})`;
        }
        const holds = containing && values.pattern(containing);
        const whole = name && values.pattern(name, match ?? (use === "absence" ? "contains" : "label"));
        const part = holds ?? (name && values.pattern(name));
        const having = (locator, text = holds) => text ? `${locator}.filter({ has: page.getByText(${text}) })` : locator;
        const call = (helper, ...more) => `${helper}(${["page", ...more].filter(Boolean).join(", ")})`;
        const field = () => call("field", name && values.text(name.text), name && !name.quoted ? '"i"' : void 0);
        if (selector)
          return having(fromSelector(selector, values), part) + (use === "action" && knownRole === void 0 && !query.ordinal ? "" : VISIBLE);
        if (role === "row" || role === "item")
          return call("row", part);
        if (role === "dialog")
          return name ? `${call("area", part, literal(DIALOGS))}.and(dialog(page))` : having(call("dialog"));
        if (role === "toast" || role === "alert")
          return having(call("toast"), part);
        if (role === "frame")
          return `page.locator("iframe")${name ? `.and(page.getByTitle(${part}).or(page.locator("[name=" + JSON.stringify(${values.text(name.text)}) + " i]")))` : ""}`;
        if (role && AREAS[role])
          return listOrArea(AREAS[role], name && part, holds, having);
        if (role === "section" || use === "scope" && !role)
          return call("area", part);
        if (role === "dropdown" && whole && !knownRole)
          return call("either", field(), call("pressable", whole));
        if (role === "field" || role === "slider" || use === "fill" && !role || role === "dropdown" && knownRole !== "button")
          return field();
        if (use === "absence" && whole && (role === "button" || role === "link"))
          return call("pressable", whole);
        const toggle = role === "switch" ? `page.getByRole("switch"${whole ? `, { name: ${whole} }` : ""}).or(page.getByRole("checkbox"${whole ? `, { name: ${whole} }` : ""}))` : void 0;
        const aria = knownRole && NAMED_BY_ROLE.test(knownRole) ? knownRole : role && ARIA_ROLES[role];
        if (toggle && !knownRole)
          return toggle;
        if (aria) {
          const byRole = having(`page.getByRole("${aria}"${whole ? `, { name: ${whole} }` : ""})`);
          return name && /^(?:checkbox|radio)$/.test(aria) ? call("either", byRole, `${call("row", part)}.getByRole("${aria}")`) : byRole;
        }
        if (name && role !== "text")
          return having(call("named", whole));
        if (name || holds)
          return `page.getByText(${whole ?? holds})${VISIBLE}`;
        if (role === "icon")
          return `page.locator("svg, img, i, button:not(:has(svg, img, i))")${VISIBLE}`;
        return cannotExport("An element with no name, role or selector");
      }
      function listOrArea(css, name, holds, having) {
        if (!name)
          return having(`page.locator(${literal(css)})${VISIBLE}`, holds);
        const next = `page.getByRole("heading", { name: ${name} }).locator("xpath=following::*[self::ul or self::ol or self::table or self::form][1]")`;
        return having(`either(page, area(page, ${name}, ${literal(css)}), ${next})`, holds);
      }
      function fromSelector({ kind, value }, values) {
        if (kind === "testid")
          return `page.getByTestId(${values.text(value)})`;
        const prefix = kind === "css" ? /^[\w-]+=|^["'/]/.test(value) ? "css=" : "" : `${kind}=`;
        return `page.locator(${values.text(prefix + value)})`;
      }
      function within(scope2, locator) {
        const isChain = locator.startsWith("page.") && !/\.(?:or|and)\(/.test(locator);
        return isChain ? scope2 + locator.slice("page".length) : `${scope2}.locator(${locator})`;
      }
      ;
      class FlowWriter {
        flow;
        facts;
        #subjects = [];
        /** What each query was grounded to, so that a check finds the field that an earlier step typed into. */
        #grounded = /* @__PURE__ */ new Map();
        /** A native dialog blocks the action that opens it, so its answer is set just before. */
        #answers = /* @__PURE__ */ new Map();
        #hasActed = false;
        constructor(flow, facts) {
          this.flow = flow;
          this.facts = facts;
          let opener;
          for (const entry of (0, ui_program.GG)(flow.body)) {
            if ((0, ui_program.PA)(entry))
              continue;
            if (entry.step.kind === "dialog" && opener)
              this.#answers.set(opener, entry.step);
            if (!/^(?:expect|wait|if|remember|screenshot)$/.test(entry.step.kind))
              opener = entry;
          }
        }
        write(values, entries = this.flow.body) {
          return entries.flatMap((entry) => {
            if (!(0, ui_program.PA)(entry))
              return this.#writeAction(entry, values);
            try {
              if (entry.body.length === 0)
                cannotExport("A sentence that the model has not yet worked out", 'Run "haiku compile" first.');
              return [comment(entry.text), ...this.write(values, entry.body)];
            } catch (error) {
              const problem = (0, result.H)(error);
              this.facts.problems.push({ ...problem, position: problem.position ?? this.facts.positionOf(this.flow, entry) });
              return [];
            }
          });
        }
        #writeAction(action, values) {
          const answer = this.#answers.get(action);
          const text = answer?.value === void 0 ? "" : `, text: ${values.text(answer.value)}`;
          const steps = action.step.kind === "foreach" ? [action.step] : this.#resolve(action.step);
          const lines = steps.flatMap((step) => this.#writeStep(step, action, values));
          return answer ? [`watch(page).answer = { accept: ${answer.action === "accept"}${text} };`, ...lines] : lines;
        }
        #resolve(step) {
          const needed = JSON.stringify(step).includes('"pronoun":"both"') ? 2 : Number(JSON.stringify(step).includes('"pronoun":"it"'));
          if (this.#subjects.length < needed)
            cannotExport('An "it" or "both" that points into another scenario', "Name the element.");
          return (0, pronouns.Pk)(step, this.#subjects);
        }
        #writeStep(step, action, values) {
          const { facts } = this;
          const sight = { values, frames: facts.frames };
          const locate = (query, use, slot) => {
            const key = JSON.stringify(query);
            const own = slot && action.groundings?.[slot];
            if (own)
              this.#grounded.set(key, { target: own });
            const earlier = use === "absence" || step.kind === "expect" && step.condition.is === "count" ? void 0 : this.#grounded.get(key)?.target;
            return locatorFor(query, use, sight, own ?? earlier);
          };
          const hearing = { ...facts, ...sight, locate, expect: "expect" };
          const condition = "condition" in step ? step.condition : void 0;
          const target = "target" in step ? step.target : condition && "target" in condition ? condition.target : void 0;
          const subject = target ?? (condition?.is === "text" ? { name: condition.text } : void 0);
          if (subject)
            this.#mention(subject);
          switch (step.kind) {
            case "expect":
              return assertionsFor(step, hearing);
            case "if": {
              const test = testFor(step, hearing);
              const head = [`if (${test[0]}`, ...test.slice(1, -1)];
              const taken = block(`${test.at(-1)})`, this.write(values, action.body));
              const otherwise = action.otherwise ? block("} else", this.write(values, action.otherwise)) : ["}"];
              return [...head, ...taken.slice(0, -1), ...otherwise];
            }
            case "foreach": {
              const name = identifierFor(step.name, /* @__PURE__ */ new Set([...facts.taken, ...values.local.values()]));
              const items = step.list ? `listIn(${values.reference(step.list)})` : `[${step.values?.map((one) => values.text(one)).join(", ")}]`;
              this.#mention({ name: { text: `\${${step.name}}`, quoted: true } });
              return block(`for (const ${name} of ${items})`, this.write(values.bind(step.name, name), action.body));
            }
            case "run": {
              const own = Object.entries(step.args ?? {}).map(([key, value]) => [key.toLowerCase(), values.text(value)]);
              const fields = [...new Map([...values.local, ...own])];
              const args = fields.length > 0 ? objectOf([...values.hasArgs ? [[void 0, "args"]] : [], ...fields]) : values.hasArgs && "args";
              this.#subjects = [];
              this.#hasActed = true;
              return [`${facts.hasTabs ? "page = " : ""}await ${facts.functionFor(step)}(page${args ? `, ${args}` : ""});`];
            }
            default: {
              if (step.kind === "wait" && step.condition) {
                const timeoutMs = Math.max(step.ms ?? 0, facts.timeoutMs);
                const expect = timeoutMs > facts.timeoutMs ? `expect.configure({ timeout: ${timeoutMs} })` : "expect";
                return assertionsFor({ condition: step.condition, negated: step.negated }, { ...hearing, expect, timeoutMs });
              }
              const pathOf = (template) => facts.pathOf(template, this.flow, values);
              const lines = statementsFor(step, { ...facts, values, locate, pathOf });
              const waits = step.kind === "goto" && this.#hasActed;
              this.#hasActed = step.kind !== "goto";
              return waits ? ["await settled(page);", ...lines] : lines;
            }
          }
        }
        #mention(query) {
          const others = this.#subjects.filter((subject) => JSON.stringify(subject.query) !== JSON.stringify(query));
          this.#subjects = [...others.slice(-1), { query }];
        }
      }
      var assets = __webpack_require__(65725);
      ;
      const FILES = ["variables", "text", "elements", "reading", "activity", "actions"];
      const DECLARATION = /^export (?:async )?(?:function|const|let|type|interface) (\w+)/m;
      function helpersUsedBy(code) {
        const blocks = blocksByName();
        const used = /* @__PURE__ */ new Set();
        const visit = (text) => {
          for (const name of namesIn(text)) {
            const block2 = used.has(name) ? void 0 : blocks.get(name);
            if (block2 === void 0)
              continue;
            used.add(name);
            visit(block2);
          }
        };
        visit(code);
        return [...blocks].flatMap(([name, block2]) => used.has(name) ? block2 : []);
      }
      function helperNames() {
        return [...blocksByName().keys()];
      }
      function namesIn(code) {
        const bare = code.replace(/\/\*\*.*|^\s*\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/gm, "");
        return new Set(bare.match(/(?<![\w$]|[^.]\.)[A-Za-z_]\w*/g));
      }
      function blocksByName() {
        const blocks = FILES.flatMap((file) => (0, assets.fs)(`export/assets/${file}.ts`).trim().split(/\r?\n\r?\n(?=\S)/));
        return new Map(blocks.flatMap((block2) => {
          const name = DECLARATION.exec(block2)?.[1];
          return name ? [[name, block2.replace(/^export /m, "")]] : [];
        }));
      }
      ;
      class Values {
        variables;
        local;
        hasArgs;
        constructor(variables, local = /* @__PURE__ */ new Map(), hasArgs = false) {
          this.variables = variables;
          this.local = local;
          this.hasArgs = hasArgs;
        }
        bind(name, expression) {
          return new Values(this.variables, new Map([...this.local, [name.toLowerCase(), expression]]), this.hasArgs);
        }
        reference(name) {
          const { bound, remembered, defaultOf, needed } = this.variables;
          const folded = name.toLowerCase();
          const local = this.local.get(folded);
          if (local)
            return local;
          const fallback = defaultOf(name);
          const outside = `env(${[name, fallback].flatMap((one) => one === void 0 ? [] : literal(one)).join(", ")})`;
          const kept = remembered.get(folded);
          const isArgument = this.hasArgs && bound.has(folded);
          if (!kept && !isArgument && fallback === void 0)
            needed.add(name);
          const mayBeOutside = fallback !== void 0 || kept !== name;
          const own = kept ? mayBeOutside ? `(saved${member(kept)} ?? ${outside})` : `recall(${literal(kept)})` : outside;
          return isArgument ? `(args${member(folded)} ?? ${own})` : own;
        }
        text(template) {
          const names2 = (0, support_template.ii)(template);
          const parts = (0, support_template.ou)(template.replaceAll("\0", ""), () => "\0").split("\0");
          const pieces = parts.flatMap((part, index) => {
            const name = names2[index];
            return [...part === "" ? [] : [literal(part)], ...name === void 0 ? [] : [this.reference(name)]];
          });
          return pieces.join(" + ") || '""';
        }
        /** A regular expression. `label` allows marks at the ends. An address or a file name `isDivisible`. */
        pattern({ text, quoted }, match = "contains", isDivisible = false) {
          if (match === "matches") {
            const [, body = text, flags = ""] = /^\/(.+)\/([imsu]*)$/s.exec(text) ?? [];
            return `new RegExp(${this.text(body)}${flags && `, "${flags}"`})`;
          }
          const edge = match === "startsWith" ? "start" : match === "endsWith" ? "end" : void 0;
          const more = edge ? `, "${quoted ? "" : "i"}", "${edge}"` : quoted ? "" : ', "i"';
          const loose = edge || isDivisible ? "portion" : "words";
          return `${match === "equals" ? "exactly" : match === "label" ? "label" : loose}(${this.text(text)}${more})`;
        }
        number(template) {
          return /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(template) ? template : `numberIn(${this.text(template)})`;
        }
      }
      ;
      const RESERVED = `args example index baseURL browser context page path process state shared test expect baseExpect times vars kept arguments await break case catch class const
  continue debugger default delete do else enum eval export extends false finally for function if implements import in instanceof interface
  let new null package private protected public require return static super switch this throw true try typeof undefined var void while with yield`;
      const TEST_TIMEOUT_MS = 3e5;
      const SIGNED_OUT = "{ cookies: [], origins: [] }";
      function writeTestFile(plan) {
        return new TestFile(plan).write();
      }
      class TestFile {
        plan;
        #functions = /* @__PURE__ */ new Map();
        #facts;
        #isShared;
        constructor(plan) {
          this.plan = plan;
          const { program } = plan;
          const taken = /* @__PURE__ */ new Set([...RESERVED.split(/\s+/), ...helperNames()]);
          const roots = [...plan.tests, ...program.flows.filter(({ role }) => role !== "test" && role !== "routine")];
          const called = [...plan.signIn ? [plan.signIn] : [], ...roots].flatMap((flow) => [...this.#reach(flow)].slice(1));
          for (const flow of /* @__PURE__ */ new Set([...plan.signIn ? [plan.signIn] : [], ...called]))
            this.#functions.set(flow, identifierFor(flow.scenario, taken));
          this.#isShared = program.settings.session === "shared";
          this.#facts = {
            ...plan,
            taken,
            hasTabs: program.flows.some((flow) => stepsOf(flow).some(({ kind }) => kind === "tab")),
            functionFor: (step) => this.#functions.get((0, ui_program.wk)(program, step)) ?? ""
          };
        }
        write() {
          const tests = this.plan.tests.map((flow) => this.#test(flow));
          const functions = [...this.#functions].map(([flow, name]) => this.#function(flow, name));
          const hooks = Object.fromEntries(["beforeAll", "beforeEach", "afterEach", "afterAll"].map((role) => [role, this.#hook(role)]));
          const used = helpersUsedBy([...tests, ...functions, ...Object.values(hooks)].flat().join("\n")).join("\n");
          const needs = { watch: used.includes("function watch("), saved: used.includes("let saved") };
          const body = [...this.#settings(), ...this.#hooks(hooks, needs), ...tests, ...functions].map((lines) => lines.join("\n"));
          const helpers = helpersUsedBy(body.join("\n"));
          const names2 = namesIn([...body, ...helpers].join("\n"));
          const types = ["BrowserContextOptions", "Download", "Locator", "Page"].filter((name) => names2.has(name)).map((name) => `type ${name}`);
          const head = [
            comment(`Exported from ${this.plan.specFile} by "haiku export".`),
            ...body.some((text) => text.includes("path.resolve(")) ? ['import path from "node:path";'] : [],
            `import { ${["expect as baseExpect", ...types, "test"].join(", ")} } from "@playwright/test";`
          ];
          const isState = (helper) => /^(?:let|const) /m.test(helper);
          return `${[head.join("\n"), ...helpers.filter(isState), ...body, ...helpers.filter((one) => !isState(one))].join("\n\n")}
`;
        }
        #settings() {
          const { baseUrl, viewport, timeoutMs, retries, savedSignIn } = this.plan;
          const options = [
            `...(baseURL && { baseURL })`,
            viewport && `viewport: { width: ${viewport.width}, height: ${viewport.height} }`,
            `actionTimeout: ${Math.max(timeoutMs, 1e4)}`,
            savedSignIn && `storageState: ${savedSignIn}`
          ];
          const mode = [
            this.#isShared && 'mode: "serial"',
            retries > 0 && `retries: ${retries}`,
            `timeout: ${TEST_TIMEOUT_MS}`
          ];
          return [
            [
              `const baseURL = process.env.HAIKU_URL${baseUrl ? ` ?? ${baseUrl}` : ""};`,
              `const expect = baseExpect.configure({ timeout: ${timeoutMs} });`
            ],
            [
              `test.use({ ${options.filter(Boolean).join(", ")} });`,
              `test.describe.configure({ ${mode.filter(Boolean).join(", ")} });`
            ]
          ];
        }
        #hooks(hooks, needs) {
          const { signIn, savedSignIn } = this.plan;
          const { beforeAll = [], beforeEach = [], afterEach = [], afterAll = [] } = hooks;
          const watch = needs.watch ? ["watch(page);"] : [];
          const signsIn = signIn ? [...this.#open([signIn]), `await ${this.#functions.get(signIn)}(page);`] : [];
          const setUp = [
            ...signsIn,
            ...beforeAll.length > 0 ? [...this.#open(this.#flows("beforeAll")), ...beforeAll] : []
          ];
          const hook = (name, fixtures, lines) => lines.length > 0 ? [block(`test.${name}(async (${fixtures}) =>`, lines, "});")] : [];
          if (this.#isShared) {
            const first = [...this.#flows("beforeEach"), ...this.plan.tests.slice(0, 1)];
            return [
              ["let page: Page;"],
              ...hook("beforeAll", "{ browser }", [
                "page = await (await browser.newContext()).newPage();",
                ...watch,
                ...setUp.length > 0 ? setUp : this.#open(first)
              ]),
              ...hook("beforeEach", "", beforeEach),
              ...hook("afterEach", "", afterEach),
              ...hook("afterAll", "", [...afterAll, "await page.context().close();"])
            ];
          }
          const hasState = setUp.length > 0;
          const alone = (lines, options = "") => [
            `const context = await browser.newContext(${options});`,
            `${this.#facts.hasTabs ? "let" : "const"} page = await context.newPage();`,
            ...watch,
            ...lines,
            "await context.close();"
          ];
          const keep = [
            "await settled(page);",
            "state = await context.storageState({ indexedDB: true });",
            ...needs.saved ? ["kept = { ...saved };"] : []
          ];
          const reset = needs.saved ? [`saved = ${hasState ? "{ ...kept }" : "{}"};`] : [];
          const opens = beforeEach.length > 0 ? this.#open(this.#flows("beforeEach")) : [];
          const declarations = [
            `let state: BrowserContextOptions["storageState"]${savedSignIn ? ` = ${savedSignIn}` : ""};`,
            ...needs.saved ? ["let kept: typeof saved = {};"] : [],
            "test.use({ storageState: ({}, use) => use(state) });"
          ];
          return [
            ...hasState ? [declarations, ...hook("beforeAll", "{ browser }", alone([...setUp, ...keep]))] : [],
            ...hook("beforeEach", "{ page }", [...watch, ...reset, ...opens, ...beforeEach]),
            ...hook("afterEach", "{ page }", afterEach),
            ...hook("afterAll", "{ browser }", afterAll.length > 0 ? alone([...reset, ...this.#open(this.#flows("afterAll")), ...afterAll], hasState ? "{ storageState: state }" : "") : [])
          ];
        }
        #hook(role) {
          return this.#flows(role).flatMap((flow) => new FlowWriter(flow, this.#facts).write(new Values(this.plan.variables)));
        }
        #test(flow) {
          const { variables, signIn } = this.plan;
          const { columns = [], rows = [] } = flow.examples ?? {};
          const outside = new Values(variables);
          const row = columns.reduce((values, column) => values.bind(column, `args${member(column.toLowerCase())}`), outside);
          const name = this.#functions.get(flow);
          const isOpened = this.#isShared || this.#flows("beforeEach").length > 0;
          const body = [
            ...isOpened ? [] : this.#open([flow]),
            ...name ? [`await ${name}(page${rows.length > 0 ? ", args" : ""});`] : new FlowWriter(flow, this.#facts).write(row)
          ];
          const title = rows.length > 0 ? `${literal(`${flow.scenario} (`)} + (index + 1) + ")"` : literal(flow.scenario);
          const tags = flow.tags.length > 0 ? `, { tag: [${flow.tags.map((tag) => literal(`@${tag.replace(/^@/, "")}`)).join(", ")}] }` : "";
          const start = rows.length > 0 ? ["const args = example();"] : [];
          let lines = block(`test(${title}${tags}, async (${this.#isShared ? "" : "{ page }"}) =>`, [...start, ...body], "});");
          if (rows.length > 0) {
            const examples = rows.map((cells) => `  () => (${objectOf(columns.map((column, at) => [column.toLowerCase(), outside.text(cells[at] ?? "")]))}),`);
            lines = ["for (const [index, example] of [", ...examples, ...block("].entries())", lines)];
          }
          const signsIn = signIn && !this.#isShared && [...this.#flows("beforeEach"), flow].some((one) => this.#reach(one).has(signIn));
          return signsIn ? block("test.describe(() =>", [`test.use({ storageState: ${SIGNED_OUT} });`, "", ...lines], "});") : lines;
        }
        #function(flow, name) {
          const { hasTabs } = this.#facts;
          const hasArgs = this.plan.variables.bound.size > 0;
          const body = new FlowWriter(flow, this.#facts).write(new Values(this.plan.variables, /* @__PURE__ */ new Map(), hasArgs));
          const head = `async function ${name}(page: Page${hasArgs ? ", args: Args = {}" : ""}): Promise<${hasTabs ? "Page" : "void"}>`;
          return block(head, [...body, ...hasTabs ? ["return page;"] : []]);
        }
        /** A scenario starts at the spec's address, unless its first step goes somewhere. */
        #open(flows) {
          const firstOf = (flow) => {
            const step2 = stepsOf(flow).find((one) => one.kind !== "remember" || one.what !== "literal");
            const callee = step2?.kind === "run" && (0, ui_program.wk)(this.plan.program, step2);
            return callee ? firstOf(callee) : step2;
          };
          const step = flows.map(firstOf).find(Boolean);
          return step?.kind === "goto" && addressOf(step, this.plan.pages) !== void 0 ? [] : [`await page.goto(${this.plan.start});`];
        }
        #flows(role) {
          return this.plan.program.flows.filter((flow) => flow.role === role);
        }
        #reach(flow) {
          return (0, ui_program.Tj)(flow, this.plan.program);
        }
      }
      function stepsOf({ body }) {
        return [...(0, ui_program.GG)(body)].flatMap((entry) => (0, ui_program.PA)(entry) ? [] : entry.step);
      }
      ;
      async function exportSpecs(request, session) {
        const { cwd, output } = request;
        const workspace = (0, recite_workspace.OH)(request);
        const context = (0, recite_context.q)(workspace, session);
        const found = (0, recite_workspace.WT)(workspace);
        const web = found.filter(({ target, kind }) => target === "web" && kind === "spec");
        const other = found.find((one) => !web.includes(one) && (web.length === 0 || request.paths.some((path) => (0, external_node_path_.resolve)(cwd, path) === one.path)));
        if (other)
          throw new errors.fF("usage", `${other.file} is not a web spec.`, {
            hint: "Only a .web.haiku spec can be exported."
          });
        const selected = await (0, recite_select.r)(web, workspace, true);
        if (output?.endsWith(".ts") && selected.length > 1)
          throw new errors.fF("usage", "For several specs, -o takes a folder.");
        const [files, problems, texts] = [[], [], /* @__PURE__ */ new Map()];
        for (const { spec, error, selects } of selected) {
          if (!spec) {
            problems.push(...error ? [error] : []);
            continue;
          }
          const name = `${(0, names.Vc)(spec.path, "web")}.spec.ts`;
          const path = output?.endsWith(".ts") ? (0, external_node_path_.resolve)(cwd, output) : (0, external_node_path_.join)(output ? (0, external_node_path_.resolve)(cwd, output) : (0, external_node_path_.dirname)(spec.path), name);
          if (texts.has(path))
            throw new errors.fF("usage", `Two specs would both be exported to ${(0, support_files.displayPath)(path, cwd)}.`, {
              hint: "Leave out -o."
            });
          const stored2 = readStored(spec, workspace);
          const planned = stored2 ? { program: stored2, problems: [] } : (0, plan_plan.N)(spec, context);
          problems.push(...planned.problems);
          if (planned.problems.length > 0)
            continue;
          const plan = planFile({ spec, selects, path, program: planned.program, frames: request.frames }, context);
          texts.set(path, writeTestFile(plan));
          problems.push(...plan.problems);
          files.push({
            file: (0, support_files.displayPath)(path, cwd),
            grounded: stored2 !== void 0,
            variables: [...plan.variables.needed].sort()
          });
        }
        if (problems.length === 0)
          await (0, support_files.writeNewFiles)(texts, request.force);
        return { files, problems };
      }
      function readStored(spec, { cache, options }) {
        const path = (0, names.p4)(spec.path, "web");
        const file = (0, support_files.displayPath)(path, options.cwd);
        const onDisk = (0, stored.R)(path, file);
        if (onDisk?.header)
          (0, freshness.Xh)(onDisk.header, file);
        const fresh = onDisk?.header && !(0, freshness.k1)(spec, onDisk.header) ? onDisk : cache.find(spec);
        return fresh && (0, read.I)(fresh.text, file);
      }
      function planFile({ spec, program, selects, path, frames }, context) {
        const { config, options, projectRoot } = context;
        const { settings, flows } = program;
        const sources = new ui_sources.j({ spec }, { ...context, variable: () => void 0 });
        const variables = surveyVariables(program, sources, config.secrets ?? []);
        const values = new Values(variables);
        const beside = (absolute) => `path.resolve(path.dirname(test.info().file), ${JSON.stringify((0, support_files.displayPath)(absolute, (0, external_node_path_.dirname)(path)))})`;
        const ownPath = settings.url?.startsWith("/") ? settings.url : void 0;
        const base = options.url ?? (ownPath ? config.url : settings.url ?? config.url);
        const auth = (0, ui_auth.k)(settings.auth ?? config.auth);
        const authPath = auth?.kind === "file" && (auth.path.startsWith("$") ? auth.path : (0, support_files.displayPath)((0, load.DI)(auth.path, spec.path, projectRoot), projectRoot));
        const { signIn } = settings;
        const parts = flows.flatMap((flow) => [...(0, ui_program.GG)(flow.body)]).flatMap((entry) => (0, ui_program.PA)(entry) ? [] : (0, templates.CI)([entry.step, entry.groundings]));
        return {
          program,
          variables,
          tests: flows.filter((flow) => flow.role === "test" && selects({ name: flow.scenario, tags: flow.tags }) && runsAlone(flow, program, variables, sources)),
          specFile: (0, support_files.displayPath)(spec.path, (0, external_node_path_.dirname)(path)),
          baseUrl: base && values.text((0, support_template.ii)(base).length > 0 ? base : (0, address.tG)(base, void 0)),
          start: values.text(ownPath ?? ""),
          savedSignIn: authPath ? values.text(authPath) : void 0,
          signIn: signIn && !(signIn.from && !signIn.file) ? (0, ui_program.wk)(program, signIn) : void 0,
          viewport: settings.viewport ?? config.viewport,
          retries: settings.retries ?? config.retries ?? 0,
          timeoutMs: settings.timeout ?? config.timeout ?? DEFAULT_TIMEOUT_MS,
          pages: config.pages ?? {},
          ignore: [...config.ignore ?? [], ...settings.ignore ?? []],
          frames: frames ?? parts.some((part) => "framed" in part),
          problems: [],
          positionOf: (flow, line) => sources.positionOf(flow, line),
          pathOf: (template, flow, own) => (0, support_template.ii)(template).length > 0 ? own.text(template) : beside(sources.resolvePath(template, flow))
        };
      }
      const DEFAULT_TIMEOUT_MS = 5e3;
      function surveyVariables(program, sources, configSecrets) {
        const steps = program.flows.flatMap(stepsOf);
        const bound = [
          ...program.flows.flatMap(({ examples }) => examples?.columns ?? []),
          ...steps.flatMap((step) => step.kind === "run" ? Object.keys(step.args ?? {}) : step.kind === "foreach" ? step.name : [])
        ];
        const remembered = steps.flatMap((step) => step.kind === "remember" ? step.name : (0, templates.$N)(step).flatMap((code) => (0, templates.Il)(code).set));
        const typed = steps.flatMap((step) => step.kind === "fill" && (0, draft_secrets.mZ)(step) ? (0, support_template.ii)(step.value) : []);
        const secrets = /* @__PURE__ */ new Set([...configSecrets, ...program.settings.secrets ?? [], ...typed]);
        for (const flow of program.flows.filter(({ role }) => role !== "routine")) {
          const audit = new ui_audit.m(program, (where, line) => sources.positionOf(where, line));
          audit.visit(flow, new scope.H(() => "any"));
          for (const name of audit.secrets)
            secrets.add(name);
        }
        const borrowed = program.flows.filter(({ file }) => file);
        return {
          bound: new Set(bound.map((name) => name.toLowerCase())),
          remembered: new Map(remembered.map((name) => [name.toLowerCase(), name])),
          defaultOf(name) {
            const value = sources.variable(name, borrowed);
            return value !== "" && (secrets.has(name) || (0, draft_secrets.z3)(name)) ? void 0 : value;
          },
          needed: /* @__PURE__ */ new Set()
        };
      }
      function runsAlone(flow, program, { remembered }, sources) {
        const passed = program.flows.flatMap(stepsOf).flatMap((step) => step.kind === "run" && (0, ui_program.wk)(program, step) === flow ? Object.keys(step.args ?? {}) : []);
        const columns = flow.examples?.columns.map((column) => column.toLowerCase()) ?? [];
        const used = new Set((0, templates.CL)(stepsOf(flow)).map((name) => name.toLowerCase()));
        const isOwn = (name) => columns.includes(name.toLowerCase()) || remembered.has(name.toLowerCase()) || sources.variable(name, []) !== void 0 || /^[A-Z_\d]+$/.test(name);
        return passed.every((name) => !used.has(name.toLowerCase()) || isOwn(name));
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
  2266: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        I6: () => (
          /* binding */
          find
        ),
        /* harmony export */
        JW: () => (
          /* binding */
          findAll
        ),
        /* harmony export */
        Yv: () => (
          /* binding */
          selectorsOf
        ),
        /* harmony export */
        nj: () => (
          /* binding */
          findPossible
        )
        /* harmony export */
      });
      var _describe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69468);
      var _match_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17667);
      var _miss_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73281);
      var _summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56653);
      var _tree_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28304);
      const MOST_LISTED = 5;
      function find(query, tree, intent) {
        const index = (0, _tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(tree);
        const asking = { query, intent, index, lenient: false };
        const options = (query.anyOf ?? [query]).map((option) => ({ ...asking, query: option }));
        const nodes = options.map((option) => (0, _match_js__WEBPACK_IMPORTED_MODULE_1__.sc)((0, _match_js__WEBPACK_IMPORTED_MODULE_1__.HD)(option), option)).find((found) => found.length > 0) ?? [];
        const [node] = nodes;
        if (!node)
          return { outcome: "none", ...(0, _miss_js__WEBPACK_IMPORTED_MODULE_2__.g)(asking) };
        if (nodes.length === 1)
          return { outcome: "one", node };
        const listed = nodes.slice(0, MOST_LISTED);
        const list = listed.map((each) => `${(0, _summary_js__WEBPACK_IMPORTED_MODULE_3__.Ow)(each, index)}${(0, _miss_js__WEBPACK_IMPORTED_MODULE_2__.C)(each, index)}`).join("; ");
        const more = nodes.length > listed.length ? `; and ${nodes.length - listed.length} more` : "";
        return {
          outcome: "several",
          nodes,
          message: `The ${(0, _summary_js__WEBPACK_IMPORTED_MODULE_3__.L3)(query)} could be any of ${nodes.length} elements: ${list}${more}.`,
          // A step that is still waiting asks again and again, and never reads these.
          get wordings() {
            return listed.slice(0, 3).flatMap((each) => (0, _describe_js__WEBPACK_IMPORTED_MODULE_0__.o)(query, each, asking) ?? []);
          }
        };
      }
      function findAll(query, tree, intent = "read") {
        const asking = { query, intent, index: (0, _tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(tree), lenient: false };
        const isPlural = query.name && !query.name.quoted && /s$/i.test(query.name.text) && !query.role && !query.selector;
        const items = isPlural ? (0, _match_js__WEBPACK_IMPORTED_MODULE_1__.HD)({ ...asking, query: { ...query, role: "item" } }) : [];
        return items.length > 0 ? items : (0, _match_js__WEBPACK_IMPORTED_MODULE_1__.HD)(asking);
      }
      function findPossible(query, tree) {
        const index = (0, _tree_index_js__WEBPACK_IMPORTED_MODULE_4__.q)(tree);
        const unread = index.elements.filter((node) => node.unread);
        const found = (0, _match_js__WEBPACK_IMPORTED_MODULE_1__.HD)({ query, intent: "read", index, lenient: true });
        return found.length > 0 || query.relations ? found : unread.filter((frame) => frame.box.y < tree.viewport.height);
      }
      function selectorsOf(query) {
        const inner = [...query.anyOf ?? [], ...(query.relations ?? []).map(({ anchor }) => anchor)];
        return [...query.selector ? [query.selector] : [], ...inner.flatMap(selectorsOf)];
      }
    })
  ),
  /***/
  73281: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        C: () => (
          /* binding */
          whereabouts
        ),
        /* harmony export */
        g: () => (
          /* binding */
          explainMiss
        )
        /* harmony export */
      });
      var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
      var _intent_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(98795);
      var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
      var _labels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12559);
      var _match_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17667);
      var _modal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(47620);
      var _role_fit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2786);
      var _rows_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39656);
      var _sections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23857);
      var _summary_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56653);
      var _text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(25197);
      const MOST_SHOWN = 3;
      const LEAST_LIKENESS = 0.5;
      function explainMiss(asking) {
        const { query, index, intent } = asking;
        const sought = (0, _summary_js__WEBPACK_IMPORTED_MODULE_7__.L3)(query);
        const behind = (0, _intent_js__WEBPACK_IMPORTED_MODULE_9__.v)(intent) ? (0, _match_js__WEBPACK_IMPORTED_MODULE_3__.HD)({ ...asking, intent: "value" }).find((node) => (0, _modal_js__WEBPACK_IMPORTED_MODULE_10__.Q)(node, index)) : void 0;
        const blockedBy = behind && (0, _modal_js__WEBPACK_IMPORTED_MODULE_10__.Q)(behind, index);
        if (behind && blockedBy)
          return { message: `The ${sought} is behind the ${(0, _summary_js__WEBPACK_IMPORTED_MODULE_7__.Ow)(blockedBy, index)}.`, nearest: [behind], blockedBy };
        const lost = query.relations?.find((relation) => (0, _match_js__WEBPACK_IMPORTED_MODULE_3__.EF)(relation, asking).length === 0);
        if (lost)
          return explainMiss({ ...asking, query: lost.anchor, intent: "scope" });
        const others = query.ordinal || query.relations || query.region ? (0, _match_js__WEBPACK_IMPORTED_MODULE_3__.HD)({
          ...asking,
          query: {
            ...query,
            ordinal: void 0,
            relations: query.ordinal ? query.relations : void 0,
            region: void 0
          }
        }) : [];
        if (query.ordinal && others.length > 0)
          return {
            message: `Found no ${sought}: there ${others.length === 1 ? "is" : "are"} only ${others.length}.`,
            nearest: others.slice(-1)
          };
        const nearest = (others.length > 0 ? others : nearestTo(asking)).slice(0, MOST_SHOWN);
        const list = nearest.map((node) => `${(0, _summary_js__WEBPACK_IMPORTED_MODULE_7__.Ow)(node, index)}${whereabouts(node, index)}${node.visible || node.reachable && (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.dt)(node) ? "" : " (not visible)"}`);
        return { message: `Found no ${sought}.${list.length > 0 ? ` Nearest: ${list.join("; ")}.` : ""}`, nearest };
      }
      function whereabouts(node, index) {
        const row = (0, _rows_js__WEBPACK_IMPORTED_MODULE_5__.sm)(index.parentOf(node) ?? node, index);
        const own = index.textOf(node);
        const piece = row && (0, _labels_js__WEBPACK_IMPORTED_MODULE_2__.Xe)(row, index).find((text) => text !== own && text !== index.textOf(row) && text !== node.name);
        if (piece)
          return ` in the row ${(0, _summary_js__WEBPACK_IMPORTED_MODULE_7__.hD)(piece)}`;
        const place = (0, _sections_js__WEBPACK_IMPORTED_MODULE_6__.fW)(node, index);
        if (!place)
          return "";
        return place.startsWith("(") ? ` in the ${place.slice(1, -1)}` : ` in ${(0, _summary_js__WEBPACK_IMPORTED_MODULE_7__.hD)(place)}`;
      }
      function nearestTo(asking) {
        const { query, index } = asking;
        const wanted = (0, _text_js__WEBPACK_IMPORTED_MODULE_8__.j7)((query.name ?? query.containing)?.text ?? "").toLowerCase();
        if (!wanted)
          return [];
        const likeness = (label) => {
          const text = label.toLowerCase();
          if (text.includes(wanted) || text.length > 2 && wanted.includes(text))
            return 0.6 + 0.4 * Math.min(text.length, wanted.length) / Math.max(text.length, wanted.length);
          return text.length > wanted.length * 2 ? 0 : 1 - (0, fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(text, wanted) / Math.max(text.length, wanted.length);
        };
        const scored = index.elements.flatMap((node) => {
          const fits = (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.Wo)(node) && (0, _role_fit_js__WEBPACK_IMPORTED_MODULE_4__.W)(node, asking) === 0;
          const score = Math.max(0, ...index.memo(_labels_js__WEBPACK_IMPORTED_MODULE_2__.PC, node).map(({ text }) => likeness(text)));
          if (score < LEAST_LIKENESS)
            return fits && (query.role || (0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.dt)(node) && asking.intent !== "click" && asking.intent !== "read") && ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) || query.containing) ? [{ node, score: score / 2 }] : [];
          return [{ node, score: score + (fits ? 0.2 : 0) + ((0, _kinds_js__WEBPACK_IMPORTED_MODULE_1__.c0)(node) || node.role === "heading" ? 0.1 : 0) }];
        });
        scored.sort((a, b) => b.score - a.score || index.placeOf(a.node) - index.placeOf(b.node));
        const floor = (scored[0]?.score ?? 0) >= LEAST_LIKENESS ? LEAST_LIKENESS : 0;
        const nearest = [];
        for (const { node, score } of scored) {
          if (score < floor || nearest.length === MOST_SHOWN)
            break;
          if (!nearest.some((other) => index.contains(other, node) || index.contains(node, other)))
            nearest.push(node);
        }
        return nearest;
      }
    })
  ),
  /***/
  56653: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        L3: () => (
          /* binding */
          summariseQuery
        ),
        /* harmony export */
        Ow: () => (
          /* binding */
          summariseIn
        ),
        /* harmony export */
        fS: () => (
          /* binding */
          summarise
        ),
        /* harmony export */
        hD: () => (
          /* binding */
          quote
        )
        /* harmony export */
      });
      var _labels_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12559);
      var _sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23857);
      var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25197);
      const LONGEST = 60;
      const ROLE_NAMES = {
        textbox: "field",
        searchbox: "search field",
        spinbutton: "number field",
        combobox: "dropdown",
        listitem: "item",
        img: "image",
        generic: "text"
      };
      const PREPOSITIONS = {
        inside: "in",
        near: "next to",
        above: "above",
        below: "below",
        leftOf: "left of",
        rightOf: "right of"
      };
      function summariseIn(node, index) {
        return summarise({ ...node, name: node.name || ((0, _sections_js__WEBPACK_IMPORTED_MODULE_1__.B7)(node, index)[0] ?? (0, _labels_js__WEBPACK_IMPORTED_MODULE_0__.CH)(node, index)) });
      }
      function summarise(node) {
        const words = node.name || node.label || node.placeholder || (0, _text_js__WEBPACK_IMPORTED_MODULE_2__.Q6)(node) || node.title;
        if (words)
          return `${roleName(node.role)} ${quote(words)}`;
        const handle = node.id ? `#${node.id}` : node.testId ?? node.fieldName ?? node.classes?.map((name) => `.${name}`)[0];
        return [node.role === "generic" ? node.tag ?? "element" : roleName(node.role), handle].filter(Boolean).join(" ");
      }
      function summariseQuery(query) {
        if (query.anyOf)
          return query.anyOf.map(summariseQuery).join(" or ");
        const { name, selector, containing, ordinal, pronoun, relations = [] } = query;
        return [
          pronoun === "focused" && "focused",
          name && (name.quoted ? `"${name.text}"` : name.text),
          query.noun ?? query.role ?? (!name && !selector && "element"),
          selector?.value,
          ordinal && (ordinal > 0 ? `number ${ordinal}` : `number ${-ordinal} from the end`),
          containing && `containing "${containing.text}"`,
          ...relations.map(({ kind, anchor }) => `${PREPOSITIONS[kind]} the ${summariseQuery(anchor)}`)
        ].filter(Boolean).join(" ");
      }
      function roleName(role) {
        return ROLE_NAMES[role] ?? role;
      }
      function quote(text) {
        return `"${text.length > LONGEST ? `${text.slice(0, Math.max(0, text.lastIndexOf(" ", LONGEST)))}\u2026` : text}"`;
      }
    })
  ),
  /***/
  61836: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        H: () => (
          /* binding */
          loadRunnableSpec
        ),
        r: () => (
          /* binding */
          selectSpecs
        )
      });
      var result = __webpack_require__(28079);
      var load = __webpack_require__(3814);
      var names = __webpack_require__(31872);
      var errors = __webpack_require__(75231);
      var nearest = __webpack_require__(16484);
      var external_node_path_ = __webpack_require__(76760);
      var schemas = __webpack_require__(63619);
      var files = __webpack_require__(13532);
      ;
      const summarySchema = schemas.Ikc({
        specs: schemas.YOg(schemas.Ikc({ path: schemas.YjP(), scenarios: schemas.YOg(schemas.Ikc({ name: schemas.YjP(), durationMs: schemas.aig() })) }))
      });
      function takeShard(units, shard, durations) {
        const timed = units.map((unit) => ({ unit, ms: durationOf(unit, durations) }));
        const known = timed.filter(({ ms }) => ms > 0);
        const msPerSentence = known.length > 0 ? sum(known.map(({ ms }) => ms)) / sum(known.map(({ unit }) => unit.size)) : 1;
        const heaviestFirst = timed.map(({ unit, ms }) => ({
          unit,
          weight: ms || unit.size * msPerSentence,
          key: `${unit.file}\0${unit.scenario ?? ""}`.normalize("NFC")
        })).sort((a, b) => b.weight - a.weight || (a.key < b.key ? -1 : 1));
        const loads = new Array(Math.min(shard.total, units.length)).fill(0);
        const mine = /* @__PURE__ */ new Set();
        for (const { unit, weight } of heaviestFirst) {
          const lightest = loads.indexOf(Math.min(...loads));
          loads[lightest] = (loads[lightest] ?? 0) + weight;
          if (lightest === shard.index - 1)
            mine.add(unit);
        }
        return units.filter((unit) => mine.has(unit));
      }
      function readDurations({ config, root }) {
        if (!config.durations)
          return void 0;
        const text = (0, files.readUserText)((0, external_node_path_.resolve)(root, config.durations), { maxMegabytes: 100 });
        try {
          const { specs } = summarySchema.parse(JSON.parse(text));
          return new Map(specs.map(({ path, scenarios }) => [path, new Map(scenarios.map((s) => [s.name, s.durationMs]))]));
        } catch (cause) {
          const hint = 'Commit the summary.json of a whole run there, or remove "durations" from the config.';
          throw new errors.fF("config", `${config.durations} is not a summary.json.`, { cause, hint });
        }
      }
      function durationOf({ file, scenario }, durations) {
        const byName = durations?.get(file);
        if (!byName)
          return 0;
        return scenario === void 0 ? sum([...byName.values()]) : byName.get(scenario) ?? 0;
      }
      function sum(values) {
        return values.reduce((total, value) => total + value, 0);
      }
      ;
      async function selectSpecs(found, workspace, wholeSpecs) {
        const { options } = workspace;
        const loaded = await Promise.all(found.map(async (entry) => ({ ...entry, ...await select_load(entry, options.cwd) })));
        const everyScenario = loaded.flatMap(({ spec }) => spec ? testsOf(spec) : []);
        const passesFilters = createFilter(options, everyScenario);
        const units = loaded.flatMap(({ file, spec, target }) => {
          if (!spec)
            return [{ file, size: 1 }];
          const taken = testsOf(spec).filter(passesFilters);
          const sized = taken.map(({ name, sentences, examples }) => ({
            file,
            scenario: name,
            size: sentences.length * (examples?.rows.length ?? 1)
          }));
          if (taken.length === 0 || (0, names.G3)(target) && !wholeSpecs && spec.frontmatter.session !== "shared")
            return sized;
          return [{ file, size: sized.reduce((total, unit) => total + unit.size, 0) }];
        });
        if (units.length === 0)
          throw nothingMatches(options, everyScenario);
        const mine = /* @__PURE__ */ new Map();
        for (const { file, scenario } of options.shard ? takeShard(units, options.shard, readDurations(workspace)) : units) {
          mine.set(file, (mine.get(file) ?? /* @__PURE__ */ new Set()).add(scenario));
        }
        return loaded.flatMap((entry) => {
          const names2 = mine.get(entry.file);
          if (!names2)
            return [];
          if (!options.shard || names2.has(void 0))
            return [{ ...entry, selects: passesFilters }];
          return [{ ...entry, selects: ({ name }) => names2.has(name) }];
        });
      }
      function testsOf(spec) {
        return spec.scenarios.filter(({ role, tags }) => role === "test" && !tags.includes("helper"));
      }
      async function loadRunnableSpec(path, cwd) {
        if (path.endsWith(".json"))
          return (await Promise.all(
            /* import() */
            [__webpack_require__.e(9370), __webpack_require__.e(7941), __webpack_require__.e(3315), __webpack_require__.e(2347), __webpack_require__.e(6061)]
          ).then(__webpack_require__.bind(__webpack_require__, 86729))).loadSuite(path, cwd);
        const spec = (0, load.II)(path, cwd);
        if (spec.scenarios.some(({ role }) => role === "test"))
          return spec;
        throw new errors.fF("spec", "This spec has no scenario with a step in it.", {
          position: { file: spec.file, line: 1 },
          hint: "Write a sentence under a heading, or delete the file."
        });
      }
      async function select_load({ path, kind }, cwd) {
        try {
          return kind === "spec" ? { spec: await loadRunnableSpec(path, cwd) } : {};
        } catch (error) {
          return { error: (0, result.H)(error) };
        }
      }
      function createFilter({ tags = [], flows = [] }, known) {
        const fold = (text) => text.normalize("NFC").toLowerCase();
        const bare = (tag) => fold(tag).replace(/^!?@?/, "");
        const wanted = tags.filter((tag) => !tag.startsWith("!")).map(bare);
        const unwanted = tags.filter((tag) => tag.startsWith("!")).map(bare);
        const names2 = new Set(known.map(({ name }) => fold(name)));
        const fitsFlow = (name, flow) => names2.has(flow) ? name === flow : name.includes(flow);
        return (scenario) => {
          const own = scenario.tags.map(bare);
          if (unwanted.some((tag) => own.includes(tag)))
            return false;
          if (wanted.length > 0 && !wanted.some((tag) => own.includes(tag)))
            return false;
          return flows.length === 0 || flows.some((flow) => fitsFlow(fold(scenario.name), fold(flow)));
        };
      }
      function nothingMatches({ tags = [], flows = [] }, known) {
        if (tags.length + flows.length === 0)
          return new errors.fF("usage", "Every scenario found is a helper, so there is nothing to run.");
        const filters = [...tags.map((tag) => `--tag ${tag}`), ...flows.map((flow) => `--flow "${flow}"`)].join(" ");
        const [word, choices] = flows[0] ? [flows[0], known.map(({ name }) => name)] : [tags[0] ?? "", known.flatMap((s) => s.tags)];
        const guess = (0, nearest.p)(word, choices);
        const all = [...new Set(choices)].slice(0, 20).join(", ") || "none";
        return new errors.fF("usage", `No scenario matches ${filters}.`, {
          hint: guess && guess !== word ? `Did you mean "${guess}"?` : `The ${flows[0] ? "scenarios" : "tags"} are: ${all}.`
        });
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
  33839: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        f: () => (
          /* binding */
          fail
        ),
        /* harmony export */
        p: () => (
          /* binding */
          StepFailure
        )
        /* harmony export */
      });
      class StepFailure extends Error {
        problem;
        name = "StepFailure";
        constructor(problem) {
          super(problem.message);
          this.problem = problem;
        }
      }
      function fail(message, hint) {
        throw new StepFailure({ message, hint });
      }
    })
  ),
  /***/
  62862: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        N: () => (
          /* binding */
          planSpec
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_path_ = __webpack_require__(76760);
      var load = __webpack_require__(3814);
      var names = __webpack_require__(31872);
      var errors = __webpack_require__(75231);
      var files = __webpack_require__(13532);
      var nearest = __webpack_require__(16484);
      var ui_auth = __webpack_require__(4207);
      var phrase = __webpack_require__(67941);
      var read = __webpack_require__(36695);
      var result = __webpack_require__(28079);
      var spec_spec = __webpack_require__(50701);
      var program = __webpack_require__(93821);
      var templates = __webpack_require__(10118);
      var plan_unsupported = __webpack_require__(32478);
      ;
      const JAVASCRIPT = ["", "js", "javascript", "mjs"];
      function planLines(sentences, reader, isNested = false) {
        const lines = [];
        for (const sentence of sentences) {
          const reading = { line: sentence.line, text: sentence.text, understood: "no", steps: [] };
          reader.readings.push(reading);
          const kept = reader.help?.recall(reader.flow, sentence.text);
          const children = planLines(sentence.children ?? [], reader, true);
          try {
            const read2 = readWithHelp(sentence, kept, reader);
            const { steps } = read2;
            reading.reading = (0, phrase.Rj)(steps);
            reading.understood = "grammar";
            if (read2.reading !== void 0)
              Object.assign(reading, { understood: "model", wording: read2.reading });
            if (read2.draft?.goal !== void 0)
              reading.warnings = ["A model works out its steps when the spec is compiled."];
            reading.steps = steps.map(toShownStep);
            placeLine(sentence, read2, children, lines, reader);
          } catch (error) {
            const problem = (0, result.H)(error);
            reading.error = { ...problem, position: problem.position ?? (0, spec_spec.N)(reader.spec, sentence) };
          }
        }
        if (!isNested)
          requireChecksAfterGoals(lines, reader);
        return lines;
      }
      function requireChecksAfterGoals(lines, { readings, spec }) {
        let unproven;
        const blame = (goal) => {
          const reading = readings.findLast(({ line, text }) => line === goal?.line && text === goal.text);
          if (!reading || readings.some(({ error }) => error))
            return;
          const position = { file: spec.file, line: reading.line, source: spec.text.split("\n")[reading.line - 1] };
          const hint = 'Say how to tell that it was reached: Verify "\u2026" is visible.';
          reading.error = { code: "spec", message: "A goal needs a check after it.", position, hint };
        };
        for (const entry of (0, program.GG)([...lines])) {
          if (!(0, program.PA)(entry)) {
            if (entry.step.kind === "expect" || entry.step.kind === "wait" && entry.step.condition)
              unproven = void 0;
          } else if (/^\W*goal\W*:/i.test(entry.text)) {
            blame(unproven);
            unproven = entry;
          }
        }
        blame(unproven);
      }
      function readWithHelp(sentence, kept, { spec, columns, help }) {
        const text = sentence.text.replace(/<([^<>]+)>/g, (whole, name) => {
          const column = columns.find((known) => known.toLowerCase() === name.trim().toLowerCase());
          return column === void 0 ? whole : `\${${column}}`;
        });
        const fromModel = (wording) => ({
          steps: readSteps(wording, sentence, spec),
          reading: wording,
          draft: { text }
        });
        if (kept !== void 0 && (0, read.M5)(kept).understood)
          return fromModel(kept);
        try {
          const steps = readSteps(text, sentence, spec);
          return { steps, draft: { text, ...steps.length === 1 && steps[0]?.kind === "goal" && { goal: steps[0].goal } } };
        } catch (refusal) {
          if (!(refusal instanceof errors.fF) || refusal.code !== "not-understood")
            throw refusal;
          const rewriting = sentence.code || sentence.table || sentence.children ? void 0 : help?.rewrite(text);
          if (!rewriting)
            throw refusal;
          if (rewriting.wording !== void 0)
            return fromModel(rewriting.wording);
          if (help?.live)
            return { steps: [], draft: { text, refusal } };
          const hint = [rewriting.objection, refusal.hint].filter(Boolean).join("\n");
          throw new errors.fF(refusal.code, refusal.message, { position: refusal.position, hint });
        }
      }
      function toShownStep(step) {
        if (step.kind === "dismiss")
          return { ...step, kind: "click", closes: true };
        return step.kind === "expect" && step.condition.is === "healthy" ? { ...step, negated: true } : step;
      }
      function readSteps(text, sentence, spec) {
        if (sentence.code && !JAVASCRIPT.includes(sentence.code.language.toLowerCase())) {
          refuse(`A code block must be JavaScript, and this one is ${sentence.code.language}.`, "Open it with ```js.");
        }
        const reading = (0, read.M5)(text, { code: sentence.code?.text || void 0 });
        if (reading.understood)
          return reading.steps;
        throw new errors.fF("not-understood", reading.message, {
          position: (0, spec_spec.N)(spec, sentence, Math.min(reading.offset, sentence.text.length - 1)),
          hint: reading.suggestion && `Try: ${reading.suggestion}`
        });
      }
      function placeLine(sentence, read2, children, lines, reader) {
        const { steps, ...origin } = read2;
        const unused = { children: children.length > 0, code: sentence.code !== void 0 };
        const bodyOf = (inner) => {
          if (inner.length > 0)
            return toBlock(inner);
          if (!sentence.children?.length)
            refuse("No step follows this.", "Indent the steps under it.");
          unused.children = false;
          return children;
        };
        const toBlock = (some) => some.map(toAction);
        const toAction = (step) => {
          if (step.kind === "otherwise")
            return refuse('"Otherwise" must begin its sentence.', "Start a new sentence.");
          if (step.kind === "goal")
            return refuse("A goal must be a sentence of its own.", 'Start a line with "Goal:".');
          if (step.kind === "if") {
            const { steps: then, otherwise: otherwise2, ...test } = step;
            return { step: checked(test), body: bodyOf(then), ...otherwise2 && { otherwise: bodyOf(otherwise2) } };
          }
          if (step.kind === "foreach") {
            const { steps: each, ...loop } = step;
            if (!loop.values && !loop.list)
              refuse("This loop has nothing to go through.", 'List the values: "A" and "B".');
            return { step: loop, body: bodyOf(each) };
          }
          return { step: checked(step.kind === "run" ? reader.link(step) : step) };
        };
        const checked = (step) => {
          const unsupported = (0, plan_unsupported.D)(step, reader.spec.target);
          if (unsupported)
            refuse(unsupported.message, unsupported.hint);
          for (const code of (0, templates.$N)(step)) {
            if (code.trim() === "")
              refuse("There is no code here.", "Put a ```js block under it.");
            if (code === sentence.code?.text)
              unused.code = false;
          }
          return step;
        };
        const [first] = steps;
        const otherwise = first?.kind === "otherwise" && steps.length === 1 ? first : void 0;
        const line = { line: sentence.line, text: sentence.text, ...origin, body: [] };
        if (!(0, program.nT)(line))
          line.body = otherwise ? bodyOf(otherwise.steps) : toBlock(steps);
        else if (children.length > 0)
          refuse("A goal takes no steps under it.", "Put them after it, not indented.");
        if (unused.code)
          refuse("This sentence does not use the code under it.", 'Put "Run this JavaScript:" above the code.');
        if (sentence.table)
          refuse("This sentence does not use the table under it.", 'Put "Examples:" above the table.');
        if (unused.children)
          line.body.push(...children);
        if (!otherwise) {
          lines.push(line);
          return;
        }
        const branch = findOpenIf(lines.at(-1)?.body ?? []);
        if (branch)
          branch.otherwise = [line];
        else if (!reader.readings.some(({ error }) => error)) {
          refuse('This "Otherwise" has no "If" just before it.', 'Put it right after an "If", at the same indentation.');
        }
      }
      function findOpenIf(block) {
        const last = block.at(-1);
        if (!last || (0, program.PA)(last) || last.step.kind !== "if")
          return void 0;
        if (!last.otherwise)
          return last;
        const [only] = last.otherwise;
        return findOpenIf(only && (0, program.PA)(only) && last.otherwise.length === 1 ? only.body : last.otherwise);
      }
      function refuse(message, hint) {
        throw new errors.fF("spec", message, { hint });
      }
      ;
      function planSpec(spec, context, help) {
        return new Planner(spec, context, help).plan();
      }
      class Planner {
        main;
        context;
        help;
        #specs = /* @__PURE__ */ new Map();
        /** Grows as scenarios of other specs are linked. */
        #wanted = /* @__PURE__ */ new Map();
        constructor(main, context, help) {
          this.main = main;
          this.context = context;
          this.help = help;
          this.#specs.set(main.path, main);
          for (const scenario of main.scenarios)
            this.#wanted.set(scenario, main);
        }
        plan() {
          const { url, app, device, viewport, timeout, retries, auth, ignore, session } = this.main.frontmatter;
          const signIn = this.#findSignIn();
          const [readings, borrowed] = [[], []];
          const flows = [];
          for (const [scenario, spec] of this.#wanted) {
            flows.push(this.#planFlow(scenario, spec, spec === this.main ? readings : borrowed));
          }
          const named = [...this.#specs.values()].flatMap(({ frontmatter }) => frontmatter.secrets ?? []);
          const secrets = named.length > 0 ? [...new Set(named)].sort() : void 0;
          const settings = { url, app, device, viewport, timeout, retries, auth, ignore, secrets, session, signIn };
          return {
            program: { platform: this.main.target === "ios" ? "ios" : "web", settings, flows },
            readings,
            problems: [...readings, ...borrowed].flatMap(({ error }) => error ?? []),
            includes: [...this.#specs.keys()].filter((path) => path !== this.main.path)
          };
        }
        #planFlow(scenario, spec, readings) {
          const { sentences, examples } = takeExamples(scenario);
          const link = (step) => ({
            ...step,
            file: void 0,
            ...this.#link(step, spec, spec.path)
          });
          const isRoutine = spec !== this.main || scenario.role === "test" && scenario.tags.includes("helper");
          const flow = this.#nameOf(scenario, spec);
          return {
            ...flow,
            role: isRoutine ? "routine" : scenario.role,
            line: scenario.line,
            tags: isRoutine ? [] : scenario.tags,
            examples: examples && { columns: examples.columns, rows: examples.rows.map(({ cells }) => cells) },
            body: planLines(sentences, { spec, columns: examples?.columns ?? [], link, readings, flow, help: this.help })
          };
        }
        #findSignIn() {
          const own = this.main.frontmatter.auth;
          const written = own ?? this.context.config.auth;
          const auth = (0, ui_auth.k)(written);
          if (this.main.target !== "web" || auth?.kind !== "scenario")
            return void 0;
          if (own)
            return this.#link(auth, this.main, this.main.path);
          const inConfig = () => this.#link(auth, this.main, (0, external_node_path_.resolve)(this.context.projectRoot, "config"));
          return { ...inConfig(), from: written };
        }
        /** `writtenIn` is the file that a relative path starts from. */
        #link(name, caller, writtenIn) {
          const isFile = !name.file && name.scenario.endsWith(".haiku");
          const [file, title] = isFile ? [name.scenario, ""] : [name.file, name.scenario];
          const spec = file ? this.#load(file, writtenIn) : caller;
          const tests = spec.scenarios.filter(({ role }) => role === "test");
          const scenario = title ? tests.find((one) => one.name === title) ?? tests.find((one) => one.name.toLowerCase() === title.toLowerCase()) : tests.find(() => tests.length === 1);
          if (!scenario) {
            const names2 = tests.map((one) => one.name);
            const guess = title ? (0, nearest.p)(title, names2) : void 0;
            const message = title ? `${spec.file} has no scenario named "${title}".` : `${spec.file} has several scenarios.`;
            const choices = `Name one of: ${names2.join(", ")}. For one in another file: Run "Sign in" from "login.web.haiku".`;
            throw new errors.fF("spec", message, { hint: guess ? `Did you mean "${guess}"?` : choices });
          }
          this.#wanted.set(scenario, spec);
          return this.#nameOf(scenario, spec);
        }
        #load(written, writtenIn) {
          const suffix = (0, names.fY)(this.main.target);
          const named = written.endsWith(".haiku") ? written : written + suffix;
          const path = (0, load.DI)(named, writtenIn, this.context.projectRoot);
          if (!path.endsWith(suffix) || !(0, external_node_fs_.existsSync)(path)) {
            const message = path.endsWith(suffix) ? `There is no ${named}.` : `${named} is not a ${suffix} spec.`;
            throw new errors.fF("spec", message, { hint: "A path is relative to this spec, or to the project root." });
          }
          const spec = this.#specs.get(path) ?? (0, load.II)(path, this.context.options.cwd);
          this.#specs.set(path, spec);
          return spec;
        }
        #nameOf({ name }, spec) {
          return { scenario: name, ...spec !== this.main && { file: (0, files.displayPath)(spec.path, (0, external_node_path_.dirname)(this.main.path)) } };
        }
      }
      function takeExamples({ sentences, examples }) {
        const last = sentences.at(-1);
        if (examples || !last?.table)
          return { sentences, examples };
        const text = JSON.stringify(sentences, ["text", "children"]).toLowerCase();
        const uses = (column) => [`<${column}>`, `$${column}`, `\${${column}}`].some((x) => text.includes(x));
        if (last.text.endsWith(":") || !last.table.columns.some((column) => uses(column.toLowerCase())))
          return { sentences };
        return { sentences: [...sentences.slice(0, -1), { ...last, table: void 0 }], examples: last.table };
      }
    })
  ),
  /***/
  32478: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        D: () => (
          /* binding */
          findUnsupported
        )
        /* harmony export */
      });
      var _locate_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25197);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      var _support_template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88882);
      var _templates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10118);
      const WEB_ONLY_STEPS = {
        script: "JavaScript",
        tab: "A browser tab",
        upload: "Uploading a file",
        hover: "Hovering",
        rightclick: "A right click",
        forward: "Going forward"
      };
      const WEB_ONLY_CONDITIONS = {
        script: "JavaScript",
        tab: "A browser tab",
        download: "A download",
        url: "The page's address",
        parameter: "The page's address",
        attribute: "An HTML attribute"
      };
      const AsyncFunction = (async () => {
      }).constructor;
      function findUnsupported(step, target) {
        const conditions = (0, _templates_js__WEBPACK_IMPORTED_MODULE_2__.CI)(step).filter((part) => "is" in part && !("args" in step));
        for (const condition of conditions) {
          if (condition.is === "unverifiable") {
            return {
              message: `Haiku cannot judge this: ${condition.claim}.`,
              hint: 'Check something that the page says or holds, as in: Verify "Saved" is visible.'
            };
          }
          if ("match" in condition && condition.text && (0, _support_template_js__WEBPACK_IMPORTED_MODULE_3__.ii)(condition.text.text).length === 0) {
            (0, _locate_text_js__WEBPACK_IMPORTED_MODULE_0__.Fm)("", condition.text, condition.match);
          }
        }
        const webOnly = WEB_ONLY_STEPS[step.kind] ?? conditions.map(nameIfWebOnly).find(Boolean);
        if (webOnly && target !== "web") {
          return { message: `${webOnly} is only for web specs.`, hint: "Use what is shown on the screen instead." };
        }
        const fault = (0, _templates_js__WEBPACK_IMPORTED_MODULE_2__.$N)(step).map(findSyntaxFault).find(Boolean);
        return fault ? { message: `The JavaScript is not valid: ${fault}.`, hint: "Mend the code." } : void 0;
      }
      function nameIfWebOnly(condition) {
        if (condition.is === "healthy" && !condition.concerns.includes("alerts"))
          return "A check of errors or requests";
        return WEB_ONLY_CONDITIONS[condition.is];
      }
      function findSyntaxFault(code) {
        try {
          AsyncFunction("vars", code);
          return void 0;
        } catch (error) {
          return (0, _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error);
        }
      }
    })
  ),
  /***/
  55581: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Pk: () => (
          /* binding */
          resolvePronouns
        ),
        /* harmony export */
        T4: () => (
          /* binding */
          isPinned
        ),
        /* harmony export */
        mN: () => (
          /* binding */
          pronounsIn
        ),
        /* harmony export */
        z7: () => (
          /* binding */
          findMeant
        )
        /* harmony export */
      });
      var _locate_find_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2266);
      var _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74842);
      var _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28304);
      var _failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33839);
      var _templates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10118);
      const pins = /* @__PURE__ */ new WeakMap();
      function resolvePronouns(step, subjects) {
        const used = pronounsIn(step);
        if (used.length === 0)
          return [step];
        const count = used.includes("both") ? 2 : 1;
        if (subjects.length < count)
          (0, _failure_js__WEBPACK_IMPORTED_MODULE_3__.f)(`Nothing before this step says what "${used[0]}" is.`, "Name the element.");
        const steps = subjects.slice(-count).map((subject) => substitute(step, subject));
        if (step.kind !== "if" || count === 1)
          return steps;
        const checks = steps.flatMap((one) => one.kind === "if" ? [{ condition: one.condition, negated: one.negated }] : []);
        return [{ kind: "if", condition: { is: "all", checks } }];
      }
      function pronounsIn(data) {
        return (0, _templates_js__WEBPACK_IMPORTED_MODULE_4__.CI)(data).flatMap((part) => isPronoun(part) ? [part.pronoun] : []);
      }
      function findMeant(query, tree, intent) {
        const ref = pins.get(query);
        const node = ref === void 0 ? void 0 : (0, _locate_tree_index_js__WEBPACK_IMPORTED_MODULE_2__.q)(tree).byRef(ref);
        return node && (0, _locate_kinds_js__WEBPACK_IMPORTED_MODULE_1__.Wo)(node) ? { outcome: "one", node } : (0, _locate_find_js__WEBPACK_IMPORTED_MODULE_0__.I6)(query, tree, intent);
      }
      function isPinned(query) {
        return pins.has(query);
      }
      function isPronoun(part) {
        return "pronoun" in part && (part.pronoun === "it" || part.pronoun === "both");
      }
      function substitute(data, subject) {
        if (typeof data !== "object" || data === null)
          return data;
        if (Array.isArray(data))
          return data.map((item) => substitute(item, subject));
        if (!isPronoun(data)) {
          return Object.fromEntries(Object.entries(data).map(([key, field]) => [key, substitute(field, subject)]));
        }
        const { pronoun: _pronoun, ...more } = data;
        const relations = [...subject.query.relations ?? [], ...more.relations ?? []];
        const query = { ...subject.query, ...more, ...relations.length > 0 && { relations } };
        if (subject.ref !== void 0 && Object.keys(more).length === 0)
          pins.set(query, subject.ref);
        return query;
      }
    })
  ),
  /***/
  36691: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Q: () => (
          /* binding */
          writeNotation
        ),
        /* harmony export */
        R: () => (
          /* binding */
          readNotation
        )
        /* harmony export */
      });
      const PLAIN_KEY = /^[A-Za-z]+$/;
      const STRING_OR_KEY = /"(?:[^"\\]|\\.)*"|([A-Za-z]+)(?=:)/g;
      const FRAGILE = /[\u007f-\u00a0\u2028\u2029\ufeff]/g;
      function writeNotation(value) {
        if (Array.isArray(value))
          return `[${value.map(writeNotation).join(", ")}]`;
        if (typeof value !== "object" || value === null) {
          return JSON.stringify(value).replace(FRAGILE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
        }
        const fields = Object.entries(value).filter(([, field]) => field !== void 0).map(([key, field]) => `${PLAIN_KEY.test(key) ? key : writeNotation(key)}: ${writeNotation(field)}`);
        return `{${fields.join(", ")}}`;
      }
      function readNotation(text) {
        return JSON.parse(text.replace(STRING_OR_KEY, (match, key) => key ? `"${key}"` : match));
      }
    })
  ),
  /***/
  45690: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        k: () => (
          /* binding */
          FLOW_KEYWORDS
        ),
        I: () => (
          /* binding */
          readSim
        )
      });
      var schemas = __webpack_require__(63619);
      var api = __webpack_require__(43759);
      var grounding = __webpack_require__(22972);
      var ui_program = __webpack_require__(93821);
      var errors = __webpack_require__(75231);
      var notation = __webpack_require__(36691);
      ;
      const MAX_DEPTH = 200;
      class Entry {
        file;
        line;
        source;
        keyword;
        rest;
        children = [];
        constructor(file, line, source) {
          this.file = file;
          this.line = line;
          this.source = source;
          const text = source.trim();
          this.keyword = text.split(" ", 1)[0] ?? "";
          this.rest = text.slice(this.keyword.length + 1);
        }
        fail(reason) {
          const { file, line, source } = this;
          throw new errors.fF("artifact", `This artifact is damaged: ${reason}.`, {
            position: { file, line, column: source.search(/\S|$/) + 1, source },
            hint: 'Restore it from git, or run "haiku compile --fresh" on its spec.'
          });
        }
        /** The data after the keyword. */
        data(text = this.rest) {
          try {
            return (0, notation.R)(text);
          } catch {
            return this.fail(`what follows "${this.keyword}" cannot be read`);
          }
        }
        validate(schema, data = this.data()) {
          const { data: valid, error } = this.#parse(schema, data);
          const [issue] = error?.issues ?? [];
          if (!issue)
            return valid;
          if (issue.code === "unrecognized_keys")
            this.fail(`"${issue.keys.join('", "')}" is not a field that Haiku knows`);
          const path = issue.path.map(String).join(".");
          return this.fail(path === "kind" ? `"${this.keyword}" is not a step` : `${path || "this value"} is not valid`);
        }
        /** For a line that holds one value and has nothing under it. */
        leaf(schema, data) {
          this.children[0]?.fail("this line is indented too far");
          return this.validate(schema, data);
        }
        #parse(schema, data) {
          try {
            return schema.safeParse(data);
          } catch {
            return this.fail("this value is nested too deeply");
          }
        }
      }
      function readOutline(text, file) {
        const entries = [];
        const open = [];
        let last = new Entry(file, 1, "");
        for (const [index, source] of text.split("\n").entries()) {
          if (/^\s*(?:#|$)/.test(source))
            continue;
          last = new Entry(file, index + 1, source);
          if (/^(?:<{7}|={7}|>{7})/.test(source))
            last.fail("it holds a merge conflict");
          const depth = source.search(/[^ ]/) / 2;
          if (!Number.isInteger(depth) || depth > open.length || depth > MAX_DEPTH)
            last.fail("the indentation is wrong");
          open.length = depth;
          (open.at(-1)?.children ?? entries).push(last);
          open.push(last);
        }
        return { entries, last };
      }
      var step_schema = __webpack_require__(32347);
      ;
      const FLOW_KEYWORDS = {
        test: "scenario",
        beforeAll: "before-all",
        beforeEach: "before-each",
        afterEach: "after-each",
        afterAll: "after-all",
        routine: "routine"
      };
      const read_text = schemas.YjP();
      const texts = schemas.YOg(read_text);
      const positive = schemas.Whr().check(api.qm(1));
      const SETTINGS = {
        url: read_text,
        app: read_text,
        device: read_text,
        viewport: schemas.rej({ width: positive, height: positive }),
        timeout: positive,
        retries: schemas.Whr().check(api.qm(0)),
        auth: read_text,
        ignore: texts,
        secrets: texts,
        session: schemas.k5n(["clean", "shared"]),
        signIn: schemas.rej({ scenario: read_text, file: schemas.lqM(read_text), from: schemas.lqM(read_text) })
      };
      function readSim(artifact, file) {
        const { entries, last } = readOutline(artifact, file);
        if (entries.pop() !== last || last.source.trimEnd() !== "end")
          last.fail('it is cut short, with no "end" line');
        const [first = last, ...rest] = entries;
        if (first.keyword !== "platform")
          first.fail('it does not begin with a "platform" line');
        const program = { platform: first.leaf(schemas.k5n(["web", "ios"]), first.rest), settings: {}, flows: [] };
        const sources = /* @__PURE__ */ new Map();
        for (const entry of rest) {
          if (entry.keyword === "set")
            Object.assign(program.settings, readSetting(entry));
          else {
            const flow = readFlow(entry);
            if ((0, ui_program.wk)(program, flow))
              entry.fail("this scenario is in it twice");
            program.flows.push(flow);
            sources.set(flow, entry);
          }
        }
        if (!program.flows.some(({ role }) => role === "test"))
          last.fail("it has no scenario");
        const { signIn } = program.settings;
        if (signIn && !(0, ui_program.wk)(program, signIn))
          first.fail(`the sign-in "${signIn.scenario}" is not in it`);
        for (const [flow, entry] of sources) {
          for (const action of (0, ui_program.GG)(flow.body)) {
            if ((0, ui_program.PA)(action) || action.step.kind !== "run" || (0, ui_program.wk)(program, action.step))
              continue;
            entry.fail(`this runs "${action.step.scenario}", which is not in it`);
          }
        }
        return program;
      }
      function readSetting(entry) {
        const [key = ""] = entry.rest.split(" ", 1);
        if (!Object.hasOwn(SETTINGS, key))
          entry.fail(`"${key}" is not a setting`);
        const schema = SETTINGS[key];
        return { [key]: entry.leaf(schema, entry.data(entry.rest.slice(key.length))) };
      }
      function readFlow(entry) {
        const roles = Object.keys(FLOW_KEYWORDS);
        const role = roles.find((name) => FLOW_KEYWORDS[name] === entry.keyword) ?? entry.fail("a scenario was expected here");
        const flow = { role, scenario: entry.validate(read_text), line: 0, tags: [], body: [] };
        const footer = entry.children.at(-1);
        if (footer?.keyword !== "lines")
          return entry.fail('this scenario does not end with its "lines"');
        for (const child of entry.children.slice(0, -1)) {
          if (child.keyword === ">")
            flow.body.push(readLine(child));
          else if (child.keyword === "from")
            flow.file = child.leaf(read_text);
          else if (child.keyword === "tags")
            flow.tags = child.leaf(texts);
          else if (child.keyword === "columns")
            flow.examples = { columns: child.leaf(texts), rows: [] };
          else if (child.keyword === "example" && flow.examples) {
            flow.examples.rows.push(child.leaf(texts.check(api.YA(flow.examples.columns.length))));
          } else
            child.fail("a sentence was expected here");
        }
        if (flow.body.length === 0 || flow.examples?.rows.length === 0)
          entry.fail("this scenario has nothing to run");
        const [heading = 0, ...numbers] = footer.leaf(schemas.YOg(positive));
        const lines = (0, ui_program.Dx)(flow.body);
        if (lines.length !== numbers.length)
          footer.fail(`${numbers.length} sentences should be above this line`);
        for (const [index, line] of lines.entries())
          line.line = numbers[index] ?? 0;
        return { ...flow, line: heading };
      }
      function readLine(entry) {
        const reading = entry.children[0]?.keyword === "model" ? entry.children.shift()?.leaf(read_text) : void 0;
        return { line: 0, text: entry.rest, ...reading !== void 0 && { reading }, body: readBlock(entry) };
      }
      function readBlock(parent) {
        const block = [];
        for (const entry of parent.children) {
          if (entry.keyword !== "else") {
            block.push(entry.keyword === ">" ? readLine(entry) : readAction(entry));
            continue;
          }
          const before = block.at(-1);
          if (!before || (0, ui_program.PA)(before) || before.step.kind !== "if" || before.otherwise)
            entry.fail('this has no "if"');
          else
            before.otherwise = readBlock(entry);
        }
        return block.length > 0 ? block : parent.fail("this has no step under it");
      }
      function readAction(entry) {
        const fields = entry.rest ? entry.validate(schemas.g1P(read_text, schemas.L5J())) : {};
        const step = entry.validate(step_schema.S, { ...fields, kind: entry.keyword });
        if (step.kind === "if" || step.kind === "foreach")
          return { step, body: readBlock(entry) };
        const action = { step };
        for (const child of entry.children) {
          const slot = ui_program._f.find((name) => `@${name}` === child.keyword) ?? child.fail("a locator was expected here");
          action.groundings ??= {};
          action.groundings[slot] = [...action.groundings[slot] ?? [], child.leaf(grounding.fR)];
        }
        return action;
      }
    })
  ),
  /***/
  32347: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        S: () => (
          /* binding */
          stepSchema
        )
      });
      var mini_namespaceObject = {};
      __webpack_require__.r(mini_namespaceObject);
      __webpack_require__.d(mini_namespaceObject, {
        euz: () => schemas.euz,
        lqM: () => schemas.lqM,
        rej: () => schemas.rej
      });
      var schemas = __webpack_require__(63619);
      ;
      ;
      var api = __webpack_require__(43759);
      ;
      const {
        /* strictObject */
        "rej": object,
        /* optional */
        "lqM": maybe,
        /* literal */
        "euz": literal
      } = mini_namespaceObject;
      const step_schema_text = schemas.YjP();
      const texts = schemas.YOg(step_schema_text);
      const flag = maybe(literal(true));
      const amount = schemas.aig().check(api.qm(0));
      const wording = object({ text: step_schema_text, quoted: schemas.zMY() });
      const match = schemas.k5n(["contains", "equals", "startsWith", "endsWith", "matches"]);
      const comparison = schemas.k5n(["eq", "gt", "gte", "lt", "lte"]);
      const tone = maybe(schemas.k5n(["error", "warning", "success"]));
      const direction = schemas.k5n(["up", "down", "left", "right"]);
      const role = schemas.k5n([
        "button",
        "link",
        "field",
        "checkbox",
        "radio",
        "switch",
        "dropdown",
        "option",
        "slider",
        "tab",
        "menu",
        "menuitem",
        "heading",
        "image",
        "icon",
        "text",
        "row",
        "column",
        "cell",
        "table",
        "list",
        "item",
        "dialog",
        "alert",
        "toast",
        "form",
        "section",
        "navigation",
        "header",
        "footer",
        "frame",
        "element"
      ]);
      const state = schemas.k5n([
        "enabled",
        "disabled",
        "checked",
        "selected",
        "focused",
        "empty",
        "expanded",
        "collapsed",
        "editable",
        "readonly",
        "required",
        "loaded"
      ]);
      const region = schemas.k5n([
        "top",
        "bottom",
        "left",
        "right",
        "center",
        "top left",
        "top right",
        "bottom left",
        "bottom right"
      ]);
      const target = schemas.RZV(() => object({
        name: maybe(wording),
        role: maybe(role),
        noun: maybe(step_schema_text),
        selector: maybe(object({ kind: schemas.k5n(["css", "xpath", "testid", "id"]), value: step_schema_text })),
        containing: maybe(wording),
        ordinal: maybe(schemas.Whr()),
        relations: maybe(schemas.YOg(object({ kind: schemas.k5n(["inside", "near", "above", "below", "leftOf", "rightOf"]), anchor: target }))),
        region: maybe(region),
        pronoun: maybe(schemas.k5n(["it", "both", "focused"])),
        anyOf: maybe(schemas.YOg(target).check(api.m9(1)))
      }));
      const condition = schemas.RZV(() => schemas.gMt("is", [
        object({ is: literal("text"), text: wording, match, target: maybe(target), tone }),
        object({ is: literal("visible"), target, tone }),
        object({ is: literal("state"), target, state }),
        object({ is: literal("value"), target, text: wording, match }),
        object({ is: literal("attribute"), target, name: step_schema_text, text: maybe(wording), match }),
        object({ is: literal("count"), target, comparison, count: step_schema_text }),
        object({ is: literal("number"), target, comparison, number: step_schema_text }),
        object({ is: literal("list"), target, name: step_schema_text }),
        object({ is: literal("saved"), name: step_schema_text, text: wording, match }),
        object({ is: literal("savedNumber"), name: step_schema_text, comparison, number: step_schema_text }),
        object({ is: literal("url"), text: wording, match }),
        object({ is: literal("parameter"), name: step_schema_text, text: maybe(wording) }),
        object({ is: literal("page"), page: step_schema_text }),
        object({ is: literal("title"), text: wording, match }),
        object({ is: literal("toast"), text: maybe(wording), tone }),
        object({ is: literal("dialog"), text: maybe(wording) }),
        object({ is: literal("download"), name: maybe(wording), content: maybe(wording) }),
        object({ is: literal("tab"), text: maybe(wording) }),
        object({
          is: literal("healthy"),
          concerns: schemas.YOg(schemas.k5n(["js", "hydration", "console", "alerts", "requests"])).check(api.m9(1)),
          ignore: maybe(texts)
        }),
        object({ is: literal("loaded") }),
        object({ is: literal("script"), code: step_schema_text }),
        object({ is: literal("any"), conditions: schemas.YOg(condition).check(api.m9(1)) }),
        object({ is: literal("all"), checks: schemas.YOg(object({ condition, negated: flag })).check(api.m9(1)) })
      ]));
      const stepSchema = schemas.gMt("kind", [
        object({ kind: literal("goto"), url: maybe(step_schema_text), page: maybe(step_schema_text) }),
        object({ kind: literal("click"), target, modifiers: maybe(texts), expands: maybe(schemas.zMY()) }),
        object({ kind: schemas.k5n(["dblclick", "rightclick", "longpress", "hover", "focus", "clear"]), target }),
        object({ kind: schemas.k5n(["check", "uncheck"]), target }),
        object({ kind: literal("fill"), target: maybe(target), value: step_schema_text, append: flag }),
        object({ kind: literal("select"), target: maybe(target), value: maybe(step_schema_text), position: maybe(schemas.Whr()), add: flag }),
        object({ kind: literal("press"), key: step_schema_text, target: maybe(target), times: maybe(amount) }),
        object({ kind: literal("upload"), target: maybe(target), files: texts }),
        object({ kind: literal("drag"), target, to: target }),
        object({
          kind: literal("scroll"),
          target: maybe(target),
          direction: maybe(direction),
          to: maybe(schemas.KCZ([schemas.k5n(["top", "bottom"]), target])),
          percent: maybe(amount),
          pixels: maybe(amount)
        }),
        object({ kind: literal("swipe"), target: maybe(target), direction, until: maybe(target) }),
        object({ kind: literal("wait"), ms: maybe(amount), condition: maybe(condition), negated: flag }),
        object({ kind: schemas.k5n(["back", "forward", "reload", "relaunch", "hidekeyboard"]) }),
        object({ kind: literal("dismiss"), target: maybe(target) }),
        object({ kind: literal("dialog"), action: schemas.k5n(["accept", "dismiss"]), value: maybe(step_schema_text) }),
        object({
          kind: literal("tab"),
          action: schemas.k5n(["open", "switch", "close"]),
          which: maybe(schemas.KCZ([schemas.Whr(), schemas.k5n(["new", "previous"]), wording])),
          url: maybe(step_schema_text)
        }),
        object({
          kind: literal("remember"),
          name: step_schema_text,
          what: schemas.k5n(["text", "number", "state", "list", "count", "url", "title", "literal"]),
          target: maybe(target),
          value: maybe(step_schema_text)
        }),
        object({ kind: literal("expect"), condition, negated: flag }),
        object({ kind: literal("if"), condition, negated: flag }),
        object({ kind: literal("foreach"), name: step_schema_text, values: maybe(texts), list: maybe(step_schema_text) }),
        object({ kind: literal("run"), scenario: step_schema_text, file: maybe(step_schema_text), args: maybe(schemas.g1P(step_schema_text, step_schema_text)) }),
        object({ kind: literal("script"), code: step_schema_text }),
        object({ kind: literal("screenshot"), name: maybe(step_schema_text) })
      ]);
    })
  )
};
