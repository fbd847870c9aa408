/** `# words` is a heading in Markdown and a comment in Gherkin, and a `.haiku` spec may use both styles. */

const HASH_LINE = /^\s*#(?:#*(?:\s|$)|(?:Given|When|Then|And|But) |\|)/;
const HOOK_HEADING = /^\s*#+\s+(?:background|(?:before|after)(?: ?(?:each|all)\b.*)?):?\s*$/i;
/** Lines that cannot begin a scenario. */
const CARRIES_ON = /^\s*(?:(?:Then|And|But) |\||Examples:)/;

/** Whether `lines[index]` is a comment in the `Scenario:` or `Background:` that opens at `lines[opening]`. */
export function isCommentInScenario(lines: readonly string[], index: number, opening: number): boolean {
  const text = lines[index] ?? "";
  if (!HASH_LINE.test(text)) return false;
  if (indentOf(text) > indentOf(lines[opening]) || /^\s*#[^#\s]/.test(text)) return true;
  if (text.trimStart().startsWith("##") || HOOK_HEADING.test(text)) return false;

  const next = lines[skip(lines, index, 1, (line) => line.trim() === "" || HASH_LINE.test(line))] ?? "";
  if (CARRIES_ON.test(next)) return true;
  const previous = skip(lines, index, -1, (line) => HASH_LINE.test(line));
  const isIndented = indentOf(next) > indentOf(lines[opening]);
  const startsWithWhen = /^\s*When /.test(next);
  if (lines[previous]?.trim() === "") return isIndented && startsWithWhen;
  return isIndented || startsWithWhen || (previous === opening && /^\s*Given /.test(next));
}

/** The index of the nearest line in a direction that is not passed over. */
function skip(lines: readonly string[], from: number, step: 1 | -1, isPassed: (line: string) => boolean): number {
  let index = from + step;
  while (index >= 0 && index < lines.length && isPassed(lines[index] ?? "")) index += step;
  return index;
}

function indentOf(line = ""): number {
  return line.search(/\S/);
}
