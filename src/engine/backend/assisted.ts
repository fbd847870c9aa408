/** Gives the sentences that a compile refuses their kept readings, or else the model's. */

import type { Sentence, Spec } from "../../spec/spec.js";
import { isPlaceholder } from "../assist.js";
import type { RunContext } from "../run/target.js";
import type { Line } from "./lines.js";
import { findReading } from "./outline.js";
import type { Api } from "./signatures.js";

/** What the model put for each sentence: one or more sentences that the grammar reads, a line each. */
export type Wordings = ReadonlyMap<Sentence, string>;

export interface Built {
  lines: Line[];
  text: string;
}

export interface Occasion {
  /** The spec's last artifact. */
  previous?: string;
  /** Gives the compiler's complaint about the sentence at `line` of the spec, in this test file. */
  findUnbuilt?(text: string, line: number): Promise<string | undefined>;
}

export async function buildWithModel(
  { spec, api, build }: { spec: Spec; api: Api; build(wordings: Wordings): Built },
  { previous, findUnbuilt }: Occasion,
  context: RunContext,
): Promise<Built> {
  const wordings = new Map<Sentence, string>();
  const objections = new Map<Sentence, string>();
  let built = build(wordings);
  for (const { sentences } of spec.scenarios) {
    for (const [index, sentence] of sentences.entries()) {
      const refused = built.lines.find((line) => line.sentence === sentence && line.error);
      if (!refused || !mayAsk(refused)) continue;
      const buildWith = (wording: string): Built => build(new Map([...wordings, [sentence, wording]]));
      const ground = (wording: string): Line["actions"] | string => {
        const own = buildWith(wording).lines.filter((line) => line.sentence === sentence);
        return own.find(({ error }) => error)?.error?.message.replace(/\.$/, "") ?? own[0]?.actions ?? [];
      };
      const kept = previous && !context.options.fresh ? findReading(previous, refused.text) : undefined;
      const assist = context.assist();
      if (kept !== undefined && typeof ground(kept) !== "string") wordings.set(sentence, kept);
      else if (assist) {
        const before = sentences.slice(0, index);
        const earlier = built.lines.filter((line) => before.includes(line.sentence) || isHook(line, spec));
        const rewriting = await assist.rewriteBackendSentence({
          sentence: sentence.text,
          language: spec.target,
          api,
          earlier: [...new Set(earlier.map(({ text }) => text))],
          locals: earlier.flatMap(({ actions }) => actions.flatMap((one) => (one.kind === "let" ? [one.name] : []))),
          ground,
          build: findUnbuilt && ((wording) => findUnbuilt(buildWith(wording).text, sentence.line)),
        });
        if (rewriting.wording === undefined) objections.set(sentence, rewriting.objection);
        else wordings.set(sentence, rewriting.wording);
      }
      if (wordings.has(sentence)) built = build(wordings);
    }
  }
  for (const { sentence, error } of built.lines) {
    if (error && objections.has(sentence))
      error.hint = [objections.get(sentence), error.hint].filter(Boolean).join("\n");
  }
  return built;
}

/** The model may not choose between two meanings, or work round a class that is missing: the author must. */
function mayAsk({ sentence, refusal }: Line): boolean {
  const { table, children, code, text } = sentence;
  return !table && !children && !code && !refusal?.details.code && !isPlaceholder(text);
}

function isHook({ sentence }: Line, spec: Spec): boolean {
  return spec.scenarios.some(({ role, sentences }) => role.startsWith("before") && sentences.includes(sentence));
}
