/** A stand-in for an OpenAI-compatible server, on loopback, whose answers are scripted. */
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { serve } from "./serve.js";

type Part = { type: "text"; text: string } | { type: "image_url"; image_url: { url: string } };

interface Body {
  model: string;
  temperature: number;
  messages: { role: string; content: string | Part[] }[];
  response_format: { json_schema: { schema: { properties: Record<string, { enum?: string[] }> } } };
}

export interface Asked {
  /** The first field of the answer's schema, which tells the job. */
  field: string;
  input: string;
  options: string[];
  image?: Buffer;
  body: Body;
}

/** A string is sent as it is. With no answer, the model declines. */
export async function serveModel(answer: (asked: Asked) => object | string | undefined) {
  const asked: Asked[] = [];
  const server = await serve({
    "/v1/models": (_request, response) => response.end('{"data":[{"id":"nomic-embed"},{"id":"scripted"}]}'),
    "/v1/chat/completions": async (request, response) => {
      const question = readQuestion((await json(request)) as Body);
      asked.push(question);
      const reply = answer(question) ?? { choice: "none", sentences: [], setup: [], checks: [], move: "Give up." };
      const content = typeof reply === "string" ? reply : JSON.stringify(reply);
      response.end(JSON.stringify({ choices: [{ message: { role: "assistant", content } }] }));
    },
  });
  onTestFinished(server.close);
  return { ...server, asked };
}

function readQuestion(body: Body): Asked {
  const [[field = "", schema = {}] = []] = Object.entries(body.response_format.json_schema.schema.properties);
  const content = body.messages.at(-1)?.content ?? "";
  const parts: Part[] = typeof content === "string" ? [{ type: "text", text: content }] : content;
  const [image] = parts.flatMap((part) => (part.type === "image_url" ? part.image_url.url.split(",").slice(1) : []));
  const input = parts.map((part) => (part.type === "text" ? part.text : "")).join("");
  return { field, input, options: schema.enum ?? [], image: image ? Buffer.from(image, "base64") : undefined, body };
}
