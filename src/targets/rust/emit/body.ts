import { type Term, type Test, termsOf } from "../../../engine/backend/program.js";
import { findDeclaration, type Type } from "../../../engine/backend/signatures.js";
import { TestBody } from "../../../engine/backend/typed/test-body.js";
import { actionsOf, type Value } from "../../../engine/backend/typed/usage.js";
import type { RustType } from "../read/items.js";
import type { FileScope } from "./file.js";

/** A place, such as a variable or a field, can be borrowed and looked at again without being evaluated again. */
export type Operand = Value & { isPlace?: boolean };

export class Body extends TestBody {
  readonly locals = new Map<string, Type>();
  /** The variables that need `mut`. */
  readonly mutated = new Set<string>();
  /** How many more times each local is read. */
  readonly usesLeft = new Map<string, number>();
  /** The variable that holds the test's Tokio runtime, when it has one. */
  runtime: string | undefined;

  constructor(
    readonly file: FileScope,
    test: Test,
    /** Writes an item or a field of a literal, which may be any term. */
    readonly emitPart: (term: Term, wanted: Type) => string,
  ) {
    super(test, new Set(file.api.functions.map(({ name }) => name)));
    for (const action of actionsOf(test)) {
      if (action.kind === "let") this.takenNames.add(action.name);
      for (const term of termsOf(action)) {
        if (term.kind === "local") this.usesLeft.set(term.name, (this.usesLeft.get(term.name) ?? 0) + 1);
        if (term.kind === "call") this.takenNames.add(term.callable.name);
      }
    }
  }

  /** The operand as a place: evaluated now, and alive for as long as anything borrows from it. */
  hold(operand: Operand, stem: string): Operand {
    if (operand.isPlace) return operand;
    const code = this.fresh(stem);
    this.add(`let ${code} = ${operand.code};`);
    return { code, type: operand.type, isPlace: true };
  }

  mutate({ code }: Operand): void {
    this.mutated.add(/[\p{L}\p{N}_]+/u.exec(code)?.[0] ?? "");
  }

  declarationOf(type: Type): RustType | undefined {
    return findDeclaration(type, this.file.api) as RustType | undefined;
  }
}
