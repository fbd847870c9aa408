/** Names compared as people say them: createUser, create_user and "create user" are one. */

export function wordsOf(name: string): string[] {
  return name
    .replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1$3 $2$4")
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

export function fold(name: string): string {
  return name.toLowerCase().replace(/(?<=.)[\s_-]+/g, "");
}

/** Those of exactly this name, or failing that, of this name in another style. */
export function named<T extends { name: string }>(name: string, candidates: readonly T[]): T[] {
  const exact = candidates.filter((candidate) => candidate.name === name);
  const folded = fold(name);
  return exact.length > 0 ? exact : candidates.filter((candidate) => fold(candidate.name) === folded);
}

/** One word is kept as written. */
export function toIdentifier(name: string, casing: "snake" | "camel"): string {
  if (!/[\s-]/.test(name)) return name;
  const words = wordsOf(name);
  if (casing === "snake") return words.join("_");
  return words.map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join("");
}

/** Equal for "create", "creates" and "creating", and for "user" and "users". It need not be a word. */
export function stem(word: string): string {
  return word
    .replace(/ies$/, "y")
    .replace(/(?<=..)ing$|(?<=..[^s])s$/, "")
    .replace(/e$/, "")
    .replace(/([^aeiou])\1$/, "$1")
    .replace(/is$/, "iz");
}

/** The names that code in backticks may refer to. */
export function identifiersIn(code: string): string[] {
  return code.match(/(?<![\p{L}\p{N}_$]|[^.]\.)[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? [];
}
