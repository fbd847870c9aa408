import type { Assist } from "../engine/assist.js";
import { type ModelContext, modelOf } from "./open.js";

/** Gives nothing when the run has no model. Each part loads when it is first asked for. */
export function openAssist(context: ModelContext): Assist | undefined {
  const model = modelOf(context);
  if (!model) return undefined;
  return {
    rewriteUiSentence: async (text) => (await import("./ui/rewrite.js")).rewriteSentence(model, text),
    rewriteBackendSentence: async (request) => (await import("./backend/rewrite.js")).rewriteBackend(model, request),
    createAssistant: async (scenario) =>
      new (await import("./ui/assistant.js")).ModelAssistant(model, scenario, context.redactor),
  };
}
