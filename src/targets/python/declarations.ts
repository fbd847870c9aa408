/** What one Python file defines and imports. */
import {
  type Callable,
  type Definition,
  type Field,
  type Parameter,
  type Type,
  type TypeDeclaration,
  UNKNOWN,
} from "../../engine/backend/signatures.js";
import { childrenOf, fieldOf, hasToken, type SyntaxNode, textOf } from "../../engine/backend/syntax.js";
import { inferType, readAnnotation } from "./annotations.js";

/** `record` marks a class whose constructor is made from its fields, and its bases' fields. */
export type PythonClass = TypeDeclaration & { record?: Parameter[] };

export interface ModuleSyntax {
  definitions: Map<string, Definition>;
  /** By the local name. `from` may start with dots. */
  imports: Map<string, { from: string; name: string }>;
  stars: string[];
  all?: string[];
}

const ENUM_FIELDS: Field[] = [
  { name: "name", type: { kind: "string" } },
  { name: "value", type: UNKNOWN },
];
const BLOCKS = /^(?:if_statement|try_statement|block|else_clause|elif_clause|except_clause)$/;
/** Decorators that leave the parameters as they are written. Another may supply some of them. */
const TRANSPARENT =
  /^(?:staticmethod|classmethod|abstractmethod|override|final|(?:lru_)?cache|wraps|deprecated|singledispatch\w*)$/;

export function readModule(root: SyntaxNode): ModuleSyntax {
  const syntax: ModuleSyntax = { definitions: new Map(), imports: new Map(), stars: [] };
  for (const statement of statementsOf(root)) {
    const { node, decorators } = undecorate(statement);
    const name = textOf(node, "name");
    if (node.type === "function_definition") {
      const callable = readFunction(node, decorators);
      // A stub file has only the overloads, and no one of them is the whole signature.
      syntax.definitions.set(
        name,
        decorators.includes("overload") ? { ...callable, parameters: undefined, returns: UNKNOWN } : callable,
      );
    } else if (node.type === "class_definition") syntax.definitions.set(name, readClass(node, decorators));
    else if (node.type === "import_from_statement") readImport(node, syntax);
    else if (node.type === "expression_statement") readAssignment(childrenOf(node)[0], syntax);
  }
  return syntax;
}

function statementsOf(node: SyntaxNode | undefined): SyntaxNode[] {
  const isMain = (child: SyntaxNode): boolean =>
    child.type === "if_statement" && /__name__/.test(textOf(child, "condition"));
  return childrenOf(node)
    .filter((child) => !isMain(child))
    .flatMap((child) => (BLOCKS.test(child.type) ? statementsOf(child) : [child]));
}

