import type { Term, Test } from "../../engine/backend/program.js";
import type { Type } from "../../engine/backend/signatures.js";
import { findDeclaration } from "../../engine/backend/signatures.js";
import { withoutTexts } from "../../engine/backend/typed/source-text.js";
import { TestBody } from "../../engine/backend/typed/test-body.js";
import { withoutReferences } from "../../engine/backend/typed/usage.js";
import type { FileScope } from "./emit-file.js";

/** Go has no tuples: several results are several variables. */
export interface Results {
  codes: string[];
  type: Type;
  /** Nothing says how many results the one piece of code gives. */
  uncounted?: boolean;
}

const DECLARATION = /^(\t*)((?:[\p{L}\p{N}_]+, )*[\p{L}\p{N}_]+) := (.*)$/u;

export class Body extends TestBody {
  readonly locals = new Map<string, Results>();
  private errorName: string | undefined;

  constructor(
    readonly file: FileScope,
    test: Test,
    /** Writes an item or a field of a literal, which may be any term. */
    readonly emitPart: (term: Term, wanted?: Type) => string,
  ) {
    super(test, new Set(file.taken));
  }

  /** A call of one of the file's helpers. */
  check(method: string, ...args: string[]): string {
    return `${this.file.check}.${method}(${args.join(", ")})`;
  }

  /** What a type stands for, behind any pointer and any name. */
  underlyingOf(type: Type): Type {
    const plain = withoutReferences(type);
    return findDeclaration(plain, this.file.api)?.underlying ?? plain;
  }

  /** One variable serves for every plain error. */
  get err(): string {
    this.errorName ??= this.fresh("err");
    return this.errorName;
  }

  /** `code` as a variable, which has an address and is evaluated now. */
  hold(code: string, stem: string): string {
    if (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(code) && !["true", "false"].includes(code)) return code;
    const name = this.fresh(stem);
    this.add(`${name} := ${code}`);
    return name;
  }
}

/** Go rejects a variable that is never read, and a `:=` that declares nothing new. */
export function tidyDeclarations(lines: readonly string[]): string[] {
  const readers = lines.map((line) =>
    withoutTexts(line.replace(DECLARATION, "$3").replace(/^\t*[\p{L}\p{N}_]+ = /u, "")),
  );
  const declared = new Set<string>();
  return lines.map((line, index) => {
    const [, indent, list, value] = DECLARATION.exec(line) ?? [];
    if (!list) return line;
    const mentions = (name: string, texts: readonly string[]): boolean =>
      new RegExp(`(?<![\\p{L}\\p{N}_.])${name}(?![\\p{L}\\p{N}_])`, "u").test(texts.slice(index + 1).join("\n"));
    const isOnlySet = (name: string): boolean => !mentions(name, readers) && mentions(name, lines.map(withoutTexts));
    const names = list.split(", ").map((name) => (mentions(name, readers) || isOnlySet(name) ? name : "_"));
    const isNew = names.some((name) => name !== "_" && !declared.has(indent + name));
    for (const name of names) declared.add(indent + name);
    const keepers = names.filter((name) => name !== "_" && isOnlySet(name)).map((name) => `\n${indent}_ = ${name}`);
    return `${indent}${names.join(", ")} ${isNew ? ":=" : "="} ${value}${keepers.join("")}`;
  });
}
