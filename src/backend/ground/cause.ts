/** Tells an error that a sentence is about from one that a filled-in argument caused. */
import type { Cause, Term } from "../program.js";
import { wordsOf } from "./names.js";

/** Any error may use these, whichever argument it is about. */
const COMMON = new Set("value type error data input text string number code kind message field valid".split(" "));
/** What an error about such a value says, if it does not name the parameter. */
const WORDS_OF_QUALITY: ReadonlyMap<string, string[]> = new Map([
  ["empty", ["empty", "blank"]],
  ["blank", ["empty", "blank"]],
  ["missing", ["missing", "empty"]],
  ["negative", ["negative", "positive"]],
  ["zero", ["zero", "positive"]],
]);

export function causeOf(subject: Term): Cause | undefined {
  if (subject.kind !== "call") return undefined;
  const { args, callable } = subject;
  const about = args
    .flatMap(({ said = [] }) => said.flatMap((name) => WORDS_OF_QUALITY.get(name) ?? wordsOf(name)))
    .filter((word) => /^[a-z]{3,}$/.test(word));
  const context = wordsOf(`${callable.name} ${callable.owner ?? ""}`);
  const notAbout = args
    .flatMap(({ filled = [] }) =>
      filled.flatMap((name) =>
        wordsOf(name)
          .filter((word) => word !== "id")
          .slice(-1),
      ),
    )
    .filter((word) => /^[a-z]{4,}$/.test(word) && !COMMON.has(word) && ![...context, ...about].includes(word));
  const isKnown = about.length > 0 && notAbout.length > 0;
  return isKnown ? { about: [...new Set(about)], notAbout: [...new Set(notAbout)] } : undefined;
}
