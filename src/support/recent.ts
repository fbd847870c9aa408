/** Remembers what `compute` gave for the latest texts. Callers share those results, and must copy one to change it. */
export function rememberRecent<T extends object>(compute: (text: string) => T, most = 5000): (text: string) => T {
  const recent = new Map<string, T>();
  return (text) => {
    if (recent.size >= most) recent.clear();
    const result = recent.get(text) ?? compute(text);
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
