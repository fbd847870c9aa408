import fc from "fast-check";
import { expect, test } from "vitest";
import { phrase } from "../../../src/grammar/backend/phrase.js";
import { read } from "../../../src/grammar/backend/read.js";
import { parseSpec } from "../../../src/spec/parse.js";
import type { Expression, Outcome, Statement } from "../../../src/steps/statement.js";
import { decodeText } from "../../../src/support/decode.js";
import { escapeTemplate } from "../../../src/support/template.js";
import { LANGUAGES } from "../../../src/targets/registry.js";
import { awkwardText } from "../../helpers/backend.js";

const of = <K extends string, T>(kind: K, fields: { [F in keyof T]: fc.Arbitrary<T[F]> }) =>
  fc.record(fields, { noNullPrototype: true }).map((record) => ({ kind, ...record }) as unknown as Expression);

const local = fc.constantFrom("cart", "x", "user2", "größe", "check", "length", "set");
/** Functions, fields and parameters may be called anything. */
const anyName = fc.constantFrom(
  "add",
  "is_valid",
  "toSnakeCase",
  "contains",
  "with",
  "a",
  "returns",
  "new",
  "empty",
  "of",
  "null",
  "text",
  "to",
  "length",
);
const className = fc.constantFrom("Point", "shop.Cart", "ValueError", "Error");
const text = of("string", { value: awkwardText.map(escapeTemplate) });
const number = fc.oneof(
  of("integer", { digits: fc.bigInt().map(String) }),
  of("float", { digits: fc.double().map((value) => (/^-?\d+$/.test(String(value)) ? `${value}.0` : String(value))) }),
);

const { value, call } = fc.letrec<{ value: Expression; call: Expression }>((tie) => {
  const items = fc.array(tie("value"), { maxLength: 3 });
  const args = fc.array(
    fc.record({ name: anyName, value: tie("value") }, { requiredKeys: ["value"], noNullPrototype: true }),
    { maxLength: 3 },
  );
  const name = of("name", { name: local });
  return {
    call: of("call", {
      callee: fc.oneof(of("name", { name: anyName }), of("member", { of: name, name: anyName })),
      args,
    }),
    value: fc.oneof(
      { maxDepth: 3, depthSize: "small" },
      text,
      number,
      name,
      of("boolean", { value: fc.boolean() }),
      fc.constantFrom<Expression>(
        { kind: "nothing", null: true },
        { kind: "nothing", undefined: true },
        { kind: "variable", name: "HOST" },
      ),
      of("bytes", { hex: fc.uint8Array().map((bytes) => Buffer.from(bytes).toString("hex")) }),
      of("code", { code: fc.constantFrom("a + b", "f(`x`)", '"a. b"') }),
      of("list", { items }),
      of("tuple", { items }),
      of("set", { items }),
      of("map", {
        entries: fc.array(fc.record({ key: fc.oneof(text, number, name), value: tie("value") }), { maxLength: 3 }),
      }),
      of("struct", {
        type: className,
        fields: fc.array(fc.record({ name: anyName, value: tie("value") }), { maxLength: 2 }),
      }),
      of("member", { of: fc.oneof(name, tie("call")), name: anyName }),
      of("index", { of: name, key: fc.oneof(text, number) }),
      of("new", { type: className, args }),
      tie("call"),
    ),
  };
});

const positive = fc.oneof(
  fc.record({ is: fc.constantFrom("equal", "containing", "starting", "ending"), value }),
  fc.record({ is: fc.constant("close"), value: number, tolerance: number }, { requiredKeys: ["is", "value"] }),
  fc.record({ is: fc.constant("ordered"), comparison: fc.constantFrom("<", "<=", ">", ">="), value }),
  fc.record({ is: fc.constant("matching"), pattern: awkwardText }),
  fc.record({ is: fc.constantFrom("nothing", "empty") }),
  fc.record({ is: fc.constant("instance"), type: className }),
);
const message = fc.oneof(
  fc.record({ match: fc.constantFrom("equal", "containing"), value: text }),
  fc.record({ match: fc.constant("matching"), pattern: awkwardText }),
);
const outcome = fc.oneof(
  positive,
  positive.map((plain) => ({ ...plain, negated: true })),
  fc.constant({ is: "succeeding" }),
  fc.record(
    { is: fc.constant("failing"), how: fc.constantFrom("any", "panic", "error"), type: className, message },
    { requiredKeys: ["is", "how"] },
  ),
) as fc.Arbitrary<Outcome>;

const member = of("member", { of: of("name", { name: local }), name: anyName });
const statement = fc.oneof(
  of("let", { name: local, value }),
  of("set", { target: member, value }),
  of("call", { call }),
  { weight: 5, arbitrary: of("expect", { subject: fc.oneof(call, member, of("length", { of: call })), outcome }) },
) as unknown as fc.Arbitrary<Statement>;

test("a phrased statement survives being saved in a spec, and reads back as itself", () => {
  const property = fc.property(
    statement,
    fc.constantFrom(...LANGUAGES.map(({ style }) => style)),
    (original, style) => {
      const sentence = phrase(original, style);
      const saved = decodeText(Buffer.from(`${sentence} ${sentence}\n`), "a.py.haiku");
      const spec = parseSpec({ path: "/a.py.haiku", file: "a.py.haiku", target: "python", text: saved });
      expect(spec.scenarios[0]?.sentences.map((part) => part.text)).toEqual([sentence, sentence]);
      expect(read(sentence), sentence).toEqual({ statements: [original] });
    },
  );
  fc.assert(property, { seed: 3, numRuns: Number(process.env.RUNS ?? 600) });
});
