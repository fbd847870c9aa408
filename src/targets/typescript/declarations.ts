/** Functions, classes, interfaces and enums, read from their syntax. */
import type * as Babel from "@babel/types";
import {
  type Callable,
  type Definition,
  type Field,
  type Parameter,
  type TypeDeclaration,
  UNKNOWN,
} from "../../engine/backend/signatures.js";
import { ASYNC_ITEMS, inferType, readFields, readType } from "./annotations.js";
import { keyOf, type MaybeNode, nameOf, type SourceFile, walk } from "./syntax.js";

type FunctionNode =
  Babel.Function | Babel.TSDeclareFunction | Babel.TSDeclareMethod | Babel.TSFunctionType | Babel.TSMethodSignature;

/** What a declaration or an expression defines. `statement` is the node that its doc comment stands above. */
export function readDefinition(node: Babel.Node, name: string, file: SourceFile, statement = node): Definition {
  const type = { name, module: "", fields: [], methods: [] };
  const shape = (members: Babel.TSTypeElement[], bases: string[] = []): TypeDeclaration => {
    const methods = members
      .filter((member) => member.type === "TSMethodSignature")
      .map((method) => readFunction(method, keyOf(method), file, method, name));
    return { ...type, kind: "shape", fields: readFields(members), methods, bases };
  };
  switch (node.type) {
    case "ClassDeclaration":
    case "ClassExpression":
      return readClass(node, name, file);
    case "TSEnumDeclaration":
      return { ...type, kind: "enum", variants: node.members.map(({ id }) => ({ name: nameOf(id) })) };
    case "TSInterfaceDeclaration":
      return shape(
        node.body.body,
        node.extends?.map(({ expression }) => nameOf(expression)),
      );
    case "TSTypeAliasDeclaration":
      if (node.typeAnnotation.type === "TSMappedType") return shape([]);
      if (node.typeAnnotation.type === "TSTypeLiteral") return shape(node.typeAnnotation.members);
      return { ...type, kind: "alias", underlying: readType(node.typeAnnotation) };
    default:
      return isFunction(node) ? readFunction(node, name, file, statement) : { name, module: "", type: inferType(node) };
  }
}

function isFunction(node: MaybeNode): node is FunctionNode {
  return /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression|(?:Object|Class)Method|TSDeclare(?:Function|Method)|TSFunctionType)$/.test(
    node?.type ?? "",
  );
}

function readFunction(
  node: FunctionNode,
  name: string,
  file: SourceFile,
  statement: Babel.Node,
  owner?: string,
): Callable {
  const [written, annotation] =
    "params" in node ? [node.params, node.returnType] : [node.parameters, node.typeAnnotation];
  const parameters = written
    .filter((one) => nameOf(one) !== "this")
    .map((one, index) => readParameter(one, index, file));
  if (!file.isTyped && "body" in node && /\barguments\b/.test(file.textOf(node.body)))
    parameters.push({ name: "arguments", type: UNKNOWN, rest: "positional" });
  // The digest of signatures in an artifact tells `x => …` from `(x) => …`.
  if (parameters[0] && /^(?:async\s+)?[^\s(<]+\s*=>/.test(file.textOf(node))) delete parameters[0].optional;
  const returned = file.textOf(annotation);
  const isAsync = "async" in node && node.async === true;
  let returns =
    node.type === "TSFunctionType" && annotationOf(node)?.type === "TSTypePredicate" ? UNKNOWN : readType(annotation);
  if (owner && /^:\s*this$/.test(returned)) returns = { kind: "named", name: owner };
  if (!annotation && "generator" in node && node.generator)
    returns = { kind: "list", item: UNKNOWN, ...(isAsync && { text: ASYNC_ITEMS }) };
  return {
    kind: owner ? "method" : "function",
    name,
    module: "",
    owner,
    parameters,
    returns,
    async: isAsync || /\bPromise/.test(returned),
    summary: /\p{L}.*/u.exec(file.textOf(statement.leadingComments?.at(-1)))?.[0],
    // Plain JavaScript does not say which parameters may be left out.
    ...(!file.isTyped && { lenient: true }),
  };
}

function readParameter(node: Babel.Node, index: number, file: SourceFile): Parameter {
  if (node.type === "TSParameterProperty") return readParameter(node.parameter, index, file);
  const [pattern, fallback] = node.type === "AssignmentPattern" ? [node.left, node.right] : [node];
  const annotation = annotationOf(pattern);
  const type = annotation ? readType(annotation) : inferType(fallback);
  if (pattern.type === "RestElement")
    return {
      name: file.textOf(pattern.argument),
      type: type.kind === "list" ? type.item : UNKNOWN,
      rest: "positional",
    };
  const optional = fallback !== undefined || ("optional" in pattern && pattern.optional === true);
  const declared = annotation?.type === "TSTypeLiteral" ? readFields(annotation.members) : [];
  const unpacked = (pattern.type === "ObjectPattern" ? pattern.properties : [])
    .filter((part) => part.type === "ObjectProperty")
    .map(
      (part): Field => ({
        name: nameOf(part.key),
        type: UNKNOWN,
        optional: optional || file.textOf(part).includes("="),
      }),
    );
  const fields = declared.length > 0 ? declared : unpacked;
  const name = pattern.type === "ObjectPattern" ? "options" : nameOf(pattern) || `argument${index + 1}`;
  return { name, type, optional, ...(fields.length > 0 && { fields }) };
}

/** The type after the colon of a parameter, a variable or a property. */
export function annotationOf(node: Babel.Node): Babel.TSType | undefined {
  return "typeAnnotation" in node && node.typeAnnotation?.type === "TSTypeAnnotation"
    ? node.typeAnnotation.typeAnnotation
    : undefined;
}

function readClass(node: Babel.Class, name: string, file: SourceFile): TypeDeclaration {
  const [fields, methods]: [Field[], Callable[]] = [[], []];
  for (const member of node.body.body) {
    if (!("key" in member) || ("computed" in member && member.computed)) continue;
    const own = nameOf(member.key);
    const role = "kind" in member ? member.kind : "property";
    const isHidden = "accessibility" in member && member.accessibility !== "public";
    if (!/^[\p{L}_$]/u.test(own) || isHidden || role === "set") continue;
    const value = "value" in member ? member.value : member;
    if (role === "get" || !isFunction(value)) {
      const annotation = "returnType" in member ? member.returnType : annotationOf(member);
      fields.push({ name: own, type: annotation ? readType(annotation) : inferType(value), optional: true });
      continue;
    }
    const method = readFunction(value, own, file, value, name);
    if (member.static) method.kind = "static";
    if (role === "constructor") {
      method.kind = "constructor";
      fields.push(...propertiesSetIn(value, file));
    }
    methods.push(method);
  }
  const bases = node.superClass ? [file.textOf(node.superClass).replace(/^.*\./, "")] : [];
  return { kind: "class", name, module: "", fields, methods, bases };
}

function propertiesSetIn(initialiser: FunctionNode, file: SourceFile): Field[] {
  const fields: Field[] = [];
  walk(initialiser, (node) => {
    if (node.type === "TSParameterProperty" && (node.accessibility ?? "public") === "public")
      fields.push(readParameter(node, fields.length, file));
    if (node.type !== "AssignmentExpression" || node.operator !== "=") return;
    const name = /^this\.([\w$]+)$/.exec(nameOf(node.left))?.[1];
    if (name) fields.push({ name, type: inferType(node.right), optional: true });
  });
  return fields;
}
