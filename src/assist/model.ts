/** The one interface to local inference. Only a compile or a recording asks anything of it. */
import { parseJson } from "../support/json.js";

/** The part of JSON Schema that every engine can enforce while it decodes. */
export type Schema =
  | { type: "string"; maxLength?: number }
  | { type: "string"; enum: readonly string[] }
  | { type: "array"; items: Schema; maxItems?: number };

export interface Question {
  /** The same for every question of a job, so that an engine reads it, and the examples, only once. */
  instructions: string;
  examples?: readonly (readonly [input: string, answer: Answer])[];
  input: string;
  /** The fields of the answer. */
  fields: Record<string, Schema>;
  maxTokens: number;
  /** A PNG. */
  image?: Buffer;
}

/** Nothing in it can be trusted: a server may ignore the schema. It is empty when the reply was no JSON object. */
export type Answer = Record<string, unknown>;

export interface Model {
  /** Decodes greedily. Throws a HaikuError when the model cannot be had or stops working. */
  ask(question: Question): Promise<Answer>;
}

/** Gives the reply as it came. */
export type Engine = (question: Question) => Promise<string>;

export function schemaOf({ fields }: Question): object {
  return { type: "object", properties: fields, required: Object.keys(fields), additionalProperties: false };
}

export function turnsOf({ examples = [], input }: Question): { role: "user" | "assistant"; content: string }[] {
  return [
    ...examples.flatMap(([asked, answer]) => [
      { role: "user" as const, content: asked },
      { role: "assistant" as const, content: JSON.stringify(answer) },
    ]),
    { role: "user", content: input },
  ];
}

export function readAnswer(reply: string): Answer {
  const bare = reply.replace(/^\s*<think>[\s\S]*?<\/think>/, "");
  return (parseJson(bare.slice(bare.indexOf("{"), bare.lastIndexOf("}") + 1)) ?? {}) as Answer;
}

export function textsIn(value: unknown): string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string") ? value : [];
}
