import { type Type, UNKNOWN } from "../signatures.js";

/** `A | B`, flattened. A void member makes it optional, and strings to choose from become one choice. */
export function unionOf(members: readonly Type[]): Type {
  const flatten = (type: Type): Type[] =>
    type.kind === "union" ? type.options : type.kind === "optional" ? [...flatten(type.of), { kind: "void" }] : [type];
  const all = members.flatMap(flatten);
  const values = all.flatMap((type) => (type.kind === "choice" ? type.values : []));
  const options = all.filter(({ kind }) => kind !== "void" && kind !== "choice");
  if (values.length > 0) options.unshift({ kind: "choice", values });
  const [first] = options;
  if (!first) return { kind: "void" };
  const whole: Type = options.some(({ kind }) => kind === "unknown")
    ? UNKNOWN
    : options.length === 1
      ? first
      : { kind: "union", options };
  return all.some(({ kind }) => kind === "void") ? { kind: "optional", of: whole } : whole;
}
