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
const id = 4462;
const ids = [4462, 8882];
const modules = {
  /***/
  90317: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        q: () => (
          /* binding */
          parseJson
        ),
        /* harmony export */
        s: () => (
          /* binding */
          readJsonLines
        )
        /* harmony export */
      });
      const LONGEST_LINE = 24 * 1024 * 1024;
      async function* readJsonLines(stream) {
        let parts = [];
        let length = 0;
        function* finishLine() {
          const line = length > LONGEST_LINE ? "?" : Buffer.concat(parts).toString("utf8").trim();
          [parts, length] = [[], 0];
          if (line !== "")
            yield parseJson(line);
        }
        for await (const chunk of stream) {
          for (let from = 0; from < chunk.length; ) {
            const newline = chunk.indexOf(10, from);
            const end = newline < 0 ? chunk.length : newline;
            length += end - from;
            if (length <= LONGEST_LINE)
              parts.push(chunk.subarray(from, end));
            if (newline >= 0)
              yield* finishLine();
            from = end + 1;
          }
        }
        yield* finishLine();
      }
      function parseJson(text) {
        try {
          return JSON.parse(text);
        } catch {
          return void 0;
        }
      }
    })
  ),
  /***/
  36052: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H6: () => (
          /* binding */
          readStart
        ),
        /* harmony export */
        NE: () => (
          /* binding */
          openFolder
        ),
        /* harmony export */
        QH: () => (
          /* binding */
          openZip
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
      var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
      var yauzl__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20663);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75231);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13532);
      const MEGABYTE = 1024 * 1024;
      const MOST_ENTRIES = 2e5;
      const LARGEST = 4096 * MEGABYTE;
      const SUSPECT = { size: 256 * MEGABYTE, ratio: 200 };
      async function openZip(path) {
        const shown = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_6__.displayPath)(path);
        const corrupt = (cause) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.fF("input", `${shown} is corrupt or unsafe, and cannot be read as a zip archive: ${(0, _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.bD)(cause)}`, {
          cause,
          hint: "Copy or record it again."
        });
        const oversized = (reason) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__.fF("input", `${shown} is too large: ${reason}.`);
        const entries = /* @__PURE__ */ new Map();
        const zip = await (0, node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(yauzl__WEBPACK_IMPORTED_MODULE_4__.ho)(path, {
          lazyEntries: true,
          autoClose: false
        }).catch((cause) => Promise.reject(corrupt(cause)));
        try {
          if (zip.entryCount > MOST_ENTRIES)
            throw oversized(`it has more than ${MOST_ENTRIES} entries`);
          await new Promise((done, fail) => {
            zip.on("end", done).on("error", (cause) => fail(corrupt(cause)));
            zip.on("entry", (entry) => {
              entries.set(entry.fileName, entry);
              zip.readEntry();
            });
            zip.readEntry();
          });
          const total = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
          const unpacked = `it unpacks to ${Math.round(total / MEGABYTE)} MB`;
          if (total > LARGEST)
            throw oversized(`${unpacked}, and the limit is ${LARGEST / MEGABYTE} MB`);
          if (total > SUSPECT.size && total > (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size * SUSPECT.ratio) {
            throw oversized(`${unpacked}, over ${SUSPECT.ratio} times its size, as only a zip bomb does`);
          }
        } catch (error) {
          zip.close();
          throw error;
        }
        const openEntry = (0, node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(zip.openReadStream.bind(zip));
        return {
          sizes: new Map([...entries].map(([name, entry]) => [name, entry.uncompressedSize])),
          async *stream(name) {
            const entry = entries.get(name);
            if (!entry)
              return;
            try {
              let checksum = 0;
              for await (const chunk of await openEntry(entry)) {
                checksum = node_zlib__WEBPACK_IMPORTED_MODULE_3__.crc32?.(chunk, checksum) ?? entry.crc32;
                yield chunk;
              }
              if (checksum !== entry.crc32)
                throw new Error(`the checksum of ${name} is wrong`);
            } catch (cause) {
              throw corrupt(cause);
            }
          },
          close: () => zip.close()
        };
      }
      function openFolder(folder) {
        const names = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: "utf8" });
        const files = names.map((name) => [name, (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))]).filter(([, stats]) => stats.isFile());
        return {
          sizes: new Map(files.map(([name, { size }]) => [name, size])),
          stream: (name) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)),
          close() {
          }
        };
      }
      async function readStart(archive, name, limit) {
        const chunks = [];
        let length = 0;
        for await (const chunk of archive.stream(name)) {
          chunks.push(chunk);
          length += chunk.length;
          if (length > limit)
            break;
        }
        return Buffer.concat(chunks).subarray(0, limit);
      }
    })
  ),
  /***/
  91540: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        R: () => (
          /* binding */
          readSnapshot
        ),
        /* harmony export */
        j: () => (
          /* binding */
          VALUE_ATTRIBUTE
        )
        /* harmony export */
      });
      const VALUE_ATTRIBUTE = "__playwright_value_";
      const MOST = { passwords: 100, options: 5e4 };
      function readSnapshot(html, { passwords, optionLabels }) {
        const waiting = [html];
        while (waiting.length > 0) {
          const node = waiting.pop();
          if (!Array.isArray(node) || typeof node[0] !== "string")
            continue;
          const [name, attributes, ...children] = node;
          const held = attributes?.[VALUE_ATTRIBUTE];
          if (attributes?.type === "password" && typeof held === "string" && held !== "" && passwords.size < MOST.passwords) {
            passwords.add(held);
          }
          const [value, label] = [attributes?.value, children[0]];
          if (name === "OPTION" && typeof value === "string" && typeof label === "string" && optionLabels.size < MOST.options) {
            const known = optionLabels.get(value);
            optionLabels.set(value, known === void 0 || known === label.trim() ? label.trim() : null);
          }
          for (const child of children)
            waiting.push(child);
        }
      }
    })
  ),
  /***/
  50681: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        extractWeb: () => (
          /* binding */
          extractWeb
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var sekko = __webpack_require__(83941);
      var sekko_events = __webpack_require__(5267);
      var session_spec = __webpack_require__(54644);
      var report_text = __webpack_require__(87358);
      var support_errors = __webpack_require__(75231);
      var files = __webpack_require__(13532);
      var secret_fields = __webpack_require__(1727);
      var capture_files = __webpack_require__(16056);
      var markdown = __webpack_require__(65990);
      var narration_remarks = __webpack_require__(88751);
      var output_file = __webpack_require__(74493);
      var read_json = __webpack_require__(17486);
      var web_archive = __webpack_require__(36052);
      var schemas = __webpack_require__(63619);
      var playwright_selector = __webpack_require__(70165);
      var tab_steps = __webpack_require__(3855);
      ;
      const flag = schemas.lqM(schemas.zMY());
      const expected = schemas.Ikc({
        string: schemas.lqM(schemas.YjP()),
        regexSource: schemas.lqM(schemas.YjP()),
        matchSubstring: flag,
        ignoreCase: flag,
        regexFlags: schemas.lqM(schemas.YjP())
      });
      const paramsSchema = schemas.Ikc({
        expression: schemas.YjP(),
        expressionArg: schemas.lqM(schemas.L5J()),
        expectedText: schemas.lqM(schemas.YOg(expected)),
        expectedNumber: schemas.lqM(schemas.aig()),
        expectedValue: schemas.lqM(schemas.L5J()),
        isNot: flag
      });
      const STATES = {
        "to.be.enabled": ["enabled", false],
        "to.be.disabled": ["enabled", true],
        "to.be.checked": ["checked", false],
        "to.be.unchecked": ["checked", true],
        "to.be.focused": ["focused", false],
        "to.be.empty": ["empty", false],
        "to.be.editable": ["editable", false],
        "to.be.readonly": ["editable", true]
      };
      function stepsFromExpect(params, target) {
        const { data } = paramsSchema.safeParse(params);
        if (!data)
          return void 0;
        const { expression, expectedText = [], expectedNumber, isNot = false } = data;
        const check = (condition, denied = false) => [
          { kind: "expect", condition, ...isNot !== denied && { negated: true } }
        ];
        const text = expectedText.length === 1 && expectedText[0] ? textOf(expectedText[0]) : void 0;
        if (expression === "to.have.url")
          return text && check({ is: "url", ...text });
        if (expression === "to.have.title")
          return text && check({ is: "title", ...text });
        if (!target)
          return void 0;
        const state = Object.hasOwn(STATES, expression) ? STATES[expression] : void 0;
        if (state) {
          const wantsCleared = JSON.stringify(data.expectedValue ?? "").includes('"k":"checked","v":{"b":false}');
          return check({ is: "state", target, state: state[0] }, state[1] || wantsCleared);
        }
        switch (expression) {
          case "to.be.visible":
          case "to.be.hidden":
            return check({ is: "visible", target }, expression === "to.be.hidden");
          case "to.have.count":
            return check({ is: "count", target, comparison: "eq", count: String(expectedNumber) });
          case "to.have.text":
            return text && check({ is: "text", target, ...text });
          case "to.have.value":
            return text && check({ is: "value", target, ...text });
          case "to.have.attribute.value":
            return text && check({ is: "attribute", target, name: String(data.expressionArg), ...text });
          case "to.have.text.array": {
            const texts = expectedText.flatMap((each2) => textOf(each2) ?? []);
            if (isNot || target.ordinal || texts.length < expectedText.length)
              return void 0;
            const each = texts.flatMap((one, index) => check({ is: "text", target: { ...target, ordinal: index + 1 }, ...one }));
            return [...check({ is: "count", target, comparison: "eq", count: String(texts.length) }), ...each];
          }
          default:
            return void 0;
        }
      }
      function textOf(wanted) {
        const { string, regexSource: source, matchSubstring, regexFlags } = wanted;
        if (wanted.ignoreCase || regexFlags?.includes("i"))
          return void 0;
        if (string !== void 0)
          return { text: { text: string, quoted: true }, match: matchSubstring ? "contains" : "equals" };
        if (source === void 0)
          return void 0;
        const whole = /^\^.*\$$/.test(source) ? (0, playwright_selector.Zc)(source) : void 0;
        return { text: { text: whole ?? source, quoted: true }, match: whole ? "equals" : "matches" };
      }
      ;
      const call_actions_text = schemas.lqM(schemas.YjP());
      const call_actions_paramsSchema = schemas.Ikc({
        selector: call_actions_text,
        source: call_actions_text,
        target: call_actions_text,
        url: call_actions_text,
        value: call_actions_text,
        text: call_actions_text,
        key: call_actions_text,
        button: call_actions_text,
        state: call_actions_text,
        promptText: call_actions_text,
        clickCount: schemas.lqM(schemas.aig()),
        waitTimeout: schemas.lqM(schemas.aig()),
        modifiers: schemas.lqM(schemas.YOg(schemas.YjP())),
        localPaths: schemas.lqM(schemas.YOg(schemas.YjP())),
        payloads: schemas.lqM(schemas.YOg(schemas.Ikc({ name: schemas.YjP() }))),
        options: schemas.lqM(schemas.YOg(schemas.Ikc({ label: call_actions_text, value: call_actions_text, valueOrLabel: call_actions_text, index: schemas.lqM(schemas.aig()) })))
      });
      const ON_ELEMENT = new Map(Object.entries({
        click: "Click",
        dblclick: "Double-click",
        rightclick: "Right-click",
        hover: "Hover",
        focus: "Focus",
        check: "Check",
        uncheck: "Uncheck"
      }));
      const HISTORY = new Map(Object.entries({ goBack: "back", goForward: "forward", reload: "reload" }));
      const WORDLESS = /^(?:mouse(?:Click|Down|Wheel)|touchscreenTap|keyboardDown|dispatchEvent|setContent|blur|selectText)$/;
      function actionsFromCalls(trace, secrets) {
        if (trace.calls.length > 0 && trace.calls.every(({ method }) => method === "tracingGroup"))
          return actionsFromSentences(trace);
        const tabs = new tab_steps.J();
        const actions = [];
        let startUrl;
        let openedByCall = false;
        const seen = /* @__PURE__ */ new Set();
        for (const call of trace.calls) {
          const tab = call.pageId ? trace.pageIds.indexOf(call.pageId) + 1 : void 0;
          if (call.method === "newPage")
            openedByCall = true;
          if (call.className === "Page" && call.method === "close" && tab)
            tabs.closed(tab, false);
          const meaning = meaningOf(call, trace, secrets);
          if (!meaning)
            continue;
          const opening = tab && !seen.has(tab) ? tabs.opened(tab, openedByCall) : [];
          if (tab)
            seen.add(tab);
          openedByCall = false;
          const { startMs, endMs, error } = call;
          const action = { url: call.url ?? actions.at(-1)?.url, startMs, endMs, tab, error, ...meaning };
          if (action.url?.startsWith("http"))
            startUrl ??= action.url;
          const problem = meaning.steps ? void 0 : "Haiku has no words for this call or its selector";
          actions.push({ ...action, problem, steps: [...opening, ...tabs.enter(tab), ...meaning.steps ?? []] });
        }
        return { startUrl, actions };
      }
      function actionsFromSentences({ calls }) {
        const actions = calls.map(({ title = "", url, startMs, endMs, error }) => {
          return { verb: title, sentence: title, url, startMs, endMs, error, steps: [] };
        });
        return { startUrl: actions.find(({ url }) => url?.startsWith("http"))?.url, actions };
      }
      function meaningOf(call, trace, secrets) {
        const params = call_actions_paramsSchema.safeParse(call.params).data ?? {};
        const selector = params.selector ?? params.source;
        const target = selector === void 0 ? void 0 : (0, playwright_selector.iV)(selector);
        const on = (verb2, steps, more = {}) => {
          return { verb: verb2, selector, quoted: target?.name?.text, steps: target && steps(target), ...more };
        };
        let method = call.method === "tap" ? "click" : call.method;
        if (method === "click" && params.button === "right")
          method = "rightclick";
        if (method === "click" && params.clickCount === 2)
          method = "dblclick";
        const verb = ON_ELEMENT.get(method);
        const modifiers = method === "click" && params.modifiers?.length ? { modifiers: params.modifiers } : {};
        if (verb)
          return on(verb, (target2) => [{ kind: method, target: target2, ...modifiers }]);
        const history = HISTORY.get(method);
        if (history)
          return { verb: "Navigate", detail: history, steps: [{ kind: history }] };
        if (WORDLESS.test(method))
          return { verb: call.title ?? method, selector };
        switch (method) {
          case "goto": {
            const { url: asked = "" } = params;
            const url = URL.canParse(asked, trace.baseUrl) ? new URL(asked, trace.baseUrl).href : asked;
            return { verb: "Navigate to", detail: url, url, steps: [{ kind: "goto", url }] };
          }
          case "fill":
          case "type":
          case "keyboardType":
          case "keyboardInsertText": {
            const typed = params.value ?? params.text;
            if (typed === void 0)
              return on("Type", () => void 0);
            if (typed === "")
              return on("Clear", (target2) => [{ kind: "clear", target: target2 }]);
            const names = selector?.split(">>").at(-1)?.match(/[\w -]+/g) ?? [];
            const name = (0, secret_fields.z)(names, trace.passwords.has(typed));
            const secret = name && secrets.nameOf(typed, name);
            const step = {
              kind: "fill",
              value: secret ? `\${${secret}}` : typed,
              ...method !== "fill" && { append: true }
            };
            const shown = { verb: secret ? "Fill password" : "Type", quoted: secret ? void 0 : typed, secret };
            return call.className === "Page" ? { ...shown, steps: [step] } : on("Type", (target2) => [{ ...step, target: target2 }], shown);
          }
          case "press":
            return on("Press", (target2) => [{ kind: "press", key: params.key ?? "", target: target2 }], {
              quoted: void 0,
              detail: params.key
            });
          case "keyboardPress":
            return { verb: "Press", detail: params.key, steps: [{ kind: "press", key: params.key ?? "" }] };
          case "selectOption": {
            const choices = (params.options ?? []).map(({ label, index, value, valueOrLabel = value ?? "" }) => index === void 0 ? { value: label ?? trace.optionLabels.get(valueOrLabel) ?? valueOrLabel } : { position: index + 1 });
            const choose = (target2) => choices.map((choice, at) => ({ kind: "select", target: target2, ...choice, ...at > 0 && { add: true } }));
            return on("Select", choose, { quoted: choices.map(({ value, position }) => value ?? `#${position}`).join(", ") });
          }
          case "setInputFiles": {
            const files2 = params.localPaths?.map((path) => (0, external_node_path_.basename)(path)) ?? params.payloads?.map(({ name }) => name) ?? [];
            return on("Upload", (target2) => files2.length > 0 ? [{ kind: "upload", target: target2, files: files2 }] : void 0, {
              quoted: files2.join(", ")
            });
          }
          case "dragAndDrop": {
            const to = (0, playwright_selector.iV)(params.target ?? "");
            return on("Drag", (target2) => to && [{ kind: "drag", target: target2, to }]);
          }
          case "accept":
          case "dismiss": {
            const step = { kind: "dialog", action: method, ...params.promptText && { value: params.promptText } };
            return { verb: method === "accept" ? "Accept dialog" : "Dismiss dialog", steps: [step] };
          }
          case "waitForSelector": {
            if (params.state === "attached")
              return void 0;
            const negated = params.state === "hidden" || params.state === "detached";
            return on("Wait for", (target2) => [
              { kind: "wait", condition: { is: "visible", target: target2 }, ...negated && { negated } }
            ]);
          }
          case "waitForTimeout": {
            const ms = params.waitTimeout;
            return ms ? { verb: "Wait", detail: `${ms} ms`, steps: [{ kind: "wait", ms }] } : void 0;
          }
          case "expect": {
            const detail = `${call.params.isNot ? "not " : ""}${String(call.params.expression).replaceAll(".", " ")}`;
            return {
              verb: "Expect",
              selector,
              quoted: target?.name?.text,
              detail,
              steps: stepsFromExpect(call.params, target)
            };
          }
          default:
            return void 0;
        }
      }
      var har = __webpack_require__(11365);
      var external_node_fs_ = __webpack_require__(73024);
      var config = __webpack_require__(69976);
      var settings_schema = __webpack_require__(15315);
      var settings_yaml = __webpack_require__(84611);
      ;
      const SEKKO_CONFIG = "sekko.config.yaml";
      function readHostFilter(flags, cwd) {
        const sources = [flags, (0, config.g)(cwd).config, readSekkoConfig(cwd)];
        const list = (key) => (sources.find((source) => source[key])?.[key] ?? []).flatMap((entry) => entry.split(",")).map((entry) => entry.trim().toLowerCase().replace(/^\w+:\/\/|\/.*/g, "")).filter(Boolean);
        const [included, excluded] = [list("includeHosts"), list("excludeHosts")];
        return (url) => {
          const matches = (entry) => URL.canParse(url) && isHost(entry, new URL(url));
          return included.length > 0 ? included.some(matches) : !excluded.some(matches);
        };
      }
      function isHost(entry, { hostname, port, protocol }) {
        const [, name = "", wantedPort] = /^(.*?)(?::(\d+))?$/s.exec(entry) ?? [];
        if (wantedPort && wantedPort !== (port || (protocol.endsWith("s:") ? "443" : "80")))
          return false;
        return name.startsWith("*.") ? hostname.endsWith(name.slice(1)) : hostname === name;
      }
      function readSekkoConfig(cwd) {
        const path = (0, external_node_path_.join)(cwd, SEKKO_CONFIG);
        if (!(0, external_node_fs_.existsSync)(path))
          return {};
        const schema = schemas.UpN(settings_schema.Qn, { includeHosts: true, excludeHosts: true });
        return (0, settings_yaml.P)((0, files.readUserText)(path), schema, { file: SEKKO_CONFIG, firstLine: 1, code: "config" });
      }
      var read_lines = __webpack_require__(90317);
      var dom_facts = __webpack_require__(91540);
      ;
      const [read_trace_text, number] = [schemas.lqM(schemas.YjP()), schemas.lqM(schemas.aig())];
      const failure = schemas.cl6(schemas.Ikc({ message: read_trace_text, error: schemas.lqM(schemas.Ikc({ message: read_trace_text })) }));
      const lineSchema = schemas.Ikc({
        type: read_trace_text,
        callId: read_trace_text,
        parentId: read_trace_text,
        pageId: read_trace_text,
        class: read_trace_text,
        method: read_trace_text,
        title: read_trace_text,
        apiName: read_trace_text,
        params: schemas.lqM(schemas.g1P(schemas.YjP(), schemas.L5J())),
        options: schemas.lqM(schemas.Ikc({ baseURL: read_trace_text })),
        error: failure,
        message: read_trace_text,
        messageType: read_trace_text,
        text: read_trace_text,
        sha1: read_trace_text,
        file: read_trace_text,
        startTime: number,
        endTime: number,
        timestamp: number,
        wallTime: number,
        monotonicTime: number,
        frameSwapWallTime: number,
        snapshot: schemas.lqM(schemas.Ikc({ callId: read_trace_text, pageId: read_trace_text, frameUrl: read_trace_text, isMainFrame: schemas.lqM(schemas.zMY()), html: schemas.L5J() }))
      });
      const MOST_ERRORS = 20;
      const LONGEST_PARAMS = 1e5;
      const BULKY = /^(?:evaluate|waitForFunction|fulfill|fetch|addInitScript|setContent|addScriptTag|addStyleTag)/;
      async function readTrace(archive) {
        const trace = {
          calls: [],
          pictures: [],
          pageIds: [],
          errors: [],
          damagedLines: 0,
          passwords: /* @__PURE__ */ new Set(),
          optionLabels: /* @__PURE__ */ new Map()
        };
        for (const name of archive.sizes.keys()) {
          if (!name.endsWith(".trace"))
            continue;
          const take = createLineReader(trace);
          for await (const value of (0, read_lines.s)(archive.stream(name))) {
            if (value === void 0)
              trace.damagedLines++;
            for (const part of modernise(value)) {
              const { data } = lineSchema.safeParse(part);
              if (data)
                take(data);
            }
          }
        }
        trace.calls.sort((a, b) => a.startMs - b.startMs);
        trace.pictures.sort((a, b) => a.at - b.at);
        return trace;
      }
      function createLineReader(trace) {
        const calls = /* @__PURE__ */ new Map();
        let epoch;
        const addError = (message) => {
          const first = typeof message === "string" ? firstLine(message) : "";
          if (first && trace.errors.length < MOST_ERRORS && !trace.errors.includes(first))
            trace.errors.push(first);
        };
        return (line) => {
          const { type, callId, params = {}, snapshot } = line;
          const clock = line.monotonicTime ?? line.startTime;
          if (line.wallTime !== void 0 && clock !== void 0)
            epoch ??= line.wallTime - clock;
          const pageId = line.pageId ?? snapshot?.pageId ?? (line.method === "page" ? params.pageId : void 0);
          if (typeof pageId === "string" && !trace.pageIds.includes(pageId))
            trace.pageIds.push(pageId);
          if (type === "context-options") {
            trace.title ??= line.title;
            trace.baseUrl ??= line.options?.baseURL;
          } else if (type === "before" && callId && line.class && line.method && line.class !== "Test") {
            const startMs = (epoch ?? 0) + (line.startTime ?? 0);
            const kept = BULKY.test(line.method) ? {} : withoutBulk(params);
            const { class: className, method, parentId } = line;
            const call = {
              id: callId,
              className,
              method,
              parentId,
              title: line.title ?? line.apiName,
              params: kept,
              startMs,
              endMs: startMs,
              pageId: line.pageId
            };
            calls.set(callId, call);
            trace.calls.push(call);
          } else if (type === "after") {
            const message = line.error?.message ?? line.error?.error?.message;
            const ending = { endMs: (epoch ?? 0) + (line.endTime ?? 0), error: message && firstLine(message) };
            Object.assign(calls.get(callId) ?? {}, ending);
          } else if (snapshot) {
            (0, dom_facts.R)(snapshot.html, trace);
            const call = calls.get(snapshot.callId);
            if (call)
              call.pageId ??= snapshot.pageId;
            if (call && snapshot.isMainFrame)
              call.url ??= snapshot.frameUrl;
          } else if (type === "screencast-frame") {
            const at = line.frameSwapWallTime ?? (epoch ?? 0) + (line.timestamp ?? 0);
            trace.pictures.push({ name: line.file ?? `resources/${line.sha1}`, at, pageId: line.pageId });
          } else if (type === "error")
            addError(line.message);
          else if (type === "console" && line.messageType === "error")
            addError(line.text);
          else if (line.method === "pageError")
            addError(failure.safeParse(params.error).data?.error?.message);
        };
      }
      function modernise(value) {
        const { type, metadata } = value ?? {};
        if (type !== "action")
          return [value];
        const call = metadata ? { ...metadata, callId: metadata.id, class: metadata.type } : value;
        return ["before", "after"].map((phase) => ({ ...call, type: phase }));
      }
      function withoutBulk(params) {
        const json = JSON.stringify(params, (key, value) => key === "buffer" ? void 0 : value);
        return json.length > LONGEST_PARAMS ? { selector: params.selector } : JSON.parse(json);
      }
      function firstLine(message) {
        return (message.trim().split("\n", 1)[0] ?? "").replace(/\x1b\[[\d;]*m/g, "").slice(0, 2e4);
      }
      ;
      const CAUSE_MS = 2e3;
      const LONGEST_URL = 8e3;
      const LONGEST_INLINE = 1e5;
      const requests_text = schemas.cl6(schemas.YjP());
      const extensionSchema = schemas.YOg(schemas.Ikc({
        origin: requests_text,
        method: requests_text,
        url: schemas.YjP(),
        status: schemas.cl6(schemas.aig()),
        statusText: requests_text,
        mimeType: requests_text,
        startedDateTime: requests_text,
        timestamp: schemas.cl6(schemas.aig()),
        durationMs: schemas.cl6(schemas.aig()),
        requestBody: requests_text,
        responseBody: requests_text
      }));
      async function readRequests(archive, folder, scrubber, keep) {
        const requests = [];
        for await (const entry of (0, har.QX)(archive)) {
          await (0, har.DQ)(entry, archive, scrubber);
          const { request, response, time = -1 } = entry;
          if (!keep(request.url) || request.url.startsWith("data:"))
            continue;
          const mimeType = response.content?.mimeType;
          requests.push({
            origin: entry._serviceWorkerRef ? "service-worker" : "page",
            method: request.method,
            url: request.url.length > LONGEST_URL ? detach(scrubber.scrub(request.url).slice(0, LONGEST_URL)) : request.url,
            status: response.status > 0 ? response.status : null,
            statusText: response._failureText || response.statusText || null,
            mimeType: mimeType && mimeType !== "x-unknown" ? mimeType : null,
            startMs: Date.parse(entry.startedDateTime) || 0,
            durationMs: time < 0 ? null : Math.round(time),
            requestBody: slim(request.postData),
            responseBody: slim(response.content)
          });
        }
        for (const extra of (0, read_json.J)((0, external_node_path_.join)(folder, capture_files.c.extensionNetwork), extensionSchema) ?? []) {
          if (!keep(extra.url))
            continue;
          requests.push({
            origin: extra.origin ?? "extension",
            method: extra.method ?? "GET",
            url: extra.url,
            status: extra.status ?? null,
            statusText: extra.statusText || null,
            mimeType: extra.mimeType || null,
            startMs: Date.parse(extra.startedDateTime ?? "") || extra.timestamp || 0,
            durationMs: extra.durationMs ?? null,
            requestBody: { text: extra.requestBody ?? void 0 },
            responseBody: { text: extra.responseBody ?? void 0 }
          });
        }
        return requests.sort((a, b) => a.startMs - b.startMs);
      }
      function linkRequests(requests, actions) {
        const causes = [];
        for (const [index, action] of actions.entries()) {
          const last = causes.at(-1);
          const until = action.endMs + CAUSE_MS;
          if (!action.isEffect && !isCheck(action))
            causes.push({ index, from: beginningOf(action, requests, last?.from ?? 0), until });
          else if (last && action.isEffect)
            last.until = Math.max(last.until, until);
        }
        let next = 0;
        for (const request of requests) {
          while ((causes[next]?.from ?? Number.POSITIVE_INFINITY) <= request.startMs)
            next++;
          const cause = causes[next - 1];
          if (cause && request.startMs <= cause.until && request.origin !== "service-worker")
            request.action = cause.index;
        }
      }
      function isCheck({ verb }) {
        return /^(?:Expect|Wait|Verify)/.test(verb);
      }
      function beginningOf(action, requests, notBefore) {
        const start = Math.floor(action.startMs);
        if (action.verb !== "Navigate to" || action.endMs > action.startMs)
          return start;
        const step = action.steps.at(-1);
        const url = (step?.kind === "goto" ? step.url : action.url)?.replace(/#.*/s, "");
        return requests.findLast((request) => request.url === url && request.startMs <= start && request.startMs > notBefore)?.startMs ?? start;
      }
      function slim(body) {
        if (!body)
          return void 0;
        const { mimeType, text, encoding, _sha1, _file } = body;
        return { mimeType, encoding, _sha1, _file, text: text && detach(text.slice(0, LONGEST_INLINE)) };
      }
      function detach(slice) {
        return Buffer.from(slice).toString();
      }
      ;
      const SETTLE_MS = 3e3;
      const LAG_MS = 250;
      const LARGEST = 20 * 1024 * 1024;
      async function writeScreenshots(outputDir, actions, requests, { archive, trace, folder, knowsTabs }) {
        const target = (0, external_node_path_.join)(outputDir, "screenshots");
        if ((0, external_node_fs_.lstatSync)(target, { throwIfNoEntry: false })?.isSymbolicLink())
          (0, external_node_fs_.rmSync)(target);
        for (const name of namesIn(target))
          if (/^action-\d+\.(?:jpeg|png)$/.test(name))
            (0, external_node_fs_.rmSync)((0, external_node_path_.join)(target, name));
        const system = systemScreenshots((0, external_node_path_.join)(folder, capture_files.c.systemScreenshots));
        const pictures = system.length > 0 ? system : trace.pictures.filter(({ name }) => (archive.sizes.get(name) ?? LARGEST) < LARGEST);
        const byPage = new Map(trace.pageIds.map((id2) => [id2, pictures.filter(({ pageId }) => pageId === id2)]));
        const answered = /* @__PURE__ */ new Map();
        for (const { action, startMs, durationMs } of requests) {
          answered.set(action, Math.max(answered.get(action) ?? 0, startMs + (durationMs ?? 0)));
        }
        let written = 0;
        for (const [index, action] of actions.entries()) {
          const own = knowsTabs && action.tab ? byPage.get(trace.pageIds[action.tab - 1] ?? "") : void 0;
          const next = actions.find((other, at) => at > index && !other.isEffect && !isCheck(other) && other.startMs >= action.endMs);
          const settled = Math.max(action.endMs, answered.get(index) ?? 0) + SETTLE_MS;
          const picture = pictureOfResult(own?.length ? own : pictures, action, Math.min(next?.startMs ?? settled, settled));
          if (!picture || action.sentence && index < actions.length - 1)
            continue;
          const bytes = system.length > 0 ? (0, external_node_fs_.readFileSync)(picture.name) : await (0, web_archive.H6)(archive, picture.name, LARGEST);
          const extension = bytes.toString("latin1", 1, 4) === "PNG" ? "png" : "jpeg";
          (0, output_file.BF)((0, external_node_path_.join)(target, `action-${String(index + 1).padStart(2, "0")}.${extension}`), bytes);
          written++;
        }
        return written;
      }
      function pictureOfResult(pictures, { endMs }, until) {
        const found = pictures.findIndex(({ at }) => at > until);
        const [last, following] = found < 0 ? [pictures.at(-1)] : [pictures[found - 1], pictures[found]];
        const isLate = following && (!last || last.at < endMs) && following.at < endMs + (last ? LAG_MS : SETTLE_MS);
        return isLate ? following : last;
      }
      function systemScreenshots(folder) {
        return namesIn(folder).filter((name) => /\.(?:jpe?g|png)$/.test(name) && (0, external_node_fs_.lstatSync)((0, external_node_path_.join)(folder, name)).isFile()).map((name) => ({
          name: (0, external_node_path_.join)(folder, name),
          at: Number(/\d{13}/.exec(name)?.[0] ?? (0, external_node_fs_.statSync)((0, external_node_path_.join)(folder, name)).mtimeMs)
        })).sort((a, b) => a.at - b.at);
      }
      function namesIn(folder) {
        return (0, external_node_fs_.statSync)(folder, { throwIfNoEntry: false })?.isDirectory() ? (0, external_node_fs_.readdirSync)(folder) : [];
      }
      ;
      function renderActions(actions, requests, remarks, scrubber) {
        const caused = actions.map(() => []);
        for (const [index, { action }] of requests.entries())
          caused[action ?? -1]?.push(`#${index + 1}`);
        const shown = (text, length) => (0, markdown.pj)((0, report_text.$Q)(scrubber.scrub(text), length));
        const hasRequests = caused.some((ids2) => ids2.length > 0);
        const rows = actions.map((action, index) => {
          const words = [
            shown(action.verb, 300),
            action.quoted && `"${shown(action.quoted, 80)}"`,
            action.detail && shown(action.detail, 200),
            action.submittedWith && `\u2192 ${(0, markdown.pj)(action.submittedWith)}`,
            action.error && `(failed: ${shown(action.error, 200)})`
          ];
          const ids2 = caused[index] ?? [];
          return [
            String(index + 1),
            words.filter(Boolean).join(" "),
            action.selector ? (0, markdown.aY)(scrubber.scrub(action.selector, { code: true })) : "",
            shown(pathOf(action.url ?? ""), 60),
            ...hasRequests ? [ids2.length > 3 ? `${ids2[0]}, ${ids2[1]} \u2026 ${ids2.at(-1)} (${ids2.length} total)` : ids2.join(", ")] : [],
            ...remarks.size > 0 ? [(0, markdown.pj)(remarks.get(index)?.join(" ") ?? "")] : []
          ];
        });
        const extra = [...hasRequests ? ["Requests"] : [], ...remarks.size > 0 ? ["Narration"] : []];
        return (0, markdown.Al)("# Actions", (0, markdown.tp)(["#", "Action", "Selector", "Page", ...extra], rows));
      }
      function renderNetwork(requests, scrubber) {
        const hasOrigins = requests.some(({ origin }) => origin !== "page");
        const rows = requests.map((request, index) => [
          String(index + 1),
          ...hasOrigins ? [(0, markdown.pj)(request.origin)] : [],
          (0, markdown.pj)(request.method),
          (0, markdown.pj)((0, report_text.$Q)(scrubber.scrub(request.url), 80)),
          String(request.status ?? (request.statusText ? "failed" : "")),
          request.durationMs === null ? "" : (0, markdown.p0)(request.durationMs),
          (0, markdown.pj)(request.mimeType?.replace(/;.*/s, "") ?? ""),
          request.action === void 0 ? "" : `#${request.action + 1}`
        ]);
        const header = ["ID", ...hasOrigins ? ["Origin"] : [], "Method", "URL", "Status", "Duration", "Type", "Action"];
        return (0, markdown.Al)("# Network", (0, markdown.tp)(header, rows));
      }
      function renderSelectors(selectors, scrubber) {
        return (0, markdown.Al)("# Selectors", selectors.map((selector) => `- ${(0, markdown.aY)(scrubber.scrub(selector, { code: true }))}`).join("\n"));
      }
      function pathOf(url) {
        if (!/^https?:/.test(url) || !URL.canParse(url))
          return url;
        const { pathname, search, hash } = new URL(url);
        return pathname + search + hash;
      }
      ;
      const SPEC = "session.web.haiku";
      const LONGEST_BODY = 5e4;
      async function extractWeb(job, options) {
        const keep = readHostFilter(options, options.cwd);
        const archive = await (0, web_archive.QH)(job.input);
        try {
          if ([...archive.sizes.keys()].some((name) => name.endsWith(".trace")))
            return await extractTrace(job, archive, keep);
          throw new support_errors.fF("input", `${(0, files.displayPath)(job.input)} is not a Playwright trace: it holds no .trace file.`);
        } finally {
          archive.close();
        }
      }
      async function extractTrace(job, archive, keep) {
        const { input, outputDir, scrubber, warn } = job;
        const folder = (0, external_node_path_.dirname)(input);
        const events = (0, read_json.J)((0, external_node_path_.join)(folder, capture_files.c.userEvents), sekko_events.D) ?? [];
        const trace = await readTrace(archive);
        if (trace.damagedLines > 0) {
          if (trace.calls.length + trace.pageIds.length === 0) {
            throw new support_errors.fF("input", `${(0, files.displayPath)(input)} is corrupt: its .trace file cannot be read.`);
          }
          warn(`The trace is damaged; lines that could not be read: ${trace.damagedLines}.`);
        }
        for (const password of trace.passwords)
          scrubber.known.add(password);
        const secrets = new secret_fields.Y(scrubber.known);
        const { startUrl, actions } = events.length > 0 ? (0, sekko.$)(events, (secret) => scrubber.known.add(secret)) : actionsFromCalls(trace, secrets);
        for (const { secret, selector = "" } of actions) {
          const field = secret && /^#(?:id_)?([\w-]+)$|\[name="(.*)"\]$/.exec(selector);
          if (field)
            scrubber.expectField(field[1] ?? field[2] ?? "");
        }
        const requests = await readRequests(archive, folder, scrubber, keep);
        linkRequests(requests, actions);
        const placed = [...(0, narration_remarks.V)(job.remarks, actions)];
        const remarks = new Map(placed.map(([index, list]) => [index, list.map(({ text }) => scrubber.scrub(text))]));
        const selectors = [...new Set(actions.flatMap(({ selector }) => selector ?? []))];
        const title = trace.title?.split(" \u203A ").at(-1) || "Recorded session";
        const spec = (0, session_spec.V)({ title, startUrl, actions, secrets, comments: remarks }, scrubber);
        for (const problem of spec.problems)
          warn(`${problem}. ${SPEC} will not run until its TODO is mended.`);
        (0, output_file.BF)((0, external_node_path_.join)(outputDir, "actions.md"), renderActions(actions, requests, remarks, scrubber));
        (0, output_file.BF)((0, external_node_path_.join)(outputDir, "network.md"), renderNetwork(requests, scrubber));
        (0, output_file.BF)((0, external_node_path_.join)(outputDir, "selectors.md"), renderSelectors(selectors, scrubber));
        (0, output_file.BF)((0, external_node_path_.join)(outputDir, SPEC), spec.text);
        await writeNetworkDetail(job, archive, requests);
        const knowsTabs = events.every(({ tab }) => tab !== void 0);
        const screenshots = await writeScreenshots(outputDir, actions, requests, { archive, trace, folder, knowsTabs });
        const failed = requests.filter(({ status }) => (status ?? 0) >= 400).length;
        const needs = spec.variables.length > 0 ? `; it needs ${spec.variables.map((name) => (0, markdown.aY)(`$${name}`)).join(", ")}` : "";
        const errors = [.../* @__PURE__ */ new Set([...actions.flatMap(({ error }) => error ?? []), ...trace.errors])];
        return {
          title: "Web recording",
          facts: [
            `- Start: ${(0, markdown.pj)(scrubber.scrub(startUrl ?? "unknown"))}`,
            `- Duration: ${(0, markdown.p0)((actions.at(-1)?.endMs ?? 0) - (actions[0]?.startMs ?? 0))}`,
            `- Actions: ${actions.length}`,
            `- Requests: ${requests.length}${failed > 0 ? ` (${failed} with an error status)` : ""}`,
            ...errors.slice(0, 20).map((error) => `- Error: ${(0, markdown.pj)((0, report_text.$Q)(scrubber.scrub(error), 300))}`)
          ],
          advice: "Start with actions.md. Look a request up by its id in network-detail.json only when you need its body.",
          files: [
            ["actions.md", `${(0, report_text.U9)(actions.length, "action")}, with the requests that each caused`],
            ["network.md", (0, report_text.U9)(requests.length, "request")],
            ["network-detail.json", "The same requests, with their bodies"],
            ["selectors.md", (0, report_text.U9)(selectors.length, "selector")],
            ["screenshots/", `${(0, report_text.U9)(screenshots, "picture")}, each of an action's result; pictures are not redacted`],
            [SPEC, `The session as a spec${needs}`]
          ],
          moments: actions,
          momentName: "action"
        };
      }
      async function writeNetworkDetail({ outputDir, scrubber }, archive, requests) {
        const list = (0, output_file.pF)((0, external_node_path_.join)(outputDir, "network-detail.json"));
        for (const [index, request] of requests.entries()) {
          const { origin, method, status, statusText, mimeType, durationMs, action } = request;
          list.add({
            id: index + 1,
            origin,
            method,
            url: scrubber.scrub(request.url),
            status,
            statusText: statusText && scrubber.scrub(statusText),
            mimeType,
            startedDateTime: new Date(request.startMs).toJSON(),
            durationMs,
            requestBody: await (0, har.yG)(request.requestBody, archive, scrubber, LONGEST_BODY),
            responseBody: await (0, har.yG)(request.responseBody, archive, scrubber, LONGEST_BODY),
            actionIndex: action === void 0 ? null : action + 1
          });
        }
        list.close();
      }
    })
  ),
  /***/
  11365: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        DQ: () => (
          /* binding */
          learnFromEntry
        ),
        /* harmony export */
        QX: () => (
          /* binding */
          readHarEntries
        ),
        /* harmony export */
        nw: () => (
          /* binding */
          looksLikeText
        ),
        /* harmony export */
        yG: () => (
          /* binding */
          showBody
        )
        /* harmony export */
      });
      var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
      var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63619);
      var _read_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90317);
      var _archive_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36052);
      const text = zod_mini__WEBPACK_IMPORTED_MODULE_2__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP());
      const headers = zod_mini__WEBPACK_IMPORTED_MODULE_2__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({ name: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), value: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP() })));
      const body = zod_mini__WEBPACK_IMPORTED_MODULE_2__.cl6(zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({ mimeType: text, text, encoding: text, _sha1: text, _file: text }));
      const entrySchema = zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({
        startedDateTime: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(),
        time: zod_mini__WEBPACK_IMPORTED_MODULE_2__.lqM(zod_mini__WEBPACK_IMPORTED_MODULE_2__.aig()),
        request: zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({ method: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), url: zod_mini__WEBPACK_IMPORTED_MODULE_2__.YjP(), headers, postData: body }),
        response: zod_mini__WEBPACK_IMPORTED_MODULE_2__._H3({ status: zod_mini__WEBPACK_IMPORTED_MODULE_2__.aig(), statusText: text, headers, content: body, _failureText: text }),
        _serviceWorkerRef: text
      });
      const MARGIN = 16 * 1024;
      const LEARNED_FROM = 64 * 1024;
      async function* readHarEntries(archive) {
        for (const name of archive.sizes.keys()) {
          if (!name.endsWith(".network"))
            continue;
          for await (const line of (0, _read_lines_js__WEBPACK_IMPORTED_MODULE_3__.s)(archive.stream(name))) {
            const { data } = entrySchema.safeParse(line?.snapshot);
            if (data)
              yield data;
          }
        }
      }
      async function learnFromEntry({ request, response }, archive, scrubber) {
        const sent = [...request.headers ?? [], ...response.headers ?? []].map(({ name, value }) => `${name}: ${value}`);
        scrubber.learn([request.url, ...sent].join("\n"));
        for (const body2 of [request.postData, response.content?.mimeType?.includes("json") ? response.content : void 0]) {
          const content = await readBody(body2, archive, LEARNED_FROM);
          if (content?.text)
            scrubber.learn(content.text);
        }
      }
      async function showBody(body2, archive, scrubber, limit) {
        const content = await readBody(body2, archive, limit + MARGIN);
        if (!content)
          return null;
        if (content.text === void 0)
          return `[binary, ${content.size} bytes]`;
        const options = { code: /javascript|ecmascript|css/.test(body2?.mimeType ?? "") };
        if (content.size <= limit)
          return scrubber.scrub(content.text, options);
        const [shown] = scrubber.scrubAcross([content.text.slice(0, limit), content.text.slice(limit)], options);
        return content.size > limit + MARGIN || content.text.length > limit ? `${shown}\u2026 [cut; ${content.size} bytes in all]` : shown ?? null;
      }
      function looksLikeText(bytes) {
        const sample = bytes.subarray(0, 512);
        return !sample.includes(0) && [0, 1, 2, 3].some((less) => (0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(sample.subarray(0, Math.max(1, sample.length - less))));
      }
      async function readBody(body2, archive, limit) {
        const name = body2?._file ?? (body2?._sha1 && `resources/${body2._sha1}`);
        const inline = Buffer.from(body2?.text ?? "", body2?.encoding === "base64" ? "base64" : "utf8");
        const size = name ? archive.sizes.get(name) : inline.length;
        if (!size)
          return void 0;
        if (/^(?:image\/(?!svg)|video|audio|font)/.test(body2?.mimeType ?? ""))
          return { size };
        const bytes = name ? await (0, _archive_js__WEBPACK_IMPORTED_MODULE_1__.H6)(archive, name, limit) : inline.subarray(0, limit);
        const isForm = body2?.mimeType?.startsWith("multipart/");
        return isForm || looksLikeText(bytes) ? { text: bytes.toString("utf8"), size } : { size };
      }
    })
  ),
  /***/
  54644: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        V: () => (
          /* binding */
          writeSessionSpec
        )
        /* harmony export */
      });
      var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
      var _language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67941);
      var _language_ui_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36695);
      var _support_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66935);
      var _support_template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88882);
      const MARKS = /\[REDACTED(?::(\w+)|[A-Z ]*)\]/g;
      const NOT_TEXT = /* @__PURE__ */ new Set(["kind", "is", "role", "noun", "match", "state", "action", "key", "comparison", "modifiers"]);
      function writeSessionSpec(session, scrubber) {
        const { title, startUrl, actions, comments } = session;
        const origin = startUrl && /^https?:/.test(startUrl) && URL.canParse(startUrl) ? new URL(startUrl).origin : void 0;
        const variables = /* @__PURE__ */ new Set();
        const problems = [];
        const secrets = /* @__PURE__ */ new Map();
        const oneLine = (text) => scrubber.scrub(text).replace(/\s+/g, " ").trim();
        const toTemplate = (text) => (0, _support_template_js__WEBPACK_IMPORTED_MODULE_4__.s5)(scrubber.scrub(session.secrets?.mask(text) ?? text)).replace(MARKS, (_mark, name, at) => {
          if (name)
            return `\${${name}}`;
          const key = `${at} ${text}`;
          if (!secrets.has(key))
            secrets.set(key, `SECRET_${secrets.size + 1}`);
          return `\${${secrets.get(key)}}`;
        });
        const word = (step, secret) => {
          const isAddressCheck = step.kind === "expect" && step.condition.is === "url" && step.condition.match === "equals";
          const json = JSON.stringify(step, (key, value) => {
            if (typeof value !== "string" || NOT_TEXT.has(key))
              return value;
            const isLocal = (key === "url" || key === "text" && isAddressCheck) && origin && (value === origin || /^\/(?!\/)/.test(value.slice(origin.length))) && value.startsWith(origin);
            const template = secret && value === `\${${secret}}` ? value : toTemplate(isLocal ? value.slice(origin.length) || "/" : value);
            for (const name of (0, _support_template_js__WEBPACK_IMPORTED_MODULE_4__.ii)(template))
              variables.add(name);
            return template;
          });
          return (0, _language_ui_phrase_js__WEBPACK_IMPORTED_MODULE_1__.MZ)(JSON.parse(json));
        };
        const lines = [];
        const firstStep = actions.flatMap(({ steps, sentence }) => sentence && !isHeader(sentence) ? (0, _language_ui_read_js__WEBPACK_IMPORTED_MODULE_2__.I$)(sentence) ?? [] : steps)[0];
        if (startUrl && firstStep?.kind !== "goto")
          lines.push(word({ kind: "goto", url: startUrl }, void 0));
        for (const [index, action] of actions.entries()) {
          lines.push(...(comments?.get(index) ?? []).map((comment) => `// ${oneLine(comment)}`));
          if (action.error)
            lines.push(`// This failed in the recording: ${oneLine(action.error)}`);
          if (action.sentence) {
            lines.push(`${isHeader(action.sentence) ? "// " : ""}${oneLine(action.sentence)}`);
            for (const name of (0, _support_template_js__WEBPACK_IMPORTED_MODULE_4__.ii)(action.sentence))
              variables.add(name);
          }
          const check = arrivalCheck(action, actions[index - 1], actions[index + 1]);
          lines.push(...[...action.steps, ...check].map((step) => word(step, action.secret)));
          if (action.problem) {
            const problem = oneLine(`Action ${index + 1} (${action.verb}) was not carried over: ${action.problem}`);
            problems.push(problem);
            lines.push(`// ${problem}.${action.selector ? ` Selector: ${oneLine(action.selector)}` : ""}`, `TODO: write action ${index + 1}.`);
          }
        }
        const unnamedSecrets = [...variables].filter((name) => !(0, _support_secrets_js__WEBPACK_IMPORTED_MODULE_3__.eh)(name));
        const settings = { url: origin, secrets: unnamedSecrets.length > 0 ? unnamedSecrets : void 0 };
        const frontmatter = origin || settings.secrets ? `---
${(0, yaml__WEBPACK_IMPORTED_MODULE_0__.As)(settings)}---
` : "";
        return { text: `${frontmatter}# ${oneLine(title)}
${lines.join("\n")}
`, variables: [...variables], problems };
      }
      function isHeader(sentence) {
        return sentence.endsWith(":") || ((0, _language_ui_read_js__WEBPACK_IMPORTED_MODULE_2__.I$)(sentence)?.every(({ kind }) => kind === "run") ?? false);
      }
      function arrivalCheck(action, before, after) {
        const isArrival = (other) => other?.verb === "Navigate to" && other.isEffect === true;
        if (!isArrival(action) || isArrival(after) || !before || before.isEffect || before.tab !== action.tab)
          return [];
        const pathOf = (url = "") => URL.canParse(url) ? new URL(url).pathname + (/#\/[^?]*/.exec(url)?.[0] ?? "") : "";
        const path = pathOf(action.url);
        if (path === pathOf(before.url) || !/^[a-z/#_.-]{2,80}$/i.test(path))
          return [];
        const match = before.url?.includes(path) ? "equals" : "contains";
        return [{ kind: "expect", condition: { is: "url", text: { text: path, quoted: true }, match } }];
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
  69976: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        g: () => (
          /* binding */
          loadProject
        ),
        /* harmony export */
        u: () => (
          /* binding */
          findConfig
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13532);
      var _settings_schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15315);
      var _settings_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84611);
      const CONFIG_NAMES = ["haiku.config.yaml", "haiku.config.yml"];
      function loadProject(cwd) {
        const path = findConfig(cwd);
        if (!path)
          return { root: cwd, config: {} };
        const file = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_2__.displayPath)(path, cwd);
        const text = (0, _support_files_js__WEBPACK_IMPORTED_MODULE_2__.readUserText)(path, { shownAs: file });
        return { root: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), config: (0, _settings_yaml_js__WEBPACK_IMPORTED_MODULE_4__.P)(text, _settings_schema_js__WEBPACK_IMPORTED_MODULE_3__.Qn, { file, firstLine: 1, code: "config" }) };
      }
      function findConfig(from) {
        for (let folder = from; ; folder = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
          const path = CONFIG_NAMES.map((name) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)).find((candidate) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(candidate));
          if (path || (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git")) || (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder)
            return path;
        }
      }
    })
  ),
  /***/
  15315: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Qn: () => (
          /* binding */
          configSchema
        ),
        /* harmony export */
        UY: () => (
          /* binding */
          frontmatterSchema
        ),
        /* harmony export */
        u_: () => (
          /* binding */
          LONGEST_WAIT_MS
        )
        /* harmony export */
      });
      var zod_mini__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63619);
      var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43759);
      const LONGEST_WAIT_MS = 24 * 60 * 60 * 1e3;
      const described = (schema, description) => zod_mini__WEBPACK_IMPORTED_MODULE_0__.lqM(schema.check(zod_mini__WEBPACK_IMPORTED_MODULE_0__.q0y(description)));
      const scalar = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__.FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig(), zod_mini__WEBPACK_IMPORTED_MODULE_0__.zMY()]), zod_mini__WEBPACK_IMPORTED_MODULE_0__.pdi(String));
      const list = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__.FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__.YOg(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP())]), zod_mini__WEBPACK_IMPORTED_MODULE_0__.pdi((value) => typeof value === "string" ? [value] : value));
      const words = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__.FsL(list(), zod_mini__WEBPACK_IMPORTED_MODULE_0__.pdi((values) => values.flatMap((value) => value.split(",").map((word) => word.trim())).filter(Boolean)));
      const wholeNumber = (least) => zod_mini__WEBPACK_IMPORTED_MODULE_0__.FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.Whr().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.qm(least)), zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.Fk(least ? /^0*[1-9]\d{0,14}$/ : /^\d{1,15}$/))]), zod_mini__WEBPACK_IMPORTED_MODULE_0__.pdi(Number));
      const duration = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__.FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([zod_mini__WEBPACK_IMPORTED_MODULE_0__.aig().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.NC()), zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.Fk(/^(?=.*[1-9])\d+(\.\d+)? ?(ms|s|m)?$/))]), zod_mini__WEBPACK_IMPORTED_MODULE_0__.pdi((value) => {
        const unit = /\d ?s$/.test(String(value)) ? 1e3 : /m$/.test(String(value)) ? 6e4 : 1;
        return Math.min(Math.ceil(Number.parseFloat(String(value)) * unit), LONGEST_WAIT_MS);
      }));
      const viewport = () => zod_mini__WEBPACK_IMPORTED_MODULE_0__.FsL(zod_mini__WEBPACK_IMPORTED_MODULE_0__.KCZ([
        zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_1__.Fk(/^[1-9]\d* ?[x×] ?[1-9]\d*$/)),
        zod_mini__WEBPACK_IMPORTED_MODULE_0__.rej({ width: wholeNumber(1), height: wholeNumber(1) })
      ]), zod_mini__WEBPACK_IMPORTED_MODULE_0__.pdi((value) => {
        if (typeof value !== "string")
          return value;
        const [width = 0, height = 0] = value.split(/[x×]/).map(Number);
        return { width, height };
      }));
      const sharedKeys = {
        url: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the address where scenarios start, such as http://localhost:3000"),
        app: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "an iOS bundle id, or the path of an .app"),
        device: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the name or UDID of a simulator"),
        vars: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), scalar()), "a map of variable names to values"),
        secrets: described(words(), "a list of the names of secret variables"),
        viewport: described(viewport(), "a window size, such as 1280x720"),
        timeout: described(duration(), "how long a step may take: milliseconds, or a time such as 10s"),
        retries: described(wholeNumber(0), "how many times to run a failed scenario again, from 0"),
        auth: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the path of a saved sign-in, or the name of a scenario that signs in"),
        ignore: described(list(), "a list of texts or /patterns/ that health checks pass over")
      };
      const frontmatterSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.rej({
        ...sharedKeys,
        sources: described(words(), "a list of the source files, folders or globs under test"),
        session: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["clean", "shared"]), "clean, or shared for scenarios that go on from one another"),
        tags: described(words(), "a list of tags")
      });
      const configSchema = zod_mini__WEBPACK_IMPORTED_MODULE_0__.rej({
        ...sharedKeys,
        specs: described(list(), "a list of the paths or globs to run when none is given"),
        pages: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.g1P(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP()), "a map of page names to addresses"),
        start: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the command that starts the app"),
        waitOn: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "an address that answers once the app is up"),
        startTimeout: described(duration(), "how long the app may take to start: milliseconds, or a time such as 90s"),
        browser: described(
          // An editor flags any other at once, and Haiku only when a run needs a browser.
          zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_0__.mIj({ enum: ["chromium", "chrome", "msedge", "edge", "firefox", "webkit"] })),
          "chromium, chrome, msedge, firefox or webkit"
        ),
        workers: described(wholeNumber(1), "how many scenarios run at once, from 1"),
        isolation: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["reset", "context"]), "reset (reuse a cleaned page) or context (always a new one)"),
        outputDir: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the folder for results"),
        cacheDir: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the folder of the compile cache"),
        cacheMode: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.k5n(["hybrid", "record", "replay"]), "hybrid, record or replay"),
        durations: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "the path of a committed summary.json by which shards are balanced"),
        model: described(zod_mini__WEBPACK_IMPORTED_MODULE_0__.YjP(), "a GGUF file, the name of a pulled model, or the address of a local server"),
        includeHosts: described(words(), "a list of the only hosts whose requests are extracted"),
        excludeHosts: described(words(), "a list of hosts whose requests are not extracted")
      });
    })
  ),
  /***/
  84611: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        P: () => (
          /* binding */
          parseSettings
        )
        /* harmony export */
      });
      var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
      var zod_mini__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23945);
      var zod_mini__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29396);
      var zod_mini__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63619);
      var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75231);
      var _support_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16484);
      function parseSettings(text, schema, { file, firstLine, code }) {
        const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__.HN();
        const document = (0, yaml__WEBPACK_IMPORTED_MODULE_0__.Tp)(undoTypography(text), { schema: "failsafe", lineCounter, prettyErrors: false });
        const fail = (offset, message, hint) => {
          const { line, col } = lineCounter.linePos(offset);
          const position = { file, line: firstLine + Math.max(line, 1) - 1, column: Math.max(col, 1) };
          throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.fF(code, message, { position, hint });
        };
        const [syntax] = document.errors;
        if (syntax) {
          const hint = 'Write one "key: value" a line, indent with spaces, and quote a value that holds ": " or starts with a symbol.';
          fail(syntax.pos[0], `This is not valid YAML: ${syntax.message}.`, hint);
        }
        if (document.contents !== null && !(0, yaml__WEBPACK_IMPORTED_MODULE_0__.jh)(document.contents)) {
          fail(0, "Settings must be a list of keys and values.", 'Write one "key: value" a line, with a space after the colon.');
        }
        const known = Object.keys(schema.shape);
        const settings = {};
        for (const [written, value] of entriesOf(document, fail)) {
          const key = known.find((name) => name.toLowerCase() === written.replace(/[-_]/g, "").toLowerCase());
          const keyOffset = offsetOfKey(document, written);
          const field = key && schema.shape[key];
          if (!key || !field) {
            const guess = (0, _support_nearest_js__WEBPACK_IMPORTED_MODULE_2__.p)(written, known);
            return fail(keyOffset, `Unknown key "${written}".`, guess ? `Did you mean "${guess}"?` : `The keys are: ${known.join(", ")}.`);
          }
          if (value === "" || value === null)
            continue;
          const parsed = zod_mini__WEBPACK_IMPORTED_MODULE_3__.xL(field, isKeyword(key, field) && typeof value === "string" ? value.toLowerCase() : value);
          if (parsed.success)
            settings[key] = parsed.data;
          else {
            const given = key === "vars" || typeof value !== "string" ? "this value" : JSON.stringify(value).slice(0, 80);
            fail(keyOffset, `"${written}" cannot be ${given}.`, `It should be ${describeField(field)}.`);
          }
        }
        return settings;
      }
      function describeField(field) {
        return zod_mini__WEBPACK_IMPORTED_MODULE_4__.fd.get(innerOf(field))?.description ?? "something else";
      }
      function isKeyword(key, field) {
        return key === "browser" || innerOf(field) instanceof zod_mini__WEBPACK_IMPORTED_MODULE_5__.uGA;
      }
      function innerOf(field) {
        return field instanceof zod_mini__WEBPACK_IMPORTED_MODULE_5__.Xz9 ? field.def.innerType : field;
      }
      function entriesOf(document, fail) {
        try {
          return Object.entries(document.toJS() ?? {});
        } catch (error) {
          return fail(0, `This is not valid YAML: ${(0, _support_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error)}.`, "Quote a value that starts with * or &.");
        }
      }
      function offsetOfKey(document, name) {
        const keys = (0, yaml__WEBPACK_IMPORTED_MODULE_0__.jh)(document.contents) ? document.contents.items.map((pair) => pair.key) : [];
        return keys.filter(yaml__WEBPACK_IMPORTED_MODULE_0__.jn).find((key) => key.value === name)?.range?.[0] ?? 0;
      }
      function undoTypography(text) {
        return text.normalize("NFC").replace(/[\u00a0\u202f\u2007]/g, " ").replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length)).replace(/^( *)[•–—] /gm, "$1- ").replace(/(?<=(?::|^ *-|[[,]) *)(?:“([^“”\n]*)”|‘([^‘\n]*)’)(?= *(?:$|[,\]}:#]))/gm, (whole, double, single) => (double ?? single ?? whole).includes('"') ? whole : JSON.stringify(double ?? single));
      }
    })
  ),
  /***/
  16484: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        p: () => (
          /* binding */
          nearest
        )
        /* harmony export */
      });
      var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
      function nearest(word, candidates) {
        const wanted = word.toLowerCase();
        let best;
        let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;
        for (const candidate of candidates) {
          const gap = (0, fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(wanted, candidate.toLowerCase());
          if (gap < bestDistance)
            [best, bestDistance] = [candidate, gap];
        }
        return best;
      }
    })
  ),
  /***/
  55479: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        k: () => (
          /* binding */
          copyData
        ),
        /* harmony export */
        r: () => (
          /* binding */
          rememberRecent
        )
        /* harmony export */
      });
      const MOST_REMEMBERED = 5e3;
      function rememberRecent(compute) {
        const recent = /* @__PURE__ */ new Map();
        return (text, ...more) => {
          const known = recent.get(text);
          if (known !== void 0)
            return known;
          if (recent.size >= MOST_REMEMBERED)
            recent.clear();
          const result = compute(text, ...more);
          recent.set(text, result);
          return result;
        };
      }
      function copyData(data) {
        if (typeof data !== "object" || data === null)
          return data;
        if (Array.isArray(data))
          return data.map(copyData);
        const copy = { ...data };
        for (const key in copy)
          if (typeof copy[key] === "object")
            copy[key] = copyData(copy[key]);
        return copy;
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
  )
};
