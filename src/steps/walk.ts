/** Walks the data of a step: its templates, its conditions and its code. */
import type * as z from "zod/mini";
import { referencesIn } from "../support/template.js";
import { CHECKS, type Check, type Condition } from "./checks.js";
import { holdsTemplates, wording } from "./fields.js";
import { selector } from "./query.js";
import type { PlainStep } from "./steps.js";
import { STEPS } from "./steps.js";

const SHAPES = [...Object.values(STEPS), ...Object.values(CHECKS)].map(({ fields }): z.core.$ZodShape => fields);

/** A field's name says whether it holds templates, whichever step or check it is in. */
const TEMPLATE_FIELDS = new Set(
  [...SHAPES, wording.shape, selector.shape].flatMap((shape) =>
    Object.entries(shape).flatMap(([name, field]) => (holdsTemplates(field) ? name : [])),
  ),
);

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

/** The condition of a check or a step, and those that it is made of. */
export function conditionsIn(holder: PlainStep | Check): Condition[] {
  return partsOf("condition" in holder ? holder.condition : undefined).filter(
    (part): part is Condition => "is" in part,
  );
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
