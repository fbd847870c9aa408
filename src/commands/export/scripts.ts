/** A spec's JavaScript, as a function that Playwright runs in the page. */

import { variablesInCode } from "../../steps/walk.js";
import { findSyntaxFault } from "../../support/syntax.js";
import { cannotExport, member, objectOf } from "./source-text.js";
import type { Values } from "./values.js";

/** For `inPage`. They may span lines, which must not be indented: that would change a template literal. */
export function scriptArguments(code: string, values: Values): string {
  const { read, set } = variablesInCode(code);
  const given = new Map([
    ...set.map((name) => [name, `saved${member(name)}`] as const),
    ...read.map((name) => [name, values.reference(name)] as const),
  ]);
  return `page, ${objectOf([...given])}, async (vars) => ${toBody(code.trim())}`;
}

/** Code that parses alone as a function's body cannot reach out of the function that it is put in. */
function toBody(code: string): string {
  const parses = (body: string): boolean => !findSyntaxFault(`"use strict"; ${body}`);
  const expression = code.replace(/;$/, "");
  if (parses(`return (${expression}\n)`) && parses(`return [${expression}\n]`))
    return /\/\/|^\{|,/.test(expression) ? `(${expression}${expression.includes("//") ? "\n" : ""})` : expression;
  return parses(code) ? `{\n${code}\n}` : cannotExport("JavaScript that does not parse", "Mend the code.");
}
