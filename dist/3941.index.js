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
const id = 3941;
const ids = [3941];
const modules = {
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
  ),
  /***/
  5267: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        D: () => (
          /* binding */
          eventsSchema
        ),
        /* harmony export */
        o: () => (
          /* binding */
          normaliseEvents
        )
        /* harmony export */
      });
      var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63619);
      var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
      const text = zod_mini__WEBPACK_IMPORTED_MODULE_0__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP());
      const wording = zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ text: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), quoted: zod_mini__WEBPACK_IMPORTED_MODULE_0__.zMY() }));
      const query = zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.IeY((value) => zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ name: wording, containing: wording }).safeParse(value).success));
      const option = zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({ text: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), position: zod_mini__WEBPACK_IMPORTED_MODULE_0__.Whr() });
      const eventSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.Ikc({
        type: zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        timestamp: zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.qm(0), zod_mini__WEBPACK_IMPORTED_MODULE_1__.Zm(1e14)),
        selector: text,
        tag: text,
        text,
        url: text,
        inputType: text,
        value: text,
        from: text,
        tab: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.Whr()),
        endTimestamp: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig()),
        query,
        to: query,
        modifiers: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP())),
        variable: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.Fk(/^\w+$/))),
        options: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(option)),
        background: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.zMY()),
        checked: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.zMY()),
        files: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP())),
        accepted: zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_0__.zMY()),
        cause: text,
        requested: text
      });
      const eventsSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(eventSchema);
      const ECHO_MS = 60;
      const EFFECT_MS = 3e3;
      function normaliseEvents(events) {
        if (events.some(({ tab: tab2 }) => tab2 !== void 0))
          return [...events];
        const result = [];
        const lastValues = /* @__PURE__ */ new Map();
        let [url, tabs, tab] = [void 0, 1, 1];
        const tabsByUrl = /* @__PURE__ */ new Map();
        for (const event of events.toSorted((a, b) => a.timestamp - b.timestamp)) {
          const acted = result.findLast(({ type }) => type !== "navigation");
          const since = event.timestamp - (acted?.endTimestamp ?? acted?.timestamp ?? 0);
          const mayLoadPage = acted !== void 0 && acted.type !== "input";
          const startUrl = event.type === "navigation" ? event.from : event.url;
          if (event.type === "page-opened")
            tab = ++tabs;
          else if (startUrl && startUrl !== url && tabs > 1)
            tab = tabsByUrl.get(startUrl) ?? tab;
          const isPolledLate = event.type === "navigation" && event.url === url;
          if (startUrl && startUrl !== url && event.type !== "page-opened" && !acted && !isPolledLate) {
            result.push({ type: "start", timestamp: event.timestamp, url: startUrl, tab });
          } else if (startUrl && startUrl !== url && !mayLoadPage && !isPolledLate && since > EFFECT_MS && tabs === 1) {
            result.push({ type: "navigation", timestamp: event.timestamp, url: startUrl, cause: "address", tab });
          }
          url = event.url ?? url;
          tabsByUrl.set(url, tab);
          if (event.type === "navigation" || event.type === "page-opened") {
            result.push({
              ...event,
              tab,
              cause: !acted && event.type === "navigation" ? "page" : since < EFFECT_MS ? "action" : "address"
            });
          } else if (event.type === "input" || event.type === "change") {
            const isRepeat = event.type === "change" && lastValues.has(event.selector) && lastValues.get(event.selector) === event.value;
            lastValues.set(event.selector, event.value);
            if (!isRepeat)
              addFieldChange(result, { ...event, tab }, acted);
          } else if (event.type === "click" && since < ECHO_MS && acted?.type === "keydown:Enter")
            continue;
          else if (event.type === "click" && since < ECHO_MS && acted?.tag === "label" && /^(?:input|select|textarea)$/.test(event.tag ?? "")) {
            result.splice(result.indexOf(acted), 1, { ...event, tab, text: acted.text });
          } else
            result.push({ ...event, tab });
        }
        return result;
      }
      function addFieldChange(result, event, acted) {
        const { inputType, value, selector } = event;
        let change = { ...event, type: "input", text: null, endTimestamp: event.timestamp };
        if (inputType === "checkbox")
          change = { ...change, type: "toggle" };
        else if (inputType === "radio")
          change = { ...change, type: "check", checked: true };
        else if (inputType === "file")
          change = { ...change, type: "upload", files: [value?.split("\\").at(-1) ?? ""] };
        else if (event.tag === "select")
          change = { ...change, type: "select", options: [{ text: value ?? "", position: 0 }] };
        else if (inputType === "password")
          change = { ...change, value: void 0, variable: "PASSWORD" };
        const absorbs = acted?.type === "click" || acted?.type === change.type && change.type !== "toggle";
        if (!acted || acted.selector !== selector || !absorbs)
          result.push(change);
        else {
          const text2 = inputType === "checkbox" || inputType === "radio" ? acted.text : null;
          result.splice(result.indexOf(acted), 1, { ...change, text: text2, timestamp: acted.timestamp, url: acted.url });
        }
      }
    })
  ),
  /***/
  83941: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        $: () => (
          /* binding */
          actionsFromEvents
        )
      });
      var secret_fields = __webpack_require__(1727);
      var playwright_selector = __webpack_require__(70165);
      var sekko_events = __webpack_require__(5267);
      ;
      const GENERATED_ID = /^#(?:[:«]|.*\d{3}|(?:mui|radix|headlessui|react|ember)[-\d:])/;
      const CUT_TEXT = 80;
      function mendSelector({ selector, tag }) {
        if (!selector)
          return void 0;
        if (selector.startsWith("#"))
          return /^#[A-Za-z_][\w-]*$/.test(selector) ? selector : `[id=${JSON.stringify(selector.slice(1))}]`;
        const [, kind, text] = /^([\w-]+):has-text\("(.*)"\)$/s.exec(selector) ?? [];
        if (kind && text !== void 0) {
          const quoted = JSON.stringify(text.replace(/\s+/g, " ").trim());
          return `${kind === tag || !tag ? kind : `[role="${kind}"]`}:has-text(${quoted})`;
        }
        const [, on = "", name, value] = /^([\w-]*)\[([\w-]+)="(.*)"\]$/s.exec(selector) ?? [];
        if (value !== void 0) {
          if (name === "type" && value === on)
            return on === "input" ? "input:not([type])" : on;
          return `${on}[${name}=${JSON.stringify(value)}]`;
        }
        return /^[\w-]+\.\S+$/.test(selector) ? selector.replace(/[^\w.\-\u0080-\uffff]/g, "\\$&") : selector;
      }
      function queryFromSekko(event, selector) {
        const { tag } = event;
        if (event.type.startsWith("keydown:") && (tag === "body" || tag === "html"))
          return void 0;
        const isField = /^(?:input|textarea|select)$/.test(tag ?? "");
        const text = tag !== "select" && tag !== "textarea" && event.text && event.text.length < CUT_TEXT ? event.text : "";
        const attribute = /^[\w-]*\[(?:aria-label|placeholder)="(.*)"\]$/s.exec(event.selector ?? "")?.[1];
        const isIdentified = /^(?:#|\[data-testid=|\w+\[name=)/.test(event.selector ?? "") && !GENERATED_ID.test(event.selector ?? "");
        const name = (attribute ?? text).replace(/\s+/g, " ").trim();
        if (isIdentified || name === "" || !attribute && text.includes("\n"))
          return (0, playwright_selector.iV)(selector);
        const ariaRole = /^\[role="(\w+)"\]/.exec(selector)?.[1] ?? (tag === "a" ? "link" : tag === "button" ? tag : "");
        const role = isField && event.type === "input" ? "field" : (0, playwright_selector._W)(ariaRole);
        return { name: { text: name, quoted: true }, ...role && { role } };
      }
      var tab_steps = __webpack_require__(3855);
      ;
      const CUT_VALUE = 100;
      const SELF_CLOSE_MS = 1500;
      function actionsFromEvents(stored, onSecret = () => {
      }) {
        const isSekko = stored.every(({ tab }) => tab === void 0);
        const events = (0, sekko_events.o)(stored);
        while (events.at(-1)?.type === "page-closed")
          events.pop();
        const actions = [];
        const tabs = new tab_steps.J();
        let acted;
        for (const event of events) {
          const { type, timestamp, tab = 1 } = event;
          if (type === "start") {
            tabs.enter(tab);
            continue;
          }
          const selector = isSekko ? mendSelector(event) : event.selector ?? void 0;
          const target = event.query ?? (selector ? isSekko ? queryFromSekko(event, selector) : (0, playwright_selector.iV)(selector) : void 0);
          const endMs = event.endTimestamp ?? timestamp;
          const key = type.startsWith("keydown:") ? type.slice("keydown:".length) : void 0;
          if (key && acted?.event.type === "input" && acted.event.selector === event.selector && acted.action.tab === tab) {
            Object.assign(acted.action, { submittedWith: key, endMs });
            acted.action.steps.push({ kind: "press", key });
            acted.event = event;
            continue;
          }
          let meaning;
          if (type === "page-opened") {
            const isEffect = event.cause !== "address";
            const steps = tabs.opened(tab, !isEffect);
            if (isSekko && !isEffect && event.url?.startsWith("http"))
              steps.push({ kind: "goto", url: event.url });
            meaning = {
              verb: "Open",
              detail: event.url?.startsWith("about:") ? "a new tab" : event.url ?? "",
              steps,
              isEffect
            };
          } else if (type === "page-closed") {
            const isEffect = acted?.action.tab === tab && timestamp - acted.action.endMs < SELF_CLOSE_MS;
            meaning = { verb: "Close", detail: "the tab", steps: tabs.closed(tab, !isEffect), isEffect };
          } else {
            meaning = type === "navigation" ? navigationMeaning(event) : meaningOf(event, target, key);
            if (isSekko && type === "input")
              guardSekkoTyping(event, meaning, onSecret);
            if (!meaning.isEffect)
              meaning.steps.unshift(...tabs.enter(tab));
          }
          const action = { selector, url: event.url ?? void 0, startMs: timestamp, endMs, tab, ...meaning };
          actions.push(action);
          if (!action.isEffect)
            acted = { event, action };
        }
        const [first] = events;
        return { startUrl: first?.requested ?? first?.url ?? void 0, actions };
      }
      function navigationMeaning({ cause, url, requested, text }) {
        const shown = { verb: "Navigate to", detail: `${url}${text ? ` "${text}"` : ""}` };
        if (cause === "back" || cause === "forward" || cause === "reload") {
          return { ...shown, detail: `${shown.detail} (${cause})`, steps: [{ kind: cause }] };
        }
        if (cause === "address")
          return { ...shown, steps: [{ kind: "goto", url: requested ?? url ?? "" }] };
        return { ...shown, steps: [], isEffect: true };
      }
      function meaningOf(event, target, key) {
        const { type, variable, value } = event;
        const quoted = event.text ?? target?.name?.text;
        const typed = variable ? `\${${variable}}` : value ?? void 0;
        if (key)
          return { verb: "Press", detail: key, steps: [{ kind: "press", key, ...target && { target } }] };
        if (type === "click" && (event.background || event.tag === "body" || event.tag === "html")) {
          return { verb: "Click", detail: "on empty space", steps: [] };
        }
        if (type === "dialog") {
          const step = {
            kind: "dialog",
            action: event.accepted ? "accept" : "dismiss",
            ...typed && { value: typed }
          };
          return { verb: event.accepted ? "Accept dialog" : "Dismiss dialog", quoted, secret: variable, steps: [step] };
        }
        const on = (verb, step, more = {}) => target ? { verb, quoted, steps: step(target), ...more } : { verb, quoted, ...more, steps: [], problem: "its element cannot be named" };
        switch (type) {
          case "click":
          case "toggle": {
            const more = {
              detail: type === "toggle" ? "(a checkbox)" : event.modifiers && `with ${event.modifiers.join("+")}`
            };
            return on("Click", (target2) => [{ kind: "click", target: target2, ...event.modifiers && { modifiers: event.modifiers } }], more);
          }
          case "dblclick":
          case "rightclick":
            return on(type === "dblclick" ? "Double-click" : "Right-click", (target2) => [{ kind: type, target: target2 }]);
          case "hover":
            return on("Hover over", (target2) => [{ kind: "hover", target: target2 }]);
          case "check":
            return on(event.checked ? "Check" : "Uncheck", (target2) => [
              { kind: event.checked ? "check" : "uncheck", target: target2 }
            ]);
          case "input":
            if (typed === void 0)
              return on("Clear", (target2) => [{ kind: "clear", target: target2 }]);
            return on(variable ? "Fill password" : "Type", (target2) => [{ kind: "fill", target: target2, value: typed }], {
              quoted: variable ? void 0 : typed,
              secret: variable
            });
          case "select": {
            const texts = (event.options ?? []).map(({ text }) => text);
            const choose = (target2) => texts.map((value2, index) => ({ kind: "select", target: target2, value: value2, ...index > 0 && { add: true } }));
            return on("Select", choose, { quoted: texts.join(", ") });
          }
          case "upload":
            return on("Upload", (target2) => [{ kind: "upload", target: target2, files: event.files ?? [] }], {
              quoted: event.files?.join(", ")
            });
          case "drag": {
            const { to } = event;
            if (to)
              return on("Drag", (target2) => [{ kind: "drag", target: target2, to }], { detail: to.name && `to "${to.name.text}"` });
            return { verb: "Drag", quoted, steps: [], problem: "where it was dropped cannot be named" };
          }
          default:
            return { verb: type, quoted, steps: [], problem: "this kind of event is not known" };
        }
      }
      function guardSekkoTyping(event, meaning, onSecret) {
        const name = /^#(.*)$|="(.*)"\]$/s.exec(event.selector ?? "")?.slice(1).find(Boolean) ?? "";
        const secret = event.value ? (0, secret_fields.z)([name], false) : void 0;
        const [step] = meaning.steps;
        if (secret && event.value) {
          onSecret(event.value);
          Object.assign(meaning, { verb: "Fill password", quoted: void 0, secret });
          if (step?.kind === "fill")
            step.value = `\${${secret}}`;
        } else if (event.value?.length === CUT_VALUE)
          meaning.problem = `sekko kept only the first ${CUT_VALUE} characters`;
        else if (event.tag !== "input" && event.tag !== "textarea") {
          Object.assign(meaning, {
            verb: "Type",
            steps: [],
            problem: "sekko does not record the text of an editable region"
          });
        }
      }
    })
  ),
  /***/
  3855: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        J: () => (
          /* binding */
          TabSteps
        )
        /* harmony export */
      });
      class TabSteps {
        #open = [];
        #current;
        /** The steps that make `tab` the current one. */
        enter(tab) {
          if (tab === void 0 || tab === this.#current)
            return [];
          const isFirst = this.#open.length === 0;
          if (!this.#open.includes(tab))
            this.#open.push(tab);
          this.#current = tab;
          return isFirst ? [] : [{ kind: "tab", action: "switch", which: this.#open.indexOf(tab) + 1 }];
        }
        opened(tab, byUser) {
          if (this.#open.length === 0)
            return this.enter(tab);
          if (!this.#open.includes(tab))
            this.#open.push(tab);
          this.#current = byUser ? tab : void 0;
          return byUser ? [{ kind: "tab", action: "open" }] : [];
        }
        /** A popup that closed itself needs no step. */
        closed(tab, byUser) {
          if (!this.#open.includes(tab) || this.#open.length === 1)
            return [];
          const steps = byUser ? [...this.enter(tab), { kind: "tab", action: "close" }] : [];
          this.#open.splice(this.#open.indexOf(tab), 1);
          this.#current = void 0;
          return steps;
        }
      }
    })
  ),
  /***/
  1727: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Y: () => (
          /* binding */
          SecretVariables
        ),
        /* harmony export */
        z: () => (
          /* binding */
          secretNameFor
        )
        /* harmony export */
      });
      var _support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62833);
      var _support_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66935);
      const SECRET_PURPOSES = { "one-time-code": "OTP", "cc-number": "CARD", "cc-csc": "CSC" };
      function secretNameFor(names, isPassword) {
        if (isPassword)
          return "PASSWORD";
        const found = names.find(_support_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.hN) ?? names.map((name2) => SECRET_PURPOSES[name2]).find((name2) => typeof name2 === "string");
        const name = found?.replace(/([a-z])([A-Z])/g, "$1_$2").toUpperCase().match(/[A-Z][A-Z0-9]*/g)?.join("_");
        return name && ((0, _support_secrets_js__WEBPACK_IMPORTED_MODULE_1__.eh)(name) ? name : `${name}_SECRET`);
      }
      class SecretVariables {
        #names = /* @__PURE__ */ new Map();
        #redactor;
        constructor(redactor) {
          this.#redactor = redactor;
        }
        get entries() {
          return [...this.#names];
        }
        /** Puts `[REDACTED:NAME]` where a secret occurs in other text, so that a spec can put the variable there. */
        mask(text) {
          const values = [...this.#names].filter(([value]) => value.length >= 4).sort(([a], [b]) => b.length - a.length);
          return values.reduce((masked, [value, name]) => masked.replaceAll(value, `[REDACTED:${name}]`), text);
        }
        nameOf(value, wanted) {
          const taken = new Set(this.#names.values());
          let name = wanted;
          for (let number = 2; taken.has(name); number++)
            name = `${wanted}_${number}`;
          if (!this.#names.has(value))
            this.#names.set(value, name);
          this.#redactor.add(value);
          return this.#names.get(value) ?? name;
        }
      }
    })
  )
};
