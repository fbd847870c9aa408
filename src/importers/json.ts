/** Another tool's JSON file, with the place of every value. Errors never quote the file, which may hold passwords. */
// The package's main entry is a UMD build, which bundlers cannot follow.
import { type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser/lib/esm/main.js";
import type { ZodMiniType } from "zod/mini";
import { HaikuError, type Position } from "../support/errors.js";
import { displayPath, readUserText } from "../support/files.js";
import { lastIndexWhile } from "../support/lists.js";

interface Source {
  file: string;
  lineStarts: number[];
}

/** `items` is an array's content, and `properties` an object's. */
interface Node {
  type: "object" | "array" | "string" | "number" | "boolean" | "null";
  offset: number;
  value?: unknown;
  items?: Node[];
  properties?: Map<string, Node>;
}

const MAX_DEPTH = 200;
/** A text as JSON writes it, one in curly quotes, or a no-break space between texts. */
const TYPOGRAPHY = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[“”]([^“”"\n]*)[“”]|[\u00a0\u202f\u2007]/g;

export function readJson(path: string, file: string = displayPath(path)): Json {
  const text = readUserText(path, { shownAs: file, maxMegabytes: 50 }).replace(TYPOGRAPHY, (whole, curly?: string) =>
    curly !== undefined ? `"${curly}"` : whole.startsWith('"') ? whole : " ",
  );
  const source = { file, lineStarts: [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)] };
  return new Json(source, parse(text, source), "", 0);
}

/** The library's own `parseTree` has no limit on depth, and would overflow the stack. */
function parse(text: string, source: Source): Node | undefined {
  const refuse = (offset: number, message: string, hint?: string): never => {
    throw new HaikuError("input", message, { position: positionOf(source, offset), hint });
  };
  const parents: Node[] = [];
  let root: Node | undefined;
  let key = "";
  const add = (node: Node): void => {
    root ??= node;
    parents.at(-1)?.items?.push(node);
    parents.at(-1)?.properties?.set(key, node);
  };
  const open = (node: Node): void => {
    add(node);
    if (parents.push(node) > MAX_DEPTH)
      refuse(node.offset, `This JSON is nested deeper than the limit of ${MAX_DEPTH}.`);
  };
  const visitor: JSONVisitor = {
    onObjectBegin: (offset) => open({ type: "object", offset, properties: new Map() }),
    onArrayBegin: (offset) => open({ type: "array", offset, items: [] }),
    onObjectEnd: () => parents.pop(),
    onArrayEnd: () => parents.pop(),
    onObjectProperty(name) {
      key = name.normalize("NFC");
    },
    onLiteralValue(value: unknown, offset) {
      const type = value === null ? "null" : (typeof value as Node["type"]);
      add({ type, offset, value: typeof value === "string" ? value.normalize("NFC") : value });
    },
    onError(code, offset) {
      const reason = printParseErrorCode(code)
        .replace(/(?<=.)[A-Z]/g, " $&")
        .toLowerCase();
      refuse(offset, `This is not valid JSON: ${reason}.`, "Mend it there. Keys and texts take double quotes.");
    },
  };
  visit(text, visitor, { allowTrailingComma: true });
  return root;
}

/** A value, or the absence of one. Asking for the wrong type throws a positioned HaikuError. */
export class Json {
  constructor(
    private readonly source: Source,
    private readonly node: Node | undefined,
    /** Such as `suite.flows[0].steps[2]`. */
    readonly path: string,
    private readonly offset: number,
  ) {}

  get type(): Node["type"] | undefined {
    return this.node?.type;
  }

  get exists(): boolean {
    return this.type !== undefined && this.type !== "null";
  }

  get position(): Position {
    return positionOf(this.source, this.offset);
  }

  get value(): unknown {
    if (this.type === "array") return this.items().map(({ value }) => value);
    if (this.type === "object") return Object.fromEntries(this.entries().map(([key, { value }]) => [key, value]));
    return this.node?.value;
  }

  get(key: string): Json {
    return this.#child(this.node?.properties?.get(key), this.path ? `.${key}` : key);
  }

  /** The first of these keys that is there. */
  first(key: string, ...others: string[]): Json {
    return [key, ...others].map((one) => this.get(one)).find(({ exists }) => exists) ?? this.get(key);
  }

  items(): Json[] {
    if (this.exists && this.type !== "array") this.fail("a list");
    return (this.node?.items ?? []).map((child, index) => this.#child(child, `[${index}]`));
  }

  entries(): [key: string, value: Json][] {
    if (this.exists && this.type !== "object") this.fail("an object");
    return [...(this.node?.properties?.keys() ?? [])].map((key) => [key, this.get(key)]);
  }

  text(): string {
    return this.exists && this.type !== "array" && this.type !== "object" ? `${this.value}` : this.fail("a text");
  }

  texts(): string[] {
    return this.items().map((item) => item.text());
  }

  optionalText(): string | undefined {
    return this.exists ? this.text() : undefined;
  }

  number(): number | undefined {
    if (!this.exists) return undefined;
    return /^\d{1,15}(?:\.\d+)?$/.test(this.text()) ? Math.round(Number(this.value)) : this.fail("a number from 0");
  }

  flag(): boolean | undefined {
    if (!this.exists) return undefined;
    return this.type === "boolean" ? this.value === true : this.fail("true or false");
  }

  /** The value, if it has the shape of `schema`. */
  as<T>(schema: ZodMiniType<T>, hint?: string): T {
    const result = schema.safeParse(this.value);
    if (result.success) return result.data;
    const fault = (result.error.issues[0]?.path ?? []).reduce<Json>(
      (json, key) => (json.type === "array" && json.items()[Number(key)]) || json.get(String(key)),
      this,
    );
    return fault.refuse(
      `${fault.path || "The file"} is ${fault.exists ? "not what its format asks for" : "missing"}.`,
      hint,
    );
  }

  fail(wanted: string): never {
    return this.refuse(`${this.path || "The file"} should be ${wanted}${this.exists ? "" : ", and is missing"}.`);
  }

  refuse(message: string, hint?: string): never {
    throw new HaikuError("input", message, { position: this.position, hint });
  }

  #child(node: Node | undefined, step: string): Json {
    return new Json(this.source, node, this.path + step, node?.offset ?? this.offset);
  }
}

function positionOf({ file, lineStarts }: Source, offset: number): Position {
  const line = lastIndexWhile(lineStarts, (start) => start <= offset);
  return { file, line: line + 1, column: offset - (lineStarts[line] ?? 0) + 1 };
}
