"use strict";
const require_shared_flags = require("./shared.flags.js");
const require_shared_project = require("./shared.project.js");
const require_shared_run = require("./shared.run.js");
let node_net = require("node:net");
const require_http = require("./support.http.js");
// src/assist/engines/local-http.ts
const TIMEOUT_MS = 6e5;
const MOST_REDIRECTS = 3;
const LOOPBACK = [{
	address: "127.0.0.1",
	family: 4
}, {
	address: "::1",
	family: 6
}];
function refuseRemote({ protocol, hostname }, env) {
	if (protocol !== "http:" && protocol !== "https:") throw new require_shared_flags.HaikuError("model", `A model server's address starts with http:// or https://, not ${protocol}//.`);
	const allowed = (env.HAIKU_MODEL_ALLOW_HOST ?? "").toLowerCase().split(/[\s,]+/);
	if (["localhost", "[::1]"].includes(hostname) || (0, node_net.isIPv4)(hostname) && hostname.startsWith("127.") || allowed.includes(hostname)) return;
	throw new require_shared_flags.HaikuError("model", `The model server ${hostname} is not on this machine, so nothing was sent to it.`, { hint: `It would get your sentences, pages and signatures. To allow that, set HAIKU_MODEL_ALLOW_HOST=${hostname}.` });
}
async function requestLocal(first, body, env, signal) {
	let url = first;
	for (let hops = 0;; hops++) {
		refuseRemote(url, env);
		const key = url.origin === first.origin ? env.HAIKU_MODEL_KEY : void 0;
		const reply = await send(url, body, key, signal).catch((cause) => {
			const reason = require_shared_flags.messageOf(cause instanceof AggregateError ? cause.errors[0] : cause);
			throw new require_shared_flags.HaikuError("model", `The model server at ${url.origin} does not answer: ${reason}.`, {
				cause,
				hint: "Start it, or compile with --no-model."
			});
		});
		if (!reply.location || reply.status < 300 || reply.status >= 400 || hops === MOST_REDIRECTS) return reply;
		url = new URL(reply.location, url);
	}
}
function send(url, body, key, signal) {
	const options = {
		method: body ? "POST" : "GET",
		headers: {
			"content-type": "application/json",
			...key && { authorization: `Bearer ${key}` }
		},
		timeout: TIMEOUT_MS,
		signal,
		...url.hostname === "localhost" && {
			lookup: lookUpLoopback,
			autoSelectFamily: true
		}
	};
	return require_http.exchange(url, options, body && JSON.stringify(body), `nothing came for ${TIMEOUT_MS / 6e4} minutes`);
}
const lookUpLoopback = (_name, _options, done) => done(null, LOOPBACK);
// src/assist/engines/server.ts
const LISTING = require_shared_project.object({ data: require_shared_project.nullable(require_shared_project.array(require_shared_project.object({ id: require_shared_project.string() }))) });
const COMPLETION = require_shared_project.object({ choices: require_shared_project.array(require_shared_project.object({ message: require_shared_project.object({ content: require_shared_project.nullish(require_shared_project.string()) }) })) });
async function connectServer(address, context) {
	const { options, signal, redactor } = context;
	if (!URL.canParse(address)) throw new require_shared_flags.HaikuError("model", `"${address}" is not the address of a model server.`);
	redactor.add(options.env.HAIKU_MODEL_KEY ?? "");
	const { protocol, host, pathname, hash } = new URL(address);
	const base = `${protocol}//${host}${pathname.replace(/\/(?:chat\/completions\/?)?$/, "") || "/v1"}`;
	const call = async (path, shape, body) => {
		const reply = await requestLocal(new URL(base + path), body, options.env, signal);
		const { data } = shape.safeParse(require_shared_run.readAnswer(reply.body));
		if (reply.status === 200 && data) return data;
		const said = reply.body.replace(/\s+/g, " ").slice(0, 300);
		throw new require_shared_flags.HaikuError("model", `The model server answered ${reply.status} to ${base}${path}: ${said}`, { hint: "Give its OpenAI-compatible address and a model that it has, as in http://localhost:11434/v1#qwen2.5-coder:7b." });
	};
	const listed = async () => (await call("/models", LISTING)).data?.find(({ id }) => !/embed/i.test(id))?.id;
	const model = decodeURIComponent(hash.slice(1)) || await listed();
	if (!model) throw new require_shared_flags.HaikuError("model", `The server at ${base} has no model.`, { hint: "Load one in it." });
	context.log(`Asking the model ${model} at ${base}.`);
	return async (question) => {
		const { choices } = await call("/chat/completions", COMPLETION, {
			model,
			messages: messagesOf(question),
			response_format: {
				type: "json_schema",
				json_schema: {
					name: "answer",
					strict: true,
					schema: require_shared_run.schemaOf(question)
				}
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
	const system = {
		role: "system",
		content: instructions
	};
	if (!image) return [system, ...require_shared_run.turnsOf(question)];
	const picture = {
		type: "image_url",
		image_url: { url: `data:image/png;base64,${image.toString("base64")}` }
	};
	return [system, {
		role: "user",
		content: [{
			type: "text",
			text: input
		}, picture]
	}];
}
exports.connectServer = connectServer;
