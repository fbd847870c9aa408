"use strict";
let node_path = require("node:path");
let node_timers_promises = require("node:timers/promises");
let node_url = require("node:url");
const require_shared_flags = require("./shared.flags.js");
const require_shared_run = require("./shared.run.js");
const require_install = require("./assist.engines.install.js");
const require_weights = require("./assist.engines.weights.js");
// src/assist/engines/llama.ts
const CONTEXT_TOKENS = 6144;
const SEQUENCES = 2;
const TOKENS_A_TURN = 8;
async function loadLlama(path, context) {
	const { options, projectRoot, signal, log } = context;
	await require_weights.checkWeights(path);
	const entry = require_install.findEngine(projectRoot, options.env) ?? await require_install.installEngine({
		env: options.env,
		log,
		signal
	});
	log(`Loading the model ${(0, node_path.basename)(path)}.`);
	const engineErrors = [];
	const { library, llama } = await startEngine(entry, context, engineErrors);
	const fail = async (cause) => {
		await (0, node_timers_promises.setImmediate)();
		await (0, node_timers_promises.setImmediate)();
		const reason = (engineErrors[0] ?? require_shared_flags.messageOf(cause)).trim().replace(/\.$/, "");
		if (/corrupt|bounds|incomplete|end of file|gguf_init|out of range/i.test(reason)) throw require_weights.corrupt(path, reason);
		const trouble = /memory|alloc|too large|VRAM/i.test(reason) ? "is too large for the free memory" : "does not run";
		throw new require_shared_flags.HaikuError("model", `The model ${path} ${trouble}: ${reason}.`, { cause });
	};
	const weights = await llama.loadModel({
		modelPath: path,
		loadSignal: signal
	}).catch(fail);
	const contextSize = Math.min(CONTEXT_TOKENS, weights.trainContextSize);
	const memory = await weights.createContext({
		contextSize,
		sequences: SEQUENCES
	}).catch(fail);
	const chats = new Map();
	const chatFor = (instructions) => {
		const [oldest = ""] = chats.size < SEQUENCES ? [] : chats.keys();
		const key = chats.has(instructions) ? instructions : oldest;
		const chat = chats.get(key) ?? new library.LlamaChat({ contextSequence: memory.getSequence() });
		chats.delete(key);
		chats.set(instructions, chat);
		return chat;
	};
	return async (question) => {
		const { instructions, maxTokens } = question;
		const turns = require_shared_run.turnsOf(question);
		const length = [instructions, ...turns.map(({ content }) => content)].reduce((sum, text) => sum + weights.tokenize(text).length + TOKENS_A_TURN, maxTokens);
		if (length > contextSize) {
			log(`A question of ${length} tokens was not put to the model, whose limit is ${contextSize}.`);
			return "";
		}
		const history = [
			{
				type: "system",
				text: instructions
			},
			...turns.map(({ role, content }) => role === "user" ? {
				type: "user",
				text: content
			} : {
				type: "model",
				response: [content]
			}),
			{
				type: "model",
				response: []
			}
		];
		const decoding = {
			grammar: await llama.createGrammarForJsonSchema(require_shared_run.schemaOf(question)),
			maxTokens,
			temperature: 0,
			repeatPenalty: false,
			signal
		};
		return (await chatFor(instructions).generateResponse(history, decoding).catch(fail)).response;
	};
}
async function startEngine(entry, { options: { env } }, engineErrors) {
	const threads = env.HAIKU_MODEL_THREADS;
	if (threads && !/^[1-9]\d*$/.test(threads)) throw new require_shared_flags.HaikuError("usage", `HAIKU_MODEL_THREADS must be a whole number above 0, and is "${threads}".`);
	try {
		const library = await import((0, node_url.pathToFileURL)(entry).href);
		const isOwn = /[\\/]engine-[\d.]+[\\/]/.test(entry);
		return {
			library,
			llama: await library.getLlama({
				build: "never",
				gpu: isOwn && process.platform !== "darwin" ? false : "auto",
				skipDownload: true,
				progressLogs: false,
				maxThreads: threads ? Number(threads) : void 0,
				logLevel: "error",
				logger: (_level, message) => engineErrors.push(message)
			})
		};
	} catch (cause) {
		throw new require_shared_flags.HaikuError("model", `The inference engine at ${entry} does not start: ${require_shared_flags.messageOf(cause)}`, {
			cause,
			hint: "Remove that copy of node-llama-cpp, and Haiku installs its own."
		});
	}
}
exports.loadLlama = loadLlama;

// Calls import(), so it is never cached.
