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
const id = 6241;
const ids = [6241];
const modules = {
  /***/
  56241: (
    /***/
    ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        connectServer: () => (
          /* binding */
          connectServer
        )
      });
      var schemas = __webpack_require__(63619);
      var errors = __webpack_require__(75231);
      var model_model = __webpack_require__(33517);
      var external_node_http_ = __webpack_require__(37067);
      var external_node_https_ = __webpack_require__(44708);
      var external_node_net_ = __webpack_require__(77030);
      var consumers_ = __webpack_require__(38321);
      ;
      const TIMEOUT_MS = 10 * 6e4;
      const MOST_REDIRECTS = 3;
      const LOOPBACK = [
        { address: "127.0.0.1", family: 4 },
        { address: "::1", family: 6 }
      ];
      function refuseRemote({ protocol, hostname }, env) {
        if (protocol !== "http:" && protocol !== "https:") {
          throw new errors.fF("model", `A model server's address starts with http:// or https://, not ${protocol}//.`);
        }
        const allowed = (env.HAIKU_MODEL_ALLOW_HOST ?? "").toLowerCase().split(/[\s,]+/);
        const isLoopback = ["localhost", "[::1]"].includes(hostname) || (0, external_node_net_.isIPv4)(hostname) && hostname.startsWith("127.");
        if (isLoopback || allowed.includes(hostname))
          return;
        throw new errors.fF("model", `The model server ${hostname} is not on this machine, so nothing was sent to it.`, {
          hint: `It would get your sentences, pages and signatures. To allow that, set HAIKU_MODEL_ALLOW_HOST=${hostname}.`
        });
      }
      async function requestLocal(first, body, env, signal) {
        let url = first;
        for (let hops = 0; ; hops++) {
          refuseRemote(url, env);
          const key = url.origin === first.origin ? env.HAIKU_MODEL_KEY : void 0;
          const reply = await send(url, body, key, signal).catch((cause) => {
            const reason = (0, errors.bD)(cause instanceof AggregateError ? cause.errors[0] : cause);
            throw new errors.fF("model", `The model server at ${url.origin} does not answer: ${reason}.`, {
              cause,
              hint: "Start it, or compile with --no-model."
            });
          });
          if (!reply.location || reply.status < 300 || reply.status >= 400 || hops === MOST_REDIRECTS)
            return reply;
          url = new URL(reply.location, url);
        }
      }
      function send(url, body, key, signal) {
        const options = {
          method: body ? "POST" : "GET",
          headers: { "content-type": "application/json", ...key && { authorization: `Bearer ${key}` } },
          agent: false,
          timeout: TIMEOUT_MS,
          signal,
          ...url.hostname === "localhost" && { lookup: lookUpLoopback, autoSelectFamily: true }
        };
        return new Promise((resolve, reject) => {
          const request = (url.protocol === "https:" ? external_node_https_.request : external_node_http_.request)(url, options, (response) => {
            const { statusCode: status = 0, headers } = response;
            (0, consumers_.text)(response).then((content) => resolve({ status, location: headers.location, body: content }), reject);
          });
          request.on("timeout", () => request.destroy(new Error(`nothing came for ${TIMEOUT_MS / 6e4} minutes`)));
          request.on("error", reject).end(body && JSON.stringify(body));
        });
      }
      const lookUpLoopback = (_name, _options, done) => done(null, LOOPBACK);
      ;
      const LISTING = schemas.Ikc({ data: schemas.mee(schemas.YOg(schemas.Ikc({ id: schemas.YjP() }))) });
      const COMPLETION = schemas.Ikc({ choices: schemas.YOg(schemas.Ikc({ message: schemas.Ikc({ content: schemas.cl6(schemas.YjP()) }) })) });
      async function connectServer(address, context) {
        const { options, signal, redactor } = context;
        if (!URL.canParse(address))
          throw new errors.fF("model", `"${address}" is not the address of a model server.`);
        redactor.add(options.env.HAIKU_MODEL_KEY ?? "");
        const { protocol, host, pathname, hash } = new URL(address);
        const base = `${protocol}//${host}${pathname.replace(/\/(?:chat\/completions\/?)?$/, "") || "/v1"}`;
        const call = async (path, shape, body) => {
          const reply = await requestLocal(new URL(base + path), body, options.env, signal);
          const { data } = shape.safeParse((0, model_model.JN)(reply.body));
          if (reply.status === 200 && data)
            return data;
          const said = reply.body.replace(/\s+/g, " ").slice(0, 300);
          throw new errors.fF("model", `The model server answered ${reply.status} to ${base}${path}: ${said}`, {
            hint: "Give its OpenAI-compatible address and a model that it has, as in http://localhost:11434/v1#qwen2.5-coder:7b."
          });
        };
        const listed = async () => (await call("/models", LISTING)).data?.find(({ id: id2 }) => !/embed/i.test(id2))?.id;
        const model = decodeURIComponent(hash.slice(1)) || await listed();
        if (!model)
          throw new errors.fF("model", `The server at ${base} has no model.`, { hint: "Load one in it." });
        context.log(`Asking the model ${model} at ${base}.`);
        return async (question) => {
          const { choices } = await call("/chat/completions", COMPLETION, {
            model,
            messages: messagesOf(question),
            response_format: {
              type: "json_schema",
              json_schema: { name: "answer", strict: true, schema: (0, model_model.pP)(question) }
            },
            temperature: 0,
            seed: 0,
            max_tokens: question.maxTokens,
            stream: false
          });
          return choices[0]?.message.content ?? "";
        };
      }
      function messagesOf(question) {
        const { instructions, input, image } = question;
        const system = { role: "system", content: instructions };
        if (!image)
          return [system, ...(0, model_model.oA)(question)];
        const picture = { type: "image_url", image_url: { url: `data:image/png;base64,${image.toString("base64")}` } };
        return [system, { role: "user", content: [{ type: "text", text: input }, picture] }];
      }
    })
  )
};
