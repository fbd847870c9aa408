/** The code that a sentence has in backticks. */
import { parse } from "@babel/parser";
import type { Node } from "@babel/types";
import { Refusal } from "../../engine/backend/refusal.js";
import { walk } from "./syntax.js";

/** The variables that it mentions, and whether it needs brackets before `.name` can follow. */
export function readCode(code: string): { names: string[]; needsBrackets: boolean } {
  const group = parseGroup(`(${code});`);
  if (group?.type !== "ParenthesizedExpression")
    throw new Refusal(`\`${code}\` is not one expression.`, "Check its brackets and quotes, and leave out comments.");
  const names: string[] = [];
  walk(group, (node, parent, key) => {
    const isMemberName = (key === "property" || key === "key") && !("computed" in parent && parent.computed);
    if (node.type === "Identifier" && !isMemberName && key !== "typeName") names.push(node.name);
  });
  return { names, needsBrackets: !standsAlone(group.expression) };
}

function parseGroup(text: string): Node | undefined {
  try {
    const { program, comments } = parse(text, {
      sourceType: "module",
      plugins: ["typescript"],
      createParenthesizedExpressions: true,
    });
    const [statement, another] = program.body;
    return statement?.type === "ExpressionStatement" && !another && !comments?.length
      ? statement.expression
      : undefined;
  } catch {
    return undefined;
  }
}

function standsAlone(node: Node): boolean {
  if (node.type === "Identifier") return node.name !== "undefined";
  if (node.type === "MemberExpression" || node.type === "OptionalMemberExpression") return !node.computed;
  return /^(?:(?:Call|OptionalCall|TaggedTemplate|Array)Expression|(?:RegExp|String)Literal)$/.test(node.type);
}
