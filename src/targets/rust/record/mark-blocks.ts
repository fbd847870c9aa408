/** Makes a function report what makes it unfit to replay, and its branches, by which examples are chosen. */
import type { Edit } from "../../../engine/backend/record/edits.js";
import { childrenOf, fieldOf, type SyntaxNode, textOf } from "../../../engine/backend/syntax.js";
import { RECORDER } from "./recorder.js";

/** What the compiler evaluates cannot call the recorder. */
const NOT_RUN =
  /^(?:const_item|static_item|const_block|enum_item|type_arguments|array_type|token_tree|macro_definition)$/;
const BRANCHES = /^(?:if_expression|else_clause|(?:for|while|loop|closure)_expression|let_declaration|function_item)$/;

const EFFECTS = [
  /\bfs::(?:write|rename|copy|hard_link|set_permissions)\b/,
  /\b(?:remove_file|remove_dir|remove_dir_all|create_dir|create_dir_all|symlink|set_current_dir|set_var|remove_var)\s*\(/,
  /\bFile::(?:create|create_new|options)\b|\bOpenOptions::/,
  /\bCommand::new\b[\s\S]*\.(?:spawn|output|status|exec)\(|\bprocess::(?:exit|abort)\b/,
  /\b(?:Tcp|Udp|Unix)(?:Stream|Socket|Listener|Datagram)::(?:connect|bind)/,
  /\b(?:reqwest|ureq|sqlx|diesel|redis|rusqlite|postgres|tokio_postgres|lettre)::|\b(?:Connection|Pool)::(?:open|connect)\(/,
];
const CHANCE =
  /\b(?:SystemTime|Utc|Local|Zoned|Timestamp)::now\b|\bnow_(?:utc|local)\b|\b(?:rand|fastrand)::|\bthread_rng\b|\bprocess::id\b/;

export function markBlocks(body: SyntaxNode, nextNumber: () => number): Edit[] {
  const edits: Edit[] = [];
  const hit = (): string => ` ${RECORDER}::hit(${nextNumber()}); `;
  const visit = (node: SyntaxNode, isBranch: boolean): void => {
    if (NOT_RUN.test(node.type) || (node.type === "function_item" && isConst(node))) return;
    if (isBranch && node.type === "parenthesized_expression") {
      // Inside the brackets, which would otherwise become needless and be warned of.
      for (const inner of childrenOf(node)) visit(inner, !inner.type.endsWith("comment"));
      return;
    }
    const isWrapped = isBranch && node.type !== "block";
    if (isWrapped) edits.push({ at: node.startIndex, text: `{${hit()}` });
    else if (isBranch) edits.push({ at: startOfStatements(node), text: hit() });
    const branch = branchOf(node);
    for (const child of childrenOf(node))
      visit(child, child.id === branch?.id || (child.type === "block" && BRANCHES.test(node.type)));
    if (isWrapped) edits.push({ at: node.endIndex, text: " }" });
  };
  visit(body, true);
  return edits;
}

/** Just inside a block, after its label and its inner attributes. */
export function startOfStatements(block: SyntaxNode): number {
  const opening = block.children.findLast((child) => child?.type === "{" || child?.type === "inner_attribute_item");
  return opening?.endIndex ?? block.startIndex;
}

export function isConst(item: SyntaxNode): boolean {
  return /\bconst\b/.test(childrenOf(item, "function_modifiers")[0]?.text ?? "");
}

/** The part of an expression that may not run. */
function branchOf(node: SyntaxNode): SyntaxNode | undefined {
  if (node.type === "match_arm") return fieldOf(node, "value");
  const isLazy = node.type === "binary_expression" && /^(?:&&|\|\|)$/.test(textOf(node, "operator"));
  return isLazy ? fieldOf(node, "right") : undefined;
}

/** Statements for the start of a body that has effects or reads the clock. They mark the call being observed. */
export function markHazards(body: SyntaxNode): string {
  const code = body.text.replace(/^\s*\/\/.*/gm, "");
  const effect = EFFECTS.some((pattern) => pattern.test(code)) ? ` ${RECORDER}::note_effect();` : "";
  return effect + (CHANCE.test(code) ? ` ${RECORDER}::note_chance();` : "");
}
