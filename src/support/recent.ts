const MOST_REMEMBERED = 5000;

/**
 * Remembers what `compute` gave for the latest texts, which alone must decide the result. Callers share those results,
 * and must copy one to change it.
 */
export function rememberRecent<T extends object | string, More extends unknown[] = []>(
  compute: (text: string, ...more: More) => T,
): (text: string, ...more: More) => T {
  const recent = new Map<string, T>();
  return (text, ...more) => {
    const known = recent.get(text);
    if (known !== undefined) return known;
    if (recent.size >= MOST_REMEMBERED) recent.clear();
    const result = compute(text, ...more);
    recent.set(text, result);
    return result;
  };
}

/** A deep copy of arrays and plain objects, much faster than `structuredClone`. What stands twice is copied twice. */
export function copyData<T>(data: T): T {
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map(copyData) as T;
  const copy = { ...data } as Record<string, unknown>;
  for (const key in copy) if (typeof copy[key] === "object") copy[key] = copyData(copy[key]);
  return copy as T;
}
