/** What Haiku uses of node-llama-cpp, whose own types are not there to compile against. */

export interface Library {
  getLlama(options: {
    build: "never";
    gpu: "auto" | false;
    skipDownload: true;
    progressLogs: false;
    maxThreads?: number;
    logLevel: "error";
    logger(level: string, message: string): void;
  }): Promise<Llama>;
  LlamaChat: new (options: { contextSequence: Sequence }) => Chat;
}

export interface Llama {
  loadModel(options: { modelPath: string; loadSignal: AbortSignal }): Promise<Weights>;
  createGrammarForJsonSchema(schema: object): Promise<object>;
}

export interface Weights {
  trainContextSize: number;
  tokenize(text: string): number[];
  createContext(options: { contextSize: number; sequences: number }): Promise<{ getSequence(): Sequence }>;
}

export type Sequence = object;

export type ChatItem = { type: "system" | "user"; text: string } | { type: "model"; response: string[] };

export interface Chat {
  generateResponse(
    history: ChatItem[],
    options: { grammar: object; maxTokens: number; temperature: 0; repeatPenalty: false; signal: AbortSignal },
  ): Promise<{ response: string }>;
}
