/** Recites, drops what fails and recites again, until the spec passes whole and each sentence has passed twice. */
import type { RunContext } from "../../engine/run/target.js";
import { HaikuError } from "../../support/errors.js";
import { displayPath } from "../../support/files.js";
import { type Cap, chooseExamples, isUsable } from "./choose.js";
import { type Draft, type Layout, writeDraft } from "./draft.js";
import type { Example } from "./link.js";
import { type Rehearsal, rehearse } from "./rehearse.js";

export interface Settled {
  /** Absent when nothing is left. */
  draft?: Draft;
  /** The first thing that went wrong, for when nothing is. */
  complaint?: string;
}

/** For this many rounds, others take the place of what was dropped. */
const REFILLS = 3;
/** After this many, what has not passed yet is dropped: a scenario shows only one failure a round. */
const PATIENCE = 6;
const MOST_ROUNDS = 16;

export async function settle(examples: Example[], cap: Cap, layout: Layout, context: RunContext): Promise<Settled> {
  let chosen = chooseExamples(examples, cap);
  let complaint: string | undefined;
  const passedOnce = new Set<Example>();
  let passedLast = new Set<string>();
  let hasRun = false;
  let unchanged: Draft | undefined;
  for (let round = 1; chosen.length > 0; round++) {
    const draft = unchanged ?? writeDraft(chosen, layout);
    const rehearsal = await rehearse(draft.text, layout, context);
    const { refused, failed, passed, error } = rehearsal;
    context.trace.write("rehearsal", { round, refused: [...refused], failed: [...failed], error });
    const fallback = error && !hasRun && passed.size === 0 ? layout.launch.fallback?.() : undefined;
    hasRun ||= refused.size === 0;
    if (fallback) {
      context.log(fallback.note);
      Object.assign(context.options.env, fallback.env);
      continue;
    }
    complaint ??= error?.message ?? [...failed.values(), ...refused.values()][0]?.message;
    const unproven = new Set([...draft.lines].flatMap(([line, example]) => (passed.has(line) ? [] : example)));
    const isClean = unproven.size === 0 && failed.size === 0 && !error;
    // One pass can be luck, as with the order of a set.
    const passedNow = sentencesAt(passed, draft);
    if (isClean && passedNow.every((sentence) => passedLast.has(sentence))) return { draft };
    passedLast = new Set(passedNow);
    if (round === MOST_ROUNDS) throw unsettled(complaint);

    const isBlamed = [...refused.keys(), ...failed.keys()].some((line) => draft.lines.has(line));
    if (isBlamed) dropCulprits(rehearsal, draft, layout, { examples, passedOnce });
    else if (!isClean) await dropBrokenSources(examples, chosen, layout, context, error);
    if (round >= PATIENCE && failed.size > 0) for (const example of unproven) example.banned ??= "irreproducible";
    for (const example of draft.lines.values()) if (!unproven.has(example)) passedOnce.add(example);
    unchanged = isClean ? draft : undefined;
    if (!isClean) chosen = round <= REFILLS ? chooseExamples(examples, cap, chosen) : chosen.filter(isUsable);
  }
  return { complaint };
}

/** What tells each of these lines from any other, in this draft or the next. */
function sentencesAt(lines: ReadonlySet<number>, draft: Draft): string[] {
  const texts = draft.text.split("\n");
  return [...lines].map((line) => `${draft.lines.get(line)?.order} ${texts[line - 1]}`);
}

function dropCulprits(
  { refused, failed }: Rehearsal,
  draft: Draft,
  { ambiguous }: Layout,
  { examples, passedOnce }: { examples: readonly Example[]; passedOnce: ReadonlySet<Example> },
): void {
  const qualified = new Set(ambiguous);
  for (const [line, { unqualified }] of refused) {
    const example = draft.lines.get(line);
    if (unqualified && !qualified.has(unqualified)) ambiguous.add(unqualified);
    else if (example && qualified.size === ambiguous.size) example.banned = "refused";
  }
  const hopeless = new Set<string>();
  const failing = new Map(
    [...failed].flatMap(([line, { code }]) => {
      const example = draft.lines.get(line);
      return example ? [[example, code] as const] : [];
    }),
  );
  for (const [example, code] of failing) {
    // What passes and then fails is a matter of chance, and so were its function's other passes.
    if (passedOnce.has(example) && !example.unchecked) hopeless.add(example.callee);
    if (code === "missing-function") example.banned = "refused";
    else if (example.unchecked) example.banned = "irreproducible";
    else example.unchecked = "irreproducible";
  }
  const tried = [...new Set(draft.lines.values())];
  for (const callee of new Set([...failing.keys()].map((example) => example.callee))) {
    const own = tried.filter((example) => example.callee === callee);
    if (own.length >= 3 && own.every((example) => failing.has(example))) hopeless.add(callee);
  }
  for (const example of examples) if (hopeless.has(example.callee)) example.unchecked ??= "irreproducible";
}

/** One source that does not load on its own keeps the whole spec from running. */
async function dropBrokenSources(
  examples: readonly Example[],
  chosen: readonly Example[],
  layout: Layout,
  context: RunContext,
  error: Rehearsal["error"],
): Promise<void> {
  const files = new Set(chosen.map(({ call }) => call.file));
  const broken = new Map<string, string>();
  for (const file of files.size > 1 && error?.code !== "toolchain" ? files : []) {
    const sample = chosen.filter(({ call }) => call.file === file).slice(0, 1);
    const alone = await rehearse(writeDraft(sample, layout).text, layout, context);
    if (alone.error) broken.set(file, alone.error.message);
  }
  if (broken.size === 0 || broken.size === files.size)
    throw unsettled(error?.message, [...(error?.log?.slice(-12) ?? []), error?.hint].filter(Boolean).join("\n"));
  for (const [file, why] of broken) context.log(`${displayPath(file, context.options.cwd)} is left out: ${why}`);
  for (const example of examples) if (broken.has(example.call.file)) example.banned ??= "refused";
}

function unsettled(cause: string | undefined, hint?: string): HaikuError {
  return new HaikuError("runner", `The recorded calls could not be recited, so no spec was written. ${cause ?? ""}`, {
    hint,
  });
}
