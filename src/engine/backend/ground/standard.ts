/** Standard-library values that a Go or Rust sentence may use without backticks, such as `math.MaxInt`. */

import { pathOf } from "../../../grammar/backend/code-style.js";
import type { Expression } from "../../../steps/statement.js";
import { definitionsIn } from "../signatures.js";
import { findLocal, type Scope } from "./scope.js";

/** The same value in a form that needs no source, if the expression is one of these. */
export function readStandard(
  expression: Expression,
  expected: string | undefined,
  scope: Scope,
): Expression | undefined {
  const { standard } = scope.dialect;
  if (!standard) return undefined;
  const { callee, args } = expression.kind === "call" ? expression : { callee: expression, args: undefined };
  // A text becomes whichever kind of text its place wants.
  if (callee.kind === "member" && callee.of.kind === "string" && args?.length === 0)
    return /^(?:to_string|to_owned|into)$/.test(callee.name) ? callee.of : undefined;
  const path = pathOf(callee);
  const [root = "", ...members] = path?.split(".") ?? [];
  const isOwn = findLocal(root, scope) || definitionsIn(scope.api).some(({ name }) => name === root);
  const [only, second] = args ?? [];
  if (path === "String.from" && !isOwn && only?.value.kind === "string" && !second) return only.value;
  const full = standard.names.get(root);
  // The signature settles which is meant, when the sources have a namesake.
  if (!full || (isOwn && expected?.replace(/^.*::/, "") !== root) || (members.length === 0 && !args)) return undefined;
  // Only numbers are passed, so that no text of the spec becomes code.
  const numbers = args?.flatMap(({ name, value }) => (!name && "digits" in value ? value.digits : []));
  if (numbers?.length !== args?.length || members.length > 1) return undefined;
  return {
    kind: "code",
    code: [full, ...members].join(standard.separator) + (numbers ? `(${numbers.join(", ")})` : ""),
  };
}
