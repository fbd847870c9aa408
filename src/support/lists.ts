/** The words of a table that is written as one text. */
export function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** `findLastIndex` by halving, for a list in which all that pass the test come first. */
export function lastIndexWhile<T>(sorted: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
