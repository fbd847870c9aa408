/** Functions, classes, interfaces and enums, read from their syntax. */
import {
  type Callable,
  type Constant,
  type Field,
  type Parameter,
  type Type,
  type TypeDeclaration,
  UNKNOWN,
} from "../../engine/backend/signatures.js";
import { childrenOf, fieldOf, hasToken, type SyntaxNode } from "../../engine/backend/syntax.js";
import { ASYNC_ITEMS, inferType, nameOf, readFields, readType } from "./annotations.js";

export type Definition = Callable | TypeDeclaration | Constant;

const FUNCTION =
  /^(?:(?:generator_)?function(?:_declaration|_expression|_signature)?|arrow_function|method_definition|function_type)$/;

/** What a declaration or an expression defines. An object of functions is read as a class with only static ones. */
export function readDefinition(node: SyntaxNode, name: string, isTyped: boolean): Definition {
  const base = { name, module: "" };
  if (FUNCTION.test(node.type)) return readFunction(node, name, isTyped);
  if (/^(?:abstract_)?class(?:_declaration)?$/.test(node.type)) return readClass(node, name, isTyped);
  const body = fieldOf(node, "body") ?? fieldOf(node, "value");
  if (node.type === "enum_declaration") {
    const variants = childrenOf(body).map((member) => ({ name: nameOf(member) || member.text.replace(/["']/g, "") }));
    return { ...base, kind: "enum", fields: [], methods: [], variants };
  }
  if (
    node.type === "interface_declaration" ||
    (node.type === "type_alias_declaration" && body?.type === "object_type")
  ) {
    const bases = childrenOf(childrenOf(node, "extends_type_clause")[0]).map(({ text }) => text.replace(/<.*/s, ""));
    const methods = childrenOf(body, "method_signature").map((method) =>
      readFunction(method, nameOf(method), true, name),
    );
    return { ...base, kind: "shape", fields: readFields(body), methods, bases };
  }
  if (node.type === "type_alias_declaration")
    return { ...base, kind: "alias", fields: [], methods: [], underlying: readType(body) };
  return { ...base, type: inferType(node) };
}

function readFunction(node: SyntaxNode, name: string, isTyped: boolean, owner?: string): Callable {
  const returned = fieldOf(node, "return_type");
  const lone = fieldOf(node, "parameter");
  const parameters = lone
    ? [{ name: lone.text, type: UNKNOWN }]
    : childrenOf(fieldOf(node, "parameters"))
        .filter(({ text }) => !/^this\b/.test(text))
        .map(readParameter);
  const isOpen = !isTyped && /\barguments\b/.test(fieldOf(node, "body")?.text ?? "");
  const returnsItself = owner && /^:\s*this$/.test(returned?.text ?? "");
  return {
    kind: owner ? "method" : "function",
    name,
    module: "",
    owner,
    parameters: isOpen ? [...parameters, { name: "arguments", type: UNKNOWN, rest: "positional" }] : parameters,
    returns: returnsItself ? { kind: "named", name: owner } : returned ? readType(returned) : impliedType(node),
    async: hasToken(node, "async") || /\bPromise/.test(returned?.text ?? ""),
    summary: summaryOf(node),
    // Plain JavaScript does not say which parameters may be left out.
    ...(!isTyped && { lenient: true }),
  };
}

function impliedType(node: SyntaxNode): Type {
  if (!hasToken(node, "*")) return UNKNOWN;
  return { kind: "list", item: UNKNOWN, ...(hasToken(node, "async") && { text: ASYNC_ITEMS }) };
}

function readParameter(node: SyntaxNode, index: number): Parameter {
  const [pattern, annotation, fallback] = ["pattern", "type", "value"].map((field) => fieldOf(node, field));
  const type = annotation ? readType(annotation) : inferType(fallback);
  if (pattern?.type === "rest_pattern")
    return { name: pattern.text.slice(3), type: type.kind === "list" ? type.item : UNKNOWN, rest: "positional" };
  const optional = node.type === "optional_parameter" || fallback !== undefined;
  const declared = readFields(childrenOf(annotation, "object_type")[0]);
  const unpacked = childrenOf(pattern?.type === "object_pattern" ? pattern : undefined)
    .filter((part) => part.type !== "rest_pattern")
    .map(
      (part): Field => ({
        name: /^[\w$]*/.exec(part.text)?.[0] ?? "",
        type: UNKNOWN,
        optional: optional || part.text.includes("="),
      }),
    );
  const fields = declared.length > 0 ? declared : unpacked;
  const name =
    pattern?.type === "identifier"
      ? pattern.text
      : pattern?.type === "object_pattern"
        ? "options"
        : `argument${index + 1}`;
  return { name, type, optional, ...(fields.length > 0 && { fields }) };
}

function summaryOf(node: SyntaxNode): string | undefined {
  let statement = node;
  while (statement.parent && /^(?:export_statement|variable_declarator|\w+_declaration)$/.test(statement.parent.type))
    statement = statement.parent;
  const comment = statement.previousNamedSibling;
  return comment?.type === "comment" ? /\p{L}.*/u.exec(comment.text)?.[0] : undefined;
}

function readClass(node: SyntaxNode, name: string, isTyped: boolean): TypeDeclaration {
  const [fields, methods]: [Field[], Callable[]] = [[], []];
  for (const member of childrenOf(fieldOf(node, "body"))) {
    const own = nameOf(member);
    const isHidden = childrenOf(member, "accessibility_modifier").some(({ text }) => text !== "public");
    if (!/^[\p{L}_$]/u.test(own) || isHidden || hasToken(member, "set")) continue;
    const value = fieldOf(member, "value");
    const source =
      member.type === "public_field_definition"
        ? value && FUNCTION.test(value.type) && value
        : !hasToken(member, "get") && member;
    if (!source) {
      const annotation = fieldOf(member, "type") ?? fieldOf(member, "return_type");
      fields.push({ name: own, type: annotation ? readType(annotation) : inferType(value), optional: true });
      continue;
    }
    const method = readFunction(source, own, isTyped, name);
    methods.push({
      ...method,
      kind: own === "constructor" ? "constructor" : hasToken(member, "static") ? "static" : "method",
    });
    if (own === "constructor") fields.push(...propertiesSetIn(member));
  }
  const parent = fieldOf(childrenOf(childrenOf(node, "class_heritage")[0], "extends_clause")[0], "value");
  return { kind: "class", name, module: "", fields, methods, bases: parent ? [parent.text.replace(/^.*\./, "")] : [] };
}

function propertiesSetIn(initialiser: SyntaxNode): Field[] {
  const declared = childrenOf(fieldOf(initialiser, "parameters")).filter(({ text }) =>
    /^(?:public|readonly)\s/.test(text),
  );
  const assigned = initialiser.descendantsOfType("assignment_expression").flatMap((assignment) => {
    const name = /^this\.([\w$]+)$/.exec(fieldOf(assignment, "left")?.text ?? "")?.[1];
    return name ? [{ name, type: inferType(fieldOf(assignment, "right")), optional: true }] : [];
  });
  return [...declared.map(readParameter), ...assigned];
}
