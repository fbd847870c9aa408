/** Rewords the sentences that do not compile: as in the previous artifact if possible, or else by asking the model. */

import type { Sentence, Spec } from "../../spec/spec.js";
import { isPlaceholder } from "../assist.js";
import type { RunContext } from "../run/target.js";
import type { Line } from "./lines.js";
import { findReading } from "./outline.js";
import type { Api } from "./signatures.js";

/** The model's rewording of each sentence: one or more sentences that the grammar reads, one on each line. */
export type Wordings = ReadonlyMap<Sentence, string>;

export interface CompiledSpec {
  lines: Line[];
  text: string;
}

export interface CompileOptions {
  /** The spec's last artifact. */
  previous?: string;
  /** Gives the compiler's error for the sentence at `line` of the spec, in this test file. */
  findCompileError?(text: string, line: number): Promise<string | undefined>;
}

export async function buildWithModel(
  { spec, api, build }: { spec: Spec; api: Api; build(wordings: Wordings): CompiledSpec },
  { previous, findCompileError }: CompileOptions,
  context: RunContext,
): Promise<CompiledSpec> {
  const wordings = new Map<Sentence, string>();
  const objections = new Map<Sentence, string>();
  let compiled = build(wordings);
  for (const { sentences } of spec.scenarios) {
    for (const [index, sentence] of sentences.entries()) {
      const refused = compiled.lines.find((line) => line.sentence === sentence && line.error);
      if (!refused || !mayAsk(refused)) continue;
      const buildWith = (wording: string): CompiledSpec => build(new Map([...wordings, [sentence, wording]]));
      const ground = (wording: string): Line["actions"] | string => {
        const own = buildWith(wording).lines.filter((line) => line.sentence === sentence);
        return own.find(({ error }) => error)?.error?.message.replace(/\.$/, "") ?? own[0]?.actions ?? [];
      };
      const kept = previous && !context.options.fresh ? findReading(previous, refused.text) : undefined;
      const assist = context.assist();
      if (kept !== undefined && typeof ground(kept) !== "string") wordings.set(sentence, kept);
      else if (assist) {
        const before = sentences.slice(0, index);
        const earlier = compiled.lines.filter((line) => before.includes(line.sentence) || isHook(line, spec));
        const rewriting = await assist.rewriteBackendSentence({
          sentence: sentence.text,
          language: spec.target,
          api,
          earlier: [...new Set(earlier.map(({ text }) => text))],
          locals: earlier.flatMap(({ actions }) => actions.flatMap((one) => (one.kind === "let" ? [one.name] : []))),
          ground,
          build: findCompileError && ((wording) => findCompileError(buildWith(wording).text, sentence.line)),
        });
        if (rewriting.wording === undefined) objections.set(sentence, rewriting.objection);
        else wordings.set(sentence, rewriting.wording);
      }
      if (wordings.has(sentence)) compiled = build(wordings);
    }
  }
  for (const { sentence, error } of compiled.lines) {
    if (error && objections.has(sentence))
      error.hint = [objections.get(sentence), error.hint].filter(Boolean).join("\n");
  }
  return compiled;
}

/** The model may not choose between two meanings, or work round a class that is missing: the author must. */
function mayAsk({ sentence, refusal }: Line): boolean {
  const { table, children, code, text } = sentence;
  return !table && !children && !code && !refusal?.details.code && !isPlaceholder(text);
}

function isHook({ sentence }: Line, spec: Spec): boolean {
  return spec.scenarios.some(({ role, sentences }) => role.startsWith("before") && sentences.includes(sentence));
}
