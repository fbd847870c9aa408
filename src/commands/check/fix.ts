/** `check --fix`: a sentence that the model read gives way to the wording that it was read as. */
import { readFile } from "node:fs/promises";
import type { SentenceReading } from "../../engine/run/target.js";
import { positionIn, type Sentence, type Spec } from "../../spec/spec.js";
import { HaikuError } from "../../support/errors.js";
import { writeAtomic } from "../../support/files.js";

/** Gives how many sentences it replaced. Every other byte of the file stays as it is. */
export async function fixSpec(spec: Spec, readings: readonly SentenceReading[]): Promise<number> {
  const sentences = spec.scenarios.flatMap((scenario) => withChildren(scenario.sentences));
  const unclaimed = [...readings];
  const fixes = sentences.flatMap((sentence) => {
    const at = unclaimed.findIndex(({ line, text }) => line === sentence.line && text === sentence.text);
    const [{ wording = undefined, error = undefined } = {}] = at < 0 ? [] : unclaimed.splice(at, 1);
    return wording && !error ? [{ sentence, wording }] : [];
  });
  if (fixes.length === 0) return 0;

  const bytes = await readFile(spec.path);
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8";
  const source = bytes.toString(encoding);
  const mark = source.startsWith("\ufeff") ? "\ufeff" : "";
  const raw = source.slice(mark.length).split(/(?<=\n|\r(?!\n))/);
  const lines = spec.text.split("\n");
  if (!Buffer.from(source, encoding).equals(bytes) || source.includes("\0")) {
    throw new HaikuError("input", `${spec.file} was not changed, because it is not in UTF-8.`, {
      hint: "Save it as UTF-8, and run this again.",
    });
  }
  // From the end, so that the places of earlier sentences still hold.
  for (const { sentence, wording } of fixes.toReversed()) {
    const end = positionIn(spec, sentence, sentence.text.length - 1);
    const [first, last] = [sentence.line - 1, end.line - 1];
    const line = `${lines[first]?.slice(0, sentence.column - 1)}${wording}${lines[last]?.slice(end.column)}`;
    lines.splice(first, last - first + 1, line);
    raw.splice(first, last - first + 1, line + (/\r?\n$|\r$/.exec(raw[last] ?? "")?.[0] ?? ""));
  }
  await writeAtomic(spec.path, Buffer.from(mark + raw.join(""), encoding));
  return fixes.length;
}

function withChildren(sentences: readonly Sentence[]): Sentence[] {
  return sentences.flatMap((sentence) => [sentence, ...withChildren(sentence.children ?? [])]);
}
