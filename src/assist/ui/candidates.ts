/** Readings that the grammar reaches after a small edit of the sentence, and that the guards accept from any model. */
import { guessReadings } from "../../grammar/ui/guesses.js";
import { phraseSteps } from "../../grammar/ui/phrase.js";
import { readSteps } from "../../grammar/ui/read.js";
import { FILLERS } from "../sense.js";
import { findObjection, withoutEmphasis } from "./guards.js";

const PIECE = /"(?:[^"\\]|\\.)*"|“[^”]*”|`[^`]*`|(?<!\w)'[^']*'(?!\w)|\S+/g;
const PLAIN = /^[\p{L}\p{N}'’-]+$/u;
const LINKS = ["", "containing", "contains", "into", "is visible", "see"];
const MOST_PIECES = 40;
const LONGEST_CUT = 3;
const LONGEST_QUOTE = 4;
const MOST_CANDIDATES = 4;

export function findCandidates(text: string): string[] {
  const bare = withoutEmphasis(text).replace(/\.$/, "");
  const pieces = bare.match(PIECE) ?? [];
  const plain = pieces.filter((piece) => !FILLERS.has(piece.toLowerCase()));
  const edits =
    pieces.length > MOST_PIECES ? [] : [plain.join(" "), ...relinked(plain), ...typings(plain), ...quoted(plain)];
  const readings = [...guessReadings(text).map(({ steps }) => steps), ...[...new Set(edits)].map(readSteps)];
  const accepted = new Map<string, boolean>();
  for (const steps of readings) {
    const wording = steps && phraseSteps(steps);
    if (steps && wording && !accepted.has(wording))
      accepted.set(wording, !findObjection(bare, steps, { trustsIdiom: false }));
  }
  const wordings = [...accepted].flatMap(([wording, isAccepted]) => (isAccepted ? [wording] : []));
  // Two ways of saying one thing would only split the model's vote.
  const isDuplicate = (wording: string): boolean => {
    const plainer = wording.replace(/ containing (.*) is visible\.$/, " contains $1.");
    return plainer !== wording && wordings.includes(plainer);
  };
  return wordings.filter((wording) => !isDuplicate(wording)).slice(0, MOST_CANDIDATES);
}

function* runsOf(pieces: readonly string[], longest: number): Generator<[from: number, length: number]> {
  for (let length = 1; length <= longest; length++) {
    for (let from = 0; from + length <= pieces.length; from++) {
      if (pieces.slice(from, from + length).every((piece) => PLAIN.test(piece))) yield [from, length];
    }
  }
}

/** Drops a few words or replaces them with a linking word, or drops two separate words. */
function* relinked(pieces: readonly string[]): Generator<string> {
  for (const [from, length] of runsOf(pieces, LONGEST_CUT)) {
    for (const link of LINKS) yield pieces.toSpliced(from, length, link).join(" ");
  }
  for (const [first] of runsOf(pieces, 1)) {
    const fewer = pieces.toSpliced(first, 1);
    for (const [second] of runsOf(fewer, 1)) if (second >= first) yield fewer.toSpliced(second, 1).join(" ");
  }
}

/** A quotation is the value, and what stands before or after it is the field. */
function* typings(pieces: readonly string[]): Generator<string> {
  for (const [index, value] of pieces.entries()) {
    if (PLAIN.test(value)) continue;
    const before = [1, 2, 3].flatMap((from) => [pieces.slice(from, index), pieces.slice(from, index - 1)]);
    for (const place of [pieces.slice(index + 2), ...before].filter(({ length }) => length > 0)) {
      yield `Type ${value} into ${place.join(" ")}`;
      yield `Select ${value} from ${place.join(" ")}`;
    }
  }
}

/** A run of words is taken for text on the screen. */
function* quoted(pieces: readonly string[]): Generator<string> {
  for (const [from, length] of runsOf(pieces, LONGEST_QUOTE)) {
    if (length > 1) yield pieces.toSpliced(from, length, `"${pieces.slice(from, from + length).join(" ")}"`).join(" ");
  }
}
