import { type Document, isMap, isScalar, LineCounter, parseDocument } from "yaml";
import * as z from "zod/mini";
import { HaikuError, messageOf, type Position } from "../support/errors.js";
import { nearest } from "../support/nearest.js";

/** Reads frontmatter or a config file. `firstLine` is where `text` starts in `file`. */
export function parseSettings<Schema extends z.ZodMiniObject>(
  text: string,
  schema: Schema,
  { file, firstLine, code }: { file: string; firstLine: number; code: "spec" | "config" },
): z.output<Schema> {
  const lineCounter = new LineCounter();
  // The failsafe schema keeps every scalar as typed, so that 01234, 1.10 and "no" survive as variables.
  const document = parseDocument(undoTypography(text), { schema: "failsafe", lineCounter, prettyErrors: false });
  const fail = (offset: number, message: string, hint: string): never => {
    const { line, col } = lineCounter.linePos(offset);
    // The line itself is left out, since it may hold a secret.
    const position: Position = { file, line: firstLine + Math.max(line, 1) - 1, column: Math.max(col, 1) };
    throw new HaikuError(code, message, { position, hint });
  };

  const [syntax] = document.errors;
  if (syntax) {
    const hint =
      'Write one "key: value" a line, indent with spaces, and quote a value that holds ": " or starts with a symbol.';
    fail(syntax.pos[0], `This is not valid YAML: ${syntax.message}.`, hint);
  }
  if (document.contents !== null && !isMap(document.contents)) {
    fail(
      0,
      "Settings must be a list of keys and values.",
      'Write one "key: value" a line, with a space after the colon.',
    );
  }

  const known = Object.keys(schema.shape);
  const settings: Record<string, unknown> = {};
  for (const [written, value] of entriesOf(document, fail)) {
    const key = known.find((name) => name.toLowerCase() === written.replace(/[-_]/g, "").toLowerCase());
    const keyOffset = offsetOfKey(document, written);
    const field = key && schema.shape[key];
    if (!key || !field) {
      const guess = nearest(written, known);
      return fail(
        keyOffset,
        `Unknown key "${written}".`,
        guess ? `Did you mean "${guess}"?` : `The keys are: ${known.join(", ")}.`,
      );
    }
    if (value === "" || value === null) continue;
    const parsed = z.safeParse(field, isKeyword(key, field) && typeof value === "string" ? value.toLowerCase() : value);
    if (parsed.success) settings[key] = parsed.data;
    else {
      // Variables may be secret, and a list may hold itself.
      const given = key === "vars" || typeof value !== "string" ? "this value" : JSON.stringify(value).slice(0, 80);
      fail(keyOffset, `"${written}" cannot be ${given}.`, `It should be ${describeField(field)}.`);
    }
  }
  return settings as z.output<Schema>;
}

function describeField(field: z.core.$ZodType): string {
  return z.globalRegistry.get(innerOf(field))?.description ?? "something else";
}

function isKeyword(key: string, field: z.core.$ZodType): boolean {
  return key === "browser" || innerOf(field) instanceof z.ZodMiniEnum;
}

function innerOf(field: z.core.$ZodType): z.core.$ZodType {
  return field instanceof z.ZodMiniOptional ? field.def.innerType : field;
}

function entriesOf(
  document: Document,
  fail: (offset: number, message: string, hint: string) => never,
): [string, unknown][] {
  try {
    return Object.entries((document.toJS() as Record<string, unknown> | null) ?? {});
  } catch (error) {
    return fail(0, `This is not valid YAML: ${messageOf(error)}.`, "Quote a value that starts with * or &.");
  }
}

function offsetOfKey(document: Document, name: string): number {
  const keys = isMap(document.contents) ? document.contents.items.map((pair) => pair.key) : [];
  return keys.filter(isScalar).find((key) => key.value === name)?.range?.[0] ?? 0;
}

/** What word processors and web pages do to YAML: no-break spaces, tabs, curly quotes round a value, bullets. */
function undoTypography(text: string): string {
  return text
    .normalize("NFC")
    .replace(/[\u00a0\u202f\u2007]/g, " ")
    .replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length))
    .replace(/^( *)[•–—] /gm, "$1- ")
    .replace(
      /(?<=(?::|^ *-|[[,]) *)(?:“([^“”\n]*)”|‘([^‘\n]*)’)(?= *(?:$|[,\]}:#]))/gm,
      (whole, double?: string, single?: string) =>
        (double ?? single ?? whole).includes('"') ? whole : JSON.stringify(double ?? single),
    );
}
