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
const id = 6875;
const ids = [6875, 7336];
const modules = {
  /***/
  57336: (
    /***/
    ((module2) => {
      let p = process || {}, argv = p.argv || [], env = p.env || {};
      let isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
      let formatter = (open, close, replace = open) => (input) => {
        let string = "" + input, index = string.indexOf(close, open.length);
        return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
      };
      let replaceClose = (string, close, replace, index) => {
        let result = "", cursor = 0;
        do {
          result += string.substring(cursor, index) + replace;
          cursor = index + close.length;
          index = string.indexOf(close, cursor);
        } while (~index);
        return result + string.substring(cursor);
      };
      let createColors = (enabled = isColorSupported) => {
        let f = enabled ? formatter : () => String;
        return {
          isColorSupported: enabled,
          reset: f("\x1B[0m", "\x1B[0m"),
          bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
          dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
          italic: f("\x1B[3m", "\x1B[23m"),
          underline: f("\x1B[4m", "\x1B[24m"),
          inverse: f("\x1B[7m", "\x1B[27m"),
          hidden: f("\x1B[8m", "\x1B[28m"),
          strikethrough: f("\x1B[9m", "\x1B[29m"),
          black: f("\x1B[30m", "\x1B[39m"),
          red: f("\x1B[31m", "\x1B[39m"),
          green: f("\x1B[32m", "\x1B[39m"),
          yellow: f("\x1B[33m", "\x1B[39m"),
          blue: f("\x1B[34m", "\x1B[39m"),
          magenta: f("\x1B[35m", "\x1B[39m"),
          cyan: f("\x1B[36m", "\x1B[39m"),
          white: f("\x1B[37m", "\x1B[39m"),
          gray: f("\x1B[90m", "\x1B[39m"),
          bgBlack: f("\x1B[40m", "\x1B[49m"),
          bgRed: f("\x1B[41m", "\x1B[49m"),
          bgGreen: f("\x1B[42m", "\x1B[49m"),
          bgYellow: f("\x1B[43m", "\x1B[49m"),
          bgBlue: f("\x1B[44m", "\x1B[49m"),
          bgMagenta: f("\x1B[45m", "\x1B[49m"),
          bgCyan: f("\x1B[46m", "\x1B[49m"),
          bgWhite: f("\x1B[47m", "\x1B[49m"),
          blackBright: f("\x1B[90m", "\x1B[39m"),
          redBright: f("\x1B[91m", "\x1B[39m"),
          greenBright: f("\x1B[92m", "\x1B[39m"),
          yellowBright: f("\x1B[93m", "\x1B[39m"),
          blueBright: f("\x1B[94m", "\x1B[39m"),
          magentaBright: f("\x1B[95m", "\x1B[39m"),
          cyanBright: f("\x1B[96m", "\x1B[39m"),
          whiteBright: f("\x1B[97m", "\x1B[39m"),
          bgBlackBright: f("\x1B[100m", "\x1B[49m"),
          bgRedBright: f("\x1B[101m", "\x1B[49m"),
          bgGreenBright: f("\x1B[102m", "\x1B[49m"),
          bgYellowBright: f("\x1B[103m", "\x1B[49m"),
          bgBlueBright: f("\x1B[104m", "\x1B[49m"),
          bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
          bgCyanBright: f("\x1B[106m", "\x1B[49m"),
          bgWhiteBright: f("\x1B[107m", "\x1B[49m")
        };
      };
      module2.exports = createColors();
      module2.exports.createColors = createColors;
    })
  ),
  /***/
  72415: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        J$: () => (
          /* binding */
          bootstrapEntries
        ),
        /* harmony export */
        Qt: () => (
          /* binding */
          OPTIONAL_CREDENTIALS
        ),
        /* harmony export */
        WF: () => (
          /* binding */
          convertBootstrap
        ),
        /* harmony export */
        cm: () => (
          /* binding */
          automaticSignIn
        ),
        /* harmony export */
        nU: () => (
          /* binding */
          bootstrapOrigin
        ),
        /* harmony export */
        rx: () => (
          /* binding */
          readBootstrap
        )
        /* harmony export */
      });
      var _support_template_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88882);
      var _checks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30185);
      var _draft_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22221);
      var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(446);
      var _write_draft_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99307);
      var _checks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(160);
      var _targets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25751);
      function readBootstrap(path) {
        const draft = convertBootstrap((0, _json_js__WEBPACK_IMPORTED_MODULE_2__.V)(path));
        const { text, problems, secrets } = (0, _write_draft_js__WEBPACK_IMPORTED_MODULE_3__.d)({ ...draft, settings: {} });
        const sentences = text.slice(text.indexOf("# Sign in\n")).trimEnd().split("\n").slice(1);
        return { url: draft.settings.url, sentences, problems, secrets };
      }
      function convertBootstrap(root) {
        const scenario = { name: "Sign in", position: root.position, entries: bootstrapEntries(root, "whole") };
        return { settings: { url: bootstrapOrigin(root) }, scenarios: [scenario], notes: [] };
      }
      function bootstrapOrigin(root) {
        return (0, _draft_js__WEBPACK_IMPORTED_MODULE_1__.yv)(root.get("baseUrl").optionalText());
      }
      function bootstrapEntries(root, part) {
        const all = root.get("steps").items();
        if (all.length === 0)
          root.get("steps").fail("a list of at least one step");
        const origin2 = bootstrapOrigin(root);
        const address = (url) => (0, _draft_js__WEBPACK_IMPORTED_MODULE_1__.q8)(url.text(), origin2);
        const typed = all.findIndex((step) => step.get("type").value === "input");
        const arrival = all.findIndex((step, index) => index > typed && step.get("type").value === "navigation");
        const steps = part === "sign-in" && arrival >= 0 ? all.slice(0, arrival + 1) : all;
        const convert = (step, index) => {
          const type = step.get("type").text();
          const [before, after] = [steps[index - 1], steps[index + 1]];
          const act = (one) => arrival >= 0 && index > arrival && one.target ? [ifVisible(one.target, [one], step)] : [one];
          if (type === "navigation") {
            const url = address(step.get("url"));
            if (index !== arrival || typed < 0)
              return [{ kind: "goto", url: (0, _support_template_js__WEBPACK_IMPORTED_MODULE_6__.s5)(url) }];
            const last = all.slice(index).find((_one, at) => all[index + at + 1]?.get("type").value !== "navigation") ?? step;
            return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_4__.un)(address(last.get("url")).replace(/\?.*/, ""))];
          }
          if (type === "submit")
            return arrival >= 0 && index > arrival && before?.get("type").value === "navigation" ? [] : (0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.Yx)(step, before);
          if (type === "input")
            return act((0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.UW)((0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.ep)(step), (0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.iG)(step.get("value"))));
          if (type === "select")
            return act({ kind: "select", target: (0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.ep)(step, "dropdown"), value: (0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.iG)(step.get("value")) });
          if (type !== "click")
            return step.refuse(`A bootstrap has no step of the type "${type}".`);
          if (after?.get("type").value === "input" && (0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.N4)(step, after))
            return [];
          return act({ kind: "click", target: (0, _targets_js__WEBPACK_IMPORTED_MODULE_5__.eZ)(step.get("selector"), step.get("text")) });
        };
        const isRedirect = (index) => arrival >= 0 && index > arrival && steps.slice(arrival, index + 1).every((one) => one.get("type").value === "navigation");
        const [base, route, landmark] = [root.get("baseUrl"), root.get("finalRoute"), root.get("finalLandmark")];
        const isWhole = steps === all;
        return [
          ...(0, _draft_js__WEBPACK_IMPORTED_MODULE_1__.aB)(base, () => steps[0]?.get("type").value === "navigation" ? [] : [{ kind: "goto", url: base.exists ? (0, _support_template_js__WEBPACK_IMPORTED_MODULE_6__.s5)(address(base)) : "/" }]),
          ...steps.flatMap((step, index) => isRedirect(index) ? [] : (0, _draft_js__WEBPACK_IMPORTED_MODULE_1__.aB)(step, () => convert(step, index))),
          ...(0, _draft_js__WEBPACK_IMPORTED_MODULE_1__.aB)(route, () => isWhole && route.exists && arrival !== all.length - 1 ? [(0, _checks_js__WEBPACK_IMPORTED_MODULE_4__.un)(route.text())] : []),
          ...(0, _draft_js__WEBPACK_IMPORTED_MODULE_1__.aB)(landmark, () => isWhole && landmark.exists ? [(0, _checks_js__WEBPACK_IMPORTED_MODULE_4__.H2)(landmark)] : [])
        ];
      }
      const OPTIONAL_CREDENTIALS = { EMAIL: "", PASSWORD: "" };
      function automaticSignIn(route, source) {
        const { position } = source;
        const password = { selector: { kind: "css", value: "input[type=password]" } };
        const user = {
          anyOf: ["email", "username"].map((text) => ({ name: { text, quoted: false }, role: "field" }))
        };
        const steps = [
          { kind: "fill", target: user, value: "$EMAIL" },
          { kind: "fill", target: password, value: "$PASSWORD" },
          { kind: "press", key: "Enter" },
          { kind: "wait", condition: { is: "visible", target: password }, negated: true }
        ];
        const body = [
          { step: { kind: "goto", url: (0, _support_template_js__WEBPACK_IMPORTED_MODULE_6__.s5)(route) }, position },
          ifVisible(password, steps, source)
        ];
        return [
          {
            comment: "Signs in only when --email and --password are given. Delete this if the app has no sign-in.",
            position
          },
          { step: { kind: "if", condition: { is: "script", code: 'vars.PASSWORD !== ""' }, steps: [] }, body, position }
        ];
      }
      function ifVisible(target, steps, source) {
        const { position } = source;
        const body = steps.map((step) => ({ step, position }));
        return { step: { kind: "if", condition: (0, _checks_js__WEBPACK_IMPORTED_MODULE_0__.Fq)(target, source.get("selector")), steps: [] }, body, position };
      }
    })
  ),
  /***/
  160: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H2: () => (
          /* binding */
          landmarkCheck
        ),
        /* harmony export */
        un: () => (
          /* binding */
          pathCheck
        ),
        /* harmony export */
        xg: () => (
          /* binding */
          convertChecks
        )
        /* harmony export */
      });
      var _support_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48080);
      var _support_template_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88882);
      var _checks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30185);
      var _draft_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22221);
      const CONCERNS = /* @__PURE__ */ new Map([
        ["no_js_errors", ["js"]],
        ["no_console_errors", ["console"]],
        ["no_error_alerts", ["alerts"]],
        ["no_errors", ["js", "alerts"]],
        ["no_request_failures", ["requests"]]
      ]);
      function convertChecks(checks, place, notes) {
        return checks.flatMap((check) => (0, _draft_js__WEBPACK_IMPORTED_MODULE_2__.aB)(check, () => convertCheck(check, place, notes)));
      }
      function pathCheck(path) {
        return (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "url", match: "equals", text: (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.TL)((0, _support_template_js__WEBPACK_IMPORTED_MODULE_3__.s5)(path)) });
      }
      function landmarkCheck(landmark) {
        const selector = landmark.get("selector");
        const text = landmark.get("text").optionalText()?.trim() ?? "";
        if (selector.text() === "title") {
          return text ? (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "title", match: "contains", text: (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.TL)((0, _support_template_js__WEBPACK_IMPORTED_MODULE_3__.s5)(text)) }) : landmark.get("text").fail("a text");
        }
        const target = (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.$r)(selector);
        if (text === "" || /^\[data-(?:page|testid)\b/.test(selector.text()) && (selector.text().includes(text) || !selector.text().includes("=")))
          return (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "visible", target });
        const pieces = text.split(new RegExp("(?<=\\p{Ll})(?=[\\p{Lu}\\d])", "u"));
        const wording = (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.TL)((0, _support_template_js__WEBPACK_IMPORTED_MODULE_3__.s5)(pieces.length > 1 ? pieces.map(_support_pattern_js__WEBPACK_IMPORTED_MODULE_0__.M).join(" ?") : text));
        return (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({
          is: "text",
          target: (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.Ku)(target),
          match: pieces.length > 1 ? "matches" : "contains",
          text: wording
        });
      }
      function convertCheck(check, place, notes) {
        const type = check.get("type").text();
        const concerns = place === "flow" && /^no_(?:js|console)_errors$/.test(type) ? ["js", "console"] : CONCERNS.get(type);
        if (concerns)
          return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "healthy", concerns: [...concerns] })];
        const text = () => (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.TL)((0, _support_template_js__WEBPACK_IMPORTED_MODULE_3__.s5)(check.first("value", "text").text()));
        const target = () => (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.$r)(check.get("selector"));
        switch (type) {
          case "url_is":
            return [pathCheck(check.get("value").text())];
          case "landmark_visible":
            return [landmarkCheck(check)];
          case "text_visible":
            return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "text", match: "equals", text: text() })];
          case "text_appeared":
            return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "text", match: "contains", text: text() })];
          case "toast_contains":
            return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "toast", text: text() })];
          case "toast_appeared":
            return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "toast", ...check.first("value", "text").exists && { text: text() } })];
          case "element_exists":
          case "element_present":
          case "element_appeared":
          case "custom_selector_visible":
            return [(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.MX)({ is: "visible", target: target() })];
          case "element_gone":
            return (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.Vf)((0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.ls)(target(), "eq", "0", check.get("selector"), notes));
          case "custom_selector_hidden":
            return (0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.Vf)([(0, _checks_js__WEBPACK_IMPORTED_MODULE_1__.Lr)(target(), check.get("selector"))]);
          default:
            return check.refuse(`The check "${type}" has no equal in Haiku. Write what it should verify.`);
        }
      }
    })
  ),
  /***/
  25751: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        KT: () => (
          /* binding */
          named
        ),
        /* harmony export */
        N4: () => (
          /* binding */
          isSameElement
        ),
        /* harmony export */
        UW: () => (
          /* binding */
          fillStep
        ),
        /* harmony export */
        Yx: () => (
          /* binding */
          submitSteps
        ),
        /* harmony export */
        eZ: () => (
          /* binding */
          clickTarget
        ),
        /* harmony export */
        ep: () => (
          /* binding */
          fieldTarget
        ),
        /* harmony export */
        iG: () => (
          /* binding */
          typedValue
        )
        /* harmony export */
      });
      var _locate_identifiers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86885);
      var _support_template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88882);
      var _checks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30185);
      var _playwright_selector_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70165);
      const LONGEST_NAME = 40;
      function clickTarget(selector, text) {
        const css = selector.text();
        const shown = text.optionalText()?.trim() ?? "";
        const label = attributeIn(css, "aria-label") ?? (shown.length < LONGEST_NAME && !shown.includes("\n") ? shown : "");
        const isPlaced = /:nth-|>>|:has-text\(.*\)\s+\S/.test(css) || /^\w*(?:#|\[data-testid=).*\d/.test(css) && !isGenerated(css);
        if (!label || isPlaced)
          return (0, _checks_js__WEBPACK_IMPORTED_MODULE_0__.$r)(selector);
        const tag = /^(a|button)(?:$|[[.#:])\S*$/.exec(css.replace(/"[^"]*"|'[^']*'/g, ""))?.[1];
        return named(label, (0, _playwright_selector_js__WEBPACK_IMPORTED_MODULE_1__._W)(attributeIn(css, "role") ?? (tag === "a" ? "link" : tag ?? "")));
      }
      function fieldTarget(action, role = "field") {
        const selector = action.get("selector");
        const css = selector.text();
        const field = action.get("field").optionalText() ?? "";
        const isWords = new RegExp("^\\p{Lu}|\\s", "u").test(field) || isGenerated(css) && !/^(?:unknown)?$/.test(field);
        const label = attributeIn(css, "aria-label") ?? attributeIn(css, "placeholder") ?? (isWords ? field : void 0);
        return label && !/:nth-/.test(css) ? named(label, role) : (0, _checks_js__WEBPACK_IMPORTED_MODULE_0__.$r)(selector);
      }
      function typedValue(value) {
        const text = value.text();
        if (text === "***")
          return "$PASSWORD";
        const parts = text.split(/((?<!\w)\$[A-Z][A-Z0-9_]*(?!\w))/);
        return parts.map((part, index) => index % 2 ? part : (0, _support_template_js__WEBPACK_IMPORTED_MODULE_2__.s5)(part)).join("");
      }
      function fillStep(target, value) {
        return value === "" ? { kind: "clear", target } : { kind: "fill", target, value };
      }
      function submitSteps(action, before) {
        if (before?.get("type").value === "click" || before?.get("key").value === "Enter")
          return [];
        const form = (0, _checks_js__WEBPACK_IMPORTED_MODULE_0__.ag)((0, _support_template_js__WEBPACK_IMPORTED_MODULE_2__.s5)(action.get("selector").text()));
        return [{ kind: "script", code: `document.querySelector(${form}).requestSubmit()` }];
      }
      function isSameElement(one, other) {
        return one.get("selector").value === other?.get("selector").value;
      }
      function named(text, role) {
        return { name: (0, _checks_js__WEBPACK_IMPORTED_MODULE_0__.TL)((0, _support_template_js__WEBPACK_IMPORTED_MODULE_2__.s5)(text.replace(/\s+/g, " ").trim())), ...role && { role } };
      }
      function attributeIn(css, name) {
        return new RegExp(String.raw`^[\w-]*\[${name}=(["'])([^\\\]]+)\1\]$`).exec(css)?.[2];
      }
      function isGenerated(css) {
        const id2 = /^\w*#(\S+)$/.exec(css)?.[1];
        return id2 !== void 0 && !(0, _locate_identifiers_js__WEBPACK_IMPORTED_MODULE_3__.x)(id2.replace(/[-_]\d+$/, "-"));
      }
    })
  ),
  /***/
  54417: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        CC: () => (
          /* binding */
          reproduce
        ),
        /* harmony export */
        JJ: () => (
          /* binding */
          ownProblemOf
        ),
        /* harmony export */
        WE: () => (
          /* binding */
          explain
        ),
        /* harmony export */
        cz: () => (
          /* binding */
          detailsOf
        ),
        /* harmony export */
        dJ: () => (
          /* binding */
          failuresOf
        ),
        /* harmony export */
        gD: () => (
          /* binding */
          headlineOf
        ),
        /* harmony export */
        gs: () => (
          /* binding */
          problemOfSpec
        ),
        /* harmony export */
        hu: () => (
          /* binding */
          failuresOfScenario
        ),
        /* harmony export */
        sF: () => (
          /* binding */
          attachmentsOf
        )
        /* harmony export */
      });
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97781);
      function failuresOf(result) {
        const failures = [
          ...result.error ? [failure("error", result.error, {})] : [],
          ...result.specs.flatMap((spec) => result.error && wasNeverStarted(spec) ? [] : failuresOfSpec(spec))
        ];
        if (result.status !== "passed" && !failures.some(({ kind }) => kind === result.status)) {
          failures.push(failure(result.status, { message: "The run did not pass." }, {}));
        }
        return [...failures.filter(({ kind }) => kind === "error"), ...failures.filter(({ kind }) => kind === "failed")];
      }
      function failuresOfScenario(spec, scenario) {
        if (scenario.status === "passed" || scenario.status === "skipped")
          return [];
        const { status, error, steps } = scenario;
        const failures = steps.filter((step) => step.status === "failed" && !step.byInnerStep).map((step) => failure(status, step.error ?? error ?? { message: "The step failed." }, { spec, scenario, step }));
        const own = ownProblemOf(scenario);
        if (own && !failures.some(({ problem }) => problem === own))
          failures.push(failure(status, own, { spec, scenario }));
        return failures;
      }
      function ownProblemOf({ status, error, steps }) {
        if (error)
          return steps.some((step) => step.error?.message === error.message) ? void 0 : error;
        const isExplained = status === "passed" || status === "skipped" || steps.some((step) => step.status === "failed");
        return isExplained ? void 0 : { message: "This scenario did not pass." };
      }
      function problemOfSpec(spec) {
        if (spec.error || spec.status === "passed")
          return spec.error;
        if (spec.scenarios.some(({ status }) => status === spec.status))
          return void 0;
        return { message: wasNeverStarted(spec) ? "This spec was not run." : "This spec did not pass." };
      }
      function attachmentsOf({ attachments = [], steps, firstFailure }) {
        const all = [
          ...steps.flatMap((step) => step.attachments ?? []),
          ...firstFailure?.attachments ?? [],
          ...attachments
        ];
        return [...new Map(all.map((attachment) => [attachment.path, attachment])).values()];
      }
      function detailsOf({ expected, actual, nearest = [], hint }) {
        const details = [
          ["Expected", expected],
          ["Actual", actual],
          ["Nearest", nearest.length > 0 ? nearest.join("\n") : void 0],
          ["Hint", hint]
        ];
        return details.flatMap(([label, text]) => text === void 0 ? [] : [[label, text || "(empty)"]]);
      }
      function headlineOf({ message, code, position }) {
        return code ? (0, _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.Wk)({ message, position }) : message;
      }
      function explain(problem) {
        const { log = [] } = problem;
        const labelled = (label, text) => `${`${label}:`.padEnd(10)}${text.replaceAll("\n", `
${" ".repeat(10)}`)}`;
        return [
          headlineOf(problem),
          ...detailsOf(problem).map(([label, text]) => labelled(label, text)),
          ...log.length > 0 ? [labelled("Log", log.join("\n"))] : []
        ].join("\n");
      }
      function reproduce({ spec, scenario }, flags = [], directory = spec?.directory ?? ".") {
        if (!spec)
          return void 0;
        const path = spec.path.startsWith("-") ? `./${spec.path}` : spec.path;
        const name = scenario?.flow ?? scenario?.name;
        const flow = name === void 0 ? [] : name.startsWith("-") ? [`--flow=${name}`] : ["--flow", name];
        const command = ["haiku", "recite", path, ...flow, ...flags].map(_support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__.Z).join(" ");
        return directory === "." ? command : `cd ${(0, _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_1__.Z)(directory)} && ${command}`;
      }
      function failuresOfSpec(spec) {
        const problem = problemOfSpec(spec);
        const own = problem ? [failure(spec.status === "failed" ? "failed" : "error", problem, { spec })] : [];
        return [...own, ...spec.scenarios.flatMap((scenario) => failuresOfScenario(spec, scenario))];
      }
      function wasNeverStarted({ error, scenarios }) {
        return !error && scenarios.length === 0;
      }
      function failure(kind, problem, at) {
        const { spec, scenario, step } = at;
        const place = step ? { file: step.file ?? spec?.path, line: step.line } : problem.position ?? { file: spec?.path, line: scenario?.line };
        return { kind, problem, ...at, file: place.file, line: place.line };
      }
    })
  ),
  /***/
  7851: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        O1: () => (
          /* binding */
          describeTally
        ),
        /* harmony export */
        bk: () => (
          /* binding */
          VERDICTS
        ),
        /* harmony export */
        sv: () => (
          /* binding */
          tallyOf
        ),
        /* harmony export */
        x1: () => (
          /* binding */
          describeSelectorHealth
        )
        /* harmony export */
      });
      var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87358);
      function tallyOf({ specs, error, status }) {
        const scenarios = specs.flatMap((spec) => spec.scenarios);
        const steps = scenarios.flatMap((scenario) => scenario.steps);
        const ended = (how) => scenarios.filter((scenario) => scenario.status === how).length;
        const found = (how) => steps.filter(({ locator }) => locator === how).length;
        const errors = ended("error") + specs.filter((spec) => spec.error).length + (error ? 1 : 0);
        return {
          passed: ended("passed"),
          failed: ended("failed"),
          skipped: ended("skipped"),
          flaky: scenarios.filter(({ flaky }) => flaky).length,
          errors: Math.max(errors, status === "error" ? 1 : 0),
          primary: found("primary"),
          fallback: found("fallback"),
          healed: found("healed"),
          unresolved: steps.filter((step) => step.status === "failed" && (step.unresolved || step.heal?.proposed)).length,
          compiled: specs.filter(({ artifact }) => artifact?.written === "compiled").length
        };
      }
      function describeTally(tally) {
        const some = (amount, word) => amount > 0 ? `${(0, _text_js__WEBPACK_IMPORTED_MODULE_0__.ej)(amount)} ${word}` : "";
        const parts = [
          tally.errors > 0 ? (0, _text_js__WEBPACK_IMPORTED_MODULE_0__.U9)(tally.errors, "error") : "",
          some(tally.failed, "failed"),
          some(tally.passed, "passed"),
          some(tally.skipped, "skipped"),
          some(tally.flaky, "flaky"),
          some(tally.healed, "healed"),
          some(tally.compiled, "compiled")
        ];
        return parts.filter(Boolean).join(", ") || "no scenario needed to run";
      }
      function describeSelectorHealth({ primary, fallback, healed, unresolved }) {
        const total = primary + fallback + healed + unresolved;
        if (total === 0)
          return void 0;
        return `${Math.floor(100 * primary / total)}% (${primary} primary, ${fallback} fallback, ${healed} healed, ${unresolved} failed)`;
      }
      const VERDICTS = { passed: "Passed", failed: "Failed", error: "Error", skipped: "Skipped" };
    })
  ),
  /***/
  54009: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        renderTerminal: () => (
          /* binding */
          renderTerminal
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var picocolors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57336);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13532);
      var _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97781);
      var _failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54417);
      var _tally_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7851);
      var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87358);
      const MARKS = { passed: "\u2713", failed: "\u2717", error: "!", skipped: "-" };
      const COLORS = { passed: "green", failed: "red", error: "red", skipped: "dim" };
      const RECAP_LENGTH = 20;
      function renderTerminal(result, options) {
        const paint = picocolors__WEBPACK_IMPORTED_MODULE_5__.createColors(options.color);
        const inOutput = (path) => {
          const shown = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_1__.displayPath)((0, node_path__WEBPACK_IMPORTED_MODULE_0__.join)(options.outputDir, path));
          return shown.startsWith("../../") ? (0, node_path__WEBPACK_IMPORTED_MODULE_0__.join)(options.outputDir, path) : shown;
        };
        const blocks = [
          ...result.specs.map((spec) => renderSpec(spec, paint, inOutput)),
          (result.jobs ?? []).map(({ name, status, outcome }) => `${mark(status, paint)} ${inline(`${name}: ${outcome}`)}`),
          renderRecap(result, paint),
          renderTotals(result, paint, options.hasReport === false ? void 0 : inOutput("report.html"))
        ];
        return blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n");
      }
      function renderSpec(spec, paint, inOutput) {
        const { cache, cacheReason, artifact, notices = [] } = spec;
        const facts = [`cache ${cache}${cacheReason ? `: ${cacheReason}` : ""}`];
        if (artifact?.written)
          facts.push(`${artifact.written} ${artifact.path}`);
        return [
          `${mark(spec.status, paint)} ${paint.bold(inline(spec.path))} ${paint.dim(`(${inline(facts.join("; "))})`)}`,
          ...spec.scenarios.flatMap((scenario) => renderScenario(scenario, paint, inOutput)),
          ...renderProblem((0, _failures_js__WEBPACK_IMPORTED_MODULE_2__.gs)(spec), 2, paint),
          ...notices.flatMap((notice) => indent(`Note: ${notice}`, 2, paint.yellow))
        ];
      }
      function renderScenario(scenario, paint, inOutput) {
        const { name, status, durationMs, attempts = 1, flaky, firstFailure, warnings = [] } = scenario;
        const facts = [(0, _text_js__WEBPACK_IMPORTED_MODULE_4__.a3)(durationMs), ...attempts > 1 ? [(0, _text_js__WEBPACK_IMPORTED_MODULE_4__.U9)(attempts, "attempt")] : []].join(", ");
        const title = `  ${mark(status, paint)} ${inline(name)} ${paint.dim(`(${status === "skipped" ? status : facts})`)}`;
        const earlier = firstFailure && `line ${firstFailure.line} failed at first: ${firstFailure.error?.message ?? ""}`;
        return [
          flaky ? `${title} ${paint.yellow("flaky")}` : title,
          ...scenario.steps.flatMap((step) => renderStep(step, paint)),
          ...renderProblem((0, _failures_js__WEBPACK_IMPORTED_MODULE_2__.JJ)(scenario), 4, paint),
          ...flaky && earlier ? indent(`Flaky: ${earlier}`, 4, paint.yellow) : [],
          ...warnings.flatMap((warning) => indent(`Warning: ${warning}`, 4, paint.yellow)),
          ...(0, _failures_js__WEBPACK_IMPORTED_MODULE_2__.sF)(scenario).flatMap(({ kind, path }) => {
            const viewer = kind === "trace" ? `npx playwright show-trace ${(0, _support_shell_quote_js__WEBPACK_IMPORTED_MODULE_6__.Z)(inOutput(path))}` : void 0;
            return indent(`${kind}: ${viewer ?? inOutput(path)}`, 4, paint.dim);
          })
        ];
      }
      function renderStep(step, paint) {
        const { status, line, file, locator, heal, notes = [] } = step;
        const text = status === "skipped" ? paint.dim(inline(step.text)) : inline(step.text);
        const origin2 = file ? paint.dim(` (in ${inline(file)})`) : "";
        const found = locator && locator !== "primary" ? ` ${paint.yellow(`[${locator}]`)}` : "";
        const healing = heal && `${heal.proposed ? "Proposed heal (--heal applies it)" : "Found by"}: ${heal.from} \u2192 ${heal.to}`;
        return [
          `    ${mark(status, paint)} ${paint.dim(String(line).padStart(3))}  ${text}${origin2}${found}`,
          ...renderProblem(step.byInnerStep ? void 0 : step.error, 11, paint),
          ...healing ? indent(healing, 11, paint.yellow) : [],
          ...notes.flatMap((note) => indent(note, 11, paint.dim))
        ];
      }
      function renderRecap(result, paint) {
        const failures = (0, _failures_js__WEBPACK_IMPORTED_MODULE_2__.dJ)(result).filter(({ spec }) => spec);
        const lines = failures.slice(0, RECAP_LENGTH).map(({ kind, file, line, step, problem }) => {
          const what = (0, _text_js__WEBPACK_IMPORTED_MODULE_4__.$Q)(inline(step?.text ?? problem.message), 160);
          return `${mark(kind, paint)} ${inline([file, line].filter(Boolean).join(":"))}  ${what}`;
        });
        if (failures.length > RECAP_LENGTH)
          lines.push(`\u2026 and ${failures.length - RECAP_LENGTH} more`);
        const leftOut = (result.leftOut ?? []).map(({ path, target }) => `${path} (${target})`);
        return [
          ...lines,
          ...renderProblem(result.error, 0, paint),
          ...leftOut.length > 0 ? indent(`${result.jobs ? "No job ran" : "Left out"}: ${leftOut.join(", ")}`, 0, paint.yellow) : [],
          ...(result.notices ?? []).flatMap((notice) => indent(`Note: ${notice}`, 0, paint.yellow))
        ];
      }
      function renderTotals(result, paint, reportPath) {
        const { status, durationMs, shard, specs } = result;
        const tally = (0, _tally_js__WEBPACK_IMPORTED_MODULE_3__.sv)(result);
        const health = (0, _tally_js__WEBPACK_IMPORTED_MODULE_3__.x1)(tally);
        const facts = [(0, _text_js__WEBPACK_IMPORTED_MODULE_4__.U9)(specs.length, "spec")];
        if (shard)
          facts.push(`shard ${shard.index}/${shard.total}`);
        if (durationMs !== void 0)
          facts.push((0, _text_js__WEBPACK_IMPORTED_MODULE_4__.a3)(durationMs));
        return [
          ...health ? [`Selector health: ${health}`] : [],
          ...reportPath ? [`Report: ${inline(reportPath)}`] : [],
          `${paint.bold(paint[COLORS[status]](`${_tally_js__WEBPACK_IMPORTED_MODULE_3__.bk[status]}:`))} ${(0, _tally_js__WEBPACK_IMPORTED_MODULE_3__.O1)(tally)} (${facts.join(", ")})`
        ];
      }
      function renderProblem(problem, depth, paint) {
        return problem ? indent((0, _failures_js__WEBPACK_IMPORTED_MODULE_2__.WE)(problem), depth, paint.red) : [];
      }
      function indent(text, depth, color) {
        return (0, _text_js__WEBPACK_IMPORTED_MODULE_4__.Ig)(text).split("\n").map((line) => " ".repeat(depth) + color(line));
      }
      function mark(status, paint) {
        return paint[COLORS[status]](MARKS[status]);
      }
      function inline(text) {
        return (0, _text_js__WEBPACK_IMPORTED_MODULE_4__.Ig)((0, _text_js__WEBPACK_IMPORTED_MODULE_4__.TN)(text));
      }
    })
  ),
  /***/
  26875: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        scan: () => (
          /* binding */
          scan
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var recite_context = __webpack_require__(8326);
      var recite = __webpack_require__(86240);
      var recite_workspace = __webpack_require__(66325);
      var web_credentials = __webpack_require__(3129);
      var play = __webpack_require__(33405);
      var record = __webpack_require__(7942);
      var sign_in_watch = __webpack_require__(79058);
      var terminal = __webpack_require__(54009);
      var run_result = __webpack_require__(28079);
      var support_credentials = __webpack_require__(34224);
      var errors = __webpack_require__(75231);
      var support_files = __webpack_require__(13532);
      var session_host = __webpack_require__(83399);
      var ui_address = __webpack_require__(85109);
      var lasting = __webpack_require__(31295);
      var credential_patterns = __webpack_require__(62833);
      ;
      const DESTROYS = "delete|del|destroy|remove|purge|wipe|erase|truncate|unsubscribe|revoke|deactivate|terminate|impersonate|l[\xF6o]schen|supprimer|eliminar|borrar|verwijderen";
      const CHANGES = "cancel|archive|trash|discard|clear|reset|disable|ban|block|suspend|close|leave|drop|flush|empty|kill|stop|restart|shutdown|approve|reject|accept|decline|publish|unpublish|toggle|unfollow|disconnect|unlink|refund|exit|quit";
      const DESTRUCTIVE = new RegExp(`(?:^| )(?:${DESTROYS})(?:all|account|user|item)?(?: |$)`, "i");
      const COMMANDING = new RegExp(`^(?:${CHANGES})(?: |$)`, "i");
      const AS_NOUN = "^(?:leave|block|stop|refund|exit|archive) (?:requests|lists?|policy|words|balances?|types|history)$";
      const PLAIN_LABEL = new RegExp(`^(?:cancel|close|archive|trash|reset(?: your| my)?(?: password)?|clear(?: all)? filters?)$|${AS_NOUN}`, "i");
      const PLAIN_PAGE = new RegExp(`^(?:archive|trash|reset password)$|${AS_NOUN}`, "i");
      const YEAR = /^(?:19|20)\d\d$/;
      const FILE = /\.(?:pdf|zip|gz|tgz|tar|csv|xlsx?|docx?|pptx?|png|jpe?g|gif|svg|webp|ico|mp[34]|webm|dmg|exe|apk|json|xml|rss|atom|txt|ics|css|js)$/i;
      class Bounds {
        origin;
        #excluded;
        /** Each of `excluded` is the start of a route, in which `*` stands for any text. */
        constructor(origin2, excluded) {
          this.origin = origin2;
          this.#excluded = excluded.map((given) => {
            const route = (/^https?:/.test(given) ? (0, lasting.Lu)(given) : given).replace(/^(?![/#*])/, "/");
            const source = route.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replaceAll("*", ".*");
            return new RegExp(`${route.startsWith("#") ? "" : "(?:^|#!?)"}${source}`);
          });
        }
        againstAddress(address) {
          const url = new URL(address);
          if (url.origin !== this.origin)
            return "another origin";
          const route = (0, ui_address.FS)((0, lasting.Lu)(address));
          if (this.#excluded.some((pattern) => pattern.test(route)))
            return "excluded";
          const parameters = [url.search, url.hash.replace(/^[^?]*/, "")].flatMap((query) => [...new URLSearchParams(query)]);
          const deeds = parameters.flatMap(([name, value]) => /^(?:action|do|op|cmd|task|mode|act|_?method|page|view|route|r)$/i.test(name) ? value : name);
          const segments = route.split("/").filter(Boolean).map(wordsOf);
          const parts = [...segments, ...deeds.map(wordsOf)];
          if (parts.some((part) => sign_in_watch.P8.test(part)) || /sessions? (?:destroy|end)\b/.test(segments.join(" ")))
            return "signs out";
          const namesRecord = parameters.some(([name]) => /id$/i.test(name)) || route.split("/").some((one) => (0, lasting.eQ)(one) && !YEAR.test(one));
          const isCommand = (part, at) => COMMANDING.test(part) && part.split(" ").length <= 2 && (namesRecord || at >= segments.length || !PLAIN_PAGE.test(part));
          if (parts.some((part, at) => DESTRUCTIVE.test(part) || isCommand(part, at)))
            return "may change data";
          if (parameters.some(([name]) => (0, credential_patterns.hN)(name) || /nonce|csrf/i.test(name)))
            return "may change data";
          return FILE.test(url.pathname) ? "a file" : void 0;
        }
        againstLink(link) {
          const byAddress = this.againstAddress(link.url);
          if (byAddress)
            return byAddress;
          if (link.labels.some((label) => sign_in_watch.P8.test(label)))
            return "signs out";
          const commands = (label) => {
            const words = wordsOf(label);
            const isShort = words.split(" ").length <= 4;
            return /[🗑❌]/u.test(label) || isShort && DESTRUCTIVE.test(words) || DESTRUCTIVE.test(words.split(" ")[0] ?? "") || isShort && COMMANDING.test(words) && !PLAIN_LABEL.test(words);
          };
          if (link.acts || link.labels.some(commands))
            return "may change data";
          return link.downloads ? "a file" : link.fillsDialog ? "a dialog" : void 0;
        }
        /** For what a page asks for by script as it loads. */
        againstRequest(method, address) {
          const path = (0, ui_address.FS)(new URL(address).pathname).split("/").map(wordsOf);
          if (path.some((part) => sign_in_watch.P8.test(part)))
            return "signs out";
          return method === "DELETE" || path.some((part) => DESTRUCTIVE.test(part)) ? "may change data" : void 0;
        }
      }
      function wordsOf(text) {
        return text.replace(new RegExp("(\\p{Ll})(\\p{Lu})", "gu"), "$1 $2").replace(/\.\w{2,4}$/, "").replace(/[^\p{L}\p{N}]+/gu, " ").trim().toLowerCase();
      }
      var describe = __webpack_require__(69468);
      var kinds = __webpack_require__(74842);
      var tree_index = __webpack_require__(28304);
      var template = __webpack_require__(88882);
      var templates = __webpack_require__(10118);
      ;
      const MAKES_ACCOUNT = /sign ?up|regist|create|join/i;
      function signInSteps(tree) {
        const index = (0, tree_index.q)(tree);
        const fields = index.elements.filter((node) => node.visible && ((0, kinds.mB)(node) || node.type === "password"));
        const [password, ...others] = fields.filter(({ type }) => type === "password");
        const name = password && fields[fields.indexOf(password) - 1];
        if (!password || !name || others.length > 0)
          return void 0;
        const after = index.elements.slice(index.elements.indexOf(password)).filter(({ visible, role }) => visible && role === "button");
        const button = after.find(({ name: name2 = "" }) => /^(?:log|sign) ?(?:in|on)$/i.test(name2)) ?? after.find(({ type }) => type === "submit");
        if (MAKES_ACCOUNT.test(button?.name ?? ""))
          return void 0;
        const queries = [(0, describe.q)(name, tree, "fill"), (0, describe.q)(password, tree, "fill"), button && (0, describe.q)(button, tree)];
        const [who, secret, submit] = queries.map((query) => (0, templates.wT)(query, template.s5));
        if (!who || !secret)
          return void 0;
        return [
          { kind: "fill", target: who, value: "$EMAIL" },
          { kind: "fill", target: secret, value: "$PASSWORD" },
          submit ? { kind: "click", target: submit } : { kind: "press", key: "Enter" },
          { kind: "expect", condition: { is: "visible", target: secret }, negated: true }
        ];
      }
      var report_text = __webpack_require__(87358);
      var checks_events = __webpack_require__(43382);
      var failure = __webpack_require__(33839);
      var ignore = __webpack_require__(35507);
      var poll = __webpack_require__(60208);
      var ui_stage = __webpack_require__(47179);
      ;
      const guards = /* @__PURE__ */ new WeakMap();
      async function guard(page, bounds) {
        const standing = guards.get(page);
        if (standing)
          return Object.assign(standing, { stopped: void 0 });
        const devtools = await page.context().newCDPSession(page);
        const { frameTree } = await devtools.send("Page.getFrameTree");
        const state = {};
        guards.set(page, state);
        devtools.on("Fetch.requestPaused", ({ requestId, request: { url, method }, resourceType, frameId }) => {
          const isPage = resourceType === "Document" && frameId === frameTree.frame.id;
          const posts = isPage && method !== "GET" ? "may change data" : void 0;
          const reason = isPage ? bounds.againstAddress(url) ?? posts : bounds.againstRequest(method, url);
          if (reason)
            state.stopped ??= { url, reason };
          const answer = reason ? devtools.send("Fetch.failRequest", { requestId, errorReason: "Aborted" }) : devtools.send("Fetch.continueRequest", { requestId });
          answer.catch(() => void 0);
        });
        const types = ["Document", "XHR", "Fetch"];
        await devtools.send("Fetch.enable", { patterns: types.map((resourceType) => ({ resourceType })) });
        return state;
      }
      var assets = __webpack_require__(65725);
      ;
      function readLinks(page) {
        return page.evaluate(`${(0, assets.fs)("scan/links.page.js")};window.__haikuLinks`);
      }
      ;
      const ERROR_HEADING = /^(?:(?:oops|sorry|error)\W* )?(?:(?:40[34]|50[0-4])\b\W*(?:$|error|(?:page )?not found|forbidden|internal|this page)|(?:(?:this )?page )?(?:not found|could not be found)\W*$|something went wrong|(?:unexpected )?application error|internal server error|access denied|forbidden\W*$)/i;
      async function visit(url, { host, settings, bounds, signIn }) {
        const session = await host.open({ settings, worker: 0, signIn });
        const { driver } = session;
        const watch = await guard(driver.watcher.page, bounds);
        try {
          const sight = await look(url, driver, new ui_stage.B({ driver, settings, mode: "compile", signal: host.context.signal }));
          const reason = sight.url !== url && sight.url.startsWith("http") ? bounds.againstAddress(sight.url) : void 0;
          const stopped = watch.stopped ?? (reason && { url: sight.url, reason });
          const isFile = sight.url === "about:blank" || driver.watcher.downloads.length > 0 || !isHtml(driver);
          return stopped ? { stopped } : isFile && !sight.isErrorPage ? { stopped: { url, reason: "a file" } } : sight;
        } finally {
          await session.close();
        }
      }
      async function look(url, driver, stage) {
        try {
          await driver.open(url);
          const tree = await (0, poll.wt)(stage, {}, (moment) => (0, poll.P4)(moment) ? poll.y8 : { done: moment.tree });
          return { ...judge(tree, driver), tree, links: await readLinks(driver.watcher.page).catch(() => []) };
        } catch (error) {
          const isThisPage = error instanceof errors.fF && error.code === "app" && !/CONNECTION_REFUSED|NAME_NOT|ERR_CERT|SSL/.test(error.message);
          if (!(error instanceof failure.p) && !isThisPage)
            throw error;
          const status = driver.watcher.traffic.log.findLast(({ response }) => response)?.response?.status();
          const fault = status && status >= 400 ? `HTTP ${status}` : (0, report_text.TN)((0, errors.bD)(error));
          return { url, links: [], faults: [fault], isErrorPage: true, status };
        }
      }
      function judge(tree, driver) {
        const url = tree.url ?? "";
        const index = (0, tree_index.q)(tree);
        const status = driver.watcher.traffic.statusOf(url) ?? 200;
        const headings = index.elements.filter(({ role, visible }) => role === "heading" && visible).slice(0, 3);
        const errorHeading = headings.map((node) => index.textOf(node)).find((text) => ERROR_HEADING.test(text));
        const isBlank = url !== "about:blank" && index.textOf(tree.root) === "" && !index.elements.some(({ role, tag, visible }) => visible && (role !== "generic" && role !== "document" || tag === "canvas"));
        const pageFault = status >= 400 ? `HTTP ${status}` : errorHeading ? `The page says "${errorHeading}"` : isBlank && "The page is blank";
        const { seen, showing } = driver.browsing.notices();
        const alerts = [...seen, ...showing].filter(({ kind }) => kind === "error").map(({ text }) => `${checks_events.I1.alerts}: ${text}`);
        const events = [...driver.health().map(({ concern, message }) => `${checks_events.I1[concern]}: ${message}`), ...alerts];
        const faults = [
          ...pageFault ? [pageFault] : [],
          ...events.filter((text) => !(0, ignore.p)(text, driver.options.ignore))
        ];
        return {
          url,
          faults: [...new Set(faults.map(report_text.TN))],
          status,
          isErrorPage: Boolean(pageFault),
          errorHeading: status < 400 ? errorHeading : void 0
        };
      }
      function isHtml({ watcher }) {
        const last = watcher.traffic.log.findLast(({ request, frame }) => request.isNavigationRequest() && !frame?.parentFrame());
        return /html/.test(last?.response?.headers()["content-type"] ?? "html");
      }
      ;
      async function crawl({ starts, maxPages, routes, venue, onPage, isEnough }) {
        const { bounds } = venue;
        const [pages, skipped, queue] = [[], /* @__PURE__ */ new Map(), []];
        const known = /* @__PURE__ */ new Map();
        const enqueue = (target) => {
          const key = routes.keyOf(target.url);
          const earlier = known.get(key);
          if (earlier && queue.includes(earlier) && earlier.url.includes("?") && !target.url.includes("?"))
            earlier.url = target.url;
          if (earlier || skipped.has(key))
            return;
          const keyed = { ...target, key };
          known.set(key, keyed);
          queue.push(keyed);
        };
        const follow = (page) => {
          const links = page.sight.links.filter(({ url }) => url.startsWith(`${bounds.origin}/`));
          routes.learnSlugs(links);
          const refused = new Map(links.map((link) => [link, bounds.againstLink(link)]));
          for (const [{ url }, reason] of refused) {
            const query = bounds.againstAddress(url.replace(/\?[^#]*/, "")) ? "" : new URL(url).search.replace(/=[^&]*/g, "");
            const route = routes.keyOf(url) + query;
            if (reason && !known.has(route))
              skipped.set(route, reason);
          }
          const refusedUrls = new Set(links.filter((link) => refused.get(link)).map(({ url }) => url));
          const allowed = links.filter(({ url }) => !refusedUrls.has(url));
          for (const link of allowed.toSorted((a, b) => Number(b.clickable) - Number(a.clickable))) {
            enqueue({ url: withoutAnchor(link.url), depth: page.depth + 1, from: { page, link } });
          }
        };
        const findTwin = async ({ from, key, url }) => {
          const isTwin = (link) => link.url.startsWith(`${bounds.origin}/`) && withoutAnchor(link.url) !== url && routes.keyOf(link.url) === key && !bounds.againstLink(link);
          const other = routes.isRecord(url) ? [from?.page.sight, from?.page.twin].flatMap((one) => one?.links ?? []).find(isTwin) : void 0;
          const seen = other && await visit(other.url, venue);
          return seen && "url" in seen && !seen.isErrorPage && routes.keyOf(seen.url) === key ? seen : void 0;
        };
        for (const url of starts)
          enqueue({ url, depth: 0 });
        while (pages.length < maxPages) {
          const target = queue.shift();
          if (!target)
            break;
          const sight = await visit(target.url, venue);
          if ("stopped" in sight) {
            const { url, reason } = sight.stopped;
            const to = url.replace(bounds.origin, "").replace(/\?.*/s, "");
            skipped.set(url === target.url ? target.key : `${target.key} \u2192 ${to}`, reason);
            continue;
          }
          if (target.key === "/" && target.from && sight.status === 404) {
            skipped.set(target.key, "HTTP 404, and outside the app");
            continue;
          }
          const landed = routes.keyOf(sight.url);
          const page = { ...target, sight, movedTo: landed === target.key ? void 0 : landed };
          if (page.movedTo && venue.signIn && sight.tree && signInSteps(sight.tree)) {
            Object.assign(sight, { isErrorPage: true, faults: ["It sends a user who is signed in to the sign-in form"] });
          }
          if (!page.movedTo && !sight.isErrorPage)
            page.twin = await findTwin(target);
          pages.push(page);
          onPage(page);
          if (isEnough?.(page))
            break;
          if (!page.movedTo)
            follow(page);
          else if (sight.isErrorPage)
            continue;
          else if (!routes.isRecord(sight.url))
            enqueue({ url: sight.url, depth: target.depth });
          else
            follow(page);
        }
        return { pages, skipped, unvisited: queue.map(({ key }) => key) };
      }
      function withoutAnchor(url) {
        return url.replace(/#(?!!?\/).*/s, "");
      }
      var external_node_fs_ = __webpack_require__(73024);
      var promises_ = __webpack_require__(51455);
      var phrase = __webpack_require__(67941);
      var sign_in = __webpack_require__(96574);
      var ui_auth = __webpack_require__(4207);
      var bootstrap = __webpack_require__(72415);
      var load = __webpack_require__(3814);
      ;
      const OWN_FILE = "set-up.web.haiku";
      const RONDAR_FILE = "QA_INIT_BOOTSTRAP.json";
      async function findSetUp(options, vars, session) {
        const { cwd, url, folder, bootstrapFile } = options;
        const own = (0, external_node_path_.join)(folder, OWN_FILE);
        if (options.bootstrap === false)
          return void 0;
        if (options.recordBootstrap) {
          session.log("Record the set-up flow, such as signing in, and finish it (f).");
          const output = bootstrapFile ?? own;
          const request = { ...options, output, name: "Set up", oneFlow: true, validate: false };
          const { specs, vars: typed, exitCode } = await (0, record.recordWeb)({ url }, request, session);
          if (!specs[0] || exitCode === 2)
            throw new errors.fF("interrupted", "The set-up flow was not finished.");
          Object.assign(vars, typed);
          return chooseScenario(specs[0], "", cwd);
        }
        const given = bootstrapFile ?? [own, (0, external_node_path_.join)(cwd, RONDAR_FILE)].find(external_node_fs_.existsSync);
        if (given === void 0)
          return void 0;
        const auth = (0, ui_auth.k)(given);
        if (auth?.kind === "scenario" && auth.file)
          return chooseScenario((0, external_node_path_.resolve)(cwd, auth.file), auth.scenario, cwd);
        if (auth?.kind !== "file")
          throw new errors.fF("usage", `--bootstrap-file takes a .web.haiku spec or Rondar's JSON, not ${given}.`);
        const { sentences, secrets, problems } = (0, bootstrap.rx)((0, external_node_path_.resolve)(cwd, given));
        for (const [name, value] of Object.entries(secrets))
          vars[name] ??= value;
        for (const { message } of problems)
          session.log(`${given}: ${message}`);
        const text = `---
url: ${new URL(url).origin}
auth: none
---
# Set up @helper
${sentences.join("\n")}
`;
        if (!(0, external_node_fs_.existsSync)(own) || options.force)
          await (0, support_files.writeAtomic)(own, text);
        else if ((0, support_files.readUserText)(own) !== text)
          session.log(`${(0, support_files.displayPath)(own, cwd)} is used as it stands. --force converts ${given} again.`);
        return chooseScenario(own, "", cwd);
      }
      async function runSetUp(setUp, venue, context) {
        const { host, settings } = venue;
        const session = await host.open({ settings, worker: 1 });
        const { driver } = session;
        const text = (0, phrase.MZ)({ kind: "run", scenario: setUp.scenario, file: (0, support_files.displayPath)(setUp.path, (0, external_node_path_.join)(setUp.path, "..")) });
        const failed = await (0, play.Z)({ path: (0, external_node_path_.join)(setUp.path, "..", "(scan).web.haiku"), text, driver, settings }, context);
        if (failed) {
          throw new errors.fF("app", `"${setUp.scenario}" failed, so nothing was scanned.`, {
            hint: `${(0, errors.Wk)(failed.error)}
Check the credentials, or record the flow with --record-bootstrap.`
          });
        }
        const stage = new ui_stage.B({ driver, settings, mode: "compile", signal: context.signal });
        await (0, poll.wt)(stage, {}, (moment) => (0, poll.P4)(moment) ? poll.y8 : { done: true });
        return { signIn: await session.captureSignIn?.(), url: driver.browsing.url() };
      }
      function chooseScenario(path, wanted, cwd) {
        const spec = (0, load.II)(path, cwd);
        const names2 = spec.scenarios.filter(({ role }) => role === "test").map(({ name }) => name);
        const scenario = wanted || (names2.length === 1 ? names2[0] : void 0);
        if (scenario)
          return { path, scenario };
        throw new errors.fF("usage", `${spec.file} has ${names2.length} scenarios, and the set-up is one.`, {
          hint: `Name it, as in --bootstrap-file "${spec.file}#${names2[0] ?? "Sign in"}".`
        });
      }
      ;
      const SIGN_IN_FILE = "sign-in.web.haiku";
      const USUAL_PATHS = ["/login", "/signin", "/sign-in", "/auth/login", "/accounts/login/", "/users/sign_in"];
      async function enter(lobby) {
        const { folder, venue, context } = lobby;
        const { options, config, projectRoot } = context;
        const byFile = (path2) => ({
          signIn: (0, sign_in.ze)(path2, (0, support_files.displayPath)(path2, options.cwd)),
          auth: (0, support_files.displayPath)(path2, folder)
        });
        const byFlow = async (setUp) => {
          context.log(`Running "${setUp.scenario}" from ${(0, support_files.displayPath)(setUp.path, options.cwd)}.`);
          return { ...await runSetUp(setUp, venue, context), auth: `${(0, support_files.displayPath)(setUp.path, folder)}#${setUp.scenario}` };
        };
        if (options.auth)
          return byFile((0, external_node_path_.resolve)(options.cwd, options.auth));
        if (lobby.setUp)
          return byFlow(lobby.setUp);
        const configured = (0, ui_auth.k)(config.auth);
        if (configured?.kind === "file" && !configured.path.includes("$"))
          return byFile((0, external_node_path_.resolve)(projectRoot, configured.path));
        if (configured?.kind === "scenario" && configured.file) {
          return byFlow(chooseScenario((0, external_node_path_.resolve)(projectRoot, configured.file), configured.scenario, options.cwd));
        }
        const path = (0, external_node_path_.join)(folder, SIGN_IN_FILE);
        const [email, password] = ["EMAIL", "PASSWORD"].map((name) => context.variable(name, path));
        const isAsked = options.vars?.EMAIL !== void 0 || options.vars?.PASSWORD !== void 0;
        if (!email || !password) {
          if (isAsked)
            throw new errors.fF("usage", "Signing in takes both --email and --password.");
          return void 0;
        }
        if ((0, external_node_fs_.existsSync)(path))
          return byFlow(chooseScenario(path, "Sign in", options.cwd));
        const form = await findForm(lobby);
        if (!form) {
          const hint = "Record the way in with --record-bootstrap, or give a saved sign-in with --auth.";
          if (isAsked)
            throw new errors.fF("app", "No form with a name and a password was found to sign in with.", { hint });
          context.log(`No sign-in form was found, so the app is scanned signed out. ${hint}`);
          return void 0;
        }
        const start = (0, phrase.MZ)({ kind: "goto", url: (0, template.s5)(form.url.slice(venue.bounds.origin.length)) });
        await (0, support_files.writeAtomic)(path, `---
url: ${venue.bounds.origin}
auth: none
---
# Sign in @helper
${[start, ...form.sentences].join("\n")}
`);
        return byFlow({ path, scenario: "Sign in" }).catch(async (error) => {
          await (0, promises_.rm)(path, { force: true });
          throw error;
        });
      }
      async function findForm({ venue, explore }) {
        const formOf = ({ tree }) => tree && signInSteps(tree)?.map(phrase.MZ);
        const page = (await explore(({ sight }) => formOf(sight) !== void 0)).at(-1);
        const sentences = page && formOf(page.sight);
        if (page && sentences)
          return { url: page.url, sentences };
        for (const url of USUAL_PATHS.map((path) => venue.bounds.origin + path)) {
          const sight = venue.bounds.againstAddress(url) ? void 0 : await visit(url, venue);
          const found = sight && "url" in sight && formOf(sight);
          if (found)
            return { url, sentences: found };
        }
        return void 0;
      }
      var rows = __webpack_require__(39656);
      var locate_text = __webpack_require__(25197);
      var proposals = __webpack_require__(52188);
      ;
      const EMPTY_STATE = /^(?:no|nothing)\b|\b(?:empty|yet)\b/i;
      const FURNITURE = /* @__PURE__ */ new Set(["banner", "navigation", "contentinfo", "complementary"]);
      function landmarksOf(page, isRecord, personal) {
        const { tree } = page.sight;
        if (!tree || page.sight.isErrorPage)
          return [];
        const twin = page.twin?.tree;
        const leads = isRecord && !twin ? linksFromLists(page) : [];
        const unfit = [...personal, ...leads.flatMap(({ labels }) => labels[0] || [])];
        const isFit = (text) => !EMPTY_STATE.test(text) && !leads.some(({ context }) => context.includes(text)) && !unfit.some((value) => (0, locate_text.Fm)(text, { text: value, quoted: true }));
        const partsOf = (text) => text.split(/ [-|–—·•»] |: /).filter(isFit).flatMap((part) => (0, lasting.KY)(part) ?? []);
        const index = (0, tree_index.q)(tree);
        const isFurniture = (node) => !!index.closest(node, ({ role }) => FURNITURE.has(role));
        const headings = (0, proposals.z)(tree).filter((node) => node.tag === "h1" || !index.closest(node, ({ role }) => role === "article")).sort((a, b) => Number(isFurniture(a)) - Number(isFurniture(b))).slice(0, 6).flatMap((node) => {
          const text = (0, locate_text.Q6)(node);
          const whole = isFit(text) ? (0, proposals.s8)(node, tree) : void 0;
          return [
            ...whole ? [whole] : [],
            ...partsOf(text).filter((part) => part !== text).map(proposals.EJ)
          ];
        });
        const titles = partsOf(tree.title ?? "").map((text) => ({ is: "title", text: { text, quoted: true }, match: "contains" }));
        const controls = index.elements.filter((node) => node.visible && (0, kinds.c0)(node) && !isFurniture(node) && !(0, rows.sm)(node, index)).filter(({ role }) => role !== "link").slice(0, 3).flatMap((node) => (0, describe.q)(node, tree, "read") ?? []).filter(({ name, ordinal, relations }) => name && !ordinal && !relations && (0, lasting.KY)(name.text) === name.text && isFit(name.text)).map((target) => ({ is: "visible", target }));
        return [...headings, ...controls, ...titles].filter((one) => holds(one, tree) && (!twin || holds(one, twin)));
      }
      function chooseLandmark(candidates, others) {
        const isRare = (one) => others.filter((tree) => holds(one, tree)).length <= others.length / 2;
        return candidates.find(isRare) ?? candidates[0];
      }
      function holds(condition, tree) {
        return condition.is === "title" ? (0, locate_text.Fm)(tree.title ?? "", condition.text) : (0, proposals.a5)(condition, tree);
      }
      function linksFromLists({ from, key }) {
        if (!from)
          return [];
        const isSameRecord = key.includes(":id") && key.split(":id").length === from.page.key.split(":id").length;
        return [...isSameRecord ? [] : [from.link], ...from.page.key.includes(":id") ? linksFromLists(from.page) : []];
      }
      var external_node_crypto_ = __webpack_require__(77598);
      var dist = __webpack_require__(38815);
      var schemas = __webpack_require__(63619);
      var read_json = __webpack_require__(17486);
      var names = __webpack_require__(31872);
      var parse = __webpack_require__(78871);
      var tags = __webpack_require__(98547);
      ;
      const ledgerSchema = schemas.Ikc({
        version: schemas.euz(1),
        routes: schemas.g1P(schemas.YjP(), schemas.Ikc({ file: schemas.YjP(), name: schemas.YjP(), kind: schemas.YjP(), hash: schemas.YjP() }))
      });
      async function merge(scenarios, destination) {
        const { folder, stem } = destination;
        const ledgerPath = (0, external_node_path_.join)(folder, stem ? `${stem}.scan.json` : "scan.json");
        const ledger = (0, read_json.J)(ledgerPath, ledgerSchema) ?? { version: 1, routes: {} };
        const files = /* @__PURE__ */ new Map();
        const open = (name) => {
          const file = files.get(name) ?? readSpecFile((0, external_node_path_.join)(folder, (0, external_node_path_.basename)(name)));
          files.set(name, file);
          return file;
        };
        const homeOf = ({ feature, kind, signedIn }) => {
          const auth = signedIn ? destination.auth.signedIn : destination.auth.signedOut;
          const own = [stem, kind === "broken" ? "broken" : stem ? void 0 : feature].filter(Boolean).join("-");
          const state = signedIn ? "signed-in" : "signed-out";
          for (let tries = !signedIn && destination.auth.signedIn ? 1 : 0; ; tries++) {
            const name = `${[own, tries > 0 && state, tries > 1 && tries].filter(Boolean).join("-")}.web.haiku`;
            const file = open(name);
            if (file.blocks.length === 0) {
              Object.assign(file, { auth, blocks: [`---
${(0, dist.As)({ url: destination.url, auth })}---
`] });
            }
            if (file.auth === auth && !destination.auth.signedIn?.startsWith(name))
              return name;
          }
        };
        const write = (scenario, name, at) => {
          const { blocks } = open(name);
          if (at !== void 0)
            blocks[at] = scenario.text + (/\s*$/.exec(blocks[at] ?? "")?.[0] ?? "\n");
          else
            blocks.push(`${blocks.pop()?.trimEnd()}
${blocks.length > 0 ? "\n" : ""}`, `${scenario.text}
`);
          ledger.routes[scenario.id] = { file: name, name: scenario.name, kind: scenario.kind, hash: hashOf(scenario.text) };
        };
        const hasScenario = (file, name) => open(file).blocks.some((block) => (0, tags.c)(/^#+ (.*)/m.exec(block)?.[1] ?? "").rest === name);
        const place = (scenario) => {
          const earlier = ledger.routes[scenario.id];
          if (!earlier) {
            const home = homeOf(scenario);
            if (hasScenario(home, scenario.name))
              return "edited";
            write(scenario, home);
            return "added";
          }
          const { blocks } = open(earlier.file);
          const at = blocks.findIndex((block) => hashOf(block) === earlier.hash);
          if (at < 0)
            return hasScenario(earlier.file, earlier.name) ? "edited" : "deleted";
          if (earlier.hash === hashOf(scenario.text))
            return "unchanged";
          if (earlier.kind !== "broken" && (scenario.kind === "broken" || scenario.name !== earlier.name))
            return "differs";
          if (earlier.kind === scenario.kind)
            write(scenario, earlier.file, at);
          else {
            blocks.splice(at, 1);
            write(scenario, homeOf(scenario));
          }
          return "updated";
        };
        const fates = new Map(scenarios.map((scenario) => [scenario, place(scenario)]));
        const written = [];
        for (const file of files.values())
          if (await save(file))
            written.push(file.path);
        const routes = Object.entries(ledger.routes).sort(([a], [b]) => a < b ? -1 : 1);
        await (0, support_files.writeAtomic)(ledgerPath, `${JSON.stringify({ version: 1, routes: Object.fromEntries(routes) }, null, 2)}
`);
        const standing = routes.filter(([, { file, name }]) => hasScenario(file, name));
        const sound = standing.filter(([, { kind }]) => kind !== "broken");
        return {
          fates,
          written,
          specs: [...new Set(sound.map(([, { file }]) => open(file).path))],
          unseen: standing.filter(([id2]) => !scenarios.some((one) => one.id === id2)).map(([id2]) => id2)
        };
      }
      function readSpecFile(path) {
        if (!(0, external_node_fs_.existsSync)(path))
          return { path, auth: void 0, blocks: [], original: "" };
        const text = (0, support_files.readUserText)(path);
        const { auth } = (0, parse.F)({ path, file: (0, support_files.displayPath)(path), target: "web", text }).frontmatter;
        const blocks = text.split(/^(?=#+ )/m);
        return { path, auth, blocks: text.startsWith("#") ? ["", ...blocks] : blocks, original: text };
      }
      async function save({ path, blocks, original }) {
        const text = blocks.join("");
        if (text === original || original === "" && blocks.length < 2)
          return false;
        if (blocks.length < 2) {
          await Promise.all([path, (0, names.p4)(path, "web")].map((one) => (0, promises_.rm)(one, { force: true })));
          return false;
        }
        const usesCrlf = original !== "" && (0, external_node_fs_.readFileSync)(path).includes("\r");
        await (0, support_files.writeAtomic)(path, usesCrlf ? text.replaceAll("\n", "\r\n") : text);
        return true;
      }
      function hashOf(block) {
        return (0, external_node_crypto_.createHash)("sha256").update(block.normalize("NFC").trim().replace(/[ \t]+$/gm, "")).digest("hex").slice(0, 16);
      }
      ;
      const FATES = {
        added: "added",
        updated: "updated",
        unchanged: "unchanged",
        edited: "kept as you edited them",
        deleted: "left out, since you deleted or renamed them",
        differs: "kept, though the page has broken or moved"
      };
      const MOST_LISTED = 20;
      function describePage({ key, movedTo, sight }) {
        const route = movedTo ? `${key} \u2192 ${movedTo}` : key;
        return (0, report_text.Ig)(sight.faults.length > 0 ? `  \u2717 ${route}: ${sight.faults[0]}` : `  \u2713 ${route}`);
      }
      function describeScan({ pages, skipped, unvisited }, { fates, unseen }) {
        const list = (title, lines) => {
          const more = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more`] : [];
          return lines.length === 0 ? [] : [`${title}:`, ...[...lines.slice(0, MOST_LISTED), ...more].map((line) => `  ${line}`)];
        };
        const namesOf = (fate) => [...fates].filter(([, one]) => one === fate).map(([{ name }]) => name);
        const tally = Object.keys(FATES).flatMap((fate) => {
          const { length } = namesOf(fate);
          return length > 0 ? `${length} ${FATES[fate]}` : [];
        });
        const broken = pages.filter(({ sight }) => sight.faults.length > 0);
        const linkedFrom = ({ from }) => from ? ` (linked from ${from.page.key})` : "";
        return (0, report_text.Ig)([
          `Scanned ${(0, report_text.U9)(pages.length, "route")}. Scenarios: ${tally.join(", ")}.`,
          ...list("Not followed", [...skipped].map(([route, reason]) => `${route} (${reason})`)),
          ...list("Not visited, for --max-pages", unvisited),
          ...list("Updated", namesOf("updated")),
          ...list("Not met by this scan, and kept", unseen),
          ...list("Changed since they were written, so their scenarios fail", namesOf("differs")),
          ...list("Broken", broken.map((page) => `${page.key}${linkedFrom(page)}: ${page.sight.faults[0]}`))
        ].join("\n"));
      }
      ;
      const ROUTING = /^(?:page|view|route|r|p|section|module|controller|action)$/i;
      const LEAST_SLUGS = 4;
      class Routes {
        /** The routes under which every slug is a record. */
        #parents = /* @__PURE__ */ new Set();
        /** `/notes/7` gives `/notes/:id`. A final slash makes no difference to `keyOf`. */
        patternOf(url) {
          const route = (0, lasting.WU)((0, lasting.Lu)(url));
          const parent = [...this.#parents].find((one) => route.startsWith(one));
          const [slug = "", ...rest] = route.slice(parent?.length).split("/");
          return parent && slug.includes("-") ? [`${parent}:id`, ...rest].join("/") : route;
        }
        keyOf(url) {
          const query = [...new URL(url).searchParams].filter(([name, value]) => ROUTING.test(name) && !(0, lasting.eQ)(value) && value);
          const pattern = this.patternOf(url).replace(/#!?\/$/, "").replace(/\/index\.html?$/, "/");
          return (pattern.replace(/\/$/, "") || "/") + (query.length > 0 ? `?${new URLSearchParams(query)}` : "");
        }
        /** Whether the address names one record, in its path or its query. */
        isRecord(url) {
          const parameters = [...new URL(url).searchParams];
          return this.patternOf(url).includes(":id") || parameters.some(([name, value]) => /id$/i.test(name) && (0, lasting.eQ)(value));
        }
        learnSlugs(links) {
          const slugs = /* @__PURE__ */ new Map();
          for (const { url } of links.filter(({ inNavigation }) => !inNavigation)) {
            const [, parent, slug] = /^(\/.+\/)([^/]+-[^/]+)\/?$/.exec((0, lasting.WU)((0, lasting.Lu)(url))) ?? [];
            if (parent && slug)
              slugs.set(parent, (slugs.get(parent) ?? /* @__PURE__ */ new Set()).add(slug));
          }
          for (const [parent, { size }] of slugs)
            if (size >= LEAST_SLUGS)
              this.#parents.add(parent);
        }
      }
      var health = __webpack_require__(33129);
      ;
      const MOST_DENIALS = 6;
      function selectorFor(link, links, routes) {
        const { written } = link;
        const folded = routes.patternOf(link.url).split("/");
        const slugs = (0, lasting.Lu)(link.url).split("/").filter((_, at) => folded[at] === ":id");
        const isOpen = (token) => (0, lasting.eQ)(token) || slugs.includes(token);
        const tokensOf = (href) => href.split(/([/?&=#])/);
        const fixedPartsOf = (href) => tokensOf(href).map((token) => isOpen(token) ? "\n" : token).join("").split("\n");
        const [start = "", ...rest] = fixedPartsOf(written);
        const end = rest.pop();
        if (/['\\]/.test(written))
          return void 0;
        if (end === void 0)
          return { kind: "css", value: `a${test("", written)}` };
        const isNumbered = tokensOf(written).every((token) => !isOpen(token) || /^\d+$/.test(token));
        if (end.length < 2 && isNumbered && !link.inShadowRoot) {
          const bare = written.replace(/\d/g, "");
          return { kind: "xpath", value: `//a[translate(@href,'0123456789','')='${bare}' and @href!='${bare}']` };
        }
        const middles = rest.filter((part) => part.length > 1);
        const key = routes.keyOf(link.url);
        const fits = (href) => href.startsWith(start) && href.endsWith(end) && middles.every((part) => href.includes(part));
        const others = links.filter((one) => fits(one.written) && (!one.url.startsWith("http") || routes.keyOf(one.url) !== key));
        const denials = new Set(others.map((other) => {
          const mark = fixedPartsOf(other.written).slice(1).findLast((part) => part.length > 1 && !written.includes(part));
          return `:not(${mark ? test("*", mark) : test("", other.written)})`;
        }));
        const isQuotable = others.every((other) => !/['\\]/.test(other.written));
        if ((start + end).length < 2 || denials.size > MOST_DENIALS || !isQuotable)
          return void 0;
        const tests = [start && test("^", start), ...middles.map((part) => test("*", part)), end && test("$", end)];
        return { kind: "css", value: `a${tests.join("")}${[...denials].join("")}` };
      }
      function test(how, text) {
        return `[href${how}='${text}']`;
      }
      ;
      function writeScenario(page, landmark, wording) {
        const { routes, credentials, signedIn } = wording;
        const { sight, key, movedTo } = page;
        const say = (step) => (0, phrase.MZ)(credentials.word(step));
        const check = (condition) => ({ kind: "expect", condition });
        const arrival = (url) => say((0, lasting.pO)(url, routes.patternOf(url)));
        const checks = [
          arrival(sight.isErrorPage ? page.url : sight.url),
          ...landmark ? [say(check(landmark))] : [],
          ...sight.errorHeading ? [say({ kind: "expect", condition: (0, proposals.vF)(sight.errorHeading), negated: true })] : [],
          say(health.U)
        ];
        const reach = (target, then) => {
          const { from, url } = target;
          const isFromList = from?.link.clickable && routes.isRecord(url) && sight.faults.length === 0 && from.page.sight.faults.length === 0;
          const selector = isFromList ? selectorFor(from.link, from.page.sight.links, routes) : void 0;
          if (!from || !selector)
            return [say({ kind: "goto", url: url.replace(/^\w+:\/\/[^/]+(?=\/(?!\/))/, "") }), ...then];
          const link = { role: "link", selector };
          const inside = [say({ kind: "click", target: { ...link, ordinal: 1 } }), ...then];
          const header = say({ kind: "if", condition: { is: "visible", target: link }, steps: [] });
          return reach(from.page, [arrival(from.page.sight.url), header, ...inside.map((line) => `  ${line}`)]);
        };
        const kind = sight.faults.length > 0 ? "broken" : movedTo ? "redirect" : "page";
        const shown = (route) => (0, ui_address.FS)(route).replace(/\s/g, encodeURIComponent);
        const name = movedTo && !sight.isErrorPage ? `${shown(key)} redirects to ${shown(movedTo)}` : shown(key);
        const feature = featureOf(page.url, wording.base);
        const isSmoke = page.depth <= 1 && !routes.isRecord(page.url);
        const tags2 = [feature, isSmoke ? "smoke" : "full", ...kind === "broken" ? ["broken"] : []];
        const notes = sight.faults.slice(0, 3).map((fault) => `// Broken when it was scanned: ${(0, report_text.$Q)(wording.scrub(fault), 200)}`);
        const text = [
          `# ${name} ${[...new Set(tags2)].map((tag) => `@${tag}`).join(" ")}`,
          ...notes,
          ...reach(page, checks)
        ].join("\n");
        return { id: signedIn ? `${key} (signed in)` : key, name, feature, kind, signedIn, text };
      }
      function featureOf(url, base) {
        const route = (0, lasting.Lu)(url);
        const rest = route.includes("#") ? route.replace(/^[^#]*#!?/, "") : route.slice(base.length);
        const word = rest.split("/").find((segment) => /^[a-z]/i.test(segment)) ?? "";
        const feature = word.toLowerCase().replace(/\.\w+$/, "").replace(/%..|[^a-z\d]+/g, "-").replace(/-+/g, "-").replace(/-$/, "").slice(0, 40);
        if (feature === "" || feature === "index")
          return "home";
        return /^(?:helper|smoke|full|broken)$/.test(feature) ? `${feature}-page` : feature;
      }
      ;
      const DEFAULT_FOLDER = "health";
      const MOST_PUBLIC = 10;
      async function scan(options, session) {
        const { cwd, env, auth, timeoutMs } = options;
        const vars = { ...options.vars };
        const asked = { cwd, env, paths: [], url: options.url, vars, auth, timeoutMs, model: false };
        const workspace = (0, recite_workspace.OH)({ ...asked, browser: "chromium" });
        const address = workspace.options.url ?? workspace.config.url;
        if (!address)
          throw new errors.fF("usage", "Say which app to scan.", { hint: "haiku scan http://localhost:3000" });
        const url = (0, record.parseAppUrl)((0, ui_address.tG)(address, void 0));
        if (!url.protocol.startsWith("http"))
          throw new errors.fF("usage", "Only an http or https address can be scanned.");
        const output = (0, external_node_path_.resolve)(cwd, options.output ?? DEFAULT_FOLDER);
        const stem = output.endsWith(".haiku") ? (0, external_node_path_.basename)(output).replace(/(?:\.web)?\.haiku$/, "") : void 0;
        const folder = stem ? (0, external_node_path_.dirname)(output) : output;
        const setUp = auth ? void 0 : await findSetUp({ ...options, url: url.href, folder }, vars, session);
        const context = (0, recite_context.q)(workspace, session);
        const host = new session_host.WebHost(context);
        const venue = { host, settings: (0, play.z)(url.origin, context), bounds: new Bounds(url.origin, options.exclude) };
        const routes = new Routes();
        const found = await host.ready().then(() => survey({ starts: [url.href], maxPages: options.maxPages, routes, venue }, { folder, setUp, context })).finally(() => host.close());
        if (found.pages.length === 0) {
          const [[route, reason] = []] = found.skipped;
          throw new errors.fF("app", `Nothing could be scanned: ${route} (${reason}).`, {
            hint: "Start at another address."
          });
        }
        const signedOut = workspace.config.auth && "none";
        const scenarios = writeScenarios(found, routes, url, context);
        const merged = await merge(scenarios, { folder, stem, url: url.origin, auth: { signedIn: found.auth, signedOut } });
        const lines = [describeScan(found, merged), ...merged.written.map((path) => `Wrote ${(0, support_files.displayPath)(path, cwd)}`)];
        const isBroken = [...merged.fates].some(([{ kind }, fate]) => fate === "differs" || kind === "broken" && fate !== "deleted");
        let exitCode = isBroken ? 1 : 0;
        if (options.validate !== false && merged.specs.length > 0) {
          session.log("Compiling the specs, which runs the new scenarios once.");
          const request = { ...asked, url: url.origin, auth: void 0, paths: merged.specs };
          const { result, outputDir } = await (0, recite.n)(request, { ...session, command: "compile" });
          if (result.status !== "passed")
            lines.push((0, terminal.renderTerminal)(result, { color: false, outputDir }));
          exitCode = Math.max(exitCode, (0, run_result.exitCodeOf)(result.status));
        }
        return { report: session.redactor.scrub(lines.join("\n")), exitCode };
      }
      async function survey(request, lobby) {
        const { starts, maxPages, venue } = request;
        const { log } = lobby.context;
        const onPage = (page) => log(describePage(page));
        const quietly = { ...request, maxPages: MOST_PUBLIC, onPage() {
        } };
        const explore = async (isEnough) => (await crawl({ ...quietly, isEnough })).pages;
        const entrance = await enter({ ...lobby, venue, explore });
        const asksPassword = ({ sight }) => !!sight.tree && (0, sign_in_watch.MG)(sight.tree) === 1;
        if (!entrance) {
          const result = await crawl({ ...request, onPage });
          if (result.pages.some(asksPassword))
            log("The app has a sign-in. To scan behind it, give --email and --password.");
          return { ...result, inside: [] };
        }
        const { signIn, url = "", auth } = entrance;
        const ended = url.startsWith(`${venue.bounds.origin}/`) && !venue.bounds.againstAddress(url) ? [url] : [];
        const inside = await crawl({ ...request, starts: [...starts, ...ended], venue: { ...venue, signIn }, onPage });
        if (inside.pages.length > 0 && inside.pages.every(asksPassword)) {
          throw new errors.fF("app", "Every page asks for a password, so the sign-in did not last.", {
            hint: "It must leave a cookie or storage behind. A saved sign-in may have expired."
          });
        }
        const room = Math.min(MOST_PUBLIC, maxPages - inside.pages.length);
        const outside = await crawl({ ...quietly, maxPages: room > 0 ? MOST_PUBLIC : 0 });
        const isNew = ({ key, movedTo }) => !movedTo && !inside.pages.some((one) => one.key === key && !one.movedTo);
        const open = outside.pages.filter(isNew).slice(0, room);
        for (const page of open)
          onPage(page);
        const skipped = new Map([...inside.skipped, ...outside.skipped]);
        return { pages: [...inside.pages, ...open], inside: inside.pages, skipped, unvisited: inside.unvisited, auth };
      }
      function writeScenarios({ pages, inside }, routes, start, context) {
        const given = Object.fromEntries(["EMAIL", "PASSWORD"].map((name) => [name, context.variable(name, context.options.cwd)]));
        const credentials = new web_credentials.J(context.redactor, given);
        credentials.notePublic(pages.map(({ key }) => key).join(" "));
        const personal = Object.values(given).flatMap((value) => value || []);
        const scrubber = new support_credentials.h(context.redactor);
        const folders = start.pathname.split("/").map((_, at, all) => all.slice(0, at + 1).join("/"));
        const isShared = (folder) => pages.every(({ url }) => `${new URL(url).pathname}/`.startsWith(`${folder}/`));
        const base = folders.findLast(isShared) ?? "";
        return pages.map((page) => {
          const others = pages.filter((other) => other !== page && !other.movedTo).flatMap(({ sight }) => sight.tree ?? []);
          const landmark = chooseLandmark(landmarksOf(page, routes.isRecord(page.sight.url), personal), others);
          const scrub = (text) => scrubber.scrub(text.replaceAll(start.origin, ""));
          return writeScenario(page, landmark, { routes, credentials, base, signedIn: inside.includes(page), scrub });
        });
      }
    })
  ),
  /***/
  34224: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        h: () => (
          /* binding */
          Scrubber
        )
        /* harmony export */
      });
      var _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62833);
      var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66935);
      const MOST_LEARNED = 150;
      class Scrubber {
        known;
        #learned = /* @__PURE__ */ new Set();
        #fields = /* @__PURE__ */ new Set();
        constructor(known = new _secrets_js__WEBPACK_IMPORTED_MODULE_1__.pO()) {
          this.known = known;
        }
        /** Remembers the credentials in `text`, so that they are also removed where nothing gives them away. */
        learn(text) {
          if (this.#fields.size > 0)
            this.#learnFields(text);
          if (this.#learned.size >= MOST_LEARNED)
            return;
          for (const { start, end } of (0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.gD)(text)) {
            const value = text.slice(start, end);
            if (text[end] === "@")
              this.#learnValue(value.slice(value.indexOf(":") + 1));
            else if (/^[^=;\s]+=[^=]/.test(value))
              this.#learnCookies(value);
            else
              this.#learnValue(value);
          }
        }
        /** From now on, `learn` takes what a form or a JSON body holds under this name for a password. */
        expectField(name) {
          this.#fields.add(name);
        }
        learnEnvironment(env) {
          for (const [name, value] of Object.entries(env))
            if (value && (0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.hN)(name))
              this.#learnValue(value);
        }
        scrub(text, options = {}) {
          return this.scrubAcross([text], options).join("");
        }
        /** Scrubs pieces as the one text that they make. A mark goes into the piece in which its secret begins. */
        scrubAcross(pieces, options = {}) {
          const text = pieces.join("");
          const spans = mergeSpans([...(0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.gD)(text, options), ...this.#findKnown(text)]);
          let [offset, next] = [0, 0];
          return pieces.map((piece) => {
            const end = offset + piece.length;
            let result = "";
            for (let span = spans[next]; span && span.start < end; span = spans[next]) {
              if (span.start >= offset)
                result += text.slice(offset, span.start) + (span.mark ?? _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.M$);
              offset = Math.min(span.end, end);
              if (span.end > end)
                break;
              next++;
            }
            result += text.slice(offset, end);
            offset = end;
            return result;
          });
        }
        /** The value of a header, cookie, parameter or field. */
        scrubNamed(name, value) {
          return value !== "" && (0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.hN)(name) ? _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.M$ : this.scrub(value);
        }
        /** A plain word, number or path is not learned: it would be blotted out wherever it occurs. */
        #learnValue(value) {
          if (value.length < 8 || value.length > 400 || this.#learned.size >= MOST_LEARNED)
            return;
          if (/^[A-Z]?[a-z_.-]+$|^[\d.:-]+$|^[/~]|^https?:|\s/.test(value))
            return;
          this.#learned.add(value);
          this.known.add(value);
        }
        #learnFields(text) {
          const inJson = [...text.matchAll(/"([^"]{1,80})": ?"((?:[^"\\]|\\.){1,400})"/g)].map(([, name, value]) => [
            name,
            value
          ]);
          for (const [name = "", value = ""] of [...new URLSearchParams(text), ...inJson]) {
            if (!this.#fields.has(name) || value.length > 400 || value.includes(_credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.M$) || this.#learned.size >= 2 * MOST_LEARNED)
              continue;
            this.#learned.add(value);
            this.known.add(value);
          }
        }
        #learnCookies(header) {
          for (const [, name = "", value = ""] of header.matchAll(/([^=;\s]+)=([^;\s]+)/g)) {
            if ((0, _credential_patterns_js__WEBPACK_IMPORTED_MODULE_0__.hN)(name) || /^[\w%+/=-]{24,}$/.test(value))
              this.#learnValue(value);
          }
        }
        /** Lines the Redactor's answer up with the text, to tell what it removed. */
        #findKnown(text) {
          const scrubbed = this.known.scrub(text);
          if (scrubbed === text)
            return [];
          const [first = "", ...kept] = scrubbed.split(_secrets_js__WEBPACK_IMPORTED_MODULE_1__.XF);
          let start = first.length;
          return kept.map((part, index) => {
            const end = index === kept.length - 1 ? text.length - part.length : text.indexOf(part, start + 1);
            const span = { start, end };
            start = end + part.length;
            return span;
          });
        }
      }
      function mergeSpans(spans) {
        const merged = [];
        for (const span of spans.sort((a, b) => a.start - b.start)) {
          const last = merged.at(-1);
          if (last && span.start < last.end)
            last.end = Math.max(last.end, span.end);
          else
            merged.push(span);
        }
        return merged;
      }
    })
  ),
  /***/
  83399: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        WebHost: () => (
          /* binding */
          WebHost
        )
      });
      var errors = __webpack_require__(75231);
      var within = __webpack_require__(7687);
      var web_browser = __webpack_require__(52343);
      var driver_driver = __webpack_require__(46574);
      var in_page = __webpack_require__(984);
      ;
      function findSoleOrigin({ watcher, sight }) {
        const { traffic, tabs, dialogs, downloads, page } = watcher;
        const [origin2, ...others] = traffic.origins;
        const isSimple = tabs.size === 1 && others.length === 0 && dialogs.length === 0 && downloads.length === 0;
        const isQuiet = traffic.isIdle && !traffic.lasting && !sight.lasting && page.context().serviceWorkers().length === 0;
        return isSimple && isQuiet && !page.isClosed() && page.url().startsWith(`${origin2}/`) ? origin2 : void 0;
      }
      function canHold(origin2, signIn) {
        const hasDatabases = (stored) => "indexedDB" in stored && `${stored.indexedDB}` !== "";
        return signIn?.origins.every((stored) => stored.origin === origin2 && !hasDatabases(stored)) ?? true;
      }
      async function resetPage(last, devtools, origin2, signIn) {
        const { page, traffic } = last.watcher;
        const lastRequest = traffic.log.at(-1);
        const lasting = await Promise.all(page.frames().map((frame) => (0, in_page.kA)(frame, "silence")));
        if (lasting.includes(true) || !await leaveForBlank(page))
          return false;
        const context = page.context();
        const [blankOrigin] = await Promise.all([
          page.evaluate(clearTab),
          devtools.send("Storage.clearDataForOrigin", { origin: origin2, storageTypes: "all" }),
          devtools.send("Network.clearBrowserCookies"),
          devtools.send("Network.clearBrowserCache"),
          devtools.send("Page.resetNavigationHistory"),
          context.clearPermissions(),
          page.mouse.move(-1, -1)
        ]);
        const wasQuiet = traffic.isIdle && traffic.log.at(-1) === lastRequest;
        if (blankOrigin !== origin2 || !wasQuiet || traffic.origins.size > 1 || context.pages().length > 1)
          return false;
        if (signIn?.cookies.length)
          await context.addCookies(signIn.cookies);
        const items = signIn?.origins.flatMap(({ localStorage: localStorage2 }) => localStorage2) ?? [];
        if (items.length > 0)
          await page.evaluate(fillStorage, items);
        return true;
      }
      async function leaveForBlank(page) {
        const arrived = page.waitForEvent("framenavigated", {
          predicate: (frame) => frame === page.mainFrame(),
          timeout: 2e3
        });
        await Promise.all([arrived, page.evaluate('location.replace("about:blank")').catch(() => void 0)]);
        return page.url() === "about:blank";
      }
      function clearTab() {
        sessionStorage.clear();
        localStorage.clear();
        window.name = "haiku";
        window.name = "";
        return window.__haiku?.silence() ? void 0 : origin;
      }
      function fillStorage(items) {
        for (const { name, value } of items)
          localStorage.setItem(name, value);
      }
      var sign_in = __webpack_require__(96574);
      ;
      const DEFAULT_VIEWPORT = { width: 1280, height: 720 };
      const RESET_PATIENCE_MS = 5e3;
      const MOST_REUSES = 100;
      class WebHost {
        context;
        workers;
        #seats = /* @__PURE__ */ new Map();
        #browser;
        constructor(context) {
          this.context = context;
          this.workers = context.options.workers ?? 1;
          this.#browser = this.#launch();
        }
        async ready() {
          await this.#browser;
        }
        async open(request) {
          const { options, signal, redactor } = this.context;
          const signIn = request.signIn;
          const seat = await this.#takeSeat(request, signIn);
          const onOpened = await (0, sign_in.w3)(seat.page, signIn);
          const driver = new driver_driver.b(seat.page, {
            ...request.settings,
            signal,
            redactor,
            captions: options.demo,
            onOpened
          });
          seat.driver = driver;
          seat.uses++;
          return {
            driver,
            async evidence(failure) {
              seat.spoiled = true;
              return (await Promise.all(
                /* import() */
                [__webpack_require__.e(1306), __webpack_require__.e(165)]
              ).then(__webpack_require__.bind(__webpack_require__, 20165))).collectEvidence(driver, failure, redactor);
            },
            captureSignIn: () => (0, sign_in.nW)(driver.watcher.page),
            close: onOpened
          };
        }
        async close() {
          for (const { driver } of this.#seats.values())
            driver?.dispose();
          await this.#browser.then((browser) => (0, within.u)(RESET_PATIENCE_MS, browser.close())).catch(() => void 0);
        }
        #launch() {
          const { browser, headed, demo, slowMoMs, env } = this.context.options;
          return (0, web_browser.Ik)({ browser, headed: headed ?? demo, slowMoMs, env });
        }
        async #takeSeat(request, signIn) {
          const { viewport = DEFAULT_VIEWPORT } = request.settings;
          const old = this.#seats.get(request.worker);
          const isReused = old !== void 0 && await this.#clean(old, viewport, signIn);
          old?.driver?.dispose();
          this.context.trace.write("page", { worker: request.worker, isolation: isReused ? "reset" : "context" });
          if (isReused)
            return old;
          this.#seats.delete(request.worker);
          if (old)
            await (0, within.u)(RESET_PATIENCE_MS, old.page.context().close()).catch(() => void 0);
          try {
            const browser = await this.#liveBrowser();
            const storageState = signIn && { cookies: signIn.cookies, origins: signIn.origins };
            const context = await browser.newContext({ viewport, storageState });
            await (0, in_page.In)(context);
            const page = await context.newPage();
            const mayReuse = browser.browserType().name() === "chromium" && this.context.options.isolation !== "context";
            const devtools = mayReuse ? await context.newCDPSession(page) : void 0;
            const seat = {
              page,
              devtools,
              uses: 0,
              spoiled: false,
              seeded: signIn?.origins.map(({ origin: origin2 }) => origin2) ?? []
            };
            this.#seats.set(request.worker, seat);
            return seat;
          } catch (cause) {
            if (cause instanceof errors.fF)
              throw cause;
            throw new errors.fF("runner", `The browser could not open a page: ${(0, errors.bD)(cause).split("\n")[0]}`, {
              cause
            });
          }
        }
        async #clean(seat, viewport, signIn) {
          const { page, devtools, driver, uses } = seat;
          const origin2 = driver && findSoleOrigin(driver);
          const fits = JSON.stringify(page.viewportSize()) === JSON.stringify(viewport) && uses < MOST_REUSES;
          if (!devtools || !origin2 || !fits || seat.spoiled || !canHold(origin2, signIn))
            return false;
          if (!seat.seeded.every((one) => one === origin2))
            return false;
          return await (0, within.u)(RESET_PATIENCE_MS, resetPage(driver, devtools, origin2, signIn)).catch(() => false) === true;
        }
        /** One crash fails the scenarios that it caught, and no more. */
        async #liveBrowser() {
          const starting = this.#browser;
          if (!(await starting).isConnected() && this.#browser === starting)
            this.#browser = this.#launch();
          return this.#browser;
        }
      }
    })
  ),
  /***/
  96574: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        nW: () => (
          /* binding */
          captureSignIn
        ),
        /* harmony export */
        w3: () => (
          /* binding */
          restoreSessionStorage
        ),
        /* harmony export */
        ze: () => (
          /* binding */
          readSignIn
        )
        /* harmony export */
      });
      var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63619);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13532);
      const pair = zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({ name: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), value: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP() });
      const schema = zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({
        cookies: zod_mini__WEBPACK_IMPORTED_MODULE_2__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_2__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__.X$i(pair, { domain: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), path: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP() })), []),
        origins: zod_mini__WEBPACK_IMPORTED_MODULE_2__.Rvf(zod_mini__WEBPACK_IMPORTED_MODULE_2__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({ origin: zod_mini__WEBPACK_IMPORTED_MODULE_2__.OZ5(), localStorage: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YOg(pair) })), []),
        sessionStorage: zod_mini__WEBPACK_IMPORTED_MODULE_2__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__.Ikc({ origin: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), items: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__.PVZ([zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP()])) }))
      });
      function readSignIn(path, shownAs) {
        const text = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_1__.readUserText)(path, { shownAs, maxMegabytes: 50 });
        try {
          const data = JSON.parse(text);
          if ("cookies" in data || "origins" in data)
            return schema.parse(data);
        } catch {
        }
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__.fF("input", `${shownAs} is not a saved sign-in.`, {
          hint: "Make one with --save-auth. Playwright's storage state files also work."
        });
      }
      async function captureSignIn(page) {
        const [state, sessionStorage2] = await Promise.all([
          page.context().storageState({ indexedDB: true }),
          page.evaluate(() => ({ origin, items: Object.entries(window.sessionStorage) })).catch(() => void 0)
        ]);
        return { ...state, ...sessionStorage2?.items.length ? { sessionStorage: sessionStorage2 } : void 0 };
      }
      async function restoreSessionStorage(page, signIn) {
        let script = signIn?.sessionStorage && await page.addInitScript((saved) => {
          if (origin === saved.origin)
            for (const [name, value] of saved.items)
              sessionStorage.setItem(name, value);
        }, signIn.sessionStorage);
        return async () => {
          await script?.dispose().catch(() => void 0);
          script = void 0;
        };
      }
    })
  )
};
