/** Numbers and positions as words, for both grammars and for the model's guards. */

export const CARDINALS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
const SUFFIXES = ["th", "st", "nd", "rd"];

/** "three" and "3" are 3. */
export function cardinalOf(word: string): number | undefined {
  if (/^\d{1,9}$/.test(word)) return Number(word);
  return CARDINALS.includes(word) ? CARDINALS.indexOf(word) : undefined;
}

/** "third" and "3rd" are 3, and "last" is -1. */
export function ordinalOf(word: string): number | undefined {
  if (word === "last") return -1;
  return Number(/^(\d{1,9})(?:st|nd|rd|th)$/.exec(word)?.[1] ?? ORDINALS.indexOf(word) + 1) || undefined;
}

/** The inverse of `ordinalOf`, for a position from 1. */
export function ordinalWord(position: number): string {
  const isTeen = Math.floor(position / 10) % 10 === 1;
  return ORDINALS[position - 1] ?? `${position}${(!isTeen && SUFFIXES[position % 10]) || "th"}`;
}
