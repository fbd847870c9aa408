/** The sources' declarations, as a model is told of them. */
import { stem, wordsOf } from "../../engine/backend/ground/names.js";
import type { Api, Callable, Type } from "../../engine/backend/signatures.js";

const MOST_LISTED = 40;

/** When there are many, those that share most words with the sentence. */
export function listSignatures(api: Api, sentence: string): string[] {
  const lines = [
    ...[...api.functions, ...(api.extensions ?? [])].map(signatureOf),
    ...api.types.flatMap(({ name, fields, methods }) => [
      `${name} {${fields.map((field) => field.name + typeOf(field.type)).join(", ")}}`,
      ...methods.map(signatureOf),
    ]),
  ];
  const stemsIn = (text: string): Set<string> => new Set(text.split(/\W+/).flatMap(wordsOf).map(stem));
  const wanted = stemsIn(sentence);
  const scored = lines.map((line) => ({ line, score: [...stemsIn(line)].filter((word) => wanted.has(word)).length }));
  const kept = new Set(scored.toSorted((a, b) => b.score - a.score).slice(0, MOST_LISTED));
  return scored.filter((entry) => kept.has(entry)).map(({ line }) => line.slice(0, 240));
}

function signatureOf({ owner, kind, name, parameters = [], returns, summary }: Callable): string {
  const given = parameters.map((one) => one.name + typeOf(one.type));
  const path = owner && kind !== "constructor" ? `${owner}.${name}` : name;
  return `${path}(${given.join(", ")})${typeOf(returns)}${summary ? ` - ${summary}` : ""}`;
}

function typeOf({ text, kind }: Type): string {
  return kind === "unknown" && !text ? "" : `: ${text ?? kind}`;
}
