/** The statements for one call: the call, a name for what it made, and checks of what it gave. */

import { wordsOf } from "../../engine/backend/ground/names.js";
import type { Language } from "../../engine/backend/language.js";
import type { Call, ObjectValue, Value } from "../../engine/backend/record/observation.js";
import { fromPath } from "../../grammar/backend/code-style.js";
import { isPlainName } from "../../grammar/backend/phrase.js";
import type { Comparison, Expression, Failure, Statement } from "../../steps/statement.js";
import { escapeTemplate } from "../../support/template.js";
import type { Example } from "./link.js";
import { isCheckable, isObject, type Naming, toExpression } from "./values.js";

export interface Wording {
  language: Language;
  path: Naming["path"];
  /** Words that a local must not hide. */
  reserved: ReadonlySet<string>;
}

const LONGEST_MESSAGE = 160;
/** Python's special methods that a built-in function calls. */
const BUILT_INS = /^__(str|int|float|bytes)__$/;

const COMPARISONS = new Map<string, Comparison>(
  Object.entries({ __lt__: "<", __le__: "<=", __gt__: ">", __ge__: ">=" } as const),
);

/** Words the calls under one heading, which share their names. */
export class ScenarioWriter {
  readonly #makers: ReadonlySet<Example>;
  /** Nothing here changes an object, so equal ones need be made only once. */
  readonly #sharesObjects: boolean;
  readonly #locals = new Map<Example, string>();
  readonly #taken = new Set<string>();

  constructor(
    examples: readonly Example[],
    private readonly chosen: ReadonlySet<Example>,
    private readonly wording: Wording,
  ) {
    this.#sharesObjects = !wording.language.recording.movesValues && examples.every(({ call }) => call.pure);
    this.#makers = new Set(examples.flatMap(({ origins }) => [...origins.values()].map(({ maker }) => maker)));
  }

