/** Gives a struct or an enum the recorder's `Show`, from inside its module, where its private fields can be read. */

import type { Edit } from "../../../engine/backend/record/edits.js";
import { childrenOf, fieldOf } from "../../../engine/backend/syntax.js";
import { quote } from "../emit/literal.js";
import { type FieldSyntax, fieldsOf } from "../read/items.js";
import { attributesOf, type Item } from "../read/modules.js";
import { conditionsOf, implHead, ownerOf, plainName } from "./data-types.js";
import { RECORDER } from "./recorder.js";

export function showType(item: Item): Edit[] {
  const { node } = item;
  if (node.hasError) return [];
  const body = node.type === "enum_item" ? showEnum(item) : showStruct(item);
  const method = `fn show(&self, haiku_look: &mut ${RECORDER}::Look) -> ${RECORDER}::Value { ${body} }`;
  return [{ at: node.endIndex, text: ` ${conditionsOf(node)}${implHead(node, `${RECORDER}::Show`)} { ${method} }` }];
}

function showStruct({ node, name, visibility, parent }: Item): string {
  const fields = fieldsOf(node);
  // A private type with no methods can only be made, and read, field by field.
  const hasImpl = parent.impls.some((one) => !fieldOf(one, "trait") && ownerOf(one) === name);
  const isOpen = (field: FieldSyntax): boolean =>
    field.visibility === "pub" || (visibility !== "pub" && (field.visibility !== "" || !hasImpl));
  const isLiteral =
    fields.every((field) => isOpen(field) && !field.isConditional) && !/non_exhaustive/.test(attributesOf(node));
  const present = fields.filter(({ isConditional }) => !isConditional);
  const values = present.map((field) => show(`self.${field.name}`));
  const isTuple = fields[0]?.name === "0";
  if (isTuple && isLiteral) return named(name, parent.file, values);
  const labels = present.map((field) => (isOpen(field) && !isTuple ? field.name : ""));
  return object({ name, file: parent.file, isLiteral }, labels, values, `${RECORDER}::text!(*self)`);
}

function showEnum({ node, name, parent: { file } }: Item): string {
  const arms = childrenOf(fieldOf(node, "body"), "enum_variant").map((variant) => {
    const fields = fieldsOf(variant).filter(({ isConditional }) => !isConditional);
    const labels = fields.map((field) => field.name);
    const bindings = labels.map((label, index) => `${label}: ref haiku_field${index}, `).join("");
    const values = labels.map((_, index) => show(`*haiku_field${index}`));
    const path = `${name}.${plainName(fieldOf(variant, "name"))}`;
    const value =
      labels.length === 0 || labels[0] === "0"
        ? named(path, file, values)
        : object({ name: path, file, isLiteral: true }, labels, values, `${RECORDER}::text!(())`);
    return `${conditionsOf(variant)}Self::${fieldOf(variant, "name")?.text} { ${bindings}.. } => { ${value} }`;
  });
  return `match *self { ${arms.join(" ")} }`;
}

function show(place: string): string {
  return `${RECORDER}::show!(haiku_look, ${place})`;
}

function named(name: string, file: string, values: readonly string[]): string {
  return `let haiku_parts = [${values.join(", ")}]; haiku_look.name(${quote(name)}, ${quote(file)}, haiku_parts)`;
}

/** A field with no label counts towards the object's id, and is not shown. */
function object(
  { name, file, isLiteral }: { name: string; file: string; isLiteral: boolean },
  labels: readonly string[],
  values: readonly string[],
  display: string,
): string {
  const fields = values.map((value, index) => `(${quote(labels[index]?.replace(/^r#/, "") ?? "")}, ${value})`);
  const head = `(${quote(name)}, ${quote(file)}, ${isLiteral})`;
  return `let haiku_parts = &mut [${fields.join(", ")}]; haiku_look.object(${head}, haiku_parts, &|| ${display})`;
}