function undecorate(statement: SyntaxNode): { node: SyntaxNode; decorators: string[] } {
  if (statement.type !== "decorated_definition") return { node: statement, decorators: [] };
  const decorators = childrenOf(statement, "decorator").map(({ text }) =>
    text.slice(1).replace(/\(.*/s, "").replace(/^.*\./, "").trim(),
  );
  return { node: fieldOf(statement, "definition") ?? statement, decorators };
}

function readImport(node: SyntaxNode, syntax: ModuleSyntax): void {
  const [source, ...names] = childrenOf(node);
  const from = source?.text ?? "";
  for (const entry of names) {
    const name = (fieldOf(entry, "name") ?? entry).text;
    if (entry.type === "wildcard_import") syntax.stars.push(from);
    else syntax.imports.set(fieldOf(entry, "alias")?.text ?? name, { from, name });
  }
}

function readAssignment(node: SyntaxNode | undefined, syntax: ModuleSyntax): void {
  const [left, right] = [fieldOf(node, "left"), fieldOf(node, "right")];
  if (!node?.type.endsWith("assignment") || left?.type !== "identifier") return;
  const name = left.text;
  if (name === "__all__") {
    syntax.all = [
      ...(syntax.all ?? []),
      ...(right?.descendantsOfType("string_content") ?? []).map((part) => part?.text ?? ""),
    ];
    return;
  }
  const aliased = right?.type === "identifier" ? syntax.definitions.get(right.text) : undefined;
  const annotation = fieldOf(node, "type");
  const type = annotation ? readAnnotation(annotation) : inferType(right);
  if (aliased) syntax.definitions.set(name, { ...aliased, name });
  else if (right?.type === "lambda") syntax.definitions.set(name, { ...readFunction(right, []), name });
  else if (!syntax.definitions.has(name)) syntax.definitions.set(name, { name, module: "", type });
}

/** One with a function inside it is left unknown, since the `yield` may be that one's. */
function isGenerator(node: SyntaxNode): boolean {
  const has = (type: string): boolean => (fieldOf(node, "body")?.descendantsOfType(type).length ?? 0) > 0;
  return node.text.includes("yield") && has("yield") && !has("function_definition");
}

function readFunction(node: SyntaxNode, decorators: string[], owner?: string): Callable {
  const name = textOf(node, "name");
  const isStatic = decorators.includes("staticmethod");
  const parameters = readParameters(fieldOf(node, "parameters"), owner);
  if (owner && !isStatic && !parameters[0]?.rest) parameters.shift();
  const isOpaque = decorators.some((decorator) => !TRANSPARENT.test(decorator));
  const annotation = fieldOf(node, "return_type");
  const declared: Type =
    !annotation && isGenerator(node) ? { kind: "list", item: UNKNOWN } : readAnnotation(annotation, owner);
  const makesOwner =
    owner && declared.kind === "unknown" && decorators.includes("classmethod") && /\breturn cls\(/.test(node.text);
  const returns: Type = makesOwner ? { kind: "named", name: owner } : declared;
  const docstring = childrenOf(childrenOf(fieldOf(node, "body"))[0], "string")[0];
  return {
    kind: owner ? kindOfMethod(name, decorators) : "function",
    name,
    module: "",
    owner,
    parameters,
    returns: isOpaque ? UNKNOWN : returns,
    async: hasToken(node, "async"),
    summary: childrenOf(docstring, "string_content")[0]?.text.trim().split("\n")[0],
    ...(isOpaque && { lenient: true }),
  };
}

function kindOfMethod(name: string, decorators: readonly string[]): Callable["kind"] {
  if (/^__(?:init|new)__$/.test(name)) return "constructor";
  return decorators.includes("staticmethod") || decorators.includes("classmethod") ? "static" : "method";
}

function readParameters(list: SyntaxNode | undefined, owner: string | undefined): Parameter[] {
  const parameters: Parameter[] = [];
  let only: Parameter["only"];
  for (const node of childrenOf(list)) {
    if (node.type === "positional_separator") for (const earlier of parameters) earlier.only = "positional";
    else if (node.type === "keyword_separator") only = "named";
    else {
      const [, stars = "", name = ""] = /^(\**)\s*([^\s:=]+)/.exec(node.text) ?? [];
      const [annotation, fallback] = [fieldOf(node, "type"), fieldOf(node, "value")];
      const type = annotation ? readAnnotation(annotation, owner) : inferType(fallback);
      parameters.push({
        name,
        type,
        optional: fallback !== undefined,
        ...(stars ? { rest: stars === "*" ? "positional" : "named" } : { only }),
      });
      if (stars) only = "named";
    }
  }
  return parameters;
}

function readClass(node: SyntaxNode, decorators: string[]): PythonClass {
  const name = textOf(node, "name");
  const bases = childrenOf(fieldOf(node, "superclasses"))
    .filter(({ type }) => type !== "keyword_argument")
    .map(({ text }) => text.replace(/\[.*/s, "").replace(/^.*\./, ""));
  const [fields, methods, record, members]: [Field[], Callable[], Parameter[], string[]] = [[], [], [], []];
  for (const statement of statementsOf(fieldOf(node, "body"))) {
    const member = undecorate(statement);
    const assignment = childrenOf(statement, "assignment")[0];
    if (member.node.type === "function_definition") {
      const method = readFunction(member.node, member.decorators, name);
      const type = readAnnotation(fieldOf(member.node, "return_type"), name);
      if (member.decorators.some((decorator) => decorator.endsWith("property")))
        fields.push({ name: method.name, type, optional: true });
      else if (!member.decorators.some((decorator) => /^(?:setter|deleter|overload)$/.test(decorator)))
        methods.push(method);
      if (method.kind === "constructor") fields.push(...attributesSetIn(member.node, method));
    } else if (assignment) {
      const [left, annotation, value] = ["left", "type", "right"].map((field) => fieldOf(assignment, field));
      const field = { name: left?.text ?? "", type: annotation ? readAnnotation(annotation, name) : inferType(value) };
      fields.push({ ...field, optional: value !== undefined });
      if (value && !field.name.startsWith("_")) members.push(field.name);
      const isSpecified = /^(?:\w+\.)?[fF]ield\((?![^)]*default)(?:\s*(?:\.\.\.|\w+=|\)))/.test(value?.text ?? "");
      const isParameter =
        annotation && !/ClassVar|KW_ONLY/.test(annotation.text) && !/init=False/.test(value?.text ?? "");
      if (isParameter) record.push({ ...field, optional: value !== undefined && !isSpecified });
    }
  }
  const isModel = bases.some((base) => /^(?:BaseModel|SQLModel|TypedDict)$/.test(base));
  const isRecord =
    isModel ||
    bases.includes("NamedTuple") ||
    decorators.some((decorator) => /^(?:dataclass|define|frozen)$/.test(decorator));
  const byName =
    isModel || /^[^\n]*kw_only=True/.test(node.parent?.type === "decorated_definition" ? node.parent.text : "");
  const isEnum = bases.some((base) => /(?:Enum|^Flag|^IntFlag|Choices)$/.test(base));
  const hasInit = methods.some((method) => method.name === "__init__");
  return {
    kind: bases.includes("TypedDict") ? "shape" : "class",
    name,
    module: "",
    bases,
    fields,
    methods: methods.filter((method) => !hasInit || method.name !== "__new__"),
    ...(isEnum && { kind: "enum", fields: ENUM_FIELDS, variants: members.map((member) => ({ name: member })) }),
    ...(isRecord && { record: record.map((parameter) => (byName ? { ...parameter, only: "named" } : parameter)) }),
  };
}

function attributesSetIn(initialiser: SyntaxNode, { parameters = [] }: Callable): Field[] {
  return initialiser.descendantsOfType("assignment").flatMap((assignment) => {
    const name = /^self\.(\w+)$/.exec(textOf(assignment, "left"))?.[1];
    const [annotation, value] = [fieldOf(assignment, "type"), fieldOf(assignment, "right")];
    const type = annotation
      ? readAnnotation(annotation)
      : (parameters.find((parameter) => parameter.name === value?.text)?.type ?? inferType(value));
    return name ? [{ name, type, optional: true }] : [];
  });
}
