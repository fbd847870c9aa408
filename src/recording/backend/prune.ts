/** Recites, drops what fails and recites again, until the spec passes whole and each sentence has passed twice. */
import type { RunContext } from "../../engine/run/target.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";
import { type Cap, chooseExamples, isUsable } from "./choose.js";
import { type Draft, type DraftOptions, writeDraft } from "./draft.js";
import type { Example } from "./link.js";
import { type DraftResult, reciteDraft } from "./recite-draft.js";

export interface Pruned {
  /** Absent when nothing is left. */
  draft?: Draft;
  /** To explain why nothing is left. */
  firstFailure?: string;
}

/** For this many rounds, dropped examples are replaced with others. */
const REFILL_ROUNDS = 3;
/** After this many, what has not passed yet is dropped: a scenario shows only one failure a round. */
const ROUNDS_TO_PASS = 6;
const MOST_ROUNDS = 16;

export async function pruneUntilPassing(
  examples: Example[],
  cap: Cap,
  options: DraftOptions,
  context: RunContext,
): Promise<Pruned> {
  let chosen = chooseExamples(examples, cap);
  let firstFailure: string | undefined;
  const passedOnce = new Set<Example>();
  let passedLast = new Set<string>();
  let hasRun = false;
  let unchanged: Draft | undefined;
  for (let round = 1; chosen.length > 0; round++) {
    const draft = unchanged ?? writeDraft(chosen, options);
    const result = await reciteDraft(draft.text, options, context);
    const { refused, failed, passed, error } = result;
    context.trace.write("rehearsal", { round, refused: [...refused], failed: [...failed], error });
    const fallback = error && !hasRun && passed.size === 0 ? options.launch.fallback?.() : undefined;
    hasRun ||= refused.size === 0;
    if (fallback) {
      context.log(fallback.note);
      Object.assign(context.options.env, fallback.env);
      continue;
    }
    firstFailure ??= error?.message ?? [...failed.values(), ...refused.values()][0]?.message;
    const unproven = new Set([...draft.lines].flatMap(([line, example]) => (passed.has(line) ? [] : example)));
    const isClean = unproven.size === 0 && failed.size === 0 && !error;
    // One pass can be luck, as with the order of a set.
    const passedNow = sentencesAt(passed, draft);
    if (isClean && passedNow.every((sentence) => passedLast.has(sentence))) return { draft };
    passedLast = new Set(passedNow);
    if (round === MOST_ROUNDS) throw recitingFailed(firstFailure);

    const isBlamed = [...refused.keys(), ...failed.keys()].some((line) => draft.lines.has(line));
    if (isBlamed) dropFailures(result, draft, options, { examples, passedOnce });
    else if (!isClean) await dropBrokenSources(examples, chosen, options, context, error);
    if (round >= ROUNDS_TO_PASS && failed.size > 0) for (const example of unproven) example.banned ??= "irreproducible";
    for (const example of draft.lines.values()) if (!unproven.has(example)) passedOnce.add(example);
    unchanged = isClean ? draft : undefined;
    if (!isClean) chosen = round <= REFILL_ROUNDS ? chooseExamples(examples, cap, chosen) : chosen.filter(isUsable);
  }
  return { firstFailure };
}

/** A key for each line that stays the same from one draft to the next. */
function sentencesAt(lines: ReadonlySet<number>, draft: Draft): string[] {
  const texts = draft.text.split("\n");
  return [...lines].map((line) => `${draft.lines.get(line)?.order} ${texts[line - 1]}`);
}

function dropFailures(
  { refused, failed }: DraftResult,
  draft: Draft,
  { ambiguous }: DraftOptions,
  { examples, passedOnce }: { examples: readonly Example[]; passedOnce: ReadonlySet<Example> },
): void {
  const qualified = new Set(ambiguous);
  for (const [line, { unqualified }] of refused) {
    const example = draft.lines.get(line);
    if (unqualified && !qualified.has(unqualified)) ambiguous.add(unqualified);
    else if (example && qualified.size === ambiguous.size) example.banned = "refused";
  }
  const unreliable = new Set<string>();
  const failing = new Map(
    [...failed].flatMap(([line, { code }]) => {
      const example = draft.lines.get(line);
      return example ? [[example, code] as const] : [];
    }),
  );
  for (const [example, code] of failing) {
    // A call that passed and then failed is flaky, so no result of its function is trusted.
    if (passedOnce.has(example) && !example.unchecked) unreliable.add(example.callee);
    if (code === "missing-function") example.banned = "refused";
    else if (example.unchecked) example.banned = "irreproducible";
    else example.unchecked = "irreproducible";
  }
  const tried = [...new Set(draft.lines.values())];
  for (const callee of new Set([...failing.keys()].map((example) => example.callee))) {
    const own = tried.filter((example) => example.callee === callee);
    if (own.length >= 3 && own.every((example) => failing.has(example))) unreliable.add(callee);
  }
  for (const example of examples) if (unreliable.has(example.callee)) example.unchecked ??= "irreproducible";
}

/** One source that does not load on its own keeps the whole spec from running. */
async function dropBrokenSources(
  examples: readonly Example[],
  chosen: readonly Example[],
  options: DraftOptions,
  context: RunContext,
  error: DraftResult["error"],
): Promise<void> {
  const files = new Set(chosen.map(({ call }) => call.file));
  const broken = new Map<string, string>();
  for (const file of files.size > 1 && error?.code !== "toolchain" ? files : []) {
    const sample = chosen.filter(({ call }) => call.file === file).slice(0, 1);
    const alone = await reciteDraft(writeDraft(sample, options).text, options, context);
    if (alone.error) broken.set(file, alone.error.message);
  }
  if (broken.size === 0 || broken.size === files.size)
    throw recitingFailed(error?.message, [...(error?.log?.slice(-12) ?? []), error?.hint].filter(Boolean).join("\n"));
  for (const [file, why] of broken) context.log(`${displayPath(file, context.options.cwd)} is left out: ${why}`);
  for (const example of examples) if (broken.has(example.call.file)) example.banned ??= "refused";
}

function recitingFailed(cause: string | undefined, hint?: string): HaikuError {
  return new HaikuError("runner", `The recorded calls could not be recited, so no spec was written. ${cause ?? ""}`, {
    hint,
  });
}
