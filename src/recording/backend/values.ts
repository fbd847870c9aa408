/** Walks observed values, and turns them into expressions. */
import type { Call, ObjectValue, Value } from "../../engine/backend/record/observation.js";
import { fromPath } from "../../grammar/backend/code-style.js";
import type { Expression } from "../../steps/statement.js";
import { escapeTemplate } from "../../support/template.js";

export interface Naming {
  /** What stands for an object that an earlier sentence made. */
  local(object: ObjectValue): Expression | undefined;
  /** A name of the project, with its module if it needs one. */
  path(name: string, file: string | undefined): string;
}

export function isObject(value: Value | undefined): value is ObjectValue {
  return typeof value === "object" && value?.t === "object";
}

export function inputsOf({ self, args, named }: Call): Value[] {
  return [...(self === undefined ? [] : [self]), ...args, ...Object.values(named ?? {})];
}

export function childrenOf(value: Value): Value[] {
  if (typeof value !== "object" || value === null) return [];
  if ("items" in value) return value.items;
  if (value.t === "map") return value.entries.flat();
  if (value.t === "object") return Object.values(value.fields ?? {});
  return value.t === "name" ? (value.args ?? []) : [];
}

/** The values, and all that is inside them. */
export function flatten(values: readonly Value[], into: Value[] = []): Value[] {
  for (const value of values) {
    into.push(value);
    flatten(childrenOf(value), into);
  }
  return into;
}

/** Whether a result can be compared whole. An object is compared by those of its fields that can. */
export function isCheckable(value: Value): boolean {
  if (isObject(value) && value.text !== undefined) return true;
  if (isObject(value)) return value.literal === true || Object.values(value.fields ?? {}).some(isCheckable);
  return (typeof value !== "object" || value?.t !== "opaque") && childrenOf(value).every(isCheckable);
}

export function toExpression(value: Value, naming: Naming, hasNull = false): Expression {
  const convert = (inner: Value): Expression => toExpression(inner, naming, hasNull);
  if (typeof value === "string") return { kind: "string", value: escapeTemplate(value) };
  if (typeof value === "boolean") return { kind: "boolean", value };
  if (value === null) return { kind: "nothing", ...(hasNull && { null: true }) };
  switch (value.t) {
    case "undefined":
      return { kind: "nothing", undefined: true };
    case "int":
      return { kind: "integer", digits: value.v, ...(value.big && { big: true }) };
    case "float":
      return { kind: "float", digits: /^-?\d+$/.test(value.v) ? `${value.v}.0` : value.v };
    case "bytes":
      return { kind: "bytes", hex: value.hex };
    case "map":
      return {
        kind: "map",
        entries: value.entries.map(([key, item]) => ({ key: convert(key), value: convert(item) })),
      };
    case "code":
      return { kind: "code", code: value.code };
    case "name": {
      const callee = fromPath(naming.path(value.name, value.file));
      return value.args ? { kind: "call", callee, args: value.args.map((arg) => ({ value: convert(arg) })) } : callee;
    }
    case "object": {
      if (value.text !== undefined) return convert(value.text);
      const fields = Object.entries(value.fields ?? {}).filter(([, field]) => isCheckable(field));
      return (
        naming.local(value) ?? {
          kind: "struct",
          type: naming.path(value.type, value.file),
          fields: fields.map(([name, field]) => ({ name, value: convert(field) })),
        }
      );
    }
    case "opaque":
      throw new Error("An opaque value was chosen for a sentence.");
    default:
      return { kind: value.t, items: value.items.map(convert) };
  }
}
