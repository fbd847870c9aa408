/** A server with OpenAI's chat interface: Ollama, llama-server, LM Studio. */
import * as z from "zod/mini";
import { HaikuError } from "../../support/errors.js";
import { type Engine, type Question, readAnswer, schemaOf, turnsOf } from "../model.js";
import type { ModelContext } from "../open.js";
import { requestLocal } from "./local-http.js";

const LISTING = z.object({ data: z.nullable(z.array(z.object({ id: z.string() }))) });
const COMPLETION = z.object({ choices: z.array(z.object({ message: z.object({ content: z.nullish(z.string()) }) })) });

/** `address` may end in `#name`, to choose among the server's models. */
export async function connectServer(address: string, context: ModelContext): Promise<Engine> {
  const { options, signal, redactor } = context;
  if (!URL.canParse(address)) throw new HaikuError("model", `"${address}" is not the address of a model server.`);
  redactor.add(options.env.HAIKU_MODEL_KEY ?? "");
  const { protocol, host, pathname, hash } = new URL(address);
  const base = `${protocol}//${host}${pathname.replace(/\/(?:chat\/completions\/?)?$/, "") || "/v1"}`;
  const call = async <T>(path: string, shape: z.ZodMiniType<T>, body?: object): Promise<T> => {
    const reply = await requestLocal(new URL(base + path), body, options.env, signal);
    const { data } = shape.safeParse(readAnswer(reply.body));
    if (reply.status === 200 && data) return data;
    const said = reply.body.replace(/\s+/g, " ").slice(0, 300);
    throw new HaikuError("model", `The model server answered ${reply.status} to ${base}${path}: ${said}`, {
      hint: "Give its OpenAI-compatible address and a model that it has, as in http://localhost:11434/v1#qwen2.5-coder:7b.",
    });
  };
  const listed = async (): Promise<string | undefined> =>
    (await call("/models", LISTING)).data?.find(({ id }) => !/embed/i.test(id))?.id;
  const model = decodeURIComponent(hash.slice(1)) || (await listed());
  if (!model) throw new HaikuError("model", `The server at ${base} has no model.`, { hint: "Load one in it." });
  context.log(`Asking the model ${model} at ${base}.`);

  return async (question) => {
    const { choices } = await call("/chat/completions", COMPLETION, {
      model,
      messages: messagesOf(question),
      response_format: {
        type: "json_schema",
        json_schema: { name: "answer", strict: true, schema: schemaOf(question) },
      },
      temperature: 0,
      seed: 0,
      max_tokens: question.maxTokens,
      stream: false,
    });
    return choices[0]?.message.content ?? "";
  };
}

function messagesOf(question: Question): object[] {
  const { instructions, input, image } = question;
  const system = { role: "system", content: instructions };
  if (!image) return [system, ...turnsOf(question)];
  const picture = { type: "image_url", image_url: { url: `data:image/png;base64,${image.toString("base64")}` } };
  return [system, { role: "user", content: [{ type: "text", text: input }, picture] }];
}
