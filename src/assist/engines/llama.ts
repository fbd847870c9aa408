/** A GGUF file, run in this process by node-llama-cpp. */
import { basename } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { HaikuError, messageOf } from "../../support/errors.js";
import { type Engine, schemaOf, turnsOf } from "../model.js";
import type { ModelContext } from "../open.js";
import { findEngine, installEngine } from "./install.js";
import { checkWeights, corrupt } from "./weights.js";

/** What Haiku uses of node-llama-cpp, whose own types are not there to compile against. */
interface Library {
  getLlama(options: {
    build: "never";
    gpu: "auto" | false;
    skipDownload: true;
    progressLogs: false;
    maxThreads?: number;
    logLevel: "error";
    logger(level: string, message: string): void;
  }): Promise<Llama>;
  LlamaChat: new (options: { contextSequence: object }) => Chat;
}

interface Llama {
  loadModel(options: { modelPath: string; loadSignal: AbortSignal }): Promise<Weights>;
  createGrammarForJsonSchema(schema: object): Promise<object>;
}

interface Weights {
  trainContextSize: number;
  tokenize(text: string): number[];
  createContext(options: { contextSize: number; sequences: number }): Promise<{ getSequence(): object }>;
}

type ChatItem = { type: "system" | "user"; text: string } | { type: "model"; response: string[] };

interface Chat {
  generateResponse(
    history: ChatItem[],
    options: { grammar: object; maxTokens: number; temperature: 0; repeatPenalty: false; signal: AbortSignal },
  ): Promise<{ response: string }>;
}

const CONTEXT_TOKENS = 6144;
/** Jobs take turns in pairs, and each keeps its instructions evaluated in a sequence of its own. */
const SEQUENCES = 2;
const TOKENS_A_TURN = 8;

export async function loadLlama(path: string, context: ModelContext): Promise<Engine> {
  const { options, projectRoot, signal, log } = context;
  await checkWeights(path);
  const entry = findEngine(projectRoot, options.env) ?? (await installEngine({ env: options.env, log, signal }));
  log(`Loading the model ${basename(path)}.`);
  const engineErrors: string[] = [];
  const { library, llama } = await startEngine(entry, context, engineErrors);
  const fail = async (cause: unknown): Promise<never> => {
    // llama.cpp's log crosses from its thread on a queue of its own, which the failure can overtake by a turn of the loop.
    await nextTurn();
    await nextTurn();
    const reason = (engineErrors[0] ?? messageOf(cause)).trim().replace(/\.$/, "");
    if (/corrupt|bounds|incomplete|end of file|gguf_init|out of range/i.test(reason)) throw corrupt(path, reason);
    const trouble = /memory|alloc|too large|VRAM/i.test(reason) ? "is too large for the free memory" : "does not run";
    throw new HaikuError("model", `The model ${path} ${trouble}: ${reason}.`, { cause });
  };
  const weights = await llama.loadModel({ modelPath: path, loadSignal: signal }).catch(fail);
  const contextSize = Math.min(CONTEXT_TOKENS, weights.trainContextSize);
  const memory = await weights.createContext({ contextSize, sequences: SEQUENCES }).catch(fail);

  // The least recently used comes first.
  const chats = new Map<string, Chat>();
  const chatFor = (instructions: string): Chat => {
    const [oldest = ""] = chats.size < SEQUENCES ? [] : chats.keys();
    const key = chats.has(instructions) ? instructions : oldest;
    const chat = chats.get(key) ?? new library.LlamaChat({ contextSequence: memory.getSequence() });
    chats.delete(key);
    chats.set(instructions, chat);
    return chat;
  };

  return async (question) => {
    const { instructions, maxTokens } = question;
    const turns = turnsOf(question);
    const texts = [instructions, ...turns.map(({ content }) => content)];
    const length = texts.reduce((sum, text) => sum + weights.tokenize(text).length + TOKENS_A_TURN, maxTokens);
    // The library would make room by forgetting the start, and an answer to half a question is worse than none.
    if (length > contextSize) {
      log(`A question of ${length} tokens was not put to the model, whose limit is ${contextSize}.`);
      return "";
    }
    const history: ChatItem[] = [
      { type: "system", text: instructions },
      ...turns.map(
        ({ role, content }): ChatItem =>
          role === "user" ? { type: "user", text: content } : { type: "model", response: [content] },
      ),
      { type: "model", response: [] },
    ];
    const grammar = await llama.createGrammarForJsonSchema(schemaOf(question));
    const decoding = { grammar, maxTokens, temperature: 0, repeatPenalty: false, signal } as const;
    return (await chatFor(instructions).generateResponse(history, decoding).catch(fail)).response;
  };
}

async function startEngine(
  entry: string,
  { options: { env } }: ModelContext,
  engineErrors: string[],
): Promise<{ library: Library; llama: Llama }> {
  const threads = env.HAIKU_MODEL_THREADS;
  if (threads && !/^[1-9]\d*$/.test(threads)) {
    throw new HaikuError("usage", `HAIKU_MODEL_THREADS must be a whole number above 0, and is "${threads}".`);
  }
  try {
    const library: Library = await import(pathToFileURL(entry).href);
    // Haiku's own install has no GPU build but Metal, and looking for the others is slow.
    const isOwn = /[\\/]engine-[\d.]+[\\/]/.test(entry);
    const llama = await library.getLlama({
      build: "never",
      gpu: isOwn && process.platform !== "darwin" ? false : "auto",
      skipDownload: true,
      progressLogs: false,
      maxThreads: threads ? Number(threads) : undefined,
      logLevel: "error",
      logger: (_level, message) => engineErrors.push(message),
    });
    return { library, llama };
  } catch (cause) {
    throw new HaikuError("model", `The inference engine at ${entry} does not start: ${messageOf(cause)}`, {
      cause,
      hint: "Remove that copy of node-llama-cpp, and Haiku installs its own.",
    });
  }
}
