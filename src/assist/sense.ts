/** What no rewording may change, in a UI sentence or a backend one: its numbers, bounds and denials. */
import { cardinalOf, ordinalOf } from "../english/numbers.js";
import { wordSet } from "../english/words.js";

const OTHER_NUMBERS: Record<string, string> = {
  zeroth: "0",
  twice: "2",
  thrice: "3",
  dozen: "12",
  hundred: "100",
  last: "last",
};

const DENIALS =
  /^(?:not|no|never|none|nothing|nowhere|neither|nor|without|except|unless|cannot|\w+n['’]t|unable|avoid\w*|refrain\w*|ignor(?:e|es|ing)|disregard\w*|lack\w*|omit\w*|exclud\w*|differ\w*|unlike|absent|absence|missing|gone|hidden|invisible|vanish\w*|disappear\w*)$/;

const BOUNDS: readonly (readonly [RegExp, string])[] = [
  [/\bat least\b|\bno (?:less|fewer) than\b|\bor (?:more|greater|higher|above)\b|\bminimum of\b|>=/g, "at least"],
  [/\bat most\b|\bno more than\b|\bor (?:less|fewer|lower|below)\b|\bup to\b|\bmaximum of\b|<=/g, "at most"],
  [/\b(?:more|greater|higher|larger|bigger) than\b|\bexceeds?\b|\b(?:over|above)(?= -?\d)| > /g, "more than"],
  [/\b(?:less|fewer|lower|smaller) than\b|\b(?:under|below)(?= -?\d)| < /g, "less than"],
  [/\b(?:starts?|begins?|starting|beginning) with\b/g, "starts with"],
  [/\b(?:ends?|ending|finish(?:es)?) (?:with|in)\b/g, "ends with"],
];

export interface Sense {
  /** In the order in which they are said. */
  numbers: string[];
  bounds: string[];
  denials: number;
  /** All the other words, in lower case. */
  words: string[];
}

const FILLER_WORDS = "also now just simply really actually actual real indeed please kindly quickly carefully gently";
export const FILLERS = wordSet(FILLER_WORDS);

/** Words that a rewording may lose or gain. */
export const LIGHT_WORDS = wordSet(`
  ${FILLER_WORDS} a an the this that these those my our your its their i we you he she they it me us there here
  given when then and again finally immediately to of in into inside within on onto at as for from with by
  is are am was were be been being should must shall will would can do does did has have had get got s which
  named called labelled labeled titled
`);

/** `prose` is a sentence with its quotations taken out. */
export function senseOf(prose: string): Sense {
  const sense: Sense = { numbers: [], bounds: [], denials: 0, words: [] };
  let rest = prose.toLowerCase();
  for (const [pattern, bound] of BOUNDS) {
    rest = rest.replace(pattern, () => {
      sense.bounds.push(bound);
      return " ";
    });
  }
  for (const word of rest.match(/(?<![\p{L}\d])-?\d+(?:\.\d+)?(?:st|nd|rd|th)?|[\p{L}_][\p{L}\p{N}_'’]*/gu) ?? []) {
    // In "1 second" it is a unit.
    const number = word === "second" && /\b(?:\d+|a|one) second\b/.test(rest) ? undefined : numberOf(word);
    if (number !== undefined) sense.numbers.push(number);
    else if (DENIALS.test(word)) sense.denials++;
    else sense.words.push(word);
  }
  return sense;
}

/** Says how two lists differ, whatever their order. */
export function findDifference(what: string, said: readonly string[], read: readonly string[]): string | undefined {
  const left = [...said];
  for (const item of read) {
    if (!left.includes(item)) return `it adds the ${what} ${item}`;
    left.splice(left.indexOf(item), 1);
  }
  return left[0] === undefined ? undefined : `it leaves out the ${what} ${left[0]}`;
}

function numberOf(word: string): string | undefined {
  if (/^-?\d/.test(word)) return word.replace(/[a-z]+$/, "");
  return Object.hasOwn(OTHER_NUMBERS, word) ? OTHER_NUMBERS[word] : (cardinalOf(word) ?? ordinalOf(word))?.toString();
}
