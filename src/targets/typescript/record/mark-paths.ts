/** Makes each branch report that it ran, and each use of the clock or of chance. */

import type { Node, Program } from "@babel/types";
import { walk } from "../syntax.js";
import { type Edits, startOfBody } from "./edits.js";

/** A function whose text is run elsewhere, as in a browser, finds no `$haiku` there. */
export const REPORT = 'typeof $haiku=="object"&&$haiku.';

const CHANCE = /^(?:now|random|randomUUID|randomBytes|randomInt|getRandomValues|hrtime|uptime|nanoid|v4)$/;

export function markPaths(program: Program, edits: Edits): void {
  let count = 0;
  const hit = (): string => `${REPORT}hit(${count++})`;
  const markExpression = (node: Node): void => edits.surround(node, `(${hit()},`, ")");
  walk(program, (node, parent, key) => {
    const isBranch =
      /^(?:consequent|alternate|body)$/.test(key) && /^(?:If|For\w*|(?:Do)?While)Statement$/.test(parent.type);
    const isConstructor = parent.type === "ClassMethod" && parent.kind === "constructor";
    if (node.type === "BlockStatement") {
      if (!isConstructor) edits.insert(startOfBody(node), `;${hit()};`);
    } else if (isBranch) edits.surround(node, `{${hit()};`, "}");
    else if (parent.type === "SwitchCase" && node === parent.consequent[0]) edits.insert(node.start ?? 0, `${hit()};`);
    else if (
      (parent.type === "ConditionalExpression" && key !== "test") ||
      (parent.type === "LogicalExpression" && key === "right") ||
      (parent.type === "ArrowFunctionExpression" && key === "body")
    )
      markExpression(node);
    // As an empty spread among the arguments, it cannot change how the code around it is parsed.
    if (readsChance(node))
      edits.insert(
        (node.end ?? 0) - 1,
        `${node.arguments.length > 0 && !node.extra?.trailingComma ? "," : ""}...(${REPORT}chance(),[])`,
      );
  });
}

function readsChance(node: Node): node is Extract<Node, { type: "CallExpression" | "NewExpression" }> {
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return false;
  let callee: Node | undefined = node.callee;
  // `(0, crypto.randomUUID)()` is how compilers call what was imported.
  if (callee.type === "ParenthesizedExpression" && callee.expression.type === "SequenceExpression")
    callee = callee.expression.expressions.at(-1);
  if (callee?.type === "Identifier" && callee.name === "Date")
    return node.arguments.length === 0 && node.end !== callee.end;
  const name = callee?.type === "MemberExpression" ? callee.property : callee;
  return node.type === "CallExpression" && name?.type === "Identifier" && CHANCE.test(name.name);
}
