/** JSON on one line, with spaces and with plain keys unquoted, since people read it in diffs. */

const PLAIN_KEY = /^[A-Za-z]+$/;
const STRING_OR_KEY = /"(?:[^"\\]|\\.)*"|([A-Za-z]+)(?=:)/g;

/** What an editor, git or Haiku's own decoder might take for a line end, or tidy away. */
const FRAGILE = /[\u007f-\u00a0\u2028\u2029\ufeff]/g;

export function writeNotation(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(writeNotation).join(", ")}]`;
  if (typeof value !== "object" || value === null) {
    return JSON.stringify(value).replace(FRAGILE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
  }
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `${PLAIN_KEY.test(key) ? key : writeNotation(key)}: ${writeNotation(field)}`);
  return `{${fields.join(", ")}}`;
}

/** Throws a SyntaxError. */
export function readNotation(text: string): unknown {
  return JSON.parse(text.replace(STRING_OR_KEY, (match, key?: string) => (key ? `"${key}"` : match)));
}
