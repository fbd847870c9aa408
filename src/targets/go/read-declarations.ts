/** What one Go file declares. */

import {
  type Callable,
  type Constant,
  type Field,
  type Parameter,
  type Type,
  type TypeDeclaration,
  UNKNOWN,
} from "../../engine/backend/signatures.js";
import { childrenOf, fieldOf, type SyntaxNode, summaryAbove, textOf } from "../../engine/backend/syntax.js";
import { joinResults, readType, type TypeScope } from "./read-types.js";

export interface Declared {
  /** Methods too: their type may be in another file. */
  callables: Callable[];
  types: TypeDeclaration[];
  constants: Constant[];
}

export function readDeclarations(root: SyntaxNode, scope: TypeScope): Declared {
  const typeSpecs = childrenOf(root, "type_declaration").flatMap((node) => childrenOf(node, "type_spec", "type_alias"));
  return {
    callables: childrenOf(root, "function_declaration", "method_declaration").map((node) => readCallable(node, scope)),
    types: typeSpecs.map((node) => readTypeSpec(node, scope)),
    constants: childrenOf(root, "const_declaration", "var_declaration").flatMap((node) => readConstants(node, scope)),
  };
}

function readCallable(node: SyntaxNode, outer: TypeScope, ofInterface?: string): Callable {
  const receiver = fieldOf(childrenOf(fieldOf(node, "receiver"))[0], "type");
  const [owner = ofInterface, ...ownersParameters] = receiverWords(node);
  const own = typeParametersOf(node);
  const scope = { ...outer, typeParameters: new Set([...outer.typeParameters, ...ownersParameters, ...own.keys()]) };
  const parameters = readParameters(fieldOf(node, "parameters"), scope);
  const takesContext = parameters[0]?.type.text === "context.Context";
  const result = fieldOf(node, "result");
  const results =
    result?.type === "parameter_list"
      ? readParameters(result, scope).map(({ type }) => type)
      : result && [readType(result, scope)];
  const name = textOf(node, "name");
  const mentioned = fieldOf(node, "parameters")?.text.match(/\w+/g) ?? [];
  return {
    name,
    module: scope.module,
    kind: owner ? "method" : "function",
    owner,
    receiver: receiver && (receiver.type === "pointer_type" ? "mutable" : "value"),
    parameters: parameters.slice(takesContext ? 1 : 0),
    returns: joinResults(results ?? []),
    takesContext,
    access: mentioned.some((word) => own.has(word)) ? undefined : instantiate(name, own),
    summary: summaryAbove(node),
  };
}

function readParameters(list: SyntaxNode | undefined, scope: TypeScope): Parameter[] {
  return childrenOf(list).flatMap((node, index) => {
    const type = readType(fieldOf(node, "type"), scope);
    const rest =
      node.type === "variadic_parameter_declaration" ? ({ rest: "positional", optional: true } as const) : {};
    const names = namesOf(node);
    return (names.length > 0 ? names : [`arg${index + 1}`]).map((name) => ({ name, type, ...rest }));
  });
}

function readTypeSpec(node: SyntaxNode, outer: TypeScope): TypeDeclaration {
  const name = textOf(node, "name");
  const parameters = typeParametersOf(node);
  const scope = { ...outer, typeParameters: new Set(parameters.keys()) };
  const body = fieldOf(node, "type");
  const common = { name, module: scope.module, access: instantiate(name, parameters), fields: [], methods: [] };
  const baseName = (base: SyntaxNode): string => /(\w+)(?:\[.*)?$/.exec(base.text)?.[1] ?? "";
  if (body?.type === "interface_type") {
    const methods = childrenOf(body, "method_elem").map((method) => readCallable(method, scope, name));
    return { ...common, kind: "shape", methods, bases: childrenOf(body, "type_elem").map(baseName) };
  }
  if (body?.type !== "struct_type") {
    const underlying = readType(body, scope);
    const bases = node.type === "type_alias" && underlying.kind === "named" ? [underlying.name] : undefined;
    return { ...common, kind: "alias", underlying, bases };
  }
  const bases: string[] = [];
  const fields = childrenOf(childrenOf(body)[0], "field_declaration").flatMap((field): Field[] => {
    const typeNode = fieldOf(field, "type");
    const type = readType(typeNode, scope);
    if (namesOf(field).length > 0 || !typeNode) return namesOf(field).map((name) => ({ name, type, optional: true }));
    bases.push(baseName(typeNode));
    const embedded: Type = field.text.startsWith("*") ? { kind: "reference", of: type, text: `*${type.text}` } : type;
    return [{ name: baseName(typeNode), type: embedded, optional: true }];
  });
  return { ...common, kind: "struct", fields, bases };
}

function readConstants(declaration: SyntaxNode, scope: TypeScope): Constant[] {
  const specs = [declaration, ...childrenOf(declaration, "var_spec_list")].flatMap((node) =>
    childrenOf(node, "const_spec", "var_spec"),
  );
  let type: Type = UNKNOWN;
  return specs.flatMap((spec) => {
    const [value] = childrenOf(fieldOf(spec, "value"));
    // A constant with neither type nor value repeats the one above it.
    if (fieldOf(spec, "type")) type = readType(fieldOf(spec, "type"), scope);
    else if (value) type = typeOfValue(value, scope);
    return namesOf(spec).map((name) => {
      const isSentinel = /^[Ee]rr\p{Lu}/u.test(name) && type.kind === "unknown";
      return { name, module: scope.module, type: isSentinel ? { kind: "error", text: "error" } : type };
    });
  });
}

function typeOfValue(value: SyntaxNode, scope: TypeScope): Type {
  if (value.type === "composite_literal") return readType(fieldOf(value, "type"), scope);
  if (/^(?:errors\.New|fmt\.Errorf)\(/.test(value.text)) return { kind: "error", text: "error" };
  if (value.type.endsWith("string_literal")) return { kind: "string" };
  return UNKNOWN;
}

/** The name of a method's type, then its type parameters. */
export function receiverWords(node: SyntaxNode): string[] {
  return fieldOf(childrenOf(fieldOf(node, "receiver"))[0], "type")?.text.match(/[\p{L}\p{N}_]+/gu) ?? [];
}

export function namesIn(node: SyntaxNode): SyntaxNode[] {
  return node.childrenForFieldName("name").flatMap((name) => (name?.isNamed ? name : []));
}

const namesOf = (node: SyntaxNode): string[] => namesIn(node).map(({ text }) => text);

/** Each with its constraint. */
function typeParametersOf(node: SyntaxNode): Map<string, string> {
  const declarations = childrenOf(fieldOf(node, "type_parameters"));
  return new Map(declarations.flatMap((one) => namesOf(one).map((name) => [name, textOf(one, "type")])));
}

/** `NewStack[any]`, for type parameters that no argument could tell. */
function instantiate(name: string, parameters: ReadonlyMap<string, string>): string | undefined {
  const constraints = [...parameters.values()];
  const isFree = constraints.length > 0 && constraints.every((text) => /^(?:any|comparable|interface\{\})$/.test(text));
  return isFree ? `${name}[${constraints.map(() => "any").join(", ")}]` : undefined;
}
