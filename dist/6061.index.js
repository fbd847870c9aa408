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
const id = 6061;
const ids = [6061];
const modules = {
  /***/
  86729: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        loadSuite: () => (
          /* binding */
          loadSuite
        )
        /* harmony export */
      });
      var _spec_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78871);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
      var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(446);
      var _write_draft_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99307);
      var _suite_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89073);
      function loadSuite(path, cwd) {
        const file = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)(path, cwd);
        const suite = (0, _json_js__WEBPACK_IMPORTED_MODULE_3__.V)(path, file).get("suite");
        if (suite.type !== "object") {
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("usage", `${file} is not a spec, an artifact or a Flowcheck suite.`, {
            hint: `A suite has "suite" at its top. For a file of Rondar's or sekko's, run "haiku import ${file}".`
          });
        }
        const { text, sourceLines, problems, secrets } = (0, _write_draft_js__WEBPACK_IMPORTED_MODULE_4__.d)((0, _suite_js__WEBPACK_IMPORTED_MODULE_5__.G)(suite));
        const [problem, ...more] = problems;
        if (problem) {
          const others = more.length > 0 ? ` ${more.length} more cannot be carried over.` : "";
          const hint = `Mend the suite, or run "haiku import ${file}" and mend the spec.${others}`;
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF("input", problem.message, { position: problem.position, hint });
        }
        const spec = (0, _spec_parse_js__WEBPACK_IMPORTED_MODULE_0__.F)({ path, file, target: "web", text });
        const lineOf = (line) => sourceLines[line - 1] ?? 1;
        const shown = Array.from({ length: sourceLines.reduce((a, b) => Math.max(a, b), 1) }, () => []);
        const move = (sentence) => {
          Object.assign(sentence, { line: lineOf(sentence.line), column: 1, wraps: void 0 });
          shown[sentence.line - 1]?.push(sentence.text);
          sentence.children?.forEach(move);
        };
        for (const scenario of spec.scenarios) {
          scenario.line = lineOf(scenario.line);
          scenario.sentences.forEach(move);
        }
        const frontmatter = { ...spec.frontmatter, vars: { ...spec.frontmatter.vars, ...secrets } };
        return { ...spec, frontmatter, text: [...shown.map((sentences) => sentences.join(" ")), text].join("\n") };
      }
    })
  ),
  /***/
  70165: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Zc: () => (
          /* binding */
          literalOf
        ),
        /* harmony export */
        _W: () => (
          /* binding */
          roleWordFor
        ),
        /* harmony export */
        iV: () => (
          /* binding */
          queryFromSelector
        )
        /* harmony export */
      });
      const SAME_WORD = "button link checkbox radio switch option slider tab menu menuitem heading row cell table list";
      const ROLE_WORDS = new Map([
        ...`${SAME_WORD} dialog alert form navigation`.split(" ").map((role) => [role, role]),
        ...Object.entries({
          textbox: "field",
          searchbox: "field",
          spinbutton: "field",
          combobox: "dropdown",
          listbox: "dropdown",
          menuitemcheckbox: "menuitem",
          menuitemradio: "menuitem",
          img: "image",
          image: "image",
          gridcell: "cell",
          columnheader: "column",
          grid: "table",
          listitem: "item",
          alertdialog: "dialog",
          region: "section",
          group: "section",
          banner: "header",
          contentinfo: "footer"
        })
      ]);
      const TAG_WORDS = new Map(Object.entries({ a: "link", button: "button", tr: "row", li: "item" }));
      const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
      const PART = new RegExp(`((?:${STRING}|(?!>>)[^])+)(?:>>|$)`, "g");
      const TEXT_PSEUDO = new RegExp(String.raw`^(.*?):(?:has-text|text|text-is)\((${STRING})\)(?:\s+([^>+~].*))?$`, "s");
      const NOT_CSS = /:(?:has-text|text|text-is|text-matches|nth-match|near|above|below|left-of|right-of|light|visible)\b/;
      function queryFromSelector(selector) {
        let query;
        for (const [, written = ""] of selector.matchAll(PART)) {
          const [, engine = "", body = written.trim()] = /^\s*(?:internal:)?([a-z_][\w-]*)=(.*?)\s*$/s.exec(written) ?? [];
          if (engine === "describe" || body === "enter-frame" || engine === "visible" && body === "true")
            continue;
          if (engine === "nth") {
            const index = Number(body);
            if (!query || query.ordinal || !Number.isInteger(index))
              return void 0;
            query = { ...query, ordinal: index < 0 ? index : index + 1 };
          } else if (engine === "has-text" || engine === "has") {
            const containing = engine === "has" ? textAskedBy(body) : wordingOf(body);
            if (!query || !containing || query.containing || query.ordinal)
              return void 0;
            query = { ...query, containing };
          } else {
            const inner = queryFromPart(engine, body);
            if (!inner)
              return void 0;
            query = query ? inside(inner, query) : inner;
          }
        }
        return query;
      }
      function roleWordFor(ariaRole) {
        return ROLE_WORDS.get(ariaRole);
      }
      function literalOf(source) {
        const inner = source.replace(/^\^|(?<!\\)\$$/g, "");
        return /^(?:[^\\^$.*+?()[\]{}|]|\\[^\w])+$/.test(inner) ? inner.replace(/\\(.)/g, "$1") : void 0;
      }
      function queryFromPart(engine, body) {
        const [, attribute = "", value = ""] = /^\[([\w-]+)=(.*)\]$/s.exec(body) ?? [];
        switch (engine) {
          case "role":
            return queryFromRole(body);
          case "text":
          case "label":
            return named(body);
          case "attr":
            return named(value, attribute === "placeholder" ? "field" : attribute === "alt" ? "image" : void 0);
          case "testid":
            return queryFromAttribute(attribute, wordingOf(value)?.text);
          case "id":
          case "data-testid":
          case "data-test-id":
          case "data-test":
            return queryFromAttribute(engine, wordingOf(body)?.text);
          case "xpath":
            return body.startsWith(".") ? void 0 : { selector: { kind: "xpath", value: body } };
          case "css":
            return queryFromCss(body);
          case "":
            if (/^(?:\(*\/\/|\.\.)/.test(body))
              return queryFromPart("xpath", body);
            return /^["']/.test(body) ? named(body) : queryFromCss(body);
          default:
            return void 0;
        }
      }
      function queryFromRole(body) {
        const [, aria = "", rest = ""] = /^([a-z]+)(.*)$/s.exec(body) ?? [];
        const name = new RegExp(String.raw`\[name=((?:${STRING})[is]?|/.*/[a-z]*)\]`).exec(rest);
        const others = name ? rest.replace(name[0], "").replace(/\[level=\d\]/, "") : rest;
        const role = roleWordFor(aria);
        if (aria === "heading" && /^\[level=\d\]$/.test(others))
          return { selector: { kind: "css", value: `h${others[7]}` } };
        if (others !== "")
          return void 0;
        if (name)
          return named(name[1] ?? "", role);
        const tag = /^(?:main|article)$/.test(aria) ? `${aria}, ` : "";
        return role ? { role } : { selector: { kind: "css", value: `${tag}[role="${aria}"]` } };
      }
      function queryFromCss(written) {
        const css = written.replace(/:visible\b/g, "");
        const [, base, text, descendant] = TEXT_PSEUDO.exec(css) ?? [];
        if (base !== void 0 && text !== void 0) {
          const role = TAG_WORDS.get(base) ?? roleWordFor(/^\[role="(\w+)"\]$/.exec(base)?.[1] ?? "");
          const holder = role ? { role } : queryFromCss(base);
          const isNamedByText = base === "" || role !== void 0 && !/^(?:row|item|dialog|form|section|table|list)$/.test(role);
          const outer = isNamedByText ? named(text, role) : holder && { ...holder, containing: wordingOf(text) };
          const inner = descendant === void 0 ? void 0 : queryFromCss(descendant);
          return descendant === void 0 ? outer : outer && inner && inside(inner, outer);
        }
        if (css === "" || NOT_CSS.test(css.replace(new RegExp(STRING, "g"), "")))
          return void 0;
        const testId = /^\[data-testid="([^"\\]*)"\]$/.exec(css)?.[1];
        return { selector: testId ? { kind: "testid", value: testId } : { kind: "css", value: css } };
      }
      function queryFromAttribute(name, value) {
        if (value === void 0)
          return void 0;
        if (name === "id" || name === "data-testid")
          return { selector: { kind: name === "id" ? "id" : "testid", value } };
        return { selector: { kind: "css", value: `[${name}=${JSON.stringify(value)}]` } };
      }
      function inside(inner, anchor) {
        const [nearest] = inner.relations ?? [];
        return { ...inner, relations: [{ kind: "inside", anchor: nearest ? inside(nearest.anchor, anchor) : anchor }] };
      }
      function textAskedBy(body) {
        const inner = wordingOf(body)?.text ?? "";
        return inner.startsWith("internal:text=") && !inner.includes(">>") ? queryFromSelector(inner)?.name : void 0;
      }
      function named(written, role) {
        const name = wordingOf(written);
        return name && (role ? { name, role } : { name });
      }
      function wordingOf(written) {
        const pattern = /^\/(.*)\/[a-z]*$/s.exec(written)?.[1];
        const quoted = new RegExp(`^(${STRING})[is]?$`).exec(written)?.[1]?.slice(1, -1);
        const unescaped = quoted?.replace(/\\(.)/gs, (_, char) => "nrt".includes(char) ? " " : char);
        const text = pattern === void 0 ? unescaped ?? written : literalOf(pattern);
        return text?.trim() ? { text: text.trim(), quoted: true } : void 0;
      }
    })
  )
};
