/** Functions, structs and enums, as declarations. */

import {
  type Callable,
  type Declaration,
  type Field,
  type Type,
  type TypeDeclaration,
  UNKNOWN,
} from "../../../engine/backend/signatures.js";
import { childrenOf, fieldOf, type SyntaxNode } from "../../../engine/backend/syntax.js";
import { summaryAbove } from "../../../engine/backend/typed/syntax-notes.js";
import { attributesOf, visibilityOf } from "./modules.js";
import { readType, type TypeScope, withGenerics } from "./types.js";

export interface RustCallable extends Callable {
  isUnsafe?: boolean;
}

export interface RustType extends TypeDeclaration {
  /** Derived or implemented, by name alone. */
  traits: Set<string>;
  privateFields: Set<string>;
}

export function readFunction(
  node: SyntaxNode,
  declaration: Declaration,
  outer: TypeScope,
  owner?: string,
): RustCallable {
  const scope = withGenerics(node, outer);
  const all = childrenOf(fieldOf(node, "parameters"), "parameter", "self_parameter");
  const self = all.find((one) => one.type === "self_parameter" || fieldOf(one, "pattern")?.text === "self");
  const parameters = all
    .filter((one) => one !== self)
    .map((one, index) => ({
      name: /^_?(?:r#)?(\w+)$/.exec(fieldOf(one, "pattern")?.text ?? "")?.[1] ?? `arg${index + 1}`,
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
  const body = fieldOf(node, "body");
  const methods: Callable[] = [];
  if (traits.has("Default")) {
    methods.push({
      name: "default",
      module: declaration.module,
      kind: "static",
      owner: declaration.name,
      parameters: [],
      returns: self,
    });
  }
  if (traits.has("Clone")) {
    methods.push({
      name: "clone",
      module: declaration.module,
      kind: "method",
      owner: declaration.name,
      receiver: "reference",
      parameters: [],
      returns: self,
    });
  }
  if (node.type === "enum_item") {
    const variants = childrenOf(body, "enum_variant").map((variant) => ({
      name: fieldOf(variant, "name")?.text ?? "",
      fields: fieldOf(variant, "body") && readFields(fieldOf(variant, "body"), scope),
    }));
    return { ...declaration, kind: "enum", fields: [], methods, variants, traits, privateFields: new Set() };
  }
  const fields = readFields(body, scope);
  const privateFields = new Set(fields.filter(({ isPublic }) => !isPublic).map(({ name }) => name));
  return { ...declaration, kind: "struct", fields, methods, traits, privateFields };
}

/** The fields of a tuple struct or variant are named `0`, `1` and so on. */
function readFields(body: SyntaxNode | undefined, scope: TypeScope): (Field & { isPublic: boolean })[] {
  if (body?.type === "ordered_field_declaration_list") {
    return body.childrenForFieldName("type").map((node, index) => ({
      name: String(index),
      type: node ? readType(node, scope) : UNKNOWN,
      isPublic: node?.previousNamedSibling?.text === "pub",
    }));
  }
  return childrenOf(body, "field_declaration").map((field) => ({
    name: fieldOf(field, "name")?.text ?? "",
    type: readType(fieldOf(field, "type"), scope),
    isPublic: visibilityOf(field) === "pub",
  }));
}
