/** Another tool's JSON file, with the place of every value. Errors never quote the file, which may hold passwords. */
// The package's main entry is a UMD build, which bundlers cannot follow.
import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser/lib/esm/main.js";
import { HaikuError, type Position } from "../support/errors.js";
import { displayPath, readUserText } from "../support/files.js";

interface Source {
  file: string;
  lineStarts: number[];
}

export function readJson(path: string, file: string = displayPath(path)): Json {
  const text = readUserText(path, { shownAs: file, maxMegabytes: 50 });
  const source = { file, lineStarts: [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)] };
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { allowTrailingComma: true });
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new HaikuError("input", "This JSON is nested too deeply to be read.", { position: { file, line: 1 } });
  }
  const [fault] = errors;
  if (!fault) return new Json(source, root, "", 0);
  const reason = printParseErrorCode(fault.error).replace(/(?<=.)[A-Z]/g, " $&");
  throw new HaikuError("input", `This is not valid JSON: ${reason.toLowerCase()}.`, {
    position: positionOf(source, fault.offset),
    hint: "Mend it there. Keys and texts take straight double quotes.",
  });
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
    const property = this.type === "object" ? this.node?.children?.findLast((one) => keyOf(one) === key) : undefined;
    return this.#child(property?.children?.[1], this.path ? `.${key}` : key);
  }

  /** The first of these keys that is there. */
  first(key: string, ...others: string[]): Json {
    return [key, ...others].map((one) => this.get(one)).find(({ exists }) => exists) ?? this.get(key);
  }

  items(): Json[] {
    if (this.exists && this.type !== "array") this.fail("a list");
    return (this.node?.children ?? []).map((child, index) => this.#child(child, `[${index}]`));
  }

  entries(): [key: string, value: Json][] {
    if (this.exists && this.type !== "object") this.fail("an object");
    const properties = new Map((this.node?.children ?? []).map((one) => [keyOf(one), one.children?.[1]]));
    return [...properties].map(([key, child]) => [key, this.#child(child, this.path ? `.${key}` : key)]);
  }

  text(): string {
    return this.exists && this.type !== "array" && this.type !== "object" ? `${this.value}` : this.fail("a text");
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

function keyOf(property: Node): string {
  return `${property.children?.[0]?.value}`;
}

function positionOf({ file, lineStarts }: Source, offset: number): Position {
  let [low, high] = [0, lineStarts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((lineStarts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { file, line: low + 1, column: offset - (lineStarts[low] ?? 0) + 1 };
}