  write(example: Example): Statement[] {
    const { call } = example;
    const { returned, failed } = call;
    const statements: Statement[] = [];
    const isMaker = this.#makers.has(example);
    const isChecked = !example.unchecked && (!isMaker || this.chosen.has(example));
    const twin =
      isMaker && !isChecked && this.#sharesObjects && [...this.#locals].find(([{ key }]) => key === example.key);
    if (twin) {
      this.#locals.set(example, twin[1]);
      return [];
    }
    const bind = (stem: string, value: Expression): Expression => {
      const name = this.#freshName(stem);
      statements.push({ kind: "let", name, value });
      return { kind: "name", name };
    };
    const expect = (subject: Expression, value: Value): void => {
      statements.push({ kind: "expect", subject, outcome: { is: "equal", value: this.#express(value) } });
    };

    const changed = Object.entries(call.changed ?? {}).filter(([, value]) => isChecked && isCheckable(value));
    const args = call.args.map((arg, index) => {
      const value = this.#express(arg, example);
      const needsName = value.kind !== "name" && changed.some(([position]) => Number(position) === index);
      return needsName ? bind(call.params?.[index] ?? "input", value) : value;
    });
    let subject = this.#invoke(example, args, isMaker);
    const views = Object.entries((isObject(returned) && returned.views) || {}).filter(
      // An object that is made for later sentences need not be shown to spell what it was made from.
      ([, view]) => isCheckable(view) && !(isMaker && call.args.includes(view)),
    );
    const restates = call.kind === "new" && isMaker && echoesArguments(call);
    const checksResult = isChecked && returned !== undefined && isCheckable(returned) && !restates;

    const comparison = checksResult && this.#compare(example, args[0]);
    if (comparison) return [...statements, comparison];
    if (failed) statements.push({ kind: "expect", subject, outcome: failureOf(failed, isChecked) });
    else if (call.kind === "set" && args[0]) statements.push({ kind: "set", target: subject, value: args[0] });
    else {
      const checks = Number(checksResult) + (isChecked ? views.length : 0);
      if (isMaker || checks > 1) {
        subject = bind(isObject(returned) ? returned.type : "items", subject);
        if (subject.kind === "name") this.#locals.set(example, subject.name);
      } else if (checks === 0) statements.push({ kind: "call", call: subject });
      if (checksResult) expect(subject, returned);
      for (const [name, view] of isChecked ? views : [])
        expect({ kind: "call", callee: { kind: "member", of: subject, name }, args: [] }, view);
    }
    for (const [position, value] of changed) {
      const isSelf = position === "self" && call.self !== undefined;
      const arg = isSelf ? this.#express(call.self ?? null, example) : args[Number(position)];
      if (arg) expect(arg, value);
    }
    return statements;
  }

  /** Python's operators, which are seen as special methods. */
  #compare(example: Example, value: Expression | undefined): Statement | undefined {
    const { name, self, returned } = example.call;
    if (self === undefined || !value || typeof returned !== "boolean") return undefined;
    const comparison = COMPARISONS.get(name);
    const sense = returned ? {} : { negated: true as const };
    const subject = this.#express(self, example);
    if (comparison && !/^(?:integer|float)$/.test(value.kind))
      return { kind: "expect", subject, outcome: { is: "ordered", comparison, value, ...sense } };
    if (name === "__contains__") return { kind: "expect", subject, outcome: { is: "containing", value, ...sense } };
    if (name === "__eq__" && value.kind === "name")
      return { kind: "expect", subject, outcome: { is: "equal", value, ...sense } };
    return undefined;
  }

  #invoke(example: Example, positional: readonly Expression[], isMaker: boolean): Expression {
    const { kind, name, owner = name, file, self, named = {} } = example.call;
    const { path, language } = this.wording;
    const args = [
      ...positional.map((value) => ({ value })),
      ...Object.entries(named).map(([key, value]) => ({ name: key, value: this.#express(value, example) })),
    ];
    if (example.given && positional[0]) return positional[0];
    if (kind === "new" && (isMaker || !language.recording.callsClasses))
      return { kind: "new", type: path(owner, file), args };
    if (kind === "new") return { kind: "call", callee: fromPath(path(owner, file)), args };
    const { typeArguments } = example.call;
    if (typeArguments) return { kind: "call", callee: { kind: "code", code: path(name, file) + typeArguments }, args };
    if (kind === "function") return { kind: "call", callee: fromPath(path(name, file)), args };
    const of = self === undefined ? fromPath(path(owner, file)) : this.#express(self, example);
    if (kind === "get" || kind === "set") return { kind: "member", of, name };
    if (name === "__len__") return { kind: "length", of };
    if (name === "__getitem__" && positional[0]) return { kind: "index", of, key: positional[0] };
    const builtIn = BUILT_INS.exec(name)?.[1];
    if (builtIn) return { kind: "call", callee: fromPath(builtIn), args: [{ value: of }] };
    return { kind: "call", callee: { kind: "member", of, name }, args };
  }

  #express(value: Value, example?: Example): Expression {
    const local = (object: ObjectValue): Expression | undefined => {
      const origin = example?.origins.get(object);
      if (!origin) return undefined;
      const of: Expression = { kind: "name", name: this.#locals.get(origin.maker) ?? "" };
      return origin.index === undefined
        ? of
        : { kind: "index", of, key: { kind: "integer", digits: `${origin.index}` } };
    };
    return toExpression(value, { local, path: this.wording.path }, this.wording.language.recording.hasNull);
  }

  #freshName(stem: string): string {
    const words = wordsOf(stem.replace(/<.*|^.*\./g, ""));
    const last = words.at(-1) ?? "";
    const base = (last.length > 3 ? last : words.slice(-2).join("")).replace(/\d+$/, "") || "thing";
    const isFree = (name: string): boolean =>
      isPlainName(name) && !this.#taken.has(name) && !this.wording.reserved.has(name);
    let name = base;
    for (let count = this.#taken.has(base) ? 2 : 1; !isFree(name); count++) name = `${base}${count}`;
    this.#taken.add(name);
    return name;
  }
}

/** Nobody would check that a new object holds just what it was given. */
function echoesArguments({ returned, args, named }: Call): boolean {
  const given = new Set([...args, ...Object.values(named ?? {})].map((value) => JSON.stringify(value)));
  return isObject(returned) && Object.values(returned.fields ?? {}).every((value) => given.has(JSON.stringify(value)));
}

function failureOf({ how, type, message = "" }: NonNullable<Call["failed"]>, withMessage: boolean): Failure {
  // An address or a stack may follow, and differs from run to run.
  const [steady = ""] = message.split(/\n|0x[\da-f]{6,}/i);
  const text = [...steady].slice(0, LONGEST_MESSAGE).join("").trim();
  const value: Expression = { kind: "string", value: escapeTemplate(text) };
  return {
    is: "failing",
    how,
    ...(type && { type }),
    ...(withMessage && text && { message: { match: "containing", value } }),
  };
}
