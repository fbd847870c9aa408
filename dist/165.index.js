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
const id = 165;
const ids = [165];
const modules = {
  /***/
  20165: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        collectEvidence: () => (
          /* binding */
          collectEvidence
        )
      });
      var within = __webpack_require__(7687);
      var in_page = __webpack_require__(984);
      var external_node_crypto_ = __webpack_require__(77598);
      var esm = __webpack_require__(51306);
      ;
      const TRACE_FORMAT = 8;
      const PAGE = { pageId: "page@1", frameId: "frame@1" };
      const PRIVATE_HEADERS = /^(?:(?:proxy-)?authorization|(?:set-)?cookie|x-api-key|x-(?:csrf|xsrf|auth)-?token)$/i;
      const TEXTUAL = /^text\/|json|xml|javascript|urlencoded/;
      function buildTrace(parts, redactor) {
        const files = {};
        const store = (content, type) => {
          const data = TEXTUAL.test(type) ? Buffer.from(redactor.scrub(content.toString("utf8"))) : content;
          const name = (0, external_node_crypto_.createHash)("sha1").update(data).digest("hex");
          files[`resources/${name}`] = data;
          return name;
        };
        const toLines = (events) => Buffer.from(events.map((event) => `${JSON.stringify(redactor.scrubData(event, STRUCTURAL))}
`).join(""));
        files["trace.trace"] = toLines(describeRun(parts, store));
        files["trace.network"] = toLines(parts.exchanges.map(({ exchange, body }) => describeExchange(exchange, body, store)));
        return Buffer.from((0, esm.L)(files, { level: 3 }));
      }
      const STRUCTURAL = /* @__PURE__ */ new Set(["sha1", "_sha1", "callId", "pageId", "frameId", "snapshotName"]);
      function describeRun(parts, store) {
        const { title, browserName, viewport, journal, endedAt, screenshot } = parts;
        const { entries, startedAt } = journal;
        const finalDom = parts.finalDom ? { json: parts.finalDom, at: endedAt } : void 0;
        const actions = entries.flatMap(({ sentence, at }, index) => {
          const callId = `call@${index + 1}`;
          const next = entries[index + 1];
          const before = entries.slice(0, index + 1).findLast(({ dom }) => dom)?.dom;
          const after = next ? next.dom ?? before : finalDom ?? before;
          const snapshot = (name, dom) => dom ? [describeDom(callId, name, dom)] : [];
          const error = next ? void 0 : { name: "Error", message: parts.failure };
          const call = { callId, title: sentence, class: "Tracing", method: "tracingGroup", params: {}, pageId: PAGE.pageId };
          return [
            { type: "before", ...call, startTime: at, beforeSnapshot: before && `before@${callId}` },
            ...snapshot("before", before),
            { type: "after", callId, endTime: next?.at ?? endedAt, error, afterSnapshot: after && `after@${callId}` },
            ...snapshot("after", after)
          ];
        });
        const context = { version: TRACE_FORMAT, origin: "library", browserName, title, platform: process.platform };
        const clock = { wallTime: performance.timeOrigin + startedAt, monotonicTime: startedAt };
        const location = { url: "", lineNumber: 0, columnNumber: 0 };
        const picture = screenshot && { ...viewport, sha1: store(screenshot, "image/png"), timestamp: endedAt };
        return [
          { type: "context-options", ...context, ...clock, options: { viewport }, sdkLanguage: "javascript" },
          ...actions,
          ...parts.console.map(({ type, text, at }) => ({
            type: "console",
            messageType: type,
            text,
            args: [],
            location,
            time: at,
            pageId: PAGE.pageId
          })),
          ...picture ? [{ type: "screencast-frame", pageId: PAGE.pageId, ...picture }] : []
        ];
      }
      function describeDom(callId, name, { json, at }) {
        const times = { timestamp: at, wallTime: performance.timeOrigin + at, collectionTime: 0 };
        const place = { callId, snapshotName: `${name}@${callId}`, ...PAGE, isMainFrame: true, resourceOverrides: [] };
        return { type: "frame-snapshot", snapshot: { ...place, ...times, ...JSON.parse(json) } };
      }
      function describeExchange(exchange, body, store) {
        const { request, response, startedAt, endedAt = startedAt, failure } = exchange;
        const describe = (headers = {}) => ({
          httpVersion: "HTTP/1.1",
          cookies: [],
          headers: Object.entries(headers).map(([name, value]) => ({
            name,
            value: PRIVATE_HEADERS.test(name) ? "[redacted]" : value
          })),
          headersSize: -1,
          bodySize: -1
        });
        const [sentType = "", mimeType = "x-unknown"] = [
          request.headers()["content-type"],
          response?.headers()["content-type"]
        ];
        const sent = TEXTUAL.test(sentType) ? request.postDataBuffer() : void 0;
        const postData = sent ? { mimeType: sentType, text: "", params: [], _sha1: store(sent, sentType) } : void 0;
        const isSafe = TEXTUAL.test(mimeType) || /^(?:image|font)\//.test(mimeType);
        const content = { size: body?.length ?? -1, mimeType, _sha1: body && isSafe ? store(body, mimeType) : void 0 };
        const answer = { status: response?.status() ?? -1, statusText: response?.statusText() ?? "", redirectURL: "" };
        const snapshot = {
          pageref: PAGE.pageId,
          _frameref: PAGE.frameId,
          _monotonicTime: startedAt,
          _resourceType: request.resourceType(),
          startedDateTime: new Date(performance.timeOrigin + startedAt).toISOString(),
          time: endedAt - startedAt,
          request: {
            method: request.method(),
            url: request.url(),
            queryString: [],
            postData,
            ...describe(request.headers())
          },
          response: { ...answer, content, _failureText: failure, ...describe(response?.headers()) },
          cache: {},
          timings: { send: -1, wait: -1, receive: -1 }
        };
        return { type: "resource-snapshot", snapshot };
      }
      ;
      const PATIENCE_MS = 8e3;
      const MOST_BODIES = 150;
      const LARGEST_BODY = 2 * 1024 * 1024;
      async function collectEvidence({ watcher, journal }, failure, redactor) {
        const { page, traffic } = watcher;
        for (const dialog of watcher.dialogs.splice(0))
          await attempt(dialog.dismiss());
        const wanted = new Set(traffic.log.filter(({ request }) => request.resourceType() !== "script").slice(-MOST_BODIES));
        const [screenshot, html, finalDom, exchanges] = await Promise.all([
          attempt(page.screenshot({ timeout: PATIENCE_MS, caret: "initial" })),
          attempt(page.content()),
          attempt((0, in_page.kA)(page.mainFrame(), "dom")),
          Promise.all(traffic.log.map(async (exchange) => ({
            exchange,
            body: wanted.has(exchange) ? await bodyOf(exchange, page) : void 0
          })))
        ]);
        const parts = {
          title: failure.scenario,
          failure: failure.message,
          browserName: page.context().browser()?.browserType().name() ?? "chromium",
          viewport: page.viewportSize() ?? { width: 1280, height: 720 },
          endedAt: performance.now(),
          console: [...watcher.console]
        };
        const trace = () => buildTrace({ ...parts, journal, finalDom, screenshot, exchanges }, redactor);
        return [
          ...screenshot ? [{ kind: "screenshot", extension: "png", content: screenshot }] : [],
          ...html ? [{ kind: "html", extension: "html", content: html }] : [],
          { kind: "trace", extension: "zip", content: trace }
        ];
      }
      async function bodyOf({ request, response, endedAt }, page) {
        if (!response || endedAt === void 0)
          return void 0;
        let body = await attempt(response.body());
        if (!body && request.resourceType() === "stylesheet" && response.ok()) {
          body = await attempt(page.request.get(request.url(), { maxRedirects: 0 }).then((again) => again.body()));
        }
        return body && body.length <= LARGEST_BODY ? body : void 0;
      }
      function attempt(work) {
        return (0, within.u)(PATIENCE_MS, work).catch(() => void 0);
      }
    })
  )
};
