/** A test is a child of one module, and cannot see the private items of another. The shadow opens those it names. */
import { applyEdits, type Edit } from "../../engine/backend/record/edits.js";
import { childrenOf, fieldOf, type Parse, type SyntaxNode, textOf } from "../../engine/backend/syntax.js";

const OPENED = "#[allow(warnings)] pub(crate)";

/** No line moves. */
export function openUp(source: string, names: ReadonlySet<string>, parse: Parse): string {
  return applyEdits(source, openMembers(parse(source), names));
}

function openMembers(body: SyntaxNode | undefined, names: ReadonlySet<string>): Edit[] {
  return childrenOf(body).flatMap((node) => {
    // The methods of a trait, and the parts of an enum, have no visibility of their own.
    const hasMembers = /^(?:mod|struct|impl)_item$/.test(node.type) && !fieldOf(node, "trait");
    const inner = hasMembers ? openMembers(fieldOf(node, "body"), names) : [];
    const isDeclaration = /^(?:\w+_item|field_declaration)$/.test(node.type);
    const written = childrenOf(node, "visibility_modifier")[0]?.text ?? "";
    if (!isDeclaration || written === "pub" || !names.has(textOf(node, "name"))) return inner;
    return [{ at: node.startIndex, length: written.length, text: `${OPENED} ` }, ...inner];
  });
}
