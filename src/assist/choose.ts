/** A choice among options, which is a task that even a small model can do. */
import type { Model, Question } from "./model.js";

export const NONE = "none";

type Framing = Pick<Question, "instructions" | "examples">;

export function listOptions(subject: string, options: readonly string[]): string {
  return [subject, "Options:", ...[...options, NONE].map((option) => `- ${option}`)].join("\n");
}

/** A model that is guessing favours a place in the list, so it must choose the same from the list reversed. */
export async function choose(
  model: Model,
  framing: Framing,
  subject: string,
  options: readonly string[],
): Promise<string | undefined> {
  const choice = await chooseOnce(model, framing, subject, options);
  if (choice === undefined || choice === NONE) return undefined;
  const again = options.length > 1 ? await chooseOnce(model, framing, subject, options.toReversed()) : choice;
  return again === choice ? choice : undefined;
}

/** Gives an option or `NONE`, and nothing for any other answer. */
export async function chooseOnce(
  model: Model,
  framing: Framing,
  subject: string,
  options: readonly string[],
): Promise<string | undefined> {
  if (options.length === 0) return NONE;
  const all = [...options, NONE];
  const { choice } = await model.ask({
    ...framing,
    input: listOptions(subject, options),
    fields: { choice: { type: "string", enum: all } },
    maxTokens: 20 + Math.max(...all.map(({ length }) => length)),
  });
  return all.find((option) => option === choice);
}
