/** A run's model. It is loaded by the first question, so a run that asks none pays nothing. */
import type { RunContext } from "../engine/run/target.js";
import { HaikuError } from "../support/errors.js";
import { type Answer, type Engine, type Model, type Question, readAnswer } from "./model.js";
import { findSource, type Source } from "./source.js";

export type ModelContext = Pick<RunContext, "projectRoot" | "redactor" | "trace" | "signal" | "log"> & {
  options: Pick<RunContext["options"], "model" | "cwd" | "env">;
};

const models = new WeakMap<ModelContext, Model | undefined>();

export function modelOf(context: ModelContext): Model | undefined {
  if (!models.has(context)) {
    const source = findSource(context.options, context.projectRoot);
    models.set(context, source && openModel(source, context));
  }
  return models.get(context);
}

function openModel(source: Source, context: ModelContext): Model {
  let engine: Promise<Engine> | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  const answer = async (question: Question): Promise<Answer> => {
    engine ??= loadEngine(source, context);
    const input = context.redactor.scrub(question.input);
    const reply = await (await engine)({ ...question, input }).finally(() => {
      if (context.signal.aborted) throw new HaikuError("interrupted", "The run was interrupted.");
    });
    // The question is not logged: the page's text may hold a secret that is not known to be one yet.
    context.trace.write("model", { job: question.instructions.split(".", 1)[0], characters: input.length });
    return readAnswer(reply);
  };
  return {
    ask(question) {
      const answered = queue.then(() => answer(question));
      queue = answered.catch(() => {});
      return answered;
    },
  };
}

async function loadEngine(source: Source, context: ModelContext): Promise<Engine> {
  return source.kind === "server"
    ? (await import("./engines/server.js")).connectServer(source.address, context)
    : (await import("./engines/llama.js")).loadLlama(source.path, context);
}
