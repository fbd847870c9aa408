/** "list_users returns a list of 2 items" calls the function once, and each check is of what that gave. */
import type { Expression, Statement } from "../../steps/statement.js";
import { named } from "./ground/names.js";
import { findLocal, type Scope } from "./ground/scope.js";
import type { Line } from "./lines.js";

export function callBareFunctions(lines: readonly Line[], scope: Scope): void {
  const bound = lines.flatMap(({ statements }) => statements.filter((statement) => statement.kind === "let"));
  const { functions, types, constants } = scope.api;
  const isFunction = (name: string, { row }: Line): boolean =>
    named(name, functions).length > 0 &&
    named(name, [...bound, ...types, ...constants]).length === 0 &&
    !findLocal(name, scope) &&
    !row?.has(name);
  for (const line of lines) {
    let called: Expression | undefined;
    line.statements = line.statements.flatMap((statement): Statement[] => {
      if (statement.kind !== "expect") return [statement];
      const root = rootOf(statement.subject);
      const isShared =
        line.statements.filter((other) => other.kind === "expect" && rootOf(other.subject) === root).length > 1;
      const isMeasured = statement.subject.kind === "length" && statement.subject.of === root;
      if (root.kind !== "name" || !(isShared || isMeasured) || !isFunction(root.name, line)) return [statement];
      const check = { ...statement, subject: onResult(statement.subject) };
      if (called === root) return [check];
      called = root;
      return [{ kind: "call", call: { kind: "call", callee: root, args: [] } }, check];
    });
  }
}

function rootOf(expression: Expression): Expression {
  return "of" in expression ? rootOf(expression.of) : expression;
}

function onResult(expression: Expression): Expression {
  return "of" in expression ? { ...expression, of: onResult(expression.of) } : { kind: "result" };
}
