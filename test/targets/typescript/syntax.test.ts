import { expect, test } from "vitest";
import { readCode } from "../../../src/targets/typescript/code.js";
import { readModule } from "../../../src/targets/typescript/module-syntax.js";
import { SourceFile } from "../../../src/targets/typescript/syntax.js";

test.each([
  ["a.ts", "export const cast = (x: unknown) => <string>x;", ["cast"]],
  ["a.tsx", "export const Row = () => <tr />;", ["Row"]],
  ["a.js", "export function flow(x: ?string) {}", ["flow"]],
  ["a.d.ts", "export const n: number;\nexport function f(): void;", ["n", "f"]],
  ["a.js", "export function broken(a) {\n  return a +;\n}\nexport function sound() {}", ["broken", "sound"]],
])("%s exports what it says: %j", (path, text, names) => {
  expect([...readModule(new SourceFile(path, text)).exports.keys()]).toEqual(names);
});

test("code in backticks mentions its variables, and not its properties", () => {
  expect(readCode("f({ a: b, c }).d[e]")).toEqual({ names: ["f", "b", "c", "e"], needsBrackets: true });
});

test.each(["a) + (b", "a); (b", "a /* b */", "a +"])("`%s` is not one expression", (code) => {
  expect(() => readCode(code)).toThrow("is not one expression");
});
