/** `derive(Default)` is a constructor with no code to instrument, so the copy has the same thing written out. */

import { applyEdits, type Edit } from "../../../engine/backend/record/edits.js";
import { fieldOf, notesAbove, type Parse, type SyntaxNode } from "../../../engine/backend/syntax.js";
import { fieldsOf } from "../read/items.js";
import { conditionsOf, implHead } from "./data-types.js";
import { RECORDER } from "./recorder.js";
import { type Host, wrapFunction } from "./wrap-function.js";

export function spellOutDefault(node: SyntaxNode, host: Host, parse: Parse): Edit[] {
  const derive = notesAbove(node).find(({ text }) => /^#\[derive\((?:.*[\s,])?Default\s*[,)]/s.test(text));
  const word = derive && /\bDefault\b(?: *,)?/.exec(derive.text);
  const fields = fieldsOf(node);
  if (!word || node.type !== "struct_item" || fields.some(({ isConditional }) => isConditional)) return [];
  const trait = `${RECORDER}::Default`;
  const values = fields.map(({ name }) => `${name}: ${trait}::default()`);
  const source = `fn default() -> Self { Self { ${values.join(", ")} } }`;
  const method = parse(source).firstNamedChild;
  const [edits = []] = method ? wrapFunction(method, { ...host, owner: fieldOf(node, "name")?.text }) : [];
  const text = ` ${conditionsOf(node)}${implHead(node, trait, { isBounded: true })} { ${applyEdits(source, edits)} }`;
  return [
    { at: derive.startIndex + word.index, length: word[0].length, text: "" },
    { at: node.endIndex, text },
  ];
}
