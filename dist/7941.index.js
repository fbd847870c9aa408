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
const id = 7941;
const ids = [7941];
const modules = {
  /***/
  94509: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $7: () => (
          /* binding */
          readDuration
        ),
        /* harmony export */
        GH: () => (
          /* binding */
          readOrdinal
        ),
        /* harmony export */
        JI: () => (
          /* binding */
          readInteger
        ),
        /* harmony export */
        No: () => (
          /* binding */
          readAmount
        ),
        /* harmony export */
        QT: () => (
          /* binding */
          BOUNDS
        ),
        /* harmony export */
        dT: () => (
          /* binding */
          cutTimes
        ),
        /* harmony export */
        oO: () => (
          /* binding */
          readPercent
        ),
        /* harmony export */
        px: () => (
          /* binding */
          ORDINALS
        )
        /* harmony export */
      });
      var _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12086);
      var _syntax_span_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73648);
      const CARDINALS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
      const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
      const FROM_THE_END = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)("from? last");
      const UNITS = new _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.fw([
        ["ms/msec/millisecond/milliseconds/millis", 1],
        ["s/sec/secs/second/seconds", 1e3],
        ["m/min/mins/minute/minutes", 6e4]
      ]);
      const BOUNDS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.Dd)({
        eq: "exactly | only | just | equal to | a total of",
        gt: "more/greater/higher/larger than | over | above | >",
        gte: "at least | no/not fewer/less than | greater/more than or equal to | a minimum of | >=",
        lt: "fewer/less/lower/smaller than | under | below | <",
        lte: "at most | no/not more than | up to | less/fewer than or equal to | a maximum of | <="
      });
      const TRAILING_BOUNDS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.Dd)({ gte: "or more", lte: "or fewer/less" });
      const MULTIPLES = new _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.fw([
        ["once", 1],
        ["twice", 2],
        ["thrice", 3]
      ]);
      function readInteger(token) {
        const word = token?.word ?? "";
        if (/^\d{1,9}$/.test(word))
          return Number(word);
        return CARDINALS.includes(word) ? CARDINALS.indexOf(word) : void 0;
      }
      function isReference(text) {
        return /^\$(?:\{[^{}\n]+\}|[A-Za-z_]\w*)$/.test(text);
      }
      function readAmount(span) {
        const bound = BOUNDS.start(span);
        const [token, ...rest] = bound?.right ?? span;
        if (!token)
          return void 0;
        const isNumber = isReference(token.text) || /^-?\d[\d,]*(?:\.\d+)?$/.test(token.text);
        const number = isNumber ? token.text : readInteger(token)?.toString();
        if (number === void 0)
          return void 0;
        const trailing = bound ? void 0 : TRAILING_BOUNDS.start(rest);
        const comparison = (bound ?? trailing)?.value;
        return { comparison: comparison ?? "eq", number, bounded: comparison !== void 0, rest: trailing?.right ?? rest };
      }
      function readOrdinal(span) {
        const word = span[0]?.word ?? "";
        const rest = span.slice(1);
        if (word === "last" || word === "bottommost")
          return { ordinal: -1, rest };
        if (word === "topmost")
          return { ordinal: 1, rest };
        const ordinal = Number(/^(\d{1,9})(?:st|nd|rd|th)$/.exec(word)?.[1] ?? ORDINALS.indexOf(word) + 1);
        if (ordinal === 0)
          return void 0;
        const fromEnd = FROM_THE_END.after(rest);
        return fromEnd ? { ordinal: -ordinal, rest: fromEnd } : { ordinal, rest };
      }
      function readDuration(span) {
        const [first, ...rest] = span;
        if (!first)
          return void 0;
        const [, digits, suffix] = /^(\d+(?:\.\d+)?)([a-z]*)$/.exec(first.text.toLowerCase()) ?? [];
        const amount = digits ? Number(digits) : first.word === "a" ? 1 : readInteger(first);
        const unit = UNITS.whole(suffix ? [{ ...first, word: suffix }, ...rest] : rest);
        return amount === void 0 || unit === void 0 ? void 0 : Math.round(amount * unit);
      }
      function cutTimes(span) {
        const multiple = MULTIPLES.end(span);
        if (multiple)
          return { times: multiple.value, rest: multiple.left };
        const times = /^times?$/.test(span.at(-1)?.word ?? "") ? readInteger(span.at(-2)) : void 0;
        return times ? { times, rest: span.slice(0, -2) } : void 0;
      }
      function readPercent(span) {
        const text = span[1]?.word === "percent" && span.length === 2 ? `${span[0]?.word}%` : (0, _syntax_span_js__WEBPACK_IMPORTED_MODULE_1__.j6)(span)?.word;
        return /^\d+(?:\.\d+)?%$/.test(text ?? "") ? Number.parseFloat(text ?? "") : void 0;
      }
    })
  ),
  /***/
  67941: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        MZ: () => (
          /* binding */
          phrase
        ),
        mC: () => (
          /* binding */
          phraseQuery
        ),
        Rj: () => (
          /* binding */
          phraseSteps
        )
      });
      var quantity = __webpack_require__(94509);
      var quotations = __webpack_require__(48347);
      var roles = __webpack_require__(14071);
      var phrasing_style = __webpack_require__(70370);
      ;
      const PRONOUNS = { it: "it", both: "both", focused: "the focused element" };
      const SELECTORS = { css: "CSS", xpath: "XPath", testid: "test id", id: "id" };
      const RELATIONS = {
        inside: "in",
        near: "next to",
        above: "above",
        below: "below",
        leftOf: "to the left of",
        rightOf: "to the right of"
      };
      function phraseTarget(query, style, counted = false) {
        const text = phraseBare(query, style, counted && style !== "explicit");
        const isOpen = query.anyOf || query.relations || query.region || query.role && !query.name;
        return style === "explicit" && isOpen ? `(${text})` : text;
      }
      function phraseOrdinal(position) {
        if (position === -1)
          return "last";
        if (position < 0)
          return `${phraseOrdinal(-position)} to last`;
        const suffix = Math.floor(position / 10) % 10 === 1 ? "th" : ["th", "st", "nd", "rd"][position % 10] ?? "th";
        return quantity.px[position - 1] ?? `${position}${suffix}`;
      }
      function phraseBare(query, style, counted) {
        if (query.anyOf) {
          const choices = query.anyOf.map((choice) => phraseBare(choice, style, counted));
          return choices.map((choice) => style === "explicit" ? `(${choice})` : choice).join(" or ");
        }
        const { selector, containing, region, relations = [] } = query;
        const places = relations.map(({ kind, anchor }) => `${RELATIONS[kind]} ${phraseTarget(anchor, style)}`);
        return [
          phraseHead(query, style, counted),
          selector && `with ${SELECTORS[selector.kind]} ${(0, quotations.hD)(selector.value)}`,
          containing && `containing ${(0, phrasing_style._6)(containing, style)}`,
          region && `at the ${region}`,
          places.join(" and ")
        ].filter(Boolean).join(" ");
      }
      function phraseHead({ pronoun, name, role, noun, ordinal }, style, counted) {
        if (pronoun)
          return PRONOUNS[pronoun];
        const singular = role && (noun && roles.vC[role].includes(noun) ? noun : roles.vC[role][0]);
        const kind = singular && counted ? (0, roles._l)(singular) : singular;
        const label = name && (0, phrasing_style._6)(name, style);
        const position = ordinal && phraseOrdinal(ordinal);
        const article = singular === "element" && !position && (!name || style === "explicit") ? "an" : "the";
        if (style === "explicit")
          return [article, position, kind ?? "one", label && `named ${label}`].filter(Boolean).join(" ");
        const isBare = counted || label && !kind && !position && !new RegExp("^\\p{Ll}", "u").test(label);
        return [!isBare && article, position, label, kind ?? (!label && (counted ? "ones" : "one"))].filter(Boolean).join(" ");
      }
      ;
      const MATCHES = {
        contains: ["contains", "does not contain"],
        equals: ["is", "is not"],
        startsWith: ["starts with", "does not start with"],
        endsWith: ["ends with", "does not end with"],
        matches: ["matches the pattern", "does not match the pattern"]
      };
      const BOUNDS = {
        eq: "",
        gt: "more than ",
        gte: "at least ",
        lt: "less than ",
        lte: "at most "
      };
      const CONCERNS = {
        js: "JavaScript errors",
        hydration: "hydration errors",
        console: "console errors",
        alerts: "error alerts",
        requests: "failed requests"
      };
      function phraseCheck({ condition, negated }, style) {
        const is = negated ? "is not" : "is";
        const has = negated ? "does not have" : "has";
        const isPlain = style !== "explicit";
        const say = (text) => (0, phrasing_style._6)(text, style);
        const saying = (text, lead) => text ? ` ${lead} ${say(text)}` : "";
        const compare = (text, match) => `${MATCHES[match][negated ? 1 : 0]} ${say(text)}`;
        const target = "target" in condition && condition.target ? phraseTarget(condition.target, style) : "";
        switch (condition.is) {
          case "text":
            if (condition.tone) {
              return `the ${condition.tone} message ${say(condition.text)}${target && ` in ${target}`} ${is} visible`;
            }
            if (isPlain && condition.match === "contains") {
              return target ? `${target} ${compare(condition.text, "contains")}` : `${say(condition.text)} ${is} visible`;
            }
            return `the text of ${target || "the page"} ${compare(condition.text, condition.match)}`;
          case "visible":
            if (condition.tone)
              return `the ${condition.tone} message ${target} ${is} visible`;
            return `${target} ${is} ${isPlain ? "visible" : "in sight"}`;
          case "state":
            return `${target} ${is} ${condition.state === "readonly" ? "read-only" : condition.state}`;
          case "value":
            return `the value of ${target} ${compare(condition.text, condition.match)}`;
          case "attribute":
            if (!condition.text)
              return `${target} ${has} the attribute ${(0, quotations.hD)(condition.name)}`;
            return `the ${(0, quotations.hD)(condition.name)} attribute of ${target} ${compare(condition.text, condition.match)}`;
          case "count": {
            const [amount, counted] = [
              BOUNDS[condition.comparison] + condition.count,
              phraseTarget(condition.target, style, true)
            ];
            if (style === "plain" && !negated && condition.count !== "1")
              return `there are ${amount} ${counted}`;
            return `the number of ${counted} ${is} ${amount}`;
          }
          case "number":
            return `the number in ${target} ${is} ${BOUNDS[condition.comparison]}${condition.number}`;
          case "list":
            return `the list of ${phraseTarget(condition.target, style, true)} ${is} the remembered list ${(0, quotations.hD)(condition.name)}`;
          case "saved":
            return `saved value ${(0, quotations.hD)(condition.name)} ${compare(condition.text, condition.match)}`;
          case "savedNumber":
            return `the number in saved value ${(0, quotations.hD)(condition.name)} ${is} ${BOUNDS[condition.comparison]}${condition.number}`;
          case "url":
            return `the URL ${compare(condition.text, condition.match)}`;
          case "title":
            return `the page title ${compare(condition.text, condition.match)}`;
          case "parameter":
            return `the URL ${has} the parameter ${(0, quotations.hD)(condition.name)}${saying(condition.text, "with value")}`;
          case "page":
            return `${isPlain ? `the ${(0, quotations.hD)(condition.page)} page` : `the page named ${(0, quotations.hD)(condition.page)}`} ${is} open`;
          case "toast":
            return `${condition.tone ? `the ${condition.tone}` : "a"} toast${saying(condition.text, "containing")} ${is} shown`;
          case "dialog":
            return `a native dialog${saying(condition.text, "containing")} ${is} shown`;
          case "tab":
            return `a new tab${saying(condition.text, "showing")} ${is} open`;
          case "download":
            if (!condition.content)
              return `a file${saying(condition.name, "named")} ${is} downloaded`;
            return `the downloaded file${saying(condition.name, "named")} ${compare(condition.content, "contains")}`;
          case "healthy": {
            const ignored = condition.ignore?.length ? `, ignoring ${(0, phrasing_style.iu)(condition.ignore.map(quotations.hD))}` : "";
            return `there are no ${(0, phrasing_style.iu)(condition.concerns.map((concern) => CONCERNS[concern]), "or")}${ignored}`;
          }
          case "loaded":
            return `the page ${is} loaded`;
          case "script":
            return `JavaScript ${(0, phrasing_style.xy)(condition.code, style)} ${is} true`;
          case "any":
            return phraseAny(condition.conditions, negated === true, style);
          case "all":
            return `both ${condition.checks.map((check) => `(${phraseCheck(check, style)})`).join(" and ")}`;
          case "unverifiable":
            if (style === "plain" && /^[ -~]+$/.test(condition.claim))
              return condition.claim;
            return negated ? `it is not the case that (by eye ${(0, quotations.hD)(condition.claim)})` : `by eye that ${(0, quotations.hD)(condition.claim)}`;
        }
      }
      function phraseAny(conditions, negated, style) {
        const parts = conditions.map((condition) => phraseCheck({ condition }, style));
        if (style === "plain" && !negated)
          return `either ${parts.join(" or ")}`;
        const bracketed = parts.map((part) => `(${part})`);
        return negated ? `neither ${bracketed.join(" nor ")}` : `either ${bracketed.join(" or ")}`;
      }
      ;
      const VERBS = {
        dblclick: "double-click",
        rightclick: "right-click",
        longpress: "long-press",
        hover: "hover over",
        focus: "focus",
        uncheck: "uncheck"
      };
      const WHOLE_STEPS = {
        back: "go back",
        forward: "go forward",
        reload: "reload the page",
        relaunch: "relaunch the app",
        hidekeyboard: "hide the keyboard"
      };
      function phraseClause(step, style, phraseInner) {
        const name = (query) => phraseTarget(query, style);
        const at = (lead, query) => query ? ` ${lead} ${name(query)}` : "";
        const body = (steps) => {
          const clauses = steps.map((inner) => "steps" in inner ? `(${phraseInner(inner)})` : phraseInner(inner));
          return clauses.length === 0 ? ":" : `, ${clauses.join(", then ")}`;
        };
        switch (step.kind) {
          case "goto":
            if (step.url !== void 0)
              return `go to ${(0, phrasing_style.oV)(step.url, style)}`;
            if (step.page === void 0)
              return "open the app";
            return style === "explicit" ? `go to the page named ${(0, quotations.hD)(step.page)}` : `go to the ${(0, quotations.hD)(step.page)} page`;
          case "click":
            if (step.expands !== void 0)
              return `${step.expands ? "expand" : "collapse"} ${name(step.target)}`;
            return `click ${name(step.target)}${step.modifiers?.length ? ` while holding ${step.modifiers.join("+")}` : ""}`;
          case "check":
            return `${style === "plain" ? "check" : "tick"} ${name(step.target)}`;
          case "clear":
            return style === "explicit" ? `clear (${name(step.target)})` : `clear ${name(step.target)}`;
          case "dblclick":
          case "rightclick":
          case "longpress":
          case "hover":
          case "focus":
          case "uncheck":
            return `${VERBS[step.kind]} ${name(step.target)}`;
          case "fill":
            return `${step.append ? "append" : "type"} ${(0, phrasing_style.$r)(step.value, style)}${at(step.append ? "to" : "into", step.target)}`;
          case "select": {
            const option = step.position ? `the ${phraseOrdinal(step.position)} option` : (0, phrasing_style.$r)(step.value ?? "", style);
            return `${step.add ? "also " : ""}select ${option}${at(style === "explicit" ? "out of" : "from", step.target)}`;
          }
          case "press": {
            const key = style === "plain" && /^[\w+]+$/.test(step.key) ? step.key : `the ${(0, quotations.hD)(step.key)} key`;
            return `press ${key}${step.times ? ` ${step.times} time${step.times === 1 ? "" : "s"}` : ""}${at("in", step.target)}`;
          }
          case "upload":
            return `upload ${(0, phrasing_style.iu)(step.files.map(quotations.hD))}${at("to", step.target)}`;
          case "drag":
            return `drag ${name(step.target)} onto ${name(step.to)}`;
          case "scroll":
            return `scroll${phraseScroll(step, style)}`;
          case "swipe":
            return `swipe ${step.direction}${at("on", step.target)}${step.until ? ` until ${name(step.until)} is ${style === "explicit" ? "in sight" : "visible"}` : ""}`;
          case "wait": {
            if (!step.condition)
              return `wait ${phraseDuration(step.ms ?? 0)}`;
            const limit = step.ms === void 0 ? "" : ` up to ${phraseDuration(step.ms)}`;
            return `wait${limit} until ${phraseCheck({ ...step, condition: step.condition }, style)}`;
          }
          case "back":
          case "forward":
          case "reload":
          case "relaunch":
          case "hidekeyboard":
            return WHOLE_STEPS[step.kind];
          case "dismiss":
            if (!step.target)
              return "dismiss any overlay";
            return style === "explicit" ? `dismiss (${name(step.target)})` : `close ${name(step.target)}`;
          case "dialog":
            if (step.action === "dismiss")
              return "cancel the dialog";
            return step.value === void 0 ? "accept the dialog" : `answer the prompt with ${(0, quotations.hD)(step.value)}`;
          case "tab":
            return phraseTab(step, style);
          case "remember":
            return `remember ${phraseSource(step, style)} as ${(0, quotations.hD)(step.name)}`;
          case "expect":
            return `verify ${phraseCheck(step, style)}`;
          case "if":
            return `if ${phraseCheck(step, style)}${body(step.steps)}${step.otherwise?.length ? `; otherwise${body(step.otherwise)}` : ""}`;
          case "otherwise":
            return `otherwise${body(step.steps)}`;
          case "foreach": {
            if (!step.values && step.list === void 0)
              return `for each ${(0, quotations.hD)(step.name)}:`;
            const over = step.list === void 0 ? (0, phrasing_style.iu)((step.values ?? []).map(quotations.hD)) : `the remembered list ${(0, quotations.hD)(step.list)}`;
            return `for each ${style === "plain" && /^\w+$/.test(step.name) ? step.name : (0, quotations.hD)(step.name)} in ${over}${body(step.steps)}`;
          }
          case "run": {
            const args = Object.entries(step.args ?? {}).map(([key, value]) => `${style === "plain" && /^\w+$/.test(key) ? key : (0, quotations.hD)(key)} = ${(0, quotations.hD)(value)}`);
            return `run ${(0, quotations.hD)(step.scenario)}${step.file === void 0 ? "" : ` from ${(0, quotations.hD)(step.file)}`}${args.length > 0 ? ` with ${(0, phrasing_style.iu)(args)}` : ""}`;
          }
          case "script":
            return step.code === "" && style === "plain" ? "run JavaScript:" : `run JavaScript ${(0, phrasing_style.xy)(step.code, style)}`;
          case "screenshot":
            return `take a screenshot${step.name === void 0 ? "" : ` named ${(0, quotations.hD)(step.name)}`}`;
          case "goal":
            return `goal: ${style === "plain" && /^[\w ,'-]+$/.test(step.goal) ? step.goal : (0, quotations.hD)(step.goal)}`;
        }
      }
      function phraseScroll({ target, direction, to, percent, pixels }, style) {
        return [
          target && `in ${phraseTarget(target, style)}`,
          direction,
          percent !== void 0 && `${percent}%`,
          pixels !== void 0 && `${pixels} pixels`,
          to && (typeof to === "string" ? `to the ${to}` : `to ${phraseTarget(to, style)}`)
        ].filter(Boolean).map((part) => ` ${part}`).join("");
      }
      function phraseTab({ action, which, url }, style) {
        if (action === "open")
          return url === void 0 ? "open a new tab" : `open ${(0, phrasing_style.oV)(url, style)} in a new tab`;
        const verb = action === "close" ? "close" : "switch to";
        if (which === void 0)
          return `${verb} the ${action === "close" ? "current" : "new"} tab`;
        if (typeof which === "object")
          return `${verb} the tab titled ${(0, phrasing_style._6)(which, "quoted")}`;
        return `${verb} the ${typeof which === "number" ? phraseOrdinal(which) : which} tab`;
      }
      function phraseSource({ what, target = {}, value = "" }, style) {
        if (what === "literal")
          return (0, quotations.hD)(value);
        if (what === "url" || what === "title")
          return what === "url" ? "the URL" : "the page title";
        if (what === "number")
          return `the number in ${phraseTarget(target, style)}`;
        return `the ${what === "count" ? "number" : what} of ${phraseTarget(target, style, what === "list" || what === "count")}`;
      }
      function phraseDuration(ms) {
        return ms > 0 && ms % 1e3 === 0 ? `${ms / 1e3} second${ms === 1e3 ? "" : "s"}` : `${ms} ms`;
      }
      var read = __webpack_require__(36695);
      ;
      function phrase(step) {
        return toSentence(clauseFor(step));
      }
      function phraseSteps(steps) {
        return steps.map(phrase).join(" ");
      }
      function phraseQuery(query) {
        return plainest((style) => phraseTarget(query, style), (text) => isSame((0, read.xB)(text), query));
      }
      function clauseFor(step) {
        const inner = /* @__PURE__ */ new Map();
        const phraseInner = (child) => {
          if (!inner.has(child))
            inner.set(child, child.kind === "goal" ? phraseClause(child, "quoted", clauseFor) : clauseFor(child));
          return inner.get(child) ?? "";
        };
        return plainest((style) => phraseClause(step, style, phraseInner), (text) => isSame((0, read.HP)(toSentence(text)), [step]));
      }
      function plainest(write, readsBack) {
        let text = "";
        for (const style of phrasing_style.rY) {
          text = write(style);
          if (readsBack(text))
            break;
        }
        return text;
      }
      function toSentence(clause) {
        return clause.charAt(0).toUpperCase() + clause.slice(1) + (clause.endsWith(":") ? "" : ".");
      }
      function isSame(a, b) {
        if (typeof a !== "object" || typeof b !== "object" || !a || !b)
          return a === b || isNothing(a) && isNothing(b);
        const [left, right] = [a, b];
        for (const key in left)
          if (!isSame(left[key], Object.hasOwn(right, key) ? right[key] : void 0))
            return false;
        for (const key in right)
          if (!Object.hasOwn(left, key) && !isNothing(right[key]))
            return false;
        return true;
      }
      function isNothing(value) {
        return value === void 0 || Array.isArray(value) && value.length === 0;
      }
    })
  ),
  /***/
  70370: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $r: () => (
          /* binding */
          phraseValue
        ),
        /* harmony export */
        _6: () => (
          /* binding */
          phraseWording
        ),
        /* harmony export */
        iu: () => (
          /* binding */
          phraseList
        ),
        /* harmony export */
        oV: () => (
          /* binding */
          phraseAddress
        ),
        /* harmony export */
        rY: () => (
          /* binding */
          STYLES
        ),
        /* harmony export */
        xy: () => (
          /* binding */
          phraseCode
        )
        /* harmony export */
      });
      var _syntax_quotations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48347);
      const STYLES = ["plain", "quoted", "explicit"];
      function phraseWording({ text, quoted }, style) {
        if (quoted)
          return (0, _syntax_quotations_js__WEBPACK_IMPORTED_MODULE_0__.hD)(text);
        return style === "plain" && /^[\p{L}\p{N}][\p{L}\p{N} '&/-]*$/u.test(text) && text === text.normalize("NFC") ? text : `${(0, _syntax_quotations_js__WEBPACK_IMPORTED_MODULE_0__.hD)(text)} (any case)`;
      }
      function phraseValue(value, style) {
        return style === "plain" && /^\$[A-Za-z_]\w*$/.test(value) ? value : (0, _syntax_quotations_js__WEBPACK_IMPORTED_MODULE_0__.hD)(value);
      }
      function phraseAddress(url, style) {
        if (style === "explicit")
          return `the URL ${(0, _syntax_quotations_js__WEBPACK_IMPORTED_MODULE_0__.hD)(url)}`;
        return style === "plain" && /^[\w/$][\w/$.:?=&%#@+~-]*$/.test(url) ? url : (0, _syntax_quotations_js__WEBPACK_IMPORTED_MODULE_0__.hD)(url);
      }
      function phraseCode(code, style) {
        return style !== "explicit" && /^[ -_a-~]+$/.test(code) && !code.includes("<!--") ? `\`${code}\`` : (0, _syntax_quotations_js__WEBPACK_IMPORTED_MODULE_0__.hD)(code);
      }
      function phraseList(items, join = "and") {
        return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${join} ${items.at(-1)}`;
      }
    })
  ),
  /***/
  36695: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        HP: () => (
          /* binding */
          peekSteps
        ),
        xB: () => (
          /* binding */
          readQuery
        ),
        M5: () => (
          /* binding */
          readSentence
        ),
        I$: () => (
          /* binding */
          read_readSteps
        )
      });
      var recent = __webpack_require__(55479);
      var lexicon = __webpack_require__(12086);
      var verbs = __webpack_require__(18076);
      var quantity = __webpack_require__(94509);
      var ui_query = __webpack_require__(48160);
      var syntax_span = __webpack_require__(73648);
      var tokens = __webpack_require__(65710);
      var function_words = __webpack_require__(73608);
      var places = __webpack_require__(51444);
      var roles = __webpack_require__(14071);
      var qualities = __webpack_require__(16567);
      ;
      const SELECTOR_KINDS = (0, lexicon.Dd)({
        css: "the/a? css selector/locator? :/=/of? | the/a? selector/locator :/=?",
        xpath: "the/an? xpath selector/locator/expression? :/=/of?",
        testid: "the/a? test id :/=/of? | the/a? testid/test-id/test_id/data-testid/data-test-id :/=/of?",
        id: "the/an? accessibility? id/identifier :/=/of?"
      });
      const CLASS = (0, lexicon.aL)("the/a? css? class name? :/=?");
      const TAGS = `a|abbr|article|aside|body|button|div|footer|form|h[1-6]|header|i|iframe|img|input|label|li|main|nav|ol|option|p|section|select|span|svg|table|tbody|td|textarea|th|thead|tr|ul`;
      const XPATH = /^\(?\.?\/\/[\w*]/;
      const CSS = new RegExp(`^(?:[#.][A-Za-z_][\\w-]*(?:$|[ .#:[>,])|\\[[\\w-]+(?:[~|^$*]?=.*)\\]|\\[(?:data|aria)-|(?:${TAGS})(?:[#[][A-Za-z_]|\\.(?!(?:com|org|net|io|txt|pdf|png|jpg|csv|html)$)[A-Za-z_]|:[a-z]| [>.#]))`);
      const TAG = new RegExp(`^(?:${TAGS})$`);
      const PREFIXED = /^(css|xpath|id|testid|data-testid)=(.+)$/;
      function recogniseSelector(token) {
        if (!token || token.type === "group")
          return void 0;
        const [, prefix, value] = PREFIXED.exec(token.text) ?? [];
        if (value)
          return { kind: prefix === "data-testid" ? "testid" : prefix, value };
        if (XPATH.test(token.text))
          return { kind: "xpath", value: token.text };
        return CSS.test(token.text) ? { kind: "css", value: token.text } : void 0;
      }
      function isTagName(text) {
        return TAG.test(text);
      }
      function readLabelledSelector(span) {
        const [styled, ...after] = CLASS.after(span) ?? [];
        if (styled?.type === "quoted" && /^[a-z_][\w-]*$/i.test(styled.text))
          return { selector: { kind: "css", value: `.${styled.text}` }, rest: after };
        const lead = SELECTOR_KINDS.start(span);
        const [token, ...rest] = lead?.right ?? [];
        if (!lead || !token || token.type === "group")
          return void 0;
        if (token.type === "word" && !/[-_#./\d]|[a-z][A-Z]/.test(token.text))
          return void 0;
        const isGeneric = !lead.left.some(({ word }) => word === "css") && lead.value === "css";
        return { selector: { kind: isGeneric && XPATH.test(token.text) ? "xpath" : lead.value, value: token.text }, rest };
      }
      var template = __webpack_require__(88882);
      ;
      const MAX_WORDS = 9;
      const JOINS = (0, lexicon.aL)("and | or");
      const DANGLING = (0, lexicon.aL)("and/or/the/a/an/of/into/with/from/for/to/as/at/by");
      const OPENERS = (0, lexicon.aL)("to/in/into/on/at/with/from/for/by/of/as/vertically/horizontally");
      const CONJUNCTIONS = (0, lexicon.aL)("if/when/whenever/while/until/once/after/before/because/since/unless/although/without/do/does");
      const DEEDS = (0, lexicon.aL)("clicking/tapping/pressing/typing/entering/selecting/hovering/submitting/choosing/dragging");
      const COMMANDS = (0, lexicon.aL)("click/clicks/tap/taps/verify/ensure/assert/into/onto");
      const CLAUSE_VERBS = (0, lexicon.aL)("show/display/see/be/open/close/check/make/get/go/ensure/contain/have");
      const VALUE_LEADS = (0, lexicon.aL)("the/a/an? following? text/value/word/words/string/phrase/number/term/query/keyword/message/characters of/as? :? | the following :");
      const KINDS_OF_VALUE = (0, lexicon.aL)(`username/password/email/e-mail/credentials/details/data/information/info/name/address/text/value/values/number/code/date
  | amount/letters/characters/digits/symbols/keyword/query/term/description/comment/title/phone/otp/pin/field/fields/form/box/it`);
      function wordingOf(token) {
        return { text: token.text, quoted: !token.loose };
      }
      function readName(span, enclosed = false) {
        const token = (0, syntax_span.j6)(span);
        if (token?.type === "quoted")
          return wordingOf(token);
        if (!isPlain(span, enclosed))
          return void 0;
        const text = (0, syntax_span.b6)(span);
        return { text, quoted: (0, template.ii)(text).length > 0 };
      }
      function readText(span) {
        const led = VALUE_LEADS.after(span);
        if (led?.length === 1 && isLiteral(led[0]))
          return readName(led);
        if (span[0]?.word === ":")
          return readText(span.slice(1));
        if (span[0]?.word === "the" && span[1]?.type === "quoted")
          return readName(span.slice(1));
        const [first] = span;
        if (!(0, syntax_span.Qq)(first) && (function_words.n$.has(first?.word) || function_words.RS.has(first?.word)))
          return void 0;
        return readName(isDate(span) ? [{ ...first, text: (0, syntax_span.b6)(span) }] : span);
      }
      function readValue(span) {
        const last = span.at(-1);
        const describes = KINDS_OF_VALUE.has(last?.word) && !span.some((token) => isLiteral(token));
        return describes && (span.length === 1 || !(0, syntax_span.Qq)(span[0])) ? void 0 : readText(span)?.text;
      }
      function isLiteral(token) {
        return token?.type === "quoted" || token?.type === "word" && /[\d$@%]/.test(token.text);
      }
      function looksLikeLabel(span) {
        return isLiteral(span[0]) || /^[^\p{Ll}]/u.test(span[0]?.text ?? "");
      }
      function isPlain(span, enclosed) {
        const last = span.at(-1);
        if (!last || span.length > MAX_WORDS || span[0]?.type !== "word")
          return false;
        if (!(0, syntax_span.Qq)(last) && (DANGLING.has(last.word) || !enclosed && endsInEvent(span))) {
          const isCommandLabel = span.length === 2 && (0, syntax_span.Qq)(span[0]) && /^(?:by|as)$/.test(last.word);
          if (!(enclosed || isCommandLabel) || span.length === 1 || /^(?:the|an?|and|or|of)$/.test(last.word))
            return false;
        }
        if (span.length > 1 && /^https?:\/\//.test(span[0].word))
          return false;
        if (DEEDS.has(span[0].word) && span.length > 1)
          return false;
        if (!enclosed && (OPENERS.has((0, syntax_span.Ye)(span[0])) || span[0].start === 0 && CONJUNCTIONS.has(span[0].word)))
          return false;
        return span.every((token, index) => {
          if (index > 0 && (COMMANDS.has((0, syntax_span.Ye)(token)) || !enclosed && (0, syntax_span.Ye)(token) === "to" && CLAUSE_VERBS.has((0, syntax_span.Ye)(span[index + 1]))))
            return false;
          if (index > 0 && verbs.MG.has((0, syntax_span.Ye)(token)) && (OPENERS.has(span[index + 1]?.word) || function_words.n$.has(span[index + 1]?.word)))
            return false;
          if (token.type === "group")
            return /^\(\d+\)$/.test(token.text);
          if (token.type === "quoted" || token.boundary)
            return false;
          if (JOINS.has(token.word))
            return index > 0 && joinsOneLabel(span, index, enclosed);
          if (!function_words.B_.has(token.word) || token.word === "can" && span[index - 1]?.word === "trash")
            return true;
          return (0, syntax_span.Qq)(token.text ? token : span[index - 1]) || enclosed && span.length === 1 && token.word === "no";
        });
      }
      function endsInEvent(span) {
        const last = span.at(-1)?.word ?? "";
        const isObject = /^(?:changes|updates)$/.test(last) && (0, syntax_span.Qq)(span[0]) && verbs.hU.has(span[0]?.word);
        return span.length > 1 && verbs.MG.has(last) && !isObject;
      }
      function joinsOneLabel(span, index, enclosed) {
        const right = span.slice(index + 1);
        const left = span.slice(0, index);
        if (function_words.n$.has(right[0]?.word) || isLiteral(right[0]) || roles.ao.has(roles.M_.end(left)?.value.role))
          return false;
        if (right.some((token) => /^(?:in|to|on|with|as|from)$/.test((0, syntax_span.Ye)(token))))
          return false;
        const isTitled = right.every(syntax_span.Qq) && !verbs.QY.has(right[0]?.word);
        if (right.length > 1 && (0, verbs.Xd)(right) && !isTitled)
          return false;
        if (enclosed)
          return true;
        return (0, syntax_span.Qq)(span[0]) && (0, syntax_span.Qq)(right[0]);
      }
      function isDate(span) {
        return span.length === 4 && new RegExp("^\\p{L}{3,9} \\d{1,2}(?:st|nd|rd|th)?, \\d{4}$", "u").test((0, syntax_span.b6)(span));
      }
      ;
      const PRONOUNS = new lexicon.fw([
        ["it | this | that | the/this/that same? element | this/that one", "it"],
        ["both | them | they | both of them | both fields/buttons/elements/checkboxes/links", "both"],
        ["the? currently? focused/active element/field/input | the current field", "focused"]
      ]);
      const NOT_A_POSITION = (0, lexicon.aL)("first/last name/names/login/updated/modified/seen/aid/class | second factor | third party");
      const ROW_ACTIONS = (0, lexicon.aL)("delete/remove/edit/close/view/open/expand/download/add/copy/share/more");
      const HIDDEN_CLAIMS = (0, lexicon.aL)("hidden/missing/absent/active/inactive/highlighted/deleted/removed/duplicate/second/twice/again");
      function readHead(span, plural) {
        const pronoun = PRONOUNS.whole(span);
        if (pronoun)
          return { pronoun };
        const hasArticle = span.length > 1 && function_words.n$.has(span[0]?.word) && isArticle(span);
        const body = hasArticle ? span.slice(1) : span;
        const position = readPosition(body, hasArticle);
        const core = readCore(position?.rest ?? body, hasArticle || position !== void 0, plural);
        if (!core || !position)
          return core;
        if (core.ordinal)
          return void 0;
        return { ...core.anyOf?.[0] ?? core, ordinal: position.ordinal };
      }
      function isClosed(span) {
        const last = span.at(-1);
        if (!last)
          return false;
        if (last.type !== "word" || PRONOUNS.whole(span) || last.word === "one" || recogniseSelector(last))
          return true;
        return roles.M_.end(span) !== void 0 && !(0, syntax_span.Qq)(last);
      }
      function isArticle([first]) {
        return !(0, syntax_span.Qq)(first) || /^(?:the|an?|this|that)$/.test(first?.word ?? "");
      }
      function readPosition(body, hasArticle) {
        const position = NOT_A_POSITION.at(body) ? void 0 : (0, quantity.GH)(body);
        if (!position || position.rest.length === 0)
          return void 0;
        const isLabel = (0, syntax_span.Qq)(body[0]) && (hasArticle || (0, syntax_span.Qq)(position.rest[0]));
        return isLabel ? void 0 : position;
      }
      function readCore(span, hasArticle, plural) {
        if (hasArticle && /^ones?$/.test((0, syntax_span.j6)(span)?.word ?? ""))
          return {};
        const labelled = span[0]?.word === "class" ? void 0 : readLabelledSelector(span);
        const labelledNoun = labelled && roles.M_.whole(labelled.rest);
        if (labelled && (labelled.rest.length === 0 || labelledNoun))
          return { selector: labelled.selector };
        const index = span.findIndex((token) => token.type === "quoted" || recogniseSelector(token));
        const literal = span[index];
        if (!literal)
          return readUnquoted(span, hasArticle, plural);
        return readAroundLiteral(span.slice(0, index), literal, span.slice(index + 1), hasArticle);
      }
      function readAroundLiteral(before, literal, after, hasArticle) {
        const [leading, trailing] = [roles.M_.end(before), roles.M_.end(after)];
        const noun = trailing?.value ?? leading?.value;
        const [sortBefore, sortAfter] = [leading?.left ?? before, trailing?.left ?? after];
        const name = wordingOf(literal);
        const action = (0, syntax_span.j6)(sortAfter) ?? (0, syntax_span.j6)(sortBefore);
        if (action && noun && ROW_ACTIONS.has(action.word) && roles.ao.has(noun.role)) {
          if (sortBefore.length + sortAfter.length > 1)
            return void 0;
          const relations = [{ kind: "near", anchor: { name } }];
          return { name: { text: action.text, quoted: false }, ...roleOf(noun), relations };
        }
        if (!isSortOfThing(sortBefore) || !isSortOfThing(sortAfter))
          return void 0;
        const isDoubtful = sortAfter.length > 1 || /(?:ed|ing|s)$|^(?:fast|hard|later|soon|here|there|off|up|down|out|away|back)$/.test(sortAfter[0]?.word ?? "");
        if (isDoubtful && !trailing && !hasArticle)
          return void 0;
        if (sortBefore.length > 0 && !hasArticle && !leading && verbs.hU.has(sortBefore[0]?.word))
          return void 0;
        const isTag = noun?.role === "element" && !literal.loose && isTagName(literal.text);
        const selector = isTag ? { kind: "css", value: literal.text } : recogniseSelector(literal);
        if (!selector || literal.type === "quoted" && noun?.role === "text")
          return { name, ...roleOf(noun) };
        const couldBeLabel = literal.type === "quoted" && selector.kind !== "xpath";
        const isElement = noun?.role === "element" || noun?.role === "section";
        return couldBeLabel && !isElement ? { anyOf: [{ selector }, { name, ...roleOf(noun) }] } : { selector };
      }
      function isSortOfThing(span) {
        if (span.length === 0)
          return true;
        return span.length <= 3 && !qualities.xj.occursIn(span) && span.every(({ word }, index) => {
          if (roles.M_.has(word))
            return true;
          const isFunctional = [
            function_words.B_,
            function_words.bi,
            function_words.RS,
            function_words.n$,
            HIDDEN_CLAIMS,
            verbs.MG,
            roles.So
          ].some((table) => table.has(word));
          const isCounting = (0, quantity.JI)(span[index]) !== void 0 || (0, quantity.GH)(span.slice(index)) !== void 0;
          const isCommand = verbs.QY.has(word) && word !== "search";
          return new RegExp("^\\p{L}[\\p{L}-]*$", "u").test(word) && !/(?<!p)ly$|^of$/.test(word) && !isFunctional && !isCounting && !isCommand;
        });
      }
      function readUnquoted(span, hasArticle, plural) {
        const [first] = span;
        if (!first || !(0, syntax_span.Qq)(first) && function_words.RS.has(first.word) && !isWholeLabel(span))
          return void 0;
        const trailing = roles.M_.end(span);
        if (trailing && isRoleWord(trailing.value, trailing.left, trailing.right, hasArticle, plural)) {
          if (trailing.left.length === 0)
            return roleOf(trailing.value);
          if (trailing.value.plural && trailing.left.some(({ word }) => word === "and"))
            return void 0;
          const name2 = readName(trailing.left, roles.ao.has(trailing.value.role) && !trailing.value.plural);
          return name2 && { name: name2, ...roleOf(trailing.value) };
        }
        const leading = (0, syntax_span.Qq)(first) ? void 0 : roles.M_.start(span);
        if (leading && !leading.value.plural) {
          const ordinal = leading.right.length === 1 ? (0, quantity.JI)(leading.right[0]) : void 0;
          if (ordinal && /^(?:row|column|cell)$/.test(leading.value.role))
            return { ...roleOf(leading.value), ordinal };
          const name2 = (0, syntax_span.Qq)(leading.right[0]) ? readName(leading.right) : void 0;
          if (name2)
            return { name: name2, ...roleOf(leading.value) };
        }
        const name = readName(span);
        return name && { name };
      }
      function isWholeLabel(span) {
        const noun = roles.M_.whole(span.slice(1));
        return /^(?:all|other)$/.test(span[0]?.word ?? "") && noun?.plural === false;
      }
      function isRoleWord(noun, name, written, hasArticle, plural) {
        if (noun.plural && (!plural || name[0]?.word === "no"))
          return false;
        const isLabelCase = (0, syntax_span.Qq)(written[0]);
        if (name.length === 0)
          return !isLabelCase || hasArticle && written.length > 1;
        if (/^(?:button|link|field|checkbox|radio|dropdown|icon)$/.test(noun.role) && !noun.plural) {
          return !(isLabelCase && noun.noun === "bar" && !hasArticle);
        }
        if (hasArticle)
          return true;
        const isCommand = name.length === 1 && (verbs.hU.has(name[0]?.word) || name[0]?.word === "new");
        return !isLabelCase && !(isCommand && !roles.ao.has(noun.role) && name[0]?.word !== "login" && name[0]?.word !== "search");
      }
      function roleOf(noun) {
        return noun ? { role: noun.role, ...noun.noun && { noun: noun.noun } } : {};
      }
      ;
      function shareEnding(items) {
        const last = items.at(-1) ?? [];
        const placeAt = findPlace(last);
        const [head, place] = [last.slice(0, placeAt), last.slice(placeAt)];
        const noun = roles.M_.end(head);
        const sharesNoun = noun && noun.left.length > 0 && (noun.value.plural || (0, syntax_span.l2)(head) && !function_words.iJ.at(head));
        const opening = roles.M_.start(function_words.iJ.skip(items[0] ?? []));
        const kind = items.length > 1 && opening?.value.plural && !noun && looksLikeLabel(opening.right) ? opening : void 0;
        if (kind)
          return shareEnding([kind.right, ...items.slice(1, -1), (0, syntax_span.K0)([...head, ...kind.left], place)]);
        return items.map((item) => {
          if (item === last || item[0]?.type === "group" || findPlace(item) < item.length)
            return item;
          const takesNoun = sharesNoun && !roles.M_.end(item) && (noun.value.plural || function_words.iJ.at(items[0] ?? []));
          return (0, syntax_span.K0)(takesNoun ? [...item, ...noun.right] : item, place);
        });
      }
      function findPlace(span) {
        const index = span.findIndex((token, at) => {
          if (at === 0 || !(places.gQ.at(span, at) || places.ij.at(span, at)))
            return false;
          const left = span.slice(0, at);
          return token.boundary || (0, syntax_span.l2)(left) || roles.M_.end(left) || function_words.iJ.has(span[at + 1]?.word);
        });
        return index < 0 ? span.length : index;
      }
      ;
      const WITH = (0, lexicon.aL)("with | having | by | matching | that/which has/matches");
      const LINK_TO = (0, lexicon.aL)("link/links to");
      const WHERE = (0, lexicon.aL)("where/whose");
      const EQUALS = (0, lexicon.aL)("column/cell? is/equals/=");
      const AND_ALSO = (0, lexicon.aL)(",? and");
      function readTarget(span, plural = false) {
        const inner = (0, syntax_span.j6)(span)?.inner;
        if (inner)
          return readTarget(inner, plural);
        const choices = function_words.OR.split(span[0]?.word === "either" ? span.slice(1) : span);
        if (choices.length > 1 && choices.every((choice) => isMarked(choice)))
          return readChoices(choices, plural);
        const end = endOfPart(span, 0);
        const head = readHead(span.slice(0, end), plural);
        const isModified = end < span.length && !places.oK.whole(span.slice(end));
        if (head?.pronoun && isModified && span[end - 1]?.word !== "element")
          return void 0;
        const query = head && readModifiers(head.pronoun && isModified ? { role: "element" } : head, span.slice(end));
        return query && Object.keys(query).length > 0 ? query : void 0;
      }
      function isMarked(span) {
        const [first] = span;
        if (!first)
          return false;
        return first.type === "group" || function_words.n$.has(first.word) || isLiteral(first) || (0, syntax_span.l2)(span.slice(0, 3));
      }
      function endOfPart(span, from) {
        for (let index = from + 1; index < span.length; index++) {
          if (startsModifier(span.slice(from, index), span.slice(index)))
            return index;
        }
        return span.length;
      }
      function readChoices(choices, plural) {
        const anyOf2 = (0, syntax_span.e2)(shareEnding(choices), (choice) => readTarget(choice, plural));
        const isUnclear = anyOf2?.[0]?.relations && !anyOf2.at(-1)?.relations && !(0, syntax_span.j6)(choices[0])?.inner;
        return anyOf2 && !isUnclear ? { anyOf: anyOf2 } : void 0;
      }
      function startsModifier(left, right) {
        const [next] = right;
        if (next?.boundary)
          return true;
        if ((0, syntax_span.Qq)(next) || left.length === 1 && function_words.n$.has(left[0]?.word) && left[0]?.word !== "this")
          return false;
        if (next?.word === "to" && LINK_TO.end([...left, next]))
          return true;
        if (next && places.eK.end([...left, next]) && !(0, syntax_span.l2)(left))
          return false;
        if (places.oK.at(right) || cutRegion(right) || places.DX.at(right) || places.Pf.at(right))
          return true;
        if (WHERE.at(right))
          return roles.M_.end(left)?.value.role === "row";
        const closed = isClosed(left);
        if (WITH.at(right))
          return closed || (0, syntax_span.l2)(right);
        const preposition = places.gQ.start(right);
        if (!preposition || preposition.right.length === 0)
          return false;
        if (closed || preposition.value.force === "strong")
          return true;
        const anchor = preposition.right;
        if (function_words.iJ.has(anchor[0]?.word) || (0, syntax_span.l2)(anchor) || anchor[0]?.type === "group")
          return true;
        if (preposition.value.force === "weak")
          return false;
        return roles.uH.has(roles.M_.end(anchor)?.value.role) || roles.uH.has(roles.M_.at(anchor)?.value.role);
      }
      function readModifiers(head, span) {
        let query = head;
        let rest = span;
        while (query && rest.length > 0) {
          const everywhere = places.oK.after(rest);
          const region = cutRegion(rest);
          if (everywhere && (everywhere.length === 0 || startsPhrase(everywhere)))
            rest = everywhere;
          else if (region) {
            if (query.region)
              return void 0;
            query = (0, ui_query.eI)(query, (part) => ({ ...part, region: region.value }));
            rest = region.right;
          } else if (WHERE.at(rest))
            return readWhere(query, WHERE.after(rest) ?? []);
          else if (places.gQ.at(rest))
            return readRelations(query, rest);
          else {
            const lead = places.DX.at(rest) ?? places.hE.at(rest) ?? places.Pf.at(rest) ?? WITH.at(rest);
            const end = endOfPart(rest, Math.max(lead?.length ?? 1, places.hE.at(rest)?.length ?? 0));
            query = readDescription(query, rest.slice(0, end));
            rest = rest.slice(end);
          }
        }
        return query;
      }
      function readDescription(query, span) {
        if (query.anyOf) {
          const anyOf2 = (0, syntax_span.e2)(query.anyOf, (choice) => readDescription(choice, span));
          return anyOf2 && { anyOf: anyOf2 };
        }
        const labelled = readLabelledSelector(WITH.after(span) ?? []);
        if (labelled)
          return labelled.rest.length > 0 || query.selector ? void 0 : { ...query, selector: labelled.selector };
        const withText = places.hE.after(span);
        const naming = places.DX.after(span) ?? (span[0]?.word === "to" ? span.slice(1) : void 0);
        const isContainer = roles.uH.has(query.role);
        const named = naming && (!withText || naming.length <= withText.length) ? naming : isContainer ? void 0 : withText;
        if (named && !query.name?.quoted && !(query.name && withText === named)) {
          const name = readName(named);
          return name && isSortOfThing((0, tokens.q)(query.name?.text ?? "")) ? { ...query, name } : void 0;
        }
        const content = named ?? withText ?? places.Pf.after(span);
        if (content)
          return contain(query, readText(content));
        const loose = WITH.after(span) ?? [];
        const isCount = (0, quantity.No)(loose) !== void 0 && roles.M_.end(loose) !== void 0;
        return (looksLikeLabel(loose) || (0, syntax_span.l2)(loose)) && !isCount && span[0]?.word !== "matching" ? contain(query, readText(loose)) : void 0;
      }
      function readWhere(query, span) {
        return EQUALS.find(span, (left, right) => {
          const [name, containing] = [readName(function_words.iJ.skip(left)), (0, syntax_span.j6)(right) && readText(right)];
          return name && containing && (0, ui_query.c7)(query, [{ kind: "near", anchor: { name, role: "cell", containing } }]);
        });
      }
      function contain(query, containing) {
        return containing && !query.containing ? { ...query, containing } : void 0;
      }
      function readRelations(query, span) {
        const phrases = [];
        let from = 0;
        for (const { left, right } of AND_ALSO.cuts(span)) {
          if ((places.gQ.at(right)?.value.force ?? "weak") === "weak")
            continue;
          phrases.push(left.slice(from));
          from = span.length - right.length;
        }
        phrases.push(span.slice(from));
        const relations = (0, syntax_span.e2)(phrases, (phrase) => readRelation(query, phrase));
        const [first] = relations ?? [];
        if (!relations || !first)
          return void 0;
        const isAbout = /^(?:for|of)$/.test(span[0]?.word ?? "") && /^(?:row|item|section)$/.test(query.role ?? "");
        const { name, ...others } = first.anchor;
        if (isAbout && name && looksLikeLabel(span.slice(1)) && relations.length === 1 && Object.keys(others).length === 0) {
          return contain(query, name);
        }
        const isTitle = span[0]?.word === "of" && /^(?:list|table)$/.test(query.role ?? "") && !query.name && name && !first.anchor.role && relations.length === 1;
        return isTitle ? { ...query, ...first.anchor } : (0, ui_query.c7)(query, relations);
      }
      function readRelation(query, span) {
        const preposition = places.gQ.start(span);
        if (!preposition || roles.So.has((0, syntax_span.Ye)(span.at(-1))) && !roles.M_.end(span))
          return void 0;
        const isMeasure = (0, quantity.$7)(preposition.right) !== void 0 || /^(?:least|most|once|all|first)$/.test((0, syntax_span.j6)(preposition.right)?.word ?? "");
        const anchor = isMeasure ? void 0 : readTarget(preposition.right);
        if (!anchor)
          return void 0;
        const word = preposition.left.at(-1)?.word;
        const isHolder = roles.uH.has(anchor.role) || anchor.role === "menu" || anchor.role === "dropdown";
        if (word === "of" && preposition.value.kind === "inside" && !isHolder && !query.region)
          return { kind: "near", anchor };
        if ((word === "under" || word === "for") && isHolder && anchor.role !== "header")
          return { kind: "inside", anchor };
        return { kind: preposition.value.kind, anchor };
      }
      function cutRegion(span) {
        const region = places.ij.start(span);
        if (!region || region.right.length > 0 && !startsPhrase(region.right))
          return void 0;
        const isBeside = /^(?:left|right)$/.test(region.value) && region.right[0]?.word === "of" && !places.oK.at(region.right);
        return isBeside ? void 0 : region;
      }
      function startsPhrase(span) {
        return [places.gQ, places.oK, places.DX, places.Pf, WITH].some((table) => table.at(span));
      }
      ;
      function readTargets(span) {
        const single = readTarget(span);
        if (single)
          return [single];
        const items = (0, syntax_span.ry)(span[0]?.word === "both" ? span.slice(1) : span);
        if (items.length < 2 || !((0, syntax_span.l2)(span) || span.some(({ word }) => word === "and")))
          return void 0;
        const sharesNoun = roles.M_.end(span)?.value.plural === true;
        const isItem2 = (item) => isMarked(item) && (!(0, syntax_span.l2)(item.slice(1, 2)) || function_words.n$.at(item) !== void 0 || startsWithRole(item)) || !(0, verbs.Xd)(item) && (sharesNoun || looksLikeLabel(item));
        if (!items.slice(1).every(isItem2))
          return void 0;
        return (0, syntax_span.e2)(shareEnding(items), (item) => readTarget(item, true));
      }
      function startsWithRole(span) {
        return roles.M_.at(span) !== void 0 && !verbs.QY.has(span[0]?.word);
      }
      function onTargets(kind) {
        return (object) => readTargets(object)?.map((target) => ({ kind, target }));
      }
      function alone(step) {
        return (object) => object.length === 0 ? [{ ...step }] : void 0;
      }
      function firstOf(...parsers) {
        return (object) => {
          for (const parse of parsers) {
            const steps = parse(object);
            if (steps)
              return steps;
          }
          return void 0;
        };
      }
      ;
      const MODIFIERS = (0, lexicon.Dd)({
        Control: "ctrl/control/ctl/\u2303",
        Shift: "shift/\u21E7",
        Alt: "alt/option/opt/\u2325",
        Meta: "meta/cmd/command/win/windows/super/\u2318",
        ControlOrMeta: "controlormeta/mod"
      });
      const NAMED_KEYS = (0, lexicon.Dd)({
        Enter: "enter/return",
        Tab: "tab",
        Escape: "escape/esc",
        Space: "space/spacebar | space bar",
        Backspace: "backspace",
        Delete: "delete/del",
        Insert: "insert",
        Home: "home",
        End: "end",
        PageUp: "pageup/pgup | page up",
        PageDown: "pagedown/pgdn | page down",
        ArrowUp: "arrowup/\u2191 | arrow up | up arrow?",
        ArrowDown: "arrowdown/\u2193 | arrow down | down arrow?",
        ArrowLeft: "arrowleft/\u2190 | arrow left | left arrow?",
        ArrowRight: "arrowright/\u2192 | arrow right | right arrow?",
        CapsLock: "capslock | caps lock"
      });
      function readKey(text) {
        if ([...text].length === 1 && !/[\s↑↓←→]/.test(text))
          return text;
        const parts = text.trim().split(/\s*[+-]\s*(?=\S)|\s+/);
        const firstKey = parts.findIndex((part, index) => index === parts.length - 1 || !MODIFIERS.has(part.toLowerCase()));
        const modifiers = (0, syntax_span.e2)(parts.slice(0, firstKey), (part) => MODIFIERS.whole(toSpan([part])));
        const key = readSingleKey(parts.slice(firstKey));
        return modifiers && key ? [...modifiers, key].join("+") : void 0;
      }
      function isSurelyKey(key) {
        return /^(?:Enter|Tab|Escape|Backspace|Arrow\w+|Page\w+|F\d+)$|.\+/.test(key);
      }
      function readSingleKey(parts) {
        const text = parts.join(" ");
        if ([...text].length === 1)
          return NAMED_KEYS.whole(toSpan(parts)) ?? text;
        if (/^f\d{1,2}$/i.test(text))
          return text.toUpperCase();
        return NAMED_KEYS.whole(toSpan(parts)) ?? MODIFIERS.whole(toSpan(parts));
      }
      function toSpan(parts) {
        return parts.map((part) => (0, syntax_span.o)(part.toLowerCase(), 0));
      }
      ;
      const ADDRESS = /^(?:[a-z][\w+.-]*:\/\/|(?:about|data|mailto|tel):\S|\.{0,2}\/|[?#]\S|localhost\b|\$[{A-Za-z_]|[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}(?:$|[/:?#])|\d+\.\d+\.\d+\.\d+|[\w-]+\/\S*$)/i;
      const ADDRESS_LEADS = (0, lexicon.aL)("the/a? url/address/path/route/deeplink/uri as/of/:? | the/a? deep/universal link :? | the? url from string with parameters");
      const PAGE_LEADS = (0, lexicon.aL)("the? following? page/site/website/app/application/link at/:? | the following url/address :? | :");
      const HOME = (0, lexicon.aL)("the? app/application/site/website? homepage/home-page/frontpage | the? app/application/site/website? home/front/main/start/landing/root/index page | home");
      const NAMED = (0, lexicon.aL)("the? page/screen/view named/called/titled?");
      const PARTS = (0, lexicon.aL)("section/area/module");
      const FOR = (0, lexicon.aL)("page/screen/view/area for/of");
      function readAddress(span) {
        const declared = (0, syntax_span.j6)(ADDRESS_LEADS.after(span));
        if (declared?.type === "quoted")
          return declared.text;
        const body = roles.So.before(span)?.filter((token2) => token2.word !== "the") ?? span;
        const written = declared ?? (0, syntax_span.j6)(body) ?? (0, syntax_span.j6)(PAGE_LEADS.after(span));
        const token = written?.inner ? (0, syntax_span.j6)(written.inner) : written;
        const text = token?.text.replace(/^<(.+)>$/, "$1") ?? "";
        return ADDRESS.test(text) ? text : void 0;
      }
      function readPageName(span, bare) {
        if (HOME.whole(span) && (bare || span.length > 1 || span[0]?.word !== "home"))
          return "home";
        if ((roles.M_.end(span)?.right.length ?? 0) > 1)
          return void 0;
        const named = (0, syntax_span.j6)(NAMED.after(span));
        if (named?.type === "quoted")
          return named.text;
        const body = function_words.n$.has(span[0]?.word) && !/^(?:My|Your|Our)$/.test(span[0]?.text ?? "") ? span.slice(1) : span;
        if (!(0, syntax_span.Qq)(body[0]) && function_words.RS.has(body[0]?.word))
          return void 0;
        if (places.gQ.at(body) && !(0, syntax_span.Qq)(body[0]))
          return void 0;
        const about = FOR.find(body, (kind, topic) => {
          const [sort, subject] = [readName(kind), readName(function_words.n$.skip(topic))];
          return sort && subject && `${subject.text} ${sort.text}`;
        });
        const name = roles.So.before(body) ?? (bare ? PARTS.before(body) : void 0) ?? (bare ? body : void 0);
        return about ?? (name && readName(name, name !== body)?.text);
      }
      ;
      function isSomeone(span) {
        const name = function_words.n$.skip(span);
        const tables = [function_words.B_, function_words.RS, roles.M_, roles.So, roles.mx, verbs.QY];
        const isPlain2 = (word) => new RegExp("^\\p{L}[\\p{L}-]*$", "u").test(word) && !/^(?:it|and|or|nobody|system|left|right)$/.test(word) && !tables.some((table) => table.has(word));
        return name.length > 0 && name.length <= 2 && name.every(({ word }) => isPlain2(word));
      }
      ;
      function toCheck(condition, negated = false) {
        return negated ? { condition, negated: true } : { condition };
      }
      function allOf(checks) {
        if (checks.length <= 1)
          return checks[0];
        if (checks.every((check) => check.negated))
          return toCheck({ is: "any", conditions: checks.map((check) => check.condition) }, true);
        return toCheck({ is: "all", checks: [...checks] });
      }
      function anyOf(checks) {
        if (checks.length <= 1)
          return checks[0];
        const conditions = checks.map((check) => check.negated ? { is: "all", checks: [check] } : check.condition);
        return toCheck({ is: "any", conditions });
      }
      function deny(check) {
        if (check.condition.is === "all" || check.condition.is === "healthy")
          return void 0;
        return toCheck(check.condition, !check.negated);
      }
      ;
      function provesAbsence(condition, source) {
        if (condition.is === "visible" || condition.is === "count")
          return isIdentifiable(condition.target, source) && !hasCircumstance(source);
        return condition.is !== "text" || isIdentifiable({ name: condition.text }, source);
      }
      function isIdentifiable({ anyOf: anyOf2, role, selector, pronoun, containing, name }, source) {
        if (anyOf2)
          return anyOf2.every((choice) => isIdentifiable(choice, source));
        if (role || selector || pronoun || containing)
          return true;
        if (!name)
          return false;
        return name.quoted || name.text === "keyboard" || !new RegExp("^\\p{Ll}[^\\d@]*$", "u").test(name.text) || isDelimited(name.text, source);
      }
      function allowsNone({ comparison, count }) {
        return comparison === "lt" || comparison === "lte" || count === "0" && comparison !== "gt";
      }
      function hasCircumstance(source) {
        return source.some((token, index) => {
          const anchor = token.boundary ? places.gQ.after(source.slice(index)) : void 0;
          return anchor !== void 0 && !isMarked(anchor) && !looksLikeLabel(anchor) && roles.M_.end(anchor)?.value.plural !== false && !places.oK.at(source, index);
        });
      }
      function isDelimited(text, source) {
        return source.some((token) => token.inner ? isDelimited(text, token.inner) : token.loose && token.text === text);
      }
      ;
      const ALL_CONCERNS = ["js", "hydration", "console", "alerts", "requests"];
      const CONCERNS = (0, lexicon.Dd)({
        js: "uncaught/unhandled? javascript/js/script/page/runtime error/errors/exceptions | uncaught/unhandled errors/exceptions | javascript/js",
        hydration: "react? hydration error/errors/mismatches?",
        console: "browser? console error/errors? | error/errors in/on the? browser? console",
        alerts: "error alerts",
        requests: "failed/failing/broken network/http/api? request/requests/calls | network/http/server/5xx errors/failures | http 5xx errors/responses?"
      });
      const health_JOINS = (0, lexicon.aL)(",? and/or/nor no? | , no?");
      const IGNORING = (0, lexicon.aL)(",? ignoring | ,? except for? | ,? apart from | ,? other than | ,? excluding");
      function readConcerns(span) {
        const body = places.oK.trim(span);
        if (body.length < 2)
          return void 0;
        return (0, syntax_span.e2)(health_JOINS.split(body), (item) => CONCERNS.whole(item));
      }
      function cutIgnored(span) {
        const inner = span.at(-1)?.inner;
        return IGNORING.find(inner ? [...span.slice(0, -1), ...inner] : span, (rest, right) => {
          const ignore = (0, syntax_span.e2)(health_JOINS.split(right), syntax_span.w0);
          return ignore && { rest, ignore };
        });
      }
      function ignoring(check, ignore) {
        return check?.condition.is === "healthy" ? { condition: { ...check.condition, ignore } } : void 0;
      }
      ;
      const THINGS = (0, lexicon.Dd)({
        tab: "a/the? new browser? tab/window | a/the? popup window | a second tab/window | another tab/window",
        dialog: "a/an/the? browser/native/javascript/js/system dialog/alert/confirm/prompt/popup dialog/box? | a/the? confirm/prompt dialog | a/the prompt",
        title: "a/the? page/document/browser/window/tab title",
        url: "a/the? url/address",
        parameter: "a/the? url/query? parameter/param",
        download: "a/the? file? download",
        page: "a/an/the error? page/screen"
      });
      const SHOWING = (0, lexicon.aL)("with/showing/containing/saying/named/titled/of/at/to/: the? text/message/title/url/value? as? | that says/reads/shows/contains | = | equal/set to");
      const IN_THE = (0, lexicon.Dd)({
        title: "in the page/browser/window/tab? title",
        url: "in the current/page? url | in the address bar"
      });
      function readSpecialSighting(span) {
        const place = IN_THE.end(span);
        const placed = place && readText(place.left);
        if (place && placed)
          return { is: place.value, text: placed, match: "contains" };
        const thing = THINGS.start(place?.value === "url" ? place.left : span);
        if (!thing)
          return void 0;
        if (thing.value === "parameter")
          return readParameter(thing.right);
        const told = SHOWING.after(thing.right);
        const body = told ?? thing.right;
        const text = told || (0, syntax_span.j6)(body)?.type === "quoted" || readAddress(body) ? readText(body) : void 0;
        if (thing.right.length > 0 && !text)
          return void 0;
        switch (thing.value) {
          case "tab":
          case "dialog":
            return { is: thing.value, ...text && { text } };
          case "download":
            return { is: "download", ...text && { name: text } };
          case "page":
            return told && text?.quoted && !/titled?|url|named/.test(thing.right.map(({ word }) => word).join()) ? { is: "text", text, match: "contains" } : void 0;
          default:
            return text && { is: thing.value, text, match: "equals" };
        }
      }
      function readParameter([first, ...rest]) {
        const name = first && readName([first])?.text;
        if (name === void 0)
          return void 0;
        if (rest.length === 0)
          return { is: "parameter", name };
        const text = readText(SHOWING.after(rest) ?? []);
        return text && { is: "parameter", name, text };
      }
      ;
      const INTRODUCTIONS = (0, lexicon.aL)("of | : | that says/reads");
      const PATTERN = (0, lexicon.aL)("text/something matching");
      const INSIDE = (0, lexicon.aL)("in/inside/within");
      const TONES = (0, lexicon.Dd)({ error: "error/errors/validation/failure", warning: "warning", success: "success" });
      const RELATIVE = (0, lexicon.aL)("fewer/more/less/extra/additional");
      const EXACT = (0, lexicon.aL)("exactly | the exact text");
      function readCondition(span, scope, afterNo) {
        const place = (target2) => scope ? (0, ui_query.ux)(target2, scope) : target2;
        const special = scope ? void 0 : readSpecialSighting(places.oK.trim(span));
        if (special)
          return special;
        const page = scope ? void 0 : readPageName(span, false);
        if (page !== void 0)
          return { is: "page", page };
        const repeat = (0, quantity.dT)(span);
        if (repeat) {
          const bound = quantity.QT.end(repeat.rest);
          const target2 = readTarget(bound?.left ?? repeat.rest);
          return target2 && { is: "count", target: place(target2), comparison: bound?.value ?? "eq", count: String(repeat.times) };
        }
        const amount = (0, quantity.No)(span);
        if (amount && RELATIVE.has((0, syntax_span.Ye)(amount.rest[0])) && amount.rest.length > 1)
          return void 0;
        const counted = amount && isCounted(amount.rest, amount.number, amount.bounded) ? readTarget(amount.rest, true) : void 0;
        if (amount && counted && !(span[0]?.type === "quoted" && !roles.M_.end(amount.rest)?.value.plural)) {
          return { is: "count", target: place(counted), comparison: amount.comparison, count: amount.number };
        }
        const [pattern, ...where] = PATTERN.after(span) ?? [];
        if (pattern) {
          const area = where.length > 0 ? readTarget(INSIDE.after(where) ?? []) : scope;
          if (pattern.type !== "quoted" || where.length > 0 && (!area || scope))
            return void 0;
          return { is: "text", text: wordingOf(pattern), match: "matches", ...area && { target: area } };
        }
        const exact = EXACT.after(span);
        const body = dropIntroduction(exact ?? span).map((token, index) => token.word === "as" && span[index - 1]?.type === "quoted" && span[index + 1]?.word === "the" ? { ...token, word: "in" } : token);
        const target = readTarget(body, true);
        if (!target) {
          const text = readText(body);
          return text && looksLikeLabel(body) ? textIn(text, scope, exact !== void 0) : void 0;
        }
        const head = body.slice(0, endOfPart(body, 0));
        if (qualities.BJ.has((0, syntax_span.Ye)(head.at(-1))))
          return void 0;
        const isDescribed = afterNo && !looksLikeLabel(head) || function_words.n$.has(head[0]?.word) && !((0, syntax_span.l2)(head) && head.length > 2);
        const condition = asText(place(target), isDescribed, exact !== void 0) ?? asAnnouncement(place(target)) ?? { is: "visible", target: place(asLabel(target)) };
        return target.role ? withTone(condition, head) : condition;
      }
      function withTone(condition, head) {
        const isWording = condition.is === "toast" && condition.text || condition.is === "text" && condition.match === "contains" || condition.is === "visible" && !condition.target.role && condition.target.name?.quoted;
        const noun = roles.M_.end(head)?.right ?? [];
        const calling = (0, syntax_span.l2)(head) || condition.is === "toast" ? head : noun;
        const tone = calling.map((token) => TONES.whole([token])).findLast(Boolean);
        return isWording && tone ? { ...condition, tone } : condition;
      }
      function isCounted(rest, number, bounded) {
        const head = rest.slice(0, endOfPart(rest, 0));
        const last = head.at(-1);
        if (!last)
          return false;
        const noun = roles.M_.end(head);
        if (number.startsWith("$") && !bounded)
          return noun?.value.plural === true;
        if (noun)
          return noun.value.plural || number === "1" || bounded;
        return bounded || !(0, syntax_span.Qq)(last) && (/s$/.test(last.word) || number === "1" && head.length === 1 && rest.length > 1) || (0, syntax_span.j6)(head)?.type === "quoted";
      }
      function dropIntroduction(span) {
        return INTRODUCTIONS.find(span, (left, right) => {
          const role = roles.M_.end(left)?.value.role ?? "";
          return right[0]?.type === "quoted" && /^(?:text|alert|toast|heading)$/.test(role) ? [...left, ...right] : void 0;
        }) ?? span;
      }
      function textIn(text, target, exact) {
        return { is: "text", text, match: exact ? "equals" : "contains", ...target && { target } };
      }
      function asText(target, isDescribed, exact) {
        const { name, containing, role, noun, relations = [], ...others } = target;
        const [relation, ...more] = relations;
        if (Object.keys(others).length > 0 || more.length > 0 || relation && relation.kind !== "inside")
          return void 0;
        const isMessage = role === "text" || role === "alert" && noun !== void 0 && noun !== "alert box";
        if (isMessage && noun === "placeholder")
          return void 0;
        const text = isMessage && containing && !name?.quoted ? containing : containing ? void 0 : name;
        if (!text)
          return void 0;
        const isText = isMessage ? text.quoted || text === containing || new RegExp("^\\P{Ll}", "u").test(text.text) : !role && !isDescribed;
        return isText ? textIn(text, relation?.anchor, exact) : void 0;
      }
      function asLabel(target) {
        const { role, noun, ...others } = target;
        return (role === "text" || role === "alert" && noun) && target.name?.quoted ? others : target;
      }
      function asAnnouncement(target) {
        const { name, containing, role, noun, ...others } = target;
        if (Object.keys(others).length > 0 || name?.quoted && containing)
          return void 0;
        const text = containing ?? (name?.quoted || new RegExp("^\\P{Ll}", "u").test(name?.text ?? "") ? name : void 0);
        if (role === "toast" && (text || !name))
          return { is: "toast", ...text && { text } };
        const mayBeNative = role === "alert" && !noun || noun === "confirmation dialog";
        if (!mayBeNative || name && name !== text)
          return void 0;
        const onPage = { role, ...text && { containing: text } };
        return {
          is: "any",
          conditions: [
            { is: "visible", target: onPage },
            { is: "dialog", ...text && { text } }
          ]
        };
      }
      ;
      const ORDER = (0, lexicon.Dd)({ before: "before", after: "after" });
      const HOLDING = (0, lexicon.aL)("with/containing/showing");
      const NO = (0, lexicon.aL)("no | not | neither | none of");
      const BUT_NOT = (0, lexicon.aL)(",? but not/no | ,? instead of");
      const QUANTIFIERS = (0, lexicon.aL)("both | either | all of? the | any of? | the following :? | :");
      function readSighting(span, setting) {
        const [contrast] = setting.denied ? [] : BUT_NOT.cuts(span);
        if (!contrast)
          return readList(span, setting);
        const [seen, unseen] = [readList(contrast.left, setting), readList(contrast.right, { ...setting, denied: true })];
        return seen && unseen && allOf([seen, unseen]);
      }
      function readList(span, setting) {
        const negative = (0, syntax_span.Qq)(span[0]) ? void 0 : NO.after(span);
        if (negative && setting.denied)
          return void 0;
        const denied = setting.denied || negative !== void 0;
        const opening = negative ?? span;
        const body = (0, syntax_span.Qq)(opening[0]) || opening.length === 1 ? opening : QUANTIFIERS.skip(opening);
        if (/^(?:both|all)$/.test((0, syntax_span.Ye)(span[0])) && body !== opening && (0, syntax_span.ry)(body).length === 1) {
          const target = span[0]?.word === "both" && !denied ? readTarget(body, true) : void 0;
          return target && toCheck({
            is: "count",
            target: setting.scope ? (0, ui_query.ux)(target, setting.scope) : target,
            comparison: "eq",
            count: "2"
          });
        }
        const concerns = denied && !setting.scope ? readConcerns(body) : void 0;
        if (concerns)
          return toCheck({ is: "healthy", concerns });
        const inner = { ...setting, denied };
        const choices = function_words.OR.split(body);
        const items = choices.length > 1 ? choices.flatMap((choice) => function_words.KE.split(choice)) : (0, syntax_span.ry)(body);
        const single = choices.length > 1 && (0, syntax_span.l2)(body) ? void 0 : readOne(body, inner, negative !== void 0);
        if (single || items.length < 2)
          return single;
        if (!items.slice(1).every((item) => isItem(item, (0, syntax_span.l2)(body))))
          return void 0;
        if (negative && choices.length === 1 && items.slice(1).some((item) => function_words.iJ.at(item)))
          return void 0;
        const checks = (0, syntax_span.e2)(shareEnding(items), (item, index) => {
          const own = index > 0 ? NO.after(item) : void 0;
          return readOne(own ?? item, { ...inner, denied: denied || own !== void 0 }, negative !== void 0 || own !== void 0);
        });
        return checks && (choices.length > 1 && !denied ? anyOf(checks) : allOf(checks));
      }
      function isItem(item, amongQuotes) {
        if ((0, verbs.Xd)(item)) {
          const isLabel = (0, syntax_span.Qq)(item[0]) || !verbs.QY.has(item[0]?.word) || item[0]?.word === "search";
          const isOrder = /^(?:click|tap|press|type|enter|verify)$/.test(item[0]?.word ?? "") || isMarked(item.slice(1));
          return isLabel && !isOrder && (roles.M_.end(item) !== void 0 || item.length === 1 && looksLikeLabel(item));
        }
        return !amongQuotes || isMarked(item) || looksLikeLabel(item) || roles.M_.occursIn(item);
      }
      function readOne(span, { denied, scope }, afterNo) {
        const condition = readCondition(span, scope, afterNo) ?? readOrder(span, scope) ?? (denied ? void 0 : readContents(span, scope));
        const passesOnNothing = denied || condition?.is === "count" && allowsNone(condition);
        return condition && (!passesOnNothing || provesAbsence(condition, span)) ? toCheck(condition, denied) : void 0;
      }
      function readOrder(span, scope) {
        return ORDER.find(span, (left, right, order) => {
          const [target, anchor] = [readTarget(left), readTarget(right)];
          if (!target?.name?.quoted || !anchor?.name?.quoted)
            return void 0;
          const kinds = order === "before" ? ["above", "leftOf"] : ["below", "rightOf"];
          const anyOf2 = kinds.map((kind) => ({ ...target, relations: [...target.relations ?? [], { kind, anchor }] }));
          return { is: "visible", target: scope ? (0, ui_query.ux)({ anyOf: anyOf2 }, scope) : { anyOf: anyOf2 } };
        });
      }
      function readContents(span, scope) {
        const [cut] = HOLDING.cuts(span);
        const holder = cut && !HOLDING.occursIn(cut.right) ? readTarget(cut.left) : void 0;
        if (!cut || !holder || !roles.uH.has(holder.role) || !((0, syntax_span.l2)(cut.right) || roles.M_.end(cut.right)))
          return void 0;
        const check = readSighting(cut.right, { denied: false, scope: scope ? (0, ui_query.ux)(holder, scope) : holder });
        return check?.negated ? void 0 : check?.condition;
      }
      ;
      const SUBJECTS = (0, lexicon.Dd)({
        url: "the? current/new? page/page's/browser? url/path/location | the? current/page address | the? address bar | the url of the page | the url path",
        title: "the? current? page/page's/document/browser/window/tab title | the? title | the title of the page/tab/document | the browser tab title",
        console: "the? browser? console",
        download: "the/a? downloaded file | the/a? download | the/a? file",
        system: "the? system/response | the? page content/text/body"
      });
      const ON = (0, lexicon.aL)("on/at/in");
      const NAMED_FILE = (0, lexicon.aL)("the/a? downloaded? file/download named/called? | the/a?");
      const PARAMETER = (0, lexicon.aL)("the? url/query? parameter/param");
      const PARAMETER_NOUN = (0, lexicon.aL)("url/query? parameter/param");
      const SCRIPT = (0, lexicon.aL)("the/this? following? javascript/js/script/expression code? | this/the following? code");
      const TRUTH = (0, lexicon.Dd)({ true: "true/truthy", false: "false/falsy" });
      const TITLE_OR_URL = (0, lexicon.Dd)({ title: "the/a? title of?", url: "the/a? url of?" });
      function readPageClaim(subject, predicate) {
        const kind = SUBJECTS.whole(subject);
        const isPresence = predicate.says === "present";
        const isPerson = function_words.RX.whole(subject) || /^sees?$/.test(predicate.verb) && isSomeone(subject);
        if (isPerson && !(isPresence || predicate.says === "state"))
          return readAboutUser(predicate);
        if (roles.mx.whole(subject) || kind === "system")
          return readAboutPage(predicate);
        if (kind === "url" || kind === "title" && !isPresence)
          return readAboutText(kind, predicate);
        if (kind === "console")
          return readAboutConsole(predicate);
        const condition = readDownload(subject, predicate, kind === "download") ?? page_claims_readParameter(subject, predicate);
        if (condition)
          return toCheck(condition, predicate.denied);
        const code = readCode(subject);
        const truth = predicate.says === "is" ? TRUTH.whole(predicate.rest) : void 0;
        if (code !== void 0 && truth)
          return toCheck({ is: "script", code }, predicate.denied !== (truth === "false"));
        return readAboutNamedPage(subject, predicate);
      }
      function readComparison(predicate) {
        const { says, rest } = predicate;
        const match = says === "text" ? predicate.match : says === "is" ? "equals" : says === "has" || says === "shows" ? "contains" : void 0;
        const pattern = /^\/(.*[\\^$*+[(|].*)\/$/.exec((0, syntax_span.j6)(rest)?.word ? rest[0]?.text ?? "" : "")?.[1];
        if (pattern && says === "text")
          return { text: { text: pattern, quoted: true }, match: "matches" };
        const quoted = (0, syntax_span.w0)(rest) ?? "";
        if (/^match/.test(predicate.verb) && /^\^|\\[dwsb./]|\.[*+]|\][*+{]/.test(quoted) && match === "equals") {
          return { text: { text: quoted, quoted: true }, match: "matches" };
        }
        const isExact = rest[0]?.word === "exactly";
        const text = readText(isExact ? rest.slice(1) : rest);
        return match && text && { text, match: isExact ? "equals" : match };
      }
      function readAboutUser(predicate) {
        const { says, rest, denied } = predicate;
        if (says === "sees" || says === "has")
          return readSighting(rest, { denied });
        const place = says === "at" ? rest : says === "is" ? ON.after(rest) : void 0;
        const condition = place && readWhereabouts(place);
        return condition && toCheck(condition, denied);
      }
      function readWhereabouts(span) {
        const url = readAddress(span);
        if (url !== void 0)
          return { is: "url", text: { text: url, quoted: true }, match: "equals" };
        const special = readSpecialSighting(span);
        if (special)
          return special;
        const target = readTarget(span);
        if (target?.role === "tab")
          return { is: "state", target, state: "selected" };
        const page = roles.mx.whole(span) ? void 0 : readPageName(span, true);
        return page === void 0 ? void 0 : { is: "page", page };
      }
      function readAboutPage(predicate) {
        const { says, rest, denied } = predicate;
        if (says === "loaded" || says === "present" && !denied) {
          return rest.length === 0 ? toCheck({ is: "loaded" }, denied) : withoutTrouble(toCheck({ is: "loaded" }, denied), rest);
        }
        if (says === "healthy")
          return denied || rest.length > 0 ? void 0 : toCheck({ is: "healthy", concerns: [...ALL_CONCERNS] });
        if (says === "has" || says === "shows") {
          const part = TITLE_OR_URL.start(rest);
          const text = part && readText(part.right);
          return part && text ? toCheck({ is: part.value, text, match: "equals" }, denied) : readSighting(rest, { denied });
        }
        if (says === "is" && rest[0]?.word === "titled")
          return readAboutText("title", { ...predicate, rest: rest.slice(1) });
        if (says === "is" && !ON.at(rest) && ((0, syntax_span.w0)(rest) !== void 0 || readPageName(rest, false) !== void 0))
          return readAboutUser({ ...predicate, says: "at" });
        return says === "at" || says === "is" ? readAboutUser(predicate) : void 0;
      }
      function withoutTrouble(check, rest) {
        const text = rest.map(({ word }) => word).join(" ");
        if (check.negated || !/^with(?:out(?: any)?| no) errors?$/.test(text))
          return void 0;
        return allOf([check, toCheck({ is: "healthy", concerns: [...ALL_CONCERNS] })]);
      }
      function readAboutNamedPage(subject, predicate) {
        const page = readPageName(subject, false);
        if (page === void 0)
          return "other";
        const here = toCheck({ is: "page", page });
        if (predicate.says === "present" || predicate.says === "loaded") {
          if (places.oK.skip(predicate.rest).length === 0)
            return toCheck(here.condition, predicate.denied);
          if (predicate.rest[0]?.word !== "with" || predicate.denied)
            return withoutTrouble(toCheck(here.condition, predicate.denied), predicate.rest);
        }
        const isWith = predicate.says === "present" || predicate.says === "loaded";
        const shown = isWith ? readSighting(predicate.rest.slice(1), { denied: false }) : readAboutPage(predicate);
        return shown && allOf([here, shown]);
      }
      function readAboutText(is, predicate) {
        const special = is === "url" && predicate.says === "has" ? readSpecialSighting(predicate.rest) : void 0;
        if (special?.is === "parameter")
          return toCheck(special, predicate.denied);
        const comparison = readComparison(predicate.says === "at" ? { ...predicate, says: "is" } : predicate);
        const isAdjective = predicate.says === "is" && new RegExp("^\\p{Ll}[\\p{L} ]*$", "u").test(comparison?.text.text ?? "") && !(0, syntax_span.l2)(predicate.rest);
        return comparison && !isAdjective ? toCheck({ is, ...comparison }, predicate.denied) : void 0;
      }
      function readAboutConsole({ says, rest, denied }) {
        const text = rest.map(({ word }) => word).join(" ");
        const isClean = says === "is" ? !denied && text === "clean" : (denied ? /^(?:any )?errors$/ : /^no errors$/).test(text);
        return isClean ? toCheck({ is: "healthy", concerns: ["console"] }) : void 0;
      }
      function readDownload(subject, predicate, isDownload) {
        const file = (0, syntax_span.j6)(NAMED_FILE.skip(subject).filter(({ word }) => word !== "file"));
        const name = file && (file.type === "quoted" || /\.\w+$/.test(file.word)) ? wordingOf(file) : void 0;
        const called = name && { name };
        if (predicate.says === "downloaded" && /^(?:start|begin)/.test(predicate.verb) && subject.at(-1)?.word !== "download")
          return void 0;
        if (predicate.says === "downloaded")
          return predicate.rest.length === 0 && (name || isDownload) ? { is: "download", ...called } : void 0;
        if (!subject.some(({ word }) => /^download/.test(word)) || !(name || isDownload))
          return void 0;
        if (predicate.says === "is" && /^(?:named|called)$/.test(predicate.rest[0]?.word ?? "")) {
          const given = readName(predicate.rest.slice(1));
          return given && { is: "download", name: given };
        }
        const comparison = readComparison(predicate);
        return comparison?.match === "contains" ? { is: "download", ...called, content: comparison.text } : void 0;
      }
      function page_claims_readParameter(subject, predicate) {
        const name = (0, syntax_span.j6)(PARAMETER.after(subject) ?? PARAMETER_NOUN.before(function_words.iJ.skip(subject)))?.text;
        if (name === void 0)
          return void 0;
        if (predicate.says === "present" && predicate.rest.length === 0)
          return { is: "parameter", name };
        const comparison = readComparison(predicate);
        return comparison?.match === "equals" ? { is: "parameter", name, text: comparison.text } : void 0;
      }
      function readCode(subject) {
        const declared = SCRIPT.after(subject);
        return declared ? (0, syntax_span.w0)(declared) : (0, syntax_span.j6)(subject)?.code && subject[0]?.text;
      }
      ;
      const ASPECTS = (0, lexicon.Dd)({
        text: "the? text/content/contents/wording of/in/on/inside",
        value: "the? current/selected/default/initial? value of/in | the? selected option of/in",
        count: "the? total? number/count of",
        number: "the number in"
      });
      const TRAILING_ASPECTS = (0, lexicon.Dd)({ text: "text", value: "value", count: "count" });
      const OWNED = (0, lexicon.Dd)({ text: "the/a? exact? text as?", value: "the/a? value of/as?" });
      const ATTRIBUTE_OF = (0, lexicon.aL)("attribute of/on");
      const ATTRIBUTE = (0, lexicon.aL)("the/a/an? attribute");
      const WELL_KNOWN = (0, lexicon.aL)("placeholder/href/src/class/alt/target/aria-label");
      const ATTRIBUTE_MATCHES = (0, lexicon.Dd)({
        equals: "with the? value | of/= | equal/set to",
        contains: "containing"
      });
      const TRUE_VALUE = (0, lexicon.Dd)({
        on: "a? true value | the? value true",
        off: "a? false value | the? value false"
      });
      const SELECTED = (0, lexicon.aL)("selected/chosen");
      function readStatedAmount(predicate) {
        const isEquation = predicate.says === "is" || predicate.says === "text" && predicate.match === "equals";
        const amount = isEquation ? (0, quantity.No)(predicate.rest) : void 0;
        return amount?.rest.length === 0 ? amount : void 0;
      }
      function cutAspect(subject) {
        const leading = ASPECTS.start(subject);
        if (leading)
          return { aspect: { of: leading.value }, span: leading.right };
        const attribute = ATTRIBUTE_OF.find(subject, (left, span2) => {
          const name = (0, syntax_span.j6)(function_words.iJ.skip(left))?.text;
          return name === void 0 ? void 0 : { aspect: { of: "attribute", name }, span: span2 };
        });
        if (attribute)
          return attribute;
        const [first, second, ...span] = function_words.iJ.skip(subject);
        if (first && WELL_KNOWN.has(first.word) && second?.word === "of")
          return { aspect: { of: "attribute", name: first.word }, span };
        const trailing = TRAILING_ASPECTS.end(subject);
        const noun = trailing && roles.M_.end(trailing.left)?.value;
        const isOwned = noun && (trailing.value !== "count" || /^(?:row|column)$/.test(noun.role));
        return trailing && isOwned ? { aspect: { of: trailing.value }, span: trailing.left } : { aspect: { of: "whole" }, span: subject };
      }
      function readProperty(target, aspect, predicate) {
        const { says, rest, denied } = predicate;
        if (aspect.of === "whole" && (says === "has" || says === "shows"))
          return readPossession(target, predicate);
        const amount = readStatedAmount(predicate);
        if (amount) {
          const { comparison: comparison2, number } = amount;
          const isPlainNumber = aspect.of === "whole" && !roles.qS.has(target.role) && /^-?\d/.test(rest[0]?.word ?? "");
          if (aspect.of === "number" || comparison2 !== "eq" || isPlainNumber)
            return toCheck({ is: "number", target, comparison: comparison2, number }, denied);
        }
        const comparison = readComparison(predicate);
        if (!comparison || aspect.of === "number")
          return void 0;
        if (!(0, syntax_span.l2)(rest) && !looksLikeLabel(rest) && comparison.match !== "matches" && (aspect.of === "whole" || rest.length > 1 || /ed$/.test(comparison.text.text)))
          return void 0;
        if (aspect.of === "attribute")
          return toCheck({ is: "attribute", target, name: aspect.name, ...comparison }, denied);
        const isValue = aspect.of === "value" || aspect.of === "whole" && roles.qS.has(target.role);
        return toCheck({ is: isValue ? "value" : "text", target, ...comparison }, denied);
      }
      function readPossession(target, predicate) {
        const { rest, denied, says } = predicate;
        const position = TRUE_VALUE.whole(rest);
        if (position)
          return toCheck({ is: "state", target, state: "checked" }, denied !== (position === "off"));
        const attribute = readAttribute(target, rest);
        if (attribute)
          return toCheck(attribute, denied);
        const chosen = readText(SELECTED.before(rest) ?? []);
        if (chosen)
          return toCheck({ is: "value", target, text: chosen, match: "equals" }, denied);
        const owned = OWNED.start(rest);
        const text = owned && ((0, syntax_span.l2)(owned.right) || looksLikeLabel(owned.right) || owned.right.length === 1) ? readName(owned.right) : void 0;
        if (owned && text) {
          const isWhole = owned.value === "value" || owned.left.some(({ word }) => word === "exact");
          const match = isWhole ? "equals" : "contains";
          return toCheck({ is: owned.value, target, text, match }, denied);
        }
        const isHolder = roles.uH.has(target.role) || target.role === "dropdown" || target.role === "menu";
        const written = readText(rest);
        if (written && !(0, syntax_span.l2)(rest) && (roles.qS.has(target.role) ? !(0, quantity.No)(rest)?.rest.length : says === "shows" && !isHolder && looksLikeLabel(rest))) {
          return toCheck({ is: "text", target, text: written, match: "contains" }, denied);
        }
        const complaint = roles.qS.has(target.role) && !denied ? readTarget(rest) : void 0;
        if (complaint?.role === "alert" && complaint.name?.quoted) {
          const beside = { name: complaint.name, relations: [{ kind: "near", anchor: target }] };
          return toCheck(withTone({ is: "visible", target: beside }, rest));
        }
        const seen = readSighting(rest, { denied, scope: target });
        return seen && properties_asAnnouncement(seen);
      }
      function properties_asAnnouncement(check) {
        const { condition } = check;
        if (condition.is !== "text" || condition.match !== "contains" || check.negated)
          return check;
        const { role, noun, ...others } = condition.target ?? {};
        if (Object.keys(others).length > 0)
          return check;
        if (role === "toast")
          return toCheck({ is: "toast", text: condition.text });
        if (role !== "alert" && role !== "dialog")
          return check;
        return noun && noun !== "confirmation dialog" ? check : toCheck({ is: "any", conditions: [condition, { is: "dialog", text: condition.text }] });
      }
      function readAttribute(target, span) {
        const body = function_words.iJ.skip(span);
        const declared = ATTRIBUTE.after(span) ?? (body[1]?.word === "attribute" ? body.toSpliced(1, 1) : void 0);
        const [first, ...rest] = declared ?? (WELL_KNOWN.at(body) && body.length > 1 ? body : []);
        if (!first)
          return void 0;
        if (rest.length === 0)
          return { is: "attribute", target, name: first.text, match: "equals" };
        const how = ATTRIBUTE_MATCHES.start(rest);
        const text = readText(how?.right ?? rest);
        const match = how?.value ?? (first.text === "class" ? "contains" : "equals");
        return text && (how || (0, syntax_span.l2)(rest)) ? { is: "attribute", target, name: first.text, text, match } : void 0;
      }
      ;
      const AS = (0, lexicon.aL)("as | to be");
      const CHOSEN = (0, lexicon.aL)("the? currently? selected/active/current");
      const CARET = (0, lexicon.aL)("the? keyboard? focus | the? cursor/caret");
      const FOCUS_ON = (0, lexicon.aL)("on/in/inside/at | set/placed/moved on/to/in");
      const LIST_OF = (0, lexicon.aL)("the list/order of");
      const NOTHING = (0, lexicon.aL)("nothing | no option/value");
      const EVERY = (0, lexicon.aL)("all/every/each");
      function readElementClaim(subject, predicate) {
        const { says, rest, denied } = predicate;
        if (says === "located")
          return readLocated(subject, predicate);
        if (says === "at") {
          const [target, url] = [readTarget(subject), readAddress(rest)];
          const text = { text: url ?? "", quoted: true };
          if (target?.role === "link" && url)
            return toCheck({ is: "attribute", target, name: "href", text, match: "endsWith" }, denied);
        }
        const chosen = says === "is" ? roles.M_.whole(CHOSEN.after(subject) ?? []) : void 0;
        const label = chosen && looksLikeLabel(rest) ? readName(rest) : void 0;
        if (chosen && label)
          return toCheck({ is: "state", target: { name: label, role: chosen.role }, state: "selected" }, denied);
        const image = says === "loaded" && rest.length === 0 ? readTarget(subject) : void 0;
        if (image?.role === "image")
          return toCheck({ is: "state", target: image, state: "loaded" }, denied);
        if (says === "active")
          return readActive(subject, predicate);
        if (CARET.whole(subject))
          return readFocus(predicate);
        if (says === "present" || says === "loaded" && rest.length === 0 || says === "is" && isPlace(rest) && !(0, quantity.No)(rest) && (rest.some((_token, index) => isMarked(rest.slice(index))) || places.oK.at(rest))) {
          const shownAs = AS.after(rest);
          if (shownAs && (0, syntax_span.j6)(subject)?.type === "quoted" && function_words.iJ.at(shownAs) && roles.M_.end(shownAs) && !(0, syntax_span.l2)(shownAs))
            return readSighting([...shownAs, ...subject], { denied });
          if (shownAs)
            return readElementClaim(subject, { ...predicate, says: "shows", rest: shownAs });
          if (rest[0]?.word === ":")
            return readSighting([...subject, ...rest], { denied });
          const isToggled = /^(?:open|close)/.test(predicate.verb) && rest.length === 0 && readTarget(subject)?.role === "dropdown";
          if (isToggled)
            return readState(subject, { ...predicate, says: "state", state: "expanded" });
          const added = rest[0]?.word === "to" && predicate.verb === "added" ? [{ ...rest[0], word: "in" }, ...rest.slice(1)] : rest;
          const isModifier = isPlace(added) || ORDER.at(added) || added[0]?.word === "with" || places.Pf.at(added) || places.DX.at(added) || (0, quantity.dT)(added);
          if (added.length > 0 && !isModifier)
            return void 0;
          return readSighting(isPlace(added) || added[0]?.word === "with" ? (0, syntax_span.K0)(subject, added) : [...subject, ...added], {
            denied
          });
        }
        if (/^offers?$/.test(predicate.verb) && (0, syntax_span.j6)(rest)?.type === "quoted" && readTarget(subject)?.role === "dropdown")
          return readElementClaim(subject, { ...predicate, rest: [(0, syntax_span.o)("the", 0), (0, syntax_span.o)("option", 0), ...rest] });
        if (EVERY.has((0, syntax_span.Ye)(subject[0])))
          return void 0;
        if (says === "state")
          return readState(subject, predicate);
        const { aspect, span } = cutAspect(subject);
        const saved = readSavedClaim(span, aspect, predicate);
        if (saved)
          return saved;
        const list = aspect.of === "whole" ? readListClaim(span, predicate) : void 0;
        if (list)
          return toCheck(list, denied);
        if (aspect.of === "count")
          return readCount(span, predicate);
        if (aspect.of === "text" && roles.mx.whole(span)) {
          const comparison = readComparison(predicate);
          return comparison && toCheck({ is: "text", ...comparison }, denied);
        }
        const checks = (0, syntax_span.e2)(readSubjects(span) ?? [], (target) => readProperty(target, aspect, predicate));
        return checks && allOf(checks);
      }
      function isPlace(span) {
        return !looksLikeLabel(span) && [places.gQ, places.ij, places.oK].some((table) => table.at(span));
      }
      function readSavedClaim(subject, aspect, predicate) {
        const name = (0, syntax_span.j6)(subject)?.remembered;
        const check = name === void 0 ? void 0 : readProperty({ role: "text" }, aspect, predicate);
        if (name === void 0 || !check)
          return void 0;
        const { condition, negated } = check;
        if (condition.is === "number") {
          return toCheck({ is: "savedNumber", name, comparison: condition.comparison, number: condition.number }, negated);
        }
        const isText = condition.is === "text" || condition.is === "value";
        return isText ? toCheck({ is: "saved", name, text: condition.text, match: condition.match }, negated) : void 0;
      }
      function readListClaim(subject, predicate) {
        const name = (0, syntax_span.j6)(predicate.rest)?.remembered;
        if (name === void 0 || readComparison(predicate)?.match !== "equals")
          return void 0;
        const listed = LIST_OF.after(subject);
        const head = subject.slice(0, endOfPart(subject, 0));
        const isMany = listed || roles.M_.end(head)?.value.plural || predicate.helpers[0]?.word === "are" || predicate.verb === "match";
        const target = isMany ? readTarget(listed ?? subject, true) : void 0;
        return target && { is: "list", target, name };
      }
      function readCount(span, predicate) {
        const [target, amount] = [readTarget(span, true), readStatedAmount(predicate)];
        if (!target || !amount)
          return void 0;
        const count = { is: "count", target, comparison: amount.comparison, count: amount.number };
        return (predicate.denied || allowsNone(count)) && !isIdentifiable(target, span) ? void 0 : toCheck(count, predicate.denied);
      }
      function readLocated(subject, { rest, denied }) {
        const target = rest.length === 0 ? readTarget(subject) : void 0;
        return target && toCheck({ is: "visible", target }, denied);
      }
      function readSubjects(span) {
        return /^(?:no|none|neither|not)$/.test(span[0]?.word ?? "") ? void 0 : readTargets(span);
      }
      function readState(subject, predicate) {
        const { state, rest, denied } = predicate;
        if (rest.length > 0 && !isPlace(rest))
          return void 0;
        const holder = state === "selected" && /^(?:in|from|for)$/.test(rest[0]?.word ?? "") ? readTarget(rest.slice(1)) : void 0;
        if (holder && NOTHING.whole(subject))
          return toCheck({ is: "state", target: holder, state: "empty" }, denied);
        const option = readText(function_words.iJ.skip(subject).filter(({ word }) => word !== "option"));
        if (holder && option && (roles.qS.has(holder.role) || !holder.role)) {
          return toCheck({ is: "value", target: holder, text: option, match: "equals" }, denied);
        }
        const targets = readSubjects((0, syntax_span.K0)(cutAspect(subject).aspect.of === "value" ? cutAspect(subject).span : subject, rest));
        return targets && allOf(targets.map((target) => toCheck({ is: "state", target, state }, denied)));
      }
      function readActive(subject, predicate) {
        const role = readTarget(subject)?.role;
        const state = role === "field" ? "focused" : role === "button" ? "enabled" : role === "switch" ? "checked" : "selected";
        return role ? readState(subject, { ...predicate, says: "state", state }) : void 0;
      }
      function readFocus({ says, rest, denied }) {
        const target = readTarget((says === "at" ? rest : says === "is" ? FOCUS_ON.after(rest) : void 0) ?? []);
        return target && toCheck({ is: "state", target, state: "focused" }, denied);
      }
      ;
      const HELPERS = (0, lexicon.Dd)({
        be: "is/are/am/was/were/be/been/being | become/becomes/became/remain/remains/stay/stays | gets/got | has/have/had been/become",
        modal: "should/must/will/shall/can/does/do/did/to | need/needs/ought/has/have/continues to | expected/supposed/able/going to",
        not: "not/never | no longer | unable to",
        adverb: "now/still/also/again/then/eventually/finally/already/immediately/automatically/successfully/currently/clearly/indeed/both"
      });
      const CHANGES_FROM = (0, lexicon.aL)("change/changes/changed/update/updates/updated/switches/increases/decreases/goes from");
      const ALSO_NOUNS = (0, lexicon.aL)("list/state/offer/hold/view/link/point/cost/notice/download");
      const PERFECT = (0, lexicon.aL)("has/have/had");
      const SAME = "the? same as | identical/equal/set/changed/updated/reset to";
      const CLAIMS = new lexicon.fw([
        [
          `visible/displayed/shown/present/seen/found/listed/rendered/presented/showing/there/available/open/opened/added/triggered
    | appear/appears/appeared/reappear/reappears/exist/exists/opens | show/shows/pop/pops/come/comes/open/opens/slide/slides up`,
          [{ says: "present" }, false]
        ],
        [
          `hidden/invisible/gone/absent/missing/removed/deleted/closed/dismissed/disappear/disappears/disappeared/vanish/vanishes/close/closes
    | go/goes/went away`,
          [{ says: "present" }, true]
        ],
        ["in sight", [{ says: "located" }, false]],
        [
          "fully/completely? load/loads/loaded fully/completely? | finish/finishes/finished/done loading | ready",
          [{ says: "loaded" }, false]
        ],
        ["downloaded/downloads/download | start/starts/started/begin/begins downloading?", [{ says: "downloaded" }, false]],
        ["active", [{ says: "active" }, false]],
        ["inactive", [{ says: "active" }, true]],
        ["healthy", [{ says: "healthy" }, false]],
        ["contain/contains/include/includes/have/has/list/lists/hold/holds/offer/offers", [{ says: "has" }, false]],
        ["lack/lacks", [{ says: "has" }, true]],
        [
          "show/shows/display/displays/cost/costs/say/says/read/reads/mention/mentions/state/states/indicate/indicates",
          [{ says: "shows" }, false]
        ],
        [
          "see/sees/saw/find/finds/get/receive/receives/notice/notices/observe/observes/view | presented/greeted/prompted with | notified/told/informed/warned that/with?",
          [{ says: "sees" }, false]
        ],
        [
          `redirected/taken/navigated/sent/directed/brought/returned/forwarded/routed back? to | land/lands/landed/arrive/arrives on/at/in
    | redirect/redirects/move/moves/return/returns/navigates/goes/point/points/link/links/lead/leads back? to | end/ends up on/at | back on/at`,
          [{ says: "at" }, false]
        ],
        [
          `equal/equals/match/matches/=/== | ${SAME} | change/changes/update/updates/increase/increases/decrease/decreases/resets/default/defaults/revert/reverts to | stored/saved as | filled/pre-filled/prefilled/populated/pre-populated in? with`,
          [{ says: "text", match: "equals" }, false]
        ],
        ["different from/to/than | differ/differs from | !=", [{ says: "text", match: "equals" }, true]],
        ["start/starts/begin/begins with", [{ says: "text", match: "startsWith" }, false]],
        ["end/ends with/in", [{ says: "text", match: "endsWith" }, false]],
        [
          "match/matches the? pattern/regex/regexp | match/matches the? regular expression",
          [{ says: "text", match: "matches" }, false]
        ]
      ]);
      function* readPredicates(span) {
        let [index, denials, hasCopula] = [0, 0, false];
        for (; ; ) {
          const helper = HELPERS.at(span, index);
          const isPerfect = PERFECT.at(span, index) && /(?:ed|gone|been|not|^fully|^completely)$/.test(span[index + 1]?.word ?? "");
          if (!helper && !isPerfect)
            break;
          if (helper?.value === "not")
            denials++;
          hasCopula ||= helper?.value === "be";
          index += helper?.length ?? 1;
        }
        const [helpers, body] = [span.slice(0, index), span.slice(index)];
        if (denials > 1 || index === 0 && (0, syntax_span.Qq)(body[0]))
          return;
        const make = (claim2, flips, rest) => Object.assign({ denied: flips !== (denials === 1), rest, helpers, verb: body[0]?.word ?? "" }, claim2);
        const isValue = hasCopula && new RegExp("^\\p{Lu}\\p{Ll}", "u").test(body[0]?.text ?? "") && !(0, syntax_span.Qq)(helpers.at(-1));
        const state = qualities.xj.start(body);
        if (isValue && !/^(?:visible|displayed|enabled|disabled|checked)$/.test(body[0]?.word ?? "")) {
          yield make({ says: "is" }, false, body);
          return;
        }
        if (state && (index > 0 || !/^o(?:n|ff)$/.test(body[0]?.word ?? "")))
          yield make({ says: "state", state: state.value[0] }, state.value[1], state.right);
        const change = CHANGES_FROM.after(body);
        if (change?.[1]?.word === "to" && denials === 0)
          yield make({ says: "text", match: "equals" }, false, change.slice(2));
        const claim = index === 0 && ALSO_NOUNS.has(body[0]?.word) ? void 0 : CLAIMS.start(body);
        if (claim)
          yield make(claim.value[0], claim.value[1], claim.right);
        if (claim && /^(?:show|shows|display|displays)$/.test(body[0]?.word ?? ""))
          yield make({ says: "present" }, false, body.slice(1));
        if (claim && /^(?:showing|shown)$/.test(body[0]?.word ?? ""))
          yield make({ says: body[0]?.word === "shown" ? "sees" : "shows" }, false, claim.right);
        if (hasCopula)
          yield make({ says: "is" }, false, body);
      }
      function startsPredicate(span, index) {
        return [HELPERS, PERFECT, CHANGES_FROM, CLAIMS, qualities.xj].some((table) => table.at(span, index));
      }
      function startsWithHelper(span) {
        const kind = HELPERS.at(span)?.value;
        return kind === "be" || kind === "modal";
      }
      const PREDICATE_WORDS = [...HELPERS.vocabulary, ...CLAIMS.vocabulary, ...qualities.xj.vocabulary];
      ;
      const IDLE_ENDINGS = (0, lexicon.aL)("again/now/anymore/yet/successfully/too/immediately | any more/longer | as well | by default/now");
      const LOADING_ENDS = (0, lexicon.aL)("the? page? loading to/is/has? finish/finishes/finished/complete/completes/completed/done | the? page load | the? ajax/network requests/calls? to/is/are? finish/finished/complete/idle/settle");
      const RETURNS = (0, lexicon.aL)("returns | evaluates to");
      const PARTICIPLES = (0, lexicon.aL)("listed/added/removed/deleted/hidden/gone/closed/opened/open/missing/absent/rendered/present/close");
      const SHOWN_TO = (0, lexicon.aL)("visible/displayed/shown/presented to");
      const NICKNAME = (0, lexicon.aL)("call it | aka | also known as");
      const BY_EYE = (0, lexicon.aL)("by eye that?");
      const PRESENCE_OF = (0, lexicon.aL)("the? presence/existence/visibility of");
      const ABSENCE_OF = (0, lexicon.aL)("the? absence of");
      const ON_PAGE = (0, lexicon.aL)("on/in");
      const statement_AS = (0, lexicon.aL)("as");
      const AND = (0, lexicon.aL)("and");
      const NOT_THAT = (0, lexicon.aL)("it is not the case that");
      function readStatement(span, bare) {
        const ignored = cutIgnored(span);
        if (ignored)
          return whole(ignoring(readStatement(ignored.rest, bare)?.check, ignored.ignore));
        const body = dropViewer(IDLE_ENDINGS.trim(span));
        const returned = RETURNS.find(body, (left, right) => left.at(-1)?.code ? [...left, (0, syntax_span.o)("is", 0), ...right] : void 0);
        if (returned)
          return readSimple(returned, false);
        if (LOADING_ENDS.whole(body))
          return whole(toCheck({ is: "loaded" }));
        const claim = (0, syntax_span.w0)(BY_EYE.after(body));
        if (claim !== void 0)
          return whole(toCheck({ is: "unverifiable", claim }));
        if (body.some((token) => token.inner) && isLogic(body))
          return whole(readLogic(body));
        const unnamed = body.filter(({ inner }) => !inner || !NICKNAME.at(inner));
        if (unnamed.length < body.length)
          return readStatement(unnamed, bare);
        return readSimple(body, bare) ?? whole(readOnPage(body, bare) ?? readAlternatives(body) ?? readLooks(body));
      }
      function dropViewer(span) {
        return SHOWN_TO.find(span, (left, right) => (right[0]?.word === "the" || function_words.RX.whole(right) || (0, syntax_span.j6)(right)?.word === "me") && isSomeone(right) ? span.slice(0, left.length + 1) : void 0) ?? span;
      }
      function whole(check) {
        return check && { check, subject: [], helpers: [] };
      }
      function readSimple(span, bare) {
        if (hasColouredQuote(span))
          return void 0;
        for (let index = 0; index < span.length; index++) {
          const subject = span.slice(0, index);
          if (!startsPredicate(span, index) || index > 1 && /^(?:that|which)$/.test(subject.at(-1)?.word ?? ""))
            continue;
          for (const predicate of readPredicates(span.slice(index))) {
            const check = readClaim(subject, predicate);
            if (check)
              return { check, subject, helpers: predicate.helpers };
          }
        }
        const stated = bare ? statement_AS.find(span, (left, right) => isLiteral((0, syntax_span.j6)(right)) ? readSimple([...left, (0, syntax_span.o)("is", 0), ...right], false) : void 0) : void 0;
        return stated ?? (bare || (0, syntax_span.Ye)(span[0]) === "no" ? whole(readBare(span)) : void 0);
      }
      function readClaim(subject, predicate) {
        const { says, rest, denied } = predicate;
        if (subject.length === 0) {
          if (says === "sees" && /^(?:see|sees)$/.test(predicate.verb))
            return readSeen(rest, denied);
          return predicate.helpers[0]?.word === "should" ? readClaim([{ ...predicate.helpers[0], word: "i" }], predicate) : void 0;
        }
        if ((0, syntax_span.j6)(subject)?.word === "there") {
          if (says === "present" && rest.length > 0)
            return readSeen(rest, denied);
          return says === "is" ? readSeen(rest, denied) : void 0;
        }
        if (function_words.RX.whole(subject) && says === "sees")
          return readSeen(rest, denied);
        const claim = readPageClaim(subject, predicate);
        return claim === "other" ? readElementClaim(subject, predicate) : claim;
      }
      function readSeen(span, denied) {
        const seen = span[0]?.word === "that" ? void 0 : readSighting(span, { denied });
        const plain = span.filter((token) => !(0, syntax_span.Qq)(token));
        if (seen && !qualities.xj.end(plain) && !PARTICIPLES.end(plain))
          return seen;
        if (span.slice(1).some(({ word }) => word === "see" || word === "there"))
          return void 0;
        const check = readSimple(span[0]?.word === "that" ? span.slice(1) : span, false)?.check;
        return check && denied ? deny(check) : check;
      }
      function readBare(span) {
        const [present, absent] = [PRESENCE_OF.after(span), ABSENCE_OF.after(span)];
        if (present || absent)
          return readSighting(present ?? absent ?? [], { denied: absent !== void 0 });
        const check = readSighting(span, { denied: false });
        if (!check || function_words.RX.at(span))
          return void 0;
        const { condition } = check;
        if (condition.is === "text") {
          const lead = span.slice(0, span.findIndex((token) => token.type === "quoted"));
          const isPlain2 = (0, syntax_span.l2)(span) && (function_words.n$.skip(lead).length === 0 || roles.M_.end(lead.filter(({ word }) => word !== ":")) || lead[0]?.word === "no");
          const tail = span.slice(span.findIndex((token) => token.type === "quoted") + 1);
          const endsPlainly = tail.length === 0 || roles.M_.occursIn(tail) || places.gQ.at(tail) !== void 0;
          return isPlain2 && endsPlainly || span.length === 1 && condition.text.quoted ? check : void 0;
        }
        if (condition.is !== "visible")
          return check;
        const { role, selector, anyOf: choices, name, noun } = condition.target;
        if (!name && (noun === "title" || role === "text"))
          return void 0;
        return role || selector || choices || name?.quoted && span.length <= 2 ? check : void 0;
      }
      function readOnPage(span, bare) {
        return ON_PAGE.find(span, (left, right) => {
          const page = function_words.n$.has(right[0]?.word) || (0, syntax_span.l2)(right) || right.length === 2 ? readPageName(right, false) : void 0;
          const check = page === void 0 ? void 0 : readSimple(left, bare)?.check;
          return check && page !== void 0 ? allOf([toCheck({ is: "page", page }), check]) : void 0;
        });
      }
      function readAlternatives(span) {
        const parts = function_words.OR.split(span[0]?.word === "either" ? span.slice(1) : span);
        const checks = parts.length > 1 ? (0, syntax_span.e2)(parts, (part) => readSimple(part, false)?.check) : void 0;
        return checks && anyOf(checks);
      }
      function isLogic(span) {
        return /^(?:either|neither|both)$/.test(span[0]?.word ?? "") ? span[1]?.inner !== void 0 : (0, syntax_span.j6)(NOT_THAT.after(span))?.inner !== void 0;
      }
      function readLogic(span) {
        const denied = NOT_THAT.after(span);
        const lead = span[0]?.word;
        const parts = denied ? [denied] : (lead === "both" ? AND : function_words.OR).split(span.slice(1));
        const checks = (0, syntax_span.e2)(parts, (part) => readStatement((0, syntax_span.j6)(part)?.inner ?? [], false)?.check);
        if (!checks?.[0])
          return void 0;
        if (denied)
          return deny(checks[0]);
        if (lead === "both")
          return toCheck({ is: "all", checks });
        const any = anyOf(checks);
        return any && lead === "neither" ? deny(any) : any;
      }
      function hasColouredQuote(span) {
        return span.some((token, index) => qualities.O5.has((0, syntax_span.Ye)(token)) && span.slice(index + 1, index + 3).some(({ type }) => type === "quoted"));
      }
      function readLooks(span) {
        if (function_words.KE.occursIn(span) || span.some(({ word }, index) => word === "then" || word === "and" && verbs.QY.has(span[index + 1]?.word)))
          return void 0;
        const verb = span.findIndex((token, index) => index > 0 && (startsPredicate(span, index) || /^(?:looks?|turns?)$/.test(token.word)));
        if (verb < 0)
          return void 0;
        const subject = span.slice(0, verb);
        const plain = span.filter((token) => !(0, syntax_span.Qq)(token));
        const isAboutLooks = qualities.BJ.occursIn(plain.slice(plain.indexOf(span[verb]))) || /colou?r|font|background/.test(subject.map(({ word }) => word).join()) || hasColouredQuote(span) || /\d% visible/.test((0, syntax_span.vz)(span));
        if (!isAboutLooks || !(function_words.RX.whole(subject) || readTarget(subject, true)))
          return void 0;
        return toCheck({ is: "unverifiable", claim: (0, syntax_span.vz)(span) }, function_words.lP.occursIn(span));
      }
      ;
      const DIRECTIONS = (0, lexicon.Dd)({
        up: "back? up/upward/upwards | from the? bottom to the? top",
        down: "back? down/downward/downwards | from the? top to the? bottom",
        left: "left/leftwards | to/towards the left | from right to left",
        right: "right/rightwards | to/towards the right | from left to right"
      });
      const EDGES = (0, lexicon.Dd)({
        top: "back? to the? very? top/beginning/start | all the way back? up",
        bottom: "to the? very? bottom/end | all the way down"
      });
      const SHARES = new lexicon.fw([
        ["halfway | half way | half a page/screen", 50],
        ["a/one full? page/screen | to the next chunk/screenful", 100]
      ]);
      const FILLERS = (0, lexicon.aL)("a bit/little | slightly | further | all the way | by | vertically | slowly");
      const AREA = (0, lexicon.aL)("in/on/inside/within/through/of/over/across");
      const UNTIL = (0, lexicon.aL)("until/till");
      const TO = (0, lexicon.aL)("to find/see/reveal/reach? | into");
      const INTO_VIEW = (0, lexicon.aL)("into view");
      const PIXELS = /^(\d+) ?(?:px|pixels?)$/;
      function readMotion(object) {
        const [sought] = UNTIL.cuts(object);
        const shown = INTO_VIEW.before(object);
        const motion = {};
        if (sought || shown) {
          const to = shown ? readTarget(shown) : readSought(sought?.right ?? []);
          if (!to)
            return void 0;
          motion.to = to;
        }
        let rest = shown ? [] : sought?.left ?? object;
        while (rest.length > 0) {
          const next = readSetPart(rest) ?? readElementPart(rest);
          if (!next || Object.keys(next.part).some((key) => key in motion))
            return void 0;
          Object.assign(motion, next.part);
          rest = next.rest;
        }
        return motion;
      }
      function readSetPart(span) {
        const edge = EDGES.start(span);
        if (edge && (edge.right.length === 0 || AREA.at(edge.right)))
          return { part: { to: edge.value }, rest: edge.right };
        const direction = DIRECTIONS.start(span);
        if (direction)
          return { part: { direction: direction.value }, rest: direction.right };
        const share = SHARES.start(span);
        if (share)
          return { part: { percent: share.value }, rest: share.right };
        for (const length of [2, 1]) {
          const [amount, rest2] = [span.slice(0, length), span.slice(length)];
          const percent = (0, quantity.oO)(amount);
          const pixels = PIXELS.exec(amount.map((token) => token.word).join(" "))?.[1];
          if (percent !== void 0)
            return { part: { percent }, rest: rest2 };
          if (pixels)
            return { part: { pixels: Number(pixels) }, rest: rest2 };
        }
        const rest = FILLERS.after(span) ?? places.oK.after(span);
        return rest && roles.M_.at(rest) ? void 0 : rest && { part: {}, rest };
      }
      function readElementPart(span) {
        const destination = TO.after(span);
        if (destination) {
          const to = readTarget(destination);
          return to && { part: { to }, rest: [] };
        }
        const body = AREA.after(span) ?? span;
        const next = body.findIndex((token, index) => {
          const rest2 = body.slice(index);
          return index > 0 && !(0, syntax_span.Qq)(token) && !/^(?:drop down|pop up)$/.test(`${body[index - 1]?.word} ${token.word}`) && !/^(?:the|on|at)$/.test(body[index - 1]?.word ?? "") && (readSetPart(rest2) || TO.at(rest2));
        });
        const [area, rest] = next < 0 ? [body, []] : [body.slice(0, next), body.slice(next)];
        if (roles.mx.whole(area))
          return { part: {}, rest };
        const target = readTarget(area);
        return target && { part: { target }, rest };
      }
      function readSought(span) {
        const check = readStatement(span, true)?.check;
        if (!check || check.negated)
          return void 0;
        const { condition } = check;
        if (condition.is === "visible")
          return condition.target;
        return condition.is === "text" && !condition.target ? { name: condition.text } : void 0;
      }
      function repeated(read) {
        return (object) => {
          const repeat = (0, quantity.dT)(object);
          const motion = readMotion(repeat?.rest ?? object);
          const step = motion && read(motion);
          return step && (repeat?.times ?? 1) <= 50 ? Array.from({ length: repeat?.times ?? 1 }, () => step) : void 0;
        };
      }
      const readScroll = repeated((motion) => ({
        kind: "scroll",
        ...motion,
        ...!motion.to && !motion.direction && { direction: "down" }
      }));
      const readSwipe = repeated(({ target, direction, to, percent, pixels }) => {
        if (!direction || typeof to === "string" || percent !== void 0 || pixels !== void 0)
          return void 0;
        return { kind: "swipe", direction, ...target && { target }, ...to && { until: to } };
      });
      const MOTION_VERBS = [
        ["scroll", readScroll, 'Scroll down, or: Scroll to "Reviews".'],
        ["swipe/flick", readSwipe, 'Swipe left on "Dune".'],
        [
          "pull down? to refresh",
          (object) => object.length === 0 ? [{ kind: "swipe", direction: "down" }] : void 0,
          "Swipe down."
        ]
      ];
      ;
      const DIRECTION = /^(?:asc|desc)(?:ending)?$|^(?:order|first|to)$|est$/;
      const MAX_REPEATS = 50;
      const pointer_ON = (0, lexicon.aL)("again/directly/anywhere? on/at/upon/in/into/inside/onto | again | exactly");
      const pointer_HOLDING = (0, lexicon.aL)(",? while? holding/pressing down? the? | with the?");
      const HELD = (0, lexicon.aL)("key/keys | held/pressed down?");
      const ONTO = (0, lexicon.aL)("and drop it? on/onto/to/into/in/over | to/onto/into/over/on");
      const pointer_FOR = (0, lexicon.aL)("for");
      const NOWHERE = (0, lexicon.aL)("outside/away/anywhere/somewhere/through/around/off/and/to/with/for");
      const DEVICE_BUTTONS = (0, lexicon.Dd)({
        back: "the? browser/browser's/device/system/hardware back button? | the? back button in/of/on the browser",
        forward: "the? browser/browser's forward button? | the? forward button in/of/on the browser",
        reload: "the? browser/browser's refresh/reload button?"
      });
      const readClick = (object) => {
        const repeat = (0, quantity.dT)(object);
        const span = pointer_ON.after(repeat?.rest ?? object) ?? repeat?.rest ?? object;
        const device = DEVICE_BUTTONS.whole(span);
        const steps = device ? [{ kind: device }] : readHeldClick(span) ?? readPath(span)?.map((target) => click(target));
        if (!steps || (repeat?.times ?? 1) > MAX_REPEATS)
          return void 0;
        return Array.from({ length: repeat?.times ?? 1 }, () => steps).flat();
      };
      function readPath(span) {
        if (NOWHERE.has((0, syntax_span.Ye)(span[0])))
          return void 0;
        const parts = function_words.d_.split(span);
        return parts.length > 1 ? (0, syntax_span.e2)(parts, (part) => readTarget(part)) : readTargets(span);
      }
      function click(target, modifiers) {
        return { kind: "click", target, ...modifiers && { modifiers } };
      }
      function readHeldClick(span) {
        return pointer_HOLDING.find(span, (left, right) => {
          const keys = (0, syntax_span.b6)(HELD.trim(right).filter((token) => token.word !== "and"));
          const modifiers = readKey(keys)?.split("+");
          if (!modifiers?.every((key) => MODIFIERS.has(key.toLowerCase())))
            return void 0;
          return readTargets(left)?.map((target) => click(target, modifiers));
        });
      }
      function modifiedClick(keys, modifier) {
        const phrases = keys.split("/").map((key) => `${key}-click/${key}+click on? | ${key} +? click on?`);
        const parse = (object) => readTargets(object)?.map((target) => click(target, [modifier]));
        return [phrases.join("|"), parse, 'Click "Dune" while holding Shift.'];
      }
      const readRightClick = (object) => {
        const isPath = function_words.d_.occursIn(object);
        return readPath(object)?.map((target, index) => isPath && index > 0 ? click(target) : { kind: "rightclick", target });
      };
      const readTimedPress = (object) => pointer_FOR.find(object, (left, right) => ((0, quantity.$7)(right) ?? Infinity) <= 3e3 ? onTargets("longpress")(left) : void 0);
      const readDrag = (object) => ONTO.find(object, (left, right) => {
        const [target, to] = [readTarget(left), readTarget(right)];
        return target && to && [{ kind: "drag", target, to }];
      });
      const readSubmit = (object) => {
        const form = object.length > 0 ? readTarget(object) : { role: "form" };
        if (form?.role !== "form")
          return void 0;
        const isSpecific = form.name || form.selector || form.ordinal || form.relations || form.containing;
        const button = { name: { text: "submit", quoted: false }, role: "button" };
        return [click(isSpecific ? { ...button, relations: [{ kind: "inside", anchor: form }] } : button)];
      };
      function expanding(expands) {
        return (object) => readPath(object)?.map((target) => ({ kind: "click", target, expands }));
      }
      const readUsed = (object) => {
        const target = readTarget(object);
        return target?.role === "link" || target?.role === "button" ? [click(target)] : void 0;
      };
      const readSort = (object) => {
        const target = object.some(({ word }) => DIRECTION.test(word)) ? void 0 : readTarget(object);
        return target?.name && (target.role ?? "column") === "column" ? [click({ ...target, role: "column" })] : void 0;
      };
      const POINTER_VERBS = [
        [
          "left-click/single-click | left/single click | follow/touch/activate | interact with",
          readClick,
          'Click the "Save" button.'
        ],
        ["expand/unfold", expanding(true), 'Expand "Advanced".'],
        ["collapse", expanding(false), 'Collapse "Advanced".'],
        ["use", readUsed, 'Click the "Help" link.'],
        ["sort by | sort the table/rows by", readSort, 'Click the "Price" column header.'],
        [
          "double-click/doubleclick/dblclick/double-tap on? | double click/tap/press on?",
          (object) => object.length === 0 ? [{ kind: "dblclick", target: { pronoun: "it" } }] : onTargets("dblclick")(object),
          'Double-click "Dune".'
        ],
        [
          "right-click/rightclick/context-click anywhere? on/in? | right/context click anywhere? on/in?",
          readRightClick,
          'Right-click "Dune".'
        ],
        [
          "long-press/longpress/long-tap/long-click on? | long press/tap/click on? | press/tap/touch/click and hold on?",
          firstOf(readTimedPress, onTargets("longpress")),
          'Long-press "Dune".'
        ],
        [
          "hover the/my/your? mouse/cursor/pointer? over/on/above | hover | mouseover | mouse over | move the/my/your? mouse/cursor/pointer over/to/onto/on | place/put/rest the/my/your? mouse/cursor/pointer over | point at/to",
          (object) => readPath(object)?.map((target) => ({ kind: "hover", target })),
          'Hover over "Account".'
        ],
        [
          "focus on/in/into? | set/put/move/give the? focus on/to/in/into | place/put the cursor in/into",
          onTargets("focus"),
          'Focus the "Email" field.'
        ],
        ["drag | drag and drop | drag-and-drop", firstOf(readSwipe, readDrag), 'Drag "Dune" to the "Done" list.'],
        ["submit", readSubmit, 'Click the "Submit" button.'],
        modifiedClick("shift", "Shift"),
        modifiedClick("ctrl/control", "Control"),
        modifiedClick("cmd/command/meta", "Meta"),
        modifiedClick("alt/option", "Alt")
      ];
      ;
      const FROM = (0, lexicon.aL)("from/in/on/for/as/within/inside/under | out of");
      const OPTION_LEADS = (0, lexicon.aL)("the/an? option/options/value/values/choice named/called/labelled/labeled? | the/an? option with the? text/label/value");
      const SUGGESTIONS = (0, lexicon.aL)("the? autocomplete/auto-complete/typeahead/search? suggestions/suggestion list/dropdown? | the? list of suggestions | the? autocomplete/typeahead list/results/options");
      const choice_TO = (0, lexicon.aL)("to");
      const OPTION_NOUNS = (0, lexicon.aL)("option/options/value/choice");
      const POSITIONS = (0, lexicon.Dd)({ check: "on", uncheck: "off" });
      const MARKS = (0, lexicon.Dd)({
        check: "as? checked/complete/completed/done",
        uncheck: "as? unchecked/incomplete | as not complete/completed/done"
      });
      const PLACES = /^(?:row|dialog|table|navigation|header|footer|section|form|frame|menu|item|alert|column)$/;
      const CHECKABLE = /^(?:checkbox|radio|switch|option|item|row|element)$/;
      const readPickFrom = (object) => FROM.find(object, (left, right) => {
        const isFlipped = object[left.length]?.word === "as" && !function_words.n$.has(right[0]?.word) && !isLiteral((0, syntax_span.j6)(left));
        const [picks, target] = isFlipped ? [readPicks(right, false), readTarget(left)] : [readPicks(left, false), readTarget(right)];
        const isSplit = /^(?:from|out)$/.test(object[left.length]?.word ?? "") || (0, syntax_span.l2)(object) || function_words.iJ.at(right) || roles.M_.end(right) || isFlipped;
        if (picks && !isFlipped && SUGGESTIONS.whole(right) && !looksLikeLabel(function_words.iJ.skip(right)))
          return toSelects(picks);
        if (!picks || !target || !isSplit)
          return void 0;
        return choice_isPlace(target) && object[left.length]?.word !== "out" ? readChosenElements(object) : toSelects(picks, target);
      });
      const readPick = (object) => {
        const picks = function_words.d_.occursIn(object) || readTarget(object)?.relations ? void 0 : readPicks(object, true);
        return picks && toSelects(picks);
      };
      function choice_isPlace({ role = "element", name, noun }) {
        return PLACES.test(role) && !(role === "menu" && name && !noun);
      }
      function readChosenElements(object) {
        return readPath(object)?.map((target) => /^(?:checkbox|radio)$/.test(target.role ?? "") ? { kind: "check", target } : click(target));
      }
      function readPicks(span, preferList) {
        const single = readOnePick(span);
        const items = (0, syntax_span.ry)(OPTION_NOUNS.trim(OPTION_LEADS.after(span) ?? span));
        if (items.length < 2 || single && !preferList)
          return single && [single];
        return (0, syntax_span.e2)(items, (item) => (0, verbs.Xd)(item) && (item.length > 1 || !looksLikeLabel(item)) ? void 0 : readOnePick(item));
      }
      function readOnePick(span) {
        const position = (0, quantity.GH)(function_words.iJ.skip(span));
        if (position && !looksLikeLabel(function_words.iJ.skip(span).filter((token) => !/^\d/.test(token.word)))) {
          return position.ordinal > 0 && OPTION_NOUNS.whole(position.rest) ? { position: position.ordinal } : void 0;
        }
        const led = OPTION_LEADS.after(span);
        const called = OPTION_NOUNS.before(span);
        const body = led && looksLikeLabel(led) ? led : called ? function_words.iJ.skip(called) : span;
        if (body === span && span.length > 1 && roles.M_.end(span) && !looksLikeLabel(span.slice(-1)))
          return void 0;
        if (body === span && /^(?:it|them|both|this|that)$/.test((0, syntax_span.j6)(span)?.word ?? ""))
          return void 0;
        const { name, ...others } = (0, syntax_span.l2)(body) && readTarget(body) || {};
        const value = (readText(body) ?? (Object.keys(others).length === 0 ? name : void 0))?.text;
        return value === void 0 ? void 0 : { value };
      }
      function toSelects(picks, target) {
        return picks.map((pick, index) => ({
          kind: "select",
          ...target && { target },
          ...pick,
          ...index > 0 && { add: true }
        }));
      }
      const readCheck = (object) => {
        const isCheckable = (target) => {
          if (target.role)
            return CHECKABLE.test(target.role) || target.noun === "box";
          if (!target.name)
            return true;
          const isProperty = /\b(?:url|page|screen|status|total|count|price|value|layout|console|content|results|details)$/i.test(target.name.text);
          return target.name.quoted || target.ordinal !== void 0 || looksLikeLabel(object) && !isProperty;
        };
        const targets = readTargets(object);
        return targets?.every(isCheckable) ? targets.map((target) => ({ kind: "check", target: asCheckbox(target) })) : void 0;
      };
      function tick(kind) {
        return (object) => readTargets(object)?.map((target) => ({ kind, target: asCheckbox(target) }));
      }
      function asCheckbox(target) {
        const { noun, ...rest } = target;
        return noun === "box" ? { ...rest, role: "checkbox" } : target;
      }
      const readTurn = (object) => {
        const position = POSITIONS.end(object.filter((token, index) => token.word !== "to" || index !== object.length - 2));
        return position && onTargets(position.value)(position.left);
      };
      const readSwitchTo = (object) => choice_TO.find(object, (left, right) => {
        const [target, pick] = [function_words.n$.at(left) && readTarget(left), looksLikeLabel(right) && readOnePick(right)];
        return target && pick ? toSelects([pick], target) : void 0;
      });
      const readMark = (object) => {
        const mark = MARKS.end(object);
        if (mark)
          return onTargets(mark.value)(mark.left);
        return readTarget(object)?.role === "checkbox" ? onTargets("check")(object) : void 0;
      };
      const readSelect = firstOf(readPickFrom, readPick, readChosenElements);
      const CHECK_EXAMPLE = 'Check the "Remember me" checkbox.';
      const CHOICE_VERBS = [
        ["select/choose/pick", readSelect, 'Select "Large" from the "Size" dropdown.'],
        [
          "also/additionally select/choose/pick",
          (object) => readSelect(object)?.map((step) => step.kind === "select" ? { ...step, add: true } : step),
          'Also select "Blue" from the "Colours" dropdown.'
        ],
        ["check", readCheck, 'Verify "Saved" is visible, or: Check the "Remember me" checkbox.'],
        ["tick/enable | check/tick off | turn/switch/toggle on", tick("check"), CHECK_EXAMPLE],
        [
          "uncheck/untick/un-check/deselect/unselect/disable | turn/switch/toggle off",
          tick("uncheck"),
          'Uncheck the "Remember me" checkbox.'
        ],
        ["turn/switch/flip", firstOf(readTurn, readSwitchTo), 'Turn on the "Wi-Fi" switch.'],
        [
          "toggle",
          firstOf(readTurn, (object) => readTargets(object)?.map((target) => click(target))),
          'Turn on the "Wi-Fi" switch.'
        ],
        ["mark", readMark, CHECK_EXAMPLE]
      ];
      ;
      const control_FOR = (0, lexicon.aL)("for/until/till/on");
      const LIMIT = (0, lexicon.aL)("for? up to | for? at most | for? a maximum of | for? about/around | for");
      const TRAILING_LIMIT = (0, lexicon.aL)(",? for? up to | ,? for? at most | within | for | with a timeout of");
      const SCENARIO = (0, lexicon.aL)("the? scenario/flow/steps/test/fixture");
      const control_FROM = (0, lexicon.aL)("from/in the? file?");
      const control_WITH = (0, lexicon.aL)("with");
      const control_EQUALS = (0, lexicon.aL)("= | : | as | set to");
      const control_SCRIPT = (0, lexicon.aL)("the/this? following? javascript/js/script code/snippet? | this/the following? code/snippet");
      const control_NAMED = (0, lexicon.aL)("named/called/as");
      const readWait = (object) => {
        const pause = (0, quantity.$7)(LIMIT.after(object) ?? object);
        if (pause !== void 0)
          return [{ kind: "wait", ms: pause }];
        return control_FOR.find(object, (left, right) => {
          const ms = (0, quantity.$7)(LIMIT.after(left) ?? left);
          if (left.length > 0)
            return ms === void 0 ? void 0 : waitFor(right, ms);
          return TRAILING_LIMIT.find(right, (awaited, limit) => {
            const most = (0, quantity.$7)(limit);
            return most === void 0 ? void 0 : waitFor(awaited, most);
          }) ?? waitFor(right);
        });
      };
      function waitFor(span, ms) {
        const check = readStatement(span, true)?.check;
        return check && [{ kind: "wait", ...ms !== void 0 && { ms }, ...check }];
      }
      const readRun = (object) => {
        const [name, ...tail] = SCENARIO.after(object) ?? object;
        if (name?.type !== "quoted")
          return void 0;
        const [given] = control_WITH.cuts(tail);
        const source = SCENARIO.skip(given?.left ?? tail);
        const file = (0, syntax_span.j6)(control_FROM.after(source))?.text;
        const args = given && (0, syntax_span.e2)((0, syntax_span.ry)(given.right), readArgument);
        if (source.length > 0 && file === void 0 || given && !args)
          return void 0;
        return [
          {
            kind: "run",
            scenario: name.text,
            ...file !== void 0 && { file },
            ...args && { args: Object.fromEntries(args) }
          }
        ];
      };
      function readArgument(span) {
        const [cut] = control_EQUALS.cuts(span);
        const [left, value] = cut ? [cut.left, (0, syntax_span.j6)(cut.right)] : [span.slice(0, -1), span.at(-1)];
        const joined = /^(\w+)=(.+)$/.exec((0, syntax_span.j6)(span)?.word ? span[0]?.text ?? "" : "");
        if (joined)
          return [joined[1] ?? "", joined[2] ?? ""];
        const name = readName(left)?.text;
        return name !== void 0 && value && (cut || isLiteral(value)) ? [name, value.text] : void 0;
      }
      const readScript = (object) => {
        const rest = control_SCRIPT.after(object);
        if (!rest)
          return (0, syntax_span.j6)(object)?.code ? [{ kind: "script", code: object[0]?.text ?? "" }] : void 0;
        const body = rest[0]?.word === ":" ? rest.slice(1) : rest;
        const code = rest.length === 1 && body.length === 0 ? "" : (0, syntax_span.w0)(body);
        return code === void 0 ? void 0 : [{ kind: "script", code }];
      };
      const readScreenshot = (object) => {
        const rest = object[0]?.word === "of" ? roles.mx.after(object.slice(1)) : object;
        if (rest?.length === 0)
          return [{ kind: "screenshot" }];
        const label = rest && (control_NAMED.after(rest) ?? ((0, syntax_span.w0)(rest) === void 0 ? void 0 : rest));
        const name = label && readName(label)?.text;
        return name === void 0 ? void 0 : [{ kind: "screenshot", name }];
      };
      const readGoal = (object) => {
        const goal = (0, syntax_span.w0)(object);
        return goal === void 0 ? void 0 : [{ kind: "goal", goal }];
      };
      const CONTROL_VERBS = [
        ["goal :", readGoal, 'Goal: "archive the first note".'],
        ["wait/pause/sleep", readWait, 'Wait for "Saved" to appear, or: Wait 2 seconds.'],
        [
          "run/execute/evaluate/include/call",
          firstOf(readScript, readRun),
          'Run "Sign in", or: Run JavaScript `localStorage.clear()`.'
        ],
        ["take/capture/save/grab a? screenshot | screenshot", readScreenshot, 'Take a screenshot named "cart".']
      ];
      ;
      const THE_APP = (0, lexicon.aL)("the/our/my? web? app/application/site/website url? | the? base url | the/a? browser");
      const IN_BROWSER = (0, lexicon.aL)("in/using/with the/a/my? web? browser | in/using/with/on google? chrome/chromium/firefox/safari/edge browser?");
      const URL_NOUN = (0, lexicon.aL)("url");
      const NEW_TAB = (0, lexicon.aL)("a/another? new browser? tab/window | another tab/window");
      const IN_NEW_TAB = (0, lexicon.aL)("in a/another? new browser? tab/window");
      const AT = (0, lexicon.aL)("at/with/on/to/for");
      const TAB_NOUNS = (0, lexicon.aL)("browser? tab/window");
      const TAB_NAMING = (0, lexicon.aL)("browser? tab/window titled/named/called/showing/containing | browser? tab/window with the? title/url/address");
      const WHICH_TAB = (0, lexicon.Dd)({
        new: "new/newest/latest/last/popup/pop-up/opened | newly opened",
        previous: "previous/other/parent",
        first: "original/main"
      });
      const NEXT_PAGE = (0, lexicon.aL)("the? next page | the? next page of the? results");
      const THIS_TAB = (0, lexicon.aL)("the/this? current? browser? tab/window");
      const A_PAGE_BACK = (0, lexicon.aL)("a/one page | to the? previous/last page/screen | in the? browser? history | in the browser");
      const readUrl = (object) => {
        const span = IN_BROWSER.trim(object);
        const url = readAddress(URL_NOUN.before(span) ?? span) ?? AT.find(span, (left, right) => THE_APP.whole(left) || readPageName(left, false) ? readAddress(right) : void 0);
        if (url !== void 0)
          return [{ kind: "goto", url }];
        return THE_APP.whole(span) ? [{ kind: "goto" }] : void 0;
      };
      function toPage(bare) {
        return (object) => {
          const page = roles.mx.whole(object) || /\b(?:next|previous)$/.test(object.at(-2)?.word ?? "") ? void 0 : readPageName(object, bare);
          return page === void 0 ? void 0 : [{ kind: "goto", page }];
        };
      }
      const readElement = (object) => {
        const target = readTarget(object);
        const isControl = /^(?:tab|link|menu|menuitem|button)$/.test(target?.role ?? "") || target?.relations;
        return isControl || function_words.d_.occursIn(object) ? readClick(object) : void 0;
      };
      const readNewTab = (object) => {
        const rest = NEW_TAB.after(object);
        if (rest?.length === 0)
          return [{ kind: "tab", action: "open" }];
        const url = readAddress((rest ? AT.after(rest) : IN_NEW_TAB.before(object)) ?? []);
        return url === void 0 ? void 0 : [{ kind: "tab", action: "open", url }];
      };
      function readWhichTab(object) {
        const span = function_words.iJ.skip(object);
        const title = (0, syntax_span.j6)(TAB_NAMING.after(span));
        if (title?.type === "quoted")
          return wordingOf(title);
        const number = (0, quantity.JI)((0, syntax_span.j6)(TAB_NOUNS.after(span)));
        if (number)
          return number;
        const described = TAB_NOUNS.before(span);
        if (!described)
          return /^pop-?up$/.test((0, syntax_span.j6)(span)?.word ?? "") ? "new" : void 0;
        const isBrowsers = span.at(-1)?.word === "window" || span.at(-2)?.word === "browser";
        if (isBrowsers && (0, syntax_span.w0)(described) !== void 0 && described[0])
          return wordingOf(described[0]);
        const which = WHICH_TAB.whole(described);
        if (which)
          return which === "first" ? 1 : which;
        const position = (0, quantity.GH)(described);
        return position?.rest.length === 0 && position.ordinal > 0 ? position.ordinal : void 0;
      }
      const readSwitchTab = (object) => {
        const which = readWhichTab(object);
        return which === void 0 ? void 0 : [{ kind: "tab", action: "switch", which }];
      };
      const readCloseTab = (object) => {
        if (THIS_TAB.whole(object))
          return [{ kind: "tab", action: "close" }];
        const inPage = readWhichTab(object) === void 0 ? readTarget(object) : void 0;
        if (inPage?.role === "tab" && inPage.name && !inPage.relations && !inPage.ordinal && !inPage.containing) {
          return [click((0, ui_query.ux)({ name: { text: "close", quoted: false } }, inPage))];
        }
        const which = TAB_NOUNS.occursIn(object) && !/^pop/.test(object.at(-2)?.word ?? "") ? readWhichTab(object) : void 0;
        return which === void 0 ? void 0 : [{ kind: "tab", action: "close", which }];
      };
      function navigation_history(kind) {
        return (object) => A_PAGE_BACK.skip(object).length === 0 ? [{ kind }] : void 0;
      }
      const readPrevious = (object) => /^(?:the )?previous (?:page|screen)$/.test(object.map(({ word }) => word).join(" ")) ? [{ kind: "back" }] : void 0;
      const readDocument = (object) => /^[^/]+\.(?:pdf|txt|csv|docx?|xlsx?|png|jpe?g|json|md|zip)$/i.test((0, syntax_span.j6)(object)?.text ?? "") ? readClick(object) : void 0;
      const readInBrowser = (object) => toPage(true)(IN_BROWSER.before(object) ?? []);
      const readPlace = firstOf(readUrl, toPage(false), readElement, toPage(true));
      const readNext = (object) => NEXT_PAGE.whole(object) && [click({ name: { text: "next", quoted: false } })];
      const readDestination = firstOf(readPrevious, readNext, readNewTab, readSwitchTab, readPlace);
      const GO_EXAMPLE = "Go to /login.";
      const NAVIGATION_VERBS = [
        [
          "go/navigate/browse/head/return/proceed back/over/directly/straight? to :? | visit/access :? | log on to | start/begin at/on/from",
          readDestination,
          GO_EXAMPLE
        ],
        [
          "open up? :? | reopen/re-open/view",
          firstOf(readDocument, readNewTab, readUrl, readInBrowser, toPage(false), readClick),
          'Go to /login, or: Click "Settings".'
        ],
        ["load/launch/start/navigate/browse", firstOf(readUrl, toPage(false)), GO_EXAMPLE],
        ["go/navigate/return home", alone({ kind: "goto", page: "home" }), GO_EXAMPLE],
        ["go/navigate/move back/backward/backwards | press back", navigation_history("back"), "Go back."],
        ["go/navigate/move forward/forwards", navigation_history("forward"), "Go forward."],
        [
          "hard? reload/refresh",
          (object) => object.length === 0 || roles.mx.whole(object) || THIS_TAB.whole(object) ? [{ kind: "reload" }] : void 0,
          "Reload the page."
        ],
        [
          "relaunch/restart/reopen/re-launch the? app/application | kill/close/quit/terminate and relaunch/reopen/restart the app | relaunch",
          alone({ kind: "relaunch" }),
          "Relaunch the app."
        ],
        ["switch back/over? to", firstOf(readSwitchTab, readElement, toPage(false)), "Switch to the new tab."]
      ];
      ;
      const NATIVE = `the/a/an? browser/native/javascript/js/system? alert/confirm/confirmation/prompt dialog/box/popup/alert/prompt?
  | the/a? browser/native/javascript/js/system dialog/popup | the/a/an? alertbox/confirmbox`;
      const NATIVE_DIALOG = (0, lexicon.aL)(NATIVE);
      const ANY_DIALOG = (0, lexicon.aL)(`${NATIVE} | the/a? dialog/popup/pop-up box?`);
      const dialogs_ON = (0, lexicon.aL)("in/on");
      const dialogs_WITH = (0, lexicon.aL)("with");
      const INTO = (0, lexicon.aL)("into/in");
      const ANY_OVERLAY = (0, lexicon.aL)("the/any? overlay/overlays/popups/pop-ups");
      const COOKIES = (0, lexicon.aL)("the? all? cookies | the? cookie banner/consent/notice/policy");
      const readAccept = (object) => {
        const rest = ANY_DIALOG.after(object);
        if (rest?.length === 0)
          return [{ kind: "dialog", action: "accept" }];
        const value = rest && readValue(dialogs_WITH.after(rest) ?? []);
        return value === void 0 ? void 0 : [{ kind: "dialog", action: "accept", value }];
      };
      const readPromptAnswer = (object) => INTO.find(object, (left, right) => {
        const value = right.some(({ word }) => word === "prompt") && NATIVE_DIALOG.whole(right) ? readValue(left) : void 0;
        return value === void 0 ? void 0 : [{ kind: "dialog", action: "accept", value }];
      });
      const readDialogButton = (object) => dialogs_ON.find(object, (left, right) => {
        const label = (0, syntax_span.j6)(roles.M_.trim(function_words.iJ.skip(left[0]?.word === "on" ? left.slice(1) : left)))?.text.toLowerCase();
        const isNative = NATIVE_DIALOG.whole(right) && right.some(({ word }) => /^(?:alert|prompt|browser|native|javascript|js)$/.test(word));
        if (!isNative || label !== "ok" && label !== "cancel")
          return void 0;
        return [{ kind: "dialog", action: label === "ok" ? "accept" : "dismiss" }];
      });
      const readAcceptCookies = (object) => COOKIES.whole(object) && [click({ name: { text: "accept", quoted: false }, role: "button" })];
      function dismissing(dialogs) {
        return (object) => dialogs.whole(object) && [{ kind: "dialog", action: "dismiss" }];
      }
      const readOverlay = (object) => {
        if (ANY_OVERLAY.whole(object))
          return [{ kind: "dismiss" }];
        const target = /^(?:app|application|browser|page)$/.test(object.at(-1)?.word ?? "") ? void 0 : readTarget(object);
        return target && [{ kind: "dismiss", target }];
      };
      const DIALOG_VERBS = [
        ["accept/confirm/approve/ok/answer", firstOf(readAccept, readAcceptCookies), "Accept the dialog."],
        ["cancel/reject/decline/deny", dismissing(ANY_DIALOG), "Cancel the dialog."],
        [
          "dismiss",
          firstOf((object) => object.at(-1)?.word === "dialog" ? dismissing(ANY_DIALOG)(object) : void 0, dismissing(NATIVE_DIALOG), readOverlay),
          "Dismiss the cookie banner."
        ],
        ["close", firstOf(readCloseTab, dismissing(NATIVE_DIALOG), readOverlay), "Close the dialog."]
      ];
      ;
      const KEY_LEADS = (0, lexicon.aL)("the? keyboard? key/keys/shortcut/hotkey | the? key combination");
      const KEY_NOUNS = (0, lexicon.aL)("key/keys/shortcut | key? on the/my? keyboard | keyboard key/shortcut");
      const SPELT_KEYS = /^(?:enter|tab|esc|escape|return|backspace)$/;
      const THE = (0, lexicon.aL)("on? the");
      const IN = (0, lexicon.aL)("in/on/inside/into/within");
      function readPress(object, certain = false) {
        if (certain && (0, syntax_span.l2)(object.slice(0, 1)) && !KEY_NOUNS.occursIn(object))
          return void 0;
        const repeat = (0, quantity.dT)(object);
        const span = repeat?.rest ?? object;
        const whole2 = readKeys(span, certain)?.map((key) => ({ kind: "press", key }));
        const steps = whole2 ?? IN.find(span, (left, right) => {
          const inner = (0, quantity.dT)(left);
          if (certain && !KEY_NOUNS.end(left))
            return void 0;
          const [keys, target] = [readKeys(inner?.rest ?? left, certain), readTarget(right)];
          if (!keys || !target || !(target.role === "field" || KEY_NOUNS.end(inner?.rest ?? left) || keys.every(isSurelyKey)))
            return void 0;
          return keys.map((key) => ({ kind: "press", key, target, ...inner && { times: inner.times } }));
        });
        if (!steps || !repeat)
          return steps;
        return steps.length === 1 && !("times" in (steps[0] ?? {})) ? steps.map((step) => ({ ...step, times: repeat.times })) : void 0;
      }
      function readKeys(span, certain) {
        const keys = readEachKey(span, certain);
        const isChord = keys && keys.length > 1 && keys.slice(0, -1).every((key) => MODIFIERS.has(key.toLowerCase()));
        return isChord ? [keys.join("+")] : keys;
      }
      function readEachKey(span, certain) {
        return (0, syntax_span.e2)((0, syntax_span.ry)(span), (item) => {
          const named = KEY_NOUNS.before(THE.skip(item)) ?? KEY_LEADS.after(item);
          const body = named ?? THE.skip(item);
          const key = readKey((0, syntax_span.b6)(body).replace(/^<(.+)>$/, "$1"));
          if (named)
            return key ?? (0, syntax_span.w0)(body);
          if (key === void 0)
            return void 0;
          if (certain)
            return SPELT_KEYS.test((0, syntax_span.j6)(body)?.word ?? "") && !(0, syntax_span.Qq)(body[0]) ? key : void 0;
          return ((0, syntax_span.l2)(body) || /^\d$/.test(key)) && !isSurelyKey(key) ? void 0 : key;
        });
      }
      const readLoneEnter = (object) => {
        if ((0, syntax_span.b6)(object) === "enter")
          return [{ kind: "press", key: "Enter" }];
        return (0, syntax_span.b6)(object) === "tab" ? void 0 : readPress(object, true);
      };
      const KEYBOARD_VERBS = [
        ["press/hit/push", firstOf(readDialogButton, readPress, readClick), 'Press Enter, or: Press the "Save" button.'],
        ["click/tap", firstOf(readDialogButton, readLoneEnter, readClick), 'Click the "Save" button.'],
        ["tab to the next field/element/control | tab away/out", alone({ kind: "press", key: "Tab" }), "Press Tab."],
        ["use/send the? keyboard? shortcut/key/keys", readPress, "Press Control+K."],
        [
          "go to the device home screen | send the app to the background | background the app | press the device/hardware/iphone/ipad/phone home button",
          alone({ kind: "press", key: "Home" }),
          "Press Home."
        ],
        ["hide/dismiss/close the? on-screen/soft/virtual? keyboard", alone({ kind: "hidekeyboard" }), "Hide the keyboard."]
      ];
      ;
      const BY_QUOTED_NAME = (0, lexicon.aL)("the? saved/stored/remembered value/variable/list | the? remembered | the? value of the? variable | the? variable");
      const BY_PLAIN_NAME = (0, lexicon.aL)("the? remembered");
      const ANY_CASE = (0, lexicon.aL)("in? any case | ignoring case | case-insensitive/case-insensitively | case insensitive");
      function foldReferences(span) {
        const folded = [];
        for (let index = 0; index < span.length; index++) {
          const token = span[index];
          const previous = folded.at(-1);
          const caseNote = token.inner ? ANY_CASE.whole(token.inner) && 1 : ANY_CASE.at(span, index)?.length;
          const reference = readReference(span, index);
          if (token.word === "to" && span[index + 1]?.word === "last" && previous && (0, quantity.GH)([previous]))
            continue;
          if (caseNote && previous?.type === "quoted") {
            folded[folded.length - 1] = { ...previous, loose: true };
            index += caseNote - 1;
          } else if (previous?.type === "quoted" && token.type === "quoted" && roles.M_.whole(asWords(token))) {
            folded.push(...asWords(token));
          } else if (reference) {
            const { start, spaced } = token;
            folded.push({
              type: "quoted",
              word: "",
              text: `\${${reference.name}}`,
              remembered: reference.name,
              start,
              spaced
            });
            index = reference.end - 1;
          } else
            folded.push(token.inner ? { ...token, inner: foldReferences(token.inner) } : token);
        }
        return folded;
      }
      function asWords({ text, start }) {
        return text.replace(/^(?:css|xpath)_/, "").split("_").map((word) => (0, syntax_span.o)(word, start));
      }
      function readReference(span, index) {
        const lead = BY_QUOTED_NAME.at(span, index);
        if (!lead)
          return void 0;
        const quoted = span[index + lead.length];
        if (quoted?.type === "quoted") {
          return isVariableName(quoted.text) ? { name: quoted.text, end: index + lead.length + 1 } : void 0;
        }
        const plain = BY_PLAIN_NAME.at(span, index);
        if (!plain)
          return void 0;
        const from = index + plain.length;
        let end = from;
        while (/^[\p{L}\p{N}_-]+$/u.test(span[end]?.word ?? "") && !function_words.bi.at(span, end))
          end++;
        const name = span.slice(from, end).map((token) => token.text);
        return end > from ? { name: name.join(" "), end } : void 0;
      }
      function isVariableName(name) {
        return /^[^{}\n]+$/.test(name);
      }
      ;
      const extraction_AS = (0, lexicon.aL)("as");
      const extraction_FROM = (0, lexicon.aL)("from");
      const FIELDS = (0, lexicon.aL)("the? field/fields");
      const TYPES = (0, lexicon.Dd)({
        text: "text/string",
        number: "number",
        state: "boolean",
        list: "list"
      });
      const readExtraction = (object) => extraction_AS.find(object, (left, right) => {
        const record = (0, syntax_span.w0)(right);
        const [source] = extraction_FROM.cuts(left);
        const area = source && readTarget(source.right);
        const listed = source?.left ?? left;
        const fields = (0, syntax_span.ry)(FIELDS.after(listed) ?? listed);
        const [first = []] = fields;
        const isRecord = fields.length > 1 || first.at(-1)?.inner || first.length === 1 && !roles.M_.whole(first) && first[0]?.text !== record;
        if (record === void 0 || !isRecord || source && !area)
          return void 0;
        const steps = (0, syntax_span.e2)(fields, (field) => readField(field, record, area));
        return new Set(steps?.map(({ name }) => name)).size === fields.length ? steps : void 0;
      });
      function readField(span, record, area) {
        const note = span.at(-1)?.inner;
        const named = function_words.iJ.skip(note ? span.slice(0, -1) : span);
        const isPlain2 = named.every(({ type: type2 }) => type2 === "word") && !function_words.bi.occursIn(named.slice(1));
        const field = (0, syntax_span.w0)(named) ?? (isPlain2 ? (0, syntax_span.b6)(named) : "");
        const parts = note ? function_words.KE.split(note) : [];
        const description = (0, syntax_span.w0)(parts.at(-1));
        const [type, ...more] = description === void 0 ? parts : parts.slice(0, -1);
        const what = type ? TYPES.whole(type) : "text";
        const name = `${record}.${field}`;
        if (!field || !what || more.length > 0 || !isVariableName(name) || (0, syntax_span.j6)(named)?.remembered)
          return void 0;
        const spoken = field.replace(/^.*\./, "").replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})|_", "gu"), " ");
        const called = (text) => ({
          name: { text: text.toLowerCase().replace(/^(?:the|an?) /, ""), quoted: false },
          ...area && { relations: [{ kind: "inside", anchor: area }] }
        });
        const target = description ? { anyOf: [called(spoken), called(description)] } : called(spoken);
        return { kind: "remember", name, what, target };
      }
      ;
      const COPIED = "copied text";
      const memory_AS = (0, lexicon.aL)("and save/store/remember it as | as | into/in/to a/the? variable named/called? | under the name");
      const OF_PAGE = (0, lexicon.Dd)({
        url: "the? current? page/page's? url/address",
        title: "the? current? page/page's/document title | the title of the page"
      });
      const OF_ELEMENT = (0, lexicon.Dd)({
        number: "the? number in",
        state: "the? state of",
        text: "the? current? text/value/content/contents of/in/from",
        list: "the? list/texts/values/names/order of all? | all of?",
        count: "the? number/count of | how many"
      });
      const LITERAL = (0, lexicon.aL)("the? text/value/string/literal");
      function readSource(span) {
        const what = OF_PAGE.whole(span);
        if (what)
          return { what };
        const value = (0, syntax_span.w0)(LITERAL.after(span) ?? span) ?? (/^[\d$]/.test((0, syntax_span.j6)(span)?.word ?? "") ? span[0]?.text : void 0);
        if (value !== void 0)
          return { what: "literal", value };
        const part = OF_ELEMENT.start(span);
        const kind = part?.value ?? (roles.M_.end(span.slice(0, endOfPart(span, 0)))?.value.plural ? "list" : "text");
        const target = readTarget(part?.right ?? span, kind === "list" || kind === "count");
        return target && { what: kind, target };
      }
      function readVariable(span) {
        const reference = (0, syntax_span.j6)(span)?.remembered ?? /^\$\{?([^{}]+)\}?$/.exec((0, syntax_span.j6)(span)?.word ? span[0]?.text ?? "" : "")?.[1];
        const name = reference ?? readName(function_words.iJ.skip(span))?.text;
        return name !== void 0 && isVariableName(name) ? name : void 0;
      }
      const readNamed = (object) => memory_AS.find(object, (left, right) => {
        const [source, name] = [readSource(left), readVariable(right)];
        return source && name !== void 0 ? [{ kind: "remember", name, ...source }] : void 0;
      });
      const readUnnamed = (object) => {
        const source = memory_AS.occursIn(object) ? void 0 : readSource(object);
        if (!source || source.what === "literal")
          return void 0;
        const written = function_words.iJ.skip(object);
        const name = source.target ? source.target.name?.text ?? (source.what === "count" ? "count" : (0, syntax_span.j6)(written)?.text) : source.what;
        return name !== void 0 && isVariableName(name) ? [{ kind: "remember", name, ...source }] : void 0;
      };
      const readCopy = (object) => {
        const source = readSource(object);
        return source && [{ kind: "remember", name: COPIED, ...source }];
      };
      const readSave = (object) => OF_ELEMENT.at(object) || OF_PAGE.at(object) || LITERAL.at(object) || object.at(-1)?.remembered ? readNamed(object) : void 0;
      const EXAMPLE = 'Remember the text of the "Total" cell as "total".';
      const MEMORY_VERBS = [
        [
          "remember/memorize/memorise | note down? | make/take a? note of",
          (object) => readNamed(object) ?? readUnnamed(object),
          EXAMPLE
        ],
        ["extract", (object) => readExtraction(object) ?? readNamed(object), 'Extract title and price (number) as "book".'],
        ["store/capture/grab/read/get/record/keep", readNamed, EXAMPLE],
        ["save", readSave, EXAMPLE],
        ["copy", (object) => readNamed(object) ?? readCopy(object), EXAMPLE]
      ];
      ;
      const entry_INTO = (0, lexicon.aL)("into/onto | in to | inside of?");
      const entry_IN = (0, lexicon.aL)("in/on/to/at/for/under/within");
      const ANY_IN = (0, lexicon.aL)("into/in/on/to/for/inside");
      const entry_WITH = (0, lexicon.aL)("with | to be/read/say? | = | :");
      const entry_FOR = (0, lexicon.aL)("for");
      const entry_AS = (0, lexicon.aL)("as");
      const FOLLOWING = (0, lexicon.aL)("the following information/details/values/data/fields? : | the form with :?");
      const CONTENT = (0, lexicon.aL)("all? the/its? current/existing/old? text/value/content/contents/wording/input | everything | all");
      const CONTENT_OF = (0, lexicon.aL)("all? the? current/existing/old? text/value/content/contents of/in/from/inside");
      const SWITCH_POSITIONS = (0, lexicon.Dd)({ check: "on/checked", uncheck: "off/unchecked" });
      const entry_EXAMPLE = (0, lexicon.aL)(",? such as | ,? like | ,? e.g./e.g/eg ,/:? | ,? for example/instance ,/:?");
      const ANY_TEXT = (0, lexicon.aL)("text/value/string/word/words");
      const EMPTY = (0, lexicon.aL)("empty/blank");
      const FOCUSED = { pronoun: "focused" };
      function fill(target, value) {
        if (!target || value === void 0)
          return void 0;
        return [{ kind: "fill", target, value }];
      }
      const readValueFirst = (object) => {
        const cut = (left, right) => fill(entry_readField(right), readDescribedValue(left));
        if (entry_INTO.occursIn(object))
          return entry_INTO.find(object, cut);
        const isClear = (left, right) => isLiteral(left.at(-1)) || function_words.n$.has(right[0]?.word) || (0, syntax_span.l2)(right);
        return entry_IN.find(object, (left, right) => isClear(left, right) ? cut(left, right) : void 0) ?? entry_IN.find(object, (left, right) => object[left.length]?.word === "in" || roles.M_.end(right) ? cut(left, right) : void 0);
      };
      const readFieldFirst = (object) => entry_WITH.find(object, (left, right) => {
        const position = SWITCH_POSITIONS.whole(right);
        const target = entry_readField(CONTENT_OF.after(left) ?? left);
        if (position && target)
          return [{ kind: position, target }];
        if (right[0]?.type === "quoted" && places.gQ.at(right, 1))
          return fill(entry_readField((0, syntax_span.K0)(left, right.slice(1))), right[0].text);
        const value = readDescribedValue(right);
        return target?.role === "dropdown" && value !== void 0 ? [{ kind: "select", target, value }] : fill(target, value);
      });
      const readEitherWay = (object) => entry_AS.find(object, (left, right) => {
        const valueIsFirst = function_words.n$.has(right[0]?.word) || roles.M_.end(right) || isLiteral((0, syntax_span.j6)(left)) && !isLiteral((0, syntax_span.j6)(right));
        return valueIsFirst ? fill(entry_readField(right), readValue(left)) : fill(entry_readField(left), readValue(right));
      });
      const readSideBySide = (object) => {
        const [field, last] = [ANY_IN.skip(object.slice(0, object.at(-2)?.word === "of" ? -2 : -1)), object.at(-1)];
        const isData = last?.type === "quoted" || /^\$\D|@/.test(last?.text ?? "");
        if (!last || !isData || ANY_IN.has(field.at(-1)?.word) || (0, syntax_span.l2)(field) && !roles.M_.end(field))
          return void 0;
        return fill(entry_readField(dropJudgement(field)), last.text);
      };
      const readBareValue = (object) => {
        const isElement = !(0, syntax_span.l2)(object) && roles.qS.has(roles.M_.end(object)?.value.role) && !looksLikeLabel(object.slice(-1));
        const value = isElement || ANY_IN.at(object) || entry_INTO.occursIn(object) ? void 0 : readValue(object);
        return value === void 0 ? void 0 : [{ kind: "fill", value }];
      };
      const readPairs = (object) => (0, syntax_span.e2)((0, syntax_span.ry)(FOLLOWING.after(object) ?? object), (pair) => function_words.oH.find(pair, (left, right) => fill(entry_readField(left), readValue(right))) ?? (FOLLOWING.at(object) ? readSideBySide(pair) : void 0))?.flat();
      const readQuotedAlone = (object) => object.length <= 3 && (0, syntax_span.l2)(object) ? readBareValue(object) : void 0;
      const readExample = (object) => {
        const flat = object.flatMap((token) => token.inner && entry_EXAMPLE.at(token.inner) ? token.inner : [token]);
        return entry_EXAMPLE.find(flat, (sort, [example, ...place]) => {
          if (!example || !isLiteral(example) || (0, syntax_span.l2)(sort) || ANY_IN.occursIn(sort))
            return void 0;
          if (place.length > 0)
            return readValueFirst([example, ...function_words.KE.skip(place)]);
          const field = function_words.RS.skip(function_words.n$.skip(sort));
          return ANY_TEXT.whole(field) ? readBareValue([example]) : fill(entry_readField(field), example.text);
        });
      };
      const readAssigned = (object) => object[0]?.type === "quoted" && object[1]?.word === "to" && object.length > 3 ? onlyInto("field", readValueFirst)(object) : void 0;
      const readType = firstOf((object) => readPress(object, true), readPromptAnswer, readQuotedAlone, readExample, readValueFirst, readEitherWay, readPairs, readSideBySide, (object) => object.some(({ word }) => word === "with") && (0, syntax_span.l2)(object) ? readFieldFirst(object) : void 0, readBareValue);
      const readReplace = (object) => {
        const from = object.findIndex((token, index) => token.word === "from" && isLiteral(object[index + 1]) && object[index + 2]?.word === "to");
        if (from > 0)
          return readFieldFirst(object.toSpliced(from, 2));
        const rest = CONTENT.after(object);
        if (rest?.[0]?.word === "with" || rest?.[0]?.word === "to")
          return readValueFirst(rest.slice(1)) ?? readBareValue(rest.slice(1));
        return readFieldFirst(object);
      };
      const readAppend = (object) => (readValueFirst(object) ?? readBareValue(object))?.map((step) => ({ ...step, append: true }));
      const readSlide = (object) => /^\d/.test(object.at(-1)?.text ?? "") && !(0, syntax_span.l2)(object.slice(-1)) ? onlyInto("slider", readFieldFirst)(object) : void 0;
      const readPaste = (object) => {
        const field = ANY_IN.after(object[0]?.word === "it" ? object.slice(1) : object) ?? (roles.M_.end(object) && object);
        return (field && readValueFirst(object) === void 0 ? fill(entry_readField(field), `\${${COPIED}}`) : void 0) ?? readType(object);
      };
      const readClear = (object) => {
        if (CONTENT.whole(object) && object.length > 1)
          return [{ kind: "clear", target: FOCUSED }];
        if (/^(?:cookies|cache|storage|session|history|filters?|cart|all|selection|state)$/.test(object.at(-1)?.word ?? ""))
          return void 0;
        const isCheckbox = !(0, syntax_span.j6)(object)?.inner && readTarget(object)?.role === "checkbox";
        return onTargets(isCheckbox ? "uncheck" : "clear")(CONTENT_OF.after(object) ?? object);
      };
      const readSearch = (object) => {
        const value = readDescribedValue(object);
        const box = { name: { text: "search", quoted: false }, role: "field" };
        const [placed] = ((0, syntax_span.l2)(object) || roles.M_.end(object) ? readValueFirst(object) : void 0) ?? [];
        const area = placed?.kind === "fill" && placed.target?.role !== "field" && !placed.target?.name?.quoted ? placed : void 0;
        const typed = area?.target ? fill((0, ui_query.ux)(box, area.target), area.value) : placed ? [placed] : fill(box, value);
        return typed && [...typed, { kind: "press", key: "Enter" }];
      };
      const readSearchOf = (object) => entry_FOR.find(object, (left, right) => readName(function_words.n$.skip(left)) && !(0, syntax_span.l2)(left) && (0, syntax_span.j6)(right) ? readSearch(right) : void 0);
      function onlyInto(role, parse) {
        return (object) => {
          const steps = parse(object);
          return steps?.every((step) => step.kind === "fill" && hasRole(step.target, role)) ? steps : void 0;
        };
      }
      function hasRole(target, role) {
        return (target?.anyOf ?? [target]).some((choice) => choice?.role === role);
      }
      function entry_readField(span) {
        return places.gQ.at(span) && !looksLikeLabel(span) ? void 0 : readTarget(span);
      }
      function readDescribedValue(span) {
        const last = span.at(-1);
        const sort = span.length > 1 && last?.type === "quoted" ? readTarget(dropJudgement(span)) : void 0;
        return sort?.name && !sort.relations && !sort.ordinal && !sort.containing ? last?.text : readValue(span);
      }
      function dropJudgement(span) {
        const rest = function_words.n$.skip(span);
        return /valid|correct|wrong|existing/.test(rest[0]?.word ?? "") ? function_words.RS.skip(rest) : span;
      }
      const TYPE_EXAMPLE = 'Type "Ada" into the "Name" field.';
      const ENTRY_VERBS = [
        [
          "type/enter/input/write/insert/put/provide/re-enter/retype/re-type/specify | key in | start/begin typing | send keys",
          (object) => readType(object) ?? (object[0]?.word === "in" ? readType(object.slice(1)) : void 0),
          TYPE_EXAMPLE
        ],
        [
          "fill in/out/up? | populate/complete",
          firstOf(readPairs, readFieldFirst, readValueFirst, readEitherWay),
          'Fill in the "Name" field with "Ada".'
        ],
        [
          "set/change/update/edit/adjust/slide/replace/substitute/overwrite/modify",
          firstOf(readAssigned, readReplace, readEitherWay),
          'Set the "Name" field to "Ada".'
        ],
        [
          "increase/decrease/raise/lower/reduce",
          (object) => /^\d/.test(object.at(-1)?.text ?? "") ? readReplace(object) : void 0,
          'Set the "Quantity" field to 3.'
        ],
        ["leave/keep", (object) => onTargets("clear")(EMPTY.before(object) ?? []), 'Clear the "Name" field.'],
        ["move the | drag the", readSlide, 'Set the "Volume" slider to 80%.'],
        ["add", onlyInto("field", readAppend), 'Append "!" to the "Title" field.'],
        ["append", readAppend, 'Append "!" to the "Title" field.'],
        ["paste", readPaste, TYPE_EXAMPLE],
        ["clear out? | empty/erase", readClear, 'Clear the "Name" field.'],
        [
          "delete/remove",
          (object) => CONTENT_OF.at(object) ? readClear(object) : void 0,
          'Click "Delete" in the row containing "Dune".'
        ],
        ["search for | perform/do/run a search for | look up", readSearch, 'Search for "Dune".'],
        [
          "search",
          (object) => object[0]?.type === "quoted" ? readSearch(object) : readSearchOf(object),
          'Search for "Dune".'
        ]
      ];
      ;
      const FILE_LEADS = (0, lexicon.aL)("the/a/an? file/files/image/photo/document/picture/attachment named/called/at?");
      const UPLOAD_TO = (0, lexicon.aL)("to/into/in/on/for/as/using/via/through/with");
      const readUpload = (object) => {
        const files = readFiles(object);
        if (files)
          return [{ kind: "upload", files }];
        return UPLOAD_TO.find(object, (left, right) => {
          const [named, target] = [readFiles(left), readTarget(right)];
          return named && target && [{ kind: "upload", target, files: named }];
        });
      };
      const UPLOAD_VERBS = [
        ["upload/attach | select/choose/pick the/a? file/files", readUpload, 'Upload "cover.png" to the "Cover" field.']
      ];
      function readFiles(span) {
        return (0, syntax_span.e2)((0, syntax_span.ry)(FILE_LEADS.after(span) ?? function_words.n$.skip(span)), (item) => {
          const token = (0, syntax_span.j6)(FILE_LEADS.trim(item));
          return token?.type === "quoted" || /\.\w+$|^\$/.test(token?.word ?? "") ? token?.text : void 0;
        });
      }
      ;
      const ACTIONS = new lexicon.fw([
        POINTER_VERBS,
        KEYBOARD_VERBS,
        ENTRY_VERBS,
        UPLOAD_VERBS,
        CHOICE_VERBS,
        MOTION_VERBS,
        NAVIGATION_VERBS,
        DIALOG_VERBS,
        MEMORY_VERBS,
        CONTROL_VERBS
      ].flat().map((verb) => [verb[0], verb]));
      function readCommand(span) {
        for (let match = ACTIONS.at(span); match; match = ACTIONS.at(span.slice(0, match.length - 1))) {
          const steps = match.value[1](span.slice(match.length));
          if (steps)
            return { steps, verb: span.slice(0, match.length) };
        }
        return void 0;
      }
      function uninflect(span) {
        for (const index of [0, 1]) {
          const token = span[index];
          if (!token)
            break;
          for (const word of (0, verbs.gz)(token.word)) {
            const plain = span.with(index, { ...token, word });
            if ((ACTIONS.at(plain)?.length ?? 0) > index && (index === 0 || !ACTIONS.at(span)))
              return plain;
          }
        }
        return void 0;
      }
      ;
      const CHECK_LEADS = (0, lexicon.Dd)({
        firm: `verify/assert/ensure/expect/validate/observe/notice that/if/whether/:? | make/be sure/certain that? | check/look for
    | locate/find | expected result/results/outcome/behavior/behaviour? :/-/\u2013/\u2014 | result/assertion :`,
        loose: "check/confirm/test/double-check that/if/whether/:? | check to see that/if/whether | see if/whether | note that"
      });
      const check_clause_COMMANDS = (0, lexicon.aL)("verify/ensure/assert/expect/validate/observe/click/tap/make/leave/keep");
      const THIS_CODE = (0, lexicon.aL)("with? this/the following? javascript/js/script/code");
      const HOLDS = (0, lexicon.aL)("is/returns/gives true | passes");
      const WITHIN = (0, lexicon.aL)("within | in under | in less than");
      function readUnledCheck(span) {
        if (verbs.hU.has(span[0]?.word) && !/^(?:see|focus)$/.test(span[0]?.word ?? "")) {
          const end = span.findIndex((_token, index) => index > 0 && startsPredicate(span, index));
          const subject = span.slice(0, Math.max(end, 0));
          const isLabel = !check_clause_COMMANDS.has(span[0]?.word) && !function_words.n$.occursIn(subject.slice(0, 2)) && !(0, syntax_span.l2)(subject.slice(0, 2));
          if (!isLabel || end > 1 && !startsWithHelper(span.slice(end)) && !/s$|^appear/.test(span[end]?.word ?? ""))
            return void 0;
        }
        return check_clause_readCheck(lowerOpening(span), false);
      }
      function lowerOpening(span) {
        const [first, second] = span;
        const isOrdinary = first?.type === "word" && new RegExp("^\\p{Lu}\\p{Ll}*$", "u").test(first.text) && first.word !== "not" && (!(0, syntax_span.Qq)(second) || function_words.n$.has(first.word));
        return isOrdinary ? span.with(0, { ...first, text: first.word }) : span;
      }
      function readLedCheck(span, { isOpenEnded }) {
        const [first, ...rest] = span;
        if (!first)
          return void 0;
        const forms = [first.word, ...(0, verbs.gz)(first.word).filter(() => first.word.endsWith("s"))];
        const lead = forms.map((word) => CHECK_LEADS.start([{ ...first, word }, ...rest])).find(Boolean);
        if (!lead || lead.right[0]?.word === "button" && startsWithHelper(lead.right.slice(1)) && lead.left.length === 1)
          return void 0;
        const [block, ...verdict] = THIS_CODE.after(lead.right) ?? [];
        if (block?.code && (verdict.length === 0 || HOLDS.whole(verdict))) {
          return { steps: [{ kind: "expect", condition: { is: "script", code: block.text } }], carries: [] };
        }
        if (rest[0]?.word === "for" && !(0, syntax_span.l2)(span) && roles.M_.end(span)?.value.role === "alert")
          return void 0;
        const isSearch = /^(?:find|locate)/.test(first.word);
        const body = lead.right[0]?.word === "for" ? lead.right.slice(1) : lead.right;
        const clause = check_clause_readCheck(lead.left.at(-1)?.word === ":" || function_words.iJ.at(body) ? lowerOpening(body) : body, lead.value === "firm" && !isOpenEnded);
        return isSearch && clause?.carries.length ? void 0 : clause;
      }
      function check_clause_readCheck(span, bare) {
        const timed = WITHIN.find(span, (left, right) => {
          const ms = (0, quantity.$7)(right);
          const statement2 = ms === void 0 ? void 0 : readStatement(left, bare);
          return statement2 && fromStatement(statement2, { kind: "wait", ms, ...statement2.check });
        });
        const statement = timed ? void 0 : readStatement(span, bare);
        return timed ?? (statement && fromStatement(statement, { kind: "expect", ...statement.check }));
      }
      function fromStatement({ subject, helpers }, step) {
        const denied = helpers.some(({ word }) => /^(?:not|never|no|unable)$/.test(word)) || subject[0]?.word === "no";
        const carries = subject.length === 0 || subject[0]?.word === "no" ? [] : denied ? [subject] : [[...subject, ...helpers], subject];
        return { steps: [step], carries, denied };
      }
      ;
      const PURPOSE = (0, lexicon.aL)(",? to | ,? in order to | ,? so as to");
      const CLAIM_SIGNS = (0, lexicon.aL)("that/is/are/whether");
      const STEP_ORDERS = (0, lexicon.aL)("click/tap/press");
      const MEANS = (0, lexicon.aL)("by");
      const BREAKS = (0, lexicon.aL)("and/then/but/if/when/unless/until/should/must | , | ;");
      const adjuncts_IDLE_ENDINGS = (0, lexicon.aL)("again/now/first/too | once more/again | as well | using/with the mouse | with javascript | that appear/appeared/appears/opened/opens | that is displayed/shown");
      const ABOUT_QUOTES = (0, lexicon.aL)("without/no the? quotes | without the? quotation marks");
      const adjuncts_ON = (0, lexicon.aL)("on/in/from");
      function readActionWithAdjuncts(span) {
        const direct = readTrimmed(span);
        if (direct)
          return direct;
        const place = readBracketedPlace(span.at(-1)?.inner ?? []);
        if (place)
          return readTrimmed((0, syntax_span.K0)(span.slice(0, -1), place));
        const remarks = span.filter((token, index) => index > 1 && isRemark(token));
        return remarks.length > 0 ? readTrimmed(span.filter((token) => !remarks.includes(token))) : void 0;
      }
      function readTrimmed(span) {
        return readWithPurpose(span) ?? adjuncts_readCore(span) ?? readMeans(span);
      }
      function adjuncts_readCore(span) {
        const trimmed = adjuncts_IDLE_ENDINGS.before(span);
        const isLabel = trimmed?.length === span.length - 1 && !isClosed(trimmed) && trimmed.length > 1 && !/^(?:reload|refresh|press|scroll|go|swipe)/.test(span[0]?.word ?? "");
        const body = trimmed && !isLabel ? trimmed : span;
        const onPage = adjuncts_ON.find(body, (left, right) => {
          const isPage = left.length > 1 && function_words.n$.has(right[0]?.word) && readPageName(right, false) !== void 0;
          return isPage ? readCommand(left) : void 0;
        });
        return onPage ?? readCommand(body);
      }
      function readWithPurpose(span) {
        return PURPOSE.find(span, (left, right) => {
          const command = isPurpose(right, isClosed(left)) && !takesDestination(left) ? adjuncts_readCore(left) : void 0;
          const kind = command?.steps.at(-1)?.kind;
          const namesField = roles.M_.end(right)?.value.role === "field" && !function_words.n$.has(right[1]?.word);
          if (namesField && (kind === "fill" || kind === "upload"))
            return void 0;
          if (kind !== "click" && kind !== "fill" || isClosed(left))
            return command;
          const hasObject = right.length > 1 && (function_words.n$.has(right[1]?.word) || !(0, syntax_span.l2)(right));
          return hasObject && !/^(?:button|link)$/.test(right.at(-1)?.word ?? "") ? command : void 0;
        });
      }
      function isPurpose(span, afterClosedName) {
        const verb = (0, syntax_span.Ye)(span[0]);
        const actsAsVerb = afterClosedName && /^[a-z]{3,}$/.test(verb) && !function_words.bi.has(verb) && !function_words.n$.has(verb) && !roles.M_.has(verb) && function_words.n$.has((0, syntax_span.Ye)(span[1]));
        if (!(verbs.hU.has(verb) || actsAsVerb) || BREAKS.occursIn(span) || function_words.lP.occursIn(span) || STEP_ORDERS.has(verb))
          return false;
        return !verbs.CB.has(verb) || /^(?:see|confirm)$/.test(verb) && !CLAIM_SIGNS.occursIn(span);
      }
      function takesDestination(span) {
        const verb = span[0]?.word ?? "";
        return /^(?:scroll|wait)$/.test(verb) || /^(?:set|change|update|drag|switch)$/.test(verb) && !(0, syntax_span.l2)(span.slice(-1));
      }
      function readMeans(span) {
        return MEANS.find(span, (aim, deed) => {
          const isAim = verbs.hU.has(aim[0]?.word) && !verbs.CB.has(aim[0]?.word) && !BREAKS.occursIn(aim) && !function_words.lP.occursIn(aim);
          const plain = isAim && deed.slice(0, 2).some(({ word }) => word.endsWith("ing")) ? uninflect(deed) : void 0;
          return plain && (readWithPurpose(plain) ?? adjuncts_readCore(plain));
        });
      }
      function readBracketedPlace(inner) {
        const region = [(0, syntax_span.o)("at", 0), (0, syntax_span.o)("the", 0), ...inner];
        return places.ij.whole(region) ? region : places.gQ.at(inner) ? inner : void 0;
      }
      function isRemark({ inner }) {
        if (inner && ABOUT_QUOTES.whole(inner))
          return true;
        if (!inner?.[0] || /^\d+$/.test(inner[0].word))
          return false;
        if (function_words.lP.occursIn(inner) || places.gQ.at(inner) || inner.some((_token, index) => (0, quantity.GH)(inner.slice(index))))
          return false;
        return !inner.some(({ word }) => verbs.QY.has(word) || /^(?:if|when|or|then|should|must|optional|twice|times|only|e\.g\.)$/.test(word));
      }
      ;
      const POLITE = (0, lexicon.aL)("please/now/next/first/finally/lastly/just/simply/again/afterwards/immediately/manually/quickly ,? | after that ,? | try/tries/attempt/attempts to | try and | proceed/proceeds to");
      const HUMAN_DEEDS = (0, lexicon.aL)("clicks/taps/presses/enters/types/fills/selects/chooses/picks/visits/uploads/hovers/ticks/unchecks/swipes/verifies/waits");
      const TRAVELS = (0, lexicon.aL)("navigates/browses to | has navigated/opened/visited/clicked/entered/selected");
      const REPORTED = (0, lexicon.aL)("clicked/tapped/double-clicked/hovered on/over | navigated/went/scrolled to");
      const BROWSER = (0, lexicon.aL)("the? browser");
      const HAVE = (0, lexicon.aL)("have/has/had | also");
      const BEING_AT = (0, lexicon.aL)("am/is/are currently/already/now? on/at/in/viewing");
      const PASSIVE = (0, lexicon.Dd)({ click: "is/are/gets/was clicked/pressed/tapped on?", hover: "is/was hovered over?" });
      function readClause(span, surroundings) {
        const body = POLITE.after(span) ?? span;
        const actor = function_words.RX.after(body) ?? afterBrowser(body, surroundings) ?? afterSomeone(body, surroundings);
        const afterActor = actor && POLITE.skip(HAVE.after(actor) ?? actor);
        const clause = readLedCheck(afterActor ?? body, surroundings) ?? (afterActor ? readDeed(afterActor, actor ?? [], surroundings) : readAction(body, surroundings)) ?? readUnledCheck(body);
        if (clause || body === span)
          return clause;
        return readUnledCheck(span) ?? readClause(body, surroundings);
      }
      function afterBrowser(span, { mood }) {
        const rest = mood === "setup" ? BROWSER.after(span) : void 0;
        return rest && BEING_AT.at(rest) ? rest : void 0;
      }
      function afterSomeone(span, { mood }) {
        const isAtPage = (at) => mood === "setup" && BEING_AT.at(span, at) !== void 0 && roles.So.end(span) !== void 0 && !places.oK.end(span);
        const index = span.slice(0, 4).findIndex((token, at) => HUMAN_DEEDS.has((0, syntax_span.Ye)(token)) || mood === "setup" && TRAVELS.at(span, at) || isAtPage(at));
        return index > 0 && isSomeone(span.slice(0, index)) ? span.slice(index) : void 0;
      }
      function readDeed(span, whole2, { mood }) {
        const place = mood === "outcome" ? void 0 : BEING_AT.after(whole2);
        const steps = place && readPlace(place);
        if (steps)
          return { steps, carries: [] };
        const plain = uninflect(span);
        return (plain && toClause(plain)) ?? toClause(span);
      }
      function readAction(span, { mood }) {
        const direct = toClause(span);
        if (!direct && REPORTED.at(span))
          return toClause(uninflect(span) ?? []);
        if (direct || mood === "plain" && new RegExp("^\\p{Lu}", "u").test(span[0]?.text ?? ""))
          return direct;
        const passive = mood === "setup" ? PASSIVE.end(span) : void 0;
        if (passive)
          return toClause([(0, syntax_span.o)(passive.value, 0), ...passive.left]);
        const plain = /(?:s|ing)$/.test(span[0]?.word ?? "") || mood !== "plain" && new RegExp("^\\p{Ll}.*ed$", "u").test(span[0]?.text ?? "") && (0, syntax_span.l2)(span) ? uninflect(span) : void 0;
        return plain && toClause(plain);
      }
      function toClause(span) {
        const command = readActionWithAdjuncts(span);
        return command && { steps: command.steps, carries: [command.verb] };
      }
      ;
      const IF = (0, lexicon.Dd)({ if: ",? only? if", unless: ",? unless" });
      const ONCE = (0, lexicon.aL)("once/after/when | as soon as");
      const WHEN_ASKED = (0, lexicon.aL)("when/once prompted/asked | when/once prompted/asked to confirm");
      const IS_THERE = (0, lexicon.aL)("it? is? present/visible/shown/displayed/available/there | it appears/exists | it shows up | any | needed/necessary");
      const conditions_AND = (0, lexicon.aL)(",? and");
      function readConditions(span) {
        const single = readStatement(span, false)?.check;
        const checks = single ? [single] : (0, syntax_span.e2)(conditions_AND.split(span), (part) => readStatement(part, false)?.check);
        return checks && allOf(checks);
      }
      function readPrecondition(span) {
        const deed = span[0]?.word.endsWith("ing") ? uninflect(span) : void 0;
        const steps = readClause(deed ?? span, { mood: "plain", isOpenEnded: true })?.steps;
        return steps?.map((step) => step.kind === "expect" ? { ...step, kind: "wait" } : step);
      }
      function readQualified(span, surroundings) {
        const prompted = WHEN_ASKED.before(span);
        const answer = prompted && readClause(prompted, surroundings)?.steps;
        if (answer?.every((step) => step.kind !== "expect"))
          return answer;
        const aside = span.at(-1)?.inner;
        const opened = aside && IF.at(aside) ? [...span.slice(0, -1), ...aside] : span;
        const conditional = IF.find(opened, (left, right, word) => {
          const steps = left.length > 1 ? readClause(left, surroundings)?.steps : void 0;
          const stated = steps && readAbout(right, steps);
          const check = stated && word === "unless" ? deny(stated) : stated;
          return steps && check && [{ kind: "if", ...check, steps }];
        });
        return conditional ?? ONCE.find(span, (left, right) => {
          const steps = left.length > 1 ? readClause(left, surroundings)?.steps : void 0;
          const check = steps && readAbout(right, steps);
          const first = check ? [{ kind: "wait", ...check }] : steps && readPrecondition(right);
          const repeatsCause = steps?.[0]?.kind === "expect" && first?.some((step) => step.kind !== "wait");
          return steps && first && !repeatsCause ? [...first, ...steps] : void 0;
        });
      }
      function readAbout(span, [step]) {
        const target = step && "target" in step ? step.target : void 0;
        if (IS_THERE.whole(span))
          return target && toCheck({ is: "visible", target });
        const check = readConditions(span);
        const subject = check && "target" in check.condition ? check.condition.target : void 0;
        if (!check || subject?.pronoun !== "it")
          return check;
        return target && { ...check, condition: { ...check.condition, target } };
      }
      ;
      function readElliptical(span, previous, surroundings) {
        if (!previous)
          return void 0;
        const kind = previous.steps.at(-1)?.kind;
        const isCheck = kind === "expect" || kind === "wait" && previous.carries.length > 1;
        if (isCheck && previous.denied && !startsWithHelper(span) && !/s$/.test(span[0]?.word ?? ""))
          return void 0;
        if (isCheck && isLiteral(span[span[0]?.word === "not" ? 1 : 0]))
          return void 0;
        if (!isCheck && !isParallel(span, kind))
          return void 0;
        const { carries } = previous;
        for (const carried of isCheck && startsWithHelper(span) ? carries.toReversed() : carries) {
          const clause = readClause([...carried, ...span], { ...surroundings, mood: "outcome" });
          const next = clause?.steps.at(-1);
          if (clause && next?.kind === kind && (next?.kind !== "fill" || next.target))
            return { ...clause, isElliptical: true };
        }
        return void 0;
      }
      function isParallel(span, kind) {
        const [first] = span;
        if (isLiteral(first) || function_words.n$.has(first?.word) || roles.M_.at(span))
          return true;
        if (kind === "fill" || kind === "select")
          return (0, syntax_span.Qq)(first) || isLiteral(span.at(-1)) && !(0, verbs.Xd)(span);
        if (kind === "press" || kind === "scroll" || kind === "swipe")
          return !(0, verbs.Xd)(span) || span.length === 1;
        return first?.word === "on" || (0, syntax_span.Qq)(first) && !((0, verbs.Xd)(span) && span.length > 1);
      }
      ;
      const sequence_JOINS = (0, lexicon.aL)(",/;? and/but then/also/finally? | ,/;? then | ,/; | ,? and? after that ,? | ,? followed by | -/\u2014/\u2013/->/\u2192/=>");
      const ANSWERS = (0, lexicon.aL)("yes/no/ok");
      const SOFT_JOIN = /^(?:,|and|but|also)$/;
      const MAX_CLAUSE_PARTS = 100;
      function readSequence(span, context) {
        const steps = [];
        let previous;
        let rest = span;
        do {
          const block = context.readBlock(rest);
          if (block)
            return "steps" in block ? { steps: [...steps, ...block.steps] } : block;
          const next = readLongest(rest, previous, context);
          if (!next)
            return { stuck: rest };
          steps.push(...joinToLast(steps.splice(-1), next.clause, span));
          [previous, rest] = [next.clause, next.rest];
        } while (rest.length > 0);
        return { steps };
      }
      function joinToLast([last], { steps, isElliptical }, sentence) {
        const [first] = steps;
        if (!last)
          return steps;
        if (last.kind === "goto" && first?.kind === "goto" && !last.url && !last.page) {
          if (sentence.some(({ word }) => word === "browser"))
            return steps;
        }
        const isSearch = /^(?:find|locate)$/.test(sentence[0]?.word ?? "") && last.kind === "expect" && !last.negated;
        const found = isSearch && last.condition.is === "visible" ? last.condition.target : void 0;
        if (found && first && "target" in first && isJustIt(first.target))
          return [{ ...first, target: found }, ...steps.slice(1)];
        if (found?.role === "field" && first?.kind === "fill" && !first.target)
          return [last, { ...first, target: found }, ...steps.slice(1)];
        if (isElliptical && last.kind === "expect" && first?.kind === "expect" && !last.negated && !first.negated) {
          const checks = last.condition.is === "all" ? last.condition.checks : [{ condition: last.condition }];
          return [{ kind: "expect", condition: { is: "all", checks: [...checks, { condition: first.condition }] } }];
        }
        return [last, ...steps];
      }
      function isJustIt(target) {
        return target?.pronoun === "it" && Object.keys(target).length === 1;
      }
      function readLongest(span, previous, context) {
        for (const { left, right } of findEnds(span).reverse()) {
          const isOpenEnded = right.length > 0 && !verbs.QY.has(right[0]?.word) && !function_words.RX.at(right) && span.slice(left.length, span.length - right.length).every(({ word }) => SOFT_JOIN.test(word));
          const mood = previous && context.mood === "plain" ? "outcome" : context.mood;
          const surroundings = { mood, isOpenEnded };
          const body = (0, syntax_span.K0)(left, context.place ?? []);
          const qualified = context.readQualified(body, surroundings);
          const clause = qualified ? { steps: qualified, carries: [] } : readClause(body, surroundings) ?? readElliptical(body, previous, surroundings);
          if (clause)
            return { clause, rest: right };
        }
        return void 0;
      }
      function findEnds(span) {
        const ends = [];
        for (const { left, right } of sequence_JOINS.cuts(span)) {
          if (left.length === 0 || right.length === 0)
            continue;
          const join = span.slice(left.length, span.length - right.length);
          if (join.length === 1 && join[0]?.word === "," && ANSWERS.end(left) && !verbs.QY.has(right[0]?.word))
            continue;
          const isAlso = join.at(-1)?.word === "also" && /^(?:select|choose|pick)$/.test(right[0]?.word ?? "");
          ends.push({ left, right: isAlso ? span.slice(span.length - right.length - 1) : right });
          const isFirm = join.some(({ word }) => word === ";" || word === "then" && !startsWithHelper(left.slice(-1)));
          if (isFirm || ends.length >= MAX_CLAUSE_PARTS)
            return ends;
        }
        const purpose = span.findIndex(({ word }, index) => word === "to" && index > 1 && verbs.CB.has((0, syntax_span.Ye)(span[index + 1])) && span[index + 1]?.word !== "see");
        const beforePurpose = purpose > 0 ? [{ left: span.slice(0, purpose), right: span.slice(purpose + 1) }] : [];
        return [...[...ends, ...beforePurpose].sort((a, b) => a.left.length - b.left.length), { left: span, right: [] }];
      }
      ;
      const MAX_HEAD_PARTS = 20;
      const STEP_LABEL = (0, lexicon.aL)("step/steps/action/precondition :");
      const GHERKIN = (0, lexicon.Dd)({ setup: "given that? :? | when/and/but :? | and then", outcome: "then ,/:?" });
      const flow_OPENERS = (0, lexicon.Dd)({
        if: "if | in case",
        unless: "unless",
        otherwise: "otherwise/else ,? | or else ,? | if not ,",
        each: "for each/every",
        once: "once/after/when | as soon as"
      });
      const BODY_MARKS = (0, lexicon.aL)(", then? | then | :");
      const OTHERWISE = (0, lexicon.aL)(",/;? otherwise/else ,? | ,/;? or else ,?");
      const flow_IN = (0, lexicon.aL)("in/of/from");
      function readFlow(sentence) {
        const span = STEP_LABEL.after(/^\d+$/.test(sentence[1]?.word ?? "") ? sentence.toSpliced(1, 1) : sentence) ?? sentence;
        const keyword = GHERKIN.start(span);
        if (!keyword || keyword.right.length === 0)
          return readSteps(span, "plain");
        const awaited = span[0]?.word === "when" ? readOnce(keyword.right, keyword.value) : void 0;
        return awaited ?? readSteps(keyword.right, keyword.value);
      }
      function readSteps(span, mood) {
        const readBlock = (rest) => readOpener(rest, mood) ?? readFronted(rest, mood);
        return readSequence(span, {
          mood,
          readBlock,
          readQualified: (clause, around) => readNested(clause) ?? readQualified(clause, around)
        });
      }
      function readNested(span) {
        const inner = (0, syntax_span.j6)(span)?.inner;
        const outcome = inner && flow_OPENERS.at(inner) ? readSteps(inner, "plain") : void 0;
        return outcome && "steps" in outcome ? outcome.steps : void 0;
      }
      function readOpener(span, mood) {
        const opener = flow_OPENERS.start(span);
        if (!opener)
          return void 0;
        const { value, right } = opener;
        if (value === "once")
          return readOnce(right, mood);
        if (value === "each")
          return readForEach(right) ?? { stuck: span };
        if (value === "otherwise")
          return wrap(readBody(right), (steps) => ({ kind: "otherwise", steps }));
        for (const [head, tail] of cutBodies(right)) {
          const stated = readConditions(head);
          const check = stated && value === "unless" ? deny(stated) : stated;
          if (!check)
            continue;
          const [branches] = OTHERWISE.cuts(tail);
          const body = readBody(branches?.left ?? tail);
          if (!branches || "stuck" in body)
            return wrap(body, (steps) => ({ kind: "if", ...check, steps }));
          return wrap(readSteps(branches.right, "plain"), (otherwise) => ({
            kind: "if",
            ...check,
            steps: body.steps,
            otherwise
          }));
        }
        return { stuck: span };
      }
      function readBody(span) {
        if ((0, syntax_span.j6)(span)?.word === ":")
          return { steps: [] };
        return readSteps(span[0]?.word === ":" ? span.slice(1) : span, "plain");
      }
      function wrap(body, make) {
        return "stuck" in body ? body : { steps: [make(body.steps)] };
      }
      function* cutBodies(span) {
        const cuts = BODY_MARKS.cuts(span).slice(0, MAX_HEAD_PARTS);
        const commands = cuts.filter(({ right }) => ACTIONS.at(right) ?? CHECK_LEADS.at(right));
        const others = cuts.filter((cut) => !commands.includes(cut)).reverse();
        for (const { left, right } of [...commands, ...others])
          yield [left, right.length > 0 ? right : span.slice(-1)];
        for (const [index, token] of span.entries()) {
          if (index > 1 && verbs.QY.has((0, syntax_span.Ye)(token)) && span[index - 1]?.word !== "and")
            yield [span.slice(0, index), span.slice(index)];
        }
      }
      function readForEach(span) {
        const [source] = flow_IN.cuts(span);
        const header = !source && span.length === 2 && span[1]?.word === ":" ? readName(span.slice(0, 1))?.text : void 0;
        if (header !== void 0)
          return { steps: [{ kind: "foreach", name: header, steps: [] }] };
        const name = source && (source.left.length === 0 ? "item" : readName(source.left)?.text);
        if (!source || name === void 0 || !isVariableName(name))
          return void 0;
        const cuts = BODY_MARKS.cuts(source.right).reverse();
        for (const { left, right } of cuts) {
          const over = readCollection(left);
          if (over)
            return wrap(readBody(right.length > 0 ? right : span.slice(-1)), (steps) => ({
              kind: "foreach",
              name,
              ...over,
              steps
            }));
        }
        return void 0;
      }
      function readCollection(span) {
        const token = (0, syntax_span.j6)(span);
        const list = token?.remembered ?? /^\$\{?([^{}]+)\}?$/.exec(token?.type === "word" ? token.text : "")?.[1];
        if (list !== void 0)
          return { list };
        const values = (0, syntax_span.e2)((0, syntax_span.ry)(span), (item) => isLiteral((0, syntax_span.j6)(item)) || looksLikeLabel(item) && !verbs.QY.has(item[0]?.word) ? readName(item)?.text : void 0);
        return values && { values };
      }
      function readOnce(span, mood) {
        for (const { left, right } of BODY_MARKS.cuts(span)) {
          const first = right.length > 0 ? readPrecondition(left) : void 0;
          if (!first)
            continue;
          const rest = readSteps(right, mood === "setup" ? "outcome" : mood);
          return "stuck" in rest ? rest : { steps: [...first, ...rest.steps] };
        }
        return void 0;
      }
      function readFronted(span, mood) {
        if (span[0]?.word === "to" && verbs.hU.has(span[1]?.word) && !verbs.CB.has(span[1]?.word)) {
          const [aim] = BODY_MARKS.cuts(span);
          return aim && !function_words.lP.occursIn(aim.left) && !conditions_AND.occursIn(aim.left) ? readSteps(aim.right, mood) : void 0;
        }
        const preposition = places.ij.at(span) ?? places.gQ.at(span);
        if (!preposition || /^(?:that|which|is|are|of)$/.test(span[0]?.word ?? ""))
          return void 0;
        for (const [written, body] of cutBodies(span)) {
          const place = written.map((token, index) => index === 0 ? { ...token, text: token.word } : token);
          const isPage = readPageName(place.slice(preposition.length), false) !== void 0;
          const isPlace2 = isPage || readTarget([{ ...span[0], type: "quoted", word: "" }, ...place]);
          if (!isPlace2 || !(verbs.QY.has(body[0]?.word) || function_words.RX.at(body) || written.length < span.length - body.length))
            continue;
          return readSequence(body, { mood, place, readBlock: () => void 0, readQualified: () => void 0 });
        }
        return void 0;
      }
      var mod = __webpack_require__(21916);
      ;
      const VERB_WORDS = [.../* @__PURE__ */ new Set([...CHECK_LEADS.vocabulary, ...ACTIONS.vocabulary])];
      const KNOWN_WORDS = /* @__PURE__ */ new Set([
        ...PREDICATE_WORDS,
        ...VERB_WORDS,
        ...roles.M_.vocabulary,
        ...verbs.hU.vocabulary,
        ...function_words.B_.vocabulary
      ]);
      const MAX_RETRIES = 12;
      const ABSENCE = /^(?:gone|hidden|disappears?|removed|absent|invisible|missing)$/;
      function explainRefusal(text, stuck, isUnderstood) {
        const typo = stuck.length <= 40 ? findTypo(text, stuck, isUnderstood) : void 0;
        if (typo)
          return typo;
        const clause = function_words.RX.after(stuck)?.length ? function_words.RX.after(stuck) ?? stuck : stuck;
        const first = clause[0];
        const offset = first.start;
        if (/^(?:if|unless)$/.test(first.word)) {
          return { message: "The condition was not understood.", offset, suggestion: 'If "Accept" is visible, click it.' };
        }
        if (first.word === "for" && /^(?:each|every)$/.test(clause[1]?.word ?? "")) {
          return {
            message: "The list to go through was not understood.",
            offset,
            suggestion: 'For each size in "S", "M" and "L", click it.'
          };
        }
        const command = ACTIONS.start(uninflect(clause) ?? clause) ?? ACTIONS.start(clause);
        const hasAuxiliary = clause.some((token, index) => token.word !== "to" && startsWithHelper(clause.slice(index)));
        const lead = CHECK_LEADS.start(clause);
        if (/^(?:do|does|never)$/.test(first.word)) {
          return { message: "A step says what to do or to check; it cannot say what not to do.", offset };
        }
        if (lead ? !command || hasAuxiliary : !command && (hasAuxiliary || !verbs.hU.has(first.word)) && clause.length > 2 && isStatement(clause, hasAuxiliary)) {
          return explainCheck(lead?.right.length ? lead.right : clause);
        }
        if (command)
          return explainCommand(command.left, command.right, command.value[2]);
        return {
          message: `"${first.text}" does not start a step that Haiku knows. Say what to click, type or check.`,
          offset,
          suggestion: verbs.hU.has(first.word) ? `Click "${first.text.replace(/^./, (letter) => letter.toUpperCase())}".` : 'Click "Save".'
        };
      }
      function isStatement(clause, hasAuxiliary) {
        return hasAuxiliary || /^(?:the|an?|no)$/.test(clause[0]?.word ?? "") || clause[0]?.type === "quoted";
      }
      function explainCheck(span) {
        const offset = span[0]?.start ?? 0;
        if (function_words.lP.occursIn(span) || span.some(({ word }) => ABSENCE.test(word))) {
          return {
            message: "This check was not understood. To check that something is absent, quote its text or say what sort of element it is.",
            offset,
            suggestion: 'Verify "Loading" is not visible.'
          };
        }
        return {
          message: "This check was not understood. Say what can be seen on the screen.",
          offset,
          suggestion: 'Verify "Saved" is visible.'
        };
      }
      function explainCommand(verb, object, suggestion) {
        const name = (0, syntax_span.vz)(verb);
        if (!object[0])
          return { message: `"${name}" needs more words after it.`, offset: verb[0]?.start ?? 0, suggestion };
        const culprit = object.find((token) => token.inner || function_words.B_.has((0, syntax_span.Ye)(token)) || function_words.RS.has((0, syntax_span.Ye)(token)));
        const from = culprit ?? object[0];
        const rest = (0, syntax_span.vz)(object.slice(object.indexOf(from)));
        const shown = rest.length > 60 ? `${rest.slice(0, 60)}\u2026` : rest;
        return {
          message: `After "${name}", this was not understood: ${shown}. Put labels and values in quotes.`,
          offset: from.start,
          suggestion
        };
      }
      function findTypo(text, stuck, isUnderstood) {
        let retries = 0;
        for (const [index, { word, start, text: written }] of stuck.entries()) {
          if (!/^[a-z]{3,}$/.test(word) || KNOWN_WORDS.has(word) || index > 0 && written !== word)
            continue;
          for (const known of index === 0 ? VERB_WORDS : KNOWN_WORDS) {
            if (!isSlip(word, known))
              continue;
            if (++retries > MAX_RETRIES)
              return void 0;
            const mended = written === word ? known : known.replace(/^./, (letter) => letter.toUpperCase());
            const suggestion = text.slice(0, start) + mended + text.slice(start + written.length);
            if (isUnderstood(suggestion))
              return { message: `"${written}" looks like a slip for "${mended}".`, offset: start, suggestion };
          }
        }
        return void 0;
      }
      function isSlip(word, known) {
        if (known.length < 3 || Math.abs(word.length - known.length) > 1)
          return false;
        const gap = (0, mod.Io)(word, known);
        return gap === 1 || gap === 2 && [...word].sort().join() === [...known].sort().join();
      }
      var effort = __webpack_require__(21202);
      var quotations = __webpack_require__(48347);
      ;
      const MAX_LENGTH = 2e4;
      const MAX_TOKENS = 600;
      const readShared = (0, recent.r)((text) => read_readText(text));
      const STOP = (0, lexicon.aL)(".");
      const GOAL = /^\s*(?:\*\*)?goal(?:\*\*)?\s*:(?:\*\*)?\s*(?=\S)/i;
      function readSentence(text, { code } = {}) {
        try {
          const outcome = code === void 0 ? readShared(text) : read_readText(text, code);
          if ("steps" in outcome)
            return { understood: true, steps: (0, recent.k)(outcome.steps) };
          return { understood: false, ...explainRefusal(text, outcome.stuck, (mended) => peekSteps(mended) !== void 0) };
        } catch (error) {
          if (!(error instanceof tokens.M))
            throw error;
          return { understood: false, message: error.message, offset: error.offset };
        }
      }
      function read_readSteps(text) {
        return peekSteps(text)?.map(recent.k);
      }
      function peekSteps(text) {
        const outcome = unlessFaulty(() => readShared(text));
        return outcome && "steps" in outcome ? outcome.steps : void 0;
      }
      function readQuery(text) {
        return unlessFaulty(() => (0, effort.d)(() => readTarget(toTokens(text))));
      }
      function unlessFaulty(read) {
        try {
          return read();
        } catch (error) {
          if (error instanceof tokens.M)
            return void 0;
          throw error;
        }
      }
      function read_readText(text, code) {
        const goal = GOAL.exec(text);
        if (goal)
          return { steps: [read_readGoal(text.slice(goal[0].length).trimEnd())] };
        const sentences = STOP.split(code === void 0 ? toTokens(text) : placeCode(toTokens(text), code)).filter((sentence) => sentence.length > 0);
        if (sentences.length === 0)
          throw new tokens.M("There is no step here.", 0);
        const steps = [];
        for (const sentence of sentences) {
          const excess = sentence[MAX_TOKENS];
          if (excess)
            throw new tokens.M("This sentence is too long. Split it into several.", excess.start);
          const outcome = (0, effort.d)(() => readFlow(sentence));
          if ("stuck" in outcome)
            return outcome.stuck.length > 0 ? outcome : { stuck: sentence };
          steps.push(...outcome.steps);
        }
        return { steps };
      }
      function toTokens(text) {
        if (text.length > MAX_LENGTH)
          throw new tokens.M("This sentence is too long. Split it into several.", MAX_LENGTH);
        return foldReferences((0, tokens.q)(text));
      }
      function placeCode(span, code) {
        const index = span.findLastIndex(({ word }) => /^(?:javascript|js|script|code|snippet)$/.test(word));
        const anchor = span[index];
        if (!anchor || span[index + 1]?.type === "quoted")
          return span;
        const placed = span.toSpliced(index + 1, 0, { ...anchor, type: "quoted", word: "", text: code, code: true });
        return placed.at(-1)?.word === ":" ? placed.slice(0, -1) : placed;
      }
      function read_readGoal(text) {
        const body = text.replace(/\.$/, "");
        const quotation = body.startsWith('"') ? (0, quotations.bD)(body, 0) : void 0;
        return { kind: "goal", goal: quotation?.end === body.length ? quotation.text : body };
      }
    })
  ),
  /***/
  21202: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $: () => (
          /* binding */
          spendEffort
        ),
        /* harmony export */
        d: () => (
          /* binding */
          withLimitedEffort
        )
        /* harmony export */
      });
      var _tokens_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65710);
      const LIMIT = 5e5;
      let left = Number.POSITIVE_INFINITY;
      function withLimitedEffort(read) {
        left = LIMIT;
        try {
          return read();
        } finally {
          left = Number.POSITIVE_INFINITY;
        }
      }
      function spendEffort() {
        if (--left < 0)
          throw new _tokens_js__WEBPACK_IMPORTED_MODULE_0__.M("This sentence is too tangled to read. Split it into several.", 0);
      }
    })
  ),
  /***/
  12086: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Dd: () => (
          /* binding */
          meanings
        ),
        /* harmony export */
        aL: () => (
          /* binding */
          words
        ),
        /* harmony export */
        fw: () => (
          /* binding */
          Lexicon
        )
        /* harmony export */
      });
      var _effort_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21202);
      class Lexicon {
        root = { next: /* @__PURE__ */ new Map() };
        vocabulary = /* @__PURE__ */ new Set();
        constructor(entries) {
          for (const [phrases, value] of entries) {
            for (const phrase of phrases.split("|"))
              this.add(this.root, phrase.trim().split(/\s+/), value);
          }
        }
        has(word) {
          return this.root.next.get(word ?? "")?.entry !== void 0;
        }
        at(span, index = 0) {
          (0, _effort_js__WEBPACK_IMPORTED_MODULE_0__.$)();
          let node = this.root;
          let found;
          for (let end = index; end < span.length; end++) {
            node = node.next.get(span[end].word);
            if (!node)
              break;
            if (node.entry)
              found = { value: node.entry.value, length: end + 1 - index };
          }
          return found;
        }
        /** The meaning of the span, if all of it is one phrase. */
        whole(span) {
          const match = this.at(span);
          return match?.length === span.length ? match.value : void 0;
        }
        /** Cuts a phrase off the start. */
        start(span) {
          const match = this.at(span);
          return match && { value: match.value, left: span.slice(0, match.length), right: span.slice(match.length) };
        }
        /** Cuts a phrase off the end. */
        end(span) {
          if (!this.vocabulary.has(span[span.length - 1]?.word ?? ""))
            return void 0;
          for (let index = Math.max(0, span.length - 9); index < span.length; index++) {
            const match = this.at(span, index);
            if (match && index + match.length === span.length) {
              return { value: match.value, left: span.slice(0, index), right: span.slice(index) };
            }
          }
          return void 0;
        }
        after(span) {
          return this.start(span)?.right;
        }
        before(span) {
          return this.end(span)?.left;
        }
        /** The span without any such phrases at its start. */
        skip(span) {
          let index = 0;
          for (let match = this.at(span); match; match = this.at(span, index))
            index += match.length;
          return index === 0 ? span : span.slice(index);
        }
        /** The span without any such phrases at its end. */
        trim(span) {
          let rest = span;
          for (let left = this.before(rest); left; left = this.before(rest))
            rest = left;
          return rest;
        }
        occursIn(span) {
          for (let index = 0; index < span.length; index++)
            if (this.at(span, index))
              return true;
          return false;
        }
        /** Each way to cut the span in two at a phrase, from the left. Either side may be empty. */
        cuts(span) {
          const cuts = [];
          for (let index = 0; index < span.length; index++) {
            const match = this.at(span, index);
            if (!match)
              continue;
            cuts.push({ value: match.value, left: span.slice(0, index), right: span.slice(index + match.length) });
            index += match.length - 1;
          }
          return cuts;
        }
        /** The first cut that `read` makes something of. */
        find(span, read) {
          for (const { left, right, value } of this.cuts(span)) {
            const result = read(left, right, value);
            if (result !== void 0)
              return result;
          }
          return void 0;
        }
        split(span) {
          const parts = [];
          let from = 0;
          for (const { left, right } of this.cuts(span)) {
            parts.push(left.slice(from));
            from = span.length - right.length;
          }
          return [...parts, span.slice(from)];
        }
        add(node, [first, ...rest], value) {
          if (first === void 0) {
            if (node !== this.root)
              node.entry ??= { value };
            return;
          }
          if (first.endsWith("?"))
            this.add(node, rest, value);
          for (const word of first.replace(/\?$/, "").split("/")) {
            const child = node.next.get(word) ?? { next: /* @__PURE__ */ new Map() };
            node.next.set(word, child);
            this.vocabulary.add(word);
            this.add(child, rest, value);
          }
        }
      }
      function words(phrases) {
        return new Lexicon([[phrases, true]]);
      }
      function meanings(table) {
        return new Lexicon(Object.entries(table).map(([value, phrases]) => [phrases, value]));
      }
    })
  ),
  /***/
  48347: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ii: () => (
          /* binding */
          readBold
        ),
        /* harmony export */
        bD: () => (
          /* binding */
          readQuotation
        ),
        /* harmony export */
        hD: () => (
          /* binding */
          quote
        )
        /* harmony export */
      });
      const CLOSERS = {
        '"': ['"', "\u201D\u201C"],
        "\u201C": ["\u201D", '"\u201C'],
        "\u201D": ['\u201D"'],
        "\u201E": ["\u201C\u201D", '"'],
        "\xAB": ["\xBB"],
        "'": ["'\u2019"],
        "\u2018": ["\u2019'"]
      };
      const ESCAPES = { n: "\n", t: "	", '"': '"', "\\": "\\" };
      function readQuotation(text, start) {
        const opener = text.charAt(start);
        if (opener === "`")
          return readCode(text, start);
        if (opener === "[") {
          const label = new RegExp("^\\[(\\p{Lu}[\\p{L}\\p{N} &'-]*)\\](?![(\\w])", "u").exec(text.slice(start, start + 80))?.[1];
          return label ? { text: label, end: start + label.length + 2, loose: true } : void 0;
        }
        const isSingle = opener === "'" || opener === "\u2018";
        for (const closers of CLOSERS[opener] ?? []) {
          for (let index = start + 1; index < text.length; index++) {
            const char = text.charAt(index);
            if (char === "\\")
              index++;
            else if (closers.includes(char) && !(isSingle && new RegExp("\\p{L}", "u").test(text.charAt(index + 1)))) {
              const raw = text.slice(start + 1, index);
              return { text: isSingle ? raw.replaceAll("\\'", "'") : decodeEscapes(raw), end: index + 1 };
            }
          }
        }
        return void 0;
      }
      function readBold(text, start) {
        const close = text.indexOf("**", start + 2);
        const content = text.slice(start + 2, close);
        const isLabel = start > 0 && close > 0 && /^[^\p{Ll}\s][^"“`]*$/u.test(content) && !/^(?:no|not|never)\b|^['‘]|:$| (?:is|are|should|button|link|field|icon|tab)\b/i.test(content);
        return isLabel ? { text: content, end: close + 2, ...!content.includes("$") && { loose: true } } : void 0;
      }
      function quote(text) {
        if (/^[ !#-;=-[\]-~]*$/.test(text))
          return `"${text}"`;
        const fragile = text === text.normalize("NFC") ? new RegExp("[^\\S ]|[\\p{Cc}\\p{Cf}\\p{Cs}]|<(?=!--)|^\\p{M}", "gu") : /[^ -~]|<(?=!--)/gu;
        const escaped = text.replace(/["\\]/g, "\\$&").replace(fragile, (char) => char === "\n" ? "\\n" : char === "	" ? "\\t" : escapeUnits(char));
        return `"${escaped}"`;
      }
      function escapeUnits(text) {
        return text.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
      }
      function decodeEscapes(raw) {
        if (!raw.includes("\\"))
          return raw;
        return raw.replace(/\\(?:([nt"\\])|u([\da-fA-F]{4}))/g, (_match, plain, hex) => plain ? ESCAPES[plain] ?? plain : String.fromCharCode(Number.parseInt(hex ?? "", 16)));
      }
      function readCode(text, start) {
        let length = 1;
        while (text.charAt(start + length) === "`")
          length++;
        const close = text.indexOf("`".repeat(length), start + length);
        if (close < 0)
          return void 0;
        const content = text.slice(start + length, close);
        return { text: length > 1 ? content.trim() : content, end: close + length, code: true };
      }
    })
  ),
  /***/
  73648: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        K0: () => (
          /* binding */
          attach
        ),
        /* harmony export */
        Qq: () => (
          /* binding */
          isCapitalised
        ),
        /* harmony export */
        Ye: () => (
          /* binding */
          lowerWord
        ),
        /* harmony export */
        b6: () => (
          /* binding */
          textOf
        ),
        /* harmony export */
        e2: () => (
          /* binding */
          readEach
        ),
        /* harmony export */
        j6: () => (
          /* binding */
          only
        ),
        /* harmony export */
        l2: () => (
          /* binding */
          hasQuote
        ),
        /* harmony export */
        o: () => (
          /* binding */
          wordToken
        ),
        /* harmony export */
        ry: () => (
          /* binding */
          splitList
        ),
        /* harmony export */
        vz: () => (
          /* binding */
          sourceOf
        ),
        /* harmony export */
        w0: () => (
          /* binding */
          quotedText
        )
        /* harmony export */
      });
      var _lexicon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12086);
      const LIST_JOINS = (0, _lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(", and? | and | as well as");
      function textOf(span) {
        return span.map((token, index) => (index > 0 && token.spaced ? " " : "") + token.text).join("");
      }
      function sourceOf(span) {
        return textOf(span.map((token) => token.type === "quoted" ? { ...token, text: `"${token.text}"` } : token));
      }
      function only(span) {
        return span?.length === 1 ? span[0] : void 0;
      }
      function quotedText(span) {
        const token = only(span);
        return token?.type === "quoted" ? token.text : void 0;
      }
      function hasQuote(span) {
        return span.some((token) => token.type === "quoted");
      }
      function isCapitalised(token) {
        return token?.type === "word" && new RegExp("^\\p{Lu}", "u").test(token.text) && token.text !== "NOT";
      }
      function lowerWord(token) {
        return token?.type === "word" && !new RegExp("^\\p{Lu}", "u").test(token.text) ? token.word : "";
      }
      function splitList(span) {
        return LIST_JOINS.split(span);
      }
      function readEach(items, read) {
        const results = [];
        for (const [index, item] of items.entries()) {
          const result = read(item, index);
          if (result === void 0)
            return void 0;
          results.push(result);
        }
        return results;
      }
      function attach(span, [first, ...rest]) {
        return first ? [...span, { ...first, spaced: true, boundary: true }, ...rest] : span;
      }
      function wordToken(word, start) {
        return { type: "word", word, text: word, start, spaced: true };
      }
    })
  ),
  /***/
  65710: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        M: () => (
          /* binding */
          TokenFault
        ),
        /* harmony export */
        q: () => (
          /* binding */
          tokenize
        )
        /* harmony export */
      });
      var _quotations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48347);
      class TokenFault extends Error {
        offset;
        constructor(message, offset) {
          super(message);
          this.offset = offset;
        }
      }
      const MAX_DEPTH = 12;
      const SPACE = /[\s\u200b]/;
      const SIMPLE_WORD = /\w+(?= |\.?$)/y;
      const PUNCTUATION = /[,;:→»]|[.!?]+(?=[\s)*]|$)|=+|[-=]>|[—–]/y;
      const CONTRACTION = /^(?:(\w+?)n['’`]t|(can)not|(do|does|is|are|should)nt|(i|it|there|that|we|you)['’](s|m|re|ve|ll))$/;
      const STEMS = /* @__PURE__ */ new Map([
        ["ca", "can"],
        ["wo", "will"],
        ["sha", "shall"]
      ]);
      const ENDINGS = { s: "is", m: "am", re: "are", ve: "have", ll: "will" };
      function tokenize(text) {
        const open = [];
        let tokens = [];
        let spaced = false;
        let inBold = false;
        for (let start = 0; start < text.length; ) {
          const char = text.charAt(start);
          if (char === " " || !isLetter(char) && SPACE.test(char)) {
            spaced = true;
            start++;
            continue;
          }
          const isBold = text.startsWith("**", start);
          const quotation = isBold ? inBold ? void 0 : (0, _quotations_js__WEBPACK_IMPORTED_MODULE_0__.Ii)(text, start) : openQuotation(text, start);
          if (quotation) {
            const { end, ...content } = quotation;
            tokens.push({ type: "quoted", word: "", start, spaced, ...content });
            start = end;
          } else if (isBold) {
            inBold = !inBold;
            start += 2;
            continue;
          } else if (char === "(") {
            if (open.push({ tokens, start, spaced }) > MAX_DEPTH)
              throw new TokenFault("The brackets nest too deeply.", start);
            tokens = [];
            start++;
          } else if (char === ")") {
            const outer = open.pop();
            if (!outer)
              throw new TokenFault("This bracket was never opened.", start);
            const source = text.slice(outer.start, ++start);
            outer.tokens.push({
              type: "group",
              word: "",
              text: source,
              start: outer.start,
              spaced: outer.spaced,
              inner: tokens
            });
            tokens = outer.tokens;
          } else {
            const written = text.slice(start, endOfWord(text, start));
            tokens.push(...toWords(written, start, spaced));
            start += written.length;
          }
          spaced = false;
        }
        if (open[0])
          throw new TokenFault("This bracket is never closed.", open[0].start);
        return tokens;
      }
      function isLetter(char) {
        return char >= "a" && char <= "z" || char >= "A" && char <= "Z";
      }
      function openQuotation(text, start) {
        if (isLetter(text.charAt(start)))
          return void 0;
        const quotation = (0, _quotations_js__WEBPACK_IMPORTED_MODULE_0__.bD)(text, start);
        if (!quotation && /["“”„«`]/.test(text.charAt(start)))
          throw new TokenFault("This quote is never closed.", start);
        return quotation;
      }
      function endOfWord(text, start) {
        SIMPLE_WORD.lastIndex = start;
        if (SIMPLE_WORD.test(text))
          return SIMPLE_WORD.lastIndex;
        PUNCTUATION.lastIndex = start;
        if (PUNCTUATION.test(text))
          return PUNCTUATION.lastIndex;
        let end = start;
        while (end < text.length) {
          const char = text.charAt(end);
          if (SPACE.test(char) || char === ")" || char === "\u2192" || text.startsWith("**", end))
            break;
          if (end > start && (text.startsWith("->", end) || /^[=:,]?["“]|^=['‘]/.test(text.slice(end, end + 2)))) {
            if (!/^\d"$/.test(text.slice(end - 1, end + 1)))
              break;
          }
          const closer = char === "[" ? "]" : char === "{" ? "}" : char === "(" ? ")" : void 0;
          const length = closer && end > start ? text.slice(end, end + 300).indexOf(closer) : -1;
          end += Math.max(length, 0) + 1;
        }
        if (text.startsWith("...", end - 3))
          return end;
        while (end > start + 1 && /[.,;:]/.test(text.charAt(end - 1)))
          end--;
        return /^(?:e\.g|i\.e)\.$/i.test(text.slice(start, end + 1)) ? end + 1 : Math.max(end, start + 1);
      }
      function toWords(text, start, spaced) {
        const isSimple = /^[A-Za-z]*[a-su-z]$/.test(text);
        if (isSimple)
          return [{ type: "word", word: text.toLowerCase(), text, start, spaced }];
        const word = /^[.!?]+$/.test(text) ? "." : text.toLowerCase().replace(/[!?]{1,3}$/, "");
        const parts = CONTRACTION.exec(word);
        if (!parts)
          return [{ type: "word", word, text, start, spaced }];
        const stem = parts[1] ?? parts[2] ?? parts[3] ?? parts[4] ?? "";
        return [
          { type: "word", word: STEMS.get(stem) ?? stem, text, start, spaced },
          { type: "word", word: ENDINGS[parts[5] ?? ""] ?? "not", text: "", start, spaced: false }
        ];
      }
    })
  ),
  /***/
  73608: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        B_: () => (
          /* binding */
          CLAUSE_SIGNS
        ),
        /* harmony export */
        KE: () => (
          /* binding */
          COMMA
        ),
        /* harmony export */
        OR: () => (
          /* binding */
          OR
        ),
        /* harmony export */
        RS: () => (
          /* binding */
          VAGUE_WORDS
        ),
        /* harmony export */
        RX: () => (
          /* binding */
          ACTORS
        ),
        /* harmony export */
        bi: () => (
          /* binding */
          ENDS_A_NAME
        ),
        /* harmony export */
        d_: () => (
          /* binding */
          MENU_ARROWS
        ),
        /* harmony export */
        iJ: () => (
          /* binding */
          ARTICLES
        ),
        /* harmony export */
        lP: () => (
          /* binding */
          NEGATIONS
        ),
        /* harmony export */
        n$: () => (
          /* binding */
          DETERMINERS
        ),
        /* harmony export */
        oH: () => (
          /* binding */
          COLON
        )
        /* harmony export */
      });
      var _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12086);
      const ARTICLES = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)("the | a | an");
      const DETERMINERS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)("the | a | an | this | that | my | our | your | his | her | their | its");
      const COLON = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(":");
      const COMMA = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(",");
      const OR = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(",? or | ,? nor");
      const MENU_ARROWS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)("> | -> | => | \u2192 | \xBB | >>");
      const NEGATION_WORDS = "not/no/never/none/nothing/neither/nor/without/except/excluding/unless/instead/unable";
      const NEGATIONS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(NEGATION_WORDS);
      const FINITE_VERBS = `is/are/am/was/were/be/been/being/should/must/shall/will/would/can/could/may/might/does/do/did/has/have/had
  | appears/appear/disappears/disappear/exists/exist/contains/contain/containing/includes/shows/displays/says/reads/equals
  | becomes/remains/stays/gets/displayed/shown/visible/invisible`;
      const CLAUSE_WORDS = `then/if/when/whenever/while/until/till/once/after/before/because/since/so/but/that/which/who/whose/where
  | whether/otherwise/than/whichever/whatever`;
      const MANNER_WORDS = "twice/thrice/times/using/via/etc/e.g./i.e./correctly/properly/successfully/repeatedly/slowly/quickly";
      const MARKS = ", | ; | : | . | - | \u2014 | \u2013 | > | -> | => | \u2192 | \xBB";
      const CLAUSE_SIGNS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)([NEGATION_WORDS, FINITE_VERBS, CLAUSE_WORDS, MANNER_WORDS, MARKS].join("|"));
      const ENDS_A_NAME = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(`${[NEGATION_WORDS, FINITE_VERBS, CLAUSE_WORDS, MARKS].join("|")}
  | and/or/in/into/on/to/from/for/as/at/with/by/inside/within/below/above/under/near/next/beside/again/still/now/matches/match
  | button/link/field/row/option/checkbox/tab`);
      const VAGUE_WORDS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(`any/some/each/every/all/both/another/other/random/several/many/few/multiple/various/valid/invalid/correct/incorrect/wrong
  | appropriate/relevant/desired/expected/corresponding/respective/proper/same/something/anything/everything/anywhere
  | somewhere/whatever/whichever/only/existing/necessary`);
      const ACTORS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(`i/we/you/he/she/they | the/a/an/this? user/users/visitor/customer/admin/administrator/tester/member/guest/shopper/editor`);
    })
  ),
  /***/
  51444: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        DX: () => (
          /* binding */
          NAMING
        ),
        /* harmony export */
        Pf: () => (
          /* binding */
          CONTAINING
        ),
        /* harmony export */
        eK: () => (
          /* binding */
          PARTICLES
        ),
        /* harmony export */
        gQ: () => (
          /* binding */
          PREPOSITIONS
        ),
        /* harmony export */
        hE: () => (
          /* binding */
          WITH_TEXT
        ),
        /* harmony export */
        ij: () => (
          /* binding */
          REGIONS
        ),
        /* harmony export */
        oK: () => (
          /* binding */
          ON_THE_PAGE
        )
        /* harmony export */
      });
      var _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12086);
      const THAT_IS = "that/which? is/are? located/positioned/placed/directly/just/right/roughly?";
      const PREPOSITIONS = new _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.fw([
        [
          `${THAT_IS} inside of? | within | within/in the context of | at the end/start/beginning of`,
          { kind: "inside", force: "strong" }
        ],
        ["that/which? is/are? located? in | present/available in", { kind: "inside", force: "medium" }],
        ["on | present/available/located on | from | of | at | among", { kind: "inside", force: "weak" }],
        [`${THAT_IS} next/adjacent/closest/nearest to | ${THAT_IS} beside/near/alongside`, { kind: "near", force: "strong" }],
        ["for | belonging/corresponding to | associated with", { kind: "near", force: "weak" }],
        [`${THAT_IS} above`, { kind: "above", force: "strong" }],
        [`${THAT_IS} below/beneath/underneath/under`, { kind: "below", force: "strong" }],
        ["to/on/at? the? left side? of", { kind: "leftOf", force: "strong" }],
        ["to/on/at? the? right side? of", { kind: "rightOf", force: "strong" }]
      ]);
      const CORNERS = Object.fromEntries(["top/upper", "bottom/lower"].flatMap((edge) => ["left", "right"].map((side) => {
        const hyphenated = edge.replace(/\w+/g, `$&-${side}`);
        return [
          `${edge.split("/")[0]} ${side}`,
          `located? at/in/on/near the? ${edge} ${side} corner? | located? at/in/on/near the? ${hyphenated} corner?`
        ];
      })));
      const REGIONS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.Dd)({
        ...CORNERS,
        top: "located? at/on/near/in the very? top | at top",
        bottom: "located? at/on/near/in the very? bottom | at bottom",
        left: "located? at/on the left/left-hand side?",
        right: "located? at/on the right/right-hand side?",
        center: "at/in the center/centre/middle"
      });
      const ON_THE_PAGE = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(`anywhere/somewhere? on/in/from/of/within the/this current? page/screen/webpage/window/ui/app/application/viewport/dom/view/site
  | on screen/page | on-screen/onscreen | anywhere | in view`);
      const PARTICLES = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)("sign/log/check/opt/zoom/plug/built/clock/fill/signed/logged/checked in | sign/log/turn/add/try/carry on");
      const NAMING = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(`that/which? is? named/called/labelled/labeled/titled/entitled/captioned as? | that/which says/reads | saying/reading/stating
  | with/having the/a? label/name/title/placeholder/caption/heading/tooltip/aria-label text? of/as/:/=?
  | with/having the? alt text?`);
      const WITH_TEXT = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)("with/having the/a? existing/exact? text/message/value/label/content of/as/:/=? | that/which has the? text");
      const CONTAINING = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)("containing/showing/displaying/mentioning | that/which contains/contain/has/have/includes/shows/displays/mentions");
    })
  ),
  /***/
  16567: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        BJ: () => (
          /* binding */
          LOOKS
        ),
        /* harmony export */
        O5: () => (
          /* binding */
          COLOURS
        ),
        /* harmony export */
        xj: () => (
          /* binding */
          STATES
        )
        /* harmony export */
      });
      var _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12086);
      const STATES = new _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.fw([
        ["enabled | clickable | tappable", ["enabled", false]],
        ["disabled | greyed/grayed out | greyed-out/grayed-out | unclickable", ["disabled", false]],
        ["checked | ticked | turned/switched/toggled? on", ["checked", false]],
        ["unchecked | unticked | turned/switched/toggled? off", ["checked", true]],
        ["selected | chosen", ["selected", false]],
        ["unselected | deselected", ["selected", true]],
        ["focused | focussed | in focus | has/have/gets/receives/receive/keeps the? keyboard? focus", ["focused", false]],
        ["unfocused | lose/loses/lost the? focus", ["focused", true]],
        ["empty | blank | cleared | emptied", ["empty", false]],
        ["non-empty/nonempty | filled in? | populated | prefilled/pre-filled", ["empty", true]],
        ["expanded | expands", ["expanded", false]],
        ["collapsed | collapses", ["collapsed", false]],
        ["editable", ["editable", false]],
        ["read-only/readonly | read only", ["readonly", false]],
        ["marked? as? required/mandatory", ["required", false]],
        ["optional", ["required", true]]
      ]);
      const COLOUR_WORDS = "red/green/blue/yellow/orange/purple/pink/black/white/grey/gray/brown/teal/violet/cyan/magenta";
      const COLOURS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(COLOUR_WORDS);
      const LOOKS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(`${COLOUR_WORDS} | color/colour/colored/coloured/background/font/bold/italic/italics/underlined/underline/strikethrough/opacity
  | aligned/left-aligned/right-aligned/centered/centred/justified/blurred/blurry/faded/dimmed/highlighted/transparent/rounded
  | truncated/cropped/clipped/overlapping/overlap/overlaps/misaligned/distorted/animated/responsive/styled/readable/legible
  | struck/crossed through/out | cut off | pixels/px/wider/narrower/taller/bigger/smaller/larger | look/looks`);
    })
  ),
  /***/
  14071: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        M_: () => (
          /* binding */
          NOUNS
        ),
        /* harmony export */
        So: () => (
          /* binding */
          PAGE_NOUNS
        ),
        /* harmony export */
        _l: () => (
          /* binding */
          pluralOf
        ),
        /* harmony export */
        ao: () => (
          /* binding */
          CONTROL_ROLES
        ),
        /* harmony export */
        mx: () => (
          /* binding */
          WHOLE_PAGE
        ),
        /* harmony export */
        qS: () => (
          /* binding */
          VALUE_ROLES
        ),
        /* harmony export */
        uH: () => (
          /* binding */
          CONTAINER_ROLES
        ),
        /* harmony export */
        vC: () => (
          /* binding */
          ROLE_NOUNS
        )
        /* harmony export */
      });
      var _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12086);
      const ROLE_NOUNS = {
        button: ["button", "btn", "icon button", "push button", "cta", "cta button"],
        link: ["link", "hyperlink", "anchor"],
        field: list(`field, box, input, textbox, text box, text field, textfield, text input, input field, input box, textarea,
    text area, box input, form field, entry field, entry box, edit box, editor, bar, searchbox, searchbar, date picker, datepicker,
    time picker, date field, spinbutton, stepper, autocomplete, inputfield, input element, text editor`),
        checkbox: ["checkbox", "check box", "check-box", "tick box", "tickbox"],
        radio: ["radio button", "radio", "radio option", "radiobutton"],
        switch: ["switch", "toggle", "toggle switch", "toggle button"],
        dropdown: list(`dropdown, drop-down, drop down, select, select box, select list, select field, select menu, select element, combobox,
    combo box, listbox, list box, picker, picker wheel, selector, dropdown menu, dropdown list, drop-down menu, drop-down list,
    drop down menu, drop down list, dropdown field, multiselect, multi-select`),
        option: ["option", "choice", "suggestion"],
        slider: ["slider", "range slider"],
        tab: ["tab", "segment"],
        menu: ["menu", "context menu", "submenu", "menu bar", "menubar"],
        menuitem: ["menu item", "menuitem", "menu option", "menu entry"],
        heading: ["heading", "headline", "page heading", "main heading", "subheading", "title", "subtitle", "h1", "h2", "h3"],
        image: ["image", "picture", "photo", "logo", "thumbnail", "avatar", "img"],
        icon: ["icon", "symbol", "arrow"],
        text: list("text, message, label, caption, hint, paragraph, word, phrase, string, tooltip, placeholder, notice, confirmation"),
        row: ["row", "table row"],
        column: ["column", "column header", "column heading"],
        cell: ["cell", "table cell"],
        table: ["table", "grid", "data table"],
        list: ["list"],
        item: ["item", "list item", "entry", "result", "search result"],
        dialog: list(`dialog, modal, popup, pop-up, pop up, dialog box, dialogue, modal dialog, modal window, popup window, popover,
    sheet, action sheet, overlay, confirmation dialog, confirmation modal, confirmation popup`),
        alert: list(`alert, error, error message, warning, warning message, validation error, validation message, alert message,
    error alert, error banner, success message, confirmation message, flash message, alert box`),
        toast: ["toast", "snackbar", "notification", "toast message", "toast notification", "notification message"],
        form: ["form"],
        section: list(`section, panel, card, area, region, sidebar, side bar, pane, fieldset, group, block, container, tile, widget,
    drawer, toolbar, tool bar, banner, accordion, article`),
        navigation: list("navigation, nav, navbar, nav bar, navigation bar, navigation menu, nav menu, tab bar, breadcrumb"),
        header: ["header", "page header", "top bar"],
        footer: ["footer", "page footer"],
        frame: ["frame", "iframe", "webview", "web view"],
        element: list("element, control, component, badge, chip, spinner, loader, indicator, progress bar, divider, separator, chart, graph, map, video, carousel, calendar, div, span")
      };
      const NOUNS = new _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.fw(Object.entries(ROLE_NOUNS).flatMap(([role, nouns]) => nouns.flatMap((noun, index) => [
        [noun, { role, ...index > 0 && { noun }, plural: false }],
        [pluralOf(noun), { role, ...index > 0 && { noun }, plural: true }]
      ])));
      const CONTROL_ROLES = roles("button link field checkbox radio switch dropdown slider icon menuitem tab option");
      const CONTAINER_ROLES = roles("row item section dialog table list form alert toast navigation header footer frame");
      const VALUE_ROLES = roles("field dropdown slider");
      const PAGE_NOUNS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)("page | screen | view | webpage | web page");
      const WHOLE_PAGE = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)("the/this? current/whole/entire? page/screen/webpage/window/viewport/app/application/site/website/ui/browser/document/body");
      function pluralOf(noun) {
        return /(?:x|ch|s)$/.test(noun) ? `${noun}es` : `${noun.replace(/(?<=[^aeo])y$/, "ie")}s`;
      }
      function list(nouns) {
        return nouns.split(/,\s+/);
      }
      function roles(names) {
        return new Set(names.split(" "));
      }
    })
  ),
  /***/
  18076: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        CB: () => (
          /* binding */
          CHECK_VERBS
        ),
        /* harmony export */
        MG: () => (
          /* binding */
          EVENT_VERBS
        ),
        /* harmony export */
        QY: () => (
          /* binding */
          STEP_VERBS
        ),
        /* harmony export */
        Xd: () => (
          /* binding */
          startsWithVerb
        ),
        /* harmony export */
        gz: () => (
          /* binding */
          stemsOf
        ),
        /* harmony export */
        hU: () => (
          /* binding */
          VERBS
        )
        /* harmony export */
      });
      var _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12086);
      const CHECKING = "verify/check/ensure/assert/expect/confirm/validate/observe/notice/see";
      const ACTING = `click/tap/press/hit/push/follow/touch/double-click/right-click/hover/focus/type/enter/input/write/fill/set/change
  | clear/select/choose/pick/tick/untick/uncheck/toggle/turn/switch/upload/attach/drag/drop/scroll/swipe/wait/go/navigate/visit
  | open/close/dismiss/accept/reload/refresh/remember/run/submit/search/move/paste/copy/expand/collapse/take/launch/relaunch`;
      const OTHERS = `access/activate/add/adjust/allow/apply/approve/archive/assign/begin/bring/browse/buy/cancel/compare/complete
  | configure/continue/create/delete/disable/discard/display/download/edit/enable/exit/export/filter/find/finish/generate/get
  | give/hide/import/insert/install/invite/keep/leave/let/load/log/login/logout/look/make/mark/modify/pay/perform/place/play
  | preview/print/proceed/publish/put/reach/read/register/reject/remove/rename/repeat/replace/reset/restore/return/reveal
  | review/save/send/share/show/sign/skip/sort/start/stop/store/trigger/try/undo/unlock/update/use/view/watch/zoom`;
      const CHECK_VERBS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(CHECKING);
      const STEP_VERBS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(`${CHECKING} | ${ACTING}`);
      const VERBS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(`${CHECKING} | ${ACTING} | ${OTHERS}`);
      const EVENT_VERBS = (0, _syntax_lexicon_js__WEBPACK_IMPORTED_MODULE_0__.aL)(`opens/closes/loads/works/fails/succeeds/passes/changes/updates/completes/finishes/starts/stops/crashes/happens/occurs
  | renders/increases/decreases/resets/expands/collapses/moves/persists/responds/refreshes/reloads/redirects/freezes/plays`);
      const IRREGULAR = /* @__PURE__ */ new Map([
        ["went", "go"],
        ["gone", "go"],
        ["chose", "choose"],
        ["chosen", "choose"],
        ["wrote", "write"],
        ["took", "take"],
        ["ran", "run"]
      ]);
      function stemsOf(word) {
        const irregular = IRREGULAR.get(word);
        if (irregular)
          return [irregular];
        const stem = /^(.{2,}?)(?:ing|ied|ies|ed|es|s)$/.exec(word)?.[1];
        return stem ? [word.replace(/s$/, ""), stem, `${stem}e`, `${stem}y`, stem.replace(/(.)\1$/, "$1")] : [];
      }
      function startsWithVerb(span) {
        const word = span[0]?.word ?? "";
        return VERBS.has(word) || stemsOf(word).some((stem) => STEP_VERBS.has(stem));
      }
    })
  )
};
