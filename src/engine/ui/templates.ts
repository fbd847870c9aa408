/** Which of a step's strings are templates. */
import { referencesIn } from "../../support/template.js";
import type { PlainStep } from "./program.js";

// biome-ignore format: a table
const TEMPLATE_FIELDS = new Set([
  "text", "value", "values", "url", "page", "files", "count", "number", "ignore", "args",
]);

/** A copy of a step, or of part of one, with `change` applied to each template. */
export function mapTemplates<T>(data: T, change: (template: string) => string, isTemplate = false): T {
  if (typeof data === "string") return (isTemplate ? change(data) : data) as T;
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map((item) => mapTemplates(item, change, isTemplate)) as T;
  const fields = Object.entries(data).map(([key, field]) => [
    key,
    mapTemplates(field, change, isTemplate || TEMPLATE_FIELDS.has(key)),
  ]);
  return Object.fromEntries(fields) as T;
}

export function referencesOf(data: unknown, isTemplate = false, found: string[] = []): string[] {
  if (typeof data === "string" && isTemplate) found.push(...referencesIn(data));
  if (typeof data !== "object") return found;
  for (const key in data) referencesOf(data[key as never], isTemplate || TEMPLATE_FIELDS.has(key), found);
  return found;
}

/** Every object inside a step, itself included. */
export function partsOf(data: unknown, found: object[] = []): object[] {
  if (typeof data !== "object" || data === null) return found;
  found.push(data);
  for (const key in data) partsOf(data[key as never], found);
  return found;
}

/** JavaScript is not a template: it reads and sets variables as `vars.NAME`. */
export function variablesInCode(code: string): { read: string[]; set: string[] } {
  const uses = [...code.matchAll(/\bvars(?:\.([A-Za-z_]\w*)|\[["']([^"'\n]+)["']\])(\s*=(?!=))?/g)];
  const namesOf = (some: typeof uses): string[] => some.map((use) => use[1] ?? use[2] ?? "");
  const set = namesOf(uses.filter((use) => use[3]));
  return { read: namesOf(uses).filter((name) => !set.includes(name)), set };
}

export function codeOf(step: PlainStep): string[] {
  const codes = partsOf(step).map((part) => ("code" in part ? part.code : undefined));
  return codes.filter((code) => typeof code === "string");
}
