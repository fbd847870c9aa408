/** Functions, structs and enums, as declarations. */

import type { Callable, Declaration, Field, Type, TypeDeclaration } from "../../../engine/backend/signatures.js";
import { childrenOf, fieldOf, type SyntaxNode, summaryAbove, textOf } from "../../../engine/backend/syntax.js";
import { attributesOf, conditionsOn, visibilityOf } from "./modules.js";
import { readType, type TypeScope, withGenerics } from "./types.js";

export interface RustCallable extends Callable {
  isUnsafe?: boolean;
}

export interface RustType extends TypeDeclaration {
  /** Derived or implemented, by name alone. */
  traits: Set<string>;
  privateFields: Set<string>;
}

export interface FieldSyntax {
  name: string;
  type: SyntaxNode | undefined;
  visibility: string;
  /** It has a `cfg` attribute, so it may not be there. */
  isConditional: boolean;
}

export function readFunction(
  node: SyntaxNode,
  declaration: Declaration,
  outer: TypeScope,
  owner?: string,
): RustCallable {
  const scope = withGenerics(node, outer);
  const { self, others } = parametersOf(node);
  const parameters = others.map((one, index) => ({
    name: /^_?(?:r#)?(\w+)$/.exec(textOf(one, "pattern"))?.[1] ?? `arg${index + 1}`,
    type: readType(fieldOf(one, "type"), scope),
  }));
  const modifiers = childrenOf(node, "function_modifiers")[0]?.text ?? "";
  const returns = readType(fieldOf(node, "return_type"), scope);
  const awaited = returns.kind === "tuple" && returns.text === "impl Future" ? returns.items[0] : undefined;
  const borrow = /&.*\bmut\b/.test(self?.text ?? "") ? "mutable" : "reference";
  return {
    ...declaration,
    kind: self ? "method" : owner ? "static" : "function",
    owner,
    parameters,
    returns: awaited ?? returns,
    async: modifiers.includes("async") || awaited !== undefined,
    isUnsafe: modifiers.includes("unsafe"),
    receiver: self && (self.text.includes("&") ? borrow : "value"),
    summary: summaryAbove(node),
  };
}

export function readDataType(node: SyntaxNode, declaration: Declaration, outer: TypeScope): RustType {
  const self: Type = { kind: "named", name: declaration.name, module: declaration.module, text: declaration.name };
  const scope = withGenerics(node, { ...outer, bound: new Map([["Self", self]]) });
  const derives = [...attributesOf(node).matchAll(/\bderive\(([^)]*)\)/g)];
  const traits = new Set(derives.flatMap(([, list = ""]) => list.match(/\w+(?!\w|::)/g) ?? []));
  const derived = { module: declaration.module, owner: declaration.name, parameters: [], returns: self };
  const methods: Callable[] = [];
  if (traits.has("Default")) methods.push({ ...derived, name: "default", kind: "static" });
  if (traits.has("Clone")) methods.push({ ...derived, name: "clone", kind: "method", receiver: "reference" });
  if (node.type === "enum_item") {
    const variants = childrenOf(fieldOf(node, "body"), "enum_variant").map((variant) => ({
      name: textOf(variant, "name"),
      fields: fieldOf(variant, "body") && readFields(variant, scope),
    }));
    return { ...declaration, kind: "enum", fields: [], methods, variants, traits, privateFields: new Set() };
  }
  const privateFields = new Set(fieldsOf(node).flatMap(({ name, visibility }) => (visibility === "pub" ? [] : name)));
  return { ...declaration, kind: "struct", fields: readFields(node, scope), methods, traits, privateFields };
}

function readFields(holder: SyntaxNode, scope: TypeScope): Field[] {
  return fieldsOf(holder).map(({ name, type }) => ({ name, type: readType(type, scope) }));
}

/** Those of a tuple struct or variant are named `0`, `1` and so on. */
export function fieldsOf(holder: SyntaxNode): FieldSyntax[] {
  const body = fieldOf(holder, "body");
  if (body?.type === "ordered_field_declaration_list") {
    return body.childrenForFieldName("type").map((type, index) => {
      const before = type?.previousNamedSibling;
      const visibility = before?.type === "visibility_modifier" ? before.text : "";
      return { name: String(index), type: type ?? undefined, visibility, isConditional: false };
    });
  }
  return childrenOf(body, "field_declaration").map((field) => ({
    name: textOf(field, "name"),
    type: fieldOf(field, "type"),
    visibility: visibilityOf(field),
    isConditional: conditionsOn(field).length > 0,
  }));
}

export function parametersOf(node: SyntaxNode): { self?: SyntaxNode; others: SyntaxNode[] } {
  const all = childrenOf(fieldOf(node, "parameters"), "parameter", "self_parameter");
  const self = all.find((one) => one.type === "self_parameter" || fieldOf(one, "pattern")?.text === "self");
  return { self, others: all.filter((one) => one !== self) };
}
